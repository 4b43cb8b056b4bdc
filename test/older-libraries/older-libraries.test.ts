// The older releases that the manual lists.

import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { expectSigns, testArithmetic, testCalendar } from '../support/arithmetic';
import { INVALID } from '../support/assertions';
import { EXACT, INT64, testLibraries, WHOLE } from '../support/libraries';
import * as of from '../support/library-arithmetic';
import { MISCONFIGURE, testTotalsOfArithmetic, testTotalsOfText } from '../support/library-totals';

const load = createRequire(__filename);
const { dependencies } = load('./package.json');

/** What `describe` gives for each installed release of a package, under that release's name. */
function each(name, describe, type = '') {
  const aliases = Object.keys(dependencies).filter((alias) =>
    dependencies[alias].startsWith(`npm:${name}@`),
  );
  expect(aliases).not.toEqual([]);
  return Object.fromEntries(
    aliases.map((alias) => [`${alias} ${type}`.trim(), describe(load(alias))]),
  );
}

testArithmetic({
  ...each('big.js', of.decimal),
  ...each('bignumber.js', of.decimal),
  ...each('decimal.js', of.decimal),
  ...each('bn.js', of.bn),
  ...each('bson', ({ Long }) => of.long(Long)),
  ...each('long', of.long),
  ...each('jsbi', of.jsbi),
  ...each('fraction.js', of.fraction),
  ...each('mathjs', of.mathUnit),
  ...each('mathjs', (math) => of.mathUnit(math, math.bignumber), 'of decimals'),
  ...each('@ethersproject/bignumber', of.ethersBigNumber),
  ...each('@ethersproject/bignumber', of.fixedNumber, 'FixedNumber'),
  ...each('currency.js', of.currencyJs),
  ...each('neo4j-driver-core', of.neo4jInteger),
  ...each('js-big-decimal', of.jsBigDecimal),
  ...each('@cosmjs/math', of.cosmjsDecimal),
  ...each('@uniswap/sdk-core', of.uniswapFraction),
  ...each('luxon', of.luxon),
  ...each('moment', of.moment),
  ...each('@js-temporal/polyfill', of.temporal),
  ...each('@js-joda/core', of.jodaDuration),
});

for (const [library, misconfigure] of Object.entries(MISCONFIGURE)) {
  for (const [name, Type] of Object.entries(each(library, (Type) => Type)))
    testTotalsOfArithmetic(name, Type, misconfigure);
}
for (const [name, math] of Object.entries(each('mathjs', (math) => math)))
  testTotalsOfText(name, math.bignumber);
for (const [name, { Decimal128 }] of Object.entries(each('bson', (bson) => bson)))
  testTotalsOfText(name, Decimal128.fromString, ['NaN', '-Infinity', '1E+6000', '1E-6000']);

const calendars = { ...each('luxon', of.luxonCalendar), ...each('moment', of.momentCalendar) };
for (const [name, calendar] of Object.entries(calendars)) testCalendar(name, calendar);

const DECIMALS = { ...EXACT, Infinity: 1, '-Infinity': -1, NaN: NaN };
const decimals = (Type) => [(text) => new Type(text), DECIMALS];
const wellKnown = ({ Root, common }, name) =>
  Root.fromJSON(common[`google/protobuf/${name.toLowerCase()}.proto`]).lookupType(name);
const google = (name) => load(`google-protobuf/google/protobuf/${name.toLowerCase()}_pb`)[name];

testLibraries(
  {
    ...each('decimal.js', decimals),
    ...each('bignumber.js', decimals),
    ...each(
      'bson',
      ({ Decimal128 }) => [(text) => Decimal128.fromString(text), DECIMALS],
      'Decimal128',
    ),
    ...each('bson', ({ Long }) => [(text) => Long.fromString(text), INT64], 'Long'),
    ...each('bson', ({ Int32 }) => [(text) => new Int32(+text), WHOLE], 'Int32'),
    ...each(
      'bson',
      ({ Double }) => [(text) => new Double(+text), { ...WHOLE, NaN: NaN }],
      'Double',
    ),
    ...each('lossless-json', ({ LosslessNumber }) => [(text) => new LosslessNumber(text), EXACT]),
    ...each('luxon', ({ Duration }) => [
      (text) => Duration.fromISO(text),
      { PT5M: 1, 'PT-5M': -1, x: NaN },
    ]),
    ...each('moment', ({ duration }) => [(text) => duration(+text), { ...WHOLE, NaN: NaN }]),
    ...each('neo4j-driver-core', ({ Duration }) => [(text) => new Duration(0, 0, 0, +text), WHOLE]),
    ...each('postgres-interval', (parse) => [
      parse,
      { '1 day -25:00:00': -1, '1 mon -30 days': INVALID },
    ]),
    ...each('@js-joda/core', ({ Period }) => [(text) => Period.ofMonths(+text), WHOLE]),
    ...each('@bufbuild/protobuf', ({ Duration }) => [
      (text) => new Duration({ seconds: BigInt(text) }),
      INT64,
    ]),
    ...each('protobufjs', (runtime) => [
      (seconds) => wellKnown(runtime, 'Duration').fromObject({ seconds }),
      INT64,
    ]),
    'google-protobuf-3': [(text) => new (google('Duration'))().setNanos(+text), WHOLE],
  },
  {
    ...each(
      'bson',
      ({ Timestamp }) =>
        () =>
          Timestamp.fromNumber(5),
      'Timestamp',
    ),
    ...each(
      'luxon',
      ({ DateTime }) =>
        () =>
          DateTime.fromMillis(5),
      'DateTime',
    ),
    ...each(
      '@bufbuild/protobuf',
      ({ Timestamp }) =>
        () =>
          new Timestamp({ seconds: 5n }),
      'Timestamp',
    ),
    ...each(
      'protobufjs',
      (runtime) => () => wellKnown(runtime, 'Timestamp').create({ seconds: 5 }),
      'Timestamp',
    ),
    // Only its own words tell that it is a duration.
    ...each(
      'ical.js',
      ({ Duration }) =>
        () =>
          Duration.fromString('-PT5M'),
    ),
  },
  /^(decimal|bignumber|bson|lossless|luxon|moment|neo4j|postgres)/,
);

test('zeros that only arithmetic makes, and a sum that moment weighs in two ways', () => {
  const [BN, { duration }] = [load('bn.js-4'), load('moment-2.29')];
  const zeros = ['-100000000', '100000000'].map((text) => [new BN(text).muln(0), 0]);
  expectSigns([...zeros, [duration(6, 'months').subtract(181, 'days'), 1]], true);
});
