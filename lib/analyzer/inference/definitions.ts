// Where and how a value's members are defined. Each answer is recorded, as in members.ts.

import type { Role } from '../../core/protocol';
import { get, type Method, type Subject } from '../../core/subject';
import { observeClass } from '../known/ancestors';
import { getterOf, type Members } from '../members';
import { methodAt, NAMES } from '../methods';
import { writtenText } from './sources';

/** The name under which this value has the method. */
export function keyOf(members: Members, role: Role): PropertyKey | undefined {
  return NAMES[role].find((key) => members.has(key) && methodAt(members, role, key));
}

/** A member of a prototype or class. A getter that throws counts as absent. */
export function sharedMember(members: Members, owner: unknown, key: PropertyKey): unknown {
  if (Object(owner) !== owner) return undefined;
  let answer;
  try {
    answer = get(owner as Subject, key);
  } catch {
    // As in `members.type`.
  }
  members.guard?.expect(key, false, answer, owner as Subject);
  return answer;
}

/** The class that a prototype belongs to. */
export function classOf(members: Members, prototype = members.prototype): Subject | undefined {
  return sharedMember(members, prototype, 'constructor') as Subject | undefined;
}

/** Whether the value owns `key`. Call `method` or `flag` first, which record that in the guard. */
export const owns = (members: Members, key: PropertyKey): boolean =>
  members.peek((x) => Object.hasOwn(x, key));

/**
 * The function under `key`, method or getter, for reading its source. Do not keep it: if the value
 * owns it, the guard accepts any other with the same source.
 */
export function functionAt(members: Members, key: PropertyKey): Method | undefined {
  const found = members.method(key) ?? members.flag(key);
  if (!found || !owns(members, key)) return found;
  const codeIn = (x: Subject): Method => {
    const member = get(x, key);
    return (typeof member === 'function' ? member : getterOf(x, key)) as Method;
  };
  members.observe((x) => writtenText(codeIn(x)));
  return members.peek(codeIn);
}

/** The getter, or else the function, that a prototype has under `key`. It is not called. */
export function definitionOf(
  members: Members,
  owner: object,
  key: PropertyKey,
): { getter?: Method; method?: Method } {
  const findGetter = (): Method | undefined => Object.getOwnPropertyDescriptor(owner, key)?.get;
  if (findGetter()) return { getter: observeClass(members, findGetter) };
  const value = members.peek((x) => get(x, key));
  const isMethod = typeof value === 'function';
  members.guard?.expect(key, !isMethod, isMethod ? value : typeof value);
  return isMethod ? { method: value as Method } : {};
}
