// `nan: 'throw'` on a typed array.

import type { Column, Kernels } from '../../core/engine';
import { nanError } from '../../core/errors';
import { Code } from '../../core/protocol';
import { newTally } from '../sinks/counts';

/** It comes before any code is written, so that `out` stays as it was. */
export function checkForNaN(column: Column, kernels: Kernels, firstIndex: number): void {
  const tally = newTally();
  kernels.counts(column, tally);
  if (tally[Code.NaN - Code.Invalid] === 0) return;
  const codes = new Int8Array(column.length);
  kernels.codes(column, codes, 0, 0);
  throw nanError(NaN, firstIndex + kernels.findCode(codes, Code.NaN));
}
