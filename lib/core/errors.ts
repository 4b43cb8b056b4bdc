// The package's errors.

import { adviceFor } from './advice';
import { adviceOf, causeOf, mayHaveSign, reasonOf } from './reasons';
import { keysOf, render } from './render';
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

const placeOf = (index: number | undefined): string =>
  index === undefined ? '' : `At index ${index}, `;

/** `value` is not enumerable, so that a logger prints no row and no account number. */
function about(error: Error, value: unknown, index: number | undefined): Error {
  if (index !== undefined) Object.assign(error, { index });
  return Object.defineProperty(error, 'value', { value });
}

export function nanError(value: unknown, index?: number): Error {
  const message = `${placeOf(index)}${render(value)} is NaN, which is on neither side of zero. To allow it, pass { nan: 'propagate' }`;
  return about(withCode('ERR_SIGN_NAN', new RangeError(message)), value, index);
}

/** What a row of a column adds to its error. */
export interface Row {
  readonly index: number;
  /** How to reach an amount that lies inside the value. */
  readonly remedy: string;
}

export function invalidError(value: unknown, refusal: Refusal, row?: Row): Error {
  const keys = keysOf(value);
  const reason = reasonOf(refusal);
  const advice = mayHaveSign(refusal) ? adviceFor(value, keys, row?.remedy) : adviceOf(refusal);
  const message = `${placeOf(row?.index)}${render(value, keys)} has no sign: ${reason}${advice ? `. ${advice}` : ''}`;
  const error = new TypeError(message, causeOf(refusal));
  return about(Object.assign(withCode('ERR_SIGN_INVALID', error), { reason }), value, row?.index);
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
