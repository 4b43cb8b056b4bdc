export { copysign, maximumMagnitude, minimumMagnitude, signbit, totalOrder } from './api/sign-bit';
export { isSignError } from './errors/sign-error';
export type { BadRow, SignArrayOptions, SignCodesOptions, SignGroups } from './types/columns';
export type { SignCounts, SignCountsAsyncOptions, SignCountsOptions } from './types/columns';
export type { SignSums, SignSumsAsyncOptions, SignSumsOptions } from './types/columns';
export { Code, signSymbol } from './types/common';
export type { Backend, Isa, SignCode, SignError, SignErrorCode, TypedArray } from './types/common';
export type { SignOptions, SignPredicateOptions, SignResult } from './types/values';
