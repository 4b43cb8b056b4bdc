// What `strings: 'amount'` reads: one number, with signs and labels on either side of it.

import { hasDigit } from '../../core/patterns';
import { Code } from '../../core/protocol';
import { isNonZero, refuse, times, type Refusal, type Verdict } from '../../core/verdict';
import { renderKey } from '../../errors/render';
import { BLANK, Is, kindsOf, MINUS, POINT, zeroOf } from '../characters';
import { Cursor, type DigitUse, type Positions } from '../cursor';
import { NOT_FINITE } from '../decimals';
import { isLetterAt, takeWhole, wordAt } from '../letters';
import { takeExponent, takeMantissa, takeNamedMagnitude } from '../magnitudes';
import { radixAt, takeNumeral } from '../numerals';
import { findAmbiguity } from './ambiguities';
import type { Labels } from './labels';
import { PLUS, takeClosingMark, takeEnclosedSign, takeEnclosedUnit } from './marks';
import { isSideMark, mayEndStatement } from './side-marks';
import { takeIdeographicMultiplier, takeListedCurrency, takeUnit, UnitKind } from './units';

const MONEY_SEPARATORS = { group: Is.Group | Is.WideGroup, point: POINT, pairs: Is.NoBreak };
const [QUOTE, APOSTROPHE, LESS, GREATER] = [0x22, 0x27, 0x3c, 0x3e];

const TWO_SIGNS = refuse(
  'it has two signs, which may repeat or cancel each other',
  'Remove one if they say the same, or both if they cancel',
);
const TWO_LABELS = refuse('it has two labels');
const TWO_NUMBERS = refuse(
  'it has two numbers, as a range or a date does',
  'Pass one of them, if that is the amount',
);
const UNCLOSED = refuse('its parenthesis or bracket is not closed');
const UNCLOSED_GUARD = refuse('it begins with =", and its closing quote is missing or not last');
const NO_NUMBER = refuse('it has no digits');
const LONE_DASH = refuse(
  'it has no digits, and a dash counts as zero only beside a currency',
  "If it means zero, replace it by '0'. If it means no value, a column takes missing: ['-']",
);
const DASH_FOR_CENTS = refuse(
  'a dash after the decimal mark may mean no cents, or a minus',
  'Remove it if it means no cents, or else put it in front',
);
const OVERPUNCH = refuse(
  'a letter after zero-padded digits may be a unit, or the last digit and the sign, as in COBOL',
  'Name it in the option labels if it is a unit, or else decode the field first',
);

const EXPONENT = refuse('it has an exponent, so its last digits may be lost');
const OTHER_BASE = refuse('it is not written in decimal digits');
const PERCENT = refuse('it is a percentage');
const MULTIPLIER = refuse('it has a multiplier such as k or M, so its last digits may be lost');
const OTHER_CURRENCY = refuse(
  'it has a currency that the option currency does not list',
  'If that is the currency of these amounts, add it there',
);

export class MoneyParser {
  /** Why `scale` must refuse the text although it has a sign, as for 2.5% or 1.2k. */
  notMoney: Refusal | undefined;
  readonly positions: Positions;
  readonly #cursor: Cursor;
  readonly #labels: Labels;
  readonly #currencies: readonly string[] | undefined;
  #magnitude: Code | undefined;
  /** The kinds of the sign mark, or 0 while there is none. */
  #mark = 0;
  /** What has been opened around the amount, and is not yet closed. */
  #open: 'parenthesis' | 'angle' | undefined;
  /** Every `UnitKind` so far. */
  #units = 0;
  #mayBeMultiplierNext = false;
  /** The refusal for the first ambiguous mark. A zero is read in spite of it. */
  #doubt: Refusal | undefined;

  /** `currencies` are the caller's own, longest first. They come before the built-in ones. */
  constructor(cursor: Cursor, labels: Labels, currencies?: readonly string[]) {
    this.#currencies = currencies;
    this.#cursor = cursor;
    this.#labels = labels;
    const { text } = cursor;
    this.positions = {
      text,
      markAt: -1,
      numberAt: -1,
      numberEnd: -1,
      labelAt: -1,
      factor: 1,
      units: [],
    };
  }

  read(): Verdict {
    const verdict = this.#readParts();
    const isZero = verdict === Code.Zero && this.#magnitude === Code.Zero;
    return isZero ? verdict : (this.#doubt ?? verdict);
  }

  #readParts(): Verdict {
    const cursor = this.#cursor;
    cursor.skip(BLANK);
    // Exports write '-5 or ="-5", so that a spreadsheet leaves the cell as it is.
    const isQuoted = cursor.text.startsWith('="', cursor.at);
    cursor.at += isQuoted ? 2 : +(cursor.unit() === APOSTROPHE);
    while (!cursor.isFinished(BLANK) && !(isQuoted && cursor.unit() === QUOTE)) {
      const verdict = this.#takePart();
      if (verdict !== undefined) return verdict;
      if (this.#doubt && this.#magnitude) return this.#doubt;
    }
    if (isQuoted && (cursor.text.charCodeAt(cursor.at++) !== QUOTE || !cursor.isFinished(BLANK)))
      return UNCLOSED_GUARD;
    if (this.#open) return UNCLOSED;
    const magnitude = this.#magnitude;
    if (magnitude === undefined) {
      if (this.#mark & MINUS && this.#units & (UnitKind.Symbol | UnitKind.Code)) return Code.Zero;
      return cursor.text === '-' ? LONE_DASH : NO_NUMBER;
    }
    if (!(this.#mark & (MINUS | Is.Triangle | Is.Open)))
      return times(magnitude, this.positions.factor);
    if (!isNonZero(magnitude)) return magnitude;
    return findAmbiguity(this.positions, this.#labels) ?? Code.Negative;
  }

  /** Takes one mark, word or number. It gives a verdict only if the parse ends there. */
  #takePart(): Verdict | undefined {
    const cursor = this.#cursor;
    const start = cursor.at;
    const isAngle = cursor.unit() === LESS;
    const kinds = isAngle ? Is.Open : kindsOf(cursor.unit());
    const isAfter = this.#magnitude !== undefined;
    const mayBeMultiplier = this.#mayBeMultiplierNext;
    this.#mayBeMultiplierNext = false;

    const factor = this.#labels.isEmpty ? undefined : this.#takeLabel();
    if (factor !== undefined) {
      if (this.positions.labelAt >= 0) return TWO_LABELS;
      this.positions.labelAt = start;
      this.positions.factor = factor;
      return undefined;
    }
    if (kinds & Is.Open && !isAngle) {
      const mark = takeEnclosedSign(cursor);
      if (mark) {
        this.#setMark(mark, start);
        return undefined;
      }
      const own = takeEnclosedUnit(cursor, this.positions, () =>
        takeListedCurrency(cursor, this.#currencies),
      );
      if (own !== UnitKind.None) return this.#addUnit(own, start);
      const unit = takeEnclosedUnit(cursor, this.positions, () =>
        takeUnit(cursor, this.#labels, 0),
      );
      if (unit !== UnitKind.None) return this.#addOtherUnit(unit, start);
    }
    if (kinds & (isAfter ? MINUS | PLUS : MINUS | PLUS | Is.Triangle | Is.Open)) {
      if (this.#open && kinds & Is.Open) return TWO_SIGNS;
      this.#setMark(kinds, cursor.at++);
      if (kinds & Is.Open) this.#open = isAngle ? 'angle' : 'parenthesis';
      return undefined;
    }
    if (isAfter && (this.#takeBracket() || takeClosingMark(cursor))) return undefined;
    const zero = zeroOf(cursor.text.codePointAt(start + +((kinds & POINT) !== 0)) ?? 0);
    if (zero === undefined) return this.#takeWord(mayBeMultiplier);
    if (isAfter) return TWO_NUMBERS;
    // 0XAF is hexadecimal, as under `strings: true`, and not 0 in the currency XAF.
    const inRadix = radixAt(cursor) ? takeNumeral(new Cursor(cursor.text, cursor.use)) : undefined;
    if (inRadix === undefined) this.#takeNumber(zero);
    else this.notMoney = OTHER_BASE;
    return inRadix;
  }

  #takeBracket(): boolean {
    const cursor = this.#cursor;
    const closes = this.#open === 'angle' ? cursor.unit() === GREATER : cursor.sees(Is.Close);
    if (!this.#open || !closes) return false;
    this.#open = undefined;
    cursor.at++;
    return true;
  }

  #setMark(kinds: number, at: number): void {
    if (this.#mark) this.#doubt ??= TWO_SIGNS;
    this.#mark = kinds;
    this.positions.markAt = at;
  }

  /** Takes a label, which may stand in parentheses of its own, as in 540.00 (Dr). */
  #takeLabel(): number | undefined {
    const cursor = this.#cursor;
    const start = cursor.at;
    const isEnclosed = cursor.take(Is.Open);
    if (isEnclosed) cursor.skip(BLANK);
    const factor = this.#labels.take(cursor);
    if (isEnclosed) cursor.skip(BLANK);
    if (factor !== undefined && (!isEnclosed || cursor.take(Is.Close))) return factor;
    cursor.at = start;
    return undefined;
  }

  #takeNumber(zero: number): void {
    const cursor = this.#cursor;
    this.positions.numberAt = cursor.at;
    this.#magnitude = takeMantissa(cursor, zero, MONEY_SEPARATORS);
    const end = (this.positions.numberEnd = cursor.at);
    if (kindsOf(cursor.unit(-1)) & POINT) {
      cursor.skip(BLANK);
      if (cursor.sees(MINUS) && this.#mark & MINUS) {
        cursor.skip(MINUS); // In -125,- the sign is given, so this dash stands for the cents.
        return;
      }
      if (cursor.sees(MINUS)) this.#doubt ??= DASH_FOR_CENTS;
      cursor.at = end;
    }
    if (this.#units === 0 && cursor.take(Is.Cifrao) && cursor.takeDigits(zero) > 0) {
      this.#magnitude = +cursor.sawNonZero;
      this.notMoney ??= OTHER_CURRENCY;
      this.positions.units.push([end, end + 1]);
      return;
    }
    cursor.at = end;
    if (!takeExponent(cursor, zero)) cursor.at = end; // As in 5EUR.
    if (cursor.at > end) this.notMoney ??= EXPONENT;
    this.#mayBeMultiplierNext = true;
  }

  /** As in 0000318K, where COBOL has put the last digit and the sign into one letter. */
  #isOverpunch(): boolean {
    const cursor = this.#cursor;
    const { text, at } = cursor;
    const { numberAt, numberEnd } = this.positions;
    const isOneLetter =
      at === numberEnd && cursor.unit() < 0x80 && isLetterAt(text, at) && !isLetterAt(text, at + 1);
    return (
      isOneLetter &&
      zeroOf(text.charCodeAt(numberAt + 1)) !== undefined &&
      cursor.isDigitBelow(numberAt, 1)
    );
  }

  #takeWord(mayBeMultiplier: boolean): Refusal | undefined {
    const cursor = this.#cursor;
    const start = cursor.at;
    if (this.#isOverpunch()) return OVERPUNCH;
    const own = takeListedCurrency(cursor, this.#currencies);
    if (own !== UnitKind.None) {
      this.positions.units.push([start, cursor.at]);
      return this.#addUnit(own, start);
    }
    if (mayEndStatement(this.positions, start)) return this.#takeSideMark();
    if (mayBeMultiplier && takeIdeographicMultiplier(cursor)) {
      this.notMoney ??= MULTIPLIER;
      return undefined;
    }

    const isAttached =
      start === this.positions.numberEnd || this.#units === (UnitKind.Symbol as number);
    const multipliers = mayBeMultiplier
      ? UnitKind.Multiplier | (isAttached ? UnitKind.AttachedMultiplier : 0)
      : 0;
    const unit = takeUnit(cursor, this.#labels, multipliers);
    if (unit !== UnitKind.None) {
      this.positions.units.push([start, cursor.at]);
      if (!(unit & multipliers)) return this.#addOtherUnit(unit, start);
      this.notMoney ??= MULTIPLIER;
      return undefined;
    }

    const named = this.#magnitude === undefined ? takeNamedMagnitude(cursor) : undefined;
    if (
      named !== undefined &&
      !(isLetterAt(cursor.text, start) && isLetterAt(cursor.text, cursor.at))
    ) {
      this.#magnitude = named;
      this.notMoney = NOT_FINITE;
      this.positions.numberAt = this.positions.numberEnd = start;
      return undefined;
    }
    cursor.at = start;
    return isSideMark(wordAt(cursor)) ? this.#takeSideMark() : obstacleAt(cursor);
  }

  #takeSideMark(): Refusal | undefined {
    const cursor = this.#cursor;
    const word = wordAt(cursor);
    const doubt = (this.#doubt ??= sideMark(word));
    takeWhole(cursor, word.length);
    // C0 is a name, and no amount.
    return word.length === 1 && zeroOf(cursor.unit()) !== undefined ? doubt : undefined;
  }

  #addOtherUnit(unit: UnitKind, start: number): Refusal | undefined {
    this.notMoney ??= unit === UnitKind.Percent ? PERCENT : OTHER_CURRENCY;
    return this.#addUnit(unit, start);
  }

  /** A symbol may go with a code, as in $5 USD. But in 5 EUR K the letter may mark a side. */
  #addUnit(unit: UnitKind, start: number): Refusal | undefined {
    const earlier = this.#units;
    this.#units |= unit;
    if (earlier === 0) return undefined;
    const isLetter =
      this.#magnitude !== undefined && wordAt({ text: this.#cursor.text, at: start }).length === 1;
    const isPair = (earlier | unit) === (UnitKind.Symbol | UnitKind.Code) && !(earlier & unit);
    return isPair && !(isLetter && this.#cursor.text.charCodeAt(start) < 0x80)
      ? undefined
      : TWO_LABELS;
  }
}

function sideMark(word: string): Refusal {
  return refuse(
    () => `${renderKey(word)} is negative in some statements and positive in others`,
    'Say which in the option labels, such as { DR: -1, CR: 1 } if DR is money going out',
  );
}

/** In 75.00 (DB) it is the word that is in the way, and not its parenthesis. */
function wordInTheWay({ text, at }: Cursor): string {
  const inside = new Cursor(text);
  inside.at = at;
  if (inside.take(Is.Open)) inside.skip(BLANK);
  return wordAt(inside);
}

function obstacleAt(cursor: Cursor): Refusal {
  if (!hasDigit(cursor.text)) return NO_NUMBER;
  const why = (): string => {
    const word = wordInTheWay(cursor);
    if (word === '') return `it is not an amount, as ${cursor.obstacle()}`;
    return `the word ${renderKey(word)} could carry the sign`;
  };
  const advice = (): string | undefined => {
    const { text, at } = cursor;
    const { length } = wordInTheWay(cursor);
    // A letter that touches a digit is as often a mistyped one, as in 12,O0.
    const mayBeTypo =
      length === 1 &&
      /[\d.,]/.test(text.charAt(at - 1) + text.charAt(at + 1)) &&
      !cursor.sees(Is.Open);
    if (length === 0 || mayBeTypo) return undefined;
    return 'If it is a unit or a side, map it to 1 or -1 in the option labels';
  };
  return refuse(why, advice);
}

export function readAmount(text: string, labels: Labels, use?: DigitUse): Verdict {
  return new MoneyParser(new Cursor(text, use), labels).read();
}
