// Counts the signs in a ledger as DuckDB's driver returns it, beside DuckDB's own count.

import { DuckDBInstance } from '@duckdb/node-api';
import { signCounts } from 'exact-sign/strict';

const LEDGER = `
  CREATE TABLE ledger AS SELECT
    CASE WHEN i % 11 > 0 THEN ((i * 7919 % 201 - 90) * 0.0001)::DECIMAL(38, 4) END AS amount,
    CASE WHEN i % 13 > 0 THEN (i % 7 - 2) * 1000000000000000000 END AS units,
    CASE WHEN i % 17 > 0 THEN to_days((i % 5 - 2)::INT) - to_minutes(i % 3) END AS overdue
  FROM range(10000) AS rows(i)`;

const ZERO_BY_COLUMN = { amount: '0', units: '0', overdue: 'INTERVAL 0 DAY' };

function printRow(...cells: unknown[]): void {
  console.log(cells.map((cell) => String(cell).padStart(12)).join(''));
}

async function main(): Promise<void> {
  const database = await (await DuckDBInstance.create()).connect();
  await database.run(LEDGER);
  const columns = (await database.runAndReadAll('FROM ledger')).getColumnsObject();

  printRow('column', 'counted by', 'negative', 'zero', 'positive', 'NULL');
  for (const [name, zero] of Object.entries(ZERO_BY_COLUMN)) {
    const counts = signCounts(columns[name]);
    printRow(name, 'exact-sign', counts.negative, counts.zero, counts.positive, counts.invalid);

    const tests = [`< ${zero}`, `= ${zero}`, `> ${zero}`, 'IS NULL'];
    const list = tests.map((test) => `count(*) FILTER (${name} ${test})`).join(', ');
    const [inSql] = (await database.runAndReadAll(`SELECT ${list} FROM ledger`)).getRows();
    printRow(name, 'SQL', ...inSql);
  }
  database.closeSync();
}

void main();
