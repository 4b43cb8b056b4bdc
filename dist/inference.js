"use strict";
const e = require("./shared.js");
const t = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|\\.)|\/\/.*|\/\*[^]*?(?:\*\/|$)|\bcov_\w+(?:\(\))?\.[sfb](?:\[\d+\])+\+\+[;,]?/g;
const n = /===null\|\|\w+===void 0\?void 0:\w+|(?<!this)\.(toString|toNumber|valueOf)\(\)/g;
const r = /\b\w{0,16}private(?:\w*[GS]et\d?|Method)\((?:this,(\w+)(?:,"f")?|(\w+),this)\)?|\b(\w{1,64})\.[gs]et\(this(?:\)|(?=,))/gi;
const i = /\bthis\.(#?[\w$\u0080-\uffff]+)(.?)/g;
const a = /\b(this\.(?!constructor\b)|super\b)/;
const o = /^[^{]*\{return\b(?![^]*Math\.)[^-%?|&<>=~;]*;?\}$/;
const s = /^[^(]*\(\)\{return this\.(#[\w$]+);?\}$/;
const writtenText = (e) => Function.prototype.toString.call(e);
function cleanText(e) {
	return writtenText(e).replace(t, (e, t) => t ?? " ").replace(/\s+/g, " ").replace(/ (?![\w$])|(?<![\w$]) /g, "").replace(n, "").replace(r, (e, t, n, r) => {
		const i = t ?? n ?? r ?? "";
		const a = /_instances_?\d*$/.test(i);
		return `this.#${i.replace(/^_[A-Z][a-zA-Z]*_/, "")}${a ? "(" : ""}`;
	});
}
function parse(e) {
	const t = [...e.matchAll(i)];
	const n = t.filter(([, , e]) => e !== "(");
	const r = o.test(e) ? n.filter(([, , e]) => !/[.[]/.test(e)) : [];
	return {
		text: e,
		reads: [...new Set(n.map(([, e]) => e))],
		calls: t.filter(([, , e]) => e === "(").map(([, e]) => e),
		returns: n.length === 1 ? r.map(([, e]) => e) : [],
		shows: s.exec(e)?.[1],
		readsOutside: !a.test(e),
		hasParameters: !/^[^(]*\(\)/.test(e)
	};
}
const c = /* @__PURE__ */ new WeakMap();
function readSource(e) {
	const t = c.get(e) ?? parse(cleanText(e));
	c.set(e, t);
	return t;
}
function keyOf(t, n) {
	return e.NAMES[n].find((r) => t.has(r) && e.methodAt(t, n, r));
}
function sharedMember(t, n, r) {
	if (Object(n) !== n) return void 0;
	let i;
	try {
		i = e.get(n, r);
	} catch {}
	t.guard?.expect(r, false, i, n);
	return i;
}
function classOf(e, t = e.prototype) {
	return sharedMember(e, t, "constructor");
}
const owns = (e, t) => e.peek((e) => Object.hasOwn(e, t));
function functionAt(t, n) {
	const r = t.method(n) ?? t.flag(n);
	if (!r || !owns(t, n)) return r;
	const codeIn = (t) => {
		const r = e.get(t, n);
		return typeof r === "function" ? r : e.getterOf(t, n);
	};
	t.observe((e) => writtenText(codeIn(e)));
	return t.peek(codeIn);
}
function definitionOf(t, n, r) {
	const findGetter = () => Object.getOwnPropertyDescriptor(n, r)?.get;
	if (findGetter()) return { getter: e.observeClass(t, findGetter) };
	const i = t.peek((t) => e.get(t, r));
	const a = typeof i === "function";
	t.guard?.expect(r, !a, a ? i : typeof i);
	return a ? { method: i } : {};
}
const l = /( (value|impl|wrapper|type|object|class))+$/;
const u = /^_?[iu](8|16|32|64|128|256)$/i;
const d = /^_?u(int|long|\d)|unsigned/i;
const f = / (per|at|by|for|from|in|of|on|to|until|till|since|before|after|with) /;
const p = /^ (\w*[^e]ed|valid|sent|paid|due|as|ship|bill|reply|expires|starts|ends|point)$/;
const ee = [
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
const te = /^(?!.* (neg|minus)).* (u?int|integer|bigint|decimal|numeric|number|double|float|fraction|rational|duration|interval)$/;
const ne = /^ (money|amount|price|quantity|measure|unit|percent(age)?)$/;
const re = [
	"subscribe",
	"peek",
	"isBefore",
	"isAfter",
	"dot"
];
const m = ["id", "_id"];
const h = [
	"year",
	"month",
	"day"
];
const g = ["isNegative", "isPositive"];
const _ = [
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
const ie = [...[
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
const v = [
	"toBigInt",
	"toBigint",
	"bigIntValue"
];
const y = [
	"toNumber",
	"toDouble",
	"toFloat",
	"numberValue",
	"asNumber"
];
const b = [
	...y,
	Symbol.toPrimitive,
	"valueOf"
];
const x = ["asMilliseconds", "totalMilliseconds"];
const ae = [
	"toNanos",
	"toMillis",
	"toMilliseconds",
	...x,
	"toSeconds"
];
const oe = [
	"amount",
	"value",
	"getAmount",
	"getValue"
];
const S = /^(unscaled(value)?|intval|coefficient|mantissa|significand|atomics)$/;
const C = /^((raw|base|big|int|bigint|number|decimal|string)?val(ue)?|v|raw|amount|cents|scalar|decimal|double|float|bigint)$/;
const w = /^(number|num|data|int|long|quantity)$/;
const T = /^(string|text|literal)$/;
const E = /^(numerator|numer|num)$/;
const D = /^(denominator|denom|den)$/;
const O = new Map([
	...Object.entries(e.TIME_UNITS),
	["secs", e.TIME_UNITS.seconds],
	["millis", e.TIME_UNITS.milliseconds],
	["ms", e.TIME_UNITS.milliseconds],
	["micros", e.TIME_UNITS.microseconds],
	["nanos", e.TIME_UNITS.nanoseconds]
]);
const k = {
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
const se = [
	"$numberInt",
	"$numberLong",
	"$numberDouble",
	"$numberDecimal",
	"N"
];
const A = /^(base|quote)?(currency|unit)(code|symbol|name|id|list|system|info|data)?$/;
const ce = /^(unit|units|unitlist|uom|scale)$/;
const le = [
	[1, /^((decimal)?scale|scalar|exp|exponent|decimals|decimalplaces|\w*fraction(al)?digits|dp)$/],
	[2, A],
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
const ue = /^(offset|value|raw|length)$/;
const de = /^(is)?invert(ed)?$/;
const j = [
	"$typeName",
	"$type",
	"$unknown"
];
const et = /^(<temp-[CF]>|(\u00b0|\u00ba|deg|temp)? ?[CF]|\u2103|\u2109|Cel|\[degF\])$|celsius|fahrenheit/i;
const tt = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const M = [
	"$typeName",
	"$type",
	Symbol.toStringTag
];
const N = Symbol.for("protobuf-ts/message-type");
function nameOfClass(e) {
	const { prototype: t } = e;
	const n = sharedMember(e, t, N) ?? sharedMember(e, t, "$type") ?? classOf(e);
	return sharedMember(e, n, "typeName") ?? sharedMember(e, n, "name");
}
const P = e.once((e) => {
	const t = M.find((t) => e.type(t) === "string");
	const n = t ? e.tag(t) : nameOfClass(e);
	return typeof n === "string" && n !== "Object" ? n : "";
});
const F = e.once((t) => P(t) === "" && e.isLiteral(t));
function wordsOf(e) {
	return ` ${(e.slice(-100).match(tt) ?? []).join(" ").toLowerCase()}`.replace(l, "");
}
function meaningOfEnd(e) {
	return ee.find(([, t]) => t.test(e))?.[0];
}
const meansQuantity = (e = 0) => e !== 0 && e < 4;
function meaningOf(e) {
	if (u.test(e)) return 1;
	const t = wordsOf(e);
	const [n] = t.split(f);
	const r = !p.test(n) && !t.endsWith(" time of day");
	for (let e = t; e.length > 1; e = e.slice(0, e.lastIndexOf(" "))) {
		const i = meaningOfEnd(e);
		if (i === void 0) continue;
		if (r && e.length > n.length && !meansQuantity(i)) continue;
		return i > 4 && e !== t ? 4 : i;
	}
	return 0;
}
function endsInQuantity(e) {
	return u.test(e) || meansQuantity(meaningOfEnd(wordsOf(e)));
}
function namesTypeOfNumber(e) {
	const t = wordsOf(e);
	return ne.test(t) || te.test(t) && endsInQuantity(e);
}
function actsAsNumber(e) {
	return _.every((t) => e.canAny(t)) || e.canAny(g);
}
function converts(t) {
	const hasMethod = (n) => e.findMethod(t, n) !== void 0;
	return t.canAny([...y, ...v]) || [10, 11].some(hasMethod);
}
function claimsToBeNumeric(e) {
	if (F(e)) return false;
	const t = meaningOf(P(e));
	return t !== 0 && t < 4 || actsAsNumber(e);
}
function isQuantity(e) {
	if (F(e)) return false;
	return endsInQuantity(P(e)) || actsAsNumber(e) || converts(e);
}
const IDENTIFIER = () => e.unsure("its class is named as an identifier or a version, which is neither above nor below zero");
const signlessByName = (t) => {
	if (actsAsNumber(t)) return void 0;
	const n = meaningOf(P(t));
	if (n === 6) return IDENTIFIER;
	if (n === 4 && h.every((e) => t.has(e))) return e.POINT_IN_TIME;
	return n === 5 && !P(t).startsWith("Temporal.") ? e.POINT_IN_TIME : void 0;
};
function comparesOthers(e, t) {
	const n = functionAt(e, t);
	return n !== void 0 && n.length > 1 && !/\bthis\b/.test(readSource(n).text);
}
function findThreeWay(t) {
	for (const n of e.NAMES[8]) {
		const e = t.method(n);
		if (e && !comparesOthers(t, n)) return e;
	}
}
function takesNothing(e) {
	const { hasParameters: t, text: n } = readSource(e);
	return e.length === 0 && !t && !/\barguments\b|\[native code/.test(n);
}
function ignoresArgument(e, t) {
	const n = keyOf(e, t);
	const r = n && functionAt(e, n);
	return !!r && takesNothing(r);
}
const isBelieved = (t) => ignoresArgument(t, 5) && ignoresArgument(t, 6) || e.isLiteral(t) && e.ownKeysOf(t).length === 3;
function comparisonWithZero(t) {
	const n = findThreeWay(t);
	const r = n && classOf(t);
	if (!r) return [];
	const askCompare = (t) => {
		const i = e.get(r, "ZERO") ?? e.get(r, "Zero") ?? e.get(r, "zero");
		if (typeof i !== "object" || i === null) return void 0;
		return e.asCode(e.askAbout(n, t, i), 8);
	};
	return [{
		name: "compare",
		source: readSource(n),
		ask: askCompare,
		isExact: true,
		isEvidence: claimsToBeNumeric(t)
	}];
}
function conversionsOf(t) {
	const n = meaningOf(P(t));
	const r = claimsToBeNumeric(t);
	const i = d.test(P(t));
	const asking = (t, { hasParameters: n }) => (r, a) => {
		const o = e.ask(t, r);
		if (e.Refusal.is(o)) return o;
		const s = typeof o === "string" ? e.numeralMode.read(o) : a(o === r ? void 0 : o);
		if (n && s === 2) return void 0;
		return i && s === -1 ? 1 : s;
	};
	const find = (e, n, r) => e.flatMap((e) => {
		const i = t.method(e);
		if (!i) return [];
		const a = readSource(functionAt(t, e) ?? i);
		return {
			name: e,
			source: a,
			ask: asking(i, a),
			isExact: n && !a.hasParameters,
			isEvidence: r && !F(t)
		};
	});
	return [
		...comparisonWithZero(t),
		...find(ie, true, r),
		...find(v, n === 1, r || t.canAny(y)),
		...find(y, false, true),
		...find(ae, false, n === 3 || t.canAny(x))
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
const I = 64;
const L = 64;
const R = /^(get|is)[A-Z]/;
function bareName(e) {
	if (typeof e === "symbol") return "";
	return e.slice(0, L).replace(/[_$#]/g, "").toLowerCase();
}
const isAmountName = (e) => [
	C,
	S,
	w
].some((t) => t.test(e)) || O.has(e);
function kindOfName(e) {
	return le.find(([, t]) => t.test(e))?.[0] ?? 0;
}
function dataField(t) {
	return {
		key: t,
		name: bareName(t),
		form: "data",
		isDerived: false,
		read: (n) => e.get(n, t)
	};
}
function privateFields(t) {
	const n = e.ancestorsOf(t).flatMap(({ owner: e }) => {
		const n = classOf(t, e);
		return typeof n === "function" ? readSource(n).reads : [];
	});
	return [...new Set(n)].filter((e) => e.startsWith("#")).map((e) => ({
		key: e,
		name: bareName(e),
		form: "private",
		isDerived: false
	}));
}
function inheritedFields(t) {
	const n = /* @__PURE__ */ new Set([
		...e.ownKeysOf(t),
		...j,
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
	for (const { owner: i, keys: a } of e.ancestorsOf(t)) for (const o of a) {
		if (n.has(o)) continue;
		n.add(o);
		const { getter: a, method: s } = definitionOf(t, i, o);
		if (a) add({
			...dataField(o),
			form: "getter"
		}, readSource(a));
		else if (typeof o === "symbol") continue;
		else if (!s) r.push(dataField(o));
		else if (R.test(o) && !readSource(s).hasParameters) {
			const read = (t) => e.silenced(e.call(s, t));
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
const z = e.once((t) => {
	if (e.ownKeysOf(t).length > I) return void 0;
	return [
		...e.ownKeysOf(t).filter((e) => !j.includes(e)).map(dataField),
		...privateFields(t),
		...inheritedFields(t)
	];
});
const B = /[+*]|&&|\|\||\?(?!\.)|\bif\b/;
const nt = [
	1,
	6,
	8,
	9
];
function isQualifier(e) {
	const t = bareName(e);
	if (isAmountName(t)) return false;
	return A.test(t) || D.test(t) || nt.includes(kindOfName(t));
}
const V = /* @__PURE__ */ new WeakMap();
function codeOfClass({ prototype: t }) {
	if (!t) return [];
	const n = V.get(t) ?? e.ancestorsFrom(t).flatMap(({ owner: e, keys: t }) => t.map((t) => Object.getOwnPropertyDescriptor(e, t))).map((e) => e?.get ?? e?.value).filter((e) => typeof e === "function");
	V.set(t, n);
	return n;
}
function fieldsReadBy(e, t) {
	const n = /* @__PURE__ */ new Map();
	const r = [];
	const addField = (r) => {
		if (t.includes(r) || r === "constructor" || isQualifier(r)) return;
		const shows = (e) => readSource(e).shows === r;
		n.set(r, r.startsWith("#") ? codeOfClass(e).find(shows) : r);
	};
	const i = new Set(t);
	for (const a of i) {
		const o = functionAt(e, a);
		if (!o) continue;
		const s = readSource(o);
		if (s.readsOutside && !t.includes(a)) {
			const t = String(a).startsWith("get") && !s.hasParameters;
			n.set(String(a), t ? e.method(a) : void 0);
		}
		if (owns(e, a) && B.test(s.text)) n.set("#", void 0);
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
const valueAt = (t, n) => typeof n === "function" ? e.silenced(e.call(n, t)) : e.get(t, n);
const isRecord = (e) => typeof e === "object" && e !== null && Object.getPrototypeOf(e) === Object.prototype;
function signOfField(t, n) {
	if (typeof t === "bigint") return e.codeOfBigInt(t);
	return e.isAbsent(t) || t === "" ? e.ABSENT : e.signOfAmount(t, n);
}
function amountsIn(t, n, r) {
	const isNamed = (e) => !isQualifier(e) && mentions(n, e);
	const i = /* @__PURE__ */ new Map();
	for (const [r, a] of n.fields) {
		const n = a === void 0 ? Symbol() : valueAt(t, a);
		if (!isRecord(n)) i.set(r, n);
		else for (const t of Object.keys(n).filter(isNamed)) i.set(t, e.get(n, t));
	}
	return [...i].map(([e, t]) => ({
		name: e,
		value: t,
		verdict: signOfField(t, r)
	}));
}
const rt = 16;
const it = /^\s*[-+<>=(\u2010-\u2015\u2190-\u22ff\u25b2-\u25bf]+\s*$/;
const noneIf = (e) => e ? 0 : 2;
const isNumeric = (e) => typeof e === "number" || typeof e === "bigint";
const startsWithCapital = (e) => e.charCodeAt(0) - 65 >>> 0 < 26;
function isDescription({ name: e }, t) {
	if (typeof t === "string") return startsWithCapital(t) || !it.test(t);
	if (e === "units" && isNumeric(t)) return false;
	return !isNumeric(t) || t >= 0;
}
function isCopy(t, n, { x: r, amount: i, sign: a, signOfPart: o }) {
	if (n === r) return true;
	const s = typeof n === "string" ? e.amountMode.read(n) : e.signOfAmount(n, o);
	if (s === a || s === i) return true;
	return t.isDerived && (typeof s !== "number" || s === 0);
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
	return r.length <= rt && r.map(dataField).every(isHarmless);
}
function negation({ form: e }, { amount: t }) {
	return t === -1 && e === "data" ? 2 : 1;
}
function isTypeName(t) {
	const n = Object(t) === t ? e.get(t, "name") : t;
	return typeof n === "string" && namesTypeOfNumber(n);
}
function marksType({ key: e }, t) {
	if (typeof e === "symbol") return t === true && namesTypeOfNumber(e.description ?? "");
	if (t === e) return namesTypeOfNumber(e);
	return typeof t === "boolean" && /^_*is[A-Z]/.test(e) && namesTypeOfNumber(e.replace(/^_*is/, ""));
}
const mayRead = ({ form: e }, t) => e === "data" || e !== "private" && t !== 0;
function effectOf(t, n, r) {
	if (!mayRead(t, n)) return noneIf(t.form !== "private" && marksType(t, true));
	const i = t.read?.(r.x);
	if (i === void 0 || i === null) return 0;
	switch (n) {
		case 1:
			if (t.name === "scalar") return noneIf(e.signOfAmount(i, r.signOfPart) === 1);
			return noneIf(t.name !== "scale" || r.hasDigits || isDescription(t, i));
		case 2: return noneIf(isDescription(t, i));
		case 3:
		case 4: return 0;
		case 5: return noneIf(isCopy(t, i, r));
		case 6: return noneIf(isTypeName(i));
		case 7: return noneIf(isHarmlessContainer(i, r));
		case 8:
			if (i === false || i === 0) return 0;
			if (i !== true && i !== 1) return noneIf(typeof i === "function");
			return t.name.endsWith("negated") && !r.isQuantity ? 2 : negation(t, r);
		case 9:
			if (i === -1 || i === -1n || i === "-") return negation(t, r);
			return noneIf(i === "+");
		case 10: return noneIf(typeof i === "function" || [
			false,
			0,
			""
		].includes(i));
		case 0: return noneIf(holdsNothing(i, r) || isOwnMethod(i) || marksType(t, i));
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
var Doubt = class extends e.Refusal {
	key;
	amount;
	constructor(t, n) {
		super(13, [() => `its field ${e.renderKey(t)} could change the sign`]);
		this.key = t;
		this.amount = n;
	}
};
const at = [
	1,
	2,
	3,
	4
];
const H = [8, 9];
const mayBePart = ({ form: e, name: t }) => e === "method" ? t === "value" || t === "amount" : e !== "private";
function withRenamed(e, t) {
	const n = e.filter(({ form: e, name: n }) => e === "private" || e === "data" && !t(n));
	const shows = ({ name: e, source: n }, { key: r }) => n?.returns[0] === r && t(e);
	return e.filter((t) => !n.includes(t) || !e.some((e) => shows(e, t))).map((e) => n.some((t) => shows(e, t)) ? {
		...e,
		isDerived: false
	} : e);
}
function besideKindOf({ key: e, name: t }, n, { isPart: r, isDuration: i }) {
	if (i && de.test(t)) return 8;
	if (i && ue.test(t)) return 5;
	if (r(t)) return i ? 0 : 5;
	const a = kindOfName(t);
	const o = n.some(({ source: t }) => t?.reads.includes(e));
	return a === 0 && o ? 7 : a;
}
function mayMatter({ form: e, name: t, isDerived: n }, r) {
	if (n) return r === 5 || e === "getter" && t.endsWith("negative") && r === 8;
	return e === "data" || e === "getter" || !at.includes(r);
}
function otherFields(e, t, n) {
	return e.filter((e) => !t.includes(e)).map((e) => ({
		field: e,
		kind: besideKindOf(e, t, n)
	})).filter(({ field: e, kind: t }) => mayMatter(e, t)).sort((e, t) => +H.includes(t.kind) - +H.includes(e.kind));
}
function accountOf(t, n) {
	const { isPart: r, keysOfBareData: i } = n;
	if (F(t) && !t.hasAny(i)) return void 0;
	const a = z(t);
	if (!a?.some(({ name: e }) => r(e))) return void 0;
	const o = withRenamed(a, (e) => r(e) || kindOfName(e) !== 0);
	const s = o.filter((e) => r(e.name) && mayBePart(e) && !(e.form === "data" && t.can(e.key)));
	const c = s.filter(({ isDerived: e }) => !e);
	const l = c.length > 0 ? c : s;
	if (l.length === 0) return void 0;
	const u = otherFields(o, l, n);
	const d = isQuantity(t);
	const f = d || l.some(({ key: e, name: n }) => S.test(n) || t.type(e) === "bigint");
	const complete = (t, n, i) => {
		if (typeof n !== "number") return n;
		const a = {
			x: t,
			amount: n,
			sign: n,
			isPart: r,
			isQuantity: d,
			hasDigits: f,
			signOfPart: i
		};
		for (const { field: r, kind: i } of u) {
			const o = effectOf(r, i, a);
			if (o === 1 && e.isNonZero(n)) a.sign = -1;
			if (o === 2 && !(n === 0 && d && i !== 10 && !couldBePartOfAmount(r, t))) return new Doubt(r.key, n);
		}
		return a.sign;
	};
	return {
		parts: l,
		hasScale: u.some(({ kind: e }) => e === 1),
		isBare: u.every(({ kind: e }) => e !== 4),
		amountsOf: (e) => l.length === 1 ? [l[0].read?.(e)] : l.map(({ read: t }) => t?.(e)),
		complete
	};
}
function signOfAmounts(t, n) {
	let r;
	for (const i of t) {
		if (e.isAbsent(i)) continue;
		const t = e.signOfAmount(i, n);
		if (typeof t !== "number") return t;
		if (r && t && r !== t) return void 0;
		if (r === void 0 || r === 0) r = t;
	}
	return r;
}
const isAmount = (e) => C.test(e) || S.test(e);
function findAmount(e) {
	const find = (t) => accountOf(e, {
		isPart: t,
		keysOfBareData: k.amount
	});
	const t = find((e) => e !== "quantity" && (isAmount(e) || w.test(e))) ?? find((e) => e === "quantity");
	if (t) return t;
	const n = meaningOf(P(e));
	return n === 2 || n === 1 ? find((e) => T.test(e)) : void 0;
}
function speaksForItself(e, { parts: t, hasScale: n, isBare: r }) {
	if (!r || t.length !== 1) return false;
	const [{ key: i, name: a }] = t;
	if (a === "quantity") return !F(e) && e.has("unit");
	if (n && (e.type(i) === "bigint" || S.test(a))) return true;
	if (F(e) || !isAmount(a)) return false;
	return n || e.hasAny(["currency", "unit"]);
}
function isTheValue(e, t) {
	if (isQuantity(e) || speaksForItself(e, t)) return true;
	return t.parts.every(({ name: e }) => isAmount(e) || T.test(e)) && claimsToBeNumeric(e);
}
function findOwnAmount(e) {
	const t = findAmount(e);
	return t && isTheValue(e, t) ? t : void 0;
}
function roundingTest({ parts: e, hasScale: t }) {
	const n = e.map(({ name: e }) => t || e === "cents" || S.test(e));
	return (e, t) => {
		return !(typeof e === "number" || typeof e === "string") || n[t] || !(Math.abs(Number(e)) >= 1);
	};
}
function areRivals(t, n, r) {
	const isZero = (t) => e.signOfAmount(t, r) === 0;
	const i = t.find(isZero);
	const isRival = (t, r) => !e.isAbsent(t) && !isZero(t) && (typeof i === "bigint" || !n(t, r));
	return i !== void 0 && t.some(isRival);
}
function readerOfAmount(t, n = false) {
	const { amountsOf: r, complete: i } = t;
	const a = roundingTest(t);
	return (t, o) => {
		const s = r(t);
		if (s.length > 1 && areRivals(s, a, o)) return void 0;
		const c = signOfAmounts(n ? s.filter(a) : s, o);
		if (c !== void 0) return i(t, c, o);
		return s.every(e.isAbsent) ? e.ABSENT : void 0;
	};
}
const storedAmount = (e) => {
	const t = findOwnAmount(e);
	return t && readerOfAmount(t);
};
const roundedAmount = (e) => {
	const t = findOwnAmount(e);
	if (!t) return void 0;
	const { parts: n } = t;
	const isPart = (e) => n.some(({ key: t, source: n }) => t === e || n?.shows === e);
	return readerOfAmount(t, !b.some((t) => {
		const n = functionAt(e, t);
		const r = n ? readSource(n).reads : [];
		return r.length > 0 && r.every(isPart);
	}));
};
const amountInRecord = (t) => {
	const n = findAmount(t);
	if (!n || isTheValue(t, n)) return void 0;
	const r = e.renderKey(n.parts[0].key);
	const i = e.unsure(`it may be a record, and its field ${r} only one fact of it`);
	const a = readerOfAmount(n);
	return (e, t) => {
		const n = a(e, t);
		return typeof n === "number" ? i : n;
	};
};
const protobufAccessors = (t) => {
	if (!t.can("getSeconds") || !t.can("getNanos")) return void 0;
	return (t, n) => {
		const { getSeconds: r, getNanos: i } = t;
		const a = [e.silenced(r.call(t)), e.silenced(i.call(t))];
		return e.signOfDuration([e.TIME_UNITS.seconds, e.TIME_UNITS.nanoseconds], a, n);
	};
};
const durationFields = (t) => {
	const isPart = (e) => O.has(e);
	const n = accountOf(t, {
		isPart,
		keysOfBareData: k.duration,
		isDuration: true
	});
	if (!n) return F(t) ? void 0 : protobufAccessors(t);
	const r = n.parts.flatMap(({ name: t }) => [O.get(t) ?? e.TIME_UNITS.days]);
	if (!(n.isBare && (r.length > 1 && r.some(e.isCalendarUnit) || t.type("negative") === "boolean")) && meaningOf(P(t)) !== 3) return void 0;
	const i = n.parts.every(({ source: t }, n) => t?.readsOutside && (e.isCalendarUnit(r[n]) || r[n][1] > e.TIME_UNITS.seconds[1]));
	return (t, a) => {
		const o = e.signOfDuration(r, n.amountsOf(t), a);
		if (o === 0 && i) return void 0;
		return o === void 0 ? void 0 : n.complete(t, o, a);
	};
};
const isTerm = (e) => E.test(e) || D.test(e);
const fraction = (t) => {
	const n = accountOf(t, {
		isPart: isTerm,
		keysOfBareData: k.fraction
	});
	const r = n?.parts.find(({ name: e }) => E.test(e));
	const i = n?.parts.find(({ name: e }) => D.test(e));
	if (!n || !r || !i || F(t) && !n.isBare) return void 0;
	return (t, a) => {
		const o = e.signOfAmount(r.read?.(t), a);
		const s = e.signOfAmount(i.read?.(t), a);
		if (typeof o !== "number") return o;
		if (typeof s !== "number") return s;
		if (e.isNonZero(s)) return n.complete(t, e.times(o, s), a);
		if (s === 2 || !e.isNonZero(o)) return 2;
		return e.refuse("its denominator is zero");
	};
};
const negativeDenominator = (t) => {
	const n = t.has("denominator") && !F(t) ? fraction(t) : void 0;
	if (!n) return void 0;
	return (t, r) => r(e.get(t, "denominator")) === -1 ? n(t, r) : void 0;
};
const countFields = (e) => z(e)?.filter(({ isDerived: e }) => !e).length;
const extendedJson = (t) => {
	const n = se.find((e) => t.type(e) === "string");
	if (!n || countFields(t) !== 1) return void 0;
	return (t, r) => e.signOfAmount(e.get(t, n), r);
};
const wordPair = (t) => {
	if (t.type("unsigned") !== "boolean" || countFields(t) !== 3) return void 0;
	return (t) => {
		const n = e.bigIntOfWords(t);
		return n === void 0 ? void 0 : e.codeOfBigInt(n);
	};
};
const U = ["units", "nanos"];
const protobufMoney = (e) => {
	const t = e.hasAny(U) && e.hasAny(["currencyCode", "currency_code"]);
	const isPart = (e) => U.includes(e);
	const n = t && accountOf(e, {
		isPart,
		keysOfBareData: U
	});
	if (!n) return void 0;
	return (e, t) => {
		const r = signOfAmounts(n.amountsOf(e), t);
		return r === void 0 ? void 0 : n.complete(e, r, t);
	};
};
const ot = 3;
const st = 16;
function hasOffset(t, n) {
	if (typeof t === "string") return et.test(t);
	if (typeof t !== "object" || t === null || n === ot) return false;
	const r = e.declaresOffset(t);
	if (r !== void 0) return r;
	return Object.keys(t).slice(0, st).some((r) => hasOffset(e.get(t, r), n + 1));
}
const offsetUnit = (t) => {
	if (F(t)) return void 0;
	const n = z(t)?.filter(({ name: e, form: t }) => ce.test(e) && (t === "data" || t === "getter"));
	if (!n?.length) return void 0;
	return (t) => n.some(({ read: e }) => hasOffset(e?.(t), 0)) ? e.offsetRefusal() : void 0;
};
const W = [
	durationFields,
	wordPair,
	protobufMoney,
	extendedJson,
	fraction
];
const disagreement = (t) => e.unsure(`its method '${t}' disagrees with its fields`);
function isSomethingElse(e) {
	if (e.has("__v_isRef") || e.canAny(re)) return true;
	const t = meaningOf(P(e));
	const n = t === 4 && e.has("amount") && e.has("currency");
	return t >= 4 && !n;
}
function holdsOnlyZeros(t) {
	const n = Object.keys(t).flatMap((n) => {
		const r = e.get(t, n);
		return ArrayBuffer.isView(r) ? r.some(Boolean) : r;
	});
	return !n.every(e.isAbsent) && !n.some(Boolean);
}
function roundedFields(t) {
	const n = e.readerOf([...W, roundedAmount], t);
	if (!n) return void 0;
	return (t, r) => {
		const i = n(t, r);
		return e.isNonZero(i instanceof Doubt ? i.amount : i) ? i : void 0;
	};
}
function byFieldsAndMethods(t) {
	const n = e.readerOf([...W, storedAmount], t);
	if (!n && F(t)) return void 0;
	const r = conversionsOf(t);
	if (r.length === 0) return n;
	const i = r.filter(({ isEvidence: e }) => e);
	const a = roundedFields(t);
	const o = t.method("isZero");
	return (t, s) => {
		const c = n?.(t, s);
		if (typeof c === "object" && !(c instanceof Doubt) && c !== e.ABSENT) return c;
		const l = typeof c === "number";
		const u = firstStatement(l ? r : i, t, s);
		if (!u || u.verdict === c) return c;
		const { by: d, verdict: f } = u;
		if (typeof f === "object") return f;
		if (l) {
			if (f === 0) return a?.(t, s) ?? disagreement(d.name);
			return c === 0 && d.isEvidence ? f : disagreement(d.name);
		}
		if (f !== 0 || d.isExact && c !== e.ABSENT) return f;
		if (c !== void 0 && !(c instanceof Doubt)) return c;
		const [p] = d.source.returns;
		if (c?.amount === 0 && c.key === p) return 0;
		return (o ? e.ask(o, t) === true : holdsOnlyZeros(t)) ? 0 : c;
	};
}
const mayInfer = (e) => !isSomethingElse(e) && !e.hasAny(m);
const inferred = (t) => mayInfer(t) ? e.firstOf([offsetUnit(t), byFieldsAndMethods(t)]) : void 0;
const G = e.fallback(inferred);
const K = e.fallback((e) => mayInfer(e) ? roundedFields(e) : void 0);
const record = (t) => {
	if (F(t)) return void 0;
	const n = m.find((e) => t.has(e));
	const r = conversionsOf(t).find(({ name: e }) => e !== "compare")?.name;
	const i = n ? `its field '${n}' marks it as a record` : r && `its method '${r}' does not settle it: it may round, or fail, or belong to what is no quantity`;
	return e.firstOf([n ? void 0 : amountInRecord(t), i ? () => e.unsure(i) : void 0]);
};
function checkByViews(t, n) {
	const r = n.sources.some(({ text: e }) => /\bthis\b(?!\.)|\bsuper\b|\[native/.test(e));
	const i = t.has("isZero") && !t.has("isPositive") && e.isLiteral(t);
	const a = oe.filter((e) => t.has(e)).map((e) => ({
		key: e,
		method: e.startsWith("get") ? t.method(e) : void 0,
		mayBeRead: r || mentions(n, e)
	}));
	const o = b.find((e) => {
		const n = t.can(e) && functionAt(t, e);
		if (!n || n === Object.prototype.valueOf) return false;
		return !y.includes(e) || !readSource(n).hasParameters;
	});
	const s = o && !mentions(n, "0n") ? t.method(o) : void 0;
	if (a.length === 0 && !s && !r && !i) return (e, t) => t;
	return (t, n, c) => {
		const l = a.filter(({ key: n, method: r, mayBeRead: i }) => i || (r ?? e.getterOf(t, n))).map(({ key: e, method: n }) => signOfField(valueAt(t, n ?? e), c));
		if (l.includes(2)) return 2;
		if (l.length > 0 && l.every((t) => t === e.ABSENT)) return e.ABSENT;
		if ((r || i && n === 1 ? Object.getOwnPropertySymbols(t) : []).some((n) => Number.isNaN(e.get(t, n)))) return e.UNDECIDED;
		if (!s) return n;
		const u = typeof o === "symbol" ? e.askAbout(s, t, "number") : e.ask(s, t);
		return Number.isNaN(u) ? 2 : e.isAbsent(u) && n === 0 ? e.ABSENT : n;
	};
}
function checkByOrder(t, n, r) {
	const i = n[9] && !ignoresArgument(t, 8);
	return (t, a, o) => {
		if (a === 2) return a;
		const s = r(t, a, o);
		if (a === 0 || typeof s !== "number") return s;
		if (!i) return a;
		if (s === 2 && !Object.values(t).some((e) => typeof e === "bigint")) return s;
		const order = (r) => e.asCode(e.askAbout(n[8], t, r), 8);
		if (!e.isNonZero(order(t))) return a;
		return order(-1e400) === 1 && order(1e400) === -1 ? a : e.UNDECIDED;
	};
}
const ct = /[+*]|&&|\|\|/;
const lt = /\{return (this\.#?[\w$]+===0n?|0n?===this\.#?[\w$]+);?\}$/;
function isNaNAmount(t, n) {
	const r = t.find(({ verdict: e }) => e === 2);
	const standsIn = ({ value: t, verdict: i }) => {
		if (i === 2 || i === e.ABSENT) return false;
		if (typeof t === "number" && isAmountName(bareName(r?.name ?? ""))) return false;
		return i === void 0 || i === 0 === (n === 0);
	};
	return r !== void 0 && !t.some(standsIn);
}
function isAbsentAmount(t, n, r) {
	const i = t.length > 1 || r.includes(`.${t[0].name}===null`);
	return t.every(({ verdict: t }) => t === e.ABSENT) && !(i && n === 0);
}
function isMissedZero(e, t) {
	if (e.some(({ verdict: e }) => e !== 0) || ct.test(t)) return false;
	return e.some(({ value: e }) => typeof e !== "number") || lt.test(t);
}
function overrule(t, n, { fields: r, sources: i }) {
	const a = i.find(({ reads: e }) => e.some((e) => r.has(e)))?.text ?? "";
	if (isNaNAmount(t, n)) return 2;
	if (isAbsentAmount(t, n, a)) return e.ABSENT;
	return isMissedZero(t, a) ? 0 : n;
}
const q = e.outOfLine((t, n) => isRecord(e.silenced(t)) ? 2 : signOfField(t, n));
const isNoNaN = (e, t, n) => typeof e === "number" ? !Number.isNaN(e) : q(e, n) !== 2;
const isOrdinary = (t, n, r) => {
	if (n === 2) return false;
	if (typeof t === "number") return Math.abs(t) > 0 || t === 0 && n === 0;
	const i = q(t, r);
	return e.isNonZero(i) || i === 0 && n === 0;
};
function shortcutFor({ fields: e }) {
	const t = [...e.values()].filter((e) => e !== void 0);
	if (t.length === 0) return void 0;
	return t.map((e, t) => [e, t === 0 ? isOrdinary : isNoNaN]);
}
const J = [
	2,
	3,
	4
];
const Y = [
	7,
	5,
	6,
	8
];
const ut = [10, 11];
const dt = [
	1e400,
	-1e400,
	"Infinity",
	"-Infinity"
];
function checkOfAmount(t, n, r) {
	const i = [...t.fields.values()].some(Boolean);
	return (a, o, s) => {
		if (!n(o)) return o;
		try {
			const n = i ? amountsIn(a, t, s) : void 0;
			if (!n?.some(({ verdict: e }) => e !== void 0)) return r?.(a, o, s) ?? o;
			if (o === 2 && n.some(({ value: e }) => dt.includes(e))) return e.UNDECIDED;
			return overrule(n, o, t);
		} catch {
			return o;
		}
	};
}
function isClearOfZero(t, n, r) {
	const isNearer = (i) => {
		const a = n[r === 1 ? 6 : 5];
		if (a) return e.askAbout(a, t, r * i);
		const o = e.askAbout(n[8], t, r * i);
		return /^(number|bigint)$/.test(typeof o) ? Number(o) * r < 0 : void 0;
	};
	return (isNearer(Number.MIN_VALUE) === false || isNearer(1) === false) && isNearer(Number.MAX_VALUE) === true;
}
function checkOfComparisons(t, n, r) {
	const i = checkOfAmount(r, () => true, checkByOrder(t, n, checkByViews(t, r)));
	return (t, r, a) => {
		const o = i(t, r, a);
		return o === 0 && e.isNonZero(r) && isClearOfZero(t, n, r) ? r : o;
	};
}
function crossCheck(t, n) {
	const r = [
		J,
		Y,
		ut
	].find((e) => e.some((e) => n[e]));
	const i = r ? r.flatMap((e) => (n[e] && keyOf(t, e)) ?? []) : conversionsOf(t).map(({ name: e }) => e);
	const a = fieldsReadBy(t, i);
	if (r === J) return [checkOfAmount(a, (e) => e !== 2, checkByViews(t, a)), shortcutFor(a)];
	const o = r === Y ? checkOfComparisons(t, n, a) : checkOfAmount(a, (e) => e === 0);
	const s = e.denialBy(t);
	if (!s) return [o, shortcutFor(a)];
	const c = keyOf(t, 2);
	const l = checkOfAmount(fieldsReadBy(t, c ? [c] : []), () => true);
	const check = (e, t, n) => {
		const r = o(e, t, n);
		const i = typeof r === "number" && s(e, r);
		if (!i) return r;
		const a = G(e, n);
		if ((r === 0 || a === 0) && l(e, 1, n) === 0) return 0;
		return typeof a === "number" && !s(e, a) ? a : i;
	};
	return [check];
}
function findConversion(t) {
	if (t.method("isZero")) return void 0;
	return e.findAll(t, 10) ?? e.findAll(t, 11);
}
function convert(t, n) {
	const r = n[10];
	if (r) return e.asCode(e.askAbout(r, t, "number"), 11);
	const i = n[11];
	return i ? e.asCode(e.ask(i, t), 11) : new e.Refusal(11);
}
function byConversion(t, n, { signOfPart: r }) {
	const i = convert(t, n);
	if (i === 0) return K(t, r) ?? i;
	return e.isSettled(i) ? i : G(t, r) ?? i;
}
function compareWithNegation(t, n, r) {
	const i = e.ask(r, t);
	if (e.Refusal.is(i)) return i;
	if (i === t || i === void 0) {
		const i = e.ask(r, t);
		return e.Refusal.is(i) ? i : e.compareWithZero(t, n);
	}
	const a = e.order(t, n, i);
	if (e.isFinal(a)) return a;
	const o = e.isNonZero(a) ? e.order(t, n, t) : void 0;
	if (o === 0) return a;
	if (e.isFinal(o)) return o;
	const s = e.compareWithZero(t, n);
	if (e.isFinal(s) || e.isNonZero(s) || s === 0) return s;
	return a === 2 ? e.unordered(t, n) : a;
}
function confirmNaN(t, n, r, i) {
	const a = convert(t, n);
	if (a !== 0 && e.isSettled(a)) return a;
	const o = G(t, r.signOfPart);
	if (e.isNonZero(o)) return o;
	return i && !n[1] && a !== 0 ? 2 : e.UNDECIDED;
}
const en = {
	askRest: e.askBoth,
	pastComparisons(t, n, { signOfPart: r }) {
		const i = e.byKnownType(t, r) ?? G(t, r);
		return i !== void 0 && e.comparesWithItself(t, n) ? i : void 0;
	}
};
const tn = {
	askRest(e, t) {
		const n = !t && e(6);
		if (typeof n === "object") return n;
		const r = !t && !n && e(7);
		return typeof r === "object" ? r : [n, r];
	},
	pastComparisons(t, n, r) {
		const i = e.byKnownType(t, r.signOfPart) ?? byConversion(t, n, r);
		return e.isSettled(i) ? i : void 0;
	}
};
function byComparisonsOrGuess(t, n, r) {
	const i = n ? (e) => e : void 0;
	return (n, a, o) => {
		const s = a[9];
		const c = e.firstDecisive(e.tripleCheck(n, a, t.askRest, i), a[8], (t) => s ? compareWithNegation(n, t, s) : e.compareWithZero(n, t));
		if (c === 2) return e.askIsNaN(n, a) ?? confirmNaN(n, a, o, r);
		return e.isDecisive(c) ? c : t.pastComparisons(n, a, o) ?? c;
	};
}
function anyComparisons(t, n) {
	const r = e.findAll(t, 5, 6, 7);
	const i = findThreeWay(t);
	if (!r && !i) return void 0;
	const a = {
		...r,
		...i && { [8]: i },
		...e.findAll(t, 1)
	};
	const o = e.quickerThanComparing(t);
	if (o) return {
		read: o,
		methods: a,
		ask: byComparisonsOrGuess(n, false, false)
	};
	const s = {
		...a,
		...i && e.findAll(t, 9),
		...findConversion(t)
	};
	const c = signlessByName(t);
	const l = r !== void 0 && isBelieved(t);
	const u = (i?.length ?? 0) < 2;
	const [d, f] = crossCheck(t, s);
	return {
		read: c,
		methods: s,
		ask: byComparisonsOrGuess(n, l, u),
		check: d,
		shortcut: f,
		isBelieved: l,
		mayEliminate: u
	};
}
function byElimination(t, n, { signOfPart: r }, i) {
	const a = e.askFirstPredicates(t, n);
	const o = n[4];
	if (!o || !e.isNonZero(a)) return a;
	const s = e.confirmSide(t, o, a);
	if (typeof s === "number" || s.reason === 9) return s;
	if (s !== e.UNDECIDED) return a;
	const c = i(t, a, r);
	return c === 2 || c === 0 ? c : s;
}
function twoPredicates(t) {
	const n = e.findAll(t, 2, 3);
	if (!n) return void 0;
	const r = e.findOptional(t, 4);
	if (r) n[4] = r;
	const [i, a] = crossCheck(t, n);
	return {
		methods: {
			...n,
			...e.findAll(t, 1)
		},
		ask: (e, t, n) => byElimination(e, t, n, i),
		check: i,
		shortcut: a,
		mayEliminate: true
	};
}
const nn = 3;
const rn = [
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
const inlineShortcut = ({ shortcut: e }) => ({
	steps: [],
	shortcut: e && sourceOf(e)
});
function inlineThorough(t) {
	const { steps: n } = e.inlineStated(t);
	return {
		...inlineShortcut(t),
		steps: t.isBelieved ? n.slice(0, nn) : n
	};
}
function inlineFast(e) {
	const t = inlineThorough(e);
	if (!e.methods[7]) return t;
	const n = t.steps.map(([e, t, n], r) => [
		e,
		t,
		n,
		rn[r]
	]);
	return {
		...t,
		steps: n
	};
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
const an = new e.Refusal(11);
const on = e.unsure("its isZero does not say on which side of zero it is");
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
	const t = e.method("isZero") ? on : an;
	return () => t;
};
function otherwise(t) {
	const n = e.readerOf(e.KNOWN, t) ?? boxedBoolean(t);
	const r = n ?? signlessByName(t);
	const i = findConversion(t);
	if (i) {
		const [e] = crossCheck(t, i);
		return {
			read: r,
			methods: i,
			ask: byConversion,
			check: e
		};
	}
	return {
		read: e.firstOf([r, e.readerOf(n ? [() => G, noRoute] : [
			checkedInference,
			record,
			noRoute
		], t)]),
		methods: {},
		ask: byConversion
	};
}
const guessing = (t) => ({
	routes: [
		...e.FIRST_ROUTES,
		negativeDenominator,
		e.completePredicates,
		twoPredicates,
		...e.MIDDLE_ROUTES,
		(e) => anyComparisons(e, t)
	],
	otherwise,
	readBoolean: Number
});
const X = [guessing(en), guessing(tn)];
const createGuessingPlans = () => [new e.CompiledPlans(X[0], inlineThorough), new e.CompiledPlans(X[1], inlineFast)];
const Z = e.createAnalyzer(...createGuessingPlans());
const Q = e.createValueApi(Z, e.LENIENT);
const { sign: sn, fastsign: $, createSign: cn } = Q;
const { isNegative: ln, isZero: un, isPositive: dn, isNonNegative: er, isNonPositive: tr } = Q;
const boxOf = (t, n) => e.Refusal.is(t) ? [
	t.detail,
	t.reason,
	n
] : [
	t,
	void 0,
	n
];
const boxedIfObject = (e) => typeof e === "object" && e !== null ? boxOf(e) : e;
const replyOf = (t, { methods: n }, r, i) => i === void 0 ? e.ask(n[r], t) : e.askAbout(n[r], t, i);
function askUntilYes(e, t, n, r) {
	for (let i = n; i !== 0; i &= i - 1) {
		const n = i & -i;
		const a = replyOf(e, t, 31 - Math.clz32(n), r);
		if (a !== false) return a === true ? n : boxOf(a, n);
	}
	return 0;
}
const askOne = (e, t, n, r) => boxedIfObject(replyOf(e, t, n, r));
const nr = {
	[0]: (t, { level: n }) => e.byKnownType(t, n.signOfPart),
	[1]: (e, { level: t }) => G(e, t.signOfPart),
	[2]: (e, { level: t }) => K(e, t.signOfPart),
	[3]: (e, { check: t, level: n }, r) => t?.(e, r, n.signOfPart),
	[4]: (t, { level: n }, r) => e.signOfReturned(t, r, n)
};
const consult = (e, t, n, r) => boxedIfObject(nr[n](e, t, r));
function traitsOf({ methods: e, isBelieved: t, mayEliminate: n }) {
	let r = +!!t << 0 | +!!n << 1;
	for (let t = 11; t >= 0; t--) r = r << 1 | +!!e[t];
	return r;
}
function plansInCpp(t, n) {
	function inCpp(t) {
		const r = traitsOf(t);
		const a = {
			methods: t.methods,
			check: t.check,
			level: i.level
		};
		const ask = (i, o, s) => {
			if (s !== a.level) return t.ask(i, o, s);
			const c = n(i, a, r, askUntilYes, askOne, consult);
			return typeof c === "number" ? c : new e.Refusal(c[1], c[0]);
		};
		return {
			...t,
			ask
		};
	}
	const r = t.routes.map((e) => (t) => {
		const n = e(t);
		return typeof n === "object" ? inCpp(n) : n;
	});
	const otherwise = (e) => inCpp(t.otherwise(e));
	const i = new e.CompiledPlans({
		...t,
		routes: r,
		otherwise
	}, inlineShortcut);
	return i;
}
function nativeAnalyzer(t, n, r) {
	const { codeOfPrimitive: i } = t;
	const a = e.createAnalyzer(plansInCpp(n, t.sign), plansInCpp(r, t.fastsign));
	const isPrimitive = (e) => typeof e === "number" || typeof e === "bigint" || typeof e === "boolean";
	const verdict = (e, t) => isPrimitive(e) ? i(e) : a.verdict(e, t);
	return {
		sign: (t) => isPrimitive(t) ? e.signOfVerdict(t, i(t)) : a.sign(t),
		fastsign: (t) => isPrimitive(t) ? e.signOfVerdict(t, i(t)) : a.fastsign(t),
		signWith: (t, n) => e.signWith(t, n, verdict),
		code: (e, t) => isPrimitive(e) ? i(e) : a.code(e, t),
		verdict
	};
}
Object.defineProperty(exports, "GUESSING", {
	enumerable: true,
	get: function() {
		return X;
	}
});
Object.defineProperty(exports, "analyzer", {
	enumerable: true,
	get: function() {
		return Z;
	}
});
Object.defineProperty(exports, "createSign", {
	enumerable: true,
	get: function() {
		return cn;
	}
});
Object.defineProperty(exports, "fastsign", {
	enumerable: true,
	get: function() {
		return $;
	}
});
Object.defineProperty(exports, "isNegative", {
	enumerable: true,
	get: function() {
		return ln;
	}
});
Object.defineProperty(exports, "isNonNegative", {
	enumerable: true,
	get: function() {
		return er;
	}
});
Object.defineProperty(exports, "isNonPositive", {
	enumerable: true,
	get: function() {
		return tr;
	}
});
Object.defineProperty(exports, "isPositive", {
	enumerable: true,
	get: function() {
		return dn;
	}
});
Object.defineProperty(exports, "isZero", {
	enumerable: true,
	get: function() {
		return un;
	}
});
Object.defineProperty(exports, "nativeAnalyzer", {
	enumerable: true,
	get: function() {
		return nativeAnalyzer;
	}
});
Object.defineProperty(exports, "sign", {
	enumerable: true,
	get: function() {
		return sn;
	}
});
