// exact-sign/native: the C++ analyzer and kernels for every job. Throws if no binary loads.
// It has the typings of the default entry.

import { createNativeEngine } from './addon/binding';
import { readOverrides } from './addon/environment';
import { loadAddon } from './addon/loader';
import { createApi } from './api/create';

const loaded = loadAddon(readOverrides());
if (loaded instanceof Error) throw loaded;

export * from './api/common';
export const {
  sign,
  fastsign,
  createSign,
  isNegative,
  isZero,
  isPositive,
  isNonNegative,
  isNonPositive,
  signArray,
  signCodes,
  signCounts,
  signCountsAsync,
  backend,
} = createApi(createNativeEngine(loaded.addon), loaded.backend);
