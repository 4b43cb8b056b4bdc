import { means, reads, signless, withFields } from './labels';

const debit = (marker) => means(-1, withFields(class Money {}, { amount: 50, currency: 'EUR', ...marker }));
const SIDE = Symbol('side');
const sides = new WeakMap();

class Entry {
  amount = 50;
  currency = 'EUR';
}
class Outgoing {}

export const ledgers = {
  type: debit({ type: 'debit' }),
  kind: debit({ kind: 'withdrawal' }),
  drCr: debit({ drCr: 'D' }),
  'ISO 20022': debit({ creditDebitIndicator: 'DBIT' }),
  German: debit({ sollHaben: 'S' }),
  French: debit({ sens: 'débit' }),
  Spanish: debit({ tipo: 'cargo' }),
  Dutch: debit({ afBij: 'Af' }),
  Russian: debit({ тип: 'расход' }),
  Japanese: debit({ 区分: '出金' }),
  Chinese: debit({ 借贷: '借' }),
  'an enum at 0': debit({ entryType: 0 }),
  'an enum at 1': debit({ type: 1 }),
  'a false flag': debit({ incoming: false }),
  'a true flag': debit({ isRefund: true }),
  'an empty mark': debit({ creditMark: '' }),
  'a symbol': debit({ type: Symbol('debit') }),
  'under a symbol': debit({ [SIDE]: 'debit' }),
  'an enum object': debit({ type: { name: 'DEBIT', value: 1 } }),
  'a class as the kind': debit({ flow: Outgoing }),
  'inside metadata': debit({ metadata: { direction: 'out' } }),
  'a type that ends in amount': debit({ type: 'refundAmount' }),
  'a GraphQL type name': debit({ __typename: 'Debit' }),
  'a signed copy': debit({ signedAmount: -50 }),
  'a multiplier': debit({ multiplier: -1 }),
  'a unit price': debit({ unitPrice: -2 }),
  'a date of reversal': debit({ reversedAt: new Date(0) }),
  'a hidden property': means(-1, Object.defineProperty(new Entry(), 'type', { value: 'debit' })),
  'on the prototype': means(-1, Object.assign(Object.create(Object.assign(new Entry(), { type: 'debit' })), { amount: 50 })),
  'private behind a getter of any name': means(-1, new (class Debit extends Entry {
    #flow = 'out';
    get flow() { return this.#flow; }
  })()),
  'a constant getter': means(-1, new (class Debit extends Entry { get effect() { return 'decrease'; } })()),
  'a getter under a symbol': means(-1, new (class Debit extends Entry { get [SIDE]() { return 'out'; } })()),
  'a constant method': means(-1, new (class Debit extends Entry { isDebit() { return true; } })()),
  'a signed getter': means(-1, new (class Debit extends Entry { get signedAmount() { return -this.amount; } })()),
  'a signed method': means(-1, new (class Debit extends Entry { signedAmount() { return -this.amount; } })()),
  'private behind getters': means(-1, new (class Money {
    #amount = 50; #type = 'debit';
    get amount() { return this.#amount; }
    get type() { return this.#type; }
  })()),
  'private with no getter': means(-1, new (class Money {
    amount = 50; #out = true;
    apply(balance) { return this.#out ? balance - this.amount : balance + this.amount; }
  })()),
  'in a WeakMap': means(-1, new (class Money {
    amount = 50;
    constructor() { sides.set(this, 'debit'); }
    getBooking() { return sides.get(this); }
  })()),
  'with accessors': means(-1, new (class Money {
    amount = 50; type = 'debit';
    getAmount() { return this.amount; }
  })()),
  'that converts with its sign': reads(-1, new (class LedgerEntry {
    amount = 50; type = 'debit';
    valueOf() { return this.type === 'debit' ? -this.amount : this.amount; }
  })()),
  'with a toNumber that has the sign': reads(-1, new (class Posting {
    amount = 50; side = 'Soll';
    toNumber() { return this.side === 'Soll' ? -this.amount : this.amount; }
  })()),
  'protobuf money with a side': means(-1, withFields(class Transfer {}, { units: 5, nanos: 0, currencyCode: 'EUR', outbound: true })),
  'debit and credit columns': means(-1, withFields(class JournalLine {}, { debit: 50, credit: 0, currency: 'EUR' })),
  'a bank account': signless(withFields(class BankAccount {}, { number: '12345678', currency: 'USD' })),
  'a money account': signless(withFields(class MoneyAccount {}, { number: 12345678, currency: 'USD' })),
  'an invoice': signless(withFields(class Invoice {}, { number: 1042, currency: 'USD' })),
  'a short position': means(-1, withFields(class Position {}, { quantity: 100, unit: 'shares', side: 'short' })),
  'a sell order': means(-1, withFields(class OrderQuantity {}, { value: 5, buy: false })),
  'a free order line': means(0, withFields(class LinePrice {}, { amount: 0, quantity: 3 })),
  'a returned order line': means(-1, withFields(class LineAmount {}, { amount: 5, quantity: -1 })),
  'a product': signless(withFields(class Product {}, { quantity: 5, currency: 'USD' })),
  'a price change': means(-1, withFields(class PriceChange {}, { value: 2.4, trend: '▼' })),
  'a stock movement': means(-1, withFields(class StockMovement {}, { quantity: 5, unit: 'kg', movement: 'OUT' })),
};
