// The cases that every entry must pass. They need only `node:assert` and a `test(name, body)`
// function, so they also run against the shipped binaries on runtimes without Vitest.

import { arrowCases } from './arrow';
import { columnCases } from './columns';
import { comparisonCases } from './comparisons';
import { kindCases } from './kinds';
import { libraryCases } from './libraries';
import { messageCases } from './messages';
import { numeralCases } from './numerals';
import { optionCases } from './options';
import { signBitCases } from './sign-bit';
import { unrulyColumnCases } from './unruly-columns';
import { unrulyValueCases } from './unruly-values';
import { valueCases } from './values';

export const conformance = {
  values: valueCases,
  comparisons: comparisonCases,
  libraries: libraryCases,
  kinds: kindCases,
  options: optionCases,
  numerals: numeralCases,
  messages: messageCases,
  'sign bit': signBitCases,
  columns: columnCases,
  arrow: arrowCases,
  'unruly values': unrulyValueCases,
  'unruly columns': unrulyColumnCases,
};
