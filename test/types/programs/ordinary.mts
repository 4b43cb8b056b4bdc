// Compiled, never run, on the default and the strict entry: calls as programs make them.

import type { Int32, RecordBatch, RecordBatchReader, Table, Utf8, Vector } from 'apache-arrow';
import type { Table as FlechetteTable } from '@uwdata/flechette';
import {
  groupBySign,
  isSignError,
  signCodes,
  signCounts,
  signCountsAsync,
  sumBySign,
  sumBySignAsync,
} from 'exact-sign/strict';
import type {
  BadRow,
  SignCodesOptions,
  SignCounts,
  SignCountsAsyncOptions,
  SignCountsOptions,
  SignGroups,
  SignSums,
} from 'exact-sign/strict';
import { expectTypeOf } from 'vitest';

interface Row {
  payee: string;
  amount: string;
}
type Columns = Record<'payee', Utf8> & Record<'cents', Int32>;
declare const flag: boolean;
declare const texts: string[];
declare const numbers: number[];
declare const rows: Row[];
declare const stream: AsyncIterable<Row>;
declare const parsed: ReturnType<typeof JSON.parse>;
declare const table: Table<Columns>;
declare const batches: RecordBatch<Columns>[];
declare const reader: RecordBatchReader<Columns>;
declare const vector: Vector<Utf8>;
declare const flechette: FlechetteTable<{ payee: string; cents: number }>;

// Options and sources of type any

signCounts(texts, parsed);
signCodes(rows, parsed);
signCountsAsync(stream, parsed);
groupBySign(texts, parsed);
signCounts(parsed, parsed);
signCounts(parsed, { by: 'amount', strings: true });
signCounts(rows, { ...parsed, by: 'amount' });
signCounts(rows, { by: parsed, strings: parsed, invalid: parsed, batches: parsed });
expectTypeOf(groupBySign(rows, { by: parsed }).negative).toEqualTypeOf<Row[]>();

// Functions that are passed around

export const count: (v: Iterable<unknown>, o?: SignCountsOptions) => SignCounts = signCounts;
export const codes: (v: number[], o?: SignCodesOptions) => Int8Array = signCodes;
export const later: (v: AsyncIterable<unknown>, o?: SignCountsAsyncOptions) => Promise<SignCounts> =
  signCountsAsync;
export const group: (v: Row[], o?: SignCountsOptions<Row>) => SignGroups<Row> = groupBySign;
(flag ? signCounts : signCodes)(numbers);
(flag ? signCounts : signCodes)(rows, { by: 'amount', strings: true });
for (const read of [signCounts, signCodes]) read(numbers);
Promise.resolve(numbers).then(signCounts);
signCounts.call(undefined, numbers);
export const forward = (...args: Parameters<typeof signCounts>) => signCounts(...args);
expectTypeOf<ReturnType<typeof signCounts>>().toEqualTypeOf<SignCounts>();

// Generic wrappers

export const withOptions = <T,>(values: T[], options: SignCountsOptions<T>) =>
  signCounts(values as Iterable<T>, { by: options.by as (row: T) => unknown });
export const withAnyOptions = <T,>(values: Iterable<T>, options?: SignCountsOptions) =>
  signCounts(values, options);
export const byKey = <T extends object>(values: T[], by: keyof T & string) =>
  signCounts(values, { by });
export const byOneKey = <T, K extends keyof T & string>(values: T[], by: K) =>
  signCounts(values, { by });
export const ofSource = <S extends Iterable<Row> & object>(values: S) => [
  signCounts(values, { by: 'amount', strings: true }),
  signCounts(values, { by: (row) => row.amount, strings: true }),
];
export const debits = <T extends Row>(values: readonly T[]): T[] =>
  groupBySign(values, { by: 'amount', strings: true }).negative;
export const reporting = <T extends Row>(
  values: AsyncIterable<T>,
  invalid: (bad: BadRow<T>) => void,
) => signCountsAsync(values, { by: 'amount', strings: true, invalid });

// Rows keep their type

expectTypeOf(groupBySign<Row>(rows, { by: 'amount', strings: true }).zero).toEqualTypeOf<Row[]>();
signCountsAsync<Row>(stream, { by: (row) => row.amount, strings: true });
signCounts<string>(texts, { strings: true });
expectTypeOf(groupBySign([] as number[] | bigint[]).zero).toEqualTypeOf<(number | bigint)[]>();
expectTypeOf(groupBySign([1, 2n, null]).zero).toEqualTypeOf<(number | bigint | null)[]>();
expectTypeOf(groupBySign(vector, { strings: true }).zero).toEqualTypeOf<(string | null)[]>();
signCounts(table, { by: 'cents', invalid: ({ row }) => row.payee satisfies string });
signCounts(batches, { by: 'cents', invalid: ({ row }) => row.payee satisfies string });
signCounts(flechette, { by: 'cents', invalid: ({ row }) => row.payee satisfies string });
signCountsAsync(reader, { by: 'cents', invalid: ({ row }) => row.payee satisfies string });
signCounts([rows], { by: 'amount', batches: true, strings: true, invalid: ({ row }) => row.payee });

export function annotate(error: unknown) {
  if (isSignError(error) && error.code === 'ERR_SIGN_INVALID') error.value = 'hidden';
}

// Sums

expectTypeOf(
  sumBySign(rows, { by: 'amount', strings: 'decimal', scale: 2 }),
).toEqualTypeOf<SignSums>();
expectTypeOf(sumBySignAsync(stream, parsed)).toEqualTypeOf<Promise<SignSums>>();
sumBySign(table, { by: 'cents', scale: 0, invalid: ({ row }) => row.payee satisfies string });
sumBySign(texts, {
  strings: 'amount',
  scale: 2,
  decimalMark: ',',
  currency: ['€', 'EUR'] as const,
});
export const total = <T extends Row>(values: T[]) =>
  sumBySign(values, { by: 'amount', scale: 2 }).net;
// @ts-expect-error It needs a scale.
sumBySign(texts, { strings: 'decimal' });
// @ts-expect-error And so options.
sumBySignAsync(stream);
// @ts-expect-error A field is checked.
sumBySign(rows, { by: 'amuont', scale: 2 });
