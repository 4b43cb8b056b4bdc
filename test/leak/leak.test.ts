import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, runProgram, scratchFolder } from '../support/programs';

const scratch = scratchFolder();

test('a sandbox that has loaded the addon is freed, and so is a class that was seen often', () => {
  expect(runProgram('reload', [], { flags: ['--expose-gc'] })).toEqual({
    sandboxes: 0,
    classes: 0,
  });
});

test.each([
  ['shipped', '1', /prebuilds/],
  ['local', '', /build.Release/],
])('the %s binary outlasts more workers than there are thread keys', (_name, isShipped, path) => {
  const library = join(scratch, 'use-up-keys.so');
  run('g++', ['-shared', '-fPIC', 'test/programs/use-up-keys.cc', '-o', library]);
  const env = { LD_PRELOAD: library, PREBUILDS_ONLY: isShipped };
  const report = runProgram('workers', ['60'], { env });
  expect(report).toEqual({
    rounds: 60,
    binary: expect.stringMatching(path),
    gained: { threads: 0, files: 0 },
  });
});

test('workers and vm scripts can be stopped over and over', () => {
  expect(runProgram('termination', ['200'])).toEqual({ rounds: 200 });
});

test('ten million native calls leave the heap and the resident memory flat', () => {
  // A young generation of fixed size keeps the collector's own growth out of the figure.
  const flags = ['--expose-gc', '--min-semi-space-size=4', '--max-semi-space-size=4'];
  const growth = runProgram('leak', [], { flags });
  console.log('Growth in bytes:', growth);
  // Each path runs over 500,000 times, so one lost allocation on one path is 16 MB or more.
  expect(growth.heap).toBeLessThan(1e6);
  expect(growth.rss).toBeLessThan(8e6);
});

test('a stream of ten million bad rows takes no more memory than one of a million', () => {
  const [early, late, reported] = runProgram('bad-stream', [], { flags: ['--expose-gc'] });
  expect(reported).toBe(1e7);
  expect(late - early).toBeLessThan(500_000);
});
