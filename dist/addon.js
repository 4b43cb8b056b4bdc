"use strict";
const e = require("./shared.js");
const t = ["native", "pure"];
const n = [
	"avx512",
	"avx2",
	"sse2",
	"neon",
	"portable"
];
const r = 256;
function readVariable(e) {
	try {
		const t = process.env[e];
		return t === "" ? void 0 : t;
	} catch {
		return;
	}
}
function readChoice(t, n) {
	const r = readVariable(t);
	if (r === void 0 || n.includes(r)) return r;
	throw e.badArgument(t, `one of ${n.join(", ")}`, r, RangeError);
}
function readThreads(t) {
	const n = readVariable(t);
	if (n === void 0) return void 0;
	if (/^[1-9]\d*$/.test(n) && Number(n) <= r) return Number(n);
	throw e.badArgument(t, `a whole number from 1 to ${r}`, n, RangeError);
}
function readOverrides() {
	return {
		backend: readChoice("EXACT_SIGN_BACKEND", t),
		isa: readChoice("EXACT_SIGN_ISA", n),
		threads: readThreads("EXACT_SIGN_THREADS")
	};
}
const fs = () => require("node:fs");
const os = () => require("node:os");
const path = () => require("node:path");
const v8 = () => require("node:v8");
const nodeGypBuild = () => require("node-gyp-build");
function prebuildsFolder() {
	return require("node:path").join(__dirname, "../prebuilds");
}
function readOrEmpty(e) {
	try {
		return fs().readFileSync(e, "utf8");
	} catch {
		return "";
	}
}
const i = 8;
function quotaIn(e, t) {
	const [n, r] = t.map((t) => `${e}/${t}`).filter(fs().existsSync).map(readOrEmpty).join(" ").split(" ");
	const i = Number(n) / Number(r);
	return i > 0 ? i : 1e400;
}
function cgroupQuota(e) {
	const t = `${e}/proc/self/cgroup`;
	if (!fs().existsSync(t)) return 1e400;
	let n = 1e400;
	for (const r of fs().readFileSync(t, "utf8").split("\n")) {
		const [, t, ...i] = r.split(":");
		const a = i.join(":");
		if (!a.startsWith("/")) continue;
		const o = t === "";
		if (!o && !t.split(",").includes("cpu")) continue;
		const s = `${e}/sys/fs/cgroup/${o ? "" : "cpu"}`;
		const c = o ? ["cpu.max"] : ["cpu.cfs_quota_us", "cpu.cfs_period_us"];
		for (let e = a;; e = path().posix.dirname(e)) {
			n = Math.min(n, quotaIn(s + e, c));
			if (e === "/") break;
		}
	}
	return n;
}
function defaultThreads() {
	try {
		const e = process.platform === "linux" ? cgroupQuota("") : 1e400;
		return Math.max(1, Math.floor(Math.min(os().availableParallelism(), e, i)));
	} catch {
		return 1;
	}
}
function detectLibc() {
	const e = process.platform === "linux" ? readOrEmpty("/proc/self/maps") : "";
	if (e === "") return void 0;
	return /\/libc(\.so\.6|-2\.\d+\.so)/.test(e) ? "glibc" : "musl";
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
	const e = detectLibc();
	const t = `exact-sign has no working binary for platform ${process.platform}, architecture ${process.arch}${e ? `, libc ${e}` : ""}.`;
	if (hasNoBinaries()) return `${t} Its folder prebuilds/ is missing. Copy that with the rest of the package, or install the package again.`;
	return `${t} If the file is damaged, install the package again. To build one, install a C++20 compiler and Python, and run "npm run build --prefix node_modules/exact-sign/native".`;
}
function noBinaryError(t) {
	const n = new Set(t.map((e) => String(e).trim().replace(/\s+/g, " ")));
	const r = [
		remedy(),
		...Array.from(n, (e) => `  - ${e}`),
		"The entries \"exact-sign/strict\", \"exact-sign\" and \"exact-sign/pure\" work without a binary."
	].join("\n");
	return e.withCode("ERR_SIGN_NO_BINARY", new Error(r, { cause: t[0] }));
}
function isTruncatedElf(e) {
	const { closeSync: t, openSync: n, readSync: r } = fs();
	const i = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(64));
	const a = n(e, "r");
	try {
		if (r(a, i, 0, 64, 0) < 64) return false;
		if (!(i.getUint32(0) === 0x7f454c46 && i.getUint16(4) === 513)) return false;
		const e = i.getUint16(58, true) * i.getUint16(60, true);
		const t = Number(i.getBigUint64(40, true)) + e;
		return !Number.isSafeInteger(t) || r(a, i, 0, 1, t - 1) === 0;
	} finally {
		t(a);
	}
}
function isBuildingSnapshot() {
	return process.execArgv.some((e) => /^--.*(snapshot|\bsea\b)/.test(e)) && v8().startupSnapshot.isBuildingSnapshot();
}
function openBinary(e) {
	if (isBuildingSnapshot()) throw new Error("An addon cannot go into a startup snapshot");
	if (!path().basename(e).startsWith("exact_sign.")) throw new Error(`${e} belongs to another package`);
	if (isTruncatedElf(e)) throw new Error(`${e} is truncated`);
	const t = { exports: {} };
	process.dlopen(t, path().toNamespacedPath(e));
	if (!t.exports.identity?.startsWith(`exact-sign/${7}/`)) throw new Error(`${e} was not built from this version of exact-sign`);
	return t.exports;
}
function steps() {
	const at = (e) => {
		const t = path().join(__dirname, e);
		return fs().existsSync(t) ? t : void 0;
	};
	const shipped = (e) => {
		const t = process.platform === "linux" ? `.${e}` : "";
		const n = `prebuilds/${process.platform}-${process.arch}/exact_sign${t}.node`;
		return at(`../${n}`) ?? at(n);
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
function configure(t, n, r) {
	const i = t.isas.split(" ");
	const a = r.isa ?? i[0];
	if (!i.includes(a)) {
		const t = `one that this CPU and binary can run (${i.join(", ")})`;
		throw e.badArgument("EXACT_SIGN_ISA", t, a, RangeError);
	}
	t.configure(a, r.threads ?? defaultThreads());
	return {
		addon: t,
		backend: Object.freeze({
			name: "native",
			isa: a,
			binary: n,
			loadError: null
		})
	};
}
function loadAddon(e) {
	const t = [];
	for (const n of steps()) {
		let r, i;
		try {
			r = n();
			i = r && openBinary(r);
		} catch (e) {
			t.push(e);
		}
		if (r && i) return configure(i, r, e);
	}
	return noBinaryError(t);
}
const a = 4096;
const o = 255;
const hashedAs = (e) => Math.min(Math.max((e ^ 48) - 9, 0), 119);
function firstSlotOf(t) {
	const n = new BigUint64Array(64 / 8);
	new Uint8Array(n.buffer).set(t.map(hashedAs));
	const r = n.reduceRight((t, n) => BigInt.asUintN(64, (t + n) * e.HASH_FACTOR), 0n);
	return Number(r >> BigInt(64 - 14));
}
let s;
function bytePlacesOf({ places: e }) {
	const t = [];
	for (const { low: n, span: r, counts: i } of e) {
		const e = (s ??= new TextEncoder()).encode(String.fromCodePoint(n));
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
	slots = new Uint16Array((1 << 14) + 8);
	entries = /* @__PURE__ */ new Uint8Array(6656);
	#e = 1;
	constructor() {
		this.entries[192] = o;
	}
	add(e) {
		const t = bytePlacesOf(e);
		if (!t || t.length > 64) return false;
		if (this.#e === a) {
			this.slots.fill(0);
			this.#e = 1;
		}
		const n = firstSlotOf(Uint8Array.from(t, ({ low: e }) => e));
		const r = this.slots.subarray(n, n + 8).indexOf(0);
		if (r < 0) return false;
		const i = this.#t();
		i[192] = o;
		i.fill(0, 0, 192).fill(255, 64, 128);
		t.forEach(({ low: e, span: t, counts: n }, r) => {
			i[0 + r] = e;
			i[64 + r] = t;
			i[128 + r] = n ? 255 : 0;
		});
		const s = [e.ifLowest, e.otherwise];
		const isBad = (t) => t === -2 && !e.isMissing;
		i.set([...s, ...s.map((e) => isBad(e) ? 4 : e)], 193);
		i[192] = t.length;
		this.slots[n + r] = this.#e++;
		return true;
	}
	#t() {
		const e = this.#e * 208;
		if (e === this.entries.length) {
			const t = new Uint8Array(2 * e);
			t.set(this.entries);
			this.entries = t;
		}
		return this.entries.subarray(e, e + 208);
	}
};
const c = new BigUint64Array(2 * 100 + 1);
const l = 8;
const u = 2n ** 256n - 1n;
const d = 78;
function addSums(e, t, n, r) {
	for (const i of [-1, 1]) {
		const a = i === -1 ? 0 : 100;
		let o = 0n;
		for (let e = t - 1; e >= 0; e--) o = o * n + c[a + e];
		if (o === 0n) continue;
		const s = 10n ** BigInt(Math.abs(r));
		e.add(i, r < 0 ? o / s : o * s);
	}
}
function largestOf(e) {
	const t = 10n ** BigInt(Math.max(0, Math.min(e, d))) - 1n;
	const n = t < u ? t : u;
	return Uint32Array.from({ length: l }, (e, t) => Number(BigInt.asUintN(32, n >> BigInt(32 * t))));
}
const f = /* @__PURE__ */ new WeakMap();
function listOf(e) {
	let t = f.get(e);
	if (!t) {
		const n = [...e].filter((e) => typeof e === "string" && /^[ -~]*$/.test(e));
		t = new TextEncoder().encode(n.map((e) => `${e}\0`).join(""));
		f.set(e, t);
	}
	return t;
}
const nativeAmountKernels = (e) => ({
	decimalCodes({ layout: t, index: n, buffers: r }, { validity: i, firstBit: a }, o) {
		const { scaleRule: s, missing: l, badCode: u, out: d, totals: f } = o;
		e.decimalCodes(t, n, r, i, a, s && s.precision - s.scale, s?.scale, l && listOf(l), u, d, c);
		if (f && s) addSums(f, s.precision, 10n, 0);
	},
	integerCodes({ element: t, values: n, length: r, validity: i, firstBit: a }, o, s) {
		const { scaleRule: u, badCode: d, out: f, totals: p } = s;
		const m = u.scale - o;
		const [h, g] = [largestOf(u.precision - m), Math.max(0, -m)];
		e.integerCodes(t, n, r, i, a, h, g, d, f, c);
		if (p) addSums(p, l, 2n ** 32n, m);
	}
});
const p = e.newTally();
const m = new Int8Array(p.buffer);
function nativeKernels(e) {
	return {
		signs({ element: t, values: n, length: r }, i, a) {
			e.signs(t, n, r, i, a);
		},
		codes({ element: t, values: n, length: r, validity: i, firstBit: a }, o, s, c) {
			e.codes(t, n, r, i, a, o, s, c);
		},
		counts({ element: t, values: n, length: r, validity: i, firstBit: a }, o) {
			for (let e = 0; e < 5; e++) p[e] = o[e];
			e.counts(t, n, r, i, a, m);
			for (let e = 0; e < 5; e++) o[e] = p[e];
		},
		...nativeAmountKernels(e),
		newTextKernel() {
			const t = new ShapeTable();
			return {
				add: (e) => t.add(e),
				textCodes({ layout: n, index: r, buffers: i }, a, o) {
					e.textCodes(n, r, i, t.slots, t.entries, a, o);
				}
			};
		},
		pickCodes({ element: t, values: n, length: r }, i, a) {
			e.pickCodes(t, n, r, i, a);
		},
		findCode: e.findCode
	};
}
const h = 112;
function routingKernels(t) {
	const n = nativeKernels(t);
	const sideFor = (t) => t.length < h ? e.pureKernels : n;
	return {
		...n,
		signs(e, t, n) {
			sideFor(e).signs(e, t, n);
		},
		codes(e, t, n, r) {
			sideFor(e).codes(e, t, n, r);
		},
		counts(e, t) {
			sideFor(e).counts(e, t);
		}
	};
}
function chooseKernels() {
	const t = readOverrides();
	const n = t.backend === "pure" ? null : loadAddon(t);
	if (n instanceof Error && t.backend === "native") throw n;
	if (!n || n instanceof Error) return {
		kernels: e.pureKernels,
		backend: e.pureBackend(n)
	};
	return {
		kernels: routingKernels(n.addon),
		backend: n.backend
	};
}
Object.defineProperty(exports, "chooseKernels", {
	enumerable: true,
	get: function() {
		return chooseKernels;
	}
});
Object.defineProperty(exports, "loadAddon", {
	enumerable: true,
	get: function() {
		return loadAddon;
	}
});
Object.defineProperty(exports, "nativeKernels", {
	enumerable: true,
	get: function() {
		return nativeKernels;
	}
});
Object.defineProperty(exports, "readOverrides", {
	enumerable: true,
	get: function() {
		return readOverrides;
	}
});
