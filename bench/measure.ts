// Runs one case, in a process of its own so that it cannot spoil another's JIT feedback.
// It prints a Measurement once warm, and then a time for each line that it is sent.

import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { getHeapStatistics } from 'node:v8';
import { Bench } from 'tinybench';
import { root, type Measurement, type NumpyWork, type Work } from './case';
import { groups } from './groups';

const WARMUP_MS = 150;
const TURN_MS = 10;
/** A sample covers about this many items, so that reading the clock is a negligible part of it. */
const ITEMS_PER_SAMPLE = 200_000;
const MAX_REPEATS = 1000;

function handOverToNumpy({ numpy, dtype }: NumpyWork): void {
  const column = join(root, 'build', 'numpy-input');
  writeFileSync(column, new Uint8Array(numpy.buffer));
  const script = join(root, 'bench', 'numpy_sign.py');
  const python = spawn('python3', [script, column, dtype, String(TURN_MS)], { stdio: 'inherit' });
  python.on('exit', (code) => process.exit(code ?? 1));
}

/** The middle of three, since a collection during a run makes the heap shrink. */
function allocatedBy(run: () => unknown): number {
  const growths = [0, 1, 2].map(() => {
    const before = getHeapStatistics().used_heap_size;
    run();
    return Math.abs(getHeapStatistics().used_heap_size - before);
  });
  return growths.sort((a, b) => a - b)[1];
}

function bestTime({ run, items }: Work, milliseconds: number): number {
  const repeats = Math.min(MAX_REPEATS, Math.ceil(ITEMS_PER_SAMPLE / items));
  const sample = (): void => {
    for (let i = 0; i < repeats; i++) run();
  };
  const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true });
  const [{ result }] = bench.add('case', sample, { async: false }).runSync();
  if (result.state !== 'completed') throw new Error(`The case ended as ${result.state}`);
  return (result.latency.min * 1e6) / repeats / items;
}

function warmUp(work: Work): Measurement {
  const peakBefore = process.resourceUsage().maxRSS;
  work.run();
  const peakGrowth = (process.resourceUsage().maxRSS - peakBefore) * 1024;
  const nanoseconds = bestTime(work, WARMUP_MS);
  const allocated = allocatedBy(work.run) / work.items;
  return { nanoseconds, peakGrowth, allocated, digest: work.digest?.() };
}

async function main(group: string, name: string): Promise<void> {
  const work = await groups[group][name]();
  if (!work) return;
  if ('numpy' in work) {
    handOverToNumpy(work);
    return;
  }
  console.log(JSON.stringify(warmUp(work)));
  createInterface(process.stdin).on('line', () => {
    console.log(bestTime(work, TURN_MS));
  });
}

void main(process.argv[2], process.argv[3]);
