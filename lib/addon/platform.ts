// Where the package runs, and what to say if no binary loads there.

import { withCode } from '../errors';
import { fs, path, prebuildsFolder, readOrEmpty } from './builtins';

/** Undefined where the process may not read about itself, as under `--permission`. */
export function detectLibc(): 'glibc' | 'musl' | undefined {
  const loaded = process.platform === 'linux' ? readOrEmpty('/proc/self/maps') : '';
  if (loaded === '') return undefined;
  // Only glibc has a version in its file name.
  return /\/libc(\.so\.6|-2\.\d+\.so)/.test(loaded) ? 'glibc' : 'musl';
}

function isBundled(): boolean {
  if (typeof __dirname !== 'string') return true;
  return !/"name":\s*"exact-sign"/.test(readOrEmpty(`${__dirname}/../package.json`));
}

function hasNoBinaries(): boolean {
  try {
    return ![prebuildsFolder(), path().join(__dirname, '../build')].some(fs().existsSync);
  } catch {
    return false;
  }
}

function remedy(): string {
  if (isBundled()) {
    return (
      'exact-sign is inside a bundle, which has left its binaries behind. To fix it, mark ' +
      'exact-sign as external, and install it beside the bundle.'
    );
  }
  const libc = detectLibc();
  const problem = `exact-sign has no working binary for platform ${process.platform}, architecture ${process.arch}${libc ? `, libc ${libc}` : ''}.`;
  if (hasNoBinaries()) {
    return `${problem} Its folder prebuilds/ is missing. Copy that with the rest of the package, or install the package again.`;
  }
  return (
    `${problem} If the file is damaged, install the package again. To build one, install a C++20 ` +
    'compiler and Python, and run "npm run build --prefix node_modules/exact-sign/native".'
  );
}

export function noBinaryError(failures: unknown[]): Error {
  const causes = new Set(failures.map((failure) => String(failure).trim().replace(/\s+/g, ' ')));
  const message = [
    remedy(),
    ...Array.from(causes, (cause) => `  - ${cause}`),
    'The entries "exact-sign/strict", "exact-sign" and "exact-sign/pure" work without a binary.',
  ].join('\n');
  return withCode('ERR_SIGN_NO_BINARY', new Error(message, { cause: failures[0] }));
}
