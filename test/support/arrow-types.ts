// Every Arrow type, written once and read back by each reader that we claim.

import * as f from '@uwdata/flechette';
import { expect, test } from 'vitest';
import { cycle } from '../conformance/columns';
import { assertStopsAt } from '../conformance/rows';
import { assertCodes } from './assertions';

const ROWS = 200;
export const BAD = 'unreadable';
const WHOLE = [
  [-5, 0, null, 7],
  [-1, 0, -2, 1],
];
const WIDE = [
  [-(2n ** 62n), 0n, null, 2n ** 32n],
  [-1, 0, -2, 1],
];
export const TEXT = [
  ['-1,234,567.000001', '0.0', null, '$7', 'n/a', ''],
  [-1, 0, -2, 1, BAD, BAD],
];
const TIMES = [
  [86_400_000, null],
  [BAD, -2],
];
const HOUR = 3.6e6;
const pickChild = (value) => (value instanceof Date ? 1 : typeof value === 'string' ? 2 : 0);
const UNION = [
  [-5, new Date(5), null, '(3)', 2],
  [-1, BAD, -2, -1, 1],
];
export const unionOf = (mode) =>
  f.union(mode, [f.int32(), f.timestamp(), f.utf8()], [4, 2, 9], (x) => [4, 2, 9][pickChild(x)]);

// The last number is the first version of apache-arrow among ours that reads the type.
const TYPES = {
  null: [f.nullType(), [null], [-2], 13],
  bool: [f.bool(), [true, false, null], [1, 0, -2], 13],
  int8: [f.int8(), ...WHOLE, 13],
  uint32: [f.uint32(), [2 ** 31, 0, null], [1, 0, -2], 13],
  int64: [f.int64(), ...WIDE, 13],
  uint64: [f.uint64(), [2n ** 63n, 0n, null], [1, 0, -2], 13],
  float16: [f.float16(), ...WHOLE, 13],
  float64: [f.float64(), [-1e-320, -0, null, NaN], [-1, 0, -2, 2], 13],
  decimal32: [f.decimal32(9, 2), ...WHOLE, 13],
  decimal64: [f.decimal64(18, 0), ...WIDE, 13],
  decimal128: [f.decimal128(38, 0), ...WIDE, 13],
  decimal256: [f.decimal256(76, 0), ...WIDE, 13],
  duration: [f.duration(), ...WIDE, 14],
  'interval of months': [f.interval(0), ...WHOLE, 13],
  'interval of days': [
    f.interval(1),
    [[1, -HOUR], [0, 0], null, [-1, -1], [1, -24 * HOUR], [1, -26 * HOUR], [0, 1]],
    [1, 0, -2, -1, 0, -1, 1],
    13,
  ],
  'interval of nanoseconds': [
    f.interval(2),
    [[1, -27, 0], [0, 0, 0], null, [0, 0, -1], [1, -30, 0], [0, 0, 2 ** 31], [0, -1, 26e6 * HOUR]],
    [1, 0, -2, -1, BAD, 1, 1],
    21,
  ],
  utf8: [f.utf8(), ...TEXT, 13],
  largeUtf8: [f.largeUtf8(), ...TEXT, 21],
  'dictionary of text': [f.dictionary(f.utf8(), f.uint8()), ...TEXT, 13],
  'dictionary of numbers': [f.dictionary(f.float64()), ...WHOLE, 13],
  'dictionary of dates': [f.dictionary(f.dateDay()), ...TIMES, 13],
  runs: [
    f.runEndEncoded(f.int32(), f.utf8()),
    [...Array(50).fill('-1'), null, '2', '2', 'x'],
    [...Array(50).fill(-1), -2, 1, 1, BAD],
    Infinity,
  ],
  date: [f.dateMillisecond(), ...TIMES, 13],
  time: [f.timeSecond(), [5, null], [BAD, -2], 13],
  timestamp: [f.timestamp(), ...TIMES, 13],
  'sparse union': [unionOf(0), ...UNION, 21],
  'dense union': [unionOf(1), ...UNION, 21],
  list: [f.list(f.int32()), [[5], null], [BAD, -2], 13],
  struct: [
    f.struct({ days: f.int32(), months: f.int32() }),
    [{ days: 1, months: 1 }, null],
    [BAD, -2],
    13,
  ],
  binary: [f.binary(), [Uint8Array.of(0x35), null], [BAD, -2], 13],
};

export const options = { strings: 'amount' };

export function assertColumn(api, column, outcomes) {
  column[Symbol.iterator] = () => expect.unreachable('Read element by element');
  const codes = outcomes.map((outcome) => (outcome === BAD ? -2 : outcome));
  assertCodes(api, column, codes, options);
  const out = new Int8Array(codes.length);
  api.signCodes(column, { ...options, out, codeshift: 125 });
  expect([...out]).toEqual(codes.map((code) => code + 125));
  if (outcomes.includes(BAD)) assertStopsAt(api, column, options, outcomes.indexOf(BAD));
  else assertCodes(api, column, codes, { ...options, invalid: 'throw' });
}

/** `versions` has releases of apache-arrow, by their number. */
export function testArrowTypes(api, versions) {
  test.each(Object.entries(TYPES))(
    '%s',
    (_type, [type, pattern, patternOutcomes, firstVersion]) => {
      const outcomes = cycle(patternOutcomes, ROWS);
      const x = f.columnFromArray(cycle(pattern, ROWS), type, { maxBatchRows: 130 });
      assertColumn(api, x, outcomes);

      const bytes = f.tableToIPC(f.tableFromColumns({ x }), { format: 'stream' });
      for (const useAll of [false, true]) {
        const flags = ['useBigInt', 'useDate', 'useDecimalInt', 'useProxy'].map((key) => [
          key,
          useAll,
        ]);
        assertColumn(api, f.tableFromIPC(bytes, Object.fromEntries(flags)).getChild('x'), outcomes);
      }
      for (const [version, reader] of Object.entries(versions)) {
        if (+version < firstVersion) continue;
        const vector = reader.tableFromIPC(bytes).getChild('x');
        for (const start of [0, 3, 131]) {
          assertColumn(api, vector.slice(start, ROWS - 1), outcomes.slice(start, -1));
        }
      }
    },
  );

  test.each(Object.entries(versions))('apache-arrow %s: chunks that lack buffers', (_v, reader) => {
    const { Int32, makeData, makeVector, Table, tableFromArrays, Utf8, vectorFromArray } = reader;
    const a = new Int32Array(3);
    assertColumn(api, tableFromArrays({ a, b: Int32Array.of(-1) }).getChild('b'), [-1, -2, -2]);
    const text = new Table({
      a: makeVector(new Int32Array(99)),
      b: vectorFromArray(['-1'], new Utf8()),
    });
    assertColumn(api, text.getChild('b').slice(0, 90), [-1, ...Array(89).fill(-2)]);

    const unknown = makeData({ type: new Int32(), nullCount: -1, data: Int32Array.of(-1, 1) });
    assertColumn(api, makeVector(unknown), [-1, 1]);
    assertColumn(
      api,
      makeVector(makeData({ type: new Int32(), length: 2, nullCount: 2 })),
      [-2, -2],
    );
  });
}
