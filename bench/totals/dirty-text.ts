// The totals of a million amounts of varied length, of which one in a hundred is bad.

import type * as Arrow from 'apache-arrow';
import type { BadRow, SignSumsOptions } from '../../lib/entries';
import { textVector } from '../columns/arrow';
import { codesWork, forEntries, load, loadEntry, type Api, type Group, type Work } from '../case';
import { spoilt } from '../columns/bad-rows';
import { ledgerInDuckDb } from '../duckdb';
import { flattened, randomAmounts, variedAmounts } from '../inputs';

const ROWS = 1e6;
const DECIMAL = { strings: 'decimal', scale: 2, precision: 18 } as const;
const EUROS = { strings: 'amount', scale: 2, decimalMark: ',', currency: '€' } as const;

const dirty = (): string[] => spoilt(0.01, undefined, variedAmounts(ROWS));
const asRows = (texts: string[]): Row[] => texts.map((amount, id) => ({ id, amount }));

interface Row {
  id: number;
  amount: string;
}

/** Depends on every digit of both totals, and on the number of bad rows. */
function digestOf(negative: unknown, positive: unknown, badRows: unknown): number {
  const cents = (total: unknown): bigint => BigInt(String(total).replace('.', ''));
  return Number((cents(negative) + 3n * cents(positive) + 7n * cents(badRows)) % 1_000_000_007n);
}

function summing(
  { sumBySign }: Api,
  column: Iterable<unknown> & object,
  options: SignSumsOptions,
  lists: boolean,
): Work {
  const run = (): number => {
    const rejects: BadRow[] = [];
    const invalid = lists ? (bad: BadRow) => rejects.push(bad) : 'code';
    const { negative, positive, counts } = sumBySign(column, { ...options, invalid });
    return digestOf(negative, positive, lists ? rejects.length : counts.invalid + counts.missing);
  };
  return { items: ROWS, run, digest: run };
}

const CAST = 'try_cast(amount AS DECIMAL(18, 2))';
const sumsFrom = (table: string): string => `
  SELECT sum(x) FILTER (x < 0), sum(x) FILTER (x > 0), count(*) - count(x),
    count(*) FILTER (x < 0), count(*) FILTER (x = 0), count(*) FILTER (x > 0)
  FROM ${table}`;

/** The data is in DuckDB's own table already. It gives no reason for a bad row. */
async function byDuckDb(form: 'text' | 'text and a list' | 'decimals'): Promise<Work> {
  const database = await ledgerInDuckDb(dirty());
  const cast = `(SELECT ${CAST} AS x FROM ledger)`;
  await database.run(`CREATE TABLE decimals AS FROM ${cast}`);
  let digest = 0;
  const run = async (): Promise<void> => {
    const read = await database.runAndReadAll(sumsFrom(form === 'decimals' ? 'decimals' : cast));
    const [[negative, positive, bad]] = read.getRows();
    const query = `SELECT id, amount FROM ledger WHERE ${CAST} IS NULL`;
    const list = form === 'text and a list' && (await database.runAndReadAll(query)).getRows();
    digest = digestOf(negative, positive, list ? list.length : bad);
  };
  return { items: ROWS, run, isAsync: true, digest: () => digest };
}

const PLAIN = /^([-+]?\d{1,16})(?:\.(\d{0,2}))?$/;
const GERMAN = /^(-?\d{1,3}(?:\.\d{3})*)(?:,(\d{0,2}))? €$/;

function centsOfPlain(text: string): bigint | undefined {
  const match = PLAIN.exec(text);
  return match ? BigInt(match[1] + (match.at(2) ?? '').padEnd(2, '0')) : undefined;
}

function centsOfGerman(text: string): bigint | undefined {
  const match = GERMAN.exec(text);
  return match
    ? BigInt(match[1].replace(/\./g, '') + (match.at(2) ?? '').padEnd(2, '0'))
    : undefined;
}

function byHand(rows: Row[], centsOf: (text: string) => bigint | undefined): Work {
  const run = (): number => {
    let [negative, positive] = [0n, 0n];
    const rejects = [];
    for (const row of rows) {
      const cents = centsOf(row.amount);
      if (cents === undefined) rejects.push(row);
      else if (cents < 0n) negative += cents;
      else positive += cents;
    }
    return digestOf(negative, positive, rejects.length);
  };
  return { items: ROWS, run, digest: run };
}

/** A bad row is a null there, as it is in DuckDB's column. */
function decimalVector(): Arrow.Vector {
  const { Decimal, makeData, makeVector } = load('apache-arrow') as typeof Arrow;
  const words = new BigInt64Array(2 * ROWS);
  const nullBitmap = new Uint8Array(ROWS / 8);
  dirty().forEach((text, row) => {
    const cents = centsOfPlain(text);
    if (cents === undefined) return;
    words.set([cents, cents >> 64n], 2 * row);
    nullBitmap[row >> 3] |= 1 << (row & 7);
  });
  const [type, data] = [new Decimal(2, 18, 128), new Uint32Array(words.buffer)];
  return makeVector(makeData({ type, length: ROWS, data, nullBitmap }));
}

function germanRows(): Row[] {
  const inEuros = (text: string): string =>
    `${text.replace('.', ',').replace(/(?<!,\d*)\B(?=(\d{3})+\b)/g, '.')} €`;
  const faults = [
    () => 'N/A',
    (text: string) => text.replace('€', '$'),
    (text: string) => `O${text}`,
  ];
  return asRows(flattened(spoilt(0.01, faults, variedAmounts(ROWS).map(inEuros))));
}

const ours = (setup: (api: Api) => Work): Group => forEntries(setup, ['strict', 'pure']);

/** Against the shapes of `strings: true`, and against any other version that is given. */
function signsOnly(column: () => Iterable<unknown> & { length: number }): Group {
  return {
    '`strings: true`': () => codesWork(loadEntry('strict'), column(), { strings: true }),
    ...forEntries((api) => codesWork(api, column(), { strings: 'decimal' }), ['strict', 'pure']),
  };
}

export const sumGroups: Record<string, Group> = {
  'totals: Arrow Utf8': {
    "DuckDB's `try_cast` and `sum`": () => byDuckDb('text'),
    ...ours((api) => summing(api, textVector(dirty(), false), DECIMAL, false)),
  },
  'totals: Arrow Utf8, with the bad rows': {
    'DuckDB, also listing them': () => byDuckDb('text and a list'),
    ...ours((api) => summing(api, textVector(dirty(), false), DECIMAL, true)),
  },
  'totals: Arrow Decimal128': {
    "DuckDB's `sum`": () => byDuckDb('decimals'),
    ...ours((api) => summing(api, decimalVector(), DECIMAL, false)),
  },
  'totals: rows of text, with the bad rows': {
    'a regular expression and `BigInt`': () => byHand(asRows(dirty()), centsOfPlain),
    ...ours((api) => summing(api, asRows(dirty()), { ...DECIMAL, by: 'amount' }, true)),
  },
  'totals: rows of `-1.234,56 €`': {
    'the same, and `replace`': () => byHand(germanRows(), centsOfGerman),
    ...ours((api) => summing(api, germanRows(), { ...EUROS, by: 'amount' }, true)),
  },
  'signs of decimals: prices, Utf8': signsOnly(() => textVector(randomAmounts(ROWS), false)),
  'signs of decimals: prices, Array': signsOnly(() => randomAmounts(ROWS)),
  'signs of decimals: varied, Utf8': signsOnly(() => textVector(variedAmounts(ROWS), false)),
  'signs of decimals: varied, Array': signsOnly(() => variedAmounts(ROWS)),
};
