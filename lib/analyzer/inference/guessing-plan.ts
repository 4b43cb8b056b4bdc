// What the routes of inference/ add to a plan, for compiled code and for the C++ analyzer.

import type { Code } from '../../core/protocol';
import type { Method } from '../../core/subject';
import type { Plan } from '../plan';
import type { SignOfPart } from '../rule';

/** The key of a field, or a function that gives the field of its `this`. */
export type Accessor = PropertyKey | Method;

/** Where each of these fields passes its test, a check would leave the code as it is. */
export type Shortcut = readonly (readonly [
  field: Accessor,
  test: (value: unknown, code: Code, signOfPart: SignOfPart) => boolean,
])[];

export interface GuessingPlan extends Plan {
  /** Whether its triple check needs no test of how it takes numbers. */
  readonly isBelieved?: boolean;
  /** Whether it may be positive, or NaN, only because it says that it is nothing else. */
  readonly mayEliminate?: boolean;
  readonly shortcut?: Shortcut | undefined;
}
