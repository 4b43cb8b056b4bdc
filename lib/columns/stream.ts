// Counts a source that may be long or slow, and lets the event loop run meanwhile.

import { badArgument, readArgument } from '../core/errors';
import { Code } from '../core/protocol';
import type { AbortSignalLike } from '../core/types';
import { isArrowTable } from './arrow/open';
import { count } from './codes';
import { openAsyncCursor, openCursor, type Cursor } from './cursor';
import { Judge } from './judge';
import type { Reading } from './reading';
import { ArrowMemory, findSource, isAsyncIterable, type Source } from './source';
import { newTally } from './tally';

const ROWS_PER_CLOCK_CHECK = 64;
const MOST_ROWS_PER_TURN = 2 ** 16;
const LONGEST_TURN_MS = 8;
/** A source that is stuck in a read cannot finish closing, and must not hold up an abort. */
const CLOSING_GRACE_MS = 100;

function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') setImmediate(resolve);
    else setTimeout(resolve, 0);
  });
}

function isBatch(item: unknown): boolean {
  try {
    return typeof item === 'object' && item !== null && isArrowTable(item);
  } catch {
    return false; // The judge will meet the same getter.
  }
}

class StreamCount {
  readonly tally = newTally();
  readonly #reading: Reading;
  readonly #judge: Judge;
  readonly #signal: AbortSignalLike | undefined;
  readonly #memory = new ArrowMemory();
  #index = 0;
  #steps = 0;
  #turnStart = performance.now();

  constructor(reading: Reading, signal: AbortSignalLike | undefined) {
    this.#reading = reading;
    this.#judge = new Judge(reading);
    this.#signal = signal;
  }

  #checkSignal(): void {
    if (this.#signal?.aborted) throw this.#signal.reason;
  }

  #isTurnOver(weight: number): boolean {
    this.#steps += weight;
    if (this.#steps % ROWS_PER_CLOCK_CHECK >= weight) return false;
    return (
      this.#steps >= MOST_ROWS_PER_TURN || performance.now() - this.#turnStart > LONGEST_TURN_MS
    );
  }

  async #pause(): Promise<void> {
    await nextTurn();
    this.#checkSignal();
    this.#steps = 0;
    this.#turnStart = performance.now();
  }

  find(values: unknown): Source | undefined {
    return findSource(values, this.#reading, this.#memory);
  }

  async addSource(source: Source): Promise<void> {
    if (source.form === 'typed') {
      this.#checkSignal();
      count(source, this.#reading, this.tally);
    } else if (source.form === 'arrow') {
      this.#checkSignal();
      const blocks = source.column.count(this.tally, this.#index);
      while (!blocks.next().done) {
        if (!this.#isTurnOver(ROWS_PER_CLOCK_CHECK)) continue;
        await this.#pause();
        source.column.checkBuffersAgain();
      }
      this.#index += source.column.length;
    } else {
      await this.addItems(openCursor(source.form === 'array' ? source.array : source.iterable));
    }
  }

  async addItems(cursor: Cursor): Promise<void> {
    try {
      for (;;) {
        this.#checkSignal();
        const pending = cursor.next();
        const step = cursor.isAsync ? await pending : (pending as IteratorResult<unknown>);
        this.#checkSignal();
        if (step.done) return;
        const batch = isBatch(step.value) ? this.find(step.value) : undefined;
        if (batch) await this.addSource(batch);
        else this.tally[this.#judge.codeOfRow(step.value, this.#index++) - Code.Invalid]++;
        if (this.#isTurnOver(1)) await this.#pause();
      }
    } catch (error) {
      await cursor.close();
      throw error;
    }
  }
}

/** Waits for `work`, or for an event that `listen` waits for. `listen` gives what undoes it. */
async function raceWith(
  work: Promise<void>,
  listen: (fire: () => void) => () => void,
): Promise<void> {
  let stop: (() => void) | undefined;
  try {
    await Promise.race([work, new Promise<void>((fire) => (stop = listen(fire)))]);
  } finally {
    stop?.();
  }
}

async function unlessAborted(
  work: Promise<void>,
  cursor: Cursor,
  signal: AbortSignalLike,
): Promise<void> {
  await raceWith(work, (fire) => {
    if (signal.aborted) fire();
    signal.addEventListener('abort', fire);
    return signal.removeEventListener.bind(signal, 'abort', fire);
  });
  if (!signal.aborted) return;
  await raceWith(cursor.close(), (fire) =>
    clearTimeout.bind(undefined, setTimeout(fire, CLOSING_GRACE_MS)),
  );
  throw signal.reason;
}

export async function countStream(
  values: unknown,
  reading: Reading,
  signal: AbortSignalLike | undefined,
): Promise<Float64Array> {
  const counting = new StreamCount(reading, signal);
  if (readArgument('source', isAsyncIterable, values)) {
    const cursor = openAsyncCursor(values as AsyncIterable<unknown>);
    const work = counting.addItems(cursor);
    await (signal ? unlessAborted(work, cursor, signal) : work);
  } else {
    const source = counting.find(values);
    if (!source) throw badArgument('source', 'an async or sync iterable object', values);
    await counting.addSource(source);
  }
  return counting.tally;
}
