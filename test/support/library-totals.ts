// Totals of a decimal library's own values, and what becomes of any other library's under `scale`.

import { expect, test } from 'vitest';
import { seededRandom, thrownBy } from './assertions';
import { EVERY_ENTRY } from './column-forms';
import { strict } from './entries';
import { expectedOf, randomDecimals, unitsOf } from './exact-sums';

const reasonFor = (x, options) => thrownBy(() => strict.sign(x, options)).reason;

/** `make` gives a value from its text, or throws if the library cannot hold it exactly. */
export function testTotalsOfText(name, make, farOut = ['NaN', 'Infinity', '-Infinity']) {
  test(`${name}: each value is worth its text, or is bad for the same reason`, () => {
    for (const limits of [
      { scale: 2, precision: 18 },
      { scale: 18, precision: 30 },
    ]) {
      const texts = randomDecimals(seededRandom(20_261_226), 1500, limits)
        .filter((text) => text === null || /^-?\d{1,14}\.\d{1,19}$/.test(text))
        .concat(farOut);
      const rows = texts.map((text) => ({ amount: text === null ? null : make(text) }));
      const { sums, badIndexes } = expectedOf(texts.slice(0, -farOut.length), limits);
      sums.counts.invalid += farOut.length;
      expect([badIndexes.length > 0, sums.counts.negative > 50]).toEqual([true, true]);
      for (const [, api] of EVERY_ENTRY) {
        const invalid = ({ index, reason }) =>
          expect(reason).toBe(reasonFor(texts[index], { ...limits, strings: true }));
        expect(api.sumBySign(rows, { by: 'amount', ...limits, invalid })).toEqual(sums);
      }
    }
  });
}

/** For decimal.js, bignumber.js and big.js. `misconfigure` sets a low precision, and odd printing. */
export function testTotalsOfArithmetic(name, Type, misconfigure) {
  const finite = name.startsWith('big.js') ? [] : ['NaN', '-Infinity'];
  const huge = name.startsWith('bignumber') ? '1e9000000' : '1e9000000000';
  testTotalsOfText(name, (text) => new Type(text), [...finite, huge, '-1e-400']);

  test(`${name}: the total of its arithmetic is its own sum, under any settings`, () => {
    const random = seededRandom(20_261_226);
    const draw = () => new Type(String(random(2e7) - 1e7)).div('100');
    const steps = [
      (x) => x.times(draw()),
      (x) => x.minus(x),
      (x) => x.div('8'),
      (x) => x.plus(draw()).mod('7'),
      (x) => x.times('0').times('-1'),
      (x) => new Type(x.div('3').toFixed(5)),
    ];
    const values = Array.from({ length: 600 }, (_, i) => steps[i % steps.length](draw()));
    const net = values.reduce((sum, x) => sum.plus(x)).toFixed(5);
    const restore = misconfigure(Type);
    try {
      for (const [, api] of EVERY_ENTRY)
        expect(api.sumBySign(values, { scale: 5, invalid: 'throw' }).net).toBe(net);
    } finally {
      restore();
    }
  });
}

const assigning = (settings) => (Type) => {
  const before = Object.fromEntries(Object.keys(settings).map((key) => [key, Type[key]]));
  Object.assign(Type, settings);
  return () => Object.assign(Type, before);
};

export const MISCONFIGURE = {
  'decimal.js': assigning({ precision: 2, rounding: 0, toExpNeg: 0, toExpPos: 0 }),
  'big.js': assigning({ DP: 0, RM: 3, NE: 0, PE: 0, E_NEG: 0, E_POS: 0, strict: true }),
  'bignumber.js': (Type) => {
    const { DECIMAL_PLACES, EXPONENTIAL_AT, FORMAT } = Type.config();
    Type.config({ DECIMAL_PLACES: 0, EXPONENTIAL_AT: 0, FORMAT: { decimalSeparator: ',' } });
    return () => Type.config({ DECIMAL_PLACES, EXPONENTIAL_AT, FORMAT });
  },
};

/** A value that is made from `text` is worth that, or is bad with no advice that could misread it. */
export function expectRightOrUnadvised(value, text) {
  const options = { scale: 8, strings: true };
  for (const [values, by] of [[[value]], [[{ amount: value }], 'amount']]) {
    const { net, counts } = strict.sumBySign(values, { ...options, by, invalid: 'code' });
    if (counts.invalid === 0) {
      expect(unitsOf(net, options)).toBe(unitsOf(text, options));
    } else if (typeof value === 'object' && (by || strict.sign(value, { codeshift: 0 }) !== -2)) {
      const { message, reason } = thrownBy(() => strict.sumBySign(values, { ...options, by }));
      expect(message.split(reason)[1]).toMatch(/^$|^\. Pass the table itself/);
    }
  }
}
