// One call for each value.

import type BigType from 'big.js';
import type { Decimal as DecimalType } from 'decimal.js';
import type FractionType from 'fraction.js';
import { BUT_STRICT, digestOf, ENTRIES, forEntries, load, loadEntry, loadPeer } from '../case';
import type { Entry, Group, Work } from '../case';
import { predictableFloats, randomAmounts, randomFloats, randomPicks } from '../inputs';
import { instancesOf, Ordered, warmed } from '../values';

/** Too many for a branch predictor to learn. */
const NUMBERS = 2 ** 18;
const OBJECTS = 2 ** 16;

type SignOf<T> = (x: T) => number;

const mathjsSign = (): SignOf<unknown> => (loadPeer('mathjs') as { sign: SignOf<unknown> }).sign;

interface EmptyAddon extends Record<'plain' | 'wrapped', SignOf<number>> {
  floor: (x: unknown, ...methods: unknown[]) => number;
}

export const emptyAddon = (): EmptyAddon =>
  load('./bench/empty-addon/build/Release/empty.node') as EmptyAddon;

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

/** The line that a user would write, and then `sign` when it is warm. */
function against<T>(
  name: string,
  values: () => ArrayLike<T>,
  line: () => SignOf<T>,
  entries: readonly Entry[] = ENTRIES,
): Group {
  return {
    [name]: () => callEach(values(), line()),
    ...forEntries((api) => callEach(values(), warmed(api).sign), entries),
  };
}

const random = (): Float64Array => randomFloats(NUMBERS);
/** The strict entry throws on NaN. */
const finite = (): Float64Array => random().filter(Number.isFinite);

function bigintCases(make: (whole: number) => bigint): Group {
  const values = (): bigint[] => randomPicks(OBJECTS, make);
  return against('two comparisons', values, () => (x) => (x > 0n ? 1 : x < 0n ? -1 : 0));
}

export const scalarGroups: Record<string, Group> = {
  'numbers of random sign': {
    ...against('`Math.sign`', random, () => Math.sign, BUT_STRICT),
    '`sign(x, 2)`': () => {
      const { sign } = loadEntry('default');
      return callEach(random(), (x) => sign(x, 2), 2);
    },
    mathjs: () => callEach(random(), mathjsSign()),
    stdlib: () =>
      callEach(random(), loadPeer('@stdlib/math-base-special-signum') as SignOf<number>),
    'an empty node-addon-api call': () => withoutDigest(callEach(random(), emptyAddon().wrapped)),
    'an empty C call': () => withoutDigest(callEach(random(), emptyAddon().plain)),
  },
  'random numbers with no NaN': against('`Math.sign`', finite, () => Math.sign),
  'positive numbers': against(
    '`Math.sign`',
    () => predictableFloats(NUMBERS),
    () => Math.sign,
  ),
  '`isPositive` on numbers': {
    '`x > 0`': () => callEach(finite(), (x) => +(x > 0)),
    ...forEntries((api) => {
      const { isPositive } = warmed(api);
      return callEach(finite(), (x) => +isPositive(x));
    }),
  },
  'bigints of 64 bits': bigintCases((n) => BigInt(n) << 60n),
  'bigints of a million bits': bigintCases((n) => BigInt(n) << 1_000_000n),
};

const bigs = (): BigType[] => instancesOf('big.js', OBJECTS);

const decimalCases = against(
  '`Decimal.sign(x)`',
  () => instancesOf<DecimalType>('decimal.js', OBJECTS),
  () => {
    const Decimal = load('decimal.js') as typeof DecimalType;
    return (x) => Decimal.sign(x);
  },
);

export const objectGroups: Record<string, Group> = {
  'big.js': against('`x.cmp(0)`', bigs, () => (x) => x.cmp(0)),
  'fraction.js': against(
    '`x.compare(0)`',
    () => instancesOf<FractionType>('fraction.js', OBJECTS),
    () => (x) => x.compare(0),
  ),
  'decimal.js': decimalCases,
  'decimal.js, with no code generation': decimalCases,
  'a class with only `gt`, `lt` and `eq`': against(
    'those three calls',
    () => randomAmounts(OBJECTS).map((text) => new Ordered(Number(text))),
    () => (x) => {
      const above = +x.gt(0);
      const below = +x.lt(0);
      return above + below + +x.eq(0) === 1 ? above - below : NaN;
    },
  ),
};
