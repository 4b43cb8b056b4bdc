// Methods are written for ordinary amounts, and may answer wrongly for NaN, null or '0.00'. Each
// test here overrules one such answer. Every other answer stands.

import { outOfLine } from '../../core/calls';
import { silenced } from '../../core/promises';
import { Code } from '../../core/protocol';
import { isNonZero, type Verdict } from '../../core/verdict';
import { ABSENT } from '../held-amounts';
import type { SignOfPart } from '../rule';
import { bareName, isAmountName } from './fields';
import { isRecord, signOfField, type FieldAmount, type FieldsRead } from './fields-read';
import type { Shortcut } from './guessing-plan';

const ADDS = /[+*]|&&|\|\|/;
const IS_ZERO_TEST = /\{return (this\.#?[\w$]+===0n?|0n?===this\.#?[\w$]+);?\}$/;

/** `amount < 0` is false of NaN. But `{ small: NaN, big: 5n }` keeps its amount in the other field. */
function isNaNAmount(amounts: FieldAmount[], code: Code): boolean {
  const nan = amounts.find(({ verdict }) => verdict === Code.NaN);
  const standsIn = ({ value, verdict }: FieldAmount): boolean => {
    if (verdict === Code.NaN || verdict === ABSENT) return false;
    if (typeof value === 'number' && isAmountName(bareName(nan?.name ?? ''))) return false;
    return verdict === undefined || (verdict === Code.Zero) === (code === Code.Zero);
  };
  return nan !== undefined && !amounts.some(standsIn);
}

/** `amount === 0` is false of null. But zero may be no `units` and no `nanos`, or `digits === null`. */
function isAbsentAmount(amounts: FieldAmount[], code: Code, zeroTest: string): boolean {
  const mayBeZero = amounts.length > 1 || zeroTest.includes(`.${amounts[0].name}===null`);
  return amounts.every(({ verdict }) => verdict === ABSENT) && !(mayBeZero && code === Code.Zero);
}

/** `amount === 0` is false of '0.00' and 0n. But `rest + n` has more, and the 0 of a logarithm is 1. */
function isMissedZero(amounts: FieldAmount[], zeroTest: string): boolean {
  if (amounts.some(({ verdict }) => verdict !== Code.Zero) || ADDS.test(zeroTest)) return false;
  return amounts.some(({ value }) => typeof value !== 'number') || IS_ZERO_TEST.test(zeroTest);
}

export function overrule(
  amounts: FieldAmount[],
  code: Code,
  { fields, sources }: FieldsRead,
): Verdict {
  // That of `isZero` or `eq`, or of their helper.
  const zeroTest = sources.find(({ reads }) => reads.some((key) => fields.has(key)))?.text ?? '';
  if (isNaNAmount(amounts, code)) return Code.NaN;
  if (isAbsentAmount(amounts, code, zeroTest)) return ABSENT;
  return isMissedZero(amounts, zeroTest) ? Code.Zero : code;
}

/** Out of line, so that the two tests below are small enough to be inlined. */
const signOfOther = outOfLine((value: unknown, signOfPart: SignOfPart) =>
  isRecord(silenced(value)) ? Code.NaN : signOfField(value, signOfPart),
);

const isNoNaN: Shortcut[number][1] = (value, _code, signOfPart) =>
  typeof value === 'number' ? !Number.isNaN(value) : signOfOther(value, signOfPart) !== Code.NaN;

const isOrdinary: Shortcut[number][1] = (value, code, signOfPart) => {
  if (code === Code.NaN) return false; // Infinity less Infinity is NaN, so check that.
  if (typeof value === 'number') return Math.abs(value) > 0 || (value === 0 && code === Code.Zero);
  const verdict = signOfOther(value, signOfPart);
  return isNonZero(verdict) || (verdict === Code.Zero && code === Code.Zero);
};

/** No case applies if one field has an ordinary amount, and no other is NaN. */
export function shortcutFor({ fields }: FieldsRead): Shortcut | undefined {
  const accessors = [...fields.values()].filter((accessor) => accessor !== undefined);
  if (accessors.length === 0) return undefined;
  return accessors.map((accessor, i) => [accessor, i === 0 ? isOrdinary : isNoNaN]);
}
