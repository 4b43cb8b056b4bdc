// The tarball, and the places where the installed package has to load. It needs Linux.

import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { fileOf, TARGETS } from '../../scripts/targets';
import { fetchTool } from '../../scripts/tools';
import { root } from '../support/entries';
import { newProject, pack, PREBUILT, probe, PROBE, RESULTS } from '../support/packing';
import { snapshotOfCheckout } from '../support/packing';
import { node, run, scratchFolder } from '../support/programs';

const SET = join(root, 'test', 'libraries');
const { nodeFileTrace } = createRequire(join(SET, 'package.json'))('@vercel/nft');
const tool = (name) => join(SET, 'node_modules', '.bin', name);

const scratch = scratchFolder();
let tarball;
let files;

function installedProject(name, ...others) {
  const cwd = newProject(join(scratch, name));
  run('npm', ['install', '--ignore-scripts', tarball, ...others], { cwd });
  return cwd;
}

beforeAll(() => void ({ tarball, files } = pack(scratch)));

describe('the tarball', () => {
  test('holds the binaries, and only what users need', () => {
    const needed =
      /^((dist|docs|examples)\/.*|native\/.*\.(cc|h|gyp|json)|package\.json|(README|CHANGELOG)\.md|LICENSE|THIRD-PARTY)$/;
    expect(files.filter((file) => !needed.test(file)).sort()).toEqual(TARGETS.map(fileOf).sort());
  });

  test('holds every file that its pages link to', () => {
    const linked = files
      .filter((file) => file.endsWith('.md'))
      .flatMap((page) =>
        [...readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!https:)([^)#]+)/g)].map(
          ([, target]) => join(dirname(page), target),
        ),
      );
    expect(linked).toContain('docs/api.md');
    expect(linked.filter((file) => !files.includes(file))).toEqual([]);
  });

  test('has no script that a manager would run, or take for a need of node-gyp', () => {
    const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    const lifecycle = /^((pre|post)?install|prepare|prepack|build)$/;
    expect(Object.keys(scripts).filter((name) => lifecycle.test(name))).toEqual([]);
    expect(Object.values(scripts).join()).not.toContain('node-gyp');
  });

  test('is the same from npm 12, which lists it in another form', () => {
    const folder = newProject(join(scratch, 'packed'));
    expect(pack(folder, [fetchTool('node24'), fetchTool('npm12')]).files).toEqual(files);
  });

  test('passes publint', () => {
    expect(run(tool('publint'), ['--strict', '--level=warning', tarball])).toContain('All good');
  });

  test('passes @arethetypeswrong/cli', () => {
    expect(run(tool('attw'), ['--no-definitely-typed', tarball])).toContain('No problems found');
  });

  test('brings in only what loading needs', () => {
    const installed = readdirSync(join(installedProject('plain'), 'node_modules'));
    expect(installed.filter((name) => !name.startsWith('.'))).toEqual([
      'exact-sign',
      'node-gyp-build',
    ]);
  });
});

test.each([
  ['npm', () => ['npm']],
  ['npm 12', () => [fetchTool('node24'), fetchTool('npm12')]],
])('with no binary it runs pure, and the fix that it names works on %s', (name, npm) => {
  const cwd = installedProject(name.replace(' ', ''));
  rmSync(join(cwd, 'node_modules', 'exact-sign', 'prebuilds', 'linux-x64'), { recursive: true });
  const pure = probe(cwd);
  expect(pure).toMatchObject({ name: 'pure', native: 'ERR_SIGN_NO_BINARY', results: RESULTS });

  const [, fix] = /"npm (.*?)"/.exec(pure.loadError);
  expect(readFileSync(join(root, 'docs', 'platforms.md'), 'utf8')).toContain(`npm ${fix}`);
  const [program, ...flags] = npm();
  run(program, [...flags, ...fix.split(' ')], { cwd });
  const binary = expect.stringContaining('/native/build/Release/');
  expect(probe(cwd)).toMatchObject({ ...PREBUILT, binary });
});

test("under Node's permission model, with only the application readable", () => {
  const cwd = installedProject('permission');
  const flags = ['--permission', '--allow-addons', `--allow-fs-read=${cwd}`, '--no-warnings'];
  const printed = run(fetchTool('node24'), [...flags, '-e', PROBE], { cwd });
  expect(JSON.parse(printed)).toMatchObject(PREBUILT);
});

test.each([
  ['main.cjs', "const { backend } = require('exact-sign');"],
  ['main.mjs', "import { backend } from 'exact-sign';"],
  ['native.mjs', "import { backend } from 'exact-sign/native';"],
  ['strict.cjs', "const { backend } = require('exact-sign/strict');"],
  ['strict.mjs', "import { backend } from 'exact-sign/strict';"],
])('a deployment that @vercel/nft has traced from %s is native', async (main, source) => {
  const cwd = installedProject(`traced-${main}`);
  writeFileSync(join(cwd, main), `${source} console.log(backend.binary);`);
  const { fileList } = await nodeFileTrace([join(cwd, main)], { base: cwd });
  const deployed = join(scratch, `deployed-${main}`);
  for (const file of fileList) cpSync(join(cwd, file), join(deployed, file));
  rmSync(cwd, { recursive: true });
  const printed = node([main], { cwd: deployed, env: { EXACT_SIGN_BACKEND: 'native' } });
  expect(printed).toContain(join(deployed, 'node_modules', 'exact-sign', 'prebuilds'));
  // The machine that traces need not be of the kind that runs it.
  expect([...fileList].filter((file) => file.endsWith('.node'))).toHaveLength(TARGETS.length);
});

test('a program that Bun has compiled is native with prebuilds/ beside it', () => {
  const cwd = installedProject('compiled');
  writeFileSync(join(cwd, 'main.js'), "console.log(require('exact-sign').backend.name);");
  const program = join(scratch, 'shipped', 'main');
  run(fetchTool('bun'), ['build', '--compile', 'main.js', '--outfile', program], { cwd });
  rmSync(cwd, { recursive: true });
  expect(run(program, [], { cwd: scratch })).toBe('pure\n');
  cpSync(join(root, 'prebuilds'), join(dirname(program), 'prebuilds'), { recursive: true });
  expect(run(program, [], { cwd: scratch })).toBe('native\n');
});

test('a startup snapshot gets the pure backend', () => {
  const cwd = installedProject('snapshot');
  const source = `
    const api = require('exact-sign');
    require('node:v8').startupSnapshot.setDeserializeMainFunction(() =>
      console.log(api.signCounts(new Int8Array(999)).zero, api.backend.loadError.message));`;
  // A snapshot takes one file. With the binaries beside it, the loader would find one.
  const stdin = { contents: source, resolveDir: cwd };
  buildSync({ stdin, outfile: join(cwd, 'main.js'), bundle: true, platform: 'node' });
  cpSync(join(root, 'prebuilds'), join(cwd, 'prebuilds'), { recursive: true });
  node(['--snapshot-blob', 'blob', '--build-snapshot', 'main.js'], { cwd });
  expect(node(['--snapshot-blob', 'blob'], { cwd })).toMatch(/^999 [^]*startup snapshot/);
});

test("Jest's sandboxes are freed", () => {
  const cwd = installedProject('jest', 'jest@30');
  for (const entry of ['exact-sign', 'exact-sign/native', 'exact-sign/strict']) {
    const source = `
      const { sign, signCounts, backend } = require('${entry}');
      test('signs', () => {
        class Amount { compareTo(other) { return -5 - other; } }
        for (let i = 0; i < 99; i++) expect(sign(new Amount())).toBe(-1);
        expect([backend.name, signCounts(new Float64Array(1e6)).zero]).toEqual(['native', 1e6]);
      });`;
    writeFileSync(join(cwd, `${entry.replace('/', '-')}.test.js`), source);
  }
  // V8 holds a sandbox while it compiles a hot loop in the background, and Jest calls that a leak.
  const jest = ['--no-concurrent-recompilation', 'node_modules/jest/bin/jest.js'];
  const report = node([...jest, '--detectLeaks', '--runInBand', '--json'], { cwd });
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 3 });
});

test.each(['node', 'jsdom'])("a stream and an abort end under Jest's fake timers, in %s", (env) => {
  const cwd = installedProject(`fake-${env}`, 'jest@30', 'jest-environment-jsdom@30');
  const source = `
    test.each(['before', 'after'])('set %s loading', async (when) => {
      jest.useRealTimers();
      jest.resetModules();
      if (when === 'before') jest.useFakeTimers();
      const { signCountsAsync } = require('exact-sign');
      if (when === 'after') jest.useFakeTimers();
      async function* rows(count) {
        while (count-- > 0) yield -1;
      }
      expect((await signCountsAsync(rows(5e4))).negative).toBe(5e4);
      const controller = new AbortController();
      const stuck = (async function* () { await new Promise(() => {}); })();
      const counting = signCountsAsync(stuck, { signal: controller.signal });
      controller.abort('enough');
      await expect(counting).rejects.toBe('enough');
    });`;
  writeFileSync(join(cwd, 'timers.test.js'), source);
  const report = node(['node_modules/jest/bin/jest.js', '--json', '--env', env], { cwd });
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 2 });
});

test('on Windows, from a path of over 260 characters', () => {
  const cwd = join(scratch, ...Array(6).fill('a-long-name'.repeat(4)));
  cpSync(installedProject('windows'), cwd, { recursive: true });
  writeFileSync(
    join(scratch, 'long.js'),
    `require = require('node:module').createRequire(${JSON.stringify(`Z:${cwd}/x.js`)});
    console.log(JSON.stringify(require('exact-sign').backend));`,
  );
  const env = { WINEPREFIX: join(scratch, 'wine'), WINEDEBUG: '-all' };
  // Node under Wine cannot write to a pipe.
  const script =
    'winecfg -v win10 >log 2>&1 && wine "$0" long.js >out 2>log </dev/null; wineserver -w; cat out log';
  expect(run('sh', ['-c', script, fetchTool('node22-windows')], { cwd: scratch, env })).toMatch(
    /"name":"native".*win32-x64/,
  );
});

test('publishing fails on a missing or stale binary, and names the fix', () => {
  const cwd = snapshotOfCheckout(join(scratch, 'stale'));
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'));
  const refusal = () => run('sh', ['-c', '! npm run prepublishOnly 2>&1'], { cwd });
  rmSync(join(cwd, fileOf(TARGETS[0])));
  expect(refusal()).toContain(`${fileOf(TARGETS[0])} is missing\nRun "npm run prebuild"`);
  writeFileSync(join(cwd, 'native', 'addon.cc'), '\n', { flag: 'a' });
  expect(refusal().match(/ is stale/g)).toHaveLength(TARGETS.length - 1);
});

test('the binaries are built with no other Zig than the pinned one', () => {
  const refusal = (env) =>
    run('sh', ['-c', '! "$0" --import tsx scripts/prebuild/main.ts 2>&1', process.execPath], {
      env,
    });
  const otherZig = join(scratch, 'zig');
  writeFileSync(otherZig, '#!/bin/sh\necho 0.14.0', { mode: 0o755 });
  expect(refusal({ ZIG: otherZig })).toMatch(/needs Zig 0\.15\.2, but .* gave: 0\.14\.0/);
  symlinkSync('/bin/sh', join(scratch, 'sh'));
  expect(refusal({ ZIG: '', PATH: scratch })).toContain('Install micromamba');
});
