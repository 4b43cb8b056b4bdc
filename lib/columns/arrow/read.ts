// Reads an Arrow column into a sink, a chunk at a time.

import { rowError, usageError } from '../../core/errors';
import { Code, Pending } from '../../core/protocol';
import type { ColumnOptions } from '../options';
import { canWriteDirectly } from '../sinks/out';
import type { Sink } from '../sinks/sink';
import type { Pace, Steps } from '../streams/time-slice';
import { measure, Overlap, overlapOf, viewAs } from '../typed/arrays';
import { partOf } from './layouts';
import type { ArrowColumn } from './open';
import { lengthOf, type Context, type Part } from './part';

/** The most rows between two looks at the clock. A row of text may take microseconds. */
const MOST_ROWS = 2 ** 15;

export class ArrowReader {
  readonly #column: ArrowColumn;
  readonly #context: Context;
  readonly #throws: boolean;
  #allParts: Part[] | undefined;
  /** Those of the current chunk's buffers, once the event loop has had a turn in it. */
  #lengths: number[] | undefined;

  constructor(column: ArrowColumn, { engine, readText, throws, missing }: ColumnOptions) {
    this.#column = column;
    this.#throws = throws;
    this.#context = {
      kernels: engine.kernels,
      analyzer: engine.analyzer,
      readText,
      unreadable: throws ? Pending.Unreadable : Code.Invalid,
      missing: throws ? missing : undefined,
      buffers: [],
      preparations: new Set(),
      partOf: (chunk) => partOf(chunk, this.#context),
    };
  }

  get length(): number {
    return lengthOf(this.#checkAll());
  }

  /** A view of `out`, if it overlaps no input and nothing can throw midway. */
  directTarget(out: Int8Array): Int8Array | undefined {
    const parts = this.#checkAll().filter(({ length }) => length > 0);
    const { buffers } = this.#context;
    const mayBeInPlace = (i: number): boolean =>
      i === 0 && parts.length === 1 && measure('values', buffers[0]) === parts[0].length;
    const isSafe = parts.every(({ column }) => column)
      ? buffers.map((buffer, i) => canWriteDirectly(out, buffer, mayBeInPlace(i))).every(Boolean)
      : !this.#throws && buffers.every((buffer) => overlapOf(out, buffer) === Overlap.None);
    return isSafe ? viewAs(Int8Array, out) : undefined;
  }

  *readInto(sink: Sink, pace: Pace): Steps {
    const { preparations } = this.#context;
    const firstIndex = sink.length;
    for (let i = 0; i < this.#column.count; i++) {
      const part = this.#allParts?.[i] ?? this.#checkOne(i);
      try {
        if (preparations.size > 0) yield* this.#prepare(pace);
        if (part.column) sink.addColumn(part.column);
        for (let start = part.column ? part.length : 0; start < part.length;) {
          const rows = this.#readBlock(part, start, pace.stepOf(MOST_ROWS), sink, firstIndex);
          start += rows;
          if (start < part.length && pace.isDue(rows, MOST_ROWS)) yield* this.#pause();
        }
      } finally {
        if (this.#lengths) this.#checkLengths(this.#lengths);
      }
      if (pace.isDue(part.length + 1, MOST_ROWS)) yield;
    }
  }

  /** After this no user code runs, but on the way to an error. */
  #checkAll(): Part[] {
    if (this.#allParts) return this.#allParts;
    const chunks = [];
    for (let i = 0; i < this.#column.count; i++) chunks.push(this.#column.chunkAt(i));
    return (this.#allParts = chunks.map(this.#context.partOf));
  }

  #checkOne(place: number): Part {
    this.#context.buffers = [];
    return partOf(this.#column.chunkAt(place), this.#context);
  }

  *#prepare(pace: Pace): Steps {
    const { preparations } = this.#context;
    for (const preparation of preparations) {
      for (let rows; (rows = preparation.advance(pace.stepOf(MOST_ROWS))) > 0;) {
        if (pace.isDue(rows, MOST_ROWS)) yield* this.#pause();
      }
    }
    preparations.clear();
  }

  #measureAll(): number[] {
    return this.#context.buffers.map((buffer) => measure('an Arrow chunk', buffer));
  }

  /** Other code may take a buffer away meanwhile. Reading on is safe, but gives nonsense. */
  *#pause(): Steps {
    this.#lengths ??= this.#measureAll();
    yield;
  }

  #checkLengths(before: number[]): void {
    this.#lengths = undefined;
    if (this.#measureAll().some((length, i) => length < before[i])) {
      throw usageError('A buffer of an Arrow chunk has shrunk', RangeError);
    }
  }

  /** Gives how many rows it has read. */
  #readBlock(part: Part, start: number, most: number, sink: Sink, firstIndex: number): number {
    const codes = sink.room(Math.min(most, part.length - start));
    part.write(start, codes);
    const found = this.#throws ? this.#context.kernels.findCode(codes, Pending.Unreadable) : -1;
    if (found < 0) {
      sink.addRoom(codes);
      return codes.length;
    }
    const refusal = part.explain(start + found);
    let value;
    try {
      value = this.#column.valueAt(sink.length + found - firstIndex);
    } catch {
      // The library cannot make sense of the row either.
    }
    throw rowError(sink.length + found, value, refusal);
  }
}
