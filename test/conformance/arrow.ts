import assert from 'node:assert/strict';
import * as arrow from 'apache-arrow';
import { assertCodes, assertOutcome, assertUsage, detach } from '../support/assertions';
import { cycle } from './columns';

const ROWS = 700;

function decimalWords(value, bitWidth) {
  const wordAt = (_, i) => Number(BigInt.asUintN(32, value >> BigInt(32 * i)));
  return Uint32Array.from({ length: bitWidth / 32 }, wordAt);
}

function decimals(bitWidth) {
  const top = 1n << BigInt(bitWidth - 2);
  const values = [-5n, 0n, null, top, -top, 1n << 31n, 1n << 63n];
  const rows = values.map((value) => (value === null ? null : decimalWords(value, bitWidth)));
  return [new arrow.Decimal(2, 38, bitWidth), rows, [-1, 0, -2, 1, -1, 1, 1]];
}

const each = (types, values, codes) => types.map((Type) => [new Type(), values, codes]);

const COLUMNS = [
  ...each([arrow.Int8, arrow.Int16, arrow.Int32], [-5, 0, null, 5, 5], [-1, 0, -2, 1, 1]),
  ...each([arrow.Uint8, arrow.Uint16, arrow.Uint32], [255, null, 0], [1, -2, 0]),
  ...each([arrow.Int64], [-(2n ** 63n), null, 0n, 2n ** 32n, 1n], [-1, -2, 0, 1, 1]),
  ...each([arrow.Uint64], [2n ** 63n, null, 0n], [1, -2, 0]),
  ...each([arrow.Float16, arrow.Float32, arrow.Float64], [-1, -0, NaN, null, 2], [-1, 0, 2, -2, 1]),
  decimals(128),
  decimals(256),
];

export function arrowCases(api, test) {
  const assertReadsBuffers = (vector, codes) => {
    vector[Symbol.iterator] = () => assert.fail('Read element by element');
    assertCodes(api, vector, codes);
  };

  for (const [type, pattern, patternCodes] of COLUMNS) {
    test(`${type} of ${type.bitWidth ?? 'its own'} bits: whole, sliced, chunked and from IPC`, () => {
      const make = () => arrow.vectorFromArray(cycle(pattern, ROWS), type);
      const codes = cycle(patternCodes, ROWS);
      assertReadsBuffers(make(), codes);

      const whole = make();
      for (const start of [0, 1, 7, 8, 9, 67]) {
        for (const end of [start, start + 1, start + 64, ROWS - 3]) {
          assertReadsBuffers(whole.slice(start, end), codes.slice(start, end));
        }
      }

      const chunked = whole.slice(3, 10).concat(whole.slice(0, 0), whole.slice(13), whole);
      const chunkedCodes = [...codes.slice(3, 10), ...codes.slice(13), ...codes];
      const table = arrow.tableFromIPC(arrow.tableToIPC(new arrow.Table({ x: chunked })));
      assertReadsBuffers(chunked.slice(5, 900), chunkedCodes.slice(5, 900));
      assertReadsBuffers(table.getChild('x'), chunkedCodes);
    });
  }

  test('a vector with no bitmap, one of only nulls, and one changed after it was made', () => {
    assertReadsBuffers(arrow.makeVector(Float64Array.of(-1, 1)), [-1, 1]);
    const nulls = arrow.vectorFromArray(Array(ROWS).fill(null), new arrow.Int32());
    assertReadsBuffers(nulls, Array(ROWS).fill(-2));
    const changed = arrow.makeVector(Int32Array.of(-1, 1));
    changed.set(0, null);
    assertReadsBuffers(changed, [-2, 1]);
  });

  test('codeshift and out span the chunks', () => {
    const part = arrow.vectorFromArray(cycle([-1, null], ROWS), new arrow.Int32());
    const out = new Int8Array(2 * ROWS);
    assert.equal(api.signCodes(part.concat(part), { out, codeshift: 2 }), out);
    assert.deepEqual([...out], cycle([1, 0], 2 * ROWS));
  });

  test('booleans, text, durations, dictionaries and narrow decimals', () => {
    const from = arrow.vectorFromArray;
    assertCodes(api, from([true, false, null], new arrow.Bool()), [1, 0, -2]);
    assertCodes(api, from(['-1', 'x', null], new arrow.Utf8()), [-1, -2, -2], { strings: true });
    assertCodes(api, from([-1n, null], new arrow.DurationSecond()), [-1, -2]);
    const dictionary = new arrow.Dictionary(new arrow.Float64(), new arrow.Int32());
    assertCodes(api, from([-2, 3, -2], dictionary), [-1, 1, -1]);
    const narrow = { type: new arrow.Decimal(0, 9, 32), length: 2, data: Uint32Array.of(-5, 5) };
    assertCodes(api, arrow.makeVector(arrow.makeData(narrow)), [-1, 1]);
  });

  test('points in time have no sign, though Arrow reads them as numbers', () => {
    for (const Type of [arrow.DateMillisecond, arrow.TimestampMillisecond, arrow.TimeSecond]) {
      assertCodes(api, arrow.vectorFromArray([5, 0], new Type()), [-2, -2]);
    }
  });

  test('big-number scalars', () => {
    const [type, rows, codes] = decimals(256);
    [...arrow.vectorFromArray(rows, type)].forEach((scalar, i) => {
      if (scalar) assertOutcome(api, scalar, codes[i]);
    });
    assertOutcome(api, arrow.util.BN.new(Int32Array.of(-5, -1), true), -1);
    assertOutcome(api, arrow.util.BN.new(Uint32Array.of(-5, -1), false), 1);
  });

  test('a damaged chunk is refused before anything is written', () => {
    const damages = [
      [
        // The last row is null, and needs no value.
        (data) => (data.values = data.values.subarray(0, ROWS - 2)),
        /elements in the values/,
        RangeError,
      ],
      [(data) => (data.length += 1000), /elements in the values/, RangeError],
      [(data) => (data.nullBitmap = data.nullBitmap.subarray(0, 3)), /null bitmap/, RangeError],
      [(data) => (data.offset = 2 ** 40), /null bitmap/, RangeError],
      [(data) => (data.offset = -8), /offset of an Arrow chunk/],
      [(data) => (data.length = 1.5), /length of an Arrow chunk/],
      [(data) => (data.values = new Int8Array(ROWS)), /of type Float64Array/],
      [(data) => detach(data.values.buffer), /detached/],
    ];
    for (const [damage, message, type] of damages) {
      const make = () => arrow.vectorFromArray(cycle([1, null], ROWS), new arrow.Float64());
      const vector = make().concat(make());
      damage(vector.data[1]);
      const out = new Int8Array(2 * ROWS);
      assertUsage(() => api.signCodes(vector, { out }), message, type);
      assertUsage(() => api.signCounts(vector), message, type);
      assert.ok(out.every((code) => code === 0));
    }
  });

  test('out may not lie over a chunk that is still to be read', () => {
    const memory = Int8Array.of(-5, 5, 7, 7);
    const vector = arrow.makeVector([memory.subarray(2), memory.subarray(0, 2)]);
    assertUsage(() => api.signCodes(vector, { out: memory }), /overlap/, RangeError);
  });
}
