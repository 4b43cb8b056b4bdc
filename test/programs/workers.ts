// Has one worker after another read a large column, while the main thread never loads the package.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';

const JOB = `
  const { parentPort, workerData } = require('node:worker_threads');
  const { backend, signCounts } = require(workerData);
  parentPort.postMessage([backend.binary, signCounts(new Float64Array(1e6)).zero]);`;

async function runJob() {
  const workerData = createRequire(__filename).resolve('exact-sign/native');
  const env = { ...process.env, EXACT_SIGN_THREADS: '2' };
  const worker = new Worker(JOB, { eval: true, workerData, env });
  const [[[binary, zeros]]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
  assert.equal(zeros, 1e6);
  return binary;
}

/** Threads and open files, where the system tells. */
async function countHeld() {
  if (process.platform !== 'linux') return [];
  // Linux lists a thread for a moment after it has been joined. An idle helper stays for a second.
  await setTimeout(250);
  return ['task', 'fd'].map((name) => readdirSync(`/proc/self/${name}`).length);
}

async function main(rounds) {
  const binary = await runJob();
  const before = await countHeld();
  for (let round = 1; round < rounds; round++) await runJob();
  const [threads, files] = (await countHeld()).map((count, i) => count - before[i]);
  const isKept = process.report.getReport().sharedObjects.some((file) => /exact_sign/.test(file));
  assert.ok(isKept, 'The addon was unloaded');
  console.log(JSON.stringify({ rounds, binary, gained: { threads, files } }));
}

void main(Number(process.argv[2] ?? 3));
