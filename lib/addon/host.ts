// What the C++ analyzer calls. native/analyzer/subject.h is the other side.
//
// None of these throws. An object or a refusal goes in a box, so that C++ can tell them apart
// without touching a user's object.

import { byInference, byRoundedAmount } from '../analyzer/inference/general-rules';
import { byKnownType } from '../analyzer/known';
import type { Level } from '../analyzer/levels';
import { signOfReturned } from '../analyzer/own-sign';
import type { Plan } from '../analyzer/plan';
import { ask, askAbout } from '../analyzer/user-code';
import { HostCall, type Code, type Reason, type Role } from '../core/protocol';
import type { Subject } from '../core/subject';
import { Refusal } from '../core/verdict';

/** The part of a plan that these functions need. C++ passes it back with each call. */
export type Asked = Pick<Plan, 'methods' | 'check'> & { readonly level: Level };

type Box = [content: unknown, reason: Reason | undefined, role?: number];

const boxOf = (reply: unknown, role?: number): Box =>
  Refusal.is(reply) ? [reply.detail, reply.reason, role] : [reply, undefined, role];

const boxedIfObject = (reply: unknown): unknown =>
  typeof reply === 'object' && reply !== null ? boxOf(reply) : reply;

const replyOf = (x: Subject, { methods }: Asked, role: Role, about: unknown): unknown =>
  about === undefined ? ask(methods[role], x) : askAbout(methods[role], x, about);

/** Calls the method of each bit in `roles`. Gives the bit of the first that says yes, or else 0. */
export function askUntilYes(x: Subject, plan: Asked, roles: number, about?: unknown): number | Box {
  for (let left = roles; left !== 0; left &= left - 1) {
    const bit = left & -left;
    const reply = replyOf(x, plan, 31 - Math.clz32(bit), about);
    if (reply !== false) return reply === true ? bit : boxOf(reply, bit);
  }
  return 0;
}

export const askOne = (x: Subject, plan: Asked, role: Role, about?: unknown): unknown =>
  boxedIfObject(replyOf(x, plan, role, about));

const RULES: Record<HostCall, (x: Subject, asked: Asked, given: unknown) => unknown> = {
  [HostCall.ByKnownType]: (x, { level }) => byKnownType(x, level.signOfPart),
  [HostCall.ByInference]: (x, { level }) => byInference(x, level.signOfPart),
  [HostCall.ByRoundedAmount]: (x, { level }) => byRoundedAmount(x, level.signOfPart),
  [HostCall.CrossCheck]: (x, { check, level }, code) => check?.(x, code as Code, level.signOfPart),
  [HostCall.SignOfReturned]: (x, { level }, amount) => signOfReturned(x, amount, level),
};

export const consult = (x: Subject, plan: Asked, call: HostCall, given?: unknown): unknown =>
  boxedIfObject(RULES[call](x, plan, given));
