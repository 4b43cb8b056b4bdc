// Checks and adds up rows of Arrow. The twin of decimal_text.cc and number_amounts.h in
// native/kernels.

import type { AmountJob, Column, Kernels, Nulls, ScaledJob, TextColumn } from '../core/engine';
import { Code, Element, TextLayout } from '../core/protocol';
import { codeOfNumber, codeOr, MISSING } from '../core/verdict';
import { decimalMode, Figure, scanDecimal } from '../text/decimals';
import { decode, RowFinder } from './text-rows';

/** So many rows are decoded as one string, which is far quicker than a string for each. */
const ROWS_PER_STRING = 256;
const LONGEST_STRING = 64 * ROWS_PER_STRING;

const figure = new Figure();

export function isNull({ validity, firstBit }: Nulls, row: number): boolean {
  const bit = firstBit + row;
  return validity !== undefined && ((validity[Math.floor(bit / 8)] >> (bit % 8)) & 1) === 0;
}

/** The plain path. */
function codeOfText(
  text: string | undefined,
  { scaleRule, totals, missing, badCode }: AmountJob,
): number {
  if (text === undefined) return badCode;
  if (missing?.has(text)) return MISSING;
  return codeOr(badCode, scaleRule ? scaleRule.read(text, totals) : decimalMode.read(text));
}

/**
 * Decodes these rows as one string, and gives it with its first offset. It is '' unless all is
 * ASCII.
 */
function joinRows(finder: RowFinder, first: number, last: number): [string, number] {
  const from = finder.find(first) ? finder.from : Infinity;
  const length = finder.find(last) ? finder.to - from : -1;
  const text = length >= 0 && length <= LONGEST_STRING && decode(finder.bytes, from, finder.to);
  return text && text.length === length ? [text, from] : ['', 0];
}

function decimalCodes(column: TextColumn, nulls: Nulls, job: AmountJob): void {
  const { out, scaleRule, totals } = job;
  const finder = new RowFinder(column);
  for (let row = 0; row < out.length;) {
    const end = Math.min(row + ROWS_PER_STRING, out.length);
    const [text, offset] =
      column.layout === TextLayout.Views ? ['', 0] : joinRows(finder, row, end - 1);
    for (; row < end; row++) {
      if (isNull(nulls, row)) {
        out[row] = MISSING;
        continue;
      }
      const isJoined =
        finder.find(row) && finder.from >= offset && finder.to <= offset + text.length;
      const code = isJoined
        ? scanDecimal(text, finder.from - offset, finder.to - offset, figure)
        : Code.NoSign;
      const isTaken =
        code !== Code.NoSign &&
        (!scaleRule || scaleRule.addIfSmall(code, figure.digits, figure.places, totals));
      out[row] = isTaken ? code : codeOfText(finder.textOf(row), job);
    }
  }
}

/** The element of a column of integers or Decimals. A Decimal is held as 32-bit words. */
export function integerAt(
  { element, values }: Pick<Column, 'element' | 'values'>,
  row: number,
): bigint {
  const words = values as Uint32Array;
  if (element < Element.Decimal128) return BigInt(words[row]);
  const count = element === Element.Decimal128 ? 4 : 8;
  let integer = BigInt(words[(row + 1) * count - 1] | 0);
  for (let i = count - 2; i >= 0; i--) integer = (integer << 32n) | BigInt(words[row * count + i]);
  return integer;
}

/** The same as a number, which is exact below 2^53. NaN for a Decimal of over 64 bits. */
function numberAt({ element, values }: Column, row: number): number {
  if (element < Element.Decimal128) return Number((values as Uint32Array | BigInt64Array)[row]);
  const words = values as Uint32Array;
  const count = element === Element.Decimal128 ? 4 : 8;
  const high = words[row * count + 1] | 0;
  for (let i = 2; i < count; i++) if ((words[row * count + i] | 0) !== high >> 31) return NaN;
  return high * 2 ** 32 + words[row * count];
}

function integerCodes(column: Column, places: number, job: ScaledJob): void {
  const { out, scaleRule, totals, badCode } = job;
  for (let row = 0; row < out.length; row++) {
    const digits = numberAt(column, row);
    const code = codeOfNumber(digits);
    if (isNull(column, row)) out[row] = MISSING;
    else if (scaleRule.addIfSmall(code, Math.abs(digits), places, totals)) out[row] = code;
    else out[row] = codeOr(badCode, scaleRule.readScaled(integerAt(column, row), places, totals));
  }
}

export const pureAmountKernels = { decimalCodes, integerCodes } satisfies Partial<Kernels>;
