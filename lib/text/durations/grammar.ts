// What `strings: 'duration'` reads. Each form gives undefined for a text that is not of that form.

import { TIME_UNITS, type TimeUnit } from '../../core/duration';
import { Code } from '../../core/protocol';
import { refuse, times, type Verdict } from '../../core/verdict';
import { BLANK, COLON, DOT, Is, isAsciiDigit, kindsOf, MINUS } from '../characters';
import { Cursor, type DigitUse } from '../cursor';
import { takeClockUnit, wordForm } from './named-units';
import {
  durationPart,
  SIGN,
  takeClock,
  takeCount,
  takeLeadingSign,
  takeSignOrDash,
} from './pieces';
import type { Count } from './pieces';
import { weighLeading, weighParts, type DurationPart } from './weighing';

const { years, months, weeks, days, hours, minutes, seconds } = TIME_UNITS;

const [SPACE, HYPHEN] = [0x20, 0x2d];
const MICRO_SIGNS = [0xb5, 0x3bc];

/** Units in the order in which they must come, and their letters. */
type Order = readonly [units: readonly TimeUnit[], letters: string];

const ISO_DATE: Order = [[years, months, weeks, days], 'ymwd'];
const ISO_TIME: Order = [[hours, minutes, seconds], 'hms'];
const SUFFIXES = ['ns', 'us', 'ms', 's', 'm', 'h', 'd', 'w', 'y'];

function takeIsoParts(cursor: Cursor, [units, letters]: Order, parts: DurationPart[]): boolean {
  for (let next = 0; cursor.sees(SIGN | Is.Point) || isAsciiDigit(cursor.unit()); next++) {
    const count = takeCount(cursor, takeSignOrDash(cursor));
    next = letters.indexOf(String.fromCharCode(cursor.unit() | 0x20), next);
    if (!count || next < 0) return false;
    cursor.at++;
    parts.push(durationPart(units[next], count));
  }
  return true;
}

function isoForm(cursor: Cursor): Verdict | undefined {
  const factor = takeLeadingSign(cursor) ? -1 : 1;
  const parts: DurationPart[] = [];
  if (!cursor.takeWord('p') || !takeIsoParts(cursor, ISO_DATE, parts)) return undefined;
  const needed = cursor.takeWord('t') ? parts.length + 1 : 0;
  if (needed > 0 && !takeIsoParts(cursor, ISO_TIME, parts)) return undefined;
  const isWhole = parts.length >= Math.max(needed, 1) && cursor.isFinished(BLANK);
  return isWhole ? times(weighParts(cursor, parts), factor) : undefined;
}

const THREE_COLONS = /^(?:[^:]*:){3}/;

/** Days may come first, before a space as in MySQL, or a dot or colon as in .NET. */
function clockForm(cursor: Cursor): Verdict | undefined {
  const isMinus = takeLeadingSign(cursor);
  const start = cursor.at;
  const day = takeCount(cursor, isMinus, false);
  const next = cursor.unit();
  const hasDays =
    day && (next === SPACE || next === DOT || (next === COLON && THREE_COLONS.test(cursor.text)));
  cursor.at = hasDays ? cursor.at + 1 : start;
  const parts = hasDays ? [durationPart(days, day)] : [];
  if (!takeClock(cursor, isMinus, parts, hasDays ? undefined : 'stopwatch')) return undefined;
  const isWhole = cursor.isFinished(BLANK) || (takeClockUnit(cursor) && cursor.isFinished(BLANK));
  return isWhole ? weighParts(cursor, parts) : undefined;
}

function takeSuffix(cursor: Cursor): boolean {
  if (MICRO_SIGNS.includes(cursor.unit())) {
    cursor.at++;
    return cursor.takeWord('s');
  }
  // In capitals they are as often millions, or the debit mark D.
  return cursor.unit() >= 0x61 && SUFFIXES.some((suffix) => cursor.takeWord(suffix));
}

/** Go's form, which includes protobuf's. One sign covers the whole, and a zero needs no unit. */
function suffixForm(cursor: Cursor): Verdict | undefined {
  const isMinus = takeLeadingSign(cursor);
  if (cursor.takeWord('infinity')) {
    return !cursor.isFinished(BLANK) ? undefined : isMinus ? Code.Negative : Code.Positive;
  }
  let code = Code.Zero;
  for (let isFirst = true; isFirst || !cursor.isFinished(BLANK); isFirst = false) {
    const count = takeCount(cursor, isMinus);
    if (!count) return undefined;
    if (!takeSuffix(cursor)) {
      return isFirst && cursor.isFinished(BLANK) && count.code === Code.Zero
        ? Code.Zero
        : undefined;
    }
    code ||= count.code;
  }
  return code;
}

function isBelowTwelve(cursor: Cursor, { start, end }: Count): boolean {
  if (end - start !== 2) return end - start === 1;
  return (
    cursor.isDigitBelow(start, 1) ||
    (cursor.isDigitBelow(start, 2) && cursor.isDigitBelow(start + 1, 2))
  );
}

const DATE_OR_INTERVAL = refuse(
  'it may be a date, or years and months',
  'If it is years and months, put a + before it',
);

/** SQL's years and months, alone or with days and a clock as in BigQuery. Each has its own sign. */
function sqlForm(cursor: Cursor): Verdict | undefined {
  const isSigned = cursor.sees(SIGN);
  const isMinus = takeSignOrDash(cursor);
  const year = takeCount(cursor, isMinus, false);
  if (!year || cursor.unit() !== HYPHEN) return undefined;
  cursor.at++;
  const month = takeCount(cursor, isMinus, false);
  if (!month || !isBelowTwelve(cursor, month)) return undefined;
  const parts = [durationPart(years, year), durationPart(months, month)];
  if (cursor.isFinished(BLANK)) {
    const isPadded = ({ start, end }: Count): boolean =>
      end - start > 1 && cursor.isDigitBelow(start, 1);
    const mayBeDate =
      !isSigned && (year.end - year.start >= 4 || isPadded(year) || isPadded(month));
    return mayBeDate ? DATE_OR_INTERVAL : weighParts(cursor, parts);
  }

  if (cursor.at === month.end) return undefined;
  let hasLaterSign = cursor.sees(SIGN);
  const day = takeCount(cursor, takeSignOrDash(cursor), false);
  if (!day || !cursor.take(Is.Space)) return undefined;
  parts.push(durationPart(days, day));
  hasLaterSign ||= cursor.sees(SIGN);
  if (!takeClock(cursor, takeSignOrDash(cursor), parts, 'short') || !cursor.isFinished(BLANK))
    return undefined;
  return (isMinus && !hasLaterSign ? weighLeading : weighParts)(cursor, parts);
}

const FORMS = [isoForm, clockForm, suffixForm, sqlForm, wordForm];

function readAnyForm(cursor: Cursor): Verdict | undefined {
  cursor.skip(BLANK);
  const start = cursor.at;
  let farthest = start;
  for (const form of FORMS) {
    cursor.at = start;
    const verdict = form(cursor);
    if (verdict !== undefined) return verdict;
    farthest = Math.max(farthest, cursor.at);
  }
  cursor.at = farthest;
  return undefined;
}

/** Time sheets may put the one minus last, as amounts do. */
function readWithClosingMinus(text: string, use: DigitUse | undefined): Verdict | undefined {
  const last = text.trimEnd().length - 1;
  if (last < 1 || !(kindsOf(text.charCodeAt(last)) & MINUS)) return undefined;
  for (let at = 0; at < last; at++) if (kindsOf(text.charCodeAt(at)) & SIGN) return undefined;
  const verdict = text.includes('@')
    ? undefined
    : readAnyForm(new Cursor(text.slice(0, last), use));
  return verdict === undefined ? undefined : times(verdict, -1);
}

export function readDuration(text: string, use?: DigitUse): Verdict {
  const cursor = new Cursor(text, use);
  return (
    readAnyForm(cursor) ??
    readWithClosingMinus(text, use) ??
    refuse(
      () => `it is not a duration, as ${cursor.obstacle('a number or unit')}`,
      'Write it like PT1H30M, 01:30:00, 2 days or 1h30m',
    )
  );
}
