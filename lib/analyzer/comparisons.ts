// Routes 3 and 4: the triple check and the three-way comparison.
// The twin of native/analyzer/comparisons.cc.

import { Code, Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { Refusal, type Verdict } from '../core/verdict';
import type { Methods } from './methods';
import { asBoolean, asCode } from './replies';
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

/** Undefined means that the three are not on offer, or that their answers decide nothing. */
function tripleCheck(x: Subject, methods: Methods, strict: boolean): Verdict | undefined {
  const greater = methods[Role.Greater];
  const less = methods[Role.Less];
  const equal = methods[Role.Equal];
  if (!greater || !less || !equal) return undefined;

  let zero: 0 | '0' = 0;
  let above = asBoolean(askAbout(greater, x, zero));
  if (typeof above === 'object' && above.reason === Reason.Threw) {
    zero = '0'; // Strict big.js takes no numbers.
    const retried = asBoolean(askAbout(greater, x, zero));
    if (typeof retried !== 'object' || retried.reason !== Reason.Threw) above = retried;
  }
  if (typeof above === 'object') return above;
  if (above && !strict) return Code.Positive;

  const below = asBoolean(askAbout(less, x, zero));
  if (typeof below === 'object') return below;
  if (below && !strict) return Code.Negative;

  const at = asBoolean(askAbout(equal, x, zero));
  if (typeof at === 'object') return at;

  const trueCount = +above + +below + +at;
  if (trueCount > 1) return new Refusal(Reason.Contradiction);
  if (trueCount === 1) {
    const code: Code = +above - +below;
    const compare = methods[Role.Compare];
    return strict && compare && zero === 0 ? confirm(x, compare, code) : code;
  }
  const equalsItself = asBoolean(askAbout(equal, x, x));
  if (typeof equalsItself === 'object') return equalsItself;
  return equalsItself ? undefined : Code.NaN;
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

/** For a value that offers one of the two routes. */
export function byComparison(x: Subject, methods: Methods, strict: boolean): Verdict {
  const compare = methods[Role.Compare];
  return (
    tripleCheck(x, methods, strict) ??
    (compare && threeWay(x, compare, methods[Role.Negate])) ??
    new Refusal(Reason.Undecided)
  );
}

/** Whether the comparisons work at least on the value's own kind. */
export function comparesWithItself(x: Subject, methods: Methods): boolean {
  const greater = methods[Role.Greater];
  if (greater) return askAbout(greater, x, x) === false;
  const compare = methods[Role.Compare];
  return compare !== undefined && typeof order(x, compare, x) === 'number';
}
