import { CompiledPlans as e, STATED as t, STRICT as n, createAnalyzer as r, createValueApi as i } from "./analyzer.mjs";
const a = r(new e(t));
const o = i(a, n);
const { sign: s, createSign: c } = o;
const { isNegative: l, isZero: u, isPositive: d, isNonNegative: f, isNonPositive: p } = o;
export { a as analyzer, c as createSign, l as isNegative, f as isNonNegative, p as isNonPositive, d as isPositive, u as isZero, s as sign };
