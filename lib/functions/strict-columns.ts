// The column functions of the strict entry, where no addon may load.

import { createColumnApi } from '../api/columns';
import { STRICT } from '../api/defaults';
import { pureBackend } from '../core/backend';
import { pureKernels } from '../kernels/numbers';
import { analyzer } from './strict-values';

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
    kernels: pureKernels,
  },
  STRICT,
);
export const backend = pureBackend(null);
