// exact-sign/pure: no addon and no Node import, so it also runs in browsers and edge runtimes.
// It has the typings of the default entry.

export * from './common';
export * from './pure-columns';
export { sign, fastsign, createSign } from './values';
export { isNegative, isZero, isPositive, isNonNegative, isNonPositive } from './values';
