// Installs the package outside the checkout, in each way that users do. It needs Linux.

import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { fileOf, TARGETS } from '../../scripts/targets';
import { fetchTool } from '../../scripts/tools';
import { root } from '../support/entries';
import { node, run, scratchFolder } from '../support/programs';

const scratch = scratchFolder();
let tarball;
let packedFiles;

const PROBE = `
  const { sign, signCounts, backend } = require('exact-sign');
  let native = 'loads';
  try { require('exact-sign/native'); } catch (error) { native = error.code; }
  const results = [sign({ valueOf: () => -3 }), signCounts(new Float64Array(9999).fill(2)).positive];
  console.log(JSON.stringify({ ...backend, loadError: backend.loadError?.code, native, results }));`;

const RESULTS = [-1, 9999];
const PREBUILT = {
  name: 'native',
  binary: expect.stringContaining('/prebuilds/'),
  results: RESULTS,
};
const probe = (cwd) => JSON.parse(node(['-e', PROBE], { cwd }));

function newProject(name) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  return cwd;
}

/** A PATH with no compiler, make or Python. */
function barePath() {
  const bin = join(scratch, 'bin');
  if (!existsSync(bin)) {
    mkdirSync(bin);
    for (const name of ['node', 'npm', 'sh', 'git', 'basename', 'sed', 'uname']) {
      symlinkSync(run('sh', ['-c', `command -v ${name}`]).trim(), join(bin, name));
    }
  }
  return { PATH: bin };
}

/** A git repository of the working tree, so that uncommitted work is tested too. */
function snapshotOfCheckout(name) {
  const cwd = join(scratch, name);
  const files = run('git', ['ls-files', '--cached', '--others', '--exclude-standard']).trim();
  for (const file of files.split('\n')) {
    if (existsSync(join(root, file))) cpSync(join(root, file), join(cwd, file));
  }
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=', ...args], { cwd });
  git('init');
  git('add', '.');
  git('commit', '-m', 'Snapshot');
  return cwd;
}

beforeAll(() => {
  const packed = run('npm', ['pack', '--json', '--silent', '--pack-destination', scratch]);
  const [{ filename, files }] = JSON.parse(packed);
  tarball = join(scratch, filename);
  packedFiles = files.map(({ path }) => path);
});

describe('the tarball', () => {
  test('holds the binaries, and only what users need', () => {
    const needed =
      /^(dist\/.*\.(js|d\.ts)|native\/.*\.(cc|h)|binding\.gyp|package\.json|README\.md|LICENSE)$/;
    expect(packedFiles.filter((file) => !needed.test(file)).sort()).toEqual(
      TARGETS.map(fileOf).sort(),
    );
  });

  test('passes publint', () => {
    expect(run('npx', ['publint', '--strict', '--level=warning', tarball])).toContain('All good');
  });

  test('passes @arethetypeswrong/cli', () => {
    expect(run('npx', ['attw', '--no-definitely-typed', tarball])).toContain('No problems found');
  });
});

describe('the native backend runs after', () => {
  test.each([[[]], [['--ignore-scripts']]])('npm install %j of the tarball', (flags) => {
    const cwd = newProject(`tarball${flags.length}`);
    run('npm', ['install', tarball, ...flags], { cwd });
    expect(probe(cwd)).toMatchObject(PREBUILT);
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'exact-sign',
      'node-addon-api',
      'node-gyp-build',
    ]);
  });

  test('pnpm add of the tarball', () => {
    const cwd = newProject('pnpm');
    node([fetchTool('pnpm'), 'add', tarball, '--store-dir', join(scratch, 'store')], { cwd });
    expect(probe(cwd)).toMatchObject(PREBUILT);
  });

  test('npm ci with no compiler', () => {
    const cwd = newProject('ci');
    run('npm', ['install', '--package-lock-only', tarball], { cwd });
    run('npm', ['ci'], { cwd, env: barePath() });
    expect(probe(cwd)).toMatchObject(PREBUILT);
  });

  test('npm install from a git URL, with no compiler', () => {
    const cwd = newProject('git');
    run('npm', ['install', `git+file://${snapshotOfCheckout('repository')}`], {
      cwd,
      env: barePath(),
    });
    expect(probe(cwd)).toMatchObject(PREBUILT);
  });
});

test('the fix that the load error names builds from source', () => {
  const cwd = newProject('rebuild');
  run('npm', ['install', tarball], { cwd });
  run('npm', ['rebuild', 'exact-sign', '--build-from-source'], { cwd, env: { JOBS: 'max' } });
  expect(probe(cwd).binary).toContain('/build/Release/');
});

describe('with no matching binary', () => {
  function installWithoutBinaries(name, env) {
    const cwd = newProject(name);
    run('tar', ['-xzf', tarball, '--exclude=prebuilds'], { cwd });
    run('tar', ['-czf', 'bare.tgz', 'package'], { cwd });
    run('npm', ['install', './bare.tgz'], { cwd, env });
    return probe(cwd);
  }

  test('the install builds from source', () => {
    const built = { ...PREBUILT, binary: expect.stringContaining('/build/Release/') };
    expect(installWithoutBinaries('source', { JOBS: 'max' })).toMatchObject(built);
  });

  test('and no compiler, it still succeeds, and runs pure', () => {
    const code = 'ERR_SIGN_NO_BINARY';
    const pure = { name: 'pure', loadError: code, native: code, results: RESULTS };
    expect(installWithoutBinaries('nothing', barePath())).toMatchObject(pure);
  });
});

test('packing fails on a missing or stale binary, and names the fix', () => {
  const cwd = snapshotOfCheckout('stale');
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'));
  const refusal = () => run('sh', ['-c', '! npm pack --dry-run 2>&1'], { cwd });
  rmSync(join(cwd, fileOf(TARGETS[0])));
  expect(refusal()).toContain(`${fileOf(TARGETS[0])} is missing\nRun "npm run prebuild"`);
  writeFileSync(join(cwd, 'native', 'addon.cc'), '\n', { flag: 'a' });
  expect(refusal().match(/ is stale/g)).toHaveLength(TARGETS.length - 1);
});
