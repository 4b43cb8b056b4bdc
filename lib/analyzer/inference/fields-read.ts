// Finds the fields that some methods read, from their source.

import type { Method } from '../../core/subject';
import { ancestorsOf, type Accessor, type Members } from '../members';
import { bareName, isAmountName, kindOfName } from './fields';
import { readSource, writtenText, type FunctionSource } from './sources';
import { Beside, CURRENCY_OR_UNIT, DENOMINATOR } from './words';

export interface FieldsRead {
  /** By name. A private field that no getter shows has no accessor. */
  readonly fields: ReadonlyMap<string, Accessor | undefined>;
  /** Of the methods, and of those that they call. */
  readonly sources: readonly FunctionSource[];
}

/** Whether it chooses between several things, or adds them up. `?.` does neither. */
const COMBINES = /[+*]|&&|\|\||\?(?!\.)|\bif\b/;

const BESIDE_AN_AMOUNT = [Beside.Scale, Beside.TypeName, Beside.NegativeFlag, Beside.SignFlag];

/** A currency, a scale, a flag or a denominator, which makes no amount by itself. */
export function isQualifier(key: string): boolean {
  const name = bareName(key);
  if (isAmountName(name)) return false;
  return (
    CURRENCY_OR_UNIT.test(name) ||
    DENOMINATOR.test(name) ||
    BESIDE_AN_AMOUNT.includes(kindOfName(name))
  );
}

/** What each prototype defined when its class was first seen. A getter's code cannot change. */
const codeByPrototype = new WeakMap<object, Method[]>();

function codeOfClass({ prototype }: Members): Method[] {
  if (!prototype) return [];
  const code =
    codeByPrototype.get(prototype) ??
    ancestorsOf(prototype)
      .flatMap(({ owner, keys }) => keys.map((key) => Object.getOwnPropertyDescriptor(owner, key)))
      .map((member): unknown => member?.get ?? member?.value)
      .filter((member): member is Method => typeof member === 'function');
  codeByPrototype.set(prototype, code);
  return code;
}

export function fieldsReadBy(members: Members, methods: readonly PropertyKey[]): FieldsRead {
  const fields = new Map<string, Accessor | undefined>();
  const sources: FunctionSource[] = [];
  const addField = (key: string): void => {
    if (methods.includes(key) || key === 'constructor' || isQualifier(key)) return;
    const shows = (code: Method): boolean => readSource(code).shows === key;
    fields.set(key, key.startsWith('#') ? codeOfClass(members).find(shows) : key);
  };

  const toVisit = new Set(methods);
  for (const key of toVisit) {
    const code = members.code(key, writtenText);
    if (!code) continue;
    const source = readSource(code);
    if (source.readsOutside && !methods.includes(key)) {
      // A helper over a closure, such as `getAmount: () => amount`, is a field in all but form.
      const isGetter = String(key).startsWith('get') && !source.hasParameters;
      fields.set(String(key), isGetter ? members.method(key) : undefined);
    }
    // In `isZero() { return this.cache ?? n === 0 }`, made anew for each value, `n` has the amount.
    if (members.owns(key) && COMBINES.test(source.text)) fields.set('#', undefined);
    sources.push(source);
    for (const called of source.calls) if (!called.startsWith('#')) toVisit.add(called);
  }
  // A private method cannot be looked at, so it may read whatever its class does.
  if (sources.some(({ calls }) => calls.some((called) => called.startsWith('#'))))
    sources.push(...codeOfClass(members).map(readSource));
  for (const { reads } of sources) reads.forEach(addField);
  return { fields, sources };
}
