// Quantities with a unit. One such as degC puts its zero at an arbitrary point, and has no sign.

import type { Subject } from '../../core/subject';
import { refuse, type Refusal } from '../../core/verdict';
import { bareName } from './fields';
import type { Kind } from './kind';

const SCALE_WITH_OFFSET =
  /^(<temp-[CF]>|(\u00b0|\u00ba|deg|temp)? ?[CF]|\u2103|\u2109|Cel|\[degF\])$|celsius|fahrenheit/i;
const DEEPEST_UNIT = 3;
const MOST_MEMBERS = 16;

function offsetRefusal(): Refusal {
  return refuse(
    'its unit has an offset, so its zero is arbitrary. Convert it to an absolute unit first',
  );
}

interface MathUnit {
  value: unknown;
  units: { power: number; unit: { offset: number } }[];
}

export const mathjsUnit: Kind = (look) => {
  if (look.tag('isUnit') !== true) return undefined;
  return (x, inner) => {
    const { value, units } = x as unknown as MathUnit;
    if (!Array.isArray(units)) return undefined;
    if (value === null) return refuse('it is a unit with no value. Multiply it by a number');
    // In a compound unit such as degC/s the offset cancels.
    const hasOffset = units.length === 1 && units[0].power === 1 && units[0].unit.offset !== 0;
    return hasOffset ? offsetRefusal() : inner(value);
  };
};

/** In js-quantities tempC is a temperature, and degC the difference of two. */
export const jsQuantity: Kind = (look) => {
  if (!look.can('isTemperature') || !look.has('baseScalar')) return undefined;
  return (x) => {
    const [unit] = x.numerator as string[];
    return unit === '<temp-C>' || unit === '<temp-F>' ? offsetRefusal() : undefined;
  };
};

/** Whether the unit says that it has an offset. Undefined if it does not say. */
function declaresOffset(unit: unknown): boolean | undefined {
  const offset = (unit as Subject | null | undefined)?.offset;
  return typeof offset === 'number' ? offset !== 0 : undefined;
}

/** Such a quantity may convert or compare in kelvin, where -5 degC is positive. */
export const declaredOffset: Kind = (look) => {
  if (look.isPlain || !look.has('unit')) return undefined;
  return (x) => (declaresOffset(x.unit) ? offsetRefusal() : undefined);
};

function hasOffset(unit: unknown, depth: number): boolean {
  if (typeof unit === 'string') return SCALE_WITH_OFFSET.test(unit);
  if (typeof unit !== 'object' || unit === null || depth === DEEPEST_UNIT) return false;
  const declared = declaresOffset(unit);
  if (declared !== undefined) return declared;
  const members = Object.values(unit).slice(0, MOST_MEMBERS);
  return members.some((member) => hasOffset(member, depth + 1));
}

/** Any other library: a unit that is named as such a scale, or that has an `offset`. */
export const offsetUnit: Kind = (look) => {
  if (look.isPlain || look.has('baseScalar')) return undefined;
  const keys = look.keys().filter((key) => /^(unit|units|unitlist|uom)$/.test(bareName(key)));
  if (keys.length === 0) return undefined;
  return (x) => (keys.some((key) => hasOffset(x[key], 0)) ? offsetRefusal() : undefined);
};
