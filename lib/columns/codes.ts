// The codes and the counts of each form of source.

import type { Column, Kernels } from '../core/engine';
import { canWriteDirectly, checkOutLength } from './out';
import type { Reading } from './reading';
import { codesOfIterable, countArray, countIterable, writeCodesOfArray } from './rows';
import { withScratch } from './scratch';
import type { Source } from './source';
import { columnOfCodes } from './tally';
import { copyInto, measure } from './typed-arrays';

/** Has `fill` write to other memory first, so that a failure midway leaves `out` as it was. */
function throughScratch(out: Int8Array, length: number, fill: (codes: Int8Array) => void): void {
  withScratch(length, (codes) => {
    fill(codes);
    checkOutLength(out, length); // A row's method may have resized it.
    copyInto(out, codes);
  });
}

function shiftCodes(kernels: Kernels, codes: Int8Array, shift: number): void {
  if (shift !== 0) kernels.codes(columnOfCodes(codes), codes, 0, shift);
}

function codesOfTyped(column: Column, kernels: Kernels, shift: number, out?: Int8Array): Int8Array {
  if (out) checkOutLength(out, column.length);
  // If they cover the same bytes, then the elements are bytes, and each is read before it is written.
  const isDirect = out && canWriteDirectly(out, column.values, true);
  const codes = out && isDirect ? out : new Int8Array(column.length);
  kernels.codes(column, codes, 0, shift);
  if (out && !isDirect) copyInto(out, codes);
  return out ?? codes;
}

export function codesOf(
  source: Source,
  reading: Reading,
  shift: number,
  out?: Int8Array,
): Int8Array {
  const { kernels } = reading.engine;
  switch (source.form) {
    case 'typed':
      return codesOfTyped(source.column, kernels, shift, out);
    case 'arrow':
      return source.column.codes(shift, out);
    case 'array': {
      const fill = (codes: Int8Array): Int8Array => {
        writeCodesOfArray(source.array, reading, codes);
        shiftCodes(kernels, codes, shift);
        return codes;
      };
      if (!out) return fill(new Int8Array(source.length));
      checkOutLength(out, source.length);
      throughScratch(out, source.length, fill);
      return out;
    }
    case 'iterable': {
      const codes = codesOfIterable(source.iterable, reading, out && measure('out', out));
      shiftCodes(kernels, codes, shift);
      if (!out) return codes;
      checkOutLength(out, codes.length);
      copyInto(out, codes);
      return out;
    }
  }
}

export function count(source: Source, reading: Reading, tally: Float64Array): void {
  switch (source.form) {
    case 'typed':
      reading.engine.kernels.counts(source.column, tally);
      break;
    case 'arrow':
      Array.from(source.column.count(tally, 0));
      break;
    case 'array':
      countArray(source.array, source.length, reading, tally);
      break;
    case 'iterable':
      countIterable(source.iterable, reading, tally);
  }
}
