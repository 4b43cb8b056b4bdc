import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { entries, load } from './support/entries';
import { runProgram, scratchFolder } from './support/programs';

const scratch = scratchFolder();

test('workers and vm scripts can be stopped in the middle of native calls', () => {
  expect(runProgram('termination', ['200'])).toEqual({ rounds: 200 });
});

// A sanitizer needs address space of its own.
test.runIf(process.platform === 'linux' && !process.env.ASAN_OPTIONS)(
  'a column is finished when no thread can start',
  () => {
    const counts = runProgram('no-threads', [], { env: { EXACT_SIGN_THREADS: '4' } });
    expect(counts).toMatchObject({ negative: 4e6, zero: 0 });
  },
);

test.each(entries)('%s: a shared buffer that another thread is writing', async (_name, api) => {
  const values = new Float64Array(new SharedArrayBuffer(8 * 5000)).fill(7);
  const source = `
    const { workerData: values, parentPort } = require('node:worker_threads');
    parentPort.postMessage('writing');
    for (;;) for (const x of [-7, NaN, 7]) values.fill(x);`;
  const writer = new Worker(source, { eval: true, workerData: values });
  await once(writer, 'message');
  const [signs, codes, totals] = [new Set(), new Set(), new Set()];
  // Goes on until the writer has been seen at work.
  for (let round = 0; round < 1000 || signs.size < 3 || codes.size < 3; round++) {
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
  expect(load('./dist/addon/cpus').cgroupQuota(join(scratch, name))).toBe(expected);
});
