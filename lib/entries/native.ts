// exact-sign/native: the C++ analyzer and kernels for every job. Throws if no binary loads.
// It has the typings of the default entry.

import { nativeAnalyzer } from '../addon/analyzer';
import { readOverrides } from '../addon/environment';
import { nativeKernels } from '../addon/kernels';
import { loadAddon } from '../addon/loader';
import { GUESSING } from '../analyzer/inference';
import { createColumnApi } from '../api/columns';
import { LENIENT } from '../api/options';
import { createValueApi } from '../api/values';

const loaded = loadAddon(readOverrides());
if (loaded instanceof Error) throw loaded;
const analyzer = nativeAnalyzer(loaded.addon, ...GUESSING);
const values = createValueApi(analyzer, LENIENT);
const columns = createColumnApi(analyzer, nativeKernels(loaded.addon), LENIENT);

export * from './common';
export const { sign, fastsign, createSign } = values;
export const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = values;
export const { signArray, signCodes, signCounts, signCountsAsync } = columns;
export const { groupBySign, sumBySign, sumBySignAsync } = columns;
export const { backend } = loaded;
