// Reads any source into a sink, piece by piece. It yields wherever an async caller may have to wait.

import { badArgument } from '../core/errors';
import type { Subject } from '../core/subject';
import { fillRows, loopFor, sampleOf } from './rows/loops';
import { Describer } from './arrow/describe';
import { isArrowTable } from './arrow/open';
import { RowReader } from './rows/row-reader';
import { UNHURRIED, type Pace } from './streams/time-slice';
import type { ColumnOptions } from './options';
import { withScratch } from './sinks/scratch';
import { addCodes, type Sink } from './sinks/sink';
import { findSource, type Batches, type Source } from './source';

/** Nothing, where the event loop is due a turn. Or an item to await, and to send back. */
export type Steps = Generator<PromiseLike<unknown> | undefined, void>;

/** The most rows between two looks at the clock. A function in `by` may turn slow at any row. */
const MOST_ITEMS = 16;
const MOST_ELEMENTS = 1024;
const BLOCK_LENGTH = 8192;

export function isRecordBatch(item: unknown): boolean {
  try {
    return typeof item === 'object' && item !== null && isArrowTable(item);
  } catch {
    return false; // The judge will meet the same getter.
  }
}

function isThenable(item: unknown): item is PromiseLike<unknown> {
  try {
    return (
      typeof item === 'object' && item !== null && typeof (item as Subject).then === 'function'
    );
  } catch {
    return false;
  }
}

function* elementsOf(array: readonly unknown[], start: number, end: number): Iterable<unknown> {
  for (let i = start; i < end; i++) yield array[i];
}

export class ColumnReader {
  readonly #options: ColumnOptions;
  readonly #sink: Sink;
  readonly #pace: Pace;
  /** Whether promises among the items are awaited, as `for await` does. */
  readonly #awaits: boolean;
  readonly #reader: RowReader;
  readonly #describer = new Describer();
  readonly #mostItems: number;

  constructor(options: ColumnOptions, sink: Sink, pace = UNHURRIED) {
    this.#options = options;
    this.#sink = sink;
    this.#pace = pace;
    this.#awaits = pace !== UNHURRIED;
    this.#reader = new RowReader(options);
    this.#mostItems = typeof options.by === 'function' ? 1 : MOST_ITEMS;
  }

  /** For a caller that never waits. */
  static finish(steps: Steps): void {
    while (!steps.next().done);
  }

  whole(source: Source | Batches): Steps {
    if (source.form !== 'batches') return this.column(source);
    const { items, length } = source;
    return this.#items(length === undefined ? items : elementsOf(items as [], 0, length), true);
  }

  *column(source: Source): Steps {
    switch (source.form) {
      case 'typed':
        this.#sink.addColumn(source.column);
        if (this.#pace.isDue(source.column.length + 1)) yield;
        break;
      case 'arrow':
        yield* source.column.readInto(this.#sink, this.#pace);
        break;
      case 'array':
        yield* this.array(source.array, 0, source.length);
        break;
      case 'iterable':
        yield* this.#items(source.iterable, false);
    }
  }

  /** Rows go through the loops of array-loops.ts, until an item turns out to be none. */
  *array(array: readonly unknown[], from: number, length: number): Steps {
    const isNoRow = (item: unknown): boolean =>
      isRecordBatch(item) || (this.#awaits && isThenable(item));
    const reader = new RowReader(this.#options, isNoRow);
    reader.firstIndex = this.#sink.length - from;
    const loop = loopFor(array, length, reader);
    const most = this.#mostItems === 1 ? 1 : MOST_ELEMENTS;
    let start = from;
    let hasRows = !isRecordBatch(sampleOf(array)) && !(this.#awaits && most === 1);
    while (hasRows && start < length) {
      const count = Math.min(length - start, BLOCK_LENGTH, this.#pace.stepOf(most));
      withScratch(count, (codes) => {
        const filled = fillRows(loop, array, start, codes, reader);
        hasRows = filled === count;
        addCodes(this.#sink, hasRows ? codes : codes.subarray(0, filled));
        start += filled;
      });
      if (this.#pace.isDue(count)) yield;
    }
    if (start < length) yield* this.#items(elementsOf(array, start, length), false);
  }

  *#items(items: Iterable<unknown>, areBatches: boolean): Steps {
    for (const given of items) {
      const item = this.#awaits && isThenable(given) ? ((yield given) as unknown) : given;
      const batch = this.take(item, areBatches);
      if (batch) yield* batch;
      if (this.isDue()) yield;
    }
  }

  /** Reads a row at once. For a batch, it gives the steps that read it. */
  take(item: unknown, isBatch: boolean): Steps | undefined {
    if (isBatch || isRecordBatch(item)) {
      const source = this.find(item);
      if (source) return this.column(source);
      throw badArgument(
        'Under batches: true, each item',
        'an Array, a typed array, an iterable object or Arrow data',
        item,
      );
    }
    this.#sink.expect(1);
    this.#sink.addCode(this.#reader.codeOfRow(item, this.#sink.length));
    return undefined;
  }

  /** Counts one item. */
  isDue(): boolean {
    this.#pace.stepOf(this.#mostItems);
    return this.#pace.isDue(1);
  }

  find(values: unknown): Source | undefined {
    return findSource(values, this.#options, this.#describer);
  }
}
