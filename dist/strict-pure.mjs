import { Code as e, copysign as t, isSignError as n, maximumMagnitude as r, minimumMagnitude as i, signSymbol as a, signbit as o, totalOrder as s } from "./common.mjs";
import { backend as c, groupBySign as l, signArray as u, signCodes as d, signCounts as f, signCountsAsync as p } from "./strict-columns.mjs";
import { createSign as m, isNegative as h, isNonNegative as g, isNonPositive as _, isPositive as v, isZero as y, sign as b } from "./strict-values.mjs";
export { e as Code, c as backend, t as copysign, m as createSign, l as groupBySign, h as isNegative, g as isNonNegative, _ as isNonPositive, v as isPositive, n as isSignError, y as isZero, r as maximumMagnitude, i as minimumMagnitude, b as sign, u as signArray, d as signCodes, f as signCounts, p as signCountsAsync, a as signSymbol, o as signbit, s as totalOrder };

export * as default from './strict-pure.mjs';
