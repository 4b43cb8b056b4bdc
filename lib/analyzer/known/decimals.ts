// Decimals and fractions, from popular libraries and from database drivers.

import { Code } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import { codeOfBigInt, codeOfNumber } from '../../core/verdict';
import { decodeDecimal128 } from '../../totals/libraries';
import { signOfAmount } from '../held-amounts';
import type { Members } from '../members';
import type { Reader, Rule } from '../rule';
import { areOfOneClass } from './ancestors';
import { isBn } from './integers';

/** Whether a value that is not zero, negative or NaN by its own word must be positive. */
export function hasCompletePredicates(members: Members): boolean {
  // decimal.js and bignumber.js, whose older releases have no brand
  if (members.can('isNaN'))
    return (
      members.tag('toStringTag') === '[object Decimal]' ||
      members.tag('_isBigNumber') === true ||
      (members.can('dividedToIntegerBy') && members.can('toFraction'))
    );
  return (
    isBn(members) ||
    members.tag('_bsontype') === 'Long' || // That of bson 1 has no `isPositive`.
    (members.can('addUnsafe') && members.can('toUnsafeFloat')) || // FixedNumber of ethers
    (members.tag('_isBigNumber') === true && members.type('_hex') === 'string') // Its BigNumber
  );
}

/** Whether the comparisons are the library's own, like its method `mark`, and no subclass's. */
function hasOwnComparisons(members: Members, mark: string, comparisons: string[]): boolean {
  return areOfOneClass(members, [mark, ...comparisons]) && !members.canAny(['isZero', 'isNaN']);
}

const readBig: Reader = ({ s, c }) => {
  const leadingDigit = (c as Subject | undefined)?.[0];
  if (typeof s !== 'number' || s * s !== 1 || typeof leadingDigit !== 'number') return undefined;
  return leadingDigit ? s : Code.Zero;
};

const bigJs: Rule = (members) =>
  members.type('s') === 'number' && hasOwnComparisons(members, 'prec', ['gt', 'lt', 'eq', 'cmp'])
    ? readBig
    : undefined;

const readFraction: Reader = ({ s, n }) => {
  if (typeof s !== 'bigint' || typeof n !== 'bigint' || n < 0n) return undefined;
  return n === 0n ? Code.Zero : codeOfBigInt(s);
};

const fractionJs: Rule = (members) =>
  members.type('s') === 'bigint' &&
  !members.canAny(['eq', 'cmp']) &&
  hasOwnComparisons(members, 'toContinued', ['gt', 'lt', 'equals', 'compare'])
    ? readFraction
    : undefined;

/**
 * Reads big.js and fraction.js by their fields, since each of their comparisons parses its
 * argument.
 */
export const quickerThanComparing: Rule = (members) => bigJs(members) ?? fractionJs(members);

const readDecimal128: Reader = (x) => {
  const decoded = decodeDecimal128(x.bytes as Uint8Array);
  return typeof decoded === 'number' ? codeOfNumber(decoded) : codeOfBigInt(decoded.digits);
};

export const bsonNumber: Rule = (members) => {
  const type = members.tag('_bsontype');
  if (type === 'Decimal128') return readDecimal128;
  const holdsNumber = type === 'Double' || type === 'Int32';
  return holdsNumber ? (x, signOfPart) => signOfAmount(x.value, signOfPart) : undefined;
};

const readDuckDbDecimal: Reader = ({ value }) =>
  typeof value === 'bigint' ? codeOfBigInt(value) : undefined;

export const duckDbDecimal: Rule = (members) =>
  members.type('value') === 'bigint' &&
  members.type('width') === 'number' &&
  members.type('scale') === 'number' &&
  members.method('toDouble')
    ? readDuckDbDecimal
    : undefined;
