// Deals rows out by their codes. It has no rule about a value.

import { Code } from '../core/protocol';
import type { SignGroups } from '../core/types';

/** A bad row and a missing one have the same code, so the bad ones get the next free one. */
const BAD = Code.NaN + 1;

export function dealOut<Row>(
  rows: readonly Row[],
  codes: Int8Array,
  badIndexes: readonly number[],
): SignGroups<Row> {
  for (const index of badIndexes) codes[index] = BAD;
  // Arrays of the right length fill faster than ones that grow.
  const sizes = new Uint32Array(BAD - Code.Invalid + 1);
  for (let i = codes.length; i-- > 0;) sizes[codes[i] - Code.Invalid]++;
  const groups = Array.from(sizes, (size) => new Array<Row>(size));
  for (let i = codes.length; i-- > 0;) {
    const group = codes[i] - Code.Invalid;
    groups[group][--sizes[group]] = rows[i];
  }
  const [missing, negative, zero, positive, nan, invalid] = groups;
  return { negative, zero, positive, nan, missing, invalid };
}
