// A quick path that never ran would give the right answers too. These show that each does run.

import * as arrow from 'apache-arrow';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { sums } from '../../lib/addon/amount-kernels';
import { openBinary } from '../../lib/addon/binary';
import { nativeKernels } from '../../lib/addon/binding';
import { createColumnApi } from '../../lib/api/columns';
import { STRICT } from '../../lib/api/defaults';
import { Totals } from '../../lib/core/totals';
import { pureKernels } from '../../lib/kernels/numbers';
import { RowFinder } from '../../lib/kernels/text-rows';
import { analyzer } from '../../lib/functions/strict-values';
import { AmountReading } from '../../lib/text/amounts';
import { integerColumn, textColumn } from '../conformance/amount-kernels';
import { load, loadEveryIsa } from '../support/entries';

afterEach(() => vi.restoreAllMocks());

const apiOn = (kernels) => createColumnApi({ analyzer, kernels }, STRICT);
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

test('in JavaScript, small amounts make no bigint, and rows of Utf8 no string of their own', () => {
  const [add, textOf] = [
    vi.spyOn(Totals.prototype, 'add'),
    vi.spyOn(RowFinder.prototype, 'textOf'),
  ];
  const short = prices.filter((text) => text.length < 10);
  for (const column of [short, textColumn(short, arrow.Utf8)])
    expect(pure.sumBySign(column, CENTS).net).toBe('-12333670.00');
  expect([add.mock.calls.length, textOf.mock.calls.length]).toEqual([0, 0]);
});

test('money of a known shape is not read by the grammar again', () => {
  const options = { strings: 'amount', scale: 2, decimalMark: ',', currency: '€' };
  pure.sumBySign(Array(50).fill('-1.234,56 €'), options);
  const read = vi.spyOn(AmountReading.prototype, 'read');
  expect(pure.sumBySign(['-9.876,54 €'], options).net).toBe('-9876.54');
  expect(read).toHaveBeenCalledTimes(0);
});
