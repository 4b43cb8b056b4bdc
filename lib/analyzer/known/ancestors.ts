// The keys and prototypes of a value, for a rule that knows a type by having just these.

import { areSame } from '../../core/subject';
import type { Members } from '../members';

/** The value itself or one of its prototypes, with the keys that it defines. */
interface Ancestor {
  readonly owner: object;
  readonly keys: readonly (string | symbol)[];
}

/** A proxy can have ancestors without end. */
const DEEPEST_ANCESTOR = 16;

const parentOf = (object: object): object | null => Object.getPrototypeOf(object) as object | null;

/** Object.prototype, of any realm. */
const isRoot = (object: object): boolean =>
  object === Object.prototype || (!parentOf(object) && Object.hasOwn(object, 'isPrototypeOf'));

function listKeys(x: object): (string | symbol)[] {
  const names: (string | symbol)[] = Object.getOwnPropertyNames(x);
  const symbols = Object.getOwnPropertySymbols(x);
  return symbols.length > 0 ? names.concat(symbols) : names;
}

export function ancestorsFrom(prototype: object | null): Ancestor[] {
  const chain: Ancestor[] = [];
  for (let owner = prototype; owner && !isRoot(owner); owner = parentOf(owner)) {
    if (chain.length === DEEPEST_ANCESTOR) throw new RangeError('It has too many prototypes');
    chain.push({ owner, keys: listKeys(owner) });
  }
  return chain;
}

const areSameAncestors = (a: readonly Ancestor[], b: readonly Ancestor[]): boolean =>
  a.length === b.length &&
  a.every(({ owner, keys }, i) => owner === b[i].owner && areSame(keys, b[i].keys));

/** Gives a function that asks about a value only the first time. */
export function once<T>(ask: (members: Members) => T): (members: Members) => T {
  const answers = new WeakMap<Members, T>();
  return (members) => {
    if (!answers.has(members)) answers.set(members, ask(members));
    return answers.get(members) as T;
  };
}

/**
 * Like `Members.observe`, for a fact about the class. It is checked once in each block of an Array.
 */
export function observeClass<T>(
  { guard }: Members,
  read: () => T,
  isSame: (a: T, b: T) => boolean = Object.is,
): T {
  const answer = read();
  let heldIn: number | undefined;
  guard?.conditions.push((_x, block) => {
    if (block !== undefined && block === heldIn) return true;
    const holds = isSame(read(), answer);
    heldIn = holds ? block : undefined;
    return holds;
  });
  return answer;
}

export const ownKeysOf = once((members): Ancestor['keys'] => members.observe(listKeys, areSame));

export const ancestorsOf = once((members): readonly Ancestor[] =>
  observeClass(members, () => ancestorsFrom(members.prototype), areSameAncestors),
);

/** Whether it has no class. */
export function isLiteral(members: Members): boolean {
  const { prototype } = members;
  return !prototype || observeClass(members, () => parentOf(prototype) === null);
}

/** Whether it inherits all of these methods from one prototype. */
export function areOfOneClass(members: Members, keys: readonly PropertyKey[]): boolean {
  if (!keys.every((key) => members.method(key))) return false;
  const chain = [{ keys: members.peek(listKeys) }, ...ancestorsFrom(members.prototype)];
  const depthOf = (key: PropertyKey): number =>
    chain.findIndex((link) => link.keys.includes(key as string));
  return keys.every((key) => depthOf(key) > 0 && depthOf(key) === depthOf(keys[0]));
}
