// What differs between apache-arrow and @uwdata/flechette. Neither is imported.

import { TypeId, type Adapter, type LibraryData } from './chunk';

interface ApacheData extends LibraryData {
  length: number;
  offset: number;
  stride: number;
  nullCount: number;
  nullBitmap?: { length: number };
  values?: { length: number };
  valueOffsets: unknown;
  typeIds: unknown;
  variadicBuffers?: unknown[];
  dictionary?: { data: ApacheData[] };
  slice: (start: number, length: number) => ApacheData;
}

/** Up to version 14, apache-arrow reports every row as null if it has no count and no bitmap. */
function nullCountOf(data: ApacheData): number {
  const { nullCount, nullBitmap, values } = data;
  const mayBeBogus = nullCount > 0 && !nullBitmap?.length && values?.length;
  return mayBeBogus && data.slice(0, 1).nullCount > 0 ? 0 : nullCount;
}

/** Older versions slice a MonthDayNano as if a row had three words, and it has four. */
function strideFaultOf({ stride, offset, length, values }: ApacheData): string | undefined {
  const isSliced = offset > 0 || values?.length === stride * length;
  return stride !== 4 && isSliced
    ? 'This version of apache-arrow slices an interval of months, days and nanoseconds wrongly. Pass the whole column, or upgrade it'
    : undefined;
}

/**
 * A slice of apache-arrow has its own views of all buffers but the bitmaps, which need `offset`.
 */
const apacheArrow: Adapter<ApacheData> = {
  owns: (column) => typeof (column as { getChildAt?: unknown }).getChildAt === 'function',
  dictionaryOf: (data) => data.dictionary,
  valuesOf: (data, { constructor }) => Reflect.construct(constructor, [[data]]) as [],
  dataOfTable(table, place) {
    // `getChild` would make a Vector, which takes longer than reading a small batch.
    const { data } = table as { data?: ApacheData | ApacheData[] };
    return (
      data && (Array.isArray(data) ? data : [data]).map(({ children }) => (children ?? [])[place])
    );
  },
  describe: (data, type) => ({
    type,
    fault: type.format === 'interval2' ? strideFaultOf(data) : undefined,
    length: data.length,
    nullCount: nullCountOf(data),
    validity: data.nullBitmap,
    firstBit: data.offset,
    values: data.values,
    offsets: data.valueOffsets,
    typeIds: data.typeIds,
    buffers: type.id === TypeId.Utf8View ? Array.from(data.variadicBuffers ?? []) : undefined,
  }),
};

interface FlechetteBatch extends LibraryData {
  length: number;
  nullCount: number;
  validity?: { length: number } | null;
  values: unknown;
  offsets: unknown;
  typeIds: unknown;
  data?: unknown[];
  dictionary?: { data: FlechetteBatch[] };
}

const flechette: Adapter<FlechetteBatch> = {
  owns: (column) => (column as Record<symbol, unknown>)[Symbol.toStringTag] === 'Column',
  dictionaryOf: (batch) => batch.dictionary,
  valuesOf: (batch) => batch as unknown as Iterable<unknown>,
  dataOfTable: (table, place) =>
    (table as { getChildAt(place: number): { data: FlechetteBatch[] } }).getChildAt(place).data,
  describe: ({ length, nullCount, validity, values, offsets, typeIds, data }, type) => ({
    type,
    length,
    nullCount: validity ? nullCount : 0,
    validity,
    firstBit: 0,
    values,
    offsets,
    typeIds,
    buffers: type.id === TypeId.Utf8View ? Array.from(data ?? []) : undefined,
  }),
};

export const ADAPTERS = [apacheArrow, flechette] as unknown as readonly Adapter<LibraryData>[];
