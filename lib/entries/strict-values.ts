// The functions of one value, for the strict entry.

import { CompiledPlans } from '../analyzer/compiled';
import { STATED } from '../analyzer/routes';
import { createAnalyzer } from '../analyzer/sign';
import { STRICT } from '../api/options';
import { createValueApi } from '../api/values';

export const analyzer = createAnalyzer(new CompiledPlans(STATED));
const values = createValueApi(analyzer, STRICT);

export const { sign, createSign } = values;
export const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = values;
