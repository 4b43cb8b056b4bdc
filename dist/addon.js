"use strict";
const e = require("./shared.js");
const t = new BigUint64Array(2 * 100 + 1);
const n = 8;
const r = 2n ** 256n - 1n;
const i = 78;
function addSums(e, n, r, i) {
	for (const a of [-1, 1]) {
		const o = a === -1 ? 0 : 100;
		let s = 0n;
		for (let e = n - 1; e >= 0; e--) s = s * r + t[o + e];
		if (s === 0n) continue;
		const c = 10n ** BigInt(Math.abs(i));
		e.add(a, i < 0 ? s / c : s * c);
	}
}
function largestOf(e) {
	const t = 10n ** BigInt(Math.max(0, Math.min(e, i))) - 1n;
	const a = t < r ? t : r;
	return Uint32Array.from({ length: n }, (e, t) => Number(BigInt.asUintN(32, a >> BigInt(32 * t))));
}
const a = /* @__PURE__ */ new WeakMap();
function listOf(e) {
	let t = a.get(e);
	if (!t) {
		const n = [...e].filter((e) => typeof e === "string" && /^[ -~]*$/.test(e));
		t = new TextEncoder().encode(n.map((e) => `${e}\0`).join(""));
		a.set(e, t);
	}
	return t;
}
const nativeAmountKernels = (e) => ({
	decimalCodes({ layout: n, index: r, buffers: i }, { validity: a, firstBit: o }, s) {
		const { fixed: c, missing: l, badCode: u, out: d, totals: f } = s;
		e.decimalCodes(n, r, i, a, o, c && c.precision - c.scale, c?.scale, l && listOf(l), u, d, t);
		if (f && c) addSums(f, c.precision, 10n, 0);
	},
	integerCodes({ element: r, values: i, length: a, validity: o, firstBit: s }, c, l) {
		const { fixed: u, badCode: d, out: f, totals: p } = l;
		const m = u.scale - c;
		const [h, g] = [largestOf(u.precision - m), Math.max(0, -m)];
		e.integerCodes(r, i, a, o, s, h, g, d, f, t);
		if (p) addSums(p, n, 2n ** 32n, m);
	}
});
const o = 4096;
const s = 255;
const hashedAs = (e) => Math.min(Math.max((e ^ 48) - 9, 0), 119);
function firstSlotOf(t) {
	const n = new BigUint64Array(64 / 8);
	new Uint8Array(n.buffer).set(t.map(hashedAs));
	const r = n.reduceRight((t, n) => BigInt.asUintN(64, (t + n) * e.HASH_FACTOR), 0n);
	return Number(r >> BigInt(64 - 14));
}
let c;
function bytePlacesOf({ places: e }) {
	const t = [];
	for (const { low: n, span: r, counts: i } of e) {
		const e = (c ??= new TextEncoder()).encode(String.fromCodePoint(n));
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
		this.entries[192] = s;
	}
	add(e) {
		const t = bytePlacesOf(e);
		if (!t || t.length > 64) return false;
		if (this.#e === o) {
			this.slots.fill(0);
			this.#e = 1;
		}
		const n = firstSlotOf(Uint8Array.from(t, ({ low: e }) => e));
		const r = this.slots.subarray(n, n + 8).indexOf(0);
		if (r < 0) return false;
		const i = this.#t();
		i[192] = s;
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
function nativeTextKernel(e) {
	const t = new ShapeTable();
	return {
		add: (e) => t.add(e),
		textCodes({ layout: n, index: r, buffers: i }, a, o) {
			e(n, r, i, t.slots, t.entries, a, o);
		}
	};
}
const l = e.newTally();
const u = new Int8Array(l.buffer);
function nativeKernels(e) {
	return {
		signs({ element: t, values: n, length: r }, i, a) {
			e.signs(t, n, r, i, a);
		},
		codes({ element: t, values: n, length: r, validity: i, firstBit: a }, o, s, c) {
			e.codes(t, n, r, i, a, o, s, c);
		},
		counts({ element: t, values: n, length: r, validity: i, firstBit: a }, o) {
			for (let e = 0; e < 5; e++) l[e] = o[e];
			e.counts(t, n, r, i, a, u);
			for (let e = 0; e < 5; e++) o[e] = l[e];
		},
		...nativeAmountKernels(e),
		newTextKernel: () => nativeTextKernel(e.textCodes),
		pickCodes({ element: t, values: n, length: r }, i, a) {
			e.pickCodes(t, n, r, i, a);
		},
		findCode: e.findCode
	};
}
const d = ["native", "pure"];
const f = [
	"avx512",
	"avx2",
	"sse2",
	"neon",
	"portable"
];
const p = 256;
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
	if (/^[1-9]\d*$/.test(n) && Number(n) <= p) return Number(n);
	throw e.badArgument(t, `a whole number from 1 to ${p}`, n, RangeError);
}
function readOverrides() {
	return {
		backend: readChoice("EXACT_SIGN_BACKEND", d),
		isa: readChoice("EXACT_SIGN_ISA", f),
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
const m = 8;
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
		return Math.max(1, Math.floor(Math.min(os().availableParallelism(), e, m)));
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
