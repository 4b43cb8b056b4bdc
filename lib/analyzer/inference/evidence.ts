// How much a class says of being a quantity.

import { Role } from '../../core/protocol';
import type { Members } from '../members';
import { findMethod } from '../methods';
import { endsInQuantity, isBareData, meaningOf, typeNameOf } from './class-names';
import { ARITHMETIC, Meaning, SIGN_PREDICATES, TO_FLOAT, TO_WHOLE } from './words';

export function actsAsNumber(members: Members): boolean {
  return ARITHMETIC.every((names) => members.canAny(names)) || members.canAny(SIGN_PREDICATES);
}

function converts(members: Members): boolean {
  const hasMethod = (role: Role): boolean => findMethod(members, role) !== undefined;
  return (
    members.canAny([...TO_FLOAT, ...TO_WHOLE]) || [Role.ToPrimitive, Role.ValueOf].some(hasMethod)
  );
}

/** By a word anywhere in its name, by knowing of signs or by doing arithmetic. */
export function claimsToBeNumeric(members: Members): boolean {
  if (isBareData(members)) return false;
  const meaning = meaningOf(typeNameOf(members));
  return (meaning !== Meaning.Unknown && meaning < Meaning.Doubtful) || actsAsNumber(members);
}

/** Whether it is a quantity itself, and not only about one as a PriceFilter is. */
export function isQuantity(members: Members): boolean {
  if (isBareData(members)) return false;
  return endsInQuantity(typeNameOf(members)) || actsAsNumber(members) || converts(members);
}
