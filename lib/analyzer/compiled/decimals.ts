// The plan of decimal.js and bignumber.js, written out for where no code is generated. A value that
// has any member which an earlier route looks for is left to its plan.

import { silenced } from '../../core/promises';
import { isMethod, type Subject } from '../../core/subject';
import type { Verdict } from '../../core/verdict';
import { signSymbol } from '../../types/common';
import { askPredicates } from '../predicates';

/** Members that are named in the source are read twice as fast as those in a guard's list. */
export function asDecimal(x: Subject): Verdict | undefined {
  let isZero, isNegative, isNaN;
  try {
    const isDecimal =
      silenced(x.toStringTag) === '[object Decimal]' || silenced(x._isBigNumber) === true;
    if (
      !isDecimal ||
      silenced(
        x.then ?? x[signSymbol] ?? x.getTime ?? x.toDate ?? x.toJSDate ?? x.unit ?? x.denominator,
      ) !== undefined
    )
      return undefined;
    if (
      !isMethod((isZero = x.isZero)) ||
      !isMethod((isNegative = x.isNegative)) ||
      !isMethod((isNaN = x.isNaN))
    )
      return undefined;
  } catch {
    return undefined; // The plan will meet the same getter.
  }
  return askPredicates(x, isNaN, isZero, isNegative);
}
