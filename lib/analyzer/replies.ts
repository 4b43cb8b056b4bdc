// Reads what a user's method returned.

import { Reason } from '../core/protocol';
import { codeOfBigInt, codeOfNumber, Refusal, type Verdict } from '../core/verdict';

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
