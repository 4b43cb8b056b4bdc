// Runs the steps of an async call, and sees that its source is closed however the call ends.

import { silenceAll } from '../../core/promises';
import type { AbortSignalLike } from '../../types/common';
import { after, onAbort } from './events';
import { checkStep, dispose, isAsyncIterable, openHandle, openSyncHandle } from './handle';
import type { Handle, Stage } from './handle';
import type { Steps, TimeSlices } from './time-slice';

/** A source that is stuck in a read cannot finish closing, and must not hold up an abort. */
const CLOSING_GRACE_MS = 100;

/** Waits for `work`, or until `listen` fires. `listen` gives the function that stops listening. */
async function raceWith(
  work: Promise<unknown>,
  listen: (fire: () => void) => () => void,
): Promise<void> {
  let stop: (() => void) | undefined;
  try {
    await Promise.race([work, new Promise<void>((fire) => (stop = listen(fire)))]);
  } finally {
    stop?.();
  }
}

const withinGrace = (...closing: Promise<unknown>[]): Promise<void> =>
  raceWith(Promise.allSettled(closing), (fire) => after(CLOSING_GRACE_MS, fire));

/** Closes a source that will not be read at all. */
export async function abandon(values: unknown, reason: unknown): Promise<void> {
  silenceAll(values, 2); // The options may not say whether it has batches.
  let handle;
  try {
    handle = isAsyncIterable(values) ? openHandle(values) : openSyncHandle(values as []);
  } catch {
    return; // It is no source, or not ours to close.
  }
  await withinGrace(handle.close(reason, 'unread'), dispose(values));
}

type Take = (item: unknown) => Steps | undefined;

export class AsyncRun {
  /** The steps that are under way, which an abort must stop. */
  #steps: Steps | undefined;
  #stage: Stage = 'unread';
  #closing: Promise<void> | undefined;

  constructor(
    readonly source: unknown,
    readonly slices: TimeSlices,
    readonly signal: AbortSignalLike | undefined,
  ) {}

  /** For a sync source. */
  steps(steps: Steps): Promise<void> {
    return this.#unlessAborted(this.#follow(steps));
  }

  /** `take` gets each item, and may give steps to run before the next. `depth` is 1 for batches. */
  stream(take: Take, depth: number): Promise<void> {
    const handle = openHandle(this.source as AsyncIterable<unknown>);
    return this.#unlessAborted(this.#drain(handle, take, depth), handle);
  }

  #checkSignal(): void {
    if (this.signal?.aborted) throw this.signal.reason;
  }

  /** Closes the iterators that the steps are in the middle of. */
  #stopSteps(): void {
    try {
      this.#steps?.return();
    } catch {
      // The error that led here is the one to report.
    }
  }

  async #follow(steps: Steps): Promise<void> {
    this.#steps = steps;
    try {
      for (let step = steps.next(); !step.done;) {
        const awaited = await (step.value ?? this.slices.pause());
        this.#checkSignal();
        step = steps.next(awaited);
      }
    } finally {
      this.#stopSteps();
    }
  }

  async #drain(handle: Handle, take: Take, depth: number): Promise<void> {
    try {
      for (;;) {
        this.#checkSignal();
        let item;
        try {
          this.#stage = 'reading';
          const step = checkStep(await handle.next());
          this.#stage = 'between reads';
          if (step.done) break;
          item = step.value;
          silenceAll(item, depth);
        } catch (error) {
          handle.release();
          throw error;
        }
        this.#checkSignal();
        const steps = take(item);
        if (steps) await this.#follow(steps);
      }
      handle.release();
    } catch (error) {
      await (this.#closing ??= handle.close(error, this.#stage));
      throw error;
    }
  }

  async #unlessAborted(work: Promise<void>, handle?: Handle): Promise<void> {
    const { signal } = this;
    if (!signal) return work;
    try {
      await raceWith(work, (fire) => onAbort(signal, fire));
    } catch (error) {
      if (!signal.aborted || error !== signal.reason) throw error;
    }
    if (!signal.aborted) return;
    this.#stopSteps();
    await withinGrace(
      ...(handle ? this.#close(handle, signal.reason, work) : []),
      dispose(this.source),
    );
    throw signal.reason;
  }

  #close(handle: Handle, reason: unknown, work: Promise<void>): Promise<void>[] {
    // Some sources ignore this during a read, so the work closes them again when it settles.
    if (this.#stage === 'reading') return [handle.close(reason, this.#stage), work];
    return [(this.#closing ??= handle.close(reason, this.#stage))];
  }
}
