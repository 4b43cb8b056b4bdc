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
const o = 1n << 128n;
const s = lazyPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "gu");
function escapeCharacter(e) {
	const t = (e.codePointAt(0) ?? 0).toString(16);
	return t.length > 4 ? `\\u{${t}}` : `\\u${t.padStart(4, "0")}`;
}
function printable(e, t) {
	const n = e.slice(0, t).replace(s(), escapeCharacter);
	if (e.length <= t && n.length <= t) return n;
	return `${n.slice(0, t).replace(/[\ud800-\udbff]$/, "")}...`;
}
function renderShallow(e) {
	switch (typeof e) {
		case "string": return `'${printable(e, r)}'`;
		case "bigint":
			if (e > o) return "<over 2^128>";
			return e < -o ? "<under -2^128>" : `${e}n`;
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
function render(e, t = keysOf(e)) {
	if (e === null || e === void 0) return String(e);
	if (typeof e !== "object") return `${renderShallow(e)} (${typeof e})`;
	return `${printable(orElse(() => renderObject(e, t), "{...}"), n)} (${orElse(() => className(e), "object")})`;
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
export { t as Code, copysign, maximumMagnitude, minimumMagnitude, e as signSymbol, signbit, totalOrder };
