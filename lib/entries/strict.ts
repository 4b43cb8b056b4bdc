// exact-sign/strict: only what a value states, and an error for all else.

import { chooseKernels } from '../addon/kernels';
import { createColumnApi } from '../api/columns';
import { STRICT } from '../api/options';
import type { StrictCreateSign, StrictPredicate, StrictSign } from '../types/strict';
import * as values from './strict-values';

const chosen = chooseKernels();
const columns = createColumnApi(values.analyzer, chosen.kernels, STRICT);

export * from './common';

/** The sign that a value states: -1, 0 or 1. Throws `ERR_SIGN_NAN` for NaN, and else `ERR_SIGN_INVALID`. */
export const sign = values.sign as StrictSign;
/** Checks options once, and returns a one-argument `sign` that uses them. */
export const createSign = values.createSign as StrictCreateSign;
/**
 * Whether a value is below zero.
 * Throws for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isNegative = values.isNegative as StrictPredicate;
/**
 * Whether a value is zero, of either sign.
 * Throws for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isZero = values.isZero as StrictPredicate;
/**
 * Whether a value is above zero.
 * Throws for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isPositive = values.isPositive as StrictPredicate;
/**
 * Whether a value is zero or above.
 * Throws for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isNonNegative = values.isNonNegative as StrictPredicate;
/**
 * Whether a value is zero or below.
 * Throws for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isNonPositive = values.isNonPositive as StrictPredicate;
/** The signs of a typed array, in the same element type. */
export const signArray = columns.signArray;
/** The code of each row: -2 null, -1 negative, 0 zero, 1 positive, 2 NaN. Any other row throws. */
export const signCodes = columns.signCodes;
/** How many rows are negative, zero, positive, NaN and null (`invalid`). Any other row throws. */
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
