// What the option `invalid` does with a bad row: one that has no sign, and is not missing.

import { call } from '../core/calls';
import { invalidError, usageError } from '../core/errors';
import { isThenable, silenced } from '../core/promises';
import { causeOf, reasonOf } from '../core/reasons';
import type { Method } from '../core/subject';
import type { AbortSignalLike, BadRow } from '../core/types';
import type { Refusal } from '../core/verdict';

/** It may throw, or give a promise to wait for. Otherwise the row gets `Code.Invalid`. */
export type OnBadRow = (
  index: number,
  value: unknown,
  refusal: Refusal,
  row: unknown,
) => PromiseLike<unknown> | undefined;

/** Stands for a row that a library has yet to make, which may take longer than the report. */
export class UnmadeRow {
  readonly #make: () => unknown;

  constructor(make: () => unknown) {
    this.#make = make;
  }

  static badRowOf(index: number, value: unknown, reason: string, row: unknown): BadRow {
    const isUnmade = typeof row === 'object' && row !== null && #make in row;
    if (!isUnmade) return { index, value, reason, row };
    let made: [row: unknown] | undefined;
    return {
      index,
      value,
      reason,
      get row() {
        return (made ??= [row.#make()])[0];
      },
      set row(other) {
        made = [other];
      },
    };
  }
}

export function throwing(remedy: string): OnBadRow {
  return (index, value, refusal) => {
    throw invalidError(value, refusal, { index, remedy });
  };
}

/** Only an async call has this. */
export interface Waiting {
  readonly signal: AbortSignalLike | undefined;
}

export function reporting(report: Method, waiting: Waiting | undefined): OnBadRow {
  return (index, value, refusal, row) => {
    const bad = UnmadeRow.badRowOf(index, value, reasonOf(refusal), row);
    const returned = silenced(call(report, undefined, Object.assign(bad, causeOf(refusal))));
    if (waiting?.signal?.aborted) throw waiting.signal.reason;
    if (!isThenable(returned)) return undefined;
    if (waiting) return returned;
    throw usageError('The function invalid returned a promise. Only signCountsAsync waits for one');
  };
}
