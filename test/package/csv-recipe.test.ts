// examples/csv.ts, on files as banks and spreadsheets save them.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundled, scratchFolder } from '../support/programs';

const program = bundled('examples/csv.ts');
const scratch = scratchFolder();

function count(name, text, ...titles) {
  const file = join(scratch, name);
  if (text !== undefined) writeFileSync(file, text);
  return spawnSync(process.execPath, [program, file, 'Amount', ...titles], { encoding: 'utf8' });
}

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
  [
    "Excel's line for the delimiter",
    'sep=;\r\npayee;amount\r\nRent;-5,00\r\nGift;0,50\r\nPending;\r\n',
  ],
  ['a title', 'Amount\n"Statement, March"\n\npayee;amount\nRent;5 DR\nGift;5 CR\nPending;\n'],
  [
    'UTF-16',
    Buffer.from('\ufeffpayee\tamount\r\nRent\t-5 €\r\nGift\t5 €\r\nPending\t\r\n', 'utf16le'),
  ],
  [
    'payees that begin like a title',
    'date,payee,amount\n20261103,TOTAL ENERGIES,-5\n20261104,Net salary,5\n20261105,Balance Yoga,\n',
  ],
  ['a payee that ends like one', 'payee,amount\nNew Balance,-5\nGift,5\nPending,\n'],
  ['a quoted blank cell', 'payee,amount\nRent,-5\nGift,5\nPending," "\n'],
])('%s', (name, text) => {
  const counts = JSON.parse(count(name, text).stdout);
  expect(counts).toEqual({ negative: 1, zero: 0, positive: 1, nan: 0, invalid: 1 });
});

const LEDGER = 'date,payee,amount\n1 May,Rent,-5\nLINE\n3 May,Gift,5\n';

test.each([
  ['a bad amount', '2 May,Shop,12.O0', /"12.O0": the word 'O'/],
  ['a totals row', ',Total,-5', /"-5": its cell "Total" marks a total/],
  ['a sum with no name', ',,-5', /"-5": its other cells are empty/],
  ['a decimal comma with no quotes', '2 May,Shop,-0,50', /"-0": it has 4 cells/],
  ['a short line', '2 May,Shop', /"": it has 2 cells/],
  ['a row of units', ',,$', /"\$": .*a row of units/],
  ['a second header', 'date,payee,amount', /"amount": it has no digits/],
  ...[
    'Saldo Anterior',
    'Opening balance',
    'Transactions Total',
    'TOTAL:',
    'Total debits',
    'Balance b/f',
  ].map((title, i) => [
    `a dated title, ${i}`,
    `2 May,${title},-5`,
    new RegExp(`"-5": its cell "${title}"`),
  ]),
])('%s is reported, and the rest is counted', (name, line, reason) => {
  const { status, stdout, stderr } = count(
    name,
    LEDGER.replace('LINE', () => line),
  );
  expect(stderr).toMatch(new RegExp(`^Line 3: ${reason.source}.*\n$`));
  expect(JSON.parse(stdout)).toEqual({ negative: 1, zero: 0, positive: 1, nan: 0, invalid: 1 });
  expect(status).toBe(1);
});

test('each bad line of a long file has its own number', () => {
  const lines = Array.from({ length: 50_000 }, (_, i) => (i % 9999 ? 'Gift,5' : 'Rent,n/a'));
  const { stdout, stderr } = count('long', `payee,amount\n${lines.join('\n')}`);
  expect(stderr.match(/(?<=^Line )\d+/gm).map(Number)).toEqual([
    2, 10001, 20000, 29999, 39998, 49997,
  ]);
  expect(JSON.parse(stdout)).toMatchObject({ positive: 49_994, invalid: 6 });
});

test("the user's titles take the place of the usual ones", () => {
  const { stdout, stderr } = count('own', 'payee,amount\nTotal,-5\nÜbertrag:,7\n', 'übertrag');
  expect(stderr).toMatch(/^Line 3: "7": its cell "Übertrag:"/);
  expect(JSON.parse(stdout)).toMatchObject({ negative: 1, positive: 0, invalid: 1 });
});

test.each([
  ['another header', 'payee,sum\nRent,-5\n', /a column named "amount"/],
  ['an empty file', '', /is empty/],
  ['a quote that is never closed', 'payee,amount\n"Rent,-5\nGift,5\n', /Quote Not Closed/],
  ['a legacy encoding', Buffer.from('payee,Beträge\nRent,-5\n', 'latin1'), /not in UTF-8/],
  ['no file', undefined, /ENOENT/],
])('%s stops it, with the cause', (name, text, cause) => {
  expect(count(name, text)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});
