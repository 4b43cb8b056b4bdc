// Keeps what the rules found for each class that is seen often.
//
// Nothing is taken on trust. A finding is reused only for a value that passes its guard, so an own
// method, a subclass and a changed prototype all count.

import { get, type Subject } from '../core/subject';
import { Members } from './members';
import { runReader, type Reader, type Rule } from './rule';

/** Misses of a class before its finding is cached. It doubles each time, for a class that varies. */
const FIRST_MISSES_NEEDED = 16;
const MOST_MISSES_NEEDED = 2 ** 14;

/** What a member was: that very value, or only of that type. */
export interface Expectation {
  /** Its prototype or class. Undefined for the value itself. */
  readonly owner: Subject | undefined;
  readonly key: PropertyKey;
  readonly byType: boolean;
  readonly answer: unknown;
}

/** What must hold of a value for the same rules to apply to it. */
export class Guard {
  readonly members: Expectation[] = [];
  /** Whatever is not a single member, such as the list of its keys. */
  readonly conditions: ((x: Subject, block?: number) => boolean)[] = [];

  constructor(readonly prototype: object | null) {}

  expect(key: PropertyKey, byType: boolean, answer: unknown, owner?: Subject): void {
    const isThere = (other: Expectation): boolean =>
      other.key === key && other.byType === byType && other.owner === owner;
    if (!this.members.some(isThere)) this.members.push({ owner, key, byType, answer });
  }
}

interface Entry<Finding> {
  kept: { readonly guard: Guard; readonly finding: Finding } | undefined;
  misses: number;
  missesNeeded: number;
}

function passes({ members, conditions }: Guard, x: Subject): boolean {
  try {
    for (const { owner, key, byType, answer } of members) {
      const member = get(owner ?? x, key);
      if ((byType ? typeof member : member) !== answer) return false;
    }
    return conditions.every((holds) => holds(x));
  } catch {
    return false; // The rules know what a getter that throws means.
  }
}

/** Gives a function that applies `find` to a value, or recalls what it would give. */
export function cached<Finding>(find: (members: Members) => Finding): (x: Subject) => Finding {
  const entries = new WeakMap<object, Entry<Finding>>();

  return (x) => {
    const prototype = Object.getPrototypeOf(x) as object | null;
    let entry = entries.get(prototype ?? entries);
    if (entry?.kept && passes(entry.kept.guard, x)) return entry.kept.finding;
    if (!entry) {
      entry = { kept: undefined, misses: 0, missesNeeded: FIRST_MISSES_NEEDED };
      entries.set(prototype ?? entries, entry);
    }

    const isDue = ++entry.misses >= entry.missesNeeded;
    const guard = isDue ? new Guard(prototype) : undefined;
    const members = new Members(x, prototype, guard);
    const finding = find(members);
    members.close();
    if (guard) {
      entry.kept = { guard, finding };
      entry.misses = 0;
      entry.missesNeeded = Math.min(2 * entry.missesNeeded, MOST_MISSES_NEEDED);
    }
    return finding;
  };
}

/** A rule with a cache of its own, for a value whose plan has not settled it. It never throws. */
export function fallback(rule: Rule): Reader {
  const readerFor = cached(rule);
  const read: Reader = (x, signOfPart) => readerFor(x)?.(x, signOfPart);
  return (x, signOfPart) => runReader(read, x, signOfPart);
}
