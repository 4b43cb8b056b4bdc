// Durations that are held as fields.

import { DurationSum, isCalendarUnit, UNITS, type Unit } from '../../core/duration';
import { Code } from '../../core/protocol';
import type { Method, Subject } from '../../core/subject';
import { type Verdict } from '../../core/verdict';
import type { Members } from '../members';
import { Meaning, meaningOf } from './class-names';
import { bareName, fieldsOf } from './fields';
import type { SignOfPart, Rule } from '../rule';
import { readAmount } from '../amounts';
import { bigIntOfWords } from '../known/integers';
import { UNIT_BY_NAME, TELLTALES } from './words';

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

/** Google's own protobuf runtime has no fields. Its Timestamp has `toDate`, and is screened out. */
const protobufAccessors: Rule = (members) => {
  if (!members.can('getSeconds') || !members.can('getNanos')) return undefined;
  return (x, signOfPart) => {
    const { getSeconds, getNanos } = x as Record<string, Method>;
    const amounts = [getSeconds.call(x), getNanos.call(x)];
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
  const fields = fieldsOf(members, (name) => UNIT_BY_NAME.has(name), TELLTALES);
  if (!fields) return undefined;
  const isNamed = isCalledDuration(members);
  const inherited = isNamed && fields.parts.length === 0;
  const keys = inherited
    ? [...UNIT_BY_NAME.keys()].filter((key) => members.has(key) && !members.can(key))
    : fields.parts;
  const units = keys.flatMap((key) => [UNIT_BY_NAME.get(bareName(key)) ?? UNITS.days]);
  // Some classes leave out each part that is zero.
  const isZero = members.can('toPostgres') && members.keys().length === 0;
  const isEvident =
    fields.isExact &&
    ((units.length > 1 && units.some(isCalendarUnit)) ||
      (units.length > 0 && members.type('negative') === 'boolean'));
  if (!isEvident && !isZero && !(isNamed && keys.length > 0)) return protobufAccessors(members);

  return (x, signOfPart) => {
    const verdict = readParts(
      units,
      keys.map((key) => x[key]),
      signOfPart,
    );
    return verdict === undefined ? undefined : fields.complete(x, verdict);
  };
};

/** Temporal.Duration, and the classes that are modelled on it. */
export const temporalDuration: Rule = (members) =>
  members.type('blank') === 'boolean' && meaningOf(members.name) === Meaning.Duration
    ? (x, signOfPart) => signOfPart(x.sign)
    : undefined;
