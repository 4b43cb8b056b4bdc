import { means, reads, signless, signlessByName, withFields } from './labels';

class Model {
  constructor(readonly dataValues) {}
  getDataValue(key) { return this.dataValues[key]; }
}

export const others = {
  'a weight': reads(-1, withFields(class Weight {}, { value: -5, unit: 'kg' })),
  'an ingredient': reads(1, withFields(class Portion {}, { quantity: 5, unit: 'g' })),
  'a timed reading': reads(1, withFields(class Measure {}, { value: 5, unit: 'V', timestamp: 1e12 })),
  'a reading below sea level': means(-1, withFields(class Altitude {}, { value: 5, unit: 'm', reference: 'below' })),
  'a southern latitude': means(-1, withFields(class Latitude {}, { value: 33, unit: 'deg', hemisphere: 'S' })),
  'a reading with a factor': means(-1, withFields(class Reading {}, { value: 5, scale: -1 })),
  'a reading with an offset': means(-1, withFields(class Reading {}, { value: 5, unit: 'V', offset: -9 })),
  'a reading below the limit': signless(withFields(class LabQuantity {}, { value: 5, unit: 'mg', comparator: '<' })),
  'a failed reading': signless(withFields(class Quantity {}, { value: 0, invalid: true })),
  'in Celsius': signless(withFields(class Reading {}, { value: -5, unit: '°C' })),
  'on the Celsius scale': signless(withFields(class Reading {}, { value: -5, scale: 'celsius' })),
  'an apartment': signless(withFields(class Apartment {}, { number: 12, unit: 'B' })),
  'a percentage': reads(-1, withFields(class Percent {}, { value: -5, isPercent: true })),
  'a percentage down': means(-1, withFields(class Percent {}, { value: 5, isDecrease: true })),
  'a ratio': reads(-1, withFields(class Ratio {}, { numerator: 1, denominator: -2 })),
  'a mixed number': means(-1, withFields(class Fraction {}, { whole: -1, numerator: 1, denominator: 2 })),
  'a fraction with a word': means(-1, withFields(class Fraction {}, { num: 1, den: 2, vorzeichen: 'minus' })),
  'a duration': reads(-1, withFields(class Duration {}, { hours: -1, minutes: 30 })),
  'a duration ago': means(-1, withFields(class Duration {}, { hours: 1, tense: 'past' })),
  'an inverted interval': reads(-1, withFields(class DateInterval {}, { days: 1, invert: 1 })),
  'half a minute back': reads(-1, new (class Duration {
    #length = -30;
    get hours() { return Math.trunc(this.#length / 3600); }
    get minutes() { return Math.trunc(this.#length / 60); }
    toSeconds() { return this.#length; }
  })()),
  'half a minute back, with no conversion': means(-1, new (class Duration {
    #length = -30;
    get hours() { return Math.trunc(this.#length / 3600); }
    get minutes() { return Math.trunc(this.#length / 60); }
  })()),
  'no time at all': reads(0, new (class Duration {
    #length = 0;
    get hours() { return Math.trunc(this.#length / 3600); }
    toSeconds() { return this.#length; }
  })()),
  'half a minute in a closure': means(-1, ((length) => new (class Duration {
    get hours() { return Math.trunc(length / 3600); }
    get minutes() { return Math.trunc(length / 60); }
  })())(-30)),
  'a reading with a tolerance': reads(1, new (class Reading {
    value = 0.001;
    valueOf() { return Math.abs(this.value) < 0.01 ? 0 : this.value; }
  })()),
  'a reading that is rounded': reads(1, new (class Reading {
    value = 0.4;
    valueOf() { return Math.round(this.value); }
  })()),
  'milliseconds with getters': reads(-1, new (class Duration {
    ms = -30_000;
    get hours() { return Math.trunc(this.ms / 3.6e6); }
    get minutes() { return Math.abs(Math.trunc(this.ms / 6e4)); }
  })()),
  'days until a date': reads(-1, new (class DaysUntilDueDate { valueOf() { return -3; } })()),
  'a user id': signlessByName(new (class UserId { valueOf() { return 7; } })()),
  'a time of creation': signlessByName(new (class CreatedAtTimestamp { valueOf() { return 1e12; } })()),
  'an order number': signless(withFields(class OrderNumber {}, { value: '1042' })),
  'a postcode': signless(withFields(class Postcode {}, { value: '10115', country: 'DE' })),
  'a card': signless(withFields(class Card {}, { number: '4111111111111111', scale: 0 })),
  'a version': signless(withFields(class Release {}, { major: 1, minor: 2, patch: 0 })),
  'a page': signless(withFields(class Page {}, { number: 2, size: 20 })),
  'an entity': signless(withFields(class Payment {}, { id: 7, amount: 5, currency: 'USD' })),
  'an entity with a key of its own': means(-1, withFields(class PaymentAmount {}, { paymentId: 'p1', amount: 5, status: 'refunded' })),
  'an ORM model': means(-1, new (class Money extends Model {
    get amount() { return this.getDataValue('amount'); }
    get type() { return this.getDataValue('type'); }
  })({ amount: 5, type: 'debit' })),
  'a query builder': signless(new (class Query {
    gt() { return this; }
    lt() { return this; }
    eq() { return this; }
    then(resolve) { resolve([]); }
  })()),
  'a money builder': signless(new (class MoneyBuilder {
    steps = ['negate']; value = 5;
    build() { return this.steps; }
  })()),
  'a password': signless(new (class Password { async compare() { throw new Error('no hash'); } })()),
  'a form field': signless(withFields(class AmountInput {}, { value: '5', touched: false })),
};
