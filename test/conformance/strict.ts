// The rules of exact-sign/strict.

import assert from 'node:assert/strict';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import Decimal from 'decimal.js';
import {
  assertCause,
  assertCodes,
  assertInvalid,
  assertNaN,
  assertStrictOutcome,
  assertUsage,
  INVALID,
  throwing,
} from '../support/assertions';
import { errorCases } from './errors';
import { ownSignCases } from './own-sign';
import { reconcilingCases } from './reconciling';
import { sumCases } from './sums';
import { cycle } from './columns';
import { instanceOf } from './kinds';

const predicatesOf = (n) => ({
  isZero: () => n === 0,
  isNegative: () => n < 0,
  isPositive: () => n > 0,
});
const tripleOf = (n) => ({ gt: (m) => n > m, lt: (m) => n < m, eq: (m) => n === m });
const ORDINARY = [-2e9, -1, -0.25, 0, 0.25, 1, 2e9];

export function strictCases(api, test) {
  for (const cases of [reconcilingCases, errorCases, ownSignCases, sumCases]) cases(api, test);

  test('groupBySign throws at a bad row, and not at a missing one', () => {
    assert.equal(assertInvalid(() => api.groupBySign([1, null, 'x'])).index, 2);
  });

  const { sign, isNegative, signCodes, signCounts } = api;
  const assertOutcome = (value, expected, label?) =>
    assertStrictOutcome(api, value, expected, label);

  test('numbers and bigints, boxed or not', () => {
    for (const x of [...ORDINARY, -0, -Infinity, 5e-324, NaN, 0n, -(1n << 200n)]) {
      for (const value of [x, Object(x)])
        assertOutcome(value, x > 0 ? 1 : x < 0 ? -1 : x == 0 ? 0 : NaN);
    }
  });

  test('what has no sign, or has not stated one', () => {
    const values = [
      ...[null, undefined, '-5.00', true, false, Object(true), Object('5'), Symbol(), Math.sign],
      ...[Promise.resolve(-5), new Date(5), [5], {}, { value: -5n, scale: 2 }, { $numberInt: '5' }],
      { months: 0, days: 1, micros: 5n },
      instanceOf('Money', { amount: -5, currency: 'EUR' }),
      instanceOf('Decimal', {}, { toNumber: () => -5 }),
      { valueOf: () => -5 },
      { [Symbol.toPrimitive]: () => -5 },
      new (class Rounded extends Number {})(0),
      Object.assign(Object(5), { negative: true }),
    ];
    values.forEach((value, i) => assertOutcome(value, INVALID, `case ${i}`));
  });

  test('a value that states its sign', () => {
    for (const n of ORDINARY) {
      const forms = [
        { [api.signSymbol]: () => n },
        predicatesOf(n),
        tripleOf(n),
        { cmp: (m) => n - m },
      ];
      for (const value of forms) assertOutcome(value, Math.sign(n));
    }
    assertOutcome({ [api.signSymbol]: () => NaN }, NaN);
  });

  test('nothing is concluded by elimination, or from a negation', () => {
    for (const n of ORDINARY) {
      const { isZero, isNegative } = predicatesOf(n);
      assertOutcome({ isZero, isNegative }, INVALID);
      assertOutcome({ isZero, isNegative, isNaN: () => false }, INVALID);
      assertOutcome({ n, cmp: (other) => n - other.n, neg: () => ({ n: -n }) }, INVALID);
      assertOutcome({ isZero, isNegative, ...tripleOf(n) }, Math.sign(n));
    }
    for (const isPositive of [() => 1, throwing('no')])
      assertOutcome({ ...predicatesOf(5), isPositive }, INVALID);
    assertOutcome({ gt: () => true, lt: () => false, eq: () => false }, INVALID);
  });

  test('no to all three is NaN only if isNaN says so', () => {
    for (const methods of [predicatesOf(NaN), tripleOf(NaN), { cmp: () => NaN }]) {
      assertOutcome({ ...methods, amount: NaN, valueOf: () => NaN }, INVALID);
      assertOutcome({ ...methods, isNaN: () => true }, NaN);
    }
  });

  test('zero goes first, and a contradiction is refused', () => {
    assertOutcome({ isZero: () => true, isNegative: () => true, isPositive: () => true }, 0);
    assertOutcome({ ...predicatesOf(5), isNegative: () => true }, INVALID);
    assertOutcome({ ...tripleOf(5), isNegative: () => true }, INVALID);
  });

  test("Arrow's big numbers", () => {
    for (const [words, code] of [
      [[0, 0, 0, 0], 0],
      [[0, 0, 1, 0], 1],
      [[0, 0, 0, 2 ** 31], -1],
    ])
      assertOutcome(arrow.util.BN.decimal(Uint32Array.from(words)), code);
  });

  test('each default has an option that gives way', () => {
    assert.equal(isNegative('-5', { strings: true }), true);
    assert.equal(isNegative('-5', { invalid: 'code' }), false);
    assert.equal(sign(true, { ifExc: [null] }), null);
    for (const nan of [NaN, new Decimal(NaN)]) {
      assert.equal(sign(nan, { nan: 'propagate' }), NaN);
      assert.equal(sign(nan, { codeshift: 2 }), 4);
      assert.equal(isNegative(nan, { nan: 'propagate' }), false);
      assertNaN(() => isNegative(nan, { invalid: 'code' }));
      assertNaN(() => sign(nan, { ifExc: [0] }));
      assertNaN(() => [nan].map(sign));
      assertNaN(() => [nan].filter(isNegative));
    }
    assertNaN(() => sign('NaN', { strings: true }));
    assertInvalid(() => isNegative(null, { nan: 'propagate' }));
    assertUsage(() => sign(1, { codeshift: 2, nan: 'throw' }));
    assertCodes(api, ['5', true], [-2, -2], { invalid: 'code' });
    assertCodes(api, [null, NaN, '', -1], [-2, 2, -2, -1], { missing: [''] });
  });

  test('a shift by position is a usage error, and map still works', () => {
    const calls = [
      () => sign(1, 2),
      () => sign(1, 0),
      () => sign(1, 2, {}),
      () => Array.from([1], sign),
    ];
    for (const call of calls) assertUsage(call, /createSign\(\).*\{ codeshift \}/);
    assert.deepEqual([-3, 0, 7n].map(sign), [-1, 0, 1]);
    assert.deepEqual(Array.from([-3, 0], api.createSign()), [-1, 0]);
    assert.equal(sign(-1, { signal: new AbortController().signal }), -1);
  });

  function assertStopsAt(index, values, options = {}) {
    const out = new Int8Array(values.numRows ?? values.length).fill(7);
    assert.equal(
      assertInvalid(() => signCodes(values, { ...options, out }), /boolean/).index,
      index,
    );
    assert.equal(assertInvalid(() => signCounts(values, options), /boolean/).index, index);
    assert.ok(out.every((code) => code === 7));
    assert.equal(signCodes(values, { ...options, invalid: 'code' })[index], -2);
  }

  test('a boolean is refused in an Array of any length and kind, and in a field', () => {
    for (const length of [3, 600, 70_000]) {
      for (const sample of [-1.5, 2n, new Decimal(1)]) {
        const values = cycle([sample], length).with(-2, true);
        assertStopsAt(length - 2, values);
        const rows = values.map((x) => ({ x }));
        for (const by of ['x', (row) => row.x]) assertStopsAt(length - 2, rows, { by });
      }
    }
  });

  test('a boolean is refused in Arrow, and a null beside it is not', () => {
    const values = cycle([null], 300).with(298, false).with(299, true);
    const bools = arrow.vectorFromArray(values, new arrow.Bool());
    const bytes = arrow.vectorFromArray(values.map((x) => x && +x).with(298, 0), new arrow.Int8());
    const bool8 = new arrow.Table({ x: bytes });
    bool8.schema.fields[0].metadata.set('ARROW:extension:name', 'arrow.bool8');
    const columns = [
      [bools],
      [new arrow.Table({ x: bools }), { by: 'x' }],
      [bool8, { by: 'x' }],
      [flechette.columnFromArray(values, flechette.bool())],
      [flechette.columnFromArray(values, flechette.dictionary(flechette.bool()))],
      [
        flechette.columnFromArray(
          values,
          flechette.runEndEncoded(flechette.int32(), flechette.bool()),
        ),
      ],
    ];
    for (const [column, options] of columns) {
      assertStopsAt(298, column, options);
      assert.equal(
        assertInvalid(() => signCodes(column, { ...options, missing: [false] })).index,
        299,
      );
    }
    assertCodes(api, bools.slice(0, 200), cycle([-2], 200));
  });

  test('a forgotten strings is an error, and the source is closed', () => {
    let isClosed = false;
    function* rows() {
      try {
        for (;;) yield { amount: '-5.00' };
      } finally {
        isClosed = true;
      }
    }
    assertInvalid(() => signCounts(rows(), { by: 'amount' }), /strings: true/);
    assert.ok(isClosed);
    assertInvalid(() => signCounts(arrow.vectorFromArray(['-5.00'])), /strings: true/);
  });

  test('a refusal says what to pass, or what to add', () => {
    const { isZero, isNegative } = predicatesOf(1);
    assert.equal(
      assertInvalid(() => sign(instanceOf('Money', { amount: 5, currency: 'EUR' }))).message,
      '{amount, currency} (Money) has no sign: it does not state one: it lacks a signSymbol method, ' +
        'predicates and comparisons, and is no known type. Pass the field that you mean, as in ' +
        'sign(x.amount), or give its class a method that returns the signed amount, as a number, ' +
        "bigint, numeral or decimal: [Symbol.for('exact-sign.sign')]() { return this.amount; }",
    );
    assertInvalid(
      () => sign(instanceOf('Fee', {}, { isZero, isNegative })),
      /without an isPositive/,
    );
    assertInvalid(
      () => sign(instanceOf('Fee', {}, { valueOf: () => 1 })),
      /may round.*give its class/,
    );
    assertCause(() => sign({ cmp: throwing('no'), valueOf: () => 1 }), 'no');
  });
}
