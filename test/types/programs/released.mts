// Compiled, never run. Each block is a program that some release has taken, apart from those that
// expect an error.
/* eslint-disable @typescript-eslint/no-unused-vars, @typescript-eslint/no-unused-expressions, @typescript-eslint/no-explicit-any -- only the compiler reads them */

import * as S from 'exact-sign/strict';
import { Readable } from 'stream';
import * as A from 'apache-arrow';
import * as F from '@uwdata/flechette';
import { Decimal } from 'decimal.js';
interface Row {
  id: number;
  amount: number;
  text: string;
  opt?: number | null;
}
type Tup = [string, number];
declare const rows: Row[],
  ro: readonly Row[],
  tups: Tup[],
  nums: number[],
  anyv: any,
  unk: unknown[],
  set: Set<Row>,
  map: Map<string, number>,
  gen: Generator<Row>,
  ag: AsyncIterable<Row>,
  pages: Row[][],
  ap: AsyncIterable<Row[]>,
  st: Readable,
  tab: A.Table<{ a: A.Int32 }>,
  tabAny: A.Table,
  vec: A.Vector<A.Float64>,
  ft: F.Table,
  recs: Record<string, string>[],
  decs: Decimal[],
  uni: ({ k: 'a'; a: number } | { k: 'b'; b: number })[],
  either: Row[] | Set<Row>,
  proms: Promise<Row>[],
  flag: boolean,
  e: unknown,
  name_: string;
class Cart {
  total = 0;
  *[Symbol.iterator]() {
    yield 'item';
  }
}
declare const carts: Cart[];
declare const maps: Map<string, number>[];


{ const n: number = S.sign(-1n); }
{ const c: 0 | 1 | 2 | 3 | 4 = S.sign(1, { codeshift: 2 }); }
{ nums.map(S.sign); }
{ nums.filter(S.isNegative); }
{ S.sign({ c: 1 }, { preprocess: (p) => [p.c] }); }
{ const o: S.SignOptions = { strings: 'amount', labels: { DR: -1 } }; S.sign(1, o); }
{ S.sign(new Decimal(1)); }
{ if (S.isSignError(e) && e.code === 'ERR_SIGN_INVALID') { const s: string = e.reason; e.index; } }
{ const b: S.Backend = S.backend; const c: S.SignCode = S.Code.nan; }
{ S.signCounts(rows, { by: 'amount' }); }
{ S.signCounts(set, { by: (r) => r.amount }); }
{ S.signCounts(gen, { by: 'amount', invalid: (b) => { b.row.id; }, }); }
{ S.signCounts(map.values()); }
{ S.signCounts(map, { by: ([, v]) => v }); }
{ S.signCounts(anyv, { by: (r: Row) => r.amount }); }
{ S.signCounts(anyv, { by: (r) => r }); }
{ S.groupBySign(anyv, { by: (r: Row) => r.amount }).negative[0].id; }
{ S.signCounts(unk); }
{ S.signCounts([1, null, 2n]); }
{ S.signCounts(recs, { by: 'x', strings: true }); }
{ S.signCounts(rows, { by: name_ }); }
{ S.signCounts(uni, { by: 'a' }); }
{ S.signCounts(either, { by: (r) => r.amount }); }
{ S.signCounts(pages, { batches: true, by: (r) => r.amount }); }
{ S.signCounts(anyv, { batches: flag }); }
{ S.signCounts(nums, { batches: flag }); }
{ S.signCounts(tab, { by: 'a' }); }
{ S.signCounts(tab, { by: (r) => r.a }); }
{ S.signCounts(tab.batches, { by: 'a' }); }
{ S.signCounts(vec); }
{ S.signCountsAsync(ag, { by: (r) => r.amount, signal: AbortSignal.timeout(1) }); }
{ S.signCountsAsync(ap, { batches: true, by: (r) => r.amount }); }
{ S.signCountsAsync(st, { by: (r: Row) => r.amount }); }
{ S.signCountsAsync(proms); }
{ const g: Decimal[] = S.groupBySign(decs).zero; }
{ const g: number[] = S.groupBySign(Float64Array.of(1)).zero; }
{ const g: Row[] = S.groupBySign(pages, { batches: true, by: 'amount' }).zero; }
{ const g: Row[] = S.groupBySign<Row>(rows, { by: 'amount' }).zero; }
{ S.signCountsAsync<Row>(st, { by: (r) => r.amount }); }
{ S.signCountsAsync<string[]>(st, { by: (r) => r[2], strings: 'decimal' }); }
{ S.signCounts(carts, { by: 'total' }); }
{ S.signCounts<number>(nums); }
{ S.groupBySign<any>(anyv).zero[0].x; }
{ S.signCounts<unknown>(unk); }
{ S.signCounts<Row[][], 'amount', true>(pages, { by: 'amount', batches: true }); }
{ S.signCounts<Row, never>(rows, { by: 'amount' }); }
{ function f<T>(x: Iterable<T>, by: (t: T) => number): T[] { return S.groupBySign(x, { by }).negative; } }
{ function f<T extends { amount: number }>(x: T[]): T[] { return S.groupBySign(x, { by: 'amount' }).negative; } }
{ function f<T>(x: T[], k: keyof T & string) { return S.signCounts(x, { by: k }); } }
{ function f<T, K extends keyof T & string>(x: T[], k: K) { return S.groupBySign(x, { by: k }); } }
{ function f<T>(x: T[], by: (t: T) => number): T[] { return S.groupBySign<T>(x, { by }).negative; } }
{ function f<T>(x: T[], o: S.SignCountsOptions<T, keyof T & string, false>) { return S.signCounts(x, o); } }
{ function f<T>(x: T[], o: S.SignCountsOptions<T>) { return S.signCounts(x, o); } }
{ function f<T extends number[]>(x: T) { return S.signCounts(x); } }
{ function f<T extends Row[]>(x: T) { return S.signCounts(x, { by: (r) => r.amount }); } }
{ function f<T>(x: T[]): S.SignGroups<T> { return S.groupBySign(x); } }
{ const o: S.SignCountsOptions = {}; S.signCounts(rows, o); }
{ const o: S.SignCodesOptions = { codeshift: 2 }; S.signCodes(nums, o); }
{ const o = { by: 'amount' }; S.signCounts(rows, o); }
{ const f: (x: number[]) => S.SignCounts = S.signCounts; }
{ const r: S.SignCounts[] = [nums, nums].map((x) => S.signCounts(x)); }
{ Promise.resolve(rows) .then(S.groupBySign) .then((g) => g.negative[0].id); }
{ type R = ReturnType<typeof S.signCounts>; const r: R = S.signCounts(nums); r.nan; }
{ type V = Parameters<typeof S.signCounts>[0]; const v: V = nums; S.signCounts(v); }
{ const w = (...a: Parameters<typeof S.signCodes>) => S.signCodes(...a); w(nums); }
{ const bad: S.BadRow<Row>[] = []; S.signCounts(rows, { by: 'opt', invalid: (b) => bad.push(b) }); }
{ const bad: S.BadRow[] = []; const g: Row[] = S.groupBySign(rows, { by: 'opt', invalid: (b: S.BadRow) => bad.push(b) }).zero; }
{ const amt = (r: any) => r.amount; const n: number = S.groupBySign(rows, { by: amt }).zero[0].id; }
{ S.signCounts([{ a: 1 }, { a: 2 }] as const, { by: 'a' }); }
{ S.signCounts(rows, flag ? { by: 'amount' } : undefined); }
{ S.signCounts(flag ? nums : Float64Array.of(1)); }

S.signCounts<Row[]>(rows, { by: (r) => r.amount });
S.signCounts<Row[]>(anyv, { by: (r) => r.amount });
S.groupBySign<Row[]>(rows).zero.push(rows[0]);
S.sumBySign(anyv, { by: (r: Row) => r.amount, scale: 2 });
S.signCounts(anyv, { by: 'amount' });
S.signCounts(anyv, { by: (r) => r?.toString(), invalid: (b) => b.row });
S.signCounts(anyv, { batches: true, by: (r: Row) => r.amount });
S.signCounts(anyv, { invalid: (b: S.BadRow<Row>) => b.row.id });
S.groupBySign<any>(anyv).zero[0].x.y;
export function a<T extends Row>(x: T[]): T[] { return S.groupBySign<T>(x, { by: 'amount' }).zero; }
export function b<T>(x: T[], by: (t: T) => number): T[] { return S.groupBySign<T>(x, { by: (r) => by(r) }).zero; }
export function c<T>(x: AsyncIterable<T>, by: (t: T) => number) { return S.signCountsAsync<T>(x, { by }); }
export function d<T>(x: T[], by: (t: T) => number) { return S.sumBySign<T>(x, { by, scale: 2 }); }
export function e2<T extends Row[]>(x: T) { return S.signCounts<T>(x, { by: (r) => r.amount }); }
export function g<T>(x: T[], o: S.SignCountsOptions<T, keyof T & string, false>) { return S.groupBySign<T>(x, o).zero; }
declare function wrap<A extends unknown[], R>(f: (...a: A) => R): (...a: A) => R;
wrap(S.signCounts)(rows, { by: (r) => r.amount });

// A type argument that is iterable names the source. To name such a row too would take a second
// signature, and `.then(groupBySign)` and `wrap(signCounts)` above need there to be only one.
// @ts-expect-error It is taken for the source.
{ const g: Tup[] = S.groupBySign<Tup>(tups, { by: 1 }).zero; }
// @ts-expect-error It is taken for the source.
{ S.signCounts<Tup>(tups, { by: (r) => r[1] * 2 }); }
// @ts-expect-error It is taken for the source.
{ S.signCountsAsync<string[]>(st, { by: (r) => r.at(-1), strings: 'decimal', invalid: (b) => console.log(b.row.join(',')) }); }
// @ts-expect-error It is taken for the source.
{ const g: string[][] = S.groupBySign<string[]>(anyv, { by: 2, strings: true }).negative; }
// @ts-expect-error It is taken for the source.
{ S.signCounts<Map<string, number>>(maps, { by: (m) => m.get('a') }); }
// The same, as the changelog says to write them.
{ const g: Tup[] = S.groupBySign(tups, { by: 1 }).zero; }
{ S.signCounts(tups, { by: (r: Tup) => r[1] * 2 }); }
{ S.signCountsAsync(st, { by: (r: string[]) => r.at(-1), strings: 'decimal', invalid: (b) => console.log(b.row.join(',')) }); }
{ const g: string[][] = S.groupBySign(anyv, { by: 2, strings: true }).negative; }
{ S.signCounts(maps, { by: (m: Map<string, number>) => m.get('a') }); }
