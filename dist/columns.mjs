import { badArgument as e, causeOf as t, invalidError as n, lazyPattern as r, nanError as i, readArgument as a, reasonOf as o, render as s, renderKey as c, renderNames as l, usageError as u } from "./common.mjs";
import { Refusal as d, STRINGS_OFF as f, ShapeBudget as p, UNITS as ee, call as te, checkFlag as m, checkShift as ne, checkStrings as re, checkThrows as h, codeOfBigInt as ie, codeOfDuration as g, codeOfNumber as _, codeOfWords as ae, compile as oe, intrinsic as v, isAbortSignal as se, isThenable as y, isTypedArray as b, nameOf as ce, readOptions as x, refuse as S, signOfNumber as C, silenceAll as le, silenced as ue, typedArrayPrototype as de, wrongArgumentCount as et } from "./analyzer.mjs";
const tt = 3;
function dealOut(e, t, n) {
	for (const e of n) t[e] = tt;
	const r = new Uint32Array(6);
	for (let e = t.length; e-- > 0;) r[t[e] - -2]++;
	const i = Array.from(r, (e) => new Array(e));
	for (let n = t.length; n-- > 0;) {
		const a = t[n] - -2;
		i[a][--r[a]] = e[n];
	}
	const [a, o, s, c, l, u] = i;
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
const nt = new Map([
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
const rt = [
	-1,
	22,
	14
];
function describeType(e, t = layoutOf$1(e)) {
	const n = Object.entries(e.typeIdToChildIndex ?? e.typeMap ?? {});
	return {
		id: e.typeId,
		layout: t,
		storage: nt.get(t),
		isEncoded: rt.includes(e.typeId),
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
const it = [
	12,
	21,
	25,
	26,
	16,
	17
];
const isList = (e) => it.includes(e);
const at = describeType({ typeId: -1 }, "int32");
const ot = describeType({ typeId: 2 }, "int32");
function mapRows(e, { stride: t = 0, sizes: n }, r) {
	const i = e.offsets;
	const a = new Int32Array(e.length);
	for (let o = 0; o < a.length; o++) {
		const s = e.type.id === 16;
		const c = s ? o * t : Number(i[o]);
		const l = r(c, s ? t : n ? Number(n[o]) : Number(i[o + 1]) - c);
		if (l !== (l | 0)) throw new RangeError("The offsets of a list are out of range");
		a[o] = l;
	}
	return a;
}
const picked = (e, t, n) => ({
	...e,
	type: at,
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
		type: ot,
		values: mapRows(e, t, (e, t) => t)
	};
}
function elementAt(e, t, n, r) {
	const i = mapRows(e, t, (e, t) => n < t ? e + n : -1);
	return {
		...picked(e, i, r),
		absent: n
	};
}
function valueOfKey(e, t, n, r, i) {
	const a = mapRows(e, t, (e, t) => {
		const i = r.slice(e, e + t).indexOf(n);
		return i < 0 ? -1 : e + i;
	});
	return {
		...picked(e, a, i),
		absent: n
	};
}
function allElements(e, t, n) {
	const r = mapRows(e, t, (e, t) => t);
	const i = mapRows(e, t, (e) => e);
	const a = new Int32Array(r.reduce((e, t) => e + t, 0));
	for (let e = 0, t = 0; e < r.length; e++) for (let n = 0; n < r[e]; n++) a[t++] = i[e] + n;
	return picked(e, a, n);
}
const st = "ARROW:extension:name";
const ct = /^(pandas\.period|arrow\.(opaque|uuid|(fixed|variable)_shape_tensor|timestamp_with_offset|parquet\.variant))$/;
const childrenOf = ({ children: e }) => e ?? [];
function placesOf(e, t) {
	if (typeof t === "number") return t < e.length ? [t] : [];
	const n = [];
	for (let r = 0; r < e.length; r++) if (e[r].name === t) n.push(r);
	return n;
}
var Describer = class {
	#e;
	#t;
	describe(e, t, n, r) {
		return this.#r(e, t, n, r?.metadata?.get(st));
	}
	child(e, t, n, r) {
		return this.describe(e, childrenOf(t)[n], r, t.type.children?.[n]);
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
		const signless = () => ({
			...e,
			type: describeType({ typeId: 0 })
		});
		if (i !== void 0 && ct.test(i)) return signless();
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
		const { id: a } = e.type;
		if (a === 13) {
			const i = placesOf(n.type.children ?? [], r);
			if (i.length !== 1) return void 0;
			return {
				...e,
				children: [this.child(t, n, i[0])]
			};
		}
		if (a === 17) {
			const a = childrenOf(n)[0];
			const o = Array.from(t.valuesOf(childrenOf(a)[0], i), String);
			return valueOfKey(e, n, String(r), o, this.child(t, a, 1));
		}
		if (!isList(a)) return void 0;
		if (r === "length") return lengthsOf(e, n);
		if (!/^(0|[1-9]\d*)$/.test(String(r))) return void 0;
		return elementAt(e, n, Number(r), this.child(t, n, 0));
	}
	#o(e, t, n, r) {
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
const w = "To read one field of each row, pass the option by";
const lt = "Have a function in the option by return its signed amount";
const ut = r("[\\p{Nd}\\ufffd]", "u");
const T = "If it is a batch of rows, pass batches: true";
const E = "To count it as missing, as null is, pass missing: [undefined]";
function describeRow(e, t) {
	if (typeof e !== "object" || e === null) return `The row is ${s(e)}`;
	if (Array.isArray(e) || b(e)) {
		const n = typeof t === "string" ? ", and to read one place of it, a number in by" : "";
		return `The row is an array of length ${String(e.length)}. ${T}${n}`;
	}
	const n = typeof t === "string" && t.includes(".") ? ". For a field inside another, pass a function in by" : "";
	return `The row has ${l(Object.keys(e))}${n}`;
}
function absentField(e, ...t) {
	let n = "";
	try {
		if (t.length > 0) n = `. ${describeRow(t[0], e)}`;
	} catch {}
	return S(`the field ${c(e)} is absent${n}`, E);
}
function withTextRemedy(e, t) {
	const remedy = () => `count it as missing, as null is, pass missing: [${c(e)}]`;
	if (e === "") return S("it is blank", () => `To ${remedy()}`);
	if (t.reason !== 13 || ut().test(e)) return t;
	const n = e === "-" ? "If it means zero, replace it by '0'. " : "";
	return S("it has no digits", () => `${n}If it means no value, then to ${remedy()}`);
}
function withRemedy(e, t, n) {
	if (e === void 0) return S("it is absent", E);
	if (typeof e === "string") return withTextRemedy(e, t);
	if (t.reason === 5) return S("it is not a numeric value");
	if (!n || t.isFinal || b(e, "Uint8Array")) return t;
	if (Array.isArray(e) || b(e)) return S("it is a collection", `${T}. ${w}`);
	return t;
}
const dt = 3;
let D = 0;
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
		if (typeof this.#e !== "function") this.block = ++D;
	}
	takeWaiting() {
		const e = this.#s;
		this.#s = void 0;
		return e;
	}
	codeOfRow(e, t) {
		const n = this.#e;
		if (typeof n === "function" && this.#o?.(e)) return 3;
		let r;
		try {
			if (n === void 0) r = e;
			else if (typeof n === "function") r = te(n, void 0, e);
			else if (typeof n === "string" || typeof e !== "string") r = e[n];
		} catch (n) {
			return this.codeOfFailedRow(e, n, t);
		}
		const a = this.codeOfValue(r, e, t);
		if (this.#r && a === 2) throw i(r, this.#t + t);
		if (this.#a) this.#a[this.#t + t] = e;
		return a;
	}
	codeOfValue(e, t, n) {
		if (typeof e === "number") return _(e);
		if (typeof e === "bigint") return ie(e);
		return typeof e === "string" ? this.codeOfText(e, t, n) : this.#c(e, t, n);
	}
	codeOfText(e, t, n) {
		const r = this.readText?.code(e) ?? -2;
		if (r !== -2 || !this.#l(e)) return r;
		return this.refuse(e, t, n, this.readText?.refusalOf(e) ?? f);
	}
	codeOfFailedRow(e, t, n) {
		if (this.#a) this.#a[this.#t + n] = e;
		const r = typeof this.#e === "function";
		const i = !r && this.#e !== void 0 && !this.#l(e);
		if (!this.#n || i) return -2;
		const a = new d(r ? 3 : 1, t);
		return this.#u(e, e, n, a);
	}
	#c(e, t, n) {
		if (e === null) return -2;
		const r = this.verdictOn(e, this.readText, this.block);
		return typeof r === "number" ? r : this.refuse(e, t, n, r);
	}
	#l(e) {
		return this.#n !== void 0 && e !== null && !this.#i?.has(e);
	}
	refuse(e, t, n, r) {
		const i = this.#e;
		if (i !== void 0) ue(e);
		if (this.#o?.(t)) return 3;
		if (!this.#l(e)) return -2;
		const a = e === void 0 && i !== void 0 && typeof i !== "function";
		if (a && !this.#l(t)) return -2;
		const o = a ? absentField(i, t) : withRemedy(e, r, i === void 0);
		return this.#u(e, t, n, o);
	}
	#u(e, t, n, r) {
		this.#s = this.#n?.(this.#t + n, e, r, t);
		if (this.block) this.block = ++D;
		return this.#s ? 3 : -2;
	}
};
const en = 512;
const tn = 8;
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
			n[r] = _(a);
			n[r + 1] = _(o);
			n[r + 2] = _(s);
			n[r + 3] = _(c);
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
			for (const e = Math.min(a + 4, r.length); a < e; a++) if ((r[a] = codeAt(t, n + a, i)) === 3) return a;
		}
		return r.length;
	};
}
const valueLoop = (e, t, n, r) => {
	const { verdictOn: i, readText: a } = r;
	for (let o = 0, { length: s } = n; o < s; o++) {
		let s;
		try {
			s = e[t + o];
		} catch (e) {
			if ((n[o] = r.codeOfFailedRow(void 0, e, t + o)) === 3) return o;
			continue;
		}
		if (typeof s === "string" || s === null) {
			const e = s === null ? -2 : r.codeOfText(s, s, t + o);
			if ((n[o] = e) === 3) return o;
			continue;
		}
		const c = i(s, a, r.block);
		if (typeof c === "number") n[o] = c;
		else if ((n[o] = r.refuse(s, s, t + o, c)) === 3) return o;
	}
	return n.length;
};
const nn = {
	number: loopOver(takeNumbers),
	bigint: loopOver(takeBigInts),
	object: valueLoop,
	string: valueLoop
};
const rn = `(array, start, codes, reader) => {
  for (let i = 0; i < codes.length; i++) {
    let row, x;
    try {
      row = array[start + i];
      x = typeof field === 'number' && typeof row === 'string' ? undefined : row[field];
    } catch (thrown) {
      if ((codes[i] = reader.codeOfFailedRow(row, thrown, start + i)) === ${3}) return i;
      continue;
    }
    if (typeof x === 'number') codes[i] = codeOfNumber(x);
    else if ((codes[i] = reader.codeOfValue(x, row, start + i)) === ${3}) return i;
  }
  return codes.length;
}`;
const an = 2 ** 16;
const on = 1024;
const O = new Map();
function fieldLoop(e, t) {
	const n = O.get(e);
	if (typeof n === "function") return n;
	if (n === void 0 && O.size === on) O.clear();
	const r = (n ?? 0) + t;
	if (r < an) {
		O.set(e, r);
		return anyLoop;
	}
	const i = oe(rn, Object.entries({
		field: e,
		codeOfNumber: _
	}));
	O.set(e, i ?? anyLoop);
	return i ?? anyLoop;
}
function sampleOf(e) {
	try {
		for (let t = 0; t < tn; t++) {
			const n = Object.getOwnPropertyDescriptor(e, t)?.value;
			if (n !== null) return n;
		}
	} catch {}
}
function loopFor(e, t, n) {
	const { by: r, throwsOnNaN: i, keptRows: a } = n;
	if (i || a) return anyLoop;
	if (r !== void 0) return typeof r === "function" ? anyLoop : fieldLoop(r, t);
	if (t < en) return anyLoop;
	return nn[typeof sampleOf(e)] ?? anyLoop;
}
function nullCountOf(e) {
	const { nullCount: t, nullBitmap: n, values: r } = e;
	return t > 0 && !n?.length && r?.length && e.slice(0, 1).nullCount > 0 ? 0 : t;
}
function strideFaultOf({ stride: e, offset: t, length: n, values: r }) {
	const i = t > 0 || r?.length === e * n;
	return e !== 4 && i ? "This version of apache-arrow slices an interval of months, days and nanoseconds wrongly. Pass the whole column, or upgrade it" : void 0;
}
const sn = {
	owns: (e) => typeof e.getChildAt === "function",
	dictionaryOf: (e) => e.dictionary,
	valuesOf: (e, { constructor: t }) => Reflect.construct(t, [[e]]),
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
const cn = {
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
};
const k = [sn, cn];
const ln = 1;
function adapterOf(e) {
	const { data: t, type: n } = e;
	return Array.isArray(t) && n?.typeId !== void 0 ? k.find(({ owns: t }) => t(e)) : void 0;
}
const isArrowColumn = (e) => adapterOf(e) !== void 0;
function isArrowTable(e) {
	const t = e;
	return typeof t.getChild === "function" && Array.isArray(t.schema?.fields);
}
const guarded = (e) => a("the Arrow data", e, void 0);
function placeOf(e, t) {
	const n = guarded(() => placesOf(e, t));
	if (n.length === 1) return n[0];
	const r = n.length === 0 ? `the columns are ${l(guarded(() => e.map(({ name: e }) => e)))}` : `several columns have that name. Pass the index of one: ${n.join(" or ")}`;
	throw u(`by is ${c(t)}, but ${r}`, RangeError);
}
function rowTypesOf(e) {
	if (e.typeId === -1 && e.dictionary) return rowTypesOf(e.dictionary);
	const t = e.typeId === 22 || e.typeId === 14;
	const n = (e.children ?? []).slice(+(e.typeId === 22));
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
	const describeAt = (n) => t(e[n]);
	return {
		count: e.length,
		chunkAt: (e) => a("the Arrow data", describeAt, e)
	};
}
function describeColumn(e, t) {
	return guarded(() => {
		const n = adapterOf(e);
		return n ? chunksOf(e.data, (e) => t(n, e)) : fromUnknownLibrary();
	});
}
function fromUnknownLibrary() {
	throw new TypeError("It comes from neither apache-arrow nor flechette");
}
function fieldOf(e, t) {
	const n = guarded(() => rowTypesOf(e).filter(({ typeId: e }) => e === 13).map(({ children: e }) => e ?? []));
	if (n.length === 0) return t;
	const r = guarded(() => n.find((e) => placesOf(e, t).length > 0)) ?? n[0];
	return r[placeOf(r, t)].name;
}
function valueIn(e, t) {
	if (t === void 0) return e;
	return typeof t === "number" ? Array.from(e)[t] : e[t];
}
function openColumn(e, t, n) {
	const r = e;
	const i = t === void 0 ? void 0 : {
		key: t,
		column: r
	};
	const a = t === void 0 ? void 0 : fieldOf(guarded(() => r.type), t);
	const { count: o, chunkAt: s } = describeColumn(r, (e, t) => n.describe(e, t, i));
	return {
		count: o,
		chunkAt: s,
		valueAt: (e) => valueIn(r.get(e), a)
	};
}
function openLists(e, t) {
	const n = e;
	const r = guarded(() => n.type);
	if (!isList(r.typeId) || guarded(() => n.nullCount > 0)) throw u("Under batches: true, each item must be a batch, so an Arrow column must hold lists, and no null");
	const i = t === void 0 ? void 0 : {
		key: t,
		column: n
	};
	const a = t === void 0 ? void 0 : fieldOf(guarded(() => (r.children ?? [])[0].type), t);
	const o = new Describer();
	const s = describeColumn(n, (e, t) => allElements(o.describe(e, t), t, o.child(e, t, 0, i)));
	let c;
	return {
		...s,
		valueAt: (e) => valueIn((c ??= [...elementsOfLists(n)])[e], a)
	};
}
function* elementsOfLists(e) {
	for (const t of e) yield* t;
}
function checkByteOrder(e) {
	if (guarded(() => e.schema.endianness) !== ln) return;
	throw u("The Arrow table is big-endian, and its reader has not swapped the bytes");
}
function openTable(e, t, n) {
	const r = e;
	if (t === void 0) {
		const e = chunkWithoutBuffers(13, guarded(() => r.numRows));
		return {
			count: 1,
			chunkAt: () => e,
			valueAt: (e) => ({ ...r.get(e) })
		};
	}
	const i = guarded(() => r.schema.fields);
	const a = placeOf(i, t);
	let o;
	const valueAt = (e) => (o ??= r.getChildAt(a)).get(e);
	const s = guarded(() => {
		const e = i[a];
		for (const t of k) {
			const i = t.dataOfTable(r, a);
			if (i) return chunksOf(i, (r) => n.describe(t, r, void 0, e));
		}
		return fromUnknownLibrary();
	});
	return {
		count: s.count,
		chunkAt: s.chunkAt,
		valueAt
	};
}
const dn = v("length");
const A = v("buffer");
const j = v("byteOffset");
const M = v("byteLength");
function kind(e, t) {
	const n = globalThis[e];
	return [e, {
		name: e,
		element: t,
		create: (e) => new n(e)
	}];
}
const er = new Map([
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
	return er.get(ce(e));
}
function measure(e, t) {
	const n = dn(t);
	if (n > 0) return n;
	try {
		de.at.call(t, 0);
		return 0;
	} catch {
		throw u(`The buffer of ${e} is detached, or has shrunk below the view`);
	}
}
function storageOf(e, t) {
	if (t !== 8) return e;
	return new Uint16Array(A(e), j(e), dn(e));
}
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
function viewAs(e, t) {
	const n = j(t);
	const r = M(t);
	const i = Math.floor(r / e.BYTES_PER_ELEMENT);
	if (n % e.BYTES_PER_ELEMENT === 0) return new e(A(t), n, i);
	return new e(new Uint8Array(A(t), n, r).slice().buffer, 0, i);
}
const tr = "immutable" in ArrayBuffer.prototype ? v("immutable", ArrayBuffer.prototype) : void 0;
function isReadOnly(e) {
	return tr !== void 0 && !isShared(A(e)) && tr(A(e));
}
function copyInto(e, t) {
	de.set.call(e, t);
}
const nr = v("byteLength", ArrayBuffer.prototype);
function isShared(e) {
	try {
		nr(e);
		return false;
	} catch {
		return true;
	}
}
function overlapOf(e, t) {
	const n = j(e);
	const r = j(t);
	const i = n + M(e);
	const a = r + M(t);
	if (Math.max(n, r) >= Math.min(i, a)) return 0;
	const o = n === r && i === a;
	const s = A(e);
	const c = A(t);
	if (s === c) return o ? 1 : 2;
	return !o && isShared(s) && isShared(c) ? 3 : 0;
}
function checkOutKind(t, n) {
	if (t === void 0) return void 0;
	if (!b(t, n)) throw e("out", `of type ${n}`, t);
	if (isReadOnly(t)) throw u("out cannot be written, as its buffer is immutable");
	return t;
}
function wrongOutLength(e, t) {
	return u(`out has length ${e}, but there are ${t} values`, RangeError);
}
function checkOutLength(e, t) {
	const n = measure("out", e);
	if (n !== t) throw wrongOutLength(n, t);
}
function canWriteDirectly(e, t, n) {
	const r = overlapOf(e, t);
	if (r === 2 || r === 1 && !n) throw u("out must be the input itself, or not overlap it at all", RangeError);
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
const N = S("its Arrow data is damaged: it points outside a buffer");
var TextRefusal = class extends d {
	text;
	constructor(e, { reason: t, detail: n }) {
		super(t, n);
		this.text = e;
	}
};
function checkCount(t, n) {
	if (Number.isSafeInteger(n) && n >= 0) return n;
	throw e(`The ${t} of an Arrow chunk`, "a whole number", n);
}
function tooShort(e, t, n) {
	const r = `Expected ${t} elements in the ${e} of an Arrow chunk, but found ${n}`;
	return u(r, RangeError);
}
function checkBuffer(t, n, r, i, a = []) {
	const o = kindOf(n)?.name ?? "";
	if (o !== r.name && !a.includes(o)) throw e(`the ${t} of an Arrow chunk`, `of type ${r.name}`, n);
	measure(`the ${t} of an Arrow chunk`, n);
	const s = viewAs(r, n);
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
function uniform(e, t, n = N) {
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
	return e && t >= 0 && t < e.length ? e.explain(t) : N;
}
function nextBad(e, t, n) {
	if (t[n] === 4) return n;
	const r = e.findCode(t.subarray(n), 4);
	return r < 0 ? t.length : n + r;
}
const rr = "the values of an Arrow chunk";
const explainDamage = () => N;
const ir = [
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
		this.rows = Math.floor(measure(rr, e) / t.perRow);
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
	if (b(t, r.kindName)) {
		n.buffers.push(t);
		return new NumberBuffer(t, r, n.kernels);
	}
	const i = e.layout === "bool8" ? ["Int8Array"] : e.id === 7 ? ir : [];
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
function asBooleans(e, { analyzer: t, missing: n, unreadable: r }) {
	const i = t.verdict(true, void 0);
	if (typeof i === "number") return e;
	const a = [false, true].map((e) => n?.has(e) ? -2 : r);
	const open = (t, n) => {
		const r = e.open(t, n);
		const write = (e, t) => {
			r.write(e, t);
			for (let e = 0; e < t.length; e++) if (t[e] >= 0) t[e] = a[t[e]];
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
const ar = new WeakMap();
function dictionaryLayout(e, t) {
	const n = numberLayout(e, t);
	if (!n) return void 0;
	const { chunks: r, count: i } = e.dictionary ?? {
		chunks: [],
		count: 0
	};
	const a = ar.get(r) ?? new CodeTable();
	ar.set(r, a);
	while (a.parts.length < i) a.add(t.partOf(r[a.parts.length]));
	t.preparations.add(a);
	const o = a.ends[i];
	const { absent: s } = e;
	const c = s !== void 0 && t.missing?.has(void 0);
	const write = (e, r) => {
		const i = a.codes.subarray(0, o + 1);
		const s = i[o];
		i[o] = c ? -2 : t.unreadable;
		t.kernels.pickCodes(n.slice(e, r.length), i, r);
		i[o] = s;
	};
	let l;
	const explain = (e) => {
		const t = Number(n.values[e]);
		if (s !== void 0 && t < 0) return absentField(s);
		return explainAt(l ??= joined(a.parts.slice(0, i)), t);
	};
	return layoutOver("values", n.values, 1, 0, (e, n) => nullable({
		length: e,
		write,
		explain
	}, n, t));
}
const or = 32;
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
			if (a - c > or) n.fill(s[t], c, c = a);
			while (c < a) n[c++] = s[t];
		}
		n.fill(t.unreadable, c);
	};
	let s = 0;
	t.preparations.add({ advance(e) {
		const t = s;
		for (const n = Math.min(o, t + e); s < n; s++) {
			if (i[s] >= (s === 0 ? 0 : i[s - 1])) continue;
			throw u("The run ends of an Arrow chunk do not ascend", RangeError);
		}
		return s - t;
	} });
	const c = o === 0 ? 0 : Math.max(0, Number(i[o - 1]));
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
function commonCode(e, t) {
	return e & t ? void 0 : t - e;
}
const yearMonth = (e, t) => +(e[t] > 0) - +(e[t] < 0);
const dayTime = (e, t) => {
	const n = e[t];
	const r = e[t + 1];
	return commonCode((n | r) >>> 31, +(n > 0) | +(r > 0)) ?? g(0n, BigInt(n), BigInt(r) * ee.milliseconds[1]);
};
const monthDayNano = (e, t) => {
	const n = e[t];
	const r = e[t + 1];
	const i = e[t + 2];
	const a = e[t + 3];
	const o = +(n > 0) | +(r > 0) | +(a >= 0) & +((a | i) !== 0);
	return commonCode((n | r | a) >>> 31, o) ?? g(BigInt(n), BigInt(r), BigInt(a) << 32n | BigInt(i >>> 0));
};
const sr = new Map([
	["interval0", [yearMonth, 1]],
	["interval1", [dayTime, 2]],
	["interval2", [monthDayNano, 4]]
]);
function intervalLayout(e, t) {
	const n = sr.get(e.type.layout);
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
		return typeof t === "number" ? N : t;
	};
	return layoutOver("values", a, i, 0, (e, n) => nullable({
		length: e,
		write,
		explain
	}, n, t));
}
const cr = 4;
const lr = 12;
const P = new Uint8Array(0);
const wordsPerRow = (e) => 1 << e;
var RowFinder = class {
	bytes = P;
	from = 0;
	to = 0;
	#e;
	#t;
	constructor(e) {
		const { buffer: t, byteOffset: n, byteLength: r } = e.index;
		this.#e = e;
		this.#t = new Uint8Array(t, n, r);
		this.bytes = e.buffers[0] ?? P;
	}
	find(e) {
		const { layout: t, index: n } = this.#e;
		if (t === 0) {
			this.from = n[e];
			this.to = n[e + 1];
		} else if (t === 1) {
			this.from = (n[2 * e] >>> 0) + n[2 * e + 1] * 2 ** 32;
			this.to = (n[2 * e + 2] >>> 0) + n[2 * e + 3] * 2 ** 32;
		} else this.#n(cr * e);
		return this.from >= 0 && this.from <= this.to && this.to <= this.bytes.length;
	}
	#n(e) {
		const { index: t, buffers: n } = this.#e;
		const r = t[e];
		const i = r <= lr;
		this.bytes = i ? this.#t : n[t[e + 2]] ?? P;
		this.from = i ? 4 * (e + 1) : t[e + 3];
		this.to = this.from + r;
	}
};
const ur = 64;
const dr = 8;
const ei = 4096;
const F = 255;
const hashedAs = (e) => Math.min(Math.max((e ^ 48) - 9, 0), 119);
let ti;
function bytePlacesOf({ places: e }) {
	const t = [];
	for (const { low: n, span: r, counts: i } of e) {
		const e = (ti ??= new TextEncoder()).encode(String.fromCodePoint(n));
		if (n >= 128 && (n & 63) + r > 63) return void 0;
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
	slots = new Uint16Array(16392);
	entries = new Uint8Array(6656);
	#e = 1;
	#t;
	constructor(e) {
		this.#t = e;
		this.entries[192] = F;
	}
	add(e) {
		const t = bytePlacesOf(e);
		if (!t || t.length > 64) return false;
		if (this.#e === ei) {
			this.slots.fill(0);
			this.#e = 1;
		}
		const n = this.#t(Uint8Array.from(t, ({ low: e }) => e));
		const r = this.slots.subarray(n, n + 8).indexOf(0);
		if (r < 0) return false;
		const i = this.#n();
		i[192] = F;
		i.fill(0, 0, 192).fill(255, 64, 128);
		t.forEach(({ low: e, span: t, counts: n }, r) => {
			i[0 + r] = e;
			i[64 + r] = t;
			i[128 + r] = n ? 255 : 0;
		});
		const a = [e.ifLowest, e.otherwise];
		const isBad = (t) => t === -2 && !e.isMissing;
		i.set([...a, ...a.map((e) => isBad(e) ? 4 : e)], 193);
		i[192] = t.length;
		this.slots[n + r] = this.#e++;
		return true;
	}
	#n() {
		const e = this.#e * 208;
		if (e === this.entries.length) {
			const t = new Uint8Array(2 * e);
			t.set(this.entries);
			this.entries = t;
		}
		return this.entries.subarray(e, e + 208);
	}
};
const ni = r("\\p{Nd}", "u");
const ri = 8;
var ShapeMatcher = class {
	kernels;
	kernel;
	mayTakeMissingForBad;
	#e;
	#t;
	#n = new p();
	constructor(e, t, n) {
		this.kernels = e;
		this.kernel = e.newTextKernel();
		this.#e = t;
		this.#t = new Set(n.filter((e) => !ni().test(e)));
		this.mayTakeMissingForBad = this.#t.size < n.length;
		this.addShapeOf("", 0);
	}
	addShapeOf(e, t) {
		if (t > 64 || !this.#n.allowsAnother() || e.includes("\uFFFD")) return false;
		const n = this.#e.shapeOf(e);
		return n !== void 0 && this.kernel.add({
			...n,
			isMissing: this.#t.has(e)
		});
	}
};
const I = new WeakMap();
const L = new WeakMap();
function keyOf(e) {
	const t = L.get(e) ?? JSON.stringify([...e].filter((e) => typeof e === "string"));
	L.set(e, t);
	return t;
}
function matcherFor(e, t, n) {
	const r = n ? keyOf(n) : "[]";
	const i = I.get(e) ?? new Map();
	let a = i.get(r);
	if (a?.kernels !== t) {
		if (i.size === ri) i.clear();
		a = new ShapeMatcher(t, e, JSON.parse(r));
		I.set(e, i.set(r, a));
	}
	return a;
}
const ii = 512;
const ai = 12;
const oi = S("it is too long to be a string");
let R;
function joinAscii(e, t, n) {
	let r = "";
	for (let i = t; i < n; i++) {
		if (e[i] > 127) return void 0;
		r += String.fromCharCode(e[i]);
	}
	return r;
}
function decode({ bytes: e, from: t, to: n }) {
	const r = n - t <= ai ? joinAscii(e, t, n) : void 0;
	if (r !== void 0) return r;
	R ??= new TextDecoder("utf-8", { ignoreBOM: true });
	try {
		const r = !(e.buffer instanceof ArrayBuffer);
		return R.decode(r ? e.slice(t, n) : e.subarray(t, n));
	} catch {
		return;
	}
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
const z = {
	read: () => f,
	refusalOf: () => f,
	code: () => -2,
	codeByGrammar: () => -2,
	shapeOf: () => void 0
};
function textLayout(e, t) {
	const { kernels: n, unreadable: r, missing: i, readText: a = z } = t;
	if (a === z && !i) return f;
	const o = checkText(e, t);
	const s = wordsPerRow(o.layout);
	const c = new RowFinder(o);
	const l = matcherFor(a, n, i);
	const u = r === 4;
	const writeWindow = (e, t, d) => {
		l.kernel.textCodes({
			...o,
			index: o.index.subarray(e * s)
		}, u, t);
		markNulls(n, d, e, t);
		const f = n.findCode(t, 3);
		for (let n = f < 0 ? t.length : f; n < t.length; n++) {
			if (t[n] !== 3) continue;
			const o = c.find(e + n) ? decode(c) : void 0;
			const s = o === void 0 ? -2 : a.codeByGrammar(o);
			const u = s === -2 && !(o !== void 0 && i?.has(o));
			t[n] = u ? r : s;
			if (o !== void 0 && l.addShapeOf(o, c.to - c.from)) return n + 1;
		}
		return t.length;
	};
	const markMissing = (e, t) => {
		for (let r = 0; (r = nextBad(n, t, r)) < t.length; r++) {
			const n = c.find(e + r) ? decode(c) : void 0;
			if (n !== void 0 && i?.has(n)) t[r] = -2;
		}
	};
	const open = (e, t) => ({
		length: e,
		write(e, n) {
			for (let r = 0, i = n.length; r < n.length;) {
				const a = n.subarray(r, r + i);
				const o = writeWindow(e + r, a, t);
				i = o < a.length ? ii : 4 * i;
				r += o;
			}
			if (l.mayTakeMissingForBad) markMissing(e, n);
		},
		explain(e) {
			if (!c.find(e)) return N;
			const t = decode(c);
			if (t === void 0) return oi;
			return new TextRefusal(t, withTextRemedy(t, a.refusalOf(t)));
		}
	});
	const d = o.layout === 2;
	return layoutOver(d ? "views" : "offsets", o.index, s, d ? 0 : s, open);
}
const B = {
	validity: void 0,
	firstBit: 0
};
function layoutOf(e, t) {
	switch (e.type.id) {
		case 2: {
			const n = numberLayout(e, t);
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
			return S("it is a row", w);
		case 8:
		case 9:
		case 10: return S("it is a point in time", "Subtract another from it first");
		default: return e.absent === void 0 ? void 0 : absentField(e.absent);
	}
}
function hasNoBitmap({ validity: e }) {
	return b(e) ? measure("the null bitmap of an Arrow chunk", e) === 0 : !e;
}
function nullsOf(e, t) {
	if (!(typeof e.nullCount === "number" && e.nullCount > 0)) return B;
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
	if (e.fault) throw u(e.fault);
	const o = layoutOf(e, t) ?? S("its Arrow type is not a quantity");
	const s = i ? nullsOf(e, t) : B;
	const c = o instanceof d ? n : Math.min(n, o.rows);
	if (c < n && !areAllNull(s, c, n)) throw o.shortage(n);
	const l = Math.ceil((s.firstBit + n) / 8);
	if (s.validity && s.validity.length < l) throw tooShort("null bitmap", l, s.validity.length);
	if (o instanceof d) return e.absent !== void 0 && t.missing?.has(void 0) ? allNull(n) : nullable(uniform(n, t.unreadable, o), s, t);
	const f = o.open(c, s);
	return c === n ? f : joined([f, allNull(n - c)]);
}
const V = 2 ** 15;
const si = 256;
const measureAll = ({ buffers: e }) => e.map((e) => measure("an Arrow chunk", e));
function checkLengths(e) {
	const t = e.lengths;
	if (t && measureAll(e).some((e, n) => e < t[n])) throw u("A buffer of an Arrow chunk has shrunk", RangeError);
}
var ArrowReader = class {
	#e;
	#t;
	#n;
	#r;
	#i;
	#a = 0;
	constructor(e, t) {
		const { engine: n, readText: r, onBadRow: i, missing: a } = t;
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
			preparations: new Set(),
			partOf: (e) => partOf(e, this.#t)
		};
	}
	get length() {
		return this.#o().reduce((e, { part: t }) => e + t.length, 0);
	}
	directTarget(e) {
		const t = this.#o().flatMap(({ part: e }) => e.length > 0 ? e : []);
		const n = this.#o().flatMap((e) => e.buffers);
		const mayBeInPlace = (e) => e === 0 && t.length === 1 && measure("values", n[0]) === t[0].length;
		return (t.every(({ column: e }) => e) ? n.map((t, n) => canWriteDirectly(e, t, mayBeInPlace(n))).every(Boolean) : !this.#n && n.every((t) => overlapOf(e, t) === 0)) && !this.#r ? viewAs(Int8Array, e) : void 0;
	}
	*readInto(e, t) {
		const { preparations: n } = this.#t;
		this.#a = e.length;
		for (let r = 0; r < this.#e.count; r++) {
			const a = this.#i?.[r] ?? this.#s(this.#e.chunkAt(r));
			const { part: o } = a;
			checkLengths(a);
			if (n.size > 0) yield* this.#c(a, t);
			const s = this.#r ? void 0 : o.column;
			if (s) e.addColumn(s);
			for (let n = s ? o.length : 0; n < o.length;) {
				const r = e.room(Math.min(t.stepOf(V), o.length - n));
				o.write(n, r);
				const s = this.#d(r, 4, this.#n !== void 0);
				const c = this.#d(r, 2, this.#r);
				if (s < c) yield* this.#p(a, r.subarray(s, c), n + s, e.length + s, t);
				if (c < r.length) throw i(this.#f(e.length + c), e.length + c);
				e.addRoom(r);
				n += r.length;
				if (n < o.length && t.isDue(r.length, V)) yield* this.#u(a);
			}
			if (t.isDue(o.length + 1, V)) yield;
		}
	}
	#o() {
		if (this.#i) return this.#i;
		const e = [];
		for (let t = 0; t < this.#e.count; t++) e.push(this.#e.chunkAt(t));
		return this.#i = e.map((e) => this.#s(e));
	}
	#s(e) {
		const t = this.#t.buffers = [];
		return {
			part: partOf(e, this.#t),
			buffers: t
		};
	}
	*#c(e, t) {
		const { preparations: n } = this.#t;
		for (const r of n) for (let n; (n = r.advance(t.stepOf(V))) > 0;) if (t.isDue(n, V)) yield* this.#u(e);
		n.clear();
	}
	#l(e) {
		if (e.lengths) return;
		for (const t of this.#i ?? [e]) t.lengths = measureAll(t);
	}
	*#u(e) {
		this.#l(e);
		yield;
		checkLengths(e);
	}
	#d(e, t, n) {
		const r = n ? this.#t.kernels.findCode(e, t) : -1;
		return r < 0 ? e.length : r;
	}
	#f(e) {
		try {
			return this.#e.valueAt(e - this.#a);
		} catch {
			return;
		}
	}
	*#p(e, t, n, r, i) {
		this.#l(e);
		const { length: a } = t;
		for (let o = 0, s = 1; o < a; s = Math.min(2 * s, si)) {
			const c = [];
			for (; c.length < s && (o = nextBad(this.#t.kernels, t, o)) < a; o++) {
				t[o] = -2;
				const i = e.part.explain(n + o);
				const a = i instanceof TextRefusal ? i.text : this.#f(r + o);
				c.push([
					r + o,
					a,
					i,
					void 0
				]);
			}
			for (const e of c) {
				const t = this.#n?.(...e);
				if (t) yield t;
				if (i.isDue(1, 1)) yield;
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
	let r = false;
	return {
		next: e,
		release() {
			r = true;
			n();
		},
		close: (e, n) => quietly(() => r || t(e, n))
	};
}
function isAsyncIterable(e) {
	return typeof e?.[Symbol.asyncIterator] === "function";
}
function checkStep(t) {
	if (Object(t) === t) return t;
	throw e("The result of the source's next()", "an object", t);
}
const isHttpRequest = (e) => "httpVersion" in e && typeof e.method === "string";
function dispose(e) {
	return quietly(() => {
		const t = e;
		return !isHttpRequest(t) && t[Symbol.asyncDispose]?.();
	});
}
function openWebStream(e) {
	const release = () => {
		e.releaseLock();
	};
	const cancel = (t) => {
		const n = e.cancel(t);
		release();
		return n;
	};
	return handleOf(() => e.read(), cancel, release);
}
function openHandle(e) {
	if (typeof e.getReader === "function") return openWebStream(e.getReader());
	const t = e[Symbol.asyncIterator]();
	return handleOf(t.next.bind(t), (n, r) => {
		if ((r === "reading" || r === "unread" && !isHttpRequest(e)) && typeof e.destroy === "function" && "destroyed" in e) {
			e.on?.("error", ignore);
			e.destroy();
		}
		return t.return?.();
	});
}
function openSyncHandle(e) {
	const t = e[Symbol.iterator]();
	return handleOf(t.next.bind(t), () => t.return?.());
}
function isRecordBatch(e) {
	try {
		return typeof e === "object" && e !== null && isArrowTable(e);
	} catch {
		return false;
	}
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
function* numbersOf(e) {
	for (let t = 0; t < measure("values", e); t++) yield e[t];
}
function findSource(e, t, n) {
	const { by: r } = t;
	const i = kindOf(e);
	const o = i && columnOfTypedArray(e, i);
	if (o && r === void 0) return {
		form: "typed",
		column: o,
		rows: e
	};
	if (o) return {
		form: "iterable",
		items: numbersOf(e)
	};
	const s = a("values", inspect, e);
	if (s === void 0) return void 0;
	if (typeof s === "number") return {
		form: "array",
		array: e,
		length: s
	};
	const c = e;
	if (s === "table") checkByteOrder(c);
	const l = s === "column" && r !== void 0 && hasPlainRows(c);
	if (s === "iterable" || typeof r === "function" || l) return {
		form: "iterable",
		items: c
	};
	const u = (s === "table" ? openTable : openColumn)(c, r, n ?? new Describer());
	return {
		form: "arrow",
		column: new ArrowReader(u, t),
		rows: c
	};
}
function* elementsOf(e, t) {
	for (let n = 0; n < t; n++) yield e[n];
}
function findWhole(e, t) {
	const n = t.batches ? a("values", inspect, e) : "table";
	if (n === "table" || n === void 0) return findSource(e, t);
	const r = e;
	if (kindOf(r)) measure("values", e);
	if (n === "column" && typeof t.by !== "function" && !hasPlainRows(r)) return {
		form: "arrow",
		column: new ArrowReader(openLists(r, t.by), t),
		rows: elementsOfLists(r)
	};
	return {
		form: "batches",
		items: typeof n === "number" ? elementsOf(r, n) : r
	};
}
function keepRows(e, t, n) {
	const { length: r } = e.column;
	let i = 0;
	const keep = (e) => {
		for (const a of e) {
			t[n + i] = a;
			if (++i > r) return;
		}
	};
	a("values", keep, e.rows);
	if (i !== r) throw u(`The iterator of values does not give its ${r} rows`);
}
function badSource(t, n, r) {
	const i = y(r) ? " (a promise needs await)" : "";
	return e(t, n + i, r);
}
function openSource(e, t) {
	const n = findWhole(e, t);
	if (n) return n;
	const r = a("values", isAsyncIterable, e);
	const i = "a typed array, Array, iterable object, or Arrow vector or table";
	throw badSource("values", r ? `${i} (signCountsAsync takes a stream)` : i, e);
}
const { setTimeout: H, clearTimeout: ci, setImmediate: U } = globalThis;
const isFake = (e) => "clock" in e || "mock" in e || e.name.startsWith("bound #");
function nextTurn() {
	if (typeof U === "function" && !isFake(U)) return new Promise((e) => U(e));
	if (typeof MessageChannel !== "function") return isFake(H) ? Promise.resolve() : new Promise((e) => H(e, 0));
	const { port1: e, port2: t } = new MessageChannel();
	return new Promise((n) => {
		e.onmessage = n;
		t.postMessage(0);
	}).finally(() => {
		e.close();
	});
}
function after(e, t) {
	if (isFake(H)) nextTurn().then(t);
	return ci.bind(void 0, H(t, e));
}
const W = 8;
const li = .1;
const ui = 1024;
const di = 3;
const G = {
	start: -1e400,
	count: 0
};
const K = new Set();
const isSpent = (e) => Math.abs(e - G.start) > W;
const ea = {
	stepOf: () => 1e400,
	isDue: () => false
};
var TimeSlices = class {
	#e = 1;
	#t = 0;
	#n = 0;
	#r = performance.now();
	#i = this.#r;
	constructor() {
		if (K.size === 0 && isSpent(this.#i)) G.start = this.#i;
	}
	stepOf(e) {
		return Math.min(this.#e, e);
	}
	isDue(e, t) {
		if ((this.#t += e) < this.stepOf(t)) return false;
		const n = performance.now();
		const r = n - this.#r;
		if (r < W / 2) this.#e = Math.max(this.#e, 2 * this.#t);
		else if (r > W) this.#e = Math.ceil(this.#t * W / (2 * r));
		this.#t = 0;
		this.#r = n;
		this.#n = n === this.#i ? this.#n + 1 : 0;
		return n - this.#i > li && isSpent(n) || this.#n > ui;
	}
	async pause() {
		K.add(this);
		for (let e = 0; K.has(this);) {
			const { count: t } = G;
			await nextTurn();
			e = G.count === t ? e + 1 : 0;
			const [n] = K;
			if (e > (n === this ? 0 : di)) K.delete(n);
		}
		G.count++;
		G.start = this.#i = this.#r = performance.now();
		this.#n = 0;
	}
};
const ta = 1024;
let q;
function borrowScratch(e) {
	const t = e < ta ? void 0 : q?.deref();
	const n = t?.spare;
	if (!n || n.length < e) return new Int8Array(e);
	t.spare = void 0;
	return n;
}
function returnScratch(e) {
	if (e.length < ta || typeof WeakRef === "undefined") return;
	const t = q?.deref();
	if (t) t.spare = e;
	else q = new WeakRef({ spare: e });
}
const na = 2 ** 18;
const ra = 32;
const newTally = () => new Float64Array(5);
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
		const t = Math.min(e, na);
		if (this.#n?.length === t) return this.#n;
		if (!this.#t || this.#t.length < t) this.#t = borrowScratch(t);
		const n = this.#t;
		return this.#n = n.length === t ? n : n.subarray(0, t);
	}
	addRoom(e) {
		if (e.length >= ra) this.addColumn(columnOfCodes(e));
		else for (const t of e) this.addCode(t);
	}
	finish() {
		if (this.#t) returnScratch(this.#t);
		const e = this.#e;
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
	const r = newTally();
	t.counts(e, r);
	if (r[4] === 0) return;
	const a = new Int8Array(e.length);
	t.codes(e, a, 0, 0);
	throw i(NaN, n + t.findCode(a, 2));
}
const ia = 16;
const aa = 1024;
const isBatchOrPromise = (e) => isRecordBatch(e) || y(e);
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
		this.#r = n !== ea;
		this.#i = typeof e.by === "function";
	}
	read(e) {
		const { keptRows: t, throwsOnNaN: n, engine: r } = this.#e;
		if (t && "column" in e) keepRows(e, t, this.#t.length);
		switch (e.form) {
			case "typed":
				if (n) checkForNaN(e.column, r.kernels, this.#t.length);
				this.#t.addColumn(e.column);
				return this.#c(this.#n.isDue(e.column.length, aa));
			case "arrow": return e.column.readInto(this.#t, this.#n);
			case "array": return this.#d(e.array, e.length);
			default: return this.#u(e.items, e.form === "batches");
		}
	}
	take(e, t = this.#e.batches) {
		const n = this.#n.isDue(1, this.#i ? 1 : ia);
		if (t || isRecordBatch(e)) return this.#l(e, n);
		this.#a ??= new RowReader(this.#e);
		const r = this.#a.codeOfRow(e, this.#t.length);
		if (r === 3) return this.#s(this.#a.takeWaiting(), n);
		this.#t.addCode(r);
		return n ? this.#c(true) : void 0;
	}
	*#s(e, t) {
		this.#t.addCode(-2);
		yield e;
		if (t) yield;
	}
	*#c(e) {
		if (e) yield;
	}
	*#l(t, n) {
		const r = findSource(t, this.#e, this.#o ??= new Describer());
		if (!r) throw e("Under batches: true, each item", "an Array, a typed array, an iterable object or Arrow data", t);
		yield* this.read(r);
		if (n) yield;
	}
	*#u(e, t) {
		for (const n of e) {
			const e = this.#r && y(n) ? yield n : n;
			const r = this.take(e, t);
			if (r) yield* r;
		}
	}
	*#d(e, t) {
		const n = new RowReader(this.#e, this.#r ? isBatchOrPromise : isRecordBatch);
		const r = loopFor(e, t, this.#e);
		const i = this.#i ? 1 : aa;
		let a = this.#r;
		for (let o = 0; o < t;) {
			const s = this.#t.room(Math.min(t - o, this.#n.stepOf(i)));
			n.beginBlock(this.#t.length - o);
			const c = r(e, o, s, n);
			this.#t.addRoom(c === s.length ? s : s.subarray(0, c));
			o += c;
			const l = this.#n.isDue(c, i);
			if (a && (l || c < s.length)) {
				le(e, o);
				a = false;
			}
			if (c < s.length) {
				const t = n.takeWaiting();
				yield* t ? this.#s(t, this.#n.isDue(1, 1)) : this.#u([e[o]], false);
				o++;
			}
			if (l) yield;
		}
	}
};
const oa = 64;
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
		if (this.shift !== 0) this.kernels.codes(columnOfCodes(e), e, 0, this.shift);
		this.#a(e.length);
	}
	finish() {
		const { out: e, length: t } = this;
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
		this.#t = Math.max(this.length + e, 2 * this.#t, oa);
		const t = new Int8Array(this.#t);
		t.set(this.#e);
		this.#e = t;
	}
	#a(e) {
		this.length += e;
		if (this.length > this.#n) throw wrongOutLength(this.#n, `more than ${this.#n}`);
	}
};
const sa = new WeakMap();
function followerOf(e) {
	try {
		return e instanceof AbortSignal ? AbortSignal.any([e]) : e;
	} catch {
		return e;
	}
}
var Watch = class {
	follower;
	#e = new Set();
	#t = () => {
		for (const e of this.#e) e();
	};
	constructor(e) {
		this.follower = e;
	}
	add(e) {
		if (this.#e.size === 0) this.follower.addEventListener("abort", this.#t);
		this.#e.add(e);
		return () => {
			this.#e.delete(e);
			if (this.#e.size === 0) this.follower.removeEventListener("abort", this.#t);
		};
	}
};
function onAbort(e, t) {
	if (e.aborted) t();
	const n = sa.get(e) ?? new Watch(followerOf(e));
	sa.set(e, n);
	return n.add(t);
}
const ca = 100;
async function raceWith(e, t) {
	let n;
	try {
		await Promise.race([e, new Promise((e) => n = t(e))]);
	} finally {
		n?.();
	}
}
const withinGrace = (...e) => raceWith(Promise.allSettled(e), (e) => after(ca, e));
async function abandon(e, t) {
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
	stream(e) {
		const t = openHandle(this.source);
		return this.#s(this.#o(t, e), t);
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
				const n = await (t.value ?? this.slices.pause());
				this.#r();
				t = e.next(n);
			}
		} finally {
			this.#i();
		}
	}
	async #o(e, t) {
		try {
			for (;;) {
				this.#r();
				let n;
				try {
					this.#t = "reading";
					const t = checkStep(await e.next());
					this.#t = "between reads";
					if (t.done) break;
					n = t.value;
				} catch (t) {
					e.release();
					throw t;
				}
				this.#r();
				const r = t(n);
				if (r) await this.#a(r);
			}
			e.release();
		} catch (t) {
			await (this.#n ??= e.close(t, this.#t));
			throw t;
		}
	}
	async #s(e, t) {
		const { signal: n } = this;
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
	const r = new ColumnReader(n, t, ea).read(e);
	while (!r.next().done);
}
function holdsRecordBatch(e) {
	try {
		return Array.prototype.some.call(e, isRecordBatch);
	} catch {
		return false;
	}
}
function expectedLength(e, t) {
	if (e.form === "iterable" || e.form === "batches") return 0;
	const { length: n } = e.form === "array" ? e : e.column;
	if (t && measure("out", t) !== n && !(e.form === "array" && holdsRecordBatch(e.array))) checkOutLength(t, n);
	return n;
}
function directTarget(e, t) {
	if (e.form === "arrow") return e.column.directTarget(t);
	return e.form === "typed" && canWriteDirectly(t, e.column.values, true) ? t : void 0;
}
function codesOf(e, t, n, r) {
	const i = openSource(e, t);
	const a = expectedLength(i, r);
	const o = r && directTarget(i, r);
	const s = new Codes(t.engine.kernels, n, a, r, o);
	readAll(i, s, t);
	return s.finish();
}
function countsOf(e, t) {
	const n = new Counts(t.engine.kernels);
	readAll(openSource(e, t), n, t);
	return n.finish();
}
function groupsOf(e, t) {
	const n = [];
	const r = [];
	const onBadRow = (e, n, i, a) => {
		r.push(e);
		return t.onBadRow?.(e, n, i, a);
	};
	const i = {
		...t,
		onBadRow,
		keptRows: n
	};
	const a = openSource(e, i);
	n.length = expectedLength(a, void 0);
	const o = new Codes(t.engine.kernels, 0, n.length, void 0, void 0);
	readAll(a, o, i);
	return dealOut(n, o.finish(), r);
}
async function countsOfStream(e, t, n) {
	const r = new Counts(t.engine.kernels);
	const i = new TimeSlices();
	const o = new ColumnReader(t, r, i);
	const s = new AsyncRun(e, i, n);
	if (a("source", isAsyncIterable, e)) await s.stream((e) => o.take(e));
	else {
		const n = findWhole(e, t);
		if (!n) throw badSource("source", "an async or sync iterable object", e);
		if (n.form === "iterable" || n.form === "batches") le(e);
		await s.steps(o.read(n));
	}
	return r.finish();
}
function throwing(e) {
	return (t, r, i) => {
		throw n(r, i, {
			index: t,
			remedy: e
		});
	};
}
function reporting(e, n) {
	return (r, i, a, s) => {
		const c = {
			index: r,
			value: i,
			reason: o(a),
			row: s
		};
		const l = ue(te(e, void 0, Object.assign(c, t(a))));
		if (n?.signal?.aborted) throw n.signal.reason;
		if (!y(l)) return void 0;
		if (n) return l;
		throw u("The function invalid returned a promise. Only signCountsAsync waits for one");
	};
}
function signsOf(e, t, n, r, i) {
	let a = columnOfTypedArray(e, t);
	if (i) {
		checkOutLength(i, a.length);
		if (!canWriteDirectly(i, e, true)) a = columnOfTypedArray(t.create(e), t);
	}
	const o = i ?? t.create(a.length);
	n.signs(a, storageOf(o, t.element), r);
	return o;
}
const la = ["out", "signedZero"];
const J = [
	"strings",
	"labels",
	"by",
	"invalid",
	"nan",
	"missing",
	"batches"
];
const ua = [
	"out",
	"codeshift",
	...J
];
const da = [...J, "signal"];
const pickArrayOptions = ({ out: e, signedZero: t }) => ({
	out: e,
	signedZero: t
});
function pickCountsOptions(e) {
	const { strings: t, labels: n, by: r, invalid: i, nan: a, missing: o, batches: s } = e;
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
	const { out: t, codeshift: n, strings: r, labels: i, by: a, invalid: o, nan: s, missing: c, batches: l } = e;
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
const eo = -126;
const to = 125;
function checkArgumentCount(e, t) {
	if (t === 0 || t > 2) throw et(`${e}(values, options?)`, t);
}
function checkBy(t) {
	if (t === void 0 || typeof t === "string" || typeof t === "function" || Number.isSafeInteger(t) && t >= 0) return t;
	throw e("by", "the name of a field, its index, or a function of the row", t, typeof t === "number" ? RangeError : void 0);
}
const [no, ro] = [w, lt].map(throwing);
function checkInvalid({ invalid: e, by: t }, { throwsOnInvalid: n }, r) {
	if (typeof e === "function") return reporting(e, r);
	if (!(h("invalid", "code", e, ", or a function") ?? n)) return void 0;
	return t === void 0 ? no : ro;
}
const copyArray = (e) => Array.isArray(e) ? Array.from(e) : void 0;
function checkMissing(t, n, r) {
	if (t === void 0) return void 0;
	const i = a("missing", copyArray, t);
	if (!i) throw e("missing", "an array, such as ['', undefined]", t);
	for (const e of i) {
		if (n.code(e, r) === -2) continue;
		throw u(`In missing, ${s(e)} can be read, so it would never count as missing. Turn it into null with a function in by`, RangeError);
	}
	return new Set(i);
}
function checkSignal(t) {
	if (t === void 0 || a("signal", se, t)) return t;
	throw e("signal", "an AbortSignal", t);
}
function createColumnApi(e, t) {
	function checkColumnOptions(n, r) {
		const i = re(n.strings, n.labels);
		return {
			engine: e,
			readText: i,
			by: checkBy(n.by),
			onBadRow: checkInvalid(n, t, r),
			throwsOnNaN: h("nan", "propagate", n.nan) ?? false,
			missing: checkMissing(n.missing, e.analyzer, i),
			batches: m("batches", n.batches)
		};
	}
	function signArray(t, n) {
		checkArgumentCount("signArray", arguments.length);
		const r = kindOf(t);
		if (!r) throw badSource("values", "a typed array (signCodes takes anything else)", t);
		const i = x(n, la, pickArrayOptions);
		const a = m("signedZero", i.signedZero);
		return signsOf(t, r, e.kernels, a, checkOutKind(i.out, r.name));
	}
	function signCodes(e, t) {
		checkArgumentCount("signCodes", arguments.length);
		const n = x(t, ua, pickCodesOptions);
		const r = ne(n.codeshift, eo, to) ?? 0;
		const i = checkColumnOptions(n);
		const a = checkOutKind(n.out, "Int8Array");
		return codesOf(e, i, r, a);
	}
	function signCounts(e, t) {
		checkArgumentCount("signCounts", arguments.length);
		const n = checkColumnOptions(x(t, J, pickCountsOptions));
		return countsOf(e, n);
	}
	async function signCountsAsync(e, t) {
		let n, r;
		try {
			checkArgumentCount("signCountsAsync", arguments.length);
			const e = x(t, da, pickAsyncOptions);
			r = checkSignal(e.signal);
			n = checkColumnOptions(e, { signal: r });
			if (r?.aborted) throw r.reason;
		} catch (t) {
			await abandon(e, t);
			throw t;
		}
		return countsOfStream(e, n, r);
	}
	function groupBySign(e, t) {
		checkArgumentCount("groupBySign", arguments.length);
		const n = checkColumnOptions(x(t, J, pickCountsOptions));
		return groupsOf(e, n);
	}
	return {
		signArray,
		signCodes,
		signCounts,
		signCountsAsync,
		groupBySign
	};
}
const pureBackend = (e) => Object.freeze({
	name: "pure",
	isa: null,
	binary: null,
	loadError: e
});
const Y = -1;
function firstSlotOf(e, t = 0, n = e.length) {
	let r = 0;
	for (let i = t; i < n; i++) r = Math.imul(r + hashedAs(e[i]), 0x9e3779b1);
	return r >>> 32 - 14;
}
function match(e, t, n, r, i) {
	if (e[t + 192] !== i) return Y;
	let a = 0;
	for (let o = 0; o < i; o++) {
		const i = t + o;
		const s = n[r + o] - e[i] & 255;
		if (s > e[i + 64]) return Y;
		a |= s & e[i + 128];
	}
	return +(a !== 0);
}
function pureTextKernel() {
	const e = new ShapeTable(firstSlotOf);
	const t = new Uint16Array(64 + 1 << 8);
	function textCodes(n, r, i) {
		const { slots: a, entries: o } = e;
		const s = 193 + 2 * +r;
		const c = new RowFinder(n);
		for (let e = 0; e < i.length; e++) {
			i[e] = 3;
			if (!c.find(e)) continue;
			const { bytes: n, from: r, to: l } = c;
			const u = l - r;
			if (u > 64) continue;
			const d = u && u << 8 | n[r];
			let f = t[d] * 208;
			let p = match(o, f, n, r, u);
			if (p === Y) {
				const e = firstSlotOf(n, r, l);
				for (let i = e; p === Y && i < e + 8; i++) {
					f = (t[d] = a[i]) * 208;
					if (f === 0) break;
					p = match(o, f, n, r, u);
				}
			}
			if (p !== Y) i[e] = o[f + s + p];
		}
	}
	return {
		add: (t) => e.add(t),
		textCodes
	};
}
const io = 32768;
const ao = 31744;
const oo = [
	48128,
	0,
	15360,
	32256
];
const so = new BigInt64Array([
	-1n,
	0n,
	1n
]);
function codeOfHalf(e) {
	const t = e & -32769;
	if (t > ao) return 2;
	return t === 0 ? 0 : 1 - (e >> 15 << 1);
}
const X = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) {
			const n = e[r];
			t[r] = n >> 31 | +(n !== 0);
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) {
			const t = e[o];
			r[o + i] = (t >> 31 | +(t !== 0)) + a;
		}
	}
};
const Z = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = +(e[r] !== 0);
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = +(e[o] !== 0) + a;
	}
};
const codeOfInt64 = (e) => +(e > 0n) - +(e < 0n);
const co = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = so[codeOfInt64(e[r]) + 1];
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfInt64(e[o]) + a;
	}
};
const lo = {
	signs(e, t, n, r) {
		for (let i = 0; i < n; i++) {
			const n = e[i];
			t[i] = r && n === io ? n : oo[codeOfHalf(n) + 1];
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfHalf(e[o]) + a;
	}
};
const Q = {
	signs(e, t, n, r) {
		let i = 0;
		for (const a = r ? -1 : n - 4; i <= a; i += 4) {
			t[i] = C(e[i]);
			t[i + 1] = C(e[i + 1]);
			t[i + 2] = C(e[i + 2]);
			t[i + 3] = C(e[i + 3]);
		}
		for (; i < n; i++) {
			const n = e[i];
			t[i] = r && n === 0 ? n : C(n);
		}
	},
	codes(e, t, n, r, i, a) {
		let o = t;
		for (const t = n - 4; o <= t; o += 4) {
			const t = o + i;
			r[t] = _(e[o]) + a;
			r[t + 1] = _(e[o + 1]) + a;
			r[t + 2] = _(e[o + 2]) + a;
			r[t + 3] = _(e[o + 3]) + a;
		}
		for (; o < n; o++) r[o + i] = _(e[o]) + a;
	},
	counts(e, t, n) {
		let r = 0;
		let i = 0;
		let a = 0;
		for (let n = 0; n < t; n++) {
			const t = e[n];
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
const uo = Float64Array.of(Number.MIN_VALUE, 0);
const flushesToZero = () => !(uo[0] > uo[1]);
function codeOfBits(e, t) {
	const n = e[t];
	if (n !== 0) return _(n);
	const { buffer: r, byteOffset: i, BYTES_PER_ELEMENT: a } = e;
	const o = BigInt(new (a === 4 ? Int32Array : BigInt64Array)(r, i + t * a, 1)[0]);
	return BigInt.asUintN(8 * a - 1, o) === 0n ? 0 : ie(o);
}
const es = {
	signs(e, t, n, r) {
		for (let i = 0; i < n; i++) {
			const n = codeOfBits(e, i);
			t[i] = n === 2 ? NaN : r && n === 0 ? e[i] : n;
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfBits(e, o) + a;
	}
};
function decimal(e) {
	return { codes(t, n, r, i, a, o) {
		for (let s = n; s < r; s++) i[s + a] = ae(t, s * e, e, true) + o;
	} };
}
const ts = { codes(e, t, n, r, i, a) {
	if (e === r && i === 0 && a === 0) return;
	for (let o = t; o < n; o++) r[o + i] = e[o] + a;
} };
const ns = {
	[0]: X,
	[1]: Z,
	[2]: X,
	[3]: Z,
	[4]: X,
	[5]: Z,
	[6]: co,
	[7]: co,
	[8]: lo,
	[9]: Q,
	[10]: Q,
	[11]: decimal(4),
	[12]: decimal(8),
	[13]: ts
};
function familyOf(e) {
	const t = ns[e];
	return t === Q && flushesToZero() ? es : t;
}
function writeCodes({ element: e, values: t, validity: n, firstBit: r }, i, a, o, s, c) {
	familyOf(e).codes(t, i, a, o, s, c);
	if (!n) return;
	let l = Math.floor((r + i) / 8);
	for (let e = i, t = (r + i) % 8; e < a; e++) {
		const r = 0 - (n[l] >> t & 1);
		o[e + s] = o[e + s] & r | -2 + c & ~r;
		l += ++t >> 3;
		t &= 7;
	}
}
const $ = 63;
const rs = new Int8Array($);
function tallyBlock(e, t) {
	let n = 0;
	for (let t = 0; t < e; t++) n += 1 << 6 * rs[t];
	for (let e = 0; e < 5; e++) t[e] += n >> 6 * e & 63;
}
const is = {
	signs({ element: e, values: t, length: n }, r, i) {
		familyOf(e).signs?.(t, r, n, i);
	},
	codes(e, t, n, r) {
		writeCodes(e, 0, e.length, t, n, r);
	},
	counts(e, t) {
		const { counts: n } = familyOf(e.element);
		if (n && !e.validity) {
			n(e.values, e.length, t);
			return;
		}
		for (let n = 0; n < e.length; n += $) {
			const r = Math.min($, e.length - n);
			writeCodes(e, n, n + r, rs, -n, 2);
			tallyBlock(r, t);
		}
	},
	newTextKernel: pureTextKernel,
	pickCodes({ values: e, length: t }, n, r) {
		const i = n.length - 1;
		for (let a = 0; a < t; a++) {
			const t = Number(e[a]);
			r[a] = n[t >= 0 && t < i ? t : i];
		}
	},
	findCode: (e, t) => e.indexOf(t)
};
export { createColumnApi, pureBackend, is as pureKernels };
