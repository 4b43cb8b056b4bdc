// How one call reads its column.

import type { Engine, TextReader } from '../core/engine';
import type { Method } from '../core/subject';

export interface Reading {
  readonly engine: Engine;
  readonly readText: TextReader | undefined;
  /** The name of a field, or a function of the row. */
  readonly by: string | Method | undefined;
  /** Whether a row that is invalid, and not null, is an error. */
  readonly throws: boolean;
}
