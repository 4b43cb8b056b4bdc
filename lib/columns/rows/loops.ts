// The loops over an Array. V8 keeps a loop fast only while it sees few kinds of array and of
// value, so each kind has its own. Any of them is right for any element.

import { compile } from '../../core/compile';
import { Code } from '../../core/protocol';
import type { FieldKey } from '../../core/subject';
import { codeOfNumber, MISSING } from '../../core/verdict';
import type { ColumnOptions } from '../options';
import { STOP, type RowCoder } from './row-coder';

/** Fills `codes` for the elements from `start` on, and gives how many it filled before any STOP. */
type Loop = (array: readonly unknown[], start: number, codes: Int8Array, coder: RowCoder) => number;

/** For a shorter column, choosing a loop by its first element costs more than it saves. */
const SHORTEST_SAMPLED = 512;
const MOST_PROBES = 8;

function codeOfElement(array: readonly unknown[], index: number, coder: RowCoder): number {
  let row;
  try {
    row = array[index];
  } catch (thrown) {
    return coder.codeOfFailedRow(undefined, thrown, index);
  }
  return coder.codeOfRow(row, index);
}

const anyLoop: Loop = (array, start, codes, coder) => {
  for (let i = 0; i < codes.length; i++) {
    if ((codes[i] = codeOfElement(array, start + i, coder)) === STOP) return i;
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
  return (array, start, codes, coder) => {
    for (let i = 0; i < codes.length;) {
      i = take(array, start, codes, i);
      for (const end = Math.min(i + 4, codes.length); i < end; i++) {
        if ((codes[i] = codeOfElement(array, start + i, coder)) === STOP) return i;
      }
    }
    return codes.length;
  };
}

/** Answers as `coder.codeOfValue` does, with the coder's fields fetched once. */
const valueLoop: Loop = (array, start, codes, coder) => {
  const { verdictOn, textMode } = coder;
  for (let i = 0, { length } = codes; i < length; i++) {
    let x;
    try {
      x = array[start + i];
    } catch (thrown) {
      if ((codes[i] = coder.codeOfFailedRow(undefined, thrown, start + i)) === STOP) return i;
      continue;
    }
    if (typeof x === 'string' || x === null) {
      const code = x === null ? MISSING : coder.codeOfText(x, x, start + i);
      if ((codes[i] = code) === STOP) return i;
      continue;
    }
    const verdict = verdictOn(x, textMode, coder.block);
    if (typeof verdict === 'number') codes[i] = verdict;
    else if ((codes[i] = coder.refuse(x, x, start + i, verdict)) === STOP) return i;
  }
  return codes.length;
};

/** The source of a loop that answers as `anyLoop` does. V8 is faster with a copy for each field. */
const FIELD_LOOP = `(array, start, codes, coder) => {
  for (let i = 0; i < codes.length; i++) {
    let row, x;
    try {
      row = array[start + i];
      x = typeof field === 'number' && typeof row === 'string' ? undefined : row[field];
    } catch (thrown) {
      if ((codes[i] = coder.codeOfFailedRow(row, thrown, start + i)) === ${STOP}) return i;
      continue;
    }
    if (typeof x === 'number' && !coder.scaleRule) codes[i] = codeOfNumber(x);
    else if ((codes[i] = coder.codeOfValue(x, row, start + i)) === ${STOP}) return i;
  }
  return codes.length;
}`;

/** Compiling a loop, and warming it up, takes as long as reading so many rows without one. */
const ROWS_TO_REPAY = 2 ** 16;
const MOST_FIELD_LOOPS = 1024;

/** For each field: its loop, or until it has one, how many rows have been read. */
const byField = new Map<FieldKey, Loop | number>();

function fieldLoop(field: FieldKey, length: number): Loop {
  const known = byField.get(field) ?? 0;
  if (typeof known === 'function') return known;
  if (!byField.has(field) && byField.size === MOST_FIELD_LOOPS) byField.clear();
  const isRepaid = known + length >= ROWS_TO_REPAY;
  const loop = isRepaid && compile(FIELD_LOOP, Object.entries({ field, codeOfNumber }));
  byField.set(field, loop ? (loop as Loop) : known + length);
  return loop ? (loop as Loop) : anyLoop;
}

const LOOP_BY_TYPE: Partial<Record<string, Loop>> = {
  number: loopOver(takeNumbers),
  bigint: loopOver(takeBigInts),
  string: valueLoop,
  object: valueLoop,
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
  if (length < SHORTEST_SAMPLED || options.scaleRule) return anyLoop;
  return LOOP_BY_TYPE[typeof sampleOf(array)] ?? anyLoop;
}
