// Classifies Arrays and iterables one element at a time. Any element may run user code.

import type { Analyzer, TextReader } from '../core/engine';
import { Code } from '../core/protocol';
import { wrongOutLength } from './out';

const FIRST_CAPACITY = 64;

/** An Array with the length that it had when the call began, or any other iterable. */
export type Elements =
  | { readonly array: readonly unknown[]; readonly length: number; readonly code: Analyzer['code'] }
  | { readonly iterable: Iterable<unknown>; readonly code: Analyzer['code'] };

function elementAt(array: readonly unknown[], index: number): unknown {
  try {
    return array[index];
  } catch {
    return undefined; // An element that cannot be read is a bad element, like a hole.
  }
}

function codesOfIterable(
  iterable: Iterable<unknown>,
  code: (x: unknown) => number,
  outLength: number | undefined,
): Int8Array {
  let codes = new Int8Array(outLength ?? FIRST_CAPACITY);
  let count = 0;
  for (const x of iterable) {
    if (count === outLength) throw wrongOutLength(outLength, `more than ${count}`);
    if (count === codes.length) {
      const larger = new Int8Array(count * 2);
      larger.set(codes);
      codes = larger;
    }
    codes[count++] = code(x);
  }
  return count === codes.length ? codes : codes.slice(0, count);
}

/** Always fills a new array, so that a failure midway leaves `out` as it was. */
export function codesOfElements(
  elements: Elements,
  strings: TextReader | undefined,
  shift: number,
  outLength: number | undefined,
): Int8Array {
  const { code } = elements;
  if ('iterable' in elements) {
    return codesOfIterable(elements.iterable, (x) => code(x, strings) + shift, outLength);
  }
  const { array, length } = elements;
  if (outLength !== undefined && outLength !== length) throw wrongOutLength(outLength, length);
  const codes = new Int8Array(length);
  for (let i = 0; i < length; i++) codes[i] = code(elementAt(array, i), strings) + shift;
  return codes;
}

/** The five counts, in code order. */
export function tallyElements(elements: Elements, strings: TextReader | undefined): number[] {
  const { code } = elements;
  const tally = [0, 0, 0, 0, 0];
  if ('iterable' in elements) {
    for (const x of elements.iterable) tally[code(x, strings) - Code.Invalid]++;
  } else {
    const { array, length } = elements;
    for (let i = 0; i < length; i++) tally[code(elementAt(array, i), strings) - Code.Invalid]++;
  }
  return tally;
}
