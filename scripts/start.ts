// npm start    runs the examples on the shipped binary, or builds one if none fits these sources

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordedHash, sourceHash } from './source-hash';
import { root } from './targets';

const EXAMPLES = ['totals', 'tour'];
const SHIPPED = { PREBUILDS_ONLY: '1' };

function shippedBinaryFits(): boolean {
  const probe = spawnSync(process.execPath, ['-p', "require('exact-sign/native').backend.binary"], {
    cwd: root,
    env: { ...process.env, ...SHIPPED },
    encoding: 'utf8',
  });
  return probe.status === 0 && recordedHash(readFileSync(probe.stdout.trim())) === sourceHash();
}

/** Gives the environment in which the examples use what it has built. */
function build(): NodeJS.ProcessEnv {
  console.log('No shipped binary fits this machine and these sources, so one is being built.');
  const built = spawnSync('npm run build:checkout --prefix native', {
    cwd: root,
    shell: true,
    encoding: 'utf8',
  });
  if (built.status === 0) return {};
  console.error(built.stderr);
  console.log('That needs a C++20 compiler and Python. The examples will run in JavaScript.');
  return { EXACT_SIGN_BACKEND: 'pure' };
}

const env = { ...process.env, ...(shippedBinaryFits() ? SHIPPED : build()) };
for (const name of EXAMPLES) {
  const file = join(root, 'examples', `${name}.ts`);
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', file], {
    cwd: root,
    env,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(1);
}
