// The edges of the general rules. Real libraries are in drivers.test.ts and test/libraries.

import assert from 'node:assert/strict';
import { assertCause, assertOutcome, INVALID, throwing } from '../support/assertions';

/** An instance of a new class of that name. */
export function instanceOf(name, fields, methods = {}) {
  const Class = Object.defineProperty(
    function () {
      // It needs only its name.
    },
    'name',
    { value: name },
  );
  Object.assign(Class.prototype, methods);
  return Object.assign(new Class(), fields);
}

export function kindCases(api, test) {
  const assertAll = (cases) =>
    cases.forEach(([value, expected], i) => assertOutcome(api, value, expected, `case ${i}`));

  test('bare data has a sign only if it can be nothing but an amount', () => {
    assertAll([
      [{ value: -5n, scale: 2 }, -1],
      [{ mantissa: 0, exponent: 7 }, 0],
      [{ numerator: 1, denominator: -2 }, -1],
      [{ low: -1, high: -1, unsigned: true }, 1],
      [{ months: 0, days: 1, micros: -5n }, 1],
      [{ days: 0, seconds: 0.1, milliseconds: -100 }, 0],
      [{ currencyCode: 'EUR', units: '0', nanos: -5 }, -1],
      [{ currencyCode: 'EUR', nanos: -5 }, -1],
      [{ currency_code: 'EUR', units: '3' }, 1],
      [{ $numberDecimal: '-1E-400' }, -1],
    ]);
    const rows = [
      { id: 7, value: 3 },
      { value: 3 },
      { amount: -5, currency: 'USD' },
      { id: 7, value: 3n, scale: 2 },
      { name: 'a', value: 3n, scale: 2 },
      { currencyCode: 'EUR' },
      { currencyCode: 'EUR', units: 3, side: 'sell' },
      { low: 3, high: 9 },
      { low: 0.5, high: 9, unsigned: false },
      { seconds: 5n, nanos: 0 },
      { hours: 9, minutes: 30 },
      { days: 5 },
      { years: 5, months: 2, name: 'Ada' },
      { major: 1, minor: 2, patch: 3 },
      { x: 1, y: 2 },
    ];
    assertAll(rows.map((row) => [row, INVALID]));
  });

  test('a wrapper needs evidence that it is numeric', () => {
    const text = { value: '-1e-400' };
    assertAll([
      [instanceOf('Numeric', text), -1],
      [instanceOf('a', text, { valueOf: throwing(null) }), -1],
      [instanceOf('a', text, { valueOf: () => text.value }), -1],
      [instanceOf('a', text, { valueOf: () => -0 }), -1],
      [instanceOf('Numeric', { string: '-1e-400' }), -1],
      [instanceOf('a', text), INVALID],
      [instanceOf('a', { text: '5' }, { valueOf: () => '5' }), INVALID],
      [instanceOf('TickerSymbol', { value: '5' }, { valueOf: () => '5' }), INVALID],
      [instanceOf('Numeric', { value: 'n/a' }), INVALID],
      [instanceOf('PhoneNumber', { value: '5551234' }, { valueOf: () => '5551234' }), INVALID],
      [instanceOf('Numeric', { value: 5 }, { subscribe: throwing(null) }), INVALID],
    ]);
  });

  test('other fields that could carry the sign are heeded, or stop the reading', () => {
    assertAll([
      [instanceOf('Money', { cents: 5, negative: true }), -1],
      [instanceOf('Money', { cents: 5, sign: -1 }), -1],
      [instanceOf('Money', { cents: 5, sign: true }), INVALID],
      [instanceOf('Money', { cents: 5, direction: 'debit' }), INVALID],
      [instanceOf('Money', { amount: 0, fraction: -5 }), INVALID],
      [instanceOf('Money', { amount: 1, cents: -5 }), INVALID],
      [instanceOf('Duration', { seconds: -5, total: -5000 }), -1],
      [instanceOf('Duration', { seconds: 5, rest: -9000 }), INVALID],
      [instanceOf('Duration', { seconds: 0, rest: 9 }), INVALID],
      [instanceOf('Quantity', { value: -5, unit: '°C' }), INVALID],
      [instanceOf('Quantity', { value: -5, unit: { offset: 273.15 } }), INVALID],
      [instanceOf('Quantity', { value: -5, unit: { offset: 0 } }), -1],
      [instanceOf('a', { unit: { offset: 273.15 } }, { valueOf: () => 268.15 }), INVALID],
      [instanceOf('a', { unit: 'F' }, { valueOf: () => -5 }), -1],
    ]);
  });

  test('a named conversion that gives zero needs a witness', () => {
    const zero = { toNumber: () => 0, toBigInt: () => 0n };
    assertAll([
      [instanceOf('Decimal', { words: [0, 5] }, zero), INVALID],
      [instanceOf('Decimal', { words: [0, 0] }, zero), 0],
      [instanceOf('Decimal', {}, { ...zero, isZero: () => true }), 0],
      [instanceOf('Decimal', {}, { ...zero, toNumber: () => -0.5 }), -1],
      [instanceOf('Int64', {}, zero), 0],
      [instanceOf('Uint32', {}, { toNumber: () => -1 }), 1],
      [instanceOf('Hbar', {}, { isNegative: () => true, toBigNumber: () => -5n }), -1],
      [instanceOf('Digest', {}, { toBigInt: () => 5n }), INVALID],
    ]);
  });

  test('a conversion that computes zero is not overruled', () => {
    assertOutcome(api, instanceOf('Amount', { value: 5 }, { valueOf: () => 0 }), 0);
  });

  test('a conversion that takes an amount to zero yields to it, whatever it compares', () => {
    const methods = [
      function () {
        if (this.cents > 1e15) throw new RangeError();
        return Math.trunc(this.cents / 100);
      },
      function () {
        return Math.abs(this.cents) < 50 ? 0 : this.cents;
      },
    ];
    for (const method of methods) {
      for (const key of ['valueOf', 'toNumber']) {
        const make = (cents) => instanceOf('Money', { cents }, { [key]: method });
        assertAll([-30, 0, 30].map((cents) => [make(cents), Math.sign(cents)]));
      }
    }
    const inThousands = {
      valueOf() {
        return Math.trunc(this.amount / 1000);
      },
    };
    assertOutcome(api, instanceOf('Money', { amount: -300 }, inThousands), -1);
  });

  test('a conversion that wants an argument is no evidence', () => {
    const methods = {
      toFloat(places) {
        return Math.round((this.numerator / this.denominator) * 10 ** places) / 10 ** places;
      },
    };
    const make = (numerator) => instanceOf('Fraction', { numerator, denominator: 2 }, methods);
    assertAll([-1, 0, 1].map((numerator) => [make(numerator), numerator]));
  });

  test('ids, versions and points in time have no sign, whatever they convert to', () => {
    const converts = { valueOf: () => 5 };
    for (const name of [
      'UserId',
      'UUID',
      'Snowflake',
      'Hash256',
      'SemVer',
      'Timestamp',
      'LocalDateTime',
    ]) {
      assertOutcome(api, instanceOf(name, {}, converts), INVALID, name);
    }
    for (const name of ['ResponseTime', 'DateDiff', 'YearToDate', 'Grid']) {
      assertOutcome(api, instanceOf(name, {}, converts), 1, name);
    }
    const date = { year: 2020, month: 1, day: 5 };
    assertOutcome(api, instanceOf('TimeParts', date, converts), INVALID);
    assertOutcome(api, instanceOf('Payment', date, converts), 1);
  });

  test('comparisons that all say no need a second witness', () => {
    const no = () => false;
    const triple = { gt: no, lt: no, eq: no };
    assertAll([
      [{ ...triple, valueOf: () => -Infinity }, -1],
      [{ cmp: () => NaN, valueOf: () => Infinity }, 1],
      [{ ...triple, valueOf: () => NaN }, NaN],
      [{ ...triple, isNaN: () => true, valueOf: () => 1 }, NaN],
      [{ ...triple, isNaN: no }, INVALID],
      [instanceOf('Quantity', { value: Infinity }, triple), 1],
    ]);
  });

  test('sign looks past comparisons that refuse a zero, but not past broken ones', () => {
    const cause = new Error('no');
    const ownKind = (other) => (typeof other === 'object' ? 0 : throwing(cause)());
    assertOutcome(api, instanceOf('Money', { cents: -5 }, { compare: ownKind }), -1);
    const broken = instanceOf('Money', { cents: -5 }, { compare: throwing(cause) });
    assertCause(() => api.sign(broken), cause);
  });

  test('an iterable is not asked to compare or convert', () => {
    const asked = [];
    const methods = ['gt', 'lt', 'eq', 'valueOf'].map((name) => [name, () => asked.push(name)]);
    assertOutcome(api, { ...Object.fromEntries(methods), [Symbol.iterator]: Array }, INVALID);
    assert.deepEqual(asked, []);
  });

  test('a negation that works in place and returns nothing is undone', () => {
    const value = {
      amount: -5,
      negate: () => void (value.amount *= -1),
      compare: (other) => value.amount - (other.amount ?? other),
    };
    assertOutcome(api, value, -1);
    assert.equal(api.sign(value), -1);
    assert.equal(value.amount, -5);
  });
}
