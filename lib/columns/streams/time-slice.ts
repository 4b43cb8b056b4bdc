// Async work runs in slices of a few milliseconds, and the event loop has a turn after each. All
// calls share the slice, and take the next one in the order in which they paused.

import { nextTurn } from './events';

const SLICE_MS = 8;
/** A call may run so long in a slice that is spent, so that a short one never has to queue. */
const LEAST_SHARE_MS = 0.1;
const MOST_STEPS_PER_SLICE = 1024;
/**
 * A call that is first in the queue and idle for so many turns is dropped, as workerd may end it.
 */
const MOST_IDLE_TURNS = 3;

const slice = { start: -Infinity, count: 0 };
const queue = new Set<TimeSlices>();

// A test may have set the clock back.
const isSpent = (now: number): boolean => Math.abs(now - slice.start) > SLICE_MS;

/** A walk, in steps. A step yields a promise to await, or nothing to give the event loop a turn. */
export type Steps = Generator<PromiseLike<unknown> | undefined, void>;

/** Says when a walk must pause. `most` is how many rows may be read without a look at the clock. */
export interface Pace {
  /** How many rows the next step may have. */
  stepOf(most: number): number;
  /** Counts rows that were read, and says whether the event loop is due a turn. */
  isDue(rows: number, most: number): boolean;
}

export const ALL_AT_ONCE: Pace = { stepOf: () => Infinity, isDue: () => false };

export class TimeSlices implements Pace {
  /** The rows in a step. It starts at 1, since one row may take long. */
  #step = 1;
  #rows = 0;
  #steps = 0;
  #stepStart = performance.now();
  #resumedAt = this.#stepStart;

  constructor() {
    if (queue.size === 0 && isSpent(this.#resumedAt)) slice.start = this.#resumedAt;
  }

  stepOf(most: number): number {
    return Math.min(this.#step, most);
  }

  isDue(rows: number, most: number): boolean {
    if ((this.#rows += rows) < this.stepOf(most)) return false;
    const now = performance.now();
    const took = now - this.#stepStart;
    // The step shrinks only after it overran a whole slice. A shorter time may be all overhead.
    if (took < SLICE_MS / 2) this.#step = Math.max(this.#step, 2 * this.#rows);
    else if (took > SLICE_MS) this.#step = Math.ceil((this.#rows * SLICE_MS) / (2 * took));
    this.#rows = 0;
    this.#stepStart = now;
    // Where the clock stands still, as in workerd or under fake timers, steps are counted instead.
    this.#steps = now === this.#resumedAt ? this.#steps + 1 : 0;
    const hadShare = now - this.#resumedAt > LEAST_SHARE_MS;
    return (hadShare && isSpent(now)) || this.#steps > MOST_STEPS_PER_SLICE;
  }

  async pause(): Promise<void> {
    queue.add(this);
    for (let idleTurns = 0; queue.has(this);) {
      const { count } = slice;
      await nextTurn();
      idleTurns = slice.count === count ? idleTurns + 1 : 0;
      const [first] = queue;
      if (idleTurns > (first === this ? 0 : MOST_IDLE_TURNS)) queue.delete(first);
    }
    slice.count++;
    slice.start = this.#resumedAt = this.#stepStart = performance.now();
    this.#steps = 0;
  }
}
