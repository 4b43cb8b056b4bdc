// Integers, floats, decimals, durations and booleans.

import type { Column, Kernels, Nulls } from '../../core/engine';
import { Element } from '../../core/protocol';
import { isTypedArray } from '../../core/subject';
import { MISSING } from '../../core/verdict';
import type { TypedArray } from '../../types/common';
import { measure, viewAs } from '../typed-arrays';
import { TypeId, type Chunk, type Storage } from './chunk';
import {
  checkBuffer,
  checkCount,
  DAMAGED,
  layoutOver,
  nullable,
  reopened,
  tooShort,
} from './segment';
import type { ArrowContext, Layout, Segment } from './segment';

type Numbers = TypedArray & Record<number, number | bigint> & Pick<Int8Array, 'buffer'>;

const VALUES = 'the values of an Arrow chunk';
const asDamaged: Segment['readRow'] = () => DAMAGED;

/** The libraries keep the words of a decimal in different arrays. */
const DECIMAL_WORDS = ['Uint32Array', 'Int32Array', 'BigUint64Array', 'BigInt64Array'];

/** Tables have thousands of small chunks, so this makes no view until one is needed. */
export class NumberBuffer implements Layout {
  readonly rows: number;
  readonly element: Element;
  readonly #array: TypedArray;
  readonly #storage: Storage;
  readonly #kernels: Kernels;
  #view: Int8Array | undefined;

  /** `array` has the kind that `storage` names. */
  constructor(array: TypedArray, storage: Storage, kernels: Kernels) {
    this.rows = Math.floor(measure(VALUES, array) / storage.perRow);
    this.element = storage.element;
    this.#array = array;
    this.#storage = storage;
    this.#kernels = kernels;
  }

  get values(): Numbers & Pick<Int8Array, 'subarray'> {
    return (this.#view ??= viewAs(this.#storage.Kind, this.#array) as Int8Array);
  }

  slice(start: number, length: number, nulls?: Nulls): Column {
    const { element, perRow } = this.#storage;
    const values = start === 0 ? this.#array : this.values.subarray(start * perRow);
    return {
      element,
      values,
      length,
      validity: nulls?.validity,
      firstBit: start + (nulls?.firstBit ?? 0),
    };
  }

  shortage(rows: number): Error {
    return tooShort('values', rows * this.#storage.perRow, this.values.length);
  }

  open(length: number, nulls: Nulls): Segment {
    const write: Segment['write'] = (start, out) => {
      this.#kernels.codes(this.slice(start, out.length, nulls), out, 0, 0);
    };
    return { length, column: this.slice(0, length, nulls), write, readRow: asDamaged };
  }
}

/** Undefined for a width that Arrow does not define. */
export function numberLayout(
  { type, values }: Chunk,
  context: ArrowContext,
): NumberBuffer | undefined {
  const { storage } = type;
  if (!storage) return undefined;
  if (isTypedArray(values, storage.kindName)) {
    context.buffers.push(values);
    return new NumberBuffer(values, storage, context.kernels);
  }
  const alsoKinds =
    type.format === 'bool8' ? ['Int8Array'] : type.id === TypeId.Decimal ? DECIMAL_WORDS : [];
  return new NumberBuffer(
    checkBuffer('values', values, storage.Kind, context, alsoKinds),
    storage,
    context.kernels,
  );
}

export function boolLayout(chunk: Chunk, context: ArrowContext): Layout {
  const bits = checkBuffer('values', chunk.values, Uint8Array, context);
  const firstBit = checkCount('offset', chunk.firstBit);
  const { kernels } = context;
  // The kernel takes the bits for a null bitmap over ones, which gives 3 and 0 after a shift of 2.
  // The signs of those are the codes.
  const write = (start: number, out: Int8Array): void => {
    const ones = { element: Element.Code, values: out.fill(1), length: out.length };
    kernels.codes({ ...ones, validity: bits, firstBit: firstBit + start }, out, 0, 2);
    const zerosAndThrees = { ...ones, element: Element.Int8, validity: undefined, firstBit: 0 };
    kernels.codes(zerosAndThrees, out, 0, 0);
  };
  return layoutOver('values', bits, 1 / 8, firstBit / 8, (length, nulls) =>
    nullable({ length, write, readRow: asDamaged }, nulls, context),
  );
}

/** Treats the codes 0 and 1 of a layout as booleans, which the strict entry and `scale` refuse. */
export function asBooleans(
  layout: Layout,
  { analyzer, scaleRule, missing, badCode }: ArrowContext,
): Layout {
  const refusal = scaleRule?.read(true) ?? analyzer.verdict(true, undefined);
  if (typeof refusal === 'number') return layout;
  const codes = [false, true].map((value) => (missing?.has(value) ? MISSING : badCode));
  const open: Layout['open'] = (length, nulls) => {
    const segment = layout.open(length, nulls);
    const write: Segment['write'] = (start, out) => {
      segment.write(start, out);
      for (let i = 0; i < out.length; i++) if (out[i] >= 0) out[i] = codes[out[i]];
    };
    return { length, write, readRow: () => refusal };
  };
  return reopened(layout, open);
}
