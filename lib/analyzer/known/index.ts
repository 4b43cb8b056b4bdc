// Types that are recognised for certain, by marks that no other type has.

import type { Rule } from '../rule';
import { boxedBoolean } from './boxed';
import { bsonDecimal128 } from './bson';
import { duckDbDecimal } from './duckdb';
import { DRIVER_DURATIONS, effectDuration, jodaPeriod, temporalDuration } from './durations';
import { arrowBigNumber, datastoreInt, jsbi } from './integers';
import { currencyJs, dinero } from './money';
import { bsonTimestamp, complexNumber, neo4jPointInTime } from './signless';
import { expression, orderFlags } from './symbolic';
import { declaredOffset, jsQuantity, mathjsUnit } from './units';

/** Types whose predicates would mislead. predicates.ts names the members that these look for. */
export const BEFORE_PREDICATES: readonly Rule[] = [bsonTimestamp, jodaPeriod, declaredOffset];

/** Types whose comparisons or conversion would mislead. */
export const BEFORE_COMPARISONS: readonly Rule[] = [neo4jPointInTime, expression, jsQuantity];

/** Route 5. */
export const KNOWN: readonly Rule[] = [
  bsonDecimal128,
  duckDbDecimal,
  jsbi,
  datastoreInt,
  ...DRIVER_DURATIONS,
  temporalDuration,
  effectDuration,
  currencyJs,
  dinero,
  mathjsUnit,
  arrowBigNumber,
  boxedBoolean,
  orderFlags,
  complexNumber,
];
