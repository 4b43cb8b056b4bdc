// Finds the addon and opens it, without letting a bad file end the process.

import { INTERFACE_VERSION } from '../core/protocol';
import { badArgument } from '../errors';
import type { Isa } from '../types/common';
import type { Addon, LoadedAddon } from './binding';
import { fs, nodeGypBuild, path, v8 } from './builtins';
import { defaultThreads } from './cpus';
import { readVariable, type Overrides } from './environment';
import { detectLibc, noBinaryError } from './platform';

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

/**
 * Node aborts if a snapshot would hold an addon. node:v8 loads slowly, so this tests the flags
 * first.
 */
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

/** The files to try, best first. Each step may throw. */
function steps(): (() => string | undefined)[] {
  const at = (file: string): string | undefined => {
    const whole = path().join(__dirname, file);
    return fs().existsSync(whole) ? whole : undefined;
  };
  const shipped = (libc: string): string | undefined => {
    const tag = process.platform === 'linux' ? `.${libc}` : '';
    const file = `prebuilds/${process.platform}-${process.arch}/exact_sign${tag}.node`;
    return at(`../${file}`) ?? at(file); // The second is beside a bundle.
  };
  // node-gyp-build loads slowly, so it comes last unless the user may have built a binary.
  const ask = (): string => nodeGypBuild().resolve(path().dirname(__dirname));
  return [
    () => at('../native/build/Release/exact_sign.node'), // Built from source by the user
    () => ((at('../build') ?? readVariable('EXACT_SIGN_PREBUILD')) ? ask() : undefined),
    () => shipped(detectLibc() ?? 'glibc'),
    () => (detectLibc() ? undefined : shipped('musl')),
    ask,
  ];
}

function configure(addon: Addon, binary: string, overrides: Overrides): LoadedAddon {
  const isas = addon.isas.split(' ') as Isa[];
  const isa = overrides.isa ?? isas[0];
  if (!isas.includes(isa)) {
    const expected = `one that this CPU and binary can run (${isas.join(', ')})`;
    throw badArgument('EXACT_SIGN_ISA', expected, isa, RangeError);
  }
  addon.configure(isa, overrides.threads ?? defaultThreads());
  return { addon, backend: Object.freeze({ name: 'native', isa, binary, loadError: null }) };
}

/** Returns the error when no binary loads, since the default entry goes on without one. */
export function loadAddon(overrides: Overrides): LoadedAddon | Error {
  const failures: unknown[] = [];
  for (const step of steps()) {
    let binary, addon;
    try {
      binary = step();
      addon = binary && openBinary(binary);
    } catch (error) {
      failures.push(error);
    }
    if (binary && addon) return configure(addon, binary, overrides);
  }
  return noBinaryError(failures);
}
