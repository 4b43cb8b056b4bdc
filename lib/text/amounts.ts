// What `strings: 'amount'` reads: one number, with signs and labels on either side of it.

import { Code } from '../core/protocol';
import { render } from '../core/render';
import { isNonZero, refuse, times, type Refusal, type Verdict } from '../core/verdict';
import { Is, kindsOf, zeroOf } from './characters';
import { Cursor } from './cursor';
import { BuiltIn, isLetterAt, isSideMark, takeBuiltInLabel, takeOwnLabel, wordAt } from './labels';
import type { Label } from './labels';
import { takeExponent, takeMantissa, takeNamedMagnitude } from './magnitudes';
import { takeNumeral } from './numerals';
import { codeOfPlainText } from './plain';

const BLANK = Is.Space | Is.Direction | Is.Invisible;
const MINUS = Is.Minus | Is.Dash;
const PLUS = Is.Plus | Is.WidePlus;
const POINT = Is.Point | Is.WidePoint;
const SEPARATORS = { group: Is.Group | Is.WideGroup, point: POINT, pairs: Is.NoBreak };

const notAnAmount = (why: () => string): Refusal =>
  refuse(() => `it is not an amount, as ${why()}`);

const TWO_SIGNS = refuse('it has two signs, which may repeat or cancel each other. Remove one');
const TWO_LABELS = refuse('it has two labels. Remove one, or name one in the option labels');
const TWO_NUMBERS = refuse('it has two numbers, as a range or a date does. Pass one of them');
const UNCLOSED = refuse('its parenthesis is not closed');
const NO_NUMBER = refuse('it has no digits. A dash counts as zero only beside a currency');
const DASH_FOR_CENTS = refuse(
  'a dash after the decimal mark may mean no cents, or a minus. Replace it by what it means',
);

class AmountReading {
  readonly #cursor: Cursor;
  readonly #labels: readonly Label[];
  #magnitude: Code | undefined;
  /** The kinds of the sign mark, or 0 while there is none. */
  #mark = 0;
  #isOpen = false;
  #builtIn = BuiltIn.None;
  #ownFactor: number | undefined;

  constructor(cursor: Cursor, labels: readonly Label[]) {
    this.#cursor = cursor;
    this.#labels = labels;
  }

  read(): Verdict {
    const cursor = this.#cursor;
    while (!cursor.isFinished(BLANK)) {
      const refusal = this.#takePart();
      if (refusal) return refusal;
    }
    if (this.#isOpen) return UNCLOSED;
    if (this.#magnitude === undefined) {
      return this.#mark & MINUS && this.#builtIn === BuiltIn.Currency ? Code.Zero : NO_NUMBER;
    }
    const markFactor = this.#mark & (MINUS | Is.Triangle | Is.Open) ? -1 : 1;
    return times(this.#magnitude, markFactor * (this.#ownFactor ?? 1));
  }

  #takePart(): Refusal | undefined {
    const cursor = this.#cursor;
    const kinds = kindsOf(cursor.unit());
    const isAfter = this.#magnitude !== undefined;
    if (kinds & (isAfter ? MINUS | PLUS : MINUS | PLUS | Is.Triangle | Is.Open)) {
      if (this.#mark) return TWO_SIGNS;
      this.#mark = kinds;
      this.#isOpen = (kinds & Is.Open) !== 0;
      cursor.at++;
      return undefined;
    }
    if (this.#isOpen && isAfter && cursor.take(Is.Close)) {
      this.#isOpen = false;
      return undefined;
    }
    const zero = zeroOf(cursor.text.codePointAt(cursor.at + +((kinds & POINT) !== 0)) ?? 0);
    if (zero === undefined) return this.#takeWord();
    return isAfter ? TWO_NUMBERS : this.#takeNumber(zero);
  }

  #takeNumber(zero: number): Refusal | undefined {
    const cursor = this.#cursor;
    this.#magnitude = takeMantissa(cursor, zero, SEPARATORS);
    const end = cursor.at;
    if (kindsOf(cursor.unit(-1)) & POINT && cursor.sees(MINUS)) return DASH_FOR_CENTS;
    if (this.#builtIn === BuiltIn.None && cursor.take(Is.Cifrao) && cursor.takeDigits(zero) > 0) {
      this.#magnitude = +cursor.sawNonZero;
      return undefined;
    }
    cursor.at = end;
    if (!takeExponent(cursor, zero)) cursor.at = end; // The E begins a label.
    return undefined;
  }

  #takeWord(): Refusal | undefined {
    const cursor = this.#cursor;
    const start = cursor.at;
    const ownFactor = takeOwnLabel(cursor, this.#labels);
    if (ownFactor !== undefined) {
      if (this.#ownFactor !== undefined) return TWO_LABELS;
      this.#ownFactor = ownFactor;
      return undefined;
    }
    const builtIn = takeBuiltInLabel(cursor);
    if (builtIn !== BuiltIn.None) {
      if (this.#builtIn !== BuiltIn.None) return TWO_LABELS;
      this.#builtIn = builtIn;
      return undefined;
    }
    const named = this.#magnitude === undefined ? takeNamedMagnitude(cursor) : undefined;
    if (
      named !== undefined &&
      !(isLetterAt(cursor.text, start) && isLetterAt(cursor.text, cursor.at))
    ) {
      this.#magnitude = named;
      return undefined;
    }
    cursor.at = start;
    return notAnAmount(() => describeObstacle(cursor));
  }
}

function describeObstacle(cursor: Cursor): string {
  const word = wordAt(cursor);
  if (word === '') return cursor.obstacle();
  return isSideMark(word)
    ? `${render(word)} is negative in some statements and positive in others. ` +
        'Say which in the option labels, such as { DR: -1, CR: 1 }'
    : `the word ${render(word)} could carry the sign. Map it to 1 or -1 in the option labels`;
}

function readAnyForm(text: string, labels: readonly Label[]): Verdict {
  const verdict = new AmountReading(new Cursor(text), labels).read();
  // Every numeral keeps its meaning. Only in 0XAF, say, could an amount be read into one.
  return isNonZero(verdict) ? verdict : (takeNumeral(new Cursor(text)) ?? verdict);
}

/** The commonest form after the plain one, which a pattern reads faster than the loop above. */
const PRICE = /^[-(]?[$\u20ac\u00a3]?\d{1,3}(?:,\d{3}){0,9}(?:\.\d{1,20})?\)?$/;

function codeOfPrice(text: string): Code | undefined {
  const isOpen = text.startsWith('(');
  if (!PRICE.test(text) || isOpen !== text.endsWith(')')) return undefined;
  return /[1-9]/.test(text) ? 1 - 2 * +(isOpen || text.startsWith('-')) : Code.Zero;
}

export function readAmount(text: string, labels: readonly Label[]): Verdict {
  const common = codeOfPlainText(text) ?? (labels.length === 0 ? codeOfPrice(text) : undefined);
  return common ?? readAnyForm(text, labels);
}
