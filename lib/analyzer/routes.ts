// The routes of the strict entry, in order. It reads a value in no other way.

import { Role } from '../core/protocol';
import { refuse, unsure, type Refusal } from '../core/verdict';
import { comparisons } from './comparisons';
import { BEFORE_COMPARISONS, BEFORE_PREDICATES, KNOWN } from './known';
import { bytes, collection, pointInTime, thenable } from './known/signless';
import type { Members } from './members';
import { findOptional } from './methods';
import { ownSign } from './own-sign';
import type { Plan, Route, Rulebook } from './plan';
import { completePredicates, threePredicates } from './predicates';
import { readerOf, type Reader } from './rule';

const BOOLEAN = refuse('a boolean is not an amount', 'If true means 1, pass Number(x)');
const NO_IS_POSITIVE = unsure(
  'without an isPositive beside its isZero and isNegative, NaN could pass for positive',
);
const ONLY_CONVERTS = unsure('it has only a conversion, which may round, or give an id or a rank');
const NOT_STATED = unsure(
  'it does not state one: it lacks a signSymbol method, predicates and comparisons, and is no known type',
);

/** A plan that is only `read`, for a reader that settles every value. */
const endingIn = (read: Reader | undefined): Plan | undefined =>
  read && { read, methods: {}, ask: () => NOT_STATED };

export const FIRST_ROUTES: readonly Route[] = [
  (members) => endingIn(thenable(members)),
  ownSign,
  (members) => endingIn(pointInTime(members)),
  ...BEFORE_PREDICATES,
];

export const MIDDLE_ROUTES: readonly Route[] = [
  ...BEFORE_COMPARISONS,
  // Even the comparisons of a wrapper such as lodash's may run a pending change.
  (members) => collection(members) && endingIn(readerOf([...KNOWN, bytes, collection], members)),
];

function whyUnstated(members: Members): Refusal {
  const has = (role: Role): boolean => findOptional(members, role) !== undefined;
  if (has(Role.IsZero) && has(Role.IsNegative)) return NO_IS_POSITIVE;
  return has(Role.ToPrimitive) || has(Role.ValueOf) ? ONLY_CONVERTS : NOT_STATED;
}

export const STATED: Rulebook = {
  routes: [
    ...FIRST_ROUTES,
    completePredicates,
    threePredicates,
    ...MIDDLE_ROUTES,
    comparisons,
    ...KNOWN,
  ],
  otherwise(members) {
    const refusal = whyUnstated(members);
    return { methods: {}, ask: () => refusal };
  },
  readBoolean: () => BOOLEAN,
};
