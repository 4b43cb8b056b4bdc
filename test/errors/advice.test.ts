// Each piece of advice is followed, and the value must then get its true sign.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { Decimal as ArrowDecimal, Table, tableFromArrays, vectorFromArray } from 'apache-arrow';
import Decimal from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/assertions';
import { entries, loadFresh, root, strict } from '../support/entries';
import { ts } from '../support/typescript';

const [AMOUNT, DURATION] = [{ strings: 'amount' }, { strings: 'duration' }];
const MONEY = { ...AMOUNT, scale: 2, decimalMark: '.' };
const labelled = (labels) => ({ ...AMOUNT, labels });
const utf8AsLatin1 = Buffer.from('-£9.40').toString('latin1');
const latin1 = Buffer.from('-£9.40', 'latin1');
const february = (months, days) => Date.UTC(2026, 1 + months, 1 + days) - Date.UTC(2026, 1, 1);
const temperature = (value, offset) =>
  Object.assign(
    new (class Temperature {
      compareTo(n) {
        return value - n;
      }
    })(),
    { unit: { offset } },
  );

/** A value and its options, a phrase of the advice, and each way to follow it with its sign. */
// prettier-ignore
const SINGLE = [
  ['-5', {}, '{ strings: true }', ['-5', -1, { strings: true }]],
  ['(5)', { strings: true }, "an amount, pass { strings: 'amount' }", ['(5)', -1, AMOUNT]],
  ['-01:30', AMOUNT, "a duration, pass { strings: 'duration' }", ['-01:30', -1, DURATION]],
  [null, {}, '{ ifExc: [fallback] }', [null, 'none', { ifExc: ['none'] }]],
  [NaN, { nan: 'throw' }, "{ nan: 'propagate' }", [NaN, NaN, { nan: 'propagate' }]],
  ['5 DR', AMOUNT, '{ DR: -1, CR: 1 }', ['5 DR', -1, labelled({ DR: -1, CR: 1 })]],
  ['75.00 (DB)', AMOUNT, 'map it to 1 or -1', ['75.00 (DB)', -1, labelled({ DB: -1 })]],
  ['-5kg', AMOUNT, 'map it to 1 or -1', ['-5kg', -1, labelled({ kg: 1 })]],
  ['▲1.5', AMOUNT, 'for a minus', ['▲1.5', -1, labelled({ '▲': -1 })], ['▲1.5', 1, labelled({ '▲': 1, '▼': -1 })]],
  ['-5 DR', labelled({ DR: -1 }), 'map the label to 1', ['-5 DR', -1, labelled({ DR: 1 })], ['5 ', 1]],
  ['5 - CR', labelled({ CR: 1 }), 'if it separates', ['5  CR', 1], ['-5  CR', -1]],
  ['¥500-', AMOUNT, 'if it closes', ['¥500', 1], ['-¥500', -1]],
  ['CHF –.80', AMOUNT, 'Replace it by 0', ['CHF 0.80', 1], ['CHF -.80', -1]],
  ['10-Euro', AMOUNT, 'if it is a hyphen', ['10Euro', 1], ['-10Euro', -1]],
  ['5 Mio.-EUR', AMOUNT, 'if it is a hyphen', ['5 Mio.EUR', 1], ['-5 Mio.EUR', -1]],
  ['100,-', AMOUNT, 'if it means no cents', ['100,', 1], ['-100,', -1]],
  ['-(5)', AMOUNT, 'Remove one if', ['(5)', -1], ['-5', -1], ['5', 1]],
  ['-5 2026', AMOUNT, 'Pass one of them', ['-5', -1]],
  ['-', AMOUNT, "replace it by '0'", ['0', 0]],
  ['0000318K', AMOUNT, 'if it is a unit', ['0000318K', 1, labelled({ K: 1 })], ['-00003182', -1]],
  [utf8AsLatin1, AMOUNT, 'as UTF-8', [Buffer.from(utf8AsLatin1, 'latin1').toString(), -1]],
  [latin1.toString(), AMOUNT, 'that it was saved in', [latin1.toString('latin1'), -1]],
  ['-1 hour 90 minutes', DURATION, 'its own sign', ['-1 hour +90 minutes', 1], ['-1 hour -90 minutes', -1]],
  ['1 s -1,500 ms', DURATION, 'if it groups', ['1 s -1500 ms', -1], ['1 s -1.500 ms', 1]],
  ['2025-11', DURATION, 'put a + before', ['+2025-11', 1]],
  ['an hour', DURATION, 'PT1H30M, 01:30:00, 2 days or 1h30m', ['PT1H30M', 1], ['01:30:00', 1], ['2 days', 1], ['1h30m', 1]],
  ['1 mon -30 days', DURATION, 'Add it to a date', [february(1, -30), -1]],
  ['-$5', MONEY, 'add it there', ['-$5', -1, { ...MONEY, currency: '$' }]],
  ['Rs.500', { ...MONEY, currency: 'Rs' }, "currency: 'Rs.'", ['Rs.500', 1, { ...MONEY, currency: 'Rs.' }]],
  ['-1e-8', { strings: 'decimal' }, '{ strings: true }', ['-1e-8', -1, { strings: true }]],
  [new Date(5), {}, 'Subtract another', [new Date(5) - new Date(9), -1]],
  [Promise.resolve(-5), {}, 'Await it', [await Promise.resolve(-5), -1]],
  [Buffer.from('-5'), {}, 'Decode them', [Buffer.from('-5').toString(), -1, { strings: true }]],
  [temperature(-5, 273.15), {}, 'an absolute unit', [temperature(268.15, 0), 1]],
];

const table = tableFromArrays({ fee: Float64Array.of(-5) });

/** A column and its options, a phrase of the advice, the options that follow it, and the code. */
// prettier-ignore
const COLUMNS = [
  [[''], AMOUNT, "missing: ['']", { missing: [''] }, -2],
  [['N/A'], AMOUNT, "missing: ['N/A']", { missing: ['N/A'] }, -2],
  [['–'], AMOUNT, "missing: ['–']", { missing: ['–'] }, -2],
  [[NaN], { nan: 'throw' }, "{ nan: 'propagate' }", { nan: 'propagate' }, 2],
  [[{ fee: -5 }], {}, 'pass the option by', { by: 'fee' }, -1],
  [table, {}, 'pass the option by', { by: 'fee' }, -1],
  [[{ net: { fee: -5 } }], { by: 'net' }, 'a function in the option by', { by: (row) => row.net.fee }, -1],
  [[{ net: { fee: -5 } }], { by: 'net.fee' }, 'pass a function in by', { by: (row) => row.net.fee }, -1],
  [[[-5]], {}, 'pass batches: true', { batches: true }, -1],
  [[[{ fee: -5 }]], { by: 'fee' }, 'pass batches: true', { batches: true }, -1],
  [[['rent', -5]], { by: 'fee' }, 'a number in by', { by: 1 }, -1],
];

const given = new Set();
function expectAdvice(action, phrase) {
  const { message, reason = '' } = thrownBy(action);
  expect(message).toContain(phrase);
  expect(reason).not.toContain(phrase);
  given.add(message);
  return message;
}

describe.each([...entries, ['exact-sign/strict', strict]])('%s', (_name, api) => {
  test.each(SINGLE)('%s', (value, options, phrase, ...ways) => {
    expectAdvice(() => api.sign(value, options), phrase);
    for (const [mended, sign, other = options] of ways) expect(api.sign(mended, other)).toBe(sign);
  });

  test.each(COLUMNS)('the column %j', (values, options, phrase, more, code) => {
    expectAdvice(() => api.signCodes(values, { ...options, invalid: 'throw' }), phrase);
    expect([...api.signCodes(values, { ...options, invalid: 'throw', ...more })]).toEqual([code]);
  });

  test('a collection', () => {
    expectAdvice(() => api.sign(new Set([-5])), 'use signCodes');
    expect([...api.signCodes(new Set([-5]))]).toEqual([-1]);
  });

  test.each([-5, -5n, '-5.00', new Decimal(-5)])('the line for a class over %o', (fee) => {
    const make = (line) => runInNewContext(`new (class Fee { fee = fee; ${line} })()`, { fee });
    const message = expectAdvice(() => api.sign(make('')), 'give its class');
    expect(api.sign(make(message.slice(message.indexOf('[Symbol'))))).toBe(-1);
  });

  test('the line names no field where another could change the sign', () => {
    const debit = Object.assign(new (class Entry {})(), { amount: 5, side: 'debit' });
    expect(thrownBy(() => api.sign(debit)).message).toMatch(
      /^(?!.*(this|x)\.amount).*theSignedAmount/,
    );
  });
});

test("apache-arrow's Decimal, under scale", () => {
  const fee = vectorFromArray([Uint32Array.of(1250, 0, 0, 0)], new ArrowDecimal(2, 38, 128));
  const [fees, options] = [new Table({ fee }), { by: 'fee', scale: 2 }];
  expectAdvice(() => strict.sumBySign(fees.toArray(), options), 'Pass the table itself');
  expect(strict.sumBySign(fees, options).net).toBe('12.50');
});

test('a boolean, on the strict entry', () => {
  expectAdvice(() => strict.sign(true), 'pass Number(x)');
  expect(strict.sign(Number(true))).toBe(1);
});

test('no refusal in lib/ has advice that was not followed above', () => {
  const advice = [];
  const visit = (node) => {
    const isRefusal = ts.isCallExpression(node) && /^refus(e|ing)$/.test(node.expression.text);
    const second = isRefusal ? node.arguments[1] : undefined;
    if (second && ts.isStringLiteral(second)) advice.push(second.text);
    ts.forEachChild(node, visit);
  };
  for (const file of readdirSync(join(root, 'lib'), { recursive: true }).filter((name) =>
    name.endsWith('.ts'),
  ))
    visit(
      ts.createSourceFile(
        file,
        readFileSync(join(root, 'lib', file), 'utf8'),
        ts.ScriptTarget.Latest,
      ),
    );
  expect(advice.length).toBeGreaterThan(20);
  expect(advice.filter((text) => ![...given].some((message) => message.includes(text)))).toEqual(
    [],
  );
});

test('isSignError holds for an error from another entry, copy or realm', () => {
  const others = [...entries.map(([, api]) => api), loadFresh('exact-sign/strict', {})];
  const errors = others.map((api) => thrownBy(() => api.sign(null)));
  errors.push(runInNewContext("Object.assign(new Error(), { code: 'ERR_SIGN_NO_BINARY' })"));
  expect(errors.map(strict.isSignError)).toEqual(errors.map(() => true));
});
