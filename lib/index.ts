// exact-sign: JS or C++, whichever suits the job, and pure JS if no binary loads.

import { readOverrides } from './addon/environment';
import { loadAddon } from './addon/loader';
import { createRoutingEngine } from './addon/routing';
import { createApi, type Api } from './api/create';
import { createPureApi } from './api/pure';

function chooseApi(): Api {
  const overrides = readOverrides();
  if (overrides.backend === 'pure') return createPureApi(null);
  const loaded = loadAddon(overrides);
  if (loaded instanceof Error && overrides.backend === 'native') throw loaded;
  if (loaded instanceof Error) return createPureApi(loaded);
  return createApi(createRoutingEngine(loaded.addon), loaded.backend);
}

const api = chooseApi();

export * from './api/common';

/** The exact sign of a value: -1, 0, 1 or NaN. Throws `ERR_SIGN_INVALID` if it has none. */
export const sign = api.sign;
/** The sign with no options and no cross-checks. It falls back on `valueOf` where comparisons fail. */
export const fastsign = api.fastsign;
/** Checks options once, and returns a one-argument `sign` that uses them. */
export const createSign = api.createSign;
/**
 * Whether a value is below zero.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isNegative = api.isNegative;
/**
 * Whether a value is zero, of either sign.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isZero = api.isZero;
/**
 * Whether a value is above zero.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isPositive = api.isPositive;
/**
 * Whether a value is zero or above.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isNonNegative = api.isNonNegative;
/**
 * Whether a value is zero or below.
 * False for NaN, for a value with no sign, and for a string without `strings`.
 */
export const isNonPositive = api.isNonPositive;
/** The signs of a typed array, in the same element type. */
export const signArray = api.signArray;
/** The code of each element of a column: -2 invalid, -1 negative, 0 zero, 1 positive, 2 NaN. */
export const signCodes = api.signCodes;
/** How many elements of a column are negative, zero, positive, NaN and invalid. */
export const signCounts = api.signCounts;
/** The counts of a stream, a cursor or any other iterable, in constant memory. */
export const signCountsAsync = api.signCountsAsync;
/** What this entry runs on. */
export const backend = api.backend;
