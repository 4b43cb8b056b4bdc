// Gives the code of one row that is a JavaScript value, or throws under `invalid: 'throw'`.

import { call } from '../../core/calls';
import type { Analyzer, TextReader } from '../../core/engine';
import { rowError } from '../../core/errors';
import { silenced } from '../../core/promises';
import { Code, Reason } from '../../core/protocol';
import type { Subject } from '../../core/subject';
import { codeOfBigInt, codeOfNumber, Refusal } from '../../core/verdict';
import type { ColumnOptions } from '../options';
import { absentField, PICK_A_FIELD, PICK_DEEPER, withRemedy } from './advice';

/** In place of a code, for an element of an Array that is no row, such as a RecordBatch. */
export const NO_ROW = 3;

let blocks = 0;

export class RowReader {
  readonly #by: ColumnOptions['by'];
  /** The place in the whole column of what the methods call index 0. */
  #firstIndex = 0;
  block: number | undefined;
  readonly verdictOn: Analyzer['verdict'];
  readonly readText: TextReader | undefined;
  readonly #throws: boolean;
  readonly #missing: ColumnOptions['missing'];
  readonly #isNoRow: ((item: unknown) => boolean) | undefined;

  /** `isNoRow` is asked only where it must be: of an item that has no sign, or goes to a function. */
  constructor(
    { engine, readText, by, throws, missing }: ColumnOptions,
    isNoRow?: (item: unknown) => boolean,
  ) {
    this.#by = by;
    this.verdictOn = engine.analyzer.verdict;
    this.readText = readText;
    this.#throws = throws;
    this.#missing = missing;
    this.#isNoRow = isNoRow;
  }

  /** Begins a stretch of an Array. The analyzer may take classes to stay the same during it. */
  beginBlock(firstIndex: number): void {
    this.#firstIndex = firstIndex;
    if (typeof this.#by !== 'function') this.block = ++blocks;
  }

  codeOfRow(row: unknown, index: number): number {
    const by = this.#by;
    if (by === undefined) return this.codeOfValue(row, row, index);
    if (typeof by === 'function' && this.#isNoRow?.(row)) return NO_ROW;
    let x;
    try {
      if (typeof by === 'function') x = call(by, undefined, row);
      // A character of a string is no place in a row.
      else if (typeof by === 'string' || typeof row !== 'string') x = (row as Subject)[by];
    } catch (thrown) {
      return this.codeOfFailedRow(row, thrown, index);
    }
    return this.codeOfValue(x, row, index);
  }

  codeOfValue(x: unknown, row: unknown, index: number): number {
    if (typeof x === 'number') return codeOfNumber(x);
    if (typeof x === 'bigint') return codeOfBigInt(x);
    return typeof x === 'string' ? this.codeOfText(x, row, index) : this.#analyze(x, row, index);
  }

  codeOfText(text: string, row: unknown, index: number): number {
    const code = this.readText?.code(text) ?? Code.Invalid;
    return code === Code.Invalid && this.#isError(text) ? this.#analyze(text, row, index) : code;
  }

  /** For a row that could not be fetched, or on which `by` threw. */
  codeOfFailedRow(row: unknown, thrown: unknown, index: number): number {
    const isFunction = typeof this.#by === 'function';
    const isMissing = !isFunction && this.#by !== undefined && !this.#isError(row);
    if (!this.#throws || isMissing) return Code.Invalid;
    throw rowError(
      this.#firstIndex + index,
      row,
      new Refusal(isFunction ? Reason.ByThrew : Reason.Unreadable, thrown),
    );
  }

  /** The same as `codeOfValue`, with no quicker way for primitives. */
  #analyze(x: unknown, row: unknown, index: number): number {
    if (x === null) return Code.Invalid;
    const verdict = this.verdictOn(x, this.readText, this.block);
    return typeof verdict === 'number' ? verdict : this.refuse(x, row, index, verdict);
  }

  #isError(x: unknown): boolean {
    return this.#throws && x !== null && !this.#missing?.has(x);
  }

  refuse(x: unknown, row: unknown, index: number, refusal: Refusal): number {
    const by = this.#by;
    if (by !== undefined) silenced(x);
    if (this.#isNoRow?.(row)) return NO_ROW;
    if (!this.#isError(x)) return Code.Invalid;
    const isAbsent = x === undefined && by !== undefined && typeof by !== 'function';
    if (isAbsent && !this.#isError(row)) return Code.Invalid;
    const why = isAbsent ? absentField(by, row) : withRemedy(x, refusal, by === undefined);
    throw rowError(this.#firstIndex + index, x, why, by === undefined ? PICK_A_FIELD : PICK_DEEPER);
  }
}
