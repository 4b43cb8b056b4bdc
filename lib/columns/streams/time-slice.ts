// Async work runs in slices of a few milliseconds, and the event loop has a turn after each.

import { nextTurn } from './timers';

const SLICE_MS = 8;
const MOST_STEPS_PER_SLICE = 1024;

/** Each yields nothing, where the event loop is due a turn, or an item to await and send back. */
export type Steps = Generator<PromiseLike<unknown> | undefined, void>;

/** `most` is how many rows of this kind may be read without a look at the clock. */
export interface Pace {
  /** How many rows the next step may have. */
  stepOf(most: number): number;
  /** Counts rows that were read, and says whether the event loop is due a turn. */
  isDue(rows: number, most: number): boolean;
}

export const ALL_AT_ONCE: Pace = { stepOf: () => Infinity, isDue: () => false };

export class TimeSlices implements Pace {
  /** It starts small, since one row may take long. */
  #step = 1;
  #rows = 0;
  #steps = 0;
  #stepStart = performance.now();
  #sliceStart = this.#stepStart;

  stepOf(most: number): number {
    return Math.min(this.#step, most);
  }

  isDue(rows: number, most: number): boolean {
    if ((this.#rows += rows) < this.stepOf(most)) return false;
    const now = performance.now();
    const took = now - this.#stepStart;
    // Only a step that overran a whole slice shrinks. Any less may be a fixed cost.
    if (took < SLICE_MS / 2) this.#step = Math.max(this.#step, 2 * this.#rows);
    else if (took > SLICE_MS) this.#step = Math.ceil((this.#rows * SLICE_MS) / (2 * took));
    this.#rows = 0;
    this.#stepStart = now;
    // Where the clock stands still, as in workerd or under fake timers, steps are counted instead.
    this.#steps = now === this.#sliceStart ? this.#steps + 1 : 0;
    return now - this.#sliceStart > SLICE_MS || this.#steps > MOST_STEPS_PER_SLICE;
  }

  async pause(): Promise<void> {
    await nextTurn();
    this.#sliceStart = this.#stepStart = performance.now();
    this.#steps = 0;
  }
}
