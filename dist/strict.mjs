export { Code, copysign, isSignError, maximumMagnitude, minimumMagnitude, signSymbol, signbit, totalOrder } from './common.mjs';
export { backend, createSign, groupBySign, isNegative, isNonNegative, isNonPositive, isPositive, isZero, sign, signArray, signCodes, signCounts, signCountsAsync, sumBySign, sumBySignAsync } from './strict.js';

export * as default from './strict.mjs';
