// The few figures that the docs show. The rest are only printed.

import { analyzerGroups, ANALYZERS } from './analyzer/against-the-floor';
import type { Results } from './case';
import { figure } from './figure';
import { groups } from './groups';

/** What the docs call the work, the start of its group's name, and whether the README has it. */
type Row = readonly [work: string, group: string, isHeadline?: true];

const ROWS: readonly Row[] = [
  ['Totals of Arrow text', 'totals: Arrow Utf8', true],
  ['The same, with each bad row', 'totals: Arrow Utf8, with the bad rows', true],
  ['Totals of Arrow Decimal128', 'totals: Arrow Decimal128', true],
  ['Totals of rows of text, with each bad row', 'totals: rows of text', true],
  ['The same for `-1.234,56 €`', 'totals: rows of `'],
  [
    'Counts of an Array of text, with each bad row',
    'dirty: counts and rejects, Array against DuckDB',
  ],
  ['`groupBySign`', 'dirty: `groupBySign`'],
  ['Arrow text, a tenth `missing`', 'dirty: a tenth missing'],
  ['`sign`, random numbers', 'random numbers with no NaN'],
  ['`sign`, positive numbers', 'positive numbers'],
  ['`sign`, bigints', 'bigints of 64 bits'],
  ['`sign`, big.js', 'big.js'],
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
  ['Signs of 16,384 float64', '`signArray`, 16,384 float64', true],
  ['A million float64', '`signArray`, a million float64'],
  ['Arrow Decimal128', 'Decimal128, with nulls'],
  ['Arrow numerals', 'Utf8, `-12345.67`'],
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

function markdown(header: readonly string[], lines: readonly (readonly string[])[]): string {
  const all = [header, header.map(() => '---'), ...lines].map((row) => `| ${row.join(' | ')} |`);
  return `<!-- prettier-ignore -->\n${all.join('\n')}`;
}

function lineOf([work, start]: Row, cases: readonly string[], results: Results): string[] {
  const names = namesOf(start);
  const [against] = Object.keys(groups[names[0]]);
  return [work, against, ...cases.map((name) => cell(names, name, results))];
}

const ENTRIES = ['strict', 'default', 'native', 'pure'];

export function summary(results: Results): string {
  const lines = ROWS.map((row) => lineOf(row, ENTRIES, results));
  return markdown(['work', 'compared with', ...ENTRIES], lines);
}

export function analyzerSummary(results: Results): string {
  const cases = Object.keys(ANALYZERS);
  const lines = Object.keys(analyzerGroups).map((group) => [
    group.replace('analyzer: ', ''),
    ...cases.map((name) => cell([group], name, results)),
  ]);
  return markdown(['value', ...cases], lines);
}

export function headlines(results: Results): string {
  const rows = ROWS.filter(([, , isHeadline]) => isHeadline);
  const ofOneValue: Row = ['`sign` of a class with `gt`, `lt` and `eq`', 'analyzer: `gt`'];
  const lines = [
    ...rows.map((row) => lineOf(row, ['strict', 'pure'], results)),
    lineOf(ofOneValue, ['C++ `sign`', 'JavaScript `sign`'], results),
  ];
  return markdown(['work', 'compared with', 'with C++', 'JavaScript alone'], lines);
}
