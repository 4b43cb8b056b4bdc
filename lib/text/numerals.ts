// Reads the sign of a numeral from its digits, in linear time. Whether "1,234" is a thousand or
// about one makes no difference to its sign, so no locale is needed.

import { render } from '../core/render';
import { Code } from '../core/protocol';
import { Refusal, refuse, type Verdict } from '../core/verdict';

// Every pattern is sticky and repeats at most one character class, so none can backtrack.
const PADDING = /[\s\u061c\u200e\u200f]*/y;
const SIGN = /[+\-\u2212]?/y;
const DIRECTION_MARKS = /[\u061c\u200e\u200f]*/y;
const ZEROS_AND_SEPARATORS = /[0.,_'\u2019 \u00a0\u2009\u202f]*/y;
const DIGITS = /[0-9]*/y;
const INFINITY = /(?:infinity|inf|\u221e)?/iy;
const NOT_A_NUMBER = /(?:nan)?/iy;
const GROUP_SEPARATORS = ".,_'\u2019 \u00a0\u2009\u202f";
const RADIX_DIGITS = new Map([
  ['0x', /[0-9a-f]*/iy],
  ['0o', /[0-7]*/y],
  ['0b', /[01]*/y],
]);

/** The position after the match. Every pattern can match nothing. */
function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  pattern.test(text);
  return pattern.lastIndex;
}

function skipSign(text: string, from: number): number {
  const signAt = skip(DIRECTION_MARKS, text, from);
  return skip(DIRECTION_MARKS, text, skip(SIGN, text, signAt));
}

function refuseAt(text: string, position: number): Refusal {
  return refuse(() => {
    if (position >= text.length) return 'it is not a numeral, as it ends where a digit is needed';
    const [character] = text.slice(position, position + 2);
    return `it is not a numeral, as ${render(character)} at index ${position} does not belong there`;
  });
}

/** Skips groups of three, or Indian groups of two that end in one of three. */
function skipGroups(text: string, from: number, leadingDigits: number): number {
  const separator = text.charAt(from);
  const canGroup = leadingDigits >= 1 && leadingDigits <= 3 && separator !== '';
  if (!canGroup || !GROUP_SEPARATORS.includes(separator)) return from;

  const groupWidthAt = (at: number): number =>
    text[at] === separator ? skip(DIGITS, text, at + 1) - at - 1 : 0;

  let at = from;
  while (leadingDigits < 3 && groupWidthAt(at) === 2) at += 3;
  if (at > from) return groupWidthAt(at) === 3 ? at + 4 : from;
  while (groupWidthAt(at) === 3) at += 4;
  return at;
}

function skipMantissa(text: string, from: number): number | Refusal {
  const leadEnd = skip(DIGITS, text, from);
  const wholeEnd = skipGroups(text, leadEnd, leadEnd - from);
  const mark = text.charAt(wholeEnd);
  const marksGroups = wholeEnd > leadEnd && mark === text[leadEnd];
  const hasFraction = (mark === '.' || mark === ',') && !marksGroups;
  const end = hasFraction ? skip(DIGITS, text, wholeEnd + 1) : wholeEnd;
  return end - from > +hasFraction ? end : refuseAt(text, end);
}

function skipExponent(text: string, from: number): number | Refusal {
  if (text[from] !== 'e' && text[from] !== 'E') return from;
  const digitsAt = skipSign(text, from + 1);
  const end = skip(DIGITS, text, digitsAt);
  return end > digitsAt ? end : refuseAt(text, end);
}

interface Magnitude {
  code: Code;
  end: number;
}

function codeOfDigits(text: string, from: number, to: number): Code {
  return skip(ZEROS_AND_SEPARATORS, text, from) < to ? Code.Positive : Code.Zero;
}

function readMagnitude(text: string, from: number): Magnitude | Refusal {
  const infinityEnd = skip(INFINITY, text, from);
  if (infinityEnd > from) return { code: Code.Positive, end: infinityEnd };
  const nanEnd = skip(NOT_A_NUMBER, text, from);
  if (nanEnd > from) return { code: Code.NaN, end: nanEnd };

  const radixDigits = RADIX_DIGITS.get(text.slice(from, from + 2).toLowerCase());
  if (radixDigits) {
    const end = skip(radixDigits, text, from + 2);
    return end > from + 2 ? { code: codeOfDigits(text, from + 2, end), end } : refuseAt(text, end);
  }

  const mantissaEnd = skipMantissa(text, from);
  if (typeof mantissaEnd !== 'number') return mantissaEnd;
  const end = skipExponent(text, mantissaEnd);
  return typeof end === 'number' ? { code: codeOfDigits(text, from, mantissaEnd), end } : end;
}

export function readNumeral(text: string): Verdict {
  const start = skip(PADDING, text, 0);
  const magnitude = readMagnitude(text, skipSign(text, start));
  if (magnitude instanceof Refusal) return magnitude;
  const end = skip(PADDING, text, magnitude.end);
  if (end < text.length) return refuseAt(text, end);
  const hasMinus = text[start] === '-' || text[start] === '\u2212';
  return hasMinus && magnitude.code === Code.Positive ? Code.Negative : magnitude.code;
}
