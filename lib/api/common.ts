// The exports that are the same on every entry.

export { signSymbol } from '../core/symbols';
export { Code, type SignCode } from './code';
export { copysign, maximumMagnitude, minimumMagnitude, signbit, totalOrder } from './sign-bit';
export { isSignError } from '../core/sign-error';
export type {
  Backend,
  BadRow,
  Isa,
  SignArrayOptions,
  SignCodesOptions,
  SignCounts,
  SignCountsAsyncOptions,
  SignCountsOptions,
  SignError,
  SignErrorCode,
  SignGroups,
  SignOptions,
  SignPredicateOptions,
  SignResult,
  SignSums,
  SignSumsAsyncOptions,
  SignSumsOptions,
  TypedArray,
} from '../core/types';
