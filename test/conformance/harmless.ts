// Reading a value does no harm, and its message gives nothing away.

import assert from 'node:assert/strict';
import { assertInvalid, assertOutcome, INVALID } from '../support/assertions';
import { instanceOf } from './kinds';

export function harmlessCases(api, test) {
  const messageFor = (value) => assertInvalid(() => api.sign(value)).message;

  test('a thenable is asked nothing', () => {
    const asked = [];
    const names = [api.signSymbol, 'isZero', 'isNegative', 'gt', 'lt', 'eq', 'valueOf', 'then'];
    const query = Object.fromEntries(names.map((name) => [name, () => asked.push(name)]));
    assertOutcome(api, query, INVALID);
    assertOutcome(api, instanceOf('Money', { amount: query }), INVALID);
    assert.match(messageFor(Promise.resolve(5)), /Await it first/);
    assert.deepEqual(asked, []);
  });

  test('a getter of which nothing is known is not run', () => {
    const value = instanceOf('Money', { amount: 5 });
    Object.defineProperty(Object.getPrototypeOf(value), 'owner', { get: () => assert.fail() });
    assert.match(messageFor(value), /field 'owner'/);
  });

  test('a message shows keys and no values', () => {
    const secret = 'hunter2';
    const holders = [
      { id: 77, passwordHash: secret },
      instanceOf('User', { passwordHash: secret }),
      instanceOf('Money', { amount: 5, type: secret }),
      instanceOf('Money', { amount: secret }),
      { isZero: () => secret, isNegative: () => secret },
      { length: secret },
      [77, secret],
      Object(secret),
    ];
    for (const value of holders) assert.doesNotMatch(messageFor(value), /hunter2|77/);
    assert.match(messageFor(holders[0]), /^\{id, passwordHash\} \(Object\)/);
    assert.doesNotMatch(messageFor(Uint8Array.of(77)), /77/);
  });

  test('a message names what stood in the way, and a remedy that fits', () => {
    const money = { amount: 5, currency: 'USD' };
    assert.match(messageFor(instanceOf('Money', { ...money, drCr: 'D' })), /field 'drCr' could/);
    assert.match(messageFor(instanceOf('Payment', { ...money, id: 1 })), /field 'id' marks/);
    const account = instanceOf('Account', { number: '12', currency: 'USD' });
    assert.match(messageFor(account), /record, and its field 'number'/);
    const discount = instanceOf('Discount', money, { toNumber: () => -5 });
    assert.match(messageFor(discount), /method 'toNumber' disagrees/);
    assert.match(messageFor(money), /Pass the field that you mean/);
    assert.doesNotMatch(messageFor(money), /its class/);
  });
}
