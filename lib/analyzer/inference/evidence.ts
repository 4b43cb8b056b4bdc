// What must hold before a sign is inferred from a value's fields or named methods.

import type { Members } from '../members';
import { Meaning, meaningOf } from './class-names';
import { BOX_METHODS, ROW_KEYS, ARITHMETIC } from './words';

export function mayBeInferred(members: Members): boolean {
  if (meaningOf(members.name) >= Meaning.Doubtful || members.has('__v_isRef')) return false;
  if (members.canAny(BOX_METHODS) || members.hasAny(ROW_KEYS)) return false;
  // What can be before or after another is a point in time, and what has a dot product a vector.
  return !members.canAny(['isBefore', 'isAfter', 'dot']);
}

/** Whether the class says that it is a quantity, by its name, by knowing of signs or by doing arithmetic. */
export function claimsToBeNumeric(members: Members): boolean {
  if (members.isPlain) return false;
  if (meaningOf(members.name) !== Meaning.Unknown || members.canAny(['isNegative', 'isPositive']))
    return true;
  return ARITHMETIC.every((names) => members.canAny(names));
}
