// What the addon exports (native/addon.cc), and the kernels made of it.

import { newTally } from '../columns/sinks/counts';
import type { Kernels } from '../core/engine';
import type { Code, Reason } from '../core/protocol';
import type { Subject } from '../core/subject';
import type { Backend, Isa, TypedArray } from '../core/types';
import { nativeAmountKernels, type AmountFunctions } from './amount-kernels';
import type { ColumnArguments, NullableColumnArguments } from './arguments';
import type { Asked, askOne, askUntilYes, consult } from './host';
import { nativeTextKernel, type TextCodes } from './text-kernel';

/** The host's functions come with each call, so that the addon holds on to no JS value. */
type ReadObject = (
  x: Subject,
  plan: Asked,
  traits: number,
  ...host: [typeof askUntilYes, typeof askOne, typeof consult]
) => Code | [detail: unknown, reason: Reason];

export interface Addon extends AmountFunctions {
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
  textCodes: TextCodes;
  pickCodes: (...args: [...ColumnArguments, table: Int8Array, out: Int8Array]) => void;
  findCode: Kernels['findCode'];
  /** How many pieces of columns other threads have taken. */
  helpedPieces: () => number;
}

export interface LoadedAddon {
  readonly addon: Addon;
  readonly backend: Backend;
}

/** V8 has to move a small typed array off its heap the first time that C++ sees it. */
const passedTally = newTally();
/** Node-API tests for each kind of typed array in turn, so an Int8Array is the quickest to pass. */
const passedBytes = new Int8Array(passedTally.buffer);

export function nativeKernels(addon: Addon): Kernels {
  return {
    signs({ element, values, length }, out, signedZero) {
      addon.signs(element, values, length, out, signedZero);
    },
    codes({ element, values, length, validity, firstBit }, out, outStart, shift) {
      addon.codes(element, values, length, validity, firstBit, out, outStart, shift);
    },
    counts({ element, values, length, validity, firstBit }, tally) {
      for (let i = 0; i < 5; i++) passedTally[i] = tally[i];
      addon.counts(element, values, length, validity, firstBit, passedBytes);
      for (let i = 0; i < 5; i++) tally[i] = passedTally[i];
    },
    ...nativeAmountKernels(addon),
    newTextKernel: () => nativeTextKernel(addon.textCodes),
    pickCodes({ element, values, length }, table, out) {
      addon.pickCodes(element, values, length, table, out);
    },
    findCode: addon.findCode,
  };
}
