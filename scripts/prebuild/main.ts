// npm run prebuild                builds all eight binaries with Zig, on a Linux host
// npm run prebuild -- <text>      builds those whose path contains the text

import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { sourceHash } from '../source-hash';
import { EXPORTS, fileOf, root, TARGETS, type Target } from '../targets';
import { cacheDirectory, fetchTool, llvm } from '../tools';
import { windowsImportsSource } from './windows-imports';

const WINDOWS_IMPORTS = 'windows_imports.cc';

function findZig(): string {
  if (process.env.ZIG) return process.env.ZIG;
  return spawnSync('zig', ['version']).status === 0 ? 'zig' : fetchTool('zig');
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
  // Zig leaves local symbols in a Mach-O file. llvm-strip renews the signature that arm64 needs.
  if (target.platform === 'darwin') llvm('strip', '-x', join(workspace, fileOf(target)));
  cpSync(join(workspace, fileOf(target)), join(root, fileOf(target)));
  chmodSync(join(root, fileOf(target)), 0o755);
}

const wanted = TARGETS.filter((target) => fileOf(target).includes(process.argv.at(2) ?? ''));
if (wanted.length === 0) throw new Error(`No target matches ${process.argv[2]}`);
const zig = findZig();
const workspace = makeWorkspace();
try {
  console.log(`Zig ${execFileSync(zig, ['version'], { encoding: 'utf8' }).trim()}`);
  for (const target of wanted) {
    build(target, workspace, zig);
    console.log(fileOf(target));
  }
} finally {
  rmSync(workspace, { recursive: true, force: true });
}
