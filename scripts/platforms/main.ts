// npm run check platforms            inspects all eight binaries, and runs them wherever it can
// npm run check platforms <names>    does only these: "inspect", "host" or names in runtimes.ts

import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  cpSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { parsePacked } from '../packed';
import { fileOf, root, TARGETS } from '../targets';
import { inspect } from './inspect';
import { HOST, RUNTIMES, type Launch } from './runtimes';

const TERMINATION_ROUNDS = '40';
const TIME_LIMIT_MS = 15 * 60_000;

const scratch = mkdtempSync(join(tmpdir(), 'exact-sign-platforms-'));
const installed = join(scratch, 'node_modules', 'exact-sign');

/** Lays out the files that `npm pack` would ship, beside the bundled test programs. */
function install(): void {
  const listing = execSync('npm pack --dry-run --json --ignore-scripts', { cwd: root }).toString();
  for (const { path } of parsePacked(listing).files)
    cpSync(join(root, path), join(installed, path));
  const loader = join('node_modules', 'node-gyp-build');
  cpSync(join(root, loader), join(scratch, loader), { recursive: true });
  writeFileSync(join(scratch, 'package.json'), '{ "type": "commonjs" }');
  buildSync({
    entryPoints: ['shipped', 'termination', 'workers'].map((name) =>
      join(root, 'test', 'programs', `${name}.ts`),
    ),
    outdir: join(scratch, 'build', 'programs'),
    bundle: true,
    platform: 'node',
  });
}

async function runProgram(
  name: string,
  launch: Launch,
  program: string,
  args: string[],
): Promise<void> {
  // Node under Wine cannot write to a pipe.
  const logFile = join(scratch, `${name}-${program}.log`);
  const log = openSync(logFile, 'w');
  const [command, ...flags] = launch.command;
  const started = Date.now();
  const child = spawn(command, [...flags, `build/programs/${program}.js`, ...args], {
    cwd: scratch,
    env: { ...process.env, ...launch.env },
    stdio: ['ignore', log, log],
    timeout: TIME_LIMIT_MS,
  });
  const [code, signal] = (await once(child, 'exit')) as [number | null, string | null];
  closeSync(log);

  const output = readFileSync(logFile, 'utf8').trim();
  const lastLine = output.slice(output.lastIndexOf('\n') + 1);
  const passed = code === 0 && /passed, 0 failed|"rounds"/.test(lastLine);
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(
    `${name}, ${program}, ${seconds} s: ${passed ? lastLine : `FAILED (${signal ?? code})\n${output}`}`,
  );
  if (!passed) process.exitCode = 1;
}

async function check(name: string): Promise<void> {
  if (name === 'inspect') {
    for (const target of TARGETS) {
      inspect(join(installed, fileOf(target)), target);
      console.log(`inspected ${fileOf(target)}`);
    }
    return;
  }
  if (name !== 'host' && !(name in RUNTIMES)) throw new Error(`There is no runtime ${name}`);
  const launch = name === 'host' ? HOST : RUNTIMES[name](scratch);
  await runProgram(name, launch, 'shipped', launch.isa ? [launch.isa] : []);
  if (launch.unloads) await runProgram(name, launch, 'workers', []);
  if (launch.terminates) await runProgram(name, launch, 'termination', [TERMINATION_ROUNDS]);
}

async function main(names: string[]): Promise<void> {
  const queue = names.values();
  const takeFromQueue = async (): Promise<void> => {
    for (const name of queue) await check(name);
  };
  try {
    install();
    await Promise.all(Array.from({ length: availableParallelism() }, takeFromQueue));
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

const chosen = process.argv.slice(2);
void main(chosen.length > 0 ? chosen : ['inspect', ...Object.keys(RUNTIMES)]);
