// The option `scale`, and `sumBySign`, on any entry.

import assert from 'node:assert/strict';
import * as flechette from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import Decimal from 'decimal.js';
import { assertInvalid, assertUsage, detach, thrownBy, throwing } from '../support/assertions';

const CENTS = { strings: 'decimal', scale: 2 };
const DOT = { strings: 'amount', scale: 2, decimalMark: '.' };
const COMMA = { ...DOT, decimalMark: ',' };
const TOO_FINE = /more than 2 digits after the point/;
const GROUPS = /groups do not fit the decimal mark/;
const CURRENCY = /currency that the option currency does not list/;
const inArrow = (texts) => arrow.vectorFromArray(texts, new arrow.Utf8());

/** Options, and values with their amount or with the reason why they have none. */
// prettier-ignore
const READINGS = [
  [CENTS, ['12.5000', '12.50'], ['-0.00', '0.00'], ['-.5', '-0.50'], ['+7.', '7.00'], ['-0.177', TOO_FINE], ['1e2', /not a plain decimal/], ['NaN', /no digits/]],
  [{ ...CENTS, precision: 5 }, ['000999.99', '999.99'], ['1000', /more than 3 digits before the point/], [999n, '999.00'], [-1000n, /3 digits before/], [1000, /3 digits before/]],
  [CENTS, ['9'.repeat(36), `${'9'.repeat(36)}.00`], [`1${'0'.repeat(36)}`, /36 digits before/], [1n << 9999n, /36 digits before/]],
  [{ ...CENTS, strings: true }, ['0E-8', '0.00'], ['-125e-2', '-1.25'], ['1.5E+3', '1500.00'], ['0e999999999', '0.00'], ['-1e-8', TOO_FINE], ['1e999999999', /before the point/], [`1e${'9'.repeat(400)}`, /before the point/],
    ...['1,5', ' 5', '0x10', '1e', 'e5', '1e5e5', '1 000'].map((text) => [text, /not a plain decimal/]), ['Infinity', /no digits/]],
  [{ scale: 2 }, [19.99, '19.99'], [-0, '0.00'], [2 ** 53 - 1, '9007199254740991.00'], [9999999999999.99, '9999999999999.99'], [-5n, '-5.00'], [1e-7, TOO_FINE],
    [0.1 + 0.2, /15 significant digits/], [2 ** 53, /15 significant/], [JSON.parse('9007199254741001'), /2\^53 or more/], [-1e21, /2\^53 or more/], [9e15, '9000000000000000.00'], [99999999999999.98, /15 significant/], [NaN, /NaN or infinite/], [-Infinity, /NaN or infinite/],
    ['5', /option strings/], [true, /must be text/], [Object(5), /must be text/], [new Decimal(-5), '-5.00'], [new Decimal('0.001'), TOO_FINE], [new Decimal('1e9000000000'), /before the point/],
    ...['90071992547409.93', '-123456789012345678901.00', '9007199254740993.00'].map((text) => [new Decimal(text), text])],
  [{ scale: 0 }, [-1250n, '-1250'], [0, '0'], [0.5, /more than 0 digits after/]],
  [DOT, ['(1,234.50)', '-1234.50'], ['12,34,567.8-', '-1234567.80'], ["1'234", '1234.00'], ['1 234.5', '1234.50'], ['="-.5"', '-0.50'], ['٣٬٤٥٦٫٧', '3456.70'], ['１，２３４．５', '1234.50'], ['001,234.00', '1234.00'], ['500/-', '500.00'], ['1.230', '1.23'],
    ...['12,50', '1.234,56', '1234,567', '0,125', '1.234.567', '1 234,567', ',500', '12,', '1，5'].map((text) => [text, GROUPS]),
    ['1.234', TOO_FINE], ['1.23457E+11', /exponent/], ['0x10', /decimal digits/], ['2.5%', /percentage/], ['1.2k', /multiplier/], ['3万', /multiplier/], ['Infinity', /infinite/], ['NaN', /NaN/], ['$5', CURRENCY], ['12$50', CURRENCY], ['$ -', CURRENCY], ['5 DR', /negative in some/]],
  [{ ...COMMA, currency: '€' }, ['-1.234,56 €', '-1234.56'], ['1.230', '1230.00'], ['€ -125,-', '-125.00'], ['€ -', '0.00'], ['0,5', '0.50'], ['12.50', GROUPS], ['1,234.50', GROUPS], ['5 EUR', CURRENCY], ['5 $', CURRENCY], ['50¢', CURRENCY], ['5 Mio. €', /multiplier/]],
  [{ ...DOT, currency: ['$', 'USD'], labels: { DR: -1, Q1: 1 } }, ['$5 usd', '5.00'], ['40.00 (USD)', '40.00'], ['$.50', '0.50'], ['$1,200 DR', '-1200.00'], ['Q1 7.25', '7.25'], ['7.25 Q1', '7.25'], ['USD.1.50', '1.50'],
    ['A$5', CURRENCY], ['$5 CAD', CURRENCY], ['5 (EUR)', CURRENCY], ['5 $US', /the word 'US'/], ['USD.50', /dot before its digits/], ['DR.50', /dot before its digits/]],
  [{ ...DOT, currency: ['Rs.', 'BTC', 'K'] }, ['Rs.500', '500.00'], ['-0.25 btc', '-0.25'], ['1,200.00 K', '1200.00'], ['1.2k', /multiplier/]],
  [DOT, ['1,12,026', '112026.00'], ['1\u00a012\u00a0026.5', '112026.50'], ['12\u00a0500', '12500.00'], ['1\u202f234\u202f567.89', '1234567.89'],
    ...['12\u00a050', '12\u202f50', '1\u00a012\u00a050', '12\u00a050.25', '1\u00a012\u00a050-'].map((text) => [text, GROUPS])],
  [COMMA, ['1.112.026', '1112026.00'], ['12.026,50', '12026.50'], ['12\u00a0026', '12026.00'], ["1'112'026,5", '1112026.50'],
    ...['1.12.026', '1.12.026,50', '1 12 026', "1'12'026", '12\u00a050', '12\u00a050,25'].map((text) => [text, GROUPS])],
  [{ ...DOT, currency: ['₹', 'Rs', 'ARS', '$'] }, ['₹0.50', '0.50'], ['₹500/-', '500.00'], ['Rs. 500', '500.00'], ['Rs. .50', '0.50'], ['Rs.1.50', '1.50'], ['₹.00', '0.00'], ['.50 ₹', '0.50'], ['₹-.50', '-0.50'], ['ARS .50', '0.50'], ['$ .50', '0.50'],
    ...['₹.500/-', '₹.50', '-₹.5', '₹ .500', 'Rs .500', 'rs\u00a0.50', 'Rs.500'].map((text) => [text, /dot before its digits/])],
  [{ ...DOT, labels: { '₹': 1 } }, ['₹500', '500.00'], ['₹.500', /dot before its digits/]],
  [{ ...DOT, currency: 'GBP' }, ['150 GBP', '150.00'], ['150 gbp', '150.00'], ['Gbp 150', '150.00'], ['150 GBp', CURRENCY], ['GBp150', CURRENCY], ['150 (GBp)', CURRENCY]],
  [{ ...DOT, currency: 'gbp' }, ['150 GBP', '150.00'], ['150 GBp', CURRENCY]],
  [{ ...DOT, currency: 'GBp' }, ['150 GBp', '150.00'], ['150 GBP', CURRENCY]],
];

export function sumCases(api, test) {
  const { sumBySign } = api;

  test('totals, counts and bad rows', () => {
    const cells = ['-1200.00', '3400.5', '', '-0.177', '-0.01'];
    for (const column of [cells, inArrow(cells)]) {
      const bad = [];
      assert.deepEqual(
        sumBySign(column, { ...CENTS, missing: [''], invalid: (each) => bad.push(each) }),
        {
          negative: '-1200.01',
          positive: '3400.50',
          net: '2200.49',
          counts: { negative: 2, zero: 0, positive: 1, missing: 1, invalid: 1 },
        },
      );
      const reason = 'it has more than 2 digits after the point (scale 2)';
      assert.deepEqual(bad, [{ index: 3, value: '-0.177', reason, row: '-0.177' }]);
    }
    assert.equal(sumBySign([], CENTS).negative, '0.00');
    assert.equal(sumBySign(['-5', '5'], CENTS).net, '0.00');
  });

  test('every function agrees on what a value is worth, or on why it is bad', () => {
    for (const [given, ...cases] of READINGS) {
      const options = { ...given, invalid: 'throw' };
      for (const [value, expected] of cases) {
        // So many that the shape of a text is remembered.
        const many = Array(40).fill(value);
        const columns = typeof value === 'string' ? [many, inArrow(many)] : [many];
        if (expected instanceof RegExp) {
          const calls = [
            () => api.sign(value, given),
            () => api.isZero(value, options),
            ...columns.flatMap((column) =>
              [sumBySign, api.signCodes, api.signCounts, api.groupBySign].map(
                (read) => () => read(column, options),
              ),
            ),
          ];
          for (const call of calls) assert.match(assertInvalid(call).reason, expected);
          assert.equal(api.createSign({ ...given, codeshift: 0 })(value), -2);
          assert.equal(sumBySign(many, { ...given, invalid: 'code' }).counts.invalid, 40);
          continue;
        }
        const sign = Math.sign(Number(expected));
        assert.equal(api.sign(value, given), sign);
        assert.equal(api.isNegative(value, options), sign < 0);
        for (const column of columns) {
          assert.deepEqual(api.signCodes(column, options), new Int8Array(40).fill(sign));
          assert.equal(sumBySign(column.slice(0, 1), options).net, expected);
        }
      }
    }
  });

  test('sums pass 2^53, 2^63 and 2^127, and precision limits only a row', () => {
    for (const digits of [15, 16, 19, 38]) {
      const each = 10n ** BigInt(digits) - 1n;
      const cells = Array(1000)
        .fill([each, String(-each)])
        .flat();
      const sums = sumBySign(cells, { strings: 'decimal', scale: 0, precision: digits });
      assert.deepEqual([sums.negative, sums.positive], [`-${each}000`, `${each}000`]);
    }
  });

  test('typed arrays, and the floats of Arrow', () => {
    const options = { scale: 2, precision: 5, invalid: 'code' };
    const outcome = (column, more?) => {
      const { net, counts } = sumBySign(column, { ...options, ...more });
      return [net, counts.missing, counts.invalid];
    };
    for (const Kind of [Int8Array, Uint8ClampedArray, Uint16Array, Int32Array, Float32Array])
      assert.deepEqual(outcome(Kind.of(5, 0, 120)), ['125.00', 0, 0]);
    assert.deepEqual(outcome(BigInt64Array.of(-5n, 1000n)), ['-5.00', 0, 1]);
    assert.deepEqual(outcome(Float32Array.of(19.99, 0.25)), ['20.24', 0, 0]);
    const floats = Float64Array.of(19.99, 0.1 + 0.2, NaN, -1);
    for (const column of [floats, arrow.makeVector(floats), [...floats]]) {
      assert.deepEqual(outcome(column), ['18.99', 0, 2]);
      assert.deepEqual(outcome(column, { missing: [NaN] }), ['18.99', 1, 1]);
    }
    const halves = flechette.columnFromArray(
      [-1.5, 0.25, null, 2 ** -24, Infinity, 512],
      flechette.float16(),
    );
    assert.deepEqual(outcome(halves), ['-1.25', 1, 3]);
  });

  test('what is no amount in Arrow is bad', () => {
    const { bool, columnFromArray, duration, interval, timestamp } = flechette;
    for (const [value, type] of [
      [true, bool()],
      [5n, duration()],
      [5, interval(0)],
      [5, timestamp()],
    ]) {
      const { counts } = sumBySign(columnFromArray([value, null], type), {
        scale: 2,
        invalid: 'code',
      });
      assert.deepEqual(counts, { negative: 0, zero: 0, positive: 0, missing: 1, invalid: 1 });
    }
  });

  test('a Decimal that does not fit is shown as its text, from either reader', () => {
    const x = flechette.columnFromArray([-177n, 1250n], flechette.decimal128(38, 3));
    const bytes = flechette.tableToIPC(flechette.tableFromColumns({ x }), {});
    for (const reader of [arrow, flechette]) {
      const error = assertInvalid(
        () => sumBySign(reader.tableFromIPC(bytes), { by: 'x', scale: 2, invalid: 'throw' }),
        TOO_FINE,
      );
      assert.equal(error.value, '-0.177');
    }
  });

  test('the options are checked', () => {
    const calls = [
      [{ precision: 5 }, /precision needs the option scale/],
      [{ strings: 'amount', decimalMark: '.' }, /decimalMark needs the option scale/],
      [{ strings: 'amount', currency: '$' }, /currency needs the option scale/],
      [{ scale: 2, strings: 'duration' }, /cannot be combined/],
      [{ scale: 2, strings: 'amount' }, /needs decimalMark/],
      [{ ...CENTS, decimalMark: '.' }, /needs the option strings: 'amount'/],
      [{ ...CENTS, currency: '$' }, /needs the option strings: 'amount'/],
      [{ scale: '2' }, /scale must be a number/],
      [{ ...DOT, currency: ['$', 5] }, /currency must be/],
      ...[-1, 39, 1.5, NaN].map((scale) => [{ scale }, /from 0 to 38/, RangeError]),
      ...[0, 101].map((precision) => [{ scale: 0, precision }, /from 1 to 100/, RangeError]),
      [{ scale: 3, precision: 2 }, /from 0 to 2/, RangeError],
      [{ ...DOT, decimalMark: "'" }, /decimalMark must be/, RangeError],
      ...['', '-', 'X1'].map((currency) => [{ ...DOT, currency }, /currency must be/, RangeError]),
    ];
    for (const [options, message, type] of calls) {
      for (const read of [api.sign, api.isZero, api.signCounts, sumBySign])
        assertUsage(() => read([], options), message, type);
    }
    assertUsage(() => sumBySign([1]), /sumBySign needs the option scale/);
    assertUsage(() => sumBySign([], { ...CENTS, missing: ['0'] }), /can be read/, RangeError);
    assert.equal(sumBySign([0], { scale: 100, precision: 100 }).net, `0.${'0'.repeat(100)}`);
  });

  test('a list of currencies that has changed is read again', () => {
    const options = { ...DOT, currency: ['$'], invalid: 'code' };
    assert.equal(sumBySign(['$5', '€7'], options).net, '5.00');
    options.currency[0] = '€';
    assert.equal(sumBySign(['$5', '€7'], options).net, '7.00');
  });

  test('other labels give another sign', () => {
    for (const DR of [-1, 1, -1]) {
      assert.equal(sumBySign(['5.00 DR'], { ...DOT, labels: { DR } }).net, `${5 * DR}.00`);
      assert.equal(api.sign('5.00 DR', { ...DOT, labels: { DR } }), DR);
    }
    assertInvalid(() => api.sign('5.00 DR', { ...DOT, labels: { CR: -1 } }));
  });

  test("a library's decimal is read as it is, and by its text", () => {
    const rows = [{ amount: new Decimal('-1e-8') }];
    for (const options of [{ by: 'amount' }, { by: (row) => String(row.amount), strings: true }])
      assert.equal(sumBySign(rows, { ...options, scale: 8 }).net, '-0.00000001');
  });

  test('a function in invalid may throw, call the package or detach the buffer', () => {
    const texts = Array.from({ length: 3000 }, (_, i) => (i % 500 ? '1.25' : 'x'));
    for (const column of [texts, inArrow(texts)]) {
      assert.equal(
        thrownBy(() => sumBySign(column, { ...CENTS, invalid: throwing(7) })),
        7,
      );
      const again = () => sumBySign(column, { ...CENTS, scale: 3, invalid: 'code' });
      assert.equal(sumBySign(column, { ...CENTS, invalid: again }).net, '3742.50');
    }
    const integers = () =>
      arrow.makeVector(Int32Array.from(texts, (text) => (text === 'x' ? 999 : 1)));
    for (const make of [() => inArrow(texts), integers]) {
      for (const chunk of [0, 1]) {
        const column = make().concat(make());
        const invalid = ({ index }) => index === 500 && detach(column.data[chunk].values.buffer);
        assertUsage(() => sumBySign(column, { ...CENTS, precision: 3, invalid }), /detached/);
      }
    }
  });
}
