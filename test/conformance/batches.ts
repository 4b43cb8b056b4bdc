// The options `batches` and `missing`, and a number in `by`.

import assert from 'node:assert/strict';
import * as arrow from 'apache-arrow';
import { assertCodes, assertInvalid, assertUsage } from '../support/assertions';
import { cycle, LENGTHS } from './columns';

const batchOf = (...x) =>
  new arrow.Table({ x: arrow.vectorFromArray(x, new arrow.Utf8()) }).batches[0];

export function batchCases(api, test) {
  const indexOfError = (values, options, message?) => {
    const strict = { ...options, invalid: 'throw' };
    const [first, second] = [api.signCodes, api.signCounts].map(
      (read) => assertInvalid(() => read(values, strict), message).index,
    );
    assert.equal(first, second);
    return first;
  };

  test('each batch is a column of any kind', () => {
    const vector = arrow.vectorFromArray([-1, null], new arrow.Int8());
    const batches = [[5n, NaN], [], Float64Array.of(-0), new Set([-2]), vector, cycle([1], 9000)];
    const codes = [1, 2, 0, -1, -1, -2, ...cycle([1], 9000)];
    for (const values of [batches, new Set(batches)]) {
      assertCodes(api, values, codes, { batches: true });
      const out = new Int8Array(codes.length);
      assert.equal(api.signCodes(values, { batches: true, out, codeshift: 2 }), out);
      assert.deepEqual(
        [...out],
        codes.map((code) => code + 2),
      );
      for (const wrong of [new Int8Array(batches.length), new Int8Array(codes.length + 1)]) {
        assertUsage(
          () => api.signCodes(values, { batches: true, out: wrong }),
          /out has/,
          RangeError,
        );
        assert.ok(wrong.every((code) => code === 0));
      }
    }
    assertCodes(api, [[-1], [1]], [-2, -2], { batches: false });
  });

  test('an item that is no batch is a usage error', () => {
    for (const values of [[5], [null], ['12'], [{ x: 1 }], Int8Array.of(1)]) {
      assertUsage(() => api.signCounts(values, { batches: true }), /each item must be/);
    }
    assertUsage(() => api.signCounts([], { batches: 1 }), /batches must be a boolean/);
  });

  test('the index of a bad row counts across batches', () => {
    const options = { batches: true, by: 'x', strings: true };
    const before = [cycle([{ x: 1 }], 9000), batchOf('1', null)];
    const bad = [{ x: 1 }, { x: 'n/a' }];
    for (const last of [bad, new Set(bad), batchOf('1', 'n/a')]) {
      assert.equal(indexOfError([...before, last], options, /At index 9003, 'n\/a'/), 9003);
    }
  });

  test('a RecordBatch is its rows, with or without the option, wherever it stands', () => {
    const batch = batchOf('-1', '0', '2');
    for (const by of ['x', (row) => row.x]) {
      for (const batches of [true, false]) {
        const options = { by, batches, strings: true };
        assertCodes(api, batch, [-1, 0, 1], options);
        for (const values of [[batch, batch], new Set([batch, batchOf('-1', '0', '2')])]) {
          assertCodes(api, values, [-1, 0, 1, -1, 0, 1], options);
        }
      }
      const [mixed, options] = [[{ x: 1 }, batch, { x: null }], { by, strings: true }];
      assertCodes(api, mixed, [1, -1, 0, 1, -2], options);
      assert.deepEqual(
        [...api.signCodes(mixed, { ...options, out: new Int8Array(5) })],
        [1, -1, 0, 1, -2],
      );
      assert.equal(indexOfError([...mixed, {}], options), 5);
    }
  });

  test('what is listed as missing counts as null does', () => {
    const options = { strings: 'amount', invalid: 'throw', missing: ['', 'n/a', undefined] };
    for (const length of LENGTHS) {
      const texts = cycle(['-1', '', 'n/a', null, undefined], length);
      const codes = cycle([-1, -2, -2, -2, -2], length);
      const dictionary = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8());
      const vectors = [new arrow.Utf8(), dictionary].map((type) =>
        arrow.vectorFromArray(texts, type),
      );
      for (const values of [texts, ...vectors]) assertCodes(api, values, codes, options);
      const rows = texts.map((x) => (x === undefined ? {} : { x }));
      assertCodes(api, rows, codes, { ...options, by: 'x' });
    }
    assertCodes(api, [undefined], [-2], { ...options, by: 'x' });
    assert.equal(indexOfError(['', 'N/A'], options), 1);
    assert.equal(indexOfError(batchOf('n/a', 'n/b'), { ...options, by: 'x' }), 1);
    assert.equal(indexOfError(batchOf('', '5'), { missing: [''], by: 'x' }, /strings: true/), 1);
    assert.equal(indexOfError(['1', ''], { strings: true }, /missing: \[''\]/), 1);
  });

  test('a value that can be read cannot be listed as missing', () => {
    for (const value of [0, -999, NaN, false, '0']) {
      assertUsage(
        () => api.signCounts([], { strings: true, missing: [value] }),
        /never count as missing/,
        RangeError,
      );
    }
    assertUsage(() => api.signCounts([], { missing: '' }), /missing must be an array/);
    assertCodes(api, ['0'], [-2], { missing: ['0'], invalid: 'throw' });
  });

  test('a number in by is a place in an array row, or a column of a table', () => {
    for (const length of [...LENGTHS, 70_000]) {
      const rows = cycle([['a', -5], ['b', null], ['c'], Int8Array.of(0, 1), '-5'], length);
      assertCodes(api, rows, cycle([-1, -2, -2, 1, -2], length), { by: 1, strings: true });
    }
    const table = arrow.tableFromArrays({ a: Int8Array.of(1), b: Int8Array.of(-1) });
    for (const values of [table, table.batches[0], arrow.makeVector(table.batches[0].data)]) {
      assertCodes(api, values, [1], { by: 0 });
      assertCodes(api, values, [-1], { by: 1 });
      assertUsage(() => api.signCodes(values, { by: 2 }), /'a', 'b'/, RangeError);
    }
    for (const by of [-1, 1.5, NaN])
      assertUsage(() => api.signCodes([], { by }), /by must/, RangeError);
  });

  test('two columns of one name are a usage error', () => {
    const type = new arrow.Struct(
      ['x', 'x'].map((name) => new arrow.Field(name, new arrow.Int8())),
    );
    const children = [1, -1].map((x) => arrow.makeVector(Int8Array.of(x)).data[0]);
    const data = arrow.makeData({ type, length: 1, children });
    const batch = new arrow.RecordBatch(new arrow.Schema(type.children), data);
    for (const values of [batch, arrow.makeVector(data)]) {
      assertUsage(() => api.signCodes(values, { by: 'x' }), /index of one: 0 or 1/, RangeError);
      assertCodes(api, values, [-1], { by: 1 });
    }
  });

  test('an absent field is explained by the row', () => {
    indexOfError(
      [{ id: 1, Amount: 'secret' }],
      { by: 'amount' },
      /^(?!.*secret).*has 'id', 'Amount'/,
    );
    indexOfError([[{ amount: 1 }]], { by: 'amount' }, /an array.*batches: true/);
    indexOfError([[1, 2]], {}, /batches: true/);
    indexOfError([{ price: { net: 1 } }], { by: 'price.net' }, /has 'price'.*a function/);
  });

  test('a label may be called length', () => {
    assertCodes(api, ['5 length'], [-1], { strings: 'amount', labels: { length: -1 } });
  });
}
