// Checks the values of options, before any value is looked at.

import type { Settings } from '../core/engine';
import { badArgument, readArgument, unreadableArgument, usageError } from '../core/errors';
import type { Method, Subject } from '../core/subject';
import type { Defaults } from './defaults';
import { checkInteger, checkOptionNames } from './objects';
import { checkScale, READING_OPTIONS } from './scale-options';
import { checkStrings } from './text-options';

const SIGN_OPTIONS = ['codeshift', 'ifExc', 'preprocess', 'nan', 'signedZero', ...READING_OPTIONS];

export function checkFlag(name: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw badArgument(name, 'a boolean', value);
}

export function checkShift(value: unknown, min: number, max: number): number | undefined {
  return value === undefined ? undefined : checkInteger('codeshift', value, min, max);
}

function copyFallback(ifExc: unknown): [unknown] | undefined {
  return Array.isArray(ifExc) && ifExc.length === 1 ? [ifExc[0]] : undefined;
}

function checkIfExc(value: unknown): [unknown] {
  const copy = readArgument('ifExc', copyFallback, value);
  if (!copy) throw badArgument('ifExc', 'an array of one element, [fallback]', value);
  return copy;
}

function checkPreprocess(value: unknown): Method {
  if (typeof value === 'function') return value as Method;
  throw badArgument('preprocess', 'a function', value);
}

/** For an option that is either 'throw' or the word `otherwise`. Undefined if it is absent. */
export function checkThrows(
  name: string,
  otherwise: string,
  value: unknown,
  more = '',
): boolean | undefined {
  if (value === undefined) return undefined;
  if (value === otherwise || value === 'throw') return value === 'throw';
  const type = typeof value === 'string' ? RangeError : undefined;
  throw badArgument(name, `'${otherwise}' or 'throw'${more}`, value, type);
}

export function isAbortSignal(value: unknown): boolean {
  const signal = value as Subject | null | undefined;
  return typeof signal?.aborted === 'boolean' && typeof signal.addEventListener === 'function';
}

/** Whether it is what the methods of a Node stream pass to a callback after the value. */
export function isFromStream(options: unknown): boolean {
  if (typeof options !== 'object' || options === null) return false;
  try {
    const { signal } = options as Subject;
    return signal !== undefined && isAbortSignal(signal) && Object.keys(options).length === 1;
  } catch (cause) {
    throw unreadableArgument('options', cause);
  }
}

export function checkSettings(
  positionalShift: unknown,
  options: unknown,
  defaults: Defaults,
): Settings {
  const given = checkOptionNames(options, SIGN_OPTIONS);
  let codeshift, ifExc, preprocess, nan, signedZero, strings, labels;
  let scale, precision, decimalMark, currency;
  try {
    ({ codeshift, ifExc, preprocess, nan, signedZero, strings, labels } = given);
    ({ scale, precision, decimalMark, currency } = given);
  } catch (cause) {
    throw unreadableArgument('options', cause);
  }
  if (positionalShift !== undefined && codeshift !== undefined) {
    throw usageError('codeshift was given both by position and by name');
  }
  const shift = positionalShift === undefined ? codeshift : positionalShift;
  // This runs for each value, and most options are absent, so those cost no call.
  const settings = {
    codeshift: shift === undefined ? shift : checkShift(shift, -(2 ** 31), 2 ** 31 - 1),
    ifExc: ifExc === undefined ? ifExc : checkIfExc(ifExc),
    preprocess: preprocess === undefined ? preprocess : checkPreprocess(preprocess),
    throwOnNaN:
      nan === undefined
        ? defaults.throwsOnNaN && shift === undefined
        : !!checkThrows('nan', 'propagate', nan),
    signedZero: signedZero !== undefined && checkFlag('signedZero', signedZero),
    readText: checkStrings(strings, labels),
    fixed:
      scale === undefined &&
      precision === undefined &&
      decimalMark === undefined &&
      currency === undefined
        ? undefined
        : checkScale({ strings, labels, scale, precision, decimalMark, currency }),
  };
  if (settings.throwOnNaN && settings.codeshift !== undefined) {
    throw usageError("nan: 'throw' cannot be combined with codeshift, which gives NaN a code");
  }
  return settings;
}

export function wrongArgumentCount(usage: string, count: number): Error {
  return usageError(`Expected ${usage}, but ${count} argument${count === 1 ? '' : 's'} came`);
}
