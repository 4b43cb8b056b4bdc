// The option `scale`: which values are amounts of a declared scale and precision, and how many units
// each one is. Nothing is rounded.

import type { FloatRule, ScaleRule, Totals } from '../core/engine';
import { Code, Element, MOST_DIGITS, Reason } from '../core/protocol';
import { get, type Subject } from '../core/subject';
import { codeOfBigInt, codeOfNumber, Refusal, refuse, type Verdict } from '../core/verdict';
import { ASCII_ZERO, isAsciiDigit } from '../text/characters';
import { Figure, NOT_FINITE, readScientific } from '../text/decimals';
import { FLOAT16, FLOAT32, tooCoarseFrom } from './floats';
import { amountOfLibrary, ARROW_BIG_NUMBER } from './libraries';

/** Gives the sign of a text, and fills `figure` unless that is zero. */
export type FigureScanner = (text: string, figure: Figure) => Verdict;

/** The powers of ten that a number holds exactly. Each is written out, as `10 ** n` need not be. */
// prettier-ignore
const POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];
const BIG_POWERS = Array.from({ length: MOST_DIGITS + 1 }, (_, n) => 10n ** BigInt(n));
/** Every decimal below this, without its point, comes back from a number as it went in. */
const SMALL_LIMIT = 1e15;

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

/** All digits of a text as one integer. Nine at a time is quicker than `BigInt` of a new string. */
function bigIntOfDigits(text: string): bigint {
  let whole = 0n;
  let part = 0;
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (!isAsciiDigit(unit)) continue;
    part = (part * 10 + unit - ASCII_ZERO) | 0;
    if (++count < 9) continue;
    whole = whole * BIG_POWERS[9] + BigInt(part);
    part = count = 0;
  }
  return whole * BIG_POWERS[count] + BigInt(part);
}

export class DeclaredScale implements ScaleRule {
  readonly #figure = new Figure();
  readonly #scanText: FigureScanner | undefined;
  /** Units below this are exact in a number, and within the precision. */
  readonly #smallLimit: number;
  readonly unitsInOne: number;

  constructor(
    readonly scale: number,
    readonly precision: number,
    scanText: FigureScanner | undefined,
  ) {
    this.#scanText = scanText;
    this.#smallLimit = Math.min(POWERS.at(precision) ?? Infinity, SMALL_LIMIT);
    this.unitsInOne = POWERS[scale] ?? NaN;
  }

  read(x: unknown, totals?: Totals): Verdict {
    if (typeof x === 'number') {
      // The fast path. If a short decimal gives `x`, then `x` prints as that decimal.
      const size = Math.abs(x);
      const units = Math.floor(size * this.unitsInOne + 0.5);
      if (!(units < this.#smallLimit && units / this.unitsInOne === size))
        return this.#readNumber(x, totals);
      const code = codeOfNumber(x);
      totals?.addSmall(code, units);
      return code;
    }
    if (typeof x === 'string') {
      const scanText = this.#scanText;
      return scanText ? this.#fit(scanText(x, this.#figure), totals) : TEXT_WITHOUT_STRINGS;
    }
    if (typeof x === 'bigint') return this.readScaled(x, 0, totals);
    return typeof x === 'object' && x !== null ? this.#readObject(x as Subject, totals) : NO_AMOUNT;
  }

  forFloats(element: Element): FloatRule {
    const { scale } = this;
    if (element === Element.Float64) {
      return { read: (x, totals) => this.read(x, totals), sureBelow: this.#smallLimit };
    }
    const type = element === Element.Float32 ? FLOAT32 : FLOAT16;
    const unitsInOne = this.unitsInOne || 10 ** scale;
    const limit = tooCoarseFrom(type, unitsInOne);
    const amount = `amount with ${digitsText(scale)} after the point`;
    const several = refuse(`a ${type.name} of this size may stand for more than one ${amount}`);
    const none = refuse(`it is a ${type.name} to which no ${amount} rounds`);
    const read: FloatRule['read'] = (x, totals) => {
      const size = Math.abs(x);
      if (!(size < limit)) return Number.isFinite(x) ? several : NOT_FINITE;
      const units = Math.floor(size * unitsInOne + 0.5);
      if (type.round(units / unitsInOne) !== size) return none;
      const code = codeOfNumber(x);
      return this.addIfSmall(code, units, scale, totals) ? code : this.#tooLarge();
    };
    return { read, sureBelow: Math.min(this.#smallLimit, Math.floor(limit * unitsInOne)) };
  }

  readScaled(digits: bigint, places: number, totals?: Totals): Verdict {
    const code = codeOfBigInt(digits);
    const size = digits < 0n ? -digits : digits;
    if (this.#addIfFits(code, size, places, totals)) return code;
    // Printing a huge bigint takes more than linear time.
    if (size > BIG_POWERS[MOST_DIGITS]) return this.#tooLarge();
    return this.#fitExactly(code, String(size), places, totals);
  }

  addIfSmall(code: Code, digits: number, places: number, totals: Totals | undefined): boolean {
    const shift = this.scale - places;
    if (!(Math.abs(shift) < POWERS.length && digits < SMALL_LIMIT)) return false;
    // 12.5000 has more places than a scale of 2, and fits if they are zeros.
    const units = shift >= 0 ? digits * POWERS[shift] : digits / POWERS[-shift];
    if (!(units < this.#smallLimit && Number.isInteger(units))) return false;
    totals?.addSmall(code, units);
    return true;
  }

  /** The same as `addIfSmall`, for an amount of any size. */
  #addIfFits(code: Code, digits: bigint, places: number, totals: Totals | undefined): boolean {
    const shift = this.scale - places;
    const power = BIG_POWERS.at(Math.abs(shift));
    if (!power || (shift < 0 && digits % power !== 0n)) return false;
    const units = shift === 0 ? digits : shift > 0 ? digits * power : digits / power;
    if (units >= BIG_POWERS[this.precision]) return false;
    totals?.add(code, units);
    return true;
  }

  /** The plain path for a number. */
  #readNumber(x: number, totals: Totals | undefined): Verdict {
    if (!Number.isFinite(x)) return NOT_FINITE;
    if (Math.abs(x) > Number.MAX_SAFE_INTEGER) return UNSAFE;
    const rounding = (): string =>
      `If it came from arithmetic, round it first, as in Number(x.toFixed(${this.scale}))`;
    const verdict = readScientific(String(x), this.#figure);
    const { digits, places } = this.#figure;
    if (places > 0 && digits >= SMALL_LIMIT) return refuse(INEXACT, rounding);
    return places > this.scale ? this.#tooFine(rounding) : this.#fit(verdict, totals);
  }

  #readObject(x: Subject, totals: Totals | undefined): Verdict {
    let amount;
    try {
      amount = amountOfLibrary(x);
      if (!amount) return get(x, ARROW_BIG_NUMBER) === true ? ARROW_DECIMAL : NO_AMOUNT;
    } catch (thrown) {
      return new Refusal(Reason.GetterThrew, thrown);
    }
    if (typeof amount === 'string') return this.#fit(readScientific(amount, this.#figure), totals);
    const { digits, places } = amount;
    const isSmall =
      typeof digits === 'number' &&
      this.addIfSmall(codeOfNumber(digits), Math.abs(digits), places, totals);
    return isSmall ? codeOfNumber(digits) : this.readScaled(BigInt(digits), places, totals);
  }

  /** Checks and adds the figure that a scanner has just filled. */
  #fit(verdict: Verdict, totals: Totals | undefined): Verdict {
    if (typeof verdict !== 'number' || verdict === Code.Zero) return verdict;
    const { digits, places } = this.#figure;
    const isSmall = this.addIfSmall(verdict, digits, places, totals);
    return isSmall ? verdict : this.#fitLarge(verdict, totals);
  }

  /** The rest of `#fit`. Rows of small amounts are read a tenth faster with this kept apart. */
  #fitLarge(code: Code, totals: Totals | undefined): Verdict {
    const { digits, places, text } = this.#figure;
    if (text.length <= MOST_DIGITS) {
      const large = digits < SMALL_LIMIT ? BigInt(digits) : bigIntOfDigits(text);
      if (this.#addIfFits(code, large, places, totals)) return code;
    }
    return this.#fitExactly(code, text, places, totals);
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
