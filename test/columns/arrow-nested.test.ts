// `by` and `batches` on Arrow columns whose rows are no structs give the same from either reader.

import * as f from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { describe, expect, test } from 'vitest';
import { assertCodes, assertInvalid, assertUsage } from '../support/assertions';
import { entries } from '../support/entries';

const bytesOf = (x) => f.tableToIPC(f.tableFromColumns({ x }), { format: 'stream' });

function fromBoth(rows, type) {
  const bytes = bytesOf(f.columnFromArray(rows, type, { maxBatchRows: 3 }));
  return [arrow, f].map((reader) => reader.tableFromIPC(bytes).getChild('x'));
}

/** A negative and a positive value of each type, and their codes. */
const ELEMENTS = {
  int32: [f.int32(), -5, 5, [-1, 1]],
  int64: [f.int64(), -(2n ** 62n), 2n ** 62n, [-1, 1]],
  decimal: [f.decimal(20, 2), -1.5, 1.5, [-1, 1]],
  interval: [f.interval(1), [0, -5], [1, 0], [-1, 1]],
  text: [f.utf8(), '-1', '1', [-1, 1]],
  timestamp: [f.timestamp(), -5, 5, [-2, -2]],
};

describe.each(entries)('%s', (_name, api) => {
  describe.each(Object.entries(ELEMENTS))('%s', (name, [type, low, high, [first, second]]) => {
    const strings = true;

    test('has no field or place', () => {
      for (const column of fromBoth([low, high], type)) {
        for (const by of [0, 'x', ...(name === 'text' ? [] : ['length'])]) {
          assertCodes(api, column, [-2, -2], { by, strings });
          assertInvalid(() => api.signCodes(column, { by, invalid: 'throw' }), /is absent/);
          assertCodes(api, column, [-2, -2], { by, invalid: 'throw', missing: [undefined] });
        }
        assertUsage(() => api.signCodes(column, { batches: true }), /each item must be/);
      }
    });

    test('in lists', () => {
      for (const column of fromBoth([[low, high], [], [high], [high, low], null], f.list(type))) {
        assertCodes(api, column, [first, -2, second, second, -2], { by: 0, strings });
        assertCodes(api, column, [second, -2, -2, first, -2], { by: 1, strings });
        assertCodes(api, column, [1, 0, 1, 1, -2], { by: 'length' });
        assertUsage(() => api.signCodes(column, { batches: true }), /no null/);
      }
      const pairs = [
        [low, high],
        [high, high],
        [low, low],
        [high, low],
      ];
      const codes = pairs.flat().map((x) => (x === low ? first : second));
      for (const listType of [f.list(type), f.fixedSizeList(type, 2)]) {
        const columns = fromBoth(pairs, listType);
        for (const column of columns) assertCodes(api, column, codes, { batches: true, strings });
        assertCodes(api, columns[0].slice(1), codes.slice(2), { batches: true, strings });
      }
    });

    test('in maps', () => {
      const rows = [{ a: low, b: high }, { b: low }, { b: low, a: high }].map(Object.entries);
      for (const column of fromBoth(rows, f.map(f.utf8(), type))) {
        assertCodes(api, column, [first, -2, second], { by: 'a', strings });
      }
    });
  });

  test('a place that a list lacks is an error, unless undefined is missing', () => {
    for (const column of fromBoth([[1], null, []], f.list(f.int32()))) {
      const strict = { by: 0, invalid: 'throw' };
      expect(assertInvalid(() => api.signCodes(column, strict), /0 is absent/).index).toBe(2);
      assertCodes(api, column, [1, -2, -2], { ...strict, missing: [undefined] });
    }
  });

  test('a big-endian table is refused', () => {
    const columns = [f.columnFromArray([128], f.int32())];
    const schema = { endianness: f.Endianness.Big, fields: [f.field('x', f.int32())] };
    const table = new f.Table(schema, columns);
    for (const by of ['x', (row) => row.x]) {
      for (const values of [table, [table]]) {
        assertUsage(() => api.signCounts(values, { by }), /big-endian/);
      }
    }
  });

  test('views find their bytes among many buffers, in any order', async () => {
    const data = Array.from({ length: 500 }, (_, i) =>
      Buffer.from(`${i % 3 ? '+' : '-'}1`.padEnd(16, '0')),
    );
    const named = Array.from({ length: 5000 }, (_, i) =>
      i < 2500 ? 250 + Math.floor(i / 10) : (i * 7) % 501,
    );
    const values = Int32Array.from(named.flatMap((buffer) => [16, 0, buffer, 0]));
    const type = f.utf8View();
    const column = new f.Column([
      new (f.batchType(type))({ length: 5000, nullCount: 0, type, values, data }),
    ]);
    const codes = named.map((buffer) => (buffer === 500 ? -2 : buffer % 3 ? 1 : -1));
    assertCodes(api, column, codes, { strings: true });
    expect(await api.signCountsAsync(column, { strings: true })).toEqual(
      api.signCounts(column, { strings: true }),
    );
  });
});
