// Finds the bytes of a row of text.

import type { TextColumn } from '../core/engine';
import { LONGEST_INLINE_VIEW, TextLayout } from '../core/protocol';

const VIEW_WORDS = 4;
const NO_BYTES = new Uint8Array(0);

/** Up to here, joining characters is faster than a call to the decoder. */
const LONGEST_JOINED = 12;

let decoder: InstanceType<typeof TextDecoder> | undefined;

function joinAscii(bytes: Uint8Array, from: number, to: number): string | undefined {
  let text = '';
  for (let i = from; i < to; i++) {
    if (bytes[i] > 0x7f) return undefined;
    text += String.fromCharCode(bytes[i]);
  }
  return text;
}

/** Bad UTF-8 becomes U+FFFD, which no grammar has. Undefined if it is too long for a string. */
export function decode(bytes: Uint8Array, from: number, to: number): string | undefined {
  const short = to - from <= LONGEST_JOINED ? joinAscii(bytes, from, to) : undefined;
  if (short !== undefined) return short;
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  try {
    // A browser decodes no shared memory.
    const isShared = !(bytes.buffer instanceof ArrayBuffer);
    return decoder.decode(isShared ? bytes.slice(from, to) : bytes.subarray(from, to));
  } catch {
    return undefined;
  }
}

/** The 32-bit words that the index has for each row. */
export const wordsPerRow = (layout: TextLayout): number => 1 << layout;

/** Finds where one row's bytes are. It checks every offset, as the index may be damaged. */
export class RowFinder {
  bytes: Uint8Array = NO_BYTES;
  from = 0;
  to = 0;
  readonly #indexBytes: Uint8Array;

  constructor(readonly column: TextColumn) {
    const { buffer, byteOffset, byteLength } = column.index;
    this.#indexBytes = new Uint8Array(buffer, byteOffset, byteLength);
    this.bytes = column.buffers[0] ?? NO_BYTES;
  }

  /** False if the row would lie outside its buffer. */
  find(row: number): boolean {
    const { layout, index } = this.column;
    if (layout === TextLayout.Offsets32) {
      this.from = index[row];
      this.to = index[row + 1];
    } else if (layout === TextLayout.Offsets64) {
      this.from = (index[2 * row] >>> 0) + index[2 * row + 1] * 2 ** 32;
      this.to = (index[2 * row + 2] >>> 0) + index[2 * row + 3] * 2 ** 32;
    } else {
      this.#findView(VIEW_WORDS * row);
    }
    return this.from >= 0 && this.from <= this.to && this.to <= this.bytes.length;
  }

  /** Undefined if the row cannot be found or decoded. */
  textOf(row: number): string | undefined {
    return this.find(row) ? decode(this.bytes, this.from, this.to) : undefined;
  }

  /** A view is a length, and then the bytes themselves or a prefix, a buffer and an offset. */
  #findView(first: number): void {
    const { index, buffers } = this.column;
    const length = index[first];
    const isInline = length <= LONGEST_INLINE_VIEW;
    this.bytes = isInline ? this.#indexBytes : (buffers[index[first + 2]] ?? NO_BYTES);
    this.from = isInline ? 4 * (first + 1) : index[first + 3];
    this.to = this.from + length;
  }
}

/** The same column, without its first `start` rows. */
export const rowsFrom = (column: TextColumn, start: number): TextColumn => ({
  ...column,
  index: column.index.subarray(start * wordsPerRow(column.layout)),
});
