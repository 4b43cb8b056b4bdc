// Waiting that also ends under the fake timers of a test runner.

/** Taken at load, which as a rule is before a test replaces them. */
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
