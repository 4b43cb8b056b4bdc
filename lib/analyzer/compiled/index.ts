// Takes a value of a remembered class straight to its route.
//
// A shortcut adds no rule. It does what the lookup and the route would do, but in a function of the
// class's own, into which the engine can inline the value's methods.

import { compile } from '../../core/compile';
import { Role } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import { codeOfBigInt, codeOfNumber, Refusal, type Verdict } from '../../core/verdict';
import { codeOfPlainText } from '../../text/plain';
import { constantsOf, statementsOf } from './guards';
import { inlinedRoute } from './inlined-routes';
import { planOf, runReader, type Plan } from '../plan';
import {
  byComparisons,
  follow,
  routeFor,
  withoutZero,
  zerosRefused,
  type Mode,
  type Route,
} from '../routes';

/** Undefined for any value that is not like those that it was made for. */
type Shortcut = (x: Subject, mode: Mode) => Verdict | undefined;

/** One lookup in so many makes its shortcut the first to be tried. */
const LOOKUPS_PER_PROMOTION = 8;

const byPrototype = new WeakMap<object, Shortcut>();
const learned = new WeakSet<Plan>();
let lookups = 0;
/** Values come in runs, and this spares them the lookup. It is dropped when the task ends. */
let favourite: Shortcut | undefined;

const READ_AMOUNT = `
  const amount = x[amountKey];
  if (typeof amount === 'bigint') return codeOfBigInt(amount);
  if (typeof amount === 'number') return codeOfNumber(amount);
  const plain = typeof amount === 'string' ? codeOfPlainText(amount) : undefined;
  if (plain !== undefined) return plain;`;

const READ = `
  const verdict = runReader(read, x, mode.signOfPart);
  if (verdict !== undefined) return verdict;`;

export function learnShortcut(plan: Plan, route: Route, asksMethods = true): void {
  const { guard, read, methods } = plan;
  if (!guard?.prototype || learned.has(plan)) return;
  learned.add(plan);
  const { prototype } = guard;
  const amountKey = read?.amountKey;
  const inlined = inlinedRoute(asksMethods ? methods : []);
  // Only values of this class get past the first test, so the rest sees no other.
  const source = `(x, mode) => {
    try {
      if (typeof x !== 'object' || !isPrototypeOf.call(prototype, x)) return undefined;
      ${statementsOf(guard, 'undefined')}
      ${amountKey === undefined ? '' : READ_AMOUNT}
    } catch {
      return undefined;
    }
    ${read ? READ : ''}
    ${inlined.source}
    return route(x, methods, mode);
  }`;
  const { isPrototypeOf } = Object.prototype;
  const constants = Object.entries({
    ...{ isPrototypeOf, amountKey, read, route, methods },
    ...{ planOf, runReader, codeOfBigInt, codeOfNumber, codeOfPlainText },
  });
  const shortcut = compile(source, [...constantsOf(guard), ...inlined.constants, ...constants]) as
    Shortcut | undefined;
  if (shortcut) byPrototype.set(prototype, shortcut);
}

/** A class whose own comparisons have thrown on so many zeros in a row takes none. */
const REFUSALS_TO_LEARN = 8;
const refusals = new WeakMap<Plan, number>();

export function noteRefusedZero(plan: Plan, routeWithoutZero: Route): void {
  const comparison = plan.methods[Role.Greater] ?? plan.methods[Role.Compare];
  if (!plan.guard?.notes.some(({ answer }) => answer === comparison)) return;
  const count = (refusals.get(plan) ?? 0) + 1;
  refusals.set(plan, count);
  if (count === REFUSALS_TO_LEARN) learnShortcut(plan, routeWithoutZero, false);
}

function dropFavourite(): void {
  favourite = undefined;
}

export function byShortcut(x: Subject, mode: Mode): Verdict | undefined {
  let shortcut;
  try {
    shortcut = byPrototype.get(Object.getPrototypeOf(x) as object);
  } catch {
    return undefined; // The full lookup will meet the same proxy trap.
  }
  if (!shortcut) return undefined;
  if (++lookups === LOOKUPS_PER_PROMOTION) {
    lookups = 0;
    if (!favourite) void Promise.resolve().then(dropFavourite);
    favourite = shortcut;
  }
  return shortcut(x, mode);
}

/** Small enough to be inlined into the caller's own loop. */
export function byFavourite(x: unknown, mode: Mode): Verdict | undefined {
  return favourite?.(x as Subject, mode);
}

export function analyzeAndCompile(x: Subject, mode: Mode): Verdict {
  const quick = byShortcut(x, mode);
  if (quick !== undefined) return quick;
  const plan = planOf(x);
  if (plan instanceof Refusal) return plan;
  const route = routeFor(plan.methods);
  const before = zerosRefused;
  const verdict = follow(plan, x, mode);
  if (route === byComparisons && zerosRefused > before) noteRefusedZero(plan, withoutZero);
  else learnShortcut(plan, route);
  return verdict;
}
