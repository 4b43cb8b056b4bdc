// Money types whose conversions round for display, or that have none.

import type { Kind } from './kind';
import { readAmounts } from './stored-amounts';

export const currencyJs: Kind = (look) =>
  look.type('intValue') === 'number' && look.method('cents')
    ? (x, inner) => inner(x.intValue)
    : undefined;

export const dinero: Kind = (look) =>
  look.type('calculator') === 'object' && look.method('create') && look.method('toJSON')
    ? (x, inner) => inner((x as { toJSON(): { amount: unknown } }).toJSON().amount)
    : undefined;

/** google.type.Money, whose whole units and billionths may not differ in sign. */
export const protobufMoney: Kind = (look) =>
  look.has('nanos') && look.has('units') && (look.has('currencyCode') || look.has('currency_code'))
    ? (x, inner) => readAmounts([x.units, x.nanos], inner)
    : undefined;
