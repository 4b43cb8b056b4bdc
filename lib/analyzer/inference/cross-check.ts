// Holds the answer of a route against the value's amount, and then against its predicates.

import { Code, Reason, Role } from '../../core/protocol';
import { isNonZero, type Verdict } from '../../core/verdict';
import type { Members } from '../members';
import { keyOf, type Methods } from '../methods';
import { denialBy } from '../predicates';
import { asCode } from '../replies';
import type { Check, Reader, Shortcut } from '../rule';
import { askAbout } from '../user-code';
import { conversionsOf } from './conversions';
import { fieldsReadBy, type FieldsRead } from './fields-read';
import { checkByFields, checkByViews, shortcutFor, UNDECIDED } from './odd-amounts';
import { ignoresArgument } from './signatures';

const PREDICATES = [Role.IsZero, Role.IsNegative, Role.IsPositive];
const COMPARISONS = [Role.Equal, Role.Greater, Role.Less, Role.Compare];
const CONVERSIONS = [Role.ToPrimitive, Role.ValueOf];

/**
 * Comparisons with numbers have shown that the amount is no NaN. One with the negation has not, but
 * a NaN that it takes for more or less is not equal to itself either.
 */
function checkOfHiddenOrder(members: Members, methods: Methods, byViews: Check | undefined): Check {
  const isTested = methods[Role.Negate] && !ignoresArgument(members, Role.Compare);
  return (x, code, signOfPart) => {
    if (code === Code.NaN) return code;
    const viewed = byViews?.(x, code, signOfPart) ?? code;
    if (code === Code.Zero || typeof viewed !== 'number') return viewed;
    if (!isTested) return code;
    // A ratio of two huge bigints converts to NaN too.
    if (viewed === Code.NaN && !Object.values(x).some((part) => typeof part === 'bigint'))
      return viewed;
    const order = (other: unknown): Verdict =>
      asCode(askAbout(methods[Role.Compare], x, other), Reason.NotAnOrder);
    if (!isNonZero(order(x))) return code;
    const takesNumbers = order(-Infinity) === Code.Positive && order(Infinity) === Code.Negative;
    return takesNumbers ? code : UNDECIDED;
  };
}

function checkOfAmount(members: Members, methods: Methods): [Check, FieldsRead] {
  const roles = [PREDICATES, COMPARISONS, CONVERSIONS].find((all) => all.some((r) => methods[r]));
  const keys = roles
    ? roles.flatMap((role) => (methods[role] && keyOf(members, role)) ?? [])
    : conversionsOf(members).map(({ name }) => name);
  const read = fieldsReadBy(members, keys);
  if (roles === PREDICATES) {
    const check = checkByFields(read, checkByViews(members, read));
    return [(x, code, part) => (code === Code.NaN ? code : check(x, code, part)), read];
  }
  if (roles === COMPARISONS) {
    const hidden = checkOfHiddenOrder(members, methods, checkByViews(members, read));
    const check = checkByFields(read, hidden);
    // A `compare(a, b)` that gets one argument gives NaN, whatever the amount is.
    const wantsTwo = (methods[Role.Compare]?.length ?? 0) > 1;
    const checkNaN: Check = (x, _code, part) =>
      check(x, Code.Positive, part) === Code.NaN ? Code.NaN : UNDECIDED;
    return [
      (x, code, part) => (code === Code.NaN && wantsTwo ? checkNaN : check)(x, code, part),
      read,
    ];
  }
  // A conversion can only mislead by a zero, as `amount / 100` does of null.
  const check = checkByFields(read, undefined);
  return [(x, code, part) => (code === Code.Zero ? check(x, code, part) : code), read];
}

/** A field that cannot be read says nothing against the methods. */
const orAsAnswered =
  (check: Check): Check =>
  (x, code, signOfPart) => {
    try {
      return check(x, code, signOfPart);
    } catch {
      return code;
    }
  };

export function crossCheck(
  members: Members,
  methods: Methods,
  byInference: Reader,
): [Check, Shortcut?] {
  const [ofAmount, read] = checkOfAmount(members, methods);
  const byAmount = orAsAnswered(ofAmount);
  const denial = methods[Role.IsNegative] ? undefined : denialBy(members);
  if (!denial) return [byAmount, shortcutFor(read)];

  const isZero = keyOf(members, Role.IsZero);
  const byIsZero = orAsAnswered(
    checkByFields(fieldsReadBy(members, isZero ? [isZero] : []), undefined),
  );
  const check: Check = (x, code, signOfPart): Verdict => {
    const held = byAmount(x, code, signOfPart);
    const denied = typeof held === 'number' && denial(x, held);
    if (!denied) return held;
    const stored = byInference(x, signOfPart);
    const mayBeZero = held === Code.Zero || stored === Code.Zero;
    if (mayBeZero && byIsZero(x, Code.Positive, signOfPart) === Code.Zero) return Code.Zero;
    return typeof stored === 'number' && !denial(x, stored) ? stored : denied;
  };
  return [check];
}
