// Durations of particular libraries.

import { Code } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import { refuse } from '../../core/verdict';
import type { Rule } from '../rule';

/** Temporal.Duration, and the classes that are modelled on it. */
export const temporalDuration: Rule = (members) =>
  members.type('blank') === 'boolean' &&
  members.type('sign') === 'number' &&
  members.has('nanoseconds')
    ? (x, signOfPart) => signOfPart(x.sign)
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
      'its years, months and days differ in sign. Add it to a date, and compare the dates',
    );
  };
};
