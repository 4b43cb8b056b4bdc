// Remembers what a survey found for each class that is seen often.
//
// Nothing is taken on trust. A finding is reused only for a value that still gives every answer
// that the survey got, so an own method, a subclass and a changed prototype all count. What makes
// that check cheap is that each class has its own copy of it.

import type { Subject } from '../core/subject';
import { checkOf, guardOf, type Check, type Guard } from './guards';
import { Look } from './look';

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
export function remembering<Finding>(
  survey: (look: Look) => Finding,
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
    const look = new Look(x, prototype, notes);
    const finding = survey(look);
    look.close();
    if (notes) {
      const guard = guardOf(prototype, notes, look.askedKeys);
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
