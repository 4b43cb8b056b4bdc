// Takes a value through the routes in order. The twin of native/analyzer/routes.cc.

import type { Subject } from '../core/subject';
import { codeOfBigInt, codeOfNumber, Reason, Refusal, type Verdict } from '../core/verdict';
import { readNumeral } from '../text/numerals';
import { byComparison } from './comparisons';
import { byEarlyRoutes } from './early-routes';
import { find } from './methods';
import { asCode } from './replies';
import { matchShape } from './types/shapes';
import { invoke, unreadable } from './user-code';

/** Bounds an amount inside an amount, which could be a cycle. */
const MAX_NESTING = 8;

/** Routes 3 to 6. The default entry puts the addon here. */
export type LaterRoutes = (x: Subject) => Verdict;

function byShape(x: Subject, strict: boolean, nesting: number): Verdict | undefined {
  const shape = matchShape(x);
  if (!Array.isArray(shape)) return shape;
  if (nesting === MAX_NESTING) return new Refusal(Reason.NestedTooDeep);
  return analyze(shape[0], false, (inner) => byLaterRoutes(inner, strict, nesting + 1));
}

function byConversion(x: Subject): Verdict {
  if (find.isZero(x)) return new Refusal(Reason.OnlyIsZero);
  const toPrimitive = find.toPrimitive(x);
  if (toPrimitive) return asCode(invoke(toPrimitive, x, 'number'), Reason.NoRoute);
  const valueOf = find.valueOf(x);
  return valueOf ? asCode(invoke(valueOf, x), Reason.NoRoute) : new Refusal(Reason.NoRoute);
}

function isSettled(verdict: Verdict): boolean {
  return typeof verdict === 'number' || verdict.isFinal;
}

function byLaterRoutes(x: Subject, strict: boolean, nesting: number): Verdict {
  try {
    const compared = byComparison(x, strict);
    if (compared !== undefined && (strict || isSettled(compared))) return compared;
    const converted = byShape(x, strict, nesting) ?? byConversion(x);
    return isSettled(converted) ? converted : (compared ?? converted);
  } catch (thrown) {
    return unreadable(thrown);
  }
}

export function strictLaterRoutes(x: Subject): Verdict {
  return byLaterRoutes(x, true, 0);
}

export function fastLaterRoutes(x: Subject): Verdict {
  return byLaterRoutes(x, false, 0);
}

export function analyze(x: unknown, strings: boolean, laterRoutes: LaterRoutes): Verdict {
  if (typeof x === 'bigint') return codeOfBigInt(x);
  if (typeof x === 'object' && x !== null) {
    return byEarlyRoutes(x as Subject) ?? laterRoutes(x as Subject);
  }
  if (typeof x === 'number') return codeOfNumber(x);
  if (typeof x === 'boolean') return +x;
  if (typeof x === 'string') return strings ? readNumeral(x) : new Refusal(Reason.StringsOff);
  return new Refusal(Reason.WrongType);
}
