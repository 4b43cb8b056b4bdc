// `signCountsAsync` treats a source as `for await` does, and leaves the event loop its turns.

import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as arrow from 'apache-arrow';
import { throwing } from '../support/assertions';
import { entries } from '../support/entries';

const STOP = 'stop';
const step = (value) => ({ done: false, value });

/** It logs each call, and takes its replies from the list. */
function scripted(key, replies, more = {}) {
  return (log) => {
    const queue = [...replies];
    const next = () => {
      log.push('next');
      const reply = queue.length > 0 ? queue.shift() : { done: true };
      return typeof reply === 'function' ? reply() : reply;
    };
    return { [key]: () => ({ next, return: () => (log.push('return'), {}), ...more }) };
  };
}

const web = (act) => (log) =>
  new ReadableStream({ start: act, cancel: () => void log.push('cancel') });
const badStep = (key) => Object.defineProperty({ done: false }, key, { get: throwing(key) });

const SCRIPTS = {
  'that ends': [[step(1), step(-1)]],
  'with a bad row': [[step(1), step(STOP), step(1)]],
  'whose next throws': [[step(1), throwing('next')]],
  'whose next gives a primitive': [[step(1), 5]],
  'whose next gives undefined': [[undefined]],
  'whose done throws': [[badStep('done')]],
  'whose value throws': [[badStep('value')]],
  'whose return throws': [[step(STOP)], { return: throwing('return') }],
  'with no return': [[step(STOP)], { return: undefined }],
};

const SOURCES = {
  ...Object.fromEntries(
    Object.entries(SCRIPTS).flatMap(([name, script]) => [
      [`an iterator ${name}`, scripted(Symbol.iterator, ...script)],
      [`an async iterator ${name}`, scripted(Symbol.asyncIterator, ...script)],
    ]),
  ),
  'an async iterator whose next rejects': scripted(Symbol.asyncIterator, [
    () => Promise.reject('late'),
  ]),
  'an iterator of promises': scripted(Symbol.iterator, [step(Promise.resolve(1))]),
  'an iterator of a promise that rejects': scripted(Symbol.iterator, [
    () => step(Promise.reject('no')),
  ]),
  'an Array with a promise': () => [1, Promise.resolve(1), 1],
  'a web stream that ends': web((stream) => (stream.enqueue(1), stream.close())),
  'a web stream that fails': web((stream) => stream.error('failed')),
  'a web stream with a bad row': web((stream) => stream.enqueue(STOP)),
  'a Node stream that ends': () => Readable.from([1]),
  'a Node stream with a bad row': () => Readable.from([1, STOP, 1]),
  'a file that is missing': () => createReadStream('no-such-file'),
};

/** Versions of Node differ in whether `for await` closes a sync iterator that fails. `for` does not. */
async function byForAwait(source) {
  let count = 0;
  const take = (row) => {
    if (row === STOP) throw Object.assign(new Error(), { code: 'ERR_SIGN_INVALID' });
    count++;
  };
  if (Symbol.asyncIterator in source) for await (const row of source) take(row);
  else for (const row of source) take(await row);
  return count;
}

async function observe(open, read) {
  const log = [];
  const source = open(log);
  const outcome = await read(source).catch((error) =>
    error.code === 'ERR_SIGN_USAGE' ? error.name : (error.code ?? error.name ?? error),
  );
  return { outcome, log, locked: source.locked, destroyed: source.destroyed };
}

const closed = (stream) => new Promise((resolve) => stream.on('close', resolve));

describe.each(entries)('%s', (_name, { signCountsAsync }) => {
  test.each(Object.entries(SOURCES))('%s', async (_source, open) => {
    const byUs = async (source) => {
      const { negative, positive } = await signCountsAsync(source, { invalid: 'throw' });
      return negative + positive;
    };
    expect(await observe(open, byUs)).toEqual(await observe(open, byForAwait));
  });

  test.each([{ signal: AbortSignal.abort('no') }, { by: null }])(
    'a source that is never read is closed: %o',
    async (options) => {
      const reasons = [];
      const file = createReadStream('no-such-file');
      const isClosed = closed(file);
      const stream = new ReadableStream({ cancel: (reason) => void reasons.push(reason) });
      await expect(signCountsAsync(file, options)).rejects.toBeDefined();
      const error = await signCountsAsync(stream, options).catch((thrown) => thrown);
      await isClosed; // An error event with no listener would fail the run.
      expect([reasons, stream.locked]).toEqual([[error], false]);
    },
  );

  test('an abort gives its reason to a web stream', async () => {
    const [controller, cancel] = [new AbortController(), vi.fn()];
    const counting = signCountsAsync(new ReadableStream({ cancel }), { signal: controller.signal });
    controller.abort('enough');
    await expect(counting).rejects.toBe('enough');
    expect(cancel).toHaveBeenCalledWith('enough');
  });

  test('rows that are pushed after the call began are not counted', async () => {
    for (const options of [{}, { by: (x) => x }, { batches: true }]) {
      const item = options.batches ? [1] : 1;
      const rows = Array(3000).fill(item);
      let clock = 0;
      vi.spyOn(performance, 'now').mockImplementation(() => (clock += 0.5));
      const counting = signCountsAsync(rows, options).finally(vi.restoreAllMocks);
      rows.push(item);
      expect((await counting).positive).toBe(3000);
    }
  });

  // The clock is the test's own, so nothing here depends on the machine's speed.
  describe('the event loop gets its turns', () => {
    async function longestTurn(makeCount) {
      const clock = { now: 0 };
      vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
      let [last, longest, timer] = [0, 0, undefined];
      const tick = () => {
        longest = Math.max(longest, clock.now - last);
        last = clock.now;
        timer = setImmediate(tick);
      };
      onTestFinished(() => (clearImmediate(timer), vi.restoreAllMocks()));
      tick();
      await makeCount(clock);
      expect(clock.now).toBeGreaterThan(200);
      return Math.max(longest, clock.now - last);
    }

    test.each([(rows) => rows, Readable.from, (rows) => new Set(rows)])(
      'with a by that turns slow',
      async (wrap) => {
        const rows = Array.from({ length: 2100 }, (_, i) => i);
        const count = (clock) =>
          signCountsAsync(wrap(rows), { by: (i) => (clock.now += i < 2000 ? 0.001 : 5) });
        expect(await longestTurn(count)).toBeLessThan(20);
      },
    );

    test.each([(rows) => rows, Readable.from])(
      'with 50 calls at once, none of which starves',
      async (wrap) => {
        const order = [];
        const count = (clock) =>
          Promise.all(
            Array.from({ length: 50 }, (_, call) =>
              signCountsAsync(wrap(Array(400).fill(call)), {
                by: () => (order.push(call), (clock.now += 0.1)),
              }),
            ),
          );
        expect(await longestTurn(count)).toBeLessThan(30);
        expect(new Set(order.slice(order.length / 2, (3 * order.length) / 4)).size).toBeGreaterThan(
          45,
        );
      },
    );

    test('with values that are slow to read', async () => {
      const count = (clock) =>
        signCountsAsync(Array(300).fill({ valueOf: () => (clock.now += 2) }));
      expect(await longestTurn(count)).toBeLessThan(20);
    });

    test.each([false, true])(
      'with text that is slow to read, in a dictionary: %s',
      async (isDictionary) => {
        const texts = Array.from({ length: 3000 }, (_, i) => `${i + 1} days -00:30:00`);
        const utf8 = new arrow.Utf8();
        const vector = arrow.vectorFromArray(
          texts,
          isDictionary ? new arrow.Dictionary(utf8, new arrow.Int32()) : utf8,
        );
        const { decode } = TextDecoder.prototype;
        const count = (clock) => {
          vi.spyOn(TextDecoder.prototype, 'decode').mockImplementation(function (bytes) {
            clock.now += 0.1;
            return decode.call(this, bytes);
          });
          return signCountsAsync(vector, { strings: 'duration' });
        };
        expect(await longestTurn(count)).toBeLessThan(20);
      },
    );
  });
});
