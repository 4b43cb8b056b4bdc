import type { SignError } from '../types/common';
/** Whether it is an error from any entry or copy of this package. Its `code` tells which. */
export declare function isSignError(error: unknown): error is SignError;
