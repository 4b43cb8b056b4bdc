// The pieces of which every form of duration is made: signs, counts and clocks.

import { UNITS, type Unit } from '../core/duration';
import type { Code } from '../core/protocol';
import { Is } from './characters';
import type { Cursor } from './cursor';
import type { Part } from './duration-parts';

export const BLANK = Is.Space | Is.Direction | Is.Invisible;
export const MINUS = Is.Minus | Is.Dash;
export const SIGN = MINUS | Is.Plus;
export const COLON = 0x3a;

export type Count = Omit<Part, 'unit'>;

export function partOf(unit: Unit, { code, isMinus, start, point, end }: Count): Part {
  return { unit, code, isMinus, start, point, end };
}

/** Takes a sign if there is one, and says whether it was a minus. */
export function takeSign(cursor: Cursor): boolean {
  cursor.skip(Is.Direction);
  const isMinus = cursor.sees(MINUS);
  cursor.take(SIGN);
  cursor.skip(Is.Direction);
  return isMinus;
}

/** Only the first sign may be set off by a space. Further on, such a dash makes a range. */
export function takeLeadingSign(cursor: Cursor): boolean {
  const isMinus = takeSign(cursor);
  cursor.skip(BLANK);
  return isMinus;
}

/** Digits, with a fraction if `mayHaveFraction`. */
export function takeCount(
  cursor: Cursor,
  isMinus: boolean,
  mayHaveFraction = true,
): Count | undefined {
  const start = cursor.at;
  cursor.sawNonZero = false;
  let digits = cursor.takeDigits();
  const point = cursor.at;
  if (mayHaveFraction && cursor.take(Is.Point)) digits += cursor.takeDigits();
  if (digits === 0) return undefined;
  const code: Code = isMinus ? 0 - +cursor.sawNonZero : +cursor.sawNonZero;
  return { code, isMinus, start, point, end: cursor.at };
}

/** H:MM or H:MM:SS, which must end the text. BigQuery leaves out leading zeros. */
export function takeClock(
  cursor: Cursor,
  isMinus: boolean,
  parts: Part[],
  mayBeShort = false,
): boolean {
  const takeSixtieths = (unit: Unit): boolean => {
    if (cursor.unit() !== COLON) return false;
    cursor.at++;
    const count = takeCount(cursor, isMinus, unit === UNITS.seconds);
    if (!count) return false;
    parts.push(partOf(unit, count));
    const digits = count.point - count.start;
    return digits === 2 ? cursor.isDigitBelow(count.start, 6) : digits === 1 && mayBeShort;
  };
  const hour = takeCount(cursor, isMinus, false);
  if (!hour) return false;
  parts.push(partOf(UNITS.hours, hour));
  if (!takeSixtieths(UNITS.minutes)) return false;
  return (cursor.unit() !== COLON || takeSixtieths(UNITS.seconds)) && cursor.isFinished(BLANK);
}
