// Recognises Arrow columns and tables, and picks the column that `by` names.

import type { Column } from '../../core/engine';
import type { FieldKey } from '../../core/subject';
import { readArgument, usageError } from '../../errors';
import { renderKey, renderNames } from '../../errors/render';
import type { TypedArray } from '../../types/common';
import { viewAs } from '../typed-arrays';
import { ADAPTERS } from './adapters';
import { chunkWithoutBuffers, describeType, storageOfElement, TypeId } from './chunk';
import type { Adapter, Chunk, LibraryData, LibraryField, LibraryType } from './chunk';
import { Describer, placesOf } from './describe';
import { allElements, isList } from './lists';
import { elementsOfLists, namingRemedy, valueIn } from './own-values';

const BIG_ENDIAN = 1;

interface LibraryColumn extends Iterable<unknown> {
  readonly nullCount: number;
  readonly type: LibraryType;
  readonly data: readonly LibraryData[];
  readonly get: (row: number) => unknown;
}

interface LibraryTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly LibraryField[]; readonly endianness?: number };
  readonly getChild: (name: string) => LibraryColumn;
  readonly getChildAt: (place: number) => LibraryColumn;
  readonly get: (row: number) => unknown;
}

export interface ArrowColumn {
  /** What an error calls it, if it is a typed array and no Arrow data. */
  readonly name?: string;
  readonly count: number;
  /** It runs the library's getters. */
  readonly chunkAt: (place: number) => Chunk;
  /** The library's own value, to show in an error. It may throw. */
  readonly valueAt: (row: number) => unknown;
  /** The library's own row. Undefined where the value is all of it. */
  readonly rowAt: ((row: number) => unknown) | undefined;
}

function adapterOf(values: object): Adapter<LibraryData> | undefined {
  const { data, type } = values as Partial<LibraryColumn>;
  const isColumn = Array.isArray(data) && type?.typeId !== undefined;
  return isColumn ? ADAPTERS.find(({ owns }) => owns(values)) : undefined;
}

export const isArrowColumn = (values: object): boolean => adapterOf(values) !== undefined;

/** A RecordBatch is one too. */
export function isArrowTable(values: object): boolean {
  const table = values as Partial<LibraryTable>;
  return typeof table.getChild === 'function' && Array.isArray(table.schema?.fields);
}

const guarded = <T>(read: () => T): T => readArgument('the Arrow data', read, undefined);

function placeOf(fields: readonly LibraryField[], by: FieldKey): number {
  const places = guarded(() => placesOf(fields, by));
  if (places.length === 1) return places[0];
  const why =
    places.length === 0
      ? `the columns are ${renderNames(guarded(() => fields.map(({ name }) => name)))}`
      : `several columns have that name. Pass the index of one: ${places.join(' or ')}`;
  throw usageError(`by is ${renderKey(by)}, but ${why}`, RangeError);
}

/** The types that the rows of a column really have, behind any dictionary, runs or union. */
function rowTypesOf(type: LibraryType): LibraryType[] {
  if (type.typeId === TypeId.Dictionary && type.dictionary) return rowTypesOf(type.dictionary);
  const isEncoded = type.typeId === TypeId.RunEndEncoded || type.typeId === TypeId.Union;
  const children = (type.children ?? []).slice(+(type.typeId === TypeId.RunEndEncoded));
  return isEncoded ? children.flatMap((child) => rowTypesOf(child.type)) : [type];
}

/** Text and bytes, which both libraries hand out alike. */
const PLAIN_ROWS = [
  TypeId.Utf8,
  TypeId.LargeUtf8,
  TypeId.Utf8View,
  TypeId.Binary,
  TypeId.LargeBinary,
  TypeId.BinaryView,
  TypeId.FixedSizeBinary,
];

export function hasPlainRows(values: object): boolean {
  const types = guarded(() => rowTypesOf((values as LibraryColumn).type));
  return types.every(({ typeId }) => PLAIN_ROWS.includes(typeId));
}

type Chunks = Omit<ArrowColumn, 'valueAt' | 'rowAt'>;

function chunksOf(all: readonly LibraryData[], describe: (data: LibraryData) => Chunk): Chunks {
  const describeAt = (place: number): Chunk => describe(all[place]);
  return { count: all.length, chunkAt: (i) => readArgument('the Arrow data', describeAt, i) };
}

function describeColumn(
  column: LibraryColumn,
  describe: (adapter: Adapter<LibraryData>, data: LibraryData) => Chunk,
): Chunks {
  return guarded(() => {
    const adapter = adapterOf(column);
    return adapter
      ? chunksOf(column.data, (data) => describe(adapter, data))
      : fromUnknownLibrary();
  });
}

function fromUnknownLibrary(): never {
  throw new TypeError('It comes from neither apache-arrow nor flechette');
}

/** The name of the field, if the rows are structs. It must then be one of theirs. */
function fieldOf(type: LibraryType, by: FieldKey): FieldKey {
  const structs = guarded(() =>
    rowTypesOf(type)
      .filter(({ typeId }) => typeId === TypeId.Struct)
      .map(({ children }) => children ?? []),
  );
  if (structs.length === 0) return by;
  const fields = guarded(() => structs.find((each) => placesOf(each, by).length > 0)) ?? structs[0];
  return fields[placeOf(fields, by)].name;
}

/** Gives a function that picks what `by` names in one of the library's rows of this type. */
function pickerOf(type: LibraryType, by: FieldKey | undefined): (row: unknown) => unknown {
  if (by === undefined) return (row) => row;
  const key = fieldOf(type, by);
  const isMap = guarded(() => rowTypesOf(type)).some(({ typeId }) => typeId === TypeId.Map);
  return (row) => valueIn(row, key, isMap);
}

export function openColumn(
  values: object,
  by: FieldKey | undefined,
  describer: Describer,
): ArrowColumn {
  const column = values as LibraryColumn;
  const selection = by === undefined ? undefined : { key: by, column };
  const pick = pickerOf(
    guarded(() => column.type),
    by,
  );
  const { count, chunkAt } = describeColumn(column, (adapter, data) =>
    describer.describe(adapter, data, selection),
  );
  const rowAt = namingRemedy((i) => column.get(i));
  return { count, chunkAt, valueAt: (i) => pick(rowAt(i)), rowAt: selection && rowAt };
}

/** A typed array as a column of one chunk, for the kernels that check amounts. */
export function openTypedArray(
  array: TypedArray,
  { element, values, length }: Column,
): ArrowColumn {
  const [format, { Kind }] = storageOfElement(element);
  const type = describeType(
    { typeId: format.startsWith('float') ? TypeId.Float : TypeId.Int },
    format,
  );
  const chunk = { ...chunkWithoutBuffers(type.id, length), type, values: viewAs(Kind, values) };
  return {
    name: 'values',
    count: 1,
    chunkAt: () => chunk,
    valueAt: (i) => (array as Int8Array)[i],
    rowAt: undefined,
  };
}

/** Under `batches: true`, each row of a column of lists is a batch. */
export function openLists(values: object, by: FieldKey | undefined): ArrowColumn {
  const column = values as LibraryColumn;
  const type = guarded(() => column.type);
  if (!isList(type.typeId) || guarded(() => column.nullCount > 0)) {
    throw usageError(
      'Under batches: true, each item must be a batch, so an Arrow column must hold lists, and no null',
    );
  }
  const selection = by === undefined ? undefined : { key: by, column };
  const pick = pickerOf(
    guarded(() => (type.children ?? [])[0].type),
    by,
  );
  const describer = new Describer();
  const chunks = describeColumn(column, (adapter, data) =>
    allElements(
      describer.describe(adapter, data),
      data,
      describer.child(adapter, data, 0, selection),
    ),
  );
  let elements: unknown[] | undefined;
  const rowAt = namingRemedy((i) => (elements ??= [...elementsOfLists(column)])[i]);
  return { ...chunks, valueAt: (i) => pick(rowAt(i)), rowAt: selection && rowAt };
}

/**
 * Refuses a big-endian table. Neither library swaps its bytes, and only flechette shows the order.
 */
export function checkByteOrder(values: object): void {
  if (guarded(() => (values as LibraryTable).schema.endianness) !== BIG_ENDIAN) return;
  throw usageError('The Arrow table is big-endian, and its reader has not swapped the bytes');
}

export function openTable(
  values: object,
  by: FieldKey | undefined,
  describer: Describer,
): ArrowColumn {
  const table = values as LibraryTable;
  const rowAt = namingRemedy((i) => table.get(i));
  if (by === undefined) {
    const rows = chunkWithoutBuffers(
      TypeId.Struct,
      guarded(() => table.numRows),
    );
    // apache-arrow's row is a proxy, whose fields would not show in a message.
    return { count: 1, chunkAt: () => rows, valueAt: (i) => ({ ...(rowAt(i) as object) }), rowAt };
  }
  const fields = guarded(() => table.schema.fields);
  const place = placeOf(fields, by);
  let column: LibraryColumn | undefined;
  const valueAt = (i: number): unknown => (column ??= table.getChildAt(place)).get(i);
  const chunks = guarded(() => {
    const field = fields[place];
    for (const adapter of ADAPTERS) {
      const data = adapter.dataOfTable(table, place);
      if (data)
        return chunksOf(data, (each) => describer.describe(adapter, each, undefined, field));
    }
    return fromUnknownLibrary();
  });
  return { count: chunks.count, chunkAt: chunks.chunkAt, valueAt, rowAt };
}
