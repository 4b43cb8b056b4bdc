// Popular libraries of decimals, fractions and large integers, which have methods of their own.

import { Code } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import { codeOfBigInt } from '../../core/verdict';
import type { Members } from '../members';
import type { Reader, Rule } from '../rule';
import { isBn } from './integers';
import { areOfOneClass } from './layout';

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

/** `mark` is a method that only the library has. A subclass that overrides a comparison is asked. */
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

/** Their comparisons are slow, since each parses its argument. */
export const quickerThanComparing: Rule = (members) => bigJs(members) ?? fractionJs(members);
