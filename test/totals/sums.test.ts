// Totals, counts and bad rows against an oracle, in every form of source, on every entry.

import { Readable } from 'node:stream';
import * as f from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../support/assertions';
import { COLUMN_FORMS, EVERY_ENTRY } from '../support/column-forms';
import { expectedOf, randomDecimals, textOf, unitsOf } from '../support/exact-sums';
import { strict } from '../support/entries';

const struct = f.struct({ amount: f.utf8() });
const FORMS = {
  ...COLUMN_FORMS,
  // Its builder gives the field of a null row an amount, which must not be added.
  structs: (cells) => {
    const column = f.columnFromArray(
      cells.map((amount) => ({ amount: amount ?? '1' })),
      struct,
    );
    const [nulls] = f.columnFromArray(cells, f.utf8()).data;
    Object.assign(column.data[0], { nullCount: nulls.nullCount, validity: nulls.validity });
    return [column, { by: 'amount' }];
  },
  'a union': (cells) => [
    f.columnFromArray(
      cells,
      f.union(1, [f.utf8(), f.largeUtf8()], [0, 1], (_, i) => i % 2),
    ),
  ],
  'a map': (cells) => [
    f.columnFromArray(
      cells.map(
        (cell) =>
          new Map([
            ['fee', '9'],
            ['amount', cell],
          ]),
      ),
      f.map(f.utf8(), f.utf8()),
    ),
    { by: 'amount' },
  ],
};

test.each(Object.entries(FORMS))('%s', async (name, form) => {
  const random = seededRandom(20_261_225);
  for (let round = 0; round < 12; round++) {
    const precision = [18, 38, 1 + random(100)][round % 3];
    const limits = { precision, scale: Math.min(precision, [2, random(20)][random(2)]) };
    const given = {
      ...limits,
      strings: round % 4 ? 'decimal' : true,
      ...(round % 2 && { missing: ['', 'N/A', '—', '1.2.3'] }),
    };
    // That builder loses a run of empty text.
    const drawn = randomDecimals(random, 300, limits).map((text) =>
      name === "flechette's runs" && text === '' ? ' ' : text,
    );
    const size = 1 + random(200);
    const cells = name === 'a long Array' ? form(drawn)[0] : drawn;
    const { sums, badIndexes } = expectedOf(cells, given);
    const reasons = badIndexes.map((index) => {
      let reason;
      strict.signCounts([cells[index]], { ...given, invalid: (bad) => ({ reason } = bad) });
      return [index, cells[index], reason];
    });
    for (const [, api] of EVERY_ENTRY) {
      for (const sum of [api.sumBySign, api.sumBySignAsync]) {
        const seen = [];
        for (const invalid of [
          'code',
          ({ index, value, reason }) => seen.push([index, value, reason]),
        ]) {
          const [source, options] = form(drawn, size);
          expect(await sum(source, { ...given, ...options, invalid })).toEqual(sums);
        }
        expect(seen).toEqual(reasons);
      }
    }
  }
});

test('written as money, the same amounts have the same totals, cold and by their shapes', () => {
  const random = seededRandom(20_261_225);
  const plain = randomDecimals(random, 4000, { scale: 2, precision: 20 })
    .map((text) => unitsOf(text, { scale: 2 }))
    .filter((units) => units !== undefined)
    .map((units) => textOf(units, 2));
  const { sums } = expectedOf(plain, { scale: 2 });
  for (const [decimalMark, group] of ['.,', ',.', ', ', ".'"]) {
    const texts = plain.map((text) => {
      const figure = text
        .replace('-', '')
        .replace('.', '#')
        .replace(/\B(?=(\d{3})+#)/g, group)
        .replace('#', decimalMark);
      const forms = text[0] === '-' ? ['(€X)', 'X- EUR', '-X €', 'X DR'] : ['€X', 'X', 'EUR X CR'];
      return forms[random(forms.length)].replace('X', figure);
    });
    const options = {
      strings: 'amount',
      scale: 2,
      decimalMark,
      currency: ['€', 'EUR'],
      labels: { DR: -1, CR: 1 },
    };
    for (const [, api] of EVERY_ENTRY) expect(api.sumBySign(texts, options)).toEqual(sums);
  }
});

describe.each(EVERY_ENTRY)('%s', (_name, { sumBySign, sumBySignAsync }) => {
  const options = { strings: 'decimal', scale: 2 };

  test('rows that go through the loop of their field', () => {
    const rows = Array.from({ length: 140_000 }, (_, i) => ({
      due: [0.25, '-1.5', 0.125, 2n, null][i % 5],
    }));
    expect(sumBySign(rows, { ...options, by: 'due', invalid: 'code' })).toEqual({
      negative: '-42000.00',
      positive: '63000.00',
      net: '21000.00',
      counts: { negative: 28_000, zero: 0, positive: 56_000, missing: 28_000, invalid: 28_000 },
    });
  });

  test('a stream of rows, promises and record batches', async () => {
    const [batch] = arrow.tableFromArrays({ x: Int32Array.of(-7, 1) }).batches;
    const items = [{ x: '0.5' }, Promise.resolve({ x: 2n }), batch, null, {}];
    for (const source of [items, Readable.from(items.filter(Boolean))]) {
      const { net, counts } = await sumBySignAsync(source, {
        ...options,
        by: 'x',
        invalid: 'code',
      });
      expect([net, counts.invalid]).toEqual(['-3.50', 1]);
    }
  });

  test('an abort in the function gives no total, and a call without scale closes its source', async () => {
    const controller = new AbortController();
    const column = arrow.vectorFromArray(['5', 'x', '7'], new arrow.Utf8());
    const aborting = {
      ...options,
      signal: controller.signal,
      invalid: () => controller.abort('enough'),
    };
    await expect(sumBySignAsync(column, aborting)).rejects.toBe('enough');
    const stream = Readable.from([1]);
    await expect(sumBySignAsync(stream)).rejects.toThrow(/sumBySignAsync needs the option scale/);
    expect(stream.destroyed).toBe(true);
  });

  test('a cell of ten million digits is answered', () => {
    const [zeros, ones] = ['0', '1'].map((digit) => digit.repeat(1e7));
    const cells = [
      `${zeros}1.5`,
      `-2.25${zeros}`,
      ones,
      `0.${ones}`,
      `1${zeros}`,
      `${ones}x`,
      `1e${ones}`,
    ];
    const modes = [
      options,
      { ...options, strings: true },
      { ...options, strings: 'amount', decimalMark: '.' },
    ];
    for (const mode of modes) {
      const { net, counts } = sumBySign(cells, { ...mode, invalid: () => undefined });
      expect([net, counts.invalid]).toEqual(['-0.75', 5]);
    }
    const column = arrow.vectorFromArray(cells.slice(0, 3), new arrow.Utf8());
    expect(sumBySign(column, { ...options, invalid: () => undefined }).net).toBe('-0.75');
  });
});
