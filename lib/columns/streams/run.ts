// Counts a source that may be long or slow, and lets the event loop run meanwhile.

import { badArgument, readArgument } from '../../core/errors';
import type { AbortSignalLike } from '../../core/types';
import { checkStep, openCursor, openSyncCursor, type Cursor } from './cursor';
import { TimeSlices } from './time-slice';
import type { ColumnOptions } from '../options';
import { Counter } from '../sinks/sink';
import { findWhole, isAsyncIterable } from '../source';
import { ColumnReader, type Steps } from '../reader';

/** A source that is stuck in a read cannot finish closing, and must not hold up an abort. */
const CLOSING_GRACE_MS = 100;

class StreamCount {
  readonly counter: Counter;
  readonly walk: ColumnReader;
  readonly #turns = new TimeSlices();
  readonly #hasBatches: boolean;
  readonly #signal: AbortSignalLike | undefined;

  constructor(options: ColumnOptions, signal: AbortSignalLike | undefined) {
    this.counter = new Counter(options.engine.kernels);
    this.walk = new ColumnReader(options, this.counter, this.#turns);
    this.#hasBatches = options.batches;
    this.#signal = signal;
  }

  #checkSignal(): void {
    if (this.#signal?.aborted) throw this.#signal.reason;
  }

  async run(steps: Steps): Promise<void> {
    try {
      for (let step = steps.next(); !step.done;) {
        const awaited = await (step.value ?? this.#turns.pause());
        this.#checkSignal();
        step = steps.next(awaited);
      }
    } catch (error) {
      steps.throw(error); // It closes the iterators that it is in the middle of, and throws again.
    }
  }

  async drain(cursor: Cursor): Promise<void> {
    try {
      for (;;) {
        this.#checkSignal();
        let item;
        try {
          const step = checkStep(await cursor.next());
          if (step.done) break;
          item = step.value;
        } catch (error) {
          cursor.release();
          throw error;
        }
        this.#checkSignal();
        const batch = this.walk.take(item, this.#hasBatches);
        if (batch) await this.run(batch);
        if (this.walk.isDue()) await this.#turns.pause();
      }
      cursor.release();
    } catch (error) {
      await cursor.close(error);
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

function withinGrace(closing: Promise<void>): Promise<void> {
  return raceWith(closing, (fire) =>
    clearTimeout.bind(undefined, setTimeout(fire, CLOSING_GRACE_MS)),
  );
}

async function unlessAborted(
  work: Promise<void>,
  cursor: Cursor | undefined,
  signal: AbortSignalLike,
): Promise<void> {
  await raceWith(work, (fire) => {
    if (signal.aborted) fire();
    signal.addEventListener('abort', fire);
    return signal.removeEventListener.bind(signal, 'abort', fire);
  });
  if (!signal.aborted) return;
  // A sync source is closed by the work itself, as soon as that goes on.
  await withinGrace(cursor ? cursor.close(signal.reason) : work.catch(() => undefined));
  throw signal.reason;
}

/** For a source that will not be read at all. */
export async function abandon(values: unknown, reason: unknown): Promise<void> {
  let cursor;
  try {
    cursor = isAsyncIterable(values)
      ? openCursor(values as AsyncIterable<unknown>)
      : openSyncCursor(values as []);
  } catch {
    return; // It is no source, or not ours to close.
  }
  await withinGrace(cursor.close(reason));
}

export async function countStream(
  values: unknown,
  options: ColumnOptions,
  signal: AbortSignalLike | undefined,
): Promise<Float64Array> {
  const counting = new StreamCount(options, signal);
  const isAsync = readArgument('source', isAsyncIterable, values);
  const source = isAsync ? undefined : findWhole(values, options);
  if (!isAsync && !source) throw badArgument('source', 'an async or sync iterable object', values);
  if (signal?.aborted) {
    await abandon(values, signal.reason);
    throw signal.reason;
  }

  const finish = (work: Promise<void>, cursor?: Cursor): Promise<void> =>
    signal ? unlessAborted(work, cursor, signal) : work;
  if (source) {
    await finish(counting.run(counting.walk.whole(source)));
  } else {
    const cursor = openCursor(values as AsyncIterable<unknown>);
    await finish(counting.drain(cursor), cursor);
  }
  return counting.counter.tally;
}
