// The time that `require` takes in a new process.

import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './case';
import { figure } from './figure';

const RUNS = 21;
const NAMES = ['decimal.js', 'exact-sign', 'exact-sign/pure'];

const APP = join(root, 'build', 'startup');

/** As it lies after an install, with no local build to look for. */
function install(): void {
  const copy = (from: string, to: string): void => {
    cpSync(join(root, from), join(APP, 'node_modules', to), { recursive: true });
  };
  for (const part of ['dist', 'prebuilds', 'package.json']) copy(part, `exact-sign/${part}`);
  copy('node_modules/decimal.js', 'decimal.js');
  writeFileSync(join(APP, 'package.json'), '{}');
}

function timeToLoad(name: string): number {
  const program = `
    const start = process.hrtime.bigint();
    require('${name}');
    console.log(Number(process.hrtime.bigint() - start) / 1e6);`;
  return Number(execFileSync(process.execPath, ['-e', program], { cwd: APP, encoding: 'utf8' }));
}

export function startupReport(): string {
  install();
  const runs = Array.from({ length: RUNS }, () => NAMES.map(timeToLoad));
  const [peer, byDefault, pure] = NAMES.map(
    (_, i) => runs.map((run) => run[i]).sort((a, b) => a - b)[(RUNS - 1) / 2],
  );
  return (
    `\`require\` takes ${figure(byDefault / peer)} times as long as for decimal.js ` +
    `(${figure(peer)} ms), and ${figure(pure / peer)} times for the pure entry, as the median of ${RUNS} processes.`
  );
}
