// The manual's recipes for totals from a database or a Parquet file, against the server's own sum.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import pg from 'pg';
import { afterAll, expect, test } from 'vitest';
import { strict } from '../support/entries';
import { importRecipe, withLibraries } from '../support/manual';
import { startPostgres } from '../support/postgres';
import { scratchFolder } from '../support/programs';

const folder = withLibraries('database-examples');
const recipe = async (text, name) => (await importRecipe(folder, text, name))[name];

/** It has nulls, and amounts that no float holds. */
const LEDGER = `
  SELECT CAST(nullif(i - 3000, 7) * 0.07 AS DECIMAL(38, 2)) AS amount
  FROM generate_series(0, 4999) AS rows(i)
  UNION ALL SELECT CAST('1234567890123456.01' AS DECIMAL(38, 2))`;
const AS_TEXT = `SELECT CAST(amount AS TEXT) AS amount FROM (${LEDGER}) AS ledger`;
const SUM = `SELECT CAST(sum(amount) AS TEXT) AS net FROM (${LEDGER}) AS ledger`;
const CENTS = { by: 'amount', scale: 2 };

const duckdb = await (await DuckDBInstance.create()).connect();
const plainRows = async (query) => (await duckdb.run(query)).getRowObjectsJS();
const [{ net }] = await plainRows(SUM);

const client = new pg.Client(await startPostgres());
await client.connect();
afterAll(() => client.end());

test('DuckDB', async () => {
  const addAmounts = await recipe('async function addAmounts', 'addAmounts');
  expect(await addAmounts(duckdb, LEDGER)).toMatchObject({ net, counts: { missing: 1 } });
});

test('getRowObjectsJS loses a cent, unless the column is cast to text', async () => {
  expect(strict.sumBySign(await plainRows(LEDGER), CENTS).net).not.toBe(net);
  expect(strict.sumBySign(await plainRows(AS_TEXT), { ...CENTS, strings: 'decimal' }).net).toBe(
    net,
  );
});

test('pg-cursor', async () => {
  const pagesOf = await recipe('new Cursor', 'pagesOf');
  const options = { ...CENTS, strings: 'decimal', batches: true };
  const sums = await strict.sumBySignAsync(pagesOf(client, LEDGER), options);
  expect(sums).toMatchObject((await client.query(SUM)).rows[0]);
});

test('Parquet', async () => {
  const addArrow = await recipe('const addArrow', 'addArrow');
  const file = join(scratchFolder(), 'ledger.parquet');
  await duckdb.run(`COPY (${LEDGER}) TO '${file}' (ROW_GROUP_SIZE 2048)`);
  const { readParquet } = createRequire(__filename)('parquet-wasm/node');
  expect(addArrow(readParquet(readFileSync(file)).intoIPCStream()).net).toBe(net);
});

test('a side in the next column, with the amounts cast to text', async () => {
  const options = await recipe('function withSide', 'options');
  const query = `
    SELECT CAST(abs(amount) AS TEXT) AS amount, CASE WHEN amount < 0 THEN 'DR' ELSE 'CR' END AS side
    FROM (${LEDGER}) AS ledger WHERE amount IS NOT NULL`;
  for (const rows of [await plainRows(query), (await client.query(query)).rows])
    expect(strict.sumBySign(rows, options).net).toBe(net);
});
