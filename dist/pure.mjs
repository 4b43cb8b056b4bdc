import { Code as e, copysign as t, isSignError as n, maximumMagnitude as r, minimumMagnitude as i, signSymbol as a, signbit as o, totalOrder as s } from "./common.mjs";
import { backend as c, groupBySign as l, signArray as u, signCodes as d, signCounts as f, signCountsAsync as p, sumBySign as m, sumBySignAsync as h } from "./pure-columns.mjs";
import { createSign as g, fastsign as _, isNegative as v, isNonNegative as y, isNonPositive as b, isPositive as x, isZero as S, sign as C } from "./inference.mjs";
export { e as Code, c as backend, t as copysign, g as createSign, _ as fastsign, l as groupBySign, v as isNegative, y as isNonNegative, b as isNonPositive, x as isPositive, n as isSignError, S as isZero, r as maximumMagnitude, i as minimumMagnitude, C as sign, u as signArray, d as signCodes, f as signCounts, p as signCountsAsync, a as signSymbol, o as signbit, m as sumBySign, h as sumBySignAsync, s as totalOrder };

export * as default from './pure.mjs';
