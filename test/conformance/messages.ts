import assert from 'node:assert/strict';
import { assertInvalid, assertUsage } from '../support/assertions';

export function messageCases(api, test) {
  const messageFor = (value) => assertInvalid(() => api.sign(value)).message;

  test('a message has the value, its type, the reason and the remedy', () => {
    class Point {
      x = 1;
      label = 'a';
    }
    assert.match(messageFor('5'), /^'5' \(string\) has no sign: .*\{ strings: true \}/);
    assert.match(messageFor([5, -0, 2n]), /^\[5, -0, 2n\] \(Array\) has no sign: .*signCodes/);
    assert.match(messageFor(new Date(5)), /^1970-01-01T00:00:00.005Z \(Date\) .*point in time/);
    assert.match(messageFor(new Point()), /^\{x, label\} \(Point\) .*exact-sign\.sign/);
    assert.match(messageFor(new Set([5])), /\(Set\) has no sign: it is a collection/);
    assert.match(messageFor(null), /^null has no sign: .*ifExc/);
    assertUsage(() => api.sign(1, '2'), /^codeshift must be a number; received '2' \(string\)$/);
  });

  test('control characters are escaped wherever they come from', () => {
    const text = 'a\n\x1b[31m\u202e\u2028\ud800';
    const named = Object.create({ constructor: { name: text } });
    for (const value of [text, Symbol(text), [text], { [text]: text }, named]) {
      assert.match(messageFor(value), /^[ -~]+$/);
      assert.match(messageFor(value), /a\\u000a\\u001b\[31m\\u202e\\u2028\\ud800/);
    }
  });

  test('the rendering is cut at about 160 characters', () => {
    const long = 'x'.repeat(1000);
    for (const value of [long, '\n'.repeat(1000), Array(9).fill(long), { [long]: long, b: long }]) {
      assert.ok(messageFor(value).indexOf(' has no sign') < 180);
    }
  });

  test('nothing is rendered when an option takes the outcome', () => {
    let listings = 0;
    const value = new Proxy({}, { ownKeys: () => (listings++, []) });
    api.sign(value, 2);
    api.sign(value, { ifExc: [0] });
    api.signCodes([value]);
    assert.equal(listings, 0);
    messageFor(value);
    assert.equal(listings, 1);
  });
}
