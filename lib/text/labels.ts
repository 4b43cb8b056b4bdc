// The caller's own words.

import type { Cursor } from './cursor';
import { takeWhole } from './words';

export interface Label {
  readonly folded: string;
  readonly factor: number;
  readonly hasDigit: boolean;
}

const DOT_ABOVE = '\u0307';

/** The same for every letter case. Lower case comes first, or ẞ would not become SS. */
export function fold(text: string): string {
  return text.toLowerCase().toUpperCase().replaceAll(`I${DOT_ABOVE}`, 'I');
}

/** How much of the text spells the label, which may be longer or shorter than it. 0 if none does. */
function lengthOf(cursor: Cursor, { folded, hasDigit }: Label): number {
  const { text, at: start } = cursor;
  let at = start;
  for (let matched = 0; matched < folded.length;) {
    const point = text.codePointAt(at);
    if (point === undefined) return 0;
    if (hasDigit) cursor.pinDigits(at, at + 1);
    if (point < 0x80) {
      const upperCase = (point - 0x61) >>> 0 < 26 ? point - 0x20 : point;
      if (upperCase !== folded.charCodeAt(matched++)) return 0;
    } else {
      const letters = fold(String.fromCodePoint(point));
      if (!folded.startsWith(letters, matched)) return 0;
      matched += letters.length;
    }
    at += point > 0xffff ? 2 : 1;
    if (text[at] === DOT_ABOVE && folded[matched - 1] === 'I') at++;
  }
  return at - start;
}

/** Gives the label's factor. `labels` has the longest first. */
export function takeOwnLabel(cursor: Cursor, labels: readonly Label[]): number | undefined {
  for (const label of labels) {
    const length = lengthOf(cursor, label);
    if (length > 0 && takeWhole(cursor, length)) return label.factor;
  }
  return undefined;
}

export const hasLabel = (labels: readonly Label[], word: string): boolean =>
  labels.some(({ folded }) => folded === word);
