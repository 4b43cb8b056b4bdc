// Reads the plain objects that are passed as arguments. Each property is read once.

import { badArgument, readArgument, usageError } from '../core/errors';
import { render } from '../core/render';
import type { Subject } from '../core/subject';

const NO_OPTIONS: Subject = Object.freeze(Object.create(null) as Subject);
const LONGEST_MISSPELLING = 32;

function unknownOption(key: string, known: readonly string[]): Error {
  const letters = key.slice(0, LONGEST_MISSPELLING).replace(/[-_]/g, '').toLowerCase();
  const meant = known.find((name) => name.toLowerCase() === letters);
  const hint = meant ? `Did you mean ${meant}?` : `The options are ${known.join(', ')}`;
  return usageError(`Unknown option ${render(key)}. ${hint}`);
}

/** Undefined for an array, a Map and so on, whose keys are no names and may be millions. */
function namesIn(object: object): string[] | undefined {
  const isPlain =
    Object.getPrototypeOf(object) === Object.prototype ||
    Object.prototype.toString.call(object) === '[object Object]';
  return isPlain ? Object.keys(object) : undefined;
}

function readNames(argument: string, value: unknown): string[] {
  const isObject = typeof value === 'object' && value !== null;
  const names = isObject ? readArgument(argument, namesIn, value) : undefined;
  if (!names) throw badArgument(argument, 'a plain object', value);
  return names;
}

/** Checks that `options` has only `known` names, and copies their values out with `pick`. */
export function readOptions<T>(
  options: unknown,
  known: readonly string[],
  pick: (options: Subject) => T,
): T {
  if (options === undefined) return pick(NO_OPTIONS);
  for (const name of readNames('options', options)) {
    if (!known.includes(name)) throw unknownOption(name, known);
  }
  return readArgument('options', pick, options as Subject);
}

export function readEntries(argument: string, value: unknown): [string, unknown][] {
  const names = readNames(argument, value);
  const read = (object: Subject): [string, unknown][] => names.map((name) => [name, object[name]]);
  return readArgument(argument, read, value as Subject);
}
