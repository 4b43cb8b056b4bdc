// The names under which numeric libraries offer each method that the routes use.
// Each has its own function, so that each property load gets its own inline cache.

import type { Method, Subject } from '../core/subject';

/**
 * The key of the method by which any type can state its own sign. The method returns a number or
 * bigint whose sign is the answer. It is `Symbol.for('exact-sign.sign')`, so a type can opt in
 * without importing this package.
 */
export const signSymbol: unique symbol = Symbol.for('exact-sign.sign');

function method(value: unknown): Method | undefined {
  return typeof value === 'function' ? (value as Method) : undefined;
}

export type Finder = (x: Subject) => Method | undefined;

/** In the order of `Role` in native/analyzer/host.h. */
export const find = {
  ownSign: (x) => method(x[signSymbol]),
  isNaN: (x) => method(x.isNaN),
  isZero: (x) => method(x.isZero),
  isNegative: (x) => method(x.isNegative) ?? method(x.isNeg),
  greater: (x) => method(x.gt) ?? method(x.greaterThan) ?? method(x.isGreaterThan),
  less: (x) => method(x.lt) ?? method(x.lessThan) ?? method(x.isLessThan),
  equal: (x) => method(x.eq) ?? method(x.equals) ?? method(x.isEqualTo),
  compare: (x) => method(x.cmp) ?? method(x.compare) ?? method(x.compareTo) ?? method(x.comparedTo),
  negate: (x) => method(x.neg) ?? method(x.negate) ?? method(x.negated),
  toPrimitive: (x) => method(x[Symbol.toPrimitive]),
  valueOf: (x: Subject) => method(x.valueOf),
} satisfies Record<string, Finder>;
