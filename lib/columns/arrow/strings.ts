// Utf8, LargeUtf8 and Utf8View. A kernel settles the common forms, and only other rows are decoded.

import type { TextColumn, TextReader } from '../../core/engine';
import { Pending, TextForms, TextLayout } from '../../core/protocol';
import { refuse, type Verdict } from '../../core/verdict';
import { RowFinder, wordsPerRow } from '../../kernels/text';
import { TypeId, type Chunk } from './chunk';
import { checkBuffer, DAMAGED, layoutOver, markNulls } from './part';
import type { Context, Layout, Part } from './part';

/** Up to here, joining characters is faster than a call to the decoder. */
const LONGEST_JOINED = 12;
const UNDECODABLE = refuse('it is too long to be a string');

let decoder: InstanceType<typeof TextDecoder> | undefined;

function joinAscii(bytes: Uint8Array, from: number, to: number): string | undefined {
  let text = '';
  for (let i = from; i < to; i++) {
    if (bytes[i] > 0x7f) return undefined;
    text += String.fromCharCode(bytes[i]);
  }
  return text;
}

/** Bad UTF-8 becomes U+FFFD, which no grammar has. */
function decode({ bytes, from, to }: RowFinder): string | undefined {
  const short = to - from <= LONGEST_JOINED ? joinAscii(bytes, from, to) : undefined;
  if (short !== undefined) return short;
  decoder ??= new TextDecoder();
  try {
    // A browser decodes no shared memory.
    const isShared = !(bytes.buffer instanceof ArrayBuffer);
    return decoder.decode(isShared ? bytes.slice(from, to) : bytes.subarray(from, to));
  } catch {
    return undefined;
  }
}

function readRow(finder: RowFinder, row: number, readText: TextReader): Verdict {
  if (!finder.find(row)) return DAMAGED;
  const text = decode(finder);
  return text === undefined ? UNDECODABLE : readText(text);
}

function checkText(chunk: Chunk, context: Context): TextColumn {
  const bytesOf = (buffer: unknown): Uint8Array =>
    checkBuffer('values', buffer, Uint8Array, context);
  if (chunk.type.id === TypeId.Utf8View) {
    const index = checkBuffer('views', chunk.values, Int32Array, context, ['Uint8Array']);
    return { layout: TextLayout.Views, index, buffers: chunk.buffers?.map(bytesOf) ?? [] };
  }
  const isLarge = chunk.type.id === TypeId.LargeUtf8;
  const Kind = isLarge ? BigInt64Array : Int32Array;
  const { buffer, byteOffset, byteLength } = checkBuffer<BigInt64Array | Int32Array>(
    'offsets',
    chunk.offsets,
    Kind,
    context,
  );
  return {
    layout: isLarge ? TextLayout.Offsets64 : TextLayout.Offsets32,
    index: new Int32Array(buffer, byteOffset, byteLength / 4),
    buffers: [bytesOf(chunk.values)],
  };
}

export function textLayout(chunk: Chunk, context: Context, readText: TextReader): Layout {
  const { kernels, unreadable } = context;
  const column = checkText(chunk, context);
  const perRow = wordsPerRow(column.layout);
  const finder = new RowFinder(column);

  const open: Layout['open'] = (length, nulls): Part => ({
    length,
    write(start, out) {
      const rest = { ...column, index: column.index.subarray(start * perRow) };
      if (readText.forms === TextForms.None) out.fill(Pending.Unread);
      else kernels.textCodes(rest, readText.forms, out);
      markNulls(kernels, nulls, start, out);
      const first = kernels.findCode(out, Pending.Unread);
      for (let i = first < 0 ? out.length : first; i < out.length; i++) {
        if (out[i] !== (Pending.Unread as number)) continue;
        const verdict = readRow(finder, start + i, readText);
        out[i] = typeof verdict === 'number' ? verdict : unreadable;
      }
    },
    explain(row) {
      const verdict = readRow(finder, row, readText);
      return typeof verdict === 'number' ? DAMAGED : verdict;
    },
  });
  const isViews = column.layout === TextLayout.Views;
  return layoutOver(
    isViews ? 'views' : 'offsets',
    column.index,
    perRow,
    isViews ? 0 : perRow,
    open,
  );
}
