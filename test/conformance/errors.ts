// What a service can do with an error: tell it from others, read it, and log it. For any entry.

import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { vectorFromArray } from 'apache-arrow';
import { assertInvalid, revokedProxy, thrownBy, throwing } from '../support/assertions';

export function errorCases(api, test) {
  const { isSignError, sign, signCounts } = api;

  test('isSignError knows our errors, and nothing else', () => {
    const calls = [() => sign(null), () => sign(NaN, { nan: 'throw' }), () => sign(1, { x: 1 })];
    assert.deepEqual(calls.map(thrownBy).map(isSignError), [true, true, true]);
    const coded = (code) => Object.assign(new Error(), { code });
    const others = [
      undefined,
      null,
      'ERR_SIGN_NAN',
      { code: 'ERR_SIGN_NAN' },
      new TypeError(),
      coded('ERR_SIGNATURE'),
      revokedProxy(),
    ];
    assert.deepEqual(others.filter(isSignError), []);
  });

  test('every refusal has its reason, and its value out of sight', () => {
    for (const value of [undefined, 'x', [1], new Date(0), { a: 1 }, { cmp: throwing(0) }]) {
      const calls = [
        () => sign(value),
        () => api.isZero(value, { invalid: 'throw' }),
        () => signCounts([value], { invalid: 'throw' }),
      ];
      for (const error of calls.map((call) => assertInvalid(call))) {
        assert.ok(
          error.reason.length > 10 && error.message.includes(` has no sign: ${error.reason}`),
        );
        assert.equal(error.value, value);
        assert.ok(!Object.keys(error).includes('value'));
      }
    }
  });

  test('a text with nine digits or more shows none of them', () => {
    // prettier-ignore
    const texts = [
      '4111111111111111x', '4111 1111 1111 1111', 'DE89 3704 0044 0532 0130 00', '123-45-6789', '123456789 DR',
      '٤١١١ ١١١١ ١١١١ ١١١١', '𝟜𝟙𝟙𝟙-𝟙𝟙𝟙𝟙-𝟙', `4${'x'.repeat(70)}11111111`, `1 x${'0'.repeat(5000)}`,
    ];
    const assertHidden = (shown) =>
      assert.doesNotMatch(shown.replace(/index 0|at .*:\d+/g, ''), /\p{Nd}/u);
    for (const text of texts) {
      for (const strings of [undefined, true, 'decimal', 'amount', 'duration']) {
        const error = assertInvalid(() => sign(text, { strings }));
        assert.equal(error.value, text);
        assertHidden(`${error.message} ${error.reason} ${JSON.stringify(error)}`);
        assert.ok(!inspect(error).includes(text.slice(0, 9)));
        for (const column of [[text], vectorFromArray([text])]) {
          assertHidden(
            assertInvalid(() => signCounts(column, { strings, invalid: 'throw' })).message,
          );
          signCounts(column, { strings, invalid: ({ reason }) => assertHidden(reason) });
        }
      }
      for (const value of [[text], { [text]: 'x' }, Symbol(text), { [api.signSymbol]: () => text }])
        assertHidden(assertInvalid(() => sign(value)).message);
      assertHidden(assertInvalid(() => signCounts([text], { by: 'x', invalid: 'throw' })).message);
    }
    assertHidden(assertInvalid(() => sign([4111111111111111])).message);
    assertInvalid(() => sign('123,456.78x', { strings: true }), /^'123,456.78x' .*'x' at index 10/);
  });

  test('masking hides the digits of the value, and no others', () => {
    assertInvalid(
      () => sign('1234567.89\r', { strings: 'decimal' }),
      /^'#######.##\\u000d' .* as '\\u000d' does not/,
    );
    assertInvalid(
      () => sign('100000 mons -3000000 days', { strings: 'duration' }),
      /28 to 31 days/,
    );
    assertInvalid(() => sign('12345678.9٣', { strings: 'decimal' }), /as '#' does not/);
    const asRow = (row) =>
      assertInvalid(() => signCounts([row], { by: 'x', invalid: 'throw' })).reason;
    assert.match(asRow(4111111111111111), /The row is #{16} \(number\)$/);
    assert.match(asRow(-123456789n), /The row is -#{9}n \(bigint\)$/);
    assert.match(asRow(12345678), /The row is 12345678 /);
    assert.match(asRow('123456789'), /The row is '#{9}' /);
  });

  test('what is put on an error can be overwritten and deleted', () => {
    const calls = [
      () => signCounts(['x'], { invalid: 'throw' }),
      () => signCounts([NaN], { nan: 'throw' }),
      () => sign({ cmp: throwing(0) }),
    ];
    for (const error of calls.map(thrownBy)) {
      for (const key of Object.getOwnPropertyNames(error)) {
        error[key] = 'mine';
        assert.equal(error[key], 'mine');
        assert.ok(Reflect.deleteProperty(error, key));
      }
    }
  });

  test('a text has one reason, alone and in a column', () => {
    for (const strings of [undefined, 'decimal', true, 'amount', 'duration']) {
      for (const text of ['N/A', '', ' ', '-', '$', 'x5', '\ufffd', '123456789x']) {
        const { reason } = assertInvalid(() => sign(text, { strings }));
        for (const column of [[text], vectorFromArray([text])]) {
          const error = assertInvalid(() => signCounts(column, { strings, invalid: 'throw' }));
          assert.equal(error.reason, reason);
        }
      }
    }
  });

  test('a refusal of text names the mode that reads it', () => {
    const inColumn = (text, strings) => () => signCounts([text], { strings, invalid: 'throw' });
    for (const text of ['0E-8', '-1e-8', '1.0E10', '-Infinity']) {
      assertInvalid(() => sign(text, { strings: 'decimal' }), /pass \{ strings: true \}$/);
      assertInvalid(inColumn(text, 'decimal'), /pass \{ strings: true \}$/);
    }
    assertInvalid(inColumn('-5.00', undefined), /strings: 'decimal'/);
    assert.doesNotMatch(assertInvalid(inColumn('-∞', 'decimal')).message, /missing/);
  });

  test('advice that would not help is not given', () => {
    const amount = (text) => assertInvalid(() => sign(text, { strings: 'amount' })).message;
    const inColumn = (rows, by) =>
      assertInvalid(() => signCounts(rows, { by, strings: 'amount', invalid: 'throw' })).message;
    assert.match(inColumn([{ amount: 5 }], 'Amount'), /absent. The row has 'amount'$/);
    assert.doesNotMatch(
      inColumn([{ amount: 5 }], (row) => row.Amount),
      /missing/,
    );
    assert.doesNotMatch(inColumn(["n'a"]), /missing/);
    assertInvalid(() => api.isNegative(null, { invalid: 'throw' }), /not a numeric value$/);
    for (const text of ['-£9.40', '−9.40', '9.40 €', '9\u00a0400', '₹9.40']) {
      const misread = String.fromCharCode(...new TextEncoder().encode(text));
      assert.match(amount(misread), /wrong encoding. Read the file as UTF-8$/);
    }
    assert.match(amount('âˆ’9.40'), /wrong encoding/);
    assert.match(amount('75.00 (DB)'), /the word 'DB' could carry the sign/);
    assert.doesNotMatch(amount('12,O0'), /labels/);
    for (const text of ['', ' ', '$']) assert.match(amount(text), /it has no digits$/);
  });

  test('a refusal of a class says what was tried, and what to add', () => {
    class Money {
      greaterThan(other) {
        return other.currency.code === 'EUR';
      }
      lessThan() {
        return false;
      }
      equals() {
        return false;
      }
    }
    const { message, reason, cause } = assertInvalid(() => sign(new Money()));
    assert.match(reason, /Tried: greaterThan, lessThan, equals, with plain numbers such as 0$/);
    assert.match(
      message,
      /returns the signed amount.*\[Symbol.for\('exact-sign.sign'\)\]\(\) \{ return/,
    );
    assert.ok(cause instanceof TypeError);
  });
}
