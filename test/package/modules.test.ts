// Bundlers get ES modules, which are built apart from what Node loads.

import { describe, test } from 'vitest';
import { buildSync } from 'esbuild';
import { conformance } from '../conformance';
import { strictCases } from '../conformance/strict';
import { root } from '../support/entries';

function minifiedForBrowser(entry) {
  const stdin = { contents: `export * from '${entry}'`, resolveDir: root };
  const options = { bundle: true, minify: true, write: false, globalName: 'api' };
  return new Function(`${buildSync({ stdin, ...options }).outputFiles[0].text}; return api`)();
}

describe('exact-sign/strict', () => strictCases(minifiedForBrowser('exact-sign/strict'), test));

describe('exact-sign', () => {
  const api = minifiedForBrowser('exact-sign');
  for (const topic of ['values', 'kinds', 'options', 'amounts', 'rows', 'sign bit'])
    conformance[topic](api, test);
});
