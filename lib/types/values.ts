// The options and call forms of the functions that take one value.

import type { AbortSignalLike, TypedArray } from './common';

/** What `preprocess` may return: go on, go on with `[value]`, or stop with `[any, result]`. */
export type Preprocessed =
  undefined | null | readonly [] | readonly [unknown] | readonly [unknown, unknown];

/** Only `Values`, or undefined. It puts the option's name into the compiler's message. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the name is only shown
export type ValueOfOption<Name, Values> = Values | undefined;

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
