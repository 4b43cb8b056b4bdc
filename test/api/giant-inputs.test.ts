// At these sizes anything worse than linear would not end within the runner's limit.

import { describe, expect, test, vi } from 'vitest';
import { thrownBy } from '../support/assertions';
import { entries } from '../support/entries';

const text = '\x1b'.repeat(100e6);
const giants = {
  string: text,
  'boxed string': Object(text),
  symbol: Symbol(text),
  bigint: -(1n << 100_000_000n),
  array: Array(10e6).fill(text),
  'typed array': new Float64Array(10e6),
  key: { [text]: text },
};

const many = (part) => part.repeat(1e6 / part.length);

describe.each(entries)('%s', (_name, { sign, signArray, signbit }) => {
  test.each(Object.keys(giants))('a giant %s as the bad argument gives a short message', (name) => {
    const giant = giants[name];
    const calls = [
      () => sign([giant]),
      () => sign(1, giant),
      () => sign(1, { nan: giant }),
      () => sign(1, { preprocess: () => ({ giant }) }),
      () => sign({ isZero: () => giant, isNeg: () => giant }),
      () => signArray(new Int8Array(1), { out: giant }),
      () => signbit(giant),
      ...(name === 'bigint' ? [] : [() => sign(giant), () => sign(giant, { strings: true })]),
    ];
    for (const call of calls) {
      const { code, message } = thrownBy(call);
      expect(code).toMatch(/^ERR_SIGN_/);
      expect(message).toMatch(/^[ -~]{1,400}$/);
    }
  });

  test('a giant bigint has a sign', () => expect(sign(giants.bigint)).toBe(-1));

  test('long numerals, and near misses', () => {
    const numerals = [
      [`-0.${many('0')}1`, -1],
      [`0${many(',000')}`, 0],
      [`1${many(',00')},000`, 1],
      [`${many(' ')}0e${many('9')}${many(' ')}`, 0],
      [`0x${many('0')}f`, 1],
    ];
    for (const [numeral, expected] of numerals) {
      expect(sign(numeral, 0, { strings: true })).toBe(expected);
      expect(sign(`${numeral}!`, 0, { strings: true })).toBe(-2);
    }
    expect(sign(`1${many(',00')}`, 0, { strings: true })).toBe(-2);
  });

  test('an amount is read no further than its first doubtful mark', () => {
    const read = (text) => {
      const charCodeAt = vi.spyOn(String.prototype, 'charCodeAt');
      const code = sign(text, 0, { strings: 'amount' });
      const { length } = charCodeAt.mock.calls;
      charCodeAt.mockRestore();
      return { code, isShort: length < 500 };
    };
    read('5 DR');
    for (const text of [
      `5${' DR'.repeat(1000)}`,
      `5${'-'.repeat(3000)}`,
      `${'DR '.repeat(9)}5 ${'CR '.repeat(1000)}`,
    ])
      expect(read(text)).toEqual({ code: -2, isShort: true });
  });

  test('long amounts and durations, and near misses', () => {
    const texts = [
      ['amount', `(${many(' ')}$0${many(',000')}.01${many('\u200e')})`, -1],
      ['amount', `${many('𞥐')} €`, 0],
      ['duration', `-${many('0h')}1ns`, -1],
      ['duration', `PT1H-3600.${many('0')}1S`, -1],
      ['duration', `${many('0')}1 day${many(' ')}-00:00:01`, 1],
    ];
    for (const [strings, text, expected] of texts) {
      expect(sign(text, 0, { strings })).toBe(expected);
      expect(thrownBy(() => sign(`${text}${many('x')}`, { strings })).message.length).toBeLessThan(
        400,
      );
    }
  });
});
