// Prints the live heap after one million bad rows and after ten, and how many were reported.

import { signCountsAsync } from 'exact-sign/strict';

const heaps = [];
let reported = 0;

async function* batches() {
  for (let i = 1; i <= 1e4; i++) {
    yield Array.from({ length: 1000 }, (_, j) => ({ amount: `${i}x${j}` }));
    if (i !== 1e3 && i !== 1e4) continue;
    globalThis.gc();
    heaps.push(process.memoryUsage().heapUsed);
  }
}

const options = { batches: true, by: 'amount', strings: 'decimal', invalid: () => reported++ };
signCountsAsync(batches(), options).then(() => console.log(JSON.stringify([...heaps, reported])));
