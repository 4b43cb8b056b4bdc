import * as arrow from 'apache-arrow';
import { expect, test } from 'vitest';
import { entries } from '../support/entries';

const LENGTH = 2 ** 31 + 1001;
const NEGATIVE_AT = [0, 2 ** 31 - 1, 2 ** 31, LENGTH - 1];

test.each(entries)('%s: a column past 2^31 elements', (_name, api) => {
  const values = new Int8Array(LENGTH).fill(9);
  for (const index of NEGATIVE_AT) values[index] = -9;
  const counts = { negative: 4, zero: 0, positive: LENGTH - 4, nan: 0, invalid: 0 };
  expect(api.signCounts(values)).toEqual(counts);

  const out = new Int8Array(LENGTH);
  for (const run of [api.signArray, api.signCodes]) {
    run(values, { out: out.fill(0) });
    let wrong = 0;
    for (let i = 0; i < LENGTH; i++) wrong += +(out[i] * 9 !== values[i]);
    expect(wrong).toBe(0);
  }

  const nullBitmap = new Uint8Array(Math.ceil(LENGTH / 8)).fill(0xff);
  nullBitmap[2 ** 28] = 0xfe;
  const data = { type: new arrow.Int8(), length: LENGTH, data: values, nullBitmap, nullCount: 1 };
  const vector = arrow.makeVector(arrow.makeData(data));
  expect(api.signCounts(vector)).toEqual({ ...counts, negative: 3, invalid: 1 });
});
