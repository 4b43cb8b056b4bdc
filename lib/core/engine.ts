// The interface between the checked API and whatever does the work. lib/pure and the addon each
// implement it, and the default entry mixes the two.

import type { Method } from './subject';
import type { TypedArray } from './types';
import type { Code } from './verdict';

/** The options of `sign`, checked. */
export interface Settings {
  readonly codeshift: number | undefined;
  readonly ifExc: readonly [unknown] | undefined;
  readonly preprocess: Method | undefined;
  readonly throwOnNaN: boolean;
  readonly signedZero: boolean;
  readonly strings: boolean;
}

export interface Analyzer {
  sign: (x: unknown) => number;
  signWith: (x: unknown, settings: Settings) => unknown;
  fastsign: (x: unknown) => number;
  /** The five-way code, by the rules of `sign`. */
  code: (x: unknown, strings: boolean) => Code;
}

/** native/kernels/kernels.h has the same numbers. */
export const enum Element {
  Int8,
  Uint8,
  Int16,
  Uint16,
  Int32,
  Uint32,
  Int64,
  Uint64,
  /** Held in a Uint16Array, which every runtime and Node-API version understands. */
  Float16,
  Float32,
  Float64,
  /** Decimals are held in a Uint32Array, as Arrow holds them. */
  Decimal128,
  Decimal256,
}

/** Contiguous elements whose buffers have been checked against `length`. */
export interface Column {
  readonly element: Element;
  readonly values: TypedArray;
  readonly length: number;
  /** Arrow's bitmap: element `i` is null where bit `firstBit + i` is clear. */
  readonly validity: Uint8Array | undefined;
  readonly firstBit: number;
}

/** Kernels run no user code, so nothing can resize a buffer under them. */
export interface Kernels {
  signs: (column: Column, out: TypedArray, signedZero: boolean) => void;
  codes: (column: Column, out: Int8Array, outStart: number, shift: number) => void;
  /** Adds to `tally`, whose five slots are in code order. */
  counts: (column: Column, tally: Float64Array) => void;
}

export interface Engine {
  readonly analyzer: Analyzer;
  readonly kernels: Kernels;
  /** Classifies the elements of Arrays and iterables. */
  readonly elementCode: Analyzer['code'];
}
