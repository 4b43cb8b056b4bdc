// Runs clang-format and clang-tidy, version 19, on all C++.

import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { root } from './targets';

const COMPILER_FLAGS = [
  ...['-std=c++20', '-Wall', '-Wextra', '-Inative'],
  ...['-isystemnode_modules/node-addon-api', '-isystemnode_modules/node-api-headers/include'],
  ...['-DNODE_ADDON_API_DISABLE_CPP_EXCEPTIONS', '-DEXACT_SIGN_SOURCE_HASH="lint"'],
];

const files = readdirSync('native', { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.(cc|h)$/.test(name))
  .map((name) => `native/${name}`)
  .concat(
    'bench/empty-addon/empty.cc',
    'test/fuzz/decimal_text.cc',
    'test/fuzz/float_amounts.cc',
    'test/fuzz/text_kernel.cc',
    'test/races/kernels.cc',
    'test/programs/use-up-keys.cc',
  );

function tidy(file: string): string[] {
  const target = file.endsWith('neon.cc') ? ['--target=aarch64-linux-gnu'] : [];
  return ['clang-tidy-19', '--quiet', file, '--', ...COMPILER_FLAGS, ...target];
}

const commands = [
  ['clang-format-19', '--dry-run', '--Werror', ...files],
  ...files.filter((file) => file.endsWith('.cc')).map(tidy),
].values();

async function runCommands(): Promise<void> {
  for (const [program, ...args] of commands) {
    await promisify(execFile)(program, args, { cwd: root }).catch((error: unknown) => {
      const { message, stdout } = error as { message: string; stdout: string };
      console.error(message, stdout);
      process.exitCode = 1;
    });
  }
}

for (let i = 0; i < availableParallelism(); i++) void runCommands();
