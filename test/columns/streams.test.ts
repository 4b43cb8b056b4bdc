import { Readable } from 'node:stream';
import * as arrow from 'apache-arrow';
import { parse } from 'csv-parse';
import { describe, expect, test } from 'vitest';
import { assertUsage, countsOf, detach, throwing } from '../support/assertions';
import { entries, strict } from '../support/entries';
import { node, runProgram } from '../support/programs';

/** Repeats `rows` without end, and records that it was closed. */
function endless(rows, isAsync) {
  const state = { isClosed: false };
  function* generate() {
    try {
      for (;;) yield* rows;
    } finally {
      state.isClosed = true;
    }
  }
  async function* generateAsync() {
    yield* generate();
  }
  return [isAsync ? generateAsync() : generate(), state];
}

const csvStream = (...pieces) => Readable.from(pieces).pipe(parse({ columns: true }));

function batchBytes(...batches) {
  const tables = batches.map(
    (x) => new arrow.Table({ x: arrow.vectorFromArray(x, new arrow.Utf8()) }),
  );
  return arrow.tableToIPC(tables[0].concat(...tables.slice(1)));
}

describe.each(entries)('%s', (_name, { sign, signArray, signCodes, signCountsAsync }) => {
  test('csv-parse, whole, with a bad row, and failing midway', async () => {
    const options = { by: 'amount', strings: 'amount', invalid: 'throw' };
    const good = csvStream('id,amount\n1,(4', '.20)\n2,$5\n');
    expect(await signCountsAsync(good, options)).toEqual(countsOf([-1, 1]));

    const bad = csvStream('id,amount\n1,5\n2,5 DR\n', ...Array(99).fill('3,5\n'));
    await expect(signCountsAsync(bad, options)).rejects.toMatchObject({ index: 1, value: '5 DR' });
    expect(bad.destroyed).toBe(true);

    await expect(
      signCountsAsync(csvStream('id,amount\n1,5\n', '2,5,5\n'), options),
    ).rejects.toMatchObject({
      code: 'CSV_RECORD_INCONSISTENT_COLUMNS',
    });
  });

  test('a RecordBatch is its rows, from a sync or an async reader', async () => {
    const bytes = batchBytes(['-1', null], ['0', 'x', '2']);
    const options = { by: 'x', strings: true };
    const open = [() => bytes, () => Readable.from([bytes])];
    for (const source of open) {
      const read = async (more) =>
        signCountsAsync(await arrow.RecordBatchReader.from(source()), more);
      expect(await read(options)).toEqual(countsOf([-1, -2, 0, -2, 1]));
      expect(await read({ ...options, by: (row) => row.x })).toEqual(countsOf([-1, -2, 0, -2, 1]));
      expect((await read()).invalid).toBe(5);
      await expect(read({ ...options, invalid: 'throw' })).rejects.toMatchObject({ index: 3 });
      await expect(read({ by: 'y' })).rejects.toMatchObject({ code: 'ERR_SIGN_USAGE' });
    }
    expect((await signCountsAsync(arrow.tableFromIPC(bytes), options)).negative).toBe(1);
  });

  test('whatever signCounts takes, and a web stream', async () => {
    const values = [-1, 0, NaN];
    const web = Readable.toWeb(Readable.from(values));
    for (const source of [values, new Set(values), Float32Array.from(values), web]) {
      expect(await signCountsAsync(source)).toEqual(countsOf([-1, 0, 2]));
    }
    expect(web.locked).toBe(false);
    expect((await signCountsAsync([[5, 5]])).invalid).toBe(1);
  });

  describe.each([true, false])('async: %s', (isAsync) => {
    test('a bad row closes the source', async () => {
      const [source, state] = endless([1, null, 'x'], isAsync);
      await expect(signCountsAsync(source, { invalid: 'throw' })).rejects.toMatchObject({
        index: 2,
      });
      expect(state.isClosed).toBe(true);
    });

    test('a timer can abort a source that never waits', async () => {
      const [source, state] = endless([1], isAsync);
      const signal = AbortSignal.timeout(5);
      await expect(signCountsAsync(source, { signal })).rejects.toMatchObject({
        name: 'TimeoutError',
      });
      expect(state.isClosed).toBe(true);
    });
  });

  test('an abort ends the wait for a source that is stuck', async () => {
    let isCancelled = false;
    const stream = new Readable({ objectMode: true, read: () => undefined });
    const web = new ReadableStream({ cancel: () => void (isCancelled = true) });
    const generator = (async function* () {
      yield await new Promise(() => undefined);
    })();
    for (const source of [stream, web, generator]) {
      const controller = new AbortController();
      const counting = signCountsAsync(source, { signal: controller.signal });
      setImmediate(() => controller.abort('enough'));
      await expect(counting).rejects.toBe('enough');
    }
    expect([stream.destroyed, isCancelled]).toEqual([true, true]);
  });

  test('a signal that is already aborted reads nothing, and closes the source', async () => {
    const stream = new Readable({ objectMode: true, read: throwing(new Error('read')) });
    const neverCloses = new ReadableStream({ cancel: () => new Promise(() => undefined) });
    const [begun, state] = endless([1], false);
    begun.next();
    const column = arrow.makeVector(new Int8Array(1));
    for (const source of [stream, neverCloses, begun, [], new Int8Array(1), column]) {
      await expect(signCountsAsync(source, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
    }
    expect([stream.destroyed, state.isClosed]).toEqual([true, true]);
  });

  test("the source's own error is reported, even if closing fails too", async () => {
    const iterator = { next: () => Promise.reject('first'), return: throwing('second') };
    await expect(signCountsAsync({ [Symbol.asyncIterator]: () => iterator })).rejects.toBe('first');
  });

  test('wrong arguments reject', async () => {
    for (const args of [[], [5], ['12'], [null], [[], { signal: true }], [[], { out: 1 }]]) {
      await expect(signCountsAsync(...args)).rejects.toMatchObject({ code: 'ERR_SIGN_USAGE' });
    }
  });

  test('a promise is told that it needs await', async () => {
    await expect(signCountsAsync(Promise.resolve([1]))).rejects.toThrow(/needs await/);
    for (const read of [signArray, signCodes]) {
      assertUsage(() => read(Promise.resolve([1])), /needs await/);
    }
  });

  test('rows are sent from signArray to signCodes', () => {
    assertUsage(() => signArray([{ x: 1 }], { by: 'x' }), /signCodes takes/);
  });

  test('a detached typed array is a usage error, whatever the options', () => {
    const array = new Float64Array(4);
    structuredClone(array, { transfer: [array.buffer] });
    for (const options of [{ by: 0 }, { by: Number }, { batches: true }]) {
      assertUsage(() => signCodes(array, options), /detached/);
    }
  });

  test('so is one that is detached inside by', async () => {
    const detaching = () => {
      const array = new Float64Array(4);
      return [array, { by: (x) => (array.length > 0 && detach(array.buffer), x) }];
    };
    assertUsage(() => signCodes(...detaching()), /detached/);
    await expect(signCountsAsync(...detaching())).rejects.toMatchObject({ code: 'ERR_SIGN_USAGE' });
  });

  test('readable.map(sign)', async () => {
    expect(await Readable.from([-2n, 0, 3.5]).map(sign).toArray()).toEqual([-1, 0, 1]);
    await expect(Readable.from(['1']).map(sign).toArray()).rejects.toMatchObject({
      code: 'ERR_SIGN_INVALID',
    });
    const { signal } = new AbortController();
    for (const options of [{ signal: true }, { signal, strings: true }]) {
      expect(() => sign(1, options)).toThrow(/Unknown option 'signal'/);
    }
  });
});

test.each([true, false])(
  'the strict entry closes a source at a bad row. Async: %s',
  async (isAsync) => {
    const [source, state] = endless([1, null, NaN, true], isAsync);
    await expect(strict.signCountsAsync(source)).rejects.toMatchObject({ index: 3 });
    expect(state.isClosed).toBe(true);
  },
);

test('a rejection late in a long list reaches the caller, and does not end the process', () => {
  const program = `
    const { signCountsAsync } = require('exact-sign');
    const late = (row) => Array(2e5).fill(row).concat(Promise.reject('late'));
    const slow = () => new Promise((done) => setTimeout(done, 20, 1));
    const slowly = (x) => { for (const start = performance.now(); performance.now() - start < 0.001; ); return x; };
    const calls = [
      () => signCountsAsync(late(1), { by: slowly }),
      () => signCountsAsync(late([1]), { by: slowly, batches: true }),
      () => signCountsAsync([late(1)], { by: slowly, batches: true }),
      () => signCountsAsync([slow(), Promise.reject('late')]),
      () => signCountsAsync(new Set([slow(), Promise.reject('late')])),
    ];
    (async () => {
      for (const call of calls) await call().catch(console.log);
    })();`;
  expect(node(['-e', program])).toBe('late\n'.repeat(5));
});

test.each(['count', 'sum'])('the heap of a %s is no larger after many rows', (job) => {
  const [early, late] = runProgram('long-stream', [job], { flags: ['--expose-gc'] });
  expect(late - early).toBeLessThan(500_000);
});

test('a loop with a growing out holds memory for its last call alone', () => {
  const program = `
    const { signCodes } = require('exact-sign');
    const [rows, out] = [[], new Int8Array(3e5)];
    while (rows.push(...Array(1000).fill(1)) < out.length) {
      signCodes(rows, { out: out.subarray(0, rows.length) });
    }
    gc(), gc();
    console.log(process.memoryUsage().arrayBuffers / out.length);`;
  expect(Number(node(['--expose-gc', '-e', program]))).toBeLessThan(10);
});
