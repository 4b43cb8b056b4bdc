// The expressions of computer algebra systems.

import { silenced } from '../../core/promises';
import { Code } from '../../core/protocol';
import type { Method } from '../../core/subject';
import { refuse } from '../../core/verdict';
import type { Rule } from '../rule';

/** Their comparisons look only at the coefficient, and so take -x for negative. */
export const expression: Rule = (members) => {
  if (!members.can('variables') || !members.can('evaluate')) return undefined;
  return (x) => {
    const { variables, isImaginary } = x as Record<string, Method | undefined>;
    const unknowns = silenced(variables?.call(x));
    const isReal =
      Array.isArray(unknowns) && unknowns.length === 0 && !silenced(isImaginary?.call(x));
    return isReal ? undefined : refuse('it is not a real constant');
  };
};

/** A real that carries `re` and `im` shows that it has an order by saying which side it is on. */
export const orderFlags: Rule = (members) => {
  if (!members.has('im') || members.type('isPositive') !== 'boolean') return undefined;
  return ({ re, im, isReal, isPositive, isNegative }) => {
    if ((im !== 0 && isReal !== true) || typeof isNegative !== 'boolean') return undefined;
    if (isPositive !== isNegative) return isPositive ? Code.Positive : Code.Negative;
    return re === 0 && !isPositive ? Code.Zero : undefined;
  };
};
