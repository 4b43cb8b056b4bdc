// exact-sign: JS or C++, whichever suits the job, and pure JS if no binary loads.

import { chooseKernels } from '../addon/kernels';
import { createColumnApi } from '../api/columns';
import { LENIENT } from '../api/options';
import * as values from './values';

const chosen = chooseKernels();
const columns = createColumnApi(values.analyzer, chosen.kernels, LENIENT);

export * from './common';

/** The exact sign of a value: -1, 0, 1 or NaN. Throws `ERR_SIGN_INVALID` if it has none. */
export const sign = values.sign;
/** The sign with no options and no cross-checks. It falls back on `valueOf` where comparisons fail. */
export const fastsign = values.fastsign;
/** Checks options once, and returns a one-argument `sign` that uses them. */
export const createSign = values.createSign;
/**
 * Whether a value is below zero.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isNegative = values.isNegative;
/**
 * Whether a value is zero, of either sign.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isZero = values.isZero;
/**
 * Whether a value is above zero.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isPositive = values.isPositive;
/**
 * Whether a value is zero or above.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isNonNegative = values.isNonNegative;
/**
 * Whether a value is zero or below.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isNonPositive = values.isNonPositive;
/** The signs of a typed array, in the same element type. */
export const signArray = columns.signArray;
/** The code of each element of a column: -2 invalid, -1 negative, 0 zero, 1 positive, 2 NaN. */
export const signCodes = columns.signCodes;
/** How many elements of a column are negative, zero, positive, NaN and invalid. */
export const signCounts = columns.signCounts;
/** The counts of a stream, a cursor or any other iterable, in constant memory. */
export const signCountsAsync = columns.signCountsAsync;
/** The rows of a column in six Arrays: negative, zero, positive, NaN, missing and invalid. */
export const groupBySign = columns.groupBySign;
/** The exact totals of the negative and the positive amounts of a column, at a declared `scale`. */
export const sumBySign = columns.sumBySign;
/** The same totals of a stream, a cursor or any other iterable, in constant memory. */
export const sumBySignAsync = columns.sumBySignAsync;
/** What this entry runs on. */
export const backend = chosen.backend;
