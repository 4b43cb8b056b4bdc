// What to write for an object that has no sign of its own. No getter is run, and no value is shown.

import { isPlainObject, renderKey } from './render';

const DEEPEST_FIELD = 2;
const IDENTIFIER = /^[A-Za-z_$][\w$]{0,31}$/;
const NUMERAL = /^[-+]?\d[\d.]{0,400}(e[-+]?\d{1,9})?$/i;
const CURRENCY_OR_UNIT = /^(currency(_?code)?|unit)$/i;

/** A getter or method may stand for a private field, or give the amount another sign. */
function isOnlyFields(value: object): boolean {
  let parent = Object.getPrototypeOf(value) as object | null;
  for (let depth = 0; depth <= DEEPEST_FIELD; depth++) {
    if (!parent || Object.hasOwn(parent, 'isPrototypeOf')) return true;
    if (Reflect.ownKeys(parent).some((key) => key !== 'constructor')) return false;
    parent = Object.getPrototypeOf(parent) as object | null;
  }
  return false;
}

/** The arguments of `sign` that reach its number, if nothing beside that could change the sign. */
function argumentsFor(value: unknown, path: string, depth: number): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return path;
  if (typeof value === 'string' && NUMERAL.test(value)) return `${path}, { strings: true }`;
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth > 0 && ('isZero' in value || 'cmp' in value)) return path;
  if (depth === DEEPEST_FIELD || !isOnlyFields(value)) return undefined;
  const fieldAt = (key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(value, key)?.value;
  const keys = Reflect.ownKeys(value).filter(
    (key) => !CURRENCY_OR_UNIT.test(String(key)) || !/string|object/.test(typeof fieldAt(key)),
  );
  const [key] = keys;
  if (keys.length !== 1 || typeof key !== 'string') return undefined;
  const access = IDENTIFIER.test(key) ? `.${key}` : `[${renderKey(key)}]`;
  return argumentsFor(fieldAt(key), path + access, depth + 1);
}

function passTheField(value: unknown, keys: readonly string[]): string {
  let line;
  try {
    if (keys.length > 0) line = argumentsFor(value, 'x', 0);
  } catch {
    // It is a proxy that throws.
  }
  return `Pass the field that you mean${line ? `, as in sign(${line})` : ''}`;
}

/** `keys` are its own enumerable ones. A value in a column comes with its `remedy`. */
export function adviceFor(
  value: unknown,
  keys: readonly string[],
  remedy = passTheField(value, keys),
): string {
  const ownSign = ", or give its class a [Symbol.for('exact-sign.sign')]() method";
  return isPlainObject(value) ? remedy : remedy + ownSign;
}
