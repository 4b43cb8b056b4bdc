// A chunk whose buffers have been checked, and that can give the codes of any run of its rows.

import type { Analyzer, Column, Kernels, TextReader } from '../../core/engine';
import { badArgument, usageError } from '../../core/errors';
import { Code, Pending } from '../../core/protocol';
import type { TypedArray } from '../../core/types';
import { refuse, Refusal } from '../../core/verdict';
import { columnOfCodes } from '../sinks/sink';
import { kindOf, measure, viewAs, type ViewKind } from '../typed/arrays';
import type { Chunk } from './chunk';

export interface Part {
  readonly length: number;
  /** Set if the numeric kernels can take it as it is. */
  readonly column?: Column;
  /** Fills `out`, which is not empty, with the codes of the rows from `start` on. */
  readonly write: (start: number, out: Int8Array) => void;
  /** For a row that got the code `unreadable`. */
  readonly explain: (row: number) => Refusal;
}

export interface Preparation {
  /** Reads up to so many values, and gives how many that was. At the end it gives 0. */
  advance(most: number): number;
}

export interface Context {
  readonly kernels: Kernels;
  readonly analyzer: Analyzer;
  readonly readText: TextReader | undefined;
  readonly missing: ReadonlySet<unknown> | undefined;
  /** The code of a row that is invalid and not missing. */
  readonly unreadable: Code.Invalid | Pending.Unreadable;
  /** Every buffer that will be read is added to it. */
  buffers: TypedArray[];
  readonly partOf: (chunk: Chunk) => Part;
  /** To be finished, in this order, before any row is read. */
  readonly preparations: Set<Preparation>;
}

/** Which rows are null. Row `i` is, where bit `firstBit + i` is clear. */
export interface Nulls {
  readonly validity: Uint8Array | undefined;
  readonly firstBit: number;
}

/** What the buffers of one Arrow type mean. */
export interface Layout {
  /** How many rows the buffers hold. */
  readonly rows: number;
  /** Says what is missing for so many rows. */
  readonly shortage: (rows: number) => Error;
  /** `length` is at most `rows`. */
  readonly open: (length: number, nulls: Nulls) => Part;
}

export const DAMAGED = refuse('its Arrow data is damaged: it points outside a buffer');

/** It has the row's text, so that the library need not decode that again. */
export class TextRefusal extends Refusal {
  constructor(
    readonly text: string,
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

/** A view of our own on a buffer that is of that kind, or of one of `alsoKinds`. */
export function checkBuffer<T extends TypedArray>(
  role: string,
  buffer: unknown,
  Kind: ViewKind<T>,
  context: Context,
  alsoKinds: readonly string[] = [],
): T {
  const kind = kindOf(buffer)?.name ?? '';
  if (kind !== Kind.name && !alsoKinds.includes(kind)) {
    throw badArgument(`the ${role} of an Arrow chunk`, `of type ${Kind.name}`, buffer);
  }
  measure(`the ${role} of an Arrow chunk`, buffer as TypedArray);
  const view = viewAs(Kind, buffer as TypedArray);
  context.buffers.push(view);
  return view;
}

/** For a buffer that has `perRow` elements for each row, and `extra` more. */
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

export function markNulls(kernels: Kernels, nulls: Nulls, start: number, out: Int8Array): void {
  if (!nulls.validity) return;
  kernels.codes(columnOfCodes(out, nulls.validity, nulls.firstBit + start), out, 0, 0);
}

/** Adds the nulls to a part that knows nothing of them. */
export function nullable(part: Part, nulls: Nulls, { kernels }: Context): Part {
  if (!nulls.validity) return part;
  const write: Part['write'] = (start, out) => {
    part.write(start, out);
    markNulls(kernels, nulls, start, out);
  };
  return { length: part.length, write, explain: part.explain };
}

export function uniform(length: number, code: number, refusal = DAMAGED): Part {
  return { length, write: (_start, out) => out.fill(code), explain: () => refusal };
}

export const allNull = (length: number): Part => uniform(length, Code.Invalid);

function lengthOf(parts: readonly Part[]): number {
  return parts.reduce((total, { length }) => total + length, 0);
}

export function joined(parts: readonly Part[]): Part {
  if (parts.length === 1) return parts[0];
  return {
    length: lengthOf(parts),
    write(start, out) {
      let first = -start;
      for (const { length, write } of parts) {
        const from = Math.max(first, 0);
        const to = Math.min(first + length, out.length);
        if (from < to) write(from - first, out.subarray(from, to));
        first += length;
      }
    },
    explain(row) {
      let i = 0;
      for (; row >= parts[i].length; i++) row -= parts[i].length;
      return parts[i].explain(row);
    },
  };
}

export function explainAt(part: Part | undefined, row: number): Refusal {
  return part && row >= 0 && row < part.length ? part.explain(row) : DAMAGED;
}

/** The first place from `at` on with `Pending.Unreadable`, or the length. */
export function nextBad(kernels: Kernels, codes: Int8Array, at: number): number {
  if (codes[at] === (Pending.Unreadable as number)) return at;
  const found = kernels.findCode(codes.subarray(at), Pending.Unreadable);
  return found < 0 ? codes.length : at + found;
}
