// Fetches the programs in tools.json, which are too large for `npm ci`. The compiler and Node come
// from conda-forge, and the others from their own makers' packages on npm.

import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import tools from './tools.json';

export type ToolName = keyof typeof tools;

export const cacheDirectory = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'exact-sign',
);

export const ZIG_VERSION = tools.zig.packages[0].split('=')[1];

export const hasMicromamba = (): boolean => !spawnSync('micromamba', ['--version']).error;

function fromCondaForge(packages: string[], platform: string, folder: string): void {
  if (!hasMicromamba()) throw new Error(`Install micromamba, which fetches ${packages[0]}`);
  const source = ['--override-channels', '--channel', 'conda-forge', '--platform', platform];
  execFileSync('micromamba', [
    'create',
    '--yes',
    '--quiet',
    '--prefix',
    folder,
    ...source,
    ...packages,
  ]);
}

/** `npm install` would refuse a package that is made for another platform. */
function fromNpm(spec: string, integrity: string, folder: string): void {
  mkdirSync(folder);
  const packed = execFileSync('npm', ['pack', '--loglevel=error', spec], { cwd: folder });
  const tarball = join(folder, packed.toString().trim());
  const actual = `sha512-${createHash('sha512').update(readFileSync(tarball)).digest('base64')}`;
  if (actual !== integrity) throw new Error(`${spec} has the hash ${actual}, not the pinned one`);
  execFileSync('tar', ['-xzf', tarball, '-C', folder, '--strip-components=1']);
  execFileSync('chmod', ['-R', 'u+x', folder]);
  rmSync(tarball);
}

/** The path of the tool's program. */
export function fetchTool(name: ToolName): string {
  const tool = tools[name];
  const pin = createHash('sha256').update(JSON.stringify(tool)).digest('hex').slice(0, 8);
  // A conda environment cannot be moved, so a link marks it as complete.
  const link = join(cacheDirectory, `${name}-${pin}`);
  if (!existsSync(link)) {
    mkdirSync(cacheDirectory, { recursive: true });
    const parent = mkdtempSync(`${link}-`);
    const folder = join(parent, name);
    try {
      if ('packages' in tool) fromCondaForge(tool.packages, tool.platform, folder);
      else fromNpm(tool.spec, tool.integrity, folder);
      symlinkSync(folder, link);
    } catch (error) {
      rmSync(parent, { recursive: true, force: true });
      if (!existsSync(link)) throw error; // Another process may have been quicker.
    }
  }
  return join(link, tool.program);
}

/** Runs llvm-<tool> from PATH, under Debian's name for it if that is there. */
export function llvm(tool: string, ...args: string[]): string {
  const versioned = `llvm-${tool}-19`;
  const program = spawnSync(versioned, ['--version']).error ? `llvm-${tool}` : versioned;
  return execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
}
