// The loops over an Array. V8 keeps a loop fast only while it sees few kinds of array and of
// value, so each kind has its own. Any of them is right for any element.

import { compile } from '../../core/compile';
import type { Engine } from '../../core/engine';
import { Code } from '../../core/protocol';
import type { FieldKey } from '../../core/subject';
import { codeOfNumber } from '../../core/verdict';
import { STOP, type RowReader } from './row-reader';
import type { ColumnOptions } from '../options';

/** Fills `codes` with those of the elements from `start` on, until one gives STOP. Gives how many. */
export type Loop = (
  array: readonly unknown[],
  start: number,
  codes: Int8Array,
  reader: RowReader,
) => number;

/** For a shorter column, choosing a loop by its first element costs more than it saves. */
const SHORTEST_SAMPLED = 512;
const MOST_PROBES = 8;
const FIRST_ROWS = 64;

function codeAt(array: readonly unknown[], index: number, reader: RowReader): number {
  let row;
  try {
    row = array[index];
  } catch (thrown) {
    return reader.codeOfFailedRow(undefined, thrown, index);
  }
  return reader.codeOfRow(row, index);
}

const anyLoop: Loop = (array, start, codes, reader) => {
  for (let i = 0; i < codes.length; i++) {
    if ((codes[i] = codeAt(array, start + i, reader)) === STOP) return i;
  }
  return codes.length;
};

/** Takes numbers four at a time, and gives the place where it met anything else. */
function takeNumbers(
  array: readonly unknown[],
  start: number,
  codes: Int8Array,
  i: number,
): number {
  try {
    for (const last = codes.length - 4; i <= last; i += 4) {
      const at = start + i;
      const a = array[at];
      const b = array[at + 1];
      const c = array[at + 2];
      const d = array[at + 3];
      if (typeof a !== 'number' || typeof b !== 'number') break;
      if (typeof c !== 'number' || typeof d !== 'number') break;
      codes[i] = codeOfNumber(a);
      codes[i + 1] = codeOfNumber(b);
      codes[i + 2] = codeOfNumber(c);
      codes[i + 3] = codeOfNumber(d);
    }
  } catch {
    // A getter threw. The caller reads that element again, and reports it.
  }
  return i;
}

function takeBigInts(
  array: readonly unknown[],
  start: number,
  codes: Int8Array,
  i: number,
): number {
  try {
    for (; i < codes.length; i++) {
      const x = array[start + i];
      if (typeof x !== 'bigint') break;
      codes[i] = x > 0n ? Code.Positive : x < 0n ? Code.Negative : Code.Zero;
    }
  } catch {
    // As above.
  }
  return i;
}

function loopOver(take: typeof takeNumbers): Loop {
  return (array, start, codes, reader) => {
    for (let i = 0; i < codes.length;) {
      i = take(array, start, codes, i);
      for (const end = Math.min(i + 4, codes.length); i < end; i++) {
        if ((codes[i] = codeAt(array, start + i, reader)) === STOP) return i;
      }
    }
    return codes.length;
  };
}

/** Answers as `reader.codeOfValue` does, with the reader's fields fetched once. */
const valueLoop: Loop = (array, start, codes, reader) => {
  const { verdictOn, readText } = reader;
  for (let i = 0, { length } = codes; i < length; i++) {
    let x;
    try {
      x = array[start + i];
    } catch (thrown) {
      if ((codes[i] = reader.codeOfFailedRow(undefined, thrown, start + i)) === STOP) return i;
      continue;
    }
    if (typeof x === 'string' || x === null) {
      const code = x === null ? Code.Invalid : reader.codeOfText(x, x, start + i);
      if ((codes[i] = code) === STOP) return i;
      continue;
    }
    const verdict = verdictOn(x, readText, reader.block);
    if (typeof verdict === 'number') codes[i] = verdict;
    else if ((codes[i] = reader.refuse(x, x, start + i, verdict)) === STOP) return i;
  }
  return codes.length;
};

/** It answers as `anyLoop` does. Each field has a copy, in which V8 sees only that name. */
const FIELD_LOOP = `(array, start, codes, reader) => {
  for (let i = 0; i < codes.length; i++) {
    let row, x;
    try {
      row = array[start + i];
      x = typeof field === 'number' && typeof row === 'string' ? undefined : row[field];
    } catch (thrown) {
      if ((codes[i] = reader.codeOfFailedRow(row, thrown, start + i)) === ${STOP}) return i;
      continue;
    }
    if (typeof x === 'number' && !reader.fixed) codes[i] = codeOfNumber(x);
    else if ((codes[i] = reader.codeOfValue(x, row, start + i)) === ${STOP}) return i;
  }
  return codes.length;
}`;

/** It answers as `valueLoop` does. Each class has a copy, into which V8 inlines its compiled plan. */
const CLASS_LOOP = `(array, start, codes, reader) => {
  for (let i = 0; i < codes.length; i++) {
    let x;
    try {
      x = array[start + i];
    } catch (thrown) {
      if ((codes[i] = reader.codeOfFailedRow(undefined, thrown, start + i)) === ${STOP}) return i;
      continue;
    }
    const verdict = byPlan(x, reader.block);
    if (typeof verdict === 'number') codes[i] = verdict;
    else if (verdict) codes[i] = reader.refuse(x, x, start + i, verdict);
    else codes[i] = reader.codeOfValue(x, x, start + i);
    if (codes[i] === ${STOP}) return i;
  }
  return codes.length;
}`;

/** Compiling a loop, and warming it up, takes as long as reading so many rows without one. */
const ROWS_TO_REPAY = 2 ** 16;
const MOST_FIELDS = 1024;

/** A loop, or else how many rows have been read without it. */
const byField = new Map<FieldKey, Loop | number>();
const byClass = new WeakMap<object, Loop | number>();

function loopOnceRepaid(known: Loop | number = 0, length: number, make: () => Loop): Loop | number {
  if (typeof known === 'function') return known;
  return known + length < ROWS_TO_REPAY ? known + length : make();
}

const compiled = (source: string, constants: object): Loop =>
  (compile(source, Object.entries(constants)) as Loop | undefined) ?? anyLoop;

function fieldLoop(field: FieldKey, length: number): Loop {
  if (!byField.has(field) && byField.size === MOST_FIELDS) byField.clear();
  const loop = loopOnceRepaid(byField.get(field), length, () =>
    compiled(FIELD_LOOP, { field, codeOfNumber }),
  );
  byField.set(field, loop);
  return typeof loop === 'number' ? anyLoop : loop;
}

function classLoop(byPlan: object | undefined, length: number): Loop {
  if (!byPlan) return valueLoop;
  const loop = loopOnceRepaid(byClass.get(byPlan), length, () => compiled(CLASS_LOOP, { byPlan }));
  byClass.set(byPlan, loop);
  return typeof loop === 'number' ? valueLoop : loop;
}

/** By the end of its first rows, the class of `sample` has a compiled plan if it ever will. */
function objectLoop(sample: unknown, { analyzer }: Engine): Loop {
  return (array, start, codes, reader) => {
    const first = start === 0 ? Math.min(FIRST_ROWS, codes.length) : 0;
    const filled = valueLoop(array, start, codes.subarray(0, first), reader);
    if (filled < first) return filled;
    const loop = classLoop(analyzer.compiledFor?.(sample), codes.length);
    return first + loop(array, start + first, codes.subarray(first), reader);
  };
}

const LOOP_BY_TYPE: Partial<Record<string, Loop>> = {
  number: loopOver(takeNumbers),
  bigint: loopOver(takeBigInts),
  string: valueLoop,
};

/** The first element that is not null, if that can be told without running a getter. */
function sampleOf(array: readonly unknown[]): unknown {
  try {
    for (let i = 0; i < MOST_PROBES; i++) {
      const x: unknown = Object.getOwnPropertyDescriptor(array, i)?.value;
      if (x !== null) return x;
    }
  } catch {
    // A proxy threw. The loop reads that element again, and reports it.
  }
  return undefined;
}

export function loopFor(array: readonly unknown[], length: number, options: ColumnOptions): Loop {
  const { by, throwsOnNaN, keptRows } = options;
  if (throwsOnNaN || keptRows) return anyLoop;
  if (by !== undefined) return typeof by === 'function' ? anyLoop : fieldLoop(by, length);
  if (length < SHORTEST_SAMPLED || options.fixed) return anyLoop;
  const sample = sampleOf(array);
  if (typeof sample === 'object') return objectLoop(sample, options.engine);
  return LOOP_BY_TYPE[typeof sample] ?? anyLoop;
}
