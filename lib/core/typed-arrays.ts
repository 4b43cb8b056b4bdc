// Tells a typed array by the language's own getter, which a subclass cannot override and which works
// on arrays from another realm.

import type { TypedArray } from '../types/common';

export const typedArrayPrototype = Object.getPrototypeOf(Int8Array.prototype) as Int8Array;

export function intrinsic(
  key: PropertyKey,
  prototype: object = typedArrayPrototype,
): (array: unknown) => never {
  const { get } = Object.getOwnPropertyDescriptor(prototype, key) as { get: () => never };
  return Function.prototype.call.bind(get) as (array: unknown) => never;
}

export const nameOf: (value: unknown) => string | undefined = intrinsic(Symbol.toStringTag);

export function isTypedArray(value: unknown, name?: string): value is TypedArray {
  return name === undefined ? nameOf(value) !== undefined : nameOf(value) === name;
}
