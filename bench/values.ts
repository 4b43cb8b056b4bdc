// Values of real libraries, and the history that a service gives `sign`.

import { runInThisContext } from 'node:vm';
import type { Api } from './case';
import { load, loadPeer } from './case';
import { randomAmounts } from './inputs';

type Maker = new (...args: unknown[]) => unknown;

export const instancesOf = <T>(library: string, length: number): T[] =>
  randomAmounts(length).map((text) => new (load(library) as Maker)(text) as T);

export class Ordered {
  constructor(readonly amount: number) {}

  gt(other: number): boolean {
    return this.amount > other;
  }

  lt(other: number): boolean {
    return this.amount < other;
  }

  eq(other: number): boolean {
    return this.amount === other;
  }
}

export interface DriverDecimal {
  value: bigint;
}

export function driverDecimals(length: number): DriverDecimal[] {
  const { DuckDBDecimalValue } = loadPeer('@duckdb/node-api') as Record<string, Maker>;
  return randomAmounts(length).map(
    (text) => new DuckDBDecimalValue(BigInt(text.replace('.', '')), 18, 2) as DriverDecimal,
  );
}

export function intervals(length: number): { days: number; hours: number }[] {
  const parse = load('postgres-interval') as (text: string) => { days: number; hours: number };
  return randomAmounts(length).map((text) => parse(`${parseInt(text)} days`));
}

/** Twenty classes, with methods of their own, among which every route is taken. */
function otherValues(): unknown[] {
  const libraries = ['bignumber.js', 'bn.js', 'long', 'currency.js'];
  const bodies = [
    'isZero() { return false } isNegative() { return true }',
    'gt() { return false } lt() { return true } eq() { return false }',
    'cmp(other) { return other === this ? 0 : Math.sign(-5 - other) }',
    'valueOf() { return -5 }',
  ];
  const made = Array.from({ length: 16 }, (_, i) => {
    const source = `new (class { field${i} = 1; ${bodies[i % bodies.length]} })()`;
    return runInThisContext(source) as unknown;
  });
  return [...libraries.map((name) => new (load(name) as Maker)(-5)), ...made];
}

export function warmed(api: Api): Api {
  const values = [...otherValues(), 1, -1.5, 2n, true].filter(
    (x) => api.sign(x, { codeshift: 0 }) !== -2,
  );
  const { fastsign = api.sign } = api as Partial<Api>;
  for (let i = 0; i < 2000; i++) {
    for (const value of values) api.sign(value);
    for (const value of values) fastsign(value);
    for (const value of values) api.isPositive(value);
    api.sign(null, { codeshift: 2 });
    api.sign('5', { strings: true });
  }
  for (const value of values) api.signCodes(new Array<unknown>(1000).fill(value));
  for (const by of ['a', 'b', 'c'])
    api.signCounts(new Array<unknown>(1000).fill({ [by]: 1 }), { by });
  return api;
}
