// Compiled, never run, on the strict entry. All above the last heading compiled in 0.5.0 too.

import { Readable } from 'node:stream';
import type { Decimal128 as BsonDecimal } from 'bson';
import type { Int32, RecordBatchReader, Table, Utf8, Vector } from 'apache-arrow';
import type { Decimal } from 'decimal.js';
import type {
  SignCodesOptions,
  SignCountsAsyncOptions,
  SignCountsOptions,
} from 'exact-sign/strict';
import * as api from 'exact-sign/strict';
import {
  isZero,
  sign,
  signCodes,
  signCounts,
  signCountsAsync,
  signSymbol,
} from 'exact-sign/strict';
import { expectTypeOf } from 'vitest';

type Branded = string & { readonly brand: 'amount' };
declare class Digits extends Array<number> {
  [signSymbol](): number;
}
declare class Tally extends Map<string, number> {
  isZero(): boolean;
}
declare const one: {
  branded: Branded;
  cents: number & { readonly brand: 'cents' };
  digits: Digits;
  tally: Tally;
  words: Uint32Array;
  bson: BsonDecimal;
  either: number | number[];
  object: object;
  ledger: { entries: number[]; has: boolean; apply(): void; bind(): void };
};

sign(one.branded, { strings: true });
isZero(one.branded, { strings: 'amount' });
[one.cents, one.digits, one.tally, one.words, one.bson, one.object, one.ledger].map(sign);
sign(one.digits);
sign(one.tally);
sign(one.words);
sign(one.either);
sign(one.object);
sign(one.ledger);
sign([5], { ifExc: [null] });
isZero(new Map(), { invalid: 'code' });
export const ofObject = <T extends object>(x: T) => sign(x);
export const ofDigits = <T extends Digits>(x: T) => sign(x);
export const ofLedger = <T extends { entries: number[] }>(x: T) => sign(x);

interface Row {
  text: string;
  date: Date;
  optional?: bigint;
  nullable: Decimal | null;
  mixed: string | number;
  unknown: unknown;
  parsed: ReturnType<typeof JSON.parse>;
  nothing: null;
}
declare const rows: Row[];
declare const texts: string[];
declare const cursor: AsyncIterable<Row>;
declare const pages: AsyncIterable<Row[]>;
declare const name: string;
declare const flag: boolean;
declare const options: [SignCountsOptions, SignCodesOptions, SignCountsAsyncOptions];
declare const arrow: [Vector<Utf8>, Table<{ amount: Int32 }>, RecordBatchReader<{ amount: Int32 }>];

signCounts(texts, { strings: true });
signCounts(texts, { strings: flag });
signCounts(texts, { invalid: 'code' });
signCounts(texts, { invalid: flag ? 'code' : 'throw' });
signCounts(texts, flag ? { strings: true } : undefined);
signCounts(texts, options[0]);
signCodes(texts, options[1]);
signCounts(texts, options[2]);
signCounts(texts, { by: (text) => BigInt(text) });
signCounts(texts, { by: BigInt });
signCounts(texts, { by: 'length' as string });
signCounts([new Date()], { invalid: 'code' });
signCounts([new Date()], { by: (date) => date.getTime() });
signCounts([]);
signCounts([] as Record<string, bigint | string>[], { by: 'amount' });
signCounts([] as Record<string, unknown>[], { by: 'amount' });
signCounts([] as string[] | number[]);
signCounts([] as (string | bigint | null)[]);
signCounts([] as ({ amount: string } | { amount: bigint })[], { by: 'amount' });
signCounts([] as { amount: string }[] | { amount: bigint }[], { by: 'amount' });
signCounts(rows, { by: (row) => row.mixed });
signCounts([null]);
signCounts([5, ''], { missing: [''] });
signCounts(JSON.parse('[]'));
signCounts([JSON.parse('1')]);
signCounts([['rent', '5']], { by: 1, strings: true });
signCounts([[1, 2]], { by: 1 });
signCounts([] as number[] | Set<bigint> | Float64Array);
signCounts(rows, { by: 'text', strings: true });
signCounts(rows, { by: 'text', invalid: 'code' });
signCounts(rows, { by: 'date', invalid: 'code' });
signCounts(rows, { by: 'optional' });
signCounts(rows, { by: 'nullable' });
signCounts(rows, { by: 'mixed' });
signCounts(rows, { by: 'unknown' });
signCounts(rows, { by: 'parsed' });
signCounts(rows, { by: 'nothing' });
signCounts(rows, { by: flag ? 'text' : 'optional' });
signCounts(rows, { by: name });
signCounts([{ text: '5' }], { by: name });
signCounts(rows, { by: (row) => row.text, strings: true });
signCounts(rows, { by: (row) => row.unknown });
signCounts(rows, { by: (row) => row.parsed });
signCounts(rows, { by: () => null });
signCounts([{ text: '5' }], { by: (row) => BigInt(row.text) });
signCounts(arrow[0], { strings: true });
signCounts(arrow[1], { by: 'amount' });
signCounts(arrow[1], { by: (row) => row.amount });
signCountsAsync(arrow[2], { by: 'amount' });
signCountsAsync(arrow[2], { by: (row) => row.amount.toFixed(), strings: true });
signCountsAsync(cursor, { by: 'text', strings: true, signal: AbortSignal.abort() });
signCountsAsync(pages, { by: (row) => row.optional, batches: true });
signCountsAsync(Readable.from(texts));
signCountsAsync([Promise.resolve(5)]);
signCounts<Row[], 'nullable'>(rows, { by: 'nullable' });
export const ofAny = <T,>(values: T[]) => [signCounts(values), signCodes(values, { by: name })];
export const ofSource = <T extends Iterable<unknown> & object>(values: T) => signCounts(values);
export const ofCells = <T,>(values: { amount: T }[]) => [
  signCounts(values, { by: 'amount' }),
  signCounts(values, { by: (row) => row.amount }),
];
export const ofTexts = <T extends string>(values: T[]) => signCounts(values, { strings: true });

// New in 0.6.0

export const ofRows = <T extends { amount: bigint }>(values: T[], stream: AsyncIterable<T>) => [
  signCodes(values, { by: 'amount' }),
  signCounts(values, { by: (row) => row.amount }),
  signCountsAsync(stream, { by: 'amount', invalid: ({ row }) => row.amount }),
  api.groupBySign(values, { by: 'amount' }).negative satisfies T[],
];
export const parsing = <T extends { amount: string }>(values: T[]) =>
  signCounts(values, { by: (row) => BigInt(row.amount) });
export const byFunction = <T,>(values: T[], by: (row: T) => bigint) => signCounts(values, { by });
export const ofTextRows = <T extends { amount: string }>(values: T[]) =>
  signCounts(values, { by: 'amount', strings: 'decimal' });

signCounts(texts, { invalid: (bad) => expectTypeOf(bad).toEqualTypeOf<api.BadRow<string>>() });
signCountsAsync(pages, { batches: true, by: 'text', invalid: async ({ row }) => row.date });
expectTypeOf(api.groupBySign(rows, { by: 'optional' })).toEqualTypeOf<api.SignGroups<Row>>();
expectTypeOf(api.groupBySign([rows], { by: 'mixed', batches: true }).zero).toEqualTypeOf<Row[]>();
expectTypeOf(api.groupBySign(Float64Array.of(1), { nan: 'throw' }).nan).toEqualTypeOf<number[]>();

export function describe(error: unknown) {
  if (!api.isSignError(error)) return undefined;
  // @ts-expect-error Not every code has one.
  void error.reason;
  if (error.code === 'ERR_SIGN_NAN') expectTypeOf(error.index).toEqualTypeOf<number | undefined>();
  return error.code === 'ERR_SIGN_INVALID' ? error.reason.length : error.message;
}
