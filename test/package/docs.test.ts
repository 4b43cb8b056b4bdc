// Compiles and runs every example in the manual. A line that ends in `// => value` or in
// `// throws CODE` becomes an assertion.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Complex from 'complex.js';
import Decimal from 'decimal.js';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { load, root } from '../support/entries';
import { typeErrors, writeSources } from '../support/typescript';

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => [page, readFileSync(join(root, page), 'utf8')]);

const examples = pages.flatMap(([page, text]) =>
  [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], i) => [`${page} ${i + 1}`, code]),
);

test.each(examples)('%s', async (name, code) => {
  const checked = code
    .replace(/^(.*); \/\/ => (.*)$/gm, 'assert.deepEqual($1, $2);')
    .replace(/^(.*); \/\/ throws (\w+)$/gm, "assert.throws(() => $1, { code: '$2' });");
  expect(checked).toContain('assert.');
  expect(checked).not.toMatch(/\/\/ (=>|throws)/);
  const program = transformSync(`import assert from 'node:assert/strict';${checked}`, {
    loader: 'ts',
  });
  const [file] = writeSources('examples', { [`${name.replace(/\W/g, '-')}.mjs`]: program.code });
  await import(pathToFileURL(file).href);
});

test('the examples compile', () => {
  const sources = Object.fromEntries(examples.map(([, code], i) => [`${i}.mts`, code]));
  expect(typeErrors(writeSources('examples', sources))).toBe('');
});

test("the README's comparison with Math.sign is true", () => {
  const rows = [...pages[0][1].matchAll(/^\| `([^`]*)` +\| (\S+) +\| (\S+) +\|$/gm)];
  const outcome = (signOf, value) => {
    try {
      return String(signOf(value));
    } catch {
      return 'throws';
    }
  };
  expect(rows.length).toBeGreaterThan(0);
  for (const [, source, ...claimed] of rows) {
    const value = new Function('Decimal', 'Complex', `return ${source}`)(Decimal, Complex);
    expect(
      [outcome(Math.sign, value), outcome(load('exact-sign/strict').sign, value)],
      source,
    ).toEqual(claimed);
  }
});

test('the README has under 7,000 characters', () => expect(pages[0][1].length).toBeLessThan(7000));

test.each(pages)('%s names only files and scripts that exist', (page, text) => {
  const files = [...text.matchAll(/\]\((?!https:)([^)#]+)[^)]*\)/g)].map(([, file]) => file);
  expect(files.filter((file) => !existsSync(join(root, dirname(page), file)))).toEqual([]);
  const scripts = [...text.matchAll(/npm run ([\w:]+)(?![\w:]| --prefix)/g)].map(
    ([, name]) => name,
  );
  expect(scripts.filter((name) => !(name in load('./package.json').scripts))).toEqual([]);
});

test.each(pages)('%s links only to headings that exist', (page, text) => {
  const anchorsOf = (file) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...text.matchAll(/\]\((?!https:)([^)#]*)#([^)]*)\)/g)].filter(
    ([, file, anchor]) => !anchorsOf(file ? join(dirname(page), file) : page).includes(anchor),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
