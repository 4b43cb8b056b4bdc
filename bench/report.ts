// Lays the results out as Markdown tables.

import { ENTRIES, type Results } from './case';
import { figure } from './figure';
import { sections } from './groups';

function rowOf(group: string, names: string[], columns: string[], results: Results): string[] {
  const time = (name: string): number => results[group]?.[name]?.nanoseconds ?? NaN;
  const [against, ...rest] = names;
  const speed = (name: string): string => figure(time(against) / time(name));
  const others = rest.filter((name) => !columns.includes(name));
  return [
    group,
    against,
    figure(time(against)),
    ...columns.map((entry) => (rest.includes(entry) ? speed(entry) : '')),
    others.map((name) => `${name} ${speed(name)}`).join('; '),
  ];
}

export function report(results: Results, machine: string): string {
  const tables = Object.entries(sections).map(([heading, groups]) => {
    const isUsed = (name: string): boolean => Object.values(groups).some((cases) => name in cases);
    const columns = [ENTRIES[0], 'avx2', ...ENTRIES.slice(1)].filter(isUsed);
    const header = ['work', 'against', 'its ns', ...columns, 'others'];
    const rows = Object.entries(groups).map(([group, cases]) =>
      rowOf(group, Object.keys(cases), columns, results),
    );
    const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
    // Padded, these tables would be mostly spaces.
    return `### ${heading}\n\n<!-- prettier-ignore -->\n${lines.join('\n')}`;
  });
  return [machine, ...tables].join('\n\n');
}
