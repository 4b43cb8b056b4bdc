// Routes 3 and 4: the triple check and the three-way comparison.
// The twin of native/analyzer/comparisons.cc.

import { Code, Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { Refusal, type Verdict } from '../core/verdict';
import { byKnownType } from './known';
import { quickerThanComparing } from './known/decimals';
import type { Level } from './levels';
import { findAll, type Methods } from './methods';
import type { Route } from './plan';
import { askIsNaN, denialBy } from './predicates';
import { asBoolean, asCode, askAbout, UNDECIDED } from './user-code';

export function order(x: Subject, compare: Method, other: unknown): Verdict {
  const reply = askAbout(compare, x, other);
  return reply === null ? Code.NaN : asCode(reply, Reason.NotAnOrder);
}

type Answer = boolean | Verdict;

/**
 * Further numbers to compare with: BEYOND for a value that is farther from 0 than 1, and WITHIN for
 * any other. The later ones are tried last, as many libraries throw on them or are slow.
 */
const BEYOND = [1e9, Number.MAX_VALUE, Infinity];
const WITHIN = [-1, Number.MIN_VALUE];

export const isFinal = (answer: Answer | undefined): answer is Refusal =>
  typeof answer === 'object' && answer.isFinal;

const hasThrown = (answer: Answer): boolean =>
  typeof answer === 'object' && answer.reason === Reason.Threw;

/**
 * Whether a class compares with 0 but throws on 1 and NaN, as money with a currency may. One that
 * mistakes 0 for null, by `if (!other)`, would not throw on NaN.
 */
function takesOnlyZero(toOne: Answer, answerTo: (n: number) => Answer): boolean {
  return hasThrown(toOne) && hasThrown(answerTo(NaN));
}

/**
 * Checks that a class really compares with numbers. One that takes only its own kind gives the same
 * answer to each, so `code` stands only if two other numbers get different answers. `claim` is the
 * answer that 0 got.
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

/** A zero is believed if the value also says that it is below some positive number. */
function confirmZero(isBelow: (n: number) => Answer): Verdict | undefined {
  for (const bound of [1, ...BEYOND]) {
    const answer = isBelow(bound);
    if (answer === true || takesOnlyZero(answer, isBelow)) return Code.Zero;
    if (answer !== false) return answer;
  }
  return undefined;
}

const confirmClaim = (code: Code, answerTo: (n: number) => Answer): Verdict | undefined =>
  code ? confirm(code, true, answerTo) : confirmZero(answerTo);

/** What `lt` and `eq` say of 0. It is asked once `gt` has answered. */
export type AskRest = (
  aboutZero: (role: Role) => boolean | Refusal,
  above: boolean,
) => boolean[] | Refusal;

export const askBoth: AskRest = (aboutZero) => {
  const below = aboutZero(Role.Less);
  if (typeof below === 'object') return below;
  const at = aboutZero(Role.Equal);
  return typeof at === 'object' ? at : [below, at];
};

/**
 * Asks `gt`, `lt` and `eq` about 0. Undefined if it lacks them, or their answers decide nothing.
 */
export function tripleCheck(
  x: Subject,
  methods: Methods,
  askRest = askBoth,
  test = confirmClaim,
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
  const rest = askRest((role) => asking(role)(0), above);
  if (rest instanceof Refusal) return rest;
  const [below, at] = rest;

  if (!above && !below && !at) {
    const equalsItself = asBoolean(askAbout(methods[Role.Equal], x, x));
    if (typeof equalsItself === 'object') return equalsItself;
    return equalsItself ? undefined : Code.NaN;
  }
  const code = above ? Code.Positive : below ? Code.Negative : Code.Zero;
  const found = test(code, asking(above ? Role.Greater : Role.Less));
  return found === code && +above + +below + +at > 1 ? new Refusal(Reason.Contradiction) : found;
}

/** An unordered answer means NaN only for a value that is not equal to itself. */
export function unordered(x: Subject, compare: Method): Verdict | undefined {
  const withItself = order(x, compare, x);
  if (typeof withItself === 'object') return withItself;
  return withItself === Code.Zero ? undefined : Code.NaN;
}

export function compareWithZero(x: Subject, compare: Method): Verdict | undefined {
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

/** Whether no later route is tried. */
export const isDecisive = (verdict: Verdict): boolean =>
  typeof verdict === 'number' || verdict.isFinal || verdict.reason === Reason.Contradiction;

/** What the triple check has found, or else the three-way comparison. */
export function firstDecisive(
  checked: Verdict | undefined,
  compare: Method | undefined,
  threeWay: (compare: Method) => Verdict | undefined,
): Verdict {
  if (checked !== undefined && isDecisive(checked)) return checked;
  const compared = compare && threeWay(compare);
  if (compared !== undefined && isDecisive(compared)) return compared;
  return checked ?? compared ?? UNDECIDED;
}

/**
 * Whether the value compares with itself. If not, its methods are broken, and `sign` refuses it.
 */
export function comparesWithItself(x: Subject, methods: Methods): boolean {
  const greater = methods[Role.Greater];
  if (greater) return askAbout(greater, x, x) === false;
  const compare = methods[Role.Compare];
  return compare !== undefined && typeof order(x, compare, x) === 'number';
}

function byComparisons(x: Subject, methods: Methods, { signOfPart }: Level): Verdict {
  const compared = firstDecisive(tripleCheck(x, methods), methods[Role.Compare], (compare) =>
    compareWithZero(x, compare),
  );
  // Infinity less Infinity is NaN, so "not equal to itself" needs a second witness.
  if (compared === Code.NaN) return askIsNaN(x, methods) ?? UNDECIDED;
  if (isDecisive(compared)) return compared;
  const known = byKnownType(x, signOfPart);
  return known !== undefined && comparesWithItself(x, methods) ? known : compared;
}

export const comparisons: Route = (members) => {
  const triple = findAll(members, Role.Greater, Role.Less, Role.Equal);
  const threeWay = findAll(members, Role.Compare);
  if (!triple && !threeWay) return undefined;
  const methods = { ...triple, ...threeWay, ...findAll(members, Role.IsNaN) };
  const read = quickerThanComparing(members);
  const denial = read ? undefined : denialBy(members);
  return {
    read,
    methods,
    ask: byComparisons,
    check: denial && ((x, code) => denial(x, code) ?? code),
  };
};
