// exact-sign/pure: no addon and no Node import, so it also runs in browsers and edge runtimes.
// It has the typings of the default entry.

export * from './api/common';
export * from './parts/columns';
export {
  sign,
  fastsign,
  createSign,
  isNegative,
  isZero,
  isPositive,
  isNonNegative,
  isNonPositive,
} from './parts/values';
