import { adviceOf as e, badArgument as t, causeOf as n, hasDigit as r, invalidError as i, isPastable as a, isSignError as o, nanError as s, orElse as c, readArgument as l, reasonOf as u, render as d, renderKey as f, renderNames as p, unreadableArgument as ee, usageError as m } from "./common.mjs";
import { Refusal as h, STRINGS_OFF as g, ShapeBudget as te, UNITS as ne, call as re, checkFlag as _, checkShift as ie, checkStrings as ae, checkThrows as v, codeOfBigInt as oe, codeOfDuration as y, codeOfNumber as b, codeOfWords as se, compile as ce, intrinsic as x, isAbortSignal as le, isThenable as S, isTypedArray as C, misdecoding as ue, nameOf as de, readOptions as w, refuse as T, signOfNumber as E, silenceAll as D, silenced as O, typedArrayPrototype as k, wrongArgumentCount as et } from "./analyzer.mjs";
function dealOut(e, t, n) {
	for (let e of n) t[e] = 3;
	let r = /* @__PURE__ */ new Uint32Array(6);
	for (let e = t.length; e-- > 0;) r[t[e] - -2]++;
	let i = Array.from(r, (e) => Array(e));
	for (let n = t.length; n-- > 0;) {
		let a = t[n] - -2;
		i[a][--r[a]] = e[n];
	}
	let [a, o, s, c, l, u] = i;
	return {
		negative: o,
		zero: s,
		positive: c,
		nan: l,
		missing: a,
		invalid: u
	};
}
const stored = (e, t, n = 1) => ({
	element: e,
	Kind: t,
	kindName: t.name,
	perRow: n
});
const tt = /* @__PURE__ */ new Map([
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
const nt = [
	-1,
	22,
	14
];
function describeType(e, t = layoutOf$1(e)) {
	let n = Object.entries(e.typeIdToChildIndex ?? e.typeMap ?? {});
	return {
		id: e.typeId,
		layout: t,
		storage: tt.get(t),
		isEncoded: nt.includes(e.typeId),
		isDense: e.mode === 1,
		childByTypeId: new Map(n.map(([e, t]) => [Number(e), Number(t)]))
	};
}
const rt = [
	12,
	21,
	25,
	26,
	16,
	17
];
const isList = (e) => rt.includes(e);
const it = describeType({ typeId: -1 }, "int32");
const at = describeType({ typeId: 2 }, "int32");
function mapRows(e, { stride: t = 0, sizes: n }, r) {
	let i = e.offsets;
	let a = new Int32Array(e.length);
	for (let o = 0; o < a.length; o++) {
		let s = e.type.id === 16;
		let c = s ? o * t : Number(i[o]);
		let l = r(c, s ? t : n ? Number(n[o]) : Number(i[o + 1]) - c);
		if (l !== (l | 0)) throw RangeError("The offsets of a list are out of range");
		a[o] = l;
	}
	return a;
}
const picked = (e, t, n) => ({
	...e,
	type: it,
	length: t.length,
	values: t,
	dictionary: {
		chunks: [n],
		count: 1
	}
});
function lengthsOf(e, t) {
	return {
		...e,
		type: at,
		values: mapRows(e, t, (e, t) => t)
	};
}
function elementAt(e, t, n, r) {
	let i = mapRows(e, t, (e, t) => n < t ? e + n : -1);
	return {
		...picked(e, i, r),
		absent: n
	};
}
function valueOfKey(e, t, n, r, i) {
	let a = mapRows(e, t, (e, t) => {
		let i = r.slice(e, e + t).indexOf(n);
		return i < 0 ? -1 : e + i;
	});
	return {
		...picked(e, a, i),
		absent: n
	};
}
function allElements(e, t, n) {
	let r = mapRows(e, t, (e, t) => t);
	let i = mapRows(e, t, (e) => e);
	let a = new Int32Array(r.reduce((e, t) => e + t, 0));
	for (let e = 0, t = 0; e < r.length; e++) for (let n = 0; n < r[e]; n++) a[t++] = i[e] + n;
	return picked(e, a, n);
}
const ot = /^(pandas\.period|arrow\.(opaque|uuid|(fixed|variable)_shape_tensor|timestamp_with_offset|parquet\.variant))$/;
const childrenOf = ({ children: e }) => e ?? [];
function placesOf(e, t) {
	if (typeof t == "number") return t < e.length ? [t] : [];
	let n = [];
	for (let r = 0; r < e.length; r++) e[r].name === t && n.push(r);
	return n;
}
var Describer = class {
	#e;
	#t;
	describe(e, t, n, r) {
		return this.#r(e, t, n, r?.metadata?.get("ARROW:extension:name"));
	}
	child(e, t, n, r) {
		return this.describe(e, childrenOf(t)[n], r, t.type.children?.[n]);
	}
	#n(e) {
		this.#e?.[0] !== e && (this.#e = [e, describeType(e)]);
		return this.#e[1];
	}
	#r(e, t, n, r) {
		let i = this.#n(t.type);
		let a = e.describe(t, i);
		return n === void 0 && r === void 0 && !i.isEncoded ? a : this.#i(a, e, t, n, r);
	}
	#i(e, t, n, r, i) {
		let { type: a } = e;
		let signless = () => ({
			...e,
			type: describeType({ typeId: 0 })
		});
		if (i !== void 0 && ot.test(i)) return signless();
		switch (a.id) {
			case -1: return {
				...e,
				dictionary: this.#o(t, n, r, i)
			};
			case 22: return {
				...e,
				children: [this.child(t, n, 0), this.child(t, n, 1, r)]
			};
			case 14: return {
				...e,
				children: Array.from(childrenOf(n), (e, i) => this.child(t, n, i, r))
			};
		}
		if (r !== void 0) return this.#a(e, t, n, r) ?? {
			...signless(),
			absent: r.key
		};
		return i === "arrow.bool8" && a.layout === "int8" ? {
			...e,
			type: describeType(n.type, "bool8")
		} : e;
	}
	#a(e, t, n, { key: r, column: i }) {
		let { id: a } = e.type;
		if (a === 13) {
			let i = placesOf(n.type.children ?? [], r);
			if (i.length !== 1) return;
			return {
				...e,
				children: [this.child(t, n, i[0])]
			};
		}
		if (a === 17) {
			let a = childrenOf(n)[0];
			let o = Array.from(t.valuesOf(childrenOf(a)[0], i), String);
			return valueOfKey(e, n, String(r), o, this.child(t, a, 1));
		}
		if (!isList(a)) return;
		if (r === "length") return lengthsOf(e, n);
		if (!/^(0|[1-9]\d*)$/.test(String(r))) return;
		return elementAt(e, n, Number(r), this.child(t, n, 0));
	}
	#o(e, t, n, r) {
		let i = e.dictionaryOf(t)?.data ?? [];
		if (i.length === 0) return {
			chunks: [],
			count: 0
		};
		let a = (this.#t ??= /* @__PURE__ */ new WeakMap()).get(i[0]);
		let agrees = (e, t) => t >= i.length || e === i[t];
		(!a || a.checked !== i && !a.data.every(agrees)) && this.#t.set(i[0], a = {
			data: [],
			chunks: []
		});
		a.checked = i;
		for (let t of i.slice(a.data.length)) {
			a.data.push(t);
			a.chunks.push(this.#r(e, t, n, r));
		}
		return {
			chunks: a.chunks,
			count: i.length
		};
	}
};
const A = "If a field of each row has its signed amount, pass the option by";
const st = "If it is a batch of rows, pass batches: true";
const ct = /\binf(inity)?\b|\u221e/i;
function describeRow(e, t) {
	if (typeof e != "object" || !e) return [`is ${d(e)}`];
	if (Array.isArray(e) || C(e)) {
		let n = typeof t == "string" ? ", and to read one place of it, a number in by" : "";
		return [`is an array of length ${String(e.length)}`, st + n];
	}
	let n = typeof t == "string" && t.includes(".") ? "For a field inside another, pass a function in by" : void 0;
	return [`has ${p(Object.keys(e))}`, n];
}
function absentField(e, ...t) {
	let n = `the field ${f(e)} is absent`;
	try {
		let [r, i] = t.length > 0 ? describeRow(t[0], e) : [];
		return T(r ? `${n}. The row ${r}` : n, i);
	} catch {
		return T(n);
	}
}
function withTextRemedy(t, n) {
	let advice = () => {
		let i = n.reason === 12 && !r(t) && !ue(t) && !ct.test(t);
		if (t !== "" && !i) return e(n);
		let o = t === "-" ? "If it means zero, replace it by '0'. " : "";
		return a(t) ? `${o}If it means no value, pass missing: ['${t}']` : void 0;
	};
	return T(() => u(n), advice);
}
function withRemedy$1(e, t, n) {
	if (e === void 0) return T("it is absent");
	if (typeof e == "string") return withTextRemedy(e, t);
	if (!n || t.isFinal || C(e, "Uint8Array")) return t;
	if (Array.isArray(e) || C(e)) return T("it is a collection", `${st}. ${A}`);
	return t;
}
let lt = 0;
var RowReader = class {
	#e;
	#t = 0;
	block;
	verdictOn;
	readText;
	#n;
	#r;
	#i;
	#a;
	#o;
	#s;
	constructor(e, t) {
		this.#e = e.by;
		this.verdictOn = e.engine.analyzer.verdict;
		this.readText = e.readText;
		this.#n = e.onBadRow;
		this.#r = e.throwsOnNaN;
		this.#i = e.missing;
		this.#a = e.keptRows;
		this.#o = t;
	}
	beginBlock(e) {
		this.#t = e;
		typeof this.#e != "function" && (this.block = ++lt);
	}
	takeWaiting() {
		let e = this.#s;
		this.#s = void 0;
		return e;
	}
	codeOfRow(e, t) {
		let n = this.#e;
		if (typeof n == "function" && this.#o?.(e)) return 3;
		let r;
		try {
			n === void 0 ? r = e : typeof n == "function" ? r = re(n, void 0, e) : (typeof n == "string" || typeof e != "string") && (r = e[n]);
		} catch (n) {
			return this.codeOfFailedRow(e, n, t);
		}
		let i = this.codeOfValue(r, e, t);
		if (this.#r && i === 2) throw s(r, this.#t + t);
		this.#a && (this.#a[this.#t + t] = e);
		return i;
	}
	codeOfValue(e, t, n) {
		if (typeof e == "number") return b(e);
		if (typeof e == "bigint") return oe(e);
		return typeof e == "string" ? this.codeOfText(e, t, n) : this.#c(e, t, n);
	}
	codeOfText(e, t, n) {
		let r = this.readText?.code(e) ?? -2;
		if (r !== -2 || !this.#l(e)) return r;
		return this.refuse(e, t, n, this.readText?.refusalOf(e) ?? g);
	}
	codeOfFailedRow(e, t, n) {
		this.#a && (this.#a[this.#t + n] = e);
		let r = typeof this.#e == "function";
		let i = !r && this.#e !== void 0 && !this.#l(e);
		if (!this.#n || i) return -2;
		let a = new h(r ? 3 : 1, t);
		return this.#u(e, e, n, a);
	}
	#c(e, t, n) {
		if (e === null) return -2;
		let r = this.verdictOn(e, this.readText, this.block);
		return typeof r == "number" ? r : this.refuse(e, t, n, r);
	}
	#l(e) {
		return this.#n !== void 0 && e !== null && !this.#i?.has(e);
	}
	refuse(e, t, n, r) {
		let i = this.#e;
		i !== void 0 && O(e);
		if (this.#o?.(t)) return 3;
		if (!this.#l(e)) return -2;
		let a = e === void 0 && i !== void 0 && typeof i != "function";
		if (a && !this.#l(t)) return -2;
		let o = a ? absentField(i, t) : withRemedy$1(e, r, i === void 0);
		return this.#u(e, t, n, o);
	}
	#u(e, t, n, r) {
		this.#s = this.#n?.(this.#t + n, e, r, t);
		this.block &&= ++lt;
		return this.#s ? 3 : -2;
	}
};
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
	for (let i = 0; i < n.length; i++) if ((n[i] = codeAt(e, t + i, r)) === 3) return i;
	return n.length;
};
function loopOver(e) {
	return (t, n, r, i) => {
		for (let a = 0; a < r.length;) {
			a = e(t, n, r, a);
			for (let e = Math.min(a + 4, r.length); a < e; a++) if ((r[a] = codeAt(t, n + a, i)) === 3) return a;
		}
		return r.length;
	};
}
const valueLoop = (e, t, n, r) => {
	let { verdictOn: i, readText: a } = r;
	for (let o = 0, { length: s } = n; o < s; o++) {
		let s;
		try {
			s = e[t + o];
		} catch (e) {
			if ((n[o] = r.codeOfFailedRow(void 0, e, t + o)) === 3) return o;
			continue;
		}
		if (typeof s == "string" || s === null) {
			let e = s === null ? -2 : r.codeOfText(s, s, t + o);
			if ((n[o] = e) === 3) return o;
			continue;
		}
		let c = i(s, a, r.block);
		if (typeof c == "number") n[o] = c;
		else if ((n[o] = r.refuse(s, s, t + o, c)) === 3) return o;
	}
	return n.length;
};
const ut = 2 ** 16;
const j = /* @__PURE__ */ new Map();
const dt = /* @__PURE__ */ new WeakMap();
function loopOnceRepaid(e = 0, t, n) {
	if (typeof e == "function") return e;
	return e + t < ut ? e + t : n();
}
const compiled = (e, t) => ce(e, Object.entries(t)) ?? anyLoop;
function fieldLoop(e, t) {
	!j.has(e) && j.size === 1024 && j.clear();
	let n = loopOnceRepaid(j.get(e), t, () => compiled("(array, start, codes, reader) => {\n  for (let i = 0; i < codes.length; i++) {\n    let row, x;\n    try {\n      row = array[start + i];\n      x = typeof field === 'number' && typeof row === 'string' ? undefined : row[field];\n    } catch (thrown) {\n      if ((codes[i] = reader.codeOfFailedRow(row, thrown, start + i)) === 3) return i;\n      continue;\n    }\n    if (typeof x === 'number') codes[i] = codeOfNumber(x);\n    else if ((codes[i] = reader.codeOfValue(x, row, start + i)) === 3) return i;\n  }\n  return codes.length;\n}", {
		field: e,
		codeOfNumber: b
	}));
	j.set(e, n);
	return typeof n == "number" ? anyLoop : n;
}
function classLoop(e, t) {
	if (!e) return valueLoop;
	let n = loopOnceRepaid(dt.get(e), t, () => compiled("(array, start, codes, reader) => {\n  for (let i = 0; i < codes.length; i++) {\n    let x;\n    try {\n      x = array[start + i];\n    } catch (thrown) {\n      if ((codes[i] = reader.codeOfFailedRow(undefined, thrown, start + i)) === 3) return i;\n      continue;\n    }\n    const verdict = byPlan(x, reader.block);\n    if (typeof verdict === 'number') codes[i] = verdict;\n    else if (verdict) codes[i] = reader.refuse(x, x, start + i, verdict);\n    else codes[i] = reader.codeOfValue(x, x, start + i);\n    if (codes[i] === 3) return i;\n  }\n  return codes.length;\n}", { byPlan: e }));
	dt.set(e, n);
	return typeof n == "number" ? valueLoop : n;
}
function objectLoop(e, { analyzer: t }) {
	return (n, r, i, a) => {
		let o = r === 0 ? Math.min(64, i.length) : 0;
		let s = valueLoop(n, r, i.subarray(0, o), a);
		if (s < o) return s;
		return o + classLoop(t.compiledFor?.(e), i.length)(n, r + o, i.subarray(o), a);
	};
}
const en = {
	number: loopOver(function takeNumbers(e, t, n, r) {
		try {
			for (let i = n.length - 4; r <= i; r += 4) {
				let i = t + r;
				let a = e[i];
				let o = e[i + 1];
				let s = e[i + 2];
				let c = e[i + 3];
				if (typeof a != "number" || typeof o != "number") break;
				if (typeof s != "number" || typeof c != "number") break;
				n[r] = b(a);
				n[r + 1] = b(o);
				n[r + 2] = b(s);
				n[r + 3] = b(c);
			}
		} catch {}
		return r;
	}),
	bigint: loopOver(function takeBigInts(e, t, n, r) {
		try {
			for (; r < n.length; r++) {
				let i = e[t + r];
				if (typeof i != "bigint") break;
				n[r] = i > 0n ? 1 : i < 0n ? -1 : 0;
			}
		} catch {}
		return r;
	}),
	string: valueLoop
};
function sampleOf(e) {
	try {
		for (let t = 0; t < 8; t++) {
			let n = Object.getOwnPropertyDescriptor(e, t)?.value;
			if (n !== null) return n;
		}
	} catch {}
}
function loopFor(e, t, n) {
	let { by: r, throwsOnNaN: i, keptRows: a } = n;
	if (i || a) return anyLoop;
	if (r !== void 0) return typeof r == "function" ? anyLoop : fieldLoop(r, t);
	if (t < 512) return anyLoop;
	let o = sampleOf(e);
	if (typeof o == "object") return objectLoop(o, n.engine);
	return en[typeof o] ?? anyLoop;
}
function strideFaultOf({ stride: e, offset: t, length: n, values: r }) {
	let i = t > 0 || r?.length === e * n;
	return e !== 4 && i ? "This version of apache-arrow slices an interval of months, days and nanoseconds wrongly. Pass the whole column, or upgrade it" : void 0;
}
const M = [{
	owns: (e) => typeof e.getChildAt == "function",
	dictionaryOf: (e) => e.dictionary,
	valuesOf: (e, { constructor: t }) => Reflect.construct(t, [[e]]),
	dataOfTable(e, t) {
		let { data: n } = e;
		return n && (Array.isArray(n) ? n : [n]).map(({ children: e }) => (e ?? [])[t]);
	},
	describe: (e, t) => ({
		type: t,
		fault: t.layout === "interval2" ? strideFaultOf(e) : void 0,
		length: e.length,
		nullCount: function nullCountOf(e) {
			let { nullCount: t, nullBitmap: n, values: r } = e;
			return t > 0 && !n?.length && r?.length && e.slice(0, 1).nullCount > 0 ? 0 : t;
		}(e),
		validity: e.nullBitmap,
		firstBit: e.offset,
		values: e.values,
		offsets: e.valueOffsets,
		typeIds: e.typeIds,
		buffers: t.id === 24 ? Array.from(e.variadicBuffers ?? []) : void 0
	})
}, {
	owns: (e) => e[Symbol.toStringTag] === "Column",
	dictionaryOf: (e) => e.dictionary,
	valuesOf: (e) => e,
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
}];
function withRemedy(e) {
	if (!c(() => e.message.startsWith("BigInt exceeds"), !1)) return e;
	return m("flechette cannot make a number of a 64-bit integer in this row. Read the table with { useBigInt: true }", TypeError, { cause: e });
}
function namingRemedy(e) {
	try {
		return e();
	} catch (e) {
		throw withRemedy(e);
	}
}
function* ownRowsOf(e) {
	try {
		yield* e;
	} catch (e) {
		throw withRemedy(e);
	}
}
function* elementsOfLists(e) {
	for (let t of e) yield* t;
}
function adapterOf(e) {
	let { data: t, type: n } = e;
	return Array.isArray(t) && n?.typeId !== void 0 ? M.find(({ owns: t }) => t(e)) : void 0;
}
const isArrowColumn = (e) => adapterOf(e) !== void 0;
function isArrowTable(e) {
	let t = e;
	return typeof t.getChild == "function" && Array.isArray(t.schema?.fields);
}
const guarded = (e) => l("the Arrow data", e, void 0);
function placeOf(e, t) {
	let n = guarded(() => placesOf(e, t));
	if (n.length === 1) return n[0];
	let r = n.length === 0 ? `the columns are ${p(guarded(() => e.map(({ name: e }) => e)))}` : `several columns have that name. Pass the index of one: ${n.join(" or ")}`;
	throw m(`by is ${f(t)}, but ${r}`, RangeError);
}
function rowTypesOf(e) {
	if (e.typeId === -1 && e.dictionary) return rowTypesOf(e.dictionary);
	let t = e.typeId === 22 || e.typeId === 14;
	let n = (e.children ?? []).slice(+(e.typeId === 22));
	return t ? n.flatMap((e) => rowTypesOf(e.type)) : [e];
}
const tn = [
	5,
	20,
	24,
	4,
	19,
	23,
	15
];
function hasPlainRows(e) {
	return guarded(() => rowTypesOf(e.type)).every(({ typeId: e }) => tn.includes(e));
}
function chunksOf(e, t) {
	let describeAt = (n) => t(e[n]);
	return {
		count: e.length,
		chunkAt: (e) => l("the Arrow data", describeAt, e)
	};
}
function describeColumn(e, t) {
	return guarded(() => {
		let n = adapterOf(e);
		return n ? chunksOf(e.data, (e) => t(n, e)) : fromUnknownLibrary();
	});
}
function fromUnknownLibrary() {
	throw TypeError("It comes from neither apache-arrow nor flechette");
}
function fieldOf(e, t) {
	let n = guarded(() => rowTypesOf(e).filter(({ typeId: e }) => e === 13).map(({ children: e }) => e ?? []));
	if (n.length === 0) return t;
	let r = guarded(() => n.find((e) => placesOf(e, t).length > 0)) ?? n[0];
	return r[placeOf(r, t)].name;
}
function pickerOf(e, t) {
	if (t === void 0) return (e) => e;
	let n = fieldOf(e, t);
	let r = guarded(() => rowTypesOf(e)).some(({ typeId: e }) => e === 17);
	return (e) => function valueIn(e, t, n) {
		if (n) return Array.from(e).find(([e]) => String(e) === String(t))?.[1];
		return typeof t == "number" ? Array.from(e)[t] : e[t];
	}(e, n, r);
}
function openColumn(e, t, n) {
	let r = e;
	let i = t === void 0 ? void 0 : {
		key: t,
		column: r
	};
	let a = pickerOf(guarded(() => r.type), t);
	let { count: o, chunkAt: s } = describeColumn(r, (e, t) => n.describe(e, t, i));
	let rowAt = (e) => r.get(e);
	return {
		count: o,
		chunkAt: s,
		valueAt: (e) => a(rowAt(e)),
		rowAt: i && rowAt
	};
}
function openLists(e, t) {
	let n = e;
	let r = guarded(() => n.type);
	if (!isList(r.typeId) || guarded(() => n.nullCount > 0)) throw m("Under batches: true, each item must be a batch, so an Arrow column must hold lists, and no null");
	let i = t === void 0 ? void 0 : {
		key: t,
		column: n
	};
	let a = pickerOf(guarded(() => (r.children ?? [])[0].type), t);
	let o = new Describer();
	let s = describeColumn(n, (e, t) => allElements(o.describe(e, t), t, o.child(e, t, 0, i)));
	let c;
	let rowAt = (e) => (c ??= [...elementsOfLists(n)])[e];
	return {
		...s,
		valueAt: (e) => a(rowAt(e)),
		rowAt: i && rowAt
	};
}
function openTable(e, t, n) {
	let r = e;
	let rowAt = (e) => r.get(e);
	if (t === void 0) {
		let e = function chunkWithoutBuffers(e, t) {
			return {
				type: describeType({ typeId: e }),
				length: t,
				nullCount: 0,
				validity: void 0,
				firstBit: 0,
				values: void 0
			};
		}(13, guarded(() => r.numRows));
		return {
			count: 1,
			chunkAt: () => e,
			valueAt: (e) => ({ ...rowAt(e) }),
			rowAt
		};
	}
	let i = guarded(() => r.schema.fields);
	let a = placeOf(i, t);
	let o;
	let valueAt = (e) => (o ??= r.getChildAt(a)).get(e);
	let s = guarded(() => {
		let e = i[a];
		for (let t of M) {
			let i = t.dataOfTable(r, a);
			if (i) return chunksOf(i, (r) => n.describe(t, r, void 0, e));
		}
		return fromUnknownLibrary();
	});
	return {
		count: s.count,
		chunkAt: s.chunkAt,
		valueAt,
		rowAt
	};
}
var UnmadeRow = class {
	#e;
	constructor(e) {
		this.#e = e;
	}
	static badRowOf(e, t, n, r) {
		if (!(typeof r == "object" && r && #e in r)) return {
			index: e,
			value: t,
			reason: n,
			row: r
		};
		let i;
		return {
			index: e,
			value: t,
			reason: n,
			get row() {
				return (i ??= [r.#e()])[0];
			},
			set row(e) {
				i = [e];
			}
		};
	}
};
function reporting(e, t) {
	return (r, i, a, o) => {
		let s = UnmadeRow.badRowOf(r, i, u(a), o);
		let c = O(re(e, void 0, Object.assign(s, n(a))));
		if (t?.signal?.aborted) throw t.signal.reason;
		if (!S(c)) return;
		if (t) return c;
		throw m("The function invalid returned a promise. Only signCountsAsync waits for one");
	};
}
const N = x("length");
const P = x("buffer");
const F = x("byteOffset");
const I = x("byteLength");
function kind(e, t) {
	let n = globalThis[e];
	return [e, {
		name: e,
		element: t,
		create: (e) => new n(e)
	}];
}
const nn = new Map([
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
	return nn.get(de(e));
}
function measure(e, t) {
	let n = N(t);
	if (n > 0) return n;
	try {
		k.at.call(t, 0);
		return 0;
	} catch {
		throw m(`The buffer of ${e} is detached, or has shrunk below the view`);
	}
}
function storageOf(e, t) {
	if (t !== 8) return e;
	return new Uint16Array(P(e), F(e), N(e));
}
function columnOfTypedArray(e, { element: t }) {
	let n = measure("values", e);
	return {
		element: t,
		values: storageOf(e, t),
		length: n,
		validity: void 0,
		firstBit: 0
	};
}
function viewAs(e, t) {
	let n = F(t);
	let r = I(t);
	let i = Math.floor(r / e.BYTES_PER_ELEMENT);
	if (n % e.BYTES_PER_ELEMENT === 0) return new e(P(t), n, i);
	return new e(new Uint8Array(P(t), n, r).slice().buffer, 0, i);
}
const L = "immutable" in ArrayBuffer.prototype ? x("immutable", ArrayBuffer.prototype) : void 0;
function copyInto(e, t) {
	k.set.call(e, t);
}
const rn = x("byteLength", ArrayBuffer.prototype);
function isShared(e) {
	try {
		rn(e);
		return !1;
	} catch {
		return !0;
	}
}
function overlapOf(e, t) {
	let n = F(e);
	let r = F(t);
	let i = n + I(e);
	let a = r + I(t);
	if (Math.max(n, r) >= Math.min(i, a)) return 0;
	let o = n === r && i === a;
	let s = P(e);
	let c = P(t);
	if (s === c) return o ? 1 : 2;
	return !o && isShared(s) && isShared(c) ? 3 : 0;
}
function checkOutKind(e, n) {
	if (e === void 0) return;
	if (!C(e, n)) throw t("out", `of type ${n}`, e);
	if (L !== void 0 && !isShared(P(e)) && L(P(e))) throw m("out cannot be written, as its buffer is immutable");
	return e;
}
function wrongOutLength(e, t) {
	return m(`out has length ${e}, but there are ${t} values`, RangeError);
}
function checkOutLength(e, t) {
	let n = measure("out", e);
	if (n !== t) throw wrongOutLength(n, t);
}
function canWriteDirectly(e, t, n) {
	let r = overlapOf(e, t);
	if (r === 2 || r === 1 && !n) throw m("out must be the input itself, or not overlap it at all", RangeError);
	return r !== 3;
}
function columnOfCodes(e, t, n = 0) {
	return {
		element: 13,
		values: e,
		length: e.length,
		validity: t,
		firstBit: n
	};
}
const R = T("its Arrow data is damaged: it points outside a buffer");
var TextRefusal = class extends h {
	text;
	constructor(e, { reason: t, detail: n }) {
		super(t, n);
		this.text = e;
	}
};
function checkCount(e, n) {
	if (Number.isSafeInteger(n) && n >= 0) return n;
	throw t(`The ${e} of an Arrow chunk`, "a whole number", n);
}
function tooShort(e, t, n) {
	let r = `Expected ${t} elements in the ${e} of an Arrow chunk, but found ${n}`;
	return m(r, RangeError);
}
function checkBuffer(e, n, r, i, a = []) {
	let o = kindOf(n)?.name ?? "";
	if (o !== r.name && !a.includes(o)) throw t(`the ${e} of an Arrow chunk`, `of type ${r.name}`, n);
	measure(`the ${e} of an Arrow chunk`, n);
	let s = viewAs(r, n);
	i.buffers.push(s);
	return s;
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
	let write = (r, i) => {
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
function joined(e) {
	if (e.length === 1) return e[0];
	return {
		length: e.reduce((e, { length: t }) => e + t, 0),
		write(t, n) {
			let r = -t;
			for (let { length: t, write: i } of e) {
				let e = Math.max(r, 0);
				let a = Math.min(r + t, n.length);
				e < a && i(e - r, n.subarray(e, a));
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
function nextBad(e, t, n) {
	if (t[n] === 4) return n;
	let r = e.findCode(t.subarray(n), 4);
	return r < 0 ? t.length : n + r;
}
const explainDamage = () => R;
const an = [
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
		this.rows = Math.floor(measure("the values of an Arrow chunk", e) / t.perRow);
		this.#e = e;
		this.#t = t;
		this.#n = n;
	}
	get values() {
		return this.#r ??= viewAs(this.#t.Kind, this.#e);
	}
	slice(e, t, n) {
		let { element: r, perRow: i } = this.#t;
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
		let write = (e, n) => {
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
	let { storage: r } = e;
	if (!r) return;
	if (C(t, r.kindName)) {
		n.buffers.push(t);
		return new NumberBuffer(t, r, n.kernels);
	}
	let i = e.layout === "bool8" ? ["Int8Array"] : e.id === 7 ? an : [];
	return new NumberBuffer(checkBuffer("values", t, r.Kind, n, i), r, n.kernels);
}
function boolLayout(e, t) {
	let n = checkBuffer("values", e.values, Uint8Array, t);
	let r = checkCount("offset", e.firstBit);
	let { kernels: i } = t;
	let write = (e, t) => {
		let a = {
			element: 13,
			values: t.fill(1),
			length: t.length
		};
		i.codes({
			...a,
			validity: n,
			firstBit: r + e
		}, t, 0, 2);
		let o = {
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
function asBooleans(e, { analyzer: t, missing: n, unreadable: r }) {
	let i = t.verdict(!0, void 0);
	if (typeof i == "number") return e;
	let a = [!1, !0].map((e) => n?.has(e) ? -2 : r);
	let open = (t, n) => {
		let r = e.open(t, n);
		let write = (e, t) => {
			r.write(e, t);
			for (let e = 0; e < t.length; e++) t[e] >= 0 && (t[e] = a[t[e]]);
		};
		return {
			length: t,
			write,
			explain: () => i
		};
	};
	return {
		rows: e.rows,
		shortage: (t) => e.shortage(t),
		open
	};
}
var CodeTable = class {
	parts = [];
	ends = [0];
	codes = /* @__PURE__ */ new Int8Array(1);
	#e = 0;
	#t = 0;
	add(e) {
		let t = this.ends[this.parts.length] + e.length;
		this.parts.push(e);
		this.ends.push(t);
		if (t < this.codes.length) return;
		let n = new Int8Array(Math.max(t + 1, 2 * this.codes.length));
		n.set(this.codes);
		this.codes = n;
	}
	advance(e) {
		for (; this.#e < this.parts.length && this.#t === this.ends[this.#e + 1];) this.#e++;
		if (this.#e === this.parts.length) return 0;
		let t = this.#t;
		let n = Math.min(t + e, this.ends[this.#e + 1]);
		this.parts[this.#e].write(t - this.ends[this.#e], this.codes.subarray(t, n));
		this.#t = n;
		return n - t;
	}
};
const z = /* @__PURE__ */ new WeakMap();
function dictionaryLayout(e, t) {
	let n = numberLayout(e, t);
	if (!n) return;
	let { chunks: r, count: i } = e.dictionary ?? {
		chunks: [],
		count: 0
	};
	let a = z.get(r) ?? new CodeTable();
	z.set(r, a);
	for (; a.parts.length < i;) a.add(t.partOf(r[a.parts.length]));
	t.preparations.add(a);
	let o = a.ends[i];
	let { absent: s } = e;
	let c = s !== void 0 && t.missing?.has(void 0);
	let write = (e, r) => {
		let i = a.codes.subarray(0, o + 1);
		let s = i[o];
		i[o] = c ? -2 : t.unreadable;
		t.kernels.pickCodes(n.slice(e, r.length), i, r);
		i[o] = s;
	};
	let l;
	let explain = (e) => {
		let t = Number(n.values[e]);
		if (s !== void 0 && t < 0) return absentField(s);
		return explainAt(l ??= joined(a.parts.slice(0, i)), t);
	};
	return layoutOver("values", n.values, 1, 0, (e, n) => nullable({
		length: e,
		write,
		explain
	}, n, t));
}
function codesOf$1({ write: e }, t, n) {
	let r = new Int8Array(n - t);
	n > t && e(t, r);
	return r;
}
function runLayout(e, t) {
	let [n, r] = e.children ?? [];
	let i = n && numberLayout(n, t)?.values;
	if (!n || !i || !r) return;
	let a = t.partOf(r);
	let o = Math.min(i.length, checkCount("length", n.length), a.length);
	let runOf = (e) => {
		let t = 0;
		for (let n = o; t < n;) {
			let r = Math.floor((t + n) / 2);
			Number(i[r]) > e ? n = r : t = r + 1;
		}
		return t;
	};
	let write = (e, n) => {
		let r = runOf(e);
		let s = codesOf$1(a, r, Math.max(r, Math.min(o, runOf(e + n.length - 1) + 1)));
		let c = 0;
		for (let t = 0; t < s.length; t++) {
			let a = Math.min(Number(i[r + t]) - e, n.length);
			a - c > 32 && n.fill(s[t], c, c = a);
			for (; c < a;) n[c++] = s[t];
		}
		n.fill(t.unreadable, c);
	};
	let s = 0;
	t.preparations.add({ advance(e) {
		let t = s;
		for (let n = Math.min(o, t + e); s < n; s++) {
			if (i[s] >= (s === 0 ? 0 : i[s - 1])) continue;
			throw m("The run ends of an Arrow chunk do not ascend", RangeError);
		}
		return s - t;
	} });
	let c = o === 0 ? 0 : Math.max(0, Number(i[o - 1]));
	return {
		rows: c,
		shortage: (e) => tooShort("runs", e, c),
		open: (e) => ({
			length: e,
			write,
			explain: (e) => explainAt(a, runOf(e))
		})
	};
}
function unionLayout(e, t) {
	let { isDense: n, childByTypeId: r } = e.type;
	let i = checkBuffer("type ids", e.typeIds, Int8Array, t, ["Uint8Array"]);
	let a = n ? checkBuffer("offsets", e.offsets, Int32Array, t) : void 0;
	let o = (e.children ?? []).map(t.partOf);
	let childOf = (e) => o[r.get(e) ?? -1];
	let placeOf = (e) => a ? a[e] : e;
	let writeChild = (e, t, n, r) => {
		let a = t.length;
		let o = 0;
		for (let s = n; s < n + r.length; s++) {
			if (i[s] !== e) continue;
			a = Math.max(0, Math.min(a, placeOf(s)));
			o = Math.min(t.length, Math.max(o, placeOf(s) + 1));
		}
		let s = codesOf$1(t, a, Math.max(a, o));
		for (let t = 0; t < r.length; t++) {
			let o = placeOf(n + t) - a;
			i[n + t] === e && o >= 0 && o < s.length && (r[t] = s[o]);
		}
	};
	let write = (e, n) => {
		n.fill(t.unreadable);
		for (let t of r.keys()) {
			let r = childOf(t);
			r && writeChild(t, r, e, n);
		}
	};
	let explain = (e) => explainAt(childOf(i[e]), placeOf(e));
	let [s, c] = a && a.length < i.length ? ["offsets", a] : ["type ids", i];
	return layoutOver(s, c, 1, 0, (e) => ({
		length: e,
		write,
		explain
	}));
}
function fieldLayout(e, t) {
	let { length: n, write: r, explain: i } = t.partOf(e);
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
function commonCode(e, t) {
	return e & t ? void 0 : t - e;
}
const yearMonth = (e, t) => +(e[t] > 0) - (e[t] < 0);
const dayTime = (e, t) => {
	let n = e[t];
	let r = e[t + 1];
	return commonCode((n | r) >>> 31, n > 0 | +(r > 0)) ?? y(0n, BigInt(n), BigInt(r) * ne.milliseconds[1]);
};
const monthDayNano = (e, t) => {
	let n = e[t];
	let r = e[t + 1];
	let i = e[t + 2];
	let a = e[t + 3];
	let o = n > 0 | +(r > 0) | +(a >= 0) & (a | i) !== 0;
	return commonCode((n | r | a) >>> 31, o) ?? y(BigInt(n), BigInt(r), BigInt(a) << 32n | BigInt(i >>> 0));
};
const on = /* @__PURE__ */ new Map([
	["interval0", [yearMonth, 1]],
	["interval1", [dayTime, 2]],
	["interval2", [monthDayNano, 4]]
]);
function intervalLayout(e, t) {
	let n = on.get(e.type.layout);
	if (!n) return;
	let [r, i] = n;
	let a = checkBuffer("values", e.values, Int32Array, t, ["Uint8Array"]);
	let write = (e, n) => {
		for (let o = 0; o < n.length; o++) {
			let s = r(a, (e + o) * i);
			n[o] = typeof s == "number" ? s : t.unreadable;
		}
	};
	let explain = (e) => {
		let t = r(a, e * i);
		return typeof t == "number" ? R : t;
	};
	return layoutOver("values", a, i, 0, (e, n) => nullable({
		length: e,
		write,
		explain
	}, n, t));
}
const B = /* @__PURE__ */ new Uint8Array();
const wordsPerRow = (e) => 1 << e;
var RowFinder = class {
	bytes = B;
	from = 0;
	to = 0;
	#e;
	#t;
	constructor(e) {
		let { buffer: t, byteOffset: n, byteLength: r } = e.index;
		this.#e = e;
		this.#t = new Uint8Array(t, n, r);
		this.bytes = e.buffers[0] ?? B;
	}
	find(e) {
		let { layout: t, index: n } = this.#e;
		if (t === 0) {
			this.from = n[e];
			this.to = n[e + 1];
		} else if (t === 1) {
			this.from = (n[2 * e] >>> 0) + n[2 * e + 1] * 2 ** 32;
			this.to = (n[2 * e + 2] >>> 0) + n[2 * e + 3] * 2 ** 32;
		} else this.#n(4 * e);
		return this.from >= 0 && this.from <= this.to && this.to <= this.bytes.length;
	}
	#n(e) {
		let { index: t, buffers: n } = this.#e;
		let r = t[e];
		let i = r <= 12;
		this.bytes = i ? this.#t : n[t[e + 2]] ?? B;
		this.from = i ? 4 * (e + 1) : t[e + 3];
		this.to = this.from + r;
	}
};
const hashedAs = (e) => Math.min(Math.max((e ^ 48) - 9, 0), 119);
let sn;
function bytePlacesOf({ places: e }) {
	let t = [];
	for (let { low: n, span: r, counts: i } of e) {
		let e = (sn ??= new TextEncoder()).encode(String.fromCodePoint(n));
		if (n >= 128 && (n & 63) + r > 63) return;
		e.forEach((n, a) => {
			t.push({
				low: n,
				span: a === e.length - 1 ? r : 0,
				counts: i
			});
		});
	}
	return t;
}
var ShapeTable = class {
	slots = /* @__PURE__ */ new Uint16Array(16392);
	entries = /* @__PURE__ */ new Uint8Array(6656);
	#e = 1;
	#t;
	constructor(e) {
		this.#t = e;
		this.entries[192] = 255;
	}
	add(e) {
		let t = bytePlacesOf(e);
		if (!t || t.length > 64) return !1;
		if (this.#e === 4096) {
			this.slots.fill(0);
			this.#e = 1;
		}
		let n = this.#t(Uint8Array.from(t, ({ low: e }) => e));
		let r = this.slots.subarray(n, n + 8).indexOf(0);
		if (r < 0) return !1;
		let i = this.#n();
		i[192] = 255;
		i.fill(0, 0, 192).fill(255, 64, 128);
		t.forEach(({ low: e, span: t, counts: n }, r) => {
			i[0 + r] = e;
			i[64 + r] = t;
			i[128 + r] = n ? 255 : 0;
		});
		let a = [e.ifLowest, e.otherwise];
		let isBad = (t) => t === -2 && !e.isMissing;
		i.set([...a, ...a.map((e) => isBad(e) ? 4 : e)], 193);
		i[192] = t.length;
		this.slots[n + r] = this.#e++;
		return !0;
	}
	#n() {
		let e = this.#e * 208;
		if (e === this.entries.length) {
			let t = new Uint8Array(2 * e);
			t.set(this.entries);
			this.entries = t;
		}
		return this.entries.subarray(e, e + 208);
	}
};
var ShapeMatcher = class {
	kernels;
	kernel;
	mayTakeMissingForBad;
	#e;
	#t;
	#n = new te();
	constructor(e, t, n) {
		this.kernels = e;
		this.kernel = e.newTextKernel();
		this.#e = t;
		this.#t = new Set(n.filter((e) => !r(e)));
		this.mayTakeMissingForBad = this.#t.size < n.length;
		this.addShapeOf("", 0);
	}
	addShapeOf(e, t) {
		if (t > 64 || !this.#n.allowsAnother() || e.includes("\uFFFD")) return !1;
		let n = this.#e.shapeOf(e);
		return n !== void 0 && this.kernel.add({
			...n,
			isMissing: this.#t.has(e)
		});
	}
};
const V = /* @__PURE__ */ new WeakMap();
const H = /* @__PURE__ */ new WeakMap();
function matcherFor(e, t, n) {
	var r;
	let i = n ? (r = H.get(n) ?? JSON.stringify([...n].filter((e) => typeof e == "string")), H.set(n, r), r) : "[]";
	let a = V.get(e) ?? /* @__PURE__ */ new Map();
	let o = a.get(i);
	if (o?.kernels !== t) {
		a.size === 8 && a.clear();
		o = new ShapeMatcher(t, e, JSON.parse(i));
		V.set(e, a.set(i, o));
	}
	return o;
}
const cn = T("it is too long to be a string");
let U;
function joinAscii(e, t, n) {
	let r = "";
	for (let i = t; i < n; i++) {
		if (e[i] > 127) return;
		r += String.fromCharCode(e[i]);
	}
	return r;
}
function decode({ bytes: e, from: t, to: n }) {
	let r = n - t <= 12 ? joinAscii(e, t, n) : void 0;
	if (r !== void 0) return r;
	U ??= new TextDecoder("utf-8", { ignoreBOM: !0 });
	try {
		let r = !(e.buffer instanceof ArrayBuffer);
		return U.decode(r ? e.slice(t, n) : e.subarray(t, n));
	} catch {}
}
function checkText(e, t) {
	let bytesOf = (e) => checkBuffer("values", e, Uint8Array, t);
	if (e.type.id === 24) return {
		layout: 2,
		index: checkBuffer("views", e.values, Int32Array, t, ["Uint8Array"]),
		buffers: e.buffers?.map(bytesOf) ?? []
	};
	let n = e.type.id === 20;
	let r = n ? BigInt64Array : Int32Array;
	let { buffer: i, byteOffset: a, byteLength: o } = checkBuffer("offsets", e.offsets, r, t);
	return {
		layout: +!!n,
		index: new Int32Array(i, a, o / 4),
		buffers: [bytesOf(e.values)]
	};
}
const ln = {
	read: () => g,
	refusalOf: () => g,
	code: () => -2,
	codeByGrammar: () => -2,
	shapeOf: () => void 0
};
function textLayout(e, t) {
	let { kernels: n, unreadable: r, missing: i, readText: a = ln } = t;
	if (a === ln && !i) return g;
	let o = checkText(e, t);
	let s = wordsPerRow(o.layout);
	let c = new RowFinder(o);
	let l = matcherFor(a, n, i);
	let u = r === 4;
	let writeWindow = (e, t, d) => {
		l.kernel.textCodes({
			...o,
			index: o.index.subarray(e * s)
		}, u, t);
		markNulls(n, d, e, t);
		let f = n.findCode(t, 3);
		for (let n = f < 0 ? t.length : f; n < t.length; n++) {
			if (t[n] !== 3) continue;
			let o = c.find(e + n) ? decode(c) : void 0;
			let s = o === void 0 ? -2 : a.codeByGrammar(o);
			let u = s === -2 && !(o !== void 0 && i?.has(o));
			t[n] = u ? r : s;
			if (o !== void 0 && l.addShapeOf(o, c.to - c.from)) return n + 1;
		}
		return t.length;
	};
	let markMissing = (e, t) => {
		for (let r = 0; (r = nextBad(n, t, r)) < t.length; r++) {
			let n = c.find(e + r) ? decode(c) : void 0;
			n !== void 0 && i?.has(n) && (t[r] = -2);
		}
	};
	let open = (e, t) => ({
		length: e,
		write(e, n) {
			for (let r = 0, i = n.length; r < n.length;) {
				let a = n.subarray(r, r + i);
				let o = writeWindow(e + r, a, t);
				i = o < a.length ? 512 : 4 * i;
				r += o;
			}
			l.mayTakeMissingForBad && markMissing(e, n);
		},
		explain(e) {
			if (!c.find(e)) return R;
			let t = decode(c);
			if (t === void 0) return cn;
			return new TextRefusal(t, withTextRemedy(t, a.refusalOf(t)));
		}
	});
	let d = o.layout === 2;
	return layoutOver(d ? "views" : "offsets", o.index, s, d ? 0 : s, open);
}
const un = {
	validity: void 0,
	firstBit: 0
};
function layoutOf(e, t) {
	switch (e.type.id) {
		case 2: {
			let n = numberLayout(e, t);
			return n && e.type.layout === "bool8" ? asBooleans(n, t) : n;
		}
		case 3:
		case 7:
		case 18: return numberLayout(e, t);
		case 6: return asBooleans(boolLayout(e, t), t);
		case 11: return intervalLayout(e, t);
		case 5:
		case 20:
		case 24: return textLayout(e, t);
		case -1: return dictionaryLayout(e, t);
		case 22: return runLayout(e, t);
		case 14: return unionLayout(e, t);
		case 13:
			if (e.children) return fieldLayout(e.children[0], t);
			return T("it is a row", A);
		case 8:
		case 9:
		case 10: return T("it is a point in time", "Subtract another from it first");
		default: return e.absent === void 0 ? void 0 : absentField(e.absent);
	}
}
function hasNoBitmap({ validity: e }) {
	return C(e) ? measure("the null bitmap of an Arrow chunk", e) === 0 : !e;
}
function nullsOf(e, t) {
	if (!(typeof e.nullCount == "number" && e.nullCount > 0)) return un;
	let n = checkCount("offset", e.firstBit);
	return {
		validity: checkBuffer("null bitmap", e.validity, Uint8Array, t),
		firstBit: n
	};
}
function areAllNull({ validity: e, firstBit: t }, n, r) {
	if (!e || t + r > 8 * e.length) return !1;
	for (let i = t + n; i < t + r; i++) if (e[Math.floor(i / 8)] >> i % 8 & 1) return !1;
	return !0;
}
function partOf(e, t) {
	let n = checkCount("length", e.length);
	let { id: r } = e.type;
	let i = r !== 14 && r !== 22;
	let a = i && e.nullCount === n && hasNoBitmap(e);
	if (n === 0 || r === 1 || a) return allNull(n);
	if (e.fault) throw m(e.fault);
	let o = layoutOf(e, t) ?? T("its Arrow type is not a quantity");
	let s = i ? nullsOf(e, t) : un;
	let c = o instanceof h ? n : Math.min(n, o.rows);
	if (c < n && !areAllNull(s, c, n)) throw o.shortage(n);
	let l = Math.ceil((s.firstBit + n) / 8);
	if (s.validity && s.validity.length < l) throw tooShort("null bitmap", l, s.validity.length);
	if (o instanceof h) return e.absent !== void 0 && t.missing?.has(void 0) ? allNull(n) : nullable(uniform(n, t.unreadable, o), s, t);
	let u = o.open(c, s);
	return c === n ? u : joined([u, allNull(n - c)]);
}
const W = 2 ** 15;
const measureAll = ({ buffers: e }) => e.map((e) => measure("an Arrow chunk", e));
function checkLengths(e) {
	let t = e.lengths;
	if (t && measureAll(e).some((e, n) => e < t[n])) throw m("A buffer of an Arrow chunk has shrunk", RangeError);
}
var ArrowReader = class {
	#e;
	#t;
	#n;
	#r;
	#i;
	#a = 0;
	constructor(e, t) {
		let { engine: n, readText: r, onBadRow: i, missing: a } = t;
		this.#e = e;
		this.#n = i;
		this.#r = t.throwsOnNaN;
		this.#t = {
			kernels: n.kernels,
			analyzer: n.analyzer,
			readText: r,
			unreadable: i ? 4 : -2,
			missing: i ? a : void 0,
			buffers: [],
			preparations: /* @__PURE__ */ new Set(),
			partOf: (e) => partOf(e, this.#t)
		};
	}
	get length() {
		return this.#o().reduce((e, { part: t }) => e + t.length, 0);
	}
	directTarget(e) {
		let t = this.#o().flatMap(({ part: e }) => e.length > 0 ? e : []);
		let n = this.#o().flatMap((e) => e.buffers);
		let mayBeInPlace = (e) => e === 0 && t.length === 1 && measure("values", n[0]) === t[0].length;
		return (t.every(({ column: e }) => e) ? n.map((t, n) => canWriteDirectly(e, t, mayBeInPlace(n))).every(Boolean) : !this.#n && n.every((t) => overlapOf(e, t) === 0)) && !this.#r ? viewAs(Int8Array, e) : void 0;
	}
	*readInto(e, t) {
		let { preparations: n } = this.#t;
		this.#a = e.length;
		for (let r = 0; r < this.#e.count; r++) {
			let i = this.#i?.[r] ?? this.#s(this.#e.chunkAt(r));
			let { part: a } = i;
			checkLengths(i);
			n.size > 0 && (yield* this.#c(i, t));
			let o = this.#r ? void 0 : a.column;
			o && e.addColumn(o);
			for (let n = o ? a.length : 0; n < a.length;) {
				let r = e.room(Math.min(t.stepOf(W), a.length - n));
				a.write(n, r);
				let o = this.#d(r, 4, this.#n !== void 0);
				let c = this.#d(r, 2, this.#r);
				o < c && (yield* this.#m(i, r.subarray(o, c), n + o, e.length + o, t));
				if (c < r.length) throw s(this.#f(e.length + c), e.length + c);
				e.addRoom(r);
				n += r.length;
				n < a.length && t.isDue(r.length, W) && (yield* this.#u(i));
			}
			t.isDue(a.length + 1, W) && (yield);
		}
	}
	#o() {
		if (this.#i) return this.#i;
		let e = [];
		for (let t = 0; t < this.#e.count; t++) e.push(this.#e.chunkAt(t));
		return this.#i = e.map((e) => this.#s(e));
	}
	#s(e) {
		let t = this.#t.buffers = [];
		return {
			part: partOf(e, this.#t),
			buffers: t
		};
	}
	*#c(e, t) {
		let { preparations: n } = this.#t;
		for (let r of n) for (let n; (n = r.advance(t.stepOf(W))) > 0;) t.isDue(n, W) && (yield* this.#u(e));
		n.clear();
	}
	#l(e) {
		if (e.lengths) return;
		for (let t of this.#i ?? [e]) t.lengths = measureAll(t);
	}
	*#u(e) {
		this.#l(e);
		yield;
		checkLengths(e);
	}
	#d(e, t, n) {
		let r = n ? this.#t.kernels.findCode(e, t) : -1;
		return r < 0 ? e.length : r;
	}
	#f(e) {
		try {
			return this.#e.valueAt(e - this.#a);
		} catch {}
	}
	#p(e, t) {
		let { rowAt: n } = this.#e;
		let r = e - this.#a;
		return n ? new UnmadeRow(() => namingRemedy(() => n(r))) : t;
	}
	*#m(e, t, n, r, i) {
		this.#l(e);
		let { length: a } = t;
		for (let o = 0, s = 1; o < a; s = Math.min(2 * s, 256)) {
			let c = [];
			for (; c.length < s && (o = nextBad(this.#t.kernels, t, o)) < a; o++) {
				t[o] = -2;
				let i = e.part.explain(n + o);
				let a = i instanceof TextRefusal ? i.text : this.#f(r + o);
				c.push([
					r + o,
					a,
					i,
					this.#p(r + o, a)
				]);
			}
			for (let e of c) {
				let t = this.#n?.(...e);
				t && (yield t);
				i.isDue(1, 1) && (yield);
			}
			checkLengths(e);
		}
	}
};
const ignore = () => void 0;
async function quietly(e) {
	try {
		await e();
	} catch {}
}
function handleOf(e, t, n = ignore) {
	let r = !1;
	return {
		next: e,
		release() {
			r = !0;
			n();
		},
		close: (e, n) => quietly(() => r || t(e, n))
	};
}
function isAsyncIterable(e) {
	return typeof e?.[Symbol.asyncIterator] == "function";
}
function checkStep(e) {
	if (Object(e) === e) return e;
	throw t("The result of the source's next()", "an object", e);
}
const isHttpRequest = (e) => "httpVersion" in e && typeof e.method == "string";
function dispose(e) {
	return quietly(() => {
		let t = e;
		return !isHttpRequest(t) && t[Symbol.asyncDispose]?.();
	});
}
function openWebStream(e) {
	let release = () => {
		e.releaseLock();
	};
	let cancel = (t) => {
		let n = e.cancel(t);
		release();
		return n;
	};
	return handleOf(() => e.read(), cancel, release);
}
function openHandle(e) {
	if (typeof e.getReader == "function") return openWebStream(e.getReader());
	let t = e[Symbol.asyncIterator]();
	return handleOf(t.next.bind(t), (n, r) => {
		if ((r === "reading" || r === "unread" && !isHttpRequest(e)) && typeof e.destroy == "function" && "destroyed" in e) {
			e.on?.("error", ignore);
			e.destroy();
		}
		return t.return?.();
	});
}
function openSyncHandle(e) {
	let t = e[Symbol.iterator]();
	return handleOf(t.next.bind(t), () => t.return?.());
}
function isRecordBatch(e) {
	try {
		return typeof e == "object" && !!e && isArrowTable(e);
	} catch {
		return !1;
	}
}
function inspect(e) {
	if (typeof e != "object" || !e) return;
	if (Array.isArray(e)) {
		let { length: t } = e;
		return t === t >>> 0 ? t : void 0;
	}
	if (isArrowColumn(e)) return "column";
	if (isArrowTable(e)) return "table";
	return typeof e[Symbol.iterator] == "function" ? "iterable" : void 0;
}
function* numbersOf(e) {
	for (let t = 0; t < measure("values", e); t++) yield e[t];
}
function findSource(e, t, n) {
	let { by: r } = t;
	let i = kindOf(e);
	let a = i && columnOfTypedArray(e, i);
	if (a && r === void 0) return {
		form: "typed",
		column: a,
		rows: e
	};
	if (a) return {
		form: "iterable",
		items: numbersOf(e)
	};
	let o = l("values", inspect, e);
	if (o === void 0) return;
	if (typeof o == "number") return {
		form: "array",
		array: e,
		length: o
	};
	let s = e;
	o === "table" && function checkByteOrder(e) {
		if (guarded(() => e.schema.endianness) !== 1) return;
		throw m("The Arrow table is big-endian, and its reader has not swapped the bytes");
	}(s);
	let c = o === "column" && r !== void 0 && hasPlainRows(s);
	if (o === "iterable") return {
		form: "iterable",
		items: s
	};
	if (typeof r == "function" || c) return {
		form: "iterable",
		items: ownRowsOf(s)
	};
	return {
		form: "arrow",
		column: new ArrowReader((o === "table" ? openTable : openColumn)(s, r, n ?? new Describer()), t),
		rows: ownRowsOf(s)
	};
}
function* elementsOf(e, t) {
	for (let n = 0; n < t; n++) yield e[n];
}
function findWhole(e, t) {
	let n = t.batches ? l("values", inspect, e) : "table";
	if (n === "table" || n === void 0) return findSource(e, t);
	let r = e;
	kindOf(r) && measure("values", e);
	if (n === "column" && typeof t.by != "function" && !hasPlainRows(r)) return {
		form: "arrow",
		column: new ArrowReader(openLists(r, t.by), t),
		rows: ownRowsOf(elementsOfLists(r))
	};
	return {
		form: "batches",
		items: typeof n == "number" ? elementsOf(r, n) : r
	};
}
function keepRows(e, t, n) {
	let { length: r } = e.column;
	let i = 0;
	try {
		for (let a of e.rows) {
			t[n + i] = a;
			if (++i > r) break;
		}
	} catch (e) {
		throw o(e) ? e : ee("values", e);
	}
	if (i !== r) throw m(`The iterator of values does not give its ${r} rows`);
}
function badSource(e, n, r) {
	let i = S(r) ? " (a promise needs await)" : "";
	return t(e, n + i, r);
}
function openSource(e, t) {
	let n = findWhole(e, t);
	if (n) return n;
	let r = l("values", isAsyncIterable, e);
	let i = "a typed array, Array, iterable object, or Arrow vector or table";
	throw badSource("values", r ? `${i} (signCountsAsync takes a stream)` : i, e);
}
const { setTimeout: G, clearTimeout: dn, setImmediate: K } = globalThis;
const isFake = (e) => "clock" in e || "mock" in e || e.name.startsWith("bound #");
function nextTurn() {
	if (typeof K == "function" && !isFake(K)) return new Promise((e) => K(e));
	if (typeof MessageChannel != "function") return isFake(G) ? Promise.resolve() : new Promise((e) => G(e, 0));
	let { port1: e, port2: t } = new MessageChannel();
	return new Promise((n) => {
		e.onmessage = n;
		t.postMessage(0);
	}).finally(() => {
		e.close();
	});
}
const q = {
	start: -1e400,
	count: 0
};
const J = /* @__PURE__ */ new Set();
const isSpent = (e) => Math.abs(e - q.start) > 8;
const er = {
	stepOf: () => 1e400,
	isDue: () => !1
};
var TimeSlices = class {
	#e = 1;
	#t = 0;
	#n = 0;
	#r = performance.now();
	#i = this.#r;
	constructor() {
		J.size === 0 && isSpent(this.#i) && (q.start = this.#i);
	}
	stepOf(e) {
		return Math.min(this.#e, e);
	}
	isDue(e, t) {
		if ((this.#t += e) < this.stepOf(t)) return !1;
		let n = performance.now();
		let r = n - this.#r;
		r < 4 ? this.#e = Math.max(this.#e, 2 * this.#t) : r > 8 && (this.#e = Math.ceil(this.#t * 8 / (2 * r)));
		this.#t = 0;
		this.#r = n;
		this.#n = n === this.#i ? this.#n + 1 : 0;
		return n - this.#i > .1 && isSpent(n) || this.#n > 1024;
	}
	async pause() {
		J.add(this);
		for (let e = 0; J.has(this);) {
			let { count: t } = q;
			await nextTurn();
			e = q.count === t ? e + 1 : 0;
			let [n] = J;
			e > (n === this ? 0 : 3) && J.delete(n);
		}
		q.count++;
		q.start = this.#i = this.#r = performance.now();
		this.#n = 0;
	}
};
const tr = 1024;
let Y;
function borrowScratch(e) {
	let t = e < tr ? void 0 : Y?.deref();
	let n = t?.spare;
	if (!n || n.length < e) return new Int8Array(e);
	t.spare = void 0;
	return n;
}
function returnScratch(e) {
	if (e.length < tr || typeof WeakRef > "u") return;
	let t = Y?.deref();
	t ? t.spare = e : Y = new WeakRef({ spare: e });
}
const nr = 2 ** 18;
const newTally = () => /* @__PURE__ */ new Float64Array(5);
var Counts = class {
	kernels;
	length = 0;
	#e = newTally();
	#t;
	#n;
	constructor(e) {
		this.kernels = e;
	}
	addCode(e) {
		this.#e[e - -2]++;
		this.length++;
	}
	addColumn(e) {
		this.kernels.counts(e, this.#e);
		this.length += e.length;
	}
	room(e) {
		let t = Math.min(e, nr);
		if (this.#n?.length === t) return this.#n;
		(!this.#t || this.#t.length < t) && (this.#t = borrowScratch(t));
		let n = this.#t;
		return this.#n = n.length === t ? n : n.subarray(0, t);
	}
	addRoom(e) {
		if (e.length >= 32) this.addColumn(columnOfCodes(e));
		else for (let t of e) this.addCode(t);
	}
	finish() {
		this.#t && returnScratch(this.#t);
		let e = this.#e;
		return {
			negative: e[1],
			zero: e[2],
			positive: e[3],
			nan: e[4],
			invalid: e[0]
		};
	}
};
function checkForNaN(e, t, n) {
	let r = newTally();
	t.counts(e, r);
	if (r[4] === 0) return;
	let i = new Int8Array(e.length);
	t.codes(e, i, 0, 0);
	throw s(NaN, n + t.findCode(i, 2));
}
const rr = 1024;
const isBatchOrPromise = (e) => isRecordBatch(e) || S(e);
var ColumnReader = class {
	#e;
	#t;
	#n;
	#r;
	#i;
	#a;
	#o;
	constructor(e, t, n) {
		this.#e = e;
		this.#t = t;
		this.#n = n;
		this.#r = n !== er;
		this.#i = typeof e.by == "function";
	}
	read(e) {
		let { keptRows: t, throwsOnNaN: n, engine: r } = this.#e;
		t && "column" in e && keepRows(e, t, this.#t.length);
		switch (e.form) {
			case "typed":
				n && checkForNaN(e.column, r.kernels, this.#t.length);
				this.#t.addColumn(e.column);
				return this.#c(this.#n.isDue(e.column.length, rr));
			case "arrow": return e.column.readInto(this.#t, this.#n);
			case "array": return this.#d(e.array, e.length);
			default: return this.#u(e.items, e.form === "batches");
		}
	}
	take(e, t = this.#e.batches) {
		let n = this.#n.isDue(1, this.#i ? 1 : 16);
		if (t || isRecordBatch(e)) return this.#l(e, n);
		this.#a ??= new RowReader(this.#e);
		let r = this.#a.codeOfRow(e, this.#t.length);
		if (r === 3) return this.#s(this.#a.takeWaiting(), n);
		this.#t.addCode(r);
		return n ? this.#c(!0) : void 0;
	}
	*#s(e, t) {
		this.#t.addCode(-2);
		yield e;
		t && (yield);
	}
	*#c(e) {
		e && (yield);
	}
	*#l(e, n) {
		let r = findSource(e, this.#e, this.#o ??= new Describer());
		if (!r) throw t("Under batches: true, each item", "an Array, a typed array, an iterable object or Arrow data", e);
		yield* this.read(r);
		n && (yield);
	}
	*#u(e, t) {
		for (let n of e) {
			this.#r && t && D(n, 1);
			let e = this.#r && S(n) ? yield n : n;
			let r = this.take(e, t);
			r && (yield* r);
		}
	}
	*#d(e, t) {
		let n = new RowReader(this.#e, this.#r ? isBatchOrPromise : isRecordBatch);
		let r = loopFor(e, t, this.#e);
		let i = this.#i ? 1 : rr;
		for (let a = 0; a < t;) {
			let o = this.#t.room(Math.min(t - a, this.#n.stepOf(i)));
			n.beginBlock(this.#t.length - a);
			let s = r(e, a, o, n);
			this.#t.addRoom(s === o.length ? o : o.subarray(0, s));
			a += s;
			let c = this.#n.isDue(s, i);
			if (s < o.length) {
				let t = n.takeWaiting();
				yield* t ? this.#s(t, this.#n.isDue(1, 1)) : this.#u([e[a]], !1);
				a++;
			}
			c && (yield);
		}
	}
};
var Codes = class {
	kernels;
	shift;
	out;
	direct;
	length = 0;
	#e;
	#t;
	#n;
	constructor(e, t, n, r, i) {
		this.kernels = e;
		this.shift = t;
		this.out = r;
		this.direct = i;
		this.#n = r && !i ? measure("out", r) : 1e400;
		this.#e = i ?? (r ? borrowScratch(this.#n) : new Int8Array(n));
		this.#t = i ? n : this.#e.length;
	}
	addCode(e) {
		this.#i(1);
		this.#e[this.length] = e + this.shift;
		this.#a(1);
	}
	addColumn(e) {
		this.#i(e.length);
		this.kernels.codes(e, this.#e, this.length, this.shift);
		this.#a(e.length);
	}
	room(e) {
		this.#i(e);
		return this.#r(this.length, e);
	}
	addRoom(e) {
		this.shift !== 0 && this.kernels.codes(columnOfCodes(e), e, 0, this.shift);
		this.#a(e.length);
	}
	finish() {
		let { out: e, length: t } = this;
		if (!e) return t === this.#t ? this.#e : this.#e.slice(0, t);
		if (this.direct) return e;
		checkOutLength(e, t);
		copyInto(e, this.#r(0, t));
		returnScratch(this.#e);
		return e;
	}
	#r(e, t) {
		return t === this.#t ? this.#e : this.#e.subarray(e, e + t);
	}
	#i(e) {
		if (this.length + e <= this.#t) return;
		this.#t = Math.max(this.length + e, 2 * this.#t, 64);
		let t = new Int8Array(this.#t);
		t.set(this.#e);
		this.#e = t;
	}
	#a(e) {
		this.length += e;
		if (this.length > this.#n) throw wrongOutLength(this.#n, `more than ${this.#n}`);
	}
};
const ir = /* @__PURE__ */ new WeakMap();
var Watch = class {
	follower;
	#e = /* @__PURE__ */ new Set();
	#t = () => {
		for (let e of this.#e) e();
	};
	constructor(e) {
		this.follower = e;
	}
	add(e) {
		this.#e.size === 0 && this.follower.addEventListener("abort", this.#t);
		this.#e.add(e);
		return () => {
			this.#e.delete(e);
			this.#e.size === 0 && this.follower.removeEventListener("abort", this.#t);
		};
	}
};
function onAbort(e, t) {
	e.aborted && t();
	let n = ir.get(e) ?? new Watch(function followerOf(e) {
		try {
			return e instanceof AbortSignal ? AbortSignal.any([e]) : e;
		} catch {
			return e;
		}
	}(e));
	ir.set(e, n);
	return n.add(t);
}
async function raceWith(e, t) {
	let n;
	try {
		await Promise.race([e, new Promise((e) => n = t(e))]);
	} finally {
		n?.();
	}
}
const withinGrace = (...e) => raceWith(Promise.allSettled(e), (e) => function after(e, t) {
	isFake(G) && nextTurn().then(t);
	return dn.bind(void 0, G(t, e));
}(100, e));
async function abandon(e, t) {
	D(e, 2);
	let n;
	try {
		n = isAsyncIterable(e) ? openHandle(e) : openSyncHandle(e);
	} catch {
		return;
	}
	await withinGrace(n.close(t, "unread"), dispose(e));
}
var AsyncRun = class {
	source;
	slices;
	signal;
	#e;
	#t = "unread";
	#n;
	constructor(e, t, n) {
		this.source = e;
		this.slices = t;
		this.signal = n;
	}
	steps(e) {
		return this.#s(this.#a(e));
	}
	stream(e, t) {
		let n = openHandle(this.source);
		return this.#s(this.#o(n, e, t), n);
	}
	#r() {
		if (this.signal?.aborted) throw this.signal.reason;
	}
	#i() {
		try {
			this.#e?.return();
		} catch {}
	}
	async #a(e) {
		this.#e = e;
		try {
			for (let t = e.next(); !t.done;) {
				let n = await (t.value ?? this.slices.pause());
				this.#r();
				t = e.next(n);
			}
		} finally {
			this.#i();
		}
	}
	async #o(e, t, n) {
		try {
			for (;;) {
				this.#r();
				let r;
				try {
					this.#t = "reading";
					let t = checkStep(await e.next());
					this.#t = "between reads";
					if (t.done) break;
					r = t.value;
					D(r, n);
				} catch (t) {
					e.release();
					throw t;
				}
				this.#r();
				let i = t(r);
				i && await this.#a(i);
			}
			e.release();
		} catch (t) {
			await (this.#n ??= e.close(t, this.#t));
			throw t;
		}
	}
	async #s(e, t) {
		let { signal: n } = this;
		if (!n) return e;
		try {
			await raceWith(e, (e) => onAbort(n, e));
		} catch (e) {
			if (!n.aborted || e !== n.reason) throw e;
		}
		if (!n.aborted) return;
		this.#i();
		await withinGrace(...t ? this.#c(t, n.reason, e) : [], dispose(this.source));
		throw n.reason;
	}
	#c(e, t, n) {
		if (this.#t === "reading") return [e.close(t, this.#t), n];
		return [this.#n ??= e.close(t, this.#t)];
	}
};
function readAll(e, t, n) {
	if (e.form === "typed" && !n.throwsOnNaN && !n.keptRows) {
		t.addColumn(e.column);
		return;
	}
	let r = new ColumnReader(n, t, er).read(e);
	for (; !r.next().done;);
}
function expectedLength(e, t) {
	if (e.form === "iterable" || e.form === "batches") return 0;
	let { length: n } = e.form === "array" ? e : e.column;
	t && measure("out", t) !== n && !(e.form === "array" && function holdsRecordBatch(e) {
		try {
			return Array.prototype.some.call(e, isRecordBatch);
		} catch {
			return !1;
		}
	}(e.array)) && checkOutLength(t, n);
	return n;
}
function codesOf(e, t, n, r) {
	let i = openSource(e, t);
	let a = expectedLength(i, r);
	let o = r && function directTarget(e, t) {
		if (e.form === "arrow") return e.column.directTarget(t);
		return e.form === "typed" && canWriteDirectly(t, e.column.values, !0) ? t : void 0;
	}(i, r);
	let s = new Codes(t.engine.kernels, n, a, r, o);
	readAll(i, s, t);
	return s.finish();
}
function groupsOf(e, t) {
	let n = [];
	let r = [];
	let onBadRow = (e, n, i, a) => {
		r.push(e);
		return t.onBadRow?.(e, n, i, a);
	};
	let i = {
		...t,
		onBadRow,
		keptRows: n
	};
	let a = openSource(e, i);
	n.length = expectedLength(a, void 0);
	let o = new Codes(t.engine.kernels, 0, n.length, void 0, void 0);
	readAll(a, o, i);
	return dealOut(n, o.finish(), r);
}
async function countsOfStream(e, t, n) {
	let r = new Counts(t.engine.kernels);
	let i = new TimeSlices();
	let a = new ColumnReader(t, r, i);
	let o = new AsyncRun(e, i, n);
	if (l("source", isAsyncIterable, e)) await o.stream((e) => a.take(e), +t.batches);
	else {
		D(e, 1 + +t.batches);
		let n = findWhole(e, t);
		if (!n) throw badSource("source", "an async or sync iterable object", e);
		await o.steps(a.read(n));
	}
	return r.finish();
}
function signsOf(e, t, n, r, i) {
	let a = columnOfTypedArray(e, t);
	if (i) {
		checkOutLength(i, a.length);
		canWriteDirectly(i, e, !0) || (a = columnOfTypedArray(t.create(e), t));
	}
	let o = i ?? t.create(a.length);
	n.signs(a, storageOf(o, t.element), r);
	return o;
}
const ar = ["out", "signedZero"];
const X = [
	"strings",
	"labels",
	"by",
	"invalid",
	"nan",
	"missing",
	"batches"
];
const or = [
	"out",
	"codeshift",
	...X
];
const sr = [...X, "signal"];
const pickArrayOptions = ({ out: e, signedZero: t }) => ({
	out: e,
	signedZero: t
});
function pickCountsOptions(e) {
	let { strings: t, labels: n, by: r, invalid: i, nan: a, missing: o, batches: s } = e;
	return {
		strings: t,
		labels: n,
		by: r,
		invalid: i,
		nan: a,
		missing: o,
		batches: s
	};
}
function pickCodesOptions(e) {
	let { out: t, codeshift: n, strings: r, labels: i, by: a, invalid: o, nan: s, missing: c, batches: l } = e;
	return {
		out: t,
		codeshift: n,
		strings: r,
		labels: i,
		by: a,
		invalid: o,
		nan: s,
		missing: c,
		batches: l
	};
}
function pickAsyncOptions(e) {
	return {
		...pickCountsOptions(e),
		signal: e.signal
	};
}
function checkArgumentCount(e, t) {
	if (t === 0 || t > 2) throw et(`${e}(values, options?)`, t);
}
const [cr, lr] = [A, "Have a function in the option by return its signed amount"].map(function throwing(e) {
	return (t, n, r) => {
		throw i(n, r, {
			index: t,
			remedy: e
		});
	};
});
function checkInvalid({ invalid: e, by: t }, { throwsOnInvalid: n }, r) {
	if (typeof e == "function") return reporting(e, r);
	if (!(v("invalid", "code", e, ", or a function") ?? n)) return;
	return t === void 0 ? cr : lr;
}
const copyArray = (e) => Array.isArray(e) ? Array.from(e) : void 0;
function checkMissing(e, n, r) {
	if (e === void 0) return;
	let i = l("missing", copyArray, e);
	if (!i) throw t("missing", "an array, such as ['', undefined]", e);
	for (let e of i) {
		if (n.code(e, r) === -2) continue;
		throw m(`In missing, ${d(e)} can be read, so it would never count as missing. Turn it into null with a function in by`, RangeError);
	}
	return new Set(i);
}
function checkSignal(e) {
	if (e === void 0 || l("signal", le, e)) return e;
	throw t("signal", "an AbortSignal", e);
}
function createColumnApi(e, n) {
	function checkColumnOptions(r, i) {
		let a = ae(r.strings, r.labels);
		return {
			engine: e,
			readText: a,
			by: function checkBy(e) {
				if (e === void 0 || typeof e == "string" || typeof e == "function" || Number.isSafeInteger(e) && e >= 0) return e;
				throw t("by", "the name of a field, its index, or a function of the row", e, typeof e == "number" ? RangeError : void 0);
			}(r.by),
			onBadRow: checkInvalid(r, n, i),
			throwsOnNaN: v("nan", "propagate", r.nan) ?? !1,
			missing: checkMissing(r.missing, e.analyzer, a),
			batches: _("batches", r.batches)
		};
	}
	return {
		signArray: function signArray(t, n) {
			checkArgumentCount("signArray", arguments.length);
			let r = kindOf(t);
			if (!r) throw badSource("values", "a typed array (signCodes takes anything else)", t);
			let i = w(n, ar, pickArrayOptions);
			let a = _("signedZero", i.signedZero);
			return signsOf(t, r, e.kernels, a, checkOutKind(i.out, r.name));
		},
		signCodes: function signCodes(e, t) {
			checkArgumentCount("signCodes", arguments.length);
			let n = w(t, or, pickCodesOptions);
			let r = ie(n.codeshift, -126, 125) ?? 0;
			return codesOf(e, checkColumnOptions(n), r, checkOutKind(n.out, "Int8Array"));
		},
		signCounts: function signCounts(e, t) {
			checkArgumentCount("signCounts", arguments.length);
			return function countsOf(e, t) {
				let n = new Counts(t.engine.kernels);
				readAll(openSource(e, t), n, t);
				return n.finish();
			}(e, checkColumnOptions(w(t, X, pickCountsOptions)));
		},
		signCountsAsync: async function signCountsAsync(e, t) {
			let n, r;
			try {
				checkArgumentCount("signCountsAsync", arguments.length);
				let e = w(t, sr, pickAsyncOptions);
				r = checkSignal(e.signal);
				n = checkColumnOptions(e, { signal: r });
				if (r?.aborted) throw r.reason;
			} catch (t) {
				await abandon(e, t);
				throw t;
			}
			return countsOfStream(e, n, r);
		},
		groupBySign: function groupBySign(e, t) {
			checkArgumentCount("groupBySign", arguments.length);
			return groupsOf(e, checkColumnOptions(w(t, X, pickCountsOptions)));
		}
	};
}
const pureBackend = (e) => Object.freeze({
	name: "pure",
	isa: null,
	binary: null,
	loadError: e
});
function firstSlotOf(e, t = 0, n = e.length) {
	let r = 0;
	for (let i = t; i < n; i++) r = Math.imul(r + hashedAs(e[i]), 0x9e3779b1);
	return r >>> 18;
}
function match(e, t, n, r, i) {
	if (e[t + 192] !== i) return -1;
	let a = 0;
	for (let o = 0; o < i; o++) {
		let i = t + o;
		let s = n[r + o] - e[i] & 255;
		if (s > e[i + 64]) return -1;
		a |= s & e[i + 128];
	}
	return +(a !== 0);
}
const ur = [
	48128,
	0,
	15360,
	32256
];
const dr = new BigInt64Array([
	-1n,
	0n,
	1n
]);
function codeOfHalf(e) {
	let t = e & -32769;
	if (t > 31744) return 2;
	return t === 0 ? 0 : 1 - (e >> 15 << 1);
}
const Z = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) {
			let n = e[r];
			t[r] = n >> 31 | n !== 0;
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) {
			let t = e[o];
			r[o + i] = (t >> 31 | t !== 0) + a;
		}
	}
};
const Q = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = +(e[r] !== 0);
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = +(e[o] !== 0) + a;
	}
};
const codeOfInt64 = (e) => (e > 0n) - +(e < 0n);
const ei = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = dr[codeOfInt64(e[r]) + 1];
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfInt64(e[o]) + a;
	}
};
const ti = {
	signs(e, t, n, r) {
		for (let i = 0; i < n; i++) {
			let n = e[i];
			t[i] = r && n === 32768 ? n : ur[codeOfHalf(n) + 1];
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfHalf(e[o]) + a;
	}
};
const $ = {
	signs(e, t, n, r) {
		let i = 0;
		for (let a = r ? -1 : n - 4; i <= a; i += 4) {
			t[i] = E(e[i]);
			t[i + 1] = E(e[i + 1]);
			t[i + 2] = E(e[i + 2]);
			t[i + 3] = E(e[i + 3]);
		}
		for (; i < n; i++) {
			let n = e[i];
			t[i] = r && n === 0 ? n : E(n);
		}
	},
	codes(e, t, n, r, i, a) {
		let o = t;
		for (let t = n - 4; o <= t; o += 4) {
			let t = o + i;
			r[t] = b(e[o]) + a;
			r[t + 1] = b(e[o + 1]) + a;
			r[t + 2] = b(e[o + 2]) + a;
			r[t + 3] = b(e[o + 3]) + a;
		}
		for (; o < n; o++) r[o + i] = b(e[o]) + a;
	},
	counts(e, t, n) {
		let r = 0;
		let i = 0;
		let a = 0;
		for (let n = 0; n < t; n++) {
			let t = e[n];
			r += +(t < 0);
			i += +(t > 0);
			a += +(t !== t);
		}
		n[1] += r;
		n[2] += t - r - i - a;
		n[3] += i;
		n[4] += a;
	}
};
const ni = Float64Array.of(Number.MIN_VALUE, 0);
const flushesToZero = () => !(ni[0] > ni[1]);
function codeOfBits(e, t) {
	let n = e[t];
	if (n !== 0) return b(n);
	let { buffer: r, byteOffset: i, BYTES_PER_ELEMENT: a } = e;
	let o = BigInt(new (a === 4 ? Int32Array : BigInt64Array)(r, i + t * a, 1)[0]);
	return BigInt.asUintN(8 * a - 1, o) === 0n ? 0 : oe(o);
}
const ri = {
	signs(e, t, n, r) {
		for (let i = 0; i < n; i++) {
			let n = codeOfBits(e, i);
			t[i] = n === 2 ? NaN : r && n === 0 ? e[i] : n;
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfBits(e, o) + a;
	}
};
function decimal(e) {
	return { codes(t, n, r, i, a, o) {
		for (let s = n; s < r; s++) i[s + a] = se(t, s * e, e, !0) + o;
	} };
}
const ii = {
	0: Z,
	1: Q,
	2: Z,
	3: Q,
	4: Z,
	5: Q,
	6: ei,
	7: ei,
	8: ti,
	9: $,
	10: $,
	11: decimal(4),
	12: decimal(8),
	13: { codes(e, t, n, r, i, a) {
		if (e === r && i === 0 && a === 0) return;
		for (let o = t; o < n; o++) r[o + i] = e[o] + a;
	} }
};
function familyOf(e) {
	let t = ii[e];
	return t === $ && flushesToZero() ? ri : t;
}
function writeCodes({ element: e, values: t, validity: n, firstBit: r }, i, a, o, s, c) {
	familyOf(e).codes(t, i, a, o, s, c);
	if (!n) return;
	let l = Math.floor((r + i) / 8);
	for (let e = i, t = (r + i) % 8; e < a; e++) {
		let r = 0 - (n[l] >> t & 1);
		o[e + s] = o[e + s] & r | -2 + c & ~r;
		l += ++t >> 3;
		t &= 7;
	}
}
const ai = /* @__PURE__ */ new Int8Array(63);
function tallyBlock(e, t) {
	let n = 0;
	for (let t = 0; t < e; t++) n += 1 << 6 * ai[t];
	for (let e = 0; e < 5; e++) t[e] += n >> 6 * e & 63;
}
const oi = {
	signs({ element: e, values: t, length: n }, r, i) {
		familyOf(e).signs?.(t, r, n, i);
	},
	codes(e, t, n, r) {
		writeCodes(e, 0, e.length, t, n, r);
	},
	counts(e, t) {
		let { counts: n } = familyOf(e.element);
		if (n && !e.validity) {
			n(e.values, e.length, t);
			return;
		}
		for (let n = 0; n < e.length; n += 63) {
			let r = Math.min(63, e.length - n);
			writeCodes(e, n, n + r, ai, -n, 2);
			tallyBlock(r, t);
		}
	},
	newTextKernel: function pureTextKernel() {
		let e = new ShapeTable(firstSlotOf);
		let t = /* @__PURE__ */ new Uint16Array(16640);
		return {
			add: (t) => e.add(t),
			textCodes: function textCodes(n, r, i) {
				let { slots: a, entries: o } = e;
				let s = 193 + 2 * r;
				let c = new RowFinder(n);
				for (let e = 0; e < i.length; e++) {
					i[e] = 3;
					if (!c.find(e)) continue;
					let { bytes: n, from: r, to: l } = c;
					let u = l - r;
					if (u > 64) continue;
					let d = u && u << 8 | n[r];
					let f = t[d] * 208;
					let p = match(o, f, n, r, u);
					if (p === -1) {
						let e = firstSlotOf(n, r, l);
						for (let i = e; p === -1 && i < e + 8; i++) {
							f = (t[d] = a[i]) * 208;
							if (f === 0) break;
							p = match(o, f, n, r, u);
						}
					}
					p !== -1 && (i[e] = o[f + s + p]);
				}
			}
		};
	},
	pickCodes({ values: e, length: t }, n, r) {
		let i = n.length - 1;
		for (let a = 0; a < t; a++) {
			let t = Number(e[a]);
			r[a] = n[t >= 0 && t < i ? t : i];
		}
	},
	findCode: (e, t) => e.indexOf(t)
};
export { createColumnApi, pureBackend, oi as pureKernels };
