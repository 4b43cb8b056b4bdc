// Durations of particular libraries and drivers.

import { TIME_UNITS, type TimeUnit } from '../../core/duration';
import { Code, Reason } from '../../core/protocol';
import type { Method, Subject } from '../../core/subject';
import { refuse, type Verdict } from '../../core/verdict';
import { signOfDuration } from '../held-amounts';
import type { Members } from '../members';
import type { Reader, Rule, SignOfPart } from '../rule';
import { asCode, ask } from '../user-code';
import { ancestorsOf, isLiteral, ownKeysOf } from './ancestors';

const { years, quarters, months, weeks, days } = TIME_UNITS;
const { hours, minutes, seconds, milliseconds, nanoseconds } = TIME_UNITS;

type Units = readonly TimeUnit[];

/** A driver's type, by its marks, its units, and its part for each of those. */
function driverDuration(
  hasMarks: (members: Members) => unknown,
  units: Units,
  partsOf: (x: Subject) => unknown[],
): Rule {
  const read: Reader = (x, signOfPart) => signOfDuration(units, partsOf(x), signOfPart);
  return (members) => (hasMarks(members) ? read : undefined);
}

const ORACLE_PARTS = ['days', 'hours', 'minutes', 'seconds', 'fseconds'];
const DUCKDB_PARTS = ['months', 'days', 'micros'];

/** Tells a class with no brand by having just these fields, and no method but `toString`. */
function hasOnly(members: Members, parts: readonly string[]): boolean {
  const isPart = (key: string | symbol): boolean => parts.includes(key as string);
  const isUsual = (key: string | symbol): boolean => key === 'constructor' || key === 'toString';
  return (
    !isLiteral(members) &&
    ownKeysOf(members).filter(isPart).length === parts.length &&
    ownKeysOf(members).every(isPart) &&
    ancestorsOf(members).every(({ keys }) => keys.every(isUsual))
  );
}

export const DRIVER_DURATIONS: readonly Rule[] = [
  // postgres-interval. Version 1, which pg uses, leaves out each part that is zero.
  driverDuration(
    (members) => {
      const toISO = members.can('toPostgres') && members.method('toISO');
      return toISO && toISO === members.method('toISOString');
    },
    [years, months, days, hours, minutes, seconds, milliseconds],
    (x) => [x.years, x.months, x.days, x.hours, x.minutes, x.seconds, x.milliseconds ?? 0],
  ),
  // neo4j
  driverDuration(
    (members) => members.has('__isDuration__') && members.has('nanoseconds'),
    [months, days, seconds, nanoseconds],
    (x) => [x.months, x.days, x.seconds, x.nanoseconds],
  ),
  // Oracle
  driverDuration(
    (members) => members.has('fseconds') && hasOnly(members, ORACLE_PARTS),
    [days, hours, minutes, seconds, nanoseconds],
    (x) => [x.days, x.hours, x.minutes, x.seconds, x.fseconds],
  ),
  // DuckDB
  driverDuration(
    (members) => members.type('micros') === 'bigint' && hasOnly(members, DUCKDB_PARTS),
    [months, days, TIME_UNITS.microseconds],
    (x) => [x.months, x.days, x.micros],
  ),
];

/** Temporal.Duration, and the classes that are modelled on it. */
export const temporalDuration: Rule = (members) =>
  members.type('blank') === 'boolean' &&
  members.type('sign') === 'number' &&
  members.has('nanoseconds')
    ? (x, signOfPart) => signOfPart(x.sign)
    : undefined;

/** Where the sum depends on the length of a month, the library's own conversion decides. */
function weighedOrConverted(weigh: Reader, convert: Method | undefined): Reader | undefined {
  if (!convert) return undefined;
  return (x, signOfPart) => {
    const weighed = weigh(x, signOfPart);
    return typeof weighed === 'number' ? weighed : asCode(ask(convert, x), Reason.NoRoute);
  };
}

/**
 * Whether the parts may miss zero only by the rounding of a fraction, as a third of a day less eight
 * hours does. A conversion to 0 alone does not show that: moment gives it for 0.01 months too.
 */
function mayBeRoundedZero(units: Units, parts: unknown[], signOfPart: SignOfPart): boolean {
  const signWith = (more: number): Verdict | undefined =>
    signOfDuration([...units, milliseconds], [...parts, more], signOfPart);
  const hasFraction = parts.some((part) => (part as number) % 1);
  return hasFraction && signWith(0.5) === Code.Positive && signWith(-0.5) === Code.Negative;
}

interface LuxonDuration {
  readonly isValid: boolean;
  readonly values: Partial<Record<string, number>>;
  readonly matrix: Record<'months' | 'weeks' | 'days', Record<'days' | 'hours', number>>;
  set(values: object): LuxonDuration;
}

const LUXON_UNITS = [years, quarters, months, weeks, days, hours, minutes, seconds, milliseconds];

/** Luxon converts a year to 365 days and twelve months to 360, so those that cancel are left out. */
function withoutCancelledMonths(duration: LuxonDuration, signOfPart: SignOfPart): LuxonDuration {
  const { years = 0, quarters = 0, months = 0 } = duration.values;
  const cancel =
    12 * years + 3 * quarters + months === 0 ||
    signOfDuration(LUXON_UNITS, [years, quarters, months], signOfPart) === Code.Zero;
  return cancel ? duration.set({ years: 0, quarters: 0, months: 0 }) : duration;
}

const weighLuxon: Reader = (x, signOfPart) => {
  const duration = x as unknown as LuxonDuration;
  const { isValid, values: of, matrix } = duration;
  // The option `matrix` can give a day eight hours, or a week five days.
  const isCalendar =
    matrix.days.hours === 24 && matrix.weeks.days === 7 && matrix.months.days >= 28;
  if (!isValid || !isCalendar) return undefined;
  // prettier-ignore
  const parts = [
    of.years, of.quarters, of.months, of.weeks, of.days,
    of.hours, of.minutes, of.seconds, of.milliseconds ?? 0,
  ];
  const isZero =
    mayBeRoundedZero(LUXON_UNITS, parts, signOfPart) &&
    +withoutCancelledMonths(duration, signOfPart) === 0;
  return isZero ? Code.Zero : signOfDuration(LUXON_UNITS, parts, signOfPart);
};

export const luxonDuration: Rule = (members) =>
  members.tag('isLuxonDuration') === true && members.can('shiftTo')
    ? weighedOrConverted(weighLuxon, members.method('valueOf'))
    : undefined;

const MOMENT_UNITS = [months, days, milliseconds];

const weighMoment: Reader = (x, signOfPart) => {
  if (x._isValid === false) return undefined;
  const parts = [x._months, x._days, x._milliseconds];
  const isZero =
    mayBeRoundedZero(MOMENT_UNITS, parts, signOfPart) && ask(x.asMilliseconds as Method, x) === 0;
  return isZero ? Code.Zero : signOfDuration(MOMENT_UNITS, parts, signOfPart);
};

/** Up to 2.29 its `valueOf` takes a month for 30 days, and so disagrees with the rest of it. */
export const momentDuration: Rule = (members) =>
  members.has('_milliseconds') && members.can('_bubble')
    ? weighedOrConverted(weighMoment, members.method('asMilliseconds'))
    : undefined;

const EFFECT_BRANDS = ['~effect/Duration', Symbol.for('effect/Duration')];

export const effectDuration: Rule = (members) => {
  if (!members.hasAny(EFFECT_BRANDS)) return undefined;
  return (x, signOfPart) => {
    const { _tag, millis, nanos } = x.value as Subject;
    if (_tag === 'Infinity') return Code.Positive;
    return _tag === 'NegativeInfinity' ? Code.Negative : signOfPart(millis ?? nanos);
  };
};

/** js-joda calls a Period negative if any part is, though a month less five days is positive. */
export const jodaPeriod: Rule = (members) => {
  if (members.can('isNaN') || !members.method('toTotalMonths')) return undefined;
  return (x) => {
    const period = x as Record<'years' | 'months' | 'days', () => number>;
    const parts = [period.years(), period.months(), period.days()];
    if (!(Math.min(...parts) < 0 && Math.max(...parts) > 0)) return undefined;
    return refuse(
      'its years, months and days differ in sign',
      'Add it to a date, and compare the dates',
    );
  };
};
