import { Code as e, copysign as t, isSignError as n, maximumMagnitude as r, minimumMagnitude as i, signSymbol as a, signbit as o, totalOrder as s } from "./common.mjs";
import { backend as c, groupBySign as l, signArray as u, signCodes as d, signCounts as f, signCountsAsync as p } from "./pure-columns.mjs";
import { isNegative as m, isNonNegative as h, isNonPositive as g, isPositive as _, isZero as v } from "./predicates.mjs";
import { createSign as y, fastsign as b, sign as x } from "./inference.mjs";
export { e as Code, c as backend, t as copysign, y as createSign, b as fastsign, l as groupBySign, m as isNegative, h as isNonNegative, g as isNonPositive, _ as isPositive, n as isSignError, v as isZero, r as maximumMagnitude, i as minimumMagnitude, x as sign, u as signArray, d as signCodes, f as signCounts, p as signCountsAsync, a as signSymbol, o as signbit, s as totalOrder };

export * as default from './pure.mjs';
