"use strict";

Object.defineProperties(exports, { __esModule: { value: true }, [Symbol.toStringTag]: { value: 'Module' } });
const require_inference = require("./inference.js");
const require_addon = require("./addon.js");
const require_shared = require("./shared.js");

// lib/entries/native.ts
const loaded = require_addon.loadAddon(require_addon.readOverrides());
if (loaded instanceof Error) throw loaded;
const analyzer = require_inference.nativeAnalyzer(loaded.addon, ...require_inference.GUESSING);
const values = require_shared.createValueApi(analyzer, require_shared.LENIENT);
const columns = require_shared.createColumnApi(analyzer, require_addon.nativeKernels(loaded.addon), require_shared.LENIENT);
const { sign, fastsign, createSign } = values;
const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = values;
const { signArray, signCodes, signCounts, signCountsAsync } = columns;
const { groupBySign, sumBySign, sumBySignAsync } = columns;
const { backend } = loaded;

exports.Code = require_shared.Code;
exports.backend = backend;
exports.copysign = require_shared.copysign;
exports.createSign = createSign;
exports.fastsign = fastsign;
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