export { Code, copysign, isSignError, maximumMagnitude, minimumMagnitude, signSymbol, signbit, totalOrder } from './common.mjs';
export { backend, createSign, fastsign, groupBySign, isNegative, isNonNegative, isNonPositive, isPositive, isZero, sign, signArray, signCodes, signCounts, signCountsAsync, sumBySign, sumBySignAsync } from './native.js';

export * as default from './native.mjs';
