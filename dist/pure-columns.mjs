import { createColumnApi, pureBackend, pureKernels } from "./columns.mjs";
import { LENIENT } from "./analyzer.mjs";
import { analyzer } from "./inference.mjs";

// lib/entries/pure-columns.ts
const columns = createColumnApi(analyzer, pureKernels, LENIENT);
const { signArray, signCodes, signCounts, signCountsAsync } = columns;
const { groupBySign, sumBySign, sumBySignAsync } = columns;
const backend = pureBackend(null);

export { backend, groupBySign, signArray, signCodes, signCounts, signCountsAsync, sumBySign, sumBySignAsync };