// Money types whose conversions round for display, or that have none.

import type { Rule } from '../rule';

export const currencyJs: Rule = (members) =>
  members.type('intValue') === 'number' && members.method('cents')
    ? (x, signOfPart) => signOfPart(x.intValue)
    : undefined;

export const dinero: Rule = (members) =>
  members.type('calculator') === 'object' && members.method('create') && members.method('toJSON')
    ? (x, signOfPart) => signOfPart((x as { toJSON(): { amount: unknown } }).toJSON().amount)
    : undefined;
