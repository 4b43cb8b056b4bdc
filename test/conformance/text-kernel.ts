// Holds the text kernel to the reader of single strings. shapes.test.ts holds both to the grammar.

import assert from 'node:assert/strict';
import * as arrow from 'apache-arrow';
import { countsOf, seededRandom } from '../support/assertions';
import { madeOnce } from '../support/fixtures';
import { AMOUNTS } from './amounts';

const AFFIXES = [...'--()$%€£¥¤ \u00a0+', '', '', '', '', '', ''];
const NOISE = [...'.,-()$ 0e/:₭¢\0'];

function makeRows(count) {
  const random = seededRandom(20_261_220);
  const pick = (choices) => choices[random(choices.length)];
  const digits = (length, pool) => Array.from({ length }, () => pick(pool)).join('');
  const affix = () => digits(random(3), AFFIXES);
  const makeRow = () => {
    const pool = pick(['0', '0', '00000001', '0123456789']);
    const separator = pick([',', '.', '', '']);
    const group = () => separator + digits(pick([3, 3, 3, 3, 3, 3, 3, 2, 4]), pool);
    const groups = Array.from({ length: pick([0, 0, 1, 1, 2, 3, 14]) }, group).join('');
    const fraction = random(2) ? pick('..,') + digits(random(5), pool) : '';
    const number = digits(random(5), pool) + groups + fraction;
    const [before, after] = pick([
      ['', ''],
      ['-', ''],
      [`${affix()}(`, `)${affix()}`],
      [affix(), affix()],
    ]);
    const row = before + number + after;
    const at = random(row.length + 1);
    return random(8) ? row : row.slice(0, at) + pick(NOISE) + row.slice(at);
  };
  return Array.from({ length: count }, () => (random(20) ? makeRow() : null));
}

const OPTIONS = [
  { strings: 'decimal' },
  { strings: true },
  { strings: 'amount' },
  { strings: 'amount', labels: { $: -1 } },
];

const utf8 = (valueOffsets, data, Type = arrow.Utf8) =>
  arrow.makeVector(arrow.makeData({ type: new Type(), valueOffsets, data }));

export function textKernelCases(api, test, rowCount) {
  for (const Type of [arrow.Utf8, arrow.LargeUtf8, arrow.Utf8View]) {
    test(`${Type.name}: the kernel agrees with the reader`, () => {
      const rows = madeOnce('texts', () => [
        ...Object.values(AMOUNTS).flat(),
        ...makeRows(rowCount),
      ]);
      const vector = madeOnce(`texts as ${Type.name}`, () =>
        arrow.vectorFromArray(rows, new Type()),
      );
      for (const options of OPTIONS) {
        const read = api.createSign({ ...options, codeshift: 0 });
        const expected = madeOnce(`texts under ${JSON.stringify(options)}`, () =>
          Int8Array.from(rows, read),
        );
        const wrong = api.signCodes(vector, options).findIndex((code, i) => code !== expected[i]);
        assert.equal(wrong, -1, JSON.stringify([rows[wrong], options]));
        assert.deepEqual(api.signCounts(vector.slice(3), options), countsOf(expected.subarray(3)));
      }
    });
  }

  test('a row of every length at the very end of its buffer', () => {
    for (let length = 1; length <= 140; length++) {
      const bytes = new TextEncoder().encode(`-${'1'.padStart(length, '0')}`);
      const vector = utf8(Int32Array.of(0, bytes.length), bytes);
      for (const strings of ['decimal', true])
        assert.deepEqual([...api.signCodes(vector, { strings })], [-1]);
    }
  });

  test('bad offsets and bad UTF-8 give invalid rows', () => {
    const bytes = new Uint8Array(32).fill(0x35);
    const offsets = [0, 2, 1, 33, 32, -1, 4, 2 ** 31 - 1, -(2 ** 31), 30, 32];
    const large = BigInt64Array.from([0, 2, 2 ** 32 + 4, 2 ** 32 + 6, -(2 ** 63), 8, 9], BigInt);
    const badBytes = Uint8Array.of(0x35, 0xe2, 0x82, 0xff, 0x35, 0xc0, 0xad, 0x35, 0xac, 0x35);
    // Each is a length, a prefix, a buffer and an offset.
    const views = [
      13, 0, 0, 19, 13, 0, 0, 20, 13, 0, 1, 0, 13, 0, -1, 0, 13, 0, 0, -1, -1, 0, 0, 0,
    ];
    const viewData = {
      views: new Uint8Array(Int32Array.from(views).buffer),
      variadicBuffers: [bytes],
    };
    const cases = [
      [utf8(Int32Array.from(offsets), bytes), [1, -2, -2, -2, -2, -2, -2, -2, -2, 1]],
      [utf8(large, bytes, arrow.LargeUtf8), [1, -2, -2, -2, -2, 1]],
      [utf8(Int32Array.of(0, 3, 5, 8, 10), badBytes), [-2, -2, -2, -2]],
      [
        arrow.makeVector(arrow.makeData({ type: new arrow.Utf8View(), ...viewData })),
        [1, -2, -2, -2, -2, -2],
      ],
    ];
    for (const [vector, codes] of cases) {
      assert.deepEqual([...api.signCodes(vector, { strings: 'amount' })], codes);
      assert.throws(() => api.signCounts(vector, { strings: 'amount', invalid: 'throw' }), {
        code: 'ERR_SIGN_INVALID',
        index: codes.indexOf(-2),
      });
    }
  });
}
