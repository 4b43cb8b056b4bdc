// The default entry's engine, which splits the work between JS and the addon.
// docs/performance.md gives the reason for each choice.

import { pureAnalyzer } from '../analyzer/sign';
import type { Column, Engine, Kernels } from '../core/engine';
import { pureKernels } from '../kernels/numbers';
import { nativeKernels, type Addon } from './binding';

/** The shortest column for which a kernel wins back the cost of crossing Node-API. */
const MIN_NATIVE_LENGTH = 112;

export function createRoutingEngine(addon: Addon): Engine {
  const native = nativeKernels(addon);
  const sideFor = (column: Column): Kernels =>
    column.length < MIN_NATIVE_LENGTH ? pureKernels : native;

  const kernels: Kernels = {
    ...native,
    signs(column, out, signedZero) {
      sideFor(column).signs(column, out, signedZero);
    },
    codes(column, out, outStart, shift) {
      sideFor(column).codes(column, out, outStart, shift);
    },
    counts(column, tally) {
      sideFor(column).counts(column, tally);
    },
  };
  // No single value repays a crossing into C++.
  return { analyzer: pureAnalyzer, kernels };
}
