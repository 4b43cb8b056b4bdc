// The loops over an Array. An engine keeps a loop fast only while it sees few kinds of array and of
// value, so each kind has its own. Any of them is right for any element.

import { compile } from '../core/compile';
import { codeOfNumber } from '../core/verdict';
import type { Judge } from './judge';

/** Fills `codes` with those of the elements from `start` on. */
export type Loop = (
  array: readonly unknown[],
  start: number,
  codes: Int8Array,
  judge: Judge,
) => void;

/** A shorter column does not repay compiling a loop. */
const SHORTEST_COMPILED = 512;
const MOST_FIELD_LOOPS = 64;
const MOST_PROBES = 8;

const numberLoop: Loop = (array, start, codes, judge) => {
  for (let i = 0; i < codes.length; i++) {
    let x;
    try {
      x = array[start + i];
    } catch (thrown) {
      codes[i] = judge.codeOfFailedRow(undefined, thrown, start + i);
      continue;
    }
    codes[i] = typeof x === 'number' ? codeOfNumber(x) : judge.codeOfValue(x, start + i);
  }
};

const anyLoop: Loop = (array, start, codes, judge) => {
  for (let i = 0; i < codes.length; i++) {
    let row;
    try {
      row = array[start + i];
    } catch (thrown) {
      codes[i] = judge.codeOfFailedRow(undefined, thrown, start + i);
      continue;
    }
    codes[i] = judge.codeOfRow(row, start + i);
  }
};

const FIELD_LOOP = `(array, start, codes, judge) => {
  for (let i = 0; i < codes.length; i++) {
    let row, x;
    try {
      row = array[start + i];
      x = row[field];
    } catch (thrown) {
      codes[i] = judge.codeOfFailedRow(row, thrown, start + i);
      continue;
    }
    codes[i] = typeof x === 'number' ? codeOfNumber(x) : judge.codeOfValue(x, start + i);
  }
}`;

const loopByField = new Map<string, Loop>();

function fieldLoop(field: string): Loop {
  let loop = loopByField.get(field);
  if (!loop) {
    const constants = Object.entries({ field, codeOfNumber });
    loop = (compile(FIELD_LOOP, constants) as Loop | undefined) ?? anyLoop;
    if (loopByField.size === MOST_FIELD_LOOPS) loopByField.clear();
    loopByField.set(field, loop);
  }
  return loop;
}

/** The first element that is not null, if that can be told without running a getter. */
function sampleOf(array: readonly unknown[]): unknown {
  try {
    for (let i = 0; i < MOST_PROBES; i++) {
      const x: unknown = Object.getOwnPropertyDescriptor(array, i)?.value;
      if (x !== null) return x;
    }
  } catch {
    // The loop will meet the same proxy trap.
  }
  return undefined;
}

export function loopFor(array: readonly unknown[], length: number, { by }: Judge): Loop {
  if (length < SHORTEST_COMPILED || typeof by === 'function') return anyLoop;
  if (by !== undefined) return fieldLoop(by);
  return typeof sampleOf(array) === 'number' ? numberLoop : anyLoop;
}
