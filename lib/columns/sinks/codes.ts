// The sink of `signCodes`. With `out`, the codes wait in a scratch array until all are known, so
// that a failure midway leaves `out` as it was.

import type { Column, Kernels } from '../../core/engine';
import type { Code } from '../../core/protocol';
import { checkOutLength, copyInto, measure, wrongOutLength } from '../typed-arrays';
import { borrowScratch, returnScratch } from './scratch';
import { columnOfCodes, type Sink } from './sink';

const SMALLEST_GROWN = 64;

export class Codes implements Sink {
  length = 0;
  #codes: Int8Array;
  #capacity: number;
  readonly #limit: number;

  /** `direct` is the memory of `out`, where that needs no scratch array. */
  constructor(
    readonly kernels: Kernels,
    readonly shift: number,
    expected: number,
    readonly out: Int8Array | undefined,
    readonly direct: Int8Array | undefined,
  ) {
    this.#limit = out && !direct ? measure('out', out) : Infinity;
    this.#codes = direct ?? (out ? borrowScratch(this.#limit) : new Int8Array(expected));
    this.#capacity = direct ? expected : this.#codes.length;
  }

  addCode(code: Code): void {
    this.#makeRoom(1);
    this.#codes[this.length] = code + this.shift;
    this.#advance(1);
  }

  addColumn(column: Column): void {
    this.#makeRoom(column.length);
    this.kernels.codes(column, this.#codes, this.length, this.shift);
    this.#advance(column.length);
  }

  room(count: number): Int8Array {
    this.#makeRoom(count);
    return this.#range(this.length, count);
  }

  addRoom(codes: Int8Array): void {
    if (this.shift !== 0) this.kernels.codes(columnOfCodes(codes), codes, 0, this.shift);
    this.#advance(codes.length);
  }

  finish(): Int8Array {
    const { out, length } = this;
    if (!out) return length === this.#capacity ? this.#codes : this.#codes.slice(0, length);
    if (this.direct) return out;
    checkOutLength(out, length);
    copyInto(out, this.#range(0, length));
    returnScratch(this.#codes);
    return out;
  }

  #range(start: number, count: number): Int8Array {
    return count === this.#capacity ? this.#codes : this.#codes.subarray(start, start + count);
  }

  #makeRoom(count: number): void {
    if (this.length + count <= this.#capacity) return;
    this.#capacity = Math.max(this.length + count, 2 * this.#capacity, SMALLEST_GROWN);
    const larger = new Int8Array(this.#capacity);
    larger.set(this.#codes);
    this.#codes = larger;
  }

  #advance(count: number): void {
    this.length += count;
    if (this.length > this.#limit) throw wrongOutLength(this.#limit, `more than ${this.#limit}`);
  }
}
