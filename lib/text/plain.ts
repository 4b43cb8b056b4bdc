// The form that nearly every numeral has: a minus or none, then digits with at most one point.
//
// Each character has a weight, and the sum of the weights tells the form and the sign. So there is
// no branch on a character, which real data would mispredict.

import { Code } from '../core/protocol';

/** Below 256, so that each count fits in its byte of the sum. */
export const LONGEST_PLAIN = 127;

const MINUS = 0x2d;
const ZERO = 1;
const NOT_ZERO = 1 << 8;
const POINT = 1 << 16;
const OTHER = 2 * POINT;

const WEIGHTS = new Int32Array(256).fill(OTHER).fill(NOT_ZERO, 0x31, 0x3a);
WEIGHTS[0x30] = ZERO;
WEIGHTS[0x2e] = POINT;

function codeOfSum(sum: number, minuses: number): Code | undefined {
  if (sum >= OTHER || (sum & (POINT - 1)) === 0) return undefined;
  const magnitude = +((sum & (POINT - NOT_ZERO)) !== 0);
  return (magnitude ^ (0 - minuses)) + minuses;
}

/** Undefined for any other form. */
export function codeOfPlainText(text: string): Code | undefined {
  const { length } = text;
  if (length === 0 || length > LONGEST_PLAIN) return undefined;
  const minuses = +(text.charCodeAt(0) === MINUS);
  let sum = 0 - minuses * OTHER;
  let bits = 0;
  for (let i = 0; i < length; i++) {
    const unit = text.charCodeAt(i);
    bits |= unit;
    sum = (sum + WEIGHTS[unit & 0xff]) | 0;
  }
  return bits > 0xff ? undefined : codeOfSum(sum, minuses);
}

/** The same on UTF-8. */
export function codeOfPlainBytes(bytes: Uint8Array, from: number, to: number): Code | undefined {
  if (to <= from || to - from > LONGEST_PLAIN) return undefined;
  const minuses = +(bytes[from] === MINUS);
  let sum = 0;
  for (let i = from + minuses; i < to; i++) sum = (sum + WEIGHTS[bytes[i]]) | 0;
  return codeOfSum(sum, minuses);
}
