// Gives the code of one row that is a JavaScript value, and reports it if it is bad.

import { call } from '../../core/calls';
import type { Analyzer, ScaleRule, TextMode } from '../../core/engine';
import { silenced } from '../../core/promises';
import { Code, Reason } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import {
  codeOfBigInt,
  codeOfNumber,
  MISSING,
  Refusal,
  refuse,
  STRINGS_OFF,
} from '../../core/verdict';
import { nanError } from '../../errors';
import { tellsBadRows, type ColumnOptions } from '../options';
import { absentField, withRowRemedy } from './advice';

/**
 * Stands in place of a code where a loop must stop: to await a report, or at an item that is no
 * row.
 */
export const STOP = 3;

let blocks = 0;

export class RowCoder {
  readonly #by: ColumnOptions['by'];
  /** The place in the whole column of what the methods call index 0. */
  #firstIndex = 0;
  block: number | undefined;
  readonly verdictOn: Analyzer['verdict'];
  readonly textMode: TextMode | undefined;
  readonly scaleRule: ScaleRule | undefined;
  readonly #totals: ColumnOptions['totals'];
  readonly #onBadRow: ColumnOptions['onBadRow'];
  readonly #tellsBadRows: boolean;
  readonly #throwsOnNaN: boolean;
  readonly #missing: ColumnOptions['missing'];
  readonly #keptRows: ColumnOptions['keptRows'];
  readonly #isNoRow: ((item: unknown) => boolean) | undefined;
  #waiting: PromiseLike<unknown> | undefined;

  /**
   * `isNoRow` tells a promise or a RecordBatch. It is asked only once an item is refused, or before
   * `by`.
   */
  constructor(options: ColumnOptions, isNoRow?: (item: unknown) => boolean) {
    this.#by = options.by;
    this.verdictOn = options.analyzer.verdict;
    this.textMode = options.textMode;
    this.scaleRule = options.scaleRule;
    this.#totals = options.totals;
    this.#onBadRow = options.onBadRow;
    this.#tellsBadRows = tellsBadRows(options);
    this.#throwsOnNaN = options.throwsOnNaN;
    this.#missing = options.missing;
    this.#keptRows = options.keptRows;
    this.#isNoRow = isNoRow;
  }

  /** Begins a stretch of an Array. The analyzer may take classes to stay the same during it. */
  beginBlock(firstIndex: number): void {
    this.#firstIndex = firstIndex;
    if (typeof this.#by !== 'function') this.block = ++blocks;
  }

  /** After a STOP at a bad row, gives the promise that its report returned. */
  takeWaiting(): PromiseLike<unknown> | undefined {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    return waiting;
  }

  /** The plain path. Only it keeps rows and refuses NaN. */
  codeOfRow(row: unknown, index: number): number {
    const by = this.#by;
    if (typeof by === 'function' && this.#isNoRow?.(row)) return STOP;
    let x;
    try {
      if (by === undefined) x = row;
      else if (typeof by === 'function') x = call(by, undefined, row);
      // `by: 0` must not pick a character of a row that is a string.
      else if (typeof by === 'string' || typeof row !== 'string') x = (row as Subject)[by];
    } catch (thrown) {
      return this.codeOfFailedRow(row, thrown, index);
    }
    const code = this.codeOfValue(x, row, index);
    if (this.#throwsOnNaN && code === (Code.NaN as number))
      throw nanError(x, this.#firstIndex + index);
    if (this.#keptRows) this.#keptRows[this.#firstIndex + index] = row;
    return code;
  }

  codeOfValue(x: unknown, row: unknown, index: number): number {
    if (this.scaleRule) {
      const verdict = this.scaleRule.read(x, this.#totals);
      return typeof verdict === 'number' ? verdict : this.refuse(x, row, index, verdict);
    }
    if (typeof x === 'number') return codeOfNumber(x);
    if (typeof x === 'bigint') return codeOfBigInt(x);
    return typeof x === 'string' ? this.codeOfText(x, row, index) : this.#analyze(x, row, index);
  }

  codeOfText(text: string, row: unknown, index: number): number {
    const verdict = this.textMode?.read(text) ?? STRINGS_OFF;
    if (typeof verdict === 'number') return verdict;
    return this.#isBad(text) ? this.refuse(text, row, index, verdict) : Code.NoSign;
  }

  /** For a row that could not be fetched, or on which `by` threw. */
  codeOfFailedRow(row: unknown, thrown: unknown, index: number): number {
    if (this.#keptRows) this.#keptRows[this.#firstIndex + index] = row;
    const isFunction = typeof this.#by === 'function';
    const isMissing = !isFunction && this.#by !== undefined && !this.#isBad(row);
    if (!this.#tellsBadRows || isMissing) return Code.NoSign;
    const refusal = new Refusal(isFunction ? Reason.ByThrew : Reason.GetterThrew, thrown);
    return this.#report(row, row, index, refusal);
  }

  /** The same as `codeOfValue`, with no quicker way for primitives. */
  #analyze(x: unknown, row: unknown, index: number): number {
    if (x === null) return MISSING;
    const verdict = this.verdictOn(x, this.textMode, this.block);
    return typeof verdict === 'number' ? verdict : this.refuse(x, row, index, verdict);
  }

  #isBad(x: unknown): boolean {
    return this.#tellsBadRows && x !== null && !this.#missing?.has(x);
  }

  refuse(x: unknown, row: unknown, index: number, refusal: Refusal): number {
    const by = this.#by;
    if (by !== undefined) silenced(x);
    if (this.#isNoRow?.(row)) return STOP;
    if (!this.#isBad(x)) return Code.NoSign;
    const isAbsent = x === undefined && by !== undefined && typeof by !== 'function';
    if (isAbsent && !this.#isBad(row)) return MISSING;
    return this.#report(x, row, index, isAbsent ? absentField(by, row) : this.#advise(x, refusal));
  }

  #advise(x: unknown, refusal: Refusal): Refusal {
    if (x === undefined) return refuse('it is absent');
    if (this.#by !== undefined) return refusal;
    // JSBI's integer is an Array, and dinero's money has fields. Neither may be taken for rows.
    const hasSign = this.scaleRule && typeof this.verdictOn(x, undefined) === 'number';
    return hasSign ? refusal : withRowRemedy(x, refusal);
  }

  #report(x: unknown, row: unknown, index: number, refusal: Refusal): number {
    if (this.#totals) this.#totals.badRows++;
    this.#waiting = this.#onBadRow?.(this.#firstIndex + index, x, refusal, row);
    if (this.block) this.block = ++blocks; // The caller's function may have changed a class.
    return this.#waiting ? STOP : Code.NoSign;
  }
}
