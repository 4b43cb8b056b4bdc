// The cases that every entry must pass. They need only `node:assert` and a `test(name, body)`
// function, so they also run against the shipped binaries on runtimes without Vitest.

import { amountCases } from './amounts';
import { arrowCases } from './arrow';
import { batchCases } from './batches';
import { columnCases } from './columns';
import { comparisonCases } from './comparisons';
import { durationCases } from './durations';
import { errorCases } from './errors';
import { harmlessCases } from './harmless';
import { kindCases } from './kinds';
import { messageCases } from './messages';
import { narrowFloatCases } from './narrow-floats';
import { numeralCases } from './numerals';
import { optionCases } from './options';
import { ownMethodCases } from './own-methods';
import { ownSignCases } from './own-sign';
import { predicateCases } from './predicates';
import { reconcilingCases } from './reconciling';
import { rememberedCases } from './remembered';
import { reportedTextCases } from './reported-text';
import { rowCases } from './rows';
import { signBitCases } from './sign-bit';
import { storedAmountCases } from './stored-amounts';
import { sumCases } from './sums';
import { unrulyColumnCases } from './unruly-columns';
import { unrulyValueCases } from './unruly-values';
import { valueCases } from './values';

export const conformance = {
  values: valueCases,
  comparisons: comparisonCases,
  'own methods': ownMethodCases,
  'own sign': ownSignCases,
  'stored amounts': storedAmountCases,
  kinds: kindCases,
  harmless: harmlessCases,
  remembered: rememberedCases,
  options: optionCases,
  predicates: predicateCases,
  numerals: numeralCases,
  amounts: amountCases,
  durations: durationCases,
  'reported text': reportedTextCases,
  messages: messageCases,
  errors: errorCases,
  'sign bit': signBitCases,
  columns: columnCases,
  rows: rowCases,
  batches: batchCases,
  arrow: arrowCases,
  reconciling: reconcilingCases,
  sums: sumCases,
  'narrow floats': narrowFloatCases,
  'unruly values': unrulyValueCases,
  'unruly columns': unrulyColumnCases,
};
