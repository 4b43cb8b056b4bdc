// What one field beside an amount does to its sign.

import { Code } from '../../core/protocol';
import { get, type Subject } from '../../core/subject';
import { amountMode } from '../../text/modes';
import { signOfAmount } from '../held-amounts';
import type { SignOfPart } from '../rule';
import { namesTypeOfNumber } from './class-names';
import { dataField, kindOfName, type Field } from './fields';
import { Beside } from './vocabulary';

export const enum Effect {
  None,
  Negates,
  Unknown,
}

export interface FieldContext {
  readonly x: Subject;
  /** The sign of the fields that hold the amount. */
  readonly amount: Code;
  /** The same, after the flags that have been read so far. */
  sign: Code;
  readonly isPart: (name: string) => boolean;
  readonly isQuantity: boolean;
  /** Whether the amount is such that a scale beside it can only be an exponent. */
  readonly hasDigits: boolean;
  readonly signOfPart: SignOfPart;
}

const MOST_NESTED_FIELDS = 16;
/** A sign or an operator, such as `-`, `<` or a triangle. */
const SIGN_SYMBOL = /^\s*[-+<>=(\u2010-\u2015\u2190-\u22ff\u25b2-\u25bf]+\s*$/;

const noneIf = (isHarmless: boolean): Effect => (isHarmless ? Effect.None : Effect.Unknown);
const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

/** Spares a currency code the pattern. */
const startsWithCapital = (text: string): boolean => (text.charCodeAt(0) - 0x41) >>> 0 < 26;

function isDescription({ name }: Field, value: unknown): boolean {
  if (typeof value === 'string') return startsWithCapital(value) || !SIGN_SYMBOL.test(value);
  // In { units: 3, nanos: 5 } it is part of the amount.
  if (name === 'units' && isNumeric(value)) return false;
  return !isNumeric(value) || value >= 0;
}

function isCopy(
  field: Field,
  value: unknown,
  { x, amount, sign, signOfPart }: FieldContext,
): boolean {
  if (value === x) return true;
  const code = typeof value === 'string' ? amountMode.read(value) : signOfAmount(value, signOfPart);
  if (code === sign || code === amount) return true;
  // A getter may round the amount, or print it in a way of its own.
  return field.isDerived && (typeof code !== 'number' || code === Code.Zero);
}

function isHarmlessContainer(value: unknown, context: FieldContext): boolean {
  const prototype: unknown = typeof value === 'object' && Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype) return false;
  const keys = Reflect.ownKeys(value as object);
  const isHarmless = (field: Field): boolean => {
    const kind = context.isPart(field.name) ? Beside.Copy : kindOfName(field.name);
    const inside = { ...context, x: value as Subject };
    return kind !== Beside.Container && effectOf(field, kind, inside) === Effect.None;
  };
  return keys.length <= MOST_NESTED_FIELDS && keys.map(dataField).every(isHarmless);
}

/** A flag beside a negative amount may repeat its sign, or reverse it. A getter only reports it. */
function negation({ form }: Field, { amount }: FieldContext): Effect {
  return amount === Code.Negative && form === 'data' ? Effect.Unknown : Effect.Negates;
}

function isTypeName(value: unknown): boolean {
  const name = Object(value) === value ? get(value as Subject, 'name') : value;
  return typeof name === 'string' && namesTypeOfNumber(name);
}

/** `isPercent: true`, or a brand. */
function marksType({ key }: Field, value: unknown): boolean {
  if (typeof key === 'symbol') return value === true && namesTypeOfNumber(key.description ?? '');
  if (value === key) return namesTypeOfNumber(key);
  return (
    typeof value === 'boolean' &&
    /^_*is[A-Z]/.test(key) &&
    namesTypeOfNumber(key.replace(/^_*is/, ''))
  );
}

/** A getter with an unknown name is not run, since it may load a relation or have other effects. */
const mayRead = ({ form }: Field, kind: Beside): boolean =>
  form === 'data' || (form !== 'private' && kind !== Beside.Unknown);

export function effectOf(field: Field, kind: Beside, context: FieldContext): Effect {
  if (!mayRead(field, kind)) return noneIf(field.form !== 'private' && marksType(field, true));
  const value = field.read?.(context.x);
  if (value === undefined || value === null) return Effect.None;
  switch (kind) {
    case Beside.Scale:
      // A scalar is a factor, and so may the scale in { value: 5, scale: -1 } be.
      if (field.name === 'scalar')
        return noneIf(signOfAmount(value, context.signOfPart) === Code.Positive);
      return noneIf(field.name !== 'scale' || context.hasDigits || isDescription(field, value));
    case Beside.Description:
      return noneIf(isDescription(field, value));
    case Beside.Bookkeeping:
    case Beside.Remark:
      return Effect.None;
    case Beside.Copy:
      return noneIf(isCopy(field, value, context));
    case Beside.TypeName:
      return noneIf(isTypeName(value));
    case Beside.Container:
      return noneIf(isHarmlessContainer(value, context));
    case Beside.NegativeFlag:
      if (value === false || value === 0) return Effect.None;
      if (value !== true && value !== 1) return noneIf(typeof value === 'function');
      // In PriceFilter { value: 5, negated: true } it is the condition that is negated.
      return field.name.endsWith('negated') && !context.isQuantity
        ? Effect.Unknown
        : negation(field, context);
    case Beside.SignFlag:
      if (value === -1 || value === -1n || value === '-') return negation(field, context);
      return noneIf(value === '+');
    case Beside.NotANumberFlag:
      return noneIf(typeof value === 'function' || [false, 0, ''].includes(value as never));
    case Beside.Unknown:
      return noneIf(holdsNothing(value, context) || isOwnMethod(value) || marksType(field, value));
  }
}

const holdsNothing = (value: unknown, { x }: FieldContext): boolean =>
  value === x || (Array.isArray(value) && value.length === 0);

/** A class may stand for a kind of entry, but any other function is a method. */
function isOwnMethod(value: unknown): boolean {
  return (
    typeof value === 'function' &&
    Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false
  );
}

export function couldBePartOfAmount(field: Field, x: Subject): boolean {
  if (field.form !== 'data') return !field.name.startsWith('is');
  const value = field.read?.(x);
  if (typeof value === 'string') return /[1-9]/.test(value);
  return typeof value === 'object' || (isNumeric(value) && Boolean(value));
}
