// The column functions of the pure entry.

import { createColumnApi } from '../api/columns';
import { LENIENT } from '../api/defaults';
import { pureBackend } from '../core/backend';
import { pureKernels } from '../kernels/numbers';
import { analyzer } from './values';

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
  LENIENT,
);
export const backend = pureBackend(null);
