import { ABSENT as e, LENIENT as t, POINT_IN_TIME as n, Refusal as r, UNITS as i, amountReader as a, ancestorsOf as o, asCode as s, ask as c, askAbout as l, bigIntOfWords as u, call as d, codeOfBigInt as f, createAnalyzer as p, createScalarApi as m, declaresOffset as ee, denialBy as te, fallback as h, findMethod as g, findOptional as ne, firstOf as _, get as v, getterOf as re, isAbsent as y, isCalendarUnit as b, isNonZero as x, keyOf as S, numeralReader as ie, offsetRefusal as ae, once as C, outOfLine as oe, readerOf as se, refuse as ce, signOfAmount as w, signOfAmounts as T, signOfDuration as le, silenced as E, times as ue, unsure as D } from "./analyzer.mjs";
import { renderKey as O } from "./common.mjs";
const de = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|\\.)|\/\/.*|\/\*[^]*?(?:\*\/|$)|\bcov_\w+(?:\(\))?\.[sfb](?:\[\d+\])+\+\+[;,]?/g;
const et = /===null\|\|\w+===void 0\?void 0:\w+|(?<!this)\.(toString|toNumber|valueOf)\(\)/g;
const tt = /\b\w{0,16}private(?:\w*[GS]et\d?|Method)\((?:this,(\w+)(?:,"f")?|(\w+),this)\)?|\b(\w{1,64})\.[gs]et\(this(?:\)|(?=,))/gi;
const nt = /\bthis\.(#?[\w$\u0080-\uffff]+)(.?)/g;
const rt = /\b(this\.(?!constructor\b)|super\b)/;
const it = /^[^{]*\{return\b(?![^]*Math\.)[^-%?|&<>=~;]*;?\}$/;
const at = /^[^(]*\(\)\{return this\.(#[\w$]+);?\}$/;
const writtenText = (e) => Function.prototype.toString.call(e);
function cleanText(e) {
	return writtenText(e).replace(de, (e, t) => t ?? " ").replace(/\s+/g, " ").replace(/ (?![\w$])|(?<![\w$]) /g, "").replace(et, "").replace(tt, (e, t, n, r) => {
		const i = t ?? n ?? r ?? "";
		const a = /_instances_?\d*$/.test(i);
		return `this.#${i.replace(/^_[A-Z][a-zA-Z]*_/, "")}${a ? "(" : ""}`;
	});
}
function parse(e) {
	const t = [...e.matchAll(nt)];
	const n = t.filter(([, , e]) => e !== "(");
	const r = it.test(e) ? n.filter(([, , e]) => !/[.[]/.test(e)) : [];
	return {
		text: e,
		reads: [...new Set(n.map(([, e]) => e))],
		calls: t.filter(([, , e]) => e === "(").map(([, e]) => e),
		returns: n.length === 1 ? r.map(([, e]) => e) : [],
		shows: at.exec(e)?.[1],
		readsOutside: !rt.test(e),
		hasParameters: !/^[^(]*\(\)/.test(e)
	};
}
const k = new WeakMap();
function readSource(e) {
	const t = k.get(e) ?? parse(cleanText(e));
	k.set(e, t);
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
const ot = /( (value|impl|wrapper|type|object|class))+$/;
const A = /^_?[iu](8|16|32|64|128|256)$/i;
const st = /^_?u(int|long|\d)|unsigned/i;
const ct = / (per|at|by|for|from|in|of|on|to|until|till|since|before|after|with) /;
const lt = /^ (\w*[^e]ed|valid|sent|paid|due|as|ship|bill|reply|expires|starts|ends|point)$/;
const ut = [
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
const dt = /^(?!.* (neg|minus)).* (u?int|integer|bigint|decimal|numeric|number|double|float|fraction|rational|duration|interval)$/;
const en = /^ (money|amount|price|quantity|measure|unit|percent(age)?)$/;
const tn = [
	"subscribe",
	"peek",
	"isBefore",
	"isAfter",
	"dot"
];
const j = ["id", "_id"];
const nn = [
	"year",
	"month",
	"day"
];
const rn = ["isNegative", "isPositive"];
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
const on = [...[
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
const M = [
	"toBigInt",
	"toBigint",
	"bigIntValue"
];
const N = [
	"toNumber",
	"toDouble",
	"toFloat",
	"numberValue",
	"asNumber"
];
const P = [
	...N,
	Symbol.toPrimitive,
	"valueOf"
];
const F = ["asMilliseconds", "totalMilliseconds"];
const sn = [
	"toNanos",
	"toMillis",
	"toMilliseconds",
	...F,
	"toSeconds"
];
const cn = [
	"amount",
	"value",
	"getAmount",
	"getValue"
];
const I = /^(unscaled(value)?|intval|coefficient|mantissa|significand|atomics)$/;
const L = /^((raw|base|big|int|bigint|number|decimal|string)?val(ue)?|v|raw|amount|cents|scalar|decimal|double|float|bigint)$/;
const R = /^(number|num|data|int|long|quantity)$/;
const z = /^(string|text|literal)$/;
const B = /^(numerator|numer|num)$/;
const V = /^(denominator|denom|den)$/;
const H = new Map([
	...Object.entries(i),
	["secs", i.seconds],
	["millis", i.milliseconds],
	["ms", i.milliseconds],
	["micros", i.microseconds],
	["nanos", i.nanoseconds]
]);
const U = {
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
const W = /^(base|quote)?(currency|unit)(code|symbol|name|id|list|system|info|data)?$/;
const un = /^(unit|units|unitlist|uom|scale)$/;
const dn = [
	[1, /^((decimal)?scale|scalar|exp|exponent|decimals|decimalplaces|\w*fraction(al)?digits|dp)$/],
	[2, W],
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
const G = [
	"$typeName",
	"$type",
	"$unknown"
];
const nr = /^(<temp-[CF]>|(\u00b0|\u00ba|deg|temp)? ?[CF]|\u2103|\u2109|Cel|\[degF\])$|celsius|fahrenheit/i;
const rr = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const ir = [
	"$typeName",
	"$type",
	Symbol.toStringTag
];
const ar = Symbol.for("protobuf-ts/message-type");
function nameOfClass(e) {
	const { prototype: t } = e;
	const n = e.shared(t, ar) ?? e.shared(t, "$type") ?? e.classOf();
	return e.shared(n, "typeName") ?? e.shared(n, "name");
}
const K = C((e) => {
	const t = ir.find((t) => e.type(t) === "string");
	const n = t ? e.tag(t) : nameOfClass(e);
	return typeof n === "string" && n !== "Object" ? n : "";
});
const q = C((e) => K(e) === "" && e.isLiteral);
function wordsOf(e) {
	return ` ${(e.slice(-100).match(rr) ?? []).join(" ").toLowerCase()}`.replace(ot, "");
}
function meaningOfEnd(e) {
	return ut.find(([, t]) => t.test(e))?.[0];
}
const isQuantity$1 = (e = 0) => e !== 0 && e < 4;
function meaningOf(e) {
	if (A.test(e)) return 1;
	const t = wordsOf(e);
	const [n] = t.split(ct);
	const r = !lt.test(n) && !t.endsWith(" time of day");
	for (let e = t; e.length > 1; e = e.slice(0, e.lastIndexOf(" "))) {
		const i = meaningOfEnd(e);
		if (i === void 0) continue;
		if (r && e.length > n.length && !isQuantity$1(i)) continue;
		return i > 4 && e !== t ? 4 : i;
	}
	return 0;
}
function endsInQuantity(e) {
	return A.test(e) || isQuantity$1(meaningOfEnd(wordsOf(e)));
}
function namesTypeOfNumber(e) {
	const t = wordsOf(e);
	return en.test(t) || dt.test(t) && endsInQuantity(e);
}
function actsAsNumber(e) {
	return an.every((t) => e.canAny(t)) || e.canAny(rn);
}
function converts(e) {
	const hasMethod = (t) => g(e, t) !== void 0;
	return e.canAny([...N, ...M]) || [10, 11].some(hasMethod);
}
function claimsToBeNumeric(e) {
	if (q(e)) return false;
	const t = meaningOf(K(e));
	return t !== 0 && t < 4 || actsAsNumber(e);
}
function isQuantity(e) {
	if (q(e)) return false;
	return endsInQuantity(K(e)) || actsAsNumber(e) || converts(e);
}
function comparesOthers(e, t) {
	const n = e.code(t, writtenText);
	return n !== void 0 && n.length > 1 && !/\bthis\b/.test(readSource(n).text);
}
function takesNothing(e) {
	const { hasParameters: t, text: n } = readSource(e);
	return e.length === 0 && !t && !/\barguments\b|\[native code/.test(n);
}
function ignoresArgument(e, t) {
	const n = S(e, t);
	const r = n && e.code(n, writtenText);
	return !!r && takesNothing(r);
}
const isBelieved = (e) => ignoresArgument(e, 5) && ignoresArgument(e, 6) || e.isLiteral && e.ownKeys.length === 3;
function comparisonWithZero(e) {
	const t = g(e, 8, comparesOthers);
	const n = t && e.classOf();
	if (!n) return [];
	const askCompare = (e) => {
		const r = v(n, "ZERO") ?? v(n, "Zero") ?? v(n, "zero");
		if (typeof r !== "object" || r === null) return void 0;
		return s(l(t, e, r), 9);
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
	const t = meaningOf(K(e));
	const n = claimsToBeNumeric(e);
	const i = st.test(K(e));
	const asking = (e, { hasParameters: t }) => (n, a) => {
		const o = c(e, n);
		if (r.is(o)) return o;
		const s = typeof o === "string" ? ie.read(o) : a(o === n ? void 0 : o);
		if (t && s === 2) return void 0;
		return i && s === -1 ? 1 : s;
	};
	const find = (t, n, r) => t.flatMap((t) => {
		const i = e.method(t);
		if (!i) return [];
		const a = readSource(e.code(t, writtenText) ?? i);
		return {
			name: t,
			source: a,
			ask: asking(i, a),
			isExact: n && !a.hasParameters,
			isEvidence: r && !q(e)
		};
	});
	return [
		...comparisonWithZero(e),
		...find(on, true, n),
		...find(M, t === 1, n || e.canAny(N)),
		...find(N, false, true),
		...find(sn, false, t === 3 || e.canAny(F))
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
const or = 64;
const sr = 64;
const cr = /^(get|is)[A-Z]/;
function bareName(e) {
	if (typeof e === "symbol") return "";
	return e.slice(0, sr).replace(/[_$#]/g, "").toLowerCase();
}
const isAmountName = (e) => [
	L,
	I,
	R
].some((t) => t.test(e)) || H.has(e);
function kindOfName(e) {
	return dn.find(([, t]) => t.test(e))?.[0] ?? 0;
}
function dataField(e) {
	return {
		key: e,
		name: bareName(e),
		form: "data",
		isDerived: false,
		read: (t) => v(t, e)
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
function inheritedFields(e) {
	const t = new Set([
		...e.ownKeys,
		...G,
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
	for (const { owner: r, keys: i } of e.ancestors) for (const a of i) {
		if (t.has(a)) continue;
		t.add(a);
		const { getter: i, method: o } = e.definition(r, a);
		if (i) add({
			...dataField(a),
			form: "getter"
		}, readSource(i));
		else if (typeof a === "symbol") continue;
		else if (!o) n.push(dataField(a));
		else if (cr.test(a) && !readSource(o).hasParameters) {
			const read = (e) => E(d(o, e));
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
const J = C((e) => {
	if (e.ownKeys.length > or) return void 0;
	return [
		...e.ownKeys.filter((e) => !G.includes(e)).map(dataField),
		...privateFields(e),
		...inheritedFields(e)
	];
});
const lr = /[+*]|&&|\|\||\?(?!\.)|\bif\b/;
const ur = [
	1,
	6,
	8,
	9
];
function isQualifier(e) {
	const t = bareName(e);
	if (isAmountName(t)) return false;
	return W.test(t) || V.test(t) || ur.includes(kindOfName(t));
}
const Y = new WeakMap();
function codeOfClass({ prototype: e }) {
	if (!e) return [];
	const t = Y.get(e) ?? o(e).flatMap(({ owner: e, keys: t }) => t.map((t) => Object.getOwnPropertyDescriptor(e, t))).map((e) => e?.get ?? e?.value).filter((e) => typeof e === "function");
	Y.set(e, t);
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
		const o = e.code(a, writtenText);
		if (!o) continue;
		const s = readSource(o);
		if (s.readsOutside && !t.includes(a)) {
			const t = String(a).startsWith("get") && !s.hasParameters;
			n.set(String(a), t ? e.method(a) : void 0);
		}
		if (e.owns(a) && lr.test(s.text)) n.set("#", void 0);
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
const valueAt = (e, t) => typeof t === "function" ? E(d(t, e)) : v(e, t);
const isRecord = (e) => typeof e === "object" && e !== null && Object.getPrototypeOf(e) === Object.prototype;
function signOfField(t, n) {
	if (typeof t === "bigint") return f(t);
	return y(t) || t === "" ? e : w(t, n);
}
function amountsIn(e, t, n) {
	const isNamed = (e) => !isQualifier(e) && mentions(t, e);
	const r = new Map();
	for (const [n, i] of t.fields) {
		const t = i === void 0 ? Symbol() : valueAt(e, i);
		if (!isRecord(t)) r.set(n, t);
		else for (const e of Object.keys(t).filter(isNamed)) r.set(e, v(t, e));
	}
	return [...r].map(([e, t]) => ({
		name: e,
		value: t,
		verdict: signOfField(t, n)
	}));
}
const dr = 16;
const ei = /^\s*[-+<>=(\u2010-\u2015\u2190-\u22ff\u25b2-\u25bf]+\s*$/;
const noneIf = (e) => e ? 0 : 2;
const isNumeric = (e) => typeof e === "number" || typeof e === "bigint";
const startsWithCapital = (e) => e.charCodeAt(0) - 65 >>> 0 < 26;
function isDescription({ name: e }, t) {
	if (typeof t === "string") return startsWithCapital(t) || !ei.test(t);
	if (e === "units" && isNumeric(t)) return false;
	return !isNumeric(t) || t >= 0;
}
function isCopy(e, t, { x: n, amount: r, sign: i, signOfPart: o }) {
	if (t === n) return true;
	const s = typeof t === "string" ? a.read(t) : w(t, o);
	if (s === i || s === r) return true;
	return e.isDerived && (typeof s !== "number" || s === 0);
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
	return r.length <= dr && r.map(dataField).every(isHarmless);
}
function negation({ form: e }, { amount: t }) {
	return t === -1 && e === "data" ? 2 : 1;
}
function isTypeName(e) {
	const t = Object(e) === e ? v(e, "name") : e;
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
			if (e.name === "scalar") return noneIf(w(r, n.signOfPart) === 1);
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
var Doubt = class extends r {
	key;
	amount;
	constructor(e, t) {
		super(15, [() => `its field ${O(e)} could change the sign`]);
		this.key = e;
		this.amount = t;
	}
};
const ti = [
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
	if (i && tr.test(t)) return 8;
	if (i && er.test(t)) return 5;
	if (r(t)) return i ? 0 : 5;
	const a = kindOfName(t);
	const o = n.some(({ source: t }) => t?.reads.includes(e));
	return a === 0 && o ? 7 : a;
}
function mayMatter({ form: e, name: t, isDerived: n }, r) {
	if (n) return r === 5 || e === "getter" && t.endsWith("negative") && r === 8;
	return e === "data" || e === "getter" || !ti.includes(r);
}
function otherFields(e, t, n) {
	return e.filter((e) => !t.includes(e)).map((e) => ({
		field: e,
		kind: kindOf(e, t, n)
	})).filter(({ field: e, kind: t }) => mayMatter(e, t)).sort((e, t) => +X.includes(t.kind) - +X.includes(e.kind));
}
function accountOf(e, t) {
	const { isPart: n, keysOfBareData: r } = t;
	if (q(e) && !e.hasAny(r)) return void 0;
	const i = J(e);
	if (!i?.some(({ name: e }) => n(e))) return void 0;
	const a = withRenamed(i, (e) => n(e) || kindOfName(e) !== 0);
	const o = a.filter((t) => n(t.name) && mayBePart(t) && !(t.form === "data" && e.can(t.key)));
	const s = o.filter(({ isDerived: e }) => !e);
	const c = s.length > 0 ? s : o;
	if (c.length === 0) return void 0;
	const l = otherFields(a, c, t);
	const u = isQuantity(e);
	const d = u || c.some(({ key: t, name: n }) => I.test(n) || e.type(t) === "bigint");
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
			if (a === 1 && x(t)) i.sign = -1;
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
		const a = [E(n.call(e)), E(r.call(e))];
		return le([i.seconds, i.nanoseconds], a, t);
	};
};
const durationFields = (e) => {
	const isPart = (e) => H.has(e);
	const t = accountOf(e, {
		isPart,
		keysOfBareData: U.duration,
		isDuration: true
	});
	if (!t) return q(e) ? void 0 : protobufAccessors(e);
	const n = t.parts.flatMap(({ name: e }) => [H.get(e) ?? i.days]);
	if (!(t.isBare && (n.length > 1 && n.some(b) || e.type("negative") === "boolean")) && meaningOf(K(e)) !== 3) return void 0;
	const r = t.parts.every(({ source: e }, t) => e?.readsOutside && (b(n[t]) || n[t][1] > i.seconds[1]));
	return (e, i) => {
		const a = le(n, t.amountsOf(e), i);
		if (a === 0 && r) return void 0;
		return a === void 0 ? void 0 : t.complete(e, a, i);
	};
};
const countFields = (e) => J(e)?.filter(({ isDerived: e }) => !e).length;
const extendedJson = (e) => {
	const t = ln.find((t) => e.type(t) === "string");
	if (!t || countFields(e) !== 1) return void 0;
	return (e, n) => w(v(e, t), n);
};
const wordPair = (e) => {
	if (e.type("unsigned") !== "boolean" || countFields(e) !== 3) return void 0;
	return (e) => {
		const t = u(e);
		return t === void 0 ? void 0 : f(t);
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
		const r = T(n.amountsOf(e), t);
		return r === void 0 ? void 0 : n.complete(e, r, t);
	};
};
const isPart = (e) => B.test(e) || V.test(e);
const fraction = (e) => {
	const t = accountOf(e, {
		isPart,
		keysOfBareData: U.fraction
	});
	const n = t?.parts.find(({ name: e }) => B.test(e));
	const r = t?.parts.find(({ name: e }) => V.test(e));
	if (!t || !n || !r || q(e) && !t.isBare) return void 0;
	return (e, i) => {
		const a = w(n.read?.(e), i);
		const o = w(r.read?.(e), i);
		if (typeof a !== "number") return a;
		if (typeof o !== "number") return o;
		if (x(o)) return t.complete(e, ue(a, o), i);
		if (o === 2 || !x(a)) return 2;
		return ce("its denominator is zero", "Check for that before dividing");
	};
};
const negativeDenominator = (e) => {
	const t = e.has("denominator") && !q(e) ? fraction(e) : void 0;
	if (!t) return void 0;
	return (e, n) => n(v(e, "denominator")) === -1 ? t(e, n) : void 0;
};
const isAmount = (e) => L.test(e) || I.test(e);
function findAmount(e) {
	const find = (t) => accountOf(e, {
		isPart: t,
		keysOfBareData: U.amount
	});
	const t = find((e) => e !== "quantity" && (isAmount(e) || R.test(e))) ?? find((e) => e === "quantity");
	if (t) return t;
	const n = meaningOf(K(e));
	return n === 2 || n === 1 ? find((e) => z.test(e)) : void 0;
}
function speaksForItself(e, { parts: t, hasScale: n, isBare: r }) {
	if (!r || t.length !== 1) return false;
	const [{ key: i, name: a }] = t;
	if (a === "quantity") return !q(e) && e.has("unit");
	if (n && (e.type(i) === "bigint" || I.test(a))) return true;
	if (q(e) || !isAmount(a)) return false;
	return n || e.hasAny(["currency", "unit"]);
}
function isTheValue(e, t) {
	if (isQuantity(e) || speaksForItself(e, t)) return true;
	return t.parts.every(({ name: e }) => isAmount(e) || z.test(e)) && claimsToBeNumeric(e);
}
function roundingTest({ parts: e, hasScale: t }) {
	const n = e.map(({ name: e }) => t || e === "cents" || I.test(e));
	return (e, t) => {
		return !(typeof e === "number" || typeof e === "string") || n[t] || !(Math.abs(Number(e)) >= 1);
	};
}
function areRivals(e, t, n) {
	const isZero = (e) => w(e, n) === 0;
	const r = e.find(isZero);
	const isRival = (e, n) => !y(e) && !isZero(e) && (typeof r === "bigint" || !t(e, n));
	return r !== void 0 && e.some(isRival);
}
function readerOfAmount(t, n) {
	const { amountsOf: r, complete: i } = t;
	const a = roundingTest(t);
	return (t, o) => {
		const s = r(t);
		if (s.length > 1 && areRivals(s, a, o)) return void 0;
		const c = T(n ? s.filter(n) : s, o);
		if (c !== void 0) return i(t, c, o);
		return s.every(y) ? e : void 0;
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
	return readerOfAmount(t, P.some((t) => {
		const n = e.code(t, writtenText);
		const r = n ? readSource(n).reads : [];
		return r.length > 0 && r.every(isPart);
	}) ? void 0 : roundingTest(t));
};
const amountInRecord = (e) => {
	const t = findAmount(e);
	if (!t || isTheValue(e, t)) return void 0;
	const n = O(t.parts[0].key);
	const r = D(`it may be a record, and its field ${n} only one fact of it`);
	const i = readerOfAmount(t);
	return (e, t) => {
		const n = i(e, t);
		return typeof n === "number" ? r : n;
	};
};
const ni = 3;
const ri = 16;
function hasOffset(e, t) {
	if (typeof e === "string") return nr.test(e);
	if (typeof e !== "object" || e === null || t === ni) return false;
	const n = ee(e);
	if (n !== void 0) return n;
	return Object.keys(e).slice(0, ri).some((n) => hasOffset(v(e, n), t + 1));
}
const offsetUnit = (e) => {
	if (q(e)) return void 0;
	const t = J(e)?.filter(({ name: e, form: t }) => un.test(e) && (t === "data" || t === "getter"));
	if (!t?.length) return void 0;
	return (e) => t.some(({ read: t }) => hasOffset(t?.(e), 0)) ? ae() : void 0;
};
const ii = [
	durationFields,
	wordPair,
	protobufMoney,
	extendedJson,
	fraction
];
const disagreement = (e) => D(`its method '${e}' disagrees with its fields`);
function isSomethingElse(e) {
	if (e.has("__v_isRef") || e.canAny(tn)) return true;
	const t = meaningOf(K(e));
	const n = t === 4 && e.has("amount") && e.has("currency");
	return t >= 4 && !n;
}
function holdsOnlyZeros(e) {
	const t = Object.keys(e).flatMap((t) => {
		const n = v(e, t);
		return ArrayBuffer.isView(n) ? n.some(Boolean) : n;
	});
	return !t.every(y) && !t.some(Boolean);
}
function roundedFields(e, t = roundedAmount) {
	const n = se([...ii, t], e);
	if (!n) return void 0;
	return (e, t) => {
		const r = n(e, t);
		return x(r instanceof Doubt ? r.amount : r) ? r : void 0;
	};
}
function byFieldsAndMethods(t) {
	const n = se([...ii, storedAmount], t);
	if (!n && q(t)) return void 0;
	const r = conversionsOf(t);
	if (r.length === 0) return n;
	const i = r.filter(({ isEvidence: e }) => e);
	const a = roundedFields(t);
	const o = t.method("isZero");
	return (t, s) => {
		const l = n?.(t, s);
		if (typeof l === "object" && !(l instanceof Doubt) && l !== e) return l;
		const u = typeof l === "number";
		const d = firstStatement(u ? r : i, t, s);
		if (!d || d.verdict === l) return l;
		const { by: f, verdict: p } = d;
		if (typeof p === "object") return p;
		if (u) {
			if (p === 0) return a?.(t, s) ?? disagreement(f.name);
			return l === 0 && f.isEvidence ? p : disagreement(f.name);
		}
		if (p !== 0 || f.isExact && l !== e) return p;
		if (l !== void 0 && !(l instanceof Doubt)) return l;
		const [m] = f.source.returns;
		if (l?.amount === 0 && l.key === m) return 0;
		return (o ? c(o, t) === true : holdsOnlyZeros(t)) ? 0 : l;
	};
}
const mayInfer = (e) => !isSomethingElse(e) && !e.hasAny(j);
const inferred = (e) => mayInfer(e) ? _([offsetUnit(e), byFieldsAndMethods(e)]) : void 0;
const roundedToZero = (e) => mayInfer(e) ? roundedFields(e) : void 0;
const comparedAsZero = (e) => {
	if (!mayInfer(e)) return void 0;
	const [t, n] = [roundedFields(e, smallAmount), roundedFields(e)];
	const r = D("its comparisons call it zero, and its stored amount is not");
	return (e, i) => t?.(e, i) ?? (n?.(e, i) && r);
};
const record = (e) => {
	if (q(e)) return void 0;
	const t = j.find((t) => e.has(t));
	const n = conversionsOf(e).find(({ name: e }) => e !== "compare")?.name;
	const r = t ? `its field '${t}' marks it as a record` : n && `its method '${n}' does not settle it: it may round, or fail, or belong to what is no quantity`;
	return _([t ? void 0 : amountInRecord(e), r ? () => D(r) : void 0]);
};
const Q = new r(11);
function checkByViews(t, n) {
	const r = n.sources.some(({ text: e }) => /\bthis\b(?!\.)|\bsuper\b|\[native/.test(e));
	const i = t.has("isZero") && !t.has("isPositive") && t.isLiteral;
	const a = cn.filter((e) => t.has(e)).map((e) => ({
		key: e,
		method: e.startsWith("get") ? t.method(e) : void 0,
		mayBeRead: r || mentions(n, e)
	}));
	const o = P.find((e) => {
		const n = t.can(e) && t.code(e, writtenText);
		if (!n || n === Object.prototype.valueOf) return false;
		return !N.includes(e) || !readSource(n).hasParameters;
	});
	const s = o && !mentions(n, "0n") ? t.method(o) : void 0;
	if (a.length === 0 && !s && !r && !i) return (e, t) => t;
	return (t, n, u) => {
		const d = a.filter(({ key: e, method: n, mayBeRead: r }) => r || (n ?? re(t, e))).map(({ key: e, method: n }) => signOfField(valueAt(t, n ?? e), u));
		if (d.includes(2)) return 2;
		if (d.length > 0 && d.every((t) => t === e)) return e;
		if ((r || i && n === 1 ? Object.getOwnPropertySymbols(t) : []).some((e) => Number.isNaN(v(t, e)))) return Q;
		if (!s) return n;
		const f = typeof o === "symbol" ? l(s, t, "number") : c(s, t);
		return Number.isNaN(f) ? 2 : y(f) && n === 0 ? e : n;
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
		const order = (n) => s(l(t[8], e, n), 9);
		if (!x(order(e))) return i;
		return order(-1e400) === 1 && order(1e400) === -1 ? i : Q;
	};
}
const ai = /[+*]|&&|\|\|/;
const oi = /\{return (this\.#?[\w$]+===0n?|0n?===this\.#?[\w$]+);?\}$/;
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
	if (e.some(({ verdict: e }) => e !== 0) || ai.test(t)) return false;
	return e.some(({ value: e }) => typeof e !== "number") || oi.test(t);
}
function overrule(t, n, { fields: r, sources: i }) {
	const a = i.find(({ reads: e }) => e.some((e) => r.has(e)))?.text ?? "";
	if (isNaNAmount(t, n)) return 2;
	if (isAbsentAmount(t, n, a)) return e;
	return isMissedZero(t, a) ? 0 : n;
}
const si = oe((e, t) => isRecord(E(e)) ? 2 : signOfField(e, t));
const isNoNaN = (e, t, n) => typeof e === "number" ? !Number.isNaN(e) : si(e, n) !== 2;
const isOrdinary = (e, t, n) => {
	if (typeof e === "number") return t === 0 ? e === 0 : Math.abs(e) > 0;
	const r = si(e, n);
	return t === 0 ? r === 0 : x(r);
};
function shortcutFor({ fields: e }) {
	const t = [...e.values()].filter((e) => e !== void 0);
	if (t.length === 0) return void 0;
	return t.map((e, t) => [e, t === 0 ? isOrdinary : isNoNaN]);
}
const ci = [
	2,
	3,
	4
];
const li = [
	7,
	5,
	6,
	8
];
const ui = [10, 11];
const di = [
	1e400,
	-1e400,
	"Infinity",
	"-Infinity"
];
const ea = h(comparedAsZero);
function checkOfAmount(e, t, n) {
	const r = [...e.fields.values()].some(Boolean);
	return (i, a, o) => {
		if (!t(a)) return a;
		try {
			const t = r ? amountsIn(i, e, o) : void 0;
			if (!t?.some(({ verdict: e }) => e !== void 0)) return n?.(i, a, o) ?? a;
			if (a === 2 && t.some(({ value: e }) => di.includes(e))) return Q;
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
			return (t.length === 1 && x(t[0].verdict) && !di.includes(t[0].value) ? ea(n, i) : void 0) ?? a;
		} catch {
			return a;
		}
	};
}
function checkOfComparisons(e, t, n) {
	const r = checkOfAmount(n, () => true, checkByOrder(e, t, checkByViews(e, n)));
	return S(e, 2) ? r : yieldingToAmount(n, r);
}
function crossCheck(e, t, n) {
	const r = [
		ci,
		li,
		ui
	].find((e) => e.some((e) => t[e]));
	const i = r ? r.flatMap((n) => (t[n] && S(e, n)) ?? []) : conversionsOf(e).map(({ name: e }) => e);
	const a = fieldsReadBy(e, i);
	if (r === ci) return [checkOfAmount(a, (e) => e !== 2, checkByViews(e, a)), shortcutFor(a)];
	const o = r === li ? checkOfComparisons(e, t, a) : checkOfAmount(a, (e) => e === 0);
	const s = te(e);
	if (!s) return [o, shortcutFor(a)];
	const c = S(e, 2);
	const l = checkOfAmount(fieldsReadBy(e, c ? [c] : []), () => true);
	const check = (e, t, r) => {
		const i = o(e, t, r);
		const a = typeof i === "number" && s(e, i);
		if (!a) return i;
		const c = n(e, r);
		if ((i === 0 || c === 0) && l(e, 1, r) === 0) return 0;
		return typeof c === "number" && !s(e, c) ? c : a;
	};
	return [check];
}
const IDENTIFIER = () => D("its class is named as an identifier or a version, which is neither above nor below zero");
const signlessByName = (e) => {
	if (actsAsNumber(e)) return void 0;
	const t = meaningOf(K(e));
	if (t === 6) return IDENTIFIER;
	if (t === 4 && nn.every((t) => e.has(t))) return n;
	return t === 5 && !K(e).startsWith("Temporal.") ? n : void 0;
};
const $ = h(inferred);
function addCheck(e) {
	e.mayEliminate = (e.methods[8]?.length ?? 0) < 2;
	[e.check, e.shortcut] = crossCheck(e.members, e.methods, $);
}
const takeConversion = (e) => !e.members.method("isZero") && (e.find(10) || e.find(11));
const checkedInference = (e) => {
	const t = inferred(e);
	if (!t) return void 0;
	const [n] = crossCheck(e, [], $);
	return (e, r) => {
		const i = t(e, r);
		return typeof i === "number" ? n(e, i, r) : i;
	};
};
const noRoute = (e) => {
	const t = new r(e.method("isZero") ? 13 : 12);
	return () => t;
};
const ta = {
	readBoolean: Number,
	beforePredicates: negativeDenominator,
	takePredicates(e) {
		if (!e.find(2, 3)) return false;
		e.methods[4] = ne(e.members, 4);
		addCheck(e);
		return true;
	},
	comparesOthers,
	addToComparisons(e) {
		if (e.methods[8]) e.find(9);
		takeConversion(e);
		e.apply(signlessByName);
		e.isBelieved = e.methods[7] !== void 0 && isBelieved(e.members);
		addCheck(e);
	},
	takeRest(e, t) {
		const n = t || e.apply(boxedBoolean);
		if (!n) e.apply(signlessByName);
		if (takeConversion(e)) addCheck(e);
		else if (n) e.apply(() => $, noRoute);
		else e.apply(checkedInference, record, noRoute);
	},
	read: $,
	readRounded: h(roundedToZero)
};
const na = p(ta);
const { sign: ra, fastsign: ia, createSign: aa } = m(na, t);
export { na as analyzer, aa as createSign, ia as fastsign, ra as sign };
