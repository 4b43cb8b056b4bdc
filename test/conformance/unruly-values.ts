import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import {
  assertCause,
  assertInvalid,
  assertOutcome,
  assertUsage,
  INVALID,
  revokedProxy,
  throwing,
} from '../support/assertions';

const THROWN = [new Error('x'), undefined, null, 0, NaN, '', 5n, Symbol('x'), [], revokedProxy()];
const JUNK = [undefined, 'x', Symbol('x'), {}, [1], () => 1, revokedProxy(), revokedProxy([])];

const withGetter = (object, key, get) => Object.defineProperty({ ...object }, key, { get });

export function unrulyValueCases(api, test) {
  const { sign, fastsign, signSymbol } = api;
  const no = () => false;

  // Each method, in an object on which the analysis reaches it.
  const predicates = { isNaN: no, isZero: no, isNegative: no };
  const triple = { gt: no, lt: no, eq: no };
  const methods = [
    ...[signSymbol, Symbol.toPrimitive, 'valueOf', 'cmp'].map((key) => [{}, key]),
    ...Object.keys(predicates).map((key) => [predicates, key]),
    ...Object.keys(triple).map((key) => [triple, key]),
  ];

  test('whatever a method or getter throws is the cause', () => {
    for (const [object, key] of [...methods, [{ cmp: () => 1 }, 'neg']]) {
      for (const thrown of THROWN) {
        const fail = throwing(thrown);
        for (const value of [{ ...object, [key]: fail }, withGetter(object, key, fail)]) {
          assertOutcome(api, value, INVALID);
          assertCause(() => sign(value), thrown);
          assertCause(() => fastsign(value), thrown);
          assert.equal(sign(value, { ifExc: ['fallback'] }), 'fallback');
        }
      }
    }
    for (const thrown of THROWN) {
      assertCause(() => sign(1, { preprocess: throwing(thrown) }), thrown);
      assertCause(() => sign(withGetter({}, '_bsontype', throwing(thrown))), thrown);
      assertCause(() => sign(withGetter({}, 'isUnit', throwing(thrown))), thrown);
    }
  });

  test('a method that returns junk', () => {
    for (const [object, key] of methods) {
      for (const junk of JUNK) assertOutcome(api, { ...object, [key]: () => junk }, INVALID);
    }
  });

  test('broken ways to print a value cost it neither its sign nor its message', () => {
    const printers = ['toString', 'toJSON', 'constructor', Symbol.toStringTag];
    for (const key of [...printers, Symbol.for('nodejs.util.inspect.custom')]) {
      const broken = [throwing(null), ...JUNK.map((junk) => () => junk)];
      for (const printer of broken) {
        for (const prototype of [{ [key]: printer }, withGetter({}, key, printer)]) {
          const value = Object.create(prototype);
          assertInvalid(() => sign(value), /neither compares/);
          value.valueOf = () => -1;
          assertOutcome(api, value, -1);
        }
      }
    }
  });

  test('proxies', () => {
    const hostile = new Proxy({}, new Proxy({}, { get: () => throwing('trap') }));
    for (const value of [revokedProxy(), revokedProxy([]), revokedProxy(no), hostile]) {
      assertOutcome(api, value, INVALID);
      assertUsage(() => sign(1, value));
      assertUsage(() => sign(1, 2, value));
      assertUsage(() => sign(1, { ifExc: value }));
      assertUsage(() => api.signCodes(value));
      assertUsage(() => api.signArray(value));
    }
    assertOutcome(api, new Proxy({ valueOf: () => -1 }, {}), -1);
    assertInvalid(() => sign(1, { preprocess: () => revokedProxy([]) }), /preprocess threw/);
  });

  test('an option whose getter throws is a usage error', () => {
    const error = assertUsage(() => sign(1, withGetter({}, 'nan', throwing('why'))));
    assert.equal(error.cause, 'why');
  });

  test('null prototypes and cycles', () => {
    assertOutcome(api, Object.create(null), INVALID);
    assertOutcome(api, Object.assign(Object.create(null), { valueOf: () => 1 }), 1);
    const array = [];
    array.push(array, { array });
    assertOutcome(api, array, INVALID);
    const unit = { isUnit: true, units: [] };
    unit.value = unit;
    assertInvalid(() => sign(unit), /contains itself/);
  });

  test('values from another realm', () => {
    const outcomes = {
      'Object(-5)': -1,
      'Object(5n)': 1,
      'Object(true)': 1,
      '({ valueOf: () => -1 })': -1,
      'new Date(5)': INVALID,
      '[5]': INVALID,
    };
    for (const [source, expected] of Object.entries(outcomes)) {
      assertOutcome(api, runInNewContext(source), expected, source);
    }
    assert.equal(sign(1, runInNewContext('({ preprocess: () => [null], ifExc: [7] })')), 7);
    assert.deepEqual([...runInNewContext('[-3, 0, 7]').map(sign)], [-1, 0, 1]);
  });

  test('a comparison may call sign', () => {
    const wrap = (inner) => ({
      gt: () => sign(inner) > 0,
      lt: () => sign(inner) < 0,
      eq: () => sign(inner) === 0,
    });
    assertOutcome(api, wrap(wrap(wrap(-2n))), -1);
  });

  test('endless recursion ends as an invalid value, without retrying at each level', () => {
    const rewrapping = (value) => {
      try {
        return sign(value);
      } catch {
        throw new Error('rewrapped');
      }
    };
    for (const recurse of [sign, fastsign, rewrapping, (value) => sign(value, 0)]) {
      let calls = 0;
      // The limit turns exponential time into a failure instead of a hang.
      const ask = () => ++calls < 200_000 && recurse(value) === 1;
      const value = { gt: ask, lt: ask, eq: ask, valueOf: () => +ask() };
      assertInvalid(() => sign(value), /stack overflowed/);
      assert.ok(calls < 200_000);
    }
    const options = { preprocess: (x) => [sign(x, options)] };
    assertInvalid(() => sign(1, options), /preprocess threw/);
    assertOutcome(api, { gt: no, lt: () => true, eq: no }, -1);
  });
}
