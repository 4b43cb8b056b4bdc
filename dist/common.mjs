const e = Symbol.for("exact-sign.sign");
function lazyPattern(e, t) {
	let n;
	return () => n ??= new RegExp(e, t);
}
const t = 160;
const n = 60;
const r = 5;
const i = 1n << 128n;
const a = lazyPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "gu");
function escapeCharacter(e) {
	const t = (e.codePointAt(0) ?? 0).toString(16);
	return t.length > 4 ? `\\u{${t}}` : `\\u${t.padStart(4, "0")}`;
}
function printable(e, t) {
	const n = e.slice(0, t).replace(a(), escapeCharacter);
	if (e.length <= t && n.length <= t) return n;
	return `${n.slice(0, t).replace(/[\ud800-\udbff]$/, "")}...`;
}
function renderShallow(e) {
	switch (typeof e) {
		case "string": return `'${printable(e, n)}'`;
		case "bigint":
			if (e > i) return "<over 2^128>";
			return e < -i ? "<under -2^128>" : `${e}n`;
		case "symbol": return `Symbol(${printable(e.description ?? "", n)})`;
		case "function": return "[Function]";
		case "object": return e === null ? "null" : "{...}";
		default: return Object.is(e, -0) ? "-0" : String(e);
	}
}
function renderMember(e, t) {
	const n = Object.getOwnPropertyDescriptor(e, t);
	if (!n) return "<empty>";
	return "value" in n ? renderShallow(n.value) : "[Getter]";
}
function list(e, t) {
	const n = Array.from({ length: Math.min(e, r) }, (e, n) => t(n));
	return (e > r ? [...n, "..."] : n).join(", ");
}
function renderObject(e) {
	if (e instanceof Date) return new Date(Date.prototype.getTime.call(e)).toISOString();
	const t = Object.hasOwn(e, "length");
	if (ArrayBuffer.isView(e) || Array.isArray(e) || t && Object.hasOwn(e, 0)) {
		let t = 0;
		while (t <= r && Object.hasOwn(e, t)) t++;
		return `[${list(t, (t) => renderMember(e, t))}]`;
	}
	if (t) return `{length: ${renderMember(e, "length")}, ...}`;
	const i = Object.keys(e);
	const renderEntry = (t) => `${printable(i[t], n)}: ${renderMember(e, i[t])}`;
	return `{${list(i.length, renderEntry)}}`;
}
function className(e) {
	const t = Object.getPrototypeOf(e)?.constructor?.name;
	return typeof t === "string" && t !== "" ? printable(t, n) : "object";
}
function orElse(e, t) {
	try {
		return e();
	} catch {
		return t;
	}
}
function render(e) {
	if (e === null || e === void 0) return String(e);
	if (typeof e !== "object") return `${renderShallow(e)} (${typeof e})`;
	return `${printable(orElse(() => renderObject(e), "{...}"), t)} (${orElse(() => className(e), "object")})`;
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
export { copysign, maximumMagnitude, minimumMagnitude, e as signSymbol, signbit, totalOrder };
