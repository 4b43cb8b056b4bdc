import type { StrictCreateSign, StrictPredicate, StrictSign } from './types/strict';
export * from './common';
/** The sign that a value states: -1, 0 or 1. Throws `ERR_SIGN_NAN` for NaN, and else `ERR_SIGN_INVALID`. */
export declare const sign: StrictSign;
/** Checks options once, and returns a one-argument `sign` that uses them. */
export declare const createSign: StrictCreateSign;
/**
 * Whether a value is below zero.
 * Throws for NaN, for a value with no sign, and for a string without `strings`.
 */
export declare const isNegative: StrictPredicate;
/**
 * Whether a value is zero, of either sign.
 * Throws for NaN, for a value with no sign, and for a string without `strings`.
 */
export declare const isZero: StrictPredicate;
/**
 * Whether a value is above zero.
 * Throws for NaN, for a value with no sign, and for a string without `strings`.
 */
export declare const isPositive: StrictPredicate;
/**
 * Whether a value is zero or above.
 * Throws for NaN, for a value with no sign, and for a string without `strings`.
 */
export declare const isNonNegative: StrictPredicate;
/**
 * Whether a value is zero or below.
 * Throws for NaN, for a value with no sign, and for a string without `strings`.
 */
export declare const isNonPositive: StrictPredicate;
/** The signs of a typed array, in the same element type. */
export declare const signArray: import("./types/columns").SignArrayFunction;
/** The code of each row: -2 null, -1 negative, 0 zero, 1 positive, 2 NaN. Any other row throws. */
export declare const signCodes: import("./types/column-calls").ColumnFunction<"codes">;
/** How many rows are negative, zero, positive, NaN and null (`invalid`). Any other row throws. */
export declare const signCounts: import("./types/column-calls").ColumnFunction<"counts">;
/** The counts of a stream, a cursor or any other iterable, in constant memory. */
export declare const signCountsAsync: import("./types/column-calls").ColumnFunction<"async">;
/** The rows of a column in six Arrays: negative, zero, positive, NaN, missing and invalid. */
export declare const groupBySign: import("./types/column-calls").ColumnFunction<"groups">;
/** The exact totals of the negative and the positive amounts of a column, at a declared `scale`. */
export declare const sumBySign: import("./types/column-calls").SumFunction<"sums">;
/** The same totals of a stream, a cursor or any other iterable, in constant memory. */
export declare const sumBySignAsync: import("./types/column-calls").SumFunction<"asyncSums">;
/** What this entry runs on. */
export declare const backend: import("./common").Backend;
