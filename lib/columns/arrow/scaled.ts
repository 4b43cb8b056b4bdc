// Integers, Decimals and floats under the option `scale`.

import type { ScaleRule, Totals } from '../../core/engine';
import { Element } from '../../core/protocol';
import { refuse, type Verdict } from '../../core/verdict';
import { badArgument } from '../../errors';
import { integerAt } from '../../kernels/sums';
import { numberOfFloat16 } from '../../totals/floats';
import { writeDecimal } from '../../totals/running-totals';
import { TypeId, type Chunk } from './chunk';
import { numberLayout } from './numbers';
import { reopened, rowByRow, ValueRefusal } from './segment';
import type { ArrowContext, Layout, Segment } from './segment';

/** Far more than any Decimal has digits. A damaged scale must not make a text of gigabytes. */
const MOST_PLACES = 1000;

const LISTED_AS_MISSING = refuse('it is listed in the option missing');

const withValue = (verdict: Verdict, value: () => unknown): Verdict =>
  typeof verdict === 'number' ? verdict : new ValueRefusal(value(), verdict);

export function amountLayout(
  chunk: Chunk,
  context: ArrowContext,
  scaleRule: ScaleRule,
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

  if (id === TypeId.Float) {
    const read = scaleRule.forFloats(element);
    const { missing } = context;
    const readRow: Segment['readRow'] = (row, totals) => {
      const x = element === Element.Float16 ? numberOfFloat16(values[row] as number) : values[row];
      // `missing` may list Math.fround(-999.9). That number is no amount, but the float32 would be
      // one.
      return withValue(missing?.has(x) ? LISTED_AS_MISSING : read(x as number, totals), () => x);
    };
    return reopened(numbers, (length, nulls) => rowByRow(length, nulls, context, readRow));
  }
  const readInteger: Segment['readRow'] = (row, totals) => {
    const digits = integerAt({ element, values }, row);
    // One library would show a Decimal without its point, and the other would round it.
    const asText = (): string =>
      places < 0 ? `${digits}e${-places}` : writeDecimal(digits, places);
    return withValue(
      scaleRule.readScaled(digits, places, totals),
      id === TypeId.Decimal ? asText : () => values[row],
    );
  };

  const open: Layout['open'] = (length, nulls) => {
    const write = (start: number, out: Int8Array, totals?: Totals): void => {
      const job = { scaleRule, badCode: context.badCode, missing: undefined, out, totals };
      context.kernels.integerCodes(numbers.slice(start, out.length, nulls), places, job);
    };
    return { length, write, sum: write, readRow: readInteger };
  };
  return reopened(numbers, open);
}
