// The predicates of the default and pure entries.

import { LENIENT } from '../api/defaults';
import { createPredicates } from '../api/predicates';
import { analyzer } from './values';

export const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = createPredicates(
  analyzer,
  LENIENT,
);
