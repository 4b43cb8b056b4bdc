import { ABSENT, CompiledPlans, FIRST_ROUTES, KNOWN, LENIENT, MIDDLE_ROUTES, NAMES, POINT_IN_TIME, Refusal, TIME_UNITS, UNDECIDED, amountMode, ancestorsFrom, ancestorsOf, asCode, ask, askAbout, askBoth, askFirstPredicates, askIsNaN, bigIntOfWords, byKnownType, call, codeOfBigInt, compareWithZero, comparesWithItself, completePredicates, confirmSide, createAnalyzer, createValueApi, declaresOffset, denialBy, fallback, findAll, findMethod, findOptional, firstDecisive, firstOf, get, getterOf, inlineStated, isAbsent, isCalendarUnit, isDecisive, isFinal, isLiteral, isNonZero, isSettled, methodAt, numeralMode, observeClass, offsetRefusal, once, order, outOfLine, ownKeysOf, quickerThanComparing, readerOf, refuse, signOfAmount, signOfDuration, silenced, times, tripleCheck, unordered, unsure } from "./analyzer.mjs";
import { renderKey } from "./common.mjs";

// lib/analyzer/inference/sources.ts
const NOISE = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|\\.)|\/\/.*|\/\*[^]*?(?:\*\/|$)|\bcov_\w+(?:\(\))?\.[sfb](?:\[\d+\])+\+\+[;,]?/g;
const DETOUR = /===null\|\|\w+===void 0\?void 0:\w+|(?<!this)\.(toString|toNumber|valueOf)\(\)/g;
const PRIVATE_IN_A_MAP = /\b\w{0,16}private(?:\w*[GS]et\d?|Method)\((?:this,(\w+)(?:,"f")?|(\w+),this)\)?|\b(\w{1,64})\.[gs]et\(this(?:\)|(?=,))/gi;
const MEMBER_OF_THIS = /\bthis\.(#?[\w$\u0080-\uffff]+)(.?)/g;
const ANY_MEMBER = /\b(this\.(?!constructor\b)|super\b)/;
const PLAIN_RETURN = /^[^{]*\{return\b(?![^]*Math\.)[^-%?|&<>=~;]*;?\}$/;
const PLAIN_GETTER = /^[^(]*\(\)\{return this\.(#[\w$]+);?\}$/;
const writtenText = (code) => Function.prototype.toString.call(code);
function cleanText(code) {
	return writtenText(code).replace(NOISE, (_noise, kept) => kept ?? " ").replace(/\s+/g, " ").replace(/ (?![\w$])|(?<![\w$]) /g, "").replace(DETOUR, "").replace(PRIVATE_IN_A_MAP, (_call, a, b, c) => {
		const map = a ?? b ?? c ?? "";
		const isMethod = /_instances_?\d*$/.test(map);
		return `this.#${map.replace(/^_[A-Z][a-zA-Z]*_/, "")}${isMethod ? "(" : ""}`;
	});
}
function parse(text) {
	const all = [...text.matchAll(MEMBER_OF_THIS)];
	const uses = all.filter(([, , next]) => next !== "(");
	const whole = PLAIN_RETURN.test(text) ? uses.filter(([, , next]) => !/[.[]/.test(next)) : [];
	return {
		text,
		reads: [...new Set(uses.map(([, key]) => key))],
		calls: all.filter(([, , next]) => next === "(").map(([, key]) => key),
		returns: uses.length === 1 ? whole.map(([, key]) => key) : [],
		shows: PLAIN_GETTER.exec(text)?.[1],
		readsOutside: !ANY_MEMBER.test(text),
		hasParameters: !/^[^(]*\(\)/.test(text)
	};
}
const byFunction = /* @__PURE__ */ new WeakMap();
function readSource(code) {
	const source = byFunction.get(code) ?? parse(cleanText(code));
	byFunction.set(code, source);
	return source;
}

// lib/analyzer/inference/definitions.ts
function keyOf(members, role) {
	return NAMES[role].find((key) => members.has(key) && methodAt(members, role, key));
}
function sharedMember(members, owner, key) {
	if (Object(owner) !== owner) return void 0;
	let answer;
	try {
		answer = get(owner, key);
	} catch {}
	members.guard?.expect(key, false, answer, owner);
	return answer;
}
function classOf(members, prototype = members.prototype) {
	return sharedMember(members, prototype, "constructor");
}
const owns = (members, key) => members.peek((x) => Object.hasOwn(x, key));
function functionAt(members, key) {
	const found = members.method(key) ?? members.flag(key);
	if (!found || !owns(members, key)) return found;
	const codeIn = (x) => {
		const member = get(x, key);
		return typeof member === "function" ? member : getterOf(x, key);
	};
	members.observe((x) => writtenText(codeIn(x)));
	return members.peek(codeIn);
}
function definitionOf(members, owner, key) {
	const findGetter = () => Object.getOwnPropertyDescriptor(owner, key)?.get;
	if (findGetter()) return { getter: observeClass(members, findGetter) };
	const value = members.peek((x) => get(x, key));
	const isMethod = typeof value === "function";
	members.guard?.expect(key, !isMethod, isMethod ? value : typeof value);
	return isMethod ? { method: value } : {};
}

// lib/analyzer/inference/vocabulary.ts
const FILLER = /( (value|impl|wrapper|type|object|class))+$/;
const MACHINE_INTEGER = /^_?[iu](8|16|32|64|128|256)$/i;
const UNSIGNED = /^_?u(int|long|\d)|unsigned/i;
const PREPOSITION = / (per|at|by|for|from|in|of|on|to|until|till|since|before|after|with) /;
const VERB = /^ (\w*[^e]ed|valid|sent|paid|due|as|ship|bill|reply|expires|starts|ends|point)$/;
const ENDINGS = [
	[5 /* Meaning.PointInTime */, / (timestamp|instant|date|date ?time|(local|plain|offset) time|time of day)$/],
	[6 /* Meaning.Identifier */, / (id|oid|uid|uuid|ulid|guid|snowflake|hash|digest|address|version|sem ?ver)$/],
	[3 /* Meaning.Duration */, / (duration|interval|period|time ?(span|delta)|interval (year|day) \w+)$/],
	[1 /* Meaning.Whole */, / (u?int|integer|u?long|bigint)$/],
	[2 /* Meaning.Number */, / (dec|decimal|numeric|double|float|real|fixed( point)?|fraction|rational|ratio|percent(age)?)$/],
	[2 /* Meaning.Number */, / (money|amount|price|coin|quantity|measure)$/],
	[2 /* Meaning.Number */, /(^| big| json| exact| lossless| wrapped| safe| raw) (number|num)$/],
	[4 /* Meaning.Doubtful */, / (time|year|month|week|day|epoch|clock|key|code|ip|ipv|port|token|cursor|lsn)$/],
	[4 /* Meaning.Doubtful */, / (number|point|vec|vector|matrix|colou?r|range|enum|status|flags?|bits|set|row|record)$/],
	[4 /* Meaning.Doubtful */, / (ref|signal|box|error|temperature|celsius|fahrenheit)$/],
	[4 /* Meaning.Doubtful */, / (string|text|symbol|name)$/]
];
const NUMBER_TYPE = /^(?!.* (neg|minus)).* (u?int|integer|bigint|decimal|numeric|number|double|float|fraction|rational|duration|interval)$/;
const QUANTITY_TYPE = /^ (money|amount|price|quantity|measure|unit|percent(age)?)$/;
const METHODS_OF_OTHERS = [
	"subscribe",
	"peek",
	"isBefore",
	"isAfter",
	"dot"
];
const RECORD_KEYS = ["id", "_id"];
const CALENDAR = [
	"year",
	"month",
	"day"
];
const SIGN_PREDICATES = ["isNegative", "isPositive"];
const ARITHMETIC = [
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
const TO_EXACT = [...[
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
const TO_WHOLE = [
	"toBigInt",
	"toBigint",
	"bigIntValue"
];
const TO_FLOAT = [
	"toNumber",
	"toDouble",
	"toFloat",
	"numberValue",
	"asNumber"
];
const ALL_TO_FLOAT = [
	...TO_FLOAT,
	Symbol.toPrimitive,
	"valueOf"
];
const OF_DURATION_ONLY = ["asMilliseconds", "totalMilliseconds"];
const OF_DURATION = [
	"toNanos",
	"toMillis",
	"toMilliseconds",
	...OF_DURATION_ONLY,
	"toSeconds"
];
const AMOUNT_GETTERS = [
	"amount",
	"value",
	"getAmount",
	"getValue"
];
const DIGITS = /^(unscaled(value)?|intval|coefficient|mantissa|significand|atomics)$/;
const AMOUNT = /^((raw|base|big|int|bigint|number|decimal|string)?val(ue)?|v|raw|amount|cents|scalar|decimal|double|float|bigint)$/;
const AMOUNT_OF_A_QUANTITY = /^(number|num|data|int|long|quantity)$/;
const NUMERAL = /^(string|text|literal)$/;
const NUMERATOR = /^(numerator|numer|num)$/;
const DENOMINATOR = /^(denominator|denom|den)$/;
const UNIT_BY_NAME = new Map([
	...Object.entries(TIME_UNITS),
	["secs", TIME_UNITS.seconds],
	["millis", TIME_UNITS.milliseconds],
	["ms", TIME_UNITS.milliseconds],
	["micros", TIME_UNITS.microseconds],
	["nanos", TIME_UNITS.nanoseconds]
]);
const KEYS_OF_BARE_DATA = {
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
const NUMBER_KEYS = [
	"$numberInt",
	"$numberLong",
	"$numberDouble",
	"$numberDecimal",
	"N"
];
const CURRENCY_OR_UNIT = /^(base|quote)?(currency|unit)(code|symbol|name|id|list|system|info|data)?$/;
const UNIT_KEY = /^(unit|units|unitlist|uom|scale)$/;
const FIELD_NAMES = [
	[1 /* Beside.Scale */, /^((decimal)?scale|scalar|exp|exponent|decimals|decimalplaces|\w*fraction(al)?digits|dp)$/],
	[2 /* Beside.Description */, CURRENCY_OR_UNIT],
	[2 /* Beside.Description */, /^(units|uom|dimensions?|denom|symbol|width|bits|bitlength|base|radix)$/],
	[3 /* Beside.Bookkeeping */, /^(input|precision)$|lazy$|cache[ds]?$|^cached|^rounding|^hash(code)?$/],
	[4 /* Beside.Remark */, /^(locale|notes?|description|memo|comment|\w*annotations|\w*format(ter)?|accuracy|uncertainty)$/],
	[4 /* Beside.Remark */, /^(date|timestamp|asof|(created|updated|measured|recorded)at)$/],
	[5 /* Beside.Copy */, /^(signed|net|effective|formatted|display|original)(amount|value|price|cents)?$/],
	[5 /* Beside.Copy */, /^(total\w*|origin|normalized|literal)$|(text|string|str)$/],
	[6 /* Beside.TypeName */, /^(type|typename|kind|tag|brand)$/],
	[7 /* Beside.Container */, /^(props|attributes|options|config|settings|meta|metadata)$/],
	[8 /* Beside.NegativeFlag */, /^(is)?(neg|negative|minus|negated)$/],
	[9 /* Beside.SignFlag */, /^(s|sign|signum|factor|direction|side)$/],
	[10 /* Beside.NotANumberFlag */, /^(is)?(nan|inf|infinite|infinity|null|invalid|empty)$/]
];
const DURATION_TOTAL = /^(offset|value|raw|length)$/;
const INVERTED = /^(is)?invert(ed)?$/;
const RUNTIME_KEYS = [
	"$typeName",
	"$type",
	"$unknown"
];
const SCALE_WITH_OFFSET = /^(<temp-[CF]>|(\u00b0|\u00ba|deg|temp)? ?[CF]|\u2103|\u2109|Cel|\[degF\])$|celsius|fahrenheit/i;

// lib/analyzer/inference/class-names.ts
const WORD_OF_A_NAME = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const NAME_TAGS = [
	"$typeName",
	"$type",
	Symbol.toStringTag
];
const PROTOBUF_TS_TYPE = Symbol.for("protobuf-ts/message-type");
function nameOfClass(members) {
	const { prototype } = members;
	const type = sharedMember(members, prototype, PROTOBUF_TS_TYPE) ?? sharedMember(members, prototype, "$type") ?? classOf(members);
	return sharedMember(members, type, "typeName") ?? sharedMember(members, type, "name");
}
const typeNameOf = once((members) => {
	const tag = NAME_TAGS.find((key) => members.type(key) === "string");
	const name = tag ? members.tag(tag) : nameOfClass(members);
	return typeof name === "string" && name !== "Object" ? name : "";
});
const isBareData = once((members) => typeNameOf(members) === "" && isLiteral(members));
function wordsOf(name) {
	return ` ${(name.slice(-100).match(WORD_OF_A_NAME) ?? []).join(" ").toLowerCase()}`.replace(FILLER, "");
}
function meaningOfEnd(words) {
	return ENDINGS.find(([, ending]) => ending.test(words))?.[0];
}
const meansQuantity = (meaning = 0 /* Meaning.Unknown */) => meaning !== 0 /* Meaning.Unknown */ && meaning < 4 /* Meaning.Doubtful */;
function meaningOf(name) {
	if (MACHINE_INTEGER.test(name)) return 1 /* Meaning.Whole */;
	const whole = wordsOf(name);
	const [subject] = whole.split(PREPOSITION);
	const isQualified = !VERB.test(subject) && !whole.endsWith(" time of day");
	for (let head = whole; head.length > 1; head = head.slice(0, head.lastIndexOf(" "))) {
		const meaning = meaningOfEnd(head);
		if (meaning === void 0) continue;
		if (isQualified && head.length > subject.length && !meansQuantity(meaning)) continue;
		return meaning > 4 /* Meaning.Doubtful */ && head !== whole ? 4 /* Meaning.Doubtful */ : meaning;
	}
	return 0 /* Meaning.Unknown */;
}
function endsInQuantity(name) {
	return MACHINE_INTEGER.test(name) || meansQuantity(meaningOfEnd(wordsOf(name)));
}
function namesTypeOfNumber(text) {
	const words = wordsOf(text);
	return QUANTITY_TYPE.test(words) || NUMBER_TYPE.test(words) && endsInQuantity(text);
}

// lib/analyzer/inference/evidence.ts
function actsAsNumber(members) {
	return ARITHMETIC.every((names) => members.canAny(names)) || members.canAny(SIGN_PREDICATES);
}
function converts(members) {
	const hasMethod = (role) => findMethod(members, role) !== void 0;
	return members.canAny([...TO_FLOAT, ...TO_WHOLE]) || [10 /* Role.ToPrimitive */, 11 /* Role.ValueOf */].some(hasMethod);
}
function claimsToBeNumeric(members) {
	if (isBareData(members)) return false;
	const meaning = meaningOf(typeNameOf(members));
	return meaning !== 0 /* Meaning.Unknown */ && meaning < 4 /* Meaning.Doubtful */ || actsAsNumber(members);
}
function isQuantity(members) {
	if (isBareData(members)) return false;
	return endsInQuantity(typeNameOf(members)) || actsAsNumber(members) || converts(members);
}
const IDENTIFIER = () => unsure("its class is named as an identifier or a version, which is neither above nor below zero");
const signlessByName = (members) => {
	if (actsAsNumber(members)) return void 0;
	const meaning = meaningOf(typeNameOf(members));
	if (meaning === 6 /* Meaning.Identifier */) return IDENTIFIER;
	if (meaning === 4 /* Meaning.Doubtful */ && CALENDAR.every((key) => members.has(key))) return POINT_IN_TIME;
	return meaning === 5 /* Meaning.PointInTime */ && !typeNameOf(members).startsWith("Temporal.") ? POINT_IN_TIME : void 0;
};

// lib/analyzer/inference/signatures.ts
function comparesOthers(members, key) {
	const code = functionAt(members, key);
	return code !== void 0 && code.length > 1 && !/\bthis\b/.test(readSource(code).text);
}
function findThreeWay(members) {
	for (const key of NAMES[8 /* Role.Compare */]) {
		const compare = members.method(key);
		if (compare && !comparesOthers(members, key)) return compare;
	}
}
function takesNothing(code) {
	const { hasParameters, text } = readSource(code);
	return code.length === 0 && !hasParameters && !/\barguments\b|\[native code/.test(text);
}
function ignoresArgument(members, role) {
	const key = keyOf(members, role);
	const code = key && functionAt(members, key);
	return !!code && takesNothing(code);
}
const isBelieved = (members) => ignoresArgument(members, 5 /* Role.Greater */) && ignoresArgument(members, 6 /* Role.Less */) || isLiteral(members) && ownKeysOf(members).length === 3;

// lib/analyzer/inference/conversions.ts
function comparisonWithZero(members) {
	const compare = findThreeWay(members);
	const owner = compare && classOf(members);
	if (!owner) return [];
	const askCompare = (x) => {
		const zero = get(owner, "ZERO") ?? get(owner, "Zero") ?? get(owner, "zero");
		if (typeof zero !== "object" || zero === null) return void 0;
		return asCode(askAbout(compare, x, zero), 8 /* Reason.NotAnOrder */);
	};
	return [{
		name: "compare",
		source: readSource(compare),
		ask: askCompare,
		isExact: true,
		isEvidence: claimsToBeNumeric(members)
	}];
}
function conversionsOf(members) {
	const meaning = meaningOf(typeNameOf(members));
	const isNumeric = claimsToBeNumeric(members);
	const isUnsigned = UNSIGNED.test(typeNameOf(members));
	const asking = (method, { hasParameters }) => (x, signOfPart) => {
		const reply = ask(method, x);
		if (Refusal.is(reply)) return reply;
		const verdict = typeof reply === "string" ? numeralMode.read(reply) : signOfPart(reply === x ? void 0 : reply);
		if (hasParameters && verdict === 2 /* Code.NaN */) return void 0;
		return isUnsigned && verdict === -1 /* Code.Negative */ ? 1 /* Code.Positive */ : verdict;
	};
	const find = (names, isExact, isEvidence) => names.flatMap((name) => {
		const method = members.method(name);
		if (!method) return [];
		const source = readSource(functionAt(members, name) ?? method);
		return {
			name,
			source,
			ask: asking(method, source),
			isExact: isExact && !source.hasParameters,
			isEvidence: isEvidence && !isBareData(members)
		};
	});
	return [
		...comparisonWithZero(members),
		...find(TO_EXACT, true, isNumeric),
		...find(TO_WHOLE, meaning === 1 /* Meaning.Whole */, isNumeric || members.canAny(TO_FLOAT)),
		...find(TO_FLOAT, false, true),
		...find(OF_DURATION, false, meaning === 3 /* Meaning.Duration */ || members.canAny(OF_DURATION_ONLY))
	];
}
function firstStatement(conversions, x, signOfPart) {
	let rounded;
	for (const by of conversions) {
		const verdict = by.ask(x, signOfPart);
		if (verdict === void 0 || typeof verdict === "object" && !verdict.isFinal) continue;
		if (verdict !== 0 /* Code.Zero */ || by.isExact) return {
			by,
			verdict
		};
		rounded = {
			by,
			verdict
		};
	}
	return rounded;
}

// lib/analyzer/inference/fields.ts
const MOST_FIELDS = 64;
const LONGEST_NAME = 64;
const GETTER_METHOD = /^(get|is)[A-Z]/;
function bareName(key) {
	if (typeof key === "symbol") return "";
	return key.slice(0, LONGEST_NAME).replace(/[_$#]/g, "").toLowerCase();
}
const isAmountName = (name) => [
	AMOUNT,
	DIGITS,
	AMOUNT_OF_A_QUANTITY
].some((names) => names.test(name)) || UNIT_BY_NAME.has(name);
function kindOfName(name) {
	return FIELD_NAMES.find(([, names]) => names.test(name))?.[0] ?? 0 /* Beside.Unknown */;
}
function dataField(key) {
	return {
		key,
		name: bareName(key),
		form: "data",
		isDerived: false,
		read: (x) => get(x, key)
	};
}
function privateFields(members) {
	const keys = ancestorsOf(members).flatMap(({ owner }) => {
		const type = classOf(members, owner);
		return typeof type === "function" ? readSource(type).reads : [];
	});
	return [...new Set(keys)].filter((key) => key.startsWith("#")).map((key) => ({
		key,
		name: bareName(key),
		form: "private",
		isDerived: false
	}));
}
function inheritedFields(members) {
	const seen = /* @__PURE__ */ new Set([
		...ownKeysOf(members),
		...RUNTIME_KEYS,
		"constructor",
		Symbol.toStringTag
	]);
	const fields = [];
	const add = (field, source) => {
		const isOnlyCall = source.reads.length === 0 && kindOfName(field.name) !== 0 /* Beside.Unknown */;
		fields.push({
			...field,
			source,
			isDerived: !source.readsOutside && !isOnlyCall
		});
	};
	for (const { owner, keys } of ancestorsOf(members)) for (const key of keys) {
		if (seen.has(key)) continue;
		seen.add(key);
		const { getter, method } = definitionOf(members, owner, key);
		if (getter) add({
			...dataField(key),
			form: "getter"
		}, readSource(getter));
		else if (typeof key === "symbol") continue;
		else if (!method) fields.push(dataField(key));
		else if (GETTER_METHOD.test(key) && !readSource(method).hasParameters) {
			const read = (x) => silenced(call(method, x));
			add({
				key,
				name: bareName(key.replace(/^get/, "")),
				form: "method",
				read
			}, readSource(method));
		}
	}
	return fields;
}
const fieldsOf = once((members) => {
	if (ownKeysOf(members).length > MOST_FIELDS) return void 0;
	return [
		...ownKeysOf(members).filter((key) => !RUNTIME_KEYS.includes(key)).map(dataField),
		...privateFields(members),
		...inheritedFields(members)
	];
});

// lib/analyzer/inference/fields-read.ts
const COMBINES = /[+*]|&&|\|\||\?(?!\.)|\bif\b/;
const BESIDE_AN_AMOUNT = [
	1 /* Beside.Scale */,
	6 /* Beside.TypeName */,
	8 /* Beside.NegativeFlag */,
	9 /* Beside.SignFlag */
];
function isQualifier(key) {
	const name = bareName(key);
	if (isAmountName(name)) return false;
	return CURRENCY_OR_UNIT.test(name) || DENOMINATOR.test(name) || BESIDE_AN_AMOUNT.includes(kindOfName(name));
}
const codeByPrototype = /* @__PURE__ */ new WeakMap();
function codeOfClass({ prototype }) {
	if (!prototype) return [];
	const code = codeByPrototype.get(prototype) ?? ancestorsFrom(prototype).flatMap(({ owner, keys }) => keys.map((key) => Object.getOwnPropertyDescriptor(owner, key))).map((member) => member?.get ?? member?.value).filter((member) => typeof member === "function");
	codeByPrototype.set(prototype, code);
	return code;
}
function fieldsReadBy(members, methods) {
	const fields = /* @__PURE__ */ new Map();
	const sources = [];
	const addField = (key) => {
		if (methods.includes(key) || key === "constructor" || isQualifier(key)) return;
		const shows = (code) => readSource(code).shows === key;
		fields.set(key, key.startsWith("#") ? codeOfClass(members).find(shows) : key);
	};
	const toVisit = new Set(methods);
	for (const key of toVisit) {
		const code = functionAt(members, key);
		if (!code) continue;
		const source = readSource(code);
		if (source.readsOutside && !methods.includes(key)) {
			const isGetter = String(key).startsWith("get") && !source.hasParameters;
			fields.set(String(key), isGetter ? members.method(key) : void 0);
		}
		if (owns(members, key) && COMBINES.test(source.text)) fields.set("#", void 0);
		sources.push(source);
		for (const called of source.calls) if (!called.startsWith("#")) toVisit.add(called);
	}
	if (sources.some(({ calls }) => calls.some((called) => called.startsWith("#")))) sources.push(...codeOfClass(members).map(readSource));
	for (const { reads } of sources) reads.forEach(addField);
	return {
		fields,
		sources
	};
}
const mentions = ({ sources }, word) => sources.some(({ text }) => text.split(/[^\w$]/).includes(word));
const valueAt = (x, accessor) => typeof accessor === "function" ? silenced(call(accessor, x)) : get(x, accessor);
const isRecord = (value) => typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
function signOfField(value, signOfPart) {
	if (typeof value === "bigint") return codeOfBigInt(value);
	return isAbsent(value) || value === "" ? ABSENT : signOfAmount(value, signOfPart);
}
function amountsIn(x, read, signOfPart) {
	const isNamed = (key) => !isQualifier(key) && mentions(read, key);
	const values = /* @__PURE__ */ new Map();
	for (const [name, accessor] of read.fields) {
		const value = accessor === void 0 ? Symbol() : valueAt(x, accessor);
		if (!isRecord(value)) values.set(name, value);
		else for (const key of Object.keys(value).filter(isNamed)) values.set(key, get(value, key));
	}
	return [...values].map(([name, value]) => ({
		name,
		value,
		verdict: signOfField(value, signOfPart)
	}));
}

// lib/analyzer/inference/other-fields.ts
const MOST_NESTED_FIELDS = 16;
const SIGN_SYMBOL = /^\s*[-+<>=(\u2010-\u2015\u2190-\u22ff\u25b2-\u25bf]+\s*$/;
const noneIf = (isHarmless) => isHarmless ? 0 /* Effect.None */ : 2 /* Effect.Unknown */;
const isNumeric = (value) => typeof value === "number" || typeof value === "bigint";
const startsWithCapital = (text) => text.charCodeAt(0) - 65 >>> 0 < 26;
function isDescription({ name }, value) {
	if (typeof value === "string") return startsWithCapital(value) || !SIGN_SYMBOL.test(value);
	if (name === "units" && isNumeric(value)) return false;
	return !isNumeric(value) || value >= 0;
}
function isCopy(field, value, { x, amount, sign, signOfPart }) {
	if (value === x) return true;
	const code = typeof value === "string" ? amountMode.read(value) : signOfAmount(value, signOfPart);
	if (code === sign || code === amount) return true;
	return field.isDerived && (typeof code !== "number" || code === 0 /* Code.Zero */);
}
function isHarmlessContainer(value, context) {
	const prototype = typeof value === "object" && Object.getPrototypeOf(value);
	if (prototype !== null && prototype !== Object.prototype) return false;
	const keys = Reflect.ownKeys(value);
	const isHarmless = (field) => {
		const kind = context.isPart(field.name) ? 5 /* Beside.Copy */ : kindOfName(field.name);
		const inside = {
			...context,
			x: value
		};
		return kind !== 7 /* Beside.Container */ && effectOf(field, kind, inside) === 0 /* Effect.None */;
	};
	return keys.length <= MOST_NESTED_FIELDS && keys.map(dataField).every(isHarmless);
}
function negation({ form }, { amount }) {
	return amount === -1 /* Code.Negative */ && form === "data" ? 2 /* Effect.Unknown */ : 1 /* Effect.Negates */;
}
function isTypeName(value) {
	const name = Object(value) === value ? get(value, "name") : value;
	return typeof name === "string" && namesTypeOfNumber(name);
}
function marksType({ key }, value) {
	if (typeof key === "symbol") return value === true && namesTypeOfNumber(key.description ?? "");
	if (value === key) return namesTypeOfNumber(key);
	return typeof value === "boolean" && /^_*is[A-Z]/.test(key) && namesTypeOfNumber(key.replace(/^_*is/, ""));
}
const mayRead = ({ form }, kind) => form === "data" || form !== "private" && kind !== 0 /* Beside.Unknown */;
function effectOf(field, kind, context) {
	if (!mayRead(field, kind)) return noneIf(field.form !== "private" && marksType(field, true));
	const value = field.read?.(context.x);
	if (value === void 0 || value === null) return 0 /* Effect.None */;
	switch (kind) {
		case 1 /* Beside.Scale */:
			if (field.name === "scalar") return noneIf(signOfAmount(value, context.signOfPart) === 1 /* Code.Positive */);
			return noneIf(field.name !== "scale" || context.hasDigits || isDescription(field, value));
		case 2 /* Beside.Description */: return noneIf(isDescription(field, value));
		case 3 /* Beside.Bookkeeping */:
		case 4 /* Beside.Remark */: return 0 /* Effect.None */;
		case 5 /* Beside.Copy */: return noneIf(isCopy(field, value, context));
		case 6 /* Beside.TypeName */: return noneIf(isTypeName(value));
		case 7 /* Beside.Container */: return noneIf(isHarmlessContainer(value, context));
		case 8 /* Beside.NegativeFlag */:
			if (value === false || value === 0) return 0 /* Effect.None */;
			if (value !== true && value !== 1) return noneIf(typeof value === "function");
			return field.name.endsWith("negated") && !context.isQuantity ? 2 /* Effect.Unknown */ : negation(field, context);
		case 9 /* Beside.SignFlag */:
			if (value === -1 || value === -1n || value === "-") return negation(field, context);
			return noneIf(value === "+");
		case 10 /* Beside.NotANumberFlag */: return noneIf(typeof value === "function" || [
			false,
			0,
			""
		].includes(value));
		case 0 /* Beside.Unknown */: return noneIf(holdsNothing(value, context) || isOwnMethod(value) || marksType(field, value));
	}
}
const holdsNothing = (value, { x }) => value === x || Array.isArray(value) && value.length === 0;
function isOwnMethod(value) {
	return typeof value === "function" && Object.getOwnPropertyDescriptor(value, "prototype")?.writable !== false;
}
function couldBePartOfAmount(field, x) {
	if (field.form !== "data") return !field.name.startsWith("is");
	const value = field.read?.(x);
	if (typeof value === "string") return /[1-9]/.test(value);
	return typeof value === "object" || isNumeric(value) && Boolean(value);
}

// lib/analyzer/inference/accounting.ts
var Doubt = class extends Refusal {
	key;
	amount;
	constructor(key, amount) {
		super(13 /* Reason.Unsure */, [() => `its field ${renderKey(key)} could change the sign`]);
		this.key = key;
		this.amount = amount;
	}
};
const HARMLESS_UNSEEN = [
	1 /* Beside.Scale */,
	2 /* Beside.Description */,
	3 /* Beside.Bookkeeping */,
	4 /* Beside.Remark */
];
const FLAGS = [8 /* Beside.NegativeFlag */, 9 /* Beside.SignFlag */];
const mayBePart = ({ form, name }) => form === "method" ? name === "value" || name === "amount" : form !== "private";
function withRenamed(fields, isListed) {
	const hidden = fields.filter(({ form, name }) => form === "private" || form === "data" && !isListed(name));
	const shows = ({ name, source }, { key }) => source?.returns[0] === key && isListed(name);
	return fields.filter((field) => !hidden.includes(field) || !fields.some((getter) => shows(getter, field))).map((field) => hidden.some((other) => shows(field, other)) ? {
		...field,
		isDerived: false
	} : field);
}
function besideKindOf({ key, name }, parts, { isPart, isDuration }) {
	if (isDuration && INVERTED.test(name)) return 8 /* Beside.NegativeFlag */;
	if (isDuration && DURATION_TOTAL.test(name)) return 5 /* Beside.Copy */;
	if (isPart(name)) return isDuration ? 0 /* Beside.Unknown */ : 5 /* Beside.Copy */;
	const kind = kindOfName(name);
	const holdsAmount = parts.some(({ source }) => source?.reads.includes(key));
	return kind === 0 /* Beside.Unknown */ && holdsAmount ? 7 /* Beside.Container */ : kind;
}
function mayMatter({ form, name, isDerived }, kind) {
	if (isDerived) return kind === 5 /* Beside.Copy */ || form === "getter" && name.endsWith("negative") && kind === 8 /* Beside.NegativeFlag */;
	return form === "data" || form === "getter" || !HARMLESS_UNSEEN.includes(kind);
}
function otherFields(fields, parts, wanted) {
	return fields.filter((field) => !parts.includes(field)).map((field) => ({
		field,
		kind: besideKindOf(field, parts, wanted)
	})).filter(({ field, kind }) => mayMatter(field, kind)).sort((a, b) => +FLAGS.includes(b.kind) - +FLAGS.includes(a.kind));
}
function accountOf(members, wanted) {
	const { isPart, keysOfBareData } = wanted;
	if (isBareData(members) && !members.hasAny(keysOfBareData)) return void 0;
	const all = fieldsOf(members);
	if (!all?.some(({ name }) => isPart(name))) return void 0;
	const fields = withRenamed(all, (name) => isPart(name) || kindOfName(name) !== 0 /* Beside.Unknown */);
	const named = fields.filter((field) => isPart(field.name) && mayBePart(field) && !(field.form === "data" && members.can(field.key)));
	const stored = named.filter(({ isDerived }) => !isDerived);
	const parts = stored.length > 0 ? stored : named;
	if (parts.length === 0) return void 0;
	const others = otherFields(fields, parts, wanted);
	const isSure = isQuantity(members);
	const hasDigits = isSure || parts.some(({ key, name }) => DIGITS.test(name) || members.type(key) === "bigint");
	const complete = (x, amount, signOfPart) => {
		if (typeof amount !== "number") return amount;
		const context = {
			x,
			amount,
			sign: amount,
			isPart,
			isQuantity: isSure,
			hasDigits,
			signOfPart
		};
		for (const { field, kind } of others) {
			const effect = effectOf(field, kind, context);
			if (effect === 1 /* Effect.Negates */ && isNonZero(amount)) context.sign = -1 /* Code.Negative */;
			const isMoot = amount === 0 /* Code.Zero */ && isSure && kind !== 10 /* Beside.NotANumberFlag */;
			if (effect === 2 /* Effect.Unknown */ && !(isMoot && !couldBePartOfAmount(field, x))) return new Doubt(field.key, amount);
		}
		return context.sign;
	};
	return {
		parts,
		hasScale: others.some(({ kind }) => kind === 1 /* Beside.Scale */),
		isBare: others.every(({ kind }) => kind !== 4 /* Beside.Remark */),
		amountsOf: (x) => parts.length === 1 ? [parts[0].read?.(x)] : parts.map(({ read }) => read?.(x)),
		complete
	};
}

// lib/analyzer/inference/stored-amounts.ts
function signOfAmounts(amounts, signOfPart) {
	let found;
	for (const amount of amounts) {
		if (isAbsent(amount)) continue;
		const verdict = signOfAmount(amount, signOfPart);
		if (typeof verdict !== "number") return verdict;
		if (found && verdict && found !== verdict) return void 0;
		if (found === void 0 || found === 0 /* Code.Zero */) found = verdict;
	}
	return found;
}
const isAmount = (name) => AMOUNT.test(name) || DIGITS.test(name);
function findAmount(members) {
	const find = (isPart) => accountOf(members, {
		isPart,
		keysOfBareData: KEYS_OF_BARE_DATA.amount
	});
	const found = find((name) => name !== "quantity" && (isAmount(name) || AMOUNT_OF_A_QUANTITY.test(name))) ?? find((name) => name === "quantity");
	if (found) return found;
	const meaning = meaningOf(typeNameOf(members));
	return meaning === 2 /* Meaning.Number */ || meaning === 1 /* Meaning.Whole */ ? find((name) => NUMERAL.test(name)) : void 0;
}
function speaksForItself(members, { parts, hasScale, isBare }) {
	if (!isBare || parts.length !== 1) return false;
	const [{ key, name }] = parts;
	if (name === "quantity") return !isBareData(members) && members.has("unit");
	if (hasScale && (members.type(key) === "bigint" || DIGITS.test(name))) return true;
	if (isBareData(members) || !isAmount(name)) return false;
	return hasScale || members.hasAny(["currency", "unit"]);
}
function isTheValue(members, account) {
	if (isQuantity(members) || speaksForItself(members, account)) return true;
	return account.parts.every(({ name }) => isAmount(name) || NUMERAL.test(name)) && claimsToBeNumeric(members);
}
function findOwnAmount(members) {
	const account = findAmount(members);
	return account && isTheValue(members, account) ? account : void 0;
}
function roundingTest({ parts, hasScale }) {
	const isScaled = parts.map(({ name }) => hasScale || name === "cents" || DIGITS.test(name));
	return (amount, i) => {
		return !(typeof amount === "number" || typeof amount === "string") || isScaled[i] || !(Math.abs(Number(amount)) >= 1);
	};
}
function areRivals(amounts, mayRound, signOfPart) {
	const isZero = (amount) => signOfAmount(amount, signOfPart) === 0 /* Code.Zero */;
	const zero = amounts.find(isZero);
	const isRival = (amount, i) => !isAbsent(amount) && !isZero(amount) && (typeof zero === "bigint" || !mayRound(amount, i));
	return zero !== void 0 && amounts.some(isRival);
}
function readerOfAmount(account, onlyRounded = false) {
	const { amountsOf, complete } = account;
	const mayRound = roundingTest(account);
	return (x, signOfPart) => {
		const amounts = amountsOf(x);
		if (amounts.length > 1 && areRivals(amounts, mayRound, signOfPart)) return void 0;
		const verdict = signOfAmounts(onlyRounded ? amounts.filter(mayRound) : amounts, signOfPart);
		if (verdict !== void 0) return complete(x, verdict, signOfPart);
		return amounts.every(isAbsent) ? ABSENT : void 0;
	};
}
const storedAmount = (members) => {
	const account = findOwnAmount(members);
	return account && readerOfAmount(account);
};
const roundedAmount = (members) => {
	const account = findOwnAmount(members);
	if (!account) return void 0;
	const { parts } = account;
	const isPart = (read) => parts.some(({ key, source }) => key === read || source?.shows === read);
	return readerOfAmount(account, !ALL_TO_FLOAT.some((key) => {
		const code = functionAt(members, key);
		const reads = code ? readSource(code).reads : [];
		return reads.length > 0 && reads.every(isPart);
	}));
};
const amountInRecord = (members) => {
	const account = findAmount(members);
	if (!account || isTheValue(members, account)) return void 0;
	const key = renderKey(account.parts[0].key);
	const refusal = unsure(`it may be a record, and its field ${key} only one fact of it`);
	const read = readerOfAmount(account);
	return (x, signOfPart) => {
		const verdict = read(x, signOfPart);
		return typeof verdict === "number" ? refusal : verdict;
	};
};

// lib/analyzer/inference/composites.ts
const protobufAccessors = (members) => {
	if (!members.can("getSeconds") || !members.can("getNanos")) return void 0;
	return (x, signOfPart) => {
		const { getSeconds, getNanos } = x;
		const amounts = [silenced(getSeconds.call(x)), silenced(getNanos.call(x))];
		return signOfDuration([TIME_UNITS.seconds, TIME_UNITS.nanoseconds], amounts, signOfPart);
	};
};
const durationFields = (members) => {
	const isPart = (name) => UNIT_BY_NAME.has(name);
	const account = accountOf(members, {
		isPart,
		keysOfBareData: KEYS_OF_BARE_DATA.duration,
		isDuration: true
	});
	if (!account) return isBareData(members) ? void 0 : protobufAccessors(members);
	const units = account.parts.flatMap(({ name }) => [UNIT_BY_NAME.get(name) ?? TIME_UNITS.days]);
	if (!(account.isBare && (units.length > 1 && units.some(isCalendarUnit) || members.type("negative") === "boolean")) && meaningOf(typeNameOf(members)) !== 3 /* Meaning.Duration */) return void 0;
	const mayHideRest = account.parts.every(({ source }, i) => source?.readsOutside && (isCalendarUnit(units[i]) || units[i][1] > TIME_UNITS.seconds[1]));
	return (x, signOfPart) => {
		const verdict = signOfDuration(units, account.amountsOf(x), signOfPart);
		if (verdict === 0 /* Code.Zero */ && mayHideRest) return void 0;
		return verdict === void 0 ? void 0 : account.complete(x, verdict, signOfPart);
	};
};
const isTerm = (name) => NUMERATOR.test(name) || DENOMINATOR.test(name);
const fraction = (members) => {
	const account = accountOf(members, {
		isPart: isTerm,
		keysOfBareData: KEYS_OF_BARE_DATA.fraction
	});
	const top = account?.parts.find(({ name }) => NUMERATOR.test(name));
	const bottom = account?.parts.find(({ name }) => DENOMINATOR.test(name));
	if (!account || !top || !bottom || isBareData(members) && !account.isBare) return void 0;
	return (x, signOfPart) => {
		const numerator = signOfAmount(top.read?.(x), signOfPart);
		const denominator = signOfAmount(bottom.read?.(x), signOfPart);
		if (typeof numerator !== "number") return numerator;
		if (typeof denominator !== "number") return denominator;
		if (isNonZero(denominator)) return account.complete(x, times(numerator, denominator), signOfPart);
		if (denominator === 2 /* Code.NaN */ || !isNonZero(numerator)) return 2 /* Code.NaN */;
		return refuse("its denominator is zero");
	};
};
const negativeDenominator = (members) => {
	const read = members.has("denominator") && !isBareData(members) ? fraction(members) : void 0;
	if (!read) return void 0;
	return (x, signOfPart) => signOfPart(get(x, "denominator")) === -1 /* Code.Negative */ ? read(x, signOfPart) : void 0;
};
const countFields = (members) => fieldsOf(members)?.filter(({ isDerived }) => !isDerived).length;
const extendedJson = (members) => {
	const key = NUMBER_KEYS.find((name) => members.type(name) === "string");
	if (!key || countFields(members) !== 1) return void 0;
	return (x, signOfPart) => signOfAmount(get(x, key), signOfPart);
};
const wordPair = (members) => {
	if (members.type("unsigned") !== "boolean" || countFields(members) !== 3) return void 0;
	return (x) => {
		const value = bigIntOfWords(x);
		return value === void 0 ? void 0 : codeOfBigInt(value);
	};
};
const MONEY_PARTS = ["units", "nanos"];
const protobufMoney = (members) => {
	const isMoney = members.hasAny(MONEY_PARTS) && members.hasAny(["currencyCode", "currency_code"]);
	const isPart = (name) => MONEY_PARTS.includes(name);
	const account = isMoney && accountOf(members, {
		isPart,
		keysOfBareData: MONEY_PARTS
	});
	if (!account) return void 0;
	return (x, signOfPart) => {
		const verdict = signOfAmounts(account.amountsOf(x), signOfPart);
		return verdict === void 0 ? void 0 : account.complete(x, verdict, signOfPart);
	};
};

// lib/analyzer/inference/general-rules.ts
const DEEPEST_UNIT = 3;
const MOST_MEMBERS = 16;
function hasOffset(unit, depth) {
	if (typeof unit === "string") return SCALE_WITH_OFFSET.test(unit);
	if (typeof unit !== "object" || unit === null || depth === DEEPEST_UNIT) return false;
	const declared = declaresOffset(unit);
	if (declared !== void 0) return declared;
	return Object.keys(unit).slice(0, MOST_MEMBERS).some((key) => hasOffset(get(unit, key), depth + 1));
}
const offsetUnit = (members) => {
	if (isBareData(members)) return void 0;
	const units = fieldsOf(members)?.filter(({ name, form }) => UNIT_KEY.test(name) && (form === "data" || form === "getter"));
	if (!units?.length) return void 0;
	return (x) => units.some(({ read }) => hasOffset(read?.(x), 0)) ? offsetRefusal() : void 0;
};
const COMPOSITES = [
	durationFields,
	wordPair,
	protobufMoney,
	extendedJson,
	fraction
];
const disagreement = (method) => unsure(`its method '${method}' disagrees with its fields`);
function isSomethingElse(members) {
	if (members.has("__v_isRef") || members.canAny(METHODS_OF_OTHERS)) return true;
	const meaning = meaningOf(typeNameOf(members));
	const isMoney = meaning === 4 /* Meaning.Doubtful */ && members.has("amount") && members.has("currency");
	return meaning >= 4 /* Meaning.Doubtful */ && !isMoney;
}
function holdsOnlyZeros(x) {
	const digits = Object.keys(x).flatMap((key) => {
		const field = get(x, key);
		return ArrayBuffer.isView(field) ? field.some(Boolean) : field;
	});
	return !digits.every(isAbsent) && !digits.some(Boolean);
}
function roundedFields(members) {
	const read = readerOf([...COMPOSITES, roundedAmount], members);
	if (!read) return void 0;
	return (x, signOfPart) => {
		const verdict = read(x, signOfPart);
		return isNonZero(verdict instanceof Doubt ? verdict.amount : verdict) ? verdict : void 0;
	};
}
function byFieldsAndMethods(members) {
	const byFields = readerOf([...COMPOSITES, storedAmount], members);
	if (!byFields && isBareData(members)) return void 0;
	const conversions = conversionsOf(members);
	if (conversions.length === 0) return byFields;
	const evidence = conversions.filter(({ isEvidence }) => isEvidence);
	const byRounded = roundedFields(members);
	const isZero = members.method("isZero");
	return (x, signOfPart) => {
		const stored = byFields?.(x, signOfPart);
		if (typeof stored === "object" && !(stored instanceof Doubt) && stored !== ABSENT) return stored;
		const hasSign = typeof stored === "number";
		const stated = firstStatement(hasSign ? conversions : evidence, x, signOfPart);
		if (!stated || stated.verdict === stored) return stored;
		const { by, verdict } = stated;
		if (typeof verdict === "object") return verdict;
		if (hasSign) {
			if (verdict === 0 /* Code.Zero */) return byRounded?.(x, signOfPart) ?? disagreement(by.name);
			return stored === 0 /* Code.Zero */ && by.isEvidence ? verdict : disagreement(by.name);
		}
		if (verdict !== 0 /* Code.Zero */ || by.isExact && stored !== ABSENT) return verdict;
		if (stored !== void 0 && !(stored instanceof Doubt)) return stored;
		const [returned] = by.source.returns;
		if (stored?.amount === 0 /* Code.Zero */ && stored.key === returned) return 0 /* Code.Zero */;
		return (isZero ? ask(isZero, x) === true : holdsOnlyZeros(x)) ? 0 /* Code.Zero */ : stored;
	};
}
const mayInfer = (members) => !isSomethingElse(members) && !members.hasAny(RECORD_KEYS);
const inferred = (members) => mayInfer(members) ? firstOf([offsetUnit(members), byFieldsAndMethods(members)]) : void 0;
const byInference = fallback(inferred);
const byRoundedAmount = fallback((members) => mayInfer(members) ? roundedFields(members) : void 0);
const record = (members) => {
	if (isBareData(members)) return void 0;
	const id = RECORD_KEYS.find((key) => members.has(key));
	const conversion = conversionsOf(members).find(({ name }) => name !== "compare")?.name;
	const why = id ? `its field '${id}' marks it as a record` : conversion && `its method '${conversion}' does not settle it: it may round, or fail, or belong to what is no quantity`;
	return firstOf([id ? void 0 : amountInRecord(members), why ? () => unsure(why) : void 0]);
};

// lib/analyzer/inference/hidden-amounts.ts
function checkByViews(members, read) {
	const passesThis = read.sources.some(({ text }) => /\bthis\b(?!\.)|\bsuper\b|\[native/.test(text));
	const eliminates = members.has("isZero") && !members.has("isPositive") && isLiteral(members);
	const views = AMOUNT_GETTERS.filter((key) => members.has(key)).map((key) => ({
		key,
		method: key.startsWith("get") ? members.method(key) : void 0,
		mayBeRead: passesThis || mentions(read, key)
	}));
	const key = ALL_TO_FLOAT.find((name) => {
		const code = members.can(name) && functionAt(members, name);
		if (!code || code === Object.prototype.valueOf) return false;
		return !TO_FLOAT.includes(name) || !readSource(code).hasParameters;
	});
	const convert = key && !mentions(read, "0n") ? members.method(key) : void 0;
	if (views.length === 0 && !convert && !passesThis && !eliminates) return (_x, code) => code;
	return (x, code, signOfPart) => {
		const shown = views.filter(({ key, method, mayBeRead }) => mayBeRead || (method ?? getterOf(x, key))).map(({ key, method }) => signOfField(valueAt(x, method ?? key), signOfPart));
		if (shown.includes(2 /* Code.NaN */)) return 2 /* Code.NaN */;
		if (shown.length > 0 && shown.every((verdict) => verdict === ABSENT)) return ABSENT;
		if ((passesThis || eliminates && code === 1 /* Code.Positive */ ? Object.getOwnPropertySymbols(x) : []).some((symbol) => Number.isNaN(get(x, symbol)))) return UNDECIDED;
		if (!convert) return code;
		const reply = typeof key === "symbol" ? askAbout(convert, x, "number") : ask(convert, x);
		return Number.isNaN(reply) ? 2 /* Code.NaN */ : isAbsent(reply) && code === 0 /* Code.Zero */ ? ABSENT : code;
	};
}
function checkByOrder(members, methods, byViews) {
	const isTested = methods[9 /* Role.Negate */] && !ignoresArgument(members, 8 /* Role.Compare */);
	return (x, code, signOfPart) => {
		if (code === 2 /* Code.NaN */) return code;
		const viewed = byViews(x, code, signOfPart);
		if (code === 0 /* Code.Zero */ || typeof viewed !== "number") return viewed;
		if (!isTested) return code;
		if (viewed === 2 /* Code.NaN */ && !Object.values(x).some((part) => typeof part === "bigint")) return viewed;
		const order = (other) => asCode(askAbout(methods[8 /* Role.Compare */], x, other), 8 /* Reason.NotAnOrder */);
		if (!isNonZero(order(x))) return code;
		return order(-1e400) === 1 /* Code.Positive */ && order(1e400) === -1 /* Code.Negative */ ? code : UNDECIDED;
	};
}

// lib/analyzer/inference/odd-amounts.ts
const ADDS = /[+*]|&&|\|\|/;
const IS_ZERO_TEST = /\{return (this\.#?[\w$]+===0n?|0n?===this\.#?[\w$]+);?\}$/;
function isNaNAmount(amounts, code) {
	const nan = amounts.find(({ verdict }) => verdict === 2 /* Code.NaN */);
	const standsIn = ({ value, verdict }) => {
		if (verdict === 2 /* Code.NaN */ || verdict === ABSENT) return false;
		if (typeof value === "number" && isAmountName(bareName(nan?.name ?? ""))) return false;
		return verdict === void 0 || verdict === 0 /* Code.Zero */ === (code === 0 /* Code.Zero */);
	};
	return nan !== void 0 && !amounts.some(standsIn);
}
function isAbsentAmount(amounts, code, zeroTest) {
	const mayBeZero = amounts.length > 1 || zeroTest.includes(`.${amounts[0].name}===null`);
	return amounts.every(({ verdict }) => verdict === ABSENT) && !(mayBeZero && code === 0 /* Code.Zero */);
}
function isMissedZero(amounts, zeroTest) {
	if (amounts.some(({ verdict }) => verdict !== 0 /* Code.Zero */) || ADDS.test(zeroTest)) return false;
	return amounts.some(({ value }) => typeof value !== "number") || IS_ZERO_TEST.test(zeroTest);
}
function overrule(amounts, code, { fields, sources }) {
	const zeroTest = sources.find(({ reads }) => reads.some((key) => fields.has(key)))?.text ?? "";
	if (isNaNAmount(amounts, code)) return 2 /* Code.NaN */;
	if (isAbsentAmount(amounts, code, zeroTest)) return ABSENT;
	return isMissedZero(amounts, zeroTest) ? 0 /* Code.Zero */ : code;
}
const signOfOther = outOfLine((value, signOfPart) => isRecord(silenced(value)) ? 2 /* Code.NaN */ : signOfField(value, signOfPart));
const isNoNaN = (value, _code, signOfPart) => typeof value === "number" ? !Number.isNaN(value) : signOfOther(value, signOfPart) !== 2 /* Code.NaN */;
const isOrdinary = (value, code, signOfPart) => {
	if (code === 2 /* Code.NaN */) return false;
	if (typeof value === "number") return Math.abs(value) > 0 || value === 0 && code === 0 /* Code.Zero */;
	const verdict = signOfOther(value, signOfPart);
	return isNonZero(verdict) || verdict === 0 /* Code.Zero */ && code === 0 /* Code.Zero */;
};
function shortcutFor({ fields }) {
	const accessors = [...fields.values()].filter((accessor) => accessor !== void 0);
	if (accessors.length === 0) return void 0;
	return accessors.map((accessor, i) => [accessor, i === 0 ? isOrdinary : isNoNaN]);
}

// lib/analyzer/inference/cross-check.ts
const PREDICATES = [
	2 /* Role.IsZero */,
	3 /* Role.IsNegative */,
	4 /* Role.IsPositive */
];
const COMPARISONS = [
	7 /* Role.Equal */,
	5 /* Role.Greater */,
	6 /* Role.Less */,
	8 /* Role.Compare */
];
const CONVERSIONS = [10 /* Role.ToPrimitive */, 11 /* Role.ValueOf */];
const INFINITE = [
	1e400,
	-1e400,
	"Infinity",
	"-Infinity"
];
function checkOfAmount(read, applies, ifHidden) {
	const hasFields = [...read.fields.values()].some(Boolean);
	return (x, code, signOfPart) => {
		if (!applies(code)) return code;
		try {
			const amounts = hasFields ? amountsIn(x, read, signOfPart) : void 0;
			if (!amounts?.some(({ verdict }) => verdict !== void 0)) return ifHidden?.(x, code, signOfPart) ?? code;
			if (code === 2 /* Code.NaN */ && amounts.some(({ value }) => INFINITE.includes(value))) return UNDECIDED;
			return overrule(amounts, code, read);
		} catch {
			return code;
		}
	};
}
function isClearOfZero(x, methods, side) {
	const isNearer = (bound) => {
		const nearer = methods[side === 1 /* Code.Positive */ ? 6 /* Role.Less */ : 5 /* Role.Greater */];
		if (nearer) return askAbout(nearer, x, side * bound);
		const ordered = askAbout(methods[8 /* Role.Compare */], x, side * bound);
		return /^(number|bigint)$/.test(typeof ordered) ? Number(ordered) * side < 0 : void 0;
	};
	return (isNearer(Number.MIN_VALUE) === false || isNearer(1) === false) && isNearer(Number.MAX_VALUE) === true;
}
function checkOfComparisons(members, methods, read) {
	const check = checkOfAmount(read, () => true, checkByOrder(members, methods, checkByViews(members, read)));
	return (x, code, signOfPart) => {
		const held = check(x, code, signOfPart);
		return held === 0 /* Code.Zero */ && isNonZero(code) && isClearOfZero(x, methods, code) ? code : held;
	};
}
function crossCheck(members, methods) {
	const roles = [
		PREDICATES,
		COMPARISONS,
		CONVERSIONS
	].find((all) => all.some((r) => methods[r]));
	const keys = roles ? roles.flatMap((role) => (methods[role] && keyOf(members, role)) ?? []) : conversionsOf(members).map(({ name }) => name);
	const read = fieldsReadBy(members, keys);
	if (roles === PREDICATES) return [checkOfAmount(read, (code) => code !== 2 /* Code.NaN */, checkByViews(members, read)), shortcutFor(read)];
	const byAmount = roles === COMPARISONS ? checkOfComparisons(members, methods, read) : checkOfAmount(read, (code) => code === 0 /* Code.Zero */);
	const denial = denialBy(members);
	if (!denial) return [byAmount, shortcutFor(read)];
	const isZero = keyOf(members, 2 /* Role.IsZero */);
	const byIsZero = checkOfAmount(fieldsReadBy(members, isZero ? [isZero] : []), () => true);
	const check = (x, code, signOfPart) => {
		const held = byAmount(x, code, signOfPart);
		const denied = typeof held === "number" && denial(x, held);
		if (!denied) return held;
		const stored = byInference(x, signOfPart);
		if ((held === 0 /* Code.Zero */ || stored === 0 /* Code.Zero */) && byIsZero(x, 1 /* Code.Positive */, signOfPart) === 0 /* Code.Zero */) return 0 /* Code.Zero */;
		return typeof stored === "number" && !denial(x, stored) ? stored : denied;
	};
	return [check];
}

// lib/analyzer/inference/value-of.ts
function findConversion(members) {
	if (members.method("isZero")) return void 0;
	return findAll(members, 10 /* Role.ToPrimitive */) ?? findAll(members, 11 /* Role.ValueOf */);
}
function convert(x, methods) {
	const toPrimitive = methods[10 /* Role.ToPrimitive */];
	if (toPrimitive) return asCode(askAbout(toPrimitive, x, "number"), 11 /* Reason.NoRoute */);
	const valueOf = methods[11 /* Role.ValueOf */];
	return valueOf ? asCode(ask(valueOf, x), 11 /* Reason.NoRoute */) : new Refusal(11 /* Reason.NoRoute */);
}
function byConversion(x, methods, { signOfPart }) {
	const converted = convert(x, methods);
	if (converted === 0 /* Code.Zero */) return byRoundedAmount(x, signOfPart) ?? converted;
	return isSettled(converted) ? converted : byInference(x, signOfPart) ?? converted;
}

// lib/analyzer/inference/comparisons.ts
function compareWithNegation(x, compare, negate) {
	const negation = ask(negate, x);
	if (Refusal.is(negation)) return negation;
	if (negation === x || negation === void 0) {
		const restored = ask(negate, x);
		return Refusal.is(restored) ? restored : compareWithZero(x, compare);
	}
	const code = order(x, compare, negation);
	if (isFinal(code)) return code;
	const withItself = isNonZero(code) ? order(x, compare, x) : void 0;
	if (withItself === 0 /* Code.Zero */) return code;
	if (isFinal(withItself)) return withItself;
	const withZero = compareWithZero(x, compare);
	if (isFinal(withZero) || isNonZero(withZero) || withZero === 0 /* Code.Zero */) return withZero;
	return code === 2 /* Code.NaN */ ? unordered(x, compare) : code;
}
function confirmNaN(x, methods, level, mayEliminate) {
	const converted = convert(x, methods);
	if (converted !== 0 /* Code.Zero */ && isSettled(converted)) return converted;
	const inferred = byInference(x, level.signOfPart);
	if (isNonZero(inferred)) return inferred;
	return mayEliminate && !methods[1 /* Role.IsNaN */] && converted !== 0 /* Code.Zero */ ? 2 /* Code.NaN */ : UNDECIDED;
}
const THOROUGH = {
	askRest: askBoth,
	pastComparisons(x, methods, { signOfPart }) {
		const found = byKnownType(x, signOfPart) ?? byInference(x, signOfPart);
		return found !== void 0 && comparesWithItself(x, methods) ? found : void 0;
	}
};
const FAST = {
	askRest(aboutZero, above) {
		const below = !above && aboutZero(6 /* Role.Less */);
		if (typeof below === "object") return below;
		const at = !above && !below && aboutZero(7 /* Role.Equal */);
		return typeof at === "object" ? at : [below, at];
	},
	pastComparisons(x, methods, level) {
		const converted = byKnownType(x, level.signOfPart) ?? byConversion(x, methods, level);
		return isSettled(converted) ? converted : void 0;
	}
};
function byComparisonsOrGuess(effort, believes, mayEliminate) {
	const test = believes ? (code) => code : void 0;
	return (x, methods, level) => {
		const negate = methods[9 /* Role.Negate */];
		const compared = firstDecisive(tripleCheck(x, methods, effort.askRest, test), methods[8 /* Role.Compare */], (compare) => negate ? compareWithNegation(x, compare, negate) : compareWithZero(x, compare));
		if (compared === 2 /* Code.NaN */) return askIsNaN(x, methods) ?? confirmNaN(x, methods, level, mayEliminate);
		return isDecisive(compared) ? compared : effort.pastComparisons(x, methods, level) ?? compared;
	};
}
function anyComparisons(members, effort) {
	const triple = findAll(members, 5 /* Role.Greater */, 6 /* Role.Less */, 7 /* Role.Equal */);
	const compare = findThreeWay(members);
	if (!triple && !compare) return void 0;
	const own = {
		...triple,
		...compare && { [8 /* Role.Compare */]: compare },
		...findAll(members, 1 /* Role.IsNaN */)
	};
	const quickly = quickerThanComparing(members);
	if (quickly) return {
		read: quickly,
		methods: own,
		ask: byComparisonsOrGuess(effort, false, false)
	};
	const methods = {
		...own,
		...compare && findAll(members, 9 /* Role.Negate */),
		...findConversion(members)
	};
	const read = signlessByName(members);
	const believes = triple !== void 0 && isBelieved(members);
	const mayEliminate = (compare?.length ?? 0) < 2;
	const [check, shortcut] = crossCheck(members, methods);
	return {
		read,
		methods,
		ask: byComparisonsOrGuess(effort, believes, mayEliminate),
		check,
		shortcut,
		isBelieved: believes,
		mayEliminate
	};
}

// lib/analyzer/inference/guessing-plan.ts
const CLAIMS = 3;
const UNTIL_YES = [
	"",
	"!above",
	"!(above || below)"
];
function sourceOf(shortcut) {
	const tests = shortcut.map(([field], i) => {
		return `test${i}(${typeof field === "function" ? `call(field${i}, x)` : `x[field${i}]`}, code, signOfPart)`;
	});
	const constants = shortcut.flatMap(([field, test], i) => Object.entries({
		[`field${i}`]: field,
		[`test${i}`]: test
	}));
	return [`try { if (${tests.join(" && ")}) return code; } catch {}`, constants];
}
const inlineShortcut = ({ shortcut }) => ({
	steps: [],
	shortcut: shortcut && sourceOf(shortcut)
});
function inlineThorough(plan) {
	const { steps } = inlineStated(plan);
	return {
		...inlineShortcut(plan),
		steps: plan.isBelieved ? steps.slice(0, CLAIMS) : steps
	};
}
function inlineFast(plan) {
	const inlined = inlineThorough(plan);
	if (!plan.methods[7 /* Role.Equal */]) return inlined;
	const steps = inlined.steps.map(([call, reply, then], i) => [
		call,
		reply,
		then,
		UNTIL_YES[i]
	]);
	return {
		...inlined,
		steps
	};
}

// lib/analyzer/inference/index.ts
function byElimination(x, methods, { signOfPart }, check) {
	const code = askFirstPredicates(x, methods);
	const isPositive = methods[4 /* Role.IsPositive */];
	if (!isPositive || !isNonZero(code)) return code;
	const side = confirmSide(x, isPositive, code);
	if (typeof side === "number" || side.reason === 9 /* Reason.Contradiction */) return side;
	if (side !== UNDECIDED) return code;
	const held = check(x, code, signOfPart);
	return held === 2 /* Code.NaN */ || held === 0 /* Code.Zero */ ? held : side;
}
function twoPredicates(members) {
	const methods = findAll(members, 2 /* Role.IsZero */, 3 /* Role.IsNegative */);
	if (!methods) return void 0;
	const isPositive = findOptional(members, 4 /* Role.IsPositive */);
	if (isPositive) methods[4 /* Role.IsPositive */] = isPositive;
	const [check, shortcut] = crossCheck(members, methods);
	return {
		methods: {
			...methods,
			...findAll(members, 1 /* Role.IsNaN */)
		},
		ask: (x, given, level) => byElimination(x, given, level, check),
		check,
		shortcut,
		mayEliminate: true
	};
}
const readBoxed = (x) => {
	return Object.prototype.toString.call(x) === "[object Boolean]" ? +Boolean.prototype.valueOf.call(x) : void 0;
};
const boxedBoolean = (members) => {
	const valueOf = members.method("valueOf");
	if (!valueOf || valueOf === Object.prototype.valueOf) return void 0;
	if (!readSource(valueOf).text.includes("[native code]")) return void 0;
	try {
		return valueOf.call(false) === false ? readBoxed : void 0;
	} catch {
		return;
	}
};
const NO_ROUTE = new Refusal(11 /* Reason.NoRoute */);
const ONLY_IS_ZERO = unsure("its isZero does not say on which side of zero it is");
const checkedInference = (members) => {
	const infer = inferred(members);
	if (!infer) return void 0;
	const [check] = crossCheck(members, {});
	return (x, signOfPart) => {
		const verdict = infer(x, signOfPart);
		return typeof verdict === "number" ? check(x, verdict, signOfPart) : verdict;
	};
};
const noRoute = (members) => {
	const refusal = members.method("isZero") ? ONLY_IS_ZERO : NO_ROUTE;
	return () => refusal;
};
function otherwise(members) {
	const known = readerOf(KNOWN, members) ?? boxedBoolean(members);
	const first = known ?? signlessByName(members);
	const methods = findConversion(members);
	if (methods) {
		const [check] = crossCheck(members, methods);
		return {
			read: first,
			methods,
			ask: byConversion,
			check
		};
	}
	return {
		read: firstOf([first, readerOf(known ? [() => byInference, noRoute] : [
			checkedInference,
			record,
			noRoute
		], members)]),
		methods: {},
		ask: byConversion
	};
}
const guessing = (effort) => ({
	routes: [
		...FIRST_ROUTES,
		negativeDenominator,
		completePredicates,
		twoPredicates,
		...MIDDLE_ROUTES,
		(members) => anyComparisons(members, effort)
	],
	otherwise,
	readBoolean: Number
});
const GUESSING = [guessing(THOROUGH), guessing(FAST)];
const createGuessingPlans = () => [new CompiledPlans(GUESSING[0], inlineThorough), new CompiledPlans(GUESSING[1], inlineFast)];

// lib/entries/values.ts
const analyzer = createAnalyzer(...createGuessingPlans());
const values = createValueApi(analyzer, LENIENT);
const { sign, fastsign, createSign } = values;
const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = values;

export { analyzer, createSign, fastsign, isNegative, isNonNegative, isNonPositive, isPositive, isZero, sign };