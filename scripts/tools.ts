// Fetches the compiler and the runtimes in tools.json, which are too large for `npm ci`.
// `npm pack` is used because `npm install` refuses a package made for another platform.

import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import tools from './tools.json';

export type ToolName = keyof typeof tools;

export const cacheDirectory = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'exact-sign',
);

function download(spec: string, integrity: string, destination: string): void {
  mkdirSync(cacheDirectory, { recursive: true });
  const scratch = mkdtempSync(join(cacheDirectory, 'download-'));
  try {
    const packed = execFileSync('npm', ['pack', '--loglevel=error', spec], { cwd: scratch });
    const tarball = join(scratch, packed.toString().trim());
    const actual = `sha512-${createHash('sha512').update(readFileSync(tarball)).digest('base64')}`;
    if (actual !== integrity) throw new Error(`${spec} has the hash ${actual}, not the pinned one`);
    const unpacked = join(scratch, 'unpacked');
    mkdirSync(unpacked);
    execFileSync('tar', ['-xzf', tarball, '-C', unpacked, '--strip-components=1']);
    execFileSync('chmod', ['-R', 'u+x', unpacked]);
    renameSync(unpacked, destination);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The path of the tool's program. */
export function fetchTool(name: ToolName): string {
  const { spec, integrity, program } = tools[name];
  const directory = join(cacheDirectory, spec.replace(/[@/]/g, '_'));
  if (!existsSync(directory)) download(spec, integrity, directory);
  return join(directory, program);
}

/** Runs llvm-<tool> from PATH, under Debian's name for it if that is there. */
export function llvm(tool: string, ...args: string[]): string {
  const versioned = `llvm-${tool}-19`;
  const program = spawnSync(versioned, ['--version']).error ? `llvm-${tool}` : versioned;
  return execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
}
