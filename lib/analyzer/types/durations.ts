// Durations that are held as fields.

import { DurationSum, isCalendarUnit, UNITS, type Unit } from '../../core/duration';
import { Code } from '../../core/protocol';
import type { Method, Subject } from '../../core/subject';
import { refuse, type Verdict } from '../../core/verdict';
import type { Look } from '../look';
import { Meaning } from '../type-names';
import { bareName, fieldsOf } from './fields';
import type { Inner, Kind } from './kind';
import { readAmount } from './stored-amounts';
import { bigIntOfWords } from './words';

const UNIT_BY_NAME = new Map<string, Unit>([
  ...Object.entries(UNITS),
  ['secs', UNITS.seconds],
  ['millis', UNITS.milliseconds],
  ['ms', UNITS.milliseconds],
  ['micros', UNITS.microseconds],
  ['nanos', UNITS.nanoseconds],
  ['fseconds', UNITS.nanoseconds], // Oracle's fraction of a second
]);

const TELLTALES = ['years', 'months', 'weeks', 'days', 'negative'];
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
  inner: Inner,
): Verdict | undefined {
  let sign = Code.Zero;
  let isMixed = false;
  for (const amount of amounts) {
    if (amount === 0 || amount === undefined || amount === null) continue;
    const code = readAmount(amount, inner);
    if (typeof code !== 'number' || code === Code.NaN) return code;
    isMixed ||= code * sign < 0;
    sign ||= code;
  }
  if (!isMixed) return sign;
  const sum = new DurationSum();
  return units.every((unit, i) => addPart(sum, unit, amounts[i])) ? sum.verdict() : undefined;
}

/** Google's own protobuf runtime has no fields. Its Timestamp has `toDate`, and is screened out. */
const protobufAccessors: Kind = (look) => {
  if (!look.can('getSeconds') || !look.can('getNanos')) return undefined;
  return (x, inner) => {
    const { getSeconds, getNanos } = x as Record<string, Method>;
    const amounts = [getSeconds.call(x), getNanos.call(x)];
    return readParts([UNITS.seconds, UNITS.nanoseconds], amounts, inner);
  };
};

function isCalledDuration(look: Look): boolean {
  return look.meaning === Meaning.Duration || look.can('toPostgres');
}

/**
 * Field names alone mislead: `{ seconds, nanos }` may be a timestamp, `{ hours, minutes }` a time of
 * day, and `{ days }` a date. Several units with one of the calendar among them, or a flag
 * `negative`, can be nothing else.
 */
export const durationFields: Kind = (look) => {
  const fields = fieldsOf(look, (name) => UNIT_BY_NAME.has(name), TELLTALES);
  if (!fields) return undefined;
  const isNamed = isCalledDuration(look);
  const inherited = isNamed && fields.parts.length === 0;
  const keys = inherited
    ? [...UNIT_BY_NAME.keys()].filter((key) => look.has(key) && !look.can(key))
    : fields.parts;
  const units = keys.flatMap((key) => [UNIT_BY_NAME.get(bareName(key)) ?? UNITS.days]);
  // Some classes leave out each part that is zero.
  const isZero = look.can('toPostgres') && look.keys().length === 0;
  const isEvident =
    fields.isExact &&
    ((units.length > 1 && units.some(isCalendarUnit)) ||
      (units.length > 0 && look.type('negative') === 'boolean'));
  if (!isEvident && !isZero && !(isNamed && keys.length > 0)) return protobufAccessors(look);

  return (x, inner) => {
    const verdict = readParts(
      units,
      keys.map((key) => x[key]),
      inner,
    );
    return verdict === undefined ? undefined : fields.complete(x, verdict);
  };
};

/** Temporal.Duration, and the classes that are modelled on it. */
export const temporalDuration: Kind = (look) =>
  look.type('blank') === 'boolean' && look.meaning === Meaning.Duration
    ? (x, inner) => inner(x.sign)
    : undefined;

const EFFECT_BRANDS = ['~effect/Duration', Symbol.for('effect/Duration')];

export const effectDuration: Kind = (look) => {
  if (!look.hasAny(EFFECT_BRANDS)) return undefined;
  return (x, inner) => {
    const { _tag, millis, nanos } = x.value as Subject;
    if (_tag === 'Infinity') return Code.Positive;
    return _tag === 'NegativeInfinity' ? Code.Negative : inner(millis ?? nanos);
  };
};

/** js-joda calls a Period negative if any part is, though a month less five days is positive. */
export const jodaPeriod: Kind = (look) => {
  if (!look.method('toTotalMonths')) return undefined;
  return (x) => {
    const period = x as Record<'years' | 'months' | 'days', () => number>;
    const parts = [period.years(), period.months(), period.days()];
    if (!(Math.min(...parts) < 0 && Math.max(...parts) > 0)) return undefined;
    return refuse(
      'its years, months and days differ in sign. Add it to a date, and compare the dates',
    );
  };
};
