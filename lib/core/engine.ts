// The engine: an Analyzer for single values, and Kernels for buffers. TypeScript and the addon each
// implement both, and the default entry mixes the two.

import type { Backend, TypedArray } from '../types/common';
import type { Code, Element, Pending, TextLayout } from './protocol';
import type { Shape } from './shape';
import type { Method } from './subject';
import type { Verdict } from './verdict';

/** Reads a string in the way that the option `strings` asks for. */
export interface TextMode {
  read(text: string): Verdict;
}

/** A mode that can tell the shape of a text (shape.ts), so that a kernel can match others to it. */
export interface ShapedMode extends TextMode {
  /** The same as `read`, with no reason for an invalid text. */
  code(text: string): Code;
  /** The same as `code`, but it does not try the known shapes first. */
  codeByGrammar(text: string): Code;
  shapeOf(text: string): Shape | undefined;
}

/** Takes amounts without their sign, in units of the last place: 12.50 at a scale of 2 is 1250. */
export interface Totals {
  /** For fewer than 1e15 units. */
  addSmall(code: Code, units: number): void;
  add(code: Code, units: bigint): void;
}

/** How the floats of a buffer are read under `scale`, as a float32 fits by another rule than a number. */
export interface FloatRule {
  readonly read: (x: number, totals?: Totals) => Verdict;
  /** `read` takes every float that is the nearest one to an amount of fewer units than this. */
  readonly sureBelow: number;
}

/** Reads values under the option `scale`, in place of the analyzer. What fits is added to `totals`. */
export interface ScaleRule {
  readonly scale: number;
  readonly precision: number;
  /** Ten to the power of `scale`, or NaN if a number cannot hold that exactly. */
  readonly unitsInOne: number;
  read(x: unknown, totals?: Totals): Verdict;
  forFloats(element: Element): FloatRule;
  /** For `digits` divided by ten to the power of `places`. */
  readScaled(digits: bigint, places: number, totals?: Totals): Verdict;
  /**
   * The fast path, for `digits` without their sign. If it gives false, call `read` or `readScaled`.
   */
  addIfSmall(code: Code, digits: number, places: number, totals: Totals | undefined): boolean;
}

/** The options of `sign`, checked. */
export interface Settings {
  readonly codeshift: number | undefined;
  readonly ifExc: readonly [unknown] | undefined;
  readonly preprocess: Method | undefined;
  readonly throwOnNaN: boolean;
  readonly signedZero: boolean;
  readonly textMode: TextMode | undefined;
  readonly scaleRule: ScaleRule | undefined;
}

export interface Analyzer {
  sign: (x: unknown) => number;
  signWith: (x: unknown, settings: Settings) => unknown;
  fastsign: (x: unknown) => number;
  /** The five-way code, by the rules of `sign`. */
  code: (x: unknown, textMode: TextMode | undefined) => Code;
  /**
   * The same, with the reason for an invalid value. `block` numbers a stretch of an Array, during
   * which no code of the caller runs, so that a class's prototypes need be listed only once.
   */
  verdict: (x: unknown, textMode: TextMode | undefined, block?: number) => Verdict;
}

/** Arrow's bitmap: row `i` is null where bit `firstBit + i` is clear. */
export interface Nulls {
  readonly validity: Uint8Array | undefined;
  readonly firstBit: number;
}

/** Contiguous elements whose buffers have been checked against `length`. */
export interface Column extends Nulls {
  readonly element: Element;
  readonly values: TypedArray;
  readonly length: number;
}

/** Rows of UTF-8. `index` has their offsets into the one buffer, or their views, as 32-bit words. */
export interface TextColumn {
  readonly layout: TextLayout;
  readonly index: Int32Array;
  readonly buffers: readonly Uint8Array[];
}

export interface TextKernel {
  /** False if the table has no room for the shape. */
  add: (shape: Shape) => boolean;
  /**
   * Fills `out`. A row of no known shape gets `Pending.Unread`, and with `throws` an invalid one
   * gets `Pending.Bad`.
   */
  textCodes: (column: TextColumn, throws: boolean, out: Int8Array) => void;
}

/** What a kernel is to accept as an amount, and where its results go. */
export interface AmountJob {
  /** Undefined where any plain decimal will do. */
  readonly scaleRule: ScaleRule | undefined;
  /** The code of a row that is refused. */
  readonly badCode: number;
  /** A kernel may give the code of a null to a text that is listed here. */
  readonly missing: ReadonlySet<unknown> | undefined;
  /** Receives one code for each row. It is never empty. */
  readonly out: Int8Array;
  readonly totals: Totals | undefined;
}

export type ScaledJob = AmountJob & { readonly scaleRule: ScaleRule };

/** Kernels run no user code, so nothing can resize a buffer under them. */
export interface Kernels {
  signs: (column: Column, out: TypedArray, signedZero: boolean) => void;
  codes: (column: Column, out: Int8Array, outStart: number, shift: number) => void;
  /** Adds to `tally`, whose five slots are in code order. */
  counts: (column: Column, tally: Float64Array) => void;
  /** Makes a text kernel that knows no shape yet. Only the addon has one. */
  newTextKernel?: () => TextKernel;
  /** For rows of plain decimals. */
  decimalCodes: (column: TextColumn, nulls: Nulls, job: AmountJob) => void;
  /** For integers and Decimals that have so many decimal places. */
  integerCodes: (column: Column, places: number, job: ScaledJob) => void;
  /** Takes the floats that `sureBelow` covers, and marks others as unread. Only the addon has it. */
  floatCodes?: (column: Column, sureBelow: number, job: ScaledJob) => void;
  /** Fills `out` from `table`, whose last code is for an index that is out of range. */
  pickCodes: (indices: Column, table: Int8Array, out: Int8Array) => void;
  /** The first index of `code`, or -1. */
  findCode: (codes: Int8Array, code: Code | Pending) => number;
}

export const pureBackend = (loadError: Error | null): Backend =>
  Object.freeze({ name: 'pure', isa: null, binary: null, loadError });
