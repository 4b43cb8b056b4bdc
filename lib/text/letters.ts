// Letters and words in a text.

import { lazyPattern } from '../core/patterns';
import { DOT } from './characters';
import type { Cursor } from './cursor';

const LETTER = lazyPattern('[\\p{L}\\p{M}]', 'uy');
const LONGEST_WORD = 40;
const WORD = lazyPattern(`[\\p{L}\\p{M}]{1,${LONGEST_WORD}}`, 'uy');

const isAsciiLetter = (unit: number): boolean => ((unit | 0x20) - 0x61) >>> 0 < 26;

/** This spares the pattern most spaces, dashes and currency signs. */
const mayBeOtherLetter = (unit: number): boolean =>
  unit >= 0xaa && (unit < 0x20a0 || unit >= 0x20d0);

export function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

export function isLetterAt(text: string, at: number): boolean {
  if (at >= text.length) return false;
  const unit = text.charCodeAt(at);
  return isAsciiLetter(unit) || (mayBeOtherLetter(unit) && matchEnd(LETTER(), text, at) > at);
}

export function wordAt({ text, at }: Pick<Cursor, 'text' | 'at'>): string {
  let end = at;
  while (end < at + LONGEST_WORD && end < text.length && isAsciiLetter(text.charCodeAt(end))) end++;
  const mayGoOn = end < text.length && mayBeOtherLetter(text.charCodeAt(end));
  return text.slice(at, mayGoOn ? matchEnd(WORD(), text, at) : end);
}

/** Takes a label of this length unless a word goes on after it, and the dot of an abbreviation. */
export function takeWhole(cursor: Cursor, length: number): boolean {
  const { text } = cursor;
  const end = cursor.at + length;
  const isWord = isLetterAt(text, end - 1) || isLetterAt(text, end - 2);
  const isCutShort = isLetterAt(text, end) && isLetterAt(text, end - 1);
  // A formatter leaves no space between a code and NaN.
  if (isCutShort && !text.startsWith('NaN', end)) return false;
  cursor.at = end + +(isWord && cursor.unit(length) === DOT);
  return true;
}
