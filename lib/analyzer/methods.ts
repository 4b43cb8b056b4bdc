// The names under which numeric libraries have each method that the routes use.

import { Role } from '../core/protocol';
import type { Method } from '../core/subject';
import { signSymbol } from '../types/common';
import type { Members } from './members';

export const NAMES: Record<Role, readonly PropertyKey[]> = {
  [Role.OwnSign]: [signSymbol],
  [Role.IsNaN]: ['isNaN'],
  [Role.IsZero]: ['isZero'],
  [Role.IsNegative]: ['isNegative', 'isNeg'],
  [Role.IsPositive]: ['isPositive'],
  [Role.Greater]: ['gt', 'greaterThan', 'isGreaterThan'],
  [Role.Less]: ['lt', 'lessThan', 'isLessThan'],
  [Role.Equal]: ['eq', 'equals', 'isEqualTo'],
  [Role.Compare]: ['cmp', 'compare', 'compareTo', 'comparedTo'],
  [Role.Negate]: ['neg', 'negate', 'negated'],
  [Role.ToPrimitive]: [Symbol.toPrimitive],
  [Role.ValueOf]: ['valueOf'],
};

export type Methods = Partial<Record<Role, Method>>;

const isPredicate = (role: Role): boolean => role >= Role.IsNaN && role <= Role.IsPositive;

export function methodAt(members: Members, role: Role, key: PropertyKey): Method | undefined {
  const method = members.method(key) ?? (isPredicate(role) ? members.flag(key) : undefined);
  // The valueOf that every object inherits converts nothing.
  return method === Object.prototype.valueOf ? undefined : method;
}

export function findMethod(members: Members, role: Role): Method | undefined {
  for (const key of NAMES[role]) {
    const method = methodAt(members, role, key);
    if (method) return method;
  }
  return undefined;
}

/** For a method that the route can do without, so that a getter that throws counts as absent. */
export function findOptional(members: Members, role: Role): Method | undefined {
  return members.hasAny(NAMES[role]) ? findMethod(members, role) : undefined;
}

/** Undefined unless it has all of these. */
export function findAll(members: Members, ...roles: Role[]): Methods | undefined {
  const methods: Methods = {};
  return roles.every((role) => (methods[role] = findMethod(members, role))) ? methods : undefined;
}
