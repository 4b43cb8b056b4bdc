// Conformance cases on real libraries. Like the others, they also run on the shipped binaries.

import assert from 'node:assert/strict';
import * as ethers5 from '@ethersproject/bignumber';
import * as joda from '@js-joda/core';
import { Temporal } from '@js-temporal/polyfill';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import BN from 'bn.js';
import * as bson from 'bson';
import Complex from 'complex.js';
import currency from 'currency.js';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { dinero, USD } from 'dinero.js';
import * as bigintDinero from 'dinero.js/bigint';
import { FixedNumber } from 'ethers';
import Fraction from 'fraction.js';
import JSBI from 'jsbi';
import Long from 'long';
import { DateTime, Duration, Interval } from 'luxon';
import * as math from 'mathjs';
import moment from 'moment';
import { assertInvalid, assertOutcome, assertStrictOutcome, INVALID } from '../support/assertions';

const WHOLE = { '5': 1, '-5': -1, '0': 0, '-0': 0 };
const NOT_A_NUMBER = { NaN: NaN };
const INFINITE = { Infinity: 1, '-Infinity': -1 };
const HUGE = { '1e400': 1, '-1e400': -1 };
const TINY = { '1e-400': 1, '-1e-400': -1 };
const FLOATS = { ...WHOLE, ...NOT_A_NUMBER, ...INFINITE };
const DECIMALS = { ...FLOATS, ...HUGE, ...TINY };

const StrictBig = Big();
StrictBig.strict = true;

const digitsOf = (text) => text.replace('e400', '0'.repeat(400));

function ratioOf(text) {
  if (!text.includes('e-')) return [BigInt(digitsOf(text)), 1n];
  return [BigInt(text.replace('e-400', '')), 10n ** 400n];
}

export const LIBRARIES = {
  'decimal.js': [(text) => new Decimal(text), DECIMALS],
  'big.js': [(text) => new Big(text), { ...WHOLE, ...HUGE, ...TINY }],
  'strict big.js': [(text) => new StrictBig(text), { ...WHOLE, ...HUGE, ...TINY }],
  'bignumber.js': [(text) => new BigNumber(text), DECIMALS],
  'fraction.js': [(text) => new Fraction(...ratioOf(text)), { ...WHOLE, ...HUGE, ...TINY }],
  'bn.js': [(text) => new BN(digitsOf(text)), { ...WHOLE, ...HUGE }],
  long: [(text) => Long.fromString(text), { ...WHOLE, '-9223372036854775808': -1 }],
  'unsigned long': [(text) => Long.fromString(text, true), { '18446744073709551615': 1, '0': 0 }],
  jsbi: [(text) => JSBI.BigInt(digitsOf(text)), { ...WHOLE, ...HUGE }],
  'bson Decimal128': [
    (text) => bson.Decimal128.fromString(text),
    { ...DECIMALS, '-1E-6000': -1, '-0E-6176': 0, '0E+6111': 0, ['9'.repeat(34)]: 1 },
  ],
  'bson Long': [(text) => bson.Long.fromString(text), WHOLE],
  'bson Int32': [(text) => new bson.Int32(text), WHOLE],
  'bson Double': [(text) => new bson.Double(Number(text)), FLOATS],
  'mathjs BigNumber': [(text) => math.bignumber(text), DECIMALS],
  'mathjs Fraction': [(text) => math.fraction(...ratioOf(text)), { ...WHOLE, ...HUGE, ...TINY }],
  'mathjs Unit': [(text) => math.unit(Number(text), 'm'), FLOATS],
  'mathjs Unit of a BigNumber': [(text) => math.unit(math.bignumber(text), 'km'), DECIMALS],
  'mathjs Unit of a Fraction': [
    (text) => math.unit(math.fraction(...ratioOf(text)), 'm'),
    { ...WHOLE, ...HUGE, ...TINY },
  ],
  'ethers FixedNumber': [(text) => FixedNumber.fromString(text), { ...WHOLE, '-0.000000001': -1 }],
  'ethers 5 BigNumber': [(text) => ethers5.BigNumber.from(digitsOf(text)), { ...WHOLE, ...HUGE }],
  'ethers 5 FixedNumber': [
    (text) => ethers5.FixedNumber.from(text),
    { ...WHOLE, '-0.000000001': -1 },
  ],
  'currency.js': [(text) => currency(Number(text)), { ...FLOATS, '-0.01': -1 }],
  'dinero.js': [(text) => dinero({ amount: Number(text), currency: USD }), WHOLE],
  'dinero.js on bigints': [
    (text) => bigintDinero.dinero({ amount: BigInt(digitsOf(text)), currency: bigintDinero.USD }),
    { ...WHOLE, ...HUGE },
  ],
  'Temporal.Duration': [(text) => Temporal.Duration.from({ nanoseconds: Number(text) }), WHOLE],
  'js-joda Period': [(text) => joda.Period.ofMonths(Number(text)), WHOLE],
  'moment Duration': [(text) => moment.duration(Number(text)), WHOLE],
  'Luxon Duration': [(text) => Duration.fromMillis(Number(text)), { ...WHOLE, '-34': -1 }],
};

export function libraryCases(api, test) {
  for (const [name, [make, outcomes]] of Object.entries(LIBRARIES)) {
    test(name, () => {
      for (const [text, expected] of Object.entries(outcomes)) {
        assertOutcome(api, make(text), expected, text);
      }
    });
  }

  test('values that trip up other sign functions', () => {
    const power = 2n ** 2000n;
    assertOutcome(api, new Fraction(1n, power), 1);
    assertOutcome(api, new Fraction(power + 1n, power), 1);
    assertOutcome(api, math.fraction(0), 0);
    assertOutcome(api, new Decimal(0).neg(), 0);
    assertOutcome(api, new BN(-5).mul(new BN(0)), 0);
    assertOutcome(api, new BN(-5).muln(0), 0);
    assertOutcome(api, currency(0.02, { increment: 0.05 }), 1);
    assertOutcome(api, Duration.invalid('unparsable'), NaN);
    assertOutcome(api, Duration.fromObject({ hours: 1, minutes: -61 }), -1);
    assertOutcome(api, math.unit(-5, 'degC/s'), -1);
    assertOutcome(api, math.unit(-5, 'K'), -1);
  });

  test('a fraction that converts to NaN, once a bundler has rewritten its source', () => {
    class Rewritten extends Fraction {
      gt(other) {
        return super.gt(other);
      }
    }
    const power = 2n ** 2000n;
    for (const sign of [1, -1]) {
      const fraction = new Fraction(BigInt(sign) * (power + 1n), power);
      assert.equal(fraction.valueOf(), NaN);
      assertOutcome(api, Object.setPrototypeOf(fraction, Rewritten.prototype), sign);
    }
  });

  test('a Decimal128 whose coefficient is out of range is zero', () => {
    for (const top of [0x6c, 0x31]) {
      const bytes = Buffer.alloc(16, 0xff);
      bytes[15] = top;
      assertOutcome(api, new bson.Decimal128(bytes), 0);
    }
  });

  test('library values that have no sign', () => {
    const now = DateTime.fromMillis(5);
    const byReason = [
      [/offset/, math.unit(-5, 'degC'), math.unit(5, 'degF')],
      [/no value/, math.unit('m')],
      [
        /complex/,
        Complex.I,
        new Complex(5, 0),
        math.complex(0),
        math.unit(math.complex(1, 2), 'V'),
      ],
      [/point in time/, now, moment(5), dayjs(5), new bson.Timestamp({ t: 1, i: 1 })],
      [/differ in sign/, joda.Period.of(0, 1, -5), joda.Period.of(1, -1, 0)],
      [/threw/, Temporal.Instant.fromEpochMilliseconds(5), Temporal.PlainDate.from('2020-01-05')],
      [/neither/, math.matrix([5]), Interval.after(now, 5), new bson.ObjectId('0'.repeat(24))],
    ];
    for (const [reason, ...values] of byReason) {
      for (const value of values) {
        assertOutcome(api, value, INVALID);
        assertInvalid(() => api.sign(value), reason);
      }
    }
  });

  test("the runtime's own Temporal, or else the polyfill's", () => {
    const { Duration: TemporalDuration, Instant } = globalThis.Temporal ?? Temporal;
    assert.equal(api.sign(TemporalDuration.from('-P1Y')), -1);
    assertOutcome(api, Instant.fromEpochMilliseconds(5), INVALID);
  });
}

export function strictLibraryCases(api, test) {
  for (const [name, [make, outcomes]] of Object.entries(LIBRARIES)) {
    test(name, () => {
      const isRead = name !== 'js-joda Period'; // It has only two predicates.
      for (const [text, expected] of Object.entries(outcomes))
        assertStrictOutcome(api, make(text), isRead ? expected : INVALID, text);
    });
  }

  test('a duration that is invalid, or has parts of both signs', () => {
    for (const invalid of [Duration.invalid('no'), moment.duration(NaN)])
      assertStrictOutcome(api, invalid, NaN);
    for (const make of [Duration.fromObject, moment.duration]) {
      for (const minutes of [-61, -60, -59])
        assertStrictOutcome(api, make({ hours: 1, minutes }), Math.sign(60 + minutes));
    }
  });
}
