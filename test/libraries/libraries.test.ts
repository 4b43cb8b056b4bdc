// Libraries that the general rules are checked on.

import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { assertOutcome, INVALID } from '../support/assertions';
import { entries } from '../support/entries';
import { EXACT, FRACTIONAL, INT64, testLibraries, UINT64, WHOLE } from '../support/libraries';

const load = createRequire(__filename);
const { NumberValueImpl } = load('@aws-sdk/util-dynamodb');
const { BigQuery } = load('@google-cloud/bigquery');
const { Spanner } = load('@google-cloud/spanner');
const protobufTs = load('@protobuf-ts/runtime');
const keplr = load('@keplr-wallet/unit');
const { Int64BE, Uint64LE } = load('int64-buffer');
const [effect, effect3, gel, oracledb, hazelcast, protobufjs, unitsNet, safeUnits, nerdamer] = [
  ...['effect', 'effect-3', 'gel', 'oracledb', 'hazelcast-client', 'protobufjs'].map(load),
  ...['unitsnet-js', 'safe-units', 'nerdamer'].map(load),
];
// Its main file goes through the package esm, which crashes from Node 22 on.
const unitmath = load('unitmath/dist/UnitMath.js');
const algebra = new (await import('@cortex-js/compute-engine')).ComputeEngine();

const wellKnown = (name) =>
  protobufjs.Root.fromJSON(
    protobufjs.common[`google/protobuf/${name.toLowerCase()}.proto`],
  ).lookupType(name);
const message = (name) =>
  new protobufTs.MessageType(`google.protobuf.${name}`, [
    { no: 1, name: 'seconds', kind: 'scalar', T: 3, L: 0 },
    { no: 2, name: 'nanos', kind: 'scalar', T: 5 },
  ]);
const google = (name) => load(`google-protobuf/google/protobuf/${name.toLowerCase()}_pb`)[name];
const { Datastore } = load('@google-cloud/datastore');
const { entity } = load('@google-cloud/datastore/build/src/entity');
const miniDecimal = load('@rc-component/mini-decimal');
const INFINITE = { Infinity: 1, '-Infinity': -1 };

testLibraries(
  {
    'DynamoDB NumberValue': [(text) => NumberValueImpl.from(text), EXACT],
    'Prisma Decimal': [
      (text) => new (load('@prisma/client-runtime-utils').Decimal)(text),
      { ...EXACT, ...INFINITE, NaN: NaN },
    ],
    'effect BigDecimal': [effect.BigDecimal.fromStringUnsafe, EXACT],
    'effect Duration': [(text) => effect.Duration.millis(+text), { ...FRACTIONAL, ...INFINITE }],
    'effect Duration of nanos': [(text) => effect.Duration.nanos(BigInt(text)), INT64],
    'effect 3 BigDecimal': [effect3.BigDecimal.unsafeFromString, FRACTIONAL],
    'effect 3 Duration': [(text) => effect3.Duration.millis(+text), { 5: 1, 0: 0, Infinity: 1 }],
    'Spanner Int': [(text) => Spanner.int(text), INT64],
    'Spanner Numeric': [(text) => Spanner.numeric(text), EXACT],
    'Spanner PGNumeric': [(text) => Spanner.pgNumeric(text), { ...EXACT, NaN: NaN }],
    'BigQuery Int': [(text) => BigQuery.int(text), INT64],
    'Datastore Int': [(text) => Datastore.int(text), INT64],
    'Datastore Int from a query': [
      (integerValue) => new entity.Int({ integerValue, propertyName: 'n' }),
      INT64,
    ],
    'Datastore Double': [(text) => Datastore.double(+text), FRACTIONAL],
    'mini-decimal': [(text) => miniDecimal.default(text), { 5: 1, '-0.5': -1 }],
    'mini-decimal of a number': [(text) => new miniDecimal.NumberDecimal(+text), FRACTIONAL],
    'Gel Duration': [(text) => new gel.Duration(0, 0, 0, 0, +text), WHOLE],
    'Gel RelativeDuration': [(text) => new gel.RelativeDuration(0, +text, 0, +text), WHOLE],
    'Oracle IntervalYM': [(text) => new oracledb.IntervalYM({ years: +text }), WHOLE],
    'Oracle IntervalDS': [(text) => new oracledb.IntervalDS({ fseconds: +text }), WHOLE],
    'Hazelcast BigDecimal': [(text) => hazelcast.BigDecimal.fromString(text), EXACT],
    'protobufjs Duration': [(text) => wellKnown('Duration').fromObject({ seconds: text }), INT64],
    'protobufjs empty Duration': [() => wellKnown('Duration').create(), { '': 0 }],
    'google-protobuf Duration': [(text) => new (google('Duration'))().setNanos(+text), WHOLE],
    'protobuf-ts Duration': [(text) => message('Duration').create({ nanos: +text }), WHOLE],
    'protobuf-ts PbULong': [(text) => protobufTs.PbULong.from(text), UINT64],
    'int64-buffer, signed': [(text) => new Int64BE(text), INT64],
    'int64-buffer, unsigned': [(text) => new Uint64LE(text), UINT64],
    'bigint-money': [(text) => new (load('bigint-money').Money)(text, 'USD'), FRACTIONAL],
    'js-big-decimal': [(text) => new (load('js-big-decimal'))(text), EXACT],
    unitmath: [(text) => unitmath(+text, 'm'), { ...FRACTIONAL, ...INFINITE }],
    'unitsnet-js': [(text) => unitsNet.Length.FromMeters(+text), FRACTIONAL],
    'safe-units': [
      (text) => safeUnits.Measure.of(+text, safeUnits.meters),
      { ...FRACTIONAL, ...INFINITE },
    ],
    tinyduration: [
      load('tinyduration').parse,
      { P1DT2H: 1, '-P1DT2H': -1, '-PT5M': -1, PT1H30M: INVALID },
    ],
    'nerdamer (caches)': [
      (text) => nerdamer(text),
      { ...FRACTIONAL, '1-sqrt(2)': -1, '-x': INVALID, i: INVALID },
    ],
    'compute-engine (caches)': [
      (text) => algebra.parse(text),
      { ...FRACTIONAL, '10^{-400}': 1, '-\\infty': -1, '-x': INVALID, '1+2i': INVALID },
    ],
    'Smithy NumericValue': [load('@smithy/core/serde').nv, FRACTIONAL],
    timespan: [(text) => new (load('timespan').TimeSpan)(+text), WHOLE],
    'ts-units': [(text) => load('@buge/ts-units/length').meters(+text), FRACTIONAL],
    timezonecomplete: [(text) => load('timezonecomplete').seconds(+text), FRACTIONAL],
    numeral: [(text) => load('numeral')(+text), FRACTIONAL],
    'Sapphire Duration': [(text) => new (load('@sapphire/duration').Duration)(`${text}s`), WHOLE],
    'Keplr IntPretty': [(text) => new keplr.IntPretty(new keplr.Dec(text)), FRACTIONAL],
    'Preact signal': [(text) => load('@preact/signals-core').signal(+text), WHOLE],
  },
  {
    'effect Option': () => effect.Option.some(5),
    'effect DateTime': () => effect.DateTime.makeUnsafe(5),
    'Spanner OID': () => new (load('@google-cloud/spanner/build/src/codec').PGOid)('5'),
    'BigQuery date': () => BigQuery.date('2020-01-05'),
    'Gel LocalTime': () => new gel.LocalTime(1, 2),
    'protobufjs Timestamp': () => wellKnown('Timestamp').create({ seconds: 5 }),
    'google-protobuf Timestamp': () => new (google('Timestamp'))().setNanos(5),
    'protobuf-ts Timestamp': () => message('Timestamp').create({ seconds: 5n }),
    'unitmath degC': () => unitmath('-5 degC'),
    'unitsnet-js Temperature': () => unitsNet.Temperature.FromDegreesCelsius(-5),
    'ts-units celsius': () => load('@buge/ts-units/temperature').celsius(-5),
    'timezonecomplete TimeStruct (caches)': () => new (load('timezonecomplete').TimeStruct)(5),
    semver: () => load('semver').parse('1.2.3'),
    'Vue ref': () => load('@vue/reactivity').ref(5),
    'Preact signal of text': () => load('@preact/signals-core').signal('5'),
    'RxJS subject': () => new (load('rxjs').BehaviorSubject)(5),
    victor: () => new (load('victor'))(1, 2),
    'ip-num address': () => load('ip-num').IPv4.fromString('1.2.3.4'),
    uuidv7: () => load('uuidv7').uuidv7obj(),
  },
  /^(Prisma|effect (3 )?Duration|Datastore Int|Oracle IntervalDS|Gel Duration|bigint-money|nerdamer|compute-engine)/,
);

test.each(entries)('%s adds no condition to a Mongoose query', (_name, api) => {
  const query = new (load('mongoose').Query)().where('balance');
  assertOutcome(api, query, INVALID);
  expect(query.getFilter()).toEqual({});
});
