// What the option `invalid` does with a bad row: one that has no sign, and is not missing.

import { call } from '../core/calls';
import { isThenable, silenced } from '../core/promises';
import type { Method, Subject } from '../core/subject';
import type { Refusal } from '../core/verdict';
import { invalidError, usageError } from '../errors';
import { causeOf, reasonOf } from '../errors/reasons';
import { orElse } from '../errors/render';
import type { BadRow } from '../types/columns';
import type { AbortSignalLike } from '../types/common';
import { withTextRemedy } from './rows/advice';

/** Reports a bad row. It may throw, or give a promise for an async call to wait for. */
export type OnBadRow = (
  index: number,
  value: unknown,
  refusal: Refusal,
  row: unknown,
  isFromArrow?: boolean,
) => PromiseLike<unknown> | undefined;

/** Stands for a row that an Arrow library has yet to make, which takes longer than the report. */
export class UnmadeRow {
  #made: [row: unknown] | undefined;

  constructor(
    readonly rowAt: (place: number) => unknown,
    readonly place: number,
  ) {}

  static is(row: unknown): row is UnmadeRow {
    return typeof row === 'object' && row !== null && #made in row;
  }

  get row(): unknown {
    return (this.#made ??= [this.rowAt(this.place)])[0];
  }

  set row(row: unknown) {
    this.#made = [row];
  }
}

const UNMADE = Symbol('unmade row');

/** All bad rows share these functions, as V8 is slow with objects that each have their own. */
const LAZY_ROW: PropertyDescriptor & ThisType<{ [UNMADE]: UnmadeRow }> = {
  get() {
    return this[UNMADE].row;
  },
  set(row: unknown) {
    this[UNMADE].row = row;
  },
  enumerable: true,
  configurable: true,
};

const bigIntAsText = (_key: string, x: unknown): unknown => (typeof x === 'bigint' ? String(x) : x);

/** An Arrow row often has a 64-bit id, at which `JSON.stringify` would throw. */
const TO_JSON: PropertyDescriptor & ThisType<Subject> = {
  value() {
    // An Arrow library may be unable to make the row. It is then left out.
    const jsonOf = (key: string): unknown =>
      orElse(() => JSON.parse(JSON.stringify(this[key], bigIntAsText)) as unknown, undefined);
    return Object.fromEntries(Object.keys(this).map((key) => [key, jsonOf(key)]));
  },
  writable: true,
  configurable: true,
};

function badRowOf(index: number, value: unknown, reason: string, row: unknown): BadRow {
  if (!UnmadeRow.is(row)) return { index, value, reason, row };
  const bad = Object.defineProperty({ index, value, reason }, UNMADE, { value: row });
  return Object.defineProperty(bad, 'row', LAZY_ROW) as BadRow;
}

export function throwing(remedy: string, isScaled: boolean): OnBadRow {
  return (index, value, refusal) => {
    const advised = typeof value === 'string' ? withTextRemedy(value, refusal) : refusal;
    throw invalidError(value, advised, { index, remedy, isScaled });
  };
}

/** Passed by an async call, which can wait for a promise from `invalid`. */
export interface Waiting {
  readonly signal: AbortSignalLike | undefined;
}

export function reporting(report: Method, waiting: Waiting | undefined): OnBadRow {
  return (index, value, refusal, row, isFromArrow) => {
    const bad = badRowOf(index, value, reasonOf(refusal), row);
    if (isFromArrow) Object.defineProperty(bad, 'toJSON', TO_JSON);
    const returned = silenced(call(report, undefined, Object.assign(bad, causeOf(refusal))));
    if (waiting?.signal?.aborted) throw waiting.signal.reason;
    if (!isThenable(returned)) return undefined;
    if (waiting) return returned;
    throw usageError(
      'The function invalid returned a promise. Only signCountsAsync and sumBySignAsync wait for one',
    );
  };
}
