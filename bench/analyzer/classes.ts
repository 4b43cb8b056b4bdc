// `signCodes` on Arrays of value classes, against the time that `Decimal.sign` takes for one value.

import type { Decimal as DecimalType } from 'decimal.js';
import {
  BUT_STRICT,
  codesWork,
  ENTRIES,
  forEntries,
  load,
  loadEntry,
  type Group,
  type Work,
} from '../case';
import { randomAmounts } from '../inputs';
import { callEach } from './values';
import { instancesOf, intervals, Ordered, warmed } from '../values';

const LENGTH = 2 ** 14;

class Money {
  readonly currency: string = 'EUR';

  constructor(readonly amount: number) {}
}

export class WithPredicates extends Money {
  isZero(): boolean {
    return this.amount === 0;
  }

  isNegative(): boolean {
    return this.amount < 0;
  }

  isPositive(): boolean {
    return this.amount > 0;
  }
}

class PrivateUnits {
  readonly #units: number;

  constructor(units: number) {
    this.#units = units;
  }

  get units(): number {
    return this.#units;
  }

  isZero(): boolean {
    return this.#units === 0;
  }

  isNegative(): boolean {
    return this.#units < 0;
  }
}

class Scaled {
  readonly units: bigint;
  readonly scale: number = 2;

  constructor(amount: number) {
    this.units = BigInt(Math.round(100 * amount));
  }

  isZero(): boolean {
    return this.units === 0n;
  }

  isNegative(): boolean {
    return this.units < 0n;
  }
}

class CheckedMoney extends Money {
  #order(other: Money): number {
    if (other.currency !== this.currency) throw new TypeError('It is in another currency');
    return this.amount - other.amount;
  }

  gt(other: Money): boolean {
    return this.#order(other) > 0;
  }

  lt(other: Money): boolean {
    return this.#order(other) < 0;
  }

  eq(other: Money): boolean {
    return this.#order(other) === 0;
  }
}

class StatedMoney extends CheckedMoney {
  [Symbol.for('exact-sign.sign')](): number {
    return this.amount;
  }
}

const made = (Class: new (amount: number) => unknown, length = LENGTH): unknown[] =>
  randomAmounts(length).map((text) => new Class(Number(text)));

/** The baseline reads other values, so only its time is compared. */
function decimalSign(): Work {
  const Decimal = load('decimal.js') as typeof DecimalType;
  const values = instancesOf<DecimalType>('decimal.js', LENGTH);
  const { run, items } = callEach(values, (x) => Decimal.sign(x));
  return { run, items };
}

const VALUES: Record<string, () => unknown[]> = {
  'decimal.js values': () => instancesOf('decimal.js', LENGTH),
  'big.js values': () => instancesOf('big.js', LENGTH),
  'bn.js values': () =>
    randomAmounts(LENGTH).map((text) => new (load('bn.js') as typeof Money)(parseInt(text))),
  'Postgres intervals': () => intervals(LENGTH),
  'a class with the three predicates': () => made(WithPredicates),
  'two predicates over a private field': () => made(PrivateUnits),
  'two predicates over `{ units, scale }`': () => made(Scaled),
  'a class with `gt`, `lt` and `eq`': () => made(Ordered),
  '`Money { amount, currency }`': () => made(Money),
  'a `Money` whose comparisons throw on another currency': () => made(CheckedMoney, 512),
  'that `Money` with a `signSymbol` method': () => made(StatedMoney),
};

const REFUSED_BY_STRICT = /^(two predicates|`Money|a `Money`)/;

export const classGroups: Record<string, Group> = Object.fromEntries(
  Object.entries(VALUES).map(([name, values]) => [
    name,
    {
      '`Decimal.sign`': decimalSign,
      ...forEntries(
        (api) => codesWork(warmed(api), values()),
        REFUSED_BY_STRICT.test(name) ? BUT_STRICT : ENTRIES,
      ),
    },
  ]),
);

/** Too many for a branch predictor to learn. */
const HELD_LENGTH = 2 ** 17;

const HELD: Record<string, () => unknown[]> = {
  'a Decimal': () => instancesOf('decimal.js', HELD_LENGTH),
  text: () => randomAmounts(HELD_LENGTH),
  'a bigint': () => randomAmounts(HELD_LENGTH).map((text) => BigInt(text.replace('.', ''))),
};

class Holder {
  constructor(readonly amount: unknown) {}

  [Symbol.for('exact-sign.sign')](): unknown {
    return this.amount;
  }
}

const strictly = (values: unknown[]): Work =>
  codesWork(warmed(loadEntry('strict')), values, { strings: true });

export const holderGroups: Record<string, Group> = Object.fromEntries(
  Object.entries(HELD).map(([name, amounts]) => [
    `\`signSymbol\` over ${name}`,
    {
      'the bare amounts': () => strictly(amounts()),
      strict: () => strictly(amounts().map((amount) => new Holder(amount))),
    },
  ]),
);
