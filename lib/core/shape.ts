// A shape is a family of texts that differ only in their digits, as -12.50 and -00.00 do. It has
// one code for the text whose digits are all at their lowest, and one for every other.

import type { Code } from './protocol';

/** One character: a code point from `low` to `low + span`. `counts` is false in an exponent. */
export interface Place {
  readonly low: number;
  readonly span: number;
  readonly counts: boolean;
}

export interface Shape {
  readonly places: readonly Place[];
  /** The code of a text in which every place that counts has its lowest character. */
  readonly ifLowest: Code;
  readonly otherwise: Code;
  /** Set for a text that the caller has listed as missing, and that is never a bad row. */
  readonly isMissing?: boolean;
}

const FREE_SHAPES = 2048;
const MISSES_PER_SHAPE = 1024;

/** Finding a shape costs ten readings. After the first 2,048, this allows one for 1,024 misses. */
export class ShapeBudget {
  #misses = FREE_SHAPES * MISSES_PER_SHAPE;

  /** Counts a text that matched no shape, and says whether to find its shape. */
  allowsAnother(): boolean {
    const isAllowed = ++this.#misses >= MISSES_PER_SHAPE;
    if (isAllowed) this.#misses -= MISSES_PER_SHAPE;
    return isAllowed;
  }
}
