import { createColumnApi as e, pureBackend as t, pureKernels as n } from "./columns.mjs";
import { LENIENT as r } from "./analyzer.mjs";
import { analyzer as i } from "./inference.mjs";
const { signArray: a, signCodes: o, signCounts: s, signCountsAsync: c, groupBySign: l, sumBySign: u, sumBySignAsync: d } = e({
	analyzer: i,
	kernels: n
}, r);
const f = t(null);
export { f as backend, l as groupBySign, a as signArray, o as signCodes, s as signCounts, c as signCountsAsync, u as sumBySign, d as sumBySignAsync };
