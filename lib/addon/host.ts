// What the C++ analyzer calls: the parts that exist only in TypeScript. See native/analyzer/host.h
// for the other side.
//
// It never throws. It answers with a primitive, a function, an Array that holds the payload, or a
// Refusal, so that C++ can tell them apart without touching a user's object.

import { createPlans } from '../analyzer/compiled';
import type { Plan } from '../analyzer/draft';
import type { Inference } from '../analyzer/hooks';
import { byKnownType } from '../analyzer/known';
import { readPreprocessed } from '../analyzer/preprocess';
import { runReader, type Reader, type SignOfPart } from '../analyzer/rule';
import { ask, askAbout } from '../analyzer/user-code';
import type { TextReader } from '../core/engine';
import { invalidError, nanError, preprocessError } from '../core/errors';
import { HostCall, type Code, type Reason, type Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { Refusal } from '../core/verdict';

function boxed(reply: unknown): unknown {
  return typeof reply === 'object' && reply !== null && !Refusal.is(reply) ? [reply] : reply;
}

/** Bit `role` is set for each method, and three more follow. See `Subject` in host.h. */
type BoxedPlan = [bits: number, plan: Plan];

function bitsOf({ methods, isBelieved, mayEliminate, check }: Plan): number {
  let bits = +isBelieved | (+mayEliminate << 1) | (+!!check << 2);
  for (let role = methods.length - 1; role >= 0; role--) bits = (bits << 1) | +!!methods[role];
  return bits;
}

export type Host = (call: HostCall, ...args: never[]) => unknown;

export function createHost(inference: Inference): Host {
  const [plans, fastPlans] = createPlans(inference);
  const signOfPart = (isThorough: boolean): SignOfPart =>
    (isThorough ? plans : fastPlans).mode.signOfPart;
  const reading = (read: Reader) => (x: Subject, isThorough: boolean) =>
    read(x, signOfPart(isThorough));

  const calls: Record<HostCall, (...args: never[]) => unknown> = {
    [HostCall.LookUp](x: Subject, isThorough: boolean) {
      const plan = plans.planOf(x);
      if (plan instanceof Refusal) return plan;
      return (plan.read && runReader(plan.read, x, signOfPart(isThorough))) ?? [bitsOf(plan), plan];
    },
    [HostCall.Invoke]: (callee: Method, x: unknown) => boxed(askAbout(callee, undefined, x)),
    [HostCall.InvokeRole]: (
      x: Subject,
      [, { methods }]: BoxedPlan,
      role: Role,
      ...about: unknown[]
    ) => boxed(about.length === 0 ? ask(methods[role], x) : askAbout(methods[role], x, about[0])),
    [HostCall.ByKnownType]: reading(byKnownType),
    [HostCall.ByInference]: reading(inference.read),
    [HostCall.ByRoundedAmount]: reading(inference.readRounded),
    [HostCall.CrossCheck]: (
      x: Subject,
      [, { check }]: BoxedPlan,
      code: Code,
      isThorough: boolean,
    ) => (check ? check(x, code, signOfPart(isThorough)) : code),
    [HostCall.ReadText]: (readText: TextReader, text: string) => readText.read(text),
    [HostCall.ReadPreprocessed]: readPreprocessed,
    [HostCall.InvalidError]: (x: unknown, reason: Reason, detail: unknown) =>
      invalidError(x, new Refusal(reason, detail)),
    [HostCall.NaNError]: nanError,
    [HostCall.PreprocessError]: preprocessError,
  };
  return (call, ...args) => calls[call](...args);
}
