// Prints the live heap at two points in one long count.

import { signCountsAsync, sumBySignAsync } from 'exact-sign';

const heaps = [];

async function* rows() {
  for (let i = 1; i <= 1e6; i++) {
    yield { x: i };
    if (i !== 1e5 && i !== 1e6) continue;
    globalThis.gc();
    heaps.push(process.memoryUsage().heapUsed);
  }
}

const options = { by: 'x', signal: new AbortController().signal };
const reading =
  process.argv[2] === 'sum'
    ? sumBySignAsync(rows(), { ...options, scale: 2, precision: 7 })
    : signCountsAsync(rows(), options);
reading.then(() => console.log(JSON.stringify(heaps)));
