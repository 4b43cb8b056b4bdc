// How one call reads its column.

import type { Analyzer, Kernels, ScaleRule, TextMode } from '../core/engine';
import type { FieldKey, Method } from '../core/subject';
import type { RunningTotals } from '../totals/running-totals';
import type { OnBadRow } from './bad-rows';

export interface ColumnOptions {
  readonly analyzer: Analyzer;
  readonly kernels: Kernels;
  readonly textMode: TextMode | undefined;
  /** Set under the option `scale`. */
  readonly scaleRule: ScaleRule | undefined;
  readonly by: FieldKey | Method | undefined;
  /** Undefined under `invalid: 'code'`. */
  readonly onBadRow: OnBadRow | undefined;
  readonly throwsOnNaN: boolean;
  /** What is missing beside `null`. */
  readonly missing: ReadonlySet<unknown> | undefined;
  /** Whether each item is a column. */
  readonly batches: boolean;
  /** Set by `groupBySign`. Each row is put into it, at the index of its code. */
  readonly keptRows?: unknown[];
  /** Set by the sums. Each amount is added to it as it gets its code. */
  readonly totals: RunningTotals | undefined;
}

/** Whether the call must tell a bad row from a missing one. */
export const tellsBadRows = ({ onBadRow, totals }: ColumnOptions): boolean =>
  onBadRow !== undefined || totals !== undefined;
