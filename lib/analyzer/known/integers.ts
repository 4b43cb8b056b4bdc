// Large integers, numbers that are kept as their text, and primitives in a box such as `Object(5)`.

import { call } from '../../core/calls';
import { Code } from '../../core/protocol';
import type { Method } from '../../core/subject';
import { codeOfWords } from '../../core/verdict';
import { ARROW_BIG_NUMBER } from '../../totals/libraries';
import { signOfAmount } from '../held-amounts';
import type { Members } from '../members';
import type { Reader, Rule } from '../rule';
import { ancestorsOf, isLiteral, ownKeysOf } from './ancestors';

export const isBn = (members: Members): boolean => members.can('iabs') && members.can('umod');

const readBnZero: Reader = ({ words, length }) => {
  if (!Array.isArray(words) || typeof length !== 'number' || length > words.length)
    return undefined;
  let top = length - 1;
  while (top >= 0 && words[top] === 0) top--;
  return top < 0 ? Code.Zero : undefined;
};

/** The `isZero` of bn.js knows only a zero of one word, and its arithmetic leaves more, or none. */
export const bnZero: Rule = (members) =>
  !members.can('isNaN') && isBn(members) ? readBnZero : undefined;

/** The first releases of ethers 5 gave it no `isNegative`. */
export const fixedNumber: Rule = (members) =>
  members.tag('_isFixedNumber') === true && members.can('addUnsafe')
    ? (x, signOfPart) => signOfAmount(x._value, signOfPart)
    : undefined;

export const datastoreInt: Rule = (members) =>
  members.has('type') && members.can('toJSON') && members.tag('type') === 'DatastoreInt'
    ? (x, signOfPart) => signOfAmount(x.value, signOfPart)
    : undefined;

export const losslessNumber: Rule = (members) =>
  members.tag('isLosslessNumber') === true && !isLiteral(members)
    ? (x, signOfPart) => signOfAmount(x.value, signOfPart)
    : undefined;

export const jsbi: Rule = (members) =>
  members.method('__digit') && members.type('sign') === 'boolean'
    ? (x) => (x.length === 0 ? Code.Zero : x.sign ? Code.Negative : Code.Positive)
    : undefined;

export const arrowBigNumber: Rule = (members) => {
  if (members.tag(ARROW_BIG_NUMBER) !== true) return undefined;
  return (x) => {
    if (!ArrayBuffer.isView(x) || x.length === 0) return undefined;
    // The copy has the true length, whatever `x` claims.
    const words = new Uint32Array(x as unknown as Uint32Array);
    return codeOfWords(words, 0, words.length, Boolean(x.signed));
  };
};

/**
 * `unbox` is the language's own `valueOf` for that type, which takes a box from any realm and throws
 * on all else. A subclass may hold more than its box does, so it does not count.
 */
function unboxing(members: Members, unbox: Method): Reader | undefined {
  if (ancestorsOf(members).length !== 1 || ownKeysOf(members).length > 0) return undefined;
  return (x, signOfPart) => {
    try {
      return signOfPart(call(unbox, x));
    } catch {
      return undefined;
    }
  };
}

export const boxedNumber: Rule = (members) =>
  members.can('toExponential') ? unboxing(members, Number.prototype.valueOf) : undefined;

export const boxedBigInt: Rule = (members) =>
  members.has(Symbol.toStringTag) && members.tag(Symbol.toStringTag) === 'BigInt'
    ? unboxing(members, BigInt.prototype.valueOf)
    : undefined;
