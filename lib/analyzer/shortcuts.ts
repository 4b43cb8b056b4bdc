// Takes a value of a remembered class straight to its route.
//
// A shortcut adds no rule. It does what the lookup and the route would do, but in a function of the
// class's own, into which the engine can inline the value's methods.

import { compile } from '../core/compile';
import { Role } from '../core/protocol';
import type { Subject } from '../core/subject';
import { codeOfBigInt, codeOfNumber, type Verdict } from '../core/verdict';
import { codeOfPlainText } from '../text/plain';
import { constantsOf, statementsOf } from './guards';
import { inlinedRoute } from './inlined-routes';
import type { Methods } from './methods';
import { readOffer, type Offer } from './offer';
import type { Inner } from './types/kind';

/** `sign` is strict and `fastsign` is not. */
export interface Mode {
  readonly strict: boolean;
  readonly inner: Inner;
}

export type Route = (x: Subject, methods: Methods, mode: Mode) => Verdict;

/** Undefined for any value that is not like those that it was made for. */
type Shortcut = (x: Subject, mode: Mode) => Verdict | undefined;

/** One lookup in so many makes its shortcut the first to be tried. */
const LOOKUPS_PER_PROMOTION = 8;

const byPrototype = new WeakMap<object, Shortcut>();
const learned = new WeakSet<Offer>();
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
  const verdict = readOffer(read, x, mode.inner);
  if (verdict !== undefined) return verdict;`;

export function learnShortcut(offer: Offer, route: Route, asksMethods = true): void {
  const { guard, read, methods } = offer;
  if (!guard?.prototype || learned.has(offer)) return;
  learned.add(offer);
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
    ...{ readOffer, codeOfBigInt, codeOfNumber, codeOfPlainText },
  });
  const shortcut = compile(source, [...constantsOf(guard), ...inlined.constants, ...constants]) as
    Shortcut | undefined;
  if (shortcut) byPrototype.set(prototype, shortcut);
}

/** A class whose own comparisons have thrown on so many zeros in a row takes none. */
const REFUSALS_TO_LEARN = 8;
const refusals = new WeakMap<Offer, number>();

export function noteRefusedZero(offer: Offer, routeWithoutZero: Route): void {
  const comparison = offer.methods[Role.Greater] ?? offer.methods[Role.Compare];
  if (!offer.guard?.notes.some(({ answer }) => answer === comparison)) return;
  const count = (refusals.get(offer) ?? 0) + 1;
  refusals.set(offer, count);
  if (count === REFUSALS_TO_LEARN) learnShortcut(offer, routeWithoutZero, false);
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
