// Totals against those of real databases, and against what Intl prints in every locale.

import { createRequire } from 'node:module';
import { DuckDBInstance } from '@duckdb/node-api';
import { columnFromArray, decimal128, utf8 } from '@uwdata/flechette';
import pg from 'pg';
import QueryStream from 'pg-query-stream';
import { afterAll, expect, test } from 'vitest';
import { allLocales } from '../../scripts/locales';
import { EVERY_ENTRY } from '../support/column-forms';
import { strict } from '../support/entries';
import { MISCONFIGURE, testTotalsOfArithmetic, testTotalsOfText } from '../support/library-totals';
import { startPostgres } from '../support/postgres';

const load = createRequire(__filename);

for (const [name, misconfigure] of Object.entries(MISCONFIGURE))
  testTotalsOfArithmetic(name, load(name).default ?? load(name), misconfigure);
testTotalsOfArithmetic(
  'Prisma',
  load('@prisma/client-runtime-utils').Decimal,
  MISCONFIGURE['decimal.js'],
);
testTotalsOfText('mathjs', load('mathjs').bignumber);
testTotalsOfText('bson', load('bson').Decimal128.fromString, [
  'NaN',
  '-Infinity',
  '1E+6000',
  '1E-6000',
]);

const client = new pg.Client(await startPostgres());
await client.connect();
afterAll(() => client.end());

/** From ten-thousandths up to 33 whole digits, out of each database's own arithmetic. */
const ledgerOver = (series) => `CREATE TABLE ledger AS SELECT
  CASE WHEN i % 11 > 0 THEN ((i * 7919 % 2001 - 900) * 0.0001)::DECIMAL(8, 4) * ('1' || repeat('0', (i % 29)::INT))::DECIMAL(29, 0) END AS amount
  FROM ${series} AS rows(i)`;
const SUMS = `SELECT (sum(amount) FILTER (WHERE amount < 0))::TEXT AS negative,
  (sum(amount) FILTER (WHERE amount > 0))::TEXT AS positive, sum(amount)::TEXT AS net FROM ledger`;

test("the totals are PostgreSQL's own", async () => {
  await client.query(ledgerOver('generate_series(1, 50000)'));
  const [expected] = (await client.query(SUMS)).rows;
  const options = { by: 'amount', strings: 'decimal', scale: 4, invalid: 'throw' };
  const { rows } = await client.query('SELECT amount FROM ledger');
  for (const [, api] of EVERY_ENTRY) {
    expect(api.sumBySign(rows, options)).toMatchObject(expected);
    const stream = client.query(
      new QueryStream('SELECT amount FROM ledger', [], { batchSize: 5000 }),
    );
    expect(await api.sumBySignAsync(stream, options)).toMatchObject(expected);
  }

  const money = 'SELECT amount::money AS amount FROM ledger WHERE abs(amount) < 1e12';
  const [{ net }] = (await client.query(`SELECT sum(amount)::numeric AS net FROM (${money}) AS m`))
    .rows;
  const asMoney = { ...options, strings: 'amount', scale: 2, decimalMark: '.', currency: '$' };
  expect(strict.sumBySign((await client.query(money)).rows, asMoney).net).toBe(net);
});

test("the totals are DuckDB's own", async () => {
  const connection = await (await DuckDBInstance.create()).connect();
  await connection.run(ledgerOver('range(50000)'));
  const [expected] = (await connection.runAndReadAll(SUMS)).getRowObjects();
  const [amounts] = (await connection.runAndReadAll('FROM ledger')).getColumns();
  const texts = amounts.map((amount) => amount && String(amount));
  const columns = [
    amounts,
    texts,
    columnFromArray(texts, utf8()),
    columnFromArray(
      amounts.map((amount) => amount && amount.value),
      decimal128(38, 4),
    ),
  ];
  for (const [, api] of EVERY_ENTRY) {
    for (const column of columns)
      expect(
        api.sumBySign(column, { strings: 'decimal', scale: 4, invalid: 'throw' }),
      ).toMatchObject(expected);
  }

  for (const type of ['DECIMAL(4, 1)', 'DECIMAL(9, 2)', 'DECIMAL(18, 2)', 'DECIMAL(38, 10)']) {
    const payments = `SELECT try_cast(round(amount, 2) AS ${type}) AS amount FROM ledger WHERE amount IS NULL OR abs(amount) < 1e20`;
    const rows = (await connection.runAndReadAll(payments)).getRowObjects();
    const sum = `SELECT sum(amount)::DECIMAL(38, 2)::TEXT, (count(*) - count(amount))::INT FROM (${payments})`;
    const [[net, missing]] = (await connection.runAndReadAll(sum)).getRows();
    for (const [, api] of EVERY_ENTRY)
      expect(api.sumBySign(rows, { by: 'amount', scale: 2 })).toMatchObject({
        net,
        counts: { missing, invalid: 0 },
      });
  }
});

/** Each text with its amount, and with the amount that it was read as. */
function* readingsInEveryLocale(markFor) {
  const AMOUNTS = [
    '-1234567.500',
    '-12345.000',
    '-1234.000',
    '-1.250',
    '0.000',
    '0.500',
    '12.125',
    '999.000',
  ];
  const currencies = Intl.supportedValuesOf('currency');
  for (const [i, locale] of allLocales().entries())
    for (const currency of ['USD', 'EUR', 'JPY', 'KWD', currencies[i % currencies.length]])
      for (const currencyDisplay of ['symbol', 'narrowSymbol', 'code', 'name']) {
        const currencySign = currencyDisplay === 'symbol' ? 'accounting' : 'standard';
        const format = new Intl.NumberFormat(locale, {
          style: 'currency',
          currency,
          currencyDisplay,
          currencySign,
          maximumFractionDigits: 3,
        });
        const partOf = (x, wanted) =>
          format.formatToParts(x).find(({ type }) => type === wanted)?.value;
        const decimalMark = markFor(/[,，]/.test(partOf(1.5, 'decimal')) ? ',' : '.');
        for (const amount of AMOUNTS) {
          const [text, own] = [format.format(amount), partOf(amount, 'currency')];
          // A few names of currencies have a year, and no currency may have a digit.
          if (/\p{Nd}/u.test(own)) continue;
          const options = {
            strings: 'amount',
            scale: 3,
            decimalMark,
            currency: own,
            invalid: 'code',
          };
          const { net, counts } = strict.sumBySign([text], options);
          yield { locale, text, amount, read: counts.invalid ? undefined : net };
        }
      }
}

test('Intl.NumberFormat, given its decimal mark and currency, is never misread', () => {
  const readings = [...readingsInEveryLocale((mark) => mark)];
  expect(readings.filter(({ amount, read }) => read && read !== amount)).toEqual([]);
  const refused = readings.filter(({ read }) => !read);
  expect(refused.length / readings.length).toBeLessThan(0.01);
});

test('given the other mark, only one mark before three digits is misread', () => {
  const readings = [...readingsInEveryLocale((mark) => (mark === '.' ? ',' : '.'))];
  const misread = readings.filter(({ amount, read }) => read && read !== amount);
  const figureOf = (text) => /\p{Nd}(.*\p{Nd})?/u.exec(text)[0];
  expect(misread.length).toBeGreaterThan(0);
  expect(misread.filter(({ text }) => !/^\p{Nd}{1,3}[.,]\p{Nd}{3}$/u.test(figureOf(text)))).toEqual(
    [],
  );
});
