// An answer depends on the value alone: not on earlier calls, the entry, or code generation.

import { expect, onTestFinished, test } from 'vitest';
import { asDecimal } from '../../lib/analyzer/compiled/decimals';
import { GUESSING } from '../../lib/analyzer/inference';
import { createPlanner } from '../../lib/analyzer/plan';
import { entries, load } from '../support/entries';
import { codesBy, readGenerated, SEEDS, unseen } from '../support/generated-classes';
import { runProgram } from '../support/programs';

test('generated classes get the same answers cold, warm, uncompiled and in C++', () => {
  const { stackTraceLimit } = Error;
  onTestFinished(() => void (Error.stackTraceLimit = stackTraceLimit));
  Error.stackTraceLimit = 0;
  const answers = (read) => SEEDS.map((seed) => readGenerated(seed, read).join());
  const cold = answers((x) => codesBy(load('exact-sign/pure'))(unseen(x)));
  expect(new Set(cold.join().replaceAll(',', '')).size).toBe(5);

  const differing = (others) => SEEDS.filter((_, i) => others[i] !== cold[i]);
  for (const name of ['exact-sign', 'exact-sign/native']) {
    expect(differing(answers(codesBy(load(name)))), name).toEqual([]);
  }
  const flags = ['--disallow-code-generation-from-strings'];
  expect(differing(runProgram('generated-classes', [], { flags }))).toEqual([]);
});

test.each(entries)('%s: values with an own valueOf teach nothing about others', (_name, api) => {
  class Cell {
    constructor(readonly value) {}
  }
  for (let i = 0; i < 40; i++) api.sign(Object.assign(new Cell(1), { valueOf: () => 1 }));
  expect(api.sign(new Cell(-5), 0)).toBe(-2);
});

test('the quick way to the predicates looks for every member that a plan does', () => {
  const keysRead = (read, mark) => {
    const keys = new Set();
    const value = { isZero: () => true, isNegative: () => false, isNaN: () => false, ...mark };
    read(new Proxy(value, { get: (target, key) => (keys.add(key), target[key]) }));
    return keys;
  };
  for (const mark of [{ toStringTag: '[object Decimal]' }, { _isBigNumber: true }]) {
    expect(keysRead(asDecimal, mark)).toEqual(keysRead((x) => createPlanner(GUESSING[0])(x), mark));
  }
});

test('no promise that a method or getter returns is left to reject', () => {
  const { made, unhandled } = runProgram('rejections');
  expect(made).toBeGreaterThan(1000);
  expect(unhandled).toBe(0);
});
