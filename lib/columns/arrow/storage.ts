// Which array holds each of Arrow's numeric types, and what the kernels take it for.

import { Element } from '../../core/protocol';
import type { TypedArray } from '../../core/types';
import type { ViewKind } from '../typed/arrays';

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
export const STORAGE: ReadonlyMap<string, Storage> = new Map([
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

/** The first of these that holds such elements. */
export function storageOfElement(element: Element): [layout: string, storage: Storage] {
  const all = [...STORAGE];
  return all[all.findIndex(([, storage]) => storage.element === element)];
}
