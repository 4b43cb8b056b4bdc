const e = Symbol.for("exact-sign.sign");
const t = Object.freeze({
	negative: -1,
	zero: 0,
	positive: 1,
	nan: 2,
	invalid: -2
});
function lazyPattern(e, t) {
	let n;
	return () => n ??= new RegExp(e, t);
}
const n = 160;
const r = 60;
const i = 5;
const a = 12;
const o = 50;
const s = 1n << 128n;
const c = lazyPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "gu");
function escapeCharacter(e) {
	const t = (e.codePointAt(0) ?? 0).toString(16);
	return t.length > 4 ? `\\u{${t}}` : `\\u${t.padStart(4, "0")}`;
}
function printable(e, t) {
	const n = e.slice(0, t).replace(c(), escapeCharacter);
	if (e.length <= t && n.length <= t) return n;
	return `${n.slice(0, t).replace(/[\ud800-\udbff]$/, "")}...`;
}
function renderShallow(e) {
	switch (typeof e) {
		case "string": return `'${printable(e, r)}'`;
		case "bigint":
			if (e > s) return "<over 2^128>";
			return e < -s ? "<under -2^128>" : `${e}n`;
		case "symbol": return `Symbol(${printable(e.description ?? "", r)})`;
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
	const n = Array.from({ length: Math.min(t, i) }, (t, n) => Object.getOwnPropertyDescriptor(e, n)?.value);
	const r = n.every((e) => typeof e === "number" || typeof e === "bigint");
	if (t > 1 && !r) return `[${t} elements]`;
	return `[${list(n.map(renderShallow), t > i)}]`;
}
function lengthOfList(e) {
	const t = Object.getOwnPropertyDescriptor(e, "length")?.value;
	return typeof t === "number" && (Object.hasOwn(e, 0) || Symbol.iterator in e) ? t : void 0;
}
function keysOf(e) {
	if (typeof e !== "object" || e === null || ArrayBuffer.isView(e)) return [];
	return orElse(() => lengthOfList(e) === void 0 ? Object.keys(e) : [], []);
}
function renderObject(e, t) {
	if (e instanceof Date) return new Date(Date.prototype.getTime.call(e)).toISOString();
	if (Array.isArray(e)) return renderArray(e);
	if (ArrayBuffer.isView(e)) return "[...]";
	const n = lengthOfList(e);
	if (n !== void 0) return `{length: ${n}, ...}`;
	return `{${list(t.slice(0, a).map((e) => printable(e, r)), t.length > a)}}`;
}
function className(e) {
	const t = Object.getPrototypeOf(e)?.constructor?.name;
	return typeof t === "string" && t !== "" ? printable(t, r) : "object";
}
function orElse(e, t) {
	try {
		return e();
	} catch {
		return t;
	}
}
const renderKey = (e) => renderShallow(e);
function renderNames(e) {
	const t = e.slice(0, o).map(renderShallow).join(", ");
	return e.length > o ? `${t} and ${e.length - o} more` : t || "none";
}
function renderType(e) {
	if (e === null || e === void 0) return String(e);
	return `a value of type ${typeof e === "object" ? orElse(() => className(e), "object") : typeof e}`;
}
function isPlainObject(e) {
	return typeof e === "object" && e !== null && /^object$/i.test(orElse(() => className(e), ""));
}
function render(e, t = keysOf(e)) {
	if (e === null || e === void 0) return String(e);
	if (typeof e !== "object") return `${renderShallow(e)} (${typeof e})`;
	return `${printable(orElse(() => renderObject(e, t), "{...}"), n)} (${orElse(() => className(e), "object")})`;
}
const l = 2;
const u = /^[A-Za-z_$][\w$]{0,31}$/;
const d = /^[-+]?\d[\d.]{0,400}(e[-+]?\d{1,9})?$/i;
const f = /^(currency(_?code)?|unit)$/i;
function isOnlyFields(e) {
	let t = Object.getPrototypeOf(e);
	for (let e = 0; e <= l; e++) {
		if (!t || Object.hasOwn(t, "isPrototypeOf")) return true;
		if (Reflect.ownKeys(t).some((e) => e !== "constructor")) return false;
		t = Object.getPrototypeOf(t);
	}
	return false;
}
function argumentsFor(e, t, n) {
	if (typeof e === "number" || typeof e === "bigint") return t;
	if (typeof e === "string" && d.test(e)) return `${t}, { strings: true }`;
	if (typeof e !== "object" || e === null) return void 0;
	if (n > 0 && ("isZero" in e || "cmp" in e)) return t;
	if (n === l || !isOnlyFields(e)) return void 0;
	const fieldAt = (t) => Object.getOwnPropertyDescriptor(e, t)?.value;
	const r = Reflect.ownKeys(e).filter((e) => !f.test(String(e)) || !/string|object/.test(typeof fieldAt(e)));
	const [i] = r;
	if (r.length !== 1 || typeof i !== "string") return void 0;
	const a = u.test(i) ? `.${i}` : `[${renderKey(i)}]`;
	return argumentsFor(fieldAt(i), t + a, n + 1);
}
function passTheField(e, t) {
	let n;
	try {
		if (t.length > 0) n = argumentsFor(e, "x", 0);
	} catch {}
	return `Pass the field that you mean${n ? `, as in sign(${n})` : ""}`;
}
function adviceFor(e, t, n = passTheField(e, t)) {
	return isPlainObject(e) ? n : n + ", or give its class a [Symbol.for('exact-sign.sign')]() method";
}
const now = (e) => typeof e === "function" ? e() : e;
function reasonOf({ reason: e, detail: t }) {
	switch (e) {
		case 0: return "one of its methods threw (see cause)";
		case 1: return "reading its properties threw (see cause)";
		case 2: return "the stack overflowed in one of its methods (see cause)";
		case 3: return "the function by threw on it (see cause)";
		case 4: return "preprocess threw (see cause)";
		case 5: return "it is not a numeric value";
		case 6: return "text is not read without the option strings";
		case 7: return `its signSymbol method returned ${renderType(t)}, not a number or bigint`;
		case 8: return `a predicate or comparison returned ${renderType(t)}, not a boolean`;
		case 9: return `its three-way comparison returned ${renderType(t)}, not a number`;
		case 10: return "it claims to be more than one of above, below and equal to zero";
		case 11: return "its methods cannot place it against zero";
		case 12: return "it neither compares nor converts in a way that settles one";
		case 13:
		case 14: return now(t[0]);
	}
}
function adviceOf({ reason: e, detail: t }) {
	if (e === 5) return "To get a fallback instead, pass { ifExc: [fallback] } to sign";
	if (e === 6) return "Pass { strings: true } for a numeral, or else 'decimal', 'amount' or 'duration'";
	return e === 13 ? now(t[1]) : void 0;
}
const p = [
	0,
	8,
	9,
	10,
	11,
	12,
	14
];
const mayHaveSign = ({ reason: e }) => p.includes(e);
const causeOf = ({ reason: e, detail: t }) => e <= 4 ? { cause: t } : void 0;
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
const placeOf = (e) => e === void 0 ? "" : `At index ${e}, `;
function about(e, t, n) {
	if (n !== void 0) Object.assign(e, { index: n });
	return Object.defineProperty(e, "value", { value: t });
}
function nanError(e, t) {
	const n = `${placeOf(t)}${render(e)} is NaN, which is on neither side of zero. To allow it, pass { nan: 'propagate' }`;
	return about(withCode("ERR_SIGN_NAN", new RangeError(n)), e, t);
}
function invalidError(e, t, n) {
	const r = keysOf(e);
	const i = reasonOf(t);
	const a = mayHaveSign(t) ? adviceFor(e, r, n?.remedy) : adviceOf(t);
	const o = `${placeOf(n?.index)}${render(e, r)} has no sign: ${i}${a ? `. ${a}` : ""}`;
	const s = new TypeError(o, causeOf(t));
	return about(Object.assign(withCode("ERR_SIGN_INVALID", s), { reason: i }), e, n?.index);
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
export { t as Code, adviceOf, badArgument, causeOf, copysign, invalidError, lazyPattern, maximumMagnitude, minimumMagnitude, nanError, preprocessError, readArgument, reasonOf, render, renderKey, renderNames, e as signSymbol, signbit, totalOrder, unreadableArgument, usageError };
