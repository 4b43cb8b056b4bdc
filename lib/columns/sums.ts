// The result of `sumBySign` and `sumBySignAsync`.

import { Code } from '../core/protocol';
import { writeDecimal, type Totals } from '../core/totals';
import type { SignCounts, SignSums } from '../core/types';

export function sumsFrom(totals: Totals, counts: SignCounts, scale: number): SignSums {
  const [below, above] = [totals.of(Code.Negative), totals.of(Code.Positive)];
  const { negative, zero, positive } = counts;
  const invalid = totals.badRows;
  return {
    negative: writeDecimal(below, scale),
    positive: writeDecimal(above, scale),
    net: writeDecimal(below + above, scale),
    counts: { negative, zero, positive, missing: counts.invalid - invalid, invalid },
  };
}
