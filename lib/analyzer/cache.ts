// Keeps what the rules found for each class that is seen often.
//
// A finding is reused only for a value that passes its Guard. So a value with a method of its own,
// a subclass or a changed prototype is looked at afresh.

import type { Subject } from '../core/subject';
import { Guard, Members, passes } from './members';
import { runReader, type Reader, type Rule } from './rule';

/** A finding is cached after so many values of a class. That doubles each time the class varies. */
const FIRST_MISSES_NEEDED = 16;
const MOST_MISSES_NEEDED = 2 ** 14;

interface Entry<Finding> {
  kept: { readonly guard: Guard; readonly finding: Finding } | undefined;
  misses: number;
  missesNeeded: number;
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
