// Prints how many threads the process has gained after a large column, and how many once the
// helpers have been idle.

import { readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { signCounts } from 'exact-sign/native';

const countThreads = () => readdirSync('/proc/self/task').length;

async function main() {
  const column = new Float64Array(1e6);
  const before = countThreads();
  signCounts(column);
  const working = countThreads() - before;
  while (countThreads() > before) await setTimeout(50);
  console.log(JSON.stringify({ working, zerosAfterIdle: signCounts(column).zero }));
}

void main();
