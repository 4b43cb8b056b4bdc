"use strict";

const require_shared = require("./shared.js");

// lib/entries/strict-values.ts
const analyzer = require_shared.createAnalyzer(new require_shared.CompiledPlans(require_shared.STATED));
const values = require_shared.createValueApi(analyzer, require_shared.STRICT);
const { sign, createSign } = values;
const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = values;

Object.defineProperty(exports, "analyzer", {
  enumerable: true,
  get: function () {
    return analyzer;
  }
});
Object.defineProperty(exports, "createSign", {
  enumerable: true,
  get: function () {
    return createSign;
  }
});
Object.defineProperty(exports, "isNegative", {
  enumerable: true,
  get: function () {
    return isNegative;
  }
});
Object.defineProperty(exports, "isNonNegative", {
  enumerable: true,
  get: function () {
    return isNonNegative;
  }
});
Object.defineProperty(exports, "isNonPositive", {
  enumerable: true,
  get: function () {
    return isNonPositive;
  }
});
Object.defineProperty(exports, "isPositive", {
  enumerable: true,
  get: function () {
    return isPositive;
  }
});
Object.defineProperty(exports, "isZero", {
  enumerable: true,
  get: function () {
    return isZero;
  }
});
Object.defineProperty(exports, "sign", {
  enumerable: true,
  get: function () {
    return sign;
  }
});