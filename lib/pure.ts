// exact-sign/pure: no addon and no Node import, so it also runs in browsers and edge runtimes.
// It has the typings of the default entry.

import { createPureApi } from './api/pure';

export * from './api/common';
export const {
  sign,
  fastsign,
  createSign,
  isNegative,
  isZero,
  isPositive,
  isNonNegative,
  isNonPositive,
  signArray,
  signCodes,
  signCounts,
  signCountsAsync,
  backend,
} = createPureApi(null);
