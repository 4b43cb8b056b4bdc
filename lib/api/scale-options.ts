// Checks the options `scale`, `precision`, `decimalMark` and `currency`.

import type { ScaleRule } from '../core/engine';
import { hasDigit } from '../core/patterns';
import { MOST_DIGITS } from '../core/protocol';
import type { Subject } from '../core/subject';
import { badArgument, readArgument, usageError } from '../errors';
import { readDecimal, readScientific } from '../text/decimals';
import { moneyScanner } from '../totals/money';
import { DeclaredScale, type FigureScanner } from '../totals/scale';
import { checkInteger, readEntries } from './options';
import { checkLabels, RecentlyUsed } from './text-options';

/** The options that say how a value is read. Every function that takes `strings` takes them all. */
export const TEXT_OPTIONS = ['scale', 'precision', 'decimalMark', 'currency', 'strings', 'labels'];

const DEFAULT_PRECISION = 38;
/** Intl puts direction marks around some symbols. */
const AROUND_A_CURRENCY =
  /^[\s\u061c\u200b-\u200f]+|(?<![\s\u061c\u200b-\u200f])[\s\u061c\u200b-\u200f]+$/g;

const asList = (value: unknown): unknown[] => (Array.isArray(value) ? Array.from(value) : [value]);

function checkCurrency(currency: unknown): string {
  const expected = "a sign, code or word such as '$' or 'EUR', or an array of them";
  if (typeof currency !== 'string') throw badArgument('currency', expected, currency);
  const word = currency.replace(AROUND_A_CURRENCY, '');
  if (currency.trim() !== '' && !/^[-+(.,]/.test(word) && !hasDigit(word)) return word;
  throw badArgument('currency', expected, currency, RangeError);
}

const moneyScanners = new RecentlyUsed<FigureScanner>();

function checkMoneyScanner({ labels, decimalMark, currency }: Subject): FigureScanner {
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
  return moneyScanners.findOrMake([decimalMark, entries.length, ...entries, ...listed], () => {
    const currencies = listed
      .map(checkCurrency)
      .filter(Boolean)
      .sort((a, b) => b.length - a.length);
    return moneyScanner(decimalMark, currencies, checkLabels(entries));
  });
}

/** Gives the rule of `scale`, or undefined without it. Call `checkStrings` first. */
export function checkScale(given: Subject): ScaleRule | undefined {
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
  if (strings === 'amount') return new DeclaredScale(places, digits, checkMoneyScanner(given));
  if (forAmounts) throw usageError(`${forAmounts} needs the option strings: 'amount'`);
  const textMode =
    strings === 'decimal' ? readDecimal : strings === true ? readScientific : undefined;
  return new DeclaredScale(places, digits, textMode);
}
