// Reads an Arrow column into a sink, a chunk at a time.

import { Code, Pending } from '../../core/protocol';
import { codeOr, type Refusal } from '../../core/verdict';
import { nanError, usageError } from '../../errors';
import type { RunningTotals } from '../../totals/running-totals';
import type { TypedArray } from '../../types/common';
import { UnmadeRow, type OnBadRow } from '../bad-rows';
import { tellsBadRows, type ColumnOptions } from '../options';
import type { Sink } from '../sinks/sink';
import type { Pace, Steps } from '../streams/time-slice';
import { canWriteDirectly, measure, Overlap, overlapOf, viewAs } from '../typed-arrays';
import type { Chunk } from './chunk';
import { segmentOf } from './layouts';
import type { ArrowColumn } from './open';
import { DAMAGED, ValueRefusal, type ArrowContext, type Segment } from './segment';

/** The most rows between two looks at the clock. A row of text may take microseconds. */
const MOST_ROWS = 2 ** 15;
const MOST_REPORTS_AT_ONCE = 256;

/** A chunk, and the buffers that it reads. */
interface CheckedChunk {
  readonly segment: Segment;
  readonly buffers: readonly TypedArray[];
  /** What an error calls the chunk. */
  readonly name: string;
  /** The lengths of the buffers, measured before any of the caller's code could shrink them. */
  lengths?: readonly number[];
}

const measureAll = ({ buffers, name }: CheckedChunk): number[] =>
  buffers.map((buffer) => measure(name, buffer));

/** Throws if user code has shrunk a buffer. Reading on would be safe, but give wrong codes. */
function checkLengths(checked: CheckedChunk): void {
  const before = checked.lengths;
  if (before && measureAll(checked).some((length, i) => length < before[i])) {
    throw usageError(`A buffer of ${checked.name} has shrunk`, RangeError);
  }
}

function refusalAt(segment: Segment, row: number): Refusal {
  const verdict = segment.readRow(row);
  // A row in shared memory may have changed since the kernel read it.
  return typeof verdict === 'number' ? DAMAGED : verdict;
}

export class ArrowWalk {
  readonly #column: ArrowColumn;
  readonly #context: ArrowContext;
  readonly #onBadRow: OnBadRow | undefined;
  readonly #throwsOnNaN: boolean;
  readonly #totals: RunningTotals | undefined;
  #all: CheckedChunk[] | undefined;
  /** The place of its first row in the whole source. */
  #firstIndex = 0;

  constructor(column: ArrowColumn, options: ColumnOptions) {
    const { analyzer, kernels, textMode, scaleRule, onBadRow, missing } = options;
    this.#column = column;
    this.#onBadRow = onBadRow;
    this.#totals = options.totals;
    this.#throwsOnNaN = options.throwsOnNaN;
    this.#context = {
      kernels,
      analyzer,
      textMode,
      scaleRule,
      badCode: tellsBadRows(options) ? Pending.Bad : Code.NoSign,
      missing: tellsBadRows(options) || scaleRule ? missing : undefined,
      buffers: [],
      preparations: new Set(),
      segmentOf: (chunk) => segmentOf(chunk, this.#context),
    };
  }

  get length(): number {
    return this.#checkAll().reduce((total, { segment }) => total + segment.length, 0);
  }

  /** A view of `out`, if it overlaps no input and nothing can throw midway. */
  directTarget(out: Int8Array): Int8Array | undefined {
    const segments = this.#checkAll().flatMap(({ segment }) => (segment.length > 0 ? segment : []));
    const buffers = this.#checkAll().flatMap((checked) => checked.buffers);
    const mayBeInPlace = (i: number): boolean =>
      i === 0 && segments.length === 1 && measure('values', buffers[0]) === segments[0].length;
    const isSafe = segments.every(({ column }) => column)
      ? buffers.map((buffer, i) => canWriteDirectly(out, buffer, mayBeInPlace(i))).every(Boolean)
      : !this.#onBadRow && buffers.every((buffer) => overlapOf(out, buffer) === Overlap.None);
    return isSafe && !this.#throwsOnNaN ? viewAs(Int8Array, out) : undefined;
  }

  *readInto(sink: Sink, pace: Pace): Steps {
    const { preparations, badCode } = this.#context;
    this.#firstIndex = sink.length;
    for (let i = 0; i < this.#column.count; i++) {
      const checked = this.#all?.[i] ?? this.#check(this.#column.chunkAt(i));
      const { segment } = checked;
      checkLengths(checked);
      if (preparations.size > 0) yield* this.#prepare(checked, pace);
      const whole = this.#throwsOnNaN ? undefined : segment.column;
      if (whole) sink.addColumn(whole);
      for (let start = whole ? segment.length : 0; start < segment.length;) {
        const codes = sink.room(Math.min(pace.stepOf(MOST_ROWS), segment.length - start));
        this.#write(segment, start, codes);
        const bad = this.#find(codes, Pending.Bad, badCode !== Code.NoSign);
        const nan = this.#find(codes, Code.NaN, this.#throwsOnNaN);
        if (bad < nan)
          yield* this.#report(
            checked,
            codes.subarray(bad, nan),
            start + bad,
            sink.length + bad,
            pace,
          );
        if (nan < codes.length) throw nanError(this.#valueAt(sink.length + nan), sink.length + nan);
        sink.addRoom(codes);
        start += codes.length;
        if (start < segment.length && pace.isDue(codes.length, MOST_ROWS))
          yield* this.#pause(checked);
      }
      if (pace.isDue(segment.length + 1, MOST_ROWS)) yield;
    }
  }

  #write(segment: Segment, start: number, codes: Int8Array): void {
    const totals = this.#totals;
    if (totals && segment.sum) {
      segment.sum(start, codes, totals);
      return;
    }
    segment.write(start, codes);
    for (let i = 0; totals && i < codes.length; i++) {
      if (Math.abs(codes[i]) !== 1) continue;
      codes[i] = codeOr(this.#context.badCode, segment.readRow(start + i, totals));
    }
  }

  /** Every getter of the library has run before the first buffer is measured. */
  #checkAll(): CheckedChunk[] {
    if (this.#all) return this.#all;
    const chunks = [];
    for (let i = 0; i < this.#column.count; i++) chunks.push(this.#column.chunkAt(i));
    return (this.#all = chunks.map((chunk) => this.#check(chunk)));
  }

  #check(chunk: Chunk): CheckedChunk {
    const buffers = (this.#context.buffers = []);
    return {
      segment: segmentOf(chunk, this.#context),
      buffers,
      name: this.#column.name ?? 'an Arrow chunk',
    };
  }

  *#prepare(checked: CheckedChunk, pace: Pace): Steps {
    const { preparations } = this.#context;
    for (const preparation of preparations) {
      for (let rows; (rows = preparation.advance(pace.stepOf(MOST_ROWS))) > 0;) {
        if (pace.isDue(rows, MOST_ROWS)) yield* this.#pause(checked);
      }
    }
    preparations.clear();
  }

  #beforeOtherCode(checked: CheckedChunk): void {
    if (checked.lengths) return;
    for (const each of this.#all ?? [checked]) each.lengths = measureAll(each);
  }

  *#pause(checked: CheckedChunk): Steps {
    this.#beforeOtherCode(checked);
    yield;
    checkLengths(checked);
  }

  /** The first place of `code`, or `codes.length` if it is absent or not wanted. */
  #find(codes: Int8Array, code: Code | Pending, isWanted: boolean): number {
    const found = isWanted ? this.#context.kernels.findCode(codes, code) : -1;
    return found < 0 ? codes.length : found;
  }

  #valueAt(index: number): unknown {
    try {
      return this.#column.valueAt(index - this.#firstIndex);
    } catch {
      return undefined; // The library cannot make sense of the row either.
    }
  }

  #reportOn(index: number, refusal: Refusal): Parameters<OnBadRow> {
    const { rowAt } = this.#column;
    const value = refusal instanceof ValueRefusal ? refusal.value : this.#valueAt(index);
    const row = rowAt ? new UnmadeRow(rowAt, index - this.#firstIndex) : value;
    return [index, value, refusal, row, true];
  }

  /**
   * Reports each bad row in `codes`. `codes[0]` is known to be bad: it is row `start` of its chunk,
   * and `index` in the source. A few rows are read before each round of reports, since a report may
   * detach their buffer.
   */
  *#report(
    checked: CheckedChunk,
    codes: Int8Array,
    start: number,
    index: number,
    pace: Pace,
  ): Steps {
    this.#beforeOtherCode(checked);
    const { missing } = this.#context;
    const needsValue = this.#onBadRow !== undefined || missing !== undefined;
    for (let at = 0, most = 1; at >= 0; most = Math.min(2 * most, MOST_REPORTS_AT_ONCE)) {
      const reports: Parameters<OnBadRow>[] = [];
      for (; at >= 0 && reports.length < most; at = codes.indexOf(Pending.Bad, at)) {
        codes[at] = Code.NoSign;
        const refusal = needsValue ? refusalAt(checked.segment, start + at) : DAMAGED;
        if (refusal instanceof ValueRefusal && missing?.has(refusal.value)) continue;
        if (this.#totals) this.#totals.badRows++;
        if (this.#onBadRow) reports.push(this.#reportOn(index + at, refusal));
      }
      for (const report of reports) {
        const waiting = this.#onBadRow?.(...report);
        if (waiting) yield waiting;
        if (pace.isDue(1, 1)) yield;
      }
      checkLengths(checked);
    }
  }
}
