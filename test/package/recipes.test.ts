// The manual's recipes, on awkward but ordinary input.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import {
  Decimal as Decimal128,
  makeData,
  makeVector,
  Table,
  tableFromArrays,
  vectorFromArray,
} from 'apache-arrow';
import Decimal from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { strict } from '../support/entries';
import { importChangedRecipe, importRecipe } from '../support/manual';
import { scratchFolder } from '../support/programs';

const recipe = (text, ...names) => importRecipe('recipe-examples', text, ...names);
const CURRENCIES = Intl.supportedValuesOf('currency');
const scratch = scratchFolder();

const codesOf = (rows, options) => [...strict.signCodes(rows, { ...options, invalid: 'code' })];

/** The total of each row by itself. */
const netsOf = (rows, options) =>
  rows.map((row) => {
    const { net, counts } = strict.sumBySign([row], { ...options, invalid: 'code' });
    return counts.invalid ? 'bad' : counts.missing ? 'missing' : net;
  });

function causeOf(rows, options) {
  let message;
  strict.sumBySign(rows, { ...options, invalid: ({ cause }) => (message = cause.message) });
  return message;
}

/** A table in which `column` is a Decimal of 12.50. */
function arrowRows(column, others) {
  const type = new Decimal128(2, 18, 128);
  const amounts = makeVector(makeData({ type, length: 1, data: Uint32Array.of(1250, 0, 0, 0) }));
  const texts = Object.entries(others).map(([name, cell]) => [name, vectorFromArray([cell])]);
  return new Table({ [column]: amounts, ...Object.fromEntries(texts) });
}

test('only credits are marked, in every currency', async () => {
  const { options } = await recipe('const MARKED', 'options');
  expect(CURRENCIES).toEqual(expect.arrayContaining(['IDR', 'CRC', 'SCR', 'XDR']));
  const wrong = CURRENCIES.filter((code) => {
    const debits = [`${code} 76,400`, `76.40 ${code}`, `76.40${code.toLowerCase()}`];
    const cells = [...debits, `${code} 5 DR`, `${code} 76,400 CR`, `5 ${code} cr`, `${code} 5CR`];
    const nets = netsOf(cells, { ...options, currency: code });
    return nets.join() !== '-76400.00,-76.40,-76.40,-5.00,76400.00,5.00,5.00';
  });
  expect(wrong).toEqual([]);
  expect(netsOf(['-76.40', '', '0.00'], options)).toEqual(['bad', 'missing', '0.00']);
});

describe('a side in the next column', async () => {
  const { options } = await recipe('function withSide', 'options');
  const withSides = (sides) =>
    netsOf(
      sides.map((side) => ({ amount: '1,075.5', side })),
      options,
    );

  test('gives the amount its sign', () =>
    expect(withSides(['dr', ' DBIT ', 'Cr', 'CRDT'])).toEqual([
      '-1075.50',
      '-1075.50',
      '1075.50',
      '1075.50',
    ]));

  test('is bad if it comes from a shifted column', () => {
    const others = [...CURRENCIES, '', ' ', '$', '%', 'k', '5', '-', 'constructor', undefined];
    expect(new Set(withSides(others))).toEqual(new Set(['bad']));
  });

  test('is bad beside an amount that is odd, or is not text', () => {
    const amounts = ['', 'USD', 'IDR 5', '-5', '5 CR', null, 2345679, new Decimal(5)];
    const rows = amounts.map((amount) => ({ amount, side: 'DR' }));
    expect(new Set(netsOf(rows, options))).toEqual(new Set(['bad']));
    expect(causeOf(arrowRows('amount', { side: 'DR' }), options)).toMatch(/not text/);
  });

  test('is read from Arrow text', () => {
    const table = tableFromArrays({ amount: ['12.50', '2'], side: ['DBIT', 'CRDT'] });
    expect(strict.sumBySign(table, options).net).toBe('-10.50');
  });
});

describe('a column for each side', async () => {
  const { options } = await recipe('function debitOrCredit', 'options');

  test.each([
    ['1,200.00', '', '-1200.00'],
    ['', '75', '75.00'],
    ['(5.00)', '', '-5.00'],
    ['5.10-', '0.00', '-5.10'],
    ['-76.40', null, '-76.40'],
    ['90071992547409.93', '', '-90071992547409.93'],
    [new Decimal('1e-2'), null, '-0.01'],
    [0, 19.99, '19.99'],
    ['0.00', '0.00', '0.00'],
    ['', '-5', '-5.00'],
    ['', '', 'missing'],
    [null, null, 'missing'],
    ['5.00', '75.00', 'bad'],
    ['0.001', '5', 'bad'],
    ['USD', '5', 'bad'],
    ['5', undefined, 'bad'],
    [undefined, undefined, 'bad'],
  ])('%o and %o are %s', (debit, credit, net) =>
    expect(netsOf([{ debit, credit }], options)).toEqual([net]),
  );

  test('adds up a long column, though each row makes calls of its own', () => {
    const rows = Array.from({ length: 1000 }, (_, i) =>
      i % 4 ? { debit: '1,200.00', credit: '' } : { debit: '', credit: '75.00' },
    );
    expect(strict.sumBySign(rows, options)).toMatchObject({
      negative: '-900000.00',
      positive: '18750.00',
      counts: { negative: 750, positive: 250 },
    });
  });

  test("refuses apache-arrow's Decimal", () =>
    expect(causeOf(arrowRows('debit', { credit: '' }), options)).toMatch(
      /does not know its scale/,
    ));

  test('takes a minus for a reversal, once changed as the page says', async () => {
    const reversing = await importChangedRecipe(
      'recipe-examples',
      'function debitOrCredit',
      ["'--', '-'", "'--', ''"],
      'options',
    );
    const rows = ['5', '-5', '(5)'].map((debit) => ({ debit, credit: '' }));
    expect(netsOf(rows, reversing.options)).toEqual(['-5.00', '5.00', '5.00']);
  });
});

test('each account and currency has its own total and scale', async () => {
  const { balances } = await recipe('function balances', 'balances');
  const rows = (...lines) =>
    lines.map(([account, currency, amount]) => ({ account, currency, amount }));
  const ledger = rows(
    ['A', 'EUR', '0.10'],
    ['A', 'JPY', '-500'],
    ['B', 'EUR', null],
    ['A', 'EUR', '0.2'],
    ['B', 'KWD', '1.005'],
  );
  expect(balances(ledger.values())).toEqual([
    ['A', 'EUR', '0.30'],
    ['A', 'JPY', '-500'],
    ['B', 'EUR', '0.00'],
    ['B', 'KWD', '1.005'],
  ]);
  expect(() => balances(rows(['A', 'JPY', '1.50']))).toThrow(/scale 0/);
  for (const currency of ['USD', 'eur', '', 'constructor', null, undefined])
    expect(() => balances(rows(['A', currency, '1']))).toThrow(/is unknown/);
});

test('a tolerance leaves every other value as it is', async () => {
  const { roughSign } = await recipe('const roughSign', 'roughSign');
  const values = [-1e-12, 1e-9, -1e-8, 0n, -(10n ** 400n), new Decimal('1e-400'), null, '0', [0]];
  expect(values.map(roughSign)).toEqual([0, 1, -1, 0, -1, 1, null, null, null]);
  expect(() => roughSign(NaN)).toThrow(expect.objectContaining({ code: 'ERR_SIGN_NAN' }));
});

test('the direction of each change, whatever holds the series', async () => {
  const { directions } = await recipe('function directions', 'directions');
  const of = (series) => [...directions(series)];
  expect(of(Uint8Array.of(200, 3, 3, 255))).toEqual([-1, 0, 1]);
  expect(of(Int32Array.of(-(2 ** 31), 2 ** 31 - 1))).toEqual([1]);
  expect(of([5e-324, 1e-323, -Number.MAX_VALUE, Number.MAX_VALUE])).toEqual([1, -1, 1]);
  expect([of([]), of([1])]).toEqual([[], []]);
  expect(strict.signCounts(directions([1, NaN, 2, undefined, 3, 4]))).toMatchObject({
    positive: 1,
    nan: 4,
  });
});

test("each of COBOL's signs", async () => {
  const { by } = await recipe('ABCDEFGHI', 'by');
  const total = (letters) =>
    strict.sumBySign(
      [...letters].map((last) => `001${last}`),
      { by, strings: 'decimal', scale: 0 },
    ).net;
  expect([total('{ABCDEFGHI'), total('}JKLMNOPQR')]).toEqual(['145', '-145']);
  expect(netsOf(['N/A', '', '0012'], { by, strings: 'decimal', scale: 0 })).toEqual([
    'bad',
    'bad',
    '12',
  ]);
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

  const stream = Readable.from([{ amount: '1' }, { amount: '2' }]);
  await expect(split(stream, join(scratch, 'none'))).rejects.toMatchObject({ code: 'ENOENT' });
  expect(stream.destroyed).toBe(true);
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
