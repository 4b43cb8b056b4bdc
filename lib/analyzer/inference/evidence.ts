// What shows that a class is a quantity, or that it is a point in time or an identifier.

import { Role } from '../../core/protocol';
import { unsure } from '../../core/verdict';
import { POINT_IN_TIME } from '../known/signless';
import type { Members } from '../members';
import { findMethod } from '../methods';
import type { Reader, Rule } from '../rule';
import { endsInQuantity, isBareData, meaningOf, typeNameOf } from './class-names';
import { ARITHMETIC, CALENDAR, Meaning, SIGN_PREDICATES, TO_FLOAT, TO_WHOLE } from './vocabulary';

function actsAsNumber(members: Members): boolean {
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

const IDENTIFIER: Reader = () =>
  unsure('its class is named as an identifier or a version, which is neither above nor below zero');

export const signlessByName: Rule = (members) => {
  if (actsAsNumber(members)) return undefined;
  const meaning = meaningOf(typeNameOf(members));
  if (meaning === Meaning.Identifier) return IDENTIFIER;
  if (meaning === Meaning.Doubtful && CALENDAR.every((key) => members.has(key)))
    return POINT_IN_TIME;
  // Temporal refuses to be converted, and its own error says what to do instead.
  const isTime = meaning === Meaning.PointInTime && !typeNameOf(members).startsWith('Temporal.');
  return isTime ? POINT_IN_TIME : undefined;
};
