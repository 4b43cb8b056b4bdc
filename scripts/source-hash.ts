// The hash that each prebuilt binary records of what it was built from, and with which compiler.

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './targets';
import { ZIG_VERSION } from './tools';

const INPUT_FOLDERS = ['native', 'scripts/prebuild'];
const INPUT_FILES = [
  'binding.gyp',
  'native/binding.gyp',
  'scripts/targets.ts',
  'node_modules/node-addon-api/napi.h',
  'node_modules/node-addon-api/napi-inl.h',
];

export function sourceHash(): string {
  const inFolder = (folder: string): string[] =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
      .filter((file) => /\.(cc|h|ts)$/.test(file));

  const hash = createHash('sha256').update(`zig ${ZIG_VERSION}\0`);
  for (const file of [...INPUT_FILES, ...INPUT_FOLDERS.flatMap(inFolder)].sort()) {
    hash
      .update(`${file}\0`)
      .update(readFileSync(join(root, file)))
      .update('\0');
  }
  return hash.digest('hex');
}

/** Reads it from the bytes, since most of the binaries cannot be loaded on any one machine. */
export function recordedHash(binary: Buffer): string | undefined {
  return /exact-sign\/\d+\/([0-9a-f]{64})/.exec(binary.toString('latin1'))?.[1];
}
