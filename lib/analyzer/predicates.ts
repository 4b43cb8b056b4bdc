// Route 2: a value that says whether it is zero, and whether it is negative.

import { silenced } from '../core/promises';
import { Code, Reason } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { signSymbol } from '../core/symbols';
import type { Verdict } from '../core/verdict';
import { refuseReply } from './replies';
import { ask } from './user-code';

type Predicate = Method | undefined;

export function askPredicates(
  x: Subject,
  isNaN: Predicate,
  isZero: Predicate,
  isNegative: Predicate,
): Verdict {
  const nan = isNaN ? ask(isNaN, x) : false;
  if (nan !== false) return nan === true ? Code.NaN : refuseReply(nan, Reason.NotBoolean);
  // Zero goes before negative, because decimal.js calls -0 negative.
  const zero = ask(isZero, x);
  if (zero !== false) return zero === true ? Code.Zero : refuseReply(zero, Reason.NotBoolean);
  const negative = ask(isNegative, x);
  // Arithmetic, because even `typeof` would branch on the reply, and mispredict.
  const code = +(negative === false) - +(negative === true);
  return code !== 0 ? code : refuseReply(negative, Reason.NotBoolean);
}

/** The first of the members that a plan looks for before it takes this route. */
function earlierMember(x: Subject, hasIsNaN: boolean): unknown {
  const member =
    x.then ?? x[signSymbol] ?? x.getTime ?? x.toDate ?? x.toJSDate ?? x.unit ?? x.denominator;
  return hasIsNaN ? member : (member ?? x._bsontype ?? x.toTotalMonths);
}

function isMethod(member: unknown): member is Method {
  if (typeof member === 'function') return true;
  silenced(member);
  return false;
}

/**
 * What the plan would end in, for a value that has predicates and nothing that comes before them.
 * Members that are named in the source are read twice as fast as those in a guard's list.
 */
export function byPredicatesAlone(x: Subject): Verdict | undefined {
  let isZero, isNegative, isNaN;
  try {
    if (!isMethod((isZero = x.isZero)) || !isMethod((isNegative = x.isNegative))) return undefined;
    if (!isMethod((isNaN = x.isNaN))) isNaN = undefined;
    if (silenced(earlierMember(x, isNaN !== undefined)) !== undefined) return undefined;
  } catch {
    return undefined; // The plan will meet the same getter.
  }
  return askPredicates(x, isNaN, isZero, isNegative);
}
