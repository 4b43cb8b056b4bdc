// The signs, codes and counts of a buffer, in JavaScript. The twin of native/kernels.
//
// Each family of arrays has its own loops, since V8 keeps a loop fast only while it has seen at
// most four kinds of array.

import type { Column, Kernels } from '../core/engine';
import { Code, Element } from '../core/protocol';
import { codeOfBigInt, codeOfNumber, codeOfWords, MISSING, signOfNumber } from '../core/verdict';
import { pureAmountKernels } from './sums';

type Numbers = Record<number, number>;
type BigInts = Record<number, bigint>;

const HALF_SIGN_BIT = 0x8000;
const HALF_INFINITY = 0x7c00;
/** The bits of the float16 values -1, 0, 1 and NaN. */
const HALF_BY_CODE = [0xbc00, 0, 0x3c00, 0x7e00];
const BIGINT_BY_CODE = new BigInt64Array([-1n, 0n, 1n]);

function codeOfHalf(bits: number): Code {
  const magnitude = bits & ~HALF_SIGN_BIT;
  if (magnitude > HALF_INFINITY) return Code.NaN;
  return magnitude === 0 ? Code.Zero : 1 - ((bits >> 15) << 1);
}

type SignLoop = (values: never, out: never, length: number, signedZero: boolean) => void;

/** Writes the shifted codes of the elements `from` up to `to` at `out[i + delta]`. */
type CodeLoop = (
  values: never,
  from: number,
  to: number,
  out: Int8Array,
  delta: number,
  shift: number,
) => void;

interface Family {
  /** Decimals have no such loop, since `signArray` takes only typed arrays. */
  signs?: SignLoop;
  codes: CodeLoop;
  /** For a column with no nulls, where that is faster than counting its codes. */
  counts?: (values: never, length: number, tally: Float64Array) => void;
}

const signed: Family = {
  signs(values: Numbers, out: Numbers, length) {
    for (let i = 0; i < length; i++) {
      const x = values[i];
      out[i] = (x >> 31) | +(x !== 0);
    }
  },
  codes(values: Numbers, from, to, out, delta, shift) {
    for (let i = from; i < to; i++) {
      const x = values[i];
      out[i + delta] = ((x >> 31) | +(x !== 0)) + shift;
    }
  },
};

const unsigned: Family = {
  signs(values: Numbers, out: Numbers, length) {
    for (let i = 0; i < length; i++) out[i] = +(values[i] !== 0);
  },
  codes(values: Numbers, from, to, out, delta, shift) {
    for (let i = from; i < to; i++) out[i + delta] = +(values[i] !== 0) + shift;
  },
};

/** Unlike `codeOfBigInt`, this has no branch on an element of a typed array. */
const codeOfInt64 = (x: bigint): Code => +(x > 0n) - +(x < 0n);

const bigint: Family = {
  signs(values: BigInts, out: BigInts, length) {
    for (let i = 0; i < length; i++) out[i] = BIGINT_BY_CODE[codeOfInt64(values[i]) + 1];
  },
  codes(values: BigInts, from, to, out, delta, shift) {
    for (let i = from; i < to; i++) out[i + delta] = codeOfInt64(values[i]) + shift;
  },
};

const half: Family = {
  signs(values: Numbers, out: Numbers, length, signedZero) {
    for (let i = 0; i < length; i++) {
      const bits = values[i];
      out[i] = signedZero && bits === HALF_SIGN_BIT ? bits : HALF_BY_CODE[codeOfHalf(bits) + 1];
    }
  },
  codes(values: Numbers, from, to, out, delta, shift) {
    for (let i = from; i < to; i++) out[i + delta] = codeOfHalf(values[i]) + shift;
  },
};

/** V8 checks the arrays on each turn of a loop, so a turn takes four elements. */
const float: Family = {
  signs(values: Numbers, out: Numbers, length, signedZero) {
    let i = 0;
    for (const last = signedZero ? -1 : length - 4; i <= last; i += 4) {
      out[i] = signOfNumber(values[i]);
      out[i + 1] = signOfNumber(values[i + 1]);
      out[i + 2] = signOfNumber(values[i + 2]);
      out[i + 3] = signOfNumber(values[i + 3]);
    }
    for (; i < length; i++) {
      const x = values[i];
      out[i] = signedZero && x === 0 ? x : signOfNumber(x);
    }
  },
  codes(values: Numbers, from, to, out, delta, shift) {
    let i = from;
    for (const last = to - 4; i <= last; i += 4) {
      const at = i + delta;
      out[at] = codeOfNumber(values[i]) + shift;
      out[at + 1] = codeOfNumber(values[i + 1]) + shift;
      out[at + 2] = codeOfNumber(values[i + 2]) + shift;
      out[at + 3] = codeOfNumber(values[i + 3]) + shift;
    }
    for (; i < to; i++) out[i + delta] = codeOfNumber(values[i]) + shift;
  },
  counts(values: Numbers, length, tally) {
    let negative = 0;
    let positive = 0;
    let nan = 0;
    for (let i = 0; i < length; i++) {
      const x = values[i];
      negative += +(x < 0);
      positive += +(x > 0);
      nan += +(x !== x);
    }
    tally[Code.Negative - Code.NoSign] += negative;
    tally[Code.Zero - Code.NoSign] += length - negative - positive - nan;
    tally[Code.Positive - Code.NoSign] += positive;
    tally[Code.NaN - Code.NoSign] += nan;
  },
};

const SMALLEST = Float64Array.of(Number.MIN_VALUE, 0);

/** Whether an addon has told the CPU to take subnormals for zero. */
const flushesToZero = (): boolean => !(SMALLEST[0] > SMALLEST[1]);

/** Slow, but it sees a subnormal under any mode of the CPU. */
function codeOfBits(values: Float64Array, index: number): Code {
  const x = values[index];
  if (x !== 0) return codeOfNumber(x);
  const { buffer, byteOffset, BYTES_PER_ELEMENT: size } = values;
  const Bits = size === 4 ? Int32Array : BigInt64Array;
  const bits = BigInt(new Bits(buffer as ArrayBuffer, byteOffset + index * size, 1)[0]);
  return BigInt.asUintN(8 * size - 1, bits) === 0n ? Code.Zero : codeOfBigInt(bits);
}

const floatByBits: Family = {
  signs(values: Float64Array, out: Numbers, length, signedZero) {
    for (let i = 0; i < length; i++) {
      const code = codeOfBits(values, i);
      out[i] = code === Code.NaN ? NaN : signedZero && code === Code.Zero ? values[i] : code;
    }
  },
  codes(values: Float64Array, from, to, out, delta, shift) {
    for (let i = from; i < to; i++) out[i + delta] = codeOfBits(values, i) + shift;
  },
};

function decimal(words: number): Family {
  return {
    codes(values: Uint32Array, from, to, out, delta, shift) {
      for (let i = from; i < to; i++) {
        out[i + delta] = codeOfWords(values, i * words, words, true) + shift;
      }
    },
  };
}

const coded: Family = {
  codes(values: Int8Array, from, to, out, delta, shift) {
    if (values === out && delta === 0 && shift === 0) return;
    for (let i = from; i < to; i++) out[i + delta] = values[i] + shift;
  },
};

const FAMILIES: Record<Element, Family> = {
  [Element.Int8]: signed,
  [Element.Uint8]: unsigned,
  [Element.Int16]: signed,
  [Element.Uint16]: unsigned,
  [Element.Int32]: signed,
  [Element.Uint32]: unsigned,
  [Element.Int64]: bigint,
  [Element.Uint64]: bigint,
  [Element.Float16]: half,
  [Element.Float32]: float,
  [Element.Float64]: float,
  [Element.Decimal128]: decimal(4),
  [Element.Decimal256]: decimal(8),
  [Element.Code]: coded,
};

function familyOf(element: Element): Family {
  const family = FAMILIES[element];
  return family === float && flushesToZero() ? floatByBits : family;
}

function writeCodes(
  { element, values, validity, firstBit }: Column,
  from: number,
  to: number,
  out: Int8Array,
  delta: number,
  shift: number,
): void {
  familyOf(element).codes(values as never, from, to, out, delta, shift);
  if (!validity) return;
  let byte = Math.floor((firstBit + from) / 8);
  for (let i = from, bit = (firstBit + from) % 8; i < to; i++) {
    const keep = 0 - ((validity[byte] >> bit) & 1);
    out[i + delta] = (out[i + delta] & keep) | ((MISSING + shift) & ~keep);
    byte += ++bit >> 3;
    bit &= 7;
  }
}

const BLOCK_LENGTH = 63;
const block = new Int8Array(BLOCK_LENGTH);

/** Counts in five 6-bit fields of one integer, since adding to memory stalls on each repeat. */
function tallyBlock(count: number, tally: Float64Array): void {
  let fields = 0;
  for (let i = 0; i < count; i++) fields += 1 << (6 * block[i]);
  for (let slot = 0; slot < 5; slot++) tally[slot] += (fields >> (6 * slot)) & 63;
}

export const pureKernels: Kernels = {
  signs({ element, values, length }, out, signedZero) {
    familyOf(element).signs?.(values as never, out as never, length, signedZero);
  },
  codes(column, out, outStart, shift) {
    writeCodes(column, 0, column.length, out, outStart, shift);
  },
  counts(column, tally) {
    const { counts } = familyOf(column.element);
    if (counts && !column.validity) {
      counts(column.values as never, column.length, tally);
      return;
    }
    for (let from = 0; from < column.length; from += BLOCK_LENGTH) {
      const count = Math.min(BLOCK_LENGTH, column.length - from);
      writeCodes(column, from, from + count, block, -from, 0 - Code.NoSign);
      tallyBlock(count, tally);
    }
  },
  ...pureAmountKernels,
  pickCodes({ values, length }, table, out) {
    const last = table.length - 1;
    for (let i = 0; i < length; i++) {
      const index = Number((values as unknown as Numbers | BigInts)[i]);
      out[i] = table[index >= 0 && index < last ? index : last];
    }
  },
  findCode: (codes, code) => codes.indexOf(code),
};
