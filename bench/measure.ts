// Runs one case, in a process of its own so that it cannot spoil another's JIT feedback.
// It prints a Measurement once warm, and then a time for each line that it is sent.

import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Bench } from 'tinybench';
import { root, type Measurement, type NumpyWork, type Work } from './case';
import { groups } from './groups';

const WARMUP_MS = 150;
const TURN_MS = 10;
/** A sample takes about this long, so that reading the clock is a negligible part of it. */
const SAMPLE_NS = 2e6;
const MAX_REPEATS = 1000;

function handOverToNumpy({ numpy, dtype }: NumpyWork): void {
  const column = join(root, 'build', 'numpy-input');
  writeFileSync(column, new Uint8Array(numpy.buffer));
  const script = join(root, 'bench', 'numpy_sign.py');
  const python = spawn('python3', [script, column, dtype, String(TURN_MS)], { stdio: 'inherit' });
  python.on('exit', (code) => process.exit(code ?? 1));
}

/** `guess` is the time of one item, as far as it is known. */
async function bestTime(
  { run, items, isAsync }: Work,
  milliseconds: number,
  guess: number,
): Promise<number> {
  const repeats = isAsync ? 1 : Math.min(MAX_REPEATS, Math.ceil(SAMPLE_NS / (items * guess)));
  const sample = (): void => {
    for (let i = 0; i < repeats; i++) run();
  };
  const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true });
  bench.add('case', isAsync ? run : sample, { async: isAsync ?? false });
  const [{ result }] = isAsync ? await bench.run() : bench.runSync();
  if (result.state !== 'completed') throw new Error(`The case ended as ${result.state}`);
  return (result.latency.min * 1e6) / repeats / items;
}

async function main(group: string, name: string): Promise<void> {
  const work = await groups[group][name]();
  if (!work) return;
  if ('numpy' in work) {
    handOverToNumpy(work);
    return;
  }
  const nanoseconds = await bestTime(
    work,
    WARMUP_MS / 2,
    await bestTime(work, WARMUP_MS / 2, SAMPLE_NS),
  );
  console.log(JSON.stringify({ nanoseconds, digest: work.digest?.() } satisfies Measurement));
  const turns = createInterface(process.stdin)[Symbol.asyncIterator]();
  while (!(await turns.next()).done) console.log(await bestTime(work, TURN_MS, nanoseconds));
}

void main(process.argv[2], process.argv[3]);
