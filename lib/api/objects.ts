// Reads the plain objects that are passed as arguments, and their numbers. Each property is read once.

import { badArgument, readArgument, unreadableArgument, usageError } from '../core/errors';
import { renderKey } from '../core/render';
import type { Subject } from '../core/subject';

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

/** The same, and copies their values out with `pick`. */
export function readOptions<T>(
  options: unknown,
  known: readonly string[],
  pick: (options: Subject) => T,
): T {
  return readArgument('options', pick, checkOptionNames(options, known));
}

/** Each name, and after it its value. */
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
