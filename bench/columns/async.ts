// `signCountsAsync` against `signCounts`, on Arrow columns with very many buffers or chunks.

import { Readable } from 'node:stream';
import type * as Flechette from '@uwdata/flechette';
import type * as Arrow from 'apache-arrow';
import { textVector } from './arrow';
import { countsWork, forEntries, load, loadEntry, type Group } from '../case';
import { randomAmounts } from '../inputs';
import { figure } from '../figure';

const OPTIONS = { strings: true };
const ROWS_AT_ONCE = 100_000;
const BUFFER_BYTES = 32 * 1024;

/** As pyarrow writes it. Each text is too long to stand in its view. */
function views(rows: number): Iterable<unknown> & { length: number } {
  const { Column, batchType, utf8View } = load('@uwdata/flechette') as typeof Flechette;
  const texts = randomAmounts(BUFFER_BYTES / 16).map((text) => text.padEnd(16, '0'));
  const bytes = Buffer.from(texts.join(''));
  const words = new Int32Array(4 * rows);
  for (let row = 0; row < rows; row++) {
    const offset = 16 * (row % texts.length);
    words.set([16, bytes.readInt32LE(offset), Math.floor(row / texts.length), offset], 4 * row);
  }
  const data = Array.from({ length: Math.ceil(rows / texts.length) }, () => Uint8Array.from(bytes));
  const type = utf8View();
  const Batch = batchType(type) as new (fields: object) => Flechette.Batch<string>;
  const values = new Uint8Array(words.buffer);
  return new Column([new Batch({ length: rows, nullCount: 0, type, values, data })]);
}

function chunks(count: number, rows: number): Arrow.Vector {
  const [data] = textVector(randomAmounts(rows), false).data;
  const { Vector } = load('apache-arrow') as typeof Arrow;
  return new Vector(Array.from({ length: count }, () => data.slice(0, rows)));
}

const COLUMNS = {
  'ten million Utf8View rows, a buffer for every 32 KB': () => views(1e7),
  '100,000 chunks of 200 Utf8 rows': () => chunks(1e5, 200),
};

const casesOf = (make: () => Iterable<unknown> & { length: number }): Group => ({
  '`signCounts`'() {
    const [column, { signCounts }] = [make(), loadEntry('default')];
    return countsWork(column.length, () => signCounts(column, OPTIONS));
  },
  ...forEntries(
    ({ signCountsAsync }) => {
      const column = make();
      return { items: column.length, isAsync: true, run: () => signCountsAsync(column, OPTIONS) };
    },
    ['default'],
  ),
});

export const asyncGroups = Object.fromEntries(
  Object.entries(COLUMNS).map(([name, make]) => [`async: ${name}`, casesOf(make)]),
);

async function longestStall(columns: object[]): Promise<number> {
  const { signCountsAsync } = loadEntry('default');
  let [last, longest] = [performance.now(), 0];
  const tick = (): void => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await Promise.all(columns.map((column) => signCountsAsync(column as [], OPTIONS)));
  clearInterval(timer);
  tick();
  return longest;
}

export async function stallReport(): Promise<string> {
  const stalls = [];
  for (const make of Object.values(COLUMNS)) stalls.push(figure(await longestStall([make()])));
  const texts = randomAmounts(ROWS_AT_ONCE);
  const sources: (() => object)[] = [
    () => textVector(texts, false),
    () => Readable.from(texts),
    () => texts.slice(),
  ];
  const atOnce = [];
  for (const make of sources)
    atOnce.push(figure(await longestStall(Array.from({ length: 50 }, make))));
  const short = texts.slice(0, 1e4);
  const crowd = await longestStall(Array.from({ length: 500 }, () => short));
  return (
    `During an async count of ten million Arrow rows, the event loop waits at most ${stalls[0]} ms for a ` +
    `turn, and ${stalls[1]} ms for 100,000 small chunks. Under 50 ` +
    `calls at once, of ${figure(ROWS_AT_ONCE)} numerals each, it waits ${atOnce[0]} ms for Arrow ` +
    `columns, ${atOnce[1]} ms for streams and ${atOnce[2]} ms for Arrays. When 500 calls on Arrays of 10,000 start in one tick, it waits ${figure(crowd)} ms.`
  );
}
