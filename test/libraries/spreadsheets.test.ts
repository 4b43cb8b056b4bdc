// The manual's advice for SheetJS, on the workbook of its recipe, and that recipe on merged cells.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { entries, root } from '../support/entries';
import { importChangedRecipe, importRecipe, withLibraries } from '../support/manual';

const page = readFileSync(join(root, 'docs', 'recipes.md'), 'utf8');
const by = new Function(`return ${/pass `by: (\(cell\) => .*)`/.exec(page)[1]}`)();

const workbook = XLSX.read(readFileSync(join(root, 'examples', 'statement.xlsx')), {
  cellDates: true,
});
const sheet = workbook.Sheets[workbook.SheetNames[0]];
const cells = [2, 3, 4, 5, 6, 7, 8].map((row) => sheet[`B${row}`]);

test.each(entries)('%s', (_name, { sumBySign }) => {
  expect(sumBySign(cells, { by, scale: 2, invalid: 'code' })).toMatchObject({
    net: '-1200.00',
    counts: { negative: 2, positive: 1, invalid: 2 },
  });
  expect(() => sumBySign(cells, { by, scale: 2, invalid: 'throw' })).toThrow(/index 5, '#DIV\/0!'/);
  expect(sumBySign([cells[5]], { by: 'v', scale: 2 }).counts.positive).toBe(1);
});

const [[, { sumBySign }]] = entries;
const folder = withLibraries('sheet-examples');
const { amountOf } = await importRecipe(folder, 'function amountOf', 'amountOf');

async function saved(rows, change) {
  const worksheet = new ExcelJS.Workbook().addWorksheet();
  worksheet.addRows(rows);
  change?.(worksheet);
  const bytes = await worksheet.workbook.xlsx.writeBuffer();
  const { worksheets } = await new ExcelJS.Workbook().xlsx.load(bytes);
  const [ofSheetJs] = Object.values(XLSX.read(bytes, { cellDates: true }).Sheets);
  return [worksheets[0].getRows(1, rows.length), rows.map((_, i) => ofSheetJs[`B${i + 1}`])];
}

test('a cell that spans several rows counts once', async () => {
  const lines = [['Rent', -900], ['and heat'], ['and water'], ['Gift', 5]];
  const [rows] = await saved(lines, (worksheet) => worksheet.mergeCells('B1:B3'));
  expect(sumBySign(rows, { by: amountOf, scale: 2 })).toMatchObject({
    net: '-895.00',
    counts: { negative: 1, missing: 2 },
  });
});

test("a formula's float is mended, and a fraction of a cent is rounded only on request", async () => {
  const results = [
    0.1 + 0.2,
    100 - 100.1,
    19.99 * 3,
    1234567.89 + 0.11 - 0.01,
    0.3 - 0.1 - 0.2,
    76.4 * 0.19,
  ];
  const [rows, ofSheetJs] = await saved(results.map((result) => ['x', { formula: 'A1', result }]));
  const mended = { net: '1234628.16', counts: { zero: 1, invalid: 1 } };
  expect(sumBySign(rows, { by: amountOf, scale: 2, invalid: 'code' })).toMatchObject(mended);
  expect(sumBySign(ofSheetJs, { by, scale: 2, invalid: 'code' })).toMatchObject(mended);

  const edit = ['toFixed(6)', 'toFixed(2)'];
  const rounding = await importChangedRecipe(folder, 'function amountOf', edit, 'amountOf');
  expect(sumBySign(rows, { by: rounding.amountOf, scale: 2 }).net).toBe('1234642.68');
});
