// Compiled, never run. typings.test.ts also compiles it against the other entries, and as CommonJS.

import { Readable } from 'node:stream';
import { type Table, vectorFromArray, type Int32, type RecordBatchReader } from 'apache-arrow';
import {
  Code,
  createSign,
  fastsign,
  isPositive,
  sign,
  signArray,
  signCodes,
  signCounts,
  signCountsAsync,
  signSymbol,
} from 'exact-sign';
import type {
  SignCode,
  SignCodesOptions,
  SignCounts,
  SignCountsOptions,
  SignOptions,
} from 'exact-sign';
import { expectTypeOf } from 'vitest';

type FiveWay = 0 | 1 | 2 | 3 | 4;
declare const values: number[];
declare const shift: number;
declare const anyOptions: SignOptions;

expectTypeOf(sign(1n)).toEqualTypeOf<number>();
expectTypeOf(sign(1, 2)).toEqualTypeOf<FiveWay>();
expectTypeOf(sign(1, 100)).toEqualTypeOf<number>();
expectTypeOf(sign(1, { codeshift: 0 })).toEqualTypeOf<-2 | -1 | 0 | 1 | 2>();
expectTypeOf(sign(1, { codeshift: shift })).toEqualTypeOf<number>();
expectTypeOf(sign(1, { nan: 'throw' })).toEqualTypeOf<-1 | 0 | 1>();
expectTypeOf(sign(1, { ifExc: [null] })).toEqualTypeOf<number | null>();
expectTypeOf(sign(1, { ifExc: [undefined] })).toEqualTypeOf<number | undefined>();
expectTypeOf(sign(1, 2, { ifExc: ['bad'] })).toEqualTypeOf<FiveWay | 'bad'>();
expectTypeOf(sign(1, anyOptions)).toEqualTypeOf<unknown>();
expectTypeOf(sign('5', { preprocess: (x) => [x.length] })).toEqualTypeOf<number>();
expectTypeOf(sign('5', { preprocess: (x) => (x ? [x, x.trim()] : undefined) })).toEqualTypeOf<
  number | string
>();
expectTypeOf(sign(new Date(), 2, { preprocess: (x) => [null, x] })).toEqualTypeOf<FiveWay | Date>();

expectTypeOf(createSign()).toEqualTypeOf<(x: unknown) => number>();
expectTypeOf(createSign({ codeshift: 2, ifExc: [null] })(1)).toEqualTypeOf<FiveWay | null>();
expectTypeOf(createSign({ preprocess: (x) => [x] })).toEqualTypeOf<(x: unknown) => number>();
expectTypeOf(createSign({ preprocess: (x: Date) => [x, x] })).toEqualTypeOf<
  (x: Date) => number | Date
>();

expectTypeOf(values.map(sign)).toEqualTypeOf<number[]>();
expectTypeOf(new Float64Array(1).map(sign)).toEqualTypeOf<Float64Array<ArrayBuffer>>();
expectTypeOf(Array.from(values, fastsign)).toEqualTypeOf<number[]>();
expectTypeOf(Array.from(values, createSign({ codeshift: 2 }))).toEqualTypeOf<FiveWay[]>();
// @ts-expect-error The index would be taken for a shift.
Array.from(values, sign);
// @ts-expect-error So it would here.
Float64Array.from(values, sign);

expectTypeOf(signArray(new Float32Array(1))).toEqualTypeOf<Float32Array<ArrayBuffer>>();
expectTypeOf(signArray(new Float16Array(1))).toEqualTypeOf<Float16Array<ArrayBuffer>>();
expectTypeOf(signArray(new BigInt64Array(1))).toEqualTypeOf<BigInt64Array<ArrayBuffer>>();
expectTypeOf(signArray(Buffer.alloc(1))).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
const shared = new Int32Array(new SharedArrayBuffer(4));
expectTypeOf(signArray(shared)).toEqualTypeOf<Int32Array<ArrayBuffer>>();
expectTypeOf(signArray(new Int32Array(1), { out: shared })).toEqualTypeOf<typeof shared>();
expectTypeOf(signCodes(new Set([1n, null]))).toEqualTypeOf<Int8Array>();
expectTypeOf(signCounts(vectorFromArray([1, null]))).toEqualTypeOf<SignCounts>();
expectTypeOf({ [signSymbol]: () => 1 }[signSymbol]()).toEqualTypeOf<number>();

expectTypeOf(values.filter(isPositive)).toEqualTypeOf<number[]>();
expectTypeOf(Array.from(values, isPositive)).toEqualTypeOf<boolean[]>();
expectTypeOf(
  isPositive('5 DR', { strings: 'amount', labels: { DR: -1 } }),
).toEqualTypeOf<boolean>();
Readable.from(values).filter(isPositive);
isPositive('5', { strings: true, invalid: 'throw' });
// @ts-expect-error -- no such policy
isPositive('5', { invalid: 'ignore' });
// @ts-expect-error It never throws, so it needs no fallback.
isPositive(1, { ifExc: [0] });
expectTypeOf(Code.nan).toEqualTypeOf<2>();
expectTypeOf<SignCode>().toEqualTypeOf<-2 | -1 | 0 | 1 | 2>();
expectTypeOf<keyof typeof Code>().toEqualTypeOf<keyof SignCounts>();

declare const rows: { id: number; amount: string | null }[];
declare const untyped: unknown[];
declare const name: string;
declare const cursor: AsyncIterable<(typeof rows)[number]>;
declare const batches: RecordBatchReader<{ amount: Int32 }>;
declare const countsOptions: SignCountsOptions;
declare const codesOptions: SignCodesOptions;
declare const table: Table<{ amount: Int32 }>;
const labels = { DR: -1 };
sign('5 DR', { strings: 'amount', labels });
Readable.from(values).map(sign);
signCounts(values, countsOptions);
signCodes(rows, codesOptions);
export const generic = <T extends Iterable<unknown> & object>(x: T) => signCodes(x, codesOptions);
signCodes(values as number[] | Set<bigint> | Float64Array, { strings: true });
signCodes(rows, { by: 'amount', strings: 'duration', invalid: 'throw' });
signCodes(rows, { by: (row) => row.id.toFixed() });
signCounts(rows, { by: name });
signCounts(untyped, { by: 'anything' });
signCounts(table, { by: 'amount' });
signCountsAsync(batches, { by: 'amount' });
signCountsAsync(Readable.from(rows), { by: 'amount', signal: AbortSignal.timeout(5) });
expectTypeOf(signCountsAsync(cursor, { by: 'id' })).toEqualTypeOf<Promise<SignCounts>>();
declare const pages: AsyncIterable<typeof rows>;
signCountsAsync(pages, { batches: true, by: 'amount', missing: ['', undefined] });
signCountsAsync(pages, { batches: true, by: (row) => row.id.toFixed() });
signCountsAsync(pages, { by: (page) => page[0].id });
signCountsAsync(Readable.from([rows]), { batches: true, by: 'amount' });
signCountsAsync(batches, { batches: true, by: 'amount' });
signCodes([rows, rows], { batches: true, by: (row) => row.id.toFixed() });
signCodes([Float64Array.of(1)], { batches: true, by: (x) => x.toFixed() });
signCounts(table.batches, { by: 'amount' });
signCounts([[1, '-5']], { by: 1 });
// @ts-expect-error One misspelt in batches
signCountsAsync(pages, { batches: true, by: 'amuont' });
// @ts-expect-error The option batches is forgotten.
signCountsAsync(pages, { by: 'amount' });
// @ts-expect-error A misspelt field
signCounts(rows, { by: 'amuont' });
// @ts-expect-error The same for codes
signCodes(rows, { by: 'amuont' });
// @ts-expect-error In a function
signCodes(rows, { by: (row) => row.amuont });
// @ts-expect-error In a stream
signCountsAsync(cursor, { by: 'amuont' });
// @ts-expect-error In a table
signCounts(table, { by: 'amuont' });
// @ts-expect-error In a stream of batches
signCountsAsync(batches, { by: 'amuont' });
// @ts-expect-error No such mode
sign('5', { strings: 'money' });

// @ts-expect-error No argument
sign();
// @ts-expect-error A misspelt option
sign(1, { if_exc: [0] });
// @ts-expect-error A misspelt option beside a right one
createSign({ strings: true, if_exc: [0] });
// @ts-expect-error The fallback goes in an array.
sign(1, { ifExc: 0 });
// @ts-expect-error So does the new value.
sign(1, { preprocess: () => 5 });
// @ts-expect-error Two shifts
sign(1, 2, { codeshift: 2 });
// @ts-expect-error An Array has no element type.
signArray(values);
// @ts-expect-error Another element type
signArray(new Float64Array(1), { out: new Float32Array(1) });
// @ts-expect-error A string is no column.
signCodes('123');
