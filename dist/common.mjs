function lazyPattern(e, t) {
	let n;
	return () => n ??= new RegExp(e, t);
}
const e = /* @__PURE__ */ lazyPattern("\\p{Nd}", "u");
const hasDigit = (t) => e().test(t);
const t = lazyPattern("^(\\P{Nd}*\\p{Nd}){9}", "u");
const n = lazyPattern("\\p{Nd}", "gu");
const isPrivate = (e) => typeof e == "string" && e.length > 8 && (e.length > 2e3 || t().test(e));
const withoutDigits = (e) => e.replace(n(), "#");
const r = 1n << 128n;
const i = lazyPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "gu");
function escapeCharacter(e) {
	let t = (e.codePointAt(0) ?? 0).toString(16);
	return t.length > 4 ? `\\u{${t}}` : `\\u${t.padStart(4, "0")}`;
}
function printable(e, t) {
	let n = e.slice(0, t).replace(i(), escapeCharacter);
	if (e.length <= t && n.length <= t) return n;
	return `${n.slice(0, t).replace(/[\ud800-\udbff]$/, "")}...`;
}
const shown = (e) => printable(isPrivate(e) ? withoutDigits(e.slice(0, 62)) : e, 60);
function renderShallow(e) {
	switch (typeof e) {
		case "string": return `'${shown(e)}'`;
		case "bigint":
			if (e > r) return "<over 2^128>";
			return e < -r ? "<under -2^128>" : `${shown(String(e))}n`;
		case "symbol": return `Symbol(${shown(e.description ?? "")})`;
		case "function": return "[Function]";
		case "object": return e === null ? "null" : "{...}";
		default: return Object.is(e, -0) ? "-0" : shown(String(e));
	}
}
function list(e, t) {
	return (t ? [...e, "..."] : e).join(", ");
}
function renderArray(e) {
	let t = Object.getOwnPropertyDescriptor(e, "length")?.value;
	let n = Array.from({ length: Math.min(t, 5) }, (t, n) => Object.getOwnPropertyDescriptor(e, n)?.value);
	let r = n.every((e) => typeof e == "number" || typeof e == "bigint");
	if (t > 1 && !r) return `[${t} elements]`;
	return `[${list(n.map(renderShallow), t > 5)}]`;
}
function lengthOfList(e) {
	let t = Object.getOwnPropertyDescriptor(e, "length")?.value;
	return typeof t == "number" && (Object.hasOwn(e, 0) || Symbol.iterator in e) ? t : void 0;
}
function keysOf(e) {
	if (typeof e != "object" || !e || ArrayBuffer.isView(e)) return [];
	return orElse(() => lengthOfList(e) === void 0 ? Object.keys(e) : [], []);
}
function renderObject(e, t) {
	if (e instanceof Date) return new Date(Date.prototype.getTime.call(e)).toISOString();
	if (Array.isArray(e)) return renderArray(e);
	if (ArrayBuffer.isView(e)) return "[...]";
	let n = lengthOfList(e);
	if (n !== void 0) return `{length: ${n}, ...}`;
	return `{${list(t.slice(0, 12).map(shown), t.length > 12)}}`;
}
function className(e) {
	let t = Object.getPrototypeOf(e)?.constructor?.name;
	return typeof t == "string" && t !== "" ? printable(t, 60) : "object";
}
function orElse(e, t) {
	try {
		return e();
	} catch {
		return t;
	}
}
const renderKey = (e) => renderShallow(e);
function renderObstacle(e, t, n = "a digit") {
	if (t >= e.length) return `it ends where ${n} is needed`;
	let [r] = e.slice(t, t + 2);
	return `${isPrivate(e) ? renderKey(withoutDigits(r)) : `${renderKey(r)} at index ${t}`} does not belong there`;
}
const isPastable = (e) => !/['\\]/.test(e) && renderKey(e) === `'${e}'`;
function renderNames(e) {
	let t = e.slice(0, 50).map(renderShallow).join(", ");
	return e.length > 50 ? `${t} and ${e.length - 50} more` : t || "none";
}
function renderType(e) {
	if (e == null) return String(e);
	return `a value of type ${typeof e == "object" ? orElse(() => className(e), "object") : typeof e}`;
}
function render(e, t = keysOf(e)) {
	if (e == null) return String(e);
	if (typeof e != "object") return `${renderShallow(e)} (${typeof e})`;
	return `${printable(orElse(() => renderObject(e, t), "{...}"), 160)} (${orElse(() => className(e), "object")})`;
}
const a = /^[A-Za-z_$][\w$]{0,31}$/;
const o = /^[-+]?\d[\d.]{0,400}(e[-+]?\d{1,9})?$/i;
const s = /^(currency(_?code)?|unit)$/i;
function isOnlyFields(e) {
	let t = Object.getPrototypeOf(e);
	for (let e = 0; e <= 2; e++) {
		if (!t || Object.hasOwn(t, "isPrototypeOf")) return !0;
		if (Reflect.ownKeys(t).some((e) => e !== "constructor")) return !1;
		t = Object.getPrototypeOf(t);
	}
	return !1;
}
function pathTo(e, t, n) {
	if (typeof e == "number" || typeof e == "bigint") return [t];
	if (typeof e == "string" && o.test(e)) return [t, ", { strings: true }"];
	if (typeof e != "object" || !e) return;
	if (n > 0 && ("isZero" in e || "cmp" in e)) return [t];
	if (n === 2 || !isOnlyFields(e)) return;
	let fieldAt = (t) => Object.getOwnPropertyDescriptor(e, t)?.value;
	let r = Reflect.ownKeys(e).filter((e) => !s.test(String(e)) || !/string|object/.test(typeof fieldAt(e)));
	let [i] = r;
	if (r.length !== 1 || typeof i != "string") return;
	if (!isPastable(i)) return;
	let c = a.test(i) ? `.${i}` : `['${i}']`;
	return pathTo(fieldAt(i), t + c, n + 1);
}
function adviceFor(e, t, n) {
	let r;
	try {
		t.length > 0 && (r = pathTo(e, "", 0));
	} catch {}
	let i = r ? `as in sign(x${r.join("")})` : "if one has the signed amount";
	let a = n ?? `Pass the field that you mean, ${i}`;
	if (function isPlainObject(e) {
		return typeof e == "object" && !!e && /^object$/i.test(orElse(() => className(e), ""));
	}(e)) return a;
	return `${a}, or give its class a method that returns the signed amount, as a number, bigint, numeral or decimal: [Symbol.for('exact-sign.sign')]() { return ${r ? `this${r[0]}` : "theSignedAmount"}; }`;
}
const now = (e) => typeof e == "function" ? e() : e;
function reasonOf({ reason: e, detail: t }) {
	switch (e) {
		case 0: return "a call that was tried on it threw (see cause)";
		case 1: return "reading its properties threw (see cause)";
		case 2: return "the stack overflowed in one of its methods (see cause)";
		case 3: return "the function by threw on it (see cause)";
		case 4: return "preprocess threw (see cause)";
		case 5: return "it is not a numeric value";
		case 6: return "text is not read without the option strings";
		case 7: return `a predicate or comparison returned ${renderType(t)}, not a boolean`;
		case 8: return `its three-way comparison returned ${renderType(t)}, not a number`;
		case 9: return "it claims to be more than one of above, below and equal to zero";
		case 10: return "its methods cannot place it against zero";
		case 11: return "it neither compares nor converts in a way that settles one";
		case 12:
		case 13: return now(t[0]);
	}
}
function adviceOf({ reason: e, detail: t }) {
	if (e !== 6) return e === 12 ? now(t[1]) : void 0;
	if (typeof t == "string") return t;
	return "Where options are taken, pass { strings: 'decimal' } for a plain decimal, { strings: true } for any numeral, or else 'amount' or 'duration'";
}
function causeOf({ reason: e, detail: t }) {
	if (e <= 4) return { cause: t };
	let n = e >= 12 ? t[2] : void 0;
	return n && causeOf(n);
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
const atIndex = (e) => e === void 0 ? "" : `At index ${e}, `;
function about(e, t, n) {
	n !== void 0 && Object.assign(e, { index: n });
	return Object.defineProperty(e, "value", {
		value: t,
		writable: !0,
		configurable: !0
	});
}
function nanError(e, t) {
	let n = `${atIndex(t)}${render(e)} is NaN, which is on neither side of zero. To allow it, pass { nan: 'propagate' }`;
	return about(withCode("ERR_SIGN_NAN", RangeError(n)), e, t);
}
const c = /\b(labels?|currency|strings|pass the option by)\b/;
function adviceOn(e, t, n, r) {
	let { reason: i } = n;
	if (i === 13 || i === 11) return adviceFor(e, t, r?.remedy);
	if (i === 5 && !r) return "To get a fallback instead, pass { ifExc: [fallback] } to sign";
	let a = adviceOf(n) ?? "";
	r?.isScaled && c.test(a) && (a += ". The figure is then added as it is written, with no conversion or multiplier");
	return isPrivate(e) && /\d/.test(a) ? "" : a;
}
function invalidError(e, t, n) {
	let r = keysOf(e);
	let i = reasonOf(t);
	let a = adviceOn(e, r, t, n);
	let o = n?.isScaled ? "cannot be read as an amount" : "has no sign";
	let s = `${atIndex(n?.index)}${render(e, r)} ${o}: ${i}${a && `. ${a}`}`;
	let c = withCode("ERR_SIGN_INVALID", TypeError(s, causeOf(t)));
	return about(Object.assign(c, { reason: i }), e, n?.index);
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
	if (typeof t != "number") throw badArgument(e, "a number", t);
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
const l = [
	"ERR_SIGN_INVALID",
	"ERR_SIGN_NAN",
	"ERR_SIGN_USAGE",
	"ERR_SIGN_NO_BINARY"
];
function isSignError(e) {
	try {
		return Object.prototype.toString.call(e) === "[object Error]" && l.includes(e.code);
	} catch {
		return !1;
	}
}
const u = Symbol.for("exact-sign.sign");
const d = /* @__PURE__ */ Object.freeze({
	negative: -1,
	zero: 0,
	positive: 1,
	nan: 2,
	invalid: -2
});
export { d as Code, adviceOf, badArgument, causeOf, copysign, hasDigit, invalidError, isPastable, isSignError, lazyPattern, maximumMagnitude, minimumMagnitude, nanError, orElse, preprocessError, readArgument, reasonOf, render, renderKey, renderNames, renderObstacle, renderType, u as signSymbol, signbit, totalOrder, unreadableArgument, usageError };
