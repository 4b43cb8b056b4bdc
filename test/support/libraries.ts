// Checks a table of real library values on every entry.

import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assertCodes, assertOutcome, assertStrictOutcome, INVALID } from './assertions';
import { entries, strict } from './entries';
import { expectRightOrUnadvised } from './library-totals';

export const WHOLE = { '5': 1, '-5': -1, '0': 0 };
export const INT64 = { ...WHOLE, '4294967296': 1, '2147483648': 1, '-9223372036854775807': -1 };
export const UINT64 = { '5': 1, '0': 0, '4294967296': 1, '18446744073709551615': 1 };
export const FRACTIONAL = { ...WHOLE, '0.5': 1, '-0.001': -1, '-0.0': 0 };
export const EXACT = { ...FRACTIONAL, '1e-400': 1, '-1e-400': -1, '-1e400': -1 };

const stateOf = (value) => inspect(value, { depth: 6, showHidden: true, customInspect: false });

/**
 * `signed` maps a name to a maker of values from text, and to the outcome for each text. `byStrict`
 * matches the names of those that the strict entry reads. It must refuse all values of the others.
 */
export function testLibraries(signed, signless, byStrict) {
  const table = Object.entries({
    ...signed,
    ...Object.fromEntries(
      Object.entries(signless).map(([name, make]) => [name, [make, { '': INVALID }]]),
    ),
  });

  describe.each(entries)('%s', (_name, api) => {
    test.each(table)('%s', (_library, [make, outcomes]) => {
      const cases = Object.entries(outcomes);
      for (const [text, expected] of cases) assertOutcome(api, make(text), expected, text);

      // A column this long is read by what has been remembered of the class.
      const many = Array.from({ length: 80 }, (_, i) => cases[i % cases.length]);
      const codeOf = (outcome) => (outcome === INVALID ? -2 : Number.isNaN(outcome) ? 2 : outcome);
      assertCodes(
        api,
        many.map(([text]) => make(text)),
        many.map(([, outcome]) => codeOf(outcome)),
      );
    });
  });

  test.each(table)('exact-sign/strict: %s', (library, [make, outcomes]) => {
    for (const [text, expected] of Object.entries(outcomes))
      assertStrictOutcome(strict, make(text), byStrict.test(library) ? expected : INVALID, text);
  });

  test.each(table)('under scale: %s', (_library, [make, outcomes]) => {
    for (const text of Object.keys(outcomes)) expectRightOrUnadvised(make(text), text);
  });

  test('reading a value never changes it', () => {
    const makers = table.flatMap(([name, [make, outcomes]]) =>
      // These libraries fill caches of their own when they are asked anything.
      name.endsWith('(caches)') ? [] : Object.keys(outcomes).map((text) => () => make(text)),
    );
    const readers = entries.flatMap(([, { sign, fastsign, signCounts }]) => [
      (x) => sign(x, 0),
      (x) => signCounts([x]),
      (x) => sign(x, { preprocess: () => [fastsign(x)], ifExc: [0] }),
    ]);
    const reads = fc.array(fc.constantFrom(...readers), { minLength: 1, maxLength: 3 });
    const property = fc.property(fc.constantFrom(...makers), reads, (make, chosen) => {
      const value = make();
      const before = stateOf(value);
      for (const read of chosen) read(value);
      expect(stateOf(value)).toBe(before);
    });
    fc.assert(property, { seed: 20_261_220, numRuns: 5 * makers.length });
  });
}
