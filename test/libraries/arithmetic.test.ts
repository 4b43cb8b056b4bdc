// The newest release of each listed library that has arithmetic.

import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { expectSigns, testArithmetic, testCalendar } from '../support/arithmetic';
import { strict } from '../support/entries';
import * as of from '../support/library-arithmetic';

const load = createRequire(__filename);
const [math, cassandra, luxon] = [load('mathjs'), load('cassandra-driver').types, load('luxon')];

testArithmetic({
  'decimal.js': of.decimal(load('decimal.js')),
  "Prisma's Decimal": of.decimal(load('@prisma/client-runtime-utils').Decimal),
  'bignumber.js': of.decimal(load('bignumber.js')),
  'big.js': of.decimal(load('big.js')),
  'bigdecimal.js': of.bigdecimalJs(load('bigdecimal.js')),
  'fraction.js': of.fraction(load('fraction.js')),
  'mathjs units': of.mathUnit(math),
  'mathjs units of decimals': of.mathUnit(math, math.bignumber),
  'mathjs units of fractions': of.mathUnit(math, math.fraction),
  'ethers FixedNumber': of.fixedNumber(load('ethers')),
  'ethers 5 FixedNumber': of.fixedNumber(load('@ethersproject/bignumber')),
  'ethers 5 BigNumber': of.ethersBigNumber(load('@ethersproject/bignumber')),
  'js-big-decimal': of.jsBigDecimal(load('js-big-decimal')),
  'effect BigDecimal': of.effectDecimal(load('effect')),
  'effect 3 BigDecimal': of.effectDecimal(load('effect-3')),
  'effect Duration': of.effectDuration(load('effect')),
  'effect 3 Duration': of.effectDuration(load('effect-3'), true),
  'cosmjs Decimal': of.cosmjsDecimal(load('@cosmjs/math')),
  'Uniswap Fraction': of.uniswapFraction(load('@uniswap/sdk-core')),
  'bn.js': of.bn(load('bn.js')),
  long: of.long(load('long')),
  JSBI: of.jsbi(load('jsbi')),
  'bson Long': of.long(load('bson').Long),
  'neo4j Integer': of.neo4jInteger(load('neo4j-driver-core')),
  'Cassandra Integer': of.long(cassandra.Integer, { isStrict: false }),
  'Cassandra BigDecimal': of.cassandraDecimal(cassandra),
  'currency.js': of.currencyJs(load('currency.js')),
  'dinero.js': of.dinero(await import('dinero.js')),
  'dinero.js on bigints': of.dinero(await import('dinero.js/bigint'), BigInt),
  'bigint-money': of.bigintMoney(load('bigint-money')),
  Temporal: of.temporal(load('@js-temporal/polyfill')),
  Luxon: of.luxon(luxon),
  moment: of.moment(load('moment')),
  'js-joda Duration': of.jodaDuration(load('@js-joda/core')),
  'js-quantities': of.quantities(load('js-quantities')),
  unitmath: of.unitmath(load('unitmath/dist/UnitMath.js')),
  'safe-units': of.safeUnits(load('safe-units')),
  'ts-units': of.tsUnits(load('@buge/ts-units/length')),
});

testCalendar('Luxon', of.luxonCalendar(luxon));
testCalendar('moment', of.momentCalendar(load('moment')));

test("Luxon's years, quarters and weeks, and a day that the caller has defined", () => {
  const { Duration } = luxon;
  const workdays = structuredClone(Duration.fromMillis(0).matrix);
  workdays.days = { hours: 8, minutes: 480, seconds: 28_800, milliseconds: 28_800_000 };
  expectSigns(
    [
      [Duration.fromObject({ years: 1 }).minus({ months: 12 }), 0],
      [Duration.fromObject({ months: 12, days: 4 }).minus({ years: 1 }), 1],
      [Duration.fromObject({ quarters: 1, months: -3 }), 0],
      [Duration.fromObject({ weeks: 1, days: -7, seconds: -0.001 }), -1],
      [Duration.fromObject({}), 0],
      [Duration.fromObject({ minutes: 20 }).shiftTo('hours').minus({ minutes: 20 }), 0],
      [Duration.fromObject({ minutes: 20 }).shiftTo('hours').minus({ minutes: 21 }), -1],
      [Duration.fromObject({ seconds: 1.005, milliseconds: -1005 }), 0],
      [Duration.fromObject({ days: 1, hours: -10 }, { matrix: workdays }), -1],
    ],
    true,
  );
});

test('a fraction of a unit is what its library takes it for', () => {
  const [{ duration }, { fromObject }] = [load('moment'), luxon.Duration];
  expectSigns(
    [
      [duration(1 / 3, 'days').subtract(8, 'hours'), 0],
      [duration(0.1, 'years').subtract(1.2, 'months'), 0],
      [fromObject({ years: 0.1, months: -1.2, hours: 1 / 3, minutes: -20 }), 0],
      [fromObject({ years: 1, months: -12, hours: 1 / 3, minutes: -20 }), 0],
      // Luxon converts this to 0, but a month is shorter than 35 days.
      [fromObject({ years: 1, months: -11, days: -35, hours: 0.5, minutes: -30 }), -1],
    ],
    true,
  );
});

test('nerdamer rounds its own comparison, as the manual warns', () => {
  const texts = ['log(6)-log(2)-log(3)', 'sqrt(10^16+1)-10^8'];
  expect(texts.map((text) => strict.sign(load('nerdamer')(text)))).toEqual([1, 0]);
});
