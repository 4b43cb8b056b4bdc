import { Code as e, copysign as t, maximumMagnitude as n, minimumMagnitude as r, signSymbol as i, signbit as a, totalOrder as o } from "./common.mjs";
import { backend as s, signArray as c, signCodes as l, signCounts as u, signCountsAsync as d } from "./pure-columns.mjs";
import { createSign as f, fastsign as p, isNegative as m, isNonNegative as h, isNonPositive as g, isPositive as _, isZero as v, sign as y } from "./inference.mjs";
export { e as Code, s as backend, t as copysign, f as createSign, p as fastsign, m as isNegative, h as isNonNegative, g as isNonPositive, _ as isPositive, v as isZero, n as maximumMagnitude, r as minimumMagnitude, y as sign, c as signArray, l as signCodes, u as signCounts, d as signCountsAsync, i as signSymbol, a as signbit, o as totalOrder };

export * as default from './pure.mjs';
