import assert from 'node:assert/strict';
import Decimal from 'decimal.js';
import { assertCodes, assertUsage, detach } from '../support/assertions';

// One on each side of the length at which the default entry turns to the addon.
export const LENGTHS = [6, 3000];

export const cycle = (pattern, length) =>
  Array.from({ length }, (_, i) => pattern[i % pattern.length]);

const SIGNED = { values: [-7, 0, 9], signs: [-1, 0, 1], codes: [-1, 0, 1] };
const UNSIGNED = { values: [255, 0, 1], signs: [1, 0, 1], codes: [1, 0, 1] };
const FLOAT = {
  values: [-7, -0, 0.5, NaN, -Infinity],
  signs: [-1, 0, 1, NaN, -1],
  codes: [-1, 0, 1, 2, -1],
};
const big = ({ values, signs, codes }) => ({
  values: values.map(BigInt),
  signs: signs.map(BigInt),
  codes,
});

const KINDS = [
  ...[Int8Array, Int16Array, Int32Array].map((Kind) => [Kind, SIGNED]),
  ...[Uint8Array, Uint8ClampedArray, Uint16Array, Uint32Array].map((Kind) => [Kind, UNSIGNED]),
  ...[globalThis.Float16Array, Float32Array, Float64Array].map((Kind) => [Kind, FLOAT]),
  [BigInt64Array, big(SIGNED)],
  [BigUint64Array, big(UNSIGNED)],
].filter(([Kind]) => Kind);

export function columnCases(api, test) {
  const { signArray, signCodes, signCounts } = api;

  for (const [Kind, { values, signs, codes }] of KINDS) {
    test(`${Kind.name}, on plain, shared and resizable buffers`, () => {
      for (const length of [0, ...LENGTHS]) {
        const bytes = 8 + length * Kind.BYTES_PER_ELEMENT;
        const buffers = [
          new ArrayBuffer(bytes),
          new SharedArrayBuffer(bytes),
          new ArrayBuffer(bytes, { maxByteLength: 2 * bytes }),
        ];
        for (const buffer of buffers) {
          const column = new Kind(buffer, 8);
          column.set(cycle(values, length));
          assertCodes(api, column, cycle(codes, length));
          assert.ok(signArray(column) instanceof Kind);
          assert.deepEqual([...signArray(column)], cycle(signs, length));
          assert.equal(signArray(column, { out: column }), column);
          assert.deepEqual([...column], cycle(signs, length));
        }
      }
    });
  }

  test('a Buffer counts as a Uint8Array', () => {
    assert.deepEqual(signArray(Buffer.from([0, 200])), Uint8Array.of(0, 1));
    assert.deepEqual(signArray(Uint8Array.of(0, 9), { out: Buffer.alloc(2) }), Buffer.from([0, 1]));
  });

  test('signedZero', () => {
    for (const length of LENGTHS) {
      const signs = signArray(Float32Array.from(cycle([-0, 0, -2], length)), { signedZero: true });
      assert.deepEqual([...signs], cycle([-0, 0, -1], length));
    }
  });

  test('Arrays and iterables of anything', () => {
    const values = [-2n, new Decimal('1e-400'), NaN, null, '-5', false, {}];
    const codes = [-1, 1, 2, -2, -2, 0, -2];
    assertCodes(api, values, codes);
    assertCodes(api, new Set(values), codes);
    assertCodes(api, values, codes.with(4, -1), { strings: true });
    assertCodes(api, new Set(['-5', 'x']), [-1, -2], { strings: true });
    assertCodes(api, Array(2), [-2, -2]);
    assertCodes(api, new Set(), []);
    assert.deepEqual([...signCodes(cycle(values, 1000).values())], cycle(codes, 1000));
  });

  test('codeshift and out, for each kind of source', () => {
    for (const length of LENGTHS) {
      const values = cycle([-3, 0, NaN], length);
      for (const codeshift of [-126, 2, 125]) {
        for (const source of [values, Float64Array.from(values), values.values()]) {
          const out = new Int8Array(length);
          assert.equal(signCodes(source, { out, codeshift }), out);
          assert.deepEqual([...out], cycle([codeshift - 1, codeshift, codeshift + 2], length));
        }
      }
      const bytes = Int8Array.from(cycle([-3, 0, 3], length));
      assert.deepEqual(
        [...signCodes(bytes, { out: bytes, codeshift: 2 })],
        cycle([1, 2, 3], length),
      );
    }
  });

  test('wrong values and options', () => {
    const column = new Float64Array(2);
    for (const run of [signArray, signCodes, signCounts]) {
      for (const values of [undefined, null, 5, '12', {}, new DataView(column.buffer)]) {
        assertUsage(() => run(values), /values must be/);
      }
      assertUsage(run, /0 arguments/);
      assertUsage(() => run(column, {}, {}), /3 arguments/);
      assertUsage(() => run(column, column), /options must be/);
      assertUsage(() => run(column, { ifExc: [0] }), /Unknown option/);
    }
    assertUsage(() => signArray([1]), /signCodes/);
    for (const codeshift of [-127, 126, 0.5]) {
      assertUsage(() => signCodes(column, { codeshift }), /from -126 to 125/, RangeError);
    }
  });

  test('a wrong out is refused before anything is written', () => {
    for (const length of LENGTHS) {
      const memory = new Float64Array(length + 1).fill(7);
      const values = memory.subarray(0, length);
      const bytes = new Int8Array(length + 1).fill(7);
      for (const out of [new Float32Array(length), [], null]) {
        assertUsage(() => signArray(values, { out }), /out must be of type Float64Array/);
        assertUsage(() => signCodes(values, { out }), /out must be of type Int8Array/);
      }
      assertUsage(() => signArray(values, { out: memory }), /out has length/, RangeError);
      for (const source of [values, [...values], values.values(), Array(length + 2).values()]) {
        assertUsage(() => signCodes(source, { out: bytes }), /out has length/, RangeError);
      }
      assertUsage(() => signArray(values, { out: memory.subarray(1) }), /overlap/, RangeError);
      const inside = new Int8Array(memory.buffer, 0, length);
      assertUsage(() => signCodes(values, { out: inside }), /overlap/, RangeError);
      assert.ok([...memory, ...bytes].every((x) => x === 7));
    }
  });

  test('out may lie next to the input in one buffer', () => {
    const memory = Int16Array.of(-5, 5, 9, 9);
    signArray(memory.subarray(0, 2), { out: memory.subarray(2) });
    assert.deepEqual([...memory], [-5, 5, -1, 1]);
  });

  test('a detached buffer, or one that shrank below its view', () => {
    const detached = new Int8Array(4);
    detach(detached.buffer);
    const stranded = new Int8Array(new ArrayBuffer(8, { maxByteLength: 8 }), 0, 8);
    stranded.buffer.resize(4);
    for (const lost of [detached, stranded]) {
      for (const run of [signArray, signCodes, signCounts])
        assertUsage(() => run(lost), /detached/);
      for (const run of [signArray, signCodes]) {
        assertUsage(() => run(new Int8Array(0), { out: lost }), /out is detached/);
      }
    }
  });
}
