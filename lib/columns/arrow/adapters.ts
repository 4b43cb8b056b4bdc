// What differs between apache-arrow and @uwdata/flechette. Neither is imported.

import type { Adapter, ReaderData } from './chunk';

interface ApacheData extends ReaderData {
  length: number;
  offset: number;
  nullCount: number;
  nullBitmap?: { length: number };
  values?: { length: number };
  valueOffsets: unknown;
  typeIds: unknown;
  variadicBuffers?: unknown[];
  dictionary?: { data: ApacheData[] };
  slice: (start: number, length: number) => ApacheData;
}

/** Up to version 14, an unknown count with no bitmap comes out as "all of them". */
function nullCountOf(data: ApacheData): number {
  const { nullCount, nullBitmap, values } = data;
  const mayBeBogus = nullCount > 0 && !nullBitmap?.length && values?.length;
  return mayBeBogus && data.slice(0, 1).nullCount > 0 ? 0 : nullCount;
}

/** Slicing moves the start of every buffer but those of bits, which keep their place and `offset`. */
const apacheArrow: Adapter<ApacheData> = {
  owns: (column) => typeof (column as { getChildAt?: unknown }).getChildAt === 'function',
  dictionaryOf: (data) => data.dictionary,
  describe: (data) => ({
    length: data.length,
    nullCount: nullCountOf(data),
    validity: data.nullBitmap,
    firstBit: data.offset,
    values: data.values,
    offsets: data.valueOffsets,
    typeIds: data.typeIds,
    buffers: Array.from(data.variadicBuffers ?? []),
  }),
};

interface FlechetteBatch extends ReaderData {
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
  describe: ({ length, nullCount, validity, values, offsets, typeIds, data }) => ({
    length,
    nullCount: validity ? nullCount : 0,
    validity,
    firstBit: 0,
    values,
    offsets,
    typeIds,
    buffers: Array.from(data ?? []),
  }),
};

export const ADAPTERS = [apacheArrow, flechette] as unknown as readonly Adapter<ReaderData>[];
