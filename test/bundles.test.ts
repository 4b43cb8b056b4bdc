// What the package adds to a bundle.

import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from './support/entries';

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
