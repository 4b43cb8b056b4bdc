// Stops scripts and workers in the middle of native calls. The argument is the number of rounds.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { runInThisContext } from 'node:vm';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

const load = createRequire(__filename);
const loadEntry = (round) => load(round % 2 ? 'exact-sign' : 'exact-sign/native');

/** Endless loops around native calls. A call into `spin` can only end by termination. */
function endlessJobs({ sign, fastsign, signCodes, signCounts }, onSurvival) {
  const spin = () => {
    for (;;);
  };
  const fail = () => {
    throw null;
  };
  const stuck = { gt: spin, lt: onSurvival, eq: onSurvival, valueOf: onSurvival };
  const stuckGetter = Object.defineProperty({}, 'cmp', { get: spin });
  const failing = { gt: fail, lt: fail, eq: fail };
  const column = new Float64Array(2e6);
  const neverReturning = [
    () => sign(stuck, { ifExc: [0] }),
    () => sign(stuck, 2),
    () => sign(stuckGetter, 2),
    () => sign(1, { preprocess: spin, ifExc: [0] }),
    () => fastsign(stuck),
    () => signCodes([stuck, stuck]),
  ];
  const returning = [
    () => sign(failing, { ifExc: [0] }),
    () => sign('-5', 2, { strings: true, preprocess: (x) => [x] }),
    () => sign(failing),
    () => signCounts(column),
  ];
  const forever = (call, after) => () => {
    for (;;) {
      try {
        call();
      } catch {
        // Only a termination may end the loop.
      }
      after();
    }
  };
  return [
    ...neverReturning.map((call) => forever(call, onSurvival)),
    ...returning.map((call) => forever(call, Number)),
  ];
}

function jobFor(round, survivals) {
  const jobs = endlessJobs(loadEntry(round), () => Atomics.add(survivals, 0, 1));
  return jobs[(round >> 1) % jobs.length];
}

function timeOutScript(round, survivals) {
  globalThis.job = jobFor(round, survivals);
  const code = 'ERR_SCRIPT_EXECUTION_TIMEOUT';
  assert.throws(() => runInThisContext('job()', { timeout: 1 + (round % 7) }), { code });
  assert.equal(loadEntry(round).sign({ valueOf: () => -1 }), -1);
}

async function terminateWorker(round, survivals) {
  const worker = new Worker(__filename, { workerData: { round, survivals } });
  // Some workers are stopped while they are still loading the addon.
  await once(worker, round % 7 === 0 ? 'online' : 'message');
  await setTimeout(round % 7 === 0 ? round % 30 : round % 5);
  await worker.terminate();
}

async function main(rounds) {
  const survivals = new Int32Array(new SharedArrayBuffer(4));
  const atOnce = 8;
  // Workers go first, so that the addon is unloaded and loaded again between their batches.
  for (let first = 0; first < rounds; first += atOnce) {
    await Promise.all(
      Array.from({ length: atOnce }, (_, i) => terminateWorker(first + i, survivals)),
    );
  }
  for (let round = 0; round < rounds; round++) timeOutScript(round, survivals);
  assert.equal(survivals[0], 0, 'Code ran on after a termination');
  console.log(JSON.stringify({ rounds }));
}

if (isMainThread) {
  void main(Number(process.argv[2]));
} else {
  const job = jobFor(workerData.round, workerData.survivals);
  const { sign, backend } = loadEntry(workerData.round);
  assert.deepEqual([backend.name, sign({ valueOf: () => -1 })], ['native', -1]);
  parentPort.postMessage('running');
  job();
}
