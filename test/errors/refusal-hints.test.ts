// A line that a refusal shows is pasted as it is, so it must give the true sign.

import BigNumber from 'bignumber.js';
import Big from 'big.js';
import BN from 'bn.js';
import { Decimal128, Long as BsonLong } from 'bson';
import currency from 'currency.js';
import Decimal from 'decimal.js';
import Fraction from 'fraction.js';
import JSBI from 'jsbi';
import Long from 'long';
import { describe, expect, test } from 'vitest';
import { serviceClasses } from '../service-classes';
import { thrownBy } from '../support/assertions';
import { entries, strict } from '../support/entries';

const inClass = (fields) => Object.assign(new (class Entry {})(), fields);
const bothForms = (fields) => [fields, inClass(fields)];

// Each stands for minus five.
const SIDES = [
  { type: 'debit' },
  { side: 1 },
  { isDebit: true },
  { indicator: 'DBIT' },
  { [Symbol()]: 'D' },
  { unit: -1 },
];
const DEBITS = [5, 5n, '5.00', new Decimal(5)].flatMap((amount) =>
  SIDES.flatMap((side) => [
    ...bothForms({ amount, ...side }),
    ...bothForms({ amount, currency: 'EUR', ...side }),
    ...bothForms({ money: { amount, currency: 'EUR' }, ...side }),
    ...bothForms({ props: { amount, ...side } }),
  ]),
);
const DECIMALS = [BigNumber, Big, BN, Decimal, Fraction, Decimal128, BsonLong].map(
  (Type) => new Type('-5'),
);
const COPIES = [...DECIMALS, currency(-5), JSBI.BigInt(-5), Long.fromInt(-5)].flatMap((value) => {
  const fields = Object.entries(value).filter(
    ([, field]) => typeof field !== 'function' && !field?.format,
  );
  const json = JSON.stringify({ ...value }, (_key, x) => (typeof x === 'bigint' ? String(x) : x));
  return [structuredClone(Object.fromEntries(fields)), JSON.parse(json)];
});
const ALONE = [-5, -5n, '-5.00', new Decimal(-5)].flatMap((fee) => [
  ...bothForms({ fee }),
  ...bothForms({ 'net fee': fee, currency: 'EUR' }),
  ...bothForms({ props: { fee, unit: { name: 'wei' } } }),
]);

describe.each([...entries, ['exact-sign/strict', strict]])('%s', (_name, { sign, signCodes }) => {
  const isRefused = (x) => sign(x, { codeshift: 0 }) === -2;
  const linesFor = (x) =>
    isRefused(x) ? (thrownBy(() => sign(x)).message.match(/\bsign\(x[.[][^)]*\)/g) ?? []) : [];
  const resultsOfLines = (x) =>
    linesFor(x).map((line) => new Function('sign', 'x', `return ${line}`)(sign, x));

  test('a field that stands alone gets a line, which works', () => {
    expect(ALONE.map(resultsOfLines)).toEqual(ALONE.map(() => [-1]));
  });

  test('no line misreads a debit, or a decimal that has lost its class', () => {
    const values = [...DEBITS, ...COPIES];
    expect(values.filter(isRefused).length).toBeGreaterThan(200);
    expect(values.filter((x) => resultsOfLines(x).some((result) => result !== -1))).toEqual([]);
  });

  test("no line misreads a service's class", () => {
    const misread = Object.entries(serviceClasses).filter(
      ([, { value, sign }]) =>
        sign !== undefined && resultsOfLines(value).some((result) => result !== sign),
    );
    expect(misread.map(([name]) => name)).toEqual([]);
  });

  test('rows are told of by, and of no field', () => {
    const rows = [{ amount: 5, indicator: 'DBIT' }, { rowCount: 1, rows: [] }, { wei: 5 }];
    for (const row of rows) {
      for (const [values, by] of [[[row]], [[{ row }], 'row'], [[row], (x) => x]]) {
        const { message } = thrownBy(() => signCodes(values, { by, invalid: 'throw' }));
        expect(message.split('has no sign')[1]).toMatch(/^(?!.*(by:|=>|x\.)).*option by/);
      }
    }
  });
});
