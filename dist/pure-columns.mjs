import { createColumnApi as e, pureBackend as t, pureKernels as n } from "./columns.mjs";
import { LENIENT as r } from "./analyzer.mjs";
import { analyzer as i } from "./inference.mjs";
const a = e(i, n, r);
const { signArray: o, signCodes: s, signCounts: c, signCountsAsync: l } = a;
const { groupBySign: u, sumBySign: d, sumBySignAsync: f } = a;
const p = t(null);
export { p as backend, u as groupBySign, o as signArray, s as signCodes, c as signCounts, l as signCountsAsync, d as sumBySign, f as sumBySignAsync };
