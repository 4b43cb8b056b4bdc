"use strict";

// lib/columns/sinks/scratch.ts
const SMALLEST_KEPT = 1024;
let weakHolder;
function borrowScratch(length) {
	const holder = length < SMALLEST_KEPT ? void 0 : weakHolder?.deref();
	const spare = holder?.spare;
	if (!spare || spare.length < length) return new Int8Array(length);
	holder.spare = void 0;
	return spare;
}
function returnScratch(scratch) {
	if (scratch.length < SMALLEST_KEPT || typeof WeakRef === "undefined") return;
	const holder = weakHolder?.deref();
	if (holder) holder.spare = scratch;
	else weakHolder = new WeakRef({ spare: scratch });
}

// lib/columns/sinks/sink.ts
function columnOfCodes(codes, validity, firstBit = 0) {
	return {
		element: 13 /* Element.Code */,
		values: codes,
		length: codes.length,
		validity,
		firstBit
	};
}

// lib/columns/sinks/counts.ts
const LARGEST_ROOM = 2 ** 18;
const FEW = 32;
const newTally = () => /* @__PURE__ */ new Float64Array(5);
var Counts = class {
	kernels;
	length = 0;
	#tally = newTally();
	#scratch;
	#room;
	constructor(kernels) {
		this.kernels = kernels;
	}
	addCode(code) {
		this.#tally[code - -2 /* Code.NoSign */]++;
		this.length++;
	}
	addColumn(column) {
		this.kernels.counts(column, this.#tally);
		this.length += column.length;
	}
	room(count) {
		const size = Math.min(count, LARGEST_ROOM);
		if (this.#room?.length === size) return this.#room;
		if (!this.#scratch || this.#scratch.length < size) this.#scratch = borrowScratch(size);
		const scratch = this.#scratch;
		return this.#room = scratch.length === size ? scratch : scratch.subarray(0, size);
	}
	addRoom(codes) {
		if (codes.length >= FEW) this.addColumn(columnOfCodes(codes));
		else for (const code of codes) this.addCode(code);
	}
	finish() {
		if (this.#scratch) returnScratch(this.#scratch);
		const tally = this.#tally;
		return {
			negative: tally[1],
			zero: tally[2],
			positive: tally[3],
			nan: tally[4],
			invalid: tally[0]
		};
	}
};

// lib/core/engine.ts
const pureBackend = (loadError) => Object.freeze({
	name: "pure",
	isa: null,
	binary: null,
	loadError
});

// lib/core/verdict.ts
var Refusal = class {
	reason;
	detail;
	#brand = true;
	constructor(reason, detail) {
		this.reason = reason;
		this.detail = detail;
	}
	static is(value) {
		return typeof value === "object" && value !== null && #brand in value;
	}
	get isFinal() {
		return this.reason === 1 /* Reason.GetterThrew */ || this.reason === 2 /* Reason.StackOverflow */;
	}
};
function refuse(...wording) {
	return new Refusal(12 /* Reason.Described */, wording);
}
function unsure(why) {
	return new Refusal(13 /* Reason.Unsure */, [why]);
}
const STRINGS_OFF = new Refusal(6 /* Reason.StringsOff */);
const MISSING = -2 /* Code.NoSign */;
function codeOr(otherwise, verdict) {
	return typeof verdict === "number" ? verdict : otherwise;
}
function isSettled(verdict) {
	return typeof verdict === "number" || verdict.isFinal;
}
function isNonZero(verdict) {
	return verdict === -1 /* Code.Negative */ || verdict === 1 /* Code.Positive */;
}
function times(verdict, factor) {
	return isNonZero(verdict) ? verdict * factor : verdict;
}
const CODE_BY_ORDER = new Int8Array([
	2 /* Code.NaN */,
	1 /* Code.Positive */,
	-1 /* Code.Negative */,
	0 /* Code.Zero */
]);
const SIGN_BY_ORDER = new Float64Array([
	NaN,
	1,
	-1,
	0
]);
function codeOfNumber(x) {
	return CODE_BY_ORDER[+(x >= 0) | +(x <= 0) << 1];
}
function signOfNumber(x) {
	return SIGN_BY_ORDER[+(x >= 0) | +(x <= 0) << 1];
}
function codeOfBigInt(x) {
	return x > 0n ? 1 /* Code.Positive */ : x < 0n ? -1 /* Code.Negative */ : 0 /* Code.Zero */;
}
function codeOfWords(words, first, count, signed) {
	let anyBit = 0;
	for (let i = first; i < first + count; i++) anyBit |= words[i];
	return +(anyBit !== 0) | (signed ? words[first + count - 1] >> 31 : 0);
}

// lib/core/patterns.ts
function lazyPattern(source, flags) {
	let pattern;
	return () => pattern ??= new RegExp(source, flags);
}
const DIGIT = /* @__PURE__ */ lazyPattern("\\p{Nd}", "u");
const hasDigit = (text) => DIGIT().test(text);

// lib/errors/render.ts
const NINE_DIGITS = lazyPattern("^(\\P{Nd}*\\p{Nd}){9}", "u");
const EVERY_DIGIT = lazyPattern("\\p{Nd}", "gu");
const LONGEST_SEARCHED = 2e3;
const isPrivate = (value) => typeof value === "string" && value.length > 8 && (value.length > LONGEST_SEARCHED || NINE_DIGITS().test(value));
const withoutDigits = (text) => text.replace(EVERY_DIGIT(), "#");
const MAX_LENGTH = 160;
const MAX_TEXT = 60;
const MAX_ELEMENTS = 5;
const MAX_KEYS = 12;
const MAX_NAMES = 50;
const LARGEST_PRINTED_BIGINT = 1n << 128n;
const UNPRINTABLE = lazyPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "gu");
function escapeCharacter(character) {
	const hex = (character.codePointAt(0) ?? 0).toString(16);
	return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
}
function printable(text, limit) {
	const head = text.slice(0, limit).replace(UNPRINTABLE(), escapeCharacter);
	if (text.length <= limit && head.length <= limit) return head;
	return `${head.slice(0, limit).replace(/[\ud800-\udbff]$/, "")}...`;
}
const shown = (text) => printable(isPrivate(text) ? withoutDigits(text.slice(0, 62)) : text, MAX_TEXT);
function renderShallow(value) {
	switch (typeof value) {
		case "string": return `'${shown(value)}'`;
		case "bigint":
			if (value > LARGEST_PRINTED_BIGINT) return "<over 2^128>";
			return value < -LARGEST_PRINTED_BIGINT ? "<under -2^128>" : `${shown(String(value))}n`;
		case "symbol": return `Symbol(${shown(value.description ?? "")})`;
		case "function": return "[Function]";
		case "object": return value === null ? "null" : "{...}";
		default: return Object.is(value, -0) ? "-0" : shown(String(value));
	}
}
function list(items, hasMore) {
	return (hasMore ? [...items, "..."] : items).join(", ");
}
function renderArray(array) {
	const length = Object.getOwnPropertyDescriptor(array, "length")?.value;
	const first = Array.from({ length: Math.min(length, MAX_ELEMENTS) }, (_, i) => Object.getOwnPropertyDescriptor(array, i)?.value);
	const isNumeric = first.every((item) => typeof item === "number" || typeof item === "bigint");
	if (length > 1 && !isNumeric) return `[${length} elements]`;
	return `[${list(first.map(renderShallow), length > MAX_ELEMENTS)}]`;
}
function lengthOfList(value) {
	const length = Object.getOwnPropertyDescriptor(value, "length")?.value;
	return typeof length === "number" && (Object.hasOwn(value, 0) || Symbol.iterator in value) ? length : void 0;
}
function keysOf(value) {
	if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return [];
	return orElse(() => lengthOfList(value) === void 0 ? Object.keys(value) : [], []);
}
function renderObject(value, keys) {
	if (value instanceof Date) return new Date(Date.prototype.getTime.call(value)).toISOString();
	if (Array.isArray(value)) return renderArray(value);
	if (ArrayBuffer.isView(value)) return "[...]";
	const length = lengthOfList(value);
	if (length !== void 0) return `{length: ${length}, ...}`;
	return `{${list(keys.slice(0, MAX_KEYS).map(shown), keys.length > MAX_KEYS)}}`;
}
function className(value) {
	const name = Object.getPrototypeOf(value)?.constructor?.name;
	return typeof name === "string" && name !== "" ? printable(name, MAX_TEXT) : "object";
}
function orElse(attempt, fallback) {
	try {
		return attempt();
	} catch {
		return fallback;
	}
}
const renderKey = (key) => renderShallow(key);
function renderObstacle(text, at, needed = "a digit") {
	if (at >= text.length) return `it ends where ${needed} is needed`;
	const [character] = text.slice(at, at + 2);
	return `${isPrivate(text) ? renderKey(withoutDigits(character)) : `${renderKey(character)} at index ${at}`} does not belong there`;
}
const isPastable = (text) => !/['\\]/.test(text) && renderKey(text) === `'${text}'`;
function renderNames(names) {
	const listed = names.slice(0, MAX_NAMES).map(renderShallow).join(", ");
	return names.length > MAX_NAMES ? `${listed} and ${names.length - MAX_NAMES} more` : listed || "none";
}
function renderType(value) {
	if (value === null || value === void 0) return String(value);
	return `a value of type ${typeof value === "object" ? orElse(() => className(value), "object") : typeof value}`;
}
function isPlainObject(value) {
	return typeof value === "object" && value !== null && /^object$/i.test(orElse(() => className(value), ""));
}
function render(value, keys = keysOf(value)) {
	if (value === null || value === void 0) return String(value);
	if (typeof value !== "object") return `${renderShallow(value)} (${typeof value})`;
	return `${printable(orElse(() => renderObject(value, keys), "{...}"), MAX_LENGTH)} (${orElse(() => className(value), "object")})`;
}

// lib/errors/reasons.ts
const now = (lazy) => typeof lazy === "function" ? lazy() : lazy;
function reasonOf({ reason, detail }) {
	switch (reason) {
		case 0 /* Reason.Threw */: return "a call that was tried on it threw (see cause)";
		case 1 /* Reason.GetterThrew */: return "reading its properties threw (see cause)";
		case 2 /* Reason.StackOverflow */: return "the stack overflowed in one of its methods (see cause)";
		case 3 /* Reason.ByThrew */: return "the function by threw on it (see cause)";
		case 4 /* Reason.PreprocessThrew */: return "preprocess threw (see cause)";
		case 5 /* Reason.WrongType */: return "it is not a numeric value";
		case 6 /* Reason.StringsOff */: return "text is not read without the option strings";
		case 7 /* Reason.NotBoolean */: return `a predicate or comparison returned ${renderType(detail)}, not a boolean`;
		case 8 /* Reason.NotAnOrder */: return `its three-way comparison returned ${renderType(detail)}, not a number`;
		case 9 /* Reason.Contradiction */: return "it claims to be more than one of above, below and equal to zero";
		case 10 /* Reason.Undecided */: return "its methods cannot place it against zero";
		case 11 /* Reason.NoRoute */: return "it neither compares nor converts in a way that settles one";
		case 12 /* Reason.Described */:
		case 13 /* Reason.Unsure */: return now(detail[0]);
	}
}
function adviceOf({ reason, detail }) {
	if (reason !== 6 /* Reason.StringsOff */) return reason === 12 /* Reason.Described */ ? now(detail[1]) : void 0;
	if (typeof detail === "string") return detail;
	return "Where options are taken, pass { strings: 'decimal' } for a plain decimal, { strings: true } for any numeral, or else 'amount' or 'duration'";
}
function causeOf({ reason, detail }) {
	if (reason <= 4 /* Reason.PreprocessThrew */) return { cause: detail };
	const inner = reason >= 12 /* Reason.Described */ ? detail[2] : void 0;
	return inner && causeOf(inner);
}

// lib/text/characters.ts
const BLANK = 1 /* Is.Space */ | 2 /* Is.Direction */ | 4 /* Is.Invisible */;
const MINUS = 32 /* Is.Minus */ | 64 /* Is.Dash */;
const POINT = 4096 /* Is.Point */ | 16384 /* Is.WidePoint */;
const MEMBERS = [
	[1 /* Is.Space */, "	\n\v\f\r \xA0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff"],
	[1 /* Is.Space */, "\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a"],
	[2 /* Is.Direction */, "\u061c\u200e\u200f"],
	[4 /* Is.Invisible */, "\u200b\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069"],
	[8 /* Is.NoBreak */, "\xA0\u202f"],
	[16 /* Is.Plus */, "+"],
	[32 /* Is.Minus */, "-\u2212"],
	[64 /* Is.Dash */, "\u2010\u2011\u2012\u2013\u2014\u2015\u207b\u208b\u2796\ufe58\ufe63\uff0d"],
	[128 /* Is.WidePlus */, "\ufb29\ufe62\uff0b"],
	[256 /* Is.Triangle */, "\u25b2\u25b3"],
	[512 /* Is.Open */, "(\uff08"],
	[1024 /* Is.Close */, ")\uff09"],
	[2048 /* Is.Group */, ".,_'\u2019 \xA0\u2009\u202f"],
	[4096 /* Is.Point */, ".,"],
	[8192 /* Is.WideGroup */, "\u02bc\u060c\u066c\u2007\u2e41\u3000\uff07\uff0c\uff0e"],
	[16384 /* Is.WidePoint */, "\u066b\uff0c\uff0e"],
	[32768 /* Is.Cifrao */, "$"]
];
const KINDS = /* @__PURE__ */ new Uint16Array(65536);
for (const [kind, members] of MEMBERS) for (const member of members) KINDS[member.charCodeAt(0)] |= kind;
function kindsOf(unit) {
	return KINDS[unit];
}
const ASCII_ZERO = 48;
const [COMMA, DOT, COLON] = [
	44,
	46,
	58
];
const isAsciiDigit = (unit) => unit - 48 >>> 0 <= 9;
const isDigit = (point) => hasDigit(String.fromCodePoint(point));
const zeroByDigit = /* @__PURE__ */ new Map();
function zeroOf(point) {
	if (point < 1632) return point - 48 >>> 0 < 10 ? 48 : void 0;
	if (point >= 8192 && point < 42528) return void 0;
	if (!zeroByDigit.has(point) && isDigit(point)) {
		let first = point;
		while (isDigit(first - 1)) first--;
		zeroByDigit.set(point, point - (point - first) % 10);
	}
	return zeroByDigit.get(point);
}

// lib/text/misdecoding.ts
const LOST_BYTES = refuse("it has U+FFFD, which stands for undecodable bytes", "Read the file in the encoding that it was saved in");
const READ_AS_LEGACY = refuse("it seems to be decoded in the wrong encoding", "Read the file as UTF-8");
const NEXT = "[\u0080-\u00bf\u0152-\u0192\u02c6\u02dc\u2013-\u203a\u20ac\u2122]";
const UTF8_AS_LEGACY = new RegExp(`[\xc2-\xdb]${NEXT}|[\xe0-\xef]${NEXT}{2}`);
function misdecoding(text) {
	if (text.includes("\ufffd")) return LOST_BYTES;
	return UTF8_AS_LEGACY.test(text) ? READ_AS_LEGACY : void 0;
}

// lib/text/decimals.ts
const PLUS_SIGN = 43;
const MINUS_SIGN = 45;
const NOT_FINITE = refuse("it is NaN or infinite, and so no amount");
var Figure = class {
	digits = 0;
	text = "";
	places = 0;
	stop = 0;
};
function scanDecimal(text, from, to, figure) {
	const first = from < to ? text.charCodeAt(from) : 0;
	const minus = +(first === MINUS_SIGN);
	const start = from + (minus | +(first === PLUS_SIGN));
	let digits = 0;
	let point = -1;
	let at = start;
	for (; at < to; at++) {
		const digit = text.charCodeAt(at) - 48;
		if (digit >>> 0 <= 9) digits = digits * 10 + digit;
		else if (digit === DOT - 48 && point < 0) point = at;
		else break;
	}
	const hasNoDigit = to - start === +(point >= 0);
	if (at < to || hasNoDigit) {
		figure.stop = at;
		return -2 /* Code.NoSign */;
	}
	figure.digits = digits;
	figure.places = point < 0 ? 0 : to - point - 1;
	return digits === 0 ? 0 /* Code.Zero */ : 1 - 2 * minus;
}
const WITH_EXPONENT = /^(?!\d+e\d+$)[-+]?\d+(?:\.\d*)?e[-+]?\d+$/i;
const INFINITY = /^[-+]?inf(inity)?$/i;
const AS_NUMERAL = "If it is meant as a numeral, pass { strings: true }";
function whyNotDecimal(text, stop) {
	const garbled = misdecoding(text);
	if (garbled) return reasonOf(garbled);
	if (!hasDigit(text)) return "it has no digits";
	return `it is not a plain decimal, as ${renderObstacle(text, stop)}`;
}
function refuseDecimal(text, stop, ...numerals) {
	const advice = () => {
		if (numerals.some((pattern) => pattern.test(text))) return AS_NUMERAL;
		const garbled = misdecoding(text);
		return garbled && adviceOf(garbled);
	};
	return refuse(() => whyNotDecimal(text, stop), advice);
}
function readDecimal(text, figure) {
	const code = scanDecimal(figure.text = text, 0, text.length, figure);
	return code === -2 /* Code.NoSign */ ? refuseDecimal(text, figure.stop, WITH_EXPONENT) : code;
}
function readScientific(text, figure) {
	const code = scanDecimal(figure.text = text, 0, text.length, figure);
	if (code !== -2 /* Code.NoSign */) return code;
	const { stop } = figure;
	const beforeExponent = /^e[-+]?\d+$/i.test(text.slice(stop)) ? scanDecimal(text, 0, stop, figure) : -2 /* Code.NoSign */;
	if (beforeExponent === -2 /* Code.NoSign */) return refuseDecimal(text, stop);
	figure.places -= Number(text.slice(stop + 1));
	figure.text = text.slice(0, stop);
	return beforeExponent;
}
const unused = new Figure();
const decimalMode = { read(text) {
	const code = scanDecimal(text, 0, text.length, unused);
	return code === -2 /* Code.NoSign */ ? refuseDecimal(text, unused.stop, WITH_EXPONENT, INFINITY) : code;
} };

// lib/core/protocol.ts
const HASH_FACTOR = 11400714819323198485n;

// lib/kernels/text-rows.ts
const VIEW_WORDS = 4;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const LONGEST_JOINED = 12;
let decoder;
function joinAscii(bytes, from, to) {
	let text = "";
	for (let i = from; i < to; i++) {
		if (bytes[i] > 127) return void 0;
		text += String.fromCharCode(bytes[i]);
	}
	return text;
}
function decode(bytes, from, to) {
	const short = to - from <= LONGEST_JOINED ? joinAscii(bytes, from, to) : void 0;
	if (short !== void 0) return short;
	decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
	try {
		const isShared = !(bytes.buffer instanceof ArrayBuffer);
		return decoder.decode(isShared ? bytes.slice(from, to) : bytes.subarray(from, to));
	} catch {
		return;
	}
}
const wordsPerRow = (layout) => 1 << layout;
var RowFinder = class {
	column;
	bytes = NO_BYTES;
	from = 0;
	to = 0;
	#indexBytes;
	constructor(column) {
		this.column = column;
		const { buffer, byteOffset, byteLength } = column.index;
		this.#indexBytes = new Uint8Array(buffer, byteOffset, byteLength);
		this.bytes = column.buffers[0] ?? NO_BYTES;
	}
	find(row) {
		const { layout, index } = this.column;
		if (layout === 0 /* TextLayout.Offsets32 */) {
			this.from = index[row];
			this.to = index[row + 1];
		} else if (layout === 1 /* TextLayout.Offsets64 */) {
			this.from = (index[2 * row] >>> 0) + index[2 * row + 1] * 2 ** 32;
			this.to = (index[2 * row + 2] >>> 0) + index[2 * row + 3] * 2 ** 32;
		} else this.#findView(VIEW_WORDS * row);
		return this.from >= 0 && this.from <= this.to && this.to <= this.bytes.length;
	}
	textOf(row) {
		return this.find(row) ? decode(this.bytes, this.from, this.to) : void 0;
	}
	#findView(first) {
		const { index, buffers } = this.column;
		const length = index[first];
		const isInline = length <= 12;
		this.bytes = isInline ? this.#indexBytes : buffers[index[first + 2]] ?? NO_BYTES;
		this.from = isInline ? 4 * (first + 1) : index[first + 3];
		this.to = this.from + length;
	}
};
const rowsFrom = (column, start) => ({
	...column,
	index: column.index.subarray(start * wordsPerRow(column.layout))
});

// lib/kernels/sums.ts
const ROWS_PER_STRING = 256;
const LONGEST_STRING = 64 * ROWS_PER_STRING;
const figure = new Figure();
function isNull({ validity, firstBit }, row) {
	const bit = firstBit + row;
	return validity !== void 0 && (validity[Math.floor(bit / 8)] >> bit % 8 & 1) === 0;
}
function codeOfText(text, { scaleRule, totals, missing, badCode }) {
	if (text === void 0) return badCode;
	if (missing?.has(text)) return MISSING;
	return codeOr(badCode, scaleRule ? scaleRule.read(text, totals) : decimalMode.read(text));
}
function joinRows(finder, first, last) {
	const from = finder.find(first) ? finder.from : 1e400;
	const length = finder.find(last) ? finder.to - from : -1;
	const text = length >= 0 && length <= LONGEST_STRING && decode(finder.bytes, from, finder.to);
	return text && text.length === length ? [text, from] : ["", 0];
}
function decimalCodes(column, nulls, job) {
	const { out, scaleRule, totals } = job;
	const finder = new RowFinder(column);
	for (let row = 0; row < out.length;) {
		const end = Math.min(row + ROWS_PER_STRING, out.length);
		const [text, offset] = column.layout === 2 /* TextLayout.Views */ ? ["", 0] : joinRows(finder, row, end - 1);
		for (; row < end; row++) {
			if (isNull(nulls, row)) {
				out[row] = MISSING;
				continue;
			}
			const code = finder.find(row) && finder.from >= offset && finder.to <= offset + text.length ? scanDecimal(text, finder.from - offset, finder.to - offset, figure) : -2 /* Code.NoSign */;
			const isTaken = code !== -2 /* Code.NoSign */ && (!scaleRule || scaleRule.addIfSmall(code, figure.digits, figure.places, totals));
			out[row] = isTaken ? code : codeOfText(finder.textOf(row), job);
		}
	}
}
function integerAt({ element, values }, row) {
	const words = values;
	if (element < 11 /* Element.Decimal128 */) return BigInt(words[row]);
	const count = element === 11 /* Element.Decimal128 */ ? 4 : 8;
	let integer = BigInt(words[(row + 1) * count - 1] | 0);
	for (let i = count - 2; i >= 0; i--) integer = integer << 32n | BigInt(words[row * count + i]);
	return integer;
}
function numberAt({ element, values }, row) {
	if (element < 11 /* Element.Decimal128 */) return Number(values[row]);
	const words = values;
	const count = element === 11 /* Element.Decimal128 */ ? 4 : 8;
	const high = words[row * count + 1] | 0;
	for (let i = 2; i < count; i++) if ((words[row * count + i] | 0) !== high >> 31) return NaN;
	return high * 2 ** 32 + words[row * count];
}
function integerCodes(column, places, job) {
	const { out, scaleRule, totals, badCode } = job;
	for (let row = 0; row < out.length; row++) {
		const digits = numberAt(column, row);
		const code = codeOfNumber(digits);
		if (isNull(column, row)) out[row] = MISSING;
		else if (scaleRule.addIfSmall(code, Math.abs(digits), places, totals)) out[row] = code;
		else out[row] = codeOr(badCode, scaleRule.readScaled(integerAt(column, row), places, totals));
	}
}
const pureAmountKernels = {
	decimalCodes,
	integerCodes
};

// lib/kernels/signs.ts
const HALF_SIGN_BIT = 32768;
const HALF_INFINITY = 31744;
const HALF_BY_CODE = [
	48128,
	0,
	15360,
	32256
];
const BIGINT_BY_CODE = new BigInt64Array([
	-1n,
	0n,
	1n
]);
function codeOfHalf(bits) {
	const magnitude = bits & -32769;
	if (magnitude > HALF_INFINITY) return 2 /* Code.NaN */;
	return magnitude === 0 ? 0 /* Code.Zero */ : 1 - (bits >> 15 << 1);
}
const signed = {
	signs(values, out, length) {
		for (let i = 0; i < length; i++) {
			const x = values[i];
			out[i] = x >> 31 | +(x !== 0);
		}
	},
	codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) {
			const x = values[i];
			out[i + delta] = (x >> 31 | +(x !== 0)) + shift;
		}
	}
};
const unsigned = {
	signs(values, out, length) {
		for (let i = 0; i < length; i++) out[i] = +(values[i] !== 0);
	},
	codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) out[i + delta] = +(values[i] !== 0) + shift;
	}
};
const codeOfInt64 = (x) => +(x > 0n) - +(x < 0n);
const bigint = {
	signs(values, out, length) {
		for (let i = 0; i < length; i++) out[i] = BIGINT_BY_CODE[codeOfInt64(values[i]) + 1];
	},
	codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) out[i + delta] = codeOfInt64(values[i]) + shift;
	}
};
const half = {
	signs(values, out, length, signedZero) {
		for (let i = 0; i < length; i++) {
			const bits = values[i];
			out[i] = signedZero && bits === HALF_SIGN_BIT ? bits : HALF_BY_CODE[codeOfHalf(bits) + 1];
		}
	},
	codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) out[i + delta] = codeOfHalf(values[i]) + shift;
	}
};
const float = {
	signs(values, out, length, signedZero) {
		let i = 0;
		for (const last = signedZero ? -1 : length - 4; i <= last; i += 4) {
			out[i] = signOfNumber(values[i]);
			out[i + 1] = signOfNumber(values[i + 1]);
			out[i + 2] = signOfNumber(values[i + 2]);
			out[i + 3] = signOfNumber(values[i + 3]);
		}
		for (; i < length; i++) {
			const x = values[i];
			out[i] = signedZero && x === 0 ? x : signOfNumber(x);
		}
	},
	codes(values, from, to, out, delta, shift) {
		let i = from;
		for (const last = to - 4; i <= last; i += 4) {
			const at = i + delta;
			out[at] = codeOfNumber(values[i]) + shift;
			out[at + 1] = codeOfNumber(values[i + 1]) + shift;
			out[at + 2] = codeOfNumber(values[i + 2]) + shift;
			out[at + 3] = codeOfNumber(values[i + 3]) + shift;
		}
		for (; i < to; i++) out[i + delta] = codeOfNumber(values[i]) + shift;
	},
	counts(values, length, tally) {
		let negative = 0;
		let positive = 0;
		let nan = 0;
		for (let i = 0; i < length; i++) {
			const x = values[i];
			negative += +(x < 0);
			positive += +(x > 0);
			nan += +(x !== x);
		}
		tally[-1 /* Code.Negative */ - -2 /* Code.NoSign */] += negative;
		tally[0 /* Code.Zero */ - -2 /* Code.NoSign */] += length - negative - positive - nan;
		tally[1 /* Code.Positive */ - -2 /* Code.NoSign */] += positive;
		tally[2 /* Code.NaN */ - -2 /* Code.NoSign */] += nan;
	}
};
const SMALLEST = Float64Array.of(Number.MIN_VALUE, 0);
const flushesToZero = () => !(SMALLEST[0] > SMALLEST[1]);
function codeOfBits(values, index) {
	const x = values[index];
	if (x !== 0) return codeOfNumber(x);
	const { buffer, byteOffset, BYTES_PER_ELEMENT: size } = values;
	const bits = BigInt(new (size === 4 ? Int32Array : BigInt64Array)(buffer, byteOffset + index * size, 1)[0]);
	return BigInt.asUintN(8 * size - 1, bits) === 0n ? 0 /* Code.Zero */ : codeOfBigInt(bits);
}
const floatByBits = {
	signs(values, out, length, signedZero) {
		for (let i = 0; i < length; i++) {
			const code = codeOfBits(values, i);
			out[i] = code === 2 /* Code.NaN */ ? NaN : signedZero && code === 0 /* Code.Zero */ ? values[i] : code;
		}
	},
	codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) out[i + delta] = codeOfBits(values, i) + shift;
	}
};
function decimal(words) {
	return { codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) out[i + delta] = codeOfWords(values, i * words, words, true) + shift;
	} };
}
const coded = { codes(values, from, to, out, delta, shift) {
	if (values === out && delta === 0 && shift === 0) return;
	for (let i = from; i < to; i++) out[i + delta] = values[i] + shift;
} };
const FAMILIES = {
	[0 /* Element.Int8 */]: signed,
	[1 /* Element.Uint8 */]: unsigned,
	[2 /* Element.Int16 */]: signed,
	[3 /* Element.Uint16 */]: unsigned,
	[4 /* Element.Int32 */]: signed,
	[5 /* Element.Uint32 */]: unsigned,
	[6 /* Element.Int64 */]: bigint,
	[7 /* Element.Uint64 */]: bigint,
	[8 /* Element.Float16 */]: half,
	[9 /* Element.Float32 */]: float,
	[10 /* Element.Float64 */]: float,
	[11 /* Element.Decimal128 */]: decimal(4),
	[12 /* Element.Decimal256 */]: decimal(8),
	[13 /* Element.Code */]: coded
};
function familyOf(element) {
	const family = FAMILIES[element];
	return family === float && flushesToZero() ? floatByBits : family;
}
function writeCodes({ element, values, validity, firstBit }, from, to, out, delta, shift) {
	familyOf(element).codes(values, from, to, out, delta, shift);
	if (!validity) return;
	let byte = Math.floor((firstBit + from) / 8);
	for (let i = from, bit = (firstBit + from) % 8; i < to; i++) {
		const keep = 0 - (validity[byte] >> bit & 1);
		out[i + delta] = out[i + delta] & keep | MISSING + shift & ~keep;
		byte += ++bit >> 3;
		bit &= 7;
	}
}
const BLOCK_LENGTH = 63;
const block = new Int8Array(BLOCK_LENGTH);
function tallyBlock(count, tally) {
	let fields = 0;
	for (let i = 0; i < count; i++) fields += 1 << 6 * block[i];
	for (let slot = 0; slot < 5; slot++) tally[slot] += fields >> 6 * slot & 63;
}
const pureKernels = {
	signs({ element, values, length }, out, signedZero) {
		familyOf(element).signs?.(values, out, length, signedZero);
	},
	codes(column, out, outStart, shift) {
		writeCodes(column, 0, column.length, out, outStart, shift);
	},
	counts(column, tally) {
		const { counts } = familyOf(column.element);
		if (counts && !column.validity) {
			counts(column.values, column.length, tally);
			return;
		}
		for (let from = 0; from < column.length; from += BLOCK_LENGTH) {
			const count = Math.min(BLOCK_LENGTH, column.length - from);
			writeCodes(column, from, from + count, block, -from, 0 - -2 /* Code.NoSign */);
			tallyBlock(count, tally);
		}
	},
	...pureAmountKernels,
	pickCodes({ values, length }, table, out) {
		const last = table.length - 1;
		for (let i = 0; i < length; i++) {
			const index = Number(values[i]);
			out[i] = table[index >= 0 && index < last ? index : last];
		}
	},
	findCode: (codes, code) => codes.indexOf(code)
};

// lib/errors/advice.ts
const DEEPEST_FIELD = 2;
const NEEDS_NO_QUOTES = /^[A-Za-z_$][\w$]{0,31}$/;
const PLAIN_NUMERAL = /^[-+]?\d[\d.]{0,400}(e[-+]?\d{1,9})?$/i;
const NO_AMOUNT_KEY = /^(currency(_?code)?|unit)$/i;
function isOnlyFields(value) {
	let parent = Object.getPrototypeOf(value);
	for (let depth = 0; depth <= DEEPEST_FIELD; depth++) {
		if (!parent || Object.hasOwn(parent, "isPrototypeOf")) return true;
		if (Reflect.ownKeys(parent).some((key) => key !== "constructor")) return false;
		parent = Object.getPrototypeOf(parent);
	}
	return false;
}
function pathTo(value, path, depth) {
	if (typeof value === "number" || typeof value === "bigint") return [path];
	if (typeof value === "string" && PLAIN_NUMERAL.test(value)) return [path, ", { strings: true }"];
	if (typeof value !== "object" || value === null) return void 0;
	if (depth > 0 && ("isZero" in value || "cmp" in value)) return [path];
	if (depth === DEEPEST_FIELD || !isOnlyFields(value)) return void 0;
	const fieldAt = (key) => Object.getOwnPropertyDescriptor(value, key)?.value;
	const keys = Reflect.ownKeys(value).filter((key) => !NO_AMOUNT_KEY.test(String(key)) || !/string|object/.test(typeof fieldAt(key)));
	const [key] = keys;
	if (keys.length !== 1 || typeof key !== "string") return void 0;
	if (!isPastable(key)) return void 0;
	const access = NEEDS_NO_QUOTES.test(key) ? `.${key}` : `['${key}']`;
	return pathTo(fieldAt(key), path + access, depth + 1);
}
function adviceFor(value, keys, remedy) {
	let path;
	try {
		if (keys.length > 0) path = pathTo(value, "", 0);
	} catch {}
	const which = path ? `as in sign(x${path.join("")})` : "if one has the signed amount";
	const pass = remedy ?? `Pass the field that you mean, ${which}`;
	if (isPlainObject(value)) return pass;
	return `${pass}, or give its class a method that returns the signed amount, as a number, bigint, numeral or decimal: [Symbol.for('exact-sign.sign')]() { return ${path ? `this${path[0]}` : "theSignedAmount"}; }`;
}

// lib/errors/index.ts
function withCode(code, error) {
	return Object.assign(error, { code });
}
function usageError(message, type = TypeError, options) {
	return withCode("ERR_SIGN_USAGE", new type(message, options));
}
function badArgument(name, expected, received, type) {
	return usageError(`${name} must be ${expected}; received ${render(received)}`, type);
}
function preprocessError(returned) {
	return badArgument("The result of preprocess", "undefined, null, [], [value] or [any, result]", returned);
}
const atIndex = (index) => index === void 0 ? "" : `At index ${index}, `;
function about(error, value, index) {
	if (index !== void 0) Object.assign(error, { index });
	return Object.defineProperty(error, "value", {
		value,
		writable: true,
		configurable: true
	});
}
function nanError(value, index) {
	const message = `${atIndex(index)}${render(value)} is NaN, which is on neither side of zero. To allow it, pass { nan: 'propagate' }`;
	return about(withCode("ERR_SIGN_NAN", new RangeError(message)), value, index);
}
const LETS_MORE_IN = /\b(labels?|currency|strings|pass the option by)\b/;
const ADDED_AS_WRITTEN = ". The figure is then added as it is written, with no conversion or multiplier";
function adviceOn(value, keys, refusal, site) {
	const { reason } = refusal;
	if (reason === 13 /* Reason.Unsure */ || reason === 11 /* Reason.NoRoute */) return adviceFor(value, keys, site?.remedy);
	if (reason === 5 /* Reason.WrongType */ && !site) return "To get a fallback instead, pass { ifExc: [fallback] } to sign";
	let advice = adviceOf(refusal) ?? "";
	if (site?.isScaled && LETS_MORE_IN.test(advice)) advice += ADDED_AS_WRITTEN;
	return isPrivate(value) && /\d/.test(advice) ? "" : advice;
}
function invalidError(value, refusal, site) {
	const keys = keysOf(value);
	const reason = reasonOf(refusal);
	const advice = adviceOn(value, keys, refusal, site);
	const verdict = site?.isScaled ? "cannot be read as an amount" : "has no sign";
	const message = `${atIndex(site?.index)}${render(value, keys)} ${verdict}: ${reason}${advice && `. ${advice}`}`;
	const error = withCode("ERR_SIGN_INVALID", new TypeError(message, causeOf(refusal)));
	return about(Object.assign(error, { reason }), value, site?.index);
}
function unreadableArgument(name, cause) {
	return usageError(`Reading ${name} threw (see cause)`, TypeError, { cause });
}
function readArgument(name, read, argument) {
	try {
		return read(argument);
	} catch (cause) {
		throw unreadableArgument(name, cause);
	}
}

// lib/core/promises.ts
const ignore = () => void 0;
function silence(value, onFulfilled) {
	try {
		if ("then" in value) Promise.prototype.then.call(value, onFulfilled, ignore);
	} catch {}
}
function isThenable(value) {
	try {
		if (typeof value !== "object" || value === null) return false;
		return typeof value.then === "function";
	} catch {
		return false;
	}
}
function silenced(value) {
	if (typeof value === "object" && value !== null) silence(value);
	return value;
}
function silenceAll(value, depth) {
	if (typeof value !== "object" || value === null) return;
	const silenceInside = (inner) => {
		silenceAll(inner, depth);
	};
	silence(value, depth > 0 ? silenceInside : void 0);
	if (depth === 0) return;
	try {
		const items = value instanceof Set ? [...value] : value;
		if (!Array.isArray(items)) return;
		for (let i = 0, { length } = items; i < length; i++) if (depth > 1) silenceAll(items[i], depth - 1);
		else silenced(items[i]);
	} catch {}
}

// lib/core/subject.ts
function get(x, key) {
	return silenced(x[key]);
}
const isMethod = (member) => typeof silenced(member) === "function";
function areSame(a, b) {
	let isSame = a.length === b.length;
	for (let i = 0; isSame && i < a.length; i++) isSame = a[i] === b[i];
	return isSame;
}
const typedArrayPrototype = Object.getPrototypeOf(Int8Array.prototype);
function intrinsic(key, prototype = typedArrayPrototype) {
	const { get } = Object.getOwnPropertyDescriptor(prototype, key);
	return Function.prototype.call.bind(get);
}
const nameOf = intrinsic(Symbol.toStringTag);
function isTypedArray(value, name) {
	return name === void 0 ? nameOf(value) !== void 0 : nameOf(value) === name;
}

// lib/columns/typed-arrays.ts
const trueLengthOf = intrinsic("length");
const bufferOf = intrinsic("buffer");
const byteOffsetOf = intrinsic("byteOffset");
const byteLengthOf = intrinsic("byteLength");
function kind(name, element) {
	const Constructor = globalThis[name];
	return [name, {
		name,
		element,
		create: (source) => new Constructor(source)
	}];
}
const ARRAY_KINDS = new Map([
	kind("Int8Array", 0 /* Element.Int8 */),
	kind("Uint8Array", 1 /* Element.Uint8 */),
	kind("Uint8ClampedArray", 1 /* Element.Uint8 */),
	kind("Int16Array", 2 /* Element.Int16 */),
	kind("Uint16Array", 3 /* Element.Uint16 */),
	kind("Int32Array", 4 /* Element.Int32 */),
	kind("Uint32Array", 5 /* Element.Uint32 */),
	kind("BigInt64Array", 6 /* Element.Int64 */),
	kind("BigUint64Array", 7 /* Element.Uint64 */),
	kind("Float16Array", 8 /* Element.Float16 */),
	kind("Float32Array", 9 /* Element.Float32 */),
	kind("Float64Array", 10 /* Element.Float64 */)
]);
function arrayKindOf(value) {
	return ARRAY_KINDS.get(nameOf(value));
}
function measure(name, array) {
	const length = trueLengthOf(array);
	if (length > 0) return length;
	try {
		typedArrayPrototype.at.call(array, 0);
		return 0;
	} catch {
		throw usageError(`The buffer of ${name} is detached, or has shrunk below the view`);
	}
}
function storageOf(array, element) {
	if (element !== 8 /* Element.Float16 */) return array;
	return new Uint16Array(bufferOf(array), byteOffsetOf(array), trueLengthOf(array));
}
function columnOfTypedArray(array, { element }) {
	const length = measure("values", array);
	return {
		element,
		values: storageOf(array, element),
		length,
		validity: void 0,
		firstBit: 0
	};
}
function viewAs(Kind, array) {
	const start = byteOffsetOf(array);
	const size = byteLengthOf(array);
	const length = Math.floor(size / Kind.BYTES_PER_ELEMENT);
	if (start % Kind.BYTES_PER_ELEMENT === 0) return new Kind(bufferOf(array), start, length);
	return new Kind(new Uint8Array(bufferOf(array), start, size).slice().buffer, 0, length);
}
const isImmutable = "immutable" in ArrayBuffer.prototype ? intrinsic("immutable", ArrayBuffer.prototype) : void 0;
function isReadOnly(array) {
	return isImmutable !== void 0 && !isShared(bufferOf(array)) && isImmutable(bufferOf(array));
}
function copyInto(out, codes) {
	typedArrayPrototype.set.call(out, codes);
}
const unsharedSizeOf = intrinsic("byteLength", ArrayBuffer.prototype);
function isShared(buffer) {
	try {
		unsharedSizeOf(buffer);
		return false;
	} catch {
		return true;
	}
}
function overlapOf(a, b) {
	const aStart = byteOffsetOf(a);
	const bStart = byteOffsetOf(b);
	const aEnd = aStart + byteLengthOf(a);
	const bEnd = bStart + byteLengthOf(b);
	if (Math.max(aStart, bStart) >= Math.min(aEnd, bEnd)) return 0 /* Overlap.None */;
	const sameRange = aStart === bStart && aEnd === bEnd;
	const aBuffer = bufferOf(a);
	const bBuffer = bufferOf(b);
	if (aBuffer === bBuffer) return sameRange ? 1 /* Overlap.Whole */ : 2 /* Overlap.Partial */;
	return !sameRange && isShared(aBuffer) && isShared(bBuffer) ? 3 /* Overlap.Unknown */ : 0 /* Overlap.None */;
}
function checkOutKind(out, name) {
	if (out === void 0) return void 0;
	if (!isTypedArray(out, name)) throw badArgument("out", `of type ${name}`, out);
	if (isReadOnly(out)) throw usageError("out cannot be written, as its buffer is immutable");
	return out;
}
function wrongOutLength(outLength, valueCount) {
	return usageError(`out has length ${outLength}, but there are ${valueCount} values`, RangeError);
}
function checkOutLength(out, valueCount) {
	const outLength = measure("out", out);
	if (outLength !== valueCount) throw wrongOutLength(outLength, valueCount);
}
function canWriteDirectly(out, input, inPlace) {
	const overlap = overlapOf(out, input);
	if (overlap === 2 /* Overlap.Partial */ || overlap === 1 /* Overlap.Whole */ && !inPlace) throw usageError("out must be the input itself, or not overlap it at all", RangeError);
	return overlap !== 3 /* Overlap.Unknown */;
}

// lib/columns/sinks/codes.ts
const SMALLEST_GROWN = 64;
var Codes = class {
	kernels;
	shift;
	out;
	direct;
	length = 0;
	#codes;
	#capacity;
	#limit;
	constructor(kernels, shift, expected, out, direct) {
		this.kernels = kernels;
		this.shift = shift;
		this.out = out;
		this.direct = direct;
		this.#limit = out && !direct ? measure("out", out) : 1e400;
		this.#codes = direct ?? (out ? borrowScratch(this.#limit) : new Int8Array(expected));
		this.#capacity = direct ? expected : this.#codes.length;
	}
	addCode(code) {
		this.#makeRoom(1);
		this.#codes[this.length] = code + this.shift;
		this.#advance(1);
	}
	addColumn(column) {
		this.#makeRoom(column.length);
		this.kernels.codes(column, this.#codes, this.length, this.shift);
		this.#advance(column.length);
	}
	room(count) {
		this.#makeRoom(count);
		return this.#range(this.length, count);
	}
	addRoom(codes) {
		if (this.shift !== 0) this.kernels.codes(columnOfCodes(codes), codes, 0, this.shift);
		this.#advance(codes.length);
	}
	finish() {
		const { out, length } = this;
		if (!out) return length === this.#capacity ? this.#codes : this.#codes.slice(0, length);
		if (this.direct) return out;
		checkOutLength(out, length);
		copyInto(out, this.#range(0, length));
		returnScratch(this.#codes);
		return out;
	}
	#range(start, count) {
		return count === this.#capacity ? this.#codes : this.#codes.subarray(start, start + count);
	}
	#makeRoom(count) {
		if (this.length + count <= this.#capacity) return;
		this.#capacity = Math.max(this.length + count, 2 * this.#capacity, SMALLEST_GROWN);
		const larger = new Int8Array(this.#capacity);
		larger.set(this.#codes);
		this.#codes = larger;
	}
	#advance(count) {
		this.length += count;
		if (this.length > this.#limit) throw wrongOutLength(this.#limit, `more than ${this.#limit}`);
	}
};

// lib/errors/sign-error.ts
const CODES = [
	"ERR_SIGN_INVALID",
	"ERR_SIGN_NAN",
	"ERR_SIGN_USAGE",
	"ERR_SIGN_NO_BINARY"
];
function isSignError(error) {
	try {
		return Object.prototype.toString.call(error) === "[object Error]" && CODES.includes(error.code);
	} catch {
		return false;
	}
}

// lib/columns/arrow/chunk.ts
const stored = (element, Kind, perRow = 1) => ({
	element,
	Kind,
	kindName: Kind.name,
	perRow
});
const STORAGE = /* @__PURE__ */ new Map([
	["int8", stored(0 /* Element.Int8 */, Int8Array)],
	["int16", stored(2 /* Element.Int16 */, Int16Array)],
	["int32", stored(4 /* Element.Int32 */, Int32Array)],
	["int64", stored(6 /* Element.Int64 */, BigInt64Array)],
	["uint8", stored(1 /* Element.Uint8 */, Uint8Array)],
	["bool8", stored(1 /* Element.Uint8 */, Uint8Array)],
	["uint16", stored(3 /* Element.Uint16 */, Uint16Array)],
	["uint32", stored(5 /* Element.Uint32 */, Uint32Array)],
	["uint64", stored(7 /* Element.Uint64 */, BigUint64Array)],
	["float16", stored(8 /* Element.Float16 */, Uint16Array)],
	["float32", stored(9 /* Element.Float32 */, Float32Array)],
	["float64", stored(10 /* Element.Float64 */, Float64Array)],
	["decimal32", stored(4 /* Element.Int32 */, Int32Array)],
	["decimal64", stored(6 /* Element.Int64 */, BigInt64Array)],
	["decimal128", stored(11 /* Element.Decimal128 */, Uint32Array, 4)],
	["decimal256", stored(12 /* Element.Decimal256 */, Uint32Array, 8)]
]);
function storageOfElement(element) {
	const all = [...STORAGE];
	return all[all.findIndex(([, storage]) => storage.element === element)];
}
function formatOf(type) {
	switch (type.typeId) {
		case -1 /* TypeId.Dictionary */: return type.indices?.typeId === 2 /* TypeId.Int */ ? formatOf(type.indices) : "";
		case 2 /* TypeId.Int */: return `${type.isSigned ?? type.signed ? "int" : "uint"}${String(type.bitWidth)}`;
		case 3 /* TypeId.Float */: return `float${16 << Number(type.precision)}`;
		case 7 /* TypeId.Decimal */: return `decimal${String(type.bitWidth)}`;
		case 18 /* TypeId.Duration */: return "int64";
		case 11 /* TypeId.Interval */: return `interval${String(type.unit)}`;
		default: return "";
	}
}
const ENCODINGS = [
	-1 /* TypeId.Dictionary */,
	22 /* TypeId.RunEndEncoded */,
	14 /* TypeId.Union */
];
function describeType(type, format = formatOf(type)) {
	const entries = Object.entries(type.typeIdToChildIndex ?? type.typeMap ?? {});
	return {
		id: type.typeId,
		format,
		storage: STORAGE.get(format),
		places: type.typeId === 7 /* TypeId.Decimal */ ? Number(type.scale) : 0,
		isEncoded: ENCODINGS.includes(type.typeId),
		isDense: type.mode === 1,
		childByTypeId: new Map(entries.map(([typeId, child]) => [Number(typeId), Number(child)]))
	};
}
function chunkWithoutBuffers(typeId, length) {
	return {
		type: describeType({ typeId }),
		length,
		nullCount: 0,
		validity: void 0,
		firstBit: 0,
		values: void 0
	};
}

// lib/columns/arrow/lists.ts
const LISTS = [
	12 /* TypeId.List */,
	21 /* TypeId.LargeList */,
	25 /* TypeId.ListView */,
	26 /* TypeId.LargeListView */,
	16 /* TypeId.FixedSizeList */,
	17 /* TypeId.Map */
];
const isList = (id) => LISTS.includes(id);
const PLACES = describeType({ typeId: -1 /* TypeId.Dictionary */ }, "int32");
const LENGTHS = describeType({ typeId: 2 /* TypeId.Int */ }, "int32");
function mapRows(list, { stride = 0, sizes }, visit) {
	const offsets = list.offsets;
	const results = new Int32Array(list.length);
	for (let row = 0; row < results.length; row++) {
		const isFixed = list.type.id === 16 /* TypeId.FixedSizeList */;
		const first = isFixed ? row * stride : Number(offsets[row]);
		const result = visit(first, isFixed ? stride : sizes ? Number(sizes[row]) : Number(offsets[row + 1]) - first);
		if (result !== (result | 0)) throw new RangeError("The offsets of a list are out of range");
		results[row] = result;
	}
	return results;
}
const picked = (list, places, elements) => ({
	...list,
	type: PLACES,
	length: places.length,
	values: places,
	dictionary: {
		chunks: [elements],
		count: 1
	}
});
function lengthsOf(list, data) {
	return {
		...list,
		type: LENGTHS,
		values: mapRows(list, data, (_first, size) => size)
	};
}
function elementAt(list, data, place, elements) {
	const places = mapRows(list, data, (first, size) => place < size ? first + place : -1);
	return {
		...picked(list, places, elements),
		absent: place
	};
}
function valueOfKey(map, data, key, keys, values) {
	const places = mapRows(map, data, (first, size) => {
		const found = keys.slice(first, first + size).indexOf(key);
		return found < 0 ? -1 : first + found;
	});
	return {
		...picked(map, places, values),
		absent: key
	};
}
function allElements(list, data, elements) {
	const sizes = mapRows(list, data, (_first, size) => size);
	const firsts = mapRows(list, data, (first) => first);
	const places = new Int32Array(sizes.reduce((total, size) => total + size, 0));
	for (let row = 0, at = 0; row < sizes.length; row++) for (let i = 0; i < sizes[row]; i++) places[at++] = firsts[row] + i;
	return picked(list, places, elements);
}

// lib/columns/arrow/describe.ts
const EXTENSION_NAME = "ARROW:extension:name";
const SIGNLESS_EXTENSION = /^(pandas\.period|arrow\.(opaque|uuid|(fixed|variable)_shape_tensor|timestamp_with_offset|parquet\.variant))$/;
const childrenOf = ({ children }) => children ?? [];
function placesOf(fields, by) {
	if (typeof by === "number") return by < fields.length ? [by] : [];
	const places = [];
	for (let i = 0; i < fields.length; i++) if (fields[i].name === by) places.push(i);
	return places;
}
var Describer = class {
	#lastType;
	#byFirstData;
	describe(adapter, data, by, field) {
		return this.#describe(adapter, data, by, field?.metadata?.get(EXTENSION_NAME));
	}
	child(adapter, data, place, by) {
		return this.describe(adapter, childrenOf(data)[place], by, data.type.children?.[place]);
	}
	#typeOf(type) {
		if (this.#lastType?.[0] !== type) this.#lastType = [type, describeType(type)];
		return this.#lastType[1];
	}
	#describe(adapter, data, by, extension) {
		const type = this.#typeOf(data.type);
		const chunk = adapter.describe(data, type);
		return by === void 0 && extension === void 0 && !type.isEncoded ? chunk : this.#complete(chunk, adapter, data, by, extension);
	}
	#complete(chunk, adapter, data, by, extension) {
		const { type } = chunk;
		const signless = () => ({
			...chunk,
			type: describeType({ typeId: 0 /* TypeId.None */ })
		});
		if (extension !== void 0 && SIGNLESS_EXTENSION.test(extension)) return signless();
		switch (type.id) {
			case -1 /* TypeId.Dictionary */: return {
				...chunk,
				dictionary: this.#dictionaryOf(adapter, data, by, extension)
			};
			case 22 /* TypeId.RunEndEncoded */: return {
				...chunk,
				children: [this.child(adapter, data, 0), this.child(adapter, data, 1, by)]
			};
			case 14 /* TypeId.Union */: return {
				...chunk,
				children: Array.from(childrenOf(data), (_, i) => this.child(adapter, data, i, by))
			};
		}
		if (by !== void 0) return this.#select(chunk, adapter, data, by) ?? {
			...signless(),
			absent: by.key
		};
		return extension === "arrow.bool8" && type.format === "int8" ? {
			...chunk,
			type: describeType(data.type, "bool8")
		} : chunk;
	}
	#select(chunk, adapter, data, { key, column }) {
		const { id } = chunk.type;
		if (id === 13 /* TypeId.Struct */) {
			const places = placesOf(data.type.children ?? [], key);
			if (places.length !== 1) return void 0;
			return {
				...chunk,
				children: [this.child(adapter, data, places[0])]
			};
		}
		if (id === 17 /* TypeId.Map */) {
			const entries = childrenOf(data)[0];
			const keys = Array.from(adapter.valuesOf(childrenOf(entries)[0], column), String);
			return valueOfKey(chunk, data, String(key), keys, this.child(adapter, entries, 1));
		}
		if (!isList(id)) return void 0;
		if (key === "length") return lengthsOf(chunk, data);
		if (!/^(0|[1-9]\d*)$/.test(String(key))) return void 0;
		return elementAt(chunk, data, Number(key), this.child(adapter, data, 0));
	}
	#dictionaryOf(adapter, data, by, extension) {
		const all = adapter.dictionaryOf(data)?.data ?? [];
		if (all.length === 0) return {
			chunks: [],
			count: 0
		};
		let known = (this.#byFirstData ??= /* @__PURE__ */ new WeakMap()).get(all[0]);
		const agrees = (each, i) => i >= all.length || each === all[i];
		if (!known || known.checked !== all && !known.data.every(agrees)) this.#byFirstData.set(all[0], known = {
			data: [],
			chunks: []
		});
		known.checked = all;
		for (const delta of all.slice(known.data.length)) {
			known.data.push(delta);
			known.chunks.push(this.#describe(adapter, delta, by, extension));
		}
		return {
			chunks: known.chunks,
			count: all.length
		};
	}
};

// lib/columns/arrow/adapters.ts
function nullCountOf(data) {
	const { nullCount, nullBitmap, values } = data;
	return nullCount > 0 && !nullBitmap?.length && values?.length && data.slice(0, 1).nullCount > 0 ? 0 : nullCount;
}
function strideFaultOf({ stride, offset, length, values }) {
	const isSliced = offset > 0 || values?.length === stride * length;
	return stride !== 4 && isSliced ? "This version of apache-arrow slices an interval of months, days and nanoseconds wrongly. Pass the whole column, or upgrade it" : void 0;
}
const apacheArrow = {
	owns: (column) => typeof column.getChildAt === "function",
	dictionaryOf: (data) => data.dictionary,
	valuesOf: (data, { constructor }) => Reflect.construct(constructor, [[data]]),
	dataOfTable(table, place) {
		const { data } = table;
		return data && (Array.isArray(data) ? data : [data]).map(({ children }) => (children ?? [])[place]);
	},
	describe: (data, type) => ({
		type,
		fault: type.format === "interval2" ? strideFaultOf(data) : void 0,
		length: data.length,
		nullCount: nullCountOf(data),
		validity: data.nullBitmap,
		firstBit: data.offset,
		values: data.values,
		offsets: data.valueOffsets,
		typeIds: data.typeIds,
		buffers: type.id === 24 /* TypeId.Utf8View */ ? Array.from(data.variadicBuffers ?? []) : void 0
	})
};
const flechette = {
	owns: (column) => column[Symbol.toStringTag] === "Column",
	dictionaryOf: (batch) => batch.dictionary,
	valuesOf: (batch) => batch,
	dataOfTable: (table, place) => table.getChildAt(place).data,
	describe: ({ length, nullCount, validity, values, offsets, typeIds, data }, type) => ({
		type,
		length,
		nullCount: validity ? nullCount : 0,
		validity,
		firstBit: 0,
		values,
		offsets,
		typeIds,
		buffers: type.id === 24 /* TypeId.Utf8View */ ? Array.from(data ?? []) : void 0
	})
};
const ADAPTERS = [apacheArrow, flechette];

// lib/columns/arrow/own-values.ts
function withRemedy(cause) {
	if (!orElse(() => cause.message.startsWith("BigInt exceeds"), false)) return cause;
	return usageError("flechette cannot make a number of a 64-bit integer in this row. Read the table with { useBigInt: true }", TypeError, { cause });
}
function namingRemedy(rowAt) {
	return (place) => {
		try {
			return rowAt(place);
		} catch (cause) {
			throw withRemedy(cause);
		}
	};
}
function* ownRowsOf(rows) {
	try {
		yield* rows;
	} catch (cause) {
		throw withRemedy(cause);
	}
}
function* elementsOfLists(lists) {
	for (const list of lists) yield* list;
}
function valueIn(row, key, isMap) {
	if (isMap) return Array.from(row).find(([own]) => String(own) === String(key))?.[1];
	return typeof key === "number" ? Array.from(row)[key] : row[key];
}

// lib/columns/arrow/open.ts
const BIG_ENDIAN = 1;
function adapterOf(values) {
	const { data, type } = values;
	return Array.isArray(data) && type?.typeId !== void 0 ? ADAPTERS.find(({ owns }) => owns(values)) : void 0;
}
const isArrowColumn = (values) => adapterOf(values) !== void 0;
function isArrowTable(values) {
	const table = values;
	return typeof table.getChild === "function" && Array.isArray(table.schema?.fields);
}
const guarded = (read) => readArgument("the Arrow data", read, void 0);
function placeOf(fields, by) {
	const places = guarded(() => placesOf(fields, by));
	if (places.length === 1) return places[0];
	const why = places.length === 0 ? `the columns are ${renderNames(guarded(() => fields.map(({ name }) => name)))}` : `several columns have that name. Pass the index of one: ${places.join(" or ")}`;
	throw usageError(`by is ${renderKey(by)}, but ${why}`, RangeError);
}
function rowTypesOf(type) {
	if (type.typeId === -1 /* TypeId.Dictionary */ && type.dictionary) return rowTypesOf(type.dictionary);
	const isEncoded = type.typeId === 22 /* TypeId.RunEndEncoded */ || type.typeId === 14 /* TypeId.Union */;
	const children = (type.children ?? []).slice(+(type.typeId === 22 /* TypeId.RunEndEncoded */));
	return isEncoded ? children.flatMap((child) => rowTypesOf(child.type)) : [type];
}
const PLAIN_ROWS = [
	5 /* TypeId.Utf8 */,
	20 /* TypeId.LargeUtf8 */,
	24 /* TypeId.Utf8View */,
	4 /* TypeId.Binary */,
	19 /* TypeId.LargeBinary */,
	23 /* TypeId.BinaryView */,
	15 /* TypeId.FixedSizeBinary */
];
function hasPlainRows(values) {
	return guarded(() => rowTypesOf(values.type)).every(({ typeId }) => PLAIN_ROWS.includes(typeId));
}
function chunksOf(all, describe) {
	const describeAt = (place) => describe(all[place]);
	return {
		count: all.length,
		chunkAt: (i) => readArgument("the Arrow data", describeAt, i)
	};
}
function describeColumn(column, describe) {
	return guarded(() => {
		const adapter = adapterOf(column);
		return adapter ? chunksOf(column.data, (data) => describe(adapter, data)) : fromUnknownLibrary();
	});
}
function fromUnknownLibrary() {
	throw new TypeError("It comes from neither apache-arrow nor flechette");
}
function fieldOf(type, by) {
	const structs = guarded(() => rowTypesOf(type).filter(({ typeId }) => typeId === 13 /* TypeId.Struct */).map(({ children }) => children ?? []));
	if (structs.length === 0) return by;
	const fields = guarded(() => structs.find((each) => placesOf(each, by).length > 0)) ?? structs[0];
	return fields[placeOf(fields, by)].name;
}
function pickerOf(type, by) {
	if (by === void 0) return (row) => row;
	const key = fieldOf(type, by);
	const isMap = guarded(() => rowTypesOf(type)).some(({ typeId }) => typeId === 17 /* TypeId.Map */);
	return (row) => valueIn(row, key, isMap);
}
function openColumn(values, by, describer) {
	const column = values;
	const selection = by === void 0 ? void 0 : {
		key: by,
		column
	};
	const pick = pickerOf(guarded(() => column.type), by);
	const { count, chunkAt } = describeColumn(column, (adapter, data) => describer.describe(adapter, data, selection));
	const rowAt = namingRemedy((i) => column.get(i));
	return {
		count,
		chunkAt,
		valueAt: (i) => pick(rowAt(i)),
		rowAt: selection && rowAt
	};
}
function openTypedArray(array, { element, values, length }) {
	const [format, { Kind }] = storageOfElement(element);
	const type = describeType({ typeId: format.startsWith("float") ? 3 /* TypeId.Float */ : 2 /* TypeId.Int */ }, format);
	const chunk = {
		...chunkWithoutBuffers(type.id, length),
		type,
		values: viewAs(Kind, values)
	};
	return {
		name: "values",
		count: 1,
		chunkAt: () => chunk,
		valueAt: (i) => array[i],
		rowAt: void 0
	};
}
function openLists(values, by) {
	const column = values;
	const type = guarded(() => column.type);
	if (!isList(type.typeId) || guarded(() => column.nullCount > 0)) throw usageError("Under batches: true, each item must be a batch, so an Arrow column must hold lists, and no null");
	const selection = by === void 0 ? void 0 : {
		key: by,
		column
	};
	const pick = pickerOf(guarded(() => (type.children ?? [])[0].type), by);
	const describer = new Describer();
	const chunks = describeColumn(column, (adapter, data) => allElements(describer.describe(adapter, data), data, describer.child(adapter, data, 0, selection)));
	let elements;
	const rowAt = namingRemedy((i) => (elements ??= [...elementsOfLists(column)])[i]);
	return {
		...chunks,
		valueAt: (i) => pick(rowAt(i)),
		rowAt: selection && rowAt
	};
}
function checkByteOrder(values) {
	if (guarded(() => values.schema.endianness) !== BIG_ENDIAN) return;
	throw usageError("The Arrow table is big-endian, and its reader has not swapped the bytes");
}
function openTable(values, by, describer) {
	const table = values;
	const rowAt = namingRemedy((i) => table.get(i));
	if (by === void 0) {
		const rows = chunkWithoutBuffers(13 /* TypeId.Struct */, guarded(() => table.numRows));
		return {
			count: 1,
			chunkAt: () => rows,
			valueAt: (i) => ({ ...rowAt(i) }),
			rowAt
		};
	}
	const fields = guarded(() => table.schema.fields);
	const place = placeOf(fields, by);
	let column;
	const valueAt = (i) => (column ??= table.getChildAt(place)).get(i);
	const chunks = guarded(() => {
		const field = fields[place];
		for (const adapter of ADAPTERS) {
			const data = adapter.dataOfTable(table, place);
			if (data) return chunksOf(data, (each) => describer.describe(adapter, each, void 0, field));
		}
		return fromUnknownLibrary();
	});
	return {
		count: chunks.count,
		chunkAt: chunks.chunkAt,
		valueAt,
		rowAt
	};
}

// lib/core/calls.ts
const call = Function.prototype.call.bind(Function.prototype.call);
function outOfLine(slowPath) {
	const slot = [slowPath];
	return (...args) => call(slot[0], void 0, ...args);
}

// lib/totals/floats.ts
const FLOAT32 = {
	name: "float32",
	bits: 24,
	smallest: 2 ** -149,
	round: Math.fround
};
const FLOAT16 = {
	name: "float16",
	bits: 11,
	smallest: 2 ** -24,
	round(size) {
		const step = Math.max(2 ** (Math.floor(Math.log2(size)) - 10), FLOAT16.smallest);
		return Math.round(size / step) * step;
	}
};
function numberOfFloat16(bits) {
	const [sign, exponent, fraction] = [
		bits >> 15 ? -1 : 1,
		bits >> 10 & 31,
		bits & 1023
	];
	if (exponent === 31) return fraction ? NaN : sign * 1e400;
	return sign * (exponent ? (1024 + fraction) * (1 << exponent - 1) : fraction) / (1 << 24);
}
function tooCoarseFrom({ bits, smallest }, unitsInOne) {
	let step = 1;
	while (step * unitsInOne > 1) step /= 2;
	return step < smallest ? 0 : step * 2 ** bits;
}

// lib/types/common.ts
const signSymbol = Symbol.for("exact-sign.sign");
const Code = /* @__PURE__ */ Object.freeze({
	negative: -1,
	zero: 0,
	positive: 1,
	nan: 2,
	invalid: -2
});

// lib/totals/libraries.ts
const ARROW_BIG_NUMBER = Symbol.for("isArrowBigNum");
const LARGEST_COEFFICIENT = 10n ** 34n - 1n;
const EXPONENT_BIAS = 6176;
function decodeDecimal128(bytes) {
	const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
	const top = view.getUint8(15);
	if ((top & 124) === 124) return NaN;
	if ((top & 124) === 120) return top & 128 ? -1e400 : 1e400;
	const coefficient = BigInt.asUintN(49, view.getBigUint64(8, true)) << 64n | view.getBigUint64(0, true);
	if ((top & 96) === 96 || coefficient > LARGEST_COEFFICIENT) return {
		digits: 0n,
		places: 0
	};
	const exponent = (view.getUint16(14, true) >> 1 & 16383) - EXPONENT_BIAS;
	return {
		digits: top & 128 ? -coefficient : coefficient,
		places: -exponent
	};
}
function isOfDecimalFamily(x) {
	if (!isMethod(x.toExponential) || !("s" in x && "e" in x)) return false;
	if (isMethod(x.dividedToIntegerBy)) return isMethod(x.toFraction);
	return "c" in x && typeof get(silenced(x.constructor), "DP") === "number";
}
function shortDecimalJs(x) {
	const parts = silenced(x.d);
	if (!Array.isArray(parts) || parts.length > 3) return void 0;
	const digits = x.s * parts.reduce((sum, part) => sum * 1e7 + part, 0);
	const places = 7 * (parts.length - 1 - Math.floor(x.e / 7));
	return Number.isSafeInteger(digits) && Number.isInteger(places) ? {
		digits,
		places
	} : void 0;
}
function amountOfLibrary(x) {
	if (signSymbol in x) return void 0;
	if (isOfDecimalFamily(x)) {
		const short = shortDecimalJs(x);
		if (short) return short;
		const numeral = silenced(call(x.toExponential, x));
		return typeof numeral === "string" ? numeral : void 0;
	}
	if (silenced(x._bsontype) === "Decimal128") {
		const decoded = decodeDecimal128(silenced(x.bytes));
		return typeof decoded === "number" ? String(decoded) : decoded;
	}
	if (!isMethod(x.toDouble) || typeof silenced(x.width) !== "number") return void 0;
	const [digits, places] = [silenced(x.value), silenced(x.scale)];
	return typeof digits === "bigint" && Number.isInteger(places) ? {
		digits,
		places
	} : void 0;
}

// lib/totals/scale.ts
const POWERS = [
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
	1e15,
	1e16,
	1e17,
	1e18,
	1e19,
	1e20,
	1e21,
	1e22
];
const BIG_POWERS = Array.from({ length: 100 + 1 }, (_, n) => 10n ** BigInt(n));
const SMALL_LIMIT = 1e15;
const INEXACT = "it is a number of more than 15 significant digits, which may be rounded";
const UNSAFE = refuse("it is a number of 2^53 or more, which may have lost all but 15 significant digits");
const NO_AMOUNT = refuse("with scale, an amount must be text, a number, a bigint, or a decimal of decimal.js, bignumber.js, big.js, bson or DuckDB");
const ARROW_DECIMAL = refuse("it is apache-arrow's value for a Decimal, which does not know its scale", "Pass the table itself, with the column's name in the option by");
const TEXT_WITHOUT_STRINGS = new Refusal(6 /* Reason.StringsOff */, "Pass { strings: 'decimal' } for a plain decimal, { strings: true } if it has an exponent, or else 'amount' with decimalMark");
const digitsText = (count) => count === 1 ? "1 digit" : `${count} digits`;
function bigIntOfDigits(text) {
	let whole = 0n;
	let part = 0;
	let count = 0;
	for (let at = 0; at < text.length; at++) {
		const unit = text.charCodeAt(at);
		if (!isAsciiDigit(unit)) continue;
		part = part * 10 + unit - 48 | 0;
		if (++count < 9) continue;
		whole = whole * BIG_POWERS[9] + BigInt(part);
		part = count = 0;
	}
	return whole * BIG_POWERS[count] + BigInt(part);
}
var DeclaredScale = class {
	scale;
	precision;
	#figure = new Figure();
	#scanText;
	#smallLimit;
	unitsInOne;
	constructor(scale, precision, scanText) {
		this.scale = scale;
		this.precision = precision;
		this.#scanText = scanText;
		this.#smallLimit = Math.min(POWERS.at(precision) ?? 1e400, SMALL_LIMIT);
		this.unitsInOne = POWERS[scale] ?? NaN;
	}
	read(x, totals) {
		if (typeof x === "number") {
			const size = Math.abs(x);
			const units = Math.floor(size * this.unitsInOne + .5);
			if (!(units < this.#smallLimit && units / this.unitsInOne === size)) return this.#readNumber(x, totals);
			const code = codeOfNumber(x);
			totals?.addSmall(code, units);
			return code;
		}
		if (typeof x === "string") {
			const scanText = this.#scanText;
			return scanText ? this.#fit(scanText(x, this.#figure), totals) : TEXT_WITHOUT_STRINGS;
		}
		if (typeof x === "bigint") return this.readScaled(x, 0, totals);
		return typeof x === "object" && x !== null ? this.#readObject(x, totals) : NO_AMOUNT;
	}
	forFloats(element) {
		const { scale } = this;
		if (element === 10 /* Element.Float64 */) return {
			read: (x, totals) => this.read(x, totals),
			sureBelow: this.#smallLimit
		};
		const type = element === 9 /* Element.Float32 */ ? FLOAT32 : FLOAT16;
		const unitsInOne = this.unitsInOne || 10 ** scale;
		const limit = tooCoarseFrom(type, unitsInOne);
		const amount = `amount with ${digitsText(scale)} after the point`;
		const several = refuse(`a ${type.name} of this size may stand for more than one ${amount}`);
		const none = refuse(`it is a ${type.name} to which no ${amount} rounds`);
		const read = (x, totals) => {
			const size = Math.abs(x);
			if (!(size < limit)) return Number.isFinite(x) ? several : NOT_FINITE;
			const units = Math.floor(size * unitsInOne + .5);
			if (type.round(units / unitsInOne) !== size) return none;
			const code = codeOfNumber(x);
			return this.addIfSmall(code, units, scale, totals) ? code : this.#tooLarge();
		};
		return {
			read,
			sureBelow: Math.min(this.#smallLimit, Math.floor(limit * unitsInOne))
		};
	}
	readScaled(digits, places, totals) {
		const code = codeOfBigInt(digits);
		const size = digits < 0n ? -digits : digits;
		if (this.#addIfFits(code, size, places, totals)) return code;
		if (size > BIG_POWERS[100]) return this.#tooLarge();
		return this.#fitExactly(code, String(size), places, totals);
	}
	addIfSmall(code, digits, places, totals) {
		const shift = this.scale - places;
		if (!(Math.abs(shift) < POWERS.length && digits < SMALL_LIMIT)) return false;
		const units = shift >= 0 ? digits * POWERS[shift] : digits / POWERS[-shift];
		if (!(units < this.#smallLimit && Number.isInteger(units))) return false;
		totals?.addSmall(code, units);
		return true;
	}
	#addIfFits(code, digits, places, totals) {
		const shift = this.scale - places;
		const power = BIG_POWERS.at(Math.abs(shift));
		if (!power || shift < 0 && digits % power !== 0n) return false;
		const units = shift === 0 ? digits : shift > 0 ? digits * power : digits / power;
		if (units >= BIG_POWERS[this.precision]) return false;
		totals?.add(code, units);
		return true;
	}
	#readNumber(x, totals) {
		if (!Number.isFinite(x)) return NOT_FINITE;
		if (Math.abs(x) > Number.MAX_SAFE_INTEGER) return UNSAFE;
		const rounding = () => `If it came from arithmetic, round it first, as in Number(x.toFixed(${this.scale}))`;
		const verdict = readScientific(String(x), this.#figure);
		const { digits, places } = this.#figure;
		if (places > 0 && digits >= SMALL_LIMIT) return refuse(INEXACT, rounding);
		return places > this.scale ? this.#tooFine(rounding) : this.#fit(verdict, totals);
	}
	#readObject(x, totals) {
		let amount;
		try {
			amount = amountOfLibrary(x);
			if (!amount) return get(x, ARROW_BIG_NUMBER) === true ? ARROW_DECIMAL : NO_AMOUNT;
		} catch (thrown) {
			return new Refusal(1 /* Reason.GetterThrew */, thrown);
		}
		if (typeof amount === "string") return this.#fit(readScientific(amount, this.#figure), totals);
		const { digits, places } = amount;
		return typeof digits === "number" && this.addIfSmall(codeOfNumber(digits), Math.abs(digits), places, totals) ? codeOfNumber(digits) : this.readScaled(BigInt(digits), places, totals);
	}
	#fit(verdict, totals) {
		if (typeof verdict !== "number" || verdict === 0 /* Code.Zero */) return verdict;
		const { digits, places } = this.#figure;
		return this.addIfSmall(verdict, digits, places, totals) ? verdict : this.#fitLarge(verdict, totals);
	}
	#fitLarge(code, totals) {
		const { digits, places, text } = this.#figure;
		if (text.length <= 100) {
			const large = digits < SMALL_LIMIT ? BigInt(digits) : bigIntOfDigits(text);
			if (this.#addIfFits(code, large, places, totals)) return code;
		}
		return this.#fitExactly(code, text, places, totals);
	}
	#fitExactly(code, text, places, totals) {
		if (code === 0 /* Code.Zero */) return code;
		const digits = text.replace(/\D/g, "").replace(/^0+/, "");
		let end = digits.length;
		while (digits[end - 1] === "0") end--;
		const neededPlaces = places - (digits.length - end);
		if (neededPlaces > this.scale) return this.#tooFine();
		if (digits.length - places > this.precision - this.scale) return this.#tooLarge();
		totals?.add(code, BigInt(digits.slice(0, end) + "0".repeat(this.scale - neededPlaces)));
		return code;
	}
	#tooFine(advice) {
		const { scale } = this;
		const why = () => `it has more than ${digitsText(scale)} after the point (scale ${scale})`;
		return refuse(why, advice);
	}
	#tooLarge() {
		const { scale, precision } = this;
		return refuse(() => `it has more than ${digitsText(precision - scale)} before the point (precision ${precision}, scale ${scale})`);
	}
};

// lib/columns/rows/advice.ts
const PICK_A_FIELD = "If a field of each row has its signed amount, pass the option by";
const PICK_DEEPER = "Have a function in the option by return its signed amount";
const MAY_BE_A_BATCH = "If it is a batch of rows, pass batches: true";
const INFINITY_IN_TEXT = /\binf(inity)?\b|\u221e/i;
function describeRow(row, by) {
	if (typeof row !== "object" || row === null) return [`is ${render(row)}`];
	if (Array.isArray(row) || isTypedArray(row)) {
		const byPlace = typeof by === "string" ? ", and to read one place of it, a number in by" : "";
		return [`is an array of length ${String(row.length)}`, MAY_BE_A_BATCH + byPlace];
	}
	const nested = typeof by === "string" && by.includes(".") ? "For a field inside another, pass a function in by" : void 0;
	return [`has ${renderNames(Object.keys(row))}`, nested];
}
function absentField(by, ...rows) {
	const why = `the field ${renderKey(by)} is absent`;
	try {
		const [about, advice] = rows.length > 0 ? describeRow(rows[0], by) : [];
		return refuse(about ? `${why}. The row ${about}` : why, advice);
	} catch {
		return refuse(why);
	}
}
function withTextRemedy(text, refusal) {
	if (!(refusal.reason === 12 /* Reason.Described */ && !hasDigit(text) && !misdecoding(text) && !INFINITY_IN_TEXT.test(text)) && !(text === "" && refusal.reason === 6 /* Reason.StringsOff */)) return refusal;
	const advice = `${text === "-" ? "If it means zero, replace it by '0'. " : ""}If it means no value, pass missing: ['${text}']`;
	return refuse(reasonOf(refusal), isPastable(text) ? advice : void 0);
}
function withRowRemedy(row, refusal) {
	if (refusal.isFinal || isTypedArray(row, "Uint8Array")) return refusal;
	if (orElse(() => Array.isArray(row), false) || isTypedArray(row)) return refuse("it is a collection", `${MAY_BE_A_BATCH}. ${PICK_A_FIELD}`);
	return refusal === NO_AMOUNT && typeof row === "object" ? refuse(reasonOf(refusal), PICK_A_FIELD) : refusal;
}

// lib/columns/bad-rows.ts
var UnmadeRow = class {
	rowAt;
	place;
	#made;
	constructor(rowAt, place) {
		this.rowAt = rowAt;
		this.place = place;
	}
	static is(row) {
		return typeof row === "object" && row !== null && #made in row;
	}
	get row() {
		return (this.#made ??= [this.rowAt(this.place)])[0];
	}
	set row(row) {
		this.#made = [row];
	}
};
const UNMADE = Symbol("unmade row");
const LAZY_ROW = {
	get() {
		return this[UNMADE].row;
	},
	set(row) {
		this[UNMADE].row = row;
	},
	enumerable: true,
	configurable: true
};
const bigIntAsText = (_key, x) => typeof x === "bigint" ? String(x) : x;
const TO_JSON = {
	value() {
		const jsonOf = (key) => orElse(() => JSON.parse(JSON.stringify(this[key], bigIntAsText)), void 0);
		return Object.fromEntries(Object.keys(this).map((key) => [key, jsonOf(key)]));
	},
	writable: true,
	configurable: true
};
function badRowOf(index, value, reason, row) {
	if (!UnmadeRow.is(row)) return {
		index,
		value,
		reason,
		row
	};
	const bad = Object.defineProperty({
		index,
		value,
		reason
	}, UNMADE, { value: row });
	return Object.defineProperty(bad, "row", LAZY_ROW);
}
function throwing(remedy, isScaled) {
	return (index, value, refusal) => {
		const advised = typeof value === "string" ? withTextRemedy(value, refusal) : refusal;
		throw invalidError(value, advised, {
			index,
			remedy,
			isScaled
		});
	};
}
function reporting(report, waiting) {
	return (index, value, refusal, row, isFromArrow) => {
		const bad = badRowOf(index, value, reasonOf(refusal), row);
		if (isFromArrow) Object.defineProperty(bad, "toJSON", TO_JSON);
		const returned = silenced(call(report, void 0, Object.assign(bad, causeOf(refusal))));
		if (waiting?.signal?.aborted) throw waiting.signal.reason;
		if (!isThenable(returned)) return void 0;
		if (waiting) return returned;
		throw usageError("The function invalid returned a promise. Only signCountsAsync and sumBySignAsync wait for one");
	};
}

// lib/columns/options.ts
const tellsBadRows = ({ onBadRow, totals }) => onBadRow !== void 0 || totals !== void 0;

// lib/columns/arrow/segment.ts
const DAMAGED = refuse("its Arrow data is damaged: it points outside a buffer");
var ValueRefusal = class extends Refusal {
	value;
	constructor(value, { reason, detail }) {
		super(reason, detail);
		this.value = value;
	}
};
function checkCount(name, value) {
	if (Number.isSafeInteger(value) && value >= 0) return value;
	throw badArgument(`The ${name} of an Arrow chunk`, "a whole number", value);
}
function tooShort(role, needed, found) {
	const message = `Expected ${needed} elements in the ${role} of an Arrow chunk, but found ${found}`;
	return usageError(message, RangeError);
}
function checkBuffer(role, buffer, Kind, context, alsoKinds = []) {
	const kind = arrayKindOf(buffer)?.name ?? "";
	if (kind !== Kind.name && !alsoKinds.includes(kind)) throw badArgument(`the ${role} of an Arrow chunk`, `of type ${Kind.name}`, buffer);
	measure(`the ${role} of an Arrow chunk`, buffer);
	const view = viewAs(Kind, buffer);
	context.buffers.push(view);
	return view;
}
function layoutOver(role, { length }, perRow, extra, open) {
	return {
		rows: Math.max(0, Math.floor((length - extra) / perRow)),
		shortage: (rows) => tooShort(role, Math.ceil(rows * perRow + extra), length),
		open
	};
}
function reopened(layout, open) {
	return {
		rows: layout.rows,
		shortage: (rows) => layout.shortage(rows),
		open
	};
}
function markNulls(kernels, nulls, start, out) {
	if (!nulls.validity) return;
	kernels.codes(columnOfCodes(out, nulls.validity, nulls.firstBit + start), out, 0, 0);
}
function nullable(segment, nulls, { kernels }) {
	if (!nulls.validity) return segment;
	const write = (start, out) => {
		segment.write(start, out);
		markNulls(kernels, nulls, start, out);
	};
	return {
		length: segment.length,
		write,
		readRow: segment.readRow
	};
}
function rowByRow(length, nulls, { badCode }, readRow) {
	const write = (start, out, totals) => {
		for (let i = 0; i < out.length; i++) {
			const row = start + i;
			out[i] = isNull(nulls, row) ? MISSING : codeOr(badCode, readRow(row, totals));
		}
	};
	return {
		length,
		write,
		sum: write,
		readRow
	};
}
function kernelFirst(length, { kernels, badCode }, take, readRow) {
	const write = (start, out, totals) => {
		take(start, out, totals);
		for (let i = kernels.findCode(out, 3 /* Pending.Unread */); i >= 0; i = out.indexOf(3 /* Pending.Unread */, i)) out[i] = codeOr(badCode, readRow(start + i, totals));
	};
	return {
		length,
		write,
		sum: write,
		readRow
	};
}
function uniform(length, code, refusal = DAMAGED) {
	return {
		length,
		write: (_start, out) => out.fill(code),
		readRow: () => refusal
	};
}
const allNull = (length) => uniform(length, MISSING);
function totalLengthOf(segments) {
	return segments.reduce((total, { length }) => total + length, 0);
}
function joined(segments) {
	if (segments.length === 1) return segments[0];
	return {
		length: totalLengthOf(segments),
		write(start, out) {
			let first = -start;
			for (const { length, write } of segments) {
				const from = Math.max(first, 0);
				const to = Math.min(first + length, out.length);
				if (from < to) write(from - first, out.subarray(from, to));
				first += length;
			}
		},
		readRow(row, totals) {
			let i = 0;
			for (; row >= segments[i].length; i++) row -= segments[i].length;
			return segments[i].readRow(row, totals);
		}
	};
}
function readRowOf(segment, row, totals) {
	return segment && row >= 0 && row < segment.length ? segment.readRow(row, totals) : DAMAGED;
}

// lib/columns/arrow/numbers.ts
const VALUES = "the values of an Arrow chunk";
const asDamaged = () => DAMAGED;
const DECIMAL_WORDS = [
	"Uint32Array",
	"Int32Array",
	"BigUint64Array",
	"BigInt64Array"
];
var NumberBuffer = class {
	rows;
	element;
	#array;
	#storage;
	#kernels;
	#view;
	constructor(array, storage, kernels) {
		this.rows = Math.floor(measure(VALUES, array) / storage.perRow);
		this.element = storage.element;
		this.#array = array;
		this.#storage = storage;
		this.#kernels = kernels;
	}
	get values() {
		return this.#view ??= viewAs(this.#storage.Kind, this.#array);
	}
	slice(start, length, nulls) {
		const { element, perRow } = this.#storage;
		return {
			element,
			values: start === 0 ? this.#array : this.values.subarray(start * perRow),
			length,
			validity: nulls?.validity,
			firstBit: start + (nulls?.firstBit ?? 0)
		};
	}
	shortage(rows) {
		return tooShort("values", rows * this.#storage.perRow, this.values.length);
	}
	open(length, nulls) {
		const write = (start, out) => {
			this.#kernels.codes(this.slice(start, out.length, nulls), out, 0, 0);
		};
		return {
			length,
			column: this.slice(0, length, nulls),
			write,
			readRow: asDamaged
		};
	}
};
function numberLayout({ type, values }, context) {
	const { storage } = type;
	if (!storage) return void 0;
	if (isTypedArray(values, storage.kindName)) {
		context.buffers.push(values);
		return new NumberBuffer(values, storage, context.kernels);
	}
	const alsoKinds = type.format === "bool8" ? ["Int8Array"] : type.id === 7 /* TypeId.Decimal */ ? DECIMAL_WORDS : [];
	return new NumberBuffer(checkBuffer("values", values, storage.Kind, context, alsoKinds), storage, context.kernels);
}
function boolLayout(chunk, context) {
	const bits = checkBuffer("values", chunk.values, Uint8Array, context);
	const firstBit = checkCount("offset", chunk.firstBit);
	const { kernels } = context;
	const write = (start, out) => {
		const ones = {
			element: 13 /* Element.Code */,
			values: out.fill(1),
			length: out.length
		};
		kernels.codes({
			...ones,
			validity: bits,
			firstBit: firstBit + start
		}, out, 0, 2);
		const zerosAndThrees = {
			...ones,
			element: 0 /* Element.Int8 */,
			validity: void 0,
			firstBit: 0
		};
		kernels.codes(zerosAndThrees, out, 0, 0);
	};
	return layoutOver("values", bits, 1 / 8, firstBit / 8, (length, nulls) => nullable({
		length,
		write,
		readRow: asDamaged
	}, nulls, context));
}
function asBooleans(layout, { analyzer, scaleRule, missing, badCode }) {
	const refusal = scaleRule?.read(true) ?? analyzer.verdict(true, void 0);
	if (typeof refusal === "number") return layout;
	const codes = [false, true].map((value) => missing?.has(value) ? MISSING : badCode);
	const open = (length, nulls) => {
		const segment = layout.open(length, nulls);
		const write = (start, out) => {
			segment.write(start, out);
			for (let i = 0; i < out.length; i++) if (out[i] >= 0) out[i] = codes[out[i]];
		};
		return {
			length,
			write,
			readRow: () => refusal
		};
	};
	return reopened(layout, open);
}

// lib/columns/arrow/dictionaries.ts
var CodeTable = class {
	segments = [];
	ends = [0];
	codes = /* @__PURE__ */ new Int8Array(1);
	#segment = 0;
	#filled = 0;
	add(segment) {
		const end = this.ends[this.segments.length] + segment.length;
		this.segments.push(segment);
		this.ends.push(end);
		if (end < this.codes.length) return;
		const larger = new Int8Array(Math.max(end + 1, 2 * this.codes.length));
		larger.set(this.codes);
		this.codes = larger;
	}
	advance(most) {
		while (this.#segment < this.segments.length && this.#filled === this.ends[this.#segment + 1]) this.#segment++;
		if (this.#segment === this.segments.length) return 0;
		const start = this.#filled;
		const end = Math.min(start + most, this.ends[this.#segment + 1]);
		this.segments[this.#segment].write(start - this.ends[this.#segment], this.codes.subarray(start, end));
		this.#filled = end;
		return end - start;
	}
};
const tables = /* @__PURE__ */ new WeakMap();
function dictionaryLayout(chunk, context) {
	const indices = numberLayout(chunk, context);
	if (!indices) return void 0;
	const { chunks, count } = chunk.dictionary ?? {
		chunks: [],
		count: 0
	};
	const table = tables.get(chunks) ?? new CodeTable();
	tables.set(chunks, table);
	while (table.segments.length < count) table.add(context.segmentOf(chunks[table.segments.length]));
	context.preparations.add(table);
	const size = table.ends[count];
	const { absent } = chunk;
	const isAbsenceMissing = absent !== void 0 && context.missing?.has(void 0);
	const write = (start, out) => {
		const codes = table.codes.subarray(0, size + 1);
		const later = codes[size];
		codes[size] = isAbsenceMissing ? MISSING : context.badCode;
		context.kernels.pickCodes(indices.slice(start, out.length), codes, out);
		codes[size] = later;
	};
	let values;
	const readRow = (row, totals) => {
		const index = Number(indices.values[row]);
		if (absent !== void 0 && index < 0) return absentField(absent);
		return readRowOf(values ??= joined(table.segments.slice(0, count)), index, totals);
	};
	return layoutOver("values", indices.values, 1, 0, (length, nulls) => nullable({
		length,
		write,
		readRow
	}, nulls, context));
}

// lib/core/duration.ts
const TIME_UNITS = {
	years: [0 /* Measure.Months */, 12n],
	quarters: [0 /* Measure.Months */, 3n],
	months: [0 /* Measure.Months */, 1n],
	weeks: [1 /* Measure.Days */, 7n],
	days: [1 /* Measure.Days */, 1n],
	hours: [2 /* Measure.Nanoseconds */, 3600000000000n],
	minutes: [2 /* Measure.Nanoseconds */, 60000000000n],
	seconds: [2 /* Measure.Nanoseconds */, 1000000000n],
	milliseconds: [2 /* Measure.Nanoseconds */, 1000000n],
	microseconds: [2 /* Measure.Nanoseconds */, 1000n],
	nanoseconds: [2 /* Measure.Nanoseconds */, 1n]
};
function isCalendarUnit([measure]) {
	return measure !== 2 /* Measure.Nanoseconds */;
}
const DAY = 24n * TIME_UNITS.hours[1];
const EXTREMES = [28n, 31n].map((daysInMonth) => {
	const byMeasure = [
		daysInMonth * DAY,
		DAY,
		1n
	];
	return ([measure, size]) => byMeasure[measure] * size;
});
function codeForEveryLength(codeFor) {
	const [code, ...others] = EXTREMES.map(codeFor);
	if (others.every((other) => other === code)) return code;
	return refuse("its parts differ in sign, and the sum depends on the length of a month (28 to 31 days)", "Add it to a date, and compare the dates");
}
function codeOfDuration(months, days, nanoseconds) {
	return codeForEveryLength((lengthOf) => codeOfBigInt(months * lengthOf(TIME_UNITS.months) + days * lengthOf(TIME_UNITS.days) + nanoseconds));
}
var DurationSum = class {
	#totals = [
		0n,
		0n,
		0n
	];
	#decimals = 0;
	add([measure, size], digits, exponent) {
		if (-exponent > this.#decimals) {
			const factor = 10n ** BigInt(-exponent - this.#decimals);
			this.#totals = this.#totals.map((total) => total * factor);
			this.#decimals = -exponent;
		}
		this.#totals[measure] += digits * size * 10n ** BigInt(exponent + this.#decimals);
	}
	verdict() {
		const [months, days, nanoseconds] = this.#totals;
		return codeOfDuration(months, days, nanoseconds);
	}
};

// lib/columns/arrow/intervals.ts
function commonCode(anyNegative, anyPositive) {
	return anyNegative & anyPositive ? void 0 : anyPositive - anyNegative;
}
const yearMonth = (words, at) => +(words[at] > 0) - +(words[at] < 0);
const dayTime = (words, at) => {
	const days = words[at];
	const milliseconds = words[at + 1];
	return commonCode((days | milliseconds) >>> 31, +(days > 0) | +(milliseconds > 0)) ?? codeOfDuration(0n, BigInt(days), BigInt(milliseconds) * TIME_UNITS.milliseconds[1]);
};
const monthDayNano = (words, at) => {
	const months = words[at];
	const days = words[at + 1];
	const low = words[at + 2];
	const high = words[at + 3];
	const anyPositive = +(months > 0) | +(days > 0) | +(high >= 0) & +((high | low) !== 0);
	return commonCode((months | days | high) >>> 31, anyPositive) ?? codeOfDuration(BigInt(months), BigInt(days), BigInt(high) << 32n | BigInt(low >>> 0));
};
const BY_FORMAT = /* @__PURE__ */ new Map([
	["interval0", [yearMonth, 1]],
	["interval1", [dayTime, 2]],
	["interval2", [monthDayNano, 4]]
]);
function intervalLayout(chunk, context) {
	const found = BY_FORMAT.get(chunk.type.format);
	if (!found) return void 0;
	const [read, perRow] = found;
	const words = checkBuffer("values", chunk.values, Int32Array, context, ["Uint8Array"]);
	return layoutOver("values", words, perRow, 0, (length, nulls) => rowByRow(length, nulls, context, (row) => read(words, row * perRow)));
}

// lib/columns/arrow/nested.ts
const LONGEST_LOOPED_RUN = 32;
function codesBetween({ write }, start, end) {
	const codes = new Int8Array(end - start);
	if (end > start) write(start, codes);
	return codes;
}
function runLayout(chunk, context) {
	const [endChunk, valueChunk] = chunk.children ?? [];
	const ends = endChunk && numberLayout(endChunk, context)?.values;
	if (!endChunk || !ends || !valueChunk) return void 0;
	const values = context.segmentOf(valueChunk);
	const runs = Math.min(ends.length, checkCount("length", endChunk.length), values.length);
	const runOf = (row) => {
		let low = 0;
		for (let high = runs; low < high;) {
			const middle = Math.floor((low + high) / 2);
			if (Number(ends[middle]) > row) high = middle;
			else low = middle + 1;
		}
		return low;
	};
	const write = (start, out) => {
		const first = runOf(start);
		const codes = codesBetween(values, first, Math.max(first, Math.min(runs, runOf(start + out.length - 1) + 1)));
		let at = 0;
		for (let run = 0; run < codes.length; run++) {
			const end = Math.min(Number(ends[first + run]) - start, out.length);
			if (end - at > LONGEST_LOOPED_RUN) out.fill(codes[run], at, at = end);
			while (at < end) out[at++] = codes[run];
		}
		out.fill(context.badCode, at);
	};
	let checked = 0;
	context.preparations.add({ advance(most) {
		const start = checked;
		for (const end = Math.min(runs, start + most); checked < end; checked++) {
			if (ends[checked] >= (checked === 0 ? 0 : ends[checked - 1])) continue;
			throw usageError("The run ends of an Arrow chunk do not ascend", RangeError);
		}
		return checked - start;
	} });
	const rows = runs === 0 ? 0 : Math.max(0, Number(ends[runs - 1]));
	return {
		rows,
		shortage: (needed) => tooShort("runs", needed, rows),
		open: (length) => ({
			length,
			write,
			readRow: (row, totals) => readRowOf(values, runOf(row), totals)
		})
	};
}
function unionLayout(chunk, context) {
	const { isDense, childByTypeId } = chunk.type;
	const typeIds = checkBuffer("type ids", chunk.typeIds, Int8Array, context, ["Uint8Array"]);
	const offsets = isDense ? checkBuffer("offsets", chunk.offsets, Int32Array, context) : void 0;
	const children = (chunk.children ?? []).map(context.segmentOf);
	const childOf = (typeId) => children[childByTypeId.get(typeId) ?? -1];
	const placeOf = (row) => offsets ? offsets[row] : row;
	const writeChild = (typeId, child, start, out) => {
		let first = child.length;
		let end = 0;
		for (let row = start; row < start + out.length; row++) {
			if (typeIds[row] !== typeId) continue;
			first = Math.max(0, Math.min(first, placeOf(row)));
			end = Math.min(child.length, Math.max(end, placeOf(row) + 1));
		}
		const codes = codesBetween(child, first, Math.max(first, end));
		for (let i = 0; i < out.length; i++) {
			const place = placeOf(start + i) - first;
			if (typeIds[start + i] === typeId && place >= 0 && place < codes.length) out[i] = codes[place];
		}
	};
	const write = (start, out) => {
		out.fill(context.badCode);
		for (const typeId of childByTypeId.keys()) {
			const child = childOf(typeId);
			if (child) writeChild(typeId, child, start, out);
		}
	};
	const readRow = (row, totals) => readRowOf(childOf(typeIds[row]), placeOf(row), totals);
	const [role, shortest] = offsets && offsets.length < typeIds.length ? ["offsets", offsets] : ["type ids", typeIds];
	return layoutOver(role, shortest, 1, 0, (length) => ({
		length,
		write,
		readRow
	}));
}
function fieldLayout(field, context) {
	const { length: rows, write, sum, readRow } = context.segmentOf(field);
	return {
		rows,
		shortage: (needed) => tooShort("field", needed, rows),
		open: (length, nulls) => nullable({
			length,
			write,
			sum,
			readRow
		}, nulls, context)
	};
}

// lib/totals/running-totals.ts
const CARRY_AT = 8e15;
var RunningTotals = class {
	scale;
	badRows = 0;
	#small = /* @__PURE__ */ new Float64Array(3);
	#large = [
		0n,
		0n,
		0n
	];
	constructor(scale) {
		this.scale = scale;
	}
	addSmall(code, units) {
		const slot = code - -1 /* Code.Negative */;
		if ((this.#small[slot] += units) < CARRY_AT) return;
		this.add(code, BigInt(this.#small[slot]));
		this.#small[slot] = 0;
	}
	add(code, units) {
		this.#large[code - -1 /* Code.Negative */] += units;
	}
	finish({ negative, zero, positive, invalid: withNoSign }) {
		const [below, above] = [this.#totalOf(-1 /* Code.Negative */), this.#totalOf(1 /* Code.Positive */)];
		const { badRows, scale } = this;
		return {
			negative: writeDecimal(below, scale),
			positive: writeDecimal(above, scale),
			net: writeDecimal(below + above, scale),
			counts: {
				negative,
				zero,
				positive,
				missing: withNoSign - badRows,
				invalid: badRows
			}
		};
	}
	#totalOf(code) {
		const slot = code - -1 /* Code.Negative */;
		return BigInt(code) * (this.#large[slot] + BigInt(this.#small[slot]));
	}
};
function writeDecimal(units, scale) {
	const digits = String(units < 0n ? -units : units).padStart(scale + 1, "0");
	const figure = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
	return units < 0n ? `-${figure}` : figure;
}

// lib/columns/arrow/scaled.ts
const MOST_PLACES = 1e3;
const LISTED_AS_MISSING = refuse("it is listed in the option missing");
function floatLayout(numbers, context, scaleRule) {
	const { values, element } = numbers;
	const { missing, kernels } = context;
	const { read, sureBelow } = scaleRule.forFloats(element);
	const hasFillValue = [...missing ?? []].some((x) => typeof x === "number" && !Refusal.is(read(x)));
	const readRow = (row, totals) => {
		const stored = values[row];
		const x = element === 8 /* Element.Float16 */ ? numberOfFloat16(stored) : stored;
		const verdict = hasFillValue && missing?.has(x) ? LISTED_AS_MISSING : read(x, totals);
		return typeof verdict === "number" ? verdict : new ValueRefusal(x, verdict);
	};
	const isForKernel = element !== 8 /* Element.Float16 */ && !hasFillValue && scaleRule.unitsInOne > 0;
	const { floatCodes } = kernels;
	return reopened(numbers, (length, nulls) => {
		if (!floatCodes || !isForKernel) return rowByRow(length, nulls, context, readRow);
		const take = (start, out, totals) => {
			const job = {
				scaleRule,
				badCode: 3 /* Pending.Unread */,
				missing: void 0,
				out,
				totals
			};
			floatCodes(numbers.slice(start, out.length, nulls), sureBelow, job);
		};
		return kernelFirst(length, context, take, readRow);
	});
}
function amountLayout(chunk, context, scaleRule) {
	const numbers = numberLayout(chunk, context);
	if (!numbers) return void 0;
	const { id, places } = chunk.type;
	if (!Number.isInteger(places) || Math.abs(places) > MOST_PLACES) throw badArgument("The scale of an Arrow Decimal", `an integer from -${MOST_PLACES} to ${MOST_PLACES}`, places);
	if (id === 3 /* TypeId.Float */) return floatLayout(numbers, context, scaleRule);
	const readRow = (row, totals) => {
		const digits = integerAt(numbers, row);
		const verdict = scaleRule.readScaled(digits, places, totals);
		if (typeof verdict === "number") return verdict;
		if (id !== 7 /* TypeId.Decimal */) return new ValueRefusal(numbers.values[row], verdict);
		return new ValueRefusal(places < 0 ? `${digits}e${-places}` : writeDecimal(digits, places), verdict);
	};
	const open = (length, nulls) => {
		const write = (start, out, totals) => {
			const job = {
				scaleRule,
				badCode: context.badCode,
				missing: void 0,
				out,
				totals
			};
			context.kernels.integerCodes(numbers.slice(start, out.length, nulls), places, job);
		};
		return {
			length,
			write,
			sum: write,
			readRow
		};
	};
	return reopened(numbers, open);
}

// lib/core/shape.ts
const FREE_SHAPES = 2048;
const MISSES_PER_SHAPE = 1024;
var ShapeBudget = class {
	#misses = FREE_SHAPES * MISSES_PER_SHAPE;
	allowsAnother() {
		const isAllowed = ++this.#misses >= MISSES_PER_SHAPE;
		if (isAllowed) this.#misses -= MISSES_PER_SHAPE;
		return isAllowed;
	}
};

// lib/text/cursor.ts
var DigitUse = class {
	ranges = /* @__PURE__ */ new Map();
	ignored = /* @__PURE__ */ new Set();
	needsEveryDigit = false;
	narrow(at, low, high) {
		const [least, most] = this.ranges.get(at) ?? [0, 9];
		this.ranges.set(at, [Math.max(low, least), Math.min(high, most)]);
	}
	covers({ ranges, ignored, needsEveryDigit }) {
		const isWithin = ([at, [low, high]]) => {
			const [least, most] = this.ranges.get(at) ?? [0, 9];
			return least >= low && most <= high;
		};
		return !needsEveryDigit && [...ranges].every(isWithin) && [...ignored].every((at) => this.ignored.has(at));
	}
};
var Cursor = class {
	text;
	use;
	at = 0;
	sawNonZero = false;
	constructor(text, use) {
		this.text = text;
		this.use = use;
	}
	get isAtEnd() {
		return this.at >= this.text.length;
	}
	unit(ahead = 0) {
		const at = this.at + ahead;
		return at < this.text.length ? this.text.charCodeAt(at) : 0;
	}
	sees(kinds) {
		return (kindsOf(this.unit()) & kinds) !== 0;
	}
	take(kinds) {
		const isThere = this.sees(kinds);
		this.at += +isThere;
		return isThere;
	}
	skip(kinds) {
		const { text } = this;
		let { at } = this;
		while (at < text.length && kindsOf(text.charCodeAt(at)) & kinds) at++;
		this.at = at;
	}
	isFinished(blanks) {
		this.skip(blanks);
		return this.isAtEnd;
	}
	takeWord(word) {
		for (let i = 0; i < word.length; i++) if ((this.unit(i) | 32) !== word.charCodeAt(i)) return false;
		this.at += word.length;
		return true;
	}
	takeDigits(zero = 48) {
		const { text, at: start } = this;
		const width = zero > 65535 ? 2 : 1;
		let at = start;
		let bits = 0;
		for (; at < text.length; at += width) {
			const digit = (width === 1 ? text.charCodeAt(at) : text.codePointAt(at) ?? 0) - zero;
			if (digit >>> 0 > 9) break;
			bits |= digit;
		}
		this.at = at;
		if (bits !== 0) this.sawNonZero = true;
		return at - start >> width - 1;
	}
	#digitAt(at) {
		const point = this.text.codePointAt(at) ?? 0;
		const zero = zeroOf(point);
		return zero === void 0 ? void 0 : point - zero;
	}
	isDigitBelow(at, limit) {
		const digit = this.#digitAt(at);
		if (digit === void 0) return false;
		this.use?.narrow(at, digit < limit ? 0 : limit, digit < limit ? limit - 1 : 9);
		return digit < limit;
	}
	pinDigits(start, end) {
		for (let at = start; this.use && at < end; at++) {
			const digit = this.#digitAt(at);
			if (digit !== void 0) this.use.narrow(at, digit, digit);
		}
	}
	ignoreDigitsFrom(start) {
		for (let at = start; this.use && at < this.at; at++) this.use.ignored.add(at);
	}
	needsEveryDigit() {
		if (this.use) this.use.needsEveryDigit = true;
	}
	obstacle(needed) {
		return renderObstacle(this.text, this.at, needed);
	}
};

// lib/text/letters.ts
const LETTER = lazyPattern("[\\p{L}\\p{M}]", "uy");
const LONGEST_WORD = 40;
const WORD = lazyPattern(`[\\p{L}\\p{M}]{1,${LONGEST_WORD}}`, "uy");
const isAsciiLetter = (unit) => (unit | 32) - 97 >>> 0 < 26;
const mayBeOtherLetter = (unit) => unit >= 170 && (unit < 8352 || unit >= 8400);
function matchEnd(pattern, text, at) {
	pattern.lastIndex = at;
	return pattern.test(text) ? pattern.lastIndex : at;
}
function isLetterAt(text, at) {
	if (at >= text.length) return false;
	const unit = text.charCodeAt(at);
	return isAsciiLetter(unit) || mayBeOtherLetter(unit) && matchEnd(LETTER(), text, at) > at;
}
function wordAt({ text, at }) {
	let end = at;
	while (end < at + LONGEST_WORD && end < text.length && isAsciiLetter(text.charCodeAt(end))) end++;
	const mayGoOn = end < text.length && mayBeOtherLetter(text.charCodeAt(end));
	return text.slice(at, mayGoOn ? matchEnd(WORD(), text, at) : end);
}
function takeWhole(cursor, length) {
	const { text } = cursor;
	const end = cursor.at + length;
	const isWord = isLetterAt(text, end - 1) || isLetterAt(text, end - 2);
	if (isLetterAt(text, end) && isLetterAt(text, end - 1) && !text.startsWith("NaN", end)) return false;
	cursor.at = end + +(isWord && cursor.unit(length) === DOT);
	return true;
}

// lib/text/durations/pieces.ts
const SIGN = MINUS | 16 /* Is.Plus */;
function durationPart(unit, { code, isMinus, start, point, end }) {
	return {
		unit,
		code,
		isMinus,
		start,
		point,
		end
	};
}
function takeSignOrDash(cursor) {
	cursor.skip(2 /* Is.Direction */);
	const isMinus = cursor.sees(MINUS);
	cursor.take(SIGN);
	cursor.skip(2 /* Is.Direction */);
	return isMinus;
}
function takeLeadingSign(cursor) {
	const isMinus = takeSignOrDash(cursor);
	cursor.skip(BLANK);
	return isMinus;
}
function takeCount(cursor, isMinus, mayHaveFraction = true) {
	const start = cursor.at;
	cursor.sawNonZero = false;
	let digits = cursor.takeDigits();
	const point = cursor.at;
	if (mayHaveFraction && cursor.take(4096 /* Is.Point */)) digits += cursor.takeDigits();
	if (digits === 0) return void 0;
	return {
		code: isMinus ? 0 - +cursor.sawNonZero : +cursor.sawNonZero,
		isMinus,
		start,
		point,
		end: cursor.at
	};
}
function takeClock(cursor, isMinus, parts, variant) {
	const takeSixtieths = (unit) => {
		if (cursor.unit() !== COLON) return void 0;
		cursor.at++;
		const count = takeCount(cursor, isMinus, unit === TIME_UNITS.seconds || variant === "stopwatch");
		if (!count) return void 0;
		parts.push(durationPart(unit, count));
		const digits = count.point - count.start;
		return (digits === 2 ? cursor.isDigitBelow(count.start, 6) : digits === 1 && variant === "short") ? count : void 0;
	};
	const hour = takeCount(cursor, isMinus, false);
	if (!hour) return false;
	parts.push(durationPart(TIME_UNITS.hours, hour));
	const minute = takeSixtieths(TIME_UNITS.minutes);
	if (!minute) return false;
	return cursor.unit() !== COLON || minute.point === minute.end && !!takeSixtieths(TIME_UNITS.seconds);
}

// lib/text/durations/weighing.ts
function digitAt(text, { start, point, end }, place) {
	const at = place >= 0 ? point - 1 - place : point - place;
	return at >= start && at < end ? text.charCodeAt(at) - 48 : 0;
}
function codeOfSum(text, parts, lengthOf) {
	const weights = parts.map(({ unit, code }) => lengthOf(unit) * BigInt(code));
	const reach = parts.reduce((total, { unit }) => total + lengthOf(unit), 0n);
	const highest = Math.max(...parts.map(({ start, point }) => point - start - 1));
	const lowest = Math.min(0, ...parts.map(({ point, end }) => point + 1 - end));
	let sum = 0n;
	for (let place = highest; place >= lowest && sum <= reach && sum >= -reach; place--) {
		if (sum !== 0n) sum *= 10n;
		for (let i = 0; i < parts.length; i++) {
			const digit = digitAt(text, parts[i], place);
			if (digit !== 0) sum += weights[i] * BigInt(digit);
		}
	}
	return codeOfBigInt(sum);
}
function weighParts(cursor, parts) {
	const nonZero = parts.filter(({ code }) => code !== 0 /* Code.Zero */);
	const first = nonZero.at(0);
	if (nonZero.some(({ code }) => code !== first?.code)) {
		cursor.needsEveryDigit();
		return codeForEveryLength((lengthOf) => codeOfSum(cursor.text, nonZero, lengthOf));
	}
	for (const { isMinus, start, end } of parts) if (isMinus !== (first ?? parts[0]).isMinus) cursor.pinDigits(start, end);
	return first?.code ?? 0 /* Code.Zero */;
}
const LEADING_MINUS = refuse("its minus may cover the first part or all of them", "Give each part its own sign");
function weighLeading(cursor, parts) {
	const verdict = weighParts(cursor, parts);
	if (!parts.some(({ code }) => code === 1 /* Code.Positive */) || verdict === -1 /* Code.Negative */) return verdict;
	return parts.some(({ code }) => code === -1 /* Code.Negative */) ? LEADING_MINUS : -1 /* Code.Negative */;
}

// lib/text/durations/named-units.ts
const AT = 64;
const UNIT_NAMES = [
	[TIME_UNITS.years, "y yr yrs year years"],
	[TIME_UNITS.months, "mo mos mon mons mth mths month months"],
	[TIME_UNITS.weeks, "w wk wks week weeks"],
	[TIME_UNITS.days, "d day days"],
	[TIME_UNITS.hours, "h hr hrs hour hours"],
	[TIME_UNITS.minutes, "m min mins minute minutes"],
	[TIME_UNITS.seconds, "s sec secs second seconds"],
	[TIME_UNITS.milliseconds, "ms msec msecs millisecond milliseconds"],
	[TIME_UNITS.microseconds, "us \u00b5s \u03bcs usec usecs microsecond microseconds"],
	[TIME_UNITS.nanoseconds, "ns nsec nsecs nanosecond nanoseconds"]
];
const RANK_BY_NAME = new Map(UNIT_NAMES.flatMap(([, names], rank) => names.split(" ").map((name) => [name, rank])));
const GROUP_OR_FRACTION = refuse("its parts differ in sign, and a comma in one may group its digits or begin a fraction", "Remove it if it groups them, or else write a dot");
function takeTimeUnit(cursor, previous, mayRepeat = false) {
	const word = wordAt(cursor);
	const rank = RANK_BY_NAME.get(word.length > 1 ? word.toLowerCase() : word) ?? -1;
	if (rank < 0 || rank <= previous - +mayRepeat || word === "m" && previous === 0) return -1;
	cursor.at += word.length;
	if (cursor.unit() === DOT && cursor.unit(1) <= 32) cursor.at++;
	return rank;
}
function takeClockUnit(cursor) {
	const rank = takeTimeUnit(cursor, -1);
	return rank >= 0 && !isCalendarUnit(UNIT_NAMES[rank][0]);
}
function takeJoint(cursor) {
	const hasComma = cursor.unit() === COMMA && cursor.unit(1) === 32;
	cursor.at += +hasComma;
	cursor.skip(BLANK);
	const hasAnd = cursor.takeWord("and");
	return !((hasComma || hasAnd) && cursor.isFinished(BLANK));
}
function wordForm(cursor) {
	const isVerbose = cursor.unit() === AT;
	cursor.at += +isVerbose;
	cursor.skip(BLANK);
	const isFirstSigned = cursor.sees(SIGN);
	const startsWithMinus = cursor.sees(MINUS);
	const parts = [];
	let hasLaterSign = false;
	let factor = 1;
	for (let rank = -1; !cursor.isFinished(BLANK);) {
		const isFirst = parts.length === 0;
		if (isVerbose && !isFirst && cursor.takeWord("ago")) {
			factor = -1;
			break;
		}
		hasLaterSign ||= !isFirst && cursor.sees(SIGN);
		const isMinus = isFirst ? takeLeadingSign(cursor) : takeSignOrDash(cursor);
		const count = takeCount(cursor, isMinus);
		if (!count) return void 0;
		if (cursor.unit() === COLON) {
			cursor.at = count.start;
			if (!takeClock(cursor, isMinus, parts)) return void 0;
			break;
		}
		if (cursor.isFinished(BLANK)) return isVerbose && isFirst && count.code === 0 /* Code.Zero */ ? 0 /* Code.Zero */ : void 0;
		const mayRepeat = parts.length === 1 && isFirstSigned && !startsWithMinus && isMinus;
		rank = takeTimeUnit(cursor, rank, mayRepeat);
		if (rank < 0 || cursor.sees(SIGN) && !isFirstSigned) return void 0;
		parts.push(durationPart(UNIT_NAMES[rank][0], count));
		if (!takeJoint(cursor)) return void 0;
	}
	if (parts.length === 0 || !cursor.isFinished(BLANK)) return void 0;
	const isMixed = parts.some(({ isMinus }) => isMinus !== parts[0].isMinus);
	const mayGroup = ({ point, end }) => cursor.text[point] === "," && end === point + 4;
	if (isMixed && parts.some(mayGroup)) return GROUP_OR_FRACTION;
	return times((startsWithMinus && !hasLaterSign ? weighLeading : weighParts)(cursor, parts), factor);
}

// lib/text/durations/grammar.ts
const { years: years$1, months: months$1, weeks: weeks$1, days: days$1, hours: hours$1, minutes: minutes$1, seconds: seconds$1 } = TIME_UNITS;
const [SPACE, HYPHEN] = [32, 45];
const MICRO_SIGNS = [181, 956];
const ISO_DATE = [[
	years$1,
	months$1,
	weeks$1,
	days$1
], "ymwd"];
const ISO_TIME = [[
	hours$1,
	minutes$1,
	seconds$1
], "hms"];
const SUFFIXES = [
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
function takeIsoParts(cursor, [units, letters], parts) {
	for (let next = 0; cursor.sees(SIGN | 4096 /* Is.Point */) || isAsciiDigit(cursor.unit()); next++) {
		const count = takeCount(cursor, takeSignOrDash(cursor));
		next = letters.indexOf(String.fromCharCode(cursor.unit() | 32), next);
		if (!count || next < 0) return false;
		cursor.at++;
		parts.push(durationPart(units[next], count));
	}
	return true;
}
function isoForm(cursor) {
	const factor = takeLeadingSign(cursor) ? -1 : 1;
	const parts = [];
	if (!cursor.takeWord("p") || !takeIsoParts(cursor, ISO_DATE, parts)) return void 0;
	const needed = cursor.takeWord("t") ? parts.length + 1 : 0;
	if (needed > 0 && !takeIsoParts(cursor, ISO_TIME, parts)) return void 0;
	return parts.length >= Math.max(needed, 1) && cursor.isFinished(BLANK) ? times(weighParts(cursor, parts), factor) : void 0;
}
const THREE_COLONS = /^(?:[^:]*:){3}/;
function clockForm(cursor) {
	const isMinus = takeLeadingSign(cursor);
	const start = cursor.at;
	const day = takeCount(cursor, isMinus, false);
	const next = cursor.unit();
	const hasDays = day && (next === SPACE || next === DOT || next === COLON && THREE_COLONS.test(cursor.text));
	cursor.at = hasDays ? cursor.at + 1 : start;
	const parts = hasDays ? [durationPart(days$1, day)] : [];
	if (!takeClock(cursor, isMinus, parts, hasDays ? void 0 : "stopwatch")) return void 0;
	return cursor.isFinished(BLANK) || takeClockUnit(cursor) && cursor.isFinished(BLANK) ? weighParts(cursor, parts) : void 0;
}
function takeSuffix(cursor) {
	if (MICRO_SIGNS.includes(cursor.unit())) {
		cursor.at++;
		return cursor.takeWord("s");
	}
	return cursor.unit() >= 97 && SUFFIXES.some((suffix) => cursor.takeWord(suffix));
}
function suffixForm(cursor) {
	const isMinus = takeLeadingSign(cursor);
	if (cursor.takeWord("infinity")) return !cursor.isFinished(BLANK) ? void 0 : isMinus ? -1 /* Code.Negative */ : 1 /* Code.Positive */;
	let code = 0 /* Code.Zero */;
	for (let isFirst = true; isFirst || !cursor.isFinished(BLANK); isFirst = false) {
		const count = takeCount(cursor, isMinus);
		if (!count) return void 0;
		if (!takeSuffix(cursor)) return isFirst && cursor.isFinished(BLANK) && count.code === 0 /* Code.Zero */ ? 0 /* Code.Zero */ : void 0;
		code ||= count.code;
	}
	return code;
}
function isBelowTwelve(cursor, { start, end }) {
	if (end - start !== 2) return end - start === 1;
	return cursor.isDigitBelow(start, 1) || cursor.isDigitBelow(start, 2) && cursor.isDigitBelow(start + 1, 2);
}
const DATE_OR_INTERVAL = refuse("it may be a date, or years and months", "If it is years and months, put a + before it");
function sqlForm(cursor) {
	const isSigned = cursor.sees(SIGN);
	const isMinus = takeSignOrDash(cursor);
	const year = takeCount(cursor, isMinus, false);
	if (!year || cursor.unit() !== HYPHEN) return void 0;
	cursor.at++;
	const month = takeCount(cursor, isMinus, false);
	if (!month || !isBelowTwelve(cursor, month)) return void 0;
	const parts = [durationPart(years$1, year), durationPart(months$1, month)];
	if (cursor.isFinished(BLANK)) {
		const isPadded = ({ start, end }) => end - start > 1 && cursor.isDigitBelow(start, 1);
		return !isSigned && (year.end - year.start >= 4 || isPadded(year) || isPadded(month)) ? DATE_OR_INTERVAL : weighParts(cursor, parts);
	}
	if (cursor.at === month.end) return void 0;
	let hasLaterSign = cursor.sees(SIGN);
	const day = takeCount(cursor, takeSignOrDash(cursor), false);
	if (!day || !cursor.take(1 /* Is.Space */)) return void 0;
	parts.push(durationPart(days$1, day));
	hasLaterSign ||= cursor.sees(SIGN);
	if (!takeClock(cursor, takeSignOrDash(cursor), parts, "short") || !cursor.isFinished(BLANK)) return void 0;
	return (isMinus && !hasLaterSign ? weighLeading : weighParts)(cursor, parts);
}
const FORMS = [
	isoForm,
	clockForm,
	suffixForm,
	sqlForm,
	wordForm
];
function readAnyForm(cursor) {
	cursor.skip(BLANK);
	const start = cursor.at;
	let farthest = start;
	for (const form of FORMS) {
		cursor.at = start;
		const verdict = form(cursor);
		if (verdict !== void 0) return verdict;
		farthest = Math.max(farthest, cursor.at);
	}
	cursor.at = farthest;
}
function readWithClosingMinus(text, use) {
	const last = text.trimEnd().length - 1;
	if (last < 1 || !(kindsOf(text.charCodeAt(last)) & MINUS)) return void 0;
	for (let at = 0; at < last; at++) if (kindsOf(text.charCodeAt(at)) & SIGN) return void 0;
	const verdict = text.includes("@") ? void 0 : readAnyForm(new Cursor(text.slice(0, last), use));
	return verdict === void 0 ? void 0 : times(verdict, -1);
}
function readDuration(text, use) {
	const cursor = new Cursor(text, use);
	return readAnyForm(cursor) ?? readWithClosingMinus(text, use) ?? refuse(() => `it is not a duration, as ${cursor.obstacle("a number or unit")}`, "Write it like PT1H30M, 01:30:00, 2 days or 1h30m");
}

// lib/text/magnitudes.ts
const INFINITY_SIGN = 8734;
function takeGroupsOf(width, separator, cursor, zero) {
	for (let count = 0;; count++) {
		if (cursor.unit() !== separator) return count;
		const start = cursor.at++;
		if (cursor.takeDigits(zero) !== width) {
			cursor.at = start;
			return count;
		}
	}
}
function takeGroups(cursor, leadingDigits, zero, pairs) {
	const start = cursor.at;
	const separator = cursor.unit();
	const mayBeAllPairs = cursor.sees(pairs);
	if (leadingDigits === 3 || takeGroupsOf(2, separator, cursor, zero) === 0) return takeGroupsOf(3, separator, cursor, zero) > 0;
	const pairsEnd = cursor.at;
	const threes = takeGroupsOf(3, separator, cursor, zero);
	if (threes === 1 || threes === 0 && mayBeAllPairs) return true;
	cursor.at = threes > 1 ? pairsEnd + (cursor.at - pairsEnd) / threes : start;
	return threes > 1;
}
function takeMantissa(cursor, zero, marks) {
	cursor.sawNonZero = false;
	let digits = cursor.takeDigits(zero);
	const separator = cursor.unit();
	if (!(digits >= 1 && digits <= 3 && cursor.sees(marks.group) && takeGroups(cursor, digits, zero, marks.pairs) && cursor.unit() === separator) && cursor.take(marks.point)) digits += cursor.takeDigits(zero);
	return digits > 0 ? +cursor.sawNonZero : void 0;
}
function takeSign(cursor) {
	cursor.skip(2 /* Is.Direction */);
	const isMinus = cursor.sees(32 /* Is.Minus */);
	cursor.take(32 /* Is.Minus */ | 16 /* Is.Plus */);
	cursor.skip(2 /* Is.Direction */);
	return isMinus;
}
function takeExponent(cursor, zero = 48) {
	if (!cursor.takeWord("e")) return true;
	takeSign(cursor);
	const start = cursor.at;
	cursor.takeDigits(zero);
	cursor.ignoreDigitsFrom(start);
	return cursor.at > start;
}
function takeNamedMagnitude(cursor) {
	if (cursor.unit() === INFINITY_SIGN) {
		cursor.at++;
		return 1 /* Code.Positive */;
	}
	if (cursor.takeWord("infinity") || cursor.takeWord("inf")) return 1 /* Code.Positive */;
	return cursor.takeWord("nan") ? 2 /* Code.NaN */ : void 0;
}

// lib/text/numerals.ts
const PADDING = 1 /* Is.Space */ | 2 /* Is.Direction */;
const SEPARATORS = {
	group: 2048 /* Is.Group */,
	point: 4096 /* Is.Point */,
	pairs: 0
};
const RADIX_BY_PREFIX = /* @__PURE__ */ new Map([
	["x".charCodeAt(0), 16],
	["o".charCodeAt(0), 8],
	["b".charCodeAt(0), 2]
]);
function valueOfDigit(unit) {
	if (isAsciiDigit(unit)) return unit - 48;
	const letter = (unit | 32) - "a".charCodeAt(0);
	return letter >= 0 ? 10 + letter : 1e400;
}
function radixAt(cursor) {
	const radix = cursor.unit(1) > 64 ? RADIX_BY_PREFIX.get(cursor.unit(1) | 32) : void 0;
	return radix && cursor.unit() < 128 && cursor.isDigitBelow(cursor.at, 1) ? radix : void 0;
}
function takeInRadix(cursor, radix) {
	const start = cursor.at += 2;
	cursor.needsEveryDigit();
	let bits = 0;
	for (let digit; (digit = valueOfDigit(cursor.unit())) < radix; cursor.at++) bits |= digit;
	return cursor.at > start ? +(bits !== 0) : void 0;
}
function takeMagnitude(cursor) {
	if (cursor.unit() > 48 + 9) return takeNamedMagnitude(cursor);
	const radix = radixAt(cursor);
	if (radix) return takeInRadix(cursor, radix);
	const code = takeMantissa(cursor, 48, SEPARATORS);
	return code !== void 0 && takeExponent(cursor) ? code : void 0;
}
function takeNumeral(cursor) {
	cursor.skip(PADDING);
	const isMinus = takeSign(cursor);
	const code = takeMagnitude(cursor);
	if (code === void 0 || !cursor.isFinished(PADDING)) return void 0;
	return isMinus && code === 1 /* Code.Positive */ ? -1 /* Code.Negative */ : code;
}
function readNumeral(text, use) {
	const cursor = new Cursor(text, use);
	return takeNumeral(cursor) ?? refuse(() => `it is not a numeral, as ${cursor.obstacle()}`);
}

// lib/text/money/currencies.ts
const AS_WRITTEN = "$ HK|$ SU|$ T|$ ZN|$A|$AR|$AU|$BM|$BN|$BZ|$C|$CA|$CL|$CO|$EC|$FJ|$HK|$LR|$MN|$MX|$NA|$NZ|$RH|$SB|$SG|$SR|$T|$TT|$U|$US|$UY|$WS|$\xA0AU|$\xA0HK|$\xA0NZ|$\xA0SG|$\xA0US|A$|AAS|ADP|AED|AFA|AFN|ALK|ALL|AMD|ANG|AOA|AOK|AON|AOR|AR$|ARA|ARL|ARM|ARP|ARS|ATS|AU$|AUD|AUD$|AWG|AZM|AZN|Af|Afl|Ar|B$|B/|BAD|BAM|BAN|BB$|BBD|BBG|BD$|BDT|BEC|BEF|BEL|BGJ|BGK|BGL|BGM|BGN|BGO|BHD|BIF|BM$|BMD|BN$|BND|BOB|BOL|BOP|BOV|BR$|BRB|BRC|BRE|BRL|BRN|BRR|BRZ|BS$|BSD|BTN|BUB|BUK|BWP|BYB|BYN|BYR|BZ$|BZD|Bds$|Br|Bs|Bs F|Bs.S|BsF|C$|CA$|CAD|CDF|CF|CFA|CFP|CFPF|CHE|CHF|CHW|CI$|CL$|CLE|CLF|CLP|CNH|CNX|CNY|CN\u00a5|CO$|COP|COU|CRC|CSD|CSK|CU$|CUC|CUC$|CUP|CVE|CYP|CZK|Cf|Cg|Cub$|D|DA|DBB|DBM|DBZ|DDM|DEM|DIP|DJF|DKK|DM|DO$|DOP|DT|DZD|Db|Dkr|E|EC$|ECS|ECU|ECV|EEK|EGP|EGPP|EG\u00a3|ERN|ESA|ESB|ESP|ETB|EUR|Ekr|Esc|E\u00a3|F|F CFA|F$|F.G|F.Rw|FB|FBu|FC|FCF|FCFA|FCFP|FG|FIM|FJ$|FJC|FJD|FKP|FK\u00a3|FR|FRF|Fdj|Fl\u00a3|Ft|F\u202fCFA|G|G$|GBP|GB\u00a3|GEK|GEL|GHC|GHS|GH\u20b5|GIIP|GIP|GMD|GNF|GNS|GQE|GRD|GT Q|GTQ|GWE|GWP|GY$|GYD|Gs|HK$|HKD|HKS|HNL|HRD|HRK|HRKS|HTG|HUF|I-CNH|ICg|IDR|IEP|IE\u00a3|ILP|ILR|ILS|INR|IQD|IRR|ISJ|ISK|ITL|IZWG|Ikr|Irak dinaa|J$|JM$|JMD|JOD|JPY|JP\u00a5|K|KA$|KES|KGS|KHR|KM|KMF|KPW|KRH|KRO|KRW|KR\u20a9|KWD|KY$|KYD|KZT|Kg|Kn|Kr|Ksh|Kw|Kz|K\u010d|K\u010ds|L|L$|LAK|LBP|LE|LKR|LRD|LS|LSL|LTL|LTT|LUC|LUF|LUL|LVL|LVR|LYD|Le|Lek\u00eb|Ls|Lt|L\u00a3|M|MAD|MAF|MCF|MDC|MDL|MGA|MGF|MK|MKD|MKN|MLF|MMK|MNT|MOP|MOP$|MRO|MRU|MTL|MTP|MTn|MUR|MVP|MVR|MWK|MX$|MXN|MXP|MXV|MYR|MZE|MZM|MZN|N$|NAD|NAf|NGN|NIC|NIO|NIS|NKr|NLG|NOK|NPR|NT$|NZ$|NZD|NZD$|Nfk|Nkr|Nu|OMR|P|PAB|PEI|PEN|PES|PGK|PHP|PKR|PLN|PLZ|PTE|PYG|Q|QAR|R|R$|RD$|RF|RHD|RM|ROL|RON|RSD|RUB|RUR|RWF|Rf|Rp|Rs|S|S$|S/|SAR|SB$|SBD|SCR|SCRu|SDD|SDG|SDP|SD\u00a3|SEK|SGD|SHP|SI$|SIT|SKK|SLE|SLL|SMK|SOS|SR|SR$|SRD|SRG|SSP|STD|STN|SUR|SVC|SYP|SZL|Skr|S\u00a3|T$|THB|TH\u0e3f|TJR|TJS|TK|TMM|TMT|TND|TOP|TPE|TRL|TRY|TSh|TT$|TTD|TWD|TZS|Tk|UAH|UAK|UGS|UGX|UK\u00a3|UM|UP|US $|US$|USD|USN|USS|USh|UY$|UYI|UYP|UYU|UYW|UZS|VEB|VED|VEF|VES|VND|VNN|VT|VUV|Vote $|Vote Ft|Vote MDL|Vote lei|V\u1ebdj|WS$|WST|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XEU|XFO|XFU|XOF|XPD|XPF|XPT|XRE|XSU|XTS|XUA|XXX|XXXX|YDD|YER|YUD|YUM|YUN|YUR|ZAL|ZAR|ZK|ZMK|ZMW|ZRN|ZRZ|ZWD|ZWG|ZWL|ZWR|ZiG|Zk|Z\u0142|den|din|kn|kr|lei|lej|leu|ley|mk|p|r|rb|so\u02bbm|zl|z\u0142|\u00a3 E|\u00a3 RU|\u00a3CY|\u00a3E|\u00a3FK|\u00a3GB|\u00a3GI|\u00a3IE|\u00a3IL|\u00a3L|\u00a3LB|\u00a3MT|\u00a5CN|\u00cdkr|\u00f6S|\u0192|\u0394\u03c1\u03c7|\u05dc\u05f4\u05d9|\u0641\u0631\u0627\u0646\u06a9\u202fCFA|\u0ab0\u0ac2|\u0cb2\u0cc0|\u0dbb\u0dd4|\u0dc3\u0dd2\u0dc6\u0dca\u0d91|\u10da|\u1265\u122d|\u17a1\u17bc\u1791\u17b8|\u20a4IT|\u30ec\u30a4|\u5143|\ud83a\udd00\ud83a\udd0a\ud83a\udd00|\ud83a\udd05\ud83a\udd0a\ud83a\udd00|\ud83a\udd06\ud83a\udd06\ud83a\udd16|\ud83a\udd0a\ud83a\udd05\ud83a\udd0a\ud83a\udd00|\ud83a\udd0a\ud83a\udd18|\ud83a\udd10\ud83a\udd10\ud83a\udd18|\ud83a\udd11\ud83a\udd06\ud83a\udd18";
const IN_LATIN_LETTERS = [
	["\u07ca\u07cb\u07cc\u07cd\u07ce\u07cf\u07d0\u07d2\u07d3\u07d4\u07d5\u07d6\u07d7\u07d8\u07d9\u07db\u07dc\u07dd\u07de\u07df\u07e1\u07e3\u07e4\u07e5\u07e6\u07ed\u07f2\u07f3\u07fe", "$ rl|$g|$vlz|$xp|agn|alv|alzj|ao|aqzr|aqzs|ara|asn$|atn|att|aun|axlz|aAkr|aAqze|bmi|bor|ceo|coo|cps|csn|csw|dps|dAno|emzp|eqzp|eqzx|eBj|fuo|ico|idu|ifi|iin|ikh|ink|ior|ipn|iqzt|iun|ivn|iwn|ixj|j|jai|jbp|jls|joqz|jso|jtmz|ket|kfj|kkn|klb|klp|klzp|kni|kuk|kvn|kxn|lgn|lid|lij|lir|lpC|lun|lv|lzgt|lzij\u00a3|lzin|lzis|lzix|lzo|lzolz|lzs|lzxn|lzxo|lzxt|mss|mzjy|nfj|nss|oet|op|opn|oxr|p|pao|pcj|pen|pi|pin|pjn|pkn|plzt|pnj|pnn|pnqz|poj|ppj|ppx|pqzn|ptj|ptn|ptt|pup|pvy|pwj|pxr|pxs|pyw|qzeBn|qzin|qzks|qzpn|ro|rp|rpr|rsj|rzbi|rzkrz|sao|sbp|scn|seBj|seBs|sgj|sio|slz|smzk|sos|sps|sqzp|sr|ssx|sur|sxn|tas|ti\u00a3|tin|tpt|tso|tC|ueqz|ufj|ulu|ulzb|ulzu|uno|unr|unt|unw|uof|uoj|uor|upj|ur|urzo|us$|usn|uts|uus|uvk|uyo|vcf|vgs|vjo|vun|wkqz|wnt|wqzr|wsn|xro|yuo|C rpr"],
	["\u0905\u0906\u0907\u0908\u0909\u090f\u0910\u0915\u091c\u0921\u0924\u0926\u0928\u092a\u092b\u092c\u092d\u092e\u092f\u0930\u0932\u0935\u0938\u093e\u093f\u0941\u0942\u0947\u0949\u094d", "a.fr.bt|au|bc.hye.ly|bd.fw.hB|bt|bt.a.fm|bt.fo|bt.fw|bt.fw.ly|c.bt.fm|c.ky.py|c.wy $|ce.f.gkDw|ce.iy.fhDw|ce.iBk.fw|ce.vxd.ce|d.iy.ny|f.a.f|f.bt|f.bt.fw|f.c.ly|f.fm.iy|f.fr.ly|f.iBk.fm|f.lpDuDsz.iy|fm.a.hB|fm.bd.a|fm.f.ly|fm.iy.fm|fm.ky$|fo.hB.ny|fo.iy|fo.ky|fr.a.ny|fr.bt.ce|fr.ce.bt|fr.f.ly|fr.fhDw $|fr.fm.ky|fr.hB.ly|fr.iy.f|fr.iBk.fm|fr.jy.fu|fr.lpDuDsz.hB|fu.bt.ly|fu.fw.fu|fu.py.ny|fu.vxd.ly|fu\u00a3|fw.a.fw|fw.bt.jy|fw.c.hB|fw.f.bt|fw.fu.c|fw.fu.fu|fw.fw.ny|fw.gkDw.ny|fw.iBk.fu|fw.ky.fm|fw.ly.iy|fw.vxd.ny|fw.wy.bt|gkDw.bt.hB|gkDw.ce.fo|gkDw.fm.fu|gkDw.hB$|gkDw.ky.iy|hye.f.bt|hB.bt|hB.c.fw|hB.fm|hB.fr|hB.fr.fo|hB.iy.fw|hB.iBk|hB.iBk.ky|hB.lpDuDsz.ly|hB.ny.lpDuDsz|hB.vxd.ly|iy.bc.ny|iy.c.fu|iy.fm.fo|iy.fr.ly|iy.gkDw.fw|iy.gkDw\u20b5|iy.ky.hye|iy.vxd.ly|iB.a.ly|iB.fr.ly|iBk.f.bt|iBk.hB|jy.a.ny|ky.bt.vxd|ky.fm.ly|ky.fr.ky|ky.iB.fw|ky.iBk.fw|ky.ky.jy|ly.hB.hB|ly.iB.fo|ly.iBk.ly|ly.py|mBtA|ny|ny.bd.iy|ny.c.fm|ny.f.py|ny.fu.fm|py.a.py|py.bc.fo|py.f.fr|py.fr.jy|py.fw|py.fw.ly|py.gkDw.ly|py.iy.fm|py.iBl.jy|py.lpDuDsz.ny|py.py.ly|py.vxd.fm|qy.c.fw|tA|tAp|tCm|uBd|vxd.c.bt|wy $|wy.a.ny|wy.bt.wy|wy.ce.ny|wy.ce.wy|wy.f $|wy.fm.gkDw|wy.fo|wy.fu.ny|wy.gkDw.fo|wy.iBl.hB|wy.ly.fo|wy.qy.c|wyfm\u00a5"],
	["\u0623\u0625\u0627\u0628\u062a\u062c\u062f\u0631\u0633\u0639\u0642\u0643\u0644\u0645\u064a\u06cc", "a.n|f.i|f.n|g.a|g.b|g.d|g.e|g.f|g.i|g.j|g.l|g.m|g.n|h|h.b|h.i|h.j|h.k|h.o|hpcm|m.i|m.m"],
	["\u041a\u041b\u041c\u0421\u0422\u0431\u0432\u0434\u0435\u0437\u0438\u0439\u043a\u043b\u043c\u043d\u043e\u0440\u0441\u0443\u0447\u0449\u045e", "ac|au|bdb|ece|en|hip|hkp|jn|mr|mrf|ng|nil|r|rtf|sqo|swo|v.h"]
];

// lib/text/money/side-marks.ts
const NEVER_A_UNIT = /^(dr|cr|d|c|s|h|a)$/i;
const OR_CURRENCY = /^(db|af)$/i;
const OR_CODE = "Bel";
const OR_UNIT = lazyPattern("(?:[bBTKP]|DT)(?![\\p{L}\\p{M}\\p{Sc}]|/\\.)", "uy");
const LIRA_OR_FORINT = /^(\u20ba|tl|try|ft|huf)\.?$/i;
const isOnlySideMark = (word) => NEVER_A_UNIT.test(word) || word === OR_CODE;
const isSideMarkOrCurrency = (word) => OR_CURRENCY.test(word);
function isSideMark(word) {
	return isOnlySideMark(word) || isSideMarkOrCurrency(word) || matchEnd(OR_UNIT(), word, 0) > 0;
}
const TAIL = 12;
function mayEndStatement({ text, numberAt, numberEnd, units }, at) {
	if (numberEnd < 0 || text.charCodeAt(at) > 127 || matchEnd(OR_UNIT(), text, at) === at) return false;
	if (text[at] === "K" && at === numberEnd) return false;
	const number = text.slice(Math.max(numberAt, numberEnd - TAIL), numberEnd);
	const isFull = /\d\D\d{3}[.,]\d\d$/.test(number);
	if ([at, numberAt].some((i) => kindsOf(text.charCodeAt(i - 1)) & 8 /* Is.NoBreak */)) return isFull && /[bt]/i.test(text[at]);
	if (isFull || /,\d\d$/.test(number)) return true;
	return units.length > 0 && LIRA_OR_FORINT.test(text.slice(...units[0])) && (at > numberEnd || /\d\D\d{3}$/.test(number));
}

// lib/text/money/units.ts
const DOLLAR = 36;
const EURO = 8364;
const PERCENT_SIGNS = "%\u0609\u060a\u066a\u2030\u2031\ufe6a\uff05";
const CURRENCY_SIGN = lazyPattern("\\p{Sc}", "uy");
const CODE = /^[A-Z]{3}$/;
const PENCE = "GBp";
const SPELLED_OUT = "dollar dollars euro euros pound pounds yen yuan franc francs franken lira peso pesos reais rupee rupees rupiah baht won rand naira krona kronor krone kroner lei \u0111\u1ed3ng \u0433\u0440\u0438\u0432\u0435\u043d\u044c \u0433\u0440\u0438\u0432\u043d\u0456 \u0440\u0443\u0431\u043b\u044c \u0440\u0443\u0431\u043b\u044f \u0440\u0443\u0431\u043b\u0435\u0439 \u0442\u0435\u043d\u0433\u0435 \u0435\u0432\u0440\u043e \u65e5\u5143 \u7f8e\u5143 \u6b27\u5143 \u6e2f\u5143 \u4eba\u6c11\u5e01 \u0e1a\u0e32\u0e17 \u0930\u0941\u092a\u092f\u0947 \u099f\u09be\u0995\u09be \u0631\u064a\u0627\u0644 \u062f\u0631\u0647\u0645 \u062f\u064a\u0646\u0627\u0631 \u062c\u0646\u064a\u0647 \u062a\u0648\u0645\u0627\u0646";
const SHORT_FORMS = "rmb fr sfr tl rs rp kr z\u0142 k\u010d ft \u0111 \u0433\u0440\u043d \u0440\u0443\u0431 \u0442\u0433 \u043b\u0432 \u5186 \u5713 \u5706 \u5143 \u5757 \uc6d0 \u0930\u0941 \u05e9\u05f4\u05d7";
const isSpelledOut = (word) => ` ${SPELLED_OUT} `.includes(` ${word.toLowerCase()} `);
const MULTIPLIERS = "k m mm mn mln mio mrd bn bln tn thousand million billion trillion lakh crore \u0442\u044b\u0441 \u043c\u043b\u043d \u043c\u043b\u0440\u0434";
const ATTACHED_MULTIPLIERS = ["b", "t"];
const IDEOGRAPHIC_MULTIPLIER = /[\u767e\u5343]?[\u4e07\u842c\u5104\u4ebf]|[\u5343\u5146\ub9cc\uc5b5]/y;
const LATIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
function currencySymbols() {
	const spelled = IN_LATIN_LETTERS.map(([alphabet, symbols]) => symbols.replace(/[a-z]/gi, (letter) => alphabet[LATIN.indexOf(letter)]));
	return [AS_WRITTEN, ...spelled].join("|").split("|");
}
let index;
const keyOfPair = (first, second = 0) => first << 14 ^ second;
function makeIndex() {
	const symbols = /* @__PURE__ */ new Map();
	const words = /* @__PURE__ */ new Map();
	const usable = currencySymbols().filter((symbol) => !isOnlySideMark(symbol));
	for (const symbol of usable.sort((a, b) => b.length - a.length)) {
		const key = keyOfPair(symbol.charCodeAt(0), symbol.length > 1 ? symbol.charCodeAt(1) : 0);
		if (!symbols.get(key)?.push(symbol)) symbols.set(key, [symbol]);
		if (CODE.test(symbol)) words.set(symbol.toLowerCase(), 2 /* UnitKind.Code */);
	}
	for (const word of `${SPELLED_OUT} ${SHORT_FORMS}`.split(" ")) if (!words.has(word)) words.set(word, 1 /* UnitKind.Symbol */);
	for (const word of MULTIPLIERS.split(" ")) words.set(word, 8 /* UnitKind.Multiplier */);
	for (const word of ATTACHED_MULTIPLIERS) words.set(word, 16 /* UnitKind.AttachedMultiplier */);
	return {
		symbols,
		words
	};
}
function isSetOff({ text, at }, length) {
	return [at - 1, at + length].some((i) => kindsOf(text.charCodeAt(i)) & 8 /* Is.NoBreak */);
}
function takeSymbol(cursor, candidates) {
	if (!candidates) return 0 /* UnitKind.None */;
	for (const symbol of candidates) {
		if (!cursor.text.startsWith(symbol, cursor.at)) continue;
		if (symbol.length === 2 && isSideMarkOrCurrency(symbol) && !isSetOff(cursor, 2)) continue;
		if (takeWhole(cursor, symbol.length)) return symbol.length === 3 && CODE.test(symbol) ? 2 /* UnitKind.Code */ : 1 /* UnitKind.Symbol */;
	}
	return 0 /* UnitKind.None */;
}
function takeUnit(cursor, labels, multipliers) {
	const { text, at } = cursor;
	const first = cursor.unit();
	if (first === EURO || first === DOLLAR && cursor.unit(1) < 64 && cursor.unit(1) !== 32) {
		cursor.at++;
		return 1 /* UnitKind.Symbol */;
	}
	const { symbols, words } = index ??= makeIndex();
	const long = takeSymbol(cursor, symbols.get(keyOfPair(first, cursor.unit(1) || 1)));
	if (long !== 0 /* UnitKind.None */) return long;
	const word = wordAt(cursor);
	if (isOnlySideMark(word)) return 0 /* UnitKind.None */;
	const unit = words.get(word.toLowerCase());
	const isPlural = unit === 2 /* UnitKind.Code */ && /s$/i.test(word) && !!labels.factorOf(word.slice(0, -1));
	if (unit !== void 0 && (unit & (1 /* UnitKind.Symbol */ | 2 /* UnitKind.Code */ | multipliers)) !== 0 && !isPlural && takeWhole(cursor, word.length)) return unit;
	if (takeSymbol(cursor, symbols.get(keyOfPair(first))) !== 0 /* UnitKind.None */) return 1 /* UnitKind.Symbol */;
	if (word !== "") return 0 /* UnitKind.None */;
	if (PERCENT_SIGNS.includes(text[at])) {
		cursor.at++;
		return 4 /* UnitKind.Percent */;
	}
	cursor.at = matchEnd(CURRENCY_SIGN(), text, at);
	return cursor.at > at ? 1 /* UnitKind.Symbol */ : 0 /* UnitKind.None */;
}
function takeListedCurrency(cursor, currencies = []) {
	const { text, at } = cursor;
	for (const currency of currencies) {
		const { length } = currency;
		const written = text.slice(at, at + length);
		if ((written === currency || length > 1 && written !== PENCE && currency !== PENCE && written.toUpperCase() === currency.toUpperCase()) && takeWhole(cursor, length)) return length === 3 && CODE.test(currency.toUpperCase()) ? 2 /* UnitKind.Code */ : 1 /* UnitKind.Symbol */;
	}
	return 0 /* UnitKind.None */;
}
function takeIdeographicMultiplier(cursor) {
	const { text, at } = cursor;
	if (cursor.unit() >= 19968) cursor.at = matchEnd(IDEOGRAPHIC_MULTIPLIER, text, at);
	return cursor.at > at;
}

// lib/text/money/ambiguities.ts
const RISE_OR_MINUS = refuse("its triangle is a minus in Japanese accounts, and means \"up\" on a ticker", "Say which in the option labels: { '\u25b2': -1 } for a minus, or { '\u25b2': 1, '\u25bc': -1 }");
const REPEATED_OR_REVERSED = refuse("its negative mark may repeat the sign of its label, or reverse it", "If it repeats it, map the label to 1 for such rows. If it reverses it, remove both");
const SEPARATOR_OR_MINUS = refuse("the dash between its number and its label may be a minus, or only separate them", "Remove it if it separates them, or else put it right before the number");
const CLOSING_OR_MINUS = refuse("a dash after a price in yen may close it, as on a receipt, or be a minus", "Remove it if it closes the price, or else put it in front");
const NO_UNITS_OR_MINUS = refuse("a long dash before the decimal mark may mean no whole units, or a minus", "Replace it by 0 if it means no units, or else by -");
const HYPHEN_OR_MINUS = refuse("its dash may be a hyphen in a name, and no minus", "Remove it if it is a hyphen, or else put it right before the number");
const FULL_TRIANGLE = 9650;
const LONG_DASH = /[\u2012-\u2015]/;
const isYen = (unit) => /[\u00a5\uffe5\u5186\u5713]|^(jpy|yen|\u65e5\u5143)/i.test(unit);
const kindsAt = (text, at) => at < text.length ? kindsOf(text.charCodeAt(at)) : 0;
function hasDecimals(number) {
	const marks = /([.,\u066b\uff0c\uff0e])([^.,\u066b\uff0c\uff0e]*)$/.exec(number.slice(-64));
	if (!marks) return false;
	const [{ length }, mark, digits] = marks;
	const before = number.slice(0, -length);
	if (digits.length !== 3 || before.length === 0) return true;
	if (before.includes(mark)) return false;
	return !/[,\uff0c]/.test(mark) || before.length > 3;
}
function triangleMayBeRise({ text, markAt, numberAt, numberEnd, units }, labels) {
	if (text.charCodeAt(markAt) !== FULL_TRIANGLE) return !!labels.factorOf("\u25bd");
	return units.some(([start, end]) => !isYen(text.slice(start, end))) || !!labels.factorOf("\u25bc") || hasDecimals(text.slice(numberAt, numberEnd));
}
function dashMaySeparate({ text, markAt, numberAt, labelAt }) {
	return labelAt >= 0 && labelAt < markAt === markAt < numberAt && (kindsAt(text, markAt - 1) & kindsAt(text, markAt + 1) & 1 /* Is.Space */) !== 0;
}
function dashMayClose({ text, markAt, numberAt, units }) {
	return markAt > numberAt && units.some(([start, end]) => {
		const unit = text.slice(start, end);
		if (start > numberAt) return end <= markAt && /[\u5186\u5713]/.test(unit);
		return /[\u00a5\uffe5]/.test(unit) && !(kindsAt(text, end) & 8 /* Is.NoBreak */);
	});
}
function dashMayBeUnits({ text, markAt, numberAt, units }) {
	return markAt < numberAt && !units.some(([start]) => start > markAt && start < numberAt) && (kindsAt(text, numberAt) & POINT) !== 0 && LONG_DASH.test(text[markAt]);
}
function dashMayBeHyphen({ text, markAt, numberAt, numberEnd, labelAt, units }) {
	const next = markAt + 1;
	if (labelAt !== next && !units.some(([start]) => start === next)) return false;
	if (markAt === numberEnd || /\d/.test(text.charAt(markAt - 1))) return isSpelledOut(wordAt({
		text,
		at: next
	}));
	if (markAt < numberAt) return markAt > 0 && isLetterAt(text, markAt - 1) && isLetterAt(text, next);
	return !(kindsAt(text, markAt - 1) & BLANK);
}
function findAmbiguity(positions, labels) {
	const mark = kindsAt(positions.text, positions.markAt);
	if (mark & 256 /* Is.Triangle */ && triangleMayBeRise(positions, labels)) return RISE_OR_MINUS;
	if (mark & MINUS) {
		if (dashMaySeparate(positions)) return SEPARATOR_OR_MINUS;
		if (dashMayBeHyphen(positions)) return HYPHEN_OR_MINUS;
		if (dashMayClose(positions)) return CLOSING_OR_MINUS;
		if (dashMayBeUnits(positions)) return NO_UNITS_OR_MINUS;
	}
	return positions.factor < 0 ? REPEATED_OR_REVERSED : void 0;
}

// lib/text/money/marks.ts
const PLUS = 16 /* Is.Plus */ | 128 /* Is.WidePlus */;
const [SLASH, EQUALS] = [47, 61];
function takeEnclosedSign(cursor) {
	const start = cursor.at++;
	cursor.skip(BLANK);
	const mark = cursor.take(MINUS) ? 512 /* Is.Open */ : cursor.take(PLUS) && 16 /* Is.Plus */;
	cursor.skip(BLANK);
	if (mark && cursor.take(1024 /* Is.Close */)) return mark;
	cursor.at = start;
	return 0;
}
const mayBeUnit = (word) => !isSideMark(word) && !/^[a-z]$/i.test(word);
function takeEnclosedUnit(cursor, { units }, take) {
	const start = cursor.at++;
	cursor.skip(BLANK);
	const unitAt = cursor.at;
	const unit = zeroOf(cursor.unit()) === void 0 ? take() : 0 /* UnitKind.None */;
	const unitEnd = cursor.at;
	cursor.skip(BLANK);
	if (unit !== 0 /* UnitKind.None */ && cursor.take(1024 /* Is.Close */) && mayBeUnit(wordAt({
		text: cursor.text,
		at: unitAt
	}))) {
		units.push([unitAt, unitEnd]);
		return unit;
	}
	cursor.at = start;
	return 0 /* UnitKind.None */;
}
function takeClosingMark(cursor) {
	const first = cursor.unit();
	if (first !== SLASH && first !== COLON) return false;
	const isEquals = first === SLASH && cursor.unit(1) === EQUALS;
	if (!isEquals && !(kindsOf(cursor.unit(1)) & MINUS)) return false;
	cursor.at += 2;
	if (!isEquals) cursor.skip(MINUS);
	return true;
}

// lib/text/money/grammar.ts
const MONEY_SEPARATORS = {
	group: 2048 /* Is.Group */ | 8192 /* Is.WideGroup */,
	point: POINT,
	pairs: 8 /* Is.NoBreak */
};
const [QUOTE, APOSTROPHE, LESS, GREATER] = [
	34,
	39,
	60,
	62
];
const TWO_SIGNS = refuse("it has two signs, which may repeat or cancel each other", "Remove one if they say the same, or both if they cancel");
const TWO_LABELS = refuse("it has two labels");
const TWO_NUMBERS = refuse("it has two numbers, as a range or a date does", "Pass one of them, if that is the amount");
const UNCLOSED = refuse("its parenthesis or bracket is not closed");
const UNCLOSED_GUARD = refuse("it begins with =\", and its closing quote is missing or not last");
const NO_NUMBER = refuse("it has no digits");
const LONE_DASH = refuse("it has no digits, and a dash counts as zero only beside a currency", "If it means zero, replace it by '0'. If it means no value, a column takes missing: ['-']");
const DASH_FOR_CENTS = refuse("a dash after the decimal mark may mean no cents, or a minus", "Remove it if it means no cents, or else put it in front");
const OVERPUNCH = refuse("a letter after zero-padded digits may be a unit, or the last digit and the sign, as in COBOL", "Name it in the option labels if it is a unit, or else decode the field first");
const EXPONENT = refuse("it has an exponent, so its last digits may be lost");
const OTHER_BASE = refuse("it is not written in decimal digits");
const PERCENT = refuse("it is a percentage");
const MULTIPLIER = refuse("it has a multiplier such as k or M, so its last digits may be lost");
const OTHER_CURRENCY = refuse("it has a currency that the option currency does not list", "If that is the currency of these amounts, add it there");
var MoneyParser = class {
	notMoney;
	positions;
	#cursor;
	#labels;
	#currencies;
	#magnitude;
	#mark = 0;
	#open;
	#units = 0;
	#mayBeMultiplierNext = false;
	#doubt;
	constructor(cursor, labels, currencies) {
		this.#currencies = currencies;
		this.#cursor = cursor;
		this.#labels = labels;
		const { text } = cursor;
		this.positions = {
			text,
			markAt: -1,
			numberAt: -1,
			numberEnd: -1,
			labelAt: -1,
			factor: 1,
			units: []
		};
	}
	read() {
		const verdict = this.#readParts();
		return verdict === 0 /* Code.Zero */ && this.#magnitude === 0 /* Code.Zero */ ? verdict : this.#doubt ?? verdict;
	}
	#readParts() {
		const cursor = this.#cursor;
		cursor.skip(BLANK);
		const isQuoted = cursor.text.startsWith("=\"", cursor.at);
		cursor.at += isQuoted ? 2 : +(cursor.unit() === APOSTROPHE);
		while (!cursor.isFinished(BLANK) && !(isQuoted && cursor.unit() === QUOTE)) {
			const verdict = this.#takePart();
			if (verdict !== void 0) return verdict;
			if (this.#doubt && this.#magnitude) return this.#doubt;
		}
		if (isQuoted && (cursor.text.charCodeAt(cursor.at++) !== QUOTE || !cursor.isFinished(BLANK))) return UNCLOSED_GUARD;
		if (this.#open) return UNCLOSED;
		const magnitude = this.#magnitude;
		if (magnitude === void 0) {
			if (this.#mark & MINUS && this.#units & (1 /* UnitKind.Symbol */ | 2 /* UnitKind.Code */)) return 0 /* Code.Zero */;
			return cursor.text === "-" ? LONE_DASH : NO_NUMBER;
		}
		if (!(this.#mark & (MINUS | 256 /* Is.Triangle */ | 512 /* Is.Open */))) return times(magnitude, this.positions.factor);
		if (!isNonZero(magnitude)) return magnitude;
		return findAmbiguity(this.positions, this.#labels) ?? -1 /* Code.Negative */;
	}
	#takePart() {
		const cursor = this.#cursor;
		const start = cursor.at;
		const isAngle = cursor.unit() === LESS;
		const kinds = isAngle ? 512 /* Is.Open */ : kindsOf(cursor.unit());
		const isAfter = this.#magnitude !== void 0;
		const mayBeMultiplier = this.#mayBeMultiplierNext;
		this.#mayBeMultiplierNext = false;
		const factor = this.#labels.isEmpty ? void 0 : this.#takeLabel();
		if (factor !== void 0) {
			if (this.positions.labelAt >= 0) return TWO_LABELS;
			this.positions.labelAt = start;
			this.positions.factor = factor;
			return;
		}
		if (kinds & 512 /* Is.Open */ && !isAngle) {
			const mark = takeEnclosedSign(cursor);
			if (mark) {
				this.#setMark(mark, start);
				return;
			}
			const own = takeEnclosedUnit(cursor, this.positions, () => takeListedCurrency(cursor, this.#currencies));
			if (own !== 0 /* UnitKind.None */) return this.#addUnit(own, start);
			const unit = takeEnclosedUnit(cursor, this.positions, () => takeUnit(cursor, this.#labels, 0));
			if (unit !== 0 /* UnitKind.None */) return this.#addOtherUnit(unit, start);
		}
		if (kinds & (isAfter ? MINUS | PLUS : MINUS | PLUS | 256 /* Is.Triangle */ | 512 /* Is.Open */)) {
			if (this.#open && kinds & 512 /* Is.Open */) return TWO_SIGNS;
			this.#setMark(kinds, cursor.at++);
			if (kinds & 512 /* Is.Open */) this.#open = isAngle ? "angle" : "parenthesis";
			return;
		}
		if (isAfter && (this.#takeBracket() || takeClosingMark(cursor))) return void 0;
		const zero = zeroOf(cursor.text.codePointAt(start + +((kinds & POINT) !== 0)) ?? 0);
		if (zero === void 0) return this.#takeWord(mayBeMultiplier);
		if (isAfter) return TWO_NUMBERS;
		const inRadix = radixAt(cursor) ? takeNumeral(new Cursor(cursor.text, cursor.use)) : void 0;
		if (inRadix === void 0) this.#takeNumber(zero);
		else this.notMoney = OTHER_BASE;
		return inRadix;
	}
	#takeBracket() {
		const cursor = this.#cursor;
		const closes = this.#open === "angle" ? cursor.unit() === GREATER : cursor.sees(1024 /* Is.Close */);
		if (!this.#open || !closes) return false;
		this.#open = void 0;
		cursor.at++;
		return true;
	}
	#setMark(kinds, at) {
		if (this.#mark) this.#doubt ??= TWO_SIGNS;
		this.#mark = kinds;
		this.positions.markAt = at;
	}
	#takeLabel() {
		const cursor = this.#cursor;
		const start = cursor.at;
		const isEnclosed = cursor.take(512 /* Is.Open */);
		if (isEnclosed) cursor.skip(BLANK);
		const factor = this.#labels.take(cursor);
		if (isEnclosed) cursor.skip(BLANK);
		if (factor !== void 0 && (!isEnclosed || cursor.take(1024 /* Is.Close */))) return factor;
		cursor.at = start;
	}
	#takeNumber(zero) {
		const cursor = this.#cursor;
		this.positions.numberAt = cursor.at;
		this.#magnitude = takeMantissa(cursor, zero, MONEY_SEPARATORS);
		const end = this.positions.numberEnd = cursor.at;
		if (kindsOf(cursor.unit(-1)) & POINT) {
			cursor.skip(BLANK);
			if (cursor.sees(MINUS) && this.#mark & MINUS) {
				cursor.skip(MINUS);
				return;
			}
			if (cursor.sees(MINUS)) this.#doubt ??= DASH_FOR_CENTS;
			cursor.at = end;
		}
		if (this.#units === 0 && cursor.take(32768 /* Is.Cifrao */) && cursor.takeDigits(zero) > 0) {
			this.#magnitude = +cursor.sawNonZero;
			this.notMoney ??= OTHER_CURRENCY;
			this.positions.units.push([end, end + 1]);
			return;
		}
		cursor.at = end;
		if (!takeExponent(cursor, zero)) cursor.at = end;
		if (cursor.at > end) this.notMoney ??= EXPONENT;
		this.#mayBeMultiplierNext = true;
	}
	#isOverpunch() {
		const cursor = this.#cursor;
		const { text, at } = cursor;
		const { numberAt, numberEnd } = this.positions;
		return at === numberEnd && cursor.unit() < 128 && isLetterAt(text, at) && !isLetterAt(text, at + 1) && zeroOf(text.charCodeAt(numberAt + 1)) !== void 0 && cursor.isDigitBelow(numberAt, 1);
	}
	#takeWord(mayBeMultiplier) {
		const cursor = this.#cursor;
		const start = cursor.at;
		if (this.#isOverpunch()) return OVERPUNCH;
		const own = takeListedCurrency(cursor, this.#currencies);
		if (own !== 0 /* UnitKind.None */) {
			this.positions.units.push([start, cursor.at]);
			return this.#addUnit(own, start);
		}
		if (mayEndStatement(this.positions, start)) return this.#takeSideMark();
		if (mayBeMultiplier && takeIdeographicMultiplier(cursor)) {
			this.notMoney ??= MULTIPLIER;
			return;
		}
		const isAttached = start === this.positions.numberEnd || this.#units === 1 /* UnitKind.Symbol */;
		const multipliers = mayBeMultiplier ? 8 /* UnitKind.Multiplier */ | (isAttached ? 16 /* UnitKind.AttachedMultiplier */ : 0) : 0;
		const unit = takeUnit(cursor, this.#labels, multipliers);
		if (unit !== 0 /* UnitKind.None */) {
			this.positions.units.push([start, cursor.at]);
			if (!(unit & multipliers)) return this.#addOtherUnit(unit, start);
			this.notMoney ??= MULTIPLIER;
			return;
		}
		const named = this.#magnitude === void 0 ? takeNamedMagnitude(cursor) : void 0;
		if (named !== void 0 && !(isLetterAt(cursor.text, start) && isLetterAt(cursor.text, cursor.at))) {
			this.#magnitude = named;
			this.notMoney = NOT_FINITE;
			this.positions.numberAt = this.positions.numberEnd = start;
			return;
		}
		cursor.at = start;
		return isSideMark(wordAt(cursor)) ? this.#takeSideMark() : obstacleAt(cursor);
	}
	#takeSideMark() {
		const cursor = this.#cursor;
		const word = wordAt(cursor);
		const doubt = this.#doubt ??= sideMark(word);
		takeWhole(cursor, word.length);
		return word.length === 1 && zeroOf(cursor.unit()) !== void 0 ? doubt : void 0;
	}
	#addOtherUnit(unit, start) {
		this.notMoney ??= unit === 4 /* UnitKind.Percent */ ? PERCENT : OTHER_CURRENCY;
		return this.#addUnit(unit, start);
	}
	#addUnit(unit, start) {
		const earlier = this.#units;
		this.#units |= unit;
		if (earlier === 0) return void 0;
		const isLetter = this.#magnitude !== void 0 && wordAt({
			text: this.#cursor.text,
			at: start
		}).length === 1;
		return (earlier | unit) === (1 /* UnitKind.Symbol */ | 2 /* UnitKind.Code */) && !(earlier & unit) && !(isLetter && this.#cursor.text.charCodeAt(start) < 128) ? void 0 : TWO_LABELS;
	}
};
function sideMark(word) {
	return refuse(() => `${renderKey(word)} is negative in some statements and positive in others`, "Say which in the option labels, such as { DR: -1, CR: 1 } if DR is money going out");
}
function wordInTheWay({ text, at }) {
	const inside = new Cursor(text);
	inside.at = at;
	if (inside.take(512 /* Is.Open */)) inside.skip(BLANK);
	return wordAt(inside);
}
function obstacleAt(cursor) {
	if (!hasDigit(cursor.text)) return NO_NUMBER;
	const why = () => {
		const word = wordInTheWay(cursor);
		if (word === "") return `it is not an amount, as ${cursor.obstacle()}`;
		return `the word ${renderKey(word)} could carry the sign`;
	};
	const advice = () => {
		const { text, at } = cursor;
		const { length } = wordInTheWay(cursor);
		const mayBeTypo = length === 1 && /[\d.,]/.test(text.charAt(at - 1) + text.charAt(at + 1)) && !cursor.sees(512 /* Is.Open */);
		if (length === 0 || mayBeTypo) return void 0;
		return "If it is a unit or a side, map it to 1 or -1 in the option labels";
	};
	return refuse(why, advice);
}
function readAmount(text, labels, use) {
	return new MoneyParser(new Cursor(text, use), labels).read();
}

// lib/text/money/labels.ts
const DOT_ABOVE = "\u0307";
function fold(text) {
	return text.toLowerCase().toUpperCase().replaceAll(`I${DOT_ABOVE}`, "I");
}
function descendFrom(from, letters) {
	let branch = from;
	for (const letter of letters) branch = branch?.next.get(letter);
	return branch;
}
var Labels = class {
	#root = { next: /* @__PURE__ */ new Map() };
	get isEmpty() {
		return this.#root.next.size === 0;
	}
	add(word, factor) {
		let branch = this.#root;
		for (const letter of fold(word)) {
			if (zeroOf(letter.codePointAt(0) ?? 0) !== void 0) branch.hasDigitNext = true;
			const next = branch.next.get(letter) ?? { next: /* @__PURE__ */ new Map() };
			branch.next.set(letter, next);
			branch = next;
		}
		branch.factor = factor;
	}
	factorOf(word) {
		return descendFrom(this.#root, fold(word))?.factor;
	}
	take(cursor) {
		const { text } = cursor;
		const found = [];
		let branch = this.#root;
		for (let at = cursor.at; branch && at < text.length;) {
			if (branch.hasDigitNext) cursor.pinDigits(at, at + 1);
			const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
			const letters = character < "\u0080" ? character.toUpperCase() : fold(character);
			at += character.length;
			if (text[at] === DOT_ABOVE && letters.endsWith("I")) at++;
			branch = descendFrom(branch, letters);
			if (branch?.factor) found.unshift([at - cursor.at, branch.factor]);
		}
		return found.find(([length]) => takeWhole(cursor, length))?.[1];
	}
};

// lib/text/shapes/finding.ts
function shapeOf(text, read) {
	const use = new DigitUse();
	read(text, use);
	if (use.needsEveryDigit) return void 0;
	let at = 0;
	const places = Array.from(text, (character) => {
		const index = at;
		at += character.length;
		const point = character.codePointAt(0) ?? 0;
		const zero = zeroOf(point);
		if (zero === void 0) return {
			low: point,
			span: 0,
			counts: false
		};
		const [least, most] = use.ranges.get(index) ?? [0, 9];
		return {
			low: zero + least,
			span: most - least,
			counts: !use.ignored.has(index)
		};
	});
	const codeOfSample = (digitAt) => {
		const sampleUse = new DigitUse();
		const code = codeOr(-2 /* Code.NoSign */, read(String.fromCodePoint(...places.map(digitAt)), sampleUse));
		return use.covers(sampleUse) ? code : void 0;
	};
	const ifLowest = codeOfSample(({ low }) => low);
	const otherwise = codeOfSample(({ low, span }) => low + span);
	if (ifLowest === void 0 || otherwise === void 0) return void 0;
	return {
		places,
		ifLowest,
		otherwise
	};
}

// lib/text/shapes/trie.ts
const LONGEST_SHAPE = 64;
const ALPHABET = 128;
const MOST_NODES = 4096;
const DEAD_END = 0;
const UNSETTLED = 3;
function matchExactly({ places, ifLowest, otherwise }, text) {
	let above = 0;
	let at = 0;
	for (const { low, span, counts } of places) {
		const offset = (text.codePointAt(at) ?? -1) - low;
		if (offset >>> 0 > span) return void 0;
		if (counts) above |= offset;
		at += low > 65535 ? 2 : 1;
	}
	return above === 0 ? ifLowest : otherwise;
}
const isSimple = ({ places }) => places.every(({ low, span, counts }) => {
	return (low < 55296 || low >= 57344 && low <= 65535) && (zeroOf(low) === void 0 || span === 9 && counts);
});
const letters = /* @__PURE__ */ new Uint8Array(65536);
const edges = new Int32Array(MOST_NODES * ALPHABET);
const codes = new Int8Array(2 * MOST_NODES).fill(UNSETTLED);
const listedByNode = /* @__PURE__ */ new Map();
const used = {
	letters: 1,
	nodes: 1,
	clearings: 0
};
const newNode = () => ALPHABET * used.nodes++;
function letterOf(unit, isZero) {
	if (letters[unit] === 0) {
		const letter = used.letters++;
		letters[unit] = 2 * letter;
		if (isZero) letters.fill(2 * letter + 1, unit + 1, unit + 10);
	}
	return letters[unit] >> 1;
}
function makeRoom(path) {
	const newLetters = path.split("").filter((unit, i) => letters[unit.charCodeAt(0)] === 0 && path.indexOf(unit) === i);
	if (used.letters + newLetters.length <= ALPHABET && used.nodes + path.length < MOST_NODES) return;
	used.clearings++;
	letters.fill(0);
	edges.fill(DEAD_END, 0, ALPHABET * used.nodes);
	codes.fill(UNSETTLED);
	listedByNode.clear();
	Object.assign(used, {
		letters: 1,
		nodes: 1
	});
}
function matchListed(node, text) {
	for (const shape of listedByNode.get(node) ?? []) {
		const code = matchExactly(shape, text);
		if (code !== void 0) return code;
	}
}
var ShapeTrie = class {
	#root = DEAD_END;
	#clearings = -1;
	match(text) {
		const { length } = text;
		if (length > 64 || this.#clearings !== used.clearings) return void 0;
		let node = this.#root;
		let bits = 0;
		for (let i = 0; i < length; i++) {
			const letter = letters[text.charCodeAt(i)];
			bits |= letter;
			node = edges[node | letter >> 1];
		}
		const code = codes[node >> 6 | bits & 1];
		return code === UNSETTLED ? matchListed(node, text) : code;
	}
	add(shape) {
		const path = String.fromCodePoint(...shape.places.map(({ low }) => zeroOf(low) ?? low));
		makeRoom(path);
		if (this.#clearings !== used.clearings) {
			this.#root = newNode();
			this.#clearings = used.clearings;
		}
		let node = this.#root;
		for (const character of path) {
			const isDigit = zeroOf(character.codePointAt(0) ?? 0) !== void 0;
			for (let i = 0; i < character.length; i++) {
				const letter = letterOf(character.charCodeAt(i), isDigit && i === character.length - 1);
				node = edges[node + letter] ||= newNode();
			}
		}
		if (isSimple(shape)) codes.set([shape.ifLowest, shape.otherwise], node >> 6);
		else {
			const others = listedByNode.get(node)?.slice(0, 7) ?? [];
			listedByNode.set(node, [...others, shape]);
		}
	}
};

// lib/text/modes.ts
const READINGS_BEFORE_SHAPES = 32;
const CHANGED = refuse("it changed as it was read");
const NO_LABELS = new Labels();
const readBareAmount = (text, use) => readAmount(text, NO_LABELS, use);
const OR_AMOUNT = ["amount", readBareAmount];
const OR_DURATION = ["duration", readDuration];
var GrammarMode = class {
	#grammar;
	#otherModes;
	#budget = new ShapeBudget();
	#trie = new ShapeTrie();
	#readings = 0;
	constructor(grammar, otherModes = []) {
		this.#grammar = grammar;
		this.#otherModes = otherModes;
	}
	read(text) {
		const code = this.code(text);
		return code === -2 /* Code.NoSign */ ? this.#refusalOf(text) : code;
	}
	code(text) {
		return this.#trie.match(text) ?? this.#readAndAddShape(text);
	}
	codeByGrammar(text) {
		return codeOr(-2 /* Code.NoSign */, this.#grammar(text));
	}
	shapeOf(text) {
		return shapeOf(text, this.#grammar);
	}
	#readAndAddShape(text) {
		const shape = text.length <= 64 && ++this.#readings > READINGS_BEFORE_SHAPES && this.#budget.allowsAnother() && this.shapeOf(text);
		if (shape) this.#trie.add(shape);
		return this.codeByGrammar(text);
	}
	#refusalOf(text) {
		const byGrammar = () => {
			const verdict = misdecoding(text) ?? this.#grammar(text);
			return typeof verdict === "number" ? CHANGED : verdict;
		};
		const advice = () => {
			const mode = this.#otherModes.find(([, other]) => typeof other(text) === "number")?.[0];
			const inMode = mode && `If it is meant as a${mode === "amount" ? "n" : ""} ${mode}, pass { strings: '${mode}' }`;
			return [adviceOf(byGrammar()), inMode].filter(Boolean).join(". ");
		};
		return refuse(() => reasonOf(byGrammar()), advice);
	}
};
const numeralMode = new GrammarMode(readNumeral, [OR_AMOUNT, OR_DURATION]);
const durationMode = new GrammarMode(readDuration, [OR_AMOUNT]);
const amountMode = new GrammarMode(readBareAmount, [OR_DURATION]);
function labelledMode(labels) {
	return new GrammarMode((text, use) => readAmount(text, labels, use), [OR_DURATION]);
}

// lib/columns/arrow/shapes.ts
const MOST_MATCHERS = 8;
var ShapeMatcher = class {
	newKernel;
	mode;
	kernel;
	#missing;
	#budget = new ShapeBudget();
	constructor(newKernel, mode, missing) {
		this.newKernel = newKernel;
		this.mode = mode;
		this.kernel = newKernel();
		this.#missing = new Set(missing.filter((text) => !hasDigit(text)));
		this.addShapeOf("", 0);
	}
	addShapeOf(text, byteLength) {
		if (byteLength > 64 || !this.#budget.allowsAnother() || text.includes("\ufffd")) return false;
		const shape = this.mode.shapeOf(text);
		return shape !== void 0 && this.kernel.add({
			...shape,
			isMissing: this.#missing.has(text)
		});
	}
};
const matchers = /* @__PURE__ */ new WeakMap();
const keys = /* @__PURE__ */ new WeakMap();
function missingAsJson(missing) {
	const key = keys.get(missing) ?? JSON.stringify([...missing].filter((each) => typeof each === "string"));
	keys.set(missing, key);
	return key;
}
function matcherFor(mode, newKernel, missing) {
	const key = missing ? missingAsJson(missing) : "[]";
	const kept = matchers.get(mode) ?? /* @__PURE__ */ new Map();
	let matcher = kept.get(key);
	if (matcher?.newKernel !== newKernel) {
		if (kept.size === MOST_MATCHERS) kept.clear();
		matcher = new ShapeMatcher(newKernel, mode, JSON.parse(key));
		matchers.set(mode, kept.set(key, matcher));
	}
	return matcher;
}
const FIRST_WINDOW = 512;
function writingByShapes(finder, nulls, matcher, { kernels, badCode }) {
	const writeWindow = (start, out) => {
		matcher.kernel.textCodes(rowsFrom(finder.column, start), badCode === 4 /* Pending.Bad */, out);
		markNulls(kernels, nulls, start, out);
		const first = kernels.findCode(out, 3 /* Pending.Unread */);
		for (let i = first < 0 ? out.length : first; i < out.length; i++) {
			if (out[i] !== 3 /* Pending.Unread */) continue;
			const text = finder.textOf(start + i);
			const code = text === void 0 ? -2 /* Code.NoSign */ : matcher.mode.codeByGrammar(text);
			out[i] = code === -2 /* Code.NoSign */ ? badCode : code;
			if (text !== void 0 && matcher.addShapeOf(text, finder.to - finder.from)) return i + 1;
		}
		return out.length;
	};
	return (start, out) => {
		for (let at = 0, size = out.length; at < out.length;) {
			const window = out.subarray(at, at + size);
			const written = writeWindow(start + at, window);
			size = written < window.length ? FIRST_WINDOW : 4 * size;
			at += written;
		}
	};
}

// lib/columns/arrow/strings.ts
const UNDECODABLE = refuse("it is too long to be a string");
function checkText(chunk, context) {
	const bytesOf = (buffer) => checkBuffer("values", buffer, Uint8Array, context);
	if (chunk.type.id === 24 /* TypeId.Utf8View */) {
		const index = checkBuffer("views", chunk.values, Int32Array, context, ["Uint8Array"]);
		return {
			layout: 2 /* TextLayout.Views */,
			index,
			buffers: chunk.buffers?.map(bytesOf) ?? []
		};
	}
	const isLarge = chunk.type.id === 20 /* TypeId.LargeUtf8 */;
	const Kind = isLarge ? BigInt64Array : Int32Array;
	const { buffer, byteOffset, byteLength } = checkBuffer("offsets", chunk.offsets, Kind, context);
	return {
		layout: isLarge ? 1 /* TextLayout.Offsets64 */ : 0 /* TextLayout.Offsets32 */,
		index: new Int32Array(buffer, byteOffset, byteLength / 4),
		buffers: [bytesOf(chunk.values)]
	};
}
function textLayout(chunk, context) {
	const { kernels, badCode, missing, textMode, scaleRule } = context;
	if (!textMode && !missing) return scaleRule?.read("") ?? STRINGS_OFF;
	const column = checkText(chunk, context);
	const finder = new RowFinder(column);
	const readRow = (row, totals) => {
		const text = finder.textOf(row);
		if (text === void 0) return finder.find(row) ? UNDECODABLE : DAMAGED;
		const verdict = scaleRule?.read(text, totals) ?? textMode?.read(text) ?? STRINGS_OFF;
		return typeof verdict === "number" ? verdict : new ValueRefusal(text, verdict);
	};
	const open = (length, nulls) => {
		const decimals = (otherCode) => (start, out, totals) => {
			const nullsFrom = {
				validity: nulls.validity,
				firstBit: nulls.firstBit + start
			};
			const job = {
				scaleRule,
				badCode: otherCode,
				missing,
				out,
				totals
			};
			kernels.decimalCodes(rowsFrom(column, start), nullsFrom, job);
		};
		if (textMode === decimalMode) {
			const write = decimals(badCode);
			return {
				length,
				write,
				sum: write,
				readRow
			};
		}
		if (scaleRule && textMode === numeralMode) return kernelFirst(length, context, decimals(3 /* Pending.Unread */), readRow);
		const newKernel = textMode && !scaleRule && kernels.newTextKernel;
		if (!newKernel) return rowByRow(length, nulls, context, readRow);
		const matcher = matcherFor(textMode, newKernel, missing);
		return {
			length,
			write: writingByShapes(finder, nulls, matcher, context),
			readRow
		};
	};
	const perRow = wordsPerRow(column.layout);
	return column.layout === 2 /* TextLayout.Views */ ? layoutOver("views", column.index, perRow, 0, open) : layoutOver("offsets", column.index, perRow, perRow, open);
}

// lib/columns/arrow/layouts.ts
const NO_NULLS = {
	validity: void 0,
	firstBit: 0
};
const DURATION_UNDER_SCALE = refuse("it is a duration, and scale is for amounts");
function layoutOfType(chunk, context) {
	const { scaleRule } = context;
	switch (chunk.type.id) {
		case 2 /* TypeId.Int */:
		case 3 /* TypeId.Float */:
		case 7 /* TypeId.Decimal */: {
			const isBoolean = chunk.type.format === "bool8";
			if (scaleRule && !isBoolean) return amountLayout(chunk, context, scaleRule);
			const numbers = numberLayout(chunk, context);
			return numbers && isBoolean ? asBooleans(numbers, context) : numbers;
		}
		case 18 /* TypeId.Duration */: return scaleRule ? DURATION_UNDER_SCALE : numberLayout(chunk, context);
		case 6 /* TypeId.Bool */: return asBooleans(boolLayout(chunk, context), context);
		case 11 /* TypeId.Interval */: return scaleRule ? DURATION_UNDER_SCALE : intervalLayout(chunk, context);
		case 5 /* TypeId.Utf8 */:
		case 20 /* TypeId.LargeUtf8 */:
		case 24 /* TypeId.Utf8View */: return textLayout(chunk, context);
		case -1 /* TypeId.Dictionary */: return dictionaryLayout(chunk, context);
		case 22 /* TypeId.RunEndEncoded */: return runLayout(chunk, context);
		case 14 /* TypeId.Union */: return unionLayout(chunk, context);
		case 13 /* TypeId.Struct */:
			if (chunk.children) return fieldLayout(chunk.children[0], context);
			return refuse("it is a row", PICK_A_FIELD);
		case 8 /* TypeId.Date */:
		case 9 /* TypeId.Time */:
		case 10 /* TypeId.Timestamp */: return refuse("it is a point in time", "Subtract another from it first");
		default: return chunk.absent === void 0 ? void 0 : absentField(chunk.absent);
	}
}
function hasNoBitmap({ validity }) {
	return isTypedArray(validity) ? measure("the null bitmap of an Arrow chunk", validity) === 0 : !validity;
}
function nullsOf(chunk, context) {
	if (!(typeof chunk.nullCount === "number" && chunk.nullCount > 0)) return NO_NULLS;
	const firstBit = checkCount("offset", chunk.firstBit);
	return {
		validity: checkBuffer("null bitmap", chunk.validity, Uint8Array, context),
		firstBit
	};
}
function areAllNull(nulls, from, to) {
	if (!nulls.validity || nulls.firstBit + to > 8 * nulls.validity.length) return false;
	for (let row = from; row < to; row++) if (!isNull(nulls, row)) return false;
	return true;
}
function segmentOf(chunk, context) {
	const length = checkCount("length", chunk.length);
	const { id } = chunk.type;
	const mayHaveBitmap = id !== 14 /* TypeId.Union */ && id !== 22 /* TypeId.RunEndEncoded */;
	const isAllNull = mayHaveBitmap && chunk.nullCount === length && hasNoBitmap(chunk);
	if (length === 0 || id === 1 /* TypeId.Null */ || isAllNull) return allNull(length);
	if (chunk.fault) throw usageError(chunk.fault);
	const layout = layoutOfType(chunk, context) ?? refuse("its Arrow type is not a quantity");
	const nulls = mayHaveBitmap ? nullsOf(chunk, context) : NO_NULLS;
	const stored = layout instanceof Refusal ? length : Math.min(length, layout.rows);
	if (stored < length && !areAllNull(nulls, stored, length)) throw layout.shortage(length);
	const bitmapBytes = Math.ceil((nulls.firstBit + length) / 8);
	if (nulls.validity && nulls.validity.length < bitmapBytes) throw tooShort("null bitmap", bitmapBytes, nulls.validity.length);
	if (layout instanceof Refusal) return chunk.absent !== void 0 && context.missing?.has(void 0) ? allNull(length) : nullable(uniform(length, context.badCode, layout), nulls, context);
	const segment = layout.open(stored, nulls);
	return stored === length ? segment : joined([segment, allNull(length - stored)]);
}

// lib/columns/arrow/walk.ts
const MOST_ROWS = 2 ** 15;
const MOST_REPORTS_AT_ONCE = 256;
const measureAll = ({ buffers, name }) => buffers.map((buffer) => measure(name, buffer));
function checkLengths(checked) {
	const before = checked.lengths;
	if (before && measureAll(checked).some((length, i) => length < before[i])) throw usageError(`A buffer of ${checked.name} has shrunk`, RangeError);
}
function refusalAt(segment, row) {
	const verdict = segment.readRow(row);
	return typeof verdict === "number" ? DAMAGED : verdict;
}
var ArrowWalk = class {
	#column;
	#context;
	#onBadRow;
	#throwsOnNaN;
	#totals;
	#all;
	#firstIndex = 0;
	constructor(column, options) {
		const { analyzer, kernels, textMode, scaleRule, onBadRow, missing } = options;
		this.#column = column;
		this.#onBadRow = onBadRow;
		this.#totals = options.totals;
		this.#throwsOnNaN = options.throwsOnNaN;
		this.#context = {
			kernels,
			analyzer,
			textMode,
			scaleRule,
			badCode: tellsBadRows(options) ? 4 /* Pending.Bad */ : -2 /* Code.NoSign */,
			missing: tellsBadRows(options) || scaleRule ? missing : void 0,
			buffers: [],
			preparations: /* @__PURE__ */ new Set(),
			segmentOf: (chunk) => segmentOf(chunk, this.#context)
		};
	}
	get length() {
		return this.#checkAll().reduce((total, { segment }) => total + segment.length, 0);
	}
	directTarget(out) {
		const segments = this.#checkAll().flatMap(({ segment }) => segment.length > 0 ? segment : []);
		const buffers = this.#checkAll().flatMap((checked) => checked.buffers);
		const mayBeInPlace = (i) => i === 0 && segments.length === 1 && measure("values", buffers[0]) === segments[0].length;
		return (segments.every(({ column }) => column) ? buffers.map((buffer, i) => canWriteDirectly(out, buffer, mayBeInPlace(i))).every(Boolean) : !this.#onBadRow && buffers.every((buffer) => overlapOf(out, buffer) === 0 /* Overlap.None */)) && !this.#throwsOnNaN ? viewAs(Int8Array, out) : void 0;
	}
	*readInto(sink, pace) {
		const { preparations, badCode } = this.#context;
		this.#firstIndex = sink.length;
		for (let i = 0; i < this.#column.count; i++) {
			const checked = this.#all?.[i] ?? this.#check(this.#column.chunkAt(i));
			const { segment } = checked;
			checkLengths(checked);
			if (preparations.size > 0) yield* this.#prepare(checked, pace);
			const whole = this.#throwsOnNaN ? void 0 : segment.column;
			if (whole) sink.addColumn(whole);
			for (let start = whole ? segment.length : 0; start < segment.length;) {
				const codes = sink.room(Math.min(pace.stepOf(MOST_ROWS), segment.length - start));
				this.#write(segment, start, codes);
				const bad = this.#find(codes, 4 /* Pending.Bad */, badCode !== -2 /* Code.NoSign */);
				const nan = this.#find(codes, 2 /* Code.NaN */, this.#throwsOnNaN);
				if (bad < nan) yield* this.#report(checked, codes.subarray(bad, nan), start + bad, sink.length + bad, pace);
				if (nan < codes.length) throw nanError(this.#valueAt(sink.length + nan), sink.length + nan);
				sink.addRoom(codes);
				start += codes.length;
				if (start < segment.length && pace.isDue(codes.length, MOST_ROWS)) yield* this.#pause(checked);
			}
			if (pace.isDue(segment.length + 1, MOST_ROWS)) yield;
		}
	}
	#write(segment, start, codes) {
		const totals = this.#totals;
		if (totals && segment.sum) {
			segment.sum(start, codes, totals);
			return;
		}
		segment.write(start, codes);
		for (let i = 0; totals && i < codes.length; i++) {
			if (Math.abs(codes[i]) !== 1) continue;
			codes[i] = codeOr(this.#context.badCode, segment.readRow(start + i, totals));
		}
	}
	#checkAll() {
		if (this.#all) return this.#all;
		const chunks = [];
		for (let i = 0; i < this.#column.count; i++) chunks.push(this.#column.chunkAt(i));
		return this.#all = chunks.map((chunk) => this.#check(chunk));
	}
	#check(chunk) {
		const buffers = this.#context.buffers = [];
		return {
			segment: segmentOf(chunk, this.#context),
			buffers,
			name: this.#column.name ?? "an Arrow chunk"
		};
	}
	*#prepare(checked, pace) {
		const { preparations } = this.#context;
		for (const preparation of preparations) for (let rows; (rows = preparation.advance(pace.stepOf(MOST_ROWS))) > 0;) if (pace.isDue(rows, MOST_ROWS)) yield* this.#pause(checked);
		preparations.clear();
	}
	#beforeOtherCode(checked) {
		if (checked.lengths) return;
		for (const each of this.#all ?? [checked]) each.lengths = measureAll(each);
	}
	*#pause(checked) {
		this.#beforeOtherCode(checked);
		yield;
		checkLengths(checked);
	}
	#find(codes, code, isWanted) {
		const found = isWanted ? this.#context.kernels.findCode(codes, code) : -1;
		return found < 0 ? codes.length : found;
	}
	#valueAt(index) {
		try {
			return this.#column.valueAt(index - this.#firstIndex);
		} catch {
			return;
		}
	}
	#reportOn(index, refusal) {
		const { rowAt } = this.#column;
		const value = refusal instanceof ValueRefusal ? refusal.value : this.#valueAt(index);
		return [
			index,
			value,
			refusal,
			rowAt ? new UnmadeRow(rowAt, index - this.#firstIndex) : value,
			true
		];
	}
	*#report(checked, codes, start, index, pace) {
		this.#beforeOtherCode(checked);
		const { missing } = this.#context;
		const needsValue = this.#onBadRow !== void 0 || missing !== void 0;
		for (let at = 0, most = 1; at >= 0; most = Math.min(2 * most, MOST_REPORTS_AT_ONCE)) {
			const reports = [];
			for (; at >= 0 && reports.length < most; at = codes.indexOf(4 /* Pending.Bad */, at)) {
				codes[at] = -2 /* Code.NoSign */;
				const refusal = needsValue ? refusalAt(checked.segment, start + at) : DAMAGED;
				if (refusal instanceof ValueRefusal && missing?.has(refusal.value)) continue;
				if (this.#totals) this.#totals.badRows++;
				if (this.#onBadRow) reports.push(this.#reportOn(index + at, refusal));
			}
			for (const report of reports) {
				const waiting = this.#onBadRow?.(...report);
				if (waiting) yield waiting;
				if (pace.isDue(1, 1)) yield;
			}
			checkLengths(checked);
		}
	}
};

// lib/columns/streams/handle.ts
async function quietly(close) {
	try {
		await close();
	} catch {}
}
function handleOf(next, close, release = ignore) {
	let isReleased = false;
	return {
		next,
		release() {
			isReleased = true;
			release();
		},
		close: (reason, stage) => quietly(() => isReleased || close(reason, stage))
	};
}
function isAsyncIterable(values) {
	return typeof values?.[Symbol.asyncIterator] === "function";
}
function checkStep(step) {
	if (Object(step) === step) return step;
	throw badArgument("The result of the source's next()", "an object", step);
}
const isHttpRequest = (source) => "httpVersion" in source && typeof source.method === "string";
function dispose(source) {
	return quietly(() => {
		const disposable = source;
		return !isHttpRequest(disposable) && disposable[Symbol.asyncDispose]?.();
	});
}
function openWebStream(reader) {
	const release = () => {
		reader.releaseLock();
	};
	const cancel = (reason) => {
		const cancelled = reader.cancel(reason);
		release();
		return cancelled;
	};
	return handleOf(() => reader.read(), cancel, release);
}
function openHandle(source) {
	if (typeof source.getReader === "function") return openWebStream(source.getReader());
	const iterator = source[Symbol.asyncIterator]();
	return handleOf(iterator.next.bind(iterator), (_reason, stage) => {
		if ((stage === "reading" || stage === "unread" && !isHttpRequest(source)) && typeof source.destroy === "function" && "destroyed" in source) {
			source.on?.("error", ignore);
			source.destroy();
		}
		return iterator.return?.();
	});
}
function openSyncHandle(source) {
	const iterator = source[Symbol.iterator]();
	return handleOf(iterator.next.bind(iterator), () => iterator.return?.());
}

// lib/columns/source.ts
function isRecordBatch(item) {
	try {
		return typeof item === "object" && item !== null && isArrowTable(item);
	} catch {
		return false;
	}
}
function inspect(values) {
	if (typeof values !== "object" || values === null) return void 0;
	if (Array.isArray(values)) {
		const { length } = values;
		return length === length >>> 0 ? length : void 0;
	}
	if (isArrowColumn(values)) return "column";
	if (isArrowTable(values)) return "table";
	return typeof values[Symbol.iterator] === "function" ? "iterable" : void 0;
}
function* numbersOf(array) {
	for (let i = 0; i < measure("values", array); i++) yield array[i];
}
function findSource(values, options, describer) {
	const { by } = options;
	const kind = arrayKindOf(values);
	const typed = kind && columnOfTypedArray(values, kind);
	if (typed && by === void 0) {
		const rows = values;
		if (!options.scaleRule) return {
			form: "typed",
			column: typed,
			rows
		};
		return {
			form: "arrow",
			column: new ArrowWalk(openTypedArray(rows, typed), options),
			rows
		};
	}
	if (typed) return {
		form: "iterable",
		items: numbersOf(values)
	};
	const found = readArgument("values", inspect, values);
	if (found === void 0) return void 0;
	if (typeof found === "number") return {
		form: "array",
		array: values,
		length: found
	};
	const items = values;
	if (found === "table") checkByteOrder(items);
	const isByRow = found === "column" && by !== void 0 && hasPlainRows(items);
	if (found === "iterable") return {
		form: "iterable",
		items
	};
	if (typeof by === "function" || isByRow) return {
		form: "iterable",
		items: ownRowsOf(items),
		isArrow: true
	};
	const column = (found === "table" ? openTable : openColumn)(items, by, describer ?? new Describer());
	return {
		form: "arrow",
		column: new ArrowWalk(column, options),
		rows: ownRowsOf(items)
	};
}
function* elementsOf(array, length) {
	for (let i = 0; i < length; i++) yield array[i];
}
function findWhole(values, options) {
	const found = options.batches ? readArgument("values", inspect, values) : "table";
	if (found === "table" || found === void 0) return findSource(values, options);
	const items = values;
	if (arrayKindOf(items)) measure("values", values);
	if (found === "column" && typeof options.by !== "function" && !hasPlainRows(items)) return {
		form: "arrow",
		column: new ArrowWalk(openLists(items, options.by), options),
		rows: ownRowsOf(elementsOfLists(items))
	};
	return {
		form: "batches",
		items: typeof found === "number" ? elementsOf(items, found) : items
	};
}
function keepRows(source, kept, start) {
	const { length } = source.column;
	let count = 0;
	try {
		for (const row of source.rows) {
			kept[start + count] = row;
			if (++count > length) break;
		}
	} catch (cause) {
		throw isSignError(cause) ? cause : unreadableArgument("values", cause);
	}
	if (count !== length) throw usageError(`The iterator of values does not give its ${length} rows`);
}
function badSource(name, expected, values) {
	const remedy = isThenable(values) ? " (a promise needs await)" : "";
	return badArgument(name, expected + remedy, values);
}
function openSource(values, options) {
	const source = findWhole(values, options);
	if (source) return source;
	const isStream = readArgument("values", isAsyncIterable, values);
	const expected = "a typed array, Array, iterable object, or Arrow vector or table";
	throw badSource("values", isStream ? `${expected} (signCountsAsync takes a stream, and so does sumBySignAsync)` : expected, values);
}

// lib/columns/streams/events.ts
const { setTimeout, clearTimeout, setImmediate } = globalThis;
const isFake = (timer) => "clock" in timer || "mock" in timer || timer.name.startsWith("bound #");
function nextTurn() {
	if (typeof setImmediate === "function" && !isFake(setImmediate)) return new Promise((done) => setImmediate(done));
	if (typeof MessageChannel !== "function") return isFake(setTimeout) ? Promise.resolve() : new Promise((done) => setTimeout(done, 0));
	const { port1, port2 } = new MessageChannel();
	return new Promise((done) => {
		port1.onmessage = done;
		port2.postMessage(0);
	}).finally(() => {
		port1.close();
	});
}
function after(milliseconds, fire) {
	if (isFake(setTimeout)) nextTurn().then(fire);
	return clearTimeout.bind(void 0, setTimeout(fire, milliseconds));
}
const watches = /* @__PURE__ */ new WeakMap();
function followerOf(signal) {
	try {
		return signal instanceof AbortSignal ? AbortSignal.any([signal]) : signal;
	} catch {
		return signal;
	}
}
var Watch = class {
	follower;
	#waiting = /* @__PURE__ */ new Set();
	#fireAll = () => {
		for (const fire of this.#waiting) fire();
	};
	constructor(follower) {
		this.follower = follower;
	}
	add(fire) {
		if (this.#waiting.size === 0) this.follower.addEventListener("abort", this.#fireAll);
		this.#waiting.add(fire);
		return () => {
			this.#waiting.delete(fire);
			if (this.#waiting.size === 0) this.follower.removeEventListener("abort", this.#fireAll);
		};
	}
};
function onAbort(signal, fire) {
	if (signal.aborted) fire();
	const watch = watches.get(signal) ?? new Watch(followerOf(signal));
	watches.set(signal, watch);
	return watch.add(fire);
}

// lib/columns/streams/run.ts
const CLOSING_GRACE_MS = 100;
async function raceWith(work, listen) {
	let stop;
	try {
		await Promise.race([work, new Promise((fire) => stop = listen(fire))]);
	} finally {
		stop?.();
	}
}
const withinGrace = (...closing) => raceWith(Promise.allSettled(closing), (fire) => after(CLOSING_GRACE_MS, fire));
async function abandon(values, reason) {
	silenceAll(values, 2);
	let handle;
	try {
		handle = isAsyncIterable(values) ? openHandle(values) : openSyncHandle(values);
	} catch {
		return;
	}
	await withinGrace(handle.close(reason, "unread"), dispose(values));
}
var AsyncRun = class {
	source;
	slices;
	signal;
	#steps;
	#stage = "unread";
	#closing;
	constructor(source, slices, signal) {
		this.source = source;
		this.slices = slices;
		this.signal = signal;
	}
	steps(steps) {
		return this.#unlessAborted(this.#follow(steps));
	}
	stream(take, depth) {
		const handle = openHandle(this.source);
		return this.#unlessAborted(this.#drain(handle, take, depth), handle);
	}
	#checkSignal() {
		if (this.signal?.aborted) throw this.signal.reason;
	}
	#stopSteps() {
		try {
			this.#steps?.return();
		} catch {}
	}
	async #follow(steps) {
		this.#steps = steps;
		try {
			for (let step = steps.next(); !step.done;) {
				const awaited = await (step.value ?? this.slices.pause());
				this.#checkSignal();
				step = steps.next(awaited);
			}
		} finally {
			this.#stopSteps();
		}
	}
	async #drain(handle, take, depth) {
		try {
			for (;;) {
				this.#checkSignal();
				let item;
				try {
					this.#stage = "reading";
					const step = checkStep(await handle.next());
					this.#stage = "between reads";
					if (step.done) break;
					item = step.value;
					silenceAll(item, depth);
				} catch (error) {
					handle.release();
					throw error;
				}
				this.#checkSignal();
				const steps = take(item);
				if (steps) await this.#follow(steps);
			}
			handle.release();
		} catch (error) {
			await (this.#closing ??= handle.close(error, this.#stage));
			throw error;
		}
	}
	async #unlessAborted(work, handle) {
		const { signal } = this;
		if (!signal) return work;
		try {
			await raceWith(work, (fire) => onAbort(signal, fire));
		} catch (error) {
			if (!signal.aborted || error !== signal.reason) throw error;
		}
		if (!signal.aborted) return;
		this.#stopSteps();
		await withinGrace(...handle ? this.#close(handle, signal.reason, work) : [], dispose(this.source));
		throw signal.reason;
	}
	#close(handle, reason, work) {
		if (this.#stage === "reading") return [handle.close(reason, this.#stage), work];
		return [this.#closing ??= handle.close(reason, this.#stage)];
	}
};

// lib/columns/streams/time-slice.ts
const SLICE_MS = 8;
const LEAST_SHARE_MS = .1;
const MOST_STEPS_PER_SLICE = 1024;
const MOST_IDLE_TURNS = 3;
const slice = {
	start: -1e400,
	count: 0
};
const queue = /* @__PURE__ */ new Set();
const isSpent = (now) => Math.abs(now - slice.start) > SLICE_MS;
const ALL_AT_ONCE = {
	stepOf: () => 1e400,
	isDue: () => false
};
var TimeSlices = class {
	#step = 1;
	#rows = 0;
	#steps = 0;
	#stepStart = performance.now();
	#resumedAt = this.#stepStart;
	constructor() {
		if (queue.size === 0 && isSpent(this.#resumedAt)) slice.start = this.#resumedAt;
	}
	stepOf(most) {
		return Math.min(this.#step, most);
	}
	isDue(rows, most) {
		if ((this.#rows += rows) < this.stepOf(most)) return false;
		const now = performance.now();
		const took = now - this.#stepStart;
		if (took < SLICE_MS / 2) this.#step = Math.max(this.#step, 2 * this.#rows);
		else if (took > SLICE_MS) this.#step = Math.ceil(this.#rows * SLICE_MS / (2 * took));
		this.#rows = 0;
		this.#stepStart = now;
		this.#steps = now === this.#resumedAt ? this.#steps + 1 : 0;
		return now - this.#resumedAt > LEAST_SHARE_MS && isSpent(now) || this.#steps > MOST_STEPS_PER_SLICE;
	}
	async pause() {
		queue.add(this);
		for (let idleTurns = 0; queue.has(this);) {
			const { count } = slice;
			await nextTurn();
			idleTurns = slice.count === count ? idleTurns + 1 : 0;
			const [first] = queue;
			if (idleTurns > (first === this ? 0 : MOST_IDLE_TURNS)) queue.delete(first);
		}
		slice.count++;
		slice.start = this.#resumedAt = this.#stepStart = performance.now();
		this.#steps = 0;
	}
};

// lib/core/compile.ts
let isAllowed = !("document" in globalThis || "importScripts" in globalThis);
let count = 0;
const canCompile = () => isAllowed;
function compile(expression, constants) {
	if (!isAllowed) return void 0;
	const names = constants.map(([name]) => name);
	const body = `'use strict'; return ${expression}; // ${count++}`;
	try {
		return new Function(...names, body)(...constants.map(([, value]) => value));
	} catch (error) {
		if (!(error instanceof RangeError)) isAllowed = false;
		return;
	}
}

// lib/columns/rows/row-coder.ts
const STOP = 3;
let blocks = 0;
var RowCoder = class {
	#by;
	#firstIndex = 0;
	block;
	verdictOn;
	textMode;
	scaleRule;
	#totals;
	#onBadRow;
	#tellsBadRows;
	#throwsOnNaN;
	#missing;
	#keptRows;
	#isNoRow;
	#waiting;
	constructor(options, isNoRow) {
		this.#by = options.by;
		this.verdictOn = options.analyzer.verdict;
		this.textMode = options.textMode;
		this.scaleRule = options.scaleRule;
		this.#totals = options.totals;
		this.#onBadRow = options.onBadRow;
		this.#tellsBadRows = tellsBadRows(options);
		this.#throwsOnNaN = options.throwsOnNaN;
		this.#missing = options.missing;
		this.#keptRows = options.keptRows;
		this.#isNoRow = isNoRow;
	}
	beginBlock(firstIndex) {
		this.#firstIndex = firstIndex;
		if (typeof this.#by !== "function") this.block = ++blocks;
	}
	takeWaiting() {
		const waiting = this.#waiting;
		this.#waiting = void 0;
		return waiting;
	}
	codeOfRow(row, index) {
		const by = this.#by;
		if (typeof by === "function" && this.#isNoRow?.(row)) return 3;
		let x;
		try {
			if (by === void 0) x = row;
			else if (typeof by === "function") x = call(by, void 0, row);
			else if (typeof by === "string" || typeof row !== "string") x = row[by];
		} catch (thrown) {
			return this.codeOfFailedRow(row, thrown, index);
		}
		const code = this.codeOfValue(x, row, index);
		if (this.#throwsOnNaN && code === 2 /* Code.NaN */) throw nanError(x, this.#firstIndex + index);
		if (this.#keptRows) this.#keptRows[this.#firstIndex + index] = row;
		return code;
	}
	codeOfValue(x, row, index) {
		if (this.scaleRule) {
			const verdict = this.scaleRule.read(x, this.#totals);
			return typeof verdict === "number" ? verdict : this.refuse(x, row, index, verdict);
		}
		if (typeof x === "number") return codeOfNumber(x);
		if (typeof x === "bigint") return codeOfBigInt(x);
		return typeof x === "string" ? this.codeOfText(x, row, index) : this.#analyze(x, row, index);
	}
	codeOfText(text, row, index) {
		const verdict = this.textMode?.read(text) ?? STRINGS_OFF;
		if (typeof verdict === "number") return verdict;
		return this.#isBad(text) ? this.refuse(text, row, index, verdict) : -2 /* Code.NoSign */;
	}
	codeOfFailedRow(row, thrown, index) {
		if (this.#keptRows) this.#keptRows[this.#firstIndex + index] = row;
		const isFunction = typeof this.#by === "function";
		const isMissing = !isFunction && this.#by !== void 0 && !this.#isBad(row);
		if (!this.#tellsBadRows || isMissing) return -2 /* Code.NoSign */;
		const refusal = new Refusal(isFunction ? 3 /* Reason.ByThrew */ : 1 /* Reason.GetterThrew */, thrown);
		return this.#report(row, row, index, refusal);
	}
	#analyze(x, row, index) {
		if (x === null) return MISSING;
		const verdict = this.verdictOn(x, this.textMode, this.block);
		return typeof verdict === "number" ? verdict : this.refuse(x, row, index, verdict);
	}
	#isBad(x) {
		return this.#tellsBadRows && x !== null && !this.#missing?.has(x);
	}
	refuse(x, row, index, refusal) {
		const by = this.#by;
		if (by !== void 0) silenced(x);
		if (this.#isNoRow?.(row)) return 3;
		if (!this.#isBad(x)) return -2 /* Code.NoSign */;
		const isAbsent = x === void 0 && by !== void 0 && typeof by !== "function";
		if (isAbsent && !this.#isBad(row)) return MISSING;
		return this.#report(x, row, index, isAbsent ? absentField(by, row) : this.#advise(x, refusal));
	}
	#advise(x, refusal) {
		if (x === void 0) return refuse("it is absent");
		if (this.#by !== void 0) return refusal;
		return this.scaleRule && typeof this.verdictOn(x, void 0) === "number" ? refusal : withRowRemedy(x, refusal);
	}
	#report(x, row, index, refusal) {
		if (this.#totals) this.#totals.badRows++;
		this.#waiting = this.#onBadRow?.(this.#firstIndex + index, x, refusal, row);
		if (this.block) this.block = ++blocks;
		return this.#waiting ? 3 : -2 /* Code.NoSign */;
	}
};

// lib/columns/rows/loops.ts
const SHORTEST_SAMPLED = 512;
const MOST_PROBES = 8;
function codeOfElement(array, index, coder) {
	let row;
	try {
		row = array[index];
	} catch (thrown) {
		return coder.codeOfFailedRow(void 0, thrown, index);
	}
	return coder.codeOfRow(row, index);
}
const anyLoop = (array, start, codes, coder) => {
	for (let i = 0; i < codes.length; i++) if ((codes[i] = codeOfElement(array, start + i, coder)) === 3) return i;
	return codes.length;
};
function takeNumbers(array, start, codes, i) {
	try {
		for (const last = codes.length - 4; i <= last; i += 4) {
			const at = start + i;
			const a = array[at];
			const b = array[at + 1];
			const c = array[at + 2];
			const d = array[at + 3];
			if (typeof a !== "number" || typeof b !== "number") break;
			if (typeof c !== "number" || typeof d !== "number") break;
			codes[i] = codeOfNumber(a);
			codes[i + 1] = codeOfNumber(b);
			codes[i + 2] = codeOfNumber(c);
			codes[i + 3] = codeOfNumber(d);
		}
	} catch {}
	return i;
}
function takeBigInts(array, start, codes, i) {
	try {
		for (; i < codes.length; i++) {
			const x = array[start + i];
			if (typeof x !== "bigint") break;
			codes[i] = x > 0n ? 1 /* Code.Positive */ : x < 0n ? -1 /* Code.Negative */ : 0 /* Code.Zero */;
		}
	} catch {}
	return i;
}
function loopOver(take) {
	return (array, start, codes, coder) => {
		for (let i = 0; i < codes.length;) {
			i = take(array, start, codes, i);
			for (const end = Math.min(i + 4, codes.length); i < end; i++) if ((codes[i] = codeOfElement(array, start + i, coder)) === 3) return i;
		}
		return codes.length;
	};
}
const valueLoop = (array, start, codes, coder) => {
	const { verdictOn, textMode } = coder;
	for (let i = 0, { length } = codes; i < length; i++) {
		let x;
		try {
			x = array[start + i];
		} catch (thrown) {
			if ((codes[i] = coder.codeOfFailedRow(void 0, thrown, start + i)) === 3) return i;
			continue;
		}
		if (typeof x === "string" || x === null) {
			const code = x === null ? MISSING : coder.codeOfText(x, x, start + i);
			if ((codes[i] = code) === 3) return i;
			continue;
		}
		const verdict = verdictOn(x, textMode, coder.block);
		if (typeof verdict === "number") codes[i] = verdict;
		else if ((codes[i] = coder.refuse(x, x, start + i, verdict)) === 3) return i;
	}
	return codes.length;
};
const FIELD_LOOP = `(array, start, codes, coder) => {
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
const ROWS_TO_REPAY = 2 ** 16;
const MOST_FIELD_LOOPS = 1024;
const byField = /* @__PURE__ */ new Map();
function fieldLoop(field, length) {
	const known = byField.get(field) ?? 0;
	if (typeof known === "function") return known;
	if (!byField.has(field) && byField.size === MOST_FIELD_LOOPS) byField.clear();
	const loop = known + length >= ROWS_TO_REPAY && compile(FIELD_LOOP, Object.entries({
		field,
		codeOfNumber
	}));
	byField.set(field, loop ? loop : known + length);
	return loop ? loop : anyLoop;
}
const LOOP_BY_TYPE = {
	number: loopOver(takeNumbers),
	bigint: loopOver(takeBigInts),
	string: valueLoop,
	object: valueLoop
};
function sampleOf(array) {
	try {
		for (let i = 0; i < MOST_PROBES; i++) {
			const x = Object.getOwnPropertyDescriptor(array, i)?.value;
			if (x !== null) return x;
		}
	} catch {}
}
function loopFor(array, length, options) {
	const { by, throwsOnNaN, keptRows } = options;
	if (throwsOnNaN || keptRows) return anyLoop;
	if (by !== void 0) return typeof by === "function" ? anyLoop : fieldLoop(by, length);
	if (length < SHORTEST_SAMPLED || options.scaleRule) return anyLoop;
	return LOOP_BY_TYPE[typeof sampleOf(array)] ?? anyLoop;
}

// lib/columns/walk.ts
var _a;
function checkForNaN(column, kernels, firstIndex) {
	const tally = newTally();
	kernels.counts(column, tally);
	if (tally[2 /* Code.NaN */ - -2 /* Code.NoSign */] === 0) return;
	const codes = new Int8Array(column.length);
	kernels.codes(column, codes, 0, 0);
	throw nanError(NaN, firstIndex + kernels.findCode(codes, 2 /* Code.NaN */));
}
const MOST_ITEMS = 16;
const MOST_ELEMENTS = 1024;
const isBatchOrPromise = (item) => isRecordBatch(item) || isThenable(item);
var ColumnWalk = class {
	#options;
	#sink;
	#pace;
	#awaits;
	#callsBy;
	#itemCoder;
	#describer;
	constructor(options, sink, pace) {
		this.#options = options;
		this.#sink = sink;
		this.#pace = pace;
		this.#awaits = pace !== ALL_AT_ONCE;
		this.#callsBy = typeof options.by === "function";
	}
	read(source) {
		const { keptRows, throwsOnNaN, kernels } = this.#options;
		if (keptRows && "column" in source) keepRows(source, keptRows, this.#sink.length);
		switch (source.form) {
			case "typed":
				if (throwsOnNaN) checkForNaN(source.column, kernels, this.#sink.length);
				this.#sink.addColumn(source.column);
				return this.#pauseIf(this.#pace.isDue(source.column.length, MOST_ELEMENTS));
			case "arrow": return source.column.readInto(this.#sink, this.#pace);
			case "array": return this.#array(source.array, source.length);
			case "iterable": return (source.isArrow ? this.#forArrowRows() : this).#items(source.items, false);
			case "batches": return this.#items(source.items, true);
		}
	}
	#forArrowRows() {
		const report = this.#options.onBadRow;
		const onBadRow = report && ((index, value, refusal, row) => report(index, value, refusal, row, true));
		return new _a({
			...this.#options,
			onBadRow
		}, this.#sink, this.#pace);
	}
	take(item, isBatch = this.#options.batches) {
		const isDue = this.#pace.isDue(1, this.#callsBy ? 1 : MOST_ITEMS);
		if (isBatch || isRecordBatch(item)) return this.#batch(item, isDue);
		this.#itemCoder ??= new RowCoder(this.#options);
		const code = this.#itemCoder.codeOfRow(item, this.#sink.length);
		if (code === 3) return this.#waitAtBadRow(this.#itemCoder.takeWaiting(), isDue);
		this.#sink.addCode(code);
		return isDue ? this.#pauseIf(true) : void 0;
	}
	*#waitAtBadRow(waiting, isDue) {
		this.#sink.addCode(-2 /* Code.NoSign */);
		yield waiting;
		if (isDue) yield;
	}
	*#pauseIf(isDue) {
		if (isDue) yield;
	}
	*#batch(item, isDue) {
		const source = findSource(item, this.#options, this.#describer ??= new Describer());
		if (!source) throw badArgument("Under batches: true, each item", "an Array, a typed array, an iterable object or Arrow data", item);
		yield* this.read(source);
		if (isDue) yield;
	}
	*#items(items, areBatches) {
		for (const given of items) {
			if (this.#awaits && areBatches) silenceAll(given, 1);
			const item = this.#awaits && isThenable(given) ? yield given : given;
			const steps = this.take(item, areBatches);
			if (steps) yield* steps;
		}
	}
	*#array(array, length) {
		const coder = new RowCoder(this.#options, this.#awaits ? isBatchOrPromise : isRecordBatch);
		const loop = loopFor(array, length, this.#options);
		const most = this.#callsBy ? 1 : MOST_ELEMENTS;
		for (let start = 0; start < length;) {
			const room = this.#sink.room(Math.min(length - start, this.#pace.stepOf(most)));
			coder.beginBlock(this.#sink.length - start);
			const filled = loop(array, start, room, coder);
			this.#sink.addRoom(filled === room.length ? room : room.subarray(0, filled));
			start += filled;
			const isDue = this.#pace.isDue(filled, most);
			if (filled < room.length) {
				const waiting = coder.takeWaiting();
				yield* waiting ? this.#waitAtBadRow(waiting, this.#pace.isDue(1, 1)) : this.#items([array[start]], false);
				start++;
			}
			if (isDue) yield;
		}
	}
};
_a = ColumnWalk;

// lib/columns/index.ts
function readAll(source, sink, options) {
	if (source.form === "typed" && !options.throwsOnNaN && !options.keptRows) {
		sink.addColumn(source.column);
		return;
	}
	const steps = new ColumnWalk(options, sink, ALL_AT_ONCE).read(source);
	while (!steps.next().done);
}
function holdsRecordBatch(array) {
	try {
		return Array.prototype.some.call(array, isRecordBatch);
	} catch {
		return false;
	}
}
function expectedLength(source, out) {
	if (source.form === "iterable" || source.form === "batches") return 0;
	const { length } = source.form === "array" ? source : source.column;
	if (out && measure("out", out) !== length && !(source.form === "array" && holdsRecordBatch(source.array))) checkOutLength(out, length);
	return length;
}
function directTarget(source, out) {
	if (source.form === "arrow") return source.column.directTarget(out);
	return source.form === "typed" && canWriteDirectly(out, source.column.values, true) ? out : void 0;
}
function codesOf(values, options, shift, out) {
	const source = openSource(values, options);
	const length = expectedLength(source, out);
	const direct = out && directTarget(source, out);
	const sink = new Codes(options.kernels, shift, length, out, direct);
	readAll(source, sink, options);
	return sink.finish();
}
function countsOf(values, options) {
	const sink = new Counts(options.kernels);
	readAll(openSource(values, options), sink, options);
	return sink.finish();
}
function groupsOf(values, options) {
	const keptRows = [];
	const badIndexes = [];
	const onBadRow = (index, ...rest) => {
		badIndexes.push(index);
		return options.onBadRow?.(index, ...rest);
	};
	const keeping = {
		...options,
		onBadRow,
		keptRows
	};
	const source = openSource(values, keeping);
	keptRows.length = expectedLength(source, void 0);
	const sink = new Codes(options.kernels, 0, keptRows.length, void 0, void 0);
	readAll(source, sink, keeping);
	return dealOut(keptRows, sink.finish(), badIndexes);
}
async function countsOfStream(values, options, signal) {
	const sink = new Counts(options.kernels);
	const slices = new TimeSlices();
	const walk = new ColumnWalk(options, sink, slices);
	const run = new AsyncRun(values, slices, signal);
	silenceAll(values, 1 + +options.batches);
	if (readArgument("source", isAsyncIterable, values)) await run.stream((item) => walk.take(item), +options.batches);
	else {
		const source = findWhole(values, options);
		if (!source) throw badSource("source", "an async or sync iterable object", values);
		await run.steps(walk.read(source));
	}
	return sink.finish();
}
const BAD = 2 /* Code.NaN */ + 1;
function dealOut(rows, codes, badIndexes) {
	for (const index of badIndexes) codes[index] = BAD;
	const sizes = new Uint32Array(BAD - -2 /* Code.NoSign */ + 1);
	for (let i = codes.length; i-- > 0;) sizes[codes[i] - -2 /* Code.NoSign */]++;
	const groups = Array.from(sizes, (size) => new Array(size));
	for (let i = codes.length; i-- > 0;) {
		const group = codes[i] - -2 /* Code.NoSign */;
		groups[group][--sizes[group]] = rows[i];
	}
	const [missing, negative, zero, positive, nan, invalid] = groups;
	return {
		negative,
		zero,
		positive,
		nan,
		missing,
		invalid
	};
}
function signsOf(values, kind, kernels, signedZero, out) {
	let column = columnOfTypedArray(values, kind);
	if (out) {
		checkOutLength(out, column.length);
		if (!canWriteDirectly(out, values, true)) column = columnOfTypedArray(kind.create(values), kind);
	}
	const signs = out ?? kind.create(column.length);
	kernels.signs(column, storageOf(signs, kind.element), signedZero);
	return signs;
}

// lib/api/options.ts
const LENIENT = {
	throwsOnInvalid: false,
	throwsOnNaN: false
};
const STRICT = {
	throwsOnInvalid: true,
	throwsOnNaN: true,
	refusalOfShift: "The second argument of sign is for options. If it is the index that Array.from or a map has passed, give that createSign() in place of sign. For a shifted code, pass { codeshift }"
};
function refuseNaN(x) {
	if (Number.isNaN(x)) throw nanError(x);
	return x;
}
const NO_OPTIONS = Object.freeze(Object.create(null));
const LONGEST_MISSPELLING = 32;
function unknownOption(key, known) {
	const letters = key.slice(0, LONGEST_MISSPELLING).replace(/[-_]/g, "").toLowerCase();
	const meant = known.find((name) => name.toLowerCase() === letters);
	const hint = meant ? `Did you mean ${meant}?` : `The options are ${known.join(", ")}`;
	return usageError(`Unknown option ${renderKey(key)}. ${hint}`);
}
function isPlain(object) {
	return object.constructor === Object || Object.prototype.toString.call(object) === "[object Object]";
}
const isObject = (value) => typeof value === "object" && value !== null;
function checkOptionNames(options, known) {
	if (options === void 0) return NO_OPTIONS;
	let isPlainObject;
	let unknownName;
	try {
		isPlainObject = isObject(options) && isPlain(options);
		for (const name in isPlainObject ? options : NO_OPTIONS) {
			let i = known.length;
			while (i > 0 && known[i - 1] !== name) i--;
			if (i === 0 && Object.hasOwn(options, name)) unknownName ??= name;
		}
	} catch (cause) {
		throw unreadableArgument("options", cause);
	}
	if (!isPlainObject) throw badArgument("options", "a plain object", options);
	if (unknownName !== void 0) throw unknownOption(unknownName, known);
	return options;
}
function readOptions(options, known, pick) {
	return readArgument("options", pick, checkOptionNames(options, known));
}
function readEntries(argument, value) {
	try {
		if (isObject(value) && isPlain(value)) {
			const names = Object.keys(value);
			const entries = new Array(2 * names.length);
			for (let i = 0; i < names.length; i++) {
				entries[2 * i] = names[i];
				entries[2 * i + 1] = value[names[i]];
			}
			return entries;
		}
	} catch (cause) {
		throw unreadableArgument(argument, cause);
	}
	throw badArgument(argument, "a plain object", value);
}
function checkInteger(name, value, min, max) {
	if (typeof value !== "number") throw badArgument(name, "a number", value);
	if (Number.isInteger(value) && value >= min && value <= max) return value | 0;
	throw badArgument(name, `an integer from ${min} to ${max}`, value, RangeError);
}
function checkFlag(name, value) {
	if (value === void 0 || typeof value === "boolean") return value === true;
	throw badArgument(name, "a boolean", value);
}
function checkShift(value, min, max) {
	return value === void 0 ? void 0 : checkInteger("codeshift", value, min, max);
}
function checkThrows(name, otherwise, value, more = "") {
	if (value === void 0) return void 0;
	if (value === otherwise || value === "throw") return value === "throw";
	const type = typeof value === "string" ? RangeError : void 0;
	throw badArgument(name, `'${otherwise}' or 'throw'${more}`, value, type);
}
function isAbortSignal(value) {
	const signal = value;
	return typeof signal?.aborted === "boolean" && typeof signal.addEventListener === "function";
}
function isFromStream(options) {
	if (typeof options !== "object" || options === null) return false;
	try {
		const { signal } = options;
		return signal !== void 0 && isAbortSignal(signal) && Object.keys(options).length === 1;
	} catch (cause) {
		throw unreadableArgument("options", cause);
	}
}
function wrongArgumentCount(usage, count) {
	return usageError(`Expected ${usage}, but ${count} argument${count === 1 ? "" : "s"} came`);
}

// lib/totals/money.ts
const ARABIC_POINT = 1643;
const FULL_WIDTH = 65248;
const RUPEE_AND_DOT = /(?:(?<![a-z])rs|[\u20b9\u20a8])[\s\u200b-\u200f]*[.\uff0e]$/i;
const dotOrPoint = (currency) => refuse("the dot before its digits may end a word, or be the decimal mark", () => `If it ends the currency, list that with its dot, as in currency: ${renderKey(currency)}`);
function firstDigit(text) {
	let at = 0;
	while (at < text.length && !isAsciiDigit(text.charCodeAt(at))) at++;
	return at;
}
function pastLastDigit(text) {
	let end = text.length;
	while (end > 0 && !isAsciiDigit(text.charCodeAt(end - 1))) end--;
	return end;
}
const inAscii = (text) => text.replace(/[^ -~]/gu, (character) => {
	const point = character.codePointAt(0) ?? 0;
	const zero = zeroOf(point);
	if (zero !== void 0) return String(point - zero);
	return point > FULL_WIDTH ? String.fromCharCode(point - FULL_WIDTH) : character;
});
function scanGrouped(text, from, to, mark, figure) {
	let digits = 0;
	let separator = 0;
	let separators = 0;
	let run = 0;
	let firstRun = 0;
	let lastRun = -1;
	let hasPairs = false;
	for (let at = from; at < to; at++) {
		const unit = text.charCodeAt(at);
		if (isAsciiDigit(unit)) {
			digits = digits * 10 + (unit - 48);
			run++;
			continue;
		}
		if (lastRun >= 0) return false;
		if (unit === mark || unit === ARABIC_POINT) lastRun = run;
		else if (separators++ > 0 && unit !== separator) return false;
		else separator = unit;
		if (run === at - from) firstRun = run;
		else hasPairs ||= run === 2;
		run = 0;
	}
	const hasPoint = lastRun >= 0;
	figure.digits = digits;
	figure.places = hasPoint ? run : 0;
	if (separators === 0) return true;
	if ((hasPoint ? lastRun : run) !== 3 || hasPairs && mark !== DOT) return false;
	if (!(kindsOf(separator) & 4096 /* Is.Point */)) return true;
	return firstRun >= 1 && firstRun <= 3 && !(!hasPoint && separators === 1 && digits < 1e3);
}
function moneyScanner(mark, currencies, labels) {
	const markUnit = mark.charCodeAt(0);
	const misfit = refuse(`its groups do not fit the decimal mark '${mark}'`);
	const read = (text, figure) => {
		const parser = new MoneyParser(new Cursor(text), labels, currencies);
		const verdict = parser.read();
		if (typeof verdict !== "number") return misdecoding(text) ?? verdict;
		if (parser.notMoney) return parser.notMoney;
		const { numberAt, numberEnd } = parser.positions;
		if (numberAt < 0) return verdict;
		const rupees = verdict !== 0 /* Code.Zero */ && RUPEE_AND_DOT.exec(text.slice(0, numberAt + 1));
		if (rupees) return dotOrPoint(rupees[0]);
		figure.text = inAscii(text.slice(numberAt, numberEnd));
		if (!scanGrouped(figure.text, 0, figure.text.length, markUnit, figure)) return misfit;
		return figure.places === 0 && text.endsWith(".", numberAt) && !currencies.some((own) => text.endsWith(own, numberAt)) ? dotOrPoint("Rs.") : verdict;
	};
	const shapes = new GrammarMode((text, use) => {
		const parser = new MoneyParser(new Cursor(text, use), labels, currencies);
		const verdict = parser.read();
		const { numberAt, numberEnd } = parser.positions;
		const [from, to] = [firstDigit(text), pastLastDigit(text)];
		const written = text.slice(from, to);
		return numberAt === from && numberEnd === to && written === inAscii(written) && !parser.notMoney && !text.endsWith(".", numberAt) ? verdict : -2 /* Code.NoSign */;
	});
	return (text, figure) => {
		const code = shapes.code(text);
		figure.text = text;
		return code !== -2 /* Code.NoSign */ && scanGrouped(text, firstDigit(text), pastLastDigit(text), markUnit, figure) ? code : read(text, figure);
	};
}

// lib/api/text-options.ts
const MOST_KEPT = 16;
var RecentlyUsed = class {
	#all = [];
	findOrMake(key, make) {
		const place = this.#all.findIndex((kept) => areSame(kept.key, key));
		const [kept] = place < 0 ? [{
			key,
			made: make()
		}] : this.#all.splice(place, 1);
		if (this.#all.push(kept) > MOST_KEPT) this.#all.shift();
		return kept.made;
	}
};
const BAD_START = lazyPattern("^($|[\\p{Nd}\\p{Pd}\\p{Cf}+\u2212().,])", "u");
function checkLabels(entries) {
	const labels = new Labels();
	for (let i = 0; i < entries.length; i += 2) {
		const [key, factor] = [entries[i], entries[i + 1]];
		const word = key.trim();
		if (BAD_START().test(word)) throw badArgument("A label", "a word or symbol, not a number or sign", key, RangeError);
		if (factor !== 1 && factor !== -1) {
			const type = typeof factor === "number" ? RangeError : void 0;
			throw badArgument(`In labels, the value of ${renderKey(key)}`, "1 or -1", factor, type);
		}
		if (labels.factorOf(word) === -factor) throw usageError(`labels gives ${renderKey(key)} both signs, as letter case does not count`);
		labels.add(word, factor);
	}
	return labels;
}
const labelled = new RecentlyUsed();
function modeWith(labels) {
	const entries = readEntries("labels", labels);
	return labelled.findOrMake(entries, () => labelledMode(checkLabels(entries)));
}
function modeFor(strings) {
	if (strings === void 0 || strings === false) return void 0;
	if (strings === true) return numeralMode;
	if (strings === "decimal") return decimalMode;
	if (strings === "amount") return amountMode;
	if (strings === "duration") return durationMode;
	throw badArgument("strings", "a boolean, 'decimal', 'amount' or 'duration'", strings);
}
function checkStrings(strings, labels) {
	const mode = modeFor(strings);
	if (labels === void 0) return mode;
	if (strings !== "amount") throw usageError("labels needs the option strings: 'amount'");
	return modeWith(labels);
}

// lib/api/scale-options.ts
const TEXT_OPTIONS = [
	"scale",
	"precision",
	"decimalMark",
	"currency",
	"strings",
	"labels"
];
const DEFAULT_PRECISION = 38;
const AROUND_A_CURRENCY = /^[\s\u061c\u200b-\u200f]+|(?<![\s\u061c\u200b-\u200f])[\s\u061c\u200b-\u200f]+$/g;
const asList = (value) => Array.isArray(value) ? Array.from(value) : [value];
function checkCurrency(currency) {
	const expected = "a sign, code or word such as '$' or 'EUR', or an array of them";
	if (typeof currency !== "string") throw badArgument("currency", expected, currency);
	const word = currency.replace(AROUND_A_CURRENCY, "");
	if (currency.trim() !== "" && !/^[-+(.,]/.test(word) && !hasDigit(word)) return word;
	throw badArgument("currency", expected, currency, RangeError);
}
const moneyScanners = new RecentlyUsed();
function checkMoneyScanner({ labels, decimalMark, currency }) {
	if (decimalMark === void 0) throw usageError("With scale, strings: 'amount' needs decimalMark: '.' or ',', as 1.230 is either 1.23 or 1230");
	if (decimalMark !== "." && decimalMark !== ",") throw badArgument("decimalMark", "'.' or ','", decimalMark, typeof decimalMark === "string" ? RangeError : void 0);
	const listed = currency === void 0 ? [] : readArgument("currency", asList, currency);
	const entries = labels === void 0 ? [] : readEntries("labels", labels);
	return moneyScanners.findOrMake([
		decimalMark,
		entries.length,
		...entries,
		...listed
	], () => {
		const currencies = listed.map(checkCurrency).filter(Boolean).sort((a, b) => b.length - a.length);
		return moneyScanner(decimalMark, currencies, checkLabels(entries));
	});
}
function checkScale(given) {
	const { strings, scale, precision, decimalMark, currency } = given;
	const forAmounts = decimalMark !== void 0 ? "decimalMark" : currency !== void 0 && "currency";
	if (scale === void 0) {
		const needy = precision !== void 0 ? "precision" : forAmounts;
		if (needy) throw usageError(`${needy} needs the option scale`);
		return;
	}
	const digits = precision === void 0 ? DEFAULT_PRECISION : checkInteger("precision", precision, 1, 100);
	const places = checkInteger("scale", scale, 0, digits);
	if (strings === "duration") throw usageError("scale cannot be combined with strings: 'duration'");
	if (strings === "amount") return new DeclaredScale(places, digits, checkMoneyScanner(given));
	if (forAmounts) throw usageError(`${forAmounts} needs the option strings: 'amount'`);
	return new DeclaredScale(places, digits, strings === "decimal" ? readDecimal : strings === true ? readScientific : void 0);
}

// lib/api/columns.ts
const ARRAY_OPTIONS = ["out", "signedZero"];
const COUNTS_OPTIONS = [
	...TEXT_OPTIONS,
	"by",
	"invalid",
	"nan",
	"missing",
	"batches"
];
const CODES_OPTIONS = [
	"out",
	"codeshift",
	...COUNTS_OPTIONS
];
const ASYNC_OPTIONS = [...COUNTS_OPTIONS, "signal"];
const pickArrayOptions = ({ out, signedZero }) => ({
	out,
	signedZero
});
function pickOptions(options) {
	const { strings, labels, scale, precision, decimalMark, currency } = options;
	const { by, invalid, nan, missing, batches, out, codeshift, signal } = options;
	return {
		strings,
		labels,
		scale,
		precision,
		decimalMark,
		currency,
		by,
		invalid,
		nan,
		missing,
		batches,
		out,
		codeshift,
		signal
	};
}
const MIN_SHIFT = -128 - -2 /* Code.NoSign */;
const MAX_SHIFT = 127 - 2 /* Code.NaN */;
function checkArgumentCount(name, count) {
	if (count === 0 || count > 2) throw wrongArgumentCount(`${name}(values, options?)`, count);
}
function checkBy(by) {
	if (by === void 0 || typeof by === "string" || typeof by === "function" || Number.isSafeInteger(by) && by >= 0) return by;
	throw badArgument("by", "the name of a field, its index, or a function of the row", by, typeof by === "number" ? RangeError : void 0);
}
function checkInvalid({ invalid, by, scale }, { throwsOnInvalid }, waiting) {
	if (typeof invalid === "function") return reporting(invalid, waiting);
	if (!(checkThrows("invalid", "code", invalid, ", or a function") ?? throwsOnInvalid)) return void 0;
	return throwing(by === void 0 ? PICK_A_FIELD : PICK_DEEPER, scale !== void 0);
}
const copyArray = (value) => Array.isArray(value) ? Array.from(value) : void 0;
function checkMissing(missing, read) {
	if (missing === void 0) return void 0;
	const values = readArgument("missing", copyArray, missing);
	if (!values) throw badArgument("missing", "an array, such as ['', undefined]", missing);
	for (const value of values) {
		if (typeof read(value) !== "number") continue;
		throw usageError(`In missing, ${render(value)} can be read, so it would never count as missing. Turn it into null with a function in by`, RangeError);
	}
	return new Set(values);
}
function checkSignal(signal) {
	if (signal === void 0 || readArgument("signal", isAbortSignal, signal)) return signal;
	throw badArgument("signal", "an AbortSignal", signal);
}
const sumsOf = (options, counts) => options.totals.finish(counts);
function createColumnApi(analyzer, kernels, defaults) {
	function checkColumnOptions(name, given, waiting) {
		const textMode = checkStrings(given.strings, given.labels);
		const scaleRule = checkScale(given);
		const checked = {
			analyzer,
			kernels,
			textMode,
			scaleRule,
			by: checkBy(given.by),
			onBadRow: checkInvalid(given, defaults, waiting),
			throwsOnNaN: checkThrows("nan", "propagate", given.nan) ?? false,
			missing: checkMissing(given.missing, (x) => scaleRule?.read(x) ?? analyzer.verdict(x, textMode)),
			batches: checkFlag("batches", given.batches),
			totals: name.startsWith("sumBySign") ? new RunningTotals(scaleRule?.scale ?? 0) : void 0
		};
		if (!checked.totals || scaleRule) return checked;
		throw usageError(`${name} needs the option scale, which is the most digits after the point, such as 2`);
	}
	function signArray(values, options) {
		checkArgumentCount("signArray", arguments.length);
		const kind = arrayKindOf(values);
		if (!kind) throw badSource("values", "a typed array (signCodes takes anything else)", values);
		const given = readOptions(options, ARRAY_OPTIONS, pickArrayOptions);
		const signedZero = checkFlag("signedZero", given.signedZero);
		return signsOf(values, kind, kernels, signedZero, checkOutKind(given.out, kind.name));
	}
	function signCodes(values, options) {
		checkArgumentCount("signCodes", arguments.length);
		const given = readOptions(options, CODES_OPTIONS, pickOptions);
		const shift = checkShift(given.codeshift, MIN_SHIFT, MAX_SHIFT) ?? 0;
		const checked = checkColumnOptions("signCodes", given);
		const out = checkOutKind(given.out, "Int8Array");
		return codesOf(values, checked, shift, out);
	}
	function checkCall(name, count, options) {
		checkArgumentCount(name, count);
		return checkColumnOptions(name, readOptions(options, COUNTS_OPTIONS, pickOptions));
	}
	function signCounts(values, options) {
		return countsOf(values, checkCall("signCounts", arguments.length, options));
	}
	function groupBySign(rows, options) {
		return groupsOf(rows, checkCall("groupBySign", arguments.length, options));
	}
	function sumBySign(values, options) {
		const checked = checkCall("sumBySign", arguments.length, options);
		return sumsOf(checked, countsOf(values, checked));
	}
	async function readAsync(name, [count, source, options], finish) {
		let checked, signal;
		try {
			checkArgumentCount(name, count);
			const given = readOptions(options, ASYNC_OPTIONS, pickOptions);
			signal = checkSignal(given.signal);
			checked = checkColumnOptions(name, given, { signal });
			if (signal?.aborted) throw signal.reason;
		} catch (error) {
			await abandon(source, error);
			throw error;
		}
		return finish(checked, await countsOfStream(source, checked, signal));
	}
	function signCountsAsync(source, options) {
		return readAsync("signCountsAsync", [
			arguments.length,
			source,
			options
		], (_, counts) => counts);
	}
	function sumBySignAsync(source, options) {
		return readAsync("sumBySignAsync", [
			arguments.length,
			source,
			options
		], sumsOf);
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

// lib/analyzer/levels.ts
function analyze(x, textMode, level) {
	if (typeof x === "object" && x !== null) return level.readObject(x, level);
	if (typeof x === "bigint") return codeOfBigInt(x);
	if (typeof x === "number") return codeOfNumber(x);
	if (typeof x === "boolean") return level.readBoolean(x);
	if (typeof x === "string") return textMode ? textMode.read(x) : STRINGS_OFF;
	return new Refusal(5 /* Reason.WrongType */);
}
const MAX_NESTING = 8;
const TOO_DEEP = refuse("its amount is nested too deeply, or contains itself");
function createLevel(settings, nesting = 0) {
	if (nesting === MAX_NESTING) return {
		...settings,
		signOfPart: () => TOO_DEEP
	};
	const deeper = createLevel(settings, nesting + 1);
	return {
		...settings,
		signOfPart: (amount) => analyze(silenced(amount), void 0, deeper)
	};
}

// lib/analyzer/methods.ts
const NAMES = {
	[0 /* Role.OwnSign */]: [signSymbol],
	[1 /* Role.IsNaN */]: ["isNaN"],
	[2 /* Role.IsZero */]: ["isZero"],
	[3 /* Role.IsNegative */]: ["isNegative", "isNeg"],
	[4 /* Role.IsPositive */]: ["isPositive"],
	[5 /* Role.Greater */]: [
		"gt",
		"greaterThan",
		"isGreaterThan"
	],
	[6 /* Role.Less */]: [
		"lt",
		"lessThan",
		"isLessThan"
	],
	[7 /* Role.Equal */]: [
		"eq",
		"equals",
		"isEqualTo"
	],
	[8 /* Role.Compare */]: [
		"cmp",
		"compare",
		"compareTo",
		"comparedTo"
	],
	[9 /* Role.Negate */]: [
		"neg",
		"negate",
		"negated"
	],
	[10 /* Role.ToPrimitive */]: [Symbol.toPrimitive],
	[11 /* Role.ValueOf */]: ["valueOf"]
};
const isPredicate = (role) => role >= 1 /* Role.IsNaN */ && role <= 4 /* Role.IsPositive */;
function methodAt(members, role, key) {
	const method = members.method(key) ?? (isPredicate(role) ? members.flag(key) : void 0);
	return method === Object.prototype.valueOf ? void 0 : method;
}
function findMethod(members, role) {
	for (const key of NAMES[role]) {
		const method = methodAt(members, role, key);
		if (method) return method;
	}
}
function findOptional(members, role) {
	return members.hasAny(NAMES[role]) ? findMethod(members, role) : void 0;
}
function findAll(members, ...roles) {
	const methods = {};
	return roles.every((role) => methods[role] = findMethod(members, role)) ? methods : void 0;
}

// lib/analyzer/members.ts
var Guard = class {
	prototype;
	members = [];
	conditions = [];
	constructor(prototype) {
		this.prototype = prototype;
	}
	expect(key, byType, answer, owner) {
		const isThere = (other) => other.key === key && other.byType === byType && other.owner === owner;
		if (!this.members.some(isThere)) this.members.push({
			owner,
			key,
			byType,
			answer
		});
	}
};
function passes({ members, conditions }, x) {
	try {
		for (const { owner, key, byType, answer } of members) {
			const member = get(owner ?? x, key);
			if ((byType ? typeof member : member) !== answer) return false;
		}
		return conditions.every((holds) => holds(x));
	} catch {
		return false;
	}
}
const { __lookupGetter__: lookUpGetter } = Object.prototype;
const getterOf = (x, key) => call(lookUpGetter, x, key);
const callers = /* @__PURE__ */ new Map();
function callerOf(key) {
	const caller = callers.get(key) ?? function(...args) {
		return this[key](...args);
	};
	callers.set(key, caller);
	return caller;
}
var Members = class {
	prototype;
	guard;
	#x;
	constructor(x, prototype, guard) {
		this.prototype = prototype;
		this.guard = guard;
		this.#x = x;
	}
	close() {
		this.#x = {};
	}
	peek(read) {
		return read(this.#x);
	}
	observe(read, isSame = Object.is) {
		const answer = read(this.#x);
		this.guard?.conditions.push((x) => isSame(read(x), answer));
		return answer;
	}
	type(key) {
		let answer = "undefined";
		try {
			answer = typeof get(this.#x, key);
		} catch {}
		this.guard?.expect(key, true, answer);
		return answer;
	}
	has(key) {
		return this.type(key) !== "undefined";
	}
	hasAny(keys) {
		return keys.some((key) => this.has(key));
	}
	can(key) {
		return this.type(key) === "function";
	}
	canAny(keys) {
		return keys.some((key) => this.can(key));
	}
	tag(key) {
		const value = get(this.#x, key);
		const isTag = typeof value === "string" || typeof value === "boolean";
		this.guard?.expect(key, !isTag, isTag ? value : typeof value);
		return isTag ? value : void 0;
	}
	method(key) {
		const value = get(this.#x, key);
		const isInherited = typeof value === "function" && !Object.hasOwn(this.#x, key);
		this.guard?.expect(key, !isInherited, isInherited ? value : typeof value);
		if (typeof value !== "function") return void 0;
		if (isInherited) return value;
		this.observe((x) => Object.hasOwn(x, key));
		return callerOf(key);
	}
	flag(key) {
		if (this.type(key) !== "boolean") return void 0;
		const readOwn = function() {
			return this[key];
		};
		return this.observe((x) => {
			const getter = getterOf(x, key);
			return getter && Object.hasOwn(x, key) ? readOwn : getter;
		});
	}
};

// lib/analyzer/user-code.ts
const HEADROOM_FRAMES = 512;
const overflows = { count: 0 };
function descend(frames) {
	return frames === 0 ? 0 : 1 + descend(frames - 1);
}
function noteOverflow() {
	try {
		descend(HEADROOM_FRAMES);
	} catch {
		overflows.count++;
	}
}
function getterThrew(thrown) {
	noteOverflow();
	return new Refusal(1 /* Reason.GetterThrew */, thrown);
}
function threw(thrown, mark) {
	noteOverflow();
	return new Refusal(overflows.count === mark ? 0 /* Reason.Threw */ : 2 /* Reason.StackOverflow */, thrown);
}
function overflowedInside() {
	return new Refusal(2 /* Reason.StackOverflow */, /* @__PURE__ */ new RangeError("A nested call ran out of stack"));
}
function ask(method, receiver) {
	const mark = overflows.count;
	try {
		const reply = silenced(call(method, receiver));
		return overflows.count === mark ? reply : overflowedInside();
	} catch (thrown) {
		return threw(thrown, mark);
	}
}
function askAbout(method, receiver, argument) {
	const mark = overflows.count;
	try {
		const reply = silenced(call(method, receiver, argument));
		return overflows.count === mark ? reply : overflowedInside();
	} catch (thrown) {
		return threw(thrown, mark);
	}
}
const UNDECIDED = new Refusal(10 /* Reason.Undecided */);
function refuseReply(reply, reason) {
	return Refusal.is(reply) ? reply : new Refusal(reason, reply);
}
function asBoolean(reply) {
	return typeof reply === "boolean" ? reply : refuseReply(reply, 7 /* Reason.NotBoolean */);
}
function asCode(reply, otherwise) {
	if (typeof reply === "number") return codeOfNumber(reply);
	return typeof reply === "bigint" ? codeOfBigInt(reply) : refuseReply(reply, otherwise);
}

// lib/analyzer/rule.ts
function refusing(why, advice) {
	const refusal = refuse(why, advice);
	return () => refusal;
}
function firstOf(readers) {
	return readers.reduceRight((rest, first) => {
		if (!first || !rest) return first ?? rest;
		return (x, signOfPart) => first(x, signOfPart) ?? rest(x, signOfPart);
	}, void 0);
}
function readerOf(rules, members) {
	return firstOf(rules.map((rule) => rule(members)));
}
function runReader(read, x, signOfPart) {
	try {
		return read(x, signOfPart);
	} catch (thrown) {
		return getterThrew(thrown);
	}
}

// lib/analyzer/cache.ts
const FIRST_MISSES_NEEDED = 16;
const MOST_MISSES_NEEDED = 2 ** 14;
function cached(find) {
	const entries = /* @__PURE__ */ new WeakMap();
	return (x) => {
		const prototype = Object.getPrototypeOf(x);
		let entry = entries.get(prototype ?? entries);
		if (entry?.kept && passes(entry.kept.guard, x)) return entry.kept.finding;
		if (!entry) {
			entry = {
				kept: void 0,
				misses: 0,
				missesNeeded: FIRST_MISSES_NEEDED
			};
			entries.set(prototype ?? entries, entry);
		}
		const guard = ++entry.misses >= entry.missesNeeded ? new Guard(prototype) : void 0;
		const members = new Members(x, prototype, guard);
		const finding = find(members);
		members.close();
		if (guard) {
			entry.kept = {
				guard,
				finding
			};
			entry.misses = 0;
			entry.missesNeeded = Math.min(2 * entry.missesNeeded, MOST_MISSES_NEEDED);
		}
		return finding;
	};
}
function fallback(rule) {
	const readerFor = cached(rule);
	const read = (x, signOfPart) => readerFor(x)?.(x, signOfPart);
	return (x, signOfPart) => runReader(read, x, signOfPart);
}

// lib/analyzer/tried.ts
const OF_METHODS = [
	0 /* Reason.Threw */,
	7 /* Reason.NotBoolean */,
	8 /* Reason.NotAnOrder */,
	9 /* Reason.Contradiction */,
	10 /* Reason.Undecided */
];
const COMPARING_ROLES = [
	5 /* Role.Greater */,
	6 /* Role.Less */,
	7 /* Role.Equal */,
	8 /* Role.Compare */
];
const OTHERS = [
	0 /* Role.OwnSign */,
	1 /* Role.IsNaN */,
	2 /* Role.IsZero */,
	3 /* Role.IsNegative */,
	4 /* Role.IsPositive */,
	10 /* Role.ToPrimitive */,
	11 /* Role.ValueOf */
];
function describe(x, methods) {
	const list = (roles) => roles.filter((role) => methods[role]).map((role) => String(orElse(() => NAMES[role].find((key) => key in x), void 0) ?? NAMES[role][0])).join(", ");
	const comparisons = list(COMPARING_ROLES);
	return comparisons ? `${comparisons}, with plain numbers such as 0` : list(OTHERS);
}
function withWhatWasTried(x, methods, refusal) {
	if (!OF_METHODS.includes(refusal.reason)) return refusal;
	const why = () => `${reasonOf(refusal)}. Tried: ${describe(x, methods)}`;
	return new Refusal(methods[0 /* Role.OwnSign */] ? 12 /* Reason.Described */ : 13 /* Reason.Unsure */, [
		why,
		void 0,
		refusal
	]);
}

// lib/analyzer/plan.ts
function makePlan(members, { routes, otherwise }) {
	const readers = [];
	let taken;
	for (let i = 0; !taken; i++) {
		const found = (routes.at(i) ?? otherwise)(members);
		if (typeof found === "object") taken = found;
		else readers.push(found);
	}
	const { methods, ask, check, read, ...rest } = taken;
	return {
		methods,
		ask,
		check,
		read: firstOf([...readers, read]),
		guard: members.guard,
		...rest
	};
}
function createPlanner(rulebook) {
	const planOf = cached((members) => makePlan(members, rulebook));
	return (x) => {
		try {
			return planOf(x);
		} catch (thrown) {
			return getterThrew(thrown);
		}
	};
}
function byMethods(x, { methods, ask, check }, level) {
	const verdict = ask(x, methods, level);
	if (typeof verdict !== "number") return withWhatWasTried(x, methods, verdict);
	return check ? check(x, verdict, level.signOfPart) : verdict;
}
function follow(plan, x, level) {
	if (plan instanceof Refusal) return plan;
	return (plan.read && runReader(plan.read, x, level.signOfPart)) ?? byMethods(x, plan, level);
}

// lib/analyzer/own-sign.ts
const returned = (what, inner) => refuse(() => `its signSymbol method returned ${what()}`, void 0, inner);
const NO_NUMERAL = returned(() => "a text that is not a numeral");
const ITSELF = returned(() => "the value itself");
const TWO_ANSWERS = refuse("its own signSymbol method disagrees");
function signOfPrimitive(amount) {
	if (typeof amount === "number") return codeOfNumber(amount);
	if (typeof amount === "bigint") return codeOfBigInt(amount);
	if (typeof amount !== "string") return returned(() => `${renderType(amount)}, not an amount`);
	const code = numeralMode.code(amount);
	return code === -2 /* Code.NoSign */ ? NO_NUMERAL : code;
}
function asReturned(amount, verdict) {
	if (typeof verdict === "number" || verdict.isFinal) return verdict;
	return returned(() => `${renderType(amount)}, which is refused: ${reasonOf(verdict)}`, verdict);
}
function signOfReturned(x, amount, level) {
	if (typeof amount !== "object" || amount === null) return signOfPrimitive(amount);
	if (Refusal.is(amount)) return amount;
	return amount === x ? ITSELF : asReturned(amount, level.readReturned(amount));
}
const byOwnSign = (x, methods, level) => signOfReturned(x, ask(methods[0 /* Role.OwnSign */], x), level);
const ownSign = (members) => {
	const methods = findAll(members, 0 /* Role.OwnSign */);
	return methods && {
		methods,
		ask: byOwnSign
	};
};
function forReturned(rulebook) {
	const others = {
		...rulebook,
		routes: rulebook.routes.filter((route) => route !== ownSign)
	};
	const agreeing = (members) => {
		const method = findMethod(members, 0 /* Role.OwnSign */);
		if (!method) return void 0;
		const plan = makePlan(members, others);
		const askBoth = (x, _methods, level) => {
			const verdict = follow(plan, x, level);
			return typeof verdict !== "number" || verdict === signOfPrimitive(ask(method, x)) ? verdict : TWO_ANSWERS;
		};
		return {
			methods: {},
			ask: askBoth
		};
	};
	return {
		...others,
		routes: [agreeing, ...others.routes]
	};
}

// lib/analyzer/held-amounts.ts
const ABSENT = refuse("its amount is null or undefined");
const isAbsent = (amount) => amount === void 0 || amount === null;
const isListOfDigits = (amount) => Array.isArray(amount) && amount.constructor === Array;
function signOfAmount(amount, signOfPart) {
	if (typeof amount === "number") return codeOfNumber(amount);
	if (typeof amount === "boolean" || isListOfDigits(amount)) return void 0;
	const verdict = typeof amount === "string" ? numeralMode.read(amount) : signOfPart(amount);
	return typeof verdict === "number" || verdict.isFinal ? verdict : void 0;
}
const isWord = (word) => typeof word === "number" && (word === (word | 0) || word === word >>> 0);
function bigIntOfWords(x) {
	const [low, high, unsigned] = [
		"low",
		"high",
		"unsigned"
	].map((key) => get(x, key));
	if (!isWord(low) || !isWord(high)) return void 0;
	return BigInt(unsigned === true ? high >>> 0 : high | 0) << 32n | BigInt(low >>> 0);
}
const DECIMAL = /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:e([-+]?\d{1,3}))?$/;
function addPart(sum, unit, amount) {
	if (!amount) return true;
	const exact = typeof amount === "object" ? bigIntOfWords(amount) : amount;
	const match = DECIMAL.exec(String(exact));
	if (!match) return false;
	const [, whole, fraction = "", exponent = "0"] = match;
	sum.add(unit, BigInt(`${whole}${fraction}`), Number(exponent) - fraction.length);
	return true;
}
function signOfDuration(units, amounts, signOfPart) {
	let sign = 0 /* Code.Zero */;
	let isMixed = false;
	for (const amount of amounts) {
		if (amount === 0 || isAbsent(amount)) continue;
		const code = signOfAmount(amount, signOfPart);
		if (typeof code !== "number" || code === 2 /* Code.NaN */) return code;
		isMixed ||= code * sign < 0;
		sign ||= code;
	}
	if (!isMixed) return sign === 0 /* Code.Zero */ && amounts.every(isAbsent) ? ABSENT : sign;
	const sum = new DurationSum();
	return units.every((unit, i) => addPart(sum, unit, amounts[i])) ? sum.verdict() : void 0;
}

// lib/analyzer/known/ancestors.ts
const DEEPEST_ANCESTOR = 16;
const parentOf = (object) => Object.getPrototypeOf(object);
const isRoot = (object) => object === Object.prototype || !parentOf(object) && Object.hasOwn(object, "isPrototypeOf");
function listKeys(x) {
	const names = Object.getOwnPropertyNames(x);
	const symbols = Object.getOwnPropertySymbols(x);
	return symbols.length > 0 ? names.concat(symbols) : names;
}
function ancestorsFrom(prototype) {
	const chain = [];
	for (let owner = prototype; owner && !isRoot(owner); owner = parentOf(owner)) {
		if (chain.length === DEEPEST_ANCESTOR) throw new RangeError("It has too many prototypes");
		chain.push({
			owner,
			keys: listKeys(owner)
		});
	}
	return chain;
}
const areSameAncestors = (a, b) => a.length === b.length && a.every(({ owner, keys }, i) => owner === b[i].owner && areSame(keys, b[i].keys));
function once(ask) {
	const answers = /* @__PURE__ */ new WeakMap();
	return (members) => {
		if (!answers.has(members)) answers.set(members, ask(members));
		return answers.get(members);
	};
}
function observeClass({ guard }, read, isSame = Object.is) {
	const answer = read();
	let heldIn;
	guard?.conditions.push((_x, block) => {
		if (block !== void 0 && block === heldIn) return true;
		const holds = isSame(read(), answer);
		heldIn = holds ? block : void 0;
		return holds;
	});
	return answer;
}
const ownKeysOf = once((members) => members.observe(listKeys, areSame));
const ancestorsOf = once((members) => observeClass(members, () => ancestorsFrom(members.prototype), areSameAncestors));
function isLiteral(members) {
	const { prototype } = members;
	return !prototype || observeClass(members, () => parentOf(prototype) === null);
}
function areOfOneClass(members, keys) {
	if (!keys.every((key) => members.method(key))) return false;
	const chain = [{ keys: members.peek(listKeys) }, ...ancestorsFrom(members.prototype)];
	const depthOf = (key) => chain.findIndex((link) => link.keys.includes(key));
	return keys.every((key) => depthOf(key) > 0 && depthOf(key) === depthOf(keys[0]));
}

// lib/analyzer/known/integers.ts
const isBn = (members) => members.can("iabs") && members.can("umod");
const readBnZero = ({ words, length }) => {
	if (!Array.isArray(words) || typeof length !== "number" || length > words.length) return void 0;
	let top = length - 1;
	while (top >= 0 && words[top] === 0) top--;
	return top < 0 ? 0 /* Code.Zero */ : void 0;
};
const bnZero = (members) => !members.can("isNaN") && isBn(members) ? readBnZero : void 0;
const fixedNumber = (members) => members.tag("_isFixedNumber") === true && members.can("addUnsafe") ? (x, signOfPart) => signOfAmount(x._value, signOfPart) : void 0;
const datastoreInt = (members) => members.has("type") && members.can("toJSON") && members.tag("type") === "DatastoreInt" ? (x, signOfPart) => signOfAmount(x.value, signOfPart) : void 0;
const losslessNumber = (members) => members.tag("isLosslessNumber") === true && !isLiteral(members) ? (x, signOfPart) => signOfAmount(x.value, signOfPart) : void 0;
const jsbi = (members) => members.method("__digit") && members.type("sign") === "boolean" ? (x) => x.length === 0 ? 0 /* Code.Zero */ : x.sign ? -1 /* Code.Negative */ : 1 /* Code.Positive */ : void 0;
const arrowBigNumber = (members) => {
	if (members.tag(ARROW_BIG_NUMBER) !== true) return void 0;
	return (x) => {
		if (!ArrayBuffer.isView(x) || x.length === 0) return void 0;
		const words = new Uint32Array(x);
		return codeOfWords(words, 0, words.length, Boolean(x.signed));
	};
};
function unboxing(members, unbox) {
	if (ancestorsOf(members).length !== 1 || ownKeysOf(members).length > 0) return void 0;
	return (x, signOfPart) => {
		try {
			return signOfPart(call(unbox, x));
		} catch {
			return;
		}
	};
}
const boxedNumber = (members) => members.can("toExponential") ? unboxing(members, Number.prototype.valueOf) : void 0;
const boxedBigInt = (members) => members.has(Symbol.toStringTag) && members.tag(Symbol.toStringTag) === "BigInt" ? unboxing(members, BigInt.prototype.valueOf) : void 0;

// lib/analyzer/known/decimals.ts
function hasCompletePredicates(members) {
	if (members.can("isNaN")) return members.tag("toStringTag") === "[object Decimal]" || members.tag("_isBigNumber") === true || members.can("dividedToIntegerBy") && members.can("toFraction");
	return isBn(members) || members.tag("_bsontype") === "Long" || members.can("addUnsafe") && members.can("toUnsafeFloat") || members.tag("_isBigNumber") === true && members.type("_hex") === "string";
}
function hasOwnComparisons(members, mark, comparisons) {
	return areOfOneClass(members, [mark, ...comparisons]) && !members.canAny(["isZero", "isNaN"]);
}
const readBig = ({ s, c }) => {
	const leadingDigit = c?.[0];
	if (typeof s !== "number" || s * s !== 1 || typeof leadingDigit !== "number") return void 0;
	return leadingDigit ? s : 0 /* Code.Zero */;
};
const bigJs = (members) => members.type("s") === "number" && hasOwnComparisons(members, "prec", [
	"gt",
	"lt",
	"eq",
	"cmp"
]) ? readBig : void 0;
const readFraction = ({ s, n }) => {
	if (typeof s !== "bigint" || typeof n !== "bigint" || n < 0n) return void 0;
	return n === 0n ? 0 /* Code.Zero */ : codeOfBigInt(s);
};
const fractionJs = (members) => members.type("s") === "bigint" && !members.canAny(["eq", "cmp"]) && hasOwnComparisons(members, "toContinued", [
	"gt",
	"lt",
	"equals",
	"compare"
]) ? readFraction : void 0;
const quickerThanComparing = (members) => bigJs(members) ?? fractionJs(members);
const readDecimal128 = (x) => {
	const decoded = decodeDecimal128(x.bytes);
	return typeof decoded === "number" ? codeOfNumber(decoded) : codeOfBigInt(decoded.digits);
};
const bsonNumber = (members) => {
	const type = members.tag("_bsontype");
	if (type === "Decimal128") return readDecimal128;
	return type === "Double" || type === "Int32" ? (x, signOfPart) => signOfAmount(x.value, signOfPart) : void 0;
};
const readDuckDbDecimal = ({ value }) => typeof value === "bigint" ? codeOfBigInt(value) : void 0;
const duckDbDecimal = (members) => members.type("value") === "bigint" && members.type("width") === "number" && members.type("scale") === "number" && members.method("toDouble") ? readDuckDbDecimal : void 0;

// lib/analyzer/known/durations.ts
const { years, quarters, months, weeks, days } = TIME_UNITS;
const { hours, minutes, seconds, milliseconds, nanoseconds } = TIME_UNITS;
function driverDuration(hasMarks, units, partsOf) {
	const read = (x, signOfPart) => signOfDuration(units, partsOf(x), signOfPart);
	return (members) => hasMarks(members) ? read : void 0;
}
const ORACLE_PARTS = [
	"days",
	"hours",
	"minutes",
	"seconds",
	"fseconds"
];
const DUCKDB_PARTS = [
	"months",
	"days",
	"micros"
];
function hasOnly(members, parts) {
	const isPart = (key) => parts.includes(key);
	const isUsual = (key) => key === "constructor" || key === "toString";
	return !isLiteral(members) && ownKeysOf(members).filter(isPart).length === parts.length && ownKeysOf(members).every(isPart) && ancestorsOf(members).every(({ keys }) => keys.every(isUsual));
}
const DRIVER_DURATIONS = [
	driverDuration((members) => {
		const toISO = members.can("toPostgres") && members.method("toISO");
		return toISO && toISO === members.method("toISOString");
	}, [
		years,
		months,
		days,
		hours,
		minutes,
		seconds,
		milliseconds
	], (x) => [
		x.years,
		x.months,
		x.days,
		x.hours,
		x.minutes,
		x.seconds,
		x.milliseconds ?? 0
	]),
	driverDuration((members) => members.has("__isDuration__") && members.has("nanoseconds"), [
		months,
		days,
		seconds,
		nanoseconds
	], (x) => [
		x.months,
		x.days,
		x.seconds,
		x.nanoseconds
	]),
	driverDuration((members) => members.has("fseconds") && hasOnly(members, ORACLE_PARTS), [
		days,
		hours,
		minutes,
		seconds,
		nanoseconds
	], (x) => [
		x.days,
		x.hours,
		x.minutes,
		x.seconds,
		x.fseconds
	]),
	driverDuration((members) => members.type("micros") === "bigint" && hasOnly(members, DUCKDB_PARTS), [
		months,
		days,
		TIME_UNITS.microseconds
	], (x) => [
		x.months,
		x.days,
		x.micros
	])
];
const temporalDuration = (members) => members.type("blank") === "boolean" && members.type("sign") === "number" && members.has("nanoseconds") ? (x, signOfPart) => signOfPart(x.sign) : void 0;
function weighedOrConverted(weigh, convert) {
	if (!convert) return void 0;
	return (x, signOfPart) => {
		const weighed = weigh(x, signOfPart);
		return typeof weighed === "number" ? weighed : asCode(ask(convert, x), 11 /* Reason.NoRoute */);
	};
}
function mayBeRoundedZero(units, parts, signOfPart) {
	const signWith = (more) => signOfDuration([...units, milliseconds], [...parts, more], signOfPart);
	return parts.some((part) => part % 1) && signWith(.5) === 1 /* Code.Positive */ && signWith(-.5) === -1 /* Code.Negative */;
}
const LUXON_UNITS = [
	years,
	quarters,
	months,
	weeks,
	days,
	hours,
	minutes,
	seconds,
	milliseconds
];
function withoutCancelledMonths(duration, signOfPart) {
	const { years = 0, quarters = 0, months = 0 } = duration.values;
	return 12 * years + 3 * quarters + months === 0 || signOfDuration(LUXON_UNITS, [
		years,
		quarters,
		months
	], signOfPart) === 0 /* Code.Zero */ ? duration.set({
		years: 0,
		quarters: 0,
		months: 0
	}) : duration;
}
const weighLuxon = (x, signOfPart) => {
	const duration = x;
	const { isValid, values: of, matrix } = duration;
	const isCalendar = matrix.days.hours === 24 && matrix.weeks.days === 7 && matrix.months.days >= 28;
	if (!isValid || !isCalendar) return void 0;
	const parts = [
		of.years,
		of.quarters,
		of.months,
		of.weeks,
		of.days,
		of.hours,
		of.minutes,
		of.seconds,
		of.milliseconds ?? 0
	];
	return mayBeRoundedZero(LUXON_UNITS, parts, signOfPart) && +withoutCancelledMonths(duration, signOfPart) === 0 ? 0 /* Code.Zero */ : signOfDuration(LUXON_UNITS, parts, signOfPart);
};
const luxonDuration = (members) => members.tag("isLuxonDuration") === true && members.can("shiftTo") ? weighedOrConverted(weighLuxon, members.method("valueOf")) : void 0;
const MOMENT_UNITS = [
	months,
	days,
	milliseconds
];
const weighMoment = (x, signOfPart) => {
	if (x._isValid === false) return void 0;
	const parts = [
		x._months,
		x._days,
		x._milliseconds
	];
	return mayBeRoundedZero(MOMENT_UNITS, parts, signOfPart) && ask(x.asMilliseconds, x) === 0 ? 0 /* Code.Zero */ : signOfDuration(MOMENT_UNITS, parts, signOfPart);
};
const momentDuration = (members) => members.has("_milliseconds") && members.can("_bubble") ? weighedOrConverted(weighMoment, members.method("asMilliseconds")) : void 0;
const EFFECT_BRANDS = ["~effect/Duration", Symbol.for("effect/Duration")];
const effectDuration = (members) => {
	if (!members.hasAny(EFFECT_BRANDS)) return void 0;
	return (x, signOfPart) => {
		const { _tag, millis, nanos } = x.value;
		if (_tag === "Infinity") return 1 /* Code.Positive */;
		return _tag === "NegativeInfinity" ? -1 /* Code.Negative */ : signOfPart(millis ?? nanos);
	};
};
const jodaPeriod = (members) => {
	if (members.can("isNaN") || !members.method("toTotalMonths")) return void 0;
	return (x) => {
		const period = x;
		const parts = [
			period.years(),
			period.months(),
			period.days()
		];
		if (!(Math.min(...parts) < 0 && Math.max(...parts) > 0)) return void 0;
		return refuse("its years, months and days differ in sign", "Add it to a date, and compare the dates");
	};
};

// lib/analyzer/known/quantities.ts
const currencyJs = (members) => members.type("intValue") === "number" && members.method("cents") ? (x, signOfPart) => signOfPart(x.intValue) : void 0;
const dinero = (members) => members.type("calculator") === "object" && members.method("create") && members.method("toJSON") ? (x, signOfPart) => signOfPart(x.toJSON().amount) : void 0;
function offsetRefusal() {
	return refuse("its unit has an offset, so its zero is arbitrary", "Convert it to an absolute unit first");
}
const mathjsUnit = (members) => {
	if (members.tag("isUnit") !== true) return void 0;
	return (x, signOfPart) => {
		const { value, units } = x;
		if (!Array.isArray(units)) return void 0;
		if (value === null) return refuse("it is a unit with no value");
		return units.length === 1 && units[0].power === 1 && units[0].unit.offset !== 0 ? offsetRefusal() : signOfPart(value);
	};
};
const jsQuantity = (members) => {
	if (!members.can("isTemperature") || !members.has("baseScalar")) return void 0;
	return (x, signOfPart) => {
		const [unit] = x.numerator;
		return unit === "<temp-C>" || unit === "<temp-F>" ? offsetRefusal() : signOfPart(x.scalar);
	};
};
function declaresOffset(unit) {
	const offset = Object(unit) === unit ? get(unit, "offset") : void 0;
	return typeof offset === "number" ? offset !== 0 : void 0;
}
const declaredOffset = (members) => {
	if (!members.has("unit") || isLiteral(members) && !members.has(Symbol.toStringTag)) return void 0;
	return (x) => declaresOffset(get(x, "unit")) ? offsetRefusal() : void 0;
};

// lib/analyzer/known/signless.ts
const POINT_IN_TIME = refusing("it is a point in time", "Subtract another from it first");
const thenable = (members) => members.can("then") ? refusing("it is a promise or a query", "Await it first") : void 0;
const pointInTime = (members) => [
	"getTime",
	"toDate",
	"toJSDate"
].some((name) => members.method(name)) ? POINT_IN_TIME : void 0;
const bsonTimestamp = (members) => !members.can("isNaN") && members.tag("_bsontype") === "Timestamp" ? POINT_IN_TIME : void 0;
const neo4jPointInTime = (members) => members.method("toStandardDate") ? POINT_IN_TIME : void 0;
const bytes = (members) => members.tag(Symbol.toStringTag) === "Uint8Array" ? refusing("it is bytes, which may encode anything", "Decode them to a number, a bigint or text first") : void 0;
const collection = (members) => members.can(Symbol.iterator) || members.can("has") && members.type("size") === "number" ? refusing("it is a collection, which is neither above nor below zero", "For the sign of each element, use signCodes") : void 0;
const complexNumber = (members) => members.has("re") && members.has("im") ? refusing("complex numbers have no order") : void 0;
const expression = (members) => {
	if (!members.can("variables") || !members.can("evaluate")) return void 0;
	return (x) => {
		const { variables, isImaginary } = x;
		const unknowns = silenced(variables?.call(x));
		return Array.isArray(unknowns) && unknowns.length === 0 && !silenced(isImaginary?.call(x)) ? void 0 : refuse("it is not a real constant");
	};
};
const orderFlags = (members) => {
	if (!members.has("im") || members.type("isPositive") !== "boolean") return void 0;
	return ({ re, im, isReal, isPositive, isNegative }) => {
		if (im !== 0 && isReal !== true || typeof isNegative !== "boolean") return void 0;
		if (isPositive !== isNegative) return isPositive ? 1 /* Code.Positive */ : -1 /* Code.Negative */;
		return re === 0 && !isPositive ? 0 /* Code.Zero */ : void 0;
	};
};

// lib/analyzer/known/index.ts
const BEFORE_PREDICATES = [
	bsonTimestamp,
	bnZero,
	jodaPeriod,
	declaredOffset
];
const BEFORE_COMPARISONS = [
	neo4jPointInTime,
	expression,
	jsQuantity
];
const KNOWN = [
	bsonNumber,
	duckDbDecimal,
	jsbi,
	datastoreInt,
	losslessNumber,
	fixedNumber,
	...DRIVER_DURATIONS,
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
const byKnownType = fallback((members) => readerOf(KNOWN, members));

// lib/analyzer/predicates.ts
function askIsNaN(x, { [1 /* Role.IsNaN */]: isNaN }) {
	const saysNaN = isNaN && asBoolean(ask(isNaN, x));
	return saysNaN === true ? 2 /* Code.NaN */ : saysNaN === false ? void 0 : saysNaN;
}
function askPredicates(x, isNaN, isZero, isNegative) {
	const nan = isNaN ? ask(isNaN, x) : false;
	if (nan !== false) return nan === true ? 2 /* Code.NaN */ : refuseReply(nan, 7 /* Reason.NotBoolean */);
	const zero = ask(isZero, x);
	if (zero !== false) return zero === true ? 0 /* Code.Zero */ : refuseReply(zero, 7 /* Reason.NotBoolean */);
	const negative = ask(isNegative, x);
	const code = +(negative === false) - +(negative === true);
	return code === 0 ? refuseReply(negative, 7 /* Reason.NotBoolean */) : code;
}
function confirmSide(x, isPositive, code) {
	const positive = asBoolean(ask(isPositive, x));
	if (typeof positive === "object") return positive;
	if (positive === (code === 1 /* Code.Positive */)) return code;
	return positive ? new Refusal(9 /* Reason.Contradiction */) : UNDECIDED;
}
const askFirstPredicates = (x, methods) => askPredicates(x, methods[1 /* Role.IsNaN */], methods[2 /* Role.IsZero */], methods[3 /* Role.IsNegative */]);
function byPredicates(x, methods) {
	const code = askFirstPredicates(x, methods);
	const isPositive = methods[4 /* Role.IsPositive */];
	return isPositive && isNonZero(code) ? confirmSide(x, isPositive, code) : code;
}
function planWith(members, ...roles) {
	const methods = findAll(members, ...roles);
	return methods && {
		methods: {
			...methods,
			...findAll(members, 1 /* Role.IsNaN */)
		},
		ask: byPredicates
	};
}
const threePredicates = (members) => planWith(members, 2 /* Role.IsZero */, 3 /* Role.IsNegative */, 4 /* Role.IsPositive */);
const completePredicates = (members) => hasCompletePredicates(members) ? planWith(members, 2 /* Role.IsZero */, 3 /* Role.IsNegative */) : void 0;
const EXPECTED = [
	{
		name: "isZero",
		role: 2 /* Role.IsZero */,
		replies: [
			false,
			true,
			false
		]
	},
	{
		name: "isNegative",
		role: 3 /* Role.IsNegative */,
		replies: [
			true,
			void 0,
			false
		]
	},
	{
		name: "isPositive",
		role: 4 /* Role.IsPositive */,
		replies: [
			false,
			void 0,
			true
		]
	}
];
function denialBy(members) {
	const predicates = EXPECTED.flatMap(({ name, role, replies }) => {
		const method = findOptional(members, role);
		return method ? [{
			name,
			method,
			replies
		}] : [];
	});
	if (predicates.length === 0) return void 0;
	return (x, code) => {
		for (const { name, method, replies } of predicates) {
			const expected = replies[code - -1 /* Code.Negative */];
			const reply = expected === void 0 ? void 0 : ask(method, x);
			if (reply === !expected) return unsure(`its '${name}' disagrees with the rest of it`);
			if (Refusal.is(reply) && reply.isFinal) break;
		}
	};
}

// lib/analyzer/comparisons.ts
function order(x, compare, other) {
	const reply = askAbout(compare, x, other);
	return reply === null ? 2 /* Code.NaN */ : asCode(reply, 8 /* Reason.NotAnOrder */);
}
const BEYOND = [
	1e9,
	Number.MAX_VALUE,
	1e400
];
const WITHIN = [-1, Number.MIN_VALUE];
const isFinal = (answer) => typeof answer === "object" && answer.isFinal;
const hasThrown = (answer) => typeof answer === "object" && answer.reason === 0 /* Reason.Threw */;
function takesOnlyZero(toOne, answerTo) {
	return hasThrown(toOne) && hasThrown(answerTo(NaN));
}
function confirm(code, claim, answerTo) {
	const first = answerTo(code);
	if (isFinal(first)) return first;
	for (const bound of first === claim ? BEYOND : WITHIN) {
		const answer = answerTo(code * bound);
		if (isFinal(answer)) return answer;
		if (answer !== first && !(typeof answer === "object" && typeof first === "object")) return code;
	}
	return takesOnlyZero(first, answerTo) ? code : void 0;
}
function confirmZero(isBelow) {
	for (const bound of [1, ...BEYOND]) {
		const answer = isBelow(bound);
		if (answer === true || takesOnlyZero(answer, isBelow)) return 0 /* Code.Zero */;
		if (answer !== false) return answer;
	}
}
const confirmClaim = (code, answerTo) => code ? confirm(code, true, answerTo) : confirmZero(answerTo);
const askBoth = (aboutZero) => {
	const below = aboutZero(6 /* Role.Less */);
	if (typeof below === "object") return below;
	const at = aboutZero(7 /* Role.Equal */);
	return typeof at === "object" ? at : [below, at];
};
function tripleCheck(x, methods, askRest = askBoth, test = confirmClaim) {
	if (!methods[7 /* Role.Equal */]) return void 0;
	let spell = Number;
	const asking = (role) => (n) => asBoolean(askAbout(methods[role], x, spell(n)));
	let above = asking(5 /* Role.Greater */)(0);
	if (hasThrown(above)) {
		spell = String;
		const retried = asking(5 /* Role.Greater */)(0);
		if (!hasThrown(retried)) above = retried;
	}
	if (typeof above === "object") return above;
	const rest = askRest((role) => asking(role)(0), above);
	if (rest instanceof Refusal) return rest;
	const [below, at] = rest;
	if (!above && !below && !at) {
		const equalsItself = asBoolean(askAbout(methods[7 /* Role.Equal */], x, x));
		if (typeof equalsItself === "object") return equalsItself;
		return equalsItself ? void 0 : 2 /* Code.NaN */;
	}
	const code = above ? 1 /* Code.Positive */ : below ? -1 /* Code.Negative */ : 0 /* Code.Zero */;
	const found = test(code, asking(above ? 5 /* Role.Greater */ : 6 /* Role.Less */));
	return found === code && +above + +below + +at > 1 ? new Refusal(9 /* Reason.Contradiction */) : found;
}
function unordered(x, compare) {
	const withItself = order(x, compare, x);
	if (typeof withItself === "object") return withItself;
	return withItself === 0 /* Code.Zero */ ? void 0 : 2 /* Code.NaN */;
}
function compareWithZero(x, compare) {
	const code = order(x, compare, 0);
	if (typeof code === "object") return code;
	if (code === 2 /* Code.NaN */) return unordered(x, compare);
	const answerTo = (n) => order(x, compare, n);
	if (code !== 0 /* Code.Zero */) return confirm(code, code, answerTo);
	const withOne = answerTo(1);
	if (takesOnlyZero(withOne, answerTo)) return 0 /* Code.Zero */;
	if (typeof withOne === "object") return withOne;
	return withOne === -1 /* Code.Negative */ ? 0 /* Code.Zero */ : void 0;
}
const isDecisive = (verdict) => typeof verdict === "number" || verdict.isFinal || verdict.reason === 9 /* Reason.Contradiction */;
function firstDecisive(checked, compare, threeWay) {
	if (checked !== void 0 && isDecisive(checked)) return checked;
	const compared = compare && threeWay(compare);
	if (compared !== void 0 && isDecisive(compared)) return compared;
	return checked ?? compared ?? UNDECIDED;
}
function comparesWithItself(x, methods) {
	const greater = methods[5 /* Role.Greater */];
	if (greater) return askAbout(greater, x, x) === false;
	const compare = methods[8 /* Role.Compare */];
	return compare !== void 0 && typeof order(x, compare, x) === "number";
}
function byComparisons(x, methods, { signOfPart }) {
	const compared = firstDecisive(tripleCheck(x, methods), methods[8 /* Role.Compare */], (compare) => compareWithZero(x, compare));
	if (compared === 2 /* Code.NaN */) return askIsNaN(x, methods) ?? UNDECIDED;
	if (isDecisive(compared)) return compared;
	const known = byKnownType(x, signOfPart);
	return known !== void 0 && comparesWithItself(x, methods) ? known : compared;
}
const comparisons = (members) => {
	const triple = findAll(members, 5 /* Role.Greater */, 6 /* Role.Less */, 7 /* Role.Equal */);
	const threeWay = findAll(members, 8 /* Role.Compare */);
	if (!triple && !threeWay) return void 0;
	const methods = {
		...triple,
		...threeWay,
		...findAll(members, 1 /* Role.IsNaN */)
	};
	const read = quickerThanComparing(members);
	const denial = read ? void 0 : denialBy(members);
	return {
		read,
		methods,
		ask: byComparisons,
		check: denial && ((x, code) => denial(x, code) ?? code)
	};
};

// lib/analyzer/routes.ts
const BOOLEAN = refuse("a boolean is not an amount", "If true means 1, pass Number(x)");
const NO_IS_POSITIVE = unsure("without an isPositive beside its isZero and isNegative, NaN could pass for positive");
const ONLY_CONVERTS = unsure("it has only a conversion, which may round, or give an id or a rank");
const NOT_STATED = unsure("it does not state one: it lacks a signSymbol method, predicates and comparisons, and is no known type");
const endingIn = (read) => read && {
	read,
	methods: {},
	ask: () => NOT_STATED
};
const FIRST_ROUTES = [
	(members) => endingIn(thenable(members)),
	ownSign,
	(members) => endingIn(pointInTime(members)),
	...BEFORE_PREDICATES
];
const MIDDLE_ROUTES = [...BEFORE_COMPARISONS, (members) => collection(members) && endingIn(readerOf([
	...KNOWN,
	bytes,
	collection
], members))];
function whyUnstated(members) {
	const has = (role) => findOptional(members, role) !== void 0;
	if (has(2 /* Role.IsZero */) && has(3 /* Role.IsNegative */)) return NO_IS_POSITIVE;
	return has(10 /* Role.ToPrimitive */) || has(11 /* Role.ValueOf */) ? ONLY_CONVERTS : NOT_STATED;
}
const STATED = {
	routes: [
		...FIRST_ROUTES,
		completePredicates,
		threePredicates,
		...MIDDLE_ROUTES,
		comparisons,
		...KNOWN
	],
	otherwise(members) {
		const refusal = whyUnstated(members);
		return {
			methods: {},
			ask: () => refusal
		};
	},
	readBoolean: () => BOOLEAN
};

// lib/analyzer/compiled/decimals.ts
function asDecimal(x) {
	let isZero, isNegative, isNaN;
	try {
		if (!(silenced(x.toStringTag) === "[object Decimal]" || silenced(x._isBigNumber) === true) || silenced(x.then ?? x[signSymbol] ?? x.getTime ?? x.toDate ?? x.toJSDate ?? x.unit ?? x.denominator) !== void 0) return void 0;
		if (!isMethod(isZero = x.isZero) || !isMethod(isNegative = x.isNegative) || !isMethod(isNaN = x.isNaN)) return void 0;
	} catch {
		return;
	}
	return askPredicates(x, isNaN, isZero, isNegative);
}

// lib/analyzer/compiled/inlined-routes.ts
function replaying(plan, replies) {
	const replay = (method) => function(...args) {
		return replies.length > 0 ? replies.shift() : call(method, this, ...args);
	};
	const methods = Object.entries(plan.methods).map(([role, method]) => [role, replay(method)]);
	return {
		...plan,
		methods: Object.fromEntries(methods)
	};
}
const calling = (role, ...args) => `call(${[
	`method${role}`,
	"x",
	...args
].join()})`;
function textOf(steps) {
	return `const mark = overflows.count; let code; found: { ${steps.map(([call, reply, then, condition], i) => {
		const handOver = `return byMethods(x, replaying(plan, [${steps.slice(0, i + 1).map(([, name, , asked]) => asked ? `...(${asked} ? [${name}] : [])` : name).join()}]), level)`;
		return `let ${reply} = false;
${condition ? `if (${condition})` : ""} try {
  ${reply} = ${call};
  if (overflows.count !== mark) ${reply} = (silenced(${reply}), overflowedInside());
} catch (thrown) {
  ${reply} = threw(thrown, mark);
}
${then.replaceAll("HAND_OVER", handOver)}`;
	}).join("\n")} }`;
}
const unlessBoolean = (reply) => `if (+(${reply} === true) + +(${reply} === false) !== 1) HAND_OVER;`;
const RETURNED = `
if (typeof amount === 'number') return codeOfNumber(amount);
if (typeof amount === 'bigint') return amount > 0n ? 1 : amount < 0n ? -1 : 0;
if (typeof amount === 'object' && amount !== x) {
  code = returnedPlans.recent?.(amount, block);
  if (code !== undefined) return typeof code === 'number' ? code : asReturned(silenced(amount), code);
  if (Refusal.is(silenced(amount))) HAND_OVER;
}
return signOfReturned(x, amount, level);`;
function stepsOfPredicates({ methods }) {
	return [
		[
			1 /* Role.IsNaN */,
			"nan",
			"if (nan !== false) HAND_OVER;"
		],
		[
			2 /* Role.IsZero */,
			"zero",
			"if (zero === true) { code = 0; break found; } if (zero !== false) HAND_OVER;"
		],
		[
			3 /* Role.IsNegative */,
			"below",
			"code = +(below === false) - +(below === true); if (code === 0) HAND_OVER;"
		],
		[
			4 /* Role.IsPositive */,
			"above",
			"if (+(above === true) - +(above === false) !== code) HAND_OVER;"
		]
	].flatMap(([role, ...rest]) => methods[role] ? [[calling(role), ...rest]] : []);
}
function stepsOfTripleCheck() {
	const again = (n) => `above ? ${calling(5 /* Role.Greater */, n)} : ${calling(6 /* Role.Less */, n)}`;
	return [
		[
			calling(5 /* Role.Greater */, "0"),
			"above",
			unlessBoolean("above")
		],
		[
			calling(6 /* Role.Less */, "0"),
			"below",
			unlessBoolean("below")
		],
		[
			calling(7 /* Role.Equal */, "0"),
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
	const unlessOrdered = (reply) => `if (typeof ${reply} !== 'number' || ${reply} !== ${reply}) HAND_OVER;`;
	return [
		[
			calling(8 /* Role.Compare */, "0"),
			"order",
			`${unlessOrdered("order")} code = codeOfNumber(order);`
		],
		[
			calling(8 /* Role.Compare */, "code || 1"),
			"near",
			`${unlessOrdered("near")} if (code === 0) { if (near < 0) break found; HAND_OVER; }`
		],
		[
			calling(8 /* Role.Compare */, "code * (codeOfNumber(near) === code ? 1e9 : -1)"),
			"far",
			`${unlessOrdered("far")} if (codeOfNumber(far) === codeOfNumber(near)) HAND_OVER;`
		]
	];
}
function inlineStated(plan) {
	const { methods, check, read } = plan;
	if (methods[0 /* Role.OwnSign */]) return { steps: [[
		calling(0 /* Role.OwnSign */),
		"amount",
		RETURNED
	]] };
	if (methods[3 /* Role.IsNegative */]) return { steps: stepsOfPredicates(plan) };
	if (read && !check) return { steps: [] };
	if (methods[7 /* Role.Equal */]) return { steps: stepsOfTripleCheck() };
	return { steps: methods[8 /* Role.Compare */] && !methods[9 /* Role.Negate */] ? stepsOfThreeWay() : [] };
}
const BY_ASK = `const code = ask(x, methods, level);
if (typeof code !== 'number') return withWhatWasTried(x, methods, code);`;
function inlinedRoute({ methods, ask, check }, { steps, shortcut: [quickly, constants] = ["", []] }) {
	const ending = check ? `${quickly} return check(x, code, signOfPart);` : "return code;";
	return {
		source: steps.length > 0 ? `${textOf(steps)} ${ending}` : quickly && `${BY_ASK} ${ending}`,
		constants: [
			...Object.entries({
				check,
				call,
				overflows,
				overflowedInside,
				threw,
				replaying
			}),
			...Object.entries({
				ask,
				methods,
				withWhatWasTried
			}),
			...Object.entries({
				codeOfNumber,
				Refusal,
				asReturned,
				signOfReturned
			}),
			...Object.entries(methods).map(([role, method]) => [`method${role}`, method]),
			...constants
		]
	};
}

// lib/analyzer/compiled/index.ts
function testOf({ owner, byType, answer }, i) {
	const member = `(member = ${owner ? `owner${i}` : "x"}[key${i}])`;
	if (!byType) return `${member} === answer${i}`;
	return `typeof ${answer === "object" ? `silenced${member}` : member} === '${answer}'`;
}
function statementsOf({ members, conditions }) {
	return `try {
    if (typeof x !== 'object' || !isPrototypeOf.call(prototype, x)) return undefined;
    let member;
    if (!(${[
		...members.map(testOf),
		"getPrototypeOf(x) === prototype",
		...conditions.map((_, i) => `condition${i}(x, block)`)
	].join(" && ")})) return void silenced(member);
  } catch {
    return undefined;
  }`;
}
function constantsOf({ prototype, members, conditions }) {
	const { getPrototypeOf } = Object;
	const { isPrototypeOf } = Object.prototype;
	return [
		...Object.entries({
			getPrototypeOf,
			isPrototypeOf,
			prototype,
			silenced
		}),
		...members.flatMap(({ owner, key, answer }, i) => [
			[`owner${i}`, owner],
			[`key${i}`, key],
			[`answer${i}`, answer]
		]),
		...conditions.map((holds, i) => [`condition${i}`, holds])
	];
}
const LOOKUPS_PER_PROMOTION = 8;
const READ = `try {
  const verdict = read(x, signOfPart);
  if (verdict !== undefined) return verdict;
} catch (thrown) {
  return getterThrew(thrown);
}`;
function compilePlan(plan, guard, steps, level) {
	const { read } = plan;
	const inlined = inlinedRoute(plan, steps);
	const source = `(x, block) => {
    ${statementsOf(guard)} ${read ? READ : ""} ${inlined.source} return byMethods(x, plan, level);
  }`;
	const { signOfPart } = level;
	const own = Object.entries({
		plan,
		level,
		signOfPart,
		read,
		getterThrew,
		byMethods,
		returnedPlans
	});
	return compile(source, [
		...constantsOf(guard),
		...inlined.constants,
		...own
	]);
}
var CompiledPlans = class {
	recent = void 0;
	#byPrototype = /* @__PURE__ */ new WeakMap();
	#tried = /* @__PURE__ */ new WeakSet();
	#lookups = 0;
	level;
	#planOf;
	#inline;
	constructor(rulebook, inline = inlineStated) {
		const planOf = this.#planOf = createPlanner(rulebook);
		this.#inline = inline;
		this.level = createLevel({
			readObject: (x, level) => asDecimal(x) ?? follow(planOf(x), x, level),
			readBoolean: rulebook.readBoolean,
			readReturned: (amount) => returnedPlans.analyze(amount)
		});
	}
	analyze(x) {
		if (!canCompile()) return this.level.readObject(x, this.level);
		const analyze = this.#find(x);
		if (analyze && ++this.#lookups === LOOKUPS_PER_PROMOTION) {
			this.#lookups = 0;
			if (!this.recent) this.#forgetRecentLater();
			this.recent = analyze;
		}
		return analyze?.(x) ?? follow(this.#planAndCompile(x), x, this.level);
	}
	#forgetRecentLater() {
		Promise.resolve().then(() => this.recent = void 0);
	}
	#find(x) {
		try {
			return this.#byPrototype.get(Object.getPrototypeOf(x));
		} catch {
			return;
		}
	}
	#planAndCompile(x) {
		const plan = this.#planOf(x);
		if (plan instanceof Refusal || !plan.guard?.prototype || this.#tried.has(plan)) return plan;
		this.#tried.add(plan);
		const compiled = compilePlan(plan, plan.guard, this.#inline(plan), this.level);
		if (compiled) this.#byPrototype.set(plan.guard.prototype, compiled);
		return plan;
	}
};
const returnedPlans = new CompiledPlans(forReturned(STATED));

// lib/analyzer/sign.ts
function copyPreprocessed(returned) {
	if (returned === void 0 || returned === null) return [];
	if (!Array.isArray(returned)) return void 0;
	const { length } = returned;
	if (length === 0) return [];
	if (length === 1) return [returned[0]];
	return length === 2 ? [void 0, returned[1]] : void 0;
}
function runPreprocess(preprocess, x) {
	const returned = askAbout(preprocess, void 0, x);
	const copy = Refusal.is(returned) ? returned : askAbout(copyPreprocessed, void 0, returned);
	if (Refusal.is(copy)) return new Refusal(4 /* Reason.PreprocessThrew */, copy.detail);
	if (copy === void 0) throw preprocessError(returned);
	return copy;
}
const analyzeOutOfLine = outOfLine((x, textMode, plans) => typeof x === "object" && x !== null ? plans.analyze(x) : analyze(x, textMode, plans.level));
function verdictOn(x, textMode, plans, block) {
	return plans.recent?.(x, block) ?? analyzeOutOfLine(x, textMode, plans);
}
const failOn = outOfLine((x, refusal) => {
	throw invalidError(x, refusal);
});
function signOfVerdict(x, verdict) {
	if (typeof verdict !== "number") return failOn(x, verdict);
	return verdict === 2 /* Code.NaN */ ? NaN : verdict;
}
function signOf(x, plans) {
	if (typeof x === "number") return signOfNumber(x);
	if (typeof x === "bigint") return codeOfBigInt(x);
	return signOfVerdict(x, verdictOn(x, void 0, plans));
}
function codeOf(x, textMode, plans) {
	if (typeof x === "number") return codeOfNumber(x);
	return codeOr(-2 /* Code.NoSign */, verdictOn(x, textMode, plans));
}
function finish(x, verdict, settings) {
	const { codeshift, ifExc } = settings;
	if (typeof verdict === "object") {
		if (ifExc) return ifExc[0];
		if (codeshift !== void 0) return -2 /* Code.NoSign */ + codeshift;
		throw invalidError(x, verdict, settings.scaleRule && { isScaled: true });
	}
	if (codeshift !== void 0) return verdict + codeshift;
	if (verdict !== 2 /* Code.NaN */) return settings.signedZero && x === 0 ? x : verdict;
	if (settings.throwOnNaN) throw nanError(x);
	return NaN;
}
function signWith(x, settings, verdictOf) {
	if (settings.preprocess) {
		const step = runPreprocess(settings.preprocess, x);
		if (Refusal.is(step)) return finish(x, step, settings);
		if (step.length === 2) return step[1];
		if (step.length === 1) x = step[0];
	}
	const { textMode, scaleRule } = settings;
	if (scaleRule) return finish(x, scaleRule.read(x), settings);
	const verdict = typeof x === "string" && textMode ? textMode.read(x) : verdictOf(x, textMode);
	return finish(x, verdict, settings);
}
function createAnalyzer(plans, fastPlans = plans) {
	const verdict = (x, textMode, block) => verdictOn(x, textMode, plans, block);
	return {
		sign: (x) => signOf(x, plans),
		signWith: (x, settings) => signWith(x, settings, verdict),
		fastsign: (x) => signOf(x, fastPlans),
		code: (x, textMode) => codeOf(x, textMode, plans),
		verdict
	};
}

// lib/api/predicates.ts
const OPTIONS = [
	...TEXT_OPTIONS,
	"invalid",
	"nan"
];
function pickPredicateOptions(options) {
	const { strings, labels, scale, precision, decimalMark, currency, invalid, nan } = options;
	return {
		strings,
		labels,
		scale,
		precision,
		decimalMark,
		currency,
		invalid,
		nan
	};
}
const isNoOption = (second) => second === void 0 || typeof second === "number";
function createPredicates({ verdict }, defaults) {
	const { throwsOnInvalid, throwsOnNaN } = defaults;
	function codeWith(x, found, refusesInvalid = throwsOnInvalid, refusesNaN = throwsOnNaN, isScaled = false) {
		if (found === 2 /* Code.NaN */ && refusesNaN) throw nanError(x);
		if (typeof found === "number") return found;
		if (refusesInvalid) throw invalidError(x, found, { isScaled });
		return -2 /* Code.NoSign */;
	}
	const codeOf = outOfLine((count, x, second) => {
		if (count > 0 && (isNoOption(second) || isFromStream(second))) return codeWith(x, verdict(x, void 0));
		if (count !== 2) throw wrongArgumentCount("a value, and options or an index", count);
		const given = readOptions(second, OPTIONS, pickPredicateOptions);
		const textMode = checkStrings(given.strings, given.labels);
		const scaleRule = checkScale(given);
		const refusesInvalid = checkThrows("invalid", "code", given.invalid);
		const refusesNaN = checkThrows("nan", "propagate", given.nan);
		return codeWith(x, scaleRule?.read(x) ?? verdict(x, textMode), refusesInvalid, refusesNaN, !!scaleRule);
	});
	const checked = throwsOnNaN ? refuseNaN : (x) => x;
	return {
		isNegative(x, second) {
			if (typeof x === "number" && isNoOption(second)) return checked(x) < 0;
			return codeOf(arguments.length, x, second) === -1 /* Code.Negative */;
		},
		isZero(x, second) {
			if (typeof x === "number" && isNoOption(second)) return checked(x) === 0;
			return codeOf(arguments.length, x, second) === 0 /* Code.Zero */;
		},
		isPositive(x, second) {
			if (typeof x === "number" && isNoOption(second)) return checked(x) > 0;
			return codeOf(arguments.length, x, second) === 1 /* Code.Positive */;
		},
		isNonNegative(x, second) {
			if (typeof x === "number" && isNoOption(second)) return checked(x) >= 0;
			const found = codeOf(arguments.length, x, second);
			return found === 0 /* Code.Zero */ || found === 1 /* Code.Positive */;
		},
		isNonPositive(x, second) {
			if (typeof x === "number" && isNoOption(second)) return checked(x) <= 0;
			const found = codeOf(arguments.length, x, second);
			return found === 0 /* Code.Zero */ || found === -1 /* Code.Negative */;
		}
	};
}

// lib/api/values.ts
const SIGN_OPTIONS = [
	"codeshift",
	"ifExc",
	"preprocess",
	"nan",
	"signedZero",
	...TEXT_OPTIONS
];
function copyFallback(ifExc) {
	return Array.isArray(ifExc) && ifExc.length === 1 ? [ifExc[0]] : void 0;
}
function checkIfExc(value) {
	const copy = readArgument("ifExc", copyFallback, value);
	if (!copy) throw badArgument("ifExc", "an array of one element, [fallback]", value);
	return copy;
}
function checkPreprocess(value) {
	if (typeof value === "function") return value;
	throw badArgument("preprocess", "a function", value);
}
function checkSettings(positionalShift, options, defaults) {
	const given = checkOptionNames(options, SIGN_OPTIONS);
	let codeshift, ifExc, preprocess, nan, signedZero, strings, labels;
	let scale, precision, decimalMark, currency;
	try {
		({codeshift, ifExc, preprocess, nan, signedZero, strings, labels} = given);
		({scale, precision, decimalMark, currency} = given);
	} catch (cause) {
		throw unreadableArgument("options", cause);
	}
	if (positionalShift !== void 0 && codeshift !== void 0) throw usageError("codeshift was given both by position and by name");
	const shift = positionalShift === void 0 ? codeshift : positionalShift;
	const settings = {
		codeshift: shift === void 0 ? shift : checkShift(shift, -(2 ** 31), 2 ** 31 - 1),
		ifExc: ifExc === void 0 ? ifExc : checkIfExc(ifExc),
		preprocess: preprocess === void 0 ? preprocess : checkPreprocess(preprocess),
		throwOnNaN: nan === void 0 ? defaults.throwsOnNaN && shift === void 0 : !!checkThrows("nan", "propagate", nan),
		signedZero: signedZero !== void 0 && checkFlag("signedZero", signedZero),
		textMode: checkStrings(strings, labels),
		scaleRule: checkScale({
			strings,
			labels,
			scale,
			precision,
			decimalMark,
			currency
		})
	};
	if (settings.throwOnNaN && settings.codeshift !== void 0) throw usageError("nan: 'throw' cannot be combined with codeshift, which gives NaN a code");
	return settings;
}
const SIGN_USAGE = "sign(x), sign(x, codeshift), sign(x, options) or sign(x, codeshift, options)";
function isMappedArray(value) {
	return isTypedArray(value) || readArgument("options", Array.isArray, value);
}
function unlessNaN(signOf) {
	return (x) => {
		if (typeof x === "number") return signOfNumber(refuseNaN(x));
		const result = signOf(x);
		if (Number.isNaN(result)) throw nanError(x);
		return result;
	};
}
function createValueApi(analyzer, defaults) {
	const { signWith, fastsign: plainFastsign, code } = analyzer;
	const { throwsOnNaN, refusalOfShift } = defaults;
	const takesShiftByPosition = refusalOfShift === void 0;
	const plainSign = throwsOnNaN ? unlessNaN(analyzer.sign) : analyzer.sign;
	const usage = takesShiftByPosition ? SIGN_USAGE : "sign(x) or sign(x, options)";
	const signByCallForm = outOfLine((count, x, second, third) => {
		if (count === 0 || count > 3) throw wrongArgumentCount(usage, count);
		if (third !== void 0 && isMappedArray(third)) return plainSign(x);
		if (typeof second === "object" && third === void 0) return isFromStream(second) ? plainSign(x) : signWith(x, checkSettings(void 0, second, defaults));
		if (second !== void 0 && !takesShiftByPosition) throw usageError(refusalOfShift);
		return signWith(x, checkSettings(second, third, defaults));
	});
	function sign(x, second, third) {
		const count = arguments.length;
		if (count === 1) return plainSign(x);
		if (count === 2 && typeof second === "number" && (second | 0) === second && takesShiftByPosition) return code(x, void 0) + second;
		return signByCallForm(count, x, second, third);
	}
	function fastsign(x) {
		if (x === void 0 && arguments.length === 0) throw wrongArgumentCount("fastsign(x)", 0);
		return plainFastsign(x);
	}
	function createSign(options) {
		if (arguments.length > 1) throw wrongArgumentCount("createSign(options)", arguments.length);
		const settings = checkSettings(void 0, options, defaults);
		const { codeshift, ifExc, preprocess, textMode, scaleRule } = settings;
		const onlyShifts = codeshift !== void 0 && !ifExc && !preprocess && !scaleRule;
		return function configuredSign(x) {
			if (arguments.length === 0) throw wrongArgumentCount("a value", 0);
			return onlyShifts ? code(x, textMode) + codeshift : signWith(x, settings);
		};
	}
	return {
		sign,
		fastsign,
		createSign,
		...createPredicates(analyzer, defaults)
	};
}

// lib/api/sign-bit.ts
function checkNumber(name, value) {
	if (typeof value !== "number") throw badArgument(name, "a number", value);
}
function checkPair(a, b) {
	checkNumber("a", a);
	checkNumber("b", b);
}
function hasSignBit(x) {
	return x < 0 || Object.is(x, -0);
}
function signbit(x) {
	checkNumber("x", x);
	return hasSignBit(x);
}
function copysign(magnitude, from) {
	checkNumber("magnitude", magnitude);
	checkNumber("from", from);
	return hasSignBit(from) ? -Math.abs(magnitude) : Math.abs(magnitude);
}
function totalOrder(a, b) {
	checkPair(a, b);
	if (Object.is(a, b)) return 0;
	return a < b || Number.isNaN(b) || a === b && hasSignBit(a) ? -1 : 1;
}
function minimumMagnitude(a, b) {
	checkPair(a, b);
	if (Math.abs(a) === Math.abs(b)) return Math.min(a, b);
	return Math.abs(a) < Math.abs(b) || Number.isNaN(b) ? a : b;
}
function maximumMagnitude(a, b) {
	checkPair(a, b);
	if (Math.abs(a) === Math.abs(b)) return Math.max(a, b);
	return Math.abs(a) > Math.abs(b) || Number.isNaN(b) ? a : b;
}

Object.defineProperty(exports, "ABSENT", {
  enumerable: true,
  get: function () {
    return ABSENT;
  }
});
Object.defineProperty(exports, "Code", {
  enumerable: true,
  get: function () {
    return Code;
  }
});
Object.defineProperty(exports, "CompiledPlans", {
  enumerable: true,
  get: function () {
    return CompiledPlans;
  }
});
Object.defineProperty(exports, "FIRST_ROUTES", {
  enumerable: true,
  get: function () {
    return FIRST_ROUTES;
  }
});
Object.defineProperty(exports, "HASH_FACTOR", {
  enumerable: true,
  get: function () {
    return HASH_FACTOR;
  }
});
Object.defineProperty(exports, "KNOWN", {
  enumerable: true,
  get: function () {
    return KNOWN;
  }
});
Object.defineProperty(exports, "LENIENT", {
  enumerable: true,
  get: function () {
    return LENIENT;
  }
});
Object.defineProperty(exports, "MIDDLE_ROUTES", {
  enumerable: true,
  get: function () {
    return MIDDLE_ROUTES;
  }
});
Object.defineProperty(exports, "NAMES", {
  enumerable: true,
  get: function () {
    return NAMES;
  }
});
Object.defineProperty(exports, "POINT_IN_TIME", {
  enumerable: true,
  get: function () {
    return POINT_IN_TIME;
  }
});
Object.defineProperty(exports, "Refusal", {
  enumerable: true,
  get: function () {
    return Refusal;
  }
});
Object.defineProperty(exports, "STATED", {
  enumerable: true,
  get: function () {
    return STATED;
  }
});
Object.defineProperty(exports, "STRICT", {
  enumerable: true,
  get: function () {
    return STRICT;
  }
});
Object.defineProperty(exports, "TIME_UNITS", {
  enumerable: true,
  get: function () {
    return TIME_UNITS;
  }
});
Object.defineProperty(exports, "UNDECIDED", {
  enumerable: true,
  get: function () {
    return UNDECIDED;
  }
});
Object.defineProperty(exports, "amountMode", {
  enumerable: true,
  get: function () {
    return amountMode;
  }
});
Object.defineProperty(exports, "ancestorsFrom", {
  enumerable: true,
  get: function () {
    return ancestorsFrom;
  }
});
Object.defineProperty(exports, "ancestorsOf", {
  enumerable: true,
  get: function () {
    return ancestorsOf;
  }
});
Object.defineProperty(exports, "asCode", {
  enumerable: true,
  get: function () {
    return asCode;
  }
});
Object.defineProperty(exports, "ask", {
  enumerable: true,
  get: function () {
    return ask;
  }
});
Object.defineProperty(exports, "askAbout", {
  enumerable: true,
  get: function () {
    return askAbout;
  }
});
Object.defineProperty(exports, "askBoth", {
  enumerable: true,
  get: function () {
    return askBoth;
  }
});
Object.defineProperty(exports, "askFirstPredicates", {
  enumerable: true,
  get: function () {
    return askFirstPredicates;
  }
});
Object.defineProperty(exports, "askIsNaN", {
  enumerable: true,
  get: function () {
    return askIsNaN;
  }
});
Object.defineProperty(exports, "badArgument", {
  enumerable: true,
  get: function () {
    return badArgument;
  }
});
Object.defineProperty(exports, "bigIntOfWords", {
  enumerable: true,
  get: function () {
    return bigIntOfWords;
  }
});
Object.defineProperty(exports, "byKnownType", {
  enumerable: true,
  get: function () {
    return byKnownType;
  }
});
Object.defineProperty(exports, "call", {
  enumerable: true,
  get: function () {
    return call;
  }
});
Object.defineProperty(exports, "codeOfBigInt", {
  enumerable: true,
  get: function () {
    return codeOfBigInt;
  }
});
Object.defineProperty(exports, "compareWithZero", {
  enumerable: true,
  get: function () {
    return compareWithZero;
  }
});
Object.defineProperty(exports, "comparesWithItself", {
  enumerable: true,
  get: function () {
    return comparesWithItself;
  }
});
Object.defineProperty(exports, "completePredicates", {
  enumerable: true,
  get: function () {
    return completePredicates;
  }
});
Object.defineProperty(exports, "confirmSide", {
  enumerable: true,
  get: function () {
    return confirmSide;
  }
});
Object.defineProperty(exports, "copysign", {
  enumerable: true,
  get: function () {
    return copysign;
  }
});
Object.defineProperty(exports, "createAnalyzer", {
  enumerable: true,
  get: function () {
    return createAnalyzer;
  }
});
Object.defineProperty(exports, "createColumnApi", {
  enumerable: true,
  get: function () {
    return createColumnApi;
  }
});
Object.defineProperty(exports, "createValueApi", {
  enumerable: true,
  get: function () {
    return createValueApi;
  }
});
Object.defineProperty(exports, "declaresOffset", {
  enumerable: true,
  get: function () {
    return declaresOffset;
  }
});
Object.defineProperty(exports, "denialBy", {
  enumerable: true,
  get: function () {
    return denialBy;
  }
});
Object.defineProperty(exports, "fallback", {
  enumerable: true,
  get: function () {
    return fallback;
  }
});
Object.defineProperty(exports, "findAll", {
  enumerable: true,
  get: function () {
    return findAll;
  }
});
Object.defineProperty(exports, "findMethod", {
  enumerable: true,
  get: function () {
    return findMethod;
  }
});
Object.defineProperty(exports, "findOptional", {
  enumerable: true,
  get: function () {
    return findOptional;
  }
});
Object.defineProperty(exports, "firstDecisive", {
  enumerable: true,
  get: function () {
    return firstDecisive;
  }
});
Object.defineProperty(exports, "firstOf", {
  enumerable: true,
  get: function () {
    return firstOf;
  }
});
Object.defineProperty(exports, "get", {
  enumerable: true,
  get: function () {
    return get;
  }
});
Object.defineProperty(exports, "getterOf", {
  enumerable: true,
  get: function () {
    return getterOf;
  }
});
Object.defineProperty(exports, "inlineStated", {
  enumerable: true,
  get: function () {
    return inlineStated;
  }
});
Object.defineProperty(exports, "isAbsent", {
  enumerable: true,
  get: function () {
    return isAbsent;
  }
});
Object.defineProperty(exports, "isCalendarUnit", {
  enumerable: true,
  get: function () {
    return isCalendarUnit;
  }
});
Object.defineProperty(exports, "isDecisive", {
  enumerable: true,
  get: function () {
    return isDecisive;
  }
});
Object.defineProperty(exports, "isFinal", {
  enumerable: true,
  get: function () {
    return isFinal;
  }
});
Object.defineProperty(exports, "isLiteral", {
  enumerable: true,
  get: function () {
    return isLiteral;
  }
});
Object.defineProperty(exports, "isNonZero", {
  enumerable: true,
  get: function () {
    return isNonZero;
  }
});
Object.defineProperty(exports, "isSettled", {
  enumerable: true,
  get: function () {
    return isSettled;
  }
});
Object.defineProperty(exports, "isSignError", {
  enumerable: true,
  get: function () {
    return isSignError;
  }
});
Object.defineProperty(exports, "maximumMagnitude", {
  enumerable: true,
  get: function () {
    return maximumMagnitude;
  }
});
Object.defineProperty(exports, "methodAt", {
  enumerable: true,
  get: function () {
    return methodAt;
  }
});
Object.defineProperty(exports, "minimumMagnitude", {
  enumerable: true,
  get: function () {
    return minimumMagnitude;
  }
});
Object.defineProperty(exports, "newTally", {
  enumerable: true,
  get: function () {
    return newTally;
  }
});
Object.defineProperty(exports, "numeralMode", {
  enumerable: true,
  get: function () {
    return numeralMode;
  }
});
Object.defineProperty(exports, "observeClass", {
  enumerable: true,
  get: function () {
    return observeClass;
  }
});
Object.defineProperty(exports, "offsetRefusal", {
  enumerable: true,
  get: function () {
    return offsetRefusal;
  }
});
Object.defineProperty(exports, "once", {
  enumerable: true,
  get: function () {
    return once;
  }
});
Object.defineProperty(exports, "order", {
  enumerable: true,
  get: function () {
    return order;
  }
});
Object.defineProperty(exports, "outOfLine", {
  enumerable: true,
  get: function () {
    return outOfLine;
  }
});
Object.defineProperty(exports, "ownKeysOf", {
  enumerable: true,
  get: function () {
    return ownKeysOf;
  }
});
Object.defineProperty(exports, "pureBackend", {
  enumerable: true,
  get: function () {
    return pureBackend;
  }
});
Object.defineProperty(exports, "pureKernels", {
  enumerable: true,
  get: function () {
    return pureKernels;
  }
});
Object.defineProperty(exports, "quickerThanComparing", {
  enumerable: true,
  get: function () {
    return quickerThanComparing;
  }
});
Object.defineProperty(exports, "readerOf", {
  enumerable: true,
  get: function () {
    return readerOf;
  }
});
Object.defineProperty(exports, "refuse", {
  enumerable: true,
  get: function () {
    return refuse;
  }
});
Object.defineProperty(exports, "renderKey", {
  enumerable: true,
  get: function () {
    return renderKey;
  }
});
Object.defineProperty(exports, "signOfAmount", {
  enumerable: true,
  get: function () {
    return signOfAmount;
  }
});
Object.defineProperty(exports, "signOfDuration", {
  enumerable: true,
  get: function () {
    return signOfDuration;
  }
});
Object.defineProperty(exports, "signOfReturned", {
  enumerable: true,
  get: function () {
    return signOfReturned;
  }
});
Object.defineProperty(exports, "signOfVerdict", {
  enumerable: true,
  get: function () {
    return signOfVerdict;
  }
});
Object.defineProperty(exports, "signSymbol", {
  enumerable: true,
  get: function () {
    return signSymbol;
  }
});
Object.defineProperty(exports, "signWith", {
  enumerable: true,
  get: function () {
    return signWith;
  }
});
Object.defineProperty(exports, "signbit", {
  enumerable: true,
  get: function () {
    return signbit;
  }
});
Object.defineProperty(exports, "silenced", {
  enumerable: true,
  get: function () {
    return silenced;
  }
});
Object.defineProperty(exports, "times", {
  enumerable: true,
  get: function () {
    return times;
  }
});
Object.defineProperty(exports, "totalOrder", {
  enumerable: true,
  get: function () {
    return totalOrder;
  }
});
Object.defineProperty(exports, "tripleCheck", {
  enumerable: true,
  get: function () {
    return tripleCheck;
  }
});
Object.defineProperty(exports, "unordered", {
  enumerable: true,
  get: function () {
    return unordered;
  }
});
Object.defineProperty(exports, "unsure", {
  enumerable: true,
  get: function () {
    return unsure;
  }
});
Object.defineProperty(exports, "withCode", {
  enumerable: true,
  get: function () {
    return withCode;
  }
});