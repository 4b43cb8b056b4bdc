import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { entries } from '../support/entries';

describe.each(entries)('%s', (_name, { isNonNegative, isPositive }) => {
  test('zod', () => {
    const amount = z.string().refine((x) => isNonNegative(x, { strings: true }));
    const passes = (schema) => (x) => schema.safeParse(x).success;
    expect(['0', '1e-400', '-1e-400', 'abc', '', 'NaN'].filter(passes(amount))).toEqual([
      '0',
      '1e-400',
    ]);
    expect([1n, 0, null, '5'].filter(passes(z.unknown().refine(isPositive)))).toEqual([1n]);
  });
});
