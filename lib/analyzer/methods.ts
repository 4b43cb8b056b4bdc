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

export const sourceOf = (code: Method): string => Function.prototype.toString.call(code);

/** A `compare(a, b)` that is about its two arguments, and not about the value that has it. */
const comparesOthers = (method: Method): boolean =>
  method.length > 1 && !/\bthis\b/.test(sourceOf(method));

const takesNothing = (method: Method): boolean =>
  method.length === 0 &&
  /^[^(]*\(\s*\)(?![^]*(\barguments\b|\[native code))/.test(sourceOf(method));

export function findMethod(members: Members, role: Role): Method | undefined {
  const isPredicate = role >= Role.IsNaN && role <= Role.IsPositive;
  for (const name of NAMES[role]) {
    const method = members.method(name) ?? (isPredicate ? members.flag(name) : undefined);
    // The valueOf that every object inherits converts nothing.
    if (!method || method === Object.prototype.valueOf) continue;
    if (role !== Role.Compare || !members.aboutMethod(name, comparesOthers)) return method;
  }
  return undefined;
}

/** For a method that the route can do without, so that a getter that throws counts as absent. */
export function findOptional(members: Members, role: Role): Method | undefined {
  return members.hasAny(NAMES[role]) ? findMethod(members, role) : undefined;
}

export function aboutMethod(members: Members, role: Role, ask: typeof takesNothing): boolean {
  const name = NAMES[role].find((key) => members.method(key));
  return name !== undefined && members.aboutMethod(name, ask);
}

/** Such a comparison cannot mistake 0 for one of its own kind. */
export const ignoresArgument = (members: Members, role: Role): boolean =>
  aboutMethod(members, role, takesNothing);

export function findConversion(members: Members): Method | undefined {
  return findMethod(members, Role.ToPrimitive) ?? findMethod(members, Role.ValueOf);
}
