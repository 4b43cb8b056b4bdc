"use strict";
const e = require("./shared.js");
const t = e.refuse("a boolean is not an amount", "If true means 1, pass Number(x)");
const n = e.unsure("without an isPositive beside its isZero and isNegative, NaN could pass for positive");
const r = e.unsure("it has only a conversion, which may round, or give an id or a rank");
const i = e.unsure("it does not state one");
const unstated = (t) => {
	const has = (n) => e.findOptional(t, n) !== void 0;
	if (has(2) && has(3)) return () => n;
	return has(10) || has(11) ? () => r : () => i;
};
const nothing = () => void 0;
const a = {
	readBoolean: () => t,
	beforePredicates: nothing,
	takePredicates: () => false,
	comparesOthers: () => false,
	addToComparisons: nothing,
	takeRest: (e) => e.apply(unstated),
	read: nothing,
	readRounded: nothing
};
const o = e.createAnalyzer(a);
const { sign: s, createSign: c } = e.createScalarApi(o, e.STRICT);
const { isNegative: l, isZero: u, isPositive: d, isNonNegative: f, isNonPositive: p } = e.createPredicates(o, e.STRICT);
Object.defineProperty(exports, "analyzer", {
	enumerable: true,
	get: function() {
		return o;
	}
});
Object.defineProperty(exports, "createSign", {
	enumerable: true,
	get: function() {
		return c;
	}
});
Object.defineProperty(exports, "isNegative", {
	enumerable: true,
	get: function() {
		return l;
	}
});
Object.defineProperty(exports, "isNonNegative", {
	enumerable: true,
	get: function() {
		return f;
	}
});
Object.defineProperty(exports, "isNonPositive", {
	enumerable: true,
	get: function() {
		return p;
	}
});
Object.defineProperty(exports, "isPositive", {
	enumerable: true,
	get: function() {
		return d;
	}
});
Object.defineProperty(exports, "isZero", {
	enumerable: true,
	get: function() {
		return u;
	}
});
Object.defineProperty(exports, "sign", {
	enumerable: true,
	get: function() {
		return s;
	}
});
