import assert from 'node:assert/strict';
import { assertInvalid } from '../support/assertions';

// prettier-ignore
const MAGNITUDES = [
  '5', '007', '.5', '5.', '0,5', '1.2345', '1e-400', '1E+400', '1e99999999999999999999', '1e\u22125',
  '1,234.5', '1.234,5', '1 234,5', '1\u00a0234\u00a0567', '1\u202f234,5', "1'234", '1\u2019234.5',
  '1_000', '12,34,567', '1,23,45,678.9', '1.234.567', '0x1F', '0Xe', '0o17', '0b10',
  'inf', 'INFINITY', '\u221e', `0.${'0'.repeat(500)}1`,
];
const ZEROS = ['0', '0.000', '0,0', '0e999', '0.0e-5', '0,000.00', '0x00', '0b0', '.0'];
// prettier-ignore
const NOT_NUMERALS = [
  '', ' ', '-', '.', '+.', 'e5', '12abc', '1.2.3', '2020-01-05', '5-', '(5)', '$5', '5%', '--5', '- 5',
  '1e', '1e+', '1e1.5', '0x', '0xG', '0b2', '0o8', '0x1.8', '1 2', '1,23,4', '1,234,56', '1234,567,890',
  '123,45,678', '1,234.567,8', '1.234.', '1__000', '_1', '1_', '1,234 567', 'infinit', 'nano', '5n',
  '\u0665', '\uff15', '5\0', '1\n2',
];

export function numeralCases(api, test) {
  const read = api.createSign({ strings: true });

  test('numerals, under each sign and padding', () => {
    for (const [prefix, direction] of [
      ['', 1],
      ['+', 1],
      ['-', -1],
      ['\u2212', -1],
    ]) {
      for (const pad of ['', ' \t', '\r\n', '\ufeff', '\u200e', '\u200f\u061c', '\u00a0']) {
        const spell = (digits) => `${pad}${prefix}${digits}${pad}`;
        for (const text of MAGNITUDES) assert.equal(read(spell(text)), direction, spell(text));
        for (const text of ZEROS) assert.equal(read(spell(text)), 0, spell(text));
        assert.equal(read(spell('NaN')), NaN);
      }
    }
    assert.equal(read('-\u200e5'), -1);
  });

  test('anything else is invalid', () => {
    for (const text of NOT_NUMERALS) assertInvalid(() => read(text), /not a numeral/);
  });

  test('the message says what is wrong', () => {
    assertInvalid(() => read('12abc'), /'a' at index 2/);
    assertInvalid(() => read('1.2.3'), /'\.' at index 3/);
    assertInvalid(() => read(''), /ends where a digit is needed/);
  });
}
