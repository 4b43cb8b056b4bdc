"use strict";
const e = require("./shared.js");
const t = e.createAnalyzer(new e.CompiledPlans(e.STATED));
const n = e.createValueApi(t, e.STRICT);
const { sign: r, createSign: i } = n;
const { isNegative: a, isZero: o, isPositive: s, isNonNegative: c, isNonPositive: l } = n;
Object.defineProperty(exports, "analyzer", {
	enumerable: true,
	get: function() {
		return t;
	}
});
Object.defineProperty(exports, "createSign", {
	enumerable: true,
	get: function() {
		return i;
	}
});
Object.defineProperty(exports, "isNegative", {
	enumerable: true,
	get: function() {
		return a;
	}
});
Object.defineProperty(exports, "isNonNegative", {
	enumerable: true,
	get: function() {
		return c;
	}
});
Object.defineProperty(exports, "isNonPositive", {
	enumerable: true,
	get: function() {
		return l;
	}
});
Object.defineProperty(exports, "isPositive", {
	enumerable: true,
	get: function() {
		return s;
	}
});
Object.defineProperty(exports, "isZero", {
	enumerable: true,
	get: function() {
		return o;
	}
});
Object.defineProperty(exports, "sign", {
	enumerable: true,
	get: function() {
		return r;
	}
});
