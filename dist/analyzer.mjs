import { adviceOf as e, badArgument as t, hasDigit as n, invalidError as r, lazyPattern as i, nanError as a, orElse as o, preprocessError as s, readArgument as c, reasonOf as l, renderKey as u, renderObstacle as d, renderType as f, signSymbol as p, unreadableArgument as m, usageError as h } from "./common.mjs";
const ignore = () => void 0;
function silence(e, t) {
	try {
		"then" in e && Promise.prototype.then.call(e, t, ignore);
	} catch {}
}
function isThenable(e) {
	try {
		if (typeof e != "object" || !e) return !1;
		return typeof e.then == "function";
	} catch {
		return !1;
	}
}
function silenced(e) {
	typeof e == "object" && e && silence(e);
	return e;
}
function silenceAll(e, t) {
	if (typeof e != "object" || !e) return;
	let silenceInside = (e) => {
		silenceAll(e, t);
	};
	silence(e, t > 0 ? silenceInside : void 0);
	if (t === 0) return;
	try {
		let n = e instanceof Set ? [...e] : e;
		if (!Array.isArray(n)) return;
		for (let e = 0, { length: r } = n; e < r; e++) t > 1 ? silenceAll(n[e], t - 1) : silenced(n[e]);
	} catch {}
}
var RunningTotals = class {
	badRows = 0;
	#e = /* @__PURE__ */ new Float64Array(3);
	#t = [
		0n,
		0n,
		0n
	];
	addSmall(e, t) {
		let n = e - -1;
		if ((this.#e[n] += t) < 8e15) return;
		this.add(e, BigInt(this.#e[n]));
		this.#e[n] = 0;
	}
	add(e, t) {
		this.#t[e - -1] += t;
	}
	finish({ negative: e, zero: t, positive: n, invalid: r }, i) {
		let [a, o] = [this.#n(-1), this.#n(1)];
		let { badRows: s } = this;
		return {
			negative: writeDecimal(a, i),
			positive: writeDecimal(o, i),
			net: writeDecimal(a + o, i),
			counts: {
				negative: e,
				zero: t,
				positive: n,
				missing: r - s,
				invalid: s
			}
		};
	}
	#n(e) {
		let t = e - -1;
		return BigInt(e) * (this.#t[t] + BigInt(this.#e[t]));
	}
};
function writeDecimal(e, t) {
	let n = String(e < 0n ? -e : e).padStart(t + 1, "0");
	let r = t === 0 ? n : `${n.slice(0, -t)}.${n.slice(-t)}`;
	return e < 0n ? `-${r}` : r;
}
const ee = Object.getPrototypeOf(Int8Array.prototype);
function intrinsic(e, t = ee) {
	let { get: n } = Object.getOwnPropertyDescriptor(t, e);
	return Function.prototype.call.bind(n);
}
const g = intrinsic(Symbol.toStringTag);
function isTypedArray(e, t) {
	return t === void 0 ? g(e) !== void 0 : g(e) === t;
}
var Refusal = class {
	reason;
	detail;
	#e = !0;
	constructor(e, t) {
		this.reason = e;
		this.detail = t;
	}
	static is(e) {
		return typeof e == "object" && !!e && #e in e;
	}
	get isFinal() {
		return this.reason === 1 || this.reason === 2;
	}
};
function refuse(...e) {
	return new Refusal(12, e);
}
function unsure(e) {
	return new Refusal(13, [e]);
}
const te = new Refusal(6);
function codeOr(e, t) {
	return typeof t == "number" ? t : e;
}
function isSettled(e) {
	return typeof e == "number" || e.isFinal;
}
function isNonZero(e) {
	return e === -1 || e === 1;
}
function times(e, t) {
	return isNonZero(e) ? e * t : e;
}
const ne = new Int8Array([
	2,
	1,
	-1,
	0
]);
const re = new Float64Array([
	NaN,
	1,
	-1,
	0
]);
function codeOfNumber(e) {
	return ne[e >= 0 | (e <= 0) << 1];
}
function signOfNumber(e) {
	return re[e >= 0 | (e <= 0) << 1];
}
function codeOfBigInt(e) {
	return e > 0n ? 1 : e < 0n ? -1 : 0;
}
function codeOfWords(e, t, n, r) {
	let i = 0;
	for (let r = t; r < t + n; r++) i |= e[r];
	return +(i !== 0) | (r ? e[t + n - 1] >> 31 : 0);
}
const _ = Function.prototype.call.bind(Function.prototype.call);
function outOfLine(e) {
	let t = [e];
	return (...e) => _(t[0], void 0, ...e);
}
const ie = refuse("it has U+FFFD, which stands for undecodable bytes", "Read the file in the encoding that it was saved in");
const ae = refuse("it seems to be decoded in the wrong encoding", "Read the file as UTF-8");
const v = "[\u0080-\u00BF\u0152-\u0192\u02C6\u02DC\u2013-\u203A\u20AC\u2122]";
const oe = RegExp(`[\u00C2-\u00DB]${v}|[\u00E0-\u00EF]${v}{2}`);
function misdecoding(e) {
	if (e.includes("\uFFFD")) return ie;
	return oe.test(e) ? ae : void 0;
}
function get(e, t) {
	return silenced(e[t]);
}
const isMethod = (e) => typeof silenced(e) == "function";
function areSame(e, t) {
	let n = e.length === t.length;
	for (let r = 0; n && r < e.length; r++) n = e[r] === t[r];
	return n;
}
const se = [
	[1, "	\n\v\f\r \u00A0\u1680\u2028\u2029\u202F\u205F\u3000\uFEFF"],
	[1, "\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A"],
	[2, "\u061C\u200E\u200F"],
	[4, "\u200B\u202A\u202B\u202C\u202D\u202E\u2060\u2066\u2067\u2068\u2069"],
	[8, "\u00A0\u202F"],
	[16, "+"],
	[32, "-\u2212"],
	[64, "\u2010\u2011\u2012\u2013\u2014\u2015\u207B\u208B\u2796\uFE58\uFE63\uFF0D"],
	[128, "\uFB29\uFE62\uFF0B"],
	[256, "\u25B2\u25B3"],
	[512, "(\uFF08"],
	[1024, ")\uFF09"],
	[2048, ".,_'\u2019 \u00A0\u2009\u202F"],
	[4096, ".,"],
	[8192, "\u02BC\u060C\u066C\u2007\u2E41\u3000\uFF07\uFF0C\uFF0E"],
	[16384, "\u066B\uFF0C\uFF0E"],
	[32768, "$"]
];
const ce = /* @__PURE__ */ new Uint16Array(65536);
for (let [e, t] of se) for (let n of t) ce[n.charCodeAt(0)] |= e;
function kindsOf(e) {
	return ce[e];
}
const [le, y, b] = [
	44,
	46,
	58
];
const isAsciiDigit = (e) => e - 48 >>> 0 <= 9;
const isDigit = (e) => n(String.fromCodePoint(e));
const x = /* @__PURE__ */ new Map();
function zeroOf(e) {
	if (e < 1632) return e - 48 >>> 0 < 10 ? 48 : void 0;
	if (e >= 8192 && e < 42528) return;
	if (!x.has(e) && isDigit(e)) {
		let t = e;
		for (; isDigit(t - 1);) t--;
		x.set(e, e - (e - t) % 10);
	}
	return x.get(e);
}
const S = refuse("it is NaN or infinite, and so no amount");
var Figure = class {
	digits = 0;
	text = "";
	places = 0;
	stop = 0;
};
function scanDecimal(e, t, n, r) {
	let i = t < n ? e.charCodeAt(t) : 0;
	let a = +(i === 45);
	let o = t + (a | +(i === 43));
	let s = 0;
	let c = -1;
	let l = o;
	for (; l < n; l++) {
		let t = e.charCodeAt(l) - 48;
		if (t >>> 0 <= 9) s = s * 10 + t;
		else if (t === y - 48 && c < 0) c = l;
		else break;
	}
	let u = n - o === +(c >= 0);
	if (l < n || u) {
		r.stop = l;
		return -2;
	}
	r.digits = s;
	r.places = c < 0 ? 0 : n - c - 1;
	return s === 0 ? 0 : 1 - 2 * a;
}
const ue = /^(?!\d+e\d+$)[-+]?\d+(?:\.\d*)?e[-+]?\d+$/i;
const de = /^[-+]?inf(inity)?$/i;
function whyNotDecimal(e, t) {
	let r = misdecoding(e);
	if (r) return l(r);
	if (!n(e)) return "it has no digits";
	return `it is not a plain decimal, as ${d(e, t)}`;
}
function refuseDecimal(t, n, ...r) {
	let advice = () => {
		if (r.some((e) => e.test(t))) return "If it is meant as a numeral, pass { strings: true }";
		let n = misdecoding(t);
		return n && e(n);
	};
	return refuse(() => whyNotDecimal(t, n), advice);
}
function readDecimal(e, t) {
	let n = scanDecimal(t.text = e, 0, e.length, t);
	return n === -2 ? refuseDecimal(e, t.stop, ue) : n;
}
function readScientific(e, t) {
	let n = scanDecimal(t.text = e, 0, e.length, t);
	if (n !== -2) return n;
	let { stop: r } = t;
	let i = /^e[-+]?\d+$/i.test(e.slice(r)) ? scanDecimal(e, 0, r, t) : -2;
	if (i === -2) return refuseDecimal(e, r);
	t.places -= Number(e.slice(r + 1));
	t.text = e.slice(0, r);
	return i;
}
const et = new Figure();
const tt = { read(e) {
	let t = scanDecimal(e, 0, e.length, et);
	return t === -2 ? refuseDecimal(e, et.stop, ue, de) : t;
} };
const nt = {
	name: "float32",
	bits: 24,
	smallest: 2 ** -149,
	round: Math.fround
};
const rt = {
	name: "float16",
	bits: 11,
	smallest: 2 ** -24,
	round(e) {
		let t = Math.max(2 ** (Math.floor(Math.log2(e)) - 10), rt.smallest);
		return Math.round(e / t) * t;
	}
};
function numberOfFloat16(e) {
	let [t, n, r] = [
		e >> 15 ? -1 : 1,
		e >> 10 & 31,
		e & 1023
	];
	if (n === 31) return r ? NaN : t * 1e400;
	return t * (n ? (1024 + r) * (1 << n - 1) : r) / (1 << 24);
}
function tooCoarseFrom({ bits: e, smallest: t }, n) {
	let r = 1;
	for (; r * n > 1;) r /= 2;
	return r < t ? 0 : r * 2 ** e;
}
const it = Symbol.for("isArrowBigNum");
const at = 10n ** 34n - 1n;
function decodeDecimal128(e) {
	let t = new DataView(e.buffer, e.byteOffset, e.byteLength);
	let n = t.getUint8(15);
	if ((n & 124) == 124) return NaN;
	if ((n & 124) == 120) return n & 128 ? -1e400 : 1e400;
	let r = BigInt.asUintN(49, t.getBigUint64(8, !0)) << 64n | t.getBigUint64(0, !0);
	if ((n & 96) == 96 || r > at) return {
		digits: 0n,
		places: 0
	};
	let i = (t.getUint16(14, !0) >> 1 & 16383) - 6176;
	return {
		digits: n & 128 ? -r : r,
		places: -i
	};
}
function isOfDecimalFamily(e) {
	if (!isMethod(e.toExponential) || !("s" in e && "e" in e)) return !1;
	if (isMethod(e.dividedToIntegerBy)) return isMethod(e.toFraction);
	return "c" in e && typeof get(get(e, "constructor"), "DP") == "number";
}
function amountOfLibrary(e) {
	if (p in e) return;
	if (isOfDecimalFamily(e)) {
		let t = silenced(_(e.toExponential, e));
		return typeof t == "string" ? t : void 0;
	}
	if (get(e, "_bsontype") === "Decimal128") {
		let t = decodeDecimal128(get(e, "bytes"));
		return typeof t == "number" ? String(t) : t;
	}
	if (!isMethod(e.toDouble) || typeof get(e, "width") != "number") return;
	let [t, n] = [get(e, "value"), get(e, "scale")];
	return typeof t == "bigint" && Number.isInteger(n) ? {
		digits: t,
		places: n
	} : void 0;
}
const C = [
	1,
	10,
	100,
	1e3,
	1e4,
	1e5,
	1e6,
	1e7,
	1e8,
	1e9,
	1e10,
	1e11,
	1e12,
	1e13,
	1e14,
	1e15
];
const ot = 10n ** BigInt(100);
const st = refuse("it is a number of 2^53 or more, which may have lost all but 15 significant digits");
const w = refuse("with scale, an amount must be text, a number, a bigint, or a decimal of decimal.js, bignumber.js, big.js, bson or DuckDB");
const ct = refuse("it is apache-arrow's value for a Decimal, which does not know its scale", "Pass the table itself, with the column's name in the option by");
const lt = new Refusal(6, "Pass { strings: 'decimal' } for a plain decimal, { strings: true } if it has an exponent, or else 'amount' with decimalMark");
const digitsText = (e) => e === 1 ? "1 digit" : `${e} digits`;
var DeclaredScale = class {
	scale;
	precision;
	#e = new Figure();
	#t;
	#n;
	constructor(e, t, n) {
		this.scale = e;
		this.precision = t;
		this.#t = n;
		this.#n = C.at(t) ?? 1e15;
	}
	read(e, t) {
		if (typeof e == "string") {
			let n = this.#t;
			return n ? this.#a(n(e, this.#e), t) : lt;
		}
		if (typeof e == "number") return this.#r(e, t);
		if (typeof e == "bigint") return this.readScaled(e, 0, t);
		return typeof e == "object" && e ? this.#i(e, t) : w;
	}
	forFloats(e) {
		if (e === 10) return (e, t) => this.#r(e, t);
		let { scale: t } = this;
		let n = e === 9 ? nt : rt;
		let r = Number(`1e${t}`);
		let i = tooCoarseFrom(n, r);
		let a = `amount with ${digitsText(t)} after the point`;
		let o = refuse(`a ${n.name} of this size may stand for more than one ${a}`);
		let s = refuse(`it is a ${n.name} to which no ${a} rounds`);
		return (e, a) => {
			let c = Math.abs(e);
			if (!(c < i)) return Number.isFinite(e) ? o : S;
			let l = Math.round(c * r);
			if (n.round(l / r) !== c) return s;
			let u = codeOfNumber(e);
			return this.addIfSmall(u, l, t, a) ? u : this.#c();
		};
	}
	readScaled(e, t, n) {
		if (e > ot || e < -ot) return this.#c();
		let r = codeOfBigInt(e);
		return this.addIfSmall(r, Math.abs(Number(e)), t, n) ? r : this.#o(r, String(e), t, n);
	}
	addIfSmall(e, t, n, r) {
		let i = this.scale - n;
		if (!(i >= 0 && i < C.length)) return !1;
		let a = t * C[i];
		if (!(a < this.#n)) return !1;
		r?.addSmall(e, a);
		return !0;
	}
	#r(e, t) {
		if (!Number.isFinite(e)) return S;
		if (Math.abs(e) > 2 ** 53 - 1) return st;
		let rounding = () => `If it came from arithmetic, round it first, as in Number(x.toFixed(${this.scale}))`;
		if (!(Number.isInteger(e) || Number(e.toPrecision(15)) === e)) return refuse("it is a number of more than 15 significant digits, which may be rounded", rounding);
		let n = readScientific(String(e), this.#e);
		return this.#e.places > this.scale ? this.#s(rounding) : this.#a(n, t);
	}
	#i(e, t) {
		let n;
		try {
			n = amountOfLibrary(e);
			if (!n) return get(e, it) === !0 ? ct : w;
		} catch (e) {
			return new Refusal(1, e);
		}
		return typeof n == "string" ? this.#a(readScientific(n, this.#e), t) : this.readScaled(n.digits, n.places, t);
	}
	#a(e, t) {
		if (typeof e != "number" || e === 0) return e;
		let { digits: n, places: r, text: i } = this.#e;
		if (this.addIfSmall(e, n, r, t)) return e;
		return this.#o(e, i, r, t);
	}
	#o(e, t, n, r) {
		if (e === 0) return e;
		let i = t.replace(/\D/g, "").replace(/^0+/, "");
		let a = i.length;
		for (; i[a - 1] === "0";) a--;
		let o = n - (i.length - a);
		if (o > this.scale) return this.#s();
		if (i.length - n > this.precision - this.scale) return this.#c();
		r?.add(e, BigInt(i.slice(0, a) + "0".repeat(this.scale - o)));
		return e;
	}
	#s(e) {
		let { scale: t } = this;
		let why = () => `it has more than ${digitsText(t)} after the point (scale ${t})`;
		return refuse(why, e);
	}
	#c() {
		let { scale: e, precision: t } = this;
		return refuse(() => `it has more than ${digitsText(t - e)} before the point (precision ${t}, scale ${e})`);
	}
};
const T = {
	years: [0, 12n],
	quarters: [0, 3n],
	months: [0, 1n],
	weeks: [1, 7n],
	days: [1, 1n],
	hours: [2, 3600000000000n],
	minutes: [2, 60000000000n],
	seconds: [2, 1000000000n],
	milliseconds: [2, 1000000n],
	microseconds: [2, 1000n],
	nanoseconds: [2, 1n]
};
function isCalendarUnit([e]) {
	return e !== 2;
}
const ut = 24n * T.hours[1];
const dt = [28n, 31n].map((e) => {
	let t = [
		e * ut,
		ut,
		1n
	];
	return ([e, n]) => t[e] * n;
});
function codeForEveryLength(e) {
	let [t, ...n] = dt.map(e);
	if (n.every((e) => e === t)) return t;
	return refuse("its parts differ in sign, and the sum depends on the length of a month (28 to 31 days)", "Add it to a date, and compare the dates");
}
function codeOfDuration(e, t, n) {
	return codeForEveryLength((r) => codeOfBigInt(e * r(T.months) + t * r(T.days) + n));
}
var DurationSum = class {
	#e = [
		0n,
		0n,
		0n
	];
	#t = 0;
	add([e, t], n, r) {
		if (-r > this.#t) {
			let e = 10n ** BigInt(-r - this.#t);
			this.#e = this.#e.map((t) => t * e);
			this.#t = -r;
		}
		this.#e[e] += n * t * 10n ** BigInt(r + this.#t);
	}
	verdict() {
		let [e, t, n] = this.#e;
		return codeOfDuration(e, t, n);
	}
};
const E = 1024;
var ShapeBudget = class {
	#e = 2048 * E;
	allowsAnother() {
		let e = ++this.#e >= E;
		e && (this.#e -= E);
		return e;
	}
};
let D = !("document" in globalThis || "importScripts" in globalThis);
let en = 0;
const canCompile = () => D;
function compile(e, t) {
	if (!D) return;
	let n = t.map(([e]) => e);
	let r = `'use strict'; return ${e}; // ${en++}`;
	try {
		return Function(...n, r)(...t.map(([, e]) => e));
	} catch (e) {
		e instanceof RangeError || (D = !1);
	}
}
const tn = {
	throwsOnInvalid: !1,
	throwsOnNaN: !1
};
const nn = {
	throwsOnInvalid: !0,
	throwsOnNaN: !0,
	refusalOfShift: "The second argument of sign is for options. If it is the index that Array.from or a map has passed, give that createSign() in place of sign. For a shifted code, pass { codeshift }"
};
function refuseNaN(e) {
	if (Number.isNaN(e)) throw a(e);
	return e;
}
const rn = Object.freeze(Object.create(null));
function unknownOption(e, t) {
	let n = e.slice(0, 32).replace(/[-_]/g, "").toLowerCase();
	let r = t.find((e) => e.toLowerCase() === n);
	let i = r ? `Did you mean ${r}?` : `The options are ${t.join(", ")}`;
	return h(`Unknown option ${u(e)}. ${i}`);
}
function isPlain(e) {
	return e.constructor === Object || Object.prototype.toString.call(e) === "[object Object]";
}
const isObject = (e) => typeof e == "object" && !!e;
function checkOptionNames(e, n) {
	if (e === void 0) return rn;
	let r;
	let i;
	try {
		r = isObject(e) && isPlain(e);
		for (let t in r ? e : rn) {
			let r = n.length;
			for (; r > 0 && n[r - 1] !== t;) r--;
			r === 0 && Object.hasOwn(e, t) && (i ??= t);
		}
	} catch (e) {
		throw m("options", e);
	}
	if (!r) throw t("options", "a plain object", e);
	if (i !== void 0) throw unknownOption(i, n);
	return e;
}
function readOptions(e, t, n) {
	return c("options", n, checkOptionNames(e, t));
}
function readEntries(e, n) {
	try {
		if (isObject(n) && isPlain(n)) {
			let e = Object.keys(n);
			let t = Array(2 * e.length);
			for (let r = 0; r < e.length; r++) {
				t[2 * r] = e[r];
				t[2 * r + 1] = n[e[r]];
			}
			return t;
		}
	} catch (t) {
		throw m(e, t);
	}
	throw t(e, "a plain object", n);
}
function checkInteger(e, n, r, i) {
	if (typeof n != "number") throw t(e, "a number", n);
	if (Number.isInteger(n) && n >= r && n <= i) return n | 0;
	throw t(e, `an integer from ${r} to ${i}`, n, RangeError);
}
function checkFlag(e, n) {
	if (n === void 0 || typeof n == "boolean") return n === !0;
	throw t(e, "a boolean", n);
}
function checkShift(e, t, n) {
	return e === void 0 ? void 0 : checkInteger("codeshift", e, t, n);
}
function checkThrows(e, n, r, i = "") {
	if (r === void 0) return;
	if (r === n || r === "throw") return r === "throw";
	let a = typeof r == "string" ? RangeError : void 0;
	throw t(e, `'${n}' or 'throw'${i}`, r, a);
}
function isAbortSignal(e) {
	let t = e;
	return typeof t?.aborted == "boolean" && typeof t.addEventListener == "function";
}
function isFromStream(e) {
	if (typeof e != "object" || !e) return !1;
	try {
		let { signal: t } = e;
		return t !== void 0 && isAbortSignal(t) && Object.keys(e).length === 1;
	} catch (e) {
		throw m("options", e);
	}
}
function wrongArgumentCount(e, t) {
	return h(`Expected ${e}, but ${t} argument${t === 1 ? "" : "s"} came`);
}
var DigitUse = class {
	ranges = /* @__PURE__ */ new Map();
	ignored = /* @__PURE__ */ new Set();
	needsEveryDigit = !1;
	narrow(e, t, n) {
		let [r, i] = this.ranges.get(e) ?? [0, 9];
		this.ranges.set(e, [Math.max(t, r), Math.min(n, i)]);
	}
	covers({ ranges: e, ignored: t, needsEveryDigit: n }) {
		let isWithin = ([e, [t, n]]) => {
			let [r, i] = this.ranges.get(e) ?? [0, 9];
			return r >= t && i <= n;
		};
		return !n && [...e].every(isWithin) && [...t].every((e) => this.ignored.has(e));
	}
};
var Cursor = class {
	text;
	use;
	at = 0;
	sawNonZero = !1;
	constructor(e, t) {
		this.text = e;
		this.use = t;
	}
	get isAtEnd() {
		return this.at >= this.text.length;
	}
	unit(e = 0) {
		let t = this.at + e;
		return t < this.text.length ? this.text.charCodeAt(t) : 0;
	}
	sees(e) {
		return (kindsOf(this.unit()) & e) !== 0;
	}
	take(e) {
		let t = this.sees(e);
		this.at += +t;
		return t;
	}
	skip(e) {
		let { text: t } = this;
		let { at: n } = this;
		for (; n < t.length && kindsOf(t.charCodeAt(n)) & e;) n++;
		this.at = n;
	}
	isFinished(e) {
		this.skip(e);
		return this.isAtEnd;
	}
	takeWord(e) {
		for (let t = 0; t < e.length; t++) if ((this.unit(t) | 32) !== e.charCodeAt(t)) return !1;
		this.at += e.length;
		return !0;
	}
	takeDigits(e = 48) {
		let { text: t, at: n } = this;
		let r = e > 65535 ? 2 : 1;
		let i = n;
		let a = 0;
		for (; i < t.length; i += r) {
			let n = (r === 1 ? t.charCodeAt(i) : t.codePointAt(i) ?? 0) - e;
			if (n >>> 0 > 9) break;
			a |= n;
		}
		this.at = i;
		a !== 0 && (this.sawNonZero = !0);
		return i - n >> r - 1;
	}
	#e(e) {
		let t = this.text.codePointAt(e) ?? 0;
		let n = zeroOf(t);
		return n === void 0 ? void 0 : t - n;
	}
	isDigitBelow(e, t) {
		let n = this.#e(e);
		if (n === void 0) return !1;
		this.use?.narrow(e, n < t ? 0 : t, n < t ? t - 1 : 9);
		return n < t;
	}
	pinDigits(e, t) {
		for (let n = e; this.use && n < t; n++) {
			let e = this.#e(n);
			e !== void 0 && this.use.narrow(n, e, e);
		}
	}
	ignoreDigitsFrom(e) {
		for (let t = e; this.use && t < this.at; t++) this.use.ignored.add(t);
	}
	needsEveryDigit() {
		this.use && (this.use.needsEveryDigit = !0);
	}
	obstacle(e) {
		return d(this.text, this.at, e);
	}
};
const an = i("[\\p{L}\\p{M}]", "uy");
const on = i("[\\p{L}\\p{M}]{1,40}", "uy");
const isAsciiLetter = (e) => (e | 32) - 97 >>> 0 < 26;
const mayBeOtherLetter = (e) => e >= 170 && (e < 8352 || e >= 8400);
function matchEnd(e, t, n) {
	e.lastIndex = n;
	return e.test(t) ? e.lastIndex : n;
}
function isLetterAt(e, t) {
	if (t >= e.length) return !1;
	let n = e.charCodeAt(t);
	return isAsciiLetter(n) || mayBeOtherLetter(n) && matchEnd(an(), e, t) > t;
}
function wordAt({ text: e, at: t }) {
	let n = t;
	for (; n < t + 40 && n < e.length && isAsciiLetter(e.charCodeAt(n));) n++;
	let r = n < e.length && mayBeOtherLetter(e.charCodeAt(n));
	return e.slice(t, r ? matchEnd(on(), e, t) : n);
}
function takeWhole(e, t) {
	let { text: n } = e;
	let r = e.at + t;
	let i = isLetterAt(n, r - 1) || isLetterAt(n, r - 2);
	if (isLetterAt(n, r) && isLetterAt(n, r - 1) && !n.startsWith("NaN", r)) return !1;
	e.at = r + +(i && e.unit(t) === y);
	return !0;
}
function durationPart(e, { code: t, isMinus: n, start: r, point: i, end: a }) {
	return {
		unit: e,
		code: t,
		isMinus: n,
		start: r,
		point: i,
		end: a
	};
}
function takeSignOrDash(e) {
	e.skip(2);
	let t = e.sees(96);
	e.take(112);
	e.skip(2);
	return t;
}
function takeLeadingSign(e) {
	let t = takeSignOrDash(e);
	e.skip(7);
	return t;
}
function takeCount(e, t, n = !0) {
	let r = e.at;
	e.sawNonZero = !1;
	let i = e.takeDigits();
	let a = e.at;
	n && e.take(4096) && (i += e.takeDigits());
	if (i === 0) return;
	return {
		code: t ? 0 - e.sawNonZero : +e.sawNonZero,
		isMinus: t,
		start: r,
		point: a,
		end: e.at
	};
}
function takeClock(e, t, n, r) {
	let takeSixtieths = (i) => {
		if (e.unit() !== b) return;
		e.at++;
		let a = takeCount(e, t, i === T.seconds || r === "stopwatch");
		if (!a) return;
		n.push(durationPart(i, a));
		let o = a.point - a.start;
		return (o === 2 ? e.isDigitBelow(a.start, 6) : o === 1 && r === "short") ? a : void 0;
	};
	let i = takeCount(e, t, !1);
	if (!i) return !1;
	n.push(durationPart(T.hours, i));
	let a = takeSixtieths(T.minutes);
	if (!a) return !1;
	return e.unit() !== b || a.point === a.end && !!takeSixtieths(T.seconds);
}
function digitAt(e, { start: t, point: n, end: r }, i) {
	let a = i >= 0 ? n - 1 - i : n - i;
	return a >= t && a < r ? e.charCodeAt(a) - 48 : 0;
}
function codeOfSum(e, t, n) {
	let r = t.map(({ unit: e, code: t }) => n(e) * BigInt(t));
	let i = t.reduce((e, { unit: t }) => e + n(t), 0n);
	let a = Math.max(...t.map(({ start: e, point: t }) => t - e - 1));
	let o = Math.min(0, ...t.map(({ point: e, end: t }) => e + 1 - t));
	let s = 0n;
	for (let n = a; n >= o && s <= i && s >= -i; n--) {
		s !== 0n && (s *= 10n);
		for (let i = 0; i < t.length; i++) {
			let a = digitAt(e, t[i], n);
			a !== 0 && (s += r[i] * BigInt(a));
		}
	}
	return codeOfBigInt(s);
}
function weighParts(e, t) {
	let n = t.filter(({ code: e }) => e !== 0);
	let r = n.at(0);
	if (n.some(({ code: e }) => e !== r?.code)) {
		e.needsEveryDigit();
		return codeForEveryLength((t) => codeOfSum(e.text, n, t));
	}
	for (let { isMinus: n, start: i, end: a } of t) n !== (r ?? t[0]).isMinus && e.pinDigits(i, a);
	return r?.code ?? 0;
}
const sn = refuse("its minus may cover the first part or all of them", "Give each part its own sign");
function weighLeading(e, t) {
	let n = weighParts(e, t);
	if (!t.some(({ code: e }) => e === 1) || n === -1) return n;
	return t.some(({ code: e }) => e === -1) ? sn : -1;
}
const O = [
	[T.years, "y yr yrs year years"],
	[T.months, "mo mos mon mons mth mths month months"],
	[T.weeks, "w wk wks week weeks"],
	[T.days, "d day days"],
	[T.hours, "h hr hrs hour hours"],
	[T.minutes, "m min mins minute minutes"],
	[T.seconds, "s sec secs second seconds"],
	[T.milliseconds, "ms msec msecs millisecond milliseconds"],
	[T.microseconds, "us \u00B5s \u03BCs usec usecs microsecond microseconds"],
	[T.nanoseconds, "ns nsec nsecs nanosecond nanoseconds"]
];
const cn = new Map(O.flatMap(([, e], t) => e.split(" ").map((e) => [e, t])));
const ln = refuse("its parts differ in sign, and a comma in one may group its digits or begin a fraction", "Remove it if it groups them, or else write a dot");
function takeTimeUnit(e, t, n = !1) {
	let r = wordAt(e);
	let i = cn.get(r.length > 1 ? r.toLowerCase() : r) ?? -1;
	if (i < 0 || i <= t - +n || r === "m" && t === 0) return -1;
	e.at += r.length;
	e.unit() === y && e.unit(1) <= 32 && e.at++;
	return i;
}
function takeJoint(e) {
	let t = e.unit() === le && e.unit(1) === 32;
	e.at += +t;
	e.skip(7);
	let n = e.takeWord("and");
	return !((t || n) && e.isFinished(7));
}
const { years: un, months: dn, weeks: er, days: k, hours: tr, minutes: nr, seconds: rr } = T;
const [ir, ar] = [32, 45];
const or = [181, 956];
const sr = [[
	un,
	dn,
	er,
	k
], "ymwd"];
const cr = [[
	tr,
	nr,
	rr
], "hms"];
const lr = [
	"ns",
	"us",
	"ms",
	"s",
	"m",
	"h",
	"d",
	"w",
	"y"
];
function takeIsoParts(e, [t, n], r) {
	for (let i = 0; e.sees(4208) || isAsciiDigit(e.unit()); i++) {
		let a = takeCount(e, takeSignOrDash(e));
		i = n.indexOf(String.fromCharCode(e.unit() | 32), i);
		if (!a || i < 0) return !1;
		e.at++;
		r.push(durationPart(t[i], a));
	}
	return !0;
}
const ur = /^(?:[^:]*:){3}/;
function takeSuffix(e) {
	if (or.includes(e.unit())) {
		e.at++;
		return e.takeWord("s");
	}
	return e.unit() >= 97 && lr.some((t) => e.takeWord(t));
}
function isBelowTwelve(e, { start: t, end: n }) {
	if (n - t !== 2) return n - t === 1;
	return e.isDigitBelow(t, 1) || e.isDigitBelow(t, 2) && e.isDigitBelow(t + 1, 2);
}
const dr = refuse("it may be a date, or years and months", "If it is years and months, put a + before it");
const ei = [
	function isoForm(e) {
		let t = takeLeadingSign(e) ? -1 : 1;
		let n = [];
		if (!e.takeWord("p") || !takeIsoParts(e, sr, n)) return;
		let r = e.takeWord("t") ? n.length + 1 : 0;
		if (r > 0 && !takeIsoParts(e, cr, n)) return;
		return n.length >= Math.max(r, 1) && e.isFinished(7) ? times(weighParts(e, n), t) : void 0;
	},
	function clockForm(e) {
		let t = takeLeadingSign(e);
		let n = e.at;
		let r = takeCount(e, t, !1);
		let i = e.unit();
		let a = r && (i === ir || i === y || i === b && ur.test(e.text));
		e.at = a ? e.at + 1 : n;
		let o = a ? [durationPart(k, r)] : [];
		if (!takeClock(e, t, o, a ? void 0 : "stopwatch")) return;
		return e.isFinished(7) || function takeClockUnit(e) {
			let t = takeTimeUnit(e, -1);
			return t >= 0 && !isCalendarUnit(O[t][0]);
		}(e) && e.isFinished(7) ? weighParts(e, o) : void 0;
	},
	function suffixForm(e) {
		let t = takeLeadingSign(e);
		if (e.takeWord("infinity")) return e.isFinished(7) ? t ? -1 : 1 : void 0;
		let n = 0;
		for (let r = !0; r || !e.isFinished(7); r = !1) {
			let i = takeCount(e, t);
			if (!i) return;
			if (!takeSuffix(e)) return r && e.isFinished(7) && i.code === 0 ? 0 : void 0;
			n ||= i.code;
		}
		return n;
	},
	function sqlForm(e) {
		let t = e.sees(112);
		let n = takeSignOrDash(e);
		let r = takeCount(e, n, !1);
		if (!r || e.unit() !== ar) return;
		e.at++;
		let i = takeCount(e, n, !1);
		if (!i || !isBelowTwelve(e, i)) return;
		let a = [durationPart(un, r), durationPart(dn, i)];
		if (e.isFinished(7)) {
			let isPadded = ({ start: t, end: n }) => n - t > 1 && e.isDigitBelow(t, 1);
			return !t && (r.end - r.start >= 4 || isPadded(r) || isPadded(i)) ? dr : weighParts(e, a);
		}
		if (e.at === i.end) return;
		let o = e.sees(112);
		let s = takeCount(e, takeSignOrDash(e), !1);
		if (!s || !e.take(1)) return;
		a.push(durationPart(k, s));
		o ||= e.sees(112);
		if (!takeClock(e, takeSignOrDash(e), a, "short") || !e.isFinished(7)) return;
		return (n && !o ? weighLeading : weighParts)(e, a);
	},
	function wordForm(e) {
		let t = e.unit() === 64;
		e.at += +t;
		e.skip(7);
		let n = e.sees(112);
		let r = e.sees(96);
		let i = [];
		let a = !1;
		let o = 1;
		for (let s = -1; !e.isFinished(7);) {
			let c = i.length === 0;
			if (t && !c && e.takeWord("ago")) {
				o = -1;
				break;
			}
			a ||= !c && e.sees(112);
			let l = c ? takeLeadingSign(e) : takeSignOrDash(e);
			let u = takeCount(e, l);
			if (!u) return;
			if (e.unit() === b) {
				e.at = u.start;
				if (!takeClock(e, l, i)) return;
				break;
			}
			if (e.isFinished(7)) return t && c && u.code === 0 ? 0 : void 0;
			let d = i.length === 1 && n && !r && l;
			s = takeTimeUnit(e, s, d);
			if (s < 0 || e.sees(112) && !n) return;
			i.push(durationPart(O[s][0], u));
			if (!takeJoint(e)) return;
		}
		if (i.length === 0 || !e.isFinished(7)) return;
		let s = i.some(({ isMinus: e }) => e !== i[0].isMinus);
		let mayGroup = ({ point: t, end: n }) => e.text[t] === "," && n === t + 4;
		if (s && i.some(mayGroup)) return ln;
		return times((r && !a ? weighLeading : weighParts)(e, i), o);
	}
];
function readAnyForm(e) {
	e.skip(7);
	let t = e.at;
	let n = t;
	for (let r of ei) {
		e.at = t;
		let i = r(e);
		if (i !== void 0) return i;
		n = Math.max(n, e.at);
	}
	e.at = n;
}
function readWithClosingMinus(e, t) {
	let n = e.trimEnd().length - 1;
	if (n < 1 || !(kindsOf(e.charCodeAt(n)) & 96)) return;
	for (let t = 0; t < n; t++) if (kindsOf(e.charCodeAt(t)) & 112) return;
	let r = e.includes("@") ? void 0 : readAnyForm(new Cursor(e.slice(0, n), t));
	return r === void 0 ? void 0 : times(r, -1);
}
function readDuration(e, t) {
	let n = new Cursor(e, t);
	return readAnyForm(n) ?? readWithClosingMinus(e, t) ?? refuse(() => `it is not a duration, as ${n.obstacle("a number or unit")}`, "Write it like PT1H30M, 01:30:00, 2 days or 1h30m");
}
function takeGroupsOf(e, t, n, r) {
	for (let i = 0;; i++) {
		if (n.unit() !== t) return i;
		let a = n.at++;
		if (n.takeDigits(r) !== e) {
			n.at = a;
			return i;
		}
	}
}
function takeGroups(e, t, n, r) {
	let i = e.at;
	let a = e.unit();
	let o = e.sees(r);
	if (t === 3 || takeGroupsOf(2, a, e, n) === 0) return takeGroupsOf(3, a, e, n) > 0;
	let s = e.at;
	let c = takeGroupsOf(3, a, e, n);
	if (c === 1 || c === 0 && o) return !0;
	e.at = c > 1 ? s + (e.at - s) / c : i;
	return c > 1;
}
function takeMantissa(e, t, n) {
	e.sawNonZero = !1;
	let r = e.takeDigits(t);
	let i = e.unit();
	!(r >= 1 && r <= 3 && e.sees(n.group) && takeGroups(e, r, t, n.pairs) && e.unit() === i) && e.take(n.point) && (r += e.takeDigits(t));
	return r > 0 ? +e.sawNonZero : void 0;
}
function takeSign(e) {
	e.skip(2);
	let t = e.sees(32);
	e.take(48);
	e.skip(2);
	return t;
}
function takeExponent(e, t = 48) {
	if (!e.takeWord("e")) return !0;
	takeSign(e);
	let n = e.at;
	e.takeDigits(t);
	e.ignoreDigitsFrom(n);
	return e.at > n;
}
function takeNamedMagnitude(e) {
	if (e.unit() === 8734) {
		e.at++;
		return 1;
	}
	if (e.takeWord("infinity") || e.takeWord("inf")) return 1;
	return e.takeWord("nan") ? 2 : void 0;
}
const ti = {
	group: 2048,
	point: 4096,
	pairs: 0
};
const ni = /* @__PURE__ */ new Map([
	[120, 16],
	[111, 8],
	[98, 2]
]);
function valueOfDigit(e) {
	if (isAsciiDigit(e)) return e - 48;
	let t = (e | 32) - 97;
	return t >= 0 ? 10 + t : 1e400;
}
function radixAt(e) {
	let t = e.unit(1) > 64 ? ni.get(e.unit(1) | 32) : void 0;
	return t && e.unit() < 128 && e.isDigitBelow(e.at, 1) ? t : void 0;
}
function takeInRadix(e, t) {
	let n = e.at += 2;
	e.needsEveryDigit();
	let r = 0;
	for (let n; (n = valueOfDigit(e.unit())) < t; e.at++) r |= n;
	return e.at > n ? +(r !== 0) : void 0;
}
function takeMagnitude(e) {
	if (e.unit() > 57) return takeNamedMagnitude(e);
	let t = radixAt(e);
	if (t) return takeInRadix(e, t);
	let n = takeMantissa(e, 48, ti);
	return n !== void 0 && takeExponent(e) ? n : void 0;
}
function takeNumeral(e) {
	e.skip(3);
	let t = takeSign(e);
	let n = takeMagnitude(e);
	if (n === void 0 || !e.isFinished(3)) return;
	return t && n === 1 ? -1 : n;
}
const ri = [
	["\u07CA\u07CB\u07CC\u07CD\u07CE\u07CF\u07D0\u07D2\u07D3\u07D4\u07D5\u07D6\u07D7\u07D8\u07D9\u07DB\u07DC\u07DD\u07DE\u07DF\u07E1\u07E3\u07E4\u07E5\u07E6\u07ED\u07F2\u07F3\u07FE", "$ rl|$g|$vlz|$xp|agn|alv|alzj|ao|aqzr|aqzs|ara|asn$|atn|att|aun|axlz|aAkr|aAqze|bmi|bor|ceo|coo|cps|csn|csw|dps|dAno|emzp|eqzp|eqzx|eBj|fuo|ico|idu|ifi|iin|ikh|ink|ior|ipn|iqzt|iun|ivn|iwn|ixj|j|jai|jbp|jls|joqz|jso|jtmz|ket|kfj|kkn|klb|klp|klzp|kni|kuk|kvn|kxn|lgn|lid|lij|lir|lpC|lun|lv|lzgt|lzij\u00A3|lzin|lzis|lzix|lzo|lzolz|lzs|lzxn|lzxo|lzxt|mss|mzjy|nfj|nss|oet|op|opn|oxr|p|pao|pcj|pen|pi|pin|pjn|pkn|plzt|pnj|pnn|pnqz|poj|ppj|ppx|pqzn|ptj|ptn|ptt|pup|pvy|pwj|pxr|pxs|pyw|qzeBn|qzin|qzks|qzpn|ro|rp|rpr|rsj|rzbi|rzkrz|sao|sbp|scn|seBj|seBs|sgj|sio|slz|smzk|sos|sps|sqzp|sr|ssx|sur|sxn|tas|ti\u00A3|tin|tpt|tso|tC|ueqz|ufj|ulu|ulzb|ulzu|uno|unr|unt|unw|uof|uoj|uor|upj|ur|urzo|us$|usn|uts|uus|uvk|uyo|vcf|vgs|vjo|vun|wkqz|wnt|wqzr|wsn|xro|yuo|C rpr"],
	["\u0905\u0906\u0907\u0908\u0909\u090F\u0910\u0915\u091C\u0921\u0924\u0926\u0928\u092A\u092B\u092C\u092D\u092E\u092F\u0930\u0932\u0935\u0938\u093E\u093F\u0941\u0942\u0947\u0949\u094D", "a.fr.bt|au|bc.hye.ly|bd.fw.hB|bt|bt.a.fm|bt.fo|bt.fw|bt.fw.ly|c.bt.fm|c.ky.py|c.wy $|ce.f.gkDw|ce.iy.fhDw|ce.iBk.fw|ce.vxd.ce|d.iy.ny|f.a.f|f.bt|f.bt.fw|f.c.ly|f.fm.iy|f.fr.ly|f.iBk.fm|f.lpDuDsz.iy|fm.a.hB|fm.bd.a|fm.f.ly|fm.iy.fm|fm.ky$|fo.hB.ny|fo.iy|fo.ky|fr.a.ny|fr.bt.ce|fr.ce.bt|fr.f.ly|fr.fhDw $|fr.fm.ky|fr.hB.ly|fr.iy.f|fr.iBk.fm|fr.jy.fu|fr.lpDuDsz.hB|fu.bt.ly|fu.fw.fu|fu.py.ny|fu.vxd.ly|fu\u00A3|fw.a.fw|fw.bt.jy|fw.c.hB|fw.f.bt|fw.fu.c|fw.fu.fu|fw.fw.ny|fw.gkDw.ny|fw.iBk.fu|fw.ky.fm|fw.ly.iy|fw.vxd.ny|fw.wy.bt|gkDw.bt.hB|gkDw.ce.fo|gkDw.fm.fu|gkDw.hB$|gkDw.ky.iy|hye.f.bt|hB.bt|hB.c.fw|hB.fm|hB.fr|hB.fr.fo|hB.iy.fw|hB.iBk|hB.iBk.ky|hB.lpDuDsz.ly|hB.ny.lpDuDsz|hB.vxd.ly|iy.bc.ny|iy.c.fu|iy.fm.fo|iy.fr.ly|iy.gkDw.fw|iy.gkDw\u20B5|iy.ky.hye|iy.vxd.ly|iB.a.ly|iB.fr.ly|iBk.f.bt|iBk.hB|jy.a.ny|ky.bt.vxd|ky.fm.ly|ky.fr.ky|ky.iB.fw|ky.iBk.fw|ky.ky.jy|ly.hB.hB|ly.iB.fo|ly.iBk.ly|ly.py|mBtA|ny|ny.bd.iy|ny.c.fm|ny.f.py|ny.fu.fm|py.a.py|py.bc.fo|py.f.fr|py.fr.jy|py.fw|py.fw.ly|py.gkDw.ly|py.iy.fm|py.iBl.jy|py.lpDuDsz.ny|py.py.ly|py.vxd.fm|qy.c.fw|tA|tAp|tCm|uBd|vxd.c.bt|wy $|wy.a.ny|wy.bt.wy|wy.ce.ny|wy.ce.wy|wy.f $|wy.fm.gkDw|wy.fo|wy.fu.ny|wy.gkDw.fo|wy.iBl.hB|wy.ly.fo|wy.qy.c|wyfm\u00A5"],
	["\u0623\u0625\u0627\u0628\u062A\u062C\u062F\u0631\u0633\u0639\u0642\u0643\u0644\u0645\u064A\u06CC", "a.n|f.i|f.n|g.a|g.b|g.d|g.e|g.f|g.i|g.j|g.l|g.m|g.n|h|h.b|h.i|h.j|h.k|h.o|hpcm|m.i|m.m"],
	["\u041A\u041B\u041C\u0421\u0422\u0431\u0432\u0434\u0435\u0437\u0438\u0439\u043A\u043B\u043C\u043D\u043E\u0440\u0441\u0443\u0447\u0449\u045E", "ac|au|bdb|ece|en|hip|hkp|jn|mr|mrf|ng|nil|r|rtf|sqo|swo|v.h"]
];
const ii = /^(dr|cr|d|c|s|h|a)$/i;
const ai = /^(db|af)$/i;
const oi = i("(?:[bBTKP]|DT)(?![\\p{L}\\p{M}\\p{Sc}]|/\\.)", "uy");
const si = /^(\u20BA|tl|try|ft|huf)\.?$/i;
const isOnlySideMark = (e) => ii.test(e) || e === "Bel";
const isSideMarkOrCurrency = (e) => ai.test(e);
function isSideMark(e) {
	return isOnlySideMark(e) || isSideMarkOrCurrency(e) || matchEnd(oi(), e, 0) > 0;
}
function mayEndStatement({ text: e, numberAt: t, numberEnd: n, units: r }, i) {
	if (n < 0 || e.charCodeAt(i) > 127 || matchEnd(oi(), e, i) === i) return !1;
	if (e[i] === "K" && i === n) return !1;
	let a = e.slice(Math.max(t, n - 12), n);
	let o = /\d\D\d{3}[.,]\d\d$/.test(a);
	if ([i, t].some((t) => kindsOf(e.charCodeAt(t - 1)) & 8)) return o && /[bt]/i.test(e[i]);
	if (o || /,\d\d$/.test(a)) return !0;
	return r.length > 0 && si.test(e.slice(...r[0])) && (i > n || /\d\D\d{3}$/.test(a));
}
const ci = i("\\p{Sc}", "uy");
const A = /^[A-Z]{3}$/;
const li = "dollar dollars euro euros pound pounds yen yuan franc francs franken lira peso pesos reais rupee rupees rupiah baht won rand naira krona kronor krone kroner lei \u0111\u1ED3ng \u0433\u0440\u0438\u0432\u0435\u043D\u044C \u0433\u0440\u0438\u0432\u043D\u0456 \u0440\u0443\u0431\u043B\u044C \u0440\u0443\u0431\u043B\u044F \u0440\u0443\u0431\u043B\u0435\u0439 \u0442\u0435\u043D\u0433\u0435 \u0435\u0432\u0440\u043E \u65E5\u5143 \u7F8E\u5143 \u6B27\u5143 \u6E2F\u5143 \u4EBA\u6C11\u5E01 \u0E1A\u0E32\u0E17 \u0930\u0941\u092A\u092F\u0947 \u099F\u09BE\u0995\u09BE \u0631\u064A\u0627\u0644 \u062F\u0631\u0647\u0645 \u062F\u064A\u0646\u0627\u0631 \u062C\u0646\u064A\u0647 \u062A\u0648\u0645\u0627\u0646";
const isSpelledOut = (e) => ` ${li} `.includes(` ${e.toLowerCase()} `);
const ui = ["b", "t"];
const di = /[\u767E\u5343]?[\u4E07\u842C\u5104\u4EBF]|[\u5343\u5146\uB9CC\uC5B5]/y;
let ea;
const keyOfPair = (e, t = 0) => e << 14 ^ t;
function makeIndex() {
	let e = /* @__PURE__ */ new Map();
	let t = /* @__PURE__ */ new Map();
	let n = ["$ HK|$ SU|$ T|$ ZN|$A|$AR|$AU|$BM|$BN|$BZ|$C|$CA|$CL|$CO|$EC|$FJ|$HK|$LR|$MN|$MX|$NA|$NZ|$RH|$SB|$SG|$SR|$T|$TT|$U|$US|$UY|$WS|$\u00A0AU|$\u00A0HK|$\u00A0NZ|$\u00A0SG|$\u00A0US|A$|AAS|ADP|AED|AFA|AFN|ALK|ALL|AMD|ANG|AOA|AOK|AON|AOR|AR$|ARA|ARL|ARM|ARP|ARS|ATS|AU$|AUD|AUD$|AWG|AZM|AZN|Af|Afl|Ar|B$|B/|BAD|BAM|BAN|BB$|BBD|BBG|BD$|BDT|BEC|BEF|BEL|BGJ|BGK|BGL|BGM|BGN|BGO|BHD|BIF|BM$|BMD|BN$|BND|BOB|BOL|BOP|BOV|BR$|BRB|BRC|BRE|BRL|BRN|BRR|BRZ|BS$|BSD|BTN|BUB|BUK|BWP|BYB|BYN|BYR|BZ$|BZD|Bds$|Br|Bs|Bs F|Bs.S|BsF|C$|CA$|CAD|CDF|CF|CFA|CFP|CFPF|CHE|CHF|CHW|CI$|CL$|CLE|CLF|CLP|CNH|CNX|CNY|CN\u00A5|CO$|COP|COU|CRC|CSD|CSK|CU$|CUC|CUC$|CUP|CVE|CYP|CZK|Cf|Cg|Cub$|D|DA|DBB|DBM|DBZ|DDM|DEM|DIP|DJF|DKK|DM|DO$|DOP|DT|DZD|Db|Dkr|E|EC$|ECS|ECU|ECV|EEK|EGP|EGPP|EG\u00A3|ERN|ESA|ESB|ESP|ETB|EUR|Ekr|Esc|E\u00A3|F|F CFA|F$|F.G|F.Rw|FB|FBu|FC|FCF|FCFA|FCFP|FG|FIM|FJ$|FJC|FJD|FKP|FK\u00A3|FR|FRF|Fdj|Fl\u00A3|Ft|F\u202FCFA|G|G$|GBP|GB\u00A3|GEK|GEL|GHC|GHS|GH\u20B5|GIIP|GIP|GMD|GNF|GNS|GQE|GRD|GT Q|GTQ|GWE|GWP|GY$|GYD|Gs|HK$|HKD|HKS|HNL|HRD|HRK|HRKS|HTG|HUF|I-CNH|ICg|IDR|IEP|IE\u00A3|ILP|ILR|ILS|INR|IQD|IRR|ISJ|ISK|ITL|IZWG|Ikr|Irak dinaa|J$|JM$|JMD|JOD|JPY|JP\u00A5|K|KA$|KES|KGS|KHR|KM|KMF|KPW|KRH|KRO|KRW|KR\u20A9|KWD|KY$|KYD|KZT|Kg|Kn|Kr|Ksh|Kw|Kz|K\u010D|K\u010Ds|L|L$|LAK|LBP|LE|LKR|LRD|LS|LSL|LTL|LTT|LUC|LUF|LUL|LVL|LVR|LYD|Le|Lek\u00EB|Ls|Lt|L\u00A3|M|MAD|MAF|MCF|MDC|MDL|MGA|MGF|MK|MKD|MKN|MLF|MMK|MNT|MOP|MOP$|MRO|MRU|MTL|MTP|MTn|MUR|MVP|MVR|MWK|MX$|MXN|MXP|MXV|MYR|MZE|MZM|MZN|N$|NAD|NAf|NGN|NIC|NIO|NIS|NKr|NLG|NOK|NPR|NT$|NZ$|NZD|NZD$|Nfk|Nkr|Nu|OMR|P|PAB|PEI|PEN|PES|PGK|PHP|PKR|PLN|PLZ|PTE|PYG|Q|QAR|R|R$|RD$|RF|RHD|RM|ROL|RON|RSD|RUB|RUR|RWF|Rf|Rp|Rs|S|S$|S/|SAR|SB$|SBD|SCR|SCRu|SDD|SDG|SDP|SD\u00A3|SEK|SGD|SHP|SI$|SIT|SKK|SLE|SLL|SMK|SOS|SR|SR$|SRD|SRG|SSP|STD|STN|SUR|SVC|SYP|SZL|Skr|S\u00A3|T$|THB|TH\u0E3F|TJR|TJS|TK|TMM|TMT|TND|TOP|TPE|TRL|TRY|TSh|TT$|TTD|TWD|TZS|Tk|UAH|UAK|UGS|UGX|UK\u00A3|UM|UP|US $|US$|USD|USN|USS|USh|UY$|UYI|UYP|UYU|UYW|UZS|VEB|VED|VEF|VES|VND|VNN|VT|VUV|Vote $|Vote Ft|Vote MDL|Vote lei|V\u1EBDj|WS$|WST|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XEU|XFO|XFU|XOF|XPD|XPF|XPT|XRE|XSU|XTS|XUA|XXX|XXXX|YDD|YER|YUD|YUM|YUN|YUR|ZAL|ZAR|ZK|ZMK|ZMW|ZRN|ZRZ|ZWD|ZWG|ZWL|ZWR|ZiG|Zk|Z\u0142|den|din|kn|kr|lei|lej|leu|ley|mk|p|r|rb|so\u02BBm|zl|z\u0142|\u00A3 E|\u00A3 RU|\u00A3CY|\u00A3E|\u00A3FK|\u00A3GB|\u00A3GI|\u00A3IE|\u00A3IL|\u00A3L|\u00A3LB|\u00A3MT|\u00A5CN|\u00CDkr|\u00F6S|\u0192|\u0394\u03C1\u03C7|\u05DC\u05F4\u05D9|\u0641\u0631\u0627\u0646\u06A9\u202FCFA|\u0AB0\u0AC2|\u0CB2\u0CC0|\u0DBB\u0DD4|\u0DC3\u0DD2\u0DC6\u0DCA\u0D91|\u10DA|\u1265\u122D|\u17A1\u17BC\u1791\u17B8|\u20A4IT|\u30EC\u30A4|\u5143|\u{1E900}\u{1E90A}\u{1E900}|\u{1E905}\u{1E90A}\u{1E900}|\u{1E906}\u{1E906}\u{1E916}|\u{1E90A}\u{1E905}\u{1E90A}\u{1E900}|\u{1E90A}\u{1E918}|\u{1E910}\u{1E910}\u{1E918}|\u{1E911}\u{1E906}\u{1E918}", ...ri.map(([e, t]) => t.replace(/[a-z]/gi, (t) => e["abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".indexOf(t)]))].join("|").split("|").filter((e) => !isOnlySideMark(e));
	for (let r of n.sort((e, t) => t.length - e.length)) {
		let n = keyOfPair(r.charCodeAt(0), r.length > 1 ? r.charCodeAt(1) : 0);
		e.get(n)?.push(r) || e.set(n, [r]);
		A.test(r) && t.set(r.toLowerCase(), 2);
	}
	for (let e of `${li} rmb fr sfr tl rs rp kr z\u0142 k\u010D ft \u0111 \u0433\u0440\u043D \u0440\u0443\u0431 \u0442\u0433 \u043B\u0432 \u5186 \u5713 \u5706 \u5143 \u5757 \uC6D0 \u0930\u0941 \u05E9\u05F4\u05D7`.split(" ")) t.has(e) || t.set(e, 1);
	for (let e of "k m mm mn mln mio mrd bn bln tn thousand million billion trillion lakh crore \u0442\u044B\u0441 \u043C\u043B\u043D \u043C\u043B\u0440\u0434".split(" ")) t.set(e, 8);
	for (let e of ui) t.set(e, 16);
	return {
		symbols: e,
		words: t
	};
}
function isSetOff({ text: e, at: t }, n) {
	return [t - 1, t + n].some((t) => kindsOf(e.charCodeAt(t)) & 8);
}
function takeSymbol(e, t) {
	if (!t) return 0;
	for (let n of t) {
		if (!e.text.startsWith(n, e.at)) continue;
		if (n.length === 2 && isSideMarkOrCurrency(n) && !isSetOff(e, 2)) continue;
		if (takeWhole(e, n.length)) return n.length === 3 && A.test(n) ? 2 : 1;
	}
	return 0;
}
function takeUnit(e, t, n) {
	let { text: r, at: i } = e;
	let a = e.unit();
	if (a === 8364 || a === 36 && e.unit(1) < 64 && e.unit(1) !== 32) {
		e.at++;
		return 1;
	}
	let { symbols: o, words: s } = ea ??= makeIndex();
	let c = takeSymbol(e, o.get(keyOfPair(a, e.unit(1) || 1)));
	if (c !== 0) return c;
	let l = wordAt(e);
	if (isOnlySideMark(l)) return 0;
	let u = s.get(l.toLowerCase());
	let d = u === 2 && /s$/i.test(l) && !!t.factorOf(l.slice(0, -1));
	if (u !== void 0 && u & (3 | n) && !d && takeWhole(e, l.length)) return u;
	if (takeSymbol(e, o.get(keyOfPair(a))) !== 0) return 1;
	if (l !== "") return 0;
	if ("%\u0609\u060A\u066A\u2030\u2031\uFE6A\uFF05".includes(r[i])) {
		e.at++;
		return 4;
	}
	e.at = matchEnd(ci(), r, i);
	return +(e.at > i);
}
function takeListedCurrency(e, t = []) {
	let { text: n, at: r } = e;
	for (let i of t) {
		let { length: t } = i;
		let a = n.slice(r, r + t);
		if ((a === i || t > 1 && a !== "GBp" && i !== "GBp" && a.toUpperCase() === i.toUpperCase()) && takeWhole(e, t)) return t === 3 && A.test(i.toUpperCase()) ? 2 : 1;
	}
	return 0;
}
function takeIdeographicMultiplier(e) {
	let { text: t, at: n } = e;
	e.unit() >= 19968 && (e.at = matchEnd(di, t, n));
	return e.at > n;
}
const ta = refuse("its triangle is a minus in Japanese accounts, and means \"up\" on a ticker", "Say which in the option labels: { '\u25B2': -1 } for a minus, or { '\u25B2': 1, '\u25BC': -1 }");
const na = refuse("its negative mark may repeat the sign of its label, or reverse it", "If it repeats it, map the label to 1 for such rows. If it reverses it, remove both");
const ra = refuse("the dash between its number and its label may be a minus, or only separate them", "Remove it if it separates them, or else put it right before the number");
const ia = refuse("a dash after a price in yen may close it, as on a receipt, or be a minus", "Remove it if it closes the price, or else put it in front");
const aa = refuse("a long dash before the decimal mark may mean no whole units, or a minus", "Replace it by 0 if it means no units, or else by -");
const oa = refuse("its dash may be a hyphen in a name, and no minus", "Remove it if it is a hyphen, or else put it right before the number");
const sa = /[\u2012-\u2015]/;
const isYen = (e) => /[\u00A5\uFFE5\u5186\u5713]|^(jpy|yen|\u65E5\u5143)/i.test(e);
const kindsAt = (e, t) => t < e.length ? kindsOf(e.charCodeAt(t)) : 0;
function hasDecimals(e) {
	let t = /([.,\u066b\uff0c\uff0e])([^.,\u066b\uff0c\uff0e]*)$/.exec(e.slice(-64));
	if (!t) return !1;
	let [{ length: n }, r, i] = t;
	let a = e.slice(0, -n);
	if (i.length !== 3 || a.length === 0) return !0;
	if (a.includes(r)) return !1;
	return !/[,\uff0c]/.test(r) || a.length > 3;
}
function triangleMayBeRise({ text: e, markAt: t, numberAt: n, numberEnd: r, units: i }, a) {
	if (e.charCodeAt(t) !== 9650) return !!a.factorOf("\u25BD");
	return i.some(([t, n]) => !isYen(e.slice(t, n))) || !!a.factorOf("\u25BC") || hasDecimals(e.slice(n, r));
}
function dashMaySeparate({ text: e, markAt: t, numberAt: n, labelAt: r }) {
	return r >= 0 && r < t == t < n && !!(kindsAt(e, t - 1) & kindsAt(e, t + 1) & 1);
}
function dashMayClose({ text: e, markAt: t, numberAt: n, units: r }) {
	return t > n && r.some(([r, i]) => {
		let a = e.slice(r, i);
		if (r > n) return i <= t && /[\u5186\u5713]/.test(a);
		return /[\u00A5\uFFE5]/.test(a) && !(kindsAt(e, i) & 8);
	});
}
function dashMayBeUnits({ text: e, markAt: t, numberAt: n, units: r }) {
	return t < n && !r.some(([e]) => e > t && e < n) && !!(kindsAt(e, n) & 20480) && sa.test(e[t]);
}
function dashMayBeHyphen({ text: e, markAt: t, numberAt: n, numberEnd: r, labelAt: i, units: a }) {
	let o = t + 1;
	if (i !== o && !a.some(([e]) => e === o)) return !1;
	if (t === r || /\d/.test(e.charAt(t - 1))) return isSpelledOut(wordAt({
		text: e,
		at: o
	}));
	if (t < n) return t > 0 && isLetterAt(e, t - 1) && isLetterAt(e, o);
	return !(kindsAt(e, t - 1) & 7);
}
function findAmbiguity(e, t) {
	let n = kindsAt(e.text, e.markAt);
	if (n & 256 && triangleMayBeRise(e, t)) return ta;
	if (n & 96) {
		if (dashMaySeparate(e)) return ra;
		if (dashMayBeHyphen(e)) return oa;
		if (dashMayClose(e)) return ia;
		if (dashMayBeUnits(e)) return aa;
	}
	return e.factor < 0 ? na : void 0;
}
const [ca, la] = [47, 61];
function takeEnclosedSign(e) {
	let t = e.at++;
	e.skip(7);
	let n = e.take(96) ? 512 : e.take(144) && 16;
	e.skip(7);
	if (n && e.take(1024)) return n;
	e.at = t;
	return 0;
}
const mayBeUnit = (e) => !isSideMark(e) && !/^[a-z]$/i.test(e);
function takeEnclosedUnit(e, { units: t }, n) {
	let r = e.at++;
	e.skip(7);
	let i = e.at;
	let a = zeroOf(e.unit()) === void 0 ? n() : 0;
	let o = e.at;
	e.skip(7);
	if (a !== 0 && e.take(1024) && mayBeUnit(wordAt({
		text: e.text,
		at: i
	}))) {
		t.push([i, o]);
		return a;
	}
	e.at = r;
	return 0;
}
function takeClosingMark(e) {
	let t = e.unit();
	if (t !== ca && t !== b) return !1;
	let n = t === ca && e.unit(1) === la;
	if (!n && !(kindsOf(e.unit(1)) & 96)) return !1;
	e.at += 2;
	n || e.skip(96);
	return !0;
}
const ua = {
	group: 10240,
	point: 20480,
	pairs: 8
};
const [da, eo, to, no] = [
	34,
	39,
	60,
	62
];
const ro = refuse("it has two signs, which may repeat or cancel each other", "Remove one if they say the same, or both if they cancel");
const io = refuse("it has two labels");
const ao = refuse("it has two numbers, as a range or a date does", "Pass one of them, if that is the amount");
const oo = refuse("its parenthesis or bracket is not closed");
const so = refuse("it begins with =\", and its closing quote is missing or not last");
const co = refuse("it has no digits");
const lo = refuse("it has no digits, and a dash counts as zero only beside a currency", "If it means zero, replace it by '0'. If it means no value, a column takes missing: ['-']");
const uo = refuse("a dash after the decimal mark may mean no cents, or a minus", "Remove it if it means no cents, or else put it in front");
const es = refuse("a letter after zero-padded digits may be a unit, or the last digit and the sign, as in COBOL", "Name it in the option labels if it is a unit, or else decode the field first");
const ts = refuse("it has an exponent, so its last digits may be lost");
const ns = refuse("it is not written in decimal digits");
const rs = refuse("it is a percentage");
const is = refuse("it has a multiplier such as k or M, so its last digits may be lost");
const as = refuse("it has a currency that the option currency does not list", "If that is the currency of these amounts, add it there");
var MoneyParser = class {
	notMoney;
	positions;
	#e;
	#t;
	#n;
	#r;
	#i = 0;
	#a;
	#o = 0;
	#s = !1;
	#c;
	constructor(e, t, n) {
		this.#n = n;
		this.#e = e;
		this.#t = t;
		let { text: r } = e;
		this.positions = {
			text: r,
			markAt: -1,
			numberAt: -1,
			numberEnd: -1,
			labelAt: -1,
			factor: 1,
			units: []
		};
	}
	read() {
		let e = this.#l();
		return e === 0 && this.#r === 0 ? e : this.#c ?? e;
	}
	#l() {
		let e = this.#e;
		e.skip(7);
		let t = e.text.startsWith("=\"", e.at);
		e.at += t ? 2 : +(e.unit() === eo);
		for (; !e.isFinished(7) && !(t && e.unit() === da);) {
			let e = this.#u();
			if (e !== void 0) return e;
			if (this.#c && this.#r) return this.#c;
		}
		if (t && (e.text.charCodeAt(e.at++) !== da || !e.isFinished(7))) return so;
		if (this.#a) return oo;
		let n = this.#r;
		if (n === void 0) {
			if (this.#i & 96 && this.#o & 3) return 0;
			return e.text === "-" ? lo : co;
		}
		if (!(this.#i & 864)) return times(n, this.positions.factor);
		if (!isNonZero(n)) return n;
		return findAmbiguity(this.positions, this.#t) ?? -1;
	}
	#u() {
		let e = this.#e;
		let t = e.at;
		let n = e.unit() === to;
		let r = n ? 512 : kindsOf(e.unit());
		let i = this.#r !== void 0;
		let a = this.#s;
		this.#s = !1;
		let o = this.#t.isEmpty ? void 0 : this.#p();
		if (o !== void 0) {
			if (this.positions.labelAt >= 0) return io;
			this.positions.labelAt = t;
			this.positions.factor = o;
			return;
		}
		if (r & 512 && !n) {
			let n = takeEnclosedSign(e);
			if (n) {
				this.#f(n, t);
				return;
			}
			let r = takeEnclosedUnit(e, this.positions, () => takeListedCurrency(e, this.#n));
			if (r !== 0) return this.#y(r, t);
			let i = takeEnclosedUnit(e, this.positions, () => takeUnit(e, this.#t, 0));
			if (i !== 0) return this.#v(i, t);
		}
		if (r & (i ? 240 : 1008)) {
			if (this.#a && r & 512) return ro;
			this.#f(r, e.at++);
			r & 512 && (this.#a = n ? "angle" : "parenthesis");
			return;
		}
		if (i && (this.#d() || takeClosingMark(e))) return;
		let s = zeroOf(e.text.codePointAt(t + +!!(r & 20480)) ?? 0);
		if (s === void 0) return this.#g(a);
		if (i) return ao;
		let c = radixAt(e) ? takeNumeral(new Cursor(e.text, e.use)) : void 0;
		c === void 0 ? this.#m(s) : this.notMoney = ns;
		return c;
	}
	#d() {
		let e = this.#e;
		let t = this.#a === "angle" ? e.unit() === no : e.sees(1024);
		if (!this.#a || !t) return !1;
		this.#a = void 0;
		e.at++;
		return !0;
	}
	#f(e, t) {
		this.#i && (this.#c ??= ro);
		this.#i = e;
		this.positions.markAt = t;
	}
	#p() {
		let e = this.#e;
		let t = e.at;
		let n = e.take(512);
		n && e.skip(7);
		let r = this.#t.take(e);
		n && e.skip(7);
		if (r !== void 0 && (!n || e.take(1024))) return r;
		e.at = t;
	}
	#m(e) {
		let t = this.#e;
		this.positions.numberAt = t.at;
		this.#r = takeMantissa(t, e, ua);
		let n = this.positions.numberEnd = t.at;
		if (kindsOf(t.unit(-1)) & 20480) {
			t.skip(7);
			if (t.sees(96) && this.#i & 96) {
				t.skip(96);
				return;
			}
			t.sees(96) && (this.#c ??= uo);
			t.at = n;
		}
		if (this.#o === 0 && t.take(32768) && t.takeDigits(e) > 0) {
			this.#r = +t.sawNonZero;
			this.notMoney ??= as;
			this.positions.units.push([n, n + 1]);
			return;
		}
		t.at = n;
		takeExponent(t, e) || (t.at = n);
		t.at > n && (this.notMoney ??= ts);
		this.#s = !0;
	}
	#h() {
		let e = this.#e;
		let { text: t, at: n } = e;
		let { numberAt: r, numberEnd: i } = this.positions;
		return n === i && e.unit() < 128 && isLetterAt(t, n) && !isLetterAt(t, n + 1) && zeroOf(t.charCodeAt(r + 1)) !== void 0 && e.isDigitBelow(r, 1);
	}
	#g(e) {
		let t = this.#e;
		let n = t.at;
		if (this.#h()) return es;
		let r = takeListedCurrency(t, this.#n);
		if (r !== 0) {
			this.positions.units.push([n, t.at]);
			return this.#y(r, n);
		}
		if (mayEndStatement(this.positions, n)) return this.#_();
		if (e && takeIdeographicMultiplier(t)) {
			this.notMoney ??= is;
			return;
		}
		let i = n === this.positions.numberEnd || this.#o === 1;
		let a = e ? 8 | (i ? 16 : 0) : 0;
		let o = takeUnit(t, this.#t, a);
		if (o !== 0) {
			this.positions.units.push([n, t.at]);
			if (!(o & a)) return this.#v(o, n);
			this.notMoney ??= is;
			return;
		}
		let s = this.#r === void 0 ? takeNamedMagnitude(t) : void 0;
		if (s !== void 0 && !(isLetterAt(t.text, n) && isLetterAt(t.text, t.at))) {
			this.#r = s;
			this.notMoney = S;
			this.positions.numberAt = this.positions.numberEnd = n;
			return;
		}
		t.at = n;
		return isSideMark(wordAt(t)) ? this.#_() : obstacleAt(t);
	}
	#_() {
		let e = this.#e;
		let t = wordAt(e);
		let n = this.#c ??= sideMark(t);
		takeWhole(e, t.length);
		return t.length === 1 && zeroOf(e.unit()) !== void 0 ? n : void 0;
	}
	#v(e, t) {
		this.notMoney ??= e === 4 ? rs : as;
		return this.#y(e, t);
	}
	#y(e, t) {
		let n = this.#o;
		this.#o |= e;
		if (n === 0) return;
		let r = this.#r !== void 0 && wordAt({
			text: this.#e.text,
			at: t
		}).length === 1;
		return (n | e) === 3 && !(n & e) && !(r && this.#e.text.charCodeAt(t) < 128) ? void 0 : io;
	}
};
function sideMark(e) {
	return refuse(() => `${u(e)} is negative in some statements and positive in others`, "Say which in the option labels, such as { DR: -1, CR: 1 } if DR is money going out");
}
function wordInTheWay({ text: e, at: t }) {
	let n = new Cursor(e);
	n.at = t;
	n.take(512) && n.skip(7);
	return wordAt(n);
}
function obstacleAt(e) {
	if (!n(e.text)) return co;
	let why = () => {
		let t = wordInTheWay(e);
		if (t === "") return `it is not an amount, as ${e.obstacle()}`;
		return `the word ${u(t)} could carry the sign`;
	};
	let advice = () => {
		let { text: t, at: n } = e;
		let { length: r } = wordInTheWay(e);
		let i = r === 1 && /[\d.,]/.test(t.charAt(n - 1) + t.charAt(n + 1)) && !e.sees(512);
		if (r === 0 || i) return;
		return "If it is a unit or a side, map it to 1 or -1 in the option labels";
	};
	return refuse(why, advice);
}
function readAmount(e, t, n) {
	return new MoneyParser(new Cursor(e, n), t).read();
}
function fold(e) {
	return e.toLowerCase().toUpperCase().replaceAll("I\u0307", "I");
}
function descendFrom(e, t) {
	let n = e;
	for (let e of t) n = n?.next.get(e);
	return n;
}
var Labels = class {
	#e = { next: /* @__PURE__ */ new Map() };
	get isEmpty() {
		return this.#e.next.size === 0;
	}
	add(e, t) {
		let n = this.#e;
		for (let t of fold(e)) {
			zeroOf(t.codePointAt(0) ?? 0) !== void 0 && (n.hasDigitNext = !0);
			let e = n.next.get(t) ?? { next: /* @__PURE__ */ new Map() };
			n.next.set(t, e);
			n = e;
		}
		n.factor = t;
	}
	factorOf(e) {
		return descendFrom(this.#e, fold(e))?.factor;
	}
	take(e) {
		let { text: t } = e;
		let n = [];
		let r = this.#e;
		for (let i = e.at; r && i < t.length;) {
			r.hasDigitNext && e.pinDigits(i, i + 1);
			let a = String.fromCodePoint(t.codePointAt(i) ?? 0);
			let o = a < "\u0080" ? a.toUpperCase() : fold(a);
			i += a.length;
			t[i] === "\u0307" && o.endsWith("I") && i++;
			r = descendFrom(r, o);
			r?.factor && n.unshift([i - e.at, r.factor]);
		}
		return n.find(([t]) => takeWhole(e, t))?.[1];
	}
};
function shapeOf(e, t) {
	let n = new DigitUse();
	t(e, n);
	if (n.needsEveryDigit) return;
	let r = 0;
	let i = Array.from(e, (e) => {
		let t = r;
		r += e.length;
		let i = e.codePointAt(0) ?? 0;
		let a = zeroOf(i);
		if (a === void 0) return {
			low: i,
			span: 0,
			counts: !1
		};
		let [o, s] = n.ranges.get(t) ?? [0, 9];
		return {
			low: a + o,
			span: s - o,
			counts: !n.ignored.has(t)
		};
	});
	let codeOfSample = (e) => {
		let r = new DigitUse();
		let a = codeOr(-2, t(String.fromCodePoint(...i.map(e)), r));
		return n.covers(r) ? a : void 0;
	};
	let a = codeOfSample(({ low: e }) => e);
	let o = codeOfSample(({ low: e, span: t }) => e + t);
	if (a === void 0 || o === void 0) return;
	return {
		places: i,
		ifLowest: a,
		otherwise: o
	};
}
const j = 4096;
function matchExactly({ places: e, ifLowest: t, otherwise: n }, r) {
	let i = 0;
	let a = 0;
	for (let { low: t, span: n, counts: o } of e) {
		let e = (r.codePointAt(a) ?? -1) - t;
		if (e >>> 0 > n) return;
		o && (i |= e);
		a += t > 65535 ? 2 : 1;
	}
	return i === 0 ? t : n;
}
const isSimple = ({ places: e }) => e.every(({ low: e, span: t, counts: n }) => (e < 55296 || e >= 57344 && e <= 65535) && (zeroOf(e) === void 0 || t === 9 && n));
const M = /* @__PURE__ */ new Uint8Array(65536);
const N = new Int32Array(j * 128);
const P = new Int8Array(2 * j).fill(3);
const F = /* @__PURE__ */ new Map();
const I = {
	letters: 1,
	nodes: 1,
	clearings: 0
};
const newNode = () => 128 * I.nodes++;
function letterOf(e, t) {
	if (M[e] === 0) {
		let n = I.letters++;
		M[e] = 2 * n;
		t && M.fill(2 * n + 1, e + 1, e + 10);
	}
	return M[e] >> 1;
}
function makeRoom(e) {
	let t = e.split("").filter((t, n) => M[t.charCodeAt(0)] === 0 && e.indexOf(t) === n);
	if (I.letters + t.length <= 128 && I.nodes + e.length < j) return;
	I.clearings++;
	M.fill(0);
	N.fill(0, 0, 128 * I.nodes);
	P.fill(3);
	F.clear();
	Object.assign(I, {
		letters: 1,
		nodes: 1
	});
}
function matchListed(e, t) {
	for (let n of F.get(e) ?? []) {
		let e = matchExactly(n, t);
		if (e !== void 0) return e;
	}
}
var ShapeTrie = class {
	#e = 0;
	#t = -1;
	match(e) {
		let { length: t } = e;
		if (t > 64 || this.#t !== I.clearings) return;
		let n = this.#e;
		let r = 0;
		for (let i = 0; i < t; i++) {
			let t = M[e.charCodeAt(i)];
			r |= t;
			n = N[n | t >> 1];
		}
		let i = P[n >> 6 | r & 1];
		return i === 3 ? matchListed(n, e) : i;
	}
	add(e) {
		let t = String.fromCodePoint(...e.places.map(({ low: e }) => zeroOf(e) ?? e));
		makeRoom(t);
		if (this.#t !== I.clearings) {
			this.#e = newNode();
			this.#t = I.clearings;
		}
		let n = this.#e;
		for (let e of t) {
			let t = zeroOf(e.codePointAt(0) ?? 0) !== void 0;
			for (let r = 0; r < e.length; r++) {
				let i = letterOf(e.charCodeAt(r), t && r === e.length - 1);
				n = N[n + i] ||= newNode();
			}
		}
		if (isSimple(e)) P.set([e.ifLowest, e.otherwise], n >> 6);
		else {
			let t = F.get(n)?.slice(0, 7) ?? [];
			F.set(n, [...t, e]);
		}
	}
};
const os = refuse("it changed as it was read");
const ss = new Labels();
const readBareAmount = (e, t) => readAmount(e, ss, t);
const cs = ["amount", readBareAmount];
const L = ["duration", readDuration];
var GrammarMode = class {
	#e;
	#t;
	#n = new ShapeBudget();
	#r = new ShapeTrie();
	#i = 0;
	constructor(e, t = []) {
		this.#e = e;
		this.#t = t;
	}
	read(e) {
		let t = this.code(e);
		return t === -2 ? this.#o(e) : t;
	}
	code(e) {
		return this.#r.match(e) ?? this.#a(e);
	}
	codeByGrammar(e) {
		return codeOr(-2, this.#e(e));
	}
	shapeOf(e) {
		return shapeOf(e, this.#e);
	}
	#a(e) {
		let t = e.length <= 64 && ++this.#i > 32 && this.#n.allowsAnother() && this.shapeOf(e);
		t && this.#r.add(t);
		return this.codeByGrammar(e);
	}
	#o(t) {
		let byGrammar = () => {
			let e = misdecoding(t) ?? this.#e(t);
			return typeof e == "number" ? os : e;
		};
		let advice = () => {
			let n = this.#t.find(([, e]) => typeof e(t) == "number")?.[0];
			let r = n && `If it is meant as a${n === "amount" ? "n" : ""} ${n}, pass { strings: '${n}' }`;
			return [e(byGrammar()), r].filter(Boolean).join(". ");
		};
		return refuse(() => l(byGrammar()), advice);
	}
};
const R = new GrammarMode(function readNumeral(e, t) {
	let n = new Cursor(e, t);
	return takeNumeral(n) ?? refuse(() => `it is not a numeral, as ${n.obstacle()}`);
}, [cs, L]);
const ls = new GrammarMode(readDuration, [cs]);
const us = new GrammarMode(readBareAmount, [L]);
const ds = 65248;
const ec = /(?:(?<![a-z])rs|[\u20B9\u20A8])[\s\u200b-\u200f]*[.\uff0e]$/i;
const dotOrPoint = (e) => refuse("the dot before its digits may end a word, or be the decimal mark", () => `If it ends the currency, list that with its dot, as in currency: ${u(e)}`);
function firstDigit(e) {
	let t = 0;
	for (; t < e.length && !isAsciiDigit(e.charCodeAt(t));) t++;
	return t;
}
function pastLastDigit(e) {
	let t = e.length;
	for (; t > 0 && !isAsciiDigit(e.charCodeAt(t - 1));) t--;
	return t;
}
const inAscii = (e) => e.replace(/[^ -~]/gu, (e) => {
	let t = e.codePointAt(0) ?? 0;
	let n = zeroOf(t);
	if (n !== void 0) return String(t - n);
	return t > ds ? String.fromCharCode(t - ds) : e;
});
function scanGrouped(e, t, n, r, i) {
	let a = 0;
	let o = 0;
	let s = 0;
	let c = 0;
	let l = 0;
	let u = -1;
	let d = !1;
	for (let i = t; i < n; i++) {
		let n = e.charCodeAt(i);
		if (isAsciiDigit(n)) {
			a = a * 10 + (n - 48);
			c++;
			continue;
		}
		if (u >= 0) return !1;
		if (n === r || n === 1643) u = c;
		else if (s++ > 0 && n !== o) return !1;
		else o = n;
		c === i - t ? l = c : d ||= c === 2;
		c = 0;
	}
	let f = u >= 0;
	i.digits = a;
	i.places = f ? c : 0;
	if (s === 0) return !0;
	if ((f ? u : c) !== 3 || d && r !== y) return !1;
	if (!(kindsOf(o) & 4096)) return !0;
	return l >= 1 && l <= 3 && !(!f && s === 1 && a < 1e3);
}
function moneyScanner(e, t, n) {
	let r = e.charCodeAt(0);
	let i = refuse(`its groups do not fit the decimal mark '${e}'`);
	let read = (e, a) => {
		let o = new MoneyParser(new Cursor(e), n, t);
		let s = o.read();
		if (typeof s != "number") return misdecoding(e) ?? s;
		if (o.notMoney) return o.notMoney;
		let { numberAt: c, numberEnd: l } = o.positions;
		if (c < 0) return s;
		let u = s !== 0 && ec.exec(e.slice(0, c + 1));
		if (u) return dotOrPoint(u[0]);
		a.text = inAscii(e.slice(c, l));
		if (!scanGrouped(a.text, 0, a.text.length, r, a)) return i;
		return a.places === 0 && e.endsWith(".", c) && !t.some((t) => e.endsWith(t, c)) ? dotOrPoint("Rs.") : s;
	};
	let a = new GrammarMode((e, r) => {
		let i = new MoneyParser(new Cursor(e, r), n, t);
		let a = i.read();
		let { numberAt: o, numberEnd: s } = i.positions;
		let [c, l] = [firstDigit(e), pastLastDigit(e)];
		let u = e.slice(c, l);
		return o === c && s === l && u === inAscii(u) && !i.notMoney && !e.endsWith(".", o) ? a : -2;
	});
	return (e, t) => {
		let n = a.code(e);
		t.text = e;
		return n !== -2 && scanGrouped(e, firstDigit(e), pastLastDigit(e), r, t) ? n : read(e, t);
	};
}
var RecentlyUsed = class {
	#e = [];
	findOrMake(e, t) {
		let n = this.#e.findIndex((t) => areSame(t.key, e));
		let [r] = n < 0 ? [{
			key: e,
			made: t()
		}] : this.#e.splice(n, 1);
		this.#e.push(r) > 16 && this.#e.shift();
		return r.made;
	}
};
const tc = i("^($|[\\p{Nd}\\p{Pd}\\p{Cf}+\u2212().,])", "u");
function checkLabels(e) {
	let n = new Labels();
	for (let r = 0; r < e.length; r += 2) {
		let [i, a] = [e[r], e[r + 1]];
		let o = i.trim();
		if (tc().test(o)) throw t("A label", "a word or symbol, not a number or sign", i, RangeError);
		if (a !== 1 && a !== -1) {
			let e = typeof a == "number" ? RangeError : void 0;
			throw t(`In labels, the value of ${u(i)}`, "1 or -1", a, e);
		}
		if (n.factorOf(o) === -a) throw h(`labels gives ${u(i)} both signs, as letter case does not count`);
		n.add(o, a);
	}
	return n;
}
const nc = new RecentlyUsed();
function modeFor(e) {
	if (e === void 0 || e === !1) return;
	if (e === !0) return R;
	if (e === "decimal") return tt;
	if (e === "amount") return us;
	if (e === "duration") return ls;
	throw t("strings", "a boolean, 'decimal', 'amount' or 'duration'", e);
}
function checkStrings(e, t) {
	let n = modeFor(e);
	if (t === void 0) return n;
	if (e !== "amount") throw h("labels needs the option strings: 'amount'");
	return function modeWith(e) {
		let t = readEntries("labels", e);
		return nc.findOrMake(t, () => function labelledMode(e) {
			return new GrammarMode((t, n) => readAmount(t, e, n), [L]);
		}(checkLabels(t)));
	}(t);
}
const z = [
	"scale",
	"precision",
	"decimalMark",
	"currency",
	"strings",
	"labels"
];
const rc = /^[\s\u061c\u200b-\u200f]+|(?<![\s\u061c\u200b-\u200f])[\s\u061c\u200b-\u200f]+$/g;
const asList = (e) => Array.isArray(e) ? Array.from(e) : [e];
function checkCurrency(e) {
	let r = "a sign, code or word such as '$' or 'EUR', or an array of them";
	if (typeof e != "string") throw t("currency", r, e);
	let i = e.replace(rc, "");
	if (e.trim() !== "" && !/^[-+(.,]/.test(i) && !n(i)) return i;
	throw t("currency", r, e, RangeError);
}
const ic = new RecentlyUsed();
function checkMoneyScanner({ labels: e, decimalMark: n, currency: r }) {
	if (n === void 0) throw h("With scale, strings: 'amount' needs decimalMark: '.' or ',', as 1.230 is either 1.23 or 1230");
	if (n !== "." && n !== ",") throw t("decimalMark", "'.' or ','", n, typeof n == "string" ? RangeError : void 0);
	let i = r === void 0 ? [] : c("currency", asList, r);
	let a = e === void 0 ? [] : readEntries("labels", e);
	return ic.findOrMake([
		n,
		a.length,
		...a,
		...i
	], () => moneyScanner(n, i.map(checkCurrency).filter(Boolean).sort((e, t) => t.length - e.length), checkLabels(a)));
}
function checkScale(e) {
	let { strings: t, scale: n, precision: r, decimalMark: i, currency: a } = e;
	let o = i === void 0 ? a !== void 0 && "currency" : "decimalMark";
	if (n === void 0) {
		let e = r === void 0 ? o : "precision";
		if (e) throw h(`${e} needs the option scale`);
		return;
	}
	let s = r === void 0 ? 38 : checkInteger("precision", r, 1, 100);
	let c = checkInteger("scale", n, 0, s);
	if (t === "duration") throw h("scale cannot be combined with strings: 'duration'");
	if (t === "amount") return new DeclaredScale(c, s, checkMoneyScanner(e));
	if (o) throw h(`${o} needs the option strings: 'amount'`);
	return new DeclaredScale(c, s, t === "decimal" ? readDecimal : t === !0 ? readScientific : void 0);
}
function analyze(e, t, n) {
	if (typeof e == "object" && e) return n.readObject(e, n);
	if (typeof e == "bigint") return codeOfBigInt(e);
	if (typeof e == "number") return codeOfNumber(e);
	if (typeof e == "boolean") return n.readBoolean(e);
	if (typeof e == "string") return t ? t.read(e) : te;
	return new Refusal(5);
}
const ac = refuse("its amount is nested too deeply, or contains itself");
function createLevel(e, t = 0) {
	if (t === 8) return {
		...e,
		signOfPart: () => ac
	};
	let n = createLevel(e, t + 1);
	return {
		...e,
		signOfPart: (e) => analyze(silenced(e), void 0, n)
	};
}
const B = {
	0: [p],
	1: ["isNaN"],
	2: ["isZero"],
	3: ["isNegative", "isNeg"],
	4: ["isPositive"],
	5: [
		"gt",
		"greaterThan",
		"isGreaterThan"
	],
	6: [
		"lt",
		"lessThan",
		"isLessThan"
	],
	7: [
		"eq",
		"equals",
		"isEqualTo"
	],
	8: [
		"cmp",
		"compare",
		"compareTo",
		"comparedTo"
	],
	9: [
		"neg",
		"negate",
		"negated"
	],
	10: [Symbol.toPrimitive],
	11: ["valueOf"]
};
const isPredicate = (e) => e >= 1 && e <= 4;
function methodAt(e, t, n) {
	let r = e.method(n) ?? (isPredicate(t) ? e.flag(n) : void 0);
	return r === Object.prototype.valueOf ? void 0 : r;
}
function findMethod(e, t) {
	for (let n of B[t]) {
		let r = methodAt(e, t, n);
		if (r) return r;
	}
}
function findOptional(e, t) {
	return e.hasAny(B[t]) ? findMethod(e, t) : void 0;
}
function findAll(e, ...t) {
	let n = {};
	return t.every((t) => n[t] = findMethod(e, t)) ? n : void 0;
}
var Guard = class {
	prototype;
	members = [];
	conditions = [];
	constructor(e) {
		this.prototype = e;
	}
	expect(e, t, n, r) {
		let isThere = (n) => n.key === e && n.byType === t && n.owner === r;
		this.members.some(isThere) || this.members.push({
			owner: r,
			key: e,
			byType: t,
			answer: n
		});
	}
};
function passes({ members: e, conditions: t }, n) {
	try {
		for (let { owner: t, key: r, byType: i, answer: a } of e) {
			let e = get(t ?? n, r);
			if ((i ? typeof e : e) !== a) return !1;
		}
		return t.every((e) => e(n));
	} catch {
		return !1;
	}
}
const { __lookupGetter__: oc } = Object.prototype;
const getterOf = (e, t) => _(oc, e, t);
const sc = /* @__PURE__ */ new Map();
function callerOf(e) {
	let t = sc.get(e) ?? function(...t) {
		return this[e](...t);
	};
	sc.set(e, t);
	return t;
}
var Members = class {
	prototype;
	guard;
	#e;
	constructor(e, t, n) {
		this.prototype = t;
		this.guard = n;
		this.#e = e;
	}
	close() {
		this.#e = {};
	}
	peek(e) {
		return e(this.#e);
	}
	observe(e, t = Object.is) {
		let n = e(this.#e);
		this.guard?.conditions.push((r) => t(e(r), n));
		return n;
	}
	type(e) {
		let t = "undefined";
		try {
			t = typeof get(this.#e, e);
		} catch {}
		this.guard?.expect(e, !0, t);
		return t;
	}
	has(e) {
		return this.type(e) !== "undefined";
	}
	hasAny(e) {
		return e.some((e) => this.has(e));
	}
	can(e) {
		return this.type(e) === "function";
	}
	canAny(e) {
		return e.some((e) => this.can(e));
	}
	tag(e) {
		let t = get(this.#e, e);
		let n = typeof t == "string" || typeof t == "boolean";
		this.guard?.expect(e, !n, n ? t : typeof t);
		return n ? t : void 0;
	}
	method(e) {
		let t = get(this.#e, e);
		let n = typeof t == "function" && !Object.hasOwn(this.#e, e);
		this.guard?.expect(e, !n, n ? t : typeof t);
		if (typeof t != "function") return;
		if (n) return t;
		this.observe((t) => Object.hasOwn(t, e));
		return callerOf(e);
	}
	flag(e) {
		if (this.type(e) !== "boolean") return;
		let readOwn = function() {
			return this[e];
		};
		return this.observe((t) => {
			let n = getterOf(t, e);
			return n && Object.hasOwn(t, e) ? readOwn : n;
		});
	}
};
const V = { count: 0 };
function descend(e) {
	return e === 0 ? 0 : 1 + descend(e - 1);
}
function noteOverflow() {
	try {
		descend(512);
	} catch {
		V.count++;
	}
}
function getterThrew(e) {
	noteOverflow();
	return new Refusal(1, e);
}
function threw(e, t) {
	noteOverflow();
	return new Refusal(V.count === t ? 0 : 2, e);
}
function overflowedInside() {
	return new Refusal(2, /* @__PURE__ */ RangeError("A nested call ran out of stack"));
}
function ask(e, t) {
	let n = V.count;
	try {
		let r = silenced(_(e, t));
		return V.count === n ? r : overflowedInside();
	} catch (e) {
		return threw(e, n);
	}
}
function askAbout(e, t, n) {
	let r = V.count;
	try {
		let i = silenced(_(e, t, n));
		return V.count === r ? i : overflowedInside();
	} catch (e) {
		return threw(e, r);
	}
}
const H = new Refusal(10);
function refuseReply(e, t) {
	return Refusal.is(e) ? e : new Refusal(t, e);
}
function asBoolean(e) {
	return typeof e == "boolean" ? e : refuseReply(e, 7);
}
function asCode(e, t) {
	if (typeof e == "number") return codeOfNumber(e);
	return typeof e == "bigint" ? codeOfBigInt(e) : refuseReply(e, t);
}
function refusing(e, t) {
	let n = refuse(e, t);
	return () => n;
}
function firstOf(e) {
	return e.reduceRight((e, t) => {
		if (!t || !e) return t ?? e;
		return (n, r) => t(n, r) ?? e(n, r);
	}, void 0);
}
function readerOf(e, t) {
	return firstOf(e.map((e) => e(t)));
}
function runReader(e, t, n) {
	try {
		return e(t, n);
	} catch (e) {
		return getterThrew(e);
	}
}
const cc = 2 ** 14;
function cached(e) {
	let t = /* @__PURE__ */ new WeakMap();
	return (n) => {
		let r = Object.getPrototypeOf(n);
		let i = t.get(r ?? t);
		if (i?.kept && passes(i.kept.guard, n)) return i.kept.finding;
		if (!i) {
			i = {
				kept: void 0,
				misses: 0,
				missesNeeded: 16
			};
			t.set(r ?? t, i);
		}
		let a = ++i.misses >= i.missesNeeded ? new Guard(r) : void 0;
		let o = new Members(n, r, a);
		let s = e(o);
		o.close();
		if (a) {
			i.kept = {
				guard: a,
				finding: s
			};
			i.misses = 0;
			i.missesNeeded = Math.min(2 * i.missesNeeded, cc);
		}
		return s;
	};
}
function fallback(e) {
	let t = cached(e);
	let read = (e, n) => t(e)?.(e, n);
	return (e, t) => runReader(read, e, t);
}
const lc = [
	0,
	7,
	8,
	9,
	10
];
const uc = [
	5,
	6,
	7,
	8
];
const dc = [
	0,
	1,
	2,
	3,
	4,
	10,
	11
];
function describe(e, t) {
	let list = (n) => n.filter((e) => t[e]).map((t) => String(o(() => B[t].find((t) => t in e), void 0) ?? B[t][0])).join(", ");
	let n = list(uc);
	return n ? `${n}, with plain numbers such as 0` : list(dc);
}
function withWhatWasTried(e, t, n) {
	if (!lc.includes(n.reason)) return n;
	let why = () => `${l(n)}. Tried: ${describe(e, t)}`;
	return new Refusal(t[0] ? 12 : 13, [
		why,
		void 0,
		n
	]);
}
function makePlan(e, { routes: t, otherwise: n }) {
	let r = [];
	let i;
	for (let a = 0; !i; a++) {
		let o = (t.at(a) ?? n)(e);
		typeof o == "object" ? i = o : r.push(o);
	}
	let { methods: a, ask: o, check: s, read: c, ...l } = i;
	return {
		methods: a,
		ask: o,
		check: s,
		read: firstOf([...r, c]),
		guard: e.guard,
		...l
	};
}
function createPlanner(e) {
	let t = cached((t) => makePlan(t, e));
	return (e) => {
		try {
			return t(e);
		} catch (e) {
			return getterThrew(e);
		}
	};
}
function byMethods(e, { methods: t, ask: n, check: r }, i) {
	let a = n(e, t, i);
	if (typeof a != "number") return withWhatWasTried(e, t, a);
	return r ? r(e, a, i.signOfPart) : a;
}
function follow(e, t, n) {
	if (e instanceof Refusal) return e;
	return (e.read && runReader(e.read, t, n.signOfPart)) ?? byMethods(t, e, n);
}
const returned = (e, t) => refuse(() => `its signSymbol method returned ${e()}`, void 0, t);
const el = returned(() => "a text that is not a numeral");
const tl = returned(() => "the value itself");
const nl = refuse("its own signSymbol method disagrees");
function signOfPrimitive(e) {
	if (typeof e == "number") return codeOfNumber(e);
	if (typeof e == "bigint") return codeOfBigInt(e);
	if (typeof e != "string") return returned(() => `${f(e)}, not an amount`);
	let t = R.code(e);
	return t === -2 ? el : t;
}
function asReturned(e, t) {
	if (typeof t == "number" || t.isFinal) return t;
	return returned(() => `${f(e)}, which is refused: ${l(t)}`, t);
}
function signOfReturned(e, t, n) {
	if (typeof t != "object" || !t) return signOfPrimitive(t);
	if (Refusal.is(t)) return t;
	return t === e ? tl : asReturned(t, n.readReturned(t));
}
const byOwnSign = (e, t, n) => signOfReturned(e, ask(t[0], e), n);
const ownSign = (e) => {
	let t = findAll(e, 0);
	return t && {
		methods: t,
		ask: byOwnSign
	};
};
const rl = refuse("its amount is null or undefined");
const isAbsent = (e) => e == null;
const isListOfDigits = (e) => Array.isArray(e) && e.constructor === Array;
function signOfAmount(e, t) {
	if (typeof e == "number") return codeOfNumber(e);
	if (typeof e == "boolean" || isListOfDigits(e)) return;
	let n = typeof e == "string" ? R.read(e) : t(e);
	return typeof n == "number" || n.isFinal ? n : void 0;
}
const isWord = (e) => typeof e == "number" && (e === (e | 0) || e === e >>> 0);
function bigIntOfWords(e) {
	let [t, n, r] = [
		"low",
		"high",
		"unsigned"
	].map((t) => get(e, t));
	if (!isWord(t) || !isWord(n)) return;
	return BigInt(r === !0 ? n >>> 0 : n | 0) << 32n | BigInt(t >>> 0);
}
const il = /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:e([-+]?\d{1,3}))?$/;
function addPart(e, t, n) {
	if (!n) return !0;
	let r = typeof n == "object" ? bigIntOfWords(n) : n;
	let i = il.exec(String(r));
	if (!i) return !1;
	let [, a, o = "", s = "0"] = i;
	e.add(t, BigInt(`${a}${o}`), Number(s) - o.length);
	return !0;
}
function signOfDuration(e, t, n) {
	let r = 0;
	let i = !1;
	for (let e of t) {
		if (e === 0 || isAbsent(e)) continue;
		let t = signOfAmount(e, n);
		if (typeof t != "number" || t === 2) return t;
		i ||= t * r < 0;
		r ||= t;
	}
	if (!i) return r === 0 && t.every(isAbsent) ? rl : r;
	let a = new DurationSum();
	return e.every((e, n) => addPart(a, e, t[n])) ? a.verdict() : void 0;
}
const parentOf = (e) => Object.getPrototypeOf(e);
const isRoot = (e) => e === Object.prototype || !parentOf(e) && Object.hasOwn(e, "isPrototypeOf");
function listKeys(e) {
	let t = Object.getOwnPropertyNames(e);
	let n = Object.getOwnPropertySymbols(e);
	return n.length > 0 ? t.concat(n) : t;
}
function ancestorsFrom(e) {
	let t = [];
	for (let n = e; n && !isRoot(n); n = parentOf(n)) {
		if (t.length === 16) throw RangeError("It has too many prototypes");
		t.push({
			owner: n,
			keys: listKeys(n)
		});
	}
	return t;
}
const areSameAncestors = (e, t) => e.length === t.length && e.every(({ owner: e, keys: n }, r) => e === t[r].owner && areSame(n, t[r].keys));
function once(e) {
	let t = /* @__PURE__ */ new WeakMap();
	return (n) => {
		t.has(n) || t.set(n, e(n));
		return t.get(n);
	};
}
function observeClass({ guard: e }, t, n = Object.is) {
	let r = t();
	let i;
	e?.conditions.push((e, a) => {
		if (a !== void 0 && a === i) return !0;
		let o = n(t(), r);
		i = o ? a : void 0;
		return o;
	});
	return r;
}
const U = once((e) => e.observe(listKeys, areSame));
const W = once((e) => observeClass(e, () => ancestorsFrom(e.prototype), areSameAncestors));
function isLiteral(e) {
	let { prototype: t } = e;
	return !t || observeClass(e, () => parentOf(t) === null);
}
function areOfOneClass(e, t) {
	if (!t.every((t) => e.method(t))) return !1;
	let n = [{ keys: e.peek(listKeys) }, ...ancestorsFrom(e.prototype)];
	let depthOf = (e) => n.findIndex((t) => t.keys.includes(e));
	return t.every((e) => depthOf(e) > 0 && depthOf(e) === depthOf(t[0]));
}
const isBn = (e) => e.can("iabs") && e.can("umod");
const readBnZero = ({ words: e, length: t }) => {
	if (!Array.isArray(e) || typeof t != "number" || t > e.length) return;
	let n = t - 1;
	for (; n >= 0 && e[n] === 0;) n--;
	return n < 0 ? 0 : void 0;
};
const bnZero = (e) => !e.can("isNaN") && isBn(e) ? readBnZero : void 0;
const fixedNumber = (e) => e.tag("_isFixedNumber") === !0 && e.can("addUnsafe") ? (e, t) => signOfAmount(e._value, t) : void 0;
const datastoreInt = (e) => e.has("type") && e.can("toJSON") && e.tag("type") === "DatastoreInt" ? (e, t) => signOfAmount(e.value, t) : void 0;
const losslessNumber = (e) => e.tag("isLosslessNumber") === !0 && !isLiteral(e) ? (e, t) => signOfAmount(e.value, t) : void 0;
const jsbi = (e) => e.method("__digit") && e.type("sign") === "boolean" ? (e) => e.length === 0 ? 0 : e.sign ? -1 : 1 : void 0;
const arrowBigNumber = (e) => {
	if (e.tag(it) !== !0) return;
	return (e) => {
		if (!ArrayBuffer.isView(e) || e.length === 0) return;
		let t = new Uint32Array(e);
		return codeOfWords(t, 0, t.length, !!e.signed);
	};
};
function unboxing(e, t) {
	if (W(e).length !== 1 || U(e).length > 0) return;
	return (e, n) => {
		try {
			return n(_(t, e));
		} catch {}
	};
}
const boxedNumber = (e) => e.can("toExponential") ? unboxing(e, Number.prototype.valueOf) : void 0;
const boxedBigInt = (e) => e.has(Symbol.toStringTag) && e.tag(Symbol.toStringTag) === "BigInt" ? unboxing(e, BigInt.prototype.valueOf) : void 0;
function hasCompletePredicates(e) {
	if (e.can("isNaN")) return e.tag("toStringTag") === "[object Decimal]" || e.tag("_isBigNumber") === !0 || e.can("dividedToIntegerBy") && e.can("toFraction");
	return isBn(e) || e.tag("_bsontype") === "Long" || e.can("addUnsafe") && e.can("toUnsafeFloat") || e.tag("_isBigNumber") === !0 && e.type("_hex") === "string";
}
function hasOwnComparisons(e, t, n) {
	return areOfOneClass(e, [t, ...n]) && !e.canAny(["isZero", "isNaN"]);
}
const readBig = ({ s: e, c: t }) => {
	let n = t?.[0];
	if (typeof e != "number" || e * e !== 1 || typeof n != "number") return;
	return n ? e : 0;
};
const bigJs = (e) => e.type("s") === "number" && hasOwnComparisons(e, "prec", [
	"gt",
	"lt",
	"eq",
	"cmp"
]) ? readBig : void 0;
const readFraction = ({ s: e, n: t }) => {
	if (typeof e != "bigint" || typeof t != "bigint" || t < 0n) return;
	return t === 0n ? 0 : codeOfBigInt(e);
};
const fractionJs = (e) => e.type("s") === "bigint" && !e.canAny(["eq", "cmp"]) && hasOwnComparisons(e, "toContinued", [
	"gt",
	"lt",
	"equals",
	"compare"
]) ? readFraction : void 0;
const quickerThanComparing = (e) => bigJs(e) ?? fractionJs(e);
const readDecimal128 = (e) => {
	let t = decodeDecimal128(e.bytes);
	return typeof t == "number" ? codeOfNumber(t) : codeOfBigInt(t.digits);
};
const bsonNumber = (e) => {
	let t = e.tag("_bsontype");
	if (t === "Decimal128") return readDecimal128;
	return t === "Double" || t === "Int32" ? (e, t) => signOfAmount(e.value, t) : void 0;
};
const readDuckDbDecimal = ({ value: e }) => typeof e == "bigint" ? codeOfBigInt(e) : void 0;
const duckDbDecimal = (e) => e.type("value") === "bigint" && e.type("width") === "number" && e.type("scale") === "number" && e.method("toDouble") ? readDuckDbDecimal : void 0;
const { years: al, quarters: ol, months: G, weeks: sl, days: K } = T;
const { hours: q, minutes: J, seconds: Y, milliseconds: X, nanoseconds: cl } = T;
function driverDuration(e, t, n) {
	let read = (e, r) => signOfDuration(t, n(e), r);
	return (t) => e(t) ? read : void 0;
}
const ll = [
	"days",
	"hours",
	"minutes",
	"seconds",
	"fseconds"
];
const ul = [
	"months",
	"days",
	"micros"
];
function hasOnly(e, t) {
	let isPart = (e) => t.includes(e);
	let isUsual = (e) => e === "constructor" || e === "toString";
	return !isLiteral(e) && U(e).filter(isPart).length === t.length && U(e).every(isPart) && W(e).every(({ keys: e }) => e.every(isUsual));
}
const dl = [
	driverDuration((e) => {
		let t = e.can("toPostgres") && e.method("toISO");
		return t && t === e.method("toISOString");
	}, [
		al,
		G,
		K,
		q,
		J,
		Y,
		X
	], (e) => [
		e.years,
		e.months,
		e.days,
		e.hours,
		e.minutes,
		e.seconds,
		e.milliseconds ?? 0
	]),
	driverDuration((e) => e.has("__isDuration__") && e.has("nanoseconds"), [
		G,
		K,
		Y,
		cl
	], (e) => [
		e.months,
		e.days,
		e.seconds,
		e.nanoseconds
	]),
	driverDuration((e) => e.has("fseconds") && hasOnly(e, ll), [
		K,
		q,
		J,
		Y,
		cl
	], (e) => [
		e.days,
		e.hours,
		e.minutes,
		e.seconds,
		e.fseconds
	]),
	driverDuration((e) => e.type("micros") === "bigint" && hasOnly(e, ul), [
		G,
		K,
		T.microseconds
	], (e) => [
		e.months,
		e.days,
		e.micros
	])
];
const temporalDuration = (e) => e.type("blank") === "boolean" && e.type("sign") === "number" && e.has("nanoseconds") ? (e, t) => t(e.sign) : void 0;
function weighedOrConverted(e, t) {
	if (!t) return;
	return (n, r) => {
		let i = e(n, r);
		return typeof i == "number" ? i : asCode(ask(t, n), 11);
	};
}
function mayBeRoundedZero(e, t, n) {
	let signWith = (r) => signOfDuration([...e, X], [...t, r], n);
	return t.some((e) => e % 1) && signWith(.5) === 1 && signWith(-.5) === -1;
}
const Z = [
	al,
	ol,
	G,
	sl,
	K,
	q,
	J,
	Y,
	X
];
const weighLuxon = (e, t) => {
	let n = e;
	let { isValid: r, values: i, matrix: a } = n;
	let o = a.days.hours === 24 && a.weeks.days === 7 && a.months.days >= 28;
	if (!r || !o) return;
	let s = [
		i.years,
		i.quarters,
		i.months,
		i.weeks,
		i.days,
		i.hours,
		i.minutes,
		i.seconds,
		i.milliseconds ?? 0
	];
	return mayBeRoundedZero(Z, s, t) && +function withoutCancelledMonths(e, t) {
		let { years: n = 0, quarters: r = 0, months: i = 0 } = e.values;
		return 12 * n + 3 * r + i === 0 || signOfDuration(Z, [
			n,
			r,
			i
		], t) === 0 ? e.set({
			years: 0,
			quarters: 0,
			months: 0
		}) : e;
	}(n, t) == 0 ? 0 : signOfDuration(Z, s, t);
};
const luxonDuration = (e) => e.tag("isLuxonDuration") === !0 && e.can("shiftTo") ? weighedOrConverted(weighLuxon, e.method("valueOf")) : void 0;
const eu = [
	G,
	K,
	X
];
const weighMoment = (e, t) => {
	if (e._isValid === !1) return;
	let n = [
		e._months,
		e._days,
		e._milliseconds
	];
	return mayBeRoundedZero(eu, n, t) && ask(e.asMilliseconds, e) === 0 ? 0 : signOfDuration(eu, n, t);
};
const momentDuration = (e) => e.has("_milliseconds") && e.can("_bubble") ? weighedOrConverted(weighMoment, e.method("asMilliseconds")) : void 0;
const tu = ["~effect/Duration", Symbol.for("effect/Duration")];
const effectDuration = (e) => {
	if (!e.hasAny(tu)) return;
	return (e, t) => {
		let { _tag: n, millis: r, nanos: i } = e.value;
		if (n === "Infinity") return 1;
		return n === "NegativeInfinity" ? -1 : t(r ?? i);
	};
};
const jodaPeriod = (e) => {
	if (e.can("isNaN") || !e.method("toTotalMonths")) return;
	return (e) => {
		let t = e;
		let n = [
			t.years(),
			t.months(),
			t.days()
		];
		if (!(Math.min(...n) < 0 && Math.max(...n) > 0)) return;
		return refuse("its years, months and days differ in sign", "Add it to a date, and compare the dates");
	};
};
const currencyJs = (e) => e.type("intValue") === "number" && e.method("cents") ? (e, t) => t(e.intValue) : void 0;
const dinero = (e) => e.type("calculator") === "object" && e.method("create") && e.method("toJSON") ? (e, t) => t(e.toJSON().amount) : void 0;
function offsetRefusal() {
	return refuse("its unit has an offset, so its zero is arbitrary", "Convert it to an absolute unit first");
}
const mathjsUnit = (e) => {
	if (e.tag("isUnit") !== !0) return;
	return (e, t) => {
		let { value: n, units: r } = e;
		if (!Array.isArray(r)) return;
		if (n === null) return refuse("it is a unit with no value");
		return r.length === 1 && r[0].power === 1 && r[0].unit.offset !== 0 ? offsetRefusal() : t(n);
	};
};
const jsQuantity = (e) => {
	if (!e.can("isTemperature") || !e.has("baseScalar")) return;
	return (e, t) => {
		let [n] = e.numerator;
		return n === "<temp-C>" || n === "<temp-F>" ? offsetRefusal() : t(e.scalar);
	};
};
function declaresOffset(e) {
	let t = Object(e) === e ? get(e, "offset") : void 0;
	return typeof t == "number" ? t !== 0 : void 0;
}
const declaredOffset = (e) => {
	if (!e.has("unit") || isLiteral(e) && !e.has(Symbol.toStringTag)) return;
	return (e) => declaresOffset(get(e, "unit")) ? offsetRefusal() : void 0;
};
const Q = refusing("it is a point in time", "Subtract another from it first");
const thenable = (e) => e.can("then") ? refusing("it is a promise or a query", "Await it first") : void 0;
const pointInTime = (e) => [
	"getTime",
	"toDate",
	"toJSDate"
].some((t) => e.method(t)) ? Q : void 0;
const bsonTimestamp = (e) => !e.can("isNaN") && e.tag("_bsontype") === "Timestamp" ? Q : void 0;
const neo4jPointInTime = (e) => e.method("toStandardDate") ? Q : void 0;
const bytes = (e) => e.tag(Symbol.toStringTag) === "Uint8Array" ? refusing("it is bytes, which may encode anything", "Decode them to a number, a bigint or text first") : void 0;
const collection = (e) => e.can(Symbol.iterator) || e.can("has") && e.type("size") === "number" ? refusing("it is a collection, which is neither above nor below zero", "For the sign of each element, use signCodes") : void 0;
const complexNumber = (e) => e.has("re") && e.has("im") ? refusing("complex numbers have no order") : void 0;
const expression = (e) => {
	if (!e.can("variables") || !e.can("evaluate")) return;
	return (e) => {
		let { variables: t, isImaginary: n } = e;
		let r = silenced(t?.call(e));
		return Array.isArray(r) && r.length === 0 && !silenced(n?.call(e)) ? void 0 : refuse("it is not a real constant");
	};
};
const orderFlags = (e) => {
	if (!e.has("im") || e.type("isPositive") !== "boolean") return;
	return ({ re: e, im: t, isReal: n, isPositive: r, isNegative: i }) => {
		if (t !== 0 && n !== !0 || typeof i != "boolean") return;
		if (r !== i) return r ? 1 : -1;
		return e === 0 && !r ? 0 : void 0;
	};
};
const nu = [
	bsonTimestamp,
	bnZero,
	jodaPeriod,
	declaredOffset
];
const ru = [
	neo4jPointInTime,
	expression,
	jsQuantity
];
const $ = [
	bsonNumber,
	duckDbDecimal,
	jsbi,
	datastoreInt,
	losslessNumber,
	fixedNumber,
	...dl,
	temporalDuration,
	luxonDuration,
	momentDuration,
	effectDuration,
	currencyJs,
	dinero,
	mathjsUnit,
	arrowBigNumber,
	boxedNumber,
	boxedBigInt,
	orderFlags,
	complexNumber
];
const iu = fallback((e) => readerOf($, e));
function askIsNaN(e, { 1: t }) {
	let n = t && asBoolean(ask(t, e));
	return n === !0 ? 2 : n === !1 ? void 0 : n;
}
function askPredicates(e, t, n, r) {
	let i = t ? ask(t, e) : !1;
	if (i !== !1) return i === !0 ? 2 : refuseReply(i, 7);
	let a = ask(n, e);
	if (a !== !1) return a === !0 ? 0 : refuseReply(a, 7);
	let o = ask(r, e);
	let s = (o === !1) - +(o === !0);
	return s === 0 ? refuseReply(o, 7) : s;
}
function confirmSide(e, t, n) {
	let r = asBoolean(ask(t, e));
	if (typeof r == "object") return r;
	if (r === (n === 1)) return n;
	return r ? new Refusal(9) : H;
}
const askFirstPredicates = (e, t) => askPredicates(e, t[1], t[2], t[3]);
function byPredicates(e, t) {
	let n = askFirstPredicates(e, t);
	let r = t[4];
	return r && isNonZero(n) ? confirmSide(e, r, n) : n;
}
function planWith(e, ...t) {
	let n = findAll(e, ...t);
	return n && {
		methods: {
			...n,
			...findAll(e, 1)
		},
		ask: byPredicates
	};
}
const threePredicates = (e) => planWith(e, 2, 3, 4);
const completePredicates = (e) => hasCompletePredicates(e) ? planWith(e, 2, 3) : void 0;
const au = [
	{
		name: "isZero",
		role: 2,
		replies: [
			!1,
			!0,
			!1
		]
	},
	{
		name: "isNegative",
		role: 3,
		replies: [
			!0,
			void 0,
			!1
		]
	},
	{
		name: "isPositive",
		role: 4,
		replies: [
			!1,
			void 0,
			!0
		]
	}
];
function denialBy(e) {
	let t = au.flatMap(({ name: t, role: n, replies: r }) => {
		let i = findOptional(e, n);
		return i ? [{
			name: t,
			method: i,
			replies: r
		}] : [];
	});
	if (t.length === 0) return;
	return (e, n) => {
		for (let { name: r, method: i, replies: a } of t) {
			let t = a[n - -1];
			let o = t === void 0 ? void 0 : ask(i, e);
			if (o === !t) return unsure(`its '${r}' disagrees with the rest of it`);
			if (Refusal.is(o) && o.isFinal) break;
		}
	};
}
function order(e, t, n) {
	let r = askAbout(t, e, n);
	return r === null ? 2 : asCode(r, 8);
}
const ou = [
	1e9,
	Number.MAX_VALUE,
	1e400
];
const su = [-1, Number.MIN_VALUE];
const isFinal = (e) => typeof e == "object" && e.isFinal;
const hasThrown = (e) => typeof e == "object" && e.reason === 0;
function takesOnlyZero(e, t) {
	return hasThrown(e) && hasThrown(t(NaN));
}
function confirm(e, t, n) {
	let r = n(e);
	if (isFinal(r)) return r;
	for (let i of r === t ? ou : su) {
		let t = n(e * i);
		if (isFinal(t)) return t;
		if (t !== r && (typeof t != "object" || typeof r != "object")) return e;
	}
	return takesOnlyZero(r, n) ? e : void 0;
}
function confirmZero(e) {
	for (let t of [1, ...ou]) {
		let n = e(t);
		if (n === !0 || takesOnlyZero(n, e)) return 0;
		if (n !== !1) return n;
	}
}
const confirmClaim = (e, t) => e ? confirm(e, !0, t) : confirmZero(t);
const askBoth = (e) => {
	let t = e(6);
	if (typeof t == "object") return t;
	let n = e(7);
	return typeof n == "object" ? n : [t, n];
};
function tripleCheck(e, t, n = askBoth, r = confirmClaim) {
	if (!t[7]) return;
	let i = Number;
	let asking = (n) => (r) => asBoolean(askAbout(t[n], e, i(r)));
	let a = asking(5)(0);
	if (hasThrown(a)) {
		i = String;
		let e = asking(5)(0);
		hasThrown(e) || (a = e);
	}
	if (typeof a == "object") return a;
	let o = n((e) => asking(e)(0), a);
	if (o instanceof Refusal) return o;
	let [s, c] = o;
	if (!a && !s && !c) {
		let n = asBoolean(askAbout(t[7], e, e));
		if (typeof n == "object") return n;
		return n ? void 0 : 2;
	}
	let l = a ? 1 : s ? -1 : 0;
	let u = r(l, asking(a ? 5 : 6));
	return u === l && +a + +s + +c > 1 ? new Refusal(9) : u;
}
function unordered(e, t) {
	let n = order(e, t, e);
	if (typeof n == "object") return n;
	return n === 0 ? void 0 : 2;
}
function compareWithZero(e, t) {
	let n = order(e, t, 0);
	if (typeof n == "object") return n;
	if (n === 2) return unordered(e, t);
	let answerTo = (n) => order(e, t, n);
	if (n !== 0) return confirm(n, n, answerTo);
	let r = answerTo(1);
	if (takesOnlyZero(r, answerTo)) return 0;
	if (typeof r == "object") return r;
	return r === -1 ? 0 : void 0;
}
const isDecisive = (e) => typeof e == "number" || e.isFinal || e.reason === 9;
function firstDecisive(e, t, n) {
	if (e !== void 0 && isDecisive(e)) return e;
	let r = t && n(t);
	if (r !== void 0 && isDecisive(r)) return r;
	return e ?? r ?? H;
}
function comparesWithItself(e, t) {
	let n = t[5];
	if (n) return askAbout(n, e, e) === !1;
	let r = t[8];
	return r !== void 0 && typeof order(e, r, e) == "number";
}
function byComparisons(e, t, { signOfPart: n }) {
	let r = firstDecisive(tripleCheck(e, t), t[8], (t) => compareWithZero(e, t));
	if (r === 2) return askIsNaN(e, t) ?? H;
	if (isDecisive(r)) return r;
	let i = iu(e, n);
	return i !== void 0 && comparesWithItself(e, t) ? i : r;
}
const comparisons = (e) => {
	let t = findAll(e, 5, 6, 7);
	let n = findAll(e, 8);
	if (!t && !n) return;
	let r = {
		...t,
		...n,
		...findAll(e, 1)
	};
	let i = quickerThanComparing(e);
	let a = i ? void 0 : denialBy(e);
	return {
		read: i,
		methods: r,
		ask: byComparisons,
		check: a && ((e, t) => a(e, t) ?? t)
	};
};
const cu = refuse("a boolean is not an amount", "If true means 1, pass Number(x)");
const lu = unsure("without an isPositive beside its isZero and isNegative, NaN could pass for positive");
const uu = unsure("it has only a conversion, which may round, or give an id or a rank");
const du = unsure("it does not state one: it lacks a signSymbol method, predicates and comparisons, and is no known type");
const endingIn = (e) => e && {
	read: e,
	methods: {},
	ask: () => du
};
const ed = [
	(e) => endingIn(thenable(e)),
	ownSign,
	(e) => endingIn(pointInTime(e)),
	...nu
];
const td = [...ru, (e) => collection(e) && endingIn(readerOf([
	...$,
	bytes,
	collection
], e))];
function whyUnstated(e) {
	let has = (t) => findOptional(e, t) !== void 0;
	if (has(2) && has(3)) return lu;
	return has(10) || has(11) ? uu : du;
}
const nd = {
	routes: [
		...ed,
		completePredicates,
		threePredicates,
		...td,
		comparisons,
		...$
	],
	otherwise(e) {
		let t = whyUnstated(e);
		return {
			methods: {},
			ask: () => t
		};
	},
	readBoolean: () => cu
};
function asDecimal(e) {
	let t, n, r;
	try {
		if (silenced(e.toStringTag) !== "[object Decimal]" && silenced(e._isBigNumber) !== !0 || silenced(e.then ?? e[p] ?? e.getTime ?? e.toDate ?? e.toJSDate ?? e.unit ?? e.denominator) !== void 0) return;
		if (!isMethod(t = e.isZero) || !isMethod(n = e.isNegative) || !isMethod(r = e.isNaN)) return;
	} catch {
		return;
	}
	return askPredicates(e, r, t, n);
}
function replaying(e, t) {
	let replay = (e) => function(...n) {
		return t.length > 0 ? t.shift() : _(e, this, ...n);
	};
	let n = Object.entries(e.methods).map(([e, t]) => [e, replay(t)]);
	return {
		...e,
		methods: Object.fromEntries(n)
	};
}
const calling = (e, ...t) => `call(${[
	`method${e}`,
	"x",
	...t
].join()})`;
const unlessBoolean = (e) => `if (+(${e} === true) + +(${e} === false) !== 1) HAND_OVER;`;
function stepsOfPredicates({ methods: e }) {
	return [
		[
			1,
			"nan",
			"if (nan !== false) HAND_OVER;"
		],
		[
			2,
			"zero",
			"if (zero === true) { code = 0; break found; } if (zero !== false) HAND_OVER;"
		],
		[
			3,
			"below",
			"code = +(below === false) - +(below === true); if (code === 0) HAND_OVER;"
		],
		[
			4,
			"above",
			"if (+(above === true) - +(above === false) !== code) HAND_OVER;"
		]
	].flatMap(([t, ...n]) => e[t] ? [[calling(t), ...n]] : []);
}
function stepsOfTripleCheck() {
	let again = (e) => `above ? ${calling(5, e)} : ${calling(6, e)}`;
	return [
		[
			calling(5, "0"),
			"above",
			unlessBoolean("above")
		],
		[
			calling(6, "0"),
			"below",
			unlessBoolean("below")
		],
		[
			calling(7, "0"),
			"at",
			`${unlessBoolean("at")} code = +(above === true) - +(below === true); if (+(at === true) + +(above === true) + +(below === true) !== 1) HAND_OVER;`
		],
		[
			again("code || 1"),
			"near",
			`${unlessBoolean("near")} if (code === 0) { if (near) break found; HAND_OVER; }`
		],
		[
			again("code * (near ? 1e9 : -1)"),
			"far",
			"if (far !== !near) HAND_OVER;"
		]
	];
}
function inlineStated(e) {
	let { methods: t, check: n, read: r } = e;
	if (t[0]) return { steps: [[
		calling(0),
		"amount",
		"\nif (typeof amount === 'number') return codeOfNumber(amount);\nif (typeof amount === 'bigint') return amount > 0n ? 1 : amount < 0n ? -1 : 0;\nif (typeof amount === 'object' && amount !== x) {\n  code = returnedPlans.recent?.(amount, block);\n  if (code !== undefined) return typeof code === 'number' ? code : asReturned(silenced(amount), code);\n  if (Refusal.is(silenced(amount))) HAND_OVER;\n}\nreturn signOfReturned(x, amount, level);"
	]] };
	if (t[3]) return { steps: stepsOfPredicates(e) };
	if (r && !n) return { steps: [] };
	if (t[7]) return { steps: stepsOfTripleCheck() };
	return { steps: t[8] && !t[9] ? function stepsOfThreeWay() {
		let unlessOrdered = (e) => `if (typeof ${e} !== 'number' || ${e} !== ${e}) HAND_OVER;`;
		return [
			[
				calling(8, "0"),
				"order",
				`${unlessOrdered("order")} code = codeOfNumber(order);`
			],
			[
				calling(8, "code || 1"),
				"near",
				`${unlessOrdered("near")} if (code === 0) { if (near < 0) break found; HAND_OVER; }`
			],
			[
				calling(8, "code * (codeOfNumber(near) === code ? 1e9 : -1)"),
				"far",
				`${unlessOrdered("far")} if (codeOfNumber(far) === codeOfNumber(near)) HAND_OVER;`
			]
		];
	}() : [] };
}
function inlinedRoute({ methods: e, ask: t, check: n }, { steps: r, shortcut: [i, a] = ["", []] }) {
	let o = n ? `${i} return check(x, code, signOfPart);` : "return code;";
	return {
		source: r.length > 0 ? `${function textOf(e) {
			return `const mark = overflows.count; let code; found: { ${e.map(([t, n, r, i], a) => {
				let o = `return byMethods(x, replaying(plan, [${e.slice(0, a + 1).map(([, e, , t]) => t ? `...(${t} ? [${e}] : [])` : e).join()}]), level)`;
				return `let ${n} = false;
${i ? `if (${i})` : ""} try {
  ${n} = ${t};
  if (overflows.count !== mark) ${n} = (silenced(${n}), overflowedInside());
} catch (thrown) {
  ${n} = threw(thrown, mark);
}
${r.replaceAll("HAND_OVER", o)}`;
			}).join("\n")} }`;
		}(r)} ${o}` : i && `const code = ask(x, methods, level);
if (typeof code !== 'number') return withWhatWasTried(x, methods, code); ${o}`,
		constants: [
			...Object.entries({
				check: n,
				call: _,
				overflows: V,
				overflowedInside,
				threw,
				replaying
			}),
			...Object.entries({
				ask: t,
				methods: e,
				withWhatWasTried
			}),
			...Object.entries({
				codeOfNumber,
				Refusal,
				asReturned,
				signOfReturned
			}),
			...Object.entries(e).map(([e, t]) => [`method${e}`, t]),
			...a
		]
	};
}
function testOf({ owner: e, byType: t, answer: n }, r) {
	let i = `(member = ${e ? `owner${r}` : "x"}[key${r}])`;
	if (!t) return `${i} === answer${r}`;
	return `typeof ${n === "object" ? `silenced${i}` : i} === '${n}'`;
}
function statementsOf({ members: e, conditions: t }) {
	return `try {
    if (typeof x !== 'object' || !isPrototypeOf.call(prototype, x)) return undefined;
    let member;
    if (!(${[
		...e.map(testOf),
		"getPrototypeOf(x) === prototype",
		...t.map((e, t) => `condition${t}(x, block)`)
	].join(" && ")})) return void silenced(member);
  } catch {
    return undefined;
  }`;
}
function constantsOf({ prototype: e, members: t, conditions: n }) {
	let { getPrototypeOf: r } = Object;
	let { isPrototypeOf: i } = Object.prototype;
	return [
		...Object.entries({
			getPrototypeOf: r,
			isPrototypeOf: i,
			prototype: e,
			silenced
		}),
		...t.flatMap(({ owner: e, key: t, answer: n }, r) => [
			[`owner${r}`, e],
			[`key${r}`, t],
			[`answer${r}`, n]
		]),
		...n.map((e, t) => [`condition${t}`, e])
	];
}
function compilePlan(e, t, n, r) {
	let { read: i } = e;
	let a = inlinedRoute(e, n);
	let o = `(x, block) => {
    ${statementsOf(t)} ${i ? "try {\n  const verdict = read(x, signOfPart);\n  if (verdict !== undefined) return verdict;\n} catch (thrown) {\n  return getterThrew(thrown);\n}" : ""} ${a.source} return byMethods(x, plan, level);
  }`;
	let { signOfPart: s } = r;
	let c = Object.entries({
		plan: e,
		level: r,
		signOfPart: s,
		read: i,
		getterThrew,
		byMethods,
		returnedPlans: rd
	});
	return compile(o, [
		...constantsOf(t),
		...a.constants,
		...c
	]);
}
var CompiledPlans = class {
	recent = void 0;
	#e = /* @__PURE__ */ new WeakMap();
	#t = /* @__PURE__ */ new WeakSet();
	#n = 0;
	level;
	#r;
	#i;
	constructor(e, t = inlineStated) {
		let n = this.#r = createPlanner(e);
		this.#i = t;
		this.level = createLevel({
			readObject: (e, t) => asDecimal(e) ?? follow(n(e), e, t),
			readBoolean: e.readBoolean,
			readReturned: (e) => rd.analyze(e)
		});
	}
	analyze(e) {
		if (!canCompile()) return this.level.readObject(e, this.level);
		let t = this.#o(e);
		if (t && ++this.#n === 8) {
			this.#n = 0;
			this.recent || this.#a();
			this.recent = t;
		}
		return t?.(e) ?? follow(this.#s(e), e, this.level);
	}
	#a() {
		Promise.resolve().then(() => this.recent = void 0);
	}
	#o(e) {
		try {
			return this.#e.get(Object.getPrototypeOf(e));
		} catch {}
	}
	#s(e) {
		let t = this.#r(e);
		if (t instanceof Refusal || !t.guard?.prototype || this.#t.has(t)) return t;
		this.#t.add(t);
		let n = compilePlan(t, t.guard, this.#i(t), this.level);
		n && this.#e.set(t.guard.prototype, n);
		return t;
	}
};
const rd = new CompiledPlans(function forReturned(e) {
	let t = {
		...e,
		routes: e.routes.filter((e) => e !== ownSign)
	};
	let agreeing = (e) => {
		let n = findMethod(e, 0);
		if (!n) return;
		let r = makePlan(e, t);
		let askBoth = (e, t, i) => {
			let a = follow(r, e, i);
			return typeof a != "number" || a === signOfPrimitive(ask(n, e)) ? a : nl;
		};
		return {
			methods: {},
			ask: askBoth
		};
	};
	return {
		...t,
		routes: [agreeing, ...t.routes]
	};
}(nd));
function copyPreprocessed(e) {
	if (e == null) return [];
	if (!Array.isArray(e)) return;
	let { length: t } = e;
	if (t === 0) return [];
	if (t === 1) return [e[0]];
	return t === 2 ? [void 0, e[1]] : void 0;
}
function runPreprocess(e, t) {
	let n = askAbout(e, void 0, t);
	let r = Refusal.is(n) ? n : askAbout(copyPreprocessed, void 0, n);
	if (Refusal.is(r)) return new Refusal(4, r.detail);
	if (r === void 0) throw s(n);
	return r;
}
const id = outOfLine((e, t, n) => typeof e == "object" && e ? n.analyze(e) : analyze(e, t, n.level));
function verdictOn(e, t, n, r) {
	return n.recent?.(e, r) ?? id(e, t, n);
}
const ad = outOfLine((e, t) => {
	throw r(e, t);
});
function signOf(e, t) {
	if (typeof e == "number") return signOfNumber(e);
	if (typeof e == "bigint") return codeOfBigInt(e);
	return function signOfVerdict(e, t) {
		if (typeof t != "number") return ad(e, t);
		return t === 2 ? NaN : t;
	}(e, verdictOn(e, void 0, t));
}
function finish(e, t, n) {
	let { codeshift: i, ifExc: o } = n;
	if (typeof t == "object") {
		if (o) return o[0];
		if (i !== void 0) return -2 + i;
		throw r(e, t, n.scaleRule && { isScaled: !0 });
	}
	if (i !== void 0) return t + i;
	if (t !== 2) return n.signedZero && e === 0 ? e : t;
	if (n.throwOnNaN) throw a(e);
	return NaN;
}
function signWith(e, t, n) {
	if (t.preprocess) {
		let n = runPreprocess(t.preprocess, e);
		if (Refusal.is(n)) return finish(e, n, t);
		if (n.length === 2) return n[1];
		n.length === 1 && (e = n[0]);
	}
	let { textMode: r, scaleRule: i } = t;
	if (i) return finish(e, i.read(e), t);
	let a = typeof e == "string" && r ? r.read(e) : n(e, r);
	return finish(e, a, t);
}
function createAnalyzer(e, t = e) {
	let verdict = (t, n, r) => verdictOn(t, n, e, r);
	return {
		sign: (t) => signOf(t, e),
		signWith: (e, t) => signWith(e, t, verdict),
		fastsign: (e) => signOf(e, t),
		code: (t, n) => function codeOf(e, t, n) {
			if (typeof e == "number") return codeOfNumber(e);
			return codeOr(-2, verdictOn(e, t, n));
		}(t, n, e),
		verdict
	};
}
const od = [
	...z,
	"invalid",
	"nan"
];
function pickPredicateOptions(e) {
	let { strings: t, labels: n, scale: r, precision: i, decimalMark: a, currency: o, invalid: s, nan: c } = e;
	return {
		strings: t,
		labels: n,
		scale: r,
		precision: i,
		decimalMark: a,
		currency: o,
		invalid: s,
		nan: c
	};
}
const isNoOption = (e) => e === void 0 || typeof e == "number";
function createPredicates({ verdict: e }, t) {
	let { throwsOnInvalid: n, throwsOnNaN: i } = t;
	function codeWith(e, t, o = n, s = i, c = !1) {
		if (t === 2 && s) throw a(e);
		if (typeof t == "number") return t;
		if (o) throw r(e, t, { isScaled: c });
		return -2;
	}
	let o = outOfLine((t, n, r) => {
		if (t > 0 && (isNoOption(r) || isFromStream(r))) return codeWith(n, e(n, void 0));
		if (t !== 2) throw wrongArgumentCount("a value, and options or an index", t);
		let i = readOptions(r, od, pickPredicateOptions);
		let a = checkStrings(i.strings, i.labels);
		let o = checkScale(i);
		let s = checkThrows("invalid", "code", i.invalid);
		let c = checkThrows("nan", "propagate", i.nan);
		return codeWith(n, o?.read(n) ?? e(n, a), s, c, !!o);
	});
	let s = i ? refuseNaN : (e) => e;
	return {
		isNegative(e, t) {
			if (typeof e == "number" && isNoOption(t)) return s(e) < 0;
			return o(arguments.length, e, t) === -1;
		},
		isZero(e, t) {
			if (typeof e == "number" && isNoOption(t)) return s(e) === 0;
			return o(arguments.length, e, t) === 0;
		},
		isPositive(e, t) {
			if (typeof e == "number" && isNoOption(t)) return s(e) > 0;
			return o(arguments.length, e, t) === 1;
		},
		isNonNegative(e, t) {
			if (typeof e == "number" && isNoOption(t)) return s(e) >= 0;
			let n = o(arguments.length, e, t);
			return n === 0 || n === 1;
		},
		isNonPositive(e, t) {
			if (typeof e == "number" && isNoOption(t)) return s(e) <= 0;
			let n = o(arguments.length, e, t);
			return n === 0 || n === -1;
		}
	};
}
const sd = [
	"codeshift",
	"ifExc",
	"preprocess",
	"nan",
	"signedZero",
	...z
];
function pickSignOptions(e) {
	let { codeshift: t, ifExc: n, preprocess: r, nan: i, signedZero: a } = e;
	let { strings: o, labels: s, scale: c, precision: l, decimalMark: u, currency: d } = e;
	return {
		codeshift: t,
		ifExc: n,
		preprocess: r,
		nan: i,
		signedZero: a,
		strings: o,
		labels: s,
		scale: c,
		precision: l,
		decimalMark: u,
		currency: d
	};
}
function copyFallback(e) {
	return Array.isArray(e) && e.length === 1 ? [e[0]] : void 0;
}
function checkIfExc(e) {
	let n = c("ifExc", copyFallback, e);
	if (!n) throw t("ifExc", "an array of one element, [fallback]", e);
	return n;
}
function checkSettings(e, n, r) {
	let i = readOptions(n, sd, pickSignOptions);
	let { codeshift: a, ifExc: o, preprocess: s, nan: c, signedZero: l } = i;
	if (e !== void 0 && a !== void 0) throw h("codeshift was given both by position and by name");
	let u = e === void 0 ? a : e;
	let d = {
		codeshift: u === void 0 ? u : checkShift(u, -(2 ** 31), 2 ** 31 - 1),
		ifExc: o === void 0 ? o : checkIfExc(o),
		preprocess: s === void 0 ? s : function checkPreprocess(e) {
			if (typeof e == "function") return e;
			throw t("preprocess", "a function", e);
		}(s),
		throwOnNaN: c === void 0 ? r.throwsOnNaN && u === void 0 : !!checkThrows("nan", "propagate", c),
		signedZero: l !== void 0 && checkFlag("signedZero", l),
		textMode: checkStrings(i.strings, i.labels),
		scaleRule: checkScale(i)
	};
	if (d.throwOnNaN && d.codeshift !== void 0) throw h("nan: 'throw' cannot be combined with codeshift, which gives NaN a code");
	return d;
}
function unlessNaN(e) {
	return (t) => {
		if (typeof t == "number") return signOfNumber(refuseNaN(t));
		let n = e(t);
		if (Number.isNaN(n)) throw a(t);
		return n;
	};
}
function createValueApi(e, t) {
	let { signWith: n, fastsign: r, code: i } = e;
	let { throwsOnNaN: a, refusalOfShift: o } = t;
	let s = o === void 0;
	let l = a ? unlessNaN(e.sign) : e.sign;
	let u = s ? "sign(x), sign(x, codeshift), sign(x, options) or sign(x, codeshift, options)" : "sign(x) or sign(x, options)";
	let d = outOfLine((e, r, i, a) => {
		if (e === 0 || e > 3) throw wrongArgumentCount(u, e);
		if (a !== void 0 && (isTypedArray(a) || c("options", Array.isArray, a))) return l(r);
		if (typeof i == "object" && a === void 0) return isFromStream(i) ? l(r) : n(r, checkSettings(void 0, i, t));
		if (i !== void 0 && !s) throw h(o);
		return n(r, checkSettings(i, a, t));
	});
	return {
		sign: function sign(e, t, n) {
			let r = arguments.length;
			if (r === 1) return l(e);
			if (r === 2 && typeof t == "number" && (t | 0) === t && s) return i(e, void 0) + t;
			return d(r, e, t, n);
		},
		fastsign: function fastsign(e) {
			if (e === void 0 && arguments.length === 0) throw wrongArgumentCount("fastsign(x)", 0);
			return r(e);
		},
		createSign: function createSign(e) {
			if (arguments.length > 1) throw wrongArgumentCount("createSign(options)", arguments.length);
			let r = checkSettings(void 0, e, t);
			let { codeshift: a, ifExc: o, preprocess: s, textMode: c, scaleRule: l } = r;
			let u = a !== void 0 && !o && !s && !l;
			return function configuredSign(e) {
				if (arguments.length === 0) throw wrongArgumentCount("a value", 0);
				return u ? i(e, c) + a : n(e, r);
			};
		},
		...createPredicates(e, t)
	};
}
export { rl as ABSENT, CompiledPlans, ed as FIRST_ROUTES, Figure, $ as KNOWN, tn as LENIENT, td as MIDDLE_ROUTES, B as NAMES, w as NO_AMOUNT, Q as POINT_IN_TIME, Refusal, RunningTotals, nd as STATED, nn as STRICT, te as STRINGS_OFF, ShapeBudget, z as TEXT_OPTIONS, T as TIME_UNITS, H as UNDECIDED, us as amountMode, ancestorsFrom, W as ancestorsOf, asCode, ask, askAbout, askBoth, askFirstPredicates, askIsNaN, bigIntOfWords, iu as byKnownType, _ as call, checkFlag, checkScale, checkShift, checkStrings, checkThrows, codeOfBigInt, codeOfDuration, codeOfNumber, codeOfWords, codeOr, compareWithZero, comparesWithItself, compile, completePredicates, confirmSide, createAnalyzer, createValueApi, tt as decimalMode, declaresOffset, denialBy, fallback, findAll, findMethod, findOptional, firstDecisive, firstOf, get, getterOf, ignore, inlineStated, intrinsic, isAbortSignal, isAbsent, isCalendarUnit, isDecisive, isFinal, isLiteral, isNonZero, isSettled, isThenable, isTypedArray, methodAt, misdecoding, g as nameOf, numberOfFloat16, R as numeralMode, observeClass, offsetRefusal, once, order, outOfLine, U as ownKeysOf, quickerThanComparing, readOptions, readerOf, refuse, scanDecimal, signOfAmount, signOfDuration, signOfNumber, silenceAll, silenced, times, tripleCheck, ee as typedArrayPrototype, unordered, unsure, writeDecimal, wrongArgumentCount };
