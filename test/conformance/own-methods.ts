// Classes whose methods would mislead, as people write them. value-classes.test.ts has the whole kind.

import assert from 'node:assert/strict';
import Decimal from 'decimal.js';
import { assertInvalid, assertOutcome, INVALID, throwing } from '../support/assertions';

class Money {
  constructor(amount) {
    this.amount = amount;
    this.currency = 'EUR';
  }
}

class NeitherOfThose extends Money {
  greaterThan(other) {
    return this.amount > other.amount;
  }
  equals(other) {
    return this.amount === other.amount;
  }
  lessThan(other) {
    return !this.greaterThan(other) && !this.equals(other);
  }
}

class Ladder extends Money {
  #order(other) {
    if (this.amount < other.amount) return -1;
    return this.amount === other.amount ? 0 : 1;
  }
  gt(other) {
    return this.#order(other) > 0;
  }
  lt(other) {
    return this.#order(other) < 0;
  }
  eq(other) {
    return this.#order(other) === 0;
  }
}

class TwoPredicates extends Money {
  isZero() {
    return this.amount === 0;
  }
  isNegative() {
    return this.amount < 0;
  }
}

/** Its amount is where nothing but its methods can see it. */
const hidden = (makeMethods) => (amount) => Object.create(makeMethods(amount));

function assertSigns(api, make) {
  for (const amount of [-5, 0, 5]) assertOutcome(api, make(amount), Math.sign(amount));
}

export function ownMethodCases(api, test) {
  test('comparisons that take only their own kind yield to the stored amount', () => {
    for (const Class of [NeitherOfThose, Ladder]) assertSigns(api, (n) => new Class(n));
    assert.equal(api.isPositive(new Ladder(-5)), false);
  });

  test('with no amount to be seen, such comparisons are refused', () => {
    const make = hidden((n) => ({
      gt: (other) => n > other.amount,
      eq: (other) => n === other.amount,
      lt: (other) => !(n >= other.amount),
    }));
    for (const n of [-5, 5]) assert.ok([-2, 2].includes(api.signCodes([make(n)])[0]));
  });

  test('a comparison that throws on 0 does not end the search', () => {
    class Span {
      #ticks;
      constructor(ticks) {
        this.#ticks = ticks;
      }
      compare(other) {
        return this.#ticks - other.#ticks;
      }
      negate() {
        return new Span(-this.#ticks);
      }
      greaterThan(other) {
        return this.compare(other) > 0;
      }
      lessThan(other) {
        return this.compare(other) < 0;
      }
      equals(other) {
        return this.compare(other) === 0;
      }
    }
    assertSigns(api, (n) => new Span(n));
  });

  test('positive is not concluded by elimination alone', () => {
    assertSigns(api, (n) => new TwoPredicates(n));
    assertOutcome(api, new TwoPredicates(NaN), NaN);
    assertOutcome(api, new TwoPredicates(undefined), INVALID);
    for (const zero of ['0.00', 0n]) assert.equal(api.isPositive(new TwoPredicates(zero)), false);
    class Money {
      currency = 'EUR';
      constructor(readonly amount) {}
      get isZero() {
        return this.amount === 0;
      }
    }
    for (const zero of ['0.00', 0n]) assertOutcome(api, new Money(zero), 0);
    const make = hidden((n) => ({
      isZero: () => n === 0,
      isNegative: () => n < 0,
      isPositive: () => n > 0,
    }));
    assertSigns(api, make);
    assertOutcome(api, make(NaN), INVALID);
    const key = Symbol('amount');
    const underSymbol = (n) => ({ [key]: n, isZero: () => n === 0, isNegative: () => n < 0 });
    assertSigns(api, underSymbol);
    assertOutcome(api, underSymbol(NaN), INVALID);
    class Keyed {
      constructor(n) {
        this[key] = n;
      }
      isZero() {
        return this[key] === 0;
      }
      isNegative() {
        return this[key] < 0;
      }
    }
    assertSigns(api, (n) => new Keyed(n));
    assertOutcome(api, new Keyed(NaN), INVALID);
  });

  test('an odd amount is seen however the methods reach it', () => {
    class Reversed extends TwoPredicates {
      isZero() {
        return 0 === this.amount;
      }
    }
    class Inherited extends TwoPredicates {
      isZero() {
        return super.isZero();
      }
      isNegative() {
        const { amount } = this;
        return amount < 0;
      }
    }
    class Scaled {
      scale = 2;
      constructor(readonly units) {}
      isZero() {
        return this.units === 0n;
      }
      isNegative() {
        return Number(this.units) / 10 ** this.scale < 0;
      }
    }
    for (const Class of [Reversed, Inherited, Scaled]) {
      assertOutcome(api, new Class(-5), -1);
      assertOutcome(api, new Class(NaN), NaN);
      assertOutcome(api, new Class(null), INVALID);
    }
    for (const Class of [Reversed, Scaled]) {
      for (const zero of [0, 0n, '0.00']) assertOutcome(api, new Class(zero), 0);
    }
    const logarithm = {
      log: 0,
      isZero() {
        return this.log === -Infinity;
      },
      isNegative: () => false,
    };
    assertOutcome(api, logarithm, 1);
  });

  test('an amount in a closure is not overruled by what its methods read beside it', () => {
    const makers = [
      (n) => ({
        cache: null,
        isZero() {
          return (this.cache ?? n) === 0;
        },
        isNegative: () => n < 0,
      }),
      (n) => ({
        near: NaN,
        isZero() {
          return Number.isNaN(this.near) ? n === 0 : !this.near;
        },
        isNegative: () => n < 0,
      }),
      (n) => ({
        digits: n ? [n] : null,
        isZero() {
          return this.digits === null;
        },
        isNegative: () => n < 0,
      }),
      (n) => ({
        isZero: () => BigInt(n) === 0n,
        isNegative: () => n < 0,
        toNumber: () => Infinity / Infinity,
      }),
    ];
    for (const make of makers) assertSigns(api, make);
  });

  test('a field that is named as the amount of a closure, or of bound methods, is heeded', () => {
    const byFactory = (amount) => ({
      amount,
      isZero: () => amount === 0,
      isNegative: () => amount < 0,
    });
    const bound = (amount) => {
      const value = new TwoPredicates(amount);
      return Object.assign(value, {
        isZero: value.isZero.bind(value),
        isNegative: value.isNegative.bind(value),
      });
    };
    for (const make of [byFactory, bound]) {
      assertSigns(api, make);
      assertOutcome(api, make(NaN), NaN);
      assertOutcome(api, make(null), INVALID);
    }
  });

  test('a predicate may be a getter, and is never contradicted', () => {
    const getters = (n) => ({
      get isZero() {
        return n === 0;
      },
      get isNegative() {
        return n < 0;
      },
    });
    assertSigns(api, hidden(getters));
    const longestFirst = hidden((n) => ({
      compareTo: (other) => (typeof other === 'number' ? other - n : 0),
      get isNegative() {
        return n < 0;
      },
    }));
    for (const n of [-5, 5]) assertOutcome(api, longestFirst(n), INVALID);
  });

  test('a predicate may be written with sign', () => {
    class Delta extends TwoPredicates {
      isPositive() {
        return api.sign(this.amount) === 1;
      }
    }
    assertSigns(api, (n) => new Delta(n));
  });

  test('an absent amount is not zero', () => {
    class Duration {
      milliseconds = null;
    }
    class Percentage {
      value = null;
      toDecimal() {
        return this.value / 100;
      }
    }
    class Quantity {
      value = undefined;
      greaterThan(other) {
        return this.value > other.value;
      }
      lessThan(other) {
        return this.value < other.value;
      }
      equals(other) {
        return this.value === other.value;
      }
    }
    class Level {
      valueOf() {
        return null;
      }
      compareTo(other) {
        return Math.sign(+this - +other);
      }
    }
    for (const Class of [Duration, Percentage, Quantity, Level])
      assertOutcome(api, new Class(), INVALID);
  });

  test('a comparison of two arguments is refused, and does not give NaN', () => {
    class Gas {
      wei = 5n;
      compare(a, b) {
        return Number(a.wei) - Number(b?.wei);
      }
    }
    assertOutcome(api, new Gas(), INVALID);
  });

  test('a refusal shows a line that works', () => {
    class Fee {
      wei = -5n;
    }
    class Wrapped {
      props = { ticks: '-7' };
    }
    class Boxed {
      lamports = new Decimal(-1);
    }
    for (const x of [new Fee(), new Wrapped(), new Boxed()]) {
      const [line] = /sign\(x\.[^)]*\)/.exec(assertInvalid(() => api.sign(x)).message);
      const [, path, strings] = /x\.([\w.]+)(, { strings: true })?/.exec(line);
      const field = path.split('.').reduce((owner, key) => owner[key], x);
      assert.equal(api.sign(field, { strings: !!strings }), -1, line);
    }
    assertInvalid(() => api.signCodes([new Fee()], { invalid: 'throw' }), /pass the option by, or/);
  });

  test("under invalid: 'throw', a predicate throws what sign would", () => {
    const cause = new Error('no');
    for (const name of ['isNegative', 'isZero', 'isPositive', 'isNonNegative', 'isNonPositive']) {
      for (const x of ['-5', null, undefined, { wei: 5 }, { valueOf: throwing(cause) }]) {
        const expected = assertInvalid(() => api.sign(x));
        const error = assertInvalid(() => api[name](x, { invalid: 'throw' }));
        const message = expected.message.replace(/\. To get a fallback.*ifExc.*/, '');
        assert.deepEqual([error.message, error.cause], [message, expected.cause]);
        assert.equal(api[name](x, { invalid: 'code' }), false);
      }
      assert.equal(api[name](NaN, { invalid: 'throw' }), false);
    }
    assert.equal(api.isNegative('-5', { strings: true, invalid: 'throw' }), true);
  });

  test('a member that is added to a class between two calls is seen by the second', () => {
    class Price extends Money {}
    const prices = Array.from({ length: 600 }, () => new Price(5));
    assert.equal(api.signCounts(prices).positive, 600);
    Object.defineProperty(Price.prototype, 'direction', { get: () => 'debit' });
    assert.equal(api.signCounts(prices).invalid, 600);
  });
}
