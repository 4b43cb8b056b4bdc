"use strict";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const e = require("./shared.js");
const t = require("./strict-values.js");
const n = e.createColumnApi(t.analyzer, e.pureKernels, e.STRICT);
const { signArray: r, signCodes: i, signCounts: a, signCountsAsync: o } = n;
const { groupBySign: s, sumBySign: c, sumBySignAsync: l } = n;
const u = e.pureBackend(null);
exports.Code = e.Code;
exports.backend = u;
exports.copysign = e.copysign;
exports.createSign = t.createSign;
exports.groupBySign = s;
exports.isNegative = t.isNegative;
exports.isNonNegative = t.isNonNegative;
exports.isNonPositive = t.isNonPositive;
exports.isPositive = t.isPositive;
exports.isSignError = e.isSignError;
exports.isZero = t.isZero;
exports.maximumMagnitude = e.maximumMagnitude;
exports.minimumMagnitude = e.minimumMagnitude;
exports.sign = t.sign;
exports.signArray = r;
exports.signCodes = i;
exports.signCounts = a;
exports.signCountsAsync = o;
exports.signSymbol = e.signSymbol;
exports.signbit = e.signbit;
exports.sumBySign = c;
exports.sumBySignAsync = l;
exports.totalOrder = e.totalOrder;
