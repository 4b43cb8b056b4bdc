import type { Refusal } from '../core/verdict';
import type { SignError, SignErrorCode } from '../types/common';
export declare function withCode<E extends Error>(code: SignErrorCode, error: E): E;
export declare function usageError(message: string, type?: TypeErrorConstructor | RangeErrorConstructor, options?: ErrorOptions): Error;
/** A usage error that names the parameter, what it must be and what came. */
export declare function badArgument(name: string, expected: string, received: unknown, type?: RangeErrorConstructor): Error;
export declare function preprocessError(returned: unknown): Error;
export declare function nanError(value: unknown, index?: number): Error;
/** Where a value was refused, if that was not in `sign` without `scale`. */
interface Site {
    readonly index?: number;
    /** How to reach an amount that lies inside the value. */
    readonly remedy?: string;
    /** Whether it was read under the option `scale`, where it may have a sign and still not fit. */
    readonly isScaled?: boolean;
}
export declare function invalidError(value: unknown, refusal: Refusal, site?: Site): Error;
export declare function unreadableArgument(name: string, cause: unknown): Error;
/** Turns an exception from a getter or proxy trap in an argument into a usage error. */
export declare function readArgument<A, T>(name: string, read: (argument: A) => T, argument: A): T;
/** Whether it is an error from any entry or copy of this package. Its `code` tells which. */
export declare function isSignError(error: unknown): error is SignError;
export {};
