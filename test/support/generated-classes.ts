// Seeded classes, and runs of their values, in which members throw, come and go.

import { seededRandom } from './assertions';

const failsOn = (method) =>
  function (...args) {
    if (this.currency === 'EUR' && typeof args[0] !== 'object') throw new Error('not in dollars');
    return method.apply(this, args);
  };
const signed = (x) => (typeof x === 'object' ? (x.type === 'debit' ? -x.amount : x.amount) : +x);

// prettier-ignore
const METHODS = [
  { isZero() { return signed(this) === 0; }, isNegative() { return signed(this) < 0; } },
  { isNaN() { return Number.isNaN(this.amount); } },
  { isNegative() { return signed(this) < 0; } },
  { gt(y) { return signed(this) > signed(y); }, lt(y) { return signed(this) < signed(y); }, eq(y) { return signed(this) === signed(y); } },
  { compareTo(y) { return signed(this) - signed(y); } },
  { valueOf() { return signed(this); } },
  { valueOf() { return Math.trunc(this.amount); } },
  { valueOf: Object.prototype.valueOf },
  { toNumber() { return -this.amount; } },
  { [Symbol.for('exact-sign.sign')]() { return -this.amount; } },
];

// prettier-ignore
const MEMBERS = [
  ['type', 'debit'], ['type', 'decimal'], ['negative', true], ['note', 'x'], ['side', 0], ['id', 1],
  [Symbol('side'), 'out'], ['unit', { offset: 1 }], ['unit', 'm'], ['denominator', -2], ['numerator', 1],
  ['then', () => 0], ['getTime', () => 0], ['toDate', 5], ['_bsontype', 'Timestamp'], ['$typeName', 'UserId'],
];
const NAMES = ['Money', 'Cell', 'Duration', 'UserId', 'FeePerAddress', 'a'];

/** Calls `read` with each value while its class is as it was made for, and gives the results. */
export function readGenerated(seed, read) {
  const random = seededRandom(seed);
  const pick = (choices) => choices[random(choices.length)];
  const methods = () =>
    Object.entries(Object.getOwnPropertyDescriptors(pick(METHODS))).map(([key, { value }]) => [
      key,
      random(3) ? value : failsOn(value),
    ]);
  const define = (owner, [key, value]) => {
    const form = pick([{ value }, { value }, { get: () => value }, { get: failsOn(() => value) }]);
    Object.defineProperty(owner, key, { ...form, configurable: true, enumerable: random(4) > 0 });
  };
  const add = (owner) => {
    if (random(12) === 0) Object.assign(owner, METHODS.at(-1));
    else for (const member of random(3) ? methods() : [pick(MEMBERS)]) define(owner, member);
  };

  class Base {}
  class Class extends Base {}
  const rename = () => Object.defineProperty(Class, 'name', { value: pick(NAMES) });
  const prototypes = [Base.prototype, Class.prototype];
  rename();
  for (let i = random(3); i > 0; i--) add(pick(prototypes));

  const results = [];
  for (let run = 0; run < 6; run++) {
    const own = Object.create(null);
    if (random(2)) add(own);
    const currencies = pick([['USD'], ['EUR'], ['USD', 'EUR']]);
    const more = pick([{}, {}, { type: 'debit' }]);
    for (let i = pick([2, 45, 45]); i > 0; i--) {
      const fields = { amount: pick([-5, 5, 0, 0.5, NaN]), currency: pick(currencies), ...more };
      const value = new Class();
      const descriptors = [fields, own].map(Object.getOwnPropertyDescriptors);
      results.push(read(Object.defineProperties(value, Object.assign({}, ...descriptors))));
    }
    const prototype = pick(prototypes);
    const remove = () => Reflect.deleteProperty(prototype, Reflect.ownKeys(prototype)[1] ?? '');
    pick([() => add(prototype), remove, rename, () => 0, () => 0])();
  }
  return results;
}

/** The same value, of a class that no cache has seen. */
export const unseen = (value) =>
  Object.create(
    Object.create(Object.getPrototypeOf(value)),
    Object.getOwnPropertyDescriptors(value),
  );

export const codesBy = (api) => (x) =>
  `${api.sign(x, 2)}${api.sign(x, 2, { preprocess: () => [api.fastsign(x)] })}`;

export const SEEDS = Array.from({ length: 80 }, (_, i) => 20_261_221 + 7919 * i);
