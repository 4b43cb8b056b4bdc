// Weighs the parts of a written duration against each other, exactly and at any length.

import { codeForEveryLength, type TimeUnit } from '../../core/duration';
import { Code } from '../../core/protocol';
import { codeOfBigInt, refuse, type Verdict } from '../../core/verdict';
import { ASCII_ZERO } from '../characters';
import type { Cursor } from '../cursor';

/** So many of a unit. The digits stay in the text: `point` is where the whole ones end. */
export interface DurationPart {
  readonly unit: TimeUnit;
  readonly code: Code;
  /** As it is written, even if it is zero. */
  readonly isMinus: boolean;
  readonly start: number;
  readonly point: number;
  readonly end: number;
}

/** The digit that counts ten to the power of `place`. */
function digitAt(text: string, { start, point, end }: DurationPart, place: number): number {
  const at = place >= 0 ? point - 1 - place : point - place;
  return at >= start && at < end ? text.charCodeAt(at) - ASCII_ZERO : 0;
}

/** Adds from the highest place down, and stops once the lower places cannot change the sign. */
function codeOfSum(
  text: string,
  parts: readonly DurationPart[],
  lengthOf: (unit: TimeUnit) => bigint,
): Code {
  const weights = parts.map(({ unit, code }) => lengthOf(unit) * BigInt(code));
  const reach = parts.reduce((total, { unit }) => total + lengthOf(unit), 0n);
  const highest = Math.max(...parts.map(({ start, point }) => point - start - 1));
  const lowest = Math.min(0, ...parts.map(({ point, end }) => point + 1 - end));
  let sum = 0n;
  for (let place = highest; place >= lowest && sum <= reach && sum >= -reach; place--) {
    if (sum !== 0n) sum *= 10n;
    for (let i = 0; i < parts.length; i++) {
      const digit = digitAt(text, parts[i], place);
      if (digit !== 0) sum += weights[i] * BigInt(digit);
    }
  }
  return codeOfBigInt(sum);
}

export function weighParts(cursor: Cursor, parts: readonly DurationPart[]): Verdict {
  const nonZero = parts.filter(({ code }) => code !== Code.Zero);
  const first = nonZero.at(0);
  if (nonZero.some(({ code }) => code !== first?.code)) {
    cursor.needsEveryDigit();
    return codeForEveryLength((lengthOf) => codeOfSum(cursor.text, nonZero, lengthOf));
  }
  // The answer holds for any digits, as long as the parts of the other sign stay zero.
  for (const { isMinus, start, end } of parts) {
    if (isMinus !== (first ?? parts[0]).isMinus) cursor.pinDigits(start, end);
  }
  return first?.code ?? Code.Zero;
}

const LEADING_MINUS = refuse(
  'its minus may cover the first part or all of them',
  'Give each part its own sign',
);

/** For parts of which only the first has a sign, a minus. Both ways to read that must agree. */
export function weighLeading(cursor: Cursor, parts: readonly DurationPart[]): Verdict {
  const verdict = weighParts(cursor, parts);
  const hasRest = parts.some(({ code }) => code === Code.Positive);
  if (!hasRest || verdict === Code.Negative) return verdict;
  // A minus on a zero, as in -0 hr 7 min, can only be for the whole.
  return parts.some(({ code }) => code === Code.Negative) ? LEADING_MINUS : Code.Negative;
}
