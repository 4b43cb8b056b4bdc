import Big from 'big.js';
import BigNumber from 'bignumber.js';
import BN from 'bn.js';
import { Decimal128 } from 'bson';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import JSBI from 'jsbi';
import Long from 'long';
import { expect, test } from 'vitest';
import { assertCodes, assertOutcome } from '../support/assertions';
import { entries } from '../support/entries';

fc.configureGlobal({ seed: 20_261_220, numRuns: 300 });

const oracle = (n) => (n === 0n ? 0 : String(n).startsWith('-') ? -1 : 1);
const integers = (bits) =>
  fc.oneof(
    fc.bigInt(-2n, 2n),
    fc.bigInt(-(1n << bits), (1n << bits) - 1n),
    fc.tuple(fc.bigInt(-1n, 1n), fc.bigInt(0n, bits - 1n)).map(([n, shift]) => n << shift),
  );
const exponents = fc.integer({ min: -6000, max: 6000 });

const onAllEntries = (check) => (value, expected) => {
  for (const [, api] of entries) check(api, value, expected);
};
const [assertOnAll, assertCodesOnAll] = [assertOutcome, assertCodes].map(onAllEntries);

test('integers of any size', () => {
  fc.assert(
    fc.property(integers(2000n), (n) => {
      for (const value of [n, new BN(String(n)), JSBI.BigInt(String(n))]) {
        assertOnAll(value, oracle(n));
      }
    }),
  );
});

test('a decimal has the sign of its coefficient', () => {
  fc.assert(
    fc.property(integers(110n), exponents, (n, exponent) => {
      const numeral = `${n}e${exponent}`;
      for (const Type of [Decimal, Big, BigNumber, Decimal128]) {
        assertOnAll(new Type(numeral), oracle(n));
      }
      for (const [, api] of entries) expect(api.sign(numeral, { strings: true })).toBe(oracle(n));
    }),
  );
});

test('a fraction has the sign of the product of its parts', () => {
  fc.assert(
    fc.property(integers(1500n), integers(1500n).filter(Boolean), (n, d) => {
      assertOnAll(new Fraction(n, d), oracle(n * d));
    }),
  );
});

test('64-bit columns, as a typed array and as objects', () => {
  fc.assert(
    fc.property(fc.array(integers(63n), { maxLength: 200, size: 'max' }), (values) => {
      assertCodesOnAll(BigInt64Array.from(values), values.map(oracle));
      assertCodesOnAll(
        values.map((n) => Long.fromBigInt(n)),
        values.map(oracle),
      );
    }),
  );
});

test('a float has the sign of its bits, read as sign and magnitude', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true }), (x) => {
      const [bits] = new BigInt64Array(Float64Array.of(x).buffer);
      assertOnAll(x, oracle(bits) * oracle(BigInt.asUintN(63, bits)) || 0);
    }),
  );
});
