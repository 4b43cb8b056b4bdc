// No answer of the strict entry depends on how a class was built, or on what else has read it.

import { describe, expect, test } from 'vitest';
import { nativeAnalyzer } from '../../lib/addon/analyzer';
import { openBinary } from '../../lib/addon/loader';
import { STATED } from '../../lib/analyzer/routes';
import { HostCall } from '../../lib/core/protocol';
import { serviceClasses } from '../service-classes';
import { BUILDS, compileClasses, minified, trace } from '../support/builds';
import { load, strict } from '../support/entries';
import { readGenerated, SEEDS, unseen } from '../support/generated-classes';
import { HUNDREDTHS, RIGHT_CLASSES } from '../support/right-classes';
import { codesOf, testStatedOnly } from '../support/stated-only';
import { valueClasses } from '../support/value-classes';

const lenient = load('exact-sign');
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

describe("on services' classes", () => {
  const generated = generate().filter((_, i) => i % 7 === 0 && i < RIGHT_CLASSES.length);
  testStatedOnly(
    [...Object.values(serviceClasses).map(({ value }) => value), ...generated.flat()],
    1000,
  );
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
  const withoutGuesses = (consult) => (x, plan, call, given) =>
    call === HostCall.ByInference ? undefined : consult(x, plan, call, given);
  const sign = (...args) => addon.sign(...args.with(-1, withoutGuesses(args.at(-1))));
  const inCpp = nativeAnalyzer({ ...addon, sign }, STATED, STATED);
  const answers = (read) => SEEDS.map((seed) => readGenerated(seed, read).join());
  const cold = answers((x) => codeOf(unseen(x)));
  expect(new Set(cold.join().split(',')).size).toBe(5);
  expect(answers(codeOf)).toEqual(cold);
  expect(answers((x) => inCpp.code(x))).toEqual(cold);
  const junk = { isZero: () => false, isNegative: () => false, isPositive: () => 1 };
  expect(inCpp.code(junk)).toBe(-2);
});
