// Finds the route that a value takes, and the methods that it needs. Both analyzers start here.

import { Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { Refusal, type Verdict } from '../core/verdict';
import { cached } from './cache';
import { inferred, record, roundedToZero } from './inference';
import { negativeDenominator } from './inference/fractions';
import { signlessByName } from './inference/signless';
import { BEFORE_COMPARISONS, BEFORE_PREDICATES, KNOWN } from './known';
import { collection, pointInTime, thenable } from './known/signless';
import { unmodified } from './known/unmodified';
import type { Guard, Members } from './members';
import { findMethod, type Methods } from './methods';
import { firstOf, readerOf, type Reader, type Rule, type SignOfPart } from './rule';
import { unreadable } from './user-code';

export interface Plan {
  /** Only those that the route will call. */
  readonly methods: Methods;
  /** Bit `role` is set for each of them. */
  readonly roles: number;
  /** Comes before the methods, and settles a value that needs none of them. */
  readonly read: Reader | undefined;
  /** Set if the plan is cached. */
  readonly guard: Guard | undefined;
}

function makePlan(members: Members, guard: Guard | undefined): Plan {
  const methods = new Array<Method | undefined>(Role.ValueOf + 1).fill(undefined);
  const readers: (Reader | undefined)[] = [];
  let roles = 0;

  /** Takes all of these methods, or none. */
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
  /** Says whether one of the rules applies. */
  const apply = (...rules: Rule[]): boolean => {
    const reader = readerOf(rules, members);
    readers.push(reader);
    return reader !== undefined;
  };
  const finish = (): Plan => ({ methods, roles, read: firstOf(readers), guard });

  if (apply(thenable) || find(Role.OwnSign) || apply(pointInTime)) return finish();

  apply(...BEFORE_PREDICATES, negativeDenominator);
  if (find(Role.IsZero, Role.IsNegative)) {
    find(Role.IsNaN);
    return finish();
  }

  apply(...BEFORE_COMPARISONS);
  // Even the comparisons of a wrapper such as lodash's may run a pending change.
  if (collection(members)) {
    apply(...KNOWN, collection);
    return finish();
  }

  const hasTriple = find(Role.Greater, Role.Less, Role.Equal);
  const hasThreeWay = find(Role.Compare);
  if (hasThreeWay) find(Role.Negate);
  const hasIsZero = find(Role.IsZero);
  const converts = !hasIsZero && (find(Role.ToPrimitive) || find(Role.ValueOf));
  if (hasTriple || hasThreeWay) {
    find(Role.IsNaN);
    apply(signlessByName, unmodified);
    return finish();
  }

  const isKnown = apply(...KNOWN);
  if (!isKnown) apply(signlessByName);
  if (converts) return finish();
  const noRoute = new Refusal(hasIsZero ? Reason.OnlyIsZero : Reason.NoRoute);
  // A known type seldom passes a value on, so the general rules look at it only then.
  readers.push(...(isKnown ? [byInference] : [inferred(members), record(members)]), () => noRoute);
  return finish();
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
