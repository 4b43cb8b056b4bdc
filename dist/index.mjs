export { backend, createSign, fastsign, sign, signArray, signCodes, signCounts, signCountsAsync } from './index.js';
export { copysign, maximumMagnitude, minimumMagnitude, signSymbol, signbit, totalOrder } from './common.mjs';
export * as default from './index.mjs';
