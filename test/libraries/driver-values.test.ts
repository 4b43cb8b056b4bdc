// What database drivers and their like return. Only value classes are used: nothing connects.

import { createRequire } from 'node:module';
import { create } from '@bufbuild/protobuf';
import { DurationSchema, Int64ValueSchema, TimestampSchema } from '@bufbuild/protobuf/wkt';
import * as cosmjs from '@cosmjs/math';
import ICAL from 'ical.js';
import { LosslessNumber } from 'lossless-json';
import { expect, test } from 'vitest';
import { assertInvalid, assertOutcome, INVALID } from '../support/assertions';
import { entries } from '../support/entries';
import { EXACT, FRACTIONAL, INT64, testLibraries, UINT64, WHOLE } from '../support/libraries';

const load = createRequire(__filename);
const duckdb = load('@duckdb/node-api');
const neo4j = load('neo4j-driver-core');
const cassandra = load('cassandra-driver').types;
const ion = load('ion-js');
const uniswap = load('@uniswap/sdk-core');
const [interval, Int64, Qty, lodash, Long] = [
  ...['postgres-interval', 'node-int64', 'js-quantities', 'lodash', 'long'].map(load),
];

// Months, days and hours.
const MIXED = {
  '0 0 0': 0,
  '1 2 3': 1,
  '-1 0 0': -1,
  '0 1 -1': 1,
  '0 -1 22': -1,
  '0 1 -23': 1,
  '0 1 -24': 0,
  '0 1 -26': -1,
  '1 -27 0': 1,
  '1 -30 0': INVALID,
  '1 -32 0': -1,
};
const fromParts = (make) => [(text) => make(...text.split(' ').map(Number)), MIXED];
const RATIOS = { '1/2': 1, '1/-2': -1, '-1/2': -1, '-1/-2': 1, '0/-2': 0, '1/0': INVALID };
const ether = uniswap.Ether.onChain(1);
const inIon = (text) => text.replace('e', 'd');

testLibraries(
  {
    'postgres-interval': fromParts((m, d, h) => interval(`${m} mons ${d} days ${h}:00:00`)),
    'postgres-interval 1, which pg uses': fromParts((m, d, h) =>
      load('postgres-interval-1')(`${m} mons ${d} days ${h}:00:00`),
    ),
    'postgres-interval, in years and fractions': [
      interval,
      { '-00:00:00.000001': -1, '1 year -12 mons': 0, '-1 days +25:00:00.000001': 1 },
    ],
    'DuckDB decimal': [(text) => new duckdb.DuckDBDecimalValue(BigInt(text), 38, 30), INT64],
    'DuckDB interval': fromParts(
      (m, d, h) => new duckdb.DuckDBIntervalValue(m, d, BigInt(h * 3.6e9)),
    ),
    'neo4j Integer': [neo4j.int, INT64],
    'neo4j Duration': fromParts((m, d, h) => new neo4j.Duration(m, d, h * 3600, 0)),
    'neo4j Duration of nanoseconds': [(text) => new neo4j.Duration(0, 0, 0, +text), INT64],
    'neo4j Duration of Integers': [
      (text) => new neo4j.Duration(...['0', '0', '0', text].map((part) => neo4j.int(part))),
      { ...INT64, '-1': -1 },
    ],
    'cassandra BigDecimal': [cassandra.BigDecimal.fromString, FRACTIONAL],
    'cassandra Integer': [(text) => cassandra.Integer.fromString(text), INT64],
    'cassandra Duration': fromParts(
      (m, d, h) => new cassandra.Duration(m, d, cassandra.Long.fromNumber(h * 3.6e12)),
    ),
    'protobuf Duration': [(text) => create(DurationSchema, { seconds: BigInt(text) }), INT64],
    'protobuf Duration of nanos': [(text) => create(DurationSchema, { nanos: +text }), WHOLE],
    'protobuf Int64Value': [(text) => create(Int64ValueSchema, { value: BigInt(text) }), INT64],
    'a Long after JSON': [(text) => JSON.parse(JSON.stringify(Long.fromString(text))), INT64],
    'an unsigned Long after JSON': [(text) => ({ ...Long.fromString(text, true) }), UINT64],
    'node-int64': [
      (text) => new Int64(BigInt.asUintN(64, BigInt(text)).toString(16).padStart(16, '0')),
      INT64,
    ],
    'bigdecimal.js (caches)': [load('bigdecimal.js').Big, { ...EXACT, '0e-400': 0 }],
    'lossless-json': [(text) => new LosslessNumber(text), { ...EXACT, '-0e-400': 0 }],
    'ion-js Decimal': [(text) => ion.Decimal.parse(inIon(text)), EXACT],
    'ion-js load': [(text) => ion.load(inIon(text)), { ...EXACT, '-0d-400': 0 }],
    'cosmjs Decimal': [(text) => cosmjs.Decimal.fromUserInput(text, 18), FRACTIONAL],
    'cosmjs Int53': [(text) => cosmjs.Int53.fromString(text), WHOLE],
    'cosmjs Uint64': [(text) => cosmjs.Uint64.fromString(text), UINT64],
    'Uniswap Fraction': [(text) => new uniswap.Fraction(...text.split('/')), RATIOS],
    'Uniswap Percent': [(text) => new uniswap.Percent(...text.split('/')), RATIOS],
    'Uniswap CurrencyAmount': [
      (text) => uniswap.CurrencyAmount.fromFractionalAmount(ether, ...text.split('/')),
      { '1/2': 1, '1/-2': -1, '-5/1': -1, '0/1': 0 },
    ],
    'Uniswap Price': [(text) => new uniswap.Price(ether, uniswap.WETH9[1], 7, text), WHOLE],
    'ical.js Duration': [
      (text) => ICAL.Duration.fromString(text),
      { PT5M: 1, '-PT5M': -1, '-P1W': -1, PT0S: 0, '-PT0S': 0 },
    ],
    'js-quantities (caches)': [
      Qty,
      {
        '-5 m': -1,
        '0 kg': 0,
        '1e-300 nm': 1,
        '-5': -1,
        '-5 degC': -1,
        '5 tempK': 1,
        '-5 tempC': INVALID,
        '0 tempC': INVALID,
        '5 tempF': INVALID,
      },
    ],
  },
  {
    'protobuf Timestamp': () => create(TimestampSchema, { seconds: 5n }),
    'a class that pg can store, with no part in sight': () =>
      new (class Tag {
        #text = 'red';
        toPostgres() {
          return this.#text;
        }
      })(),
    'DuckDB date': () => new duckdb.DuckDBDateValue(5),
    'DuckDB time': () => new duckdb.DuckDBTimeValue(5n),
    'DuckDB time with zone': () => new duckdb.DuckDBTimeTZValue(5n, 5n, 0),
    ...Object.fromEntries(
      ['', 'TZ', 'Seconds', 'Milliseconds', 'Nanoseconds'].map((unit) => [
        `DuckDB timestamp ${unit}`,
        () => new duckdb[`DuckDBTimestamp${unit}Value`](5n),
      ]),
    ),
    'DuckDB UUID': () => duckdb.DuckDBUUIDValue.fromUint128(5n),
    'bson symbol': () => new (load('bson').BSONSymbol)('5'),
    'neo4j Date': () => new neo4j.Date(2020, 1, 5),
    'neo4j LocalTime': () => new neo4j.LocalTime(1, 2, 3, 4),
    'cassandra LocalTime': () => cassandra.LocalTime.fromString('01:00:00'),
    'ion-js Timestamp': () => ion.Timestamp.parse('2020T'),
    'ion-js null': () => ion.load('null.int'),
    'ion-js string': () => ion.load('"5"'),
    'ical.js Time': () => ICAL.Time.fromDateString('2020-01-05'),
    'lodash wrapper of an array': () => lodash([5]),
    'lodash wrapper of a number': () => lodash(5),
  },
  /^(postgres-interval|DuckDB|neo4j|lossless-json|js-quantities|bigdecimal)/,
);

test.each(entries)("%s leaves a lodash wrapper's pending change pending", (_name, api) => {
  const array = [1, 2];
  assertOutcome(api, lodash(array).push(3), INVALID);
  expect(array).toEqual([1, 2]);
});

test.each(entries)('%s says why a duration has no sign, and what to do', (_name, { sign }) => {
  assertInvalid(() => sign(interval('1 mon -30 days')), /length of a month.*Add it to a date/);
  assertInvalid(() => sign(Qty('-5 tempC')), /offset.*Convert it/);
  expect(sign(Qty('-5 tempC').to('tempK'))).toBe(1);
});
