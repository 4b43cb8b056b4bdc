// The audit page, against the coverage of real calls.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/entries';
import { runProgram } from '../support/programs';

const page = readFileSync(join(root, 'docs', 'architecture.md'), 'utf8');
const audit = page.slice(0, page.indexOf('\n## Layout'));
const ran = runProgram('audit');

const namedIn = (text) =>
  [...text.matchAll(/`([\w./-]+(?:\.ts|\.cc|\.h|\/))`/g)].map(([, path]) => path);
const namedUnder = (heading) => namedIn(audit.split(`### ${heading}\n`)[1].split('\n### ')[0]);
const covers = (path, file) => (path.endsWith('/') ? file.startsWith(path) : file === path);

const sources = readdirSync(join(root, 'lib'), { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => path.replaceAll('\\', '/'));

test.each(Object.keys(ran))('%s: each file that it names runs, and no other', (heading) => {
  const named = namedUnder(heading).filter((path) => !path.startsWith('native/'));
  expect(named.filter((path) => !ran[heading].some((file) => covers(path, file)))).toEqual([]);

  // The later jobs say only where they differ from the total of rows.
  const shared = heading === 'The sign of an object' ? [] : namedUnder('The total of rows');
  const known = [...named, ...shared, 'core/', 'errors/'];
  expect(ran[heading].filter((file) => !known.some((path) => covers(path, file)))).toEqual([]);
});

test('it names only files that exist, and each that generates code', () => {
  const named = namedIn(audit);
  const exists = (path) => ['', 'lib'].some((folder) => existsSync(join(root, folder, path)));
  expect(named.filter((path) => !exists(path))).toEqual([]);

  const generating = sources.filter((path) =>
    /\bcompile\(|new Function/.test(readFileSync(join(root, 'lib', path), 'utf8')),
  );
  expect(generating).toContain('core/compile.ts');
  expect(generating.filter((path) => !named.includes(path))).toEqual([]);
});

test('dist/ has the names of lib/', () => {
  const shipped = readFileSync(join(root, 'dist', 'shared.js'), 'utf8');
  expect(shipped).toContain('// lib/totals/scale.ts\n');
  expect(shipped).toContain('function invalidError(value, refusal, site) {');
});
