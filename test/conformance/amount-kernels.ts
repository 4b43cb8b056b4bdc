// Holds the kernels for amounts to an oracle, on columns that cross every block and counter.

import assert from 'node:assert/strict';
import * as arrow from 'apache-arrow';
import { seededRandom } from '../support/assertions';
import { expectedOf, randomDecimals, randomIntegers, textOf } from '../support/exact-sums';
import { madeOnce } from '../support/fixtures';

const LIMITS = [
  { scale: 2, precision: 18 },
  { scale: 0, precision: 1 },
  { scale: 4, precision: 4 },
  { scale: 16, precision: 33 },
  { scale: 18, precision: 38 },
  { scale: 30, precision: 100 },
];

/** A null keeps an amount in its place, which must not be added. */
export function withNulls(data, cells) {
  const nullBitmap = new Uint8Array(Math.ceil(cells.length / 8));
  cells.forEach((cell, row) => (nullBitmap[row >> 3] |= +(cell !== null) << (row & 7)));
  return arrow.makeVector(arrow.makeData({ ...data, length: cells.length, nullBitmap }));
}

export function textColumn(texts, Type) {
  const [data] = arrow.vectorFromArray(
    texts.map((text) => text ?? '-1'),
    new Type(),
  ).data;
  const { type, valueOffsets, values, variadicBuffers } = data;
  return withNulls({ type, valueOffsets, data: values, views: values, variadicBuffers }, texts);
}

export function integerColumn(integers, type) {
  const size = type.bitWidth / 8;
  const bytes = new Uint8Array(integers.length * size);
  integers.forEach((integer, row) => {
    for (let i = 0, rest = integer ?? 1n; i < size; i++, rest >>= 8n)
      bytes[row * size + i] = Number(rest & 255n);
  });
  return withNulls({ type, data: new type.ArrayType(bytes.buffer) }, integers);
}

export function assertSums(api, column, { sums, codes, badIndexes }, options) {
  const label = JSON.stringify(options);
  const seen = [];
  assert.deepEqual(api.sumBySign(column, { ...options, invalid: 'code' }), sums, label);
  assert.deepEqual(
    api.sumBySign(column, { ...options, invalid: ({ index }) => seen.push(index) }),
    sums,
    label,
  );
  assert.equal(seen.join(), badIndexes.join(), label);
  assert.equal(
    api
      .signCodes(column, { ...options, invalid: 'code' })
      .findIndex((code, i) => code !== codes[i]),
    -1,
    label,
  );
}

const INTEGERS = [
  ...[8, 16, 32, 64].flatMap((bits) => [new arrow.Int(true, bits), new arrow.Int(false, bits)]),
  ...[
    [2, 32],
    [4, 64],
    [2, 128],
    [-3, 128],
    [29, 128],
    [0, 256],
    [40, 256],
  ].map(([places, bits]) => new arrow.Decimal(places, 9, bits)),
];

export function amountKernelCases(api, test, rowCount) {
  for (const Type of [arrow.Utf8, arrow.LargeUtf8, arrow.Utf8View]) {
    test(`${Type.name}: totals of decimals`, () => {
      LIMITS.forEach((limits, i) => {
        const options = {
          ...limits,
          strings: 'decimal',
          ...(i % 2 && { missing: ['', 'N/A', '—'] }),
        };
        const count = i === 0 ? rowCount : 3000;
        const texts = madeOnce(`decimals ${i}`, () =>
          randomDecimals(seededRandom(20_261_225 + i), count, limits),
        );
        const column = madeOnce(`decimals ${i} as ${Type.name}`, () =>
          textColumn(texts, Type).slice(3),
        );
        assertSums(
          api,
          column,
          madeOnce(`sums ${i}`, () => expectedOf(texts.slice(3), options)),
          options,
        );

        const numerals = { ...options, strings: true };
        if (i > 0)
          assertSums(
            api,
            column,
            madeOnce(`numerals ${i}`, () => expectedOf(texts.slice(3), numerals)),
            numerals,
          );

        const anyScale = madeOnce(
          `signs ${i}`,
          () => expectedOf(texts.slice(3), { scale: 99, precision: 299 }).codes,
        );
        assert.deepEqual(api.signCodes(column, { strings: 'decimal', invalid: 'code' }), anyScale);
      });
    });
  }

  test('nothing but nines overflows no counter', () => {
    for (const text of ['-9999999999999999.99999999999999', '99999999999999.9']) {
      const column = madeOnce(text, () => textColumn(Array(20_000).fill(text), arrow.Utf8));
      const { net } = api.sumBySign(column, { strings: 'decimal', scale: 14 });
      const { sums } = madeOnce(`sum of ${text}`, () =>
        expectedOf(Array(20_000).fill(text), { scale: 14 }),
      );
      assert.equal(net, sums.net);
    }
    for (const each of [2n ** 52n, -(2n ** 52n), 2n ** 53n - 1n, -(2n ** 63n), 2n ** 127n - 1n]) {
      const column = madeOnce(`many of ${each}`, () =>
        integerColumn(Array(5000).fill(each), new arrow.Decimal(0, 38, 128)),
      );
      assert.equal(api.sumBySign(column, { scale: 0, precision: 39 }).net, String(5000n * each));
    }
  });

  test('a decimal of every length at each end of its buffer', () => {
    for (let length = 1; length <= 90; length++) {
      const text = '1'.padStart(length, '0');
      const column = madeOnce(`ends ${length}`, () =>
        textColumn([`-${text}`, `.${text}`, text], arrow.Utf8),
      );
      assert.equal(
        api.sumBySign(column, { strings: 'decimal', scale: 90, precision: 91 }).net,
        `0.${text.padEnd(90, '0')}`,
      );
    }
  });

  test('a row outside its buffer is bad, and is not added', () => {
    const valueOffsets = Int32Array.of(20, 22, 21, 201, 200, -1, 24, 2 ** 31 - 1, 30, 32);
    const data = new Uint8Array(200).fill(0x35);
    const column = arrow.makeVector(arrow.makeData({ type: new arrow.Utf8(), valueOffsets, data }));
    const { net, counts } = api.sumBySign(column, {
      strings: 'decimal',
      scale: 0,
      invalid: 'code',
    });
    assert.deepEqual([net, counts.invalid], ['110', 7]);
  });

  INTEGERS.forEach((type, i) => {
    test(`${type} of ${type.bitWidth} bits: totals`, () => {
      const count = type.scale === 2 && type.bitWidth === 128 ? rowCount : 2200;
      const integers = madeOnce(`integers ${i}`, () =>
        randomIntegers(seededRandom(20_261_225 + i), count, type.bitWidth, type.isSigned ?? true),
      );
      const column = madeOnce(`column ${i}`, () => integerColumn(integers, type).slice(3));
      const places = type.scale ?? 0;
      const asText = (integer) =>
        integer === null
          ? null
          : places < 0
            ? `${integer}${'0'.repeat(-places)}`
            : textOf(integer, places);
      for (const options of count > 2200 ? LIMITS.slice(0, 1) : LIMITS) {
        const expected = madeOnce(`${i} under ${JSON.stringify(options)}`, () =>
          expectedOf(integers.slice(3).map(asText), options),
        );
        assertSums(api, column, expected, options);
      }
    });
  });
}
