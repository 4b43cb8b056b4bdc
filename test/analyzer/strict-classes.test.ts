// No answer of the strict entry depends on how a class was built, or on what else has read it.

import { describe, expect, test, vi } from 'vitest';
import { openBinary } from '../../lib/addon/binary';
import { nativeAnalyzer } from '../../lib/addon/binding';
import { createHost } from '../../lib/addon/host';
import { CompiledPlans } from '../../lib/analyzer/compiled';
import { STATED } from '../../lib/analyzer/routes';
import { HostCall } from '../../lib/core/protocol';
import { LIBRARIES } from '../conformance/libraries';
import { serviceClasses } from '../service-classes';
import { BUILDS, compileClasses, minified, trace } from '../support/builds';
import { load, loadFresh, strict } from '../support/entries';
import { readGenerated, SEEDS, unseen } from '../support/generated-classes';
import { HUNDREDTHS, RIGHT_CLASSES } from '../support/right-classes';
import { valueClasses } from '../support/value-classes';

const lenient = load('exact-sign');
const codesOf = (values, api = strict) => Array.from(api.signCodes(values, { invalid: 'code' }));
const codeOf = (value, api = strict) => api.sign(value, { codeshift: 0 });

/** The values of each generated class. */
function generate(build?) {
  const right = compileClasses(
    RIGHT_CLASSES.map(({ source }) => source),
    build,
  );
  return [
    ...right.map((Class) => HUNDREDTHS.map((hundredths) => new Class(hundredths))),
    ...valueClasses(build).map(({ values }) => values.map(({ value }) => value)),
  ];
}

function traced(values) {
  trace(Object.getPrototypeOf(values[0]));
  return values.map(trace);
}

const asWritten = generate().map((values) => codesOf(values));

test('a class whose methods are right is read, unless it has only two predicates', () => {
  const expected = RIGHT_CLASSES.map(({ methods }) =>
    HUNDREDTHS.map((hundredths) => (methods === 'two predicates' ? -2 : Math.sign(hundredths))),
  );
  expect(asWritten.slice(0, expected.length)).toEqual(expected);
});

test('any other is read rightly for all ordinary amounts, or for none', () => {
  const outcomes = valueClasses().map(({ source, values, isSloppy }) => {
    // An `isZero` that misses '0.00' states a wrong sign, and nothing that is stated shows it.
    const ordinary = values.filter(
      ({ text, code }) => /^-?\d/.test(text) && !(isSloppy && (code === 0 || /e/.test(text))),
    );
    const codes = codesOf(ordinary.map(({ value }) => value));
    if (codes.every((code) => code === -2)) return 'refused';
    return codes.every((code, i) => code === ordinary[i].code) ? 'read' : `${codes}: ${source}`;
  });
  expect(new Set(outcomes)).toEqual(new Set(['read', 'refused']));
});

test.each([
  ...Object.entries({ ...BUILDS, minified }).map(([name, build]) => [name, () => generate(build)]),
  ['with every method traced', () => generate().map(traced)],
])('no answer changes %s', (_name, make) => {
  expect(make().map((values) => codesOf(values))).toEqual(asWritten);
});

describe("on libraries and services' classes", () => {
  const values = [
    ...Object.values(serviceClasses).map(({ value }) => value),
    ...Object.values(LIBRARIES).flatMap(([make, outcomes]) =>
      Object.keys(outcomes).map((text) => make(text)),
    ),
    load('postgres-interval')('-1 day'),
    new (load('@duckdb/node-api').DuckDBIntervalValue)(0, -1, 0n),
    ...generate()
      .filter((_, i) => i % 7 === 0 && i < RIGHT_CLASSES.length)
      .flat(),
  ];
  const expected = codesOf(values);

  test("it gives the default entry's answer, or none", () => {
    const byDefault = codesOf(values, lenient);
    expect(values.filter((_, i) => ![-2, byDefault[i]].includes(expected[i]))).toEqual([]);
    expect(expected.filter((code) => code !== -2).length).toBeGreaterThan(1000);
  });

  test('it needs neither source nor the name of a class', () => {
    const api = loadFresh('exact-sign/strict', {});
    const classes = new Set(
      values.map((value) => value.constructor).filter((Class) => Class !== Object),
    );
    const names = [...classes].map((Class) => [
      Class,
      Object.getOwnPropertyDescriptor(Class, 'name'),
    ]);
    const toString = vi.spyOn(Function.prototype, 'toString').mockImplementation(() => {
      throw new Error('The source was asked for');
    });
    let codes, asked;
    try {
      for (const Class of classes) Object.defineProperty(Class, 'name', { value: 'UserId' });
      codes = codesOf(values, api);
      asked = toString.mock.calls.length;
    } finally {
      toString.mockRestore();
      for (const [Class, name] of names) Object.defineProperty(Class, 'name', name);
    }
    expect([codes, asked]).toEqual([expected, 0]);
  });
});

test("neither entry's cache answers for the other", () => {
  for (const order of [
    [strict, lenient],
    [lenient, strict],
  ]) {
    class Fee {
      constructor(readonly amount) {}
      isZero() {
        return this.amount === 0;
      }
      isNegative() {
        return this.amount < 0;
      }
    }
    const fees = Array.from({ length: 600 }, () => new Fee(-5));
    for (const api of [...order, ...order]) {
      const codes = [...fees.map((fee) => codeOf(fee, api)), ...codesOf(fees, api)];
      expect(new Set(codes)).toEqual(new Set([api === strict ? -2 : -1]));
    }
  }
});

test('classes that change get the same answers cold, warm, and from C++ on the same plans', () => {
  const addon = openBinary(lenient.backend.binary);
  const host = createHost(new CompiledPlans(STATED), new CompiledPlans(STATED));
  const withoutGuesses = (call, ...args) =>
    call === HostCall.ByInference ? undefined : host(call, ...args);
  const inCpp = nativeAnalyzer(addon, withoutGuesses);
  const answers = (read) => SEEDS.map((seed) => readGenerated(seed, read).join());
  const cold = answers((x) => codeOf(unseen(x)));
  expect(new Set(cold.join().split(',')).size).toBe(5);
  expect(answers(codeOf)).toEqual(cold);
  expect(answers((x) => inCpp.code(x))).toEqual(cold);
  const junk = { isZero: () => false, isNegative: () => false, isPositive: () => 1 };
  expect(inCpp.code(junk)).toBe(-2);
});
