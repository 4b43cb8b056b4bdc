// Shows Math.sign beside sign on real library values, how the two main entries differ, and how
// fast a large column is counted.

import BN from 'bn.js';
import { Decimal128 } from 'bson';
import Complex from 'complex.js';
import currency from 'currency.js';
import { Decimal } from 'decimal.js';
import * as lenient from 'exact-sign';
import { backend, isNegative, sign, signCounts } from 'exact-sign/strict';
import Fraction from 'fraction.js';
import parseInterval from 'postgres-interval';

const VALUES: Record<string, unknown> = {
  '-3.5': -3.5,
  '-(1n << 2000n)': -(1n << 2000n),
  "Decimal('1e-400')": new Decimal('1e-400'),
  'Fraction(1, 2^2000)': new Fraction(1n, 2n ** 2000n),
  "Decimal128('-1E-6000')": new Decimal128('-1E-6000'),
  'currency(0.02, { increment: 0.05 })': currency(0.02, { increment: 0.05 }),
  'BN(-5)': new BN(-5),
  "interval '1 day -01:00:00'": parseInterval('1 day -01:00:00'),
  'Complex.I': Complex.I,
  null: null,
  '[5]': [5],
  'new Date(5)': new Date(5),
};

function outcome(signOf: (x: number) => unknown, value: unknown): string {
  try {
    const result = signOf(value as number);
    return Object.is(result, -0) ? '-0' : String(result);
  } catch (error) {
    return `throws ${(error as Error).name}`;
  }
}

function printRow(value: string, builtIn: string, exact: string): void {
  console.log(value.padEnd(38) + builtIn.padEnd(19) + exact);
}

console.log();
printRow('sign of', 'Math.sign', 'exact-sign/strict');
for (const [label, value] of Object.entries(VALUES)) {
  printRow(label, outcome(Math.sign, value), outcome(sign, value));
}

const MISTAKES: Record<string, unknown> = {
  "'-5.00', with no option strings": '-5.00',
  'a promise that was not awaited': Promise.resolve(-5),
  NaN: NaN,
};

console.log();
printRow('isNegative of', 'exact-sign', 'exact-sign/strict');
for (const [label, value] of Object.entries(MISTAKES)) {
  printRow(label, outcome(lenient.isNegative, value), outcome(isNegative, value));
}

const column = new Float64Array(10_000_000);
for (let i = 0; i < 10_000_000; i++) column[i] = i % 1000 ? Math.random() - 0.5 : NaN;
const start = performance.now();
const counts = signCounts(column);
const milliseconds = (performance.now() - start).toFixed(1);
console.log(
  `\nTen million floats in ${milliseconds} ms (backend ${backend.name}, ISA ${backend.isa ?? 'none'}):`,
);
console.log(counts);
