// The manual's recipe, on files as banks and spreadsheets save them.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from './support/entries';
import { scratchFolder } from './support/programs';
import { writeSources } from './support/typescript';

const page = readFileSync(join(root, 'docs', 'recipes.md'), 'utf8');
const [source] = /^import \{ createReadStream[^]*?(?=^const path)/m.exec(page);
const { code } = transformSync(`${source}export { countStatement };`, { loader: 'ts' });
const { countStatement } = await import(writeSources('examples', { 'csv-recipe.mjs': code })[0]);

const scratch = scratchFolder();

test.each([
  ['commas', 'payee,amount\nRent,"-1,200.00"\nGift,0.50\nPending,\n'],
  [
    'semicolons and decimal commas',
    'payee;amount\r\nRent, flat;-1.200,00\r\nGift;0,50\r\nPending;',
  ],
  [
    'tabs and empty cells',
    'note\tpayee\tamount\tid\n\tRent\t-5\t1\n\t\t0,50\t2\nx\tPending\t\t3\n',
  ],
  ['blank lines', '\npayee,amount\n\nRent,-5\n  \n,\nGift,5\nPending,\n\n'],
  ['padded cells', 'payee , amount \nRent ,  "-5" \nGift,\t5 \nPending,  \n'],
  ['another letter case', '\ufeffAMOUNT,Payee\n-5,Rent\n5,Gift\n,Pending\n'],
])('%s', async (name, text) => {
  writeFileSync(join(scratch, name), text);
  const counts = await countStatement(join(scratch, name));
  expect(counts).toEqual({ negative: 1, zero: 0, positive: 1, nan: 0, invalid: 1 });
});

test('a bad row is named, and a missing file rejects', async () => {
  writeFileSync(join(scratch, 'bad'), `payee,amount\nRent,n/a\n${'Gift,5\n'.repeat(50_000)}`);
  await expect(countStatement(join(scratch, 'bad'))).rejects.toMatchObject({
    index: 0,
    value: 'n/a',
  });
  await expect(countStatement(join(scratch, 'none'))).rejects.toMatchObject({ code: 'ENOENT' });
});
