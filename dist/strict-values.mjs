import { CompiledPlans as e, STATED as t, STRICT as n, createAnalyzer as r, createPredicates as i, createScalarApi as a } from "./analyzer.mjs";
const o = r(new e(t));
const { sign: s, createSign: c } = a(o, n);
const { isNegative: l, isZero: u, isPositive: d, isNonNegative: f, isNonPositive: p } = i(o, n);
export { o as analyzer, c as createSign, l as isNegative, f as isNonNegative, p as isNonPositive, d as isPositive, u as isZero, s as sign };
