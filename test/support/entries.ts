// Loads the built package as users do, and not through the test runner's transforms.

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const root = join(__dirname, '..', '..');
export const load = createRequire(join(root, 'package.json'));

export const ENTRY_NAMES = ['exact-sign', 'exact-sign/native', 'exact-sign/pure'];
export const entries = ENTRY_NAMES.map((name) => [name, load(name)] as const);
export const strict = load('exact-sign/strict');

/** A new instance of an entry, loaded under the given environment variables. */
export function loadFresh(name, variables) {
  const dist = dirname(load.resolve(name));
  const forget = () =>
    Object.entries(load.cache).filter(
      ([file]) => dirname(file) === dist && Reflect.deleteProperty(load.cache, file),
    );
  const [cached, saved] = [forget(), process.env];
  process.env = { ...saved, ...variables };
  try {
    return load(name);
  } finally {
    process.env = saved;
    forget();
    Object.assign(load.cache, Object.fromEntries(cached));
  }
}

export const ISAS = ['avx512', 'avx2', 'sse2', 'neon', 'portable'];

/** The native entry on one instruction set, with threads. Undefined if the CPU lacks it. */
export function loadWithIsa(isa) {
  try {
    const api = loadFresh('exact-sign/native', { EXACT_SIGN_ISA: isa, EXACT_SIGN_THREADS: '3' });
    assert.equal(api.backend.isa, isa);
    return api;
  } catch (error) {
    if (error.message.startsWith('EXACT_SIGN_ISA must be one that this CPU')) return undefined;
    throw error;
  }
}

/** Each instruction set that the CPU has, with the native entry on it. */
export const loadEveryIsa = () =>
  ISAS.map((isa) => [isa, loadWithIsa(isa)]).filter(([, api]) => api);
