// The exact totals of the negative and of the positive amounts. They are counted in units of the
// last place, so 12.50 at a scale of 2 is 1250.

import type { Totals } from '../core/engine';
import { Code } from '../core/protocol';
import type { SignCounts, SignSums } from '../types/columns';

/** A sum moves to a bigint from here on. One more small amount still keeps it below 2^53. */
const CARRY_AT = 8e15;

export class RunningTotals implements Totals {
  /** How many rows were left out, apart from the missing ones. */
  badRows = 0;
  /**
   * The sums for negative, zero and positive. Adding numbers is far quicker than adding bigints.
   */
  readonly #small = new Float64Array(3);
  readonly #large = [0n, 0n, 0n];

  constructor(readonly scale: number) {}

  addSmall(code: Code, units: number): void {
    const slot = code - Code.Negative;
    if ((this.#small[slot] += units) < CARRY_AT) return;
    this.add(code, BigInt(this.#small[slot]));
    this.#small[slot] = 0;
  }

  add(code: Code, units: bigint): void {
    this.#large[code - Code.Negative] += units;
  }

  /** `counts` are those of the same rows. Its `invalid` has both the missing and the bad ones. */
  finish({ negative, zero, positive, invalid: withNoSign }: SignCounts): SignSums {
    const [below, above] = [this.#totalOf(Code.Negative), this.#totalOf(Code.Positive)];
    const { badRows, scale } = this;
    return {
      negative: writeDecimal(below, scale),
      positive: writeDecimal(above, scale),
      net: writeDecimal(below + above, scale),
      counts: { negative, zero, positive, missing: withNoSign - badRows, invalid: badRows },
    };
  }

  /** With its sign. */
  #totalOf(code: Code.Negative | Code.Positive): bigint {
    const slot = code - Code.Negative;
    return BigInt(code) * (this.#large[slot] + BigInt(this.#small[slot]));
  }
}

/** A plain decimal with exactly `scale` digits after its point. */
export function writeDecimal(units: bigint, scale: number): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const figure = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return units < 0n ? `-${figure}` : figure;
}
