// What browsers and edge runtimes get for exact-sign/strict. It has the typings of that entry.

export * from './common';
export * from './strict-columns';
export { sign, createSign } from './strict-values';
export { isNegative, isZero, isPositive, isNonNegative, isNonPositive } from './strict-values';
