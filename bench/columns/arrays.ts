// One call for an Array of values, or for rows.

import type { SignCounts, SignCountsOptions } from '../../lib/entries';
import {
  codesWork,
  countsWork,
  digestOf,
  forEntries,
  loadEntry,
  type Group,
  type Work,
} from '../case';
import { connectToDuckDb } from '../duckdb';
import { asDollars, randomAmounts, randomFloats } from '../inputs';
import { driverDecimals, warmed } from '../values';

const LENGTH = 2 ** 17;

/** The user's own loop, and then `signCodes` when it is warm. */
function againstLoop<T>(
  name: string,
  values: () => T[],
  codeOf: (x: T) => number,
  options?: SignCountsOptions,
): Group {
  return {
    [name]: (): Work => {
      const input = values();
      const out = new Int8Array(input.length);
      const run = (): void => {
        for (let i = 0; i < input.length; i++) out[i] = codeOf(input[i]);
      };
      return { items: input.length, run, digest: () => digestOf(out) };
    },
    ...forEntries((api) => codesWork(warmed(api), values(), options)),
  };
}

interface Row {
  id: number;
  amount: number;
}

const rows = (): Row[] => randomAmounts(LENGTH).map((text, id) => ({ id, amount: Number(text) }));

function countRows(input: readonly Row[]): Omit<SignCounts, 'invalid'> {
  let [negative, zero, positive] = [0, 0, 0];
  for (const { amount } of input) {
    if (amount < 0) negative++;
    else if (amount > 0) positive++;
    else zero++;
  }
  return { negative, zero, positive, nan: 0 };
}

function countRowsWithoutBranches(input: readonly Row[]): Omit<SignCounts, 'invalid'> {
  let negative = 0;
  let positive = 0;
  // eslint-disable-next-line @typescript-eslint/prefer-for-of -- the index is faster
  for (let i = 0; i < input.length; i++) {
    const { amount } = input[i];
    negative += +(amount < 0);
    positive += +(amount > 0);
  }
  return { negative, zero: input.length - negative - positive, positive, nan: 0 };
}

function onRows(count: (input: Row[]) => Omit<SignCounts, 'invalid'>): Work {
  const input = rows();
  return countsWork(input.length, () => count(input));
}

// eslint-disable-next-line @typescript-eslint/require-await -- a source that never has to wait
async function* streamOf(input: readonly Row[]): AsyncGenerator<Row> {
  for (const row of input) yield row;
}

function onStream(count: (source: AsyncIterable<Row>) => Promise<unknown>): Work {
  const input = rows();
  return { items: input.length, run: () => count(streamOf(input)), isAsync: true };
}

async function onDuckDb(
  count: (batches: AsyncIterable<object[]>) => Promise<unknown>,
): Promise<Work> {
  const database = await connectToDuckDb();
  await database.run(
    'CREATE TABLE ledger AS SELECT (hash(range) % 20000)::INT - 10000.01 AS amount FROM range(1e6::INT)',
  );
  const run = async (): Promise<unknown> =>
    count((await database.stream('FROM ledger')).yieldRowObjects());
  return { items: 1e6, run, isAsync: true };
}

async function* flatten<T>(batches: AsyncIterable<T[]>): AsyncGenerator<T> {
  for await (const batch of batches) yield* batch;
}

const codeOfBigInt = (x: bigint): number => (x > 0n ? 1 : x < 0n ? -1 : 0);

export const arrayGroups: Record<string, Group> = {
  '`signCodes`, numbers': againstLoop(
    'a branchless loop',
    () => Array.from(randomFloats(LENGTH)),
    (x) => +(x > 0) - +(x < 0) + (+(x !== x) << 1),
  ),
  '`signCodes`, bigints': againstLoop(
    'two comparisons',
    () => driverDecimals(LENGTH).map(({ value }) => value),
    codeOfBigInt,
  ),
  '`signCodes`, DuckDB decimals': againstLoop(
    'the same on `x.value`',
    () => driverDecimals(LENGTH),
    ({ value }) => codeOfBigInt(value),
  ),
  '`signCodes`, `-12345.67`': againstLoop(
    '`Math.sign(Number(s))`',
    () => randomAmounts(LENGTH),
    (text) => Math.sign(Number(text)),
    { strings: true },
  ),
  '`signCodes`, `-$12,345.67`': againstLoop(
    'the same after `replace`',
    () => randomAmounts(LENGTH).map(asDollars),
    (text) => Math.sign(Number(text.replace(/[$,]/g, ''))),
    { strings: 'amount' },
  ),
  '`signCounts`, `by` a field': {
    'a loop with `if`': () => onRows(countRows),
    ...forEntries((api) => {
      const { signCounts } = warmed(api);
      return onRows((input) => signCounts(input, { by: 'amount' }));
    }),
    "`invalid: 'throw'`": () => {
      const { signCounts } = warmed(loadEntry('default'));
      return onRows((input) => signCounts(input, { by: 'amount', invalid: 'throw' }));
    },
    'a branchless loop': () => onRows(countRowsWithoutBranches),
  },
  '`signCountsAsync`, a million DuckDB rows in `batches`': {
    'the same with `yield*`': () =>
      onDuckDb((batches) =>
        loadEntry('default').signCountsAsync(flatten(batches), { by: 'amount' as string }),
      ),
    default: () =>
      onDuckDb((batches) =>
        loadEntry('default').signCountsAsync(batches, { by: 'amount' as string, batches: true }),
      ),
    'the driver alone': () =>
      onDuckDb(async (batches) => {
        let count = 0;
        for await (const { length } of batches) count += length;
        return count;
      }),
  },
  '`signCountsAsync`, `by` a field': {
    '`for await`': () =>
      onStream(async (source) => {
        const counts = [0, 0, 0];
        for await (const { amount } of source) counts[Math.sign(amount) + 1]++;
        return counts;
      }),
    ...forEntries(({ signCountsAsync }) =>
      onStream((source) => signCountsAsync(source, { by: 'amount' })),
    ),
  },
};
