// npm run prebuild                builds all eight binaries with Zig, on a Linux host
// npm run prebuild -- <text>      builds those whose path contains the text
// npm run prebuild -- --verify    builds them again, and compares the bytes with prebuilds/

import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { sourceHash } from '../source-hash';
import { EXPORTS, fileOf, root, TARGETS, type Target } from '../targets';
import { cacheDirectory, fetchTool, hasMicromamba, ZIG_VERSION } from '../tools';
import { stripMachO } from './mach-o';
import { windowsImportsSource } from './windows-imports';

const WINDOWS_IMPORTS = 'windows_imports.cc';

function findZig(): string {
  const given = process.env.ZIG ?? '';
  if (!given && !hasMicromamba()) {
    throw new Error(
      `This needs Zig ${ZIG_VERSION}. Install micromamba, which fetches it, or set ZIG to its path`,
    );
  }
  const zig = given || fetchTool('zig');
  const { error, stdout } = spawnSync(zig, ['version'], { encoding: 'utf8' });
  const version = error?.message ?? stdout.trim();
  if (version !== ZIG_VERSION)
    throw new Error(`This needs Zig ${ZIG_VERSION}, but ${zig} gave: ${version}`);
  return zig.includes('/') ? resolve(zig) : zig;
}

/** A copy of the sources, so that the checkout's own build/ stays as it is. */
function makeWorkspace(): string {
  const workspace = mkdtempSync(join(tmpdir(), 'exact-sign-prebuild-'));
  for (const name of ['binding.gyp', 'native', 'node_modules/node-addon-api']) {
    cpSync(join(root, name), join(workspace, name), { recursive: true });
  }
  symlinkSync(join(root, 'node_modules', '.bin'), join(workspace, 'node_modules', '.bin'));
  writeFileSync(join(workspace, WINDOWS_IMPORTS), windowsImportsSource());
  writeFileSync(join(workspace, 'exports.map'), `{ global: ${EXPORTS.join('; ')}; local: *; };`);
  const entryPoints = [join(__dirname, 'zig-cxx.ts')];
  buildSync({ entryPoints, outdir: workspace, bundle: true, platform: 'node' });
  return workspace;
}

/** The headers that came with this Node, where it has them. Otherwise node-gyp downloads some. */
function localHeaders(): NodeJS.ProcessEnv {
  const prefix = resolve(process.execPath, '..', '..');
  return existsSync(join(prefix, 'include', 'node', 'node_api.h'))
    ? { npm_config_nodedir: prefix }
    : {};
}

function build(target: Target, workspace: string, zig: string): void {
  const compiler = `${process.execPath} ${join(workspace, 'zig-cxx.js')}`;
  const extraSources = target.platform === 'win32' ? `extra_sources=${WINDOWS_IMPORTS}` : '';
  const env = {
    ...localHeaders(),
    ...process.env,
    CXX: compiler,
    LINK: compiler,
    JOBS: 'max',
    GYP_DEFINES: `source_hash=${sourceHash()} ${extraSources}`,
    ZIG: zig,
    ZIG_TARGET: target.zig,
    ZIG_GLOBAL_CACHE_DIR: join(cacheDirectory, 'zig-cache'),
    ZIG_LOCAL_CACHE_DIR: join(cacheDirectory, 'zig-cache'),
  };
  const args = [
    ...['--napi', '--name', 'exact_sign', '--target', process.versions.node],
    ...['--platform', target.platform, '--arch', target.arch],
    ...(target.libc ? ['--libc', target.libc, '--tag-libc'] : []),
  ];
  const prebuildify = join(root, 'node_modules', '.bin', 'prebuildify');
  execFileSync(prebuildify, args, { cwd: workspace, env, stdio: 'pipe', encoding: 'utf8' });
  if (target.platform === 'darwin') stripMachO(join(workspace, fileOf(target)));
}

function keep(built: string, file: string): void {
  cpSync(built, join(root, file));
  chmodSync(join(root, file), 0o755);
  console.log(file);
}

function compare(built: string, file: string): void {
  const isSame = readFileSync(built).equals(readFileSync(join(root, file)));
  console.log(`${file} ${isSame ? 'has the same bytes as' : 'DIFFERS from'} a new build`);
  if (!isSame) process.exitCode = 1;
}

const { values, positionals } = parseArgs({
  options: { verify: { type: 'boolean' } },
  allowPositionals: true,
});
const wanted = TARGETS.filter((target) => fileOf(target).includes(positionals.at(0) ?? ''));
if (wanted.length === 0) throw new Error(`No target matches ${positionals[0]}`);
const zig = findZig();
const workspace = makeWorkspace();
try {
  for (const target of wanted) {
    build(target, workspace, zig);
    (values.verify ? compare : keep)(join(workspace, fileOf(target)), fileOf(target));
  }
} finally {
  rmSync(workspace, { recursive: true, force: true });
}
