// The default entry's engine, which sends each job to the side that does it faster.
// docs/performance.md has the measurements.

import type { Column, Engine, Kernels } from '../engine';
import { pureKernels } from '../pure/kernels';
import { createAnalyzer, elementCode } from '../pure/sign';
import { nativeKernels, type Addon } from './binding';

/** The shortest columns for which a kernel wins back the cost of crossing Node-API. */
const MIN_NATIVE_LENGTH = { signs: 64, codes: 80, counts: 56 };

export function createRoutingEngine(addon: Addon): Engine {
  const native = nativeKernels(addon);
  const sideFor = (column: Column, minNativeLength: number): Kernels =>
    column.length < minNativeLength ? pureKernels : native;

  const kernels: Kernels = {
    signs(column, out, signedZero) {
      sideFor(column, MIN_NATIVE_LENGTH.signs).signs(column, out, signedZero);
    },
    codes(column, out, outStart, shift) {
      sideFor(column, MIN_NATIVE_LENGTH.codes).codes(column, out, outStart, shift);
    },
    counts(column, tally) {
      sideFor(column, MIN_NATIVE_LENGTH.counts).counts(column, tally);
    },
  };
  return { analyzer: createAnalyzer(addon.laterRoutes), kernels, elementCode };
}
