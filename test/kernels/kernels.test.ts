import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { kernelCases } from '../conformance/kernels';
import { ISAS, load, loadEveryIsa, loadFresh, loadWithIsa } from '../support/entries';
import { run, runProgram, scratchFolder } from '../support/programs';

const available = loadEveryIsa();

console.log(`ISAs that this CPU lacks: ${ISAS.filter((isa) => !loadWithIsa(isa)).join(', ')}`);

describe.each(available)('%s', (_isa, api) => kernelCases(api, test, true));

describe('pure', () => kernelCases(load('exact-sign/pure'), test, true));

const scratch = scratchFolder();

test.runIf(process.platform === 'linux')('a subnormal has a sign under flush-to-zero', () => {
  const source = `__attribute__((constructor)) static void flush(void) {
    #ifdef __x86_64__
    __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040);
    #else
    __asm__ volatile("msr fpcr, %0" : : "r"(1ul << 24));
    #endif
  }`;
  writeFileSync(join(scratch, 'flush.c'), source);
  run('cc', ['-shared', '-fPIC', 'flush.c', '-o', 'flush.node'], { cwd: scratch });
  const report = runProgram('flush-to-zero', [join(scratch, 'flush.node')]);
  expect(report).toEqual({ isFlushing: true, results: ['-1,0,1'] });
});

test.runIf(existsSync('/proc/cpuinfo'))('detection agrees with the operating system', () => {
  const flags = new Set(readFileSync('/proc/cpuinfo', 'utf8').split(/\s+/));
  const flagOf = { avx512: 'avx512bw', avx2: 'avx2', sse2: 'sse2', neon: 'asimd' };
  const expected = ISAS.filter((isa) => isa === 'portable' || flags.has(flagOf[isa]));
  expect(available.map(([isa]) => isa)).toEqual(expected);
  expect(loadFresh('exact-sign', { EXACT_SIGN_ISA: '' }).backend.isa).toBe(expected[0]);
});
