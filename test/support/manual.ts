// Compiles and runs examples of the manual. A line that ends in `// => value` or in `// throws CODE`
// becomes an assertion, and a block of text right after an example is what that must print.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { load, root } from './entries';
import { node } from './programs';
import { typeErrors, writeSources } from './typescript';

export const pages = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith('.md'))
  .map((page) => [page, readFileSync(join(root, page), 'utf8')]);

export const examples = pages.flatMap(([page, text]) =>
  [...text.matchAll(/^```ts\n([^]*?)^```(?:\n\n```text\n([^]*?)^```)?/gm)].map(
    ([, code, printed], i) => ({ name: `${page} ${i + 1}`, code, printed }),
  ),
);

export const needsLibraries = ({ code }) =>
  [...code.matchAll(/ from '(?!node:|exact-sign)([^']+)'/g)].some(
    ([, name]) => !(name in load('./package.json').devDependencies),
  );

export function testExamples(folder, chosen) {
  test.each(chosen)('$name', async ({ name, code, printed }) => {
    const checked = code
      .replace(/^(.*); \/\/ => (.*)$/gm, 'assert.deepEqual($1, $2);')
      .replace(/^await (.*); \/\/ throws (\w+)$/gm, "await assert.rejects($1, { code: '$2' });")
      .replace(/^(.*); \/\/ throws (\w+)$/gm, "assert.throws(() => $1, { code: '$2' });");
    if (!printed) expect(checked).toContain('assert.');
    expect(checked).not.toMatch(/\/\/ (=>|throws)/);
    const program = transformSync(`import assert from 'node:assert/strict';${checked}`, {
      loader: 'ts',
    });
    const [file] = writeSources(folder, { [`${name.replace(/\W/g, '-')}.mjs`]: program.code });
    if (printed) expect(node([file])).toBe(printed);
    else await import(pathToFileURL(file).href);
  });

  test('the examples compile', () => {
    const sources = Object.fromEntries(chosen.map(({ code }, i) => [`${i}.mts`, code]));
    expect(typeErrors(writeSources(folder, sources))).toBe('');
  });
}
