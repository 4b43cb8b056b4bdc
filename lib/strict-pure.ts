// What browsers and edge runtimes get for exact-sign/strict. It has the typings of that entry.

export * from './api/common';
export * from './functions/strict-columns';
export {
  sign,
  createSign,
  isNegative,
  isZero,
  isPositive,
  isNonNegative,
  isNonPositive,
} from './functions/strict-values';
