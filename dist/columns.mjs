import { badArgument as e, causeOf as t, hasDigit as n, invalidError as r, isPastable as i, isSignError as a, nanError as o, orElse as s, readArgument as c, reasonOf as l, render as u, renderKey as d, renderNames as f, unreadableArgument as ee, usageError as p } from "./common.mjs";
import { Figure as te, NO_AMOUNT as ne, Refusal as m, RunningTotals as re, STRINGS_OFF as h, ShapeBudget as ie, TEXT_OPTIONS as ae, TIME_UNITS as oe, call as g, checkFlag as _, checkScale as se, checkShift as ce, checkStrings as le, checkThrows as v, codeOfBigInt as ue, codeOfDuration as de, codeOfNumber as y, codeOfWords as et, codeOr as b, compile as tt, decimalMode as nt, ignore as rt, intrinsic as x, isAbortSignal as it, isThenable as S, isTypedArray as C, misdecoding as at, nameOf as ot, numberOfFloat16 as st, readOptions as w, refuse as T, scanDecimal as ct, signOfNumber as E, silenceAll as D, silenced as O, typedArrayPrototype as k, writeDecimal as lt, wrongArgumentCount as ut } from "./analyzer.mjs";
const A = x("length");
const j = x("buffer");
const M = x("byteOffset");
const N = x("byteLength");
function kind(e, t) {
	let n = globalThis[e];
	return [e, {
		name: e,
		element: t,
		create: (e) => new n(e)
	}];
}
const dt = new Map([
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
function arrayKindOf(e) {
	return dt.get(ot(e));
}
function measure(e, t) {
	let n = A(t);
	if (n > 0) return n;
	try {
		k.at.call(t, 0);
		return 0;
	} catch {
		throw p(`The buffer of ${e} is detached, or has shrunk below the view`);
	}
}
function storageOf(e, t) {
	if (t !== 8) return e;
	return new Uint16Array(j(e), M(e), A(e));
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
	let n = M(t);
	let r = N(t);
	let i = Math.floor(r / e.BYTES_PER_ELEMENT);
	if (n % e.BYTES_PER_ELEMENT === 0) return new e(j(t), n, i);
	return new e(new Uint8Array(j(t), n, r).slice().buffer, 0, i);
}
const P = "immutable" in ArrayBuffer.prototype ? x("immutable", ArrayBuffer.prototype) : void 0;
function copyInto(e, t) {
	k.set.call(e, t);
}
const en = x("byteLength", ArrayBuffer.prototype);
function isShared(e) {
	try {
		en(e);
		return !1;
	} catch {
		return !0;
	}
}
function overlapOf(e, t) {
	let n = M(e);
	let r = M(t);
	let i = n + N(e);
	let a = r + N(t);
	if (Math.max(n, r) >= Math.min(i, a)) return 0;
	let o = n === r && i === a;
	let s = j(e);
	let c = j(t);
	if (s === c) return o ? 1 : 2;
	return !o && isShared(s) && isShared(c) ? 3 : 0;
}
function checkOutKind(t, n) {
	if (t === void 0) return;
	if (!C(t, n)) throw e("out", `of type ${n}`, t);
	if (P !== void 0 && !isShared(j(t)) && P(j(t))) throw p("out cannot be written, as its buffer is immutable");
	return t;
}
function wrongOutLength(e, t) {
	return p(`out has length ${e}, but there are ${t} values`, RangeError);
}
function checkOutLength(e, t) {
	let n = measure("out", e);
	if (n !== t) throw wrongOutLength(n, t);
}
function canWriteDirectly(e, t, n) {
	let r = overlapOf(e, t);
	if (r === 2 || r === 1 && !n) throw p("out must be the input itself, or not overlap it at all", RangeError);
	return r !== 3;
}
const F = 1024;
let I;
function borrowScratch(e) {
	let t = e < F ? void 0 : I?.deref();
	let n = t?.spare;
	if (!n || n.length < e) return new Int8Array(e);
	t.spare = void 0;
	return n;
}
function returnScratch(e) {
	if (e.length < F || typeof WeakRef > "u") return;
	let t = I?.deref();
	t ? t.spare = e : I = new WeakRef({ spare: e });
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
const tn = 2 ** 18;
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
		let t = Math.min(e, tn);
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
const stored = (e, t, n = 1) => ({
	element: e,
	Kind: t,
	kindName: t.name,
	perRow: n
});
const nn = /* @__PURE__ */ new Map([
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
function formatOf(e) {
	switch (e.typeId) {
		case -1: return e.indices?.typeId === 2 ? formatOf(e.indices) : "";
		case 2: return `${e.isSigned ?? e.signed ? "int" : "uint"}${String(e.bitWidth)}`;
		case 3: return `float${16 << Number(e.precision)}`;
		case 7: return `decimal${String(e.bitWidth)}`;
		case 18: return "int64";
		case 11: return `interval${String(e.unit)}`;
		default: return "";
	}
}
const rn = [
	-1,
	22,
	14
];
function describeType(e, t = formatOf(e)) {
	let n = Object.entries(e.typeIdToChildIndex ?? e.typeMap ?? {});
	return {
		id: e.typeId,
		format: t,
		storage: nn.get(t),
		places: e.typeId === 7 ? Number(e.scale) : 0,
		isEncoded: rn.includes(e.typeId),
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
const an = [
	12,
	21,
	25,
	26,
	16,
	17
];
const isList = (e) => an.includes(e);
const on = describeType({ typeId: -1 }, "int32");
const sn = describeType({ typeId: 2 }, "int32");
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
	type: on,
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
		type: sn,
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
const cn = /^(pandas\.period|arrow\.(opaque|uuid|(fixed|variable)_shape_tensor|timestamp_with_offset|parquet\.variant))$/;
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
		if (i !== void 0 && cn.test(i)) return signless();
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
		return i === "arrow.bool8" && a.format === "int8" ? {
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
function strideFaultOf({ stride: e, offset: t, length: n, values: r }) {
	let i = t > 0 || r?.length === e * n;
	return e !== 4 && i ? "This version of apache-arrow slices an interval of months, days and nanoseconds wrongly. Pass the whole column, or upgrade it" : void 0;
}
const ln = [{
	owns: (e) => typeof e.getChildAt == "function",
	dictionaryOf: (e) => e.dictionary,
	valuesOf: (e, { constructor: t }) => Reflect.construct(t, [[e]]),
	dataOfTable(e, t) {
		let { data: n } = e;
		return n && (Array.isArray(n) ? n : [n]).map(({ children: e }) => (e ?? [])[t]);
	},
	describe: (e, t) => ({
		type: t,
		fault: t.format === "interval2" ? strideFaultOf(e) : void 0,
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
	if (!s(() => e.message.startsWith("BigInt exceeds"), !1)) return e;
	return p("flechette cannot make a number of a 64-bit integer in this row. Read the table with { useBigInt: true }", TypeError, { cause: e });
}
function namingRemedy(e) {
	return (t) => {
		try {
			return e(t);
		} catch (e) {
			throw withRemedy(e);
		}
	};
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
	return Array.isArray(t) && n?.typeId !== void 0 ? ln.find(({ owns: t }) => t(e)) : void 0;
}
const isArrowColumn = (e) => adapterOf(e) !== void 0;
function isArrowTable(e) {
	let t = e;
	return typeof t.getChild == "function" && Array.isArray(t.schema?.fields);
}
const guarded = (e) => c("the Arrow data", e, void 0);
function placeOf(e, t) {
	let n = guarded(() => placesOf(e, t));
	if (n.length === 1) return n[0];
	let r = n.length === 0 ? `the columns are ${f(guarded(() => e.map(({ name: e }) => e)))}` : `several columns have that name. Pass the index of one: ${n.join(" or ")}`;
	throw p(`by is ${d(t)}, but ${r}`, RangeError);
}
function rowTypesOf(e) {
	if (e.typeId === -1 && e.dictionary) return rowTypesOf(e.dictionary);
	let t = e.typeId === 22 || e.typeId === 14;
	let n = (e.children ?? []).slice(+(e.typeId === 22));
	return t ? n.flatMap((e) => rowTypesOf(e.type)) : [e];
}
const un = [
	5,
	20,
	24,
	4,
	19,
	23,
	15
];
function hasPlainRows(e) {
	return guarded(() => rowTypesOf(e.type)).every(({ typeId: e }) => un.includes(e));
}
function chunksOf(e, t) {
	let describeAt = (n) => t(e[n]);
	return {
		count: e.length,
		chunkAt: (e) => c("the Arrow data", describeAt, e)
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
	let c = namingRemedy((e) => r.get(e));
	return {
		count: o,
		chunkAt: s,
		valueAt: (e) => a(c(e)),
		rowAt: i && c
	};
}
function openTypedArray(e, { element: t, values: n, length: r }) {
	let [i, { Kind: a }] = function storageOfElement(e) {
		let t = [...nn];
		return t[t.findIndex(([, t]) => t.element === e)];
	}(t);
	let o = describeType({ typeId: i.startsWith("float") ? 3 : 2 }, i);
	let s = {
		...chunkWithoutBuffers(o.id, r),
		type: o,
		values: viewAs(a, n)
	};
	return {
		name: "values",
		count: 1,
		chunkAt: () => s,
		valueAt: (t) => e[t],
		rowAt: void 0
	};
}
function openLists(e, t) {
	let n = e;
	let r = guarded(() => n.type);
	if (!isList(r.typeId) || guarded(() => n.nullCount > 0)) throw p("Under batches: true, each item must be a batch, so an Arrow column must hold lists, and no null");
	let i = t === void 0 ? void 0 : {
		key: t,
		column: n
	};
	let a = pickerOf(guarded(() => (r.children ?? [])[0].type), t);
	let o = new Describer();
	let s = describeColumn(n, (e, t) => allElements(o.describe(e, t), t, o.child(e, t, 0, i)));
	let c;
	let l = namingRemedy((e) => (c ??= [...elementsOfLists(n)])[e]);
	return {
		...s,
		valueAt: (e) => a(l(e)),
		rowAt: i && l
	};
}
function openTable(e, t, n) {
	let r = e;
	let i = namingRemedy((e) => r.get(e));
	if (t === void 0) {
		let e = chunkWithoutBuffers(13, guarded(() => r.numRows));
		return {
			count: 1,
			chunkAt: () => e,
			valueAt: (e) => ({ ...i(e) }),
			rowAt: i
		};
	}
	let a = guarded(() => r.schema.fields);
	let o = placeOf(a, t);
	let s;
	let valueAt = (e) => (s ??= r.getChildAt(o)).get(e);
	let c = guarded(() => {
		let e = a[o];
		for (let t of ln) {
			let i = t.dataOfTable(r, o);
			if (i) return chunksOf(i, (r) => n.describe(t, r, void 0, e));
		}
		return fromUnknownLibrary();
	});
	return {
		count: c.count,
		chunkAt: c.chunkAt,
		valueAt,
		rowAt: i
	};
}
const L = "If a field of each row has its signed amount, pass the option by";
const dn = "If it is a batch of rows, pass batches: true";
const er = /\binf(inity)?\b|\u221e/i;
function describeRow(e, t) {
	if (typeof e != "object" || !e) return [`is ${u(e)}`];
	if (Array.isArray(e) || C(e)) {
		let n = typeof t == "string" ? ", and to read one place of it, a number in by" : "";
		return [`is an array of length ${String(e.length)}`, dn + n];
	}
	let n = typeof t == "string" && t.includes(".") ? "For a field inside another, pass a function in by" : void 0;
	return [`has ${f(Object.keys(e))}`, n];
}
function absentField(e, ...t) {
	let n = `the field ${d(e)} is absent`;
	try {
		let [r, i] = t.length > 0 ? describeRow(t[0], e) : [];
		return T(r ? `${n}. The row ${r}` : n, i);
	} catch {
		return T(n);
	}
}
function withTextRemedy(e, t) {
	if ((t.reason !== 12 || n(e) || at(e) || er.test(e)) && (e !== "" || t.reason !== 6)) return t;
	let r = `${e === "-" ? "If it means zero, replace it by '0'. " : ""}If it means no value, pass missing: ['${e}']`;
	return T(l(t), i(e) ? r : void 0);
}
function withRowRemedy(e, t) {
	if (t.isFinal || C(e, "Uint8Array")) return t;
	if (s(() => Array.isArray(e), !1) || C(e)) return T("it is a collection", `${dn}. ${L}`);
	return t === ne && typeof e == "object" ? T(l(t), L) : t;
}
var UnmadeRow = class {
	rowAt;
	place;
	#e;
	constructor(e, t) {
		this.rowAt = e;
		this.place = t;
	}
	static is(e) {
		return typeof e == "object" && !!e && #e in e;
	}
	get row() {
		return (this.#e ??= [this.rowAt(this.place)])[0];
	}
	set row(e) {
		this.#e = [e];
	}
};
const R = Symbol("unmade row");
const tr = {
	get() {
		return this[R].row;
	},
	set(e) {
		this[R].row = e;
	},
	enumerable: !0,
	configurable: !0
};
const bigIntAsText = (e, t) => typeof t == "bigint" ? String(t) : t;
const nr = {
	value() {
		let jsonOf = (e) => s(() => JSON.parse(JSON.stringify(this[e], bigIntAsText)), void 0);
		return Object.fromEntries(Object.keys(this).map((e) => [e, jsonOf(e)]));
	},
	writable: !0,
	configurable: !0
};
function badRowOf(e, t, n, r) {
	if (!UnmadeRow.is(r)) return {
		index: e,
		value: t,
		reason: n,
		row: r
	};
	let i = Object.defineProperty({
		index: e,
		value: t,
		reason: n
	}, R, { value: r });
	return Object.defineProperty(i, "row", tr);
}
function reporting(e, n) {
	return (r, i, a, o, s) => {
		let c = badRowOf(r, i, l(a), o);
		s && Object.defineProperty(c, "toJSON", nr);
		let u = O(g(e, void 0, Object.assign(c, t(a))));
		if (n?.signal?.aborted) throw n.signal.reason;
		if (!S(u)) return;
		if (n) return u;
		throw p("The function invalid returned a promise. Only signCountsAsync and sumBySignAsync wait for one");
	};
}
const tellsBadRows = ({ onBadRow: e, totals: t }) => e !== void 0 || t !== void 0;
const z = /* @__PURE__ */ new Uint8Array();
let rr;
function joinAscii(e, t, n) {
	let r = "";
	for (let i = t; i < n; i++) {
		if (e[i] > 127) return;
		r += String.fromCharCode(e[i]);
	}
	return r;
}
function decode(e, t, n) {
	let r = n - t <= 12 ? joinAscii(e, t, n) : void 0;
	if (r !== void 0) return r;
	rr ??= new TextDecoder("utf-8", { ignoreBOM: !0 });
	try {
		let r = !(e.buffer instanceof ArrayBuffer);
		return rr.decode(r ? e.slice(t, n) : e.subarray(t, n));
	} catch {}
}
const wordsPerRow = (e) => 1 << e;
var RowFinder = class {
	column;
	bytes = z;
	from = 0;
	to = 0;
	#e;
	constructor(e) {
		this.column = e;
		let { buffer: t, byteOffset: n, byteLength: r } = e.index;
		this.#e = new Uint8Array(t, n, r);
		this.bytes = e.buffers[0] ?? z;
	}
	find(e) {
		let { layout: t, index: n } = this.column;
		if (t === 0) {
			this.from = n[e];
			this.to = n[e + 1];
		} else if (t === 1) {
			this.from = (n[2 * e] >>> 0) + n[2 * e + 1] * 2 ** 32;
			this.to = (n[2 * e + 2] >>> 0) + n[2 * e + 3] * 2 ** 32;
		} else this.#t(4 * e);
		return this.from >= 0 && this.from <= this.to && this.to <= this.bytes.length;
	}
	textOf(e) {
		return this.find(e) ? decode(this.bytes, this.from, this.to) : void 0;
	}
	#t(e) {
		let { index: t, buffers: n } = this.column;
		let r = t[e];
		let i = r <= 12;
		this.bytes = i ? this.#e : n[t[e + 2]] ?? z;
		this.from = i ? 4 * (e + 1) : t[e + 3];
		this.to = this.from + r;
	}
};
const rowsFrom = (e, t) => ({
	...e,
	index: e.index.subarray(t * wordsPerRow(e.layout))
});
const B = new te();
function isNull({ validity: e, firstBit: t }, n) {
	let r = t + n;
	return e !== void 0 && !(e[Math.floor(r / 8)] >> r % 8 & 1);
}
function codeOfText(e, { scaleRule: t, totals: n, missing: r, badCode: i }) {
	if (e === void 0) return i;
	if (r?.has(e)) return -2;
	return b(i, t ? t.read(e, n) : nt.read(e));
}
function joinRows(e, t, n) {
	let r = e.find(t) ? e.from : 1e400;
	let i = e.find(n) ? e.to - r : -1;
	let a = i >= 0 && i <= 16384 && decode(e.bytes, r, e.to);
	return a && a.length === i ? [a, r] : ["", 0];
}
function integerAt({ element: e, values: t }, n) {
	let r = t;
	if (e < 11) return BigInt(r[n]);
	let i = e === 11 ? 4 : 8;
	let a = BigInt(r[(n + 1) * i - 1] | 0);
	for (let e = i - 2; e >= 0; e--) a = a << 32n | BigInt(r[n * i + e]);
	return a;
}
const ir = {
	decimalCodes: function decimalCodes(e, t, n) {
		let { out: r, scaleRule: i, totals: a } = n;
		let o = new RowFinder(e);
		for (let s = 0; s < r.length;) {
			let c = Math.min(s + 256, r.length);
			let [l, u] = e.layout === 2 ? ["", 0] : joinRows(o, s, c - 1);
			for (; s < c; s++) {
				if (isNull(t, s)) {
					r[s] = -2;
					continue;
				}
				let e = o.find(s) && o.from >= u && o.to <= u + l.length ? ct(l, o.from - u, o.to - u, B) : -2;
				let c = e !== -2 && (!i || i.addIfSmall(e, B.digits, B.places, a));
				r[s] = c ? e : codeOfText(o.textOf(s), n);
			}
		}
	},
	integerCodes: function integerCodes(e, t, n) {
		let { out: r, scaleRule: i, totals: a, badCode: o } = n;
		for (let n = 0; n < r.length; n++) r[n] = isNull(e, n) ? -2 : b(o, i.readScaled(integerAt(e, n), t, a));
	}
};
const V = T("its Arrow data is damaged: it points outside a buffer");
var ValueRefusal = class extends m {
	value;
	constructor(e, { reason: t, detail: n }) {
		super(t, n);
		this.value = e;
	}
};
function checkCount(t, n) {
	if (Number.isSafeInteger(n) && n >= 0) return n;
	throw e(`The ${t} of an Arrow chunk`, "a whole number", n);
}
function tooShort(e, t, n) {
	let r = `Expected ${t} elements in the ${e} of an Arrow chunk, but found ${n}`;
	return p(r, RangeError);
}
function checkBuffer(t, n, r, i, a = []) {
	let o = arrayKindOf(n)?.name ?? "";
	if (o !== r.name && !a.includes(o)) throw e(`the ${t} of an Arrow chunk`, `of type ${r.name}`, n);
	measure(`the ${t} of an Arrow chunk`, n);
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
function reopened(e, t) {
	return {
		rows: e.rows,
		shortage: (t) => e.shortage(t),
		open: t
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
		readRow: e.readRow
	};
}
function rowByRow(e, t, { badCode: n }, r) {
	let write = (e, i, a) => {
		for (let o = 0; o < i.length; o++) {
			let s = e + o;
			i[o] = isNull(t, s) ? -2 : b(n, r(s, a));
		}
	};
	return {
		length: e,
		write,
		sum: write,
		readRow: r
	};
}
function uniform(e, t, n = V) {
	return {
		length: e,
		write: (e, n) => n.fill(t),
		readRow: () => n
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
		readRow(t, n) {
			let r = 0;
			for (; t >= e[r].length; r++) t -= e[r].length;
			return e[r].readRow(t, n);
		}
	};
}
function readRowOf(e, t, n) {
	return e && t >= 0 && t < e.length ? e.readRow(t, n) : V;
}
const asDamaged = () => V;
const ar = [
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
			readRow: asDamaged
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
	let i = e.format === "bool8" ? ["Int8Array"] : e.id === 7 ? ar : [];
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
		readRow: asDamaged
	}, n, t));
}
function asBooleans(e, { analyzer: t, scaleRule: n, missing: r, badCode: i }) {
	let a = n?.read(!0) ?? t.verdict(!0, void 0);
	if (typeof a == "number") return e;
	let o = [!1, !0].map((e) => r?.has(e) ? -2 : i);
	let open = (t, n) => {
		let r = e.open(t, n);
		let write = (e, t) => {
			r.write(e, t);
			for (let e = 0; e < t.length; e++) t[e] >= 0 && (t[e] = o[t[e]]);
		};
		return {
			length: t,
			write,
			readRow: () => a
		};
	};
	return reopened(e, open);
}
var CodeTable = class {
	segments = [];
	ends = [0];
	codes = /* @__PURE__ */ new Int8Array(1);
	#e = 0;
	#t = 0;
	add(e) {
		let t = this.ends[this.segments.length] + e.length;
		this.segments.push(e);
		this.ends.push(t);
		if (t < this.codes.length) return;
		let n = new Int8Array(Math.max(t + 1, 2 * this.codes.length));
		n.set(this.codes);
		this.codes = n;
	}
	advance(e) {
		for (; this.#e < this.segments.length && this.#t === this.ends[this.#e + 1];) this.#e++;
		if (this.#e === this.segments.length) return 0;
		let t = this.#t;
		let n = Math.min(t + e, this.ends[this.#e + 1]);
		this.segments[this.#e].write(t - this.ends[this.#e], this.codes.subarray(t, n));
		this.#t = n;
		return n - t;
	}
};
const or = /* @__PURE__ */ new WeakMap();
function dictionaryLayout(e, t) {
	let n = numberLayout(e, t);
	if (!n) return;
	let { chunks: r, count: i } = e.dictionary ?? {
		chunks: [],
		count: 0
	};
	let a = or.get(r) ?? new CodeTable();
	or.set(r, a);
	for (; a.segments.length < i;) a.add(t.segmentOf(r[a.segments.length]));
	t.preparations.add(a);
	let o = a.ends[i];
	let { absent: s } = e;
	let c = s !== void 0 && t.missing?.has(void 0);
	let write = (e, r) => {
		let i = a.codes.subarray(0, o + 1);
		let s = i[o];
		i[o] = c ? -2 : t.badCode;
		t.kernels.pickCodes(n.slice(e, r.length), i, r);
		i[o] = s;
	};
	let l;
	let readRow = (e, t) => {
		let r = Number(n.values[e]);
		if (s !== void 0 && r < 0) return absentField(s);
		return readRowOf(l ??= joined(a.segments.slice(0, i)), r, t);
	};
	return layoutOver("values", n.values, 1, 0, (e, n) => nullable({
		length: e,
		write,
		readRow
	}, n, t));
}
function commonCode(e, t) {
	return e & t ? void 0 : t - e;
}
const yearMonth = (e, t) => +(e[t] > 0) - (e[t] < 0);
const dayTime = (e, t) => {
	let n = e[t];
	let r = e[t + 1];
	return commonCode((n | r) >>> 31, n > 0 | +(r > 0)) ?? de(0n, BigInt(n), BigInt(r) * oe.milliseconds[1]);
};
const monthDayNano = (e, t) => {
	let n = e[t];
	let r = e[t + 1];
	let i = e[t + 2];
	let a = e[t + 3];
	let o = n > 0 | +(r > 0) | +(a >= 0) & (a | i) !== 0;
	return commonCode((n | r | a) >>> 31, o) ?? de(BigInt(n), BigInt(r), BigInt(a) << 32n | BigInt(i >>> 0));
};
const sr = /* @__PURE__ */ new Map([
	["interval0", [yearMonth, 1]],
	["interval1", [dayTime, 2]],
	["interval2", [monthDayNano, 4]]
]);
function intervalLayout(e, t) {
	let n = sr.get(e.type.format);
	if (!n) return;
	let [r, i] = n;
	let a = checkBuffer("values", e.values, Int32Array, t, ["Uint8Array"]);
	return layoutOver("values", a, i, 0, (e, n) => rowByRow(e, n, t, (e) => r(a, e * i)));
}
function codesBetween({ write: e }, t, n) {
	let r = new Int8Array(n - t);
	n > t && e(t, r);
	return r;
}
function runLayout(e, t) {
	let [n, r] = e.children ?? [];
	let i = n && numberLayout(n, t)?.values;
	if (!n || !i || !r) return;
	let a = t.segmentOf(r);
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
		let s = codesBetween(a, r, Math.max(r, Math.min(o, runOf(e + n.length - 1) + 1)));
		let c = 0;
		for (let t = 0; t < s.length; t++) {
			let a = Math.min(Number(i[r + t]) - e, n.length);
			a - c > 32 && n.fill(s[t], c, c = a);
			for (; c < a;) n[c++] = s[t];
		}
		n.fill(t.badCode, c);
	};
	let s = 0;
	t.preparations.add({ advance(e) {
		let t = s;
		for (let n = Math.min(o, t + e); s < n; s++) {
			if (i[s] >= (s === 0 ? 0 : i[s - 1])) continue;
			throw p("The run ends of an Arrow chunk do not ascend", RangeError);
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
			readRow: (e, t) => readRowOf(a, runOf(e), t)
		})
	};
}
function unionLayout(e, t) {
	let { isDense: n, childByTypeId: r } = e.type;
	let i = checkBuffer("type ids", e.typeIds, Int8Array, t, ["Uint8Array"]);
	let a = n ? checkBuffer("offsets", e.offsets, Int32Array, t) : void 0;
	let o = (e.children ?? []).map(t.segmentOf);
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
		let s = codesBetween(t, a, Math.max(a, o));
		for (let t = 0; t < r.length; t++) {
			let o = placeOf(n + t) - a;
			i[n + t] === e && o >= 0 && o < s.length && (r[t] = s[o]);
		}
	};
	let write = (e, n) => {
		n.fill(t.badCode);
		for (let t of r.keys()) {
			let r = childOf(t);
			r && writeChild(t, r, e, n);
		}
	};
	let readRow = (e, t) => readRowOf(childOf(i[e]), placeOf(e), t);
	let [s, c] = a && a.length < i.length ? ["offsets", a] : ["type ids", i];
	return layoutOver(s, c, 1, 0, (e) => ({
		length: e,
		write,
		readRow
	}));
}
function fieldLayout(e, t) {
	let { length: n, write: r, sum: i, readRow: a } = t.segmentOf(e);
	return {
		rows: n,
		shortage: (e) => tooShort("field", e, n),
		open: (e, n) => nullable({
			length: e,
			write: r,
			sum: i,
			readRow: a
		}, n, t)
	};
}
const H = 1e3;
const cr = T("it is listed in the option missing");
const withValue = (e, t) => typeof e == "number" ? e : new ValueRefusal(t(), e);
function amountLayout(t, n, r) {
	let i = numberLayout(t, n);
	if (!i) return;
	let { id: a, places: o } = t.type;
	if (!Number.isInteger(o) || Math.abs(o) > H) throw e("The scale of an Arrow Decimal", `an integer from -${H} to ${H}`, o);
	let { values: s } = i;
	let { element: c } = i.slice(0, 0);
	if (a === 3) {
		let e = r.forFloats(c);
		let { missing: t } = n;
		let readRow = (n, r) => {
			let i = c === 8 ? st(s[n]) : s[n];
			return withValue(t?.has(i) ? cr : e(i, r), () => i);
		};
		return reopened(i, (e, t) => rowByRow(e, t, n, readRow));
	}
	let readInteger = (e, t) => {
		let n = integerAt({
			element: c,
			values: s
		}, e);
		let asText = () => o < 0 ? `${n}e${-o}` : lt(n, o);
		return withValue(r.readScaled(n, o, t), a === 7 ? asText : () => s[e]);
	};
	let open = (e, t) => {
		let write = (e, a, s) => {
			let c = {
				scaleRule: r,
				badCode: n.badCode,
				missing: void 0,
				out: a,
				totals: s
			};
			n.kernels.integerCodes(i.slice(e, a.length, t), o, c);
		};
		return {
			length: e,
			write,
			sum: write,
			readRow: readInteger
		};
	};
	return reopened(i, open);
}
var ShapeMatcher = class {
	newKernel;
	mode;
	kernel;
	#e;
	#t = new ie();
	constructor(e, t, r) {
		this.newKernel = e;
		this.mode = t;
		this.kernel = e();
		this.#e = new Set(r.filter((e) => !n(e)));
		this.addShapeOf("", 0);
	}
	addShapeOf(e, t) {
		if (t > 64 || !this.#t.allowsAnother() || e.includes("\uFFFD")) return !1;
		let n = this.mode.shapeOf(e);
		return n !== void 0 && this.kernel.add({
			...n,
			isMissing: this.#e.has(e)
		});
	}
};
const lr = /* @__PURE__ */ new WeakMap();
const ur = /* @__PURE__ */ new WeakMap();
function matcherFor(e, t, n) {
	var r;
	let i = n ? (r = ur.get(n) ?? JSON.stringify([...n].filter((e) => typeof e == "string")), ur.set(n, r), r) : "[]";
	let a = lr.get(e) ?? /* @__PURE__ */ new Map();
	let o = a.get(i);
	if (o?.newKernel !== t) {
		a.size === 8 && a.clear();
		o = new ShapeMatcher(t, e, JSON.parse(i));
		lr.set(e, a.set(i, o));
	}
	return o;
}
function writingByShapes(e, t, n, { kernels: r, badCode: i }) {
	let writeWindow = (a, o) => {
		n.kernel.textCodes(rowsFrom(e.column, a), i === 4, o);
		markNulls(r, t, a, o);
		let s = r.findCode(o, 3);
		for (let t = s < 0 ? o.length : s; t < o.length; t++) {
			if (o[t] !== 3) continue;
			let r = e.textOf(a + t);
			let s = r === void 0 ? -2 : n.mode.codeByGrammar(r);
			o[t] = s === -2 ? i : s;
			if (r !== void 0 && n.addShapeOf(r, e.to - e.from)) return t + 1;
		}
		return o.length;
	};
	return (e, t) => {
		for (let n = 0, r = t.length; n < t.length;) {
			let i = t.subarray(n, n + r);
			let a = writeWindow(e + n, i);
			r = a < i.length ? 512 : 4 * r;
			n += a;
		}
	};
}
const dr = T("it is too long to be a string");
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
function textLayout(e, t) {
	let { kernels: n, badCode: r, missing: i, textMode: a, scaleRule: o } = t;
	if (!a && !i) return o?.read("") ?? h;
	let s = checkText(e, t);
	let c = new RowFinder(s);
	let readRow = (e, t) => {
		let n = c.textOf(e);
		if (n === void 0) return c.find(e) ? dr : V;
		let r = o?.read(n, t) ?? a?.read(n) ?? h;
		return typeof r == "number" ? r : new ValueRefusal(n, r);
	};
	let open = (e, l) => {
		if (a === nt) {
			let write = (e, t, a) => {
				let c = {
					validity: l.validity,
					firstBit: l.firstBit + e
				};
				n.decimalCodes(rowsFrom(s, e), c, {
					scaleRule: o,
					badCode: r,
					missing: i,
					out: t,
					totals: a
				});
			};
			return {
				length: e,
				write,
				sum: write,
				readRow
			};
		}
		let u = a && !o && n.newTextKernel;
		if (!u) return rowByRow(e, l, t, readRow);
		let d = matcherFor(a, u, i);
		return {
			length: e,
			write: writingByShapes(c, l, d, t),
			readRow
		};
	};
	let l = wordsPerRow(s.layout);
	return s.layout === 2 ? layoutOver("views", s.index, l, 0, open) : layoutOver("offsets", s.index, l, l, open);
}
const ei = {
	validity: void 0,
	firstBit: 0
};
const ti = T("it is a duration, and scale is for amounts");
function layoutOfType(e, t) {
	let { scaleRule: n } = t;
	switch (e.type.id) {
		case 2:
		case 3:
		case 7: {
			let r = e.type.format === "bool8";
			if (n && !r) return amountLayout(e, t, n);
			let i = numberLayout(e, t);
			return i && r ? asBooleans(i, t) : i;
		}
		case 18: return n ? ti : numberLayout(e, t);
		case 6: return asBooleans(boolLayout(e, t), t);
		case 11: return n ? ti : intervalLayout(e, t);
		case 5:
		case 20:
		case 24: return textLayout(e, t);
		case -1: return dictionaryLayout(e, t);
		case 22: return runLayout(e, t);
		case 14: return unionLayout(e, t);
		case 13:
			if (e.children) return fieldLayout(e.children[0], t);
			return T("it is a row", L);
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
	if (!(typeof e.nullCount == "number" && e.nullCount > 0)) return ei;
	let n = checkCount("offset", e.firstBit);
	return {
		validity: checkBuffer("null bitmap", e.validity, Uint8Array, t),
		firstBit: n
	};
}
function areAllNull(e, t, n) {
	if (!e.validity || e.firstBit + n > 8 * e.validity.length) return !1;
	for (let r = t; r < n; r++) if (!isNull(e, r)) return !1;
	return !0;
}
function segmentOf(e, t) {
	let n = checkCount("length", e.length);
	let { id: r } = e.type;
	let i = r !== 14 && r !== 22;
	let a = i && e.nullCount === n && hasNoBitmap(e);
	if (n === 0 || r === 1 || a) return allNull(n);
	if (e.fault) throw p(e.fault);
	let o = layoutOfType(e, t) ?? T("its Arrow type is not a quantity");
	let s = i ? nullsOf(e, t) : ei;
	let c = o instanceof m ? n : Math.min(n, o.rows);
	if (c < n && !areAllNull(s, c, n)) throw o.shortage(n);
	let l = Math.ceil((s.firstBit + n) / 8);
	if (s.validity && s.validity.length < l) throw tooShort("null bitmap", l, s.validity.length);
	if (o instanceof m) return e.absent !== void 0 && t.missing?.has(void 0) ? allNull(n) : nullable(uniform(n, t.badCode, o), s, t);
	let u = o.open(c, s);
	return c === n ? u : joined([u, allNull(n - c)]);
}
const U = 2 ** 15;
const measureAll = ({ buffers: e, name: t }) => e.map((e) => measure(t, e));
function checkLengths(e) {
	let t = e.lengths;
	if (t && measureAll(e).some((e, n) => e < t[n])) throw p(`A buffer of ${e.name} has shrunk`, RangeError);
}
function refusalAt(e, t) {
	let n = e.readRow(t);
	return typeof n == "number" ? V : n;
}
var ArrowWalk = class {
	#e;
	#t;
	#n;
	#r;
	#i;
	#a;
	#o = 0;
	constructor(e, t) {
		let { analyzer: n, kernels: r, textMode: i, scaleRule: a, onBadRow: o, missing: s } = t;
		this.#e = e;
		this.#n = o;
		this.#i = t.totals;
		this.#r = t.throwsOnNaN;
		this.#t = {
			kernels: r,
			analyzer: n,
			textMode: i,
			scaleRule: a,
			badCode: tellsBadRows(t) ? 4 : -2,
			missing: tellsBadRows(t) || a ? s : void 0,
			buffers: [],
			preparations: /* @__PURE__ */ new Set(),
			segmentOf: (e) => segmentOf(e, this.#t)
		};
	}
	get length() {
		return this.#c().reduce((e, { segment: t }) => e + t.length, 0);
	}
	directTarget(e) {
		let t = this.#c().flatMap(({ segment: e }) => e.length > 0 ? e : []);
		let n = this.#c().flatMap((e) => e.buffers);
		let mayBeInPlace = (e) => e === 0 && t.length === 1 && measure("values", n[0]) === t[0].length;
		return (t.every(({ column: e }) => e) ? n.map((t, n) => canWriteDirectly(e, t, mayBeInPlace(n))).every(Boolean) : !this.#n && n.every((t) => overlapOf(e, t) === 0)) && !this.#r ? viewAs(Int8Array, e) : void 0;
	}
	*readInto(e, t) {
		let { preparations: n, badCode: r } = this.#t;
		this.#o = e.length;
		for (let i = 0; i < this.#e.count; i++) {
			let a = this.#a?.[i] ?? this.#l(this.#e.chunkAt(i));
			let { segment: s } = a;
			checkLengths(a);
			n.size > 0 && (yield* this.#u(a, t));
			let c = this.#r ? void 0 : s.column;
			c && e.addColumn(c);
			for (let n = c ? s.length : 0; n < s.length;) {
				let i = e.room(Math.min(t.stepOf(U), s.length - n));
				this.#s(s, n, i);
				let c = this.#p(i, 4, r !== -2);
				let l = this.#p(i, 2, this.#r);
				c < l && (yield* this.#g(a, i.subarray(c, l), n + c, e.length + c, t));
				if (l < i.length) throw o(this.#m(e.length + l), e.length + l);
				e.addRoom(i);
				n += i.length;
				n < s.length && t.isDue(i.length, U) && (yield* this.#f(a));
			}
			t.isDue(s.length + 1, U) && (yield);
		}
	}
	#s(e, t, n) {
		let r = this.#i;
		if (r && e.sum) {
			e.sum(t, n, r);
			return;
		}
		e.write(t, n);
		for (let i = 0; r && i < n.length; i++) {
			if (Math.abs(n[i]) !== 1) continue;
			n[i] = b(this.#t.badCode, e.readRow(t + i, r));
		}
	}
	#c() {
		if (this.#a) return this.#a;
		let e = [];
		for (let t = 0; t < this.#e.count; t++) e.push(this.#e.chunkAt(t));
		return this.#a = e.map((e) => this.#l(e));
	}
	#l(e) {
		let t = this.#t.buffers = [];
		return {
			segment: segmentOf(e, this.#t),
			buffers: t,
			name: this.#e.name ?? "an Arrow chunk"
		};
	}
	*#u(e, t) {
		let { preparations: n } = this.#t;
		for (let r of n) for (let n; (n = r.advance(t.stepOf(U))) > 0;) t.isDue(n, U) && (yield* this.#f(e));
		n.clear();
	}
	#d(e) {
		if (e.lengths) return;
		for (let t of this.#a ?? [e]) t.lengths = measureAll(t);
	}
	*#f(e) {
		this.#d(e);
		yield;
		checkLengths(e);
	}
	#p(e, t, n) {
		let r = n ? this.#t.kernels.findCode(e, t) : -1;
		return r < 0 ? e.length : r;
	}
	#m(e) {
		try {
			return this.#e.valueAt(e - this.#o);
		} catch {}
	}
	#h(e, t) {
		let { rowAt: n } = this.#e;
		let r = t instanceof ValueRefusal ? t.value : this.#m(e);
		return [
			e,
			r,
			t,
			n ? new UnmadeRow(n, e - this.#o) : r,
			!0
		];
	}
	*#g(e, t, n, r, i) {
		this.#d(e);
		let { missing: a } = this.#t;
		let o = this.#n !== void 0 || a !== void 0;
		for (let s = 0, c = 1; s >= 0; c = Math.min(2 * c, 256)) {
			let l = [];
			for (; s >= 0 && l.length < c; s = t.indexOf(4, s)) {
				t[s] = -2;
				let i = o ? refusalAt(e.segment, n + s) : V;
				if (i instanceof ValueRefusal && a?.has(i.value)) continue;
				this.#i && this.#i.badRows++;
				this.#n && l.push(this.#h(r + s, i));
			}
			for (let e of l) {
				let t = this.#n?.(...e);
				t && (yield t);
				i.isDue(1, 1) && (yield);
			}
			checkLengths(e);
		}
	}
};
async function quietly(e) {
	try {
		await e();
	} catch {}
}
function handleOf(e, t, n = rt) {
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
function checkStep(t) {
	if (Object(t) === t) return t;
	throw e("The result of the source's next()", "an object", t);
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
			e.on?.("error", rt);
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
	let i = arrayKindOf(e);
	let a = i && columnOfTypedArray(e, i);
	if (a && r === void 0) {
		let n = e;
		if (!t.scaleRule) return {
			form: "typed",
			column: a,
			rows: n
		};
		return {
			form: "arrow",
			column: new ArrowWalk(openTypedArray(n, a), t),
			rows: n
		};
	}
	if (a) return {
		form: "iterable",
		items: numbersOf(e)
	};
	let o = c("values", inspect, e);
	if (o === void 0) return;
	if (typeof o == "number") return {
		form: "array",
		array: e,
		length: o
	};
	let s = e;
	o === "table" && function checkByteOrder(e) {
		if (guarded(() => e.schema.endianness) !== 1) return;
		throw p("The Arrow table is big-endian, and its reader has not swapped the bytes");
	}(s);
	let l = o === "column" && r !== void 0 && hasPlainRows(s);
	if (o === "iterable") return {
		form: "iterable",
		items: s
	};
	if (typeof r == "function" || l) return {
		form: "iterable",
		items: ownRowsOf(s),
		isArrow: !0
	};
	return {
		form: "arrow",
		column: new ArrowWalk((o === "table" ? openTable : openColumn)(s, r, n ?? new Describer()), t),
		rows: ownRowsOf(s)
	};
}
function* elementsOf(e, t) {
	for (let n = 0; n < t; n++) yield e[n];
}
function findWhole(e, t) {
	let n = t.batches ? c("values", inspect, e) : "table";
	if (n === "table" || n === void 0) return findSource(e, t);
	let r = e;
	arrayKindOf(r) && measure("values", e);
	if (n === "column" && typeof t.by != "function" && !hasPlainRows(r)) return {
		form: "arrow",
		column: new ArrowWalk(openLists(r, t.by), t),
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
		throw a(e) ? e : ee("values", e);
	}
	if (i !== r) throw p(`The iterator of values does not give its ${r} rows`);
}
function badSource(t, n, r) {
	let i = S(r) ? " (a promise needs await)" : "";
	return e(t, n + i, r);
}
function openSource(e, t) {
	let n = findWhole(e, t);
	if (n) return n;
	let r = c("values", isAsyncIterable, e);
	let i = "a typed array, Array, iterable object, or Arrow vector or table";
	throw badSource("values", r ? `${i} (signCountsAsync takes a stream, and so does sumBySignAsync)` : i, e);
}
const { setTimeout: W, clearTimeout: ni, setImmediate: G } = globalThis;
const isFake = (e) => "clock" in e || "mock" in e || e.name.startsWith("bound #");
function nextTurn() {
	if (typeof G == "function" && !isFake(G)) return new Promise((e) => G(e));
	if (typeof MessageChannel != "function") return isFake(W) ? Promise.resolve() : new Promise((e) => W(e, 0));
	let { port1: e, port2: t } = new MessageChannel();
	return new Promise((n) => {
		e.onmessage = n;
		t.postMessage(0);
	}).finally(() => {
		e.close();
	});
}
const ri = /* @__PURE__ */ new WeakMap();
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
	let n = ri.get(e) ?? new Watch(function followerOf(e) {
		try {
			return e instanceof AbortSignal ? AbortSignal.any([e]) : e;
		} catch {
			return e;
		}
	}(e));
	ri.set(e, n);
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
	isFake(W) && nextTurn().then(t);
	return ni.bind(void 0, W(t, e));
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
const K = {
	start: -1e400,
	count: 0
};
const q = /* @__PURE__ */ new Set();
const isSpent = (e) => Math.abs(e - K.start) > 8;
const ii = {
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
		q.size === 0 && isSpent(this.#i) && (K.start = this.#i);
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
		q.add(this);
		for (let e = 0; q.has(this);) {
			let { count: t } = K;
			await nextTurn();
			e = K.count === t ? e + 1 : 0;
			let [n] = q;
			e > (n === this ? 0 : 3) && q.delete(n);
		}
		K.count++;
		K.start = this.#i = this.#r = performance.now();
		this.#n = 0;
	}
};
let ai = 0;
var RowCoder = class {
	#e;
	#t = 0;
	block;
	verdictOn;
	textMode;
	scaleRule;
	#n;
	#r;
	#i;
	#a;
	#o;
	#s;
	#c;
	#l;
	constructor(e, t) {
		this.#e = e.by;
		this.verdictOn = e.analyzer.verdict;
		this.textMode = e.textMode;
		this.scaleRule = e.scaleRule;
		this.#n = e.totals;
		this.#r = e.onBadRow;
		this.#i = tellsBadRows(e);
		this.#a = e.throwsOnNaN;
		this.#o = e.missing;
		this.#s = e.keptRows;
		this.#c = t;
	}
	beginBlock(e) {
		this.#t = e;
		typeof this.#e != "function" && (this.block = ++ai);
	}
	takeWaiting() {
		let e = this.#l;
		this.#l = void 0;
		return e;
	}
	codeOfRow(e, t) {
		let n = this.#e;
		if (typeof n == "function" && this.#c?.(e)) return 3;
		let r;
		try {
			n === void 0 ? r = e : typeof n == "function" ? r = g(n, void 0, e) : (typeof n == "string" || typeof e != "string") && (r = e[n]);
		} catch (n) {
			return this.codeOfFailedRow(e, n, t);
		}
		let i = this.codeOfValue(r, e, t);
		if (this.#a && i === 2) throw o(r, this.#t + t);
		this.#s && (this.#s[this.#t + t] = e);
		return i;
	}
	codeOfValue(e, t, n) {
		if (this.scaleRule) {
			let r = this.scaleRule.read(e, this.#n);
			return typeof r == "number" ? r : this.refuse(e, t, n, r);
		}
		if (typeof e == "number") return y(e);
		if (typeof e == "bigint") return ue(e);
		return typeof e == "string" ? this.codeOfText(e, t, n) : this.#u(e, t, n);
	}
	codeOfText(e, t, n) {
		let r = this.textMode?.read(e) ?? h;
		if (typeof r == "number") return r;
		return this.#d(e) ? this.refuse(e, t, n, r) : -2;
	}
	codeOfFailedRow(e, t, n) {
		this.#s && (this.#s[this.#t + n] = e);
		let r = typeof this.#e == "function";
		let i = !r && this.#e !== void 0 && !this.#d(e);
		if (!this.#i || i) return -2;
		let a = new m(r ? 3 : 1, t);
		return this.#p(e, e, n, a);
	}
	#u(e, t, n) {
		if (e === null) return -2;
		let r = this.verdictOn(e, this.textMode, this.block);
		return typeof r == "number" ? r : this.refuse(e, t, n, r);
	}
	#d(e) {
		return this.#i && e !== null && !this.#o?.has(e);
	}
	refuse(e, t, n, r) {
		let i = this.#e;
		i !== void 0 && O(e);
		if (this.#c?.(t)) return 3;
		if (!this.#d(e)) return -2;
		let a = e === void 0 && i !== void 0 && typeof i != "function";
		if (a && !this.#d(t)) return -2;
		return this.#p(e, t, n, a ? absentField(i, t) : this.#f(e, r));
	}
	#f(e, t) {
		if (e === void 0) return T("it is absent");
		if (this.#e !== void 0) return t;
		return this.scaleRule && typeof this.verdictOn(e, void 0) == "number" ? t : withRowRemedy(e, t);
	}
	#p(e, t, n, r) {
		this.#n && this.#n.badRows++;
		this.#l = this.#r?.(this.#t + n, e, r, t);
		this.block &&= ++ai;
		return this.#l ? 3 : -2;
	}
};
function codeOfElement(e, t, n) {
	let r;
	try {
		r = e[t];
	} catch (e) {
		return n.codeOfFailedRow(void 0, e, t);
	}
	return n.codeOfRow(r, t);
}
const anyLoop = (e, t, n, r) => {
	for (let i = 0; i < n.length; i++) if ((n[i] = codeOfElement(e, t + i, r)) === 3) return i;
	return n.length;
};
function loopOver(e) {
	return (t, n, r, i) => {
		for (let a = 0; a < r.length;) {
			a = e(t, n, r, a);
			for (let e = Math.min(a + 4, r.length); a < e; a++) if ((r[a] = codeOfElement(t, n + a, i)) === 3) return a;
		}
		return r.length;
	};
}
const valueLoop = (e, t, n, r) => {
	let { verdictOn: i, textMode: a } = r;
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
const oi = 2 ** 16;
const J = /* @__PURE__ */ new Map();
function fieldLoop(e, t) {
	let n = J.get(e) ?? 0;
	if (typeof n == "function") return n;
	!J.has(e) && J.size === 1024 && J.clear();
	let r = n + t >= oi && tt("(array, start, codes, coder) => {\n  for (let i = 0; i < codes.length; i++) {\n    let row, x;\n    try {\n      row = array[start + i];\n      x = typeof field === 'number' && typeof row === 'string' ? undefined : row[field];\n    } catch (thrown) {\n      if ((codes[i] = coder.codeOfFailedRow(row, thrown, start + i)) === 3) return i;\n      continue;\n    }\n    if (typeof x === 'number' && !coder.scaleRule) codes[i] = codeOfNumber(x);\n    else if ((codes[i] = coder.codeOfValue(x, row, start + i)) === 3) return i;\n  }\n  return codes.length;\n}", Object.entries({
		field: e,
		codeOfNumber: y
	}));
	J.set(e, r || n + t);
	return r || anyLoop;
}
const si = {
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
				n[r] = y(a);
				n[r + 1] = y(o);
				n[r + 2] = y(s);
				n[r + 3] = y(c);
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
	string: valueLoop,
	object: valueLoop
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
	if (t < 512 || n.scaleRule) return anyLoop;
	return si[typeof sampleOf(e)] ?? anyLoop;
}
var ci;
function checkForNaN(e, t, n) {
	let r = newTally();
	t.counts(e, r);
	if (r[4] === 0) return;
	let i = new Int8Array(e.length);
	t.codes(e, i, 0, 0);
	throw o(NaN, n + t.findCode(i, 2));
}
const Y = 1024;
const isBatchOrPromise = (e) => isRecordBatch(e) || S(e);
var ColumnWalk = class {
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
		this.#r = n !== ii;
		this.#i = typeof e.by == "function";
	}
	read(e) {
		let { keptRows: t, throwsOnNaN: n, kernels: r } = this.#e;
		t && "column" in e && keepRows(e, t, this.#t.length);
		switch (e.form) {
			case "typed":
				n && checkForNaN(e.column, r, this.#t.length);
				this.#t.addColumn(e.column);
				return this.#l(this.#n.isDue(e.column.length, Y));
			case "arrow": return e.column.readInto(this.#t, this.#n);
			case "array": return this.#f(e.array, e.length);
			case "iterable": return (e.isArrow ? this.#s() : this).#d(e.items, !1);
			case "batches": return this.#d(e.items, !0);
		}
	}
	#s() {
		let e = this.#e.onBadRow;
		let t = e && ((t, n, r, i) => e(t, n, r, i, !0));
		return new ci({
			...this.#e,
			onBadRow: t
		}, this.#t, this.#n);
	}
	take(e, t = this.#e.batches) {
		let n = this.#n.isDue(1, this.#i ? 1 : 16);
		if (t || isRecordBatch(e)) return this.#u(e, n);
		this.#a ??= new RowCoder(this.#e);
		let r = this.#a.codeOfRow(e, this.#t.length);
		if (r === 3) return this.#c(this.#a.takeWaiting(), n);
		this.#t.addCode(r);
		return n ? this.#l(!0) : void 0;
	}
	*#c(e, t) {
		this.#t.addCode(-2);
		yield e;
		t && (yield);
	}
	*#l(e) {
		e && (yield);
	}
	*#u(t, n) {
		let r = findSource(t, this.#e, this.#o ??= new Describer());
		if (!r) throw e("Under batches: true, each item", "an Array, a typed array, an iterable object or Arrow data", t);
		yield* this.read(r);
		n && (yield);
	}
	*#d(e, t) {
		for (let n of e) {
			this.#r && t && D(n, 1);
			let e = this.#r && S(n) ? yield n : n;
			let r = this.take(e, t);
			r && (yield* r);
		}
	}
	*#f(e, t) {
		let n = new RowCoder(this.#e, this.#r ? isBatchOrPromise : isRecordBatch);
		let r = loopFor(e, t, this.#e);
		let i = this.#i ? 1 : Y;
		for (let a = 0; a < t;) {
			let o = this.#t.room(Math.min(t - a, this.#n.stepOf(i)));
			n.beginBlock(this.#t.length - a);
			let s = r(e, a, o, n);
			this.#t.addRoom(s === o.length ? o : o.subarray(0, s));
			a += s;
			let c = this.#n.isDue(s, i);
			if (s < o.length) {
				let t = n.takeWaiting();
				yield* t ? this.#c(t, this.#n.isDue(1, 1)) : this.#d([e[a]], !1);
				a++;
			}
			c && (yield);
		}
	}
};
ci = ColumnWalk;
function readAll(e, t, n) {
	if (e.form === "typed" && !n.throwsOnNaN && !n.keptRows) {
		t.addColumn(e.column);
		return;
	}
	let r = new ColumnWalk(n, t, ii).read(e);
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
	let s = new Codes(t.kernels, n, a, r, o);
	readAll(i, s, t);
	return s.finish();
}
function countsOf(e, t) {
	let n = new Counts(t.kernels);
	readAll(openSource(e, t), n, t);
	return n.finish();
}
function groupsOf(e, t) {
	let n = [];
	let r = [];
	let onBadRow = (e, ...n) => {
		r.push(e);
		return t.onBadRow?.(e, ...n);
	};
	let i = {
		...t,
		onBadRow,
		keptRows: n
	};
	let a = openSource(e, i);
	n.length = expectedLength(a, void 0);
	let o = new Codes(t.kernels, 0, n.length, void 0, void 0);
	readAll(a, o, i);
	return dealOut(n, o.finish(), r);
}
async function countsOfStream(e, t, n) {
	let r = new Counts(t.kernels);
	let i = new TimeSlices();
	let a = new ColumnWalk(t, r, i);
	let o = new AsyncRun(e, i, n);
	D(e, 1 + +t.batches);
	if (c("source", isAsyncIterable, e)) await o.stream((e) => a.take(e), +t.batches);
	else {
		let n = findWhole(e, t);
		if (!n) throw badSource("source", "an async or sync iterable object", e);
		await o.steps(a.read(n));
	}
	return r.finish();
}
async function sumsOfStream(e, t, n) {
	let r = new re();
	let i = await countsOfStream(e, {
		...t,
		totals: r
	}, n);
	return r.finish(i, t.scaleRule.scale);
}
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
const li = ["out", "signedZero"];
const X = [
	...ae,
	"by",
	"invalid",
	"nan",
	"missing",
	"batches"
];
const ui = [
	"out",
	"codeshift",
	...X
];
const di = [...X, "signal"];
const pickArrayOptions = ({ out: e, signedZero: t }) => ({
	out: e,
	signedZero: t
});
function pickOptions(e) {
	let { strings: t, labels: n, scale: r, precision: i, decimalMark: a, currency: o } = e;
	let { by: s, invalid: c, nan: l, missing: u, batches: d, out: f, codeshift: ee, signal: p } = e;
	return {
		strings: t,
		labels: n,
		scale: r,
		precision: i,
		decimalMark: a,
		currency: o,
		by: s,
		invalid: c,
		nan: l,
		missing: u,
		batches: d,
		out: f,
		codeshift: ee,
		signal: p
	};
}
function checkArgumentCount(e, t) {
	if (t === 0 || t > 2) throw ut(`${e}(values, options?)`, t);
}
function checkInvalid({ invalid: e, by: t, scale: n }, { throwsOnInvalid: i }, a) {
	if (typeof e == "function") return reporting(e, a);
	if (!(v("invalid", "code", e, ", or a function") ?? i)) return;
	return function throwing(e, t) {
		return (n, i, a) => {
			let o = typeof i == "string" ? withTextRemedy(i, a) : a;
			throw r(i, o, {
				index: n,
				remedy: e,
				isScaled: t
			});
		};
	}(t === void 0 ? L : "Have a function in the option by return its signed amount", n !== void 0);
}
const copyArray = (e) => Array.isArray(e) ? Array.from(e) : void 0;
function checkMissing(t, n) {
	if (t === void 0) return;
	let r = c("missing", copyArray, t);
	if (!r) throw e("missing", "an array, such as ['', undefined]", t);
	for (let e of r) {
		if (typeof n(e) != "number") continue;
		throw p(`In missing, ${u(e)} can be read, so it would never count as missing. Turn it into null with a function in by`, RangeError);
	}
	return new Set(r);
}
function checkSignal(t) {
	if (t === void 0 || c("signal", it, t)) return t;
	throw e("signal", "an AbortSignal", t);
}
function needingScale(e, t) {
	if (e.scaleRule) return e;
	throw p(`${t} needs the option scale, which is the most digits after the point, such as 2`);
}
function createColumnApi(t, n, r) {
	function checkColumnOptions(i, a) {
		let o = le(i.strings, i.labels);
		let s = se(i);
		return {
			analyzer: t,
			kernels: n,
			textMode: o,
			scaleRule: s,
			by: function checkBy(t) {
				if (t === void 0 || typeof t == "string" || typeof t == "function" || Number.isSafeInteger(t) && t >= 0) return t;
				throw e("by", "the name of a field, its index, or a function of the row", t, typeof t == "number" ? RangeError : void 0);
			}(i.by),
			onBadRow: checkInvalid(i, r, a),
			throwsOnNaN: v("nan", "propagate", i.nan) ?? !1,
			missing: checkMissing(i.missing, (e) => s?.read(e) ?? t.verdict(e, o)),
			batches: _("batches", i.batches)
		};
	}
	function checkCall(e, t, n) {
		checkArgumentCount(e, t);
		return checkColumnOptions(w(n, X, pickOptions));
	}
	async function readAsync(e, [t, n, r], i, a) {
		let o, s;
		try {
			checkArgumentCount(e, t);
			let n = w(r, di, pickOptions);
			s = checkSignal(n.signal);
			o = i(checkColumnOptions(n, { signal: s }), e);
			if (s?.aborted) throw s.reason;
		} catch (e) {
			await abandon(n, e);
			throw e;
		}
		return a(n, o, s);
	}
	return {
		signArray: function signArray(e, t) {
			checkArgumentCount("signArray", arguments.length);
			let r = arrayKindOf(e);
			if (!r) throw badSource("values", "a typed array (signCodes takes anything else)", e);
			let i = w(t, li, pickArrayOptions);
			return signsOf(e, r, n, _("signedZero", i.signedZero), checkOutKind(i.out, r.name));
		},
		signCodes: function signCodes(e, t) {
			checkArgumentCount("signCodes", arguments.length);
			let n = w(t, ui, pickOptions);
			let r = ce(n.codeshift, -126, 125) ?? 0;
			return codesOf(e, checkColumnOptions(n), r, checkOutKind(n.out, "Int8Array"));
		},
		signCounts: function signCounts(e, t) {
			return countsOf(e, checkCall("signCounts", arguments.length, t));
		},
		groupBySign: function groupBySign(e, t) {
			return groupsOf(e, checkCall("groupBySign", arguments.length, t));
		},
		sumBySign: function sumBySign(e, t) {
			return function sumsOf(e, t) {
				let n = new re();
				return n.finish(countsOf(e, {
					...t,
					totals: n
				}), t.scaleRule.scale);
			}(e, needingScale(checkCall("sumBySign", arguments.length, t), "sumBySign"));
		},
		signCountsAsync: function signCountsAsync(e, t) {
			return readAsync("signCountsAsync", [
				arguments.length,
				e,
				t
			], (e) => e, countsOfStream);
		},
		sumBySignAsync: function sumBySignAsync(e, t) {
			return readAsync("sumBySignAsync", [
				arguments.length,
				e,
				t
			], needingScale, sumsOfStream);
		}
	};
}
const pureBackend = (e) => Object.freeze({
	name: "pure",
	isa: null,
	binary: null,
	loadError: e
});
const ea = [
	48128,
	0,
	15360,
	32256
];
const ta = new BigInt64Array([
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
const na = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = ta[codeOfInt64(e[r]) + 1];
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfInt64(e[o]) + a;
	}
};
const ra = {
	signs(e, t, n, r) {
		for (let i = 0; i < n; i++) {
			let n = e[i];
			t[i] = r && n === 32768 ? n : ea[codeOfHalf(n) + 1];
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
			r[t] = y(e[o]) + a;
			r[t + 1] = y(e[o + 1]) + a;
			r[t + 2] = y(e[o + 2]) + a;
			r[t + 3] = y(e[o + 3]) + a;
		}
		for (; o < n; o++) r[o + i] = y(e[o]) + a;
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
const ia = Float64Array.of(Number.MIN_VALUE, 0);
const flushesToZero = () => !(ia[0] > ia[1]);
function codeOfBits(e, t) {
	let n = e[t];
	if (n !== 0) return y(n);
	let { buffer: r, byteOffset: i, BYTES_PER_ELEMENT: a } = e;
	let o = BigInt(new (a === 4 ? Int32Array : BigInt64Array)(r, i + t * a, 1)[0]);
	return BigInt.asUintN(8 * a - 1, o) === 0n ? 0 : ue(o);
}
const aa = {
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
		for (let s = n; s < r; s++) i[s + a] = et(t, s * e, e, !0) + o;
	} };
}
const oa = {
	0: Z,
	1: Q,
	2: Z,
	3: Q,
	4: Z,
	5: Q,
	6: na,
	7: na,
	8: ra,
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
	let t = oa[e];
	return t === $ && flushesToZero() ? aa : t;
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
const sa = /* @__PURE__ */ new Int8Array(63);
function tallyBlock(e, t) {
	let n = 0;
	for (let t = 0; t < e; t++) n += 1 << 6 * sa[t];
	for (let e = 0; e < 5; e++) t[e] += n >> 6 * e & 63;
}
const ca = {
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
			writeCodes(e, n, n + r, sa, -n, 2);
			tallyBlock(r, t);
		}
	},
	...ir,
	pickCodes({ values: e, length: t }, n, r) {
		let i = n.length - 1;
		for (let a = 0; a < t; a++) {
			let t = Number(e[a]);
			r[a] = n[t >= 0 && t < i ? t : i];
		}
	},
	findCode: (e, t) => e.indexOf(t)
};
export { createColumnApi, pureBackend, ca as pureKernels };
