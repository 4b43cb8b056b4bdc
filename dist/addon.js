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
function firstSlotOf(t) {
	const n = new BigUint64Array(64 / 8);
	new Uint8Array(n.buffer).set(t.map(e.hashedAs));
	const r = n.reduceRight((t, n) => BigInt.asUintN(64, (t + n) * e.HASH_FACTOR), 0n);
	return Number(r >> BigInt(64 - 14));
}
function nativeTextKernel(t) {
	const n = new e.ShapeTable(firstSlotOf);
	return {
		add: (e) => n.add(e),
		textCodes({ layout: e, index: r, buffers: i }, a, o) {
			t(e, r, i, n.slots, n.entries, a, o);
		}
	};
}
const o = e.newTally();
const s = new Int8Array(o.buffer);
function nativeKernels(e) {
	return {
		signs({ element: t, values: n, length: r }, i, a) {
			e.signs(t, n, r, i, a);
		},
		codes({ element: t, values: n, length: r, validity: i, firstBit: a }, o, s, c) {
			e.codes(t, n, r, i, a, o, s, c);
		},
		counts({ element: t, values: n, length: r, validity: i, firstBit: a }, c) {
			for (let e = 0; e < 5; e++) o[e] = c[e];
			e.counts(t, n, r, i, a, s);
			for (let e = 0; e < 5; e++) c[e] = o[e];
		},
		...nativeAmountKernels(e),
		newTextKernel: () => nativeTextKernel(e.textCodes),
		pickCodes({ element: t, values: n, length: r }, i, a) {
			e.pickCodes(t, n, r, i, a);
		},
		findCode: e.findCode
	};
}
const c = ["native", "pure"];
const l = [
	"avx512",
	"avx2",
	"sse2",
	"neon",
	"portable"
];
const u = 256;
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
	if (/^[1-9]\d*$/.test(n) && Number(n) <= u) return Number(n);
	throw e.badArgument(t, `a whole number from 1 to ${u}`, n, RangeError);
}
function readOverrides() {
	return {
		backend: readChoice("EXACT_SIGN_BACKEND", c),
		isa: readChoice("EXACT_SIGN_ISA", l),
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
const d = 8;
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
		return Math.max(1, Math.floor(Math.min(os().availableParallelism(), e, d)));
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
const f = 112;
function routingKernels(t) {
	const n = nativeKernels(t);
	const sideFor = (t) => t.length < f ? e.pureKernels : n;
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
