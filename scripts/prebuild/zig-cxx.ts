// Stands in for the compiler and linker. node-gyp writes flags for a Linux host, and this fits them
// to the target in ZIG_TARGET.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const { ZIG: zig, ZIG_TARGET: target, ...env } = process.env;
if (!zig || !target) throw new Error('Run this through "npm run prebuild"');
delete env.LINK; // lld-link would read it as arguments.

const isLinux = target.includes('linux');
const isMac = target.includes('macos');
const given = process.argv.slice(2);

function applies(flag: string): boolean {
  if (flag === '-rdynamic' || flag === '-m64') return false;
  if (flag.startsWith('-Wl,-soname') || flag === '-Wl,-z,nodelete') return isLinux;
  return !isMac || !/^-Wl,--(start|end)-group$/.test(flag);
}

const linkFlags = ['-O3', '-s'];
if (isMac) linkFlags.push('-undefined', 'dynamic_lookup', '-dead_strip');
// codesign needs room in the header for one more load command.
if (isMac) linkFlags.push('-Wl,-headerpad,0x1000');
// Zig links its own unwinder in. If that were exported, the host's could replace half of it.
if (isLinux) linkFlags.push(`-Wl,--version-script=${join(__dirname, 'exports.map')}`);

const added = given.includes('-shared') ? linkFlags : ['-g0'];
const args = ['c++', '-target', target, ...given.filter(applies), ...added];
process.exitCode = spawnSync(zig, args, { env, stdio: 'inherit' }).status ?? 1;
