import { Code as e, copysign as t, maximumMagnitude as n, minimumMagnitude as r, signSymbol as i, signbit as a, totalOrder as o } from "./common.mjs";
import { backend as s, signArray as c, signCodes as l, signCounts as u, signCountsAsync as d } from "./pure-columns.mjs";
import { isNegative as f, isNonNegative as p, isNonPositive as m, isPositive as h, isZero as g } from "./predicates.mjs";
import { createSign as _, fastsign as v, sign as y } from "./inference.mjs";
export { e as Code, s as backend, t as copysign, _ as createSign, v as fastsign, f as isNegative, p as isNonNegative, m as isNonPositive, h as isPositive, g as isZero, n as maximumMagnitude, r as minimumMagnitude, y as sign, c as signArray, l as signCodes, u as signCounts, d as signCountsAsync, i as signSymbol, a as signbit, o as totalOrder };

export * as default from './pure.mjs';
