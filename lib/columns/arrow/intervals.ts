// Arrow's three intervals: months; days and milliseconds; and months, days and nanoseconds.

import { codeOfDuration, TIME_UNITS } from '../../core/duration';
import type { Code } from '../../core/protocol';
import type { Verdict } from '../../core/verdict';
import type { Chunk } from './chunk';
import { checkBuffer, layoutOver, rowByRow, type ArrowContext, type Layout } from './segment';

type Read = (words: Int32Array, at: number) => Verdict;

/** The sign that all parts share, or undefined if they differ. Each argument is 0 or 1. */
function commonCode(anyNegative: number, anyPositive: number): Code | undefined {
  return anyNegative & anyPositive ? undefined : anyPositive - anyNegative;
}

const yearMonth: Read = (words, at) => +(words[at] > 0) - +(words[at] < 0);

const dayTime: Read = (words, at) => {
  const days = words[at];
  const milliseconds = words[at + 1];
  return (
    commonCode((days | milliseconds) >>> 31, +(days > 0) | +(milliseconds > 0)) ??
    codeOfDuration(0n, BigInt(days), BigInt(milliseconds) * TIME_UNITS.milliseconds[1])
  );
};

const monthDayNano: Read = (words, at) => {
  const months = words[at];
  const days = words[at + 1];
  const low = words[at + 2];
  const high = words[at + 3];
  const anyPositive = +(months > 0) | +(days > 0) | (+(high >= 0) & +((high | low) !== 0));
  return (
    commonCode((months | days | high) >>> 31, anyPositive) ??
    codeOfDuration(BigInt(months), BigInt(days), (BigInt(high) << 32n) | BigInt(low >>> 0))
  );
};

const BY_FORMAT = new Map<string, [read: Read, wordsPerRow: number]>([
  ['interval0', [yearMonth, 1]],
  ['interval1', [dayTime, 2]],
  ['interval2', [monthDayNano, 4]],
]);

export function intervalLayout(chunk: Chunk, context: ArrowContext): Layout | undefined {
  const found = BY_FORMAT.get(chunk.type.format);
  if (!found) return undefined;
  const [read, perRow] = found;
  const words = checkBuffer('values', chunk.values, Int32Array, context, ['Uint8Array']);
  return layoutOver('values', words, perRow, 0, (length, nulls) =>
    rowByRow(length, nulls, context, (row) => read(words, row * perRow)),
  );
}
