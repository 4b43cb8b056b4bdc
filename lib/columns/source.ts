// Decides how the `values` of a column function are read.

import type { Column } from '../core/engine';
import { badArgument, readArgument } from '../core/errors';
import type { TypedArray } from '../core/types';
import { Describer } from './arrow/describe';
import { isArrowColumn, isArrowTable, openColumn, openTable } from './arrow/open';
import { CheckedColumn } from './arrow/read';
import type { ColumnOptions } from './options';
import { kindOf, measure, storageOf, type Kind } from './typed/arrays';

export type Source =
  | { readonly form: 'typed'; readonly column: Column }
  | { readonly form: 'arrow'; readonly column: CheckedColumn }
  /** With the length that it had when the call began. */
  | { readonly form: 'array'; readonly array: readonly unknown[]; readonly length: number }
  | { readonly form: 'iterable'; readonly iterable: Iterable<unknown> };

/** Under `batches: true`. An Array has the length that it had when the call began. */
export interface Batches {
  readonly form: 'batches';
  readonly items: Iterable<unknown>;
  readonly length: number | undefined;
}

export function columnOfTypedArray(array: TypedArray, { element }: Kind): Column {
  const length = measure('values', array);
  return { element, values: storageOf(array, element), length, validity: undefined, firstBit: 0 };
}

/** A number is the length of an Array. */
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

export function findSource(
  values: unknown,
  options: ColumnOptions,
  describer?: Describer,
): Source | undefined {
  const { by } = options;
  const kind = by === undefined ? kindOf(values) : undefined;
  if (kind) return { form: 'typed', column: columnOfTypedArray(values as TypedArray, kind) };

  const found = readArgument('values', inspect, values);
  if (found === undefined) return undefined;
  if (typeof found === 'number') return { form: 'array', array: values as [], length: found };
  if (found !== 'iterable' && typeof by !== 'function') {
    const open = found === 'table' ? openTable : openColumn;
    const column = open(values as object, by, describer ?? new Describer());
    if (column) return { form: 'arrow', column: new CheckedColumn(column, options) };
  }
  return { form: 'iterable', iterable: values as Iterable<unknown> };
}

/** For what the caller passed. A table is its rows, whatever `batches` says. */
export function findWhole(values: unknown, options: ColumnOptions): Source | Batches | undefined {
  const found = options.batches ? readArgument('values', inspect, values) : 'table';
  if (found === 'table' || found === undefined) return findSource(values, options);
  return {
    form: 'batches',
    items: values as [],
    length: typeof found === 'number' ? found : undefined,
  };
}

export function isAsyncIterable(values: unknown): boolean {
  const iterable = values as Partial<AsyncIterable<unknown>> | undefined;
  return typeof iterable?.[Symbol.asyncIterator] === 'function';
}

export function openSource(values: unknown, options: ColumnOptions): Source | Batches {
  const source = findWhole(values, options);
  if (source) return source;
  const remedy = readArgument('values', isAsyncIterable, values)
    ? ' (signCountsAsync takes a stream)'
    : '';
  const expected = `a typed array, Array, iterable object, or Arrow vector or table${remedy}`;
  throw badArgument('values', expected, values);
}
