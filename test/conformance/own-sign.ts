// A `[signSymbol]` method that returns the amount as its class holds it. For any entry.

import assert from 'node:assert/strict';
import Big from 'big.js';
import { Decimal128 } from 'bson';
import Decimal from 'decimal.js';
import { assertCause, assertInvalid, revokedProxy, throwing } from '../support/assertions';

export function ownSignCases(api, test) {
  const { sign, signSymbol } = api;
  class Money {
    constructor(amount) {
      this.amount = amount;
    }
    [signSymbol]() {
      return this.amount;
    }
  }
  const negative = { isZero: () => false, isNegative: () => true, isPositive: () => false };

  // prettier-ignore
  const CODES = [
    [-5, -1], [0n, 0], [2n ** 70n, 1], [NaN, 2],
    ['-0.01', -1], ['0.00', 0], ['1e-400', 1], ['NaN', 2], ['', -2], ['($5)', -2],
    [new Decimal('-1e-400'), -1], [new Decimal(NaN), 2], [new Big(0), 0], [Decimal128.fromString('5'), 1], [negative, -1],
    [null, -2], [undefined, -2], [true, -2], [() => 5, -2], [[5], -2], [new Date(5), -2], [Promise.resolve(5), -2], [revokedProxy(), -2],
    // Only the entries that guess would read these, and here none does.
    [{ valueOf: () => 5 }, -2], [{ isZero: () => false, isNegative: () => false }, -2],
    [new Money(5), -2], [{ ...negative, [signSymbol]: () => -1 }, -1], [{ ...negative, [signSymbol]: () => 1 }, -2],
  ];

  test('it is read the same at first, and once its class is remembered', () => {
    CODES.forEach(([amount, code], i) => {
      const values = Array.from({ length: 100 }, () => new Money(amount));
      assert.deepEqual(
        new Set(values.map((x) => sign(x, { codeshift: 0 }))),
        new Set([code]),
        `${i}`,
      );
      if (code === -2) assertInvalid(() => sign(values[0]), /^(?!.*give its class)/);
      else if (api.fastsign) assert.equal(api.fastsign(values[0]), code === 2 ? NaN : code);
    });
  });

  test('a column that is long enough for a loop of its own, with other rows among them', () => {
    const cases = [
      ...CODES.map(([amount, code]) => [new Money(amount), code]),
      [null, -2],
      [-1, -1],
      [new Big(1), 1],
    ];
    const caseAt = (i) => (i % 100 === 99 ? cases[Math.floor(i / 100) % cases.length] : cases[0]);
    const values = Array.from({ length: 70_000 }, (_, i) => caseAt(i)[0]);
    const reported = [];
    const codes = api.signCodes(values, { invalid: ({ index }) => reported.push(index) });
    assert.deepEqual(
      codes,
      Int8Array.from(values, (_, i) => caseAt(i)[1]),
    );
    assert.deepEqual(
      reported,
      values.flatMap((x, i) => (x !== null && codes[i] === -2 ? i : [])),
    );
  });

  test('a returned object with a signSymbol method of its own must agree with itself', () => {
    for (const amount of [-1, 0, 1]) {
      for (const stated of [-1, 0, 1, NaN]) {
        const inner = { compareTo: (n) => amount - n, [signSymbol]: () => stated };
        assert.equal(sign(new Money(inner), { codeshift: 0 }), amount === stated ? amount : -2);
      }
    }
  });

  test('a getter that throws in the returned object is reported as just that', () => {
    const inner = Object.defineProperty({}, 'isZero', { get: throwing('no') });
    assertInvalid(() => sign(new Money(inner)), /^(?!.*returned).*threw/);
  });

  test('one that throws, returns itself, or returns what throws is a clear error', () => {
    assertInvalid(
      () => sign({ [signSymbol]: throwing('no') }),
      /threw.*Tried: Symbol\(exact-sign.sign\)$/,
    );
    const itself = { ...negative, [signSymbol]: () => itself };
    assertInvalid(() => sign(itself), /returned the value itself/);
    const broken = new Money({ ...negative, isZero: throwing('no') });
    assertInvalid(() => sign(broken), /returned .* refused: .*threw.*Tried: isZero/);
    assertCause(() => sign(broken), 'no');
    const circle = new Money();
    circle.amount = new Money(circle);
    assertInvalid(() => sign(circle), /returned a value of type Money/);
    circle.amount = { cmp: () => sign(circle) };
    assertInvalid(() => sign(circle), /stack overflowed/);
  });
}
