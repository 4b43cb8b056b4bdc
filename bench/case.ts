// What a benchmark is made of, and how its cases load what they time.

import { createRequire } from 'node:module';
import { basename, delimiter, join } from 'node:path';
import type * as ExactSign from '../lib/entries';

export const root = process.cwd();
export const load = createRequire(join(root, 'package.json'));
export const loadPeer = createRequire(join(root, 'test', 'libraries', 'package.json'));

export const ENTRIES = ['default', 'strict', 'native', 'pure'] as const;
/** The strict entry refuses the values of some groups. */
export const BUT_STRICT = ['default', 'native', 'pure'] as const;
export type Entry = (typeof ENTRIES)[number];
export type Api = typeof ExactSign;

export function loadEntry(entry: Entry): Api {
  return load(entry === 'default' ? 'exact-sign' : `exact-sign/${entry}`) as Api;
}

/** The default entry. Undefined if the variable names an instruction set that the CPU lacks. */
export function withVariable(name: string, value: string): Api | undefined {
  process.env[name] = value;
  try {
    return loadEntry('default');
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export interface Work {
  run: () => unknown;
  /** How many values one `run` handles. */
  items: number;
  /** Whether `run` gives a promise. */
  isAsync?: boolean;
  /** Sums up the last run's results, which every case in a group must agree on. */
  digest?: () => number;
}

/** A column for `numpy.sign`, which runs in Python. */
export interface NumpyWork {
  numpy: ArrayBufferView;
  dtype: string;
}

/** Gives undefined if the case cannot run on this machine. */
export type Setup = () => Work | NumpyWork | Promise<Work> | undefined;

/** Cases that do the same job, by name. The first is the one that the others are compared with. */
export type Group = Record<string, Setup>;

/** Node's flags for each process of a group, by a phrase in its name. */
export const flagsFor = (group: string): string[] =>
  group.includes('no code generation') ? ['--disallow-code-generation-from-strings'] : [];

export interface Measurement {
  nanoseconds: number;
  digest?: number | undefined;
}

/** By group, then by case. A case that cannot run on this machine is missing. */
export type Results = Record<string, Record<string, Measurement | undefined> | undefined>;

/** Checkouts of other versions, whose default entry is timed in the same run. */
const OTHER_VERSIONS = process.env.BENCH_AGAINST?.split(delimiter) ?? [];

export function forEntries(
  setup: (api: Api) => Work,
  entries: readonly Entry[] = ENTRIES,
  versions = OTHER_VERSIONS,
): Group {
  const cases = [
    ...entries.map((entry) => [entry, () => loadEntry(entry)] as const),
    ...versions.map((folder) => [basename(folder), () => load(folder) as Api] as const),
  ];
  return Object.fromEntries(cases.map(([name, loadApi]) => [name, () => setup(loadApi())]));
}

/** Depends on each sign and its place. NaN counts as its code. numpy_sign.py does the same. */
export function digestOf(signs: ArrayLike<number | bigint>, shift = 0): number {
  let sum = 0;
  for (let i = 0; i < signs.length; i++) {
    const sign = Number(signs[i]);
    sum += ((i % 251) + 1) * (Number.isNaN(sign) ? 2 : sign - shift);
  }
  return sum;
}

export function codesWork(
  { signCodes }: Api,
  values: Iterable<unknown> & { length: number },
  options?: ExactSign.SignCountsOptions,
): Work {
  const out = new Int8Array(values.length);
  const given = { ...options, out };
  return { items: out.length, run: () => signCodes(values, given), digest: () => digestOf(out) };
}

export function countsWork(
  items: number,
  count: () => Omit<ExactSign.SignCounts, 'invalid'>,
): Work {
  const digest = (): number => {
    const { negative, zero, positive, nan } = count();
    return negative + 7 * zero + 49 * positive + 343 * nan;
  };
  return { items, run: count, digest };
}
