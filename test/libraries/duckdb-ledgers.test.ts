// Ledgers as DuckDB's driver returns them.

import { Readable } from 'node:stream';
import { DuckDBInstance } from '@duckdb/node-api';
import { describe, expect, test } from 'vitest';
import { entries, strict } from '../support/entries';

const database = await DuckDBInstance.create();

async function connectionWith(table) {
  const connection = await (await DuckDBInstance.create()).connect();
  await connection.run(table);
  return connection;
}

describe.each(entries)('%s', (_name, { signCountsAsync }) => {
  test('a cursor over DuckDB', async () => {
    const connection = await database.connect();
    const result = await connection.stream(
      'SELECT nullif(i - 3000, 7)::DECIMAL(18, 2) AS x FROM range(5000) AS rows(i)',
    );
    const rows = Readable.from(result.yieldRowObjects()).flatMap((chunk) => chunk);
    const counts = await signCountsAsync(rows, { by: 'x', invalid: 'throw' });
    expect(counts).toEqual({ negative: 3000, zero: 1, positive: 1998, nan: 0, invalid: 1 });
    connection.closeSync();
  });
});

test("the counts agree with the database's own", async () => {
  const connection = await connectionWith(`
  CREATE TABLE ledger AS SELECT
    CASE WHEN i % 11 > 0 THEN ((i * 7919 % 201 - 90) * 0.0001)::DECIMAL(38, 4) END AS amount,
    CASE WHEN i % 13 > 0 THEN (i % 7 - 2) * 1000000000000000000 END AS units,
    CASE WHEN i % 17 > 0 THEN to_days((i % 5 - 2)::INT) - to_minutes(i % 3) END AS overdue
  FROM range(10000) AS rows(i)`);
  const columns = (await connection.runAndReadAll('FROM ledger')).getColumnsObject();
  for (const [name, zero] of Object.entries({
    amount: '0',
    units: '0',
    overdue: 'INTERVAL 0 DAY',
  })) {
    const tests = [`< ${zero}`, `= ${zero}`, `> ${zero}`, 'IS NULL'];
    const list = tests.map((test) => `count(*) FILTER (${name} ${test})`).join(', ');
    const [inSql] = (await connection.runAndReadAll(`SELECT ${list} FROM ledger`)).getRows();
    const counts = strict.signCounts(columns[name]);
    expect([counts.negative, counts.zero, counts.positive, counts.invalid]).toEqual(
      inSql.map(Number),
    );
    expect(inSql).not.toContain(0n);
  }
});

test('a million rows are counted a batch at a time, and a bad one stops that', async () => {
  const connection = await connectionWith(`
  CREATE TABLE ledger AS
  SELECT id, printf(['$%.2f', '($%.2f)', '%.2f-'][id % 3 + 1], id % 1000 / 8) AS amount
  FROM range(1000000) AS rows(id)`);
  const options = { batches: true, by: 'amount', strings: 'amount' };
  const count = async () =>
    strict.signCountsAsync((await connection.run('FROM ledger')).yieldRowObjects(), options);
  // Two rows in three are negative, and one in a thousand is zero.
  expect(await count()).toEqual({
    negative: 666_000,
    zero: 1000,
    positive: 333_000,
    nan: 0,
    invalid: 0,
  });
  await connection.run("UPDATE ledger SET amount = '18.75 DR' WHERE id = 54321");
  await expect(count()).rejects.toThrow(/At index 54321, '18.75 DR'.*labels/);
});
