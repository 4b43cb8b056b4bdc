// What `strings: true` reads.

import { Code } from '../core/protocol';
import { refuse, type Verdict } from '../core/verdict';
import { ASCII_ZERO, Is, isAsciiDigit } from './characters';
import { Cursor, type DigitUse } from './cursor';
import { takeExponent, takeMantissa, takeNamedMagnitude, takeSign } from './magnitudes';

const PADDING = Is.Space | Is.Direction;
const SEPARATORS = { group: Is.Group, point: Is.Point, pairs: 0 };
const RADIX_BY_PREFIX = new Map([
  ['x'.charCodeAt(0), 16],
  ['o'.charCodeAt(0), 8],
  ['b'.charCodeAt(0), 2],
]);

function valueOfDigit(unit: number): number {
  if (isAsciiDigit(unit)) return unit - ASCII_ZERO;
  const letter = (unit | 0x20) - 'a'.charCodeAt(0);
  return letter >= 0 ? 10 + letter : Infinity;
}

/** Undefined unless a prefix such as 0x comes next. */
export function radixAt(cursor: Cursor): number | undefined {
  const radix = cursor.unit(1) > 0x40 ? RADIX_BY_PREFIX.get(cursor.unit(1) | 0x20) : undefined;
  return radix && cursor.unit() < 0x80 && cursor.isDigitBelow(cursor.at, 1) ? radix : undefined;
}

function takeInRadix(cursor: Cursor, radix: number): Code | undefined {
  const start = (cursor.at += 2);
  cursor.needsEveryDigit();
  let bits = 0;
  for (let digit; (digit = valueOfDigit(cursor.unit())) < radix; cursor.at++) bits |= digit;
  return cursor.at > start ? +(bits !== 0) : undefined;
}

function takeMagnitude(cursor: Cursor): Code | undefined {
  const first = cursor.unit();
  if (first > ASCII_ZERO + 9) return takeNamedMagnitude(cursor);
  const radix = radixAt(cursor);
  if (radix) return takeInRadix(cursor, radix);
  const code = takeMantissa(cursor, ASCII_ZERO, SEPARATORS);
  return code !== undefined && takeExponent(cursor) ? code : undefined;
}

/** Undefined unless the whole text is a numeral. The cursor then stands at the obstacle. */
export function takeNumeral(cursor: Cursor): Code | undefined {
  cursor.skip(PADDING);
  const isMinus = takeSign(cursor);
  const code = takeMagnitude(cursor);
  if (code === undefined || !cursor.isFinished(PADDING)) return undefined;
  return isMinus && code === Code.Positive ? Code.Negative : code;
}

export function readNumeral(text: string, use?: DigitUse): Verdict {
  const cursor = new Cursor(text, use);
  return takeNumeral(cursor) ?? refuse(() => `it is not a numeral, as ${cursor.obstacle()}`);
}
