// Decides how many rows to read between two looks at the clock.

const LONGEST_TURN_MS = 8;
/** A step is kept to about this, so that a turn overruns by little. */
const STEP_MS = 1;
const MOST_STEPS_PER_TURN = 1024;

export interface Pace {
  /** How many rows the next step may have, up to `most`. */
  stepOf(most: number): number;
  /** Counts rows that were read, and says whether the event loop is due a turn. */
  isDue(rows: number): boolean;
}

/** Never pauses. Its steps are enough for several threads, and stay in cache. */
export const UNHURRIED: Pace = { stepOf: () => 2 ** 18, isDue: () => false };

export class TimeSlices implements Pace {
  /** It starts small, since one row may take long. */
  #step = 1;
  #most = 1;
  #rows = 0;
  #steps = 0;
  #stepStart = performance.now();
  #turnStart = this.#stepStart;

  stepOf(most: number): number {
    this.#most = most;
    return (this.#step = Math.min(this.#step, most));
  }

  isDue(rows: number): boolean {
    if ((this.#rows += rows) < this.#step) return false;
    const now = performance.now();
    const fitting = Math.floor((this.#rows * STEP_MS) / (now - this.#stepStart));
    this.#step = Math.max(1, Math.min(fitting, 2 * this.#step, this.#most));
    this.#rows = 0;
    this.#stepStart = now;
    // Where the clock stands still while code runs, as in workerd, steps are counted instead.
    this.#steps = now === this.#turnStart ? this.#steps + 1 : 0;
    return now - this.#turnStart > LONGEST_TURN_MS || this.#steps > MOST_STEPS_PER_TURN;
  }

  async pause(): Promise<void> {
    await new Promise((resolve) => {
      if (typeof setImmediate === 'function') setImmediate(resolve);
      else setTimeout(resolve, 0);
    });
    this.#turnStart = this.#stepStart = performance.now();
    this.#steps = 0;
  }
}
