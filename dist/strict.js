"use strict";

Object.defineProperties(exports, { __esModule: { value: true }, [Symbol.toStringTag]: { value: 'Module' } });
const require_addon = require("./addon.js");
const require_shared = require("./shared.js");
const require_strict_values = require("./strict-values.js");

// lib/entries/strict.ts
const chosen = require_addon.chooseKernels();
const columns = require_shared.createColumnApi(require_strict_values.analyzer, chosen.kernels, require_shared.STRICT);
const sign = require_strict_values.sign;
const createSign = require_strict_values.createSign;
const isNegative = require_strict_values.isNegative;
const isZero = require_strict_values.isZero;
const isPositive = require_strict_values.isPositive;
const isNonNegative = require_strict_values.isNonNegative;
const isNonPositive = require_strict_values.isNonPositive;
const signArray = columns.signArray;
const signCodes = columns.signCodes;
const signCounts = columns.signCounts;
const signCountsAsync = columns.signCountsAsync;
const groupBySign = columns.groupBySign;
const sumBySign = columns.sumBySign;
const sumBySignAsync = columns.sumBySignAsync;
const backend = chosen.backend;

exports.Code = require_shared.Code;
exports.backend = backend;
exports.copysign = require_shared.copysign;
exports.createSign = createSign;
exports.groupBySign = groupBySign;
exports.isNegative = isNegative;
exports.isNonNegative = isNonNegative;
exports.isNonPositive = isNonPositive;
exports.isPositive = isPositive;
exports.isSignError = require_shared.isSignError;
exports.isZero = isZero;
exports.maximumMagnitude = require_shared.maximumMagnitude;
exports.minimumMagnitude = require_shared.minimumMagnitude;
exports.sign = sign;
exports.signArray = signArray;
exports.signCodes = signCodes;
exports.signCounts = signCounts;
exports.signCountsAsync = signCountsAsync;
exports.signSymbol = require_shared.signSymbol;
exports.signbit = require_shared.signbit;
exports.sumBySign = sumBySign;
exports.sumBySignAsync = sumBySignAsync;
exports.totalOrder = require_shared.totalOrder;