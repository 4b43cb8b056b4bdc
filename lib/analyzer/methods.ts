// The names under which numeric libraries plan each method that the routes use.

import { Role } from '../core/protocol';
import type { Method } from '../core/subject';
import { signSymbol } from '../core/symbols';
import type { Members } from './members';

const NAMES: Record<Role, readonly PropertyKey[]> = {
  [Role.OwnSign]: [signSymbol],
  [Role.IsNaN]: ['isNaN'],
  [Role.IsZero]: ['isZero'],
  [Role.IsNegative]: ['isNegative', 'isNeg'],
  [Role.Greater]: ['gt', 'greaterThan', 'isGreaterThan'],
  [Role.Less]: ['lt', 'lessThan', 'isLessThan'],
  [Role.Equal]: ['eq', 'equals', 'isEqualTo'],
  [Role.Compare]: ['cmp', 'compare', 'compareTo', 'comparedTo'],
  [Role.Negate]: ['neg', 'negate', 'negated'],
  [Role.ToPrimitive]: [Symbol.toPrimitive],
  [Role.ValueOf]: ['valueOf'],
};

/** By Role. */
export type Methods = readonly (Method | undefined)[];

export function findMethod(members: Members, role: Role): Method | undefined {
  for (const name of NAMES[role]) {
    const method = members.method(name);
    // The valueOf that every object inherits converts nothing.
    if (method && method !== Object.prototype.valueOf) return method;
  }
  return undefined;
}

export function findConversion(members: Members): Method | undefined {
  return findMethod(members, Role.ToPrimitive) ?? findMethod(members, Role.ValueOf);
}

export const sourceOf = (code: Method): string => Function.prototype.toString.call(code);
