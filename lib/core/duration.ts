// The sign of a duration that has several parts, for objects, text and Arrow intervals alike.

import type { Code } from './protocol';
import { codeOfBigInt, refuse, type Verdict } from './verdict';

/** The three sums of a duration, as Arrow and Postgres store it. */
const enum Measure {
  Months,
  Days,
  Nanoseconds,
}

export type TimeUnit = readonly [measure: Measure, size: bigint];

export const TIME_UNITS = {
  years: [Measure.Months, 12n],
  quarters: [Measure.Months, 3n],
  months: [Measure.Months, 1n],
  weeks: [Measure.Days, 7n],
  days: [Measure.Days, 1n],
  hours: [Measure.Nanoseconds, 3_600_000_000_000n],
  minutes: [Measure.Nanoseconds, 60_000_000_000n],
  seconds: [Measure.Nanoseconds, 1_000_000_000n],
  milliseconds: [Measure.Nanoseconds, 1_000_000n],
  microseconds: [Measure.Nanoseconds, 1000n],
  nanoseconds: [Measure.Nanoseconds, 1n],
} as const satisfies Record<string, TimeUnit>;

export function isCalendarUnit([measure]: TimeUnit): boolean {
  return measure !== Measure.Nanoseconds;
}

const DAY = 24n * TIME_UNITS.hours[1];

/** The length of each unit if a month has 28 days, and if it has 31. Any other lies between. */
const EXTREMES = [28n, 31n].map((daysInMonth) => {
  const byMeasure = [daysInMonth * DAY, DAY, 1n];
  return ([measure, size]: TimeUnit): bigint => byMeasure[measure] * size;
});

/** The sign, if it is the same for every length of a month. `codeFor` gives it for one length. */
export function codeForEveryLength(
  codeFor: (lengthOf: (unit: TimeUnit) => bigint) => Code,
): Verdict {
  const [code, ...others] = EXTREMES.map(codeFor);
  if (others.every((other) => other === code)) return code;
  return refuse(
    'its parts differ in sign, and the sum depends on the length of a month (28 to 31 days)',
    'Add it to a date, and compare the dates',
  );
}

export function codeOfDuration(months: bigint, days: bigint, nanoseconds: bigint): Verdict {
  return codeForEveryLength((lengthOf) =>
    codeOfBigInt(
      months * lengthOf(TIME_UNITS.months) + days * lengthOf(TIME_UNITS.days) + nanoseconds,
    ),
  );
}

/** Adds up parts with no rounding. */
export class DurationSum {
  #totals = [0n, 0n, 0n];
  /** The totals are held times ten to this power. */
  #decimals = 0;

  /** Adds `digits` times ten to the power of `exponent`. */
  add([measure, size]: TimeUnit, digits: bigint, exponent: number): void {
    if (-exponent > this.#decimals) {
      const factor = 10n ** BigInt(-exponent - this.#decimals);
      this.#totals = this.#totals.map((total) => total * factor);
      this.#decimals = -exponent;
    }
    this.#totals[measure] += digits * size * 10n ** BigInt(exponent + this.#decimals);
  }

  verdict(): Verdict {
    const [months, days, nanoseconds] = this.#totals;
    return codeOfDuration(months, days, nanoseconds);
  }
}
