import assert from 'node:assert/strict';
import {
  assertCause,
  assertError,
  assertInvalid,
  assertUsage,
  throwing,
} from '../support/assertions';

const FIVE = [null, -5, -0, 5, NaN];

// What each option alone, and each pair, gives for these values. An error stands as its code.
const SUBJECTS = [null, -0, NaN, '-5', 'early', 'swap'];
const BAD = 'ERR_SIGN_INVALID';
const NAN = 'ERR_SIGN_NAN';
const USE = 'ERR_SIGN_USAGE';
const OPTIONS = {
  codeshift: 10,
  ifExc: ['F'],
  preprocess: (x) => (x === 'early' ? [x, 'R'] : x === 'swap' ? ['7'] : undefined),
  nan: 'throw',
  signedZero: true,
  strings: true,
};
const PRECEDENCE = {
  codeshift: [8, 10, 12, 8, 8, 8],
  ifExc: ['F', 0, NaN, 'F', 'F', 'F'],
  preprocess: [BAD, 0, NaN, BAD, 'R', BAD],
  nan: [BAD, 0, NAN, BAD, BAD, BAD],
  signedZero: [BAD, -0, NaN, BAD, BAD, BAD],
  strings: [BAD, 0, NaN, -1, BAD, BAD],
  'codeshift ifExc': ['F', 10, 12, 'F', 'F', 'F'],
  'codeshift preprocess': [8, 10, 12, 8, 'R', 8],
  'codeshift nan': [USE, USE, USE, USE, USE, USE],
  'codeshift signedZero': [8, 10, 12, 8, 8, 8],
  'codeshift strings': [8, 10, 12, 9, 8, 8],
  'ifExc preprocess': ['F', 0, NaN, 'F', 'R', 'F'],
  'ifExc nan': ['F', 0, NAN, 'F', 'F', 'F'],
  'ifExc signedZero': ['F', -0, NaN, 'F', 'F', 'F'],
  'ifExc strings': ['F', 0, NaN, -1, 'F', 'F'],
  'preprocess nan': [BAD, 0, NAN, BAD, 'R', BAD],
  'preprocess signedZero': [BAD, -0, NaN, BAD, 'R', BAD],
  'preprocess strings': [BAD, 0, NaN, -1, 'R', 1],
  'nan signedZero': [BAD, -0, NAN, BAD, BAD, BAD],
  'nan strings': [BAD, 0, NAN, -1, BAD, BAD],
  'signedZero strings': [BAD, -0, NaN, -1, BAD, BAD],
};

const orCode = (signOf) => (x) => {
  try {
    return signOf(x);
  } catch (error) {
    return error.code;
  }
};

export function optionCases(api, test) {
  const { sign, fastsign, createSign } = api;

  for (const [names, expected] of Object.entries(PRECEDENCE)) {
    test(`precedence: ${names}`, () => {
      const options = Object.fromEntries(names.split(' ').map((name) => [name, OPTIONS[name]]));
      const { codeshift, ...rest } = options;
      assert.deepEqual(SUBJECTS.map(orCode((x) => sign(x, options))), expected);
      assert.deepEqual(SUBJECTS.map(orCode((x) => sign(x, codeshift, rest))), expected);
      assert.deepEqual(SUBJECTS.map(orCode((x) => createSign(options)(x))), expected);
    });
  }

  test('codeshift takes any int32', () => {
    for (const shift of [0, -0, 2, -1, 2 ** 31 - 1, -(2 ** 31)]) {
      const expected = [-2, -1, 0, 1, 2].map((code) => code + shift);
      assert.deepEqual(
        FIVE.map((x) => sign(x, shift)),
        expected,
      );
      assert.deepEqual(
        FIVE.map((x) => sign(x, { codeshift: shift })),
        expected,
      );
    }
  });

  test('ifExc and an early result come back unchanged', () => {
    for (const value of [undefined, null, -0, NaN, {}, [1], new Error('x'), () => 1, Symbol('x')]) {
      assert.equal(sign(null, { ifExc: [value] }), value);
      assert.equal(sign(1, 2, { preprocess: () => [0, value] }), value);
    }
  });

  test('preprocess is called once, with only the value', () => {
    for (const returned of [undefined, null, []]) {
      const calls = [];
      function preprocess(...args) {
        calls.push([this, args]);
        return returned;
      }
      assert.equal(sign(-4, { preprocess }), -1);
      assert.deepEqual(calls, [[undefined, [-4]]]);
    }
  });

  test('preprocess may replace the value, and call sign', () => {
    assert.equal(sign(5, { preprocess: (x) => [-sign(x)] }), -1);
    assert.equal(sign(5, { preprocess: () => [-0], signedZero: true }), -0);
    assert.equal(sign(5, { preprocess: () => new Proxy([-1n], {}) }), -1);
    assertInvalid(() => sign(5, { preprocess: () => [undefined] }), /^undefined has no sign/);
  });

  test('a preprocess that throws makes the value invalid', () => {
    const preprocess = throwing('why');
    assertCause(() => sign(1, { preprocess }), 'why');
    assert.equal(sign(1, 2, { preprocess }), 0);
    assert.equal(sign(1, { preprocess, ifExc: [7] }), 7);
  });

  test('any other result of preprocess is a usage error that no option hides', () => {
    for (const returned of [0, false, 'ab', {}, [1, 2, 3], Float64Array.of(1), Promise.resolve()]) {
      assertUsage(() => sign(1, 2, { preprocess: () => returned, ifExc: [0] }), /preprocess/);
    }
  });

  test("nan: 'throw' covers NaN of every type", () => {
    for (const value of [NaN, Object(NaN), 'nan']) {
      assertError(() => sign(value, { nan: 'throw', strings: true }), 'ERR_SIGN_NAN', RangeError);
    }
    assert.equal(sign(NaN, 2, { nan: 'propagate' }), 4);
  });

  test('signedZero restores every number, and touches nothing else', () => {
    const signed = createSign({ signedZero: true });
    for (const x of [-0, 0, -3, 3, NaN, -Infinity]) assert.equal(signed(x) * Math.abs(x), x);
    assert.equal(signed({ valueOf: () => -0 }), 0);
    assert.equal(sign('-0', { signedZero: true, strings: true }), 0);
  });

  test('an undefined option is an absent one', () => {
    const options = Object.fromEntries(Object.keys(OPTIONS).map((name) => [name, undefined]));
    assert.equal(sign(-1, undefined), -1);
    assert.equal(sign(-1, options, undefined), -1);
    assert.equal(sign(-1, 2, options), 1);
    assert.equal(sign(-1, Object.create(null)), -1);
  });

  test('createSign keeps its own copy of the options', () => {
    const options = { ifExc: ['first'] };
    const signOf = createSign(options);
    options.ifExc[0] = 'second';
    assert.equal(signOf(null), 'first');
  });

  test('wrong calls', () => {
    for (const signOf of [sign, fastsign, createSign()]) assertUsage(signOf, /0 arguments/);
    assertUsage(() => sign(1, 2, {}, 4), /4 arguments/);
    assertUsage(() => createSign({}, {}), /2 arguments/);
    assertUsage(() => sign(1, 2, { codeshift: 2 }), /both by position and by name/);
    for (const shift of ['2', 2n, true]) assertUsage(() => sign(1, shift), /codeshift must be/);
    assertUsage(() => sign(1, {}, {}), /codeshift must be/);
    for (const shift of [1.5, NaN, Infinity, 2 ** 31, -(2 ** 31) - 1]) {
      assertUsage(() => sign(1, shift), /codeshift must be an integer/, RangeError);
    }
    for (const options of [null, [], new Map(), new Date(), Object('ab')]) {
      assertUsage(() => sign(1, options), /options must be a plain object/);
    }
  });

  test('wrong options, even where an option would hide an invalid value', () => {
    const wrong = [
      [{ if_exc: [0] }, /'if_exc'.*Did you mean ifExc\?/],
      [{ codeShift: 1 }, /Did you mean codeshift\?/],
      [{ tolerance: 1 }, /The options are codeshift, ifExc/],
      [{ ifExc: 0 }, /ifExc must be/],
      [{ ifExc: [] }, /ifExc must be/],
      [{ ifExc: [1, 2] }, /ifExc must be/],
      [{ preprocess: null }, /preprocess must be a function/],
      [{ nan: true }, /nan must be/],
      [{ nan: 'omit' }, /nan must be/, RangeError],
      [{ signedZero: 1 }, /signedZero must be a boolean/],
      [{ strings: 'yes' }, /strings must be a boolean/],
    ];
    for (const [options, message, type] of wrong) {
      assertUsage(() => sign(null, 2, { ifExc: [0], ...options }), message, type);
      assertUsage(() => createSign(options), message, type);
    }
  });
}
