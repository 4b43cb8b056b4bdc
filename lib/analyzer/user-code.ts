// How the analyzers call a user's function.
//
// The C++ analyzer goes through here too. Node-API reports a terminated worker or a `vm` timeout
// just like `throw null`, so C++ that caught exceptions could swallow one. A JS `catch` cannot.

import type { Method } from '../core/subject';
import { Reason, Refusal } from '../core/verdict';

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

/** Taken before a call, to tell afterwards whether the stack overflowed during it. */
export function overflowMark(): number {
  return overflowCount;
}

/** The refusal for a method that threw. */
export function threw(thrown: unknown, mark: number): Refusal {
  noteOverflow();
  return new Refusal(overflowCount === mark ? Reason.Threw : Reason.StackOverflow, thrown);
}

/**
 * Gives a method's reply, unless the stack overflowed anywhere below it. That is final: otherwise a
 * comparison that calls `sign` on its own value would be asked again at every level on the way up,
 * which takes exponential time.
 */
export function unlessOverflowed(reply: unknown, mark: number): unknown {
  return overflowCount === mark ? reply : overflowedInside();
}

function overflowedInside(): Refusal {
  return new Refusal(Reason.StackOverflow, new RangeError('A nested call ran out of stack'));
}

/** Gives the method's reply, or a Refusal if it throws. */
export function invoke(method: Method, receiver: unknown, ...args: unknown[]): unknown {
  const mark = overflowCount;
  try {
    return unlessOverflowed(Reflect.apply(method, receiver, args), mark);
  } catch (thrown) {
    return threw(thrown, mark);
  }
}
