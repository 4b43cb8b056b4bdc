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

/** What tells whether a remembered finding holds for a value. */
export interface Guard {
  readonly prototype: object | null;
  readonly fits: Check;
}

interface Memory<Finding> {
  stillFits: Check;
  finding: Finding | undefined;
  misses: number;
  patience: number;
}

function hasKeys(x: Subject, expected: readonly string[]): boolean {
  const keys = Object.keys(x);
  let isSame = keys.length === expected.length;
  for (let i = 0; isSame && i < keys.length; i++) isSame = keys[i] === expected[i];
  return isSame;
}

function inheritsKeys(prototype: object | null): boolean {
  for (const _key in prototype) return true;
  return false;
}

/** Makes no array, but lists inherited keys too, and is then slow. */
const LOOP_OVER_KEYS = `
  let count = 0;
  for (const key in x) if (key !== keys[count++]) return false;
  return count === keys.length;`;

function checkFor(prototype: object | null, allNotes: Note[], keys?: readonly string[]): Check {
  const notes = allNotes.filter(
    ({ key, byType }, i) => i === allNotes.findIndex((n) => n.key === key && n.byType === byType),
  );
  const tests = notes.map(({ byType, answer }, i) =>
    byType ? `typeof x[key${i}] === '${answer as string}'` : `x[key${i}] === answer${i}`,
  );
  const constants = notes.flatMap(({ key, answer }, i): [string, unknown][] => [
    [`key${i}`, key],
    [`answer${i}`, answer],
  ]);
  const testKeys = inheritsKeys(prototype) ? 'return hasKeys(x, keys);' : LOOP_OVER_KEYS;
  // By then the engine knows the value's shape, and so its prototype at no cost.
  const source = `(x) => {
    if (!(${[...tests, 'getPrototypeOf(x) === prototype'].join(' && ')})) return false;
    ${keys ? testKeys : 'return true;'}
  }`;
  const { getPrototypeOf } = Object;
  constants.push(...Object.entries({ getPrototypeOf, prototype, keys, hasKeys }));
  return (
    (compile(source, constants) as Check | undefined) ??
    ((x) =>
      notes.every(({ key, byType, answer }) => (byType ? typeof x[key] : x[key]) === answer) &&
      (!keys || hasKeys(x, keys)))
  );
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
      memory.stillFits = checkFor(prototype, notes, look.askedKeys);
      memory.finding = withGuard(finding, { prototype, fits: memory.stillFits });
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
