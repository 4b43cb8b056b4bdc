// The twins must agree on any object: on the result, the error, and every call that they make.

import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { compileClasses } from '../support/builds';
import { entries } from '../support/entries';

const THROWN = [new Error('shared'), null, undefined, 0, 'text'];
const JUNK = [true, false, -1, 0, -0, 1, NaN, 2n, 0n, null, undefined, '1', {}, [1], Symbol('x')];
const BOOLEANS = [true, false, false];
const ORDERS = [-1, 0, 0, 1, NaN, null, -2n];

const FAMILIES = [
  [1, [...ORDERS, '-1.5', 'x', 'itself', Object(2)], Symbol.for('exact-sign.sign')],
  [3, BOOLEANS, 'isNaN'],
  [2, BOOLEANS, 'isZero'],
  [3, BOOLEANS, 'isNegative', 'isNeg'],
  [3, BOOLEANS, 'isPositive'],
  [8, BOOLEANS, 'gt', 'greaterThan', 'isGreaterThan'],
  [8, BOOLEANS, 'lt', 'lessThan', 'isLessThan'],
  [8, BOOLEANS, 'eq', 'equals', 'isEqualTo'],
  [6, ORDERS, 'cmp', 'compare', 'compareTo', 'comparedTo'],
  [4, [{}, [], 'itself'], 'neg', 'negate', 'negated'],
  [2, ORDERS, Symbol.toPrimitive],
  [5, ORDERS, 'valueOf'],
];

const reply = (usual) =>
  fc.oneof(
    { weight: 10, arbitrary: fc.record({ returns: fc.constantFrom(...usual) }) },
    { weight: 1, arbitrary: fc.record({ returns: fc.constantFrom(...JUNK) }) },
    { weight: 1, arbitrary: fc.record({ throws: fc.constantFrom(...THROWN) }) },
  );

// Each family is present in so many cases out of ten, under one of its names.
const member = ([tenths, usual, ...keys]) =>
  fc.record({
    present: fc.constantFrom(...Array.from({ length: 10 }, (_, i) => i < tenths)),
    key: fc.constantFrom(...keys),
    form: fc.constantFrom(...Array(30).fill('method'), 'getter', 'field'),
    replies: fc.array(reply(usual), { minLength: 1, maxLength: 4 }),
  });

const scenario = fc.record({
  members: fc.tuple(...FAMILIES.map(member)),
  insideUnit: fc.constantFrom(false, false, false, true),
  preprocess: fc.option(reply([undefined, [], [-5], ['-5'], [0, 'early'], [1, 2, 3]])),
  options: fc.record(
    {
      codeshift: fc.constantFrom(undefined, undefined, 2),
      ifExc: fc.constantFrom(undefined, undefined, ['fallback']),
      nan: fc.constantFrom('propagate', 'throw'),
      strings: fc.boolean(),
    },
    { requiredKeys: [] },
  ),
});

function act(step, self) {
  if ('throws' in step) throw step.throws;
  return step.returns === 'itself' ? self : step.returns;
}

/** The value notes each call in `log.calls`, and takes its next reply by them. */
function build(members, log) {
  const value = {};
  for (const { key, form, replies } of members.filter(({ present }) => present)) {
    function method(other, ...more) {
      const args = arguments.length > 0 ? [other, ...more] : [];
      const count = log.calls.filter(([called]) => called === key).length;
      log.calls.push([key, this === value, ...args.map((arg) => (arg === value ? 'itself' : arg))]);
      return act(replies[count % replies.length], value);
    }
    // How often a member is looked up depends on what the entry has seen before.
    const get = () => act(replies[0], value);
    const descriptor = form === 'getter' ? { get } : { value: form === 'field' ? 7 : method };
    Object.defineProperty(value, key, { ...descriptor, enumerable: true });
  }
  return value;
}

function observe(call, value, log) {
  const calls = (log.calls = []);
  try {
    return { calls, result: call(value) };
  } catch (error) {
    const cause = 'cause' in error ? THROWN.indexOf(error.cause) : 'none';
    return {
      calls,
      code: error.code,
      name: error.name,
      message: error.message,
      reason: error.reason,
      cause,
    };
  }
}

test('all three entries agree on generated objects', () => {
  const seen = new Set();
  const property = fc.property(scenario, (given) => {
    const preprocess = given.preprocess ? () => act(given.preprocess) : undefined;
    const log = { calls: [] };
    const inner = build(given.members, log);
    const value = given.insideUnit ? { isUnit: true, units: [], value: inner } : inner;
    const [first, ...others] = entries.map(([, api]) =>
      [
        api.sign,
        api.fastsign,
        (x) => api.sign(x, { ...given.options, preprocess }),
        (x) => api.signCodes([x])[0],
      ].map((call) => observe(call, value, log)),
    );
    for (const other of others) if (!isDeepStrictEqual(other, first)) expect(other).toEqual(first);
    seen.add(first[0].reason?.split(/ returned|\./)[0] ?? first[0].result);
  });
  // Capturing stacks would take most of the time.
  const { stackTraceLimit } = Error;
  onTestFinished(() => void (Error.stackTraceLimit = stackTraceLimit));
  Error.stackTraceLimit = 0;
  fc.assert(property, { seed: 20_261_220, numRuns: 20_000 });

  // The generator must reach each outcome, and each reason that these routes can give.
  expect([...seen].filter((outcome) => typeof outcome === 'number')).toHaveLength(4);
  expect([...seen].filter((outcome) => typeof outcome === 'string')).toHaveLength(13);
});

const ORDER_BY = {
  'takes only its own kind': 'this.value - o.value',
  'takes numbers too': 'this.value - (o.value ?? o)',
  'takes only numbers': 'this.value - o',
  'throws on a number': 'this.value - o.value.valueOf()',
};
const METHODS = [
  'compare(o) { return Math.sign(ORDER); }',
  'compareTo(o) { return ORDER; }',
  'cmp(o) { return ORDER > 0 ? 1 : ORDER < 0 ? -1 : 0; }',
  'gt(o) { return ORDER > 0; } lt(o) { return ORDER < 0; } eq(o) { return ORDER === 0; }',
];
const MORE = [
  '',
  'negate() { return new Amount(-this.value); }',
  'valueOf() { return this.value; }',
  'isNaN() { return Number.isNaN(this.value); }',
  'isZero() { return this.value === 0; }',
];
const AMOUNTS = [Infinity, -Infinity, NaN, 5, -0.5, 0, null, 'Infinity', '0.00', 'NaN'];

test.each(Object.entries(ORDER_BY))(
  'a comparison that %s gives the same the first time and the hundredth, on every entry',
  (_name, order) => {
    const sources = METHODS.flatMap((methods) =>
      MORE.map(
        (more) =>
          `class Amount { constructor(value) { this.value = value; } ${methods.replaceAll('ORDER', `(${order})`)} ${more} }`,
      ),
    );
    const outcomesOf = (signOf, Amount) =>
      AMOUNTS.map((value) => observe(signOf, new Amount(value), {}));
    // A class that is named as an amount is read by its field too.
    for (const source of [...sources, ...sources.map((each) => each.replaceAll('Amount', 'X'))]) {
      for (const name of ['sign', 'fastsign']) {
        const [first, ...others] = entries.flatMap(([, api]) => {
          const [Amount] = compileClasses([source]);
          const cold = outcomesOf(api[name], Amount);
          for (let i = 0; i < 100; i++) observe(api[name], new Amount(i - 50), {});
          return [cold, outcomesOf(api[name], Amount)];
        });
        for (const other of others) expect(other, source).toEqual(first);
      }
    }
  },
);
