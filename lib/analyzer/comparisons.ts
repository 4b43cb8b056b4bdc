// Routes 3 and 4: the triple check and the three-way comparison.
// The twin of native/analyzer/comparisons.cc.

import { Code, Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { Refusal, type Verdict } from '../core/verdict';
import type { Methods } from './methods';
import { asBoolean, asCode, isBoolean, refuseReply } from './replies';
import { ask, askAbout } from './user-code';

function order(x: Subject, compare: Method, other: unknown): Verdict {
  const reply = askAbout(compare, x, other);
  return reply === null ? Code.NaN : asCode(reply, Reason.NotAnOrder);
}

/** Infinity comes last because many libraries throw on it, and the cheapest comes first. */
const BOUNDS = [1e9, Number.MAX_VALUE, Infinity];

/**
 * A class that compares only with its own kind gives one fixed answer to every number. So nothing
 * that is "zero" may also equal 1, and nothing "positive" may be above every bound.
 */
function confirm(x: Subject, compare: Method, code: Code): Verdict | undefined {
  for (const bound of code === Code.Zero ? [1] : BOUNDS) {
    const answer = order(x, compare, code === Code.Negative ? -bound : bound);
    if (answer !== code) return typeof answer === 'object' && answer.isFinal ? answer : code;
  }
  return undefined;
}

/** For three answers of which none is true, or several. */
function withoutOneAnswer(x: Subject, methods: Methods, trueCount: number): Verdict | undefined {
  if (trueCount > 1) return new Refusal(Reason.Contradiction);
  const equalsItself = asBoolean(askAbout(methods[Role.Equal], x, x));
  if (typeof equalsItself === 'object') return equalsItself;
  return equalsItself ? undefined : Code.NaN;
}

/** `above` is the reply to the first question. Undefined means that the answers decide nothing. */
function tripleCheck(
  x: Subject,
  methods: Methods,
  strict: boolean,
  zero: 0 | '0',
  above: unknown,
): Verdict | undefined {
  if (!isBoolean(above)) return afterBadFirstReply(x, methods, strict, zero, above);
  if (!strict && above) return Code.Positive;
  const below = askAbout(methods[Role.Less], x, zero);
  if (!isBoolean(below)) return refuseReply(below, Reason.NotBoolean);
  if (!strict && below) return Code.Negative;
  const at = askAbout(methods[Role.Equal], x, zero);
  if (!isBoolean(at)) return refuseReply(at, Reason.NotBoolean);

  const trueCount = +(above === true) + +(below === true) + +(at === true);
  if (trueCount !== 1) return withoutOneAnswer(x, methods, trueCount);
  const code: Code = +(above === true) - +(below === true);
  const compare = methods[Role.Compare];
  return compare && strict && zero === 0 ? confirm(x, compare, code) : code;
}

const threw = (reply: unknown): boolean => Refusal.is(reply) && reply.reason === Reason.Threw;

function afterBadFirstReply(
  x: Subject,
  methods: Methods,
  strict: boolean,
  zero: 0 | '0',
  reply: unknown,
): Verdict | undefined {
  if (zero === 0 && threw(reply)) {
    const retried = askAbout(methods[Role.Greater], x, '0'); // Strict big.js takes no numbers.
    if (!threw(retried)) return tripleCheck(x, methods, strict, '0', retried);
  }
  return refuseReply(reply, Reason.NotBoolean);
}

/** An unordered answer means NaN only for a value that is not equal to itself. */
function unordered(x: Subject, compare: Method): Verdict | undefined {
  const withItself = order(x, compare, x);
  if (typeof withItself === 'object') return withItself;
  return withItself === Code.Zero ? undefined : Code.NaN;
}

function compareWithZero(x: Subject, compare: Method): Verdict | undefined {
  const code = order(x, compare, 0);
  if (typeof code === 'object') return code;
  if (code === Code.NaN) return unordered(x, compare);

  const withItself = order(x, compare, x);
  if (withItself !== Code.Zero) return typeof withItself === 'object' ? withItself : undefined;
  if (code !== Code.Zero) return confirm(x, compare, code);

  const withOne = order(x, compare, 1);
  if (typeof withOne === 'object') return withOne;
  return withOne === Code.Negative ? Code.Zero : undefined;
}

function threeWay(x: Subject, compare: Method, negate: Method | undefined): Verdict | undefined {
  if (!negate) return compareWithZero(x, compare);

  const negation = ask(negate, x);
  if (Refusal.is(negation)) return negation;
  if (negation === x || negation === undefined) {
    // It may have negated in place, so put it back. Comparing it with itself would say zero.
    const restored = ask(negate, x);
    return Refusal.is(restored) ? restored : compareWithZero(x, compare);
  }
  const code = order(x, compare, negation);
  return code === Code.NaN ? unordered(x, compare) : code;
}

function byThreeWay(x: Subject, methods: Methods): Verdict {
  const compare = methods[Role.Compare];
  return (compare && threeWay(x, compare, methods[Role.Negate])) ?? new Refusal(Reason.Undecided);
}

export function byComparison(x: Subject, methods: Methods, strict: boolean): Verdict {
  const greater = methods[Role.Greater];
  const checked = greater && tripleCheck(x, methods, strict, 0, askAbout(greater, x, 0));
  return checked ?? byThreeWay(x, methods);
}

/** Whether the comparisons work at least on the value's own kind. */
export function comparesWithItself(x: Subject, methods: Methods): boolean {
  const greater = methods[Role.Greater];
  if (greater) return askAbout(greater, x, x) === false;
  const compare = methods[Role.Compare];
  return compare !== undefined && typeof order(x, compare, x) === 'number';
}
