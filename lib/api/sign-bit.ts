// Sign bit and order, on numbers. JS does not keep the sign bit of a NaN, so it counts as clear.

import { badArgument } from '../errors';

function checkNumber(name: string, value: unknown): void {
  if (typeof value !== 'number') throw badArgument(name, 'a number', value);
}

function checkPair(a: unknown, b: unknown): void {
  checkNumber('a', a);
  checkNumber('b', b);
}

function hasSignBit(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}

/** Whether `x` is negative or -0. False for NaN. */
export function signbit(x: number): boolean {
  checkNumber('x', x);
  return hasSignBit(x);
}

/** The absolute value of `magnitude` with the sign bit of `from`. */
export function copysign(magnitude: number, from: number): number {
  checkNumber('magnitude', magnitude);
  checkNumber('from', from);
  return hasSignBit(from) ? -Math.abs(magnitude) : Math.abs(magnitude);
}

/** A sort comparator that gives -1, 0 or 1, and puts -0 before 0 and NaN last. */
export function totalOrder(a: number, b: number): -1 | 0 | 1 {
  checkPair(a, b);
  if (Object.is(a, b)) return 0;
  return a < b || Number.isNaN(b) || (a === b && hasSignBit(a)) ? -1 : 1;
}

/** The argument nearer to zero. A tie goes to the lesser, and one NaN gives the other argument. */
export function minimumMagnitude(a: number, b: number): number {
  checkPair(a, b);
  if (Math.abs(a) === Math.abs(b)) return Math.min(a, b);
  return Math.abs(a) < Math.abs(b) || Number.isNaN(b) ? a : b;
}

/** The argument farther from zero. A tie goes to the greater, and one NaN gives the other argument. */
export function maximumMagnitude(a: number, b: number): number {
  checkPair(a, b);
  if (Math.abs(a) === Math.abs(b)) return Math.max(a, b);
  return Math.abs(a) > Math.abs(b) || Number.isNaN(b) ? a : b;
}
