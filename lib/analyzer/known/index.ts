// Types that are recognised for certain, by marks that no other type has.

import { fallback } from '../cache';
import { readerOf, type Rule } from '../rule';
import { bsonNumber, duckDbDecimal } from './decimals';
import {
  DRIVER_DURATIONS,
  effectDuration,
  jodaPeriod,
  luxonDuration,
  momentDuration,
  temporalDuration,
} from './durations';
import {
  arrowBigNumber,
  bnZero,
  boxedBigInt,
  boxedNumber,
  datastoreInt,
  fixedNumber,
  jsbi,
  losslessNumber,
} from './integers';
import { currencyJs, declaredOffset, dinero, jsQuantity, mathjsUnit } from './quantities';
import { bsonTimestamp, complexNumber, expression, neo4jPointInTime, orderFlags } from './signless';

/** Types whose predicates would mislead. compiled/decimals.ts names the members that these look for. */
export const BEFORE_PREDICATES: readonly Rule[] = [
  bsonTimestamp,
  bnZero,
  jodaPeriod,
  declaredOffset,
];

/** Types whose comparisons or conversion would mislead. */
export const BEFORE_COMPARISONS: readonly Rule[] = [neo4jPointInTime, expression, jsQuantity];

/** Route 5. */
export const KNOWN: readonly Rule[] = [
  bsonNumber,
  duckDbDecimal,
  jsbi,
  datastoreInt,
  losslessNumber,
  fixedNumber,
  ...DRIVER_DURATIONS,
  temporalDuration,
  luxonDuration,
  momentDuration,
  effectDuration,
  currencyJs,
  dinero,
  mathjsUnit,
  arrowBigNumber,
  boxedNumber,
  boxedBigInt,
  orderFlags,
  complexNumber,
];

/** For a value whose comparisons have not settled it. */
export const byKnownType = fallback((members) => readerOf(KNOWN, members));
