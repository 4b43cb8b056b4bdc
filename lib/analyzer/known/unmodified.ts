// Popular types whose comparisons are slow, since each parses its argument. They are read from
// their fields, but only while every method that would be asked has the library's own source.

import { Code } from '../../core/protocol';
import type { Method, Subject } from '../../core/subject';
import { codeOfBigInt } from '../../core/verdict';
import type { Members } from '../members';
import type { Rule, Reader } from '../rule';

const hashByMethod = new WeakMap<Method, number>();

/** FNV-1a of its source, with no white space. */
function hashOf(method: Method): number {
  let hash = hashByMethod.get(method);
  if (hash === undefined) {
    hash = 0x811c9dc5;
    for (const character of Function.prototype.toString.call(method).replace(/\s/g, '')) {
      hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193) >>> 0;
    }
    hashByMethod.set(method, hash);
  }
  return hash;
}

/** Another version or a minified copy does not match, and is asked like any other class. */
function hasSources(members: Members, hashByName: Record<string, number>): boolean {
  const asksOthers = members.canAny(['isZero', 'isNaN']);
  return (
    !asksOthers &&
    Object.entries(hashByName).every(([name, hash]) => {
      const method = members.method(name);
      return method !== undefined && hashOf(method) === hash;
    })
  );
}

const BIG_JS = { gt: 0xe71f3d46, lt: 0xa8cbb398, eq: 0xb58792a7, cmp: 0xfed7780 };

const readBig: Reader = ({ s, c }) => {
  const leadingDigit = (c as Subject | undefined)?.[0];
  if (typeof s !== 'number' || s * s !== 1 || typeof leadingDigit !== 'number') return undefined;
  return leadingDigit ? s : Code.Zero;
};

const bigJs: Rule = (members) =>
  members.type('s') === 'number' && hasSources(members, BIG_JS) ? readBig : undefined;

const FRACTION_JS = { gt: 0xffbd9f4e, lt: 0xfe99adec, equals: 0x66beadab, compare: 0x338a3bb1 };

const readFraction: Reader = ({ s, n }) => {
  if (typeof s !== 'bigint' || typeof n !== 'bigint' || n < 0n) return undefined;
  return n === 0n ? Code.Zero : codeOfBigInt(s);
};

const fractionJs: Rule = (members) =>
  members.type('s') === 'bigint' &&
  !members.canAny(['eq', 'cmp']) &&
  hasSources(members, FRACTION_JS)
    ? readFraction
    : undefined;

/** The predicates of decimal.js and bignumber.js cover every value, and need no cross-check. */
export const isDecimalLibrary = (members: Members): boolean =>
  members.can('isNaN') &&
  (members.tag('toStringTag') === '[object Decimal]' || members.tag('_isBigNumber') === true);

export const unmodified: Rule = (members) => bigJs(members) ?? fractionJs(members);
