// Durations whose parts have names: Postgres's default and verbose styles, Python, pandas, and what
// people type.

import { isCalendarUnit, TIME_UNITS, type TimeUnit } from '../../core/duration';
import { Code } from '../../core/protocol';
import { refuse, times, type Verdict } from '../../core/verdict';
import { BLANK, COLON, COMMA, DOT, MINUS } from '../characters';
import type { Cursor } from '../cursor';
import { wordAt } from '../letters';
import {
  durationPart,
  SIGN,
  takeClock,
  takeCount,
  takeLeadingSign,
  takeSignOrDash,
} from './pieces';
import { weighLeading, weighParts, type DurationPart } from './weighing';

const AT = 0x40;

/** In the order in which they must come. */
const UNIT_NAMES: readonly (readonly [TimeUnit, string])[] = [
  [TIME_UNITS.years, 'y yr yrs year years'],
  [TIME_UNITS.months, 'mo mos mon mons mth mths month months'],
  [TIME_UNITS.weeks, 'w wk wks week weeks'],
  [TIME_UNITS.days, 'd day days'],
  [TIME_UNITS.hours, 'h hr hrs hour hours'],
  [TIME_UNITS.minutes, 'm min mins minute minutes'],
  [TIME_UNITS.seconds, 's sec secs second seconds'],
  [TIME_UNITS.milliseconds, 'ms msec msecs millisecond milliseconds'],
  [TIME_UNITS.microseconds, 'us \u00b5s \u03bcs usec usecs microsecond microseconds'],
  [TIME_UNITS.nanoseconds, 'ns nsec nsecs nanosecond nanoseconds'],
];

const RANK_BY_NAME = new Map(
  UNIT_NAMES.flatMap(([, names], rank) => names.split(' ').map((name) => [name, rank] as const)),
);

const GROUP_OR_FRACTION = refuse(
  'its parts differ in sign, and a comma in one may group its digits or begin a fraction',
  'Remove it if it groups them, or else write a dot',
);

/** The rank of the unit that comes next, or -1. */
function takeTimeUnit(cursor: Cursor, previous: number, mayRepeat = false): number {
  const word = wordAt(cursor);
  // A capital alone is as often millions, or the debit mark D. After years, m is as often months.
  const rank = RANK_BY_NAME.get(word.length > 1 ? word.toLowerCase() : word) ?? -1;
  if (rank < 0 || rank <= previous - +mayRepeat || (word === 'm' && previous === 0)) return -1;
  cursor.at += word.length;
  if (cursor.unit() === DOT && cursor.unit(1) <= 0x20) cursor.at++;
  return rank;
}

/** Takes the unit after a clock, as in 0:40 h. */
export function takeClockUnit(cursor: Cursor): boolean {
  const rank = takeTimeUnit(cursor, -1);
  return rank >= 0 && !isCalendarUnit(UNIT_NAMES[rank][0]);
}

/** Takes a comma, "and" or both. False if the text then ends. */
function takeJoint(cursor: Cursor): boolean {
  const hasComma = cursor.unit() === COMMA && cursor.unit(1) === 0x20;
  cursor.at += +hasComma;
  cursor.skip(BLANK);
  const hasAnd = cursor.takeWord('and');
  return !((hasComma || hasAnd) && cursor.isFinished(BLANK));
}

export function wordForm(cursor: Cursor): Verdict | undefined {
  const isVerbose = cursor.unit() === AT;
  cursor.at += +isVerbose;
  cursor.skip(BLANK);
  const isFirstSigned = cursor.sees(SIGN);
  const startsWithMinus = cursor.sees(MINUS);
  const parts: DurationPart[] = [];
  let hasLaterSign = false;
  let factor = 1;

  for (let rank = -1; !cursor.isFinished(BLANK);) {
    const isFirst = parts.length === 0;
    if (isVerbose && !isFirst && cursor.takeWord('ago')) {
      factor = -1;
      break;
    }
    hasLaterSign ||= !isFirst && cursor.sees(SIGN);
    const isMinus = isFirst ? takeLeadingSign(cursor) : takeSignOrDash(cursor);
    const count = takeCount(cursor, isMinus);
    if (!count) return undefined;
    if (cursor.unit() === COLON) {
      cursor.at = count.start;
      if (!takeClock(cursor, isMinus, parts)) return undefined;
      break;
    }
    if (cursor.isFinished(BLANK))
      return isVerbose && isFirst && count.code === Code.Zero ? Code.Zero : undefined;
    // A leading plus says that 5m-10m is no range, so its second part may repeat the unit.
    const mayRepeat = parts.length === 1 && isFirstSigned && !startsWithMinus && isMinus;
    rank = takeTimeUnit(cursor, rank, mayRepeat);
    // In 5m-10m the dash makes a range, and in -7s-40ms it is a sign.
    if (rank < 0 || (cursor.sees(SIGN) && !isFirstSigned)) return undefined;
    parts.push(durationPart(UNIT_NAMES[rank][0], count));
    if (!takeJoint(cursor)) return undefined;
  }
  if (parts.length === 0 || !cursor.isFinished(BLANK)) return undefined;

  const isMixed = parts.some(({ isMinus }) => isMinus !== parts[0].isMinus);
  const mayGroup = ({ point, end }: DurationPart): boolean =>
    cursor.text[point] === ',' && end === point + 4;
  if (isMixed && parts.some(mayGroup)) return GROUP_OR_FRACTION;
  return times(
    (startsWithMinus && !hasLaterSign ? weighLeading : weighParts)(cursor, parts),
    factor,
  );
}
