export * from './common';
/** The exact sign of a value: -1, 0, 1 or NaN. Throws `ERR_SIGN_INVALID` if it has none. */
export declare const sign: import("./types/values").SignFunction;
/** The sign with no options and no cross-checks. It falls back on `valueOf` where comparisons fail. */
export declare const fastsign: (x: unknown) => number;
/** Checks options once, and returns a one-argument `sign` that uses them. */
export declare const createSign: import("./types/values").CreateSignFunction;
/**
 * Whether a value is below zero.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export declare const isNegative: import("./types/values").SignPredicate;
/**
 * Whether a value is zero, of either sign.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export declare const isZero: import("./types/values").SignPredicate;
/**
 * Whether a value is above zero.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export declare const isPositive: import("./types/values").SignPredicate;
/**
 * Whether a value is zero or above.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export declare const isNonNegative: import("./types/values").SignPredicate;
/**
 * Whether a value is zero or below.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export declare const isNonPositive: import("./types/values").SignPredicate;
/** The signs of a typed array, in the same element type. */
export declare const signArray: import("./types/columns").SignArrayFunction;
/** The code of each element of a column: -2 invalid, -1 negative, 0 zero, 1 positive, 2 NaN. */
export declare const signCodes: import("./types/column-calls").ColumnFunction<"codes">;
/** How many elements of a column are negative, zero, positive, NaN and invalid. */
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
