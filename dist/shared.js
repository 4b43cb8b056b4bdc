"use strict";
const e = 1024;
let t;
function borrowScratch(n) {
	const r = n < e ? void 0 : t?.deref();
	const i = r?.spare;
	if (!i || i.length < n) return new Int8Array(n);
	r.spare = void 0;
	return i;
}
function returnScratch(n) {
	if (n.length < e || typeof WeakRef === "undefined") return;
	const r = t?.deref();
	if (r) r.spare = n;
	else t = new WeakRef({ spare: n });
}
function columnOfCodes(e, t, n = 0) {
	return {
		element: 13,
		values: e,
		length: e.length,
		validity: t,
		firstBit: n
	};
}
const n = 2 ** 18;
const r = 32;
const newTally = () => /* @__PURE__ */ new Float64Array(5);
var Counts = class {
	kernels;
	length = 0;
	#e = newTally();
	#t;
	#n;
	constructor(e) {
		this.kernels = e;
	}
	addCode(e) {
		this.#e[e - -2]++;
		this.length++;
	}
	addColumn(e) {
		this.kernels.counts(e, this.#e);
		this.length += e.length;
	}
	room(e) {
		const t = Math.min(e, n);
		if (this.#n?.length === t) return this.#n;
		if (!this.#t || this.#t.length < t) this.#t = borrowScratch(t);
		const r = this.#t;
		return this.#n = r.length === t ? r : r.subarray(0, t);
	}
	addRoom(e) {
		if (e.length >= r) this.addColumn(columnOfCodes(e));
		else for (const t of e) this.addCode(t);
	}
	finish() {
		if (this.#t) returnScratch(this.#t);
		const e = this.#e;
		return {
			negative: e[1],
			zero: e[2],
			positive: e[3],
			nan: e[4],
			invalid: e[0]
		};
	}
};
const pureBackend = (e) => Object.freeze({
	name: "pure",
	isa: null,
	binary: null,
	loadError: e
});
var Refusal = class {
	reason;
	detail;
	#e = true;
	constructor(e, t) {
		this.reason = e;
		this.detail = t;
	}
	static is(e) {
		return typeof e === "object" && e !== null && #e in e;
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
const i = new Refusal(6);
function codeOr(e, t) {
	return typeof t === "number" ? t : e;
}
function isSettled(e) {
	return typeof e === "number" || e.isFinal;
}
function isNonZero(e) {
	return e === -1 || e === 1;
}
function times(e, t) {
	return isNonZero(e) ? e * t : e;
}
const a = new Int8Array([
	2,
	1,
	-1,
	0
]);
const o = new Float64Array([
	NaN,
	1,
	-1,
	0
]);
function codeOfNumber(e) {
	return a[+(e >= 0) | +(e <= 0) << 1];
}
function signOfNumber(e) {
	return o[+(e >= 0) | +(e <= 0) << 1];
}
function codeOfBigInt(e) {
	return e > 0n ? 1 : e < 0n ? -1 : 0;
}
function codeOfWords(e, t, n, r) {
	let i = 0;
	for (let r = t; r < t + n; r++) i |= e[r];
	return +(i !== 0) | (r ? e[t + n - 1] >> 31 : 0);
}
function lazyPattern(e, t) {
	let n;
	return () => n ??= new RegExp(e, t);
}
const s = /* @__PURE__ */ lazyPattern("\\p{Nd}", "u");
const hasDigit = (e) => s().test(e);
const c = lazyPattern("^(\\P{Nd}*\\p{Nd}){9}", "u");
const l = lazyPattern("\\p{Nd}", "gu");
const u = 2e3;
const isPrivate = (e) => typeof e === "string" && e.length > 8 && (e.length > u || c().test(e));
const withoutDigits = (e) => e.replace(l(), "#");
const d = 160;
const f = 60;
const p = 5;
const ee = 12;
const te = 50;
const ne = 1n << 128n;
const re = lazyPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "gu");
function escapeCharacter(e) {
	const t = (e.codePointAt(0) ?? 0).toString(16);
	return t.length > 4 ? `\\u{${t}}` : `\\u${t.padStart(4, "0")}`;
}
function printable(e, t) {
	const n = e.slice(0, t).replace(re(), escapeCharacter);
	if (e.length <= t && n.length <= t) return n;
	return `${n.slice(0, t).replace(/[\ud800-\udbff]$/, "")}...`;
}
const shown = (e) => printable(isPrivate(e) ? withoutDigits(e.slice(0, 62)) : e, f);
function renderShallow(e) {
	switch (typeof e) {
		case "string": return `'${shown(e)}'`;
		case "bigint":
			if (e > ne) return "<over 2^128>";
			return e < -ne ? "<under -2^128>" : `${shown(String(e))}n`;
		case "symbol": return `Symbol(${shown(e.description ?? "")})`;
		case "function": return "[Function]";
		case "object": return e === null ? "null" : "{...}";
		default: return Object.is(e, -0) ? "-0" : shown(String(e));
	}
}
function list(e, t) {
	return (t ? [...e, "..."] : e).join(", ");
}
function renderArray(e) {
	const t = Object.getOwnPropertyDescriptor(e, "length")?.value;
	const n = Array.from({ length: Math.min(t, p) }, (t, n) => Object.getOwnPropertyDescriptor(e, n)?.value);
	const r = n.every((e) => typeof e === "number" || typeof e === "bigint");
	if (t > 1 && !r) return `[${t} elements]`;
	return `[${list(n.map(renderShallow), t > p)}]`;
}
function lengthOfList(e) {
	const t = Object.getOwnPropertyDescriptor(e, "length")?.value;
	return typeof t === "number" && (Object.hasOwn(e, 0) || Symbol.iterator in e) ? t : void 0;
}
function keysOf(e) {
	if (typeof e !== "object" || e === null || ArrayBuffer.isView(e)) return [];
	return orElse(() => lengthOfList(e) === void 0 ? Object.keys(e) : [], []);
}
function renderObject(e, t) {
	if (e instanceof Date) return new Date(Date.prototype.getTime.call(e)).toISOString();
	if (Array.isArray(e)) return renderArray(e);
	if (ArrayBuffer.isView(e)) return "[...]";
	const n = lengthOfList(e);
	if (n !== void 0) return `{length: ${n}, ...}`;
	return `{${list(t.slice(0, ee).map(shown), t.length > ee)}}`;
}
function className(e) {
	const t = Object.getPrototypeOf(e)?.constructor?.name;
	return typeof t === "string" && t !== "" ? printable(t, f) : "object";
}
function orElse(e, t) {
	try {
		return e();
	} catch {
		return t;
	}
}
const renderKey = (e) => renderShallow(e);
function renderObstacle(e, t, n = "a digit") {
	if (t >= e.length) return `it ends where ${n} is needed`;
	const [r] = e.slice(t, t + 2);
	return `${isPrivate(e) ? renderKey(withoutDigits(r)) : `${renderKey(r)} at index ${t}`} does not belong there`;
}
const isPastable = (e) => !/['\\]/.test(e) && renderKey(e) === `'${e}'`;
function renderNames(e) {
	const t = e.slice(0, te).map(renderShallow).join(", ");
	return e.length > te ? `${t} and ${e.length - te} more` : t || "none";
}
function renderType(e) {
	if (e === null || e === void 0) return String(e);
	return `a value of type ${typeof e === "object" ? orElse(() => className(e), "object") : typeof e}`;
}
function isPlainObject(e) {
	return typeof e === "object" && e !== null && /^object$/i.test(orElse(() => className(e), ""));
}
function render(e, t = keysOf(e)) {
	if (e === null || e === void 0) return String(e);
	if (typeof e !== "object") return `${renderShallow(e)} (${typeof e})`;
	return `${printable(orElse(() => renderObject(e, t), "{...}"), d)} (${orElse(() => className(e), "object")})`;
}
const now = (e) => typeof e === "function" ? e() : e;
function reasonOf({ reason: e, detail: t }) {
	switch (e) {
		case 0: return "a call that was tried on it threw (see cause)";
		case 1: return "reading its properties threw (see cause)";
		case 2: return "the stack overflowed in one of its methods (see cause)";
		case 3: return "the function by threw on it (see cause)";
		case 4: return "preprocess threw (see cause)";
		case 5: return "it is not a numeric value";
		case 6: return "text is not read without the option strings";
		case 7: return `a predicate or comparison returned ${renderType(t)}, not a boolean`;
		case 8: return `its three-way comparison returned ${renderType(t)}, not a number`;
		case 9: return "it claims to be more than one of above, below and equal to zero";
		case 10: return "its methods cannot place it against zero";
		case 11: return "it neither compares nor converts in a way that settles one";
		case 12:
		case 13: return now(t[0]);
	}
}
function adviceOf({ reason: e, detail: t }) {
	if (e !== 6) return e === 12 ? now(t[1]) : void 0;
	if (typeof t === "string") return t;
	return "Where options are taken, pass { strings: 'decimal' } for a plain decimal, { strings: true } for any numeral, or else 'amount' or 'duration'";
}
function causeOf({ reason: e, detail: t }) {
	if (e <= 4) return { cause: t };
	const n = e >= 12 ? t[2] : void 0;
	return n && causeOf(n);
}
const ie = 20480;
const ae = [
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
const oe = /* @__PURE__ */ new Uint16Array(65536);
for (const [e, t] of ae) for (const n of t) oe[n.charCodeAt(0)] |= e;
function kindsOf(e) {
	return oe[e];
}
const se = 48;
const [ce, m, h] = [
	44,
	46,
	58
];
const isAsciiDigit = (e) => e - 48 >>> 0 <= 9;
const isDigit = (e) => hasDigit(String.fromCodePoint(e));
const le = /* @__PURE__ */ new Map();
function zeroOf(e) {
	if (e < 1632) return e - 48 >>> 0 < 10 ? 48 : void 0;
	if (e >= 8192 && e < 42528) return void 0;
	if (!le.has(e) && isDigit(e)) {
		let t = e;
		while (isDigit(t - 1)) t--;
		le.set(e, e - (e - t) % 10);
	}
	return le.get(e);
}
const ue = refuse("it has U+FFFD, which stands for undecodable bytes", "Read the file in the encoding that it was saved in");
const de = refuse("it seems to be decoded in the wrong encoding", "Read the file as UTF-8");
const fe = "[\u0080-\u00BF\u0152-\u0192\u02C6\u02DC\u2013-\u203A\u20AC\u2122]";
const pe = new RegExp(`[\xc2-\xdb]${fe}|[\xe0-\xef]${fe}{2}`);
function misdecoding(e) {
	if (e.includes("\uFFFD")) return ue;
	return pe.test(e) ? de : void 0;
}
const me = 43;
const he = 45;
const ge = refuse("it is NaN or infinite, and so no amount");
var Figure = class {
	digits = 0;
	text = "";
	places = 0;
	stop = 0;
};
function scanDecimal(e, t, n, r) {
	const i = t < n ? e.charCodeAt(t) : 0;
	const a = +(i === he);
	const o = t + (a | +(i === me));
	let s = 0;
	let c = -1;
	let l = o;
	for (; l < n; l++) {
		const t = e.charCodeAt(l) - 48;
		if (t >>> 0 <= 9) s = s * 10 + t;
		else if (t === m - 48 && c < 0) c = l;
		else break;
	}
	const u = n - o === +(c >= 0);
	if (l < n || u) {
		r.stop = l;
		return -2;
	}
	r.digits = s;
	r.places = c < 0 ? 0 : n - c - 1;
	return s === 0 ? 0 : 1 - 2 * a;
}
const _e = /^(?!\d+e\d+$)[-+]?\d+(?:\.\d*)?e[-+]?\d+$/i;
const et = /^[-+]?inf(inity)?$/i;
const tt = "If it is meant as a numeral, pass { strings: true }";
function whyNotDecimal(e, t) {
	const n = misdecoding(e);
	if (n) return reasonOf(n);
	if (!hasDigit(e)) return "it has no digits";
	return `it is not a plain decimal, as ${renderObstacle(e, t)}`;
}
function refuseDecimal(e, t, ...n) {
	const advice = () => {
		if (n.some((t) => t.test(e))) return tt;
		const t = misdecoding(e);
		return t && adviceOf(t);
	};
	return refuse(() => whyNotDecimal(e, t), advice);
}
function readDecimal(e, t) {
	const n = scanDecimal(t.text = e, 0, e.length, t);
	return n === -2 ? refuseDecimal(e, t.stop, _e) : n;
}
function readScientific(e, t) {
	const n = scanDecimal(t.text = e, 0, e.length, t);
	if (n !== -2) return n;
	const { stop: r } = t;
	const i = /^e[-+]?\d+$/i.test(e.slice(r)) ? scanDecimal(e, 0, r, t) : -2;
	if (i === -2) return refuseDecimal(e, r);
	t.places -= Number(e.slice(r + 1));
	t.text = e.slice(0, r);
	return i;
}
const nt = new Figure();
const rt = { read(e) {
	const t = scanDecimal(e, 0, e.length, nt);
	return t === -2 ? refuseDecimal(e, nt.stop, _e, et) : t;
} };
const it = 11400714819323198485n;
const at = 4;
const ot = /* @__PURE__ */ new Uint8Array(0);
const st = 12;
let ct;
function joinAscii(e, t, n) {
	let r = "";
	for (let i = t; i < n; i++) {
		if (e[i] > 127) return void 0;
		r += String.fromCharCode(e[i]);
	}
	return r;
}
function decode(e, t, n) {
	const r = n - t <= st ? joinAscii(e, t, n) : void 0;
	if (r !== void 0) return r;
	ct ??= new TextDecoder("utf-8", { ignoreBOM: true });
	try {
		const r = !(e.buffer instanceof ArrayBuffer);
		return ct.decode(r ? e.slice(t, n) : e.subarray(t, n));
	} catch {
		return;
	}
}
const wordsPerRow = (e) => 1 << e;
var RowFinder = class {
	column;
	bytes = ot;
	from = 0;
	to = 0;
	#e;
	constructor(e) {
		this.column = e;
		const { buffer: t, byteOffset: n, byteLength: r } = e.index;
		this.#e = new Uint8Array(t, n, r);
		this.bytes = e.buffers[0] ?? ot;
	}
	find(e) {
		const { layout: t, index: n } = this.column;
		if (t === 0) {
			this.from = n[e];
			this.to = n[e + 1];
		} else if (t === 1) {
			this.from = (n[2 * e] >>> 0) + n[2 * e + 1] * 2 ** 32;
			this.to = (n[2 * e + 2] >>> 0) + n[2 * e + 3] * 2 ** 32;
		} else this.#t(at * e);
		return this.from >= 0 && this.from <= this.to && this.to <= this.bytes.length;
	}
	textOf(e) {
		return this.find(e) ? decode(this.bytes, this.from, this.to) : void 0;
	}
	#t(e) {
		const { index: t, buffers: n } = this.column;
		const r = t[e];
		const i = r <= 12;
		this.bytes = i ? this.#e : n[t[e + 2]] ?? ot;
		this.from = i ? 4 * (e + 1) : t[e + 3];
		this.to = this.from + r;
	}
};
const rowsFrom = (e, t) => ({
	...e,
	index: e.index.subarray(t * wordsPerRow(e.layout))
});
const lt = 256;
const ut = 64 * lt;
const dt = new Figure();
function isNull({ validity: e, firstBit: t }, n) {
	const r = t + n;
	return e !== void 0 && (e[Math.floor(r / 8)] >> r % 8 & 1) === 0;
}
function codeOfText(e, { scaleRule: t, totals: n, missing: r, badCode: i }) {
	if (e === void 0) return i;
	if (r?.has(e)) return -2;
	return codeOr(i, t ? t.read(e, n) : rt.read(e));
}
function joinRows(e, t, n) {
	const r = e.find(t) ? e.from : 1e400;
	const i = e.find(n) ? e.to - r : -1;
	const a = i >= 0 && i <= ut && decode(e.bytes, r, e.to);
	return a && a.length === i ? [a, r] : ["", 0];
}
function decimalCodes(e, t, n) {
	const { out: r, scaleRule: i, totals: a } = n;
	const o = new RowFinder(e);
	for (let s = 0; s < r.length;) {
		const c = Math.min(s + lt, r.length);
		const [l, u] = e.layout === 2 ? ["", 0] : joinRows(o, s, c - 1);
		for (; s < c; s++) {
			if (isNull(t, s)) {
				r[s] = -2;
				continue;
			}
			const e = o.find(s) && o.from >= u && o.to <= u + l.length ? scanDecimal(l, o.from - u, o.to - u, dt) : -2;
			const c = e !== -2 && (!i || i.addIfSmall(e, dt.digits, dt.places, a));
			r[s] = c ? e : codeOfText(o.textOf(s), n);
		}
	}
}
function integerAt({ element: e, values: t }, n) {
	const r = t;
	if (e < 11) return BigInt(r[n]);
	const i = e === 11 ? 4 : 8;
	let a = BigInt(r[(n + 1) * i - 1] | 0);
	for (let e = i - 2; e >= 0; e--) a = a << 32n | BigInt(r[n * i + e]);
	return a;
}
function integerCodes(e, t, n) {
	const { out: r, scaleRule: i, totals: a, badCode: o } = n;
	for (let n = 0; n < r.length; n++) r[n] = isNull(e, n) ? -2 : codeOr(o, i.readScaled(integerAt(e, n), t, a));
}
const ft = {
	decimalCodes,
	integerCodes
};
const pt = 32768;
const mt = 31744;
const ht = [
	48128,
	0,
	15360,
	32256
];
const gt = new BigInt64Array([
	-1n,
	0n,
	1n
]);
function codeOfHalf(e) {
	const t = e & -32769;
	if (t > mt) return 2;
	return t === 0 ? 0 : 1 - (e >> 15 << 1);
}
const _t = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) {
			const n = e[r];
			t[r] = n >> 31 | +(n !== 0);
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) {
			const t = e[o];
			r[o + i] = (t >> 31 | +(t !== 0)) + a;
		}
	}
};
const en = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = +(e[r] !== 0);
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = +(e[o] !== 0) + a;
	}
};
const codeOfInt64 = (e) => +(e > 0n) - +(e < 0n);
const tn = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = gt[codeOfInt64(e[r]) + 1];
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfInt64(e[o]) + a;
	}
};
const nn = {
	signs(e, t, n, r) {
		for (let i = 0; i < n; i++) {
			const n = e[i];
			t[i] = r && n === pt ? n : ht[codeOfHalf(n) + 1];
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfHalf(e[o]) + a;
	}
};
const g = {
	signs(e, t, n, r) {
		let i = 0;
		for (const a = r ? -1 : n - 4; i <= a; i += 4) {
			t[i] = signOfNumber(e[i]);
			t[i + 1] = signOfNumber(e[i + 1]);
			t[i + 2] = signOfNumber(e[i + 2]);
			t[i + 3] = signOfNumber(e[i + 3]);
		}
		for (; i < n; i++) {
			const n = e[i];
			t[i] = r && n === 0 ? n : signOfNumber(n);
		}
	},
	codes(e, t, n, r, i, a) {
		let o = t;
		for (const t = n - 4; o <= t; o += 4) {
			const t = o + i;
			r[t] = codeOfNumber(e[o]) + a;
			r[t + 1] = codeOfNumber(e[o + 1]) + a;
			r[t + 2] = codeOfNumber(e[o + 2]) + a;
			r[t + 3] = codeOfNumber(e[o + 3]) + a;
		}
		for (; o < n; o++) r[o + i] = codeOfNumber(e[o]) + a;
	},
	counts(e, t, n) {
		let r = 0;
		let i = 0;
		let a = 0;
		for (let n = 0; n < t; n++) {
			const t = e[n];
			r += +(t < 0);
			i += +(t > 0);
			a += +(t !== t);
		}
		n[1] += r;
		n[2] += t - r - i - a;
		n[3] += i;
		n[4] += a;
	}
};
const rn = Float64Array.of(Number.MIN_VALUE, 0);
const flushesToZero = () => !(rn[0] > rn[1]);
function codeOfBits(e, t) {
	const n = e[t];
	if (n !== 0) return codeOfNumber(n);
	const { buffer: r, byteOffset: i, BYTES_PER_ELEMENT: a } = e;
	const o = BigInt(new (a === 4 ? Int32Array : BigInt64Array)(r, i + t * a, 1)[0]);
	return BigInt.asUintN(8 * a - 1, o) === 0n ? 0 : codeOfBigInt(o);
}
const an = {
	signs(e, t, n, r) {
		for (let i = 0; i < n; i++) {
			const n = codeOfBits(e, i);
			t[i] = n === 2 ? NaN : r && n === 0 ? e[i] : n;
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfBits(e, o) + a;
	}
};
function decimal(e) {
	return { codes(t, n, r, i, a, o) {
		for (let s = n; s < r; s++) i[s + a] = codeOfWords(t, s * e, e, true) + o;
	} };
}
const on = { codes(e, t, n, r, i, a) {
	if (e === r && i === 0 && a === 0) return;
	for (let o = t; o < n; o++) r[o + i] = e[o] + a;
} };
const sn = {
	[0]: _t,
	[1]: en,
	[2]: _t,
	[3]: en,
	[4]: _t,
	[5]: en,
	[6]: tn,
	[7]: tn,
	[8]: nn,
	[9]: g,
	[10]: g,
	[11]: decimal(4),
	[12]: decimal(8),
	[13]: on
};
function familyOf(e) {
	const t = sn[e];
	return t === g && flushesToZero() ? an : t;
}
function writeCodes({ element: e, values: t, validity: n, firstBit: r }, i, a, o, s, c) {
	familyOf(e).codes(t, i, a, o, s, c);
	if (!n) return;
	let l = Math.floor((r + i) / 8);
	for (let e = i, t = (r + i) % 8; e < a; e++) {
		const r = 0 - (n[l] >> t & 1);
		o[e + s] = o[e + s] & r | -2 + c & ~r;
		l += ++t >> 3;
		t &= 7;
	}
}
const _ = 63;
const cn = new Int8Array(_);
function tallyBlock(e, t) {
	let n = 0;
	for (let t = 0; t < e; t++) n += 1 << 6 * cn[t];
	for (let e = 0; e < 5; e++) t[e] += n >> 6 * e & 63;
}
const ln = {
	signs({ element: e, values: t, length: n }, r, i) {
		familyOf(e).signs?.(t, r, n, i);
	},
	codes(e, t, n, r) {
		writeCodes(e, 0, e.length, t, n, r);
	},
	counts(e, t) {
		const { counts: n } = familyOf(e.element);
		if (n && !e.validity) {
			n(e.values, e.length, t);
			return;
		}
		for (let n = 0; n < e.length; n += _) {
			const r = Math.min(_, e.length - n);
			writeCodes(e, n, n + r, cn, -n, 2);
			tallyBlock(r, t);
		}
	},
	...ft,
	pickCodes({ values: e, length: t }, n, r) {
		const i = n.length - 1;
		for (let a = 0; a < t; a++) {
			const t = Number(e[a]);
			r[a] = n[t >= 0 && t < i ? t : i];
		}
	},
	findCode: (e, t) => e.indexOf(t)
};
const un = 2;
const dn = /^[A-Za-z_$][\w$]{0,31}$/;
const fn = /^[-+]?\d[\d.]{0,400}(e[-+]?\d{1,9})?$/i;
const pn = /^(currency(_?code)?|unit)$/i;
function isOnlyFields(e) {
	let t = Object.getPrototypeOf(e);
	for (let e = 0; e <= un; e++) {
		if (!t || Object.hasOwn(t, "isPrototypeOf")) return true;
		if (Reflect.ownKeys(t).some((e) => e !== "constructor")) return false;
		t = Object.getPrototypeOf(t);
	}
	return false;
}
function pathTo(e, t, n) {
	if (typeof e === "number" || typeof e === "bigint") return [t];
	if (typeof e === "string" && fn.test(e)) return [t, ", { strings: true }"];
	if (typeof e !== "object" || e === null) return void 0;
	if (n > 0 && ("isZero" in e || "cmp" in e)) return [t];
	if (n === un || !isOnlyFields(e)) return void 0;
	const fieldAt = (t) => Object.getOwnPropertyDescriptor(e, t)?.value;
	const r = Reflect.ownKeys(e).filter((e) => !pn.test(String(e)) || !/string|object/.test(typeof fieldAt(e)));
	const [i] = r;
	if (r.length !== 1 || typeof i !== "string") return void 0;
	if (!isPastable(i)) return void 0;
	const a = dn.test(i) ? `.${i}` : `['${i}']`;
	return pathTo(fieldAt(i), t + a, n + 1);
}
function adviceFor(e, t, n) {
	let r;
	try {
		if (t.length > 0) r = pathTo(e, "", 0);
	} catch {}
	const i = r ? `as in sign(x${r.join("")})` : "if one has the signed amount";
	const a = n ?? `Pass the field that you mean, ${i}`;
	if (isPlainObject(e)) return a;
	return `${a}, or give its class a method that returns the signed amount, as a number, bigint, numeral or decimal: [Symbol.for('exact-sign.sign')]() { return ${r ? `this${r[0]}` : "theSignedAmount"}; }`;
}
function withCode(e, t) {
	return Object.assign(t, { code: e });
}
function usageError(e, t = TypeError, n) {
	return withCode("ERR_SIGN_USAGE", new t(e, n));
}
function badArgument(e, t, n, r) {
	return usageError(`${e} must be ${t}; received ${render(n)}`, r);
}
function preprocessError(e) {
	return badArgument("The result of preprocess", "undefined, null, [], [value] or [any, result]", e);
}
const atIndex = (e) => e === void 0 ? "" : `At index ${e}, `;
function about(e, t, n) {
	if (n !== void 0) Object.assign(e, { index: n });
	return Object.defineProperty(e, "value", {
		value: t,
		writable: true,
		configurable: true
	});
}
function nanError(e, t) {
	const n = `${atIndex(t)}${render(e)} is NaN, which is on neither side of zero. To allow it, pass { nan: 'propagate' }`;
	return about(withCode("ERR_SIGN_NAN", new RangeError(n)), e, t);
}
const mn = /\b(labels?|currency|strings|pass the option by)\b/;
const hn = ". The figure is then added as it is written, with no conversion or multiplier";
function adviceOn(e, t, n, r) {
	const { reason: i } = n;
	if (i === 13 || i === 11) return adviceFor(e, t, r?.remedy);
	if (i === 5 && !r) return "To get a fallback instead, pass { ifExc: [fallback] } to sign";
	let a = adviceOf(n) ?? "";
	if (r?.isScaled && mn.test(a)) a += hn;
	return isPrivate(e) && /\d/.test(a) ? "" : a;
}
function invalidError(e, t, n) {
	const r = keysOf(e);
	const i = reasonOf(t);
	const a = adviceOn(e, r, t, n);
	const o = n?.isScaled ? "cannot be read as an amount" : "has no sign";
	const s = `${atIndex(n?.index)}${render(e, r)} ${o}: ${i}${a && `. ${a}`}`;
	const c = withCode("ERR_SIGN_INVALID", new TypeError(s, causeOf(t)));
	return about(Object.assign(c, { reason: i }), e, n?.index);
}
function unreadableArgument(e, t) {
	return usageError(`Reading ${e} threw (see cause)`, TypeError, { cause: t });
}
function readArgument(e, t, n) {
	try {
		return t(n);
	} catch (t) {
		throw unreadableArgument(e, t);
	}
}
const ignore = () => void 0;
function silence(e, t) {
	try {
		if ("then" in e) Promise.prototype.then.call(e, t, ignore);
	} catch {}
}
function isThenable(e) {
	try {
		if (typeof e !== "object" || e === null) return false;
		return typeof e.then === "function";
	} catch {
		return false;
	}
}
function silenced(e) {
	if (typeof e === "object" && e !== null) silence(e);
	return e;
}
function silenceAll(e, t) {
	if (typeof e !== "object" || e === null) return;
	const silenceInside = (e) => {
		silenceAll(e, t);
	};
	silence(e, t > 0 ? silenceInside : void 0);
	if (t === 0) return;
	try {
		const n = e instanceof Set ? [...e] : e;
		if (!Array.isArray(n)) return;
		for (let e = 0, { length: r } = n; e < r; e++) if (t > 1) silenceAll(n[e], t - 1);
		else silenced(n[e]);
	} catch {}
}
const gn = 1e15;
const _n = 8e15;
var RunningTotals = class {
	badRows = 0;
	#e = /* @__PURE__ */ new Float64Array(3);
	#t = [
		0n,
		0n,
		0n
	];
	addSmall(e, t) {
		const n = e - -1;
		if ((this.#e[n] += t) < _n) return;
		this.add(e, BigInt(this.#e[n]));
		this.#e[n] = 0;
	}
	add(e, t) {
		this.#t[e - -1] += t;
	}
	finish({ negative: e, zero: t, positive: n, invalid: r }, i) {
		const [a, o] = [this.#n(-1), this.#n(1)];
		const { badRows: s } = this;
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
		const t = e - -1;
		return BigInt(e) * (this.#t[t] + BigInt(this.#e[t]));
	}
};
function writeDecimal(e, t) {
	const n = String(e < 0n ? -e : e).padStart(t + 1, "0");
	const r = t === 0 ? n : `${n.slice(0, -t)}.${n.slice(-t)}`;
	return e < 0n ? `-${r}` : r;
}
const v = Object.getPrototypeOf(Int8Array.prototype);
function intrinsic(e, t = v) {
	const { get: n } = Object.getOwnPropertyDescriptor(t, e);
	return Function.prototype.call.bind(n);
}
const y = intrinsic(Symbol.toStringTag);
function isTypedArray(e, t) {
	return t === void 0 ? y(e) !== void 0 : y(e) === t;
}
const er = intrinsic("length");
const b = intrinsic("buffer");
const x = intrinsic("byteOffset");
const tr = intrinsic("byteLength");
function kind(e, t) {
	const n = globalThis[e];
	return [e, {
		name: e,
		element: t,
		create: (e) => new n(e)
	}];
}
const nr = new Map([
	kind("Int8Array", 0),
	kind("Uint8Array", 1),
	kind("Uint8ClampedArray", 1),
	kind("Int16Array", 2),
	kind("Uint16Array", 3),
	kind("Int32Array", 4),
	kind("Uint32Array", 5),
	kind("BigInt64Array", 6),
	kind("BigUint64Array", 7),
	kind("Float16Array", 8),
	kind("Float32Array", 9),
	kind("Float64Array", 10)
]);
function arrayKindOf(e) {
	return nr.get(y(e));
}
function measure(e, t) {
	const n = er(t);
	if (n > 0) return n;
	try {
		v.at.call(t, 0);
		return 0;
	} catch {
		throw usageError(`The buffer of ${e} is detached, or has shrunk below the view`);
	}
}
function storageOf(e, t) {
	if (t !== 8) return e;
	return new Uint16Array(b(e), x(e), er(e));
}
function columnOfTypedArray(e, { element: t }) {
	const n = measure("values", e);
	return {
		element: t,
		values: storageOf(e, t),
		length: n,
		validity: void 0,
		firstBit: 0
	};
}
function viewAs(e, t) {
	const n = x(t);
	const r = tr(t);
	const i = Math.floor(r / e.BYTES_PER_ELEMENT);
	if (n % e.BYTES_PER_ELEMENT === 0) return new e(b(t), n, i);
	return new e(new Uint8Array(b(t), n, r).slice().buffer, 0, i);
}
const rr = "immutable" in ArrayBuffer.prototype ? intrinsic("immutable", ArrayBuffer.prototype) : void 0;
function isReadOnly(e) {
	return rr !== void 0 && !isShared(b(e)) && rr(b(e));
}
function copyInto(e, t) {
	v.set.call(e, t);
}
const ir = intrinsic("byteLength", ArrayBuffer.prototype);
function isShared(e) {
	try {
		ir(e);
		return false;
	} catch {
		return true;
	}
}
function overlapOf(e, t) {
	const n = x(e);
	const r = x(t);
	const i = n + tr(e);
	const a = r + tr(t);
	if (Math.max(n, r) >= Math.min(i, a)) return 0;
	const o = n === r && i === a;
	const s = b(e);
	const c = b(t);
	if (s === c) return o ? 1 : 2;
	return !o && isShared(s) && isShared(c) ? 3 : 0;
}
function checkOutKind(e, t) {
	if (e === void 0) return void 0;
	if (!isTypedArray(e, t)) throw badArgument("out", `of type ${t}`, e);
	if (isReadOnly(e)) throw usageError("out cannot be written, as its buffer is immutable");
	return e;
}
function wrongOutLength(e, t) {
	return usageError(`out has length ${e}, but there are ${t} values`, RangeError);
}
function checkOutLength(e, t) {
	const n = measure("out", e);
	if (n !== t) throw wrongOutLength(n, t);
}
function canWriteDirectly(e, t, n) {
	const r = overlapOf(e, t);
	if (r === 2 || r === 1 && !n) throw usageError("out must be the input itself, or not overlap it at all", RangeError);
	return r !== 3;
}
const ar = 64;
var Codes = class {
	kernels;
	shift;
	out;
	direct;
	length = 0;
	#e;
	#t;
	#n;
	constructor(e, t, n, r, i) {
		this.kernels = e;
		this.shift = t;
		this.out = r;
		this.direct = i;
		this.#n = r && !i ? measure("out", r) : 1e400;
		this.#e = i ?? (r ? borrowScratch(this.#n) : new Int8Array(n));
		this.#t = i ? n : this.#e.length;
	}
	addCode(e) {
		this.#i(1);
		this.#e[this.length] = e + this.shift;
		this.#a(1);
	}
	addColumn(e) {
		this.#i(e.length);
		this.kernels.codes(e, this.#e, this.length, this.shift);
		this.#a(e.length);
	}
	room(e) {
		this.#i(e);
		return this.#r(this.length, e);
	}
	addRoom(e) {
		if (this.shift !== 0) this.kernels.codes(columnOfCodes(e), e, 0, this.shift);
		this.#a(e.length);
	}
	finish() {
		const { out: e, length: t } = this;
		if (!e) return t === this.#t ? this.#e : this.#e.slice(0, t);
		if (this.direct) return e;
		checkOutLength(e, t);
		copyInto(e, this.#r(0, t));
		returnScratch(this.#e);
		return e;
	}
	#r(e, t) {
		return t === this.#t ? this.#e : this.#e.subarray(e, e + t);
	}
	#i(e) {
		if (this.length + e <= this.#t) return;
		this.#t = Math.max(this.length + e, 2 * this.#t, ar);
		const t = new Int8Array(this.#t);
		t.set(this.#e);
		this.#e = t;
	}
	#a(e) {
		this.length += e;
		if (this.length > this.#n) throw wrongOutLength(this.#n, `more than ${this.#n}`);
	}
};
const or = [
	"ERR_SIGN_INVALID",
	"ERR_SIGN_NAN",
	"ERR_SIGN_USAGE",
	"ERR_SIGN_NO_BINARY"
];
function isSignError(e) {
	try {
		return Object.prototype.toString.call(e) === "[object Error]" && or.includes(e.code);
	} catch {
		return false;
	}
}
const stored = (e, t, n = 1) => ({
	element: e,
	Kind: t,
	kindName: t.name,
	perRow: n
});
const sr = /* @__PURE__ */ new Map([
	["int8", stored(0, Int8Array)],
	["int16", stored(2, Int16Array)],
	["int32", stored(4, Int32Array)],
	["int64", stored(6, BigInt64Array)],
	["uint8", stored(1, Uint8Array)],
	["bool8", stored(1, Uint8Array)],
	["uint16", stored(3, Uint16Array)],
	["uint32", stored(5, Uint32Array)],
	["uint64", stored(7, BigUint64Array)],
	["float16", stored(8, Uint16Array)],
	["float32", stored(9, Float32Array)],
	["float64", stored(10, Float64Array)],
	["decimal32", stored(4, Int32Array)],
	["decimal64", stored(6, BigInt64Array)],
	["decimal128", stored(11, Uint32Array, 4)],
	["decimal256", stored(12, Uint32Array, 8)]
]);
function storageOfElement(e) {
	const t = [...sr];
	return t[t.findIndex(([, t]) => t.element === e)];
}
function formatOf(e) {
	switch (e.typeId) {
		case -1: return e.indices?.typeId === 2 ? formatOf(e.indices) : "";
		case 2: return `${e.isSigned ?? e.signed ? "int" : "uint"}${String(e.bitWidth)}`;
		case 3: return `float${16 << Number(e.precision)}`;
		case 7: return `decimal${String(e.bitWidth)}`;
		case 18: return "int64";
		case 11: return `interval${String(e.unit)}`;
		default: return "";
	}
}
const cr = [
	-1,
	22,
	14
];
function describeType(e, t = formatOf(e)) {
	const n = Object.entries(e.typeIdToChildIndex ?? e.typeMap ?? {});
	return {
		id: e.typeId,
		format: t,
		storage: sr.get(t),
		places: e.typeId === 7 ? Number(e.scale) : 0,
		isEncoded: cr.includes(e.typeId),
		isDense: e.mode === 1,
		childByTypeId: new Map(n.map(([e, t]) => [Number(e), Number(t)]))
	};
}
function chunkWithoutBuffers(e, t) {
	return {
		type: describeType({ typeId: e }),
		length: t,
		nullCount: 0,
		validity: void 0,
		firstBit: 0,
		values: void 0
	};
}
const lr = [
	12,
	21,
	25,
	26,
	16,
	17
];
const isList = (e) => lr.includes(e);
const ur = describeType({ typeId: -1 }, "int32");
const dr = describeType({ typeId: 2 }, "int32");
function mapRows(e, { stride: t = 0, sizes: n }, r) {
	const i = e.offsets;
	const a = new Int32Array(e.length);
	for (let o = 0; o < a.length; o++) {
		const s = e.type.id === 16;
		const c = s ? o * t : Number(i[o]);
		const l = r(c, s ? t : n ? Number(n[o]) : Number(i[o + 1]) - c);
		if (l !== (l | 0)) throw new RangeError("The offsets of a list are out of range");
		a[o] = l;
	}
	return a;
}
const picked = (e, t, n) => ({
	...e,
	type: ur,
	length: t.length,
	values: t,
	dictionary: {
		chunks: [n],
		count: 1
	}
});
function lengthsOf(e, t) {
	return {
		...e,
		type: dr,
		values: mapRows(e, t, (e, t) => t)
	};
}
function elementAt(e, t, n, r) {
	const i = mapRows(e, t, (e, t) => n < t ? e + n : -1);
	return {
		...picked(e, i, r),
		absent: n
	};
}
function valueOfKey(e, t, n, r, i) {
	const a = mapRows(e, t, (e, t) => {
		const i = r.slice(e, e + t).indexOf(n);
		return i < 0 ? -1 : e + i;
	});
	return {
		...picked(e, a, i),
		absent: n
	};
}
function allElements(e, t, n) {
	const r = mapRows(e, t, (e, t) => t);
	const i = mapRows(e, t, (e) => e);
	const a = new Int32Array(r.reduce((e, t) => e + t, 0));
	for (let e = 0, t = 0; e < r.length; e++) for (let n = 0; n < r[e]; n++) a[t++] = i[e] + n;
	return picked(e, a, n);
}
const fr = "ARROW:extension:name";
const pr = /^(pandas\.period|arrow\.(opaque|uuid|(fixed|variable)_shape_tensor|timestamp_with_offset|parquet\.variant))$/;
const childrenOf = ({ children: e }) => e ?? [];
function placesOf(e, t) {
	if (typeof t === "number") return t < e.length ? [t] : [];
	const n = [];
	for (let r = 0; r < e.length; r++) if (e[r].name === t) n.push(r);
	return n;
}
var Describer = class {
	#e;
	#t;
	describe(e, t, n, r) {
		return this.#r(e, t, n, r?.metadata?.get(fr));
	}
	child(e, t, n, r) {
		return this.describe(e, childrenOf(t)[n], r, t.type.children?.[n]);
	}
	#n(e) {
		if (this.#e?.[0] !== e) this.#e = [e, describeType(e)];
		return this.#e[1];
	}
	#r(e, t, n, r) {
		const i = this.#n(t.type);
		const a = e.describe(t, i);
		return n === void 0 && r === void 0 && !i.isEncoded ? a : this.#i(a, e, t, n, r);
	}
	#i(e, t, n, r, i) {
		const { type: a } = e;
		const signless = () => ({
			...e,
			type: describeType({ typeId: 0 })
		});
		if (i !== void 0 && pr.test(i)) return signless();
		switch (a.id) {
			case -1: return {
				...e,
				dictionary: this.#o(t, n, r, i)
			};
			case 22: return {
				...e,
				children: [this.child(t, n, 0), this.child(t, n, 1, r)]
			};
			case 14: return {
				...e,
				children: Array.from(childrenOf(n), (e, i) => this.child(t, n, i, r))
			};
		}
		if (r !== void 0) return this.#a(e, t, n, r) ?? {
			...signless(),
			absent: r.key
		};
		return i === "arrow.bool8" && a.format === "int8" ? {
			...e,
			type: describeType(n.type, "bool8")
		} : e;
	}
	#a(e, t, n, { key: r, column: i }) {
		const { id: a } = e.type;
		if (a === 13) {
			const i = placesOf(n.type.children ?? [], r);
			if (i.length !== 1) return void 0;
			return {
				...e,
				children: [this.child(t, n, i[0])]
			};
		}
		if (a === 17) {
			const a = childrenOf(n)[0];
			const o = Array.from(t.valuesOf(childrenOf(a)[0], i), String);
			return valueOfKey(e, n, String(r), o, this.child(t, a, 1));
		}
		if (!isList(a)) return void 0;
		if (r === "length") return lengthsOf(e, n);
		if (!/^(0|[1-9]\d*)$/.test(String(r))) return void 0;
		return elementAt(e, n, Number(r), this.child(t, n, 0));
	}
	#o(e, t, n, r) {
		const i = e.dictionaryOf(t)?.data ?? [];
		if (i.length === 0) return {
			chunks: [],
			count: 0
		};
		let a = (this.#t ??= /* @__PURE__ */ new WeakMap()).get(i[0]);
		const agrees = (e, t) => t >= i.length || e === i[t];
		if (!a || a.checked !== i && !a.data.every(agrees)) this.#t.set(i[0], a = {
			data: [],
			chunks: []
		});
		a.checked = i;
		for (const t of i.slice(a.data.length)) {
			a.data.push(t);
			a.chunks.push(this.#r(e, t, n, r));
		}
		return {
			chunks: a.chunks,
			count: i.length
		};
	}
};
function nullCountOf(e) {
	const { nullCount: t, nullBitmap: n, values: r } = e;
	return t > 0 && !n?.length && r?.length && e.slice(0, 1).nullCount > 0 ? 0 : t;
}
function strideFaultOf({ stride: e, offset: t, length: n, values: r }) {
	const i = t > 0 || r?.length === e * n;
	return e !== 4 && i ? "This version of apache-arrow slices an interval of months, days and nanoseconds wrongly. Pass the whole column, or upgrade it" : void 0;
}
const mr = {
	owns: (e) => typeof e.getChildAt === "function",
	dictionaryOf: (e) => e.dictionary,
	valuesOf: (e, { constructor: t }) => Reflect.construct(t, [[e]]),
	dataOfTable(e, t) {
		const { data: n } = e;
		return n && (Array.isArray(n) ? n : [n]).map(({ children: e }) => (e ?? [])[t]);
	},
	describe: (e, t) => ({
		type: t,
		fault: t.format === "interval2" ? strideFaultOf(e) : void 0,
		length: e.length,
		nullCount: nullCountOf(e),
		validity: e.nullBitmap,
		firstBit: e.offset,
		values: e.values,
		offsets: e.valueOffsets,
		typeIds: e.typeIds,
		buffers: t.id === 24 ? Array.from(e.variadicBuffers ?? []) : void 0
	})
};
const hr = {
	owns: (e) => e[Symbol.toStringTag] === "Column",
	dictionaryOf: (e) => e.dictionary,
	valuesOf: (e) => e,
	dataOfTable: (e, t) => e.getChildAt(t).data,
	describe: ({ length: e, nullCount: t, validity: n, values: r, offsets: i, typeIds: a, data: o }, s) => ({
		type: s,
		length: e,
		nullCount: n ? t : 0,
		validity: n,
		firstBit: 0,
		values: r,
		offsets: i,
		typeIds: a,
		buffers: s.id === 24 ? Array.from(o ?? []) : void 0
	})
};
const gr = [mr, hr];
function withRemedy(e) {
	if (!orElse(() => e.message.startsWith("BigInt exceeds"), false)) return e;
	return usageError("flechette cannot make a number of a 64-bit integer in this row. Read the table with { useBigInt: true }", TypeError, { cause: e });
}
function namingRemedy(e) {
	return (t) => {
		try {
			return e(t);
		} catch (e) {
			throw withRemedy(e);
		}
	};
}
function* ownRowsOf(e) {
	try {
		yield* e;
	} catch (e) {
		throw withRemedy(e);
	}
}
function* elementsOfLists(e) {
	for (const t of e) yield* t;
}
function valueIn(e, t, n) {
	if (n) return Array.from(e).find(([e]) => String(e) === String(t))?.[1];
	return typeof t === "number" ? Array.from(e)[t] : e[t];
}
const _r = 1;
function adapterOf(e) {
	const { data: t, type: n } = e;
	return Array.isArray(t) && n?.typeId !== void 0 ? gr.find(({ owns: t }) => t(e)) : void 0;
}
const isArrowColumn = (e) => adapterOf(e) !== void 0;
function isArrowTable(e) {
	const t = e;
	return typeof t.getChild === "function" && Array.isArray(t.schema?.fields);
}
const guarded = (e) => readArgument("the Arrow data", e, void 0);
function placeOf(e, t) {
	const n = guarded(() => placesOf(e, t));
	if (n.length === 1) return n[0];
	const r = n.length === 0 ? `the columns are ${renderNames(guarded(() => e.map(({ name: e }) => e)))}` : `several columns have that name. Pass the index of one: ${n.join(" or ")}`;
	throw usageError(`by is ${renderKey(t)}, but ${r}`, RangeError);
}
function rowTypesOf(e) {
	if (e.typeId === -1 && e.dictionary) return rowTypesOf(e.dictionary);
	const t = e.typeId === 22 || e.typeId === 14;
	const n = (e.children ?? []).slice(+(e.typeId === 22));
	return t ? n.flatMap((e) => rowTypesOf(e.type)) : [e];
}
const ei = [
	5,
	20,
	24,
	4,
	19,
	23,
	15
];
function hasPlainRows(e) {
	return guarded(() => rowTypesOf(e.type)).every(({ typeId: e }) => ei.includes(e));
}
function chunksOf(e, t) {
	const describeAt = (n) => t(e[n]);
	return {
		count: e.length,
		chunkAt: (e) => readArgument("the Arrow data", describeAt, e)
	};
}
function describeColumn(e, t) {
	return guarded(() => {
		const n = adapterOf(e);
		return n ? chunksOf(e.data, (e) => t(n, e)) : fromUnknownLibrary();
	});
}
function fromUnknownLibrary() {
	throw new TypeError("It comes from neither apache-arrow nor flechette");
}
function fieldOf(e, t) {
	const n = guarded(() => rowTypesOf(e).filter(({ typeId: e }) => e === 13).map(({ children: e }) => e ?? []));
	if (n.length === 0) return t;
	const r = guarded(() => n.find((e) => placesOf(e, t).length > 0)) ?? n[0];
	return r[placeOf(r, t)].name;
}
function pickerOf(e, t) {
	if (t === void 0) return (e) => e;
	const n = fieldOf(e, t);
	const r = guarded(() => rowTypesOf(e)).some(({ typeId: e }) => e === 17);
	return (e) => valueIn(e, n, r);
}
function openColumn(e, t, n) {
	const r = e;
	const i = t === void 0 ? void 0 : {
		key: t,
		column: r
	};
	const a = pickerOf(guarded(() => r.type), t);
	const { count: o, chunkAt: s } = describeColumn(r, (e, t) => n.describe(e, t, i));
	const c = namingRemedy((e) => r.get(e));
	return {
		count: o,
		chunkAt: s,
		valueAt: (e) => a(c(e)),
		rowAt: i && c
	};
}
function openTypedArray(e, { element: t, values: n, length: r }) {
	const [i, { Kind: a }] = storageOfElement(t);
	const o = describeType({ typeId: i.startsWith("float") ? 3 : 2 }, i);
	const s = {
		...chunkWithoutBuffers(o.id, r),
		type: o,
		values: viewAs(a, n)
	};
	return {
		name: "values",
		count: 1,
		chunkAt: () => s,
		valueAt: (t) => e[t],
		rowAt: void 0
	};
}
function openLists(e, t) {
	const n = e;
	const r = guarded(() => n.type);
	if (!isList(r.typeId) || guarded(() => n.nullCount > 0)) throw usageError("Under batches: true, each item must be a batch, so an Arrow column must hold lists, and no null");
	const i = t === void 0 ? void 0 : {
		key: t,
		column: n
	};
	const a = pickerOf(guarded(() => (r.children ?? [])[0].type), t);
	const o = new Describer();
	const s = describeColumn(n, (e, t) => allElements(o.describe(e, t), t, o.child(e, t, 0, i)));
	let c;
	const l = namingRemedy((e) => (c ??= [...elementsOfLists(n)])[e]);
	return {
		...s,
		valueAt: (e) => a(l(e)),
		rowAt: i && l
	};
}
function checkByteOrder(e) {
	if (guarded(() => e.schema.endianness) !== _r) return;
	throw usageError("The Arrow table is big-endian, and its reader has not swapped the bytes");
}
function openTable(e, t, n) {
	const r = e;
	const i = namingRemedy((e) => r.get(e));
	if (t === void 0) {
		const e = chunkWithoutBuffers(13, guarded(() => r.numRows));
		return {
			count: 1,
			chunkAt: () => e,
			valueAt: (e) => ({ ...i(e) }),
			rowAt: i
		};
	}
	const a = guarded(() => r.schema.fields);
	const o = placeOf(a, t);
	let s;
	const valueAt = (e) => (s ??= r.getChildAt(o)).get(e);
	const c = guarded(() => {
		const e = a[o];
		for (const t of gr) {
			const i = t.dataOfTable(r, o);
			if (i) return chunksOf(i, (r) => n.describe(t, r, void 0, e));
		}
		return fromUnknownLibrary();
	});
	return {
		count: c.count,
		chunkAt: c.chunkAt,
		valueAt,
		rowAt: i
	};
}
const S = Function.prototype.call.bind(Function.prototype.call);
function outOfLine(e) {
	const t = [e];
	return (...e) => S(t[0], void 0, ...e);
}
function get(e, t) {
	return silenced(e[t]);
}
const isMethod = (e) => typeof silenced(e) === "function";
function areSame(e, t) {
	let n = e.length === t.length;
	for (let r = 0; n && r < e.length; r++) n = e[r] === t[r];
	return n;
}
const ti = {
	name: "float32",
	bits: 24,
	smallest: 2 ** -149,
	round: Math.fround
};
const ni = {
	name: "float16",
	bits: 11,
	smallest: 2 ** -24,
	round(e) {
		const t = Math.max(2 ** (Math.floor(Math.log2(e)) - 10), ni.smallest);
		return Math.round(e / t) * t;
	}
};
function numberOfFloat16(e) {
	const [t, n, r] = [
		e >> 15 ? -1 : 1,
		e >> 10 & 31,
		e & 1023
	];
	if (n === 31) return r ? NaN : t * 1e400;
	return t * (n ? (1024 + r) * (1 << n - 1) : r) / (1 << 24);
}
function tooCoarseFrom({ bits: e, smallest: t }, n) {
	let r = 1;
	while (r * n > 1) r /= 2;
	return r < t ? 0 : r * 2 ** e;
}
const C = Symbol.for("exact-sign.sign");
const ri = /* @__PURE__ */ Object.freeze({
	negative: -1,
	zero: 0,
	positive: 1,
	nan: 2,
	invalid: -2
});
const ii = Symbol.for("isArrowBigNum");
const ai = 10n ** 34n - 1n;
const oi = 6176;
function decodeDecimal128(e) {
	const t = new DataView(e.buffer, e.byteOffset, e.byteLength);
	const n = t.getUint8(15);
	if ((n & 124) === 124) return NaN;
	if ((n & 124) === 120) return n & 128 ? -1e400 : 1e400;
	const r = BigInt.asUintN(49, t.getBigUint64(8, true)) << 64n | t.getBigUint64(0, true);
	if ((n & 96) === 96 || r > ai) return {
		digits: 0n,
		places: 0
	};
	const i = (t.getUint16(14, true) >> 1 & 16383) - oi;
	return {
		digits: n & 128 ? -r : r,
		places: -i
	};
}
function isOfDecimalFamily(e) {
	if (!isMethod(e.toExponential) || !("s" in e && "e" in e)) return false;
	if (isMethod(e.dividedToIntegerBy)) return isMethod(e.toFraction);
	return "c" in e && typeof get(get(e, "constructor"), "DP") === "number";
}
function amountOfLibrary(e) {
	if (C in e) return void 0;
	if (isOfDecimalFamily(e)) {
		const t = silenced(S(e.toExponential, e));
		return typeof t === "string" ? t : void 0;
	}
	if (get(e, "_bsontype") === "Decimal128") {
		const t = decodeDecimal128(get(e, "bytes"));
		return typeof t === "number" ? String(t) : t;
	}
	if (!isMethod(e.toDouble) || typeof get(e, "width") !== "number") return void 0;
	const [t, n] = [get(e, "value"), get(e, "scale")];
	return typeof t === "bigint" && Number.isInteger(n) ? {
		digits: t,
		places: n
	} : void 0;
}
const si = [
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
const ci = 10n ** BigInt(100);
const li = 15;
const ui = "it is a number of more than 15 significant digits, which may be rounded";
const di = refuse("it is a number of 2^53 or more, which may have lost all but 15 significant digits");
const fi = refuse("with scale, an amount must be text, a number, a bigint, or a decimal of decimal.js, bignumber.js, big.js, bson or DuckDB");
const pi = refuse("it is apache-arrow's value for a Decimal, which does not know its scale", "Pass the table itself, with the column's name in the option by");
const mi = new Refusal(6, "Pass { strings: 'decimal' } for a plain decimal, { strings: true } if it has an exponent, or else 'amount' with decimalMark");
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
		this.#n = si.at(t) ?? 1e15;
	}
	read(e, t) {
		if (typeof e === "string") {
			const n = this.#t;
			return n ? this.#a(n(e, this.#e), t) : mi;
		}
		if (typeof e === "number") return this.#r(e, t);
		if (typeof e === "bigint") return this.readScaled(e, 0, t);
		return typeof e === "object" && e !== null ? this.#i(e, t) : fi;
	}
	forFloats(e) {
		if (e === 10) return (e, t) => this.#r(e, t);
		const { scale: t } = this;
		const n = e === 9 ? ti : ni;
		const r = Number(`1e${t}`);
		const i = tooCoarseFrom(n, r);
		const a = `amount with ${digitsText(t)} after the point`;
		const o = refuse(`a ${n.name} of this size may stand for more than one ${a}`);
		const s = refuse(`it is a ${n.name} to which no ${a} rounds`);
		return (e, a) => {
			const c = Math.abs(e);
			if (!(c < i)) return Number.isFinite(e) ? o : ge;
			const l = Math.round(c * r);
			if (n.round(l / r) !== c) return s;
			const u = codeOfNumber(e);
			return this.addIfSmall(u, l, t, a) ? u : this.#c();
		};
	}
	readScaled(e, t, n) {
		if (e > ci || e < -ci) return this.#c();
		const r = codeOfBigInt(e);
		return this.addIfSmall(r, Math.abs(Number(e)), t, n) ? r : this.#o(r, String(e), t, n);
	}
	addIfSmall(e, t, n, r) {
		const i = this.scale - n;
		if (!(i >= 0 && i < si.length)) return false;
		const a = t * si[i];
		if (!(a < this.#n)) return false;
		r?.addSmall(e, a);
		return true;
	}
	#r(e, t) {
		if (!Number.isFinite(e)) return ge;
		if (Math.abs(e) > Number.MAX_SAFE_INTEGER) return di;
		const rounding = () => `If it came from arithmetic, round it first, as in Number(x.toFixed(${this.scale}))`;
		if (!(Number.isInteger(e) || Number(e.toPrecision(li)) === e)) return refuse(ui, rounding);
		const n = readScientific(String(e), this.#e);
		return this.#e.places > this.scale ? this.#s(rounding) : this.#a(n, t);
	}
	#i(e, t) {
		let n;
		try {
			n = amountOfLibrary(e);
			if (!n) return get(e, ii) === true ? pi : fi;
		} catch (e) {
			return new Refusal(1, e);
		}
		return typeof n === "string" ? this.#a(readScientific(n, this.#e), t) : this.readScaled(n.digits, n.places, t);
	}
	#a(e, t) {
		if (typeof e !== "number" || e === 0) return e;
		const { digits: n, places: r, text: i } = this.#e;
		if (this.addIfSmall(e, n, r, t)) return e;
		return this.#o(e, i, r, t);
	}
	#o(e, t, n, r) {
		if (e === 0) return e;
		const i = t.replace(/\D/g, "").replace(/^0+/, "");
		let a = i.length;
		while (i[a - 1] === "0") a--;
		const o = n - (i.length - a);
		if (o > this.scale) return this.#s();
		if (i.length - n > this.precision - this.scale) return this.#c();
		r?.add(e, BigInt(i.slice(0, a) + "0".repeat(this.scale - o)));
		return e;
	}
	#s(e) {
		const { scale: t } = this;
		const why = () => `it has more than ${digitsText(t)} after the point (scale ${t})`;
		return refuse(why, e);
	}
	#c() {
		const { scale: e, precision: t } = this;
		return refuse(() => `it has more than ${digitsText(t - e)} before the point (precision ${t}, scale ${e})`);
	}
};
const w = "If a field of each row has its signed amount, pass the option by";
const hi = "Have a function in the option by return its signed amount";
const gi = "If it is a batch of rows, pass batches: true";
const _i = /\binf(inity)?\b|\u221e/i;
function describeRow(e, t) {
	if (typeof e !== "object" || e === null) return [`is ${render(e)}`];
	if (Array.isArray(e) || isTypedArray(e)) {
		const n = typeof t === "string" ? ", and to read one place of it, a number in by" : "";
		return [`is an array of length ${String(e.length)}`, gi + n];
	}
	const n = typeof t === "string" && t.includes(".") ? "For a field inside another, pass a function in by" : void 0;
	return [`has ${renderNames(Object.keys(e))}`, n];
}
function absentField(e, ...t) {
	const n = `the field ${renderKey(e)} is absent`;
	try {
		const [r, i] = t.length > 0 ? describeRow(t[0], e) : [];
		return refuse(r ? `${n}. The row ${r}` : n, i);
	} catch {
		return refuse(n);
	}
}
function withTextRemedy(e, t) {
	if (!(t.reason === 12 && !hasDigit(e) && !misdecoding(e) && !_i.test(e)) && !(e === "" && t.reason === 6)) return t;
	const n = `${e === "-" ? "If it means zero, replace it by '0'. " : ""}If it means no value, pass missing: ['${e}']`;
	return refuse(reasonOf(t), isPastable(e) ? n : void 0);
}
function withRowRemedy(e, t) {
	if (t.isFinal || isTypedArray(e, "Uint8Array")) return t;
	if (orElse(() => Array.isArray(e), false) || isTypedArray(e)) return refuse("it is a collection", `${gi}. ${w}`);
	return t === fi && typeof e === "object" ? refuse(reasonOf(t), w) : t;
}
var UnmadeRow = class {
	rowAt;
	place;
	#e;
	constructor(e, t) {
		this.rowAt = e;
		this.place = t;
	}
	static is(e) {
		return typeof e === "object" && e !== null && #e in e;
	}
	get row() {
		return (this.#e ??= [this.rowAt(this.place)])[0];
	}
	set row(e) {
		this.#e = [e];
	}
};
const ea = Symbol("unmade row");
const ta = {
	get() {
		return this[ea].row;
	},
	set(e) {
		this[ea].row = e;
	},
	enumerable: true,
	configurable: true
};
const bigIntAsText = (e, t) => typeof t === "bigint" ? String(t) : t;
const na = {
	value() {
		const jsonOf = (e) => orElse(() => JSON.parse(JSON.stringify(this[e], bigIntAsText)), void 0);
		return Object.fromEntries(Object.keys(this).map((e) => [e, jsonOf(e)]));
	},
	writable: true,
	configurable: true
};
function badRowOf(e, t, n, r) {
	if (!UnmadeRow.is(r)) return {
		index: e,
		value: t,
		reason: n,
		row: r
	};
	const i = Object.defineProperty({
		index: e,
		value: t,
		reason: n
	}, ea, { value: r });
	return Object.defineProperty(i, "row", ta);
}
function throwing(e, t) {
	return (n, r, i) => {
		const a = typeof r === "string" ? withTextRemedy(r, i) : i;
		throw invalidError(r, a, {
			index: n,
			remedy: e,
			isScaled: t
		});
	};
}
function reporting(e, t) {
	return (n, r, i, a, o) => {
		const s = badRowOf(n, r, reasonOf(i), a);
		if (o) Object.defineProperty(s, "toJSON", na);
		const c = silenced(S(e, void 0, Object.assign(s, causeOf(i))));
		if (t?.signal?.aborted) throw t.signal.reason;
		if (!isThenable(c)) return void 0;
		if (t) return c;
		throw usageError("The function invalid returned a promise. Only signCountsAsync and sumBySignAsync wait for one");
	};
}
const tellsBadRows = ({ onBadRow: e, totals: t }) => e !== void 0 || t !== void 0;
const T = refuse("its Arrow data is damaged: it points outside a buffer");
var ValueRefusal = class extends Refusal {
	value;
	constructor(e, { reason: t, detail: n }) {
		super(t, n);
		this.value = e;
	}
};
function checkCount(e, t) {
	if (Number.isSafeInteger(t) && t >= 0) return t;
	throw badArgument(`The ${e} of an Arrow chunk`, "a whole number", t);
}
function tooShort(e, t, n) {
	const r = `Expected ${t} elements in the ${e} of an Arrow chunk, but found ${n}`;
	return usageError(r, RangeError);
}
function checkBuffer(e, t, n, r, i = []) {
	const a = arrayKindOf(t)?.name ?? "";
	if (a !== n.name && !i.includes(a)) throw badArgument(`the ${e} of an Arrow chunk`, `of type ${n.name}`, t);
	measure(`the ${e} of an Arrow chunk`, t);
	const o = viewAs(n, t);
	r.buffers.push(o);
	return o;
}
function layoutOver(e, { length: t }, n, r, i) {
	return {
		rows: Math.max(0, Math.floor((t - r) / n)),
		shortage: (i) => tooShort(e, Math.ceil(i * n + r), t),
		open: i
	};
}
function reopened(e, t) {
	return {
		rows: e.rows,
		shortage: (t) => e.shortage(t),
		open: t
	};
}
function markNulls(e, t, n, r) {
	if (!t.validity) return;
	e.codes(columnOfCodes(r, t.validity, t.firstBit + n), r, 0, 0);
}
function nullable(e, t, { kernels: n }) {
	if (!t.validity) return e;
	const write = (r, i) => {
		e.write(r, i);
		markNulls(n, t, r, i);
	};
	return {
		length: e.length,
		write,
		readRow: e.readRow
	};
}
function rowByRow(e, t, { badCode: n }, r) {
	const write = (e, i, a) => {
		for (let o = 0; o < i.length; o++) {
			const s = e + o;
			i[o] = isNull(t, s) ? -2 : codeOr(n, r(s, a));
		}
	};
	return {
		length: e,
		write,
		sum: write,
		readRow: r
	};
}
function uniform(e, t, n = T) {
	return {
		length: e,
		write: (e, n) => n.fill(t),
		readRow: () => n
	};
}
const allNull = (e) => uniform(e, -2);
function totalLengthOf(e) {
	return e.reduce((e, { length: t }) => e + t, 0);
}
function joined(e) {
	if (e.length === 1) return e[0];
	return {
		length: totalLengthOf(e),
		write(t, n) {
			let r = -t;
			for (const { length: t, write: i } of e) {
				const e = Math.max(r, 0);
				const a = Math.min(r + t, n.length);
				if (e < a) i(e - r, n.subarray(e, a));
				r += t;
			}
		},
		readRow(t, n) {
			let r = 0;
			for (; t >= e[r].length; r++) t -= e[r].length;
			return e[r].readRow(t, n);
		}
	};
}
function readRowOf(e, t, n) {
	return e && t >= 0 && t < e.length ? e.readRow(t, n) : T;
}
const ra = "the values of an Arrow chunk";
const asDamaged = () => T;
const ia = [
	"Uint32Array",
	"Int32Array",
	"BigUint64Array",
	"BigInt64Array"
];
var NumberBuffer = class {
	rows;
	#e;
	#t;
	#n;
	#r;
	constructor(e, t, n) {
		this.rows = Math.floor(measure(ra, e) / t.perRow);
		this.#e = e;
		this.#t = t;
		this.#n = n;
	}
	get values() {
		return this.#r ??= viewAs(this.#t.Kind, this.#e);
	}
	slice(e, t, n) {
		const { element: r, perRow: i } = this.#t;
		return {
			element: r,
			values: e === 0 ? this.#e : this.values.subarray(e * i),
			length: t,
			validity: n?.validity,
			firstBit: e + (n?.firstBit ?? 0)
		};
	}
	shortage(e) {
		return tooShort("values", e * this.#t.perRow, this.values.length);
	}
	open(e, t) {
		const write = (e, n) => {
			this.#n.codes(this.slice(e, n.length, t), n, 0, 0);
		};
		return {
			length: e,
			column: this.slice(0, e, t),
			write,
			readRow: asDamaged
		};
	}
};
function numberLayout({ type: e, values: t }, n) {
	const { storage: r } = e;
	if (!r) return void 0;
	if (isTypedArray(t, r.kindName)) {
		n.buffers.push(t);
		return new NumberBuffer(t, r, n.kernels);
	}
	const i = e.format === "bool8" ? ["Int8Array"] : e.id === 7 ? ia : [];
	return new NumberBuffer(checkBuffer("values", t, r.Kind, n, i), r, n.kernels);
}
function boolLayout(e, t) {
	const n = checkBuffer("values", e.values, Uint8Array, t);
	const r = checkCount("offset", e.firstBit);
	const { kernels: i } = t;
	const write = (e, t) => {
		const a = {
			element: 13,
			values: t.fill(1),
			length: t.length
		};
		i.codes({
			...a,
			validity: n,
			firstBit: r + e
		}, t, 0, 2);
		const o = {
			...a,
			element: 0,
			validity: void 0,
			firstBit: 0
		};
		i.codes(o, t, 0, 0);
	};
	return layoutOver("values", n, 1 / 8, r / 8, (e, n) => nullable({
		length: e,
		write,
		readRow: asDamaged
	}, n, t));
}
function asBooleans(e, { analyzer: t, scaleRule: n, missing: r, badCode: i }) {
	const a = n?.read(true) ?? t.verdict(true, void 0);
	if (typeof a === "number") return e;
	const o = [false, true].map((e) => r?.has(e) ? -2 : i);
	const open = (t, n) => {
		const r = e.open(t, n);
		const write = (e, t) => {
			r.write(e, t);
			for (let e = 0; e < t.length; e++) if (t[e] >= 0) t[e] = o[t[e]];
		};
		return {
			length: t,
			write,
			readRow: () => a
		};
	};
	return reopened(e, open);
}
var CodeTable = class {
	segments = [];
	ends = [0];
	codes = /* @__PURE__ */ new Int8Array(1);
	#e = 0;
	#t = 0;
	add(e) {
		const t = this.ends[this.segments.length] + e.length;
		this.segments.push(e);
		this.ends.push(t);
		if (t < this.codes.length) return;
		const n = new Int8Array(Math.max(t + 1, 2 * this.codes.length));
		n.set(this.codes);
		this.codes = n;
	}
	advance(e) {
		while (this.#e < this.segments.length && this.#t === this.ends[this.#e + 1]) this.#e++;
		if (this.#e === this.segments.length) return 0;
		const t = this.#t;
		const n = Math.min(t + e, this.ends[this.#e + 1]);
		this.segments[this.#e].write(t - this.ends[this.#e], this.codes.subarray(t, n));
		this.#t = n;
		return n - t;
	}
};
const aa = /* @__PURE__ */ new WeakMap();
function dictionaryLayout(e, t) {
	const n = numberLayout(e, t);
	if (!n) return void 0;
	const { chunks: r, count: i } = e.dictionary ?? {
		chunks: [],
		count: 0
	};
	const a = aa.get(r) ?? new CodeTable();
	aa.set(r, a);
	while (a.segments.length < i) a.add(t.segmentOf(r[a.segments.length]));
	t.preparations.add(a);
	const o = a.ends[i];
	const { absent: s } = e;
	const c = s !== void 0 && t.missing?.has(void 0);
	const write = (e, r) => {
		const i = a.codes.subarray(0, o + 1);
		const s = i[o];
		i[o] = c ? -2 : t.badCode;
		t.kernels.pickCodes(n.slice(e, r.length), i, r);
		i[o] = s;
	};
	let l;
	const readRow = (e, t) => {
		const r = Number(n.values[e]);
		if (s !== void 0 && r < 0) return absentField(s);
		return readRowOf(l ??= joined(a.segments.slice(0, i)), r, t);
	};
	return layoutOver("values", n.values, 1, 0, (e, n) => nullable({
		length: e,
		write,
		readRow
	}, n, t));
}
const E = {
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
const oa = 24n * E.hours[1];
const sa = [28n, 31n].map((e) => {
	const t = [
		e * oa,
		oa,
		1n
	];
	return ([e, n]) => t[e] * n;
});
function codeForEveryLength(e) {
	const [t, ...n] = sa.map(e);
	if (n.every((e) => e === t)) return t;
	return refuse("its parts differ in sign, and the sum depends on the length of a month (28 to 31 days)", "Add it to a date, and compare the dates");
}
function codeOfDuration(e, t, n) {
	return codeForEveryLength((r) => codeOfBigInt(e * r(E.months) + t * r(E.days) + n));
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
			const e = 10n ** BigInt(-r - this.#t);
			this.#e = this.#e.map((t) => t * e);
			this.#t = -r;
		}
		this.#e[e] += n * t * 10n ** BigInt(r + this.#t);
	}
	verdict() {
		const [e, t, n] = this.#e;
		return codeOfDuration(e, t, n);
	}
};
function commonCode(e, t) {
	return e & t ? void 0 : t - e;
}
const yearMonth = (e, t) => +(e[t] > 0) - +(e[t] < 0);
const dayTime = (e, t) => {
	const n = e[t];
	const r = e[t + 1];
	return commonCode((n | r) >>> 31, +(n > 0) | +(r > 0)) ?? codeOfDuration(0n, BigInt(n), BigInt(r) * E.milliseconds[1]);
};
const monthDayNano = (e, t) => {
	const n = e[t];
	const r = e[t + 1];
	const i = e[t + 2];
	const a = e[t + 3];
	const o = +(n > 0) | +(r > 0) | +(a >= 0) & +((a | i) !== 0);
	return commonCode((n | r | a) >>> 31, o) ?? codeOfDuration(BigInt(n), BigInt(r), BigInt(a) << 32n | BigInt(i >>> 0));
};
const ca = /* @__PURE__ */ new Map([
	["interval0", [yearMonth, 1]],
	["interval1", [dayTime, 2]],
	["interval2", [monthDayNano, 4]]
]);
function intervalLayout(e, t) {
	const n = ca.get(e.type.format);
	if (!n) return void 0;
	const [r, i] = n;
	const a = checkBuffer("values", e.values, Int32Array, t, ["Uint8Array"]);
	return layoutOver("values", a, i, 0, (e, n) => rowByRow(e, n, t, (e) => r(a, e * i)));
}
const la = 32;
function codesBetween({ write: e }, t, n) {
	const r = new Int8Array(n - t);
	if (n > t) e(t, r);
	return r;
}
function runLayout(e, t) {
	const [n, r] = e.children ?? [];
	const i = n && numberLayout(n, t)?.values;
	if (!n || !i || !r) return void 0;
	const a = t.segmentOf(r);
	const o = Math.min(i.length, checkCount("length", n.length), a.length);
	const runOf = (e) => {
		let t = 0;
		for (let n = o; t < n;) {
			const r = Math.floor((t + n) / 2);
			if (Number(i[r]) > e) n = r;
			else t = r + 1;
		}
		return t;
	};
	const write = (e, n) => {
		const r = runOf(e);
		const s = codesBetween(a, r, Math.max(r, Math.min(o, runOf(e + n.length - 1) + 1)));
		let c = 0;
		for (let t = 0; t < s.length; t++) {
			const a = Math.min(Number(i[r + t]) - e, n.length);
			if (a - c > la) n.fill(s[t], c, c = a);
			while (c < a) n[c++] = s[t];
		}
		n.fill(t.badCode, c);
	};
	let s = 0;
	t.preparations.add({ advance(e) {
		const t = s;
		for (const n = Math.min(o, t + e); s < n; s++) {
			if (i[s] >= (s === 0 ? 0 : i[s - 1])) continue;
			throw usageError("The run ends of an Arrow chunk do not ascend", RangeError);
		}
		return s - t;
	} });
	const c = o === 0 ? 0 : Math.max(0, Number(i[o - 1]));
	return {
		rows: c,
		shortage: (e) => tooShort("runs", e, c),
		open: (e) => ({
			length: e,
			write,
			readRow: (e, t) => readRowOf(a, runOf(e), t)
		})
	};
}
function unionLayout(e, t) {
	const { isDense: n, childByTypeId: r } = e.type;
	const i = checkBuffer("type ids", e.typeIds, Int8Array, t, ["Uint8Array"]);
	const a = n ? checkBuffer("offsets", e.offsets, Int32Array, t) : void 0;
	const o = (e.children ?? []).map(t.segmentOf);
	const childOf = (e) => o[r.get(e) ?? -1];
	const placeOf = (e) => a ? a[e] : e;
	const writeChild = (e, t, n, r) => {
		let a = t.length;
		let o = 0;
		for (let s = n; s < n + r.length; s++) {
			if (i[s] !== e) continue;
			a = Math.max(0, Math.min(a, placeOf(s)));
			o = Math.min(t.length, Math.max(o, placeOf(s) + 1));
		}
		const s = codesBetween(t, a, Math.max(a, o));
		for (let t = 0; t < r.length; t++) {
			const o = placeOf(n + t) - a;
			if (i[n + t] === e && o >= 0 && o < s.length) r[t] = s[o];
		}
	};
	const write = (e, n) => {
		n.fill(t.badCode);
		for (const t of r.keys()) {
			const r = childOf(t);
			if (r) writeChild(t, r, e, n);
		}
	};
	const readRow = (e, t) => readRowOf(childOf(i[e]), placeOf(e), t);
	const [s, c] = a && a.length < i.length ? ["offsets", a] : ["type ids", i];
	return layoutOver(s, c, 1, 0, (e) => ({
		length: e,
		write,
		readRow
	}));
}
function fieldLayout(e, t) {
	const { length: n, write: r, sum: i, readRow: a } = t.segmentOf(e);
	return {
		rows: n,
		shortage: (e) => tooShort("field", e, n),
		open: (e, n) => nullable({
			length: e,
			write: r,
			sum: i,
			readRow: a
		}, n, t)
	};
}
const ua = 1e3;
const da = refuse("it is listed in the option missing");
const withValue = (e, t) => typeof e === "number" ? e : new ValueRefusal(t(), e);
function amountLayout(e, t, n) {
	const r = numberLayout(e, t);
	if (!r) return void 0;
	const { id: i, places: a } = e.type;
	if (!Number.isInteger(a) || Math.abs(a) > ua) throw badArgument("The scale of an Arrow Decimal", `an integer from -${ua} to ${ua}`, a);
	const { values: o } = r;
	const { element: s } = r.slice(0, 0);
	if (i === 3) {
		const e = n.forFloats(s);
		const { missing: i } = t;
		const readRow = (t, n) => {
			const r = s === 8 ? numberOfFloat16(o[t]) : o[t];
			return withValue(i?.has(r) ? da : e(r, n), () => r);
		};
		return reopened(r, (e, n) => rowByRow(e, n, t, readRow));
	}
	const readInteger = (e, t) => {
		const r = integerAt({
			element: s,
			values: o
		}, e);
		const asText = () => a < 0 ? `${r}e${-a}` : writeDecimal(r, a);
		return withValue(n.readScaled(r, a, t), i === 7 ? asText : () => o[e]);
	};
	const open = (e, i) => {
		const write = (e, o, s) => {
			const c = {
				scaleRule: n,
				badCode: t.badCode,
				missing: void 0,
				out: o,
				totals: s
			};
			t.kernels.integerCodes(r.slice(e, o.length, i), a, c);
		};
		return {
			length: e,
			write,
			sum: write,
			readRow: readInteger
		};
	};
	return reopened(r, open);
}
const fa = 2048;
const pa = 1024;
var ShapeBudget = class {
	#e = fa * pa;
	allowsAnother() {
		const e = ++this.#e >= pa;
		if (e) this.#e -= pa;
		return e;
	}
};
const ma = 8;
var ShapeMatcher = class {
	newKernel;
	mode;
	kernel;
	#e;
	#t = new ShapeBudget();
	constructor(e, t, n) {
		this.newKernel = e;
		this.mode = t;
		this.kernel = e();
		this.#e = new Set(n.filter((e) => !hasDigit(e)));
		this.addShapeOf("", 0);
	}
	addShapeOf(e, t) {
		if (t > 64 || !this.#t.allowsAnother() || e.includes("\uFFFD")) return false;
		const n = this.mode.shapeOf(e);
		return n !== void 0 && this.kernel.add({
			...n,
			isMissing: this.#e.has(e)
		});
	}
};
const ha = /* @__PURE__ */ new WeakMap();
const ga = /* @__PURE__ */ new WeakMap();
function missingAsJson(e) {
	const t = ga.get(e) ?? JSON.stringify([...e].filter((e) => typeof e === "string"));
	ga.set(e, t);
	return t;
}
function matcherFor(e, t, n) {
	const r = n ? missingAsJson(n) : "[]";
	const i = ha.get(e) ?? /* @__PURE__ */ new Map();
	let a = i.get(r);
	if (a?.newKernel !== t) {
		if (i.size === ma) i.clear();
		a = new ShapeMatcher(t, e, JSON.parse(r));
		ha.set(e, i.set(r, a));
	}
	return a;
}
const _a = 512;
function writingByShapes(e, t, n, { kernels: r, badCode: i }) {
	const writeWindow = (a, o) => {
		n.kernel.textCodes(rowsFrom(e.column, a), i === 4, o);
		markNulls(r, t, a, o);
		const s = r.findCode(o, 3);
		for (let t = s < 0 ? o.length : s; t < o.length; t++) {
			if (o[t] !== 3) continue;
			const r = e.textOf(a + t);
			const s = r === void 0 ? -2 : n.mode.codeByGrammar(r);
			o[t] = s === -2 ? i : s;
			if (r !== void 0 && n.addShapeOf(r, e.to - e.from)) return t + 1;
		}
		return o.length;
	};
	return (e, t) => {
		for (let n = 0, r = t.length; n < t.length;) {
			const i = t.subarray(n, n + r);
			const a = writeWindow(e + n, i);
			r = a < i.length ? _a : 4 * r;
			n += a;
		}
	};
}
const eo = refuse("it is too long to be a string");
function checkText(e, t) {
	const bytesOf = (e) => checkBuffer("values", e, Uint8Array, t);
	if (e.type.id === 24) return {
		layout: 2,
		index: checkBuffer("views", e.values, Int32Array, t, ["Uint8Array"]),
		buffers: e.buffers?.map(bytesOf) ?? []
	};
	const n = e.type.id === 20;
	const r = n ? BigInt64Array : Int32Array;
	const { buffer: i, byteOffset: a, byteLength: o } = checkBuffer("offsets", e.offsets, r, t);
	return {
		layout: n ? 1 : 0,
		index: new Int32Array(i, a, o / 4),
		buffers: [bytesOf(e.values)]
	};
}
function textLayout(e, t) {
	const { kernels: n, badCode: r, missing: a, textMode: o, scaleRule: s } = t;
	if (!o && !a) return s?.read("") ?? i;
	const c = checkText(e, t);
	const l = new RowFinder(c);
	const readRow = (e, t) => {
		const n = l.textOf(e);
		if (n === void 0) return l.find(e) ? eo : T;
		const r = s?.read(n, t) ?? o?.read(n) ?? i;
		return typeof r === "number" ? r : new ValueRefusal(n, r);
	};
	const open = (e, i) => {
		if (o === rt) {
			const write = (e, t, o) => {
				const l = {
					validity: i.validity,
					firstBit: i.firstBit + e
				};
				n.decimalCodes(rowsFrom(c, e), l, {
					scaleRule: s,
					badCode: r,
					missing: a,
					out: t,
					totals: o
				});
			};
			return {
				length: e,
				write,
				sum: write,
				readRow
			};
		}
		const u = o && !s && n.newTextKernel;
		if (!u) return rowByRow(e, i, t, readRow);
		const d = matcherFor(o, u, a);
		return {
			length: e,
			write: writingByShapes(l, i, d, t),
			readRow
		};
	};
	const u = wordsPerRow(c.layout);
	return c.layout === 2 ? layoutOver("views", c.index, u, 0, open) : layoutOver("offsets", c.index, u, u, open);
}
const to = {
	validity: void 0,
	firstBit: 0
};
const no = refuse("it is a duration, and scale is for amounts");
function layoutOfType(e, t) {
	const { scaleRule: n } = t;
	switch (e.type.id) {
		case 2:
		case 3:
		case 7: {
			const r = e.type.format === "bool8";
			if (n && !r) return amountLayout(e, t, n);
			const i = numberLayout(e, t);
			return i && r ? asBooleans(i, t) : i;
		}
		case 18: return n ? no : numberLayout(e, t);
		case 6: return asBooleans(boolLayout(e, t), t);
		case 11: return n ? no : intervalLayout(e, t);
		case 5:
		case 20:
		case 24: return textLayout(e, t);
		case -1: return dictionaryLayout(e, t);
		case 22: return runLayout(e, t);
		case 14: return unionLayout(e, t);
		case 13:
			if (e.children) return fieldLayout(e.children[0], t);
			return refuse("it is a row", w);
		case 8:
		case 9:
		case 10: return refuse("it is a point in time", "Subtract another from it first");
		default: return e.absent === void 0 ? void 0 : absentField(e.absent);
	}
}
function hasNoBitmap({ validity: e }) {
	return isTypedArray(e) ? measure("the null bitmap of an Arrow chunk", e) === 0 : !e;
}
function nullsOf(e, t) {
	if (!(typeof e.nullCount === "number" && e.nullCount > 0)) return to;
	const n = checkCount("offset", e.firstBit);
	return {
		validity: checkBuffer("null bitmap", e.validity, Uint8Array, t),
		firstBit: n
	};
}
function areAllNull(e, t, n) {
	if (!e.validity || e.firstBit + n > 8 * e.validity.length) return false;
	for (let r = t; r < n; r++) if (!isNull(e, r)) return false;
	return true;
}
function segmentOf(e, t) {
	const n = checkCount("length", e.length);
	const { id: r } = e.type;
	const i = r !== 14 && r !== 22;
	const a = i && e.nullCount === n && hasNoBitmap(e);
	if (n === 0 || r === 1 || a) return allNull(n);
	if (e.fault) throw usageError(e.fault);
	const o = layoutOfType(e, t) ?? refuse("its Arrow type is not a quantity");
	const s = i ? nullsOf(e, t) : to;
	const c = o instanceof Refusal ? n : Math.min(n, o.rows);
	if (c < n && !areAllNull(s, c, n)) throw o.shortage(n);
	const l = Math.ceil((s.firstBit + n) / 8);
	if (s.validity && s.validity.length < l) throw tooShort("null bitmap", l, s.validity.length);
	if (o instanceof Refusal) return e.absent !== void 0 && t.missing?.has(void 0) ? allNull(n) : nullable(uniform(n, t.badCode, o), s, t);
	const u = o.open(c, s);
	return c === n ? u : joined([u, allNull(n - c)]);
}
const D = 2 ** 15;
const ro = 256;
const measureAll = ({ buffers: e, name: t }) => e.map((e) => measure(t, e));
function checkLengths(e) {
	const t = e.lengths;
	if (t && measureAll(e).some((e, n) => e < t[n])) throw usageError(`A buffer of ${e.name} has shrunk`, RangeError);
}
function refusalAt(e, t) {
	const n = e.readRow(t);
	return typeof n === "number" ? T : n;
}
var ArrowWalk = class {
	#e;
	#t;
	#n;
	#r;
	#i;
	#a;
	#o = 0;
	constructor(e, t) {
		const { analyzer: n, kernels: r, textMode: i, scaleRule: a, onBadRow: o, missing: s } = t;
		this.#e = e;
		this.#n = o;
		this.#i = t.totals;
		this.#r = t.throwsOnNaN;
		this.#t = {
			kernels: r,
			analyzer: n,
			textMode: i,
			scaleRule: a,
			badCode: tellsBadRows(t) ? 4 : -2,
			missing: tellsBadRows(t) || a ? s : void 0,
			buffers: [],
			preparations: /* @__PURE__ */ new Set(),
			segmentOf: (e) => segmentOf(e, this.#t)
		};
	}
	get length() {
		return this.#c().reduce((e, { segment: t }) => e + t.length, 0);
	}
	directTarget(e) {
		const t = this.#c().flatMap(({ segment: e }) => e.length > 0 ? e : []);
		const n = this.#c().flatMap((e) => e.buffers);
		const mayBeInPlace = (e) => e === 0 && t.length === 1 && measure("values", n[0]) === t[0].length;
		return (t.every(({ column: e }) => e) ? n.map((t, n) => canWriteDirectly(e, t, mayBeInPlace(n))).every(Boolean) : !this.#n && n.every((t) => overlapOf(e, t) === 0)) && !this.#r ? viewAs(Int8Array, e) : void 0;
	}
	*readInto(e, t) {
		const { preparations: n, badCode: r } = this.#t;
		this.#o = e.length;
		for (let i = 0; i < this.#e.count; i++) {
			const a = this.#a?.[i] ?? this.#l(this.#e.chunkAt(i));
			const { segment: o } = a;
			checkLengths(a);
			if (n.size > 0) yield* this.#u(a, t);
			const s = this.#r ? void 0 : o.column;
			if (s) e.addColumn(s);
			for (let n = s ? o.length : 0; n < o.length;) {
				const i = e.room(Math.min(t.stepOf(D), o.length - n));
				this.#s(o, n, i);
				const s = this.#p(i, 4, r !== -2);
				const c = this.#p(i, 2, this.#r);
				if (s < c) yield* this.#g(a, i.subarray(s, c), n + s, e.length + s, t);
				if (c < i.length) throw nanError(this.#m(e.length + c), e.length + c);
				e.addRoom(i);
				n += i.length;
				if (n < o.length && t.isDue(i.length, D)) yield* this.#f(a);
			}
			if (t.isDue(o.length + 1, D)) yield;
		}
	}
	#s(e, t, n) {
		const r = this.#i;
		if (r && e.sum) {
			e.sum(t, n, r);
			return;
		}
		e.write(t, n);
		for (let i = 0; r && i < n.length; i++) {
			if (Math.abs(n[i]) !== 1) continue;
			n[i] = codeOr(this.#t.badCode, e.readRow(t + i, r));
		}
	}
	#c() {
		if (this.#a) return this.#a;
		const e = [];
		for (let t = 0; t < this.#e.count; t++) e.push(this.#e.chunkAt(t));
		return this.#a = e.map((e) => this.#l(e));
	}
	#l(e) {
		const t = this.#t.buffers = [];
		return {
			segment: segmentOf(e, this.#t),
			buffers: t,
			name: this.#e.name ?? "an Arrow chunk"
		};
	}
	*#u(e, t) {
		const { preparations: n } = this.#t;
		for (const r of n) for (let n; (n = r.advance(t.stepOf(D))) > 0;) if (t.isDue(n, D)) yield* this.#f(e);
		n.clear();
	}
	#d(e) {
		if (e.lengths) return;
		for (const t of this.#a ?? [e]) t.lengths = measureAll(t);
	}
	*#f(e) {
		this.#d(e);
		yield;
		checkLengths(e);
	}
	#p(e, t, n) {
		const r = n ? this.#t.kernels.findCode(e, t) : -1;
		return r < 0 ? e.length : r;
	}
	#m(e) {
		try {
			return this.#e.valueAt(e - this.#o);
		} catch {
			return;
		}
	}
	#h(e, t) {
		const { rowAt: n } = this.#e;
		const r = t instanceof ValueRefusal ? t.value : this.#m(e);
		return [
			e,
			r,
			t,
			n ? new UnmadeRow(n, e - this.#o) : r,
			true
		];
	}
	*#g(e, t, n, r, i) {
		this.#d(e);
		const { missing: a } = this.#t;
		const o = this.#n !== void 0 || a !== void 0;
		for (let s = 0, c = 1; s >= 0; c = Math.min(2 * c, ro)) {
			const l = [];
			for (; s >= 0 && l.length < c; s = t.indexOf(4, s)) {
				t[s] = -2;
				const i = o ? refusalAt(e.segment, n + s) : T;
				if (i instanceof ValueRefusal && a?.has(i.value)) continue;
				if (this.#i) this.#i.badRows++;
				if (this.#n) l.push(this.#h(r + s, i));
			}
			for (const e of l) {
				const t = this.#n?.(...e);
				if (t) yield t;
				if (i.isDue(1, 1)) yield;
			}
			checkLengths(e);
		}
	}
};
async function quietly(e) {
	try {
		await e();
	} catch {}
}
function handleOf(e, t, n = ignore) {
	let r = false;
	return {
		next: e,
		release() {
			r = true;
			n();
		},
		close: (e, n) => quietly(() => r || t(e, n))
	};
}
function isAsyncIterable(e) {
	return typeof e?.[Symbol.asyncIterator] === "function";
}
function checkStep(e) {
	if (Object(e) === e) return e;
	throw badArgument("The result of the source's next()", "an object", e);
}
const isHttpRequest = (e) => "httpVersion" in e && typeof e.method === "string";
function dispose(e) {
	return quietly(() => {
		const t = e;
		return !isHttpRequest(t) && t[Symbol.asyncDispose]?.();
	});
}
function openWebStream(e) {
	const release = () => {
		e.releaseLock();
	};
	const cancel = (t) => {
		const n = e.cancel(t);
		release();
		return n;
	};
	return handleOf(() => e.read(), cancel, release);
}
function openHandle(e) {
	if (typeof e.getReader === "function") return openWebStream(e.getReader());
	const t = e[Symbol.asyncIterator]();
	return handleOf(t.next.bind(t), (n, r) => {
		if ((r === "reading" || r === "unread" && !isHttpRequest(e)) && typeof e.destroy === "function" && "destroyed" in e) {
			e.on?.("error", ignore);
			e.destroy();
		}
		return t.return?.();
	});
}
function openSyncHandle(e) {
	const t = e[Symbol.iterator]();
	return handleOf(t.next.bind(t), () => t.return?.());
}
function isRecordBatch(e) {
	try {
		return typeof e === "object" && e !== null && isArrowTable(e);
	} catch {
		return false;
	}
}
function inspect(e) {
	if (typeof e !== "object" || e === null) return void 0;
	if (Array.isArray(e)) {
		const { length: t } = e;
		return t === t >>> 0 ? t : void 0;
	}
	if (isArrowColumn(e)) return "column";
	if (isArrowTable(e)) return "table";
	return typeof e[Symbol.iterator] === "function" ? "iterable" : void 0;
}
function* numbersOf(e) {
	for (let t = 0; t < measure("values", e); t++) yield e[t];
}
function findSource(e, t, n) {
	const { by: r } = t;
	const i = arrayKindOf(e);
	const a = i && columnOfTypedArray(e, i);
	if (a && r === void 0) {
		const n = e;
		if (!t.scaleRule) return {
			form: "typed",
			column: a,
			rows: n
		};
		return {
			form: "arrow",
			column: new ArrowWalk(openTypedArray(n, a), t),
			rows: n
		};
	}
	if (a) return {
		form: "iterable",
		items: numbersOf(e)
	};
	const o = readArgument("values", inspect, e);
	if (o === void 0) return void 0;
	if (typeof o === "number") return {
		form: "array",
		array: e,
		length: o
	};
	const s = e;
	if (o === "table") checkByteOrder(s);
	const c = o === "column" && r !== void 0 && hasPlainRows(s);
	if (o === "iterable") return {
		form: "iterable",
		items: s
	};
	if (typeof r === "function" || c) return {
		form: "iterable",
		items: ownRowsOf(s),
		isArrow: true
	};
	const l = (o === "table" ? openTable : openColumn)(s, r, n ?? new Describer());
	return {
		form: "arrow",
		column: new ArrowWalk(l, t),
		rows: ownRowsOf(s)
	};
}
function* elementsOf(e, t) {
	for (let n = 0; n < t; n++) yield e[n];
}
function findWhole(e, t) {
	const n = t.batches ? readArgument("values", inspect, e) : "table";
	if (n === "table" || n === void 0) return findSource(e, t);
	const r = e;
	if (arrayKindOf(r)) measure("values", e);
	if (n === "column" && typeof t.by !== "function" && !hasPlainRows(r)) return {
		form: "arrow",
		column: new ArrowWalk(openLists(r, t.by), t),
		rows: ownRowsOf(elementsOfLists(r))
	};
	return {
		form: "batches",
		items: typeof n === "number" ? elementsOf(r, n) : r
	};
}
function keepRows(e, t, n) {
	const { length: r } = e.column;
	let i = 0;
	try {
		for (const a of e.rows) {
			t[n + i] = a;
			if (++i > r) break;
		}
	} catch (e) {
		throw isSignError(e) ? e : unreadableArgument("values", e);
	}
	if (i !== r) throw usageError(`The iterator of values does not give its ${r} rows`);
}
function badSource(e, t, n) {
	const r = isThenable(n) ? " (a promise needs await)" : "";
	return badArgument(e, t + r, n);
}
function openSource(e, t) {
	const n = findWhole(e, t);
	if (n) return n;
	const r = readArgument("values", isAsyncIterable, e);
	const i = "a typed array, Array, iterable object, or Arrow vector or table";
	throw badSource("values", r ? `${i} (signCountsAsync takes a stream, and so does sumBySignAsync)` : i, e);
}
const { setTimeout: O, clearTimeout: io, setImmediate: ao } = globalThis;
const isFake = (e) => "clock" in e || "mock" in e || e.name.startsWith("bound #");
function nextTurn() {
	if (typeof ao === "function" && !isFake(ao)) return new Promise((e) => ao(e));
	if (typeof MessageChannel !== "function") return isFake(O) ? Promise.resolve() : new Promise((e) => O(e, 0));
	const { port1: e, port2: t } = new MessageChannel();
	return new Promise((n) => {
		e.onmessage = n;
		t.postMessage(0);
	}).finally(() => {
		e.close();
	});
}
function after(e, t) {
	if (isFake(O)) nextTurn().then(t);
	return io.bind(void 0, O(t, e));
}
const oo = /* @__PURE__ */ new WeakMap();
function followerOf(e) {
	try {
		return e instanceof AbortSignal ? AbortSignal.any([e]) : e;
	} catch {
		return e;
	}
}
var Watch = class {
	follower;
	#e = /* @__PURE__ */ new Set();
	#t = () => {
		for (const e of this.#e) e();
	};
	constructor(e) {
		this.follower = e;
	}
	add(e) {
		if (this.#e.size === 0) this.follower.addEventListener("abort", this.#t);
		this.#e.add(e);
		return () => {
			this.#e.delete(e);
			if (this.#e.size === 0) this.follower.removeEventListener("abort", this.#t);
		};
	}
};
function onAbort(e, t) {
	if (e.aborted) t();
	const n = oo.get(e) ?? new Watch(followerOf(e));
	oo.set(e, n);
	return n.add(t);
}
const so = 100;
async function raceWith(e, t) {
	let n;
	try {
		await Promise.race([e, new Promise((e) => n = t(e))]);
	} finally {
		n?.();
	}
}
const withinGrace = (...e) => raceWith(Promise.allSettled(e), (e) => after(so, e));
async function abandon(e, t) {
	silenceAll(e, 2);
	let n;
	try {
		n = isAsyncIterable(e) ? openHandle(e) : openSyncHandle(e);
	} catch {
		return;
	}
	await withinGrace(n.close(t, "unread"), dispose(e));
}
var AsyncRun = class {
	source;
	slices;
	signal;
	#e;
	#t = "unread";
	#n;
	constructor(e, t, n) {
		this.source = e;
		this.slices = t;
		this.signal = n;
	}
	steps(e) {
		return this.#s(this.#a(e));
	}
	stream(e, t) {
		const n = openHandle(this.source);
		return this.#s(this.#o(n, e, t), n);
	}
	#r() {
		if (this.signal?.aborted) throw this.signal.reason;
	}
	#i() {
		try {
			this.#e?.return();
		} catch {}
	}
	async #a(e) {
		this.#e = e;
		try {
			for (let t = e.next(); !t.done;) {
				const n = await (t.value ?? this.slices.pause());
				this.#r();
				t = e.next(n);
			}
		} finally {
			this.#i();
		}
	}
	async #o(e, t, n) {
		try {
			for (;;) {
				this.#r();
				let r;
				try {
					this.#t = "reading";
					const t = checkStep(await e.next());
					this.#t = "between reads";
					if (t.done) break;
					r = t.value;
					silenceAll(r, n);
				} catch (t) {
					e.release();
					throw t;
				}
				this.#r();
				const i = t(r);
				if (i) await this.#a(i);
			}
			e.release();
		} catch (t) {
			await (this.#n ??= e.close(t, this.#t));
			throw t;
		}
	}
	async #s(e, t) {
		const { signal: n } = this;
		if (!n) return e;
		try {
			await raceWith(e, (e) => onAbort(n, e));
		} catch (e) {
			if (!n.aborted || e !== n.reason) throw e;
		}
		if (!n.aborted) return;
		this.#i();
		await withinGrace(...t ? this.#c(t, n.reason, e) : [], dispose(this.source));
		throw n.reason;
	}
	#c(e, t, n) {
		if (this.#t === "reading") return [e.close(t, this.#t), n];
		return [this.#n ??= e.close(t, this.#t)];
	}
};
const k = 8;
const co = .1;
const lo = 1024;
const uo = 3;
const A = {
	start: -1e400,
	count: 0
};
const j = /* @__PURE__ */ new Set();
const isSpent = (e) => Math.abs(e - A.start) > k;
const fo = {
	stepOf: () => 1e400,
	isDue: () => false
};
var TimeSlices = class {
	#e = 1;
	#t = 0;
	#n = 0;
	#r = performance.now();
	#i = this.#r;
	constructor() {
		if (j.size === 0 && isSpent(this.#i)) A.start = this.#i;
	}
	stepOf(e) {
		return Math.min(this.#e, e);
	}
	isDue(e, t) {
		if ((this.#t += e) < this.stepOf(t)) return false;
		const n = performance.now();
		const r = n - this.#r;
		if (r < k / 2) this.#e = Math.max(this.#e, 2 * this.#t);
		else if (r > k) this.#e = Math.ceil(this.#t * k / (2 * r));
		this.#t = 0;
		this.#r = n;
		this.#n = n === this.#i ? this.#n + 1 : 0;
		return n - this.#i > co && isSpent(n) || this.#n > lo;
	}
	async pause() {
		j.add(this);
		for (let e = 0; j.has(this);) {
			const { count: t } = A;
			await nextTurn();
			e = A.count === t ? e + 1 : 0;
			const [n] = j;
			if (e > (n === this ? 0 : uo)) j.delete(n);
		}
		A.count++;
		A.start = this.#i = this.#r = performance.now();
		this.#n = 0;
	}
};
let M = !("document" in globalThis || "importScripts" in globalThis);
let po = 0;
const canCompile = () => M;
function compile(e, t) {
	if (!M) return void 0;
	const n = t.map(([e]) => e);
	const r = `'use strict'; return ${e}; // ${po++}`;
	try {
		return new Function(...n, r)(...t.map(([, e]) => e));
	} catch (e) {
		if (!(e instanceof RangeError)) M = false;
		return;
	}
}
const mo = 3;
let ho = 0;
var RowCoder = class {
	#e;
	#t = 0;
	block;
	verdictOn;
	textMode;
	scaleRule;
	#n;
	#r;
	#i;
	#a;
	#o;
	#s;
	#c;
	#l;
	constructor(e, t) {
		this.#e = e.by;
		this.verdictOn = e.analyzer.verdict;
		this.textMode = e.textMode;
		this.scaleRule = e.scaleRule;
		this.#n = e.totals;
		this.#r = e.onBadRow;
		this.#i = tellsBadRows(e);
		this.#a = e.throwsOnNaN;
		this.#o = e.missing;
		this.#s = e.keptRows;
		this.#c = t;
	}
	beginBlock(e) {
		this.#t = e;
		if (typeof this.#e !== "function") this.block = ++ho;
	}
	takeWaiting() {
		const e = this.#l;
		this.#l = void 0;
		return e;
	}
	codeOfRow(e, t) {
		const n = this.#e;
		if (typeof n === "function" && this.#c?.(e)) return 3;
		let r;
		try {
			if (n === void 0) r = e;
			else if (typeof n === "function") r = S(n, void 0, e);
			else if (typeof n === "string" || typeof e !== "string") r = e[n];
		} catch (n) {
			return this.codeOfFailedRow(e, n, t);
		}
		const i = this.codeOfValue(r, e, t);
		if (this.#a && i === 2) throw nanError(r, this.#t + t);
		if (this.#s) this.#s[this.#t + t] = e;
		return i;
	}
	codeOfValue(e, t, n) {
		if (this.scaleRule) {
			const r = this.scaleRule.read(e, this.#n);
			return typeof r === "number" ? r : this.refuse(e, t, n, r);
		}
		if (typeof e === "number") return codeOfNumber(e);
		if (typeof e === "bigint") return codeOfBigInt(e);
		return typeof e === "string" ? this.codeOfText(e, t, n) : this.#u(e, t, n);
	}
	codeOfText(e, t, n) {
		const r = this.textMode?.read(e) ?? i;
		if (typeof r === "number") return r;
		return this.#d(e) ? this.refuse(e, t, n, r) : -2;
	}
	codeOfFailedRow(e, t, n) {
		if (this.#s) this.#s[this.#t + n] = e;
		const r = typeof this.#e === "function";
		const i = !r && this.#e !== void 0 && !this.#d(e);
		if (!this.#i || i) return -2;
		const a = new Refusal(r ? 3 : 1, t);
		return this.#p(e, e, n, a);
	}
	#u(e, t, n) {
		if (e === null) return -2;
		const r = this.verdictOn(e, this.textMode, this.block);
		return typeof r === "number" ? r : this.refuse(e, t, n, r);
	}
	#d(e) {
		return this.#i && e !== null && !this.#o?.has(e);
	}
	refuse(e, t, n, r) {
		const i = this.#e;
		if (i !== void 0) silenced(e);
		if (this.#c?.(t)) return 3;
		if (!this.#d(e)) return -2;
		const a = e === void 0 && i !== void 0 && typeof i !== "function";
		if (a && !this.#d(t)) return -2;
		return this.#p(e, t, n, a ? absentField(i, t) : this.#f(e, r));
	}
	#f(e, t) {
		if (e === void 0) return refuse("it is absent");
		if (this.#e !== void 0) return t;
		return this.scaleRule && typeof this.verdictOn(e, void 0) === "number" ? t : withRowRemedy(e, t);
	}
	#p(e, t, n, r) {
		if (this.#n) this.#n.badRows++;
		this.#l = this.#r?.(this.#t + n, e, r, t);
		if (this.block) this.block = ++ho;
		return this.#l ? 3 : -2;
	}
};
const go = 512;
const _o = 8;
function codeOfElement(e, t, n) {
	let r;
	try {
		r = e[t];
	} catch (e) {
		return n.codeOfFailedRow(void 0, e, t);
	}
	return n.codeOfRow(r, t);
}
const anyLoop = (e, t, n, r) => {
	for (let i = 0; i < n.length; i++) if ((n[i] = codeOfElement(e, t + i, r)) === 3) return i;
	return n.length;
};
function takeNumbers(e, t, n, r) {
	try {
		for (const i = n.length - 4; r <= i; r += 4) {
			const i = t + r;
			const a = e[i];
			const o = e[i + 1];
			const s = e[i + 2];
			const c = e[i + 3];
			if (typeof a !== "number" || typeof o !== "number") break;
			if (typeof s !== "number" || typeof c !== "number") break;
			n[r] = codeOfNumber(a);
			n[r + 1] = codeOfNumber(o);
			n[r + 2] = codeOfNumber(s);
			n[r + 3] = codeOfNumber(c);
		}
	} catch {}
	return r;
}
function takeBigInts(e, t, n, r) {
	try {
		for (; r < n.length; r++) {
			const i = e[t + r];
			if (typeof i !== "bigint") break;
			n[r] = i > 0n ? 1 : i < 0n ? -1 : 0;
		}
	} catch {}
	return r;
}
function loopOver(e) {
	return (t, n, r, i) => {
		for (let a = 0; a < r.length;) {
			a = e(t, n, r, a);
			for (const e = Math.min(a + 4, r.length); a < e; a++) if ((r[a] = codeOfElement(t, n + a, i)) === 3) return a;
		}
		return r.length;
	};
}
const valueLoop = (e, t, n, r) => {
	const { verdictOn: i, textMode: a } = r;
	for (let o = 0, { length: s } = n; o < s; o++) {
		let s;
		try {
			s = e[t + o];
		} catch (e) {
			if ((n[o] = r.codeOfFailedRow(void 0, e, t + o)) === 3) return o;
			continue;
		}
		if (typeof s === "string" || s === null) {
			const e = s === null ? -2 : r.codeOfText(s, s, t + o);
			if ((n[o] = e) === 3) return o;
			continue;
		}
		const c = i(s, a, r.block);
		if (typeof c === "number") n[o] = c;
		else if ((n[o] = r.refuse(s, s, t + o, c)) === 3) return o;
	}
	return n.length;
};
const es = `(array, start, codes, coder) => {
  for (let i = 0; i < codes.length; i++) {
    let row, x;
    try {
      row = array[start + i];
      x = typeof field === 'number' && typeof row === 'string' ? undefined : row[field];
    } catch (thrown) {
      if ((codes[i] = coder.codeOfFailedRow(row, thrown, start + i)) === ${3}) return i;
      continue;
    }
    if (typeof x === 'number' && !coder.scaleRule) codes[i] = codeOfNumber(x);
    else if ((codes[i] = coder.codeOfValue(x, row, start + i)) === ${3}) return i;
  }
  return codes.length;
}`;
const ts = 2 ** 16;
const ns = 1024;
const N = /* @__PURE__ */ new Map();
function fieldLoop(e, t) {
	const n = N.get(e) ?? 0;
	if (typeof n === "function") return n;
	if (!N.has(e) && N.size === ns) N.clear();
	const r = n + t >= ts && compile(es, Object.entries({
		field: e,
		codeOfNumber
	}));
	N.set(e, r ? r : n + t);
	return r ? r : anyLoop;
}
const rs = {
	number: loopOver(takeNumbers),
	bigint: loopOver(takeBigInts),
	string: valueLoop,
	object: valueLoop
};
function sampleOf(e) {
	try {
		for (let t = 0; t < _o; t++) {
			const n = Object.getOwnPropertyDescriptor(e, t)?.value;
			if (n !== null) return n;
		}
	} catch {}
}
function loopFor(e, t, n) {
	const { by: r, throwsOnNaN: i, keptRows: a } = n;
	if (i || a) return anyLoop;
	if (r !== void 0) return typeof r === "function" ? anyLoop : fieldLoop(r, t);
	if (t < go || n.scaleRule) return anyLoop;
	return rs[typeof sampleOf(e)] ?? anyLoop;
}
var is;
function checkForNaN(e, t, n) {
	const r = newTally();
	t.counts(e, r);
	if (r[4] === 0) return;
	const i = new Int8Array(e.length);
	t.codes(e, i, 0, 0);
	throw nanError(NaN, n + t.findCode(i, 2));
}
const as = 16;
const os = 1024;
const isBatchOrPromise = (e) => isRecordBatch(e) || isThenable(e);
var ColumnWalk = class {
	#e;
	#t;
	#n;
	#r;
	#i;
	#a;
	#o;
	constructor(e, t, n) {
		this.#e = e;
		this.#t = t;
		this.#n = n;
		this.#r = n !== fo;
		this.#i = typeof e.by === "function";
	}
	read(e) {
		const { keptRows: t, throwsOnNaN: n, kernels: r } = this.#e;
		if (t && "column" in e) keepRows(e, t, this.#t.length);
		switch (e.form) {
			case "typed":
				if (n) checkForNaN(e.column, r, this.#t.length);
				this.#t.addColumn(e.column);
				return this.#l(this.#n.isDue(e.column.length, os));
			case "arrow": return e.column.readInto(this.#t, this.#n);
			case "array": return this.#f(e.array, e.length);
			case "iterable": return (e.isArrow ? this.#s() : this).#d(e.items, false);
			case "batches": return this.#d(e.items, true);
		}
	}
	#s() {
		const e = this.#e.onBadRow;
		const t = e && ((t, n, r, i) => e(t, n, r, i, true));
		return new is({
			...this.#e,
			onBadRow: t
		}, this.#t, this.#n);
	}
	take(e, t = this.#e.batches) {
		const n = this.#n.isDue(1, this.#i ? 1 : as);
		if (t || isRecordBatch(e)) return this.#u(e, n);
		this.#a ??= new RowCoder(this.#e);
		const r = this.#a.codeOfRow(e, this.#t.length);
		if (r === 3) return this.#c(this.#a.takeWaiting(), n);
		this.#t.addCode(r);
		return n ? this.#l(true) : void 0;
	}
	*#c(e, t) {
		this.#t.addCode(-2);
		yield e;
		if (t) yield;
	}
	*#l(e) {
		if (e) yield;
	}
	*#u(e, t) {
		const n = findSource(e, this.#e, this.#o ??= new Describer());
		if (!n) throw badArgument("Under batches: true, each item", "an Array, a typed array, an iterable object or Arrow data", e);
		yield* this.read(n);
		if (t) yield;
	}
	*#d(e, t) {
		for (const n of e) {
			if (this.#r && t) silenceAll(n, 1);
			const e = this.#r && isThenable(n) ? yield n : n;
			const r = this.take(e, t);
			if (r) yield* r;
		}
	}
	*#f(e, t) {
		const n = new RowCoder(this.#e, this.#r ? isBatchOrPromise : isRecordBatch);
		const r = loopFor(e, t, this.#e);
		const i = this.#i ? 1 : os;
		for (let a = 0; a < t;) {
			const o = this.#t.room(Math.min(t - a, this.#n.stepOf(i)));
			n.beginBlock(this.#t.length - a);
			const s = r(e, a, o, n);
			this.#t.addRoom(s === o.length ? o : o.subarray(0, s));
			a += s;
			const c = this.#n.isDue(s, i);
			if (s < o.length) {
				const t = n.takeWaiting();
				yield* t ? this.#c(t, this.#n.isDue(1, 1)) : this.#d([e[a]], false);
				a++;
			}
			if (c) yield;
		}
	}
};
is = ColumnWalk;
function readAll(e, t, n) {
	if (e.form === "typed" && !n.throwsOnNaN && !n.keptRows) {
		t.addColumn(e.column);
		return;
	}
	const r = new ColumnWalk(n, t, fo).read(e);
	while (!r.next().done);
}
function holdsRecordBatch(e) {
	try {
		return Array.prototype.some.call(e, isRecordBatch);
	} catch {
		return false;
	}
}
function expectedLength(e, t) {
	if (e.form === "iterable" || e.form === "batches") return 0;
	const { length: n } = e.form === "array" ? e : e.column;
	if (t && measure("out", t) !== n && !(e.form === "array" && holdsRecordBatch(e.array))) checkOutLength(t, n);
	return n;
}
function directTarget(e, t) {
	if (e.form === "arrow") return e.column.directTarget(t);
	return e.form === "typed" && canWriteDirectly(t, e.column.values, true) ? t : void 0;
}
function codesOf(e, t, n, r) {
	const i = openSource(e, t);
	const a = expectedLength(i, r);
	const o = r && directTarget(i, r);
	const s = new Codes(t.kernels, n, a, r, o);
	readAll(i, s, t);
	return s.finish();
}
function countsOf(e, t) {
	const n = new Counts(t.kernels);
	readAll(openSource(e, t), n, t);
	return n.finish();
}
function groupsOf(e, t) {
	const n = [];
	const r = [];
	const onBadRow = (e, ...n) => {
		r.push(e);
		return t.onBadRow?.(e, ...n);
	};
	const i = {
		...t,
		onBadRow,
		keptRows: n
	};
	const a = openSource(e, i);
	n.length = expectedLength(a, void 0);
	const o = new Codes(t.kernels, 0, n.length, void 0, void 0);
	readAll(a, o, i);
	return dealOut(n, o.finish(), r);
}
function sumsOf(e, t) {
	const n = new RunningTotals();
	return n.finish(countsOf(e, {
		...t,
		totals: n
	}), t.scaleRule.scale);
}
async function countsOfStream(e, t, n) {
	const r = new Counts(t.kernels);
	const i = new TimeSlices();
	const a = new ColumnWalk(t, r, i);
	const o = new AsyncRun(e, i, n);
	silenceAll(e, 1 + +t.batches);
	if (readArgument("source", isAsyncIterable, e)) await o.stream((e) => a.take(e), +t.batches);
	else {
		const n = findWhole(e, t);
		if (!n) throw badSource("source", "an async or sync iterable object", e);
		await o.steps(a.read(n));
	}
	return r.finish();
}
async function sumsOfStream(e, t, n) {
	const r = new RunningTotals();
	const i = await countsOfStream(e, {
		...t,
		totals: r
	}, n);
	return r.finish(i, t.scaleRule.scale);
}
const ss = 3;
function dealOut(e, t, n) {
	for (const e of n) t[e] = ss;
	const r = /* @__PURE__ */ new Uint32Array(6);
	for (let e = t.length; e-- > 0;) r[t[e] - -2]++;
	const i = Array.from(r, (e) => new Array(e));
	for (let n = t.length; n-- > 0;) {
		const a = t[n] - -2;
		i[a][--r[a]] = e[n];
	}
	const [a, o, s, c, l, u] = i;
	return {
		negative: o,
		zero: s,
		positive: c,
		nan: l,
		missing: a,
		invalid: u
	};
}
function signsOf(e, t, n, r, i) {
	let a = columnOfTypedArray(e, t);
	if (i) {
		checkOutLength(i, a.length);
		if (!canWriteDirectly(i, e, true)) a = columnOfTypedArray(t.create(e), t);
	}
	const o = i ?? t.create(a.length);
	n.signs(a, storageOf(o, t.element), r);
	return o;
}
const cs = {
	throwsOnInvalid: false,
	throwsOnNaN: false
};
const ls = {
	throwsOnInvalid: true,
	throwsOnNaN: true,
	refusalOfShift: "The second argument of sign is for options. If it is the index that Array.from or a map has passed, give that createSign() in place of sign. For a shifted code, pass { codeshift }"
};
function refuseNaN(e) {
	if (Number.isNaN(e)) throw nanError(e);
	return e;
}
const us = Object.freeze(Object.create(null));
const ds = 32;
function unknownOption(e, t) {
	const n = e.slice(0, ds).replace(/[-_]/g, "").toLowerCase();
	const r = t.find((e) => e.toLowerCase() === n);
	const i = r ? `Did you mean ${r}?` : `The options are ${t.join(", ")}`;
	return usageError(`Unknown option ${renderKey(e)}. ${i}`);
}
function isPlain(e) {
	return e.constructor === Object || Object.prototype.toString.call(e) === "[object Object]";
}
const isObject = (e) => typeof e === "object" && e !== null;
function checkOptionNames(e, t) {
	if (e === void 0) return us;
	let n;
	let r;
	try {
		n = isObject(e) && isPlain(e);
		for (const i in n ? e : us) {
			let n = t.length;
			while (n > 0 && t[n - 1] !== i) n--;
			if (n === 0 && Object.hasOwn(e, i)) r ??= i;
		}
	} catch (e) {
		throw unreadableArgument("options", e);
	}
	if (!n) throw badArgument("options", "a plain object", e);
	if (r !== void 0) throw unknownOption(r, t);
	return e;
}
function readOptions(e, t, n) {
	return readArgument("options", n, checkOptionNames(e, t));
}
function readEntries(e, t) {
	try {
		if (isObject(t) && isPlain(t)) {
			const e = Object.keys(t);
			const n = new Array(2 * e.length);
			for (let r = 0; r < e.length; r++) {
				n[2 * r] = e[r];
				n[2 * r + 1] = t[e[r]];
			}
			return n;
		}
	} catch (t) {
		throw unreadableArgument(e, t);
	}
	throw badArgument(e, "a plain object", t);
}
function checkInteger(e, t, n, r) {
	if (typeof t !== "number") throw badArgument(e, "a number", t);
	if (Number.isInteger(t) && t >= n && t <= r) return t | 0;
	throw badArgument(e, `an integer from ${n} to ${r}`, t, RangeError);
}
function checkFlag(e, t) {
	if (t === void 0 || typeof t === "boolean") return t === true;
	throw badArgument(e, "a boolean", t);
}
function checkShift(e, t, n) {
	return e === void 0 ? void 0 : checkInteger("codeshift", e, t, n);
}
function checkThrows(e, t, n, r = "") {
	if (n === void 0) return void 0;
	if (n === t || n === "throw") return n === "throw";
	const i = typeof n === "string" ? RangeError : void 0;
	throw badArgument(e, `'${t}' or 'throw'${r}`, n, i);
}
function isAbortSignal(e) {
	const t = e;
	return typeof t?.aborted === "boolean" && typeof t.addEventListener === "function";
}
function isFromStream(e) {
	if (typeof e !== "object" || e === null) return false;
	try {
		const { signal: t } = e;
		return t !== void 0 && isAbortSignal(t) && Object.keys(e).length === 1;
	} catch (e) {
		throw unreadableArgument("options", e);
	}
}
function wrongArgumentCount(e, t) {
	return usageError(`Expected ${e}, but ${t} argument${t === 1 ? "" : "s"} came`);
}
var DigitUse = class {
	ranges = /* @__PURE__ */ new Map();
	ignored = /* @__PURE__ */ new Set();
	needsEveryDigit = false;
	narrow(e, t, n) {
		const [r, i] = this.ranges.get(e) ?? [0, 9];
		this.ranges.set(e, [Math.max(t, r), Math.min(n, i)]);
	}
	covers({ ranges: e, ignored: t, needsEveryDigit: n }) {
		const isWithin = ([e, [t, n]]) => {
			const [r, i] = this.ranges.get(e) ?? [0, 9];
			return r >= t && i <= n;
		};
		return !n && [...e].every(isWithin) && [...t].every((e) => this.ignored.has(e));
	}
};
var Cursor = class {
	text;
	use;
	at = 0;
	sawNonZero = false;
	constructor(e, t) {
		this.text = e;
		this.use = t;
	}
	get isAtEnd() {
		return this.at >= this.text.length;
	}
	unit(e = 0) {
		const t = this.at + e;
		return t < this.text.length ? this.text.charCodeAt(t) : 0;
	}
	sees(e) {
		return (kindsOf(this.unit()) & e) !== 0;
	}
	take(e) {
		const t = this.sees(e);
		this.at += +t;
		return t;
	}
	skip(e) {
		const { text: t } = this;
		let { at: n } = this;
		while (n < t.length && kindsOf(t.charCodeAt(n)) & e) n++;
		this.at = n;
	}
	isFinished(e) {
		this.skip(e);
		return this.isAtEnd;
	}
	takeWord(e) {
		for (let t = 0; t < e.length; t++) if ((this.unit(t) | 32) !== e.charCodeAt(t)) return false;
		this.at += e.length;
		return true;
	}
	takeDigits(e = 48) {
		const { text: t, at: n } = this;
		const r = e > 65535 ? 2 : 1;
		let i = n;
		let a = 0;
		for (; i < t.length; i += r) {
			const n = (r === 1 ? t.charCodeAt(i) : t.codePointAt(i) ?? 0) - e;
			if (n >>> 0 > 9) break;
			a |= n;
		}
		this.at = i;
		if (a !== 0) this.sawNonZero = true;
		return i - n >> r - 1;
	}
	#e(e) {
		const t = this.text.codePointAt(e) ?? 0;
		const n = zeroOf(t);
		return n === void 0 ? void 0 : t - n;
	}
	isDigitBelow(e, t) {
		const n = this.#e(e);
		if (n === void 0) return false;
		this.use?.narrow(e, n < t ? 0 : t, n < t ? t - 1 : 9);
		return n < t;
	}
	pinDigits(e, t) {
		for (let n = e; this.use && n < t; n++) {
			const e = this.#e(n);
			if (e !== void 0) this.use.narrow(n, e, e);
		}
	}
	ignoreDigitsFrom(e) {
		for (let t = e; this.use && t < this.at; t++) this.use.ignored.add(t);
	}
	needsEveryDigit() {
		if (this.use) this.use.needsEveryDigit = true;
	}
	obstacle(e) {
		return renderObstacle(this.text, this.at, e);
	}
};
const fs = lazyPattern("[\\p{L}\\p{M}]", "uy");
const ps = 40;
const ms = lazyPattern(`[\\p{L}\\p{M}]{1,${ps}}`, "uy");
const isAsciiLetter = (e) => (e | 32) - 97 >>> 0 < 26;
const mayBeOtherLetter = (e) => e >= 170 && (e < 8352 || e >= 8400);
function matchEnd(e, t, n) {
	e.lastIndex = n;
	return e.test(t) ? e.lastIndex : n;
}
function isLetterAt(e, t) {
	if (t >= e.length) return false;
	const n = e.charCodeAt(t);
	return isAsciiLetter(n) || mayBeOtherLetter(n) && matchEnd(fs(), e, t) > t;
}
function wordAt({ text: e, at: t }) {
	let n = t;
	while (n < t + ps && n < e.length && isAsciiLetter(e.charCodeAt(n))) n++;
	const r = n < e.length && mayBeOtherLetter(e.charCodeAt(n));
	return e.slice(t, r ? matchEnd(ms(), e, t) : n);
}
function takeWhole(e, t) {
	const { text: n } = e;
	const r = e.at + t;
	const i = isLetterAt(n, r - 1) || isLetterAt(n, r - 2);
	if (isLetterAt(n, r) && isLetterAt(n, r - 1) && !n.startsWith("NaN", r)) return false;
	e.at = r + +(i && e.unit(t) === m);
	return true;
}
const P = 96 | 16;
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
	const t = e.sees(96);
	e.take(P);
	e.skip(2);
	return t;
}
function takeLeadingSign(e) {
	const t = takeSignOrDash(e);
	e.skip(7);
	return t;
}
function takeCount(e, t, n = true) {
	const r = e.at;
	e.sawNonZero = false;
	let i = e.takeDigits();
	const a = e.at;
	if (n && e.take(4096)) i += e.takeDigits();
	if (i === 0) return void 0;
	return {
		code: t ? 0 - +e.sawNonZero : +e.sawNonZero,
		isMinus: t,
		start: r,
		point: a,
		end: e.at
	};
}
function takeClock(e, t, n, r) {
	const takeSixtieths = (i) => {
		if (e.unit() !== h) return void 0;
		e.at++;
		const a = takeCount(e, t, i === E.seconds || r === "stopwatch");
		if (!a) return void 0;
		n.push(durationPart(i, a));
		const o = a.point - a.start;
		return (o === 2 ? e.isDigitBelow(a.start, 6) : o === 1 && r === "short") ? a : void 0;
	};
	const i = takeCount(e, t, false);
	if (!i) return false;
	n.push(durationPart(E.hours, i));
	const a = takeSixtieths(E.minutes);
	if (!a) return false;
	return e.unit() !== h || a.point === a.end && !!takeSixtieths(E.seconds);
}
function digitAt(e, { start: t, point: n, end: r }, i) {
	const a = i >= 0 ? n - 1 - i : n - i;
	return a >= t && a < r ? e.charCodeAt(a) - 48 : 0;
}
function codeOfSum(e, t, n) {
	const r = t.map(({ unit: e, code: t }) => n(e) * BigInt(t));
	const i = t.reduce((e, { unit: t }) => e + n(t), 0n);
	const a = Math.max(...t.map(({ start: e, point: t }) => t - e - 1));
	const o = Math.min(0, ...t.map(({ point: e, end: t }) => e + 1 - t));
	let s = 0n;
	for (let n = a; n >= o && s <= i && s >= -i; n--) {
		if (s !== 0n) s *= 10n;
		for (let i = 0; i < t.length; i++) {
			const a = digitAt(e, t[i], n);
			if (a !== 0) s += r[i] * BigInt(a);
		}
	}
	return codeOfBigInt(s);
}
function weighParts(e, t) {
	const n = t.filter(({ code: e }) => e !== 0);
	const r = n.at(0);
	if (n.some(({ code: e }) => e !== r?.code)) {
		e.needsEveryDigit();
		return codeForEveryLength((t) => codeOfSum(e.text, n, t));
	}
	for (const { isMinus: n, start: i, end: a } of t) if (n !== (r ?? t[0]).isMinus) e.pinDigits(i, a);
	return r?.code ?? 0;
}
const hs = refuse("its minus may cover the first part or all of them", "Give each part its own sign");
function weighLeading(e, t) {
	const n = weighParts(e, t);
	if (!t.some(({ code: e }) => e === 1) || n === -1) return n;
	return t.some(({ code: e }) => e === -1) ? hs : -1;
}
const gs = 64;
const F = [
	[E.years, "y yr yrs year years"],
	[E.months, "mo mos mon mons mth mths month months"],
	[E.weeks, "w wk wks week weeks"],
	[E.days, "d day days"],
	[E.hours, "h hr hrs hour hours"],
	[E.minutes, "m min mins minute minutes"],
	[E.seconds, "s sec secs second seconds"],
	[E.milliseconds, "ms msec msecs millisecond milliseconds"],
	[E.microseconds, "us \u00B5s \u03BCs usec usecs microsecond microseconds"],
	[E.nanoseconds, "ns nsec nsecs nanosecond nanoseconds"]
];
const _s = new Map(F.flatMap(([, e], t) => e.split(" ").map((e) => [e, t])));
const ec = refuse("its parts differ in sign, and a comma in one may group its digits or begin a fraction", "Remove it if it groups them, or else write a dot");
function takeTimeUnit(e, t, n = false) {
	const r = wordAt(e);
	const i = _s.get(r.length > 1 ? r.toLowerCase() : r) ?? -1;
	if (i < 0 || i <= t - +n || r === "m" && t === 0) return -1;
	e.at += r.length;
	if (e.unit() === m && e.unit(1) <= 32) e.at++;
	return i;
}
function takeClockUnit(e) {
	const t = takeTimeUnit(e, -1);
	return t >= 0 && !isCalendarUnit(F[t][0]);
}
function takeJoint(e) {
	const t = e.unit() === ce && e.unit(1) === 32;
	e.at += +t;
	e.skip(7);
	const n = e.takeWord("and");
	return !((t || n) && e.isFinished(7));
}
function wordForm(e) {
	const t = e.unit() === gs;
	e.at += +t;
	e.skip(7);
	const n = e.sees(P);
	const r = e.sees(96);
	const i = [];
	let a = false;
	let o = 1;
	for (let s = -1; !e.isFinished(7);) {
		const c = i.length === 0;
		if (t && !c && e.takeWord("ago")) {
			o = -1;
			break;
		}
		a ||= !c && e.sees(P);
		const l = c ? takeLeadingSign(e) : takeSignOrDash(e);
		const u = takeCount(e, l);
		if (!u) return void 0;
		if (e.unit() === h) {
			e.at = u.start;
			if (!takeClock(e, l, i)) return void 0;
			break;
		}
		if (e.isFinished(7)) return t && c && u.code === 0 ? 0 : void 0;
		const d = i.length === 1 && n && !r && l;
		s = takeTimeUnit(e, s, d);
		if (s < 0 || e.sees(P) && !n) return void 0;
		i.push(durationPart(F[s][0], u));
		if (!takeJoint(e)) return void 0;
	}
	if (i.length === 0 || !e.isFinished(7)) return void 0;
	const s = i.some(({ isMinus: e }) => e !== i[0].isMinus);
	const mayGroup = ({ point: t, end: n }) => e.text[t] === "," && n === t + 4;
	if (s && i.some(mayGroup)) return ec;
	return times((r && !a ? weighLeading : weighParts)(e, i), o);
}
const { years: tc, months: nc, weeks: rc, days: I, hours: ic, minutes: ac, seconds: oc } = E;
const [sc, cc] = [32, 45];
const lc = [181, 956];
const uc = [[
	tc,
	nc,
	rc,
	I
], "ymwd"];
const dc = [[
	ic,
	ac,
	oc
], "hms"];
const fc = [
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
	for (let i = 0; e.sees(P | 4096) || isAsciiDigit(e.unit()); i++) {
		const a = takeCount(e, takeSignOrDash(e));
		i = n.indexOf(String.fromCharCode(e.unit() | 32), i);
		if (!a || i < 0) return false;
		e.at++;
		r.push(durationPart(t[i], a));
	}
	return true;
}
function isoForm(e) {
	const t = takeLeadingSign(e) ? -1 : 1;
	const n = [];
	if (!e.takeWord("p") || !takeIsoParts(e, uc, n)) return void 0;
	const r = e.takeWord("t") ? n.length + 1 : 0;
	if (r > 0 && !takeIsoParts(e, dc, n)) return void 0;
	return n.length >= Math.max(r, 1) && e.isFinished(7) ? times(weighParts(e, n), t) : void 0;
}
const pc = /^(?:[^:]*:){3}/;
function clockForm(e) {
	const t = takeLeadingSign(e);
	const n = e.at;
	const r = takeCount(e, t, false);
	const i = e.unit();
	const a = r && (i === sc || i === m || i === h && pc.test(e.text));
	e.at = a ? e.at + 1 : n;
	const o = a ? [durationPart(I, r)] : [];
	if (!takeClock(e, t, o, a ? void 0 : "stopwatch")) return void 0;
	return e.isFinished(7) || takeClockUnit(e) && e.isFinished(7) ? weighParts(e, o) : void 0;
}
function takeSuffix(e) {
	if (lc.includes(e.unit())) {
		e.at++;
		return e.takeWord("s");
	}
	return e.unit() >= 97 && fc.some((t) => e.takeWord(t));
}
function suffixForm(e) {
	const t = takeLeadingSign(e);
	if (e.takeWord("infinity")) return !e.isFinished(7) ? void 0 : t ? -1 : 1;
	let n = 0;
	for (let r = true; r || !e.isFinished(7); r = false) {
		const i = takeCount(e, t);
		if (!i) return void 0;
		if (!takeSuffix(e)) return r && e.isFinished(7) && i.code === 0 ? 0 : void 0;
		n ||= i.code;
	}
	return n;
}
function isBelowTwelve(e, { start: t, end: n }) {
	if (n - t !== 2) return n - t === 1;
	return e.isDigitBelow(t, 1) || e.isDigitBelow(t, 2) && e.isDigitBelow(t + 1, 2);
}
const mc = refuse("it may be a date, or years and months", "If it is years and months, put a + before it");
function sqlForm(e) {
	const t = e.sees(P);
	const n = takeSignOrDash(e);
	const r = takeCount(e, n, false);
	if (!r || e.unit() !== cc) return void 0;
	e.at++;
	const i = takeCount(e, n, false);
	if (!i || !isBelowTwelve(e, i)) return void 0;
	const a = [durationPart(tc, r), durationPart(nc, i)];
	if (e.isFinished(7)) {
		const isPadded = ({ start: t, end: n }) => n - t > 1 && e.isDigitBelow(t, 1);
		return !t && (r.end - r.start >= 4 || isPadded(r) || isPadded(i)) ? mc : weighParts(e, a);
	}
	if (e.at === i.end) return void 0;
	let o = e.sees(P);
	const s = takeCount(e, takeSignOrDash(e), false);
	if (!s || !e.take(1)) return void 0;
	a.push(durationPart(I, s));
	o ||= e.sees(P);
	if (!takeClock(e, takeSignOrDash(e), a, "short") || !e.isFinished(7)) return void 0;
	return (n && !o ? weighLeading : weighParts)(e, a);
}
const hc = [
	isoForm,
	clockForm,
	suffixForm,
	sqlForm,
	wordForm
];
function readAnyForm(e) {
	e.skip(7);
	const t = e.at;
	let n = t;
	for (const r of hc) {
		e.at = t;
		const i = r(e);
		if (i !== void 0) return i;
		n = Math.max(n, e.at);
	}
	e.at = n;
}
function readWithClosingMinus(e, t) {
	const n = e.trimEnd().length - 1;
	if (n < 1 || !(kindsOf(e.charCodeAt(n)) & 96)) return void 0;
	for (let t = 0; t < n; t++) if (kindsOf(e.charCodeAt(t)) & P) return void 0;
	const r = e.includes("@") ? void 0 : readAnyForm(new Cursor(e.slice(0, n), t));
	return r === void 0 ? void 0 : times(r, -1);
}
function readDuration(e, t) {
	const n = new Cursor(e, t);
	return readAnyForm(n) ?? readWithClosingMinus(e, t) ?? refuse(() => `it is not a duration, as ${n.obstacle("a number or unit")}`, "Write it like PT1H30M, 01:30:00, 2 days or 1h30m");
}
const gc = 8734;
function takeGroupsOf(e, t, n, r) {
	for (let i = 0;; i++) {
		if (n.unit() !== t) return i;
		const a = n.at++;
		if (n.takeDigits(r) !== e) {
			n.at = a;
			return i;
		}
	}
}
function takeGroups(e, t, n, r) {
	const i = e.at;
	const a = e.unit();
	const o = e.sees(r);
	if (t === 3 || takeGroupsOf(2, a, e, n) === 0) return takeGroupsOf(3, a, e, n) > 0;
	const s = e.at;
	const c = takeGroupsOf(3, a, e, n);
	if (c === 1 || c === 0 && o) return true;
	e.at = c > 1 ? s + (e.at - s) / c : i;
	return c > 1;
}
function takeMantissa(e, t, n) {
	e.sawNonZero = false;
	let r = e.takeDigits(t);
	const i = e.unit();
	if (!(r >= 1 && r <= 3 && e.sees(n.group) && takeGroups(e, r, t, n.pairs) && e.unit() === i) && e.take(n.point)) r += e.takeDigits(t);
	return r > 0 ? +e.sawNonZero : void 0;
}
function takeSign(e) {
	e.skip(2);
	const t = e.sees(32);
	e.take(48);
	e.skip(2);
	return t;
}
function takeExponent(e, t = 48) {
	if (!e.takeWord("e")) return true;
	takeSign(e);
	const n = e.at;
	e.takeDigits(t);
	e.ignoreDigitsFrom(n);
	return e.at > n;
}
function takeNamedMagnitude(e) {
	if (e.unit() === gc) {
		e.at++;
		return 1;
	}
	if (e.takeWord("infinity") || e.takeWord("inf")) return 1;
	return e.takeWord("nan") ? 2 : void 0;
}
const _c = 3;
const el = {
	group: 2048,
	point: 4096,
	pairs: 0
};
const tl = /* @__PURE__ */ new Map([
	["x".charCodeAt(0), 16],
	["o".charCodeAt(0), 8],
	["b".charCodeAt(0), 2]
]);
function valueOfDigit(e) {
	if (isAsciiDigit(e)) return e - 48;
	const t = (e | 32) - "a".charCodeAt(0);
	return t >= 0 ? 10 + t : 1e400;
}
function radixAt(e) {
	const t = e.unit(1) > 64 ? tl.get(e.unit(1) | 32) : void 0;
	return t && e.unit() < 128 && e.isDigitBelow(e.at, 1) ? t : void 0;
}
function takeInRadix(e, t) {
	const n = e.at += 2;
	e.needsEveryDigit();
	let r = 0;
	for (let n; (n = valueOfDigit(e.unit())) < t; e.at++) r |= n;
	return e.at > n ? +(r !== 0) : void 0;
}
function takeMagnitude(e) {
	if (e.unit() > 48 + 9) return takeNamedMagnitude(e);
	const t = radixAt(e);
	if (t) return takeInRadix(e, t);
	const n = takeMantissa(e, 48, el);
	return n !== void 0 && takeExponent(e) ? n : void 0;
}
function takeNumeral(e) {
	e.skip(_c);
	const t = takeSign(e);
	const n = takeMagnitude(e);
	if (n === void 0 || !e.isFinished(_c)) return void 0;
	return t && n === 1 ? -1 : n;
}
function readNumeral(e, t) {
	const n = new Cursor(e, t);
	return takeNumeral(n) ?? refuse(() => `it is not a numeral, as ${n.obstacle()}`);
}
const nl = "$ HK|$ SU|$ T|$ ZN|$A|$AR|$AU|$BM|$BN|$BZ|$C|$CA|$CL|$CO|$EC|$FJ|$HK|$LR|$MN|$MX|$NA|$NZ|$RH|$SB|$SG|$SR|$T|$TT|$U|$US|$UY|$WS|$\u00A0AU|$\u00A0HK|$\u00A0NZ|$\u00A0SG|$\u00A0US|A$|AAS|ADP|AED|AFA|AFN|ALK|ALL|AMD|ANG|AOA|AOK|AON|AOR|AR$|ARA|ARL|ARM|ARP|ARS|ATS|AU$|AUD|AUD$|AWG|AZM|AZN|Af|Afl|Ar|B$|B/|BAD|BAM|BAN|BB$|BBD|BBG|BD$|BDT|BEC|BEF|BEL|BGJ|BGK|BGL|BGM|BGN|BGO|BHD|BIF|BM$|BMD|BN$|BND|BOB|BOL|BOP|BOV|BR$|BRB|BRC|BRE|BRL|BRN|BRR|BRZ|BS$|BSD|BTN|BUB|BUK|BWP|BYB|BYN|BYR|BZ$|BZD|Bds$|Br|Bs|Bs F|Bs.S|BsF|C$|CA$|CAD|CDF|CF|CFA|CFP|CFPF|CHE|CHF|CHW|CI$|CL$|CLE|CLF|CLP|CNH|CNX|CNY|CN\u00A5|CO$|COP|COU|CRC|CSD|CSK|CU$|CUC|CUC$|CUP|CVE|CYP|CZK|Cf|Cg|Cub$|D|DA|DBB|DBM|DBZ|DDM|DEM|DIP|DJF|DKK|DM|DO$|DOP|DT|DZD|Db|Dkr|E|EC$|ECS|ECU|ECV|EEK|EGP|EGPP|EG\u00A3|ERN|ESA|ESB|ESP|ETB|EUR|Ekr|Esc|E\u00A3|F|F CFA|F$|F.G|F.Rw|FB|FBu|FC|FCF|FCFA|FCFP|FG|FIM|FJ$|FJC|FJD|FKP|FK\u00A3|FR|FRF|Fdj|Fl\u00A3|Ft|F\u202FCFA|G|G$|GBP|GB\u00A3|GEK|GEL|GHC|GHS|GH\u20B5|GIIP|GIP|GMD|GNF|GNS|GQE|GRD|GT Q|GTQ|GWE|GWP|GY$|GYD|Gs|HK$|HKD|HKS|HNL|HRD|HRK|HRKS|HTG|HUF|I-CNH|ICg|IDR|IEP|IE\u00A3|ILP|ILR|ILS|INR|IQD|IRR|ISJ|ISK|ITL|IZWG|Ikr|Irak dinaa|J$|JM$|JMD|JOD|JPY|JP\u00A5|K|KA$|KES|KGS|KHR|KM|KMF|KPW|KRH|KRO|KRW|KR\u20A9|KWD|KY$|KYD|KZT|Kg|Kn|Kr|Ksh|Kw|Kz|K\u010D|K\u010Ds|L|L$|LAK|LBP|LE|LKR|LRD|LS|LSL|LTL|LTT|LUC|LUF|LUL|LVL|LVR|LYD|Le|Lek\u00EB|Ls|Lt|L\u00A3|M|MAD|MAF|MCF|MDC|MDL|MGA|MGF|MK|MKD|MKN|MLF|MMK|MNT|MOP|MOP$|MRO|MRU|MTL|MTP|MTn|MUR|MVP|MVR|MWK|MX$|MXN|MXP|MXV|MYR|MZE|MZM|MZN|N$|NAD|NAf|NGN|NIC|NIO|NIS|NKr|NLG|NOK|NPR|NT$|NZ$|NZD|NZD$|Nfk|Nkr|Nu|OMR|P|PAB|PEI|PEN|PES|PGK|PHP|PKR|PLN|PLZ|PTE|PYG|Q|QAR|R|R$|RD$|RF|RHD|RM|ROL|RON|RSD|RUB|RUR|RWF|Rf|Rp|Rs|S|S$|S/|SAR|SB$|SBD|SCR|SCRu|SDD|SDG|SDP|SD\u00A3|SEK|SGD|SHP|SI$|SIT|SKK|SLE|SLL|SMK|SOS|SR|SR$|SRD|SRG|SSP|STD|STN|SUR|SVC|SYP|SZL|Skr|S\u00A3|T$|THB|TH\u0E3F|TJR|TJS|TK|TMM|TMT|TND|TOP|TPE|TRL|TRY|TSh|TT$|TTD|TWD|TZS|Tk|UAH|UAK|UGS|UGX|UK\u00A3|UM|UP|US $|US$|USD|USN|USS|USh|UY$|UYI|UYP|UYU|UYW|UZS|VEB|VED|VEF|VES|VND|VNN|VT|VUV|Vote $|Vote Ft|Vote MDL|Vote lei|V\u1EBDj|WS$|WST|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XEU|XFO|XFU|XOF|XPD|XPF|XPT|XRE|XSU|XTS|XUA|XXX|XXXX|YDD|YER|YUD|YUM|YUN|YUR|ZAL|ZAR|ZK|ZMK|ZMW|ZRN|ZRZ|ZWD|ZWG|ZWL|ZWR|ZiG|Zk|Z\u0142|den|din|kn|kr|lei|lej|leu|ley|mk|p|r|rb|so\u02BBm|zl|z\u0142|\u00A3 E|\u00A3 RU|\u00A3CY|\u00A3E|\u00A3FK|\u00A3GB|\u00A3GI|\u00A3IE|\u00A3IL|\u00A3L|\u00A3LB|\u00A3MT|\u00A5CN|\u00CDkr|\u00F6S|\u0192|\u0394\u03C1\u03C7|\u05DC\u05F4\u05D9|\u0641\u0631\u0627\u0646\u06A9\u202FCFA|\u0AB0\u0AC2|\u0CB2\u0CC0|\u0DBB\u0DD4|\u0DC3\u0DD2\u0DC6\u0DCA\u0D91|\u10DA|\u1265\u122D|\u17A1\u17BC\u1791\u17B8|\u20A4IT|\u30EC\u30A4|\u5143|\u{1E900}\u{1E90A}\u{1E900}|\u{1E905}\u{1E90A}\u{1E900}|\u{1E906}\u{1E906}\u{1E916}|\u{1E90A}\u{1E905}\u{1E90A}\u{1E900}|\u{1E90A}\u{1E918}|\u{1E910}\u{1E910}\u{1E918}|\u{1E911}\u{1E906}\u{1E918}";
const rl = [
	["\u07CA\u07CB\u07CC\u07CD\u07CE\u07CF\u07D0\u07D2\u07D3\u07D4\u07D5\u07D6\u07D7\u07D8\u07D9\u07DB\u07DC\u07DD\u07DE\u07DF\u07E1\u07E3\u07E4\u07E5\u07E6\u07ED\u07F2\u07F3\u07FE", "$ rl|$g|$vlz|$xp|agn|alv|alzj|ao|aqzr|aqzs|ara|asn$|atn|att|aun|axlz|aAkr|aAqze|bmi|bor|ceo|coo|cps|csn|csw|dps|dAno|emzp|eqzp|eqzx|eBj|fuo|ico|idu|ifi|iin|ikh|ink|ior|ipn|iqzt|iun|ivn|iwn|ixj|j|jai|jbp|jls|joqz|jso|jtmz|ket|kfj|kkn|klb|klp|klzp|kni|kuk|kvn|kxn|lgn|lid|lij|lir|lpC|lun|lv|lzgt|lzij\u00A3|lzin|lzis|lzix|lzo|lzolz|lzs|lzxn|lzxo|lzxt|mss|mzjy|nfj|nss|oet|op|opn|oxr|p|pao|pcj|pen|pi|pin|pjn|pkn|plzt|pnj|pnn|pnqz|poj|ppj|ppx|pqzn|ptj|ptn|ptt|pup|pvy|pwj|pxr|pxs|pyw|qzeBn|qzin|qzks|qzpn|ro|rp|rpr|rsj|rzbi|rzkrz|sao|sbp|scn|seBj|seBs|sgj|sio|slz|smzk|sos|sps|sqzp|sr|ssx|sur|sxn|tas|ti\u00A3|tin|tpt|tso|tC|ueqz|ufj|ulu|ulzb|ulzu|uno|unr|unt|unw|uof|uoj|uor|upj|ur|urzo|us$|usn|uts|uus|uvk|uyo|vcf|vgs|vjo|vun|wkqz|wnt|wqzr|wsn|xro|yuo|C rpr"],
	["\u0905\u0906\u0907\u0908\u0909\u090F\u0910\u0915\u091C\u0921\u0924\u0926\u0928\u092A\u092B\u092C\u092D\u092E\u092F\u0930\u0932\u0935\u0938\u093E\u093F\u0941\u0942\u0947\u0949\u094D", "a.fr.bt|au|bc.hye.ly|bd.fw.hB|bt|bt.a.fm|bt.fo|bt.fw|bt.fw.ly|c.bt.fm|c.ky.py|c.wy $|ce.f.gkDw|ce.iy.fhDw|ce.iBk.fw|ce.vxd.ce|d.iy.ny|f.a.f|f.bt|f.bt.fw|f.c.ly|f.fm.iy|f.fr.ly|f.iBk.fm|f.lpDuDsz.iy|fm.a.hB|fm.bd.a|fm.f.ly|fm.iy.fm|fm.ky$|fo.hB.ny|fo.iy|fo.ky|fr.a.ny|fr.bt.ce|fr.ce.bt|fr.f.ly|fr.fhDw $|fr.fm.ky|fr.hB.ly|fr.iy.f|fr.iBk.fm|fr.jy.fu|fr.lpDuDsz.hB|fu.bt.ly|fu.fw.fu|fu.py.ny|fu.vxd.ly|fu\u00A3|fw.a.fw|fw.bt.jy|fw.c.hB|fw.f.bt|fw.fu.c|fw.fu.fu|fw.fw.ny|fw.gkDw.ny|fw.iBk.fu|fw.ky.fm|fw.ly.iy|fw.vxd.ny|fw.wy.bt|gkDw.bt.hB|gkDw.ce.fo|gkDw.fm.fu|gkDw.hB$|gkDw.ky.iy|hye.f.bt|hB.bt|hB.c.fw|hB.fm|hB.fr|hB.fr.fo|hB.iy.fw|hB.iBk|hB.iBk.ky|hB.lpDuDsz.ly|hB.ny.lpDuDsz|hB.vxd.ly|iy.bc.ny|iy.c.fu|iy.fm.fo|iy.fr.ly|iy.gkDw.fw|iy.gkDw\u20B5|iy.ky.hye|iy.vxd.ly|iB.a.ly|iB.fr.ly|iBk.f.bt|iBk.hB|jy.a.ny|ky.bt.vxd|ky.fm.ly|ky.fr.ky|ky.iB.fw|ky.iBk.fw|ky.ky.jy|ly.hB.hB|ly.iB.fo|ly.iBk.ly|ly.py|mBtA|ny|ny.bd.iy|ny.c.fm|ny.f.py|ny.fu.fm|py.a.py|py.bc.fo|py.f.fr|py.fr.jy|py.fw|py.fw.ly|py.gkDw.ly|py.iy.fm|py.iBl.jy|py.lpDuDsz.ny|py.py.ly|py.vxd.fm|qy.c.fw|tA|tAp|tCm|uBd|vxd.c.bt|wy $|wy.a.ny|wy.bt.wy|wy.ce.ny|wy.ce.wy|wy.f $|wy.fm.gkDw|wy.fo|wy.fu.ny|wy.gkDw.fo|wy.iBl.hB|wy.ly.fo|wy.qy.c|wyfm\u00A5"],
	["\u0623\u0625\u0627\u0628\u062A\u062C\u062F\u0631\u0633\u0639\u0642\u0643\u0644\u0645\u064A\u06CC", "a.n|f.i|f.n|g.a|g.b|g.d|g.e|g.f|g.i|g.j|g.l|g.m|g.n|h|h.b|h.i|h.j|h.k|h.o|hpcm|m.i|m.m"],
	["\u041A\u041B\u041C\u0421\u0422\u0431\u0432\u0434\u0435\u0437\u0438\u0439\u043A\u043B\u043C\u043D\u043E\u0440\u0441\u0443\u0447\u0449\u045E", "ac|au|bdb|ece|en|hip|hkp|jn|mr|mrf|ng|nil|r|rtf|sqo|swo|v.h"]
];
const il = /^(dr|cr|d|c|s|h|a)$/i;
const al = /^(db|af)$/i;
const ol = "Bel";
const sl = lazyPattern("(?:[bBTKP]|DT)(?![\\p{L}\\p{M}\\p{Sc}]|/\\.)", "uy");
const cl = /^(\u20BA|tl|try|ft|huf)\.?$/i;
const isOnlySideMark = (e) => il.test(e) || e === ol;
const isSideMarkOrCurrency = (e) => al.test(e);
function isSideMark(e) {
	return isOnlySideMark(e) || isSideMarkOrCurrency(e) || matchEnd(sl(), e, 0) > 0;
}
const ll = 12;
function mayEndStatement({ text: e, numberAt: t, numberEnd: n, units: r }, i) {
	if (n < 0 || e.charCodeAt(i) > 127 || matchEnd(sl(), e, i) === i) return false;
	if (e[i] === "K" && i === n) return false;
	const a = e.slice(Math.max(t, n - ll), n);
	const o = /\d\D\d{3}[.,]\d\d$/.test(a);
	if ([i, t].some((t) => kindsOf(e.charCodeAt(t - 1)) & 8)) return o && /[bt]/i.test(e[i]);
	if (o || /,\d\d$/.test(a)) return true;
	return r.length > 0 && cl.test(e.slice(...r[0])) && (i > n || /\d\D\d{3}$/.test(a));
}
const ul = 36;
const dl = 8364;
const fl = "%\u0609\u060A\u066A\u2030\u2031\uFE6A\uFF05";
const pl = lazyPattern("\\p{Sc}", "uy");
const L = /^[A-Z]{3}$/;
const ml = "GBp";
const hl = "dollar dollars euro euros pound pounds yen yuan franc francs franken lira peso pesos reais rupee rupees rupiah baht won rand naira krona kronor krone kroner lei \u0111\u1ED3ng \u0433\u0440\u0438\u0432\u0435\u043D\u044C \u0433\u0440\u0438\u0432\u043D\u0456 \u0440\u0443\u0431\u043B\u044C \u0440\u0443\u0431\u043B\u044F \u0440\u0443\u0431\u043B\u0435\u0439 \u0442\u0435\u043D\u0433\u0435 \u0435\u0432\u0440\u043E \u65E5\u5143 \u7F8E\u5143 \u6B27\u5143 \u6E2F\u5143 \u4EBA\u6C11\u5E01 \u0E1A\u0E32\u0E17 \u0930\u0941\u092A\u092F\u0947 \u099F\u09BE\u0995\u09BE \u0631\u064A\u0627\u0644 \u062F\u0631\u0647\u0645 \u062F\u064A\u0646\u0627\u0631 \u062C\u0646\u064A\u0647 \u062A\u0648\u0645\u0627\u0646";
const gl = "rmb fr sfr tl rs rp kr z\u0142 k\u010D ft \u0111 \u0433\u0440\u043D \u0440\u0443\u0431 \u0442\u0433 \u043B\u0432 \u5186 \u5713 \u5706 \u5143 \u5757 \uC6D0 \u0930\u0941 \u05E9\u05F4\u05D7";
const isSpelledOut = (e) => ` ${hl} `.includes(` ${e.toLowerCase()} `);
const _l = "k m mm mn mln mio mrd bn bln tn thousand million billion trillion lakh crore \u0442\u044B\u0441 \u043C\u043B\u043D \u043C\u043B\u0440\u0434";
const eu = ["b", "t"];
const tu = /[\u767E\u5343]?[\u4E07\u842C\u5104\u4EBF]|[\u5343\u5146\uB9CC\uC5B5]/y;
const nu = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
function currencySymbols() {
	const e = rl.map(([e, t]) => t.replace(/[a-z]/gi, (t) => e[nu.indexOf(t)]));
	return [nl, ...e].join("|").split("|");
}
let ru;
const keyOfPair = (e, t = 0) => e << 14 ^ t;
function makeIndex() {
	const e = /* @__PURE__ */ new Map();
	const t = /* @__PURE__ */ new Map();
	const n = currencySymbols().filter((e) => !isOnlySideMark(e));
	for (const r of n.sort((e, t) => t.length - e.length)) {
		const n = keyOfPair(r.charCodeAt(0), r.length > 1 ? r.charCodeAt(1) : 0);
		if (!e.get(n)?.push(r)) e.set(n, [r]);
		if (L.test(r)) t.set(r.toLowerCase(), 2);
	}
	for (const e of `${hl} ${gl}`.split(" ")) if (!t.has(e)) t.set(e, 1);
	for (const e of _l.split(" ")) t.set(e, 8);
	for (const e of eu) t.set(e, 16);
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
	for (const n of t) {
		if (!e.text.startsWith(n, e.at)) continue;
		if (n.length === 2 && isSideMarkOrCurrency(n) && !isSetOff(e, 2)) continue;
		if (takeWhole(e, n.length)) return n.length === 3 && L.test(n) ? 2 : 1;
	}
	return 0;
}
function takeUnit(e, t, n) {
	const { text: r, at: i } = e;
	const a = e.unit();
	if (a === dl || a === ul && e.unit(1) < 64 && e.unit(1) !== 32) {
		e.at++;
		return 1;
	}
	const { symbols: o, words: s } = ru ??= makeIndex();
	const c = takeSymbol(e, o.get(keyOfPair(a, e.unit(1) || 1)));
	if (c !== 0) return c;
	const l = wordAt(e);
	if (isOnlySideMark(l)) return 0;
	const u = s.get(l.toLowerCase());
	const d = u === 2 && /s$/i.test(l) && !!t.factorOf(l.slice(0, -1));
	if (u !== void 0 && (u & (3 | n)) !== 0 && !d && takeWhole(e, l.length)) return u;
	if (takeSymbol(e, o.get(keyOfPair(a))) !== 0) return 1;
	if (l !== "") return 0;
	if (fl.includes(r[i])) {
		e.at++;
		return 4;
	}
	e.at = matchEnd(pl(), r, i);
	return e.at > i ? 1 : 0;
}
function takeListedCurrency(e, t = []) {
	const { text: n, at: r } = e;
	for (const i of t) {
		const { length: t } = i;
		const a = n.slice(r, r + t);
		if ((a === i || t > 1 && a !== ml && i !== ml && a.toUpperCase() === i.toUpperCase()) && takeWhole(e, t)) return t === 3 && L.test(i.toUpperCase()) ? 2 : 1;
	}
	return 0;
}
function takeIdeographicMultiplier(e) {
	const { text: t, at: n } = e;
	if (e.unit() >= 19968) e.at = matchEnd(tu, t, n);
	return e.at > n;
}
const iu = refuse("its triangle is a minus in Japanese accounts, and means \"up\" on a ticker", "Say which in the option labels: { '\u25B2': -1 } for a minus, or { '\u25B2': 1, '\u25BC': -1 }");
const au = refuse("its negative mark may repeat the sign of its label, or reverse it", "If it repeats it, map the label to 1 for such rows. If it reverses it, remove both");
const ou = refuse("the dash between its number and its label may be a minus, or only separate them", "Remove it if it separates them, or else put it right before the number");
const su = refuse("a dash after a price in yen may close it, as on a receipt, or be a minus", "Remove it if it closes the price, or else put it in front");
const cu = refuse("a long dash before the decimal mark may mean no whole units, or a minus", "Replace it by 0 if it means no units, or else by -");
const lu = refuse("its dash may be a hyphen in a name, and no minus", "Remove it if it is a hyphen, or else put it right before the number");
const uu = 9650;
const du = /[\u2012-\u2015]/;
const isYen = (e) => /[\u00A5\uFFE5\u5186\u5713]|^(jpy|yen|\u65E5\u5143)/i.test(e);
const kindsAt = (e, t) => t < e.length ? kindsOf(e.charCodeAt(t)) : 0;
function hasDecimals(e) {
	const t = /([.,\u066b\uff0c\uff0e])([^.,\u066b\uff0c\uff0e]*)$/.exec(e.slice(-64));
	if (!t) return false;
	const [{ length: n }, r, i] = t;
	const a = e.slice(0, -n);
	if (i.length !== 3 || a.length === 0) return true;
	if (a.includes(r)) return false;
	return !/[,\uff0c]/.test(r) || a.length > 3;
}
function triangleMayBeRise({ text: e, markAt: t, numberAt: n, numberEnd: r, units: i }, a) {
	if (e.charCodeAt(t) !== uu) return !!a.factorOf("\u25BD");
	return i.some(([t, n]) => !isYen(e.slice(t, n))) || !!a.factorOf("\u25BC") || hasDecimals(e.slice(n, r));
}
function dashMaySeparate({ text: e, markAt: t, numberAt: n, labelAt: r }) {
	return r >= 0 && r < t === t < n && (kindsAt(e, t - 1) & kindsAt(e, t + 1) & 1) !== 0;
}
function dashMayClose({ text: e, markAt: t, numberAt: n, units: r }) {
	return t > n && r.some(([r, i]) => {
		const a = e.slice(r, i);
		if (r > n) return i <= t && /[\u5186\u5713]/.test(a);
		return /[\u00A5\uFFE5]/.test(a) && !(kindsAt(e, i) & 8);
	});
}
function dashMayBeUnits({ text: e, markAt: t, numberAt: n, units: r }) {
	return t < n && !r.some(([e]) => e > t && e < n) && (kindsAt(e, n) & 20480) !== 0 && du.test(e[t]);
}
function dashMayBeHyphen({ text: e, markAt: t, numberAt: n, numberEnd: r, labelAt: i, units: a }) {
	const o = t + 1;
	if (i !== o && !a.some(([e]) => e === o)) return false;
	if (t === r || /\d/.test(e.charAt(t - 1))) return isSpelledOut(wordAt({
		text: e,
		at: o
	}));
	if (t < n) return t > 0 && isLetterAt(e, t - 1) && isLetterAt(e, o);
	return !(kindsAt(e, t - 1) & 7);
}
function findAmbiguity(e, t) {
	const n = kindsAt(e.text, e.markAt);
	if (n & 256 && triangleMayBeRise(e, t)) return iu;
	if (n & 96) {
		if (dashMaySeparate(e)) return ou;
		if (dashMayBeHyphen(e)) return lu;
		if (dashMayClose(e)) return su;
		if (dashMayBeUnits(e)) return cu;
	}
	return e.factor < 0 ? au : void 0;
}
const fu = 144;
const [pu, mu] = [47, 61];
function takeEnclosedSign(e) {
	const t = e.at++;
	e.skip(7);
	const n = e.take(96) ? 512 : e.take(144) && 16;
	e.skip(7);
	if (n && e.take(1024)) return n;
	e.at = t;
	return 0;
}
const mayBeUnit = (e) => !isSideMark(e) && !/^[a-z]$/i.test(e);
function takeEnclosedUnit(e, { units: t }, n) {
	const r = e.at++;
	e.skip(7);
	const i = e.at;
	const a = zeroOf(e.unit()) === void 0 ? n() : 0;
	const o = e.at;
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
	const t = e.unit();
	if (t !== pu && t !== h) return false;
	const n = t === pu && e.unit(1) === mu;
	if (!n && !(kindsOf(e.unit(1)) & 96)) return false;
	e.at += 2;
	if (!n) e.skip(96);
	return true;
}
const hu = {
	group: 10240,
	point: ie,
	pairs: 8
};
const [gu, _u, ed, td] = [
	34,
	39,
	60,
	62
];
const nd = refuse("it has two signs, which may repeat or cancel each other", "Remove one if they say the same, or both if they cancel");
const rd = refuse("it has two labels");
const id = refuse("it has two numbers, as a range or a date does", "Pass one of them, if that is the amount");
const ad = refuse("its parenthesis or bracket is not closed");
const od = refuse("it begins with =\", and its closing quote is missing or not last");
const sd = refuse("it has no digits");
const cd = refuse("it has no digits, and a dash counts as zero only beside a currency", "If it means zero, replace it by '0'. If it means no value, a column takes missing: ['-']");
const ld = refuse("a dash after the decimal mark may mean no cents, or a minus", "Remove it if it means no cents, or else put it in front");
const ud = refuse("a letter after zero-padded digits may be a unit, or the last digit and the sign, as in COBOL", "Name it in the option labels if it is a unit, or else decode the field first");
const dd = refuse("it has an exponent, so its last digits may be lost");
const fd = refuse("it is not written in decimal digits");
const pd = refuse("it is a percentage");
const md = refuse("it has a multiplier such as k or M, so its last digits may be lost");
const hd = refuse("it has a currency that the option currency does not list", "If that is the currency of these amounts, add it there");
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
	#s = false;
	#c;
	constructor(e, t, n) {
		this.#n = n;
		this.#e = e;
		this.#t = t;
		const { text: r } = e;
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
		const e = this.#l();
		return e === 0 && this.#r === 0 ? e : this.#c ?? e;
	}
	#l() {
		const e = this.#e;
		e.skip(7);
		const t = e.text.startsWith("=\"", e.at);
		e.at += t ? 2 : +(e.unit() === _u);
		while (!e.isFinished(7) && !(t && e.unit() === gu)) {
			const e = this.#u();
			if (e !== void 0) return e;
			if (this.#c && this.#r) return this.#c;
		}
		if (t && (e.text.charCodeAt(e.at++) !== gu || !e.isFinished(7))) return od;
		if (this.#a) return ad;
		const n = this.#r;
		if (n === void 0) {
			if (this.#i & 96 && this.#o & 3) return 0;
			return e.text === "-" ? cd : sd;
		}
		if (!(this.#i & (96 | 768))) return times(n, this.positions.factor);
		if (!isNonZero(n)) return n;
		return findAmbiguity(this.positions, this.#t) ?? -1;
	}
	#u() {
		const e = this.#e;
		const t = e.at;
		const n = e.unit() === ed;
		const r = n ? 512 : kindsOf(e.unit());
		const i = this.#r !== void 0;
		const a = this.#s;
		this.#s = false;
		const o = this.#t.isEmpty ? void 0 : this.#p();
		if (o !== void 0) {
			if (this.positions.labelAt >= 0) return rd;
			this.positions.labelAt = t;
			this.positions.factor = o;
			return;
		}
		if (r & 512 && !n) {
			const n = takeEnclosedSign(e);
			if (n) {
				this.#f(n, t);
				return;
			}
			const r = takeEnclosedUnit(e, this.positions, () => takeListedCurrency(e, this.#n));
			if (r !== 0) return this.#y(r, t);
			const i = takeEnclosedUnit(e, this.positions, () => takeUnit(e, this.#t, 0));
			if (i !== 0) return this.#v(i, t);
		}
		if (r & (i ? 96 | 144 : 96 | 144 | 768)) {
			if (this.#a && r & 512) return nd;
			this.#f(r, e.at++);
			if (r & 512) this.#a = n ? "angle" : "parenthesis";
			return;
		}
		if (i && (this.#d() || takeClosingMark(e))) return void 0;
		const s = zeroOf(e.text.codePointAt(t + +((r & 20480) !== 0)) ?? 0);
		if (s === void 0) return this.#g(a);
		if (i) return id;
		const c = radixAt(e) ? takeNumeral(new Cursor(e.text, e.use)) : void 0;
		if (c === void 0) this.#m(s);
		else this.notMoney = fd;
		return c;
	}
	#d() {
		const e = this.#e;
		const t = this.#a === "angle" ? e.unit() === td : e.sees(1024);
		if (!this.#a || !t) return false;
		this.#a = void 0;
		e.at++;
		return true;
	}
	#f(e, t) {
		if (this.#i) this.#c ??= nd;
		this.#i = e;
		this.positions.markAt = t;
	}
	#p() {
		const e = this.#e;
		const t = e.at;
		const n = e.take(512);
		if (n) e.skip(7);
		const r = this.#t.take(e);
		if (n) e.skip(7);
		if (r !== void 0 && (!n || e.take(1024))) return r;
		e.at = t;
	}
	#m(e) {
		const t = this.#e;
		this.positions.numberAt = t.at;
		this.#r = takeMantissa(t, e, hu);
		const n = this.positions.numberEnd = t.at;
		if (kindsOf(t.unit(-1)) & 20480) {
			t.skip(7);
			if (t.sees(96) && this.#i & 96) {
				t.skip(96);
				return;
			}
			if (t.sees(96)) this.#c ??= ld;
			t.at = n;
		}
		if (this.#o === 0 && t.take(32768) && t.takeDigits(e) > 0) {
			this.#r = +t.sawNonZero;
			this.notMoney ??= hd;
			this.positions.units.push([n, n + 1]);
			return;
		}
		t.at = n;
		if (!takeExponent(t, e)) t.at = n;
		if (t.at > n) this.notMoney ??= dd;
		this.#s = true;
	}
	#h() {
		const e = this.#e;
		const { text: t, at: n } = e;
		const { numberAt: r, numberEnd: i } = this.positions;
		return n === i && e.unit() < 128 && isLetterAt(t, n) && !isLetterAt(t, n + 1) && zeroOf(t.charCodeAt(r + 1)) !== void 0 && e.isDigitBelow(r, 1);
	}
	#g(e) {
		const t = this.#e;
		const n = t.at;
		if (this.#h()) return ud;
		const r = takeListedCurrency(t, this.#n);
		if (r !== 0) {
			this.positions.units.push([n, t.at]);
			return this.#y(r, n);
		}
		if (mayEndStatement(this.positions, n)) return this.#_();
		if (e && takeIdeographicMultiplier(t)) {
			this.notMoney ??= md;
			return;
		}
		const i = n === this.positions.numberEnd || this.#o === 1;
		const a = e ? 8 | (i ? 16 : 0) : 0;
		const o = takeUnit(t, this.#t, a);
		if (o !== 0) {
			this.positions.units.push([n, t.at]);
			if (!(o & a)) return this.#v(o, n);
			this.notMoney ??= md;
			return;
		}
		const s = this.#r === void 0 ? takeNamedMagnitude(t) : void 0;
		if (s !== void 0 && !(isLetterAt(t.text, n) && isLetterAt(t.text, t.at))) {
			this.#r = s;
			this.notMoney = ge;
			this.positions.numberAt = this.positions.numberEnd = n;
			return;
		}
		t.at = n;
		return isSideMark(wordAt(t)) ? this.#_() : obstacleAt(t);
	}
	#_() {
		const e = this.#e;
		const t = wordAt(e);
		const n = this.#c ??= sideMark(t);
		takeWhole(e, t.length);
		return t.length === 1 && zeroOf(e.unit()) !== void 0 ? n : void 0;
	}
	#v(e, t) {
		this.notMoney ??= e === 4 ? pd : hd;
		return this.#y(e, t);
	}
	#y(e, t) {
		const n = this.#o;
		this.#o |= e;
		if (n === 0) return void 0;
		const r = this.#r !== void 0 && wordAt({
			text: this.#e.text,
			at: t
		}).length === 1;
		return (n | e) === 3 && !(n & e) && !(r && this.#e.text.charCodeAt(t) < 128) ? void 0 : rd;
	}
};
function sideMark(e) {
	return refuse(() => `${renderKey(e)} is negative in some statements and positive in others`, "Say which in the option labels, such as { DR: -1, CR: 1 } if DR is money going out");
}
function wordInTheWay({ text: e, at: t }) {
	const n = new Cursor(e);
	n.at = t;
	if (n.take(512)) n.skip(7);
	return wordAt(n);
}
function obstacleAt(e) {
	if (!hasDigit(e.text)) return sd;
	const why = () => {
		const t = wordInTheWay(e);
		if (t === "") return `it is not an amount, as ${e.obstacle()}`;
		return `the word ${renderKey(t)} could carry the sign`;
	};
	const advice = () => {
		const { text: t, at: n } = e;
		const { length: r } = wordInTheWay(e);
		const i = r === 1 && /[\d.,]/.test(t.charAt(n - 1) + t.charAt(n + 1)) && !e.sees(512);
		if (r === 0 || i) return void 0;
		return "If it is a unit or a side, map it to 1 or -1 in the option labels";
	};
	return refuse(why, advice);
}
function readAmount(e, t, n) {
	return new MoneyParser(new Cursor(e, n), t).read();
}
const gd = "\u0307";
function fold(e) {
	return e.toLowerCase().toUpperCase().replaceAll(`I${gd}`, "I");
}
function descendFrom(e, t) {
	let n = e;
	for (const e of t) n = n?.next.get(e);
	return n;
}
var Labels = class {
	#e = { next: /* @__PURE__ */ new Map() };
	get isEmpty() {
		return this.#e.next.size === 0;
	}
	add(e, t) {
		let n = this.#e;
		for (const t of fold(e)) {
			if (zeroOf(t.codePointAt(0) ?? 0) !== void 0) n.hasDigitNext = true;
			const e = n.next.get(t) ?? { next: /* @__PURE__ */ new Map() };
			n.next.set(t, e);
			n = e;
		}
		n.factor = t;
	}
	factorOf(e) {
		return descendFrom(this.#e, fold(e))?.factor;
	}
	take(e) {
		const { text: t } = e;
		const n = [];
		let r = this.#e;
		for (let i = e.at; r && i < t.length;) {
			if (r.hasDigitNext) e.pinDigits(i, i + 1);
			const a = String.fromCodePoint(t.codePointAt(i) ?? 0);
			const o = a < "\u0080" ? a.toUpperCase() : fold(a);
			i += a.length;
			if (t[i] === gd && o.endsWith("I")) i++;
			r = descendFrom(r, o);
			if (r?.factor) n.unshift([i - e.at, r.factor]);
		}
		return n.find(([t]) => takeWhole(e, t))?.[1];
	}
};
function shapeOf(e, t) {
	const n = new DigitUse();
	t(e, n);
	if (n.needsEveryDigit) return void 0;
	let r = 0;
	const i = Array.from(e, (e) => {
		const t = r;
		r += e.length;
		const i = e.codePointAt(0) ?? 0;
		const a = zeroOf(i);
		if (a === void 0) return {
			low: i,
			span: 0,
			counts: false
		};
		const [o, s] = n.ranges.get(t) ?? [0, 9];
		return {
			low: a + o,
			span: s - o,
			counts: !n.ignored.has(t)
		};
	});
	const codeOfSample = (e) => {
		const r = new DigitUse();
		const a = codeOr(-2, t(String.fromCodePoint(...i.map(e)), r));
		return n.covers(r) ? a : void 0;
	};
	const a = codeOfSample(({ low: e }) => e);
	const o = codeOfSample(({ low: e, span: t }) => e + t);
	if (a === void 0 || o === void 0) return void 0;
	return {
		places: i,
		ifLowest: a,
		otherwise: o
	};
}
const _d = 64;
const R = 128;
const ef = 4096;
const tf = 0;
const nf = 3;
function matchExactly({ places: e, ifLowest: t, otherwise: n }, r) {
	let i = 0;
	let a = 0;
	for (const { low: t, span: n, counts: o } of e) {
		const e = (r.codePointAt(a) ?? -1) - t;
		if (e >>> 0 > n) return void 0;
		if (o) i |= e;
		a += t > 65535 ? 2 : 1;
	}
	return i === 0 ? t : n;
}
const isSimple = ({ places: e }) => e.every(({ low: e, span: t, counts: n }) => {
	return (e < 55296 || e >= 57344 && e <= 65535) && (zeroOf(e) === void 0 || t === 9 && n);
});
const z = /* @__PURE__ */ new Uint8Array(65536);
const rf = new Int32Array(ef * R);
const af = new Int8Array(2 * ef).fill(nf);
const B = /* @__PURE__ */ new Map();
const V = {
	letters: 1,
	nodes: 1,
	clearings: 0
};
const newNode = () => R * V.nodes++;
function letterOf(e, t) {
	if (z[e] === 0) {
		const n = V.letters++;
		z[e] = 2 * n;
		if (t) z.fill(2 * n + 1, e + 1, e + 10);
	}
	return z[e] >> 1;
}
function makeRoom(e) {
	const t = e.split("").filter((t, n) => z[t.charCodeAt(0)] === 0 && e.indexOf(t) === n);
	if (V.letters + t.length <= R && V.nodes + e.length < ef) return;
	V.clearings++;
	z.fill(0);
	rf.fill(tf, 0, R * V.nodes);
	af.fill(nf);
	B.clear();
	Object.assign(V, {
		letters: 1,
		nodes: 1
	});
}
function matchListed(e, t) {
	for (const n of B.get(e) ?? []) {
		const e = matchExactly(n, t);
		if (e !== void 0) return e;
	}
}
var ShapeTrie = class {
	#e = tf;
	#t = -1;
	match(e) {
		const { length: t } = e;
		if (t > 64 || this.#t !== V.clearings) return void 0;
		let n = this.#e;
		let r = 0;
		for (let i = 0; i < t; i++) {
			const t = z[e.charCodeAt(i)];
			r |= t;
			n = rf[n | t >> 1];
		}
		const i = af[n >> 6 | r & 1];
		return i === nf ? matchListed(n, e) : i;
	}
	add(e) {
		const t = String.fromCodePoint(...e.places.map(({ low: e }) => zeroOf(e) ?? e));
		makeRoom(t);
		if (this.#t !== V.clearings) {
			this.#e = newNode();
			this.#t = V.clearings;
		}
		let n = this.#e;
		for (const e of t) {
			const t = zeroOf(e.codePointAt(0) ?? 0) !== void 0;
			for (let r = 0; r < e.length; r++) {
				const i = letterOf(e.charCodeAt(r), t && r === e.length - 1);
				n = rf[n + i] ||= newNode();
			}
		}
		if (isSimple(e)) af.set([e.ifLowest, e.otherwise], n >> 6);
		else {
			const t = B.get(n)?.slice(0, 7) ?? [];
			B.set(n, [...t, e]);
		}
	}
};
const of = 32;
const sf = refuse("it changed as it was read");
const cf = new Labels();
const readBareAmount = (e, t) => readAmount(e, cf, t);
const lf = ["amount", readBareAmount];
const uf = ["duration", readDuration];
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
		const t = this.code(e);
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
		const t = e.length <= 64 && ++this.#i > of && this.#n.allowsAnother() && this.shapeOf(e);
		if (t) this.#r.add(t);
		return this.codeByGrammar(e);
	}
	#o(e) {
		const byGrammar = () => {
			const t = misdecoding(e) ?? this.#e(e);
			return typeof t === "number" ? sf : t;
		};
		const advice = () => {
			const t = this.#t.find(([, t]) => typeof t(e) === "number")?.[0];
			const n = t && `If it is meant as a${t === "amount" ? "n" : ""} ${t}, pass { strings: '${t}' }`;
			return [adviceOf(byGrammar()), n].filter(Boolean).join(". ");
		};
		return refuse(() => reasonOf(byGrammar()), advice);
	}
};
const H = new GrammarMode(readNumeral, [lf, uf]);
const df = new GrammarMode(readDuration, [lf]);
const ff = new GrammarMode(readBareAmount, [uf]);
function labelledMode(e) {
	return new GrammarMode((t, n) => readAmount(t, e, n), [uf]);
}
const pf = 1643;
const mf = 65248;
const hf = /(?:(?<![a-z])rs|[\u20B9\u20A8])[\s\u200b-\u200f]*[.\uff0e]$/i;
const dotOrPoint = (e) => refuse("the dot before its digits may end a word, or be the decimal mark", () => `If it ends the currency, list that with its dot, as in currency: ${renderKey(e)}`);
function firstDigit(e) {
	let t = 0;
	while (t < e.length && !isAsciiDigit(e.charCodeAt(t))) t++;
	return t;
}
function pastLastDigit(e) {
	let t = e.length;
	while (t > 0 && !isAsciiDigit(e.charCodeAt(t - 1))) t--;
	return t;
}
const inAscii = (e) => e.replace(/[^ -~]/gu, (e) => {
	const t = e.codePointAt(0) ?? 0;
	const n = zeroOf(t);
	if (n !== void 0) return String(t - n);
	return t > mf ? String.fromCharCode(t - mf) : e;
});
function scanGrouped(e, t, n, r, i) {
	let a = 0;
	let o = 0;
	let s = 0;
	let c = 0;
	let l = 0;
	let u = -1;
	let d = false;
	for (let i = t; i < n; i++) {
		const n = e.charCodeAt(i);
		if (isAsciiDigit(n)) {
			a = a * 10 + (n - 48);
			c++;
			continue;
		}
		if (u >= 0) return false;
		if (n === r || n === pf) u = c;
		else if (s++ > 0 && n !== o) return false;
		else o = n;
		if (c === i - t) l = c;
		else d ||= c === 2;
		c = 0;
	}
	const f = u >= 0;
	i.digits = a;
	i.places = f ? c : 0;
	if (s === 0) return true;
	if ((f ? u : c) !== 3 || d && r !== m) return false;
	if (!(kindsOf(o) & 4096)) return true;
	return l >= 1 && l <= 3 && !(!f && s === 1 && a < 1e3);
}
function moneyScanner(e, t, n) {
	const r = e.charCodeAt(0);
	const i = refuse(`its groups do not fit the decimal mark '${e}'`);
	const read = (e, a) => {
		const o = new MoneyParser(new Cursor(e), n, t);
		const s = o.read();
		if (typeof s !== "number") return misdecoding(e) ?? s;
		if (o.notMoney) return o.notMoney;
		const { numberAt: c, numberEnd: l } = o.positions;
		if (c < 0) return s;
		const u = s !== 0 && hf.exec(e.slice(0, c + 1));
		if (u) return dotOrPoint(u[0]);
		a.text = inAscii(e.slice(c, l));
		if (!scanGrouped(a.text, 0, a.text.length, r, a)) return i;
		return a.places === 0 && e.endsWith(".", c) && !t.some((t) => e.endsWith(t, c)) ? dotOrPoint("Rs.") : s;
	};
	const a = new GrammarMode((e, r) => {
		const i = new MoneyParser(new Cursor(e, r), n, t);
		const a = i.read();
		const { numberAt: o, numberEnd: s } = i.positions;
		const [c, l] = [firstDigit(e), pastLastDigit(e)];
		const u = e.slice(c, l);
		return o === c && s === l && u === inAscii(u) && !i.notMoney && !e.endsWith(".", o) ? a : -2;
	});
	return (e, t) => {
		const n = a.code(e);
		t.text = e;
		return n !== -2 && scanGrouped(e, firstDigit(e), pastLastDigit(e), r, t) ? n : read(e, t);
	};
}
const gf = 16;
var RecentlyUsed = class {
	#e = [];
	findOrMake(e, t) {
		const n = this.#e.findIndex((t) => areSame(t.key, e));
		const [r] = n < 0 ? [{
			key: e,
			made: t()
		}] : this.#e.splice(n, 1);
		if (this.#e.push(r) > gf) this.#e.shift();
		return r.made;
	}
};
const _f = lazyPattern("^($|[\\p{Nd}\\p{Pd}\\p{Cf}+\u2212().,])", "u");
function checkLabels(e) {
	const t = new Labels();
	for (let n = 0; n < e.length; n += 2) {
		const [r, i] = [e[n], e[n + 1]];
		const a = r.trim();
		if (_f().test(a)) throw badArgument("A label", "a word or symbol, not a number or sign", r, RangeError);
		if (i !== 1 && i !== -1) {
			const e = typeof i === "number" ? RangeError : void 0;
			throw badArgument(`In labels, the value of ${renderKey(r)}`, "1 or -1", i, e);
		}
		if (t.factorOf(a) === -i) throw usageError(`labels gives ${renderKey(r)} both signs, as letter case does not count`);
		t.add(a, i);
	}
	return t;
}
const ep = new RecentlyUsed();
function modeWith(e) {
	const t = readEntries("labels", e);
	return ep.findOrMake(t, () => labelledMode(checkLabels(t)));
}
function modeFor(e) {
	if (e === void 0 || e === false) return void 0;
	if (e === true) return H;
	if (e === "decimal") return rt;
	if (e === "amount") return ff;
	if (e === "duration") return df;
	throw badArgument("strings", "a boolean, 'decimal', 'amount' or 'duration'", e);
}
function checkStrings(e, t) {
	const n = modeFor(e);
	if (t === void 0) return n;
	if (e !== "amount") throw usageError("labels needs the option strings: 'amount'");
	return modeWith(t);
}
const tp = [
	"scale",
	"precision",
	"decimalMark",
	"currency",
	"strings",
	"labels"
];
const np = 38;
const rp = /^[\s\u061c\u200b-\u200f]+|(?<![\s\u061c\u200b-\u200f])[\s\u061c\u200b-\u200f]+$/g;
const asList = (e) => Array.isArray(e) ? Array.from(e) : [e];
function checkCurrency(e) {
	const t = "a sign, code or word such as '$' or 'EUR', or an array of them";
	if (typeof e !== "string") throw badArgument("currency", t, e);
	const n = e.replace(rp, "");
	if (e.trim() !== "" && !/^[-+(.,]/.test(n) && !hasDigit(n)) return n;
	throw badArgument("currency", t, e, RangeError);
}
const ip = new RecentlyUsed();
function checkMoneyScanner({ labels: e, decimalMark: t, currency: n }) {
	if (t === void 0) throw usageError("With scale, strings: 'amount' needs decimalMark: '.' or ',', as 1.230 is either 1.23 or 1230");
	if (t !== "." && t !== ",") throw badArgument("decimalMark", "'.' or ','", t, typeof t === "string" ? RangeError : void 0);
	const r = n === void 0 ? [] : readArgument("currency", asList, n);
	const i = e === void 0 ? [] : readEntries("labels", e);
	return ip.findOrMake([
		t,
		i.length,
		...i,
		...r
	], () => {
		const e = r.map(checkCurrency).filter(Boolean).sort((e, t) => t.length - e.length);
		return moneyScanner(t, e, checkLabels(i));
	});
}
function checkScale(e) {
	const { strings: t, scale: n, precision: r, decimalMark: i, currency: a } = e;
	const o = i !== void 0 ? "decimalMark" : a !== void 0 && "currency";
	if (n === void 0) {
		const e = r !== void 0 ? "precision" : o;
		if (e) throw usageError(`${e} needs the option scale`);
		return;
	}
	const s = r === void 0 ? np : checkInteger("precision", r, 1, 100);
	const c = checkInteger("scale", n, 0, s);
	if (t === "duration") throw usageError("scale cannot be combined with strings: 'duration'");
	if (t === "amount") return new DeclaredScale(c, s, checkMoneyScanner(e));
	if (o) throw usageError(`${o} needs the option strings: 'amount'`);
	return new DeclaredScale(c, s, t === "decimal" ? readDecimal : t === true ? readScientific : void 0);
}
const ap = ["out", "signedZero"];
const op = [
	...tp,
	"by",
	"invalid",
	"nan",
	"missing",
	"batches"
];
const sp = [
	"out",
	"codeshift",
	...op
];
const cp = [...op, "signal"];
const pickArrayOptions = ({ out: e, signedZero: t }) => ({
	out: e,
	signedZero: t
});
function pickOptions(e) {
	const { strings: t, labels: n, scale: r, precision: i, decimalMark: a, currency: o } = e;
	const { by: s, invalid: c, nan: l, missing: u, batches: d, out: f, codeshift: p, signal: ee } = e;
	return {
		strings: t,
		labels: n,
		scale: r,
		precision: i,
		decimalMark: a,
		currency: o,
		by: s,
		invalid: c,
		nan: l,
		missing: u,
		batches: d,
		out: f,
		codeshift: p,
		signal: ee
	};
}
const lp = -126;
const up = 125;
function checkArgumentCount(e, t) {
	if (t === 0 || t > 2) throw wrongArgumentCount(`${e}(values, options?)`, t);
}
function checkBy(e) {
	if (e === void 0 || typeof e === "string" || typeof e === "function" || Number.isSafeInteger(e) && e >= 0) return e;
	throw badArgument("by", "the name of a field, its index, or a function of the row", e, typeof e === "number" ? RangeError : void 0);
}
function checkInvalid({ invalid: e, by: t, scale: n }, { throwsOnInvalid: r }, i) {
	if (typeof e === "function") return reporting(e, i);
	if (!(checkThrows("invalid", "code", e, ", or a function") ?? r)) return void 0;
	return throwing(t === void 0 ? w : hi, n !== void 0);
}
const copyArray = (e) => Array.isArray(e) ? Array.from(e) : void 0;
function checkMissing(e, t) {
	if (e === void 0) return void 0;
	const n = readArgument("missing", copyArray, e);
	if (!n) throw badArgument("missing", "an array, such as ['', undefined]", e);
	for (const e of n) {
		if (typeof t(e) !== "number") continue;
		throw usageError(`In missing, ${render(e)} can be read, so it would never count as missing. Turn it into null with a function in by`, RangeError);
	}
	return new Set(n);
}
function checkSignal(e) {
	if (e === void 0 || readArgument("signal", isAbortSignal, e)) return e;
	throw badArgument("signal", "an AbortSignal", e);
}
function needingScale(e, t) {
	if (e.scaleRule) return e;
	throw usageError(`${t} needs the option scale, which is the most digits after the point, such as 2`);
}
function createColumnApi(e, t, n) {
	function checkColumnOptions(r, i) {
		const a = checkStrings(r.strings, r.labels);
		const o = checkScale(r);
		return {
			analyzer: e,
			kernels: t,
			textMode: a,
			scaleRule: o,
			by: checkBy(r.by),
			onBadRow: checkInvalid(r, n, i),
			throwsOnNaN: checkThrows("nan", "propagate", r.nan) ?? false,
			missing: checkMissing(r.missing, (t) => o?.read(t) ?? e.verdict(t, a)),
			batches: checkFlag("batches", r.batches)
		};
	}
	function signArray(e, n) {
		checkArgumentCount("signArray", arguments.length);
		const r = arrayKindOf(e);
		if (!r) throw badSource("values", "a typed array (signCodes takes anything else)", e);
		const i = readOptions(n, ap, pickArrayOptions);
		const a = checkFlag("signedZero", i.signedZero);
		return signsOf(e, r, t, a, checkOutKind(i.out, r.name));
	}
	function signCodes(e, t) {
		checkArgumentCount("signCodes", arguments.length);
		const n = readOptions(t, sp, pickOptions);
		const r = checkShift(n.codeshift, lp, up) ?? 0;
		const i = checkColumnOptions(n);
		const a = checkOutKind(n.out, "Int8Array");
		return codesOf(e, i, r, a);
	}
	function checkCall(e, t, n) {
		checkArgumentCount(e, t);
		return checkColumnOptions(readOptions(n, op, pickOptions));
	}
	function signCounts(e, t) {
		return countsOf(e, checkCall("signCounts", arguments.length, t));
	}
	function groupBySign(e, t) {
		return groupsOf(e, checkCall("groupBySign", arguments.length, t));
	}
	function sumBySign(e, t) {
		const n = checkCall("sumBySign", arguments.length, t);
		return sumsOf(e, needingScale(n, "sumBySign"));
	}
	async function readAsync(e, [t, n, r], i, a) {
		let o, s;
		try {
			checkArgumentCount(e, t);
			const n = readOptions(r, cp, pickOptions);
			s = checkSignal(n.signal);
			o = i(checkColumnOptions(n, { signal: s }), e);
			if (s?.aborted) throw s.reason;
		} catch (e) {
			await abandon(n, e);
			throw e;
		}
		return a(n, o, s);
	}
	function signCountsAsync(e, t) {
		return readAsync("signCountsAsync", [
			arguments.length,
			e,
			t
		], (e) => e, countsOfStream);
	}
	function sumBySignAsync(e, t) {
		return readAsync("sumBySignAsync", [
			arguments.length,
			e,
			t
		], needingScale, sumsOfStream);
	}
	return {
		signArray,
		signCodes,
		signCounts,
		groupBySign,
		sumBySign,
		signCountsAsync,
		sumBySignAsync
	};
}
function analyze(e, t, n) {
	if (typeof e === "object" && e !== null) return n.readObject(e, n);
	if (typeof e === "bigint") return codeOfBigInt(e);
	if (typeof e === "number") return codeOfNumber(e);
	if (typeof e === "boolean") return n.readBoolean(e);
	if (typeof e === "string") return t ? t.read(e) : i;
	return new Refusal(5);
}
const dp = 8;
const fp = refuse("its amount is nested too deeply, or contains itself");
function createLevel(e, t = 0) {
	if (t === dp) return {
		...e,
		signOfPart: () => fp
	};
	const n = createLevel(e, t + 1);
	return {
		...e,
		signOfPart: (e) => analyze(silenced(e), void 0, n)
	};
}
const U = {
	[0]: [C],
	[1]: ["isNaN"],
	[2]: ["isZero"],
	[3]: ["isNegative", "isNeg"],
	[4]: ["isPositive"],
	[5]: [
		"gt",
		"greaterThan",
		"isGreaterThan"
	],
	[6]: [
		"lt",
		"lessThan",
		"isLessThan"
	],
	[7]: [
		"eq",
		"equals",
		"isEqualTo"
	],
	[8]: [
		"cmp",
		"compare",
		"compareTo",
		"comparedTo"
	],
	[9]: [
		"neg",
		"negate",
		"negated"
	],
	[10]: [Symbol.toPrimitive],
	[11]: ["valueOf"]
};
const isPredicate = (e) => e >= 1 && e <= 4;
function methodAt(e, t, n) {
	const r = e.method(n) ?? (isPredicate(t) ? e.flag(n) : void 0);
	return r === Object.prototype.valueOf ? void 0 : r;
}
function findMethod(e, t) {
	for (const n of U[t]) {
		const r = methodAt(e, t, n);
		if (r) return r;
	}
}
function findOptional(e, t) {
	return e.hasAny(U[t]) ? findMethod(e, t) : void 0;
}
function findAll(e, ...t) {
	const n = {};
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
		const isThere = (n) => n.key === e && n.byType === t && n.owner === r;
		if (!this.members.some(isThere)) this.members.push({
			owner: r,
			key: e,
			byType: t,
			answer: n
		});
	}
};
function passes({ members: e, conditions: t }, n) {
	try {
		for (const { owner: t, key: r, byType: i, answer: a } of e) {
			const e = get(t ?? n, r);
			if ((i ? typeof e : e) !== a) return false;
		}
		return t.every((e) => e(n));
	} catch {
		return false;
	}
}
const { __lookupGetter__: pp } = Object.prototype;
const getterOf = (e, t) => S(pp, e, t);
const mp = /* @__PURE__ */ new Map();
function callerOf(e) {
	const t = mp.get(e) ?? function(...t) {
		return this[e](...t);
	};
	mp.set(e, t);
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
		const n = e(this.#e);
		this.guard?.conditions.push((r) => t(e(r), n));
		return n;
	}
	type(e) {
		let t = "undefined";
		try {
			t = typeof get(this.#e, e);
		} catch {}
		this.guard?.expect(e, true, t);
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
		const t = get(this.#e, e);
		const n = typeof t === "string" || typeof t === "boolean";
		this.guard?.expect(e, !n, n ? t : typeof t);
		return n ? t : void 0;
	}
	method(e) {
		const t = get(this.#e, e);
		const n = typeof t === "function" && !Object.hasOwn(this.#e, e);
		this.guard?.expect(e, !n, n ? t : typeof t);
		if (typeof t !== "function") return void 0;
		if (n) return t;
		this.observe((t) => Object.hasOwn(t, e));
		return callerOf(e);
	}
	flag(e) {
		if (this.type(e) !== "boolean") return void 0;
		const readOwn = function() {
			return this[e];
		};
		return this.observe((t) => {
			const n = getterOf(t, e);
			return n && Object.hasOwn(t, e) ? readOwn : n;
		});
	}
};
const hp = 512;
const W = { count: 0 };
function descend(e) {
	return e === 0 ? 0 : 1 + descend(e - 1);
}
function noteOverflow() {
	try {
		descend(hp);
	} catch {
		W.count++;
	}
}
function getterThrew(e) {
	noteOverflow();
	return new Refusal(1, e);
}
function threw(e, t) {
	noteOverflow();
	return new Refusal(W.count === t ? 0 : 2, e);
}
function overflowedInside() {
	return new Refusal(2, /* @__PURE__ */ new RangeError("A nested call ran out of stack"));
}
function ask(e, t) {
	const n = W.count;
	try {
		const r = silenced(S(e, t));
		return W.count === n ? r : overflowedInside();
	} catch (e) {
		return threw(e, n);
	}
}
function askAbout(e, t, n) {
	const r = W.count;
	try {
		const i = silenced(S(e, t, n));
		return W.count === r ? i : overflowedInside();
	} catch (e) {
		return threw(e, r);
	}
}
const G = new Refusal(10);
function refuseReply(e, t) {
	return Refusal.is(e) ? e : new Refusal(t, e);
}
function asBoolean(e) {
	return typeof e === "boolean" ? e : refuseReply(e, 7);
}
function asCode(e, t) {
	if (typeof e === "number") return codeOfNumber(e);
	return typeof e === "bigint" ? codeOfBigInt(e) : refuseReply(e, t);
}
function refusing(e, t) {
	const n = refuse(e, t);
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
const gp = 16;
const _p = 2 ** 14;
function cached(e) {
	const t = /* @__PURE__ */ new WeakMap();
	return (n) => {
		const r = Object.getPrototypeOf(n);
		let i = t.get(r ?? t);
		if (i?.kept && passes(i.kept.guard, n)) return i.kept.finding;
		if (!i) {
			i = {
				kept: void 0,
				misses: 0,
				missesNeeded: gp
			};
			t.set(r ?? t, i);
		}
		const a = ++i.misses >= i.missesNeeded ? new Guard(r) : void 0;
		const o = new Members(n, r, a);
		const s = e(o);
		o.close();
		if (a) {
			i.kept = {
				guard: a,
				finding: s
			};
			i.misses = 0;
			i.missesNeeded = Math.min(2 * i.missesNeeded, _p);
		}
		return s;
	};
}
function fallback(e) {
	const t = cached(e);
	const read = (e, n) => t(e)?.(e, n);
	return (e, t) => runReader(read, e, t);
}
const em = [
	0,
	7,
	8,
	9,
	10
];
const tm = [
	5,
	6,
	7,
	8
];
const nm = [
	0,
	1,
	2,
	3,
	4,
	10,
	11
];
function describe(e, t) {
	const list = (n) => n.filter((e) => t[e]).map((t) => String(orElse(() => U[t].find((t) => t in e), void 0) ?? U[t][0])).join(", ");
	const n = list(tm);
	return n ? `${n}, with plain numbers such as 0` : list(nm);
}
function withWhatWasTried(e, t, n) {
	if (!em.includes(n.reason)) return n;
	const why = () => `${reasonOf(n)}. Tried: ${describe(e, t)}`;
	return new Refusal(t[0] ? 12 : 13, [
		why,
		void 0,
		n
	]);
}
function makePlan(e, { routes: t, otherwise: n }) {
	const r = [];
	let i;
	for (let a = 0; !i; a++) {
		const o = (t.at(a) ?? n)(e);
		if (typeof o === "object") i = o;
		else r.push(o);
	}
	const { methods: a, ask: o, check: s, read: c, ...l } = i;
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
	const t = cached((t) => makePlan(t, e));
	return (e) => {
		try {
			return t(e);
		} catch (e) {
			return getterThrew(e);
		}
	};
}
function byMethods(e, { methods: t, ask: n, check: r }, i) {
	const a = n(e, t, i);
	if (typeof a !== "number") return withWhatWasTried(e, t, a);
	return r ? r(e, a, i.signOfPart) : a;
}
function follow(e, t, n) {
	if (e instanceof Refusal) return e;
	return (e.read && runReader(e.read, t, n.signOfPart)) ?? byMethods(t, e, n);
}
const returned = (e, t) => refuse(() => `its signSymbol method returned ${e()}`, void 0, t);
const rm = returned(() => "a text that is not a numeral");
const im = returned(() => "the value itself");
const am = refuse("its own signSymbol method disagrees");
function signOfPrimitive(e) {
	if (typeof e === "number") return codeOfNumber(e);
	if (typeof e === "bigint") return codeOfBigInt(e);
	if (typeof e !== "string") return returned(() => `${renderType(e)}, not an amount`);
	const t = H.code(e);
	return t === -2 ? rm : t;
}
function asReturned(e, t) {
	if (typeof t === "number" || t.isFinal) return t;
	return returned(() => `${renderType(e)}, which is refused: ${reasonOf(t)}`, t);
}
function signOfReturned(e, t, n) {
	if (typeof t !== "object" || t === null) return signOfPrimitive(t);
	if (Refusal.is(t)) return t;
	return t === e ? im : asReturned(t, n.readReturned(t));
}
const byOwnSign = (e, t, n) => signOfReturned(e, ask(t[0], e), n);
const ownSign = (e) => {
	const t = findAll(e, 0);
	return t && {
		methods: t,
		ask: byOwnSign
	};
};
function forReturned(e) {
	const t = {
		...e,
		routes: e.routes.filter((e) => e !== ownSign)
	};
	const agreeing = (e) => {
		const n = findMethod(e, 0);
		if (!n) return void 0;
		const r = makePlan(e, t);
		const askBoth = (e, t, i) => {
			const a = follow(r, e, i);
			return typeof a !== "number" || a === signOfPrimitive(ask(n, e)) ? a : am;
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
}
const om = refuse("its amount is null or undefined");
const isAbsent = (e) => e === void 0 || e === null;
const isListOfDigits = (e) => Array.isArray(e) && e.constructor === Array;
function signOfAmount(e, t) {
	if (typeof e === "number") return codeOfNumber(e);
	if (typeof e === "boolean" || isListOfDigits(e)) return void 0;
	const n = typeof e === "string" ? H.read(e) : t(e);
	return typeof n === "number" || n.isFinal ? n : void 0;
}
const isWord = (e) => typeof e === "number" && (e === (e | 0) || e === e >>> 0);
function bigIntOfWords(e) {
	const [t, n, r] = [
		"low",
		"high",
		"unsigned"
	].map((t) => get(e, t));
	if (!isWord(t) || !isWord(n)) return void 0;
	return BigInt(r === true ? n >>> 0 : n | 0) << 32n | BigInt(t >>> 0);
}
const sm = /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:e([-+]?\d{1,3}))?$/;
function addPart(e, t, n) {
	if (!n) return true;
	const r = typeof n === "object" ? bigIntOfWords(n) : n;
	const i = sm.exec(String(r));
	if (!i) return false;
	const [, a, o = "", s = "0"] = i;
	e.add(t, BigInt(`${a}${o}`), Number(s) - o.length);
	return true;
}
function signOfDuration(e, t, n) {
	let r = 0;
	let i = false;
	for (const e of t) {
		if (e === 0 || isAbsent(e)) continue;
		const t = signOfAmount(e, n);
		if (typeof t !== "number" || t === 2) return t;
		i ||= t * r < 0;
		r ||= t;
	}
	if (!i) return r === 0 && t.every(isAbsent) ? om : r;
	const a = new DurationSum();
	return e.every((e, n) => addPart(a, e, t[n])) ? a.verdict() : void 0;
}
const cm = 16;
const parentOf = (e) => Object.getPrototypeOf(e);
const isRoot = (e) => e === Object.prototype || !parentOf(e) && Object.hasOwn(e, "isPrototypeOf");
function listKeys(e) {
	const t = Object.getOwnPropertyNames(e);
	const n = Object.getOwnPropertySymbols(e);
	return n.length > 0 ? t.concat(n) : t;
}
function ancestorsFrom(e) {
	const t = [];
	for (let n = e; n && !isRoot(n); n = parentOf(n)) {
		if (t.length === cm) throw new RangeError("It has too many prototypes");
		t.push({
			owner: n,
			keys: listKeys(n)
		});
	}
	return t;
}
const areSameAncestors = (e, t) => e.length === t.length && e.every(({ owner: e, keys: n }, r) => e === t[r].owner && areSame(n, t[r].keys));
function once(e) {
	const t = /* @__PURE__ */ new WeakMap();
	return (n) => {
		if (!t.has(n)) t.set(n, e(n));
		return t.get(n);
	};
}
function observeClass({ guard: e }, t, n = Object.is) {
	const r = t();
	let i;
	e?.conditions.push((e, a) => {
		if (a !== void 0 && a === i) return true;
		const o = n(t(), r);
		i = o ? a : void 0;
		return o;
	});
	return r;
}
const K = once((e) => e.observe(listKeys, areSame));
const lm = once((e) => observeClass(e, () => ancestorsFrom(e.prototype), areSameAncestors));
function isLiteral(e) {
	const { prototype: t } = e;
	return !t || observeClass(e, () => parentOf(t) === null);
}
function areOfOneClass(e, t) {
	if (!t.every((t) => e.method(t))) return false;
	const n = [{ keys: e.peek(listKeys) }, ...ancestorsFrom(e.prototype)];
	const depthOf = (e) => n.findIndex((t) => t.keys.includes(e));
	return t.every((e) => depthOf(e) > 0 && depthOf(e) === depthOf(t[0]));
}
const isBn = (e) => e.can("iabs") && e.can("umod");
const readBnZero = ({ words: e, length: t }) => {
	if (!Array.isArray(e) || typeof t !== "number" || t > e.length) return void 0;
	let n = t - 1;
	while (n >= 0 && e[n] === 0) n--;
	return n < 0 ? 0 : void 0;
};
const bnZero = (e) => !e.can("isNaN") && isBn(e) ? readBnZero : void 0;
const fixedNumber = (e) => e.tag("_isFixedNumber") === true && e.can("addUnsafe") ? (e, t) => signOfAmount(e._value, t) : void 0;
const datastoreInt = (e) => e.has("type") && e.can("toJSON") && e.tag("type") === "DatastoreInt" ? (e, t) => signOfAmount(e.value, t) : void 0;
const losslessNumber = (e) => e.tag("isLosslessNumber") === true && !isLiteral(e) ? (e, t) => signOfAmount(e.value, t) : void 0;
const jsbi = (e) => e.method("__digit") && e.type("sign") === "boolean" ? (e) => e.length === 0 ? 0 : e.sign ? -1 : 1 : void 0;
const arrowBigNumber = (e) => {
	if (e.tag(ii) !== true) return void 0;
	return (e) => {
		if (!ArrayBuffer.isView(e) || e.length === 0) return void 0;
		const t = new Uint32Array(e);
		return codeOfWords(t, 0, t.length, Boolean(e.signed));
	};
};
function unboxing(e, t) {
	if (lm(e).length !== 1 || K(e).length > 0) return void 0;
	return (e, n) => {
		try {
			return n(S(t, e));
		} catch {
			return;
		}
	};
}
const boxedNumber = (e) => e.can("toExponential") ? unboxing(e, Number.prototype.valueOf) : void 0;
const boxedBigInt = (e) => e.has(Symbol.toStringTag) && e.tag(Symbol.toStringTag) === "BigInt" ? unboxing(e, BigInt.prototype.valueOf) : void 0;
function hasCompletePredicates(e) {
	if (e.can("isNaN")) return e.tag("toStringTag") === "[object Decimal]" || e.tag("_isBigNumber") === true || e.can("dividedToIntegerBy") && e.can("toFraction");
	return isBn(e) || e.tag("_bsontype") === "Long" || e.can("addUnsafe") && e.can("toUnsafeFloat") || e.tag("_isBigNumber") === true && e.type("_hex") === "string";
}
function hasOwnComparisons(e, t, n) {
	return areOfOneClass(e, [t, ...n]) && !e.canAny(["isZero", "isNaN"]);
}
const readBig = ({ s: e, c: t }) => {
	const n = t?.[0];
	if (typeof e !== "number" || e * e !== 1 || typeof n !== "number") return void 0;
	return n ? e : 0;
};
const bigJs = (e) => e.type("s") === "number" && hasOwnComparisons(e, "prec", [
	"gt",
	"lt",
	"eq",
	"cmp"
]) ? readBig : void 0;
const readFraction = ({ s: e, n: t }) => {
	if (typeof e !== "bigint" || typeof t !== "bigint" || t < 0n) return void 0;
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
	const t = decodeDecimal128(e.bytes);
	return typeof t === "number" ? codeOfNumber(t) : codeOfBigInt(t.digits);
};
const bsonNumber = (e) => {
	const t = e.tag("_bsontype");
	if (t === "Decimal128") return readDecimal128;
	return t === "Double" || t === "Int32" ? (e, t) => signOfAmount(e.value, t) : void 0;
};
const readDuckDbDecimal = ({ value: e }) => typeof e === "bigint" ? codeOfBigInt(e) : void 0;
const duckDbDecimal = (e) => e.type("value") === "bigint" && e.type("width") === "number" && e.type("scale") === "number" && e.method("toDouble") ? readDuckDbDecimal : void 0;
const { years: um, quarters: dm, months: q, weeks: fm, days: J } = E;
const { hours: pm, minutes: Y, seconds: X, milliseconds: Z, nanoseconds: mm } = E;
function driverDuration(e, t, n) {
	const read = (e, r) => signOfDuration(t, n(e), r);
	return (t) => e(t) ? read : void 0;
}
const hm = [
	"days",
	"hours",
	"minutes",
	"seconds",
	"fseconds"
];
const gm = [
	"months",
	"days",
	"micros"
];
function hasOnly(e, t) {
	const isPart = (e) => t.includes(e);
	const isUsual = (e) => e === "constructor" || e === "toString";
	return !isLiteral(e) && K(e).filter(isPart).length === t.length && K(e).every(isPart) && lm(e).every(({ keys: e }) => e.every(isUsual));
}
const _m = [
	driverDuration((e) => {
		const t = e.can("toPostgres") && e.method("toISO");
		return t && t === e.method("toISOString");
	}, [
		um,
		q,
		J,
		pm,
		Y,
		X,
		Z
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
		q,
		J,
		X,
		mm
	], (e) => [
		e.months,
		e.days,
		e.seconds,
		e.nanoseconds
	]),
	driverDuration((e) => e.has("fseconds") && hasOnly(e, hm), [
		J,
		pm,
		Y,
		X,
		mm
	], (e) => [
		e.days,
		e.hours,
		e.minutes,
		e.seconds,
		e.fseconds
	]),
	driverDuration((e) => e.type("micros") === "bigint" && hasOnly(e, gm), [
		q,
		J,
		E.microseconds
	], (e) => [
		e.months,
		e.days,
		e.micros
	])
];
const temporalDuration = (e) => e.type("blank") === "boolean" && e.type("sign") === "number" && e.has("nanoseconds") ? (e, t) => t(e.sign) : void 0;
function weighedOrConverted(e, t) {
	if (!t) return void 0;
	return (n, r) => {
		const i = e(n, r);
		return typeof i === "number" ? i : asCode(ask(t, n), 11);
	};
}
function mayBeRoundedZero(e, t, n) {
	const signWith = (r) => signOfDuration([...e, Z], [...t, r], n);
	return t.some((e) => e % 1) && signWith(.5) === 1 && signWith(-.5) === -1;
}
const eh = [
	um,
	dm,
	q,
	fm,
	J,
	pm,
	Y,
	X,
	Z
];
function withoutCancelledMonths(e, t) {
	const { years: n = 0, quarters: r = 0, months: i = 0 } = e.values;
	return 12 * n + 3 * r + i === 0 || signOfDuration(eh, [
		n,
		r,
		i
	], t) === 0 ? e.set({
		years: 0,
		quarters: 0,
		months: 0
	}) : e;
}
const weighLuxon = (e, t) => {
	const n = e;
	const { isValid: r, values: i, matrix: a } = n;
	const o = a.days.hours === 24 && a.weeks.days === 7 && a.months.days >= 28;
	if (!r || !o) return void 0;
	const s = [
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
	return mayBeRoundedZero(eh, s, t) && +withoutCancelledMonths(n, t) === 0 ? 0 : signOfDuration(eh, s, t);
};
const luxonDuration = (e) => e.tag("isLuxonDuration") === true && e.can("shiftTo") ? weighedOrConverted(weighLuxon, e.method("valueOf")) : void 0;
const th = [
	q,
	J,
	Z
];
const weighMoment = (e, t) => {
	if (e._isValid === false) return void 0;
	const n = [
		e._months,
		e._days,
		e._milliseconds
	];
	return mayBeRoundedZero(th, n, t) && ask(e.asMilliseconds, e) === 0 ? 0 : signOfDuration(th, n, t);
};
const momentDuration = (e) => e.has("_milliseconds") && e.can("_bubble") ? weighedOrConverted(weighMoment, e.method("asMilliseconds")) : void 0;
const nh = ["~effect/Duration", Symbol.for("effect/Duration")];
const effectDuration = (e) => {
	if (!e.hasAny(nh)) return void 0;
	return (e, t) => {
		const { _tag: n, millis: r, nanos: i } = e.value;
		if (n === "Infinity") return 1;
		return n === "NegativeInfinity" ? -1 : t(r ?? i);
	};
};
const jodaPeriod = (e) => {
	if (e.can("isNaN") || !e.method("toTotalMonths")) return void 0;
	return (e) => {
		const t = e;
		const n = [
			t.years(),
			t.months(),
			t.days()
		];
		if (!(Math.min(...n) < 0 && Math.max(...n) > 0)) return void 0;
		return refuse("its years, months and days differ in sign", "Add it to a date, and compare the dates");
	};
};
const currencyJs = (e) => e.type("intValue") === "number" && e.method("cents") ? (e, t) => t(e.intValue) : void 0;
const dinero = (e) => e.type("calculator") === "object" && e.method("create") && e.method("toJSON") ? (e, t) => t(e.toJSON().amount) : void 0;
function offsetRefusal() {
	return refuse("its unit has an offset, so its zero is arbitrary", "Convert it to an absolute unit first");
}
const mathjsUnit = (e) => {
	if (e.tag("isUnit") !== true) return void 0;
	return (e, t) => {
		const { value: n, units: r } = e;
		if (!Array.isArray(r)) return void 0;
		if (n === null) return refuse("it is a unit with no value");
		return r.length === 1 && r[0].power === 1 && r[0].unit.offset !== 0 ? offsetRefusal() : t(n);
	};
};
const jsQuantity = (e) => {
	if (!e.can("isTemperature") || !e.has("baseScalar")) return void 0;
	return (e, t) => {
		const [n] = e.numerator;
		return n === "<temp-C>" || n === "<temp-F>" ? offsetRefusal() : t(e.scalar);
	};
};
function declaresOffset(e) {
	const t = Object(e) === e ? get(e, "offset") : void 0;
	return typeof t === "number" ? t !== 0 : void 0;
}
const declaredOffset = (e) => {
	if (!e.has("unit") || isLiteral(e) && !e.has(Symbol.toStringTag)) return void 0;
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
	if (!e.can("variables") || !e.can("evaluate")) return void 0;
	return (e) => {
		const { variables: t, isImaginary: n } = e;
		const r = silenced(t?.call(e));
		return Array.isArray(r) && r.length === 0 && !silenced(n?.call(e)) ? void 0 : refuse("it is not a real constant");
	};
};
const orderFlags = (e) => {
	if (!e.has("im") || e.type("isPositive") !== "boolean") return void 0;
	return ({ re: e, im: t, isReal: n, isPositive: r, isNegative: i }) => {
		if (t !== 0 && n !== true || typeof i !== "boolean") return void 0;
		if (r !== i) return r ? 1 : -1;
		return e === 0 && !r ? 0 : void 0;
	};
};
const rh = [
	bsonTimestamp,
	bnZero,
	jodaPeriod,
	declaredOffset
];
const ih = [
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
	..._m,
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
const ah = fallback((e) => readerOf($, e));
function askIsNaN(e, { [1]: t }) {
	const n = t && asBoolean(ask(t, e));
	return n === true ? 2 : n === false ? void 0 : n;
}
function askPredicates(e, t, n, r) {
	const i = t ? ask(t, e) : false;
	if (i !== false) return i === true ? 2 : refuseReply(i, 7);
	const a = ask(n, e);
	if (a !== false) return a === true ? 0 : refuseReply(a, 7);
	const o = ask(r, e);
	const s = +(o === false) - +(o === true);
	return s === 0 ? refuseReply(o, 7) : s;
}
function confirmSide(e, t, n) {
	const r = asBoolean(ask(t, e));
	if (typeof r === "object") return r;
	if (r === (n === 1)) return n;
	return r ? new Refusal(9) : G;
}
const askFirstPredicates = (e, t) => askPredicates(e, t[1], t[2], t[3]);
function byPredicates(e, t) {
	const n = askFirstPredicates(e, t);
	const r = t[4];
	return r && isNonZero(n) ? confirmSide(e, r, n) : n;
}
function planWith(e, ...t) {
	const n = findAll(e, ...t);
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
const oh = [
	{
		name: "isZero",
		role: 2,
		replies: [
			false,
			true,
			false
		]
	},
	{
		name: "isNegative",
		role: 3,
		replies: [
			true,
			void 0,
			false
		]
	},
	{
		name: "isPositive",
		role: 4,
		replies: [
			false,
			void 0,
			true
		]
	}
];
function denialBy(e) {
	const t = oh.flatMap(({ name: t, role: n, replies: r }) => {
		const i = findOptional(e, n);
		return i ? [{
			name: t,
			method: i,
			replies: r
		}] : [];
	});
	if (t.length === 0) return void 0;
	return (e, n) => {
		for (const { name: r, method: i, replies: a } of t) {
			const t = a[n - -1];
			const o = t === void 0 ? void 0 : ask(i, e);
			if (o === !t) return unsure(`its '${r}' disagrees with the rest of it`);
			if (Refusal.is(o) && o.isFinal) break;
		}
	};
}
function order(e, t, n) {
	const r = askAbout(t, e, n);
	return r === null ? 2 : asCode(r, 8);
}
const sh = [
	1e9,
	Number.MAX_VALUE,
	1e400
];
const ch = [-1, Number.MIN_VALUE];
const isFinal = (e) => typeof e === "object" && e.isFinal;
const hasThrown = (e) => typeof e === "object" && e.reason === 0;
function takesOnlyZero(e, t) {
	return hasThrown(e) && hasThrown(t(NaN));
}
function confirm(e, t, n) {
	const r = n(e);
	if (isFinal(r)) return r;
	for (const i of r === t ? sh : ch) {
		const t = n(e * i);
		if (isFinal(t)) return t;
		if (t !== r && !(typeof t === "object" && typeof r === "object")) return e;
	}
	return takesOnlyZero(r, n) ? e : void 0;
}
function confirmZero(e) {
	for (const t of [1, ...sh]) {
		const n = e(t);
		if (n === true || takesOnlyZero(n, e)) return 0;
		if (n !== false) return n;
	}
}
const confirmClaim = (e, t) => e ? confirm(e, true, t) : confirmZero(t);
const askBoth = (e) => {
	const t = e(6);
	if (typeof t === "object") return t;
	const n = e(7);
	return typeof n === "object" ? n : [t, n];
};
function tripleCheck(e, t, n = askBoth, r = confirmClaim) {
	if (!t[7]) return void 0;
	let i = Number;
	const asking = (n) => (r) => asBoolean(askAbout(t[n], e, i(r)));
	let a = asking(5)(0);
	if (hasThrown(a)) {
		i = String;
		const e = asking(5)(0);
		if (!hasThrown(e)) a = e;
	}
	if (typeof a === "object") return a;
	const o = n((e) => asking(e)(0), a);
	if (o instanceof Refusal) return o;
	const [s, c] = o;
	if (!a && !s && !c) {
		const n = asBoolean(askAbout(t[7], e, e));
		if (typeof n === "object") return n;
		return n ? void 0 : 2;
	}
	const l = a ? 1 : s ? -1 : 0;
	const u = r(l, asking(a ? 5 : 6));
	return u === l && +a + +s + +c > 1 ? new Refusal(9) : u;
}
function unordered(e, t) {
	const n = order(e, t, e);
	if (typeof n === "object") return n;
	return n === 0 ? void 0 : 2;
}
function compareWithZero(e, t) {
	const n = order(e, t, 0);
	if (typeof n === "object") return n;
	if (n === 2) return unordered(e, t);
	const answerTo = (n) => order(e, t, n);
	if (n !== 0) return confirm(n, n, answerTo);
	const r = answerTo(1);
	if (takesOnlyZero(r, answerTo)) return 0;
	if (typeof r === "object") return r;
	return r === -1 ? 0 : void 0;
}
const isDecisive = (e) => typeof e === "number" || e.isFinal || e.reason === 9;
function firstDecisive(e, t, n) {
	if (e !== void 0 && isDecisive(e)) return e;
	const r = t && n(t);
	if (r !== void 0 && isDecisive(r)) return r;
	return e ?? r ?? G;
}
function comparesWithItself(e, t) {
	const n = t[5];
	if (n) return askAbout(n, e, e) === false;
	const r = t[8];
	return r !== void 0 && typeof order(e, r, e) === "number";
}
function byComparisons(e, t, { signOfPart: n }) {
	const r = firstDecisive(tripleCheck(e, t), t[8], (t) => compareWithZero(e, t));
	if (r === 2) return askIsNaN(e, t) ?? G;
	if (isDecisive(r)) return r;
	const i = ah(e, n);
	return i !== void 0 && comparesWithItself(e, t) ? i : r;
}
const comparisons = (e) => {
	const t = findAll(e, 5, 6, 7);
	const n = findAll(e, 8);
	if (!t && !n) return void 0;
	const r = {
		...t,
		...n,
		...findAll(e, 1)
	};
	const i = quickerThanComparing(e);
	const a = i ? void 0 : denialBy(e);
	return {
		read: i,
		methods: r,
		ask: byComparisons,
		check: a && ((e, t) => a(e, t) ?? t)
	};
};
const lh = refuse("a boolean is not an amount", "If true means 1, pass Number(x)");
const uh = unsure("without an isPositive beside its isZero and isNegative, NaN could pass for positive");
const dh = unsure("it has only a conversion, which may round, or give an id or a rank");
const fh = unsure("it does not state one: it lacks a signSymbol method, predicates and comparisons, and is no known type");
const endingIn = (e) => e && {
	read: e,
	methods: {},
	ask: () => fh
};
const ph = [
	(e) => endingIn(thenable(e)),
	ownSign,
	(e) => endingIn(pointInTime(e)),
	...rh
];
const mh = [...ih, (e) => collection(e) && endingIn(readerOf([
	...$,
	bytes,
	collection
], e))];
function whyUnstated(e) {
	const has = (t) => findOptional(e, t) !== void 0;
	if (has(2) && has(3)) return uh;
	return has(10) || has(11) ? dh : fh;
}
const hh = {
	routes: [
		...ph,
		completePredicates,
		threePredicates,
		...mh,
		comparisons,
		...$
	],
	otherwise(e) {
		const t = whyUnstated(e);
		return {
			methods: {},
			ask: () => t
		};
	},
	readBoolean: () => lh
};
function asDecimal(e) {
	let t, n, r;
	try {
		if (!(silenced(e.toStringTag) === "[object Decimal]" || silenced(e._isBigNumber) === true) || silenced(e.then ?? e[C] ?? e.getTime ?? e.toDate ?? e.toJSDate ?? e.unit ?? e.denominator) !== void 0) return void 0;
		if (!isMethod(t = e.isZero) || !isMethod(n = e.isNegative) || !isMethod(r = e.isNaN)) return void 0;
	} catch {
		return;
	}
	return askPredicates(e, r, t, n);
}
function replaying(e, t) {
	const replay = (e) => function(...n) {
		return t.length > 0 ? t.shift() : S(e, this, ...n);
	};
	const n = Object.entries(e.methods).map(([e, t]) => [e, replay(t)]);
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
function textOf(e) {
	return `const mark = overflows.count; let code; found: { ${e.map(([t, n, r, i], a) => {
		const o = `return byMethods(x, replaying(plan, [${e.slice(0, a + 1).map(([, e, , t]) => t ? `...(${t} ? [${e}] : [])` : e).join()}]), level)`;
		return `let ${n} = false;
${i ? `if (${i})` : ""} try {
  ${n} = ${t};
  if (overflows.count !== mark) ${n} = (silenced(${n}), overflowedInside());
} catch (thrown) {
  ${n} = threw(thrown, mark);
}
${r.replaceAll("HAND_OVER", o)}`;
	}).join("\n")} }`;
}
const unlessBoolean = (e) => `if (+(${e} === true) + +(${e} === false) !== 1) HAND_OVER;`;
const gh = `
if (typeof amount === 'number') return codeOfNumber(amount);
if (typeof amount === 'bigint') return amount > 0n ? 1 : amount < 0n ? -1 : 0;
if (typeof amount === 'object' && amount !== x) {
  code = returnedPlans.recent?.(amount, block);
  if (code !== undefined) return typeof code === 'number' ? code : asReturned(silenced(amount), code);
  if (Refusal.is(silenced(amount))) HAND_OVER;
}
return signOfReturned(x, amount, level);`;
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
	const again = (e) => `above ? ${calling(5, e)} : ${calling(6, e)}`;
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
function stepsOfThreeWay() {
	const unlessOrdered = (e) => `if (typeof ${e} !== 'number' || ${e} !== ${e}) HAND_OVER;`;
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
}
function inlineStated(e) {
	const { methods: t, check: n, read: r } = e;
	if (t[0]) return { steps: [[
		calling(0),
		"amount",
		gh
	]] };
	if (t[3]) return { steps: stepsOfPredicates(e) };
	if (r && !n) return { steps: [] };
	if (t[7]) return { steps: stepsOfTripleCheck() };
	return { steps: t[8] && !t[9] ? stepsOfThreeWay() : [] };
}
const _h = `const code = ask(x, methods, level);
if (typeof code !== 'number') return withWhatWasTried(x, methods, code);`;
function inlinedRoute({ methods: e, ask: t, check: n }, { steps: r, shortcut: [i, a] = ["", []] }) {
	const o = n ? `${i} return check(x, code, signOfPart);` : "return code;";
	return {
		source: r.length > 0 ? `${textOf(r)} ${o}` : i && `${_h} ${o}`,
		constants: [
			...Object.entries({
				check: n,
				call: S,
				overflows: W,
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
	const i = `(member = ${e ? `owner${r}` : "x"}[key${r}])`;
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
	const { getPrototypeOf: r } = Object;
	const { isPrototypeOf: i } = Object.prototype;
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
const eg = 8;
const tg = `try {
  const verdict = read(x, signOfPart);
  if (verdict !== undefined) return verdict;
} catch (thrown) {
  return getterThrew(thrown);
}`;
function compilePlan(e, t, n, r) {
	const { read: i } = e;
	const a = inlinedRoute(e, n);
	const o = `(x, block) => {
    ${statementsOf(t)} ${i ? tg : ""} ${a.source} return byMethods(x, plan, level);
  }`;
	const { signOfPart: s } = r;
	const c = Object.entries({
		plan: e,
		level: r,
		signOfPart: s,
		read: i,
		getterThrew,
		byMethods,
		returnedPlans: ng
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
		const n = this.#r = createPlanner(e);
		this.#i = t;
		this.level = createLevel({
			readObject: (e, t) => asDecimal(e) ?? follow(n(e), e, t),
			readBoolean: e.readBoolean,
			readReturned: (e) => ng.analyze(e)
		});
	}
	analyze(e) {
		if (!canCompile()) return this.level.readObject(e, this.level);
		const t = this.#o(e);
		if (t && ++this.#n === eg) {
			this.#n = 0;
			if (!this.recent) this.#a();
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
		} catch {
			return;
		}
	}
	#s(e) {
		const t = this.#r(e);
		if (t instanceof Refusal || !t.guard?.prototype || this.#t.has(t)) return t;
		this.#t.add(t);
		const n = compilePlan(t, t.guard, this.#i(t), this.level);
		if (n) this.#e.set(t.guard.prototype, n);
		return t;
	}
};
const ng = new CompiledPlans(forReturned(hh));
function copyPreprocessed(e) {
	if (e === void 0 || e === null) return [];
	if (!Array.isArray(e)) return void 0;
	const { length: t } = e;
	if (t === 0) return [];
	if (t === 1) return [e[0]];
	return t === 2 ? [void 0, e[1]] : void 0;
}
function runPreprocess(e, t) {
	const n = askAbout(e, void 0, t);
	const r = Refusal.is(n) ? n : askAbout(copyPreprocessed, void 0, n);
	if (Refusal.is(r)) return new Refusal(4, r.detail);
	if (r === void 0) throw preprocessError(n);
	return r;
}
const rg = outOfLine((e, t, n) => typeof e === "object" && e !== null ? n.analyze(e) : analyze(e, t, n.level));
function verdictOn(e, t, n, r) {
	return n.recent?.(e, r) ?? rg(e, t, n);
}
const ig = outOfLine((e, t) => {
	throw invalidError(e, t);
});
function signOfVerdict(e, t) {
	if (typeof t !== "number") return ig(e, t);
	return t === 2 ? NaN : t;
}
function signOf(e, t) {
	if (typeof e === "number") return signOfNumber(e);
	if (typeof e === "bigint") return codeOfBigInt(e);
	return signOfVerdict(e, verdictOn(e, void 0, t));
}
function codeOf(e, t, n) {
	if (typeof e === "number") return codeOfNumber(e);
	return codeOr(-2, verdictOn(e, t, n));
}
function finish(e, t, n) {
	const { codeshift: r, ifExc: i } = n;
	if (typeof t === "object") {
		if (i) return i[0];
		if (r !== void 0) return -2 + r;
		throw invalidError(e, t, n.scaleRule && { isScaled: true });
	}
	if (r !== void 0) return t + r;
	if (t !== 2) return n.signedZero && e === 0 ? e : t;
	if (n.throwOnNaN) throw nanError(e);
	return NaN;
}
function signWith(e, t, n) {
	if (t.preprocess) {
		const n = runPreprocess(t.preprocess, e);
		if (Refusal.is(n)) return finish(e, n, t);
		if (n.length === 2) return n[1];
		if (n.length === 1) e = n[0];
	}
	const { textMode: r, scaleRule: i } = t;
	if (i) return finish(e, i.read(e), t);
	const a = typeof e === "string" && r ? r.read(e) : n(e, r);
	return finish(e, a, t);
}
function createAnalyzer(e, t = e) {
	const verdict = (t, n, r) => verdictOn(t, n, e, r);
	return {
		sign: (t) => signOf(t, e),
		signWith: (e, t) => signWith(e, t, verdict),
		fastsign: (e) => signOf(e, t),
		code: (t, n) => codeOf(t, n, e),
		verdict
	};
}
const ag = [
	...tp,
	"invalid",
	"nan"
];
function pickPredicateOptions(e) {
	const { strings: t, labels: n, scale: r, precision: i, decimalMark: a, currency: o, invalid: s, nan: c } = e;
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
const isNoOption = (e) => e === void 0 || typeof e === "number";
function createPredicates({ verdict: e }, t) {
	const { throwsOnInvalid: n, throwsOnNaN: r } = t;
	function codeWith(e, t, i = n, a = r, o = false) {
		if (t === 2 && a) throw nanError(e);
		if (typeof t === "number") return t;
		if (i) throw invalidError(e, t, { isScaled: o });
		return -2;
	}
	const i = outOfLine((t, n, r) => {
		if (t > 0 && (isNoOption(r) || isFromStream(r))) return codeWith(n, e(n, void 0));
		if (t !== 2) throw wrongArgumentCount("a value, and options or an index", t);
		const i = readOptions(r, ag, pickPredicateOptions);
		const a = checkStrings(i.strings, i.labels);
		const o = checkScale(i);
		const s = checkThrows("invalid", "code", i.invalid);
		const c = checkThrows("nan", "propagate", i.nan);
		return codeWith(n, o?.read(n) ?? e(n, a), s, c, !!o);
	});
	const a = r ? refuseNaN : (e) => e;
	return {
		isNegative(e, t) {
			if (typeof e === "number" && isNoOption(t)) return a(e) < 0;
			return i(arguments.length, e, t) === -1;
		},
		isZero(e, t) {
			if (typeof e === "number" && isNoOption(t)) return a(e) === 0;
			return i(arguments.length, e, t) === 0;
		},
		isPositive(e, t) {
			if (typeof e === "number" && isNoOption(t)) return a(e) > 0;
			return i(arguments.length, e, t) === 1;
		},
		isNonNegative(e, t) {
			if (typeof e === "number" && isNoOption(t)) return a(e) >= 0;
			const n = i(arguments.length, e, t);
			return n === 0 || n === 1;
		},
		isNonPositive(e, t) {
			if (typeof e === "number" && isNoOption(t)) return a(e) <= 0;
			const n = i(arguments.length, e, t);
			return n === 0 || n === -1;
		}
	};
}
const og = [
	"codeshift",
	"ifExc",
	"preprocess",
	"nan",
	"signedZero",
	...tp
];
function pickSignOptions(e) {
	const { codeshift: t, ifExc: n, preprocess: r, nan: i, signedZero: a } = e;
	const { strings: o, labels: s, scale: c, precision: l, decimalMark: u, currency: d } = e;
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
	const t = readArgument("ifExc", copyFallback, e);
	if (!t) throw badArgument("ifExc", "an array of one element, [fallback]", e);
	return t;
}
function checkPreprocess(e) {
	if (typeof e === "function") return e;
	throw badArgument("preprocess", "a function", e);
}
function checkSettings(e, t, n) {
	const r = readOptions(t, og, pickSignOptions);
	const { codeshift: i, ifExc: a, preprocess: o, nan: s, signedZero: c } = r;
	if (e !== void 0 && i !== void 0) throw usageError("codeshift was given both by position and by name");
	const l = e === void 0 ? i : e;
	const u = {
		codeshift: l === void 0 ? l : checkShift(l, -(2 ** 31), 2 ** 31 - 1),
		ifExc: a === void 0 ? a : checkIfExc(a),
		preprocess: o === void 0 ? o : checkPreprocess(o),
		throwOnNaN: s === void 0 ? n.throwsOnNaN && l === void 0 : !!checkThrows("nan", "propagate", s),
		signedZero: c !== void 0 && checkFlag("signedZero", c),
		textMode: checkStrings(r.strings, r.labels),
		scaleRule: checkScale(r)
	};
	if (u.throwOnNaN && u.codeshift !== void 0) throw usageError("nan: 'throw' cannot be combined with codeshift, which gives NaN a code");
	return u;
}
const sg = "sign(x), sign(x, codeshift), sign(x, options) or sign(x, codeshift, options)";
function isMappedArray(e) {
	return isTypedArray(e) || readArgument("options", Array.isArray, e);
}
function unlessNaN(e) {
	return (t) => {
		if (typeof t === "number") return signOfNumber(refuseNaN(t));
		const n = e(t);
		if (Number.isNaN(n)) throw nanError(t);
		return n;
	};
}
function createValueApi(e, t) {
	const { signWith: n, fastsign: r, code: i } = e;
	const { throwsOnNaN: a, refusalOfShift: o } = t;
	const s = o === void 0;
	const c = a ? unlessNaN(e.sign) : e.sign;
	const l = s ? sg : "sign(x) or sign(x, options)";
	const u = outOfLine((e, r, i, a) => {
		if (e === 0 || e > 3) throw wrongArgumentCount(l, e);
		if (a !== void 0 && isMappedArray(a)) return c(r);
		if (typeof i === "object" && a === void 0) return isFromStream(i) ? c(r) : n(r, checkSettings(void 0, i, t));
		if (i !== void 0 && !s) throw usageError(o);
		return n(r, checkSettings(i, a, t));
	});
	function sign(e, t, n) {
		const r = arguments.length;
		if (r === 1) return c(e);
		if (r === 2 && typeof t === "number" && (t | 0) === t && s) return i(e, void 0) + t;
		return u(r, e, t, n);
	}
	function fastsign(e) {
		if (e === void 0 && arguments.length === 0) throw wrongArgumentCount("fastsign(x)", 0);
		return r(e);
	}
	function createSign(e) {
		if (arguments.length > 1) throw wrongArgumentCount("createSign(options)", arguments.length);
		const r = checkSettings(void 0, e, t);
		const { codeshift: a, ifExc: o, preprocess: s, textMode: c, scaleRule: l } = r;
		const u = a !== void 0 && !o && !s && !l;
		return function configuredSign(e) {
			if (arguments.length === 0) throw wrongArgumentCount("a value", 0);
			return u ? i(e, c) + a : n(e, r);
		};
	}
	return {
		sign,
		fastsign,
		createSign,
		...createPredicates(e, t)
	};
}
function checkNumber(e, t) {
	if (typeof t !== "number") throw badArgument(e, "a number", t);
}
function checkPair(e, t) {
	checkNumber("a", e);
	checkNumber("b", t);
}
function hasSignBit(e) {
	return e < 0 || Object.is(e, -0);
}
function signbit(e) {
	checkNumber("x", e);
	return hasSignBit(e);
}
function copysign(e, t) {
	checkNumber("magnitude", e);
	checkNumber("from", t);
	return hasSignBit(t) ? -Math.abs(e) : Math.abs(e);
}
function totalOrder(e, t) {
	checkPair(e, t);
	if (Object.is(e, t)) return 0;
	return e < t || Number.isNaN(t) || e === t && hasSignBit(e) ? -1 : 1;
}
function minimumMagnitude(e, t) {
	checkPair(e, t);
	if (Math.abs(e) === Math.abs(t)) return Math.min(e, t);
	return Math.abs(e) < Math.abs(t) || Number.isNaN(t) ? e : t;
}
function maximumMagnitude(e, t) {
	checkPair(e, t);
	if (Math.abs(e) === Math.abs(t)) return Math.max(e, t);
	return Math.abs(e) > Math.abs(t) || Number.isNaN(t) ? e : t;
}
Object.defineProperty(exports, "ABSENT", {
	enumerable: true,
	get: function() {
		return om;
	}
});
Object.defineProperty(exports, "Code", {
	enumerable: true,
	get: function() {
		return ri;
	}
});
Object.defineProperty(exports, "CompiledPlans", {
	enumerable: true,
	get: function() {
		return CompiledPlans;
	}
});
Object.defineProperty(exports, "FIRST_ROUTES", {
	enumerable: true,
	get: function() {
		return ph;
	}
});
Object.defineProperty(exports, "HASH_FACTOR", {
	enumerable: true,
	get: function() {
		return it;
	}
});
Object.defineProperty(exports, "KNOWN", {
	enumerable: true,
	get: function() {
		return $;
	}
});
Object.defineProperty(exports, "LENIENT", {
	enumerable: true,
	get: function() {
		return cs;
	}
});
Object.defineProperty(exports, "MIDDLE_ROUTES", {
	enumerable: true,
	get: function() {
		return mh;
	}
});
Object.defineProperty(exports, "NAMES", {
	enumerable: true,
	get: function() {
		return U;
	}
});
Object.defineProperty(exports, "POINT_IN_TIME", {
	enumerable: true,
	get: function() {
		return Q;
	}
});
Object.defineProperty(exports, "Refusal", {
	enumerable: true,
	get: function() {
		return Refusal;
	}
});
Object.defineProperty(exports, "STATED", {
	enumerable: true,
	get: function() {
		return hh;
	}
});
Object.defineProperty(exports, "STRICT", {
	enumerable: true,
	get: function() {
		return ls;
	}
});
Object.defineProperty(exports, "TIME_UNITS", {
	enumerable: true,
	get: function() {
		return E;
	}
});
Object.defineProperty(exports, "UNDECIDED", {
	enumerable: true,
	get: function() {
		return G;
	}
});
Object.defineProperty(exports, "amountMode", {
	enumerable: true,
	get: function() {
		return ff;
	}
});
Object.defineProperty(exports, "ancestorsFrom", {
	enumerable: true,
	get: function() {
		return ancestorsFrom;
	}
});
Object.defineProperty(exports, "ancestorsOf", {
	enumerable: true,
	get: function() {
		return lm;
	}
});
Object.defineProperty(exports, "asCode", {
	enumerable: true,
	get: function() {
		return asCode;
	}
});
Object.defineProperty(exports, "ask", {
	enumerable: true,
	get: function() {
		return ask;
	}
});
Object.defineProperty(exports, "askAbout", {
	enumerable: true,
	get: function() {
		return askAbout;
	}
});
Object.defineProperty(exports, "askBoth", {
	enumerable: true,
	get: function() {
		return askBoth;
	}
});
Object.defineProperty(exports, "askFirstPredicates", {
	enumerable: true,
	get: function() {
		return askFirstPredicates;
	}
});
Object.defineProperty(exports, "askIsNaN", {
	enumerable: true,
	get: function() {
		return askIsNaN;
	}
});
Object.defineProperty(exports, "badArgument", {
	enumerable: true,
	get: function() {
		return badArgument;
	}
});
Object.defineProperty(exports, "bigIntOfWords", {
	enumerable: true,
	get: function() {
		return bigIntOfWords;
	}
});
Object.defineProperty(exports, "byKnownType", {
	enumerable: true,
	get: function() {
		return ah;
	}
});
Object.defineProperty(exports, "call", {
	enumerable: true,
	get: function() {
		return S;
	}
});
Object.defineProperty(exports, "codeOfBigInt", {
	enumerable: true,
	get: function() {
		return codeOfBigInt;
	}
});
Object.defineProperty(exports, "compareWithZero", {
	enumerable: true,
	get: function() {
		return compareWithZero;
	}
});
Object.defineProperty(exports, "comparesWithItself", {
	enumerable: true,
	get: function() {
		return comparesWithItself;
	}
});
Object.defineProperty(exports, "completePredicates", {
	enumerable: true,
	get: function() {
		return completePredicates;
	}
});
Object.defineProperty(exports, "confirmSide", {
	enumerable: true,
	get: function() {
		return confirmSide;
	}
});
Object.defineProperty(exports, "copysign", {
	enumerable: true,
	get: function() {
		return copysign;
	}
});
Object.defineProperty(exports, "createAnalyzer", {
	enumerable: true,
	get: function() {
		return createAnalyzer;
	}
});
Object.defineProperty(exports, "createColumnApi", {
	enumerable: true,
	get: function() {
		return createColumnApi;
	}
});
Object.defineProperty(exports, "createValueApi", {
	enumerable: true,
	get: function() {
		return createValueApi;
	}
});
Object.defineProperty(exports, "declaresOffset", {
	enumerable: true,
	get: function() {
		return declaresOffset;
	}
});
Object.defineProperty(exports, "denialBy", {
	enumerable: true,
	get: function() {
		return denialBy;
	}
});
Object.defineProperty(exports, "fallback", {
	enumerable: true,
	get: function() {
		return fallback;
	}
});
Object.defineProperty(exports, "findAll", {
	enumerable: true,
	get: function() {
		return findAll;
	}
});
Object.defineProperty(exports, "findMethod", {
	enumerable: true,
	get: function() {
		return findMethod;
	}
});
Object.defineProperty(exports, "findOptional", {
	enumerable: true,
	get: function() {
		return findOptional;
	}
});
Object.defineProperty(exports, "firstDecisive", {
	enumerable: true,
	get: function() {
		return firstDecisive;
	}
});
Object.defineProperty(exports, "firstOf", {
	enumerable: true,
	get: function() {
		return firstOf;
	}
});
Object.defineProperty(exports, "get", {
	enumerable: true,
	get: function() {
		return get;
	}
});
Object.defineProperty(exports, "getterOf", {
	enumerable: true,
	get: function() {
		return getterOf;
	}
});
Object.defineProperty(exports, "inlineStated", {
	enumerable: true,
	get: function() {
		return inlineStated;
	}
});
Object.defineProperty(exports, "isAbsent", {
	enumerable: true,
	get: function() {
		return isAbsent;
	}
});
Object.defineProperty(exports, "isCalendarUnit", {
	enumerable: true,
	get: function() {
		return isCalendarUnit;
	}
});
Object.defineProperty(exports, "isDecisive", {
	enumerable: true,
	get: function() {
		return isDecisive;
	}
});
Object.defineProperty(exports, "isFinal", {
	enumerable: true,
	get: function() {
		return isFinal;
	}
});
Object.defineProperty(exports, "isLiteral", {
	enumerable: true,
	get: function() {
		return isLiteral;
	}
});
Object.defineProperty(exports, "isNonZero", {
	enumerable: true,
	get: function() {
		return isNonZero;
	}
});
Object.defineProperty(exports, "isSettled", {
	enumerable: true,
	get: function() {
		return isSettled;
	}
});
Object.defineProperty(exports, "isSignError", {
	enumerable: true,
	get: function() {
		return isSignError;
	}
});
Object.defineProperty(exports, "maximumMagnitude", {
	enumerable: true,
	get: function() {
		return maximumMagnitude;
	}
});
Object.defineProperty(exports, "methodAt", {
	enumerable: true,
	get: function() {
		return methodAt;
	}
});
Object.defineProperty(exports, "minimumMagnitude", {
	enumerable: true,
	get: function() {
		return minimumMagnitude;
	}
});
Object.defineProperty(exports, "newTally", {
	enumerable: true,
	get: function() {
		return newTally;
	}
});
Object.defineProperty(exports, "numeralMode", {
	enumerable: true,
	get: function() {
		return H;
	}
});
Object.defineProperty(exports, "observeClass", {
	enumerable: true,
	get: function() {
		return observeClass;
	}
});
Object.defineProperty(exports, "offsetRefusal", {
	enumerable: true,
	get: function() {
		return offsetRefusal;
	}
});
Object.defineProperty(exports, "once", {
	enumerable: true,
	get: function() {
		return once;
	}
});
Object.defineProperty(exports, "order", {
	enumerable: true,
	get: function() {
		return order;
	}
});
Object.defineProperty(exports, "outOfLine", {
	enumerable: true,
	get: function() {
		return outOfLine;
	}
});
Object.defineProperty(exports, "ownKeysOf", {
	enumerable: true,
	get: function() {
		return K;
	}
});
Object.defineProperty(exports, "pureBackend", {
	enumerable: true,
	get: function() {
		return pureBackend;
	}
});
Object.defineProperty(exports, "pureKernels", {
	enumerable: true,
	get: function() {
		return ln;
	}
});
Object.defineProperty(exports, "quickerThanComparing", {
	enumerable: true,
	get: function() {
		return quickerThanComparing;
	}
});
Object.defineProperty(exports, "readerOf", {
	enumerable: true,
	get: function() {
		return readerOf;
	}
});
Object.defineProperty(exports, "refuse", {
	enumerable: true,
	get: function() {
		return refuse;
	}
});
Object.defineProperty(exports, "renderKey", {
	enumerable: true,
	get: function() {
		return renderKey;
	}
});
Object.defineProperty(exports, "signOfAmount", {
	enumerable: true,
	get: function() {
		return signOfAmount;
	}
});
Object.defineProperty(exports, "signOfDuration", {
	enumerable: true,
	get: function() {
		return signOfDuration;
	}
});
Object.defineProperty(exports, "signOfReturned", {
	enumerable: true,
	get: function() {
		return signOfReturned;
	}
});
Object.defineProperty(exports, "signOfVerdict", {
	enumerable: true,
	get: function() {
		return signOfVerdict;
	}
});
Object.defineProperty(exports, "signSymbol", {
	enumerable: true,
	get: function() {
		return C;
	}
});
Object.defineProperty(exports, "signWith", {
	enumerable: true,
	get: function() {
		return signWith;
	}
});
Object.defineProperty(exports, "signbit", {
	enumerable: true,
	get: function() {
		return signbit;
	}
});
Object.defineProperty(exports, "silenced", {
	enumerable: true,
	get: function() {
		return silenced;
	}
});
Object.defineProperty(exports, "times", {
	enumerable: true,
	get: function() {
		return times;
	}
});
Object.defineProperty(exports, "totalOrder", {
	enumerable: true,
	get: function() {
		return totalOrder;
	}
});
Object.defineProperty(exports, "tripleCheck", {
	enumerable: true,
	get: function() {
		return tripleCheck;
	}
});
Object.defineProperty(exports, "unordered", {
	enumerable: true,
	get: function() {
		return unordered;
	}
});
Object.defineProperty(exports, "unsure", {
	enumerable: true,
	get: function() {
		return unsure;
	}
});
Object.defineProperty(exports, "withCode", {
	enumerable: true,
	get: function() {
		return withCode;
	}
});
