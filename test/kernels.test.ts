import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ISAS, kernelCases } from './conformance/kernels';
import { load, loadFresh } from './support/entries';

function loadWith(isa) {
  try {
    return loadFresh('exact-sign/native', { EXACT_SIGN_ISA: isa, EXACT_SIGN_THREADS: '3' });
  } catch (error) {
    if (!error.message.startsWith('EXACT_SIGN_ISA must be one that this CPU')) throw error;
    console.log(`This CPU has no ${isa}, so its kernels are not run.`);
    return undefined;
  }
}

const available = ISAS.map((isa) => [isa, loadWith(isa)]).filter(([, api]) => api);

describe.each(available)('%s', (isa, api) => {
  test('is the one in use', () => expect(api.backend.isa).toBe(isa));
  kernelCases(api, test, true);
});

describe('pure', () => kernelCases(load('exact-sign/pure'), test, true));

test.runIf(existsSync('/proc/cpuinfo'))('detection agrees with the operating system', () => {
  const flags = new Set(readFileSync('/proc/cpuinfo', 'utf8').split(/\s+/));
  const flagOf = { avx512: 'avx512bw', avx2: 'avx2', sse2: 'sse2', neon: 'asimd' };
  const expected = ISAS.filter((isa) => isa === 'portable' || flags.has(flagOf[isa]));
  expect(available.map(([isa]) => isa)).toEqual(expected);
  expect(loadFresh('exact-sign', { EXACT_SIGN_ISA: '' }).backend.isa).toBe(expected[0]);
});
