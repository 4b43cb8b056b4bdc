// The same as values.ts and predicates.ts, for the strict entry.

import { CompiledPlans } from '../analyzer/compiled';
import { STATED } from '../analyzer/routes';
import { createAnalyzer } from '../analyzer/sign';
import { STRICT } from '../api/defaults';
import { createPredicates } from '../api/predicates';
import { createScalarApi } from '../api/scalar';

export const analyzer = createAnalyzer(new CompiledPlans(STATED));
export const { sign, createSign } = createScalarApi(analyzer, STRICT);
export const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = createPredicates(
  analyzer,
  STRICT,
);
