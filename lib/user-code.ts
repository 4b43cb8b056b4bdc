// The one place where either analyzer calls a user's function.
//
// The C++ analyzer goes through here too. Node-API reports a terminated worker or a `vm` timeout
// just like `throw null`, so C++ that caught exceptions could swallow one. A JS `catch` cannot.

import { Reason, Refusal } from './verdict';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

const HEADROOM_FRAMES = 512;

let overflowCount = 0;

function descend(frames: number): number {
  return frames === 0 ? 0 : 1 + descend(frames - 1);
}

/** Measures the stack, since user code may have wrapped the engine's error in its own. */
function noteOverflow(): void {
  try {
    descend(HEADROOM_FRAMES);
  } catch {
    overflowCount++;
  }
}

/** The refusal for a getter or proxy trap that threw. */
export function unreadable(thrown: unknown): Refusal {
  noteOverflow();
  return new Refusal(Reason.Unreadable, thrown);
}

function threw(thrown: unknown, overflowsBefore: number): Refusal {
  noteOverflow();
  const reason = overflowCount === overflowsBefore ? Reason.Threw : Reason.StackOverflow;
  return new Refusal(reason, thrown);
}

function overflowedInside(): Refusal {
  return new Refusal(Reason.StackOverflow, new RangeError('A nested call ran out of stack'));
}

/**
 * Gives the method's result, or a Refusal if it throws.
 *
 * A stack overflow anywhere below is final. Otherwise a comparison that calls `sign` on its own
 * value would be asked again at every level on the way up, which takes exponential time.
 */
export function invoke(method: Method, receiver: unknown, ...args: unknown[]): unknown {
  const overflowsBefore = overflowCount;
  try {
    const result: unknown = Reflect.apply(method, receiver, args);
    return overflowCount === overflowsBefore ? result : overflowedInside();
  } catch (thrown) {
    return threw(thrown, overflowsBefore);
  }
}
