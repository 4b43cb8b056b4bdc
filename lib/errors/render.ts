// Shows a value in an error message: short, on one line, and without calling its `toString`,
// `valueOf`, getters or inspect hook. An object may hold secrets, so only its keys are shown.

import { lazyPattern } from '../core/patterns';
import type { Subject } from '../core/subject';

const NINE_DIGITS = lazyPattern('^(\\P{Nd}*\\p{Nd}){9}', 'u');
const EVERY_DIGIT = lazyPattern('\\p{Nd}', 'gu');
/** A longer text counts as private, and is not searched. */
const LONGEST_SEARCHED = 2000;

/** A text with many digits may be the number of a card or an account, which must not reach a log. */
export const isPrivate = (value: unknown): boolean =>
  typeof value === 'string' &&
  value.length > 8 &&
  (value.length > LONGEST_SEARCHED || NINE_DIGITS().test(value));

const withoutDigits = (text: string): string => text.replace(EVERY_DIGIT(), '#');

const MAX_LENGTH = 160;
const MAX_TEXT = 60;
const MAX_ELEMENTS = 5;
const MAX_KEYS = 12;
const MAX_NAMES = 50;
const LARGEST_PRINTED_BIGINT = 1n << 128n;
const UNPRINTABLE = lazyPattern('[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]', 'gu');

function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}

function printable(text: string, limit: number): string {
  const head = text.slice(0, limit).replace(UNPRINTABLE(), escapeCharacter);
  if (text.length <= limit && head.length <= limit) return head;
  return `${head.slice(0, limit).replace(/[\ud800-\udbff]$/, '')}...`;
}

/** A text of the caller's, cut short, and with no digits if it is private. */
const shown = (text: string): string =>
  printable(isPrivate(text) ? withoutDigits(text.slice(0, MAX_TEXT + 2)) : text, MAX_TEXT);

function renderShallow(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return `'${shown(value)}'`;
    case 'bigint':
      // Printing a bigint takes more than linear time.
      if (value > LARGEST_PRINTED_BIGINT) return '<over 2^128>';
      return value < -LARGEST_PRINTED_BIGINT ? '<under -2^128>' : `${shown(String(value))}n`;
    case 'symbol':
      return `Symbol(${shown(value.description ?? '')})`;
    case 'function':
      return '[Function]';
    case 'object':
      return value === null ? 'null' : '{...}';
    default:
      return Object.is(value, -0) ? '-0' : shown(String(value));
  }
}

function list(items: readonly string[], hasMore: boolean): string {
  return (hasMore ? [...items, '...'] : items).join(', ');
}

/** One value, or a list of numbers, is shown. Any other array may be a row. */
function renderArray(array: readonly unknown[]): string {
  const length = Object.getOwnPropertyDescriptor(array, 'length')?.value as number;
  const first = Array.from(
    { length: Math.min(length, MAX_ELEMENTS) },
    (_, i): unknown => Object.getOwnPropertyDescriptor(array, i)?.value,
  );
  const isNumeric = first.every((item) => typeof item === 'number' || typeof item === 'bigint');
  if (length > 1 && !isNumeric) return `[${length} elements]`;
  return `[${list(first.map(renderShallow), length > MAX_ELEMENTS)}]`;
}

/** Listing the keys of a boxed string would make one string for each character. */
function lengthOfList(value: object): number | undefined {
  const length: unknown = Object.getOwnPropertyDescriptor(value, 'length')?.value;
  const isList =
    typeof length === 'number' && (Object.hasOwn(value, 0) || Symbol.iterator in value);
  return isList ? length : undefined;
}

/** The keys that a message may show. A list or a primitive has none. */
export function keysOf(value: unknown): string[] {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
  return orElse(() => (lengthOfList(value) === undefined ? Object.keys(value) : []), []);
}

function renderObject(value: object, keys: readonly string[]): string {
  if (value instanceof Date) return new Date(Date.prototype.getTime.call(value)).toISOString();
  if (Array.isArray(value)) return renderArray(value);
  if (ArrayBuffer.isView(value)) return '[...]';
  const length = lengthOfList(value);
  if (length !== undefined) return `{length: ${length}, ...}`;
  return `{${list(keys.slice(0, MAX_KEYS).map(shown), keys.length > MAX_KEYS)}}`;
}

function className(value: object): string {
  const prototype = Object.getPrototypeOf(value) as Subject | null;
  const name = (prototype?.constructor as Subject | undefined)?.name;
  return typeof name === 'string' && name !== '' ? printable(name, MAX_TEXT) : 'object';
}

export function orElse<T>(attempt: () => T, fallback: T): T {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

/** Shows a name or a part of a text in quotes, without its type. */
export const renderKey = (key: PropertyKey): string => renderShallow(key);

/** Names the character at which a grammar stopped, to follow "it is not a numeral, as". */
export function renderObstacle(text: string, at: number, needed = 'a digit'): string {
  if (at >= text.length) return `it ends where ${needed} is needed`;
  const [character] = text.slice(at, at + 2);
  const which = isPrivate(text)
    ? renderKey(withoutDigits(character))
    : `${renderKey(character)} at index ${at}`;
  return `${which} does not belong there`;
}

/** Whether `renderKey` shows it as code that gives the very text again. */
export const isPastable = (text: string): boolean =>
  !/['\\]/.test(text) && renderKey(text) === `'${text}'`;

/** Names in quotes, as many as a message can take. */
export function renderNames(names: readonly unknown[]): string {
  const listed = names.slice(0, MAX_NAMES).map(renderShallow).join(', ');
  return names.length > MAX_NAMES
    ? `${listed} and ${names.length - MAX_NAMES} more`
    : listed || 'none';
}

/** Shows only the type of what a method has returned, as the value is as private as a field. */
export function renderType(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return `a value of type ${typeof value === 'object' ? orElse(() => className(value), 'object') : typeof value}`;
}

/** Whether it is bare data, which has no class to give a method to. */
export function isPlainObject(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    /^object$/i.test(orElse(() => className(value), ''))
  );
}

/** The value and its type, such as `'5' (string)` or `[1, 2] (Array)`. */
export function render(value: unknown, keys = keysOf(value)): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `${renderShallow(value)} (${typeof value})`;
  const body = orElse(() => renderObject(value, keys), '{...}');
  return `${printable(body, MAX_LENGTH)} (${orElse(() => className(value), 'object')})`;
}
