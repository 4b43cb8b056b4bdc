import { Code as e, copysign as t, maximumMagnitude as n, minimumMagnitude as r, signSymbol as i, signbit as a, totalOrder as o } from "./common.mjs";
import { backend as s, signArray as c, signCodes as l, signCounts as u, signCountsAsync as d } from "./strict-columns.mjs";
import { createSign as f, isNegative as p, isNonNegative as m, isNonPositive as h, isPositive as g, isZero as _, sign as v } from "./strict-values.mjs";
export { e as Code, s as backend, t as copysign, f as createSign, p as isNegative, m as isNonNegative, h as isNonPositive, g as isPositive, _ as isZero, n as maximumMagnitude, r as minimumMagnitude, v as sign, c as signArray, l as signCodes, u as signCounts, d as signCountsAsync, i as signSymbol, a as signbit, o as totalOrder };

export * as default from './strict-pure.mjs';
