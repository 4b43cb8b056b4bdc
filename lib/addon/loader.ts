// Finds the addon.

import { badArgument } from '../core/errors';
import type { Isa } from '../core/types';
import { openBinary } from './binary';
import type { Addon, LoadedAddon } from './binding';
import { fs, nodeGypBuild, path } from './builtins';
import { defaultThreads } from './cpus';
import { readVariable, type Overrides } from './environment';
import { detectLibc, noBinaryError } from './platform';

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
  // Loading node-gyp-build is slow, so it goes first only where there may be a build of one's own.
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
