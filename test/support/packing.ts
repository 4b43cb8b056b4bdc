// Projects outside the checkout, and the forms in which the package reaches them.

import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parsePacked } from '../../scripts/packed';
import { root } from './entries';
import { node, run } from './programs';

export function pack(folder, [npm, ...flags] = ['npm']) {
  const packed = run(npm, [...flags, 'pack', '--json', '--silent', '--pack-destination', folder]);
  const { filename, files } = parsePacked(packed);
  return { tarball: join(folder, filename), files: files.map(({ path }) => path) };
}

export function newProject(cwd) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "name": "app", "private": true }');
  return cwd;
}

/** A git repository of the working tree, so that uncommitted work is tested too. */
export function snapshotOfCheckout(cwd) {
  const files = run('git', ['ls-files', '--cached', '--others', '--exclude-standard']).trim();
  for (const file of files.split('\n')) {
    if (existsSync(join(root, file))) cpSync(join(root, file), join(cwd, file));
  }
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=', ...args], { cwd });
  git('init', '--initial-branch=main');
  git('add', '.');
  git('commit', '-m', 'Snapshot');
  return cwd;
}

export const PROBE = `
  const { sign, signCounts, backend } = require('exact-sign');
  let native = 'loads';
  try { require('exact-sign/native'); } catch (error) { native = error.code; }
  const results = [sign({ valueOf: () => -3 }), signCounts(new Float64Array(999999).fill(2)).positive];
  import('exact-sign/strict').then((strict) => {
    results.push(strict.sign(-3n), strict.backend.name === backend.name && strict.sign === require('exact-sign/strict').sign);
    console.log(JSON.stringify({ ...backend, loadError: backend.loadError?.message, native, results }));
  });`;

export const RESULTS = [-1, 999_999, -1, true];
export const PREBUILT = {
  name: 'native',
  binary: expect.stringContaining('/prebuilds/'),
  results: RESULTS,
};

export const probe = (cwd, flags = []) => JSON.parse(node([...flags, '-e', PROBE], { cwd }));
