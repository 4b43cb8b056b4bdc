// The options `by` and `invalid`.

import assert from 'node:assert/strict';
import * as arrow from 'apache-arrow';
import { assertCodes, assertInvalid, assertUsage, throwing } from '../support/assertions';
import { cycle, LENGTHS } from './columns';

export function assertStopsAt(api, values, options, index, message) {
  const out = new Int8Array(values.numRows ?? values.length ?? values.size).fill(7);
  const strict = { ...options, invalid: 'throw' };
  assert.equal(assertInvalid(() => api.signCounts(values, strict), message).index, index);
  const error = assertInvalid(() => api.signCodes(values, { ...strict, out }), message);
  assert.equal(error.index, index);
  assert.match(error.message, new RegExp(`^At index ${index}, `));
  assert.ok(out.every((code) => code === 7));
  return error;
}

export function rowCases(api, test) {
  test('by picks a field, or is a function of the row', () => {
    for (const length of LENGTHS) {
      const rows = cycle([-1.5, 0n, '7', null, NaN, undefined], length).map((x) => ({ x }));
      const codes = cycle([-1, 0, 1, -2, 2, -2], length);
      for (const by of ['x', (row) => row.x]) {
        assertCodes(api, rows, codes, { by, strings: true });
        assertCodes(api, new Set(rows), codes, { by, strings: true });
      }
    }
    assertCodes(api, Int8Array.of(1, 9), [-1, 1], { by: (x) => x - 5 });
    assertCodes(api, [[0, -1], null, undefined], [-1, -2, -2], { by: '1' });
  });

  test('by is called once for each row, with the row alone', () => {
    const calls = [];
    api.signCodes([5, 6], { by: (...args) => calls.push(args) });
    assert.deepEqual(calls, [[5], [6]]);
  });

  test('the name of a field is never taken for code', () => {
    const by = "x']; throw 1; //`${";
    assertCodes(api, cycle([{ [by]: -1 }], 3000), cycle([-1], 3000), { by });
  });

  test('a by that throws makes its row invalid, with the cause', () => {
    for (const length of LENGTHS) {
      const bad = Object.defineProperty({}, 'x', { get: throwing('why') });
      const rows = cycle([{ x: 1 }], length).with(4, bad);
      for (const by of ['x', (row) => row.x]) {
        assertCodes(api, rows, cycle([1], length).with(4, -2), { by });
        assert.equal(assertStopsAt(api, rows, { by }, 4, /threw/).cause, 'why');
      }
    }
  });

  test("invalid: 'throw' passes nulls and NaN, and stops at the first unreadable row", () => {
    for (const length of [...LENGTHS, 20_000]) {
      const values = cycle([-1, null, NaN], length);
      assertCodes(api, values, cycle([-1, -2, 2], length), { invalid: 'throw' });
      const bad = values.with(-1, {}).with(-2, '5');
      assert.equal(assertStopsAt(api, bad, {}, length - 2, /'5'.*strings/).value, '5');
    }
    assertStopsAt(api, new Set([1, null, new Date()]), {}, 2, /point in time/);
    assertCodes(api, [null, { x: null }], [-2, -2], { by: 'x', invalid: 'throw' });
    assertCodes(api, ['x'], [-2], { invalid: 'code' });
  });

  test('the usual mistakes each get their remedy', () => {
    const rows = [{ id: 1, amount: '-5.00' }];
    const table = arrow.tableFromJSON(rows);
    for (const values of [rows, table]) {
      assertStopsAt(api, values, {}, 0, /pass the option by/);
      assertStopsAt(api, values, { by: 'amount' }, 0, /'-5.00'.*strings: true/);
    }
    assertStopsAt(api, rows, { by: 'amuont' }, 0, /field 'amuont' is absent/);
    assertUsage(() => api.signCounts(table, { by: 'amuont' }), /'id', 'amount'/, RangeError);
    assertUsage(
      () =>
        api.signCounts(
          (async function* () {
            yield 1;
          })(),
        ),
      /signCountsAsync/,
    );
    assertUsage(
      () => api.signArray(table.getChild('id')),
      /received \{length: 1, ...\} \(_?Vector\)/,
    );
  });

  test('wrong values of by and invalid', () => {
    for (const by of [5n, null, {}, Symbol()])
      assertUsage(() => api.signCodes([], { by }), /by must/);
    assertUsage(() => api.signCounts([], { invalid: 'skip' }), /'throw'/, RangeError);
    assertUsage(() => api.signCounts([], { invalid: true }), /'throw'/);
  });

  test('by picks a column of a Table, a RecordBatch or a struct, and reads it in place', () => {
    const x = arrow.vectorFromArray([-5n, null, 5n], new arrow.Int64());
    const at = arrow.vectorFromArray([1, 2, 3], new arrow.TimestampMillisecond());
    const table = new arrow.Table({ x, at });
    const structs = arrow.makeVector(table.batches[0].data);
    for (const values of [table, table.batches[0], structs]) {
      assertCodes(api, values, [1, 0, -1], { by: (row) => -Number(row.x) });
      values[Symbol.iterator] = () => assert.fail('Read row by row');
      assertCodes(api, values, [-1, -2, 1], { by: 'x', invalid: 'throw' });
      assertCodes(api, values, [-2, -2, -2], { by: 'at' });
      assertCodes(api, values, [-2, -2, -2]);
    }
    assertCodes(api, table.concat(table).slice(2), [1, -1, -2, 1], { by: 'x' });
    assertCodes(api, table.slice(0, 0), [], { by: 'x' });
  });
}
