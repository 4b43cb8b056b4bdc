// Integers, Decimals and floats under the option `scale`.

import type { FixedPoint } from '../../core/engine';
import { badArgument } from '../../core/errors';
import { Element } from '../../core/protocol';
import { writeDecimal, type Totals } from '../../core/totals';
import type { Verdict } from '../../core/verdict';
import { integerAt } from '../../kernels/amounts';
import { TypeId, type Chunk } from './chunk';
import { numberLayout } from './numbers';
import { rowByRow, ValueRefusal, type Context, type Layout, type Segment } from './segment';

/** Far more than any Decimal has digits. A damaged scale must not make a text of gigabytes. */
const MOST_PLACES = 1000;

function numberOfHalf(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return (sign * (exponent ? (1024 + fraction) * (1 << (exponent - 1)) : fraction)) / (1 << 24);
}

const withValue = (verdict: Verdict, value: () => unknown): Verdict =>
  typeof verdict === 'number' ? verdict : new ValueRefusal(value(), verdict);

export function amountLayout(
  chunk: Chunk,
  context: Context,
  fixed: FixedPoint,
): Layout | undefined {
  const numbers = numberLayout(chunk, context);
  if (!numbers) return undefined;
  const { id, places } = chunk.type;
  if (!Number.isInteger(places) || Math.abs(places) > MOST_PLACES) {
    throw badArgument(
      'The scale of an Arrow Decimal',
      `an integer from -${MOST_PLACES} to ${MOST_PLACES}`,
      places,
    );
  }
  const { values } = numbers;
  const { element } = numbers.slice(0, 0);

  const readFloat: Segment['readRow'] = (row, totals) => {
    const x = element === Element.Float16 ? numberOfHalf(values[row] as number) : values[row];
    return withValue(fixed.read(x, totals), () => x);
  };
  const readInteger: Segment['readRow'] = (row, totals) => {
    const digits = integerAt({ element, values }, row);
    // One library would show a Decimal without its point, and the other would round it.
    const asText = (): string =>
      places < 0 ? `${digits}e${-places}` : writeDecimal(digits, places);
    return withValue(
      fixed.readScaled(digits, places, totals),
      id === TypeId.Decimal ? asText : () => values[row],
    );
  };

  const open: Layout['open'] = (length, nulls) => {
    if (id === TypeId.Float) return rowByRow(length, nulls, context, readFloat);
    const write = (start: number, out: Int8Array, totals?: Totals): void => {
      const job = { fixed, badCode: context.badCode, missing: undefined, out, totals };
      context.kernels.integerCodes(numbers.slice(start, out.length, nulls), places, job);
    };
    return { length, write, sum: write, readRow: readInteger };
  };
  return { rows: numbers.rows, shortage: (rows) => numbers.shortage(rows), open };
}
