// Amounts that are well formed, but that people write with either sign in mind.

import { refuse, type Refusal } from '../../core/verdict';
import { BLANK, Is, kindsOf, MINUS, POINT } from '../characters';
import type { Positions } from '../cursor';
import { isLetterAt, wordAt } from '../letters';
import type { Labels } from './labels';
import { isSpelledOut } from './units';

const RISE_OR_MINUS = refuse(
  'its triangle is a minus in Japanese accounts, and means "up" on a ticker',
  "Say which in the option labels: { '\u25b2': -1 } for a minus, or { '\u25b2': 1, '\u25bc': -1 }",
);
const REPEATED_OR_REVERSED = refuse(
  'its negative mark may repeat the sign of its label, or reverse it',
  'If it repeats it, map the label to 1 for such rows. If it reverses it, remove both',
);
const SEPARATOR_OR_MINUS = refuse(
  'the dash between its number and its label may be a minus, or only separate them',
  'Remove it if it separates them, or else put it right before the number',
);
const CLOSING_OR_MINUS = refuse(
  'a dash after a price in yen may close it, as on a receipt, or be a minus',
  'Remove it if it closes the price, or else put it in front',
);
const NO_UNITS_OR_MINUS = refuse(
  'a long dash before the decimal mark may mean no whole units, or a minus',
  'Replace it by 0 if it means no units, or else by -',
);

const HYPHEN_OR_MINUS = refuse(
  'its dash may be a hyphen in a name, and no minus',
  'Remove it if it is a hyphen, or else put it right before the number',
);

const FULL_TRIANGLE = 0x25b2;
const LONG_DASH = /[\u2012-\u2015]/;

const isYen = (unit: string): boolean => /[¥￥円圓]|^(jpy|yen|日元)/i.test(unit);

const kindsAt = (text: string, at: number): number =>
  at < text.length ? kindsOf(text.charCodeAt(at)) : 0;

/** A comma before three digits groups them, as it does in Japan. So do several dots. */
function hasDecimals(number: string): boolean {
  const marks = /([.,\u066b\uff0c\uff0e])([^.,\u066b\uff0c\uff0e]*)$/.exec(number.slice(-64));
  if (!marks) return false;
  const [{ length }, mark, digits] = marks;
  const before = number.slice(0, -length);
  if (digits.length !== 3 || before.length === 0) return true;
  if (before.includes(mark)) return false;
  return !/[,\uff0c]/.test(mark) || before.length > 3;
}

/** ▲2.4% and ▲ $12, but not ▲3,400円. */
function triangleMayBeRise(
  { text, markAt, numberAt, numberEnd, units }: Positions,
  labels: Labels,
): boolean {
  if (text.charCodeAt(markAt) !== FULL_TRIANGLE) return !!labels.factorOf('\u25bd');
  const isForeign = units.some(([start, end]) => !isYen(text.slice(start, end)));
  return isForeign || !!labels.factorOf('\u25bc') || hasDecimals(text.slice(numberAt, numberEnd));
}

/** 62.40 - CR */
function dashMaySeparate({ text, markAt, numberAt, labelAt }: Positions): boolean {
  const isBetween = labelAt >= 0 && labelAt < markAt === markAt < numberAt;
  return isBetween && (kindsAt(text, markAt - 1) & kindsAt(text, markAt + 1) & Is.Space) !== 0;
}

/** ¥48,000- and 48,000円- */
function dashMayClose({ text, markAt, numberAt, units }: Positions): boolean {
  return (
    markAt > numberAt &&
    units.some(([start, end]) => {
      const unit = text.slice(start, end);
      if (start > numberAt) return end <= markAt && /[円圓]/.test(unit);
      // The one locale that prints a closing minus sets the sign off by a no-break space.
      return /[¥￥]/.test(unit) && !(kindsAt(text, end) & Is.NoBreak);
    })
  );
}

/** CHF –.80 */
function dashMayBeUnits({ text, markAt, numberAt, units }: Positions): boolean {
  const isNext = markAt < numberAt && !units.some(([start]) => start > markAt && start < numberAt);
  return isNext && (kindsAt(text, numberAt) & POINT) !== 0 && LONG_DASH.test(text[markAt]);
}

/** 10-Euro, 5 Mio.-EUR and CFP-Franc 5, but not 18.75-USD, 5 EUR- or USD-$5. */
function dashMayBeHyphen({
  text,
  markAt,
  numberAt,
  numberEnd,
  labelAt,
  units,
}: Positions): boolean {
  const next = markAt + 1;
  if (labelAt !== next && !units.some(([start]) => start === next)) return false;
  const followsDigits = markAt === numberEnd || /\d/.test(text.charAt(markAt - 1)); // Or an exponent
  if (followsDigits) return isSpelledOut(wordAt({ text, at: next }));
  if (markAt < numberAt)
    return markAt > 0 && isLetterAt(text, markAt - 1) && isLetterAt(text, next);
  return !(kindsAt(text, markAt - 1) & BLANK);
}

/** Refuses a negative mark that may be no minus. The amount is known not to be zero. */
export function findAmbiguity(positions: Positions, labels: Labels): Refusal | undefined {
  const mark = kindsAt(positions.text, positions.markAt);
  if (mark & Is.Triangle && triangleMayBeRise(positions, labels)) return RISE_OR_MINUS;
  if (mark & MINUS) {
    if (dashMaySeparate(positions)) return SEPARATOR_OR_MINUS;
    if (dashMayBeHyphen(positions)) return HYPHEN_OR_MINUS;
    if (dashMayClose(positions)) return CLOSING_OR_MINUS;
    if (dashMayBeUnits(positions)) return NO_UNITS_OR_MINUS;
  }
  return positions.factor < 0 ? REPEATED_OR_REVERSED : undefined;
}
