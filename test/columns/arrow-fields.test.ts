// What a field's metadata and its encodings do to an Arrow column.

import * as f from '@uwdata/flechette';
import { describe, expect, test } from 'vitest';
import { assertCodes, countsOf } from '../support/assertions';
import { entries, load } from '../support/entries';

const arrow = load('apache-arrow');

const bytesOf = (x) => f.tableToIPC(f.tableFromColumns({ x }), { format: 'stream' });

function tablesWith(extension, vector) {
  const metadata = new Map([['ARROW:extension:name', extension]]);
  const schema = new arrow.Schema([new arrow.Field('x', vector.type, true, metadata)]);
  const data = arrow.makeData({
    type: new arrow.Struct(schema.fields),
    length: vector.length,
    children: vector.data,
  });
  const bytes = arrow.tableToIPC(new arrow.Table(new arrow.RecordBatch(schema, data)));
  return [
    arrow.tableFromIPC(bytes),
    arrow.tableFromIPC(bytes).batches,
    f.tableFromIPC(bytes),
    arrow.makeVector(data),
  ];
}

describe.each(entries)('%s', (_name, api) => {
  test.each([
    ['arrow.bool8', [1, 0, -2, 1]],
    ['pandas.period', [-2, -2, -2, -2]],
    ['arrow.opaque', [-2, -2, -2, -2]],
    ['example.cents', [-1, 0, -2, 1]],
  ])('the extension type %s', (extension, codes) => {
    const vector = arrow.vectorFromArray([-5, 0, null, 5], new arrow.Int8());
    for (const table of tablesWith(extension, vector)) assertCodes(api, table, codes, { by: 'x' });
  });

  test('JSON is read as the text that it is', () => {
    const vector = arrow.vectorFromArray(['-1e-400', '"5"', '[5]'], new arrow.Utf8());
    for (const table of tablesWith('arrow.json', vector)) {
      assertCodes(api, table, [-1, -2, -2], { by: 'x', strings: true });
    }
  });

  test('a timestamp has no sign, however deep by finds it', () => {
    const struct = f.struct({ at: f.timestamp(), n: f.int32() });
    const rows = [{ at: 5, n: -1 }, null, { at: 7, n: 1 }];
    const types = [
      f.dictionary(struct),
      f.runEndEncoded(f.int32(), struct),
      f.union(1, [struct], [0], () => 0),
    ];
    const columns = types.map((type) => f.columnFromArray(rows, type));
    const dictionary = arrow.tableFromIPC(bytesOf(f.columnFromArray(rows, struct))).getChild('x');
    const type = new arrow.Dictionary(dictionary.type, new arrow.Int8());
    columns.push(
      arrow.makeVector(arrow.makeData({ type, data: Int8Array.of(0, 1, 2), dictionary })),
    );
    for (const column of columns) {
      assertCodes(api, column, [-2, -2, -2], { by: 'at' });
      assertCodes(api, column, [-1, -2, 1], { by: 'n', invalid: 'throw' });
    }
    const listOf = (type) => f.columnFromArray([[5]], f.list(type));
    assertCodes(api, listOf(f.timestamp()), [-2], { by: 0 });
    assertCodes(api, listOf(f.timestamp()), [1], { by: 'length' });
    assertCodes(api, listOf(f.int32()), [1], { by: 0 });
  });

  test('each value of a dictionary is read once, whatever deltas follow', async () => {
    const type = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32());
    let [dictionary, reads] = [undefined, 0];
    const batches = Array.from({ length: 50 }, (_, i) => {
      const delta = arrow.vectorFromArray([String(i % 2 ? i : -1 - i)], new arrow.Utf8());
      const { values } = delta.data[0];
      Object.defineProperty(delta.data[0], 'values', { get: () => (reads++, values) });
      dictionary = dictionary?.concat(delta) ?? delta;
      // The second index is in range only for the next batch.
      return arrow.makeVector(arrow.makeData({ type, data: Int32Array.of(i, i + 1), dictionary }));
    });
    const codes = batches.flatMap((_, i) => [i % 2 ? 1 : -1, -2]);
    const options = { strings: true, batches: true };
    expect(await api.signCountsAsync(batches, options)).toEqual(countsOf(codes));
    expect(reads).toBeLessThanOrEqual(3 * batches.length);
    assertCodes(api, batches[0].concat(...batches.slice(1)), codes, { strings: true });
  });
});
