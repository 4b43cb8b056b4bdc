import { Code as e, copysign as t, maximumMagnitude as n, minimumMagnitude as r, signSymbol as i, signbit as a, totalOrder as o } from "./common.mjs";
import { backend as s, groupBySign as c, signArray as l, signCodes as u, signCounts as d, signCountsAsync as f } from "./strict-columns.mjs";
import { createSign as p, isNegative as m, isNonNegative as h, isNonPositive as g, isPositive as _, isZero as v, sign as y } from "./strict-values.mjs";
export { e as Code, s as backend, t as copysign, p as createSign, c as groupBySign, m as isNegative, h as isNonNegative, g as isNonPositive, _ as isPositive, v as isZero, n as maximumMagnitude, r as minimumMagnitude, y as sign, l as signArray, u as signCodes, d as signCounts, f as signCountsAsync, i as signSymbol, a as signbit, o as totalOrder };

export * as default from './strict-pure.mjs';
