// Finds the buffers of an apache-arrow Vector, without importing the library.

import { Element } from '../core/protocol';
import type { Column } from '../core/engine';
import { badArgument, usageError, readArgument } from '../core/errors';
import type { TypedArray } from '../core/types';
import { isTypedArray, measure } from './typed-arrays';

/** The numbers of the `Type` union in Arrow's Schema.fbs. */
const enum TypeId {
  Int = 2,
  Float = 3,
  Decimal = 7,
  Date = 8,
  Time = 9,
  Timestamp = 10,
}

interface ArrowType {
  typeId: TypeId;
  bitWidth?: number;
  isSigned?: boolean;
  precision?: number;
  dictionary?: ArrowType;
}

/** One chunk. Slicing moves the start of `values`, but the bitmap keeps its place and `offset`. */
interface ArrowData {
  length: number;
  offset: number;
  nullCount: number;
  values: unknown;
  nullBitmap: unknown;
}

export interface ArrowVector {
  type: ArrowType;
  data: ArrowData[];
  getChildAt: unknown;
}

type Layout = readonly [element: Element, arrayName: string, arrayElementsPerRow: number];

const LAYOUTS = new Map<string, Layout>([
  ['int8', [Element.Int8, 'Int8Array', 1]],
  ['int16', [Element.Int16, 'Int16Array', 1]],
  ['int32', [Element.Int32, 'Int32Array', 1]],
  ['int64', [Element.Int64, 'BigInt64Array', 1]],
  ['uint8', [Element.Uint8, 'Uint8Array', 1]],
  ['uint16', [Element.Uint16, 'Uint16Array', 1]],
  ['uint32', [Element.Uint32, 'Uint32Array', 1]],
  ['uint64', [Element.Uint64, 'BigUint64Array', 1]],
  ['float16', [Element.Float16, 'Uint16Array', 1]],
  ['float32', [Element.Float32, 'Float32Array', 1]],
  ['float64', [Element.Float64, 'Float64Array', 1]],
  ['decimal128', [Element.Decimal128, 'Uint32Array', 4]],
  ['decimal256', [Element.Decimal256, 'Uint32Array', 8]],
]);

function layoutOf({ typeId, bitWidth, isSigned, precision }: ArrowType): Layout | undefined {
  switch (typeId) {
    case TypeId.Int:
      return LAYOUTS.get(`${isSigned ? 'int' : 'uint'}${String(bitWidth)}`);
    case TypeId.Float:
      return LAYOUTS.get(`float${16 << Number(precision)}`);
    case TypeId.Decimal:
      return LAYOUTS.get(`decimal${String(bitWidth)}`);
    default:
      return undefined;
  }
}

export function isArrowVector(values: object): values is ArrowVector {
  const { getChildAt, data, type } = values as Partial<ArrowVector>;
  return typeof getChildAt === 'function' && Array.isArray(data) && type?.typeId !== undefined;
}

/** Arrow hands these out as plain numbers, which would pass for quantities. */
export function holdsPointsInTime({ type }: ArrowVector): boolean {
  const { typeId } = type.dictionary ?? type;
  return typeId === TypeId.Date || typeId === TypeId.Time || typeId === TypeId.Timestamp;
}

function snapshot({
  type,
  data,
}: ArrowVector): { layout: Layout; chunks: ArrowData[] } | undefined {
  const layout = layoutOf(type);
  if (!layout) return undefined;
  const chunks: ArrowData[] = [];
  for (let i = 0, count = data.length; i < count; i++) {
    const { length, offset, nullCount, values, nullBitmap } = data[i];
    chunks.push({ length, offset, nullCount, values, nullBitmap });
  }
  return { layout, chunks };
}

function checkCount(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw badArgument(`The ${name} of an Arrow chunk`, 'a whole number', value);
}

function checkBuffer(role: string, buffer: unknown, arrayName: string, needed: number): TypedArray {
  const name = `the ${role} of an Arrow chunk`;
  if (!isTypedArray(buffer, arrayName)) throw badArgument(name, `of type ${arrayName}`, buffer);
  const length = measure(name, buffer);
  if (length >= needed) return buffer;
  throw usageError(`Expected ${needed} elements in ${name}, but found ${length}`, RangeError);
}

function toColumn(chunk: ArrowData, [element, arrayName, perRow]: Layout): Column {
  const length = checkCount('length', chunk.length);
  const values = checkBuffer('values', chunk.values, arrayName, length * perRow);
  // A count of -1 is "unknown", and stays so where there is no bitmap to count.
  const hasNulls = typeof chunk.nullCount === 'number' && chunk.nullCount > 0;
  if (!hasNulls) return { element, values, length, validity: undefined, firstBit: 0 };

  const firstBit = checkCount('offset', chunk.offset);
  const bytes = Math.ceil((firstBit + length) / 8);
  const validity = checkBuffer('null bitmap', chunk.nullBitmap, 'Uint8Array', bytes) as Uint8Array;
  return { element, values, length, validity, firstBit };
}

/** Undefined for a type that the kernels do not read. */
export function columnsOfVector(vector: ArrowVector): Column[] | undefined {
  // Every getter runs before the first buffer is measured, so none can shrink one afterwards.
  const found = readArgument('the Arrow vector', snapshot, vector);
  return found?.chunks
    .filter((chunk) => chunk.length !== 0)
    .map((chunk) => toColumn(chunk, found.layout));
}
