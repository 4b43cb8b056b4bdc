// What the package adds to a bundle. The limits leave room, and only catch a module that slips in.

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../support/entries';

function bundleOf(contents, platform = 'browser') {
  const stdin = { contents, resolveDir: root };
  const options = { bundle: true, minify: true, write: false, format: 'esm' };
  return buildSync({ stdin, platform, ...options }).outputFiles[0];
}

test.each(['browser', 'node'])('for %s, the strict entry has nothing of inference/', (platform) => {
  // One phrase from each of its parts: source, names of classes, names of fields, and the rules.
  const phrases = [
    'Function.prototype.toString',
    'snowflake',
    'significand',
    'could change the sign',
    'mayEliminate',
    'pastComparisons',
  ];
  const phrasesIn = (entry, form) => {
    const { text } = bundleOf(form.replace('ENTRY', entry), platform);
    return phrases.filter((phrase) => text.includes(phrase));
  };
  for (const form of ["import * as all from 'ENTRY'; use(all)", "use(require('ENTRY'))"]) {
    expect(phrasesIn('exact-sign', form)).toEqual(phrases);
    expect(phrasesIn('exact-sign/strict', form)).toEqual([]);
  }
});

test.each(['strict', 'strict-pure'])(
  'no file of inference/ goes into lib/entries/%s.ts',
  (entry) => {
    const guessesIn = (name) => {
      const options = { bundle: true, write: false, metafile: true, platform: 'node' };
      const { inputs } = buildSync({
        entryPoints: [join(root, 'lib', 'entries', `${name}.ts`)],
        ...options,
      }).metafile;
      return Object.keys(inputs).filter((file) => file.includes('inference/'));
    };
    expect(guessesIn(entry)).toEqual([]);
    expect(guessesIn('pure').length).toBeGreaterThan(20);
  },
);

test.each([
  ['isNegative', 'exact-sign/strict', 85_000],
  ['sign', 'exact-sign', 110_000],
  ['copysign', 'exact-sign', 2500],
  ['copysign', 'exact-sign/strict', 2500],
])('%s from %s adds at most %i bytes in a browser', (name, entry, most) => {
  const { contents } = bundleOf(`import { ${name} } from '${entry}'; use(${name})`);
  expect(contents.length).toBeLessThanOrEqual(most);
});

test('dist/ has at most 750 KB', () => {
  const files = readdirSync(join(root, 'dist'), { recursive: true, encoding: 'utf8' })
    .map((file) => statSync(join(root, 'dist', file)))
    .filter((file) => file.isFile());
  expect(files.reduce((total, { size }) => total + size, 0)).toBeLessThanOrEqual(750_000);
});
