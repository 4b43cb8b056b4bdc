// Reads an object of options, each property once, and checks the options that several functions have.

import type { Subject } from '../core/subject';
import { badArgument, nanError, readArgument, unreadableArgument, usageError } from '../errors';
import { renderKey } from '../errors/render';

export interface Defaults {
  /** Applies to predicates and columns. `sign` throws on every entry. */
  readonly throwsOnInvalid: boolean;
  /** Applies to `sign` and the predicates. A column has a code for NaN. */
  readonly throwsOnNaN: boolean;
  /** Set where `sign(x, 2)` is a usage error. It is that error's message. */
  readonly refusalOfShift?: string;
}

export const LENIENT: Defaults = {
  throwsOnInvalid: false,
  throwsOnNaN: false,
};
export const STRICT: Defaults = {
  throwsOnInvalid: true,
  throwsOnNaN: true,
  refusalOfShift:
    'The second argument of sign is for options. If it is the index that Array.from or a map has ' +
    'passed, give that createSign() in place of sign. For a shifted code, pass { codeshift }',
};

export function refuseNaN(x: number): number {
  if (Number.isNaN(x)) throw nanError(x);
  return x;
}

const NO_OPTIONS: Subject = Object.freeze(Object.create(null) as Subject);
const LONGEST_MISSPELLING = 32;

function unknownOption(key: string, known: readonly string[]): Error {
  const letters = key.slice(0, LONGEST_MISSPELLING).replace(/[-_]/g, '').toLowerCase();
  const meant = known.find((name) => name.toLowerCase() === letters);
  const hint = meant ? `Did you mean ${meant}?` : `The options are ${known.join(', ')}`;
  return usageError(`Unknown option ${renderKey(key)}. ${hint}`);
}

/** False for an array, a Map and so on, whose keys are no names and may be millions. */
function isPlain(object: object): boolean {
  return (
    object.constructor === Object || Object.prototype.toString.call(object) === '[object Object]'
  );
}

const isObject = (value: unknown): value is Subject => typeof value === 'object' && value !== null;

/** Checks that `options` has only `known` names. */
export function checkOptionNames(options: unknown, known: readonly string[]): Subject {
  if (options === undefined) return NO_OPTIONS;
  let isPlainObject;
  let unknownName;
  try {
    isPlainObject = isObject(options) && isPlain(options);
    // Unlike Object.keys, this makes no array.
    for (const name in isPlainObject ? (options as Subject) : NO_OPTIONS) {
      let i = known.length;
      while (i > 0 && known[i - 1] !== name) i--;
      if (i === 0 && Object.hasOwn(options as Subject, name)) unknownName ??= name;
    }
  } catch (cause) {
    throw unreadableArgument('options', cause);
  }
  if (!isPlainObject) throw badArgument('options', 'a plain object', options);
  if (unknownName !== undefined) throw unknownOption(unknownName, known);
  return options as Subject;
}

/** Checks the names in `options`, and copies their values out with `pick`. */
export function readOptions<T>(
  options: unknown,
  known: readonly string[],
  pick: (options: Subject) => T,
): T {
  return readArgument('options', pick, checkOptionNames(options, known));
}

/** Gives a flat list: the first name, its value, the second name, and so on. */
export function readEntries(argument: string, value: unknown): unknown[] {
  try {
    if (isObject(value) && isPlain(value)) {
      const names = Object.keys(value);
      const entries = new Array<unknown>(2 * names.length);
      for (let i = 0; i < names.length; i++) {
        entries[2 * i] = names[i];
        entries[2 * i + 1] = value[names[i]];
      }
      return entries;
    }
  } catch (cause) {
    throw unreadableArgument(argument, cause);
  }
  throw badArgument(argument, 'a plain object', value);
}

export function checkInteger(name: string, value: unknown, min: number, max: number): number {
  if (typeof value !== 'number') throw badArgument(name, 'a number', value);
  if (Number.isInteger(value) && value >= min && value <= max) return value | 0;
  throw badArgument(name, `an integer from ${min} to ${max}`, value, RangeError);
}

export function checkFlag(name: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw badArgument(name, 'a boolean', value);
}

export function checkShift(value: unknown, min: number, max: number): number | undefined {
  return value === undefined ? undefined : checkInteger('codeshift', value, min, max);
}

/** Whether an option is 'throw' and not the word `otherwise`. Undefined if it is absent. */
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

export function wrongArgumentCount(usage: string, count: number): Error {
  return usageError(`Expected ${usage}, but ${count} argument${count === 1 ? '' : 's'} came`);
}
