// Finds the route that a value takes, and the methods that it needs. Both analyzers start here.

import { Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { Refusal, type Verdict } from '../core/verdict';
import { cached } from './cache';
import { boxedBoolean } from './inference/booleans';
import { crossCheck } from './inference/cross-check';
import { comparesOthers, isBelieved } from './inference/signatures';
import { inferred, record, roundedToZero } from './inference';
import { negativeDenominator } from './inference/fractions';
import { signlessByName } from './inference/signless';
import { BEFORE_COMPARISONS, BEFORE_PREDICATES, KNOWN } from './known';
import { bytes, collection, pointInTime, thenable } from './known/signless';
import { hasCompletePredicates, quickerThanComparing } from './known/decimals';
import type { Guard, Members } from './members';
import { findMethod, findOptional, type Methods } from './methods';
import {
  firstOf,
  readerOf,
  type CrossCheck,
  type Reader,
  type Rule,
  type SignOfPart,
} from './rule';
import { unreadable } from './user-code';

export interface Plan extends CrossCheck {
  /** Only those that the route will call. */
  readonly methods: Methods;
  /** Bit `role` is set for each of them. */
  readonly roles: number;
  /** Whether its triple check needs no test of how it takes numbers. */
  readonly isBelieved: boolean;
  /** Comes before the methods, and settles a value that needs none of them. */
  readonly read: Reader | undefined;
  /** Set if the plan is cached. */
  readonly guard: Guard | undefined;
}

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
    ...(isChecked
      ? crossCheck(members, methods, byInference)
      : { check: undefined, shortcut: undefined }),
    guard,
  });

  if (apply(thenable) || find(Role.OwnSign) || apply(pointInTime)) return finish(false);

  apply(...BEFORE_PREDICATES, negativeDenominator);
  if (find(Role.IsZero, Role.IsNegative)) {
    find(Role.IsNaN);
    if (hasCompletePredicates(members)) return finish(false);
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
  const hasThreeWay = !!(methods[Role.Compare] = findMethod(members, Role.Compare, comparesOthers));
  if (hasThreeWay) find(Role.Negate);
  const hasIsZero = members.method('isZero') !== undefined;
  const converts = !hasIsZero && (find(Role.ToPrimitive) || find(Role.ValueOf));
  if (hasTriple || hasThreeWay) {
    find(Role.IsNaN);
    apply(signlessByName);
    const isReadFromFields = apply(quickerThanComparing);
    return finish(!isReadFromFields);
  }

  const isKnown = apply(...KNOWN, boxedBoolean);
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
  const check = read && crossCheck(members, [], byInference).check;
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
