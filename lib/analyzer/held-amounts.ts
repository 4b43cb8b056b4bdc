// Reads an amount that a value holds.

import { DurationSum, type TimeUnit } from '../core/duration';
import { Code } from '../core/protocol';
import { get, type Subject } from '../core/subject';
import { codeOfNumber, refuse, type Verdict } from '../core/verdict';
import { numeralMode } from '../text/modes';
import type { SignOfPart } from './rule';

export const ABSENT = refuse('its amount is null or undefined');

export const isAbsent = (amount: unknown): boolean => amount === undefined || amount === null;

/** A plain Array, which has no sign whatever it holds. */
const isListOfDigits = (amount: unknown): boolean =>
  Array.isArray(amount) && amount.constructor === Array;

/** Text in a wrapper is a numeral, whether or not the caller asked for strings. */
export function signOfAmount(amount: unknown, signOfPart: SignOfPart): Verdict | undefined {
  if (typeof amount === 'number') return codeOfNumber(amount);
  if (typeof amount === 'boolean' || isListOfDigits(amount)) return undefined;
  const verdict = typeof amount === 'string' ? numeralMode.read(amount) : signOfPart(amount);
  return typeof verdict === 'number' || verdict.isFinal ? verdict : undefined;
}

const isWord = (word: unknown): word is number =>
  typeof word === 'number' && (word === (word | 0) || word === word >>> 0);

/** The value of a Long and its like. Undefined if `x` is no pair of words. */
export function bigIntOfWords(x: Subject): bigint | undefined {
  const [low, high, unsigned] = ['low', 'high', 'unsigned'].map((key) => get(x, key));
  if (!isWord(low) || !isWord(high)) return undefined;
  return (BigInt(unsigned === true ? high >>> 0 : high | 0) << 32n) | BigInt(low >>> 0);
}

const DECIMAL = /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:e([-+]?\d{1,3}))?$/;

/** Adds a part as the decimal that it prints as, so 0.1 s is 100 ms. False if it is no decimal. */
function addPart(sum: DurationSum, unit: TimeUnit, amount: unknown): boolean {
  if (!amount) return true;
  const exact = typeof amount === 'object' ? bigIntOfWords(amount as Subject) : (amount as number);
  const match = DECIMAL.exec(String(exact));
  if (!match) return false;
  const [, whole, fraction = '', exponent = '0'] = match as (string | undefined)[];
  sum.add(unit, BigInt(`${whole}${fraction}`), Number(exponent) - fraction.length);
  return true;
}

export function signOfDuration(
  units: readonly TimeUnit[],
  amounts: readonly unknown[],
  signOfPart: SignOfPart,
): Verdict | undefined {
  let sign = Code.Zero;
  let isMixed = false;
  for (const amount of amounts) {
    if (amount === 0 || isAbsent(amount)) continue;
    const code = signOfAmount(amount, signOfPart);
    if (typeof code !== 'number' || code === Code.NaN) return code;
    isMixed ||= code * sign < 0;
    sign ||= code;
  }
  if (!isMixed) return sign === Code.Zero && amounts.every(isAbsent) ? ABSENT : sign;
  const sum = new DurationSum();
  return units.every((unit, i) => addPart(sum, unit, amounts[i])) ? sum.verdict() : undefined;
}
