// Finds the binary for this platform, and opens it.

import { closeSync, existsSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import nodeGypBuild from 'node-gyp-build';
import { INTERFACE_VERSION } from '../core/protocol';
import type { Addon } from './binding';

// In a bundle this code has moved, and prebuilds/ is looked for beside it.
const PACKAGE_ROOT = __filename.endsWith(join('addon', 'binary.js'))
  ? join(__dirname, '..', '..')
  : __dirname;
const NAME = 'exact_sign';

export function detectLibc(): string {
  if (process.platform !== 'linux') return 'system';
  try {
    // Only glibc has a version in its file name.
    const loaded = readFileSync('/proc/self/maps', 'latin1');
    return /\/libc(\.so\.6|-2\.\d+\.so)/.test(loaded) ? 'glibc' : 'musl';
  } catch {
    return 'unknown';
  }
}

/** Files to try, in order. Why there is none goes to `failures`. */
export function* findBinaries(libc: string, failures: unknown[]): Generator<string> {
  let chosen: string | undefined;
  try {
    chosen = nodeGypBuild.resolve(PACKAGE_ROOT);
  } catch (error) {
    failures.push(error);
  }
  // node-gyp-build knows musl only on Alpine.
  if (libc === 'musl' && chosen?.endsWith('.glibc.node')) chosen = undefined;
  // Inside a bundle the root is the application's, and what lies there may be another addon.
  if (chosen && basename(chosen).startsWith(`${NAME}.`)) yield chosen;
  else if (chosen) failures.push(new Error(`${chosen} belongs to another package`));

  // It also lets a broken local build hide a good prebuild.
  const tag = process.platform === 'linux' ? `.${libc}` : '';
  const platform = `${process.platform}-${process.arch}`;
  const prebuilt = join(PACKAGE_ROOT, 'prebuilds', platform, `${NAME}${tag}.node`);
  if (prebuilt !== chosen && existsSync(prebuilt)) yield prebuilt;
}

/** dlopen maps a cut-off ELF file without complaint, and the process then dies of SIGBUS. */
function isTruncatedElf(file: string): boolean {
  const header = Buffer.alloc(64);
  const descriptor = openSync(file, 'r');
  try {
    if (readSync(descriptor, header, 0, header.length, 0) < header.length) return false;
  } finally {
    closeSync(descriptor);
  }
  const isElf64LittleEndian = header.toString('latin1', 0, 6) === '\x7fELF\x02\x01';
  if (!isElf64LittleEndian) return false;
  const sectionTableStart = Number(header.readBigUInt64LE(40));
  return (
    statSync(file).size < sectionTableStart + header.readUInt16LE(58) * header.readUInt16LE(60)
  );
}

export function openBinary(file: string): Addon {
  if (isTruncatedElf(file)) throw new Error(`${file} is truncated`);
  // Not `require`: each copy of this module needs its own instance, and bundlers leave this alone.
  const loaded: { exports: Partial<Addon> } = { exports: {} };
  process.dlopen(loaded, file);
  if (!loaded.exports.identity?.startsWith(`exact-sign/${INTERFACE_VERSION}/`)) {
    throw new Error(`${file} was not built from this version of exact-sign`);
  }
  return loaded.exports as Addon;
}
