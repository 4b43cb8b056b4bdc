// Checks the options `scale`, `precision`, `decimalMark` and `currency`.

import type { FixedPoint } from '../core/engine';
import { hasDigit } from '../core/patterns';
import { MOST_DIGITS } from '../core/protocol';
import type { Subject } from '../core/subject';
import { badArgument, readArgument, usageError } from '../errors';
import { readDecimal, readScientific } from '../text/decimals';
import { moneyReader } from '../totals/money';
import { DeclaredScale, type FigureReader } from '../totals/scale';
import { checkInteger, readEntries } from './options';
import { checkLabels, KeptReaders } from './text-options';

/** With `strings` and `labels`, these say how a value is read. */
export const READING_OPTIONS = [
  'scale',
  'precision',
  'decimalMark',
  'currency',
  'strings',
  'labels',
];

const DEFAULT_PRECISION = 38;
/** Intl puts direction marks around some symbols. */
const PADDING = /^[\s\u061c\u200b-\u200f]+|(?<![\s\u061c\u200b-\u200f])[\s\u061c\u200b-\u200f]+$/g;

const asList = (value: unknown): unknown[] => (Array.isArray(value) ? Array.from(value) : [value]);

function checkCurrency(currency: unknown): string {
  const expected = "a sign, code or word such as '$' or 'EUR', or an array of them";
  if (typeof currency !== 'string') throw badArgument('currency', expected, currency);
  const word = currency.replace(PADDING, '');
  if (currency.trim() !== '' && !/^[-+(.,]/.test(word) && !hasDigit(word)) return word;
  throw badArgument('currency', expected, currency, RangeError);
}

const moneyReaders = new KeptReaders<FigureReader>();

function checkMoneyReader({ labels, decimalMark, currency }: Subject): FigureReader {
  if (decimalMark === undefined) {
    throw usageError(
      "With scale, strings: 'amount' needs decimalMark: '.' or ',', as 1.230 is either 1.23 or 1230",
    );
  }
  if (decimalMark !== '.' && decimalMark !== ',') {
    const type = typeof decimalMark === 'string' ? RangeError : undefined;
    throw badArgument('decimalMark', "'.' or ','", decimalMark, type);
  }
  const listed = currency === undefined ? [] : readArgument('currency', asList, currency);
  const entries = labels === undefined ? [] : readEntries('labels', labels);
  return moneyReaders.findOrMake([decimalMark, entries.length, ...entries, ...listed], () => {
    const currencies = listed
      .map(checkCurrency)
      .filter(Boolean)
      .sort((a, b) => b.length - a.length);
    return moneyReader(decimalMark, currencies, checkLabels(entries));
  });
}

/** `given` has plain values, and its `strings` and `labels` are checked. Undefined without `scale`. */
export function checkScale(given: Subject): FixedPoint | undefined {
  const { strings, scale, precision, decimalMark, currency } = given;
  const forAmounts =
    decimalMark !== undefined ? 'decimalMark' : currency !== undefined && 'currency';
  if (scale === undefined) {
    const needy = precision !== undefined ? 'precision' : forAmounts;
    if (needy) throw usageError(`${needy} needs the option scale`);
    return undefined;
  }
  const digits =
    precision === undefined
      ? DEFAULT_PRECISION
      : checkInteger('precision', precision, 1, MOST_DIGITS);
  const places = checkInteger('scale', scale, 0, digits);
  if (strings === 'duration') throw usageError("scale cannot be combined with strings: 'duration'");
  if (strings === 'amount') return new DeclaredScale(places, digits, checkMoneyReader(given));
  if (forAmounts) throw usageError(`${forAmounts} needs the option strings: 'amount'`);
  const readText =
    strings === 'decimal' ? readDecimal : strings === true ? readScientific : undefined;
  return new DeclaredScale(places, digits, readText);
}
