// Rows as real drivers deliver them.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { RecordBatchReader, tableFromIPC } from 'apache-arrow';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import postgres from 'postgres';
import { afterAll, describe, expect, test } from 'vitest';
import { entries } from '../support/entries';
import { startPostgres } from '../support/postgres';
import { scratchFolder } from '../support/programs';

const load = createRequire(__filename);

const COUNTS = { negative: 3000, zero: 1, positive: 1998, nan: 0, invalid: 1 };
const select = (from) =>
  `SELECT i AS id, CAST(nullif(i - 3000, 7) * 0.01 AS DECIMAL(18, 2)) AS amount FROM ${from}`;
const STRICT = { by: 'amount', invalid: 'throw' };

const duckdb = await (await DuckDBInstance.create()).connect();
const ledger = select('range(5000) AS rows(i)');
const parquetFile = join(scratchFolder(), 'ledger.parquet');
await duckdb.run(`COPY (${ledger}) TO '${parquetFile}' (ROW_GROUP_SIZE 2048)`);

const sql = postgres({ ...(await startPostgres()), max: 1 });
afterAll(() => sql.end());

describe.each(entries)('%s', (_name, { signCounts, signCountsAsync }) => {
  test("DuckDB's batches of objects, and of arrays", async () => {
    const objects = (await duckdb.stream(ledger)).yieldRowObjects();
    expect(await signCountsAsync(objects, { ...STRICT, batches: true })).toEqual(COUNTS);
    const arrays = (await duckdb.stream(ledger)).yieldRows();
    expect(await signCountsAsync(arrays, { ...STRICT, by: 1, batches: true })).toEqual(COUNTS);
  });

  test('a cursor of postgres.js', async () => {
    const cursor = () => sql.unsafe(select('generate_series(0, 4999) AS i')).cursor(700);
    const options = { ...STRICT, strings: true };
    await expect(signCountsAsync(cursor(), options)).rejects.toThrow(/batches: true/);
    // The one connection is free again only if that has closed the cursor.
    expect(await signCountsAsync(cursor(), { ...options, batches: true })).toEqual(COUNTS);
  });

  test("better-sqlite3's raw rows", () => {
    const numbers =
      'WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 4999)';
    const database = new (load('better-sqlite3'))(':memory:');
    const statement = database.prepare(`${numbers} ${select('n')}`).raw();
    expect(() => signCounts(statement.iterate(), STRICT)).toThrow(/a number in by/);
    for (const rows of [statement.all(), statement.iterate()]) {
      expect(signCounts(rows, { ...STRICT, by: 1 })).toEqual(COUNTS);
    }
    database.close();
  });

  test('a Parquet file, through Arrow and as rows', async () => {
    const bytes = load('parquet-wasm/node').readParquet(readFileSync(parquetFile)).intoIPCStream();
    const table = tableFromIPC(bytes);
    expect(table.batches.length).toBeGreaterThan(2);
    const rows = await parquetReadObjects({ file: await asyncBufferFromFile(parquetFile) });
    for (const values of [table, table.batches, RecordBatchReader.from(bytes), rows]) {
      expect(signCounts(values, STRICT)).toEqual(COUNTS);
    }
  });
});
