// Recognises Arrow columns and tables, and takes their description.

import { readArgument, usageError } from '../../core/errors';
import { render, renderNames } from '../../core/render';
import { ADAPTERS } from './adapters';
import { describeType, TypeId } from './chunk';
import type { Adapter, Chunk, ReaderData, ReaderType } from './chunk';

interface ReaderColumn {
  readonly type: ReaderType;
  readonly data: readonly ReaderData[];
  readonly get: (row: number) => unknown;
}

interface ReaderTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  readonly getChild: (name: string) => ReaderColumn;
  readonly get: (row: number) => unknown;
}

export interface ArrowColumn {
  readonly chunks: readonly Chunk[];
  /** The reader's own value, to show in an error. It may throw. */
  readonly valueAt: (row: number) => unknown;
}

/** The descriptions of dictionaries, by the reader's object. */
export type Dictionaries = WeakMap<object, readonly Chunk[]>;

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

/** `field` is the child to read, if the column is of structs. */
function describeColumn(column: ReaderColumn, known: Dictionaries, field = -1): Chunk[] {
  const adapter = adapterOf(column);
  if (!adapter) return [];
  const describeAll = (all: readonly ReaderData[]): Chunk[] => Array.from(all, (d) => describe(d));

  const describeDictionary = (data: ReaderData): readonly Chunk[] => {
    const dictionary = adapter.dictionaryOf(data);
    if (!dictionary) return [];
    const chunks = known.get(dictionary) ?? describeAll(dictionary.data);
    known.set(dictionary, chunks);
    return chunks;
  };

  const describe = (data: ReaderData, picked = -1): Chunk => {
    const type = describeType(data.type);
    const chunk = { ...adapter.describe(data), type };
    if (type.id === TypeId.Dictionary) return { ...chunk, dictionary: describeDictionary(data) };
    const readsAll = type.id === TypeId.Union || type.id === TypeId.RunEndEncoded;
    if (!readsAll && picked < 0) return chunk;
    const children = data.children ?? [];
    return { ...chunk, children: describeAll(readsAll ? children : [children[picked]]) };
  };
  return Array.from(column.data, (data) => describe(data, field));
}

const namesOf = (fields: readonly { name: string }[]): string[] => fields.map(({ name }) => name);

function indexOfName(names: readonly string[], by: string): number {
  const index = names.indexOf(by);
  if (index >= 0) return index;
  throw usageError(`by is ${render(by)}, but the columns are ${renderNames(names)}`, RangeError);
}

const guarded = <T>(read: () => T): T => readArgument('the Arrow data', read, undefined);

/** Undefined if `by` has to be applied to each row. */
export function openColumn(
  values: object,
  by: string | undefined,
  known: Dictionaries,
): ArrowColumn | undefined {
  const column = values as ReaderColumn;
  if (by === undefined) {
    return { chunks: guarded(() => describeColumn(column, known)), valueAt: (i) => column.get(i) };
  }
  const names = guarded(() =>
    column.type.typeId === TypeId.Struct ? namesOf(column.type.children ?? []) : undefined,
  );
  if (!names) return undefined;
  const field = indexOfName(names, by);
  return {
    chunks: guarded(() => describeColumn(column, known, field)),
    valueAt: (i) => (column.get(i) as Record<string, unknown>)[by],
  };
}

export function openTable(
  values: object,
  by: string | undefined,
  known: Dictionaries,
): ArrowColumn {
  const table = values as ReaderTable;
  if (by === undefined) {
    const type = describeType({ typeId: TypeId.Struct });
    const length = guarded(() => table.numRows);
    const rows = {
      type,
      length,
      nullCount: 0,
      validity: undefined,
      firstBit: 0,
      values: undefined,
    };
    // apache-arrow's row is a proxy, whose fields would not show in a message.
    return { chunks: [rows], valueAt: (i) => ({ ...(table.get(i) as object) }) };
  }
  indexOfName(
    guarded(() => namesOf(table.schema.fields)),
    by,
  );
  const column = guarded(() => table.getChild(by));
  return { chunks: guarded(() => describeColumn(column, known)), valueAt: (i) => column.get(i) };
}
