// What the default entry does where a class's methods and its fields, or two fields, differ.

import { assertOutcome, INVALID } from '../support/assertions';

const COMPARISONS = [
  (Base) =>
    class Money extends Base {
      compareTo(n) {
        return this.toNumber() - n;
      }
    },
  (Base) =>
    class Money extends Base {
      gt(n) {
        return this.toNumber() > n;
      }
      lt(n) {
        return this.toNumber() < n;
      }
      eq(n) {
        return this.toNumber() === n;
      }
    },
];

class Fields {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

export function storedAmountCases(api, test) {
  /** Often enough for the class to be remembered. */
  const assertOften = (value, expected) => {
    for (let i = 0; i < 20; i++) assertOutcome(api, value, expected);
  };
  const withComparisons = (Base, cases) => {
    for (const Money of COMPARISONS.map((extend) => extend(Base)))
      for (const [fields, expected] of cases) assertOften(new Money(fields), expected);
  };

  test('a class that rounds before it compares is zero, as it says', () => {
    class InCents extends Fields {
      toNumber() {
        return Math.round(this.amount * 100) / 100;
      }
    }
    withComparisons(InCents, [
      ...[-0.004, 0.004, 0, 1e-300].map((amount) => [{ amount, currency: 'EUR' }, 0]),
      [{ amount: -5, currency: 'EUR' }, -1],
      [{ amount: 0.004, currency: 'EUR', type: 'debit' }, 0],
    ]);
    class InWei extends Fields {
      toNumber() {
        return Number(this.amount / 10n ** 16n) / 100;
      }
    }
    withComparisons(InWei, [[{ amount: -4n, currency: 'ETH' }, 0]]);
  });

  test('a zero that has another cause is not taken for a rounded one', () => {
    class Net extends Fields {
      toNumber() {
        return this.amount - this.paid;
      }
    }
    withComparisons(Net, [[{ amount: 0.5, paid: 0.5, currency: 'EUR' }, 0]]);
    class Logarithm extends Fields {
      toNumber() {
        return Math.exp(this.value);
      }
    }
    withComparisons(Logarithm, [[{ value: -Infinity }, 0]]);
    class Biased extends Fields {
      toNumber() {
        return this.value - 128;
      }
    }
    withComparisons(Biased, [
      [{ value: 128 }, 0],
      [{ value: 127 }, -1],
    ]);
  });

  test("a comparison whose === misses the zero of '0.00' or 0n is overruled", () => {
    class Price extends Fields {
      compareTo(n) {
        if (this.amount === n) return 0;
        return this.amount < n ? -1 : 1;
      }
    }
    for (const amount of ['0.00', 0n]) assertOften(new Price({ amount }), 0);
  });

  test('of two fields that could each be the amount, neither is picked', () => {
    class TokenAmount extends Fields {
      add(other) {
        return other;
      }
    }
    const cases = [
      [{ value: 0, decimal: 18 }, INVALID],
      [{ value: '0', decimal: '18' }, INVALID],
      [{ value: 0n, decimal: 18n }, INVALID],
      [{ amount: 0, v: 1 }, INVALID],
      [{ value: -5, decimal: 18 }, INVALID],
      [{ value: 5, decimal: 18 }, 1],
      [{ value: 0, decimal: 0 }, 0],
      // The zero is a rounded copy.
      [{ amount: 0, value: -0.004 }, -1],
      [{ amount: 0, cents: -5 }, -1],
      [{ amount: 0, raw: -5n }, -1],
    ];
    for (const [fields, expected] of cases) assertOften(new TokenAmount(fields), expected);
  });
}
