import { ABSENT as e, CompiledPlans as t, FIRST_ROUTES as n, KNOWN as r, LENIENT as i, MIDDLE_ROUTES as a, NAMES as o, POINT_IN_TIME as s, Refusal as c, TIME_UNITS as l, UNDECIDED as u, amountMode as d, ancestorsFrom as f, ancestorsOf as p, asCode as m, ask as h, askAbout as g, askBoth as ee, askFirstPredicates as te, askIsNaN as ne, bigIntOfWords as re, byKnownType as ie, call as _, codeOfBigInt as v, compareWithZero as y, comparesWithItself as ae, completePredicates as oe, confirmSide as se, createAnalyzer as ce, createValueApi as le, declaresOffset as ue, denialBy as de, fallback as b, findAll as x, findMethod as et, findOptional as tt, firstDecisive as nt, firstOf as S, get as C, getterOf as rt, inlineStated as it, isAbsent as w, isCalendarUnit as at, isDecisive as ot, isFinal as T, isLiteral as E, isNonZero as D, isSettled as O, methodAt as st, numeralMode as ct, observeClass as lt, offsetRefusal as ut, once as k, order as A, outOfLine as dt, ownKeysOf as j, quickerThanComparing as en, readerOf as M, refuse as tn, signOfAmount as N, signOfDuration as P, silenced as F, times as nn, tripleCheck as rn, unordered as an, unsure as I } from "./analyzer.mjs";
import { renderKey as L } from "./common.mjs";
const on = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|\\.)|\/\/.*|\/\*[^]*?(?:\*\/|$)|\bcov_\w+(?:\(\))?\.[sfb](?:\[\d+\])+\+\+[;,]?/g;
const sn = /===null\|\|\w+===void 0\?void 0:\w+|(?<!this)\.(toString|toNumber|valueOf)\(\)/g;
const cn = /\b\w{0,16}private(?:\w*[GS]et\d?|Method)\((?:this,(\w+)(?:,"f")?|(\w+),this)\)?|\b(\w{1,64})\.[gs]et\(this(?:\)|(?=,))/gi;
const ln = /\bthis\.(#?[\w$\u0080-\uffff]+)(.?)/g;
const un = /\b(this\.(?!constructor\b)|super\b)/;
const dn = /^[^{]*\{return\b(?![^]*Math\.)[^-%?|&<>=~;]*;?\}$/;
const er = /^[^(]*\(\)\{return this\.(#[\w$]+);?\}$/;
const writtenText = (e) => Function.prototype.toString.call(e);
function cleanText(e) {
	return writtenText(e).replace(on, (e, t) => t ?? " ").replace(/\s+/g, " ").replace(/ (?![\w$])|(?<![\w$]) /g, "").replace(sn, "").replace(cn, (e, t, n, r) => {
		let i = t ?? n ?? r ?? "";
		let a = /_instances_?\d*$/.test(i);
		return `this.#${i.replace(/^_[A-Z][a-zA-Z]*_/, "")}${a ? "(" : ""}`;
	});
}
function parse(e) {
	let t = [...e.matchAll(ln)];
	let n = t.filter(([, , e]) => e !== "(");
	let r = dn.test(e) ? n.filter(([, , e]) => !/[.[]/.test(e)) : [];
	return {
		text: e,
		reads: [...new Set(n.map(([, e]) => e))],
		calls: t.filter(([, , e]) => e === "(").map(([, e]) => e),
		returns: n.length === 1 ? r.map(([, e]) => e) : [],
		shows: er.exec(e)?.[1],
		readsOutside: !un.test(e),
		hasParameters: !/^[^(]*\(\)/.test(e)
	};
}
const R = /* @__PURE__ */ new WeakMap();
function readSource(e) {
	let t = R.get(e) ?? parse(cleanText(e));
	R.set(e, t);
	return t;
}
function keyOf(e, t) {
	return o[t].find((n) => e.has(n) && st(e, t, n));
}
function sharedMember(e, t, n) {
	if (Object(t) !== t) return;
	let r;
	try {
		r = C(t, n);
	} catch {}
	e.guard?.expect(n, !1, r, t);
	return r;
}
function classOf(e, t = e.prototype) {
	return sharedMember(e, t, "constructor");
}
const owns = (e, t) => e.peek((e) => Object.hasOwn(e, t));
function functionAt(e, t) {
	let n = e.method(t) ?? e.flag(t);
	if (!n || !owns(e, t)) return n;
	let codeIn = (e) => {
		let n = C(e, t);
		return typeof n == "function" ? n : rt(e, t);
	};
	e.observe((e) => writtenText(codeIn(e)));
	return e.peek(codeIn);
}
function definitionOf(e, t, n) {
	let findGetter = () => Object.getOwnPropertyDescriptor(t, n)?.get;
	if (findGetter()) return { getter: lt(e, findGetter) };
	let r = e.peek((e) => C(e, n));
	let i = typeof r == "function";
	e.guard?.expect(n, !i, i ? r : typeof r);
	return i ? { method: r } : {};
}
const tr = /( (value|impl|wrapper|type|object|class))+$/;
const z = /^_?[iu](8|16|32|64|128|256)$/i;
const nr = /^_?u(int|long|\d)|unsigned/i;
const rr = / (per|at|by|for|from|in|of|on|to|until|till|since|before|after|with) /;
const ir = /^ (\w*[^e]ed|valid|sent|paid|due|as|ship|bill|reply|expires|starts|ends|point)$/;
const ar = [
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
const or = /^(?!.* (neg|minus)).* (u?int|integer|bigint|decimal|numeric|number|double|float|fraction|rational|duration|interval)$/;
const sr = /^ (money|amount|price|quantity|measure|unit|percent(age)?)$/;
const cr = [
	"subscribe",
	"peek",
	"isBefore",
	"isAfter",
	"dot"
];
const B = ["id", "_id"];
const lr = [
	"year",
	"month",
	"day"
];
const ur = ["isNegative", "isPositive"];
const dr = [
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
const ei = [
	"signum",
	"signedAmount",
	"signedValue",
	"getSignedAmount",
	"getSignedValue",
	"toBigNumber",
	"toDecimal",
	"toDec",
	"decimalValue",
	"toBig",
	"toBN"
];
const V = [
	"toBigInt",
	"toBigint",
	"bigIntValue"
];
const H = [
	"toNumber",
	"toDouble",
	"toFloat",
	"numberValue",
	"asNumber"
];
const U = [
	...H,
	Symbol.toPrimitive,
	"valueOf"
];
const ti = ["asMilliseconds", "totalMilliseconds"];
const ni = [
	"toNanos",
	"toMillis",
	"toMilliseconds",
	...ti,
	"toSeconds"
];
const ri = [
	"amount",
	"value",
	"getAmount",
	"getValue"
];
const W = /^(unscaled(value)?|intval|coefficient|mantissa|significand|atomics)$/;
const ii = /^((raw|base|big|int|bigint|number|decimal|string)?val(ue)?|v|raw|amount|cents|scalar|decimal|double|float|bigint)$/;
const ai = /^(number|num|data|int|long|quantity)$/;
const oi = /^(string|text|literal)$/;
const si = /^(numerator|numer|num)$/;
const G = /^(denominator|denom|den)$/;
const K = new Map([
	...Object.entries(l),
	["secs", l.seconds],
	["millis", l.milliseconds],
	["ms", l.milliseconds],
	["micros", l.microseconds],
	["nanos", l.nanoseconds]
]);
const q = {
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
const ci = [
	"$numberInt",
	"$numberLong",
	"$numberDouble",
	"$numberDecimal",
	"N"
];
const li = /^(base|quote)?(currency|unit)(code|symbol|name|id|list|system|info|data)?$/;
const ui = /^(unit|units|unitlist|uom|scale)$/;
const di = [
	[1, /^((decimal)?scale|scalar|exp|exponent|decimals|decimalplaces|\w*fraction(al)?digits|dp)$/],
	[2, li],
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
const ea = /^(offset|value|raw|length)$/;
const ta = /^(is)?invert(ed)?$/;
const na = [
	"$typeName",
	"$type",
	"$unknown"
];
const ra = /^(<temp-[CF]>|(\u00b0|\u00ba|deg|temp)? ?[CF]|\u2103|\u2109|Cel|\[degF\])$|celsius|fahrenheit/i;
const ia = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const aa = [
	"$typeName",
	"$type",
	Symbol.toStringTag
];
const oa = Symbol.for("protobuf-ts/message-type");
const J = k((e) => {
	let t = aa.find((t) => e.type(t) === "string");
	let n = t ? e.tag(t) : function nameOfClass(e) {
		let { prototype: t } = e;
		let n = sharedMember(e, t, oa) ?? sharedMember(e, t, "$type") ?? classOf(e);
		return sharedMember(e, n, "typeName") ?? sharedMember(e, n, "name");
	}(e);
	return typeof n == "string" && n !== "Object" ? n : "";
});
const Y = k((e) => J(e) === "" && E(e));
function wordsOf(e) {
	return ` ${(e.slice(-100).match(ia) ?? []).join(" ").toLowerCase()}`.replace(tr, "");
}
function meaningOfEnd(e) {
	return ar.find(([, t]) => t.test(e))?.[0];
}
const meansQuantity = (e = 0) => e !== 0 && e < 4;
function meaningOf(e) {
	if (z.test(e)) return 1;
	let t = wordsOf(e);
	let [n] = t.split(rr);
	let r = !ir.test(n) && !t.endsWith(" time of day");
	for (let e = t; e.length > 1; e = e.slice(0, e.lastIndexOf(" "))) {
		let i = meaningOfEnd(e);
		if (i === void 0) continue;
		if (r && e.length > n.length && !meansQuantity(i)) continue;
		return i > 4 && e !== t ? 4 : i;
	}
	return 0;
}
function endsInQuantity(e) {
	return z.test(e) || meansQuantity(meaningOfEnd(wordsOf(e)));
}
function namesTypeOfNumber(e) {
	let t = wordsOf(e);
	return sr.test(t) || or.test(t) && endsInQuantity(e);
}
function actsAsNumber(e) {
	return dr.every((t) => e.canAny(t)) || e.canAny(ur);
}
function claimsToBeNumeric(e) {
	if (Y(e)) return !1;
	let t = meaningOf(J(e));
	return t !== 0 && t < 4 || actsAsNumber(e);
}
function isQuantity(e) {
	if (Y(e)) return !1;
	return endsInQuantity(J(e)) || actsAsNumber(e) || function converts(e) {
		let hasMethod = (t) => et(e, t) !== void 0;
		return e.canAny([...H, ...V]) || [10, 11].some(hasMethod);
	}(e);
}
const IDENTIFIER = () => I("its class is named as an identifier or a version, which is neither above nor below zero");
const signlessByName = (e) => {
	if (actsAsNumber(e)) return;
	let t = meaningOf(J(e));
	if (t === 6) return IDENTIFIER;
	if (t === 4 && lr.every((t) => e.has(t))) return s;
	return t === 5 && !J(e).startsWith("Temporal.") ? s : void 0;
};
function comparesOthers(e, t) {
	let n = functionAt(e, t);
	return n !== void 0 && n.length > 1 && !/\bthis\b/.test(readSource(n).text);
}
function findThreeWay(e) {
	for (let t of o[8]) {
		let n = e.method(t);
		if (n && !comparesOthers(e, t)) return n;
	}
}
function ignoresArgument(e, t) {
	let n = keyOf(e, t);
	let r = n && functionAt(e, n);
	return !!r && function takesNothing(e) {
		let { hasParameters: t, text: n } = readSource(e);
		return e.length === 0 && !t && !/\barguments\b|\[native code/.test(n);
	}(r);
}
const isBelieved = (e) => ignoresArgument(e, 5) && ignoresArgument(e, 6) || E(e) && j(e).length === 3;
function comparisonWithZero(e) {
	let t = findThreeWay(e);
	let n = t && classOf(e);
	if (!n) return [];
	let askCompare = (e) => {
		let r = C(n, "ZERO") ?? C(n, "Zero") ?? C(n, "zero");
		if (typeof r != "object" || !r) return;
		return m(g(t, e, r), 8);
	};
	return [{
		name: "compare",
		source: readSource(t),
		ask: askCompare,
		isExact: !0,
		isEvidence: claimsToBeNumeric(e)
	}];
}
function conversionsOf(e) {
	let t = meaningOf(J(e));
	let n = claimsToBeNumeric(e);
	let r = nr.test(J(e));
	let asking = (e, { hasParameters: t }) => (n, i) => {
		let a = h(e, n);
		if (c.is(a)) return a;
		let o = typeof a == "string" ? ct.read(a) : i(a === n ? void 0 : a);
		if (t && o === 2) return;
		return r && o === -1 ? 1 : o;
	};
	let find = (t, n, r) => t.flatMap((t) => {
		let i = e.method(t);
		if (!i) return [];
		let a = readSource(functionAt(e, t) ?? i);
		return {
			name: t,
			source: a,
			ask: asking(i, a),
			isExact: n && !a.hasParameters,
			isEvidence: r && !Y(e)
		};
	});
	return [
		...comparisonWithZero(e),
		...find(ei, !0, n),
		...find(V, t === 1, n || e.canAny(H)),
		...find(H, !1, !0),
		...find(ni, !1, t === 3 || e.canAny(ti))
	];
}
function firstStatement(e, t, n) {
	let r;
	for (let i of e) {
		let e = i.ask(t, n);
		if (e === void 0 || typeof e == "object" && !e.isFinal) continue;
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
const sa = /^(get|is)[A-Z]/;
function bareName(e) {
	if (typeof e == "symbol") return "";
	return e.slice(0, 64).replace(/[_$#]/g, "").toLowerCase();
}
const isAmountName = (e) => [
	ii,
	W,
	ai
].some((t) => t.test(e)) || K.has(e);
function kindOfName(e) {
	return di.find(([, t]) => t.test(e))?.[0] ?? 0;
}
function dataField(e) {
	return {
		key: e,
		name: bareName(e),
		form: "data",
		isDerived: !1,
		read: (t) => C(t, e)
	};
}
function privateFields(e) {
	let t = p(e).flatMap(({ owner: t }) => {
		let n = classOf(e, t);
		return typeof n == "function" ? readSource(n).reads : [];
	});
	return [...new Set(t)].filter((e) => e.startsWith("#")).map((e) => ({
		key: e,
		name: bareName(e),
		form: "private",
		isDerived: !1
	}));
}
function inheritedFields(e) {
	let t = /* @__PURE__ */ new Set([
		...j(e),
		...na,
		"constructor",
		Symbol.toStringTag
	]);
	let n = [];
	let add = (e, t) => {
		let r = t.reads.length === 0 && kindOfName(e.name) !== 0;
		n.push({
			...e,
			source: t,
			isDerived: !t.readsOutside && !r
		});
	};
	for (let { owner: r, keys: i } of p(e)) for (let a of i) {
		if (t.has(a)) continue;
		t.add(a);
		let { getter: i, method: o } = definitionOf(e, r, a);
		if (i) add({
			...dataField(a),
			form: "getter"
		}, readSource(i));
		else if (typeof a != "symbol") {
			if (!o) n.push(dataField(a));
			else if (sa.test(a) && !readSource(o).hasParameters) {
				let read = (e) => F(_(o, e));
				add({
					key: a,
					name: bareName(a.replace(/^get/, "")),
					form: "method",
					read
				}, readSource(o));
			}
		}
	}
	return n;
}
const X = k((e) => {
	if (j(e).length > 64) return;
	return [
		...j(e).filter((e) => !na.includes(e)).map(dataField),
		...privateFields(e),
		...inheritedFields(e)
	];
});
const ca = /[+*]|&&|\|\||\?(?!\.)|\bif\b/;
const la = [
	1,
	6,
	8,
	9
];
function isQualifier(e) {
	let t = bareName(e);
	if (isAmountName(t)) return !1;
	return li.test(t) || G.test(t) || la.includes(kindOfName(t));
}
const ua = /* @__PURE__ */ new WeakMap();
function codeOfClass({ prototype: e }) {
	if (!e) return [];
	let t = ua.get(e) ?? f(e).flatMap(({ owner: e, keys: t }) => t.map((t) => Object.getOwnPropertyDescriptor(e, t))).map((e) => e?.get ?? e?.value).filter((e) => typeof e == "function");
	ua.set(e, t);
	return t;
}
function fieldsReadBy(e, t) {
	let n = /* @__PURE__ */ new Map();
	let r = [];
	let addField = (r) => {
		if (t.includes(r) || r === "constructor" || isQualifier(r)) return;
		let shows = (e) => readSource(e).shows === r;
		n.set(r, r.startsWith("#") ? codeOfClass(e).find(shows) : r);
	};
	let i = new Set(t);
	for (let a of i) {
		let o = functionAt(e, a);
		if (!o) continue;
		let s = readSource(o);
		if (s.readsOutside && !t.includes(a)) {
			let t = String(a).startsWith("get") && !s.hasParameters;
			n.set(String(a), t ? e.method(a) : void 0);
		}
		owns(e, a) && ca.test(s.text) && n.set("#", void 0);
		r.push(s);
		for (let e of s.calls) e.startsWith("#") || i.add(e);
	}
	r.some(({ calls: e }) => e.some((e) => e.startsWith("#"))) && r.push(...codeOfClass(e).map(readSource));
	for (let { reads: e } of r) e.forEach(addField);
	return {
		fields: n,
		sources: r
	};
}
const mentions = ({ sources: e }, t) => e.some(({ text: e }) => e.split(/[^\w$]/).includes(t));
const valueAt = (e, t) => typeof t == "function" ? F(_(t, e)) : C(e, t);
const isRecord = (e) => typeof e == "object" && !!e && Object.getPrototypeOf(e) === Object.prototype;
function signOfField(t, n) {
	if (typeof t == "bigint") return v(t);
	return w(t) || t === "" ? e : N(t, n);
}
function amountsIn(e, t, n) {
	let isNamed = (e) => !isQualifier(e) && mentions(t, e);
	let r = /* @__PURE__ */ new Map();
	for (let [n, i] of t.fields) {
		let t = i === void 0 ? Symbol() : valueAt(e, i);
		if (!isRecord(t)) r.set(n, t);
		else for (let e of Object.keys(t).filter(isNamed)) r.set(e, C(t, e));
	}
	return [...r].map(([e, t]) => ({
		name: e,
		value: t,
		verdict: signOfField(t, n)
	}));
}
const da = /^\s*[-+<>=(\u2010-\u2015\u2190-\u22ff\u25b2-\u25bf]+\s*$/;
const noneIf = (e) => e ? 0 : 2;
const isNumeric = (e) => typeof e == "number" || typeof e == "bigint";
const startsWithCapital = (e) => e.charCodeAt(0) - 65 >>> 0 < 26;
function isDescription({ name: e }, t) {
	if (typeof t == "string") return startsWithCapital(t) || !da.test(t);
	if (e === "units" && isNumeric(t)) return !1;
	return !isNumeric(t) || t >= 0;
}
function isCopy(e, t, { x: n, amount: r, sign: i, signOfPart: a }) {
	if (t === n) return !0;
	let o = typeof t == "string" ? d.read(t) : N(t, a);
	if (o === i || o === r) return !0;
	return e.isDerived && (typeof o != "number" || o === 0);
}
function isHarmlessContainer(e, t) {
	let n = typeof e == "object" && Object.getPrototypeOf(e);
	if (n !== null && n !== Object.prototype) return !1;
	let r = Reflect.ownKeys(e);
	let isHarmless = (n) => {
		let r = t.isPart(n.name) ? 5 : kindOfName(n.name);
		let i = {
			...t,
			x: e
		};
		return r !== 7 && effectOf(n, r, i) === 0;
	};
	return r.length <= 16 && r.map(dataField).every(isHarmless);
}
function negation({ form: e }, { amount: t }) {
	return t === -1 && e === "data" ? 2 : 1;
}
function isTypeName(e) {
	let t = Object(e) === e ? C(e, "name") : e;
	return typeof t == "string" && namesTypeOfNumber(t);
}
function marksType({ key: e }, t) {
	if (typeof e == "symbol") return t === !0 && namesTypeOfNumber(e.description ?? "");
	if (t === e) return namesTypeOfNumber(e);
	return typeof t == "boolean" && /^_*is[A-Z]/.test(e) && namesTypeOfNumber(e.replace(/^_*is/, ""));
}
const mayRead = ({ form: e }, t) => e === "data" || e !== "private" && t !== 0;
function effectOf(e, t, n) {
	if (!mayRead(e, t)) return noneIf(e.form !== "private" && marksType(e, !0));
	let r = e.read?.(n.x);
	if (r == null) return 0;
	switch (t) {
		case 1:
			if (e.name === "scalar") return noneIf(N(r, n.signOfPart) === 1);
			return noneIf(e.name !== "scale" || n.hasDigits || isDescription(e, r));
		case 2: return noneIf(isDescription(e, r));
		case 3:
		case 4: return 0;
		case 5: return noneIf(isCopy(e, r, n));
		case 6: return noneIf(isTypeName(r));
		case 7: return noneIf(isHarmlessContainer(r, n));
		case 8:
			if (r === !1 || r === 0) return 0;
			if (r !== !0 && r !== 1) return noneIf(typeof r == "function");
			return e.name.endsWith("negated") && !n.isQuantity ? 2 : negation(e, n);
		case 9:
			if (r === -1 || r === -1n || r === "-") return negation(e, n);
			return noneIf(r === "+");
		case 10: return noneIf(typeof r == "function" || [
			!1,
			0,
			""
		].includes(r));
		case 0: return noneIf(holdsNothing(r, n) || isOwnMethod(r) || marksType(e, r));
	}
}
const holdsNothing = (e, { x: t }) => e === t || Array.isArray(e) && e.length === 0;
function isOwnMethod(e) {
	return typeof e == "function" && Object.getOwnPropertyDescriptor(e, "prototype")?.writable !== !1;
}
function couldBePartOfAmount(e, t) {
	if (e.form !== "data") return !e.name.startsWith("is");
	let n = e.read?.(t);
	if (typeof n == "string") return /[1-9]/.test(n);
	return typeof n == "object" || isNumeric(n) && !!n;
}
var Doubt = class extends c {
	key;
	amount;
	constructor(e, t) {
		super(13, [() => `its field ${L(e)} could change the sign`]);
		this.key = e;
		this.amount = t;
	}
};
const eo = [
	1,
	2,
	3,
	4
];
const to = [8, 9];
const mayBePart = ({ form: e, name: t }) => e === "method" ? t === "value" || t === "amount" : e !== "private";
function withRenamed(e, t) {
	let n = e.filter(({ form: e, name: n }) => e === "private" || e === "data" && !t(n));
	let shows = ({ name: e, source: n }, { key: r }) => n?.returns[0] === r && t(e);
	return e.filter((t) => !n.includes(t) || !e.some((e) => shows(e, t))).map((e) => n.some((t) => shows(e, t)) ? {
		...e,
		isDerived: !1
	} : e);
}
function besideKindOf({ key: e, name: t }, n, { isPart: r, isDuration: i }) {
	if (i && ta.test(t)) return 8;
	if (i && ea.test(t)) return 5;
	if (r(t)) return i ? 0 : 5;
	let a = kindOfName(t);
	let o = n.some(({ source: t }) => t?.reads.includes(e));
	return a === 0 && o ? 7 : a;
}
function mayMatter({ form: e, name: t, isDerived: n }, r) {
	if (n) return r === 5 || e === "getter" && t.endsWith("negative") && r === 8;
	return e === "data" || e === "getter" || !eo.includes(r);
}
function otherFields(e, t, n) {
	return e.filter((e) => !t.includes(e)).map((e) => ({
		field: e,
		kind: besideKindOf(e, t, n)
	})).filter(({ field: e, kind: t }) => mayMatter(e, t)).sort((e, t) => +to.includes(t.kind) - to.includes(e.kind));
}
function accountOf(e, t) {
	let { isPart: n, keysOfBareData: r } = t;
	if (Y(e) && !e.hasAny(r)) return;
	let i = X(e);
	if (!i?.some(({ name: e }) => n(e))) return;
	let a = withRenamed(i, (e) => n(e) || kindOfName(e) !== 0);
	let o = a.filter((t) => n(t.name) && mayBePart(t) && !(t.form === "data" && e.can(t.key)));
	let s = o.filter(({ isDerived: e }) => !e);
	let c = s.length > 0 ? s : o;
	if (c.length === 0) return;
	let l = otherFields(a, c, t);
	let u = isQuantity(e);
	let d = u || c.some(({ key: t, name: n }) => W.test(n) || e.type(t) === "bigint");
	let complete = (e, t, r) => {
		if (typeof t != "number") return t;
		let i = {
			x: e,
			amount: t,
			sign: t,
			isPart: n,
			isQuantity: u,
			hasDigits: d,
			signOfPart: r
		};
		for (let { field: n, kind: r } of l) {
			let a = effectOf(n, r, i);
			a === 1 && D(t) && (i.sign = -1);
			if (a === 2 && (t !== 0 || !u || r === 10 || couldBePartOfAmount(n, e))) return new Doubt(n.key, t);
		}
		return i.sign;
	};
	return {
		parts: c,
		hasScale: l.some(({ kind: e }) => e === 1),
		isBare: l.every(({ kind: e }) => e !== 4),
		amountsOf: (e) => c.length === 1 ? [c[0].read?.(e)] : c.map(({ read: t }) => t?.(e)),
		complete
	};
}
function signOfAmounts(e, t) {
	let n;
	for (let r of e) {
		if (w(r)) continue;
		let e = N(r, t);
		if (typeof e != "number") return e;
		if (n && e && n !== e) return;
		(n === void 0 || n === 0) && (n = e);
	}
	return n;
}
const isAmount = (e) => ii.test(e) || W.test(e);
function findAmount(e) {
	let find = (t) => accountOf(e, {
		isPart: t,
		keysOfBareData: q.amount
	});
	let t = find((e) => e !== "quantity" && (isAmount(e) || ai.test(e))) ?? find((e) => e === "quantity");
	if (t) return t;
	let n = meaningOf(J(e));
	return n === 2 || n === 1 ? find((e) => oi.test(e)) : void 0;
}
function speaksForItself(e, { parts: t, hasScale: n, isBare: r }) {
	if (!r || t.length !== 1) return !1;
	let [{ key: i, name: a }] = t;
	if (a === "quantity") return !Y(e) && e.has("unit");
	if (n && (e.type(i) === "bigint" || W.test(a))) return !0;
	if (Y(e) || !isAmount(a)) return !1;
	return n || e.hasAny(["currency", "unit"]);
}
function isTheValue(e, t) {
	if (isQuantity(e) || speaksForItself(e, t)) return !0;
	return t.parts.every(({ name: e }) => isAmount(e) || oi.test(e)) && claimsToBeNumeric(e);
}
function findOwnAmount(e) {
	let t = findAmount(e);
	return t && isTheValue(e, t) ? t : void 0;
}
function roundingTest({ parts: e, hasScale: t }) {
	let n = e.map(({ name: e }) => t || e === "cents" || W.test(e));
	return (e, t) => typeof e != "number" && typeof e != "string" || n[t] || !(Math.abs(Number(e)) >= 1);
}
function areRivals(e, t, n) {
	let isZero = (e) => N(e, n) === 0;
	let r = e.find(isZero);
	let isRival = (e, n) => !w(e) && !isZero(e) && (typeof r == "bigint" || !t(e, n));
	return r !== void 0 && e.some(isRival);
}
function readerOfAmount(t, n = !1) {
	let { amountsOf: r, complete: i } = t;
	let a = roundingTest(t);
	return (t, o) => {
		let s = r(t);
		if (s.length > 1 && areRivals(s, a, o)) return;
		let c = signOfAmounts(n ? s.filter(a) : s, o);
		if (c !== void 0) return i(t, c, o);
		return s.every(w) ? e : void 0;
	};
}
const storedAmount = (e) => {
	let t = findOwnAmount(e);
	return t && readerOfAmount(t);
};
const roundedAmount = (e) => {
	let t = findOwnAmount(e);
	if (!t) return;
	let { parts: n } = t;
	let isPart = (e) => n.some(({ key: t, source: n }) => t === e || n?.shows === e);
	return readerOfAmount(t, !U.some((t) => {
		let n = functionAt(e, t);
		let r = n ? readSource(n).reads : [];
		return r.length > 0 && r.every(isPart);
	}));
};
const amountInRecord = (e) => {
	let t = findAmount(e);
	if (!t || isTheValue(e, t)) return;
	let n = L(t.parts[0].key);
	let r = I(`it may be a record, and its field ${n} only one fact of it`);
	let i = readerOfAmount(t);
	return (e, t) => {
		let n = i(e, t);
		return typeof n == "number" ? r : n;
	};
};
const protobufAccessors = (e) => {
	if (!e.can("getSeconds") || !e.can("getNanos")) return;
	return (e, t) => {
		let { getSeconds: n, getNanos: r } = e;
		let i = [F(n.call(e)), F(r.call(e))];
		return P([l.seconds, l.nanoseconds], i, t);
	};
};
const durationFields = (e) => {
	let isPart = (e) => K.has(e);
	let t = accountOf(e, {
		isPart,
		keysOfBareData: q.duration,
		isDuration: !0
	});
	if (!t) return Y(e) ? void 0 : protobufAccessors(e);
	let n = t.parts.flatMap(({ name: e }) => [K.get(e) ?? l.days]);
	if (!(t.isBare && (n.length > 1 && n.some(at) || e.type("negative") === "boolean")) && meaningOf(J(e)) !== 3) return;
	let r = t.parts.every(({ source: e }, t) => e?.readsOutside && (at(n[t]) || n[t][1] > l.seconds[1]));
	return (e, i) => {
		let a = P(n, t.amountsOf(e), i);
		if (a === 0 && r) return;
		return a === void 0 ? void 0 : t.complete(e, a, i);
	};
};
const isTerm = (e) => si.test(e) || G.test(e);
const fraction = (e) => {
	let t = accountOf(e, {
		isPart: isTerm,
		keysOfBareData: q.fraction
	});
	let n = t?.parts.find(({ name: e }) => si.test(e));
	let r = t?.parts.find(({ name: e }) => G.test(e));
	if (!t || !n || !r || Y(e) && !t.isBare) return;
	return (e, i) => {
		let a = N(n.read?.(e), i);
		let o = N(r.read?.(e), i);
		if (typeof a != "number") return a;
		if (typeof o != "number") return o;
		if (D(o)) return t.complete(e, nn(a, o), i);
		if (o === 2 || !D(a)) return 2;
		return tn("its denominator is zero");
	};
};
const negativeDenominator = (e) => {
	let t = e.has("denominator") && !Y(e) ? fraction(e) : void 0;
	if (!t) return;
	return (e, n) => n(C(e, "denominator")) === -1 ? t(e, n) : void 0;
};
const countFields = (e) => X(e)?.filter(({ isDerived: e }) => !e).length;
const extendedJson = (e) => {
	let t = ci.find((t) => e.type(t) === "string");
	if (!t || countFields(e) !== 1) return;
	return (e, n) => N(C(e, t), n);
};
const wordPair = (e) => {
	if (e.type("unsigned") !== "boolean" || countFields(e) !== 3) return;
	return (e) => {
		let t = re(e);
		return t === void 0 ? void 0 : v(t);
	};
};
const Z = ["units", "nanos"];
const protobufMoney = (e) => {
	let t = e.hasAny(Z) && e.hasAny(["currencyCode", "currency_code"]);
	let isPart = (e) => Z.includes(e);
	let n = t && accountOf(e, {
		isPart,
		keysOfBareData: Z
	});
	if (!n) return;
	return (e, t) => {
		let r = signOfAmounts(n.amountsOf(e), t);
		return r === void 0 ? void 0 : n.complete(e, r, t);
	};
};
function hasOffset(e, t) {
	if (typeof e == "string") return ra.test(e);
	if (typeof e != "object" || !e || t === 3) return !1;
	let n = ue(e);
	if (n !== void 0) return n;
	return Object.keys(e).slice(0, 16).some((n) => hasOffset(C(e, n), t + 1));
}
const offsetUnit = (e) => {
	if (Y(e)) return;
	let t = X(e)?.filter(({ name: e, form: t }) => ui.test(e) && (t === "data" || t === "getter"));
	if (!t?.length) return;
	return (e) => t.some(({ read: t }) => hasOffset(t?.(e), 0)) ? ut() : void 0;
};
const no = [
	durationFields,
	wordPair,
	protobufMoney,
	extendedJson,
	fraction
];
const disagreement = (e) => I(`its method '${e}' disagrees with its fields`);
function isSomethingElse(e) {
	if (e.has("__v_isRef") || e.canAny(cr)) return !0;
	let t = meaningOf(J(e));
	let n = t === 4 && e.has("amount") && e.has("currency");
	return t >= 4 && !n;
}
function holdsOnlyZeros(e) {
	let t = Object.keys(e).flatMap((t) => {
		let n = C(e, t);
		return ArrayBuffer.isView(n) ? n.some(Boolean) : n;
	});
	return !t.every(w) && !t.some(Boolean);
}
function roundedFields(e) {
	let t = M([...no, roundedAmount], e);
	if (!t) return;
	return (e, n) => {
		let r = t(e, n);
		return D(r instanceof Doubt ? r.amount : r) ? r : void 0;
	};
}
function byFieldsAndMethods(t) {
	let n = M([...no, storedAmount], t);
	if (!n && Y(t)) return;
	let r = conversionsOf(t);
	if (r.length === 0) return n;
	let i = r.filter(({ isEvidence: e }) => e);
	let a = roundedFields(t);
	let o = t.method("isZero");
	return (t, s) => {
		let c = n?.(t, s);
		if (typeof c == "object" && !(c instanceof Doubt) && c !== e) return c;
		let l = typeof c == "number";
		let u = firstStatement(l ? r : i, t, s);
		if (!u || u.verdict === c) return c;
		let { by: d, verdict: f } = u;
		if (typeof f == "object") return f;
		if (l) {
			if (f === 0) return a?.(t, s) ?? disagreement(d.name);
			return c === 0 && d.isEvidence ? f : disagreement(d.name);
		}
		if (f !== 0 || d.isExact && c !== e) return f;
		if (c !== void 0 && !(c instanceof Doubt)) return c;
		let [p] = d.source.returns;
		if (c?.amount === 0 && c.key === p) return 0;
		return (o ? h(o, t) === !0 : holdsOnlyZeros(t)) ? 0 : c;
	};
}
const mayInfer = (e) => !isSomethingElse(e) && !e.hasAny(B);
const inferred = (e) => mayInfer(e) ? S([offsetUnit(e), byFieldsAndMethods(e)]) : void 0;
const Q = b(inferred);
const ro = b((e) => mayInfer(e) ? roundedFields(e) : void 0);
const record = (e) => {
	if (Y(e)) return;
	let t = B.find((t) => e.has(t));
	let n = conversionsOf(e).find(({ name: e }) => e !== "compare")?.name;
	let r = t ? `its field '${t}' marks it as a record` : n && `its method '${n}' does not settle it: it may round, or fail, or belong to what is no quantity`;
	return S([t ? void 0 : amountInRecord(e), r ? () => I(r) : void 0]);
};
function checkByViews(t, n) {
	let r = n.sources.some(({ text: e }) => /\bthis\b(?!\.)|\bsuper\b|\[native/.test(e));
	let i = t.has("isZero") && !t.has("isPositive") && E(t);
	let a = ri.filter((e) => t.has(e)).map((e) => ({
		key: e,
		method: e.startsWith("get") ? t.method(e) : void 0,
		mayBeRead: r || mentions(n, e)
	}));
	let o = U.find((e) => {
		let n = t.can(e) && functionAt(t, e);
		if (!n || n === Object.prototype.valueOf) return !1;
		return !H.includes(e) || !readSource(n).hasParameters;
	});
	let s = o && !mentions(n, "0n") ? t.method(o) : void 0;
	if (a.length === 0 && !s && !r && !i) return (e, t) => t;
	return (t, n, c) => {
		let l = a.filter(({ key: e, method: n, mayBeRead: r }) => r || (n ?? rt(t, e))).map(({ key: e, method: n }) => signOfField(valueAt(t, n ?? e), c));
		if (l.includes(2)) return 2;
		if (l.length > 0 && l.every((t) => t === e)) return e;
		if ((r || i && n === 1 ? Object.getOwnPropertySymbols(t) : []).some((e) => Number.isNaN(C(t, e)))) return u;
		if (!s) return n;
		let d = typeof o == "symbol" ? g(s, t, "number") : h(s, t);
		return Number.isNaN(d) ? 2 : w(d) && n === 0 ? e : n;
	};
}
function checkByOrder(e, t, n) {
	let r = t[9] && !ignoresArgument(e, 8);
	return (e, i, a) => {
		if (i === 2) return i;
		let o = n(e, i, a);
		if (i === 0 || typeof o != "number") return o;
		if (!r) return i;
		if (o === 2 && !Object.values(e).some((e) => typeof e == "bigint")) return o;
		let order = (n) => m(g(t[8], e, n), 8);
		if (!D(order(e))) return i;
		return order(-1e400) === 1 && order(1e400) === -1 ? i : u;
	};
}
const io = /[+*]|&&|\|\|/;
const ao = /\{return (this\.#?[\w$]+===0n?|0n?===this\.#?[\w$]+);?\}$/;
function isNaNAmount(t, n) {
	let r = t.find(({ verdict: e }) => e === 2);
	let standsIn = ({ value: t, verdict: i }) => {
		if (i === 2 || i === e) return !1;
		if (typeof t == "number" && isAmountName(bareName(r?.name ?? ""))) return !1;
		return i === void 0 || i === 0 == (n === 0);
	};
	return r !== void 0 && !t.some(standsIn);
}
function overrule(t, n, { fields: r, sources: i }) {
	let a = i.find(({ reads: e }) => e.some((e) => r.has(e)))?.text ?? "";
	if (isNaNAmount(t, n)) return 2;
	if (function isAbsentAmount(t, n, r) {
		let i = t.length > 1 || r.includes(`.${t[0].name}===null`);
		return t.every(({ verdict: t }) => t === e) && !(i && n === 0);
	}(t, n, a)) return e;
	return function isMissedZero(e, t) {
		if (e.some(({ verdict: e }) => e !== 0) || io.test(t)) return !1;
		return e.some(({ value: e }) => typeof e != "number") || ao.test(t);
	}(t, a) ? 0 : n;
}
const oo = dt((e, t) => isRecord(F(e)) ? 2 : signOfField(e, t));
const isNoNaN = (e, t, n) => typeof e == "number" ? !Number.isNaN(e) : oo(e, n) !== 2;
const isOrdinary = (e, t, n) => {
	if (t === 2) return !1;
	if (typeof e == "number") return Math.abs(e) > 0 || e === 0 && t === 0;
	let r = oo(e, n);
	return D(r) || r === 0 && t === 0;
};
function shortcutFor({ fields: e }) {
	let t = [...e.values()].filter((e) => e !== void 0);
	if (t.length === 0) return;
	return t.map((e, t) => [e, t === 0 ? isOrdinary : isNoNaN]);
}
const so = [
	2,
	3,
	4
];
const co = [
	7,
	5,
	6,
	8
];
const lo = [10, 11];
const uo = [
	1e400,
	-1e400,
	"Infinity",
	"-Infinity"
];
function checkOfAmount(e, t, n) {
	let r = [...e.fields.values()].some(Boolean);
	return (i, a, o) => {
		if (!t(a)) return a;
		try {
			let t = r ? amountsIn(i, e, o) : void 0;
			if (!t?.some(({ verdict: e }) => e !== void 0)) return n?.(i, a, o) ?? a;
			if (a === 2 && t.some(({ value: e }) => uo.includes(e))) return u;
			return overrule(t, a, e);
		} catch {
			return a;
		}
	};
}
function isClearOfZero(e, t, n) {
	let isNearer = (r) => {
		let i = t[n === 1 ? 6 : 5];
		if (i) return g(i, e, n * r);
		let a = g(t[8], e, n * r);
		return /^(number|bigint)$/.test(typeof a) ? Number(a) * n < 0 : void 0;
	};
	return (isNearer(Number.MIN_VALUE) === !1 || isNearer(1) === !1) && isNearer(Number.MAX_VALUE) === !0;
}
function checkOfComparisons(e, t, n) {
	let r = checkOfAmount(n, () => !0, checkByOrder(e, t, checkByViews(e, n)));
	return (e, n, i) => {
		let a = r(e, n, i);
		return a === 0 && D(n) && isClearOfZero(e, t, n) ? n : a;
	};
}
function crossCheck(e, t) {
	let n = [
		so,
		co,
		lo
	].find((e) => e.some((e) => t[e]));
	let r = fieldsReadBy(e, n ? n.flatMap((n) => (t[n] && keyOf(e, n)) ?? []) : conversionsOf(e).map(({ name: e }) => e));
	if (n === so) return [checkOfAmount(r, (e) => e !== 2, checkByViews(e, r)), shortcutFor(r)];
	let i = n === co ? checkOfComparisons(e, t, r) : checkOfAmount(r, (e) => e === 0);
	let a = de(e);
	if (!a) return [i, shortcutFor(r)];
	let o = keyOf(e, 2);
	let s = checkOfAmount(fieldsReadBy(e, o ? [o] : []), () => !0);
	let check = (e, t, n) => {
		let r = i(e, t, n);
		let o = typeof r == "number" && a(e, r);
		if (!o) return r;
		let c = Q(e, n);
		if ((r === 0 || c === 0) && s(e, 1, n) === 0) return 0;
		return typeof c == "number" && !a(e, c) ? c : o;
	};
	return [check];
}
function findConversion(e) {
	if (e.method("isZero")) return;
	return x(e, 10) ?? x(e, 11);
}
function convert(e, t) {
	let n = t[10];
	if (n) return m(g(n, e, "number"), 11);
	let r = t[11];
	return r ? m(h(r, e), 11) : new c(11);
}
function byConversion(e, t, { signOfPart: n }) {
	let r = convert(e, t);
	if (r === 0) return ro(e, n) ?? r;
	return O(r) ? r : Q(e, n) ?? r;
}
function compareWithNegation(e, t, n) {
	let r = h(n, e);
	if (c.is(r)) return r;
	if (r === e || r === void 0) {
		let r = h(n, e);
		return c.is(r) ? r : y(e, t);
	}
	let i = A(e, t, r);
	if (T(i)) return i;
	let a = D(i) ? A(e, t, e) : void 0;
	if (a === 0) return i;
	if (T(a)) return a;
	let o = y(e, t);
	if (T(o) || D(o) || o === 0) return o;
	return i === 2 ? an(e, t) : i;
}
function confirmNaN(e, t, n, r) {
	let i = convert(e, t);
	if (i !== 0 && O(i)) return i;
	let a = Q(e, n.signOfPart);
	if (D(a)) return a;
	return r && !t[1] && i !== 0 ? 2 : u;
}
const es = {
	askRest: ee,
	pastComparisons(e, t, { signOfPart: n }) {
		let r = ie(e, n) ?? Q(e, n);
		return r !== void 0 && ae(e, t) ? r : void 0;
	}
};
const ts = {
	askRest(e, t) {
		let n = !t && e(6);
		if (typeof n == "object") return n;
		let r = !t && !n && e(7);
		return typeof r == "object" ? r : [n, r];
	},
	pastComparisons(e, t, n) {
		let r = ie(e, n.signOfPart) ?? byConversion(e, t, n);
		return O(r) ? r : void 0;
	}
};
function byComparisonsOrGuess(e, t, n) {
	let r = t ? (e) => e : void 0;
	return (t, i, a) => {
		let o = i[9];
		let s = nt(rn(t, i, e.askRest, r), i[8], (e) => o ? compareWithNegation(t, e, o) : y(t, e));
		if (s === 2) return ne(t, i) ?? confirmNaN(t, i, a, n);
		return ot(s) ? s : e.pastComparisons(t, i, a) ?? s;
	};
}
function anyComparisons(e, t) {
	let n = x(e, 5, 6, 7);
	let r = findThreeWay(e);
	if (!n && !r) return;
	let i = {
		...n,
		...r && { 8: r },
		...x(e, 1)
	};
	let a = en(e);
	if (a) return {
		read: a,
		methods: i,
		ask: byComparisonsOrGuess(t, !1, !1)
	};
	let o = {
		...i,
		...r && x(e, 9),
		...findConversion(e)
	};
	let s = signlessByName(e);
	let c = n !== void 0 && isBelieved(e);
	let l = (r?.length ?? 0) < 2;
	let [u, d] = crossCheck(e, o);
	return {
		read: s,
		methods: o,
		ask: byComparisonsOrGuess(t, c, l),
		check: u,
		shortcut: d,
		isBelieved: c,
		mayEliminate: l
	};
}
function byElimination(e, t, { signOfPart: n }, r) {
	let i = te(e, t);
	let a = t[4];
	if (!a || !D(i)) return i;
	let o = se(e, a, i);
	if (typeof o == "number" || o.reason === 9) return o;
	if (o !== u) return i;
	let s = r(e, i, n);
	return s === 2 || s === 0 ? s : o;
}
function twoPredicates(e) {
	let t = x(e, 2, 3);
	if (!t) return;
	let n = tt(e, 4);
	n && (t[4] = n);
	let [r, i] = crossCheck(e, t);
	return {
		methods: {
			...t,
			...x(e, 1)
		},
		ask: (e, t, n) => byElimination(e, t, n, r),
		check: r,
		shortcut: i,
		mayEliminate: !0
	};
}
const ns = [
	"",
	"!above",
	"!(above || below)"
];
const inlineShortcut = ({ shortcut: e }) => ({
	steps: [],
	shortcut: e && function sourceOf(e) {
		let t = e.map(([e], t) => `test${t}(${typeof e == "function" ? `call(field${t}, x)` : `x[field${t}]`}, code, signOfPart)`);
		let n = e.flatMap(([e, t], n) => Object.entries({
			[`field${n}`]: e,
			[`test${n}`]: t
		}));
		return [`try { if (${t.join(" && ")}) return code; } catch {}`, n];
	}(e)
});
function inlineThorough(e) {
	let { steps: t } = it(e);
	return {
		...inlineShortcut(e),
		steps: e.isBelieved ? t.slice(0, 3) : t
	};
}
function inlineFast(e) {
	let t = inlineThorough(e);
	if (!e.methods[7]) return t;
	let n = t.steps.map(([e, t, n], r) => [
		e,
		t,
		n,
		ns[r]
	]);
	return {
		...t,
		steps: n
	};
}
const readBoxed = (e) => Object.prototype.toString.call(e) === "[object Boolean]" ? +Boolean.prototype.valueOf.call(e) : void 0;
const boxedBoolean = (e) => {
	let t = e.method("valueOf");
	if (!t || t === Object.prototype.valueOf) return;
	if (!readSource(t).text.includes("[native code]")) return;
	try {
		return t.call(!1) === !1 ? readBoxed : void 0;
	} catch {}
};
const rs = new c(11);
const is = I("its isZero does not say on which side of zero it is");
const checkedInference = (e) => {
	let t = inferred(e);
	if (!t) return;
	let [n] = crossCheck(e, {});
	return (e, r) => {
		let i = t(e, r);
		return typeof i == "number" ? n(e, i, r) : i;
	};
};
const noRoute = (e) => {
	let t = e.method("isZero") ? is : rs;
	return () => t;
};
function otherwise(e) {
	let t = M(r, e) ?? boxedBoolean(e);
	let n = t ?? signlessByName(e);
	let i = findConversion(e);
	if (i) {
		let [t] = crossCheck(e, i);
		return {
			read: n,
			methods: i,
			ask: byConversion,
			check: t
		};
	}
	return {
		read: S([n, M(t ? [() => Q, noRoute] : [
			checkedInference,
			record,
			noRoute
		], e)]),
		methods: {},
		ask: byConversion
	};
}
const guessing = (e) => ({
	routes: [
		...n,
		negativeDenominator,
		oe,
		twoPredicates,
		...a,
		(t) => anyComparisons(t, e)
	],
	otherwise,
	readBoolean: Number
});
const $ = [guessing(es), guessing(ts)];
const createGuessingPlans = () => [new t($[0], inlineThorough), new t($[1], inlineFast)];
const as = ce(...createGuessingPlans());
const os = le(as, i);
const { sign: ss, fastsign: cs, createSign: ls } = os;
const { isNegative: us, isZero: ds, isPositive: ec, isNonNegative: tc, isNonPositive: nc } = os;
export { as as analyzer, ls as createSign, cs as fastsign, us as isNegative, tc as isNonNegative, nc as isNonPositive, ec as isPositive, ds as isZero, ss as sign };
