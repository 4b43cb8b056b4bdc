// Money types whose conversions round for display, or that have none.

import type { Rule } from '../rule';
import { readAmounts } from '../amounts';

export const currencyJs: Rule = (members) =>
  members.type('intValue') === 'number' && members.method('cents')
    ? (x, signOfPart) => signOfPart(x.intValue)
    : undefined;

export const dinero: Rule = (members) =>
  members.type('calculator') === 'object' && members.method('create') && members.method('toJSON')
    ? (x, signOfPart) => signOfPart((x as { toJSON(): { amount: unknown } }).toJSON().amount)
    : undefined;

/** google.type.Money, whose whole units and billionths may not differ in sign. */
export const protobufMoney: Rule = (members) =>
  members.has('nanos') &&
  members.has('units') &&
  (members.has('currencyCode') || members.has('currency_code'))
    ? (x, signOfPart) => readAmounts([x.units, x.nanos], signOfPart)
    : undefined;
