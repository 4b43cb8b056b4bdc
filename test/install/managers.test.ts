// Installs with each package manager, in each way, with no compiler in reach. It needs Linux.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fetchTool } from '../../scripts/tools';
import { examples, programOf } from '../support/manual';
import { newProject, pack, PREBUILT, PROBE, snapshotOfCheckout } from '../support/packing';
import { run, scratchFolder } from '../support/programs';

const scratch = scratchFolder();
const bin = join(scratch, 'bin');
const registry = run('npm', ['config', 'get', 'registry']).trim().replace(/\/$/, '');
let tarball;

const onNewNode = (tool) => () => [fetchTool('node24'), fetchTool(tool)];
const FROZEN = ['install', '--frozen-lockfile'];

// Each has its command, how it adds a package, and how it installs from its lock file.
const MANAGERS = {
  npm: [() => ['npm'], ['install'], ['ci']],
  'npm 12': [onNewNode('npm12'), ['install', '--allow-git=root'], ['ci']],
  'pnpm 10': [onNewNode('pnpm10'), ['add'], FROZEN],
  'pnpm 11': [onNewNode('pnpm11'), ['add'], FROZEN],
  'pnpm 12': [() => [fetchTool('pnpm12')], ['add'], FROZEN],
  'Yarn 4': [onNewNode('yarn4'), ['add'], ['install', '--immutable']],
  Bun: [() => [fetchTool('bun')], ['add'], FROZEN],
};

// Yarn can `import` only through its loader for ES modules, which it warns is experimental.
const YARNRC = `
approvedGitRepositories: ["**"]
pnpEnableEsmLoader: true
logFilters: [{ code: YN0092, level: discard }]
`;

function projectNamed(name) {
  const cwd = newProject(join(scratch, name));
  writeFileSync(join(cwd, '.yarnrc.yml'), YARNRC);
  return cwd;
}

let gitUrl;
let daemon;

/** Yarn takes no file: URL, so the repository is served on the loopback address. */
async function serve(name) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const options = ['--listen=127.0.0.1', `--port=${port}`, `--base-path=${scratch}`];
  const program = join(run('git', ['--exec-path']).trim(), 'git-daemon');
  daemon = spawn(program, [...options, '--export-all', '--verbose', '--log-destination=stderr']);
  await once(daemon.stderr, 'data');
  return `git://127.0.0.1:${port}/${name}`;
}

afterAll(() => daemon?.kill());

beforeAll(async () => {
  ({ tarball } = pack(scratch));
  snapshotOfCheckout(join(scratch, 'exact-sign.git'));
  gitUrl = await serve('exact-sign.git');
  mkdirSync(bin);
  for (const name of ['node', 'npm', 'sh', 'git', 'basename', 'sed', 'uname']) {
    symlinkSync(run('sh', ['-c', `command -v ${name}`]).trim(), join(bin, name));
  }
});

describe.each(Object.entries(MANAGERS))('%s', (name, [commandOf, add, installLocked]) => {
  const home = join(scratch, `${name} home`);
  const env = {
    PATH: bin,
    XDG_CACHE_HOME: home,
    XDG_DATA_HOME: home,
    BUN_INSTALL_CACHE_DIR: home,
    BUN_CONFIG_REGISTRY: registry,
    YARN_GLOBAL_FOLDER: home,
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    YARN_ENABLE_HARDENED_MODE: '0',
    // Otherwise Yarn shows what it runs to pack a git URL only when CI is set.
    YARN_ENABLE_INLINE_BUILDS: '1',
  };

  function installAndProbe(cwd, args) {
    const printed = run('sh', ['-c', '"$@" 2>&1', 'sh', ...commandOf(), ...args], { cwd, env });
    // npm 12 warns about any setting of this machine that it does not know.
    expect(printed.replace(/node-gyp-build|^npm warn Unknown \w+ config.*/gm, '')).not.toMatch(
      /warn|ignored|blocked|script|gyp/i,
    );
    // Yarn has no node_modules by default, and runs Node through its own loader.
    const [program, ...flags] = [...(name.startsWith('Yarn') ? commandOf() : []), 'node'];
    expect(JSON.parse(run(program, [...flags, '-e', PROBE], { cwd, env }))).toMatchObject(PREBUILT);
    for (const example of examples.filter((each) => each.name.startsWith('README'))) {
      writeFileSync(join(cwd, 'readme.mjs'), programOf(example));
      expect(run(program, [...flags, 'readme.mjs'], { cwd, env })).toBe(example.printed ?? '');
    }
  }

  test('from a tarball, and then from the lock file', () => {
    const cwd = projectNamed(`${name} tarball`);
    installAndProbe(cwd, [...add, `exact-sign@file:${tarball}`]);
    for (const made of ['node_modules', '.yarn', '.pnp.cjs']) {
      rmSync(join(cwd, made), { recursive: true, force: true });
    }
    installAndProbe(cwd, installLocked);
  });

  test('from a git URL', () => {
    const cwd = projectNamed(`${name} git`);
    installAndProbe(cwd, [...add, `exact-sign@${gitUrl}`]);
  });
});
