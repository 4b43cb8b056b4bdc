// Compiles and runs examples of the manual. A line that ends in `// => value` or in `// throws CODE`
// becomes an assertion, and a block of text right after an example is what that must print.

import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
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

/** Makes a folder of that name, from which examples can import the set in test/libraries. */
export function withLibraries(name) {
  const folder = join(root, 'build', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  symlinkSync(
    join(root, 'test', 'libraries', 'node_modules'),
    join(folder, 'node_modules'),
    'junction',
  );
  return name;
}

/** An example as JavaScript, with its assertions. */
export function programOf({ code, printed }) {
  const checked = code
    .replace(/^(.*); \/\/ => (.*)$/gm, 'assert.deepEqual($1, $2);')
    .replace(/^await (.*); \/\/ throws (\w+)$/gm, "await assert.rejects($1, { code: '$2' });")
    .replace(/^(.*); \/\/ throws (\w+)$/gm, "assert.throws(() => $1, { code: '$2' });");
  if (!printed) expect(checked).toContain('assert.');
  expect(checked).not.toMatch(/\/\/ (=>|throws)/);
  return transformSync(`import assert from 'node:assert/strict';${checked}`, { loader: 'ts' }).code;
}

/** Runs the example that has `text` in it, with one edit, and gives these of its variables. */
export function importChangedRecipe(folder, text, [from, to], ...names) {
  const blocks = pages.flatMap(([, page]) => [...page.matchAll(/^```[jt]s\n([^]*?)^```/gm)]);
  const [, code] = blocks.find(([block]) => block.includes(text));
  expect(code).toContain(from);
  const source = `${programOf({ code: code.replace(from, to), printed: true })}export { ${names.join()} };`;
  const [file] = writeSources(folder, { [`${(text + to).replace(/\W/g, '-')}.mjs`]: source });
  return import(pathToFileURL(file).href);
}

export const importRecipe = (folder, text, ...names) =>
  importChangedRecipe(folder, text, ['', ''], ...names);

export function testExamples(folder, chosen) {
  test.each(chosen)('$name', async (example) => {
    const { name, printed } = example;
    const [file] = writeSources(folder, {
      [`${name.replace(/\W/g, '-')}.mjs`]: programOf(example),
    });
    if (printed) expect(node([file])).toBe(printed);
    else await import(pathToFileURL(file).href);
  });

  test('the examples compile', () => {
    const sources = Object.fromEntries(chosen.map(({ code }, i) => [`${i}.mts`, code]));
    expect(typeErrors(writeSources(folder, sources))).toBe('');
  });
}
