import { LENIENT as e, createPredicates as t } from "./analyzer.mjs";
import { analyzer as n } from "./inference.mjs";
const { isNegative: r, isZero: i, isPositive: a, isNonNegative: o, isNonPositive: s } = t(n, e);
export { r as isNegative, o as isNonNegative, s as isNonPositive, a as isPositive, i as isZero };
