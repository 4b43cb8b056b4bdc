// A unit that is named as a scale with an offset.

import { declaresOffset, offsetRefusal } from '../known/units';
import type { Rule } from '../rule';
import { bareName } from './fields';
import { SCALE_WITH_OFFSET } from './words';

const DEEPEST_UNIT = 3;
const MOST_MEMBERS = 16;

function hasOffset(unit: unknown, depth: number): boolean {
  if (typeof unit === 'string') return SCALE_WITH_OFFSET.test(unit);
  if (typeof unit !== 'object' || unit === null || depth === DEEPEST_UNIT) return false;
  const declared = declaresOffset(unit);
  if (declared !== undefined) return declared;
  const members = Object.values(unit).slice(0, MOST_MEMBERS);
  return members.some((member) => hasOffset(member, depth + 1));
}

/** Any other library: a unit that is named as such a scale, or that has an `offset`. */
export const offsetUnit: Rule = (members) => {
  if (members.isPlain || members.has('baseScalar')) return undefined;
  const keys = members.keys().filter((key) => /^(unit|units|unitlist|uom)$/.test(bareName(key)));
  if (keys.length === 0) return undefined;
  return (x) => (keys.some((key) => hasOffset(x[key], 0)) ? offsetRefusal() : undefined);
};
