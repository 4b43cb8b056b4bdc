// The codes, counts, groups or sums of a source. Each call has a ColumnWalk read the source into a
// sink. A sync call runs the walk to its end, and an async call waits between its steps.

import type { Kernels } from '../core/engine';
import { silenceAll } from '../core/promises';
import { Code } from '../core/protocol';
import { readArgument } from '../errors';
import type { SignCounts, SignGroups } from '../types/columns';
import type { AbortSignalLike, TypedArray } from '../types/common';
import type { ColumnOptions } from './options';
import { Codes } from './sinks/codes';
import { Counts } from './sinks/counts';
import type { Sink } from './sinks/sink';
import { badSource, findWhole, isRecordBatch, openSource, type Source } from './source';
import { isAsyncIterable } from './streams/handle';
import { AsyncRun } from './streams/run';
import { ALL_AT_ONCE, TimeSlices } from './streams/time-slice';
import {
  canWriteDirectly,
  checkOutLength,
  columnOfTypedArray,
  measure,
  storageOf,
} from './typed-arrays';
import type { ArrayKind } from './typed-arrays';
import { ColumnWalk } from './walk';

function readAll(source: Source, sink: Sink, options: ColumnOptions): void {
  if (source.form === 'typed' && !options.throwsOnNaN && !options.keptRows) {
    // A typed array needs no walk, and making one would slow down a short array.
    sink.addColumn(source.column);
    return;
  }
  const steps = new ColumnWalk(options, sink, ALL_AT_ONCE).read(source);
  while (!steps.next().done);
}

function holdsRecordBatch(array: readonly unknown[]): boolean {
  try {
    return Array.prototype.some.call(array, isRecordBatch);
  } catch {
    return false;
  }
}

/** How many rows to make room for. Where that is certain, it refuses an `out` of another length. */
function expectedLength(source: Source, out: Int8Array | undefined): number {
  if (source.form === 'iterable' || source.form === 'batches') return 0;
  const { length } = source.form === 'array' ? source : source.column;
  const differs = out && measure('out', out) !== length;
  if (differs && !(source.form === 'array' && holdsRecordBatch(source.array))) {
    checkOutLength(out, length);
  }
  return length;
}

/** `out`, if codes can go straight into it: that spoils no input, and nothing can fail midway. */
function directTarget(source: Source, out: Int8Array): Int8Array | undefined {
  if (source.form === 'arrow') return source.column.directTarget(out);
  // `out` may be the input itself, since each element is read before its code is written.
  const isSafe = source.form === 'typed' && canWriteDirectly(out, source.column.values, true);
  return isSafe ? out : undefined;
}

export function codesOf(
  values: unknown,
  options: ColumnOptions,
  shift: number,
  out: Int8Array | undefined,
): Int8Array {
  const source = openSource(values, options);
  const length = expectedLength(source, out);
  const direct = out && directTarget(source, out);
  const sink = new Codes(options.kernels, shift, length, out, direct);
  readAll(source, sink, options);
  return sink.finish();
}

export function countsOf(values: unknown, options: ColumnOptions): SignCounts {
  const sink = new Counts(options.kernels);
  readAll(openSource(values, options), sink, options);
  return sink.finish();
}

export function groupsOf(values: unknown, options: ColumnOptions): SignGroups<unknown> {
  const keptRows: unknown[] = [];
  const badIndexes: number[] = [];
  const onBadRow: ColumnOptions['onBadRow'] = (index, ...rest) => {
    badIndexes.push(index);
    return options.onBadRow?.(index, ...rest);
  };
  const keeping = { ...options, onBadRow, keptRows };
  const source = openSource(values, keeping);
  keptRows.length = expectedLength(source, undefined);
  const sink = new Codes(options.kernels, 0, keptRows.length, undefined, undefined);
  readAll(source, sink, keeping);
  return dealOut(keptRows, sink.finish(), badIndexes);
}

export async function countsOfStream(
  values: unknown,
  options: ColumnOptions,
  signal: AbortSignalLike | undefined,
): Promise<SignCounts> {
  const sink = new Counts(options.kernels);
  const slices = new TimeSlices();
  const walk = new ColumnWalk(options, sink, slices);
  const run = new AsyncRun(values, slices, signal);
  silenceAll(values, 1 + +options.batches);
  if (readArgument('source', isAsyncIterable, values)) {
    await run.stream((item) => walk.take(item), +options.batches);
  } else {
    const source = findWhole(values, options);
    if (!source) throw badSource('source', 'an async or sync iterable object', values);
    await run.steps(walk.read(source));
  }
  return sink.finish();
}

/** A bad row and a missing one have the same code, so the bad ones get the next free one. */
const BAD = Code.NaN + 1;

function dealOut<Row>(
  rows: readonly Row[],
  codes: Int8Array,
  badIndexes: readonly number[],
): SignGroups<Row> {
  for (const index of badIndexes) codes[index] = BAD;
  // Arrays of the right length fill faster than ones that grow.
  const sizes = new Uint32Array(BAD - Code.NoSign + 1);
  for (let i = codes.length; i-- > 0;) sizes[codes[i] - Code.NoSign]++;
  const groups = Array.from(sizes, (size) => new Array<Row>(size));
  for (let i = codes.length; i-- > 0;) {
    const group = codes[i] - Code.NoSign;
    groups[group][--sizes[group]] = rows[i];
  }
  const [missing, negative, zero, positive, nan, invalid] = groups;
  return { negative, zero, positive, nan, missing, invalid };
}

export function signsOf(
  values: TypedArray,
  kind: ArrayKind,
  kernels: Kernels,
  signedZero: boolean,
  out: TypedArray | undefined,
): TypedArray {
  let column = columnOfTypedArray(values, kind);
  if (out) {
    checkOutLength(out, column.length);
    if (!canWriteDirectly(out, values, true))
      column = columnOfTypedArray(kind.create(values), kind);
  }
  const signs = out ?? kind.create(column.length);
  kernels.signs(column, storageOf(signs, kind.element), signedZero);
  return signs;
}
