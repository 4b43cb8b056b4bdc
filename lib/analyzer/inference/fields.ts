// Lists everything in which a value may keep its state: own and inherited fields, getters, methods
// such as `getType` and `isDebit`, and private fields.

import { call } from '../../core/calls';
import { silenced } from '../../core/promises';
import { get, type Method, type Subject } from '../../core/subject';
import { ancestorsOf, once, ownKeysOf } from '../known/ancestors';
import type { Members } from '../members';
import { classOf, definitionOf } from './definitions';
import { readSource, type FunctionSource } from './sources';
import {
  AMOUNT,
  AMOUNT_OF_A_QUANTITY,
  Beside,
  DIGITS,
  FIELD_NAMES,
  RUNTIME_KEYS,
  UNIT_BY_NAME,
} from './vocabulary';

/** A value with more is a record, and reading it would take long. */
const MOST_FIELDS = 64;
const LONGEST_NAME = 64;
const GETTER_METHOD = /^(get|is)[A-Z]/;

export interface Field {
  readonly key: string | symbol;
  /** The key in lower case with no _, $ or #, as vocabulary.ts matches it. */
  readonly name: string;
  readonly form: 'data' | 'getter' | 'method' | 'private';
  /** Whether it is computed from the other fields alone, and so holds nothing new. */
  readonly isDerived: boolean;
  readonly source?: FunctionSource;
  /** A private field cannot be read. */
  readonly read?: (x: Subject) => unknown;
}

/** `_unscaled_value` and `unscaledValue` are one name. */
export function bareName(key: string | symbol): string {
  if (typeof key === 'symbol') return '';
  return key.slice(0, LONGEST_NAME).replace(/[_$#]/g, '').toLowerCase();
}

export const isAmountName = (name: string): boolean =>
  [AMOUNT, DIGITS, AMOUNT_OF_A_QUANTITY].some((names) => names.test(name)) ||
  UNIT_BY_NAME.has(name);

export function kindOfName(name: string): Beside {
  return FIELD_NAMES.find(([, names]) => names.test(name))?.[0] ?? Beside.Unknown;
}

export function dataField(key: string | symbol): Field {
  return { key, name: bareName(key), form: 'data', isDerived: false, read: (x) => get(x, key) };
}

function privateFields(members: Members): Field[] {
  const keys = ancestorsOf(members).flatMap(({ owner }) => {
    const type: unknown = classOf(members, owner);
    return typeof type === 'function' ? readSource(type as Method).reads : [];
  });
  return [...new Set(keys)]
    .filter((key) => key.startsWith('#'))
    .map((key) => ({ key, name: bareName(key), form: 'private', isDerived: false }));
}

function inheritedFields(members: Members): Field[] {
  const seen = new Set([...ownKeysOf(members), ...RUNTIME_KEYS, 'constructor', Symbol.toStringTag]);
  const fields: Field[] = [];
  const add = (field: Omit<Field, 'isDerived'>, source: FunctionSource): void => {
    // `get type() { return this.getDataValue('type') }` may be all that shows of that field.
    const isOnlyCall = source.reads.length === 0 && kindOfName(field.name) !== Beside.Unknown;
    fields.push({ ...field, source, isDerived: !source.readsOutside && !isOnlyCall });
  };
  for (const { owner, keys } of ancestorsOf(members)) {
    for (const key of keys) {
      if (seen.has(key)) continue;
      seen.add(key);
      const { getter, method } = definitionOf(members, owner, key);
      if (getter) {
        add({ ...dataField(key), form: 'getter' }, readSource(getter));
      } else if (typeof key === 'symbol') {
        continue; // A protocol, or a brand
      } else if (!method) {
        fields.push(dataField(key));
      } else if (GETTER_METHOD.test(key) && !readSource(method).hasParameters) {
        const read = (x: Subject): unknown => silenced(call(method, x));
        add(
          { key, name: bareName(key.replace(/^get/, '')), form: 'method', read },
          readSource(method),
        );
      }
    }
  }
  return fields;
}

/** Undefined for a value that has too many. */
export const fieldsOf = once((members): readonly Field[] | undefined => {
  if (ownKeysOf(members).length > MOST_FIELDS) return undefined;
  const own = ownKeysOf(members).filter((key) => !RUNTIME_KEYS.includes(key as string));
  return [...own.map(dataField), ...privateFields(members), ...inheritedFields(members)];
});
