// The one lookup for a value: which routes it offers. Both analyzers start here.

import { Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { isNonZero, Refusal, type Verdict } from '../core/verdict';
import type { Guard } from './guards';
import type { Look } from './look';
import { findMethod, type Methods } from './methods';
import { remembering } from './surveys';
import { INFERRED, KNOWN, SCREENS, ZERO_WITNESSES } from './types';
import { collection } from './types/collections';
import { mayBeInferred } from './types/evidence';
import { firstOf, readerOf, type Inner, type Reader } from './types/kind';
import { unreadable } from './user-code';

export interface Offer {
  /** Only those that a route will call. */
  readonly methods: Methods;
  /** Bit `role` is set for each of them. */
  readonly roles: number;
  /** Comes before the methods, and settles a value that needs none of them. */
  readonly read: Reader | undefined;
  /** Set once it is remembered for a class. */
  readonly guard: Guard | undefined;
}

const inferredReader = (look: Look): Reader | undefined =>
  mayBeInferred(look) ? readerOf(INFERRED, look) : undefined;

function survey(look: Look): Offer {
  const methods = new Array<Method | undefined>(Role.ValueOf + 1).fill(undefined);
  let roles = 0;
  const find = (...wanted: Role[]): boolean => {
    const found: Method[] = [];
    for (const role of wanted) {
      const method = findMethod(look, role);
      if (!method) return false;
      found.push(method);
    }
    wanted.forEach((role, i) => {
      methods[role] = found[i];
      roles |= 1 << role;
    });
    return true;
  };
  const offer = (...readers: (Reader | undefined)[]): Offer => ({
    methods,
    roles,
    read: firstOf(readers),
    guard: undefined,
  });

  if (find(Role.OwnSign)) return offer();
  const screen = readerOf(SCREENS, look);
  if (find(Role.IsZero, Role.IsNegative)) {
    find(Role.IsNaN);
    return offer(screen);
  }
  // Even the comparisons of a wrapper such as lodash's may run a pending change.
  const refuseIterable = collection(look);
  if (refuseIterable) return offer(screen, readerOf(KNOWN, look), refuseIterable);

  const hasTriple = find(Role.Greater, Role.Less, Role.Equal);
  const hasThreeWay = find(Role.Compare);
  if (hasThreeWay) find(Role.Negate);
  const hasIsZero = find(Role.IsZero);
  const converts = !hasIsZero && (find(Role.ToPrimitive) || find(Role.ValueOf));
  if (hasTriple || hasThreeWay) {
    find(Role.IsNaN);
    return offer(screen);
  }

  const known = readerOf(KNOWN, look);
  if (converts) return offer(screen, known);
  const noRoute = new Refusal(hasIsZero ? Reason.OnlyIsZero : Reason.NoRoute);
  // A known kind seldom passes a value on, so the rest is surveyed only then.
  return offer(screen, known, known ? byInference : inferredReader(look), () => noRoute);
}

const recallOffer = remembering(survey, (offer, guard) => ({ ...offer, guard }));

export function offerOf(x: Subject): Offer | Refusal {
  try {
    return recallOffer(x);
  } catch (thrown) {
    return unreadable(thrown);
  }
}

export function readOffer(read: Reader, x: Subject, inner: Inner): Verdict | undefined {
  try {
    return read(x, inner);
  } catch (thrown) {
    return unreadable(thrown);
  }
}

/** The methods to call, or the verdict if no route needs any. */
export function lookUp(x: Subject, inner: Inner): Offer | Verdict {
  const offer = offerOf(x);
  if (offer instanceof Refusal || !offer.read) return offer;
  return readOffer(offer.read, x, inner) ?? offer;
}

/** For a value whose methods have failed. Undefined means that it knows no better. */
type Fallback = (x: Subject, inner: Inner) => Verdict | undefined;

function fallback(findReader: (look: Look) => Reader | undefined): Fallback {
  const readerFor = remembering(findReader);
  return (x, inner) => {
    try {
      return readerFor(x)?.(x, inner);
    } catch (thrown) {
      return unreadable(thrown);
    }
  };
}

export const byKnownKind = fallback((look) => readerOf(KNOWN, look));
export const byInference = fallback(inferredReader);

/** Gives a sign if a conversion has rounded the value to zero. */
export const byZeroWitness = fallback((look) => {
  const read = mayBeInferred(look) ? readerOf(ZERO_WITNESSES, look) : undefined;
  if (!read) return undefined;
  return (x, inner) => {
    const verdict = read(x, inner);
    return isNonZero(verdict) ? verdict : undefined;
  };
});
