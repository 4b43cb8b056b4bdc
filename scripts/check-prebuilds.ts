// Fails if a prebuilt binary is missing, or was not built from today's sources.
// An argument names another copy of the package to check.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordedHash, sourceHash } from './source-hash';
import { fileOf, root, TARGETS } from './targets';

const packageRoot = process.argv.at(2) ?? root;
const expected = sourceHash(packageRoot);

const problems = TARGETS.map(fileOf).flatMap((file) => {
  const path = join(packageRoot, file);
  if (!existsSync(path)) return `${file} is missing`;
  return recordedHash(readFileSync(path)) === expected ? [] : `${file} is stale`;
});

if (problems.length > 0) {
  console.error(`${problems.join('\n')}\nRun "npm run prebuild", and commit prebuilds/.`);
  process.exitCode = 1;
}
