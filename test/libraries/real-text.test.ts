// The text readers against what real formatters and databases print.

import { PGlite } from '@electric-sql/pglite';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { allCurrencies, allLocales, symbolOf } from '../../scripts/locales';
import { run } from '../support/programs';
import { load } from '../support/entries';

const { createSign, signCodes } = load('exact-sign');
const readAmount = createSign({ strings: 'amount', codeshift: 0 });
const SIDE_MARK = /^(dr|cr|d|c|s|h)\.?$/i;

function misreadings(locale, options) {
  const format = new Intl.NumberFormat(locale, options);
  const texts = [-1234567.5, -1, 0, 12345].map((x) => [format.format(x), Math.sign(x)]);
  const wrong = texts.filter(([text, expected]) => readAmount(text) !== expected);
  if (wrong.length === 0) return [];
  const symbol = format.formatToParts(1).find(({ type }) => type === 'currency')?.value ?? '';
  return wrong.filter(([text]) => !(readAmount(text) === -2 && SIDE_MARK.test(symbol)));
}

/** Intl does not say which currency is a locale's own, but its code begins with the region's. */
function ownCurrencies(locale, currencies) {
  const { region } = new Intl.Locale(locale).maximize();
  const shared = ['EUR', 'XAF', 'XOF', 'XCD', 'XPF'];
  const local = shared.filter((code) => symbolOf(locale, code) !== symbolOf('en', code));
  return [...currencies.filter((code) => code.startsWith(region)), ...local, 'EUR'];
}

test('Intl.NumberFormat, in every locale, style and sign display', () => {
  const locales = allLocales();
  const currencies = Intl.supportedValuesOf('currency');
  expect(locales.length).toBeGreaterThan(500);
  const wrong = locales.flatMap((locale, i) => {
    const styles = [
      {},
      { style: 'percent' },
      ...[...ownCurrencies(locale, currencies), 'USD', 'JPY'].flatMap((currency) => [
        { style: 'currency', currency },
        { style: 'currency', currency, currencySign: 'accounting' },
      ]),
    ];
    const foreign = { style: 'currency', currency: currencies[i % currencies.length] };
    return [
      ...['auto', 'always', 'exceptZero', 'negative'].flatMap((signDisplay) =>
        styles.map((style) => ({ ...style, signDisplay })),
      ),
      ...['symbol', 'narrowSymbol', 'code'].map((currencyDisplay) => ({
        ...foreign,
        currencyDisplay,
      })),
    ].flatMap((options) => misreadings(locale, options).map(([text]) => `${locale} ${text}`));
  });
  expect(wrong).toEqual([]);
});

test("a currency's name, in every locale, gets its true sign or a refusal", () => {
  const currencies = allCurrencies();
  const tally = { read: 0, wrong: [] };
  for (const locale of allLocales()) {
    for (const currency of currencies) {
      const style = { style: 'currency', currency, currencyDisplay: 'name' };
      const { format } = new Intl.NumberFormat(locale, style);
      for (const x of [-1250, 0, 1, 1250]) {
        const code = readAmount(format(x));
        if (code === Math.sign(x)) tally.read++;
        else if (code !== -2) tally.wrong.push(`${locale} ${format(x)}`);
      }
    }
  }
  expect(tally.wrong).toEqual([]);
  expect(tally.read).toBeGreaterThan(100_000);
});

test('a compact figure that ends in B, T or K keeps its sign after its currency', () => {
  const texts = allLocales().flatMap((locale) =>
    ['USD', 'TRY', 'HUF'].flatMap((currency) => {
      const style = { style: 'currency', currency, notation: 'compact', maximumFractionDigits: 2 };
      const { format } = new Intl.NumberFormat(locale, style);
      return [1250, 86_400, 1.25e9, 1.25e12].map(format);
    }),
  );
  const scaled = texts.filter((text) => /^[$₺]\d+[.,]\d+\s?[BTK]$/.test(text));
  expect(scaled).toContain('₺1,25\u00a0B');
  expect([...new Set(scaled.filter((text) => readAmount(text) !== 1))]).toEqual([]);
});

test('every currency code, and every system of decimal digits', () => {
  const decimal = (numberingSystem) =>
    /^\p{Nd}$/u.test((5).toLocaleString('en', { numberingSystem }));
  const styles = [
    ...allCurrencies().map((currency) => ({
      style: 'currency',
      currency,
      currencyDisplay: 'code',
    })),
    ...Intl.supportedValuesOf('numberingSystem')
      .filter(decimal)
      .map((numberingSystem) => ({ numberingSystem, style: 'percent' })),
  ];
  expect(
    styles.flatMap((style) => ['en', 'ar', 'fa'].flatMap((l) => misreadings(l, style))),
  ).toEqual([]);
});

test("Postgres's intervals, in all four styles, and its money", async () => {
  const postgres = new PGlite();
  await postgres.exec(`
    CREATE TABLE spans AS SELECT m, d, s, make_interval(months => m, days => d, secs => s) AS span
    FROM unnest('{-25,-12,-1,0,1,14}'::int[]) m, unnest('{-400,-31,-30,-27,-1,0,1,28,32}'::int[]) d,
      unnest('{-90001,-86400,-3600,-0.000001,0,0.5,59,82799,86400,9000000}'::float8[]) s`);
  const readDuration = createSign({ strings: 'duration', codeshift: 0 });
  for (const style of ['postgres', 'postgres_verbose', 'sql_standard', 'iso_8601']) {
    await postgres.exec(`SET intervalstyle = ${style}`);
    const { rows } = await postgres.query(`
      SELECT span::text, (span > '0')::int - (span < '0')::int AS sign,
        (SELECT count(DISTINCT sign((m * month + d) * 86400.0 + s)) > 1
         FROM unnest('{28,31}'::int[]) month) AS depends
      FROM spans`);
    const expected = rows.map(({ span, sign, depends }) => [span, depends ? -2 : sign]);
    expect(rows.map(({ span }) => [span, readDuration(span)])).toEqual(expected);
    expect(new Set(expected.map(([, code]) => code)).size).toBe(4);
  }
  const { rows } = await postgres.query(`
    SELECT sign(x)::int, ARRAY[x::money::text, to_char(x, '9G999D99MI'), to_char(x, 'S9999.99')] AS texts
    FROM unnest('{-1234.5,-0.01,0,7}'::numeric[]) x`);
  for (const { sign, texts } of rows) expect(texts.map(readAmount)).toEqual([sign, sign, sign]);
  await postgres.close();
});

test('what Python prints for a timedelta', () => {
  const program = `
import datetime, json, random
random.seed(20261221)
sizes = [random.choice([-1, 1]) * random.randrange(10 ** random.randrange(19)) for _ in range(5000)]
sizes += [days * 86400_000_000 + more for days in range(-3, 4) for more in (-1, 0, 1)]
print(json.dumps([[str(datetime.timedelta(microseconds=n)), (n > 0) - (n < 0)] for n in sizes]))`;
  const printed = JSON.parse(run('python3', ['-c', program]));
  const texts = printed.map(([text]) => text);
  const codes = signCodes(texts, { strings: 'duration' });
  expect(texts.map((text, i) => [text, codes[i]])).toEqual(printed);
});

test.each([
  ['plain', '-41.20', '1200.00', '0.00'],
  ['brackets', '(41.20)', '"1,200.00"', '0.00'],
  ['a trailing minus', '41.20-', '1200.00', '0.00-'],
  ['full-width digits', '－４１．２０', '１２００．００', '０．００'],
  ['units', '-41.20 kg', '1200.00 kg', '0.00 kg'],
])('a CSV of amounts: %s', (_name, ...cells) => {
  const rows = parse(['amount', ...cells].join('\r\n'), { columns: true });
  const options = { by: 'amount', strings: 'amount', labels: { kg: 1 } };
  expect([...signCodes(rows, options)]).toEqual([-1, 1, 0]);
});
