// An Arrow column is read in four stages, one chunk at a time:
//
// 1. An adapter describes a library's data as a Chunk: its type, and buffers that are not yet
// trusted.
//
// 2. layouts.ts checks the buffers and gives a Layout, which knows how many rows they hold.
//
// 3. The Layout opens a Segment, which writes the codes of any run of those rows.
//
// 4. walk.ts keeps the Segment and its buffers as a CheckedChunk, to see if user code shrinks one.
//
// Stage 1 runs every getter of the library, so none runs once a buffer has been measured.

import { Element } from '../../core/protocol';
import type { FieldKey } from '../../core/subject';
import type { TypedArray } from '../../types/common';
import type { ViewKind } from '../typed-arrays';

export interface Storage {
  readonly element: Element;
  readonly Kind: ViewKind<TypedArray>;
  readonly kindName: string;
  readonly perRow: number;
}

const stored = (element: Element, Kind: Storage['Kind'], perRow = 1): Storage => ({
  element,
  Kind,
  kindName: Kind.name,
  perRow,
});

/** A decimal has the sign of the integer that stores it. */
const STORAGE: ReadonlyMap<string, Storage> = new Map([
  ['int8', stored(Element.Int8, Int8Array)],
  ['int16', stored(Element.Int16, Int16Array)],
  ['int32', stored(Element.Int32, Int32Array)],
  ['int64', stored(Element.Int64, BigInt64Array)],
  ['uint8', stored(Element.Uint8, Uint8Array)],
  ['bool8', stored(Element.Uint8, Uint8Array)],
  ['uint16', stored(Element.Uint16, Uint16Array)],
  ['uint32', stored(Element.Uint32, Uint32Array)],
  ['uint64', stored(Element.Uint64, BigUint64Array)],
  ['float16', stored(Element.Float16, Uint16Array)],
  ['float32', stored(Element.Float32, Float32Array)],
  ['float64', stored(Element.Float64, Float64Array)],
  ['decimal32', stored(Element.Int32, Int32Array)],
  ['decimal64', stored(Element.Int64, BigInt64Array)],
  ['decimal128', stored(Element.Decimal128, Uint32Array, 4)],
  ['decimal256', stored(Element.Decimal256, Uint32Array, 8)],
]);

/** The format in which a typed array of such elements is read. */
export function storageOfElement(element: Element): [format: string, storage: Storage] {
  const all = [...STORAGE];
  return all[all.findIndex(([, storage]) => storage.element === element)];
}

/** The numbers of the `Type` union in Arrow's Schema.fbs. Both libraries add Dictionary. */
export const enum TypeId {
  Dictionary = -1,
  None = 0,
  Null = 1,
  Int = 2,
  Float = 3,
  Binary = 4,
  Utf8 = 5,
  Bool = 6,
  Decimal = 7,
  Date = 8,
  Time = 9,
  Timestamp = 10,
  Interval = 11,
  List = 12,
  Struct = 13,
  Union = 14,
  FixedSizeBinary = 15,
  FixedSizeList = 16,
  Map = 17,
  Duration = 18,
  LargeBinary = 19,
  LargeUtf8 = 20,
  LargeList = 21,
  RunEndEncoded = 22,
  BinaryView = 23,
  Utf8View = 24,
  ListView = 25,
  LargeListView = 26,
}

/** A type as either library has it. They spell two things differently. */
export interface LibraryType {
  readonly typeId: TypeId;
  readonly bitWidth?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly unit?: number;
  readonly mode?: number;
  readonly indices?: LibraryType;
  readonly children?: readonly LibraryField[] | null;
  readonly dictionary?: LibraryType;
  readonly isSigned?: boolean;
  readonly signed?: boolean;
  readonly typeIdToChildIndex?: Record<number, unknown>;
  readonly typeMap?: Record<number, unknown>;
}

export interface LibraryField {
  readonly name: string;
  readonly type: LibraryType;
  readonly metadata?: ReadonlyMap<string, string> | null;
}

/**
 * A dictionary is the first `count` of `chunks`. Batches that share or extend it share that array.
 */
export interface Dictionary {
  readonly chunks: readonly Chunk[];
  readonly count: number;
}

export interface ChunkType {
  readonly id: TypeId;
  /** The width or unit of the type, such as `uint8`, `float64` or `interval2`. */
  readonly format: string;
  /** How its numbers are stored, or for a dictionary its indices. */
  readonly storage: Storage | undefined;
  /** The digits after the point, in a Decimal. */
  readonly places: number;
  /** Whether its rows stand for values that are kept elsewhere. */
  readonly isEncoded: boolean;
  readonly isDense: boolean;
  readonly childByTypeId: ReadonlyMap<number, number>;
}

export interface Chunk {
  readonly type: ChunkType;
  readonly length: number;
  readonly nullCount: number;
  readonly validity: unknown;
  /** Where row 0 is in the bitmap, and in the values of a Bool. */
  readonly firstBit: number;
  readonly values: unknown;
  readonly offsets?: unknown;
  readonly typeIds?: unknown;
  /** What the views of a Utf8View point into. */
  readonly buffers?: readonly unknown[] | undefined;
  readonly children?: readonly Chunk[];
  readonly dictionary?: Dictionary;
  /** Set to `by` where a row may lack that field. Such a row has a dictionary index of -1. */
  readonly absent?: FieldKey;
  /** Why the library's buffers cannot be trusted. */
  readonly fault?: string | undefined;
}

/** Everything that an adapter has to know of its library. */
export interface Adapter<Data> {
  /** Whether a column, which has a `type` and an array `data`, is this library's. */
  readonly owns: (column: object) => boolean;
  readonly dictionaryOf: (data: Data) => { readonly data: readonly Data[] } | undefined;
  readonly describe: (data: Data, type: ChunkType) => Chunk;
  /** The library's own values. `column` is any of its columns. */
  readonly valuesOf: (data: Data, column: object) => Iterable<unknown>;
  /** The data of one column. Undefined if the table is another library's. */
  readonly dataOfTable: (table: object, place: number) => readonly Data[] | undefined;
}

export interface LibraryData {
  readonly type: LibraryType;
  readonly children?: readonly this[] | null;
}

function formatOf(type: LibraryType): string {
  switch (type.typeId) {
    case TypeId.Dictionary:
      return type.indices?.typeId === TypeId.Int ? formatOf(type.indices) : '';
    case TypeId.Int:
      return `${(type.isSigned ?? type.signed) ? 'int' : 'uint'}${String(type.bitWidth)}`;
    case TypeId.Float:
      return `float${16 << Number(type.precision)}`;
    case TypeId.Decimal:
      return `decimal${String(type.bitWidth)}`;
    case TypeId.Duration:
      return 'int64';
    case TypeId.Interval:
      return `interval${String(type.unit)}`;
    default:
      return '';
  }
}

const ENCODINGS = [TypeId.Dictionary, TypeId.RunEndEncoded, TypeId.Union];

export function describeType(type: LibraryType, format = formatOf(type)): ChunkType {
  const entries = Object.entries(type.typeIdToChildIndex ?? type.typeMap ?? {});
  return {
    id: type.typeId,
    format,
    storage: STORAGE.get(format),
    places: type.typeId === TypeId.Decimal ? Number(type.scale) : 0,
    isEncoded: ENCODINGS.includes(type.typeId),
    isDense: type.mode === 1,
    childByTypeId: new Map(entries.map(([typeId, child]) => [Number(typeId), Number(child)])),
  };
}

export function chunkWithoutBuffers(typeId: TypeId, length: number): Chunk {
  const type = describeType({ typeId });
  return { type, length, nullCount: 0, validity: undefined, firstBit: 0, values: undefined };
}
