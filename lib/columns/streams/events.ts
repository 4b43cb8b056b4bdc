// Waits for a timer or an abort, also under a test runner's fake timers.

import type { AbortSignalLike } from '../../types/common';

/** The real timers, saved at load, which is usually before a test replaces them. */
const { setTimeout, clearTimeout, setImmediate } = globalThis;

/** Vitest and Jest mark their fakes, and node:test binds its own. */
const isFake = (timer: { name: string }): boolean =>
  'clock' in timer || 'mock' in timer || timer.name.startsWith('bound #');

/** Resolves once the event loop has had a turn. */
export function nextTurn(): Promise<unknown> {
  // On Bun and Deno a message comes ahead of timers, so it is the second choice. No runner fakes it.
  if (typeof setImmediate === 'function' && !isFake(setImmediate))
    return new Promise((done) => setImmediate(done));
  if (typeof MessageChannel !== 'function') {
    return isFake(setTimeout) ? Promise.resolve() : new Promise((done) => setTimeout(done, 0));
  }
  // A port that is used again is served again at once, ahead of timers and sockets.
  const { port1, port2 } = new MessageChannel();
  return new Promise((done) => {
    (port1 as unknown as { onmessage: unknown }).onmessage = done;
    port2.postMessage(0);
  }).finally(() => {
    port1.close();
  });
}

/** Gives the function that cancels it. */
export function after(milliseconds: number, fire: () => void): () => void {
  if (isFake(setTimeout)) void nextTurn().then(fire);
  return clearTimeout.bind(undefined, setTimeout(fire, milliseconds));
}

/** One Watch for each signal, since Node 20 never frees a signal that follows another. */
const watches = new WeakMap<AbortSignalLike, Watch>();

/** A signal that aborts with this one. Its event comes even if a listener stops the original's. */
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
