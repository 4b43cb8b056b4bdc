// Under `scale`, advice that is followed gives the right total, leaves the row bad, or has said
// what would happen.

import * as f from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import currency from 'currency.js';
import Decimal from 'decimal.js';
import Fraction from 'fraction.js';
import JSBI from 'jsbi';
import { describe, expect, test } from 'vitest';
import { detach, revokedProxy, seededRandom, thrownBy } from '../support/assertions';
import { EVERY_ENTRY } from '../support/column-forms';
import { textOf } from '../support/exact-sums';

const MONEY = { strings: 'amount', scale: 2, decimalMark: '.' };
const AS_WRITTEN = 'The figure is then added as it is written';

const amount = f.columnFromArray([-1250n, null], f.decimal128(38, 2));
const table = arrow.tableFromIPC(f.tableToIPC(f.tableFromColumns({ amount }), {}));

describe.each(EVERY_ENTRY)('%s', (_name, api) => {
  const sum = (values, options) =>
    api.sumBySign(values, { scale: 2, invalid: 'throw', ...options });
  const adviceFor = (values, options?) => {
    const { message, reason } = thrownBy(() => sum(values, options));
    return message.split(reason)[1];
  };

  test('an amount that does not fit is not said to have no sign', () => {
    const options = { strings: 'decimal', scale: 2 };
    for (const call of [
      () => api.sign('12.505', options),
      () => api.createSign(options)('12.505'),
      () => api.isPositive('12.505', { ...options, invalid: 'throw' }),
      () => sum(['12.505'], options),
      () => sum(arrow.vectorFromArray(['12.505']), options),
    ])
      expect(thrownBy(call).message).toMatch(
        /'12.505' \(string\) cannot be read as an amount: it has/,
      );
  });

  test("apache-arrow's Decimal is read from its table", () => {
    for (const [values, by] of [
      [table.toArray(), 'amount'],
      [table, (row) => row.amount],
      [[...table.getChild('amount')]],
    ])
      expect(adviceFor(values, { by })).toBe(
        ". Pass the table itself, with the column's name in the option by",
      );
    expect(sum(table, { by: 'amount' })).toMatchObject({ net: '-12.50', counts: { missing: 1 } });
  });

  test('no other object is read, or is told to convert itself', () => {
    const prints = () => '-5.00';
    class Debit extends Decimal {
      [api.signSymbol]() {
        return -this.toNumber();
      }
    }
    for (const x of [
      currency(-5.02, { increment: 0.05 }),
      new Fraction(-1, 3),
      JSBI.BigInt(-5),
      new Debit(5),
      Object(-5),
    ]) {
      expect([adviceFor([x]), adviceFor([{ x }], { by: 'x' })]).toEqual(['', '']);
    }
    const printing = {
      s: -1,
      e: 0,
      c: [5],
      toString: prints,
      toFixed: prints,
      toExponential: prints,
    };
    expect(adviceFor([{ printing }], { by: 'printing' })).toBe('');
  });

  test('rows and batches are told of by and batches', () => {
    expect(adviceFor([{ fee: -5 }])).toContain(`pass the option by. ${AS_WRITTEN}`);
    expect(sum([{ fee: -5 }], { by: 'fee' }).net).toBe('-5.00');
    expect(adviceFor([[-5]])).toContain('pass batches: true');
    expect(sum([[-5]], { batches: true }).net).toBe('-5.00');
  });

  test('a float from arithmetic is rounded to the amount that was meant', () => {
    const random = seededRandom(20_261_226);
    let followed = 0;
    for (let i = 0; i < 2000; i++) {
      const [a, b] = [random(2e7), random(2e7)];
      const x = a / 100 - b / 100;
      if (api.sign(x, { scale: 2, codeshift: 0 }) !== -2) continue;
      const [, line] = /round it first, as in (.*)$/.exec(adviceFor([x]));
      expect(sum([x], { by: new Function('x', `return ${line}`) }).net).toBe(
        textOf(BigInt(a - b), 2),
      );
      followed++;
    }
    expect(followed).toBeGreaterThan(500);
    expect(adviceFor([100.1 - 100])).toContain('round it first');
    // Rounding cannot bring back what these have lost.
    expect([adviceFor([2 ** 60]), adviceFor(Float32Array.of(2345678.91))]).toEqual(['', '']);
  });

  test('text without strings is told of the modes that scale takes', () => {
    for (const column of [['-5'], arrow.vectorFromArray(['-5'])]) {
      expect(adviceFor(column)).toMatch(/'decimal'.*true.*'amount' with decimalMark/);
      expect(adviceFor(column)).not.toContain('duration');
      for (const options of [{ strings: 'decimal' }, { strings: true }, MONEY])
        expect(sum(column, options).net).toBe('-5.00');
    }
  });

  test.each([
    ['15 TEUR', { labels: { TEUR: 1 } }, '15.00'],
    ['75¢', { currency: '¢' }, '75.00'],
    ['150 GBp', { currency: 'GBp' }, '150.00'],
    ['5 DR', { labels: { DR: -1 } }, '-5.00'],
    ['▲1.5', { labels: { '▲': -1 } }, '-1.50'],
    ['0000318K', { labels: { K: 1 } }, '318.00'],
    ['-5 DR', { labels: { DR: 1 } }, '-5.00', { ...MONEY, labels: { DR: -1 } }],
    ['1.23457E+11', { strings: true }, '123457000000.00', { strings: 'decimal' }],
  ])(
    'the advice for %s says that the figure is added as it is',
    (text, more, net, given = MONEY) => {
      expect(adviceFor([text], given)).toContain(AS_WRITTEN);
      expect(sum([text], { ...given, ...more }).net).toBe(net);
    },
  );

  test.each([
    ['Rs.500', 'Rs'],
    ['Rs .500', 'Rs'],
    ['RS\u00a0.500/-', 'Rs'],
    ['₹.500/-', '₹'],
    ['₹ .500', '₹'],
    ['₨.500', '₨'],
  ])('the currency that the advice for %s shows makes it five hundred', (text, own) => {
    const [, shown] = /as in currency: '([^']*)'/.exec(
      adviceFor([text], { ...MONEY, currency: own }),
    );
    expect(sum([text], { ...MONEY, currency: [own, shown] }).net).toBe('500.00');
  });

  test('a typed array that is detached is called by its name', () => {
    for (const Kind of [Float64Array, Float32Array, Int32Array]) {
      const values = Kind.of(1, 1000, 2);
      const invalid = () => detach(values.buffer);
      expect(thrownBy(() => sum(values, { precision: 3, invalid })).message).toMatch(
        /^The buffer of values is detached/,
      );
    }
  });

  test('a revoked proxy is a bad row', () => {
    for (const x of [{}, [], () => 5].map(revokedProxy)) {
      for (const options of [{ scale: 2 }, {}]) {
        for (const [rows, by] of [[[x]], [[{ x }], 'x'], [[x], 'x']]) {
          const count = (invalid) => api.signCounts(rows, { ...options, by, invalid });
          expect(count(() => undefined).invalid).toBe(1);
          expect(thrownBy(() => count('throw')).code).toBe('ERR_SIGN_INVALID');
        }
      }
    }
  });
});
