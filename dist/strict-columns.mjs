import { createColumnApi, pureBackend, pureKernels } from "./columns.mjs";
import { STRICT } from "./analyzer.mjs";
import { analyzer } from "./strict-values.mjs";

// lib/entries/strict-columns.ts
const columns = createColumnApi(analyzer, pureKernels, STRICT);
const { signArray, signCodes, signCounts, signCountsAsync } = columns;
const { groupBySign, sumBySign, sumBySignAsync } = columns;
const backend = pureBackend(null);

export { backend, groupBySign, signArray, signCodes, signCounts, signCountsAsync, sumBySign, sumBySignAsync };