// How a column is passed to the addon.

import type { Element } from '../core/protocol';
import type { TypedArray } from '../core/types';

export type ColumnArguments = [element: Element, values: TypedArray, length: number];
export type NullableColumnArguments = [
  ...column: ColumnArguments,
  validity: Uint8Array | undefined,
  firstBit: number,
];
