"use strict";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const newTally = () => new Float64Array(5);
function columnOfCodes(e, t, n = 0) {
	return {
		element: 13,
		values: e,
		length: e.length,
		validity: t,
		firstBit: n
	};
}
function addCodes(e, t, n) {
	e.counts(columnOfCodes(t), n);
}
function nameCounts(e) {
	return {
		negative: e[1],
		zero: e[2],
		positive: e[3],
		nan: e[4],
		invalid: e[0]
	};
}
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
function refuse(e) {
	return new Refusal(14, e);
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
const e = new Int8Array([
	2,
	1,
	-1,
	0
]);
const t = new Float64Array([
	NaN,
	1,
	-1,
	0
]);
function codeOfNumber(t) {
	return e[+(t >= 0) | +(t <= 0) << 1];
}
function codeOfBigInt(e) {
	return e > 0n ? 1 : e < 0n ? -1 : 0;
}
const n = 8;
const r = Symbol.for("protobuf-ts/message-type");
function callerOf(e) {
	return function(...t) {
		return this[e](...t);
	};
}
function orUndefined(e) {
	try {
		return e();
	} catch {
		return;
	}
}
var Members = class {
	notes;
	#e;
	#t;
	#n;
	askedKeys;
	constructor(e, t, n) {
		this.notes = n;
		this.#e = e;
		this.#t = t;
	}
	close() {
		this.#e = void 0;
	}
	#r(e) {
		return this.#e?.[e];
	}
	type(e) {
		let t = "undefined";
		try {
			t = typeof this.#r(e);
		} catch {}
		this.notes?.push({
			key: e,
			byType: true,
			answer: t
		});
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
		const t = this.#r(e);
		const n = typeof t === "string" || typeof t === "boolean";
		this.notes?.push({
			key: e,
			byType: !n,
			answer: n ? t : typeof t
		});
		return n ? t : void 0;
	}
	method(e) {
		const t = this.#r(e);
		const n = typeof t === "function";
		if (!this.notes) return n ? t : void 0;
		const r = n && t === orUndefined(() => this.#t[e]);
		this.notes.push({
			key: e,
			byType: !r,
			answer: r ? t : typeof t
		});
		if (r) return t;
		return n ? callerOf(e) : void 0;
	}
	keys() {
		return this.askedKeys ??= Object.keys(this.#e ?? {});
	}
	get class() {
		return orUndefined(() => this.#t?.constructor);
	}
	inherits(e) {
		let t = this.#t;
		for (let r = 0; t && r < n; r++) {
			const n = Object.getOwnPropertyDescriptor(t, "constructor")?.value;
			if (typeof n === "function" && n.name === e) return true;
			t = Object.getPrototypeOf(t);
		}
		return false;
	}
	get name() {
		return this.#n ??= this.#i();
	}
	#i() {
		const e = [
			"$typeName",
			"$type",
			Symbol.toStringTag
		].find((e) => this.type(e) === "string");
		const t = orUndefined(() => {
			if (e) return this.tag(e);
			const t = this.#t;
			const n = t?.[r] ?? t?.$type ?? this.class;
			return n.typeName ?? n.name;
		});
		return typeof t === "string" && t !== "Object" ? t : "";
	}
	get isPlain() {
		const e = this.#t;
		return this.name === "" && (e === null || Object.getPrototypeOf(e) === null);
	}
};
function guardOf(e, t, n) {
	const isFirst = ({ key: e, byType: n }, r) => r === t.findIndex((t) => t.key === e && t.byType === n);
	return {
		prototype: e,
		notes: t.filter(isFirst),
		keys: n
	};
}
function hasKeys(e, t) {
	const n = Object.keys(e);
	let r = n.length === t.length;
	for (let e = 0; r && e < n.length; e++) r = n[e] === t[e];
	return r;
}
function checkOf({ notes: e, keys: t }) {
	return (n) => e.every(({ key: e, byType: t, answer: r }) => (t ? typeof n[e] : n[e]) === r) && (!t || hasKeys(n, t));
}
const i = 16;
const a = 2 ** 14;
const fitsNothing = () => false;
function cached(e, withGuard = (e) => e) {
	const t = new WeakMap();
	function surveyAfresh(n, r, o) {
		const s = o ?? {
			stillFits: fitsNothing,
			finding: void 0,
			misses: 0,
			patience: i
		};
		if (!o) t.set(r ?? t, s);
		const c = ++s.misses >= s.patience ? [] : void 0;
		const l = new Members(n, r, c);
		const u = e(l);
		l.close();
		if (c) {
			const e = guardOf(r, c, l.askedKeys);
			s.stillFits = checkOf(e);
			s.finding = withGuard(u, e);
			s.misses = 0;
			s.patience = Math.min(2 * s.patience, a);
		}
		return u;
	}
	return (e) => {
		const n = Object.getPrototypeOf(e);
		const r = t.get(n ?? t);
		try {
			if (r?.stillFits(e)) return r.finding;
		} catch {}
		return surveyAfresh(e, n, r);
	};
}
function lazyPattern(e, t) {
	let n;
	return () => n ??= new RegExp(e, t);
}
const o = [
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
const s = new Uint16Array(65536);
for (const [e, t] of o) for (const n of t) s[n.charCodeAt(0)] |= e;
function kindsOf(e) {
	return s[e];
}
const c = 48;
const l = lazyPattern("\\p{Nd}", "u");
const isDigit = (e) => l().test(String.fromCodePoint(e));
const u = new Map();
function zeroOf(e) {
	if (e < 1632) return e - 48 >>> 0 < 10 ? 48 : void 0;
	if (!u.has(e) && isDigit(e)) {
		let t = e;
		while (isDigit(t - 1)) t--;
		u.set(e, e - (e - t) % 10);
	}
	return u.get(e);
}
const d = 160;
const f = 60;
const p = 5;
const m = 50;
const ee = 1n << 128n;
const te = lazyPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "gu");
function escapeCharacter(e) {
	const t = (e.codePointAt(0) ?? 0).toString(16);
	return t.length > 4 ? `\\u{${t}}` : `\\u${t.padStart(4, "0")}`;
}
function printable(e, t) {
	const n = e.slice(0, t).replace(te(), escapeCharacter);
	if (e.length <= t && n.length <= t) return n;
	return `${n.slice(0, t).replace(/[\ud800-\udbff]$/, "")}...`;
}
function renderShallow(e) {
	switch (typeof e) {
		case "string": return `'${printable(e, f)}'`;
		case "bigint":
			if (e > ee) return "<over 2^128>";
			return e < -ee ? "<under -2^128>" : `${e}n`;
		case "symbol": return `Symbol(${printable(e.description ?? "", f)})`;
		case "function": return "[Function]";
		case "object": return e === null ? "null" : "{...}";
		default: return Object.is(e, -0) ? "-0" : String(e);
	}
}
function renderMember(e, t) {
	const n = Object.getOwnPropertyDescriptor(e, t);
	if (!n) return "<empty>";
	return "value" in n ? renderShallow(n.value) : "[Getter]";
}
function list(e, t) {
	const n = Array.from({ length: Math.min(e, p) }, (e, n) => t(n));
	return (e > p ? [...n, "..."] : n).join(", ");
}
function renderObject(e) {
	if (e instanceof Date) return new Date(Date.prototype.getTime.call(e)).toISOString();
	const t = Object.hasOwn(e, "length");
	if (ArrayBuffer.isView(e) || Array.isArray(e) || t && Object.hasOwn(e, 0)) {
		let t = 0;
		while (t <= p && Object.hasOwn(e, t)) t++;
		return `[${list(t, (t) => renderMember(e, t))}]`;
	}
	if (t) return `{length: ${renderMember(e, "length")}, ...}`;
	const n = Object.keys(e);
	const renderEntry = (t) => `${printable(n[t], f)}: ${renderMember(e, n[t])}`;
	return `{${list(n.length, renderEntry)}}`;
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
function renderNames(e) {
	const t = e.slice(0, m).map(renderShallow).join(", ");
	return e.length > m ? `${t} and ${e.length - m} more` : t || "none";
}
function render(e) {
	if (e === null || e === void 0) return String(e);
	if (typeof e !== "object") return `${renderShallow(e)} (${typeof e})`;
	return `${printable(orElse(() => renderObject(e), "{...}"), d)} (${orElse(() => className(e), "object")})`;
}
var Cursor = class {
	text;
	at = 0;
	sawNonZero = false;
	constructor(e) {
		this.text = e;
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
		while (this.sees(e)) this.at++;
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
	obstacle(e = "a digit") {
		if (this.isAtEnd) return `it ends where ${e} is needed`;
		const [t] = this.text.slice(this.at, this.at + 2);
		return `${render(t)} at index ${this.at} does not belong there`;
	}
};
const ne = 8734;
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
	return e.takeDigits(t) > 0;
}
function takeNamedMagnitude(e) {
	if (e.unit() === ne) {
		e.at++;
		return 1;
	}
	if (e.takeWord("infinity") || e.takeWord("inf")) return 1;
	return e.takeWord("nan") ? 2 : void 0;
}
const re = 127;
const ie = 45;
const ae = 1;
const oe = 256;
const h = 65536;
const g = 2 * h;
const _ = new Int32Array(256).fill(g).fill(oe, 49, 58);
_[48] = ae;
_[46] = h;
function codeOfSum$1(e, t) {
	if (e >= g || (e & 65535) === 0) return void 0;
	return (+((e & 65280) !== 0) ^ 0 - t) + t;
}
function codeOfPlainText(e) {
	const { length: t } = e;
	if (t === 0 || t > 127) return void 0;
	const n = +(e.charCodeAt(0) === ie);
	let r = 0 - n * g;
	let i = 0;
	for (let n = 0; n < t; n++) {
		const t = e.charCodeAt(n);
		i |= t;
		r = r + _[t & 255] | 0;
	}
	return i > 255 ? void 0 : codeOfSum$1(r, n);
}
const se = 3;
const ce = {
	group: 2048,
	point: 4096,
	pairs: 0
};
const le = new Map([
	["x".charCodeAt(0), 16],
	["o".charCodeAt(0), 8],
	["b".charCodeAt(0), 2]
]);
function valueOfDigit(e) {
	if (e >= 48 && e < 48 + 10) return e - 48;
	const t = (e | 32) - "a".charCodeAt(0);
	return t >= 0 ? 10 + t : 1e400;
}
function takeInRadix(e, t) {
	const n = e.at += 2;
	let r = 0;
	for (let n; (n = valueOfDigit(e.unit())) < t; e.at++) r |= n;
	return e.at > n ? +(r !== 0) : void 0;
}
function takeMagnitude(e) {
	const t = e.unit();
	if (t > 48 + 9) return takeNamedMagnitude(e);
	const n = t === 48 ? le.get(e.unit(1) | 32) : void 0;
	if (n) return takeInRadix(e, n);
	const r = takeMantissa(e, 48, ce);
	return r !== void 0 && takeExponent(e) ? r : void 0;
}
function takeNumeral(e) {
	e.skip(se);
	const t = takeSign(e);
	const n = takeMagnitude(e);
	if (n === void 0 || !e.isFinished(se)) return void 0;
	return t && n === 1 ? -1 : n;
}
function readAnyForm$1(e) {
	const t = new Cursor(e);
	return takeNumeral(t) ?? refuse(() => `it is not a numeral, as ${t.obstacle()}`);
}
function readNumeral(e) {
	return codeOfPlainText(e) ?? readAnyForm$1(e);
}
function readAmount$1(e, t) {
	if (typeof e === "boolean") return void 0;
	const n = typeof e === "string" ? readNumeral(e) : t(e);
	return typeof n === "number" || n.isFinal ? n : void 0;
}
function readAmounts(e, t) {
	let n;
	for (const r of e) {
		if (r === void 0 || r === null) continue;
		const e = readAmount$1(r, t);
		if (typeof e !== "number") return e;
		if (n && e && n !== e) return void 0;
		if (n === void 0 || n === 0) n = e;
	}
	return n;
}
const ue = 10n ** 34n - 1n;
function codeOfDecimal128(e) {
	const t = new DataView(e.buffer, e.byteOffset, e.byteLength);
	const n = t.getUint8(15);
	const r = n & 128 ? -1 : 1;
	if ((n & 124) === 124) return 2;
	if ((n & 124) === 120) return r;
	if ((n & 96) === 96) return 0;
	const i = BigInt.asUintN(49, t.getBigUint64(8, true)) << 64n | t.getBigUint64(0, true);
	return i === 0n || i > ue ? 0 : r;
}
const bsonDecimal128 = (e) => e.tag("_bsontype") === "Decimal128" ? (e) => codeOfDecimal128(e.bytes) : void 0;
const de = [
	"$numberInt",
	"$numberLong",
	"$numberDouble",
	"$numberDecimal",
	"N"
];
const extendedJson = (e) => {
	const t = de.find((t) => e.type(t) === "string");
	if (!t || e.keys().length !== 1) return void 0;
	return (e, n) => readAmount$1(e[t], n);
};
function codeOfWords(e, t, n, r) {
	let i = 0;
	for (let r = t; r < t + n; r++) i |= e[r];
	return +(i !== 0) | (r ? e[t + n - 1] >> 31 : 0);
}
const et = Symbol.for("isArrowBigNum");
function isWord(e) {
	return typeof e === "number" && (e === (e | 0) || e === e >>> 0);
}
function bigIntOfWords({ low: e, high: t, unsigned: n }) {
	if (!isWord(e) || !isWord(t)) return void 0;
	return BigInt(n === true ? t >>> 0 : t | 0) << 32n | BigInt(e >>> 0);
}
const wordPair = (e) => {
	if (e.type("unsigned") !== "boolean" || e.keys().length !== 3) return void 0;
	return (e) => {
		const t = bigIntOfWords(e);
		return t === void 0 ? void 0 : codeOfBigInt(t);
	};
};
const jsbi = (e) => e.method("__digit") && e.type("sign") === "boolean" ? (e) => e.length === 0 ? 0 : e.sign ? -1 : 1 : void 0;
const arrowBigNumber = (e) => {
	if (e.tag(et) !== true) return void 0;
	return (e) => {
		if (!ArrayBuffer.isView(e) || e.length === 0) return void 0;
		const t = new Uint32Array(e);
		return codeOfWords(t, 0, t.length, Boolean(e.signed));
	};
};
const currencyJs = (e) => e.type("intValue") === "number" && e.method("cents") ? (e, t) => t(e.intValue) : void 0;
const dinero = (e) => e.type("calculator") === "object" && e.method("create") && e.method("toJSON") ? (e, t) => t(e.toJSON().amount) : void 0;
const protobufMoney = (e) => e.has("nanos") && e.has("units") && (e.has("currencyCode") || e.has("currency_code")) ? (e, t) => readAmounts([e.units, e.nanos], t) : void 0;
const v = {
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
const y = v.hours[1];
const tt = [28n, 31n].flatMap((e) => [23n, 25n].map((t) => {
	const n = [
		e * t * y,
		t * y,
		1n
	];
	return ([e, t]) => n[e] * t;
}));
function codeForEveryLength(e) {
	const [t, ...n] = tt.map(e);
	if (n.every((e) => e === t)) return t;
	return refuse("its parts differ in sign, and the sum depends on the length of a month (28 to 31 days) or a day (23 to 25 hours). Add it to a date, and compare the dates");
}
function codeOfDuration(e, t, n) {
	return codeForEveryLength((r) => codeOfBigInt(e * r(v.months) + t * r(v.days) + n));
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
const nt = /( (value|impl|wrapper|type|object|class))+$/;
const rt = /^_?[iu](8|16|32|64|128|256)$/i;
const it = [
	[5, / (timestamp|instant|(?<! to )date|date ?time|(local|plain|offset) time|time of day)$/],
	[6, / (id|oid|uid|uuid|ulid|guid|snowflake|hash|digest|address|version|sem ?ver)$/],
	[3, / (duration|interval|period|time ?(span|delta)|interval (year|day) \w+)$/],
	[1, / (u?int|integer|u?long|bigint)$/],
	[2, / (dec|decimal|numeric|double|float|real|fixed( point)?|fraction|rational|ratio|percent(age)?)$/],
	[2, / (money|amount|price|coin|quantity|measure)$/],
	[2, /(^| big| json| exact| lossless| wrapped| safe| raw) (number|num)$/],
	[4, / (time|year|month|week|day|epoch|clock|key|code|ip|ipv|port|token|cursor|lsn)$/],
	[4, / (number|point|vec|vector|matrix|colou?r|range|enum|status|flags?|bits|set|row|record)$/],
	[4, / (ref|signal|box|error|temperature|celsius|fahrenheit)$/],
	[4, / (string|text|symbol|name)$/]
];
const b = new Map([
	...Object.entries(v),
	["secs", v.seconds],
	["millis", v.milliseconds],
	["ms", v.milliseconds],
	["micros", v.microseconds],
	["nanos", v.nanoseconds],
	["fseconds", v.nanoseconds]
]);
const ot = [
	"years",
	"months",
	"weeks",
	"days",
	"negative"
];
const st = [
	"subscribe",
	"peek",
	"then"
];
const ct = ["id", "_id"];
const lt = [
	["add", "plus"],
	[
		"sub",
		"subtract",
		"minus"
	],
	[
		"mul",
		"multiply",
		"times",
		"multipliedBy",
		"scale"
	]
];
const ut = /^(scale|exp|exponent|decimals|decimalplaces|fractionaldigits|dp)$/;
const dt = /^(precision|width|bits|bitlength|base(scalar)?|radix|signature|type|typename)$/;
const en = /^(currency|unit|denom$|symbol$|input$)|lazy|cache|rounding|hash/;
const tn = /^(is)?(neg|negative|minus|negated|inverted|invert)$/;
const nn = /^(s|sign|signum|factor|direction|side|(is)?(positive|debit|credit))$/;
const rn = /^(is)?(nan|inf|infinite|infinity|null|invalid)$/;
const an = /^(numerator|numer|num)$/;
const on = /^(denominator|denom|den)$/;
const sn = [
	"signum",
	"toBigNumber",
	"toDecimal",
	"toDec",
	"decimalValue",
	"toBig",
	"toBN"
];
const x = [
	"toBigInt",
	"toBigint",
	"bigIntValue"
];
const S = [
	"toNumber",
	"toDouble",
	"toFloat",
	"numberValue",
	"asNumber"
];
const cn = ["asMilliseconds", "totalMilliseconds"];
const ln = [
	"toNanos",
	"toMillis",
	"toMilliseconds",
	...cn,
	"toSeconds"
];
const un = ["getValue", "getAmount"];
const dn = [
	"getTime",
	"toDate",
	"toJSDate",
	"toStandardDate"
];
const er = [
	"year",
	"month",
	"day"
];
const C = /^(unscaled(value)?|intval|coefficient|mantissa|significand|atomics)$/;
const tr = /^((raw|base|big|int|bigint|number|decimal|string)?val(ue)?|v|data|raw)$/;
const nr = /^(amount|cents|scalar|quantity|number|num|decimal|double|float|int|bigint|long)$/;
const rr = ["value", "amount"];
const ir = [
	"string",
	"text",
	"literal"
];
const ar = /^(<temp-[CF]>|(\u00b0|\u00ba|deg|temp)? ?[CF]|\u2103|\u2109|Cel|\[degF\])$|celsius|fahrenheit/i;
const or = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
function meaningOf(e) {
	if (rt.test(e)) return 1;
	const t = ` ${(e.slice(-100).match(or) ?? []).join(" ").toLowerCase()}`.replace(nt, "");
	for (let e = t; e.length > 1; e = e.slice(0, e.lastIndexOf(" "))) {
		const n = it.find(([, t]) => t.test(e))?.[0];
		if (n === void 0) continue;
		return n > 4 && e !== t ? 4 : n;
	}
	return 0;
}
const sr = 64;
function bareName(e) {
	return e.slice(0, sr).replace(/[_$]/g, "").toLowerCase();
}
function readSignFlag(e, t) {
	if (tn.test(bareName(e)) && typeof t !== "string") return Boolean(t);
	if (t === -1 || t === -1n || t === "-") return true;
	return t === "+" || t === void 0 || t === null ? false : void 0;
}
function completion(e, t, n) {
	if (e.length + t.length === 0) return (e, t) => t;
	return (r, i) => {
		const agrees = (e) => n && typeof e === "number" && Math.sign(e) === i;
		if (t.some((e) => r[e] && !agrees(r[e]))) return void 0;
		if (!isNonZero(i)) return i;
		const a = e.map((e) => readSignFlag(e, r[e]));
		if (a.includes(void 0)) return void 0;
		if (!a.includes(true)) return i;
		return i === 1 ? -1 : void 0;
	};
}
function fieldsOf(e, t, n) {
	if (e.isPlain && !e.hasAny(n)) return void 0;
	const r = e.keys();
	if (r.length > sr) return void 0;
	const i = [];
	const a = [];
	const o = [];
	let s = false;
	let c = true;
	for (const n of r) {
		const r = bareName(n);
		const l = e.type(n);
		if (l === "function") c = false;
		else if (t(r)) i.push(n);
		else if (ut.test(r)) s = true;
		else if (tn.test(r) || nn.test(r)) a.push(n);
		else if (rn.test(r)) o.push(n);
		else if (!dt.test(r) && !en.test(r)) {
			c = false;
			if (l === "number" || l === "bigint") o.push(n);
		}
	}
	const l = a.length + o.length === 0;
	return {
		parts: i,
		hasScale: s,
		isExact: c,
		isComplete: l,
		complete: completion(a, o, meaningOf(e.name) === 3)
	};
}
const cr = /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:e([-+]?\d{1,3}))?$/;
function addPart(e, t, n) {
	if (!n) return true;
	const r = typeof n === "object" ? bigIntOfWords(n) : n;
	const i = cr.exec(String(r));
	if (!i) return false;
	const [, a, o = "", s = "0"] = i;
	e.add(t, BigInt(`${a}${o}`), Number(s) - o.length);
	return true;
}
function readParts(e, t, n) {
	let r = 0;
	let i = false;
	for (const e of t) {
		if (e === 0 || e === void 0 || e === null) continue;
		const t = readAmount$1(e, n);
		if (typeof t !== "number" || t === 2) return t;
		i ||= t * r < 0;
		r ||= t;
	}
	if (!i) return r;
	const a = new DurationSum();
	return e.every((e, n) => addPart(a, e, t[n])) ? a.verdict() : void 0;
}
const protobufAccessors = (e) => {
	if (!e.can("getSeconds") || !e.can("getNanos")) return void 0;
	return (e, t) => {
		const { getSeconds: n, getNanos: r } = e;
		const i = [n.call(e), r.call(e)];
		return readParts([v.seconds, v.nanoseconds], i, t);
	};
};
function isCalledDuration(e) {
	return meaningOf(e.name) === 3 || e.can("toPostgres");
}
const durationFields = (e) => {
	const t = fieldsOf(e, (e) => b.has(e), ot);
	if (!t) return void 0;
	const n = isCalledDuration(e);
	const r = n && t.parts.length === 0 ? [...b.keys()].filter((t) => e.has(t) && !e.can(t)) : t.parts;
	const i = r.flatMap((e) => [b.get(bareName(e)) ?? v.days]);
	const a = e.can("toPostgres") && e.keys().length === 0;
	if (!(t.isExact && (i.length > 1 && i.some(isCalendarUnit) || i.length > 0 && e.type("negative") === "boolean")) && !a && !(n && r.length > 0)) return protobufAccessors(e);
	return (e, n) => {
		const a = readParts(i, r.map((t) => e[t]), n);
		return a === void 0 ? void 0 : t.complete(e, a);
	};
};
const temporalDuration = (e) => e.type("blank") === "boolean" && meaningOf(e.name) === 3 ? (e, t) => t(e.sign) : void 0;
const isPart = (e) => an.test(e) || on.test(e);
const fraction = (e) => {
	const t = fieldsOf(e, isPart, [
		"denominator",
		"denom",
		"den"
	]);
	const n = t?.parts.find((e) => an.test(bareName(e)));
	const r = t?.parts.find((e) => on.test(bareName(e)));
	if (!t || !n || !r || e.isPlain && !t.isExact) return void 0;
	return (e, i) => {
		const a = readAmount$1(e[n], i);
		const o = readAmount$1(e[r], i);
		if (typeof a !== "number") return a;
		if (typeof o !== "number") return o;
		if (isNonZero(o)) return t.complete(e, times(a, o));
		if (o === 2 || !isNonZero(a)) return 2;
		return refuse("its denominator is zero. Check for that before dividing");
	};
};
const negativeDenominator = (e) => {
	const t = e.has("denominator") && !e.isPlain ? fraction(e) : void 0;
	if (!t) return void 0;
	return (e, n) => n(e.denominator) === -1 ? t(e, n) : void 0;
};
const lr = Symbol.for("exact-sign.sign");
const ur = {
	[0]: [lr],
	[1]: ["isNaN"],
	[2]: ["isZero"],
	[3]: ["isNegative", "isNeg"],
	[4]: [
		"gt",
		"greaterThan",
		"isGreaterThan"
	],
	[5]: [
		"lt",
		"lessThan",
		"isLessThan"
	],
	[6]: [
		"eq",
		"equals",
		"isEqualTo"
	],
	[7]: [
		"cmp",
		"compare",
		"compareTo",
		"comparedTo"
	],
	[8]: [
		"neg",
		"negate",
		"negated"
	],
	[9]: [Symbol.toPrimitive],
	[10]: ["valueOf"]
};
function findMethod(e, t) {
	for (const n of ur[t]) {
		const t = e.method(n);
		if (t && t !== Object.prototype.valueOf) return t;
	}
}
function findConversion(e) {
	return findMethod(e, 9) ?? findMethod(e, 10);
}
const w = Function.prototype.call.bind(Function.prototype.call);
function outOfLine(e) {
	const t = [e];
	return (...e) => w(t[0], void 0, ...e);
}
const dr = 512;
const T = { count: 0 };
function descend(e) {
	return e === 0 ? 0 : 1 + descend(e - 1);
}
function noteOverflow() {
	try {
		descend(dr);
	} catch {
		T.count++;
	}
}
function unreadable(e) {
	noteOverflow();
	return new Refusal(1, e);
}
function threw(e, t) {
	noteOverflow();
	return new Refusal(T.count === t ? 0 : 2, e);
}
function overflowedInside() {
	return new Refusal(2, new RangeError("A nested call ran out of stack"));
}
function ask(e, t) {
	const n = T.count;
	try {
		const r = w(e, t);
		return T.count === n ? r : overflowedInside();
	} catch (e) {
		return threw(e, n);
	}
}
function askAbout(e, t, n) {
	const r = T.count;
	try {
		const i = w(e, t, n);
		return T.count === r ? i : overflowedInside();
	} catch (e) {
		return threw(e, r);
	}
}
function mayBeInferred(e) {
	if (meaningOf(e.name) >= 4 || e.has("__v_isRef")) return false;
	if (e.canAny(st) || e.hasAny(ct)) return false;
	return !e.canAny([
		"isBefore",
		"isAfter",
		"dot"
	]);
}
function claimsToBeNumeric(e) {
	if (e.isPlain) return false;
	if (meaningOf(e.name) !== 0 || e.canAny(["isNegative", "isPositive"])) return true;
	return lt.every((t) => e.canAny(t));
}
function hasNamedConversion(e) {
	return e.canAny(S) || e.canAny(x);
}
function holdsOnlyZeros(e) {
	const t = Object.values(e).flatMap((e) => ArrayBuffer.isView(e) ? e.some(Boolean) : e);
	return t.length > 0 && !t.some(Boolean);
}
function convert$1(e, t, n) {
	const r = ask(e, t);
	if (Refusal.is(r)) return r;
	return typeof r === "string" ? readNumeral(r) : n(r === t ? void 0 : r);
}
const namedConversion = (e) => {
	if (e.isPlain) return void 0;
	const t = meaningOf(e.name);
	const n = claimsToBeNumeric(e);
	const r = t === 3 || e.canAny(cn);
	const find = (t, n) => t.flatMap((t) => {
		const r = e.method(t);
		return r ? [[r, n]] : [];
	});
	const i = [
		...find(n ? sn : [], true),
		...find(n || e.canAny(S) ? x : [], t === 1),
		...find(S, false),
		...find(r ? ln : [], false),
		...find(n ? un : [], true)
	];
	if (i.length === 0) return void 0;
	const a = findMethod(e, 2);
	const o = /^_?u(int|long|\d)|unsigned/i.test(e.name);
	return (e, t) => {
		let n = false;
		for (const [r, a] of i) {
			const i = convert$1(r, e, t);
			if (typeof i === "object") {
				if (i.isFinal) return i;
			} else if (i === 0 && !a) n = true;
			else return o && i === -1 ? 1 : i;
		}
		if (!n) return void 0;
		return (a ? ask(a, e) === true : holdsOnlyZeros(e)) ? 0 : void 0;
	};
};
function refuseReply(e, t) {
	return Refusal.is(e) ? e : new Refusal(t, e);
}
function asBoolean(e) {
	return typeof e === "boolean" ? e : refuseReply(e, 8);
}
function asCode(e, t) {
	if (typeof e === "number") return codeOfNumber(e);
	return typeof e === "bigint" ? codeOfBigInt(e) : refuseReply(e, t);
}
const ownZero = (e) => {
	const t = findMethod(e, 7);
	const n = e.class;
	if (!t || !n || !claimsToBeNumeric(e)) return void 0;
	return (e) => {
		const r = n.ZERO ?? n.Zero ?? n.zero;
		if (typeof r !== "object" || r === null) return void 0;
		const i = asCode(askAbout(t, e, r), 9);
		return typeof i === "number" || i.isFinal ? i : void 0;
	};
};
const isAmount = (e) => tr.test(e) || nr.test(e) || C.test(e);
function speaksForItself(e, { parts: t, hasScale: n, isExact: r }) {
	if (!r || t.length !== 1) return false;
	const [i] = t;
	if (n && (e.type(i) === "bigint" || C.test(bareName(i)))) return true;
	return !e.isPlain && (n || e.has("currency") || e.has("unit"));
}
function isNumericClass(e) {
	if (e.isPlain) return false;
	return claimsToBeNumeric(e) || hasNamedConversion(e) || findConversion(e) !== void 0;
}
function otherAmountKeys(e) {
	if (!claimsToBeNumeric(e)) return [];
	const t = rr.filter((t) => e.has(t) && !e.can(t));
	const n = meaningOf(e.name) === 2 || meaningOf(e.name) === 1;
	if (t.length > 0 || !n) return t;
	return ir.filter((t) => e.type(t) === "string");
}
function readerOfFields(e, t) {
	const n = fieldsOf(e, isAmount, [
		"scale",
		"exponent",
		"decimals",
		"fractionalDigits"
	]);
	if (!n || !(speaksForItself(e, n) || isNumericClass(e))) return void 0;
	const { parts: r, complete: i } = n;
	const a = r.length > 0 ? r : otherAmountKeys(e);
	if (a.length === 0) return void 0;
	const read = (e, n) => {
		const r = a.map((t) => e[t]);
		const o = readAmounts(t ? r.filter(t) : r, n);
		return o === void 0 ? void 0 : i(e, o);
	};
	const o = a.length === 1 && n.isComplete && !t;
	return Object.assign(read, { amountKey: o ? a[0] : void 0 });
}
const storedAmount = (e) => readerOfFields(e);
const roundedAmount = (e) => readerOfFields(e, (e) => typeof e !== "number" || Math.abs(e) < 1);
function offsetRefusal() {
	return refuse("its unit has an offset, so its zero is arbitrary. Convert it to an absolute unit first");
}
const mathjsUnit = (e) => {
	if (e.tag("isUnit") !== true) return void 0;
	return (e, t) => {
		const { value: n, units: r } = e;
		if (!Array.isArray(r)) return void 0;
		if (n === null) return refuse("it is a unit with no value. Multiply it by a number");
		return r.length === 1 && r[0].power === 1 && r[0].unit.offset !== 0 ? offsetRefusal() : t(n);
	};
};
const jsQuantity = (e) => {
	if (!e.can("isTemperature") || !e.has("baseScalar")) return void 0;
	return (e) => {
		const [t] = e.numerator;
		return t === "<temp-C>" || t === "<temp-F>" ? offsetRefusal() : void 0;
	};
};
function declaresOffset(e) {
	const t = e?.offset;
	return typeof t === "number" ? t !== 0 : void 0;
}
const declaredOffset = (e) => {
	if (e.isPlain || !e.has("unit")) return void 0;
	return (e) => declaresOffset(e.unit) ? offsetRefusal() : void 0;
};
const ei = 3;
const ti = 16;
function hasOffset(e, t) {
	if (typeof e === "string") return ar.test(e);
	if (typeof e !== "object" || e === null || t === ei) return false;
	const n = declaresOffset(e);
	if (n !== void 0) return n;
	return Object.values(e).slice(0, ti).some((e) => hasOffset(e, t + 1));
}
const offsetUnit = (e) => {
	if (e.isPlain || e.has("baseScalar")) return void 0;
	const t = e.keys().filter((e) => /^(unit|units|unitlist|uom)$/.test(bareName(e)));
	if (t.length === 0) return void 0;
	return (e) => t.some((t) => hasOffset(e[t], 0)) ? offsetRefusal() : void 0;
};
const ni = [
	offsetUnit,
	durationFields,
	wordPair,
	protobufMoney,
	extendedJson,
	fraction,
	ownZero,
	storedAmount,
	namedConversion
];
const ri = [fraction, roundedAmount];
function refusing(e) {
	const t = refuse(e);
	return () => t;
}
function firstOf(e) {
	return e.reduceRight((e, t) => {
		if (!t || !e) return t ?? e;
		const either = (n, r) => t(n, r) ?? e(n, r);
		return Object.assign(either, { amountKey: t.amountKey });
	}, void 0);
}
function readerOf$1(e, t) {
	return firstOf(e.map((e) => e(t)));
}
function isPointInTime(e) {
	if (dn.some((t) => e.method(t))) return true;
	if (e.tag("_bsontype") === "Timestamp") return true;
	if (meaningOf(e.name) === 4 && er.every((t) => e.has(t))) return true;
	return meaningOf(e.name) === 5 && !e.name.startsWith("Temporal.");
}
const pointInTime = (e) => isPointInTime(e) ? refusing("it is a point in time. Subtract another from it first") : void 0;
const identifier = (e) => meaningOf(e.name) === 6 ? refusing("it is an identifier or a version, which is neither above nor below zero. If you mean its number, take that out with preprocess") : void 0;
const boxedBoolean = (e) => {
	if (!e.inherits("Boolean")) return void 0;
	return (e) => {
		return Object.prototype.toString.call(e) === "[object Boolean]" ? +Boolean.prototype.valueOf.call(e) : void 0;
	};
};
const complexNumber = (e) => e.has("re") && e.has("im") ? refusing("complex numbers have no order. Pick a part, or use preprocess") : void 0;
const duckDbDecimal = (e) => e.type("value") === "bigint" && e.name === "DuckDBDecimalValue" ? Object.assign((e, t) => t(e.value), { amountKey: "value" }) : void 0;
const ii = ["~effect/Duration", Symbol.for("effect/Duration")];
const effectDuration = (e) => {
	if (!e.hasAny(ii)) return void 0;
	return (e, t) => {
		const { _tag: n, millis: r, nanos: i } = e.value;
		if (n === "Infinity") return 1;
		return n === "NegativeInfinity" ? -1 : t(r ?? i);
	};
};
const jodaPeriod = (e) => {
	if (!e.method("toTotalMonths")) return void 0;
	return (e) => {
		const t = e;
		const n = [
			t.years(),
			t.months(),
			t.days()
		];
		if (!(Math.min(...n) < 0 && Math.max(...n) > 0)) return void 0;
		return refuse("its years, months and days differ in sign. Add it to a date, and compare the dates");
	};
};
const expression = (e) => {
	if (!e.can("variables") || !e.can("evaluate")) return void 0;
	return (e) => {
		const { variables: t, isImaginary: n } = e;
		const r = t?.call(e);
		return Array.isArray(r) && r.length === 0 && !n?.call(e) ? void 0 : refuse("it is not a real constant. Evaluate it to one first");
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
const ai = new WeakMap();
function hashOf(e) {
	let t = ai.get(e);
	if (t === void 0) {
		t = 0x811c9dc5;
		for (const n of Function.prototype.toString.call(e).replace(/\s/g, "")) t = Math.imul(t ^ n.charCodeAt(0), 16777619) >>> 0;
		ai.set(e, t);
	}
	return t;
}
function hasSources(e, t) {
	return !e.canAny(["isZero", "isNaN"]) && Object.entries(t).every(([t, n]) => {
		const r = e.method(t);
		return r !== void 0 && hashOf(r) === n;
	});
}
const oi = {
	gt: 0xe71f3d46,
	lt: 0xa8cbb398,
	eq: 0xb58792a7,
	cmp: 0xfed7780
};
const readBig = ({ s: e, c: t }) => {
	const n = t?.[0];
	if (typeof e !== "number" || e * e !== 1 || typeof n !== "number") return void 0;
	return n ? e : 0;
};
const bigJs = (e) => e.type("s") === "number" && hasSources(e, oi) ? readBig : void 0;
const si = {
	gt: 0xffbd9f4e,
	lt: 0xfe99adec,
	equals: 0x66beadab,
	compare: 864697265
};
const readFraction = ({ s: e, n: t }) => {
	if (typeof e !== "bigint" || typeof t !== "bigint" || t < 0n) return void 0;
	return t === 0n ? 0 : codeOfBigInt(e);
};
const fractionJs = (e) => e.type("s") === "bigint" && !e.canAny(["eq", "cmp"]) && hasSources(e, si) ? readFraction : void 0;
const ci = [
	jodaPeriod,
	expression,
	jsQuantity,
	declaredOffset
];
const li = [bigJs, fractionJs];
const E = [
	bsonDecimal128,
	duckDbDecimal,
	jsbi,
	effectDuration,
	currencyJs,
	dinero,
	mathjsUnit,
	arrowBigNumber,
	boxedBoolean,
	orderFlags,
	complexNumber
];
const collection = (e) => e.can(Symbol.iterator) || e.can("has") && e.type("size") === "number" ? refusing("it is a collection, which is neither above nor below zero. For the sign of each element, use signCodes or signArray") : void 0;
const ui = [
	pointInTime,
	identifier,
	...ci,
	negativeDenominator,
	...li
];
const D = [
	...E.slice(0, 3),
	temporalDuration,
	...E.slice(3)
];
const inferredReader = (e) => mayBeInferred(e) ? readerOf$1(ni, e) : void 0;
function makePlan(e) {
	const t = new Array(11).fill(void 0);
	let n = 0;
	const find = (...r) => {
		const i = [];
		for (const t of r) {
			const n = findMethod(e, t);
			if (!n) return false;
			i.push(n);
		}
		r.forEach((e, r) => {
			t[e] = i[r];
			n |= 1 << e;
		});
		return true;
	};
	const plan = (...e) => ({
		methods: t,
		roles: n,
		read: firstOf(e),
		guard: void 0
	});
	if (find(0)) return plan();
	const r = readerOf$1(ui, e);
	if (find(2, 3)) {
		find(1);
		return plan(r);
	}
	const i = collection(e);
	if (i) return plan(r, readerOf$1(D, e), i);
	const a = find(4, 5, 6);
	const o = find(7);
	if (o) find(8);
	const s = find(2);
	const c = !s && (find(9) || find(10));
	if (a || o) {
		find(1);
		return plan(r);
	}
	const l = readerOf$1(D, e);
	if (c) return plan(r, l);
	const u = new Refusal(s ? 13 : 12);
	return plan(r, l, l ? k : inferredReader(e), () => u);
}
const di = cached(makePlan, (e, t) => ({
	...e,
	guard: t
}));
function planOf(e) {
	try {
		return di(e);
	} catch (e) {
		return unreadable(e);
	}
}
function runReader(e, t, n) {
	try {
		return e(t, n);
	} catch (e) {
		return unreadable(e);
	}
}
function lookUp(e, t) {
	const n = planOf(e);
	if (n instanceof Refusal || !n.read) return n;
	return runReader(n.read, e, t) ?? n;
}
function fallback(e) {
	const t = cached(e);
	return (e, n) => {
		try {
			return t(e)?.(e, n);
		} catch (e) {
			return unreadable(e);
		}
	};
}
const O = fallback((e) => readerOf$1(D, e));
const k = fallback(inferredReader);
const ea = fallback((e) => {
	const t = mayBeInferred(e) ? readerOf$1(ri, e) : void 0;
	if (!t) return void 0;
	return (e, n) => {
		const r = t(e, n);
		return isNonZero(r) ? r : void 0;
	};
});
function copyPreprocessed(e) {
	if (e === void 0 || e === null) return [];
	if (!Array.isArray(e)) return void 0;
	const { length: t } = e;
	if (t === 0) return [];
	if (t === 1) return [e[0]];
	return t === 2 ? [void 0, e[1]] : void 0;
}
function readPreprocessed(e) {
	return askAbout(copyPreprocessed, void 0, e);
}
function order(e, t, n) {
	const r = askAbout(t, e, n);
	return r === null ? 2 : asCode(r, 9);
}
const ta = [
	1e9,
	Number.MAX_VALUE,
	1e400
];
function confirm(e, t, n) {
	for (const r of n === 0 ? [1] : ta) {
		const i = order(e, t, n === -1 ? -r : r);
		if (i !== n) return typeof i === "object" && i.isFinal ? i : n;
	}
}
function tripleCheck(e, t, n) {
	const r = t[4];
	const i = t[5];
	const a = t[6];
	if (!r || !i || !a) return void 0;
	let o = 0;
	let s = asBoolean(askAbout(r, e, o));
	if (typeof s === "object" && s.reason === 0) {
		o = "0";
		const t = asBoolean(askAbout(r, e, o));
		if (typeof t !== "object" || t.reason !== 0) s = t;
	}
	if (typeof s === "object") return s;
	if (s && !n) return 1;
	const c = asBoolean(askAbout(i, e, o));
	if (typeof c === "object") return c;
	if (c && !n) return -1;
	const l = asBoolean(askAbout(a, e, o));
	if (typeof l === "object") return l;
	const u = +s + +c + +l;
	if (u > 1) return new Refusal(10);
	if (u === 1) {
		const r = +s - +c;
		const i = t[7];
		return n && i && o === 0 ? confirm(e, i, r) : r;
	}
	const d = asBoolean(askAbout(a, e, e));
	if (typeof d === "object") return d;
	return d ? void 0 : 2;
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
	const r = order(e, t, e);
	if (r !== 0) return typeof r === "object" ? r : void 0;
	if (n !== 0) return confirm(e, t, n);
	const i = order(e, t, 1);
	if (typeof i === "object") return i;
	return i === -1 ? 0 : void 0;
}
function threeWay(e, t, n) {
	if (!n) return compareWithZero(e, t);
	const r = ask(n, e);
	if (Refusal.is(r)) return r;
	if (r === e || r === void 0) {
		const r = ask(n, e);
		return Refusal.is(r) ? r : compareWithZero(e, t);
	}
	const i = order(e, t, r);
	return i === 2 ? unordered(e, t) : i;
}
function byComparison(e, t, n) {
	const r = t[7];
	return tripleCheck(e, t, n) ?? (r && threeWay(e, r, t[8])) ?? new Refusal(11);
}
function comparesWithItself(e, t) {
	const n = t[4];
	if (n) return askAbout(n, e, e) === false;
	const r = t[7];
	return r !== void 0 && typeof order(e, r, e) === "number";
}
const na = 8;
function modeAt(e, t) {
	if (e === na) return {
		strict: t,
		signOfPart: () => refuse("its amount is nested too deeply, or contains itself")
	};
	const n = modeAt(e + 1, t);
	return {
		strict: t,
		signOfPart: (e) => analyze(e, void 0, n)
	};
}
const ra = modeAt(0, true);
const ia = modeAt(0, false);
function byOwnSign(e, t) {
	return asCode(ask(t[0], e), 7);
}
function byPredicates(e, t) {
	const n = t[1];
	const r = n ? ask(n, e) : false;
	if (r !== false) return r === true ? 2 : refuseReply(r, 8);
	const i = ask(t[2], e);
	if (i !== false) return i === true ? 0 : refuseReply(i, 8);
	const a = ask(t[3], e);
	const o = +(a === false) - +(a === true);
	return o !== 0 ? o : refuseReply(a, 8);
}
function convert(e, t) {
	const n = t[9];
	if (n) return asCode(askAbout(n, e, "number"), 12);
	const r = t[10];
	return r ? asCode(ask(r, e), 12) : new Refusal(12);
}
function byConversion(e, t, { signOfPart: n }) {
	const r = convert(e, t);
	if (r === 0) return ea(e, n) ?? r;
	return isSettled(r) ? r : k(e, n) ?? r;
}
function confirmNaN(e, t, n) {
	const r = t[1];
	const i = r && asBoolean(ask(r, e));
	if (i) return i === true ? 2 : i;
	const a = convert(e, t);
	if (a !== 0 && isSettled(a)) return a;
	const o = k(e, n);
	if (isNonZero(o)) return o;
	return i === false || a === 0 ? new Refusal(11) : 2;
}
function pastComparisons(e, t, n) {
	const r = O(e, n.signOfPart);
	if (!n.strict) {
		const i = r ?? byConversion(e, t, n);
		return isSettled(i) ? i : void 0;
	}
	const i = r ?? k(e, n.signOfPart);
	return i !== void 0 && comparesWithItself(e, t) ? i : void 0;
}
let aa = 0;
function byComparisons(e, t, n) {
	const r = byComparison(e, t, n.strict);
	if (r === 2) return confirmNaN(e, t, n.signOfPart);
	if (typeof r === "number" || r.isFinal) return r;
	if (r.reason === 10) return r;
	const i = pastComparisons(e, t, n) ?? r;
	if (r.reason === 0 && typeof i === "number") aa++;
	return i;
}
function routeFor(e) {
	if (e[0]) return byOwnSign;
	if (e[3]) return byPredicates;
	return e[6] ?? e[7] ? byComparisons : byConversion;
}
function follow({ read: e, methods: t }, n, r) {
	return (e && runReader(e, n, r.signOfPart)) ?? routeFor(t)(n, t, r);
}
function analyze(e, t, n) {
	if (typeof e === "object" && e !== null) {
		const t = planOf(e);
		return t instanceof Refusal ? t : follow(t, e, n);
	}
	if (typeof e === "bigint") return codeOfBigInt(e);
	if (typeof e === "number") return codeOfNumber(e);
	if (typeof e === "boolean") return +e;
	if (typeof e === "string") return t ? t(e) : new Refusal(6);
	return new Refusal(5);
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
function nanError(e) {
	const t = `${render(e)} is NaN, and the option nan is 'throw'`;
	return withCode("ERR_SIGN_NAN", new RangeError(t));
}
const A = "Give its class a [Symbol.for('exact-sign.sign')]() method, or use preprocess";
function wordingOf({ reason: e, detail: t }) {
	switch (e) {
		case 0: return `one of its methods threw (see cause). ${A}`;
		case 1: return "reading its properties threw (see cause)";
		case 2: return "the stack overflowed in one of its methods (see cause)";
		case 3: return "the function by threw on it (see cause)";
		case 4: return "preprocess threw (see cause)";
		case 5: return "it is not a numeric value. To get a fallback instead, pass { ifExc: [fallback] } to sign";
		case 6: return "strings are not read by default. Pass { strings: true } for a numeral, or else 'amount' or 'duration'";
		case 7: return `its signSymbol method returned ${render(t)}, not a number or bigint`;
		case 8: return `a predicate or comparison returned ${render(t)}, not a boolean`;
		case 9: return `its three-way comparison returned ${render(t)}, not a number`;
		case 10: return "it claims to be more than one of above, below and equal to zero";
		case 11: return `its comparisons cannot place it against zero. ${A}`;
		case 12: return `it neither compares with zero nor converts to a number. ${A}`;
		case 13: return `it has isZero but no order, so its conversion is not trusted. ${A}`;
		case 14: return typeof t === "function" ? t() : t;
	}
}
function invalidError(e, t, n = "") {
	const r = `${n}${render(e)} has no sign: ${wordingOf(t)}`;
	const i = t.reason <= 4 ? { cause: t.detail } : void 0;
	return withCode("ERR_SIGN_INVALID", new TypeError(r, i));
}
function rowError(e, t, n) {
	const r = invalidError(t, n, `At index ${e}, `);
	return Object.defineProperty(Object.assign(r, { index: e }), "value", { value: t });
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
function boxed(e) {
	return typeof e === "object" && e !== null && !Refusal.is(e) ? [e] : e;
}
const signOfPartFor = (e) => (e ? ra : ia).signOfPart;
const oa = {
	[0](e, t) {
		const n = lookUp(e, signOfPartFor(t));
		if (typeof n === "number" || n instanceof Refusal) return n;
		return [n.roles, n.methods];
	},
	[1]: (e, t) => boxed(askAbout(e, void 0, t)),
	[2]: (e, t, n, ...r) => boxed(r.length === 0 ? ask(t[1][n], e) : askAbout(t[1][n], e, r[0])),
	[3]: (e, t) => O(e, signOfPartFor(t)),
	[4]: (e, t) => k(e, signOfPartFor(t)),
	[5]: (e, t) => ea(e, signOfPartFor(t)),
	[6]: (e, t) => e(t),
	[7]: readPreprocessed,
	[8]: (e, t, n) => invalidError(e, new Refusal(t, n)),
	[9]: nanError,
	[10]: preprocessError
};
const host = (e, ...t) => oa[e](...t);
const j = newTally();
function nativeKernels({ addon: e, configured: t }) {
	return {
		signs({ element: e, values: n, length: r }, i, a) {
			t().signs(e, n, r, i, a);
		},
		codes({ element: e, values: n, length: r, validity: i, firstBit: a }, o, s, c) {
			t().codes(e, n, r, i, a, o, s, c);
		},
		counts({ element: e, values: n, length: r, validity: i, firstBit: a }, o) {
			for (let e = 0; e < 5; e++) j[e] = o[e];
			t().counts(e, n, r, i, a, j);
			for (let e = 0; e < 5; e++) o[e] = j[e];
		},
		textCodes({ layout: e, index: n, buffers: r }, i, a) {
			t().textCodes(e, n, r, i === 2, a);
		},
		pickCodes({ element: e, values: n, length: r }, i, a) {
			t().pickCodes(e, n, r, i, a);
		},
		findCode: e.findCode
	};
}
function nativeAnalyzer({ sign: e, signWith: t, fastsign: n, verdict: r }) {
	return {
		sign: (t) => e(t, host),
		fastsign: (e) => n(e, host),
		signWith: (e, { codeshift: n, ifExc: r, preprocess: i, throwOnNaN: a, signedZero: o, readText: s }) => t(e, host, n, r, i, a, o, s),
		code(e, t) {
			const n = r(e, host, t);
			return typeof n === "number" ? n : -2;
		},
		verdict(e, t) {
			const n = r(e, host, t);
			return typeof n === "number" ? n : new Refusal(...n);
		}
	};
}
function createNativeEngine(e) {
	return {
		analyzer: nativeAnalyzer(e.addon),
		kernels: nativeKernels(e)
	};
}
const sa = ["native", "pure"];
const ca = [
	"avx512",
	"avx2",
	"sse2",
	"neon",
	"portable"
];
const la = 256;
function readVariable(e) {
	try {
		const t = process.env[e];
		return t === "" ? void 0 : t;
	} catch {
		return;
	}
}
function readChoice(e, t) {
	const n = readVariable(e);
	if (n === void 0 || t.includes(n)) return n;
	throw badArgument(e, `one of ${t.join(", ")}`, n, RangeError);
}
function readThreads(e) {
	const t = readVariable(e);
	if (t === void 0) return void 0;
	if (/^[1-9]\d*$/.test(t) && Number(t) <= la) return Number(t);
	throw badArgument(e, `a whole number from 1 to ${la}`, t, RangeError);
}
function readOverrides() {
	return {
		backend: readChoice("EXACT_SIGN_BACKEND", sa),
		isa: readChoice("EXACT_SIGN_ISA", ca),
		threads: readThreads("EXACT_SIGN_THREADS")
	};
}
const fs = () => require("node:fs");
const os = () => require("node:os");
const path = () => require("node:path");
const v8 = () => require("node:v8");
const nodeGypBuild = () => require("node-gyp-build");
function readOrEmpty(e) {
	try {
		return fs().readFileSync(e, "utf8");
	} catch {
		return "";
	}
}
function isTruncatedElf(e) {
	const { closeSync: t, openSync: n, readSync: r } = fs();
	const i = new DataView(new ArrayBuffer(64));
	const a = n(e, "r");
	try {
		if (r(a, i, 0, 64, 0) < 64) return false;
		if (!(i.getUint32(0) === 0x7f454c46 && i.getUint16(4) === 513)) return false;
		const e = i.getUint16(58, true) * i.getUint16(60, true);
		const t = Number(i.getBigUint64(40, true)) + e;
		return !Number.isSafeInteger(t) || r(a, i, 0, 1, t - 1) === 0;
	} finally {
		t(a);
	}
}
function isBuildingSnapshot() {
	return process.execArgv.some((e) => /^--.*(snapshot|\bsea\b)/.test(e)) && v8().startupSnapshot.isBuildingSnapshot();
}
function openBinary(e) {
	if (isBuildingSnapshot()) throw new Error("An addon cannot go into a startup snapshot");
	if (!path().basename(e).startsWith("exact_sign.")) throw new Error(`${e} belongs to another package`);
	if (isTruncatedElf(e)) throw new Error(`${e} is truncated`);
	const t = { exports: {} };
	process.dlopen(t, path().toNamespacedPath(e));
	if (!t.exports.identity?.startsWith(`exact-sign/${2}/`)) throw new Error(`${e} was not built from this version of exact-sign`);
	return t.exports;
}
const ua = 8;
function quotaIn(e, t) {
	const [n, r] = t.map((t) => `${e}/${t}`).filter(fs().existsSync).map(readOrEmpty).join(" ").split(" ");
	const i = Number(n) / Number(r);
	return i > 0 ? i : 1e400;
}
function cgroupQuota(e) {
	const t = `${e}/proc/self/cgroup`;
	if (!fs().existsSync(t)) return 1e400;
	let n = 1e400;
	for (const r of fs().readFileSync(t, "utf8").split("\n")) {
		const [, t, ...i] = r.split(":");
		const a = i.join(":");
		if (!a.startsWith("/")) continue;
		const o = t === "";
		if (!o && !t.split(",").includes("cpu")) continue;
		const s = `${e}/sys/fs/cgroup/${o ? "" : "cpu"}`;
		const c = o ? ["cpu.max"] : ["cpu.cfs_quota_us", "cpu.cfs_period_us"];
		for (let e = a;; e = path().posix.dirname(e)) {
			n = Math.min(n, quotaIn(s + e, c));
			if (e === "/") break;
		}
	}
	return n;
}
function defaultThreads() {
	try {
		const e = process.platform === "linux" ? cgroupQuota("") : 1e400;
		return Math.max(1, Math.floor(Math.min(os().availableParallelism(), e, ua)));
	} catch {
		return 1;
	}
}
function detectLibc() {
	const e = process.platform === "linux" ? readOrEmpty("/proc/self/maps") : "";
	if (e === "") return void 0;
	return /\/libc(\.so\.6|-2\.\d+\.so)/.test(e) ? "glibc" : "musl";
}
function isBundled() {
	if (typeof __dirname !== "string") return true;
	return !/"name":\s*"exact-sign"/.test(readOrEmpty(`${__dirname}/../package.json`));
}
function remedy() {
	if (isBundled()) return "exact-sign is inside a bundle, which has left its binaries behind. To fix it, mark exact-sign as external, and install it beside the bundle.";
	const e = detectLibc();
	return `exact-sign has no working binary for platform ${process.platform}, architecture ${process.arch}${e ? `, libc ${e}` : ""}. If the file is damaged, install the package again. To build one, install a C++20 compiler and Python, and run "npm run build --prefix node_modules/exact-sign/native".`;
}
function noBinaryError(e) {
	const t = new Set(e.map((e) => String(e).trim().replace(/\s+/g, " ")));
	const n = [
		remedy(),
		...Array.from(t, (e) => `  - ${e}`),
		"The entries \"exact-sign\" and \"exact-sign/pure\" work without a binary."
	].join("\n");
	return withCode("ERR_SIGN_NO_BINARY", new Error(n, { cause: e[0] }));
}
function steps() {
	const at = (e) => {
		const t = path().join(__dirname, e);
		return fs().existsSync(t) ? t : void 0;
	};
	const shipped = (e) => {
		const t = process.platform === "linux" ? `.${e}` : "";
		const n = `prebuilds/${process.platform}-${process.arch}/exact_sign${t}.node`;
		return at(`../${n}`) ?? at(n);
	};
	const ask = () => nodeGypBuild().resolve(path().dirname(__dirname));
	return [
		() => at("../native/build/Release/exact_sign.node"),
		() => at("../build") ?? readVariable("EXACT_SIGN_PREBUILD") ? ask() : void 0,
		() => shipped(detectLibc() ?? "glibc"),
		() => detectLibc() ? void 0 : shipped("musl"),
		ask
	];
}
function configure(e, t, n) {
	const r = e.isas.split(" ");
	const i = n.isa ?? r[0];
	if (!r.includes(i)) {
		const e = `one that this CPU and binary can run (${r.join(", ")})`;
		throw badArgument("EXACT_SIGN_ISA", e, i, RangeError);
	}
	let a = false;
	const configured = () => {
		if (!a) e.configure(i, n.threads ?? defaultThreads());
		a = true;
		return e;
	};
	return {
		addon: e,
		configured,
		backend: Object.freeze({
			name: "native",
			isa: i,
			binary: t,
			loadError: null
		})
	};
}
function loadAddon(e) {
	const t = [];
	for (const n of steps()) {
		let r, i;
		try {
			r = n();
			i = r && openBinary(r);
		} catch (e) {
			t.push(e);
		}
		if (r && i) return configure(i, r, e);
	}
	return noBinaryError(t);
}
const M = Object.getPrototypeOf(Int8Array.prototype);
function intrinsic(e, t = M) {
	const { get: n } = Object.getOwnPropertyDescriptor(t, e);
	return Function.prototype.call.bind(n);
}
const N = intrinsic(Symbol.toStringTag);
const da = intrinsic("length");
const P = intrinsic("buffer");
const F = intrinsic("byteOffset");
const I = intrinsic("byteLength");
function kind(e, t) {
	const n = globalThis[e];
	return [e, {
		name: e,
		element: t,
		create: (e) => new n(e)
	}];
}
const eo = new Map([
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
function kindOf(e) {
	return eo.get(N(e));
}
function isTypedArray(e, t) {
	return t === void 0 ? N(e) !== void 0 : N(e) === t;
}
function measure(e, t) {
	const n = da(t);
	if (n > 0) return n;
	try {
		M.at.call(t, 0);
		return 0;
	} catch {
		throw usageError(`The buffer of ${e} is detached, or has shrunk below the view`);
	}
}
function storageOf(e, t) {
	if (t !== 8) return e;
	return new Uint16Array(P(e), F(e), da(e));
}
function viewAs(e, t) {
	const n = F(t);
	const r = I(t);
	const i = Math.floor(r / e.BYTES_PER_ELEMENT);
	if (n % e.BYTES_PER_ELEMENT === 0) return new e(P(t), n, i);
	return new e(new Uint8Array(P(t), n, r).slice().buffer, 0, i);
}
const L = "immutable" in ArrayBuffer.prototype ? intrinsic("immutable", ArrayBuffer.prototype) : void 0;
function isReadOnly(e) {
	return L !== void 0 && !isShared(P(e)) && L(P(e));
}
function copyInto(e, t) {
	M.set.call(e, t);
}
const to = intrinsic("byteLength", ArrayBuffer.prototype);
function isShared(e) {
	try {
		to(e);
		return false;
	} catch {
		return true;
	}
}
function overlapOf(e, t) {
	const n = F(e);
	const r = F(t);
	const i = n + I(e);
	const a = r + I(t);
	if (Math.max(n, r) >= Math.min(i, a)) return 0;
	const o = n === r && i === a;
	const s = P(e);
	const c = P(t);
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
let R = !("document" in globalThis || "importScripts" in globalThis);
let no = 0;
function compile(e, t) {
	if (!R) return void 0;
	const n = t.map(([e]) => e);
	const r = `'use strict'; return ${e}; // ${no++}`;
	try {
		return new Function(...n, r)(...t.map(([, e]) => e));
	} catch (e) {
		if (!(e instanceof RangeError)) R = false;
		return;
	}
}
const ro = 512;
const io = 64;
const ao = 8;
function codeAt(e, t, n) {
	let r;
	try {
		r = e[t];
	} catch (e) {
		return n.codeOfFailedRow(void 0, e, t);
	}
	return n.codeOfRow(r, t);
}
const anyLoop = (e, t, n, r) => {
	for (let i = 0; i < n.length; i++) n[i] = codeAt(e, t + i, r);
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
			for (const e = Math.min(a + 4, r.length); a < e; a++) r[a] = codeAt(t, n + a, i);
		}
	};
}
const objectLoop = (e, t, n, r) => {
	for (let i = 0; i < n.length; i++) {
		let a;
		try {
			a = e[t + i];
		} catch (e) {
			n[i] = r.codeOfFailedRow(void 0, e, t + i);
			continue;
		}
		n[i] = r.analyze(a, t + i);
	}
};
const oo = {
	number: loopOver(takeNumbers),
	bigint: loopOver(takeBigInts),
	object: objectLoop
};
const so = `(array, start, codes, judge) => {
  for (let i = 0; i < codes.length; i++) {
    let row, x;
    try {
      row = array[start + i];
      x = row[field];
    } catch (thrown) {
      codes[i] = judge.codeOfFailedRow(row, thrown, start + i);
      continue;
    }
    codes[i] = typeof x === 'number' ? codeOfNumber(x) : judge.codeOfValue(x, start + i);
  }
}`;
const z = new Map();
function fieldLoop(e) {
	let t = z.get(e);
	if (!t) {
		const n = Object.entries({
			field: e,
			codeOfNumber
		});
		t = compile(so, n) ?? anyLoop;
		if (z.size === io) z.clear();
		z.set(e, t);
	}
	return t;
}
function sampleOf(e) {
	try {
		for (let t = 0; t < ao; t++) {
			const n = Object.getOwnPropertyDescriptor(e, t)?.value;
			if (n !== null) return n;
		}
	} catch {}
}
function loopFor(e, t, { by: n }) {
	if (t < ro || typeof n === "function") return anyLoop;
	if (n !== void 0) return fieldLoop(n);
	return oo[typeof sampleOf(e)] ?? anyLoop;
}
const B = "To read one field of each row, pass the option by";
var Judge = class {
	by;
	#e;
	#t;
	#n;
	#r;
	constructor({ engine: e, readText: t, by: n, throws: r }) {
		this.by = n;
		this.#e = e.analyzer.verdict;
		this.#t = t;
		this.#n = t !== void 0 && t.forms !== 0;
		this.#r = r;
	}
	codeOfRow(e, t) {
		const { by: n } = this;
		if (n === void 0) return this.codeOfValue(e, t);
		let r;
		try {
			r = typeof n === "string" ? e[n] : w(n, void 0, e);
		} catch (n) {
			return this.codeOfFailedRow(e, n, t);
		}
		return this.codeOfValue(r, t);
	}
	codeOfValue(e, t) {
		if (typeof e === "number") return codeOfNumber(e);
		if (typeof e === "bigint") return codeOfBigInt(e);
		return (typeof e === "string" && this.#n ? codeOfPlainText(e) : void 0) ?? this.analyze(e, t);
	}
	codeOfFailedRow(e, t, n) {
		const r = typeof this.by === "string";
		if (!this.#r || e === null && r) return -2;
		const i = typeof this.by === "function" ? 3 : 1;
		throw rowError(n, e, new Refusal(i, t));
	}
	analyze(e, t) {
		if (e === null) return -2;
		const n = this.#e(e, this.#t);
		if (typeof n === "number") return n;
		if (!this.#r) return -2;
		throw rowError(t, e, this.#i(e, n));
	}
	#i(e, t) {
		const { by: n } = this;
		if (e === void 0) {
			const e = typeof n === "string" ? `the field ${render(n)} is absent` : "it is absent";
			return refuse(`${e}. Only null counts as a missing value`);
		}
		if (t.reason === 5) return refuse("it is not a numeric value");
		return n === void 0 && t.reason === 12 ? refuse(`it is not a number. ${B}`) : t;
	}
};
const co = 1024;
let V;
function withScratch(e, t) {
	if (e < co || typeof WeakRef === "undefined") return t(new Int8Array(e));
	const n = V;
	const r = n?.deref();
	const i = r && r.length >= e ? r : new Int8Array(e);
	V = void 0;
	const a = t(i.subarray(0, e));
	V = i === r ? n : new WeakRef(i);
	return a;
}
const lo = 64;
const uo = 8192;
function writeCodesOfArray(e, t, n) {
	const r = new Judge(t);
	loopFor(e, n.length, r)(e, 0, n, r);
}
function countArray(e, t, n, r) {
	const i = new Judge(n);
	const a = loopFor(e, t, i);
	withScratch(Math.min(t, uo), (o) => {
		for (let s = 0; s < t; s += o.length) {
			const c = t - s < o.length ? o.subarray(0, t - s) : o;
			a(e, s, c, i);
			addCodes(n.engine.kernels, c, r);
		}
	});
}
function codesOfIterable(e, t, n) {
	const r = new Judge(t);
	let i = new Int8Array(n ?? lo);
	let a = 0;
	for (const t of e) {
		if (a === n) throw wrongOutLength(n, `more than ${a}`);
		if (a === i.length) {
			const e = new Int8Array(a * 2);
			e.set(i);
			i = e;
		}
		i[a] = r.codeOfRow(t, a);
		a++;
	}
	return a === i.length ? i : i.slice(0, a);
}
function countIterable(e, t, n) {
	const r = new Judge(t);
	let i = 0;
	for (const t of e) n[r.codeOfRow(t, i++) - -2]++;
}
function throughScratch(e, t, n) {
	withScratch(t, (r) => {
		n(r);
		checkOutLength(e, t);
		copyInto(e, r);
	});
}
function shiftCodes(e, t, n) {
	if (n !== 0) e.codes(columnOfCodes(t), t, 0, n);
}
function codesOfTyped(e, t, n, r) {
	if (r) checkOutLength(r, e.length);
	const i = r && canWriteDirectly(r, e.values, true);
	const a = r && i ? r : new Int8Array(e.length);
	t.codes(e, a, 0, n);
	if (r && !i) copyInto(r, a);
	return r ?? a;
}
function codesOf$1(e, t, n, r) {
	const { kernels: i } = t.engine;
	switch (e.form) {
		case "typed": return codesOfTyped(e.column, i, n, r);
		case "arrow": return e.column.codes(n, r);
		case "array": {
			const fill = (r) => {
				writeCodesOfArray(e.array, t, r);
				shiftCodes(i, r, n);
				return r;
			};
			if (!r) return fill(new Int8Array(e.length));
			checkOutLength(r, e.length);
			throughScratch(r, e.length, fill);
			return r;
		}
		case "iterable": {
			const a = codesOfIterable(e.iterable, t, r && measure("out", r));
			shiftCodes(i, a, n);
			if (!r) return a;
			checkOutLength(r, a.length);
			copyInto(r, a);
			return r;
		}
	}
}
function count(e, t, n) {
	switch (e.form) {
		case "typed":
			t.engine.kernels.counts(e.column, n);
			break;
		case "arrow":
			Array.from(e.column.count(n, 0));
			break;
		case "array":
			countArray(e.array, e.length, t, n);
			break;
		case "iterable": countIterable(e.iterable, t, n);
	}
}
function nullCountOf(e) {
	const { nullCount: t, nullBitmap: n, values: r } = e;
	return t > 0 && !n?.length && r?.length && e.slice(0, 1).nullCount > 0 ? 0 : t;
}
const es = {
	owns: (e) => typeof e.getChildAt === "function",
	dictionaryOf: (e) => e.dictionary,
	describe: (e) => ({
		length: e.length,
		nullCount: nullCountOf(e),
		validity: e.nullBitmap,
		firstBit: e.offset,
		values: e.values,
		offsets: e.valueOffsets,
		typeIds: e.typeIds,
		buffers: Array.from(e.variadicBuffers ?? [])
	})
};
const ts = {
	owns: (e) => e[Symbol.toStringTag] === "Column",
	dictionaryOf: (e) => e.dictionary,
	describe: ({ length: e, nullCount: t, validity: n, values: r, offsets: i, typeIds: a, data: o }) => ({
		length: e,
		nullCount: n ? t : 0,
		validity: n,
		firstBit: 0,
		values: r,
		offsets: i,
		typeIds: a,
		buffers: Array.from(o ?? [])
	})
};
const ns = [es, ts];
function layoutOf$1(e) {
	switch (e.typeId) {
		case -1: return e.indices?.typeId === 2 ? layoutOf$1(e.indices) : "";
		case 2: return `${e.isSigned ?? e.signed ? "int" : "uint"}${String(e.bitWidth)}`;
		case 3: return `float${16 << Number(e.precision)}`;
		case 7: return `decimal${String(e.bitWidth)}`;
		case 18: return "int64";
		case 11: return `interval${String(e.unit)}`;
		default: return "";
	}
}
function describeType(e) {
	const t = Object.entries(e.typeIdToChildIndex ?? e.typeMap ?? {});
	return {
		id: e.typeId,
		layout: layoutOf$1(e),
		isDense: e.mode === 1,
		childByTypeId: new Map(t.map(([e, t]) => [Number(e), Number(t)]))
	};
}
function adapterOf(e) {
	const { data: t, type: n } = e;
	return Array.isArray(t) && n?.typeId !== void 0 ? ns.find(({ owns: t }) => t(e)) : void 0;
}
const isArrowColumn = (e) => adapterOf(e) !== void 0;
function isArrowTable(e) {
	const t = e;
	return typeof t.getChild === "function" && Array.isArray(t.schema?.fields);
}
function describeColumn(e, t, n = -1) {
	const r = adapterOf(e);
	if (!r) return [];
	const describeAll = (e) => Array.from(e, (e) => describe(e));
	const describeDictionary = (e) => {
		const n = r.dictionaryOf(e);
		if (!n) return [];
		const i = t.get(n) ?? describeAll(n.data);
		t.set(n, i);
		return i;
	};
	const describe = (e, t = -1) => {
		const n = describeType(e.type);
		const i = {
			...r.describe(e),
			type: n
		};
		if (n.id === -1) return {
			...i,
			dictionary: describeDictionary(e)
		};
		const a = n.id === 14 || n.id === 22;
		if (!a && t < 0) return i;
		const o = e.children ?? [];
		return {
			...i,
			children: describeAll(a ? o : [o[t]])
		};
	};
	return Array.from(e.data, (e) => describe(e, n));
}
const namesOf = (e) => e.map(({ name: e }) => e);
function indexOfName(e, t) {
	const n = e.indexOf(t);
	if (n >= 0) return n;
	throw usageError(`by is ${render(t)}, but the columns are ${renderNames(e)}`, RangeError);
}
const guarded = (e) => readArgument("the Arrow data", e, void 0);
function openColumn(e, t, n) {
	const r = e;
	if (t === void 0) return {
		chunks: guarded(() => describeColumn(r, n)),
		valueAt: (e) => r.get(e)
	};
	const i = guarded(() => r.type.typeId === 13 ? namesOf(r.type.children ?? []) : void 0);
	if (!i) return void 0;
	const a = indexOfName(i, t);
	return {
		chunks: guarded(() => describeColumn(r, n, a)),
		valueAt: (e) => r.get(e)[t]
	};
}
function openTable(e, t, n) {
	const r = e;
	if (t === void 0) return {
		chunks: [{
			type: describeType({ typeId: 13 }),
			length: guarded(() => r.numRows),
			nullCount: 0,
			validity: void 0,
			firstBit: 0,
			values: void 0
		}],
		valueAt: (e) => ({ ...r.get(e) })
	};
	indexOfName(guarded(() => namesOf(r.schema.fields)), t);
	const i = guarded(() => r.getChild(t));
	return {
		chunks: guarded(() => describeColumn(i, n)),
		valueAt: (e) => i.get(e)
	};
}
const H = refuse("its Arrow data is damaged: it points outside a buffer");
function checkCount(e, t) {
	if (Number.isSafeInteger(t) && t >= 0) return t;
	throw badArgument(`The ${e} of an Arrow chunk`, "a whole number", t);
}
function tooShort(e, t, n) {
	const r = `Expected ${t} elements in the ${e} of an Arrow chunk, but found ${n}`;
	return usageError(r, RangeError);
}
function checkBuffer(e, t, n, r, i = []) {
	const a = `the ${e} of an Arrow chunk`;
	if (![n.name, ...i].some((e) => isTypedArray(t, e))) throw badArgument(a, `of type ${n.name}`, t);
	measure(a, t);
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
		explain: e.explain
	};
}
function uniform(e, t, n = H) {
	return {
		length: e,
		write: (e, n) => n.fill(t),
		explain: () => n
	};
}
const allNull = (e) => uniform(e, -2);
function lengthOf(e) {
	return e.reduce((e, { length: t }) => e + t, 0);
}
function joined(e) {
	if (e.length === 1) return e[0];
	return {
		length: lengthOf(e),
		write(t, n) {
			let r = -t;
			for (const { length: t, write: i } of e) {
				const e = Math.max(r, 0);
				const a = Math.min(r + t, n.length);
				if (e < a) i(e - r, n.subarray(e, a));
				r += t;
			}
		},
		explain(t) {
			let n = 0;
			for (; t >= e[n].length; n++) t -= e[n].length;
			return e[n].explain(t);
		}
	};
}
const rs = new Map([
	["int8", [
		0,
		Int8Array,
		1
	]],
	["int16", [
		2,
		Int16Array,
		1
	]],
	["int32", [
		4,
		Int32Array,
		1
	]],
	["int64", [
		6,
		BigInt64Array,
		1
	]],
	["uint8", [
		1,
		Uint8Array,
		1
	]],
	["uint16", [
		3,
		Uint16Array,
		1
	]],
	["uint32", [
		5,
		Uint32Array,
		1
	]],
	["uint64", [
		7,
		BigUint64Array,
		1
	]],
	["float16", [
		8,
		Uint16Array,
		1
	]],
	["float32", [
		9,
		Float32Array,
		1
	]],
	["float64", [
		10,
		Float64Array,
		1
	]],
	["decimal32", [
		4,
		Int32Array,
		1
	]],
	["decimal64", [
		6,
		BigInt64Array,
		1
	]],
	["decimal128", [
		11,
		Uint32Array,
		4
	]],
	["decimal256", [
		12,
		Uint32Array,
		8
	]]
]);
const is = [
	"Uint32Array",
	"Int32Array",
	"BigUint64Array",
	"BigInt64Array"
];
function checkNumbers(e, t) {
	const { layout: n } = e.type;
	const r = rs.get(n);
	if (!r) return void 0;
	const [i, a, o] = r;
	const s = n.startsWith("decimal") ? is : [];
	const c = checkBuffer("values", e.values, a, t, s);
	return {
		values: c,
		perRow: o,
		slice: (e, t, n) => ({
			element: i,
			values: c.subarray(e * o, (e + t) * o),
			length: t,
			validity: n?.validity,
			firstBit: e + (n?.firstBit ?? 0)
		})
	};
}
function numberLayout(e, t) {
	const n = checkNumbers(e, t);
	if (!n) return void 0;
	return layoutOver("values", n.values, n.perRow, 0, (e, r) => ({
		length: e,
		column: n.slice(0, e, r),
		write(e, i) {
			t.kernels.codes(n.slice(e, i.length, r), i, 0, 0);
		},
		explain: () => H
	}));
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
		explain: () => H
	}, n, t));
}
const as = 32;
function codesOf({ write: e }, t, n, r = 0) {
	const i = new Int8Array(n - t + r);
	if (n > t) e(t, i.subarray(0, n - t));
	return i;
}
function explainAt(e, t) {
	return e && t >= 0 && t < e.length ? e.explain(t) : H;
}
function tableOf(e, t) {
	let n = t.tables.get(e);
	if (!n) {
		const r = joined(e.map(t.partOf));
		n = {
			part: r,
			codes: codesOf(r, 0, r.length, 1).fill(t.unreadable, -1)
		};
		t.tables.set(e, n);
	}
	return n;
}
function dictionaryLayout(e, t) {
	const n = checkNumbers(e, t);
	if (!n) return void 0;
	const { part: r, codes: i } = tableOf(e.dictionary ?? [], t);
	const write = (e, r) => {
		t.kernels.pickCodes(n.slice(e, r.length), i, r);
	};
	const explain = (e) => explainAt(r, Number(n.values[e]));
	return layoutOver("values", n.values, 1, 0, (e, n) => nullable({
		length: e,
		write,
		explain
	}, n, t));
}
function runLayout(e, t) {
	const [n, r] = e.children ?? [];
	const i = n && checkNumbers(n, t)?.values;
	if (!n || !i || !r) return void 0;
	const a = t.partOf(r);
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
		const s = codesOf(a, r, Math.max(r, Math.min(o, runOf(e + n.length - 1) + 1)));
		let c = 0;
		for (let t = 0; t < s.length; t++) {
			const a = Math.min(Number(i[r + t]) - e, n.length);
			if (a - c > as) n.fill(s[t], c, c = a);
			while (c < a) n[c++] = s[t];
		}
		n.fill(t.unreadable, c);
	};
	let s = 0;
	for (let e = 0; e < o; e++) {
		const t = Number(i[e]);
		if (t < s) throw usageError("The run ends of an Arrow chunk do not ascend", RangeError);
		s = t;
	}
	return {
		rows: s,
		shortage: (e) => tooShort("runs", e, s),
		open: (e) => ({
			length: e,
			write,
			explain: (e) => explainAt(a, runOf(e))
		})
	};
}
function unionLayout(e, t) {
	const { isDense: n, childByTypeId: r } = e.type;
	const i = checkBuffer("type ids", e.typeIds, Int8Array, t, ["Uint8Array"]);
	const a = n ? checkBuffer("offsets", e.offsets, Int32Array, t) : void 0;
	const o = (e.children ?? []).map(t.partOf);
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
		const s = codesOf(t, a, Math.max(a, o));
		for (let t = 0; t < r.length; t++) {
			const o = placeOf(n + t) - a;
			if (i[n + t] === e && o >= 0 && o < s.length) r[t] = s[o];
		}
	};
	const write = (e, n) => {
		n.fill(t.unreadable);
		for (const t of r.keys()) {
			const r = childOf(t);
			if (r) writeChild(t, r, e, n);
		}
	};
	const explain = (e) => explainAt(childOf(i[e]), placeOf(e));
	const [s, c] = a && a.length < i.length ? ["offsets", a] : ["type ids", i];
	return layoutOver(s, c, 1, 0, (e) => ({
		length: e,
		write,
		explain
	}));
}
function fieldLayout(e, t) {
	const { length: n, write: r, explain: i } = t.partOf(e);
	return {
		rows: n,
		shortage: (e) => tooShort("field", e, n),
		open: (e, n) => nullable({
			length: e,
			write: r,
			explain: i
		}, n, t)
	};
}
function commonCode(e, t) {
	return e & t ? void 0 : t - e;
}
const yearMonth = (e, t) => +(e[t] > 0) - +(e[t] < 0);
const dayTime = (e, t) => {
	const n = e[t];
	const r = e[t + 1];
	return commonCode((n | r) >>> 31, +(n > 0) | +(r > 0)) ?? codeOfDuration(0n, BigInt(n), BigInt(r) * v.milliseconds[1]);
};
const monthDayNano = (e, t) => {
	const n = e[t];
	const r = e[t + 1];
	const i = e[t + 2];
	const a = e[t + 3];
	const o = +(n > 0) | +(r > 0) | +(a >= 0) & +((a | i) !== 0);
	return commonCode((n | r | a) >>> 31, o) ?? codeOfDuration(BigInt(n), BigInt(r), BigInt(a) << 32n | BigInt(i >>> 0));
};
const ss = new Map([
	["interval0", [yearMonth, 1]],
	["interval1", [dayTime, 2]],
	["interval2", [monthDayNano, 4]]
]);
function intervalLayout(e, t) {
	const n = ss.get(e.type.layout);
	if (!n) return void 0;
	const [r, i] = n;
	const a = checkBuffer("values", e.values, Int32Array, t, ["Uint8Array"]);
	const write = (e, n) => {
		for (let o = 0; o < n.length; o++) {
			const s = r(a, (e + o) * i);
			n[o] = typeof s === "number" ? s : t.unreadable;
		}
	};
	const explain = (e) => {
		const t = r(a, e * i);
		return typeof t === "number" ? H : t;
	};
	return layoutOver("values", a, i, 0, (e, n) => nullable({
		length: e,
		write,
		explain
	}, n, t));
}
const cs = 4;
const ls = 12;
const U = new Uint8Array(0);
const wordsPerRow = (e) => 1 << e;
var RowFinder = class {
	bytes = U;
	from = 0;
	to = 0;
	#e;
	#t;
	constructor(e) {
		const { buffer: t, byteOffset: n, byteLength: r } = e.index;
		this.#e = e;
		this.#t = new Uint8Array(t, n, r);
		this.bytes = e.buffers[0] ?? U;
	}
	find(e) {
		const { layout: t, index: n } = this.#e;
		if (t === 0) {
			this.from = n[e];
			this.to = n[e + 1];
		} else if (t === 1) {
			this.from = (n[2 * e] >>> 0) + n[2 * e + 1] * 2 ** 32;
			this.to = (n[2 * e + 2] >>> 0) + n[2 * e + 3] * 2 ** 32;
		} else this.#n(cs * e);
		return this.from >= 0 && this.from <= this.to && this.to <= this.bytes.length;
	}
	#n(e) {
		const { index: t, buffers: n } = this.#e;
		const r = t[e];
		const i = r <= ls;
		this.bytes = i ? this.#t : n[t[e + 2]] ?? U;
		this.from = i ? 4 * (e + 1) : t[e + 3];
		this.to = this.from + r;
	}
};
const us = 12;
const ds = refuse("it is too long to be a string");
let ec;
function joinAscii(e, t, n) {
	let r = "";
	for (let i = t; i < n; i++) {
		if (e[i] > 127) return void 0;
		r += String.fromCharCode(e[i]);
	}
	return r;
}
function decode({ bytes: e, from: t, to: n }) {
	const r = n - t <= us ? joinAscii(e, t, n) : void 0;
	if (r !== void 0) return r;
	ec ??= new TextDecoder();
	try {
		const r = !(e.buffer instanceof ArrayBuffer);
		return ec.decode(r ? e.slice(t, n) : e.subarray(t, n));
	} catch {
		return;
	}
}
function readRow(e, t, n) {
	if (!e.find(t)) return H;
	const r = decode(e);
	return r === void 0 ? ds : n(r);
}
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
function textLayout(e, t, n) {
	const { kernels: r, unreadable: i } = t;
	const a = checkText(e, t);
	const o = wordsPerRow(a.layout);
	const s = new RowFinder(a);
	const open = (e, t) => ({
		length: e,
		write(e, c) {
			const l = {
				...a,
				index: a.index.subarray(e * o)
			};
			if (n.forms === 0) c.fill(3);
			else r.textCodes(l, n.forms, c);
			markNulls(r, t, e, c);
			const u = r.findCode(c, 3);
			for (let t = u < 0 ? c.length : u; t < c.length; t++) {
				if (c[t] !== 3) continue;
				const r = readRow(s, e + t, n);
				c[t] = typeof r === "number" ? r : i;
			}
		},
		explain(e) {
			const t = readRow(s, e, n);
			return typeof t === "number" ? H : t;
		}
	});
	const c = a.layout === 2;
	return layoutOver(c ? "views" : "offsets", a.index, o, c ? 0 : o, open);
}
const tc = {
	validity: void 0,
	firstBit: 0
};
function layoutOf(e, t) {
	switch (e.type.id) {
		case 2:
		case 3:
		case 7:
		case 18: return numberLayout(e, t);
		case 6: return boolLayout(e, t);
		case 11: return intervalLayout(e, t);
		case 5:
		case 20:
		case 24:
			if (!t.readText) return new Refusal(6);
			return textLayout(e, t, t.readText);
		case -1: return dictionaryLayout(e, t);
		case 22: return runLayout(e, t);
		case 14: return unionLayout(e, t);
		case 13:
			if (e.children) return fieldLayout(e.children[0], t);
			return refuse(`it is a row. ${B}`);
		case 8:
		case 9:
		case 10: return refuse("it is a point in time. Subtract another from it first");
		default: return;
	}
}
function hasNoBitmap({ validity: e }) {
	return isTypedArray(e) ? measure("the null bitmap of an Arrow chunk", e) === 0 : !e;
}
function nullsOf(e, t) {
	if (!(typeof e.nullCount === "number" && e.nullCount > 0)) return tc;
	const n = checkCount("offset", e.firstBit);
	return {
		validity: checkBuffer("null bitmap", e.validity, Uint8Array, t),
		firstBit: n
	};
}
function areAllNull({ validity: e, firstBit: t }, n, r) {
	if (!e || t + r > 8 * e.length) return false;
	for (let i = t + n; i < t + r; i++) if (e[Math.floor(i / 8)] >> i % 8 & 1) return false;
	return true;
}
function partOf$1(e, t) {
	const n = checkCount("length", e.length);
	const { id: r } = e.type;
	const i = r !== 14 && r !== 22;
	const a = i && e.nullCount === n && hasNoBitmap(e);
	if (n === 0 || r === 1 || a) return allNull(n);
	const o = layoutOf(e, t) ?? refuse("its Arrow type is not a quantity");
	const s = i ? nullsOf(e, t) : tc;
	const c = o instanceof Refusal ? n : Math.min(n, o.rows);
	if (c < n && !areAllNull(s, c, n)) throw o.shortage(n);
	const l = Math.ceil((s.firstBit + n) / 8);
	if (s.validity && s.validity.length < l) throw tooShort("null bitmap", l, s.validity.length);
	if (o instanceof Refusal) return nullable(uniform(n, t.unreadable, o), s, t);
	const u = o.open(c, s);
	return c === n ? u : joined([u, allNull(n - c)]);
}
const nc = 2 ** 18;
var CheckedColumn = class {
	length;
	#e;
	#t = [];
	#n;
	#r;
	#i;
	constructor({ chunks: e, valueAt: t }, n, r) {
		const i = {
			kernels: n.engine.kernels,
			readText: n.readText,
			unreadable: n.throws ? 4 : -2,
			buffers: this.#t,
			partOf: (e) => partOf$1(e, i),
			tables: r
		};
		this.#e = e.map(i.partOf).filter(({ length: e }) => e > 0);
		this.length = lengthOf(this.#e);
		this.#n = i.kernels;
		this.#r = n.throws;
		this.#i = t;
	}
	codes(e, t) {
		if (!t) return this.#s(new Int8Array(this.length), e);
		checkOutLength(t, this.length);
		if (this.#o(t)) this.#s(viewAs(Int8Array, t), e);
		else withScratch(this.length, (n) => {
			copyInto(t, this.#s(n, e));
		});
		return t;
	}
	*count(e, t) {
		let n = 0;
		for (const r of this.#e) {
			const i = r.column ? r.length : nc;
			for (let a = 0; a < r.length; a += i) {
				if (r.column) this.#n.counts(r.column, e);
				else this.#a(r, a, e, n, t);
				yield;
			}
			n += r.length;
		}
	}
	checkBuffersAgain() {
		for (const e of this.#t) measure("an Arrow chunk", e);
	}
	#a(e, t, n, r, i) {
		withScratch(Math.min(nc, e.length - t), (a) => {
			this.#c(e, t, a, r, i);
			addCodes(this.#n, a, n);
		});
	}
	#o(e) {
		const t = this.#t;
		if (this.#e.some(({ column: e }) => !e)) return !this.#r && t.every((t) => overlapOf(e, t) === 0);
		const n = this.#e.length === 1 && measure("values", t[0]) === this.length;
		return t.map((t, r) => canWriteDirectly(e, t, n && r === 0)).every(Boolean);
	}
	#s(e, t) {
		let n = 0;
		for (const r of this.#e) {
			if (r.column) this.#n.codes(r.column, e, n, t);
			else {
				const i = e.subarray(n, n + r.length);
				this.#c(r, 0, i, n, 0);
				if (t !== 0) this.#n.codes(columnOfCodes(i), i, 0, t);
			}
			n += r.length;
		}
		return e;
	}
	#c(e, t, n, r, i) {
		e.write(t, n);
		const a = this.#r ? this.#n.findCode(n, 4) : -1;
		if (a < 0) return;
		const o = e.explain(t + a);
		let s;
		try {
			s = this.#i(r + t + a);
		} catch {}
		throw rowError(i + r + t + a, s, o);
	}
};
var ArrowMemory = class {
	dictionaries = new WeakMap();
	tables = new WeakMap();
};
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
function findSource(e, t, n) {
	const { by: r } = t;
	const i = r === void 0 ? kindOf(e) : void 0;
	if (i) return {
		form: "typed",
		column: columnOfTypedArray(e, i)
	};
	const a = readArgument("values", inspect, e);
	if (a === void 0) return void 0;
	if (typeof a === "number") return {
		form: "array",
		array: e,
		length: a
	};
	if (a !== "iterable" && typeof r !== "function") {
		const { dictionaries: i, tables: o } = n ?? new ArrowMemory();
		const s = (a === "table" ? openTable : openColumn)(e, r, i);
		if (s) return {
			form: "arrow",
			column: new CheckedColumn(s, t, o)
		};
	}
	return {
		form: "iterable",
		iterable: e
	};
}
function isAsyncIterable(e) {
	return typeof e?.[Symbol.asyncIterator] === "function";
}
function openSource(e, t) {
	const n = findSource(e, t);
	if (n) return n;
	const r = `a typed array, Array, iterable object, or Arrow vector or table${readArgument("values", isAsyncIterable, e) ? " (signCountsAsync takes a stream)" : ""}`;
	throw badArgument("values", r, e);
}
function cursorOf(e, t, n) {
	let r;
	const closeQuietly = async () => {
		try {
			await n();
		} catch {}
	};
	return {
		isAsync: e,
		next: t,
		close: () => r ??= closeQuietly()
	};
}
function openCursor(e) {
	const t = e[Symbol.iterator]();
	return cursorOf(false, () => t.next(), () => t.return?.());
}
function openAsyncCursor(e) {
	if (typeof e.getReader === "function") {
		const t = e.getReader();
		const read = async () => {
			const e = await t.read();
			if (e.done) t.releaseLock();
			return e;
		};
		return cursorOf(true, read, async () => {
			await t.cancel();
			t.releaseLock();
		});
	}
	const t = e[Symbol.asyncIterator]();
	return cursorOf(true, () => t.next(), () => {
		if (typeof e.destroy === "function" && "destroyed" in e) e.destroy();
		return t.return?.();
	});
}
const rc = 64;
const ic = 2 ** 16;
const ac = 8;
const oc = 100;
function nextTurn() {
	return new Promise((e) => {
		if (typeof setImmediate === "function") setImmediate(e);
		else setTimeout(e, 0);
	});
}
function isBatch(e) {
	try {
		return typeof e === "object" && e !== null && isArrowTable(e);
	} catch {
		return false;
	}
}
var StreamCount = class {
	tally = newTally();
	#e;
	#t;
	#n;
	#r = new ArrowMemory();
	#i = 0;
	#a = 0;
	#o = performance.now();
	constructor(e, t) {
		this.#e = e;
		this.#t = new Judge(e);
		this.#n = t;
	}
	#s() {
		if (this.#n?.aborted) throw this.#n.reason;
	}
	#c(e) {
		this.#a += e;
		if (this.#a % rc >= e) return false;
		return this.#a >= ic || performance.now() - this.#o > ac;
	}
	async #l() {
		await nextTurn();
		this.#s();
		this.#a = 0;
		this.#o = performance.now();
	}
	find(e) {
		return findSource(e, this.#e, this.#r);
	}
	async addSource(e) {
		if (e.form === "typed") {
			this.#s();
			count(e, this.#e, this.tally);
		} else if (e.form === "arrow") {
			this.#s();
			const t = e.column.count(this.tally, this.#i);
			while (!t.next().done) {
				if (!this.#c(rc)) continue;
				await this.#l();
				e.column.checkBuffersAgain();
			}
			this.#i += e.column.length;
		} else await this.addItems(openCursor(e.form === "array" ? e.array : e.iterable));
	}
	async addItems(e) {
		try {
			for (;;) {
				this.#s();
				const t = e.next();
				const n = e.isAsync ? await t : t;
				this.#s();
				if (n.done) return;
				const r = isBatch(n.value) ? this.find(n.value) : void 0;
				if (r) await this.addSource(r);
				else this.tally[this.#t.codeOfRow(n.value, this.#i++) - -2]++;
				if (this.#c(1)) await this.#l();
			}
		} catch (t) {
			await e.close();
			throw t;
		}
	}
};
async function raceWith(e, t) {
	let n;
	try {
		await Promise.race([e, new Promise((e) => n = t(e))]);
	} finally {
		n?.();
	}
}
async function unlessAborted(e, t, n) {
	await raceWith(e, (e) => {
		if (n.aborted) e();
		n.addEventListener("abort", e);
		return n.removeEventListener.bind(n, "abort", e);
	});
	if (!n.aborted) return;
	await raceWith(t.close(), (e) => clearTimeout.bind(void 0, setTimeout(e, oc)));
	throw n.reason;
}
async function countStream(e, t, n) {
	const r = new StreamCount(t, n);
	if (readArgument("source", isAsyncIterable, e)) {
		const t = openAsyncCursor(e);
		const i = r.addItems(t);
		await (n ? unlessAborted(i, t, n) : i);
	} else {
		const t = r.find(e);
		if (!t) throw badArgument("source", "an async or sync iterable object", e);
		await r.addSource(t);
	}
	return r.tally;
}
const sc = Object.freeze(Object.create(null));
const cc = 32;
function unknownOption(e, t) {
	const n = e.slice(0, cc).replace(/[-_]/g, "").toLowerCase();
	const r = t.find((e) => e.toLowerCase() === n);
	const i = r ? `Did you mean ${r}?` : `The options are ${t.join(", ")}`;
	return usageError(`Unknown option ${render(e)}. ${i}`);
}
function namesIn(e) {
	if ("length" in e) return void 0;
	return Object.getPrototypeOf(e) === Object.prototype || Object.prototype.toString.call(e) === "[object Object]" ? Object.keys(e) : void 0;
}
function readNames(e, t) {
	const n = typeof t === "object" && t !== null ? readArgument(e, namesIn, t) : void 0;
	if (!n) throw badArgument(e, "a plain object", t);
	return n;
}
function readOptions(e, t, n) {
	if (e === void 0) return n(sc);
	for (const n of readNames("options", e)) if (!t.includes(n)) throw unknownOption(n, t);
	return readArgument("options", n, e);
}
function readEntries(e, t) {
	const n = readNames(e, t);
	const read = (e) => n.map((t) => [t, e[t]]);
	return readArgument(e, read, t);
}
const lc = "$ HK|$ SU|$ T|$ ZN|$ \u07DD\u07D6|$A|$AR|$AU|$BM|$BN|$BZ|$C|$CA|$CL|$CO|$EC|$FJ|$HK|$LR|$MN|$MX|$NA|$NZ|$RH|$SB|$SG|$SR|$T|$TT|$U|$US|$UY|$WS|$\u00A0AU|$\u00A0HK|$\u00A0NZ|$\u00A0SG|$\u00A0US|$\u07D0|$\u07E3\u07D6\u07ED|$\u07E5\u07DB|A$|AAS|ADP|AED|AFA|AFN|ALK|ALL|AMD|ANG|AOA|AOK|AON|AOR|AR$|ARA|ARL|ARM|ARP|ARS|ATS|AU$|AUD|AUD$|AWG|AZM|AZN|Af|Afl|Ar|B$|B/|BAD|BAM|BAN|BB$|BBD|BBG|BD$|BDT|BEC|BEF|BEL|BGJ|BGK|BGL|BGM|BGN|BGO|BHD|BIF|BM$|BMD|BN$|BND|BOB|BOL|BOP|BOV|BR$|BRB|BRC|BRE|BRL|BRN|BRR|BRZ|BS$|BSD|BTN|BUB|BUK|BWP|BYB|BYN|BYR|BZ$|BZD|Bds$|Br|Bs|Bs F|Bs.S|BsF|C$|CA$|CAD|CDF|CF|CFA|CFP|CFPF|CHE|CHF|CHW|CI$|CL$|CLE|CLF|CLP|CNH|CNX|CNY|CN\u00A5|CO$|COP|COU|CRC|CSD|CSK|CU$|CUC|CUC$|CUP|CVE|CYP|CZK|Cf|Cg|Cub$|D|DA|DBB|DBM|DBZ|DDM|DEM|DIP|DJF|DKK|DM|DO$|DOP|DT|DZD|Db|Dkr|E|EC$|ECS|ECU|ECV|EEK|EGP|EGPP|EG\u00A3|ERN|ESA|ESB|ESP|ETB|EUR|Ekr|Esc|E\u00A3|F|F CFA|F$|F.G|F.Rw|FB|FBu|FC|FCF|FCFA|FCFP|FG|FIM|FJ$|FJC|FJD|FKP|FK\u00A3|FR|FRF|Fdj|Fl\u00A3|Ft|F\u202FCFA|G|G$|GBP|GB\u00A3|GEK|GEL|GHC|GHS|GH\u20B5|GIIP|GIP|GMD|GNF|GNS|GQE|GRD|GT Q|GTQ|GWE|GWP|GY$|GYD|Gs|HK$|HKD|HKS|HNL|HRD|HRK|HRKS|HTG|HUF|I-CNH|ICg|IDR|IEP|IE\u00A3|ILP|ILR|ILS|INR|IQD|IRR|ISJ|ISK|ITL|IZWG|Ikr|Irak dinaa|J$|JM$|JMD|JOD|JPY|JP\u00A5|K|KA$|KES|KGS|KHR|KM|KMF|KPW|KRH|KRO|KRW|KR\u20A9|KWD|KY$|KYD|KZT|Kg|Kn|Kr|Ksh|Kw|Kz|K\u010D|K\u010Ds|L|L$|LAK|LBP|LE|LKR|LRD|LS|LSL|LTL|LTT|LUC|LUF|LUL|LVL|LVR|LYD|Le|Lek\u00EB|Ls|Lt|L\u00A3|M|MAD|MAF|MCF|MDC|MDL|MGA|MGF|MK|MKD|MKN|MLF|MMK|MNT|MOP|MOP$|MRO|MRU|MTL|MTP|MTn|MUR|MVP|MVR|MWK|MX$|MXN|MXP|MXV|MYR|MZE|MZM|MZN|N$|NAD|NAf|NGN|NIC|NIO|NIS|NKr|NLG|NOK|NPR|NT$|NZ$|NZD|NZD$|Nfk|Nkr|Nu|OMR|P|PAB|PEI|PEN|PES|PGK|PHP|PKR|PLN|PLZ|PTE|PYG|Q|QAR|R|R$|RD$|RF|RHD|RM|ROL|RON|RSD|RUB|RUR|RWF|Rf|Rp|Rs|S|S$|S/|SAR|SB$|SBD|SCR|SCRu|SDD|SDG|SDP|SD\u00A3|SEK|SGD|SHP|SI$|SIT|SKK|SLE|SLL|SMK|SOS|SR|SR$|SRD|SRG|SSP|STD|STN|SUR|SVC|SYP|SZL|Skr|S\u00A3|T$|THB|TH\u0E3F|TJR|TJS|TK|TMM|TMT|TND|TOP|TPE|TRL|TRY|TSh|TT$|TTD|TWD|TZS|Tk|UAH|UAK|UGS|UGX|UK\u00A3|UM|UP|US $|US$|USD|USN|USS|USh|UY$|UYI|UYP|UYU|UYW|UZS|VEB|VED|VEF|VES|VND|VNN|VT|VUV|Vote $|Vote Ft|Vote MDL|Vote lei|V\u1EBDj|WS$|WST|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XEU|XFO|XFU|XOF|XPD|XPF|XPT|XRE|XSU|XTS|XUA|XXX|XXXX|YDD|YER|YUD|YUM|YUN|YUR|ZAL|ZAR|ZK|ZMK|ZMW|ZRN|ZRZ|ZWD|ZWG|ZWL|ZWR|ZiG|Zk|Z\u0142|den|din|kn|kr|lei|lej|leu|ley|mk|p|r|rb|so\u02BBm|zl|z\u0142|\u00A3 E|\u00A3 RU|\u00A3CY|\u00A3E|\u00A3FK|\u00A3GB|\u00A3GI|\u00A3IE|\u00A3IL|\u00A3L|\u00A3LB|\u00A3MT|\u00A5CN|\u00CDkr|\u00F6S|\u0192|\u0394\u03C1\u03C7|\u041A\u041C|\u041A\u0447|\u041B\u0421\u041B|\u0422\u041C\u0422|\u0422\u043B|\u0434\u0435\u043D|\u0434\u0438\u043D|\u0437\u043B|\u043A\u0440|\u043A\u0440\u0431|\u043B\u0432|\u043B\u0435\u0439|\u0440|\u0440\u0443\u0431|\u0441\u043E\u043C|\u0441\u045E\u043C|\u0449.\u0434|\u05DC\u05F4\u05D9|\u0623.\u0645|\u062C.\u0633|\u062C.\u0645|\u062F.\u0623|\u062F.\u0625|\u062F.\u0628|\u062F.\u062A|\u062F.\u062C|\u062F.\u0633|\u062F.\u0639|\u062F.\u0643|\u062F.\u0644|\u062F.\u0645|\u0631|\u0631.\u0625|\u0631.\u0633|\u0631.\u0639|\u0631.\u0642|\u0631.\u064A|\u0631\u06CC\u0627\u0644|\u0641\u0631\u0627\u0646\u06A9\u202FCFA|\u0644.\u0633|\u0644.\u0644|\u07CA\u07D0\u07D8|\u07CA\u07D6\u07E3|\u07CA\u07D6\u07ED\u07D4|\u07CA\u07D9|\u07CA\u07DC\u07ED\u07DD|\u07CA\u07DC\u07ED\u07DE|\u07CA\u07DD\u07CA|\u07CA\u07DE\u07D8$|\u07CA\u07DF\u07D8|\u07CA\u07DF\u07DF|\u07CA\u07E1\u07D8|\u07CA\u07E5\u07D6\u07ED|\u07CA\u07F2\u07D5\u07DD|\u07CA\u07F2\u07DC\u07ED\u07CE|\u07CB\u07D7\u07D3|\u07CB\u07D9\u07DD|\u07CC\u07CE\u07D9|\u07CC\u07D9\u07D9|\u07CC\u07DB\u07DE|\u07CC\u07DE\u07D8|\u07CC\u07DE\u07E4|\u07CD\u07DB\u07DE|\u07CD\u07F2\u07D8\u07D9|\u07CE\u07D7\u07ED\u07DB|\u07CE\u07DC\u07ED\u07DB|\u07CE\u07DC\u07ED\u07E5|\u07CE\u07F3\u07D4|\u07CF\u07E1\u07D9|\u07D3\u07CC\u07D9|\u07D3\u07CD\u07E1|\u07D3\u07CF\u07D3|\u07D3\u07D3\u07D8|\u07D3\u07D5\u07D2|\u07D3\u07D8\u07D5|\u07D3\u07D9\u07DD|\u07D3\u07DB\u07D8|\u07D3\u07DC\u07ED\u07DF|\u07D3\u07E1\u07D8|\u07D3\u07E3\u07D8|\u07D3\u07E4\u07D8|\u07D3\u07E5\u07D4|\u07D4|\u07D4\u07CA\u07D3|\u07D4\u07CB\u07DB|\u07D4\u07D6\u07DE|\u07D4\u07D9\u07DC\u07ED|\u07D4\u07DE\u07D9|\u07D4\u07DF\u07D7\u07ED|\u07D5\u07CE\u07DF|\u07D5\u07CF\u07D4|\u07D5\u07D5\u07D8|\u07D5\u07D6\u07CB|\u07D5\u07D6\u07DB|\u07D5\u07D6\u07ED\u07DB|\u07D5\u07D8\u07D3|\u07D5\u07E1\u07D5|\u07D5\u07E3\u07D8|\u07D5\u07E5\u07D8|\u07D6\u07D0\u07D8|\u07D6\u07D3\u07CD|\u07D6\u07D3\u07D4|\u07D6\u07D3\u07DD|\u07D6\u07DB\u07FE|\u07D6\u07E1\u07D8|\u07D6\u07E3|\u07D6\u07ED\u07D0\u07DF|\u07D6\u07ED\u07D3\u07D4\u00A3|\u07D6\u07ED\u07D3\u07D8|\u07D6\u07ED\u07D3\u07DE|\u07D6\u07ED\u07D3\u07E5|\u07D6\u07ED\u07D9|\u07D6\u07ED\u07D9\u07D6\u07ED|\u07D6\u07ED\u07DE|\u07D6\u07ED\u07E5\u07D8|\u07D6\u07ED\u07E5\u07D9|\u07D6\u07ED\u07E5\u07DF|\u07D7\u07DE\u07DE|\u07D7\u07ED\u07D4\u07E6|\u07D8\u07CF\u07D4|\u07D8\u07DE\u07DE|\u07D9\u07CE\u07DF|\u07D9\u07DB|\u07D9\u07DB\u07D8|\u07D9\u07E5\u07DD|\u07DB|\u07DB\u07CA\u07D9|\u07DB\u07CC\u07D4|\u07DB\u07CE\u07D8|\u07DB\u07D3|\u07DB\u07D3\u07D8|\u07DB\u07D4\u07D8|\u07DB\u07D5\u07D8|\u07DB\u07D6\u07ED\u07DF|\u07DB\u07D8\u07D4|\u07DB\u07D8\u07D8|\u07DB\u07D8\u07DC\u07ED|\u07DB\u07D9\u07D4|\u07DB\u07DB\u07D4|\u07DB\u07DB\u07E5|\u07DB\u07DC\u07ED\u07D8|\u07DB\u07DF\u07D4|\u07DB\u07DF\u07D8|\u07DB\u07DF\u07DF|\u07DB\u07E1\u07DB|\u07DB\u07E3\u07E6|\u07DB\u07E4\u07D4|\u07DB\u07E5\u07DD|\u07DB\u07E5\u07DE|\u07DB\u07E6\u07E4|\u07DC\u07ED\u07CE\u07F3\u07D8|\u07DC\u07ED\u07D3\u07D8|\u07DC\u07ED\u07D5\u07DE|\u07DC\u07ED\u07DB\u07D8|\u07DD\u07D9|\u07DD\u07DB|\u07DD\u07DB\u07DD|\u07DD\u07DE\u07D4|\u07DD\u07ED\u07CB\u07D3|\u07DD\u07ED\u07D5\u07DD\u07ED|\u07DE\u07CA\u07D9|\u07DE\u07CB\u07DB|\u07DE\u07CC\u07D8|\u07DE\u07CE\u07F3\u07D4|\u07DE\u07CE\u07F3\u07DE|\u07DE\u07D0\u07D4|\u07DE\u07D3\u07D9|\u07DE\u07D6\u07ED|\u07DE\u07D7\u07ED\u07D5|\u07DE\u07D9\u07DE|\u07DE\u07DB\u07DE|\u07DE\u07DC\u07ED\u07DB|\u07DE\u07DD|\u07DE\u07DE\u07E5|\u07DE\u07E1\u07DD|\u07DE\u07E5\u07D8|\u07DF\u07CA\u07DE|\u07DF\u07D3\u00A3|\u07DF\u07D3\u07D8|\u07DF\u07DB\u07DF|\u07DF\u07DE\u07D9|\u07DF\u07FE|\u07E1\u07CE\u07DC\u07ED|\u07E1\u07CF\u07D4|\u07E1\u07D6\u07E1|\u07E1\u07D6\u07ED\u07CB|\u07E1\u07D6\u07ED\u07E1|\u07E1\u07D8\u07D9|\u07E1\u07D8\u07DD|\u07E1\u07D8\u07DF|\u07E1\u07D8\u07E4|\u07E1\u07D9\u07CF|\u07E1\u07D9\u07D4|\u07E1\u07D9\u07DD|\u07E1\u07DB\u07D4|\u07E1\u07DD|\u07E1\u07DD\u07ED\u07D9|\u07E1\u07DE$|\u07E1\u07DE\u07D8|\u07E1\u07DF\u07DE|\u07E1\u07E1\u07DE|\u07E1\u07E3\u07D5|\u07E1\u07E6\u07D9|\u07E3\u07CC\u07CF|\u07E3\u07D0\u07DE|\u07E3\u07D4\u07D9|\u07E3\u07E1\u07D8|\u07E4\u07D5\u07DC\u07ED|\u07E4\u07D8\u07DF|\u07E4\u07DC\u07ED\u07DD|\u07E4\u07DE\u07D8|\u07E5\u07DD\u07D9|\u07E6\u07E1\u07D9|\u07FE \u07DD\u07DB\u07DD|\u0905.\u090F\u092E.\u0906\u0930|\u0905\u0932|\u0906\u0907.\u0915\u093F\u0909.\u0926\u093F|\u0906\u0908.\u090F\u0938.\u0915\u0947|\u0906\u0930|\u0906\u0930.\u0905.\u090F\u0928|\u0906\u0930.\u090F\u092B|\u0906\u0930.\u090F\u0938|\u0906\u0930.\u090F\u0938.\u0926\u093F|\u0907.\u0906\u0930.\u090F\u0928|\u0907.\u0924\u093F.\u092C\u093F|\u0907.\u0938\u093F $|\u0907\u0909.\u090F.\u0910\u0924\u094D\u0938|\u0907\u0909.\u091C\u093F.\u090F\u0915\u094D\u0938|\u0907\u0909.\u091C\u0947\u0924.\u090F\u0938|\u0907\u0909.\u0935\u093E\u0908.\u0907\u0909|\u0908.\u091C\u093F.\u092A\u093F|\u090F.\u0905.\u090F|\u090F.\u0906\u0930|\u090F.\u0906\u0930.\u090F\u0938|\u090F.\u0907.\u0926\u093F|\u090F.\u090F\u0928.\u091C\u093F|\u090F.\u090F\u092E.\u0926\u093F|\u090F.\u091C\u0947\u0924.\u090F\u0928|\u090F.\u0926\u092C\u094D\u0932\u094D\u092F\u0941.\u091C\u093F|\u090F\u0928.\u0905.\u0915\u0947|\u090F\u0928.\u0906\u0908.\u0905|\u090F\u0928.\u090F.\u0926\u093F|\u090F\u0928.\u091C\u093F.\u090F\u0928|\u090F\u0928.\u0924\u093F$|\u090F\u092B.\u0915\u0947.\u092A\u093F|\u090F\u092B.\u091C\u093F|\u090F\u092B.\u0924\u093F|\u090F\u092E.\u0905.\u092A\u093F|\u090F\u092E.\u0906\u0930.\u0907\u0909|\u090F\u092E.\u0907\u0909.\u0906\u0930|\u090F\u092E.\u090F.\u0926\u093F|\u090F\u092E.\u090F\u0915\u094D\u0938 $|\u090F\u092E.\u090F\u0928.\u0924\u093F|\u090F\u092E.\u0915\u0947.\u0926\u093F|\u090F\u092E.\u091C\u093F.\u090F|\u090F\u092E.\u091C\u0947\u0924.\u090F\u0928|\u090F\u092E.\u0921\u093F.\u090F\u0932|\u090F\u092E.\u0926\u092C\u094D\u0932\u094D\u092F\u0941.\u0915\u0947|\u090F\u0932.\u0906\u0930.\u0926\u093F|\u090F\u0932.\u090F\u0938.\u090F\u0932|\u090F\u0932.\u092C\u093F.\u092A\u093F|\u090F\u0932.\u0935\u093E\u0908.\u0926\u093F|\u090F\u0932\u00A3|\u090F\u0938.\u0905.\u090F\u0938|\u090F\u0938.\u0906\u0930.\u0921\u093F|\u090F\u0938.\u0907.\u0915\u0947|\u090F\u0938.\u090F.\u0906\u0930|\u090F\u0938.\u090F\u0932.\u0907|\u090F\u0938.\u090F\u0932.\u090F\u0932|\u090F\u0938.\u090F\u0938.\u092A\u093F|\u090F\u0938.\u0910\u0924\u094D\u0938.\u092A\u093F|\u090F\u0938.\u091C\u0947\u0924.\u090F\u0932|\u090F\u0938.\u0924\u093F.\u090F\u0928|\u090F\u0938.\u0926\u093F.\u091C\u093F|\u090F\u0938.\u0935\u093E\u0908.\u092A\u093F|\u090F\u0938.\u0938\u093F.\u0906\u0930|\u0910\u0924\u094D\u0938.\u0906\u0930.\u0915\u0947|\u0910\u0924\u094D\u0938.\u0907\u0909.\u090F\u092B|\u0910\u0924\u094D\u0938.\u090F\u0928.\u090F\u0932|\u0910\u0924\u094D\u0938.\u0915\u0947$|\u0910\u0924\u094D\u0938.\u0924\u093F.\u091C\u093F|\u0915\u093F\u0909.\u090F.\u0906\u0930|\u0915\u0947.\u0906\u0930|\u0915\u0947.\u0907.\u090F\u0938|\u0915\u0947.\u090F\u0928|\u0915\u0947.\u090F\u092E|\u0915\u0947.\u090F\u092E.\u090F\u092B|\u0915\u0947.\u091C\u093F.\u090F\u0938|\u0915\u0947.\u091C\u0947\u0924|\u0915\u0947.\u091C\u0947\u0924.\u0924\u093F|\u0915\u0947.\u0926\u092C\u094D\u0932\u094D\u092F\u0941.\u0926\u093F|\u0915\u0947.\u092A\u093F.\u0926\u092C\u094D\u0932\u094D\u092F\u0941|\u0915\u0947.\u0935\u093E\u0908.\u0926\u093F|\u091C\u093F.\u0906\u0907.\u092A\u093F|\u091C\u093F.\u0907.\u090F\u0932|\u091C\u093F.\u090F\u0928.\u090F\u092B|\u091C\u093F.\u090F\u092E.\u0926\u093F|\u091C\u093F.\u0910\u0924\u094D\u0938.\u090F\u0938|\u091C\u093F.\u0910\u0924\u094D\u0938\u20B5|\u091C\u093F.\u0924\u093F.\u0915\u093F\u0909|\u091C\u093F.\u0935\u093E\u0908.\u0926\u093F|\u091C\u0947.\u0905.\u0926\u093F|\u091C\u0947.\u090F\u092E.\u0926\u093F|\u091C\u0947\u0924.\u090F.\u0906\u0930|\u091C\u0947\u0924.\u0915\u0947|\u0921\u093F.\u0905.\u092A\u093F|\u0924\u093F.\u0906\u0930.\u0935\u093E\u0908|\u0924\u093F.\u090F\u0928.\u0926\u093F|\u0924\u093F.\u090F\u092E.\u0924\u093F|\u0924\u093F.\u091C\u0947.\u090F\u0938|\u0924\u093F.\u091C\u0947\u0924.\u090F\u0938|\u0924\u093F.\u0924\u093F.\u0921\u093F|\u0926\u093F.\u0915\u0947.\u0915\u0947|\u0926\u093F.\u091C\u0947.\u090F\u092B|\u0926\u093F.\u091C\u0947\u0924.\u0926\u093F|\u0926\u093F.\u092C\u093F|\u0928\u0947\u0930\u0942|\u092A\u093F|\u092A\u093F.\u0906\u0908.\u091C\u093F|\u092A\u093F.\u0907.\u090F\u0928|\u092A\u093F.\u090F.\u092C\u093F|\u092A\u093F.\u090F\u0932.\u090F\u0928|\u092C\u093F.\u0905.\u092C\u093F|\u092C\u093F.\u0906\u0907.\u090F\u092B|\u092C\u093F.\u090F.\u090F\u092E|\u092C\u093F.\u090F\u092E.\u0921\u093F|\u092C\u093F.\u090F\u0938|\u092C\u093F.\u090F\u0938.\u0926\u093F|\u092C\u093F.\u0910\u0924\u094D\u0938.\u0926\u093F|\u092C\u093F.\u091C\u093F.\u090F\u0928|\u092C\u093F.\u091C\u0947\u0926.\u0921\u093F|\u092C\u093F.\u0926\u092C\u094D\u0932\u094D\u092F\u0941.\u092A\u093F|\u092C\u093F.\u092C\u093F.\u0926\u093F|\u092C\u093F.\u0935\u093E\u0908.\u090F\u0928|\u092D\u093F.\u0907.\u090F\u0938|\u0930\u0942|\u0930\u0942\u092C|\u0930\u0949\u0928|\u0932\u0947\u0908|\u0935\u093E\u0908.\u0907.\u0906\u0930|\u0938\u093F $|\u0938\u093F.\u0905.\u092A\u093F|\u0938\u093F.\u0906\u0930.\u0938\u093F|\u0938\u093F.\u0907\u0909.\u092A\u093F|\u0938\u093F.\u0907\u0909.\u0938\u093F|\u0938\u093F.\u090F $|\u0938\u093F.\u090F\u0928.\u0910\u0924\u094D\u0938|\u0938\u093F.\u090F\u092B|\u0938\u093F.\u090F\u0932.\u092A\u093F|\u0938\u093F.\u0910\u0924\u094D\u0938.\u090F\u092B|\u0938\u093F.\u091C\u0947\u0926.\u0915\u0947|\u0938\u093F.\u0926\u093F.\u090F\u092B|\u0938\u093F.\u092D\u093F.\u0907|\u0938\u093F\u090F\u0928\u00A5|\u0AB0\u0AC2|\u0CB2\u0CC0|\u0DBB\u0DD4|\u0DC3\u0DD2\u0DC6\u0DCA\u0D91|\u10DA|\u1265\u122D|\u17A1\u17BC\u1791\u17B8|\u20A4IT|\u30EC\u30A4|\u5143|\u{1E900}\u{1E90A}\u{1E900}|\u{1E905}\u{1E90A}\u{1E900}|\u{1E906}\u{1E906}\u{1E916}|\u{1E90A}\u{1E905}\u{1E90A}\u{1E900}|\u{1E90A}\u{1E918}|\u{1E910}\u{1E910}\u{1E918}|\u{1E911}\u{1E906}\u{1E918}";
const uc = 46;
const dc = 36;
const el = "%\u0609\u060A\u066A\u2030\u2031\uFE6A\uFF05";
const tl = lazyPattern("\\p{Sc}", "uy");
const nl = lazyPattern("[\\p{L}\\p{M}]", "uy");
const rl = lazyPattern("[\\p{L}\\p{M}]{1,40}", "uy");
const il = /^(dr|cr|d|c|s|h)$/i;
const al = /^(db|af)$/i;
function matchEnd(e, t, n) {
	e.lastIndex = n;
	return e.test(t) ? e.lastIndex : n;
}
function isLetterAt(e, t) {
	if (t >= e.length) return false;
	const n = e.charCodeAt(t);
	return n < 128 ? (n | 32) - 97 >>> 0 < 26 : matchEnd(nl(), e, t) > t;
}
function wordAt({ text: e, at: t }) {
	return e.slice(t, matchEnd(rl(), e, t));
}
const isSideMark = (e) => il.test(e) || al.test(e);
function takeWhole(e, t) {
	const { text: n } = e;
	const r = e.at + t;
	const i = isLetterAt(n, r - 1) || isLetterAt(n, r - 2);
	if (isLetterAt(n, r) && isLetterAt(n, r - 1) && !n.startsWith("NaN", r)) return false;
	e.at = r + +(i && e.unit(t) === uc);
	return true;
}
function takeOwnLabel(e, t) {
	const { text: n, at: r } = e;
	for (const { upperCase: i, length: a, factor: o } of t) if (n.slice(r, r + a).toUpperCase() === i && takeWhole(e, a)) return o;
}
let ol;
function indexCurrencies() {
	const e = new Map();
	const t = lc.split("|").filter((e) => !il.test(e));
	for (const n of t.sort((e, t) => t.length - e.length)) {
		const t = n.charCodeAt(0);
		if (!e.get(t)?.push(n)) e.set(t, [n]);
	}
	return e;
}
function isSetOff({ text: e, at: t }, n) {
	return [t - 1, t + n].some((t) => kindsOf(e.charCodeAt(t)) & 8);
}
function takeListedCurrency(e) {
	ol ??= indexCurrencies();
	for (const t of ol.get(e.unit()) ?? []) {
		if (!e.text.startsWith(t, e.at)) continue;
		if (t.length === 2 && al.test(t) && !isSetOff(e, 2)) continue;
		if (takeWhole(e, t.length)) return true;
	}
	return false;
}
function takeBuiltInLabel(e) {
	const { text: t, at: n } = e;
	if (e.unit() === dc && e.unit(1) < 64 && e.unit(1) !== 32) {
		e.at++;
		return 1;
	}
	if (el.includes(t[n])) {
		e.at++;
		return 2;
	}
	if (takeListedCurrency(e)) return 1;
	e.at = matchEnd(tl(), t, n);
	return e.at > n ? 1 : 0;
}
const sl = 7;
const cl = 96;
const W = 20480;
const ll = {
	group: 10240,
	point: W,
	pairs: 8
};
const notAnAmount = (e) => refuse(() => `it is not an amount, as ${e()}`);
const ul = refuse("it has two signs, which may repeat or cancel each other. Remove one");
const dl = refuse("it has two labels. Remove one, or name one in the option labels");
const eu = refuse("it has two numbers, as a range or a date does. Pass one of them");
const tu = refuse("its parenthesis is not closed");
const nu = refuse("it has no digits. A dash counts as zero only beside a currency");
const ru = refuse("a dash after the decimal mark may mean no cents, or a minus. Replace it by what it means");
var AmountReading = class {
	#e;
	#t;
	#n;
	#r = 0;
	#i = false;
	#a = 0;
	#o;
	constructor(e, t) {
		this.#e = e;
		this.#t = t;
	}
	read() {
		const e = this.#e;
		while (!e.isFinished(sl)) {
			const e = this.#s();
			if (e) return e;
		}
		if (this.#i) return tu;
		if (this.#n === void 0) return this.#r & cl && this.#a === 1 ? 0 : nu;
		const t = this.#r & 864 ? -1 : 1;
		return times(this.#n, t * (this.#o ?? 1));
	}
	#s() {
		const e = this.#e;
		const t = kindsOf(e.unit());
		const n = this.#n !== void 0;
		if (t & (n ? 240 : 1008)) {
			if (this.#r) return ul;
			this.#r = t;
			this.#i = (t & 512) !== 0;
			e.at++;
			return;
		}
		if (this.#i && n && e.take(1024)) {
			this.#i = false;
			return;
		}
		const r = zeroOf(e.text.codePointAt(e.at + +((t & W) !== 0)) ?? 0);
		if (r === void 0) return this.#l();
		return n ? eu : this.#c(r);
	}
	#c(e) {
		const t = this.#e;
		this.#n = takeMantissa(t, e, ll);
		const n = t.at;
		if (kindsOf(t.unit(-1)) & W && t.sees(cl)) return ru;
		if (this.#a === 0 && t.take(32768) && t.takeDigits(e) > 0) {
			this.#n = +t.sawNonZero;
			return;
		}
		t.at = n;
		if (!takeExponent(t, e)) t.at = n;
	}
	#l() {
		const e = this.#e;
		const t = e.at;
		const n = takeOwnLabel(e, this.#t);
		if (n !== void 0) {
			if (this.#o !== void 0) return dl;
			this.#o = n;
			return;
		}
		const r = takeBuiltInLabel(e);
		if (r !== 0) {
			if (this.#a !== 0) return dl;
			this.#a = r;
			return;
		}
		const i = this.#n === void 0 ? takeNamedMagnitude(e) : void 0;
		if (i !== void 0 && !(isLetterAt(e.text, t) && isLetterAt(e.text, e.at))) {
			this.#n = i;
			return;
		}
		e.at = t;
		return notAnAmount(() => describeObstacle(e));
	}
};
function describeObstacle(e) {
	const t = wordAt(e);
	if (t === "") return e.obstacle();
	return isSideMark(t) ? `${render(t)} is negative in some statements and positive in others. Say which in the option labels, such as { DR: -1, CR: 1 }` : `the word ${render(t)} could carry the sign. Map it to 1 or -1 in the option labels`;
}
function readAnyForm(e, t) {
	const n = new AmountReading(new Cursor(e), t).read();
	return isNonZero(n) ? n : takeNumeral(new Cursor(e)) ?? n;
}
const iu = /^[-(]?[$\u20ac\u00a3]?\d{1,3}(?:,\d{3}){0,9}(?:\.\d{1,20})?\)?$/;
function codeOfPrice(e) {
	const t = e.startsWith("(");
	if (!iu.test(e) || t !== e.endsWith(")")) return void 0;
	return /[1-9]/.test(e) ? 1 - 2 * +(t || e.startsWith("-")) : 0;
}
function readAmount(e, t) {
	return codeOfPlainText(e) ?? (t.length === 0 ? codeOfPrice(e) : void 0) ?? readAnyForm(e, t);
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
	if (n.length === 0) return 0;
	if (n.every(({ code: e }) => e === n[0].code)) return n[0].code;
	return codeForEveryLength((t) => codeOfSum(e, n, t));
}
const { years: au, months: ou, weeks: su, days: G, hours: K, minutes: q, seconds: J } = v;
const Y = 3;
const cu = 48;
const X = 58;
const lu = 46;
const uu = [181, 956];
const du = [
	[au, "y"],
	[ou, "m"],
	[su, "w"],
	[G, "d"]
];
const ed = [
	[K, "h"],
	[q, "m"],
	[J, "s"]
];
const td = [
	[au, "year"],
	[
		ou,
		"month",
		"mon"
	],
	[su, "week"],
	[G, "day"],
	[K, "hour"],
	[
		q,
		"minute",
		"min"
	],
	[
		J,
		"second",
		"sec"
	],
	[v.milliseconds, "millisecond"],
	[v.microseconds, "microsecond"]
];
const nd = [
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
function takeCount(e, t, n = true) {
	const r = e.at;
	e.sawNonZero = false;
	let i = e.takeDigits();
	const a = e.at;
	if (n && e.take(4096)) i += e.takeDigits();
	if (i === 0) return void 0;
	return {
		code: t ? 0 - +e.sawNonZero : +e.sawNonZero,
		start: r,
		point: a,
		end: e.at
	};
}
function takeUnit(e, t, n) {
	for (let r = n; r < t.length; r++) for (let n = 1; n < t[r].length; n++) if (e.takeWord(t[r][n])) return r;
	return -1;
}
const partOf = (e, { code: t, start: n, point: r, end: i }) => ({
	unit: e,
	code: t,
	start: n,
	point: r,
	end: i
});
function takeIsoParts(e, t, n) {
	for (let r = 0; e.sees(4144) || e.unit() - 48 >>> 0 < 10; r++) {
		const i = takeCount(e, takeSign(e));
		r = i ? takeUnit(e, t, r) : -1;
		if (!i || r < 0) return false;
		n.push(partOf(t[r][0], i));
	}
	return true;
}
function isoForm(e) {
	const t = takeSign(e) ? -1 : 1;
	const n = [];
	if (!e.takeWord("p") || !takeIsoParts(e, du, n)) return void 0;
	const r = e.takeWord("t") ? n.length + 1 : 0;
	if (r > 0 && !takeIsoParts(e, ed, n)) return void 0;
	return n.length >= Math.max(r, 1) && e.isFinished(Y) ? times(weighParts(e.text, n), t) : void 0;
}
function takeSixtieths(e, t, n) {
	if (e.unit() !== X || e.unit(1) > 53) return void 0;
	e.at++;
	const r = takeCount(e, t, n);
	return r && r.point - r.start === 2 ? r : void 0;
}
function takeClock(e, t, n) {
	const r = takeCount(e, t, false);
	const i = r && takeSixtieths(e, t, false);
	if (!r || !i) return false;
	n.push(partOf(K, r), partOf(q, i));
	if (e.unit() === X) {
		const r = takeSixtieths(e, t, true);
		if (!r) return false;
		n.push(partOf(J, r));
	}
	return e.isFinished(Y);
}
function clockForm(e) {
	const t = takeSign(e);
	const n = e.at;
	const r = takeCount(e, t, false);
	const i = r !== void 0 && (e.unit() === 32 || e.unit() === lu);
	e.at = i ? e.at + 1 : n;
	const a = i ? [partOf(G, r)] : [];
	return takeClock(e, t, a) ? weighParts(e.text, a) : void 0;
}
function takeSuffix(e) {
	if (uu.includes(e.unit())) {
		e.at++;
		return e.takeWord("s");
	}
	return e.unit() >= 97 && nd.some((t) => e.takeWord(t));
}
function suffixForm(e) {
	const t = takeSign(e);
	if (e.takeWord("infinity")) return !e.isFinished(Y) ? void 0 : t ? -1 : 1;
	let n = 0;
	for (let r = true; r || !e.isFinished(Y); r = false) {
		const i = takeCount(e, t);
		if (!i) return void 0;
		if (!takeSuffix(e)) return r && i.code === 0 && e.isFinished(Y) ? 0 : void 0;
		n ||= i.code;
	}
	return n;
}
const rd = refuse("its minus may cover the first part or all of them. Give each part its own sign");
function wordForm(e) {
	const t = [];
	const n = e.sees(32);
	let r = 0;
	for (let n = 0; !e.isFinished(Y); n++) {
		if (t.length > 0) r += +e.sees(cu);
		const i = takeSign(e);
		const a = takeCount(e, i);
		if (!a) return void 0;
		if (e.unit() === X) {
			e.at = a.start;
			if (!takeClock(e, i, t)) return void 0;
			break;
		}
		e.skip(Y);
		n = takeUnit(e, td, n);
		if (n < 0) return void 0;
		e.takeWord("s");
		if (e.sees(cu) || isLetterAt(e.text, e.at)) return void 0;
		t.push(partOf(td[n][0], a));
	}
	if (t.length === 0) return void 0;
	const i = weighParts(e.text, t);
	const a = r === 0 && t.some(({ code: e }) => e === 1);
	return n && a && i !== -1 ? rd : i;
}
const id = [
	isoForm,
	clockForm,
	suffixForm,
	wordForm
];
function readDuration(e) {
	const t = new Cursor(e);
	t.skip(Y);
	const n = t.at;
	let r = n;
	for (const e of id) {
		t.at = n;
		const i = e(t);
		if (i !== void 0) return i;
		r = Math.max(r, t.at);
	}
	t.at = r;
	return refuse(() => `it is not a duration, as ${t.obstacle("a number or unit")}. Write it like PT1H30M, 01:30:00, 2 days or 1h30m`);
}
const ad = lazyPattern("\\p{L}", "u");
const od = [];
const readBareAmount = (e) => readAmount(e, od);
const sd = ["amount", readBareAmount];
const Z = ["duration", readDuration];
function readerOf(e, t, n) {
	const namingAnother = (e, t) => refuse(() => {
		const r = n.find(([, t]) => typeof t(e) === "number")?.[0];
		return wordingOf(t) + (r ? `. It can be read with { strings: '${r}' }` : "");
	});
	const reader = (t) => {
		const n = e(t);
		return typeof n === "number" ? n : namingAnother(t, n);
	};
	return Object.assign(reader, { forms: t });
}
const cd = readerOf(readNumeral, 1, [sd, Z]);
const ld = readerOf(readDuration, 0, [sd]);
const ud = readerOf(readBareAmount, 2, [Z]);
function amountReader(e) {
	if (e.length === 0) return ud;
	const t = e.every(({ upperCase: e }) => ad().test(e)) ? 2 : 1;
	const n = [...e].sort((e, t) => t.length - e.length);
	return readerOf((e) => readAmount(e, n), t, [Z]);
}
const dd = lazyPattern("^($|[\\p{Nd}\\p{Pd}\\p{Cf}+\u2212().,\u25B2\u25B3])", "u");
function checkLabels(e) {
	const t = new Map();
	for (const [n, r] of readEntries("labels", e)) {
		const e = n.trim();
		if (dd().test(e)) throw badArgument("A label", "a word or symbol, not a number or sign", n, RangeError);
		if (r !== 1 && r !== -1) {
			const e = typeof r === "number" ? RangeError : void 0;
			throw badArgument(`In labels, the value of ${render(n)}`, "1 or -1", r, e);
		}
		const i = e.toUpperCase();
		if (t.get(i)?.factor === -r) throw usageError(`labels gives ${render(n)} both signs, as letter case does not count`);
		t.set(i, {
			upperCase: i,
			length: e.length,
			factor: r
		});
	}
	return [...t.values()];
}
function readerFor(e) {
	if (e === void 0 || e === false) return void 0;
	if (e === true) return cd;
	if (e === "amount") return amountReader([]);
	if (e === "duration") return ld;
	throw badArgument("strings", "a boolean, 'amount' or 'duration'", e);
}
function checkStrings(e, t) {
	const n = readerFor(e);
	if (t === void 0) return n;
	if (e !== "amount") throw usageError("labels needs the option strings: 'amount'");
	return amountReader(checkLabels(t));
}
const ef = [
	"codeshift",
	"ifExc",
	"preprocess",
	"nan",
	"signedZero",
	"strings",
	"labels"
];
function checkFlag(e, t) {
	if (t === void 0 || typeof t === "boolean") return t === true;
	throw badArgument(e, "a boolean", t);
}
function checkShift(e, t, n) {
	if (e === void 0) return void 0;
	if (typeof e !== "number") throw badArgument("codeshift", "a number", e);
	if (Number.isInteger(e) && e >= t && e <= n) return e | 0;
	throw badArgument("codeshift", `an integer from ${t} to ${n}`, e, RangeError);
}
function copyFallback(e) {
	return Array.isArray(e) && e.length === 1 ? [e[0]] : void 0;
}
function checkIfExc(e) {
	if (e === void 0) return void 0;
	const t = readArgument("ifExc", copyFallback, e);
	if (!t) throw badArgument("ifExc", "an array of one element, [fallback]", e);
	return t;
}
function checkPreprocess(e) {
	if (e === void 0 || typeof e === "function") return e;
	throw badArgument("preprocess", "a function", e);
}
function checkThrows(e, t, n) {
	if (n === void 0 || n === t || n === "throw") return n === "throw";
	const r = typeof n === "string" ? RangeError : void 0;
	throw badArgument(e, `'${t}' or 'throw'`, n, r);
}
function isAbortSignal(e) {
	const t = e;
	return typeof t?.aborted === "boolean" && typeof t.addEventListener === "function";
}
function pickSignOptions(e) {
	const { codeshift: t, ifExc: n, preprocess: r, nan: i, signedZero: a, strings: o, labels: s } = e;
	return {
		codeshift: t,
		ifExc: n,
		preprocess: r,
		nan: i,
		signedZero: a,
		strings: o,
		labels: s
	};
}
function checkSettings(e, t) {
	const n = readOptions(t, ef, pickSignOptions);
	if (e !== void 0 && n.codeshift !== void 0) throw usageError("codeshift was given both by position and by name");
	const r = {
		codeshift: checkShift(e === void 0 ? n.codeshift : e, -(2 ** 31), 2 ** 31 - 1),
		ifExc: checkIfExc(n.ifExc),
		preprocess: checkPreprocess(n.preprocess),
		throwOnNaN: checkThrows("nan", "propagate", n.nan),
		signedZero: checkFlag("signedZero", n.signedZero),
		readText: checkStrings(n.strings, n.labels)
	};
	if (r.throwOnNaN && r.codeshift !== void 0) throw usageError("nan: 'throw' cannot be combined with codeshift, which gives NaN a code");
	return r;
}
function wrongArgumentCount(e, t) {
	return usageError(`Expected ${e}, but ${t} argument${t === 1 ? "" : "s"} came`);
}
const tf = ["out", "signedZero"];
const Q = [
	"strings",
	"labels",
	"by",
	"invalid"
];
const nf = [
	"out",
	"codeshift",
	...Q
];
const rf = [...Q, "signal"];
const pickArrayOptions = ({ out: e, signedZero: t }) => ({
	out: e,
	signedZero: t
});
function pickCountsOptions({ strings: e, labels: t, by: n, invalid: r }) {
	return {
		strings: e,
		labels: t,
		by: n,
		invalid: r
	};
}
function pickCodesOptions({ out: e, codeshift: t, strings: n, labels: r, by: i, invalid: a }) {
	return {
		out: e,
		codeshift: t,
		strings: n,
		labels: r,
		by: i,
		invalid: a
	};
}
function pickAsyncOptions(e) {
	return {
		...pickCountsOptions(e),
		signal: e.signal
	};
}
const af = -126;
const of = 125;
function checkArgumentCount(e, t) {
	if (t === 0 || t > 2) throw wrongArgumentCount(`${e}(values, options?)`, t);
}
function checkBy(e) {
	if (e === void 0 || typeof e === "string" || typeof e === "function") return e;
	throw badArgument("by", "the name of a field, or a function of the row", e);
}
function checkSignal(e) {
	if (e === void 0 || readArgument("signal", isAbortSignal, e)) return e;
	throw badArgument("signal", "an AbortSignal", e);
}
function createColumnApi(e) {
	const checkReading = ({ strings: t, labels: n, by: r, invalid: i }) => ({
		engine: e,
		readText: checkStrings(t, n),
		by: checkBy(r),
		throws: checkThrows("invalid", "code", i)
	});
	function signArray(t, n) {
		checkArgumentCount("signArray", arguments.length);
		const r = readOptions(n, tf, pickArrayOptions);
		const i = checkFlag("signedZero", r.signedZero);
		const a = kindOf(t);
		if (!a) throw badArgument("values", "a typed array (signCodes takes anything else)", t);
		let o = checkOutKind(r.out, a.name);
		let s = columnOfTypedArray(t, a);
		if (o) {
			checkOutLength(o, s.length);
			if (!canWriteDirectly(o, t, true)) s = columnOfTypedArray(a.create(t), a);
		}
		o ??= a.create(s.length);
		e.kernels.signs(s, storageOf(o, a.element), i);
		return o;
	}
	function signCodes(e, t) {
		checkArgumentCount("signCodes", arguments.length);
		const n = readOptions(t, nf, pickCodesOptions);
		const r = checkShift(n.codeshift, af, of) ?? 0;
		const i = checkReading(n);
		const a = checkOutKind(n.out, "Int8Array");
		return codesOf$1(openSource(e, i), i, r, a);
	}
	function signCounts(e, t) {
		checkArgumentCount("signCounts", arguments.length);
		const n = checkReading(readOptions(t, Q, pickCountsOptions));
		const r = newTally();
		count(openSource(e, n), n, r);
		return nameCounts(r);
	}
	async function signCountsAsync(e, t) {
		checkArgumentCount("signCountsAsync", arguments.length);
		const n = readOptions(t, rf, pickAsyncOptions);
		return nameCounts(await countStream(e, checkReading(n), checkSignal(n.signal)));
	}
	return {
		signArray,
		signCodes,
		signCounts,
		signCountsAsync
	};
}
const sf = "sign(x), sign(x, codeshift), sign(x, options) or sign(x, codeshift, options)";
function isMappedArray(e) {
	return isTypedArray(e) || readArgument("options", Array.isArray, e);
}
function isOnlySignal(e) {
	return isAbortSignal(e.signal) && Object.keys(e).length === 1;
}
function createScalarApi(e) {
	const { sign: t, signWith: n, fastsign: r, code: i } = e;
	const a = outOfLine((e, r, i, a) => {
		if (e === 0 || e > 3) throw wrongArgumentCount(sf, e);
		if (isMappedArray(a)) return t(r);
		const o = typeof i === "object" && a === void 0;
		if (o && i && readArgument("options", isOnlySignal, i)) return t(r);
		const s = o ? checkSettings(void 0, i) : checkSettings(i, a);
		return n(r, s);
	});
	function sign(e, n, r) {
		const o = arguments.length;
		if (o === 1) return t(e);
		if (o === 2 && typeof n === "number" && (n | 0) === n) return i(e, void 0) + n;
		return a(o, e, n, r);
	}
	function fastsign(e) {
		if (arguments.length === 0) throw wrongArgumentCount("fastsign(x)", 0);
		return r(e);
	}
	function createSign(e) {
		if (arguments.length > 1) throw wrongArgumentCount("createSign(options)", arguments.length);
		const t = checkSettings(void 0, e);
		const { codeshift: r, ifExc: a, preprocess: o, readText: s } = t;
		const c = r !== void 0 && !a && !o;
		return function configuredSign(e) {
			if (arguments.length === 0) throw wrongArgumentCount("a value", 0);
			return c ? i(e, s) + r : n(e, t);
		};
	}
	return {
		sign,
		fastsign,
		createSign
	};
}
function createApi(e, t) {
	return {
		...createScalarApi(e.analyzer),
		...createColumnApi(e),
		backend: t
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
const $ = loadAddon(readOverrides());
if ($ instanceof Error) throw $;
const { sign: cf, fastsign: lf, createSign: uf, signArray: df, signCodes: ep, signCounts: tp, signCountsAsync: np, backend: rp } = createApi(createNativeEngine($), $.backend);
exports.backend = rp;
exports.copysign = copysign;
exports.createSign = uf;
exports.fastsign = lf;
exports.maximumMagnitude = maximumMagnitude;
exports.minimumMagnitude = minimumMagnitude;
exports.sign = cf;
exports.signArray = df;
exports.signCodes = ep;
exports.signCounts = tp;
exports.signCountsAsync = np;
exports.signSymbol = lr;
exports.signbit = signbit;
exports.totalOrder = totalOrder;
