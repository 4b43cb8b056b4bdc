// The kernels of the default and strict entries, which split the work between JS and the addon.
// docs/performance.md gives the reason for each choice.

import { pureBackend } from '../core/backend';
import type { Column, Kernels } from '../core/engine';
import type { Backend } from '../core/types';
import { pureKernels } from '../kernels/numbers';
import { nativeKernels, type Addon } from './binding';
import { readOverrides } from './environment';
import { loadAddon } from './loader';

/** The shortest column for which a kernel wins back the cost of crossing Node-API. */
const MIN_NATIVE_LENGTH = 112;

function routingKernels(addon: Addon): Kernels {
  const native = nativeKernels(addon);
  const sideFor = (column: Column): Kernels =>
    column.length < MIN_NATIVE_LENGTH ? pureKernels : native;

  return {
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
}

/** Loads the addon, or else falls back on JS, as far as the environment variables allow. */
export function chooseKernels(): { kernels: Kernels; backend: Backend } {
  const overrides = readOverrides();
  const loaded = overrides.backend === 'pure' ? null : loadAddon(overrides);
  if (loaded instanceof Error && overrides.backend === 'native') throw loaded;
  if (!loaded || loaded instanceof Error)
    return { kernels: pureKernels, backend: pureBackend(loaded) };
  return { kernels: routingKernels(loaded.addon), backend: loaded.backend };
}
