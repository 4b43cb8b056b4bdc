// A primitive in an object, as `Object(5)` makes it.

import { call } from '../../core/calls';
import type { Method } from '../../core/subject';
import type { Members } from '../members';
import type { Reader, Rule } from '../rule';
import { ancestorsOf, ownKeysOf } from './layout';

/**
 * `unbox` is the language's own `valueOf` for that type, which takes a box from any realm and throws
 * on all else. A subclass may hold more than its box does, so it does not count.
 */
function boxOf(members: Members, unbox: Method): Reader | undefined {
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
  members.can('toExponential') ? boxOf(members, Number.prototype.valueOf) : undefined;

export const boxedBigInt: Rule = (members) =>
  members.has(Symbol.toStringTag) && members.tag(Symbol.toStringTag) === 'BigInt'
    ? boxOf(members, BigInt.prototype.valueOf)
    : undefined;
