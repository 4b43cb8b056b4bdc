// The fields that some methods read, as their source shows, and what a value has in them.

import { call } from '../../core/calls';
import { silenced } from '../../core/promises';
import { get, type Method, type Subject } from '../../core/subject';
import { codeOfBigInt, type Verdict } from '../../core/verdict';
import { ABSENT, isAbsent, signOfAmount } from '../held-amounts';
import { ancestorsFrom } from '../known/ancestors';
import type { Members } from '../members';
import type { SignOfPart } from '../rule';
import { functionAt, owns } from './definitions';
import { bareName, isAmountName, kindOfName } from './fields';
import type { Accessor } from './guessing-plan';
import { readSource, type FunctionSource } from './sources';
import { Beside, CURRENCY_OR_UNIT, DENOMINATOR } from './vocabulary';

export interface FieldsRead {
  /** By name. A private field that no getter shows has no accessor. */
  readonly fields: ReadonlyMap<string, Accessor | undefined>;
  /** The sources of the methods, and of the methods that they call. */
  readonly sources: readonly FunctionSource[];
}

/** Whether it chooses between several things, or adds them up. `?.` does neither. */
const COMBINES = /[+*]|&&|\|\||\?(?!\.)|\bif\b/;

const BESIDE_AN_AMOUNT = [Beside.Scale, Beside.TypeName, Beside.NegativeFlag, Beside.SignFlag];

/** A currency, a scale, a flag or a denominator, which makes no amount by itself. */
function isQualifier(key: string): boolean {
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
    ancestorsFrom(prototype)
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
    const code = functionAt(members, key);
    if (!code) continue;
    const source = readSource(code);
    if (source.readsOutside && !methods.includes(key)) {
      // A method over a closure, such as `getAmount: () => amount`, counts as a field.
      const isGetter = String(key).startsWith('get') && !source.hasParameters;
      fields.set(String(key), isGetter ? members.method(key) : undefined);
    }
    // In `isZero() { return this.cache ?? n === 0 }`, made anew for each value, `n` has the amount.
    if (owns(members, key) && COMBINES.test(source.text)) fields.set('#', undefined);
    sources.push(source);
    for (const called of source.calls) if (!called.startsWith('#')) toVisit.add(called);
  }
  // A private method cannot be looked at, so it may read whatever its class does.
  if (sources.some(({ calls }) => calls.some((called) => called.startsWith('#'))))
    sources.push(...codeOfClass(members).map(readSource));
  for (const { reads } of sources) reads.forEach(addField);
  return { fields, sources };
}

export const mentions = ({ sources }: FieldsRead, word: string): boolean =>
  sources.some(({ text }) => text.split(/[^\w$]/).includes(word));

export const valueAt = (x: Subject, accessor: Accessor): unknown =>
  typeof accessor === 'function' ? silenced(call(accessor, x)) : get(x, accessor);

export const isRecord = (value: unknown): value is Subject =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export function signOfField(value: unknown, signOfPart: SignOfPart): Verdict | undefined {
  if (typeof value === 'bigint') return codeOfBigInt(value);
  return isAbsent(value) || value === '' ? ABSENT : signOfAmount(value, signOfPart);
}

export interface FieldAmount {
  readonly name: string;
  readonly value: unknown;
  /** Undefined for what is no number, or is out of sight. */
  readonly verdict: Verdict | undefined;
}

/** A record such as `props` stands for those of its fields that the methods name. */
export function amountsIn(x: Subject, read: FieldsRead, signOfPart: SignOfPart): FieldAmount[] {
  const isNamed = (key: string): boolean => !isQualifier(key) && mentions(read, key);
  const values = new Map<string, unknown>();
  for (const [name, accessor] of read.fields) {
    const value = accessor === undefined ? Symbol() : valueAt(x, accessor);
    if (!isRecord(value)) values.set(name, value);
    else for (const key of Object.keys(value).filter(isNamed)) values.set(key, get(value, key));
  }
  return [...values].map(([name, value]) => ({
    name,
    value,
    verdict: signOfField(value, signOfPart),
  }));
}
