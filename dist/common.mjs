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

// lib/types/common.ts
const signSymbol = Symbol.for("exact-sign.sign");
const Code = /* @__PURE__ */ Object.freeze({
	negative: -1,
	zero: 0,
	positive: 1,
	nan: 2,
	invalid: -2
});

export { Code, adviceOf, badArgument, causeOf, copysign, hasDigit, invalidError, isPastable, isSignError, lazyPattern, maximumMagnitude, minimumMagnitude, nanError, orElse, preprocessError, readArgument, reasonOf, render, renderKey, renderNames, renderObstacle, renderType, signSymbol, signbit, totalOrder, unreadableArgument, usageError };