// Shows a value in an error message: short, on one line, and without calling its `toString`,
// `valueOf`, getters or inspect hook.

import { lazyPattern } from './patterns';
import type { Subject } from './subject';

const MAX_LENGTH = 160;
const MAX_TEXT = 60;
const MAX_MEMBERS = 5;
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

function renderShallow(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return `'${printable(value, MAX_TEXT)}'`;
    case 'bigint':
      // Printing a bigint takes more than linear time.
      if (value > LARGEST_PRINTED_BIGINT) return '<over 2^128>';
      return value < -LARGEST_PRINTED_BIGINT ? '<under -2^128>' : `${value}n`;
    case 'symbol':
      return `Symbol(${printable(value.description ?? '', MAX_TEXT)})`;
    case 'function':
      return '[Function]';
    case 'object':
      return value === null ? 'null' : '{...}';
    default:
      return Object.is(value, -0) ? '-0' : String(value);
  }
}

function renderMember(owner: object, key: PropertyKey): string {
  const member = Object.getOwnPropertyDescriptor(owner, key);
  if (!member) return '<empty>';
  return 'value' in member ? renderShallow(member.value) : '[Getter]';
}

function list(count: number, renderAt: (index: number) => string): string {
  const shown = Array.from({ length: Math.min(count, MAX_MEMBERS) }, (_, i) => renderAt(i));
  return (count > MAX_MEMBERS ? [...shown, '...'] : shown).join(', ');
}

function renderObject(value: object): string {
  if (value instanceof Date) return new Date(Date.prototype.getTime.call(value)).toISOString();
  // Listing the keys of an array or a boxed string would make one string for each element.
  const hasLength = Object.hasOwn(value, 'length');
  if (ArrayBuffer.isView(value) || Array.isArray(value) || (hasLength && Object.hasOwn(value, 0))) {
    let count = 0;
    while (count <= MAX_MEMBERS && Object.hasOwn(value, count)) count++;
    return `[${list(count, (i) => renderMember(value, i))}]`;
  }
  // A collection such as an Arrow vector, whose elements are out of sight.
  if (hasLength) return `{length: ${renderMember(value, 'length')}, ...}`;
  const keys = Object.keys(value);
  const renderEntry = (i: number): string =>
    `${printable(keys[i], MAX_TEXT)}: ${renderMember(value, keys[i])}`;
  return `{${list(keys.length, renderEntry)}}`;
}

function className(value: object): string {
  const prototype = Object.getPrototypeOf(value) as Subject | null;
  const name = (prototype?.constructor as Subject | undefined)?.name;
  return typeof name === 'string' && name !== '' ? printable(name, MAX_TEXT) : 'object';
}

function orElse(attempt: () => string, fallback: string): string {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

/** Names in quotes, as many as a message can take. */
export function renderNames(names: readonly unknown[]): string {
  const shown = names.slice(0, MAX_NAMES).map(renderShallow).join(', ');
  return names.length > MAX_NAMES
    ? `${shown} and ${names.length - MAX_NAMES} more`
    : shown || 'none';
}

/** The value and its type, such as `'5' (string)` or `[1, 2] (Array)`. */
export function render(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `${renderShallow(value)} (${typeof value})`;
  const body = orElse(() => renderObject(value), '{...}');
  return `${printable(body, MAX_LENGTH)} (${orElse(() => className(value), 'object')})`;
}
