// Lays the results out as Markdown tables.

import type { Results } from './case';
import {
  columnGroups,
  INTEGER_KINDS,
  INTEGER_LENGTHS,
  integerGroupName,
  SHORT_LENGTHS,
  SHORT_WORK,
  shortGroupName,
} from './column-cases';
import { scalarGroups } from './scalar-cases';
import { targetsOf, type Target } from './targets';

export function figure(value: number): string {
  if (Number.isNaN(value)) return 'not run';
  return value >= 100
    ? Math.round(value).toLocaleString('en')
    : value.toPrecision(value < 1 ? 2 : 3);
}

function table(heading: string, header: string[], rows: string[][]): string {
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  return `### ${heading}\n\n${lines.join('\n')}`;
}

function targetRow({ what, value, atMost = Infinity, atLeast = -Infinity }: Target): string[] {
  const goal = atMost < Infinity ? `at most ${atMost}` : `at least ${atLeast}`;
  return [
    what,
    figure(value),
    goal,
    value > atMost || value < atLeast ? '**missed**' : Number.isNaN(value) ? '' : 'met',
  ];
}

export function report(results: Results, machine: string): string {
  const time = (group: string, name: string): number => results[group]?.[name]?.nanoseconds ?? NaN;

  const caseTable = (heading: string, groups: typeof scalarGroups): string => {
    const rowsOf = ([group, cases]: [string, object]): string[][] =>
      Object.keys(cases).map((name, i, [first]) => [
        i === 0 ? group : '',
        name,
        figure(time(group, name)),
        figure(time(group, first) / time(group, name)),
      ]);
    const header = ['work', 'case', 'ns each', 'speed over the first'];
    return table(heading, header, Object.entries(groups).flatMap(rowsOf));
  };

  const integerRows = INTEGER_LENGTHS.map((length) => [
    length.toLocaleString('en'),
    ...Object.keys(INTEGER_KINDS).map((dtype) => {
      const group = integerGroupName(dtype, length);
      return figure(time(group, 'numpy') / time(group, 'default'));
    }),
  ]);

  const shortRows = Object.keys(SHORT_WORK).flatMap((name) =>
    ['default', 'native'].map((entry) => [
      `\`${name}\`, ${entry}`,
      ...SHORT_LENGTHS.map((length) => {
        const group = shortGroupName(name, length);
        return figure(time(group, entry) / time(group, 'pure'));
      }),
    ]),
  );

  return [
    machine,
    table(
      'Goals',
      ['default entry, unless named', 'measured', 'goal', ''],
      targetsOf(results).map(targetRow),
    ),
    caseTable('Single values', scalarGroups),
    caseTable('Columns', columnGroups),
    table(
      'Integer columns: speed of `signArray` over numpy',
      ['length', ...Object.keys(INTEGER_KINDS)],
      integerRows,
    ),
    table(
      'Short float64 columns: time over the pure entry',
      ['length', ...SHORT_LENGTHS.map(String)],
      shortRows,
    ),
  ].join('\n\n');
}
