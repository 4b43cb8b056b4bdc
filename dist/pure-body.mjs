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
const i = 50;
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
function renderMember(e, t) {
	const n = Object.getOwnPropertyDescriptor(e, t);
	if (!n) return "<empty>";
	return "value" in n ? renderShallow(n.value) : "[Getter]";
}
function list(e, t) {
	const n = Array.from({ length: Math.min(e, r) }, (e, n) => t(n));
	return (e > r ? [...n, "..."] : n).join(", ");
}
function renderObject(e) {
	if (e instanceof Date) return new Date(Date.prototype.getTime.call(e)).toISOString();
	const t = Object.hasOwn(e, "length");
	if (ArrayBuffer.isView(e) || Array.isArray(e) || t && Object.hasOwn(e, 0)) {
		let t = 0;
		while (t <= r && Object.hasOwn(e, t)) t++;
		return `[${list(t, (t) => renderMember(e, t))}]`;
	}
	if (t) return `{length: ${renderMember(e, "length")}, ...}`;
	const i = Object.keys(e);
	const renderEntry = (t) => `${printable(i[t], n)}: ${renderMember(e, i[t])}`;
	return `{${list(i.length, renderEntry)}}`;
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
function renderNames(e) {
	const t = e.slice(0, i).map(renderShallow).join(", ");
	return e.length > i ? `${t} and ${e.length - i} more` : t || "none";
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
function wordingOf({ reason: e, detail: t }) {
	switch (e) {
		case 0: return `one of its methods threw (see cause). ${s}`;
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
		case 11: return `its comparisons cannot place it against zero. ${s}`;
		case 12: return `it neither compares with zero nor converts to a number. ${s}`;
		case 13: return `it has isZero but no order, so its conversion is not trusted. ${s}`;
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
const c = new Int8Array([
	2,
	1,
	-1,
	0
]);
const l = new Float64Array([
	NaN,
	1,
	-1,
	0
]);
function codeOfNumber(e) {
	return c[+(e >= 0) | +(e <= 0) << 1];
}
function signOfNumber(e) {
	return l[+(e >= 0) | +(e <= 0) << 1];
}
function codeOfBigInt(e) {
	return e > 0n ? 1 : e < 0n ? -1 : 0;
}
const u = 512;
const d = { count: 0 };
function descend(e) {
	return e === 0 ? 0 : 1 + descend(e - 1);
}
function noteOverflow() {
	try {
		descend(u);
	} catch {
		d.count++;
	}
}
function unreadable(e) {
	noteOverflow();
	return new Refusal(1, e);
}
function threw(e, t) {
	noteOverflow();
	return new Refusal(d.count === t ? 0 : 2, e);
}
function overflowedInside() {
	return new Refusal(2, new RangeError("A nested call ran out of stack"));
}
function ask(t, n) {
	const r = d.count;
	try {
		const i = e(t, n);
		return d.count === r ? i : overflowedInside();
	} catch (e) {
		return threw(e, r);
	}
}
function askAbout(t, n, r) {
	const i = d.count;
	try {
		const a = e(t, n, r);
		return d.count === i ? a : overflowedInside();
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
let f = !("document" in globalThis || "importScripts" in globalThis);
let ee = 0;
function compile(e, t) {
	if (!f) return void 0;
	const n = t.map(([e]) => e);
	const r = `'use strict'; return ${e}; // ${ee++}`;
	try {
		return new Function(...n, r)(...t.map(([, e]) => e));
	} catch (e) {
		if (!(e instanceof RangeError)) f = false;
		return;
	}
}
const te = 127;
const ne = 45;
const re = 1;
const ie = 256;
const p = 65536;
const m = 2 * p;
const h = new Int32Array(256).fill(m).fill(ie, 49, 58);
h[48] = re;
h[46] = p;
function codeOfSum$1(e, t) {
	if (e >= m || (e & 65535) === 0) return void 0;
	return (+((e & 65280) !== 0) ^ 0 - t) + t;
}
function codeOfPlainText(e) {
	const { length: t } = e;
	if (t === 0 || t > 127) return void 0;
	const n = +(e.charCodeAt(0) === ne);
	let r = 0 - n * m;
	let i = 0;
	for (let n = 0; n < t; n++) {
		const t = e.charCodeAt(n);
		i |= t;
		r = r + h[t & 255] | 0;
	}
	return i > 255 ? void 0 : codeOfSum$1(r, n);
}
function codeOfPlainBytes(e, t, n) {
	if (n <= t || n - t > 127) return void 0;
	const r = +(e[t] === ne);
	let i = 0;
	for (let a = t + r; a < n; a++) i = i + h[e[a]] | 0;
	return codeOfSum$1(i, r);
}
const ae = 8;
const oe = Symbol.for("protobuf-ts/message-type");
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
		for (let n = 0; t && n < ae; n++) {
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
			const n = t?.[oe] ?? t?.$type ?? this.class;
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
const se = 16;
const ce = 2 ** 14;
const fitsNothing = () => false;
function cached(e, withGuard = (e) => e) {
	const t = new WeakMap();
	function surveyAfresh(n, r, i) {
		const a = i ?? {
			stillFits: fitsNothing,
			finding: void 0,
			misses: 0,
			patience: se
		};
		if (!i) t.set(r ?? t, a);
		const o = ++a.misses >= a.patience ? [] : void 0;
		const s = new Members(n, r, o);
		const c = e(s);
		s.close();
		if (o) {
			const e = guardOf(r, o, s.askedKeys);
			a.stillFits = checkOf(e);
			a.finding = withGuard(c, e);
			a.misses = 0;
			a.patience = Math.min(2 * a.patience, ce);
		}
		return c;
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
function inheritsKeys(e) {
	for (const t in e) return true;
	return false;
}
function testOfKeys({ prototype: e, keys: t }, n) {
	if (!t) return "";
	if (inheritsKeys(e)) return `if (!hasKeys(x, keys)) ${n}`;
	return `
    let count = 0;
    for (const key in x) if (key !== keys[count++]) ${n}
    if (count !== keys.length) ${n}`;
}
function statementsOf(e, t) {
	const n = e.notes.map(({ byType: e, answer: t }, n) => e ? `typeof x[key${n}] === '${t}'` : `x[key${n}] === answer${n}`);
	n.push("getPrototypeOf(x) === prototype");
	const r = `return ${t};`;
	return `if (!(${n.join(" && ")})) ${r} ${testOfKeys(e, r)}`;
}
function constantsOf({ prototype: e, notes: t, keys: n }) {
	return [...Object.entries({
		getPrototypeOf: Object.getPrototypeOf,
		prototype: e,
		keys: n,
		hasKeys
	}), ...t.flatMap(({ key: e, answer: t }, n) => [[`key${n}`, e], [`answer${n}`, t]])];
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
        ${i} = call(method${e}, x${t && `, ${t}`});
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
function tripleCheck$1() {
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
		source: t[3] ? predicates(t) : n ? tripleCheck$1() : "",
		constants: [...Object.entries({
			call: e,
			overflows: d,
			overflowedInside,
			threw,
			replaying
		}), ...t.map((e, t) => [`method${t}`, e])]
	};
}
const le = [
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
const ue = new Uint16Array(65536);
for (const [e, t] of le) for (const n of t) ue[n.charCodeAt(0)] |= e;
function kindsOf(e) {
	return ue[e];
}
const de = 48;
const et = lazyPattern("\\p{Nd}", "u");
const isDigit = (e) => et().test(String.fromCodePoint(e));
const g = new Map();
function zeroOf(e) {
	if (e < 1632) return e - 48 >>> 0 < 10 ? 48 : void 0;
	if (!g.has(e) && isDigit(e)) {
		let t = e;
		while (isDigit(t - 1)) t--;
		g.set(e, e - (e - t) % 10);
	}
	return g.get(e);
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
const tt = 8734;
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
	if (e.unit() === tt) {
		e.at++;
		return 1;
	}
	if (e.takeWord("infinity") || e.takeWord("inf")) return 1;
	return e.takeWord("nan") ? 2 : void 0;
}
const nt = 3;
const rt = {
	group: 2048,
	point: 4096,
	pairs: 0
};
const it = new Map([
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
	const n = t === 48 ? it.get(e.unit(1) | 32) : void 0;
	if (n) return takeInRadix(e, n);
	const r = takeMantissa(e, 48, rt);
	return r !== void 0 && takeExponent(e) ? r : void 0;
}
function takeNumeral(e) {
	e.skip(nt);
	const t = takeSign(e);
	const n = takeMagnitude(e);
	if (n === void 0 || !e.isFinished(nt)) return void 0;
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
const at = 10n ** 34n - 1n;
function codeOfDecimal128(e) {
	const t = new DataView(e.buffer, e.byteOffset, e.byteLength);
	const n = t.getUint8(15);
	const r = n & 128 ? -1 : 1;
	if ((n & 124) === 124) return 2;
	if ((n & 124) === 120) return r;
	if ((n & 96) === 96) return 0;
	const i = BigInt.asUintN(49, t.getBigUint64(8, true)) << 64n | t.getBigUint64(0, true);
	return i === 0n || i > at ? 0 : r;
}
const bsonDecimal128 = (e) => e.tag("_bsontype") === "Decimal128" ? (e) => codeOfDecimal128(e.bytes) : void 0;
const ot = [
	"$numberInt",
	"$numberLong",
	"$numberDouble",
	"$numberDecimal",
	"N"
];
const extendedJson = (e) => {
	const t = ot.find((t) => e.type(t) === "string");
	if (!t || e.keys().length !== 1) return void 0;
	return (e, n) => readAmount$1(e[t], n);
};
function codeOfWords(e, t, n, r) {
	let i = 0;
	for (let r = t; r < t + n; r++) i |= e[r];
	return +(i !== 0) | (r ? e[t + n - 1] >> 31 : 0);
}
const st = Symbol.for("isArrowBigNum");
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
	if (e.tag(st) !== true) return void 0;
	return (e) => {
		if (!ArrayBuffer.isView(e) || e.length === 0) return void 0;
		const t = new Uint32Array(e);
		return codeOfWords(t, 0, t.length, Boolean(e.signed));
	};
};
const currencyJs = (e) => e.type("intValue") === "number" && e.method("cents") ? (e, t) => t(e.intValue) : void 0;
const dinero = (e) => e.type("calculator") === "object" && e.method("create") && e.method("toJSON") ? (e, t) => t(e.toJSON().amount) : void 0;
const protobufMoney = (e) => e.has("nanos") && e.has("units") && (e.has("currencyCode") || e.has("currency_code")) ? (e, t) => readAmounts([e.units, e.nanos], t) : void 0;
const _ = {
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
const ct = _.hours[1];
const lt = [28n, 31n].flatMap((e) => [23n, 25n].map((t) => {
	const n = [
		e * t * ct,
		t * ct,
		1n
	];
	return ([e, t]) => n[e] * t;
}));
function codeForEveryLength(e) {
	const [t, ...n] = lt.map(e);
	if (n.every((e) => e === t)) return t;
	return refuse("its parts differ in sign, and the sum depends on the length of a month (28 to 31 days) or a day (23 to 25 hours). Add it to a date, and compare the dates");
}
function codeOfDuration(e, t, n) {
	return codeForEveryLength((r) => codeOfBigInt(e * r(_.months) + t * r(_.days) + n));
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
const ut = /( (value|impl|wrapper|type|object|class))+$/;
const dt = /^_?[iu](8|16|32|64|128|256)$/i;
const en = [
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
const v = new Map([
	...Object.entries(_),
	["secs", _.seconds],
	["millis", _.milliseconds],
	["ms", _.milliseconds],
	["micros", _.microseconds],
	["nanos", _.nanoseconds],
	["fseconds", _.nanoseconds]
]);
const tn = [
	"years",
	"months",
	"weeks",
	"days",
	"negative"
];
const nn = [
	"subscribe",
	"peek",
	"then"
];
const rn = ["id", "_id"];
const an = [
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
const on = /^(scale|exp|exponent|decimals|decimalplaces|fractionaldigits|dp)$/;
const sn = /^(precision|width|bits|bitlength|base(scalar)?|radix|signature|type|typename)$/;
const cn = /^(currency|unit|denom$|symbol$|input$)|lazy|cache|rounding|hash/;
const y = /^(is)?(neg|negative|minus|negated|inverted|invert)$/;
const ln = /^(s|sign|signum|factor|direction|side|(is)?(positive|debit|credit))$/;
const un = /^(is)?(nan|inf|infinite|infinity|null|invalid)$/;
const b = /^(numerator|numer|num)$/;
const x = /^(denominator|denom|den)$/;
const dn = [
	"signum",
	"toBigNumber",
	"toDecimal",
	"toDec",
	"decimalValue",
	"toBig",
	"toBN"
];
const S = [
	"toBigInt",
	"toBigint",
	"bigIntValue"
];
const C = [
	"toNumber",
	"toDouble",
	"toFloat",
	"numberValue",
	"asNumber"
];
const w = ["asMilliseconds", "totalMilliseconds"];
const er = [
	"toNanos",
	"toMillis",
	"toMilliseconds",
	...w,
	"toSeconds"
];
const tr = ["getValue", "getAmount"];
const nr = [
	"getTime",
	"toDate",
	"toJSDate",
	"toStandardDate"
];
const rr = [
	"year",
	"month",
	"day"
];
const T = /^(unscaled(value)?|intval|coefficient|mantissa|significand|atomics)$/;
const ir = /^((raw|base|big|int|bigint|number|decimal|string)?val(ue)?|v|data|raw)$/;
const ar = /^(amount|cents|scalar|quantity|number|num|decimal|double|float|int|bigint|long)$/;
const or = ["value", "amount"];
const sr = [
	"string",
	"text",
	"literal"
];
const cr = /^(<temp-[CF]>|(\u00b0|\u00ba|deg|temp)? ?[CF]|\u2103|\u2109|Cel|\[degF\])$|celsius|fahrenheit/i;
const lr = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
function meaningOf(e) {
	if (dt.test(e)) return 1;
	const t = ` ${(e.slice(-100).match(lr) ?? []).join(" ").toLowerCase()}`.replace(ut, "");
	for (let e = t; e.length > 1; e = e.slice(0, e.lastIndexOf(" "))) {
		const n = en.find(([, t]) => t.test(e))?.[0];
		if (n === void 0) continue;
		return n > 4 && e !== t ? 4 : n;
	}
	return 0;
}
const ur = 64;
function bareName(e) {
	return e.slice(0, ur).replace(/[_$]/g, "").toLowerCase();
}
function readSignFlag(e, t) {
	if (y.test(bareName(e)) && typeof t !== "string") return Boolean(t);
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
	if (r.length > ur) return void 0;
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
		else if (on.test(r)) s = true;
		else if (y.test(r) || ln.test(r)) a.push(n);
		else if (un.test(r)) o.push(n);
		else if (!sn.test(r) && !cn.test(r)) {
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
const dr = /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:e([-+]?\d{1,3}))?$/;
function addPart(e, t, n) {
	if (!n) return true;
	const r = typeof n === "object" ? bigIntOfWords(n) : n;
	const i = dr.exec(String(r));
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
		return readParts([_.seconds, _.nanoseconds], i, t);
	};
};
function isCalledDuration(e) {
	return meaningOf(e.name) === 3 || e.can("toPostgres");
}
const durationFields = (e) => {
	const t = fieldsOf(e, (e) => v.has(e), tn);
	if (!t) return void 0;
	const n = isCalledDuration(e);
	const r = n && t.parts.length === 0 ? [...v.keys()].filter((t) => e.has(t) && !e.can(t)) : t.parts;
	const i = r.flatMap((e) => [v.get(bareName(e)) ?? _.days]);
	const a = e.can("toPostgres") && e.keys().length === 0;
	if (!(t.isExact && (i.length > 1 && i.some(isCalendarUnit) || i.length > 0 && e.type("negative") === "boolean")) && !a && !(n && r.length > 0)) return protobufAccessors(e);
	return (e, n) => {
		const a = readParts(i, r.map((t) => e[t]), n);
		return a === void 0 ? void 0 : t.complete(e, a);
	};
};
const temporalDuration = (e) => e.type("blank") === "boolean" && meaningOf(e.name) === 3 ? (e, t) => t(e.sign) : void 0;
const isPart = (e) => b.test(e) || x.test(e);
const fraction = (e) => {
	const t = fieldsOf(e, isPart, [
		"denominator",
		"denom",
		"den"
	]);
	const n = t?.parts.find((e) => b.test(bareName(e)));
	const r = t?.parts.find((e) => x.test(bareName(e)));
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
const ei = Symbol.for("exact-sign.sign");
const ti = {
	[0]: [ei],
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
	for (const n of ti[t]) {
		const t = e.method(n);
		if (t && t !== Object.prototype.valueOf) return t;
	}
}
function findConversion(e) {
	return findMethod(e, 9) ?? findMethod(e, 10);
}
function mayBeInferred(e) {
	if (meaningOf(e.name) >= 4 || e.has("__v_isRef")) return false;
	if (e.canAny(nn) || e.hasAny(rn)) return false;
	return !e.canAny([
		"isBefore",
		"isAfter",
		"dot"
	]);
}
function claimsToBeNumeric(e) {
	if (e.isPlain) return false;
	if (meaningOf(e.name) !== 0 || e.canAny(["isNegative", "isPositive"])) return true;
	return an.every((t) => e.canAny(t));
}
function hasNamedConversion(e) {
	return e.canAny(C) || e.canAny(S);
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
	const r = t === 3 || e.canAny(w);
	const find = (t, n) => t.flatMap((t) => {
		const r = e.method(t);
		return r ? [[r, n]] : [];
	});
	const i = [
		...find(n ? dn : [], true),
		...find(n || e.canAny(C) ? S : [], t === 1),
		...find(C, false),
		...find(r ? er : [], false),
		...find(n ? tr : [], true)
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
const isAmount = (e) => ir.test(e) || ar.test(e) || T.test(e);
function speaksForItself(e, { parts: t, hasScale: n, isExact: r }) {
	if (!r || t.length !== 1) return false;
	const [i] = t;
	if (n && (e.type(i) === "bigint" || T.test(bareName(i)))) return true;
	return !e.isPlain && (n || e.has("currency") || e.has("unit"));
}
function isNumericClass(e) {
	if (e.isPlain) return false;
	return claimsToBeNumeric(e) || hasNamedConversion(e) || findConversion(e) !== void 0;
}
function otherAmountKeys(e) {
	if (!claimsToBeNumeric(e)) return [];
	const t = or.filter((t) => e.has(t) && !e.can(t));
	const n = meaningOf(e.name) === 2 || meaningOf(e.name) === 1;
	if (t.length > 0 || !n) return t;
	return sr.filter((t) => e.type(t) === "string");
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
const ni = 3;
const ri = 16;
function hasOffset(e, t) {
	if (typeof e === "string") return cr.test(e);
	if (typeof e !== "object" || e === null || t === ni) return false;
	const n = declaresOffset(e);
	if (n !== void 0) return n;
	return Object.values(e).slice(0, ri).some((e) => hasOffset(e, t + 1));
}
const offsetUnit = (e) => {
	if (e.isPlain || e.has("baseScalar")) return void 0;
	const t = e.keys().filter((e) => /^(unit|units|unitlist|uom)$/.test(bareName(e)));
	if (t.length === 0) return void 0;
	return (e) => t.some((t) => hasOffset(e[t], 0)) ? offsetRefusal() : void 0;
};
const ii = [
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
const ai = [fraction, roundedAmount];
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
	if (nr.some((t) => e.method(t))) return true;
	if (e.tag("_bsontype") === "Timestamp") return true;
	if (meaningOf(e.name) === 4 && rr.every((t) => e.has(t))) return true;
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
const oi = ["~effect/Duration", Symbol.for("effect/Duration")];
const effectDuration = (e) => {
	if (!e.hasAny(oi)) return void 0;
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
const si = new WeakMap();
function hashOf(e) {
	let t = si.get(e);
	if (t === void 0) {
		t = 0x811c9dc5;
		for (const n of Function.prototype.toString.call(e).replace(/\s/g, "")) t = Math.imul(t ^ n.charCodeAt(0), 16777619) >>> 0;
		si.set(e, t);
	}
	return t;
}
function hasSources(e, t) {
	return !e.canAny(["isZero", "isNaN"]) && Object.entries(t).every(([t, n]) => {
		const r = e.method(t);
		return r !== void 0 && hashOf(r) === n;
	});
}
const ci = {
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
const bigJs = (e) => e.type("s") === "number" && hasSources(e, ci) ? readBig : void 0;
const li = {
	gt: 0xffbd9f4e,
	lt: 0xfe99adec,
	equals: 0x66beadab,
	compare: 864697265
};
const readFraction = ({ s: e, n: t }) => {
	if (typeof e !== "bigint" || typeof t !== "bigint" || t < 0n) return void 0;
	return t === 0n ? 0 : codeOfBigInt(e);
};
const fractionJs = (e) => e.type("s") === "bigint" && !e.canAny(["eq", "cmp"]) && hasSources(e, li) ? readFraction : void 0;
const ui = [
	jodaPeriod,
	expression,
	jsQuantity,
	declaredOffset
];
const di = [bigJs, fractionJs];
const ea = [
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
const ta = [
	pointInTime,
	identifier,
	...ui,
	negativeDenominator,
	...di
];
const E = [
	...ea.slice(0, 3),
	temporalDuration,
	...ea.slice(3)
];
const inferredReader = (e) => mayBeInferred(e) ? readerOf$1(ii, e) : void 0;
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
	const r = readerOf$1(ta, e);
	if (find(2, 3)) {
		find(1);
		return plan(r);
	}
	const i = collection(e);
	if (i) return plan(r, readerOf$1(E, e), i);
	const a = find(4, 5, 6);
	const o = find(7);
	if (o) find(8);
	const s = find(2);
	const c = !s && (find(9) || find(10));
	if (a || o) {
		find(1);
		return plan(r);
	}
	const l = readerOf$1(E, e);
	if (c) return plan(r, l);
	const u = new Refusal(s ? 13 : 12);
	return plan(r, l, l ? D : inferredReader(e), () => u);
}
const na = cached(makePlan, (e, t) => ({
	...e,
	guard: t
}));
function planOf(e) {
	try {
		return na(e);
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
	return (e, n) => {
		try {
			return t(e)?.(e, n);
		} catch (e) {
			return unreadable(e);
		}
	};
}
const ra = fallback((e) => readerOf$1(E, e));
const D = fallback(inferredReader);
const ia = fallback((e) => {
	const t = mayBeInferred(e) ? readerOf$1(ai, e) : void 0;
	if (!t) return void 0;
	return (e, n) => {
		const r = t(e, n);
		return isNonZero(r) ? r : void 0;
	};
});
function order(e, t, n) {
	const r = askAbout(t, e, n);
	return r === null ? 2 : asCode(r, 9);
}
const aa = [
	1e9,
	Number.MAX_VALUE,
	1e400
];
function confirm(e, t, n) {
	for (const r of n === 0 ? [1] : aa) {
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
const oa = 8;
function modeAt(e, t) {
	if (e === oa) return {
		strict: t,
		signOfPart: () => refuse("its amount is nested too deeply, or contains itself")
	};
	const n = modeAt(e + 1, t);
	return {
		strict: t,
		signOfPart: (e) => analyze(e, void 0, n)
	};
}
const O = modeAt(0, true);
const sa = modeAt(0, false);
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
	if (r === 0) return ia(e, n) ?? r;
	return isSettled(r) ? r : D(e, n) ?? r;
}
function confirmNaN(e, t, n) {
	const r = t[1];
	const i = r && asBoolean(ask(r, e));
	if (i) return i === true ? 2 : i;
	const a = convert(e, t);
	if (a !== 0 && isSettled(a)) return a;
	const o = D(e, n);
	if (isNonZero(o)) return o;
	return i === false || a === 0 ? new Refusal(11) : 2;
}
function pastComparisons(e, t, n) {
	const r = ra(e, n.signOfPart);
	if (!n.strict) {
		const i = r ?? byConversion(e, t, n);
		return isSettled(i) ? i : void 0;
	}
	const i = r ?? D(e, n.signOfPart);
	return i !== void 0 && comparesWithItself(e, t) ? i : void 0;
}
let k = 0;
function byComparisons(e, t, n) {
	const r = byComparison(e, t, n.strict);
	if (r === 2) return confirmNaN(e, t, n.signOfPart);
	if (typeof r === "number" || r.isFinal) return r;
	if (r.reason === 10) return r;
	const i = pastComparisons(e, t, n) ?? r;
	if (r.reason === 0 && typeof i === "number") k++;
	return i;
}
function withoutZero(e, t, n) {
	const r = pastComparisons(e, t, n);
	return typeof r === "number" ? r : byComparisons(e, t, n);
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
const ca = 8;
const la = new WeakMap();
const ua = new WeakSet();
let da = 0;
let A;
const eo = `
  const amount = x[amountKey];
  if (typeof amount === 'bigint') return codeOfBigInt(amount);
  if (typeof amount === 'number') return codeOfNumber(amount);
  const plain = typeof amount === 'string' ? codeOfPlainText(amount) : undefined;
  if (plain !== undefined) return plain;`;
const to = `
  const verdict = runReader(read, x, mode.signOfPart);
  if (verdict !== undefined) return verdict;`;
function learnShortcut(e, t, n = true) {
	const { guard: r, read: i, methods: a } = e;
	if (!r?.prototype || ua.has(e)) return;
	ua.add(e);
	const { prototype: o } = r;
	const s = i?.amountKey;
	const c = inlinedRoute(n ? a : []);
	const l = `(x, mode) => {
    try {
      if (typeof x !== 'object' || !isPrototypeOf.call(prototype, x)) return undefined;
      ${statementsOf(r, "undefined")}
      ${s === void 0 ? "" : eo}
    } catch {
      return undefined;
    }
    ${i ? to : ""}
    ${c.source}
    return route(x, methods, mode);
  }`;
	const { isPrototypeOf: u } = Object.prototype;
	const d = Object.entries({
		isPrototypeOf: u,
		amountKey: s,
		read: i,
		route: t,
		methods: a,
		planOf,
		runReader,
		codeOfBigInt,
		codeOfNumber,
		codeOfPlainText
	});
	const f = compile(l, [
		...constantsOf(r),
		...c.constants,
		...d
	]);
	if (f) la.set(o, f);
}
const no = 8;
const ro = new WeakMap();
function noteRefusedZero(e, t) {
	const n = e.methods[4] ?? e.methods[7];
	if (!e.guard?.notes.some(({ answer: e }) => e === n)) return;
	const r = (ro.get(e) ?? 0) + 1;
	ro.set(e, r);
	if (r === no) learnShortcut(e, t, false);
}
function dropFavourite() {
	A = void 0;
}
function byShortcut(e, t) {
	let n;
	try {
		n = la.get(Object.getPrototypeOf(e));
	} catch {
		return;
	}
	if (!n) return void 0;
	if (++da === ca) {
		da = 0;
		if (!A) Promise.resolve().then(dropFavourite);
		A = n;
	}
	return n(e, t);
}
function byFavourite(e, t) {
	return A?.(e, t);
}
function analyzeAndCompile(e, t) {
	const n = byShortcut(e, t);
	if (n !== void 0) return n;
	const r = planOf(e);
	if (r instanceof Refusal) return r;
	const i = routeFor(r.methods);
	const a = k;
	const o = follow(r, e, t);
	if (i === byComparisons && k > a) noteRefusedZero(r, withoutZero);
	else learnShortcut(r, i);
	return o;
}
const io = outOfLine((e, t, n) => typeof e === "object" && e !== null ? analyzeAndCompile(e, n) : analyze(e, t, n));
function verdictOn(e, t, n) {
	return byFavourite(e, n) ?? io(e, t, n);
}
const ao = outOfLine((e, t) => {
	throw invalidError(e, t);
});
function signOf(e, t) {
	if (typeof e === "number") return signOfNumber(e);
	if (typeof e === "bigint") return codeOfBigInt(e);
	const n = verdictOn(e, void 0, t);
	if (typeof n !== "number") return ao(e, n);
	return n === 2 ? NaN : n;
}
function code(e, t) {
	if (typeof e === "number") return codeOfNumber(e);
	const n = verdictOn(e, t, O);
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
	return finish(e, verdictOn(e, t.readText, O), t);
}
const oo = {
	sign: (e) => signOf(e, O),
	signWith,
	fastsign: (e) => signOf(e, sa),
	code,
	verdict: (e, t) => verdictOn(e, t, O)
};
const so = 4;
const co = 12;
const j = new Uint8Array(0);
const wordsPerRow = (e) => 1 << e;
var RowFinder = class {
	bytes = j;
	from = 0;
	to = 0;
	#e;
	#t;
	constructor(e) {
		const { buffer: t, byteOffset: n, byteLength: r } = e.index;
		this.#e = e;
		this.#t = new Uint8Array(t, n, r);
		this.bytes = e.buffers[0] ?? j;
	}
	find(e) {
		const { layout: t, index: n } = this.#e;
		if (t === 0) {
			this.from = n[e];
			this.to = n[e + 1];
		} else if (t === 1) {
			this.from = (n[2 * e] >>> 0) + n[2 * e + 1] * 2 ** 32;
			this.to = (n[2 * e + 2] >>> 0) + n[2 * e + 3] * 2 ** 32;
		} else this.#n(so * e);
		return this.from >= 0 && this.from <= this.to && this.to <= this.bytes.length;
	}
	#n(e) {
		const { index: t, buffers: n } = this.#e;
		const r = t[e];
		const i = r <= co;
		this.bytes = i ? this.#t : n[t[e + 2]] ?? j;
		this.from = i ? 4 * (e + 1) : t[e + 3];
		this.to = this.from + r;
	}
};
function plainTextCodes(e, t) {
	const n = new RowFinder(e);
	for (let e = 0; e < t.length; e++) {
		const r = n.find(e) ? codeOfPlainBytes(n.bytes, n.from, n.to) : void 0;
		t[e] = r ?? 3;
	}
}
const lo = 32768;
const uo = 31744;
const es = [
	48128,
	0,
	15360,
	32256
];
const ts = new BigInt64Array([
	-1n,
	0n,
	1n
]);
function codeOfHalf(e) {
	const t = e & -32769;
	if (t > uo) return 2;
	return t === 0 ? 0 : 1 - (e >> 15 << 1);
}
const M = {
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
const N = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = +(e[r] !== 0);
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = +(e[o] !== 0) + a;
	}
};
const codeOfInt64 = (e) => +(e > 0n) - +(e < 0n);
const ns = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = ts[codeOfInt64(e[r]) + 1];
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfInt64(e[o]) + a;
	}
};
const rs = {
	signs(e, t, n, r) {
		for (let i = 0; i < n; i++) {
			const n = e[i];
			t[i] = r && n === lo ? n : es[codeOfHalf(n) + 1];
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfHalf(e[o]) + a;
	}
};
const P = {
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
const is = Float64Array.of(Number.MIN_VALUE, 0);
const flushesToZero = () => !(is[0] > is[1]);
function codeOfBits(e, t) {
	const n = e[t];
	if (n !== 0) return codeOfNumber(n);
	const { buffer: r, byteOffset: i, BYTES_PER_ELEMENT: a } = e;
	const o = BigInt(new (a === 4 ? Int32Array : BigInt64Array)(r, i + t * a, 1)[0]);
	return BigInt.asUintN(8 * a - 1, o) === 0n ? 0 : codeOfBigInt(o);
}
const as = {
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
const os = { codes(e, t, n, r, i, a) {
	if (e === r && i === 0 && a === 0) return;
	for (let o = t; o < n; o++) r[o + i] = e[o] + a;
} };
const ss = {
	[0]: M,
	[1]: N,
	[2]: M,
	[3]: N,
	[4]: M,
	[5]: N,
	[6]: ns,
	[7]: ns,
	[8]: rs,
	[9]: P,
	[10]: P,
	[11]: decimal(4),
	[12]: decimal(8),
	[13]: os
};
function familyOf(e) {
	const t = ss[e];
	return t === P && flushesToZero() ? as : t;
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
const F = 63;
const cs = new Int8Array(F);
function tallyBlock(e, t) {
	let n = 0;
	for (let t = 0; t < e; t++) n += 1 << 6 * cs[t];
	for (let e = 0; e < 5; e++) t[e] += n >> 6 * e & 63;
}
const ls = {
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
		for (let n = 0; n < e.length; n += F) {
			const r = Math.min(F, e.length - n);
			writeCodes(e, n, n + r, cs, -n, 2);
			tallyBlock(r, t);
		}
	},
	textCodes(e, t, n) {
		plainTextCodes(e, n);
	},
	pickCodes({ values: e, length: t }, n, r) {
		const i = n.length - 1;
		for (let a = 0; a < t; a++) {
			const t = Number(e[a]);
			r[a] = n[t >= 0 && t < i ? t : i];
		}
	},
	findCode: (e, t) => e.indexOf(t)
};
const I = Object.getPrototypeOf(Int8Array.prototype);
function intrinsic(e, t = I) {
	const { get: n } = Object.getOwnPropertyDescriptor(t, e);
	return Function.prototype.call.bind(n);
}
const L = intrinsic(Symbol.toStringTag);
const us = intrinsic("length");
const R = intrinsic("buffer");
const z = intrinsic("byteOffset");
const B = intrinsic("byteLength");
function kind(e, t) {
	const n = globalThis[e];
	return [e, {
		name: e,
		element: t,
		create: (e) => new n(e)
	}];
}
const ds = new Map([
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
	return ds.get(L(e));
}
function isTypedArray(e, t) {
	return t === void 0 ? L(e) !== void 0 : L(e) === t;
}
function measure(e, t) {
	const n = us(t);
	if (n > 0) return n;
	try {
		I.at.call(t, 0);
		return 0;
	} catch {
		throw usageError(`The buffer of ${e} is detached, or has shrunk below the view`);
	}
}
function storageOf(e, t) {
	if (t !== 8) return e;
	return new Uint16Array(R(e), z(e), us(e));
}
function viewAs(e, t) {
	const n = z(t);
	const r = B(t);
	const i = Math.floor(r / e.BYTES_PER_ELEMENT);
	if (n % e.BYTES_PER_ELEMENT === 0) return new e(R(t), n, i);
	return new e(new Uint8Array(R(t), n, r).slice().buffer, 0, i);
}
const ec = "immutable" in ArrayBuffer.prototype ? intrinsic("immutable", ArrayBuffer.prototype) : void 0;
function isReadOnly(e) {
	return ec !== void 0 && !isShared(R(e)) && ec(R(e));
}
function copyInto(e, t) {
	I.set.call(e, t);
}
const tc = intrinsic("byteLength", ArrayBuffer.prototype);
function isShared(e) {
	try {
		tc(e);
		return false;
	} catch {
		return true;
	}
}
function overlapOf(e, t) {
	const n = z(e);
	const r = z(t);
	const i = n + B(e);
	const a = r + B(t);
	if (Math.max(n, r) >= Math.min(i, a)) return 0;
	const o = n === r && i === a;
	const s = R(e);
	const c = R(t);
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
const nc = 512;
const rc = 64;
const ic = 8;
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
const ac = {
	number: loopOver(takeNumbers),
	bigint: loopOver(takeBigInts),
	object: objectLoop
};
const oc = `(array, start, codes, judge) => {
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
const V = new Map();
function fieldLoop(e) {
	let t = V.get(e);
	if (!t) {
		const n = Object.entries({
			field: e,
			codeOfNumber
		});
		t = compile(oc, n) ?? anyLoop;
		if (V.size === rc) V.clear();
		V.set(e, t);
	}
	return t;
}
function sampleOf(e) {
	try {
		for (let t = 0; t < ic; t++) {
			const n = Object.getOwnPropertyDescriptor(e, t)?.value;
			if (n !== null) return n;
		}
	} catch {}
}
function loopFor(e, t, { by: n }) {
	if (t < nc || typeof n === "function") return anyLoop;
	if (n !== void 0) return fieldLoop(n);
	return ac[typeof sampleOf(e)] ?? anyLoop;
}
const sc = "To read one field of each row, pass the option by";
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
	codeOfRow(t, n) {
		const { by: r } = this;
		if (r === void 0) return this.codeOfValue(t, n);
		let i;
		try {
			i = typeof r === "string" ? t[r] : e(r, void 0, t);
		} catch (e) {
			return this.codeOfFailedRow(t, e, n);
		}
		return this.codeOfValue(i, n);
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
		return n === void 0 && t.reason === 12 ? refuse(`it is not a number. ${sc}`) : t;
	}
};
const cc = 1024;
let H;
function withScratch(e, t) {
	if (e < cc || typeof WeakRef === "undefined") return t(new Int8Array(e));
	const n = H;
	const r = n?.deref();
	const i = r && r.length >= e ? r : new Int8Array(e);
	H = void 0;
	const a = t(i.subarray(0, e));
	H = i === r ? n : new WeakRef(i);
	return a;
}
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
const lc = 64;
const uc = 8192;
function writeCodesOfArray(e, t, n) {
	const r = new Judge(t);
	loopFor(e, n.length, r)(e, 0, n, r);
}
function countArray(e, t, n, r) {
	const i = new Judge(n);
	const a = loopFor(e, t, i);
	withScratch(Math.min(t, uc), (o) => {
		for (let s = 0; s < t; s += o.length) {
			const c = t - s < o.length ? o.subarray(0, t - s) : o;
			a(e, s, c, i);
			addCodes(n.engine.kernels, c, r);
		}
	});
}
function codesOfIterable(e, t, n) {
	const r = new Judge(t);
	let i = new Int8Array(n ?? lc);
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
const dc = {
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
const el = {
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
const tl = [dc, el];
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
	return Array.isArray(t) && n?.typeId !== void 0 ? tl.find(({ owns: t }) => t(e)) : void 0;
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
const U = refuse("its Arrow data is damaged: it points outside a buffer");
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
function uniform(e, t, n = U) {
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
const nl = new Map([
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
const rl = [
	"Uint32Array",
	"Int32Array",
	"BigUint64Array",
	"BigInt64Array"
];
function checkNumbers(e, t) {
	const { layout: n } = e.type;
	const r = nl.get(n);
	if (!r) return void 0;
	const [i, a, o] = r;
	const s = n.startsWith("decimal") ? rl : [];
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
		explain: () => U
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
		explain: () => U
	}, n, t));
}
const il = 32;
function codesOf({ write: e }, t, n, r = 0) {
	const i = new Int8Array(n - t + r);
	if (n > t) e(t, i.subarray(0, n - t));
	return i;
}
function explainAt(e, t) {
	return e && t >= 0 && t < e.length ? e.explain(t) : U;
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
			if (a - c > il) n.fill(s[t], c, c = a);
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
	return commonCode((n | r) >>> 31, +(n > 0) | +(r > 0)) ?? codeOfDuration(0n, BigInt(n), BigInt(r) * _.milliseconds[1]);
};
const monthDayNano = (e, t) => {
	const n = e[t];
	const r = e[t + 1];
	const i = e[t + 2];
	const a = e[t + 3];
	const o = +(n > 0) | +(r > 0) | +(a >= 0) & +((a | i) !== 0);
	return commonCode((n | r | a) >>> 31, o) ?? codeOfDuration(BigInt(n), BigInt(r), BigInt(a) << 32n | BigInt(i >>> 0));
};
const al = new Map([
	["interval0", [yearMonth, 1]],
	["interval1", [dayTime, 2]],
	["interval2", [monthDayNano, 4]]
]);
function intervalLayout(e, t) {
	const n = al.get(e.type.layout);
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
		return typeof t === "number" ? U : t;
	};
	return layoutOver("values", a, i, 0, (e, n) => nullable({
		length: e,
		write,
		explain
	}, n, t));
}
const ol = 12;
const sl = refuse("it is too long to be a string");
let cl;
function joinAscii(e, t, n) {
	let r = "";
	for (let i = t; i < n; i++) {
		if (e[i] > 127) return void 0;
		r += String.fromCharCode(e[i]);
	}
	return r;
}
function decode({ bytes: e, from: t, to: n }) {
	const r = n - t <= ol ? joinAscii(e, t, n) : void 0;
	if (r !== void 0) return r;
	cl ??= new TextDecoder();
	try {
		const r = !(e.buffer instanceof ArrayBuffer);
		return cl.decode(r ? e.slice(t, n) : e.subarray(t, n));
	} catch {
		return;
	}
}
function readRow(e, t, n) {
	if (!e.find(t)) return U;
	const r = decode(e);
	return r === void 0 ? sl : n(r);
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
			return typeof t === "number" ? U : t;
		}
	});
	const c = a.layout === 2;
	return layoutOver(c ? "views" : "offsets", a.index, o, c ? 0 : o, open);
}
const ll = {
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
			return refuse(`it is a row. ${sc}`);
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
	if (!(typeof e.nullCount === "number" && e.nullCount > 0)) return ll;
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
	const s = i ? nullsOf(e, t) : ll;
	const c = o instanceof Refusal ? n : Math.min(n, o.rows);
	if (c < n && !areAllNull(s, c, n)) throw o.shortage(n);
	const l = Math.ceil((s.firstBit + n) / 8);
	if (s.validity && s.validity.length < l) throw tooShort("null bitmap", l, s.validity.length);
	if (o instanceof Refusal) return nullable(uniform(n, t.unreadable, o), s, t);
	const u = o.open(c, s);
	return c === n ? u : joined([u, allNull(n - c)]);
}
const ul = 2 ** 18;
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
			const i = r.column ? r.length : ul;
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
		withScratch(Math.min(ul, e.length - t), (a) => {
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
const dl = 64;
const eu = 2 ** 16;
const tu = 8;
const nu = 100;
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
		if (this.#a % dl >= e) return false;
		return this.#a >= eu || performance.now() - this.#o > tu;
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
				if (!this.#c(dl)) continue;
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
	await raceWith(t.close(), (e) => clearTimeout.bind(void 0, setTimeout(e, nu)));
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
const ru = Object.freeze(Object.create(null));
const iu = 32;
function unknownOption(e, t) {
	const n = e.slice(0, iu).replace(/[-_]/g, "").toLowerCase();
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
	if (e === void 0) return n(ru);
	for (const n of readNames("options", e)) if (!t.includes(n)) throw unknownOption(n, t);
	return readArgument("options", n, e);
}
function readEntries(e, t) {
	const n = readNames(e, t);
	const read = (e) => n.map((t) => [t, e[t]]);
	return readArgument(e, read, t);
}
const au = "$ HK|$ SU|$ T|$ ZN|$ \u07DD\u07D6|$A|$AR|$AU|$BM|$BN|$BZ|$C|$CA|$CL|$CO|$EC|$FJ|$HK|$LR|$MN|$MX|$NA|$NZ|$RH|$SB|$SG|$SR|$T|$TT|$U|$US|$UY|$WS|$\u00A0AU|$\u00A0HK|$\u00A0NZ|$\u00A0SG|$\u00A0US|$\u07D0|$\u07E3\u07D6\u07ED|$\u07E5\u07DB|A$|AAS|ADP|AED|AFA|AFN|ALK|ALL|AMD|ANG|AOA|AOK|AON|AOR|AR$|ARA|ARL|ARM|ARP|ARS|ATS|AU$|AUD|AUD$|AWG|AZM|AZN|Af|Afl|Ar|B$|B/|BAD|BAM|BAN|BB$|BBD|BBG|BD$|BDT|BEC|BEF|BEL|BGJ|BGK|BGL|BGM|BGN|BGO|BHD|BIF|BM$|BMD|BN$|BND|BOB|BOL|BOP|BOV|BR$|BRB|BRC|BRE|BRL|BRN|BRR|BRZ|BS$|BSD|BTN|BUB|BUK|BWP|BYB|BYN|BYR|BZ$|BZD|Bds$|Br|Bs|Bs F|Bs.S|BsF|C$|CA$|CAD|CDF|CF|CFA|CFP|CFPF|CHE|CHF|CHW|CI$|CL$|CLE|CLF|CLP|CNH|CNX|CNY|CN\u00A5|CO$|COP|COU|CRC|CSD|CSK|CU$|CUC|CUC$|CUP|CVE|CYP|CZK|Cf|Cg|Cub$|D|DA|DBB|DBM|DBZ|DDM|DEM|DIP|DJF|DKK|DM|DO$|DOP|DT|DZD|Db|Dkr|E|EC$|ECS|ECU|ECV|EEK|EGP|EGPP|EG\u00A3|ERN|ESA|ESB|ESP|ETB|EUR|Ekr|Esc|E\u00A3|F|F CFA|F$|F.G|F.Rw|FB|FBu|FC|FCF|FCFA|FCFP|FG|FIM|FJ$|FJC|FJD|FKP|FK\u00A3|FR|FRF|Fdj|Fl\u00A3|Ft|F\u202FCFA|G|G$|GBP|GB\u00A3|GEK|GEL|GHC|GHS|GH\u20B5|GIIP|GIP|GMD|GNF|GNS|GQE|GRD|GT Q|GTQ|GWE|GWP|GY$|GYD|Gs|HK$|HKD|HKS|HNL|HRD|HRK|HRKS|HTG|HUF|I-CNH|ICg|IDR|IEP|IE\u00A3|ILP|ILR|ILS|INR|IQD|IRR|ISJ|ISK|ITL|IZWG|Ikr|Irak dinaa|J$|JM$|JMD|JOD|JPY|JP\u00A5|K|KA$|KES|KGS|KHR|KM|KMF|KPW|KRH|KRO|KRW|KR\u20A9|KWD|KY$|KYD|KZT|Kg|Kn|Kr|Ksh|Kw|Kz|K\u010D|K\u010Ds|L|L$|LAK|LBP|LE|LKR|LRD|LS|LSL|LTL|LTT|LUC|LUF|LUL|LVL|LVR|LYD|Le|Lek\u00EB|Ls|Lt|L\u00A3|M|MAD|MAF|MCF|MDC|MDL|MGA|MGF|MK|MKD|MKN|MLF|MMK|MNT|MOP|MOP$|MRO|MRU|MTL|MTP|MTn|MUR|MVP|MVR|MWK|MX$|MXN|MXP|MXV|MYR|MZE|MZM|MZN|N$|NAD|NAf|NGN|NIC|NIO|NIS|NKr|NLG|NOK|NPR|NT$|NZ$|NZD|NZD$|Nfk|Nkr|Nu|OMR|P|PAB|PEI|PEN|PES|PGK|PHP|PKR|PLN|PLZ|PTE|PYG|Q|QAR|R|R$|RD$|RF|RHD|RM|ROL|RON|RSD|RUB|RUR|RWF|Rf|Rp|Rs|S|S$|S/|SAR|SB$|SBD|SCR|SCRu|SDD|SDG|SDP|SD\u00A3|SEK|SGD|SHP|SI$|SIT|SKK|SLE|SLL|SMK|SOS|SR|SR$|SRD|SRG|SSP|STD|STN|SUR|SVC|SYP|SZL|Skr|S\u00A3|T$|THB|TH\u0E3F|TJR|TJS|TK|TMM|TMT|TND|TOP|TPE|TRL|TRY|TSh|TT$|TTD|TWD|TZS|Tk|UAH|UAK|UGS|UGX|UK\u00A3|UM|UP|US $|US$|USD|USN|USS|USh|UY$|UYI|UYP|UYU|UYW|UZS|VEB|VED|VEF|VES|VND|VNN|VT|VUV|Vote $|Vote Ft|Vote MDL|Vote lei|V\u1EBDj|WS$|WST|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XEU|XFO|XFU|XOF|XPD|XPF|XPT|XRE|XSU|XTS|XUA|XXX|XXXX|YDD|YER|YUD|YUM|YUN|YUR|ZAL|ZAR|ZK|ZMK|ZMW|ZRN|ZRZ|ZWD|ZWG|ZWL|ZWR|ZiG|Zk|Z\u0142|den|din|kn|kr|lei|lej|leu|ley|mk|p|r|rb|so\u02BBm|zl|z\u0142|\u00A3 E|\u00A3 RU|\u00A3CY|\u00A3E|\u00A3FK|\u00A3GB|\u00A3GI|\u00A3IE|\u00A3IL|\u00A3L|\u00A3LB|\u00A3MT|\u00A5CN|\u00CDkr|\u00F6S|\u0192|\u0394\u03C1\u03C7|\u041A\u041C|\u041A\u0447|\u041B\u0421\u041B|\u0422\u041C\u0422|\u0422\u043B|\u0434\u0435\u043D|\u0434\u0438\u043D|\u0437\u043B|\u043A\u0440|\u043A\u0440\u0431|\u043B\u0432|\u043B\u0435\u0439|\u0440|\u0440\u0443\u0431|\u0441\u043E\u043C|\u0441\u045E\u043C|\u0449.\u0434|\u05DC\u05F4\u05D9|\u0623.\u0645|\u062C.\u0633|\u062C.\u0645|\u062F.\u0623|\u062F.\u0625|\u062F.\u0628|\u062F.\u062A|\u062F.\u062C|\u062F.\u0633|\u062F.\u0639|\u062F.\u0643|\u062F.\u0644|\u062F.\u0645|\u0631|\u0631.\u0625|\u0631.\u0633|\u0631.\u0639|\u0631.\u0642|\u0631.\u064A|\u0631\u06CC\u0627\u0644|\u0641\u0631\u0627\u0646\u06A9\u202FCFA|\u0644.\u0633|\u0644.\u0644|\u07CA\u07D0\u07D8|\u07CA\u07D6\u07E3|\u07CA\u07D6\u07ED\u07D4|\u07CA\u07D9|\u07CA\u07DC\u07ED\u07DD|\u07CA\u07DC\u07ED\u07DE|\u07CA\u07DD\u07CA|\u07CA\u07DE\u07D8$|\u07CA\u07DF\u07D8|\u07CA\u07DF\u07DF|\u07CA\u07E1\u07D8|\u07CA\u07E5\u07D6\u07ED|\u07CA\u07F2\u07D5\u07DD|\u07CA\u07F2\u07DC\u07ED\u07CE|\u07CB\u07D7\u07D3|\u07CB\u07D9\u07DD|\u07CC\u07CE\u07D9|\u07CC\u07D9\u07D9|\u07CC\u07DB\u07DE|\u07CC\u07DE\u07D8|\u07CC\u07DE\u07E4|\u07CD\u07DB\u07DE|\u07CD\u07F2\u07D8\u07D9|\u07CE\u07D7\u07ED\u07DB|\u07CE\u07DC\u07ED\u07DB|\u07CE\u07DC\u07ED\u07E5|\u07CE\u07F3\u07D4|\u07CF\u07E1\u07D9|\u07D3\u07CC\u07D9|\u07D3\u07CD\u07E1|\u07D3\u07CF\u07D3|\u07D3\u07D3\u07D8|\u07D3\u07D5\u07D2|\u07D3\u07D8\u07D5|\u07D3\u07D9\u07DD|\u07D3\u07DB\u07D8|\u07D3\u07DC\u07ED\u07DF|\u07D3\u07E1\u07D8|\u07D3\u07E3\u07D8|\u07D3\u07E4\u07D8|\u07D3\u07E5\u07D4|\u07D4|\u07D4\u07CA\u07D3|\u07D4\u07CB\u07DB|\u07D4\u07D6\u07DE|\u07D4\u07D9\u07DC\u07ED|\u07D4\u07DE\u07D9|\u07D4\u07DF\u07D7\u07ED|\u07D5\u07CE\u07DF|\u07D5\u07CF\u07D4|\u07D5\u07D5\u07D8|\u07D5\u07D6\u07CB|\u07D5\u07D6\u07DB|\u07D5\u07D6\u07ED\u07DB|\u07D5\u07D8\u07D3|\u07D5\u07E1\u07D5|\u07D5\u07E3\u07D8|\u07D5\u07E5\u07D8|\u07D6\u07D0\u07D8|\u07D6\u07D3\u07CD|\u07D6\u07D3\u07D4|\u07D6\u07D3\u07DD|\u07D6\u07DB\u07FE|\u07D6\u07E1\u07D8|\u07D6\u07E3|\u07D6\u07ED\u07D0\u07DF|\u07D6\u07ED\u07D3\u07D4\u00A3|\u07D6\u07ED\u07D3\u07D8|\u07D6\u07ED\u07D3\u07DE|\u07D6\u07ED\u07D3\u07E5|\u07D6\u07ED\u07D9|\u07D6\u07ED\u07D9\u07D6\u07ED|\u07D6\u07ED\u07DE|\u07D6\u07ED\u07E5\u07D8|\u07D6\u07ED\u07E5\u07D9|\u07D6\u07ED\u07E5\u07DF|\u07D7\u07DE\u07DE|\u07D7\u07ED\u07D4\u07E6|\u07D8\u07CF\u07D4|\u07D8\u07DE\u07DE|\u07D9\u07CE\u07DF|\u07D9\u07DB|\u07D9\u07DB\u07D8|\u07D9\u07E5\u07DD|\u07DB|\u07DB\u07CA\u07D9|\u07DB\u07CC\u07D4|\u07DB\u07CE\u07D8|\u07DB\u07D3|\u07DB\u07D3\u07D8|\u07DB\u07D4\u07D8|\u07DB\u07D5\u07D8|\u07DB\u07D6\u07ED\u07DF|\u07DB\u07D8\u07D4|\u07DB\u07D8\u07D8|\u07DB\u07D8\u07DC\u07ED|\u07DB\u07D9\u07D4|\u07DB\u07DB\u07D4|\u07DB\u07DB\u07E5|\u07DB\u07DC\u07ED\u07D8|\u07DB\u07DF\u07D4|\u07DB\u07DF\u07D8|\u07DB\u07DF\u07DF|\u07DB\u07E1\u07DB|\u07DB\u07E3\u07E6|\u07DB\u07E4\u07D4|\u07DB\u07E5\u07DD|\u07DB\u07E5\u07DE|\u07DB\u07E6\u07E4|\u07DC\u07ED\u07CE\u07F3\u07D8|\u07DC\u07ED\u07D3\u07D8|\u07DC\u07ED\u07D5\u07DE|\u07DC\u07ED\u07DB\u07D8|\u07DD\u07D9|\u07DD\u07DB|\u07DD\u07DB\u07DD|\u07DD\u07DE\u07D4|\u07DD\u07ED\u07CB\u07D3|\u07DD\u07ED\u07D5\u07DD\u07ED|\u07DE\u07CA\u07D9|\u07DE\u07CB\u07DB|\u07DE\u07CC\u07D8|\u07DE\u07CE\u07F3\u07D4|\u07DE\u07CE\u07F3\u07DE|\u07DE\u07D0\u07D4|\u07DE\u07D3\u07D9|\u07DE\u07D6\u07ED|\u07DE\u07D7\u07ED\u07D5|\u07DE\u07D9\u07DE|\u07DE\u07DB\u07DE|\u07DE\u07DC\u07ED\u07DB|\u07DE\u07DD|\u07DE\u07DE\u07E5|\u07DE\u07E1\u07DD|\u07DE\u07E5\u07D8|\u07DF\u07CA\u07DE|\u07DF\u07D3\u00A3|\u07DF\u07D3\u07D8|\u07DF\u07DB\u07DF|\u07DF\u07DE\u07D9|\u07DF\u07FE|\u07E1\u07CE\u07DC\u07ED|\u07E1\u07CF\u07D4|\u07E1\u07D6\u07E1|\u07E1\u07D6\u07ED\u07CB|\u07E1\u07D6\u07ED\u07E1|\u07E1\u07D8\u07D9|\u07E1\u07D8\u07DD|\u07E1\u07D8\u07DF|\u07E1\u07D8\u07E4|\u07E1\u07D9\u07CF|\u07E1\u07D9\u07D4|\u07E1\u07D9\u07DD|\u07E1\u07DB\u07D4|\u07E1\u07DD|\u07E1\u07DD\u07ED\u07D9|\u07E1\u07DE$|\u07E1\u07DE\u07D8|\u07E1\u07DF\u07DE|\u07E1\u07E1\u07DE|\u07E1\u07E3\u07D5|\u07E1\u07E6\u07D9|\u07E3\u07CC\u07CF|\u07E3\u07D0\u07DE|\u07E3\u07D4\u07D9|\u07E3\u07E1\u07D8|\u07E4\u07D5\u07DC\u07ED|\u07E4\u07D8\u07DF|\u07E4\u07DC\u07ED\u07DD|\u07E4\u07DE\u07D8|\u07E5\u07DD\u07D9|\u07E6\u07E1\u07D9|\u07FE \u07DD\u07DB\u07DD|\u0905.\u090F\u092E.\u0906\u0930|\u0905\u0932|\u0906\u0907.\u0915\u093F\u0909.\u0926\u093F|\u0906\u0908.\u090F\u0938.\u0915\u0947|\u0906\u0930|\u0906\u0930.\u0905.\u090F\u0928|\u0906\u0930.\u090F\u092B|\u0906\u0930.\u090F\u0938|\u0906\u0930.\u090F\u0938.\u0926\u093F|\u0907.\u0906\u0930.\u090F\u0928|\u0907.\u0924\u093F.\u092C\u093F|\u0907.\u0938\u093F $|\u0907\u0909.\u090F.\u0910\u0924\u094D\u0938|\u0907\u0909.\u091C\u093F.\u090F\u0915\u094D\u0938|\u0907\u0909.\u091C\u0947\u0924.\u090F\u0938|\u0907\u0909.\u0935\u093E\u0908.\u0907\u0909|\u0908.\u091C\u093F.\u092A\u093F|\u090F.\u0905.\u090F|\u090F.\u0906\u0930|\u090F.\u0906\u0930.\u090F\u0938|\u090F.\u0907.\u0926\u093F|\u090F.\u090F\u0928.\u091C\u093F|\u090F.\u090F\u092E.\u0926\u093F|\u090F.\u091C\u0947\u0924.\u090F\u0928|\u090F.\u0926\u092C\u094D\u0932\u094D\u092F\u0941.\u091C\u093F|\u090F\u0928.\u0905.\u0915\u0947|\u090F\u0928.\u0906\u0908.\u0905|\u090F\u0928.\u090F.\u0926\u093F|\u090F\u0928.\u091C\u093F.\u090F\u0928|\u090F\u0928.\u0924\u093F$|\u090F\u092B.\u0915\u0947.\u092A\u093F|\u090F\u092B.\u091C\u093F|\u090F\u092B.\u0924\u093F|\u090F\u092E.\u0905.\u092A\u093F|\u090F\u092E.\u0906\u0930.\u0907\u0909|\u090F\u092E.\u0907\u0909.\u0906\u0930|\u090F\u092E.\u090F.\u0926\u093F|\u090F\u092E.\u090F\u0915\u094D\u0938 $|\u090F\u092E.\u090F\u0928.\u0924\u093F|\u090F\u092E.\u0915\u0947.\u0926\u093F|\u090F\u092E.\u091C\u093F.\u090F|\u090F\u092E.\u091C\u0947\u0924.\u090F\u0928|\u090F\u092E.\u0921\u093F.\u090F\u0932|\u090F\u092E.\u0926\u092C\u094D\u0932\u094D\u092F\u0941.\u0915\u0947|\u090F\u0932.\u0906\u0930.\u0926\u093F|\u090F\u0932.\u090F\u0938.\u090F\u0932|\u090F\u0932.\u092C\u093F.\u092A\u093F|\u090F\u0932.\u0935\u093E\u0908.\u0926\u093F|\u090F\u0932\u00A3|\u090F\u0938.\u0905.\u090F\u0938|\u090F\u0938.\u0906\u0930.\u0921\u093F|\u090F\u0938.\u0907.\u0915\u0947|\u090F\u0938.\u090F.\u0906\u0930|\u090F\u0938.\u090F\u0932.\u0907|\u090F\u0938.\u090F\u0932.\u090F\u0932|\u090F\u0938.\u090F\u0938.\u092A\u093F|\u090F\u0938.\u0910\u0924\u094D\u0938.\u092A\u093F|\u090F\u0938.\u091C\u0947\u0924.\u090F\u0932|\u090F\u0938.\u0924\u093F.\u090F\u0928|\u090F\u0938.\u0926\u093F.\u091C\u093F|\u090F\u0938.\u0935\u093E\u0908.\u092A\u093F|\u090F\u0938.\u0938\u093F.\u0906\u0930|\u0910\u0924\u094D\u0938.\u0906\u0930.\u0915\u0947|\u0910\u0924\u094D\u0938.\u0907\u0909.\u090F\u092B|\u0910\u0924\u094D\u0938.\u090F\u0928.\u090F\u0932|\u0910\u0924\u094D\u0938.\u0915\u0947$|\u0910\u0924\u094D\u0938.\u0924\u093F.\u091C\u093F|\u0915\u093F\u0909.\u090F.\u0906\u0930|\u0915\u0947.\u0906\u0930|\u0915\u0947.\u0907.\u090F\u0938|\u0915\u0947.\u090F\u0928|\u0915\u0947.\u090F\u092E|\u0915\u0947.\u090F\u092E.\u090F\u092B|\u0915\u0947.\u091C\u093F.\u090F\u0938|\u0915\u0947.\u091C\u0947\u0924|\u0915\u0947.\u091C\u0947\u0924.\u0924\u093F|\u0915\u0947.\u0926\u092C\u094D\u0932\u094D\u092F\u0941.\u0926\u093F|\u0915\u0947.\u092A\u093F.\u0926\u092C\u094D\u0932\u094D\u092F\u0941|\u0915\u0947.\u0935\u093E\u0908.\u0926\u093F|\u091C\u093F.\u0906\u0907.\u092A\u093F|\u091C\u093F.\u0907.\u090F\u0932|\u091C\u093F.\u090F\u0928.\u090F\u092B|\u091C\u093F.\u090F\u092E.\u0926\u093F|\u091C\u093F.\u0910\u0924\u094D\u0938.\u090F\u0938|\u091C\u093F.\u0910\u0924\u094D\u0938\u20B5|\u091C\u093F.\u0924\u093F.\u0915\u093F\u0909|\u091C\u093F.\u0935\u093E\u0908.\u0926\u093F|\u091C\u0947.\u0905.\u0926\u093F|\u091C\u0947.\u090F\u092E.\u0926\u093F|\u091C\u0947\u0924.\u090F.\u0906\u0930|\u091C\u0947\u0924.\u0915\u0947|\u0921\u093F.\u0905.\u092A\u093F|\u0924\u093F.\u0906\u0930.\u0935\u093E\u0908|\u0924\u093F.\u090F\u0928.\u0926\u093F|\u0924\u093F.\u090F\u092E.\u0924\u093F|\u0924\u093F.\u091C\u0947.\u090F\u0938|\u0924\u093F.\u091C\u0947\u0924.\u090F\u0938|\u0924\u093F.\u0924\u093F.\u0921\u093F|\u0926\u093F.\u0915\u0947.\u0915\u0947|\u0926\u093F.\u091C\u0947.\u090F\u092B|\u0926\u093F.\u091C\u0947\u0924.\u0926\u093F|\u0926\u093F.\u092C\u093F|\u0928\u0947\u0930\u0942|\u092A\u093F|\u092A\u093F.\u0906\u0908.\u091C\u093F|\u092A\u093F.\u0907.\u090F\u0928|\u092A\u093F.\u090F.\u092C\u093F|\u092A\u093F.\u090F\u0932.\u090F\u0928|\u092C\u093F.\u0905.\u092C\u093F|\u092C\u093F.\u0906\u0907.\u090F\u092B|\u092C\u093F.\u090F.\u090F\u092E|\u092C\u093F.\u090F\u092E.\u0921\u093F|\u092C\u093F.\u090F\u0938|\u092C\u093F.\u090F\u0938.\u0926\u093F|\u092C\u093F.\u0910\u0924\u094D\u0938.\u0926\u093F|\u092C\u093F.\u091C\u093F.\u090F\u0928|\u092C\u093F.\u091C\u0947\u0926.\u0921\u093F|\u092C\u093F.\u0926\u092C\u094D\u0932\u094D\u092F\u0941.\u092A\u093F|\u092C\u093F.\u092C\u093F.\u0926\u093F|\u092C\u093F.\u0935\u093E\u0908.\u090F\u0928|\u092D\u093F.\u0907.\u090F\u0938|\u0930\u0942|\u0930\u0942\u092C|\u0930\u0949\u0928|\u0932\u0947\u0908|\u0935\u093E\u0908.\u0907.\u0906\u0930|\u0938\u093F $|\u0938\u093F.\u0905.\u092A\u093F|\u0938\u093F.\u0906\u0930.\u0938\u093F|\u0938\u093F.\u0907\u0909.\u092A\u093F|\u0938\u093F.\u0907\u0909.\u0938\u093F|\u0938\u093F.\u090F $|\u0938\u093F.\u090F\u0928.\u0910\u0924\u094D\u0938|\u0938\u093F.\u090F\u092B|\u0938\u093F.\u090F\u0932.\u092A\u093F|\u0938\u093F.\u0910\u0924\u094D\u0938.\u090F\u092B|\u0938\u093F.\u091C\u0947\u0926.\u0915\u0947|\u0938\u093F.\u0926\u093F.\u090F\u092B|\u0938\u093F.\u092D\u093F.\u0907|\u0938\u093F\u090F\u0928\u00A5|\u0AB0\u0AC2|\u0CB2\u0CC0|\u0DBB\u0DD4|\u0DC3\u0DD2\u0DC6\u0DCA\u0D91|\u10DA|\u1265\u122D|\u17A1\u17BC\u1791\u17B8|\u20A4IT|\u30EC\u30A4|\u5143|\u{1E900}\u{1E90A}\u{1E900}|\u{1E905}\u{1E90A}\u{1E900}|\u{1E906}\u{1E906}\u{1E916}|\u{1E90A}\u{1E905}\u{1E90A}\u{1E900}|\u{1E90A}\u{1E918}|\u{1E910}\u{1E910}\u{1E918}|\u{1E911}\u{1E906}\u{1E918}";
const ou = 46;
const su = 36;
const cu = "%\u0609\u060A\u066A\u2030\u2031\uFE6A\uFF05";
const lu = lazyPattern("\\p{Sc}", "uy");
const uu = lazyPattern("[\\p{L}\\p{M}]", "uy");
const du = lazyPattern("[\\p{L}\\p{M}]{1,40}", "uy");
const ed = /^(dr|cr|d|c|s|h)$/i;
const td = /^(db|af)$/i;
function matchEnd(e, t, n) {
	e.lastIndex = n;
	return e.test(t) ? e.lastIndex : n;
}
function isLetterAt(e, t) {
	if (t >= e.length) return false;
	const n = e.charCodeAt(t);
	return n < 128 ? (n | 32) - 97 >>> 0 < 26 : matchEnd(uu(), e, t) > t;
}
function wordAt({ text: e, at: t }) {
	return e.slice(t, matchEnd(du(), e, t));
}
const isSideMark = (e) => ed.test(e) || td.test(e);
function takeWhole(e, t) {
	const { text: n } = e;
	const r = e.at + t;
	const i = isLetterAt(n, r - 1) || isLetterAt(n, r - 2);
	if (isLetterAt(n, r) && isLetterAt(n, r - 1) && !n.startsWith("NaN", r)) return false;
	e.at = r + +(i && e.unit(t) === ou);
	return true;
}
function takeOwnLabel(e, t) {
	const { text: n, at: r } = e;
	for (const { upperCase: i, length: a, factor: o } of t) if (n.slice(r, r + a).toUpperCase() === i && takeWhole(e, a)) return o;
}
let nd;
function indexCurrencies() {
	const e = new Map();
	const t = au.split("|").filter((e) => !ed.test(e));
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
	nd ??= indexCurrencies();
	for (const t of nd.get(e.unit()) ?? []) {
		if (!e.text.startsWith(t, e.at)) continue;
		if (t.length === 2 && td.test(t) && !isSetOff(e, 2)) continue;
		if (takeWhole(e, t.length)) return true;
	}
	return false;
}
function takeBuiltInLabel(e) {
	const { text: t, at: n } = e;
	if (e.unit() === su && e.unit(1) < 64 && e.unit(1) !== 32) {
		e.at++;
		return 1;
	}
	if (cu.includes(t[n])) {
		e.at++;
		return 2;
	}
	if (takeListedCurrency(e)) return 1;
	e.at = matchEnd(lu(), t, n);
	return e.at > n ? 1 : 0;
}
const rd = 7;
const id = 96;
const W = 20480;
const ad = {
	group: 10240,
	point: W,
	pairs: 8
};
const notAnAmount = (e) => refuse(() => `it is not an amount, as ${e()}`);
const od = refuse("it has two signs, which may repeat or cancel each other. Remove one");
const sd = refuse("it has two labels. Remove one, or name one in the option labels");
const cd = refuse("it has two numbers, as a range or a date does. Pass one of them");
const ld = refuse("its parenthesis is not closed");
const ud = refuse("it has no digits. A dash counts as zero only beside a currency");
const dd = refuse("a dash after the decimal mark may mean no cents, or a minus. Replace it by what it means");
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
		while (!e.isFinished(rd)) {
			const e = this.#s();
			if (e) return e;
		}
		if (this.#i) return ld;
		if (this.#n === void 0) return this.#r & id && this.#a === 1 ? 0 : ud;
		const t = this.#r & 864 ? -1 : 1;
		return times(this.#n, t * (this.#o ?? 1));
	}
	#s() {
		const e = this.#e;
		const t = kindsOf(e.unit());
		const n = this.#n !== void 0;
		if (t & (n ? 240 : 1008)) {
			if (this.#r) return od;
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
		return n ? cd : this.#c(r);
	}
	#c(e) {
		const t = this.#e;
		this.#n = takeMantissa(t, e, ad);
		const n = t.at;
		if (kindsOf(t.unit(-1)) & W && t.sees(id)) return dd;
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
			if (this.#o !== void 0) return sd;
			this.#o = n;
			return;
		}
		const r = takeBuiltInLabel(e);
		if (r !== 0) {
			if (this.#a !== 0) return sd;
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
const ef = /^[-(]?[$\u20ac\u00a3]?\d{1,3}(?:,\d{3}){0,9}(?:\.\d{1,20})?\)?$/;
function codeOfPrice(e) {
	const t = e.startsWith("(");
	if (!ef.test(e) || t !== e.endsWith(")")) return void 0;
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
const { years: tf, months: nf, weeks: rf, days: G, hours: K, minutes: q, seconds: J } = _;
const Y = 3;
const X = 48;
const Z = 58;
const af = 46;
const of = [181, 956];
const sf = [
	[tf, "y"],
	[nf, "m"],
	[rf, "w"],
	[G, "d"]
];
const cf = [
	[K, "h"],
	[q, "m"],
	[J, "s"]
];
const lf = [
	[tf, "year"],
	[
		nf,
		"month",
		"mon"
	],
	[rf, "week"],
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
	[_.milliseconds, "millisecond"],
	[_.microseconds, "microsecond"]
];
const uf = [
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
	if (!e.takeWord("p") || !takeIsoParts(e, sf, n)) return void 0;
	const r = e.takeWord("t") ? n.length + 1 : 0;
	if (r > 0 && !takeIsoParts(e, cf, n)) return void 0;
	return n.length >= Math.max(r, 1) && e.isFinished(Y) ? times(weighParts(e.text, n), t) : void 0;
}
function takeSixtieths(e, t, n) {
	if (e.unit() !== Z || e.unit(1) > 53) return void 0;
	e.at++;
	const r = takeCount(e, t, n);
	return r && r.point - r.start === 2 ? r : void 0;
}
function takeClock(e, t, n) {
	const r = takeCount(e, t, false);
	const i = r && takeSixtieths(e, t, false);
	if (!r || !i) return false;
	n.push(partOf(K, r), partOf(q, i));
	if (e.unit() === Z) {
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
	const i = r !== void 0 && (e.unit() === 32 || e.unit() === af);
	e.at = i ? e.at + 1 : n;
	const a = i ? [partOf(G, r)] : [];
	return takeClock(e, t, a) ? weighParts(e.text, a) : void 0;
}
function takeSuffix(e) {
	if (of.includes(e.unit())) {
		e.at++;
		return e.takeWord("s");
	}
	return e.unit() >= 97 && uf.some((t) => e.takeWord(t));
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
const df = refuse("its minus may cover the first part or all of them. Give each part its own sign");
function wordForm(e) {
	const t = [];
	const n = e.sees(32);
	let r = 0;
	for (let n = 0; !e.isFinished(Y); n++) {
		if (t.length > 0) r += +e.sees(X);
		const i = takeSign(e);
		const a = takeCount(e, i);
		if (!a) return void 0;
		if (e.unit() === Z) {
			e.at = a.start;
			if (!takeClock(e, i, t)) return void 0;
			break;
		}
		e.skip(Y);
		n = takeUnit(e, lf, n);
		if (n < 0) return void 0;
		e.takeWord("s");
		if (e.sees(X) || isLetterAt(e.text, e.at)) return void 0;
		t.push(partOf(lf[n][0], a));
	}
	if (t.length === 0) return void 0;
	const i = weighParts(e.text, t);
	const a = r === 0 && t.some(({ code: e }) => e === 1);
	return n && a && i !== -1 ? df : i;
}
const ep = [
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
	for (const e of ep) {
		t.at = n;
		const i = e(t);
		if (i !== void 0) return i;
		r = Math.max(r, t.at);
	}
	t.at = r;
	return refuse(() => `it is not a duration, as ${t.obstacle("a number or unit")}. Write it like PT1H30M, 01:30:00, 2 days or 1h30m`);
}
const tp = lazyPattern("\\p{L}", "u");
const np = [];
const readBareAmount = (e) => readAmount(e, np);
const rp = ["amount", readBareAmount];
const Q = ["duration", readDuration];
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
const ip = readerOf(readNumeral, 1, [rp, Q]);
const ap = readerOf(readDuration, 0, [rp]);
const op = readerOf(readBareAmount, 2, [Q]);
function amountReader(e) {
	if (e.length === 0) return op;
	const t = e.every(({ upperCase: e }) => tp().test(e)) ? 2 : 1;
	const n = [...e].sort((e, t) => t.length - e.length);
	return readerOf((e) => readAmount(e, n), t, [Q]);
}
const sp = lazyPattern("^($|[\\p{Nd}\\p{Pd}\\p{Cf}+\u2212().,\u25B2\u25B3])", "u");
function checkLabels(e) {
	const t = new Map();
	for (const [n, r] of readEntries("labels", e)) {
		const e = n.trim();
		if (sp().test(e)) throw badArgument("A label", "a word or symbol, not a number or sign", n, RangeError);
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
	if (e === true) return ip;
	if (e === "amount") return amountReader([]);
	if (e === "duration") return ap;
	throw badArgument("strings", "a boolean, 'amount' or 'duration'", e);
}
function checkStrings(e, t) {
	const n = readerFor(e);
	if (t === void 0) return n;
	if (e !== "amount") throw usageError("labels needs the option strings: 'amount'");
	return amountReader(checkLabels(t));
}
const cp = [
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
	const n = readOptions(t, cp, pickSignOptions);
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
const lp = ["out", "signedZero"];
const $ = [
	"strings",
	"labels",
	"by",
	"invalid"
];
const up = [
	"out",
	"codeshift",
	...$
];
const dp = [...$, "signal"];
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
const em = -126;
const tm = 125;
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
		const r = readOptions(n, lp, pickArrayOptions);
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
		const n = readOptions(t, up, pickCodesOptions);
		const r = checkShift(n.codeshift, em, tm) ?? 0;
		const i = checkReading(n);
		const a = checkOutKind(n.out, "Int8Array");
		return codesOf$1(openSource(e, i), i, r, a);
	}
	function signCounts(e, t) {
		checkArgumentCount("signCounts", arguments.length);
		const n = checkReading(readOptions(t, $, pickCountsOptions));
		const r = newTally();
		count(openSource(e, n), n, r);
		return nameCounts(r);
	}
	async function signCountsAsync(e, t) {
		checkArgumentCount("signCountsAsync", arguments.length);
		const n = readOptions(t, dp, pickAsyncOptions);
		return nameCounts(await countStream(e, checkReading(n), checkSignal(n.signal)));
	}
	return {
		signArray,
		signCodes,
		signCounts,
		signCountsAsync
	};
}
const nm = "sign(x), sign(x, codeshift), sign(x, options) or sign(x, codeshift, options)";
function isMappedArray(e) {
	return isTypedArray(e) || readArgument("options", Array.isArray, e);
}
function isOnlySignal(e) {
	return isAbortSignal(e.signal) && Object.keys(e).length === 1;
}
function createScalarApi(e) {
	const { sign: t, signWith: n, fastsign: r, code: i } = e;
	const a = outOfLine((e, r, i, a) => {
		if (e === 0 || e > 3) throw wrongArgumentCount(nm, e);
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
function createPureApi(e) {
	return createApi({
		analyzer: oo,
		kernels: ls
	}, Object.freeze({
		name: "pure",
		isa: null,
		binary: null,
		loadError: e
	}));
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
const { sign: rm, fastsign: im, createSign: am, signArray: om, signCodes: sm, signCounts: cm, signCountsAsync: lm, backend: um } = createPureApi(null);
export { um as backend, copysign, am as createSign, im as fastsign, maximumMagnitude, minimumMagnitude, rm as sign, om as signArray, sm as signCodes, cm as signCounts, lm as signCountsAsync, ei as signSymbol, signbit, totalOrder };
