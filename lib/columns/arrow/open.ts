// Recognises Arrow columns and tables, and picks the column that `by` names.

import { readArgument, usageError } from '../../core/errors';
import { render, renderNames } from '../../core/render';
import type { FieldKey } from '../options';
import { ADAPTERS } from './adapters';
import { chunkWithoutBuffers, TypeId } from './chunk';
import type { Adapter, Chunk, ReaderData, ReaderField, ReaderType } from './chunk';
import { placesOf, type Describer } from './describe';

interface ReaderColumn {
  readonly type: ReaderType;
  readonly data: readonly ReaderData[];
  readonly get: (row: number) => unknown;
}

interface ReaderTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly ReaderField[] };
  readonly getChild: (name: string) => ReaderColumn;
  readonly getChildAt: (place: number) => ReaderColumn;
  readonly get: (row: number) => unknown;
}

export interface ArrowColumn {
  readonly count: number;
  /** It runs the reader's getters. */
  readonly chunkAt: (place: number) => Chunk;
  /** The reader's own value, to show in an error. It may throw. */
  readonly valueAt: (row: number) => unknown;
}

function adapterOf(values: object): Adapter<ReaderData> | undefined {
  const { data, type } = values as Partial<ReaderColumn>;
  const isColumn = Array.isArray(data) && type?.typeId !== undefined;
  return isColumn ? ADAPTERS.find(({ owns }) => owns(values)) : undefined;
}

export const isArrowColumn = (values: object): boolean => adapterOf(values) !== undefined;

/** A RecordBatch is one too. */
export function isArrowTable(values: object): boolean {
  const table = values as Partial<ReaderTable>;
  return typeof table.getChild === 'function' && Array.isArray(table.schema?.fields);
}

const guarded = <T>(read: () => T): T => readArgument('the Arrow data', read, undefined);

function placeOf(fields: readonly ReaderField[], by: FieldKey): number {
  const places = guarded(() => placesOf(fields, by));
  if (places.length === 1) return places[0];
  const why =
    places.length === 0
      ? `the columns are ${renderNames(guarded(() => fields.map(({ name }) => name)))}`
      : `several columns have that name. Pass the index of one: ${places.join(' or ')}`;
  throw usageError(`by is ${render(by)}, but ${why}`, RangeError);
}

/** The types that the rows of a column really have, behind any dictionary, runs or union. */
function rowTypesOf(type: ReaderType): ReaderType[] {
  if (type.typeId === TypeId.Dictionary && type.dictionary) return rowTypesOf(type.dictionary);
  const isEncoded = type.typeId === TypeId.RunEndEncoded || type.typeId === TypeId.Union;
  const children = (type.children ?? []).slice(+(type.typeId === TypeId.RunEndEncoded));
  return isEncoded ? children.flatMap((child) => rowTypesOf(child.type)) : [type];
}

/** Whether it is a list or map of points in time, which the readers hand out as plain numbers. */
function holdsTimes(type: ReaderType): boolean {
  const element = type.children?.at(-1)?.type;
  const isTime = ({ typeId }: ReaderType): boolean =>
    typeId >= TypeId.Date && typeId <= TypeId.Timestamp;
  return (
    element !== undefined && rowTypesOf(element).some((each) => isTime(each) || holdsTimes(each))
  );
}

type Chunks = Omit<ArrowColumn, 'valueAt'>;

function chunksOf(all: readonly ReaderData[], describe: (data: ReaderData) => Chunk): Chunks {
  const describeAt = (place: number): Chunk => describe(all[place]);
  return { count: all.length, chunkAt: (i) => readArgument('the Arrow data', describeAt, i) };
}

function describeColumn(column: ReaderColumn, describer: Describer, by?: FieldKey): Chunks {
  return guarded(() => {
    const adapter = adapterOf(column) as Adapter<ReaderData>;
    return chunksOf(column.data, (data) => describer.describe(adapter, data, by));
  });
}

/** Undefined if `by` has to be applied to each row. */
export function openColumn(
  values: object,
  by: FieldKey | undefined,
  describer: Describer,
): ArrowColumn | undefined {
  const column = values as ReaderColumn;
  if (by === undefined)
    return { ...describeColumn(column, describer), valueAt: (i) => column.get(i) };

  const types = guarded(() => rowTypesOf(column.type));
  const structs = guarded(() =>
    types.filter(({ typeId }) => typeId === TypeId.Struct).map(({ children }) => children ?? []),
  );
  if (structs.length === 0) {
    const isRefused = by !== 'length' && guarded(() => types.some(holdsTimes));
    return isRefused ? openColumn(values, undefined, describer) : undefined;
  }
  const fields = guarded(() => structs.find((each) => placesOf(each, by).length > 0)) ?? structs[0];
  const place = placeOf(fields, by);
  return {
    ...describeColumn(column, describer, by),
    valueAt: (i) => (column.get(i) as Record<string, unknown>)[fields[place].name],
  };
}

export function openTable(
  values: object,
  by: FieldKey | undefined,
  describer: Describer,
): ArrowColumn {
  const table = values as ReaderTable;
  if (by === undefined) {
    const rows = chunkWithoutBuffers(
      TypeId.Struct,
      guarded(() => table.numRows),
    );
    // apache-arrow's row is a proxy, whose fields would not show in a message.
    return { count: 1, chunkAt: () => rows, valueAt: (i) => ({ ...(table.get(i) as object) }) };
  }
  const fields = guarded(() => table.schema.fields);
  const place = placeOf(fields, by);
  const valueAt = (i: number): unknown => table.getChildAt(place).get(i);
  const chunks = guarded(() => {
    const field = fields[place];
    for (const adapter of ADAPTERS) {
      const data = adapter.dataOfTable(table, place);
      if (data)
        return chunksOf(data, (each) => describer.describe(adapter, each, undefined, field));
    }
    throw new TypeError('It is a table of no known reader');
  });
  return { count: chunks.count, chunkAt: chunks.chunkAt, valueAt };
}
