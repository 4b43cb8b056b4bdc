// The manual's advice for SheetJS, on the workbook of its recipe, and that recipe on merged cells.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { entries, root } from '../support/entries';
import { importRecipe, withLibraries } from '../support/manual';

const page = readFileSync(join(root, 'docs', 'recipes.md'), 'utf8');
const by = new Function(`return ${/pass `by: (\(cell\) => .*)`/.exec(page)[1]}`)();

const workbook = XLSX.read(readFileSync(join(root, 'examples', 'statement.xlsx')), {
  cellDates: true,
});
const sheet = workbook.Sheets[workbook.SheetNames[0]];
const cells = [2, 3, 4, 5, 6, 7, 8].map((row) => sheet[`B${row}`]);

test.each(entries)('%s', (_name, { signCodes }) => {
  expect([...signCodes(cells, { by })]).toEqual([-1, -1, 1, 0, -2, -2, -2]);
  expect(() => signCodes(cells, { by, invalid: 'throw' })).toThrow(/index 5, '#DIV\/0!'/);
  expect(signCodes(cells, { by: 'v' })[5]).toBe(1);
});

test('a cell that spans several rows counts once', async () => {
  const { amountOf } = await importRecipe(
    withLibraries('sheet-examples'),
    'function amountOf',
    'amountOf',
  );
  const merged = new ExcelJS.Workbook().addWorksheet();
  merged.addRows([['Rent', -900], ['and heat'], ['and water'], ['Gift', 5]]);
  merged.mergeCells('B1:B3');
  const saved = await new ExcelJS.Workbook().xlsx.load(await merged.workbook.xlsx.writeBuffer());
  const [[, { sumBySign }]] = entries;
  expect(sumBySign(saved.worksheets[0].getRows(1, 4), { by: amountOf, scale: 2 })).toMatchObject({
    net: '-895.00',
    counts: { negative: 1, missing: 2 },
  });
});
