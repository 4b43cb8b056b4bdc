// Checks the `out` option, so that a call either fills it or leaves it untouched.

import { isTypedArray } from '../../core/typed-arrays';
import { badArgument, usageError } from '../../errors';
import type { TypedArray } from '../../types/common';
import { isReadOnly, measure, Overlap, overlapOf } from '../typed-arrays';

export function checkOutKind(out: unknown, name: string): TypedArray | undefined {
  if (out === undefined) return undefined;
  if (!isTypedArray(out, name)) throw badArgument('out', `of type ${name}`, out);
  if (isReadOnly(out)) throw usageError('out cannot be written, as its buffer is immutable');
  return out;
}

export function wrongOutLength(outLength: number, valueCount: number | string): Error {
  return usageError(`out has length ${outLength}, but there are ${valueCount} values`, RangeError);
}

export function checkOutLength(out: TypedArray, valueCount: number): void {
  const outLength = measure('out', out);
  if (outLength !== valueCount) throw wrongOutLength(outLength, valueCount);
}

/** Whether `out` can be written while `input` is being read. Throws on a known clash. */
export function canWriteDirectly(out: TypedArray, input: TypedArray, inPlace: boolean): boolean {
  const overlap = overlapOf(out, input);
  if (overlap === Overlap.Partial || (overlap === Overlap.Whole && !inPlace)) {
    throw usageError('out must be the input itself, or not overlap it at all', RangeError);
  }
  return overlap !== Overlap.Unknown;
}
