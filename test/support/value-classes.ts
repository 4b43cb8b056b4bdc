// Seeded value classes whose true sign is known. They are made from source text, as the package
// reads the source of some methods.

import Decimal from 'decimal.js';
import { seededRandom } from './assertions';
import { compileClasses } from './builds';

// How a class keeps `amount`: what sets it, how a method reads it of `o`, and what else shows it.
const STORES = {
  'a public field': { set: 'this.amount = amount', of: (o) => `${o}.amount` },
  'a field of an unknown name': { set: 'this.wei = amount', of: (o) => `${o}.wei` },
  'a private field behind a getter': {
    set: 'this.#amount = amount',
    of: (o) => (o === 'this' ? 'this.#amount' : `${o}.amount`),
    members: '#amount; get amount() { return this.#amount; }',
  },
  'a private field behind a getter of another name': {
    set: 'this.#n = amount',
    of: (o) => (o === 'this' ? 'this.#n' : `${o}.minor`),
    members: '#n; get minor() { return this.#n; }',
  },
  'a private field behind a method': {
    set: 'this.#n = amount',
    of: (o) => `${o}.#n`,
    members: '#n; getWei() { return this.#n; }',
  },
  'a private field with a conversion': {
    set: 'this.#units = amount',
    of: (o) => `${o}.#units`,
    members: '#units; toNumber() { return Number(this.#units); }',
    onlyConverts: true,
  },
  props: { set: 'this.props = { amount }', of: (o) => `${o}.props?.amount` },
  'props behind a getter': {
    set: 'this.props = { amount }',
    of: (o) => `${o}.amount`,
    members: 'get amount() { return this.props.amount; }',
  },
  'a record of another name': { set: 'this.state = { amount }', of: (o) => `${o}.state?.amount` },
  'a closure behind a method': {
    set: 'this.getAmount = () => amount',
    of: (o) => `${o}.getAmount()`,
  },
  'a closure behind a getter': {
    set: 'amounts.set(this, amount)',
    of: (o) => `amounts.get(${o})`,
    members: 'get amount() { return amounts.get(this); }',
  },
  'a closure': { set: 'amounts.set(this, amount)', of: (o) => `amounts.get(${o})`, isHidden: true },
};

const operators = (cast) => ({
  gt: (a, b) => `${cast(a)} > ${cast(b)}`,
  lt: (a, b) => `${cast(a)} < ${cast(b)}`,
  eq: (a, b) => `${cast(a)} === ${cast(b)}`,
  minus: (a, b) => `Number(${a}) - Number(${b})`,
  neg: (a) => `-${a}`,
});
const ORDINARY = ['-5', '0', '5', '1', '-1', '2000000000', '-2000000000'];
const FRACTIONS = ['0.25', '-0.25', 'NaN', 'Infinity', '-Infinity'];

const TYPES = {
  'a number': { make: Number, texts: FRACTIONS, ...operators((a) => a) },
  'a bigint': { make: BigInt, texts: [], ...operators((a) => a), eq: (a, b) => `${a} == ${b}` },
  'a numeral': {
    make: (text) => (text === '0' ? '0.00' : text),
    texts: FRACTIONS,
    ...operators((a) => `Number(${a})`),
    neg: (a) => `String(-${a})`,
  },
  'a Decimal': {
    make: (text) => new Decimal(text),
    texts: [...FRACTIONS, '1e-400', '-1e400'],
    ...Object.fromEntries(['gt', 'lt', 'eq'].map((op) => [op, (a, b) => `${a}.${op}(${b})`])),
    minus: (a, b) => `${a}.cmp(${b})`,
    neg: (a) => `${a}.neg()`,
  },
};

// Each gives the three-way order of `a` and `b`.
const ORDERS = [
  (t, a, b) => t.minus(a, b),
  (t, a, b) => `${t.lt(a, b)} ? -1 : ${t.gt(a, b)} ? 1 : 0`,
  (t, a, b) => `${t.eq(a, b)} ? 0 : ${t.lt(a, b)} ? -1 : 1`,
  (t, a, b) => `${t.eq(a, b)} ? 0 : ${t.gt(a, b)} ? 1 : -1`,
];

const GUARDS = [
  '',
  '',
  "if (o.currency !== this.currency) throw new Error('another currency');",
  "if (o && o.currency !== this.currency) throw new Error('another currency');",
];

function comparisons(pick, type, store) {
  const a = store.of('this');
  const takesNumbers = pick([true, false]);
  const b = takesNumbers ? `(typeof o === 'object' ? ${store.of('o')} : o)` : store.of('o');
  const guard = takesNumbers ? '' : pick(GUARDS);
  const [gt, lt, eq] = pick([
    ['gt', 'lt', 'eq'],
    ['greaterThan', 'lessThan', 'equals'],
  ]);
  const bodies = { [gt]: type.gt(a, b), [lt]: type.lt(a, b), [eq]: type.eq(a, b) };
  const style = pick(['direct', 'derived', 'helper', 'three-way']);
  const helper = style === 'three-way' ? 'compareTo' : '#order';
  // As in Java and C#, any value may be taken to be above null.
  const aboveNull = takesNumbers ? '' : pick(['', '', 'if (!o) return 1;']);
  const order = `${helper}(o) { ${aboveNull} ${guard} return ${pick(ORDERS)(type, a, b)}; }`;
  if (style === 'derived') {
    const derived = pick([gt, lt, eq]);
    const others = [gt, lt, eq].filter((name) => name !== derived);
    bodies[derived] = others.map((name) => `!this.${name}(o)`).join(' && ');
  } else if (style !== 'direct') {
    [gt, lt, eq].forEach(
      (name, i) => (bodies[name] = `this.${helper}(o) ${['>', '<', '==='][i]} 0`),
    );
  }
  const hasOrder = style === 'helper' || style === 'three-way';
  const triple = Object.entries(bodies).map(
    ([name, body]) => `${name}(o) { ${hasOrder ? '' : guard} return ${body}; }`,
  );
  const negate = `negate() { return new this.constructor(${type.neg(a)}); }`;
  const negates = pick([false, false, true]);
  const source = [
    hasOrder ? order : '',
    ...(style === 'three-way' ? pick([[], triple]) : triple),
    negates ? negate : '',
  ].join('\n');
  return { source, onlyTakesNumbers: takesNumbers && !negates };
}

function predicates(pick, type, store) {
  const a = store.of('this');
  const isSloppy = type !== TYPES['a Decimal'] && pick([true, false]);
  const bodies = {
    // The first is false of '0.00' and 0n, and the second true of NaN and null.
    isZero: isSloppy ? pick([`${a} === 0`, `!Number(${a})`]) : type.eq(a, '0'),
    isNegative: type.lt(a, '0'),
    isPositive: type.gt(a, '0'),
  };
  const [get, called] = pick([true, false, false]) ? ['get ', ''] : ['', '()'];
  const derived = pick([undefined, undefined, 'isNegative', 'isPositive']);
  if (derived) {
    const others = Object.keys(bodies).filter((name) => name !== derived);
    bodies[derived] = others.map((name) => `!this.${name}${called}`).join(' && ');
  } else if (pick([true, false])) {
    delete bodies.isPositive;
  }
  const source = Object.entries(bodies).map(
    ([name, body]) => `${get}${name}() { return ${body}; }`,
  );
  return { source: source.join('\n'), isSloppy };
}

const codeOf = (text) => (text === 'NaN' ? 2 : new Decimal(text).cmp(0));

function valueClass(seed) {
  const random = seededRandom(seed);
  const pick = (choices) => choices[random(choices.length)];
  const [store, type] = [pick(Object.values(STORES)), pick(Object.values(TYPES))];
  const has = pick(['comparisons', 'comparisons', 'predicates', 'both']);
  const asked = has === 'comparisons' ? undefined : predicates(pick, type, store);
  const compared = has === 'predicates' ? undefined : comparisons(pick, type, store);
  const hasCurrency = pick([true, true, false]);
  const source = `class ${pick(['Money', 'Balance', 'e'])} {
    ${store.members ?? ''}
    constructor(amount) { ${store.set}; ${hasCurrency ? "this.currency = 'EUR';" : ''} }
    ${compared?.source ?? ''}
    ${asked?.source ?? ''}
  }`;

  const isPlainMoney = store === STORES['a public field'] && hasCurrency && !asked?.isSloppy;
  const ordinary = ORDINARY.map((text) => ({ text, code: codeOf(text), mustRead: isPlainMoney }));
  const odd = type.texts.map((text) => ({ text, code: codeOf(text) }));
  const absent = [null, undefined].map((amount) => ({ amount, text: String(amount), code: -2 }));
  // Nothing can tell a class from its own mistake if it shows no amount, and no conversion.
  const canHide = ({ code, text }) =>
    code === -2 ||
    (/NaN|Infinity/.test(text) && (asked || !compared.onlyTakesNumbers)) ||
    (code === 0 && asked?.isSloppy);
  const values = [...ordinary, ...odd, ...absent]
    .filter((value) => !(store.isHidden && canHide(value)))
    // A conversion that gives 0 may have rounded, so it shows neither null nor a missed zero.
    .filter(({ amount }) => !(store.onlyConverts && amount === null))
    .filter(({ code }) => !(store.onlyConverts && code === 0 && asked?.isSloppy))
    .map((value) => ({
      ...value,
      amount: value.code === -2 ? value.amount : type.make(value.text),
    }));
  return { source, values, isSloppy: !!asked?.isSloppy };
}

const SEEDS = Array.from({ length: 400 }, (_, i) => 20_261_223 + 7919 * i);

/** Each value has its true code, and says whether a refusal would be a fault too. */
export function valueClasses(build?, seeds = SEEDS) {
  const drawn = seeds.map(valueClass);
  const classes = compileClasses(
    drawn.map(({ source }) => source),
    build,
  );
  return drawn.map(({ values, ...rest }, i) => ({
    ...rest,
    values: values.map((each) => ({ ...each, value: new classes[i](each.amount) })),
  }));
}

/** The distinct codes that each value gets, before its class is remembered and after. */
export function codesOfValues(api, values) {
  const column = values.map(({ value }) => value);
  const fastsign = api.createSign({ codeshift: 0, preprocess: (x) => [api.fastsign(x)] });
  const byPredicates = (x) => (api.isPositive(x) ? 1 : api.isNegative(x) ? -1 : undefined);
  const strict = [column.map((x) => api.sign(x, 0)), api.signCodes(column)];
  const fast = [column.map((x) => fastsign(x)), column.map((x) => fastsign(x))];
  strict.push(
    api.signCodes(column),
    column.map((x) => byPredicates(x) ?? api.sign(x, 0)),
  );
  const distinct = (runs, i) => [...new Set(runs.map((codes) => codes[i]))];
  return column.map((_, i) => ({ strict: distinct(strict, i), fast: distinct(fast, i) }));
}
