// The speed goals, each as a ratio of two cases from the same run.

import type { Results } from './case';
import { integerGroups, shortGroups } from './column-cases';

const NUMBERS = 'numbers, random signs';
const BIGINTS = 'bigints of 64 bits';
const DECIMALS = 'decimal.js values';
const SIGNS = 'signArray, 16,384 float64';
const CODES = 'signCodes, 16,384 float64';
const COUNTS = 'signCounts, 16,384 float64';
const LARGE = 'signArray, 20 million float64';

export interface Target {
  what: string;
  /** NaN if a case did not run. */
  value: number;
  atMost?: number;
  atLeast?: number;
}

export function targetsOf(results: Results): Target[] {
  const time = (group: string, name: string): number => results[group]?.[name]?.nanoseconds ?? NaN;
  const ratio = (group: string, a: string, b: string): number => time(group, a) / time(group, b);
  const speedup = (group: string, peer: string): number => ratio(group, peer, 'default');
  const overBestLoop = (group: string): number =>
    Math.min(speedup(group, 'branchless JS'), speedup(group, 'pure'));
  const worst = (groups: object, peer: string): number =>
    Math.max(...Object.keys(groups).map((group) => ratio(group, 'default', peer)));
  const atMost = (what: string, value: number, limit: number): Target => ({
    what,
    value,
    atMost: limit,
  });
  const atLeast = (what: string, value: number, limit: number): Target => ({
    what,
    value,
    atLeast: limit,
  });

  // prettier-ignore
  return [
    atMost('`sign` on numbers: time over `Math.sign`', ratio(NUMBERS, 'default', 'Math.sign'), 0.7),
    atMost('the same for `fastsign`', ratio(NUMBERS, 'default fastsign', 'Math.sign'), 0.7),
    atMost('the same for `sign` after it has seen other types', ratio(NUMBERS, 'default, after other types', 'Math.sign'), 0.7),
    atMost('`sign` on numbers: bytes allocated for each call', results[NUMBERS]?.default?.allocated ?? NaN, 0.1),
    atMost('`sign(x, 2)`: time over `sign(x)`', ratio(NUMBERS, 'default sign(x, 2)', 'default'), 1.5),
    atMost('`createSign({ codeshift: 2 })`: time over `sign(x)`', ratio(NUMBERS, 'default createSign', 'default'), 1.5),
    atMost('native entry on a number: time over an empty node-addon-api call', ratio(NUMBERS, 'native', 'empty node-addon-api call'), 1.3),
    atMost('the same over an empty C call', ratio(NUMBERS, 'native', 'empty C call'), 1.3),
    atLeast('bigints: speed over mathjs', speedup(BIGINTS, 'mathjs'), 3),
    atMost('bigints: time at a million bits over 64 bits', time('bigints of a million bits', 'default') / time(BIGINTS, 'default'), 1.2),
    atLeast('decimal.js: speed over `Decimal.sign`', speedup(DECIMALS, 'Decimal.sign'), 5),
    atLeast('`signArray`, 16,384 float64: speed over a `Math.sign` loop', speedup(SIGNS, 'Math.sign loop'), 25),
    atLeast('the same over numpy', speedup(SIGNS, 'numpy'), 5),
    atLeast('five such columns in turn: speed over a `Math.sign` loop', speedup('signArray, five columns of 16,384 float64 in turn', 'Math.sign loop'), 25),
    atLeast('`signCodes`, 16,384 float64: speed over the best JS loop', overBestLoop(CODES), 15),
    atLeast('the same for `signCounts`', overBestLoop(COUNTS), 15),
    atLeast('`signArray`, 20 million float64: speed over a one-thread memcpy', speedup(LARGE, 'memcpy'), 1),
    atLeast('the same over numpy', speedup(LARGE, 'numpy'), 1.5),
    atMost('the same: time for each element over that at 2 million', time(LARGE, 'default') / time('signArray, 2 million float64', 'default'), 1.2),
    atMost('the same: time for each element over that at 10 million', time(LARGE, 'default') / time('signArray, 10 million float64', 'default'), 1.2),
    atMost('the same: growth of peak memory, in percent of the input', (results[LARGE]?.default?.peakGrowth ?? NaN) / 1.6e6, 2),
    atMost('integers, worst type and length: time over numpy', worst(integerGroups, 'numpy'), 1),
    atLeast('Arrow Decimal128: speed over a `get(i)` loop', speedup('signCodes, a million Arrow Decimal128', 'get(i) loop'), 100),
    atMost('short columns, worst length: time over the pure entry', worst(shortGroups, 'pure'), 1.3),
  ];
}
