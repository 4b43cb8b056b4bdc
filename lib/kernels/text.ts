// Matches rows of UTF-8 against known shapes. The twin of native/kernels/text.cc.

import type { TextColumn, TextKernel } from '../core/engine';
import { LONGEST_ROW, Pending, PROBES, ShapeLayout, SLOT_BITS } from '../core/protocol';
import { hashedAs, ShapeTable } from './shape-table';
import { RowFinder } from './text-rows';

const NO_MATCH = -1;

function firstSlotOf(bytes: Uint8Array, from = 0, to = bytes.length): number {
  let hash = 0;
  for (let at = from; at < to; at++) hash = Math.imul(hash + hashedAs(bytes[at]), 0x9e3779b1);
  return hash >>> (32 - SLOT_BITS);
}

/** 1 if a byte that counts is above its lowest, and otherwise 0. */
function match(
  entries: Uint8Array,
  entry: number,
  bytes: Uint8Array,
  from: number,
  length: number,
): number {
  if (entries[entry + ShapeLayout.Length] !== length) return NO_MATCH;
  let above = 0;
  for (let i = 0; i < length; i++) {
    const at = entry + i;
    const offset = (bytes[from + i] - entries[at]) & 0xff;
    if (offset > entries[at + ShapeLayout.Span]) return NO_MATCH;
    above |= offset & entries[at + ShapeLayout.Counts];
  }
  return +(above !== 0);
}

export function pureTextKernel(): TextKernel {
  const table = new ShapeTable(firstSlotOf);
  // The entry that last matched a row of each length and first byte, which spares most rows a hash.
  const recentShapes = new Uint16Array((LONGEST_ROW + 1) << 8);

  function textCodes(column: TextColumn, throws: boolean, out: Int8Array): void {
    const { slots, entries } = table;
    const codesAt = ShapeLayout.Codes + 2 * +throws;
    const finder = new RowFinder(column);
    for (let row = 0; row < out.length; row++) {
      out[row] = Pending.Unread;
      if (!finder.find(row)) continue;
      const { bytes, from, to } = finder;
      const length = to - from;
      if (length > LONGEST_ROW) continue;
      const key = length && (length << 8) | bytes[from];
      let entry = recentShapes[key] * ShapeLayout.Size;
      let found = match(entries, entry, bytes, from, length);
      if (found === NO_MATCH) {
        const first = firstSlotOf(bytes, from, to);
        for (let slot = first; found === NO_MATCH && slot < first + PROBES; slot++) {
          entry = (recentShapes[key] = slots[slot]) * ShapeLayout.Size;
          if (entry === 0) break;
          found = match(entries, entry, bytes, from, length);
        }
      }
      if (found !== NO_MATCH) out[row] = entries[entry + codesAt + found];
    }
  }
  return { add: (shape) => table.add(shape), textCodes };
}
