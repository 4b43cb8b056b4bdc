// The option `scale`: which values are amounts of a declared scale and precision, and how many units
// each one is. Nothing is rounded.

import type { FixedPoint } from '../core/engine';
import { Code, MOST_DIGITS } from '../core/protocol';
import { SMALL_LIMIT, type Totals } from '../core/totals';
import { codeOfBigInt, refuse, STRINGS_OFF, type Refusal, type Verdict } from '../core/verdict';
import { Figure, NOT_FINITE, readScientific } from '../text/decimals';

/** Gives the sign of a text, and fills `figure` unless that is zero. */
export type FigureReader = (text: string, figure: Figure) => Verdict;

/** Each is written out, as `10 ** n` need not be exact. */
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
const LARGEST_BIGINT = 10n ** BigInt(MOST_DIGITS);
/** Every decimal of so many digits comes back from a number as it went in. */
const DIGITS_OF_A_NUMBER = 15;

const INEXACT = refuse('it is a number of more than 15 significant digits, which may be rounded');
const WRONG_TYPE = 'with scale, an amount must be text, a number or a bigint';
const NO_AMOUNT = refuse(WRONG_TYPE);
const AN_OBJECT = refuse(
  WRONG_TYPE,
  "For a library's decimal, pass its text, as in by: (row) => String(row.amount), with strings: true",
);

const digitsText = (count: number): string => (count === 1 ? '1 digit' : `${count} digits`);

export class DeclaredScale implements FixedPoint {
  readonly #figure = new Figure();
  readonly #readText: FigureReader | undefined;
  /** Units below this are exact in a number, and within the precision. */
  readonly #smallLimit: number;

  constructor(
    readonly scale: number,
    readonly precision: number,
    readText: FigureReader | undefined,
  ) {
    this.#readText = readText;
    this.#smallLimit = POWERS.at(precision) ?? SMALL_LIMIT;
  }

  read(x: unknown, totals?: Totals): Verdict {
    if (typeof x === 'string') {
      return this.#readText ? this.#fit(this.#readText(x, this.#figure), totals) : STRINGS_OFF;
    }
    if (typeof x === 'number') {
      if (!Number.isFinite(x)) return NOT_FINITE;
      const isExact = Number.isSafeInteger(x) || Number(x.toPrecision(DIGITS_OF_A_NUMBER)) === x;
      return isExact ? this.#fit(readScientific(String(x), this.#figure), totals) : INEXACT;
    }
    if (typeof x === 'bigint') return this.readScaled(x, 0, totals);
    return typeof x === 'object' && x !== null ? AN_OBJECT : NO_AMOUNT;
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

  /** For the figure that a reader has just filled. */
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

  #tooFine(): Refusal {
    const { scale } = this;
    return refuse(() => `it has more than ${digitsText(scale)} after the point (scale ${scale})`);
  }

  #tooLarge(): Refusal {
    const { scale, precision } = this;
    return refuse(
      () =>
        `it has more than ${digitsText(precision - scale)} before the point (precision ${precision}, scale ${scale})`,
    );
  }
}
