// A unit that is named as a scale with an offset.

import { get, type Subject } from '../../core/subject';
import { declaresOffset, offsetRefusal } from '../known/units';
import type { Rule } from '../rule';
import { isBareData } from './class-names';
import { fieldsOf } from './fields';
import { SCALE_WITH_OFFSET, UNIT_KEY } from './words';

const DEEPEST_UNIT = 3;
const MOST_MEMBERS = 16;

function hasOffset(unit: unknown, depth: number): boolean {
  if (typeof unit === 'string') return SCALE_WITH_OFFSET.test(unit);
  if (typeof unit !== 'object' || unit === null || depth === DEEPEST_UNIT) return false;
  const declared = declaresOffset(unit);
  if (declared !== undefined) return declared;
  const keys = Object.keys(unit).slice(0, MOST_MEMBERS);
  return keys.some((key) => hasOffset(get(unit as Subject, key), depth + 1));
}

/** Any other library: a unit that is named as such a scale, or that has an `offset`. */
export const offsetUnit: Rule = (members) => {
  if (isBareData(members)) return undefined;
  const units = fieldsOf(members)?.filter(
    ({ name, form }) => UNIT_KEY.test(name) && (form === 'data' || form === 'getter'),
  );
  if (!units?.length) return undefined;
  return (x) => (units.some(({ read }) => hasOffset(read?.(x), 0)) ? offsetRefusal() : undefined);
};
