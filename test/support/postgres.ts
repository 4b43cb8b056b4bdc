// A real PostgreSQL server for one test file, on a socket of its own.

import { execFileSync, spawn } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stopAfterAll, untilPrinted } from './programs';

const DEBIAN = '/usr/lib/postgresql';

/** Debian keeps the server's programs off the PATH. */
function program(name) {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  return versions.map((version) => join(DEBIAN, version, 'bin', name)).find(existsSync) ?? name;
}

/** The server does not run as root. */
function owner() {
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
}

/** Gives the settings with which to connect. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'exact-sign-postgres-'));
  const options = { cwd: folder, ...owner() };
  if (options.uid) chownSync(folder, options.uid, options.gid);
  execFileSync(
    program('initdb'),
    ['-D', 'data', '-U', 'test', '-A', 'trust', '--no-sync'],
    options,
  );
  const server = spawn(program('postgres'), ['-D', 'data', '-k', folder, '-h', '', '-F'], options);
  const exited = stopAfterAll(server, 'SIGINT', folder);
  await untilPrinted(server.stderr, 'ready to accept', exited);
  return { host: folder, port: 5432, user: 'test', database: 'postgres' };
}
