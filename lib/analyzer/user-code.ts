// Calls a user's function, and reads its reply.
//
// The C++ analyzer goes through here too. Node-API reports a terminated worker or a `vm` timeout
// just like `throw null`, so C++ that caught exceptions could swallow one. A JS `catch` cannot.

import { call } from '../core/calls';
import { silenced } from '../core/promises';
import { Reason } from '../core/protocol';
import type { Method } from '../core/subject';
import { codeOfBigInt, codeOfNumber, Refusal, type Verdict } from '../core/verdict';

const HEADROOM_FRAMES = 512;

/** How often the stack has been found full. */
export const overflows = { count: 0 };

function descend(frames: number): number {
  return frames === 0 ? 0 : 1 + descend(frames - 1);
}

/** Measures the stack, since user code may have wrapped the RangeError in its own. */
function noteOverflow(): void {
  try {
    descend(HEADROOM_FRAMES);
  } catch {
    overflows.count++;
  }
}

/** The refusal for a getter or proxy trap that threw. */
export function getterThrew(thrown: unknown): Refusal {
  noteOverflow();
  return new Refusal(Reason.GetterThrew, thrown);
}

export function threw(thrown: unknown, mark: number): Refusal {
  noteOverflow();
  return new Refusal(overflows.count === mark ? Reason.Threw : Reason.StackOverflow, thrown);
}

/**
 * An overflow anywhere below a method is final. Otherwise a comparison that calls `sign` on its own
 * value would be asked again at every level on the way up, which takes exponential time.
 */
export function overflowedInside(): Refusal {
  return new Refusal(Reason.StackOverflow, new RangeError('A nested call ran out of stack'));
}

/** Gives the method's reply, or a Refusal if it throws. */
export function ask(method: Method | undefined, receiver: unknown): unknown {
  const mark = overflows.count;
  try {
    const reply = silenced(call(method, receiver));
    return overflows.count === mark ? reply : overflowedInside();
  } catch (thrown) {
    return threw(thrown, mark);
  }
}

/** The same, with one argument. */
export function askAbout(
  method: Method | undefined,
  receiver: unknown,
  argument: unknown,
): unknown {
  const mark = overflows.count;
  try {
    const reply = silenced(call(method, receiver, argument));
    return overflows.count === mark ? reply : overflowedInside();
  } catch (thrown) {
    return threw(thrown, mark);
  }
}

export const UNDECIDED = new Refusal(Reason.Undecided);

/** The refusal for a reply that is of no use: its own if the method threw. */
export function refuseReply(reply: unknown, reason: Reason): Refusal {
  return Refusal.is(reply) ? reply : new Refusal(reason, reply);
}

export function asBoolean(reply: unknown): boolean | Refusal {
  return typeof reply === 'boolean' ? reply : refuseReply(reply, Reason.NotBoolean);
}

export function asCode(reply: unknown, otherwise: Reason): Verdict {
  if (typeof reply === 'number') return codeOfNumber(reply);
  return typeof reply === 'bigint' ? codeOfBigInt(reply) : refuseReply(reply, otherwise);
}
