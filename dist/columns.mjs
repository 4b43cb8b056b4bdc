import { badArgument as e, lazyPattern as t, readArgument as n, render as r, renderKey as i, renderNames as a, rowError as o, usageError as s } from "./common.mjs";
import { Refusal as c, ShapeBudget as l, UNITS as u, call as d, checkFlag as f, checkShift as p, checkStrings as ee, checkThrows as te, codeOfBigInt as m, codeOfDuration as h, codeOfNumber as g, codeOfWords as ne, compile as re, intrinsic as _, isAbortSignal as ie, isThenable as v, isTypedArray as y, nameOf as ae, readOptions as b, refuse as x, signOfNumber as S, silenceAll as C, silenced as oe, typedArrayPrototype as w, wrongArgumentCount as se } from "./analyzer.mjs";
const stored = (e, t, n = 1) => ({
	element: e,
	Kind: t,
	kindName: t.name,
	perRow: n
});
const ce = new Map([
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
const le = [
	-1,
	22,
	14
];
function describeType(e, t = layoutOf$1(e)) {
	const n = Object.entries(e.typeIdToChildIndex ?? e.typeMap ?? {});
	return {
		id: e.typeId,
		layout: t,
		storage: ce.get(t),
		isEncoded: le.includes(e.typeId),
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
const ue = [
	12,
	21,
	25,
	26,
	16,
	17
];
const isList = (e) => ue.includes(e);
const de = describeType({ typeId: -1 }, "int32");
const et = describeType({ typeId: 2 }, "int32");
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
	type: de,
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
		type: et,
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
const tt = "ARROW:extension:name";
const nt = /^(pandas\.period|arrow\.(opaque|uuid|(fixed|variable)_shape_tensor|timestamp_with_offset|parquet\.variant))$/;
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
		return this.#r(e, t, n, r?.metadata?.get(tt));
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
		if (i !== void 0 && nt.test(i)) return signless();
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
const T = "To read one field of each row, pass the option by";
const rt = "Have a function in the option by return its signed amount";
const it = t("[\\p{Nd}\\ufffd]", "u");
const at = "If it is a batch of rows, pass batches: true";
const ot = "To count it as missing, as null is, pass missing: [undefined]";
function describeRow(e, t) {
	if (typeof e !== "object" || e === null) return `The row is ${r(e)}`;
	if (Array.isArray(e) || y(e)) {
		const n = typeof t === "string" ? ", and to read one place of it, a number in by" : "";
		return `The row is an array of length ${String(e.length)}. ${at}${n}`;
	}
	const n = typeof t === "string" && t.includes(".") ? ". For a field inside another, pass a function in by" : "";
	return `The row has ${a(Object.keys(e))}${n}`;
}
function absentField(e, ...t) {
	let n = "";
	try {
		if (t.length > 0) n = `${describeRow(t[0], e)}. `;
	} catch {}
	return x(`the field ${i(e)} is absent. ${n}${ot}`);
}
function withTextRemedy(e, t) {
	const n = `count it as missing, as null is, pass missing: [${i(e)}]`;
	if (e === "") return x(`it is blank. To ${n}`);
	if (t.reason !== 14 || it().test(e)) return t;
	return x(`it has no digits.${e === "-" ? " If it means zero, replace it by '0'." : ""} If it means no value, then to ${n}`);
}
function withRemedy(e, t, n) {
	if (e === void 0) return x(`it is absent. ${ot}`);
	if (typeof e === "string") return withTextRemedy(e, t);
	if (t.reason === 5) return x("it is not a numeric value");
	if (!n || t.isFinal || y(e, "Uint8Array")) return t;
	if (Array.isArray(e) || y(e)) return x(`it is a collection. ${at}. ${T}`);
	return t;
}
const st = 3;
let ct = 0;
var RowReader = class {
	#e;
	#t = 0;
	block;
	verdictOn;
	readText;
	#n;
	#r;
	#i;
	constructor({ engine: e, readText: t, by: n, throws: r, missing: i }, a) {
		this.#e = n;
		this.verdictOn = e.analyzer.verdict;
		this.readText = t;
		this.#n = r;
		this.#r = i;
		this.#i = a;
	}
	beginBlock(e) {
		this.#t = e;
		if (typeof this.#e !== "function") this.block = ++ct;
	}
	codeOfRow(e, t) {
		const n = this.#e;
		if (n === void 0) return this.codeOfValue(e, e, t);
		if (typeof n === "function" && this.#i?.(e)) return 3;
		let r;
		try {
			if (typeof n === "function") r = d(n, void 0, e);
			else if (typeof n === "string" || typeof e !== "string") r = e[n];
		} catch (n) {
			return this.codeOfFailedRow(e, n, t);
		}
		return this.codeOfValue(r, e, t);
	}
	codeOfValue(e, t, n) {
		if (typeof e === "number") return g(e);
		if (typeof e === "bigint") return m(e);
		return typeof e === "string" ? this.codeOfText(e, t, n) : this.#a(e, t, n);
	}
	codeOfText(e, t, n) {
		const r = this.readText?.code(e) ?? -2;
		return r === -2 && this.#o(e) ? this.#a(e, t, n) : r;
	}
	codeOfFailedRow(e, t, n) {
		const r = typeof this.#e === "function";
		const i = !r && this.#e !== void 0 && !this.#o(e);
		if (!this.#n || i) return -2;
		throw o(this.#t + n, e, new c(r ? 3 : 1, t));
	}
	#a(e, t, n) {
		if (e === null) return -2;
		const r = this.verdictOn(e, this.readText, this.block);
		return typeof r === "number" ? r : this.refuse(e, t, n, r);
	}
	#o(e) {
		return this.#n && e !== null && !this.#r?.has(e);
	}
	refuse(e, t, n, r) {
		const i = this.#e;
		if (i !== void 0) oe(e);
		if (this.#i?.(t)) return 3;
		if (!this.#o(e)) return -2;
		const a = e === void 0 && i !== void 0 && typeof i !== "function";
		if (a && !this.#o(t)) return -2;
		const s = a ? absentField(i, t) : withRemedy(e, r, i === void 0);
		throw o(this.#t + n, e, s, i === void 0 ? T : rt);
	}
};
const lt = 512;
const ut = 8;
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
			n[r] = g(a);
			n[r + 1] = g(o);
			n[r + 2] = g(s);
			n[r + 3] = g(c);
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
	const { verdictOn: i, readText: a, block: o } = r;
	for (let s = 0, { length: c } = n; s < c; s++) {
		let c;
		try {
			c = e[t + s];
		} catch (e) {
			n[s] = r.codeOfFailedRow(void 0, e, t + s);
			continue;
		}
		if (typeof c === "string" || c === null) {
			n[s] = c === null ? -2 : r.codeOfText(c, c, t + s);
			continue;
		}
		const l = i(c, a, o);
		if (typeof l === "number") n[s] = l;
		else if ((n[s] = r.refuse(c, c, t + s, l)) === 3) return s;
	}
	return n.length;
};
const dt = {
	number: loopOver(takeNumbers),
	bigint: loopOver(takeBigInts),
	object: valueLoop,
	string: valueLoop
};
const en = `(array, start, codes, reader) => {
  for (let i = 0; i < codes.length; i++) {
    let row, x;
    try {
      row = array[start + i];
      x = typeof field === 'number' && typeof row === 'string' ? undefined : row[field];
    } catch (thrown) {
      codes[i] = reader.codeOfFailedRow(row, thrown, start + i);
      continue;
    }
    if (typeof x === 'number') codes[i] = codeOfNumber(x);
    else if ((codes[i] = reader.codeOfValue(x, row, start + i)) === ${3}) return i;
  }
  return codes.length;
}`;
const tn = 2 ** 16;
const nn = 1024;
const E = new Map();
function fieldLoop(e, t) {
	const n = E.get(e);
	if (typeof n === "function") return n;
	if (n === void 0 && E.size === nn) E.clear();
	const r = (n ?? 0) + t;
	if (r < tn) {
		E.set(e, r);
		return anyLoop;
	}
	const i = re(en, Object.entries({
		field: e,
		codeOfNumber: g
	}));
	E.set(e, i ?? anyLoop);
	return i ?? anyLoop;
}
function sampleOf(e) {
	try {
		for (let t = 0; t < ut; t++) {
			const n = Object.getOwnPropertyDescriptor(e, t)?.value;
			if (n !== null) return n;
		}
	} catch {}
}
function loopFor(e, t, n) {
	if (n !== void 0) return typeof n === "function" ? anyLoop : fieldLoop(n, t);
	if (t < lt) return anyLoop;
	return dt[typeof sampleOf(e)] ?? anyLoop;
}
function nullCountOf(e) {
	const { nullCount: t, nullBitmap: n, values: r } = e;
	return t > 0 && !n?.length && r?.length && e.slice(0, 1).nullCount > 0 ? 0 : t;
}
function strideFaultOf({ stride: e, offset: t, length: n, values: r }) {
	const i = t > 0 || r?.length === e * n;
	return e !== 4 && i ? "This version of apache-arrow slices an interval of months, days and nanoseconds wrongly. Pass the whole column, or upgrade it" : void 0;
}
const rn = {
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
const an = {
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
const D = [rn, an];
const on = 1;
function adapterOf(e) {
	const { data: t, type: n } = e;
	return Array.isArray(t) && n?.typeId !== void 0 ? D.find(({ owns: t }) => t(e)) : void 0;
}
const isArrowColumn = (e) => adapterOf(e) !== void 0;
function isArrowTable(e) {
	const t = e;
	return typeof t.getChild === "function" && Array.isArray(t.schema?.fields);
}
const guarded = (e) => n("the Arrow data", e, void 0);
function placeOf(e, t) {
	const n = guarded(() => placesOf(e, t));
	if (n.length === 1) return n[0];
	const r = n.length === 0 ? `the columns are ${a(guarded(() => e.map(({ name: e }) => e)))}` : `several columns have that name. Pass the index of one: ${n.join(" or ")}`;
	throw s(`by is ${i(t)}, but ${r}`, RangeError);
}
function rowTypesOf(e) {
	if (e.typeId === -1 && e.dictionary) return rowTypesOf(e.dictionary);
	const t = e.typeId === 22 || e.typeId === 14;
	const n = (e.children ?? []).slice(+(e.typeId === 22));
	return t ? n.flatMap((e) => rowTypesOf(e.type)) : [e];
}
const sn = [
	5,
	20,
	24,
	4,
	19,
	23,
	15
];
function hasPlainRows(e) {
	return guarded(() => rowTypesOf(e.type)).every(({ typeId: e }) => sn.includes(e));
}
function chunksOf(e, t) {
	const describeAt = (n) => t(e[n]);
	return {
		count: e.length,
		chunkAt: (e) => n("the Arrow data", describeAt, e)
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
	if (!isList(r.typeId) || guarded(() => n.nullCount > 0)) throw s("Under batches: true, each item must be a batch, so an Arrow column must hold lists, and no null");
	const i = t === void 0 ? void 0 : {
		key: t,
		column: n
	};
	const a = t === void 0 ? void 0 : fieldOf(guarded(() => (r.children ?? [])[0].type), t);
	const o = new Describer();
	const c = describeColumn(n, (e, t) => allElements(o.describe(e, t), t, o.child(e, t, 0, i)));
	const elements = () => Array.from(n, (e) => [...e]).flat();
	return {
		...c,
		valueAt: (e) => valueIn(elements()[e], a)
	};
}
function checkByteOrder(e) {
	if (guarded(() => e.schema.endianness) !== on) return;
	throw s("The Arrow table is big-endian, and its reader has not swapped the bytes");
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
	const valueAt = (e) => r.getChildAt(a).get(e);
	const o = guarded(() => {
		const e = i[a];
		for (const t of D) {
			const i = t.dataOfTable(r, a);
			if (i) return chunksOf(i, (r) => n.describe(t, r, void 0, e));
		}
		return fromUnknownLibrary();
	});
	return {
		count: o.count,
		chunkAt: o.chunkAt,
		valueAt
	};
}
const O = _("length");
const k = _("buffer");
const A = _("byteOffset");
const j = _("byteLength");
function kind(e, t) {
	const n = globalThis[e];
	return [e, {
		name: e,
		element: t,
		create: (e) => new n(e)
	}];
}
const cn = new Map([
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
	return cn.get(ae(e));
}
function measure(e, t) {
	const n = O(t);
	if (n > 0) return n;
	try {
		w.at.call(t, 0);
		return 0;
	} catch {
		throw s(`The buffer of ${e} is detached, or has shrunk below the view`);
	}
}
function storageOf(e, t) {
	if (t !== 8) return e;
	return new Uint16Array(k(e), A(e), O(e));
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
	const n = A(t);
	const r = j(t);
	const i = Math.floor(r / e.BYTES_PER_ELEMENT);
	if (n % e.BYTES_PER_ELEMENT === 0) return new e(k(t), n, i);
	return new e(new Uint8Array(k(t), n, r).slice().buffer, 0, i);
}
const M = "immutable" in ArrayBuffer.prototype ? _("immutable", ArrayBuffer.prototype) : void 0;
function isReadOnly(e) {
	return M !== void 0 && !isShared(k(e)) && M(k(e));
}
function copyInto(e, t) {
	w.set.call(e, t);
}
const ln = _("byteLength", ArrayBuffer.prototype);
function isShared(e) {
	try {
		ln(e);
		return false;
	} catch {
		return true;
	}
}
function overlapOf(e, t) {
	const n = A(e);
	const r = A(t);
	const i = n + j(e);
	const a = r + j(t);
	if (Math.max(n, r) >= Math.min(i, a)) return 0;
	const o = n === r && i === a;
	const s = k(e);
	const c = k(t);
	if (s === c) return o ? 1 : 2;
	return !o && isShared(s) && isShared(c) ? 3 : 0;
}
function checkOutKind(t, n) {
	if (t === void 0) return void 0;
	if (!y(t, n)) throw e("out", `of type ${n}`, t);
	if (isReadOnly(t)) throw s("out cannot be written, as its buffer is immutable");
	return t;
}
function wrongOutLength(e, t) {
	return s(`out has length ${e}, but there are ${t} values`, RangeError);
}
function checkOutLength(e, t) {
	const n = measure("out", e);
	if (n !== t) throw wrongOutLength(n, t);
}
function canWriteDirectly(e, t, n) {
	const r = overlapOf(e, t);
	if (r === 2 || r === 1 && !n) throw s("out must be the input itself, or not overlap it at all", RangeError);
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
const N = x("its Arrow data is damaged: it points outside a buffer");
function checkCount(t, n) {
	if (Number.isSafeInteger(n) && n >= 0) return n;
	throw e(`The ${t} of an Arrow chunk`, "a whole number", n);
}
function tooShort(e, t, n) {
	const r = `Expected ${t} elements in the ${e} of an Arrow chunk, but found ${n}`;
	return s(r, RangeError);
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
const un = "the values of an Arrow chunk";
const explainDamage = () => N;
const dn = [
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
		this.rows = Math.floor(measure(un, e) / t.perRow);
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
	if (y(t, r.kindName)) {
		n.buffers.push(t);
		return new NumberBuffer(t, r, n.kernels);
	}
	const i = e.layout === "bool8" ? ["Int8Array"] : e.id === 7 ? dn : [];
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
const er = new WeakMap();
function dictionaryLayout(e, t) {
	const n = numberLayout(e, t);
	if (!n) return void 0;
	const { chunks: r, count: i } = e.dictionary ?? {
		chunks: [],
		count: 0
	};
	const a = er.get(r) ?? new CodeTable();
	er.set(r, a);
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
	const explain = (e) => {
		const t = Number(n.values[e]);
		if (s !== void 0 && t < 0) return absentField(s);
		return explainAt(joined(a.parts.slice(0, i)), t);
	};
	return layoutOver("values", n.values, 1, 0, (e, n) => nullable({
		length: e,
		write,
		explain
	}, n, t));
}
const tr = 32;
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
			if (a - c > tr) n.fill(s[t], c, c = a);
			while (c < a) n[c++] = s[t];
		}
		n.fill(t.unreadable, c);
	};
	let c = 0;
	t.preparations.add({ advance(e) {
		const t = c;
		for (const n = Math.min(o, t + e); c < n; c++) {
			if (i[c] >= (c === 0 ? 0 : i[c - 1])) continue;
			throw s("The run ends of an Arrow chunk do not ascend", RangeError);
		}
		return c - t;
	} });
	const l = o === 0 ? 0 : Math.max(0, Number(i[o - 1]));
	return {
		rows: l,
		shortage: (e) => tooShort("runs", e, l),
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
	return commonCode((n | r) >>> 31, +(n > 0) | +(r > 0)) ?? h(0n, BigInt(n), BigInt(r) * u.milliseconds[1]);
};
const monthDayNano = (e, t) => {
	const n = e[t];
	const r = e[t + 1];
	const i = e[t + 2];
	const a = e[t + 3];
	const o = +(n > 0) | +(r > 0) | +(a >= 0) & +((a | i) !== 0);
	return commonCode((n | r | a) >>> 31, o) ?? h(BigInt(n), BigInt(r), BigInt(a) << 32n | BigInt(i >>> 0));
};
const nr = new Map([
	["interval0", [yearMonth, 1]],
	["interval1", [dayTime, 2]],
	["interval2", [monthDayNano, 4]]
]);
function intervalLayout(e, t) {
	const n = nr.get(e.type.layout);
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
const rr = 64;
const ir = 8;
const ar = 4096;
const or = 255;
const hashedAs = (e) => Math.min(Math.max((e ^ 48) - 9, 0), 119);
let sr;
function bytePlacesOf({ places: e }) {
	const t = [];
	for (const { low: n, span: r, counts: i } of e) {
		const e = (sr ??= new TextEncoder()).encode(String.fromCodePoint(n));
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
		this.entries[192] = or;
	}
	add(e) {
		const t = bytePlacesOf(e);
		if (!t || t.length > 64) return false;
		if (this.#e === ar) {
			this.slots.fill(0);
			this.#e = 1;
		}
		const n = this.#t(Uint8Array.from(t, ({ low: e }) => e));
		const r = this.slots.subarray(n, n + 8).indexOf(0);
		if (r < 0) return false;
		const i = this.#n();
		i[192] = or;
		i.fill(0, 0, 192).fill(255, 64, 128);
		t.forEach(({ low: e, span: t, counts: n }, r) => {
			i[0 + r] = e;
			i[64 + r] = t;
			i[128 + r] = n ? 255 : 0;
		});
		const a = [e.ifLowest, e.otherwise];
		i.set([...a, ...a.map((e) => e === -2 ? 4 : e)], 193);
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
const ur = 512;
const dr = 12;
const ei = x("it is too long to be a string");
let ti;
function joinAscii(e, t, n) {
	let r = "";
	for (let i = t; i < n; i++) {
		if (e[i] > 127) return void 0;
		r += String.fromCharCode(e[i]);
	}
	return r;
}
function decode({ bytes: e, from: t, to: n }) {
	const r = n - t <= dr ? joinAscii(e, t, n) : void 0;
	if (r !== void 0) return r;
	ti ??= new TextDecoder("utf-8", { ignoreBOM: true });
	try {
		const r = !(e.buffer instanceof ArrayBuffer);
		return ti.decode(r ? e.slice(t, n) : e.subarray(t, n));
	} catch {
		return;
	}
}
var ShapeMatcher = class {
	kernels;
	reader;
	kernel;
	#e = new l();
	constructor(e, t) {
		this.kernels = e;
		this.reader = t;
		this.kernel = e.newTextKernel();
		this.addShapeOf("", 0);
	}
	addShapeOf(e, t) {
		if (t > 64 || !this.#e.allowsAnother() || e.includes("\uFFFD")) return false;
		const n = this.reader.shapeOf(e);
		return n !== void 0 && this.kernel.add(n);
	}
};
const ni = new WeakMap();
function matcherFor(e, t) {
	let n = ni.get(e);
	if (n?.kernels !== t) ni.set(e, n = new ShapeMatcher(t, e));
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
const ri = new c(6);
const ii = {
	read: () => ri,
	code: () => -2,
	codeByGrammar: () => -2,
	shapeOf: () => void 0
};
function textLayout(e, t) {
	const { kernels: n, unreadable: r, missing: i, readText: a = ii } = t;
	if (a === ii && !i) return ri;
	const o = checkText(e, t);
	const s = wordsPerRow(o.layout);
	const c = new RowFinder(o);
	const l = matcherFor(a, n);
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
			if (i !== void 0 && l.addShapeOf(i, c.to - c.from)) return n + 1;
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
				i = o < a.length ? ur : 4 * i;
				r += o;
			}
			if (i) markMissing(e, n);
		},
		explain(e) {
			if (!c.find(e)) return N;
			const t = decode(c);
			if (t === void 0) return ei;
			const n = a.read(t);
			return typeof n === "number" ? N : withTextRemedy(t, n);
		}
	});
	const d = o.layout === 2;
	return layoutOver(d ? "views" : "offsets", o.index, s, d ? 0 : s, open);
}
const F = {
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
			return x(`it is a row. ${T}`);
		case 8:
		case 9:
		case 10: return x("it is a point in time. Subtract another from it first");
		default: return e.absent === void 0 ? void 0 : absentField(e.absent);
	}
}
function hasNoBitmap({ validity: e }) {
	return y(e) ? measure("the null bitmap of an Arrow chunk", e) === 0 : !e;
}
function nullsOf(e, t) {
	if (!(typeof e.nullCount === "number" && e.nullCount > 0)) return F;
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
	if (e.fault) throw s(e.fault);
	const o = layoutOf(e, t) ?? x("its Arrow type is not a quantity");
	const l = i ? nullsOf(e, t) : F;
	const u = o instanceof c ? n : Math.min(n, o.rows);
	if (u < n && !areAllNull(l, u, n)) throw o.shortage(n);
	const d = Math.ceil((l.firstBit + n) / 8);
	if (l.validity && l.validity.length < d) throw tooShort("null bitmap", d, l.validity.length);
	if (o instanceof c) return e.absent !== void 0 && t.missing?.has(void 0) ? allNull(n) : nullable(uniform(n, t.unreadable, o), l, t);
	const f = o.open(u, l);
	return u === n ? f : joined([f, allNull(n - u)]);
}
const I = 2 ** 15;
var ArrowReader = class {
	#e;
	#t;
	#n;
	#r;
	#i;
	constructor(e, { engine: t, readText: n, throws: r, missing: i }) {
		this.#e = e;
		this.#n = r;
		this.#t = {
			kernels: t.kernels,
			analyzer: t.analyzer,
			readText: n,
			unreadable: r ? 4 : -2,
			missing: r ? i : void 0,
			buffers: [],
			preparations: new Set(),
			partOf: (e) => partOf(e, this.#t)
		};
	}
	get length() {
		return lengthOf(this.#a());
	}
	directTarget(e) {
		const t = this.#a().filter(({ length: e }) => e > 0);
		const { buffers: n } = this.#t;
		const mayBeInPlace = (e) => e === 0 && t.length === 1 && measure("values", n[0]) === t[0].length;
		return (t.every(({ column: e }) => e) ? n.map((t, n) => canWriteDirectly(e, t, mayBeInPlace(n))).every(Boolean) : !this.#n && n.every((t) => overlapOf(e, t) === 0)) ? viewAs(Int8Array, e) : void 0;
	}
	*readInto(e, t) {
		const { preparations: n } = this.#t;
		const r = e.length;
		for (let i = 0; i < this.#e.count; i++) {
			const a = this.#r?.[i] ?? this.#o(i);
			try {
				if (n.size > 0) yield* this.#s(t);
				if (a.column) e.addColumn(a.column);
				for (let n = a.column ? a.length : 0; n < a.length;) {
					const i = this.#d(a, n, t.stepOf(I), e, r);
					n += i;
					if (n < a.length && t.isDue(i, I)) yield* this.#l();
				}
			} finally {
				if (this.#i) this.#u(this.#i);
			}
			if (t.isDue(a.length + 1, I)) yield;
		}
	}
	#a() {
		if (this.#r) return this.#r;
		const e = [];
		for (let t = 0; t < this.#e.count; t++) e.push(this.#e.chunkAt(t));
		return this.#r = e.map(this.#t.partOf);
	}
	#o(e) {
		this.#t.buffers = [];
		return partOf(this.#e.chunkAt(e), this.#t);
	}
	*#s(e) {
		const { preparations: t } = this.#t;
		for (const n of t) for (let t; (t = n.advance(e.stepOf(I))) > 0;) if (e.isDue(t, I)) yield* this.#l();
		t.clear();
	}
	#c() {
		return this.#t.buffers.map((e) => measure("an Arrow chunk", e));
	}
	*#l() {
		this.#i ??= this.#c();
		yield;
	}
	#u(e) {
		this.#i = void 0;
		if (this.#c().some((t, n) => t < e[n])) throw s("A buffer of an Arrow chunk has shrunk", RangeError);
	}
	#d(e, t, n, r, i) {
		const a = r.room(Math.min(n, e.length - t));
		e.write(t, a);
		const s = this.#n ? this.#t.kernels.findCode(a, 4) : -1;
		if (s < 0) {
			r.addRoom(a);
			return a.length;
		}
		const c = e.explain(t + s);
		let l;
		try {
			l = this.#e.valueAt(r.length + s - i);
		} catch {}
		throw o(r.length + s, l, c);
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
function findSource(e, t, r) {
	const { by: i } = t;
	const a = kindOf(e);
	const o = a && columnOfTypedArray(e, a);
	if (o && i === void 0) return {
		form: "typed",
		column: o
	};
	if (o) return {
		form: "iterable",
		items: numbersOf(e)
	};
	const s = n("values", inspect, e);
	if (s === void 0) return void 0;
	if (typeof s === "number") return {
		form: "array",
		array: e,
		length: s
	};
	const c = e;
	if (s === "table") checkByteOrder(c);
	const l = s === "column" && i !== void 0 && hasPlainRows(c);
	if (s === "iterable" || typeof i === "function" || l) return {
		form: "iterable",
		items: c
	};
	const u = (s === "table" ? openTable : openColumn)(c, i, r ?? new Describer());
	return {
		form: "arrow",
		column: new ArrowReader(u, t)
	};
}
function* elementsOf(e, t) {
	for (let n = 0; n < t; n++) yield e[n];
}
function findWhole(e, t) {
	const r = t.batches ? n("values", inspect, e) : "table";
	if (r === "table" || r === void 0) return findSource(e, t);
	const i = e;
	if (kindOf(i)) measure("values", e);
	if (r === "column" && typeof t.by !== "function" && !hasPlainRows(i)) return {
		form: "arrow",
		column: new ArrowReader(openLists(i, t.by), t)
	};
	return {
		form: "batches",
		items: typeof r === "number" ? elementsOf(i, r) : i
	};
}
function badSource(t, n, r) {
	const i = v(r) ? " (a promise needs await)" : "";
	return e(t, n + i, r);
}
function openSource(e, t) {
	const r = findWhole(e, t);
	if (r) return r;
	const i = n("values", isAsyncIterable, e);
	const a = "a typed array, Array, iterable object, or Arrow vector or table";
	throw badSource("values", i ? `${a} (signCountsAsync takes a stream)` : a, e);
}
const { setTimeout: L, clearTimeout: ai, setImmediate: R } = globalThis;
const isFake = (e) => "clock" in e || "mock" in e || e.name.startsWith("bound #");
function nextTurn() {
	if (typeof R === "function" && !isFake(R)) return new Promise((e) => R(e));
	if (typeof MessageChannel !== "function") return isFake(L) ? Promise.resolve() : new Promise((e) => L(e, 0));
	const { port1: e, port2: t } = new MessageChannel();
	return new Promise((n) => {
		e.onmessage = n;
		t.postMessage(0);
	}).finally(() => {
		e.close();
	});
}
function after(e, t) {
	if (isFake(L)) nextTurn().then(t);
	return ai.bind(void 0, L(t, e));
}
const z = 8;
const oi = .1;
const si = 1024;
const ci = 3;
const B = {
	start: -1e400,
	count: 0
};
const V = new Set();
const isSpent = (e) => Math.abs(e - B.start) > z;
const H = {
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
		if (V.size === 0 && isSpent(this.#i)) B.start = this.#i;
	}
	stepOf(e) {
		return Math.min(this.#e, e);
	}
	isDue(e, t) {
		if ((this.#t += e) < this.stepOf(t)) return false;
		const n = performance.now();
		const r = n - this.#r;
		if (r < z / 2) this.#e = Math.max(this.#e, 2 * this.#t);
		else if (r > z) this.#e = Math.ceil(this.#t * z / (2 * r));
		this.#t = 0;
		this.#r = n;
		this.#n = n === this.#i ? this.#n + 1 : 0;
		return n - this.#i > oi && isSpent(n) || this.#n > si;
	}
	async pause() {
		V.add(this);
		for (let e = 0; V.has(this);) {
			const { count: t } = B;
			await nextTurn();
			e = B.count === t ? e + 1 : 0;
			const [n] = V;
			if (e > (n === this ? 0 : ci)) V.delete(n);
		}
		B.count++;
		B.start = this.#i = this.#r = performance.now();
		this.#n = 0;
	}
};
const li = 16;
const U = 1024;
const isBatchOrPromise = (e) => isRecordBatch(e) || v(e);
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
		this.#r = n !== H;
		this.#i = typeof e.by === "function";
	}
	read(e) {
		switch (e.form) {
			case "typed":
				this.#t.addColumn(e.column);
				return this.#s(this.#n.isDue(e.column.length, U));
			case "arrow": return e.column.readInto(this.#t, this.#n);
			case "array": return this.#u(e.array, e.length);
			default: return this.#l(e.items, e.form === "batches");
		}
	}
	take(e, t = this.#e.batches) {
		const n = this.#n.isDue(1, this.#i ? 1 : li);
		if (t || isRecordBatch(e)) return this.#c(e, n);
		this.#a ??= new RowReader(this.#e);
		this.#t.addCode(this.#a.codeOfRow(e, this.#t.length));
		return n ? this.#s(true) : void 0;
	}
	*#s(e) {
		if (e) yield;
	}
	*#c(t, n) {
		const r = findSource(t, this.#e, this.#o ??= new Describer());
		if (!r) throw e("Under batches: true, each item", "an Array, a typed array, an iterable object or Arrow data", t);
		yield* this.read(r);
		if (n) yield;
	}
	*#l(e, t) {
		for (const n of e) {
			const e = this.#r && v(n) ? yield n : n;
			const r = this.take(e, t);
			if (r) yield* r;
		}
	}
	*#u(e, t) {
		const n = new RowReader(this.#e, this.#r ? isBatchOrPromise : isRecordBatch);
		const r = loopFor(e, t, this.#e.by);
		const i = this.#i ? 1 : U;
		let a = this.#r;
		for (let o = 0; o < t;) {
			const s = this.#t.room(Math.min(t - o, this.#n.stepOf(i)));
			n.beginBlock(this.#t.length - o);
			const c = r(e, o, s, n);
			this.#t.addRoom(c === s.length ? s : s.subarray(0, c));
			o += c;
			const l = this.#n.isDue(c, i);
			if (a && (l || c < s.length)) {
				C(e, o);
				a = false;
			}
			if (c < s.length) yield* this.#l([e[o++]], false);
			if (l) yield;
		}
	}
};
const W = 1024;
let G;
function borrowScratch(e) {
	const t = e < W ? void 0 : G?.deref();
	const n = t?.spare;
	if (!n || n.length < e) return new Int8Array(e);
	t.spare = void 0;
	return n;
}
function returnScratch(e) {
	if (e.length < W || typeof WeakRef === "undefined") return;
	const t = G?.deref();
	if (t) t.spare = e;
	else G = new WeakRef({ spare: e });
}
const ui = 64;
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
		this.#t = Math.max(this.length + e, 2 * this.#t, ui);
		const t = new Int8Array(this.#t);
		t.set(this.#e);
		this.#e = t;
	}
	#a(e) {
		this.length += e;
		if (this.length > this.#n) throw wrongOutLength(this.#n, `more than ${this.#n}`);
	}
};
const di = 2 ** 18;
const ea = 32;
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
		const t = Math.min(e, di);
		if (this.#n?.length === t) return this.#n;
		if (!this.#t || this.#t.length < t) this.#t = borrowScratch(t);
		const n = this.#t;
		return this.#n = n.length === t ? n : n.subarray(0, t);
	}
	addRoom(e) {
		if (e.length >= ea) this.addColumn(columnOfCodes(e));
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
const K = new WeakMap();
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
	const n = K.get(e) ?? new Watch(followerOf(e));
	K.set(e, n);
	return n.add(t);
}
const ta = 100;
async function raceWith(e, t) {
	let n;
	try {
		await Promise.race([e, new Promise((e) => n = t(e))]);
	} finally {
		n?.();
	}
}
const withinGrace = (...e) => raceWith(Promise.allSettled(e), (e) => after(ta, e));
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
	if (e.form === "typed") {
		t.addColumn(e.column);
		return;
	}
	const r = new ColumnReader(n, t, H).read(e);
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
async function countsOfStream(e, t, r) {
	const i = new Counts(t.engine.kernels);
	const a = new TimeSlices();
	const o = new ColumnReader(t, i, a);
	const s = new AsyncRun(e, a, r);
	if (n("source", isAsyncIterable, e)) await s.stream((e) => o.take(e));
	else {
		const n = findWhole(e, t);
		if (!n) throw badSource("source", "an async or sync iterable object", e);
		if (n.form === "iterable" || n.form === "batches") C(e);
		await s.steps(o.read(n));
	}
	return i.finish();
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
const na = ["out", "signedZero"];
const q = [
	"strings",
	"labels",
	"by",
	"invalid",
	"missing",
	"batches"
];
const ra = [
	"out",
	"codeshift",
	...q
];
const ia = [...q, "signal"];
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
const aa = -126;
const oa = 125;
function checkArgumentCount(e, t) {
	if (t === 0 || t > 2) throw se(`${e}(values, options?)`, t);
}
function checkBy(t) {
	if (t === void 0 || typeof t === "string" || typeof t === "function" || Number.isSafeInteger(t) && t >= 0) return t;
	throw e("by", "the name of a field, its index, or a function of the row", t, typeof t === "number" ? RangeError : void 0);
}
const copyArray = (e) => Array.isArray(e) ? Array.from(e) : void 0;
function checkMissing(t, i, a) {
	if (t === void 0) return void 0;
	const o = n("missing", copyArray, t);
	if (!o) throw e("missing", "an array, such as ['', undefined]", t);
	for (const e of o) {
		if (i.code(e, a) === -2) continue;
		throw s(`In missing, ${r(e)} can be read, so it would never count as missing. Turn it into null with a function in by`, RangeError);
	}
	return new Set(o);
}
function checkSignal(t) {
	if (t === void 0 || n("signal", ie, t)) return t;
	throw e("signal", "an AbortSignal", t);
}
function createColumnApi(e, t) {
	function checkColumnOptions({ strings: n, labels: r, by: i, invalid: a, missing: o, batches: s }) {
		const c = ee(n, r);
		return {
			engine: e,
			readText: c,
			by: checkBy(i),
			throws: te("invalid", "code", a) ?? t.throwsOnInvalid,
			missing: checkMissing(o, e.analyzer, c),
			batches: f("batches", s)
		};
	}
	function signArray(t, n) {
		checkArgumentCount("signArray", arguments.length);
		const r = kindOf(t);
		if (!r) throw badSource("values", "a typed array (signCodes takes anything else)", t);
		const i = b(n, na, pickArrayOptions);
		const a = f("signedZero", i.signedZero);
		return signsOf(t, r, e.kernels, a, checkOutKind(i.out, r.name));
	}
	function signCodes(e, t) {
		checkArgumentCount("signCodes", arguments.length);
		const n = b(t, ra, pickCodesOptions);
		const r = p(n.codeshift, aa, oa) ?? 0;
		const i = checkColumnOptions(n);
		const a = checkOutKind(n.out, "Int8Array");
		return codesOf(e, i, r, a);
	}
	function signCounts(e, t) {
		checkArgumentCount("signCounts", arguments.length);
		const n = checkColumnOptions(b(t, q, pickCountsOptions));
		return countsOf(e, n);
	}
	async function signCountsAsync(e, t) {
		let n, r;
		try {
			checkArgumentCount("signCountsAsync", arguments.length);
			const e = b(t, ia, pickAsyncOptions);
			[n, r] = [checkColumnOptions(e), checkSignal(e.signal)];
			if (r?.aborted) throw r.reason;
		} catch (t) {
			await abandon(e, t);
			throw t;
		}
		return countsOfStream(e, n, r);
	}
	return {
		signArray,
		signCodes,
		signCounts,
		signCountsAsync
	};
}
const pureBackend = (e) => Object.freeze({
	name: "pure",
	isa: null,
	binary: null,
	loadError: e
});
const J = -1;
function firstSlotOf(e, t = 0, n = e.length) {
	let r = 0;
	for (let i = t; i < n; i++) r = Math.imul(r + hashedAs(e[i]), 0x9e3779b1);
	return r >>> 32 - 14;
}
function match(e, t, n, r, i) {
	if (e[t + 192] !== i) return J;
	let a = 0;
	for (let o = 0; o < i; o++) {
		const i = t + o;
		const s = n[r + o] - e[i] & 255;
		if (s > e[i + 64]) return J;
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
			if (p === J) {
				const e = firstSlotOf(n, r, l);
				for (let i = e; p === J && i < e + 8; i++) {
					f = (t[d] = a[i]) * 208;
					if (f === 0) break;
					p = match(o, f, n, r, u);
				}
			}
			if (p !== J) i[e] = o[f + s + p];
		}
	}
	return {
		add: (t) => e.add(t),
		textCodes
	};
}
const sa = 32768;
const ca = 31744;
const la = [
	48128,
	0,
	15360,
	32256
];
const ua = new BigInt64Array([
	-1n,
	0n,
	1n
]);
function codeOfHalf(e) {
	const t = e & -32769;
	if (t > ca) return 2;
	return t === 0 ? 0 : 1 - (e >> 15 << 1);
}
const Y = {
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
const X = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = +(e[r] !== 0);
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = +(e[o] !== 0) + a;
	}
};
const codeOfInt64 = (e) => +(e > 0n) - +(e < 0n);
const da = {
	signs(e, t, n) {
		for (let r = 0; r < n; r++) t[r] = ua[codeOfInt64(e[r]) + 1];
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfInt64(e[o]) + a;
	}
};
const eo = {
	signs(e, t, n, r) {
		for (let i = 0; i < n; i++) {
			const n = e[i];
			t[i] = r && n === sa ? n : la[codeOfHalf(n) + 1];
		}
	},
	codes(e, t, n, r, i, a) {
		for (let o = t; o < n; o++) r[o + i] = codeOfHalf(e[o]) + a;
	}
};
const Z = {
	signs(e, t, n, r) {
		let i = 0;
		for (const a = r ? -1 : n - 4; i <= a; i += 4) {
			t[i] = S(e[i]);
			t[i + 1] = S(e[i + 1]);
			t[i + 2] = S(e[i + 2]);
			t[i + 3] = S(e[i + 3]);
		}
		for (; i < n; i++) {
			const n = e[i];
			t[i] = r && n === 0 ? n : S(n);
		}
	},
	codes(e, t, n, r, i, a) {
		let o = t;
		for (const t = n - 4; o <= t; o += 4) {
			const t = o + i;
			r[t] = g(e[o]) + a;
			r[t + 1] = g(e[o + 1]) + a;
			r[t + 2] = g(e[o + 2]) + a;
			r[t + 3] = g(e[o + 3]) + a;
		}
		for (; o < n; o++) r[o + i] = g(e[o]) + a;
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
const to = Float64Array.of(Number.MIN_VALUE, 0);
const flushesToZero = () => !(to[0] > to[1]);
function codeOfBits(e, t) {
	const n = e[t];
	if (n !== 0) return g(n);
	const { buffer: r, byteOffset: i, BYTES_PER_ELEMENT: a } = e;
	const o = BigInt(new (a === 4 ? Int32Array : BigInt64Array)(r, i + t * a, 1)[0]);
	return BigInt.asUintN(8 * a - 1, o) === 0n ? 0 : m(o);
}
const no = {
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
		for (let s = n; s < r; s++) i[s + a] = ne(t, s * e, e, true) + o;
	} };
}
const ro = { codes(e, t, n, r, i, a) {
	if (e === r && i === 0 && a === 0) return;
	for (let o = t; o < n; o++) r[o + i] = e[o] + a;
} };
const io = {
	[0]: Y,
	[1]: X,
	[2]: Y,
	[3]: X,
	[4]: Y,
	[5]: X,
	[6]: da,
	[7]: da,
	[8]: eo,
	[9]: Z,
	[10]: Z,
	[11]: decimal(4),
	[12]: decimal(8),
	[13]: ro
};
function familyOf(e) {
	const t = io[e];
	return t === Z && flushesToZero() ? no : t;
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
const Q = 63;
const $ = new Int8Array(Q);
function tallyBlock(e, t) {
	let n = 0;
	for (let t = 0; t < e; t++) n += 1 << 6 * $[t];
	for (let e = 0; e < 5; e++) t[e] += n >> 6 * e & 63;
}
const ao = {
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
		for (let n = 0; n < e.length; n += Q) {
			const r = Math.min(Q, e.length - n);
			writeCodes(e, n, n + r, $, -n, 2);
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
export { createColumnApi, pureBackend, ao as pureKernels };
