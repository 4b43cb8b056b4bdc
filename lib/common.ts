// The exports that are the same on every entry.

export { signSymbol } from './methods';
export { copysign, maximumMagnitude, minimumMagnitude, signbit, totalOrder } from './sign-bit';
export type {
  Backend,
  Isa,
  SignArrayOptions,
  SignCodesOptions,
  SignCounts,
  SignCountsOptions,
  SignErrorCode,
  SignOptions,
  SignResult,
  TypedArray,
} from './types';
