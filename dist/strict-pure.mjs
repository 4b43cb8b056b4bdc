import { Code, copysign, isSignError, maximumMagnitude, minimumMagnitude, signSymbol, signbit, totalOrder } from "./common.mjs";
import { backend, groupBySign, signArray, signCodes, signCounts, signCountsAsync, sumBySign, sumBySignAsync } from "./strict-columns.mjs";
import { createSign, isNegative, isNonNegative, isNonPositive, isPositive, isZero, sign } from "./strict-values.mjs";

export { Code, backend, copysign, createSign, groupBySign, isNegative, isNonNegative, isNonPositive, isPositive, isSignError, isZero, maximumMagnitude, minimumMagnitude, sign, signArray, signCodes, signCounts, signCountsAsync, signSymbol, signbit, sumBySign, sumBySignAsync, totalOrder };
export * as default from './strict-pure.mjs';
