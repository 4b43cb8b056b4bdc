// Makes ten million native calls, and prints how much memory grew after the warm-up.

import { createSign, fastsign, sign, signArray, signCodes, signCounts } from 'exact-sign/native';

const CALLS = 10_000_000;
const WARMUP_CALLS = 1_000_000;

Error.stackTraceLimit = 0; // Capturing stacks would take most of the time.

const fail = () => {
  throw new Error('no');
};
const caught = (action) => () => {
  try {
    action();
  } catch {
    return;
  }
  throw new Error('Expected an error');
};
const column = new Float64Array(100);
const codes = new Int8Array(100);
const large = new Float64Array(2e6);
const readNumeral = createSign({ strings: true });

// Values are made afresh, so that holding on to one shows as growth.
const paths = [
  (i) => sign(i + 0.5),
  (i) => sign(BigInt(i)),
  () => sign({ isZero: () => false, isNegative: () => true }),
  () => sign({ gt: () => true, lt: () => false, eq: () => false }),
  () => sign({ cmp: () => 1, neg: () => ({}) }),
  (i) => sign({ intValue: i, cents: fail }),
  (i) => readNumeral(`-${i}`),
  () => sign({}, 2),
  (i) => sign(null, { ifExc: [{ i }] }),
  (i) => sign(i, { preprocess: (x) => [{ valueOf: () => x }] }),
  (i) => sign(i, { preprocess: (x) => [x, { x }] }),
  () => fastsign({ cmp: fail, valueOf: () => 1 }),
  caught(() => sign({ valueOf: fail })),
  caught(() => sign(NaN, { nan: 'throw' })),
  caught(() => sign(1, { preprocess: () => ({}) })),
  () => signArray(column, { out: column }),
  () => signCodes(column, { out: codes }),
  (i) => signCounts(i % 251 === 0 ? large : column),
];

function memoryAfter(calls) {
  for (let i = 0; i < calls; i++) paths[i % paths.length](i);
  // The pages that one collection frees go back to the system later, on another thread.
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  }
  return process.memoryUsage();
}

const before = memoryAfter(WARMUP_CALLS);
const after = memoryAfter(CALLS);
console.log(
  JSON.stringify({ heap: after.heapUsed - before.heapUsed, rss: after.rss - before.rss }),
);
