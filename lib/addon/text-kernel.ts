// The addon's text kernel, with its table of shapes.

import type { TextKernel } from '../core/engine';
import type { TextLayout } from '../core/protocol';
import { ShapeTable } from './shape-table';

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

export function nativeTextKernel(textCodes: TextCodes): TextKernel {
  const table = new ShapeTable();
  return {
    add: (shape) => table.add(shape),
    textCodes({ layout, index, buffers }, throws, out) {
      textCodes(layout, index, buffers, table.slots, table.entries, throws, out);
    },
  };
}
