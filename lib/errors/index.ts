// Makes the package's errors.

import { Reason } from '../core/protocol';
import type { Refusal } from '../core/verdict';
import type { SignErrorCode } from '../types/common';
import { adviceFor } from './advice';
import { adviceOf, causeOf, reasonOf } from './reasons';
import { isPrivate, keysOf, render } from './render';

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

const atIndex = (index: number | undefined): string =>
  index === undefined ? '' : `At index ${index}, `;

/** `value` is not enumerable, so that a logger prints no row and no account number. */
function about(error: Error, value: unknown, index: number | undefined): Error {
  if (index !== undefined) Object.assign(error, { index });
  return Object.defineProperty(error, 'value', { value, writable: true, configurable: true });
}

export function nanError(value: unknown, index?: number): Error {
  const message = `${atIndex(index)}${render(value)} is NaN, which is on neither side of zero. To allow it, pass { nan: 'propagate' }`;
  return about(withCode('ERR_SIGN_NAN', new RangeError(message)), value, index);
}

/** What a message needs to know of the call. Plain `sign` passes none. */
interface Site {
  readonly index?: number;
  /** How to reach an amount that lies inside the value. */
  readonly remedy?: string;
  /** Whether it was read under the option `scale`, where it may have a sign and still not fit. */
  readonly isScaled?: boolean;
}

/**
 * Advice that names one of these may let `15 TEUR` or `75¢` in, so it must say what is then added.
 */
const LETS_MORE_IN = /\b(labels?|currency|strings|pass the option by)\b/;
const ADDED_AS_WRITTEN =
  '. The figure is then added as it is written, with no conversion or multiplier';

function adviceOn(value: unknown, keys: string[], refusal: Refusal, site?: Site): string {
  const { reason } = refusal;
  if (reason === Reason.Unsure || reason === Reason.NoRoute)
    return adviceFor(value, keys, site?.remedy);
  if (reason === Reason.WrongType && !site)
    return 'To get a fallback instead, pass { ifExc: [fallback] } to sign';
  let advice = adviceOf(refusal) ?? '';
  if (site?.isScaled && LETS_MORE_IN.test(advice)) advice += ADDED_AS_WRITTEN;
  // The message about a private text shows no digit at all, so advice that has one is left out.
  return isPrivate(value) && /\d/.test(advice) ? '' : advice;
}

export function invalidError(value: unknown, refusal: Refusal, site?: Site): Error {
  const keys = keysOf(value);
  const reason = reasonOf(refusal);
  const advice = adviceOn(value, keys, refusal, site);
  const verdict = site?.isScaled ? 'cannot be read as an amount' : 'has no sign';
  const message = `${atIndex(site?.index)}${render(value, keys)} ${verdict}: ${reason}${advice && `. ${advice}`}`;
  const error = withCode('ERR_SIGN_INVALID', new TypeError(message, causeOf(refusal)));
  return about(Object.assign(error, { reason }), value, site?.index);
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
