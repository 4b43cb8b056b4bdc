// How one call reads its column.

import type { Engine, TextReader } from '../core/engine';
import type { Method } from '../core/subject';
import type { OnBadRow } from './bad-rows';

/** The name of a field, or its place in an array row or a table. */
export type FieldKey = string | number;

export interface ColumnOptions {
  readonly engine: Engine;
  readonly readText: TextReader | undefined;
  readonly by: FieldKey | Method | undefined;
  /** Undefined under `invalid: 'code'`, where a bad row is not told from a missing one. */
  readonly onBadRow: OnBadRow | undefined;
  readonly throwsOnNaN: boolean;
  /** What is missing beside `null`. */
  readonly missing: ReadonlySet<unknown> | undefined;
  /** Whether each item is a column. */
  readonly batches: boolean;
  /** If it is there, each row is put into it, at the index of its code. */
  readonly keptRows?: unknown[];
}
