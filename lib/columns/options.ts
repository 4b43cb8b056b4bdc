// How one call reads its column.

import type { Engine, TextReader } from '../core/engine';
import type { Method } from '../core/subject';

/** The name of a field, or its place in an array row or a table. */
export type FieldKey = string | number;

export interface ColumnOptions {
  readonly engine: Engine;
  readonly readText: TextReader | undefined;
  readonly by: FieldKey | Method | undefined;
  /** Whether a row that is invalid, and not missing, is an error. */
  readonly throws: boolean;
  /** What is missing beside `null`. */
  readonly missing: ReadonlySet<unknown> | undefined;
  /** Whether each item is a column. */
  readonly batches: boolean;
}
