// Points in time and identifiers, as told by the name of their class.

import { unsure } from '../../core/verdict';
import { POINT_IN_TIME } from '../known/signless';
import type { Reader, Rule } from '../rule';
import { meaningOf, typeNameOf } from './class-names';
import { actsAsNumber } from './evidence';
import { CALENDAR, Meaning } from './words';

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
