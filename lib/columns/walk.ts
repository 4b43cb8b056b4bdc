// Reads a source of any form into a sink, in steps. An async caller may wait between two steps.

import type { Column, Kernels } from '../core/engine';
import { isThenable, silenceAll } from '../core/promises';
import { Code } from '../core/protocol';
import { badArgument, nanError } from '../errors';
import { Describer } from './arrow/describe';
import type { ColumnOptions } from './options';
import { loopFor } from './rows/loops';
import { RowCoder, STOP } from './rows/row-coder';
import { newTally } from './sinks/counts';
import type { Sink } from './sinks/sink';
import { findSource, isRecordBatch, keepRows, type Source } from './source';
import { ALL_AT_ONCE, type Pace, type Steps } from './streams/time-slice';

/**
 * For `nan: 'throw'` on a typed array. It runs before any code is written, so `out` stays whole.
 */
function checkForNaN(column: Column, kernels: Kernels, firstIndex: number): void {
  const tally = newTally();
  kernels.counts(column, tally);
  if (tally[Code.NaN - Code.NoSign] === 0) return;
  const codes = new Int8Array(column.length);
  kernels.codes(column, codes, 0, 0);
  throw nanError(NaN, firstIndex + kernels.findCode(codes, Code.NaN));
}

/** The most rows between two looks at the clock. A function in `by` may turn slow at any row. */
const MOST_ITEMS = 16;
const MOST_ELEMENTS = 1024;

const isBatchOrPromise = (item: unknown): boolean => isRecordBatch(item) || isThenable(item);

export class ColumnWalk {
  readonly #options: ColumnOptions;
  readonly #sink: Sink;
  readonly #pace: Pace;
  /** Whether promises among the items are awaited, as `for await` does. */
  readonly #awaits: boolean;
  readonly #callsBy: boolean;
  #itemCoder: RowCoder | undefined;
  #describer: Describer | undefined;

  constructor(options: ColumnOptions, sink: Sink, pace: Pace) {
    this.#options = options;
    this.#sink = sink;
    this.#pace = pace;
    this.#awaits = pace !== ALL_AT_ONCE;
    this.#callsBy = typeof options.by === 'function';
  }

  read(source: Source): Steps {
    const { keptRows, throwsOnNaN, kernels } = this.#options;
    if (keptRows && 'column' in source) keepRows(source, keptRows, this.#sink.length);
    switch (source.form) {
      case 'typed':
        if (throwsOnNaN) checkForNaN(source.column, kernels, this.#sink.length);
        this.#sink.addColumn(source.column);
        return this.#pauseIf(this.#pace.isDue(source.column.length, MOST_ELEMENTS));
      case 'arrow':
        return source.column.readInto(this.#sink, this.#pace);
      case 'array':
        return this.#array(source.array, source.length);
      case 'iterable':
        return (source.isArrow ? this.#forArrowRows() : this).#items(source.items, false);
      case 'batches':
        return this.#items(source.items, true);
    }
  }

  /** A copy of this walk that marks each bad row as an Arrow library's. */
  #forArrowRows(): ColumnWalk {
    const report = this.#options.onBadRow;
    const onBadRow: typeof report =
      report && ((index, value, refusal, row) => report(index, value, refusal, row, true));
    return new ColumnWalk({ ...this.#options, onBadRow }, this.#sink, this.#pace);
  }

  /** Takes one item of an iterable. If it gives steps, they must be run before the next item. */
  take(item: unknown, isBatch = this.#options.batches): Steps | undefined {
    const isDue = this.#pace.isDue(1, this.#callsBy ? 1 : MOST_ITEMS);
    if (isBatch || isRecordBatch(item)) return this.#batch(item, isDue);
    this.#itemCoder ??= new RowCoder(this.#options);
    const code = this.#itemCoder.codeOfRow(item, this.#sink.length);
    if (code === STOP) return this.#waitAtBadRow(this.#itemCoder.takeWaiting(), isDue);
    this.#sink.addCode(code);
    return isDue ? this.#pauseIf(true) : undefined;
  }

  *#waitAtBadRow(waiting: PromiseLike<unknown> | undefined, isDue: boolean): Steps {
    this.#sink.addCode(Code.NoSign);
    yield waiting;
    if (isDue) yield;
  }

  *#pauseIf(isDue: boolean): Steps {
    if (isDue) yield;
  }

  *#batch(item: unknown, isDue: boolean): Steps {
    const source = findSource(item, this.#options, (this.#describer ??= new Describer()));
    if (!source) {
      const expected = 'an Array, a typed array, an iterable object or Arrow data';
      throw badArgument('Under batches: true, each item', expected, item);
    }
    yield* this.read(source);
    if (isDue) yield;
  }

  *#items(items: Iterable<unknown>, areBatches: boolean): Steps {
    for (const given of items) {
      if (this.#awaits && areBatches) silenceAll(given, 1);
      const item = this.#awaits && isThenable(given) ? ((yield given) as unknown) : given;
      const steps = this.take(item, areBatches);
      if (steps) yield* steps;
    }
  }

  /**
   * A loop reads the rows. It stops where a report must be awaited, and at a promise or
   * RecordBatch.
   */
  *#array(array: readonly unknown[], length: number): Steps {
    const coder = new RowCoder(this.#options, this.#awaits ? isBatchOrPromise : isRecordBatch);
    const loop = loopFor(array, length, this.#options);
    const most = this.#callsBy ? 1 : MOST_ELEMENTS;
    for (let start = 0; start < length;) {
      const room = this.#sink.room(Math.min(length - start, this.#pace.stepOf(most)));
      coder.beginBlock(this.#sink.length - start);
      const filled = loop(array, start, room, coder);
      this.#sink.addRoom(filled === room.length ? room : room.subarray(0, filled));
      start += filled;
      const isDue = this.#pace.isDue(filled, most);
      if (filled < room.length) {
        const waiting = coder.takeWaiting();
        yield* waiting
          ? this.#waitAtBadRow(waiting, this.#pace.isDue(1, 1))
          : this.#items([array[start]], false);
        start++;
      }
      if (isDue) yield;
    }
  }
}
