// `sign` in JavaScript, since no single value repays a crossing into C++. A bundler can leave out
// any file of this folder that a program does not use.

import { createGuessingPlans } from '../analyzer/inference';
import { createAnalyzer } from '../analyzer/sign';
import { LENIENT } from '../api/defaults';
import { createScalarApi } from '../api/scalar';

export const analyzer = createAnalyzer(...createGuessingPlans());
export const { sign, fastsign, createSign } = createScalarApi(analyzer, LENIENT);
