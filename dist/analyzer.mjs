import { adviceOf as e, badArgument as t, invalidError as n, lazyPattern as r, nanError as i, preprocessError as a, readArgument as o, reasonOf as s, renderKey as c, signSymbol as l, unreadableArgument as u, usageError as d } from "./common.mjs";
const ignore = () => void 0;
function silence(e) {
	try {
		if ("then" in e) Promise.prototype.then.call(e, void 0, ignore);
	} catch {}
}
function isThenable(e) {
	try {
		if (typeof e !== "object" || e === null) return false;
		return typeof e.then === "function";
	} catch {
		return false;
	}
}
function silenced(e) {
	if (typeof e === "object" && e !== null) silence(e);
	return e;
}
function silenceAll(e, t = 0) {
	try {
		const n = e instanceof Set ? [...e] : e;
		if (!Array.isArray(n)) return;
		for (let e = t, { length: r } = n; e < r; e++) {
			const t = n[e];
			if (typeof t === "object" && t !== null && "then" in t) silence(t);
		}
	} catch {}
}
let f = !("document" in globalThis || "importScripts" in globalThis);
let p = 0;
const canCompile = () => f;
function compile(e, t) {
	if (!f) return void 0;
	const n = t.map(([e]) => e);
	const r = `'use strict'; return ${e}; // ${p++}`;
	try {
		return new Function(...n, r)(...t.map(([, e]) => e));
	} catch (e) {
		if (!(e instanceof RangeError)) f = false;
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
function refuse(...e) {
	return new Refusal(13, e);
}
function unsure(e) {
	return new Refusal(14, [e]);
}
const m = new Refusal(6);
function isSettled(e) {
	return typeof e === "number" || e.isFinal;
}
function isNonZero(e) {
	return e === -1 || e === 1;
}
function times(e, t) {
	return isNonZero(e) ? e * t : e;
}
const ee = new Int8Array([
	2,
	1,
	-1,
	0
]);
const te = new Float64Array([
	NaN,
	1,
	-1,
	0
]);
function codeOfNumber(e) {
	return ee[+(e >= 0) | +(e <= 0) << 1];
}
function signOfNumber(e) {
	return te[+(e >= 0) | +(e <= 0) << 1];
}
function codeOfBigInt(e) {
	return e > 0n ? 1 : e < 0n ? -1 : 0;
}
const h = Function.prototype.call.bind(Function.prototype.call);
function outOfLine(e) {
	const t = [e];
	return (...e) => h(t[0], void 0, ...e);
}
const g = Object.getPrototypeOf(Int8Array.prototype);
function intrinsic(e, t = g) {
	const { get: n } = Object.getOwnPropertyDescriptor(t, e);
	return Function.prototype.call.bind(n);
}
const _ = intrinsic(Symbol.toStringTag);
function isTypedArray(e, t) {
	return t === void 0 ? _(e) !== void 0 : _(e) === t;
}
const v = {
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
function isCalendarUnit([e]) {
	return e !== 2;
}
const ne = 24n * v.hours[1];
const re = [28n, 31n].map((e) => {
	const t = [
		e * ne,
		ne,
		1n
	];
	return ([e, n]) => t[e] * n;
});
function codeForEveryLength(e) {
	const [t, ...n] = re.map(e);
	if (n.every((e) => e === t)) return t;
	return refuse("its parts differ in sign, and the sum depends on the length of a month (28 to 31 days)", "Add it to a date, and compare the dates");
}
function codeOfDuration(e, t, n) {
	return codeForEveryLength((r) => codeOfBigInt(e * r(v.months) + t * r(v.days) + n));
}
var DurationSum = class {
	#e = [
		0n,
		0n,
		0n
	];
	#t = 0;
	add([e, t], n, r) {
		if (-r > this.#t) {
			const e = 10n ** BigInt(-r - this.#t);
			this.#e = this.#e.map((t) => t * e);
			this.#t = -r;
		}
		this.#e[e] += n * t * 10n ** BigInt(r + this.#t);
	}
	verdict() {
		const [e, t, n] = this.#e;
		return codeOfDuration(e, t, n);
	}
};
const ie = 2048;
const y = 1024;
var ShapeBudget = class {
	#e = ie * y;
	allowsAnother() {
		const e = ++this.#e >= y;
		if (e) this.#e -= y;
		return e;
	}
};
const ae = Object.freeze(Object.create(null));
const oe = 32;
function unknownOption(e, t) {
	const n = e.slice(0, oe).replace(/[-_]/g, "").toLowerCase();
	const r = t.find((e) => e.toLowerCase() === n);
	const i = r ? `Did you mean ${r}?` : `The options are ${t.join(", ")}`;
	return d(`Unknown option ${c(e)}. ${i}`);
}
function isPlain(e) {
	return e.constructor === Object || Object.prototype.toString.call(e) === "[object Object]";
}
const isObject = (e) => typeof e === "object" && e !== null;
function checkOptionNames(e, n) {
	if (e === void 0) return ae;
	let r;
	let i;
	try {
		r = isObject(e) && isPlain(e);
		for (const t in r ? e : ae) {
			let r = n.length;
			while (r > 0 && n[r - 1] !== t) r--;
			if (r === 0 && Object.hasOwn(e, t)) i ??= t;
		}
	} catch (e) {
		throw u("options", e);
	}
	if (!r) throw t("options", "a plain object", e);
	if (i !== void 0) throw unknownOption(i, n);
	return e;
}
function readOptions(e, t, n) {
	return o("options", n, checkOptionNames(e, t));
}
function readEntries(e, n) {
	try {
		if (isObject(n) && isPlain(n)) {
			const e = Object.keys(n);
			const t = new Array(2 * e.length);
			for (let r = 0; r < e.length; r++) {
				t[2 * r] = e[r];
				t[2 * r + 1] = n[e[r]];
			}
			return t;
		}
	} catch (t) {
		throw u(e, t);
	}
	throw t(e, "a plain object", n);
}
function hasEntries(e, t) {
	try {
		if (!isObject(e) || !isPlain(e)) return false;
		let n = 0;
		for (const r in e) {
			const i = Object.prototype.hasOwnProperty.call(e, r);
			if (n === t.length || !i || r !== t[n++] || e[r] !== t[n++]) return false;
		}
		return n === t.length;
	} catch {
		return false;
	}
}
function areSame(e, t) {
	let n = e.length === t.length;
	for (let r = 0; n && r < e.length; r++) n = e[r] === t[r];
	return n;
}
const se = [
	[1, "	\n\v\f\r \u00A0\u1680\u2028\u2029\u202F\u205F\u3000\uFEFF"],
	[1, "\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A"],
	[2, "\u061C\u200E\u200F"],
	[4, "\u200B\u202A\u202B\u202C\u202D\u202E\u2060\u2066\u2067\u2068\u2069"],
	[8, "\u00A0\u202F"],
	[16, "+"],
	[32, "-\u2212"],
	[64, "\u2010\u2011\u2012\u2013\u2014\u2015\u207B\u208B\u2796\uFE58\uFE63\uFF0D"],
	[128, "\uFB29\uFE62\uFF0B"],
	[256, "\u25B2\u25B3"],
	[512, "(\uFF08"],
	[1024, ")\uFF09"],
	[2048, ".,_'\u2019 \u00A0\u2009\u202F"],
	[4096, ".,"],
	[8192, "\u02BC\u060C\u066C\u2007\u2E41\u3000\uFF07\uFF0C\uFF0E"],
	[16384, "\u066B\uFF0C\uFF0E"],
	[32768, "$"]
];
const b = new Uint16Array(65536);
for (const [e, t] of se) for (const n of t) b[n.charCodeAt(0)] |= e;
function kindsOf(e) {
	return b[e];
}
const ce = 48;
const le = r("\\p{Nd}", "u");
const isDigit = (e) => le().test(String.fromCodePoint(e));
const x = new Map();
function zeroOf(e) {
	if (e < 1632) return e - 48 >>> 0 < 10 ? 48 : void 0;
	if (e >= 8192 && e < 42528) return void 0;
	if (!x.has(e) && isDigit(e)) {
		let t = e;
		while (isDigit(t - 1)) t--;
		x.set(e, e - (e - t) % 10);
	}
	return x.get(e);
}
const ue = 46;
const de = r("[\\p{L}\\p{M}]", "uy");
const S = 40;
const et = r(`[\\p{L}\\p{M}]{1,${S}}`, "uy");
const isAsciiLetter = (e) => (e | 32) - 97 >>> 0 < 26;
const mayBeOtherLetter = (e) => e >= 170 && (e < 8352 || e >= 8400);
function matchEnd(e, t, n) {
	e.lastIndex = n;
	return e.test(t) ? e.lastIndex : n;
}
function isLetterAt(e, t) {
	if (t >= e.length) return false;
	const n = e.charCodeAt(t);
	return isAsciiLetter(n) || mayBeOtherLetter(n) && matchEnd(de(), e, t) > t;
}
function wordAt({ text: e, at: t }) {
	let n = t;
	while (n < t + S && n < e.length && isAsciiLetter(e.charCodeAt(n))) n++;
	const r = n < e.length && mayBeOtherLetter(e.charCodeAt(n));
	return e.slice(t, r ? matchEnd(et(), e, t) : n);
}
function takeWhole(e, t) {
	const { text: n } = e;
	const r = e.at + t;
	const i = isLetterAt(n, r - 1) || isLetterAt(n, r - 2);
	if (isLetterAt(n, r) && isLetterAt(n, r - 1) && !n.startsWith("NaN", r)) return false;
	e.at = r + +(i && e.unit(t) === ue);
	return true;
}
const tt = "\u0307";
function fold(e) {
	return e.toLowerCase().toUpperCase().replaceAll(`I${tt}`, "I");
}
function follow$1(e, t) {
	let n = e;
	for (const e of t) n = n?.next.get(e);
	return n;
}
var Labels = class {
	#e = { next: new Map() };
	get isEmpty() {
		return this.#e.next.size === 0;
	}
	add(e, t) {
		let n = this.#e;
		for (const t of fold(e)) {
			if (zeroOf(t.codePointAt(0) ?? 0) !== void 0) n.hasDigitNext = true;
			const e = n.next.get(t) ?? { next: new Map() };
			n.next.set(t, e);
			n = e;
		}
		n.factor = t;
	}
	factorOf(e) {
		return follow$1(this.#e, fold(e))?.factor;
	}
	take(e) {
		const { text: t } = e;
		const n = [];
		let r = this.#e;
		for (let i = e.at; r && i < t.length;) {
			if (r.hasDigitNext) e.pinDigits(i, i + 1);
			const a = String.fromCodePoint(t.codePointAt(i) ?? 0);
			const o = a < "\u0080" ? a.toUpperCase() : fold(a);
			i += a.length;
			if (t[i] === tt && o.endsWith("I")) i++;
			r = follow$1(r, o);
			if (r?.factor) n.unshift([i - e.at, r.factor]);
		}
		return n.find(([t]) => takeWhole(e, t))?.[1];
	}
};
const nt = /^(dr|cr|d|c|s|h|a)$/i;
const rt = /^(db|af)$/i;
const it = "Bel";
const at = r("(?:[bBTKP]|DT)(?![\\p{L}\\p{M}\\p{Sc}]|/\\.)", "uy");
const ot = /^(\u20BA|tl|try|ft|huf)\.?$/i;
const isOnlySideMark = (e) => nt.test(e) || e === it;
const isSideMarkOrCurrency = (e) => rt.test(e);
function isSideMark(e) {
	return isOnlySideMark(e) || isSideMarkOrCurrency(e) || matchEnd(at(), e, 0) > 0;
}
const st = 12;
function mayEndStatement({ text: e, numberAt: t, numberEnd: n, units: r }, i) {
	if (n < 0 || e.charCodeAt(i) > 127 || matchEnd(at(), e, i) === i) return false;
	if (e[i] === "K" && i === n) return false;
	const a = e.slice(Math.max(t, n - st), n);
	const o = /\d\D\d{3}[.,]\d\d$/.test(a);
	if ([i, t].some((t) => kindsOf(e.charCodeAt(t - 1)) & 8)) return o && /[bt]/i.test(e[i]);
	if (o || /,\d\d$/.test(a)) return true;
	return r.length > 0 && ot.test(e.slice(...r[0])) && (i > n || /\d\D\d{3}$/.test(a));
}
const ct = "$ HK|$ SU|$ T|$ ZN|$A|$AR|$AU|$BM|$BN|$BZ|$C|$CA|$CL|$CO|$EC|$FJ|$HK|$LR|$MN|$MX|$NA|$NZ|$RH|$SB|$SG|$SR|$T|$TT|$U|$US|$UY|$WS|$\u00A0AU|$\u00A0HK|$\u00A0NZ|$\u00A0SG|$\u00A0US|A$|AAS|ADP|AED|AFA|AFN|ALK|ALL|AMD|ANG|AOA|AOK|AON|AOR|AR$|ARA|ARL|ARM|ARP|ARS|ATS|AU$|AUD|AUD$|AWG|AZM|AZN|Af|Afl|Ar|B$|B/|BAD|BAM|BAN|BB$|BBD|BBG|BD$|BDT|BEC|BEF|BEL|BGJ|BGK|BGL|BGM|BGN|BGO|BHD|BIF|BM$|BMD|BN$|BND|BOB|BOL|BOP|BOV|BR$|BRB|BRC|BRE|BRL|BRN|BRR|BRZ|BS$|BSD|BTN|BUB|BUK|BWP|BYB|BYN|BYR|BZ$|BZD|Bds$|Br|Bs|Bs F|Bs.S|BsF|C$|CA$|CAD|CDF|CF|CFA|CFP|CFPF|CHE|CHF|CHW|CI$|CL$|CLE|CLF|CLP|CNH|CNX|CNY|CN\u00A5|CO$|COP|COU|CRC|CSD|CSK|CU$|CUC|CUC$|CUP|CVE|CYP|CZK|Cf|Cg|Cub$|D|DA|DBB|DBM|DBZ|DDM|DEM|DIP|DJF|DKK|DM|DO$|DOP|DT|DZD|Db|Dkr|E|EC$|ECS|ECU|ECV|EEK|EGP|EGPP|EG\u00A3|ERN|ESA|ESB|ESP|ETB|EUR|Ekr|Esc|E\u00A3|F|F CFA|F$|F.G|F.Rw|FB|FBu|FC|FCF|FCFA|FCFP|FG|FIM|FJ$|FJC|FJD|FKP|FK\u00A3|FR|FRF|Fdj|Fl\u00A3|Ft|F\u202FCFA|G|G$|GBP|GB\u00A3|GEK|GEL|GHC|GHS|GH\u20B5|GIIP|GIP|GMD|GNF|GNS|GQE|GRD|GT Q|GTQ|GWE|GWP|GY$|GYD|Gs|HK$|HKD|HKS|HNL|HRD|HRK|HRKS|HTG|HUF|I-CNH|ICg|IDR|IEP|IE\u00A3|ILP|ILR|ILS|INR|IQD|IRR|ISJ|ISK|ITL|IZWG|Ikr|Irak dinaa|J$|JM$|JMD|JOD|JPY|JP\u00A5|K|KA$|KES|KGS|KHR|KM|KMF|KPW|KRH|KRO|KRW|KR\u20A9|KWD|KY$|KYD|KZT|Kg|Kn|Kr|Ksh|Kw|Kz|K\u010D|K\u010Ds|L|L$|LAK|LBP|LE|LKR|LRD|LS|LSL|LTL|LTT|LUC|LUF|LUL|LVL|LVR|LYD|Le|Lek\u00EB|Ls|Lt|L\u00A3|M|MAD|MAF|MCF|MDC|MDL|MGA|MGF|MK|MKD|MKN|MLF|MMK|MNT|MOP|MOP$|MRO|MRU|MTL|MTP|MTn|MUR|MVP|MVR|MWK|MX$|MXN|MXP|MXV|MYR|MZE|MZM|MZN|N$|NAD|NAf|NGN|NIC|NIO|NIS|NKr|NLG|NOK|NPR|NT$|NZ$|NZD|NZD$|Nfk|Nkr|Nu|OMR|P|PAB|PEI|PEN|PES|PGK|PHP|PKR|PLN|PLZ|PTE|PYG|Q|QAR|R|R$|RD$|RF|RHD|RM|ROL|RON|RSD|RUB|RUR|RWF|Rf|Rp|Rs|S|S$|S/|SAR|SB$|SBD|SCR|SCRu|SDD|SDG|SDP|SD\u00A3|SEK|SGD|SHP|SI$|SIT|SKK|SLE|SLL|SMK|SOS|SR|SR$|SRD|SRG|SSP|STD|STN|SUR|SVC|SYP|SZL|Skr|S\u00A3|T$|THB|TH\u0E3F|TJR|TJS|TK|TMM|TMT|TND|TOP|TPE|TRL|TRY|TSh|TT$|TTD|TWD|TZS|Tk|UAH|UAK|UGS|UGX|UK\u00A3|UM|UP|US $|US$|USD|USN|USS|USh|UY$|UYI|UYP|UYU|UYW|UZS|VEB|VED|VEF|VES|VND|VNN|VT|VUV|Vote $|Vote Ft|Vote MDL|Vote lei|V\u1EBDj|WS$|WST|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XEU|XFO|XFU|XOF|XPD|XPF|XPT|XRE|XSU|XTS|XUA|XXX|XXXX|YDD|YER|YUD|YUM|YUN|YUR|ZAL|ZAR|ZK|ZMK|ZMW|ZRN|ZRZ|ZWD|ZWG|ZWL|ZWR|ZiG|Zk|Z\u0142|den|din|kn|kr|lei|lej|leu|ley|mk|p|r|rb|so\u02BBm|zl|z\u0142|\u00A3 E|\u00A3 RU|\u00A3CY|\u00A3E|\u00A3FK|\u00A3GB|\u00A3GI|\u00A3IE|\u00A3IL|\u00A3L|\u00A3LB|\u00A3MT|\u00A5CN|\u00CDkr|\u00F6S|\u0192|\u0394\u03C1\u03C7|\u041A\u041C|\u041A\u0447|\u041B\u0421\u041B|\u0422\u041C\u0422|\u0422\u043B|\u0434\u0435\u043D|\u0434\u0438\u043D|\u0437\u043B|\u043A\u0440|\u043A\u0440\u0431|\u043B\u0432|\u043B\u0435\u0439|\u0440|\u0440\u0443\u0431|\u0441\u043E\u043C|\u0441\u045E\u043C|\u0449.\u0434|\u05DC\u05F4\u05D9|\u0623.\u0645|\u062C.\u0633|\u062C.\u0645|\u062F.\u0623|\u062F.\u0625|\u062F.\u0628|\u062F.\u062A|\u062F.\u062C|\u062F.\u0633|\u062F.\u0639|\u062F.\u0643|\u062F.\u0644|\u062F.\u0645|\u0631|\u0631.\u0625|\u0631.\u0633|\u0631.\u0639|\u0631.\u0642|\u0631.\u064A|\u0631\u06CC\u0627\u0644|\u0641\u0631\u0627\u0646\u06A9\u202FCFA|\u0644.\u0633|\u0644.\u0644|\u0AB0\u0AC2|\u0CB2\u0CC0|\u0DBB\u0DD4|\u0DC3\u0DD2\u0DC6\u0DCA\u0D91|\u10DA|\u1265\u122D|\u17A1\u17BC\u1791\u17B8|\u20A4IT|\u30EC\u30A4|\u5143|\u{1E900}\u{1E90A}\u{1E900}|\u{1E905}\u{1E90A}\u{1E900}|\u{1E906}\u{1E906}\u{1E916}|\u{1E90A}\u{1E905}\u{1E90A}\u{1E900}|\u{1E90A}\u{1E918}|\u{1E910}\u{1E910}\u{1E918}|\u{1E911}\u{1E906}\u{1E918}";
const lt = [["\u07CA\u07CB\u07CC\u07CD\u07CE\u07CF\u07D0\u07D2\u07D3\u07D4\u07D5\u07D6\u07D7\u07D8\u07D9\u07DB\u07DC\u07DD\u07DE\u07DF\u07E1\u07E3\u07E4\u07E5\u07E6\u07ED\u07F2\u07F3\u07FE", "$ rl|$g|$vlz|$xp|agn|alv|alzj|ao|aqzr|aqzs|ara|asn$|atn|att|aun|axlz|aAkr|aAqze|bmi|bor|ceo|coo|cps|csn|csw|dps|dAno|emzp|eqzp|eqzx|eBj|fuo|ico|idu|ifi|iin|ikh|ink|ior|ipn|iqzt|iun|ivn|iwn|ixj|j|jai|jbp|jls|joqz|jso|jtmz|ket|kfj|kkn|klb|klp|klzp|kni|kuk|kvn|kxn|lgn|lid|lij|lir|lpC|lun|lv|lzgt|lzij\u00A3|lzin|lzis|lzix|lzo|lzolz|lzs|lzxn|lzxo|lzxt|mss|mzjy|nfj|nss|oet|op|opn|oxr|p|pao|pcj|pen|pi|pin|pjn|pkn|plzt|pnj|pnn|pnqz|poj|ppj|ppx|pqzn|ptj|ptn|ptt|pup|pvy|pwj|pxr|pxs|pyw|qzeBn|qzin|qzks|qzpn|ro|rp|rpr|rsj|rzbi|rzkrz|sao|sbp|scn|seBj|seBs|sgj|sio|slz|smzk|sos|sps|sqzp|sr|ssx|sur|sxn|tas|ti\u00A3|tin|tpt|tso|tC|ueqz|ufj|ulu|ulzb|ulzu|uno|unr|unt|unw|uof|uoj|uor|upj|ur|urzo|us$|usn|uts|uus|uvk|uyo|vcf|vgs|vjo|vun|wkqz|wnt|wqzr|wsn|xro|yuo|C rpr"], ["\u0905\u0906\u0907\u0908\u0909\u090F\u0910\u0915\u091C\u0921\u0924\u0926\u0928\u092A\u092B\u092C\u092D\u092E\u092F\u0930\u0932\u0935\u0938\u093E\u093F\u0941\u0942\u0947\u0949\u094D", "a.fr.bt|au|bc.hye.ly|bd.fw.hB|bt|bt.a.fm|bt.fo|bt.fw|bt.fw.ly|c.bt.fm|c.ky.py|c.wy $|ce.f.gkDw|ce.iy.fhDw|ce.iBk.fw|ce.vxd.ce|d.iy.ny|f.a.f|f.bt|f.bt.fw|f.c.ly|f.fm.iy|f.fr.ly|f.iBk.fm|f.lpDuDsz.iy|fm.a.hB|fm.bd.a|fm.f.ly|fm.iy.fm|fm.ky$|fo.hB.ny|fo.iy|fo.ky|fr.a.ny|fr.bt.ce|fr.ce.bt|fr.f.ly|fr.fhDw $|fr.fm.ky|fr.hB.ly|fr.iy.f|fr.iBk.fm|fr.jy.fu|fr.lpDuDsz.hB|fu.bt.ly|fu.fw.fu|fu.py.ny|fu.vxd.ly|fu\u00A3|fw.a.fw|fw.bt.jy|fw.c.hB|fw.f.bt|fw.fu.c|fw.fu.fu|fw.fw.ny|fw.gkDw.ny|fw.iBk.fu|fw.ky.fm|fw.ly.iy|fw.vxd.ny|fw.wy.bt|gkDw.bt.hB|gkDw.ce.fo|gkDw.fm.fu|gkDw.hB$|gkDw.ky.iy|hye.f.bt|hB.bt|hB.c.fw|hB.fm|hB.fr|hB.fr.fo|hB.iy.fw|hB.iBk|hB.iBk.ky|hB.lpDuDsz.ly|hB.ny.lpDuDsz|hB.vxd.ly|iy.bc.ny|iy.c.fu|iy.fm.fo|iy.fr.ly|iy.gkDw.fw|iy.gkDw\u20B5|iy.ky.hye|iy.vxd.ly|iB.a.ly|iB.fr.ly|iBk.f.bt|iBk.hB|jy.a.ny|ky.bt.vxd|ky.fm.ly|ky.fr.ky|ky.iB.fw|ky.iBk.fw|ky.ky.jy|ly.hB.hB|ly.iB.fo|ly.iBk.ly|ly.py|mBtA|ny|ny.bd.iy|ny.c.fm|ny.f.py|ny.fu.fm|py.a.py|py.bc.fo|py.f.fr|py.fr.jy|py.fw|py.fw.ly|py.gkDw.ly|py.iy.fm|py.iBl.jy|py.lpDuDsz.ny|py.py.ly|py.vxd.fm|qy.c.fw|tA|tAp|tCm|uBd|vxd.c.bt|wy $|wy.a.ny|wy.bt.wy|wy.ce.ny|wy.ce.wy|wy.f $|wy.fm.gkDw|wy.fo|wy.fu.ny|wy.gkDw.fo|wy.iBl.hB|wy.ly.fo|wy.qy.c|wyfm\u00A5"]];
const ut = 36;
const dt = 8364;
const en = "%\u0609\u060A\u066A\u2030\u2031\uFE6A\uFF05";
const tn = r("\\p{Sc}", "uy");
const nn = /^[A-Z]{3}$/;
const rn = "dollar dollars euro euros pound pounds yen yuan franc francs franken lira peso pesos reais rupee rupees rupiah baht won rand naira krona kronor krone kroner lei \u0111\u1ED3ng \u0433\u0440\u0438\u0432\u0435\u043D\u044C \u0433\u0440\u0438\u0432\u043D\u0456 \u0440\u0443\u0431\u043B\u044C \u0440\u0443\u0431\u043B\u044F \u0440\u0443\u0431\u043B\u0435\u0439 \u0442\u0435\u043D\u0433\u0435 \u0435\u0432\u0440\u043E \u65E5\u5143 \u7F8E\u5143 \u6B27\u5143 \u6E2F\u5143 \u4EBA\u6C11\u5E01 \u0E1A\u0E32\u0E17 \u0930\u0941\u092A\u092F\u0947 \u099F\u09BE\u0995\u09BE \u0631\u064A\u0627\u0644 \u062F\u0631\u0647\u0645 \u062F\u064A\u0646\u0627\u0631 \u062C\u0646\u064A\u0647 \u062A\u0648\u0645\u0627\u0646";
const an = "rmb fr sfr tl rs rp kr z\u0142 k\u010D ft \u0111 \u0433\u0440\u043D \u0440\u0443\u0431 \u0442\u0433 \u043B\u0432 \u5186 \u5713 \u5706 \u5143 \u5757 \uC6D0 \u0930\u0941 \u05E9\u05F4\u05D7";
const isSpelledOut = (e) => ` ${rn} `.includes(` ${e.toLowerCase()} `);
const on = "k m mm mn mln mio mrd bn bln tn thousand million billion trillion lakh crore \u0442\u044B\u0441 \u043C\u043B\u043D \u043C\u043B\u0440\u0434";
const sn = ["b", "t"];
const cn = /[\u767E\u5343]?[\u4E07\u842C\u5104\u4EBF]|[\u5343\u5146\uB9CC\uC5B5]/y;
const ln = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
function currencySymbols() {
	const e = lt.map(([e, t]) => t.replace(/[a-z]/gi, (t) => e[ln.indexOf(t)]));
	return [ct, ...e].join("|").split("|");
}
let un;
const keyOf = (e, t = 0) => e << 14 ^ t;
function makeIndex() {
	const e = new Map();
	const t = new Map();
	const n = currencySymbols().filter((e) => !isOnlySideMark(e));
	for (const r of n.sort((e, t) => t.length - e.length)) {
		const n = keyOf(r.charCodeAt(0), r.length > 1 ? r.charCodeAt(1) : 0);
		if (!e.get(n)?.push(r)) e.set(n, [r]);
		if (nn.test(r)) t.set(r.toLowerCase(), 2);
	}
	for (const e of `${rn} ${an}`.split(" ")) if (!t.has(e)) t.set(e, 1);
	for (const e of on.split(" ")) t.set(e, 8);
	for (const e of sn) t.set(e, 16);
	return {
		symbols: e,
		words: t
	};
}
function isSetOff({ text: e, at: t }, n) {
	return [t - 1, t + n].some((t) => kindsOf(e.charCodeAt(t)) & 8);
}
function takeSymbol(e, t) {
	if (!t) return 0;
	for (const n of t) {
		if (!e.text.startsWith(n, e.at)) continue;
		if (n.length === 2 && isSideMarkOrCurrency(n) && !isSetOff(e, 2)) continue;
		if (takeWhole(e, n.length)) return n.length === 3 && nn.test(n) ? 2 : 1;
	}
	return 0;
}
function takeUnit(e, t, n) {
	const { text: r, at: i } = e;
	const a = e.unit();
	if (a === dt || a === ut && e.unit(1) < 64 && e.unit(1) !== 32) {
		e.at++;
		return 1;
	}
	const { symbols: o, words: s } = un ??= makeIndex();
	const c = takeSymbol(e, o.get(keyOf(a, e.unit(1) || 1)));
	if (c !== 0) return c;
	const l = wordAt(e);
	if (isOnlySideMark(l)) return 0;
	const u = s.get(l.toLowerCase());
	const d = u === 2 && /s$/i.test(l) && !!t.factorOf(l.slice(0, -1));
	if (u !== void 0 && (u & (3 | n)) !== 0 && !d && takeWhole(e, l.length)) return u;
	if (takeSymbol(e, o.get(keyOf(a))) !== 0) return 1;
	if (l !== "") return 0;
	if (en.includes(r[i])) {
		e.at++;
		return 4;
	}
	e.at = matchEnd(tn(), r, i);
	return e.at > i ? 1 : 0;
}
function takeIdeographicScale(e) {
	const { text: t, at: n } = e;
	if (e.unit() >= 19968) e.at = matchEnd(cn, t, n);
	return e.at > n;
}
const dn = 7;
const er = 96;
const tr = 144;
const [C, nr, rr] = [
	47,
	58,
	61
];
function takeEnclosedSign(e) {
	const t = e.at++;
	e.skip(7);
	const n = e.take(96) ? 512 : e.take(144) && 16;
	e.skip(7);
	if (n && e.take(1024)) return n;
	e.at = t;
	return 0;
}
const mayBeUnit = (e) => !isSideMark(e) && !/^[a-z]$/i.test(e);
function takeEnclosedUnit(e, t, { units: n }) {
	const r = e.at++;
	e.skip(7);
	const i = e.at;
	const a = zeroOf(e.unit()) === void 0 ? takeUnit(e, t, 0) : 0;
	const o = e.at;
	e.skip(7);
	if (a !== 0 && e.take(1024) && mayBeUnit(wordAt({
		text: e.text,
		at: i
	}))) {
		n.push([i, o]);
		return a;
	}
	e.at = r;
	return 0;
}
function takeClosingMark(e) {
	const t = e.unit();
	if (t !== C && t !== nr) return false;
	const n = t === C && e.unit(1) === rr;
	if (!n && !(kindsOf(e.unit(1)) & 96)) return false;
	e.at += 2;
	if (!n) e.skip(96);
	return true;
}
const ir = refuse("its triangle is a minus in Japanese accounts, and means \"up\" on a ticker", "Say which in the option labels, such as { '\u25B2': 1, '\u25BC': -1 }");
const ar = refuse("its negative mark may repeat the sign of its label, or reverse it", "If it repeats it, map the label to 1 for such rows, or else remove both");
const or = refuse("the dash between its number and its label may be a minus, or only separate them", "Remove it, or write it against the number");
const sr = refuse("a dash after a price in yen may close it, as on a receipt, or be a minus", "Remove it, or put it in front");
const cr = refuse("a long dash before the decimal mark may mean no whole units, or a minus", "Replace it by 0 or by -");
const lr = refuse("its dash may be a hyphen in a name, and no minus", "Remove it if it is a hyphen, or else put it right before the number");
const ur = 9650;
const dr = /[\u2012-\u2015]/;
const ei = 20480;
const isYen = (e) => /[\u00A5\uFFE5\u5186\u5713]|^(jpy|yen|\u65E5\u5143)/i.test(e);
const kindsAt = (e, t) => t < e.length ? kindsOf(e.charCodeAt(t)) : 0;
function hasDecimals(e) {
	const t = /([.,\u066b\uff0c\uff0e])([^.,\u066b\uff0c\uff0e]*)$/.exec(e.slice(-64));
	if (!t) return false;
	const [{ length: n }, r, i] = t;
	const a = e.slice(0, -n);
	if (i.length !== 3 || a.length === 0) return true;
	if (a.includes(r)) return false;
	return !/[,\uff0c]/.test(r) || a.length > 3;
}
function triangleMayBeRise({ text: e, markAt: t, numberAt: n, numberEnd: r, units: i }, a) {
	if (e.charCodeAt(t) !== ur) return !!a.factorOf("\u25BD");
	return i.some(([t, n]) => !isYen(e.slice(t, n))) || !!a.factorOf("\u25BC") || hasDecimals(e.slice(n, r));
}
function dashMaySeparate({ text: e, markAt: t, numberAt: n, labelAt: r }) {
	return r >= 0 && r < t === t < n && (kindsAt(e, t - 1) & kindsAt(e, t + 1) & 1) !== 0;
}
function dashMayClose({ text: e, markAt: t, numberAt: n, units: r }) {
	return t > n && r.some(([r, i]) => {
		const a = e.slice(r, i);
		if (r > n) return i <= t && /[\u5186\u5713]/.test(a);
		return /[\u00A5\uFFE5]/.test(a) && !(kindsAt(e, i) & 8);
	});
}
function dashMayBeUnits({ text: e, markAt: t, numberAt: n, units: r }) {
	return t < n && !r.some(([e]) => e > t && e < n) && (kindsAt(e, n) & ei) !== 0 && dr.test(e[t]);
}
function dashMayBeHyphen({ text: e, markAt: t, numberAt: n, numberEnd: r, labelAt: i, units: a }) {
	const o = t + 1;
	if (i !== o && !a.some(([e]) => e === o)) return false;
	if (t === r || /\d/.test(e.charAt(t - 1))) return isSpelledOut(wordAt({
		text: e,
		at: o
	}));
	if (t < n) return t > 0 && isLetterAt(e, t - 1) && isLetterAt(e, o);
	return !(kindsAt(e, t - 1) & 7);
}
function findAmbiguity(e, t) {
	const n = kindsAt(e.text, e.markAt);
	if (n & 256 && triangleMayBeRise(e, t)) return ir;
	if (n & 96) {
		if (dashMaySeparate(e)) return or;
		if (dashMayBeHyphen(e)) return lr;
		if (dashMayClose(e)) return sr;
		if (dashMayBeUnits(e)) return cr;
	}
	return e.factor < 0 ? ar : void 0;
}
var Cursor = class {
	text;
	use;
	at = 0;
	sawNonZero = false;
	constructor(e, t) {
		this.text = e;
		this.use = t;
	}
	get isAtEnd() {
		return this.at >= this.text.length;
	}
	unit(e = 0) {
		const t = this.at + e;
		return t < this.text.length ? this.text.charCodeAt(t) : 0;
	}
	sees(e) {
		return (kindsOf(this.unit()) & e) !== 0;
	}
	take(e) {
		const t = this.sees(e);
		this.at += +t;
		return t;
	}
	skip(e) {
		const { text: t } = this;
		let { at: n } = this;
		while (n < t.length && kindsOf(t.charCodeAt(n)) & e) n++;
		this.at = n;
	}
	isFinished(e) {
		this.skip(e);
		return this.isAtEnd;
	}
	takeWord(e) {
		for (let t = 0; t < e.length; t++) if ((this.unit(t) | 32) !== e.charCodeAt(t)) return false;
		this.at += e.length;
		return true;
	}
	takeDigits(e = 48) {
		const { text: t, at: n } = this;
		const r = e > 65535 ? 2 : 1;
		let i = n;
		let a = 0;
		for (; i < t.length; i += r) {
			const n = (r === 1 ? t.charCodeAt(i) : t.codePointAt(i) ?? 0) - e;
			if (n >>> 0 > 9) break;
			a |= n;
		}
		this.at = i;
		if (a !== 0) this.sawNonZero = true;
		return i - n >> r - 1;
	}
	#e(e) {
		const t = this.text.codePointAt(e) ?? 0;
		const n = zeroOf(t);
		return n === void 0 ? void 0 : t - n;
	}
	isDigitBelow(e, t) {
		const n = this.#e(e);
		if (n === void 0) return false;
		this.use?.narrow(e, n < t ? 0 : t, n < t ? t - 1 : 9);
		return n < t;
	}
	pinDigits(e, t) {
		for (let n = e; this.use && n < t; n++) {
			const e = this.#e(n);
			if (e !== void 0) this.use.narrow(n, e, e);
		}
	}
	ignoreDigitsFrom(e) {
		for (let t = e; this.use && t < this.at; t++) this.use.ignored.add(t);
	}
	needsEveryDigit() {
		if (this.use) this.use.needsEveryDigit = true;
	}
	obstacle(e = "a digit") {
		if (this.isAtEnd) return `it ends where ${e} is needed`;
		const [t] = this.text.slice(this.at, this.at + 2);
		return `${c(t)} at index ${this.at} does not belong there`;
	}
};
const ti = 8734;
function takeGroupsOf(e, t, n, r) {
	for (let i = 0;; i++) {
		if (n.unit() !== t) return i;
		const a = n.at++;
		if (n.takeDigits(r) !== e) {
			n.at = a;
			return i;
		}
	}
}
function takeGroups(e, t, n, r) {
	const i = e.at;
	const a = e.unit();
	const o = e.sees(r);
	if (t === 3 || takeGroupsOf(2, a, e, n) === 0) return takeGroupsOf(3, a, e, n) > 0;
	const s = e.at;
	const c = takeGroupsOf(3, a, e, n);
	if (c === 1 || c === 0 && o) return true;
	e.at = c > 1 ? s + (e.at - s) / c : i;
	return c > 1;
}
function takeMantissa(e, t, n) {
	e.sawNonZero = false;
	let r = e.takeDigits(t);
	const i = e.unit();
	if (!(r >= 1 && r <= 3 && e.sees(n.group) && takeGroups(e, r, t, n.pairs) && e.unit() === i) && e.take(n.point)) r += e.takeDigits(t);
	return r > 0 ? +e.sawNonZero : void 0;
}
function takeSign(e) {
	e.skip(2);
	const t = e.sees(32);
	e.take(48);
	e.skip(2);
	return t;
}
function takeExponent(e, t = 48) {
	if (!e.takeWord("e")) return true;
	takeSign(e);
	const n = e.at;
	e.takeDigits(t);
	e.ignoreDigitsFrom(n);
	return e.at > n;
}
function takeNamedMagnitude(e) {
	if (e.unit() === ti) {
		e.at++;
		return 1;
	}
	if (e.takeWord("infinity") || e.takeWord("inf")) return 1;
	return e.takeWord("nan") ? 2 : void 0;
}
const [ni, ri, ii] = [
	43,
	45,
	46
];
const ai = 3;
const oi = {
	group: 2048,
	point: 4096,
	pairs: 0
};
const si = new Map([
	["x".charCodeAt(0), 16],
	["o".charCodeAt(0), 8],
	["b".charCodeAt(0), 2]
]);
function valueOfDigit(e) {
	if (e >= 48 && e < 48 + 10) return e - 48;
	const t = (e | 32) - "a".charCodeAt(0);
	return t >= 0 ? 10 + t : 1e400;
}
function radixAt(e) {
	const t = e.unit(1) > 64 ? si.get(e.unit(1) | 32) : void 0;
	return t && e.unit() < 128 && e.isDigitBelow(e.at, 1) ? t : void 0;
}
function takeInRadix(e, t) {
	const n = e.at += 2;
	e.needsEveryDigit();
	let r = 0;
	for (let n; (n = valueOfDigit(e.unit())) < t; e.at++) r |= n;
	return e.at > n ? +(r !== 0) : void 0;
}
function takeMagnitude(e) {
	if (e.unit() > 48 + 9) return takeNamedMagnitude(e);
	const t = radixAt(e);
	if (t) return takeInRadix(e, t);
	const n = takeMantissa(e, 48, oi);
	return n !== void 0 && takeExponent(e) ? n : void 0;
}
function takeNumeral(e) {
	e.skip(ai);
	const t = takeSign(e);
	const n = takeMagnitude(e);
	if (n === void 0 || !e.isFinished(ai)) return void 0;
	return t && n === 1 ? -1 : n;
}
function readNumeral(e, t) {
	const n = new Cursor(e, t);
	return takeNumeral(n) ?? refuse(() => `it is not a numeral, as ${n.obstacle()}`);
}
function readDecimal$1(e, t) {
	const n = new Cursor(e, t);
	const r = n.unit();
	if (r === ni || r === ri) n.at++;
	let i = n.takeDigits();
	if (n.unit() === ii) {
		n.at++;
		i += n.takeDigits();
	}
	if (i === 0 || !n.isAtEnd) return refuse(() => `it is not a plain decimal, as ${n.obstacle()}`);
	if (!n.sawNonZero) return 0;
	return r === ri ? -1 : 1;
}
const w = 20480;
const ci = {
	group: 10240,
	point: w,
	pairs: 8
};
const [li, ui, di, ea] = [
	34,
	39,
	60,
	62
];
const ta = refuse("it has two signs, which may repeat or cancel each other", "Remove one");
const na = refuse("it has two labels", "Remove one, or name one in the option labels");
const ra = refuse("it has two numbers, as a range or a date does", "Pass one of them");
const ia = refuse("its parenthesis or bracket is not closed");
const aa = refuse("it begins with =\", and its closing quote is missing or not last");
const oa = refuse("it has no digits", "A dash counts as zero only beside a currency. If a lone one means zero, replace it by '0'. If it means no value, a column takes missing: ['-']");
const sa = refuse("a dash after the decimal mark may mean no cents, or a minus", "Remove it, or put it in front");
const ca = refuse("a letter after zero-padded digits may be a unit, or the last digit and the sign, as in COBOL", "Name a unit in the option labels, and decode such a field before you pass it");
var AmountReading = class {
	#e;
	#t;
	#n;
	#r;
	#i = 0;
	#a;
	#o = 0;
	#s = false;
	#c;
	constructor(e, t) {
		this.#e = e;
		this.#t = t;
		const { text: n } = e;
		this.#n = {
			text: n,
			markAt: -1,
			numberAt: -1,
			numberEnd: -1,
			labelAt: -1,
			factor: 1,
			units: []
		};
	}
	read() {
		const e = this.#l();
		return e === 0 && this.#r === 0 ? e : this.#c ?? e;
	}
	#l() {
		const e = this.#e;
		e.skip(7);
		const t = e.text.startsWith("=\"", e.at);
		e.at += t ? 2 : +(e.unit() === ui);
		while (!e.isFinished(7) && !(t && e.unit() === li)) {
			const e = this.#u();
			if (e !== void 0) return e;
			if (this.#c && this.#r) return this.#c;
		}
		if (t && (e.text.charCodeAt(e.at++) !== li || !e.isFinished(7))) return aa;
		if (this.#a) return ia;
		const n = this.#r;
		if (n === void 0) return this.#i & 96 && this.#o & 3 ? 0 : oa;
		if (!(this.#i & (96 | 768))) return times(n, this.#n.factor);
		if (!isNonZero(n)) return n;
		return findAmbiguity(this.#n, this.#t) ?? -1;
	}
	#u() {
		const e = this.#e;
		const t = e.at;
		const n = e.unit() === di;
		const r = n ? 512 : kindsOf(e.unit());
		const i = this.#r !== void 0;
		const a = this.#s;
		this.#s = false;
		const o = this.#t.isEmpty ? void 0 : this.#p();
		if (o !== void 0) {
			if (this.#n.labelAt >= 0) return na;
			this.#n.labelAt = t;
			this.#n.factor = o;
			return;
		}
		if (r & 512 && !n) {
			const n = takeEnclosedSign(e);
			if (n) {
				this.#f(n, t);
				return;
			}
			const r = takeEnclosedUnit(e, this.#t, this.#n);
			if (r !== 0) return this.#v(r, t);
		}
		if (r & (i ? 96 | 144 : 96 | 144 | 768)) {
			if (this.#a && r & 512) return ta;
			this.#f(r, e.at++);
			if (r & 512) this.#a = n ? "angle" : "parenthesis";
			return;
		}
		if (i && (this.#d() || takeClosingMark(e))) return void 0;
		const s = zeroOf(e.text.codePointAt(t + +((r & w) !== 0)) ?? 0);
		if (s === void 0) return this.#g(a);
		if (i) return ra;
		const c = radixAt(e) ? takeNumeral(new Cursor(e.text, e.use)) : void 0;
		if (c === void 0) this.#m(s);
		return c;
	}
	#d() {
		const e = this.#e;
		const t = this.#a === "angle" ? e.unit() === ea : e.sees(1024);
		if (!this.#a || !t) return false;
		this.#a = void 0;
		e.at++;
		return true;
	}
	#f(e, t) {
		if (this.#i) this.#c ??= ta;
		this.#i = e;
		this.#n.markAt = t;
	}
	#p() {
		const e = this.#e;
		const t = e.at;
		const n = e.take(512);
		if (n) e.skip(7);
		const r = this.#t.take(e);
		if (n) e.skip(7);
		if (r !== void 0 && (!n || e.take(1024))) return r;
		e.at = t;
	}
	#m(e) {
		const t = this.#e;
		this.#n.numberAt = t.at;
		this.#r = takeMantissa(t, e, ci);
		const n = this.#n.numberEnd = t.at;
		if (kindsOf(t.unit(-1)) & w) {
			t.skip(7);
			if (t.sees(96) && this.#i & 96) {
				t.skip(96);
				return;
			}
			if (t.sees(96)) this.#c ??= sa;
			t.at = n;
		}
		if (this.#o === 0 && t.take(32768) && t.takeDigits(e) > 0) {
			this.#r = +t.sawNonZero;
			this.#n.units.push([n, n + 1]);
			return;
		}
		t.at = n;
		if (!takeExponent(t, e)) t.at = n;
		this.#s = true;
	}
	#h() {
		const e = this.#e;
		const { text: t, at: n } = e;
		const { numberAt: r, numberEnd: i } = this.#n;
		return n === i && e.unit() < 128 && isLetterAt(t, n) && !isLetterAt(t, n + 1) && zeroOf(t.charCodeAt(r + 1)) !== void 0 && e.isDigitBelow(r, 1);
	}
	#g(e) {
		const t = this.#e;
		const n = t.at;
		if (this.#h()) return ca;
		if (mayEndStatement(this.#n, n)) return this.#_();
		if (e && takeIdeographicScale(t)) return void 0;
		const r = n === this.#n.numberEnd || this.#o === 1;
		const i = e ? 8 | (r ? 16 : 0) : 0;
		const a = takeUnit(t, this.#t, i);
		if (a !== 0) {
			this.#n.units.push([n, t.at]);
			return a & i ? void 0 : this.#v(a, n);
		}
		const o = this.#r === void 0 ? takeNamedMagnitude(t) : void 0;
		if (o !== void 0 && !(isLetterAt(t.text, n) && isLetterAt(t.text, t.at))) {
			this.#r = o;
			this.#n.numberAt = this.#n.numberEnd = n;
			return;
		}
		t.at = n;
		return isSideMark(wordAt(t)) ? this.#_() : obstacleAt(t);
	}
	#_() {
		const e = this.#e;
		const t = wordAt(e);
		const n = this.#c ??= sideMark(t);
		takeWhole(e, t.length);
		return t.length === 1 && zeroOf(e.unit()) !== void 0 ? n : void 0;
	}
	#v(e, t) {
		const n = this.#o;
		this.#o |= e;
		if (n === 0) return void 0;
		const r = this.#r !== void 0 && wordAt({
			text: this.#e.text,
			at: t
		}).length === 1;
		return (n | e) === 3 && !(n & e) && !(r && this.#e.text.charCodeAt(t) < 128) ? void 0 : na;
	}
};
function sideMark(e) {
	return refuse(() => `${c(e)} is negative in some statements and positive in others`, "Say which in the option labels, such as { DR: -1, CR: 1 }");
}
function obstacleAt(e) {
	return refuse(() => {
		const t = wordAt(e);
		if (t === "") return `it is not an amount, as ${e.obstacle()}`;
		return `the word ${c(t)} could carry the sign`;
	}, () => wordAt(e) === "" ? void 0 : "Map it to 1 or -1 in the option labels");
}
function readAmount(e, t, n) {
	return new AmountReading(new Cursor(e, n), t).read();
}
const la = 7;
const ua = 96;
const da = 112;
const eo = 58;
function durationPart(e, { code: t, isMinus: n, start: r, point: i, end: a }) {
	return {
		unit: e,
		code: t,
		isMinus: n,
		start: r,
		point: i,
		end: a
	};
}
function takeSignOrDash(e) {
	e.skip(2);
	const t = e.sees(96);
	e.take(112);
	e.skip(2);
	return t;
}
function takeLeadingSign(e) {
	const t = takeSignOrDash(e);
	e.skip(7);
	return t;
}
function takeCount(e, t, n = true) {
	const r = e.at;
	e.sawNonZero = false;
	let i = e.takeDigits();
	const a = e.at;
	if (n && e.take(4096)) i += e.takeDigits();
	if (i === 0) return void 0;
	return {
		code: t ? 0 - +e.sawNonZero : +e.sawNonZero,
		isMinus: t,
		start: r,
		point: a,
		end: e.at
	};
}
function takeClock(e, t, n, r) {
	const takeSixtieths = (i) => {
		if (e.unit() !== 58) return void 0;
		e.at++;
		const a = takeCount(e, t, i === v.seconds || r === "stopwatch");
		if (!a) return void 0;
		n.push(durationPart(i, a));
		const o = a.point - a.start;
		return (o === 2 ? e.isDigitBelow(a.start, 6) : o === 1 && r === "short") ? a : void 0;
	};
	const i = takeCount(e, t, false);
	if (!i) return false;
	n.push(durationPart(v.hours, i));
	const a = takeSixtieths(v.minutes);
	if (!a) return false;
	return e.unit() !== 58 || a.point === a.end && !!takeSixtieths(v.seconds);
}
function digitAt(e, { start: t, point: n, end: r }, i) {
	const a = i >= 0 ? n - 1 - i : n - i;
	return a >= t && a < r ? e.charCodeAt(a) - 48 : 0;
}
function codeOfSum(e, t, n) {
	const r = t.map(({ unit: e, code: t }) => n(e) * BigInt(t));
	const i = t.reduce((e, { unit: t }) => e + n(t), 0n);
	const a = Math.max(...t.map(({ start: e, point: t }) => t - e - 1));
	const o = Math.min(0, ...t.map(({ point: e, end: t }) => e + 1 - t));
	let s = 0n;
	for (let n = a; n >= o && s <= i && s >= -i; n--) {
		if (s !== 0n) s *= 10n;
		for (let i = 0; i < t.length; i++) {
			const a = digitAt(e, t[i], n);
			if (a !== 0) s += r[i] * BigInt(a);
		}
	}
	return codeOfBigInt(s);
}
function weighParts(e, t) {
	const n = t.filter(({ code: e }) => e !== 0);
	const r = n.at(0);
	if (n.some(({ code: e }) => e !== r?.code)) {
		e.needsEveryDigit();
		return codeForEveryLength((t) => codeOfSum(e.text, n, t));
	}
	for (const { isMinus: n, start: i, end: a } of t) if (n !== (r ?? t[0]).isMinus) e.pinDigits(i, a);
	return r?.code ?? 0;
}
const to = refuse("its minus may cover the first part or all of them", "Give each part its own sign");
function weighLeading(e, t) {
	const n = weighParts(e, t);
	if (!t.some(({ code: e }) => e === 1) || n === -1) return n;
	return t.some(({ code: e }) => e === -1) ? to : -1;
}
const [no, ro, io] = [
	44,
	46,
	64
];
const T = [
	[v.years, "y yr yrs year years"],
	[v.months, "mo mos mon mons mth mths month months"],
	[v.weeks, "w wk wks week weeks"],
	[v.days, "d day days"],
	[v.hours, "h hr hrs hour hours"],
	[v.minutes, "m min mins minute minutes"],
	[v.seconds, "s sec secs second seconds"],
	[v.milliseconds, "ms msec msecs millisecond milliseconds"],
	[v.microseconds, "us \u00B5s \u03BCs usec usecs microsecond microseconds"],
	[v.nanoseconds, "ns nsec nsecs nanosecond nanoseconds"]
];
const ao = new Map(T.flatMap(([, e], t) => e.split(" ").map((e) => [e, t])));
const oo = refuse("its parts differ in sign, and a comma in one may group its digits or begin a fraction", "Remove it, or write a dot");
function takeTimeUnit(e, t, n = false) {
	const r = wordAt(e);
	const i = ao.get(r.length > 1 ? r.toLowerCase() : r) ?? -1;
	if (i < 0 || i <= t - +n || r === "m" && t === 0) return -1;
	e.at += r.length;
	if (e.unit() === ro && e.unit(1) <= 32) e.at++;
	return i;
}
function takeClockUnit(e) {
	const t = takeTimeUnit(e, -1);
	return t >= 0 && !isCalendarUnit(T[t][0]);
}
function takeJoint(e) {
	const t = e.unit() === no && e.unit(1) === 32;
	e.at += +t;
	e.skip(7);
	const n = e.takeWord("and");
	return !((t || n) && e.isFinished(7));
}
function wordForm(e) {
	const t = e.unit() === io;
	e.at += +t;
	e.skip(7);
	const n = e.sees(112);
	const r = e.sees(96);
	const i = [];
	let a = false;
	let o = 1;
	for (let s = -1; !e.isFinished(7);) {
		const c = i.length === 0;
		if (t && !c && e.takeWord("ago")) {
			o = -1;
			break;
		}
		a ||= !c && e.sees(112);
		const l = c ? takeLeadingSign(e) : takeSignOrDash(e);
		const u = takeCount(e, l);
		if (!u) return void 0;
		if (e.unit() === 58) {
			e.at = u.start;
			if (!takeClock(e, l, i)) return void 0;
			break;
		}
		if (e.isFinished(7)) return t && c && u.code === 0 ? 0 : void 0;
		const d = i.length === 1 && n && !r && l;
		s = takeTimeUnit(e, s, d);
		if (s < 0 || e.sees(112) && !n) return void 0;
		i.push(durationPart(T[s][0], u));
		if (!takeJoint(e)) return void 0;
	}
	if (i.length === 0 || !e.isFinished(7)) return void 0;
	const s = i.some(({ isMinus: e }) => e !== i[0].isMinus);
	const mayGroup = ({ point: t, end: n }) => e.text[t] === "," && n === t + 4;
	if (s && i.some(mayGroup)) return oo;
	return times((r && !a ? weighLeading : weighParts)(e, i), o);
}
const { years: E, months: D, weeks: so, days: O, hours: co, minutes: lo, seconds: uo } = v;
const [es, ts, ns] = [
	32,
	45,
	46
];
const rs = [181, 956];
const is = [[
	E,
	D,
	so,
	O
], "ymwd"];
const as = [[
	co,
	lo,
	uo
], "hms"];
const os = [
	"ns",
	"us",
	"ms",
	"s",
	"m",
	"h",
	"d",
	"w",
	"y"
];
function takeIsoParts(e, [t, n], r) {
	for (let i = 0; e.sees(112 | 4096) || e.unit() - 48 >>> 0 < 10; i++) {
		const a = takeCount(e, takeSignOrDash(e));
		i = n.indexOf(String.fromCharCode(e.unit() | 32), i);
		if (!a || i < 0) return false;
		e.at++;
		r.push(durationPart(t[i], a));
	}
	return true;
}
function isoForm(e) {
	const t = takeLeadingSign(e) ? -1 : 1;
	const n = [];
	if (!e.takeWord("p") || !takeIsoParts(e, is, n)) return void 0;
	const r = e.takeWord("t") ? n.length + 1 : 0;
	if (r > 0 && !takeIsoParts(e, as, n)) return void 0;
	return n.length >= Math.max(r, 1) && e.isFinished(7) ? times(weighParts(e, n), t) : void 0;
}
const ss = /^(?:[^:]*:){3}/;
function clockForm(e) {
	const t = takeLeadingSign(e);
	const n = e.at;
	const r = takeCount(e, t, false);
	const i = e.unit();
	const a = r && (i === es || i === ns || i === 58 && ss.test(e.text));
	e.at = a ? e.at + 1 : n;
	const o = a ? [durationPart(O, r)] : [];
	if (!takeClock(e, t, o, a ? void 0 : "stopwatch")) return void 0;
	return e.isFinished(7) || takeClockUnit(e) && e.isFinished(7) ? weighParts(e, o) : void 0;
}
function takeSuffix(e) {
	if (rs.includes(e.unit())) {
		e.at++;
		return e.takeWord("s");
	}
	return e.unit() >= 97 && os.some((t) => e.takeWord(t));
}
function suffixForm(e) {
	const t = takeLeadingSign(e);
	if (e.takeWord("infinity")) return !e.isFinished(7) ? void 0 : t ? -1 : 1;
	let n = 0;
	for (let r = true; r || !e.isFinished(7); r = false) {
		const i = takeCount(e, t);
		if (!i) return void 0;
		if (!takeSuffix(e)) return r && e.isFinished(7) && i.code === 0 ? 0 : void 0;
		n ||= i.code;
	}
	return n;
}
function isBelowTwelve(e, { start: t, end: n }) {
	if (n - t !== 2) return n - t === 1;
	return e.isDigitBelow(t, 1) || e.isDigitBelow(t, 2) && e.isDigitBelow(t + 1, 2);
}
const cs = refuse("it may be a date, or years and months", "Put a + before an interval");
function sqlForm(e) {
	const t = e.sees(112);
	const n = takeSignOrDash(e);
	const r = takeCount(e, n, false);
	if (!r || e.unit() !== ts) return void 0;
	e.at++;
	const i = takeCount(e, n, false);
	if (!i || !isBelowTwelve(e, i)) return void 0;
	const a = [durationPart(E, r), durationPart(D, i)];
	if (e.isFinished(7)) {
		const isPadded = ({ start: t, end: n }) => n - t > 1 && e.isDigitBelow(t, 1);
		return !t && (r.end - r.start >= 4 || isPadded(r) || isPadded(i)) ? cs : weighParts(e, a);
	}
	if (e.at === i.end) return void 0;
	let o = e.sees(112);
	const s = takeCount(e, takeSignOrDash(e), false);
	if (!s || !e.take(1)) return void 0;
	a.push(durationPart(O, s));
	o ||= e.sees(112);
	if (!takeClock(e, takeSignOrDash(e), a, "short") || !e.isFinished(7)) return void 0;
	return (n && !o ? weighLeading : weighParts)(e, a);
}
const ls = [
	isoForm,
	clockForm,
	suffixForm,
	sqlForm,
	wordForm
];
function readAnyForm(e) {
	e.skip(7);
	const t = e.at;
	let n = t;
	for (const r of ls) {
		e.at = t;
		const i = r(e);
		if (i !== void 0) return i;
		n = Math.max(n, e.at);
	}
	e.at = n;
}
function readWithClosingMinus(e, t) {
	const n = e.trimEnd().length - 1;
	if (n < 1 || !(kindsOf(e.charCodeAt(n)) & 96)) return void 0;
	for (let t = 0; t < n; t++) if (kindsOf(e.charCodeAt(t)) & 112) return void 0;
	const r = e.includes("@") ? void 0 : readAnyForm(new Cursor(e.slice(0, n), t));
	return r === void 0 ? void 0 : times(r, -1);
}
function readDuration(e, t) {
	const n = new Cursor(e, t);
	return readAnyForm(n) ?? readWithClosingMinus(e, t) ?? refuse(() => `it is not a duration, as ${n.obstacle("a number or unit")}`, "Write it like PT1H30M, 01:30:00, 2 days or 1h30m");
}
const us = 64;
const k = 128;
const A = 4096;
const ds = 0;
const j = 3;
function matchExactly({ places: e, ifLowest: t, otherwise: n }, r) {
	let i = 0;
	let a = 0;
	for (const { low: t, span: n, counts: o } of e) {
		const e = (r.codePointAt(a) ?? -1) - t;
		if (e >>> 0 > n) return void 0;
		if (o) i |= e;
		a += t > 65535 ? 2 : 1;
	}
	return i === 0 ? t : n;
}
const isSimple = ({ places: e }) => e.every(({ low: e, span: t, counts: n }) => {
	return (e < 55296 || e >= 57344 && e <= 65535) && (zeroOf(e) === void 0 || t === 9 && n);
});
const M = new Uint8Array(65536);
const N = new Int32Array(A * k);
const P = new Int8Array(2 * A).fill(j);
const F = new Map();
const I = {
	letters: 1,
	nodes: 1,
	clearings: 0
};
const newNode = () => k * I.nodes++;
function letterOf(e, t) {
	if (M[e] === 0) {
		const n = I.letters++;
		M[e] = 2 * n;
		if (t) M.fill(2 * n + 1, e + 1, e + 10);
	}
	return M[e] >> 1;
}
function makeRoom(e) {
	const t = e.split("").filter((t, n) => M[t.charCodeAt(0)] === 0 && e.indexOf(t) === n);
	if (I.letters + t.length <= k && I.nodes + e.length < A) return;
	I.clearings++;
	M.fill(0);
	N.fill(ds, 0, k * I.nodes);
	P.fill(j);
	F.clear();
	Object.assign(I, {
		letters: 1,
		nodes: 1
	});
}
function matchListed(e, t) {
	for (const n of F.get(e) ?? []) {
		const e = matchExactly(n, t);
		if (e !== void 0) return e;
	}
}
var ShapeTrie = class {
	#e = ds;
	#t = -1;
	match(e) {
		const { length: t } = e;
		if (t > 64 || this.#t !== I.clearings) return void 0;
		let n = this.#e;
		let r = 0;
		for (let i = 0; i < t; i++) {
			const t = M[e.charCodeAt(i)];
			r |= t;
			n = N[n | t >> 1];
		}
		const i = P[n >> 6 | r & 1];
		return i === j ? matchListed(n, e) : i;
	}
	add(e) {
		const t = String.fromCodePoint(...e.places.map(({ low: e }) => zeroOf(e) ?? e));
		makeRoom(t);
		if (this.#t !== I.clearings) {
			this.#e = newNode();
			this.#t = I.clearings;
		}
		let n = this.#e;
		for (const e of t) {
			const t = zeroOf(e.codePointAt(0) ?? 0) !== void 0;
			for (let r = 0; r < e.length; r++) {
				const i = letterOf(e.charCodeAt(r), t && r === e.length - 1);
				n = N[n + i] ||= newNode();
			}
		}
		if (isSimple(e)) P.set([e.ifLowest, e.otherwise], n >> 6);
		else {
			const t = F.get(n)?.slice(0, 7) ?? [];
			F.set(n, [...t, e]);
		}
	}
};
var DigitUse = class {
	ranges = new Map();
	ignored = new Set();
	needsEveryDigit = false;
	narrow(e, t, n) {
		const [r, i] = this.ranges.get(e) ?? [0, 9];
		this.ranges.set(e, [Math.max(t, r), Math.min(n, i)]);
	}
	covers({ ranges: e, ignored: t, needsEveryDigit: n }) {
		const isWithin = ([e, [t, n]]) => {
			const [r, i] = this.ranges.get(e) ?? [0, 9];
			return r >= t && i <= n;
		};
		return !n && [...e].every(isWithin) && [...t].every((e) => this.ignored.has(e));
	}
};
const codeOf$1 = (e) => typeof e === "number" ? e : -2;
function shapeOf(e, t) {
	const n = new DigitUse();
	t(e, n);
	if (n.needsEveryDigit) return void 0;
	let r = 0;
	const i = Array.from(e, (e) => {
		const t = r;
		r += e.length;
		const i = e.codePointAt(0) ?? 0;
		const a = zeroOf(i);
		if (a === void 0) return {
			low: i,
			span: 0,
			counts: false
		};
		const [o, s] = n.ranges.get(t) ?? [0, 9];
		return {
			low: a + o,
			span: s - o,
			counts: !n.ignored.has(t)
		};
	});
	const codeOfSample = (e) => {
		const r = new DigitUse();
		const a = codeOf$1(t(String.fromCodePoint(...i.map(e)), r));
		return n.covers(r) ? a : void 0;
	};
	const a = codeOfSample(({ low: e }) => e);
	const o = codeOfSample(({ low: e, span: t }) => e + t);
	if (a === void 0 || o === void 0) return void 0;
	return {
		places: i,
		ifLowest: a,
		otherwise: o
	};
}
const ec = 32;
const tc = refuse("it has U+FFFD, which stands for bytes that could not be decoded", "Read the file in the encoding that it was saved in, such as windows-1252");
const nc = refuse("it has changed while it was being read");
const rc = new Labels();
const readBareAmount = (e, t) => readAmount(e, rc, t);
const L = ["amount", readBareAmount];
const R = ["duration", readDuration];
var GrammarReader = class {
	#e;
	#t;
	#n = new ShapeBudget();
	#r = new ShapeTrie();
	#i = 0;
	constructor(e, t) {
		this.#e = e;
		this.#t = t;
	}
	read(e) {
		const t = this.code(e);
		return t === -2 ? this.refusalOf(e) : t;
	}
	code(e) {
		return this.#r.match(e) ?? this.#a(e);
	}
	codeByGrammar(e) {
		const t = this.#e(e);
		return typeof t === "number" ? t : -2;
	}
	shapeOf(e) {
		return shapeOf(e, this.#e);
	}
	#a(e) {
		const t = e.length <= 64 && ++this.#i > ec && this.#n.allowsAnother() && this.shapeOf(e);
		if (t) this.#r.add(t);
		return this.codeByGrammar(e);
	}
	refusalOf(t) {
		const byGrammar = () => {
			const e = t.includes("\uFFFD") ? tc : this.#e(t);
			return typeof e === "number" ? nc : e;
		};
		const advice = () => {
			const n = this.#t.find(([, e]) => typeof e(t) === "number")?.[0];
			const r = n && `If it is meant as a${n === "amount" ? "n" : ""} ${n}, pass { strings: '${n}' }`;
			return [e(byGrammar()), r].filter(Boolean).join(". ");
		};
		return refuse(() => s(byGrammar()), advice);
	}
};
const z = new GrammarReader(readNumeral, [L, R]);
const ic = new GrammarReader(readDecimal$1, []);
const ac = new GrammarReader(readDuration, [L]);
const oc = new GrammarReader(readBareAmount, [R]);
function labelledReader(e) {
	return new GrammarReader((t, n) => readAmount(t, e, n), [R]);
}
const sc = r("^($|[\\p{Nd}\\p{Pd}\\p{Cf}+\u2212().,])", "u");
function checkLabels(e) {
	const n = new Labels();
	for (let r = 0; r < e.length; r += 2) {
		const [i, a] = [e[r], e[r + 1]];
		const o = i.trim();
		if (sc().test(o)) throw t("A label", "a word or symbol, not a number or sign", i, RangeError);
		if (a !== 1 && a !== -1) {
			const e = typeof a === "number" ? RangeError : void 0;
			throw t(`In labels, the value of ${c(i)}`, "1 or -1", a, e);
		}
		if (n.factorOf(o) === -a) throw d(`labels gives ${c(i)} both signs, as letter case does not count`);
		n.add(o, a);
	}
	return n;
}
const cc = 16;
const B = [];
function readerWith(e) {
	if (B.length > 0) {
		const { entries: t, reader: n } = B[B.length - 1];
		if (hasEntries(e, t)) return n;
	}
	return findOrMakeReader(readEntries("labels", e));
}
function findOrMakeReader(e) {
	const t = B.findIndex((t) => areSame(t.entries, e));
	const [n] = t < 0 ? [{
		entries: e,
		reader: labelledReader(checkLabels(e))
	}] : B.splice(t, 1);
	if (B.push(n) > cc) B.shift();
	return n.reader;
}
function readerFor(e) {
	if (e === void 0 || e === false) return void 0;
	if (e === true) return z;
	if (e === "decimal") return ic;
	if (e === "amount") return oc;
	if (e === "duration") return ac;
	throw t("strings", "a boolean, 'decimal', 'amount' or 'duration'", e);
}
function checkStrings(e, t) {
	const n = readerFor(e);
	if (t === void 0) return n;
	if (e !== "amount") throw d("labels needs the option strings: 'amount'");
	return readerWith(t);
}
const lc = [
	"codeshift",
	"ifExc",
	"preprocess",
	"nan",
	"signedZero",
	"strings",
	"labels"
];
function checkFlag(e, n) {
	if (n === void 0 || typeof n === "boolean") return n === true;
	throw t(e, "a boolean", n);
}
function checkShift(e, n, r) {
	if (e === void 0) return void 0;
	if (typeof e !== "number") throw t("codeshift", "a number", e);
	if (Number.isInteger(e) && e >= n && e <= r) return e | 0;
	throw t("codeshift", `an integer from ${n} to ${r}`, e, RangeError);
}
function copyFallback(e) {
	return Array.isArray(e) && e.length === 1 ? [e[0]] : void 0;
}
function checkIfExc(e) {
	const n = o("ifExc", copyFallback, e);
	if (!n) throw t("ifExc", "an array of one element, [fallback]", e);
	return n;
}
function checkPreprocess(e) {
	if (typeof e === "function") return e;
	throw t("preprocess", "a function", e);
}
function checkThrows(e, n, r, i = "") {
	if (r === void 0) return void 0;
	if (r === n || r === "throw") return r === "throw";
	const a = typeof r === "string" ? RangeError : void 0;
	throw t(e, `'${n}' or 'throw'${i}`, r, a);
}
function isAbortSignal(e) {
	const t = e;
	return typeof t?.aborted === "boolean" && typeof t.addEventListener === "function";
}
function isFromStream(e) {
	if (typeof e !== "object" || e === null) return false;
	try {
		const { signal: t } = e;
		return t !== void 0 && isAbortSignal(t) && Object.keys(e).length === 1;
	} catch (e) {
		throw u("options", e);
	}
}
function checkSettings(e, t, n) {
	const r = checkOptionNames(t, lc);
	let i, a, o, s, c, l, f;
	try {
		({codeshift: i, ifExc: a, preprocess: o, nan: s, signedZero: c, strings: l, labels: f} = r);
	} catch (e) {
		throw u("options", e);
	}
	if (e !== void 0 && i !== void 0) throw d("codeshift was given both by position and by name");
	const p = e === void 0 ? i : e;
	const m = {
		codeshift: p === void 0 ? p : checkShift(p, -(2 ** 31), 2 ** 31 - 1),
		ifExc: a === void 0 ? a : checkIfExc(a),
		preprocess: o === void 0 ? o : checkPreprocess(o),
		throwOnNaN: s === void 0 ? n.throwsOnNaN && p === void 0 : !!checkThrows("nan", "propagate", s),
		signedZero: c !== void 0 && checkFlag("signedZero", c),
		readText: checkStrings(l, f)
	};
	if (m.throwOnNaN && m.codeshift !== void 0) throw d("nan: 'throw' cannot be combined with codeshift, which gives NaN a code");
	return m;
}
function wrongArgumentCount(e, t) {
	return d(`Expected ${e}, but ${t} argument${t === 1 ? "" : "s"} came`);
}
const uc = {
	throwsOnInvalid: false,
	throwsOnNaN: false
};
const dc = {
	throwsOnInvalid: true,
	throwsOnNaN: true,
	refusalOfShift: "The second argument of sign is for options. If it is the index that Array.from or a map has passed, give that createSign() in place of sign. For a shifted code, pass { codeshift }"
};
function refuseNaN(e) {
	if (Number.isNaN(e)) throw i(e);
	return e;
}
function codeOfWords(e, t, n, r) {
	let i = 0;
	for (let r = t; r < t + n; r++) i |= e[r];
	return +(i !== 0) | (r ? e[t + n - 1] >> 31 : 0);
}
function analyze(e, t, n) {
	if (typeof e === "object" && e !== null) return n.readObject(e, n);
	if (typeof e === "bigint") return codeOfBigInt(e);
	if (typeof e === "number") return codeOfNumber(e);
	if (typeof e === "boolean") return n.readBoolean(e);
	if (typeof e === "string") return t ? t.read(e) : m;
	return new Refusal(5);
}
const el = 8;
const tl = refuse("its amount is nested too deeply, or contains itself");
function createMode(e, t = 0) {
	if (t === el) return {
		...e,
		signOfPart: () => tl
	};
	const n = createMode(e, t + 1);
	return {
		...e,
		signOfPart: (e) => analyze(silenced(e), void 0, n)
	};
}
function get(e, t) {
	return silenced(e[t]);
}
const { __lookupGetter__: nl } = Object.prototype;
const getterOf = (e, t) => h(nl, e, t);
const rl = new Map();
function callerOf(e) {
	const t = rl.get(e) ?? function(...t) {
		return this[e](...t);
	};
	rl.set(e, t);
	return t;
}
var Members = class {
	prototype;
	guard;
	#e;
	constructor(e, t, n) {
		this.prototype = t;
		this.guard = n;
		this.#e = e;
	}
	close() {
		this.#e = {};
	}
	peek(e) {
		return e(this.#e);
	}
	observe(e, t = Object.is) {
		const n = e(this.#e);
		this.guard?.conditions.push((r) => t(e(r), n));
		return n;
	}
	type(e) {
		let t = "undefined";
		try {
			t = typeof get(this.#e, e);
		} catch {}
		this.guard?.expect(e, true, t);
		return t;
	}
	has(e) {
		return this.type(e) !== "undefined";
	}
	hasAny(e) {
		return e.some((e) => this.has(e));
	}
	can(e) {
		return this.type(e) === "function";
	}
	canAny(e) {
		return e.some((e) => this.can(e));
	}
	tag(e) {
		const t = get(this.#e, e);
		const n = typeof t === "string" || typeof t === "boolean";
		this.guard?.expect(e, !n, n ? t : typeof t);
		return n ? t : void 0;
	}
	method(e) {
		const t = get(this.#e, e);
		const n = typeof t === "function" && !Object.hasOwn(this.#e, e);
		this.guard?.expect(e, !n, n ? t : typeof t);
		if (typeof t !== "function") return void 0;
		if (n) return t;
		this.observe((t) => Object.hasOwn(t, e));
		return callerOf(e);
	}
	flag(e) {
		if (this.type(e) !== "boolean") return void 0;
		const readOwn = function() {
			return this[e];
		};
		return this.observe((t) => {
			const n = getterOf(t, e);
			return n && Object.hasOwn(t, e) ? readOwn : n;
		});
	}
};
const il = 512;
const V = { count: 0 };
function descend(e) {
	return e === 0 ? 0 : 1 + descend(e - 1);
}
function noteOverflow() {
	try {
		descend(il);
	} catch {
		V.count++;
	}
}
function unreadable(e) {
	noteOverflow();
	return new Refusal(1, e);
}
function threw(e, t) {
	noteOverflow();
	return new Refusal(V.count === t ? 0 : 2, e);
}
function overflowedInside() {
	return new Refusal(2, new RangeError("A nested call ran out of stack"));
}
function ask(e, t) {
	const n = V.count;
	try {
		const r = silenced(h(e, t));
		return V.count === n ? r : overflowedInside();
	} catch (e) {
		return threw(e, n);
	}
}
function askAbout(e, t, n) {
	const r = V.count;
	try {
		const i = silenced(h(e, t, n));
		return V.count === r ? i : overflowedInside();
	} catch (e) {
		return threw(e, r);
	}
}
function refusing(e, t) {
	const n = refuse(e, t);
	return () => n;
}
function firstOf(e) {
	return e.reduceRight((e, t) => {
		if (!t || !e) return t ?? e;
		return (n, r) => t(n, r) ?? e(n, r);
	}, void 0);
}
function readerOf(e, t) {
	return firstOf(e.map((e) => e(t)));
}
function runReader(e, t, n) {
	try {
		return e(t, n);
	} catch (e) {
		return unreadable(e);
	}
}
const al = 16;
const ol = 2 ** 14;
var Guard = class {
	prototype;
	members = [];
	conditions = [];
	constructor(e) {
		this.prototype = e;
	}
	expect(e, t, n, r) {
		const isThere = (n) => n.key === e && n.byType === t && n.owner === r;
		if (!this.members.some(isThere)) this.members.push({
			owner: r,
			key: e,
			byType: t,
			answer: n
		});
	}
};
function passes({ members: e, conditions: t }, n) {
	try {
		for (const { owner: t, key: r, byType: i, answer: a } of e) {
			const e = get(t ?? n, r);
			if ((i ? typeof e : e) !== a) return false;
		}
		return t.every((e) => e(n));
	} catch {
		return false;
	}
}
function cached(e) {
	const t = new WeakMap();
	return (n) => {
		const r = Object.getPrototypeOf(n);
		let i = t.get(r ?? t);
		if (i?.kept && passes(i.kept.guard, n)) return i.kept.finding;
		if (!i) {
			i = {
				kept: void 0,
				misses: 0,
				missesNeeded: al
			};
			t.set(r ?? t, i);
		}
		const a = ++i.misses >= i.missesNeeded ? new Guard(r) : void 0;
		const o = new Members(n, r, a);
		const s = e(o);
		o.close();
		if (a) {
			i.kept = {
				guard: a,
				finding: s
			};
			i.misses = 0;
			i.missesNeeded = Math.min(2 * i.missesNeeded, ol);
		}
		return s;
	};
}
function fallback(e) {
	const t = cached(e);
	const read = (e, n) => t(e)?.(e, n);
	return (e, t) => runReader(read, e, t);
}
function makePlan(e, { routes: t, otherwise: n }) {
	const r = [];
	let i;
	for (let a = 0; !i; a++) {
		const o = (t.at(a) ?? n)(e);
		if (typeof o === "object") i = o;
		else r.push(o);
	}
	const { methods: a, ask: o, check: s, read: c, ...l } = i;
	return {
		methods: a,
		ask: o,
		check: s,
		read: firstOf([...r, c]),
		guard: e.guard,
		...l
	};
}
function createPlanner(e) {
	const t = cached((t) => makePlan(t, e));
	return (e) => {
		try {
			return t(e);
		} catch (e) {
			return unreadable(e);
		}
	};
}
function byMethods(e, { methods: t, ask: n, check: r }, i) {
	const a = n(e, t, i);
	return typeof a === "number" && r ? r(e, a, i.signOfPart) : a;
}
function follow(e, t, n) {
	if (e instanceof Refusal) return e;
	return (e.read && runReader(e.read, t, n.signOfPart)) ?? byMethods(t, e, n);
}
const sl = refuse("its amount is null or undefined");
const isAbsent = (e) => e === void 0 || e === null;
const isListOfDigits = (e) => Array.isArray(e) && e.constructor === Array;
function signOfAmount(e, t) {
	if (typeof e === "number") return codeOfNumber(e);
	if (typeof e === "boolean" || isListOfDigits(e)) return void 0;
	const n = typeof e === "string" ? z.read(e) : t(e);
	return typeof n === "number" || n.isFinal ? n : void 0;
}
const isWord = (e) => typeof e === "number" && (e === (e | 0) || e === e >>> 0);
function bigIntOfWords(e) {
	const [t, n, r] = [
		"low",
		"high",
		"unsigned"
	].map((t) => get(e, t));
	if (!isWord(t) || !isWord(n)) return void 0;
	return BigInt(r === true ? n >>> 0 : n | 0) << 32n | BigInt(t >>> 0);
}
const cl = /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:e([-+]?\d{1,3}))?$/;
function addPart(e, t, n) {
	if (!n) return true;
	const r = typeof n === "object" ? bigIntOfWords(n) : n;
	const i = cl.exec(String(r));
	if (!i) return false;
	const [, a, o = "", s = "0"] = i;
	e.add(t, BigInt(`${a}${o}`), Number(s) - o.length);
	return true;
}
function signOfDuration(e, t, n) {
	let r = 0;
	let i = false;
	for (const e of t) {
		if (e === 0 || isAbsent(e)) continue;
		const t = signOfAmount(e, n);
		if (typeof t !== "number" || t === 2) return t;
		i ||= t * r < 0;
		r ||= t;
	}
	if (!i) return r === 0 && t.every(isAbsent) ? sl : r;
	const a = new DurationSum();
	return e.every((e, n) => addPart(a, e, t[n])) ? a.verdict() : void 0;
}
const ll = 16;
const parentOf = (e) => Object.getPrototypeOf(e);
const isRoot = (e) => e === Object.prototype || !parentOf(e) && Object.hasOwn(e, "isPrototypeOf");
function listKeys(e) {
	const t = Object.getOwnPropertyNames(e);
	const n = Object.getOwnPropertySymbols(e);
	return n.length > 0 ? t.concat(n) : t;
}
function levelsFrom(e) {
	const t = [];
	for (let n = e; n && !isRoot(n); n = parentOf(n)) {
		if (t.length === ll) throw new RangeError("It has too many prototypes");
		t.push({
			owner: n,
			keys: listKeys(n)
		});
	}
	return t;
}
const areSameLevels = (e, t) => e.length === t.length && e.every(({ owner: e, keys: n }, r) => e === t[r].owner && areSame(n, t[r].keys));
function once(e) {
	const t = new WeakMap();
	return (n) => {
		if (!t.has(n)) t.set(n, e(n));
		return t.get(n);
	};
}
function observeClass({ guard: e }, t, n = Object.is) {
	const r = t();
	let i;
	e?.conditions.push((e, a) => {
		if (a !== void 0 && a === i) return true;
		const o = n(t(), r);
		i = o ? a : void 0;
		return o;
	});
	return r;
}
const H = once((e) => e.observe(listKeys, areSame));
const U = once((e) => observeClass(e, () => levelsFrom(e.prototype), areSameLevels));
function isLiteral(e) {
	const { prototype: t } = e;
	return !t || observeClass(e, () => parentOf(t) === null);
}
function areOfOneClass(e, t) {
	if (!t.every((t) => e.method(t))) return false;
	const n = [{ keys: e.peek(listKeys) }, ...levelsFrom(e.prototype)];
	const depthOf = (e) => n.findIndex((t) => t.keys.includes(e));
	return t.every((e) => depthOf(e) > 0 && depthOf(e) === depthOf(t[0]));
}
const ul = Symbol.for("isArrowBigNum");
const isBn = (e) => e.can("iabs") && e.can("umod");
const readBnZero = ({ words: e, length: t }) => {
	if (!Array.isArray(e) || typeof t !== "number" || t > e.length) return void 0;
	let n = t - 1;
	while (n >= 0 && e[n] === 0) n--;
	return n < 0 ? 0 : void 0;
};
const bnZero = (e) => !e.can("isNaN") && isBn(e) ? readBnZero : void 0;
const fixedNumber = (e) => e.tag("_isFixedNumber") === true && e.can("addUnsafe") ? (e, t) => signOfAmount(e._value, t) : void 0;
const datastoreInt = (e) => e.has("type") && e.can("toJSON") && e.tag("type") === "DatastoreInt" ? (e, t) => signOfAmount(e.value, t) : void 0;
const losslessNumber = (e) => e.tag("isLosslessNumber") === true && !isLiteral(e) ? (e, t) => signOfAmount(e.value, t) : void 0;
const jsbi = (e) => e.method("__digit") && e.type("sign") === "boolean" ? (e) => e.length === 0 ? 0 : e.sign ? -1 : 1 : void 0;
const arrowBigNumber = (e) => {
	if (e.tag(ul) !== true) return void 0;
	return (e) => {
		if (!ArrayBuffer.isView(e) || e.length === 0) return void 0;
		const t = new Uint32Array(e);
		return codeOfWords(t, 0, t.length, Boolean(e.signed));
	};
};
function hasCompletePredicates(e) {
	if (e.can("isNaN")) return e.tag("toStringTag") === "[object Decimal]" || e.tag("_isBigNumber") === true || e.can("dividedToIntegerBy") && e.can("toFraction");
	return isBn(e) || e.tag("_bsontype") === "Long" || e.can("addUnsafe") && e.can("toUnsafeFloat") || e.tag("_isBigNumber") === true && e.type("_hex") === "string";
}
function hasOwnComparisons(e, t, n) {
	return areOfOneClass(e, [t, ...n]) && !e.canAny(["isZero", "isNaN"]);
}
const readBig = ({ s: e, c: t }) => {
	const n = t?.[0];
	if (typeof e !== "number" || e * e !== 1 || typeof n !== "number") return void 0;
	return n ? e : 0;
};
const bigJs = (e) => e.type("s") === "number" && hasOwnComparisons(e, "prec", [
	"gt",
	"lt",
	"eq",
	"cmp"
]) ? readBig : void 0;
const readFraction = ({ s: e, n: t }) => {
	if (typeof e !== "bigint" || typeof t !== "bigint" || t < 0n) return void 0;
	return t === 0n ? 0 : codeOfBigInt(e);
};
const fractionJs = (e) => e.type("s") === "bigint" && !e.canAny(["eq", "cmp"]) && hasOwnComparisons(e, "toContinued", [
	"gt",
	"lt",
	"equals",
	"compare"
]) ? readFraction : void 0;
const quickerThanComparing = (e) => bigJs(e) ?? fractionJs(e);
const W = {
	[0]: [l],
	[1]: ["isNaN"],
	[2]: ["isZero"],
	[3]: ["isNegative", "isNeg"],
	[4]: ["isPositive"],
	[5]: [
		"gt",
		"greaterThan",
		"isGreaterThan"
	],
	[6]: [
		"lt",
		"lessThan",
		"isLessThan"
	],
	[7]: [
		"eq",
		"equals",
		"isEqualTo"
	],
	[8]: [
		"cmp",
		"compare",
		"compareTo",
		"comparedTo"
	],
	[9]: [
		"neg",
		"negate",
		"negated"
	],
	[10]: [Symbol.toPrimitive],
	[11]: ["valueOf"]
};
const isPredicate = (e) => e >= 1 && e <= 4;
function methodAt(e, t, n) {
	const r = e.method(n) ?? (isPredicate(t) ? e.flag(n) : void 0);
	return r === Object.prototype.valueOf ? void 0 : r;
}
function findMethod(e, t) {
	for (const n of W[t]) {
		const r = methodAt(e, t, n);
		if (r) return r;
	}
}
function findOptional(e, t) {
	return e.hasAny(W[t]) ? findMethod(e, t) : void 0;
}
function findAll(e, ...t) {
	const n = {};
	return t.every((t) => n[t] = findMethod(e, t)) ? n : void 0;
}
const G = new Refusal(11);
function refuseReply(e, t) {
	return Refusal.is(e) ? e : new Refusal(t, e);
}
function asBoolean(e) {
	return typeof e === "boolean" ? e : refuseReply(e, 8);
}
function asCode(e, t) {
	if (typeof e === "number") return codeOfNumber(e);
	return typeof e === "bigint" ? codeOfBigInt(e) : refuseReply(e, t);
}
function askIsNaN(e, { [1]: t }) {
	const n = t && asBoolean(ask(t, e));
	return n === true ? 2 : n === false ? void 0 : n;
}
function askPredicates(e, t, n, r) {
	const i = t ? ask(t, e) : false;
	if (i !== false) return i === true ? 2 : refuseReply(i, 8);
	const a = ask(n, e);
	if (a !== false) return a === true ? 0 : refuseReply(a, 8);
	const o = ask(r, e);
	const s = +(o === false) - +(o === true);
	return s === 0 ? refuseReply(o, 8) : s;
}
function confirmSide(e, t, n) {
	const r = asBoolean(ask(t, e));
	if (typeof r === "object") return r;
	if (r === (n === 1)) return n;
	return r ? new Refusal(10) : G;
}
function byPredicates(e, t) {
	const n = askPredicates(e, t[1], t[2], t[3]);
	const r = t[4];
	return r && isNonZero(n) ? confirmSide(e, r, n) : n;
}
const asking = (...e) => (t) => {
	const n = findAll(t, ...e);
	return n && {
		methods: {
			...n,
			...findAll(t, 1)
		},
		ask: byPredicates
	};
};
const dl = asking(2, 3, 4);
const completePredicates = (e) => hasCompletePredicates(e) ? asking(2, 3)(e) : void 0;
const eu = [
	{
		name: "isZero",
		role: 2,
		replies: [
			false,
			true,
			false
		]
	},
	{
		name: "isNegative",
		role: 3,
		replies: [
			true,
			void 0,
			false
		]
	},
	{
		name: "isPositive",
		role: 4,
		replies: [
			false,
			void 0,
			true
		]
	}
];
function denialBy(e) {
	const t = eu.flatMap(({ name: t, role: n, replies: r }) => {
		const i = findOptional(e, n);
		return i ? [{
			name: t,
			method: i,
			replies: r
		}] : [];
	});
	if (t.length === 0) return void 0;
	return (e, n) => {
		for (const { name: r, method: i, replies: a } of t) {
			const t = a[n - -1];
			const o = t === void 0 ? void 0 : ask(i, e);
			if (o === !t) return unsure(`its '${r}' disagrees with the rest of it`);
			if (Refusal.is(o) && o.isFinal) break;
		}
	};
}
function asDecimal(e) {
	let t, n, r;
	try {
		if (!(silenced(e.toStringTag) === "[object Decimal]" || silenced(e._isBigNumber) === true) || silenced(e.then ?? e[l] ?? e.getTime ?? e.toDate ?? e.toJSDate ?? e.unit ?? e.denominator) !== void 0) return void 0;
		if (!isMethod(t = e.isZero) || !isMethod(n = e.isNegative) || !isMethod(r = e.isNaN)) return void 0;
	} catch {
		return;
	}
	return askPredicates(e, r, t, n);
}
const isMethod = (e) => typeof silenced(e) === "function";
function testOf({ owner: e, byType: t, answer: n }, r) {
	const i = `(member = ${e ? `owner${r}` : "x"}[key${r}])`;
	if (!t) return `${i} === answer${r}`;
	return `typeof ${n === "object" ? `silenced${i}` : i} === '${n}'`;
}
function statementsOf({ members: e, conditions: t }) {
	return `try {
    if (typeof x !== 'object' || !isPrototypeOf.call(prototype, x)) return undefined;
    let member;
    if (!(${[
		...e.map(testOf),
		"getPrototypeOf(x) === prototype",
		...t.map((e, t) => `condition${t}(x, block)`)
	].join(" && ")})) return void silenced(member);
  } catch {
    return undefined;
  }`;
}
function constantsOf({ prototype: e, members: t, conditions: n }) {
	const { getPrototypeOf: r } = Object;
	const { isPrototypeOf: i } = Object.prototype;
	return [
		...Object.entries({
			getPrototypeOf: r,
			isPrototypeOf: i,
			prototype: e,
			silenced
		}),
		...t.flatMap(({ owner: e, key: t, answer: n }, r) => [
			[`owner${r}`, e],
			[`key${r}`, t],
			[`answer${r}`, n]
		]),
		...n.map((e, t) => [`condition${t}`, e])
	];
}
function replaying(e, t) {
	const replay = (e) => function(...n) {
		return t.length > 0 ? t.shift() : h(e, this, ...n);
	};
	const n = Object.entries(e.methods).map(([e, t]) => [e, replay(t)]);
	return {
		...e,
		methods: Object.fromEntries(n)
	};
}
const calling = (e, ...t) => `call(${[
	`method${e}`,
	"x",
	...t
].join()})`;
function textOf(e) {
	return `const mark = overflows.count; let code; found: { ${e.map(([t, n, r, i], a) => {
		const o = `return byMethods(x, replaying(plan, [${e.slice(0, a + 1).map(([, e, , t]) => t ? `...(${t} ? [${e}] : [])` : e).join()}]), mode)`;
		return `let ${n} = false;
      ${i ? `if (${i})` : ""} try {
        ${n} = ${t};
        if (overflows.count !== mark) ${n} = (silenced(${n}), overflowedInside());
      } catch (thrown) {
        ${n} = threw(thrown, mark);
      }
      ${r.replaceAll("HAND_OVER", o)}`;
	}).join("\n")} }`;
}
const unlessBoolean = (e) => `if (+(${e} === true) + +(${e} === false) !== 1) HAND_OVER;`;
function stepsOfPredicates({ methods: e }) {
	return [
		[
			1,
			"nan",
			"if (nan !== false) HAND_OVER;"
		],
		[
			2,
			"zero",
			"if (zero === true) { code = 0; break found; } if (zero !== false) HAND_OVER;"
		],
		[
			3,
			"below",
			"code = +(below === false) - +(below === true); if (code === 0) HAND_OVER;"
		],
		[
			4,
			"above",
			"if (+(above === true) - +(above === false) !== code) HAND_OVER;"
		]
	].flatMap(([t, ...n]) => e[t] ? [[calling(t), ...n]] : []);
}
function stepsOfTripleCheck() {
	const again = (e) => `above ? ${calling(5, e)} : ${calling(6, e)}`;
	return [
		[
			calling(5, "0"),
			"above",
			unlessBoolean("above")
		],
		[
			calling(6, "0"),
			"below",
			unlessBoolean("below")
		],
		[
			calling(7, "0"),
			"at",
			`${unlessBoolean("at")} code = +(above === true) - +(below === true); if (+(at === true) + +(above === true) + +(below === true) !== 1) HAND_OVER;`
		],
		[
			again("code || 1"),
			"near",
			`${unlessBoolean("near")} if (code === 0) { if (near) break found; HAND_OVER; }`
		],
		[
			again("code * (near ? 1e9 : -1)"),
			"far",
			"if (far !== !near) HAND_OVER;"
		]
	];
}
function inlineStated(e) {
	const { methods: t, check: n, read: r } = e;
	if (t[3]) return { steps: stepsOfPredicates(e) };
	return { steps: t[7] && (n ?? !r) ? stepsOfTripleCheck() : [] };
}
function inlinedRoute({ methods: e, check: t }, { steps: n, shortcut: [r, i] = ["", []] }) {
	const a = t ? `${r} return check(x, code, signOfPart);` : "return code;";
	return {
		source: n.length > 0 ? `${textOf(n)} ${a}` : "",
		constants: [
			...Object.entries({
				check: t,
				call: h,
				overflows: V,
				overflowedInside,
				threw,
				replaying
			}),
			...Object.entries(e).map(([e, t]) => [`method${e}`, t]),
			...i
		]
	};
}
const tu = 8;
const nu = `try {
  const verdict = read(x, signOfPart);
  if (verdict !== undefined) return verdict;
} catch (thrown) {
  return unreadable(thrown);
}`;
function compilePlan(e, t, n, r) {
	const { read: i } = e;
	const a = statementsOf(t);
	const o = inlinedRoute(e, n);
	const s = `{
    analyze(x, block) { ${a} ${i ? nu : ""} ${o.source} return byMethods(x, plan, mode); },
    planOf(x, block) { ${a} return plan; },
  }`;
	const { signOfPart: c } = r;
	const l = Object.entries({
		plan: e,
		mode: r,
		signOfPart: c,
		read: i,
		unreadable,
		byMethods
	});
	return compile(s, [
		...constantsOf(t),
		...o.constants,
		...l
	]);
}
var CompiledPlans = class {
	recent = void 0;
	#e = new WeakMap();
	#t = new WeakSet();
	#n = 0;
	mode;
	#r;
	#i;
	constructor(e, t = inlineStated) {
		const n = this.#r = createPlanner(e);
		this.#i = t;
		this.mode = createMode({
			readObject: (e, t) => asDecimal(e) ?? follow(n(e), e, t),
			readBoolean: e.readBoolean
		});
	}
	planOf(e) {
		return this.#o(e)?.planOf(e) ?? this.#s(e);
	}
	analyze(e) {
		if (!canCompile()) return this.mode.readObject(e, this.mode);
		const t = this.#o(e)?.analyze;
		if (t && ++this.#n === tu) {
			this.#n = 0;
			if (!this.recent) this.#a();
			this.recent = t;
		}
		return t?.(e) ?? follow(this.#s(e), e, this.mode);
	}
	#a() {
		Promise.resolve().then(() => this.recent = void 0);
	}
	#o(e) {
		try {
			return this.#e.get(Object.getPrototypeOf(e));
		} catch {
			return;
		}
	}
	#s(e) {
		const t = this.#r(e);
		if (t instanceof Refusal || !t.guard?.prototype || this.#t.has(t)) return t;
		this.#t.add(t);
		const n = compilePlan(t, t.guard, this.#i(t), this.mode);
		if (n) this.#e.set(t.guard.prototype, n);
		return t;
	}
};
function boxOf(e, t) {
	if (U(e).length !== 1 || H(e).length > 0) return void 0;
	return (e, n) => {
		try {
			return n(h(t, e));
		} catch {
			return;
		}
	};
}
const boxedNumber = (e) => e.can("toExponential") ? boxOf(e, Number.prototype.valueOf) : void 0;
const boxedBigInt = (e) => e.has(Symbol.toStringTag) && e.tag(Symbol.toStringTag) === "BigInt" ? boxOf(e, BigInt.prototype.valueOf) : void 0;
const ru = 10n ** 34n - 1n;
function codeOfDecimal128(e) {
	const t = new DataView(e.buffer, e.byteOffset, e.byteLength);
	const n = t.getUint8(15);
	const r = n & 128 ? -1 : 1;
	if ((n & 124) === 124) return 2;
	if ((n & 124) === 120) return r;
	if ((n & 96) === 96) return 0;
	const i = BigInt.asUintN(49, t.getBigUint64(8, true)) << 64n | t.getBigUint64(0, true);
	return i === 0n || i > ru ? 0 : r;
}
const bsonNumber = (e) => {
	const t = e.tag("_bsontype");
	if (t === "Decimal128") return (e) => codeOfDecimal128(e.bytes);
	return t === "Double" || t === "Int32" ? (e, t) => signOfAmount(e.value, t) : void 0;
};
const readDecimal = ({ value: e }) => typeof e === "bigint" ? codeOfBigInt(e) : void 0;
const duckDbDecimal = (e) => e.type("value") === "bigint" && e.type("width") === "number" && e.type("scale") === "number" && e.method("toDouble") ? readDecimal : void 0;
const { years: iu, quarters: au, months: K, weeks: ou, days: q } = v;
const { hours: J, minutes: Y, seconds: X, milliseconds: Z, nanoseconds: su } = v;
function driverDuration(e, t, n) {
	const read = (e, r) => signOfDuration(t, n(e), r);
	return (t) => e(t) ? read : void 0;
}
const cu = [
	"days",
	"hours",
	"minutes",
	"seconds",
	"fseconds"
];
const lu = [
	"months",
	"days",
	"micros"
];
function hasOnly(e, t) {
	const isPart = (e) => t.includes(e);
	const isUsual = (e) => e === "constructor" || e === "toString";
	return !isLiteral(e) && H(e).filter(isPart).length === t.length && H(e).every(isPart) && U(e).every(({ keys: e }) => e.every(isUsual));
}
const uu = [
	driverDuration((e) => {
		const t = e.can("toPostgres") && e.method("toISO");
		return t && t === e.method("toISOString");
	}, [
		iu,
		K,
		q,
		J,
		Y,
		X,
		Z
	], (e) => [
		e.years,
		e.months,
		e.days,
		e.hours,
		e.minutes,
		e.seconds,
		e.milliseconds ?? 0
	]),
	driverDuration((e) => e.has("__isDuration__") && e.has("nanoseconds"), [
		K,
		q,
		X,
		su
	], (e) => [
		e.months,
		e.days,
		e.seconds,
		e.nanoseconds
	]),
	driverDuration((e) => e.has("fseconds") && hasOnly(e, cu), [
		q,
		J,
		Y,
		X,
		su
	], (e) => [
		e.days,
		e.hours,
		e.minutes,
		e.seconds,
		e.fseconds
	]),
	driverDuration((e) => e.type("micros") === "bigint" && hasOnly(e, lu), [
		K,
		q,
		v.microseconds
	], (e) => [
		e.months,
		e.days,
		e.micros
	])
];
const temporalDuration = (e) => e.type("blank") === "boolean" && e.type("sign") === "number" && e.has("nanoseconds") ? (e, t) => t(e.sign) : void 0;
function weighedOrConverted(e, t) {
	if (!t) return void 0;
	return (n, r) => {
		const i = e(n, r);
		return typeof i === "number" ? i : asCode(ask(t, n), 12);
	};
}
const du = [
	iu,
	au,
	K,
	ou,
	q,
	J,
	Y,
	X,
	Z
];
const weighLuxon = (e, t) => {
	const { isValid: n, values: r, matrix: i } = e;
	const a = i.days.hours === 24 && i.weeks.days === 7 && i.months.days >= 28;
	if (!n || !a) return void 0;
	const o = [
		r.years,
		r.quarters,
		r.months,
		r.weeks,
		r.days,
		r.hours,
		r.minutes,
		r.seconds,
		r.milliseconds ?? 0
	];
	return signOfDuration(du, o, t);
};
const luxonDuration = (e) => e.tag("isLuxonDuration") === true && e.can("shiftTo") ? weighedOrConverted(weighLuxon, e.method("valueOf")) : void 0;
const ed = [
	K,
	q,
	Z
];
const weighMoment = ({ _isValid: e, _months: t, _days: n, _milliseconds: r }, i) => e === false ? void 0 : signOfDuration(ed, [
	t,
	n,
	r
], i);
const momentDuration = (e) => e.has("_milliseconds") && e.can("_bubble") ? weighedOrConverted(weighMoment, e.method("asMilliseconds")) : void 0;
const td = ["~effect/Duration", Symbol.for("effect/Duration")];
const effectDuration = (e) => {
	if (!e.hasAny(td)) return void 0;
	return (e, t) => {
		const { _tag: n, millis: r, nanos: i } = e.value;
		if (n === "Infinity") return 1;
		return n === "NegativeInfinity" ? -1 : t(r ?? i);
	};
};
const jodaPeriod = (e) => {
	if (e.can("isNaN") || !e.method("toTotalMonths")) return void 0;
	return (e) => {
		const t = e;
		const n = [
			t.years(),
			t.months(),
			t.days()
		];
		if (!(Math.min(...n) < 0 && Math.max(...n) > 0)) return void 0;
		return refuse("its years, months and days differ in sign", "Add it to a date, and compare the dates");
	};
};
const currencyJs = (e) => e.type("intValue") === "number" && e.method("cents") ? (e, t) => t(e.intValue) : void 0;
const dinero = (e) => e.type("calculator") === "object" && e.method("create") && e.method("toJSON") ? (e, t) => t(e.toJSON().amount) : void 0;
const Q = refusing("it is a point in time", "Subtract another from it first");
const thenable = (e) => e.can("then") ? refusing("it is a promise or a query", "Await it first") : void 0;
const pointInTime = (e) => [
	"getTime",
	"toDate",
	"toJSDate"
].some((t) => e.method(t)) ? Q : void 0;
const bsonTimestamp = (e) => !e.can("isNaN") && e.tag("_bsontype") === "Timestamp" ? Q : void 0;
const neo4jPointInTime = (e) => e.method("toStandardDate") ? Q : void 0;
const bytes = (e) => e.tag(Symbol.toStringTag) === "Uint8Array" ? refusing("it is bytes, which may encode anything", "Decode them to a number, a bigint or text first") : void 0;
const collection = (e) => e.can(Symbol.iterator) || e.can("has") && e.type("size") === "number" ? refusing("it is a collection, which is neither above nor below zero", "For the sign of each element, use signCodes or signArray") : void 0;
const complexNumber = (e) => e.has("re") && e.has("im") ? refusing("complex numbers have no order", "Pick a part, or use preprocess") : void 0;
const expression = (e) => {
	if (!e.can("variables") || !e.can("evaluate")) return void 0;
	return (e) => {
		const { variables: t, isImaginary: n } = e;
		const r = silenced(t?.call(e));
		return Array.isArray(r) && r.length === 0 && !silenced(n?.call(e)) ? void 0 : refuse("it is not a real constant", "Evaluate it to one first");
	};
};
const orderFlags = (e) => {
	if (!e.has("im") || e.type("isPositive") !== "boolean") return void 0;
	return ({ re: e, im: t, isReal: n, isPositive: r, isNegative: i }) => {
		if (t !== 0 && n !== true || typeof i !== "boolean") return void 0;
		if (r !== i) return r ? 1 : -1;
		return e === 0 && !r ? 0 : void 0;
	};
};
function offsetRefusal() {
	return refuse("its unit has an offset, so its zero is arbitrary", "Convert it to an absolute unit first");
}
const mathjsUnit = (e) => {
	if (e.tag("isUnit") !== true) return void 0;
	return (e, t) => {
		const { value: n, units: r } = e;
		if (!Array.isArray(r)) return void 0;
		if (n === null) return refuse("it is a unit with no value", "Multiply it by a number");
		return r.length === 1 && r[0].power === 1 && r[0].unit.offset !== 0 ? offsetRefusal() : t(n);
	};
};
const jsQuantity = (e) => {
	if (!e.can("isTemperature") || !e.has("baseScalar")) return void 0;
	return (e, t) => {
		const [n] = e.numerator;
		return n === "<temp-C>" || n === "<temp-F>" ? offsetRefusal() : t(e.scalar);
	};
};
function declaresOffset(e) {
	const t = Object(e) === e ? get(e, "offset") : void 0;
	return typeof t === "number" ? t !== 0 : void 0;
}
const declaredOffset = (e) => {
	if (!e.has("unit") || isLiteral(e) && !e.has(Symbol.toStringTag)) return void 0;
	return (e) => declaresOffset(get(e, "unit")) ? offsetRefusal() : void 0;
};
const nd = [
	bsonTimestamp,
	bnZero,
	jodaPeriod,
	declaredOffset
];
const rd = [
	neo4jPointInTime,
	expression,
	jsQuantity
];
const $ = [
	bsonNumber,
	duckDbDecimal,
	jsbi,
	datastoreInt,
	losslessNumber,
	fixedNumber,
	...uu,
	temporalDuration,
	luxonDuration,
	momentDuration,
	effectDuration,
	currencyJs,
	dinero,
	mathjsUnit,
	arrowBigNumber,
	boxedNumber,
	boxedBigInt,
	orderFlags,
	complexNumber
];
const id = fallback((e) => readerOf($, e));
function order(e, t, n) {
	const r = askAbout(t, e, n);
	return r === null ? 2 : asCode(r, 9);
}
const ad = [
	1e9,
	Number.MAX_VALUE,
	1e400
];
const od = [-1, Number.MIN_VALUE];
const isFinal = (e) => typeof e === "object" && e.isFinal;
const hasThrown = (e) => typeof e === "object" && e.reason === 0;
function takesOnlyZero(e, t) {
	return hasThrown(e) && hasThrown(t(NaN));
}
function confirm(e, t, n) {
	const r = n(e);
	if (isFinal(r)) return r;
	for (const i of r === t ? ad : od) {
		const t = n(e * i);
		if (isFinal(t)) return t;
		if (t !== r && !(typeof t === "object" && typeof r === "object")) return e;
	}
	return takesOnlyZero(r, n) ? e : void 0;
}
function confirmZero(e) {
	for (const t of [1, ...ad]) {
		const n = e(t);
		if (n === true || takesOnlyZero(n, e)) return 0;
		if (n !== false) return n;
	}
}
const confirmClaim = (e, t) => e ? confirm(e, true, t) : confirmZero(t);
const askBoth = (e) => {
	const t = e(6);
	if (typeof t === "object") return t;
	const n = e(7);
	return typeof n === "object" ? n : [t === true, n === true];
};
function tripleCheck(e, t, n = askBoth, r = confirmClaim) {
	if (!t[7]) return void 0;
	let i = Number;
	const asking = (n) => (r) => asBoolean(askAbout(t[n], e, i(r)));
	let a = asking(5)(0);
	if (hasThrown(a)) {
		i = String;
		const e = asking(5)(0);
		if (!hasThrown(e)) a = e;
	}
	if (typeof a === "object") return a;
	const o = n((e) => asking(e)(0), a);
	if (o instanceof Refusal) return o;
	const [s, c] = o;
	if (!a && !s && !c) {
		const n = asBoolean(askAbout(t[7], e, e));
		if (typeof n === "object") return n;
		return n ? void 0 : 2;
	}
	const l = a ? 1 : s ? -1 : 0;
	const u = r(l, asking(a ? 5 : 6));
	return u === l && +a + +s + +c > 1 ? new Refusal(10) : u;
}
function unordered(e, t) {
	const n = order(e, t, e);
	if (typeof n === "object") return n;
	return n === 0 ? void 0 : 2;
}
function compareWithZero(e, t) {
	const n = order(e, t, 0);
	if (typeof n === "object") return n;
	if (n === 2) return unordered(e, t);
	const answerTo = (n) => order(e, t, n);
	if (n !== 0) return confirm(n, n, answerTo);
	const r = answerTo(1);
	if (takesOnlyZero(r, answerTo)) return 0;
	if (typeof r === "object") return r;
	return r === -1 ? 0 : void 0;
}
const isDecisive = (e) => typeof e === "number" || e.isFinal || e.reason === 10;
function firstDecisive(e, t, n) {
	if (e !== void 0 && isDecisive(e)) return e;
	const r = t && n(t);
	if (r !== void 0 && isDecisive(r)) return r;
	return e ?? r ?? G;
}
function comparesWithItself(e, t) {
	const n = t[5];
	if (n) return askAbout(n, e, e) === false;
	const r = t[8];
	return r !== void 0 && typeof order(e, r, e) === "number";
}
function byComparisons(e, t, { signOfPart: n }) {
	const r = firstDecisive(tripleCheck(e, t), t[8], (t) => compareWithZero(e, t));
	if (r === 2) return askIsNaN(e, t) ?? G;
	if (isDecisive(r)) return r;
	const i = id(e, n);
	return i !== void 0 && comparesWithItself(e, t) ? i : r;
}
const comparisons = (e) => {
	const t = findAll(e, 5, 6, 7);
	const n = findAll(e, 8);
	if (!t && !n) return void 0;
	const r = {
		...t,
		...n,
		...findAll(e, 1)
	};
	const i = quickerThanComparing(e);
	const a = i ? void 0 : denialBy(e);
	return {
		read: i,
		methods: r,
		ask: byComparisons,
		check: a && ((e, t) => a(e, t) ?? t)
	};
};
const sd = refuse("a boolean is not an amount", "If true means 1, pass Number(x)");
const cd = unsure("without an isPositive beside its isZero and isNegative, NaN could pass for positive");
const ld = unsure("it has only a conversion, which may round, or give an id or a rank");
const ud = unsure("it does not state one");
const endingIn = (e) => e && {
	read: e,
	methods: {},
	ask: () => ud
};
const ownSign = (e) => {
	const t = findAll(e, 0);
	return t && {
		methods: t,
		ask: (e, { [0]: t }) => asCode(ask(t, e), 7)
	};
};
const dd = [
	(e) => endingIn(thenable(e)),
	ownSign,
	(e) => endingIn(pointInTime(e)),
	...nd
];
const ef = [...rd, (e) => collection(e) && endingIn(readerOf([
	...$,
	bytes,
	collection
], e))];
function whyUnstated(e) {
	const has = (t) => findOptional(e, t) !== void 0;
	if (has(2) && has(3)) return cd;
	return has(10) || has(11) ? ld : ud;
}
const tf = {
	routes: [
		...dd,
		completePredicates,
		dl,
		...ef,
		comparisons,
		...$
	],
	otherwise(e) {
		const t = whyUnstated(e);
		return {
			methods: {},
			ask: () => t
		};
	},
	readBoolean: () => sd
};
function copyPreprocessed(e) {
	if (e === void 0 || e === null) return [];
	if (!Array.isArray(e)) return void 0;
	const { length: t } = e;
	if (t === 0) return [];
	if (t === 1) return [e[0]];
	return t === 2 ? [void 0, e[1]] : void 0;
}
function readPreprocessed(e) {
	return askAbout(copyPreprocessed, void 0, e);
}
const nf = outOfLine((e, t, n) => typeof e === "object" && e !== null ? n.analyze(e) : analyze(e, t, n.mode));
function verdictOn(e, t, n, r) {
	return n.recent?.(e, r) ?? nf(e, t, n);
}
const rf = outOfLine((e, t) => {
	throw n(e, t);
});
function signOf(e, t) {
	if (typeof e === "number") return signOfNumber(e);
	if (typeof e === "bigint") return codeOfBigInt(e);
	const n = verdictOn(e, void 0, t);
	if (typeof n !== "number") return rf(e, n);
	return n === 2 ? NaN : n;
}
function codeOf(e, t, n) {
	if (typeof e === "number") return codeOfNumber(e);
	const r = verdictOn(e, t, n);
	return typeof r === "number" ? r : -2;
}
function finish(e, t, r) {
	const { codeshift: a, ifExc: o } = r;
	if (typeof t === "object") {
		if (o) return o[0];
		if (a !== void 0) return -2 + a;
		throw n(e, t);
	}
	if (a !== void 0) return t + a;
	if (t !== 2) return r.signedZero && e === 0 ? e : t;
	if (r.throwOnNaN) throw i(e);
	return NaN;
}
function runPreprocess(e, t) {
	const n = askAbout(e, void 0, t);
	const r = Refusal.is(n) ? n : readPreprocessed(n);
	if (Refusal.is(r)) return new Refusal(4, r.detail);
	if (r === void 0) throw a(n);
	return r;
}
function signWith(e, t, n) {
	if (t.preprocess) {
		const n = runPreprocess(t.preprocess, e);
		if (Refusal.is(n)) return finish(e, n, t);
		if (n.length === 2) return n[1];
		if (n.length === 1) e = n[0];
	}
	const { readText: r } = t;
	const i = typeof e === "string" && r ? r.read(e) : verdictOn(e, r, n);
	return finish(e, i, t);
}
function createAnalyzer(e, t = e) {
	return {
		sign: (t) => signOf(t, e),
		signWith: (t, n) => signWith(t, n, e),
		fastsign: (e) => signOf(e, t),
		code: (t, n) => codeOf(t, n, e),
		verdict: (t, n, r) => verdictOn(t, n, e, r)
	};
}
const af = "sign(x), sign(x, codeshift), sign(x, options) or sign(x, codeshift, options)";
function isMappedArray(e) {
	return isTypedArray(e) || o("options", Array.isArray, e);
}
function unlessNaN(e) {
	return (t) => {
		if (typeof t === "number") return signOfNumber(refuseNaN(t));
		const n = e(t);
		if (Number.isNaN(n)) throw i(t);
		return n;
	};
}
function createScalarApi(e, t) {
	const { signWith: n, fastsign: r, code: i } = e;
	const { throwsOnNaN: a, refusalOfShift: o } = t;
	const s = o === void 0;
	const c = a ? unlessNaN(e.sign) : e.sign;
	const l = s ? af : "sign(x) or sign(x, options)";
	const u = outOfLine((e, r, i, a) => {
		if (e === 0 || e > 3) throw wrongArgumentCount(l, e);
		if (a !== void 0 && isMappedArray(a)) return c(r);
		if (typeof i === "object" && a === void 0) return isFromStream(i) ? c(r) : n(r, checkSettings(void 0, i, t));
		if (i !== void 0 && !s) throw d(o);
		return n(r, checkSettings(i, a, t));
	});
	function sign(e, t, n) {
		const r = arguments.length;
		if (r === 1) return c(e);
		if (r === 2 && typeof t === "number" && (t | 0) === t && s) return i(e, void 0) + t;
		return u(r, e, t, n);
	}
	function fastsign(e) {
		if (e === void 0 && arguments.length === 0) throw wrongArgumentCount("fastsign(x)", 0);
		return r(e);
	}
	function createSign(e) {
		if (arguments.length > 1) throw wrongArgumentCount("createSign(options)", arguments.length);
		const r = checkSettings(void 0, e, t);
		const { codeshift: a, ifExc: o, preprocess: s, readText: c } = r;
		const l = a !== void 0 && !o && !s;
		return function configuredSign(e) {
			if (arguments.length === 0) throw wrongArgumentCount("a value", 0);
			return l ? i(e, c) + a : n(e, r);
		};
	}
	return {
		sign,
		fastsign,
		createSign
	};
}
const of = [
	"strings",
	"labels",
	"invalid",
	"nan"
];
const pickOptions = ({ strings: e, labels: t, invalid: n, nan: r }) => ({
	strings: e,
	labels: t,
	invalid: n,
	nan: r
});
const isNoOption = (e) => e === void 0 || typeof e === "number";
function createPredicates({ verdict: e }, t) {
	const { throwsOnInvalid: r, throwsOnNaN: a } = t;
	function codeWith(t, o, s = r, c = a) {
		const l = e(t, o);
		if (l === 2 && c) throw i(t);
		if (typeof l === "number") return l;
		if (s) throw n(t, l);
		return -2;
	}
	const o = outOfLine((e, t, n) => {
		if (e > 0 && (isNoOption(n) || isFromStream(n))) return codeWith(t);
		if (e !== 2) throw wrongArgumentCount("a value, and options or an index", e);
		const { strings: r, labels: i, invalid: a, nan: o } = readOptions(n, of, pickOptions);
		return codeWith(t, checkStrings(r, i), checkThrows("invalid", "code", a), checkThrows("nan", "propagate", o));
	});
	const s = a ? refuseNaN : (e) => e;
	return {
		isNegative(e, t) {
			if (typeof e === "number" && isNoOption(t)) return s(e) < 0;
			return o(arguments.length, e, t) === -1;
		},
		isZero(e, t) {
			if (typeof e === "number" && isNoOption(t)) return s(e) === 0;
			return o(arguments.length, e, t) === 0;
		},
		isPositive(e, t) {
			if (typeof e === "number" && isNoOption(t)) return s(e) > 0;
			return o(arguments.length, e, t) === 1;
		},
		isNonNegative(e, t) {
			if (typeof e === "number" && isNoOption(t)) return s(e) >= 0;
			const n = o(arguments.length, e, t);
			return n === 0 || n === 1;
		},
		isNonPositive(e, t) {
			if (typeof e === "number" && isNoOption(t)) return s(e) <= 0;
			const n = o(arguments.length, e, t);
			return n === 0 || n === -1;
		}
	};
}
export { sl as ABSENT, CompiledPlans, dd as FIRST_ROUTES, $ as KNOWN, uc as LENIENT, ef as MIDDLE_ROUTES, W as NAMES, Q as POINT_IN_TIME, Refusal, tf as STATED, dc as STRICT, m as STRINGS_OFF, ShapeBudget, G as UNDECIDED, v as UNITS, oc as amountReader, U as ancestorsOf, asCode, ask, askAbout, askBoth, askIsNaN, askPredicates, bigIntOfWords, id as byKnownType, h as call, checkFlag, checkShift, checkStrings, checkThrows, codeOfBigInt, codeOfDuration, codeOfNumber, codeOfWords, compareWithZero, comparesWithItself, compile, completePredicates, confirmSide, createAnalyzer, createPredicates, createScalarApi, declaresOffset, denialBy, fallback, findAll, findMethod, findOptional, firstDecisive, firstOf, get, getterOf, inlineStated, intrinsic, isAbortSignal, isAbsent, isCalendarUnit, isDecisive, isFinal, isLiteral, isNonZero, isSettled, isThenable, isTypedArray, levelsFrom, methodAt, _ as nameOf, z as numeralReader, observeClass, offsetRefusal, once, order, outOfLine, H as ownKeysOf, quickerThanComparing, readOptions, readerOf, refuse, signOfAmount, signOfDuration, signOfNumber, silenceAll, silenced, times, tripleCheck, g as typedArrayPrototype, unordered, unsure, wrongArgumentCount };
