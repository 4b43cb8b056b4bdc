// A quick path that never ran would give the right answers too. These show that each does run.

import * as f from '@uwdata/flechette';
import * as arrow from 'apache-arrow';
import Decimal from 'decimal.js';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { nativeKernels } from '../../lib/addon/kernels';
import { openBinary } from '../../lib/addon/loader';
import { sums } from '../../lib/addon/sums';
import { createColumnApi } from '../../lib/api/columns';
import { STRICT } from '../../lib/api/options';
import { pureKernels } from '../../lib/kernels/signs';
import { RowFinder } from '../../lib/kernels/text-rows';
import { MoneyParser } from '../../lib/text/money/grammar';
import { RunningTotals } from '../../lib/totals/running-totals';
import { DeclaredScale } from '../../lib/totals/scale';
import { analyzer } from '../../lib/entries/strict-values';
import { integerColumn, textColumn } from '../conformance/amount-kernels';
import { load, loadEveryIsa } from '../support/entries';

afterEach(() => vi.restoreAllMocks());

const apiOn = (kernels) => createColumnApi(analyzer, kernels, STRICT);
const pure = apiOn(pureKernels);
const NATIVE = loadEveryIsa().map(([isa]) => {
  const addon = openBinary(load('exact-sign').backend.binary);
  addon.configure(isa, 1);
  return [isa, apiOn(nativeKernels(addon))];
});

const CENTS = { strings: 'decimal', scale: 2 };
const PRICES = ['-12345.67', '+5', '0.00', '7.', '00000000000000000001234.5000'];
const prices = Array.from({ length: 5000 }, (_, i) => PRICES[i % PRICES.length]);
const TEXT_TYPES = [arrow.Utf8, arrow.LargeUtf8, arrow.Utf8View];

describe.each(NATIVE)('%s', (isa, api) => {
  test('only the rows at the ends of a buffer take the plain path for decimals', () => {
    for (const Type of TEXT_TYPES) {
      for (const scale of [undefined, 2]) {
        api.signCounts(textColumn(prices, Type), { ...CENTS, scale });
        if (isa === 'portable') expect(sums.at(-1)).toBe(5000n);
        else expect(sums.at(-1)).toBeLessThan(20n);
      }
    }
  });

  test('JavaScript reads only the floats that do not fit', () => {
    const { forFloats } = DeclaredScale.prototype;
    const left = new Set();
    vi.spyOn(DeclaredScale.prototype, 'forFloats').mockImplementation(function (element) {
      const rule = forFloats.call(this, element);
      return { ...rule, read: (x, totals) => (left.add(x), rule.read(x, totals)) };
    });
    for (const Kind of [Float64Array, Float32Array]) {
      const floats = Kind.from({ length: 5000 }, (_, i) => (i === 77 ? 0.125 : (999 - i) / 100));
      expect(api.sumBySign(floats, { scale: 2, invalid: 'code' }).net).toBe('-75034.22');
    }
    expect([...left]).toEqual([0.125]);
  });

  test('under strings: true, JavaScript reads only the rows that are no plain decimal', () => {
    const textOf = vi.spyOn(RowFinder.prototype, 'textOf');
    const column = textColumn([...prices, '1e2'], arrow.Utf8);
    expect(api.sumBySign(column, { ...CENTS, strings: true }).net).toBe('-11099070.00');
    expect(textOf.mock.calls).toEqual([[5000]]);
  });

  test('only a large integer takes the plain path', () => {
    const integers = Array.from({ length: 5000 }, (_, i) =>
      i === 77 ? 2n ** 60n : BigInt(99 - i),
    );
    for (const type of [
      new arrow.Int64(),
      new arrow.Decimal(2, 38, 128),
      new arrow.Decimal(1, 76, 256),
    ]) {
      api.sumBySign(integerColumn(integers, type), CENTS);
      expect(sums.at(-1)).toBe(1n);
    }
  });
});

// JavaScript reads each row that a text kernel leaves, so a broken kernel would still look right.
describe.each(NATIVE)('the text kernel of %s answers by itself', (_isa, api) => {
  function byKernel(column) {
    api.signCodes(column, { strings: true, invalid: 'code' }); // It learns the shapes.
    const textOf = vi.spyOn(RowFinder.prototype, 'textOf');
    const codes = [...api.signCodes(column, { strings: true, invalid: 'code' })];
    const rowsLeft = textOf.mock.calls.length;
    textOf.mockRestore();
    return { codes, rowsLeft };
  }

  test.each(TEXT_TYPES)('rows of every width', (Type) => {
    const widths = [2, 12, 13, 16, 17, 32, 33, 64];
    const texts = Array.from({ length: 5000 }, (_, i) =>
      '-+'[i % 2].concat(String(i % 3).padStart(widths[(i % 17) % 8] - 1, '0')),
    );
    const codes = texts.map((text) => Math.sign(Number(text)) + 0);
    expect(byKernel(textColumn(texts, Type))).toEqual({ codes, rowsLeft: 0 });
  });

  test.each([0, 1, 250])('views into the buffers from number %i on', (first) => {
    const data = Array.from({ length: 500 }, (_, i) =>
      Buffer.from(`${i % 3 ? '+' : '-'}1`.padEnd(16, '0')),
    );
    for (const count of [2, 199]) {
      const named = Array.from({ length: count }, (_, i) => first + i);
      const values = Int32Array.from(named.flatMap((buffer) => [16, 0, buffer, 0]));
      const type = f.utf8View();
      const batch = new (f.batchType(type))({ length: count, nullCount: 0, type, values, data });
      const codes = named.map((buffer) => (buffer % 3 ? 1 : -1));
      expect(byKernel(new f.Column([batch]))).toEqual({ codes, rowsLeft: 0 });
    }
  });

  test('but not a row that ends one byte past its buffer, where memory has more digits', () => {
    for (const length of [5, 20, 40]) {
      const data = new Uint8Array(300).fill(0x35).subarray(0, 2 * length - 1);
      const valueOffsets = Int32Array.of(0, length, 2 * length);
      const column = arrow.makeVector(
        arrow.makeData({ type: new arrow.Utf8(), valueOffsets, data }),
      );
      expect(byKernel(column)).toEqual({ codes: [1, -2], rowsLeft: 1 });
      expect([...api.signCodes(column, { ...CENTS, invalid: 'code' })]).toEqual([
        length < 37 ? 1 : -2,
        -2,
      ]);
    }
  });
});

test('in JavaScript, small amounts make no bigint, and rows of Utf8 no string of their own', () => {
  const [add, textOf] = [
    vi.spyOn(RunningTotals.prototype, 'add'),
    vi.spyOn(RowFinder.prototype, 'textOf'),
  ];
  const short = prices.filter((text) => text.length < 10);
  for (const column of [short, textColumn(short, arrow.Utf8)])
    expect(pure.sumBySign(column, CENTS).net).toBe('-12333670.00');
  expect([add.mock.calls.length, textOf.mock.calls.length]).toEqual([0, 0]);
});

test('in JavaScript, an amount that fits is not printed, or searched by a pattern', () => {
  const decimal = new Decimal('-1234.56');
  const narrow = integerColumn([-12_500n], new arrow.Decimal(4, 38, 128));
  const amounts = [19.99, -(10n ** 19n), '0.123456789012345678', '-12.50', decimal];
  const readScaled = vi.spyOn(DeclaredScale.prototype, 'readScaled');
  expect([pure.sumBySign(narrow, CENTS).net, readScaled.mock.calls]).toEqual(['-1.25', []]);

  const { isFinite } = Number; // Only the plain path for a number asks this.
  const { replace } = String.prototype; // And only that for digits this.
  const slow = [];
  Number.isFinite = (x) => (slow.push(x), isFinite(x));
  String.prototype.replace = function (...args) {
    slow.push(String(this));
    return replace.apply(this, args);
  };
  decimal.toExponential = () => slow.push('printed');
  try {
    pure.signCounts(amounts.slice(0, 1), CENTS);
    pure.signCounts([...amounts.slice(1), '1e-18'], { strings: true, scale: 18 });
    pure.signCounts([0.125, '0.135'], { ...CENTS, invalid: 'code' });
  } finally {
    Number.isFinite = isFinite;
    String.prototype.replace = replace;
  }
  expect([...new Set(slow)]).toEqual([0.125, '0.135', '0135']);
});

test('money of a known shape is not read by the grammar again', () => {
  const options = { strings: 'amount', scale: 2, decimalMark: ',', currency: '€' };
  pure.sumBySign(Array(50).fill('-1.234,56 €'), options);
  const read = vi.spyOn(MoneyParser.prototype, 'read');
  expect(pure.sumBySign(['-9.876,54 €'], options).net).toBe('-9876.54');
  expect(read).toHaveBeenCalledTimes(0);
});

test.each([
  ['a signSymbol method', { [Symbol.for('exact-sign.sign')]: () => -5 }],
  ['predicates', { isZero: () => false, isNegative: () => true, isPositive: () => false }],
  ['gt, lt and eq', { gt: (n) => -5 > n, lt: (n) => -5 < n, eq: (n) => -5 === n }],
  ['compareTo', { compareTo: (n) => -5 - n }],
])('generated code calls %s itself', (_name, methods) => {
  let stack;
  const traced = Reflect.ownKeys(methods).map((key) => [
    key,
    (n) => ((stack = new Error().stack), methods[key](n)),
  ]);
  const value = Object.create(Object.fromEntries(traced));
  const isGenerated = () => {
    expect(load('exact-sign/strict').sign(value)).toBe(-1);
    return /eval at/.test(stack.split('\n')[2]);
  };
  const ran = Array.from({ length: 40 }, isGenerated);
  expect([ran[0], ran[39]]).toEqual([false, true]);
});
