// Checks a route's answer against the value's fields, and then against its predicates.

import { Code, Role } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import { isNonZero } from '../../core/verdict';
import type { Members } from '../members';
import type { Methods } from '../methods';
import type { Check } from '../plan';
import { denialBy } from '../predicates';
import { askAbout, UNDECIDED } from '../user-code';
import { conversionsOf } from './conversions';
import { keyOf } from './definitions';
import { amountsIn, fieldsReadBy, type FieldsRead } from './fields-read';
import { byInference } from './general-rules';
import type { Shortcut } from './guessing-plan';
import { checkByOrder, checkByViews } from './hidden-amounts';
import { overrule, shortcutFor } from './odd-amounts';

const PREDICATES = [Role.IsZero, Role.IsNegative, Role.IsPositive];
const COMPARISONS = [Role.Equal, Role.Greater, Role.Less, Role.Compare];
const CONVERSIONS = [Role.ToPrimitive, Role.ValueOf];
const INFINITE: unknown[] = [Infinity, -Infinity, 'Infinity', '-Infinity'];

/** `ifHidden` is for a value whose fields show no amount. */
function checkOfAmount(
  read: FieldsRead,
  applies: (code: Code) => boolean,
  ifHidden?: Check,
): Check {
  const hasFields = [...read.fields.values()].some(Boolean);
  return (x, code, signOfPart) => {
    if (!applies(code)) return code;
    try {
      const amounts = hasFields ? amountsIn(x, read, signOfPart) : undefined;
      if (!amounts?.some(({ verdict }) => verdict !== undefined))
        return ifHidden?.(x, code, signOfPart) ?? code;
      // A comparison that subtracts gives NaN for Infinity.
      if (code === Code.NaN && amounts.some(({ value }) => INFINITE.includes(value)))
        return UNDECIDED;
      return overrule(amounts, code, read);
    } catch {
      return code; // A field that cannot be read says nothing against the methods.
    }
  };
}

/** Whether comparisons that take numbers put the value at least a little way from zero. */
function isClearOfZero(x: Subject, methods: Methods, side: Code): boolean {
  const isNearer = (bound: number): unknown => {
    const nearer = methods[side === Code.Positive ? Role.Less : Role.Greater];
    if (nearer) return askAbout(nearer, x, side * bound);
    const ordered = askAbout(methods[Role.Compare], x, side * bound);
    return /^(number|bigint)$/.test(typeof ordered) ? Number(ordered) * side < 0 : undefined;
  };
  // A class that takes only whole numbers throws on the first of these.
  const isClear = isNearer(Number.MIN_VALUE) === false || isNearer(1) === false;
  return isClear && isNearer(Number.MAX_VALUE) === true;
}

/**
 * A field of '0.00' overrules `amount === n ? 0 : 1`, whose `===` has missed it. It does not
 * overrule `limit - amount`, which is truly not zero.
 */
function checkOfComparisons(members: Members, methods: Methods, read: FieldsRead): Check {
  const byOrder = checkByOrder(members, methods, checkByViews(members, read));
  const check = checkOfAmount(read, () => true, byOrder);
  return (x, code, signOfPart) => {
    const held = check(x, code, signOfPart);
    return held === Code.Zero && isNonZero(code) && isClearOfZero(x, methods, code) ? code : held;
  };
}

export function crossCheck(members: Members, methods: Methods): [Check, Shortcut?] {
  const roles = [PREDICATES, COMPARISONS, CONVERSIONS].find((all) => all.some((r) => methods[r]));
  const keys = roles
    ? roles.flatMap((role) => (methods[role] && keyOf(members, role)) ?? [])
    : conversionsOf(members).map(({ name }) => name);
  const read = fieldsReadBy(members, keys);
  if (roles === PREDICATES)
    return [
      checkOfAmount(read, (code) => code !== Code.NaN, checkByViews(members, read)),
      shortcutFor(read),
    ];

  const byAmount =
    roles === COMPARISONS
      ? checkOfComparisons(members, methods, read)
      : checkOfAmount(read, (code) => code === Code.Zero); // As `amount / 100` gives for null
  const denial = denialBy(members);
  if (!denial) return [byAmount, shortcutFor(read)];

  const isZero = keyOf(members, Role.IsZero);
  const byIsZero = checkOfAmount(fieldsReadBy(members, isZero ? [isZero] : []), () => true);
  const check: Check = (x, code, signOfPart) => {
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
