// Hears an abort, even if an earlier listener stops the event.

import type { AbortSignalLike } from '../../core/types';

/** One for each signal, since Node 20 never forgets a signal that follows another. */
const watches = new WeakMap<AbortSignalLike, Watch>();

/** A signal that follows another gets an event of its own. */
function followerOf(signal: AbortSignalLike): AbortSignalLike {
  try {
    return signal instanceof AbortSignal ? AbortSignal.any([signal]) : signal;
  } catch {
    return signal; // The runtime has no `any`.
  }
}

class Watch {
  readonly #waiting = new Set<() => void>();
  readonly #fireAll = (): void => {
    for (const fire of this.#waiting) fire();
  };

  constructor(readonly follower: AbortSignalLike) {}

  add(fire: () => void): () => void {
    if (this.#waiting.size === 0) this.follower.addEventListener('abort', this.#fireAll);
    this.#waiting.add(fire);
    return () => {
      this.#waiting.delete(fire);
      if (this.#waiting.size === 0) this.follower.removeEventListener('abort', this.#fireAll);
    };
  }
}

/** Gives the function that stops listening. */
export function onAbort(signal: AbortSignalLike, fire: () => void): () => void {
  if (signal.aborted) fire();
  const watch = watches.get(signal) ?? new Watch(followerOf(signal));
  watches.set(signal, watch);
  return watch.add(fire);
}
