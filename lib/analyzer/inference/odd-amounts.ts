// Methods are written with an ordinary amount in mind. Of NaN, null or '0.00' they answer whatever
// their operators happen to give. Each case here overrules one such answer, and otherwise it stands.

import { call, outOfLine } from '../../core/calls';
import { silenced } from '../../core/promises';
import { Code, Reason } from '../../core/protocol';
import { get, type Subject } from '../../core/subject';
import { codeOfBigInt, codeOfNumber, isNonZero, Refusal, type Verdict } from '../../core/verdict';
import { ABSENT, isAbsent, signOfAmount } from '../amounts';
import { getterOf, type Accessor, type Members } from '../members';
import type { Check, Shortcut, SignOfPart } from '../rule';
import { ask, askAbout } from '../user-code';
import { bareName, isAmountName } from './fields';
import { isQualifier, type FieldsRead } from './fields-read';
import { readSource, writtenText } from './sources';
import { AMOUNT_GETTERS, TO_FLOAT } from './words';

interface Amount {
  readonly name: string;
  readonly value: unknown;
  /** Undefined for what is no number, or is out of sight. */
  readonly verdict: Verdict | undefined;
}

export const UNDECIDED = new Refusal(Reason.Undecided);
const HIDDEN = Symbol();
const ADDS = /[+*]|&&|\|\|/;
const IS_ZERO_TEST = /\{return (this\.#?[\w$]+===0n?|0n?===this\.#?[\w$]+);?\}$/;

const valueAt = (x: Subject, accessor: Accessor): unknown =>
  typeof accessor === 'function' ? silenced(call(accessor, x)) : get(x, accessor);

const isRecord = (value: unknown): value is Subject =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

function signOfField(value: unknown, signOfPart: SignOfPart): Verdict | undefined {
  if (typeof value === 'number') return codeOfNumber(value);
  if (typeof value === 'bigint') return codeOfBigInt(value);
  return isAbsent(value) || value === '' ? ABSENT : signOfAmount(value, signOfPart);
}

/** Kept out of line, so that the two tests below are small enough to be inlined. */
const signOfOddField = outOfLine((value: unknown, signOfPart: SignOfPart) =>
  isRecord(silenced(value)) ? Code.NaN : signOfField(value, signOfPart),
);

function isNoNaN(value: unknown, _code: Code, signOfPart: SignOfPart): boolean {
  if (typeof value === 'number') return !Number.isNaN(value);
  return signOfOddField(value, signOfPart) !== Code.NaN;
}

function isOrdinary(value: unknown, code: Code, signOfPart: SignOfPart): boolean {
  if (typeof value === 'number') return Math.abs(value) > 0 || (value === 0 && code === Code.Zero);
  const verdict = signOfOddField(value, signOfPart);
  return isNonZero(verdict) || (verdict === Code.Zero && code === Code.Zero);
}

/** No case below applies if one field has an ordinary amount, and no other is NaN. */
export function shortcutFor({ fields }: FieldsRead): Shortcut | undefined {
  const accessors = [...fields.values()].filter((accessor) => accessor !== undefined);
  if (accessors.length === 0) return undefined;
  return accessors.map((accessor, i) => [accessor, i === 0 ? isOrdinary : isNoNaN]);
}

const mentions = ({ sources }: FieldsRead, word: string): boolean =>
  sources.some(({ text }) => text.split(/[^\w$]/).includes(word));

/** A record such as `props` stands for those of its fields that the methods name. */
function amountsIn(x: Subject, read: FieldsRead, signOfPart: SignOfPart): Amount[] {
  const isNamed = (key: string): boolean => !isQualifier(key) && mentions(read, key);
  const values = new Map<string, unknown>();
  for (const [name, accessor] of read.fields) {
    const value = accessor === undefined ? HIDDEN : valueAt(x, accessor);
    if (!isRecord(value)) values.set(name, value);
    else for (const key of Object.keys(value).filter(isNamed)) values.set(key, get(value, key));
  }
  return [...values].map(([name, value]) => ({
    name,
    value,
    verdict: signOfField(value, signOfPart),
  }));
}

/** `amount < 0` is false of NaN. But `{ small: NaN, big: 5n }` keeps its amount in the other field. */
function isNaNAmount(amounts: Amount[], code: Code): boolean {
  const nan = amounts.find(({ verdict }) => verdict === Code.NaN);
  const standsIn = ({ value, verdict }: Amount): boolean => {
    if (verdict === Code.NaN || verdict === ABSENT) return false;
    if (typeof value === 'number' && isAmountName(bareName(nan?.name ?? ''))) return false;
    return verdict === undefined || (verdict === Code.Zero) === (code === Code.Zero);
  };
  return nan !== undefined && !amounts.some(standsIn);
}

/** `amount === 0` is false of null. But zero may be no `units` and no `nanos`, or `digits === null`. */
function isAbsentAmount(amounts: Amount[], code: Code, { sources }: FieldsRead): boolean {
  const mayBeZero = amounts.length > 1 || sources[0].text.includes(`.${amounts[0].name}===null`);
  return amounts.every(({ verdict }) => verdict === ABSENT) && !(mayBeZero && code === Code.Zero);
}

/** `amount === 0` is false of '0.00' and 0n. But the 0 of a logarithm is no zero. */
function isMissedZero(amounts: Amount[], { fields, sources }: FieldsRead): boolean {
  // That is `isZero` or `eq`, or their helper. One that adds to the field may have more out of sight.
  const test = sources.find(({ reads }) => reads.some((key) => fields.has(key)))?.text ?? '';
  if (amounts.some(({ verdict }) => verdict !== Code.Zero) || ADDS.test(test)) return false;
  return amounts.some(({ value }) => typeof value !== 'number') || IS_ZERO_TEST.test(test);
}

/** For an amount out of sight: `toNumber()` or `get amount()` may round it, but not to NaN or null. */
export function checkByViews(members: Members, read: FieldsRead): Check | undefined {
  // As in a wrapper's `method.apply(this)`, or a method that is bound.
  const passesThis = read.sources.some(({ text }) =>
    /\bthis\b(?!\.)|\bsuper\b|\[native/.test(text),
  );
  const views = AMOUNT_GETTERS.filter((key) => members.has(key)).map((key) => ({
    key,
    method: key.startsWith('get') ? members.method(key) : undefined,
    // As in `{ amount, isZero: () => amount === 0 }`.
    mayBeRead: passesThis || mentions(read, key),
  }));
  const key = [...TO_FLOAT, Symbol.toPrimitive, 'valueOf'].find((name) => {
    const code = members.can(name) && members.code(name, writtenText);
    if (!code || code === Object.prototype.valueOf) return false;
    return !TO_FLOAT.includes(name as string) || !readSource(code).hasParameters;
  });
  // A bigint is never NaN, but a ratio of two huge ones converts to it.
  const convert = key && !mentions(read, '0n') ? members.method(key) : undefined;
  if (views.length === 0 && !convert && !passesThis) return undefined;

  return (x, code, signOfPart) => {
    const shown = views
      .filter(({ key, method, mayBeRead }) => mayBeRead || (method ?? getterOf(x, key)))
      .map(({ key, method }) => signOfField(valueAt(x, method ?? key), signOfPart));
    if (shown.includes(Code.NaN)) return Code.NaN;
    if (shown.length > 0 && shown.every((verdict) => verdict === ABSENT)) return ABSENT;
    const symbols = passesThis ? Object.getOwnPropertySymbols(x) : [];
    if (symbols.some((symbol) => Number.isNaN(get(x, symbol)))) return UNDECIDED;
    if (!convert) return code;
    const reply = typeof key === 'symbol' ? askAbout(convert, x, 'number') : ask(convert, x);
    return Number.isNaN(reply) ? Code.NaN : isAbsent(reply) && code === Code.Zero ? ABSENT : code;
  };
}

/** `otherwise` is for a value whose fields show no amount. */
export function checkByFields(read: FieldsRead, otherwise: Check | undefined): Check {
  if ([...read.fields.values()].every((accessor) => accessor === undefined))
    return otherwise ?? ((_x, code) => code);
  return (x, code, signOfPart) => {
    const amounts = amountsIn(x, read, signOfPart);
    if (amounts.every(({ verdict }) => verdict === undefined))
      return otherwise?.(x, code, signOfPart) ?? code;
    if (isNaNAmount(amounts, code)) return Code.NaN;
    if (isAbsentAmount(amounts, code, read)) return ABSENT;
    if (isMissedZero(amounts, read)) return Code.Zero;
    // Infinity less Infinity is NaN.
    const isInfinite = ({ value }: Amount): boolean =>
      [Infinity, -Infinity, 'Infinity', '-Infinity'].includes(value as number);
    return code === Code.NaN && amounts.some(isInfinite) ? UNDECIDED : code;
  };
}
