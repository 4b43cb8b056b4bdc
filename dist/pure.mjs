import { Code as e, copysign as t, maximumMagnitude as n, minimumMagnitude as r, signSymbol as i, signbit as a, totalOrder as o } from "./common.mjs";
import { backend as s, groupBySign as c, signArray as l, signCodes as u, signCounts as d, signCountsAsync as f } from "./pure-columns.mjs";
import { isNegative as p, isNonNegative as m, isNonPositive as h, isPositive as g, isZero as _ } from "./predicates.mjs";
import { createSign as v, fastsign as y, sign as b } from "./inference.mjs";
export { e as Code, s as backend, t as copysign, v as createSign, y as fastsign, c as groupBySign, p as isNegative, m as isNonNegative, h as isNonPositive, g as isPositive, _ as isZero, n as maximumMagnitude, r as minimumMagnitude, b as sign, l as signArray, u as signCodes, d as signCounts, f as signCountsAsync, i as signSymbol, a as signbit, o as totalOrder };

export * as default from './pure.mjs';
