// Dictionary-encoded columns. Each value of a dictionary is read once, whatever deltas follow.

import { MISSING } from '../../core/verdict';
import { absentField } from '../rows/advice';
import type { Chunk } from './chunk';
import { numberLayout } from './numbers';
import { joined, layoutOver, nullable, readRowOf } from './segment';
import type { ArrowContext, Layout, Preparation, Segment } from './segment';

class CodeTable implements Preparation {
  readonly segments: Segment[] = [];
  /** `ends[n]` is the number of values in the first n segments. */
  readonly ends = [0];
  /** One code for each value, and a spare place for an index that is out of range. */
  codes = new Int8Array(1);
  #segment = 0;
  #filled = 0;

  add(segment: Segment): void {
    const end = this.ends[this.segments.length] + segment.length;
    this.segments.push(segment);
    this.ends.push(end);
    if (end < this.codes.length) return;
    const larger = new Int8Array(Math.max(end + 1, 2 * this.codes.length));
    larger.set(this.codes);
    this.codes = larger;
  }

  advance(most: number): number {
    while (this.#segment < this.segments.length && this.#filled === this.ends[this.#segment + 1])
      this.#segment++;
    if (this.#segment === this.segments.length) return 0;
    const start = this.#filled;
    const end = Math.min(start + most, this.ends[this.#segment + 1]);
    this.segments[this.#segment].write(
      start - this.ends[this.#segment],
      this.codes.subarray(start, end),
    );
    this.#filled = end;
    return end - start;
  }
}

const tables = new WeakMap<readonly Chunk[], CodeTable>();

export function dictionaryLayout(chunk: Chunk, context: ArrowContext): Layout | undefined {
  const indices = numberLayout(chunk, context);
  if (!indices) return undefined;
  const { chunks, count } = chunk.dictionary ?? { chunks: [], count: 0 };
  const table = tables.get(chunks) ?? new CodeTable();
  tables.set(chunks, table);
  while (table.segments.length < count) table.add(context.segmentOf(chunks[table.segments.length]));
  context.preparations.add(table);

  const size = table.ends[count];
  const { absent } = chunk;
  const isAbsenceMissing = absent !== undefined && context.missing?.has(undefined);
  const write: Segment['write'] = (start, out) => {
    // The last code is for an index that is out of range. A later delta may have a value there.
    const codes = table.codes.subarray(0, size + 1);
    const later = codes[size];
    codes[size] = isAbsenceMissing ? MISSING : context.badCode;
    context.kernels.pickCodes(indices.slice(start, out.length), codes, out);
    codes[size] = later;
  };
  let values: Segment | undefined;
  const readRow: Segment['readRow'] = (row, totals) => {
    const index = Number(indices.values[row]);
    if (absent !== undefined && index < 0) return absentField(absent);
    return readRowOf((values ??= joined(table.segments.slice(0, count))), index, totals);
  };
  return layoutOver('values', indices.values, 1, 0, (length, nulls) =>
    nullable({ length, write, readRow }, nulls, context),
  );
}
