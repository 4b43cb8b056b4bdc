export { backend, createSign, fastsign, sign, signArray, signCodes, signCounts, signCountsAsync } from './pure-body.mjs';
export { copysign, maximumMagnitude, minimumMagnitude, signSymbol, signbit, totalOrder } from './common.mjs';
export * as default from './pure.mjs';
