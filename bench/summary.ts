// The few figures that the docs show. The rest are only printed.

import { analyzerGroups, ANALYZERS } from './analyzer/against-the-floor';
import type { Results } from './case';
import { figure } from './figure';
import { groups } from './groups';

/** What the docs call the work, the name of its group, and whether the README has it. */
type Row = readonly [work: string, group: string, isHeadline?: true];

const ROWS: readonly Row[] = [
  ['Signs of 16,384 float64', '`signArray`, 16,384 float64', true],
  ['Signs of a million float64', '`signArray`, a million float64'],
  ['Signs of 8 float64', '`signArray`, 8 float64'],
  ['Totals of Arrow text', 'totals: Arrow Utf8', true],
  ['The same, with each bad row', 'totals: Arrow Utf8, with the bad rows', true],
  ['Totals of Arrow Decimal128', 'totals: Arrow Decimal128', true],
  ['Totals of a Float64Array', 'totals: a Float64Array', true],
  ['Totals of rows of text, with each bad row', 'totals: rows of text, with the bad rows', true],
  ['Totals of rows of numbers', 'totals: rows of numbers', true],
  ['Totals of bigints in wei', 'totals: bigints in wei'],
  ['Totals of decimal.js values', 'totals: decimal.js'],
  ['Totals of 8 texts', 'totals: many calls on 8 texts'],
  ['Counts of a stream of rows', '`signCountsAsync`, `by` a field'],
  ['`sign`, random numbers', 'random numbers with no NaN'],
  ['`sign`, positive numbers', 'positive numbers'],
  ['`sign`, big.js', 'big.js'],
  ['Array of a `Money` with only fields', '`Money { amount, currency }`'],
  ['The same, comparisons throw', 'a `Money` whose comparisons throw on another currency'],
  ['The same, with `signSymbol`', 'that `Money` with a `signSymbol` method'],
];

const baselineOf = (group: string): string => Object.keys(groups[group])[0];

function cell(group: string, entry: string, results: Results): string {
  const time = (of: string): number => results[group]?.[of]?.nanoseconds ?? NaN;
  return entry in groups[group] ? figure(time(baselineOf(group)) / time(entry)) : '';
}

function markdown(header: readonly string[], lines: readonly (readonly string[])[]): string {
  const all = [header, header.map(() => '---'), ...lines].map((row) => `| ${row.join(' | ')} |`);
  return `<!-- prettier-ignore -->\n${all.join('\n')}`;
}

function lineOf([work, group]: Row, cases: readonly string[], results: Results): string[] {
  return [work, baselineOf(group), ...cases.map((name) => cell(group, name, results))];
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
    ...cases.map((name) => cell(group, name, results)),
  ]);
  return markdown(['value', ...cases], lines);
}

export function headlines(results: Results): string {
  const rows = ROWS.filter(([, , isHeadline]) => isHeadline);
  const ofOneValue: Row = [
    '`sign` of a class with `gt`, `lt` and `eq`',
    'analyzer: `gt`, `lt` and `eq`',
  ];
  const lines = [
    ...rows.map((row) => lineOf(row, ['strict', 'pure'], results)),
    lineOf(ofOneValue, ['C++ `sign`', 'JavaScript `sign`'], results),
  ];
  return markdown(['work', 'compared with', 'with C++', 'JavaScript alone'], lines);
}
