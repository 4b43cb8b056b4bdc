// The time that `require` takes in a new process.

import { execFileSync } from 'node:child_process';
import { figure } from './report';

const RUNS = 21;
const NAMES = ['decimal.js', 'exact-sign', 'exact-sign/pure'];

function timeToLoad(name: string): number {
  const program = `
    const start = process.hrtime.bigint();
    require('${name}');
    console.log(Number(process.hrtime.bigint() - start) / 1e6);`;
  return Number(execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' }));
}

export function startupReport(): string {
  const runs = Array.from({ length: RUNS }, () => NAMES.map(timeToLoad));
  const [peer, byDefault, pure] = NAMES.map(
    (_, i) => runs.map((run) => run[i]).sort((a, b) => a - b)[(RUNS - 1) / 2],
  );
  return (
    `\`require\` takes ${figure(byDefault / peer)} times as long as for decimal.js ` +
    `(${figure(peer)} ms), and ${figure(pure / peer)} times for the pure entry, as the median of ${RUNS} processes.`
  );
}
