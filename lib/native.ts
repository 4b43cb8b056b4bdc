// exact-sign/native: the C++ analyzer and kernels for every job. Throws if no binary loads.
// It has the typings of the default entry.

import { nativeAnalyzer } from './addon/analyzer';
import { nativeKernels } from './addon/binding';
import { readOverrides } from './addon/environment';
import { loadAddon } from './addon/loader';
import { GUESSING } from './analyzer/inference';
import { createColumnApi } from './api/columns';
import { LENIENT } from './api/defaults';
import { createPredicates } from './api/predicates';
import { createScalarApi } from './api/scalar';

const loaded = loadAddon(readOverrides());
if (loaded instanceof Error) throw loaded;
const analyzer = nativeAnalyzer(loaded.addon, ...GUESSING);
const kernels = nativeKernels(loaded.addon);

export * from './api/common';
export const { sign, fastsign, createSign } = createScalarApi(analyzer, LENIENT);
export const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = createPredicates(
  analyzer,
  LENIENT,
);
export const {
  signArray,
  signCodes,
  signCounts,
  signCountsAsync,
  groupBySign,
  sumBySign,
  sumBySignAsync,
} = createColumnApi(
  {
    analyzer,
    kernels,
  },
  LENIENT,
);
export const { backend } = loaded;
