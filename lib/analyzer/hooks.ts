// The places where guesses can be added to what a value states. An entry hands the analyzer either
// inference/, or `NO_INFERENCE`.

import { Role } from '../core/protocol';
import { refuse, unsure, type Verdict } from '../core/verdict';
import type { Draft } from './draft';
import type { Members } from './members';
import { findOptional } from './methods';
import type { Reader, Rule } from './rule';

export interface Inference {
  readonly readBoolean: (x: boolean) => Verdict;

  // While a plan is made
  readonly beforePredicates: Rule;
  /** True if it has given the draft predicates to ask. */
  readonly takePredicates: (draft: Draft) => boolean;
  /** Whether the three-way comparison under `key` is not about the value that has it. */
  readonly comparesOthers: (members: Members, key: PropertyKey) => boolean;
  readonly addToComparisons: (draft: Draft) => void;
  /** For a value with neither predicates nor comparisons. It must end in a verdict. */
  readonly takeRest: (draft: Draft, isKnownType: boolean) => void;

  // While it is followed. These never throw.
  /** For a value whose methods have not settled it. */
  readonly read: Reader;
  /** For a value whose conversion gave zero. Undefined means that the zero stands. */
  readonly readRounded: Reader;
}

const BOOLEAN = refuse('a boolean is not an amount', 'If true means 1, pass Number(x)');
const NO_IS_POSITIVE = unsure(
  'without an isPositive beside its isZero and isNegative, NaN could pass for positive',
);
const ONLY_CONVERTS = unsure('it has only a conversion, which may round, or give an id or a rank');
const NOT_STATED = unsure('it does not state one');

const unstated: Rule = (members) => {
  const has = (role: Role): boolean => findOptional(members, role) !== undefined;
  if (has(Role.IsZero) && has(Role.IsNegative)) return () => NO_IS_POSITIVE;
  return has(Role.ToPrimitive) || has(Role.ValueOf) ? () => ONLY_CONVERTS : () => NOT_STATED;
};

const nothing = (): undefined => undefined;

export const NO_INFERENCE: Inference = {
  readBoolean: () => BOOLEAN,
  beforePredicates: nothing,
  takePredicates: () => false,
  comparesOthers: () => false,
  addToComparisons: nothing,
  takeRest: (draft) => draft.apply(unstated),
  read: nothing,
  readRounded: nothing,
};
