// What the C++ analyzer calls: the parts that exist only in TypeScript. See native/analyzer/host.h
// for the other side.
//
// It never throws. It answers with a primitive, a function, an Array that holds the payload, or a
// Refusal, so that C++ can tell them apart without touching a user's object.

import type { CompiledPlans } from '../analyzer/compiled';
import { byInference, byRoundedAmount } from '../analyzer/inference/general-rules';
import type { GuessingPlan } from '../analyzer/inference/guessing-plan';
import { byKnownType } from '../analyzer/known';
import { signOfReturned } from '../analyzer/own-sign';
import { readPreprocessed } from '../analyzer/preprocess';
import { runReader, type Reader, type SignOfPart } from '../analyzer/rule';
import { withWhatWasTried } from '../analyzer/tried';
import { ask, askAbout } from '../analyzer/user-code';
import type { TextReader } from '../core/engine';
import { invalidError, nanError, preprocessError } from '../core/errors';
import { HostCall, Role, type Code, type Reason } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { Refusal } from '../core/verdict';

function boxed(reply: unknown): unknown {
  return typeof reply === 'object' && reply !== null && !Refusal.is(reply) ? [reply] : reply;
}

/** Bit `role` is set for each method, and three more follow. See `Subject` in host.h. */
type BoxedPlan = [bits: number, plan: GuessingPlan];

function bitsOf({ methods, isBelieved, mayEliminate, check }: GuessingPlan): number {
  let bits = +!!isBelieved | (+!!mayEliminate << 1) | (+!!check << 2);
  for (let role = Role.ValueOf; role >= Role.OwnSign; role--) bits = (bits << 1) | +!!methods[role];
  return bits;
}

export type Host = (call: HostCall, ...args: never[]) => unknown;

export function createHost(plans: CompiledPlans, fastPlans: CompiledPlans): Host {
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
    [HostCall.ByInference]: reading(byInference),
    [HostCall.ByRoundedAmount]: reading(byRoundedAmount),
    [HostCall.CrossCheck]: (
      x: Subject,
      [, { check }]: BoxedPlan,
      code: Code,
      isThorough: boolean,
    ) => (check ? check(x, code, signOfPart(isThorough)) : code),
    [HostCall.SignOfReturned]: (x: Subject, amount: unknown) =>
      signOfReturned(x, amount, plans.mode),
    [HostCall.WithWhatWasTried]: (
      x: Subject,
      [, { methods }]: BoxedPlan,
      reason: Reason,
      detail: unknown,
    ) => withWhatWasTried(x, methods, new Refusal(reason, detail)),
    [HostCall.ReadText]: (readText: TextReader, text: string) => readText.read(text),
    [HostCall.ReadPreprocessed]: readPreprocessed,
    [HostCall.InvalidError]: (x: unknown, reason: Reason, detail: unknown) =>
      invalidError(x, new Refusal(reason, detail)),
    [HostCall.NaNError]: nanError,
    [HostCall.PreprocessError]: preprocessError,
  };
  return (call, ...args) => calls[call](...args);
}
