// Route 1: a `[signSymbol]` method, which returns the amount as its class holds it.

import { Code, Role } from '../core/protocol';
import type { Subject } from '../core/subject';
import { codeOfBigInt, codeOfNumber, Refusal, refuse, type Verdict } from '../core/verdict';
import { reasonOf } from '../errors/reasons';
import { renderType } from '../errors/render';
import { numeralMode } from '../text/modes';
import type { Level } from './levels';
import { findAll, findMethod, type Methods } from './methods';
import { follow, makePlan, type Route, type Rulebook } from './plan';
import { ask } from './user-code';

/** `what` names a type or a fault. It never shows the amount, which is as private as a field. */
const returned = (what: () => string, inner?: Refusal): Refusal =>
  refuse(() => `its signSymbol method returned ${what()}`, undefined, inner);

const NO_NUMERAL = returned(() => 'a text that is not a numeral');
const ITSELF = returned(() => 'the value itself');
const TWO_ANSWERS = refuse('its own signSymbol method disagrees');

function signOfPrimitive(amount: unknown): Verdict {
  if (typeof amount === 'number') return codeOfNumber(amount);
  if (typeof amount === 'bigint') return codeOfBigInt(amount);
  if (typeof amount !== 'string') return returned(() => `${renderType(amount)}, not an amount`);
  const code = numeralMode.code(amount);
  return code === Code.NoSign ? NO_NUMERAL : code;
}

/** Takes the verdict on an object that the method has returned, and says so in a refusal. */
export function asReturned(amount: unknown, verdict: Verdict): Verdict {
  if (typeof verdict === 'number' || verdict.isFinal) return verdict;
  return returned(() => `${renderType(amount)}, which is refused: ${reasonOf(verdict)}`, verdict);
}

export function signOfReturned(x: Subject, amount: unknown, level: Level): Verdict {
  if (typeof amount !== 'object' || amount === null) return signOfPrimitive(amount);
  if (Refusal.is(amount)) return amount;
  return amount === x ? ITSELF : asReturned(amount, level.readReturned(amount as Subject));
}

const byOwnSign = (x: Subject, methods: Methods, level: Level): Verdict =>
  signOfReturned(x, ask(methods[Role.OwnSign], x), level);

export const ownSign: Route = (members) => {
  const methods = findAll(members, Role.OwnSign);
  return methods && { methods, ask: byOwnSign };
};

/**
 * The rulebook for an object that a `[signSymbol]` method has returned. It is read by the other
 * routes, so that no chain of such methods can go on for ever. If it has one too, the two must
 * agree.
 */
export function forReturned(rulebook: Rulebook): Rulebook {
  const others = { ...rulebook, routes: rulebook.routes.filter((route) => route !== ownSign) };
  const agreeing: Route = (members) => {
    const method = findMethod(members, Role.OwnSign);
    if (!method) return undefined;
    const plan = makePlan(members, others);
    const askBoth = (x: Subject, _methods: Methods, level: Level): Verdict => {
      const verdict = follow(plan, x, level);
      return typeof verdict !== 'number' || verdict === signOfPrimitive(ask(method, x))
        ? verdict
        : TWO_ANSWERS;
    };
    return { methods: {}, ask: askBoth };
  };
  return { ...others, routes: [agreeing, ...others.routes] };
}
