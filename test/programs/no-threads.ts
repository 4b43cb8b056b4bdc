// Classifies a large column with too little address space left for a thread's stack.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { signCounts } from 'exact-sign/native';

const column = new Float64Array(4e6).fill(-1);
const usedKb = Number(/VmSize:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
execFileSync('prlimit', [`--pid=${process.pid}`, `--as=${(usedKb + 4096) * 1024}`]);
console.log(JSON.stringify(signCounts(column)));
