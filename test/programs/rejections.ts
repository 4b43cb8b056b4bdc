// Gives every member that may be read a promise that rejects, and counts those left unhandled.

import { entries } from '../support/entries';

let [made, unhandled] = [0, 0];
process.on('unhandledRejection', () => unhandled++);
const reject = () => (made++, Promise.reject(new Error('late')));

const no = () => false;
const BASES = [
  { isZero: no, isNegative: no },
  { gt: () => true, lt: no, eq: no },
  { compare: (other) => (typeof other === 'object' ? 0 : 1 - other), neg: () => -1 },
  { valueOf: () => 0, amount: 0.5 },
  { amount: 5, unit: 'm', toNumber: () => 5, isPositive: () => true, getCurrency: () => 'USD' },
  { days: 1, hours: -1 },
  { numerator: 1, denominator: 2 },
];

function keysRead(api, base) {
  const keys = new Set(Object.keys(base));
  const value = Object.assign(new (class Money {})(), base);
  api.sign(new Proxy(value, { get: (target, key) => (keys.add(key), target[key]) }), 0);
  return keys;
}

for (const [, api] of entries) {
  for (const base of BASES) {
    for (const key of keysRead(api, base)) {
      for (const asGetter of [true, false]) {
        // It is sound until its class is cached.
        let isSound = true;
        const member = (...args) => (isSound ? base[key]?.(...args) : reject());
        const get = () => (isSound ? base[key] : reject());
        class Money {}
        Object.assign(Money.prototype, base);
        Object.defineProperty(Money.prototype, key, asGetter ? { get } : { value: member });
        for (let i = 0; i < 60; i++) {
          isSound = i > 0 && i < 40;
          api.sign(new Money(), { ifExc: [0] });
        }
      }
    }
  }
  api.signCodes([1], { by: reject });
  api.signCodes(Array(600).fill(Object.defineProperty({}, 'x', { get: reject })), { by: 'x' });
}

setImmediate(() => console.log(JSON.stringify({ made, unhandled })));
