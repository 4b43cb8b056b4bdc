"use strict";

Object.defineProperties(exports, { __esModule: { value: true }, [Symbol.toStringTag]: { value: 'Module' } });
const require_shared = require("./shared.js");
const require_strict_values = require("./strict-values.js");

// lib/entries/strict-columns.ts
const columns = require_shared.createColumnApi(require_strict_values.analyzer, require_shared.pureKernels, require_shared.STRICT);
const { signArray, signCodes, signCounts, signCountsAsync } = columns;
const { groupBySign, sumBySign, sumBySignAsync } = columns;
const backend = require_shared.pureBackend(null);

exports.Code = require_shared.Code;
exports.backend = backend;
exports.copysign = require_shared.copysign;
exports.createSign = require_strict_values.createSign;
exports.groupBySign = groupBySign;
exports.isNegative = require_strict_values.isNegative;
exports.isNonNegative = require_strict_values.isNonNegative;
exports.isNonPositive = require_strict_values.isNonPositive;
exports.isPositive = require_strict_values.isPositive;
exports.isSignError = require_shared.isSignError;
exports.isZero = require_strict_values.isZero;
exports.maximumMagnitude = require_shared.maximumMagnitude;
exports.minimumMagnitude = require_shared.minimumMagnitude;
exports.sign = require_strict_values.sign;
exports.signArray = signArray;
exports.signCodes = signCodes;
exports.signCounts = signCounts;
exports.signCountsAsync = signCountsAsync;
exports.signSymbol = require_shared.signSymbol;
exports.signbit = require_shared.signbit;
exports.sumBySign = sumBySign;
exports.sumBySignAsync = sumBySignAsync;
exports.totalOrder = require_shared.totalOrder;