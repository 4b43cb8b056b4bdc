// The predicates as callbacks.

import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { entries } from '../support/entries';
import { node } from '../support/programs';

describe.each(entries)('%s', (name, { isNegative, isPositive }) => {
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
