// A number, bigint or numeral in a wrapper class, and an integer with a scale.

import { Code } from '../../core/protocol';
import type { Verdict } from '../../core/verdict';
import { readNumeral } from '../../text/numerals';
import type { Look } from '../look';
import { findConversion } from '../methods';
import { Meaning } from '../type-names';
import { claimsToBeNumeric } from './evidence';
import { bareName, fieldsOf, type Fields } from './fields';
import type { Inner, Kind, Reader } from './kind';
import { hasNamedConversion } from './named-conversions';

/** Names that only the digits of a scaled number have. */
const DIGITS = /^(unscaled(value)?|intval|coefficient|mantissa|significand|atomics)$/;
const AMOUNT = /^((raw|base|big|int|bigint|number|decimal|string)?val(ue)?|v|data|raw)$/;
const NUMERIC = /^(amount|cents|scalar|quantity|number|num|decimal|double|float|int|bigint|long)$/;
/** A class may keep its amount private, behind one of these. */
const GETTERS = ['value', 'amount'];
/** Failing those, a class that is named as a number may keep only its numeral. */
const TEXTS = ['string', 'text', 'literal'];

const isAmount = (name: string): boolean =>
  AMOUNT.test(name) || NUMERIC.test(name) || DIGITS.test(name);

/** Text in a wrapper is a numeral, whether or not the caller asked for strings. */
export function readAmount(amount: unknown, inner: Inner): Verdict | undefined {
  if (typeof amount === 'boolean') return undefined;
  const verdict = typeof amount === 'string' ? readNumeral(amount) : inner(amount);
  return typeof verdict === 'number' || verdict.isFinal ? verdict : undefined;
}

/** Several fields are copies or pieces of one amount. One may be rounded to zero, but no more. */
export function readAmounts(amounts: readonly unknown[], inner: Inner): Verdict | undefined {
  let found: Code | undefined;
  for (const amount of amounts) {
    if (amount === undefined || amount === null) continue;
    const verdict = readAmount(amount, inner);
    if (typeof verdict !== 'number') return verdict;
    if (found && verdict && found !== verdict) return undefined;
    if (found === undefined || found === Code.Zero) found = verdict;
  }
  return found;
}

/** Bare data, or a class that says nothing of itself, must be an amount and nothing else. */
function speaksForItself(look: Look, { parts, hasScale, isExact }: Fields): boolean {
  if (!isExact || parts.length !== 1) return false;
  const [key] = parts;
  if (hasScale && (look.type(key) === 'bigint' || DIGITS.test(bareName(key)))) return true;
  return !look.isPlain && (hasScale || look.has('currency') || look.has('unit'));
}

function isNumericClass(look: Look): boolean {
  if (look.isPlain) return false;
  return claimsToBeNumeric(look) || hasNamedConversion(look) || findConversion(look) !== undefined;
}

function otherAmountKeys(look: Look): string[] {
  if (!claimsToBeNumeric(look)) return [];
  const getters = GETTERS.filter((key) => look.has(key) && !look.can(key));
  const isNamedNumber = look.meaning === Meaning.Number || look.meaning === Meaning.Whole;
  if (getters.length > 0 || !isNamedNumber) return getters;
  return TEXTS.filter((key) => look.type(key) === 'string');
}

function readerOfFields(look: Look, counts?: (amount: unknown) => boolean): Reader | undefined {
  const fields = fieldsOf(look, isAmount, ['scale', 'exponent', 'decimals', 'fractionalDigits']);
  if (!fields || !(speaksForItself(look, fields) || isNumericClass(look))) return undefined;
  const { parts, complete } = fields;
  const keys = parts.length > 0 ? parts : otherAmountKeys(look);
  if (keys.length === 0) return undefined;
  const read: Reader = (x, inner) => {
    const amounts = keys.map((key) => x[key]);
    const verdict = readAmounts(counts ? amounts.filter(counts) : amounts, inner);
    return verdict === undefined ? undefined : complete(x, verdict);
  };
  const isOneField = keys.length === 1 && fields.isComplete && !counts;
  return Object.assign(read, { amountKey: isOneField ? keys[0] : undefined });
}

export const storedAmount: Kind = (look) => readerOfFields(look);

/** A conversion that takes 5 to zero has not rounded it, but computed something else. */
export const roundedAmount: Kind = (look) =>
  readerOfFields(look, (amount) => typeof amount !== 'number' || Math.abs(amount) < 1);

/** The general rule reads it too, but must first list the keys of every value. */
export const duckDbDecimal: Kind = (look) =>
  look.type('value') === 'bigint' && look.name === 'DuckDBDecimalValue'
    ? Object.assign<Reader, object>((x, inner) => inner(x.value), { amountKey: 'value' })
    : undefined;
