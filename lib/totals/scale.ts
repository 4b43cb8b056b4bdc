// The option `scale`: which values are amounts of a declared scale and precision, and how many units
// each one is. Nothing is rounded.

import type { ScaleRule, Totals } from '../core/engine';
import { Code, Element, MOST_DIGITS, Reason } from '../core/protocol';
import { get, type Subject } from '../core/subject';
import { codeOfBigInt, codeOfNumber, Refusal, refuse, type Verdict } from '../core/verdict';
import { Figure, NOT_FINITE, readScientific } from '../text/decimals';
import { FLOAT16, FLOAT32, tooCoarseFrom } from './floats';
import { amountOfLibrary, ARROW_BIG_NUMBER } from './libraries';
import { SMALL_LIMIT } from './running-totals';

/** Gives the sign of a text, and fills `figure` unless that is zero. */
export type FigureScanner = (text: string, figure: Figure) => Verdict;

/** Each is written out, as `10 ** n` need not be exact. */
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
const LARGEST_BIGINT = 10n ** BigInt(MOST_DIGITS);
/** Every decimal of so many digits comes back from a number as it went in. */
const DIGITS_OF_A_NUMBER = 15;

const INEXACT = 'it is a number of more than 15 significant digits, which may be rounded';
const UNSAFE = refuse(
  'it is a number of 2^53 or more, which may have lost all but 15 significant digits',
);
/** No advice on converting an object, since `String` rounds in currency.js and fraction.js. */
export const NO_AMOUNT = refuse(
  'with scale, an amount must be text, a number, a bigint, or a decimal of decimal.js, bignumber.js, big.js, bson or DuckDB',
);
const ARROW_DECIMAL = refuse(
  "it is apache-arrow's value for a Decimal, which does not know its scale",
  "Pass the table itself, with the column's name in the option by",
);
const TEXT_WITHOUT_STRINGS = new Refusal(
  Reason.StringsOff,
  "Pass { strings: 'decimal' } for a plain decimal, { strings: true } if it has an exponent, or else 'amount' with decimalMark",
);

const digitsText = (count: number): string => (count === 1 ? '1 digit' : `${count} digits`);

export class DeclaredScale implements ScaleRule {
  readonly #figure = new Figure();
  readonly #scanText: FigureScanner | undefined;
  /** Units below this are exact in a number, and within the precision. */
  readonly #smallLimit: number;

  constructor(
    readonly scale: number,
    readonly precision: number,
    scanText: FigureScanner | undefined,
  ) {
    this.#scanText = scanText;
    this.#smallLimit = POWERS.at(precision) ?? SMALL_LIMIT;
  }

  read(x: unknown, totals?: Totals): Verdict {
    if (typeof x === 'string') {
      const scanText = this.#scanText;
      return scanText ? this.#fit(scanText(x, this.#figure), totals) : TEXT_WITHOUT_STRINGS;
    }
    if (typeof x === 'number') return this.#readNumber(x, totals);
    if (typeof x === 'bigint') return this.readScaled(x, 0, totals);
    return typeof x === 'object' && x !== null ? this.#readObject(x as Subject, totals) : NO_AMOUNT;
  }

  forFloats(element: Element): (x: number, totals?: Totals) => Verdict {
    if (element === Element.Float64) return (x, totals) => this.#readNumber(x, totals);
    const { scale } = this;
    const type = element === Element.Float32 ? FLOAT32 : FLOAT16;
    const unitsInOne = Number(`1e${scale}`);
    const limit = tooCoarseFrom(type, unitsInOne);
    const amount = `amount with ${digitsText(scale)} after the point`;
    const several = refuse(`a ${type.name} of this size may stand for more than one ${amount}`);
    const none = refuse(`it is a ${type.name} to which no ${amount} rounds`);
    return (x, totals) => {
      const size = Math.abs(x);
      if (!(size < limit)) return Number.isFinite(x) ? several : NOT_FINITE;
      const units = Math.round(size * unitsInOne);
      if (type.round(units / unitsInOne) !== size) return none;
      const code = codeOfNumber(x);
      return this.addIfSmall(code, units, scale, totals) ? code : this.#tooLarge();
    };
  }

  readScaled(digits: bigint, places: number, totals?: Totals): Verdict {
    // Printing a huge bigint takes more than linear time.
    if (digits > LARGEST_BIGINT || digits < -LARGEST_BIGINT) return this.#tooLarge();
    const code = codeOfBigInt(digits);
    return this.addIfSmall(code, Math.abs(Number(digits)), places, totals)
      ? code
      : this.#fitExactly(code, String(digits), places, totals);
  }

  addIfSmall(code: Code, digits: number, places: number, totals: Totals | undefined): boolean {
    const shift = this.scale - places;
    if (!(shift >= 0 && shift < POWERS.length)) return false;
    const units = digits * POWERS[shift];
    if (!(units < this.#smallLimit)) return false;
    totals?.addSmall(code, units);
    return true;
  }

  #readNumber(x: number, totals: Totals | undefined): Verdict {
    if (!Number.isFinite(x)) return NOT_FINITE;
    if (Math.abs(x) > Number.MAX_SAFE_INTEGER) return UNSAFE;
    const rounding = (): string =>
      `If it came from arithmetic, round it first, as in Number(x.toFixed(${this.scale}))`;
    const isExact = Number.isInteger(x) || Number(x.toPrecision(DIGITS_OF_A_NUMBER)) === x;
    if (!isExact) return refuse(INEXACT, rounding);
    const verdict = readScientific(String(x), this.#figure);
    return this.#figure.places > this.scale ? this.#tooFine(rounding) : this.#fit(verdict, totals);
  }

  #readObject(x: Subject, totals: Totals | undefined): Verdict {
    let amount;
    try {
      amount = amountOfLibrary(x);
      if (!amount) return get(x, ARROW_BIG_NUMBER) === true ? ARROW_DECIMAL : NO_AMOUNT;
    } catch (thrown) {
      return new Refusal(Reason.GetterThrew, thrown);
    }
    return typeof amount === 'string'
      ? this.#fit(readScientific(amount, this.#figure), totals)
      : this.readScaled(amount.digits, amount.places, totals);
  }

  /** Checks and adds the figure that a scanner has just filled. */
  #fit(verdict: Verdict, totals: Totals | undefined): Verdict {
    if (typeof verdict !== 'number' || verdict === Code.Zero) return verdict;
    const { digits, places, text } = this.#figure;
    if (this.addIfSmall(verdict, digits, places, totals)) return verdict;
    return this.#fitExactly(verdict, text, places, totals);
  }

  /** The plain path, for any amount. Only it refuses one. */
  #fitExactly(code: Code, text: string, places: number, totals: Totals | undefined): Verdict {
    if (code === Code.Zero) return code;
    const digits = text.replace(/\D/g, '').replace(/^0+/, '');
    let end = digits.length;
    while (digits[end - 1] === '0') end--;
    const neededPlaces = places - (digits.length - end);

    if (neededPlaces > this.scale) return this.#tooFine();
    if (digits.length - places > this.precision - this.scale) return this.#tooLarge();
    totals?.add(code, BigInt(digits.slice(0, end) + '0'.repeat(this.scale - neededPlaces)));
    return code;
  }

  #tooFine(advice?: () => string): Refusal {
    const { scale } = this;
    const why = (): string =>
      `it has more than ${digitsText(scale)} after the point (scale ${scale})`;
    return refuse(why, advice);
  }

  #tooLarge(): Refusal {
    const { scale, precision } = this;
    return refuse(
      () =>
        `it has more than ${digitsText(precision - scale)} before the point (precision ${precision}, scale ${scale})`,
    );
  }
}
