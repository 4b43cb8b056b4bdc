// Advice on an object that has no sign: which field to pass. It runs no getter, and shows no value.

import { isPastable, isPlainObject } from './render';

const DEEPEST_FIELD = 2;
const NEEDS_NO_QUOTES = /^[A-Za-z_$][\w$]{0,31}$/;
const PLAIN_NUMERAL = /^[-+]?\d[\d.]{0,400}(e[-+]?\d{1,9})?$/i;
const NO_AMOUNT_KEY = /^(currency(_?code)?|unit)$/i;

/** False for a class with any getter or method, which could hide a field or change the sign. */
function isOnlyFields(value: object): boolean {
  let parent = Object.getPrototypeOf(value) as object | null;
  for (let depth = 0; depth <= DEEPEST_FIELD; depth++) {
    if (!parent || Object.hasOwn(parent, 'isPrototypeOf')) return true;
    if (Reflect.ownKeys(parent).some((key) => key !== 'constructor')) return false;
    parent = Object.getPrototypeOf(parent) as object | null;
  }
  return false;
}

/** The code that reaches the amount, such as `.fee`, and any options that `sign` needs for it. */
type Path = readonly [access: string, options?: string];

/** Undefined if anything beside the amount could change the sign. */
function pathTo(value: unknown, path: string, depth: number): Path | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return [path];
  if (typeof value === 'string' && PLAIN_NUMERAL.test(value)) return [path, ', { strings: true }'];
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth > 0 && ('isZero' in value || 'cmp' in value)) return [path];
  if (depth === DEEPEST_FIELD || !isOnlyFields(value)) return undefined;
  const fieldAt = (key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(value, key)?.value;
  const keys = Reflect.ownKeys(value).filter(
    (key) => !NO_AMOUNT_KEY.test(String(key)) || !/string|object/.test(typeof fieldAt(key)),
  );
  const [key] = keys;
  if (keys.length !== 1 || typeof key !== 'string') return undefined;
  if (!isPastable(key)) return undefined;
  const access = NEEDS_NO_QUOTES.test(key) ? `.${key}` : `['${key}']`;
  return pathTo(fieldAt(key), path + access, depth + 1);
}

/**
 * `keys` are the value's own enumerable keys. In a column, `remedy` replaces the advice on `sign`.
 */
export function adviceFor(value: unknown, keys: readonly string[], remedy?: string): string {
  let path;
  try {
    if (keys.length > 0) path = pathTo(value, '', 0);
  } catch {
    // It is a proxy that throws.
  }
  const which = path ? `as in sign(x${path.join('')})` : 'if one has the signed amount';
  const pass = remedy ?? `Pass the field that you mean, ${which}`;
  if (isPlainObject(value)) return pass;
  return (
    `${pass}, or give its class a method that returns the signed amount, as a number, bigint, numeral or decimal: ` +
    `[Symbol.for('exact-sign.sign')]() { return ${path ? `this${path[0]}` : 'theSignedAmount'}; }`
  );
}
