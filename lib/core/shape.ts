// A family of texts that differ only in their digits, and whose sign follows from one question.

import type { Code } from './protocol';

/** One character: a code point from `low` to `low + span`. */
export interface Place {
  readonly low: number;
  readonly span: number;
  readonly counts: boolean;
}

export interface Shape {
  readonly places: readonly Place[];
  /** The code of a text in which every place that counts has its lowest character. */
  readonly ifLowest: Code;
  readonly otherwise: Code;
}

const FIRST_LESSONS = 2048;
const MISSES_PER_LESSON = 1024;

/** Finding a shape takes as long as ten readings, so texts that never repeat get few of those. */
export class Budget {
  #misses = FIRST_LESSONS * MISSES_PER_LESSON;

  /** Counts a text that matched no shape, and says whether to find its shape. */
  allowsLesson(): boolean {
    const isAllowed = ++this.#misses >= MISSES_PER_LESSON;
    if (isAllowed) this.#misses -= MISSES_PER_LESSON;
    return isAllowed;
  }
}
