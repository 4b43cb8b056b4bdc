// The names under which numeric libraries have each method that the routes use.

import { Role } from '../core/protocol';
import type { Method } from '../core/subject';
import { signSymbol } from '../core/symbols';
import type { Members } from './members';

const NAMES: Record<Role, readonly PropertyKey[]> = {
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

/** By Role. */
export type Methods = readonly (Method | undefined)[];

const isPredicate = (role: Role): boolean => role >= Role.IsNaN && role <= Role.IsPositive;

function methodAt(members: Members, role: Role, key: PropertyKey): Method | undefined {
  const method = members.method(key) ?? (isPredicate(role) ? members.flag(key) : undefined);
  // The valueOf that every object inherits converts nothing.
  return method === Object.prototype.valueOf ? undefined : method;
}

/** `isUnfit` passes over one of its names. */
export function findMethod(
  members: Members,
  role: Role,
  isUnfit?: (members: Members, key: PropertyKey) => boolean,
): Method | undefined {
  for (const key of NAMES[role]) {
    const method = methodAt(members, role, key);
    if (method && !isUnfit?.(members, key)) return method;
  }
  return undefined;
}

/** For a method that the route can do without, so that a getter that throws counts as absent. */
export function findOptional(members: Members, role: Role): Method | undefined {
  return members.hasAny(NAMES[role]) ? findMethod(members, role) : undefined;
}

/** The name under which this value has the method. */
export function keyOf(members: Members, role: Role): PropertyKey | undefined {
  return NAMES[role].find((key) => members.has(key) && methodAt(members, role, key));
}
