"use strict";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const e = require("./inference.js");
const t = require("./addon.js");
const n = require("./shared.js");
const r = t.loadAddon(t.readOverrides());
if (r instanceof Error) throw r;
const i = e.nativeAnalyzer(r.addon, ...e.GUESSING);
const a = t.nativeKernels(r.addon);
const { sign: o, fastsign: s, createSign: c } = n.createScalarApi(i, n.LENIENT);
const { isNegative: l, isZero: u, isPositive: d, isNonNegative: f, isNonPositive: p } = n.createPredicates(i, n.LENIENT);
const { signArray: m, signCodes: h, signCounts: g, signCountsAsync: _, groupBySign: v, sumBySign: y, sumBySignAsync: b } = n.createColumnApi({
	analyzer: i,
	kernels: a
}, n.LENIENT);
const { backend: x } = r;
exports.Code = n.Code;
exports.backend = x;
exports.copysign = n.copysign;
exports.createSign = c;
exports.fastsign = s;
exports.groupBySign = v;
exports.isNegative = l;
exports.isNonNegative = f;
exports.isNonPositive = p;
exports.isPositive = d;
exports.isSignError = n.isSignError;
exports.isZero = u;
exports.maximumMagnitude = n.maximumMagnitude;
exports.minimumMagnitude = n.minimumMagnitude;
exports.sign = o;
exports.signArray = m;
exports.signCodes = h;
exports.signCounts = g;
exports.signCountsAsync = _;
exports.signSymbol = n.signSymbol;
exports.signbit = n.signbit;
exports.sumBySign = y;
exports.sumBySignAsync = b;
exports.totalOrder = n.totalOrder;
