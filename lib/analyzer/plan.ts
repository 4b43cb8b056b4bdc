// The one lookup for a value: which routes it offers. Both analyzers start here.

import { Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { isNonZero, Refusal, type Verdict } from '../core/verdict';
import { cached, type Guard } from './cache';
import { INFERRED, ZERO_WITNESSES } from './inference';
import { temporalDuration } from './inference/durations';
import { mayBeInferred } from './inference/evidence';
import { negativeDenominator } from './inference/fractions';
import { identifier, pointInTime } from './inference/signless';
import { EXCEPTIONS, KNOWN as BY_MARKS, UNMODIFIED } from './known';
import { collection } from './known/collections';
import type { Members } from './members';
import { findMethod, type Methods } from './methods';
import { firstOf, readerOf, type Reader, type SignOfPart } from './rule';
import { unreadable } from './user-code';

const SCREENS = [pointInTime, identifier, ...EXCEPTIONS, negativeDenominator, ...UNMODIFIED];
const KNOWN = [...BY_MARKS.slice(0, 3), temporalDuration, ...BY_MARKS.slice(3)];

export interface Plan {
  /** Only those that a route will call. */
  readonly methods: Methods;
  /** Bit `role` is set for each of them. */
  readonly roles: number;
  /** Comes before the methods, and settles a value that needs none of them. */
  readonly read: Reader | undefined;
  /** Set once it is remembered for a class. */
  readonly guard: Guard | undefined;
}

const inferredReader = (members: Members): Reader | undefined =>
  mayBeInferred(members) ? readerOf(INFERRED, members) : undefined;

function makePlan(members: Members): Plan {
  const methods = new Array<Method | undefined>(Role.ValueOf + 1).fill(undefined);
  let roles = 0;
  const find = (...wanted: Role[]): boolean => {
    const found: Method[] = [];
    for (const role of wanted) {
      const method = findMethod(members, role);
      if (!method) return false;
      found.push(method);
    }
    wanted.forEach((role, i) => {
      methods[role] = found[i];
      roles |= 1 << role;
    });
    return true;
  };
  const plan = (...readers: (Reader | undefined)[]): Plan => ({
    methods,
    roles,
    read: firstOf(readers),
    guard: undefined,
  });

  if (find(Role.OwnSign)) return plan();
  const screen = readerOf(SCREENS, members);
  if (find(Role.IsZero, Role.IsNegative)) {
    find(Role.IsNaN);
    return plan(screen);
  }
  // Even the comparisons of a wrapper such as lodash's may run a pending change.
  const refuseIterable = collection(members);
  if (refuseIterable) return plan(screen, readerOf(KNOWN, members), refuseIterable);

  const hasTriple = find(Role.Greater, Role.Less, Role.Equal);
  const hasThreeWay = find(Role.Compare);
  if (hasThreeWay) find(Role.Negate);
  const hasIsZero = find(Role.IsZero);
  const converts = !hasIsZero && (find(Role.ToPrimitive) || find(Role.ValueOf));
  if (hasTriple || hasThreeWay) {
    find(Role.IsNaN);
    return plan(screen);
  }

  const known = readerOf(KNOWN, members);
  if (converts) return plan(screen, known);
  const noRoute = new Refusal(hasIsZero ? Reason.OnlyIsZero : Reason.NoRoute);
  // A known kind seldom passes a value on, so the rest is surveyed only then.
  return plan(screen, known, known ? byInference : inferredReader(members), () => noRoute);
}

const cachedPlan = cached(makePlan, (plan, guard) => ({ ...plan, guard }));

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

/** The methods to call, or the verdict if no route needs any. */
export function lookUp(x: Subject, signOfPart: SignOfPart): Plan | Verdict {
  const plan = planOf(x);
  if (plan instanceof Refusal || !plan.read) return plan;
  return runReader(plan.read, x, signOfPart) ?? plan;
}

/** For a value whose methods have failed. Undefined means that it knows no better. */
type Fallback = (x: Subject, signOfPart: SignOfPart) => Verdict | undefined;

function fallback(findReader: (members: Members) => Reader | undefined): Fallback {
  const readerFor = cached(findReader);
  return (x, signOfPart) => {
    try {
      return readerFor(x)?.(x, signOfPart);
    } catch (thrown) {
      return unreadable(thrown);
    }
  };
}

export const byKnownType = fallback((members) => readerOf(KNOWN, members));
export const byInference = fallback(inferredReader);

/** Gives a sign if a conversion has rounded the value to zero. */
export const byZeroWitness = fallback((members) => {
  const read = mayBeInferred(members) ? readerOf(ZERO_WITNESSES, members) : undefined;
  if (!read) return undefined;
  return (x, signOfPart) => {
    const verdict = read(x, signOfPart);
    return isNonZero(verdict) ? verdict : undefined;
  };
});
