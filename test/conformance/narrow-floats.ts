// Under `scale`, a float32 or float16 is the one amount that rounds to it.

import assert from 'node:assert/strict';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { assertInvalid, seededRandom } from '../support/assertions';
import { textOf } from '../support/exact-sums';
import { madeOnce } from '../support/fixtures';

/** Every float16 from zero up, at the index of its bits. */
const HALVES = Array.from({ length: 0x7c00 }, (_, bits) =>
  bits < 1024 ? bits / 2 ** 24 : ((1024 + (bits % 1024)) * 2 ** ((bits >> 10) - 1)) / 2 ** 24,
);

function bitsOfHalf(size) {
  let [low, high] = [0, HALVES.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (HALVES[middle] <= size) low = middle;
    else high = middle;
  }
  const nearer = size - HALVES[low] - (HALVES[high] - size);
  return nearer < 0 || (nearer === 0 && low % 2 === 0) ? low : high;
}

const TYPES = {
  float32: {
    bits: 24,
    round: Math.fround,
    columnOf: (floats) => Float32Array.from(floats),
  },
  float16: {
    bits: 11,
    round: (x) => Math.sign(x) * HALVES[bitsOfHalf(Math.abs(x))],
    columnOf(floats) {
      const data = Uint16Array.from(floats, (x) => bitsOfHalf(Math.abs(x)) | (+(x < 0) << 15));
      return arrow.makeVector(arrow.makeData({ type: new arrow.Float16(), data }));
    },
  },
};

/** Floats of amounts, and of what lies between them, each with the amounts that round to it. */
function drawFloats({ bits, round }, scale) {
  const random = seededRandom(20_261_226 + scale);
  const floatOf = (units) => round(Number(`${units}e-${scale}`));
  return Array.from({ length: 3000 }, (_, i) => {
    const nearPowerOfTwo = Math.round(2 ** (random(bits + 12) - 12) * 10 ** scale) + random(5) - 2;
    const size = i % 3 ? random(2 ** (1 + random(bits + 2))) : nearPowerOfTwo % 2 ** (bits + 2);
    const units = random(2) ? size : -size;
    const float = floatOf(i % 4 ? units : `${units}.${random(100)}`);
    const near = Array.from({ length: 41 }, (_, step) => units + step - 20);
    return { float, amounts: near.filter((each) => floatOf(each) === float) };
  });
}

export function narrowFloatCases(api, test) {
  const { sumBySign } = api;

  for (const [name, type] of Object.entries(TYPES)) {
    test(`a ${name} is read as the one amount that rounds to it, or is bad`, () => {
      for (const scale of [0, 1, 2, 4, 7, 9, 14]) {
        const drawn = madeOnce(`${name} ${scale}`, () => drawFloats(type, scale));
        const bad = new Set();
        const { net } = sumBySign(type.columnOf(drawn.map(({ float }) => float)), {
          scale,
          invalid({ index, reason }) {
            assert.ok(reason.includes(name), reason);
            bad.add(index);
          },
        });
        let total = 0n;
        drawn.forEach(({ float, amounts }, index) => {
          const exponent = Math.floor(Math.log2(Math.abs(float))) + 1 - type.bits;
          const step = 2 ** Math.max(exponent, name === 'float16' ? -24 : -149);
          const isRead = amounts.length === 1 && step * 10 ** scale <= 1;
          assert.equal(!bad.has(index), isRead, `${float} at scale ${scale}`);
          if (isRead) total += BigInt(amounts[0]);
        });
        assert.equal(net, textOf(total, scale));
      }
    });
  }

  test('a price list in float32 is read, in any kind of column', () => {
    const prices = Float32Array.from({ length: 20_000 }, (_, i) => (i * 655 + 99) / 100);
    const list = flechette.columnFromArray([prices], flechette.list(flechette.float32()));
    for (const [column, batches] of [
      [prices],
      [arrow.makeVector(prices)],
      [[prices], true],
      [list, true],
    ])
      assert.equal(sumBySign(column, { scale: 2, batches, invalid: 'throw' }).net, '1309954300.00');
    assert.equal(sumBySign(Float32Array.of(19.99, -131_071.99), { scale: 2 }).net, '-131052.00');
  });

  test('a float32 that is too coarse, too fine or too large is bad', () => {
    for (const [x, why, precision] of [
      [2345678.91, /a float32 of this size may stand for more than one amount/],
      [131_072, /a float32 of this size/],
      [19.995, /a float32 to which no amount with 2 digits after the point rounds$/],
      [1e-40, /a float32 to which no amount/],
      [NaN, /NaN or infinite/],
      [1000, /3 digits before the point/, 5],
    ])
      assertInvalid(
        () => sumBySign(Float32Array.of(x), { scale: 2, precision, invalid: 'throw' }),
        why,
      );
  });

  test('a fill value that is listed as missing is not added', () => {
    const column = Float32Array.from({ length: 500 }, (_, i) => (i % 2 ? -999.9 : 0.1));
    const options = { scale: 2, missing: [Math.fround(-999.9)] };
    const { net, counts } = sumBySign(column, { ...options, invalid: 'throw' });
    assert.deepEqual([net, counts.missing], ['25.00', 250]);
    assert.equal(api.signCounts(column, { ...options, invalid: 'code' }).negative, 0);
  });
}
