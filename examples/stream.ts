// Counts a ledger of a million rows from DuckDB, a batch at a time, then does so again with a bad row.

import { DuckDBInstance, type DuckDBConnection } from '@duckdb/node-api';
import { signCountsAsync } from 'exact-sign/strict';

const LEDGER = `
  CREATE TABLE ledger AS
  SELECT id, printf(['$%.2f', '($%.2f)', '%.2f-'][id % 3 + 1], id % 1000 / 8) AS amount
  FROM range(1000000) AS rows(id)`;

/**
 * DuckDB holds the result, and only a few thousand rows at a time become objects. With `stream` in
 * place of `run`, a query that failed midway would look as if it had ended.
 */
async function batchesOf(
  database: DuckDBConnection,
): Promise<AsyncIterable<Record<string, unknown>[]>> {
  return (await database.run('FROM ledger')).yieldRowObjects();
}

async function main(): Promise<void> {
  const database = await (await DuckDBInstance.create()).connect();
  await database.run(LEDGER);
  const options = { batches: true, by: 'amount', strings: 'amount' } as const;
  console.log(
    'A million rows:',
    JSON.stringify(await signCountsAsync(await batchesOf(database), options)),
  );

  await database.run("UPDATE ledger SET amount = '18.75 DR' WHERE id = 54321");
  await signCountsAsync(await batchesOf(database), options).catch((error: unknown) => {
    console.log('With a bad row:', (error as Error).message);
  });
  database.closeSync();
}

void main();
