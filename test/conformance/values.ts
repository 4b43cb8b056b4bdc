import assert from 'node:assert/strict';
import {
  assertCause,
  assertInvalid,
  assertOutcome,
  INVALID,
  throwing,
} from '../support/assertions';

export function valueCases(api, test) {
  const { sign, fastsign, signSymbol } = api;

  test('primitives and their boxed forms', () => {
    const byOutcome = new Map([
      [1, [5, 5e-324, Number.MAX_VALUE, Infinity, 1n, 1n << 64n, 1n << 2000n, true]],
      [-1, [-5, -5e-324, -Infinity, -1n, -(1n << 64n), -(1n << 2000n)]],
      [0, [0, -0, 0n, false]],
      [NaN, [NaN]],
    ]);
    for (const [expected, values] of byOutcome) {
      for (const value of values) {
        assertOutcome(api, value, expected);
        assertOutcome(api, Object(value), expected);
      }
    }
  });

  test('values that are not numeric', () => {
    const primitives = [null, undefined, '', '5', Symbol('5')];
    const collections = [[], [5], new Float64Array(1), Buffer.from('5'), new Set([5]), new Map()];
    const others = [{}, Object('5'), new Date(5), new Date(NaN), /5/, new Intl.Collator()];
    const callable = Object.assign(() => 5, { valueOf: () => 5 });
    for (const value of [...primitives, ...collections, ...others, callable]) {
      assertOutcome(api, value, INVALID);
    }
  });

  test('sign is a callback for map, and fastsign ignores further arguments', () => {
    assert.deepEqual([-3, 0, 7].map(sign), [-1, 0, 1]);
    assert.deepEqual(Float64Array.of(-3, NaN, 7).map(sign), Float64Array.of(-1, NaN, 1));
    assertInvalid(() => [1, null].map(sign));
    assert.deepEqual(Array.from([-3, 0, 7], fastsign), [-1, 0, 1]);
    assert.deepEqual(Array.from([-3, 0, 7], api.createSign({ codeshift: 2 })), [1, 2, 3]);
  });

  test('route 1: a type states its own sign', () => {
    assert.equal(signSymbol, Symbol.for('exact-sign.sign'));
    const replies = [-7, -0, 2n ** 70n, NaN, '1', true, null, Object(1)];
    const expected = [-1, 0, 1, NaN, 1, INVALID, INVALID, 1];
    replies.forEach((reply, i) => {
      assertOutcome(api, { [signSymbol]: () => reply, valueOf: () => 9 }, expected[i]);
    });
    assertOutcome(api, Object.assign(new Date(5), { [signSymbol]: () => -1 }), -1);
  });

  test('route 2: NaN, then zero, then negative', () => {
    const yes = () => true;
    const no = () => false;
    const never = throwing(new Error('asked'));
    assertOutcome(api, { isNaN: yes, isZero: never, isNegative: never }, NaN);
    assertOutcome(api, { isNaN: no, isZero: yes, isNegative: never }, 0);
    assertOutcome(api, { isZero: no, isNeg: yes }, -1);
    assertOutcome(api, { isZero: no, isNegative: no, isNeg: never }, 1);
    for (const name of ['isNaN', 'isZero', 'isNegative']) {
      assertOutcome(api, { isZero: no, isNegative: no, [name]: () => 0 }, INVALID);
    }
  });

  test('route 6: conversion', () => {
    assertOutcome(api, { valueOf: () => -3n }, -1);
    const byHint = { [Symbol.toPrimitive]: (hint) => (hint === 'number' ? 2 : -2) };
    assertOutcome(api, { ...byHint, valueOf: () => -1 }, 1);
    assertOutcome(api, { [Symbol.toPrimitive]: () => '2', valueOf: () => 2 }, INVALID);
    assertOutcome(api, { valueOf: () => true }, INVALID);
    assertOutcome(api, { isZero: () => false, valueOf: () => 2 }, INVALID);
  });

  test('the first route on offer decides', () => {
    const routes = [
      { [signSymbol]: () => 1 },
      { isZero: () => false, isNegative: () => true },
      { gt: () => true, lt: () => false, eq: () => false },
      { cmp: () => -1, neg: () => ({}) },
      { intValue: 1, cents: () => 1 },
      { valueOf: () => -1 },
    ];
    routes.forEach((_, first) => {
      assertOutcome(api, Object.assign({}, ...routes.slice(first)), first % 2 ? -1 : 1);
    });
  });

  test('toString and a method named sign are never called', () => {
    const calls = [];
    const value = { toString: () => calls.push('toString'), sign: () => calls.push('sign') };
    assertOutcome(api, value, INVALID);
    assert.deepEqual(calls, []);
  });

  test('fastsign falls back on conversion where sign refuses', () => {
    const cause = new Error('no order');
    const fail = throwing(cause);
    for (const methods of [{ gt: fail, lt: fail, eq: fail }, { compareTo: fail }]) {
      const value = { ...methods, valueOf: () => -3.14 };
      assertCause(() => sign(value), cause);
      assert.equal(fastsign(value), -1);
      assertCause(() => fastsign(methods), cause);
    }
    const undecided = { gt: () => false, lt: () => false, eq: (other) => other !== 0 };
    assertInvalid(() => sign({ ...undecided, valueOf: () => 2 }), /cannot place it/);
    assert.equal(fastsign({ ...undecided, valueOf: () => 2 }), 1);
  });
}
