// Route 2: a value that says whether it is zero, and whether it is negative. Whatever route a value
// takes, its predicates are never contradicted.

import { silenced } from '../core/promises';
import { Code, Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { signSymbol } from '../core/symbols';
import { Refusal, unsure, type Verdict } from '../core/verdict';
import type { Members } from './members';
import { findOptional } from './methods';
import { refuseReply } from './replies';
import { ask } from './user-code';

type Predicate = Method | undefined;

/** Whatever is not NaN, zero or negative is given as positive. */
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
  return code === 0 ? refuseReply(negative, Reason.NotBoolean) : code;
}

/** What each must say of a value that is negative, zero or positive. Zero may count as either side. */
const EXPECTED = [
  { name: 'isZero', role: Role.IsZero, replies: [false, true, false] },
  { name: 'isNegative', role: Role.IsNegative, replies: [true, undefined, false] },
  { name: 'isPositive', role: Role.IsPositive, replies: [false, undefined, true] },
];

/** Gives a function that refuses a code if one of the value's predicates denies it. */
export function denialBy(
  members: Members,
): ((x: Subject, code: Code) => Refusal | undefined) | undefined {
  const predicates = EXPECTED.flatMap(({ name, role, replies }) => {
    const method = findOptional(members, role);
    return method ? [{ name, method, replies }] : [];
  });
  if (predicates.length === 0) return undefined;
  return (x, code) => {
    for (const { name, method, replies } of predicates) {
      const expected = replies[code - Code.Negative];
      const reply = expected === undefined ? undefined : ask(method, x);
      if (reply === !expected) return unsure(`its '${name}' disagrees with the rest of it`);
      // It may be written with `sign`, and so have come back here until the stack was full.
      if (Refusal.is(reply) && reply.isFinal) break;
    }
    return undefined;
  };
}

/**
 * What the plan would end in, for decimal.js and bignumber.js. Members that are named in the source
 * are read twice as fast as those in a guard's list.
 */
export function byPredicatesAlone(x: Subject): Verdict | undefined {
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

const isMethod = (member: unknown): member is Method => typeof silenced(member) === 'function';
