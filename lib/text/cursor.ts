// A place in a text. It only moves forward over what it reads, and copies nothing.

import { render } from '../core/render';
import { ASCII_ZERO, kindsOf } from './characters';

export class Cursor {
  at = 0;
  /** Whether a digit that `takeDigits` has passed was not zero. The caller resets it. */
  sawNonZero = false;

  constructor(readonly text: string) {}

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
    while (this.sees(kinds)) this.at++;
  }

  /** Skips these, and says whether that was all. */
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

  /** Gives how many there were, of the system whose zero is `zero`. */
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

  /** Says what stopped the reading, in words that follow "as". */
  obstacle(needed = 'a digit'): string {
    if (this.isAtEnd) return `it ends where ${needed} is needed`;
    const [character] = this.text.slice(this.at, this.at + 2);
    return `${render(character)} at index ${this.at} does not belong there`;
  }
}
