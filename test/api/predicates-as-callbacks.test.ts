// The predicates in the hands of other libraries.

import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { entries } from '../support/entries';
import { node } from '../support/programs';

describe.each(entries)('%s', (name, { isNegative, isNonNegative, isPositive }) => {
  test('zod', () => {
    const amount = z.string().refine((x) => isNonNegative(x, { strings: true }));
    const passes = (schema) => (x) => schema.safeParse(x).success;
    expect(['0', '1e-400', '-1e-400', 'abc', '', 'NaN'].filter(passes(amount))).toEqual([
      '0',
      '1e-400',
    ]);
    expect([1n, 0, null, '5'].filter(passes(z.unknown().refine(isPositive)))).toEqual([1n]);
  });

  test("a stream's filter and some", async () => {
    const values = [-2n, 0, 'x', -0.5, 3];
    expect(await Readable.from(values).filter(isNegative).toArray()).toEqual([-2n, -0.5]);
    expect(await Readable.from(values.slice(0, 4)).some(isPositive)).toBe(false);
  });

  test("an iterator's filter, which passes an index and no array", () => {
    const flags = globalThis.Iterator ? [] : ['--harmony-iterator-helpers'];
    const program = `[...[-1, -2, 0, 3].values().filter(require('${name}').isNegative)].join()`;
    expect(node([...flags, '-p', program]).trim()).toBe('-1,-2');
  });
});
