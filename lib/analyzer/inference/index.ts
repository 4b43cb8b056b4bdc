// The general rules, for a value whose own methods gave no answer.

import { extendedJson } from '../known/bson';
import { wordPair } from '../known/integers';
import { protobufMoney } from '../known/money';
import type { Rule } from '../rule';
import { durationFields } from './durations';
import { fraction } from './fractions';
import { namedConversion } from './named-conversions';
import { ownZero } from './own-zero';
import { roundedAmount, storedAmount } from './stored-amounts';
import { offsetUnit } from './units';

/** Route 7. */
export const INFERRED: readonly Rule[] = [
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
export const ZERO_WITNESSES: readonly Rule[] = [fraction, roundedAmount];
