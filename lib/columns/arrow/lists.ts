// The elements of lists and maps. The two libraries make different values of them, so they are read
// from the buffers too: the elements act as a dictionary, and the picked places as its indices.

import { describeType, TypeId, type Chunk, type LibraryData } from './chunk';

const LISTS = [
  TypeId.List,
  TypeId.LargeList,
  TypeId.ListView,
  TypeId.LargeListView,
  TypeId.FixedSizeList,
  TypeId.Map,
];

export const isList = (id: TypeId): boolean => LISTS.includes(id);

const PLACES = describeType({ typeId: TypeId.Dictionary }, 'int32');
const LENGTHS = describeType({ typeId: TypeId.Int }, 'int32');

/** What both libraries add to the data of a list. */
interface ListData extends LibraryData {
  readonly stride?: number;
  readonly sizes?: ArrayLike<number | bigint>;
}

/** `visit` gets the place of each row's first element, and how many it has. */
function mapRows(
  list: Chunk,
  { stride = 0, sizes }: ListData,
  visit: (first: number, size: number) => number,
): Int32Array {
  const offsets = list.offsets as ArrayLike<number | bigint>;
  const results = new Int32Array(list.length);
  for (let row = 0; row < results.length; row++) {
    const isFixed = list.type.id === TypeId.FixedSizeList;
    const first = isFixed ? row * stride : Number(offsets[row]);
    const size = isFixed ? stride : sizes ? Number(sizes[row]) : Number(offsets[row + 1]) - first;
    const result = visit(first, size);
    if (result !== (result | 0)) throw new RangeError('The offsets of a list are out of range');
    results[row] = result;
  }
  return results;
}

const picked = (list: Chunk, places: Int32Array, elements: Chunk): Chunk => ({
  ...list,
  type: PLACES,
  length: places.length,
  values: places,
  dictionary: { chunks: [elements], count: 1 },
});

export function lengthsOf(list: Chunk, data: ListData): Chunk {
  return { ...list, type: LENGTHS, values: mapRows(list, data, (_first, size) => size) };
}

export function elementAt(list: Chunk, data: ListData, place: number, elements: Chunk): Chunk {
  const places = mapRows(list, data, (first, size) => (place < size ? first + place : -1));
  return { ...picked(list, places, elements), absent: place };
}

export function valueOfKey(
  map: Chunk,
  data: ListData,
  key: string,
  keys: readonly string[],
  values: Chunk,
): Chunk {
  const places = mapRows(map, data, (first, size) => {
    const found = keys.slice(first, first + size).indexOf(key);
    return found < 0 ? -1 : first + found;
  });
  return { ...picked(map, places, values), absent: key };
}

/** The elements of all rows, one after the other. */
export function allElements(list: Chunk, data: ListData, elements: Chunk): Chunk {
  const sizes = mapRows(list, data, (_first, size) => size);
  const firsts = mapRows(list, data, (first) => first);
  const places = new Int32Array(sizes.reduce((total, size) => total + size, 0));
  for (let row = 0, at = 0; row < sizes.length; row++) {
    for (let i = 0; i < sizes[row]; i++) places[at++] = firsts[row] + i;
  }
  return picked(list, places, elements);
}
