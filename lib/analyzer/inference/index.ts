// The routes of the entries that guess: those of the strict entry, and all that goes by a name, by a
// function's source, or by elimination. The twin of native/analyzer/inference.cc.

import { Code, Reason, Role } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import { isNonZero, Refusal, unsure, type Verdict } from '../../core/verdict';
import { CompiledPlans } from '../compiled';
import { KNOWN } from '../known';
import type { Level } from '../levels';
import type { Members } from '../members';
import { findAll, findOptional, type Methods } from '../methods';
import type { Check, Rulebook } from '../plan';
import { askFirstPredicates, completePredicates, confirmSide } from '../predicates';
import { FIRST_ROUTES, MIDDLE_ROUTES } from '../routes';
import { firstOf, readerOf, type Reader, type Rule } from '../rule';
import { UNDECIDED } from '../user-code';
import { anyComparisons, FAST, THOROUGH, type Effort } from './comparisons';
import { negativeDenominator } from './composites';
import { crossCheck } from './cross-check';
import { signlessByName } from './evidence';
import { byInference, inferred, record } from './general-rules';
import { inlineFast, inlineThorough, type GuessingPlan } from './guessing-plan';
import { readSource } from './sources';
import { byConversion, findConversion } from './value-of';

function byElimination(x: Subject, methods: Methods, { signOfPart }: Level, check: Check): Verdict {
  const code = askFirstPredicates(x, methods);
  const isPositive = methods[Role.IsPositive];
  if (!isPositive || !isNonZero(code)) return code;
  const side = confirmSide(x, isPositive, code);
  if (typeof side === 'number' || side.reason === Reason.Contradiction) return side;
  if (side !== UNDECIDED) return code;
  const held = check(x, code, signOfPart);
  return held === Code.NaN || held === Code.Zero ? held : side;
}

/** Route 2 with no `isPositive`, or with one that fails: what is not zero or negative is positive. */
function twoPredicates(members: Members): GuessingPlan | undefined {
  const methods = findAll(members, Role.IsZero, Role.IsNegative);
  if (!methods) return undefined;
  const isPositive = findOptional(members, Role.IsPositive);
  if (isPositive) methods[Role.IsPositive] = isPositive;
  const [check, shortcut] = crossCheck(members, methods);
  return {
    methods: { ...methods, ...findAll(members, Role.IsNaN) },
    ask: (x, given, level) => byElimination(x, given, level, check),
    check,
    shortcut,
    mayEliminate: true,
  };
}

const readBoxed: Reader = (x) => {
  const isBoxed = Object.prototype.toString.call(x) === '[object Boolean]';
  return isBoxed ? +Boolean.prototype.valueOf.call(x) : undefined;
};

/** `Object(true)` needs a rule of its own, since its `valueOf` gives no number. */
const boxedBoolean: Rule = (members) => {
  const valueOf = members.method('valueOf');
  if (!valueOf || valueOf === Object.prototype.valueOf) return undefined;
  if (!readSource(valueOf).text.includes('[native code]')) return undefined;
  try {
    // Only that of Boolean does this, in any realm.
    return valueOf.call(false) === false ? readBoxed : undefined;
  } catch {
    return undefined;
  }
};

const NO_ROUTE = new Refusal(Reason.NoRoute);
const ONLY_IS_ZERO = unsure('its isZero does not say on which side of zero it is');

const checkedInference: Rule = (members) => {
  const infer = inferred(members);
  if (!infer) return undefined;
  const [check] = crossCheck(members, {});
  return (x, signOfPart) => {
    const verdict = infer(x, signOfPart);
    return typeof verdict === 'number' ? check(x, verdict, signOfPart) : verdict;
  };
};

const noRoute: Rule = (members) => {
  const refusal = members.method('isZero') ? ONLY_IS_ZERO : NO_ROUTE;
  return () => refusal;
};

/** Routes 5 to 7, for a value with neither predicates nor comparisons. */
function otherwise(members: Members): GuessingPlan {
  const known = readerOf(KNOWN, members) ?? boxedBoolean(members);
  const first = known ?? signlessByName(members);
  const methods = findConversion(members);
  if (methods) {
    const [check] = crossCheck(members, methods);
    return { read: first, methods, ask: byConversion, check };
  }
  // A known type seldom passes a value on, so the general rules look at it only then.
  const rules = known ? [() => byInference, noRoute] : [checkedInference, record, noRoute];
  return { read: firstOf([first, readerOf(rules, members)]), methods: {}, ask: byConversion };
}

const guessing = (effort: Effort): Rulebook => ({
  routes: [
    ...FIRST_ROUTES,
    negativeDenominator,
    completePredicates,
    twoPredicates,
    ...MIDDLE_ROUTES,
    (members) => anyComparisons(members, effort),
  ],
  otherwise,
  readBoolean: Number,
});

/** For `sign`, and for `fastsign`. */
export const GUESSING = [guessing(THOROUGH), guessing(FAST)] as const;

export const createGuessingPlans = (): [CompiledPlans, CompiledPlans] => [
  new CompiledPlans(GUESSING[0], inlineThorough),
  new CompiledPlans(GUESSING[1], inlineFast),
];
