// Where the codes of a column go when it is read piece by piece.

import type { Column, Kernels } from '../../core/engine';
import { Code } from '../../core/protocol';
import { wrongOutLength } from './out';
import { columnOfCodes, newTally } from './tally';

const FIRST_CAPACITY = 64;

export interface Sink {
  /** How many rows it has had. */
  readonly length: number;
  /** Called before rows are read. */
  expect(count: number): void;
  addCode(code: Code): void;
  addColumn(column: Column): void;
}

export function addCodes(sink: Sink, codes: Int8Array): void {
  sink.addColumn(columnOfCodes(codes));
}

export class Counter implements Sink {
  length = 0;
  readonly tally = newTally();

  constructor(readonly kernels: Kernels) {}

  expect(): void {
    // There is always room.
  }

  addCode(code: Code): void {
    this.tally[code - Code.Invalid]++;
    this.length++;
  }

  addColumn(column: Column): void {
    this.kernels.counts(column, this.tally);
    this.length += column.length;
  }
}

export class Collector implements Sink {
  length = 0;
  #codes: Int8Array;

  /** `limit` is the length of `out`, if there is one. */
  constructor(
    readonly kernels: Kernels,
    readonly limit: number | undefined,
  ) {
    this.#codes = new Int8Array(limit ?? FIRST_CAPACITY);
  }

  get codes(): Int8Array {
    return this.length === this.#codes.length ? this.#codes : this.#codes.slice(0, this.length);
  }

  expect(count: number): void {
    const needed = this.length + count;
    if (needed <= this.#codes.length) return;
    if (this.limit !== undefined) throw wrongOutLength(this.limit, `more than ${this.limit}`);
    const larger = new Int8Array(Math.max(needed, 2 * this.#codes.length));
    larger.set(this.#codes);
    this.#codes = larger;
  }

  addCode(code: Code): void {
    this.#codes[this.length++] = code;
  }

  addColumn(column: Column): void {
    this.expect(column.length);
    this.kernels.codes(column, this.#codes, this.length, 0);
    this.length += column.length;
  }
}
