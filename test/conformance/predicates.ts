import assert from 'node:assert/strict';
import Decimal from 'decimal.js';
import { assertNaN, assertUsage, revokedProxy, throwing } from '../support/assertions';

// For each predicate, the codes of which it holds.
const HOLDS = {
  isNegative: [-1],
  isZero: [0],
  isPositive: [1],
  isNonNegative: [0, 1],
  isNonPositive: [-1, 0],
};

const BY_CODE = [
  [-1, [-5e-324, -Infinity, -1n, new Decimal('-1e-400')]],
  [0, [0, -0, 0n, false, new Decimal('-0')]],
  [1, [5e-324, 1n, true, new Decimal('1e-400')]],
  [2, [NaN, new Decimal(NaN)]],
  [-2, [null, undefined, '5', [5], {}, new Date(5), revokedProxy(), { valueOf: throwing('no') }]],
];
const VALUES = BY_CODE.flatMap(([, values]) => values);

export function predicateCases(api, test) {
  for (const [name, codes] of Object.entries(HOLDS)) {
    const holds = api[name];
    const expected = BY_CODE.flatMap(([code, values]) => values.map(() => codes.includes(code)));

    test(`${name}, alone and as a callback`, () => {
      assert.equal(holds.name, name);
      const { signal } = new AbortController();
      for (const after of [[], [undefined], [{}], [{ signal }]]) {
        assert.deepEqual(
          VALUES.map((x) => holds(x, ...after)),
          expected,
        );
      }
      assert.deepEqual(VALUES.map(holds), expected);
      assert.deepEqual(Array.from(VALUES, holds), expected);
    });

    test(`${name} reads text on request`, () => {
      const options = { strings: 'amount', labels: { DR: -1 } };
      const texts = { '5 DR': -1, '$0.00': 0, '5 €': 1, NaN: 2, abc: -2, '': -2 };
      for (const [text, code] of Object.entries(texts))
        assert.equal(holds(text, options), codes.includes(code), text);
    });

    test(`${name} throws on NaN on request`, () => {
      for (const nan of [NaN, new Decimal(NaN)]) {
        assertNaN(() => holds(nan, { nan: 'throw' }));
        assert.equal(holds(nan, { nan: 'propagate' }), false);
      }
      assert.equal(holds(null, { nan: 'throw' }), false);
      assertUsage(() => holds(1, { nan: 'skip' }), /'propagate'/, RangeError);
    });

    test(`${name} refuses a wrong call, whatever the value`, () => {
      for (const x of [1, null]) {
        for (const options of [null, 'amount', { ifExc: [0] }, { strings: 1 }, { labels: {} }]) {
          assertUsage(() => holds(x, options));
        }
        assertUsage(() => holds(x, {}, {}), /3 arguments/);
      }
      assertUsage(holds, /0 arguments/);
    });
  }

  test('a predicate renders nothing of a value that has no sign', () => {
    let listings = 0;
    assert.equal(api.isPositive(new Proxy({}, { ownKeys: () => (listings++, []) })), false);
    assert.equal(listings, 0);
  });

  test('Code names the codes as signCounts does', () => {
    assert.ok(Object.isFrozen(api.Code));
    assert.deepEqual(Object.keys(api.Code), Object.keys(api.signCounts([])));
    assert.deepEqual([...api.signCodes([-1, 0, 1, NaN, null])], Object.values(api.Code));
  });
}
