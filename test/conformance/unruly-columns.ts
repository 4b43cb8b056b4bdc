import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { assertCodes, assertUsage, detach, throwing, thrownBy } from '../support/assertions';
import { cycle, LENGTHS } from './columns';

/** A positive value that does something when it is asked. */
const positiveThat = (act) => ({ valueOf: () => (act(), 1) });

export function unrulyColumnCases(api, test) {
  const { signArray, signCodes, signCounts } = api;

  test('typed arrays from another realm', () => {
    for (const length of LENGTHS) {
      const values = runInNewContext(`new Float32Array(${length}).fill(-2)`);
      const out = runInNewContext(`new Int8Array(${length})`);
      assert.deepEqual(signArray(values), new Float32Array(length).fill(-1));
      assert.deepEqual([...signCodes(values, { out })], cycle([-1], length));
    }
  });

  test('subclasses that lie about themselves', () => {
    const lies = { length: 1e9, byteLength: 0, byteOffset: 1e9, buffer: null, set: null };
    const liar = (Kind, length) => {
      class Liar extends Kind {}
      for (const [key, value] of Object.entries(lies)) {
        Object.defineProperty(Liar.prototype, key, { value });
      }
      Object.defineProperty(Liar.prototype, Symbol.toStringTag, { value: 'Uint8Array' });
      Object.defineProperty(Liar, Symbol.species, { get: throwing('species') });
      return new Liar(length).fill(-3);
    };
    for (const length of LENGTHS) {
      const minusOnes = cycle([-1], length);
      const values = liar(Float64Array, length);
      assertCodes(api, values, minusOnes);
      assert.deepEqual(signArray(values), Float64Array.from(minusOnes));
      assert.deepEqual([...signArray(values, { out: liar(Float64Array, length) })], minusOnes);
      assert.deepEqual([...signCodes(minusOnes, { out: liar(Int8Array, length) })], minusOnes);
      assertUsage(() => signCodes(values, { out: liar(Int8Array, 2) }), /length 2/, RangeError);
    }
    assertUsage(() => signArray(Object.create(Float64Array.prototype)), /typed array/);
    assertUsage(() => signCodes(new Proxy([], { get: () => -1 })), /values must be/);
  });

  test('a buffer whose getters would run between the checks and the work', () => {
    const values = Float64Array.of(-2, 2);
    for (const key of ['byteLength', Symbol.toStringTag]) {
      Object.defineProperty(values.buffer, key, { get: throwing(key) });
    }
    assert.deepEqual([...signCodes(values, { out: new Int8Array(2) })], [-1, 1]);
  });

  test('an Array keeps the length that it had when the call began', () => {
    const changing = (change) => {
      const values = [-1, positiveThat(() => change(values)), -1, -1];
      return values;
    };
    const shrink = (values) => (values.length = 2);
    assert.deepEqual([...signCodes(changing(shrink))], [-1, 1, -2, -2]);
    assert.equal(signCounts(changing(shrink)).invalid, 2);
    assert.deepEqual([...signCodes(changing((values) => values.push(1)))], [-1, 1, -1, -1]);
  });

  test('an element whose getter throws is a bad element', () => {
    assertCodes(api, Object.defineProperty([1, 1], 0, { get: throwing(null) }), [-2, 1]);
  });

  test('an element that detaches or resizes out', () => {
    const changes = [
      [detach, /detached/, TypeError],
      [(buffer) => buffer.resize(1), /out has length 1/, RangeError],
      [(buffer) => buffer.resize(8), /out has length 8/, RangeError],
    ];
    for (const [change, message, type] of changes) {
      for (const asSource of [(array) => array, (array) => array.values()]) {
        const out = new Int8Array(new ArrayBuffer(3, { maxByteLength: 8 }));
        const source = asSource([1, positiveThat(() => change(out.buffer)), 1]);
        assertUsage(() => signCodes(source, { out }), message, type);
        assert.ok(!out[0]);
      }
    }
  });

  test('an option whose getter detaches the input', () => {
    const values = new Float64Array(3000);
    const get = () => (detach(values.buffer), true);
    assertUsage(
      () => signArray(values, Object.defineProperty({}, 'signedZero', { get })),
      /detach/,
    );
  });

  test('an element may classify another column', () => {
    const nested = positiveThat(() => signCounts(new Float64Array(3000)));
    assertCodes(api, [-1, nested, -1], [-1, 1, -1]);
  });

  test("an iterator's error reaches the caller, and out stays as it was", () => {
    function* failing() {
      yield 1;
      throwing('broken')();
    }
    const out = new Int8Array(2);
    assert.equal(
      thrownBy(() => signCodes(failing(), { out })),
      'broken',
    );
    assert.equal(
      thrownBy(() => signCounts(failing())),
      'broken',
    );
    assert.deepEqual([...out], [0, 0]);
  });

  test('an iterator that is left early is closed', () => {
    let closed = false;
    function* endless() {
      try {
        for (;;) yield 1;
      } finally {
        closed = true;
      }
    }
    assertUsage(() => signCodes(endless(), { out: new Int8Array(2) }), /more than 2/, RangeError);
    assert.ok(closed);
  });

  test('views of a shared WebAssembly memory from before and after it grew', () => {
    for (const length of LENGTHS) {
      const memory = new WebAssembly.Memory({ initial: 1, maximum: 2, shared: true });
      const values = new Int8Array(memory.buffer, 0, length);
      memory.grow(1);
      const out = new Int8Array(memory.buffer, 1, length);
      for (const run of [signArray, signCodes]) {
        values.set(cycle([-5, 0, 5], length));
        assert.deepEqual([...run(values, { out })], cycle([-1, 0, 1], length));
      }
    }
  });

  if (ArrayBuffer.prototype.transferToImmutable) {
    test('an immutable buffer is read, and never written', () => {
      for (const length of LENGTHS) {
        const out = new Int8Array(new Int8Array(length).fill(7).buffer.transferToImmutable());
        assertCodes(api, out, cycle([1], length));
        for (const run of [signArray, signCodes]) assertUsage(() => run(out, { out }), /immutable/);
        assert.equal(out[0], 7);
      }
    });
  }

  test('two SharedArrayBuffer objects over one memory', () => {
    for (const length of LENGTHS) {
      const memory = new SharedArrayBuffer(length + 1);
      const values = new Int8Array(memory, 0, length);
      const out = new Int8Array(structuredClone(memory), 1, length);
      for (const run of [signArray, signCodes]) {
        values.set(cycle([-5, 0, 5], length));
        assert.deepEqual([...run(values, { out })], cycle([-1, 0, 1], length));
      }
    }
  });
}
