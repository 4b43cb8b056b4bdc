// All that goes by a name, by a function's source, or by elimination. The entries other than the
// strict one hand this to the analyzer.

import { Reason, Role } from '../../core/protocol';
import { Refusal } from '../../core/verdict';
import { fallback } from '../cache';
import type { Draft } from '../draft';
import type { Inference } from '../hooks';
import { findOptional } from '../methods';
import type { Rule } from '../rule';
import { boxedBoolean } from './booleans';
import { crossCheck } from './cross-check';
import { negativeDenominator } from './fractions';
import { inferred, record, roundedToZero } from './general-rules';
import { comparesOthers, isBelieved } from './signatures';
import { signlessByName } from './signless';

const read = fallback(inferred);

function addCheck(draft: Draft): void {
  // A `compare(a, b)` that gets one argument gives NaN, whatever the amount is.
  draft.mayEliminate = (draft.methods[Role.Compare]?.length ?? 0) < 2;
  [draft.check, draft.shortcut] = crossCheck(draft.members, draft.methods, read);
}

/** A class that has `isZero` may round to zero what is none, so its conversion is not used. */
const takeConversion = (draft: Draft): boolean =>
  !draft.members.method('isZero') && (draft.find(Role.ToPrimitive) || draft.find(Role.ValueOf));

const checkedInference: Rule = (members) => {
  const infer = inferred(members);
  if (!infer) return undefined;
  const [check] = crossCheck(members, [], read);
  return (x, signOfPart) => {
    const verdict = infer(x, signOfPart);
    return typeof verdict === 'number' ? check(x, verdict, signOfPart) : verdict;
  };
};

const noRoute: Rule = (members) => {
  const refusal = new Refusal(members.method('isZero') ? Reason.OnlyIsZero : Reason.NoRoute);
  return () => refusal;
};

export const INFERENCE: Inference = {
  readBoolean: Number,
  beforePredicates: negativeDenominator,
  takePredicates(draft) {
    if (!draft.find(Role.IsZero, Role.IsNegative)) return false;
    draft.methods[Role.IsPositive] = findOptional(draft.members, Role.IsPositive);
    addCheck(draft);
    return true;
  },
  comparesOthers,
  addToComparisons(draft) {
    if (draft.methods[Role.Compare]) draft.find(Role.Negate);
    takeConversion(draft);
    draft.apply(signlessByName);
    draft.isBelieved = draft.methods[Role.Equal] !== undefined && isBelieved(draft.members);
    addCheck(draft);
  },
  takeRest(draft, isKnownType) {
    const isKnown = isKnownType || draft.apply(boxedBoolean);
    if (!isKnown) draft.apply(signlessByName);
    if (takeConversion(draft)) addCheck(draft);
    // A known type seldom passes a value on, so the general rules look at it only then.
    else if (isKnown) draft.apply(() => read, noRoute);
    else draft.apply(checkedInference, record, noRoute);
  },
  read,
  readRounded: fallback(roundedToZero),
};
