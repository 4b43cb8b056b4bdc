// Describes an Arrow library's data as chunks. One Describer serves all the batches of a call.

import type { FieldKey } from '../../core/subject';
import { describeType, TypeId } from './chunk';
import type {
  Adapter,
  Chunk,
  ChunkType,
  Dictionary,
  LibraryData,
  LibraryField,
  LibraryType,
} from './chunk';
import { elementAt, isList, lengthsOf, valueOfKey } from './lists';

const EXTENSION_NAME = 'ARROW:extension:name';

/** Arrow's canonical extensions that are no quantity, and a period, which is a point in time. */
const SIGNLESS_EXTENSION =
  /^(pandas\.period|arrow\.(opaque|uuid|(fixed|variable)_shape_tensor|timestamp_with_offset|parquet\.variant))$/;

const childrenOf = ({ children }: LibraryData): readonly LibraryData[] => children ?? [];

export function placesOf(fields: readonly LibraryField[], by: FieldKey): number[] {
  if (typeof by === 'number') return by < fields.length ? [by] : [];
  const places = [];
  for (let i = 0; i < fields.length; i++) if (fields[i].name === by) places.push(i);
  return places;
}

/** What `by` names in each row of a column. */
interface Selection {
  readonly key: FieldKey;
  readonly column: object;
}

/** A dictionary as far as it has been seen. A later batch may append a delta to it. */
interface Growing {
  readonly data: LibraryData[];
  readonly chunks: Chunk[];
  /** The library's list that was last compared with `data`. */
  checked?: readonly LibraryData[];
}

export class Describer {
  #lastType: [LibraryType, ChunkType] | undefined;
  #byFirstData: WeakMap<LibraryData, Growing> | undefined;

  /** `field` is the schema's entry for this data. */
  describe(
    adapter: Adapter<LibraryData>,
    data: LibraryData,
    by?: Selection,
    field?: LibraryField,
  ): Chunk {
    return this.#describe(adapter, data, by, field?.metadata?.get(EXTENSION_NAME));
  }

  child(adapter: Adapter<LibraryData>, data: LibraryData, place: number, by?: Selection): Chunk {
    return this.describe(adapter, childrenOf(data)[place], by, data.type.children?.[place]);
  }

  #typeOf(type: LibraryType): ChunkType {
    if (this.#lastType?.[0] !== type) this.#lastType = [type, describeType(type)];
    return this.#lastType[1];
  }

  #describe(
    adapter: Adapter<LibraryData>,
    data: LibraryData,
    by: Selection | undefined,
    extension: string | undefined,
  ): Chunk {
    const type = this.#typeOf(data.type);
    const chunk = adapter.describe(data, type);
    const isSimple = by === undefined && extension === undefined && !type.isEncoded;
    return isSimple ? chunk : this.#complete(chunk, adapter, data, by, extension);
  }

  #complete(
    chunk: Chunk,
    adapter: Adapter<LibraryData>,
    data: LibraryData,
    by: Selection | undefined,
    extension: string | undefined,
  ): Chunk {
    const { type } = chunk;
    const signless = (): Chunk => ({ ...chunk, type: describeType({ typeId: TypeId.None }) });

    if (extension !== undefined && SIGNLESS_EXTENSION.test(extension)) return signless();
    switch (type.id) {
      case TypeId.Dictionary:
        return { ...chunk, dictionary: this.#dictionaryOf(adapter, data, by, extension) };
      case TypeId.RunEndEncoded:
        return {
          ...chunk,
          children: [this.child(adapter, data, 0), this.child(adapter, data, 1, by)],
        };
      case TypeId.Union:
        return {
          ...chunk,
          children: Array.from(childrenOf(data), (_, i) => this.child(adapter, data, i, by)),
        };
    }
    if (by !== undefined) {
      return this.#select(chunk, adapter, data, by) ?? { ...signless(), absent: by.key };
    }
    // Any byte but 0 is true.
    const isBool8 = extension === 'arrow.bool8' && type.format === 'int8';
    return isBool8 ? { ...chunk, type: describeType(data.type, 'bool8') } : chunk;
  }

  /** Undefined if no row of this type has such a field. */
  #select(
    chunk: Chunk,
    adapter: Adapter<LibraryData>,
    data: LibraryData,
    { key, column }: Selection,
  ): Chunk | undefined {
    const { id } = chunk.type;
    if (id === TypeId.Struct) {
      const places = placesOf(data.type.children ?? [], key);
      if (places.length !== 1) return undefined;
      return { ...chunk, children: [this.child(adapter, data, places[0])] };
    }
    if (id === TypeId.Map) {
      const entries = childrenOf(data)[0];
      const keys = Array.from(adapter.valuesOf(childrenOf(entries)[0], column), String);
      return valueOfKey(chunk, data, String(key), keys, this.child(adapter, entries, 1));
    }
    if (!isList(id)) return undefined;
    if (key === 'length') return lengthsOf(chunk, data);
    if (!/^(0|[1-9]\d*)$/.test(String(key))) return undefined;
    return elementAt(chunk, data, Number(key), this.child(adapter, data, 0));
  }

  #dictionaryOf(
    adapter: Adapter<LibraryData>,
    data: LibraryData,
    by: Selection | undefined,
    extension: string | undefined,
  ): Dictionary {
    const all = adapter.dictionaryOf(data)?.data ?? [];
    if (all.length === 0) return { chunks: [], count: 0 };
    let known = (this.#byFirstData ??= new WeakMap()).get(all[0]);
    const agrees = (each: LibraryData, i: number): boolean => i >= all.length || each === all[i];
    if (!known || (known.checked !== all && !known.data.every(agrees))) {
      this.#byFirstData.set(all[0], (known = { data: [], chunks: [] }));
    }
    known.checked = all;
    for (const delta of all.slice(known.data.length)) {
      known.data.push(delta);
      known.chunks.push(this.#describe(adapter, delta, by, extension));
    }
    return { chunks: known.chunks, count: all.length };
  }
}
