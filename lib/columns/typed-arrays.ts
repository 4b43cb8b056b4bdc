// The kind, length and memory of a typed array, as the language's own getters give them, and the
// checks of the option `out`.

import type { Column } from '../core/engine';
import { Element } from '../core/protocol';
import { intrinsic, isTypedArray, nameOf, typedArrayPrototype } from '../core/subject';
import { badArgument, usageError } from '../errors';
import type { TypedArray } from '../types/common';

const trueLengthOf: (array: TypedArray) => number = intrinsic('length');
const bufferOf: (array: TypedArray) => ArrayBufferLike = intrinsic('buffer');
const byteOffsetOf: (array: TypedArray) => number = intrinsic('byteOffset');
const byteLengthOf: (array: TypedArray) => number = intrinsic('byteLength');

export interface ArrayKind {
  readonly name: string;
  readonly element: Element;
  readonly create: (lengthOrSource: number | TypedArray) => TypedArray;
}

function kind(name: string, element: Element): [string, ArrayKind] {
  type Constructors = Record<string, new (source: number | TypedArray) => TypedArray>;
  const Constructor = (globalThis as unknown as Constructors)[name];
  return [name, { name, element, create: (source) => new Constructor(source) }];
}

const ARRAY_KINDS = new Map<string | undefined, ArrayKind>([
  kind('Int8Array', Element.Int8),
  kind('Uint8Array', Element.Uint8),
  kind('Uint8ClampedArray', Element.Uint8),
  kind('Int16Array', Element.Int16),
  kind('Uint16Array', Element.Uint16),
  kind('Int32Array', Element.Int32),
  kind('Uint32Array', Element.Uint32),
  kind('BigInt64Array', Element.Int64),
  kind('BigUint64Array', Element.Uint64),
  kind('Float16Array', Element.Float16),
  kind('Float32Array', Element.Float32),
  kind('Float64Array', Element.Float64),
]);

export function arrayKindOf(value: unknown): ArrayKind | undefined {
  return ARRAY_KINDS.get(nameOf(value));
}

/** The true length. A view that has lost its memory reports 0, and is refused. */
export function measure(name: string, array: TypedArray): number {
  const length = trueLengthOf(array);
  if (length > 0) return length;
  try {
    typedArrayPrototype.at.call(array, 0);
    return 0;
  } catch {
    throw usageError(`The buffer of ${name} is detached, or has shrunk below the view`);
  }
}

/** The array for a kernel: itself, or for a Float16Array a Uint16Array over the same bytes. */
export function storageOf(array: TypedArray, element: Element): TypedArray {
  if (element !== Element.Float16) return array;
  return new Uint16Array(bufferOf(array), byteOffsetOf(array), trueLengthOf(array));
}

export function columnOfTypedArray(array: TypedArray, { element }: ArrayKind): Column {
  const length = measure('values', array);
  return { element, values: storageOf(array, element), length, validity: undefined, firstBit: 0 };
}

export interface ViewKind<T> {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): T;
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
}

/** A plain view of the same bytes, or of a copy if they are not aligned for it. */
export function viewAs<T>(Kind: ViewKind<T>, array: TypedArray): T {
  const start = byteOffsetOf(array);
  const size = byteLengthOf(array);
  const length = Math.floor(size / Kind.BYTES_PER_ELEMENT);
  if (start % Kind.BYTES_PER_ELEMENT === 0) return new Kind(bufferOf(array), start, length);
  return new Kind(new Uint8Array(bufferOf(array), start, size).slice().buffer, 0, length);
}

const isImmutable: ((buffer: ArrayBufferLike) => boolean) | undefined =
  'immutable' in ArrayBuffer.prototype ? intrinsic('immutable', ArrayBuffer.prototype) : undefined;

function isReadOnly(array: TypedArray): boolean {
  return isImmutable !== undefined && !isShared(bufferOf(array)) && isImmutable(bufferOf(array));
}

export function copyInto(out: Int8Array, codes: Int8Array): void {
  typedArrayPrototype.set.call(out, codes);
}

export const enum Overlap {
  None,
  /** The very same bytes. */
  Whole,
  Partial,
  /** Two SharedArrayBuffer objects can be one memory, even of two sizes, and JS cannot tell. */
  Unknown,
}

const unsharedSizeOf: (buffer: ArrayBufferLike) => number = intrinsic(
  'byteLength',
  ArrayBuffer.prototype,
);

function isShared(buffer: ArrayBufferLike): boolean {
  try {
    unsharedSizeOf(buffer);
    return false;
  } catch {
    return true;
  }
}

export function overlapOf(a: TypedArray, b: TypedArray): Overlap {
  const aStart = byteOffsetOf(a);
  const bStart = byteOffsetOf(b);
  const aEnd = aStart + byteLengthOf(a);
  const bEnd = bStart + byteLengthOf(b);
  if (Math.max(aStart, bStart) >= Math.min(aEnd, bEnd)) return Overlap.None;

  const sameRange = aStart === bStart && aEnd === bEnd;
  const aBuffer = bufferOf(a);
  const bBuffer = bufferOf(b);
  if (aBuffer === bBuffer) return sameRange ? Overlap.Whole : Overlap.Partial;
  return !sameRange && isShared(aBuffer) && isShared(bBuffer) ? Overlap.Unknown : Overlap.None;
}

export function checkOutKind(out: unknown, name: string): TypedArray | undefined {
  if (out === undefined) return undefined;
  if (!isTypedArray(out, name)) throw badArgument('out', `of type ${name}`, out);
  if (isReadOnly(out)) throw usageError('out cannot be written, as its buffer is immutable');
  return out;
}

export function wrongOutLength(outLength: number, valueCount: number | string): Error {
  return usageError(`out has length ${outLength}, but there are ${valueCount} values`, RangeError);
}

export function checkOutLength(out: TypedArray, valueCount: number): void {
  const outLength = measure('out', out);
  if (outLength !== valueCount) throw wrongOutLength(outLength, valueCount);
}

/** Whether `out` can be written while `input` is being read. Throws on a known clash. */
export function canWriteDirectly(out: TypedArray, input: TypedArray, inPlace: boolean): boolean {
  const overlap = overlapOf(out, input);
  if (overlap === Overlap.Partial || (overlap === Overlap.Whole && !inPlace)) {
    throw usageError('out must be the input itself, or not overlap it at all', RangeError);
  }
  return overlap !== Overlap.Unknown;
}
