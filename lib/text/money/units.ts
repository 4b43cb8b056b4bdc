// What may stand beside an amount without being named in `labels`: currencies, percent signs and
// words such as "million".

import { lazyPattern } from '../../core/patterns';
import { Is, kindsOf } from '../characters';
import type { Cursor } from '../cursor';
import { matchEnd, takeWhole, wordAt } from '../letters';
import { AS_WRITTEN, IN_LATIN_LETTERS } from './currencies';
import type { Labels } from './labels';
import { isOnlySideMark, isSideMarkOrCurrency } from './side-marks';

export const enum UnitKind {
  None = 0,
  /** A sign such as $, or a word for the currency. */
  Symbol = 1,
  Code = 2,
  Percent = 4,
  Multiplier = 8,
  AttachedMultiplier = 16,
}

const DOLLAR = 0x24;
const EURO = 0x20ac;
const PERCENT_SIGNS = '%\u0609\u060a\u066a\u2030\u2031\ufe6a\uff05';
const CURRENCY_SIGN = lazyPattern('\\p{Sc}', 'uy');
const CODE = /^[A-Z]{3}$/;
/** Stock exchanges write pence so, and pounds as GBP. */
const PENCE = 'GBp';

const SPELLED_OUT =
  'dollar dollars euro euros pound pounds yen yuan franc francs franken lira peso pesos reais ' +
  'rupee rupees rupiah baht won rand naira krona kronor krone kroner lei đồng гривень гривні ' +
  'рубль рубля рублей тенге евро 日元 美元 欧元 港元 人民币 บาท रुपये টাকা ريال درهم دينار جنيه تومان';
const SHORT_FORMS = 'rmb fr sfr tl rs rp kr zł kč ft đ грн руб тг лв 円 圓 圆 元 块 원 रु ש״ח';

export const isSpelledOut = (word: string): boolean =>
  ` ${SPELLED_OUT} `.includes(` ${word.toLowerCase()} `);

const MULTIPLIERS =
  'k m mm mn mln mio mrd bn bln tn thousand million billion trillion lakh crore тыс млн млрд';
/** 4B is four billion, but 4 B may be a debit in Turkish. */
const ATTACHED_MULTIPLIERS = ['b', 't'];
/** These need no space before the currency. */
const IDEOGRAPHIC_MULTIPLIER = /[百千]?[万萬億亿]|[千兆만억]/y;

export const LATIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

export function currencySymbols(): string[] {
  const spelled = IN_LATIN_LETTERS.map(([alphabet, symbols]) =>
    symbols.replace(/[a-z]/gi, (letter) => alphabet[LATIN.indexOf(letter)]),
  );
  return [AS_WRITTEN, ...spelled].join('|').split('|');
}

interface UnitIndex {
  /** By their first two units, or their only one. Longest first. */
  readonly symbols: Map<number, string[]>;
  /** By a whole word in lower case. */
  readonly words: Map<string, UnitKind>;
}

let index: UnitIndex | undefined;

const keyOfPair = (first: number, second = 0): number => (first << 14) ^ second;

function makeIndex(): UnitIndex {
  const symbols = new Map<number, string[]>();
  const words = new Map<string, UnitKind>();
  const usable = currencySymbols().filter((symbol) => !isOnlySideMark(symbol));
  for (const symbol of usable.sort((a, b) => b.length - a.length)) {
    const key = keyOfPair(symbol.charCodeAt(0), symbol.length > 1 ? symbol.charCodeAt(1) : 0);
    if (!symbols.get(key)?.push(symbol)) symbols.set(key, [symbol]);
    if (CODE.test(symbol)) words.set(symbol.toLowerCase(), UnitKind.Code);
  }
  for (const word of `${SPELLED_OUT} ${SHORT_FORMS}`.split(' '))
    if (!words.has(word)) words.set(word, UnitKind.Symbol);
  for (const word of MULTIPLIERS.split(' ')) words.set(word, UnitKind.Multiplier);
  for (const word of ATTACHED_MULTIPLIERS) words.set(word, UnitKind.AttachedMultiplier);
  return { symbols, words };
}

function isSetOff({ text, at }: Cursor, length: number): boolean {
  return [at - 1, at + length].some((i) => kindsOf(text.charCodeAt(i)) & Is.NoBreak);
}

function takeSymbol(cursor: Cursor, candidates: readonly string[] | undefined): UnitKind {
  if (!candidates) return UnitKind.None;
  for (const symbol of candidates) {
    if (!cursor.text.startsWith(symbol, cursor.at)) continue;
    if (symbol.length === 2 && isSideMarkOrCurrency(symbol) && !isSetOff(cursor, 2)) continue;
    if (takeWhole(cursor, symbol.length))
      return symbol.length === 3 && CODE.test(symbol) ? UnitKind.Code : UnitKind.Symbol;
  }
  return UnitKind.None;
}

/**
 * Takes a currency, percent sign or multiplier. If `multipliers` allows it, K or M is no currency.
 */
export function takeUnit(cursor: Cursor, labels: Labels, multipliers: number): UnitKind {
  const { text, at } = cursor;
  const first = cursor.unit();
  // These are the commonest by far, and many symbols begin with a dollar sign.
  if (first === EURO || (first === DOLLAR && cursor.unit(1) < 0x40 && cursor.unit(1) !== 0x20)) {
    cursor.at++;
    return UnitKind.Symbol;
  }
  const { symbols, words } = (index ??= makeIndex());
  const long = takeSymbol(cursor, symbols.get(keyOfPair(first, cursor.unit(1) || 1)));
  if (long !== UnitKind.None) return long;

  const word = wordAt(cursor);
  if (isOnlySideMark(word)) return UnitKind.None;
  const unit = words.get(word.toLowerCase());
  // For a caller who has named kg, kgs is not the som of Kyrgyzstan.
  const isPlural =
    unit === UnitKind.Code && /s$/i.test(word) && !!labels.factorOf(word.slice(0, -1));
  const fits = unit !== undefined && (unit & (UnitKind.Symbol | UnitKind.Code | multipliers)) !== 0;
  if (fits && !isPlural && takeWhole(cursor, word.length)) return unit;

  if (takeSymbol(cursor, symbols.get(keyOfPair(first))) !== UnitKind.None) return UnitKind.Symbol;
  if (word !== '') return UnitKind.None;
  if (PERCENT_SIGNS.includes(text[at])) {
    cursor.at++;
    return UnitKind.Percent;
  }
  cursor.at = matchEnd(CURRENCY_SIGN(), text, at);
  return cursor.at > at ? UnitKind.Symbol : UnitKind.None;
}

/**
 * Takes a currency from the option. One letter must match in case: K is a currency, and k is not.
 */
export function takeListedCurrency(cursor: Cursor, currencies: readonly string[] = []): UnitKind {
  const { text, at } = cursor;
  for (const currency of currencies) {
    const { length } = currency;
    const written = text.slice(at, at + length);
    const isAnyCase = length > 1 && written !== PENCE && currency !== PENCE;
    const isThere =
      written === currency || (isAnyCase && written.toUpperCase() === currency.toUpperCase());
    if (isThere && takeWhole(cursor, length))
      return length === 3 && CODE.test(currency.toUpperCase()) ? UnitKind.Code : UnitKind.Symbol;
  }
  return UnitKind.None;
}

export function takeIdeographicMultiplier(cursor: Cursor): boolean {
  const { text, at } = cursor;
  if (cursor.unit() >= 0x4e00) cursor.at = matchEnd(IDEOGRAPHIC_MULTIPLIER, text, at);
  return cursor.at > at;
}
