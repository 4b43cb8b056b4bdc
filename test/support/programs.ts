// Runs what must not share a process with the test runner.

import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, expect } from 'vitest';
import { root } from './entries';

/** Gives what the command printed. Fails, showing all of its output, unless it succeeds. */
export function run(command, args, { cwd = root, env = {} } = {}) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: 'utf8', timeout: 580_000 };
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, options);
  expect(error ?? signal ?? status, `${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** These programs use no network, and reading extra certificates would double Node's start. */
export const node = (args, { cwd = root, env = {} } = {}) =>
  run(process.execPath, args, { cwd, env: { NODE_EXTRA_CA_CERTS: undefined, ...env } });

/** A TypeScript file of the checkout, as a file that Node can run. */
export function bundled(file) {
  const outfile = join(root, 'build', 'programs', `${basename(file, '.ts')}.js`);
  const entryPoints = [join(root, file)];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', packages: 'external' });
  return outfile;
}

/** Runs such a file, and gives what it printed. */
export const runSource = (file, args = [], { flags = [], env = {} } = {}) =>
  node([...flags, bundled(file), ...args], { env });

/** Runs test/programs/<name>.ts, and gives the JSON that it printed. */
export const runProgram = (name, ...rest) =>
  JSON.parse(runSource(`test/programs/${name}.ts`, ...rest));

/** A folder outside the checkout, which is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'exact-sign-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Waits for a server to print `phrase`. Fails, showing its log, if it ends first. */
export function untilPrinted(stream, phrase, exited) {
  let log = '';
  return new Promise((resolve, reject) => {
    stream.on('data', (text) => (log += text).includes(phrase) && resolve());
    exited.then(() => reject(new Error(log)), reject);
  });
}

/** Stops a server when the file's tests end, and then removes its data. Gives a promise of its exit. */
export function stopAfterAll(server, signal, folder) {
  const exited = once(server, 'exit');
  afterAll(async () => {
    server.kill(signal);
    await exited;
    rmSync(folder, { recursive: true, force: true });
  });
  return exited;
}
