// The column functions of the pure entry. A bundler can leave this file out if none is used.

import { createColumnApi } from '../api/columns';
import { LENIENT } from '../api/options';
import { pureBackend } from '../core/engine';
import { pureKernels } from '../kernels/signs';
import { analyzer } from './values';

const columns = createColumnApi(analyzer, pureKernels, LENIENT);

export const { signArray, signCodes, signCounts, signCountsAsync } = columns;
export const { groupBySign, sumBySign, sumBySignAsync } = columns;
export const backend = pureBackend(null);
