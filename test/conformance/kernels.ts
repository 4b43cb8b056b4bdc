// Checks the column kernels against an oracle that reads each element's bits as a bigint, and so
// shares no arithmetic with them.

import assert from 'node:assert/strict';
import * as arrow from 'apache-arrow';
import { countsOf, seededRandom } from '../support/assertions';
import { madeOnce } from '../support/fixtures';
import { amountKernelCases } from './amount-kernels';
import { floatKernelCases } from './float-kernels';
import { textKernelCases } from './text-kernel';

const WIDEST_VECTOR = 64;
const LONGEST_SWEEP = 3 * WIDEST_VECTOR + 1;
const GUARD = 0xa5;
const SHORT_BYTES = 4096;

const int = (bits, Kind, Type) => ({ bits, Kind, type: new Type(), signed: true });
const uint = (bits, Kind, Type) => ({ bits, Kind, type: new Type(), signed: false });
const float = (bits, Kind, Type, fractionBits) => ({ ...int(bits, Kind, Type), fractionBits });
const decimal = (bits) => ({ bits, type: new arrow.Decimal(0, 38, bits), signed: true });

const FORMATS = {
  int8: int(8, Int8Array, arrow.Int8),
  int16: int(16, Int16Array, arrow.Int16),
  int32: int(32, Int32Array, arrow.Int32),
  int64: int(64, BigInt64Array, arrow.Int64),
  uint8: uint(8, Uint8Array, arrow.Uint8),
  uint16: uint(16, Uint16Array, arrow.Uint16),
  uint32: uint(32, Uint32Array, arrow.Uint32),
  uint64: uint(64, BigUint64Array, arrow.Uint64),
  float16: float(16, globalThis.Float16Array, arrow.Float16, 10n),
  float32: float(32, Float32Array, arrow.Float32, 23n),
  float64: float(64, Float64Array, arrow.Float64, 52n),
  decimal128: decimal(128),
  decimal256: decimal(256),
};

const signBitOf = ({ bits }) => 1n << BigInt(bits - 1);
const infinityOf = (format) => signBitOf(format) - (1n << format.fractionBits);

function oracle(format, pattern) {
  const magnitude = pattern % signBitOf(format);
  if (format.fractionBits && magnitude > infinityOf(format)) return 2;
  if ((format.fractionBits ? magnitude : pattern) === 0n) return 0;
  return format.signed && pattern !== magnitude ? -1 : 1;
}

/** Zero, each single bit, the extremes, and the floats around infinity, all in both signs. */
function edgePatterns(format) {
  const signBit = signBitOf(format);
  const edges = [0n, signBit - 1n];
  for (let bit = 1n; bit < signBit; bit *= 2n) edges.push(bit);
  if (format.fractionBits) {
    const infinity = infinityOf(format);
    edges.push(infinity - 1n, infinity);
    for (let bit = 1n; bit < 1n << format.fractionBits; bit *= 2n) {
      const ones = 2n * bit - 1n; // A carry runs through all of them.
      edges.push(infinity + bit, ones, infinity + ones, signBit - bit);
    }
  }
  return edges.flatMap((edge) => [edge, edge + signBit]);
}

/** Every edge pattern, shuffled among enough zeros that each lane sees one. */
function makeSample(format) {
  const random = seededRandom(format.bits);
  const edges = edgePatterns(format);
  const patterns = Array.from({ length: 1021 }, (_, i) =>
    i % 4 === 0 ? edges[(i / 4) % 2] : edges[(i - (i >> 2)) % edges.length],
  );
  for (let i = patterns.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [patterns[i], patterns[j]] = [patterns[j], patterns[i]];
  }
  return sampleOf(format, patterns);
}

const edgeSample = (name) => madeOnce(name, () => makeSample(FORMATS[name]));

function sampleOf(format, patterns) {
  const size = format.bits / 8;
  const bytes = Uint8Array.from({ length: patterns.length * size }, (_, i) =>
    Number((patterns[Math.floor(i / size)] >> BigInt(8 * (i % size))) & 0xffn),
  );
  return { size, bytes, codes: Int8Array.from(patterns, (pattern) => oracle(format, pattern)) };
}

function repeated(array, times) {
  const result = new array.constructor(array.length * times);
  result.set(array);
  for (let done = array.length; done < result.length; done *= 2) result.copyWithin(done, 0, done);
  return result;
}

const bytesOf = (view) => Buffer.from(view.buffer, view.byteOffset, view.byteLength);

function vectorOver({ type }, bytes, length, nullBitmap?) {
  const { ArrayType } = type;
  const data = new ArrayType(
    bytes.buffer,
    bytes.byteOffset,
    bytes.length / ArrayType.BYTES_PER_ELEMENT,
  );
  return arrow.makeVector(arrow.makeData({ type, length, data, nullBitmap }));
}

const memoryOf = (buffer) => ({ buffer, memory: new Uint8Array(buffer) });
const shortMemory = memoryOf(new ArrayBuffer(SHORT_BYTES));

/** Runs `write` on a view at `offset` bytes, and checks that the bytes around it stay as they are. */
function writeGuarded(Kind, length, offset, write) {
  const start = WIDEST_VECTOR + offset;
  const end = start + length * Kind.BYTES_PER_ELEMENT;
  const size = end + WIDEST_VECTOR;
  const { buffer, memory } = size <= SHORT_BYTES ? shortMemory : memoryOf(new ArrayBuffer(size));
  memory.fill(GUARD, 0, size);
  const out = new Kind(buffer, start, length);
  write(out);
  let damage = 0;
  for (let i = 0; i < start; i++) damage |= memory[i] ^ GUARD;
  for (let i = end; i < size; i++) damage |= memory[i] ^ GUARD;
  if (damage) assert.fail('guard bytes');
  return out;
}

function checkCodes(api, column, expected, offset, label) {
  const codeshift = (offset % 5) - 2;
  const out = writeGuarded(Int8Array, expected.length, offset, (view) =>
    api.signCodes(column, { out: view, codeshift }),
  );
  for (let i = 0, { length } = out; i < length; i++) {
    if (out[i] !== expected[i] + codeshift) assert.fail(`${label}: the code at ${i}`);
  }
  const [counts, wanted] = [api.signCounts(column), countsOf(expected)];
  for (const name in wanted) {
    if (!Object.is(counts[name], wanted[name])) assert.fail(`${label}: ${name}`);
  }
}

/** The right signs of a whole sample, as bytes: without `signedZero`, and with it. */
function signsOf({ Kind }, { bytes, codes }) {
  const values = new Kind(bytes.buffer);
  const signAt = (signedZero) => (value, i) => {
    if (typeof value === 'bigint') return BigInt(codes[i]);
    return codes[i] === 2 ? NaN : codes[i] === 0 && signedZero ? value : codes[i];
  };
  return [false, true].map((signedZero) => bytesOf(values.map(signAt(signedZero))));
}

function checkSigns(api, values, signs, first, offset, label) {
  const signedZero = (values.length & 1) === 1;
  for (const inPlace of [false, true]) {
    const out = writeGuarded(values.constructor, values.length, offset, (view) => {
      if (inPlace) view.set(values);
      api.signArray(inPlace ? view : values, { out: view, signedZero });
    });
    const difference = signs[+signedZero].compare(
      bytesOf(out),
      0,
      out.byteLength,
      first,
      first + out.byteLength,
    );
    if (difference !== 0) assert.fail(`${label}: the signs`);
  }
}

function checkRange(api, format, sample, start, length, outOffset) {
  const { size, bytes, codes } = sample;
  const label = `${length} elements from ${start}, out at byte ${outOffset}`;
  // From 0 the column gets a buffer of its own, so that a sanitizer sees a read past its end.
  const part =
    start > 0
      ? bytes.subarray(start * size, (start + length) * size)
      : bytes.slice(0, length * size);
  const expected = codes.subarray(start, start + length);
  const typed = format.Kind && new format.Kind(part.buffer, part.byteOffset, length);
  checkCodes(api, typed ?? vectorOver(format, part, length), expected, outOffset, label);
  if (!typed) return;
  sample.signs ??= signsOf(format, sample);
  checkSigns(api, typed, sample.signs, start * size, outOffset - (outOffset % size), label);
}

function withNulls(format, { bytes, codes }) {
  const random = seededRandom(7);
  const bitmap = new Uint8Array(Math.ceil(codes.length / 8)).map(() => random(256));
  const nullable = codes.slice();
  for (let i = 0; i < codes.length; i++) if (!((bitmap[i >> 3] >> (i % 8)) & 1)) nullable[i] = -2;
  return [vectorOver(format, bytes, codes.length, bitmap), nullable];
}

function makeLargeSample(format, sample) {
  const { size, bytes, codes } = sample;
  const times = Math.ceil(1.2e6 / bytes.length);
  const signs =
    format.Kind &&
    signsOf(format, sample).map((part) => bytesOf(repeated(new Uint8Array(part), times)));
  return { size, bytes: repeated(bytes, times), codes: repeated(codes, times), signs };
}

/** With `everyPair`, each length meets each offset. Otherwise it meets two, which emulators need. */
export function kernelCases(api, test, everyPair) {
  function sweep(check) {
    for (let length = 0; length <= LONGEST_SWEEP; length++) {
      const offsets = everyPair ? Array(WIDEST_VECTOR).keys() : [0, (length * 7) % WIDEST_VECTOR];
      for (const offset of offsets) check(length, offset);
    }
  }

  for (const [name, format] of Object.entries(FORMATS)) {
    test(`${name}: every length and offset`, () => {
      const sample = edgeSample(name);
      sweep((length, offset) => checkRange(api, format, sample, offset, length, (offset * 5) % 64));
      checkRange(api, format, sample, 0, sample.codes.length, 0);
    });

    test(`${name}: nulls at every length and bit offset`, () => {
      const sample = edgeSample(name);
      sweep((length, offset) => {
        if (everyPair && offset > 8) return;
        const end = offset + length;
        const [vector, codes] = madeOnce(`${end} of ${name} with nulls`, () =>
          withNulls(format, { ...sample, codes: sample.codes.slice(0, end) }),
        );
        checkCodes(
          api,
          vector.slice(offset, end),
          codes.subarray(offset, end),
          0,
          `${offset}-${end}`,
        );
      });
    });

    test(`${name}: more equal elements than a lane can count`, () => {
      const { size, bytes, codes } = sampleOf(format, [1n]);
      const length = 300 * WIDEST_VECTOR;
      const sample = { size, bytes: repeated(bytes, length), codes: repeated(codes, length) };
      checkRange(api, format, sample, 0, length, 0);
    });
  }

  textKernelCases(api, test, everyPair ? 20_000 : 3000);
  amountKernelCases(api, test, everyPair ? 70_000 : 3000);
  floatKernelCases(api, test, everyPair ? 70_000 : 3000);

  test('float16: every bit pattern', () => {
    const sample = madeOnce('every float16', () => {
      const patterns = Array.from({ length: 2 ** 16 }, (_, i) => BigInt(i));
      return sampleOf(FORMATS.float16, patterns);
    });
    checkRange(api, FORMATS.float16, sample, 0, 2 ** 16, 0);
  });

  test('an output large enough for streaming stores', () => {
    const [values, signs] = madeOnce('34 MB', () => {
      const { bytes, codes } = edgeSample('int32');
      const times = Math.ceil(34e6 / bytes.length);
      return [new Int32Array(bytes.buffer), new Int32Array(codes)].map((part) =>
        repeated(part, times),
      );
    });
    const out = writeGuarded(Int32Array, values.length, 4, (view) =>
      api.signArray(values, { out: view }),
    );
    assert.ok(bytesOf(out).equals(bytesOf(signs)));
  });

  for (const name of everyPair ? Object.keys(FORMATS) : ['float64', 'decimal256']) {
    test(`${name}: a column large enough for threads`, () => {
      const format = FORMATS[name];
      const large = madeOnce(`large ${name}`, () => makeLargeSample(format, edgeSample(name)));
      checkRange(api, format, large, 1, large.codes.length - 1, 8);
      const [vector, nullable] = madeOnce(`large ${name} with nulls`, () =>
        withNulls(format, large),
      );
      checkCodes(api, vector.slice(3), nullable.subarray(3), 1, 'with nulls');
    });
  }
}
