// What `strings: 'duration'` reads. Each form gives undefined for a text that is not of that form.

import { UNITS, type Unit } from '../core/duration';
import { Code } from '../core/protocol';
import { refuse, times, type Verdict } from '../core/verdict';
import { Is } from './characters';
import { Cursor } from './cursor';
import { weighParts, type Part } from './duration-parts';
import { isLetterAt } from './labels';
import { takeSign } from './magnitudes';

const { years, months, weeks, days, hours, minutes, seconds } = UNITS;

const BLANK = Is.Space | Is.Direction;
const SIGN = Is.Minus | Is.Plus;
const COLON = 0x3a;
const DOT = 0x2e;
const MICRO_SIGNS = [0xb5, 0x3bc];

/** Units in the order in which they must come, each with its names, longest first. */
type Order = readonly (readonly [Unit, ...string[]])[];

const ISO_DATE: Order = [
  [years, 'y'],
  [months, 'm'],
  [weeks, 'w'],
  [days, 'd'],
];
const ISO_TIME: Order = [
  [hours, 'h'],
  [minutes, 'm'],
  [seconds, 's'],
];
const WORDS: Order = [
  [years, 'year'],
  [months, 'month', 'mon'],
  [weeks, 'week'],
  [days, 'day'],
  [hours, 'hour'],
  [minutes, 'minute', 'min'],
  [seconds, 'second', 'sec'],
  [UNITS.milliseconds, 'millisecond'],
  [UNITS.microseconds, 'microsecond'],
];
const SUFFIXES = ['ns', 'us', 'ms', 's', 'm', 'h', 'd', 'w', 'y'];

type Count = Omit<Part, 'unit'>;

/** Digits, with a fraction if `mayHaveFraction`. */
function takeCount(cursor: Cursor, isMinus: boolean, mayHaveFraction = true): Count | undefined {
  const start = cursor.at;
  cursor.sawNonZero = false;
  let digits = cursor.takeDigits();
  const point = cursor.at;
  if (mayHaveFraction && cursor.take(Is.Point)) digits += cursor.takeDigits();
  if (digits === 0) return undefined;
  const code: Code = isMinus ? 0 - +cursor.sawNonZero : +cursor.sawNonZero;
  return { code, start, point, end: cursor.at };
}

/** The index of the unit whose name comes next, from `first` on, or -1. */
function takeUnit(cursor: Cursor, order: Order, first: number): number {
  for (let i = first; i < order.length; i++) {
    for (let name = 1; name < order[i].length; name++) {
      if (cursor.takeWord(order[i][name] as string)) return i;
    }
  }
  return -1;
}

const partOf = (unit: Unit, { code, start, point, end }: Count): Part => ({
  unit,
  code,
  start,
  point,
  end,
});

function takeIsoParts(cursor: Cursor, order: Order, parts: Part[]): boolean {
  for (let next = 0; cursor.sees(SIGN | Is.Point) || (cursor.unit() - 0x30) >>> 0 < 10; next++) {
    const count = takeCount(cursor, takeSign(cursor));
    next = count ? takeUnit(cursor, order, next) : -1;
    if (!count || next < 0) return false;
    parts.push(partOf(order[next][0], count));
  }
  return true;
}

function isoForm(cursor: Cursor): Verdict | undefined {
  const factor = takeSign(cursor) ? -1 : 1;
  const parts: Part[] = [];
  if (!cursor.takeWord('p') || !takeIsoParts(cursor, ISO_DATE, parts)) return undefined;
  const needed = cursor.takeWord('t') ? parts.length + 1 : 0;
  if (needed > 0 && !takeIsoParts(cursor, ISO_TIME, parts)) return undefined;
  const isWhole = parts.length >= Math.max(needed, 1) && cursor.isFinished(BLANK);
  return isWhole ? times(weighParts(cursor.text, parts), factor) : undefined;
}

/** A colon and two digits below 60. */
function takeSixtieths(cursor: Cursor, isMinus: boolean, isLast: boolean): Count | undefined {
  if (cursor.unit() !== COLON || cursor.unit(1) > 0x35) return undefined;
  cursor.at++;
  const count = takeCount(cursor, isMinus, isLast);
  return count && count.point - count.start === 2 ? count : undefined;
}

/** H:MM or H:MM:SS, which must end the text. */
function takeClock(cursor: Cursor, isMinus: boolean, parts: Part[]): boolean {
  const hour = takeCount(cursor, isMinus, false);
  const minute = hour && takeSixtieths(cursor, isMinus, false);
  if (!hour || !minute) return false;
  parts.push(partOf(hours, hour), partOf(minutes, minute));
  if (cursor.unit() === COLON) {
    const second = takeSixtieths(cursor, isMinus, true);
    if (!second) return false;
    parts.push(partOf(seconds, second));
  }
  return cursor.isFinished(BLANK);
}

/** Days may come first, before a space as in MySQL or a dot as in .NET. */
function clockForm(cursor: Cursor): Verdict | undefined {
  const isMinus = takeSign(cursor);
  const start = cursor.at;
  const day = takeCount(cursor, isMinus, false);
  const hasDays = day !== undefined && (cursor.unit() === 0x20 || cursor.unit() === DOT);
  cursor.at = hasDays ? cursor.at + 1 : start;
  const parts = hasDays ? [partOf(days, day)] : [];
  return takeClock(cursor, isMinus, parts) ? weighParts(cursor.text, parts) : undefined;
}

function takeSuffix(cursor: Cursor): boolean {
  if (MICRO_SIGNS.includes(cursor.unit())) {
    cursor.at++;
    return cursor.takeWord('s');
  }
  // In capitals they are as often millions, or the debit mark D.
  return cursor.unit() >= 0x61 && SUFFIXES.some((suffix) => cursor.takeWord(suffix));
}

/** Go's form, which includes protobuf's. A zero needs no unit. */
function suffixForm(cursor: Cursor): Verdict | undefined {
  const isMinus = takeSign(cursor);
  if (cursor.takeWord('infinity')) {
    return !cursor.isFinished(BLANK) ? undefined : isMinus ? Code.Negative : Code.Positive;
  }
  let code = Code.Zero;
  for (let isFirst = true; isFirst || !cursor.isFinished(BLANK); isFirst = false) {
    const count = takeCount(cursor, isMinus);
    if (!count) return undefined;
    if (!takeSuffix(cursor)) {
      return isFirst && count.code === Code.Zero && cursor.isFinished(BLANK)
        ? Code.Zero
        : undefined;
    }
    code ||= count.code;
  }
  return code;
}

const LEADING_MINUS = refuse(
  'its minus may cover the first part or all of them. Give each part its own sign',
);

/** Postgres's form, in which each part has its own sign. */
function wordForm(cursor: Cursor): Verdict | undefined {
  const parts: Part[] = [];
  const startsWithMinus = cursor.sees(Is.Minus);
  let laterSigns = 0;
  for (let next = 0; !cursor.isFinished(BLANK); next++) {
    if (parts.length > 0) laterSigns += +cursor.sees(SIGN);
    const isMinus = takeSign(cursor);
    const count = takeCount(cursor, isMinus);
    if (!count) return undefined;
    if (cursor.unit() === COLON) {
      cursor.at = count.start;
      if (!takeClock(cursor, isMinus, parts)) return undefined;
      break;
    }
    cursor.skip(BLANK);
    next = takeUnit(cursor, WORDS, next);
    if (next < 0) return undefined;
    cursor.takeWord('s');
    if (cursor.sees(SIGN) || isLetterAt(cursor.text, cursor.at)) return undefined;
    parts.push(partOf(WORDS[next][0], count));
  }
  if (parts.length === 0) return undefined;
  const verdict = weighParts(cursor.text, parts);
  const hasUnsignedRest = laterSigns === 0 && parts.some(({ code }) => code === Code.Positive);
  return startsWithMinus && hasUnsignedRest && verdict !== Code.Negative ? LEADING_MINUS : verdict;
}

const FORMS = [isoForm, clockForm, suffixForm, wordForm];

export function readDuration(text: string): Verdict {
  const cursor = new Cursor(text);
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
  return refuse(
    () =>
      `it is not a duration, as ${cursor.obstacle('a number or unit')}. ` +
      'Write it like PT1H30M, 01:30:00, 2 days or 1h30m',
  );
}
