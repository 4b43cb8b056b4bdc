import { adviceOf, badArgument, hasDigit, invalidError, lazyPattern, nanError, orElse, preprocessError, readArgument, reasonOf, renderKey, renderObstacle, renderType, signSymbol, unreadableArgument, usageError } from "./common.mjs";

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

// lib/core/calls.ts
const call = Function.prototype.call.bind(Function.prototype.call);
function outOfLine(slowPath) {
	const slot = [slowPath];
	return (...args) => call(slot[0], void 0, ...args);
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

export { ABSENT, CompiledPlans, FIRST_ROUTES, Figure, KNOWN, LENIENT, MIDDLE_ROUTES, MISSING, NAMES, NO_AMOUNT, POINT_IN_TIME, Refusal, RunningTotals, STATED, STRICT, STRINGS_OFF, ShapeBudget, TEXT_OPTIONS, TIME_UNITS, UNDECIDED, amountMode, ancestorsFrom, ancestorsOf, asCode, ask, askAbout, askBoth, askFirstPredicates, askIsNaN, bigIntOfWords, byKnownType, call, checkFlag, checkScale, checkShift, checkStrings, checkThrows, codeOfBigInt, codeOfDuration, codeOfNumber, codeOfWords, codeOr, compareWithZero, comparesWithItself, compile, completePredicates, confirmSide, createAnalyzer, createValueApi, decimalMode, declaresOffset, denialBy, fallback, findAll, findMethod, findOptional, firstDecisive, firstOf, get, getterOf, ignore, inlineStated, intrinsic, isAbortSignal, isAbsent, isCalendarUnit, isDecisive, isFinal, isLiteral, isNonZero, isSettled, isThenable, isTypedArray, methodAt, misdecoding, nameOf, numberOfFloat16, numeralMode, observeClass, offsetRefusal, once, order, outOfLine, ownKeysOf, quickerThanComparing, readOptions, readerOf, refuse, scanDecimal, signOfAmount, signOfDuration, signOfNumber, silenceAll, silenced, times, tripleCheck, typedArrayPrototype, unordered, unsure, writeDecimal, wrongArgumentCount };