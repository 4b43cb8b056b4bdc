// npm run check fuzz [seconds]    fuzzes the kernels for text and floats under ASan and UBSan, with Clang 19

import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './targets';

const SHAPES = ['-12345.67', '($1,234,567.89)', '1.234,5\u00a0€-', `${'000,'.repeat(15)}001`];
const DECIMALS = ['-12345.67 +5 0.00 ', '.5 7. 1.2.3  ', '-0000000000000000012.3400000 '];

const PRICES = [19.99, -0.01, 0, -0, 1e13 - 0.01, 0.1 + 0.2, NaN, 5e-324, 131_071.99];
const EVERY_KERNEL = readdirSync(join(root, 'native', 'kernels')).filter((name) =>
  name.endsWith('.cc'),
);

/** By the file in test/fuzz/: the sources that it needs, and inputs to start from. */
const TARGETS = {
  text_kernel: [
    ['text.cc'],
    SHAPES.map(
      (text) => `\x01${String.fromCharCode(Buffer.byteLength(text))}\x02${text.repeat(3)}`,
    ),
  ],
  decimal_text: [['decimal_text.cc'], DECIMALS.map((rows) => `\x01\x10\x02${rows.repeat(12)}`)],
  float_amounts: [
    EVERY_KERNEL,
    [Float64Array, Float32Array].map((Kind) =>
      Buffer.concat([
        Uint8Array.of(2, 255),
        new Uint8Array(Kind.from([...PRICES, ...PRICES, ...PRICES, ...PRICES]).buffer),
      ]),
    ),
  ],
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

for (const [name, [kernels, seeds]] of Object.entries(TARGETS)) {
  const folder = join(root, 'build', 'fuzz', name);
  const [corpus, target] = [join(folder, 'corpus'), join(folder, 'target')];
  mkdirSync(corpus, { recursive: true });
  seeds.forEach((seed, i) => {
    writeFileSync(join(corpus, `seed-${i}`), seed);
  });
  const sources = [`test/fuzz/${name}.cc`, ...kernels.map((file) => `native/kernels/${file}`)];
  execFileSync('clang++-19', [...FLAGS, ...sources, '-o', target], { cwd: root, stdio: 'inherit' });
  execFileSync(target, [...OPTIONS, corpus], { cwd: folder, stdio: 'inherit' });
}
