// Calls the addon's kernels for amounts, and turns their sums into bigints.

import type { Kernels, Totals } from '../core/engine';
import { Code, MOST_DIGITS } from '../core/protocol';
import type { Addon } from './binding';

/**
 * Receives the struct `Sums` of native/kernels/sums.h: negative places, positive places and a
 * count.
 */
export const sums = new BigUint64Array(2 * MOST_DIGITS + 1);

const WORDS = 8;
const LARGEST_MAGNITUDE = 2n ** 256n - 1n;
const DIGITS_OF_THE_LARGEST = 78;

/** `shift` is the power of ten that turns a sum into units. */
function addSums(totals: Totals, places: number, base: bigint, shift: number): void {
  for (const code of [Code.Negative, Code.Positive]) {
    const first = code === Code.Negative ? 0 : MOST_DIGITS;
    let sum = 0n;
    for (let i = places - 1; i >= 0; i--) sum = sum * base + sums[first + i];
    if (sum === 0n) continue;
    const power = 10n ** BigInt(Math.abs(shift));
    totals.add(code, shift < 0 ? sum / power : sum * power);
  }
}

/** The largest magnitude of so many digits, as 32-bit words. */
function largestOf(digits: number): Uint32Array {
  const nines = 10n ** BigInt(Math.max(0, Math.min(digits, DIGITS_OF_THE_LARGEST))) - 1n;
  const largest = nines < LARGEST_MAGNITUDE ? nines : LARGEST_MAGNITUDE;
  return Uint32Array.from({ length: WORDS }, (_, i) =>
    Number(BigInt.asUintN(32, largest >> BigInt(32 * i))),
  );
}

const missingLists = new WeakMap<ReadonlySet<unknown>, Uint8Array>();

/** The ASCII texts in `missing`, each followed by a zero byte. */
function listOf(missing: ReadonlySet<unknown>): Uint8Array {
  let list = missingLists.get(missing);
  if (!list) {
    const texts = [...missing].filter((each) => typeof each === 'string' && /^[ -~]*$/.test(each));
    list = new TextEncoder().encode(texts.map((text) => `${text as string}\0`).join(''));
    missingLists.set(missing, list);
  }
  return list;
}

export const nativeAmountKernels = (
  addon: Addon,
): Pick<Kernels, 'decimalCodes' | 'integerCodes'> => ({
  decimalCodes({ layout, index, buffers }, { validity, firstBit }, job) {
    const { scaleRule, missing, badCode, out, totals } = job;
    // prettier-ignore
    addon.decimalCodes(
      layout, index, buffers, validity, firstBit, scaleRule && scaleRule.precision - scaleRule.scale, scaleRule?.scale,
      missing && listOf(missing), badCode, out, sums,
    );
    if (totals && scaleRule) addSums(totals, scaleRule.precision, 10n, 0);
  },
  integerCodes({ element, values, length, validity, firstBit }, places, job) {
    const { scaleRule, badCode, out, totals } = job;
    const shift = scaleRule.scale - places;
    const [largest, zeros] = [largestOf(scaleRule.precision - shift), Math.max(0, -shift)];
    // prettier-ignore
    addon.integerCodes(element, values, length, validity, firstBit, largest, zeros, badCode, out, sums);
    if (totals) addSums(totals, WORDS, 2n ** 32n, shift);
  },
});
