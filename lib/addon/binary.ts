// Opens one file as the addon, without letting a bad one end the process.

import { INTERFACE_VERSION } from '../core/protocol';
import type { Addon } from './binding';
import { fs, path, v8 } from './builtins';

/** dlopen maps a cut-off ELF file without complaint, and the process then dies of SIGBUS. */
function isTruncatedElf(file: string): boolean {
  const { closeSync, openSync, readSync } = fs();
  const header = new DataView(new ArrayBuffer(64));
  const descriptor = openSync(file, 'r');
  try {
    if (readSync(descriptor, header, 0, 64, 0) < 64) return false;
    const isElf64LittleEndian = header.getUint32(0) === 0x7f454c46 && header.getUint16(4) === 0x201;
    if (!isElf64LittleEndian) return false;
    const sectionTableSize = header.getUint16(58, true) * header.getUint16(60, true);
    const end = Number(header.getBigUint64(40, true)) + sectionTableSize;
    return !Number.isSafeInteger(end) || readSync(descriptor, header, 0, 1, end - 1) === 0;
  } finally {
    closeSync(descriptor);
  }
}

/** Node aborts if a snapshot would hold an addon. node:v8 is slow to load, so the flags go first. */
function isBuildingSnapshot(): boolean {
  const mayBe = process.execArgv.some((flag) => /^--.*(snapshot|\bsea\b)/.test(flag));
  return mayBe && v8().startupSnapshot.isBuildingSnapshot();
}

export function openBinary(file: string): Addon {
  if (isBuildingSnapshot()) throw new Error('An addon cannot go into a startup snapshot');
  // Inside a bundle the folder is the application's, and what lies there may be another addon.
  if (!path().basename(file).startsWith('exact_sign.')) {
    throw new Error(`${file} belongs to another package`);
  }
  if (isTruncatedElf(file)) throw new Error(`${file} is truncated`);
  // Not `require`: each copy of this module needs its own instance, and bundlers leave this alone.
  const loaded: { exports: Partial<Addon> } = { exports: {} };
  process.dlopen(loaded, path().toNamespacedPath(file)); // Windows needs that past 260 characters.
  if (!loaded.exports.identity?.startsWith(`exact-sign/${INTERFACE_VERSION}/`)) {
    throw new Error(`${file} was not built from this version of exact-sign`);
  }
  return loaded.exports as Addon;
}
