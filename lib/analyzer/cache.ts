// Remembers what a survey found for each class that is seen often.
//
// Nothing is taken on trust. A finding is reused only for a value that still gives every answer
// that the survey got, so an own method, a subclass and a changed prototype all count. What makes
// that check cheap is that each class has its own copy of it.

import type { Subject } from '../core/subject';
import { Members, type Note } from './members';

export interface Guard {
  readonly prototype: object | null;
  readonly notes: readonly Note[];
  /** The own keys that the value must have, if they were asked for. */
  readonly keys: readonly string[] | undefined;
}

export type Check = (x: Subject) => boolean;

export function guardOf(prototype: object | null, all: Note[], keys: Guard['keys']): Guard {
  const isFirst = ({ key, byType }: Note, index: number): boolean =>
    index === all.findIndex((note) => note.key === key && note.byType === byType);
  return { prototype, notes: all.filter(isFirst), keys };
}

export function hasKeys(x: Subject, expected: readonly string[]): boolean {
  const keys = Object.keys(x);
  let isSame = keys.length === expected.length;
  for (let i = 0; isSame && i < keys.length; i++) isSame = keys[i] === expected[i];
  return isSame;
}

function checkOf({ notes, keys }: Guard): Check {
  return (x) =>
    notes.every(({ key, byType, answer }) => (byType ? typeof x[key] : x[key]) === answer) &&
    (!keys || hasKeys(x, keys));
}

/** Surveys of a class before its finding is remembered. It doubles whenever that proves in vain. */
const FIRST_PATIENCE = 16;
const MOST_PATIENCE = 2 ** 14;

interface Memory<Finding> {
  stillFits: Check;
  finding: Finding | undefined;
  misses: number;
  patience: number;
}

const fitsNothing: Check = () => false;

/** Gives a function that surveys a value, or recalls what the survey would find. */
export function cached<Finding>(
  survey: (members: Members) => Finding,
  withGuard: (finding: Finding, guard: Guard) => Finding = (finding) => finding,
): (x: Subject) => Finding {
  const memories = new WeakMap<object, Memory<Finding>>();

  function surveyAfresh(x: Subject, prototype: object | null, known?: Memory<Finding>): Finding {
    const memory = known ?? {
      stillFits: fitsNothing,
      finding: undefined,
      misses: 0,
      patience: FIRST_PATIENCE,
    };
    if (!known) memories.set(prototype ?? memories, memory);
    const notes = ++memory.misses >= memory.patience ? [] : undefined;
    const members = new Members(x, prototype, notes);
    const finding = survey(members);
    members.close();
    if (notes) {
      const guard = guardOf(prototype, notes, members.askedKeys);
      memory.stillFits = checkOf(guard);
      memory.finding = withGuard(finding, guard);
      memory.misses = 0;
      memory.patience = Math.min(2 * memory.patience, MOST_PATIENCE);
    }
    return finding;
  }

  return (x) => {
    const prototype = Object.getPrototypeOf(x) as object | null;
    const memory = memories.get(prototype ?? memories);
    try {
      if (memory?.stillFits(x)) return memory.finding as Finding;
    } catch {
      // The survey knows what a getter that throws means.
    }
    return surveyAfresh(x, prototype, memory);
  };
}
