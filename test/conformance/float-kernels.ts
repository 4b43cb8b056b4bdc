// Holds the totals of floats to an oracle that prints each one, on the floats next to every amount and
// limit. A column takes the kernel, and an Array the fast path for numbers.

import assert from 'node:assert/strict';
import * as arrow from 'apache-arrow';
import { seededRandom } from '../support/assertions';
import { expectedOf } from '../support/exact-sums';
import { madeOnce } from '../support/fixtures';
import { assertSums, withNulls } from './amount-kernels';

const LIMITS = [
  { scale: 2 },
  { scale: 0 },
  { scale: 2, precision: 5 },
  { scale: 8 },
  { scale: 15, precision: 15 },
  { scale: 22 },
  { scale: 23 },
];
const ODD = [0, -0, NaN, Infinity, 5e-324, 1e-310, 1e-45, 1e-39, 2 ** 52, 2 ** 53, 1e300, 0.5];

function drawFloats(Kind, count, { scale, precision = 15 }) {
  const random = seededRandom(20_261_226 + scale);
  const floats = Kind.from({ length: count }, () => {
    const limit = [10 ** precision, 1e15, 2 ** random(54), 2 ** (random(40) - 15) * 10 ** scale];
    const units = random(3)
      ? random(2 ** (1 + random(30)))
      : Math.round(limit[random(4)]) + random(3) - 1;
    const size = random(30) ? Number(`${BigInt(units)}e-${scale}`) : ODD[random(ODD.length)];
    return random(2) ? size : -size;
  });
  // A tenth move to the next float up or down.
  const words = new Uint32Array(floats.buffer);
  for (let i = 0; i < words.length; i += Kind.BYTES_PER_ELEMENT / 4)
    if (!random(10)) words[i] += random(2) ? 1 : -1;
  return floats;
}

function textOfNumber(x) {
  const digits = Math.abs(x)
    .toExponential()
    .replace(/\.|e.*/g, '');
  const isExact = Number.isSafeInteger(x) || (Math.abs(x) < 2 ** 53 && digits.length <= 15);
  return isExact ? String(x) : 'bad';
}

function textOfFloat32(x, scale) {
  const step = 2 ** Math.max(Math.floor(Math.log2(Math.abs(x))) - 23, -149);
  const isFine = step * 10 ** scale <= 1 && Math.fround(Number(x.toFixed(scale))) === x;
  return isFine ? x.toFixed(scale) : 'bad';
}

export function floatKernelCases(api, test, rowCount) {
  for (const [Kind, Type, textOf] of [
    [Float64Array, arrow.Float64, textOfNumber],
    [Float32Array, arrow.Float32, textOfFloat32],
  ]) {
    test(`${Kind.name}: totals`, () => {
      LIMITS.forEach((options, i) => {
        const { data, cells, expected } = madeOnce(`${Kind.name} ${i}`, () => {
          const data = drawFloats(Kind, i === 0 ? rowCount : 3000, options);
          const cells = Array.from(data, (x, row) => (row % 23 ? x : null));
          const texts = cells.map((x) => (x === null ? x : textOf(x, options.scale)));
          return {
            data,
            cells,
            expected: expectedOf(texts.slice(3), { ...options, strings: true }),
          };
        });
        assert.ok(expected.sums.counts.negative > 100 && expected.badIndexes.length > 100);
        assertSums(api, withNulls({ type: new Type(), data }, cells).slice(3), expected, options);
        if (Kind === Float64Array) assertSums(api, cells.slice(3), expected, options);
      });
    });
  }

  test('a million of the largest floats that a kernel takes overflow no counter', () => {
    const floats = madeOnce('largest floats', () => new Float64Array(1e6).fill(-9999999999999.99));
    assert.equal(api.sumBySign(floats, { scale: 2 }).net, '-9999999999999990000.00');
  });
}
