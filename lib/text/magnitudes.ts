// A number without its sign. Whether "1,234" is a thousand or about one makes no difference to
// that sign, so no locale is needed.

import { Code } from '../core/protocol';
import { ASCII_ZERO, Is } from './characters';
import type { Cursor } from './cursor';

/** Which characters, as sets of `Is`, may do each job. */
interface Separators {
  readonly group: number;
  readonly point: number;
  /** Those that may separate groups of two to the end, as in 12 03 25. With dots that is a date. */
  readonly pairs: number;
}

const INFINITY_SIGN = 0x221e;

/** Takes as many groups of `width` digits as there are, and gives their count. */
function takeGroupsOf(width: number, separator: number, cursor: Cursor, zero: number): number {
  for (let count = 0; ; count++) {
    if (cursor.unit() !== separator) return count;
    const start = cursor.at++;
    if (cursor.takeDigits(zero) !== width) {
      cursor.at = start;
      return count;
    }
  }
}

/** Groups of three, or Indian groups of two that end in one of three. */
function takeGroups(cursor: Cursor, leadingDigits: number, zero: number, pairs: number): boolean {
  const start = cursor.at;
  const separator = cursor.unit();
  const mayBeAllPairs = cursor.sees(pairs);
  if (leadingDigits === 3 || takeGroupsOf(2, separator, cursor, zero) === 0) {
    return takeGroupsOf(3, separator, cursor, zero) > 0;
  }
  const pairsEnd = cursor.at;
  const threes = takeGroupsOf(3, separator, cursor, zero);
  if (threes === 1 || (threes === 0 && mayBeAllPairs)) return true;
  // In 1,23,456,789 the number ends after 456, and the rest is an error.
  cursor.at = threes > 1 ? pairsEnd + (cursor.at - pairsEnd) / threes : start;
  return threes > 1;
}

/** Digits with their groups and fraction. Undefined if there is no digit. */
export function takeMantissa(cursor: Cursor, zero: number, marks: Separators): Code | undefined {
  cursor.sawNonZero = false;
  let digits = cursor.takeDigits(zero);
  const separator = cursor.unit();
  const mayGroup = digits >= 1 && digits <= 3 && cursor.sees(marks.group);
  const isGrouped = mayGroup && takeGroups(cursor, digits, zero, marks.pairs);
  if (!(isGrouped && cursor.unit() === separator) && cursor.take(marks.point)) {
    digits += cursor.takeDigits(zero);
  }
  return digits > 0 ? +cursor.sawNonZero : undefined;
}

/** Takes a sign with the direction marks around it, and says whether it was a minus. */
export function takeSign(cursor: Cursor): boolean {
  cursor.skip(Is.Direction);
  const isMinus = cursor.sees(Is.Minus);
  cursor.take(Is.Minus | Is.Plus);
  cursor.skip(Is.Direction);
  return isMinus;
}

/** False if an exponent begins and has no digits. */
export function takeExponent(cursor: Cursor, zero = ASCII_ZERO): boolean {
  if (!cursor.takeWord('e')) return true;
  takeSign(cursor);
  const start = cursor.at;
  cursor.takeDigits(zero);
  cursor.ignoreDigitsFrom(start);
  return cursor.at > start;
}

/** Infinity and NaN. */
export function takeNamedMagnitude(cursor: Cursor): Code | undefined {
  if (cursor.unit() === INFINITY_SIGN) {
    cursor.at++;
    return Code.Positive;
  }
  if (cursor.takeWord('infinity') || cursor.takeWord('inf')) return Code.Positive;
  return cursor.takeWord('nan') ? Code.NaN : undefined;
}
