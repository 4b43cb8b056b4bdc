// Puts a promise that rejects late behind every way in which an async call can stop early, and
// prints the cases that left it unhandled.

import { setTimeout as sleep } from 'node:timers/promises';
import { entries, strict } from '../support/entries';

const unhandled = [];
process.on('unhandledRejection', (name) => unhandled.push(name));

const fail = () => {
  throw new Error('stop');
};

/** Each gives the first row, and the options. */
const STOPS = {
  'a bad row': () => ['n/a', { invalid: 'throw' }],
  'a NaN': () => [NaN, { nan: 'throw' }],
  'invalid throws': () => ['n/a', { invalid: fail }],
  'invalid rejects': () => ['n/a', { invalid: async () => fail() }],
  'by throws': () => [1, { by: fail, invalid: 'throw' }],
  'an earlier rejection': () => [Promise.reject(new Error('first')), {}],
  'a bad option': () => [1, { strings: 'money' }],
  'an unknown option': () => [1, { string: true }],
  'a signal that is aborted': () => [1, { signal: AbortSignal.abort() }],
  'an abort at once': (controller) => {
    queueMicrotask(() => controller.abort());
    return [new Promise(() => undefined), { signal: controller.signal }];
  },
  'an abort by invalid': (controller) => [
    'n/a',
    { signal: controller.signal, invalid: () => controller.abort() },
  ],
};

const streamOf = (...items) => ({
  [Symbol.asyncIterator]: () => ({
    next: async () => ({ done: items.length === 0, value: items.shift()?.() }),
  }),
});

/** `late` makes the promise. A lazy source makes it only once it is asked for that batch. */
const SOURCES = {
  'an Array': (first, late) => [[first, late()]],
  'a long Array': (first, late) => [[first, ...Array(5000).fill(1), late()]],
  'a Set': (first, late) => [new Set([first, late()])],
  'a later batch': (first, late) => [[[first], new Set([late()])], true],
  'a promised batch': (first, late) => [[[first], Promise.resolve([late()])], true],
  'a promise of a batch': (first, late) => [[[first], late()], true],
  "a generator's batch": (first, late) => [
    (function* () {
      yield new Set([first(), late()]);
    })(),
    true,
  ],
  "a stream's batch": (first, late) => [streamOf(() => [first(), late()]), true],
};

async function main() {
  const calls = [];
  for (const [entry, api] of [...entries, ['exact-sign/strict', strict]])
    for (const [stop, make] of Object.entries(STOPS))
      for (const [form, open] of Object.entries(SOURCES)) {
        const late = () => sleep(5).then(() => Promise.reject(`${entry}, ${form}, ${stop}`));
        const [first, options] = make(new AbortController());
        const [source, batches] = open(form.includes("'s") ? () => first : first, late);
        const outcome = api.signCountsAsync(source, { ...options, batches });
        calls.push(
          await outcome.then(
            () => `${form}, ${stop}: it ended`,
            (error) => error,
          ),
        );
      }
  await sleep(50);
  const notStopped = calls.filter((outcome) => typeof outcome === 'string');
  console.log(JSON.stringify({ calls: calls.length, notStopped, unhandled }));
}

void main();
