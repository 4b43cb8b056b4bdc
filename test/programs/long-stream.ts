// Prints the live heap at two points in one long count.

import { signCountsAsync } from 'exact-sign';

const heaps = [];

async function* rows() {
  for (let i = 1; i <= 1e6; i++) {
    yield { x: i };
    if (i !== 1e5 && i !== 1e6) continue;
    globalThis.gc();
    heaps.push(process.memoryUsage().heapUsed);
  }
}

signCountsAsync(rows(), { by: 'x', signal: new AbortController().signal }).then(() =>
  console.log(JSON.stringify(heaps)),
);
