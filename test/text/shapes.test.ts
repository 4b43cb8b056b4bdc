// Holds every fast path for text to the grammar, on rows of one shape whose digits decide differently.

import * as arrow from 'apache-arrow';
import { describe, expect, test } from 'vitest';
import { checkStrings } from '../../lib/api/text-options';
import { AMOUNTS } from '../conformance/amounts';
import { DURATIONS } from '../conformance/durations';
import { REPORTED } from '../conformance/reported-text';
import { seededRandom } from '../support/assertions';
import { loadFresh } from '../support/entries';

const random = seededRandom(20_261_221);
const pick = (choices) => choices[random(choices.length)];

const NUMERALS = ['1e5', '-0.0e-10', '0x10', '0b1', '0o7', '10b', '1e5 €', '٠e٥', '-𞥕.𞥕 €', '०५K'];
const TEXTS = [
  ...NUMERALS,
  ...[AMOUNTS, DURATIONS].flatMap((byCode) => Object.values(byCode).flat()),
  ...REPORTED.flatMap(([, , codes]) => Object.keys(codes)),
].filter((text) => text.length < 70);

const ZEROS = [0x30, 0x660, 0x6f0, 0x966, 0xff10, 0x1e950, 0x1d7d8];
const POOLS = [[0], [0, 0, 0, 1], [0, 1, 2], [0, 5, 6], [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]];

function withOtherDigits(text) {
  const pool = pick(POOLS);
  return text.replace(/\p{Nd}/gu, (digit) => {
    const zero = ZEROS.find((first) => (digit.codePointAt(0) - first) >>> 0 < 10);
    return String.fromCodePoint(zero + pick(pool));
  });
}

function spliced() {
  const [head, tail] = [[...pick(TEXTS)], [...pick(TEXTS)]];
  return [...head.slice(0, random(head.length + 1)), ...tail.slice(random(tail.length + 1))].join(
    '',
  );
}

const OPTIONS = [
  { strings: 'decimal' },
  { strings: true },
  { strings: 'amount' },
  { strings: 'amount', labels: { DR: -1, CR: 1, '▼': -1, Q1: 1, Q2: -1, '😐': -1, e: -1 } },
  { strings: 'duration' },
];

/** Plain decimals have no shapes, so they are held to their definition. */
const codeOfDecimal = (text) =>
  /^[-+]?(\d+\.?\d*|\.\d+)$/.test(text) ? Math.sign(Number(text)) + 0 : -2;

// Few enough shapes for each to be learnt, and a new instance of the package for each round.
const ROUNDS = [TEXTS, Array.from({ length: 400 }, spliced)].map((texts) =>
  texts.flatMap((text) => Array.from({ length: 24 }, () => withOtherDigits(text))),
);
const VECTORS = ROUNDS.map((rows) => arrow.vectorFromArray(rows, new arrow.Utf8()));

describe.each([
  ['exact-sign', {}],
  ['exact-sign/native', { EXACT_SIGN_ISA: 'portable' }],
  ['exact-sign/pure', {}],
])('%s', (name, variables) => {
  test.each(OPTIONS)('%j', (options) => {
    const grammar = checkStrings(options.strings, options.labels);
    ROUNDS.forEach((rows, round) => {
      const api = loadFresh(name, variables);
      const expected = rows.map((text) =>
        options.strings === 'decimal' ? codeOfDecimal(text) : grammar.codeByGrammar(text),
      );
      // The second time, every shape is known from the first row on.
      for (const values of [rows, rows, VECTORS[round], VECTORS[round]]) {
        const codes = api.signCodes(values, options);
        expect(rows.filter((_, i) => codes[i] !== expected[i])).toEqual([]);
      }
    });
  });

  test('more shapes and letters than there is room for', () => {
    const api = loadFresh(name, variables);
    const label = (i) => String.fromCodePoint(0x4e00 + (i % 300));
    const make = (i) => `${i % 2 ? '-' : ''}${'1'.repeat(1 + (i % 23))}.${'0'.repeat(i % 29)}`;
    const rows = Array.from({ length: 30_000 }, (_, i) => (i % 3 ? make(i) : `${i}${label(i)}x`));
    const expected = Int8Array.from(rows, (_, i) => (i % 3 ? (i % 2 ? -1 : 1) : -2));
    for (const values of [rows, arrow.vectorFromArray(rows, new arrow.Utf8())]) {
      expect(
        Buffer.from(api.signCodes(values, { strings: 'amount' })).equals(Buffer.from(expected)),
      ).toBe(true);
    }
  });
});

test('the usual texts have a shape that covers all their digits', () => {
  for (const [strings, text] of [
    [true, '-1,234.56'],
    ['amount', '-١٬٢٣٤٫٥ €'],
    ['amount', 'n/a'],
    ['duration', '-PT1H30M'],
  ]) {
    const { places } = checkStrings(strings).shapeOf(text);
    expect(places.filter(({ span }) => span === 9)).toHaveLength(
      text.match(/\p{Nd}/gu)?.length ?? 0,
    );
  }
});
