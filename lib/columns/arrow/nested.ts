// Types whose rows stand for rows of other columns: runs, unions and structs.

import { usageError } from '../../errors';
import type { Chunk } from './chunk';
import { numberLayout } from './numbers';
import { checkBuffer, checkCount, layoutOver, nullable, readRowOf, tooShort } from './segment';
import type { ArrowContext, Layout, Segment } from './segment';

/** A call to `fill` costs as much as this many stores. */
const LONGEST_LOOPED_RUN = 32;

function codesBetween({ write }: Segment, start: number, end: number): Int8Array {
  const codes = new Int8Array(end - start);
  if (end > start) write(start, codes);
  return codes;
}

export function runLayout(chunk: Chunk, context: ArrowContext): Layout | undefined {
  const [endChunk, valueChunk] = (chunk.children ?? []) as (Chunk | undefined)[];
  const ends = endChunk && numberLayout(endChunk, context)?.values;
  if (!endChunk || !ends || !valueChunk) return undefined;
  const values = context.segmentOf(valueChunk);
  const runs = Math.min(ends.length, checkCount('length', endChunk.length), values.length);

  /** The first run that ends after `row`. */
  const runOf = (row: number): number => {
    let low = 0;
    for (let high = runs; low < high;) {
      const middle = Math.floor((low + high) / 2);
      if (Number(ends[middle]) > row) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  const write: Segment['write'] = (start, out) => {
    const first = runOf(start);
    const codes = codesBetween(
      values,
      first,
      Math.max(first, Math.min(runs, runOf(start + out.length - 1) + 1)),
    );
    let at = 0;
    for (let run = 0; run < codes.length; run++) {
      const end = Math.min(Number(ends[first + run]) - start, out.length);
      if (end - at > LONGEST_LOOPED_RUN) out.fill(codes[run], at, (at = end));
      while (at < end) out[at++] = codes[run];
    }
    out.fill(context.badCode, at);
  };

  let checked = 0;
  context.preparations.add({
    advance(most) {
      const start = checked;
      for (const end = Math.min(runs, start + most); checked < end; checked++) {
        if (ends[checked] >= (checked === 0 ? 0 : ends[checked - 1])) continue;
        throw usageError('The run ends of an Arrow chunk do not ascend', RangeError);
      }
      return checked - start;
    },
  });
  const rows = runs === 0 ? 0 : Math.max(0, Number(ends[runs - 1]));
  return {
    rows,
    shortage: (needed) => tooShort('runs', needed, rows),
    open: (length) => ({
      length,
      write,
      readRow: (row, totals) => readRowOf(values, runOf(row), totals),
    }),
  };
}

/** A union has no nulls of its own: they are those of its children. */
export function unionLayout(chunk: Chunk, context: ArrowContext): Layout {
  const { isDense, childByTypeId } = chunk.type;
  const typeIds = checkBuffer('type ids', chunk.typeIds, Int8Array, context, ['Uint8Array']);
  const offsets = isDense ? checkBuffer('offsets', chunk.offsets, Int32Array, context) : undefined;
  const children = (chunk.children ?? []).map(context.segmentOf);
  const childOf = (typeId: number): Segment | undefined =>
    children[childByTypeId.get(typeId) ?? -1];
  const placeOf = (row: number): number => (offsets ? offsets[row] : row);

  const writeChild = (typeId: number, child: Segment, start: number, out: Int8Array): void => {
    let first = child.length;
    let end = 0;
    for (let row = start; row < start + out.length; row++) {
      if (typeIds[row] !== typeId) continue;
      first = Math.max(0, Math.min(first, placeOf(row)));
      end = Math.min(child.length, Math.max(end, placeOf(row) + 1));
    }
    const codes = codesBetween(child, first, Math.max(first, end));
    for (let i = 0; i < out.length; i++) {
      const place = placeOf(start + i) - first;
      if (typeIds[start + i] === typeId && place >= 0 && place < codes.length)
        out[i] = codes[place];
    }
  };
  const write: Segment['write'] = (start, out) => {
    out.fill(context.badCode);
    for (const typeId of childByTypeId.keys()) {
      const child = childOf(typeId);
      if (child) writeChild(typeId, child, start, out);
    }
  };
  const readRow: Segment['readRow'] = (row, totals) =>
    readRowOf(childOf(typeIds[row]), placeOf(row), totals);
  const [role, shortest] =
    offsets && offsets.length < typeIds.length ? ['offsets', offsets] : ['type ids', typeIds];
  return layoutOver(role, shortest, 1, 0, (length) => ({ length, write, readRow }));
}

/** The one field of a struct that `by` has picked. */
export function fieldLayout(field: Chunk, context: ArrowContext): Layout {
  const { length: rows, write, sum, readRow } = context.segmentOf(field);
  return {
    rows,
    shortage: (needed) => tooShort('field', needed, rows),
    open: (length, nulls) => nullable({ length, write, sum, readRow }, nulls, context),
  };
}
