// However a class keeps its amount and writes its methods, it gets its true sign or a refusal.

import { expect, onTestFinished, test } from 'vitest';
import { BUILDS } from '../support/builds';
import { entries } from '../support/entries';
import { runProgram } from '../support/programs';
import { codesOfValues, valueClasses } from '../support/value-classes';

const classes = valueClasses();

function answersOf(api) {
  const { stackTraceLimit } = Error;
  onTestFinished(() => void (Error.stackTraceLimit = stackTraceLimit));
  Error.stackTraceLimit = 0;
  return classes.map(({ values }) => codesOfValues(api, values));
}

let expected;

test.each(entries)('%s gives no wrong sign, cold or warm', (_name, api) => {
  const answers = answersOf(api);
  const faults = classes.flatMap(({ source, values }, i) =>
    values.flatMap(({ text, code, mustRead }, j) => {
      // NaN is no sign, so it may stand for an absent amount.
      const allowed = mustRead ? [code] : code === -2 ? [-2, 2] : [code, -2];
      const { strict, fast } = answers[i][j];
      const isRight = [strict, fast].every(
        (codes) => codes.length === 1 && allowed.includes(codes[0]),
      );
      return isRight ? [] : [`${text} gives ${strict}, and ${fast} in fastsign: ${source}`];
    }),
  );
  expect(faults.slice(0, 5)).toEqual([]);
  expect(answers).toEqual((expected ??= answers));

  const all = answers.flat();
  expect(all.filter(({ strict }) => strict[0] !== -2).length).toBeGreaterThan(0.7 * all.length);
});

test('the answers are the same with no code generation', () => {
  const flags = ['--disallow-code-generation-from-strings'];
  expect(runProgram('value-classes', [], { flags })).toEqual(expected ?? answersOf(entries[0][1]));
});

test.each(Object.entries(BUILDS))('the answers are the same %s', (_name, build) => {
  const [, { sign }] = entries[0];
  const changed = valueClasses(build).flatMap(({ source, values }, i) =>
    values.flatMap(({ text, value }, j) => {
      const [written, built] = [sign(classes[i].values[j].value, 0), sign(value, 0)];
      return written === built ? [] : [`${text} gives ${built}, not ${written}: ${source}`];
    }),
  );
  expect(changed.slice(0, 5)).toEqual([]);
});
