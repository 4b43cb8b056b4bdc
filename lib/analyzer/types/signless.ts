// Values that compare or convert like numbers, but are no quantities.

import type { Look } from '../look';
import { Meaning } from '../type-names';
import { refusing, type Kind } from './kind';

const TO_DATE = ['getTime', 'toDate', 'toJSDate', 'toStandardDate'];
const CALENDAR = ['year', 'month', 'day'];

function isPointInTime(look: Look): boolean {
  if (TO_DATE.some((name) => look.method(name))) return true;
  if (look.tag('_bsontype') === 'Timestamp') return true; // It inherits the predicates of Long.
  if (look.meaning === Meaning.Doubtful && CALENDAR.every((key) => look.has(key))) return true;
  // Temporal refuses to be converted, and its own error says what to do instead.
  return look.meaning === Meaning.PointInTime && !look.name.startsWith('Temporal.');
}

export const pointInTime: Kind = (look) =>
  isPointInTime(look)
    ? refusing('it is a point in time. Subtract another from it first')
    : undefined;

export const identifier: Kind = (look) =>
  look.meaning === Meaning.Identifier
    ? refusing(
        'it is an identifier or a version, which is neither above nor below zero. ' +
          'If you mean its number, take that out with preprocess',
      )
    : undefined;
