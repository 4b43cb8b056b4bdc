// The calling conventions of `signArray`, `signCodes` and `signCounts`.

import { codesOfElements, tallyElements } from '../columns/elements';
import { canWriteDirectly, checkOutKind, checkOutLength } from '../columns/out';
import { columnOfTypedArray, openSource } from '../columns/source';
import { copyInto, kindOf, measure, storageOf } from '../columns/typed-arrays';
import type { Column, Engine } from '../core/engine';
import { badArgument } from '../core/errors';
import type { Subject } from '../core/subject';
import type {
  SignArrayFunction,
  SignCodesOptions,
  SignCounts,
  SignCountsOptions,
  TypedArray,
} from '../core/types';
import { Code } from '../core/protocol';
import { checkFlag, checkShift, checkStrings, readOptions, wrongArgumentCount } from './options';

export interface ColumnApi {
  readonly signArray: SignArrayFunction;
  readonly signCodes: (values: Iterable<unknown> & object, options?: SignCodesOptions) => Int8Array;
  readonly signCounts: (
    values: Iterable<unknown> & object,
    options?: SignCountsOptions,
  ) => SignCounts;
}

const ARRAY_OPTIONS = ['out', 'signedZero'];
const CODES_OPTIONS = ['out', 'codeshift', 'strings'];
const COUNTS_OPTIONS = ['strings'];

const pickArrayOptions = ({ out, signedZero }: Subject): Subject => ({ out, signedZero });
const pickCodesOptions = ({ out, codeshift, strings }: Subject): Subject => ({
  out,
  codeshift,
  strings,
});
const pickStrings = ({ strings }: Subject): unknown => strings;

const MIN_SHIFT = -128 - Code.Invalid;
const MAX_SHIFT = 127 - Code.NaN;

// Calls can share it because kernels run no user code.
const kernelTally = new Float64Array(5);

function checkArgumentCount(name: string, count: number): void {
  if (count === 0 || count > 2) throw wrongArgumentCount(`${name}(values, options?)`, count);
}

function nameCounts(tally: ArrayLike<number>): SignCounts {
  return {
    negative: tally[1],
    zero: tally[2],
    positive: tally[3],
    nan: tally[4],
    invalid: tally[0],
  };
}

function canWriteCodesDirectly(out: Int8Array, columns: Column[]): boolean {
  let direct = true;
  for (const { values, validity, length } of columns) {
    const inPlace = columns.length === 1 && measure('values', values) === length;
    if (!canWriteDirectly(out, values, inPlace)) direct = false;
    if (validity && !canWriteDirectly(out, validity, false)) direct = false;
  }
  return direct;
}

export function createColumnApi({ kernels, analyzer }: Engine): ColumnApi {
  function signArray(values: TypedArray, options?: unknown): TypedArray {
    checkArgumentCount('signArray', arguments.length);
    const given = readOptions(options, ARRAY_OPTIONS, pickArrayOptions);
    const signedZero = checkFlag('signedZero', given.signedZero);
    const kind = kindOf(values);
    if (!kind) throw badArgument('values', 'a typed array (signCodes takes anything else)', values);

    let out = checkOutKind(given.out, kind.name);
    let column = columnOfTypedArray(values, kind);
    if (out) {
      checkOutLength(out, column.length);
      if (!canWriteDirectly(out, values, true)) {
        column = columnOfTypedArray(kind.create(values), kind);
      }
    }
    out ??= kind.create(column.length);
    kernels.signs(column, storageOf(out, kind.element), signedZero);
    return out;
  }

  function codesOfColumns(columns: Column[], shift: number, out?: Int8Array): Int8Array {
    let length = 0;
    for (const column of columns) length += column.length;
    if (out) checkOutLength(out, length);
    const codes = out && canWriteCodesDirectly(out, columns) ? out : new Int8Array(length);
    let start = 0;
    for (const column of columns) {
      kernels.codes(column, codes, start, shift);
      start += column.length;
    }
    return codes;
  }

  function signCodes(values: unknown, options?: unknown): Int8Array {
    checkArgumentCount('signCodes', arguments.length);
    const given = readOptions(options, CODES_OPTIONS, pickCodesOptions);
    const shift = checkShift(given.codeshift, MIN_SHIFT, MAX_SHIFT) ?? 0;
    const strings = checkStrings(given.strings);
    const out = checkOutKind(given.out, 'Int8Array') as Int8Array | undefined;

    const source = openSource(values, analyzer.code);
    const codes = Array.isArray(source)
      ? codesOfColumns(source, shift, out)
      : codesOfElements(source, strings, shift, out && measure('out', out));
    if (!out || codes === out) return codes;
    checkOutLength(out, codes.length); // An element's method may have resized it.
    copyInto(out, codes);
    return out;
  }

  function signCounts(values: unknown, options?: unknown): SignCounts {
    checkArgumentCount('signCounts', arguments.length);
    const strings = checkStrings(readOptions(options, COUNTS_OPTIONS, pickStrings));
    const source = openSource(values, analyzer.code);
    if (!Array.isArray(source)) return nameCounts(tallyElements(source, strings));
    for (let i = 0; i < 5; i++) kernelTally[i] = 0;
    for (const column of source) kernels.counts(column, kernelTally);
    return nameCounts(kernelTally);
  }

  return { signArray, signCodes, signCounts };
}
