// Values that come out of a library's own arithmetic, each beside the same sum in bigints.

import { expect, test } from 'vitest';
import { seededRandom } from './assertions';
import { entries, strict } from './entries';

const SEED = 20_261_224;
const RUNS = 400;
/** Around the limbs of bn.js, JSBI, Long and the decimal libraries. */
const SIZES = [0, 1, 1, 2, 7, 12, 100, 1e7, 2 ** 26, 1e8, 2 ** 30, 2 ** 32];

export const signOfBigInt = (n) => Number(n > 0n) - Number(n < 0n);

/**
 * `units` has a maker of values from a whole number, with how many of the first unit that is.
 * `steps` are further operations, each with what it does to a bigint.
 */
function generate(
  { units, add, sub, neg, times, steps = [], lastSteps = [], sizes = SIZES, isUnsigned },
  random,
) {
  const pick = (list) => list[random(list.length)];
  const draw = ([make, factor] = pick(units)) => {
    const n = pick(sizes) * (isUnsigned ? 1 : pick([1, -1])) + 0;
    return [make(n), BigInt(n) * BigInt(factor)];
  };
  const terms = [draw(units[0]), draw(), draw()];
  let [value, exact] = terms[0];
  const made = [];
  const apply = (next, result) => made.push(([value, exact] = [next, result]));

  for (const [term, n] of terms.slice(1)) apply(add(value, term), exact + n);
  // The same terms in another order, so that the sum cancels.
  if (sub && random(2)) for (const [term, n] of terms) apply(sub(value, term), exact - n);
  for (let i = 0; i < 2; i++) {
    const factor = pick(isUnsigned ? [0, 1, 3] : [0, 0, -1, 3]);
    const [operate, inBigInts] = pick([
      ...(neg ? [[neg, (n) => -n]] : []),
      ...(times ? [[(x) => times(x, factor), (n) => n * BigInt(factor)]] : []),
      ...steps,
      ...(i === 1 ? lastSteps : []),
      [(x) => x, (n) => n],
    ]);
    apply(operate(value), inBigInts(exact));
  }
  return made.map(([result, n]) => [result, signOfBigInt(n)]);
}

/** `cases` are values with their signs. The strict entry must read all, or refuse all. */
export function expectSigns(cases, isStrict) {
  const values = cases.map(([value]) => value);
  const wrongIn = (codes, isRead = true) =>
    cases
      .map(([value, sign], i) => ({ value, code: codes[i], expected: isRead ? sign : -2 }))
      .filter(({ code, expected }) => code !== expected)
      .slice(0, 3);
  for (const [name, { sign, fastsign, signCodes }] of entries) {
    expect(wrongIn(values.map((x) => sign(x, 0))), name).toEqual([]);
    expect(wrongIn(values.map((x) => fastsign(x))), name).toEqual([]);
    expect(wrongIn(signCodes(values)), name).toEqual([]);
  }
  expect(wrongIn(strict.signCodes(values, { invalid: 'code' }), isStrict), 'strict').toEqual([]);
}

export function testArithmetic(libraries) {
  test.each(Object.entries(libraries))('arithmetic of %s', (_name, library) => {
    const random = seededRandom(SEED);
    const cases = Array.from({ length: RUNS }, () => generate(library, random)).flat();
    expectSigns(cases, library.isStrict);
    expect(new Set(cases.map(([, sign]) => sign)).size).toBe(library.isUnsigned ? 2 : 3);
  });
}

const PAIRS = [
  ['years', 'months', 12],
  ['weeks', 'days', 7],
  ['days', 'hours', 24],
  ['hours', 'minutes', 60],
  ['minutes', 'seconds', 60],
  ['seconds', 'milliseconds', 1000],
];

/** `make` takes parts by name, and `inMilliseconds` is the library's own conversion. */
export function testCalendar(name, { make, add, inMilliseconds }) {
  test(`months against days in ${name}`, () => {
    const random = seededRandom(SEED);
    const cases = Array.from({ length: 5 * RUNS }, () => {
      const years = random(5) - 2;
      const months = [0, -12 * years, random(25) - 12][random(3)] + 0;
      const all = 12 * years + months;
      const days = [0, random(9) - 4, -30 * all + random(9) - 4, -32 * all][random(4)] + 0;
      const hours = [0, 0, -24 * days, random(49) - 24][random(4)] + 0;
      const value = [{ months }, { days }, { hours }].map(make).reduce(add, make({ years }));
      const [short, long] = [28, 31].map((length) => Math.sign((all * length + days) * 24 + hours));
      return [value, (short === long ? short : Math.sign(inMilliseconds(value))) + 0];
    });
    expectSigns(cases, true);
  });

  test(`fractions that cancel in ${name}, and that miss by a millisecond`, () => {
    const random = seededRandom(SEED);
    const cases = Array.from({ length: 5 * RUNS }, () => {
      const [large, small, ratio] = PAIRS[random(PAIRS.length)];
      const count = (1 + random(3 * ratio)) * (random(2) ? 1 : -1);
      const fraction = () => add(make({ [large]: count / ratio }), make({ [small]: -count }));
      const years = random(3);
      const sum = () => add(fraction(), add(make({ years }), make({ months: -12 * years })));
      const missed = [1, -1].map((ms) => [add(sum(), make({ milliseconds: ms })), ms]);
      // Where the library's own conversion leaves a rest, nothing is rounded away.
      const cancels = large === 'years' ? years === 0 : inMilliseconds(fraction()) === 0;
      return cancels ? [[sum(), 0], ...missed] : missed;
    }).flat();
    expect(cases.filter(([, sign]) => sign === 0).length).toBeGreaterThan(RUNS);
    expectSigns([...cases, [make({ months: 0.01 }), 1], [make({ years: -0.001 }), -1]], true);
  });
}
