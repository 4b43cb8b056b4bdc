// The package's errors, and the wording of each reason that the routes give.

import { adviceFor } from './advice';
import { Reason } from './protocol';
import { keysOf, render, renderType } from './render';
import type { SignErrorCode } from './types';
import type { Refusal } from './verdict';

export function withCode<E extends Error>(code: SignErrorCode, error: E): E {
  return Object.assign(error, { code });
}

export function usageError(
  message: string,
  type: TypeErrorConstructor | RangeErrorConstructor = TypeError,
  options?: ErrorOptions,
): Error {
  return withCode('ERR_SIGN_USAGE', new type(message, options));
}

/** A usage error that names the parameter, what it must be and what came. */
export function badArgument(
  name: string,
  expected: string,
  received: unknown,
  type?: RangeErrorConstructor,
): Error {
  return usageError(`${name} must be ${expected}; received ${render(received)}`, type);
}

export function preprocessError(returned: unknown): Error {
  const expected = 'undefined, null, [], [value] or [any, result]';
  return badArgument('The result of preprocess', expected, returned);
}

export function nanError(value: unknown): Error {
  const message = `${render(value)} is NaN, which is on neither side of zero. To allow it, pass { nan: 'propagate' }`;
  return withCode('ERR_SIGN_NAN', new RangeError(message));
}

/** The reasons after which the value may still have a sign. */
const NEEDS_ADVICE = [
  Reason.Threw,
  Reason.NotBoolean,
  Reason.NotAnOrder,
  Reason.Contradiction,
  Reason.Undecided,
  Reason.NoRoute,
  Reason.OnlyIsZero,
  Reason.Unsure,
];

export function wordingOf({ reason, detail }: Refusal): string {
  switch (reason) {
    case Reason.Threw:
      return 'one of its methods threw (see cause)';
    case Reason.Unreadable:
      return 'reading its properties threw (see cause)';
    case Reason.StackOverflow:
      return 'the stack overflowed in one of its methods (see cause)';
    case Reason.ByThrew:
      return 'the function by threw on it (see cause)';
    case Reason.PreprocessThrew:
      return 'preprocess threw (see cause)';
    case Reason.WrongType:
      return 'it is not a numeric value. To get a fallback instead, pass { ifExc: [fallback] } to sign';
    case Reason.StringsOff:
      return "strings are not read by default. Pass { strings: true } for a numeral, or else 'amount' or 'duration'";
    case Reason.OwnSignNotNumeric:
      return `its signSymbol method returned ${renderType(detail)}, not a number or bigint`;
    case Reason.NotBoolean:
      return `a predicate or comparison returned ${renderType(detail)}, not a boolean`;
    case Reason.NotAnOrder:
      return `its three-way comparison returned ${renderType(detail)}, not a number`;
    case Reason.Contradiction:
      return 'it claims to be more than one of above, below and equal to zero';
    case Reason.Undecided:
      return 'its methods cannot place it against zero';
    case Reason.NoRoute:
      return 'it neither compares nor converts in a way that settles one';
    case Reason.OnlyIsZero:
      return 'its isZero does not say on which side of zero it is';
    case Reason.Described:
    case Reason.Unsure:
      return typeof detail === 'function' ? (detail as () => string)() : (detail as string);
  }
}

export function invalidError(value: unknown, refusal: Refusal, where = '', remedy?: string): Error {
  const keys = keysOf(value);
  const advice = NEEDS_ADVICE.includes(refusal.reason) ? `. ${adviceFor(value, keys, remedy)}` : '';
  const message = `${where}${render(value, keys)} has no sign: ${wordingOf(refusal)}${advice}`;
  const options = refusal.reason <= Reason.PreprocessThrew ? { cause: refusal.detail } : undefined;
  return withCode('ERR_SIGN_INVALID', new TypeError(message, options));
}

export function rowError(index: number, value: unknown, refusal: Refusal, remedy?: string): Error {
  const error = invalidError(value, refusal, `At index ${index}, `, remedy);
  // Not enumerable, so that a logger does not print a whole row.
  return Object.defineProperty(Object.assign(error, { index }), 'value', { value });
}

export function unreadableArgument(name: string, cause: unknown): Error {
  return usageError(`Reading ${name} threw (see cause)`, TypeError, { cause });
}

/** Turns an exception from a getter or proxy trap in an argument into a usage error. */
export function readArgument<A, T>(name: string, read: (argument: A) => T, argument: A): T {
  try {
    return read(argument);
  } catch (cause) {
    throw unreadableArgument(name, cause);
  }
}
