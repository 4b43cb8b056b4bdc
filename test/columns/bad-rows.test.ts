// Generated dirty columns, in every form of source, on every entry.

import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import * as arrow from 'apache-arrow';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countsOf, thrownBy } from '../support/assertions';
import { asRows, BY, COLUMN_FORMS, EVERY_ENTRY } from '../support/column-forms';
import { strict } from '../support/entries';

const cell = fc.oneof(
  { weight: 5, arbitrary: fc.integer({ min: -999, max: 999 }).map((n) => (n / 100).toFixed(2)) },
  fc.constantFrom(
    null,
    '',
    '-0',
    'N/A',
    'NaN',
    '12,O0',
    '1e5',
    '(5)',
    '5 DR',
    '00-00',
    '12-34',
    '€5',
  ),
  fc.string({ unit: fc.constantFrom(...'0123456789.-+, é'), maxLength: 70 }),
);

const scenario = fc.record({
  cells: fc.array(cell, { minLength: 1, maxLength: 150, size: 'max' }),
  size: fc.integer({ min: 1, max: 150 }),
  strings: fc.constantFrom('decimal', true, 'amount'),
  missing: fc.subarray(['', 'N/A', '00-00']),
});

const GROUP_BY_CODE = ['invalid', 'negative', 'zero', 'positive', 'nan'];
const essence = ({ index, value, reason }) => ({ index, value, reason });

test.each(Object.entries(COLUMN_FORMS))('%s', async (name, form) => {
  const property = fc.asyncProperty(scenario, async ({ cells: drawn, size, ...common }) => {
    // Its builder loses a run of empty text.
    const given = drawn.map((text) => (name === "flechette's runs" && text === '' ? ' ' : text));
    const cells = name === 'a long Array' ? form(given)[0] : given;
    const [, more, cellOf = (row) => row] = form(given, size);
    const options = { ...common, ...more };
    const source = () => form(given, size)[0];

    // Each row by itself, through the plainest path.
    const codes = cells.map((text) => strict.sign(text, { strings: common.strings, codeshift: 0 }));
    const isMissing = (text) => text === null || common.missing.includes(text);
    const rejects = cells.flatMap((text, index) =>
      codes[index] !== -2 || isMissing(text)
        ? []
        : { ...essence(thrownBy(() => strict.signCodes([text], common))), index },
    );
    const groups = { negative: [], zero: [], positive: [], nan: [], missing: [], invalid: [] };
    cells.forEach((text, i) =>
      groups[isMissing(text) ? 'missing' : GROUP_BY_CODE[codes[i] + 2]].push(text),
    );

    for (const [, api] of EVERY_ENTRY) {
      const results = [];
      for (const read of [api.signCodes, api.signCounts, api.signCountsAsync, api.groupBySign]) {
        const seen = [];
        const invalid = (bad) => {
          seen.push(essence(bad));
          return read === api.signCountsAsync && bad.index % 2 ? Promise.resolve() : undefined;
        };
        results.push(await read(source(), { ...options, invalid }));
        expect(seen).toEqual(rejects);
      }
      const grouped = Object.entries(results.pop()).map(([key, rows]) => [key, rows.map(cellOf)]);
      expect(Object.fromEntries(grouped)).toEqual(groups);
      expect(results).toEqual([Int8Array.from(codes), countsOf(codes), countsOf(codes)]);
      if (rejects.length === 0) continue;
      const error = thrownBy(() => api.signCounts(source(), { ...options, invalid: 'throw' }));
      expect(essence(error)).toEqual(rejects[0]);
    }
  });
  await fc.assert(property, { seed: 20_261_224, numRuns: 20 });
});

describe.each(EVERY_ENTRY)('%s', (_name, { signCounts, signCountsAsync }) => {
  const TEXTS = Array.from({ length: 1000 }, (_, i) => (i % 100 === 99 ? 'x' : '5'));
  const SOURCES = Object.entries({
    'an Array': () => TEXTS,
    Arrow: () => arrow.vectorFromArray(TEXTS, new arrow.Utf8()),
    'a stream': () => Readable.from(TEXTS),
  });
  const strings = 'decimal';

  test.each(SOURCES)(
    '%s waits for each promise before it reports the next row',
    async (_, open) => {
      const log = [];
      const invalid = async ({ index }) => {
        log.push(index);
        await nextTurn();
        log.push(index);
      };
      expect((await signCountsAsync(open(), { strings, invalid })).invalid).toBe(10);
      expect(log).toEqual(TEXTS.flatMap((text, i) => (text === 'x' ? [i, i] : [])));
    },
  );

  test.each(SOURCES)('%s is left when the function throws, rejects or aborts', async (_, open) => {
    const limit = new Error('Too many');
    const ways = [
      () => {
        throw limit;
      },
      () => Promise.reject(limit),
      (controller) => controller.abort(limit),
      (controller) => new Promise(() => setImmediate(() => controller.abort(limit))),
    ];
    for (const stop of ways) {
      const [source, controller, seen] = [open(), new AbortController(), []];
      const invalid = ({ index }) => seen.push(index) === 3 && stop(controller);
      const { signal } = controller;
      await expect(signCountsAsync(source, { strings, invalid, signal })).rejects.toBe(limit);
      expect(seen).toEqual([99, 199, 299]);
      if (source instanceof Readable) expect(source.destroyed).toBe(true);
    }
  });

  test('a promise further on in an Array may reject while the function is awaited', async () => {
    const late = new Error('late');
    const counting = signCountsAsync(['x', Promise.reject(late)], { invalid: () => nextTurn() });
    await expect(counting).rejects.toBe(late);
  });

  test('rows that go through the loop of their field', async () => {
    const rows = asRows(Array.from({ length: 70_000 }, (_, i) => (i % 9999 ? i : 'x')));
    rows[5] = undefined;
    for (const [count, reply] of [[signCounts], [signCountsAsync, Promise.resolve()]]) {
      const seen = [];
      await count(rows, { ...BY, invalid: ({ index }) => (seen.push(index), reply) });
      expect(seen).toEqual([0, 5, 9999, 19998, 29997, 39996, 49995, 59994, 69993]);
    }
  });
});
