// The addon's text kernel, with its table of shapes.

import type { TextKernel } from '../core/engine';
import { HASH_FACTOR, LONGEST_ROW, SLOT_BITS, type TextLayout } from '../core/protocol';
import { hashedAs, ShapeTable } from '../kernels/shape-table';

/** The addon's function. */
export type TextCodes = (
  layout: TextLayout,
  index: Int32Array,
  buffers: readonly Uint8Array[],
  slots: Uint16Array,
  shapes: Uint8Array,
  throws: boolean,
  out: Int8Array,
) => void;

/** As `FirstSlotOf` in native/kernels/text.h. */
function firstSlotOf(row: Uint8Array): number {
  const words = new BigUint64Array(LONGEST_ROW / 8);
  new Uint8Array(words.buffer).set(row.map(hashedAs));
  const hash = words.reduceRight(
    (rest, word) => BigInt.asUintN(64, (rest + word) * HASH_FACTOR),
    0n,
  );
  return Number(hash >> BigInt(64 - SLOT_BITS));
}

export function nativeTextKernel(textCodes: TextCodes): TextKernel {
  const table = new ShapeTable(firstSlotOf);
  return {
    add: (shape) => table.add(shape),
    textCodes({ layout, index, buffers }, throws, out) {
      textCodes(layout, index, buffers, table.slots, table.entries, throws, out);
    },
  };
}
