"use strict";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const e = require("./addon.js");
const t = require("./shared.js");
const n = require("./inference.js");
const r = e.chooseKernels();
const i = t.createColumnApi({
	analyzer: n.analyzer,
	kernels: r.kernels
}, t.LENIENT);
const a = n.sign;
const o = n.fastsign;
const s = n.createSign;
const c = n.isNegative;
const l = n.isZero;
const u = n.isPositive;
const d = n.isNonNegative;
const f = n.isNonPositive;
const p = i.signArray;
const m = i.signCodes;
const h = i.signCounts;
const g = i.signCountsAsync;
const _ = i.groupBySign;
const v = i.sumBySign;
const y = i.sumBySignAsync;
const b = r.backend;
exports.Code = t.Code;
exports.backend = b;
exports.copysign = t.copysign;
exports.createSign = s;
exports.fastsign = o;
exports.groupBySign = _;
exports.isNegative = c;
exports.isNonNegative = d;
exports.isNonPositive = f;
exports.isPositive = u;
exports.isSignError = t.isSignError;
exports.isZero = l;
exports.maximumMagnitude = t.maximumMagnitude;
exports.minimumMagnitude = t.minimumMagnitude;
exports.sign = a;
exports.signArray = p;
exports.signCodes = m;
exports.signCounts = h;
exports.signCountsAsync = g;
exports.signSymbol = t.signSymbol;
exports.signbit = t.signbit;
exports.sumBySign = v;
exports.sumBySignAsync = y;
exports.totalOrder = t.totalOrder;
