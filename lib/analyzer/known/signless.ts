// Values that compare or convert like numbers, but are no quantities.

import { refusing, type Rule } from '../rule';

export const POINT_IN_TIME = refusing('it is a point in time', 'Subtract another from it first');

/** A query builder is one too, and would take `gt(0)` for a condition. */
export const thenable: Rule = (members) =>
  members.can('then') ? refusing('it is a promise or a query', 'Await it first') : undefined;

export const pointInTime: Rule = (members) =>
  ['getTime', 'toDate', 'toJSDate'].some((name) => members.method(name))
    ? POINT_IN_TIME
    : undefined;

/** It inherits the predicates of Long, which has no `isNaN`. */
export const bsonTimestamp: Rule = (members) =>
  !members.can('isNaN') && members.tag('_bsontype') === 'Timestamp' ? POINT_IN_TIME : undefined;

export const neo4jPointInTime: Rule = (members) =>
  members.method('toStandardDate') ? POINT_IN_TIME : undefined;

/** Avro and Debezium hand a decimal over so. */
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
