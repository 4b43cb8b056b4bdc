// A real MongoDB server for one test file, on a socket of its own.

import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fetchTool } from '../../scripts/tools';
import { stopAfterAll, untilPrinted } from './programs';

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
  const exited = stopAfterAll(server, 'SIGKILL', folder);
  await untilPrinted(server.stdout, 'Waiting for connections', exited);
  return `mongodb://${encodeURIComponent(socket)}`;
}
