"use strict";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
const e = Function.prototype.call.bind(Function.prototype.call);
function outOfLine(t) {
	const n = [t];
	return (...t) => e(n[0], void 0, ...t);
}
function lazyPattern(e, t) {
	let n;
	return () => n ??= new RegExp(e, t);
}
const t = 160;
const n = 60;
const r = 5;
const i = 12;
const a = 1n << 128n;
const o = lazyPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "gu");
function escapeCharacter(e) {
	const t = (e.codePointAt(0) ?? 0).toString(16);
	return t.length > 4 ? `\\u{${t}}` : `\\u${t.padStart(4, "0")}`;
}
function printable(e, t) {
	const n = e.slice(0, t).replace(o(), escapeCharacter);
	if (e.length <= t && n.length <= t) return n;
	return `${n.slice(0, t).replace(/[\ud800-\udbff]$/, "")}...`;
}
function renderShallow(e) {
	switch (typeof e) {
		case "string": return `'${printable(e, n)}'`;
		case "bigint":
			if (e > a) return "<over 2^128>";
			return e < -a ? "<under -2^128>" : `${e}n`;
		case "symbol": return `Symbol(${printable(e.description ?? "", n)})`;
		case "function": return "[Function]";
		case "object": return e === null ? "null" : "{...}";
		default: return Object.is(e, -0) ? "-0" : String(e);
	}
}
function list(e, t) {
	return (t ? [...e, "..."] : e).join(", ");
}
function renderArray(e) {
	const t = Object.getOwnPropertyDescriptor(e, "length")?.value;
	const n = Array.from({ length: Math.min(t, r) }, (t, n) => Object.getOwnPropertyDescriptor(e, n)?.value);
	const i = n.every((e) => typeof e === "number" || typeof e === "bigint");
	if (t > 1 && !i) return `[${t} elements]`;
	return `[${list(n.map(renderShallow), t > r)}]`;
}
function renderObject(e) {
	if (e instanceof Date) return new Date(Date.prototype.getTime.call(e)).toISOString();
	if (Array.isArray(e)) return renderArray(e);
	if (ArrayBuffer.isView(e)) return "[...]";
	const t = Object.getOwnPropertyDescriptor(e, "length")?.value;
	if (typeof t === "number" && (Object.hasOwn(e, 0) || Symbol.iterator in e)) return `{length: ${t}, ...}`;
	const r = Object.keys(e);
	return `{${list(r.slice(0, i).map((e) => printable(e, n)), r.length > i)}}`;
}
function className(e) {
	const t = Object.getPrototypeOf(e)?.constructor?.name;
	return typeof t === "string" && t !== "" ? printable(t, n) : "object";
}
function orElse(e, t) {
	try {
		return e();
	} catch {
		return t;
	}
}
const renderKey = (e) => renderShallow(e);
function renderType(e) {
	if (e === null || e === void 0) return String(e);
	return `a value of type ${typeof e === "object" ? orElse(() => className(e), "object") : typeof e}`;
}
function isPlainObject(e) {
	return typeof e === "object" && e !== null && /^object$/i.test(orElse(() => className(e), ""));
}
function render(e) {
	if (e === null || e === void 0) return String(e);
	if (typeof e !== "object") return `${renderShallow(e)} (${typeof e})`;
	return `${printable(orElse(() => renderObject(e), "{...}"), t)} (${orElse(() => className(e), "object")})`;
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
const s = "Give its class a [Symbol.for('exact-sign.sign')]() method, or use preprocess";
const c = "Pass the field that you mean, or pick it with preprocess";
function wordingOf({ reason: e, detail: t }, n = s) {
	switch (e) {
		case 0: return `one of its methods threw (see cause). ${n}`;
		case 1: return "reading its properties threw (see cause)";
		case 2: return "the stack overflowed in one of its methods (see cause)";
		case 3: return "the function by threw on it (see cause)";
		case 4: return "preprocess threw (see cause)";
		case 5: return "it is not a numeric value. To get a fallback instead, pass { ifExc: [fallback] } to sign";
		case 6: return "strings are not read by default. Pass { strings: true } for a numeral, or else 'amount' or 'duration'";
		case 7: return `its signSymbol method returned ${renderType(t)}, not a number or bigint`;
		case 8: return `a predicate or comparison returned ${renderType(t)}, not a boolean`;
		case 9: return `its three-way comparison returned ${renderType(t)}, not a number`;
		case 10: return "it claims to be more than one of above, below and equal to zero";
		case 11: return `its comparisons cannot place it against zero. ${n}`;
		case 12: return `it neither compares with zero nor converts to a number. ${n}`;
		case 13: return `it has isZero but no order, so its conversion is not trusted. ${n}`;
		case 14: return typeof t === "function" ? t() : t;
	}
}
function invalidError(e, t, n = "") {
	const r = isPlainObject(e) ? c : s;
	const i = `${n}${render(e)} has no sign: ${wordingOf(t, r)}`;
	const a = t.reason <= 4 ? { cause: t.detail } : void 0;
	return withCode("ERR_SIGN_INVALID", new TypeError(i, a));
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
const l = new Int8Array([
	2,
	1,
	-1,
	0
]);
const u = new Float64Array([
	NaN,
	1,
	-1,
	0
]);
function codeOfNumber(e) {
	return l[+(e >= 0) | +(e <= 0) << 1];
}
function signOfNumber(e) {
	return u[+(e >= 0) | +(e <= 0) << 1];
}
function codeOfBigInt(e) {
	return e > 0n ? 1 : e < 0n ? -1 : 0;
}
const ignore = () => void 0;
function silence(e) {
	try {
		if ("then" in e) Promise.prototype.then.call(e, void 0, ignore);
	} catch {}
}
function silenced(e) {
	if (typeof e === "object" && e !== null) silence(e);
	return e;
}
const d = 512;
const f = { count: 0 };
function descend(e) {
	return e === 0 ? 0 : 1 + descend(e - 1);
}
function noteOverflow() {
	try {
		descend(d);
	} catch {
		f.count++;
	}
}
function unreadable(e) {
	noteOverflow();
	return new Refusal(1, e);
}
function threw(e, t) {
	noteOverflow();
	return new Refusal(f.count === t ? 0 : 2, e);
}
function overflowedInside() {
	return new Refusal(2, new RangeError("A nested call ran out of stack"));
}
function ask(t, n) {
	const r = f.count;
	try {
		const i = silenced(e(t, n));
		return f.count === r ? i : overflowedInside();
	} catch (e) {
		return threw(e, r);
	}
}
function askAbout(t, n, r) {
	const i = f.count;
	try {
		const a = silenced(e(t, n, r));
		return f.count === i ? a : overflowedInside();
	} catch (e) {
		return threw(e, i);
	}
}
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
let p = !("document" in globalThis || "importScripts" in globalThis);
let ee = 0;
const canCompile = () => p;
function compile(e, t) {
	if (!p) return void 0;
	const n = t.map(([e]) => e);
	const r = `'use strict'; return ${e}; // ${ee++}`;
	try {
		return new Function(...n, r)(...t.map(([, e]) => e));
	} catch (e) {
		if (!(e instanceof RangeError)) p = false;
		return;
	}
}
function get(e, t) {
	return silenced(e[t]);
}
function areSame(e, t) {
	let n = e.length === t.length;
	for (let r = 0; n && r < e.length; r++) n = e[r] === t[r];
	return n;
}
const te = 16;
const ne = [
	"$typeName",
	"$type",
	Symbol.toStringTag
];
const re = Symbol.for("protobuf-ts/message-type");
function callerOf(e) {
	return function(...t) {
		return this[e](...t);
	};
}
const parentOf = (e) => Object.getPrototypeOf(e);
const isRoot = (e) => e === Object.prototype || !parentOf(e) && Object.hasOwn(e, "isPrototypeOf");
function ownKeysOf(e) {
	const t = Object.getOwnPropertyNames(e);
	const n = Object.getOwnPropertySymbols(e);
	return n.length > 0 ? t.concat(n) : t;
}
function ancestorsOf(e) {
	const t = [];
	for (let n = e; n && !isRoot(n); n = parentOf(n)) {
		if (t.length === te) throw new RangeError("It has too many prototypes");
		t.push({
			owner: n,
			keys: ownKeysOf(n)
		});
	}
	return t;
}
const areSameLevels = (e, t) => e.length === t.length && e.every(({ owner: e, keys: n }, r) => e === t[r].owner && areSame(n, t[r].keys));
var Members = class {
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
	}
	close() {
		this.#e = void 0;
	}
	#s(e) {
		return this.#e && get(this.#e, e);
	}
	#c(e, t, n, r) {
		const i = this.#n?.members;
		const isThere = (n) => n.key === e && n.byType === t && n.owner === r;
		if (!i?.some(isThere)) i?.push({
			owner: r,
			key: e,
			byType: t,
			answer: n
		});
	}
	#l(e, t) {
		if (Object(e) !== e) return void 0;
		let n;
		try {
			n = get(e, t);
		} catch {}
		this.#c(t, false, n, e);
		return n;
	}
	#u(e, t = Object.is) {
		const n = e(this.#e ?? {});
		this.#n?.conditions.push((r) => t(e(r), n));
		return n;
	}
	type(e) {
		let t = "undefined";
		try {
			t = typeof this.#s(e);
		} catch {}
		this.#c(e, true, t);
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
		const t = this.#s(e);
		const n = typeof t === "string" || typeof t === "boolean";
		this.#c(e, !n, n ? t : typeof t);
		return n ? t : void 0;
	}
	method(e) {
		const t = this.#s(e);
		const n = typeof t === "function";
		const r = n && Object.hasOwn(this.#e ?? {}, e);
		if (n && !r) {
			this.#c(e, false, t);
			return t;
		}
		this.#c(e, true, typeof t);
		if (!r) return void 0;
		this.#u((t) => Object.hasOwn(t, e));
		return callerOf(e);
	}
	get ownKeys() {
		return this.#a ??= this.#u(ownKeysOf, areSame);
	}
	get ancestors() {
		return this.#o ??= this.#u(() => ancestorsOf(this.#t), areSameLevels);
	}
	definition(e, t) {
		const getterOf = () => Object.getOwnPropertyDescriptor(e, t)?.get;
		if (getterOf()) return { getter: this.#u(getterOf) };
		const n = this.#s(t);
		const r = typeof n === "function";
		this.#c(t, !r, r ? n : typeof n);
		return r ? { method: n } : {};
	}
	classOf(e = this.#t) {
		return this.#l(e, "constructor");
	}
	#d() {
		const e = this.#t;
		const t = this.#l(e, re) ?? this.#l(e, "$type") ?? this.classOf();
		return this.#l(t, "typeName") ?? this.#l(t, "name");
	}
	get name() {
		if (this.#r !== void 0) return this.#r;
		const e = ne.find((e) => this.type(e) === "string");
		const t = e ? this.tag(e) : this.#d();
		return this.#r = typeof t === "string" && t !== "Object" ? t : "";
	}
	get isPlain() {
		const e = this.#t;
		return this.#i ??= this.name === "" && (!e || this.#u(() => parentOf(e) === null));
	}
};
const ie = 16;
const ae = 2 ** 14;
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
function cached(e) {
	const t = new WeakMap();
	return (n) => {
		const r = Object.getPrototypeOf(n);
		let i = t.get(r ?? t);
		if (i?.kept && passes(i.kept.guard, n)) return i.kept.finding;
		if (!i) {
			i = {
				kept: void 0,
				misses: 0,
				patience: ie
			};
			t.set(r ?? t, i);
		}
		const a = ++i.misses >= i.patience ? {
			prototype: r,
			members: [],
			conditions: []
		} : void 0;
		const o = new Members(n, r, a);
		const s = e(o, a);
		o.close();
		if (a) {
			i.kept = {
				guard: a,
				finding: s
			};
			i.misses = 0;
			i.patience = Math.min(2 * i.patience, ae);
		}
		return s;
	};
}
function refusing(e) {
	const t = refuse(e);
	return () => t;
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
const m = Symbol.for("exact-sign.sign");
const oe = {
	[0]: [m],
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
	for (const n of oe[t]) {
		const t = e.method(n);
		if (t && t !== Object.prototype.valueOf) return t;
	}
}
function findConversion(e) {
	return findMethod(e, 9) ?? findMethod(e, 10);
}
const sourceOf = (e) => Function.prototype.toString.call(e);
const h = {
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
const se = 24n * h.hours[1];
const ce = [28n, 31n].map((e) => {
	const t = [
		e * se,
		se,
		1n
	];
	return ([e, n]) => t[e] * n;
});
function codeForEveryLength(e) {
	const [t, ...n] = ce.map(e);
	if (n.every((e) => e === t)) return t;
	return refuse("its parts differ in sign, and the sum depends on the length of a month (28 to 31 days). Add it to a date, and compare the dates");
}
function codeOfDuration(e, t, n) {
	return codeForEveryLength((r) => codeOfBigInt(e * r(h.months) + t * r(h.days) + n));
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
const le = /( (value|impl|wrapper|type|object|class))+$/;
const ue = /^_?[iu](8|16|32|64|128|256)$/i;
const de = /^_?u(int|long|\d)|unsigned/i;
const et = / (per|at|by|for|from|in|of|on|to|until|till|since|before|after|with) /;
const tt = /^ (\w*[^e]ed|valid|sent|paid|due|as|ship|bill|reply|expires|starts|ends|point)$/;
const nt = [
	[5, / (timestamp|instant|date|date ?time|(local|plain|offset) time|time of day)$/],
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
const rt = /^(?!.* (neg|minus)).* (u?int|integer|bigint|decimal|numeric|number|double|float|fraction|rational|duration|interval)$/;
const it = /^ (money|amount|price|quantity|measure|unit|percent(age)?)$/;
const at = [
	"subscribe",
	"peek",
	"isBefore",
	"isAfter",
	"dot"
];
const ot = ["id", "_id"];
const st = [
	"year",
	"month",
	"day"
];
const ct = ["isNegative", "isPositive"];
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
const ut = [...[
	"signum",
	"signedAmount",
	"signedValue",
	"getSignedAmount",
	"getSignedValue"
], ...[
	"toBigNumber",
	"toDecimal",
	"toDec",
	"decimalValue",
	"toBig",
	"toBN"
]];
const dt = [
	"toBigInt",
	"toBigint",
	"bigIntValue"
];
const g = [
	"toNumber",
	"toDouble",
	"toFloat",
	"numberValue",
	"asNumber"
];
const en = ["asMilliseconds", "totalMilliseconds"];
const tn = [
	"toNanos",
	"toMillis",
	"toMilliseconds",
	...en,
	"toSeconds"
];
const _ = /^(unscaled(value)?|intval|coefficient|mantissa|significand|atomics)$/;
const nn = /^((raw|base|big|int|bigint|number|decimal|string)?val(ue)?|v|raw|amount|cents|scalar|decimal|double|float|bigint)$/;
const rn = /^(number|num|data|int|long|quantity)$/;
const an = /^(string|text|literal)$/;
const on = /^(numerator|numer|num)$/;
const sn = /^(denominator|denom|den)$/;
const cn = new Map([
	...Object.entries(h),
	["secs", h.seconds],
	["millis", h.milliseconds],
	["ms", h.milliseconds],
	["micros", h.microseconds],
	["nanos", h.nanoseconds]
]);
const v = {
	amount: [
		"scale",
		"exponent",
		"decimals",
		"fractionalDigits"
	],
	duration: [
		"years",
		"months",
		"weeks",
		"days",
		"negative"
	],
	fraction: [
		"denominator",
		"denom",
		"den"
	]
};
const ln = [
	"$numberInt",
	"$numberLong",
	"$numberDouble",
	"$numberDecimal",
	"N"
];
const un = /^(unit|units|unitlist|uom|scale)$/;
const dn = [
	[1, /^((decimal)?scale|scalar|exp|exponent|decimals|decimalplaces|\w*fraction(al)?digits|dp)$/],
	[2, /^(base|quote)?(currency|unit)(code|symbol|name|id|list|system|info|data)?$/],
	[2, /^(units|uom|dimensions?|denom|symbol|width|bits|bitlength|base|radix)$/],
	[3, /^(input|precision)$|lazy$|cache[ds]?$|^cached|^rounding|^hash(code)?$/],
	[4, /^(locale|notes?|description|memo|comment|\w*annotations|\w*format(ter)?|accuracy|uncertainty)$/],
	[4, /^(date|timestamp|asof|(created|updated|measured|recorded)at)$/],
	[5, /^(signed|net|effective|formatted|display|original)(amount|value|price|cents)?$/],
	[5, /^(total\w*|origin|normalized|literal)$|(text|string|str)$/],
	[6, /^(type|typename|kind|tag|brand)$/],
	[7, /^(props|attributes|options|config|settings|meta|metadata)$/],
	[8, /^(is)?(neg|negative|minus|negated)$/],
	[9, /^(s|sign|signum|factor|direction|side)$/],
	[10, /^(is)?(nan|inf|infinite|infinity|null|invalid|empty)$/]
];
const er = /^(offset|value|raw|length)$/;
const tr = /^(is)?invert(ed)?$/;
const nr = [
	"$typeName",
	"$type",
	"$unknown"
];
const rr = /^(<temp-[CF]>|(\u00b0|\u00ba|deg|temp)? ?[CF]|\u2103|\u2109|Cel|\[degF\])$|celsius|fahrenheit/i;
const ir = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
function wordsOf(e) {
	return ` ${(e.slice(-100).match(ir) ?? []).join(" ").toLowerCase()}`.replace(le, "");
}
function meaningOfEnd(e) {
	return nt.find(([, t]) => t.test(e))?.[0];
}
const isQuantity$1 = (e = 0) => e !== 0 && e < 4;
function meaningOf(e) {
	if (ue.test(e)) return 1;
	const t = wordsOf(e);
	const [n] = t.split(et);
	const r = !tt.test(n) && !t.endsWith(" time of day");
	for (let e = t; e.length > 1; e = e.slice(0, e.lastIndexOf(" "))) {
		const i = meaningOfEnd(e);
		if (i === void 0) continue;
		if (r && e.length > n.length && !isQuantity$1(i)) continue;
		return i > 4 && e !== t ? 4 : i;
	}
	return 0;
}
function endsInQuantity(e) {
	return ue.test(e) || isQuantity$1(meaningOfEnd(wordsOf(e)));
}
function namesTypeOfNumber(e) {
	const t = wordsOf(e);
	return it.test(t) || rt.test(t) && endsInQuantity(e);
}
function actsAsNumber(e) {
	return lt.every((t) => e.canAny(t)) || e.canAny(ct);
}
function converts(e) {
	return e.canAny(g) || e.canAny(dt) || !!findConversion(e);
}
function claimsToBeNumeric(e) {
	if (e.isPlain) return false;
	const t = meaningOf(e.name);
	return t !== 0 && t < 4 || actsAsNumber(e);
}
function isQuantity(e) {
	if (e.isPlain) return false;
	return endsInQuantity(e.name) || actsAsNumber(e) || converts(e);
}
const ar = /\bthis\.(#?[\w$\u0080-\uffff]+)\s*(.?)/g;
const or = /\b(this\.(?!constructor\b)|super\b)/;
const sr = /\b\w{0,16}private\w*Get\d?\((?:this, ?(\w+)(?:, ?"f")?|(\w+), ?this)\)|\b(\w{1,64})\.get\(this\)/gi;
const cr = /(?<=\s)\/\/.*|(?<=\s)\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/|(?<!this)\.(toString|toNumber|valueOf)\(\)/g;
const lr = /[^=<>][<>][^<>]/;
const ur = /^[^{]*\{\s*return\b(?![^]*Math\.)[^-%?|&<>=~;]*;?\s*\}$/;
const dr = new WeakMap();
function parse(e) {
	const t = e.replace(cr, "").replace(sr, (e, t, n, r) => {
		return `this.#${(t ?? n ?? r ?? "").replace(/^_[A-Z][a-zA-Z]*_/, "")}`;
	});
	const n = [...t.matchAll(ar)].filter(([, , e]) => e !== "(");
	const r = ur.test(t) ? n.filter(([, , e]) => !/[.[]/.test(e)) : [];
	return {
		reads: [...new Set(n.map(([, e]) => e))],
		returns: n.length === 1 ? r.map(([, e]) => e) : [],
		readsOutside: !or.test(t),
		compares: lr.test(t),
		hasParameters: !/^[^(]*\(\s*\)/.test(t)
	};
}
function readSource(e) {
	const t = dr.get(e) ?? parse(sourceOf(e));
	dr.set(e, t);
	return t;
}
const ei = 64;
const ti = 64;
const ni = /^(get|is)[A-Z]/;
function bareName(e) {
	if (typeof e === "symbol") return "";
	return e.slice(0, ti).replace(/[_$#]/g, "").toLowerCase();
}
function kindOfName(e) {
	return dn.find(([, t]) => t.test(e))?.[0] ?? 0;
}
function dataField(e) {
	return {
		key: e,
		name: bareName(e),
		form: "data",
		isDerived: false,
		read: (t) => get(t, e)
	};
}
function privateFields(e) {
	const t = e.ancestors.flatMap(({ owner: t }) => {
		const n = e.classOf(t);
		return typeof n === "function" ? readSource(n).reads : [];
	});
	return [...new Set(t)].filter((e) => e.startsWith("#")).map((e) => ({
		key: e,
		name: bareName(e),
		form: "private",
		isDerived: false
	}));
}
function inheritedFields(t) {
	const n = new Set([
		...t.ownKeys,
		...nr,
		"constructor",
		Symbol.toStringTag
	]);
	const r = [];
	const add = (e, t) => {
		const n = t.reads.length === 0 && kindOfName(e.name) !== 0;
		r.push({
			...e,
			source: t,
			isDerived: !t.readsOutside && !n
		});
	};
	for (const { owner: i, keys: a } of t.ancestors) for (const o of a) {
		if (n.has(o)) continue;
		n.add(o);
		const { getter: a, method: s } = t.definition(i, o);
		if (a) add({
			...dataField(o),
			form: "getter"
		}, readSource(a));
		else if (typeof o === "symbol") continue;
		else if (!s) r.push(dataField(o));
		else if (ni.test(o) && !readSource(s).hasParameters) {
			const read = (t) => silenced(e(s, t));
			add({
				key: o,
				name: bareName(o.replace(/^get/, "")),
				form: "method",
				read
			}, readSource(s));
		}
	}
	return r;
}
const ri = new WeakMap();
function fieldsOf(e) {
	if (e.ownKeys.length > ei) return void 0;
	let t = ri.get(e);
	if (!t) {
		t = [
			...e.ownKeys.filter((e) => !nr.includes(e)).map(dataField),
			...privateFields(e),
			...inheritedFields(e)
		];
		ri.set(e, t);
	}
	return t;
}
const ii = 2048;
const y = 1024;
var Budget = class {
	#e = ii * y;
	allowsLesson() {
		const e = ++this.#e >= y;
		if (e) this.#e -= y;
		return e;
	}
};
const ai = [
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
const oi = new Uint16Array(65536);
for (const [e, t] of ai) for (const n of t) oi[n.charCodeAt(0)] |= e;
function kindsOf(e) {
	return oi[e];
}
const si = 48;
const ci = lazyPattern("\\p{Nd}", "u");
const isDigit = (e) => ci().test(String.fromCodePoint(e));
const b = new Map();
function zeroOf(e) {
	if (e < 1632) return e - 48 >>> 0 < 10 ? 48 : void 0;
	if (e >= 8192 && e < 42528) return void 0;
	if (!b.has(e) && isDigit(e)) {
		let t = e;
		while (isDigit(t - 1)) t--;
		b.set(e, e - (e - t) % 10);
	}
	return b.get(e);
}
const li = 46;
const ui = lazyPattern("[\\p{L}\\p{M}]", "uy");
const di = 40;
const ea = lazyPattern(`[\\p{L}\\p{M}]{1,${di}}`, "uy");
const isAsciiLetter = (e) => (e | 32) - 97 >>> 0 < 26;
const mayBeOtherLetter = (e) => e >= 170 && (e < 8352 || e >= 8400);
function matchEnd(e, t, n) {
	e.lastIndex = n;
	return e.test(t) ? e.lastIndex : n;
}
function isLetterAt(e, t) {
	if (t >= e.length) return false;
	const n = e.charCodeAt(t);
	return isAsciiLetter(n) || mayBeOtherLetter(n) && matchEnd(ui(), e, t) > t;
}
function wordAt({ text: e, at: t }) {
	let n = t;
	while (n < t + di && n < e.length && isAsciiLetter(e.charCodeAt(n))) n++;
	const r = n < e.length && mayBeOtherLetter(e.charCodeAt(n));
	return e.slice(t, r ? matchEnd(ea(), e, t) : n);
}
function takeWhole(e, t) {
	const { text: n } = e;
	const r = e.at + t;
	const i = isLetterAt(n, r - 1) || isLetterAt(n, r - 2);
	if (isLetterAt(n, r) && isLetterAt(n, r - 1) && !n.startsWith("NaN", r)) return false;
	e.at = r + +(i && e.unit(t) === li);
	return true;
}
const ta = "\u0307";
function fold(e) {
	return e.toLowerCase().toUpperCase().replaceAll(`I${ta}`, "I");
}
function lengthOf$1(e, { folded: t, hasDigit: n }) {
	const { text: r, at: i } = e;
	let a = i;
	for (let i = 0; i < t.length;) {
		const o = r.codePointAt(a);
		if (o === void 0) return 0;
		if (n) e.pinDigits(a, a + 1);
		if (o < 128) {
			if ((o - 97 >>> 0 < 26 ? o - 32 : o) !== t.charCodeAt(i++)) return 0;
		} else {
			const e = fold(String.fromCodePoint(o));
			if (!t.startsWith(e, i)) return 0;
			i += e.length;
		}
		a += o > 65535 ? 2 : 1;
		if (r[a] === ta && t[i - 1] === "I") a++;
	}
	return a - i;
}
function takeOwnLabel(e, t) {
	for (const n of t) {
		const t = lengthOf$1(e, n);
		if (t > 0 && takeWhole(e, t)) return n.factor;
	}
}
const hasLabel = (e, t) => e.some(({ folded: e }) => e === t);
function load$1() {
	const e = require("./currencies.js");
	if (Object.keys(e).length > 0) return e;
	for (const [t, n] of Object.entries(require.cache)) if (n.exports === e) delete require.cache[t];
	return require("./currencies.js");
}
const na = 36;
const ra = 8364;
const ia = "%\u0609\u060A\u066A\u2030\u2031\uFE6A\uFF05";
const aa = lazyPattern("\\p{Sc}", "uy");
const oa = /^[A-Z]{3}$/;
const x = /^(dr|cr|d|c|s|h)$/i;
const S = /^(db|af)$/i;
const C = "Bel";
const sa = "dollar dollars euro euros pound pounds yen yuan rmb franc francs franken fr sfr tl lira peso pesos reais rupee rupees rs rupiah rp baht won rand naira krona kronor krone kroner kr z\u0142 k\u010D ft lei \u0111 \u0111\u1ED3ng \u0433\u0440\u043D \u0433\u0440\u0438\u0432\u0435\u043D\u044C \u0433\u0440\u0438\u0432\u043D\u0456 \u0440\u0443\u0431 \u0440\u0443\u0431\u043B\u044C \u0440\u0443\u0431\u043B\u044F \u0440\u0443\u0431\u043B\u0435\u0439 \u0442\u0433 \u0442\u0435\u043D\u0433\u0435 \u043B\u0432 \u0435\u0432\u0440\u043E \u5186 \u5713 \u5706 \u5143 \u5757 \u65E5\u5143 \u7F8E\u5143 \u6B27\u5143 \u6E2F\u5143 \u4EBA\u6C11\u5E01 \uC6D0 \u0E1A\u0E32\u0E17 \u0930\u0941\u092A\u092F\u0947 \u0930\u0941 \u099F\u09BE\u0995\u09BE \u05E9\u05F4\u05D7 \u0631\u064A\u0627\u0644 \u062F\u0631\u0647\u0645 \u062F\u064A\u0646\u0627\u0631 \u062C\u0646\u064A\u0647 \u062A\u0648\u0645\u0627\u0646";
const ca = "k m mm mn mln mio mrd bn bln tn thousand million billion trillion lakh crore \u0442\u044B\u0441 \u043C\u043B\u043D \u043C\u043B\u0440\u0434";
const la = ["b", "t"];
const ua = /[\u767E\u5343]?[\u4E07\u842C\u5104\u4EBF]|[\u5343\u5146\uB9CC\uC5B5]/y;
const isYen = (e) => /[\u00A5\uFFE5\u5186\u5713]|^(jpy|yen|\u65E5\u5143)/i.test(e);
const isSideMark = (e) => x.test(e) || S.test(e) || e === C;
let da;
const keyOf = (e, t = 0) => e << 14 ^ t;
function makeIndex() {
	const e = new Map();
	const t = new Map();
	const n = load$1().CURRENCIES.split("|").filter((e) => !x.test(e));
	for (const r of n.sort((e, t) => t.length - e.length)) {
		const n = keyOf(r.charCodeAt(0), r.length > 1 ? r.charCodeAt(1) : 0);
		if (!e.get(n)?.push(r)) e.set(n, [r]);
		if (oa.test(r)) t.set(r.toLowerCase(), 2);
	}
	for (const e of sa.split(" ")) if (!t.has(e)) t.set(e, 1);
	for (const e of ca.split(" ")) t.set(e, 8);
	for (const e of la) t.set(e, 16);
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
		if (n.length === 2 && S.test(n) && !isSetOff(e, 2)) continue;
		if (takeWhole(e, n.length)) return n.length === 3 && oa.test(n) ? 2 : 1;
	}
	return 0;
}
function takeUnit$1(e, t, n) {
	const { text: r, at: i } = e;
	const a = e.unit();
	if (a === ra || a === na && e.unit(1) < 64 && e.unit(1) !== 32) {
		e.at++;
		return 1;
	}
	const { symbols: o, words: s } = da ??= makeIndex();
	const c = takeSymbol(e, o.get(keyOf(a, e.unit(1) || 1)));
	if (c !== 0) return c;
	const l = wordAt(e);
	const u = l === C ? void 0 : s.get(l.toLowerCase());
	const d = u === 2 && /s$/i.test(l) && hasLabel(t, fold(l.slice(0, -1)));
	if (u !== void 0 && (u & (3 | n)) !== 0 && !d && takeWhole(e, l.length)) return u;
	if (takeSymbol(e, o.get(keyOf(a))) !== 0) return 1;
	if (l !== "") return 0;
	if (ia.includes(r[i])) {
		e.at++;
		return 4;
	}
	e.at = matchEnd(aa(), r, i);
	return e.at > i ? 1 : 0;
}
function takeIdeographicScale(e) {
	const { text: t, at: n } = e;
	if (e.unit() >= 19968) e.at = matchEnd(ua, t, n);
	return e.at > n;
}
const eo = refuse("its triangle is a minus in Japanese accounts, and means \"up\" on a ticker. Say which in the option labels, such as { '\u25B2': 1, '\u25BC': -1 }");
const to = refuse("its negative mark may repeat the sign of its label, or reverse it. If it repeats it, map the label to 1 for such rows, or else remove both");
const no = refuse("the dash between its number and its label may be a minus, or only separate them. Remove it, or write it against the number");
const ro = refuse("a dash after a price in yen may close it, as on a receipt, or be a minus. Remove it, or put it in front");
const io = refuse("a long dash before the decimal mark may mean no whole units, or a minus. Replace it by 0 or by -");
const ao = 9650;
const oo = /[\u2012-\u2015]/;
const so = 20480;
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
	if (e.charCodeAt(t) !== ao) return hasLabel(a, "\u25BD");
	return i.some(([t, n]) => !isYen(e.slice(t, n))) || hasLabel(a, "\u25BC") || hasDecimals(e.slice(n, r));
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
	return t < n && !r.some(([e]) => e > t && e < n) && (kindsAt(e, n) & so) !== 0 && oo.test(e[t]);
}
function findAmbiguity(e, t) {
	const n = kindsAt(e.text, e.markAt);
	if (n & 256 && triangleMayBeRise(e, t)) return eo;
	if (n & 96) {
		if (dashMaySeparate(e)) return no;
		if (dashMayClose(e)) return ro;
		if (dashMayBeUnits(e)) return io;
	}
	return e.factor < 0 ? to : void 0;
}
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
		if (this.use) this.use.isIntricate = true;
	}
	obstacle(e = "a digit") {
		if (this.isAtEnd) return `it ends where ${e} is needed`;
		const [t] = this.text.slice(this.at, this.at + 2);
		return `${render(t)} at index ${this.at} does not belong there`;
	}
};
const co = 8734;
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
function takeSign$1(e) {
	e.skip(2);
	const t = e.sees(32);
	e.take(48);
	e.skip(2);
	return t;
}
function takeExponent(e, t = 48) {
	if (!e.takeWord("e")) return true;
	takeSign$1(e);
	const n = e.at;
	e.takeDigits(t);
	e.ignoreDigitsFrom(n);
	return e.at > n;
}
function takeNamedMagnitude(e) {
	if (e.unit() === co) {
		e.at++;
		return 1;
	}
	if (e.takeWord("infinity") || e.takeWord("inf")) return 1;
	return e.takeWord("nan") ? 2 : void 0;
}
const lo = 3;
const uo = {
	group: 2048,
	point: 4096,
	pairs: 0
};
const es = new Map([
	["x".charCodeAt(0), 16],
	["o".charCodeAt(0), 8],
	["b".charCodeAt(0), 2]
]);
function valueOfDigit(e) {
	if (e >= 48 && e < 48 + 10) return e - 48;
	const t = (e | 32) - "a".charCodeAt(0);
	return t >= 0 ? 10 + t : 1e400;
}
function radixAt(e) {
	const t = e.unit(1) > 64 ? es.get(e.unit(1) | 32) : void 0;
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
	const n = takeMantissa(e, 48, uo);
	return n !== void 0 && takeExponent(e) ? n : void 0;
}
function takeNumeral(e) {
	e.skip(lo);
	const t = takeSign$1(e);
	const n = takeMagnitude(e);
	if (n === void 0 || !e.isFinished(lo)) return void 0;
	return t && n === 1 ? -1 : n;
}
function readNumeral(e, t) {
	const n = new Cursor(e, t);
	return takeNumeral(n) ?? refuse(() => `it is not a numeral, as ${n.obstacle()}`);
}
const w = 7;
const ts = 96;
const T = 20480;
const ns = {
	group: 10240,
	point: T,
	pairs: 8
};
const rs = 39;
const is = refuse("it has two signs, which may repeat or cancel each other. Remove one");
const as = refuse("it has two labels. Remove one, or name one in the option labels");
const os = refuse("it has two numbers, as a range or a date does. Pass one of them");
const ss = refuse("its parenthesis is not closed");
const cs = refuse("it has no digits. A dash counts as zero only beside a currency");
const ls = refuse("a dash after the decimal mark may mean no cents, or a minus. Replace it by what it means");
const us = refuse("a letter after zero-padded digits may be a unit, or the last digit and the sign, as in COBOL. Name a unit in the option labels, and decode such a field before you pass it");
var AmountReading = class {
	#e;
	#t;
	#n;
	#r;
	#i = 0;
	#a = false;
	#o = 0;
	#s = false;
	constructor(e, t) {
		this.#e = e;
		this.#t = t;
		const { text: n } = e;
		this.#n = {
			text: n,
			markAt: -1,
			numberAt: -1,
			numberEnd: -1,
			labelAt: -1,
			factor: 1,
			units: []
		};
	}
	read() {
		const e = this.#e;
		e.skip(w);
		if (e.unit() === rs) e.at++;
		while (!e.isFinished(w)) {
			const e = this.#c();
			if (e !== void 0) return e;
		}
		if (this.#a) return ss;
		const t = this.#r;
		if (t === void 0) return this.#i & ts && this.#o & 3 ? 0 : cs;
		if (!(this.#i & 864)) return times(t, this.#n.factor);
		if (!isNonZero(t)) return t;
		return findAmbiguity(this.#n, this.#t) ?? -1;
	}
	#c() {
		const e = this.#e;
		const t = e.at;
		const n = kindsOf(e.unit());
		const r = this.#r !== void 0;
		const i = this.#s;
		this.#s = false;
		const a = this.#t.length > 0 ? this.#l() : void 0;
		if (a !== void 0) {
			if (this.#n.labelAt >= 0) return as;
			this.#n.labelAt = t;
			this.#n.factor = a;
			return;
		}
		if (n & (r ? 240 : 1008)) {
			if (this.#i) return is;
			this.#i = n;
			this.#a = (n & 512) !== 0;
			this.#n.markAt = e.at++;
			return;
		}
		if (this.#a && r && e.take(1024)) {
			this.#a = false;
			return;
		}
		const o = zeroOf(e.text.codePointAt(t + +((n & T) !== 0)) ?? 0);
		if (o === void 0) return this.#f(i);
		if (r) return os;
		return (radixAt(e) ? takeNumeral(new Cursor(e.text, e.use)) : void 0) ?? this.#u(o);
	}
	#l() {
		const e = this.#e;
		const t = e.at;
		const n = e.take(512);
		if (n) e.skip(w);
		const r = takeOwnLabel(e, this.#t);
		if (n) e.skip(w);
		if (r !== void 0 && (!n || e.take(1024))) return r;
		e.at = t;
	}
	#u(e) {
		const t = this.#e;
		this.#n.numberAt = t.at;
		this.#r = takeMantissa(t, e, ns);
		const n = this.#n.numberEnd = t.at;
		if (kindsOf(t.unit(-1)) & T) {
			t.skip(w);
			if (t.sees(ts)) return ls;
			t.at = n;
		}
		if (this.#o === 0 && t.take(32768) && t.takeDigits(e) > 0) {
			this.#r = +t.sawNonZero;
			this.#n.units.push([n, n + 1]);
			return;
		}
		t.at = n;
		if (!takeExponent(t, e)) t.at = n;
		this.#s = true;
	}
	#d() {
		const e = this.#e;
		const { text: t, at: n } = e;
		const { numberAt: r, numberEnd: i } = this.#n;
		return n === i && e.unit() < 128 && isLetterAt(t, n) && !isLetterAt(t, n + 1) && zeroOf(t.charCodeAt(r + 1)) !== void 0 && e.isDigitBelow(r, 1);
	}
	#f(e) {
		const t = this.#e;
		const n = t.at;
		if (this.#d()) return us;
		if (e && takeIdeographicScale(t)) return void 0;
		const r = n === this.#n.numberEnd || this.#o === 1;
		const i = e ? 8 | (r ? 16 : 0) : 0;
		const a = takeUnit$1(t, this.#t, i);
		if (a !== 0) {
			this.#n.units.push([n, t.at]);
			return a & i ? void 0 : this.#p(a, n);
		}
		const o = this.#r === void 0 ? takeNamedMagnitude(t) : void 0;
		if (o !== void 0 && !(isLetterAt(t.text, n) && isLetterAt(t.text, t.at))) {
			this.#r = o;
			this.#n.numberAt = this.#n.numberEnd = n;
			return;
		}
		t.at = n;
		return refuse(() => `it is not an amount, as ${describeObstacle(t)}`);
	}
	#p(e, t) {
		const n = this.#o;
		this.#o |= e;
		if (n === 0) return void 0;
		const r = this.#r !== void 0 && wordAt({
			text: this.#e.text,
			at: t
		}).length === 1;
		return (n | e) === 3 && !(n & e) && !(r && this.#e.text.charCodeAt(t) < 128) ? void 0 : as;
	}
};
function describeObstacle(e) {
	const t = wordAt(e);
	if (t === "") return e.obstacle();
	return isSideMark(t) ? `${render(t)} is negative in some statements and positive in others. Say which in the option labels, such as { DR: -1, CR: 1 }` : `the word ${render(t)} could carry the sign. Map it to 1 or -1 in the option labels`;
}
function readAmount$1(e, t, n) {
	return new AmountReading(new Cursor(e, n), t).read();
}
const ds = 7;
const ec = 96;
const tc = 112;
const nc = 58;
function partOf(e, { code: t, isMinus: n, start: r, point: i, end: a }) {
	return {
		unit: e,
		code: t,
		isMinus: n,
		start: r,
		point: i,
		end: a
	};
}
function takeSign(e) {
	e.skip(2);
	const t = e.sees(96);
	e.take(112);
	e.skip(2);
	return t;
}
function takeLeadingSign(e) {
	const t = takeSign(e);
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
function takeClock(e, t, n, r = false) {
	const takeSixtieths = (i) => {
		if (e.unit() !== 58) return false;
		e.at++;
		const a = takeCount(e, t, i === h.seconds);
		if (!a) return false;
		n.push(partOf(i, a));
		const o = a.point - a.start;
		return o === 2 ? e.isDigitBelow(a.start, 6) : o === 1 && r;
	};
	const i = takeCount(e, t, false);
	if (!i) return false;
	n.push(partOf(h.hours, i));
	if (!takeSixtieths(h.minutes)) return false;
	return (e.unit() !== 58 || takeSixtieths(h.seconds)) && e.isFinished(7);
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
const rc = refuse("its minus may cover the first part or all of them. Give each part its own sign");
function weighLeading(e, t) {
	const n = weighParts(e, t);
	return t.some(({ code: e }) => e === 1) && n !== -1 ? rc : n;
}
const [ic, ac, oc] = [
	44,
	46,
	64
];
const sc = [
	[h.years, "y yr yrs year years"],
	[h.months, "mo mos mon mons mth mths month months"],
	[h.weeks, "w wk wks week weeks"],
	[h.days, "d day days"],
	[h.hours, "h hr hrs hour hours"],
	[h.minutes, "m min mins minute minutes"],
	[h.seconds, "s sec secs second seconds"],
	[h.milliseconds, "ms msec msecs millisecond milliseconds"],
	[h.microseconds, "us \u00B5s \u03BCs usec usecs microsecond microseconds"],
	[h.nanoseconds, "ns nsec nsecs nanosecond nanoseconds"]
];
const cc = new Map(sc.flatMap(([, e], t) => e.split(" ").map((e) => [e, t])));
const lc = refuse("its parts differ in sign, and a comma in one may group its digits or begin a fraction. Remove it, or write a dot");
function takeUnit(e, t) {
	const n = wordAt(e);
	const r = cc.get(n.length > 1 ? n.toLowerCase() : n) ?? -1;
	if (r <= t || n === "m" && t === 0) return -1;
	e.at += n.length;
	if (e.unit() === ac && e.unit(1) <= 32) e.at++;
	return r;
}
function wordForm(e) {
	const t = e.unit() === oc;
	e.at += +t;
	e.skip(7);
	const n = e.sees(112);
	const r = e.sees(96);
	const i = [];
	let a = false;
	let o = 1;
	for (let r = -1; !e.isFinished(7);) {
		const s = i.length === 0;
		if (t && !s && e.takeWord("ago")) {
			o = -1;
			break;
		}
		a ||= !s && e.sees(112);
		const c = s ? takeLeadingSign(e) : takeSign(e);
		const l = takeCount(e, c);
		if (!l) return void 0;
		if (e.unit() === 58) {
			e.at = l.start;
			if (!takeClock(e, c, i)) return void 0;
			break;
		}
		if (e.isFinished(7)) return t && s && l.code === 0 ? 0 : void 0;
		r = takeUnit(e, r);
		if (r < 0 || e.sees(112) && !n) return void 0;
		i.push(partOf(sc[r][0], l));
		if (e.unit() === ic && e.unit(1) === 32) {
			e.at++;
			if (e.isFinished(7)) return void 0;
		}
	}
	if (i.length === 0 || !e.isFinished(7)) return void 0;
	const s = i.some(({ isMinus: e }) => e !== i[0].isMinus);
	const mayGroup = ({ point: t, end: n }) => e.text[t] === "," && n === t + 4;
	if (s && i.some(mayGroup)) return lc;
	return times((r && !a ? weighLeading : weighParts)(e, i), o);
}
const { years: uc, months: dc, weeks: el, days: E, hours: tl, minutes: nl, seconds: rl } = h;
const [il, al, ol] = [
	32,
	45,
	46
];
const sl = [181, 956];
const cl = [[
	uc,
	dc,
	el,
	E
], "ymwd"];
const ll = [[
	tl,
	nl,
	rl
], "hms"];
const ul = [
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
	for (let i = 0; e.sees(112 | 4096) || e.unit() - 48 >>> 0 < 10; i++) {
		const a = takeCount(e, takeSign(e));
		i = n.indexOf(String.fromCharCode(e.unit() | 32), i);
		if (!a || i < 0) return false;
		e.at++;
		r.push(partOf(t[i], a));
	}
	return true;
}
function isoForm(e) {
	const t = takeLeadingSign(e) ? -1 : 1;
	const n = [];
	if (!e.takeWord("p") || !takeIsoParts(e, cl, n)) return void 0;
	const r = e.takeWord("t") ? n.length + 1 : 0;
	if (r > 0 && !takeIsoParts(e, ll, n)) return void 0;
	return n.length >= Math.max(r, 1) && e.isFinished(7) ? times(weighParts(e, n), t) : void 0;
}
function clockForm(e) {
	const t = takeLeadingSign(e);
	const n = e.at;
	const r = takeCount(e, t, false);
	const i = r !== void 0 && (e.unit() === il || e.unit() === ol);
	e.at = i ? e.at + 1 : n;
	const a = i ? [partOf(E, r)] : [];
	return takeClock(e, t, a) ? weighParts(e, a) : void 0;
}
function takeSuffix(e) {
	if (sl.includes(e.unit())) {
		e.at++;
		return e.takeWord("s");
	}
	return e.unit() >= 97 && ul.some((t) => e.takeWord(t));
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
const dl = refuse("it may be a date, or years and months. Put a + before an interval");
function sqlForm(e) {
	const t = e.sees(112);
	const n = takeSign(e);
	const r = takeCount(e, n, false);
	if (!r || e.unit() !== al) return void 0;
	e.at++;
	const i = takeCount(e, n, false);
	if (!i || !isBelowTwelve(e, i)) return void 0;
	const a = [partOf(uc, r), partOf(dc, i)];
	if (e.isFinished(7)) {
		const isPadded = ({ start: t, end: n }) => n - t > 1 && e.isDigitBelow(t, 1);
		return !t && (r.end - r.start >= 4 || isPadded(r) || isPadded(i)) ? dl : weighParts(e, a);
	}
	if (e.at === i.end) return void 0;
	let o = e.sees(112);
	const s = takeCount(e, takeSign(e), false);
	if (!s || !e.take(1)) return void 0;
	a.push(partOf(E, s));
	o ||= e.sees(112);
	if (!takeClock(e, takeSign(e), a, true)) return void 0;
	return (n && !o ? weighLeading : weighParts)(e, a);
}
const eu = [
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
	for (const r of eu) {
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
	for (let t = 0; t < n; t++) if (kindsOf(e.charCodeAt(t)) & 112) return void 0;
	const r = e.includes("@") ? void 0 : readAnyForm(new Cursor(e.slice(0, n), t));
	return r === void 0 ? void 0 : times(r, -1);
}
function readDuration$1(e, t) {
	const n = new Cursor(e, t);
	return readAnyForm(n) ?? readWithClosingMinus(e, t) ?? refuse(() => `it is not a duration, as ${n.obstacle("a number or unit")}. Write it like PT1H30M, 01:30:00, 2 days or 1h30m`);
}
const tu = 64;
const D = 128;
const O = 4096;
const nu = 0;
const k = 3;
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
const A = new Uint8Array(65536);
const j = new Int32Array(O * D);
const M = new Int8Array(2 * O).fill(k);
const N = new Map();
const P = {
	letters: 1,
	nodes: 1,
	clearings: 0
};
const newNode = () => D * P.nodes++;
function letterOf(e, t) {
	if (A[e] === 0) {
		const n = P.letters++;
		A[e] = 2 * n;
		if (t) A.fill(2 * n + 1, e + 1, e + 10);
	}
	return A[e] >> 1;
}
function makeRoom(e) {
	const t = e.split("").filter((t, n) => A[t.charCodeAt(0)] === 0 && e.indexOf(t) === n);
	if (P.letters + t.length <= D && P.nodes + e.length < O) return;
	P.clearings++;
	A.fill(0);
	j.fill(nu, 0, D * P.nodes);
	M.fill(k);
	N.clear();
	Object.assign(P, {
		letters: 1,
		nodes: 1
	});
}
function matchIntricate(e, t) {
	for (const n of N.get(e) ?? []) {
		const e = matchExactly(n, t);
		if (e !== void 0) return e;
	}
}
var ShapeTrie = class {
	#e = nu;
	#t = -1;
	match(e) {
		const { length: t } = e;
		if (t > 64 || this.#t !== P.clearings) return void 0;
		let n = this.#e;
		let r = 0;
		for (let i = 0; i < t; i++) {
			const t = A[e.charCodeAt(i)];
			r |= t;
			n = j[n | t >> 1];
		}
		const i = M[n >> 6 | r & 1];
		return i === k ? matchIntricate(n, e) : i;
	}
	add(e) {
		const t = String.fromCodePoint(...e.places.map(({ low: e }) => zeroOf(e) ?? e));
		makeRoom(t);
		if (this.#t !== P.clearings) {
			this.#e = newNode();
			this.#t = P.clearings;
		}
		let n = this.#e;
		for (const e of t) {
			const t = zeroOf(e.codePointAt(0) ?? 0) !== void 0;
			for (let r = 0; r < e.length; r++) {
				const i = letterOf(e.charCodeAt(r), t && r === e.length - 1);
				n = j[n + i] ||= newNode();
			}
		}
		if (isSimple(e)) M.set([e.ifLowest, e.otherwise], n >> 6);
		else {
			const t = N.get(n)?.slice(0, 7) ?? [];
			N.set(n, [...t, e]);
		}
	}
};
var DigitUse = class {
	ranges = new Map();
	ignored = new Set();
	isIntricate = false;
	narrow(e, t, n) {
		const [r, i] = this.ranges.get(e) ?? [0, 9];
		this.ranges.set(e, [Math.max(t, r), Math.min(n, i)]);
	}
	covers({ ranges: e, ignored: t, isIntricate: n }) {
		const isWithin = ([e, [t, n]]) => {
			const [r, i] = this.ranges.get(e) ?? [0, 9];
			return r >= t && i <= n;
		};
		return !n && [...e].every(isWithin) && [...t].every((e) => this.ignored.has(e));
	}
};
const codeOf = (e) => typeof e === "number" ? e : -2;
function shapeOf(e, t) {
	const n = new DigitUse();
	t(e, n);
	if (n.isIntricate) return void 0;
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
		const a = codeOf(t(String.fromCodePoint(...i.map(e)), r));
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
const ru = 32;
const iu = "it has U+FFFD, which stands for bytes that could not be decoded. Read the file in the encoding that it was saved in, such as windows-1252";
const readBareAmount = (e, t) => readAmount$1(e, [], t);
const au = ["amount", readBareAmount];
const F = ["duration", readDuration$1];
var Reader = class {
	#e;
	#t;
	#n = new Budget();
	#r = new ShapeTrie();
	#i = 0;
	constructor(e, t) {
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
		const t = this.#e(e);
		return typeof t === "number" ? t : -2;
	}
	shapeOf(e) {
		return shapeOf(e, this.#e);
	}
	#a(e) {
		const t = e.length <= 64 && ++this.#i > ru && this.#n.allowsLesson() && this.shapeOf(e);
		if (t) this.#r.add(t);
		return this.codeByGrammar(e);
	}
	#o(e) {
		return refuse(() => {
			if (e.includes("\uFFFD")) return iu;
			const t = this.#t.find(([, t]) => typeof t(e) === "number")?.[0];
			const n = wordingOf(this.#e(e));
			return t ? `${n}. It can be read with { strings: '${t}' }` : n;
		});
	}
};
const I = new Reader(readNumeral, [au, F]);
const ou = new Reader(readDuration$1, [au]);
const su = new Reader(readBareAmount, [F]);
function labelledReader(e) {
	const t = [...e].sort((e, t) => t.folded.length - e.folded.length);
	return new Reader((e, n) => readAmount$1(e, t, n), [F]);
}
const cu = refuse("its amount is null or undefined");
const isAbsent = (e) => e === void 0 || e === null;
function readAmount(e, t) {
	if (typeof e === "number") return codeOfNumber(e);
	if (typeof e === "boolean") return void 0;
	const n = typeof e === "string" ? I.read(e) : t(e);
	return typeof n === "number" || n.isFinal ? n : void 0;
}
function readAmounts(e, t) {
	let n;
	for (const r of e) {
		if (isAbsent(r)) continue;
		const e = readAmount(r, t);
		if (typeof e !== "number") return e;
		if (n && e && n !== e) return void 0;
		if (n === void 0 || n === 0) n = e;
	}
	return n;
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
const lu = /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:e([-+]?\d{1,3}))?$/;
function addPart(e, t, n) {
	if (!n) return true;
	const r = typeof n === "object" ? bigIntOfWords(n) : n;
	const i = lu.exec(String(r));
	if (!i) return false;
	const [, a, o = "", s = "0"] = i;
	e.add(t, BigInt(`${a}${o}`), Number(s) - o.length);
	return true;
}
function readDuration(e, t, n) {
	let r = 0;
	let i = false;
	for (const e of t) {
		if (e === 0 || isAbsent(e)) continue;
		const t = readAmount(e, n);
		if (typeof t !== "number" || t === 2) return t;
		i ||= t * r < 0;
		r ||= t;
	}
	if (!i) return r === 0 && t.every(isAbsent) ? cu : r;
	const a = new DurationSum();
	return e.every((e, n) => addPart(a, e, t[n])) ? a.verdict() : void 0;
}
const uu = 16;
const du = /^\s*[-+<>=(\u2010-\u2015\u2190-\u22ff\u25b2-\u25bf]+\s*$/;
const noneIf = (e) => e ? 0 : 2;
const isNumeric = (e) => typeof e === "number" || typeof e === "bigint";
function isDescription({ name: e }, t) {
	if (typeof t === "string") return !du.test(t);
	if (e === "units" && isNumeric(t)) return false;
	return !isNumeric(t) || t >= 0;
}
function isCopy(e, t, { x: n, amount: r, sign: i, signOfPart: a }) {
	if (t === n) return true;
	const o = typeof t === "string" ? su.read(t) : readAmount(t, a);
	if (o === i || o === r) return true;
	return e.isDerived && (typeof o !== "number" || o === 0);
}
function isHarmlessContainer(e, t) {
	const n = typeof e === "object" && Object.getPrototypeOf(e);
	if (n !== null && n !== Object.prototype) return false;
	const r = Reflect.ownKeys(e);
	const isHarmless = (n) => {
		const r = t.isPart(n.name) ? 5 : kindOfName(n.name);
		const i = {
			...t,
			x: e
		};
		return r !== 7 && effectOf(n, r, i) === 0;
	};
	return r.length <= uu && r.map(dataField).every(isHarmless);
}
function negation({ form: e }, { amount: t }) {
	return t === -1 && e === "data" ? 2 : 1;
}
function isTypeName(e) {
	const t = typeof e === "object" ? get(e, "name") : e;
	return typeof t === "string" && namesTypeOfNumber(t);
}
function marksType({ key: e }, t) {
	if (typeof e === "symbol") return t === true && namesTypeOfNumber(e.description ?? "");
	if (t === e) return namesTypeOfNumber(e);
	return typeof t === "boolean" && /^_*is[A-Z]/.test(e) && namesTypeOfNumber(e.replace(/^_*is/, ""));
}
const mayRead = ({ form: e }, t) => e === "data" || e !== "private" && t !== 0;
function effectOf(e, t, n) {
	if (!mayRead(e, t)) return noneIf(e.form !== "private" && marksType(e, true));
	const r = e.read?.(n.x);
	if (r === void 0 || r === null) return 0;
	switch (t) {
		case 1:
			if (e.name === "scalar") return noneIf(readAmount(r, n.signOfPart) === 1);
			return noneIf(e.name !== "scale" || n.hasDigits || isDescription(e, r));
		case 2: return noneIf(isDescription(e, r));
		case 3:
		case 4: return 0;
		case 5: return noneIf(isCopy(e, r, n));
		case 6: return noneIf(isTypeName(r));
		case 7: return noneIf(isHarmlessContainer(r, n));
		case 8:
			if (r === false || r === 0) return 0;
			if (r !== true && r !== 1) return noneIf(typeof r === "function");
			return e.name.endsWith("negated") && !n.isQuantity ? 2 : negation(e, n);
		case 9:
			if (r === -1 || r === -1n || r === "-") return negation(e, n);
			return noneIf(r === "+");
		case 10: return noneIf(typeof r === "function" || [
			false,
			0,
			""
		].includes(r));
		case 0: return noneIf(holdsNothing(r, n) || isOwnMethod(r) || marksType(e, r));
	}
}
const holdsNothing = (e, { x: t }) => e === t || Array.isArray(e) && e.length === 0;
function isOwnMethod(e) {
	return typeof e === "function" && Object.getOwnPropertyDescriptor(e, "prototype")?.writable !== false;
}
function couldBePartOfAmount(e, t) {
	if (e.form !== "data") return !e.name.startsWith("is");
	const n = e.read?.(t);
	if (typeof n === "string") return /[1-9]/.test(n);
	return typeof n === "object" || isNumeric(n) && Boolean(n);
}
const L = "Pass the field that you mean, or in a column pass the option by. A class can state its sign in a [Symbol.for('exact-sign.sign')]() method";
var Doubt = class extends Refusal {
	key;
	amount;
	constructor(e, t) {
		super(14, () => `its field ${renderKey(e)} could change the sign. ${L}`);
		this.key = e;
		this.amount = t;
	}
};
const ed = [
	1,
	2,
	3,
	4
];
const td = [8, 9];
const mayBePart = ({ form: e, name: t }) => e === "method" ? t === "value" || t === "amount" : e !== "private";
function withRenamed(e, t) {
	const n = e.filter(({ form: e, name: n }) => e === "private" || e === "data" && !t(n));
	const shows = ({ name: e, source: n }, { key: r }) => n?.returns[0] === r && t(e);
	return e.filter((t) => !n.includes(t) || !e.some((e) => shows(e, t))).map((e) => n.some((t) => shows(e, t)) ? {
		...e,
		isDerived: false
	} : e);
}
function kindOf({ key: e, name: t }, n, { isPart: r, isDuration: i }) {
	if (i && tr.test(t)) return 8;
	if (i && er.test(t)) return 5;
	if (r(t)) return i ? 0 : 5;
	const a = kindOfName(t);
	const o = n.some(({ source: t }) => t?.reads.includes(e));
	return a === 0 && o ? 7 : a;
}
function mayMatter({ form: e, name: t, isDerived: n }, r) {
	if (n) return r === 5 || e === "getter" && t.endsWith("negative") && r === 8;
	return e === "data" || e === "getter" || !ed.includes(r);
}
function otherFields(e, t, n) {
	return e.filter((e) => !t.includes(e)).map((e) => ({
		field: e,
		kind: kindOf(e, t, n)
	})).filter(({ field: e, kind: t }) => mayMatter(e, t)).sort((e, t) => +td.includes(t.kind) - +td.includes(e.kind));
}
function accountOf(e, t) {
	const { isPart: n, telltales: r } = t;
	if (e.isPlain && !e.hasAny(r)) return void 0;
	const i = fieldsOf(e);
	if (!i?.some(({ name: e }) => n(e))) return void 0;
	const a = withRenamed(i, (e) => n(e) || kindOfName(e) !== 0);
	const o = a.filter((t) => n(t.name) && mayBePart(t) && !(t.form === "data" && e.can(t.key)));
	const s = o.filter(({ isDerived: e }) => !e);
	const c = s.length > 0 ? s : o;
	if (c.length === 0) return void 0;
	const l = otherFields(a, c, t);
	const u = isQuantity(e);
	const d = u || c.some(({ key: t, name: n }) => _.test(n) || e.type(t) === "bigint");
	const complete = (e, t, r) => {
		if (typeof t !== "number") return t;
		const i = {
			x: e,
			amount: t,
			sign: t,
			isPart: n,
			isQuantity: u,
			hasDigits: d,
			signOfPart: r
		};
		for (const { field: n, kind: r } of l) {
			const a = effectOf(n, r, i);
			if (a === 1 && isNonZero(t)) i.sign = -1;
			if (a === 2 && !(t === 0 && u && r !== 10 && !couldBePartOfAmount(n, e))) return new Doubt(n.key, t);
		}
		return i.sign;
	};
	return {
		parts: c,
		hasScale: l.some(({ kind: e }) => e === 1),
		isBare: l.every(({ kind: e }) => e !== 4),
		amountsOf: (e) => c.map(({ read: t }) => t?.(e)),
		complete
	};
}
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
function comparisonWithZero(e) {
	const t = findMethod(e, 7);
	const n = t && e.classOf();
	if (!n) return [];
	const askCompare = (e) => {
		const r = get(n, "ZERO") ?? get(n, "Zero") ?? get(n, "zero");
		if (typeof r !== "object" || r === null) return void 0;
		return asCode(askAbout(t, e, r), 9);
	};
	return [{
		name: "compare",
		method: t,
		ask: askCompare,
		isExact: true,
		isEvidence: claimsToBeNumeric(e)
	}];
}
function conversionsOf(e) {
	const t = meaningOf(e.name);
	const n = claimsToBeNumeric(e);
	const r = de.test(e.name);
	const asking = (e) => (t, n) => {
		const i = ask(e, t);
		if (Refusal.is(i)) return i;
		const a = typeof i === "string" ? I.read(i) : n(i === t ? void 0 : i);
		return r && a === -1 ? 1 : a;
	};
	const find = (t, n, r) => t.flatMap((t) => {
		const i = e.method(t);
		return i ? [{
			name: t,
			method: i,
			ask: asking(i),
			isExact: n,
			isEvidence: r && !e.isPlain
		}] : [];
	});
	return [
		...comparisonWithZero(e),
		...find(ut, true, n),
		...find(dt, t === 1, n || e.canAny(g)),
		...find(g, false, true),
		...find(tn, false, t === 3 || e.canAny(en))
	];
}
function convert$1(e, t, n) {
	let r;
	for (const i of e) {
		const e = i.ask(t, n);
		if (e === void 0 || typeof e === "object" && !e.isFinal) continue;
		if (e !== 0 || i.isExact) return {
			by: i,
			verdict: e
		};
		r = {
			by: i,
			verdict: e
		};
	}
	return r;
}
const protobufAccessors = (e) => {
	if (!e.can("getSeconds") || !e.can("getNanos")) return void 0;
	return (e, t) => {
		const { getSeconds: n, getNanos: r } = e;
		const i = [silenced(n.call(e)), silenced(r.call(e))];
		return readDuration([h.seconds, h.nanoseconds], i, t);
	};
};
const durationFields = (e) => {
	const isPart = (e) => cn.has(e);
	const t = accountOf(e, {
		isPart,
		telltales: v.duration,
		isDuration: true
	});
	if (!t) return e.isPlain ? void 0 : protobufAccessors(e);
	const n = t.parts.flatMap(({ name: e }) => [cn.get(e) ?? h.days]);
	if (!(t.isBare && (n.length > 1 && n.some(isCalendarUnit) || e.type("negative") === "boolean")) && meaningOf(e.name) !== 3) return void 0;
	const r = t.parts.every(({ source: e }, t) => e?.readsOutside && (isCalendarUnit(n[t]) || n[t][1] > h.seconds[1]));
	return (e, i) => {
		const a = readDuration(n, t.amountsOf(e), i);
		if (a === 0 && r) return void 0;
		return a === void 0 ? void 0 : t.complete(e, a, i);
	};
};
const countFields = (e) => fieldsOf(e)?.filter(({ isDerived: e }) => !e).length;
const extendedJson = (e) => {
	const t = ln.find((t) => e.type(t) === "string");
	if (!t || countFields(e) !== 1) return void 0;
	return (e, n) => readAmount(get(e, t), n);
};
const wordPair = (e) => {
	if (e.type("unsigned") !== "boolean" || countFields(e) !== 3) return void 0;
	return (e) => {
		const t = bigIntOfWords(e);
		return t === void 0 ? void 0 : codeOfBigInt(t);
	};
};
const protobufMoney = (e) => {
	const t = e.has("nanos") && e.has("units") && e.hasAny(["currencyCode", "currency_code"]);
	const isPart = (e) => e === "units" || e === "nanos";
	const n = t && accountOf(e, {
		isPart,
		telltales: ["nanos"]
	});
	if (!n) return void 0;
	return (e, t) => {
		const r = readAmounts(n.amountsOf(e), t);
		return r === void 0 ? void 0 : n.complete(e, r, t);
	};
};
const isPart = (e) => on.test(e) || sn.test(e);
const fraction = (e) => {
	const t = accountOf(e, {
		isPart,
		telltales: v.fraction
	});
	const n = t?.parts.find(({ name: e }) => on.test(e));
	const r = t?.parts.find(({ name: e }) => sn.test(e));
	if (!t || !n || !r || e.isPlain && !t.isBare) return void 0;
	return (e, i) => {
		const a = readAmount(n.read?.(e), i);
		const o = readAmount(r.read?.(e), i);
		if (typeof a !== "number") return a;
		if (typeof o !== "number") return o;
		if (isNonZero(o)) return t.complete(e, times(a, o), i);
		if (o === 2 || !isNonZero(a)) return 2;
		return refuse("its denominator is zero. Check for that before dividing");
	};
};
const negativeDenominator = (e) => {
	const t = e.has("denominator") && !e.isPlain ? fraction(e) : void 0;
	if (!t) return void 0;
	return (e, n) => n(get(e, "denominator")) === -1 ? t(e, n) : void 0;
};
const isAmount = (e) => nn.test(e) || _.test(e);
function findAmount(e) {
	const find = (t) => accountOf(e, {
		isPart: t,
		telltales: v.amount
	});
	const t = find((e) => e !== "quantity" && (isAmount(e) || rn.test(e))) ?? find((e) => e === "quantity");
	if (t) return t;
	const n = meaningOf(e.name);
	return n === 2 || n === 1 ? find((e) => an.test(e)) : void 0;
}
function speaksForItself(e, { parts: t, hasScale: n, isBare: r }) {
	if (!r || t.length !== 1) return false;
	const [{ key: i, name: a }] = t;
	if (a === "quantity") return !e.isPlain && e.has("unit");
	if (n && (e.type(i) === "bigint" || _.test(a))) return true;
	if (e.isPlain || !isAmount(a)) return false;
	return n || e.hasAny(["currency", "unit"]);
}
function isTheValue(e, t) {
	if (isQuantity(e) || speaksForItself(e, t)) return true;
	return t.parts.every(({ name: e }) => isAmount(e) || an.test(e)) && claimsToBeNumeric(e);
}
function readerOfAmount(e, t) {
	const { amountsOf: n, complete: r } = e;
	return (e, i) => {
		const a = n(e);
		const o = readAmounts(t ? a.filter(t) : a, i);
		return o === void 0 ? void 0 : r(e, o, i);
	};
}
const storedAmount = (e) => {
	const t = findAmount(e);
	return t && isTheValue(e, t) ? readerOfAmount(t) : void 0;
};
const smallAmount = (e) => {
	const t = findAmount(e);
	if (!t || !isTheValue(e, t)) return void 0;
	const { parts: n, hasScale: r } = t;
	const i = n.map(({ name: e }) => r || e === "cents" || _.test(e));
	const a = [findConversion(e), ...g.map((t) => e.method(t))].some((e) => e && readSource(e).compares);
	return readerOfAmount(t, (e, t) => {
		if (typeof e !== "number" && typeof e !== "string") return true;
		const n = Math.abs(Number(e));
		return a ? !(n > 0) : i[t] || !(n >= 1);
	});
};
const amountInRecord = (e) => {
	const t = findAmount(e);
	if (!t || isTheValue(e, t)) return void 0;
	const n = refusing(`it may be a record, and its field ${renderKey(t.parts[0].key)} only one fact of it. ${L}`);
	const r = readerOfAmount(t);
	return (e, t) => {
		const i = r(e, t);
		return typeof i === "number" ? n(e, t) : i;
	};
};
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
	if (!e.has("unit") || e.isPlain) return void 0;
	return (e) => declaresOffset(get(e, "unit")) ? offsetRefusal() : void 0;
};
const nd = 3;
const rd = 16;
function hasOffset(e, t) {
	if (typeof e === "string") return rr.test(e);
	if (typeof e !== "object" || e === null || t === nd) return false;
	const n = declaresOffset(e);
	if (n !== void 0) return n;
	return Object.keys(e).slice(0, rd).some((n) => hasOffset(get(e, n), t + 1));
}
const offsetUnit = (e) => {
	if (e.isPlain) return void 0;
	const t = fieldsOf(e)?.filter(({ name: e, form: t }) => un.test(e) && (t === "data" || t === "getter"));
	if (!t?.length) return void 0;
	return (e) => t.some(({ read: t }) => hasOffset(t?.(e), 0)) ? offsetRefusal() : void 0;
};
const id = [
	durationFields,
	wordPair,
	protobufMoney,
	extendedJson,
	fraction
];
const ad = {
	isZero: [
		false,
		true,
		false
	],
	isNegative: [
		true,
		void 0,
		false
	],
	isPositive: [
		false,
		void 0,
		true
	]
};
const disagreement = (e) => refuse(() => `its method ${renderKey(e)} disagrees with its fields. ${L}`);
function isSomethingElse(e) {
	if (e.has("__v_isRef") || e.canAny(at)) return true;
	const t = meaningOf(e.name);
	const n = t === 4 && e.has("amount") && e.has("currency");
	return t >= 4 && !n;
}
function holdsOnlyZeros(e) {
	const t = Object.keys(e).flatMap((t) => {
		const n = get(e, t);
		return ArrayBuffer.isView(n) ? n.some(Boolean) : n;
	});
	return t.length > 0 && !t.some(Boolean);
}
function checkedByPredicates(e, t) {
	if (!t) return void 0;
	const n = Object.entries(ad).flatMap(([t, n]) => {
		const r = e.method(t);
		return r ? [{
			name: t,
			method: r,
			expected: n
		}] : [];
	});
	if (n.length === 0) return t;
	return (e, r) => {
		const i = t(e, r);
		if (typeof i !== "number") return i;
		const a = n.find(({ method: t, expected: n }) => {
			const r = n[i - -1];
			return r !== void 0 && ask(t, e) === !r;
		});
		return a ? disagreement(a.name) : i;
	};
}
function roundedFields(e) {
	const t = readerOf([...id, smallAmount], e);
	if (!t) return void 0;
	return (e, n) => {
		const r = t(e, n);
		return isNonZero(r instanceof Doubt ? r.amount : r) ? r : void 0;
	};
}
function byFieldsAndMethods(e) {
	const t = checkedByPredicates(e, readerOf([...id, storedAmount], e));
	if (!t && e.isPlain) return void 0;
	const n = conversionsOf(e);
	if (n.length === 0) return t;
	const r = n.filter(({ isEvidence: e }) => e);
	const i = roundedFields(e);
	const a = e.method("isZero");
	return (e, o) => {
		const s = t?.(e, o);
		if (typeof s === "object" && !(s instanceof Doubt)) return s;
		const c = typeof s === "number";
		const l = convert$1(c ? n : r, e, o);
		if (!l || l.verdict === s) return s;
		const { by: u, verdict: d } = l;
		if (typeof d === "object") return d;
		if (c) {
			if (d === 0) {
				const t = readSource(u.method).compares;
				return i?.(e, o) ?? (t ? d : disagreement(u.name));
			}
			return s === 0 && u.isEvidence ? d : disagreement(u.name);
		}
		if (d !== 0 || u.isExact) return d;
		const [f] = readSource(u.method).returns;
		if (s?.amount === 0 && s.key === f) return 0;
		return (a ? ask(a, e) === true : holdsOnlyZeros(e)) ? 0 : s;
	};
}
const mayInfer = (e) => !isSomethingElse(e) && !e.hasAny(ot);
const inferred = (e) => mayInfer(e) ? firstOf([offsetUnit(e), byFieldsAndMethods(e)]) : void 0;
const roundedToZero = (e) => mayInfer(e) ? roundedFields(e) : void 0;
const record = (e) => {
	if (e.isPlain) return void 0;
	const t = ot.find((t) => e.has(t));
	return t ? refusing(`its field '${t}' marks it as a record. ${L}`) : amountInRecord(e);
};
const R = refusing("it is a point in time. Subtract another from it first");
const thenable = (e) => e.can("then") ? refusing("it is a promise or a query. Await it first") : void 0;
const pointInTime = (e) => [
	"getTime",
	"toDate",
	"toJSDate"
].some((t) => e.method(t)) ? R : void 0;
const bsonTimestamp = (e) => !e.can("isNaN") && e.tag("_bsontype") === "Timestamp" ? R : void 0;
const neo4jPointInTime = (e) => e.method("toStandardDate") ? R : void 0;
const collection = (e) => e.can(Symbol.iterator) || e.can("has") && e.type("size") === "number" ? refusing("it is a collection, which is neither above nor below zero. For the sign of each element, use signCodes or signArray") : void 0;
const complexNumber = (e) => e.has("re") && e.has("im") ? refusing("complex numbers have no order. Pick a part, or use preprocess") : void 0;
const od = refusing("it is an identifier or a version, which is neither above nor below zero. If you mean its number, take that out with preprocess");
const signlessByName = (e) => {
	if (actsAsNumber(e)) return void 0;
	const t = meaningOf(e.name);
	if (t === 6) return od;
	if (t === 4 && st.every((t) => e.has(t))) return R;
	return t === 5 && !e.name.startsWith("Temporal.") ? R : void 0;
};
const readBoolean = (e) => {
	return Object.prototype.toString.call(e) === "[object Boolean]" ? +Boolean.prototype.valueOf.call(e) : void 0;
};
const boxedBoolean = (e) => {
	const t = e.method("valueOf");
	if (!t || t === Object.prototype.valueOf) return void 0;
	if (!sourceOf(t).includes("[native code]")) return void 0;
	try {
		return t.call(false) === false ? readBoolean : void 0;
	} catch {
		return;
	}
};
const sd = 10n ** 34n - 1n;
function codeOfDecimal128(e) {
	const t = new DataView(e.buffer, e.byteOffset, e.byteLength);
	const n = t.getUint8(15);
	const r = n & 128 ? -1 : 1;
	if ((n & 124) === 124) return 2;
	if ((n & 124) === 120) return r;
	if ((n & 96) === 96) return 0;
	const i = BigInt.asUintN(49, t.getBigUint64(8, true)) << 64n | t.getBigUint64(0, true);
	return i === 0n || i > sd ? 0 : r;
}
const bsonDecimal128 = (e) => e.tag("_bsontype") === "Decimal128" ? (e) => codeOfDecimal128(e.bytes) : void 0;
const readDecimal = ({ value: e }) => typeof e === "bigint" ? codeOfBigInt(e) : void 0;
const duckDbDecimal = (e) => e.type("value") === "bigint" && e.type("width") === "number" && e.type("scale") === "number" && e.method("toDouble") ? readDecimal : void 0;
const { years: cd, months: z, days: B, hours: ld, minutes: ud, seconds: V, milliseconds: dd, nanoseconds: H } = h;
function driverDuration(e, t, n) {
	const read = (e, r) => readDuration(t, n(e), r);
	return (t) => e(t) ? read : void 0;
}
const ef = [
	driverDuration((e) => {
		const t = e.can("toPostgres") && e.method("toISO");
		return t && t === e.method("toISOString");
	}, [
		cd,
		z,
		B,
		ld,
		ud,
		V,
		dd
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
		z,
		B,
		V,
		H
	], (e) => [
		e.months,
		e.days,
		e.seconds,
		e.nanoseconds
	]),
	driverDuration((e) => e.has("fseconds") && e.name === "IntervalDS", [
		B,
		ld,
		ud,
		V,
		H
	], (e) => [
		e.days,
		e.hours,
		e.minutes,
		e.seconds,
		e.fseconds
	]),
	driverDuration((e) => e.has("micros") && e.name === "DuckDBIntervalValue", [
		z,
		B,
		h.microseconds
	], (e) => [
		e.months,
		e.days,
		e.micros
	])
];
const temporalDuration = (e) => e.type("blank") === "boolean" && e.type("sign") === "number" && e.has("nanoseconds") ? (e, t) => t(e.sign) : void 0;
const tf = ["~effect/Duration", Symbol.for("effect/Duration")];
const effectDuration = (e) => {
	if (!e.hasAny(tf)) return void 0;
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
		return refuse("its years, months and days differ in sign. Add it to a date, and compare the dates");
	};
};
function codeOfWords(e, t, n, r) {
	let i = 0;
	for (let r = t; r < t + n; r++) i |= e[r];
	return +(i !== 0) | (r ? e[t + n - 1] >> 31 : 0);
}
const nf = Symbol.for("isArrowBigNum");
const datastoreInt = (e) => e.has("type") && e.name === "Int" && e.tag("type") === "DatastoreInt" ? (e, t) => readAmount(e.value, t) : void 0;
const jsbi = (e) => e.method("__digit") && e.type("sign") === "boolean" ? (e) => e.length === 0 ? 0 : e.sign ? -1 : 1 : void 0;
const arrowBigNumber = (e) => {
	if (e.tag(nf) !== true) return void 0;
	return (e) => {
		if (!ArrayBuffer.isView(e) || e.length === 0) return void 0;
		const t = new Uint32Array(e);
		return codeOfWords(t, 0, t.length, Boolean(e.signed));
	};
};
const currencyJs = (e) => e.type("intValue") === "number" && e.method("cents") ? (e, t) => t(e.intValue) : void 0;
const dinero = (e) => e.type("calculator") === "object" && e.method("create") && e.method("toJSON") ? (e, t) => t(e.toJSON().amount) : void 0;
const expression = (e) => {
	if (!e.can("variables") || !e.can("evaluate")) return void 0;
	return (e) => {
		const { variables: t, isImaginary: n } = e;
		const r = silenced(t?.call(e));
		return Array.isArray(r) && r.length === 0 && !silenced(n?.call(e)) ? void 0 : refuse("it is not a real constant. Evaluate it to one first");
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
const rf = [
	bsonTimestamp,
	jodaPeriod,
	declaredOffset
];
const af = [
	neo4jPointInTime,
	expression,
	jsQuantity
];
const U = [
	bsonDecimal128,
	duckDbDecimal,
	jsbi,
	datastoreInt,
	...ef,
	temporalDuration,
	effectDuration,
	currencyJs,
	dinero,
	mathjsUnit,
	arrowBigNumber,
	boxedBoolean,
	orderFlags,
	complexNumber
];
const of = new WeakMap();
function hashOf(e) {
	let t = of.get(e);
	if (t === void 0) {
		t = 0x811c9dc5;
		for (const n of sourceOf(e).replace(/\s/g, "")) t = Math.imul(t ^ n.charCodeAt(0), 16777619) >>> 0;
		of.set(e, t);
	}
	return t;
}
function hasSources(e, t) {
	return !e.canAny(["isZero", "isNaN"]) && Object.entries(t).every(([t, n]) => {
		const r = e.method(t);
		return r !== void 0 && hashOf(r) === n;
	});
}
const sf = {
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
const bigJs = (e) => e.type("s") === "number" && hasSources(e, sf) ? readBig : void 0;
const cf = {
	gt: 0xffbd9f4e,
	lt: 0xfe99adec,
	equals: 0x66beadab,
	compare: 864697265
};
const readFraction = ({ s: e, n: t }) => {
	if (typeof e !== "bigint" || typeof t !== "bigint" || t < 0n) return void 0;
	return t === 0n ? 0 : codeOfBigInt(e);
};
const fractionJs = (e) => e.type("s") === "bigint" && !e.canAny(["eq", "cmp"]) && hasSources(e, cf) ? readFraction : void 0;
const unmodified = (e) => bigJs(e) ?? fractionJs(e);
function makePlan(e, t) {
	const n = new Array(11).fill(void 0);
	const r = [];
	let i = 0;
	const find = (...t) => {
		const r = [];
		for (const n of t) {
			const t = findMethod(e, n);
			if (!t) return false;
			r.push(t);
		}
		t.forEach((e, t) => {
			n[e] = r[t];
			i |= 1 << e;
		});
		return true;
	};
	const apply = (...t) => {
		const n = readerOf(t, e);
		r.push(n);
		return n !== void 0;
	};
	const finish = () => ({
		methods: n,
		roles: i,
		read: firstOf(r),
		guard: t
	});
	if (apply(thenable) || find(0) || apply(pointInTime)) return finish();
	apply(...rf, negativeDenominator);
	if (find(2, 3)) {
		find(1);
		return finish();
	}
	apply(...af);
	if (collection(e)) {
		apply(...U, collection);
		return finish();
	}
	const a = find(4, 5, 6);
	const o = find(7);
	if (o) find(8);
	const s = find(2);
	const c = !s && (find(9) || find(10));
	if (a || o) {
		find(1);
		apply(signlessByName, unmodified);
		return finish();
	}
	const l = apply(...U);
	if (!l) apply(signlessByName);
	if (c) return finish();
	const u = new Refusal(s ? 13 : 12);
	r.push(...l ? [W] : [inferred(e), record(e)], () => u);
	return finish();
}
const lf = cached(makePlan);
function planOf(e) {
	try {
		return lf(e);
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
function fallback(e) {
	const t = cached(e);
	const read = (e, n) => t(e)?.(e, n);
	return (e, t) => runReader(read, e, t);
}
const uf = fallback((e) => readerOf(U, e));
const W = fallback(inferred);
const df = fallback(roundedToZero);
function order(e, t, n) {
	const r = askAbout(t, e, n);
	return r === null ? 2 : asCode(r, 9);
}
const ep = [
	1e9,
	Number.MAX_VALUE,
	1e400
];
function confirm(e, t, n) {
	for (const r of n === 0 ? [1] : ep) {
		const i = order(e, t, n === -1 ? -r : r);
		if (i !== n) return typeof i === "object" && i.isFinal ? i : n;
	}
}
function tripleCheck$1(e, t, n) {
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
	return tripleCheck$1(e, t, n) ?? (r && threeWay(e, r, t[8])) ?? new Refusal(11);
}
function comparesWithItself(e, t) {
	const n = t[4];
	if (n) return askAbout(n, e, e) === false;
	const r = t[7];
	return r !== void 0 && typeof order(e, r, e) === "number";
}
function askPredicates(e, t, n, r) {
	const i = t ? ask(t, e) : false;
	if (i !== false) return i === true ? 2 : refuseReply(i, 8);
	const a = ask(n, e);
	if (a !== false) return a === true ? 0 : refuseReply(a, 8);
	const o = ask(r, e);
	const s = +(o === false) - +(o === true);
	return s !== 0 ? s : refuseReply(o, 8);
}
function earlierMember(e, t) {
	const n = e.then ?? e[m] ?? e.getTime ?? e.toDate ?? e.toJSDate ?? e.unit ?? e.denominator;
	return t ? n : n ?? e._bsontype ?? e.toTotalMonths;
}
function isMethod(e) {
	if (typeof e === "function") return true;
	silenced(e);
	return false;
}
function byPredicatesAlone(e) {
	let t, n, r;
	try {
		if (!isMethod(t = e.isZero) || !isMethod(n = e.isNegative)) return void 0;
		if (!isMethod(r = e.isNaN)) r = void 0;
		if (silenced(earlierMember(e, r !== void 0)) !== void 0) return void 0;
	} catch {
		return;
	}
	return askPredicates(e, r, t, n);
}
const tp = 8;
function modeAt(e, t) {
	if (e === tp) return {
		strict: t,
		signOfPart: () => refuse("its amount is nested too deeply, or contains itself")
	};
	const n = modeAt(e + 1, t);
	return {
		strict: t,
		signOfPart: (e) => analyze(silenced(e), void 0, n)
	};
}
const G = modeAt(0, true);
const np = modeAt(0, false);
function byOwnSign(e, t) {
	return asCode(ask(t[0], e), 7);
}
function byPredicates(e, t) {
	return askPredicates(e, t[1], t[2], t[3]);
}
function convert(e, t) {
	const n = t[9];
	if (n) return asCode(askAbout(n, e, "number"), 12);
	const r = t[10];
	return r ? asCode(ask(r, e), 12) : new Refusal(12);
}
function byConversion(e, t, { signOfPart: n }) {
	const r = convert(e, t);
	if (r === 0) return df(e, n) ?? r;
	return isSettled(r) ? r : W(e, n) ?? r;
}
function confirmNaN(e, t, n) {
	const r = t[1];
	const i = r && asBoolean(ask(r, e));
	if (i) return i === true ? 2 : i;
	const a = convert(e, t);
	if (a !== 0 && isSettled(a)) return a;
	const o = W(e, n);
	if (isNonZero(o)) return o;
	return i === false || a === 0 ? new Refusal(11) : 2;
}
function pastComparisons(e, t, n) {
	const r = uf(e, n.signOfPart);
	if (!n.strict) {
		const i = r ?? byConversion(e, t, n);
		return isSettled(i) ? i : void 0;
	}
	const i = r ?? W(e, n.signOfPart);
	return i !== void 0 && comparesWithItself(e, t) ? i : void 0;
}
function byComparisons(e, t, n) {
	const r = byComparison(e, t, n.strict);
	if (r === 2) return confirmNaN(e, t, n.signOfPart);
	if (typeof r === "number" || r.isFinal) return r;
	if (r.reason === 10) return r;
	return pastComparisons(e, t, n) ?? r;
}
function routeFor(e) {
	if (e[0]) return byOwnSign;
	if (e[3]) return byPredicates;
	return e[6] ?? e[7] ? byComparisons : byConversion;
}
function follow(e, t, n) {
	if (e instanceof Refusal) return e;
	const { read: r, methods: i } = e;
	return (r && runReader(r, t, n.signOfPart)) ?? routeFor(i)(t, i, n);
}
function analyzeObject(e, t) {
	return byPredicatesAlone(e) ?? follow(planOf(e), e, t);
}
function analyze(e, t, n) {
	if (typeof e === "object" && e !== null) return analyzeObject(e, n);
	if (typeof e === "bigint") return codeOfBigInt(e);
	if (typeof e === "number") return codeOfNumber(e);
	if (typeof e === "boolean") return +e;
	if (typeof e === "string") return t ? t.read(e) : new Refusal(6);
	return new Refusal(5);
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
		...t.map((e, t) => `condition${t}(x)`)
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
function replaying(t, n, r) {
	return t.map((t, i) => {
		const a = n.indexOf(i);
		let o = a >= 0;
		if (!o) return t;
		return function(...n) {
			if (!o) return e(t, this, ...n);
			o = false;
			return r[a];
		};
	});
}
var Script = class {
	#e = [];
	source = "const mark = overflows.count;";
	ask(e, t, n) {
		const r = [...this.#e, e].map((e) => `reply${e}`);
		const i = `reply${e}`;
		this.#e.push(e);
		const a = `replaying(methods, [${this.#e.join()}], [${r.join()}])`;
		this.source += `
      let ${i};
      try {
        ${i} = silenced(call(method${e}, x${t && `, ${t}`}));
        if (overflows.count !== mark) ${i} = overflowedInside();
      } catch (thrown) {
        ${i} = threw(thrown, mark);
      }
      ${n(i, `return route(x, ${a}, mode);`)}`;
		return this;
	}
};
function predicates(e) {
	const t = new Script();
	if (e[1]) t.ask(1, "", (e, t) => `if (${e} !== false) ${t}`);
	return t.ask(2, "", (e, t) => `if (${e} === true) return 0; if (${e} !== false) ${t}`).ask(3, "", (e, t) => `
      const code = +(${e} === false) - +(${e} === true);
      if (code !== 0) return code;
      ${t}`).source;
}
function tripleCheck() {
	const asBit = (e) => (t, n) => `
    const ${e} = +(${t} === true);
    if (${e} + +(${t} === false) !== 1) ${n}`;
	return `if (mode.strict) { ${new Script().ask(4, "0", asBit("above")).ask(5, "0", asBit("below")).ask(6, "0", (e, t) => `${asBit("at")(e, t)}
      if (above + below + at === 1) return above - below;
      ${t}`).source} }`;
}
function inlinedRoute(t) {
	const n = t[6] !== void 0 && !t[7];
	return {
		source: t[3] ? predicates(t) : n ? tripleCheck() : "",
		constants: [...Object.entries({
			call: e,
			overflows: f,
			overflowedInside,
			threw,
			replaying
		}), ...t.map((e, t) => [`method${t}`, e])]
	};
}
const rp = 8;
const ip = new WeakMap();
const ap = new WeakSet();
let op = 0;
let K;
const sp = `try {
  const verdict = read(x, mode.signOfPart);
  if (verdict !== undefined) return verdict;
} catch (thrown) {
  return unreadable(thrown);
}`;
function compilePlan(e) {
	const { guard: t, read: n, methods: r } = e;
	if (!t?.prototype || ap.has(e)) return;
	ap.add(e);
	const i = statementsOf(t);
	const a = inlinedRoute(r);
	const o = `{
    analyze(x, mode) { ${i} ${n ? sp : ""} ${a.source} return route(x, methods, mode); },
    planOf(x) { ${i} return plan; },
  }`;
	const s = Object.entries({
		plan: e,
		read: n,
		unreadable,
		methods: r,
		route: routeFor(r)
	});
	const c = compile(o, [
		...constantsOf(t),
		...a.constants,
		...s
	]);
	if (c) ip.set(t.prototype, c);
}
function compiledFor(e) {
	try {
		return ip.get(Object.getPrototypeOf(e));
	} catch {
		return;
	}
}
function planAndCompile(e) {
	const t = planOf(e);
	if (!(t instanceof Refusal)) compilePlan(t);
	return t;
}
function forgetRecent() {
	K = void 0;
}
function analyzeCompiled(e, t) {
	if (!canCompile()) return analyzeObject(e, t);
	const n = compiledFor(e)?.analyze;
	if (n && ++op === rp) {
		op = 0;
		if (!K) Promise.resolve().then(forgetRecent);
		K = n;
	}
	return n?.(e, t) ?? follow(planAndCompile(e), e, t);
}
function analyzeRecent(e, t) {
	return K?.(e, t);
}
const cp = outOfLine((e, t, n) => typeof e === "object" && e !== null ? analyzeCompiled(e, n) : analyze(e, t, n));
function verdictOn(e, t, n) {
	return analyzeRecent(e, n) ?? cp(e, t, n);
}
const lp = outOfLine((e, t) => {
	throw invalidError(e, t);
});
function signOf(e, t) {
	if (typeof e === "number") return signOfNumber(e);
	if (typeof e === "bigint") return codeOfBigInt(e);
	const n = verdictOn(e, void 0, t);
	if (typeof n !== "number") return lp(e, n);
	return n === 2 ? NaN : n;
}
function code(e, t) {
	if (typeof e === "number") return codeOfNumber(e);
	const n = verdictOn(e, t, G);
	return typeof n === "number" ? n : -2;
}
function finish(e, t, n) {
	const { codeshift: r, ifExc: i } = n;
	if (typeof t === "object") {
		if (i) return i[0];
		if (r !== void 0) return -2 + r;
		throw invalidError(e, t);
	}
	if (r !== void 0) return t + r;
	if (t !== 2) return n.signedZero && e === 0 ? e : t;
	if (n.throwOnNaN) throw nanError(e);
	return NaN;
}
function runPreprocess(e, t) {
	const n = askAbout(e, void 0, t);
	const r = Refusal.is(n) ? n : readPreprocessed(n);
	if (Refusal.is(r)) return new Refusal(4, r.detail);
	if (r === void 0) throw preprocessError(n);
	return r;
}
function signWith(e, t) {
	if (t.preprocess) {
		const n = runPreprocess(t.preprocess, e);
		if (Refusal.is(n)) return finish(e, n, t);
		if (n.length === 2) return n[1];
		if (n.length === 1) e = n[0];
	}
	const { readText: n } = t;
	const r = typeof e === "string" && n ? n.read(e) : verdictOn(e, n, G);
	return finish(e, r, t);
}
const up = {
	sign: (e) => signOf(e, G),
	signWith,
	fastsign: (e) => signOf(e, np),
	code,
	verdict: (e, t) => verdictOn(e, t, G)
};
const dp = 64;
const em = 8;
const tm = 4096;
const nm = 255;
const hashedAs = (e) => Math.min(Math.max((e ^ 48) - 9, 0), 119);
let rm;
function bytePlacesOf({ places: e }) {
	const t = [];
	for (const { low: n, span: r, counts: i } of e) {
		const e = (rm ??= new TextEncoder()).encode(String.fromCodePoint(n));
		if (n >= 128 && (n & 63) + r > 63) return void 0;
		e.forEach((n, a) => {
			t.push({
				low: n,
				span: a === e.length - 1 ? r : 0,
				counts: i
			});
		});
	}
	return t;
}
var ShapeTable = class {
	slots = new Uint16Array(16392);
	entries = new Uint8Array(6656);
	#e = 1;
	#t;
	constructor(e) {
		this.#t = e;
		this.entries[192] = nm;
	}
	add(e) {
		const t = bytePlacesOf(e);
		if (!t || t.length > 64) return false;
		if (this.#e === tm) {
			this.slots.fill(0);
			this.#e = 1;
		}
		const n = this.#t(Uint8Array.from(t, ({ low: e }) => e));
		const r = this.slots.subarray(n, n + 8).indexOf(0);
		if (r < 0) return false;
		const i = this.#n();
		i[192] = nm;
		i.fill(0, 0, 192).fill(255, 64, 128);
		t.forEach(({ low: e, span: t, counts: n }, r) => {
			i[0 + r] = e;
			i[64 + r] = t;
			i[128 + r] = n ? 255 : 0;
		});
		const a = [e.ifLowest, e.otherwise];
		i.set([...a, ...a.map((e) => e === -2 ? 4 : e)], 193);
		i[192] = t.length;
		this.slots[n + r] = this.#e++;
		return true;
	}
	#n() {
		const e = this.#e * 208;
		if (e === this.entries.length) {
			const t = new Uint8Array(2 * e);
			t.set(this.entries);
			this.entries = t;
		}
		return this.entries.subarray(e, e + 208);
	}
};
const im = 4;
const am = 12;
const q = new Uint8Array(0);
var RowFinder = class {
	bytes = q;
	from = 0;
	to = 0;
	#e;
	#t;
	constructor(e) {
		const { buffer: t, byteOffset: n, byteLength: r } = e.index;
		this.#e = e;
		this.#t = new Uint8Array(t, n, r);
		this.bytes = e.buffers[0] ?? q;
	}
	find(e) {
		const { layout: t, index: n } = this.#e;
		if (t === 0) {
			this.from = n[e];
			this.to = n[e + 1];
		} else if (t === 1) {
			this.from = (n[2 * e] >>> 0) + n[2 * e + 1] * 2 ** 32;
			this.to = (n[2 * e + 2] >>> 0) + n[2 * e + 3] * 2 ** 32;
		} else this.#n(im * e);
		return this.from >= 0 && this.from <= this.to && this.to <= this.bytes.length;
	}
	#n(e) {
		const { index: t, buffers: n } = this.#e;
		const r = t[e];
		const i = r <= am;
		this.bytes = i ? this.#t : n[t[e + 2]] ?? q;
		this.from = i ? 4 * (e + 1) : t[e + 3];
		this.to = this.from + r;
	}
};
const J = -1;
function firstSlotOf(e, t = 0, n = e.length) {
	let r = 0;
	for (let i = t; i < n; i++) r = Math.imul(r + hashedAs(e[i]), 0x9e3779b1);
	return r >>> 32 - 14;
}
function match(e, t, n, r, i) {
	if (e[t + 192] !== i) return J;
	let a = 0;
	for (let o = 0; o < i; o++) {
		const i = t + o;
		const s = n[r + o] - e[i] & 255;
		if (s > e[i + 64]) return J;
		a |= s & e[i + 128];
	}
	return +(a !== 0);
}
function pureTextKernel() {
	const e = new ShapeTable(firstSlotOf);
	const t = new Uint16Array(64 + 1 << 8);
	function textCodes(n, r, i) {
		const { slots: a, entries: o } = e;
		const s = 193 + 2 * +r;
		const c = new RowFinder(n);
		for (let e = 0; e < i.length; e++) {
			i[e] = 3;
			if (!c.find(e)) continue;
			const { bytes: n, from: r, to: l } = c;
			const u = l - r;
			if (u > 64) continue;
			const d = u && u << 8 | n[r];
			let f = t[d] * 208;
			let p = match(o, f, n, r, u);
			if (p === J) {
				const e = firstSlotOf(n, r, l);
				for (let i = e; p === J && i < e + 8; i++) {
					f = (t[d] = a[i]) * 208;
					if (f === 0) break;
					p = match(o, f, n, r, u);
				}
			}
			if (p !== J) i[e] = o[f + s + p];
		}
	}
	return {
		add: (t) => e.add(t),
		textCodes
	};
}
const om = 32768;
const sm = 31744;
const cm = [
	48128,
	0,
	15360,
	32256
];
const lm = new BigInt64Array([
	-1n,
	0n,
	1n
]);
function codeOfHalf(e) {
	const t = e & -32769;
	if (t > sm) return 2;
	return t === 0 ? 0 : 1 - (e >> 15 << 1);
}
const Y = {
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
const X = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = +(e[r] !== 0);
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = +(e[o] !== 0) + a;
	}
};
const codeOfInt64 = (e) => +(e > 0n) - +(e < 0n);
const um = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = lm[codeOfInt64(e[r]) + 1];
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfInt64(e[o]) + a;
	}
};
const dm = {
	signs(e, t, n, r) {
		for (let i = 0; i < n; i++) {
			const n = e[i];
			t[i] = r && n === om ? n : cm[codeOfHalf(n) + 1];
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfHalf(e[o]) + a;
	}
};
const Z = {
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
const eh = Float64Array.of(Number.MIN_VALUE, 0);
const flushesToZero = () => !(eh[0] > eh[1]);
function codeOfBits(e, t) {
	const n = e[t];
	if (n !== 0) return codeOfNumber(n);
	const { buffer: r, byteOffset: i, BYTES_PER_ELEMENT: a } = e;
	const o = BigInt(new (a === 4 ? Int32Array : BigInt64Array)(r, i + t * a, 1)[0]);
	return BigInt.asUintN(8 * a - 1, o) === 0n ? 0 : codeOfBigInt(o);
}
const th = {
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
const nh = { codes(e, t, n, r, i, a) {
	if (e === r && i === 0 && a === 0) return;
	for (let o = t; o < n; o++) r[o + i] = e[o] + a;
} };
const rh = {
	[0]: Y,
	[1]: X,
	[2]: Y,
	[3]: X,
	[4]: Y,
	[5]: X,
	[6]: um,
	[7]: um,
	[8]: dm,
	[9]: Z,
	[10]: Z,
	[11]: decimal(4),
	[12]: decimal(8),
	[13]: nh
};
function familyOf(e) {
	const t = rh[e];
	return t === Z && flushesToZero() ? th : t;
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
const Q = 63;
const ih = new Int8Array(Q);
function tallyBlock(e, t) {
	let n = 0;
	for (let t = 0; t < e; t++) n += 1 << 6 * ih[t];
	for (let e = 0; e < 5; e++) t[e] += n >> 6 * e & 63;
}
const ah = {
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
		for (let n = 0; n < e.length; n += Q) {
			const r = Math.min(Q, e.length - n);
			writeCodes(e, n, n + r, ih, -n, 2);
			tallyBlock(r, t);
		}
	},
	newTextKernel: pureTextKernel,
	pickCodes({ values: e, length: t }, n, r) {
		const i = n.length - 1;
		for (let a = 0; a < t; a++) {
			const t = Number(e[a]);
			r[a] = n[t >= 0 && t < i ? t : i];
		}
	},
	findCode: (e, t) => e.indexOf(t)
};
function load() {
	const e = require("./columns.js");
	if (Object.keys(e).length > 0) return e;
	for (const [t, n] of Object.entries(require.cache)) if (n.exports === e) delete require.cache[t];
	return require("./columns.js");
}
const oh = Object.freeze(Object.create(null));
const sh = 32;
function unknownOption(e, t) {
	const n = e.slice(0, sh).replace(/[-_]/g, "").toLowerCase();
	const r = t.find((e) => e.toLowerCase() === n);
	const i = r ? `Did you mean ${r}?` : `The options are ${t.join(", ")}`;
	return usageError(`Unknown option ${render(e)}. ${i}`);
}
function isPlain(e) {
	return e.constructor === Object || Object.prototype.toString.call(e) === "[object Object]";
}
const isObject = (e) => typeof e === "object" && e !== null;
function checkOptionNames(e, t) {
	if (e === void 0) return oh;
	let n;
	let r;
	try {
		n = isObject(e) && isPlain(e);
		for (const i in n ? e : oh) {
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
function hasEntries(e, t) {
	try {
		if (!isObject(e) || !isPlain(e)) return false;
		let n = 0;
		for (const r in e) {
			const i = Object.prototype.hasOwnProperty.call(e, r);
			if (n === t.length || !i || r !== t[n++] || e[r] !== t[n++]) return false;
		}
		return n === t.length;
	} catch {
		return false;
	}
}
const ch = lazyPattern("^($|[\\p{Nd}\\p{Pd}\\p{Cf}+\u2212().,])", "u");
const lh = lazyPattern("\\p{Nd}", "u");
function checkLabels(e) {
	const t = new Map();
	for (let n = 0; n < e.length; n += 2) {
		const [r, i] = [e[n], e[n + 1]];
		const a = r.trim();
		if (ch().test(a)) throw badArgument("A label", "a word or symbol, not a number or sign", r, RangeError);
		if (i !== 1 && i !== -1) {
			const e = typeof i === "number" ? RangeError : void 0;
			throw badArgument(`In labels, the value of ${render(r)}`, "1 or -1", i, e);
		}
		const o = fold(a);
		if (t.get(o)?.factor === -i) throw usageError(`labels gives ${render(r)} both signs, as letter case does not count`);
		t.set(o, {
			folded: o,
			factor: i,
			hasDigit: lh().test(a)
		});
	}
	return [...t.values()];
}
const uh = 16;
const $ = [];
function readerWith(e) {
	if ($.length > 0) {
		const { entries: t, reader: n } = $[$.length - 1];
		if (hasEntries(e, t)) return n;
	}
	return findOrMakeReader(readEntries("labels", e));
}
function findOrMakeReader(e) {
	const t = $.findIndex((t) => areSame(t.entries, e));
	const [n] = t < 0 ? [{
		entries: e,
		reader: labelledReader(checkLabels(e))
	}] : $.splice(t, 1);
	if ($.push(n) > uh) $.shift();
	return n.reader;
}
function readerFor(e) {
	if (e === void 0 || e === false) return void 0;
	if (e === true) return I;
	if (e === "amount") return su;
	if (e === "duration") return ou;
	throw badArgument("strings", "a boolean, 'amount' or 'duration'", e);
}
function checkStrings(e, t) {
	const n = readerFor(e);
	if (t === void 0) return n;
	if (e !== "amount") throw usageError("labels needs the option strings: 'amount'");
	return readerWith(t);
}
const dh = [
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
	const t = readArgument("ifExc", copyFallback, e);
	if (!t) throw badArgument("ifExc", "an array of one element, [fallback]", e);
	return t;
}
function checkPreprocess(e) {
	if (typeof e === "function") return e;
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
function isFromStream(e) {
	if (typeof e !== "object" || e === null) return false;
	try {
		const { signal: t } = e;
		return t !== void 0 && isAbortSignal(t) && Object.keys(e).length === 1;
	} catch (e) {
		throw unreadableArgument("options", e);
	}
}
function checkSettings(e, t) {
	const n = checkOptionNames(t, dh);
	let r, i, a, o, s, c, l;
	try {
		({codeshift: r, ifExc: i, preprocess: a, nan: o, signedZero: s, strings: c, labels: l} = n);
	} catch (e) {
		throw unreadableArgument("options", e);
	}
	if (e !== void 0 && r !== void 0) throw usageError("codeshift was given both by position and by name");
	const u = e === void 0 ? r : e;
	const d = {
		codeshift: u === void 0 ? u : checkShift(u, -(2 ** 31), 2 ** 31 - 1),
		ifExc: i === void 0 ? i : checkIfExc(i),
		preprocess: a === void 0 ? a : checkPreprocess(a),
		throwOnNaN: o !== void 0 && checkThrows("nan", "propagate", o),
		signedZero: s !== void 0 && checkFlag("signedZero", s),
		readText: checkStrings(c, l)
	};
	if (d.throwOnNaN && d.codeshift !== void 0) throw usageError("nan: 'throw' cannot be combined with codeshift, which gives NaN a code");
	return d;
}
function wrongArgumentCount(e, t) {
	return usageError(`Expected ${e}, but ${t} argument${t === 1 ? "" : "s"} came`);
}
const eg = ["strings", "labels"];
const pickOptions = ({ strings: e, labels: t }) => ({
	strings: e,
	labels: t
});
const isNoOption = (e) => e === void 0 || typeof e === "number";
function createPredicates({ code: e }) {
	const t = outOfLine((t, n, r) => {
		if (t > 0 && (isNoOption(r) || isFromStream(r))) return e(n, void 0);
		if (t !== 2) throw wrongArgumentCount("a value, and options or an index", t);
		const { strings: i, labels: a } = readOptions(r, eg, pickOptions);
		return e(n, checkStrings(i, a));
	});
	return {
		isNegative(e, n) {
			if (typeof e === "number" && isNoOption(n)) return e < 0;
			return t(arguments.length, e, n) === -1;
		},
		isZero(e, n) {
			if (typeof e === "number" && isNoOption(n)) return e === 0;
			return t(arguments.length, e, n) === 0;
		},
		isPositive(e, n) {
			if (typeof e === "number" && isNoOption(n)) return e > 0;
			return t(arguments.length, e, n) === 1;
		},
		isNonNegative(e, n) {
			if (typeof e === "number" && isNoOption(n)) return e >= 0;
			const r = t(arguments.length, e, n);
			return r === 0 || r === 1;
		},
		isNonPositive(e, n) {
			if (typeof e === "number" && isNoOption(n)) return e <= 0;
			const r = t(arguments.length, e, n);
			return r === 0 || r === -1;
		}
	};
}
const tg = Object.getPrototypeOf(Int8Array.prototype);
function intrinsic(e, t = tg) {
	const { get: n } = Object.getOwnPropertyDescriptor(t, e);
	return Function.prototype.call.bind(n);
}
const ng = intrinsic(Symbol.toStringTag);
const rg = intrinsic("length");
const ig = intrinsic("buffer");
const ag = intrinsic("byteOffset");
const og = intrinsic("byteLength");
function kind(e, t) {
	const n = globalThis[e];
	return [e, {
		name: e,
		element: t,
		create: (e) => new n(e)
	}];
}
const sg = new Map([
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
function isTypedArray(e, t) {
	return t === void 0 ? ng(e) !== void 0 : ng(e) === t;
}
const cg = "immutable" in ArrayBuffer.prototype ? intrinsic("immutable", ArrayBuffer.prototype) : void 0;
const lg = intrinsic("byteLength", ArrayBuffer.prototype);
const ug = "sign(x), sign(x, codeshift), sign(x, options) or sign(x, codeshift, options)";
function isMappedArray(e) {
	return isTypedArray(e) || readArgument("options", Array.isArray, e);
}
function createScalarApi(e) {
	const { sign: t, signWith: n, fastsign: r, code: i } = e;
	const a = outOfLine((e, r, i, a) => {
		if (e === 0 || e > 3) throw wrongArgumentCount(ug, e);
		if (a !== void 0 && isMappedArray(a)) return t(r);
		const o = typeof i === "object" && a === void 0;
		if (o && isFromStream(i)) return t(r);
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
function deferColumnApi(e) {
	let t;
	const api = () => t ??= load().createColumnApi(e, checkStrings);
	return {
		signArray: (...e) => api().signArray(...e),
		signCodes: (...e) => api().signCodes(...e),
		signCounts: (...e) => api().signCounts(...e),
		signCountsAsync: (...e) => api().signCountsAsync(...e)
	};
}
function createApi(e, t) {
	return {
		...createScalarApi(e.analyzer),
		...createPredicates(e.analyzer),
		...deferColumnApi(e),
		backend: t
	};
}
function createPureApi(e) {
	return createApi({
		analyzer: up,
		kernels: ah
	}, Object.freeze({
		name: "pure",
		isa: null,
		binary: null,
		loadError: e
	}));
}
const dg = Object.freeze({
	negative: -1,
	zero: 0,
	positive: 1,
	nan: 2,
	invalid: -2
});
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
const { sign: e_, fastsign: t_, createSign: n_, isNegative: r_, isZero: i_, isPositive: a_, isNonNegative: o_, isNonPositive: s_, signArray: c_, signCodes: l_, signCounts: u_, signCountsAsync: d_, backend: e1 } = createPureApi(null);
exports.Code = dg;
exports.backend = e1;
exports.copysign = copysign;
exports.createSign = n_;
exports.fastsign = t_;
exports.isNegative = r_;
exports.isNonNegative = o_;
exports.isNonPositive = s_;
exports.isPositive = a_;
exports.isZero = i_;
exports.maximumMagnitude = maximumMagnitude;
exports.minimumMagnitude = minimumMagnitude;
exports.sign = e_;
exports.signArray = c_;
exports.signCodes = l_;
exports.signCounts = u_;
exports.signCountsAsync = d_;
exports.signSymbol = m;
exports.signbit = signbit;
exports.totalOrder = totalOrder;
