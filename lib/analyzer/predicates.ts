// Route 2: a value that says whether it is zero, negative and positive. Whatever route a value takes,
// its predicates are never contradicted. The twin of native/analyzer/predicates.cc.

import { Code, Reason, Role } from '../core/protocol';
import type { Method, Subject } from '../core/subject';
import { isNonZero, Refusal, unsure, type Verdict } from '../core/verdict';
import { hasCompletePredicates } from './known/decimals';
import type { Members } from './members';
import { findAll, findOptional, type Methods } from './methods';
import type { Plan, Route } from './plan';
import { asBoolean, ask, refuseReply, UNDECIDED } from './user-code';

type Predicate = Method | undefined;

export function askIsNaN(x: Subject, { [Role.IsNaN]: isNaN }: Methods): Verdict | undefined {
  const saysNaN = isNaN && asBoolean(ask(isNaN, x));
  return saysNaN === true ? Code.NaN : saysNaN === false ? undefined : saysNaN;
}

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

/** Undecided if all three have said no, as they do of NaN and of a zero that `=== 0` misses. */
export function confirmSide(x: Subject, isPositive: Method, code: Code): Verdict {
  const positive = asBoolean(ask(isPositive, x));
  if (typeof positive === 'object') return positive;
  if (positive === (code === Code.Positive)) return code;
  return positive ? new Refusal(Reason.Contradiction) : UNDECIDED;
}

export const askFirstPredicates = (x: Subject, methods: Methods): Verdict =>
  askPredicates(x, methods[Role.IsNaN], methods[Role.IsZero], methods[Role.IsNegative]);

function byPredicates(x: Subject, methods: Methods): Verdict {
  const code = askFirstPredicates(x, methods);
  const isPositive = methods[Role.IsPositive];
  return isPositive && isNonZero(code) ? confirmSide(x, isPositive, code) : code;
}

function planWith(members: Members, ...roles: Role[]): Plan | undefined {
  const methods = findAll(members, ...roles);
  return methods && { methods: { ...methods, ...findAll(members, Role.IsNaN) }, ask: byPredicates };
}

export const threePredicates: Route = (members) =>
  planWith(members, Role.IsZero, Role.IsNegative, Role.IsPositive);

/**
 * Route 2 without `isPositive`, for libraries whose other predicates leave only positive values.
 */
export const completePredicates: Route = (members) =>
  hasCompletePredicates(members) ? planWith(members, Role.IsZero, Role.IsNegative) : undefined;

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
      // A predicate that calls `sign` may have filled the stack. Asking the next would do so again.
      if (Refusal.is(reply) && reply.isFinal) break;
    }
    return undefined;
  };
}
