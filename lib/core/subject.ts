// Types and helpers for a user's values, of which nothing is known.

import type { TypedArray } from '../types/common';
import { silenced } from './promises';

/** An object of which nothing is known. Reading any property may throw. */
export type Subject = Readonly<Record<PropertyKey, unknown>>;

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Reads a member that may be a getter. */
export function get(x: Subject, key: PropertyKey): unknown {
  return silenced(x[key]);
}

export const isMethod = (member: unknown): member is Method =>
  typeof silenced(member) === 'function';

/** The name of a field, or its place in an array row or a table. */
export type FieldKey = string | number;

export function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  let isSame = a.length === b.length;
  for (let i = 0; isSame && i < a.length; i++) isSame = a[i] === b[i];
  return isSame;
}

export const typedArrayPrototype = Object.getPrototypeOf(Int8Array.prototype) as Int8Array;

export function intrinsic(
  key: PropertyKey,
  prototype: object = typedArrayPrototype,
): (array: unknown) => never {
  const { get } = Object.getOwnPropertyDescriptor(prototype, key) as { get: () => never };
  return Function.prototype.call.bind(get) as (array: unknown) => never;
}

/** The kind of a typed array, by the language's own getter. No subclass or other realm can fool it. */
export const nameOf: (value: unknown) => string | undefined = intrinsic(Symbol.toStringTag);

export function isTypedArray(value: unknown, name?: string): value is TypedArray {
  return name === undefined ? nameOf(value) !== undefined : nameOf(value) === name;
}
