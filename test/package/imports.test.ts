// A circle of imports, even of types, leaves a reader no file to begin with.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../support/entries';

function importsOf(file) {
  const names = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles;
  return names
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName))
    .map((path) => (existsSync(`${path}.ts`) ? `${path}.ts` : join(path, 'index.ts')));
}

test('no file of lib/ imports itself through others', () => {
  const lib = join(root, 'lib');
  const files = readdirSync(lib, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const [done, circles] = [new Set(), []];
  const visit = (file, path) => {
    if (path.includes(file))
      circles.push(path.slice(path.indexOf(file)).map((at) => relative(lib, at)));
    else if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...path, file]);
    done.add(file);
  };
  for (const name of files) visit(join(lib, name), []);
  expect([circles, done.size]).toEqual([[], files.length]);
});
