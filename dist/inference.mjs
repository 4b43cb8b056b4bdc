import { ABSENT as e, CompiledPlans as t, FIRST_ROUTES as n, KNOWN as r, LENIENT as i, MIDDLE_ROUTES as a, NAMES as o, POINT_IN_TIME as s, Refusal as c, UNDECIDED as l, UNITS as u, amountReader as d, ancestorsOf as f, asCode as p, ask as m, askAbout as h, askBoth as ee, askIsNaN as te, askPredicates as ne, bigIntOfWords as re, byKnownType as ie, call as ae, codeOfBigInt as oe, compareWithZero as g, comparesWithItself as se, completePredicates as ce, confirmSide as le, createAnalyzer as ue, createScalarApi as de, declaresOffset as et, denialBy as tt, fallback as _, findAll as v, findMethod as nt, findOptional as rt, firstDecisive as it, firstOf as y, get as b, getterOf as at, inlineStated as ot, isAbsent as x, isCalendarUnit as st, isDecisive as ct, isFinal as S, isLiteral as C, isNonZero as w, isSettled as T, levelsFrom as lt, methodAt as ut, numeralReader as dt, observeClass as en, offsetRefusal as tn, once as E, order as D, outOfLine as nn, ownKeysOf as O, quickerThanComparing as rn, readerOf as k, refuse as an, signOfAmount as A, signOfDuration as j, silenced as M, times as on, tripleCheck as sn, unordered as cn, unsure as N } from "./analyzer.mjs";
import { renderKey as P } from "./common.mjs";
const ln = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|\\.)|\/\/.*|\/\*[^]*?(?:\*\/|$)|\bcov_\w+(?:\(\))?\.[sfb](?:\[\d+\])+\+\+[;,]?/g;
const un = /===null\|\|\w+===void 0\?void 0:\w+|(?<!this)\.(toString|toNumber|valueOf)\(\)/g;
const dn = /\b\w{0,16}private(?:\w*[GS]et\d?|Method)\((?:this,(\w+)(?:,"f")?|(\w+),this)\)?|\b(\w{1,64})\.[gs]et\(this(?:\)|(?=,))/gi;
const er = /\bthis\.(#?[\w$\u0080-\uffff]+)(.?)/g;
const tr = /\b(this\.(?!constructor\b)|super\b)/;
const nr = /^[^{]*\{return\b(?![^]*Math\.)[^-%?|&<>=~;]*;?\}$/;
const rr = /^[^(]*\(\)\{return this\.(#[\w$]+);?\}$/;
const writtenText = (e) => Function.prototype.toString.call(e);
function cleanText(e) {
	return writtenText(e).replace(ln, (e, t) => t ?? " ").replace(/\s+/g, " ").replace(/ (?![\w$])|(?<![\w$]) /g, "").replace(un, "").replace(dn, (e, t, n, r) => {
		const i = t ?? n ?? r ?? "";
		const a = /_instances_?\d*$/.test(i);
		return `this.#${i.replace(/^_[A-Z][a-zA-Z]*_/, "")}${a ? "(" : ""}`;
	});
}
function parse(e) {
	const t = [...e.matchAll(er)];
	const n = t.filter(([, , e]) => e !== "(");
	const r = nr.test(e) ? n.filter(([, , e]) => !/[.[]/.test(e)) : [];
	return {
		text: e,
		reads: [...new Set(n.map(([, e]) => e))],
		calls: t.filter(([, , e]) => e === "(").map(([, e]) => e),
		returns: n.length === 1 ? r.map(([, e]) => e) : [],
		shows: rr.exec(e)?.[1],
		readsOutside: !tr.test(e),
		hasParameters: !/^[^(]*\(\)/.test(e)
	};
}
const F = new WeakMap();
function readSource(e) {
	const t = F.get(e) ?? parse(cleanText(e));
	F.set(e, t);
	return t;
}
const readBoxed = (e) => {
	return Object.prototype.toString.call(e) === "[object Boolean]" ? +Boolean.prototype.valueOf.call(e) : void 0;
};
const boxedBoolean = (e) => {
	const t = e.method("valueOf");
	if (!t || t === Object.prototype.valueOf) return void 0;
	if (!readSource(t).text.includes("[native code]")) return void 0;
	try {
		return t.call(false) === false ? readBoxed : void 0;
	} catch {
		return;
	}
};
function keyOf(e, t) {
	return o[t].find((n) => e.has(n) && ut(e, t, n));
}
function sharedMember(e, t, n) {
	if (Object(t) !== t) return void 0;
	let r;
	try {
		r = b(t, n);
	} catch {}
	e.guard?.expect(n, false, r, t);
	return r;
}
function classOf(e, t = e.prototype) {
	return sharedMember(e, t, "constructor");
}
const owns = (e, t) => e.peek((e) => Object.hasOwn(e, t));
function codeAt(e, t) {
	const n = e.method(t) ?? e.flag(t);
	if (!n || !owns(e, t)) return n;
	const codeIn = (e) => {
		const n = b(e, t);
		return typeof n === "function" ? n : at(e, t);
	};
	e.observe((e) => writtenText(codeIn(e)));
	return e.peek(codeIn);
}
function definitionOf(e, t, n) {
	const findGetter = () => Object.getOwnPropertyDescriptor(t, n)?.get;
	if (findGetter()) return { getter: en(e, findGetter) };
	const r = e.peek((e) => b(e, n));
	const i = typeof r === "function";
	e.guard?.expect(n, !i, i ? r : typeof r);
	return i ? { method: r } : {};
}
const ir = /( (value|impl|wrapper|type|object|class))+$/;
const I = /^_?[iu](8|16|32|64|128|256)$/i;
const ar = /^_?u(int|long|\d)|unsigned/i;
const or = / (per|at|by|for|from|in|of|on|to|until|till|since|before|after|with) /;
const sr = /^ (\w*[^e]ed|valid|sent|paid|due|as|ship|bill|reply|expires|starts|ends|point)$/;
const cr = [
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
const lr = /^(?!.* (neg|minus)).* (u?int|integer|bigint|decimal|numeric|number|double|float|fraction|rational|duration|interval)$/;
const ur = /^ (money|amount|price|quantity|measure|unit|percent(age)?)$/;
const dr = [
	"subscribe",
	"peek",
	"isBefore",
	"isAfter",
	"dot"
];
const L = ["id", "_id"];
const ei = [
	"year",
	"month",
	"day"
];
const ti = ["isNegative", "isPositive"];
const ni = [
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
const ri = [...[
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
const R = [
	"toBigInt",
	"toBigint",
	"bigIntValue"
];
const z = [
	"toNumber",
	"toDouble",
	"toFloat",
	"numberValue",
	"asNumber"
];
const B = [
	...z,
	Symbol.toPrimitive,
	"valueOf"
];
const V = ["asMilliseconds", "totalMilliseconds"];
const ii = [
	"toNanos",
	"toMillis",
	"toMilliseconds",
	...V,
	"toSeconds"
];
const ai = [
	"amount",
	"value",
	"getAmount",
	"getValue"
];
const H = /^(unscaled(value)?|intval|coefficient|mantissa|significand|atomics)$/;
const U = /^((raw|base|big|int|bigint|number|decimal|string)?val(ue)?|v|raw|amount|cents|scalar|decimal|double|float|bigint)$/;
const oi = /^(number|num|data|int|long|quantity)$/;
const si = /^(string|text|literal)$/;
const ci = /^(numerator|numer|num)$/;
const W = /^(denominator|denom|den)$/;
const G = new Map([
	...Object.entries(u),
	["secs", u.seconds],
	["millis", u.milliseconds],
	["ms", u.milliseconds],
	["micros", u.microseconds],
	["nanos", u.nanoseconds]
]);
const K = {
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
const li = [
	"$numberInt",
	"$numberLong",
	"$numberDouble",
	"$numberDecimal",
	"N"
];
const ui = /^(base|quote)?(currency|unit)(code|symbol|name|id|list|system|info|data)?$/;
const di = /^(unit|units|unitlist|uom|scale)$/;
const ea = [
	[1, /^((decimal)?scale|scalar|exp|exponent|decimals|decimalplaces|\w*fraction(al)?digits|dp)$/],
	[2, ui],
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
const ta = /^(offset|value|raw|length)$/;
const na = /^(is)?invert(ed)?$/;
const ra = [
	"$typeName",
	"$type",
	"$unknown"
];
const ia = /^(<temp-[CF]>|(\u00b0|\u00ba|deg|temp)? ?[CF]|\u2103|\u2109|Cel|\[degF\])$|celsius|fahrenheit/i;
const aa = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const oa = [
	"$typeName",
	"$type",
	Symbol.toStringTag
];
const sa = Symbol.for("protobuf-ts/message-type");
function nameOfClass(e) {
	const { prototype: t } = e;
	const n = sharedMember(e, t, sa) ?? sharedMember(e, t, "$type") ?? classOf(e);
	return sharedMember(e, n, "typeName") ?? sharedMember(e, n, "name");
}
const q = E((e) => {
	const t = oa.find((t) => e.type(t) === "string");
	const n = t ? e.tag(t) : nameOfClass(e);
	return typeof n === "string" && n !== "Object" ? n : "";
});
const J = E((e) => q(e) === "" && C(e));
function wordsOf(e) {
	return ` ${(e.slice(-100).match(aa) ?? []).join(" ").toLowerCase()}`.replace(ir, "");
}
function meaningOfEnd(e) {
	return cr.find(([, t]) => t.test(e))?.[0];
}
const isQuantity$1 = (e = 0) => e !== 0 && e < 4;
function meaningOf(e) {
	if (I.test(e)) return 1;
	const t = wordsOf(e);
	const [n] = t.split(or);
	const r = !sr.test(n) && !t.endsWith(" time of day");
	for (let e = t; e.length > 1; e = e.slice(0, e.lastIndexOf(" "))) {
		const i = meaningOfEnd(e);
		if (i === void 0) continue;
		if (r && e.length > n.length && !isQuantity$1(i)) continue;
		return i > 4 && e !== t ? 4 : i;
	}
	return 0;
}
function endsInQuantity(e) {
	return I.test(e) || isQuantity$1(meaningOfEnd(wordsOf(e)));
}
function namesTypeOfNumber(e) {
	const t = wordsOf(e);
	return ur.test(t) || lr.test(t) && endsInQuantity(e);
}
function actsAsNumber(e) {
	return ni.every((t) => e.canAny(t)) || e.canAny(ti);
}
function converts(e) {
	const hasMethod = (t) => nt(e, t) !== void 0;
	return e.canAny([...z, ...R]) || [10, 11].some(hasMethod);
}
function claimsToBeNumeric(e) {
	if (J(e)) return false;
	const t = meaningOf(q(e));
	return t !== 0 && t < 4 || actsAsNumber(e);
}
function isQuantity(e) {
	if (J(e)) return false;
	return endsInQuantity(q(e)) || actsAsNumber(e) || converts(e);
}
function comparesOthers(e, t) {
	const n = codeAt(e, t);
	return n !== void 0 && n.length > 1 && !/\bthis\b/.test(readSource(n).text);
}
function findThreeWay(e) {
	for (const t of o[8]) {
		const n = e.method(t);
		if (n && !comparesOthers(e, t)) return n;
	}
}
function takesNothing(e) {
	const { hasParameters: t, text: n } = readSource(e);
	return e.length === 0 && !t && !/\barguments\b|\[native code/.test(n);
}
function ignoresArgument(e, t) {
	const n = keyOf(e, t);
	const r = n && codeAt(e, n);
	return !!r && takesNothing(r);
}
const isBelieved = (e) => ignoresArgument(e, 5) && ignoresArgument(e, 6) || C(e) && O(e).length === 3;
function comparisonWithZero(e) {
	const t = findThreeWay(e);
	const n = t && classOf(e);
	if (!n) return [];
	const askCompare = (e) => {
		const r = b(n, "ZERO") ?? b(n, "Zero") ?? b(n, "zero");
		if (typeof r !== "object" || r === null) return void 0;
		return p(h(t, e, r), 9);
	};
	return [{
		name: "compare",
		source: readSource(t),
		ask: askCompare,
		isExact: true,
		isEvidence: claimsToBeNumeric(e)
	}];
}
function conversionsOf(e) {
	const t = meaningOf(q(e));
	const n = claimsToBeNumeric(e);
	const r = ar.test(q(e));
	const asking = (e, { hasParameters: t }) => (n, i) => {
		const a = m(e, n);
		if (c.is(a)) return a;
		const o = typeof a === "string" ? dt.read(a) : i(a === n ? void 0 : a);
		if (t && o === 2) return void 0;
		return r && o === -1 ? 1 : o;
	};
	const find = (t, n, r) => t.flatMap((t) => {
		const i = e.method(t);
		if (!i) return [];
		const a = readSource(codeAt(e, t) ?? i);
		return {
			name: t,
			source: a,
			ask: asking(i, a),
			isExact: n && !a.hasParameters,
			isEvidence: r && !J(e)
		};
	});
	return [
		...comparisonWithZero(e),
		...find(ri, true, n),
		...find(R, t === 1, n || e.canAny(z)),
		...find(z, false, true),
		...find(ii, false, t === 3 || e.canAny(V))
	];
}
function firstStatement(e, t, n) {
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
const ca = 64;
const la = 64;
const ua = /^(get|is)[A-Z]/;
function bareName(e) {
	if (typeof e === "symbol") return "";
	return e.slice(0, la).replace(/[_$#]/g, "").toLowerCase();
}
const isAmountName = (e) => [
	U,
	H,
	oi
].some((t) => t.test(e)) || G.has(e);
function kindOfName(e) {
	return ea.find(([, t]) => t.test(e))?.[0] ?? 0;
}
function dataField(e) {
	return {
		key: e,
		name: bareName(e),
		form: "data",
		isDerived: false,
		read: (t) => b(t, e)
	};
}
function privateFields(e) {
	const t = f(e).flatMap(({ owner: t }) => {
		const n = classOf(e, t);
		return typeof n === "function" ? readSource(n).reads : [];
	});
	return [...new Set(t)].filter((e) => e.startsWith("#")).map((e) => ({
		key: e,
		name: bareName(e),
		form: "private",
		isDerived: false
	}));
}
function inheritedFields(e) {
	const t = new Set([
		...O(e),
		...ra,
		"constructor",
		Symbol.toStringTag
	]);
	const n = [];
	const add = (e, t) => {
		const r = t.reads.length === 0 && kindOfName(e.name) !== 0;
		n.push({
			...e,
			source: t,
			isDerived: !t.readsOutside && !r
		});
	};
	for (const { owner: r, keys: i } of f(e)) for (const a of i) {
		if (t.has(a)) continue;
		t.add(a);
		const { getter: i, method: o } = definitionOf(e, r, a);
		if (i) add({
			...dataField(a),
			form: "getter"
		}, readSource(i));
		else if (typeof a === "symbol") continue;
		else if (!o) n.push(dataField(a));
		else if (ua.test(a) && !readSource(o).hasParameters) {
			const read = (e) => M(ae(o, e));
			add({
				key: a,
				name: bareName(a.replace(/^get/, "")),
				form: "method",
				read
			}, readSource(o));
		}
	}
	return n;
}
const Y = E((e) => {
	if (O(e).length > ca) return void 0;
	return [
		...O(e).filter((e) => !ra.includes(e)).map(dataField),
		...privateFields(e),
		...inheritedFields(e)
	];
});
const da = /[+*]|&&|\|\||\?(?!\.)|\bif\b/;
const eo = [
	1,
	6,
	8,
	9
];
function isQualifier(e) {
	const t = bareName(e);
	if (isAmountName(t)) return false;
	return ui.test(t) || W.test(t) || eo.includes(kindOfName(t));
}
const to = new WeakMap();
function codeOfClass({ prototype: e }) {
	if (!e) return [];
	const t = to.get(e) ?? lt(e).flatMap(({ owner: e, keys: t }) => t.map((t) => Object.getOwnPropertyDescriptor(e, t))).map((e) => e?.get ?? e?.value).filter((e) => typeof e === "function");
	to.set(e, t);
	return t;
}
function fieldsReadBy(e, t) {
	const n = new Map();
	const r = [];
	const addField = (r) => {
		if (t.includes(r) || r === "constructor" || isQualifier(r)) return;
		const shows = (e) => readSource(e).shows === r;
		n.set(r, r.startsWith("#") ? codeOfClass(e).find(shows) : r);
	};
	const i = new Set(t);
	for (const a of i) {
		const o = codeAt(e, a);
		if (!o) continue;
		const s = readSource(o);
		if (s.readsOutside && !t.includes(a)) {
			const t = String(a).startsWith("get") && !s.hasParameters;
			n.set(String(a), t ? e.method(a) : void 0);
		}
		if (owns(e, a) && da.test(s.text)) n.set("#", void 0);
		r.push(s);
		for (const e of s.calls) if (!e.startsWith("#")) i.add(e);
	}
	if (r.some(({ calls: e }) => e.some((e) => e.startsWith("#")))) r.push(...codeOfClass(e).map(readSource));
	for (const { reads: e } of r) e.forEach(addField);
	return {
		fields: n,
		sources: r
	};
}
const mentions = ({ sources: e }, t) => e.some(({ text: e }) => e.split(/[^\w$]/).includes(t));
const valueAt = (e, t) => typeof t === "function" ? M(ae(t, e)) : b(e, t);
const isRecord = (e) => typeof e === "object" && e !== null && Object.getPrototypeOf(e) === Object.prototype;
function signOfField(t, n) {
	if (typeof t === "bigint") return oe(t);
	return x(t) || t === "" ? e : A(t, n);
}
function amountsIn(e, t, n) {
	const isNamed = (e) => !isQualifier(e) && mentions(t, e);
	const r = new Map();
	for (const [n, i] of t.fields) {
		const t = i === void 0 ? Symbol() : valueAt(e, i);
		if (!isRecord(t)) r.set(n, t);
		else for (const e of Object.keys(t).filter(isNamed)) r.set(e, b(t, e));
	}
	return [...r].map(([e, t]) => ({
		name: e,
		value: t,
		verdict: signOfField(t, n)
	}));
}
const no = 16;
const ro = /^\s*[-+<>=(\u2010-\u2015\u2190-\u22ff\u25b2-\u25bf]+\s*$/;
const noneIf = (e) => e ? 0 : 2;
const isNumeric = (e) => typeof e === "number" || typeof e === "bigint";
const startsWithCapital = (e) => e.charCodeAt(0) - 65 >>> 0 < 26;
function isDescription({ name: e }, t) {
	if (typeof t === "string") return startsWithCapital(t) || !ro.test(t);
	if (e === "units" && isNumeric(t)) return false;
	return !isNumeric(t) || t >= 0;
}
function isCopy(e, t, { x: n, amount: r, sign: i, signOfPart: a }) {
	if (t === n) return true;
	const o = typeof t === "string" ? d.read(t) : A(t, a);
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
	return r.length <= no && r.map(dataField).every(isHarmless);
}
function negation({ form: e }, { amount: t }) {
	return t === -1 && e === "data" ? 2 : 1;
}
function isTypeName(e) {
	const t = Object(e) === e ? b(e, "name") : e;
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
			if (e.name === "scalar") return noneIf(A(r, n.signOfPart) === 1);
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
var Doubt = class extends c {
	key;
	amount;
	constructor(e, t) {
		super(14, [() => `its field ${P(e)} could change the sign`]);
		this.key = e;
		this.amount = t;
	}
};
const io = [
	1,
	2,
	3,
	4
];
const X = [8, 9];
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
	if (i && na.test(t)) return 8;
	if (i && ta.test(t)) return 5;
	if (r(t)) return i ? 0 : 5;
	const a = kindOfName(t);
	const o = n.some(({ source: t }) => t?.reads.includes(e));
	return a === 0 && o ? 7 : a;
}
function mayMatter({ form: e, name: t, isDerived: n }, r) {
	if (n) return r === 5 || e === "getter" && t.endsWith("negative") && r === 8;
	return e === "data" || e === "getter" || !io.includes(r);
}
function otherFields(e, t, n) {
	return e.filter((e) => !t.includes(e)).map((e) => ({
		field: e,
		kind: kindOf(e, t, n)
	})).filter(({ field: e, kind: t }) => mayMatter(e, t)).sort((e, t) => +X.includes(t.kind) - +X.includes(e.kind));
}
function accountOf(e, t) {
	const { isPart: n, keysOfBareData: r } = t;
	if (J(e) && !e.hasAny(r)) return void 0;
	const i = Y(e);
	if (!i?.some(({ name: e }) => n(e))) return void 0;
	const a = withRenamed(i, (e) => n(e) || kindOfName(e) !== 0);
	const o = a.filter((t) => n(t.name) && mayBePart(t) && !(t.form === "data" && e.can(t.key)));
	const s = o.filter(({ isDerived: e }) => !e);
	const c = s.length > 0 ? s : o;
	if (c.length === 0) return void 0;
	const l = otherFields(a, c, t);
	const u = isQuantity(e);
	const d = u || c.some(({ key: t, name: n }) => H.test(n) || e.type(t) === "bigint");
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
			if (a === 1 && w(t)) i.sign = -1;
			if (a === 2 && !(t === 0 && u && r !== 10 && !couldBePartOfAmount(n, e))) return new Doubt(n.key, t);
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
const protobufAccessors = (e) => {
	if (!e.can("getSeconds") || !e.can("getNanos")) return void 0;
	return (e, t) => {
		const { getSeconds: n, getNanos: r } = e;
		const i = [M(n.call(e)), M(r.call(e))];
		return j([u.seconds, u.nanoseconds], i, t);
	};
};
const durationFields = (e) => {
	const isPart = (e) => G.has(e);
	const t = accountOf(e, {
		isPart,
		keysOfBareData: K.duration,
		isDuration: true
	});
	if (!t) return J(e) ? void 0 : protobufAccessors(e);
	const n = t.parts.flatMap(({ name: e }) => [G.get(e) ?? u.days]);
	if (!(t.isBare && (n.length > 1 && n.some(st) || e.type("negative") === "boolean")) && meaningOf(q(e)) !== 3) return void 0;
	const r = t.parts.every(({ source: e }, t) => e?.readsOutside && (st(n[t]) || n[t][1] > u.seconds[1]));
	return (e, i) => {
		const a = j(n, t.amountsOf(e), i);
		if (a === 0 && r) return void 0;
		return a === void 0 ? void 0 : t.complete(e, a, i);
	};
};
function signOfAmounts(e, t) {
	let n;
	for (const r of e) {
		if (x(r)) continue;
		const e = A(r, t);
		if (typeof e !== "number") return e;
		if (n && e && n !== e) return void 0;
		if (n === void 0 || n === 0) n = e;
	}
	return n;
}
const countFields = (e) => Y(e)?.filter(({ isDerived: e }) => !e).length;
const extendedJson = (e) => {
	const t = li.find((t) => e.type(t) === "string");
	if (!t || countFields(e) !== 1) return void 0;
	return (e, n) => A(b(e, t), n);
};
const wordPair = (e) => {
	if (e.type("unsigned") !== "boolean" || countFields(e) !== 3) return void 0;
	return (e) => {
		const t = re(e);
		return t === void 0 ? void 0 : oe(t);
	};
};
const Z = ["units", "nanos"];
const protobufMoney = (e) => {
	const t = e.hasAny(Z) && e.hasAny(["currencyCode", "currency_code"]);
	const isPart = (e) => Z.includes(e);
	const n = t && accountOf(e, {
		isPart,
		keysOfBareData: Z
	});
	if (!n) return void 0;
	return (e, t) => {
		const r = signOfAmounts(n.amountsOf(e), t);
		return r === void 0 ? void 0 : n.complete(e, r, t);
	};
};
const isPart = (e) => ci.test(e) || W.test(e);
const fraction = (e) => {
	const t = accountOf(e, {
		isPart,
		keysOfBareData: K.fraction
	});
	const n = t?.parts.find(({ name: e }) => ci.test(e));
	const r = t?.parts.find(({ name: e }) => W.test(e));
	if (!t || !n || !r || J(e) && !t.isBare) return void 0;
	return (e, i) => {
		const a = A(n.read?.(e), i);
		const o = A(r.read?.(e), i);
		if (typeof a !== "number") return a;
		if (typeof o !== "number") return o;
		if (w(o)) return t.complete(e, on(a, o), i);
		if (o === 2 || !w(a)) return 2;
		return an("its denominator is zero", "Check for that before dividing");
	};
};
const negativeDenominator = (e) => {
	const t = e.has("denominator") && !J(e) ? fraction(e) : void 0;
	if (!t) return void 0;
	return (e, n) => n(b(e, "denominator")) === -1 ? t(e, n) : void 0;
};
const isAmount = (e) => U.test(e) || H.test(e);
function findAmount(e) {
	const find = (t) => accountOf(e, {
		isPart: t,
		keysOfBareData: K.amount
	});
	const t = find((e) => e !== "quantity" && (isAmount(e) || oi.test(e))) ?? find((e) => e === "quantity");
	if (t) return t;
	const n = meaningOf(q(e));
	return n === 2 || n === 1 ? find((e) => si.test(e)) : void 0;
}
function speaksForItself(e, { parts: t, hasScale: n, isBare: r }) {
	if (!r || t.length !== 1) return false;
	const [{ key: i, name: a }] = t;
	if (a === "quantity") return !J(e) && e.has("unit");
	if (n && (e.type(i) === "bigint" || H.test(a))) return true;
	if (J(e) || !isAmount(a)) return false;
	return n || e.hasAny(["currency", "unit"]);
}
function isTheValue(e, t) {
	if (isQuantity(e) || speaksForItself(e, t)) return true;
	return t.parts.every(({ name: e }) => isAmount(e) || si.test(e)) && claimsToBeNumeric(e);
}
function roundingTest({ parts: e, hasScale: t }) {
	const n = e.map(({ name: e }) => t || e === "cents" || H.test(e));
	return (e, t) => {
		return !(typeof e === "number" || typeof e === "string") || n[t] || !(Math.abs(Number(e)) >= 1);
	};
}
function areRivals(e, t, n) {
	const isZero = (e) => A(e, n) === 0;
	const r = e.find(isZero);
	const isRival = (e, n) => !x(e) && !isZero(e) && (typeof r === "bigint" || !t(e, n));
	return r !== void 0 && e.some(isRival);
}
function readerOfAmount(t, n) {
	const { amountsOf: r, complete: i } = t;
	const a = roundingTest(t);
	return (t, o) => {
		const s = r(t);
		if (s.length > 1 && areRivals(s, a, o)) return void 0;
		const c = signOfAmounts(n ? s.filter(n) : s, o);
		if (c !== void 0) return i(t, c, o);
		return s.every(x) ? e : void 0;
	};
}
const storedAmount = (e) => {
	const t = findAmount(e);
	return t && isTheValue(e, t) ? readerOfAmount(t) : void 0;
};
const smallAmount = (e) => {
	const t = findAmount(e);
	return t && isTheValue(e, t) ? readerOfAmount(t, roundingTest(t)) : void 0;
};
const roundedAmount = (e) => {
	const t = findAmount(e);
	if (!t || !isTheValue(e, t)) return void 0;
	const { parts: n } = t;
	const isPart = (e) => n.some(({ key: t, source: n }) => t === e || n?.shows === e);
	return readerOfAmount(t, B.some((t) => {
		const n = codeAt(e, t);
		const r = n ? readSource(n).reads : [];
		return r.length > 0 && r.every(isPart);
	}) ? void 0 : roundingTest(t));
};
const amountInRecord = (e) => {
	const t = findAmount(e);
	if (!t || isTheValue(e, t)) return void 0;
	const n = P(t.parts[0].key);
	const r = N(`it may be a record, and its field ${n} only one fact of it`);
	const i = readerOfAmount(t);
	return (e, t) => {
		const n = i(e, t);
		return typeof n === "number" ? r : n;
	};
};
const ao = 3;
const oo = 16;
function hasOffset(e, t) {
	if (typeof e === "string") return ia.test(e);
	if (typeof e !== "object" || e === null || t === ao) return false;
	const n = et(e);
	if (n !== void 0) return n;
	return Object.keys(e).slice(0, oo).some((n) => hasOffset(b(e, n), t + 1));
}
const offsetUnit = (e) => {
	if (J(e)) return void 0;
	const t = Y(e)?.filter(({ name: e, form: t }) => di.test(e) && (t === "data" || t === "getter"));
	if (!t?.length) return void 0;
	return (e) => t.some(({ read: t }) => hasOffset(t?.(e), 0)) ? tn() : void 0;
};
const so = [
	durationFields,
	wordPair,
	protobufMoney,
	extendedJson,
	fraction
];
const disagreement = (e) => N(`its method '${e}' disagrees with its fields`);
function isSomethingElse(e) {
	if (e.has("__v_isRef") || e.canAny(dr)) return true;
	const t = meaningOf(q(e));
	const n = t === 4 && e.has("amount") && e.has("currency");
	return t >= 4 && !n;
}
function holdsOnlyZeros(e) {
	const t = Object.keys(e).flatMap((t) => {
		const n = b(e, t);
		return ArrayBuffer.isView(n) ? n.some(Boolean) : n;
	});
	return !t.every(x) && !t.some(Boolean);
}
function roundedFields(e, t = roundedAmount) {
	const n = k([...so, t], e);
	if (!n) return void 0;
	return (e, t) => {
		const r = n(e, t);
		return w(r instanceof Doubt ? r.amount : r) ? r : void 0;
	};
}
function byFieldsAndMethods(t) {
	const n = k([...so, storedAmount], t);
	if (!n && J(t)) return void 0;
	const r = conversionsOf(t);
	if (r.length === 0) return n;
	const i = r.filter(({ isEvidence: e }) => e);
	const a = roundedFields(t);
	const o = t.method("isZero");
	return (t, s) => {
		const c = n?.(t, s);
		if (typeof c === "object" && !(c instanceof Doubt) && c !== e) return c;
		const l = typeof c === "number";
		const u = firstStatement(l ? r : i, t, s);
		if (!u || u.verdict === c) return c;
		const { by: d, verdict: f } = u;
		if (typeof f === "object") return f;
		if (l) {
			if (f === 0) return a?.(t, s) ?? disagreement(d.name);
			return c === 0 && d.isEvidence ? f : disagreement(d.name);
		}
		if (f !== 0 || d.isExact && c !== e) return f;
		if (c !== void 0 && !(c instanceof Doubt)) return c;
		const [p] = d.source.returns;
		if (c?.amount === 0 && c.key === p) return 0;
		return (o ? m(o, t) === true : holdsOnlyZeros(t)) ? 0 : c;
	};
}
const mayInfer = (e) => !isSomethingElse(e) && !e.hasAny(L);
const inferred = (e) => mayInfer(e) ? y([offsetUnit(e), byFieldsAndMethods(e)]) : void 0;
const Q = _(inferred);
const co = _((e) => mayInfer(e) ? roundedFields(e) : void 0);
const lo = _((e) => {
	if (!mayInfer(e)) return void 0;
	const [t, n] = [roundedFields(e, smallAmount), roundedFields(e)];
	const r = N("its comparisons call it zero, and its stored amount is not");
	return (e, i) => t?.(e, i) ?? (n?.(e, i) && r);
});
const record = (e) => {
	if (J(e)) return void 0;
	const t = L.find((t) => e.has(t));
	const n = conversionsOf(e).find(({ name: e }) => e !== "compare")?.name;
	const r = t ? `its field '${t}' marks it as a record` : n && `its method '${n}' does not settle it: it may round, or fail, or belong to what is no quantity`;
	return y([t ? void 0 : amountInRecord(e), r ? () => N(r) : void 0]);
};
function checkByViews(t, n) {
	const r = n.sources.some(({ text: e }) => /\bthis\b(?!\.)|\bsuper\b|\[native/.test(e));
	const i = t.has("isZero") && !t.has("isPositive") && C(t);
	const a = ai.filter((e) => t.has(e)).map((e) => ({
		key: e,
		method: e.startsWith("get") ? t.method(e) : void 0,
		mayBeRead: r || mentions(n, e)
	}));
	const o = B.find((e) => {
		const n = t.can(e) && codeAt(t, e);
		if (!n || n === Object.prototype.valueOf) return false;
		return !z.includes(e) || !readSource(n).hasParameters;
	});
	const s = o && !mentions(n, "0n") ? t.method(o) : void 0;
	if (a.length === 0 && !s && !r && !i) return (e, t) => t;
	return (t, n, c) => {
		const u = a.filter(({ key: e, method: n, mayBeRead: r }) => r || (n ?? at(t, e))).map(({ key: e, method: n }) => signOfField(valueAt(t, n ?? e), c));
		if (u.includes(2)) return 2;
		if (u.length > 0 && u.every((t) => t === e)) return e;
		if ((r || i && n === 1 ? Object.getOwnPropertySymbols(t) : []).some((e) => Number.isNaN(b(t, e)))) return l;
		if (!s) return n;
		const d = typeof o === "symbol" ? h(s, t, "number") : m(s, t);
		return Number.isNaN(d) ? 2 : x(d) && n === 0 ? e : n;
	};
}
function checkByOrder(e, t, n) {
	const r = t[9] && !ignoresArgument(e, 8);
	return (e, i, a) => {
		if (i === 2) return i;
		const o = n(e, i, a);
		if (i === 0 || typeof o !== "number") return o;
		if (!r) return i;
		if (o === 2 && !Object.values(e).some((e) => typeof e === "bigint")) return o;
		const order = (n) => p(h(t[8], e, n), 9);
		if (!w(order(e))) return i;
		return order(-1e400) === 1 && order(1e400) === -1 ? i : l;
	};
}
const uo = /[+*]|&&|\|\|/;
const es = /\{return (this\.#?[\w$]+===0n?|0n?===this\.#?[\w$]+);?\}$/;
function isNaNAmount(t, n) {
	const r = t.find(({ verdict: e }) => e === 2);
	const standsIn = ({ value: t, verdict: i }) => {
		if (i === 2 || i === e) return false;
		if (typeof t === "number" && isAmountName(bareName(r?.name ?? ""))) return false;
		return i === void 0 || i === 0 === (n === 0);
	};
	return r !== void 0 && !t.some(standsIn);
}
function isAbsentAmount(t, n, r) {
	const i = t.length > 1 || r.includes(`.${t[0].name}===null`);
	return t.every(({ verdict: t }) => t === e) && !(i && n === 0);
}
function isMissedZero(e, t) {
	if (e.some(({ verdict: e }) => e !== 0) || uo.test(t)) return false;
	return e.some(({ value: e }) => typeof e !== "number") || es.test(t);
}
function overrule(t, n, { fields: r, sources: i }) {
	const a = i.find(({ reads: e }) => e.some((e) => r.has(e)))?.text ?? "";
	if (isNaNAmount(t, n)) return 2;
	if (isAbsentAmount(t, n, a)) return e;
	return isMissedZero(t, a) ? 0 : n;
}
const ts = nn((e, t) => isRecord(M(e)) ? 2 : signOfField(e, t));
const isNoNaN = (e, t, n) => typeof e === "number" ? !Number.isNaN(e) : ts(e, n) !== 2;
const isOrdinary = (e, t, n) => {
	if (typeof e === "number") return t === 0 ? e === 0 : Math.abs(e) > 0;
	const r = ts(e, n);
	return t === 0 ? r === 0 : w(r);
};
function shortcutFor({ fields: e }) {
	const t = [...e.values()].filter((e) => e !== void 0);
	if (t.length === 0) return void 0;
	return t.map((e, t) => [e, t === 0 ? isOrdinary : isNoNaN]);
}
const ns = [
	2,
	3,
	4
];
const rs = [
	7,
	5,
	6,
	8
];
const is = [10, 11];
const as = [
	1e400,
	-1e400,
	"Infinity",
	"-Infinity"
];
function checkOfAmount(e, t, n) {
	const r = [...e.fields.values()].some(Boolean);
	return (i, a, o) => {
		if (!t(a)) return a;
		try {
			const t = r ? amountsIn(i, e, o) : void 0;
			if (!t?.some(({ verdict: e }) => e !== void 0)) return n?.(i, a, o) ?? a;
			if (a === 2 && t.some(({ value: e }) => as.includes(e))) return l;
			return overrule(t, a, e);
		} catch {
			return a;
		}
	};
}
function yieldingToAmount(e, t) {
	return (n, r, i) => {
		const a = t(n, r, i);
		if (r !== 0 || a !== 0) return a;
		try {
			const t = amountsIn(n, e, i);
			return (t.length === 1 && w(t[0].verdict) && !as.includes(t[0].value) ? lo(n, i) : void 0) ?? a;
		} catch {
			return a;
		}
	};
}
function checkOfComparisons(e, t, n) {
	const r = checkOfAmount(n, () => true, checkByOrder(e, t, checkByViews(e, n)));
	return keyOf(e, 2) ? r : yieldingToAmount(n, r);
}
function crossCheck(e, t) {
	const n = [
		ns,
		rs,
		is
	].find((e) => e.some((e) => t[e]));
	const r = n ? n.flatMap((n) => (t[n] && keyOf(e, n)) ?? []) : conversionsOf(e).map(({ name: e }) => e);
	const i = fieldsReadBy(e, r);
	if (n === ns) return [checkOfAmount(i, (e) => e !== 2, checkByViews(e, i)), shortcutFor(i)];
	const a = n === rs ? checkOfComparisons(e, t, i) : checkOfAmount(i, (e) => e === 0);
	const o = tt(e);
	if (!o) return [a, shortcutFor(i)];
	const s = keyOf(e, 2);
	const c = checkOfAmount(fieldsReadBy(e, s ? [s] : []), () => true);
	const check = (e, t, n) => {
		const r = a(e, t, n);
		const i = typeof r === "number" && o(e, r);
		if (!i) return r;
		const s = Q(e, n);
		if ((r === 0 || s === 0) && c(e, 1, n) === 0) return 0;
		return typeof s === "number" && !o(e, s) ? s : i;
	};
	return [check];
}
const IDENTIFIER = () => N("its class is named as an identifier or a version, which is neither above nor below zero");
const signlessByName = (e) => {
	if (actsAsNumber(e)) return void 0;
	const t = meaningOf(q(e));
	if (t === 6) return IDENTIFIER;
	if (t === 4 && ei.every((t) => e.has(t))) return s;
	return t === 5 && !q(e).startsWith("Temporal.") ? s : void 0;
};
function findConversion(e) {
	if (e.method("isZero")) return void 0;
	return v(e, 10) ?? v(e, 11);
}
function convert(e, t) {
	const n = t[10];
	if (n) return p(h(n, e, "number"), 12);
	const r = t[11];
	return r ? p(m(r, e), 12) : new c(12);
}
function byConversion(e, t, { signOfPart: n }) {
	const r = convert(e, t);
	if (r === 0) return co(e, n) ?? r;
	return T(r) ? r : Q(e, n) ?? r;
}
function compareWithNegation(e, t, n) {
	const r = m(n, e);
	if (c.is(r)) return r;
	if (r === e || r === void 0) {
		const r = m(n, e);
		return c.is(r) ? r : g(e, t);
	}
	const i = D(e, t, r);
	if (S(i)) return i;
	const a = w(i) ? D(e, t, e) : void 0;
	if (a === 0) return i;
	if (S(a)) return a;
	const o = g(e, t);
	if (S(o) || w(o) || o === 0) return o;
	return i === 2 ? cn(e, t) : i;
}
function confirmNaN(e, t, n, r) {
	const i = convert(e, t);
	if (i !== 0 && T(i)) return i;
	const a = Q(e, n.signOfPart);
	if (w(a)) return a;
	return r && !t[1] && i !== 0 ? 2 : l;
}
const os = {
	askRest: ee,
	pastComparisons(e, t, { signOfPart: n }) {
		const r = ie(e, n) ?? Q(e, n);
		return r !== void 0 && se(e, t) ? r : void 0;
	}
};
const ss = {
	askRest(e, t) {
		const n = !t && e(6);
		if (typeof n === "object") return n;
		const r = !t && !n && e(7);
		return typeof r === "object" ? r : [n === true, r === true];
	},
	pastComparisons(e, t, n) {
		const r = ie(e, n.signOfPart) ?? byConversion(e, t, n);
		return T(r) ? r : void 0;
	}
};
function byComparisonsOrGuess(e, t, n) {
	const r = t ? (e) => e : void 0;
	return (t, i, a) => {
		const o = i[9];
		const s = it(sn(t, i, e.askRest, r), i[8], (e) => o ? compareWithNegation(t, e, o) : g(t, e));
		if (s === 2) return te(t, i) ?? confirmNaN(t, i, a, n);
		return ct(s) ? s : e.pastComparisons(t, i, a) ?? s;
	};
}
function anyComparisons(e, t) {
	const n = v(e, 5, 6, 7);
	const r = findThreeWay(e);
	if (!n && !r) return void 0;
	const i = {
		...n,
		...r && { [8]: r },
		...v(e, 1)
	};
	const a = rn(e);
	if (a) return {
		read: a,
		methods: i,
		ask: byComparisonsOrGuess(t, false, false)
	};
	const o = {
		...i,
		...r && v(e, 9),
		...findConversion(e)
	};
	const s = signlessByName(e);
	const c = n !== void 0 && isBelieved(e);
	const l = (r?.length ?? 0) < 2;
	const [u, d] = crossCheck(e, o);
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
	const i = ne(e, t[1], t[2], t[3]);
	const a = t[4];
	if (!a || !w(i)) return i;
	const o = le(e, a, i);
	if (typeof o === "number" || o.reason === 10) return o;
	if (o !== l) return i;
	const s = r(e, i, n);
	return s === 2 || s === 0 ? s : o;
}
function twoPredicates(e) {
	const t = v(e, 2, 3);
	if (!t) return void 0;
	const n = rt(e, 4);
	if (n) t[4] = n;
	const [r, i] = crossCheck(e, t);
	return {
		methods: {
			...t,
			...v(e, 1)
		},
		ask: (e, t, n) => byElimination(e, t, n, r),
		check: r,
		shortcut: i,
		mayEliminate: true
	};
}
const cs = 3;
const ls = [
	"",
	"!above",
	"!(above || below)"
];
function sourceOf(e) {
	const t = e.map(([e], t) => {
		return `test${t}(${typeof e === "function" ? `call(field${t}, x)` : `x[field${t}]`}, code, signOfPart)`;
	});
	const n = e.flatMap(([e, t], n) => Object.entries({
		[`field${n}`]: e,
		[`test${n}`]: t
	}));
	return [`try { if (${t.join(" && ")}) return code; } catch {}`, n];
}
function inlineThorough(e) {
	const { steps: t } = ot(e);
	return {
		steps: e.isBelieved ? t.slice(0, cs) : t,
		shortcut: e.shortcut && sourceOf(e.shortcut)
	};
}
function inlineFast(e) {
	const t = inlineThorough(e);
	if (!e.methods[7]) return t;
	const n = t.steps.map(([e, t, n], r) => [
		e,
		t,
		n,
		ls[r]
	]);
	return {
		...t,
		steps: n
	};
}
const us = new c(12);
const ds = N("its isZero does not say on which side of zero it is");
const checkedInference = (e) => {
	const t = inferred(e);
	if (!t) return void 0;
	const [n] = crossCheck(e, {});
	return (e, r) => {
		const i = t(e, r);
		return typeof i === "number" ? n(e, i, r) : i;
	};
};
const noRoute = (e) => {
	const t = e.method("isZero") ? ds : us;
	return () => t;
};
function otherwise(e) {
	const t = k(r, e) ?? boxedBoolean(e);
	const n = t ?? signlessByName(e);
	const i = findConversion(e);
	if (i) {
		const [t] = crossCheck(e, i);
		return {
			read: n,
			methods: i,
			ask: byConversion,
			check: t
		};
	}
	return {
		read: y([n, k(t ? [() => Q, noRoute] : [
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
		ce,
		twoPredicates,
		...a,
		(t) => anyComparisons(t, e)
	],
	otherwise,
	readBoolean: Number
});
const createGuessingPlans = () => [new t(guessing(os), inlineThorough), new t(guessing(ss), inlineFast)];
const $ = ue(...createGuessingPlans());
const { sign: ec, fastsign: tc, createSign: nc } = de($, i);
export { $ as analyzer, nc as createSign, tc as fastsign, ec as sign };
