// Utf8, LargeUtf8 and Utf8View.

import type { Nulls, ShapedReader, TextColumn } from '../../core/engine';
import { Code, Pending, TextLayout } from '../../core/protocol';
import type { Totals } from '../../core/totals';
import { refuse, STRINGS_OFF, type Refusal } from '../../core/verdict';
import { RowFinder, wordsPerRow } from '../../kernels/text-rows';
import { decimalReader } from '../../text/decimals';
import { TypeId, type Chunk } from './chunk';
import { matcherFor, type ShapeMatcher } from './matchers';
import { checkBuffer, DAMAGED, layoutOver, markNulls, rowByRow, ValueRefusal } from './segment';
import type { Context, Layout, Segment } from './segment';

/** New shapes come in bursts, so after one the kernel takes only this many rows, and then more. */
const FIRST_WINDOW = 512;
const UNDECODABLE = refuse('it is too long to be a string');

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

const rowsFrom = (column: TextColumn, start: number): TextColumn => ({
  ...column,
  index: column.index.subarray(start * wordsPerRow(column.layout)),
});

/** A kernel settles each row whose shape it knows. Any other is read, and its shape is added. */
function writingByShapes(
  column: TextColumn,
  nulls: Nulls,
  matcher: ShapeMatcher,
  { kernels, badCode }: Context,
): Segment['write'] {
  const finder = new RowFinder(column);

  /** Fills `out` up to the first row that adds a shape, and gives how many rows that is. */
  const writeWindow = (start: number, out: Int8Array): number => {
    matcher.kernel.textCodes(rowsFrom(column, start), badCode === Pending.Bad, out);
    markNulls(kernels, nulls, start, out);
    const first = kernels.findCode(out, Pending.Unread);
    for (let i = first < 0 ? out.length : first; i < out.length; i++) {
      if (out[i] !== (Pending.Unread as number)) continue;
      const text = finder.textOf(start + i);
      const code = text === undefined ? Code.Invalid : matcher.reader.codeByGrammar(text);
      out[i] = code === Code.Invalid ? badCode : code;
      if (text !== undefined && matcher.addShapeOf(text, finder.to - finder.from)) return i + 1;
    }
    return out.length;
  };

  return (start, out) => {
    for (let at = 0, size = out.length; at < out.length;) {
      const window = out.subarray(at, at + size);
      const written = writeWindow(start + at, window);
      size = written < window.length ? FIRST_WINDOW : 4 * size;
      at += written;
    }
  };
}

export function textLayout(chunk: Chunk, context: Context): Layout | Refusal {
  const { kernels, badCode, missing, readText, fixed } = context;
  if (!readText && !missing) return (fixed?.read('') as Refusal | undefined) ?? STRINGS_OFF;
  const column = checkText(chunk, context);
  const finder = new RowFinder(column);

  const readRow: Segment['readRow'] = (row, totals) => {
    const text = finder.textOf(row);
    if (text === undefined) return finder.find(row) ? UNDECODABLE : DAMAGED;
    const verdict = fixed?.read(text, totals) ?? readText?.read(text) ?? STRINGS_OFF;
    return typeof verdict === 'number' ? verdict : new ValueRefusal(text, verdict);
  };

  const open: Layout['open'] = (length, nulls) => {
    if (readText === decimalReader) {
      const write = (start: number, out: Int8Array, totals?: Totals): void => {
        const nullsFrom = { validity: nulls.validity, firstBit: nulls.firstBit + start };
        kernels.decimalCodes(rowsFrom(column, start), nullsFrom, {
          fixed,
          badCode,
          missing,
          out,
          totals,
        });
      };
      return { length, write, sum: write, readRow };
    }
    // A shape tells a sign, and not whether an amount fits.
    const newKernel = readText && !fixed && kernels.newTextKernel;
    if (!newKernel) return rowByRow(length, nulls, context, readRow);
    const matcher = matcherFor(readText as ShapedReader, newKernel, missing);
    return { length, write: writingByShapes(column, nulls, matcher, context), readRow };
  };
  const perRow = wordsPerRow(column.layout);
  return column.layout === TextLayout.Views
    ? layoutOver('views', column.index, perRow, 0, open)
    : layoutOver('offsets', column.index, perRow, perRow, open);
}
