// What to write for an object that has no sign of its own. No getter is run, and no value is shown.

import { isPlainObject, renderKey } from './render';

const MOST_PATHS = 4;
const MOST_KEYS = 64;
const IDENTIFIER = /^[A-Za-z_$][\w$]{0,31}$/;
const NUMERAL = /^[-+]?\d[\d.]{0,400}(e[-+]?\d{1,9})?$/i;
const METHODS_OF_NUMBERS = ['isZero', 'cmp', 'toNumber', 'toFixed', 'toFraction'];

/** How a value's number is reached. */
export interface Path {
  /** Such as `.props.wei` or `.toNumber()`. */
  readonly access: string;
  /** Set if it is one field. */
  readonly key: string | undefined;
  readonly isText: boolean;
}

export const accessOf = (key: string | number): string =>
  typeof key === 'string' && IDENTIFIER.test(key) ? `.${key}` : `[${renderKey(key)}]`;

const pathTo = (key: string, isText = false): Path => ({ access: accessOf(key), key, isText });

function numericFields(value: object, keys: readonly string[], isNested = false): Path[] {
  return keys.slice(0, MOST_KEYS).flatMap((key) => {
    const field: unknown = Object.getOwnPropertyDescriptor(value, key)?.value;
    if (typeof field === 'number' || typeof field === 'bigint') return pathTo(key);
    if (typeof field === 'string') return NUMERAL.test(field) ? pathTo(key, true) : [];
    if (typeof field !== 'object' || field === null) return [];
    if (METHODS_OF_NUMBERS.some((name) => name in field)) return pathTo(key);
    if (isNested || !isPlainObject(field)) return [];
    return numericFields(field, Object.keys(field), true).map(({ access, isText }) => ({
      access: accessOf(key) + access,
      key: undefined,
      isText,
    }));
  });
}

/** For a class that keeps its number private. */
function accessors(value: object): Path[] {
  const prototype = Object.getPrototypeOf(value) as object;
  return Object.getOwnPropertyNames(prototype).flatMap((key) => {
    if (Object.getOwnPropertyDescriptor(prototype, key)?.get)
      return /^is[A-Z]/.test(key) ? [] : pathTo(key);
    return /^to(Number|Big[Ii]nt)$/.test(key)
      ? { access: `.${key}()`, key: undefined, isText: false }
      : [];
  });
}

/** The likeliest come first: an `id` is seldom the amount. */
function pathsIn(value: object, keys: readonly string[]): Path[] {
  try {
    const paths = [
      ...numericFields(value, keys),
      ...(isPlainObject(value) ? [] : accessors(value)),
    ];
    const isId = ({ access }: Path): number => +/(\b|_)id$|[a-z]I[dD]$/.test(access);
    return paths.sort((a, b) => isId(a) - isId(b)).slice(0, MOST_PATHS);
  } catch {
    return [];
  }
}

/** Words the advice, given the paths that may lead to the value's number. */
export type Advice = (paths: readonly Path[]) => string;

const asIn = (lines: readonly string[]): string =>
  lines.length > 0 ? `, as in ${lines.join(' or ')}` : '';

export const passTheField: Advice = (paths) =>
  'Pass the field that you mean when the whole has no sign' +
  asIn(paths.map(({ access, isText }) => `sign(x${access}${isText ? ', { strings: true }' : ''})`));

/** For a value in a column. `inRow` is how it is reached in its row, if it is not the row itself. */
export function passBy(inRow = ''): Advice {
  const spell = ({ access, key, isText }: Path): string => {
    const by = key === undefined || inRow ? `(row) => row${inRow}${access}` : renderKey(key);
    return `{ by: ${by}${isText ? ', strings: true' : ''} }`;
  };
  return (paths) => `To read one field of it, pass the option by${asIn(paths.map(spell))}`;
}

/** For what a function in `by` has given. */
export const returnTheField: Advice = (paths) =>
  `Have by return the field that you mean${asIn(paths.map(({ access }) => `x${access}`))}`;

/** `keys` are its own enumerable ones. */
export function adviceFor(value: unknown, keys: readonly string[], advice: Advice): string {
  const ownSign = "Its class can state its sign in a [Symbol.for('exact-sign.sign')]() method. ";
  const paths = typeof value === 'object' && value !== null ? pathsIn(value, keys) : [];
  return (isPlainObject(value) ? '' : ownSign) + advice(paths);
}
