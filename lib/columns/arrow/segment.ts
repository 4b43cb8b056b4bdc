// A chunk whose buffers have been checked, and that can give the codes of any run of its rows.

import type {
  Analyzer,
  Column,
  Kernels,
  Nulls,
  ScaleRule,
  TextMode,
  Totals,
} from '../../core/engine';
import { Pending, type Code } from '../../core/protocol';
import { codeOr, MISSING, Refusal, refuse, type Verdict } from '../../core/verdict';
import { badArgument, usageError } from '../../errors';
import { isNull } from '../../kernels/sums';
import type { TypedArray } from '../../types/common';
import { columnOfCodes } from '../sinks/sink';
import { arrayKindOf, measure, viewAs, type ViewKind } from '../typed-arrays';
import type { Chunk } from './chunk';

export interface Segment {
  readonly length: number;
  /** Set if the numeric kernels can take it as it is. */
  readonly column?: Column;
  /** Fills `out`, which is not empty, with the codes of the rows from `start` on. */
  readonly write: (start: number, out: Int8Array) => void;
  /** Like `write`, and adds the rows to `totals`. Without it, `readRow` adds them one by one. */
  readonly sum?: ((start: number, out: Int8Array, totals: Totals) => void) | undefined;
  /** Reads a row again: a bad one for its reason, or under `scale` a good one for its amount. */
  readonly readRow: (row: number, totals?: Totals) => Verdict;
}

export interface Preparation {
  /** Reads up to so many values, and gives how many that was. At the end it gives 0. */
  advance(most: number): number;
}

export interface ArrowContext {
  readonly kernels: Kernels;
  readonly analyzer: Analyzer;
  readonly textMode: TextMode | undefined;
  readonly scaleRule: ScaleRule | undefined;
  readonly missing: ReadonlySet<unknown> | undefined;
  /** The code of a row that is invalid and not missing. */
  readonly badCode: Code.NoSign | Pending.Bad;
  /** Every buffer that will be read is added to it. */
  buffers: TypedArray[];
  readonly segmentOf: (chunk: Chunk) => Segment;
  /** Work on dictionaries and run ends, which must be done in this order before any row is read. */
  readonly preparations: Set<Preparation>;
}

/** What the buffers of one Arrow type mean. */
export interface Layout {
  /** How many rows the buffers hold. */
  readonly rows: number;
  /** Says what is missing for so many rows. */
  readonly shortage: (rows: number) => Error;
  /** `length` is at most `rows`. */
  readonly open: (length: number, nulls: Nulls) => Segment;
}

export const DAMAGED = refuse('its Arrow data is damaged: it points outside a buffer');

/** A refusal with the row's value, so that a report need not ask the Arrow library for it. */
export class ValueRefusal extends Refusal {
  constructor(
    readonly value: unknown,
    { reason, detail }: Refusal,
  ) {
    super(reason, detail);
  }
}

export function checkCount(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw badArgument(`The ${name} of an Arrow chunk`, 'a whole number', value);
}

export function tooShort(role: string, needed: number, found: number): Error {
  const message = `Expected ${needed} elements in the ${role} of an Arrow chunk, but found ${found}`;
  return usageError(message, RangeError);
}

/** Checks that a buffer is a `Kind`, or one of `alsoKinds`, and gives a new `Kind` view of it. */
export function checkBuffer<T extends TypedArray>(
  role: string,
  buffer: unknown,
  Kind: ViewKind<T>,
  context: ArrowContext,
  alsoKinds: readonly string[] = [],
): T {
  const kind = arrayKindOf(buffer)?.name ?? '';
  if (kind !== Kind.name && !alsoKinds.includes(kind)) {
    throw badArgument(`the ${role} of an Arrow chunk`, `of type ${Kind.name}`, buffer);
  }
  measure(`the ${role} of an Arrow chunk`, buffer as TypedArray);
  const view = viewAs(Kind, buffer as TypedArray);
  context.buffers.push(view);
  return view;
}

/** The layout of a buffer that has `perRow` elements for each row, and `extra` more. */
export function layoutOver(
  role: string,
  { length }: TypedArray,
  perRow: number,
  extra: number,
  open: Layout['open'],
): Layout {
  return {
    rows: Math.max(0, Math.floor((length - extra) / perRow)),
    shortage: (rows) => tooShort(role, Math.ceil(rows * perRow + extra), length),
    open,
  };
}

/** The same buffers, read in another way. */
export function reopened(layout: Layout, open: Layout['open']): Layout {
  return { rows: layout.rows, shortage: (rows) => layout.shortage(rows), open };
}

export function markNulls(kernels: Kernels, nulls: Nulls, start: number, out: Int8Array): void {
  if (!nulls.validity) return;
  kernels.codes(columnOfCodes(out, nulls.validity, nulls.firstBit + start), out, 0, 0);
}

/** Adds the nulls to a segment that knows nothing of them. */
export function nullable(segment: Segment, nulls: Nulls, { kernels }: ArrowContext): Segment {
  if (!nulls.validity) return segment;
  const write: Segment['write'] = (start, out) => {
    segment.write(start, out);
    markNulls(kernels, nulls, start, out);
  };
  return { length: segment.length, write, readRow: segment.readRow };
}

/** A segment that calls `readRow` for each row, for a type that no kernel reads. */
export function rowByRow(
  length: number,
  nulls: Nulls,
  { badCode }: ArrowContext,
  readRow: Segment['readRow'],
): Segment {
  const write = (start: number, out: Int8Array, totals?: Totals): void => {
    for (let i = 0; i < out.length; i++) {
      const row = start + i;
      out[i] = isNull(nulls, row) ? MISSING : codeOr(badCode, readRow(row, totals));
    }
  };
  return { length, write, sum: write, readRow };
}

/** A segment whose kernel, `take`, accepts the rows that it is sure of, and marks the others unread. */
export function kernelFirst(
  length: number,
  { kernels, badCode }: ArrowContext,
  take: (start: number, out: Int8Array, totals?: Totals) => void,
  readRow: Segment['readRow'],
): Segment {
  const write: typeof take = (start, out, totals) => {
    take(start, out, totals);
    for (
      let i = kernels.findCode(out, Pending.Unread);
      i >= 0;
      i = out.indexOf(Pending.Unread, i)
    ) {
      out[i] = codeOr(badCode, readRow(start + i, totals));
    }
  };
  return { length, write, sum: write, readRow };
}

export function uniform(length: number, code: number, refusal = DAMAGED): Segment {
  return { length, write: (_start, out) => out.fill(code), readRow: () => refusal };
}

export const allNull = (length: number): Segment => uniform(length, MISSING);

function totalLengthOf(segments: readonly Segment[]): number {
  return segments.reduce((total, { length }) => total + length, 0);
}

export function joined(segments: readonly Segment[]): Segment {
  if (segments.length === 1) return segments[0];
  return {
    length: totalLengthOf(segments),
    write(start, out) {
      let first = -start;
      for (const { length, write } of segments) {
        const from = Math.max(first, 0);
        const to = Math.min(first + length, out.length);
        if (from < to) write(from - first, out.subarray(from, to));
        first += length;
      }
    },
    readRow(row, totals) {
      let i = 0;
      for (; row >= segments[i].length; i++) row -= segments[i].length;
      return segments[i].readRow(row, totals);
    },
  };
}

export function readRowOf(segment: Segment | undefined, row: number, totals?: Totals): Verdict {
  return segment && row >= 0 && row < segment.length ? segment.readRow(row, totals) : DAMAGED;
}
