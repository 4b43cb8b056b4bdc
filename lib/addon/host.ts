// What the C++ analyzer calls: the parts that exist only in TypeScript. See native/analyzer/host.h
// for the other side.
//
// It never throws. It answers with a primitive, a function, an Array that holds the payload, or a
// Refusal, so that C++ can tell them apart without touching a user's object.

import { FOR_SIGN } from '../analyzer/compiled';
import { byInference, byKnownType, byRoundedAmount, runReader, type Plan } from '../analyzer/plan';
import { readPreprocessed } from '../analyzer/preprocess';
import { FAST, STRICT } from '../analyzer/routes';
import type { SignOfPart } from '../analyzer/rule';
import { ask, askAbout } from '../analyzer/user-code';
import type { TextReader } from '../core/engine';
import { invalidError, nanError, preprocessError } from '../core/errors';
import { HostCall, type Code, type Reason, type Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { Refusal } from '../core/verdict';

function boxed(reply: unknown): unknown {
  return typeof reply === 'object' && reply !== null && !Refusal.is(reply) ? [reply] : reply;
}

const signOfPartFor = (strict: boolean): SignOfPart => (strict ? STRICT : FAST).signOfPart;

/** The roles have two more bits on top, for `isBelieved` and `check`. */
type BoxedPlan = [roles: number, plan: Plan];

const CALLS: Record<HostCall, (...args: never[]) => unknown> = {
  [HostCall.LookUp](x: Subject, strict: boolean) {
    const plan = FOR_SIGN.planOf(x);
    if (plan instanceof Refusal) return plan;
    const flags = +plan.isBelieved | (+!!plan.check << 1);
    const roles = plan.roles | (flags << plan.methods.length);
    return (plan.read && runReader(plan.read, x, signOfPartFor(strict))) ?? [roles, plan];
  },
  [HostCall.Invoke]: (callee: Method, x: unknown) => boxed(askAbout(callee, undefined, x)),
  [HostCall.InvokeRole]: (
    x: Subject,
    [, { methods }]: BoxedPlan,
    role: Role,
    ...about: unknown[]
  ) => boxed(about.length === 0 ? ask(methods[role], x) : askAbout(methods[role], x, about[0])),
  [HostCall.ByKnownType]: (x: Subject, strict: boolean) => byKnownType(x, signOfPartFor(strict)),
  [HostCall.ByInference]: (x: Subject, strict: boolean) => byInference(x, signOfPartFor(strict)),
  [HostCall.ByRoundedAmount]: (x: Subject, strict: boolean) =>
    byRoundedAmount(x, signOfPartFor(strict)),
  [HostCall.CrossCheck]: (x: Subject, [, { check }]: BoxedPlan, code: Code, strict: boolean) =>
    check ? check(x, code, signOfPartFor(strict)) : code,
  [HostCall.ReadText]: (readText: TextReader, text: string) => readText.read(text),
  [HostCall.ReadPreprocessed]: readPreprocessed,
  [HostCall.InvalidError]: (x: unknown, reason: Reason, detail: unknown) =>
    invalidError(x, new Refusal(reason, detail)),
  [HostCall.NaNError]: nanError,
  [HostCall.PreprocessError]: preprocessError,
};

export const host = (call: HostCall, ...args: never[]): unknown => CALLS[call](...args);

export type Host = typeof host;
