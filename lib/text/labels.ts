// The words and signs that may stand beside an amount.

import { lazyPattern } from '../core/patterns';
import { Is, kindsOf } from './characters';
import { CURRENCIES } from './currencies';
import type { Cursor } from './cursor';

/** One of the caller's own words. */
export interface Label {
  readonly upperCase: string;
  readonly length: number;
  readonly factor: number;
}

export const enum BuiltIn {
  None,
  Currency,
  Percent,
}

const DOT = 0x2e;
const DOLLAR = 0x24;
const PERCENT_SIGNS = '%\u0609\u060a\u066a\u2030\u2031\ufe6a\uff05';
const CURRENCY_SIGN = lazyPattern('\\p{Sc}', 'uy');
const LETTER = lazyPattern('[\\p{L}\\p{M}]', 'uy');
const WORD = lazyPattern('[\\p{L}\\p{M}]{1,40}', 'uy');

/** Debit and credit, in English and German. What they do to a sign depends on the document. */
const SIDE_MARK = /^(dr|cr|d|c|s|h)$/i;
/** Debit marks that CLDR has as currencies too. A formatter sets those off by a no-break space. */
const SIDE_MARK_OR_CURRENCY = /^(db|af)$/i;

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

export function isLetterAt(text: string, at: number): boolean {
  if (at >= text.length) return false;
  const unit = text.charCodeAt(at);
  return unit < 0x80 ? ((unit | 0x20) - 0x61) >>> 0 < 26 : matchEnd(LETTER(), text, at) > at;
}

export function wordAt({ text, at }: Cursor): string {
  return text.slice(at, matchEnd(WORD(), text, at));
}

export const isSideMark = (word: string): boolean =>
  SIDE_MARK.test(word) || SIDE_MARK_OR_CURRENCY.test(word);

/** Takes a label of this length unless a word goes on after it, and the dot of an abbreviation. */
function takeWhole(cursor: Cursor, length: number): boolean {
  const { text } = cursor;
  const end = cursor.at + length;
  const isWord = isLetterAt(text, end - 1) || isLetterAt(text, end - 2);
  const isCutShort = isLetterAt(text, end) && isLetterAt(text, end - 1);
  // A formatter leaves no space between a code and NaN.
  if (isCutShort && !text.startsWith('NaN', end)) return false;
  cursor.at = end + +(isWord && cursor.unit(length) === DOT);
  return true;
}

/** Gives the label's factor. `labels` has the longest first. */
export function takeOwnLabel(cursor: Cursor, labels: readonly Label[]): number | undefined {
  const { text, at } = cursor;
  for (const { upperCase, length, factor } of labels) {
    const isThere = text.slice(at, at + length).toUpperCase() === upperCase;
    if (isThere && takeWhole(cursor, length)) return factor;
  }
  return undefined;
}

let currenciesByFirstUnit: Map<number, string[]> | undefined;

function indexCurrencies(): Map<number, string[]> {
  const index = new Map<number, string[]>();
  const usable = CURRENCIES.split('|').filter((symbol) => !SIDE_MARK.test(symbol));
  for (const symbol of usable.sort((a, b) => b.length - a.length)) {
    const first = symbol.charCodeAt(0);
    if (!index.get(first)?.push(symbol)) index.set(first, [symbol]);
  }
  return index;
}

function isSetOff({ text, at }: Cursor, length: number): boolean {
  return [at - 1, at + length].some((i) => kindsOf(text.charCodeAt(i)) & Is.NoBreak);
}

function takeListedCurrency(cursor: Cursor): boolean {
  currenciesByFirstUnit ??= indexCurrencies();
  for (const symbol of currenciesByFirstUnit.get(cursor.unit()) ?? []) {
    if (!cursor.text.startsWith(symbol, cursor.at)) continue;
    if (symbol.length === 2 && SIDE_MARK_OR_CURRENCY.test(symbol) && !isSetOff(cursor, 2)) continue;
    if (takeWhole(cursor, symbol.length)) return true;
  }
  return false;
}

export function takeBuiltInLabel(cursor: Cursor): BuiltIn {
  const { text, at } = cursor;
  // A lone dollar sign is the commonest by far, and many symbols begin with one.
  if (cursor.unit() === DOLLAR && cursor.unit(1) < 0x40 && cursor.unit(1) !== 0x20) {
    cursor.at++;
    return BuiltIn.Currency;
  }
  if (PERCENT_SIGNS.includes(text[at])) {
    cursor.at++;
    return BuiltIn.Percent;
  }
  if (takeListedCurrency(cursor)) return BuiltIn.Currency;
  cursor.at = matchEnd(CURRENCY_SIGN(), text, at);
  return cursor.at > at ? BuiltIn.Currency : BuiltIn.None;
}
