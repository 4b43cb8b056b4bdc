// Arrow columns from the newest release of each reader.

import * as f from '@uwdata/flechette';
import { describe, expect, test } from 'vitest';
import { assertStopsAt } from '../conformance/rows';
import { assertColumn, BAD, options, testArrowTypes, TEXT, unionOf } from '../support/arrow-types';
import { assertCodes, assertUsage } from '../support/assertions';
import { entries, load } from '../support/entries';

const arrow = load('apache-arrow');

describe.each(entries)('%s', (_name, api) => {
  testArrowTypes(api, { 21: arrow });

  test('Utf8View, from both readers', () => {
    const [texts, outcomes] = TEXT;
    const x = arrow.vectorFromArray(texts, new arrow.Utf8View());
    assertColumn(
      api,
      f.tableFromIPC(arrow.tableToIPC(new arrow.Table({ x }))).getChild('x'),
      outcomes,
    );
    assertColumn(api, x.slice(1), outcomes.slice(1));
  });

  test('durations as text', () => {
    const vector = arrow.vectorFromArray(['-PT5M', '5', null, '0', '1 mon'], new arrow.Utf8());
    assertCodes(api, vector, [-1, -2, -2, 0, 1], { strings: 'duration' });
  });

  test('a flechette table, by name and by function', () => {
    const table = f.tableFromArrays({ id: [1, 2], amount: [-1.5, null] });
    assertCodes(api, table, [-1, -2], { by: 'amount' });
    assertCodes(api, table, [-1, -2], { by: (row) => row.amount });
    assertUsage(() => api.signCodes(table, { by: 'x' }), /'id', 'amount'/, RangeError);
  });

  test('a dictionary fails only for a value that a row uses, or an index out of range', () => {
    const dictionary = arrow.vectorFromArray(['-1', 'x', null], new arrow.Utf8());
    const chunked = dictionary.concat(arrow.vectorFromArray(['5'], new arrow.Utf8()));
    const indexed = (Index, data) => {
      const type = new arrow.Dictionary(new arrow.Utf8(), new Index());
      return arrow.makeVector(arrow.makeData({ type, data, dictionary: chunked }));
    };
    assertColumn(api, indexed(arrow.Int16, Int16Array.of(0, 3, 2)), [-1, 1, -2]);
    assertColumn(api, indexed(arrow.Int8, Int8Array.of(3, -1, 4, 1)), [1, BAD, BAD, BAD]);
    assertColumn(api, indexed(arrow.Int64, BigInt64Array.of(0n, 2n ** 32n)), [-1, BAD]);
  });

  test('damaged runs and unions', () => {
    const makeRuns = () => f.columnFromArray([1, 1, -1, 0], f.runEndEncoded(f.int16(), f.int8()));
    for (const [ends, message] of [
      [[2, 1, 4], /ascend/],
      [[1, 2, 3], /runs/],
    ]) {
      const runs = makeRuns();
      runs.data[0].children[0].values.set(ends);
      assertUsage(() => api.signCodes(runs), message, RangeError);
    }
    const union = f.columnFromArray([1, 1, 1, -1], unionOf(1));
    union.data[0].typeIds[0] = 7;
    union.data[0].offsets.set([-1, 4], 1);
    assertColumn(api, union, [BAD, BAD, BAD, -1]);
  });

  test('the index of a bad row counts across chunks and blocks', () => {
    const length = 300_000;
    const type = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8());
    const dictionary = arrow.vectorFromArray(['1', 'x'], new arrow.Utf8());
    const chunk = (data) => arrow.makeData({ type, data, dictionary });
    const vector = arrow.makeVector([
      chunk(new Int8Array(9)),
      chunk(new Int8Array(length).fill(1, -2)),
    ]);
    expect(assertStopsAt(api, vector, options, length + 7).value).toBe('x');
  });
});
