// The options and results of the column functions.

import type { AbortSignalLike, TypedArray } from './common';
import type { TextOptions, ValueOfOption } from './values';

/** A new array with the element type of `T`. For a Buffer it is a Uint8Array. */
export type SameElements<T extends TypedArray> = ReturnType<T['filter']>;

/** The options of `signArray`. */
export interface SignArrayOptions<Out> {
  /** Receives the signs. It has the input's element type and length, and may be the input. */
  readonly out?: Out | undefined;
  /** Whether -0 gives -0. */
  readonly signedZero?: ValueOfOption<'signedZero', boolean>;
}

/** The call forms of `signArray`. */
export interface SignArrayFunction {
  /** Writes the signs to `out` and returns it. */
  <T extends TypedArray, Out extends TypedArray & { filter(predicate: never): SameElements<T> }>(
    values: T,
    options: SignArrayOptions<Out> & { readonly out: Out },
  ): Out;
  /** Returns the signs in a new array. */
  <T extends TypedArray>(values: T, options?: SignArrayOptions<SameElements<T>>): SameElements<T>;
}

/** A row that has no sign and is not missing, as a function in the option `invalid` gets it. */
export interface BadRow<Row = unknown> {
  /** Its place, from the start of the whole source. */
  readonly index: number;
  /** What was read of it. */
  readonly value: unknown;
  /** Why that has no sign. */
  readonly reason: string;
  /** The item that `by` was applied to. An Arrow library makes it only when it is read. */
  readonly row: Row;
  /** What your own code threw, if that is the reason. */
  readonly cause?: unknown;
}

/** The options of `signCounts` and `groupBySign`, for rows of type `Row`. */
export interface SignCountsOptions<
  Row = unknown,
  Field extends string = string,
  Batches extends boolean = boolean,
> extends TextOptions {
  /** What to read of each row: a field by its name or index, or what a function gives. */
  readonly by?: Field | number | ((row: Row) => unknown) | undefined;
  /**
   * What to do at a row that has no sign and is not missing: give it the code -2, throw as the strict
   * entry does by default, or call a function and read on.
   */
  readonly invalid?: ValueOfOption<'invalid', 'code' | 'throw' | ((bad: BadRow<Row>) => unknown)>;
  /** With `'throw'`, a row that is NaN is an error. */
  readonly nan?: ValueOfOption<'nan', 'propagate' | 'throw'>;
  /** What counts as missing beside `null`, such as `['', undefined]`. */
  readonly missing?: readonly unknown[] | undefined;
  /** Whether each item is a column, or an array of rows, and not one row. */
  readonly batches?: Batches | undefined;
}

/** The options of `signCodes`, for rows of type `Row`. */
export interface SignCodesOptions<
  Row = unknown,
  Field extends string = string,
  Batches extends boolean = boolean,
> extends SignCountsOptions<Row, Field, Batches> {
  /** Receives the codes. It has one element for each value. */
  readonly out?: Int8Array | undefined;
  /** An integer from -126 to 125 to add to every code. */
  readonly codeshift?: ValueOfOption<'codeshift', number>;
}

/** The options of `signCountsAsync`, for rows of type `Row`. */
export interface SignCountsAsyncOptions<
  Row = unknown,
  Field extends string = string,
  Batches extends boolean = boolean,
> extends SignCountsOptions<Row, Field, Batches> {
  /** Closes the source, and rejects with the signal's reason. */
  readonly signal?: AbortSignalLike | undefined;
}

/** The options of `sumBySign`, for rows of type `Row`. */
export interface SignSumsOptions<
  Row = unknown,
  Field extends string = string,
  Batches extends boolean = boolean,
> extends SignCountsOptions<Row, Field, Batches> {
  /** The most digits after the point. Each total has exactly so many. */
  readonly scale: number;
}

/** The options of `sumBySignAsync`, for rows of type `Row`. */
export interface SignSumsAsyncOptions<
  Row = unknown,
  Field extends string = string,
  Batches extends boolean = boolean,
> extends SignCountsAsyncOptions<Row, Field, Batches> {
  /** The most digits after the point. Each total has exactly so many. */
  readonly scale: number;
}

/** The exact totals of a column. Each is a plain decimal, such as `'-1200.01'`. */
export interface SignSums {
  negative: string;
  positive: string;
  /** The sum of the two. */
  net: string;
  /** Every row is in exactly one of these. */
  counts: { negative: number; zero: number; positive: number; missing: number; invalid: number };
}

/** The rows of a column, each in one Array, and in their order. */
export interface SignGroups<Row> {
  negative: Row[];
  zero: Row[];
  positive: Row[];
  nan: Row[];
  /** Those whose value is null, or is listed in the option `missing`. */
  missing: Row[];
  /** The other rows that have no sign. */
  invalid: Row[];
}

/** How many elements of a column have each of the five outcomes. */
export interface SignCounts {
  negative: number;
  zero: number;
  positive: number;
  nan: number;
  invalid: number;
}
