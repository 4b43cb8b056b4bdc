import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ISAS, kernelCases } from './conformance/kernels';
import { load, loadFresh, loadWithIsa } from './support/entries';

const available = ISAS.map((isa) => [isa, loadWithIsa(isa)]).filter(([, api]) => api);

console.log(`ISAs that this CPU lacks: ${ISAS.filter((isa) => !loadWithIsa(isa)).join(', ')}`);

describe.each(available)('%s', (_isa, api) => kernelCases(api, test, true));

describe('pure', () => kernelCases(load('exact-sign/pure'), test, true));

test.runIf(existsSync('/proc/cpuinfo'))('detection agrees with the operating system', () => {
  const flags = new Set(readFileSync('/proc/cpuinfo', 'utf8').split(/\s+/));
  const flagOf = { avx512: 'avx512bw', avx2: 'avx2', sse2: 'sse2', neon: 'asimd' };
  const expected = ISAS.filter((isa) => isa === 'portable' || flags.has(flagOf[isa]));
  expect(available.map(([isa]) => isa)).toEqual(expected);
  expect(loadFresh('exact-sign', { EXACT_SIGN_ISA: '' }).backend.isa).toBe(expected[0]);
});
