// The public constants, and the public types that are about neither one value nor a column.

/**
 * The key of the method by which any class can state its sign. The method returns the amount: a
 * number, a bigint, a numeral as text, or a library's value. The key is
 * `Symbol.for('exact-sign.sign')`, so a class can use it without importing this package.
 */
export const signSymbol: unique symbol = Symbol.for('exact-sign.sign');

/**
 * The code of each outcome, under its name in the result of `signCounts`. Compare with these by
 * `===`: the codes are not ordered like signs.
 */
export const Code = /* @__PURE__ */ Object.freeze({
  negative: -1,
  zero: 0,
  positive: 1,
  nan: 2,
  invalid: -2,
} as const);

/** One of the five codes. */
export type SignCode = (typeof Code)[keyof typeof Code];

/** The `code` property of an error from this package. */
export type SignErrorCode =
  'ERR_SIGN_INVALID' | 'ERR_SIGN_NAN' | 'ERR_SIGN_USAGE' | 'ERR_SIGN_NO_BINARY';

interface AboutValue {
  /** The value that was refused. It is not enumerable, so a logger leaves it out. */
  value: unknown;
  /** In a column, its place from the start of the whole source. */
  index?: number;
}

/** An error from this package. Its `code` tells what else it has. */
export type SignError = Error &
  (
    | (AboutValue & {
        readonly code: 'ERR_SIGN_INVALID';
        /** Why the value has no sign. */
        reason: string;
      })
    | (AboutValue & { readonly code: 'ERR_SIGN_NAN' })
    | { readonly code: 'ERR_SIGN_USAGE' }
    | { readonly code: 'ERR_SIGN_NO_BINARY' }
  );

/** Any typed array. It is spelled by shape so that it takes in Float16Array where that exists. */
export interface TypedArray extends ArrayBufferView, Iterable<number | bigint> {
  readonly BYTES_PER_ELEMENT: number;
  readonly length: number;
  filter(predicate: never): unknown;
}

/** What is used of an AbortSignal, so that these typings need neither Node's nor the DOM's. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** An instruction set that the column kernels are compiled for. */
export type Isa = 'portable' | 'sse2' | 'avx2' | 'avx512' | 'neon';

/** What an entry runs on. */
export interface Backend {
  /** `'native'` if the addon is in use. */
  readonly name: 'native' | 'pure';
  /** The instruction set of the column kernels, or null on the pure backend. */
  readonly isa: Isa | null;
  /** The path of the loaded addon, or null on the pure backend. */
  readonly binary: string | null;
  /** Why the default entry fell back to the pure backend, or null if it did not. */
  readonly loadError: Error | null;
}
