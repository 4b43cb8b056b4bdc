// The totals of each ordinary kind of amount, beside the exact loop that a user would write.

import type * as Arrow from 'apache-arrow';
import type { Decimal } from 'decimal.js';
import type { SignSumsOptions } from '../../lib/entries';
import { callEach } from '../analyzer/values';
import { forEntries, load, loadEntry, type Api, type Group, type Work } from '../case';
import { textVector } from '../columns/arrow';
import { flattened, randomAmounts, seededRandom } from '../inputs';

/** Enough for several threads. */
const MILLION = 1e6;
const ROWS = 1e5;
const CENTS = { scale: 2 };
const WEI = { scale: 18, strings: 'decimal' } as const;

type Column = Iterable<unknown> & { length: number };
type Totals = readonly [negative: unknown, positive: unknown];

function totalling(items: number, total: () => Totals): Work {
  const digest = (): number => {
    const [negative, positive] = total().map((sum) => BigInt(String(sum).replace('.', '')));
    return Number((negative + 3n * positive) % 1_000_000_007n);
  };
  return { items, run: total, digest };
}

function summing({ sumBySign }: Api, column: Column, options: SignSumsOptions): Work {
  return totalling(column.length, () => {
    const { negative, positive } = sumBySign(column, options);
    return [negative, positive];
  });
}

const ours = (column: () => Column, options: SignSumsOptions): Group =>
  forEntries((api) => summing(api, column(), options), ['strict', 'pure']);

function byHand<T extends { length: number }>(column: () => T, loop: (column: T) => Totals) {
  return (): Work => {
    const made = column();
    return totalling(made.length, () => loop(made));
  };
}

function addNumbers<T>(rows: ArrayLike<T>, amountOf: (row: T) => number): Totals {
  let [negative, positive] = [0, 0];
  for (let i = 0, { length } = rows; i < length; i++) {
    const x = amountOf(rows[i]);
    const units = Math.round(x * 100);
    if (units / 100 !== x) throw new Error('It does not fit');
    if (units < 0) negative += units;
    else positive += units;
  }
  return [negative, positive];
}

function addBigInts<T>(rows: readonly T[], unitsOf: (row: T) => bigint): Totals {
  let [negative, positive] = [0n, 0n];
  for (const row of rows) {
    const units = unitsOf(row);
    if (units < 0n) negative += units;
    else positive += units;
  }
  return [negative, positive];
}

function addTexts(scale: number): (texts: readonly string[]) => Totals {
  const plain = new RegExp(`^([-+]?\\d{1,20})(?:\\.(\\d{0,${scale}}))?$`);
  const unitsOf = (text: string): bigint => {
    const match = plain.exec(text);
    if (!match) throw new Error('It does not fit');
    return BigInt(match[1] + (match.at(2) ?? '').padEnd(scale, '0'));
  };
  return (texts) => addBigInts(texts, unitsOf);
}

const decimalJs = (): typeof Decimal => load('decimal.js') as typeof Decimal;

function addDecimals(values: readonly Decimal[]): Totals {
  let [negative, positive] = [0, 0].map((zero) => new (decimalJs())(zero));
  for (const x of values) {
    if (x.dp() > 2) throw new Error('It does not fit');
    if (x.isNegative()) negative = negative.plus(x);
    else positive = positive.plus(x);
  }
  return [negative.toFixed(2), positive.toFixed(2)];
}

const same = <T>(x: T): T => x;
const numbers = (length = ROWS): number[] => randomAmounts(length).map(Number);
const floats = (): Float64Array => Float64Array.from(numbers(MILLION));
const rows = (): { id: number; amount: number }[] =>
  numbers().map((amount, id) => ({ id, amount }));
const decimals = (): Decimal[] => randomAmounts(ROWS).map((text) => new (decimalJs())(text));
const wei = (): bigint[] => ether().map((text) => BigInt(text.replace('.', '')));

function ether(): string[] {
  const random = seededRandom();
  const eightDigits = (): string => random().toFixed(8).slice(2);
  return flattened(randomAmounts(ROWS).map((text) => text + eightDigits() + eightDigits()));
}

/** Many calls, as for one small account after another. */
function inEights(total: (texts: string[]) => unknown): Work {
  const texts = randomAmounts(8192);
  const accounts = Array.from({ length: 1024 }, (_, i) => texts.slice(8 * i, 8 * i + 8));
  return { items: accounts.length, run: () => accounts.map((account) => total(account)) };
}

function eachPositive({ isPositive }: Api, amounts: readonly unknown[]): Work {
  const options = { ...CENTS, strings: 'decimal' } as const;
  const { items, run } = callEach(amounts, (x) => +isPositive(x, options));
  return { items, run };
}

const ROUNDING = 'a loop that rounds, checks and adds';
const PARSING = 'a regular expression and `BigInt`';
const utf8 = (): Column => textVector(randomAmounts(MILLION), false);

export const kindGroups: Record<string, Group> = {
  'totals: a Float64Array': {
    [ROUNDING]: byHand(floats, (column) => addNumbers(column, same)),
    ...ours(floats, CENTS),
  },
  'totals: Arrow float64': {
    [ROUNDING]: byHand(floats, (column) => addNumbers(column, same)),
    ...ours(() => (load('apache-arrow') as typeof Arrow).makeVector(floats()), CENTS),
  },
  'totals: an Array of numbers': {
    [ROUNDING]: byHand(numbers, (column) => addNumbers(column, same)),
    ...ours(numbers, CENTS),
  },
  'totals: rows of numbers': {
    [ROUNDING]: byHand(rows, (column) => addNumbers(column, (row) => row.amount)),
    ...ours(rows, { ...CENTS, by: 'amount' }),
  },
  'totals: bigints in wei': {
    'a loop that only adds': byHand(wei, (column) => addBigInts(column, same)),
    ...ours(wei, { scale: 0 }),
  },
  'totals: text with 18 places': { [PARSING]: byHand(ether, addTexts(18)), ...ours(ether, WEI) },
  'totals: text with 2 places at scale 18': {
    [PARSING]: byHand(() => randomAmounts(ROWS), addTexts(18)),
    ...ours(() => randomAmounts(ROWS), WEI),
  },
  'totals: Arrow Utf8 under `strings: true`': {
    "the same under `'decimal'`": () =>
      summing(loadEntry('strict'), utf8(), { ...CENTS, strings: 'decimal' }),
    ...forEntries((api) => summing(api, utf8(), { ...CENTS, strings: true }), ['strict']),
  },
  'totals: decimal.js': {
    'a loop with `dp` and `plus`': byHand(decimals, addDecimals),
    ...ours(decimals, CENTS),
  },
  'totals: many calls on 8 texts': {
    [PARSING]: () => inEights(addTexts(2)),
    ...forEntries(
      ({ sumBySign }) => inEights((texts) => sumBySign(texts, { strings: 'decimal', scale: 2 })),
      ['strict', 'pure'],
    ),
  },
  '`isPositive` of a number, with `scale`': {
    'the same as text': () => eachPositive(loadEntry('strict'), randomAmounts(ROWS)),
    ...forEntries((api) => eachPositive(api, numbers()), ['strict']),
  },
};
