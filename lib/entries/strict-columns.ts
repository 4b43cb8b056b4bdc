// The column functions of the strict entry, where no addon may load.

import { createColumnApi } from '../api/columns';
import { STRICT } from '../api/options';
import { pureBackend } from '../core/engine';
import { pureKernels } from '../kernels/signs';
import { analyzer } from './strict-values';

const columns = createColumnApi(analyzer, pureKernels, STRICT);

export const { signArray, signCodes, signCounts, signCountsAsync } = columns;
export const { groupBySign, sumBySign, sumBySignAsync } = columns;
export const backend = pureBackend(null);
