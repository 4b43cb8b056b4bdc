// What has been remembered of a class must never cost an answer.

import assert from 'node:assert/strict';
import Big from 'big.js';
import Fraction from 'fraction.js';
import { assertCause, assertOutcome, INVALID, throwing } from '../support/assertions';

const OFTEN = 100;

export function rememberedCases(api, test) {
  const seeOften = (make) => {
    for (let i = 0; i < OFTEN; i++) assert.equal(api.sign(make(i % 2 ? 5 : -5)), i % 2 ? 1 : -1);
  };
  const classWith = (methods, name = 'Thing') => {
    const Class = function (amount) {
      this.amount = amount;
    };
    Object.assign(Object.defineProperty(Class, 'name', { value: name }).prototype, methods);
    seeOften((amount) => new Class(amount));
    return Class;
  };
  const PREDICATES = {
    isZero() {
      return this.amount === 0;
    },
    isNegative() {
      return this.amount < 0;
    },
  };
  const TRIPLE = {
    gt(y) {
      return this.amount > y;
    },
    lt(y) {
      return this.amount < y;
    },
    eq(y) {
      return this.amount === (y.amount ?? y);
    },
  };
  const OWN_KIND = {
    compare(y) {
      return y.amount === undefined ? throwing(null)() : this.amount - y.amount;
    },
  };

  test('an own method, a subclass and a changed prototype all count', () => {
    for (const methods of [PREDICATES, TRIPLE, OWN_KIND, {}]) {
      const Class = classWith(methods, 'Money');
      const override = { [api.signSymbol]: () => 0 };
      class Subclass extends Class {}
      Object.assign(Subclass.prototype, override);
      assertOutcome(api, new Subclass(5), 0);
      assertOutcome(api, Object.assign(new Class(5), override), 0);
      assertOutcome(api, new Class(5), 1);
      const callable = Object.setPrototypeOf(() => 0, Class.prototype);
      assertOutcome(api, Object.assign(callable, { amount: 5 }), INVALID);
      Object.assign(Class.prototype, override);
      assertOutcome(api, new Class(5), 0);
    }
  });

  test('a field that only some values have counts', () => {
    const Money = classWith({}, 'Money');
    assertOutcome(api, Object.assign(new Money(5), { is_negative: true }), -1);
    assertOutcome(api, Object.assign(new Money(0), { fraction: 5 }), INVALID);
    assertOutcome(api, new Money('-1e-400'), -1);
  });

  test('a class that refuses a zero is asked again once its method changes', () => {
    const Money = classWith(OWN_KIND, 'Money');
    assertCause(() => api.sign(new Money('n/a')), null);
    Money.prototype.compare = function (y) {
      return y === this ? 0 : -1 - y;
    };
    assertOutcome(api, new Money(5), -1);
  });

  test('big.js and fraction.js are read from their fields only while they are unmodified', () => {
    for (const Library of [Big, Fraction]) {
      class Subclass extends Library {}
      seeOften((amount) => new Subclass(amount));
      const blind = { gt: () => true, lt: () => true };
      const value = Object.setPrototypeOf(new Library(-5), Subclass.prototype);
      for (let i = 0; i < OFTEN; i++) assert.equal(api.sign(value), -1);
      assert.equal(api.sign(Object.assign(new Library(-5), blind), 0), -2);
      Object.assign(Subclass.prototype, blind);
      assert.equal(api.sign(value, 0), -2);
    }
  });

  test('every run of replies ends the same for a new class and for one seen often', () => {
    const REPLIES = [true, false, 1, throwing('no')];
    for (const honest of [{ ...PREDICATES, isNaN: () => false }, TRIPLE]) {
      let script;
      const calls = [];
      const scripted = Object.entries(honest).map(([name, method]) => [
        name,
        function (...args) {
          if (!script) return method.apply(this, args);
          calls.push([name, ...args.map((arg) => (arg === this ? 'itself' : arg))]);
          const reply = script[calls.length - 1] ?? false;
          return typeof reply === 'function' ? reply() : reply;
        },
      ]);
      const Class = classWith(Object.fromEntries(scripted));
      const observe = (signOf, value) => {
        calls.length = 0;
        try {
          return [signOf(value), [...calls]];
        } catch ({ message, cause }) {
          return [message.split('no sign')[1], cause, [...calls]];
        }
      };
      for (let n = 0; n < 4 ** 4; n++) {
        script = [0, 2, 4, 6].map((shift) => REPLIES[(n >> shift) & 3]);
        for (const signOf of [api.sign, api.fastsign]) {
          const fresh = Object.create(Object.create(Class.prototype));
          assert.deepEqual(observe(signOf, new Class(1)), observe(signOf, fresh));
        }
      }
    }
  });
}
