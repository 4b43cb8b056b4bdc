// Values that compare or convert like numbers, but are no quantities.

import type { Members } from '../members';
import { Meaning, meaningOf } from './class-names';
import { refusing, type Rule } from '../rule';
import { TO_DATE, CALENDAR } from './words';

function isPointInTime(members: Members): boolean {
  if (TO_DATE.some((name) => members.method(name))) return true;
  if (members.tag('_bsontype') === 'Timestamp') return true; // It inherits the predicates of Long.
  if (meaningOf(members.name) === Meaning.Doubtful && CALENDAR.every((key) => members.has(key)))
    return true;
  // Temporal refuses to be converted, and its own error says what to do instead.
  return meaningOf(members.name) === Meaning.PointInTime && !members.name.startsWith('Temporal.');
}

export const pointInTime: Rule = (members) =>
  isPointInTime(members)
    ? refusing('it is a point in time. Subtract another from it first')
    : undefined;

export const identifier: Rule = (members) =>
  meaningOf(members.name) === Meaning.Identifier
    ? refusing(
        'it is an identifier or a version, which is neither above nor below zero. ' +
          'If you mean its number, take that out with preprocess',
      )
    : undefined;
