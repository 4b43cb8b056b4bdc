// The public types. Every entry exports all of them.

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

/** What `preprocess` may return: go on, go on with `[value]`, or stop with `[any, result]`. */
export type Preprocessed =
  undefined | null | readonly [] | readonly [unknown] | readonly [unknown, unknown];

/** Only `Values`, or undefined. It puts the option's name into the compiler's message. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the name is only shown
type ValueOfOption<Name, Values> = Values | undefined;

/** How text and amounts are read. */
export interface TextOptions {
  /**
   * `'decimal'` reads only the likes of `-12.50`, and `true` any numeral. `'amount'` also reads
   * `($1,234.50)`, and `'duration'` reads `-PT5M`.
   */
  readonly strings?: ValueOfOption<'strings', boolean | 'amount' | 'duration' | 'decimal'>;
  /** Words that may stand beside an amount, each with the 1 or -1 that multiplies its sign. */
  readonly labels?: Readonly<Record<string, number>> | undefined;
  /**
   * The most digits after the point, as in SQL's `DECIMAL(precision, scale)`. With it, a value is
   * invalid unless it is text, a number or a bigint that fits. Nothing is rounded.
   */
  readonly scale?: number | undefined;
  /** With `scale`, the most digits in all, from 1 to 100. It is 38 unless given. */
  readonly precision?: number | undefined;
  /** With `scale`, `strings: 'amount'` needs this: `1.230` is either 1.23 or 1230. */
  readonly decimalMark?: '.' | ',' | undefined;
  /** With `scale` and `strings: 'amount'`, the signs, codes or words that an amount may carry. */
  readonly currency?: string | readonly string[] | undefined;
}

/** The options of `sign` and `createSign`, for values of type `X`. */
export interface SignOptions<X = unknown> extends TextOptions {
  /**
   * An int32 to add to the five-way code: -2 invalid, -1 negative, 0 zero, 1 positive, 2 NaN.
   * With it, an invalid value does not throw.
   */
  readonly codeshift?: ValueOfOption<'codeshift', number>;
  /** `[fallback]`: what to return for an invalid value. It wins over `codeshift`. */
  readonly ifExc?: readonly [unknown] | undefined;
  /** Sees the value first, and may replace it or give the result. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it may only observe
  readonly preprocess?: ((x: X) => Preprocessed | void) | undefined;
  /** With `'throw'`, the strict entry's default, NaN is a RangeError. `codeshift` gives it a code. */
  readonly nan?: ValueOfOption<'nan', 'propagate' | 'throw'>;
  /** Whether the number -0 gives -0, as it does in `Math.sign`. */
  readonly signedZero?: ValueOfOption<'signedZero', boolean>;
}

/** The five codes after a shift. They are literal types for the shifts 0, 1 and 2. */
export type ShiftedCode<Shift> = Shift extends 0
  ? -2 | -1 | 0 | 1 | 2
  : Shift extends 1
    ? -1 | 0 | 1 | 2 | 3
    : Shift extends 2
      ? 0 | 1 | 2 | 3 | 4
      : number;

export type Option<O, Name> = Name extends keyof O ? O[Name] : undefined;
type Fallback<IfExc> = IfExc extends readonly [infer Value] ? Value : never;
type Answer<Returned> = Returned extends readonly [unknown, infer Result] ? Result : never;
type EarlyResult<F> = F extends (x: never) => infer Returned ? Answer<Returned> : never;
type Outcome<Shift, NaNPolicy> = Shift extends number
  ? ShiftedCode<Shift>
  : NaNPolicy extends 'throw'
    ? -1 | 0 | 1
    : number; // NaN has no literal type.

/** What `sign` returns under the options `O` and the shift `Shift`. */
export type SignResult<O, Shift = Option<O, 'codeshift'>, NaNPolicy = Option<O, 'nan'>> =
  Outcome<Shift, NaNPolicy> | Fallback<Option<O, 'ifExc'>> | EarlyResult<Option<O, 'preprocess'>>;

/** Refuses the wide type `number`, which is what `Array.from` would pass as an index. */
type Literal<Shift> = number extends Shift ? never : Shift;

/** No value has this type. Unlike `never`, it names the option in the compiler's message. */
export interface UnknownOption<Name> {
  readonly isNoOption: Name;
}
export type NoUnknownKeys<O, Known = SignOptions> = {
  [Name in Exclude<keyof O, keyof Known>]: UnknownOption<Name>;
};

/** The call forms of `sign`. */
export interface SignFunction {
  /** The sign of `x`: -1, 0, 1 or NaN. */
  (x: unknown, options?: undefined): number;
  /** The five-way code of `x` plus `codeshift`. For a computed shift, use `{ codeshift }`. */
  <const Shift extends number>(x: unknown, codeshift: Literal<Shift>): ShiftedCode<Shift>;
  /** As the callback of a stream's `map`: the sign of `x`. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- each form has its own doc
  (x: unknown, options?: { readonly signal?: AbortSignalLike | undefined }): number;
  // TypeScript reports the last form that takes so many arguments, so this one must stay here.
  /** The sign of `x` under `options`. */
  <X, const O extends SignOptions<X> & object>(x: X, options: O & NoUnknownKeys<O>): SignResult<O>;
  /** The five-way code of `x` plus `codeshift`, under `options`. */
  <X, const Shift extends number, const O extends SignOptions<X> & { codeshift?: undefined }>(
    x: X,
    codeshift: Shift,
    options: O & NoUnknownKeys<O>,
  ): SignResult<O, Shift>;
  /** As the callback of an array's `map`: the sign of `x`, with the index ignored. */
  (x: unknown, index: number, array: readonly unknown[] | TypedArray): number;
}

/** The options of `isPositive` and its like. */
export interface SignPredicateOptions extends TextOptions {
  /** Whether a value that has no sign is false, or an error. Only the strict entry throws by default. */
  readonly invalid?: ValueOfOption<'invalid', 'code' | 'throw'>;
  /** The same for NaN. */
  readonly nan?: ValueOfOption<'nan', 'propagate' | 'throw'>;
}

/** The call forms of `isPositive` and its like. As a callback it ignores what follows the value. */
export type SignPredicate = (
  x: unknown,
  options?: SignPredicateOptions | number | { readonly signal?: AbortSignalLike | undefined },
) => boolean;

/** The call forms of `createSign`. */
export interface CreateSignFunction {
  /** A one-argument `sign` with `options` built in. */
  <const O extends SignOptions<X> & object, X = unknown>(
    options: O & NoUnknownKeys<O> & SignOptions<X>,
  ): (x: X) => SignResult<O>;
  /** A one-argument `sign`. */
  (options?: undefined): (x: unknown) => number;
}

/** Any typed array. It is spelled by shape so that it takes in Float16Array where that exists. */
export interface TypedArray extends ArrayBufferView, Iterable<number | bigint> {
  readonly BYTES_PER_ELEMENT: number;
  readonly length: number;
  filter(predicate: never): unknown;
}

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

/** What is used of an AbortSignal, so that these typings need neither Node's nor the DOM's. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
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
