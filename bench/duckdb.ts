// What the benchmarks use of DuckDB's driver. Its own typings are not in the main install.

import { loadPeer } from './case';

interface Appender {
  appendInteger(value: number): void;
  appendVarchar(value: string): void;
  endRow(): void;
  closeSync(): void;
}

interface Connection {
  run(query: string): Promise<unknown>;
  runAndReadAll(query: string): Promise<{ getRows(): unknown[][] }>;
  stream(query: string): Promise<{ yieldRowObjects(): AsyncIterable<object[]> }>;
  createAppender(table: string): Promise<Appender>;
}

interface Driver {
  DuckDBInstance: { create(): Promise<{ connect(): Promise<Connection> }> };
}

export async function connectToDuckDb(): Promise<Connection> {
  const { DuckDBInstance } = loadPeer('@duckdb/node-api') as Driver;
  return (await DuckDBInstance.create()).connect();
}

/** With a table `ledger` of ids, and of amounts as text. */
export async function ledgerInDuckDb(amounts: readonly string[]): Promise<Connection> {
  const database = await connectToDuckDb();
  await database.run('CREATE TABLE ledger (id INTEGER, amount VARCHAR)');
  const appender = await database.createAppender('ledger');
  amounts.forEach((text, id) => {
    appender.appendInteger(id);
    appender.appendVarchar(text);
    appender.endRow();
  });
  appender.closeSync();
  return database;
}
