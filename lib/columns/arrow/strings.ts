// Utf8, LargeUtf8 and Utf8View.

import type { ShapedMode, TextColumn, Totals } from '../../core/engine';
import { Pending, TextLayout } from '../../core/protocol';
import { refuse, STRINGS_OFF, type Refusal } from '../../core/verdict';
import { RowFinder, rowsFrom, wordsPerRow } from '../../kernels/text-rows';
import { decimalMode } from '../../text/decimals';
import { numeralMode } from '../../text/modes';
import { TypeId, type Chunk } from './chunk';
import { checkBuffer, DAMAGED, kernelFirst, layoutOver, rowByRow, ValueRefusal } from './segment';
import type { ArrowContext, Layout, Segment } from './segment';
import { matcherFor, writingByShapes } from './shapes';

const UNDECODABLE = refuse('it is too long to be a string');

function checkText(chunk: Chunk, context: ArrowContext): TextColumn {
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

export function textLayout(chunk: Chunk, context: ArrowContext): Layout | Refusal {
  const { kernels, badCode, missing, textMode, scaleRule } = context;
  if (!textMode && !missing) return (scaleRule?.read('') as Refusal | undefined) ?? STRINGS_OFF;
  const column = checkText(chunk, context);
  const finder = new RowFinder(column);

  const readRow: Segment['readRow'] = (row, totals) => {
    const text = finder.textOf(row);
    if (text === undefined) return finder.find(row) ? UNDECODABLE : DAMAGED;
    const verdict = scaleRule?.read(text, totals) ?? textMode?.read(text) ?? STRINGS_OFF;
    return typeof verdict === 'number' ? verdict : new ValueRefusal(text, verdict);
  };

  const open: Layout['open'] = (length, nulls) => {
    const decimals =
      (otherCode: number) =>
      (start: number, out: Int8Array, totals?: Totals): void => {
        const nullsFrom = { validity: nulls.validity, firstBit: nulls.firstBit + start };
        const job = { scaleRule, badCode: otherCode, missing, out, totals };
        kernels.decimalCodes(rowsFrom(column, start), nullsFrom, job);
      };
    if (textMode === decimalMode) {
      const write = decimals(badCode);
      return { length, write, sum: write, readRow };
    }
    // A plain decimal is a numeral too, so the kernel leaves only the rows with an exponent.
    if (scaleRule && textMode === numeralMode)
      return kernelFirst(length, context, decimals(Pending.Unread), readRow);
    // A shape tells a sign, and not whether an amount fits.
    const newKernel = textMode && !scaleRule && kernels.newTextKernel;
    if (!newKernel) return rowByRow(length, nulls, context, readRow);
    const matcher = matcherFor(textMode as ShapedMode, newKernel, missing);
    return { length, write: writingByShapes(finder, nulls, matcher, context), readRow };
  };
  const perRow = wordsPerRow(column.layout);
  return column.layout === TextLayout.Views
    ? layoutOver('views', column.index, perRow, 0, open)
    : layoutOver('offsets', column.index, perRow, perRow, open);
}
