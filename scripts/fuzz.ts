// npm run check fuzz [seconds]    fuzzes each text kernel under ASan and UBSan, with Clang 19

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './targets';

const SHAPES = ['-12345.67', '($1,234,567.89)', '1.234,5\u00a0€-', `${'000,'.repeat(15)}001`];
const DECIMALS = ['-12345.67 +5 0.00 ', '.5 7. 1.2.3  ', '-0000000000000000012.3400000 '];

/** By the file in test/fuzz/: the kernel that it calls, and inputs to start from. */
const TARGETS = {
  text_kernel: [
    'text',
    SHAPES.map(
      (text) => `\x01${String.fromCharCode(Buffer.byteLength(text))}\x02${text.repeat(3)}`,
    ),
  ],
  decimal_text: ['decimal_text', DECIMALS.map((rows) => `\x01\x10\x02${rows.repeat(12)}`)],
} as const;

const FLAGS = [
  '-std=c++20',
  '-g',
  '-O1',
  '-Inative',
  '-fno-sanitize-recover=all',
  '-fsanitize=fuzzer,address,undefined',
];
const OPTIONS = [
  `-max_total_time=${process.argv[2] ?? '30'}`,
  '-max_len=400',
  '-use_value_profile=1',
  '-verbosity=0',
  '-print_final_stats=1',
];

for (const [name, [kernel, seeds]] of Object.entries(TARGETS)) {
  const folder = join(root, 'build', 'fuzz', name);
  const [corpus, target] = [join(folder, 'corpus'), join(folder, 'target')];
  mkdirSync(corpus, { recursive: true });
  seeds.forEach((seed, i) => {
    writeFileSync(join(corpus, `seed-${i}`), seed);
  });
  const sources = [`test/fuzz/${name}.cc`, `native/kernels/${kernel}.cc`];
  execFileSync('clang++-19', [...FLAGS, ...sources, '-o', target], { cwd: root, stdio: 'inherit' });
  execFileSync(target, [...OPTIONS, corpus], { cwd: folder, stdio: 'inherit' });
}
