// Loads and configures the addon, once for both entries that use it.

import { badArgument, withCode } from '../core/errors';
import type { Backend, Isa } from '../core/types';
import type { Addon } from './binding';
import type { Overrides } from './environment';
import type * as Binary from './binary';
import type * as Cpus from './cpus';

/** The kernels are bound by memory, which a few cores are enough to saturate. */
const MAX_DEFAULT_THREADS = 8;

export interface LoadedAddon {
  readonly addon: Addon;
  readonly backend: Backend;
}

interface Opened {
  addon: Addon;
  binary: string;
  cpus: number;
}

function noBinaryError(libc: string, failures: unknown[]): Error {
  const { platform, arch } = (globalThis.process as Partial<NodeJS.Process> | undefined) ?? {};
  const causes = failures.map((failure) => String(failure).trim().replace(/\s+/g, ' '));
  const message = [
    `exact-sign has no working binary for platform ${platform}, architecture ${arch}, libc ${libc}:`,
    ...causes.map((cause) => `  - ${cause}`),
    'To fix it, reinstall the package, or install a C++20 compiler and Python and run',
    '"npm rebuild exact-sign --build-from-source". In a bundle, mark exact-sign as external.',
    'The entries "exact-sign" and "exact-sign/pure" work without a binary.',
  ].join('\n');
  return withCode('ERR_SIGN_NO_BINARY', new Error(message, { cause: failures[0] }));
}

function open(): Opened | Error {
  const failures: unknown[] = [];
  let libc = 'unknown';
  try {
    /* eslint-disable @typescript-eslint/no-require-imports --
       In an ES module bundle, requiring a Node builtin throws. That must not stop the fallback. */
    const { detectLibc, findBinaries, openBinary } = require('./binary') as typeof Binary;
    const { usableCpus } = require('./cpus') as typeof Cpus;
    /* eslint-enable @typescript-eslint/no-require-imports */
    libc = detectLibc();
    for (const binary of findBinaries(libc, failures)) {
      try {
        return { addon: openBinary(binary), binary, cpus: usableCpus() };
      } catch (error) {
        failures.push(error);
      }
    }
  } catch (error) {
    failures.push(error);
  }
  return noBinaryError(libc, failures);
}

function configure({ addon, binary, cpus }: Opened, overrides: Overrides): LoadedAddon {
  const isas = addon.isas.split(' ') as Isa[];
  const isa = overrides.isa ?? isas[0];
  if (!isas.includes(isa)) {
    const expected = `one that this CPU and binary can run (${isas.join(', ')})`;
    throw badArgument('EXACT_SIGN_ISA', expected, isa, RangeError);
  }
  addon.configure(isa, overrides.threads ?? Math.min(cpus, MAX_DEFAULT_THREADS));
  return { addon, backend: Object.freeze({ name: 'native', isa, binary, loadError: null }) };
}

let outcome: LoadedAddon | Error | undefined;

/** Returns the error when no binary loads, since the default entry goes on without one. */
export function loadAddon(overrides: Overrides): LoadedAddon | Error {
  if (!outcome) {
    const opened = open();
    outcome = opened instanceof Error ? opened : configure(opened, overrides);
  }
  return outcome;
}
