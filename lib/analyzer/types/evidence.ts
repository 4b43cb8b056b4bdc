// What must hold before a sign is inferred from a value's fields or named methods.

import type { Look } from '../look';
import { Meaning } from '../type-names';

/** Reactive boxes and promises hold a number for now, but are not one. */
const BOX_METHODS = ['subscribe', 'peek', 'then'];
const ROW_KEYS = ['id', '_id'];
const ARITHMETIC = [
  ['add', 'plus'],
  ['sub', 'subtract', 'minus'],
  ['mul', 'multiply', 'times', 'multipliedBy', 'scale'],
];

export function mayBeInferred(look: Look): boolean {
  if (look.meaning >= Meaning.Doubtful || look.has('__v_isRef')) return false;
  if (look.canAny(BOX_METHODS) || look.hasAny(ROW_KEYS)) return false;
  // What can be before or after another is a point in time, and what has a dot product a vector.
  return !look.canAny(['isBefore', 'isAfter', 'dot']);
}

/** Whether the class says that it is a quantity, by its name, by knowing of signs or by doing arithmetic. */
export function claimsToBeNumeric(look: Look): boolean {
  if (look.isPlain) return false;
  if (look.meaning !== Meaning.Unknown || look.canAny(['isNegative', 'isPositive'])) return true;
  return ARITHMETIC.every((names) => look.canAny(names));
}
