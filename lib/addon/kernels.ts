// The addon's functions as Kernels, and the choice between those and the JavaScript ones.

import { newTally } from '../columns/sinks/counts';
import { pureBackend, type Column, type Kernels } from '../core/engine';
import { pureKernels } from '../kernels/signs';
import type { Backend } from '../types/common';
import type { Addon } from './binding';
import { readOverrides } from './environment';
import { loadAddon } from './loader';
import { ShapeTable } from './shape-table';
import { nativeAmountKernels } from './sums';

/** V8 has to move a small typed array off its heap the first time that C++ sees it. */
const passedTally = newTally();
/** Node-API tests for each kind of typed array in turn, so an Int8Array is the quickest to pass. */
const passedBytes = new Int8Array(passedTally.buffer);

export function nativeKernels(addon: Addon): Kernels {
  return {
    signs({ element, values, length }, out, signedZero) {
      addon.signs(element, values, length, out, signedZero);
    },
    codes({ element, values, length, validity, firstBit }, out, outStart, shift) {
      addon.codes(element, values, length, validity, firstBit, out, outStart, shift);
    },
    counts({ element, values, length, validity, firstBit }, tally) {
      for (let i = 0; i < 5; i++) passedTally[i] = tally[i];
      addon.counts(element, values, length, validity, firstBit, passedBytes);
      for (let i = 0; i < 5; i++) tally[i] = passedTally[i];
    },
    ...nativeAmountKernels(addon),
    newTextKernel() {
      const table = new ShapeTable();
      return {
        add: (shape) => table.add(shape),
        textCodes({ layout, index, buffers }, throws, out) {
          addon.textCodes(layout, index, buffers, table.slots, table.entries, throws, out);
        },
      };
    },
    pickCodes({ element, values, length }, table, out) {
      addon.pickCodes(element, values, length, table, out);
    },
    findCode: addon.findCode,
  };
}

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
