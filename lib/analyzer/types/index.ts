// Every kind, by the point in the routes at which it is tried.

import { boxedBoolean } from './boxed';
import { bsonDecimal128, extendedJson } from './bson';
import { complexNumber } from './complex';
import { durationFields, effectDuration, jodaPeriod, temporalDuration } from './durations';
import { fraction, negativeDenominator } from './fractions';
import type { Kind } from './kind';
import { currencyJs, dinero, protobufMoney } from './money';
import { namedConversion } from './named-conversions';
import { ownZero } from './own-zero';
import { identifier, pointInTime } from './signless';
import { duckDbDecimal, roundedAmount, storedAmount } from './stored-amounts';
import { expression, orderFlags } from './symbolic';
import { declaredOffset, jsQuantity, mathjsUnit, offsetUnit } from './units';
import { bigJs, fractionJs } from './unmodified';
import { arrowBigNumber, jsbi, wordPair } from './words';

/** Before predicates and comparisons, which would misread these, or take long. */
export const SCREENS: readonly Kind[] = [
  pointInTime,
  identifier,
  jodaPeriod,
  expression,
  jsQuantity,
  declaredOffset,
  negativeDenominator,
  bigJs,
  fractionJs,
];

/** Route 5: types that are recognised for certain. */
export const KNOWN: readonly Kind[] = [
  bsonDecimal128,
  duckDbDecimal,
  jsbi,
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

/** Route 7: general rules, for a value whose own methods gave no answer. */
export const INFERRED: readonly Kind[] = [
  offsetUnit,
  durationFields,
  wordPair,
  protobufMoney,
  extendedJson,
  fraction,
  ownZero,
  storedAmount,
  namedConversion,
];

/** What can show that a conversion gave zero only by rounding. */
export const ZERO_WITNESSES: readonly Kind[] = [fraction, roundedAmount];
