// The first release, built from the repository's history, for the cases that compare with it.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { load, root, type Api } from './case';

const COMMIT = '1dcb139';
const FOLDER = join(root, 'build', 'first-release');

/** Does nothing in a clone that lacks the commit. */
export function buildRelease(): void {
  if (existsSync(join(FOLDER, 'dist'))) return;
  const files = ['lib', 'prebuilds', 'package.json', 'tsconfig.json'];
  const archive = spawnSync('git', ['archive', COMMIT, ...files], { maxBuffer: 2 ** 26 });
  if (archive.status !== 0) return;
  mkdirSync(FOLDER, { recursive: true });
  execFileSync('tar', ['-x'], { cwd: FOLDER, input: archive.stdout });
  execFileSync(process.execPath, [load.resolve('typescript/bin/tsc')], { cwd: FOLDER });
}

export function loadRelease(entry: 'index' | 'native'): Api | undefined {
  const file = join(FOLDER, 'dist', `${entry}.js`);
  return existsSync(file) ? (load(file) as Api) : undefined;
}
