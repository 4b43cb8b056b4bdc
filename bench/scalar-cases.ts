// One call for each value.

import type BigType from 'big.js';
import type { Decimal as DecimalType } from 'decimal.js';
import { digestOf, forEntries, load, loadEntry, loadPeer } from './case';
import type { Api, Group, Work } from './case';
import { predictableFloats, randomFloats, randomPicks } from './inputs';

/** Too many for a branch predictor to learn. */
const NUMBERS = 2 ** 18;
const OBJECTS = 2 ** 16;
const SLOW_OBJECTS = 2 ** 12;

type SignOf<T> = (x: T) => number;

const mathjsSign = (): SignOf<unknown> => (load('mathjs') as { sign: SignOf<unknown> }).sign;
const loadDecimal = (): typeof DecimalType => load('decimal.js') as typeof DecimalType;
const emptyAddon = (): Record<'plain' | 'wrapped', SignOf<number>> =>
  load('./bench/empty-addon/build/Release/empty.node') as ReturnType<typeof emptyAddon>;

export function callEach<T>(values: ArrayLike<T>, signOf: SignOf<T>, shift = 0): Work {
  const out = new Float64Array(values.length);
  return {
    items: values.length,
    run() {
      for (let i = 0; i < values.length; i++) out[i] = signOf(values[i]);
    },
    digest: () => digestOf(out, shift),
  };
}

const withoutDigest = ({ run, items }: Work): Work => ({ run, items });

/** The default `sign` after the engine has seen it take values of many kinds. */
function seasonedSign(): Api['sign'] {
  const { sign } = loadEntry('default');
  const classes = ['decimal.js', 'big.js', 'bignumber.js', 'fraction.js', 'bn.js', 'long'];
  const objects = classes.map((name) => new (load(name) as new (x: number) => unknown)(-5));
  const values = [...objects, 1, -1.5, 2n, true, Object(3) as unknown];
  for (let i = 0; i < 3000; i++) {
    for (const value of values) sign(value);
    sign(null, 2);
    sign('5', { strings: true });
  }
  return sign;
}

function numberCases(make: (length: number) => Float64Array): Group {
  return {
    'Math.sign': () => callEach(make(NUMBERS), Math.sign),
    ...forEntries(({ sign }) => callEach(make(NUMBERS), sign)),
    'default fastsign': () => callEach(make(NUMBERS), loadEntry('default').fastsign),
  };
}

const onRandom = (signOf: SignOf<number>, shift = 0): Work =>
  callEach(randomFloats(NUMBERS), signOf, shift);

function bigintCases(make: (whole: number) => bigint): Group {
  const values = (): bigint[] => randomPicks(OBJECTS, make);
  return {
    mathjs() {
      // It answers with a bigint, and converting that is not its work.
      const [signOf, input] = [mathjsSign(), values()];
      const out = new Array<number>(OBJECTS);
      const run = (): void => {
        for (let i = 0; i < OBJECTS; i++) out[i] = signOf(input[i]);
      };
      return { items: OBJECTS, run, digest: () => digestOf(out) };
    },
    ...forEntries(({ sign }) => callEach(values(), sign)),
  };
}

const decimals = (length: number): DecimalType[] =>
  randomPicks(length, (n) => new (loadDecimal())(n / 8));
const bigs = (): BigType[] =>
  randomPicks(SLOW_OBJECTS, (n) => new (load('big.js') as typeof BigType)(n / 8));

function nearMiss(length: number): Work {
  const { sign } = loadEntry('default');
  const text = `0${',000'.repeat(length / 4)},00x`;
  return { items: length, run: () => sign(text, 0, { strings: true }) };
}

export const scalarGroups: Record<string, Group> = {
  'numbers, random signs': {
    ...numberCases(randomFloats),
    'default, after other types': () => onRandom(seasonedSign()),
    'default sign(x, 2)': () => {
      const { sign } = loadEntry('default');
      return onRandom((x) => sign(x, 2), 2);
    },
    'default createSign': () => onRandom(loadEntry('default').createSign({ codeshift: 2 }), 2),
    'branchless JS': () => onRandom((x) => +(x > 0) - +(x < 0) + (+(x !== x) << 1)),
    mathjs: () => onRandom(mathjsSign()),
    stdlib: () => onRandom(loadPeer('@stdlib/math-base-special-signum') as SignOf<number>),
    'empty node-addon-api call': () => withoutDigest(onRandom(emptyAddon().wrapped)),
    'empty C call': () => withoutDigest(onRandom(emptyAddon().plain)),
  },
  'numbers, all positive': numberCases(predictableFloats),
  'bigints of 64 bits': bigintCases((n) => BigInt(n) << 60n),
  'bigints of 128 bits': bigintCases((n) => BigInt(n) << 124n),
  'bigints of a million bits': bigintCases((n) => BigInt(n) << 1_000_000n),
  'bigints of 64 bits, all positive': bigintCases((n) => BigInt(Math.abs(n)) << 60n),
  'decimal.js values': {
    'Decimal.sign': () => {
      const Decimal = loadDecimal();
      return callEach(decimals(OBJECTS), (x) => Decimal.sign(x));
    },
    ...forEntries(({ sign }) => callEach(decimals(OBJECTS), sign), ['default', 'pure', 'native']),
    'default, after other types': () => callEach(decimals(OBJECTS), seasonedSign()),
  },
  'big.js values': {
    ...forEntries(({ sign }) => callEach(bigs(), sign), ['pure', 'default', 'native']),
    ...forEntries(
      ({ fastsign }) => callEach(bigs(), fastsign),
      ['default', 'native'],
      (entry) => `${entry} fastsign`,
    ),
  },
  'a near-miss numeral, per character': {
    '1 MB': () => nearMiss(1e6),
    '10 MB': () => nearMiss(1e7),
  },
};
