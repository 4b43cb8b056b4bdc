// What an entry does where no option says otherwise.

import { nanError } from '../core/errors';

export interface Defaults {
  /** For predicates and columns. `sign` throws on every entry. */
  readonly throwsOnInvalid: boolean;
  /** For `sign` and the predicates. A column has a code for NaN. */
  readonly throwsOnNaN: boolean;
  /** The message, where `sign(x, 2)` is a usage error. */
  readonly refusalOfShift?: string;
}

export const LENIENT: Defaults = {
  throwsOnInvalid: false,
  throwsOnNaN: false,
};
export const STRICT: Defaults = {
  throwsOnInvalid: true,
  throwsOnNaN: true,
  refusalOfShift:
    'The second argument of sign is for options. If it is the index that Array.from or a map has ' +
    'passed, give that createSign() in place of sign. For a shifted code, pass { codeshift }',
};

export function refuseNaN(x: number): number {
  if (Number.isNaN(x)) throw nanError(x);
  return x;
}
