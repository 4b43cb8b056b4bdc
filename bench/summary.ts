// The few figures that the docs show. The rest are only printed.

import type { Results } from './case';
import { figure } from './figure';
import { groups } from './groups';

/** What the docs call the work, the start of its group's name, and whether the README has it. */
type Row = readonly [work: string, group: string, isHeadline?: true];

const ROWS: readonly Row[] = [
  ['Dirty Arrow column: counts and bad rows', 'dirty: counts and rejects, Arrow', true],
  ['Dirty Array: counts and bad rows', 'dirty: counts and rejects, Array against DuckDB', true],
  ['The same', 'dirty: counts and rejects, Array'],
  ['Dirty rows: `groupBySign`', 'dirty: `groupBySign`', true],
  ['Arrow text, a tenth `missing`', 'dirty: a tenth missing'],
  ['Clean column, a function in `invalid`', 'clean: with a function'],
  ["`strings: 'decimal'`", 'signs of decimals'],
  ['`sign`, random numbers', 'random numbers with no NaN'],
  ['`sign`, positive numbers', 'positive numbers', true],
  ['`sign`, bigints', 'bigints of 64 bits'],
  ['`sign`, big.js', 'big.js', true],
  ['`fastsign`, `gt`/`lt`/`eq`', '`fastsign` on a class with `gt`'],
  ['Array of numbers', '`signCodes`, numbers'],
  ['Array of numerals', '`signCodes`, `-12345.67`'],
  ['Array of prices', 'Array, prices in '],
  ['Array of Decimals', 'decimal.js values'],
  ['Array of Postgres intervals', 'Postgres intervals'],
  ['Array of a class with predicates', 'a class with the three predicates'],
  ['Array of `Money`, fields only', '`Money { amount, currency }`'],
  ['The same, comparisons throw', 'a `Money` whose comparisons throw'],
  ['The same, with `signSymbol`', 'that `Money` with'],
  ['`signSymbol` over a Decimal, text or a bigint', '`signSymbol` over '],
  ['Rows, `by` a field', '`signCounts`, `by` a field'],
  ['Stream of rows', '`signCountsAsync`, `by` a field'],
  ['8 float64', '`signArray`, 8 float64'],
  ['16,384 float64', '`signArray`, 16,384 float64', true],
  ['A million float64', '`signArray`, a million float64'],
  ['Arrow Decimal128', 'Decimal128, with nulls'],
  ['Arrow numerals', 'Utf8, `-12345.67`', true],
  ['Arrow prices', 'Utf8, prices in '],
  ['Async Utf8View, 10 million rows', 'async: ten million'],
  ['Async, 100,000 chunks', 'async: 100,000'],
];

const namesOf = (start: string): string[] =>
  start in groups ? [start] : Object.keys(groups).filter((name) => name.startsWith(start));

/** Of several groups, the slowest and the fastest. */
function cell(names: readonly string[], entry: string, results: Results): string {
  const speeds = names
    .filter((name) => entry in groups[name])
    .map((name) => {
      const time = (of: string): number => results[name]?.[of]?.nanoseconds ?? NaN;
      return time(Object.keys(groups[name])[0]) / time(entry);
    });
  if (speeds.length === 0) return '';
  return [...new Set([Math.min(...speeds), Math.max(...speeds)].map(figure))].join('–');
}

function table(rows: readonly Row[], entries: readonly string[], results: Results): string {
  const header = ['work', 'compared with', ...entries];
  const lines = rows.map(([work, start]) => {
    const names = namesOf(start);
    const [against] = Object.keys(groups[names[0]]);
    return [work, against, ...entries.map((entry) => cell(names, entry, results))];
  });
  const all = [header, header.map(() => '---'), ...lines].map((row) => `| ${row.join(' | ')} |`);
  return `<!-- prettier-ignore -->\n${all.join('\n')}`;
}

export const summary = (results: Results): string =>
  table(ROWS, ['strict', 'default', 'native', 'pure'], results);

export function headlines(results: Results): string {
  const rows = ROWS.filter(([, , isHeadline]) => isHeadline);
  const time = (entry: string): number => results['Utf8, `-12345.67`']?.[entry]?.nanoseconds ?? NaN;
  const gain = figure(time('pure') / time('strict'));
  return `${table(rows, ['strict'], results)}\n\nOn Arrow numerals, the C++ path is ${gain} times as fast as the package's own JavaScript.`;
}
