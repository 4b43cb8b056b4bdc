// Classes whose methods are right: every way to keep an amount, with everything that may lie beside it.

/** A constructor gets hundredths. `zero` and `of` write a number in the type of the amount. */
const TYPES = {
  number: { amount: 'hundredths / 100', zero: '0', of: (n) => n, asNumber: (a) => a },
  bigint: {
    amount: 'BigInt(hundredths)',
    zero: '0n',
    of: (n) => `${n} * 100`,
    asNumber: (a) => `Number(${a})`,
  },
};

const field = (name) => ({ set: `this.${name} = exact;`, read: `this.${name}` });

const STORES = {
  ...Object.fromEntries(['amount', 'units', 'wei', '_n'].map((name) => [name, field(name)])),
  'a private field': { ...field('#n'), members: '#n;' },
  'a private field with a getter': {
    ...field('#n'),
    members: '#n; get minor() { return this.#n; }',
  },
  'a private field behind a private method': {
    set: 'this.#n = exact;',
    read: 'this.#get()',
    members: '#n; #get() { return this.#n; }',
  },
  'a closure': { set: '', read: 'exact', isOwn: true },
  'a closure and a zero part': {
    set: 'this.rest = ZERO;',
    read: '(exact + this.rest)',
    isOwn: true,
  },
  'a WeakMap': { set: 'amounts.set(this, exact);', read: 'amounts.get(this)' },
  props: {
    set: 'this.props = { amount: exact, rate: NaN, memo: null };',
    read: 'this.props.amount',
  },
  'two parts, of which one is zero': {
    set: 'const isSmall = Math.abs(hundredths) < 100; this.units = isSmall ? ZERO : exact; this.nanos = isSmall ? exact : ZERO;',
    read: '(this.units + this.nanos)',
  },
  'two parts, of which one is empty': {
    set: 'this.intVal = hundredths > 0 ? exact : null; this.compact = hundredths > 0 ? null : exact;',
    read: '(this.intVal === null ? this.compact : this.intVal)',
  },
  'a part that stands in for a NaN': {
    set: 'this.small = NaN; this.big = exact;',
    read: '(Number.isNaN(this.small) ? this.big : this.small)',
  },
};

const ROUNDED = 'Math.trunc(hundredths / 100)';
const view = (head, body) => ({
  set: `this.rounded = ${ROUNDED};`,
  members: `${head} { return ${body}; }`,
});

const BESIDE = {
  nothing: {},
  'an empty cache': { set: 'this._number = null;' },
  'a cache that is not set': { set: 'this.value = undefined;' },
  'a NaN sentinel': { set: 'this._value = NaN;' },
  'an unrelated NaN': { set: "this.changePct = NaN; this[Symbol('rate')] = NaN;" },
  'a zero part': { set: 'this.cents = 0n;' },
  'a rounded copy': { set: `this.value = ${ROUNDED};` },
  'a rounded text': { set: `this.raw = ${ROUNDED}.toFixed(2); this.currency = 'EUR';` },
  'a rounded getter': view('get value()', 'this.rounded'),
  'a getter of rounded text': view('getAmount()', 'this.rounded.toFixed(2)'),
  'a rounded conversion': view('toNumber()', 'this.rounded'),
  'a rounded valueOf': view('valueOf()', 'this.rounded'),
  'a conversion that wants an argument': {
    set: `this.rounded = ${ROUNDED};`,
    members: 'toFloat(places) { return Math.round(this.rounded * 10 ** places) / 10 ** places; }',
  },
  'an equals for numbers': {
    set: `this.rounded = ${ROUNDED};`,
    members: 'equals(n) { return this.rounded === n; }',
  },
};

/** Each gives `[head, expression]` for its methods, given how the amount is read. */
const METHODS = {
  'two predicates': (a, { zero }) => [
    ['isZero()', `${a} === ${zero}`],
    ['isNegative()', `${a} < ${zero}`],
  ],
  'three predicates': (a, { zero }) => [
    ['isZero()', `${zero} === ${a}`],
    ['isNegative()', `${a} < ${zero}`],
    ['isPositive()', `${a} > ${zero}`],
  ],
  'the triple check': (a, { of }) => [
    ['gt(n)', `${a} > ${of('n')}`],
    ['lt(n)', `${a} < ${of('n')}`],
    ['eq(n)', `${a} == ${of('n')}`],
  ],
  'a three-way comparison': (a, { of, asNumber }) => [
    ['compareTo(n)', `Math.sign(${asNumber(a)} - ${of('n')})`],
  ],
};

function sourceOf(methods, store, beside, type) {
  const written = methods(store.read, type).map(([head, body]) =>
    store.isOwn
      ? `this.${head.replace('(', ' = function (')} { return ${body}; };`
      : `${head} { return ${body}; }`,
  );
  return `class Money {
    ${store.members ?? ''}
    constructor(hundredths) {
      const exact = ${type.amount};
      ${store.set.replaceAll('ZERO', type.zero)} ${beside.set ?? ''} ${store.isOwn ? written.join(' ') : ''}
    }
    ${store.isOwn ? '' : written.join('\n')}
    ${beside.members ?? ''}
  }`;
}

export const RIGHT_CLASSES = Object.entries(METHODS).flatMap(([methodsName, methods]) =>
  Object.entries(STORES).flatMap(([storeName, store]) =>
    Object.entries(BESIDE).flatMap(([besideName, beside]) =>
      Object.entries(TYPES).map(([typeName, type]) => ({
        name: `${methodsName}, a ${typeName} in ${storeName}, beside ${besideName}`,
        methods: methodsName,
        source: sourceOf(methods, store, beside, type),
      })),
    ),
  ),
);

export const HUNDREDTHS = [0, 25, -25, 1, -1, 100, -100, 512, -512, 2e11, -2e11];
