// examples/csv.ts, on files as banks and spreadsheets save them.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundled, scratchFolder } from '../support/programs';

const program = bundled('examples/csv.ts');
const scratch = scratchFolder();

function count(name, text) {
  const file = join(scratch, name);
  if (text !== undefined) writeFileSync(file, text);
  return spawnSync(process.execPath, [program, file, 'Amount'], { encoding: 'utf8' });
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
  ['a quoted blank cell', 'payee,amount\nRent,-5\nGift,5\nPending," "\n'],
])('%s', (name, text) => {
  const counts = JSON.parse(count(name, text).stdout);
  expect(counts).toEqual({ negative: 1, zero: 0, positive: 1, nan: 0, invalid: 1 });
});

test.each([
  ['a bad row', `payee,amount\nRent,n/a\n${'Gift,5\n'.repeat(50_000)}`, /Line 2: .*'n\/a'/],
  ['a totals row', 'date,payee,amount,fee\n1 May,Rent,-5,0\n,Total,-5,1.50\n', /Line 3: .*a total/],
  ['a sum with no name', 'payee,amount\nRent,-5\n,-5\n', /Line 3: .*a total/],
  ['a balance', 'date,payee,amount\n1 May,Opening balance,5\n', /Line 2: .*a balance/],
  ['a decimal comma with no quotes', 'payee,amount\nRent,-0,50\n', /Line 2: It has 3 cells/],
  ['another header', 'payee,sum\nRent,-5\n', /a column named "amount"/],
  ...['Total', 'Ending balance', 'Transactions Total', 'TOTAL:', 'Total debits', 'Balance b/f'].map(
    (title, i) => [
      `a dated title, ${i}`,
      `date,payee,amount\n2026-11-03,Rent,-5\n2026-11-30,${title},-5\n`,
      /Line 3: .*a total or a balance/,
    ],
  ),
  ['an empty file', '', /is empty/],
  ['a row of units', 'payee,amount\n,$\nRent,-5\n', /Line 2: .*a row of units/],
  ['a legacy encoding', Buffer.from('payee,Beträge\nRent,-5\n', 'latin1'), /not in UTF-8/],
  ['no file', undefined, /ENOENT/],
])('%s stops it, with the cause', (name, text, cause) => {
  expect(count(name, text)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});
