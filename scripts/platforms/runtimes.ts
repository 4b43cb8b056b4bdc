// How to start each runtime on a Debian x64 machine. .ci/run installs the system packages.

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fetchTool, type ToolName } from '../tools';
import { unpackDebianNode } from './debian-node';

export interface Launch {
  command: string[];
  env?: NodeJS.ProcessEnv;
  /** The ISA that detection must choose. */
  isa?: string;
  /** Whether to stop workers and scripts in it too. V8 versions differ in how they terminate. */
  terminates?: boolean;
  /** Whether to load the addon in one worker after another. */
  unloads?: boolean;
}

const node = (name: ToolName) => (): Launch => ({
  command: [fetchTool(name)],
  terminates: true,
  unloads: true,
});

const oldCpu = (cpu: string, isa: string) => (): Launch => ({
  command: ['qemu-x86_64', '-cpu', cpu, fetchTool('node20')],
  isa,
});

function wine(scratch: string): Launch {
  const env = { WINEPREFIX: join(scratch, 'wine'), WINEDEBUG: '-all' };
  execFileSync('winecfg', ['-v', 'win10'], { env: { ...process.env, ...env }, stdio: 'ignore' });
  return { command: ['wine', fetchTool('node22-windows')], env, unloads: true };
}

// What Debian's static libstdc++ expects of glibc, and musl lacks.
const GLIBC_STAND_INS = `extern "C" {
  char __libc_single_threaded = 0;
  int __cxa_thread_atexit_impl() { return 0; }
  int _dl_find_object() { return -1; }
  unsigned long __getauxval() { return 0; }
  void arc4random() { __builtin_trap(); }
  void __strftime_l() { __builtin_trap(); }
}`;

// Linux lets mprotect cover no bytes and qemu 7 does not. Bun does so to resize an ArrayBuffer.
const EMPTY_MPROTECT = `
#include <sys/syscall.h>
#include <unistd.h>
extern "C" int mprotect(void* start, size_t length, int access) {
  return length == 0 ? 0 : syscall(SYS_mprotect, start, length, access);
}`;

function mprotectForArm64(scratch: string): string {
  const library = join(scratch, 'mprotect.so');
  const args = ['-shared', '-fPIC', '-x', 'c++', '-', '-o', library];
  execFileSync('aarch64-linux-gnu-g++', args, { input: EMPTY_MPROTECT });
  return library;
}

/** Bun for musl needs a libstdc++ for musl, which Debian lacks. The addon does not use it. */
function libstdcxxForMusl(compiler: string, scratch: string): string {
  const folder = join(scratch, compiler);
  mkdirSync(folder);
  const gcc = (...args: string[]): string =>
    execFileSync(compiler, args, { cwd: folder, encoding: 'utf8' }).trim();
  const part = (name: string): string => gcc(`-print-file-name=${name}`);
  writeFileSync(join(folder, 'stand-ins.cc'), GLIBC_STAND_INS + EMPTY_MPROTECT);
  gcc(
    ...[
      '-shared',
      '-fPIC',
      '-nostdlib',
      '-o',
      'libstdc++.so.6',
      'stand-ins.cc',
      part('crtbeginS.o'),
    ],
    ...['-Wl,--whole-archive', part('libstdc++.a'), '-Wl,--no-whole-archive'],
    ...['-lgcc_eh', '-lgcc', part('crtendS.o')],
  );
  return folder;
}

/** The slowest come first, so that the others fill the time beside them. */
export const RUNTIMES: Record<string, (scratch: string) => Launch> = {
  'qemu-node-arm64': (scratch) => {
    const root = unpackDebianNode(join(scratch, 'debian'));
    return {
      command: ['qemu-aarch64', '-cpu', 'cortex-a72', '-L', root, join(root, 'usr/bin/node')],
      isa: 'neon',
    };
  },
  'qemu-haswell': oldCpu('Haswell', 'avx2'),
  'qemu-nehalem': oldCpu('Nehalem', 'sse2'),
  'qemu-bun-arm64': (scratch) => ({
    command: [
      ...['qemu-aarch64', '-cpu', 'cortex-a72', '-L', '/usr/aarch64-linux-gnu'],
      ...['-E', `LD_PRELOAD=${mprotectForArm64(scratch)}`],
      fetchTool('bun-arm64'),
    ],
    isa: 'neon',
  }),
  'qemu-bun-musl-arm64': (scratch) => ({
    command: [
      ...['qemu-aarch64', '-cpu', 'cortex-a72'],
      ...['-E', `LD_LIBRARY_PATH=${libstdcxxForMusl('aarch64-linux-gnu-g++', scratch)}`],
      fetchTool('bun-musl-arm64'),
    ],
    isa: 'neon',
  }),
  wine,
  node20: node('node20'),
  node22: node('node22'),
  node24: node('node24'),
  node26: () => ({
    command: [fetchTool('node26'), '--js-immutable-arraybuffer'],
    terminates: true,
  }),
  bun: () => ({ command: [fetchTool('bun')] }),
  'bun-musl': (scratch) => ({
    command: [fetchTool('bun-musl')],
    env: { LD_LIBRARY_PATH: libstdcxxForMusl('g++', scratch) },
  }),
  deno: () => ({
    command: [
      fetchTool('deno'),
      'run',
      '--allow-read',
      '--allow-env',
      '--allow-ffi',
      '--allow-sys',
    ],
    env: { DENO_NO_UPDATE_CHECK: '1' },
  }),
};

/** The Node that runs this script, on any operating system. */
export const HOST: Launch = { command: [process.execPath], terminates: true, unloads: true };
