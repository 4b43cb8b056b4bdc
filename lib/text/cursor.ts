// A place in a text. It only moves forward over what it reads, and copies nothing.

import { renderObstacle } from '../errors/render';
import { ASCII_ZERO, kindsOf, zeroOf } from './characters';

/**
 * What a grammar has asked about the digits of a text. As a rule that is only whether any is not zero.
 * Wherever it looks closer it goes through the Cursor, which notes that here for shapes/finding.ts.
 */
export class DigitUse {
  /** For the digit at each index: the range of values that the grammar would treat the same. */
  readonly ranges = new Map<number, readonly [low: number, high: number]>();
  /** Digits that do not bear on the sign, as in an exponent. */
  readonly ignored = new Set<number>();
  /** Whether the sign depends on the digits in a way that `ranges` cannot express. */
  needsEveryDigit = false;

  narrow(at: number, low: number, high: number): void {
    const [least, most] = this.ranges.get(at) ?? [0, 9];
    this.ranges.set(at, [Math.max(low, least), Math.min(high, most)]);
  }

  /** Whether every text that is alike by this record is also alike by the other. */
  covers({ ranges, ignored, needsEveryDigit }: DigitUse): boolean {
    const isWithin = ([at, [low, high]]: [number, readonly [number, number]]): boolean => {
      const [least, most] = this.ranges.get(at) ?? [0, 9];
      return least >= low && most <= high;
    };
    return (
      !needsEveryDigit &&
      [...ranges].every(isWithin) &&
      [...ignored].every((at) => this.ignored.has(at))
    );
  }
}

export class Cursor {
  at = 0;
  /** Whether a digit that `takeDigits` has passed was not zero. The caller resets it. */
  sawNonZero = false;

  constructor(
    readonly text: string,
    readonly use?: DigitUse,
  ) {}

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** The UTF-16 unit that is `ahead` places on, or 0 past the end. */
  unit(ahead = 0): number {
    const at = this.at + ahead;
    return at < this.text.length ? this.text.charCodeAt(at) : 0;
  }

  /** `kinds` is one or more of `Is`. */
  sees(kinds: number): boolean {
    return (kindsOf(this.unit()) & kinds) !== 0;
  }

  take(kinds: number): boolean {
    const isThere = this.sees(kinds);
    this.at += +isThere;
    return isThere;
  }

  skip(kinds: number): void {
    const { text } = this;
    let { at } = this;
    while (at < text.length && kindsOf(text.charCodeAt(at)) & kinds) at++;
    this.at = at;
  }

  /** Skips `blanks`, and says whether the text ends there. */
  isFinished(blanks: number): boolean {
    this.skip(blanks);
    return this.isAtEnd;
  }

  /** Takes a word of ASCII letters in either case. It must be given in lower case. */
  takeWord(word: string): boolean {
    for (let i = 0; i < word.length; i++) {
      if ((this.unit(i) | 0x20) !== word.charCodeAt(i)) return false;
    }
    this.at += word.length;
    return true;
  }

  /** Takes the digits of the system whose zero is `zero`, and gives how many there were. */
  takeDigits(zero = ASCII_ZERO): number {
    const { text, at: start } = this;
    const width = zero > 0xffff ? 2 : 1;
    let at = start;
    let bits = 0;
    for (; at < text.length; at += width) {
      const digit = (width === 1 ? text.charCodeAt(at) : (text.codePointAt(at) ?? 0)) - zero;
      if (digit >>> 0 > 9) break;
      bits |= digit;
    }
    this.at = at;
    if (bits !== 0) this.sawNonZero = true;
    return (at - start) >> (width - 1);
  }

  /** Undefined if there is no digit at that index. */
  #digitAt(at: number): number | undefined {
    const point = this.text.codePointAt(at) ?? 0;
    const zero = zeroOf(point);
    return zero === undefined ? undefined : point - zero;
  }

  /** The grammar asks for the value of a digit only through this and `pinDigits`. */
  isDigitBelow(at: number, limit: number): boolean {
    const digit = this.#digitAt(at);
    if (digit === undefined) return false;
    this.use?.narrow(at, digit < limit ? 0 : limit, digit < limit ? limit - 1 : 9);
    return digit < limit;
  }

  /** Notes that a text with other digits in this range may be read differently. */
  pinDigits(start: number, end: number): void {
    for (let at = start; this.use && at < end; at++) {
      const digit = this.#digitAt(at);
      if (digit !== undefined) this.use.narrow(at, digit, digit);
    }
  }

  /** Says that the digits from `start` to here do not bear on the sign. */
  ignoreDigitsFrom(start: number): void {
    for (let at = start; this.use && at < this.at; at++) this.use.ignored.add(at);
  }

  /** Notes that the sign depends on the digits' values, so that the text gets no shape. */
  needsEveryDigit(): void {
    if (this.use) this.use.needsEveryDigit = true;
  }

  /** Names the character at which the grammar stopped, to follow "it is not a numeral, as". */
  obstacle(needed?: string): string {
    return renderObstacle(this.text, this.at, needed);
  }
}

/** Where each part of an amount stands in its text. A part that is absent is at -1. */
export interface Positions {
  readonly text: string;
  markAt: number;
  numberAt: number;
  numberEnd: number;
  labelAt: number;
  /** That of the caller's label, or 1. */
  factor: number;
  /** The currencies, percent signs and multiplier in letters, each with its end. */
  readonly units: (readonly [start: number, end: number])[];
}
