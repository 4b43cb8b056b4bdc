// Waiting that also ends under the fake timers of a test runner.

/** Taken at load, which as a rule is before a test replaces them. */
const { setTimeout, clearTimeout } = globalThis;

/** These are the marks of Vitest's and Jest's. */
const areTimersFake = (): boolean => 'clock' in setTimeout || 'mock' in setTimeout;

/** Resolves once the event loop has had a turn. No runner fakes a message. */
export function nextTurn(): Promise<unknown> {
  if (typeof MessageChannel !== 'function') {
    return areTimersFake() ? Promise.resolve() : new Promise((done) => setTimeout(done, 0));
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
  if (areTimersFake()) void nextTurn().then(fire);
  return clearTimeout.bind(undefined, setTimeout(fire, milliseconds));
}
