// The pieces of which every form of duration is made: signs, counts and clocks.

import { TIME_UNITS, type TimeUnit } from '../../core/duration';
import type { Code } from '../../core/protocol';
import { BLANK, COLON, Is, MINUS } from '../characters';
import type { Cursor } from '../cursor';
import type { DurationPart } from './weighing';

export const SIGN = MINUS | Is.Plus;

export type Count = Omit<DurationPart, 'unit'>;

export function durationPart(
  unit: TimeUnit,
  { code, isMinus, start, point, end }: Count,
): DurationPart {
  return { unit, code, isMinus, start, point, end };
}

/** Takes a sign if there is one, and says whether it was a minus. */
export function takeSignOrDash(cursor: Cursor): boolean {
  cursor.skip(Is.Direction);
  const isMinus = cursor.sees(MINUS);
  cursor.take(SIGN);
  cursor.skip(Is.Direction);
  return isMinus;
}

/** Only the first sign may be set off by a space. Further on, such a dash makes a range. */
export function takeLeadingSign(cursor: Cursor): boolean {
  const isMinus = takeSignOrDash(cursor);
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

/**
 * H:MM or H:MM:SS. BigQuery leaves out leading zeros. A stopwatch's M:SS.f is taken for H:MM.f, which
 * is right only where no other part is weighed against it.
 */
export function takeClock(
  cursor: Cursor,
  isMinus: boolean,
  parts: DurationPart[],
  variant?: 'short' | 'stopwatch',
): boolean {
  const takeSixtieths = (unit: TimeUnit): Count | undefined => {
    if (cursor.unit() !== COLON) return undefined;
    cursor.at++;
    const count = takeCount(
      cursor,
      isMinus,
      unit === TIME_UNITS.seconds || variant === 'stopwatch',
    );
    if (!count) return undefined;
    parts.push(durationPart(unit, count));
    const digits = count.point - count.start;
    const fits =
      digits === 2 ? cursor.isDigitBelow(count.start, 6) : digits === 1 && variant === 'short';
    return fits ? count : undefined;
  };
  const hour = takeCount(cursor, isMinus, false);
  if (!hour) return false;
  parts.push(durationPart(TIME_UNITS.hours, hour));
  const minute = takeSixtieths(TIME_UNITS.minutes);
  if (!minute) return false;
  return (
    cursor.unit() !== COLON || (minute.point === minute.end && !!takeSixtieths(TIME_UNITS.seconds))
  );
}
