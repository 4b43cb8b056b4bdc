// An abort always ends a count and closes its source, under fake timers too.

import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ENTRY_NAMES, entries, loadFresh } from '../support/entries';
import { runProgram } from '../support/programs';

const never = () => new Promise(() => undefined);
const unlessStuck = (work) => Promise.race([work, sleep(5000, 'stuck', { ref: false })]);

describe.each(entries)('%s', (_name, { signCountsAsync }) => {
  function abortSoon(source, options = {}, controller = new AbortController()) {
    const counting = signCountsAsync(source, { ...options, signal: controller.signal });
    setImmediate(() => controller.abort('enough'));
    return expect(counting).rejects.toBe('enough');
  }

  test('a source that ignores return() during a read is closed when that read settles', async () => {
    let [settle, isOpen] = [undefined, true];
    const iterator = {
      next: () => new Promise((resolve) => (settle = resolve)),
      return: () => ((isOpen &&= settle !== undefined), {}),
    };
    await abortSoon({ [Symbol.asyncIterator]: () => iterator });
    expect(isOpen).toBe(true);
    settle({ done: false, value: 1 });
    settle = undefined;
    await expect.poll(() => isOpen).toBe(false);
  });

  test('a generator that has yielded a pending promise is closed, in a batch too', async () => {
    const closed = [];
    function* yielding(name, item) {
      try {
        yield item;
      } finally {
        closed.push(name);
      }
    }
    await abortSoon(yielding('alone', never()));
    const stream = Readable.from(yielding('outer', yielding('inner', never())), {
      highWaterMark: 0,
    });
    await abortSoon(stream, { batches: true });
    expect([closed.sort(), stream.destroyed]).toEqual([['alone', 'inner', 'outer'], true]);
  });

  test('an aborted source is disposed of once, and one with a bad row is only returned', async () => {
    function cursorOf(rows) {
      const dispose = vi.fn(() => Promise.reject(new Error('It is closed')));
      async function* read() {
        for (const row of rows) yield await row;
      }
      return [{ [Symbol.asyncIterator]: read, [Symbol.asyncDispose]: dispose }, dispose];
    }
    const controller = new AbortController();
    const by = () => controller.abort('enough');
    const endings = [
      [[1], (source) => signCountsAsync(source, { signal: AbortSignal.abort() }), 1],
      [[never()], abortSoon, 1],
      [[1, 2], (source) => signCountsAsync(source, { by, signal: controller.signal }), 1],
      [['x'], (source) => signCountsAsync(source, { invalid: 'throw' }), 0],
      [[1], signCountsAsync, 0],
    ];
    for (const [rows, end, times] of endings) {
      const [source, dispose] = cursorOf(rows);
      await Promise.allSettled([end(source)]);
      expect(dispose).toHaveBeenCalledTimes(times);
    }
  });

  test('a call that has ended leaves the signal to those that share it', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const stuck = signCountsAsync([never()], { signal });
    await signCountsAsync([1], { signal });
    controller.abort('enough');
    await expect(unlessStuck(stuck)).rejects.toBe('enough');
  });

  test('an abort from the very first row is heard, though the next never comes', async () => {
    const controller = new AbortController();
    const rows = {
      *[Symbol.iterator]() {
        controller.abort('enough');
        yield never();
      },
    };
    const counting = signCountsAsync(rows, { signal: controller.signal });
    await expect(unlessStuck(counting)).rejects.toBe('enough');
  });

  test('an error is not mistaken for an abort', async () => {
    for (const [aborted, error] of [
      [false, undefined],
      [true, 'its own'],
    ]) {
      // It sends no event, so the error is always the first to arrive.
      const signal = { aborted: false, addEventListener: vi.fn(), removeEventListener: vi.fn() };
      const invalid = () => {
        Object.assign(signal, { aborted, reason: aborted ? 'enough' : undefined });
        throw error;
      };
      await expect(signCountsAsync(['x'], { invalid, signal })).rejects.toBe(error);
    }
  });

  test('an earlier listener cannot hide an abort', async () => {
    const controller = new AbortController();
    controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
    await Promise.all([1, 2].map(() => abortSoon([never()], {}, controller)));
  });
});

describe.each(ENTRY_NAMES)('%s under fake timers', (name) => {
  test.each(['before', 'after'])('that were set %s it was loaded', async (when) => {
    onTestFinished(() => vi.useRealTimers());
    if (when === 'before') vi.useFakeTimers();
    const { signCountsAsync } = loadFresh(name, {});
    if (when === 'after') vi.useFakeTimers();

    const rows = Readable.from(Array(50_000).fill({ x: -1 }));
    expect((await signCountsAsync(rows, { by: (row) => row.x })).negative).toBe(50_000);

    const controller = new AbortController();
    const stuck = { [Symbol.asyncIterator]: () => ({ next: never, return: never }) };
    const counting = signCountsAsync(stuck, { signal: controller.signal });
    controller.abort('enough');
    await expect(counting).rejects.toBe('enough');
    expect(vi.getTimerCount()).toBe(0);
  });
});

test('no promise in a source rejects unhandled, however early the call stops', () => {
  expect(runProgram('late-rejections')).toEqual({ calls: 352, notStopped: [], unhandled: [] });
});
