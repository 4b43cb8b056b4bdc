// The codes and counts of an Arrow column.

import type { Kernels } from '../../core/engine';
import { rowError, usageError } from '../../core/errors';
import { Code, Pending } from '../../core/protocol';
import type { TypedArray } from '../../core/types';
import { canWriteDirectly, checkOutLength } from '../sinks/out';
import type { Pace } from '../streams/time-slice';
import type { ColumnOptions } from '../options';
import { withScratch } from '../sinks/scratch';
import { addCodes, type Sink } from '../sinks/sink';
import { columnOfCodes } from '../sinks/tally';
import { copyInto, measure, Overlap, overlapOf, viewAs } from '../typed/arrays';
import { partOf } from './layouts';
import type { ArrowColumn } from './open';
import { lengthOf, type Context, type Part, type Preparation } from './part';

/** The most rows between two looks at the clock. A row of text may take microseconds. */
const MOST_ROWS = 8192;

/** Once it is made, no user code runs but on the way to an error. */
export class CheckedColumn {
  readonly length: number;
  readonly #parts: Part[] = [];
  readonly #buffers: TypedArray[] = [];
  readonly #preparations = new Set<Preparation>();
  readonly #kernels: Kernels;
  readonly #throws: boolean;
  readonly #valueAt: ArrowColumn['valueAt'];

  constructor({ chunks, valueAt }: ArrowColumn, options: ColumnOptions) {
    const context: Context = {
      kernels: options.engine.kernels,
      readText: options.readText,
      unreadable: options.throws ? Pending.Unreadable : Code.Invalid,
      buffers: this.#buffers,
      partOf: (chunk) => partOf(chunk, context),
      preparations: this.#preparations,
      missing: options.throws ? options.missing : undefined,
    };
    for (const chunk of chunks) {
      const part = partOf(chunk, context);
      if (part.length > 0) this.#parts.push(part);
    }
    this.length = lengthOf(this.#parts);
    this.#kernels = context.kernels;
    this.#throws = options.throws;
    this.#valueAt = valueAt;
  }

  codes(shift: number, out: Int8Array | undefined): Int8Array {
    for (const preparation of this.#preparations) while (preparation.advance(Infinity) > 0);
    if (!out) return this.#fill(new Int8Array(this.length), shift);
    checkOutLength(out, this.length);
    if (this.#canWriteDirectly(out)) {
      this.#fill(viewAs(Int8Array, out), shift);
    } else {
      withScratch(this.length, (codes) => {
        copyInto(out, this.#fill(codes, shift));
      });
    }
    return out;
  }

  /** Yields where the event loop is due a turn. */
  *readInto(sink: Sink, pace: Pace): Generator<undefined, void> {
    for (const preparation of this.#preparations) {
      for (let rows; (rows = preparation.advance(pace.stepOf(MOST_ROWS))) > 0;) {
        if (pace.isDue(rows)) yield* this.#pause();
      }
    }
    const firstIndex = sink.length;
    // In a generator, `for of` costs a call and an object for each part.
    for (let i = 0, row = 0; i < this.#parts.length; row += this.#parts[i++].length) {
      const part = this.#parts[i];
      for (let start = 0, rows; start < part.length; start += rows) {
        rows = part.column ? part.length : Math.min(pace.stepOf(MOST_ROWS), part.length - start);
        if (part.column) sink.addColumn(part.column);
        else this.#addBlock(sink, part, start, rows, row, firstIndex);
        if (pace.isDue(rows)) yield* this.#pause();
      }
    }
  }

  /** Other code runs meanwhile, and may take a buffer away. */
  *#pause(): Generator<undefined, void> {
    const measureAll = (): number[] =>
      this.#buffers.map((buffer) => measure('an Arrow chunk', buffer));
    const before = measureAll();
    yield;
    if (measureAll().some((length, i) => length < before[i]))
      throw usageError('A buffer of an Arrow chunk has shrunk', RangeError);
  }

  #addBlock(sink: Sink, part: Part, start: number, rows: number, row: number, first: number): void {
    withScratch(rows, (codes) => {
      this.#write(part, start, codes, row, first);
      addCodes(sink, codes);
    });
  }

  #canWriteDirectly(out: Int8Array): boolean {
    const buffers = this.#buffers;
    if (this.#parts.some(({ column }) => !column)) {
      return !this.#throws && buffers.every((buffer) => overlapOf(out, buffer) === Overlap.None);
    }
    const mayBeInPlace = this.#parts.length === 1 && measure('values', buffers[0]) === this.length;
    return buffers
      .map((buffer, i) => canWriteDirectly(out, buffer, mayBeInPlace && i === 0))
      .every(Boolean);
  }

  #fill(out: Int8Array, shift: number): Int8Array {
    let row = 0;
    for (const part of this.#parts) {
      if (part.column) {
        this.#kernels.codes(part.column, out, row, shift);
      } else {
        const codes = out.subarray(row, row + part.length);
        this.#write(part, 0, codes, row, 0);
        if (shift !== 0) this.#kernels.codes(columnOfCodes(codes), codes, 0, shift);
      }
      row += part.length;
    }
    return out;
  }

  /** The part begins at `row` of the column. */
  #write(part: Part, start: number, codes: Int8Array, row: number, firstIndex: number): void {
    part.write(start, codes);
    const found = this.#throws ? this.#kernels.findCode(codes, Pending.Unreadable) : -1;
    if (found < 0) return;
    const refusal = part.explain(start + found);
    let value;
    try {
      value = this.#valueAt(row + start + found);
    } catch {
      // The reader cannot make sense of the row either.
    }
    throw rowError(firstIndex + row + start + found, value, refusal);
  }
}
