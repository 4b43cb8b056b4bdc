// npm run bench                  runs every case and prints the tables
// npm run bench -- --write       also rewrites the figures in the README and docs/
// npm run bench -- <pattern>     runs only the groups that match
// BENCH_AGAINST=<folder> ...     also times the checkout of another version there

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { stallReport } from './columns/async';
import { loadEntry, root, type Results } from './case';
import { chart } from './chart';
import { groups } from './groups';
import { bundleCases, runGroup } from './processes';
import { memoryReport } from './memory';
import { startupReport } from './startup';
import { report } from './report';
import { analyzerSummary, headlines, summary } from './summary';

const FIGURES = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/;

const FLOOR =
  'For single values, the next table compares each analyzer with the floor, which is 1: a C++ ' +
  'function that only calls three methods through Node-API.';

function numpyVersion(): string | undefined {
  const probe = spawnSync('python3', ['-c', 'import numpy; print(numpy.__version__)']);
  return probe.status === 0 ? probe.stdout.toString().trim() : undefined;
}

function writeFigures(page: string, figures: string): void {
  const path = join(root, page);
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(FIGURES, () => `\n${figures}\n\n`),
  );
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { write: { type: 'boolean' } },
    allowPositionals: true,
  });
  bundleCases();

  const numpy = numpyVersion();
  const results: Results = {};
  for (const [group, cases] of Object.entries(groups)) {
    if (!new RegExp(positionals[0] ?? '').test(group)) continue;
    results[group] = await runGroup(
      group,
      Object.keys(cases).filter((name) => numpy ?? name !== 'numpy'),
    );
  }
  if (positionals.length > 0) return;

  const { isa, binary } = loadEntry('native').backend;
  const build = binary?.includes('prebuilds') ? 'the prebuilt binary' : 'a local build';
  const machine =
    `${cpus()[0].model}, ${availableParallelism()} cores, ${isa} kernels from ${build}, ` +
    `${process.platform} ${process.arch}, Node ${process.versions.node}, ` +
    (numpy ? `numpy ${numpy}.` : 'no numpy in python3, so its cases did not run.');
  const notes = [await stallReport(), memoryReport(), startupReport()].join(' ');
  console.log(`${report(results, machine)}\n\n${notes}`);
  if (!values.write) return;
  writeFigures('README.md', headlines(results));
  writeFigures(
    'docs/performance.md',
    [machine, summary(results), notes, FLOOR, analyzerSummary(results)].join('\n\n'),
  );
  writeFileSync(join(root, 'docs', 'performance.svg'), chart(results));
}

void main();
