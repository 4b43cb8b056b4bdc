// Decides how the `values` of `signCodes` and `signCounts` are read.

import type { Analyzer, Column } from '../core/engine';
import { badArgument, readArgument } from '../core/errors';
import type { TypedArray } from '../core/types';
import { Code } from '../core/protocol';
import { columnsOfVector, holdsPointsInTime, isArrowVector, type ArrowVector } from './arrow';
import type { Elements } from './elements';
import { kindOf, measure, storageOf, type Kind } from './typed-arrays';

export function columnOfTypedArray(array: TypedArray, { element }: Kind): Column {
  const length = measure('values', array);
  return { element, values: storageOf(array, element), length, validity: undefined, firstBit: 0 };
}

type Found =
  { form: 'array'; length: number } | { form: 'vector' | 'points in time' | 'iterable' | 'other' };

function inspect(values: unknown): Found {
  // A string is iterable, but a column of its characters is surely a mistake.
  if (typeof values !== 'object' || values === null) return { form: 'other' };
  if (Array.isArray(values)) {
    const { length } = values; // A proxy can give anything.
    return length === length >>> 0 ? { form: 'array', length } : { form: 'other' };
  }
  if (isArrowVector(values))
    return { form: holdsPointsInTime(values) ? 'points in time' : 'vector' };
  const iterate = (values as Partial<Iterable<unknown>>)[Symbol.iterator];
  return { form: typeof iterate === 'function' ? 'iterable' : 'other' };
}

/** Columns for the kernels where the values lie in buffers, and elements otherwise. */
export function openSource(values: unknown, code: Analyzer['code']): Column[] | Elements {
  const kind = kindOf(values);
  if (kind) return [columnOfTypedArray(values as TypedArray, kind)];

  const found = readArgument('values', inspect, values);
  const iterable = values as Iterable<unknown>;
  switch (found.form) {
    case 'array':
      return { array: values as unknown[], length: found.length, code };
    case 'vector':
      return columnsOfVector(values as ArrowVector) ?? { iterable, code };
    case 'points in time':
      return { iterable, code: () => Code.Invalid };
    case 'iterable':
      return { iterable, code };
    case 'other':
      throw badArgument('values', 'a typed array, Array, iterable object or Arrow vector', values);
  }
}
