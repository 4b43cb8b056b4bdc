// Takes a value through the routes in order. The twin of native/analyzer/routes.cc.

import { call } from '../calls';
import { find, type Subject } from '../methods';
import { readNumeral } from '../numerals';
import { matchShape, refusePointInTime } from '../shapes';
import { invoke, overflowMark, threw, unlessOverflowed, unreadable } from '../user-code';
import { Code, codeOfBigInt, codeOfNumber, Reason, Refusal, type Verdict } from '../verdict';
import { byComparison } from './comparisons';
import { asCode, refuseReply } from './replies';

/** Bounds an amount inside an amount, which could be a cycle. */
const MAX_NESTING = 8;

/** Routes 3 to 6. The default entry puts the addon here. */
export type LaterRoutes = (x: Subject) => Verdict;

function byOwnSign(x: Subject): Verdict | undefined {
  const ownSign = find.ownSign(x);
  return ownSign && asCode(invoke(ownSign, x), Reason.OwnSignNotNumeric);
}

function byPredicates(x: Subject): Verdict | undefined {
  const isZero = find.isZero(x);
  const isNegative = isZero && find.isNegative(x);
  if (!isNegative) return undefined;
  const isNaN = find.isNaN(x);

  // This is `invoke` written out, so that the library's predicates can be inlined here.
  const mark = overflowMark();
  try {
    let reply = isNaN ? unlessOverflowed(call(isNaN, x), mark) : false;
    if (reply === true) return Code.NaN;
    // Zero goes before negative, because decimal.js calls -0 negative.
    if (reply === false) reply = unlessOverflowed(call(isZero, x), mark);
    if (reply === true) return Code.Zero;
    if (reply === false) reply = unlessOverflowed(call(isNegative, x), mark);
    return typeof reply === 'boolean' ? 1 - 2 * +reply : refuseReply(reply, Reason.NotBoolean);
  } catch (thrown) {
    return threw(thrown, mark);
  }
}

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

function byEarlyRoutes(x: Subject): Verdict | undefined {
  try {
    return byOwnSign(x) ?? refusePointInTime(x) ?? byPredicates(x);
  } catch (thrown) {
    return unreadable(thrown);
  }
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
