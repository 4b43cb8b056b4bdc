import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load } from '../support/entries';

const read = load('exact-sign').createSign({ strings: true, codeshift: 0 });

// The grammar once more, as backtracking patterns, with the value found by BigInt.
const GROUP = "[.,_'\u2019 \u00a0]";
const GROUPED = String.raw`\d{1,3}(?<s>${GROUP})\d{3}(?:\k<s>\d{3})*`;
const INDIAN = String.raw`\d{1,2}(?<s>${GROUP})(?:\d{2}\k<s>)+\d{3}`;
const DECIMAL_FORMS = [
  String.raw`\d+[.,]?\d*|[.,]\d+`,
  ...[GROUPED, INDIAN].map((whole) => String.raw`${whole}(?:(?!\k<s>)[.,]\d*)?`),
].map((mantissa) => new RegExp(String.raw`^(${mantissa})(?:e[-+\u2212]?\d+)?$`, 'i'));

function magnitudeOf(text) {
  if (/^inf(inity)?$/i.test(text)) return 1n;
  if (/^0(x[\da-f]+|o[0-7]+|b[01]+)$/i.test(text)) return BigInt(text);
  const mantissa = DECIMAL_FORMS.map((form) => form.exec(text)?.[1]).find(Boolean);
  return mantissa && BigInt(mantissa.replace(/\D/g, ''));
}

function oracle(text) {
  const [, sign, rest] = /^([-+\u2212]?)([^]*)$/.exec(text.trim());
  if (rest.toLowerCase() === 'nan') return 2;
  const magnitude = magnitudeOf(rest);
  if (magnitude === undefined) return -2;
  return magnitude === 0n ? 0 : sign === '' || sign === '+' ? 1 : -1;
}

test('the reader agrees with an independent oracle', () => {
  const digits = fc.constantFrom('0', '0', '00', '000', '000', '1', '09', '120', '0000');
  const separator = fc.constantFrom(...",,,,...._' \u2019\u00a0");
  const other = fc.constantFrom(...'-+\u2212eEf\n$', 'e-', '0x', '0b', '0O', 'inf', 'inity', 'NaN');
  const group = fc.tuple(separator, digits).map((parts) => parts.join(''));
  const token = fc.oneof(group, group, group, digits, separator, other);
  const text = fc
    .tuple(
      fc.constantFrom('', '', '-', ' +'),
      fc.oneof(digits, digits, token),
      fc.array(token, { maxLength: 4 }),
    )
    .map((parts) => parts.flat().join(''));

  const seen = new Set();
  const property = fc.property(text, (numeral) => {
    seen.add(oracle(numeral));
    return read(numeral) === oracle(numeral);
  });
  fc.assert(property, { seed: 20_261_220, numRuns: 200_000 });
  expect(seen.size).toBe(5);
});

const LOCALES =
  'en-US en-GB en-IN en-ZA de de-AT de-CH fr fr-CA fr-CH es es-MX it pt pt-PT nl sv nb da fi et lt ' +
  'pl cs hu ro el ru uk tr he ar ar-EG fa ur hi bn th vi id ja ko zh zh-TW';

test.each(LOCALES.split(' '))('it reads what Intl.NumberFormat prints for %s', (locale) => {
  const styles = [
    {},
    { signDisplay: 'always' },
    { useGrouping: false },
    { minimumFractionDigits: 3 },
  ];
  for (const style of styles) {
    const options = { numberingSystem: 'latn', maximumFractionDigits: 20, ...style };
    const { format } = new Intl.NumberFormat(locale, options);
    for (const magnitude of [
      0,
      1e-15,
      0.5,
      7,
      1000,
      1234.5,
      123456.789,
      1e21,
      10n ** 40n,
      Infinity,
    ]) {
      for (const x of [magnitude, -magnitude]) {
        expect(read(format(x)), format(x)).toBe(+(x > 0) - +(x < 0));
      }
    }
  }
});
