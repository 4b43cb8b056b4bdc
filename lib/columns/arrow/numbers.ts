// Integers, floats, decimals, durations and booleans.

import type { Column } from '../../core/engine';
import { Element } from '../../core/protocol';
import type { TypedArray } from '../../core/types';
import type { ViewKind } from '../typed-arrays';
import { TypeId, type Chunk } from './chunk';
import { checkBuffer, checkCount, DAMAGED, layoutOver, nullable } from './part';
import type { Context, Layout, Nulls } from './part';

export type Numbers = TypedArray & Record<number, number | bigint> & Pick<Int8Array, 'buffer'>;

type Storage = readonly [element: Element, Kind: ViewKind<TypedArray>, perRow: number];

/** A decimal has the sign of the integer that stores it. */
const STORAGE = new Map<string, Storage>([
  ['int8', [Element.Int8, Int8Array, 1]],
  ['int16', [Element.Int16, Int16Array, 1]],
  ['int32', [Element.Int32, Int32Array, 1]],
  ['int64', [Element.Int64, BigInt64Array, 1]],
  ['uint8', [Element.Uint8, Uint8Array, 1]],
  ['bool8', [Element.Uint8, Uint8Array, 1]],
  ['uint16', [Element.Uint16, Uint16Array, 1]],
  ['uint32', [Element.Uint32, Uint32Array, 1]],
  ['uint64', [Element.Uint64, BigUint64Array, 1]],
  ['float16', [Element.Float16, Uint16Array, 1]],
  ['float32', [Element.Float32, Float32Array, 1]],
  ['float64', [Element.Float64, Float64Array, 1]],
  ['decimal32', [Element.Int32, Int32Array, 1]],
  ['decimal64', [Element.Int64, BigInt64Array, 1]],
  ['decimal128', [Element.Decimal128, Uint32Array, 4]],
  ['decimal256', [Element.Decimal256, Uint32Array, 8]],
]);

/** The readers keep the words of a decimal in different arrays. */
const DECIMAL_WORDS = ['Uint32Array', 'Int32Array', 'BigUint64Array', 'BigInt64Array'];

export interface NumberBuffer {
  readonly values: Numbers;
  readonly perRow: number;
  readonly slice: (start: number, length: number, nulls?: Nulls) => Column;
}

/** Undefined for a width that Arrow does not define. */
export function checkNumbers(chunk: Chunk, context: Context): NumberBuffer | undefined {
  const { layout } = chunk.type;
  const storage = STORAGE.get(layout);
  if (!storage) return undefined;
  const [element, Kind, perRow] = storage;
  const alsoKinds =
    layout === 'bool8' ? ['Int8Array'] : chunk.type.id === TypeId.Decimal ? DECIMAL_WORDS : [];
  const values = checkBuffer('values', chunk.values, Kind, context, alsoKinds) as Int8Array;
  return {
    values,
    perRow,
    slice: (start, length, nulls) => ({
      element,
      values: start === 0 ? values : values.subarray(start * perRow),
      length,
      validity: nulls?.validity,
      firstBit: start + (nulls?.firstBit ?? 0),
    }),
  };
}

export function numberLayout(chunk: Chunk, context: Context): Layout | undefined {
  const numbers = checkNumbers(chunk, context);
  if (!numbers) return undefined;
  return layoutOver('values', numbers.values, numbers.perRow, 0, (length, nulls) => ({
    length,
    column: numbers.slice(0, length, nulls),
    write(start, out) {
      context.kernels.codes(numbers.slice(start, out.length, nulls), out, 0, 0);
    },
    explain: () => DAMAGED,
  }));
}

export function boolLayout(chunk: Chunk, context: Context): Layout {
  const bits = checkBuffer('values', chunk.values, Uint8Array, context);
  const firstBit = checkCount('offset', chunk.firstBit);
  const { kernels } = context;
  // Read as a bitmap of nulls over ones, the bits give 1 and -2. Add 2, and the sign is the code.
  const write = (start: number, out: Int8Array): void => {
    const ones = { element: Element.Code, values: out.fill(1), length: out.length };
    kernels.codes({ ...ones, validity: bits, firstBit: firstBit + start }, out, 0, 2);
    const zerosAndThrees = { ...ones, element: Element.Int8, validity: undefined, firstBit: 0 };
    kernels.codes(zerosAndThrees, out, 0, 0);
  };
  return layoutOver('values', bits, 1 / 8, firstBit / 8, (length, nulls) =>
    nullable({ length, write, explain: () => DAMAGED }, nulls, context),
  );
}
