// How much a class says of being a quantity.

import type { Members } from '../members';
import { findConversion } from '../methods';
import { endsInQuantity, meaningOf } from './class-names';
import { ARITHMETIC, Meaning, SIGN_PREDICATES, TO_FLOAT, TO_WHOLE } from './words';

export function actsAsNumber(members: Members): boolean {
  return ARITHMETIC.every((names) => members.canAny(names)) || members.canAny(SIGN_PREDICATES);
}

function converts(members: Members): boolean {
  return members.canAny(TO_FLOAT) || members.canAny(TO_WHOLE) || !!findConversion(members);
}

/** By a word anywhere in its name, by knowing of signs or by doing arithmetic. */
export function claimsToBeNumeric(members: Members): boolean {
  if (members.isPlain) return false;
  const meaning = meaningOf(members.name);
  return (meaning !== Meaning.Unknown && meaning < Meaning.Doubtful) || actsAsNumber(members);
}

/** Whether it is a quantity itself, and not only about one as a PriceFilter is. */
export function isQuantity(members: Members): boolean {
  if (members.isPlain) return false;
  return endsInQuantity(members.name) || actsAsNumber(members) || converts(members);
}
