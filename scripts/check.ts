// npm run check <name> [arguments]    runs one of the checks that are too slow for `npm test`

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inSet, installSet, type SetName } from './sets';
import { root } from './targets';

interface Check {
  readonly sets?: readonly SetName[];
  readonly prepare?: () => void;
  /** The arguments go at its end. */
  readonly command: string;
}

function buildSqlite(): void {
  const built = 'test/libraries/node_modules/better-sqlite3/build/Debug/better_sqlite3.node';
  if (!existsSync(join(root, built))) inSet('libraries', 'npm run build:sqlite');
}

const suite = (name: string): string => `npm test -- --mode ${name}`;
const onFreshDist = (command: string): string => `tsx scripts/bundle.ts && ${command}`;
const BOTH: readonly SetName[] = ['libraries', 'older-libraries'];

const CHECKS: Partial<Record<string, Check>> = {
  libraries: { sets: ['libraries'], prepare: buildSqlite, command: suite('libraries') },
  older: { sets: ['older-libraries'], command: suite('older-libraries') },
  newest: { sets: BOTH, command: 'tsx scripts/newest-node.ts' },
  sanitize: { sets: BOTH, command: onFreshDist('tsx scripts/sanitize.ts') },
  races: { command: 'tsx scripts/races.ts' },
  fuzz: { command: 'tsx scripts/fuzz.ts' },
  leak: { command: suite('leak') },
  huge: { command: suite('huge') },
  install: { sets: ['libraries'], command: suite('install') },
  platforms: {
    sets: ['libraries'],
    command: onFreshDist('tsx scripts/check-prebuilds.ts && tsx scripts/platforms/main.ts'),
  },
  prebuilds: { command: 'tsx scripts/check-prebuilds.ts' },
  dist: {
    command: onFreshDist('git add --intent-to-add dist && git diff --exit-code --stat -- dist'),
  },
};

const [name = '', ...rest] = process.argv.slice(2);
const check = CHECKS[name];
try {
  if (!check) throw new Error(`Name one of: ${Object.keys(CHECKS).join(', ')}`);
  check.sets?.forEach(installSet);
  check.prepare?.();
  const command = [check.command, ...rest.map((argument) => JSON.stringify(argument))].join(' ');
  execSync(command, { cwd: root, stdio: 'inherit' });
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
