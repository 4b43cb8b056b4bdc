// Types that are recognised for certain, by marks that no other type has.

import type { Rule } from '../rule';
import { boxedBoolean } from './boxed';
import { bsonDecimal128 } from './bson';
import { complexNumber } from './complex';
import { duckDbDecimal } from './duckdb';
import { effectDuration, jodaPeriod } from './durations';
import { arrowBigNumber, jsbi } from './integers';
import { currencyJs, dinero } from './money';
import { expression, orderFlags } from './symbolic';
import { declaredOffset, jsQuantity, mathjsUnit } from './units';
import { bigJs, fractionJs } from './unmodified';

/** Types whose own methods would mislead. */
export const EXCEPTIONS: readonly Rule[] = [jodaPeriod, expression, jsQuantity, declaredOffset];

/** Types whose comparisons are slow. */
export const UNMODIFIED: readonly Rule[] = [bigJs, fractionJs];

/** Route 5. */
export const KNOWN: readonly Rule[] = [
  bsonDecimal128,
  duckDbDecimal,
  jsbi,
  effectDuration,
  currencyJs,
  dinero,
  mathjsUnit,
  arrowBigNumber,
  boxedBoolean,
  orderFlags,
  complexNumber,
];
