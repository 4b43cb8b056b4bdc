// Loads the built package as users do, and not through the test runner's transforms.

import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const root = join(__dirname, '..', '..');
export const load = createRequire(join(root, 'package.json'));

export const ENTRY_NAMES = ['exact-sign', 'exact-sign/native', 'exact-sign/pure'];
export const entries = ENTRY_NAMES.map((name) => [name, load(name)] as const);

/** A new instance of an entry, loaded under the given environment variables. */
export function loadFresh(name, variables) {
  const dist = dirname(load.resolve(name));
  for (const file of Object.keys(load.cache)) {
    if (file.startsWith(dist)) Reflect.deleteProperty(load.cache, file);
  }
  const saved = process.env;
  process.env = { ...saved, ...variables };
  try {
    return load(name);
  } finally {
    process.env = saved;
  }
}
