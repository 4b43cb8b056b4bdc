"use strict";

Object.defineProperties(exports, { __esModule: { value: true }, [Symbol.toStringTag]: { value: 'Module' } });
const require_shared = require("./shared.js");
const require_inference = require("./inference.js");

// lib/entries/pure-columns.ts
const columns = require_shared.createColumnApi(require_inference.analyzer, require_shared.pureKernels, require_shared.LENIENT);
const { signArray, signCodes, signCounts, signCountsAsync } = columns;
const { groupBySign, sumBySign, sumBySignAsync } = columns;
const backend = require_shared.pureBackend(null);

exports.Code = require_shared.Code;
exports.backend = backend;
exports.copysign = require_shared.copysign;
exports.createSign = require_inference.createSign;
exports.fastsign = require_inference.fastsign;
exports.groupBySign = groupBySign;
exports.isNegative = require_inference.isNegative;
exports.isNonNegative = require_inference.isNonNegative;
exports.isNonPositive = require_inference.isNonPositive;
exports.isPositive = require_inference.isPositive;
exports.isSignError = require_shared.isSignError;
exports.isZero = require_inference.isZero;
exports.maximumMagnitude = require_shared.maximumMagnitude;
exports.minimumMagnitude = require_shared.minimumMagnitude;
exports.sign = require_inference.sign;
exports.signArray = signArray;
exports.signCodes = signCodes;
exports.signCounts = signCounts;
exports.signCountsAsync = signCountsAsync;
exports.signSymbol = require_shared.signSymbol;
exports.signbit = require_shared.signbit;
exports.sumBySign = sumBySign;
exports.sumBySignAsync = sumBySignAsync;
exports.totalOrder = require_shared.totalOrder;