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
  [
    'a quote inside a quoted cell',
    'payee,amount\n"The "Big" Shop","-5"\n"27" screen",5\nPending,\n',
  ],
  [
    'a padded cell with the delimiter',
    'payee,amount\n"Rent, flat" , "-1,200.00" \nGift,5\nPending,\n',
  ],
  ['a delimiter after every row', 'payee,amount\nRent,-5,\nGift,5,\nPending,,\n'],
  [
    'an address of several lines',
    'date,amount,to\n1 May,-5,"Flat\n12 Main St, Springfield, IL"\n2 May,5,x\n3 May,,x\n',
  ],
  ['one before the amount', 'date,to,amount\n1 May,"Flat\nMain St, 12",-5\n2 May,x,5\n3 May,x,\n'],
  ['padded UTF-16', Buffer.from('\ufeffpayee,amount\nRent, -5 \nGift, 5\nPending, \n', 'utf16le')],
  [
    'big-endian UTF-16',
    Buffer.from('\ufeffpayee,amount\nRent,-5 €\nGift,5\nPending,', 'utf16le').swap16(),
  ],
  [
    'Windows-1252',
    Buffer.from('Empfänger;Amount\r\nBäcker;\x967,45 \x80\r\nLohn;9,00 \x80\r\nx;', 'latin1'),
  ],
  [
    'Windows-1252 that shows late',
    Buffer.from(`payee,amount\n${'x'.repeat(70_000)},5\nRent,-£5\nPending,`, 'latin1'),
  ],
  [
    'UTF-8 with a payee that was cut short',
    Buffer.concat([Buffer.from('amount,payee\n-5 €,Rent\n5 €,Gift\n,Caf'), Buffer.of(0xc3)]),
  ],
  ['a quoted blank cell', 'payee,amount\nRent,-5\nGift,5\nPending," "\n'],
])('%s', (name, text) => {
  const { status, stdout } = count(name, text);
  expect(JSON.parse(stdout)).toEqual({ negative: 1, zero: 0, positive: 1, nan: 0, invalid: 1 });
  expect(status).toBe(0);
});

const LEDGER = 'date,payee,amount\n1 May,Rent,-5\nLINE\n3 May,Gift,5\n';

test.each([
  ['a bad amount', '2 May,Shop,12.O0', /"12.O0": the word 'O'/],
  ['a totals row', ',Total,-5', /"-5": its cell "Total" marks a total/],
  ['a sum with no name', ',,-5', /"-5": its other cells are empty/],
  ['a decimal comma with no quotes', '2 May,Shop,-0,50', /"-0": it has 4 cells/],
  ['a shifted row that ends in an empty cell', '2 May,Invoices 17,18,', /"18": it has 4 cells/],
  ...['NaN', '-Infinity', '2.5%'].map((cell, i) => [
    `no money, ${i}`,
    `2 May,Shop,${cell}`,
    /".*": it is no amount/,
  ]),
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

const listed = (stderr) => stderr.match(/(?<=^Line )\d+/gm)?.map(Number) ?? [];

test.each(
  ['\n', '\r\n', '\r'].flatMap((end) => ['utf8', 'utf16le'].map((encoding) => [end, encoding])),
)('a line has its number after line breaks in a cell: %j in %s', (end, encoding) => {
  const text =
    '\ufeffdate,memo,amount\n1 May,"a\n\nb",-4\n\n2 May,Tea,oops\n3 May,"a\nb",x\n4 May,c,y';
  const { stderr } = count('breaks', Buffer.from(text.replaceAll('\n', end), encoding));
  expect(listed(stderr)).toEqual([6, 7, 9]);
});

test.each([
  ['date,amount,memo\n1 May,-4,"Tea\n2 May,-900,Rent\n3 May,-6,"Bus"\n4 May,8,Gift', 4],
  ['date,amount,memo\n1 May,-4,"Tea\n2 May,-900,Rent\n3 May,-6,Screen 27"\n4 May,8,Gift', 4],
  ['date,memo,amount\n1 May,"Tea,-4\n3 May,Screen 27",-6\n4 May,Gift,8', 3],
  ['to,amount,memo\n"Tea, Inc",-4,"Tea\nShop,-6,Screen 27"\nAunt,8,Gift', 3],
  ['date,amount,memo\n"1 May","-4","Tea\n"3 May","-6","Bus"\n"4 May","8","Gift"', 3],
])('an open quote is listed with the lines that it takes in: %j', (text, last) => {
  const { status, stdout, stderr } = count('open', text);
  expect(stderr).toMatch(new RegExp(`^Line 2: .*to line ${last}`));
  expect([status, JSON.parse(stdout)]).toMatchObject([1, { negative: 0, positive: 1 }]);
});

test('sections above the widest header are listed, and those below are read by their own', () => {
  const text =
    'fee,amount\nFeed,-10\nday,tax,amount,code\n1 May,ABC,-1,\namount,day,shares\n4,2 May,-7\n';
  const { status, stdout, stderr } = count('sections', text);
  expect([status, listed(stderr)]).toEqual([1, [1, 2, 5]]);
  expect(JSON.parse(stdout)).toMatchObject({ negative: 1, positive: 1 });
});

test('it says when no amount is negative', () => {
  const { status, stderr } = count('unsigned', 'amount,side\n5,DR\n7,CR\n');
  expect([status, stderr]).toEqual([0, expect.stringContaining('another column')]);
});

test.each([
  [
    '',
    ['-4.00', '1,200.5', '7.25 DR', 'NaN', '2.5%', '0.004', '$5', '1.230', '1,230'],
    '-11.25',
    '1200.50',
    [5, 6, 7, 8, 9, 10],
  ],
  ['--decimal-mark .', ['1.230', '-1,230', '12,50'], '-1230.00', '1.23', [4]],
  [
    '--decimal-mark , --currency € --currency EUR',
    ['-1.230 €', 'EUR 0,5', '5 $'],
    '-1230.00',
    '0.50',
    [4],
  ],
])('totals with --scale 2 %s', (flags, cells, negative, positive, lines) => {
  const text = `payee;amount\n${cells.map((cell) => `x;${cell}\n`).join('')}`;
  const { stdout, stderr } = count('totals', text, ...`--scale 2 ${flags}`.trim().split(' '));
  expect(JSON.parse(stdout)).toMatchObject({
    invalid: lines.length,
    totals: { negative, positive },
  });
  expect(listed(stderr)).toEqual(lines);
});

test("the user's titles take the place of the usual ones", () => {
  const { stdout, stderr } = count('own', 'payee,amount\nTotal,-5\nÜbertrag:,7\n', 'übertrag');
  expect(stderr).toMatch(/^Line 3: "7": its cell "Übertrag:"/);
  expect(JSON.parse(stdout)).toMatchObject({ negative: 1, positive: 0, invalid: 1 });
});

test.each([
  ['another header', 'payee,sum\nRent,-5\n', /a column named "amount"/],
  ['an empty file', '', /is empty/],
  ['a quote that is never closed', 'payee,amount\n"Rent,-5\nGift,5\n', /^Line 2: Quote Not Closed/],
  ['a legacy encoding', Buffer.from('payee,Beträge\nRent,-5\n', 'latin1'), /not in UTF-8/],
  ['no file', undefined, /ENOENT/],
])('%s stops it, with the cause', (name, text, cause) => {
  expect(count(name, text)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});

const total = (text, ...flags) => count('flags', text, '--scale', '2', ...flags);

test.each([
  ['Currency', 'EUR,USD,JPY', /^The column "Currency" holds EUR, USD, JPY\. .*\n$/],
  ['Währung', 'eur,usd,eur', /^The column "Währung" holds EUR, USD\. .*\n$/],
  ['Currency', 'EUR,EUR,eur', /^$/],
  ['Payee', 'Rent,ALL,Euro Shop', /^$/],
])('a column %s of %s is named only if it mixes currencies', (name, cells, warning) => {
  const lines = cells.split(',').map((cell) => `${cell},-10.00`);
  const { status, stdout, stderr } = total(`${name},Amount\n${lines.join('\n')}`);
  expect(stderr).toMatch(warning);
  expect([status, JSON.parse(stdout).totals.net]).toEqual([0, '-30.00']);
});

test.each([
  ['Date,Amount,Payee\n1 May,-20.00,A\n2 May,-5.00,B,\n3 May,1,C, ,\n', ['--ragged'], '-24.00'],
  ['Datum;Text;Amount\n01.02.2025;A;-76,40\n', ['--decimal-mark', ','], '-76.40'],
  ['Date,Amount\n1 May,-$5.00\n', ['--currency', '$'], '-5.00'],
  ['Date,Amount\n1 May,-5.00 usd\n', ['--currency', 'USD'], '-5.00'],
])('a refusal names the flag that mends %j', (text, flags, net) => {
  const refused = total(text);
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining(flags[0])]);
  expect(refused.stderr).not.toContain('option');
  const { status, stdout } = total(text, ...flags);
  expect([status, JSON.parse(stdout).totals.net]).toEqual([0, net]);
});

test('--ragged is not offered for a cell too many that is filled, and does not hide it', () => {
  const text = 'Date,Amount\n1 May,-5.00\n2 May,-1,200.00,\n';
  for (const flags of [[], ['--ragged']])
    expect(total(text, ...flags).stderr).toBe(
      'Line 3: "-1": it has 4 cells, and the header has 2\n',
    );
});

test.each([
  ['a totals row with an unknown title', 'Payee,Amount\nRent,-5\nAll told,-5\n', '-5.00'],
  ['an amount that a comma has split', 'Amount,Memo\n-1,200.00\n', '-1200.00'],
])('it cannot see %s, but the closing balance then differs', (_name, text, closing) => {
  const { status, stdout } = total(text);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).totals.net).not.toBe(closing);
});
