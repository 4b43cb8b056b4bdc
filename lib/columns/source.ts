// Decides how the `values` of a column function are read.

import type { Column } from '../core/engine';
import { isThenable } from '../core/promises';
import { badArgument, readArgument, unreadableArgument, usageError } from '../errors';
import { isSignError } from '../errors/sign-error';
import type { TypedArray } from '../types/common';
import { Describer } from './arrow/describe';
import {
  checkByteOrder,
  hasPlainRows,
  isArrowColumn,
  isArrowTable,
  openColumn,
  openLists,
  openTable,
  openTypedArray,
} from './arrow/open';
import { elementsOfLists, ownRowsOf } from './arrow/own-values';
import { ArrowWalk } from './arrow/walk';
import type { ColumnOptions } from './options';
import { isAsyncIterable } from './streams/handle';
import { arrayKindOf, columnOfTypedArray, measure } from './typed-arrays';

export type Source =
  /** `rows` are the values that the buffer's own iterator gives. */
  | { readonly form: 'typed'; readonly column: Column; readonly rows: Iterable<unknown> }
  | { readonly form: 'arrow'; readonly column: ArrowWalk; readonly rows: Iterable<unknown> }
  /** With the length that it had when the call began. */
  | { readonly form: 'array'; readonly array: readonly unknown[]; readonly length: number }
  /** Each item is a row, or under `batches: true` a column. */
  | { readonly form: 'iterable'; readonly items: Iterable<unknown>; readonly isArrow?: boolean }
  | { readonly form: 'batches'; readonly items: Iterable<unknown> };

export function isRecordBatch(item: unknown): boolean {
  try {
    return typeof item === 'object' && item !== null && isArrowTable(item);
  } catch {
    return false; // A getter threw. The RowCoder runs it again, and reports it.
  }
}

/** Tells the kind of source. For an Array it gives the length. */
function inspect(values: unknown): number | 'column' | 'table' | 'iterable' | undefined {
  // A string is iterable, but a column of its characters is surely a mistake.
  if (typeof values !== 'object' || values === null) return undefined;
  if (Array.isArray(values)) {
    const { length } = values; // A proxy can give anything.
    return length === length >>> 0 ? length : undefined;
  }
  if (isArrowColumn(values)) return 'column';
  if (isArrowTable(values)) return 'table';
  const iterate = (values as Partial<Iterable<unknown>>)[Symbol.iterator];
  return typeof iterate === 'function' ? 'iterable' : undefined;
}

/** Its own iterator would throw an error with no code if `by` detached it. */
function* numbersOf(array: TypedArray): Iterable<unknown> {
  for (let i = 0; i < measure('values', array); i++) yield (array as Int8Array)[i];
}

export function findSource(
  values: unknown,
  options: ColumnOptions,
  describer?: Describer,
): Source | undefined {
  const { by } = options;
  const kind = arrayKindOf(values);
  const typed = kind && columnOfTypedArray(values as TypedArray, kind);
  if (typed && by === undefined) {
    const rows = values as TypedArray;
    if (!options.scaleRule) return { form: 'typed', column: typed, rows };
    return { form: 'arrow', column: new ArrowWalk(openTypedArray(rows, typed), options), rows };
  }
  if (typed) return { form: 'iterable', items: numbersOf(values as TypedArray) };

  const found = readArgument('values', inspect, values);
  if (found === undefined) return undefined;
  if (typeof found === 'number') return { form: 'array', array: values as [], length: found };
  const items = values as Iterable<unknown>;
  if (found === 'table') checkByteOrder(items);
  const isByRow = found === 'column' && by !== undefined && hasPlainRows(items);
  if (found === 'iterable') return { form: 'iterable', items };
  if (typeof by === 'function' || isByRow)
    return { form: 'iterable', items: ownRowsOf(items), isArrow: true };
  const open = found === 'table' ? openTable : openColumn;
  const column = open(items, by, describer ?? new Describer());
  return { form: 'arrow', column: new ArrowWalk(column, options), rows: ownRowsOf(items) };
}

function* elementsOf(array: readonly unknown[], length: number): Iterable<unknown> {
  for (let i = 0; i < length; i++) yield array[i];
}

/** Like `findSource`, for the whole argument and not one batch. A table ignores `batches`. */
export function findWhole(values: unknown, options: ColumnOptions): Source | undefined {
  const found = options.batches ? readArgument('values', inspect, values) : 'table';
  if (found === 'table' || found === undefined) return findSource(values, options);
  const items = values as unknown[];
  if (arrayKindOf(items)) measure('values', values as TypedArray);
  if (found === 'column' && typeof options.by !== 'function' && !hasPlainRows(items)) {
    const column = new ArrowWalk(openLists(items, options.by), options);
    return { form: 'arrow', column, rows: ownRowsOf(elementsOfLists(items)) };
  }
  return { form: 'batches', items: typeof found === 'number' ? elementsOf(items, found) : items };
}

/** Puts the rows of a buffer into `kept`, from `start` on. */
export function keepRows(
  source: Extract<Source, { rows: unknown }>,
  kept: unknown[],
  start: number,
): void {
  const { length } = source.column;
  let count = 0;
  try {
    for (const row of source.rows) {
      kept[start + count] = row;
      if (++count > length) break;
    }
  } catch (cause) {
    throw isSignError(cause) ? cause : unreadableArgument('values', cause);
  }
  if (count !== length) throw usageError(`The iterator of values does not give its ${length} rows`);
}

/** The error for an argument that is no source. */
export function badSource(name: string, expected: string, values: unknown): Error {
  const remedy = isThenable(values) ? ' (a promise needs await)' : '';
  return badArgument(name, expected + remedy, values);
}

export function openSource(values: unknown, options: ColumnOptions): Source {
  const source = findWhole(values, options);
  if (source) return source;
  const isStream = readArgument('values', isAsyncIterable, values);
  const expected = 'a typed array, Array, iterable object, or Arrow vector or table';
  throw badSource(
    'values',
    isStream
      ? `${expected} (signCountsAsync takes a stream, and so does sumBySignAsync)`
      : expected,
    values,
  );
}
