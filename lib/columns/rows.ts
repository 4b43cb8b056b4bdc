// Classifies Arrays and iterables one row at a time. Any row may run user code.

import { Code } from '../core/protocol';
import { loopFor } from './array-loops';
import { Judge } from './judge';
import { wrongOutLength } from './out';
import type { Reading } from './reading';
import { withScratch } from './scratch';
import { addCodes } from './tally';

const FIRST_CAPACITY = 64;
const BLOCK_LENGTH = 8192;

export function writeCodesOfArray(
  array: readonly unknown[],
  reading: Reading,
  codes: Int8Array,
): void {
  const judge = new Judge(reading);
  loopFor(array, codes.length, judge)(array, 0, codes, judge);
}

export function countArray(
  array: readonly unknown[],
  length: number,
  reading: Reading,
  tally: Float64Array,
): void {
  const judge = new Judge(reading);
  const loop = loopFor(array, length, judge);
  withScratch(Math.min(length, BLOCK_LENGTH), (block) => {
    for (let start = 0; start < length; start += block.length) {
      const codes = length - start < block.length ? block.subarray(0, length - start) : block;
      loop(array, start, codes, judge);
      addCodes(reading.engine.kernels, codes, tally);
    }
  });
}

export function codesOfIterable(
  iterable: Iterable<unknown>,
  reading: Reading,
  outLength: number | undefined,
): Int8Array {
  const judge = new Judge(reading);
  let codes = new Int8Array(outLength ?? FIRST_CAPACITY);
  let count = 0;
  for (const row of iterable) {
    if (count === outLength) throw wrongOutLength(outLength, `more than ${count}`);
    if (count === codes.length) {
      const larger = new Int8Array(count * 2);
      larger.set(codes);
      codes = larger;
    }
    codes[count] = judge.codeOfRow(row, count);
    count++;
  }
  return count === codes.length ? codes : codes.slice(0, count);
}

export function countIterable(
  iterable: Iterable<unknown>,
  reading: Reading,
  tally: Float64Array,
): void {
  const judge = new Judge(reading);
  let index = 0;
  for (const row of iterable) tally[judge.codeOfRow(row, index++) - Code.Invalid]++;
}
