// Integers, Decimals and floats under the option `scale`.

import type { ScaleRule, Totals } from '../../core/engine';
import { Element, Pending } from '../../core/protocol';
import { Refusal, refuse } from '../../core/verdict';
import { badArgument } from '../../errors';
import { integerAt } from '../../kernels/sums';
import { numberOfFloat16 } from '../../totals/floats';
import { writeDecimal } from '../../totals/running-totals';
import { TypeId, type Chunk } from './chunk';
import { numberLayout, type NumberBuffer } from './numbers';
import { kernelFirst, reopened, rowByRow, ValueRefusal } from './segment';
import type { ArrowContext, Layout, Segment } from './segment';

/** Far more than any Decimal has digits. A damaged scale must not make a text of gigabytes. */
const MOST_PLACES = 1000;

const LISTED_AS_MISSING = refuse('it is listed in the option missing');

function floatLayout(numbers: NumberBuffer, context: ArrowContext, scaleRule: ScaleRule): Layout {
  const { values, element } = numbers;
  const { missing, kernels } = context;
  const { read, sureBelow } = scaleRule.forFloats(element);
  // `missing` may list Math.fround(-999.9). That number is no amount, but the float32 would be one.
  const hasFillValue = [...(missing ?? [])].some(
    (x) => typeof x === 'number' && !Refusal.is(read(x)),
  );
  const readRow: Segment['readRow'] = (row, totals) => {
    const stored = values[row] as number;
    const x = element === Element.Float16 ? numberOfFloat16(stored) : stored;
    const verdict = hasFillValue && missing?.has(x) ? LISTED_AS_MISSING : read(x, totals);
    return typeof verdict === 'number' ? verdict : new ValueRefusal(x, verdict);
  };
  const isForKernel = element !== Element.Float16 && !hasFillValue && scaleRule.unitsInOne > 0;
  const { floatCodes } = kernels;
  return reopened(numbers, (length, nulls) => {
    if (!floatCodes || !isForKernel) return rowByRow(length, nulls, context, readRow);
    const take = (start: number, out: Int8Array, totals?: Totals): void => {
      const job = { scaleRule, badCode: Pending.Unread, missing: undefined, out, totals };
      floatCodes(numbers.slice(start, out.length, nulls), sureBelow, job);
    };
    return kernelFirst(length, context, take, readRow);
  });
}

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
  if (id === TypeId.Float) return floatLayout(numbers, context, scaleRule);

  const readRow: Segment['readRow'] = (row, totals) => {
    const digits = integerAt(numbers, row);
    const verdict = scaleRule.readScaled(digits, places, totals);
    if (typeof verdict === 'number') return verdict;
    if (id !== TypeId.Decimal) return new ValueRefusal(numbers.values[row], verdict);
    // One library would show a Decimal without its point, and the other would round it.
    return new ValueRefusal(
      places < 0 ? `${digits}e${-places}` : writeDecimal(digits, places),
      verdict,
    );
  };
  const open: Layout['open'] = (length, nulls) => {
    const write = (start: number, out: Int8Array, totals?: Totals): void => {
      const job = { scaleRule, badCode: context.badCode, missing: undefined, out, totals };
      context.kernels.integerCodes(numbers.slice(start, out.length, nulls), places, job);
    };
    return { length, write, sum: write, readRow };
  };
  return reopened(numbers, open);
}
