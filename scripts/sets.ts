// The packages that are too heavy for the main install lie in two sets, each with a lock file.

import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './targets';

export type SetName = 'libraries' | 'older-libraries';

export function inSet(name: SetName, command: string): void {
  execSync(command, { cwd: join(root, 'test', name), stdio: 'inherit' });
}

/** It does nothing while the installed packages are those of the lock file. */
export function installSet(name: SetName): void {
  const lock = readFileSync(join(root, 'test', name, 'package-lock.json'), 'utf8');
  const installed = join(root, 'test', name, 'node_modules', '.installed-lock');
  if (existsSync(installed) && readFileSync(installed, 'utf8') === lock) return;
  inSet(name, 'npm ci --ignore-scripts');
  writeFileSync(installed, lock);
}
