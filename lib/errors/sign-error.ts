// The typings that ship include this file, so it has nothing that is not public.

import type { SignError } from '../types/common';

const CODES = ['ERR_SIGN_INVALID', 'ERR_SIGN_NAN', 'ERR_SIGN_USAGE', 'ERR_SIGN_NO_BINARY'];

/** Whether it is an error from any entry or copy of this package. Its `code` tells which. */
export function isSignError(error: unknown): error is SignError {
  try {
    // Unlike `instanceof`, this holds in another realm, such as a test runner's sandbox.
    const isError = Object.prototype.toString.call(error) === '[object Error]';
    return isError && CODES.includes((error as SignError).code);
  } catch {
    return false; // It is a proxy that throws.
  }
}
