// The interface between the checked API and whatever does the work. TypeScript and the addon each
// implement it, and the default entry mixes the two.

import type { Code, Element } from './protocol';
import type { Method } from './subject';
import type { TypedArray } from './types';
import type { Verdict } from './verdict';

/** Reads a string in the way that the option `strings` asks for. */
export type TextReader = (text: string) => Verdict;

/** The options of `sign`, checked. */
export interface Settings {
  readonly codeshift: number | undefined;
  readonly ifExc: readonly [unknown] | undefined;
  readonly preprocess: Method | undefined;
  readonly throwOnNaN: boolean;
  readonly signedZero: boolean;
  readonly readText: TextReader | undefined;
}

export interface Analyzer {
  sign: (x: unknown) => number;
  signWith: (x: unknown, settings: Settings) => unknown;
  fastsign: (x: unknown) => number;
  /** The five-way code, by the rules of `sign`. */
  code: (x: unknown, readText: TextReader | undefined) => Code;
  /** The same, with the reason for an invalid value. */
  verdict: (x: unknown, readText: TextReader | undefined) => Verdict;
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
}
