// Builds the addon with ASan and UBSan, apart from the ordinary build, and runs the native tests on
// it. It needs g++ on Linux. Arguments replace the list of test files.

import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './targets';

const NATIVE_TESTS = [
  'arrow-fields',
  'arrow-readers',
  'bad-rows',
  'binding',
  'conformance',
  'cpp-twin',
  'kernels',
  'generated-numbers',
  'shapes',
  'sums',
  'threads',
];

const project = join(root, 'build', 'sanitize');
for (const name of ['binding.gyp', 'native']) {
  cpSync(join(root, name), join(project, name), { recursive: true, preserveTimestamps: true });
}
execFileSync('node-gyp', ['configure', 'build', '--jobs=max', '--loglevel=warn'], {
  cwd: project,
  env: { ...process.env, CXX: 'g++', GYP_DEFINES: 'sanitize=1' },
  stdio: 'inherit',
});

const runtime = (name: string): string =>
  execFileSync('g++', [`-print-file-name=${name}`], { encoding: 'utf8' }).trim();

const env = {
  ...process.env,
  // node-gyp-build looks for the binary there.
  EXACT_SIGN_PREBUILD: project,
  // Node itself is not built with ASan, which has to be loaded first.
  LD_PRELOAD: `${runtime('libasan.so')} ${runtime('libstdc++.so')}`,
  // Node frees little at exit, so leaks have a test of their own.
  ASAN_OPTIONS: 'detect_leaks=0',
};

const runs =
  process.argv.length > 2 ? [process.argv.slice(2)] : [NATIVE_TESTS, ['--mode', 'values']];
for (const args of runs) {
  execFileSync('vitest', ['run', '--config', 'test/vitest.config.mts', ...args], {
    env,
    stdio: 'inherit',
  });
}
