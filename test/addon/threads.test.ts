import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { makeData, makeVector, Utf8 } from 'apache-arrow';
import { expect, test } from 'vitest';
import { cgroupQuota } from '../../lib/addon/cpus';
import { nativeKernels } from '../../lib/addon/kernels';
import { openBinary } from '../../lib/addon/loader';
import { createColumnApi } from '../../lib/api/columns';
import { LENIENT } from '../../lib/api/options';
import { analyzer } from '../../lib/entries/values';
import { entries, ISAS, load, loadEveryIsa, loadWithIsa } from '../support/entries';
import { runProgram, scratchFolder } from '../support/programs';

const scratch = scratchFolder();

/** The runner's time limit cannot end a synchronous loop, so each has a bound of its own. */
const MOST_ROUNDS = 50_000;

/** A worker that repeats a statement on `data` without end. */
async function startWriter(workerData, statement) {
  const source = `
    const { workerData: data, parentPort } = require('node:worker_threads');
    parentPort.postMessage('writing');
    for (;;) ${statement}`;
  const writer = new Worker(source, { eval: true, workerData });
  await once(writer, 'message');
  return writer;
}

// Each job once. The leak suite has many more rounds.
test('workers and vm scripts can be stopped in the middle of native calls', () => {
  expect(runProgram('termination', ['24'])).toEqual({ rounds: 24 });
});

test.each(ISAS.filter(loadWithIsa))('%s: a second thread takes part, from 1 MiB', (isa) => {
  const addon = openBinary(load('exact-sign').backend.binary);
  addon.configure(isa, 2);
  const api = createColumnApi(analyzer, nativeKernels(addon), LENIENT);
  const floats = new Float64Array(2 ** 17).fill(-2);
  const valueOffsets = Int32Array.from({ length: 2 ** 17 + 1 }, (_, i) => 2 * i);
  const text = makeVector(
    makeData({ type: new Utf8(), valueOffsets, data: Buffer.alloc(2 ** 18, '-2') }),
  );
  api.signCounts(floats.subarray(1));
  expect(addon.helpedPieces()).toBe(0);

  const jobs = [
    () => api.signArray(floats).every((sign) => sign === -1),
    () => api.signCodes(floats).every((code) => code === -1),
    () => api.signCounts(floats).negative === floats.length,
    () => api.signCounts(text, { strings: true }).negative === text.length,
    () => api.sumBySign(text, { strings: 'decimal', scale: 0 }).net === '-262144',
    () => api.sumBySign(new Int32Array(floats), { scale: 0 }).net === '-262144',
  ];
  for (const isRight of jobs) {
    // On a busy machine the helper may come too late, many times in a row.
    const before = addon.helpedPieces();
    for (let round = 0; round < MOST_ROUNDS && addon.helpedPieces() === before; round++) {
      expect(isRight()).toBe(true);
    }
    expect(addon.helpedPieces()).toBeGreaterThan(before);
  }
});

test.runIf(process.platform === 'linux')('idle helpers end, and start again', () => {
  const report = runProgram('helpers', [], { env: { EXACT_SIGN_THREADS: '3' } });
  expect(report).toEqual({ working: 2, zerosAfterIdle: 1e6 });
});

// A sanitizer needs address space of its own.
test.runIf(process.platform === 'linux' && !process.env.ASAN_OPTIONS)(
  'a column is finished when no thread can start',
  () => {
    const counts = runProgram('no-threads', [], { env: { EXACT_SIGN_THREADS: '4' } });
    expect(counts).toMatchObject({ negative: 4e6, zero: 0 });
  },
);

const everyKernel = [...entries, ...loadEveryIsa()].flatMap(([name, api]) =>
  [Float64Array, Float32Array].map((Kind) => ({ name, api, Kind })),
);

// A kernel that reads an element twice can make a zero of two values that are none.
test.each(everyKernel)('$name: a $Kind.name that another thread writes', async ({ api, Kind }) => {
  const values = new Kind(new SharedArrayBuffer(Kind.BYTES_PER_ELEMENT * 5000)).fill(7);
  const writer = await startWriter(values, 'for (const x of [-7, NaN, 7]) data.fill(x);');
  const [signs, codes, totals] = [new Set(), new Set(), new Set()];
  // Goes on until the writer has been seen at work.
  for (let round = 0; round < (signs.size < 3 || codes.size < 3 ? MOST_ROUNDS : 1000); round++) {
    for (const sign of api.signArray(values)) signs.add(sign);
    for (const code of api.signCodes(values)) codes.add(code);
    const { negative, positive, nan } = api.signCounts(values);
    totals.add(negative + positive + nan);
  }
  await writer.terminate();
  expect(signs).toEqual(new Set([-1, NaN, 1]));
  expect(codes).toEqual(new Set([-1, 2, 1]));
  expect(totals).toEqual(new Set([5000]));
});

test.each(entries)('%s: offsets that another thread is rewriting', async (_name, api) => {
  const valueOffsets = Int32Array.from({ length: 5001 }, (_, i) => i);
  const shared = new Int32Array(new SharedArrayBuffer(valueOffsets.byteLength));
  const data = new Uint8Array(5000).fill(0x35);
  const vector = makeVector(makeData({ type: new Utf8(), valueOffsets: shared, data }));
  const writer = await startWriter(
    { shared, valueOffsets },
    `for (const bad of [-1, 2 ** 31 - 1, 5001]) {
       data.shared.set(data.valueOffsets);
       for (let i = 0; i < 5001; i += 3) data.shared[i] = bad;
     }`,
  );
  const codes = new Set();
  for (let round = 0; round < (codes.size < 2 ? MOST_ROUNDS : 100); round++) {
    for (const code of api.signCodes(vector, { strings: true })) codes.add(code);
  }
  await writer.terminate();
  expect(codes).toEqual(new Set([1, -2]));
});

test.each([
  ['no cgroups', '', {}, Infinity],
  ['v2 with no limit', '0::/', { 'cpu.max': 'max 100000\n' }, Infinity],
  ['v2 in a container', '0::/', { 'cpu.max': '150000 100000\n' }, 1.5],
  ['v2, limited above', '0::/a/b', { 'a/cpu.max': '200 100\n', 'a/b/cpu.max': '400 100\n' }, 2],
  [
    'v1 in a container',
    '4:memory:/\n3:cpu,cpuacct:/docker/abc',
    { 'cpu/cpu.cfs_quota_us': '300\n', 'cpu/cpu.cfs_period_us': '100\n' },
    3,
  ],
  [
    'v1 with no limit',
    '1:cpu:/',
    { 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100\n' },
    Infinity,
  ],
])('CPU quota: %s', (name, membership, files, expected) => {
  const write = (file, text) => {
    mkdirSync(dirname(join(scratch, name, file)), { recursive: true });
    writeFileSync(join(scratch, name, file), text);
  };
  write('proc/self/cgroup', `${membership}\n`);
  for (const [file, text] of Object.entries(files)) write(`sys/fs/cgroup/${file}`, text);
  expect(cgroupQuota(join(scratch, name))).toBe(expected);
});
