// npm run check fuzz [seconds]    fuzzes the text kernel under ASan and UBSan, with Clang 19

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './targets';

const SEEDS = ['-12345.67', '($1,234,567.89)', '1.234,5\u00a0€-', `${'000,'.repeat(15)}001`];

const folder = join(root, 'build', 'fuzz');
const corpus = join(folder, 'corpus');
mkdirSync(corpus, { recursive: true });
SEEDS.forEach((seed, i) => {
  writeFileSync(
    join(corpus, `seed-${i}`),
    `\x01${String.fromCharCode(Buffer.byteLength(seed))}\x02${seed.repeat(3)}`,
  );
});

const target = join(folder, 'text_kernel');
const flags = ['-std=c++20', '-g', '-O1', '-Inative', '-fno-sanitize-recover=all'];
const sources = ['test/fuzz/text_kernel.cc', 'native/kernels/text.cc'];
execFileSync(
  'clang++-19',
  [...flags, '-fsanitize=fuzzer,address,undefined', ...sources, '-o', target],
  {
    cwd: root,
    stdio: 'inherit',
  },
);

const seconds = process.argv[2] ?? '30';
const options = [
  `-max_total_time=${seconds}`,
  '-max_len=400',
  '-use_value_profile=1',
  '-verbosity=0',
];
execFileSync(target, [...options, '-print_final_stats=1', corpus], {
  cwd: folder,
  stdio: 'inherit',
});
