// Routes 3 and 4: the triple check and the three-way comparison.
// The twin of native/analyzer/comparisons.cc.

import { Code, Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { isNonZero, Refusal, type Verdict } from '../core/verdict';
import type { Plan } from './draft';
import type { Methods } from './methods';
import { asBoolean, asCode } from './replies';
import { ask, askAbout } from './user-code';

function order(x: Subject, compare: Method, other: unknown): Verdict {
  const reply = askAbout(compare, x, other);
  return reply === null ? Code.NaN : asCode(reply, Reason.NotAnOrder);
}

type Answer = boolean | Verdict;

/** For a value beyond 1, and one within it. Many libraries throw on the later ones, or are slow. */
const BEYOND = [1e9, Number.MAX_VALUE, Infinity];
const WITHIN = [-1, Number.MIN_VALUE];

const isFinal = (answer: Answer | undefined): answer is Refusal =>
  typeof answer === 'object' && answer.isFinal;

const hasThrown = (answer: Answer): boolean =>
  typeof answer === 'object' && answer.reason === Reason.Threw;

/**
 * For a class that answers 0 and throws on 1, as money may that has no currency for a bare number.
 * One that takes 0 for null, by `if (!other)`, would answer NaN too.
 */
function takesOnlyZero(toOne: Answer, answerTo: (n: number) => Answer): boolean {
  return hasThrown(toOne) && hasThrown(answerTo(NaN));
}

/**
 * A class that compares only with its own kind gives one fixed answer to every number, or to every
 * number but 0, which it may take for null. So `code` stands only if two others get two answers.
 * `claim` is the answer that 0 got.
 */
function confirm(code: Code, claim: Answer, answerTo: (n: number) => Answer): Verdict | undefined {
  const first = answerTo(code);
  if (isFinal(first)) return first;
  for (const bound of first === claim ? BEYOND : WITHIN) {
    const answer = answerTo(code * bound);
    if (isFinal(answer)) return answer;
    if (answer !== first && !(typeof answer === 'object' && typeof first === 'object')) return code;
  }
  return takesOnlyZero(first, answerTo) ? code : undefined;
}

/** A zero stands if it is below some other number. */
function confirmZero(isBelow: (n: number) => Answer): Verdict | undefined {
  for (const bound of [1, ...BEYOND]) {
    const answer = isBelow(bound);
    if (answer === true || takesOnlyZero(answer, isBelow)) return Code.Zero;
    if (answer !== false) return answer;
  }
  return undefined;
}

/** Undefined means that the three are not on offer, or that their answers decide nothing. */
function tripleCheck(
  x: Subject,
  { methods, isBelieved }: Plan,
  asksAll: boolean,
): Verdict | undefined {
  if (!methods[Role.Equal]) return undefined;
  let spell: (n: number) => unknown = Number;
  const asking = (role: Role) => (n: number) => asBoolean(askAbout(methods[role], x, spell(n)));

  let above = asking(Role.Greater)(0);
  if (hasThrown(above)) {
    spell = String; // Strict big.js takes no numbers.
    const retried = asking(Role.Greater)(0);
    if (!hasThrown(retried)) above = retried;
  }
  if (typeof above === 'object') return above;
  const below = (asksAll || !above) && asking(Role.Less)(0);
  if (typeof below === 'object') return below;
  const at = (asksAll || !(above || below)) && asking(Role.Equal)(0);
  if (typeof at === 'object') return at;

  if (!above && !below && !at) {
    const equalsItself = asBoolean(askAbout(methods[Role.Equal], x, x));
    if (typeof equalsItself === 'object') return equalsItself;
    return equalsItself ? undefined : Code.NaN;
  }
  const code = above ? Code.Positive : below ? Code.Negative : Code.Zero;
  const answerTo = asking(above ? Role.Greater : Role.Less);
  const found = isBelieved ? code : code ? confirm(code, true, answerTo) : confirmZero(answerTo);
  return found === code && +above + +below + +at > 1 ? new Refusal(Reason.Contradiction) : found;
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

  const answerTo = (n: number): Verdict => order(x, compare, n);
  if (code !== Code.Zero) return confirm(code, code, answerTo);
  const withOne = answerTo(1);
  if (takesOnlyZero(withOne, answerTo)) return Code.Zero;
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
  if (isFinal(code)) return code;
  const withItself = isNonZero(code) ? order(x, compare, x) : undefined;
  if (withItself === Code.Zero) return code;
  if (isFinal(withItself)) return withItself;
  // One that takes only numbers gives every object the same answer, the value itself too.
  const withZero = compareWithZero(x, compare);
  if (isFinal(withZero) || isNonZero(withZero) || withZero === Code.Zero) return withZero;
  return code === Code.NaN ? unordered(x, compare) : code;
}

/** For a value that offers one of the two routes. */
export function byComparison(x: Subject, plan: Plan, asksAll: boolean): Verdict {
  const checked = tripleCheck(x, plan, asksAll);
  if (checked !== undefined && isDecisive(checked)) return checked;
  const compare = plan.methods[Role.Compare];
  const compared = compare && threeWay(x, compare, plan.methods[Role.Negate]);
  if (compared !== undefined && isDecisive(compared)) return compared;
  return checked ?? compared ?? new Refusal(Reason.Undecided);
}

/** Whether no later route is tried. */
export const isDecisive = (verdict: Verdict): boolean =>
  typeof verdict === 'number' || verdict.isFinal || verdict.reason === Reason.Contradiction;

/** Whether the comparisons work at least on the value's own kind. */
export function comparesWithItself(x: Subject, methods: Methods): boolean {
  const greater = methods[Role.Greater];
  if (greater) return askAbout(greater, x, x) === false;
  const compare = methods[Role.Compare];
  return compare !== undefined && typeof order(x, compare, x) === 'number';
}
