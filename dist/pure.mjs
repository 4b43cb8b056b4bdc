import { Code, copysign, isSignError, maximumMagnitude, minimumMagnitude, signSymbol, signbit, totalOrder } from "./common.mjs";
import { backend, groupBySign, signArray, signCodes, signCounts, signCountsAsync, sumBySign, sumBySignAsync } from "./pure-columns.mjs";
import { createSign, fastsign, isNegative, isNonNegative, isNonPositive, isPositive, isZero, sign } from "./inference.mjs";

export { Code, backend, copysign, createSign, fastsign, groupBySign, isNegative, isNonNegative, isNonPositive, isPositive, isSignError, isZero, maximumMagnitude, minimumMagnitude, sign, signArray, signCodes, signCounts, signCountsAsync, signSymbol, signbit, sumBySign, sumBySignAsync, totalOrder };
export * as default from './pure.mjs';
