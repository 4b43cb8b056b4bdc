// The manual's examples that need no more than the main install, and its links and claims.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Decimal from 'decimal.js';
import { expect, test } from 'vitest';
import { load, root } from '../support/entries';
import { examples, needsLibraries, pages, testExamples } from '../support/manual';

testExamples(
  'examples',
  examples.filter((example) => !needsLibraries(example)),
);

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
    const value = new Function('Decimal', `return ${source}`)(Decimal);
    expect(
      [outcome(Math.sign, value), outcome(load('exact-sign/strict').sign, value)],
      source,
    ).toEqual(claimed);
  }
});

test("npm start shows the README's program", () =>
  expect(readFileSync(join(root, 'examples', 'totals.ts'), 'utf8')).toBe(
    examples.find(({ printed }) => printed).code,
  ));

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
