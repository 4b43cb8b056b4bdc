import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { entries, load, root } from '../support/entries';

const BUILDS = {
  'as written': { keepNames: true },
  'for an older runtime': { keepNames: true, target: 'es2020' },
  minified: { minify: true },
  'minified for an older runtime': { minify: true, target: 'es2020', mangleProps: /^_[a-z]/ },
};

/** Only the name of its class shows each of these to be a quantity. All others must still be read. */
const BY_CLASS_NAME = [
  'with a locale, note and description',
  'with a time of creation',
  'in minor units',
  'a zero debit',
  'around a private decimal',
  'a timed reading',
  'a percentage',
  'a duration',
  'an inverted interval',
  'half a minute back',
  'no time at all',
  'milliseconds with getters',
];
const LOST = {
  minified: BY_CLASS_NAME,
  'minified for an older runtime': [...BY_CLASS_NAME],
};

describe.each(Object.entries(BUILDS))('%s', (build, options) => {
  const outfile = join(root, 'build', 'service-classes', `${build}.js`);
  const entryPoints = [join(root, 'test', 'service-classes', 'index.ts')];
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    packages: 'external',
    ...options,
  });
  const cases = Object.entries(load(outfile).serviceClasses);

  test.each(entries)('%s gives no wrong sign', (_name, api) => {
    const fastCode = (x) => api.sign(x, 0, { preprocess: () => [api.fastsign(x)] });
    const faults = cases.flatMap(([name, { value, sign = -2, mustRead, needsName }]) => {
      if (needsName && options.minify) return [];
      const allowed = mustRead && !LOST[build]?.includes(name) ? [sign] : [sign, -2];
      const codes = [api.sign(value, 0), fastCode(value), ...api.signCodes(Array(20).fill(value))];
      const isRight = allowed.includes(codes[0]) && new Set(codes).size === 1;
      return isRight ? [] : [`${name}: ${[...new Set(codes)]}`];
    });
    expect(cases.length).toBeGreaterThan(100);
    expect(faults).toEqual([]);
  });
});
