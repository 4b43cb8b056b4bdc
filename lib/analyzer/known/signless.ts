// Values that compare or convert like numbers, but are no real quantities.

import { silenced } from '../../core/promises';
import { Code } from '../../core/protocol';
import type { Method } from '../../core/subject';
import { refuse } from '../../core/verdict';
import { refusing, type Rule } from '../rule';

export const POINT_IN_TIME = refusing('it is a point in time', 'Subtract another from it first');

/** A query builder is one too, and would take `gt(0)` for a condition. */
export const thenable: Rule = (members) =>
  members.can('then') ? refusing('it is a promise or a query', 'Await it first') : undefined;

export const pointInTime: Rule = (members) =>
  ['getTime', 'toDate', 'toJSDate'].some((name) => members.method(name))
    ? POINT_IN_TIME
    : undefined;

/** bson's Timestamp inherits the predicates of Long, and so would pass for a number. */
export const bsonTimestamp: Rule = (members) =>
  !members.can('isNaN') && members.tag('_bsontype') === 'Timestamp' ? POINT_IN_TIME : undefined;

export const neo4jPointInTime: Rule = (members) =>
  members.method('toStandardDate') ? POINT_IN_TIME : undefined;

/** Bytes may be a decimal in any encoding, as from Avro and Debezium. */
export const bytes: Rule = (members) =>
  members.tag(Symbol.toStringTag) === 'Uint8Array'
    ? refusing(
        'it is bytes, which may encode anything',
        'Decode them to a number, a bigint or text first',
      )
    : undefined;

export const collection: Rule = (members) =>
  members.can(Symbol.iterator) || (members.can('has') && members.type('size') === 'number')
    ? refusing(
        'it is a collection, which is neither above nor below zero',
        'For the sign of each element, use signCodes',
      )
    : undefined;

export const complexNumber: Rule = (members) =>
  members.has('re') && members.has('im') ? refusing('complex numbers have no order') : undefined;

/** An expression of computer algebra compares only its coefficient, and so takes -x for negative. */
export const expression: Rule = (members) => {
  if (!members.can('variables') || !members.can('evaluate')) return undefined;
  return (x) => {
    const { variables, isImaginary } = x as Record<string, Method | undefined>;
    const unknowns = silenced(variables?.call(x));
    const isReal =
      Array.isArray(unknowns) && unknowns.length === 0 && !silenced(isImaginary?.call(x));
    return isReal ? undefined : refuse('it is not a real constant');
  };
};

/** A real number with `re` and `im` is read if it has the flags `isPositive` and `isNegative`. */
export const orderFlags: Rule = (members) => {
  if (!members.has('im') || members.type('isPositive') !== 'boolean') return undefined;
  return ({ re, im, isReal, isPositive, isNegative }) => {
    if ((im !== 0 && isReal !== true) || typeof isNegative !== 'boolean') return undefined;
    if (isPositive !== isNegative) return isPositive ? Code.Positive : Code.Negative;
    return re === 0 && !isPositive ? Code.Zero : undefined;
  };
};
