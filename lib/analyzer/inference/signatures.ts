// What the source of a comparison says about its arguments.

import { Role } from '../../core/protocol';
import type { Method } from '../../core/subject';
import { isLiteral, ownKeysOf } from '../known/ancestors';
import type { Members } from '../members';
import { NAMES } from '../methods';
import { functionAt, keyOf } from './definitions';
import { readSource } from './sources';

/** A `compare(a, b)` that is about its two arguments, and not about the value that has it. */
function comparesOthers(members: Members, key: PropertyKey): boolean {
  const code = functionAt(members, key);
  return code !== undefined && code.length > 1 && !/\bthis\b/.test(readSource(code).text);
}

export function findThreeWay(members: Members): Method | undefined {
  for (const key of NAMES[Role.Compare]) {
    const compare = members.method(key);
    if (compare && !comparesOthers(members, key)) return compare;
  }
  return undefined;
}

function takesNothing(code: Method): boolean {
  const { hasParameters, text } = readSource(code);
  return code.length === 0 && !hasParameters && !/\barguments\b|\[native code/.test(text);
}

/** Whether a comparison has no parameter, and so cannot mistake 0 for one of its own kind. */
export function ignoresArgument(members: Members, role: Role): boolean {
  const key = keyOf(members, role);
  const code = key && functionAt(members, key);
  return !!code && takesNothing(code);
}

/**
 * True if its comparisons take no argument, or if it has no field that they could read from one.
 */
export const isBelieved = (members: Members): boolean =>
  (ignoresArgument(members, Role.Greater) && ignoresArgument(members, Role.Less)) ||
  (isLiteral(members) && ownKeysOf(members).length === 3);
