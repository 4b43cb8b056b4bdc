// Checks options objects. Each property is read once, before any value is looked at.

import { readNumeral } from '../text/numerals';
import type { Settings, TextReader } from '../core/engine';
import { badArgument, usageError, readArgument } from '../core/errors';
import { render } from '../core/render';
import type { Subject, Method } from '../core/subject';

const SIGN_OPTIONS = ['codeshift', 'ifExc', 'preprocess', 'nan', 'signedZero', 'strings'];
const NO_OPTIONS: Subject = Object.freeze(Object.create(null) as Subject);
const LONGEST_MISSPELLING = 32;

function unknownOption(key: string, known: readonly string[]): Error {
  const letters = key.slice(0, LONGEST_MISSPELLING).replace(/[-_]/g, '').toLowerCase();
  const meant = known.find((name) => name.toLowerCase() === letters);
  const hint = meant ? `Did you mean ${meant}?` : `The options are ${known.join(', ')}`;
  return usageError(`Unknown option ${render(key)}. ${hint}`);
}

/** Undefined for an array, a Map and so on, whose keys are no options and may be millions. */
function optionNames(options: object): string[] | undefined {
  if ('length' in options) return undefined;
  const isPlain =
    Object.getPrototypeOf(options) === Object.prototype ||
    Object.prototype.toString.call(options) === '[object Object]';
  return isPlain ? Object.keys(options) : undefined;
}

/** Checks that `options` has only `known` names, and copies their values out with `pick`. */
export function readOptions<T>(
  options: unknown,
  known: readonly string[],
  pick: (options: Subject) => T,
): T {
  if (options === undefined) return pick(NO_OPTIONS);
  const isObject = typeof options === 'object' && options !== null;
  const names = isObject ? readArgument('options', optionNames, options) : undefined;
  if (!names) throw badArgument('options', 'a plain object', options);
  for (const name of names) if (!known.includes(name)) throw unknownOption(name, known);
  return readArgument('options', pick, options as Subject);
}

export function checkFlag(name: string, value: unknown): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true;
  throw badArgument(name, 'a boolean', value);
}

export function checkStrings(value: unknown): TextReader | undefined {
  return checkFlag('strings', value) ? readNumeral : undefined;
}

export function checkShift(value: unknown, min: number, max: number): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== 'number') throw badArgument('codeshift', 'a number', value);
  if (Number.isInteger(value) && value >= min && value <= max) return value | 0;
  throw badArgument('codeshift', `an integer from ${min} to ${max}`, value, RangeError);
}

function copyFallback(ifExc: unknown): [unknown] | undefined {
  return Array.isArray(ifExc) && ifExc.length === 1 ? [ifExc[0]] : undefined;
}

function checkIfExc(value: unknown): [unknown] | undefined {
  if (value === undefined) return undefined;
  const copy = readArgument('ifExc', copyFallback, value);
  if (!copy) throw badArgument('ifExc', 'an array of one element, [fallback]', value);
  return copy;
}

function checkPreprocess(value: unknown): Method | undefined {
  if (value === undefined || typeof value === 'function') return value as Method | undefined;
  throw badArgument('preprocess', 'a function', value);
}

function checkThrowOnNaN(value: unknown): boolean {
  if (value === undefined || value === 'propagate' || value === 'throw') return value === 'throw';
  const type = typeof value === 'string' ? RangeError : undefined;
  throw badArgument('nan', "'propagate' or 'throw'", value, type);
}

function pickSignOptions(options: Subject): Subject {
  const { codeshift, ifExc, preprocess, nan, signedZero, strings } = options;
  return { codeshift, ifExc, preprocess, nan, signedZero, strings };
}

export function checkSettings(positionalShift: unknown, options: unknown): Settings {
  const given = readOptions(options, SIGN_OPTIONS, pickSignOptions);
  if (positionalShift !== undefined && given.codeshift !== undefined) {
    throw usageError('codeshift was given both by position and by name');
  }
  const shift = positionalShift === undefined ? given.codeshift : positionalShift;
  const settings = {
    codeshift: checkShift(shift, -(2 ** 31), 2 ** 31 - 1),
    ifExc: checkIfExc(given.ifExc),
    preprocess: checkPreprocess(given.preprocess),
    throwOnNaN: checkThrowOnNaN(given.nan),
    signedZero: checkFlag('signedZero', given.signedZero),
    readText: checkStrings(given.strings),
  };
  if (settings.throwOnNaN && settings.codeshift !== undefined) {
    throw usageError("nan: 'throw' cannot be combined with codeshift, which gives NaN a code");
  }
  return settings;
}

export function wrongArgumentCount(usage: string, count: number): Error {
  return usageError(`Expected ${usage}, but ${count} argument${count === 1 ? '' : 's'} came`);
}
