// Compiled, never run. What must not compile is in typings.test.ts, with its message.

import { Readable } from 'node:stream';
import type { Decimal } from 'decimal.js';
import * as strict from 'exact-sign/strict';
import { createSign, isNegative, sign, signCounts, type SignOptions } from 'exact-sign/strict';
import { expectTypeOf } from 'vitest';

type Sign = -1 | 0 | 1;
declare const amount: Decimal;
declare const maybe: number | null;
declare const anything: unknown;
declare const values: (number | Decimal)[];
declare const unknowns: unknown[];
declare const options: SignOptions;
declare const strings: boolean;

expectTypeOf(sign(1)).toEqualTypeOf<Sign>();
expectTypeOf(sign(amount)).toEqualTypeOf<Sign>();
expectTypeOf(sign(anything)).toEqualTypeOf<Sign>();
expectTypeOf(sign(JSON.parse('1'))).toEqualTypeOf<Sign>();
expectTypeOf(sign({ isZero: () => true })).toEqualTypeOf<Sign>();
expectTypeOf(sign('5', { strings: true })).toEqualTypeOf<Sign>();
expectTypeOf(sign('5', { strings })).toEqualTypeOf<Sign>();
expectTypeOf(sign('5 DR', { strings: 'amount', labels: { DR: -1 } })).toEqualTypeOf<Sign>();
expectTypeOf(sign(1, { nan: 'propagate' })).toEqualTypeOf<number>();
expectTypeOf(sign(maybe, { ifExc: [null] })).toEqualTypeOf<Sign | null>();
expectTypeOf(sign(true, { codeshift: 2 })).toEqualTypeOf<0 | 1 | 2 | 3 | 4>();
expectTypeOf(sign(new Date(), { preprocess: (x) => [x.getTime()] })).toEqualTypeOf<Sign>();
expectTypeOf(sign(5, { preprocess: (x) => [x.toFixed()], strings: true })).toEqualTypeOf<Sign>();
expectTypeOf(sign(1, undefined)).toEqualTypeOf<Sign>();
expectTypeOf(sign(1, Math.random() ? { strings: true } : undefined)).toEqualTypeOf<Sign>();
expectTypeOf(sign(maybe, options)).toEqualTypeOf<unknown>();

expectTypeOf(values.map(sign)).toEqualTypeOf<Sign[]>();
expectTypeOf(unknowns.map(sign)).toEqualTypeOf<Sign[]>();
expectTypeOf(new Float64Array(1).map(sign)).toEqualTypeOf<Float64Array<ArrayBuffer>>();
expectTypeOf(Array.from(values, createSign())).toEqualTypeOf<Sign[]>();
expectTypeOf(['5'].map(createSign({ strings: true, ifExc: [null] }))).toEqualTypeOf<
  (Sign | null)[]
>();
expectTypeOf(
  createSign({ preprocess: (x: Date) => [x.getTime()] })(new Date()),
).toEqualTypeOf<Sign>();
Readable.from(values).map(sign).filter(isNegative);

export const ofNumeric = <T extends number | bigint>(x: T) => [
  sign(x),
  isNegative(x),
  createSign()(x),
];
export const ofDecimal = <T extends Decimal>(x: T) => [sign(x), isNegative(x)];
export const ofText = <T extends string>(x: T) => [
  sign(x, { strings: true }),
  isNegative(x, { strings: true }),
];

values.filter(isNegative);
isNegative(anything);
isNegative('-5', { strings: true, nan: 'propagate' });
isNegative(maybe, { invalid: 'code' });
signCounts([{ amount: '5' }], { by: 'amount', strings: true });

expectTypeOf(strict).not.toHaveProperty('fastsign');
