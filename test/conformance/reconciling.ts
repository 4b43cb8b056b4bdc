// A function in `invalid`, `groupBySign`, plain decimals and `nan: 'throw'`, on any entry.

import assert from 'node:assert/strict';
import { Table, Utf8, vectorFromArray } from 'apache-arrow';
import {
  assertError,
  assertInvalid,
  assertUsage,
  detach,
  thrownBy,
  throwing,
} from '../support/assertions';

const DECIMAL = { strings: 'decimal' };
const inArrow = (texts) => vectorFromArray(texts, new Utf8());

export function reconcilingCases(api, test) {
  function rejectsOf(values, options) {
    const rejects = [];
    api.signCounts(values, { ...options, invalid: (bad) => rejects.push(bad) });
    return rejects;
  }

  test('a plain decimal', () => {
    // prettier-ignore
    const byCode = {
      '-1': ['-12.50', '-.5', '-0.000000000000000000000001', `-${'0'.repeat(99)}1`],
      0: ['-0.00', '+0', '0.', '.0'],
      1: ['+7', '.5', '5.', '007'],
      '-2': ['1e5', '1,000', ' 5', '5 ', '5\n', 'NaN', 'Infinity', '0x10', '.', '', '-', '+-5', '5-', '−5', '٥', '５', '1.2.3', '192.168.100.200', '\ufeff5', '5\0'],
    };
    for (const [code, texts] of Object.entries(byCode)) {
      // So many that their shapes are remembered.
      const column = Array.from({ length: 200 }, (_, i) => texts[i % texts.length]);
      const expected = new Int8Array(200).fill(+code);
      for (const values of [column, inArrow(column)])
        assert.deepEqual(api.signCodes(values, { ...DECIMAL, invalid: 'code' }), expected);
      for (const text of texts) assert.equal(api.sign(text, { ...DECIMAL, codeshift: 0 }), +code);
    }
    assert.equal(api.isNegative('-5', DECIMAL), true);
    assertInvalid(
      () => api.sign('1e5', DECIMAL),
      /not a plain decimal, as 'e' at index 1 does not belong there$/,
    );
    assertUsage(() => api.sign('5', { ...DECIMAL, labels: {} }), /needs.*'amount'/);
  });

  test('a bad row is reported with its index, value, reason and row', () => {
    const rows = ['5', null, '', '12,O0', '-1'].map((amount) => ({ amount }));
    const options = { ...DECIMAL, by: 'amount', missing: [''] };
    const reason = "it is not a plain decimal, as ',' at index 2 does not belong there";
    const bad = { index: 3, value: '12,O0', reason };
    assert.deepEqual(rejectsOf(rows, options), [{ ...bad, row: rows[3] }]);
    const table = new Table({ amount: inArrow(rows.map(({ amount }) => amount)) });
    const plain = (each) => ({ ...each, row: { ...each.row } });
    assert.deepEqual(rejectsOf(table, options).map(plain), [{ ...bad, row: rows[3] }]);
    const codes = api.signCodes(rows, { ...options, codeshift: 2, invalid: () => undefined });
    assert.deepEqual(codes, Int8Array.of(3, 0, 0, 0, 1));
  });

  test('what by throws is the cause', () => {
    const [bad] = rejectsOf([7], { by: throwing(undefined) });
    assert.deepEqual(bad, { index: 0, value: 7, reason: bad.reason, row: 7, cause: undefined });
  });

  test('what the function throws reaches the caller, and out stays as it was', () => {
    const [limit, out] = [{}, Int8Array.of(9, 9)];
    for (const values of [['5', 'x'], inArrow(['5', 'x']), new Set(['5', 'x'])]) {
      for (const [name, more] of [['signCodes', { out }], ['signCounts'], ['groupBySign']]) {
        const options = { ...DECIMAL, ...more, invalid: throwing(limit) };
        assert.equal(
          thrownBy(() => api[name](values, options)),
          limit,
        );
      }
    }
    assert.deepEqual(out, Int8Array.of(9, 9));
  });

  test('only the async function takes a promise from it', () => {
    for (const name of ['signCodes', 'signCounts', 'groupBySign']) {
      const invalid = () => Promise.reject(new Error('This must not end the process'));
      assertUsage(() => api[name](['x'], { invalid }), /returned a promise/);
    }
    assertUsage(() => api.signCounts([], { invalid: 5 }), /'code' or 'throw', or a function/);
    assertUsage(() => api.isZero(1n, { invalid: () => 0 }), /'code' or 'throw';/);
  });

  test('the function may call the package', () => {
    const texts = Array.from({ length: 3000 }, (_, i) => (i % 500 ? String(1500 - i) : `x${i}`));
    for (const values of [texts, inArrow(texts)]) {
      const other = () => api.signCounts(inArrow(Array(3000).fill('-1')), DECIMAL);
      const counts = api.signCounts(values, { ...DECIMAL, invalid: other });
      assert.deepEqual(counts, { negative: 1497, zero: 0, positive: 1497, nan: 0, invalid: 6 });
    }
  });

  test('the function may change the Array, and each row is grouped as it was read', () => {
    const rows = ['-1', 'x', '5', '7'];
    const invalid = () => rows.fill('0').pop();
    const { negative, zero, invalid: bad } = api.groupBySign(rows, { ...DECIMAL, invalid });
    assert.deepEqual([negative, zero, bad], [['-1'], ['0'], ['x', undefined]]);
  });

  test('the function may change a class, which counts from the next row on', () => {
    class Amount {
      isZero() {
        return false;
      }
      isNegative() {
        return false;
      }
      isPositive() {
        return true;
      }
    }
    const values = Array.from({ length: 1000 }, (_, i) => (i === 600 ? 'x' : new Amount()));
    const invalid = () => (Amount.prototype[api.signSymbol] = () => -1);
    assert.deepEqual(api.signCounts(values, { invalid }), {
      negative: 399,
      zero: 0,
      positive: 600,
      nan: 0,
      invalid: 1,
    });
  });

  test('a buffer that the function detaches is a usage error, and no row is reported falsely', () => {
    const texts = Array.from({ length: 1000 }, (_, i) => (i % 10 ? '5' : 'x'));
    for (const name of ['signCodes', 'signCounts', 'groupBySign']) {
      for (const [chunk, part] of [
        [0, 'values'],
        [0, 'valueOffsets'],
        [1, 'values'],
      ]) {
        const column = inArrow(texts).concat(inArrow(texts));
        const seen = new Set();
        const invalid = ({ index, value }) => {
          seen.add(value);
          if (index === 50) detach(column.data[chunk][part].buffer);
        };
        assertUsage(() => api[name](column, { ...DECIMAL, invalid }), /detached/);
        assert.deepEqual([...seen], ['x']);
      }
    }
    const out = new Int8Array(1);
    assertUsage(() => api.signCodes(['x'], { out, invalid: () => detach(out.buffer) }), /detached/);
  });

  test('a missing text is told from a bad one of the same shape, whatever was read before', () => {
    const texts = Array.from({ length: 400 }, (_, i) => ['', 'n/a', '00-00', '12-34'][i % 4]);
    for (const missing of [[], [''], ['n/a', '00-00'], [], ['', 'n/a', '00-00', '12-34']]) {
      const expected = texts.filter((text) => !missing.includes(text));
      const rejects = rejectsOf(inArrow(texts), { ...DECIMAL, missing });
      assert.deepEqual(
        rejects.map(({ value }) => value),
        expected,
      );
    }
  });

  test('groups', () => {
    const rows = [-1, 0, 2n, NaN, null, '', 'x', -3].map((amount) => ({ amount }));
    const at = (...places) => places.map((place) => rows[place]);
    assert.deepEqual(api.groupBySign(rows, { by: 'amount', missing: [''], invalid: 'code' }), {
      negative: at(0, 7),
      zero: at(1),
      positive: at(2),
      nan: at(3),
      missing: at(4, 5),
      invalid: at(6),
    });
    assert.deepEqual(api.groupBySign(BigInt64Array.of(-1n, 2n, -3n)).negative, [-1n, -3n]);
    assertUsage(() => api.groupBySign([], { out: new Int8Array() }), /Unknown option 'out'/);
    const short = Object.assign(Int8Array.of(1, 2), { [Symbol.iterator]: () => [1].values() });
    assertUsage(() => api.groupBySign(short), /does not give its 2 rows/);
  });

  test("nan: 'throw' stops at the first NaN, after the bad rows before it", () => {
    const floats = Float64Array.from({ length: 1000 }, (_, i) => (i < 700 ? i : NaN));
    const nanAt = (action) => assertError(action, 'ERR_SIGN_NAN', RangeError, /^At index/).index;
    const [nan, out] = ['throw', new Int8Array(1000).fill(9)];
    for (const values of [floats, [...floats], vectorFromArray(floats)]) {
      assert.equal(
        nanAt(() => api.signCodes(values, { nan, out })),
        700,
      );
      assert.equal(
        nanAt(() => api.groupBySign([[1], values], { nan, batches: true })),
        701,
      );
      assert.equal(api.signCounts(values).nan, 300);
    }
    assert.ok(out.every((code) => code === 9));
    assert.equal(api.signCounts(floats.subarray(0, 700), { nan }).positive, 699);
    for (const values of [['x', 'NaN', 'y'], inArrow(['x', 'NaN', 'y'])]) {
      const seen = [];
      const options = { strings: true, nan, invalid: ({ value }) => seen.push(value) };
      assert.deepEqual([nanAt(() => api.signCounts(values, options)), seen], [1, ['x']]);
    }
  });
}
