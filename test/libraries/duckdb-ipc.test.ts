// Arrow IPC that DuckDB's C++ wrote, held to DuckDB's own comparisons.

import { createRequire } from 'node:module';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import { expect, test } from 'vitest';
import { entries } from '../support/entries';

const load = createRequire(__filename);
const duckdb = load('@duckdb/duckdb-wasm/dist/duckdb-node-blocking.cjs');
const mainModule = load.resolve('@duckdb/duckdb-wasm/dist/duckdb-eh.wasm');
const bundles = { mvp: { mainModule }, eh: { mainModule } };
const database = await duckdb.createDuckDB(bundles, new duckdb.VoidLogger(), duckdb.NODE_RUNTIME);
await database.instantiate();
const connection = database.connect();

// Each is an expression of `n`, and its code where `n` is not null.
const COLUMNS = [
  ...['TINYINT', 'BIGINT', 'HUGEINT', 'FLOAT', 'DECIMAL(4, 1)', 'DECIMAL(38, 20)', 'VARCHAR'].map(
    (type) => [`n::${type}`, 'sign(n)'],
  ),
  ['n * 4000000000000000000', 'sign(n)'],
  ['n > 0', '(n > 0)::INT'],
  ['to_days(n::INT) - to_hours(n)', 'sign(n)'],
  ['to_months(n::INT) - to_days(30 * n::INT)', 'if(n = 0, 0, -2)'],
  ["n::VARCHAR::ENUM('2', '1', '0', '-1', '-2')", 'sign(n)'],
  ["DATE '2020-01-05' + n::INT", '-2'],
  ['make_timestamp(n)', '-2'],
  [
    'if(n > 0, union_value(t := make_timestamp(n))::UNION(t TIMESTAMP, i BIGINT), union_value(i := n))',
    'if(n > 0, -2, sign(n))',
  ],
];

test.each(COLUMNS)('%s', (expression, code) => {
  const query = `
    SELECT ${expression} AS x, if(n IS NULL, -2, ${code})::TINYINT AS code
    FROM (SELECT if(i % 7 = 0, NULL, i % 5 - 2) AS n FROM range(5000) AS rows(i))`;
  const bytes = connection.useUnsafe((bindings, id) => bindings.runQuery(id, query));
  for (const reader of [arrow, flechette]) {
    const table = reader.tableFromIPC(bytes);
    const expected = Int8Array.from(table.getChild('code'));
    expect(expected).toHaveLength(5000);
    for (const [, { signCodes }] of entries) {
      expect(signCodes(table, { by: 'x', strings: true })).toEqual(expected);
    }
  }
});
