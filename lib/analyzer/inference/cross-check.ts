// Holds the answer of a route against the value's amount, and then against its predicates.

import { Code, Role } from '../../core/protocol';
import { isNonZero } from '../../core/verdict';
import type { Members } from '../members';
import type { Methods } from '../methods';
import type { Check } from '../plan';
import { denialBy } from '../predicates';
import { UNDECIDED } from '../replies';
import { conversionsOf } from './conversions';
import { keyOf } from './definitions';
import { amountsIn, fieldsReadBy, type FieldsRead } from './fields-read';
import { byAmountComparedAsZero, byInference } from './general-rules';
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

/** A comparison that goes by one amount alone, and calls it zero, has rounded it. */
function yieldingToAmount(read: FieldsRead, check: Check): Check {
  return (x, code, signOfPart) => {
    const held = check(x, code, signOfPart);
    if (code !== Code.Zero || held !== Code.Zero) return held;
    try {
      const amounts = amountsIn(x, read, signOfPart);
      const isRounded =
        amounts.length === 1 &&
        isNonZero(amounts[0].verdict) &&
        !INFINITE.includes(amounts[0].value);
      return (isRounded ? byAmountComparedAsZero(x, signOfPart) : undefined) ?? held;
    } catch {
      return held; // As above.
    }
  };
}

function checkOfComparisons(members: Members, methods: Methods, read: FieldsRead): Check {
  const byOrder = checkByOrder(members, methods, checkByViews(members, read));
  const check = checkOfAmount(read, () => true, byOrder);
  return keyOf(members, Role.IsZero) ? check : yieldingToAmount(read, check);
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
