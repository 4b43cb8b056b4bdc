// The codes and the counts of each form of source, in one call.

import type { Column, Kernels } from '../core/engine';
import { fillRows, loopFor, sampleOf } from './rows/loops';
import { RowReader } from './rows/row-reader';
import { canWriteDirectly, checkOutLength } from './sinks/out';
import type { ColumnOptions } from './options';
import { withScratch } from './sinks/scratch';
import { addCodes, Collector, Counter } from './sinks/sink';
import type { Batches, Source } from './source';
import { columnOfCodes, newTally } from './sinks/tally';
import { copyInto, measure } from './typed/arrays';
import { isRecordBatch, ColumnReader, type Steps } from './reader';

function codesOfTyped(column: Column, kernels: Kernels, shift: number, out?: Int8Array): Int8Array {
  if (out) checkOutLength(out, column.length);
  // If they cover the same bytes, then the elements are bytes, and each is read before it is written.
  const isDirect = out && canWriteDirectly(out, column.values, true);
  const codes = out && isDirect ? out : new Int8Array(column.length);
  kernels.codes(column, codes, 0, shift);
  if (out && !isDirect) copyInto(out, codes);
  return out ?? codes;
}

/** `out` is written last, so that a failure midway leaves it as it was. */
function deliver(codes: Int8Array, kernels: Kernels, shift: number, out?: Int8Array): Int8Array {
  if (shift !== 0) kernels.codes(columnOfCodes(codes), codes, 0, shift);
  if (!out) return codes;
  checkOutLength(out, codes.length); // A row's method may have resized it.
  copyInto(out, codes);
  return out;
}

function collect(
  options: ColumnOptions,
  out: Int8Array | undefined,
  read: (walk: ColumnReader, sink: Collector) => Steps,
): Int8Array {
  const sink = new Collector(options.engine.kernels, out && measure('out', out));
  ColumnReader.finish(read(new ColumnReader(options, sink), sink));
  return sink.codes;
}

/** As a rule an Array has one code for each element, and needs no growing buffer. */
function codesOfArray(
  array: readonly unknown[],
  length: number,
  options: ColumnOptions,
  shift: number,
  out?: Int8Array,
): Int8Array {
  const fill = (codes: Int8Array): Int8Array => {
    const reader = new RowReader(options, isRecordBatch);
    const filled = isRecordBatch(sampleOf(array))
      ? 0
      : fillRows(loopFor(array, length, reader), array, 0, codes, reader);
    const all =
      filled === length
        ? codes
        : collect(options, out, (walk, sink) => {
            addCodes(sink, codes.subarray(0, filled));
            return walk.array(array, filled, length);
          });
    return deliver(all, options.engine.kernels, shift, out);
  };
  if (!out) return fill(new Int8Array(length));
  if (measure('out', out) !== length && !holdsRecordBatch(array)) checkOutLength(out, length);
  return withScratch(length, fill);
}

function holdsRecordBatch(array: readonly unknown[]): boolean {
  try {
    return Array.prototype.some.call(array, isRecordBatch);
  } catch {
    return false;
  }
}

export function codesOf(
  source: Source | Batches,
  options: ColumnOptions,
  shift: number,
  out?: Int8Array,
): Int8Array {
  const { kernels } = options.engine;
  switch (source.form) {
    case 'typed':
      return codesOfTyped(source.column, kernels, shift, out);
    case 'arrow':
      return source.column.codes(shift, out);
    case 'array':
      return codesOfArray(source.array, source.length, options, shift, out);
    default:
      return deliver(
        collect(options, out, (walk) => walk.whole(source)),
        kernels,
        shift,
        out,
      );
  }
}

export function countsOf(source: Source | Batches, options: ColumnOptions): Float64Array {
  const { kernels } = options.engine;
  if (source.form === 'typed') {
    const tally = newTally();
    kernels.counts(source.column, tally);
    return tally;
  }
  const counter = new Counter(kernels);
  ColumnReader.finish(new ColumnReader(options, counter).whole(source));
  return counter.tally;
}
