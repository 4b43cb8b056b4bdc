// A sink takes the codes of a column as it is read.

import type { Column } from '../../core/engine';
import { Element, type Code } from '../../core/protocol';

export interface Sink {
  /** How many rows it has had. */
  readonly length: number;
  addCode(code: Code): void;
  addColumn(column: Column): void;
  /** Memory for the next codes: at least one, and at most `count`. What it holds is unknown. */
  room(count: number): Int8Array;
  /** Accepts the codes that have been written to the last `room`, or to a part at its start. */
  addRoom(codes: Int8Array): void;
}

export function columnOfCodes(codes: Int8Array, validity?: Uint8Array, firstBit = 0): Column {
  return { element: Element.Code, values: codes, length: codes.length, validity, firstBit };
}
