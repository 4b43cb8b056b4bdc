import { Code as e, copysign as t, isSignError as n, maximumMagnitude as r, minimumMagnitude as i, signSymbol as a, signbit as o, totalOrder as s } from "./common.mjs";
import { backend as c, groupBySign as l, signArray as u, signCodes as d, signCounts as f, signCountsAsync as p, sumBySign as m, sumBySignAsync as h } from "./strict-columns.mjs";
import { createSign as g, isNegative as _, isNonNegative as v, isNonPositive as y, isPositive as b, isZero as x, sign as S } from "./strict-values.mjs";
export { e as Code, c as backend, t as copysign, g as createSign, l as groupBySign, _ as isNegative, v as isNonNegative, y as isNonPositive, b as isPositive, n as isSignError, x as isZero, r as maximumMagnitude, i as minimumMagnitude, S as sign, u as signArray, d as signCodes, f as signCounts, p as signCountsAsync, a as signSymbol, o as signbit, m as sumBySign, h as sumBySignAsync, s as totalOrder };

export * as default from './strict-pure.mjs';
