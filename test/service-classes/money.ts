import Big from 'big.js';
import Decimal from 'decimal.js';
import { means, reads, signless, withFields } from './labels';

const usd = (amount, more = {}) => ({ amount, currency: 'USD', ...more });

class ValueObject {
  constructor(readonly props) {}
}

export const money = {
  'amount and currency': reads(-1, withFields(class Money {}, usd(-5))),
  'in a class of any name': reads(-1, withFields(class Rent {}, usd('-0.01'))),
  'with a locale, note and description': reads(1, withFields(class Money {}, usd(5, { locale: 'de', note: 'x', description: 'y' }))),
  'with a time of creation': reads(1, withFields(class Price {}, usd(5, { createdAt: new Date(0) }))),
  'with a GraphQL type name': reads(-1, withFields(class Money {}, usd(-5, { __typename: 'Money' }))),
  'with a field that is not set': reads(1, withFields(class Money {}, usd(5, { reason: undefined }))),
  'in minor units': reads(-1, withFields(class Money {}, { cents: -5n, currencyCode: 'EUR' })),
  'with a currency object': reads(1, withFields(class Money {}, { amount: 5, currency: { code: 'EUR', exponent: 2 } })),
  'around a decimal': reads(-1, withFields(class Money {}, usd(new Decimal('-1e-400')))),
  'a token amount': reads(1, withFields(class TokenAmount {}, { raw: 1n, decimals: 18, symbol: 'ETH' })),
  'with its formatted text': reads(-1, withFields(class Money {}, usd(-5, { formatted: '-$5.00' }))),
  'whose text is in brackets': means(-1, withFields(class Money {}, usd(5, { formatted: '($5.00)' }))),
  'whose symbol is a minus': means(-1, withFields(class Amount {}, { value: 5, symbol: '-' })),
  'in units and cents': means(1, withFields(class Money {}, { units: 3, cents: 0 })),
  'a zero debit': reads(0, withFields(class Money {}, usd(0, { type: 'debit' }))),
  'with a flag': reads(-1, withFields(class Money {}, usd(5, { negative: true }))),
  'an inverted price': means(1, withFields(class Price {}, { value: 5, inverted: true })),
  'with computed getters': reads(-1, new (class Money {
    cents = -500; currency = 'USD';
    get dollars() { return this.cents / 100; }
    get formatted() { return `${this.dollars} ${this.currency}`; }
    get abs() { return Math.abs(this.cents); }
    get isNegative() { return this.cents < 0; }
  })()),
  'behind underscores': reads(-1, new (class Money {
    _amount = -5; _currency = 'USD';
    get amount() { return this._amount; }
    get currency() { return this._currency; }
  })()),
  'behind private fields': reads(-1, new (class Money {
    #minor = -5; #code = 'USD';
    get amount() { return this.#minor / 100; }
    get currency() { return this.#code; }
  })()),
  'around a private decimal': reads(-1, new (class Money {
    #decimal = new Decimal(-5);
    get amount() { return this.#decimal.toString(); }
  })()),
  'with its text': reads(-1, withFields(class Money {}, usd(-5, { amountText: '-5.00' }))),
  'with Java accessors': reads(-1, new (class Money {
    amount = -5; currency = 'USD';
    getAmount() { return this.amount; }
    getCurrency() { return this.currency; }
    isInDebt() { return this.amount < 0; }
  })()),
  'a value object': reads(-1, new (class Money extends ValueObject {
    get amount() { return this.props.amount; }
    get currency() { return this.props.currency; }
  })(usd(-5))),
  'a value object with a side': means(-1, new (class Money extends ValueObject {
    get amount() { return this.props.amount; }
  })(usd(5, { side: 'debit' }))),
  'whose getter drops the sign': means(-1, new (class Money {
    #cents = -500;
    get amount() { return Math.abs(this.#cents) / 100; }
  })()),
  'whose getter drops the cents': means(1, new (class Money {
    #cents = 5;
    get amount() { return Math.trunc(this.#cents / 100); }
  })()),
  'that compares with its own kind': reads(-1, new (class Money {
    amount = -5; currency = 'EUR';
    compareTo(other) {
      if (other.currency !== this.currency) throw new Error('currency');
      return this.amount - other.amount;
    }
  })()),
  'a discount': means(-1, new (class Discount {
    amount = 5; currency = 'USD';
    toNumber() { return -this.amount; }
  })()),
  'a rebate': means(-1, new (class Rebate {
    amount = 5; currency = 'USD';
    toDecimal() { return new Decimal(this.amount).neg(); }
  })()),
  'a waived fee': means(0, new (class WaivedFee {
    amount = 5; currency = 'USD';
    toNumber() { return 0; }
  })()),
  'a debt that says so': means(-1, new (class Debt {
    amount = 5; currency = 'USD';
    isNegative() { return this.amount > 0; }
  })()),
  'whole dollars of five cents': reads(1, new (class Money {
    cents = 5;
    toNumber() { return Math.trunc(this.cents / 100); }
  })()),
  'a coupon that has expired': means(0, new (class Coupon {
    amount = '5'; expired = true;
    valueOf() { return this.expired ? 0 : -this.amount; }
  })()),
  'a balance at a date': reads(-1, new (class BalanceAtDate extends Big {})(-5)),
  'a balance of a version': reads(-1, new (class BalanceVersion extends Big {})(-5)),
  'a fee per address': reads(1, new (class FeePerAddress {
    wei = 5n;
    isZero() { return this.wei === 0n; }
    isNegative() { return this.wei < 0n; }
  })()),
  'a fee per address that converts': reads(1, new (class FeePerAddress { valueOf() { return 5; } })()),
  'a price filter': signless(withFields(class PriceFilter {}, { operator: 'lt', value: 5 })),
  'a price filter at zero': signless(withFields(class PriceFilter {}, { operator: 'lt', value: 0 })),
  'a negated price filter': signless(withFields(class PriceFilter {}, { value: 5, negated: true })),
  'a price range': signless(withFields(class PriceRange {}, { min: 1, max: 5, currency: 'USD' })),
};
