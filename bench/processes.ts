// Runs a group with one process for each case. The cases take short turns, so that a noisy
// neighbour slows them all alike, and each keeps its best time.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import { flagsFor, root, type Measurement } from './case';
import { figure } from './figure';

const MEASURE = join(root, 'build', 'measure.js');
const TURNS = 48;

/** Bundled, so that the cases start quickly and have no loader hook in their process. */
export function bundleCases(): void {
  const entryPoints = [join(root, 'bench', 'measure.ts')];
  buildSync({ entryPoints, outfile: MEASURE, bundle: true, platform: 'node' });
}

interface Running {
  name: string;
  measurement: Measurement;
  takeTurn: () => Promise<void>;
  stop: () => Promise<unknown>;
}

async function start(group: string, name: string): Promise<Running | undefined> {
  const child = spawn(process.execPath, [...flagsFor(group), MEASURE, group, name], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const first = await lines.next();
  if (first.done) {
    if ((await exited)[0] !== 0) throw new Error(`${group}: ${name} failed`);
    return undefined;
  }
  const measurement = JSON.parse(first.value) as Measurement;
  return {
    name,
    measurement,
    async takeTurn() {
      child.stdin.write('\n');
      const time = Number((await lines.next()).value);
      measurement.nanoseconds = Math.min(measurement.nanoseconds, time);
    },
    stop() {
      child.stdin.end();
      return exited;
    },
  };
}

export async function runGroup(
  group: string,
  names: string[],
): Promise<Record<string, Measurement>> {
  // One at a time, so that the optimising compiler has a core while its case warms up.
  const cases: Running[] = [];
  for (const name of names) {
    const running = await start(group, name);
    if (running) cases.push(running);
  }
  for (let turn = 0; turn < TURNS; turn++) {
    for (const running of cases) await running.takeTurn();
  }
  await Promise.all(cases.map(({ stop }) => stop()));

  const measured = Object.fromEntries(cases.map(({ name, measurement }) => [name, measurement]));
  const digests = new Set(cases.flatMap(({ measurement }) => measurement.digest ?? []));
  if (digests.size > 1) throw new Error(`Results differ in ${group}: ${JSON.stringify(measured)}`);
  const first = cases[0].measurement.nanoseconds;
  const speeds = cases.map(({ name, measurement: { nanoseconds } }, i) =>
    i === 0 ? `${name} ${figure(first)} ns` : `${name} x${figure(first / nanoseconds)}`,
  );
  console.error(`${group}: ${speeds.join('; ')}`);
  return measured;
}
