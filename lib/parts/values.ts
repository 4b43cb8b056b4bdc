// The functions of single values, in JavaScript, since none repays a crossing into C++. They have a
// module of their own so that a bundle can leave the columns out.

import { INFERENCE } from '../analyzer/inference';
import { createAnalyzer } from '../analyzer/sign';
import { LENIENT } from '../api/defaults';
import { createPredicates } from '../api/predicates';
import { createScalarApi } from '../api/scalar';

export const analyzer = createAnalyzer(INFERENCE);
export const { sign, fastsign, createSign } = createScalarApi(analyzer, LENIENT);
export const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = createPredicates(
  analyzer,
  LENIENT,
);
