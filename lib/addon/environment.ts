// The environment variables that override detection. An empty one counts as unset.

import { badArgument } from '../errors';
import type { Backend, Isa } from '../types/common';

const BACKENDS: readonly Backend['name'][] = ['native', 'pure'];
const ISAS: readonly Isa[] = ['avx512', 'avx2', 'sse2', 'neon', 'portable'];
const MAX_THREADS = 256;

export interface Overrides {
  backend: Backend['name'] | undefined;
  isa: Isa | undefined;
  threads: number | undefined;
}

export function readVariable(name: string): string | undefined {
  try {
    const value = process.env[name];
    return value === '' ? undefined : value;
  } catch {
    return undefined; // Deno without --allow-env, or a bundle with no `process`
  }
}

function readChoice<T extends string>(name: string, choices: readonly T[]): T | undefined {
  const value = readVariable(name) as T | undefined;
  if (value === undefined || choices.includes(value)) return value;
  throw badArgument(name, `one of ${choices.join(', ')}`, value, RangeError);
}

function readThreads(name: string): number | undefined {
  const value = readVariable(name);
  if (value === undefined) return undefined;
  if (/^[1-9]\d*$/.test(value) && Number(value) <= MAX_THREADS) return Number(value);
  throw badArgument(name, `a whole number from 1 to ${MAX_THREADS}`, value, RangeError);
}

export function readOverrides(): Overrides {
  return {
    backend: readChoice('EXACT_SIGN_BACKEND', BACKENDS),
    isa: readChoice('EXACT_SIGN_ISA', ISAS),
    threads: readThreads('EXACT_SIGN_THREADS'),
  };
}
