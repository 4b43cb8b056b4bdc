import assert from 'node:assert/strict';
import {
  assertCause,
  assertInvalid,
  assertOutcome,
  INVALID,
  throwing,
} from '../support/assertions';

// The answers of gt, lt and eq: True, False or Error. Each has the outcomes of sign and of
// fastsign, where a name stands for an invalid value with that method's error as its cause.
// prettier-ignore
const TRIPLES = {
  TTT: [INVALID, 1], TTF: [INVALID, 1],  TTE: ['eq', 1],
  TFT: [INVALID, 1], TFF: [1, 1],        TFE: ['eq', 1],
  TET: ['lt', 1],    TEF: ['lt', 1],     TEE: ['lt', 1],
  FTT: [INVALID, -1], FTF: [-1, -1],     FTE: ['eq', -1],
  FFT: [0, 0],       FFF: [NaN, NaN],    FFE: ['eq', 'eq'],
  FET: ['lt', 'lt'], FEF: ['lt', 'lt'],  FEE: ['lt', 'lt'],
  ETT: ['gt', 'gt'], ETF: ['gt', 'gt'],  ETE: ['gt', 'gt'],
  EFT: ['gt', 'gt'], EFF: ['gt', 'gt'],  EFE: ['gt', 'gt'],
  EET: ['gt', 'gt'], EEF: ['gt', 'gt'],  EEE: ['gt', 'gt'],
};

const QUESTIONS = ['gt', 'lt', 'eq'];
const errors = { gt: new Error('gt'), lt: new Error('lt'), eq: new Error('eq') };

function scripted(answers, calls) {
  const methodFor = (name, i) => (other) => {
    calls.push(typeof other === 'object' ? `${name}(x)` : `${name}(${JSON.stringify(other)})`);
    if (answers[i] === 'E') throw errors[name];
    return answers[i] === 'T';
  };
  return Object.fromEntries(QUESTIONS.map((name, i) => [name, methodFor(name, i)]));
}

function expectedCalls(answers, stopAt) {
  if (answers[0] === 'E') return ['gt(0)', 'gt("0")'];
  if (answers === 'FFF') return ['gt(0)', 'lt(0)', 'eq(0)', 'eq(x)'];
  const last = answers.search(stopAt);
  return ['gt(0)', 'lt(0)', 'eq(0)'].slice(0, last < 0 ? 3 : last + 1);
}

// Ways to write a three-way comparison that understands only its own kind.
const OWN_KIND_ORDERS = [
  (a, b) => a - b,
  (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  (a, b) => (a === b ? 0 : a < b ? -1 : 1),
  (a, b) => (a === b ? 0 : a > b ? 1 : -1),
];

function ownKind(amount, order, extras = []) {
  const methods = {
    gt: (other) => order(amount, other.amount) > 0,
    lt: (other) => order(amount, other.amount) < 0,
    eq: (other) => order(amount, other.amount) === 0,
    neg: () => ownKind(-amount, order, extras),
  };
  return {
    amount,
    compareTo: (other) => order(amount, other.amount),
    ...Object.fromEntries(extras.map((name) => [name, methods[name]])),
  };
}

export function comparisonCases(api, test) {
  for (const [answers, outcomes] of Object.entries(TRIPLES)) {
    test(`triple check ${answers}`, () => {
      [api.sign, api.fastsign].forEach((signOf, i) => {
        const calls = [];
        const run = () => signOf(scripted(answers, calls));
        const expected = outcomes[i];
        if (typeof expected === 'string') assertCause(run, errors[expected]);
        else if (expected === INVALID) assert.ok(!('cause' in assertInvalid(run, /more than one/)));
        else assert.equal(run(), expected);
        assert.deepEqual(calls, expectedCalls(answers, signOf === api.sign ? /E/ : /[ET]/));
      });
    });
  }

  test('every name of the three comparisons', () => {
    for (const gt of ['gt', 'greaterThan', 'isGreaterThan']) {
      for (const lt of ['lt', 'lessThan', 'isLessThan']) {
        for (const eq of ['eq', 'equals', 'isEqualTo']) {
          for (const x of [-1, 0, 1, NaN]) {
            const value = { [gt]: (n) => x > n, [lt]: (n) => x < n, [eq]: (n) => x === n };
            assertOutcome(api, value, x);
          }
        }
      }
    }
  });

  test('an answer that is not a boolean is an error', () => {
    for (const name of QUESTIONS) {
      for (const junk of [1, 0, 'true', null, undefined, Object(true), [true]]) {
        assertInvalid(() => api.sign({ ...scripted('FFT', []), [name]: () => junk }), /boolean/);
      }
    }
  });

  test('every name of the three-way comparison and of negation', () => {
    for (const cmp of ['cmp', 'compare', 'compareTo', 'comparedTo']) {
      for (const x of [-1, 0, 1, NaN]) {
        const withNumbers = { [cmp]: (other) => x - (typeof other === 'number' ? other : x) };
        assertOutcome(api, withNumbers, x);
        for (const neg of ['neg', 'negate', 'negated']) {
          assertOutcome(api, { x, [cmp]: (other) => x - other.x, [neg]: () => ({ x: -x }) }, x);
        }
      }
    }
  });

  test('a three-way comparison may answer with a bigint or null, and nothing else', () => {
    const neg = () => ({});
    assertOutcome(api, { cmp: () => -5n, neg }, -1);
    assertOutcome(api, { cmp: () => null, neg }, NaN);
    assertOutcome(api, { cmp: (other) => ('cmp' in other ? 0 : null), neg }, INVALID);
    for (const junk of ['1', true, undefined, {}]) {
      assertOutcome(api, { cmp: () => junk, neg }, INVALID);
    }
  });

  test('a three-way comparison is believed at and beyond the range of floats', () => {
    for (const x of [Infinity, -Infinity, 10n ** 400n, -(10n ** 400n)]) {
      const cmp = (other) => (typeof other === 'object' ? 0 : +(x > other) - +(x < other));
      assertOutcome(api, { cmp }, x > 0 ? 1 : -1);
    }
  });

  test('a class that understands only its own kind has no sign without negation', () => {
    for (const amount of [-5, 0, 5]) {
      const gt = (other) => amount > other.amount;
      const lt = (other) => amount < other.amount;
      assertOutcome(api, { amount, gt, lt, eq: (other) => amount === other.amount }, INVALID);
      for (const order of OWN_KIND_ORDERS) {
        assertOutcome(api, ownKind(amount, order), INVALID);
        assertInvalid(() => api.sign(ownKind(amount, order, QUESTIONS)), /cannot place it/);
      }
    }
  });

  test('with negation it has one', () => {
    for (const amount of [-1, 0, 1]) {
      for (const order of OWN_KIND_ORDERS) {
        assertOutcome(api, ownKind(amount, order, ['neg']), amount);
        assert.equal(api.sign(ownKind(amount, order, ['neg', ...QUESTIONS])), amount);
      }
    }
  });

  test('a three-way comparison that takes only numbers is read, with negation or without', () => {
    for (const amount of [-5, -0.25, 0, 0.25, 5]) {
      for (const order of OWN_KIND_ORDERS) {
        const value = { compareTo: (n) => order(amount, n) };
        assertOutcome(api, value, Math.sign(amount));
        assertOutcome(api, { ...value, negate: () => ({}) }, Math.sign(amount));
      }
    }
  });

  test('a comparison that takes only 0 is read, and one that takes 0 for null is not', () => {
    const forms = (order) => [
      { compareTo: order },
      { gt: (o) => order(o) > 0, lt: (o) => order(o) < 0, eq: (o) => order(o) === 0, unit: 'EUR' },
    ];
    const fail = throwing(new Error('It has no currency'));
    for (const amount of [-5, 0, 0.25]) {
      for (const value of forms((other) => (other === 0 ? amount : fail())))
        assertOutcome(api, value, Math.sign(amount));
      for (const ofNull of [-1, 0, 1]) {
        for (const value of forms((other) => (other ? fail() : ofNull)))
          assertOutcome(api, value, INVALID);
      }
    }
  });

  test('a negation that works in place is undone, and not mistaken for zero', () => {
    const value = {
      amount: -5,
      negate() {
        this.amount = -this.amount;
        return this;
      },
      compare(other) {
        return this.amount - (other.amount ?? other);
      },
    };
    assert.equal(api.sign(value), -1);
    assert.equal(value.amount, -5);
  });
}
