// Weighs the parts of a written duration against each other, exactly and at any length.

import { codeForEveryLength, type Unit } from '../core/duration';
import { Code } from '../core/protocol';
import { codeOfBigInt, type Verdict } from '../core/verdict';
import { ASCII_ZERO } from './characters';

/** So many of a unit. The digits stay in the text: `point` is where the whole ones end. */
export interface Part {
  readonly unit: Unit;
  readonly code: Code;
  readonly start: number;
  readonly point: number;
  readonly end: number;
}

/** The digit that counts ten to the power of `place`. */
function digitAt(text: string, { start, point, end }: Part, place: number): number {
  const at = place >= 0 ? point - 1 - place : point - place;
  return at >= start && at < end ? text.charCodeAt(at) - ASCII_ZERO : 0;
}

/** Adds from the highest place down, and stops once the lower places cannot change the sign. */
function codeOfSum(text: string, parts: readonly Part[], lengthOf: (unit: Unit) => bigint): Code {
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

export function weighParts(text: string, parts: readonly Part[]): Verdict {
  const nonZero = parts.filter(({ code }) => code !== Code.Zero);
  if (nonZero.length === 0) return Code.Zero;
  if (nonZero.every(({ code }) => code === nonZero[0].code)) return nonZero[0].code;
  return codeForEveryLength((lengthOf) => codeOfSum(text, nonZero, lengthOf));
}
