"use strict";
const e = require("./shared.js");
const t = e.createAnalyzer(new e.CompiledPlans(e.STATED));
const { sign: n, createSign: r } = e.createScalarApi(t, e.STRICT);
const { isNegative: i, isZero: a, isPositive: o, isNonNegative: s, isNonPositive: c } = e.createPredicates(t, e.STRICT);
Object.defineProperty(exports, "analyzer", {
	enumerable: true,
	get: function() {
		return t;
	}
});
Object.defineProperty(exports, "createSign", {
	enumerable: true,
	get: function() {
		return r;
	}
});
Object.defineProperty(exports, "isNegative", {
	enumerable: true,
	get: function() {
		return i;
	}
});
Object.defineProperty(exports, "isNonNegative", {
	enumerable: true,
	get: function() {
		return s;
	}
});
Object.defineProperty(exports, "isNonPositive", {
	enumerable: true,
	get: function() {
		return c;
	}
});
Object.defineProperty(exports, "isPositive", {
	enumerable: true,
	get: function() {
		return o;
	}
});
Object.defineProperty(exports, "isZero", {
	enumerable: true,
	get: function() {
		return a;
	}
});
Object.defineProperty(exports, "sign", {
	enumerable: true,
	get: function() {
		return n;
	}
});
