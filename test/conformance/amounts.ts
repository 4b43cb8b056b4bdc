import assert from 'node:assert/strict';
import { assertCodes, assertInvalid, assertUsage, throwing } from '../support/assertions';

/** Checks texts, listed by their codes, through `sign`, `createSign` and the column functions. */
export function assertTexts(api, byCode, options) {
  const read = api.createSign({ ...options, codeshift: 0 });
  for (const [code, texts] of Object.entries(byCode)) {
    for (const text of texts) {
      assert.equal(api.sign(text, 0, options), +code, text);
      assert.equal(read(text), +code, text);
    }
    assertCodes(api, texts, Array(texts.length).fill(+code), options);
  }
}

// The codes are model-labelled.
// prettier-ignore
export const AMOUNTS = {
  '-1': [
    '($41.20)', '(41.20)', '18.75-', '-$0.07', '$-2,310.07', '-8,10 €', '€ -8,10', '–42.00', '- 8',
    '-7.5%', '-%7,5', '▲1,200', '－３４', '-۴۲', '(1 234,50 kr)', '$(5)', '(5) €', '$ (1,234.50)', '5 € -',
    '5- €', '€ 5,00-', '△ ¥5', '（５）', '—5', '‐5', 'CHF-1’234.50', '-US$5', '(5%)', '-Rs. 1,23,456',
    '\u200f-5\u00a0\u200fد.إ.\u200f', '-١٬٢٣٤٫٥', '-１，２３４．５', '-1234$50', '(1e-400)', '-$∞', '-$.5',
    '-𞥕', '-𝟘𝟙', '\u2066-5\u2069 ₪', '-5\u00a0Db', '-0x1F', '-5E',
  ],
  0: ['$ -', '-$0.00', '(0)', '- €', 'USD –', '0%', '0.00-', '-٠', '-𝟘', '(0e5)', '0$00', '-0 zł'],
  1: [
    '$41.20', '41,20 zł', 'USD 5', '१२३', '+$5', '5+', 'kr. 5', '5‰', 'S/ 5', 'C$5', '5 CRC', '₿0.01',
    '0XAF', 'inf', '0$01',
  ],
  2: ['NaN', '$NaN', 'NaN%', 'USDNaN'],
  '-2': [
    '-', '-($8.10)', '18.75 DR', '18.75 CR', '3-4', 'A-5', '5 km', 'n/a', '', '$', '()', '(-5)', '--5',
    '-5-', '+(5)', '(5', '5)', ')5(', '5 (5)', '5▲', '▲-5', '$5€', '$5%', '$5$6', '-%', '($)', '($ -)',
    '2020-01-05', '5/1/2020', '20.12.26', '12 34 56', '12:30', '5 – 6', '1 2', '1٢', '100,-', 'Fr. 5.–',
    '5 dr', '5Dr.', 'D 5', '5 C', '5 S', '5 h', 'CR$5', '5 DB', '5 Db', 'Af 5', '5 debit', 'minus 5',
    '5 USDX', 'info', '$inflow', '5²', '½', '<5', '0x`', '0x@', '5\0',
  ],
};

export function amountCases(api, test) {
  const read = api.createSign({ strings: 'amount' });

  test('amounts as people write them', () => {
    assertTexts(api, AMOUNTS, { strings: 'amount' });
    assertCodes(api, ['12.00', '(41.20)', '18.75-', -3], [1, -1, -1, -1], { strings: 'amount' });
  });

  test('labels multiply the sign, in any letter case, and come before currencies', () => {
    const labels = { DR: -1, cr: 1, kg: 1, 'm²': 1, 'Soll Saldo': -1, Soll: 1, R: -1, '€': -1 };
    const texts = {
      '-1': [
        '18.75 DR',
        '18.75dr',
        'Dr. 5',
        '$18.75 DR',
        'DR$5',
        '(5 kg)',
        '5 SOLL SALDO',
        '-5 CR',
        'R 5',
        '5€',
      ],
      0: ['0 DR', '$ - DR'],
      1: ['5 CR', '5 KG', '5 m²', '5 soll', 'RM 5', '5'],
      '-2': ['-5 DR', '-5 SOLL SALDO', '5 DR CR', '5 DRX', '5 kgs', 'DR', '- DR', '5 D'],
    };
    assertTexts(api, texts, { strings: 'amount', labels });
  });

  test('a refusal names the cause and the remedy', () => {
    assertInvalid(() => read('18.75 DR'), /'DR'.*negative in some.*labels, such as \{ DR: -1/);
    assertInvalid(() => read('5 km'), /'km'.*could carry the sign.*labels/);
    assertInvalid(() => read('-(5)'), /two signs.*Remove one/);
    assertInvalid(() => read('3-4'), /two numbers.*Pass one/);
    assertInvalid(() => read('-'), /zero only beside a currency/);
    assertInvalid(() => read('100,-'), /no cents, or a minus/);
    assertInvalid(() => read('5*'), /'\*' at index 1/);
  });

  test('a refusal names the mode that would read the text, and no other', () => {
    assertInvalid(() => api.sign('(5)', { strings: true }), /strings: 'amount'/);
    assertInvalid(() => api.sign('PT5M', { strings: true }), /strings: 'duration'/);
    assertInvalid(() => read('-01:30'), /strings: 'duration'/);
    assertInvalid(() => api.sign('$5', { strings: 'duration' }), /strings: 'amount'/);
    assertInvalid(() => api.sign('later', { strings: true }), /^(?!.*strings:)/);
  });

  test('wrong labels are a usage error', () => {
    const run = (labels) => () => api.signCounts([], { strings: 'amount', labels });
    for (const labels of [null, 'DR', ['DR'], new Map()])
      assertUsage(run(labels), /labels must be/);
    for (const factor of [0, 2, NaN]) assertUsage(run({ DR: factor }), /1 or -1/, RangeError);
    assertUsage(run({ DR: '-1' }), /1 or -1/);
    for (const word of ['', ' ', '5', '-', '('])
      assertUsage(run({ [word]: 1 }), /label/, RangeError);
    assertUsage(run({ DR: -1, dr: 1 }), /both signs/);
    assertUsage(
      run(Object.defineProperty({}, 'DR', { get: throwing(1), enumerable: true })),
      /threw/,
    );
    assertUsage(() => api.sign('5', { strings: true, labels: {} }), /needs.*'amount'/);
  });

  test('options and labels that change between calls count', () => {
    const options = { strings: 'amount', labels: { DR: -1 } };
    const changes = [
      [() => 0, -1],
      [() => (options.labels.DR = 1), 1],
      [() => (options.labels = Object.create(options.labels)), -2],
      [() => (options.labels = { CR: 1 }), -2],
      [() => (options.labels.DR = -1), -1],
      [() => delete options.labels.DR, -2],
      [() => (options.ifExc = [7]), 7],
    ];
    for (const [change, expected] of changes) {
      change();
      for (let i = 0; i < 50; i++) assert.equal(api.sign('5 DR', 0, options), expected);
    }
    options.labels.CR = 2;
    assertUsage(() => api.sign('5', options), /1 or -1/, RangeError);
  });

  test('labels are read once, when they are given', () => {
    const labels = { DR: -1 };
    const signOf = api.createSign({ strings: 'amount', labels });
    labels.DR = 1;
    assert.equal(signOf('5 DR'), -1);
  });
}
