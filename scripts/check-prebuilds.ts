// Fails if a prebuilt binary is missing, or was not built from today's sources.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordedHash, sourceHash } from './source-hash';
import { fileOf, root, TARGETS } from './targets';

const expected = sourceHash();

const problems = TARGETS.map(fileOf).flatMap((file) => {
  const path = join(root, file);
  if (!existsSync(path)) return `${file} is missing`;
  return recordedHash(readFileSync(path)) === expected ? [] : `${file} is stale`;
});

if (problems.length > 0) {
  console.error(`${problems.join('\n')}\nRun "npm run prebuild", and commit prebuilds/.`);
  process.exitCode = 1;
}
