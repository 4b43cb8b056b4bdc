// Remembers what a survey found for each class that is seen often.
//
// Nothing is taken on trust. A finding is reused only for a value that still gives every answer
// that the survey got, so an own method, a subclass and a changed prototype all count. What makes
// that check cheap is that each class has its own copy of it.

import { compile } from '../core/compile';
import type { Subject } from '../core/subject';
import { Look, type Note } from './look';

/** Surveys of a class before its finding is remembered. It doubles whenever that proves in vain. */
const FIRST_PATIENCE = 16;
const MOST_PATIENCE = 2 ** 14;

type Check = (x: Subject) => boolean;

interface Memory<Finding> {
  stillFits: Check;
  finding: Finding | undefined;
  misses: number;
  patience: number;
}

function answersAlike(notes: readonly Note[]): Check {
  const tests = notes.map(({ byType, answer }, i) =>
    byType ? `typeof x[key${i}] === '${answer as string}'` : `x[key${i}] === answer${i}`,
  );
  const constants = notes.flatMap(({ key, answer }, i): [string, unknown][] => [
    [`key${i}`, key],
    [`answer${i}`, answer],
  ]);
  return (
    (compile(`(x) => ${tests.join(' && ') || 'true'}`, constants) as Check | undefined) ??
    ((x) => notes.every(({ key, byType, answer }) => (byType ? typeof x[key] : x[key]) === answer))
  );
}

function hasKeys(x: Subject, expected: readonly string[]): boolean {
  const keys = Object.keys(x);
  let isSame = keys.length === expected.length;
  for (let i = 0; isSame && i < keys.length; i++) isSame = keys[i] === expected[i];
  return isSame;
}

function checkFor(notes: readonly Note[], keys: readonly string[] | undefined): Check {
  const answersFit = answersAlike(notes);
  return keys ? (x) => answersFit(x) && hasKeys(x, keys) : answersFit;
}

const fitsNothing: Check = () => false;

/** Gives a function that surveys a value, or recalls what the survey would find. */
export function remembering<Finding>(survey: (look: Look) => Finding): (x: Subject) => Finding {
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
      memory.stillFits = checkFor(notes, look.askedKeys);
      memory.finding = finding;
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
