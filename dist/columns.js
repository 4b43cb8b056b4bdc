"use strict";
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
let e = !("document" in globalThis || "importScripts" in globalThis);
let t = 0;
function compile(n, r) {
	if (!e) return void 0;
	const i = r.map(([e]) => e);
	const a = `'use strict'; return ${n}; // ${t++}`;
	try {
		return new Function(...i, a)(...r.map(([, e]) => e));
	} catch (t) {
		if (!(t instanceof RangeError)) e = false;
		return;
	}
}
var Refusal = class {
	reason;
	detail;
	#e = true;
	constructor(e, t) {
		this.reason = e;
		this.detail = t;
	}
	static is(e) {
		return typeof e === "object" && e !== null && #e in e;
	}
	get isFinal() {
		return this.reason === 1 || this.reason === 2;
	}
};
function refuse(e) {
	return new Refusal(14, e);
}
const n = new Int8Array([
	2,
	1,
	-1,
	0
]);
const r = new Float64Array([
	NaN,
	1,
	-1,
	0
]);
function codeOfNumber(e) {
	return n[+(e >= 0) | +(e <= 0) << 1];
}
function codeOfBigInt(e) {
	return e > 0n ? 1 : e < 0n ? -1 : 0;
}
const i = Function.prototype.call.bind(Function.prototype.call);
function lazyPattern(e, t) {
	let n;
	return () => n ??= new RegExp(e, t);
}
const a = 160;
const o = 60;
const s = 5;
const c = 12;
const l = 50;
const u = 1n << 128n;
const d = lazyPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "gu");
function escapeCharacter(e) {
	const t = (e.codePointAt(0) ?? 0).toString(16);
	return t.length > 4 ? `\\u{${t}}` : `\\u${t.padStart(4, "0")}`;
}
function printable(e, t) {
	const n = e.slice(0, t).replace(d(), escapeCharacter);
	if (e.length <= t && n.length <= t) return n;
	return `${n.slice(0, t).replace(/[\ud800-\udbff]$/, "")}...`;
}
function renderShallow(e) {
	switch (typeof e) {
		case "string": return `'${printable(e, o)}'`;
		case "bigint":
			if (e > u) return "<over 2^128>";
			return e < -u ? "<under -2^128>" : `${e}n`;
		case "symbol": return `Symbol(${printable(e.description ?? "", o)})`;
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
	const n = Array.from({ length: Math.min(t, s) }, (t, n) => Object.getOwnPropertyDescriptor(e, n)?.value);
	const r = n.every((e) => typeof e === "number" || typeof e === "bigint");
	if (t > 1 && !r) return `[${t} elements]`;
	return `[${list(n.map(renderShallow), t > s)}]`;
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
	return `{${list(t.slice(0, c).map((e) => printable(e, o)), t.length > c)}}`;
}
function className(e) {
	const t = Object.getPrototypeOf(e)?.constructor?.name;
	return typeof t === "string" && t !== "" ? printable(t, o) : "object";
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
	const t = e.slice(0, l).map(renderShallow).join(", ");
	return e.length > l ? `${t} and ${e.length - l} more` : t || "none";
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
	return `${printable(orElse(() => renderObject(e, t), "{...}"), a)} (${orElse(() => className(e), "object")})`;
}
const ee = 4;
const te = 64;
const ne = /^[A-Za-z_$][\w$]{0,31}$/;
const re = /^[-+]?\d[\d.]{0,400}(e[-+]?\d{1,9})?$/i;
const ie = [
	"isZero",
	"cmp",
	"toNumber",
	"toFixed",
	"toFraction"
];
const accessOf = (e) => typeof e === "string" && ne.test(e) ? `.${e}` : `[${renderKey(e)}]`;
const pathTo = (e, t = false) => ({
	access: accessOf(e),
	key: e,
	isText: t
});
function numericFields(e, t, n = false) {
	return t.slice(0, te).flatMap((t) => {
		const r = Object.getOwnPropertyDescriptor(e, t)?.value;
		if (typeof r === "number" || typeof r === "bigint") return pathTo(t);
		if (typeof r === "string") return re.test(r) ? pathTo(t, true) : [];
		if (typeof r !== "object" || r === null) return [];
		if (ie.some((e) => e in r)) return pathTo(t);
		if (n || !isPlainObject(r)) return [];
		return numericFields(r, Object.keys(r), true).map(({ access: e, isText: n }) => ({
			access: accessOf(t) + e,
			key: void 0,
			isText: n
		}));
	});
}
function accessors(e) {
	const t = Object.getPrototypeOf(e);
	return Object.getOwnPropertyNames(t).flatMap((e) => {
		if (Object.getOwnPropertyDescriptor(t, e)?.get) return /^is[A-Z]/.test(e) ? [] : pathTo(e);
		return /^to(Number|Big[Ii]nt)$/.test(e) ? {
			access: `.${e}()`,
			key: void 0,
			isText: false
		} : [];
	});
}
function pathsIn(e, t) {
	try {
		const n = [...numericFields(e, t), ...isPlainObject(e) ? [] : accessors(e)];
		const isId = ({ access: e }) => +/(\b|_)id$|[a-z]I[dD]$/.test(e);
		return n.sort((e, t) => isId(e) - isId(t)).slice(0, ee);
	} catch {
		return [];
	}
}
const asIn = (e) => e.length > 0 ? `, as in ${e.join(" or ")}` : "";
const passTheField = (e) => "Pass the field that you mean when the whole has no sign" + asIn(e.map(({ access: e, isText: t }) => `sign(x${e}${t ? ", { strings: true }" : ""})`));
function passBy(e = "") {
	const spell = ({ access: t, key: n, isText: r }) => {
		return `{ by: ${n === void 0 || e ? `(row) => row${e}${t}` : renderKey(n)}${r ? ", strings: true" : ""} }`;
	};
	return (e) => `To read one field of it, pass the option by${asIn(e.map(spell))}`;
}
function adviceFor(e, t, n) {
	const r = "Its class can state its sign in a [Symbol.for('exact-sign.sign')]() method. ";
	const i = typeof e === "object" && e !== null ? pathsIn(e, t) : [];
	return (isPlainObject(e) ? "" : r) + n(i);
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
const f = [
	0,
	8,
	9,
	10,
	11,
	12,
	13,
	15
];
function wordingOf({ reason: e, detail: t }) {
	switch (e) {
		case 0: return "one of its methods threw (see cause)";
		case 1: return "reading its properties threw (see cause)";
		case 2: return "the stack overflowed in one of its methods (see cause)";
		case 3: return "the function by threw on it (see cause)";
		case 4: return "preprocess threw (see cause)";
		case 5: return "it is not a numeric value. To get a fallback instead, pass { ifExc: [fallback] } to sign";
		case 6: return "strings are not read by default. Pass { strings: true } for a numeral, or else 'amount' or 'duration'";
		case 7: return `its signSymbol method returned ${renderType(t)}, not a number or bigint`;
		case 8: return `a predicate or comparison returned ${renderType(t)}, not a boolean`;
		case 9: return `its three-way comparison returned ${renderType(t)}, not a number`;
		case 10: return "it claims to be more than one of above, below and equal to zero";
		case 11: return "its methods cannot place it against zero";
		case 12: return "it neither compares nor converts in a way that settles one";
		case 13: return "its isZero does not say on which side of zero it is";
		case 14:
		case 15: return typeof t === "function" ? t() : t;
	}
}
function invalidError(e, t, n = "", r = passTheField) {
	const i = keysOf(e);
	const a = f.includes(t.reason) ? `. ${adviceFor(e, i, r)}` : "";
	const o = `${n}${render(e, i)} has no sign: ${wordingOf(t)}${a}`;
	const s = t.reason <= 4 ? { cause: t.detail } : void 0;
	return withCode("ERR_SIGN_INVALID", new TypeError(o, s));
}
function rowError(e, t, n, r = passBy()) {
	const i = invalidError(t, n, `At index ${e}, `, r);
	return Object.defineProperty(Object.assign(i, { index: e }), "value", { value: t });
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
const ignore$1 = () => void 0;
function silence(e) {
	try {
		if ("then" in e) Promise.prototype.then.call(e, void 0, ignore$1);
	} catch {}
}
function silenced(e) {
	if (typeof e === "object" && e !== null) silence(e);
	return e;
}
const p = Object.getPrototypeOf(Int8Array.prototype);
function intrinsic(e, t = p) {
	const { get: n } = Object.getOwnPropertyDescriptor(t, e);
	return Function.prototype.call.bind(n);
}
const m = intrinsic(Symbol.toStringTag);
const h = intrinsic("length");
const g = intrinsic("buffer");
const _ = intrinsic("byteOffset");
const v = intrinsic("byteLength");
function kind(e, t) {
	const n = globalThis[e];
	return [e, {
		name: e,
		element: t,
		create: (e) => new n(e)
	}];
}
const ae = new Map([
	kind("Int8Array", 0),
	kind("Uint8Array", 1),
	kind("Uint8ClampedArray", 1),
	kind("Int16Array", 2),
	kind("Uint16Array", 3),
	kind("Int32Array", 4),
	kind("Uint32Array", 5),
	kind("BigInt64Array", 6),
	kind("BigUint64Array", 7),
	kind("Float16Array", 8),
	kind("Float32Array", 9),
	kind("Float64Array", 10)
]);
function kindOf(e) {
	return ae.get(m(e));
}
function isTypedArray(e, t) {
	return t === void 0 ? m(e) !== void 0 : m(e) === t;
}
function measure(e, t) {
	const n = h(t);
	if (n > 0) return n;
	try {
		p.at.call(t, 0);
		return 0;
	} catch {
		throw usageError(`The buffer of ${e} is detached, or has shrunk below the view`);
	}
}
function storageOf(e, t) {
	if (t !== 8) return e;
	return new Uint16Array(g(e), _(e), h(e));
}
function viewAs(e, t) {
	const n = _(t);
	const r = v(t);
	const i = Math.floor(r / e.BYTES_PER_ELEMENT);
	if (n % e.BYTES_PER_ELEMENT === 0) return new e(g(t), n, i);
	return new e(new Uint8Array(g(t), n, r).slice().buffer, 0, i);
}
const y = "immutable" in ArrayBuffer.prototype ? intrinsic("immutable", ArrayBuffer.prototype) : void 0;
function isReadOnly(e) {
	return y !== void 0 && !isShared(g(e)) && y(g(e));
}
function copyInto(e, t) {
	p.set.call(e, t);
}
const b = intrinsic("byteLength", ArrayBuffer.prototype);
function isShared(e) {
	try {
		b(e);
		return false;
	} catch {
		return true;
	}
}
function overlapOf(e, t) {
	const n = _(e);
	const r = _(t);
	const i = n + v(e);
	const a = r + v(t);
	if (Math.max(n, r) >= Math.min(i, a)) return 0;
	const o = n === r && i === a;
	const s = g(e);
	const c = g(t);
	if (s === c) return o ? 1 : 2;
	return !o && isShared(s) && isShared(c) ? 3 : 0;
}
const x = "To read one field of each row, pass the option by";
const S = "If it is a batch of rows, pass batches: true";
const C = "To count it as missing, as null is, pass missing: [undefined]";
function describeRow(e, t) {
	if (typeof e !== "object" || e === null) return `The row is ${render(e)}`;
	if (Array.isArray(e) || isTypedArray(e)) {
		const n = typeof t === "string" ? ", and to read one place of it, a number in by" : "";
		return `The row is an array of length ${String(e.length)}. ${S}${n}`;
	}
	const n = typeof t === "string" && t.includes(".") ? ". For a field inside another, pass a function in by" : "";
	return `The row has ${renderNames(Object.keys(e))}${n}`;
}
function absentField(e, t) {
	const n = `the field ${render(t)} is absent`;
	try {
		return refuse(`${n}. ${describeRow(e, t)}. ${C}`);
	} catch {
		return refuse(`${n}. ${C}`);
	}
}
function withRemedy(e, t, n) {
	if (e === void 0) return refuse(`it is absent. ${C}`);
	if (e === "") return refuse("it is blank. To count it as missing, as null is, pass missing: ['']");
	if (t.reason === 5) return refuse("it is not a numeric value");
	if (!n || t.isFinal) return t;
	if (Array.isArray(e) || isTypedArray(e)) return refuse(`it is a collection. ${S}. ${x}`);
	return t;
}
var NotARow = class extends Error {
	index;
	constructor(e) {
		super();
		this.index = e;
	}
};
var Judge = class {
	by;
	firstIndex = 0;
	block;
	#e;
	#t;
	#n;
	#r;
	#i;
	constructor({ engine: e, readText: t, by: n, throws: r, missing: i }, a) {
		this.by = n;
		this.#e = e.analyzer.verdict;
		this.#t = t;
		this.#n = r;
		this.#r = i;
		this.#i = a;
	}
	codeOfRow(e, t) {
		const { by: n } = this;
		if (n === void 0) return this.codeOfValue(e, e, t);
		if (typeof n === "function") this.#o(e, t);
		let r;
		try {
			if (typeof n === "function") r = i(n, void 0, e);
			else if (typeof n === "string" || typeof e !== "string") r = e[n];
		} catch (n) {
			return this.codeOfFailedRow(e, n, t);
		}
		return this.codeOfValue(r, e, t);
	}
	codeOfValue(e, t, n) {
		if (typeof e === "number") return codeOfNumber(e);
		if (typeof e === "bigint") return codeOfBigInt(e);
		return typeof e === "string" ? this.codeOfText(e, t, n) : this.analyze(e, t, n);
	}
	codeOfText(e, t, n) {
		const r = this.#t?.code(e) ?? -2;
		return r === -2 && this.#a(e) ? this.analyze(e, t, n) : r;
	}
	codeOfFailedRow(e, t, n) {
		const r = typeof this.by === "function";
		const i = !r && this.by !== void 0 && !this.#a(e);
		if (!this.#n || i) return -2;
		throw rowError(this.firstIndex + n, e, new Refusal(r ? 3 : 1, t));
	}
	analyze(e, t, n) {
		if (e === null) return -2;
		const r = this.#e(e, this.#t, this.block);
		return typeof r === "number" ? r : this.#s(e, t, n, r);
	}
	#a(e) {
		return this.#n && e !== null && !this.#r?.has(e);
	}
	#o(e, t) {
		if (this.#i?.(e)) throw new NotARow(t);
	}
	#s(e, t, n, r) {
		const { by: i } = this;
		if (i !== void 0) silenced(e);
		this.#o(t, n);
		if (!this.#a(e)) return -2;
		const a = e === void 0 && i !== void 0 && typeof i !== "function";
		if (a && !this.#a(t)) return -2;
		const o = a ? absentField(t, i) : withRemedy(e, r, i === void 0);
		throw rowError(this.firstIndex + n, e, o);
	}
};
const w = 512;
const T = 8;
function codeAt(e, t, n) {
	let r;
	try {
		r = e[t];
	} catch (e) {
		return n.codeOfFailedRow(void 0, e, t);
	}
	return n.codeOfRow(r, t);
}
const anyLoop = (e, t, n, r) => {
	for (let i = 0; i < n.length; i++) n[i] = codeAt(e, t + i, r);
};
function takeNumbers(e, t, n, r) {
	try {
		for (const i = n.length - 4; r <= i; r += 4) {
			const i = t + r;
			const a = e[i];
			const o = e[i + 1];
			const s = e[i + 2];
			const c = e[i + 3];
			if (typeof a !== "number" || typeof o !== "number") break;
			if (typeof s !== "number" || typeof c !== "number") break;
			n[r] = codeOfNumber(a);
			n[r + 1] = codeOfNumber(o);
			n[r + 2] = codeOfNumber(s);
			n[r + 3] = codeOfNumber(c);
		}
	} catch {}
	return r;
}
function takeBigInts(e, t, n, r) {
	try {
		for (; r < n.length; r++) {
			const i = e[t + r];
			if (typeof i !== "bigint") break;
			n[r] = i > 0n ? 1 : i < 0n ? -1 : 0;
		}
	} catch {}
	return r;
}
function loopOver(e) {
	return (t, n, r, i) => {
		for (let a = 0; a < r.length;) {
			a = e(t, n, r, a);
			for (const e = Math.min(a + 4, r.length); a < e; a++) r[a] = codeAt(t, n + a, i);
		}
	};
}
const objectLoop = (e, t, n, r) => {
	for (let i = 0; i < n.length; i++) {
		let a;
		try {
			a = e[t + i];
		} catch (e) {
			n[i] = r.codeOfFailedRow(void 0, e, t + i);
			continue;
		}
		n[i] = r.analyze(a, a, t + i);
	}
};
const textLoop = (e, t, n, r) => {
	for (let i = 0; i < n.length; i++) {
		let a;
		try {
			a = e[t + i];
		} catch (e) {
			n[i] = r.codeOfFailedRow(void 0, e, t + i);
			continue;
		}
		n[i] = typeof a === "string" ? r.codeOfText(a, a, t + i) : r.analyze(a, a, t + i);
	}
};
const oe = {
	number: loopOver(takeNumbers),
	bigint: loopOver(takeBigInts),
	object: objectLoop,
	string: textLoop
};
const se = `(array, start, codes, judge) => {
  for (let i = 0; i < codes.length; i++) {
    let row, x;
    try {
      row = array[start + i];
      x = typeof field === 'number' && typeof row === 'string' ? undefined : row[field];
    } catch (thrown) {
      codes[i] = judge.codeOfFailedRow(row, thrown, start + i);
      continue;
    }
    codes[i] = typeof x === 'number' ? codeOfNumber(x) : judge.codeOfValue(x, row, start + i);
  }
}`;
const ce = 2 ** 16;
const le = 1024;
const E = new Map();
const sharedFieldLoop = (e, t, n, r) => {
	const i = r.by;
	for (let a = 0; a < n.length; a++) {
		let o, s;
		try {
			o = e[t + a];
			s = typeof i === "number" && typeof o === "string" ? void 0 : o[i];
		} catch (e) {
			n[a] = r.codeOfFailedRow(o, e, t + a);
			continue;
		}
		n[a] = typeof s === "number" ? codeOfNumber(s) : r.codeOfValue(s, o, t + a);
	}
};
function fieldLoop(e, t) {
	const n = E.get(e);
	if (typeof n === "function") return n;
	if (n === void 0 && E.size === le) E.clear();
	const r = (n ?? 0) + t;
	if (r < ce) {
		E.set(e, r);
		return sharedFieldLoop;
	}
	const i = compile(se, Object.entries({
		field: e,
		codeOfNumber
	}));
	E.set(e, i ?? sharedFieldLoop);
	return i ?? sharedFieldLoop;
}
function sampleOf(e) {
	try {
		for (let t = 0; t < T; t++) {
			const n = Object.getOwnPropertyDescriptor(e, t)?.value;
			if (n !== null) return n;
		}
	} catch {}
}
function loopFor(e, t, { by: n }) {
	if (n !== void 0) return typeof n === "function" ? anyLoop : fieldLoop(n, t);
	if (t < w) return anyLoop;
	return oe[typeof sampleOf(e)] ?? anyLoop;
}
let ue = 0;
function fillRows(e, t, n, r, i) {
	if (typeof i.by !== "function") i.block = ++ue;
	try {
		e(t, n, r, i);
		return r.length;
	} catch (e) {
		if (e instanceof NotARow) return e.index - n;
		throw e;
	}
}
function checkOutKind(e, t) {
	if (e === void 0) return void 0;
	if (!isTypedArray(e, t)) throw badArgument("out", `of type ${t}`, e);
	if (isReadOnly(e)) throw usageError("out cannot be written, as its buffer is immutable");
	return e;
}
function wrongOutLength(e, t) {
	return usageError(`out has length ${e}, but there are ${t} values`, RangeError);
}
function checkOutLength(e, t) {
	const n = measure("out", e);
	if (n !== t) throw wrongOutLength(n, t);
}
function canWriteDirectly(e, t, n) {
	const r = overlapOf(e, t);
	if (r === 2 || r === 1 && !n) throw usageError("out must be the input itself, or not overlap it at all", RangeError);
	return r !== 3;
}
const de = 1024;
let D;
function withScratch(e, t) {
	if (e < de || typeof WeakRef === "undefined") return t(new Int8Array(e));
	const n = D;
	const r = n?.deref();
	const i = r && r.length >= e ? r : new Int8Array(e);
	D = void 0;
	const a = t(i.subarray(0, e));
	D = i === r ? n : new WeakRef(i);
	return a;
}
const newTally = () => new Float64Array(5);
function columnOfCodes(e, t, n = 0) {
	return {
		element: 13,
		values: e,
		length: e.length,
		validity: t,
		firstBit: n
	};
}
function nameCounts(e) {
	return {
		negative: e[1],
		zero: e[2],
		positive: e[3],
		nan: e[4],
		invalid: e[0]
	};
}
const et = 64;
function addCodes(e, t) {
	e.addColumn(columnOfCodes(t));
}
var Counter = class {
	kernels;
	length = 0;
	tally = newTally();
	constructor(e) {
		this.kernels = e;
	}
	expect() {}
	addCode(e) {
		this.tally[e - -2]++;
		this.length++;
	}
	addColumn(e) {
		this.kernels.counts(e, this.tally);
		this.length += e.length;
	}
};
var Collector = class {
	kernels;
	limit;
	length = 0;
	#e;
	constructor(e, t) {
		this.kernels = e;
		this.limit = t;
		this.#e = new Int8Array(t ?? et);
	}
	get codes() {
		return this.length === this.#e.length ? this.#e : this.#e.slice(0, this.length);
	}
	expect(e) {
		const t = this.length + e;
		if (t <= this.#e.length) return;
		if (this.limit !== void 0) throw wrongOutLength(this.limit, `more than ${this.limit}`);
		const n = new Int8Array(Math.max(t, 2 * this.#e.length));
		n.set(this.#e);
		this.#e = n;
	}
	addCode(e) {
		this.#e[this.length++] = e;
	}
	addColumn(e) {
		this.expect(e.length);
		this.kernels.codes(e, this.#e, this.length, 0);
		this.length += e.length;
	}
};
const stored = (e, t, n = 1) => ({
	element: e,
	Kind: t,
	kindName: t.name,
	perRow: n
});
const tt = new Map([
	["int8", stored(0, Int8Array)],
	["int16", stored(2, Int16Array)],
	["int32", stored(4, Int32Array)],
	["int64", stored(6, BigInt64Array)],
	["uint8", stored(1, Uint8Array)],
	["bool8", stored(1, Uint8Array)],
	["uint16", stored(3, Uint16Array)],
	["uint32", stored(5, Uint32Array)],
	["uint64", stored(7, BigUint64Array)],
	["float16", stored(8, Uint16Array)],
	["float32", stored(9, Float32Array)],
	["float64", stored(10, Float64Array)],
	["decimal32", stored(4, Int32Array)],
	["decimal64", stored(6, BigInt64Array)],
	["decimal128", stored(11, Uint32Array, 4)],
	["decimal256", stored(12, Uint32Array, 8)]
]);
function layoutOf$1(e) {
	switch (e.typeId) {
		case -1: return e.indices?.typeId === 2 ? layoutOf$1(e.indices) : "";
		case 2: return `${e.isSigned ?? e.signed ? "int" : "uint"}${String(e.bitWidth)}`;
		case 3: return `float${16 << Number(e.precision)}`;
		case 7: return `decimal${String(e.bitWidth)}`;
		case 18: return "int64";
		case 11: return `interval${String(e.unit)}`;
		default: return "";
	}
}
const O = [
	-1,
	22,
	14
];
function describeType(e, t = layoutOf$1(e)) {
	const n = Object.entries(e.typeIdToChildIndex ?? e.typeMap ?? {});
	return {
		id: e.typeId,
		layout: t,
		storage: tt.get(t),
		isEncoded: O.includes(e.typeId),
		isDense: e.mode === 1,
		childByTypeId: new Map(n.map(([e, t]) => [Number(e), Number(t)]))
	};
}
function chunkWithoutBuffers(e, t) {
	return {
		type: describeType({ typeId: e }),
		length: t,
		nullCount: 0,
		validity: void 0,
		firstBit: 0,
		values: void 0
	};
}
const k = "ARROW:extension:name";
const A = /^(pandas\.period|arrow\.(opaque|uuid|(fixed|variable)_shape_tensor|timestamp_with_offset|parquet\.variant))$/;
function placesOf(e, t) {
	if (typeof t === "number") return t < e.length ? [t] : [];
	const n = [];
	for (let r = 0; r < e.length; r++) if (e[r].name === t) n.push(r);
	return n;
}
var Describer = class {
	#e;
	#t;
	describeAll(e, t, n, r) {
		const i = r?.metadata?.get(k);
		const a = new Array(t.length);
		for (let r = 0; r < a.length; r++) a[r] = this.#r(e, t[r], n, i);
		return a;
	}
	#n(e) {
		if (this.#e?.[0] !== e) this.#e = [e, describeType(e)];
		return this.#e[1];
	}
	#r(e, t, n, r) {
		const i = this.#n(t.type);
		const a = e.describe(t, i);
		return n === void 0 && r === void 0 && !i.isEncoded ? a : this.#i(a, e, t, n, r);
	}
	#i(e, t, n, r, i) {
		const { type: a } = e;
		const describeChild = (e, r) => {
			const i = n.type.children?.[e];
			return this.describeAll(t, [(n.children ?? [])[e]], r, i)[0];
		};
		const signless = () => ({
			...e,
			type: chunkWithoutBuffers(0, 0).type
		});
		if (i !== void 0 && A.test(i)) return signless();
		switch (a.id) {
			case -1: return {
				...e,
				dictionary: this.#a(t, n, r, i)
			};
			case 22: return {
				...e,
				children: [describeChild(0), describeChild(1, r)]
			};
			case 14: return {
				...e,
				children: Array.from(n.children ?? [], (e, t) => describeChild(t, r))
			};
		}
		if (r !== void 0) {
			const t = a.id === 13 ? placesOf(n.type.children ?? [], r) : [];
			return t.length === 1 ? {
				...e,
				children: [describeChild(t[0])]
			} : signless();
		}
		return i === "arrow.bool8" && a.layout === "int8" ? {
			...e,
			type: describeType(n.type, "bool8")
		} : e;
	}
	#a(e, t, n, r) {
		const i = e.dictionaryOf(t)?.data ?? [];
		if (i.length === 0) return {
			chunks: [],
			count: 0
		};
		let a = (this.#t ??= new WeakMap()).get(i[0]);
		const agrees = (e, t) => t >= i.length || e === i[t];
		if (!a || a.checked !== i && !a.data.every(agrees)) this.#t.set(i[0], a = {
			data: [],
			chunks: []
		});
		a.checked = i;
		for (const t of i.slice(a.data.length)) {
			a.data.push(t);
			a.chunks.push(this.#r(e, t, n, r));
		}
		return {
			chunks: a.chunks,
			count: i.length
		};
	}
};
function nullCountOf(e) {
	const { nullCount: t, nullBitmap: n, values: r } = e;
	return t > 0 && !n?.length && r?.length && e.slice(0, 1).nullCount > 0 ? 0 : t;
}
function strideFaultOf({ stride: e, offset: t, length: n, values: r }) {
	const i = t > 0 || r?.length === e * n;
	return e !== 4 && i ? "This version of apache-arrow slices an interval of months, days and nanoseconds wrongly. Pass the whole column, or upgrade it" : void 0;
}
const j = {
	owns: (e) => typeof e.getChildAt === "function",
	dictionaryOf: (e) => e.dictionary,
	dataOfTable(e, t) {
		const { data: n } = e;
		return n && (Array.isArray(n) ? n : [n]).map(({ children: e }) => (e ?? [])[t]);
	},
	describe: (e, t) => ({
		type: t,
		fault: t.layout === "interval2" ? strideFaultOf(e) : void 0,
		length: e.length,
		nullCount: nullCountOf(e),
		validity: e.nullBitmap,
		firstBit: e.offset,
		values: e.values,
		offsets: e.valueOffsets,
		typeIds: e.typeIds,
		buffers: t.id === 24 ? Array.from(e.variadicBuffers ?? []) : void 0
	})
};
const M = {
	owns: (e) => e[Symbol.toStringTag] === "Column",
	dictionaryOf: (e) => e.dictionary,
	dataOfTable: (e, t) => e.getChildAt(t).data,
	describe: ({ length: e, nullCount: t, validity: n, values: r, offsets: i, typeIds: a, data: o }, s) => ({
		type: s,
		length: e,
		nullCount: n ? t : 0,
		validity: n,
		firstBit: 0,
		values: r,
		offsets: i,
		typeIds: a,
		buffers: s.id === 24 ? Array.from(o ?? []) : void 0
	})
};
const N = [j, M];
function adapterOf(e) {
	const { data: t, type: n } = e;
	return Array.isArray(t) && n?.typeId !== void 0 ? N.find(({ owns: t }) => t(e)) : void 0;
}
const isArrowColumn = (e) => adapterOf(e) !== void 0;
function isArrowTable(e) {
	const t = e;
	return typeof t.getChild === "function" && Array.isArray(t.schema?.fields);
}
const guarded = (e) => readArgument("the Arrow data", e, void 0);
function placeOf(e, t) {
	const n = guarded(() => placesOf(e, t));
	if (n.length === 1) return n[0];
	const r = n.length === 0 ? `the columns are ${renderNames(guarded(() => e.map(({ name: e }) => e)))}` : `several columns have that name. Pass the index of one: ${n.join(" or ")}`;
	throw usageError(`by is ${render(t)}, but ${r}`, RangeError);
}
function rowTypesOf(e) {
	if (e.typeId === -1 && e.dictionary) return rowTypesOf(e.dictionary);
	const t = e.typeId === 22 || e.typeId === 14;
	const n = (e.children ?? []).slice(+(e.typeId === 22));
	return t ? n.flatMap((e) => rowTypesOf(e.type)) : [e];
}
function holdsTimes(e) {
	const t = e.children?.at(-1)?.type;
	const isTime = ({ typeId: e }) => e >= 8 && e <= 10;
	return t !== void 0 && rowTypesOf(t).some((e) => isTime(e) || holdsTimes(e));
}
function describeColumn(e, t, n, r) {
	return guarded(() => {
		const i = adapterOf(e);
		return i ? t.describeAll(i, e.data, n, r) : [];
	});
}
function openColumn(e, t, n) {
	const r = e;
	if (t === void 0) return {
		chunks: describeColumn(r, n),
		valueAt: (e) => r.get(e)
	};
	const i = guarded(() => rowTypesOf(r.type));
	const a = guarded(() => i.filter(({ typeId: e }) => e === 13).map(({ children: e }) => e ?? []));
	if (a.length === 0) return t !== "length" && guarded(() => i.some(holdsTimes)) ? openColumn(e, void 0, n) : void 0;
	const o = guarded(() => a.find((e) => placesOf(e, t).length > 0)) ?? a[0];
	const s = placeOf(o, t);
	return {
		chunks: describeColumn(r, n, t),
		valueAt: (e) => r.get(e)[o[s].name]
	};
}
function openTable(e, t, n) {
	const r = e;
	if (t === void 0) return {
		chunks: [chunkWithoutBuffers(13, guarded(() => r.numRows))],
		valueAt: (e) => ({ ...r.get(e) })
	};
	const i = guarded(() => r.schema.fields);
	const a = placeOf(i, t);
	const valueAt = (e) => r.getChildAt(a).get(e);
	return {
		chunks: guarded(() => {
			for (const e of N) {
				const t = e.dataOfTable(r, a);
				if (t) return n.describeAll(e, t, void 0, i[a]);
			}
			return [];
		}),
		valueAt
	};
}
const P = 8;
const F = 1;
const I = 1024;
const L = {
	stepOf: () => 2 ** 18,
	isDue: () => false
};
var Turns = class {
	#e = 1;
	#t = 1;
	#n = 0;
	#r = 0;
	#i = performance.now();
	#a = this.#i;
	stepOf(e) {
		this.#t = e;
		return this.#e = Math.min(this.#e, e);
	}
	isDue(e) {
		if ((this.#n += e) < this.#e) return false;
		const t = performance.now();
		const n = Math.floor(this.#n * F / (t - this.#i));
		this.#e = Math.max(1, Math.min(n, 2 * this.#e, this.#t));
		this.#n = 0;
		this.#i = t;
		this.#r = t === this.#a ? this.#r + 1 : 0;
		return t - this.#a > P || this.#r > I;
	}
	async pause() {
		await new Promise((e) => {
			if (typeof setImmediate === "function") setImmediate(e);
			else setTimeout(e, 0);
		});
		this.#a = this.#i = performance.now();
		this.#r = 0;
	}
};
const R = refuse("its Arrow data is damaged: it points outside a buffer");
function checkCount(e, t) {
	if (Number.isSafeInteger(t) && t >= 0) return t;
	throw badArgument(`The ${e} of an Arrow chunk`, "a whole number", t);
}
function tooShort(e, t, n) {
	const r = `Expected ${t} elements in the ${e} of an Arrow chunk, but found ${n}`;
	return usageError(r, RangeError);
}
function checkBuffer(e, t, n, r, i = []) {
	const a = kindOf(t)?.name ?? "";
	if (a !== n.name && !i.includes(a)) throw badArgument(`the ${e} of an Arrow chunk`, `of type ${n.name}`, t);
	measure(`the ${e} of an Arrow chunk`, t);
	const o = viewAs(n, t);
	r.buffers.push(o);
	return o;
}
function layoutOver(e, { length: t }, n, r, i) {
	return {
		rows: Math.max(0, Math.floor((t - r) / n)),
		shortage: (i) => tooShort(e, Math.ceil(i * n + r), t),
		open: i
	};
}
function markNulls(e, t, n, r) {
	if (!t.validity) return;
	e.codes(columnOfCodes(r, t.validity, t.firstBit + n), r, 0, 0);
}
function nullable(e, t, { kernels: n }) {
	if (!t.validity) return e;
	const write = (r, i) => {
		e.write(r, i);
		markNulls(n, t, r, i);
	};
	return {
		length: e.length,
		write,
		explain: e.explain
	};
}
function uniform(e, t, n = R) {
	return {
		length: e,
		write: (e, n) => n.fill(t),
		explain: () => n
	};
}
const allNull = (e) => uniform(e, -2);
function lengthOf(e) {
	return e.reduce((e, { length: t }) => e + t, 0);
}
function joined(e) {
	if (e.length === 1) return e[0];
	return {
		length: lengthOf(e),
		write(t, n) {
			let r = -t;
			for (const { length: t, write: i } of e) {
				const e = Math.max(r, 0);
				const a = Math.min(r + t, n.length);
				if (e < a) i(e - r, n.subarray(e, a));
				r += t;
			}
		},
		explain(t) {
			let n = 0;
			for (; t >= e[n].length; n++) t -= e[n].length;
			return e[n].explain(t);
		}
	};
}
function explainAt(e, t) {
	return e && t >= 0 && t < e.length ? e.explain(t) : R;
}
const z = "the values of an Arrow chunk";
const explainDamage = () => R;
const B = [
	"Uint32Array",
	"Int32Array",
	"BigUint64Array",
	"BigInt64Array"
];
var NumberBuffer = class {
	rows;
	#e;
	#t;
	#n;
	#r;
	constructor(e, t, n) {
		this.rows = Math.floor(measure(z, e) / t.perRow);
		this.#e = e;
		this.#t = t;
		this.#n = n;
	}
	get values() {
		return this.#r ??= viewAs(this.#t.Kind, this.#e);
	}
	slice(e, t, n) {
		const { element: r, perRow: i } = this.#t;
		return {
			element: r,
			values: e === 0 ? this.#e : this.values.subarray(e * i),
			length: t,
			validity: n?.validity,
			firstBit: e + (n?.firstBit ?? 0)
		};
	}
	shortage(e) {
		return tooShort("values", e * this.#t.perRow, this.values.length);
	}
	open(e, t) {
		const write = (e, n) => {
			this.#n.codes(this.slice(e, n.length, t), n, 0, 0);
		};
		return {
			length: e,
			column: this.slice(0, e, t),
			write,
			explain: explainDamage
		};
	}
};
function numberLayout({ type: e, values: t }, n) {
	const { storage: r } = e;
	if (!r) return void 0;
	if (isTypedArray(t, r.kindName)) {
		n.buffers.push(t);
		return new NumberBuffer(t, r, n.kernels);
	}
	const i = e.layout === "bool8" ? ["Int8Array"] : e.id === 7 ? B : [];
	return new NumberBuffer(checkBuffer("values", t, r.Kind, n, i), r, n.kernels);
}
function boolLayout(e, t) {
	const n = checkBuffer("values", e.values, Uint8Array, t);
	const r = checkCount("offset", e.firstBit);
	const { kernels: i } = t;
	const write = (e, t) => {
		const a = {
			element: 13,
			values: t.fill(1),
			length: t.length
		};
		i.codes({
			...a,
			validity: n,
			firstBit: r + e
		}, t, 0, 2);
		const o = {
			...a,
			element: 0,
			validity: void 0,
			firstBit: 0
		};
		i.codes(o, t, 0, 0);
	};
	return layoutOver("values", n, 1 / 8, r / 8, (e, n) => nullable({
		length: e,
		write,
		explain: explainDamage
	}, n, t));
}
var CodeTable = class {
	parts = [];
	ends = [0];
	codes = new Int8Array(1);
	#e = 0;
	#t = 0;
	add(e) {
		const t = this.ends[this.parts.length] + e.length;
		this.parts.push(e);
		this.ends.push(t);
		if (t < this.codes.length) return;
		const n = new Int8Array(Math.max(t + 1, 2 * this.codes.length));
		n.set(this.codes);
		this.codes = n;
	}
	advance(e) {
		while (this.#e < this.parts.length && this.#t === this.ends[this.#e + 1]) this.#e++;
		if (this.#e === this.parts.length) return 0;
		const t = this.#t;
		const n = Math.min(t + e, this.ends[this.#e + 1]);
		this.parts[this.#e].write(t - this.ends[this.#e], this.codes.subarray(t, n));
		this.#t = n;
		return n - t;
	}
};
const V = new WeakMap();
function dictionaryLayout(e, t) {
	const n = numberLayout(e, t);
	if (!n) return void 0;
	const { chunks: r, count: i } = e.dictionary ?? {
		chunks: [],
		count: 0
	};
	const a = V.get(r) ?? new CodeTable();
	V.set(r, a);
	while (a.parts.length < i) a.add(t.partOf(r[a.parts.length]));
	t.preparations.add(a);
	const o = a.ends[i];
	const write = (e, r) => {
		const i = a.codes.subarray(0, o + 1);
		const s = i[o];
		i[o] = t.unreadable;
		t.kernels.pickCodes(n.slice(e, r.length), i, r);
		i[o] = s;
	};
	const explain = (e) => explainAt(joined(a.parts.slice(0, i)), Number(n.values[e]));
	return layoutOver("values", n.values, 1, 0, (e, n) => nullable({
		length: e,
		write,
		explain
	}, n, t));
}
const nt = 32;
function codesOf$1({ write: e }, t, n) {
	const r = new Int8Array(n - t);
	if (n > t) e(t, r);
	return r;
}
function runLayout(e, t) {
	const [n, r] = e.children ?? [];
	const i = n && numberLayout(n, t)?.values;
	if (!n || !i || !r) return void 0;
	const a = t.partOf(r);
	const o = Math.min(i.length, checkCount("length", n.length), a.length);
	const runOf = (e) => {
		let t = 0;
		for (let n = o; t < n;) {
			const r = Math.floor((t + n) / 2);
			if (Number(i[r]) > e) n = r;
			else t = r + 1;
		}
		return t;
	};
	const write = (e, n) => {
		const r = runOf(e);
		const s = codesOf$1(a, r, Math.max(r, Math.min(o, runOf(e + n.length - 1) + 1)));
		let c = 0;
		for (let t = 0; t < s.length; t++) {
			const a = Math.min(Number(i[r + t]) - e, n.length);
			if (a - c > nt) n.fill(s[t], c, c = a);
			while (c < a) n[c++] = s[t];
		}
		n.fill(t.unreadable, c);
	};
	let s = 0;
	for (let e = 0; e < o; e++) {
		const t = Number(i[e]);
		if (t < s) throw usageError("The run ends of an Arrow chunk do not ascend", RangeError);
		s = t;
	}
	return {
		rows: s,
		shortage: (e) => tooShort("runs", e, s),
		open: (e) => ({
			length: e,
			write,
			explain: (e) => explainAt(a, runOf(e))
		})
	};
}
function unionLayout(e, t) {
	const { isDense: n, childByTypeId: r } = e.type;
	const i = checkBuffer("type ids", e.typeIds, Int8Array, t, ["Uint8Array"]);
	const a = n ? checkBuffer("offsets", e.offsets, Int32Array, t) : void 0;
	const o = (e.children ?? []).map(t.partOf);
	const childOf = (e) => o[r.get(e) ?? -1];
	const placeOf = (e) => a ? a[e] : e;
	const writeChild = (e, t, n, r) => {
		let a = t.length;
		let o = 0;
		for (let s = n; s < n + r.length; s++) {
			if (i[s] !== e) continue;
			a = Math.max(0, Math.min(a, placeOf(s)));
			o = Math.min(t.length, Math.max(o, placeOf(s) + 1));
		}
		const s = codesOf$1(t, a, Math.max(a, o));
		for (let t = 0; t < r.length; t++) {
			const o = placeOf(n + t) - a;
			if (i[n + t] === e && o >= 0 && o < s.length) r[t] = s[o];
		}
	};
	const write = (e, n) => {
		n.fill(t.unreadable);
		for (const t of r.keys()) {
			const r = childOf(t);
			if (r) writeChild(t, r, e, n);
		}
	};
	const explain = (e) => explainAt(childOf(i[e]), placeOf(e));
	const [s, c] = a && a.length < i.length ? ["offsets", a] : ["type ids", i];
	return layoutOver(s, c, 1, 0, (e) => ({
		length: e,
		write,
		explain
	}));
}
function fieldLayout(e, t) {
	const { length: n, write: r, explain: i } = t.partOf(e);
	return {
		rows: n,
		shortage: (e) => tooShort("field", e, n),
		open: (e, n) => nullable({
			length: e,
			write: r,
			explain: i
		}, n, t)
	};
}
const H = {
	years: [0, 12n],
	quarters: [0, 3n],
	months: [0, 1n],
	weeks: [1, 7n],
	days: [1, 1n],
	hours: [2, 3600000000000n],
	minutes: [2, 60000000000n],
	seconds: [2, 1000000000n],
	milliseconds: [2, 1000000n],
	microseconds: [2, 1000n],
	nanoseconds: [2, 1n]
};
const U = 24n * H.hours[1];
const rt = [28n, 31n].map((e) => {
	const t = [
		e * U,
		U,
		1n
	];
	return ([e, n]) => t[e] * n;
});
function codeForEveryLength(e) {
	const [t, ...n] = rt.map(e);
	if (n.every((e) => e === t)) return t;
	return refuse("its parts differ in sign, and the sum depends on the length of a month (28 to 31 days). Add it to a date, and compare the dates");
}
function codeOfDuration(e, t, n) {
	return codeForEveryLength((r) => codeOfBigInt(e * r(H.months) + t * r(H.days) + n));
}
function commonCode(e, t) {
	return e & t ? void 0 : t - e;
}
const yearMonth = (e, t) => +(e[t] > 0) - +(e[t] < 0);
const dayTime = (e, t) => {
	const n = e[t];
	const r = e[t + 1];
	return commonCode((n | r) >>> 31, +(n > 0) | +(r > 0)) ?? codeOfDuration(0n, BigInt(n), BigInt(r) * H.milliseconds[1]);
};
const monthDayNano = (e, t) => {
	const n = e[t];
	const r = e[t + 1];
	const i = e[t + 2];
	const a = e[t + 3];
	const o = +(n > 0) | +(r > 0) | +(a >= 0) & +((a | i) !== 0);
	return commonCode((n | r | a) >>> 31, o) ?? codeOfDuration(BigInt(n), BigInt(r), BigInt(a) << 32n | BigInt(i >>> 0));
};
const it = new Map([
	["interval0", [yearMonth, 1]],
	["interval1", [dayTime, 2]],
	["interval2", [monthDayNano, 4]]
]);
function intervalLayout(e, t) {
	const n = it.get(e.type.layout);
	if (!n) return void 0;
	const [r, i] = n;
	const a = checkBuffer("values", e.values, Int32Array, t, ["Uint8Array"]);
	const write = (e, n) => {
		for (let o = 0; o < n.length; o++) {
			const s = r(a, (e + o) * i);
			n[o] = typeof s === "number" ? s : t.unreadable;
		}
	};
	const explain = (e) => {
		const t = r(a, e * i);
		return typeof t === "number" ? R : t;
	};
	return layoutOver("values", a, i, 0, (e, n) => nullable({
		length: e,
		write,
		explain
	}, n, t));
}
const at = 2048;
const W = 1024;
var Budget = class {
	#e = at * W;
	allowsLesson() {
		const e = ++this.#e >= W;
		if (e) this.#e -= W;
		return e;
	}
};
const ot = 4;
const st = 12;
const G = new Uint8Array(0);
const wordsPerRow = (e) => 1 << e;
var RowFinder = class {
	bytes = G;
	from = 0;
	to = 0;
	#e;
	#t;
	constructor(e) {
		const { buffer: t, byteOffset: n, byteLength: r } = e.index;
		this.#e = e;
		this.#t = new Uint8Array(t, n, r);
		this.bytes = e.buffers[0] ?? G;
	}
	find(e) {
		const { layout: t, index: n } = this.#e;
		if (t === 0) {
			this.from = n[e];
			this.to = n[e + 1];
		} else if (t === 1) {
			this.from = (n[2 * e] >>> 0) + n[2 * e + 1] * 2 ** 32;
			this.to = (n[2 * e + 2] >>> 0) + n[2 * e + 3] * 2 ** 32;
		} else this.#n(ot * e);
		return this.from >= 0 && this.from <= this.to && this.to <= this.bytes.length;
	}
	#n(e) {
		const { index: t, buffers: n } = this.#e;
		const r = t[e];
		const i = r <= st;
		this.bytes = i ? this.#t : n[t[e + 2]] ?? G;
		this.from = i ? 4 * (e + 1) : t[e + 3];
		this.to = this.from + r;
	}
};
const ct = 512;
const lt = 12;
const ut = refuse("it is too long to be a string");
let K;
function joinAscii(e, t, n) {
	let r = "";
	for (let i = t; i < n; i++) {
		if (e[i] > 127) return void 0;
		r += String.fromCharCode(e[i]);
	}
	return r;
}
function decode({ bytes: e, from: t, to: n }) {
	const r = n - t <= lt ? joinAscii(e, t, n) : void 0;
	if (r !== void 0) return r;
	K ??= new TextDecoder("utf-8", { ignoreBOM: true });
	try {
		const r = !(e.buffer instanceof ArrayBuffer);
		return K.decode(r ? e.slice(t, n) : e.subarray(t, n));
	} catch {
		return;
	}
}
var Pupil = class {
	kernels;
	reader;
	kernel;
	#e = new Budget();
	constructor(e, t) {
		this.kernels = e;
		this.reader = t;
		this.kernel = e.newTextKernel();
		this.learn("", 0);
	}
	learn(e, t) {
		if (t > 64 || !this.#e.allowsLesson() || e.includes("\uFFFD")) return false;
		const n = this.reader.shapeOf(e);
		return n !== void 0 && this.kernel.add(n);
	}
};
const q = new WeakMap();
function pupilOf(e, t) {
	let n = q.get(e);
	if (n?.kernels !== t) q.set(e, n = new Pupil(t, e));
	return n;
}
function checkText(e, t) {
	const bytesOf = (e) => checkBuffer("values", e, Uint8Array, t);
	if (e.type.id === 24) return {
		layout: 2,
		index: checkBuffer("views", e.values, Int32Array, t, ["Uint8Array"]),
		buffers: e.buffers?.map(bytesOf) ?? []
	};
	const n = e.type.id === 20;
	const r = n ? BigInt64Array : Int32Array;
	const { buffer: i, byteOffset: a, byteLength: o } = checkBuffer("offsets", e.offsets, r, t);
	return {
		layout: n ? 1 : 0,
		index: new Int32Array(i, a, o / 4),
		buffers: [bytesOf(e.values)]
	};
}
const J = new Refusal(6);
const Y = {
	read: () => J,
	code: () => -2,
	codeByGrammar: () => -2,
	shapeOf: () => void 0
};
function textLayout(e, t) {
	const { kernels: n, unreadable: r, missing: i, readText: a = Y } = t;
	if (a === Y && !i) return J;
	const o = checkText(e, t);
	const s = wordsPerRow(o.layout);
	const c = new RowFinder(o);
	const l = pupilOf(a, n);
	const u = r === 4;
	const writeWindow = (e, t, i) => {
		l.kernel.textCodes({
			...o,
			index: o.index.subarray(e * s)
		}, u, t);
		markNulls(n, i, e, t);
		const d = n.findCode(t, 3);
		for (let n = d < 0 ? t.length : d; n < t.length; n++) {
			if (t[n] !== 3) continue;
			const i = c.find(e + n) ? decode(c) : void 0;
			const o = i === void 0 ? -2 : a.codeByGrammar(i);
			t[n] = o === -2 ? r : o;
			if (i !== void 0 && l.learn(i, c.to - c.from)) return n + 1;
		}
		return t.length;
	};
	const markMissing = (e, t) => {
		for (let n = 0; (n = t.indexOf(4, n)) >= 0; n++) {
			const r = c.find(e + n) ? decode(c) : void 0;
			if (r !== void 0 && i?.has(r)) t[n] = -2;
		}
	};
	const open = (e, t) => ({
		length: e,
		write(e, n) {
			for (let r = 0, i = n.length; r < n.length;) {
				const a = n.subarray(r, r + i);
				const o = writeWindow(e + r, a, t);
				i = o < a.length ? ct : 4 * i;
				r += o;
			}
			if (i) markMissing(e, n);
		},
		explain(e) {
			if (!c.find(e)) return R;
			const t = decode(c);
			const n = t === void 0 ? ut : a.read(t);
			return typeof n === "number" ? R : n;
		}
	});
	const d = o.layout === 2;
	return layoutOver(d ? "views" : "offsets", o.index, s, d ? 0 : s, open);
}
const X = {
	validity: void 0,
	firstBit: 0
};
function layoutOf(e, t) {
	switch (e.type.id) {
		case 2:
		case 3:
		case 7:
		case 18: return numberLayout(e, t);
		case 6: return boolLayout(e, t);
		case 11: return intervalLayout(e, t);
		case 5:
		case 20:
		case 24: return textLayout(e, t);
		case -1: return dictionaryLayout(e, t);
		case 22: return runLayout(e, t);
		case 14: return unionLayout(e, t);
		case 13:
			if (e.children) return fieldLayout(e.children[0], t);
			return refuse(`it is a row. ${x}`);
		case 8:
		case 9:
		case 10: return refuse("it is a point in time. Subtract another from it first");
		default: return;
	}
}
function hasNoBitmap({ validity: e }) {
	return isTypedArray(e) ? measure("the null bitmap of an Arrow chunk", e) === 0 : !e;
}
function nullsOf(e, t) {
	if (!(typeof e.nullCount === "number" && e.nullCount > 0)) return X;
	const n = checkCount("offset", e.firstBit);
	return {
		validity: checkBuffer("null bitmap", e.validity, Uint8Array, t),
		firstBit: n
	};
}
function areAllNull({ validity: e, firstBit: t }, n, r) {
	if (!e || t + r > 8 * e.length) return false;
	for (let i = t + n; i < t + r; i++) if (e[Math.floor(i / 8)] >> i % 8 & 1) return false;
	return true;
}
function partOf(e, t) {
	const n = checkCount("length", e.length);
	const { id: r } = e.type;
	const i = r !== 14 && r !== 22;
	const a = i && e.nullCount === n && hasNoBitmap(e);
	if (n === 0 || r === 1 || a) return allNull(n);
	if (e.fault) throw usageError(e.fault);
	const o = layoutOf(e, t) ?? refuse("its Arrow type is not a quantity");
	const s = i ? nullsOf(e, t) : X;
	const c = o instanceof Refusal ? n : Math.min(n, o.rows);
	if (c < n && !areAllNull(s, c, n)) throw o.shortage(n);
	const l = Math.ceil((s.firstBit + n) / 8);
	if (s.validity && s.validity.length < l) throw tooShort("null bitmap", l, s.validity.length);
	if (o instanceof Refusal) return nullable(uniform(n, t.unreadable, o), s, t);
	const u = o.open(c, s);
	return c === n ? u : joined([u, allNull(n - c)]);
}
const Z = 8192;
var CheckedColumn = class {
	length;
	#e = [];
	#t = [];
	#n = new Set();
	#r;
	#i;
	#a;
	constructor({ chunks: e, valueAt: t }, n) {
		const r = {
			kernels: n.engine.kernels,
			readText: n.readText,
			unreadable: n.throws ? 4 : -2,
			buffers: this.#t,
			partOf: (e) => partOf(e, r),
			preparations: this.#n,
			missing: n.throws ? n.missing : void 0
		};
		for (const t of e) {
			const e = partOf(t, r);
			if (e.length > 0) this.#e.push(e);
		}
		this.length = lengthOf(this.#e);
		this.#r = r.kernels;
		this.#i = n.throws;
		this.#a = t;
	}
	codes(e, t) {
		for (const e of this.#n) while (e.advance(1e400) > 0);
		if (!t) return this.#l(new Int8Array(this.length), e);
		checkOutLength(t, this.length);
		if (this.#c(t)) this.#l(viewAs(Int8Array, t), e);
		else withScratch(this.length, (n) => {
			copyInto(t, this.#l(n, e));
		});
		return t;
	}
	*readInto(e, t) {
		for (const e of this.#n) for (let n; (n = e.advance(t.stepOf(Z))) > 0;) if (t.isDue(n)) yield* this.#o();
		const n = e.length;
		for (let r = 0, i = 0; r < this.#e.length; i += this.#e[r++].length) {
			const a = this.#e[r];
			for (let r = 0, o; r < a.length; r += o) {
				o = a.column ? a.length : Math.min(t.stepOf(Z), a.length - r);
				if (a.column) e.addColumn(a.column);
				else this.#s(e, a, r, o, i, n);
				if (t.isDue(o)) yield* this.#o();
			}
		}
	}
	*#o() {
		const measureAll = () => this.#t.map((e) => measure("an Arrow chunk", e));
		const e = measureAll();
		yield;
		if (measureAll().some((t, n) => t < e[n])) throw usageError("A buffer of an Arrow chunk has shrunk", RangeError);
	}
	#s(e, t, n, r, i, a) {
		withScratch(r, (r) => {
			this.#u(t, n, r, i, a);
			addCodes(e, r);
		});
	}
	#c(e) {
		const t = this.#t;
		if (this.#e.some(({ column: e }) => !e)) return !this.#i && t.every((t) => overlapOf(e, t) === 0);
		const n = this.#e.length === 1 && measure("values", t[0]) === this.length;
		return t.map((t, r) => canWriteDirectly(e, t, n && r === 0)).every(Boolean);
	}
	#l(e, t) {
		let n = 0;
		for (const r of this.#e) {
			if (r.column) this.#r.codes(r.column, e, n, t);
			else {
				const i = e.subarray(n, n + r.length);
				this.#u(r, 0, i, n, 0);
				if (t !== 0) this.#r.codes(columnOfCodes(i), i, 0, t);
			}
			n += r.length;
		}
		return e;
	}
	#u(e, t, n, r, i) {
		e.write(t, n);
		const a = this.#i ? this.#r.findCode(n, 4) : -1;
		if (a < 0) return;
		const o = e.explain(t + a);
		let s;
		try {
			s = this.#a(r + t + a);
		} catch {}
		throw rowError(i + r + t + a, s, o);
	}
};
function columnOfTypedArray(e, { element: t }) {
	const n = measure("values", e);
	return {
		element: t,
		values: storageOf(e, t),
		length: n,
		validity: void 0,
		firstBit: 0
	};
}
function inspect(e) {
	if (typeof e !== "object" || e === null) return void 0;
	if (Array.isArray(e)) {
		const { length: t } = e;
		return t === t >>> 0 ? t : void 0;
	}
	if (isArrowColumn(e)) return "column";
	if (isArrowTable(e)) return "table";
	return typeof e[Symbol.iterator] === "function" ? "iterable" : void 0;
}
function findSource(e, t, n) {
	const { by: r } = t;
	const i = r === void 0 ? kindOf(e) : void 0;
	if (i) return {
		form: "typed",
		column: columnOfTypedArray(e, i)
	};
	const a = readArgument("values", inspect, e);
	if (a === void 0) return void 0;
	if (typeof a === "number") return {
		form: "array",
		array: e,
		length: a
	};
	if (a !== "iterable" && typeof r !== "function") {
		const i = (a === "table" ? openTable : openColumn)(e, r, n ?? new Describer());
		if (i) return {
			form: "arrow",
			column: new CheckedColumn(i, t)
		};
	}
	return {
		form: "iterable",
		iterable: e
	};
}
function findWhole(e, t) {
	const n = t.batches ? readArgument("values", inspect, e) : "table";
	if (n === "table" || n === void 0) return findSource(e, t);
	return {
		form: "batches",
		items: e,
		length: typeof n === "number" ? n : void 0
	};
}
function isAsyncIterable(e) {
	return typeof e?.[Symbol.asyncIterator] === "function";
}
function openSource(e, t) {
	const n = findWhole(e, t);
	if (n) return n;
	const r = `a typed array, Array, iterable object, or Arrow vector or table${readArgument("values", isAsyncIterable, e) ? " (signCountsAsync takes a stream)" : ""}`;
	throw badArgument("values", r, e);
}
const dt = 16;
const en = 1024;
const tn = 8192;
function isRecordBatch(e) {
	try {
		return typeof e === "object" && e !== null && isArrowTable(e);
	} catch {
		return false;
	}
}
function isThenable(e) {
	try {
		return typeof e === "object" && e !== null && typeof e.then === "function";
	} catch {
		return false;
	}
}
function* elementsOf(e, t, n) {
	for (let r = t; r < n; r++) yield e[r];
}
var Walk = class {
	#e;
	#t;
	#n;
	#r;
	#i;
	#a = new Describer();
	#o;
	constructor(e, t, n = L) {
		this.#e = e;
		this.#t = t;
		this.#n = n;
		this.#r = n !== L;
		this.#i = new Judge(e);
		this.#o = typeof e.by === "function" ? 1 : dt;
	}
	static finish(e) {
		while (!e.next().done);
	}
	whole(e) {
		if (e.form !== "batches") return this.column(e);
		const { items: t, length: n } = e;
		return this.#s(n === void 0 ? t : elementsOf(t, 0, n), true);
	}
	*column(e) {
		switch (e.form) {
			case "typed":
				this.#t.addColumn(e.column);
				if (this.#n.isDue(e.column.length + 1)) yield;
				break;
			case "arrow":
				yield* e.column.readInto(this.#t, this.#n);
				break;
			case "array":
				yield* this.array(e.array, 0, e.length);
				break;
			case "iterable": yield* this.#s(e.iterable, false);
		}
	}
	*array(e, t, n) {
		const isNoRow = (e) => isRecordBatch(e) || this.#r && isThenable(e);
		const r = new Judge(this.#e, isNoRow);
		r.firstIndex = this.#t.length - t;
		const i = loopFor(e, n, r);
		const a = this.#o === 1 ? 1 : en;
		let o = t;
		let s = !isRecordBatch(sampleOf(e)) && !(this.#r && a === 1);
		while (s && o < n) {
			const t = Math.min(n - o, tn, this.#n.stepOf(a));
			withScratch(t, (n) => {
				const a = fillRows(i, e, o, n, r);
				s = a === t;
				addCodes(this.#t, s ? n : n.subarray(0, a));
				o += a;
			});
			if (this.#n.isDue(t)) yield;
		}
		if (o < n) yield* this.#s(elementsOf(e, o, n), false);
	}
	*#s(e, t) {
		for (const n of e) {
			const e = this.#r && isThenable(n) ? yield n : n;
			const r = this.take(e, t);
			if (r) yield* r;
			if (this.isDue()) yield;
		}
	}
	take(e, t) {
		if (t || isRecordBatch(e)) {
			const t = this.find(e);
			if (t) return this.column(t);
			throw badArgument("Under batches: true, each item", "an Array, a typed array, an iterable object or Arrow data", e);
		}
		this.#t.expect(1);
		this.#t.addCode(this.#i.codeOfRow(e, this.#t.length));
	}
	isDue() {
		this.#n.stepOf(this.#o);
		return this.#n.isDue(1);
	}
	find(e) {
		return findSource(e, this.#e, this.#a);
	}
};
function codesOfTyped(e, t, n, r) {
	if (r) checkOutLength(r, e.length);
	const i = r && canWriteDirectly(r, e.values, true);
	const a = r && i ? r : new Int8Array(e.length);
	t.codes(e, a, 0, n);
	if (r && !i) copyInto(r, a);
	return r ?? a;
}
function deliver(e, t, n, r) {
	if (n !== 0) t.codes(columnOfCodes(e), e, 0, n);
	if (!r) return e;
	checkOutLength(r, e.length);
	copyInto(r, e);
	return r;
}
function collect(e, t, n) {
	const r = new Collector(e.engine.kernels, t && measure("out", t));
	Walk.finish(n(new Walk(e, r), r));
	return r.codes;
}
function codesOfArray(e, t, n, r, i) {
	const fill = (a) => {
		const o = new Judge(n, isRecordBatch);
		const s = isRecordBatch(sampleOf(e)) ? 0 : fillRows(loopFor(e, t, o), e, 0, a, o);
		return deliver(s === t ? a : collect(n, i, (n, r) => {
			addCodes(r, a.subarray(0, s));
			return n.array(e, s, t);
		}), n.engine.kernels, r, i);
	};
	if (!i) return fill(new Int8Array(t));
	if (measure("out", i) !== t && !holdsRecordBatch(e)) checkOutLength(i, t);
	return withScratch(t, fill);
}
function holdsRecordBatch(e) {
	try {
		return Array.prototype.some.call(e, isRecordBatch);
	} catch {
		return false;
	}
}
function codesOf(e, t, n, r) {
	const { kernels: i } = t.engine;
	switch (e.form) {
		case "typed": return codesOfTyped(e.column, i, n, r);
		case "arrow": return e.column.codes(n, r);
		case "array": return codesOfArray(e.array, e.length, t, n, r);
		default: return deliver(collect(t, r, (t) => t.whole(e)), i, n, r);
	}
}
function countsOf(e, t) {
	const { kernels: n } = t.engine;
	if (e.form === "typed") {
		const t = newTally();
		n.counts(e.column, t);
		return t;
	}
	const r = new Counter(n);
	Walk.finish(new Walk(t, r).whole(e));
	return r.tally;
}
const ignore = () => void 0;
function cursorOf(e, t, n = ignore) {
	let r;
	const closeQuietly = async (e) => {
		try {
			await t(e);
		} catch {}
	};
	return {
		next: e,
		release() {
			if (!r) n();
			r ??= Promise.resolve();
		},
		close: (e) => r ??= closeQuietly(e)
	};
}
function checkStep(e) {
	if (Object(e) === e) return e;
	throw new TypeError(`The next() of the source gave ${render(e)}, which is not an object`);
}
function openCursor(e) {
	if (typeof e.getReader === "function") {
		const t = e.getReader();
		const release = () => {
			t.releaseLock();
		};
		const cancel = (e) => {
			const n = t.cancel(e);
			release();
			return n;
		};
		return cursorOf(() => t.read(), cancel, release);
	}
	const t = e[Symbol.asyncIterator]();
	return cursorOf(t.next.bind(t), () => {
		if (typeof e.destroy === "function" && "destroyed" in e) {
			e.on?.("error", ignore);
			e.destroy();
		}
		return t.return?.();
	});
}
function openSyncCursor(e) {
	const t = e[Symbol.iterator]();
	return cursorOf(t.next.bind(t), () => t.return?.());
}
const nn = 100;
var StreamCount = class {
	counter;
	walk;
	#e = new Turns();
	#t;
	#n;
	constructor(e, t) {
		this.counter = new Counter(e.engine.kernels);
		this.walk = new Walk(e, this.counter, this.#e);
		this.#t = e.batches;
		this.#n = t;
	}
	#r() {
		if (this.#n?.aborted) throw this.#n.reason;
	}
	async run(e) {
		try {
			for (let t = e.next(); !t.done;) {
				const n = await (t.value ?? this.#e.pause());
				this.#r();
				t = e.next(n);
			}
		} catch (t) {
			e.throw(t);
		}
	}
	async drain(e) {
		try {
			for (;;) {
				this.#r();
				let t;
				try {
					const n = checkStep(await e.next());
					if (n.done) break;
					t = n.value;
				} catch (t) {
					e.release();
					throw t;
				}
				this.#r();
				const n = this.walk.take(t, this.#t);
				if (n) await this.run(n);
				if (this.walk.isDue()) await this.#e.pause();
			}
			e.release();
		} catch (t) {
			await e.close(t);
			throw t;
		}
	}
};
async function raceWith(e, t) {
	let n;
	try {
		await Promise.race([e, new Promise((e) => n = t(e))]);
	} finally {
		n?.();
	}
}
function withinGrace(e) {
	return raceWith(e, (e) => clearTimeout.bind(void 0, setTimeout(e, nn)));
}
async function unlessAborted(e, t, n) {
	await raceWith(e, (e) => {
		if (n.aborted) e();
		n.addEventListener("abort", e);
		return n.removeEventListener.bind(n, "abort", e);
	});
	if (!n.aborted) return;
	await withinGrace(t ? t.close(n.reason) : e.catch(() => void 0));
	throw n.reason;
}
async function abandon(e, t) {
	let n;
	try {
		n = isAsyncIterable(e) ? openCursor(e) : openSyncCursor(e);
	} catch {
		return;
	}
	await withinGrace(n.close(t));
}
async function countStream(e, t, n) {
	const r = new StreamCount(t, n);
	const i = readArgument("source", isAsyncIterable, e);
	const a = i ? void 0 : findWhole(e, t);
	if (!i && !a) throw badArgument("source", "an async or sync iterable object", e);
	if (n?.aborted) {
		await abandon(e, n.reason);
		throw n.reason;
	}
	const finish = (e, t) => n ? unlessAborted(e, t, n) : e;
	if (a) await finish(r.run(r.walk.whole(a)));
	else {
		const t = openCursor(e);
		await finish(r.drain(t), t);
	}
	return r.counter.tally;
}
const Q = Object.freeze(Object.create(null));
const rn = 32;
function unknownOption(e, t) {
	const n = e.slice(0, rn).replace(/[-_]/g, "").toLowerCase();
	const r = t.find((e) => e.toLowerCase() === n);
	const i = r ? `Did you mean ${r}?` : `The options are ${t.join(", ")}`;
	return usageError(`Unknown option ${render(e)}. ${i}`);
}
function isPlain(e) {
	return e.constructor === Object || Object.prototype.toString.call(e) === "[object Object]";
}
const isObject = (e) => typeof e === "object" && e !== null;
function checkOptionNames(e, t) {
	if (e === void 0) return Q;
	let n;
	let r;
	try {
		n = isObject(e) && isPlain(e);
		for (const i in n ? e : Q) {
			let n = t.length;
			while (n > 0 && t[n - 1] !== i) n--;
			if (n === 0 && Object.hasOwn(e, i)) r ??= i;
		}
	} catch (e) {
		throw unreadableArgument("options", e);
	}
	if (!n) throw badArgument("options", "a plain object", e);
	if (r !== void 0) throw unknownOption(r, t);
	return e;
}
function readOptions(e, t, n) {
	return readArgument("options", n, checkOptionNames(e, t));
}
function checkFlag(e, t) {
	if (t === void 0 || typeof t === "boolean") return t === true;
	throw badArgument(e, "a boolean", t);
}
function checkShift(e, t, n) {
	if (e === void 0) return void 0;
	if (typeof e !== "number") throw badArgument("codeshift", "a number", e);
	if (Number.isInteger(e) && e >= t && e <= n) return e | 0;
	throw badArgument("codeshift", `an integer from ${t} to ${n}`, e, RangeError);
}
function checkThrows(e, t, n) {
	if (n === void 0 || n === t || n === "throw") return n === "throw";
	const r = typeof n === "string" ? RangeError : void 0;
	throw badArgument(e, `'${t}' or 'throw'`, n, r);
}
function isAbortSignal(e) {
	const t = e;
	return typeof t?.aborted === "boolean" && typeof t.addEventListener === "function";
}
function wrongArgumentCount(e, t) {
	return usageError(`Expected ${e}, but ${t} argument${t === 1 ? "" : "s"} came`);
}
const an = ["out", "signedZero"];
const $ = [
	"strings",
	"labels",
	"by",
	"invalid",
	"missing",
	"batches"
];
const on = [
	"out",
	"codeshift",
	...$
];
const sn = [...$, "signal"];
const pickArrayOptions = ({ out: e, signedZero: t }) => ({
	out: e,
	signedZero: t
});
function pickCountsOptions({ strings: e, labels: t, by: n, invalid: r, missing: i, batches: a }) {
	return {
		strings: e,
		labels: t,
		by: n,
		invalid: r,
		missing: i,
		batches: a
	};
}
function pickCodesOptions({ out: e, codeshift: t, strings: n, labels: r, by: i, invalid: a, missing: o, batches: s }) {
	return {
		out: e,
		codeshift: t,
		strings: n,
		labels: r,
		by: i,
		invalid: a,
		missing: o,
		batches: s
	};
}
function pickAsyncOptions(e) {
	return {
		...pickCountsOptions(e),
		signal: e.signal
	};
}
const cn = -126;
const ln = 125;
function checkArgumentCount(e, t) {
	if (t === 0 || t > 2) throw wrongArgumentCount(`${e}(values, options?)`, t);
}
function checkBy(e) {
	if (e === void 0 || typeof e === "string" || typeof e === "function" || Number.isSafeInteger(e) && e >= 0) return e;
	throw badArgument("by", "the name of a field, its index, or a function of the row", e, typeof e === "number" ? RangeError : void 0);
}
const copyArray = (e) => Array.isArray(e) ? Array.from(e) : void 0;
function checkMissing(e, t, n) {
	if (e === void 0) return void 0;
	const r = readArgument("missing", copyArray, e);
	if (!r) throw badArgument("missing", "an array, such as ['', undefined]", e);
	for (const e of r) {
		if (t.code(e, n) === -2) continue;
		throw usageError(`In missing, ${render(e)} can be read, so it would never count as missing. Turn it into null with a function in by`, RangeError);
	}
	return new Set(r);
}
function checkSignal(e) {
	if (e === void 0 || readArgument("signal", isAbortSignal, e)) return e;
	throw badArgument("signal", "an AbortSignal", e);
}
function createColumnApi(e, t) {
	function checkReading({ strings: n, labels: r, by: i, invalid: a, missing: o, batches: s }) {
		const c = t(n, r);
		return {
			engine: e,
			readText: c,
			by: checkBy(i),
			throws: checkThrows("invalid", "code", a),
			missing: checkMissing(o, e.analyzer, c),
			batches: checkFlag("batches", s)
		};
	}
	function signArray(t, n) {
		checkArgumentCount("signArray", arguments.length);
		const r = readOptions(n, an, pickArrayOptions);
		const i = checkFlag("signedZero", r.signedZero);
		const a = kindOf(t);
		if (!a) throw badArgument("values", "a typed array (signCodes takes anything else)", t);
		let o = checkOutKind(r.out, a.name);
		let s = columnOfTypedArray(t, a);
		if (o) {
			checkOutLength(o, s.length);
			if (!canWriteDirectly(o, t, true)) s = columnOfTypedArray(a.create(t), a);
		}
		o ??= a.create(s.length);
		e.kernels.signs(s, storageOf(o, a.element), i);
		return o;
	}
	function signCodes(e, t) {
		checkArgumentCount("signCodes", arguments.length);
		const n = readOptions(t, on, pickCodesOptions);
		const r = checkShift(n.codeshift, cn, ln) ?? 0;
		const i = checkReading(n);
		const a = checkOutKind(n.out, "Int8Array");
		return codesOf(openSource(e, i), i, r, a);
	}
	function signCounts(e, t) {
		checkArgumentCount("signCounts", arguments.length);
		const n = checkReading(readOptions(t, $, pickCountsOptions));
		return nameCounts(countsOf(openSource(e, n), n));
	}
	async function signCountsAsync(e, t) {
		let n, r;
		try {
			checkArgumentCount("signCountsAsync", arguments.length);
			const e = readOptions(t, sn, pickAsyncOptions);
			[n, r] = [checkReading(e), checkSignal(e.signal)];
		} catch (t) {
			await abandon(e, t);
			throw t;
		}
		return nameCounts(await countStream(e, n, r));
	}
	return {
		signArray,
		signCodes,
		signCounts,
		signCountsAsync
	};
}
exports.createColumnApi = createColumnApi;
