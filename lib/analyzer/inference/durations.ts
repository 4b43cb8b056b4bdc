// Durations that are held as fields.

import { DurationSum, isCalendarUnit, UNITS, type Unit } from '../../core/duration';
import { silenced } from '../../core/promises';
import { Code } from '../../core/protocol';
import type { Method, Subject } from '../../core/subject';
import type { Verdict } from '../../core/verdict';
import { readAmount } from '../amounts';
import { bigIntOfWords } from '../known/integers';
import type { Members } from '../members';
import type { Rule, SignOfPart } from '../rule';
import { accountOf } from './accounting';
import { meaningOf } from './class-names';
import { Meaning, TELLTALES, UNIT_BY_NAME } from './words';

const DECIMAL = /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:e([-+]?\d{1,3}))?$/;

/** A fraction counts as the decimal that it prints as, so 0.1 s is 100 ms. */
function addPart(sum: DurationSum, unit: Unit, amount: unknown): boolean {
  if (!amount) return true;
  const exact =
    typeof amount === 'object'
      ? bigIntOfWords(amount as Subject)
      : (amount as number | bigint | string);
  const match = DECIMAL.exec(String(exact));
  if (!match) return false;
  const [, whole, fraction = '', exponent = '0'] = match as (string | undefined)[];
  sum.add(unit, BigInt(`${whole}${fraction}`), Number(exponent) - fraction.length);
  return true;
}

function readParts(
  units: readonly Unit[],
  amounts: readonly unknown[],
  signOfPart: SignOfPart,
): Verdict | undefined {
  let sign = Code.Zero;
  let isMixed = false;
  for (const amount of amounts) {
    if (amount === 0 || amount === undefined || amount === null) continue;
    const code = readAmount(amount, signOfPart);
    if (typeof code !== 'number' || code === Code.NaN) return code;
    isMixed ||= code * sign < 0;
    sign ||= code;
  }
  if (!isMixed) return sign;
  const sum = new DurationSum();
  return units.every((unit, i) => addPart(sum, unit, amounts[i])) ? sum.verdict() : undefined;
}

/** Google's own protobuf runtime has no fields. Its Timestamp has `toDate`, and is refused before. */
const protobufAccessors: Rule = (members) => {
  if (!members.can('getSeconds') || !members.can('getNanos')) return undefined;
  return (x, signOfPart) => {
    const { getSeconds, getNanos } = x as Record<string, Method>;
    const amounts = [silenced(getSeconds.call(x)), silenced(getNanos.call(x))];
    return readParts([UNITS.seconds, UNITS.nanoseconds], amounts, signOfPart);
  };
};

function isCalledDuration(members: Members): boolean {
  return meaningOf(members.name) === Meaning.Duration || members.can('toPostgres');
}

/**
 * Field names alone mislead: `{ seconds, nanos }` may be a timestamp, `{ hours, minutes }` a time of
 * day, and `{ days }` a date. Several units with one of the calendar among them, or a flag
 * `negative`, can be nothing else.
 */
export const durationFields: Rule = (members) => {
  // Some classes leave out each part that is zero.
  if (
    members.can('toPostgres') &&
    members.ownKeys.length === 0 &&
    !members.hasAny([...UNIT_BY_NAME.keys()])
  ) {
    return () => Code.Zero;
  }
  const isPart = (name: string): boolean => UNIT_BY_NAME.has(name);
  const account = accountOf(members, { isPart, telltales: TELLTALES.duration, isDuration: true });
  if (!account) return members.isPlain ? undefined : protobufAccessors(members);
  const units = account.parts.flatMap(({ name }) => [UNIT_BY_NAME.get(name) ?? UNITS.days]);
  const isEvident =
    account.isBare &&
    ((units.length > 1 && units.some(isCalendarUnit)) || members.type('negative') === 'boolean');
  if (!isEvident && !isCalledDuration(members)) return undefined;

  // Getters for hours and minutes alone may leave seconds unshown.
  const mayHideRest = account.parts.every(
    ({ source }, i) =>
      source?.readsOutside && (isCalendarUnit(units[i]) || units[i][1] > UNITS.seconds[1]),
  );

  return (x, signOfPart) => {
    const verdict = readParts(units, account.amountsOf(x), signOfPart);
    if (verdict === Code.Zero && mayHideRest) return undefined;
    return verdict === undefined ? undefined : account.complete(x, verdict, signOfPart);
  };
};
