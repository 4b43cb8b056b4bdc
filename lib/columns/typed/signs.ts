// The signs of a typed array, in its own element type.

import type { Kernels } from '../../core/engine';
import type { TypedArray } from '../../core/types';
import { canWriteDirectly, checkOutLength } from '../sinks/out';
import { columnOfTypedArray, storageOf, type Kind } from './arrays';

export function signsOf(
  values: TypedArray,
  kind: Kind,
  kernels: Kernels,
  signedZero: boolean,
  out: TypedArray | undefined,
): TypedArray {
  let column = columnOfTypedArray(values, kind);
  if (out) {
    checkOutLength(out, column.length);
    if (!canWriteDirectly(out, values, true))
      column = columnOfTypedArray(kind.create(values), kind);
  }
  const signs = out ?? kind.create(column.length);
  kernels.signs(column, storageOf(signs, kind.element), signedZero);
  return signs;
}
