import { STRICT as e, createAnalyzer as t, createPredicates as n, createScalarApi as r, findOptional as i, refuse as a, unsure as o } from "./analyzer.mjs";
const s = a("a boolean is not an amount", "If true means 1, pass Number(x)");
const c = o("without an isPositive beside its isZero and isNegative, NaN could pass for positive");
const l = o("it has only a conversion, which may round, or give an id or a rank");
const u = o("it does not state one");
const unstated = (e) => {
	const has = (t) => i(e, t) !== void 0;
	if (has(2) && has(3)) return () => c;
	return has(10) || has(11) ? () => l : () => u;
};
const nothing = () => void 0;
const d = {
	readBoolean: () => s,
	beforePredicates: nothing,
	takePredicates: () => false,
	comparesOthers: () => false,
	addToComparisons: nothing,
	takeRest: (e) => e.apply(unstated),
	read: nothing,
	readRounded: nothing
};
const f = t(d);
const { sign: p, createSign: m } = r(f, e);
const { isNegative: h, isZero: g, isPositive: _, isNonNegative: v, isNonPositive: y } = n(f, e);
export { f as analyzer, m as createSign, h as isNegative, v as isNonNegative, y as isNonPositive, _ as isPositive, g as isZero, p as sign };
