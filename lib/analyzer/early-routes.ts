// Routes 1 and 2: a value's own sign, and its predicates. The twin of the same routes in
// native/analyzer/routes.cc.
//
// Most library values end here, so `find` and `invoke` are written out. That leaves V8 the budget
// to inline the library's predicates, which halves the time.

import * as calls from '../core/calls';
import * as methods from './methods';
import type { Subject } from '../core/subject';
import { Code, Reason, type Verdict } from '../core/verdict';
import { asCode, refuseReply } from './replies';
import { screen } from './types/shapes';
import { overflowMark, threw, unlessOverflowed, unreadable } from './user-code';

// V8 takes these for constants, which it does not do with a CommonJS export.
const { call } = calls;
const { signSymbol } = methods;

/** Undefined means that `x` offers neither route. */
export function byEarlyRoutes(x: Subject): Verdict | undefined {
  const mark = overflowMark();
  let reading = true;
  try {
    const ownSign = x[signSymbol];
    if (typeof ownSign === 'function') {
      reading = false;
      return asCode(unlessOverflowed(call(ownSign, x), mark), Reason.OwnSignNotNumeric);
    }
    const refusal = screen(x);
    if (refusal) return refusal;

    const { isZero } = x;
    if (typeof isZero !== 'function') return undefined;
    let { isNegative } = x;
    if (typeof isNegative !== 'function') isNegative = x.isNeg;
    if (typeof isNegative !== 'function') return undefined;
    const { isNaN } = x;

    reading = false;
    const nan = typeof isNaN === 'function' ? unlessOverflowed(call(isNaN, x), mark) : false;
    if (nan !== false) return nan === true ? Code.NaN : refuseReply(nan, Reason.NotBoolean);
    // Zero goes before negative, because decimal.js calls -0 negative.
    const zero = unlessOverflowed(call(isZero, x), mark);
    if (zero !== false) return zero === true ? Code.Zero : refuseReply(zero, Reason.NotBoolean);
    const negative = call(isNegative, x);
    // Arithmetic, because even `typeof` would branch on the reply, and mispredict.
    const code = +(negative === false) - +(negative === true);
    if (code !== 0 && overflowMark() === mark) return code;
    return refuseReply(unlessOverflowed(negative, mark), Reason.NotBoolean);
  } catch (thrown) {
    return reading ? unreadable(thrown) : threw(thrown, mark);
  }
}
