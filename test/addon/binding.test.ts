// The addon trusts no length that it is given, so even a direct call cannot reach other memory.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nativeAnalyzer } from '../../lib/addon/analyzer';
import { openBinary } from '../../lib/addon/loader';
import { ShapeTable } from '../../lib/addon/shape-table';
import { GUESSING } from '../../lib/analyzer/inference';
import { Element, Pending } from '../../lib/core/protocol';
import { assertUsage } from '../support/assertions';
import { load, root } from '../support/entries';
import { node, runProgram } from '../support/programs';

const { backend } = load('exact-sign/native');
const [INT32, FLOAT64] = [Element.Int32, Element.Float64];

const open = () => openBinary(backend.binary);

test("the tests run on the checkout's own build, not on a prebuilt binary", () => {
  const project = process.env.EXACT_SIGN_PREBUILD ?? root;
  expect(backend.binary).toBe(join(project, 'build', 'Release', 'exact_sign.node'));
  expect(load('exact-sign').backend).toEqual(backend);
});

test('it refuses work until it is configured, and is configured once', () => {
  const addon = open();
  assertUsage(() => addon.counts(), /not configured/);
  assertUsage(() => addon.configure('mmx', 1), /Expected an ISA/);
  assertUsage(() => addon.configure('portable', 0), /thread count/);
  addon.configure('portable', 1);
  assertUsage(() => addon.configure('portable', 1), /Already/);
});

test('native/protocol.h is what lib/core/protocol.ts gives', () => {
  const generated = node(['--import', 'tsx', 'scripts/protocol.ts', '--print']);
  expect(readFileSync(join(root, 'native', 'protocol.h'), 'utf8')).toBe(generated);
});

test('C++ asks the methods, in few crossings, and decides, whether the plan is new or compiled', () => {
  const addon = open();
  let crossings = 0;
  const counted =
    (host) =>
    (...args) => (crossings++, host(...args));
  const counting =
    (read) =>
    (x, plan, traits, ...hosts) => {
      // The result is turned round, so that it shows where it came from.
      return -read(x, plan, traits, ...hosts.map(counted));
    };
  const spy = { ...addon, sign: counting(addon.sign), fastsign: counting(addon.fastsign) };
  const { sign, fastsign } = nativeAnalyzer(spy, ...GUESSING);
  const [n, no] = [5, () => false];
  const of = (methods) => Object.assign(Object.create(methods), { n });
  // Each is positive, and has its crossings for `sign` and for `fastsign`.
  const values = [
    [of({ isZero: no, isNegative: no, isPositive: () => true }), 2, 2],
    [of({ gt: (m) => n > m, lt: (m) => n < m, eq: (m) => n === m }), 4, 3],
    [of({ compareTo: (m) => n - m }), 3, 3],
    [of({ valueOf: () => 1 }), 1, 1],
    [new (load('decimal.js'))(1), 1, 1],
    // These two fail when a new version of the library no longer has the marks that we know.
    [new (load('big.js'))(1), 0, 0],
    [new (load('fraction.js'))(1), 0, 0],
    [{ low: 1, high: 0, unsigned: false }, 0, 0],
  ];
  for (const [value, ...expected] of values) {
    for (let round = 0; round < 40; round++) {
      [sign, fastsign].forEach((read, i) => {
        crossings = 0;
        expect([read(value), crossings]).toEqual([expected[i] ? -1 : 1, expected[i]]);
      });
    }
  }
});

test('it checks every buffer against the lengths', () => {
  const addon = open();
  addon.configure(backend.isa, 2);
  const values = new Float64Array(100).fill(-1);
  const bitmap = new Uint8Array(13).fill(255);
  const calls = {
    signs: [FLOAT64, values, 100, new Float64Array(100)],
    codes: [FLOAT64, values, 100, bitmap, 4, new Int8Array(101), 1],
    counts: [FLOAT64, values, 100, bitmap, 4, new Float64Array(5)],
    pickCodes: [INT32, values, 100, bitmap, new Int8Array(100)],
  };
  const tooLarge = [105, 2 ** 32 + 1, 2 ** 61, 1e300, -1];
  const tooSmall = [new Int8Array(12), [], new DataView(values.buffer)];
  for (const [name, args] of Object.entries(calls)) {
    expect(addon[name](...args)).toBeUndefined();
    args.forEach((arg, i) => {
      for (const bad of name === 'pickCodes' && arg === bitmap
        ? [[], new Int8Array(0)]
        : [...(typeof arg === 'number' ? tooLarge : tooSmall), 'x', null]) {
        assertUsage(() => addon[name](...args.with(i, bad)), /does not match/);
      }
    });
  }
  const [offsets, out] = [new Int32Array(4), new Int8Array(3)];
  const { slots, entries } = new ShapeTable();
  const text = [0, offsets, [bitmap], slots.fill(0xffff), entries, false, out];
  addon.textCodes(...text);
  expect([...out]).toEqual(Array(3).fill(Pending.Unread));
  const badByPlace = [
    [1, 2, 3],
    [],
    [[], [5], null],
    [slots.subarray(1), null],
    [bitmap, null],
    [],
    [new Int8Array(4)],
  ];
  const misuses = [
    () => addon.signs(Element.Decimal128, values, 50, values),
    () => addon.findCode(out, 'x'),
    () => addon.findCode([], 0),
    () => addon.pickCodes(FLOAT64, values, 3, bitmap, out),
    ...badByPlace.flatMap((bads, i) =>
      bads.map((bad) => () => addon.textCodes(...text.with(i, bad))),
    ),
  ];
  for (const misuse of misuses) assertUsage(misuse, /does not match/);
});

test('the kernels for amounts check their buffers and limits too', () => {
  const addon = open();
  addon.configure(backend.isa, 2);
  const [bitmap, out, sums] = [Uint8Array.of(255), new Int8Array(3), new BigUint64Array(201)];
  const short = new Int8Array(2);
  // Each is a good argument, and then bad ones.
  // prettier-ignore
  const calls = {
    decimalCodes: [[0, 3], [new Int32Array(4), short], [[bitmap], [], [5]], [bitmap, null], [5, 6, -1], [98, 99, undefined], [2, 3, 2 ** 64], [undefined], [4], [out, new Int8Array(4)], [sums, short]],
    numberCodes: [[INT32, FLOAT64, Element.Code, Element.Float16], [new Int32Array(3), short], [3, 2], [bitmap, null], [5, 6], [new Uint32Array(8), short], [0], [100], [4], [out, short], [sums, short]],
  };
  for (const [name, choices] of Object.entries(calls)) {
    const args = choices.map(([good]) => good);
    expect(addon[name](...args)).toBeUndefined();
    choices.forEach(([, ...bads], i) => {
      for (const bad of bads)
        assertUsage(() => addon[name](...args.with(i, bad)), /does not match/);
    });
  }
});

test('an answer of the host that is no code is an error, and not zero', () => {
  for (const answer of ['one', 7, NaN, null]) {
    const host = () => answer;
    assertUsage(() => open().sign({}, {}, 0, host, host, host), /no code/);
  }
});

// A sanitizer needs address space of its own.
test.runIf(process.platform === 'linux' && !process.env.ASAN_OPTIONS)(
  'an allocation that fails is an error',
  () =>
    expect(runProgram('no-memory')).toEqual({
      name: 'RangeError',
      code: 'ERR_MEMORY_ALLOCATION_FAILED',
    }),
);
