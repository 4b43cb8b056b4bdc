// What a bad row of Arrow shows, from either reader.

import * as f from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { describe, expect, test, vi } from 'vitest';
import { assertUsage } from '../support/assertions';
import { entries, strict } from '../support/entries';

const READERS = Object.entries({ 'apache-arrow': arrow, flechette: f });
const read = (reader, columns, options?) =>
  reader.tableFromIPC(f.tableToIPC(f.tableFromColumns(columns), { format: 'stream' }), options);
const columnOf = (values, type) => f.columnFromArray(values, type, { maxBatchRows: 2 });

const rows = ['5', '-1', 'n/a', '7', 'x'].map((amount, i) => ({ payee: `P${i}`, amount }));
const field = (name) =>
  columnOf(
    rows.map((row) => row[name]),
    f.utf8(),
  );
const ledger = () => ({ payee: field('payee'), amount: field('amount') });
const struct = f.struct({ payee: f.utf8(), amount: f.utf8() });

describe.each([...entries, ['exact-sign/strict', strict]])('%s', (_name, api) => {
  function badRowsOf(values, options) {
    const bad = [];
    api.signCounts(values, { strings: 'decimal', ...options, invalid: (each) => bad.push(each) });
    return bad;
  }

  describe.each(READERS)('%s', (_reader, reader) => {
    const column = (values, type, options?) =>
      read(reader, { x: columnOf(values, type) }, options).getChild('x');

    test("a bad row's row is the reader's own, in later batches too", () => {
      const table = read(reader, ledger());
      const sources = [
        [table, {}, ['P2', 'P4']],
        [[table, table], {}, ['P2', 'P4', 'P2', 'P4']],
        [column(rows, struct), {}, ['P2', 'P4']],
        [
          column([rows.slice(0, 3), rows.slice(3)], f.list(struct)),
          { batches: true },
          ['P2', 'P4'],
        ],
      ];
      for (const [source, options, payees] of sources) {
        const bad = badRowsOf(source, { by: 'amount', ...options });
        expect(bad.map(({ row }) => row.payee)).toEqual(payees);
      }
      expect(badRowsOf(table.getChild('amount'), {}).map(({ row }) => row)).toEqual(['n/a', 'x']);
    });

    test('it is made when it is read, and once, and can be replaced', () => {
      const table = read(reader, ledger());
      const get = vi.spyOn(table, 'get');
      const [bad] = badRowsOf(table, { by: 'amount' });
      expect(get).toHaveBeenCalledTimes(0);
      expect(bad.row).toBe({ ...bad }.row);
      expect(get).toHaveBeenCalledTimes(1);
      bad.row = 'mine';
      expect(bad.row).toBe('mine');
    });

    test("a bad row's value is what by names, in a map, a list and a struct", () => {
      const times = [5, 6, 7];
      const sources = [
        [
          times.map(
            (at) =>
              new Map([
                ['other', 1],
                ['at', at],
              ]),
          ),
          f.map(f.utf8(), f.timestamp()),
          'at',
        ],
        [
          times.map(
            (at) =>
              new Map([
                [9, 1],
                [0, at],
              ]),
          ),
          f.map(f.int32(), f.timestamp()),
          0,
        ],
        [times.map((at) => [1, at]), f.list(f.timestamp()), 1],
        [times.map((at) => ({ at })), f.struct({ at: f.timestamp() }), 'at'],
      ];
      for (const [values, type, by] of sources) {
        for (const useMap of reader === f ? [false, true] : [undefined]) {
          const source = column(values, type, useMap && { useMap });
          const bad = badRowsOf([source, source], { by, batches: true });
          expect(bad.map(({ value }) => value)).toEqual([...times, ...times]);
        }
      }
    });
  });

  test.each(READERS)(
    'a bad row of %s goes into JSON, with its bigints as text',
    (_name, reader) => {
      const id = 2n ** 62n;
      const columns = {
        ...ledger(),
        id: columnOf(Array(5).fill(id), f.int64()),
        ids: columnOf(Array(5).fill({ own: id }), f.struct({ own: f.int64() })),
      };
      const table = read(reader, columns, { useBigInt: true });
      const row = { ...rows[2], id: String(id), ids: { own: String(id) } };
      const asJson = (bad) => JSON.parse(JSON.stringify(bad));
      for (const by of ['amount', (own) => own.amount]) {
        const [bad] = badRowsOf(table, { by });
        expect(asJson(bad)).toEqual({ index: 2, value: 'n/a', reason: 'it has no digits', row });
        expect([Object.keys(bad), bad.row.id]).toEqual([['index', 'value', 'reason', 'row'], id]);
      }
      const [tooLarge] = badRowsOf(table.getChild('id'), { scale: 2, precision: 5 });
      expect(asJson(tooLarge)).toMatchObject({ value: String(id), row: String(id) });
      // flechette cannot make this row.
      expect(asJson(badRowsOf(read(reader, columns), { by: 'amount' })[0]).value).toBe('n/a');
    },
  );

  test("flechette's refusal of a 64-bit id names useBigInt", () => {
    const columns = {
      ...ledger(),
      id: columnOf(
        rows.map(() => 2n ** 62n),
        f.int64(),
      ),
    };
    const options = { by: 'amount', strings: 'decimal', invalid: 'code' };
    const calls = [
      (table) => api.groupBySign(table, options).negative[0].payee,
      (table) => api.groupBySign(table, { ...options, by: (row) => row.amount }).negative[0].payee,
      (table) => badRowsOf(table, options)[0].row.payee,
    ];
    for (const call of calls) assertUsage(() => call(read(f, columns)), /useBigInt: true/);
    expect(calls.map((call) => call(read(f, columns, { useBigInt: true })))).toEqual([
      'P1',
      'P1',
      'P2',
    ]);
  });
});
