// npm run check races    runs the threaded kernels under ThreadSanitizer, with Clang 19

import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './targets';

const kernels = readdirSync(join(root, 'native', 'kernels'))
  .filter((name) => name.endsWith('.cc'))
  .map((name) => `native/kernels/${name}`);
const program = join(root, 'build', 'races');
const flags = ['-std=c++20', '-g', '-O1', '-Inative', '-fsanitize=thread', '-o', program];

mkdirSync(join(root, 'build'), { recursive: true });
execFileSync('clang++-19', [...flags, 'test/races/kernels.cc', ...kernels], {
  cwd: root,
  stdio: 'inherit',
});
execFileSync(program, { env: { TSAN_OPTIONS: 'halt_on_error=1' }, stdio: 'inherit' });
