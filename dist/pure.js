"use strict";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const e = require("./shared.js");
const t = require("./inference.js");
const { signArray: n, signCodes: r, signCounts: i, signCountsAsync: a, groupBySign: o, sumBySign: s, sumBySignAsync: c } = e.createColumnApi({
	analyzer: t.analyzer,
	kernels: e.pureKernels
}, e.LENIENT);
const l = e.pureBackend(null);
exports.Code = e.Code;
exports.backend = l;
exports.copysign = e.copysign;
exports.createSign = t.createSign;
exports.fastsign = t.fastsign;
exports.groupBySign = o;
exports.isNegative = t.isNegative;
exports.isNonNegative = t.isNonNegative;
exports.isNonPositive = t.isNonPositive;
exports.isPositive = t.isPositive;
exports.isSignError = e.isSignError;
exports.isZero = t.isZero;
exports.maximumMagnitude = e.maximumMagnitude;
exports.minimumMagnitude = e.minimumMagnitude;
exports.sign = t.sign;
exports.signArray = n;
exports.signCodes = r;
exports.signCounts = i;
exports.signCountsAsync = a;
exports.signSymbol = e.signSymbol;
exports.signbit = e.signbit;
exports.sumBySign = s;
exports.sumBySignAsync = c;
exports.totalOrder = e.totalOrder;
