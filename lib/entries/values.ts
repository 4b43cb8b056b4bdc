// The functions of one value, for the default and pure entries. They run in JavaScript, since a call
// into C++ takes longer than the answer. A bundler can leave this file out if none is used.

import { createGuessingPlans } from '../analyzer/inference';
import { createAnalyzer } from '../analyzer/sign';
import { LENIENT } from '../api/options';
import { createValueApi } from '../api/values';

export const analyzer = createAnalyzer(...createGuessingPlans());
const values = createValueApi(analyzer, LENIENT);

export const { sign, fastsign, createSign } = values;
export const { isNegative, isZero, isPositive, isNonNegative, isNonPositive } = values;
