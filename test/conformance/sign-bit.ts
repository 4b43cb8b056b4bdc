import assert from 'node:assert/strict';
import { assertUsage } from '../support/assertions';

const ASCENDING = [-Infinity, -2, -5e-324, -0, 0, 5e-324, 2, Infinity, NaN];
const NEGATIVE_NAN = new Float64Array(BigUint64Array.of(0xfff8n << 48n).buffer)[0];

export function signBitCases(api, test) {
  const { signbit, copysign, totalOrder, minimumMagnitude, maximumMagnitude } = api;

  test('signbit and copysign', () => {
    [...ASCENDING, NEGATIVE_NAN].forEach((x, rank) => {
      const negative = rank < 4;
      assert.equal(signbit(x), negative);
      assert.equal(copysign(-3, x), negative ? -3 : 3);
      assert.equal(copysign(0, x), negative ? -0 : 0);
      assert.equal(copysign(NaN, x), NaN);
    });
  });

  test('totalOrder', () => {
    ASCENDING.forEach((a, i) => {
      ASCENDING.forEach((b, j) => assert.equal(totalOrder(a, b), Math.sign(i - j)));
    });
    assert.equal(totalOrder(NEGATIVE_NAN, NaN), 0);
  });

  test('minimumMagnitude and maximumMagnitude', () => {
    // Two arguments, the minimum and the maximum
    const rows = [
      [-3, 2, 2, -3],
      [-2, 2, -2, 2],
      [-0, 0, -0, 0],
      [-Infinity, 1, 1, -Infinity],
      [NaN, -2, -2, -2],
      [NaN, NaN, NaN, NaN],
    ];
    for (const [a, b, minimum, maximum] of rows) {
      assert.deepEqual([minimumMagnitude(a, b), minimumMagnitude(b, a)], [minimum, minimum]);
      assert.deepEqual([maximumMagnitude(a, b), maximumMagnitude(b, a)], [maximum, maximum]);
    }
  });

  test('they take only numbers', () => {
    for (const bad of [undefined, null, '1', 1n, Object(1)]) {
      assertUsage(() => signbit(bad), /must be a number/);
      for (const binary of [copysign, totalOrder, minimumMagnitude, maximumMagnitude]) {
        assertUsage(() => binary(bad, 1), /must be a number/);
        assertUsage(() => binary(1, bad), /must be a number/);
      }
    }
  });
}
