// Money, and quantities with a unit. A unit such as degC has an arbitrary zero, and so gives no sign.

import { get, type Subject } from '../../core/subject';
import { refuse, type Refusal } from '../../core/verdict';
import type { Rule } from '../rule';
import { isLiteral } from './ancestors';

export const currencyJs: Rule = (members) =>
  members.type('intValue') === 'number' && members.method('cents')
    ? (x, signOfPart) => signOfPart(x.intValue)
    : undefined;

export const dinero: Rule = (members) =>
  members.type('calculator') === 'object' && members.method('create') && members.method('toJSON')
    ? (x, signOfPart) => signOfPart((x as { toJSON(): { amount: unknown } }).toJSON().amount)
    : undefined;

export function offsetRefusal(): Refusal {
  return refuse(
    'its unit has an offset, so its zero is arbitrary',
    'Convert it to an absolute unit first',
  );
}

interface MathUnit {
  value: unknown;
  units: { power: number; unit: { offset: number } }[];
}

export const mathjsUnit: Rule = (members) => {
  if (members.tag('isUnit') !== true) return undefined;
  return (x, signOfPart) => {
    const { value, units } = x as unknown as MathUnit;
    if (!Array.isArray(units)) return undefined;
    if (value === null) return refuse('it is a unit with no value');
    // In a compound unit such as degC/s the offset cancels.
    const hasOffset = units.length === 1 && units[0].power === 1 && units[0].unit.offset !== 0;
    return hasOffset ? offsetRefusal() : signOfPart(value);
  };
};

/** In js-quantities tempC is a temperature, and degC the difference of two. */
export const jsQuantity: Rule = (members) => {
  if (!members.can('isTemperature') || !members.has('baseScalar')) return undefined;
  return (x, signOfPart) => {
    const [unit] = x.numerator as string[];
    return unit === '<temp-C>' || unit === '<temp-F>' ? offsetRefusal() : signOfPart(x.scalar);
  };
};

/** Whether the unit says that it has an offset. Undefined if it does not say. */
export function declaresOffset(unit: unknown): boolean | undefined {
  const offset = Object(unit) === unit ? get(unit as Subject, 'offset') : undefined;
  return typeof offset === 'number' ? offset !== 0 : undefined;
}

/** A quantity whose unit has an offset may compare in kelvin, where -5 degC is positive. */
export const declaredOffset: Rule = (members) => {
  if (!members.has('unit') || (isLiteral(members) && !members.has(Symbol.toStringTag)))
    return undefined;
  return (x) => (declaresOffset(get(x, 'unit')) ? offsetRefusal() : undefined);
};
