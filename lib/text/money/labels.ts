// The caller's own words, in a tree of their letters, so that their number costs a text nothing.

import { zeroOf } from '../characters';
import type { Cursor } from '../cursor';
import { takeWhole } from '../letters';

const DOT_ABOVE = '\u0307';

/** The same for every letter case. Lower case comes first, or ẞ would not become SS. */
function fold(text: string): string {
  return text.toLowerCase().toUpperCase().replaceAll(`I${DOT_ABOVE}`, 'I');
}

interface Branch {
  readonly next: Map<string, Branch>;
  /** Set where a label ends. */
  factor?: number;
  hasDigitNext?: boolean;
}

function descendFrom(from: Branch, letters: string): Branch | undefined {
  let branch: Branch | undefined = from;
  for (const letter of letters) branch = branch?.next.get(letter);
  return branch;
}

export class Labels {
  readonly #root: Branch = { next: new Map() };

  get isEmpty(): boolean {
    return this.#root.next.size === 0;
  }

  add(word: string, factor: number): void {
    let branch = this.#root;
    for (const letter of fold(word)) {
      if (zeroOf(letter.codePointAt(0) ?? 0) !== undefined) branch.hasDigitNext = true;
      const next = branch.next.get(letter) ?? { next: new Map() };
      branch.next.set(letter, next);
      branch = next;
    }
    branch.factor = factor;
  }

  factorOf(word: string): number | undefined {
    return descendFrom(this.#root, fold(word))?.factor;
  }

  /** Takes the longest label that stands here, and gives its factor. */
  take(cursor: Cursor): number | undefined {
    const { text } = cursor;
    const found: [length: number, factor: number][] = [];
    let branch: Branch | undefined = this.#root;
    for (let at = cursor.at; branch && at < text.length;) {
      if (branch.hasDigitNext) cursor.pinDigits(at, at + 1);
      const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
      const letters = character < '\x80' ? character.toUpperCase() : fold(character);
      at += character.length;
      if (text[at] === DOT_ABOVE && letters.endsWith('I')) at++;
      branch = descendFrom(branch, letters);
      if (branch?.factor) found.unshift([at - cursor.at, branch.factor]);
    }
    return found.find(([length]) => takeWhole(cursor, length))?.[1];
  }
}
