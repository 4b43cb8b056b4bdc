// The manual's recipes, on awkward but ordinary input.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { strict } from '../support/entries';
import { importRecipe } from '../support/manual';
import { scratchFolder } from '../support/programs';

const recipe = (text, ...names) => importRecipe('recipe-examples', text, ...names);
const CURRENCIES = Intl.supportedValuesOf('currency');
const scratch = scratchFolder();

const codesOf = (rows, options) => [...strict.signCodes(rows, { ...options, invalid: 'code' })];

test('only credits are marked, in every currency', async () => {
  const { options } = await recipe('const MARKED', 'options');
  expect(CURRENCIES).toEqual(expect.arrayContaining(['IDR', 'CRC', 'SCR', 'XDR']));
  const wrong = CURRENCIES.filter((code) => {
    const debits = [`${code} 76,400`, `76.40 ${code}`, `76.40${code.toLowerCase()}`];
    const cells = [...debits, `${code} 5 DR`, `${code} 76,400 CR`, `5 ${code} cr`, `${code} 5CR`];
    return codesOf(cells, options).join() !== '-1,-1,-1,-1,1,1,1';
  });
  expect(wrong).toEqual([]);
});

test('a side from a shifted column is bad', async () => {
  const { options } = await recipe('function withSide', 'options');
  const withSides = (sides) =>
    codesOf(
      sides.map((side) => ({ amount: '75.00', side })),
      options,
    );
  const others = [...CURRENCIES, '', ' ', '$', '%', 'k', '5', '-', 'constructor', undefined];
  expect(new Set(withSides(others))).toEqual(new Set([-2]));
  expect(withSides(['dr', ' DBIT ', 'Cr', 'CRDT'])).toEqual([-1, -1, 1, 1]);
  const amounts = ['', 'USD', 'IDR 5'].map((amount) => ({ amount, side: 'DR' }));
  expect(codesOf(amounts, options)).toEqual([-2, -2, -1]);
});

test('a column for each side', async () => {
  const { by } = await recipe('const signOfCell', 'by');
  const rows = [
    ['(5.00)', ''],
    ['0.00', '0.00'],
    ['', '-5'],
    ['USD', '5'],
    ['5', undefined],
    ['', ''],
  ];
  const codes = codesOf(
    rows.map(([debit, credit]) => ({ debit, credit })),
    { by },
  );
  expect(codes).toEqual([-1, 0, -1, -2, -2, -2]);
});

test("each of COBOL's signs", async () => {
  const { by } = await recipe('ABCDEFGHI', 'by');
  const total = (letters) =>
    strict.sumBySign(
      [...letters].map((last) => `001${last}`),
      { by, strings: 'decimal', scale: 0 },
    ).net;
  expect([total('{ABCDEFGHI'), total('}JKLMNOPQR')]).toEqual(['145', '-145']);
});

test('a stream is split though its rows hold bigints', async () => {
  const { split } = await recipe('async function split', 'split');
  const id = 2n ** 63n;
  await split(
    Readable.from([
      [
        { id, amount: '-1' },
        { id, amount: 'x' },
      ],
      { id, amount: null },
    ]),
    scratch,
  );
  for (const name of ['negative', 'invalid', 'missing'])
    expect(JSON.parse(readFileSync(join(scratch, `${name}.jsonl`), 'utf8')).id).toBe(String(id));
});

test('a closing balance is checked to the cent, at any size', async () => {
  const { addsUp } = await recipe('function addsUp', 'addsUp');
  expect(addsUp('0.10', ['0.20', '-0.30'], '-0')).toBe(true);
  expect(addsUp('-5', [], '-5.000')).toBe(true);
  expect(addsUp('90071992547409.93', Array(200_000).fill('0.01'), '90071992549409.93')).toBe(true);
  expect(addsUp('90071992547409.93', ['0.01'], '90071992547409.93')).toBe(false);
  for (const cell of ['', null, '0.001']) expect(() => addsUp('1', [cell], '1')).toThrow();
});

test('what decimal libraries print is read under true, and never misread under decimal', () => {
  const cells = ['-1e-8', '0E-8', 'NaN', 'Infinity'];
  expect(codesOf(cells, { strings: 'decimal' })).toEqual([-2, -2, -2, -2]);
  expect(codesOf(cells, { strings: true, scale: 8 })).toEqual([-1, 0, -2, -2]);
});
