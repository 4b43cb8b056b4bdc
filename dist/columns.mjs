import { badArgument, causeOf, hasDigit, invalidError, isPastable, isSignError, nanError, orElse, readArgument, reasonOf, render, renderKey, renderNames, unreadableArgument, usageError } from "./common.mjs";
import { Figure, MISSING, NO_AMOUNT, Refusal, RunningTotals, STRINGS_OFF, ShapeBudget, TEXT_OPTIONS, TIME_UNITS, call, checkFlag, checkScale, checkShift, checkStrings, checkThrows, codeOfBigInt, codeOfDuration, codeOfNumber, codeOfWords, codeOr, compile, decimalMode, ignore, intrinsic, isAbortSignal, isThenable, isTypedArray, misdecoding, nameOf, numberOfFloat16, numeralMode, readOptions, refuse, scanDecimal, signOfNumber, silenceAll, silenced, typedArrayPrototype, writeDecimal, wrongArgumentCount } from "./analyzer.mjs";

// lib/columns/typed-arrays.ts
const trueLengthOf = intrinsic("length");
const bufferOf = intrinsic("buffer");
const byteOffsetOf = intrinsic("byteOffset");
const byteLengthOf = intrinsic("byteLength");
function kind(name, element) {
	const Constructor = globalThis[name];
	return [name, {
		name,
		element,
		create: (source) => new Constructor(source)
	}];
}
const ARRAY_KINDS = new Map([
	kind("Int8Array", 0 /* Element.Int8 */),
	kind("Uint8Array", 1 /* Element.Uint8 */),
	kind("Uint8ClampedArray", 1 /* Element.Uint8 */),
	kind("Int16Array", 2 /* Element.Int16 */),
	kind("Uint16Array", 3 /* Element.Uint16 */),
	kind("Int32Array", 4 /* Element.Int32 */),
	kind("Uint32Array", 5 /* Element.Uint32 */),
	kind("BigInt64Array", 6 /* Element.Int64 */),
	kind("BigUint64Array", 7 /* Element.Uint64 */),
	kind("Float16Array", 8 /* Element.Float16 */),
	kind("Float32Array", 9 /* Element.Float32 */),
	kind("Float64Array", 10 /* Element.Float64 */)
]);
function arrayKindOf(value) {
	return ARRAY_KINDS.get(nameOf(value));
}
function measure(name, array) {
	const length = trueLengthOf(array);
	if (length > 0) return length;
	try {
		typedArrayPrototype.at.call(array, 0);
		return 0;
	} catch {
		throw usageError(`The buffer of ${name} is detached, or has shrunk below the view`);
	}
}
function storageOf(array, element) {
	if (element !== 8 /* Element.Float16 */) return array;
	return new Uint16Array(bufferOf(array), byteOffsetOf(array), trueLengthOf(array));
}
function columnOfTypedArray(array, { element }) {
	const length = measure("values", array);
	return {
		element,
		values: storageOf(array, element),
		length,
		validity: void 0,
		firstBit: 0
	};
}
function viewAs(Kind, array) {
	const start = byteOffsetOf(array);
	const size = byteLengthOf(array);
	const length = Math.floor(size / Kind.BYTES_PER_ELEMENT);
	if (start % Kind.BYTES_PER_ELEMENT === 0) return new Kind(bufferOf(array), start, length);
	return new Kind(new Uint8Array(bufferOf(array), start, size).slice().buffer, 0, length);
}
const isImmutable = "immutable" in ArrayBuffer.prototype ? intrinsic("immutable", ArrayBuffer.prototype) : void 0;
function isReadOnly(array) {
	return isImmutable !== void 0 && !isShared(bufferOf(array)) && isImmutable(bufferOf(array));
}
function copyInto(out, codes) {
	typedArrayPrototype.set.call(out, codes);
}
const unsharedSizeOf = intrinsic("byteLength", ArrayBuffer.prototype);
function isShared(buffer) {
	try {
		unsharedSizeOf(buffer);
		return false;
	} catch {
		return true;
	}
}
function overlapOf(a, b) {
	const aStart = byteOffsetOf(a);
	const bStart = byteOffsetOf(b);
	const aEnd = aStart + byteLengthOf(a);
	const bEnd = bStart + byteLengthOf(b);
	if (Math.max(aStart, bStart) >= Math.min(aEnd, bEnd)) return 0 /* Overlap.None */;
	const sameRange = aStart === bStart && aEnd === bEnd;
	const aBuffer = bufferOf(a);
	const bBuffer = bufferOf(b);
	if (aBuffer === bBuffer) return sameRange ? 1 /* Overlap.Whole */ : 2 /* Overlap.Partial */;
	return !sameRange && isShared(aBuffer) && isShared(bBuffer) ? 3 /* Overlap.Unknown */ : 0 /* Overlap.None */;
}
function checkOutKind(out, name) {
	if (out === void 0) return void 0;
	if (!isTypedArray(out, name)) throw badArgument("out", `of type ${name}`, out);
	if (isReadOnly(out)) throw usageError("out cannot be written, as its buffer is immutable");
	return out;
}
function wrongOutLength(outLength, valueCount) {
	return usageError(`out has length ${outLength}, but there are ${valueCount} values`, RangeError);
}
function checkOutLength(out, valueCount) {
	const outLength = measure("out", out);
	if (outLength !== valueCount) throw wrongOutLength(outLength, valueCount);
}
function canWriteDirectly(out, input, inPlace) {
	const overlap = overlapOf(out, input);
	if (overlap === 2 /* Overlap.Partial */ || overlap === 1 /* Overlap.Whole */ && !inPlace) throw usageError("out must be the input itself, or not overlap it at all", RangeError);
	return overlap !== 3 /* Overlap.Unknown */;
}

// lib/columns/sinks/scratch.ts
const SMALLEST_KEPT = 1024;
let weakHolder;
function borrowScratch(length) {
	const holder = length < SMALLEST_KEPT ? void 0 : weakHolder?.deref();
	const spare = holder?.spare;
	if (!spare || spare.length < length) return new Int8Array(length);
	holder.spare = void 0;
	return spare;
}
function returnScratch(scratch) {
	if (scratch.length < SMALLEST_KEPT || typeof WeakRef === "undefined") return;
	const holder = weakHolder?.deref();
	if (holder) holder.spare = scratch;
	else weakHolder = new WeakRef({ spare: scratch });
}

// lib/columns/sinks/sink.ts
function columnOfCodes(codes, validity, firstBit = 0) {
	return {
		element: 13 /* Element.Code */,
		values: codes,
		length: codes.length,
		validity,
		firstBit
	};
}

// lib/columns/sinks/codes.ts
const SMALLEST_GROWN = 64;
var Codes = class {
	kernels;
	shift;
	out;
	direct;
	length = 0;
	#codes;
	#capacity;
	#limit;
	constructor(kernels, shift, expected, out, direct) {
		this.kernels = kernels;
		this.shift = shift;
		this.out = out;
		this.direct = direct;
		this.#limit = out && !direct ? measure("out", out) : 1e400;
		this.#codes = direct ?? (out ? borrowScratch(this.#limit) : new Int8Array(expected));
		this.#capacity = direct ? expected : this.#codes.length;
	}
	addCode(code) {
		this.#makeRoom(1);
		this.#codes[this.length] = code + this.shift;
		this.#advance(1);
	}
	addColumn(column) {
		this.#makeRoom(column.length);
		this.kernels.codes(column, this.#codes, this.length, this.shift);
		this.#advance(column.length);
	}
	room(count) {
		this.#makeRoom(count);
		return this.#range(this.length, count);
	}
	addRoom(codes) {
		if (this.shift !== 0) this.kernels.codes(columnOfCodes(codes), codes, 0, this.shift);
		this.#advance(codes.length);
	}
	finish() {
		const { out, length } = this;
		if (!out) return length === this.#capacity ? this.#codes : this.#codes.slice(0, length);
		if (this.direct) return out;
		checkOutLength(out, length);
		copyInto(out, this.#range(0, length));
		returnScratch(this.#codes);
		return out;
	}
	#range(start, count) {
		return count === this.#capacity ? this.#codes : this.#codes.subarray(start, start + count);
	}
	#makeRoom(count) {
		if (this.length + count <= this.#capacity) return;
		this.#capacity = Math.max(this.length + count, 2 * this.#capacity, SMALLEST_GROWN);
		const larger = new Int8Array(this.#capacity);
		larger.set(this.#codes);
		this.#codes = larger;
	}
	#advance(count) {
		this.length += count;
		if (this.length > this.#limit) throw wrongOutLength(this.#limit, `more than ${this.#limit}`);
	}
};

// lib/columns/sinks/counts.ts
const LARGEST_ROOM = 2 ** 18;
const FEW = 32;
const newTally = () => /* @__PURE__ */ new Float64Array(5);
var Counts = class {
	kernels;
	length = 0;
	#tally = newTally();
	#scratch;
	#room;
	constructor(kernels) {
		this.kernels = kernels;
	}
	addCode(code) {
		this.#tally[code - -2 /* Code.NoSign */]++;
		this.length++;
	}
	addColumn(column) {
		this.kernels.counts(column, this.#tally);
		this.length += column.length;
	}
	room(count) {
		const size = Math.min(count, LARGEST_ROOM);
		if (this.#room?.length === size) return this.#room;
		if (!this.#scratch || this.#scratch.length < size) this.#scratch = borrowScratch(size);
		const scratch = this.#scratch;
		return this.#room = scratch.length === size ? scratch : scratch.subarray(0, size);
	}
	addRoom(codes) {
		if (codes.length >= FEW) this.addColumn(columnOfCodes(codes));
		else for (const code of codes) this.addCode(code);
	}
	finish() {
		if (this.#scratch) returnScratch(this.#scratch);
		const tally = this.#tally;
		return {
			negative: tally[1],
			zero: tally[2],
			positive: tally[3],
			nan: tally[4],
			invalid: tally[0]
		};
	}
};

// lib/columns/arrow/chunk.ts
const stored = (element, Kind, perRow = 1) => ({
	element,
	Kind,
	kindName: Kind.name,
	perRow
});
const STORAGE = /* @__PURE__ */ new Map([
	["int8", stored(0 /* Element.Int8 */, Int8Array)],
	["int16", stored(2 /* Element.Int16 */, Int16Array)],
	["int32", stored(4 /* Element.Int32 */, Int32Array)],
	["int64", stored(6 /* Element.Int64 */, BigInt64Array)],
	["uint8", stored(1 /* Element.Uint8 */, Uint8Array)],
	["bool8", stored(1 /* Element.Uint8 */, Uint8Array)],
	["uint16", stored(3 /* Element.Uint16 */, Uint16Array)],
	["uint32", stored(5 /* Element.Uint32 */, Uint32Array)],
	["uint64", stored(7 /* Element.Uint64 */, BigUint64Array)],
	["float16", stored(8 /* Element.Float16 */, Uint16Array)],
	["float32", stored(9 /* Element.Float32 */, Float32Array)],
	["float64", stored(10 /* Element.Float64 */, Float64Array)],
	["decimal32", stored(4 /* Element.Int32 */, Int32Array)],
	["decimal64", stored(6 /* Element.Int64 */, BigInt64Array)],
	["decimal128", stored(11 /* Element.Decimal128 */, Uint32Array, 4)],
	["decimal256", stored(12 /* Element.Decimal256 */, Uint32Array, 8)]
]);
function storageOfElement(element) {
	const all = [...STORAGE];
	return all[all.findIndex(([, storage]) => storage.element === element)];
}
function formatOf(type) {
	switch (type.typeId) {
		case -1 /* TypeId.Dictionary */: return type.indices?.typeId === 2 /* TypeId.Int */ ? formatOf(type.indices) : "";
		case 2 /* TypeId.Int */: return `${type.isSigned ?? type.signed ? "int" : "uint"}${String(type.bitWidth)}`;
		case 3 /* TypeId.Float */: return `float${16 << Number(type.precision)}`;
		case 7 /* TypeId.Decimal */: return `decimal${String(type.bitWidth)}`;
		case 18 /* TypeId.Duration */: return "int64";
		case 11 /* TypeId.Interval */: return `interval${String(type.unit)}`;
		default: return "";
	}
}
const ENCODINGS = [
	-1 /* TypeId.Dictionary */,
	22 /* TypeId.RunEndEncoded */,
	14 /* TypeId.Union */
];
function describeType(type, format = formatOf(type)) {
	const entries = Object.entries(type.typeIdToChildIndex ?? type.typeMap ?? {});
	return {
		id: type.typeId,
		format,
		storage: STORAGE.get(format),
		places: type.typeId === 7 /* TypeId.Decimal */ ? Number(type.scale) : 0,
		isEncoded: ENCODINGS.includes(type.typeId),
		isDense: type.mode === 1,
		childByTypeId: new Map(entries.map(([typeId, child]) => [Number(typeId), Number(child)]))
	};
}
function chunkWithoutBuffers(typeId, length) {
	return {
		type: describeType({ typeId }),
		length,
		nullCount: 0,
		validity: void 0,
		firstBit: 0,
		values: void 0
	};
}

// lib/columns/arrow/lists.ts
const LISTS = [
	12 /* TypeId.List */,
	21 /* TypeId.LargeList */,
	25 /* TypeId.ListView */,
	26 /* TypeId.LargeListView */,
	16 /* TypeId.FixedSizeList */,
	17 /* TypeId.Map */
];
const isList = (id) => LISTS.includes(id);
const PLACES = describeType({ typeId: -1 /* TypeId.Dictionary */ }, "int32");
const LENGTHS = describeType({ typeId: 2 /* TypeId.Int */ }, "int32");
function mapRows(list, { stride = 0, sizes }, visit) {
	const offsets = list.offsets;
	const results = new Int32Array(list.length);
	for (let row = 0; row < results.length; row++) {
		const isFixed = list.type.id === 16 /* TypeId.FixedSizeList */;
		const first = isFixed ? row * stride : Number(offsets[row]);
		const result = visit(first, isFixed ? stride : sizes ? Number(sizes[row]) : Number(offsets[row + 1]) - first);
		if (result !== (result | 0)) throw new RangeError("The offsets of a list are out of range");
		results[row] = result;
	}
	return results;
}
const picked = (list, places, elements) => ({
	...list,
	type: PLACES,
	length: places.length,
	values: places,
	dictionary: {
		chunks: [elements],
		count: 1
	}
});
function lengthsOf(list, data) {
	return {
		...list,
		type: LENGTHS,
		values: mapRows(list, data, (_first, size) => size)
	};
}
function elementAt(list, data, place, elements) {
	const places = mapRows(list, data, (first, size) => place < size ? first + place : -1);
	return {
		...picked(list, places, elements),
		absent: place
	};
}
function valueOfKey(map, data, key, keys, values) {
	const places = mapRows(map, data, (first, size) => {
		const found = keys.slice(first, first + size).indexOf(key);
		return found < 0 ? -1 : first + found;
	});
	return {
		...picked(map, places, values),
		absent: key
	};
}
function allElements(list, data, elements) {
	const sizes = mapRows(list, data, (_first, size) => size);
	const firsts = mapRows(list, data, (first) => first);
	const places = new Int32Array(sizes.reduce((total, size) => total + size, 0));
	for (let row = 0, at = 0; row < sizes.length; row++) for (let i = 0; i < sizes[row]; i++) places[at++] = firsts[row] + i;
	return picked(list, places, elements);
}

// lib/columns/arrow/describe.ts
const EXTENSION_NAME = "ARROW:extension:name";
const SIGNLESS_EXTENSION = /^(pandas\.period|arrow\.(opaque|uuid|(fixed|variable)_shape_tensor|timestamp_with_offset|parquet\.variant))$/;
const childrenOf = ({ children }) => children ?? [];
function placesOf(fields, by) {
	if (typeof by === "number") return by < fields.length ? [by] : [];
	const places = [];
	for (let i = 0; i < fields.length; i++) if (fields[i].name === by) places.push(i);
	return places;
}
var Describer = class {
	#lastType;
	#byFirstData;
	describe(adapter, data, by, field) {
		return this.#describe(adapter, data, by, field?.metadata?.get(EXTENSION_NAME));
	}
	child(adapter, data, place, by) {
		return this.describe(adapter, childrenOf(data)[place], by, data.type.children?.[place]);
	}
	#typeOf(type) {
		if (this.#lastType?.[0] !== type) this.#lastType = [type, describeType(type)];
		return this.#lastType[1];
	}
	#describe(adapter, data, by, extension) {
		const type = this.#typeOf(data.type);
		const chunk = adapter.describe(data, type);
		return by === void 0 && extension === void 0 && !type.isEncoded ? chunk : this.#complete(chunk, adapter, data, by, extension);
	}
	#complete(chunk, adapter, data, by, extension) {
		const { type } = chunk;
		const signless = () => ({
			...chunk,
			type: describeType({ typeId: 0 /* TypeId.None */ })
		});
		if (extension !== void 0 && SIGNLESS_EXTENSION.test(extension)) return signless();
		switch (type.id) {
			case -1 /* TypeId.Dictionary */: return {
				...chunk,
				dictionary: this.#dictionaryOf(adapter, data, by, extension)
			};
			case 22 /* TypeId.RunEndEncoded */: return {
				...chunk,
				children: [this.child(adapter, data, 0), this.child(adapter, data, 1, by)]
			};
			case 14 /* TypeId.Union */: return {
				...chunk,
				children: Array.from(childrenOf(data), (_, i) => this.child(adapter, data, i, by))
			};
		}
		if (by !== void 0) return this.#select(chunk, adapter, data, by) ?? {
			...signless(),
			absent: by.key
		};
		return extension === "arrow.bool8" && type.format === "int8" ? {
			...chunk,
			type: describeType(data.type, "bool8")
		} : chunk;
	}
	#select(chunk, adapter, data, { key, column }) {
		const { id } = chunk.type;
		if (id === 13 /* TypeId.Struct */) {
			const places = placesOf(data.type.children ?? [], key);
			if (places.length !== 1) return void 0;
			return {
				...chunk,
				children: [this.child(adapter, data, places[0])]
			};
		}
		if (id === 17 /* TypeId.Map */) {
			const entries = childrenOf(data)[0];
			const keys = Array.from(adapter.valuesOf(childrenOf(entries)[0], column), String);
			return valueOfKey(chunk, data, String(key), keys, this.child(adapter, entries, 1));
		}
		if (!isList(id)) return void 0;
		if (key === "length") return lengthsOf(chunk, data);
		if (!/^(0|[1-9]\d*)$/.test(String(key))) return void 0;
		return elementAt(chunk, data, Number(key), this.child(adapter, data, 0));
	}
	#dictionaryOf(adapter, data, by, extension) {
		const all = adapter.dictionaryOf(data)?.data ?? [];
		if (all.length === 0) return {
			chunks: [],
			count: 0
		};
		let known = (this.#byFirstData ??= /* @__PURE__ */ new WeakMap()).get(all[0]);
		const agrees = (each, i) => i >= all.length || each === all[i];
		if (!known || known.checked !== all && !known.data.every(agrees)) this.#byFirstData.set(all[0], known = {
			data: [],
			chunks: []
		});
		known.checked = all;
		for (const delta of all.slice(known.data.length)) {
			known.data.push(delta);
			known.chunks.push(this.#describe(adapter, delta, by, extension));
		}
		return {
			chunks: known.chunks,
			count: all.length
		};
	}
};

// lib/columns/arrow/adapters.ts
function nullCountOf(data) {
	const { nullCount, nullBitmap, values } = data;
	return nullCount > 0 && !nullBitmap?.length && values?.length && data.slice(0, 1).nullCount > 0 ? 0 : nullCount;
}
function strideFaultOf({ stride, offset, length, values }) {
	const isSliced = offset > 0 || values?.length === stride * length;
	return stride !== 4 && isSliced ? "This version of apache-arrow slices an interval of months, days and nanoseconds wrongly. Pass the whole column, or upgrade it" : void 0;
}
const apacheArrow = {
	owns: (column) => typeof column.getChildAt === "function",
	dictionaryOf: (data) => data.dictionary,
	valuesOf: (data, { constructor }) => Reflect.construct(constructor, [[data]]),
	dataOfTable(table, place) {
		const { data } = table;
		return data && (Array.isArray(data) ? data : [data]).map(({ children }) => (children ?? [])[place]);
	},
	describe: (data, type) => ({
		type,
		fault: type.format === "interval2" ? strideFaultOf(data) : void 0,
		length: data.length,
		nullCount: nullCountOf(data),
		validity: data.nullBitmap,
		firstBit: data.offset,
		values: data.values,
		offsets: data.valueOffsets,
		typeIds: data.typeIds,
		buffers: type.id === 24 /* TypeId.Utf8View */ ? Array.from(data.variadicBuffers ?? []) : void 0
	})
};
const flechette = {
	owns: (column) => column[Symbol.toStringTag] === "Column",
	dictionaryOf: (batch) => batch.dictionary,
	valuesOf: (batch) => batch,
	dataOfTable: (table, place) => table.getChildAt(place).data,
	describe: ({ length, nullCount, validity, values, offsets, typeIds, data }, type) => ({
		type,
		length,
		nullCount: validity ? nullCount : 0,
		validity,
		firstBit: 0,
		values,
		offsets,
		typeIds,
		buffers: type.id === 24 /* TypeId.Utf8View */ ? Array.from(data ?? []) : void 0
	})
};
const ADAPTERS = [apacheArrow, flechette];

// lib/columns/arrow/own-values.ts
function withRemedy(cause) {
	if (!orElse(() => cause.message.startsWith("BigInt exceeds"), false)) return cause;
	return usageError("flechette cannot make a number of a 64-bit integer in this row. Read the table with { useBigInt: true }", TypeError, { cause });
}
function namingRemedy(rowAt) {
	return (place) => {
		try {
			return rowAt(place);
		} catch (cause) {
			throw withRemedy(cause);
		}
	};
}
function* ownRowsOf(rows) {
	try {
		yield* rows;
	} catch (cause) {
		throw withRemedy(cause);
	}
}
function* elementsOfLists(lists) {
	for (const list of lists) yield* list;
}
function valueIn(row, key, isMap) {
	if (isMap) return Array.from(row).find(([own]) => String(own) === String(key))?.[1];
	return typeof key === "number" ? Array.from(row)[key] : row[key];
}

// lib/columns/arrow/open.ts
const BIG_ENDIAN = 1;
function adapterOf(values) {
	const { data, type } = values;
	return Array.isArray(data) && type?.typeId !== void 0 ? ADAPTERS.find(({ owns }) => owns(values)) : void 0;
}
const isArrowColumn = (values) => adapterOf(values) !== void 0;
function isArrowTable(values) {
	const table = values;
	return typeof table.getChild === "function" && Array.isArray(table.schema?.fields);
}
const guarded = (read) => readArgument("the Arrow data", read, void 0);
function placeOf(fields, by) {
	const places = guarded(() => placesOf(fields, by));
	if (places.length === 1) return places[0];
	const why = places.length === 0 ? `the columns are ${renderNames(guarded(() => fields.map(({ name }) => name)))}` : `several columns have that name. Pass the index of one: ${places.join(" or ")}`;
	throw usageError(`by is ${renderKey(by)}, but ${why}`, RangeError);
}
function rowTypesOf(type) {
	if (type.typeId === -1 /* TypeId.Dictionary */ && type.dictionary) return rowTypesOf(type.dictionary);
	const isEncoded = type.typeId === 22 /* TypeId.RunEndEncoded */ || type.typeId === 14 /* TypeId.Union */;
	const children = (type.children ?? []).slice(+(type.typeId === 22 /* TypeId.RunEndEncoded */));
	return isEncoded ? children.flatMap((child) => rowTypesOf(child.type)) : [type];
}
const PLAIN_ROWS = [
	5 /* TypeId.Utf8 */,
	20 /* TypeId.LargeUtf8 */,
	24 /* TypeId.Utf8View */,
	4 /* TypeId.Binary */,
	19 /* TypeId.LargeBinary */,
	23 /* TypeId.BinaryView */,
	15 /* TypeId.FixedSizeBinary */
];
function hasPlainRows(values) {
	return guarded(() => rowTypesOf(values.type)).every(({ typeId }) => PLAIN_ROWS.includes(typeId));
}
function chunksOf(all, describe) {
	const describeAt = (place) => describe(all[place]);
	return {
		count: all.length,
		chunkAt: (i) => readArgument("the Arrow data", describeAt, i)
	};
}
function describeColumn(column, describe) {
	return guarded(() => {
		const adapter = adapterOf(column);
		return adapter ? chunksOf(column.data, (data) => describe(adapter, data)) : fromUnknownLibrary();
	});
}
function fromUnknownLibrary() {
	throw new TypeError("It comes from neither apache-arrow nor flechette");
}
function fieldOf(type, by) {
	const structs = guarded(() => rowTypesOf(type).filter(({ typeId }) => typeId === 13 /* TypeId.Struct */).map(({ children }) => children ?? []));
	if (structs.length === 0) return by;
	const fields = guarded(() => structs.find((each) => placesOf(each, by).length > 0)) ?? structs[0];
	return fields[placeOf(fields, by)].name;
}
function pickerOf(type, by) {
	if (by === void 0) return (row) => row;
	const key = fieldOf(type, by);
	const isMap = guarded(() => rowTypesOf(type)).some(({ typeId }) => typeId === 17 /* TypeId.Map */);
	return (row) => valueIn(row, key, isMap);
}
function openColumn(values, by, describer) {
	const column = values;
	const selection = by === void 0 ? void 0 : {
		key: by,
		column
	};
	const pick = pickerOf(guarded(() => column.type), by);
	const { count, chunkAt } = describeColumn(column, (adapter, data) => describer.describe(adapter, data, selection));
	const rowAt = namingRemedy((i) => column.get(i));
	return {
		count,
		chunkAt,
		valueAt: (i) => pick(rowAt(i)),
		rowAt: selection && rowAt
	};
}
function openTypedArray(array, { element, values, length }) {
	const [format, { Kind }] = storageOfElement(element);
	const type = describeType({ typeId: format.startsWith("float") ? 3 /* TypeId.Float */ : 2 /* TypeId.Int */ }, format);
	const chunk = {
		...chunkWithoutBuffers(type.id, length),
		type,
		values: viewAs(Kind, values)
	};
	return {
		name: "values",
		count: 1,
		chunkAt: () => chunk,
		valueAt: (i) => array[i],
		rowAt: void 0
	};
}
function openLists(values, by) {
	const column = values;
	const type = guarded(() => column.type);
	if (!isList(type.typeId) || guarded(() => column.nullCount > 0)) throw usageError("Under batches: true, each item must be a batch, so an Arrow column must hold lists, and no null");
	const selection = by === void 0 ? void 0 : {
		key: by,
		column
	};
	const pick = pickerOf(guarded(() => (type.children ?? [])[0].type), by);
	const describer = new Describer();
	const chunks = describeColumn(column, (adapter, data) => allElements(describer.describe(adapter, data), data, describer.child(adapter, data, 0, selection)));
	let elements;
	const rowAt = namingRemedy((i) => (elements ??= [...elementsOfLists(column)])[i]);
	return {
		...chunks,
		valueAt: (i) => pick(rowAt(i)),
		rowAt: selection && rowAt
	};
}
function checkByteOrder(values) {
	if (guarded(() => values.schema.endianness) !== BIG_ENDIAN) return;
	throw usageError("The Arrow table is big-endian, and its reader has not swapped the bytes");
}
function openTable(values, by, describer) {
	const table = values;
	const rowAt = namingRemedy((i) => table.get(i));
	if (by === void 0) {
		const rows = chunkWithoutBuffers(13 /* TypeId.Struct */, guarded(() => table.numRows));
		return {
			count: 1,
			chunkAt: () => rows,
			valueAt: (i) => ({ ...rowAt(i) }),
			rowAt
		};
	}
	const fields = guarded(() => table.schema.fields);
	const place = placeOf(fields, by);
	let column;
	const valueAt = (i) => (column ??= table.getChildAt(place)).get(i);
	const chunks = guarded(() => {
		const field = fields[place];
		for (const adapter of ADAPTERS) {
			const data = adapter.dataOfTable(table, place);
			if (data) return chunksOf(data, (each) => describer.describe(adapter, each, void 0, field));
		}
		return fromUnknownLibrary();
	});
	return {
		count: chunks.count,
		chunkAt: chunks.chunkAt,
		valueAt,
		rowAt
	};
}

// lib/columns/rows/advice.ts
const PICK_A_FIELD = "If a field of each row has its signed amount, pass the option by";
const PICK_DEEPER = "Have a function in the option by return its signed amount";
const MAY_BE_A_BATCH = "If it is a batch of rows, pass batches: true";
const INFINITY_IN_TEXT = /\binf(inity)?\b|\u221e/i;
function describeRow(row, by) {
	if (typeof row !== "object" || row === null) return [`is ${render(row)}`];
	if (Array.isArray(row) || isTypedArray(row)) {
		const byPlace = typeof by === "string" ? ", and to read one place of it, a number in by" : "";
		return [`is an array of length ${String(row.length)}`, MAY_BE_A_BATCH + byPlace];
	}
	const nested = typeof by === "string" && by.includes(".") ? "For a field inside another, pass a function in by" : void 0;
	return [`has ${renderNames(Object.keys(row))}`, nested];
}
function absentField(by, ...rows) {
	const why = `the field ${renderKey(by)} is absent`;
	try {
		const [about, advice] = rows.length > 0 ? describeRow(rows[0], by) : [];
		return refuse(about ? `${why}. The row ${about}` : why, advice);
	} catch {
		return refuse(why);
	}
}
function withTextRemedy(text, refusal) {
	if (!(refusal.reason === 12 /* Reason.Described */ && !hasDigit(text) && !misdecoding(text) && !INFINITY_IN_TEXT.test(text)) && !(text === "" && refusal.reason === 6 /* Reason.StringsOff */)) return refusal;
	const advice = `${text === "-" ? "If it means zero, replace it by '0'. " : ""}If it means no value, pass missing: ['${text}']`;
	return refuse(reasonOf(refusal), isPastable(text) ? advice : void 0);
}
function withRowRemedy(row, refusal) {
	if (refusal.isFinal || isTypedArray(row, "Uint8Array")) return refusal;
	if (orElse(() => Array.isArray(row), false) || isTypedArray(row)) return refuse("it is a collection", `${MAY_BE_A_BATCH}. ${PICK_A_FIELD}`);
	return refusal === NO_AMOUNT && typeof row === "object" ? refuse(reasonOf(refusal), PICK_A_FIELD) : refusal;
}

// lib/columns/bad-rows.ts
var UnmadeRow = class {
	rowAt;
	place;
	#made;
	constructor(rowAt, place) {
		this.rowAt = rowAt;
		this.place = place;
	}
	static is(row) {
		return typeof row === "object" && row !== null && #made in row;
	}
	get row() {
		return (this.#made ??= [this.rowAt(this.place)])[0];
	}
	set row(row) {
		this.#made = [row];
	}
};
const UNMADE = Symbol("unmade row");
const LAZY_ROW = {
	get() {
		return this[UNMADE].row;
	},
	set(row) {
		this[UNMADE].row = row;
	},
	enumerable: true,
	configurable: true
};
const bigIntAsText = (_key, x) => typeof x === "bigint" ? String(x) : x;
const TO_JSON = {
	value() {
		const jsonOf = (key) => orElse(() => JSON.parse(JSON.stringify(this[key], bigIntAsText)), void 0);
		return Object.fromEntries(Object.keys(this).map((key) => [key, jsonOf(key)]));
	},
	writable: true,
	configurable: true
};
function badRowOf(index, value, reason, row) {
	if (!UnmadeRow.is(row)) return {
		index,
		value,
		reason,
		row
	};
	const bad = Object.defineProperty({
		index,
		value,
		reason
	}, UNMADE, { value: row });
	return Object.defineProperty(bad, "row", LAZY_ROW);
}
function throwing(remedy, isScaled) {
	return (index, value, refusal) => {
		const advised = typeof value === "string" ? withTextRemedy(value, refusal) : refusal;
		throw invalidError(value, advised, {
			index,
			remedy,
			isScaled
		});
	};
}
function reporting(report, waiting) {
	return (index, value, refusal, row, isFromArrow) => {
		const bad = badRowOf(index, value, reasonOf(refusal), row);
		if (isFromArrow) Object.defineProperty(bad, "toJSON", TO_JSON);
		const returned = silenced(call(report, void 0, Object.assign(bad, causeOf(refusal))));
		if (waiting?.signal?.aborted) throw waiting.signal.reason;
		if (!isThenable(returned)) return void 0;
		if (waiting) return returned;
		throw usageError("The function invalid returned a promise. Only signCountsAsync and sumBySignAsync wait for one");
	};
}

// lib/columns/options.ts
const tellsBadRows = ({ onBadRow, totals }) => onBadRow !== void 0 || totals !== void 0;

// lib/kernels/text-rows.ts
const VIEW_WORDS = 4;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const LONGEST_JOINED = 12;
let decoder;
function joinAscii(bytes, from, to) {
	let text = "";
	for (let i = from; i < to; i++) {
		if (bytes[i] > 127) return void 0;
		text += String.fromCharCode(bytes[i]);
	}
	return text;
}
function decode(bytes, from, to) {
	const short = to - from <= LONGEST_JOINED ? joinAscii(bytes, from, to) : void 0;
	if (short !== void 0) return short;
	decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
	try {
		const isShared = !(bytes.buffer instanceof ArrayBuffer);
		return decoder.decode(isShared ? bytes.slice(from, to) : bytes.subarray(from, to));
	} catch {
		return;
	}
}
const wordsPerRow = (layout) => 1 << layout;
var RowFinder = class {
	column;
	bytes = NO_BYTES;
	from = 0;
	to = 0;
	#indexBytes;
	constructor(column) {
		this.column = column;
		const { buffer, byteOffset, byteLength } = column.index;
		this.#indexBytes = new Uint8Array(buffer, byteOffset, byteLength);
		this.bytes = column.buffers[0] ?? NO_BYTES;
	}
	find(row) {
		const { layout, index } = this.column;
		if (layout === 0 /* TextLayout.Offsets32 */) {
			this.from = index[row];
			this.to = index[row + 1];
		} else if (layout === 1 /* TextLayout.Offsets64 */) {
			this.from = (index[2 * row] >>> 0) + index[2 * row + 1] * 2 ** 32;
			this.to = (index[2 * row + 2] >>> 0) + index[2 * row + 3] * 2 ** 32;
		} else this.#findView(VIEW_WORDS * row);
		return this.from >= 0 && this.from <= this.to && this.to <= this.bytes.length;
	}
	textOf(row) {
		return this.find(row) ? decode(this.bytes, this.from, this.to) : void 0;
	}
	#findView(first) {
		const { index, buffers } = this.column;
		const length = index[first];
		const isInline = length <= 12;
		this.bytes = isInline ? this.#indexBytes : buffers[index[first + 2]] ?? NO_BYTES;
		this.from = isInline ? 4 * (first + 1) : index[first + 3];
		this.to = this.from + length;
	}
};
const rowsFrom = (column, start) => ({
	...column,
	index: column.index.subarray(start * wordsPerRow(column.layout))
});

// lib/kernels/sums.ts
const ROWS_PER_STRING = 256;
const LONGEST_STRING = 64 * ROWS_PER_STRING;
const figure = new Figure();
function isNull({ validity, firstBit }, row) {
	const bit = firstBit + row;
	return validity !== void 0 && (validity[Math.floor(bit / 8)] >> bit % 8 & 1) === 0;
}
function codeOfText(text, { scaleRule, totals, missing, badCode }) {
	if (text === void 0) return badCode;
	if (missing?.has(text)) return MISSING;
	return codeOr(badCode, scaleRule ? scaleRule.read(text, totals) : decimalMode.read(text));
}
function joinRows(finder, first, last) {
	const from = finder.find(first) ? finder.from : 1e400;
	const length = finder.find(last) ? finder.to - from : -1;
	const text = length >= 0 && length <= LONGEST_STRING && decode(finder.bytes, from, finder.to);
	return text && text.length === length ? [text, from] : ["", 0];
}
function decimalCodes(column, nulls, job) {
	const { out, scaleRule, totals } = job;
	const finder = new RowFinder(column);
	for (let row = 0; row < out.length;) {
		const end = Math.min(row + ROWS_PER_STRING, out.length);
		const [text, offset] = column.layout === 2 /* TextLayout.Views */ ? ["", 0] : joinRows(finder, row, end - 1);
		for (; row < end; row++) {
			if (isNull(nulls, row)) {
				out[row] = MISSING;
				continue;
			}
			const code = finder.find(row) && finder.from >= offset && finder.to <= offset + text.length ? scanDecimal(text, finder.from - offset, finder.to - offset, figure) : -2 /* Code.NoSign */;
			const isTaken = code !== -2 /* Code.NoSign */ && (!scaleRule || scaleRule.addIfSmall(code, figure.digits, figure.places, totals));
			out[row] = isTaken ? code : codeOfText(finder.textOf(row), job);
		}
	}
}
function integerAt({ element, values }, row) {
	const words = values;
	if (element < 11 /* Element.Decimal128 */) return BigInt(words[row]);
	const count = element === 11 /* Element.Decimal128 */ ? 4 : 8;
	let integer = BigInt(words[(row + 1) * count - 1] | 0);
	for (let i = count - 2; i >= 0; i--) integer = integer << 32n | BigInt(words[row * count + i]);
	return integer;
}
function numberAt({ element, values }, row) {
	if (element < 11 /* Element.Decimal128 */) return Number(values[row]);
	const words = values;
	const count = element === 11 /* Element.Decimal128 */ ? 4 : 8;
	const high = words[row * count + 1] | 0;
	for (let i = 2; i < count; i++) if ((words[row * count + i] | 0) !== high >> 31) return NaN;
	return high * 2 ** 32 + words[row * count];
}
function integerCodes(column, places, job) {
	const { out, scaleRule, totals, badCode } = job;
	for (let row = 0; row < out.length; row++) {
		const digits = numberAt(column, row);
		const code = codeOfNumber(digits);
		if (isNull(column, row)) out[row] = MISSING;
		else if (scaleRule.addIfSmall(code, Math.abs(digits), places, totals)) out[row] = code;
		else out[row] = codeOr(badCode, scaleRule.readScaled(integerAt(column, row), places, totals));
	}
}
const pureAmountKernels = {
	decimalCodes,
	integerCodes
};

// lib/columns/arrow/segment.ts
const DAMAGED = refuse("its Arrow data is damaged: it points outside a buffer");
var ValueRefusal = class extends Refusal {
	value;
	constructor(value, { reason, detail }) {
		super(reason, detail);
		this.value = value;
	}
};
function checkCount(name, value) {
	if (Number.isSafeInteger(value) && value >= 0) return value;
	throw badArgument(`The ${name} of an Arrow chunk`, "a whole number", value);
}
function tooShort(role, needed, found) {
	const message = `Expected ${needed} elements in the ${role} of an Arrow chunk, but found ${found}`;
	return usageError(message, RangeError);
}
function checkBuffer(role, buffer, Kind, context, alsoKinds = []) {
	const kind = arrayKindOf(buffer)?.name ?? "";
	if (kind !== Kind.name && !alsoKinds.includes(kind)) throw badArgument(`the ${role} of an Arrow chunk`, `of type ${Kind.name}`, buffer);
	measure(`the ${role} of an Arrow chunk`, buffer);
	const view = viewAs(Kind, buffer);
	context.buffers.push(view);
	return view;
}
function layoutOver(role, { length }, perRow, extra, open) {
	return {
		rows: Math.max(0, Math.floor((length - extra) / perRow)),
		shortage: (rows) => tooShort(role, Math.ceil(rows * perRow + extra), length),
		open
	};
}
function reopened(layout, open) {
	return {
		rows: layout.rows,
		shortage: (rows) => layout.shortage(rows),
		open
	};
}
function markNulls(kernels, nulls, start, out) {
	if (!nulls.validity) return;
	kernels.codes(columnOfCodes(out, nulls.validity, nulls.firstBit + start), out, 0, 0);
}
function nullable(segment, nulls, { kernels }) {
	if (!nulls.validity) return segment;
	const write = (start, out) => {
		segment.write(start, out);
		markNulls(kernels, nulls, start, out);
	};
	return {
		length: segment.length,
		write,
		readRow: segment.readRow
	};
}
function rowByRow(length, nulls, { badCode }, readRow) {
	const write = (start, out, totals) => {
		for (let i = 0; i < out.length; i++) {
			const row = start + i;
			out[i] = isNull(nulls, row) ? MISSING : codeOr(badCode, readRow(row, totals));
		}
	};
	return {
		length,
		write,
		sum: write,
		readRow
	};
}
function kernelFirst(length, { kernels, badCode }, take, readRow) {
	const write = (start, out, totals) => {
		take(start, out, totals);
		for (let i = kernels.findCode(out, 3 /* Pending.Unread */); i >= 0; i = out.indexOf(3 /* Pending.Unread */, i)) out[i] = codeOr(badCode, readRow(start + i, totals));
	};
	return {
		length,
		write,
		sum: write,
		readRow
	};
}
function uniform(length, code, refusal = DAMAGED) {
	return {
		length,
		write: (_start, out) => out.fill(code),
		readRow: () => refusal
	};
}
const allNull = (length) => uniform(length, MISSING);
function totalLengthOf(segments) {
	return segments.reduce((total, { length }) => total + length, 0);
}
function joined(segments) {
	if (segments.length === 1) return segments[0];
	return {
		length: totalLengthOf(segments),
		write(start, out) {
			let first = -start;
			for (const { length, write } of segments) {
				const from = Math.max(first, 0);
				const to = Math.min(first + length, out.length);
				if (from < to) write(from - first, out.subarray(from, to));
				first += length;
			}
		},
		readRow(row, totals) {
			let i = 0;
			for (; row >= segments[i].length; i++) row -= segments[i].length;
			return segments[i].readRow(row, totals);
		}
	};
}
function readRowOf(segment, row, totals) {
	return segment && row >= 0 && row < segment.length ? segment.readRow(row, totals) : DAMAGED;
}

// lib/columns/arrow/numbers.ts
const VALUES = "the values of an Arrow chunk";
const asDamaged = () => DAMAGED;
const DECIMAL_WORDS = [
	"Uint32Array",
	"Int32Array",
	"BigUint64Array",
	"BigInt64Array"
];
var NumberBuffer = class {
	rows;
	element;
	#array;
	#storage;
	#kernels;
	#view;
	constructor(array, storage, kernels) {
		this.rows = Math.floor(measure(VALUES, array) / storage.perRow);
		this.element = storage.element;
		this.#array = array;
		this.#storage = storage;
		this.#kernels = kernels;
	}
	get values() {
		return this.#view ??= viewAs(this.#storage.Kind, this.#array);
	}
	slice(start, length, nulls) {
		const { element, perRow } = this.#storage;
		return {
			element,
			values: start === 0 ? this.#array : this.values.subarray(start * perRow),
			length,
			validity: nulls?.validity,
			firstBit: start + (nulls?.firstBit ?? 0)
		};
	}
	shortage(rows) {
		return tooShort("values", rows * this.#storage.perRow, this.values.length);
	}
	open(length, nulls) {
		const write = (start, out) => {
			this.#kernels.codes(this.slice(start, out.length, nulls), out, 0, 0);
		};
		return {
			length,
			column: this.slice(0, length, nulls),
			write,
			readRow: asDamaged
		};
	}
};
function numberLayout({ type, values }, context) {
	const { storage } = type;
	if (!storage) return void 0;
	if (isTypedArray(values, storage.kindName)) {
		context.buffers.push(values);
		return new NumberBuffer(values, storage, context.kernels);
	}
	const alsoKinds = type.format === "bool8" ? ["Int8Array"] : type.id === 7 /* TypeId.Decimal */ ? DECIMAL_WORDS : [];
	return new NumberBuffer(checkBuffer("values", values, storage.Kind, context, alsoKinds), storage, context.kernels);
}
function boolLayout(chunk, context) {
	const bits = checkBuffer("values", chunk.values, Uint8Array, context);
	const firstBit = checkCount("offset", chunk.firstBit);
	const { kernels } = context;
	const write = (start, out) => {
		const ones = {
			element: 13 /* Element.Code */,
			values: out.fill(1),
			length: out.length
		};
		kernels.codes({
			...ones,
			validity: bits,
			firstBit: firstBit + start
		}, out, 0, 2);
		const zerosAndThrees = {
			...ones,
			element: 0 /* Element.Int8 */,
			validity: void 0,
			firstBit: 0
		};
		kernels.codes(zerosAndThrees, out, 0, 0);
	};
	return layoutOver("values", bits, 1 / 8, firstBit / 8, (length, nulls) => nullable({
		length,
		write,
		readRow: asDamaged
	}, nulls, context));
}
function asBooleans(layout, { analyzer, scaleRule, missing, badCode }) {
	const refusal = scaleRule?.read(true) ?? analyzer.verdict(true, void 0);
	if (typeof refusal === "number") return layout;
	const codes = [false, true].map((value) => missing?.has(value) ? MISSING : badCode);
	const open = (length, nulls) => {
		const segment = layout.open(length, nulls);
		const write = (start, out) => {
			segment.write(start, out);
			for (let i = 0; i < out.length; i++) if (out[i] >= 0) out[i] = codes[out[i]];
		};
		return {
			length,
			write,
			readRow: () => refusal
		};
	};
	return reopened(layout, open);
}

// lib/columns/arrow/dictionaries.ts
var CodeTable = class {
	segments = [];
	ends = [0];
	codes = /* @__PURE__ */ new Int8Array(1);
	#segment = 0;
	#filled = 0;
	add(segment) {
		const end = this.ends[this.segments.length] + segment.length;
		this.segments.push(segment);
		this.ends.push(end);
		if (end < this.codes.length) return;
		const larger = new Int8Array(Math.max(end + 1, 2 * this.codes.length));
		larger.set(this.codes);
		this.codes = larger;
	}
	advance(most) {
		while (this.#segment < this.segments.length && this.#filled === this.ends[this.#segment + 1]) this.#segment++;
		if (this.#segment === this.segments.length) return 0;
		const start = this.#filled;
		const end = Math.min(start + most, this.ends[this.#segment + 1]);
		this.segments[this.#segment].write(start - this.ends[this.#segment], this.codes.subarray(start, end));
		this.#filled = end;
		return end - start;
	}
};
const tables = /* @__PURE__ */ new WeakMap();
function dictionaryLayout(chunk, context) {
	const indices = numberLayout(chunk, context);
	if (!indices) return void 0;
	const { chunks, count } = chunk.dictionary ?? {
		chunks: [],
		count: 0
	};
	const table = tables.get(chunks) ?? new CodeTable();
	tables.set(chunks, table);
	while (table.segments.length < count) table.add(context.segmentOf(chunks[table.segments.length]));
	context.preparations.add(table);
	const size = table.ends[count];
	const { absent } = chunk;
	const isAbsenceMissing = absent !== void 0 && context.missing?.has(void 0);
	const write = (start, out) => {
		const codes = table.codes.subarray(0, size + 1);
		const later = codes[size];
		codes[size] = isAbsenceMissing ? MISSING : context.badCode;
		context.kernels.pickCodes(indices.slice(start, out.length), codes, out);
		codes[size] = later;
	};
	let values;
	const readRow = (row, totals) => {
		const index = Number(indices.values[row]);
		if (absent !== void 0 && index < 0) return absentField(absent);
		return readRowOf(values ??= joined(table.segments.slice(0, count)), index, totals);
	};
	return layoutOver("values", indices.values, 1, 0, (length, nulls) => nullable({
		length,
		write,
		readRow
	}, nulls, context));
}

// lib/columns/arrow/intervals.ts
function commonCode(anyNegative, anyPositive) {
	return anyNegative & anyPositive ? void 0 : anyPositive - anyNegative;
}
const yearMonth = (words, at) => +(words[at] > 0) - +(words[at] < 0);
const dayTime = (words, at) => {
	const days = words[at];
	const milliseconds = words[at + 1];
	return commonCode((days | milliseconds) >>> 31, +(days > 0) | +(milliseconds > 0)) ?? codeOfDuration(0n, BigInt(days), BigInt(milliseconds) * TIME_UNITS.milliseconds[1]);
};
const monthDayNano = (words, at) => {
	const months = words[at];
	const days = words[at + 1];
	const low = words[at + 2];
	const high = words[at + 3];
	const anyPositive = +(months > 0) | +(days > 0) | +(high >= 0) & +((high | low) !== 0);
	return commonCode((months | days | high) >>> 31, anyPositive) ?? codeOfDuration(BigInt(months), BigInt(days), BigInt(high) << 32n | BigInt(low >>> 0));
};
const BY_FORMAT = /* @__PURE__ */ new Map([
	["interval0", [yearMonth, 1]],
	["interval1", [dayTime, 2]],
	["interval2", [monthDayNano, 4]]
]);
function intervalLayout(chunk, context) {
	const found = BY_FORMAT.get(chunk.type.format);
	if (!found) return void 0;
	const [read, perRow] = found;
	const words = checkBuffer("values", chunk.values, Int32Array, context, ["Uint8Array"]);
	return layoutOver("values", words, perRow, 0, (length, nulls) => rowByRow(length, nulls, context, (row) => read(words, row * perRow)));
}

// lib/columns/arrow/nested.ts
const LONGEST_LOOPED_RUN = 32;
function codesBetween({ write }, start, end) {
	const codes = new Int8Array(end - start);
	if (end > start) write(start, codes);
	return codes;
}
function runLayout(chunk, context) {
	const [endChunk, valueChunk] = chunk.children ?? [];
	const ends = endChunk && numberLayout(endChunk, context)?.values;
	if (!endChunk || !ends || !valueChunk) return void 0;
	const values = context.segmentOf(valueChunk);
	const runs = Math.min(ends.length, checkCount("length", endChunk.length), values.length);
	const runOf = (row) => {
		let low = 0;
		for (let high = runs; low < high;) {
			const middle = Math.floor((low + high) / 2);
			if (Number(ends[middle]) > row) high = middle;
			else low = middle + 1;
		}
		return low;
	};
	const write = (start, out) => {
		const first = runOf(start);
		const codes = codesBetween(values, first, Math.max(first, Math.min(runs, runOf(start + out.length - 1) + 1)));
		let at = 0;
		for (let run = 0; run < codes.length; run++) {
			const end = Math.min(Number(ends[first + run]) - start, out.length);
			if (end - at > LONGEST_LOOPED_RUN) out.fill(codes[run], at, at = end);
			while (at < end) out[at++] = codes[run];
		}
		out.fill(context.badCode, at);
	};
	let checked = 0;
	context.preparations.add({ advance(most) {
		const start = checked;
		for (const end = Math.min(runs, start + most); checked < end; checked++) {
			if (ends[checked] >= (checked === 0 ? 0 : ends[checked - 1])) continue;
			throw usageError("The run ends of an Arrow chunk do not ascend", RangeError);
		}
		return checked - start;
	} });
	const rows = runs === 0 ? 0 : Math.max(0, Number(ends[runs - 1]));
	return {
		rows,
		shortage: (needed) => tooShort("runs", needed, rows),
		open: (length) => ({
			length,
			write,
			readRow: (row, totals) => readRowOf(values, runOf(row), totals)
		})
	};
}
function unionLayout(chunk, context) {
	const { isDense, childByTypeId } = chunk.type;
	const typeIds = checkBuffer("type ids", chunk.typeIds, Int8Array, context, ["Uint8Array"]);
	const offsets = isDense ? checkBuffer("offsets", chunk.offsets, Int32Array, context) : void 0;
	const children = (chunk.children ?? []).map(context.segmentOf);
	const childOf = (typeId) => children[childByTypeId.get(typeId) ?? -1];
	const placeOf = (row) => offsets ? offsets[row] : row;
	const writeChild = (typeId, child, start, out) => {
		let first = child.length;
		let end = 0;
		for (let row = start; row < start + out.length; row++) {
			if (typeIds[row] !== typeId) continue;
			first = Math.max(0, Math.min(first, placeOf(row)));
			end = Math.min(child.length, Math.max(end, placeOf(row) + 1));
		}
		const codes = codesBetween(child, first, Math.max(first, end));
		for (let i = 0; i < out.length; i++) {
			const place = placeOf(start + i) - first;
			if (typeIds[start + i] === typeId && place >= 0 && place < codes.length) out[i] = codes[place];
		}
	};
	const write = (start, out) => {
		out.fill(context.badCode);
		for (const typeId of childByTypeId.keys()) {
			const child = childOf(typeId);
			if (child) writeChild(typeId, child, start, out);
		}
	};
	const readRow = (row, totals) => readRowOf(childOf(typeIds[row]), placeOf(row), totals);
	const [role, shortest] = offsets && offsets.length < typeIds.length ? ["offsets", offsets] : ["type ids", typeIds];
	return layoutOver(role, shortest, 1, 0, (length) => ({
		length,
		write,
		readRow
	}));
}
function fieldLayout(field, context) {
	const { length: rows, write, sum, readRow } = context.segmentOf(field);
	return {
		rows,
		shortage: (needed) => tooShort("field", needed, rows),
		open: (length, nulls) => nullable({
			length,
			write,
			sum,
			readRow
		}, nulls, context)
	};
}

// lib/columns/arrow/scaled.ts
const MOST_PLACES = 1e3;
const LISTED_AS_MISSING = refuse("it is listed in the option missing");
function floatLayout(numbers, context, scaleRule) {
	const { values, element } = numbers;
	const { missing, kernels } = context;
	const { read, sureBelow } = scaleRule.forFloats(element);
	const hasFillValue = [...missing ?? []].some((x) => typeof x === "number" && !Refusal.is(read(x)));
	const readRow = (row, totals) => {
		const stored = values[row];
		const x = element === 8 /* Element.Float16 */ ? numberOfFloat16(stored) : stored;
		const verdict = hasFillValue && missing?.has(x) ? LISTED_AS_MISSING : read(x, totals);
		return typeof verdict === "number" ? verdict : new ValueRefusal(x, verdict);
	};
	const isForKernel = element !== 8 /* Element.Float16 */ && !hasFillValue && scaleRule.unitsInOne > 0;
	const { floatCodes } = kernels;
	return reopened(numbers, (length, nulls) => {
		if (!floatCodes || !isForKernel) return rowByRow(length, nulls, context, readRow);
		const take = (start, out, totals) => {
			const job = {
				scaleRule,
				badCode: 3 /* Pending.Unread */,
				missing: void 0,
				out,
				totals
			};
			floatCodes(numbers.slice(start, out.length, nulls), sureBelow, job);
		};
		return kernelFirst(length, context, take, readRow);
	});
}
function amountLayout(chunk, context, scaleRule) {
	const numbers = numberLayout(chunk, context);
	if (!numbers) return void 0;
	const { id, places } = chunk.type;
	if (!Number.isInteger(places) || Math.abs(places) > MOST_PLACES) throw badArgument("The scale of an Arrow Decimal", `an integer from -${MOST_PLACES} to ${MOST_PLACES}`, places);
	if (id === 3 /* TypeId.Float */) return floatLayout(numbers, context, scaleRule);
	const readRow = (row, totals) => {
		const digits = integerAt(numbers, row);
		const verdict = scaleRule.readScaled(digits, places, totals);
		if (typeof verdict === "number") return verdict;
		if (id !== 7 /* TypeId.Decimal */) return new ValueRefusal(numbers.values[row], verdict);
		return new ValueRefusal(places < 0 ? `${digits}e${-places}` : writeDecimal(digits, places), verdict);
	};
	const open = (length, nulls) => {
		const write = (start, out, totals) => {
			const job = {
				scaleRule,
				badCode: context.badCode,
				missing: void 0,
				out,
				totals
			};
			context.kernels.integerCodes(numbers.slice(start, out.length, nulls), places, job);
		};
		return {
			length,
			write,
			sum: write,
			readRow
		};
	};
	return reopened(numbers, open);
}

// lib/columns/arrow/shapes.ts
const MOST_MATCHERS = 8;
var ShapeMatcher = class {
	newKernel;
	mode;
	kernel;
	#missing;
	#budget = new ShapeBudget();
	constructor(newKernel, mode, missing) {
		this.newKernel = newKernel;
		this.mode = mode;
		this.kernel = newKernel();
		this.#missing = new Set(missing.filter((text) => !hasDigit(text)));
		this.addShapeOf("", 0);
	}
	addShapeOf(text, byteLength) {
		if (byteLength > 64 || !this.#budget.allowsAnother() || text.includes("\ufffd")) return false;
		const shape = this.mode.shapeOf(text);
		return shape !== void 0 && this.kernel.add({
			...shape,
			isMissing: this.#missing.has(text)
		});
	}
};
const matchers = /* @__PURE__ */ new WeakMap();
const keys = /* @__PURE__ */ new WeakMap();
function missingAsJson(missing) {
	const key = keys.get(missing) ?? JSON.stringify([...missing].filter((each) => typeof each === "string"));
	keys.set(missing, key);
	return key;
}
function matcherFor(mode, newKernel, missing) {
	const key = missing ? missingAsJson(missing) : "[]";
	const kept = matchers.get(mode) ?? /* @__PURE__ */ new Map();
	let matcher = kept.get(key);
	if (matcher?.newKernel !== newKernel) {
		if (kept.size === MOST_MATCHERS) kept.clear();
		matcher = new ShapeMatcher(newKernel, mode, JSON.parse(key));
		matchers.set(mode, kept.set(key, matcher));
	}
	return matcher;
}
const FIRST_WINDOW = 512;
function writingByShapes(finder, nulls, matcher, { kernels, badCode }) {
	const writeWindow = (start, out) => {
		matcher.kernel.textCodes(rowsFrom(finder.column, start), badCode === 4 /* Pending.Bad */, out);
		markNulls(kernels, nulls, start, out);
		const first = kernels.findCode(out, 3 /* Pending.Unread */);
		for (let i = first < 0 ? out.length : first; i < out.length; i++) {
			if (out[i] !== 3 /* Pending.Unread */) continue;
			const text = finder.textOf(start + i);
			const code = text === void 0 ? -2 /* Code.NoSign */ : matcher.mode.codeByGrammar(text);
			out[i] = code === -2 /* Code.NoSign */ ? badCode : code;
			if (text !== void 0 && matcher.addShapeOf(text, finder.to - finder.from)) return i + 1;
		}
		return out.length;
	};
	return (start, out) => {
		for (let at = 0, size = out.length; at < out.length;) {
			const window = out.subarray(at, at + size);
			const written = writeWindow(start + at, window);
			size = written < window.length ? FIRST_WINDOW : 4 * size;
			at += written;
		}
	};
}

// lib/columns/arrow/strings.ts
const UNDECODABLE = refuse("it is too long to be a string");
function checkText(chunk, context) {
	const bytesOf = (buffer) => checkBuffer("values", buffer, Uint8Array, context);
	if (chunk.type.id === 24 /* TypeId.Utf8View */) {
		const index = checkBuffer("views", chunk.values, Int32Array, context, ["Uint8Array"]);
		return {
			layout: 2 /* TextLayout.Views */,
			index,
			buffers: chunk.buffers?.map(bytesOf) ?? []
		};
	}
	const isLarge = chunk.type.id === 20 /* TypeId.LargeUtf8 */;
	const Kind = isLarge ? BigInt64Array : Int32Array;
	const { buffer, byteOffset, byteLength } = checkBuffer("offsets", chunk.offsets, Kind, context);
	return {
		layout: isLarge ? 1 /* TextLayout.Offsets64 */ : 0 /* TextLayout.Offsets32 */,
		index: new Int32Array(buffer, byteOffset, byteLength / 4),
		buffers: [bytesOf(chunk.values)]
	};
}
function textLayout(chunk, context) {
	const { kernels, badCode, missing, textMode, scaleRule } = context;
	if (!textMode && !missing) return scaleRule?.read("") ?? STRINGS_OFF;
	const column = checkText(chunk, context);
	const finder = new RowFinder(column);
	const readRow = (row, totals) => {
		const text = finder.textOf(row);
		if (text === void 0) return finder.find(row) ? UNDECODABLE : DAMAGED;
		const verdict = scaleRule?.read(text, totals) ?? textMode?.read(text) ?? STRINGS_OFF;
		return typeof verdict === "number" ? verdict : new ValueRefusal(text, verdict);
	};
	const open = (length, nulls) => {
		const decimals = (otherCode) => (start, out, totals) => {
			const nullsFrom = {
				validity: nulls.validity,
				firstBit: nulls.firstBit + start
			};
			const job = {
				scaleRule,
				badCode: otherCode,
				missing,
				out,
				totals
			};
			kernels.decimalCodes(rowsFrom(column, start), nullsFrom, job);
		};
		if (textMode === decimalMode) {
			const write = decimals(badCode);
			return {
				length,
				write,
				sum: write,
				readRow
			};
		}
		if (scaleRule && textMode === numeralMode) return kernelFirst(length, context, decimals(3 /* Pending.Unread */), readRow);
		const newKernel = textMode && !scaleRule && kernels.newTextKernel;
		if (!newKernel) return rowByRow(length, nulls, context, readRow);
		const matcher = matcherFor(textMode, newKernel, missing);
		return {
			length,
			write: writingByShapes(finder, nulls, matcher, context),
			readRow
		};
	};
	const perRow = wordsPerRow(column.layout);
	return column.layout === 2 /* TextLayout.Views */ ? layoutOver("views", column.index, perRow, 0, open) : layoutOver("offsets", column.index, perRow, perRow, open);
}

// lib/columns/arrow/layouts.ts
const NO_NULLS = {
	validity: void 0,
	firstBit: 0
};
const DURATION_UNDER_SCALE = refuse("it is a duration, and scale is for amounts");
function layoutOfType(chunk, context) {
	const { scaleRule } = context;
	switch (chunk.type.id) {
		case 2 /* TypeId.Int */:
		case 3 /* TypeId.Float */:
		case 7 /* TypeId.Decimal */: {
			const isBoolean = chunk.type.format === "bool8";
			if (scaleRule && !isBoolean) return amountLayout(chunk, context, scaleRule);
			const numbers = numberLayout(chunk, context);
			return numbers && isBoolean ? asBooleans(numbers, context) : numbers;
		}
		case 18 /* TypeId.Duration */: return scaleRule ? DURATION_UNDER_SCALE : numberLayout(chunk, context);
		case 6 /* TypeId.Bool */: return asBooleans(boolLayout(chunk, context), context);
		case 11 /* TypeId.Interval */: return scaleRule ? DURATION_UNDER_SCALE : intervalLayout(chunk, context);
		case 5 /* TypeId.Utf8 */:
		case 20 /* TypeId.LargeUtf8 */:
		case 24 /* TypeId.Utf8View */: return textLayout(chunk, context);
		case -1 /* TypeId.Dictionary */: return dictionaryLayout(chunk, context);
		case 22 /* TypeId.RunEndEncoded */: return runLayout(chunk, context);
		case 14 /* TypeId.Union */: return unionLayout(chunk, context);
		case 13 /* TypeId.Struct */:
			if (chunk.children) return fieldLayout(chunk.children[0], context);
			return refuse("it is a row", PICK_A_FIELD);
		case 8 /* TypeId.Date */:
		case 9 /* TypeId.Time */:
		case 10 /* TypeId.Timestamp */: return refuse("it is a point in time", "Subtract another from it first");
		default: return chunk.absent === void 0 ? void 0 : absentField(chunk.absent);
	}
}
function hasNoBitmap({ validity }) {
	return isTypedArray(validity) ? measure("the null bitmap of an Arrow chunk", validity) === 0 : !validity;
}
function nullsOf(chunk, context) {
	if (!(typeof chunk.nullCount === "number" && chunk.nullCount > 0)) return NO_NULLS;
	const firstBit = checkCount("offset", chunk.firstBit);
	return {
		validity: checkBuffer("null bitmap", chunk.validity, Uint8Array, context),
		firstBit
	};
}
function areAllNull(nulls, from, to) {
	if (!nulls.validity || nulls.firstBit + to > 8 * nulls.validity.length) return false;
	for (let row = from; row < to; row++) if (!isNull(nulls, row)) return false;
	return true;
}
function segmentOf(chunk, context) {
	const length = checkCount("length", chunk.length);
	const { id } = chunk.type;
	const mayHaveBitmap = id !== 14 /* TypeId.Union */ && id !== 22 /* TypeId.RunEndEncoded */;
	const isAllNull = mayHaveBitmap && chunk.nullCount === length && hasNoBitmap(chunk);
	if (length === 0 || id === 1 /* TypeId.Null */ || isAllNull) return allNull(length);
	if (chunk.fault) throw usageError(chunk.fault);
	const layout = layoutOfType(chunk, context) ?? refuse("its Arrow type is not a quantity");
	const nulls = mayHaveBitmap ? nullsOf(chunk, context) : NO_NULLS;
	const stored = layout instanceof Refusal ? length : Math.min(length, layout.rows);
	if (stored < length && !areAllNull(nulls, stored, length)) throw layout.shortage(length);
	const bitmapBytes = Math.ceil((nulls.firstBit + length) / 8);
	if (nulls.validity && nulls.validity.length < bitmapBytes) throw tooShort("null bitmap", bitmapBytes, nulls.validity.length);
	if (layout instanceof Refusal) return chunk.absent !== void 0 && context.missing?.has(void 0) ? allNull(length) : nullable(uniform(length, context.badCode, layout), nulls, context);
	const segment = layout.open(stored, nulls);
	return stored === length ? segment : joined([segment, allNull(length - stored)]);
}

// lib/columns/arrow/walk.ts
const MOST_ROWS = 2 ** 15;
const MOST_REPORTS_AT_ONCE = 256;
const measureAll = ({ buffers, name }) => buffers.map((buffer) => measure(name, buffer));
function checkLengths(checked) {
	const before = checked.lengths;
	if (before && measureAll(checked).some((length, i) => length < before[i])) throw usageError(`A buffer of ${checked.name} has shrunk`, RangeError);
}
function refusalAt(segment, row) {
	const verdict = segment.readRow(row);
	return typeof verdict === "number" ? DAMAGED : verdict;
}
var ArrowWalk = class {
	#column;
	#context;
	#onBadRow;
	#throwsOnNaN;
	#totals;
	#all;
	#firstIndex = 0;
	constructor(column, options) {
		const { analyzer, kernels, textMode, scaleRule, onBadRow, missing } = options;
		this.#column = column;
		this.#onBadRow = onBadRow;
		this.#totals = options.totals;
		this.#throwsOnNaN = options.throwsOnNaN;
		this.#context = {
			kernels,
			analyzer,
			textMode,
			scaleRule,
			badCode: tellsBadRows(options) ? 4 /* Pending.Bad */ : -2 /* Code.NoSign */,
			missing: tellsBadRows(options) || scaleRule ? missing : void 0,
			buffers: [],
			preparations: /* @__PURE__ */ new Set(),
			segmentOf: (chunk) => segmentOf(chunk, this.#context)
		};
	}
	get length() {
		return this.#checkAll().reduce((total, { segment }) => total + segment.length, 0);
	}
	directTarget(out) {
		const segments = this.#checkAll().flatMap(({ segment }) => segment.length > 0 ? segment : []);
		const buffers = this.#checkAll().flatMap((checked) => checked.buffers);
		const mayBeInPlace = (i) => i === 0 && segments.length === 1 && measure("values", buffers[0]) === segments[0].length;
		return (segments.every(({ column }) => column) ? buffers.map((buffer, i) => canWriteDirectly(out, buffer, mayBeInPlace(i))).every(Boolean) : !this.#onBadRow && buffers.every((buffer) => overlapOf(out, buffer) === 0 /* Overlap.None */)) && !this.#throwsOnNaN ? viewAs(Int8Array, out) : void 0;
	}
	*readInto(sink, pace) {
		const { preparations, badCode } = this.#context;
		this.#firstIndex = sink.length;
		for (let i = 0; i < this.#column.count; i++) {
			const checked = this.#all?.[i] ?? this.#check(this.#column.chunkAt(i));
			const { segment } = checked;
			checkLengths(checked);
			if (preparations.size > 0) yield* this.#prepare(checked, pace);
			const whole = this.#throwsOnNaN ? void 0 : segment.column;
			if (whole) sink.addColumn(whole);
			for (let start = whole ? segment.length : 0; start < segment.length;) {
				const codes = sink.room(Math.min(pace.stepOf(MOST_ROWS), segment.length - start));
				this.#write(segment, start, codes);
				const bad = this.#find(codes, 4 /* Pending.Bad */, badCode !== -2 /* Code.NoSign */);
				const nan = this.#find(codes, 2 /* Code.NaN */, this.#throwsOnNaN);
				if (bad < nan) yield* this.#report(checked, codes.subarray(bad, nan), start + bad, sink.length + bad, pace);
				if (nan < codes.length) throw nanError(this.#valueAt(sink.length + nan), sink.length + nan);
				sink.addRoom(codes);
				start += codes.length;
				if (start < segment.length && pace.isDue(codes.length, MOST_ROWS)) yield* this.#pause(checked);
			}
			if (pace.isDue(segment.length + 1, MOST_ROWS)) yield;
		}
	}
	#write(segment, start, codes) {
		const totals = this.#totals;
		if (totals && segment.sum) {
			segment.sum(start, codes, totals);
			return;
		}
		segment.write(start, codes);
		for (let i = 0; totals && i < codes.length; i++) {
			if (Math.abs(codes[i]) !== 1) continue;
			codes[i] = codeOr(this.#context.badCode, segment.readRow(start + i, totals));
		}
	}
	#checkAll() {
		if (this.#all) return this.#all;
		const chunks = [];
		for (let i = 0; i < this.#column.count; i++) chunks.push(this.#column.chunkAt(i));
		return this.#all = chunks.map((chunk) => this.#check(chunk));
	}
	#check(chunk) {
		const buffers = this.#context.buffers = [];
		return {
			segment: segmentOf(chunk, this.#context),
			buffers,
			name: this.#column.name ?? "an Arrow chunk"
		};
	}
	*#prepare(checked, pace) {
		const { preparations } = this.#context;
		for (const preparation of preparations) for (let rows; (rows = preparation.advance(pace.stepOf(MOST_ROWS))) > 0;) if (pace.isDue(rows, MOST_ROWS)) yield* this.#pause(checked);
		preparations.clear();
	}
	#beforeOtherCode(checked) {
		if (checked.lengths) return;
		for (const each of this.#all ?? [checked]) each.lengths = measureAll(each);
	}
	*#pause(checked) {
		this.#beforeOtherCode(checked);
		yield;
		checkLengths(checked);
	}
	#find(codes, code, isWanted) {
		const found = isWanted ? this.#context.kernels.findCode(codes, code) : -1;
		return found < 0 ? codes.length : found;
	}
	#valueAt(index) {
		try {
			return this.#column.valueAt(index - this.#firstIndex);
		} catch {
			return;
		}
	}
	#reportOn(index, refusal) {
		const { rowAt } = this.#column;
		const value = refusal instanceof ValueRefusal ? refusal.value : this.#valueAt(index);
		return [
			index,
			value,
			refusal,
			rowAt ? new UnmadeRow(rowAt, index - this.#firstIndex) : value,
			true
		];
	}
	*#report(checked, codes, start, index, pace) {
		this.#beforeOtherCode(checked);
		const { missing } = this.#context;
		const needsValue = this.#onBadRow !== void 0 || missing !== void 0;
		for (let at = 0, most = 1; at >= 0; most = Math.min(2 * most, MOST_REPORTS_AT_ONCE)) {
			const reports = [];
			for (; at >= 0 && reports.length < most; at = codes.indexOf(4 /* Pending.Bad */, at)) {
				codes[at] = -2 /* Code.NoSign */;
				const refusal = needsValue ? refusalAt(checked.segment, start + at) : DAMAGED;
				if (refusal instanceof ValueRefusal && missing?.has(refusal.value)) continue;
				if (this.#totals) this.#totals.badRows++;
				if (this.#onBadRow) reports.push(this.#reportOn(index + at, refusal));
			}
			for (const report of reports) {
				const waiting = this.#onBadRow?.(...report);
				if (waiting) yield waiting;
				if (pace.isDue(1, 1)) yield;
			}
			checkLengths(checked);
		}
	}
};

// lib/columns/streams/handle.ts
async function quietly(close) {
	try {
		await close();
	} catch {}
}
function handleOf(next, close, release = ignore) {
	let isReleased = false;
	return {
		next,
		release() {
			isReleased = true;
			release();
		},
		close: (reason, stage) => quietly(() => isReleased || close(reason, stage))
	};
}
function isAsyncIterable(values) {
	return typeof values?.[Symbol.asyncIterator] === "function";
}
function checkStep(step) {
	if (Object(step) === step) return step;
	throw badArgument("The result of the source's next()", "an object", step);
}
const isHttpRequest = (source) => "httpVersion" in source && typeof source.method === "string";
function dispose(source) {
	return quietly(() => {
		const disposable = source;
		return !isHttpRequest(disposable) && disposable[Symbol.asyncDispose]?.();
	});
}
function openWebStream(reader) {
	const release = () => {
		reader.releaseLock();
	};
	const cancel = (reason) => {
		const cancelled = reader.cancel(reason);
		release();
		return cancelled;
	};
	return handleOf(() => reader.read(), cancel, release);
}
function openHandle(source) {
	if (typeof source.getReader === "function") return openWebStream(source.getReader());
	const iterator = source[Symbol.asyncIterator]();
	return handleOf(iterator.next.bind(iterator), (_reason, stage) => {
		if ((stage === "reading" || stage === "unread" && !isHttpRequest(source)) && typeof source.destroy === "function" && "destroyed" in source) {
			source.on?.("error", ignore);
			source.destroy();
		}
		return iterator.return?.();
	});
}
function openSyncHandle(source) {
	const iterator = source[Symbol.iterator]();
	return handleOf(iterator.next.bind(iterator), () => iterator.return?.());
}

// lib/columns/source.ts
function isRecordBatch(item) {
	try {
		return typeof item === "object" && item !== null && isArrowTable(item);
	} catch {
		return false;
	}
}
function inspect(values) {
	if (typeof values !== "object" || values === null) return void 0;
	if (Array.isArray(values)) {
		const { length } = values;
		return length === length >>> 0 ? length : void 0;
	}
	if (isArrowColumn(values)) return "column";
	if (isArrowTable(values)) return "table";
	return typeof values[Symbol.iterator] === "function" ? "iterable" : void 0;
}
function* numbersOf(array) {
	for (let i = 0; i < measure("values", array); i++) yield array[i];
}
function findSource(values, options, describer) {
	const { by } = options;
	const kind = arrayKindOf(values);
	const typed = kind && columnOfTypedArray(values, kind);
	if (typed && by === void 0) {
		const rows = values;
		if (!options.scaleRule) return {
			form: "typed",
			column: typed,
			rows
		};
		return {
			form: "arrow",
			column: new ArrowWalk(openTypedArray(rows, typed), options),
			rows
		};
	}
	if (typed) return {
		form: "iterable",
		items: numbersOf(values)
	};
	const found = readArgument("values", inspect, values);
	if (found === void 0) return void 0;
	if (typeof found === "number") return {
		form: "array",
		array: values,
		length: found
	};
	const items = values;
	if (found === "table") checkByteOrder(items);
	const isByRow = found === "column" && by !== void 0 && hasPlainRows(items);
	if (found === "iterable") return {
		form: "iterable",
		items
	};
	if (typeof by === "function" || isByRow) return {
		form: "iterable",
		items: ownRowsOf(items),
		isArrow: true
	};
	const column = (found === "table" ? openTable : openColumn)(items, by, describer ?? new Describer());
	return {
		form: "arrow",
		column: new ArrowWalk(column, options),
		rows: ownRowsOf(items)
	};
}
function* elementsOf(array, length) {
	for (let i = 0; i < length; i++) yield array[i];
}
function findWhole(values, options) {
	const found = options.batches ? readArgument("values", inspect, values) : "table";
	if (found === "table" || found === void 0) return findSource(values, options);
	const items = values;
	if (arrayKindOf(items)) measure("values", values);
	if (found === "column" && typeof options.by !== "function" && !hasPlainRows(items)) return {
		form: "arrow",
		column: new ArrowWalk(openLists(items, options.by), options),
		rows: ownRowsOf(elementsOfLists(items))
	};
	return {
		form: "batches",
		items: typeof found === "number" ? elementsOf(items, found) : items
	};
}
function keepRows(source, kept, start) {
	const { length } = source.column;
	let count = 0;
	try {
		for (const row of source.rows) {
			kept[start + count] = row;
			if (++count > length) break;
		}
	} catch (cause) {
		throw isSignError(cause) ? cause : unreadableArgument("values", cause);
	}
	if (count !== length) throw usageError(`The iterator of values does not give its ${length} rows`);
}
function badSource(name, expected, values) {
	const remedy = isThenable(values) ? " (a promise needs await)" : "";
	return badArgument(name, expected + remedy, values);
}
function openSource(values, options) {
	const source = findWhole(values, options);
	if (source) return source;
	const isStream = readArgument("values", isAsyncIterable, values);
	const expected = "a typed array, Array, iterable object, or Arrow vector or table";
	throw badSource("values", isStream ? `${expected} (signCountsAsync takes a stream, and so does sumBySignAsync)` : expected, values);
}

// lib/columns/streams/events.ts
const { setTimeout, clearTimeout, setImmediate } = globalThis;
const isFake = (timer) => "clock" in timer || "mock" in timer || timer.name.startsWith("bound #");
function nextTurn() {
	if (typeof setImmediate === "function" && !isFake(setImmediate)) return new Promise((done) => setImmediate(done));
	if (typeof MessageChannel !== "function") return isFake(setTimeout) ? Promise.resolve() : new Promise((done) => setTimeout(done, 0));
	const { port1, port2 } = new MessageChannel();
	return new Promise((done) => {
		port1.onmessage = done;
		port2.postMessage(0);
	}).finally(() => {
		port1.close();
	});
}
function after(milliseconds, fire) {
	if (isFake(setTimeout)) nextTurn().then(fire);
	return clearTimeout.bind(void 0, setTimeout(fire, milliseconds));
}
const watches = /* @__PURE__ */ new WeakMap();
function followerOf(signal) {
	try {
		return signal instanceof AbortSignal ? AbortSignal.any([signal]) : signal;
	} catch {
		return signal;
	}
}
var Watch = class {
	follower;
	#waiting = /* @__PURE__ */ new Set();
	#fireAll = () => {
		for (const fire of this.#waiting) fire();
	};
	constructor(follower) {
		this.follower = follower;
	}
	add(fire) {
		if (this.#waiting.size === 0) this.follower.addEventListener("abort", this.#fireAll);
		this.#waiting.add(fire);
		return () => {
			this.#waiting.delete(fire);
			if (this.#waiting.size === 0) this.follower.removeEventListener("abort", this.#fireAll);
		};
	}
};
function onAbort(signal, fire) {
	if (signal.aborted) fire();
	const watch = watches.get(signal) ?? new Watch(followerOf(signal));
	watches.set(signal, watch);
	return watch.add(fire);
}

// lib/columns/streams/run.ts
const CLOSING_GRACE_MS = 100;
async function raceWith(work, listen) {
	let stop;
	try {
		await Promise.race([work, new Promise((fire) => stop = listen(fire))]);
	} finally {
		stop?.();
	}
}
const withinGrace = (...closing) => raceWith(Promise.allSettled(closing), (fire) => after(CLOSING_GRACE_MS, fire));
async function abandon(values, reason) {
	silenceAll(values, 2);
	let handle;
	try {
		handle = isAsyncIterable(values) ? openHandle(values) : openSyncHandle(values);
	} catch {
		return;
	}
	await withinGrace(handle.close(reason, "unread"), dispose(values));
}
var AsyncRun = class {
	source;
	slices;
	signal;
	#steps;
	#stage = "unread";
	#closing;
	constructor(source, slices, signal) {
		this.source = source;
		this.slices = slices;
		this.signal = signal;
	}
	steps(steps) {
		return this.#unlessAborted(this.#follow(steps));
	}
	stream(take, depth) {
		const handle = openHandle(this.source);
		return this.#unlessAborted(this.#drain(handle, take, depth), handle);
	}
	#checkSignal() {
		if (this.signal?.aborted) throw this.signal.reason;
	}
	#stopSteps() {
		try {
			this.#steps?.return();
		} catch {}
	}
	async #follow(steps) {
		this.#steps = steps;
		try {
			for (let step = steps.next(); !step.done;) {
				const awaited = await (step.value ?? this.slices.pause());
				this.#checkSignal();
				step = steps.next(awaited);
			}
		} finally {
			this.#stopSteps();
		}
	}
	async #drain(handle, take, depth) {
		try {
			for (;;) {
				this.#checkSignal();
				let item;
				try {
					this.#stage = "reading";
					const step = checkStep(await handle.next());
					this.#stage = "between reads";
					if (step.done) break;
					item = step.value;
					silenceAll(item, depth);
				} catch (error) {
					handle.release();
					throw error;
				}
				this.#checkSignal();
				const steps = take(item);
				if (steps) await this.#follow(steps);
			}
			handle.release();
		} catch (error) {
			await (this.#closing ??= handle.close(error, this.#stage));
			throw error;
		}
	}
	async #unlessAborted(work, handle) {
		const { signal } = this;
		if (!signal) return work;
		try {
			await raceWith(work, (fire) => onAbort(signal, fire));
		} catch (error) {
			if (!signal.aborted || error !== signal.reason) throw error;
		}
		if (!signal.aborted) return;
		this.#stopSteps();
		await withinGrace(...handle ? this.#close(handle, signal.reason, work) : [], dispose(this.source));
		throw signal.reason;
	}
	#close(handle, reason, work) {
		if (this.#stage === "reading") return [handle.close(reason, this.#stage), work];
		return [this.#closing ??= handle.close(reason, this.#stage)];
	}
};

// lib/columns/streams/time-slice.ts
const SLICE_MS = 8;
const LEAST_SHARE_MS = .1;
const MOST_STEPS_PER_SLICE = 1024;
const MOST_IDLE_TURNS = 3;
const slice = {
	start: -1e400,
	count: 0
};
const queue = /* @__PURE__ */ new Set();
const isSpent = (now) => Math.abs(now - slice.start) > SLICE_MS;
const ALL_AT_ONCE = {
	stepOf: () => 1e400,
	isDue: () => false
};
var TimeSlices = class {
	#step = 1;
	#rows = 0;
	#steps = 0;
	#stepStart = performance.now();
	#resumedAt = this.#stepStart;
	constructor() {
		if (queue.size === 0 && isSpent(this.#resumedAt)) slice.start = this.#resumedAt;
	}
	stepOf(most) {
		return Math.min(this.#step, most);
	}
	isDue(rows, most) {
		if ((this.#rows += rows) < this.stepOf(most)) return false;
		const now = performance.now();
		const took = now - this.#stepStart;
		if (took < SLICE_MS / 2) this.#step = Math.max(this.#step, 2 * this.#rows);
		else if (took > SLICE_MS) this.#step = Math.ceil(this.#rows * SLICE_MS / (2 * took));
		this.#rows = 0;
		this.#stepStart = now;
		this.#steps = now === this.#resumedAt ? this.#steps + 1 : 0;
		return now - this.#resumedAt > LEAST_SHARE_MS && isSpent(now) || this.#steps > MOST_STEPS_PER_SLICE;
	}
	async pause() {
		queue.add(this);
		for (let idleTurns = 0; queue.has(this);) {
			const { count } = slice;
			await nextTurn();
			idleTurns = slice.count === count ? idleTurns + 1 : 0;
			const [first] = queue;
			if (idleTurns > (first === this ? 0 : MOST_IDLE_TURNS)) queue.delete(first);
		}
		slice.count++;
		slice.start = this.#resumedAt = this.#stepStart = performance.now();
		this.#steps = 0;
	}
};

// lib/columns/rows/row-coder.ts
const STOP = 3;
let blocks = 0;
var RowCoder = class {
	#by;
	#firstIndex = 0;
	block;
	verdictOn;
	textMode;
	scaleRule;
	#totals;
	#onBadRow;
	#tellsBadRows;
	#throwsOnNaN;
	#missing;
	#keptRows;
	#isNoRow;
	#waiting;
	constructor(options, isNoRow) {
		this.#by = options.by;
		this.verdictOn = options.analyzer.verdict;
		this.textMode = options.textMode;
		this.scaleRule = options.scaleRule;
		this.#totals = options.totals;
		this.#onBadRow = options.onBadRow;
		this.#tellsBadRows = tellsBadRows(options);
		this.#throwsOnNaN = options.throwsOnNaN;
		this.#missing = options.missing;
		this.#keptRows = options.keptRows;
		this.#isNoRow = isNoRow;
	}
	beginBlock(firstIndex) {
		this.#firstIndex = firstIndex;
		if (typeof this.#by !== "function") this.block = ++blocks;
	}
	takeWaiting() {
		const waiting = this.#waiting;
		this.#waiting = void 0;
		return waiting;
	}
	codeOfRow(row, index) {
		const by = this.#by;
		if (typeof by === "function" && this.#isNoRow?.(row)) return 3;
		let x;
		try {
			if (by === void 0) x = row;
			else if (typeof by === "function") x = call(by, void 0, row);
			else if (typeof by === "string" || typeof row !== "string") x = row[by];
		} catch (thrown) {
			return this.codeOfFailedRow(row, thrown, index);
		}
		const code = this.codeOfValue(x, row, index);
		if (this.#throwsOnNaN && code === 2 /* Code.NaN */) throw nanError(x, this.#firstIndex + index);
		if (this.#keptRows) this.#keptRows[this.#firstIndex + index] = row;
		return code;
	}
	codeOfValue(x, row, index) {
		if (this.scaleRule) {
			const verdict = this.scaleRule.read(x, this.#totals);
			return typeof verdict === "number" ? verdict : this.refuse(x, row, index, verdict);
		}
		if (typeof x === "number") return codeOfNumber(x);
		if (typeof x === "bigint") return codeOfBigInt(x);
		return typeof x === "string" ? this.codeOfText(x, row, index) : this.#analyze(x, row, index);
	}
	codeOfText(text, row, index) {
		const verdict = this.textMode?.read(text) ?? STRINGS_OFF;
		if (typeof verdict === "number") return verdict;
		return this.#isBad(text) ? this.refuse(text, row, index, verdict) : -2 /* Code.NoSign */;
	}
	codeOfFailedRow(row, thrown, index) {
		if (this.#keptRows) this.#keptRows[this.#firstIndex + index] = row;
		const isFunction = typeof this.#by === "function";
		const isMissing = !isFunction && this.#by !== void 0 && !this.#isBad(row);
		if (!this.#tellsBadRows || isMissing) return -2 /* Code.NoSign */;
		const refusal = new Refusal(isFunction ? 3 /* Reason.ByThrew */ : 1 /* Reason.GetterThrew */, thrown);
		return this.#report(row, row, index, refusal);
	}
	#analyze(x, row, index) {
		if (x === null) return MISSING;
		const verdict = this.verdictOn(x, this.textMode, this.block);
		return typeof verdict === "number" ? verdict : this.refuse(x, row, index, verdict);
	}
	#isBad(x) {
		return this.#tellsBadRows && x !== null && !this.#missing?.has(x);
	}
	refuse(x, row, index, refusal) {
		const by = this.#by;
		if (by !== void 0) silenced(x);
		if (this.#isNoRow?.(row)) return 3;
		if (!this.#isBad(x)) return -2 /* Code.NoSign */;
		const isAbsent = x === void 0 && by !== void 0 && typeof by !== "function";
		if (isAbsent && !this.#isBad(row)) return MISSING;
		return this.#report(x, row, index, isAbsent ? absentField(by, row) : this.#advise(x, refusal));
	}
	#advise(x, refusal) {
		if (x === void 0) return refuse("it is absent");
		if (this.#by !== void 0) return refusal;
		return this.scaleRule && typeof this.verdictOn(x, void 0) === "number" ? refusal : withRowRemedy(x, refusal);
	}
	#report(x, row, index, refusal) {
		if (this.#totals) this.#totals.badRows++;
		this.#waiting = this.#onBadRow?.(this.#firstIndex + index, x, refusal, row);
		if (this.block) this.block = ++blocks;
		return this.#waiting ? 3 : -2 /* Code.NoSign */;
	}
};

// lib/columns/rows/loops.ts
const SHORTEST_SAMPLED = 512;
const MOST_PROBES = 8;
function codeOfElement(array, index, coder) {
	let row;
	try {
		row = array[index];
	} catch (thrown) {
		return coder.codeOfFailedRow(void 0, thrown, index);
	}
	return coder.codeOfRow(row, index);
}
const anyLoop = (array, start, codes, coder) => {
	for (let i = 0; i < codes.length; i++) if ((codes[i] = codeOfElement(array, start + i, coder)) === 3) return i;
	return codes.length;
};
function takeNumbers(array, start, codes, i) {
	try {
		for (const last = codes.length - 4; i <= last; i += 4) {
			const at = start + i;
			const a = array[at];
			const b = array[at + 1];
			const c = array[at + 2];
			const d = array[at + 3];
			if (typeof a !== "number" || typeof b !== "number") break;
			if (typeof c !== "number" || typeof d !== "number") break;
			codes[i] = codeOfNumber(a);
			codes[i + 1] = codeOfNumber(b);
			codes[i + 2] = codeOfNumber(c);
			codes[i + 3] = codeOfNumber(d);
		}
	} catch {}
	return i;
}
function takeBigInts(array, start, codes, i) {
	try {
		for (; i < codes.length; i++) {
			const x = array[start + i];
			if (typeof x !== "bigint") break;
			codes[i] = x > 0n ? 1 /* Code.Positive */ : x < 0n ? -1 /* Code.Negative */ : 0 /* Code.Zero */;
		}
	} catch {}
	return i;
}
function loopOver(take) {
	return (array, start, codes, coder) => {
		for (let i = 0; i < codes.length;) {
			i = take(array, start, codes, i);
			for (const end = Math.min(i + 4, codes.length); i < end; i++) if ((codes[i] = codeOfElement(array, start + i, coder)) === 3) return i;
		}
		return codes.length;
	};
}
const valueLoop = (array, start, codes, coder) => {
	const { verdictOn, textMode } = coder;
	for (let i = 0, { length } = codes; i < length; i++) {
		let x;
		try {
			x = array[start + i];
		} catch (thrown) {
			if ((codes[i] = coder.codeOfFailedRow(void 0, thrown, start + i)) === 3) return i;
			continue;
		}
		if (typeof x === "string" || x === null) {
			const code = x === null ? MISSING : coder.codeOfText(x, x, start + i);
			if ((codes[i] = code) === 3) return i;
			continue;
		}
		const verdict = verdictOn(x, textMode, coder.block);
		if (typeof verdict === "number") codes[i] = verdict;
		else if ((codes[i] = coder.refuse(x, x, start + i, verdict)) === 3) return i;
	}
	return codes.length;
};
const FIELD_LOOP = `(array, start, codes, coder) => {
  for (let i = 0; i < codes.length; i++) {
    let row, x;
    try {
      row = array[start + i];
      x = typeof field === 'number' && typeof row === 'string' ? undefined : row[field];
    } catch (thrown) {
      if ((codes[i] = coder.codeOfFailedRow(row, thrown, start + i)) === ${3}) return i;
      continue;
    }
    if (typeof x === 'number' && !coder.scaleRule) codes[i] = codeOfNumber(x);
    else if ((codes[i] = coder.codeOfValue(x, row, start + i)) === ${3}) return i;
  }
  return codes.length;
}`;
const ROWS_TO_REPAY = 2 ** 16;
const MOST_FIELD_LOOPS = 1024;
const byField = /* @__PURE__ */ new Map();
function fieldLoop(field, length) {
	const known = byField.get(field) ?? 0;
	if (typeof known === "function") return known;
	if (!byField.has(field) && byField.size === MOST_FIELD_LOOPS) byField.clear();
	const loop = known + length >= ROWS_TO_REPAY && compile(FIELD_LOOP, Object.entries({
		field,
		codeOfNumber
	}));
	byField.set(field, loop ? loop : known + length);
	return loop ? loop : anyLoop;
}
const LOOP_BY_TYPE = {
	number: loopOver(takeNumbers),
	bigint: loopOver(takeBigInts),
	string: valueLoop,
	object: valueLoop
};
function sampleOf(array) {
	try {
		for (let i = 0; i < MOST_PROBES; i++) {
			const x = Object.getOwnPropertyDescriptor(array, i)?.value;
			if (x !== null) return x;
		}
	} catch {}
}
function loopFor(array, length, options) {
	const { by, throwsOnNaN, keptRows } = options;
	if (throwsOnNaN || keptRows) return anyLoop;
	if (by !== void 0) return typeof by === "function" ? anyLoop : fieldLoop(by, length);
	if (length < SHORTEST_SAMPLED || options.scaleRule) return anyLoop;
	return LOOP_BY_TYPE[typeof sampleOf(array)] ?? anyLoop;
}

// lib/columns/walk.ts
var _a;
function checkForNaN(column, kernels, firstIndex) {
	const tally = newTally();
	kernels.counts(column, tally);
	if (tally[2 /* Code.NaN */ - -2 /* Code.NoSign */] === 0) return;
	const codes = new Int8Array(column.length);
	kernels.codes(column, codes, 0, 0);
	throw nanError(NaN, firstIndex + kernels.findCode(codes, 2 /* Code.NaN */));
}
const MOST_ITEMS = 16;
const MOST_ELEMENTS = 1024;
const isBatchOrPromise = (item) => isRecordBatch(item) || isThenable(item);
var ColumnWalk = class {
	#options;
	#sink;
	#pace;
	#awaits;
	#callsBy;
	#itemCoder;
	#describer;
	constructor(options, sink, pace) {
		this.#options = options;
		this.#sink = sink;
		this.#pace = pace;
		this.#awaits = pace !== ALL_AT_ONCE;
		this.#callsBy = typeof options.by === "function";
	}
	read(source) {
		const { keptRows, throwsOnNaN, kernels } = this.#options;
		if (keptRows && "column" in source) keepRows(source, keptRows, this.#sink.length);
		switch (source.form) {
			case "typed":
				if (throwsOnNaN) checkForNaN(source.column, kernels, this.#sink.length);
				this.#sink.addColumn(source.column);
				return this.#pauseIf(this.#pace.isDue(source.column.length, MOST_ELEMENTS));
			case "arrow": return source.column.readInto(this.#sink, this.#pace);
			case "array": return this.#array(source.array, source.length);
			case "iterable": return (source.isArrow ? this.#forArrowRows() : this).#items(source.items, false);
			case "batches": return this.#items(source.items, true);
		}
	}
	#forArrowRows() {
		const report = this.#options.onBadRow;
		const onBadRow = report && ((index, value, refusal, row) => report(index, value, refusal, row, true));
		return new _a({
			...this.#options,
			onBadRow
		}, this.#sink, this.#pace);
	}
	take(item, isBatch = this.#options.batches) {
		const isDue = this.#pace.isDue(1, this.#callsBy ? 1 : MOST_ITEMS);
		if (isBatch || isRecordBatch(item)) return this.#batch(item, isDue);
		this.#itemCoder ??= new RowCoder(this.#options);
		const code = this.#itemCoder.codeOfRow(item, this.#sink.length);
		if (code === 3) return this.#waitAtBadRow(this.#itemCoder.takeWaiting(), isDue);
		this.#sink.addCode(code);
		return isDue ? this.#pauseIf(true) : void 0;
	}
	*#waitAtBadRow(waiting, isDue) {
		this.#sink.addCode(-2 /* Code.NoSign */);
		yield waiting;
		if (isDue) yield;
	}
	*#pauseIf(isDue) {
		if (isDue) yield;
	}
	*#batch(item, isDue) {
		const source = findSource(item, this.#options, this.#describer ??= new Describer());
		if (!source) throw badArgument("Under batches: true, each item", "an Array, a typed array, an iterable object or Arrow data", item);
		yield* this.read(source);
		if (isDue) yield;
	}
	*#items(items, areBatches) {
		for (const given of items) {
			if (this.#awaits && areBatches) silenceAll(given, 1);
			const item = this.#awaits && isThenable(given) ? yield given : given;
			const steps = this.take(item, areBatches);
			if (steps) yield* steps;
		}
	}
	*#array(array, length) {
		const coder = new RowCoder(this.#options, this.#awaits ? isBatchOrPromise : isRecordBatch);
		const loop = loopFor(array, length, this.#options);
		const most = this.#callsBy ? 1 : MOST_ELEMENTS;
		for (let start = 0; start < length;) {
			const room = this.#sink.room(Math.min(length - start, this.#pace.stepOf(most)));
			coder.beginBlock(this.#sink.length - start);
			const filled = loop(array, start, room, coder);
			this.#sink.addRoom(filled === room.length ? room : room.subarray(0, filled));
			start += filled;
			const isDue = this.#pace.isDue(filled, most);
			if (filled < room.length) {
				const waiting = coder.takeWaiting();
				yield* waiting ? this.#waitAtBadRow(waiting, this.#pace.isDue(1, 1)) : this.#items([array[start]], false);
				start++;
			}
			if (isDue) yield;
		}
	}
};
_a = ColumnWalk;

// lib/columns/index.ts
function readAll(source, sink, options) {
	if (source.form === "typed" && !options.throwsOnNaN && !options.keptRows) {
		sink.addColumn(source.column);
		return;
	}
	const steps = new ColumnWalk(options, sink, ALL_AT_ONCE).read(source);
	while (!steps.next().done);
}
function holdsRecordBatch(array) {
	try {
		return Array.prototype.some.call(array, isRecordBatch);
	} catch {
		return false;
	}
}
function expectedLength(source, out) {
	if (source.form === "iterable" || source.form === "batches") return 0;
	const { length } = source.form === "array" ? source : source.column;
	if (out && measure("out", out) !== length && !(source.form === "array" && holdsRecordBatch(source.array))) checkOutLength(out, length);
	return length;
}
function directTarget(source, out) {
	if (source.form === "arrow") return source.column.directTarget(out);
	return source.form === "typed" && canWriteDirectly(out, source.column.values, true) ? out : void 0;
}
function codesOf(values, options, shift, out) {
	const source = openSource(values, options);
	const length = expectedLength(source, out);
	const direct = out && directTarget(source, out);
	const sink = new Codes(options.kernels, shift, length, out, direct);
	readAll(source, sink, options);
	return sink.finish();
}
function countsOf(values, options) {
	const sink = new Counts(options.kernels);
	readAll(openSource(values, options), sink, options);
	return sink.finish();
}
function groupsOf(values, options) {
	const keptRows = [];
	const badIndexes = [];
	const onBadRow = (index, ...rest) => {
		badIndexes.push(index);
		return options.onBadRow?.(index, ...rest);
	};
	const keeping = {
		...options,
		onBadRow,
		keptRows
	};
	const source = openSource(values, keeping);
	keptRows.length = expectedLength(source, void 0);
	const sink = new Codes(options.kernels, 0, keptRows.length, void 0, void 0);
	readAll(source, sink, keeping);
	return dealOut(keptRows, sink.finish(), badIndexes);
}
async function countsOfStream(values, options, signal) {
	const sink = new Counts(options.kernels);
	const slices = new TimeSlices();
	const walk = new ColumnWalk(options, sink, slices);
	const run = new AsyncRun(values, slices, signal);
	silenceAll(values, 1 + +options.batches);
	if (readArgument("source", isAsyncIterable, values)) await run.stream((item) => walk.take(item), +options.batches);
	else {
		const source = findWhole(values, options);
		if (!source) throw badSource("source", "an async or sync iterable object", values);
		await run.steps(walk.read(source));
	}
	return sink.finish();
}
const BAD = 2 /* Code.NaN */ + 1;
function dealOut(rows, codes, badIndexes) {
	for (const index of badIndexes) codes[index] = BAD;
	const sizes = new Uint32Array(BAD - -2 /* Code.NoSign */ + 1);
	for (let i = codes.length; i-- > 0;) sizes[codes[i] - -2 /* Code.NoSign */]++;
	const groups = Array.from(sizes, (size) => new Array(size));
	for (let i = codes.length; i-- > 0;) {
		const group = codes[i] - -2 /* Code.NoSign */;
		groups[group][--sizes[group]] = rows[i];
	}
	const [missing, negative, zero, positive, nan, invalid] = groups;
	return {
		negative,
		zero,
		positive,
		nan,
		missing,
		invalid
	};
}
function signsOf(values, kind, kernels, signedZero, out) {
	let column = columnOfTypedArray(values, kind);
	if (out) {
		checkOutLength(out, column.length);
		if (!canWriteDirectly(out, values, true)) column = columnOfTypedArray(kind.create(values), kind);
	}
	const signs = out ?? kind.create(column.length);
	kernels.signs(column, storageOf(signs, kind.element), signedZero);
	return signs;
}

// lib/api/columns.ts
const ARRAY_OPTIONS = ["out", "signedZero"];
const COUNTS_OPTIONS = [
	...TEXT_OPTIONS,
	"by",
	"invalid",
	"nan",
	"missing",
	"batches"
];
const CODES_OPTIONS = [
	"out",
	"codeshift",
	...COUNTS_OPTIONS
];
const ASYNC_OPTIONS = [...COUNTS_OPTIONS, "signal"];
const pickArrayOptions = ({ out, signedZero }) => ({
	out,
	signedZero
});
function pickOptions(options) {
	const { strings, labels, scale, precision, decimalMark, currency } = options;
	const { by, invalid, nan, missing, batches, out, codeshift, signal } = options;
	return {
		strings,
		labels,
		scale,
		precision,
		decimalMark,
		currency,
		by,
		invalid,
		nan,
		missing,
		batches,
		out,
		codeshift,
		signal
	};
}
const MIN_SHIFT = -128 - -2 /* Code.NoSign */;
const MAX_SHIFT = 127 - 2 /* Code.NaN */;
function checkArgumentCount(name, count) {
	if (count === 0 || count > 2) throw wrongArgumentCount(`${name}(values, options?)`, count);
}
function checkBy(by) {
	if (by === void 0 || typeof by === "string" || typeof by === "function" || Number.isSafeInteger(by) && by >= 0) return by;
	throw badArgument("by", "the name of a field, its index, or a function of the row", by, typeof by === "number" ? RangeError : void 0);
}
function checkInvalid({ invalid, by, scale }, { throwsOnInvalid }, waiting) {
	if (typeof invalid === "function") return reporting(invalid, waiting);
	if (!(checkThrows("invalid", "code", invalid, ", or a function") ?? throwsOnInvalid)) return void 0;
	return throwing(by === void 0 ? PICK_A_FIELD : PICK_DEEPER, scale !== void 0);
}
const copyArray = (value) => Array.isArray(value) ? Array.from(value) : void 0;
function checkMissing(missing, read) {
	if (missing === void 0) return void 0;
	const values = readArgument("missing", copyArray, missing);
	if (!values) throw badArgument("missing", "an array, such as ['', undefined]", missing);
	for (const value of values) {
		if (typeof read(value) !== "number") continue;
		throw usageError(`In missing, ${render(value)} can be read, so it would never count as missing. Turn it into null with a function in by`, RangeError);
	}
	return new Set(values);
}
function checkSignal(signal) {
	if (signal === void 0 || readArgument("signal", isAbortSignal, signal)) return signal;
	throw badArgument("signal", "an AbortSignal", signal);
}
const sumsOf = (options, counts) => options.totals.finish(counts);
function createColumnApi(analyzer, kernels, defaults) {
	function checkColumnOptions(name, given, waiting) {
		const textMode = checkStrings(given.strings, given.labels);
		const scaleRule = checkScale(given);
		const checked = {
			analyzer,
			kernels,
			textMode,
			scaleRule,
			by: checkBy(given.by),
			onBadRow: checkInvalid(given, defaults, waiting),
			throwsOnNaN: checkThrows("nan", "propagate", given.nan) ?? false,
			missing: checkMissing(given.missing, (x) => scaleRule?.read(x) ?? analyzer.verdict(x, textMode)),
			batches: checkFlag("batches", given.batches),
			totals: name.startsWith("sumBySign") ? new RunningTotals(scaleRule?.scale ?? 0) : void 0
		};
		if (!checked.totals || scaleRule) return checked;
		throw usageError(`${name} needs the option scale, which is the most digits after the point, such as 2`);
	}
	function signArray(values, options) {
		checkArgumentCount("signArray", arguments.length);
		const kind = arrayKindOf(values);
		if (!kind) throw badSource("values", "a typed array (signCodes takes anything else)", values);
		const given = readOptions(options, ARRAY_OPTIONS, pickArrayOptions);
		const signedZero = checkFlag("signedZero", given.signedZero);
		return signsOf(values, kind, kernels, signedZero, checkOutKind(given.out, kind.name));
	}
	function signCodes(values, options) {
		checkArgumentCount("signCodes", arguments.length);
		const given = readOptions(options, CODES_OPTIONS, pickOptions);
		const shift = checkShift(given.codeshift, MIN_SHIFT, MAX_SHIFT) ?? 0;
		const checked = checkColumnOptions("signCodes", given);
		const out = checkOutKind(given.out, "Int8Array");
		return codesOf(values, checked, shift, out);
	}
	function checkCall(name, count, options) {
		checkArgumentCount(name, count);
		return checkColumnOptions(name, readOptions(options, COUNTS_OPTIONS, pickOptions));
	}
	function signCounts(values, options) {
		return countsOf(values, checkCall("signCounts", arguments.length, options));
	}
	function groupBySign(rows, options) {
		return groupsOf(rows, checkCall("groupBySign", arguments.length, options));
	}
	function sumBySign(values, options) {
		const checked = checkCall("sumBySign", arguments.length, options);
		return sumsOf(checked, countsOf(values, checked));
	}
	async function readAsync(name, [count, source, options], finish) {
		let checked, signal;
		try {
			checkArgumentCount(name, count);
			const given = readOptions(options, ASYNC_OPTIONS, pickOptions);
			signal = checkSignal(given.signal);
			checked = checkColumnOptions(name, given, { signal });
			if (signal?.aborted) throw signal.reason;
		} catch (error) {
			await abandon(source, error);
			throw error;
		}
		return finish(checked, await countsOfStream(source, checked, signal));
	}
	function signCountsAsync(source, options) {
		return readAsync("signCountsAsync", [
			arguments.length,
			source,
			options
		], (_, counts) => counts);
	}
	function sumBySignAsync(source, options) {
		return readAsync("sumBySignAsync", [
			arguments.length,
			source,
			options
		], sumsOf);
	}
	return {
		signArray,
		signCodes,
		signCounts,
		groupBySign,
		sumBySign,
		signCountsAsync,
		sumBySignAsync
	};
}

// lib/core/engine.ts
const pureBackend = (loadError) => Object.freeze({
	name: "pure",
	isa: null,
	binary: null,
	loadError
});

// lib/kernels/signs.ts
const HALF_SIGN_BIT = 32768;
const HALF_INFINITY = 31744;
const HALF_BY_CODE = [
	48128,
	0,
	15360,
	32256
];
const BIGINT_BY_CODE = new BigInt64Array([
	-1n,
	0n,
	1n
]);
function codeOfHalf(bits) {
	const magnitude = bits & -32769;
	if (magnitude > HALF_INFINITY) return 2 /* Code.NaN */;
	return magnitude === 0 ? 0 /* Code.Zero */ : 1 - (bits >> 15 << 1);
}
const signed = {
	signs(values, out, length) {
		for (let i = 0; i < length; i++) {
			const x = values[i];
			out[i] = x >> 31 | +(x !== 0);
		}
	},
	codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) {
			const x = values[i];
			out[i + delta] = (x >> 31 | +(x !== 0)) + shift;
		}
	}
};
const unsigned = {
	signs(values, out, length) {
		for (let i = 0; i < length; i++) out[i] = +(values[i] !== 0);
	},
	codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) out[i + delta] = +(values[i] !== 0) + shift;
	}
};
const codeOfInt64 = (x) => +(x > 0n) - +(x < 0n);
const bigint = {
	signs(values, out, length) {
		for (let i = 0; i < length; i++) out[i] = BIGINT_BY_CODE[codeOfInt64(values[i]) + 1];
	},
	codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) out[i + delta] = codeOfInt64(values[i]) + shift;
	}
};
const half = {
	signs(values, out, length, signedZero) {
		for (let i = 0; i < length; i++) {
			const bits = values[i];
			out[i] = signedZero && bits === HALF_SIGN_BIT ? bits : HALF_BY_CODE[codeOfHalf(bits) + 1];
		}
	},
	codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) out[i + delta] = codeOfHalf(values[i]) + shift;
	}
};
const float = {
	signs(values, out, length, signedZero) {
		let i = 0;
		for (const last = signedZero ? -1 : length - 4; i <= last; i += 4) {
			out[i] = signOfNumber(values[i]);
			out[i + 1] = signOfNumber(values[i + 1]);
			out[i + 2] = signOfNumber(values[i + 2]);
			out[i + 3] = signOfNumber(values[i + 3]);
		}
		for (; i < length; i++) {
			const x = values[i];
			out[i] = signedZero && x === 0 ? x : signOfNumber(x);
		}
	},
	codes(values, from, to, out, delta, shift) {
		let i = from;
		for (const last = to - 4; i <= last; i += 4) {
			const at = i + delta;
			out[at] = codeOfNumber(values[i]) + shift;
			out[at + 1] = codeOfNumber(values[i + 1]) + shift;
			out[at + 2] = codeOfNumber(values[i + 2]) + shift;
			out[at + 3] = codeOfNumber(values[i + 3]) + shift;
		}
		for (; i < to; i++) out[i + delta] = codeOfNumber(values[i]) + shift;
	},
	counts(values, length, tally) {
		let negative = 0;
		let positive = 0;
		let nan = 0;
		for (let i = 0; i < length; i++) {
			const x = values[i];
			negative += +(x < 0);
			positive += +(x > 0);
			nan += +(x !== x);
		}
		tally[-1 /* Code.Negative */ - -2 /* Code.NoSign */] += negative;
		tally[0 /* Code.Zero */ - -2 /* Code.NoSign */] += length - negative - positive - nan;
		tally[1 /* Code.Positive */ - -2 /* Code.NoSign */] += positive;
		tally[2 /* Code.NaN */ - -2 /* Code.NoSign */] += nan;
	}
};
const SMALLEST = Float64Array.of(Number.MIN_VALUE, 0);
const flushesToZero = () => !(SMALLEST[0] > SMALLEST[1]);
function codeOfBits(values, index) {
	const x = values[index];
	if (x !== 0) return codeOfNumber(x);
	const { buffer, byteOffset, BYTES_PER_ELEMENT: size } = values;
	const bits = BigInt(new (size === 4 ? Int32Array : BigInt64Array)(buffer, byteOffset + index * size, 1)[0]);
	return BigInt.asUintN(8 * size - 1, bits) === 0n ? 0 /* Code.Zero */ : codeOfBigInt(bits);
}
const floatByBits = {
	signs(values, out, length, signedZero) {
		for (let i = 0; i < length; i++) {
			const code = codeOfBits(values, i);
			out[i] = code === 2 /* Code.NaN */ ? NaN : signedZero && code === 0 /* Code.Zero */ ? values[i] : code;
		}
	},
	codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) out[i + delta] = codeOfBits(values, i) + shift;
	}
};
function decimal(words) {
	return { codes(values, from, to, out, delta, shift) {
		for (let i = from; i < to; i++) out[i + delta] = codeOfWords(values, i * words, words, true) + shift;
	} };
}
const coded = { codes(values, from, to, out, delta, shift) {
	if (values === out && delta === 0 && shift === 0) return;
	for (let i = from; i < to; i++) out[i + delta] = values[i] + shift;
} };
const FAMILIES = {
	[0 /* Element.Int8 */]: signed,
	[1 /* Element.Uint8 */]: unsigned,
	[2 /* Element.Int16 */]: signed,
	[3 /* Element.Uint16 */]: unsigned,
	[4 /* Element.Int32 */]: signed,
	[5 /* Element.Uint32 */]: unsigned,
	[6 /* Element.Int64 */]: bigint,
	[7 /* Element.Uint64 */]: bigint,
	[8 /* Element.Float16 */]: half,
	[9 /* Element.Float32 */]: float,
	[10 /* Element.Float64 */]: float,
	[11 /* Element.Decimal128 */]: decimal(4),
	[12 /* Element.Decimal256 */]: decimal(8),
	[13 /* Element.Code */]: coded
};
function familyOf(element) {
	const family = FAMILIES[element];
	return family === float && flushesToZero() ? floatByBits : family;
}
function writeCodes({ element, values, validity, firstBit }, from, to, out, delta, shift) {
	familyOf(element).codes(values, from, to, out, delta, shift);
	if (!validity) return;
	let byte = Math.floor((firstBit + from) / 8);
	for (let i = from, bit = (firstBit + from) % 8; i < to; i++) {
		const keep = 0 - (validity[byte] >> bit & 1);
		out[i + delta] = out[i + delta] & keep | MISSING + shift & ~keep;
		byte += ++bit >> 3;
		bit &= 7;
	}
}
const BLOCK_LENGTH = 63;
const block = new Int8Array(BLOCK_LENGTH);
function tallyBlock(count, tally) {
	let fields = 0;
	for (let i = 0; i < count; i++) fields += 1 << 6 * block[i];
	for (let slot = 0; slot < 5; slot++) tally[slot] += fields >> 6 * slot & 63;
}
const pureKernels = {
	signs({ element, values, length }, out, signedZero) {
		familyOf(element).signs?.(values, out, length, signedZero);
	},
	codes(column, out, outStart, shift) {
		writeCodes(column, 0, column.length, out, outStart, shift);
	},
	counts(column, tally) {
		const { counts } = familyOf(column.element);
		if (counts && !column.validity) {
			counts(column.values, column.length, tally);
			return;
		}
		for (let from = 0; from < column.length; from += BLOCK_LENGTH) {
			const count = Math.min(BLOCK_LENGTH, column.length - from);
			writeCodes(column, from, from + count, block, -from, 0 - -2 /* Code.NoSign */);
			tallyBlock(count, tally);
		}
	},
	...pureAmountKernels,
	pickCodes({ values, length }, table, out) {
		const last = table.length - 1;
		for (let i = 0; i < length; i++) {
			const index = Number(values[i]);
			out[i] = table[index >= 0 && index < last ? index : last];
		}
	},
	findCode: (codes, code) => codes.indexOf(code)
};

export { createColumnApi, pureBackend, pureKernels };