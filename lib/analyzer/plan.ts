// Finds the route that a value takes, and the methods that it needs. Both analyzers start here.

import { Code, Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { Refusal, type Verdict } from '../core/verdict';
import { cached } from './cache';
import { heldCheck, missedZero, type Check } from './held';
import { keysReadBy } from './held-fields';
import { inferred, record, roundedToZero } from './inference';
import { negativeDenominator } from './inference/fractions';
import { signlessByName } from './inference/signless';
import { BEFORE_COMPARISONS, BEFORE_PREDICATES, KNOWN } from './known';
import { bytes, collection, pointInTime, thenable } from './known/signless';
import { isDecimalLibrary, unmodified } from './known/unmodified';
import type { Guard, Members } from './members';
import { findMethod, findOptional, ignoresArgument, type Methods } from './methods';
import { denialBy } from './predicates';
import { firstOf, readerOf, type Reader, type Rule, type SignOfPart } from './rule';
import { unreadable } from './user-code';

export interface Plan {
  /** Only those that the route will call. */
  readonly methods: Methods;
  /** Bit `role` is set for each of them. */
  readonly roles: number;
  /** Whether its triple check needs no test of how it takes numbers. */
  readonly isBelieved: boolean;
  /** Comes before the methods, and settles a value that needs none of them. */
  readonly read: Reader | undefined;
  /** Comes after them, and may overrule their answer. */
  readonly check: Check | undefined;
  /** Set if `check` agrees with any answer that these fields bear out. */
  readonly readKeys: readonly string[] | undefined;
  /** Set if the plan is cached. */
  readonly guard: Guard | undefined;
}

/** Holds an answer against what the value holds, and then against its predicates. */
function crossCheck(members: Members, methods: Methods): Pick<Plan, 'check' | 'readKeys'> {
  const readKeys = keysReadBy(members, methods);
  const byHeld = heldCheck(members, methods, readKeys, byInference);
  const denial = denialBy(members);
  const isMissedZero = missedZero(members);
  const hasAsked = methods[Role.IsNegative] !== undefined;
  const check: Check = (x, code, signOfPart) => {
    let held: Verdict = code;
    try {
      held = byHeld(x, code, signOfPart);
    } catch {
      // A field that cannot be read says nothing against the methods.
    }
    if (typeof held !== 'number' || (hasAsked && held === code)) return held;
    const denied = denial?.(x, held);
    if (!denied) return held;
    const stored = byInference(x, signOfPart);
    if ([held, stored].includes(Code.Zero) && isMissedZero(x, signOfPart)) return Code.Zero;
    return typeof stored === 'number' && !denial?.(x, stored) ? stored : denied;
  };
  return { check, readKeys: hasAsked || !denial ? readKeys : undefined };
}

/** An object that holds nothing but its comparisons has nothing for another of its kind to read. */
const isBelieved = (members: Members): boolean =>
  (ignoresArgument(members, Role.Greater) && ignoresArgument(members, Role.Less)) ||
  (members.isLiteral && members.ownKeys.length === 3);

function makePlan(members: Members, guard: Guard | undefined): Plan {
  const methods = new Array<Method | undefined>(Role.ValueOf + 1).fill(undefined);
  const readers: (Reader | undefined)[] = [];

  /** Takes all of these methods, or none. */
  const find = (...wanted: Role[]): boolean => {
    const hasAll = wanted.every((role) => (methods[role] = findMethod(members, role)));
    if (!hasAll) for (const role of wanted) methods[role] = undefined;
    return hasAll;
  };
  /** Says whether one of the rules applies. */
  const apply = (...rules: Rule[]): boolean => {
    const reader = readerOf(rules, members);
    readers.push(reader);
    return reader !== undefined;
  };
  const finish = (isChecked = true): Plan => ({
    methods,
    roles: methods.reduce((roles, method, role) => roles | (+!!method << role), 0),
    isBelieved: isChecked && methods[Role.Equal] !== undefined && isBelieved(members),
    read: firstOf(readers),
    ...(isChecked ? crossCheck(members, methods) : { check: undefined, readKeys: undefined }),
    guard,
  });

  if (apply(thenable) || find(Role.OwnSign) || apply(pointInTime)) return finish(false);

  apply(...BEFORE_PREDICATES, negativeDenominator);
  if (find(Role.IsZero, Role.IsNegative)) {
    find(Role.IsNaN);
    if (isDecimalLibrary(members)) return finish(false);
    methods[Role.IsPositive] = findOptional(members, Role.IsPositive);
    return finish();
  }

  apply(...BEFORE_COMPARISONS);
  // Even the comparisons of a wrapper such as lodash's may run a pending change.
  if (collection(members)) {
    apply(...KNOWN, bytes, collection);
    return finish(false);
  }

  const hasTriple = find(Role.Greater, Role.Less, Role.Equal);
  const hasThreeWay = find(Role.Compare);
  if (hasThreeWay) find(Role.Negate);
  const hasIsZero = members.method('isZero') !== undefined;
  const converts = !hasIsZero && (find(Role.ToPrimitive) || find(Role.ValueOf));
  if (hasTriple || hasThreeWay) {
    find(Role.IsNaN);
    apply(signlessByName);
    const isReadFromFields = apply(unmodified);
    return finish(!isReadFromFields);
  }

  const isKnown = apply(...KNOWN);
  if (!isKnown) apply(signlessByName);
  if (converts) return finish();
  const noRoute = new Refusal(hasIsZero ? Reason.OnlyIsZero : Reason.NoRoute);
  // A known type seldom passes a value on, so the general rules look at it only then.
  readers.push(
    ...(isKnown ? [byInference] : [checkedInference(members), record(members)]),
    () => noRoute,
  );
  return finish(false);
}

function checkedInference(members: Members): Reader | undefined {
  const read = inferred(members);
  const check = read && crossCheck(members, []).check;
  if (!check) return undefined;
  return (x, signOfPart) => {
    const verdict = read(x, signOfPart);
    return typeof verdict === 'number' ? check(x, verdict, signOfPart) : verdict;
  };
}

const cachedPlan = cached(makePlan);

export function planOf(x: Subject): Plan | Refusal {
  try {
    return cachedPlan(x);
  } catch (thrown) {
    return unreadable(thrown);
  }
}

export function runReader(read: Reader, x: Subject, signOfPart: SignOfPart): Verdict | undefined {
  try {
    return read(x, signOfPart);
  } catch (thrown) {
    return unreadable(thrown);
  }
}

/** For a value whose methods have not settled it. It never throws. */
function fallback(rule: Rule): Reader {
  const readerFor = cached(rule);
  const read: Reader = (x, signOfPart) => readerFor(x)?.(x, signOfPart);
  return (x, signOfPart) => runReader(read, x, signOfPart);
}

export const byKnownType = fallback((members) => readerOf(KNOWN, members));
export const byInference = fallback(inferred);
export const byRoundedAmount = fallback(roundedToZero);
