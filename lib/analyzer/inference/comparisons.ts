// Routes 3 and 4, with a comparison against the value's own negation, and with a conversion or
// the general rules where comparisons decide nothing.

import { Code, Role } from '../../core/protocol';
import type { Method, Subject } from '../../core/subject';
import { isNonZero, isSettled, Refusal, type Verdict } from '../../core/verdict';
import {
  askBoth,
  comparesWithItself,
  compareWithZero,
  firstDecisive,
  isDecisive,
  isFinal,
  order,
  tripleCheck,
  unordered,
} from '../comparisons';
import type { AskRest } from '../comparisons';
import { byKnownType } from '../known';
import { quickerThanComparing } from '../known/decimals';
import type { Level } from '../levels';
import type { Members } from '../members';
import { findAll, type Methods } from '../methods';
import type { Plan } from '../plan';
import { askIsNaN } from '../predicates';
import { ask, UNDECIDED } from '../user-code';
import { crossCheck } from './cross-check';
import { signlessByName } from './evidence';
import { byInference } from './general-rules';
import type { GuessingPlan } from './guessing-plan';
import { findThreeWay, isBelieved } from './signatures';
import { byConversion, convert, findConversion } from './value-of';

function compareWithNegation(x: Subject, compare: Method, negate: Method): Verdict | undefined {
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

/** For a value that is not equal to itself, and has not said that it is NaN. */
function confirmNaN(x: Subject, methods: Methods, level: Level, mayEliminate: boolean): Verdict {
  const converted = convert(x, methods);
  if (converted !== Code.Zero && isSettled(converted)) return converted;
  const inferred = byInference(x, level.signOfPart);
  if (isNonZero(inferred)) return inferred;
  return mayEliminate && !methods[Role.IsNaN] && converted !== Code.Zero ? Code.NaN : UNDECIDED;
}

/** The two steps in which `sign` and `fastsign` differ. */
export interface Effort {
  readonly askRest: AskRest;
  /** For comparisons that could not take a zero, or could not place the value. */
  readonly pastComparisons: (x: Subject, methods: Methods, level: Level) => Verdict | undefined;
}

export const THOROUGH: Effort = {
  askRest: askBoth,
  pastComparisons(x, methods, { signOfPart }) {
    const found = byKnownType(x, signOfPart) ?? byInference(x, signOfPart);
    return found !== undefined && comparesWithItself(x, methods) ? found : undefined;
  },
};

export const FAST: Effort = {
  askRest(aboutZero, above) {
    const below = !above && aboutZero(Role.Less);
    if (typeof below === 'object') return below;
    const at = !above && !below && aboutZero(Role.Equal);
    return typeof at === 'object' ? at : [below, at];
  },
  pastComparisons(x, methods, level) {
    const converted = byKnownType(x, level.signOfPart) ?? byConversion(x, methods, level);
    return isSettled(converted) ? converted : undefined;
  },
};

function byComparisonsOrGuess(
  effort: Effort,
  believes: boolean,
  mayEliminate: boolean,
): Plan['ask'] {
  const test = believes ? (code: Code): Code => code : undefined;
  return (x, methods, level) => {
    const negate = methods[Role.Negate];
    const compared = firstDecisive(
      tripleCheck(x, methods, effort.askRest, test),
      methods[Role.Compare],
      (compare) => (negate ? compareWithNegation(x, compare, negate) : compareWithZero(x, compare)),
    );
    if (compared === Code.NaN)
      return askIsNaN(x, methods) ?? confirmNaN(x, methods, level, mayEliminate);
    return isDecisive(compared)
      ? compared
      : (effort.pastComparisons(x, methods, level) ?? compared);
  };
}

export function anyComparisons(members: Members, effort: Effort): GuessingPlan | undefined {
  const triple = findAll(members, Role.Greater, Role.Less, Role.Equal);
  const compare = findThreeWay(members);
  if (!triple && !compare) return undefined;
  const own = {
    ...triple,
    ...(compare && { [Role.Compare]: compare }),
    ...findAll(members, Role.IsNaN),
  };
  const quickly = quickerThanComparing(members);
  if (quickly)
    return { read: quickly, methods: own, ask: byComparisonsOrGuess(effort, false, false) };

  const methods = {
    ...own,
    ...(compare && findAll(members, Role.Negate)),
    ...findConversion(members),
  };
  const read = signlessByName(members);
  const believes = triple !== undefined && isBelieved(members);
  // A `compare(a, b)` that gets one argument gives NaN, whatever the amount is.
  const mayEliminate = (compare?.length ?? 0) < 2;
  const [check, shortcut] = crossCheck(members, methods);
  const ask = byComparisonsOrGuess(effort, believes, mayEliminate);
  return { read, methods, ask, check, shortcut, isBelieved: believes, mayEliminate };
}
