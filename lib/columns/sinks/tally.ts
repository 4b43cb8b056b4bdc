// The five counts of a column, in code order.

import type { Column } from '../../core/engine';
import { Element } from '../../core/protocol';
import type { SignCounts } from '../../core/types';

export const newTally = (): Float64Array => new Float64Array(5);

export function columnOfCodes(codes: Int8Array, validity?: Uint8Array, firstBit = 0): Column {
  return { element: Element.Code, values: codes, length: codes.length, validity, firstBit };
}

export function nameCounts(tally: ArrayLike<number>): SignCounts {
  return {
    negative: tally[1],
    zero: tally[2],
    positive: tally[3],
    nan: tally[4],
    invalid: tally[0],
  };
}
