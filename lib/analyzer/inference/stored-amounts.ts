// A number, bigint or numeral in a wrapper class, and an integer with a scale.

import { readAmounts } from '../amounts';
import type { Members } from '../members';
import { findConversion } from '../methods';
import { Meaning, meaningOf } from './class-names';
import { claimsToBeNumeric } from './evidence';
import { bareName, fieldsOf, type Fields } from './fields';
import type { Rule, Reader } from '../rule';
import { hasNamedConversion } from './named-conversions';
import { DIGITS, AMOUNT, NUMERIC, GETTERS, TEXTS } from './words';

const isAmount = (name: string): boolean =>
  AMOUNT.test(name) || NUMERIC.test(name) || DIGITS.test(name);

/** Bare data, or a class that says nothing of itself, must be an amount and nothing else. */
function speaksForItself(members: Members, { parts, hasScale, isExact }: Fields): boolean {
  if (!isExact || parts.length !== 1) return false;
  const [key] = parts;
  if (hasScale && (members.type(key) === 'bigint' || DIGITS.test(bareName(key)))) return true;
  return !members.isPlain && (hasScale || members.has('currency') || members.has('unit'));
}

function isNumericClass(members: Members): boolean {
  if (members.isPlain) return false;
  return (
    claimsToBeNumeric(members) ||
    hasNamedConversion(members) ||
    findConversion(members) !== undefined
  );
}

function otherAmountKeys(members: Members): string[] {
  if (!claimsToBeNumeric(members)) return [];
  const getters = GETTERS.filter((key) => members.has(key) && !members.can(key));
  const isNamedNumber =
    meaningOf(members.name) === Meaning.Number || meaningOf(members.name) === Meaning.Whole;
  if (getters.length > 0 || !isNamedNumber) return getters;
  return TEXTS.filter((key) => members.type(key) === 'string');
}

function readerOfFields(
  members: Members,
  counts?: (amount: unknown) => boolean,
): Reader | undefined {
  const fields = fieldsOf(members, isAmount, ['scale', 'exponent', 'decimals', 'fractionalDigits']);
  if (!fields || !(speaksForItself(members, fields) || isNumericClass(members))) return undefined;
  const { parts, complete } = fields;
  const keys = parts.length > 0 ? parts : otherAmountKeys(members);
  if (keys.length === 0) return undefined;
  const read: Reader = (x, signOfPart) => {
    const amounts = keys.map((key) => x[key]);
    const verdict = readAmounts(counts ? amounts.filter(counts) : amounts, signOfPart);
    return verdict === undefined ? undefined : complete(x, verdict);
  };
  const isOneField = keys.length === 1 && fields.isComplete && !counts;
  return Object.assign(read, { amountKey: isOneField ? keys[0] : undefined });
}

export const storedAmount: Rule = (members) => readerOfFields(members);

/** A conversion that takes 5 to zero has not rounded it, but computed something else. */
export const roundedAmount: Rule = (members) =>
  readerOfFields(members, (amount) => typeof amount !== 'number' || Math.abs(amount) < 1);
