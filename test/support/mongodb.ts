// A real MongoDB server for one test file, on a socket of its own.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { fetchTool } from '../../scripts/tools';
import { untilPrinted } from './programs';

/** Gives the URL with which to connect. */
export async function startMongoDb() {
  const folder = mkdtempSync(join(tmpdir(), 'exact-sign-mongodb-'));
  const socket = join(folder, 'server.sock');
  const server = spawn(fetchTool('mongodb'), [
    '--dbpath',
    folder,
    '--bind_ip',
    socket,
    '--unixSocketPrefix',
    folder,
  ]);
  const exited = once(server, 'exit');
  afterAll(async () => {
    server.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true, force: true });
  });
  await untilPrinted(server.stdout, 'Waiting for connections', exited);
  return `mongodb://${encodeURIComponent(socket)}`;
}
