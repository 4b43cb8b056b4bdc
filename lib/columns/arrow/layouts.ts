// Checks a chunk, and picks the layout of its type.

import type { Nulls } from '../../core/engine';
import { isTypedArray } from '../../core/subject';
import { Refusal, refuse } from '../../core/verdict';
import { usageError } from '../../errors';
import { isNull } from '../../kernels/sums';
import { absentField, PICK_A_FIELD } from '../rows/advice';
import { measure } from '../typed-arrays';
import { TypeId, type Chunk } from './chunk';
import { dictionaryLayout } from './dictionaries';
import { intervalLayout } from './intervals';
import { fieldLayout, runLayout, unionLayout } from './nested';
import { asBooleans, boolLayout, numberLayout } from './numbers';
import { amountLayout } from './scaled';
import { allNull, checkBuffer, checkCount, joined, nullable, tooShort, uniform } from './segment';
import type { ArrowContext, Layout, Segment } from './segment';
import { textLayout } from './strings';

const NO_NULLS: Nulls = { validity: undefined, firstBit: 0 };

const DURATION_UNDER_SCALE = refuse('it is a duration, and scale is for amounts');

function layoutOfType(chunk: Chunk, context: ArrowContext): Layout | Refusal | undefined {
  const { scaleRule } = context;
  switch (chunk.type.id) {
    case TypeId.Int:
    case TypeId.Float:
    case TypeId.Decimal: {
      const isBoolean = chunk.type.format === 'bool8';
      if (scaleRule && !isBoolean) return amountLayout(chunk, context, scaleRule);
      const numbers = numberLayout(chunk, context);
      return numbers && isBoolean ? asBooleans(numbers, context) : numbers;
    }
    case TypeId.Duration:
      return scaleRule ? DURATION_UNDER_SCALE : numberLayout(chunk, context);
    case TypeId.Bool:
      return asBooleans(boolLayout(chunk, context), context);
    case TypeId.Interval:
      return scaleRule ? DURATION_UNDER_SCALE : intervalLayout(chunk, context);
    case TypeId.Utf8:
    case TypeId.LargeUtf8:
    case TypeId.Utf8View:
      return textLayout(chunk, context);
    case TypeId.Dictionary:
      return dictionaryLayout(chunk, context);
    case TypeId.RunEndEncoded:
      return runLayout(chunk, context);
    case TypeId.Union:
      return unionLayout(chunk, context);
    case TypeId.Struct:
      if (chunk.children) return fieldLayout(chunk.children[0], context);
      return refuse('it is a row', PICK_A_FIELD);
    case TypeId.Date:
    case TypeId.Time:
    case TypeId.Timestamp:
      // The libraries hand these out as plain numbers, which would pass for quantities.
      return refuse('it is a point in time', 'Subtract another from it first');
    default:
      return chunk.absent === undefined ? undefined : absentField(chunk.absent);
  }
}

function hasNoBitmap({ validity }: Chunk): boolean {
  const name = 'the null bitmap of an Arrow chunk';
  return isTypedArray(validity) ? measure(name, validity) === 0 : !validity;
}

function nullsOf(chunk: Chunk, context: ArrowContext): Nulls {
  // A count of -1 is "unknown", and stays so where there is no bitmap to count.
  if (!(typeof chunk.nullCount === 'number' && chunk.nullCount > 0)) return NO_NULLS;
  const firstBit = checkCount('offset', chunk.firstBit);
  return { validity: checkBuffer('null bitmap', chunk.validity, Uint8Array, context), firstBit };
}

function areAllNull(nulls: Nulls, from: number, to: number): boolean {
  if (!nulls.validity || nulls.firstBit + to > 8 * nulls.validity.length) return false;
  for (let row = from; row < to; row++) if (!isNull(nulls, row)) return false;
  return true;
}

export function segmentOf(chunk: Chunk, context: ArrowContext): Segment {
  const length = checkCount('length', chunk.length);
  const { id } = chunk.type;
  const mayHaveBitmap = id !== TypeId.Union && id !== TypeId.RunEndEncoded;
  const isAllNull = mayHaveBitmap && chunk.nullCount === length && hasNoBitmap(chunk);
  if (length === 0 || id === TypeId.Null || isAllNull) return allNull(length);

  if (chunk.fault) throw usageError(chunk.fault);
  const layout = layoutOfType(chunk, context) ?? refuse('its Arrow type is not a quantity');
  const nulls = mayHaveBitmap ? nullsOf(chunk, context) : NO_NULLS;
  // apache-arrow lengthens the short columns of a table with nulls that have no values.
  const stored = layout instanceof Refusal ? length : Math.min(length, layout.rows);
  if (stored < length && !areAllNull(nulls, stored, length)) {
    throw (layout as Layout).shortage(length);
  }
  const bitmapBytes = Math.ceil((nulls.firstBit + length) / 8);
  if (nulls.validity && nulls.validity.length < bitmapBytes) {
    throw tooShort('null bitmap', bitmapBytes, nulls.validity.length);
  }

  if (layout instanceof Refusal) {
    const isMissing = chunk.absent !== undefined && context.missing?.has(undefined);
    return isMissing
      ? allNull(length)
      : nullable(uniform(length, context.badCode, layout), nulls, context);
  }
  const segment = layout.open(stored, nulls);
  return stored === length ? segment : joined([segment, allNull(length - stored)]);
}
