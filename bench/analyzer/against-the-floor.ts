// The C++ analyzer beside our JavaScript, and beside the floor: C++ that only calls three methods.

import { forEntries, loadEntry, type Entry, type Group, type Work } from '../case';
import { WithPredicates } from './classes';
import { randomAmounts } from '../inputs';
import { callEach, emptyAddon } from './values';
import { instancesOf, Ordered, warmed } from '../values';

const LENGTH = 2 ** 14;

class Comparable {
  constructor(readonly amount: number) {}

  compareTo(other: number): number {
    return this.amount - other;
  }
}

const made = (Class: new (amount: number) => unknown) => (): unknown[] =>
  randomAmounts(LENGTH).map((text) => new Class(Number(text)));

const VALUES: Record<string, () => unknown[]> = {
  '`gt`, `lt` and `eq`': made(Ordered),
  'three predicates': made(WithPredicates),
  '`compareTo`': made(Comparable),
  'decimal.js': () => instancesOf('decimal.js', LENGTH),
  'a number': () => randomAmounts(LENGTH).map(Number),
};

function floor(): Work {
  const { floor } = emptyAddon();
  const { gt, lt, eq } = Ordered.prototype;
  return callEach(made(Ordered)(), (x) => floor(x, gt, lt, eq));
}

/** By the name of a case. */
export const ANALYZERS: Record<string, [Entry, 'sign' | 'fastsign']> = {
  'C++ `sign`': ['native', 'sign'],
  'C++ `fastsign`': ['native', 'fastsign'],
  'JavaScript `sign`': ['pure', 'sign'],
  'JavaScript `fastsign`': ['pure', 'fastsign'],
  'strict `sign`': ['strict', 'sign'],
};

export const analyzerGroups: Record<string, Group> = Object.fromEntries(
  Object.entries(VALUES).map(([name, values]) => {
    const cases = Object.entries(ANALYZERS).map(([analyzer, [entry, call]]) => [
      analyzer,
      () => callEach(values(), warmed(loadEntry(entry))[call]),
    ]);
    const otherVersions = forEntries((api) => callEach(values(), warmed(api).sign), []);
    return [
      `analyzer: ${name}`,
      {
        'three bare Node-API calls': floor,
        ...Object.fromEntries(cases),
        ...otherVersions,
      } as Group,
    ];
  }),
);
