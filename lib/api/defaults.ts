// What an entry does where no option says otherwise.

import { nanError } from '../core/errors';

export interface Defaults {
  /** For predicates and columns. `sign` throws on every entry. */
  readonly throwsOnInvalid: boolean;
  /** For `sign` and the predicates. A column has a code for NaN. */
  readonly throwsOnNaN: boolean;
  /** As in `sign(x, 2)`. */
  readonly takesShiftByPosition: boolean;
}

export const LENIENT: Defaults = {
  throwsOnInvalid: false,
  throwsOnNaN: false,
  takesShiftByPosition: true,
};
export const STRICT: Defaults = {
  throwsOnInvalid: true,
  throwsOnNaN: true,
  takesShiftByPosition: false,
};

export function refuseNaN(x: number): number {
  if (Number.isNaN(x)) throw nanError(x);
  return x;
}
