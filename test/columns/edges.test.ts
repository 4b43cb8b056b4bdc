// Rows at the places where a loop, a batch or a counter changes.

import * as f from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { describe, expect, test } from 'vitest';
import { thrownBy, throwing } from '../support/assertions';
import { asRows, BY, EVERY_ENTRY } from '../support/column-forms';
import { entries } from '../support/entries';

const essence = ({ index, value }) => [index, value];

function badRowsOf(read, source, options) {
  const seen = [];
  read(source, { ...options, invalid: (bad) => seen.push(bad) });
  return seen;
}

test.each(entries)(
  '%s: a class may be changed at a bad row, in the middle of its loop',
  (_name, api) => {
    class Money {
      amount = 5;
      currency = 'EUR';
    }
    const rows = Array.from({ length: 70_000 }, (_, i) => (i === 69_000 ? 'x' : new Money()));
    const invalid = () => (Money.prototype.isDebit = true);
    expect(api.signCounts(rows, { invalid })).toMatchObject({ positive: 69_000, invalid: 1000 });
  },
);

describe.each(EVERY_ENTRY)('%s', (_name, api) => {
  // Helpers that curry or memoize a function go by its length.
  test('the async functions declare as many parameters as the others', () => {
    const names = ['signCounts', 'signCountsAsync', 'sumBySign', 'sumBySignAsync'];
    expect(names.map((name) => api[name].length)).toEqual([2, 2, 2, 2]);
  });

  test('groups and counts of more rows than 16 bits can number', () => {
    const kinds = { negative: -1, zero: 0, positive: 1, nan: NaN, missing: null, invalid: 'x' };
    for (const [name, value] of Object.entries(kinds)) {
      const rows = Array(70_000).fill(value);
      const group = api.groupBySign(rows, { invalid: 'code', nan: 'propagate' })[name];
      expect(group.filter((row) => Object.is(row, value)).length).toBe(rows.length);
    }
    const { counts, net } = api.sumBySign(Array(70_000).fill(-3), { scale: 0 });
    expect([counts.negative, net]).toEqual([70_000, '-210000']);
  });

  test('a loop over objects stops at a bad row or a batch, wherever that stands', async () => {
    class Amount {
      [api.signSymbol]() {
        return -1;
      }
    }
    for (const at of [1, 2, 15, 16, 17, 31, 32, 33, 63, 64, 65, 255, 256, 999]) {
      const rows = Array.from({ length: 1000 }, (_, i) => (i === at ? 'x' : new Amount()));
      const seen = [];
      const invalid = async ({ index }) => void seen.push(index);
      // An async call begins with small steps, so the rows come as a later batch.
      const batches = [Array(100_000).fill(1), rows];
      const { negative, zero } = await api.signCountsAsync(batches, { invalid, batches: true });
      expect([negative, zero, seen]).toEqual([999, 0, [100_000 + at]]);

      rows[at] = Promise.resolve(1);
      const awaited = await api.signCountsAsync(batches, { batches: true });
      expect([awaited.negative, awaited.positive]).toEqual([999, 100_001]);

      [rows[at]] = arrow.tableFromArrays({ amount: Int8Array.of(1, 1) }).batches;
      expect(api.signCounts(rows, { invalid: 'code' })).toMatchObject({
        negative: 999,
        invalid: 2,
      });
    }
  });

  test('a row on which `by` fails is in its group', () => {
    const broken = Object.defineProperty({}, 'amount', { get: throwing('no') });
    for (const by of ['amount', (row) => row.amount]) {
      const { invalid } = api.groupBySign([{ amount: 1 }, broken], { by, invalid: 'code' });
      expect(invalid.map((row) => row === broken)).toEqual([true]);
    }
  });

  test('a row that is itself a missing value has no field to lack', () => {
    const rows = [null, '', 'N/A', undefined, { amount: -1 }];
    const options = { ...BY, missing: ['', 'N/A'], invalid: () => undefined };
    expect(api.groupBySign(rows, options)).toMatchObject({
      missing: [null, '', 'N/A'],
      invalid: [undefined],
    });
  });

  test('a bad row of a later Arrow batch has its own value', () => {
    const batches = [[1.5, 2.5], [3.5], [4.5, NaN]].map((amounts) =>
      arrow.tableFromArrays({ amount: Float64Array.from(amounts) }),
    );
    const error = thrownBy(() => api.signCounts(batches, { ...BY, nan: 'throw' }));
    expect(essence(error)).toEqual([4, NaN]);
    const days = [[1, 2], [3]].map((times) =>
      f.tableFromArrays({ amount: times }, { types: { amount: f.timestamp() } }),
    );
    expect(badRowsOf(api.signCounts, days, BY).map(essence)).toEqual([
      [0, 1],
      [1, 2],
      [2, 3],
    ]);
  });

  test('a dictionary in several pieces gives each row its own amount and reason', () => {
    const texts = ['1', '20', 'x', '-300', '4000', 'y'];
    const pieces = [texts.slice(0, 1), texts.slice(1, 4), texts.slice(4)];
    const dictionary = new arrow.Vector(
      pieces.map((piece) => arrow.vectorFromArray(piece, new arrow.Utf8()).data[0]),
    );
    const type = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32());
    const data = Int32Array.of(5, 4, 3, 2, 1, 0);
    const column = arrow.makeVector(arrow.makeData({ type, data, dictionary }));
    const options = { strings: 'decimal', scale: 0 };
    expect(badRowsOf(api.sumBySign, column, options).map(essence)).toEqual([
      [0, 'y'],
      [3, 'x'],
    ]);
    expect(api.sumBySign(column, { ...options, invalid: () => undefined }).net).toBe('3721');
  });

  test.each([0, 1])('so does a union, of mode %i', (mode) => {
    const type = f.union(mode, [f.int32(), f.utf8()], null, (x) => +(typeof x === 'string'));
    const column = f.columnFromArray([1, '20', 300, 'x', '-4000', 50_000, 'y'], type);
    const options = { strings: 'decimal', scale: 0 };
    expect(badRowsOf(api.sumBySign, column, options).map(essence)).toEqual([
      [3, 'x'],
      [6, 'y'],
    ]);
    expect(api.sumBySign(column, { ...options, invalid: () => undefined }).net).toBe('46321');
  });

  test('a union of more rows than are read at once', () => {
    const type = f.union(f.UnionMode.Dense, [f.int32(), f.float64()], null, (x) => +(x < 0));
    const rows = Array.from({ length: 300_000 }, (_, i) => (i < 290_000 ? -1.5 : i % 2));
    expect(api.signCounts(f.columnFromArray(rows, type))).toMatchObject({
      negative: 290_000,
      zero: 5000,
      positive: 5000,
    });
  });

  test('a missing text does not hide others that differ only in their digits', () => {
    const column = arrow.vectorFromArray(['55 ?', '77 ?', '55 ?'], new arrow.Utf8());
    for (const strings of ['decimal', true, 'amount']) {
      const bad = badRowsOf(api.signCounts, column, { strings, missing: ['55 ?'] });
      expect(bad.map(essence)).toEqual([[1, '77 ?']]);
    }
  });

  test('one listed currency may begin another', () => {
    for (const currency of [
      ['R', 'R$', 'Rs', 'Rs.'],
      ['Rs.', 'Rs', 'R$', 'R'],
    ]) {
      const options = { strings: 'amount', scale: 2, decimalMark: '.', currency };
      expect(api.sumBySign(['R$5', 'R 20', 'Rs.300', '4000 Rs.'], options).net).toBe('4325.00');
    }
  });

  test('a message shows eight digits, and not nine', () => {
    const messageOf = (text) =>
      thrownBy(() => api.signCounts(asRows([text]), { ...BY, invalid: 'throw' })).message;
    expect(messageOf('12345678')).toContain('12345678');
    expect(messageOf('123456789')).not.toContain('2345');
  });
});
