// The same as values.ts and predicates.ts, for the strict entry.

import { NO_INFERENCE } from '../analyzer/hooks';
import { createAnalyzer } from '../analyzer/sign';
import { STRICT } from '../api/defaults';
import { createPredicates } from '../api/predicates';
import { createScalarApi } from '../api/scalar';

export const analyzer = createAnalyzer(NO_INFERENCE);
export const { sign, createSign } = createScalarApi(analyzer, STRICT);
export const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = createPredicates(
  analyzer,
  STRICT,
);
