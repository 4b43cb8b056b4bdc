// The sink of `signCounts` and `signCountsAsync`.

import type { Column, Kernels } from '../../core/engine';
import { Code } from '../../core/protocol';
import type { SignCounts } from '../../types/columns';
import { borrowScratch, returnScratch } from './scratch';
import { columnOfCodes, type Sink } from './sink';

/** Enough for several threads, and it stays in cache. */
const LARGEST_ROOM = 2 ** 18;
/** Fewer codes do not repay a kernel. */
const FEW = 32;

/** The five counts, in code order. */
export const newTally = (): Float64Array => new Float64Array(5);

export class Counts implements Sink {
  length = 0;
  readonly #tally = newTally();
  #scratch: Int8Array | undefined;
  #room: Int8Array | undefined;

  constructor(readonly kernels: Kernels) {}

  addCode(code: Code): void {
    this.#tally[code - Code.NoSign]++;
    this.length++;
  }

  addColumn(column: Column): void {
    this.kernels.counts(column, this.#tally);
    this.length += column.length;
  }

  room(count: number): Int8Array {
    const size = Math.min(count, LARGEST_ROOM);
    if (this.#room?.length === size) return this.#room;
    if (!this.#scratch || this.#scratch.length < size) this.#scratch = borrowScratch(size);
    const scratch = this.#scratch;
    return (this.#room = scratch.length === size ? scratch : scratch.subarray(0, size));
  }

  addRoom(codes: Int8Array): void {
    if (codes.length >= FEW) this.addColumn(columnOfCodes(codes));
    else for (const code of codes) this.addCode(code);
  }

  finish(): SignCounts {
    if (this.#scratch) returnScratch(this.#scratch);
    const tally = this.#tally;
    return {
      negative: tally[1],
      zero: tally[2],
      positive: tally[3],
      nan: tally[4],
      invalid: tally[0],
    };
  }
}
