// What the addon exports. native/addon.cc is the other side.

import type { Kernels } from '../core/engine';
import type { Code, Element, Reason, TextLayout } from '../core/protocol';
import type { Subject } from '../core/subject';
import type { Backend, Isa, TypedArray } from '../types/common';
import type { Asked, askOne, askUntilYes, consult } from './host';

type ColumnArguments = [element: Element, values: TypedArray, length: number];
type NullableColumnArguments = [
  ...column: ColumnArguments,
  validity: Uint8Array | undefined,
  firstBit: number,
];

/** The host's functions come with each call, so that the addon holds on to no JS value. */
type ReadObject = (
  x: Subject,
  plan: Asked,
  traits: number,
  ...host: [typeof askUntilYes, typeof askOne, typeof consult]
) => Code | [detail: unknown, reason: Reason];

export interface Addon {
  /** `exact-sign/<interface version>/<hash of the sources>` */
  identity: string;
  /** The instruction sets that this CPU can run, best first, with spaces between. */
  isas: string;
  configure: (isa: Isa, maxThreads: number) => void;

  sign: ReadObject;
  fastsign: ReadObject;
  /** For a number, a bigint or a boolean. */
  codeOfPrimitive: (x: unknown) => Code;

  signs: (...args: [...ColumnArguments, out: TypedArray, signedZero: boolean]) => void;
  codes: (
    ...args: [...NullableColumnArguments, out: Int8Array, outStart: number, shift: number]
  ) => void;
  counts: (...args: [...NullableColumnArguments, tallyBytes: Int8Array]) => void;
  textCodes: (
    layout: TextLayout,
    index: Int32Array,
    buffers: readonly Uint8Array[],
    slots: Uint16Array,
    shapes: Uint8Array,
    throws: boolean,
    out: Int8Array,
  ) => void;
  decimalCodes: (
    layout: TextLayout,
    index: Int32Array,
    buffers: readonly Uint8Array[],
    validity: Uint8Array | undefined,
    firstBit: number,
    wholePlaces: number | undefined,
    scale: number | undefined,
    missing: Uint8Array | undefined,
    badCode: number,
    out: Int8Array,
    sums: BigUint64Array,
  ) => void;
  numberCodes: (
    ...args: [
      ...NullableColumnArguments,
      largest: Uint32Array,
      zeros: number,
      unitsInOne: number,
      badCode: number,
      out: Int8Array,
      sums: BigUint64Array,
    ]
  ) => void;
  pickCodes: (...args: [...ColumnArguments, table: Int8Array, out: Int8Array]) => void;
  findCode: Kernels['findCode'];
  /** How many pieces of columns other threads have taken. */
  helpedPieces: () => number;
}

export interface LoadedAddon {
  readonly addon: Addon;
  readonly backend: Backend;
}
