// What the addon exports (native/addon.cc), and the engine made of it.

import type { LaterRoutes } from '../analyzer/routes';
import type { Analyzer, Element, Engine, Kernels } from '../core/engine';
import type { Method } from '../core/subject';
import type { Isa, TypedArray } from '../core/types';
import type { host } from './host';

/** Raise it, here and in native/addon.cc, with any change to what the two sides exchange. */
export const INTERFACE_VERSION = 1;

type ColumnArguments = [element: Element, values: TypedArray, length: number];
type NullableColumnArguments = [
  ...column: ColumnArguments,
  validity: Uint8Array | undefined,
  firstBit: number,
];

export interface Addon {
  /** `exact-sign/<interface version>/<hash of the sources>` */
  identity: string;
  /** The instruction sets that this CPU can run, best first, with spaces between. */
  isas: string;
  configure: (functions: typeof host, isa: Isa, maxThreads: number) => void;

  sign: Analyzer['sign'];
  fastsign: Analyzer['fastsign'];
  code: Analyzer['code'];
  laterRoutes: LaterRoutes;
  signWith: (
    x: unknown,
    codeshift: number | undefined,
    ifExc: readonly [unknown] | undefined,
    preprocess: Method | undefined,
    throwOnNaN: boolean,
    signedZero: boolean,
    strings: boolean,
  ) => unknown;

  signs: (...args: [...ColumnArguments, out: TypedArray, signedZero: boolean]) => void;
  codes: (
    ...args: [...NullableColumnArguments, out: Int8Array, outStart: number, shift: number]
  ) => void;
  counts: (...args: [...NullableColumnArguments, tally: Float64Array]) => void;
}

export function nativeKernels({ signs, codes, counts }: Addon): Kernels {
  return {
    signs({ element, values, length }, out, signedZero) {
      signs(element, values, length, out, signedZero);
    },
    codes({ element, values, length, validity, firstBit }, out, outStart, shift) {
      codes(element, values, length, validity, firstBit, out, outStart, shift);
    },
    counts({ element, values, length, validity, firstBit }, tally) {
      counts(element, values, length, validity, firstBit, tally);
    },
  };
}

export function createNativeEngine(addon: Addon): Engine {
  const { sign, signWith, fastsign, code } = addon;
  const analyzer: Analyzer = {
    sign,
    fastsign,
    code,
    signWith: (x, { codeshift, ifExc, preprocess, throwOnNaN, signedZero, strings }) =>
      signWith(x, codeshift, ifExc, preprocess, throwOnNaN, signedZero, strings),
  };
  return { analyzer, kernels: nativeKernels(addon), elementCode: code };
}
