export { backend, createSign, fastsign, sign, signArray, signCodes, signCounts, signCountsAsync } from './native.js';
export { copysign, maximumMagnitude, minimumMagnitude, signSymbol, signbit, totalOrder } from './common.mjs';
export * as default from './native.mjs';
