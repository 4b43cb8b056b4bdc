"use strict";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const e = require("./addon.js");
const t = require("./shared.js");
const n = require("./strict-values.js");
const r = e.chooseKernels();
const i = t.createColumnApi({
	analyzer: n.analyzer,
	kernels: r.kernels
}, t.STRICT);
const a = n.sign;
const o = n.createSign;
const s = n.isNegative;
const c = n.isZero;
const l = n.isPositive;
const u = n.isNonNegative;
const d = n.isNonPositive;
const f = i.signArray;
const p = i.signCodes;
const m = i.signCounts;
const h = i.signCountsAsync;
const g = i.groupBySign;
const _ = i.sumBySign;
const v = i.sumBySignAsync;
const y = r.backend;
exports.Code = t.Code;
exports.backend = y;
exports.copysign = t.copysign;
exports.createSign = o;
exports.groupBySign = g;
exports.isNegative = s;
exports.isNonNegative = u;
exports.isNonPositive = d;
exports.isPositive = l;
exports.isSignError = t.isSignError;
exports.isZero = c;
exports.maximumMagnitude = t.maximumMagnitude;
exports.minimumMagnitude = t.minimumMagnitude;
exports.sign = a;
exports.signArray = f;
exports.signCodes = p;
exports.signCounts = m;
exports.signCountsAsync = h;
exports.signSymbol = t.signSymbol;
exports.signbit = t.signbit;
exports.sumBySign = _;
exports.sumBySignAsync = v;
exports.totalOrder = t.totalOrder;
