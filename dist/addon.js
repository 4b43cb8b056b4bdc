"use strict";

const require_shared = require("./shared.js");

// lib/addon/environment.ts
const BACKENDS = ["native", "pure"];
const ISAS = [
	"avx512",
	"avx2",
	"sse2",
	"neon",
	"portable"
];
const MAX_THREADS = 256;
function readVariable(name) {
	try {
		const value = process.env[name];
		return value === "" ? void 0 : value;
	} catch {
		return;
	}
}
function readChoice(name, choices) {
	const value = readVariable(name);
	if (value === void 0 || choices.includes(value)) return value;
	throw require_shared.badArgument(name, `one of ${choices.join(", ")}`, value, RangeError);
}
function readThreads(name) {
	const value = readVariable(name);
	if (value === void 0) return void 0;
	if (/^[1-9]\d*$/.test(value) && Number(value) <= MAX_THREADS) return Number(value);
	throw require_shared.badArgument(name, `a whole number from 1 to ${MAX_THREADS}`, value, RangeError);
}
function readOverrides() {
	return {
		backend: readChoice("EXACT_SIGN_BACKEND", BACKENDS),
		isa: readChoice("EXACT_SIGN_ISA", ISAS),
		threads: readThreads("EXACT_SIGN_THREADS")
	};
}

// lib/addon/builtins.ts
const fs = () => require("node:fs");
const os = () => require("node:os");
const path = () => require("node:path");
const v8 = () => require("node:v8");
const nodeGypBuild = () => require("node-gyp-build");
function prebuildsFolder() {
	return require("node:path").join(__dirname, "../prebuilds");
}
function readOrEmpty(file) {
	try {
		return fs().readFileSync(file, "utf8");
	} catch {
		return "";
	}
}

// lib/addon/cpus.ts
const MAX_DEFAULT_THREADS = 8;
function quotaIn(directory, files) {
	const [quota, period] = files.map((file) => `${directory}/${file}`).filter(fs().existsSync).map(readOrEmpty).join(" ").split(" ");
	const cpus = Number(quota) / Number(period);
	return cpus > 0 ? cpus : 1e400;
}
function cgroupQuota(root) {
	const membership = `${root}/proc/self/cgroup`;
	if (!fs().existsSync(membership)) return 1e400;
	let quota = 1e400;
	for (const line of fs().readFileSync(membership, "utf8").split("\n")) {
		const [, controllers, ...rest] = line.split(":");
		const ownGroup = rest.join(":");
		if (!ownGroup.startsWith("/")) continue;
		const isV2 = controllers === "";
		if (!isV2 && !controllers.split(",").includes("cpu")) continue;
		const mount = `${root}/sys/fs/cgroup/${isV2 ? "" : "cpu"}`;
		const files = isV2 ? ["cpu.max"] : ["cpu.cfs_quota_us", "cpu.cfs_period_us"];
		for (let group = ownGroup;; group = path().posix.dirname(group)) {
			quota = Math.min(quota, quotaIn(mount + group, files));
			if (group === "/") break;
		}
	}
	return quota;
}
function defaultThreads() {
	try {
		const quota = process.platform === "linux" ? cgroupQuota("") : 1e400;
		return Math.max(1, Math.floor(Math.min(os().availableParallelism(), quota, MAX_DEFAULT_THREADS)));
	} catch {
		return 1;
	}
}

// lib/addon/platform.ts
function detectLibc() {
	const loaded = process.platform === "linux" ? readOrEmpty("/proc/self/maps") : "";
	if (loaded === "") return void 0;
	return /\/libc(\.so\.6|-2\.\d+\.so)/.test(loaded) ? "glibc" : "musl";
}
function isBundled() {
	if (typeof __dirname !== "string") return true;
	return !/"name":\s*"exact-sign"/.test(readOrEmpty(`${__dirname}/../package.json`));
}
function hasNoBinaries() {
	try {
		return ![prebuildsFolder(), path().join(__dirname, "../build")].some(fs().existsSync);
	} catch {
		return false;
	}
}
function remedy() {
	if (isBundled()) return "exact-sign is inside a bundle, which has left its binaries behind. To fix it, mark exact-sign as external, and install it beside the bundle.";
	const libc = detectLibc();
	const problem = `exact-sign has no working binary for platform ${process.platform}, architecture ${process.arch}${libc ? `, libc ${libc}` : ""}.`;
	if (hasNoBinaries()) return `${problem} Its folder prebuilds/ is missing. Copy that with the rest of the package, or install the package again.`;
	return `${problem} If the file is damaged, install the package again. To build one, install a C++20 compiler and Python, and run "npm run build --prefix node_modules/exact-sign/native".`;
}
function noBinaryError(failures) {
	const causes = new Set(failures.map((failure) => String(failure).trim().replace(/\s+/g, " ")));
	const message = [
		remedy(),
		...Array.from(causes, (cause) => `  - ${cause}`),
		"The entries \"exact-sign/strict\", \"exact-sign\" and \"exact-sign/pure\" work without a binary."
	].join("\n");
	return require_shared.withCode("ERR_SIGN_NO_BINARY", new Error(message, { cause: failures[0] }));
}

// lib/addon/loader.ts
function isTruncatedElf(file) {
	const { closeSync, openSync, readSync } = fs();
	const header = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(64));
	const descriptor = openSync(file, "r");
	try {
		if (readSync(descriptor, header, 0, 64, 0) < 64) return false;
		if (!(header.getUint32(0) === 0x7f454c46 && header.getUint16(4) === 513)) return false;
		const sectionTableSize = header.getUint16(58, true) * header.getUint16(60, true);
		const end = Number(header.getBigUint64(40, true)) + sectionTableSize;
		return !Number.isSafeInteger(end) || readSync(descriptor, header, 0, 1, end - 1) === 0;
	} finally {
		closeSync(descriptor);
	}
}
function isBuildingSnapshot() {
	return process.execArgv.some((flag) => /^--.*(snapshot|\bsea\b)/.test(flag)) && v8().startupSnapshot.isBuildingSnapshot();
}
function openBinary(file) {
	if (isBuildingSnapshot()) throw new Error("An addon cannot go into a startup snapshot");
	if (!path().basename(file).startsWith("exact_sign.")) throw new Error(`${file} belongs to another package`);
	if (isTruncatedElf(file)) throw new Error(`${file} is truncated`);
	const loaded = { exports: {} };
	process.dlopen(loaded, path().toNamespacedPath(file));
	if (!loaded.exports.identity?.startsWith(`exact-sign/${8}/`)) throw new Error(`${file} was not built from this version of exact-sign`);
	return loaded.exports;
}
function steps() {
	const at = (file) => {
		const whole = path().join(__dirname, file);
		return fs().existsSync(whole) ? whole : void 0;
	};
	const shipped = (libc) => {
		const tag = process.platform === "linux" ? `.${libc}` : "";
		const file = `prebuilds/${process.platform}-${process.arch}/exact_sign${tag}.node`;
		return at(`../${file}`) ?? at(file);
	};
	const ask = () => nodeGypBuild().resolve(path().dirname(__dirname));
	return [
		() => at("../native/build/Release/exact_sign.node"),
		() => at("../build") ?? readVariable("EXACT_SIGN_PREBUILD") ? ask() : void 0,
		() => shipped(detectLibc() ?? "glibc"),
		() => detectLibc() ? void 0 : shipped("musl"),
		ask
	];
}
function configure(addon, binary, overrides) {
	const isas = addon.isas.split(" ");
	const isa = overrides.isa ?? isas[0];
	if (!isas.includes(isa)) {
		const expected = `one that this CPU and binary can run (${isas.join(", ")})`;
		throw require_shared.badArgument("EXACT_SIGN_ISA", expected, isa, RangeError);
	}
	addon.configure(isa, overrides.threads ?? defaultThreads());
	return {
		addon,
		backend: Object.freeze({
			name: "native",
			isa,
			binary,
			loadError: null
		})
	};
}
function loadAddon(overrides) {
	const failures = [];
	for (const step of steps()) {
		let binary, addon;
		try {
			binary = step();
			addon = binary && openBinary(binary);
		} catch (error) {
			failures.push(error);
		}
		if (binary && addon) return configure(addon, binary, overrides);
	}
	return noBinaryError(failures);
}

// lib/addon/shape-table.ts
const FIRST_ENTRIES = 32;
const MOST_ENTRIES = 4096;
const NO_LENGTH = 255;
const hashedAs = (byte) => Math.min(Math.max((byte ^ 48) - 9, 0), 119);
function firstSlotOf(row) {
	const words = new BigUint64Array(64 / 8);
	new Uint8Array(words.buffer).set(row.map(hashedAs));
	const hash = words.reduceRight((rest, word) => BigInt.asUintN(64, (rest + word) * require_shared.HASH_FACTOR), 0n);
	return Number(hash >> BigInt(64 - 14));
}
let encoder;
function bytePlacesOf({ places }) {
	const bytePlaces = [];
	for (const { low, span, counts } of places) {
		const bytes = (encoder ??= new TextEncoder()).encode(String.fromCodePoint(low));
		if (low >= 128 && (low & 63) + span > 63) return void 0;
		bytes.forEach((byte, i) => {
			bytePlaces.push({
				low: byte,
				span: i === bytes.length - 1 ? span : 0,
				counts
			});
		});
	}
	return bytePlaces;
}
var ShapeTable = class {
	slots = new Uint16Array((1 << 14) + 8);
	entries = new Uint8Array(FIRST_ENTRIES * 208 /* ShapeLayout.Size */);
	#count = 1;
	constructor() {
		this.entries[192 /* ShapeLayout.Length */] = NO_LENGTH;
	}
	add(shape) {
		const places = bytePlacesOf(shape);
		if (!places || places.length > 64) return false;
		if (this.#count === MOST_ENTRIES) {
			this.slots.fill(0);
			this.#count = 1;
		}
		const first = firstSlotOf(Uint8Array.from(places, ({ low }) => low));
		const free = this.slots.subarray(first, first + 8).indexOf(0);
		if (free < 0) return false;
		const entry = this.#newEntry();
		entry[192 /* ShapeLayout.Length */] = NO_LENGTH;
		entry.fill(0, 0 /* ShapeLayout.Low */, 192 /* ShapeLayout.Length */).fill(255, 64 /* ShapeLayout.Span */, 128 /* ShapeLayout.Counts */);
		places.forEach(({ low, span, counts }, i) => {
			entry[0 /* ShapeLayout.Low */ + i] = low;
			entry[64 /* ShapeLayout.Span */ + i] = span;
			entry[128 /* ShapeLayout.Counts */ + i] = counts ? 255 : 0;
		});
		const codes = [shape.ifLowest, shape.otherwise];
		const isBad = (code) => code === -2 /* Code.NoSign */ && !shape.isMissing;
		entry.set([...codes, ...codes.map((code) => isBad(code) ? 4 /* Pending.Bad */ : code)], 193 /* ShapeLayout.Codes */);
		entry[192 /* ShapeLayout.Length */] = places.length;
		this.slots[first + free] = this.#count++;
		return true;
	}
	#newEntry() {
		const start = this.#count * 208 /* ShapeLayout.Size */;
		if (start === this.entries.length) {
			const larger = new Uint8Array(2 * start);
			larger.set(this.entries);
			this.entries = larger;
		}
		return this.entries.subarray(start, start + 208 /* ShapeLayout.Size */);
	}
};

// lib/addon/sums.ts
const sums = new BigUint64Array(2 * 100 + 1);
const WORDS = 8;
function addSums(totals, places, base, shift) {
	for (const code of [-1 /* Code.Negative */, 1 /* Code.Positive */]) {
		const first = code === -1 /* Code.Negative */ ? 0 : 100;
		let sum = 0n;
		for (let i = places - 1; i >= 0; i--) sum = sum * base + sums[first + i];
		if (sum === 0n) continue;
		const power = 10n ** BigInt(Math.abs(shift));
		totals.add(code, shift < 0 ? sum / power : sum * power);
	}
}
function wordsOfMagnitude(magnitude) {
	const words = new BigUint64Array(WORDS / 2);
	for (let i = 0; i < words.length; i++) words[i] = magnitude >> BigInt(64 * i);
	return new Uint32Array(magnitude >> 256n ? words.fill(-1n).buffer : words.buffer);
}
const missingLists = /* @__PURE__ */ new WeakMap();
function listOf(missing) {
	let list = missingLists.get(missing);
	if (!list) {
		const texts = [...missing].filter((each) => typeof each === "string" && /^[ -~]*$/.test(each));
		list = new TextEncoder().encode(texts.map((text) => `${text}\0`).join(""));
		missingLists.set(missing, list);
	}
	return list;
}
function nativeAmountKernels(addon) {
	function addNumbers(column, limit, shift, job) {
		const { element, values, length, validity, firstBit } = column;
		const { scaleRule, badCode, out, totals } = job;
		addon.numberCodes(element, values, length, validity, firstBit, wordsOfMagnitude(limit - 1n), Math.max(0, -shift), scaleRule.unitsInOne, badCode, out, sums);
		if (totals) addSums(totals, WORDS, 2n ** 32n, shift);
	}
	return {
		decimalCodes({ layout, index, buffers }, { validity, firstBit }, job) {
			const { scaleRule: rule, missing, badCode, out, totals } = job;
			addon.decimalCodes(layout, index, buffers, validity, firstBit, rule && rule.precision - rule.scale, rule?.scale, missing && listOf(missing), badCode, out, sums);
			if (totals && rule) addSums(totals, rule.precision, 10n, 0);
		},
		integerCodes(column, places, job) {
			const { scale, precision } = job.scaleRule;
			const digits = Math.max(0, precision - scale + places);
			addNumbers(column, 10n ** BigInt(digits), scale - places, job);
		},
		floatCodes(column, sureBelow, job) {
			addNumbers(column, BigInt(sureBelow), 0, job);
		}
	};
}

// lib/addon/kernels.ts
const passedTally = require_shared.newTally();
const passedBytes = new Int8Array(passedTally.buffer);
function nativeKernels(addon) {
	return {
		signs({ element, values, length }, out, signedZero) {
			addon.signs(element, values, length, out, signedZero);
		},
		codes({ element, values, length, validity, firstBit }, out, outStart, shift) {
			addon.codes(element, values, length, validity, firstBit, out, outStart, shift);
		},
		counts({ element, values, length, validity, firstBit }, tally) {
			for (let i = 0; i < 5; i++) passedTally[i] = tally[i];
			addon.counts(element, values, length, validity, firstBit, passedBytes);
			for (let i = 0; i < 5; i++) tally[i] = passedTally[i];
		},
		...nativeAmountKernels(addon),
		newTextKernel() {
			const table = new ShapeTable();
			return {
				add: (shape) => table.add(shape),
				textCodes({ layout, index, buffers }, throws, out) {
					addon.textCodes(layout, index, buffers, table.slots, table.entries, throws, out);
				}
			};
		},
		pickCodes({ element, values, length }, table, out) {
			addon.pickCodes(element, values, length, table, out);
		},
		findCode: addon.findCode
	};
}
const MIN_NATIVE_LENGTH = 112;
function routingKernels(addon) {
	const native = nativeKernels(addon);
	const sideFor = (column) => column.length < MIN_NATIVE_LENGTH ? require_shared.pureKernels : native;
	return {
		...native,
		signs(column, out, signedZero) {
			sideFor(column).signs(column, out, signedZero);
		},
		codes(column, out, outStart, shift) {
			sideFor(column).codes(column, out, outStart, shift);
		},
		counts(column, tally) {
			sideFor(column).counts(column, tally);
		}
	};
}
function chooseKernels() {
	const overrides = readOverrides();
	const loaded = overrides.backend === "pure" ? null : loadAddon(overrides);
	if (loaded instanceof Error && overrides.backend === "native") throw loaded;
	if (!loaded || loaded instanceof Error) return {
		kernels: require_shared.pureKernels,
		backend: require_shared.pureBackend(loaded)
	};
	return {
		kernels: routingKernels(loaded.addon),
		backend: loaded.backend
	};
}

Object.defineProperty(exports, "chooseKernels", {
  enumerable: true,
  get: function () {
    return chooseKernels;
  }
});
Object.defineProperty(exports, "loadAddon", {
  enumerable: true,
  get: function () {
    return loadAddon;
  }
});
Object.defineProperty(exports, "nativeKernels", {
  enumerable: true,
  get: function () {
    return nativeKernels;
  }
});
Object.defineProperty(exports, "readOverrides", {
  enumerable: true,
  get: function () {
    return readOverrides;
  }
});