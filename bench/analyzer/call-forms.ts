// Calls that differ from the usual ones in how they are made, and not in their data.

import type * as Arrow from 'apache-arrow';
import {
  codesWork,
  countsWork,
  forEntries,
  load,
  loadEntry,
  withVariable,
  type Group,
  type Work,
} from '../case';
import { flattened, randomAmounts, randomFloats } from '../inputs';
import { callEach } from './values';
import { warmed } from '../values';

const TEXTS = 2 ** 16;
const LABELS = { DR: -1, CR: 1 };

const statement = (): string[] =>
  flattened(
    randomAmounts(TEXTS).map((text) =>
      text.startsWith('-') ? `${text.slice(1)} DR` : `${text} CR`,
    ),
  );

function onAvx2(Kind: typeof Float64Array | typeof BigInt64Array): Work | undefined {
  const api = withVariable('EXACT_SIGN_ISA', 'avx2');
  if (!api) return undefined;
  const { run, items } = codesWork(api, new Kind(randomFloats(16_384).buffer as ArrayBuffer));
  return { run, items };
}

const ROWS = 2 ** 20;

function inBatchesOf(
  rows: number,
  pick: (table: Arrow.Table) => Iterable<unknown> & object,
): Work | undefined {
  const { Table, tableFromArrays, tableFromIPC, tableToIPC } = load('apache-arrow') as typeof Arrow;
  const whole = tableFromArrays({ x: randomFloats(ROWS) });
  const batches = Array.from(
    { length: ROWS / rows },
    (_, i) => whole.slice(i * rows, (i + 1) * rows).batches[0],
  );
  const values = pick(tableFromIPC(tableToIPC(new Table(batches))));
  const api = withVariable('EXACT_SIGN_THREADS', '1');
  return api && countsWork(ROWS, () => api.signCounts(values, { by: 'x' as string }));
}

type Row = Record<string, number>;

function overFields(countNegative: (rows: Row[], name: string) => number): Work {
  const names = Array.from({ length: 100 }, (_, i) => `field${i}`);
  const amounts = randomAmounts(600 * names.length).map(Number);
  const made = Array.from({ length: 600 }, (_, row) =>
    Object.fromEntries(names.map((name, i) => [name, amounts[row * names.length + i]])),
  );
  const rows = JSON.parse(JSON.stringify(made)) as Row[];
  const run = (): number => names.reduce((sum, name) => sum + countNegative(rows, name), 0);
  return { items: amounts.length, run, digest: run };
}

export const callGroups: Record<string, Group> = {
  '`sign(text, { strings: true })`': {
    '`Math.sign(Number(s))`': () =>
      callEach(randomAmounts(TEXTS), (text) => Math.sign(Number(text))),
    ...forEntries((api) => {
      const { sign } = warmed(api);
      return callEach(randomAmounts(TEXTS), (text) => sign(text, { strings: true }));
    }),
  },
  '`sign` with `labels` on each call': {
    '`createSign`': () =>
      callEach(
        statement(),
        warmed(loadEntry('default')).createSign({ strings: 'amount', labels: LABELS }),
      ),
    ...forEntries((api) => {
      const { sign } = warmed(api);
      return callEach(statement(), (text) => sign(text, { strings: 'amount', labels: LABELS }));
    }),
  },
  '`by` over 100 names in turn, 600 rows each': {
    'a loop with `if`': () =>
      overFields((rows, name) => {
        const counts = { negative: 0, zero: 0, positive: 0 };
        for (const row of rows) {
          const x = row[name];
          if (x < 0) counts.negative++;
          else if (x > 0) counts.positive++;
          else counts.zero++;
        }
        return counts.negative;
      }),
    ...forEntries((api) => {
      const { signCounts } = warmed(api);
      return overFields((rows, by) => signCounts(rows, { by }).negative);
    }),
  },
  '`signCounts`, Arrow float64 in batches of 1,024': {
    'one batch, on one thread': () => inBatchesOf(ROWS, (table) => table),
    default: () => inBatchesOf(1024, (table) => table),
    'as an Array of RecordBatches': () => inBatchesOf(1024, (table) => table.batches),
  },
  '`signCodes`, 16,384 float64 on AVX2': {
    'the same bytes as int64': () => onAvx2(BigInt64Array),
    default: () => onAvx2(Float64Array),
  },
};
