// The column functions of the pure entry.

import { createColumnApi } from '../api/columns';
import { pureKernels } from '../kernels/numbers';
import { analyzer } from './values';

export const { signArray, signCodes, signCounts, signCountsAsync } = createColumnApi({
  analyzer,
  kernels: pureKernels,
});
